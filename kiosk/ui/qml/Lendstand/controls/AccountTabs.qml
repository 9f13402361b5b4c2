// The row of tabs that switches between the pages of the patron's account.
pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Lendstand

GridLayout {
    id: tabs

    required property var kiosk
    readonly property var view: kiosk.viewValues

    Layout.fillHeight: false
    visible: view.tabs.length > 0
    columns: Theme.singleColumn && Theme.portrait ? 2 : 4
    columnSpacing: 12
    rowSpacing: 12

    Accessible.role: Accessible.PageTabList
    Accessible.ignored: !visible

    Repeater {
        model: tabs.view.tabs.length

        Button {
            required property int index
            readonly property var tab: tabs.view.tabs[index] ?? ({ page: "", text: "" })

            Layout.fillWidth: true
            Layout.fillHeight: true
            Layout.minimumWidth: Theme.target
            leastHeight: 76
            radius: 20
            padding: 8
            text: tab.text
            checkable: true
            checked: tab.page === tabs.view.screen
            keypadRole: checked ? "default" : ""
            Accessible.role: Accessible.PageTab
            onPressed: tabs.kiosk.press(tab.page)
        }
    }
}
