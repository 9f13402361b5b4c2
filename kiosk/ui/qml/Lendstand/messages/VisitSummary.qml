pragma ComponentBehavior: Bound
import QtQuick

// What was done and what was not, as badges.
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
        Badge { required property string modelData; text: modelData; room: summary.room; good: true }
    }
    Repeater {
        model: summary.shortfalls
        Badge { required property string modelData; text: modelData; room: summary.room }
    }
}
