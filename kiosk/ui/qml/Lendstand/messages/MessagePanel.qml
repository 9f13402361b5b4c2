// A CenteredMessage on a card, which fills the main area in place of a list.
import QtQuick
import QtQuick.Layouts
import Lendstand

Rectangle {
    property alias drawing: message.drawing
    property alias showsCamera: message.showsCamera
    property alias heading: message.heading
    property alias headingIsPersonal: message.headingIsPersonal
    property alias text: message.text
    default property alias actions: message.more

    Layout.fillWidth: true
    Layout.fillHeight: true
    implicitHeight: message.implicitHeight
    radius: Theme.radius
    color: Theme.card
    border.color: Theme.hairline

    CenteredMessage {
        id: message
        anchors.fill: parent
        heading: ""
        headingSize: Theme.largeText
        margins: Theme.gap
    }
}
