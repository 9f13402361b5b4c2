pragma ComponentBehavior: Bound
import QtQuick

// A hold, a payment or a form: choices as cards, or one statement of how it is going.
PanelPage {
    id: page

    readonly property var sheet: view.sheet

    instruction: sheet.instruction
    facts: Heading { text: page.sheet.heading; detail: page.sheet.subheading }

    footer: Button {
        visible: text !== ""
        text: page.sheet.back.text
        icon: "back"
        onPressed: page.kiosk.press(page.sheet.back.command)
    }

    mainButton: Button {
        visible: text !== ""
        text: page.sheet.onward.text
        large: true
        fill: Theme.good
        onPressed: page.kiosk.press(page.sheet.onward.command)
    }

    Banner {
        text: page.sheet.alert
        detail: page.sheet.alert_detail
        tone: page.sheet.alert_tone
    }

    Blank {
        visible: heading !== ""
        drawing: page.sheet.drawing
        heading: page.sheet.statement
        text: page.sheet.explanation
    }

    ScrollingList {
        id: list
        visible: page.sheet.statement === ""
        model: page.kiosk.cards
        delegate: ActionCard { width: list.width; kiosk: page.kiosk; compact: list.count > 4 }
    }
}
