// The kiosk's window, which holds one KioskView and cannot be closed.
import QtQuick

Window {
    id: window

    required property var kiosk

    title: "Lendstand"
    color: Theme.paper
    // This also turns down a request to quit, which Qt grants only if every window closes.
    onClosing: request => request.accepted = false

    KioskView {
        anchors.fill: parent
        kiosk: window.kiosk
    }
}
