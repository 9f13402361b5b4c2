// Shows the library's pictures in turn while the kiosk is idle.
// Any touch, key or scan puts them away.
pragma Translator: "Pictures"
import QtQuick
import Lendstand

Pressable {
    id: slideshow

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
        interval: 1000 * slideshow.look.pictureSeconds
        running: slideshow.atRest && slideshow.look.pictures.length > 0
        repeat: true
        onTriggered: slideshow.shown = (slideshow.shown + 1) % slideshow.look.pictures.length
    }

    Image {
        anchors.fill: parent
        anchors.bottomMargin: prompt.height + 80
        source: slideshow.look.pictures[slideshow.shown] ?? ""
        sourceSize: Qt.size(width, height)
        fillMode: Image.PreserveAspectFit
    }

    Label {
        id: prompt
        anchors.bottom: parent.bottom
        anchors.bottomMargin: 40
        width: parent.width
        horizontalAlignment: Text.AlignHCenter
        text: slideshow.text
        decorative: true
        size: Theme.headingText
        strong: true
    }
}
