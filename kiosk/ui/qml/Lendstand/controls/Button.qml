// A rounded button with text, an icon, or both.
import QtQuick
import Lendstand

Pressable {
    id: button

    property string icon: ""
    property bool large: false
    property int leastHeight: large ? Theme.largeTarget : Theme.target
    property bool iconOnly: false
    property int size: large && !Theme.singleColumn ? 44 : Theme.bodyText
    // The widest that it may be. Longer text wraps.
    property real room: Theme.pageWidth
    property int padding: large && !Theme.hasSideToolbar ? 44 : 28
    readonly property int iconWidth: picture.visible ? picture.size + content.spacing : 0

    implicitWidth: iconOnly ? Theme.target
                            : Math.min(room, label.naturalWidth + iconWidth + 2 * padding + 12)
    implicitHeight: Math.max(leastHeight, iconOnly ? 0 : label.height + 24)
    radius: Math.min(height / 2, 52)

    Row {
        id: content
        anchors.centerIn: parent
        spacing: 14

        Icon {
            id: picture
            anchors.verticalCenter: parent.verticalCenter
            name: button.icon
            color: button.filled ? Theme.fillInk : Theme.accent
            size: button.iconOnly ? 52 : 40
        }
        FitWidthLabel {
            id: label
            anchors.verticalCenter: parent.verticalCenter
            // The padding gives way before a word is broken.
            room: button.width - button.iconWidth - 2 * Math.min(button.padding, 14)
            text: button.iconOnly ? "" : button.text
            horizontalAlignment: Text.AlignHCenter
            decorative: true
            size: button.size
            strong: button.filled
            color: button.ink
        }
    }
}
