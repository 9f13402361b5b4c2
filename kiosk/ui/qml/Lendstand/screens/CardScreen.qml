// Asks the patron to scan their library card, or to type its number.
import QtQuick
import Lendstand

EntryPage {
    id: page

    heading: typing ? qsTr("Type your card number") : qsTr("Scan your library card")
    drawing: typing ? "card-number" : ""
    instruction: typing ? qsTr("It is printed under the barcode on your card")
                        : qsTr("No card with you? Staff at the desk can help")
    entered: view.typedCard
    placeholder: qsTr("Card number")
    submitText: qsTr("Continue")
    capitals: true
    typing: false
    onEnteredChanged: typing = typing || entered !== ""
    Component.onCompleted: typing = view.typedCard !== "" || !(view.scannerConnected || view.hasCardReader)

    Banner { text: page.typing ? "" : page.view.deviceWarnings }

    MessagePanel {
        visible: !page.typing
        drawing: "scan-card"
        showsCamera: Theme.hasCamera
        heading: page.view.waiting ? qsTr("Checking your card…")
               : Theme.hasCamera && page.view.hasCardReader ? qsTr("Hold it on the card reader, or up to the camera")
               : Theme.hasCamera ? qsTr("Hold its barcode up to the camera")
               : page.view.hasCardReader ? qsTr("Hold it on the card reader, or under the scanner")
               : qsTr("Hold its barcode under the scanner")

        Button {
            anchors.horizontalCenter: parent.horizontalCenter
            text: qsTr("Type the number instead")
            icon: "keyboard"
            room: parent.width
            onPressed: page.typing = true
        }
    }
}
