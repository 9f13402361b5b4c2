// The top of every screen: the library's logo and name, and a greeting or the time.
import QtQuick
import QtQuick.Layouts
import Lendstand

GridLayout {
    id: header

    required property var kiosk
    readonly property var view: kiosk.viewValues
    readonly property bool greets: view.firstName !== "" && !view.warning
    readonly property string language: view.language
    property string clock: kiosk.clock()

    height: Math.max(96, implicitHeight)
    columns: Theme.singleColumn && Theme.portrait ? 1 : 2
    columnSpacing: 40
    rowSpacing: 0
    onLanguageChanged: clock = kiosk.clock()

    RowLayout {
        spacing: 20

        Image {
            Layout.preferredHeight: 80
            Layout.preferredWidth: Math.min(320, 80 * implicitWidth / (implicitHeight || 1))
            visible: header.kiosk.look.logo !== ""
            source: header.kiosk.look.logo
            sourceSize.height: 160
            fillMode: Image.PreserveAspectFit
        }

        Label {
            Layout.fillWidth: true
            text: header.view.libraryName || qsTr("Self-service")
            size: 34
            strong: true
            color: Theme.accent
            spoken: header.view.screen === "start" ? text : ""

            // The way in for staff who have no card with them.
            TapHandler {
                margin: 24
                longPressThreshold: 3
                onLongPressed: header.kiosk.press("staff")
            }
        }
    }

    Label {
        Layout.maximumWidth: header.width / header.columns
        text: header.view.staffName ? qsTr("Staff mode: %1").arg(header.view.staffName)
            : header.greets ? qsTr("Hello, %1").arg(header.view.firstName) : header.clock
        size: 30
        color: Theme.softInk
        personal: true
        spoken: header.greets && header.view.screen === "borrow" ? text : ""
    }

    Timer {
        interval: 5000
        running: true
        repeat: true
        onTriggered: header.clock = header.kiosk.clock()
    }
}
