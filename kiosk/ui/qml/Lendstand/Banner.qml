import QtQuick
import QtQuick.Layouts

// A message that is not about one item, with the library's own words beneath.
Rectangle {
    id: banner

    required property string text
    property string detail: ""
    property string tone: "attention"

    Layout.fillWidth: true
    implicitHeight: Math.max(Theme.target, content.implicitHeight + 32)
    visible: text !== ""
    radius: Theme.smallRadius
    color: Theme.tones[tone].fill
    border.color: Theme.tones[tone].mark
    border.width: 2

    RowLayout {
        id: content
        anchors.verticalCenter: parent.verticalCenter
        x: 28
        width: parent.width - 56
        spacing: 24

        Mark { tone: banner.tone; size: 52 }

        Column {
            Layout.fillWidth: true

            Label {
                width: parent.width
                text: banner.text
                color: Theme.tones[banner.tone].mark
                maximumLineCount: 4
                elide: Text.ElideRight
            }
            Label {
                width: parent.width
                text: banner.detail
                size: Theme.smallText
                color: Theme.softInk
                maximumLineCount: 3
                elide: Text.ElideRight
            }
        }
    }
}
