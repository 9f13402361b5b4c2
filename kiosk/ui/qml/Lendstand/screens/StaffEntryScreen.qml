// Lets staff type a card number, a barcode, an amount, or a note on an entry that they dismiss.
import QtQuick
import Lendstand

EntryPage {
    readonly property bool isNote: view.staffPage === "attention"
    readonly property bool isAmount: view.staffPage === "visit"

    heading: isNote ? qsTr("What was done about it?")
           : isAmount ? qsTr("How much cash?")
           : view.staffPage === "card" ? qsTr("Type your staff card") : qsTr("Type the barcode")
    instruction: isNote ? qsTr("The note goes into the audit trail. Leave out patrons’ names") : ""
    drawing: isNote ? "" : isAmount ? "coins" : "card-number"
    showsCamera: Theme.hasCamera && view.staffPage === "card"
    decimal: isAmount
    entered: view.typedCard
    placeholder: isNote ? qsTr("Note") : isAmount ? qsTr("Amount") : qsTr("Number")
    submitText: isNote ? qsTr("Dismiss") : qsTr("Continue")
    Component.onCompleted: {
        letters = isNote
        capitals = !isNote
    }
}
