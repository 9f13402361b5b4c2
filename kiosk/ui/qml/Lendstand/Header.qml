import QtQuick
import QtQuick.Layouts

RowLayout {
    id: header

    required property var kiosk
    readonly property var view: kiosk.view
    readonly property bool greets: view.firstName !== "" && !view.warning
    property string clock: kiosk.clock()

    height: 96
    spacing: Theme.gap

    Label {
        Layout.fillWidth: true
        text: header.view.libraryName || qsTr("Self-service")
        size: 34
        strong: true
        color: Theme.brand
        wrapMode: Text.NoWrap
        elide: Text.ElideRight

        // The way in for staff who have no card with them.
        TapHandler {
            margin: 24
            longPressThreshold: 3
            onLongPressed: header.kiosk.press("staff")
        }
    }

    Label {
        Layout.maximumWidth: header.width / 2
        text: header.view.staffName ? qsTr("Staff mode: %1").arg(header.view.staffName)
            : header.greets ? qsTr("Hello, %1").arg(header.view.firstName) : header.clock
        size: 30
        color: Theme.softInk
        wrapMode: Text.NoWrap
        elide: Text.ElideRight
    }

    Timer {
        interval: 5000
        running: true
        repeat: true
        onTriggered: header.clock = header.kiosk.clock()
    }
}
