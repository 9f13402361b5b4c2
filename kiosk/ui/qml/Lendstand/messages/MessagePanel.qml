import QtQuick
import QtQuick.Layouts

// The main area, when it has one thing to say in place of a list.
Rectangle {
    property alias drawing: statement.drawing
    property alias heading: statement.heading
    property alias headingIsPersonal: statement.headingIsPersonal
    property alias text: statement.text
    default property alias actions: statement.more

    Layout.fillWidth: true
    Layout.fillHeight: true
    implicitHeight: statement.implicitHeight
    radius: Theme.radius
    color: Theme.card
    border.color: Theme.hairline

    Statement {
        id: statement
        anchors.fill: parent
        heading: ""
        headingSize: Theme.largeText
        margins: Theme.gap
    }
}
