import QtQuick

ListPage {
    id: page

    readonly property bool blocked: view.block !== ""

    drawing: empty || blocked ? "" : "scan-item"
    instruction: empty || blocked ? "" : qsTr("Scan the next item, or touch Finish")
    emptyDrawing: blocked ? "see-staff" : "scan-item"
    emptyHeading: blocked ? qsTr("You cannot borrow at the moment") : qsTr("Scan your first item")
    emptyText: blocked ? qsTr("You can still return items and see your loans.")
                       : qsTr("Hold the library’s barcode under the scanner.")
    // The library's message greets the patron, then makes room for their items.
    alert: blocked ? view.block : empty ? view.patronMessage : ""
    alertDetail: blocked ? view.patronMessage : ""
    alertTone: blocked ? "refused" : "plain"
}
