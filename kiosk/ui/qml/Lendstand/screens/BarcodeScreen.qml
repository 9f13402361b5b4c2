// Lets the patron type the barcode of an item that will not scan.
import QtQuick
import Lendstand

EntryPage {
    heading: qsTr("Type its number")
    drawing: "scan-item"
    instruction: view.hasStrip && !Theme.hasCamera ? qsTr("It is on the library’s label. Lay the item under the scanner before you touch OK")
                               : qsTr("It is under the barcode on the library’s label")
    entered: view.typedBarcode
    placeholder: qsTr("Item number")
    submitText: qsTr("OK")
    capitals: true
    waits: false
}
