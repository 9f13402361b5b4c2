// The demo's window: the kiosk, with the panel of simulated devices beside it.
import QtQuick
import Lendstand

Window {
    id: window

    required property var kiosk
    required property var panel

    title: "Lendstand demo"
    color: "#17242B"

    KioskView {
        width: parent.width - simulatorPanel.width * simulatorPanel.scale
        height: parent.height
        kiosk: window.kiosk
    }

    SimulatorPanel {
        id: simulatorPanel
        anchors.right: parent.right
        width: 440
        height: parent.height / scale
        scale: Math.min(1, window.width / 1700)
        transformOrigin: Item.TopRight
        panel: window.panel
    }
}
