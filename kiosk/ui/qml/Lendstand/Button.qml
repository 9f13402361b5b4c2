import QtQuick

Pressable {
    id: button

    property string icon: ""
    property bool large: false
    property int size: large ? 44 : Theme.bodyText

    implicitWidth: content.implicitWidth + (large ? 120 : 68)
    implicitHeight: large ? Theme.largeTarget : Theme.target
    radius: height / 2

    Row {
        id: content
        anchors.centerIn: parent
        spacing: 14

        Icon {
            anchors.verticalCenter: parent.verticalCenter
            name: button.icon
            color: button.filled ? Theme.lightInk : Theme.brand
            size: 40
        }
        Label {
            text: button.text
            decorative: true
            size: button.size
            strong: button.filled
            color: button.filled ? Theme.lightInk : Theme.ink
        }
    }
}
