// The buttons on every patron's screen: language, accessibility, call staff and say it again.
pragma ComponentBehavior: Bound
import QtQuick
import Lendstand

Repeater {
    id: toolbar

    required property var kiosk
    property bool iconsOnly: false
    property bool shown: true
    readonly property var view: kiosk.viewValues

    model: ["language", "accessibility", "staff", "repeat"]

    Button {
        required property string modelData
        readonly property var tool: ({
            language: { text: toolbar.view.languageName, icon: "globe", about: qsTr("Language") },
            accessibility: { text: qsTr("Accessibility"), icon: "access", about: "" },
            staff: { text: toolbar.view.mayCallStaff ? qsTr("Call staff") : "", icon: "bell", about: "" },
            repeat: { text: toolbar.view.speech ? qsTr("Say it again") : "", icon: "speaker", about: "" }
        })[modelData]

        // The side toolbar has room for five, and with speech on, a key does the same as the last.
        visible: toolbar.shown && text !== "" && toolbar.view.staffPage === ""
                 && !(modelData === "repeat" && Theme.lowControls && !Theme.portrait && toolbar.view.mayCallStaff)
        text: tool.text
        icon: tool.icon
        keypadRole: "tool"
        about: tool.about
        iconOnly: toolbar.iconsOnly || modelData === "repeat"
        checkable: modelData === "language" || modelData === "accessibility"
        checked: toolbar.view.menu === modelData
        fill: modelData === "staff" && toolbar.view.staffCalled ? Theme.good : checked ? Theme.accent : Theme.card
        onPressed: modelData === "repeat" ? toolbar.kiosk.narrator.repeat()
                 : modelData === "staff" ? toolbar.kiosk.press("call_staff")
                 : toolbar.kiosk.press("prefer", checked ? "menu:close" : `menu:${modelData}`)
    }
}
