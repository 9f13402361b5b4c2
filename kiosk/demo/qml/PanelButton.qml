import QtQuick

// A small button of the side panel. It has its own look, whatever the kiosk's theme.
Rectangle {
    id: chip

    required property string text
    property string note: ""
    property string caption: text
    property color fill: "#FFFFFF"

    signal pressed

    implicitWidth: words.implicitWidth + 24
    implicitHeight: note ? 52 : 38
    radius: 10
    color: tap.pressed ? Qt.darker(fill, 1.15) : fill

    Accessible.role: Accessible.Button
    Accessible.name: text
    Accessible.onPressAction: pressed()

    TapHandler { id: tap; onTapped: chip.pressed() }

    Column {
        x: 12
        anchors.verticalCenter: parent.verticalCenter
        width: parent.width - 20

        Note { id: words; width: parent.width; text: chip.caption; color: "#17242B"; font.bold: true }
        Note { width: parent.width; text: chip.note; color: "#4A5960"; font.pixelSize: 15 }
    }
}
