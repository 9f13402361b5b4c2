pragma ComponentBehavior: Bound
import QtQuick

// The goodbye of a visit that has no paper to show for it, or whose patron is listening.
PanelPage {
    id: page

    list: rows
    footerFirst: Theme.stacked
    drawing: "receipt"
    instruction: view.offersAccount ? qsTr("Take a photo of it, or find your due dates under My account")
                                    : qsTr("Take a photo of it")

    facts: [
        Heading { text: qsTr("Your receipt") },
        Summary {
            width: parent.width
            achievements: page.view.achievements
            shortfalls: page.view.shortfalls
        }
    ]

    footer: [
        FooterButton {
            text: qsTr("I need more time")
            icon: "clock"
            part: "default"
            onPressed: page.kiosk.press("stay")
        },
        FooterButton {
            text: qsTr("Start again")
            icon: "back"
            part: "back"
            onPressed: page.kiosk.press("leave")
        }
    ]

    Banner {
        text: page.view.receiptNews
        tone: ["cut_short", "failed", "not_mailed"].includes(page.view.receipt) ? "attention" : "plain"
    }

    Parting { view: page.view }

    ScrollingList {
        id: rows
        kiosk: page.kiosk
        spacing: 8
        model: page.kiosk.rows
        delegate: ToneCard {
            required property var entry

            width: rows.rowWidth
            compact: true
            slim: entry.tone === "good"
            padding: slim ? 2 : 8
            tone: entry.tone
            title: entry.title
            status: entry.status
            emphasis: entry.place
            spokenOnFocus: entry.spoken
        }
    }
}
