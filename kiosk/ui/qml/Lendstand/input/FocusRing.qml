// The outline around the control that has the keypad's focus.
import QtQuick
import Lendstand

Rectangle {
    required property Rectangle around

    anchors.fill: parent
    z: 1
    visible: around.activeFocus
    radius: around.radius
    color: "transparent"
    border.color: Theme.focusDark
    border.width: 12

    Rectangle {
        anchors.fill: parent
        anchors.margins: 3
        radius: parent.radius - 3
        color: "transparent"
        border.color: Theme.focusLight
        border.width: 6
    }
}
