// The tagging station's window on a staff PC: an ordinary one, which can be closed.
import QtQuick

Window {
    id: window

    required property var kiosk

    title: qsTr("Lendstand tagging station")
    color: Theme.paper
    minimumWidth: 780
    minimumHeight: 540

    KioskView {
        anchors.fill: parent
        kiosk: window.kiosk
    }
}
