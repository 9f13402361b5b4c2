import QtQuick

// A staff card's number, a barcode, or the note that goes with dismissing an entry.
EntryPage {
    readonly property bool isNote: view.staffPage === "attention"

    heading: isNote ? qsTr("What was done about it?")
           : view.staffPage === "card" ? qsTr("Type your staff card") : qsTr("Type the barcode")
    instruction: isNote ? qsTr("The note goes into the audit trail. Leave out patrons’ names") : ""
    drawing: isNote ? "" : "card-number"
    entered: view.typedCard
    enteredSize: isNote ? Theme.leadText : 56
    placeholder: isNote ? qsTr("Note") : qsTr("Number")
    submitText: isNote ? qsTr("Dismiss") : qsTr("Continue")
    Component.onCompleted: {
        letters = isNote
        capitals = !isNote
    }
}
