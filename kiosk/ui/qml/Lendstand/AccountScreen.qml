import QtQuick

ListPage {
    id: page

    readonly property bool failed: !view.loansListed && !view.waiting

    panelHeight: 512
    counted: view.loansListed
    achievements: view.achievements
    emptyDrawing: view.loansListed ? "book" : failed ? "see-staff" : "clock"
    emptyHeading: view.loansListed ? qsTr("You have nothing on loan")
                : failed ? qsTr("Your loans could not be shown") : qsTr("Looking up your loans…")
    alert: view.block || view.patronMessage
    alertDetail: view.block ? view.patronMessage : ""
    alertTone: view.block ? "refused" : "plain"
    instruction: view.balance

    panelAction: Button {
        visible: page.view.mayRenewAll
        text: qsTr("Renew all")
        icon: "renew"
        large: true
        onPressed: page.kiosk.press("renew_all")
    }

    emptyActions: Button {
        anchors.horizontalCenter: parent.horizontalCenter
        visible: page.failed
        text: qsTr("Try again")
        icon: "renew"
        onPressed: page.kiosk.press("account")
    }
}
