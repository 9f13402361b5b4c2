import QtQuick
import QtQuick.Layouts

// One of a few large choices. Its picture stands above its words, or beside them, or gives way.
Pressable {
    id: tile

    required property string icon
    required property string hint
    readonly property bool onItsSide: Theme.portrait || Theme.stacked
    readonly property int padding: Theme.cramped ? 24 : width < 500 ? 36 : 52

    Layout.fillWidth: true
    Layout.fillHeight: true
    Layout.preferredWidth: 1
    Layout.minimumHeight: Math.max(Theme.target, words.height + 2 * Math.min(padding, 24))
    Layout.preferredHeight: 1
    radius: Theme.radius
    about: hint

    Icon {
        id: picture
        readonly property real spare: tile.height - 2 * tile.padding - (tile.onItsSide ? 0 : words.height)

        anchors.left: parent.left
        anchors.leftMargin: tile.padding
        y: tile.onItsSide ? (tile.height - height) / 2 : tile.padding
        name: tile.onItsSide || spare >= 90 ? tile.icon : ""
        size: Theme.stacked || (!tile.onItsSide && spare < 150) ? 90 : 150
        color: tile.filled ? Theme.fillInk : Theme.accent
    }

    Column {
        id: words
        anchors.left: tile.onItsSide ? picture.right : parent.left
        anchors.right: parent.right
        anchors.leftMargin: tile.padding
        anchors.rightMargin: 20
        y: tile.onItsSide || !picture.visible ? (tile.height - height) / 2 : tile.height - height - tile.padding

        Title {
            room: words.width
            text: tile.text
            decorative: true
            color: tile.ink
        }
        Label {
            width: parent.width
            text: tile.hint
            spoken: ""
            color: tile.filled ? Theme.fillInk : Theme.softInk
        }
    }
}
