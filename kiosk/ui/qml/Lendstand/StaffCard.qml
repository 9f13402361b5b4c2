pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts

// One thing on a staff page. A lone button sits beside the words, and several go beneath them.
ToneCard {
    id: card

    required property var kiosk
    required property var entry
    readonly property bool hasOneButton: entry.buttons.length === 1

    tone: entry.tone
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
        fill: modelData.strong ? Theme.brand : Theme.card
        inList: true
        Accessible.description: card.entry.title
        onPressed: card.kiosk.command(modelData.command, modelData.subject)
    }
}
