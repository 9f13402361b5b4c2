// Shows the receipt on the screen, in place of GoodbyeScreen.
// It ends a visit that has no paper to show for it, or whose patron is listening.
pragma Translator: "ShownReceiptScreen"
pragma ComponentBehavior: Bound
import QtQuick
import Lendstand

PanelPage {
    id: page

    list: rows
    footerFirst: Theme.singleColumn
    drawing: "receipt"
    instruction: view.offersAccount ? qsTr("Take a photo of it, or find your due dates under My account")
                                    : qsTr("Take a photo of it")

    facts: [
        SidePanelHeading { text: qsTr("Your receipt") },
        VisitSummary {
            width: parent.width
            achievements: page.view.achievements
            shortfalls: page.view.shortfalls
        }
    ]

    footer: [
        FooterButton {
            text: qsTr("I need more time")
            icon: "clock"
            keypadRole: "default"
            onPressed: page.kiosk.press("stay")
        },
        FooterButton {
            text: qsTr("Start again")
            icon: "back"
            keypadRole: "back"
            onPressed: page.kiosk.press("leave")
        }
    ]

    Banner {
        text: page.view.receiptNews
        tone: ["cut_short", "failed", "not_mailed"].includes(page.view.receipt) ? "attention" : "plain"
    }

    UnfinishedItemsBanner { view: page.view }

    ScrollingList {
        id: rows
        kiosk: page.kiosk
        spacing: 8
        model: page.kiosk.rows
        delegate: StatusCard {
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
