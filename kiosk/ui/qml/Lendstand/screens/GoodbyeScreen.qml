// The last screen of a visit: what was done, and what became of the receipt.
import QtQuick
import Lendstand

Page {
    id: page

    readonly property bool printing: view.receipt === "busy" || view.receipt === "done"

    footer: FooterButton {
        text: qsTr("Start again")
        icon: "back"
        keypadRole: "back"
        onPressed: page.kiosk.press("leave")
    }

    Banner { text: page.view.staffCalled ? page.view.notice : ""; tone: "good" }

    CenteredMessage {
        drawing: page.printing ? "take-receipt" : page.view.receipt === "mailed" ? "mail" : "book"
        heading: qsTr("Thank you. Goodbye!")
        headingSize: Theme.titleText
        text: page.view.receiptNews

        VisitSummary {
            anchors.horizontalCenter: parent.horizontalCenter
            width: Math.min(room, widthInOneRow)
            room: parent.width
            achievements: page.view.achievements
            shortfalls: page.view.shortfalls
        }

        UnfinishedItemsBanner { width: parent.width; view: page.view }
    }
}
