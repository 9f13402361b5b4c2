// The account's tab of fees, with the button to pay them.
import QtQuick
import Lendstand

AccountPage {
    id: page

    showsCards: true
    headline: view.owed || "0"
    headlineSize: view.owed ? 120 : Theme.countText
    underHeadline: qsTr("to pay")
    nothingDrawing: view.owed ? "coins" : "done"
    nothingHeading: view.owed ? qsTr("Staff can tell you what it is for") : qsTr("You have no fees")
    instruction: !view.owed ? view.balance : view.toPay ? "" : qsTr("You can pay at the desk")

    panelAction: Button {
        visible: page.view.toPay !== ""
        text: qsTr("Pay %1").arg(page.view.toPay)
        large: true
        highStakes: true
        room: page.actionRoom
        onPressed: page.kiosk.press("pay")
    }
}
