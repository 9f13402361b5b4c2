// Asks a member of staff for their PIN.
import QtQuick
import Lendstand

PinScreen {
    heading: qsTr("Enter your staff PIN")
    subheading: ""
    instruction: ""
}
