pragma ComponentBehavior: Bound
import QtQuick

// The buttons that every patron's screen has.
Repeater {
    id: toolbar

    required property var kiosk
    property bool iconsOnly: false
    property bool shown: true
    readonly property var view: kiosk.view

    model: ["language", "accessibility", "repeat"]

    Button {
        required property string modelData
        readonly property var tool: ({
            language: { text: toolbar.view.languageName, icon: "globe", about: qsTr("Language") },
            accessibility: { text: qsTr("Accessibility"), icon: "access", about: "" },
            repeat: { text: toolbar.view.speech ? qsTr("Say it again") : "", icon: "speaker", about: "" }
        })[modelData]

        visible: toolbar.shown && text !== "" && toolbar.view.staffPage === ""
        text: tool.text
        icon: tool.icon
        about: tool.about
        iconOnly: toolbar.iconsOnly || modelData === "repeat"
        checkable: modelData !== "repeat"
        checked: toolbar.view.menu === modelData
        fill: checked ? Theme.accent : Theme.card
        onPressed: modelData === "repeat" ? toolbar.kiosk.narrator.repeat()
                 : toolbar.kiosk.press("prefer", checked ? "menu:close" : `menu:${modelData}`)
    }
}
