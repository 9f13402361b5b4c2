import QtQuick

// One thing to say, in the middle of the screen.
Column {
    id: statement

    required property string heading
    property string drawing: ""
    property string text: ""
    property int headingSize: Theme.headingText

    anchors.centerIn: parent
    width: Math.min(parent.width, 1400)
    spacing: 28

    Icon {
        anchors.horizontalCenter: parent.horizontalCenter
        name: statement.drawing
        size: 260
    }
    Label {
        width: parent.width
        horizontalAlignment: Text.AlignHCenter
        text: statement.heading
        size: statement.headingSize
        strong: true
    }
    Label {
        width: parent.width
        horizontalAlignment: Text.AlignHCenter
        text: statement.text
        size: Theme.leadText
        color: Theme.softInk
    }
}
