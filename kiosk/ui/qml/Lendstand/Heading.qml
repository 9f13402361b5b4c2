import QtQuick

// The top of a side panel that has words for its main fact.
Column {
    id: heading

    required property string text
    property string detail: ""

    width: parent.width
    spacing: 14

    Label {
        width: parent.width
        text: heading.text
        size: Theme.headingText
        strong: true
        lineHeight: 0.9
        color: Theme.lightInk
    }
    Label {
        width: parent.width
        text: heading.detail
        color: Theme.softLightInk
        maximumLineCount: 5
        elide: Text.ElideRight
    }
}
