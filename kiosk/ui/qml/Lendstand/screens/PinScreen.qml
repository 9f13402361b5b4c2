// Asks the patron for their PIN.
import QtQuick
import Lendstand

EntryPage {
    heading: qsTr("Enter your PIN")
    subheading: view.cardEnding ? qsTr("Card ending in %1").arg(view.cardEnding) : ""
    drawing: "enter-pin"
    instruction: qsTr("Forgotten it? Staff can give you a new one")
    entered: "● ".repeat(view.pinLength).trim()
    length: view.pinLength
    secret: true
    placeholder: qsTr("Your PIN")
    submitText: qsTr("OK")
}
