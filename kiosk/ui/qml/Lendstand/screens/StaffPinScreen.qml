import QtQuick

PinScreen {
    heading: qsTr("Enter your staff PIN")
    subheading: ""
    instruction: ""
}
