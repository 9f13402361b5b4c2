import QtQuick

// What the pages of the account share: a list that may be on its way, or may have failed.
ListPage {
    id: page

    property string nothingHeading: ""
    property string nothingDrawing: ""
    readonly property bool listed: view.loading === "done"
    readonly property bool failed: view.loading === "failed"

    panelHeight: 512
    emptyDrawing: listed ? nothingDrawing : failed ? "see-staff" : "clock"
    emptyHeading: listed ? nothingHeading : failed ? qsTr("This could not be shown") : qsTr("Looking it up…")
    emptyText: failed ? qsTr("The library system is not answering.") : ""
    alert: failed && !empty ? qsTr("This list may be incomplete or out of date.") : view.block || view.patronMessage
    alertDetail: view.block ? view.patronMessage : ""
    alertTone: view.block ? "refused" : failed ? "attention" : "plain"

    emptyActions: Button {
        anchors.horizontalCenter: parent.horizontalCenter
        visible: page.failed
        text: qsTr("Try again")
        icon: "renew"
        room: parent.width
        onPressed: page.kiosk.press(page.view.screen)
    }
}
