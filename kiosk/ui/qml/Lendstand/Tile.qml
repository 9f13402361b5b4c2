import QtQuick
import QtQuick.Layouts

// One of a few large choices. It lies on its side when it is wide and low.
Pressable {
    id: tile

    required property string icon
    required property string hint
    readonly property bool onItsSide: Window.height > Window.width || height < 400

    Layout.fillWidth: true
    Layout.fillHeight: true
    Layout.preferredWidth: 1
    Layout.preferredHeight: 1
    radius: Theme.radius
    Accessible.description: hint

    Icon {
        id: picture
        x: 52
        y: tile.onItsSide ? (tile.height - height) / 2 : 52
        name: tile.icon
        size: 150
        color: tile.filled ? Theme.lightInk : Theme.brand
    }

    Column {
        x: tile.onItsSide ? picture.x + picture.width + 52 : 52
        y: tile.onItsSide ? (tile.height - height) / 2 : tile.height - height - 48
        width: tile.width - x - 24

        Label {
            width: parent.width
            text: tile.text
            decorative: true
            size: Theme.headingText
            strong: true
            color: tile.filled ? Theme.lightInk : Theme.ink
        }
        Label {
            width: parent.width
            text: tile.hint
            color: tile.filled ? Theme.softLightInk : Theme.softInk
        }
    }
}
