pragma ComponentBehavior: Bound
import QtQuick

// What was done and what was not, as badges.
Grid {
    id: summary

    property list<string> achievements
    property list<string> shortfalls

    columns: 1
    spacing: 12
    visible: achievements.length + shortfalls.length > 0

    Repeater {
        model: summary.achievements
        Badge { required property string modelData; text: modelData; good: true }
    }
    Repeater {
        model: summary.shortfalls
        Badge { required property string modelData; text: modelData }
    }
}
