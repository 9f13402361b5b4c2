// A round icon for a state: a tick, a cross, a question mark, or a spinner while busy.
import QtQuick
import Lendstand

Rectangle {
    id: statusIcon

    required property string tone
    property string icon: Theme.tones[tone].icon
    property int size: 72

    implicitWidth: size
    implicitHeight: size
    radius: size / 2
    color: Theme.tones[tone].mark

    Icon {
        id: symbol
        anchors.centerIn: parent
        name: statusIcon.icon
        color: Theme.fillInk
        size: Math.round(statusIcon.size * 0.6)
    }

    NumberAnimation {
        target: symbol
        property: "rotation"
        from: 0
        to: 360
        duration: 1100
        loops: Animation.Infinite
        running: statusIcon.tone === "busy" && statusIcon.visible && !Theme.reducedMotion
        onStopped: symbol.rotation = 0
    }
}
