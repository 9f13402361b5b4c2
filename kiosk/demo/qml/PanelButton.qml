// A small button of the demo's side panel. It has its own look, whatever the kiosk's theme.
import QtQuick

Rectangle {
    id: button

    required property string text
    property string note: ""
    property string caption: text
    property color fill: "#FFFFFF"

    signal pressed

    implicitWidth: captionLabel.implicitWidth + 24
    implicitHeight: note ? 52 : 38
    radius: 10
    color: tap.pressed ? Qt.darker(fill, 1.15) : fill

    Accessible.role: Accessible.Button
    Accessible.name: text
    Accessible.onPressAction: pressed()

    TapHandler { id: tap; onTapped: button.pressed() }

    Column {
        x: 12
        anchors.verticalCenter: parent.verticalCenter
        width: parent.width - 20

        PanelLabel { id: captionLabel; width: parent.width; text: button.caption; color: "#17242B"; font.bold: true }
        PanelLabel { width: parent.width; text: button.note; color: "#4A5960"; font.pixelSize: 15 }
    }
}
