// A row for a hold, a fee, a choice or a staff entry, whose buttons come with its data.
// A lone button sits beside the words, and several beneath.
pragma ComponentBehavior: Bound
import QtQuick
import Lendstand

StatusCard {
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
    spokenOnFocus: entry.spoken

    // By their number, so that a choice does not rebuild the button that has the focus.
    beneath: [
        Repeater {
            model: card.hasOneButton ? 0 : card.entry.buttons.length
            CommandButton { room: card.roomBeneath }
        },
        BarChart { width: card.roomBeneath; bars: card.entry.bars }
    ]

    Repeater {
        model: card.hasOneButton ? 1 : 0
        CommandButton { room: card.roomBeside }
    }

    component CommandButton: Button {
        required property int index
        readonly property var button: card.entry.buttons[index] ?? ({ text: "" })

        text: button.text
        icon: checked ? "check" : ""
        fill: button.strong || checked ? Theme.accent : Theme.card
        checkable: !!button.checkable
        checked: !!button.checked
        inList: true
        highStakes: StrayTouchFilter.highStakesCommands.includes(button.command) || (!!Theme.view?.sheet.may_cost && !checkable)
        repeats: StrayTouchFilter.repeatableCommands.includes(button.command) && !checkable
        about: card.entry.title
        aboutIsPersonal: "in_public" in card.entry
        Accessible.role: !checkable ? Accessible.Button : card.hasOneButton ? Accessible.CheckBox : Accessible.RadioButton
        onPressed: card.kiosk.command(button.command, button.subject)
    }
}
