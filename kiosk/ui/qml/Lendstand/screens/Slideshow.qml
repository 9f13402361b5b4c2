import QtQuick

// The library's pictures, while nobody is at the kiosk. Any touch, key or scan puts them away.
Pressable {
    id: pictures

    required property var look
    required property bool atRest
    property int shown: -1

    text: qsTr("Touch to start")
    visible: shown >= 0
    fill: Theme.paper
    border.width: 0
    onAtRestChanged: pressed()
    onPressed: {
        shown = -1
        if (timer.running)
            timer.restart()
    }

    Timer {
        id: timer
        interval: 1000 * pictures.look.pictureSeconds
        running: pictures.atRest && pictures.look.pictures.length > 0
        repeat: true
        onTriggered: pictures.shown = (pictures.shown + 1) % pictures.look.pictures.length
    }

    Image {
        anchors.fill: parent
        anchors.bottomMargin: invitation.height + 80
        source: pictures.look.pictures[pictures.shown] ?? ""
        sourceSize: Qt.size(width, height)
        fillMode: Image.PreserveAspectFit
    }

    Label {
        id: invitation
        anchors.bottom: parent.bottom
        anchors.bottomMargin: 40
        width: parent.width
        horizontalAlignment: Text.AlignHCenter
        text: pictures.text
        decorative: true
        size: Theme.headingText
        strong: true
    }
}
