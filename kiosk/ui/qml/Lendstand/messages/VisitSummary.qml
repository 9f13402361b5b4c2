// What was done in this visit and what was not, as CountBadges.
pragma ComponentBehavior: Bound
import QtQuick
import Lendstand

Flow {
    id: summary

    property list<string> achievements
    property list<string> shortfalls
    property real room: width
    readonly property real widthInOneRow: Array.from(children).reduce((sum, badge) => sum + badge.width + spacing, 0)

    spacing: 12
    visible: achievements.length + shortfalls.length > 0

    Repeater {
        model: summary.achievements
        CountBadge { required property string modelData; text: modelData; room: summary.room; good: true }
    }
    Repeater {
        model: summary.shortfalls
        CountBadge { required property string modelData; text: modelData; room: summary.room }
    }
}
