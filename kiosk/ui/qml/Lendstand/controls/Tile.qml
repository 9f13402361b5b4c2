// A large button with an icon, a title and a hint, as on the start screen.
// The icon stands above the words, or beside them, or is left out for lack of room.
import QtQuick
import QtQuick.Layouts
import Lendstand

Pressable {
    id: tile

    required property string icon
    required property string hint
    readonly property bool iconBeside: Theme.portrait || Theme.singleColumn
    readonly property int padding: Theme.shortOfHeight ? 24 : width < 500 ? 36 : 52

    Layout.fillWidth: true
    Layout.fillHeight: true
    Layout.preferredWidth: 1
    Layout.minimumHeight: Math.max(Theme.target, textColumn.height + 2 * Math.min(padding, 24))
    Layout.preferredHeight: 1
    radius: Theme.radius
    about: hint

    Icon {
        id: picture
        readonly property real roomForIcon: tile.height - 2 * tile.padding - (tile.iconBeside ? 0 : textColumn.height)

        anchors.left: parent.left
        anchors.leftMargin: tile.padding
        y: tile.iconBeside ? (tile.height - height) / 2 : tile.padding
        name: tile.iconBeside || roomForIcon >= 90 ? tile.icon : ""
        size: Theme.singleColumn || (!tile.iconBeside && roomForIcon < 150) ? 90 : 150
        color: tile.filled ? Theme.fillInk : Theme.accent
    }

    Column {
        id: textColumn
        anchors.left: tile.iconBeside ? picture.right : parent.left
        anchors.right: parent.right
        anchors.leftMargin: tile.padding
        anchors.rightMargin: 20
        y: tile.iconBeside || !picture.visible ? (tile.height - height) / 2 : tile.height - height - tile.padding

        Title {
            room: textColumn.width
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
