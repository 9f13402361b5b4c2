// An icon or drawing from assets/icons, in one colour.
import QtQuick
import Lendstand

Item {
    id: icon

    required property string name
    property color color: Theme.accent
    property int size: 44

    implicitWidth: size
    implicitHeight: size
    visible: name !== ""

    Image {
        anchors.fill: parent
        // Drawn at twice the size, so that it stays sharp however the view is scaled.
        sourceSize: Qt.size(2 * icon.size, 2 * icon.size)
        source: icon.name ? `image://icons/${icon.name}/${icon.color.toString().slice(1)}` : ""
        smooth: true
        mirror: Theme.mirrored && icon.name === "back"
    }
}
