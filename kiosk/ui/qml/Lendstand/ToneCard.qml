import QtQuick
import QtQuick.Layouts

// A row of a list: a mark for its state, its words, and any buttons beside or beneath them.
Rectangle {
    id: card

    required property string tone
    required property string title
    property string icon: look.icon
    property string status: ""
    property string emphasis: ""
    property string message: ""
    property bool compact: false
    property alias beneath: beneath.data
    default property alias beside: content.data
    readonly property var look: Theme.tones[tone]

    implicitHeight: compact ? content.implicitHeight + 16 : Math.max(138, content.implicitHeight + 36)
    radius: Theme.smallRadius
    color: look.fill
    border.color: look.edge
    border.width: 2

    RowLayout {
        id: content
        anchors.verticalCenter: parent.verticalCenter
        x: 32
        width: parent.width - 64
        spacing: 28

        Mark { tone: card.tone; icon: card.icon; size: card.compact ? 52 : 72 }

        Column {
            Layout.fillWidth: true

            Label {
                width: parent.width
                text: card.title
                size: card.compact ? Theme.bodyText : Theme.leadText
                strong: true
                maximumLineCount: 2
                elide: Text.ElideRight
            }
            Label {
                width: parent.width
                text: card.status
                size: 30
                color: card.look.text
            }
            Label {
                width: parent.width
                text: card.emphasis
                size: 30
                strong: true
                color: card.look.mark
            }
            Label {
                width: parent.width
                text: card.message
                size: Theme.smallText
                font.italic: true
                color: Theme.softInk
                maximumLineCount: 3
                elide: Text.ElideRight
            }
            Flow {
                id: beneath
                readonly property bool filled: visibleChildren.some(child => child.width > 0)
                width: parent.width
                topPadding: filled ? 14 : 0
                bottomPadding: filled ? 8 : 0
                spacing: Theme.smallGap
            }
        }
    }
}
