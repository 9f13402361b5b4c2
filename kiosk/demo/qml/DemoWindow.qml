import QtQuick
import Lendstand

Window {
    id: window

    required property var kiosk
    required property var panel

    title: "Lendstand demo"
    color: "#17242B"

    Stage {
        width: parent.width - side.width * side.scale
        height: parent.height
        kiosk: window.kiosk
    }

    HandsPanel {
        id: side
        anchors.right: parent.right
        width: 440
        height: parent.height / scale
        scale: Math.min(1, window.width / 1700)
        transformOrigin: Item.TopRight
        panel: window.panel
    }
}
