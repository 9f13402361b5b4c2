import QtQuick

Window {
    id: window

    required property var kiosk

    title: "Lendstand"
    color: Theme.paper

    Stage {
        anchors.fill: parent
        kiosk: window.kiosk
    }
}
