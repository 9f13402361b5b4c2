import QtQuick
import QtQuick.Layouts

// The main area, when it has one thing to say in place of a list.
Rectangle {
    id: blank

    property string drawing: ""
    property alias heading: statement.heading
    property alias text: statement.text
    default property alias actions: actions.data

    Layout.fillWidth: true
    Layout.fillHeight: true
    radius: Theme.radius
    color: Theme.card
    border.color: Theme.hairline

    Statement {
        id: statement
        width: parent.width - 2 * Theme.gap
        heading: ""
        drawing: blank.height > 560 ? blank.drawing : ""
        headingSize: Theme.largeText

        Column {
            id: actions
            width: parent.width
        }
    }
}
