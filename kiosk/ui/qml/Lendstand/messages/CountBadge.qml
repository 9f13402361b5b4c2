// A rounded label with a short count, such as "2 not borrowed".
import QtQuick
import Lendstand

Rectangle {
    id: badge

    required property string text
    required property real room
    property bool good: false

    implicitWidth: content.implicitWidth + 44
    implicitHeight: Math.max(60, label.height + 12)
    radius: 30
    color: good ? Theme.card : Theme.attentionBadge
    border.color: label.color
    border.width: Theme.name === "contrast" ? 2 : 0

    Row {
        id: content
        anchors.centerIn: parent
        spacing: 8

        Icon {
            anchors.verticalCenter: parent.verticalCenter
            name: badge.good ? "check" : "exclamation"
            color: label.color
            size: Theme.scaled(30)
        }
        FitWidthLabel {
            id: label
            room: badge.room - 52 - Theme.scaled(30)
            text: badge.text
            size: 30
            strong: true
            color: badge.good ? Theme.good : Theme.attention
        }
    }
}
