import QtQuick
import QtQuick.Layouts

// The coloured panel: the main fact on top, and a drawing of what to do with one's hands.
Rectangle {
    id: panel

    required property bool portrait
    required property bool narrow
    property int portraitHeight: 380
    property string drawing: ""
    property string instruction: ""
    property alias action: action.data
    default property alias facts: head.data

    Layout.fillWidth: portrait
    Layout.fillHeight: !portrait
    Layout.preferredWidth: portrait ? -1 : narrow ? 460 : 560
    Layout.preferredHeight: !portrait ? -1
        : Math.max(portraitHeight, head.implicitHeight + 96, guide.implicitHeight + 96)
    radius: Theme.radius
    color: Theme.brand

    Column {
        id: head
        x: 52
        y: panel.portrait ? (panel.height - height) / 2 : 44
        width: panel.portrait ? panel.width / 2 - x : panel.width - 2 * x
        spacing: 14
    }

    Column {
        id: guide
        x: panel.portrait ? panel.width / 2 + Theme.gap : head.x
        y: panel.portrait ? (panel.height - height) / 2 : panel.height - height - 44
        width: panel.width - x - 40
        spacing: 20

        Icon {
            // It gives way when the facts need the room.
            readonly property real room: panel.height - head.height - caption.height - 132
            name: panel.drawing
            color: Theme.softLightInk
            size: panel.portrait ? 170 : room >= 240 ? 240 : room >= 170 ? 170 : 100
        }
        Label {
            id: caption
            width: parent.width
            text: panel.instruction
            color: Theme.lightInk
        }
        Row { id: action }
    }
}
