// Shows a dialog for a hold, a payment or a form, or the language or accessibility menu.
// It has either choices as cards, or one message on how it is going. All come from view.sheet.
pragma ComponentBehavior: Bound
import QtQuick
import Lendstand

PanelPage {
    id: page

    readonly property var sheet: view.sheet

    list: cards
    instruction: sheet.instruction

    facts: SidePanelHeading {
        text: page.sheet.heading
        detail: page.sheet.subheading
        detailIsPersonal: page.sheet.subheading_is_personal
    }

    footer: [
        FooterButton {
            visible: text !== ""
            text: page.sheet.back.text
            icon: "back"
            keypadRole: "back"
            onPressed: page.kiosk.press(page.sheet.back.command, page.sheet.back.subject)
        },
        FooterButton {
            visible: text !== ""
            text: page.sheet.lowering.text
            icon: checked ? "check" : "lower"
            checkable: true
            checked: page.view.low
            onPressed: page.kiosk.press(page.sheet.lowering.command, page.sheet.lowering.subject)
        }
    ]

    mainButton: MainButton {
        host: page
        visible: text !== ""
        text: page.sheet.onward.text
        highStakes: page.sheet.may_cost && page.sheet.onward.command !== "cancel"
        // By itself, it only ever closes the sheet.
        keypadRole: page.sheet.back.text ? "" : "back"
        onPressed: page.kiosk.press(page.sheet.onward.command, page.sheet.onward.subject)
    }

    Banner {
        text: page.sheet.alert
        detail: page.sheet.alert_detail
        tone: page.sheet.alert_tone
    }

    MessagePanel {
        visible: heading !== ""
        drawing: page.sheet.drawing
        heading: page.sheet.statement
        headingIsPersonal: page.sheet.statement_is_personal
        text: page.sheet.explanation

        Label {
            width: parent.width
            horizontalAlignment: Text.AlignHCenter
            text: page.sheet.message
            personal: true
            font.italic: true
            color: Theme.softInk
        }
    }

    ScrollingList {
        id: cards
        kiosk: page.kiosk
        visible: page.sheet.statement === ""
        spacing: count > 4 ? 10 : Theme.smallGap
        model: page.kiosk.cards
        delegate: ActionCard { width: cards.rowWidth; kiosk: page.kiosk; compact: cards.count > 4 }
    }
}
