// The base of a list's rows: a status icon, a title and text, and any buttons beside or beneath.
import QtQuick
import Lendstand

Rectangle {
    id: card

    // The state that it shows: a key of Theme.tones.
    required property string tone
    required property string title
    required property string spokenOnFocus
    property string icon: look.icon
    property string status: ""
    property string emphasis: ""
    property string message: ""
    property bool compact: false
    // A row with nothing for the patron to see to, in two lines of the smallest text.
    property bool slim: false
    property int leastHeight: compact ? 0 : 138
    property alias beneath: beneath.data
    default property alias beside: beside.data
    readonly property var look: Theme.tones[tone]
    readonly property bool hasRoomBeside: !Theme.singleColumn && width > 760
    readonly property real roomBeneath: textColumn.width
    readonly property real roomBeside: hasRoomBeside ? 0.34 * width : textColumn.width
    // Keeps a small icon, and the words beside it, in line with those of the larger rows.
    readonly property int inset: slim && !compact && !Theme.singleColumn ? 10 : 0
    property int padding: compact ? 8 : 18

    implicitHeight: Math.max(leastHeight, Math.max(textColumn.height, slotBeside.height) + 2 * padding)
    radius: slim ? 20 : Theme.smallRadius
    color: look.fill
    border.color: look.edge
    border.width: 2

    Accessible.role: Accessible.ListItem
    Accessible.name: title
    Accessible.focusable: true

    StatusIcon {
        id: statusIcon
        anchors.left: parent.left
        anchors.leftMargin: (Theme.singleColumn ? 20 : 32) + card.inset
        anchors.verticalCenter: parent.verticalCenter
        tone: card.tone
        icon: card.icon
        size: card.compact || card.slim ? 52 : 72
    }

    Column {
        id: textColumn
        anchors.left: statusIcon.right
        anchors.right: slotBeside.left
        anchors.leftMargin: (Theme.singleColumn ? 20 : 28) + card.inset
        anchors.rightMargin: slotBeside.width > 0 ? 20 : 0
        anchors.verticalCenter: parent.verticalCenter

        Label {
            width: parent.width
            text: card.title
            decorative: true
            size: card.slim ? 30 : card.compact ? Theme.bodyText : Theme.leadText
            strong: true
        }
        Flow {
            width: parent.width

            FitWidthLabel {
                room: textColumn.width
                width: card.slim ? Math.min(naturalWidth + 10, room) : room
                text: card.status
                size: card.slim ? Theme.smallText : 30
                color: card.look.text
            }
            FitWidthLabel {
                room: textColumn.width
                width: card.slim ? Math.min(naturalWidth, room) : room
                text: card.emphasis
                size: card.slim ? Theme.smallText : 30
                strong: true
                color: card.look.mark
            }
        }
        Label {
            width: parent.width
            text: card.message
            size: Theme.smallText
            font.italic: true
            color: Theme.softInk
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

    Row {
        id: slotBeside
        anchors.right: parent.right
        anchors.rightMargin: Theme.singleColumn ? 20 : 32
        anchors.verticalCenter: parent.verticalCenter
    }

    Column {
        id: beside
        parent: card.hasRoomBeside ? slotBeside : beneath
        spacing: 8
    }

    FocusRing { around: card }
}
