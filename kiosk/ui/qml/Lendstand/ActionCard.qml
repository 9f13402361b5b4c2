pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts

// One thing on a page of staff's or of the account. A lone button sits beside the words, and several go beneath them.
ToneCard {
    id: card

    required property var kiosk
    required property var entry
    readonly property bool hasOneButton: entry.buttons.length === 1

    tone: entry.tone
    icon: entry.icon || look.icon
    title: entry.title
    status: entry.status
    emphasis: entry.warning
    message: entry.message

    beneath: Repeater {
        model: card.hasOneButton ? [] : card.entry.buttons
        CommandButton {}
    }

    Repeater {
        model: card.hasOneButton ? card.entry.buttons : []
        CommandButton { Layout.alignment: Qt.AlignVCenter }
    }

    component CommandButton: Button {
        required property var modelData

        text: modelData.text
        icon: modelData.checked ? "check" : ""
        fill: modelData.strong || modelData.checked ? Theme.brand : Theme.card
        inList: true
        Accessible.checkable: modelData.checkable
        Accessible.checked: modelData.checked
        Accessible.description: card.entry.title
        onPressed: card.kiosk.command(modelData.command, modelData.subject)
    }
}
