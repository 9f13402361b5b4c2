import QtQuick
import QtQuick.Layouts

Pressable {
    id: key

    property string icon: ""

    Layout.fillWidth: true
    Layout.fillHeight: true
    Layout.preferredWidth: 1
    Layout.preferredHeight: 1
    radius: 20

    Icon {
        anchors.centerIn: parent
        name: key.icon
        color: key.filled ? Theme.lightInk : Theme.ink
        size: 52
    }
    Label {
        anchors.centerIn: parent
        text: key.icon ? "" : key.text
        decorative: true
        size: key.text.length > 2 ? (key.width < 220 ? 30 : 36) : Math.min(56, key.width * 0.5)
        strong: key.filled
        color: key.filled ? Theme.lightInk : Theme.ink
    }
}
