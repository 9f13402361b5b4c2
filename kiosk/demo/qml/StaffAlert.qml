import QtQuick

// The last alert that staff were sent. A touch puts it away.
Rectangle {
    id: alert

    property string text: ""

    visible: text !== ""
    implicitHeight: column.height + 24
    radius: 10
    color: "#FFE5B0"

    Accessible.role: Accessible.Button
    Accessible.name: text
    Accessible.onPressAction: text = ""

    TapHandler { gesturePolicy: TapHandler.ReleaseWithinBounds; onTapped: alert.text = "" }

    Column {
        id: column
        x: 12
        y: 12
        width: parent.width - 24
        spacing: 4

        Note { width: parent.width; text: "Staff get this alert. Touch it to put it away."; color: "#4A5960"; font.pixelSize: 15 }
        Note { width: parent.width; text: alert.text; color: "#17242B"; font.bold: true; wrapMode: Text.Wrap }
    }
}
