// Shows the last alert that staff were sent, in the demo's side panel. A touch puts it away.
import QtQuick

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

        PanelLabel { width: parent.width; text: "Staff get this alert. Touch it to put it away."; color: "#4A5960"; font.pixelSize: 15 }
        PanelLabel { width: parent.width; text: alert.text; color: "#17242B"; font.bold: true; wrapMode: Text.Wrap }
    }
}
