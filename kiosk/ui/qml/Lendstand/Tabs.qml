pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts

// The pages of the account.
RowLayout {
    id: tabs

    required property var kiosk
    readonly property var view: kiosk.view

    Layout.fillHeight: false
    visible: view.tabs.length > 0
    uniformCellSizes: true
    spacing: 12

    Repeater {
        model: tabs.view.tabs.length

        Button {
            required property int index
            readonly property var tab: tabs.view.tabs[index] ?? ({ page: "", text: "" })
            readonly property bool current: tab.page === tabs.view.screen

            Layout.fillWidth: true
            radius: 20
            text: tab.text
            fill: current ? Theme.brand : Theme.card
            Accessible.checkable: true
            Accessible.checked: current
            onPressed: tabs.kiosk.press(tab.page)
        }
    }
}
