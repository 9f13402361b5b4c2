// The base of the account's tabs: a list that may still be loading, or may have failed to load.
import QtQuick
import Lendstand

ListPage {
    id: page

    // Shown when the list has loaded and is empty.
    property string nothingHeading: ""
    property string nothingDrawing: ""
    readonly property bool loaded: view.loading === "done"
    readonly property bool failed: view.loading === "failed"

    panelHeight: 512
    emptyDrawing: loaded ? nothingDrawing : failed ? "see-staff" : "clock"
    emptyHeading: loaded ? nothingHeading : failed ? qsTr("This could not be shown") : qsTr("Looking it up…")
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
