import QtQuick

// A short count, such as "2 not borrowed".
Rectangle {
    id: badge

    required property string text
    property bool good: false

    implicitWidth: content.implicitWidth + 44
    implicitHeight: 60
    radius: height / 2
    color: good ? Theme.card : Theme.attentionBadge

    Row {
        id: content
        anchors.centerIn: parent
        spacing: 8

        Icon {
            anchors.verticalCenter: parent.verticalCenter
            name: badge.good ? "check" : "exclamation"
            color: words.color
            size: 30
        }
        Label {
            id: words
            text: badge.text
            size: 30
            strong: true
            color: badge.good ? Theme.good : Theme.attention
        }
    }
}
