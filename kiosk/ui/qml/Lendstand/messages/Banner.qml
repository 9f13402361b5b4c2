// A coloured strip with a message that is not about one item, and the library's own words beneath.
import QtQuick
import QtQuick.Layouts
import Lendstand

Rectangle {
    id: banner

    required property string text
    property string detail: ""
    property string tone: "attention"
    property bool personal: false
    // Above a long list, which needs the room.
    property bool slim: false

    Layout.fillWidth: true
    implicitHeight: slim ? Math.max(72, textColumn.height + 8) : Math.max(Theme.target, textColumn.height + 32)
    visible: text !== ""
    radius: Theme.smallRadius
    color: Theme.tones[tone].fill
    border.color: Theme.tones[tone].mark
    border.width: 2
    onTextChanged: if (text && tone !== "plain") ScrollHelper.revealSoon(banner)

    StatusIcon {
        id: statusIcon
        anchors.left: parent.left
        anchors.leftMargin: 28
        anchors.verticalCenter: parent.verticalCenter
        tone: banner.tone
        size: 52
    }

    Column {
        id: textColumn
        anchors.left: statusIcon.right
        anchors.right: parent.right
        anchors.margins: 24
        anchors.verticalCenter: parent.verticalCenter

        Label {
            width: parent.width
            text: banner.text
            personal: banner.personal
            size: banner.slim ? Theme.smallText : Theme.bodyText
            color: Theme.tones[banner.tone].mark
        }
        Label {
            width: parent.width
            text: banner.detail
            personal: true
            size: Theme.smallText
            color: Theme.softInk
        }
    }
}
