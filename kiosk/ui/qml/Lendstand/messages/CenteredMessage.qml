// A drawing, a heading and a line of text, centred in the space that there is.
import QtQuick
import QtQuick.Layouts
import Lendstand

Item {
    id: message

    required property string heading
    property string drawing: ""
    // Whether the camera's picture takes the place of the drawing. It never gives way.
    property bool showsCamera: false
    property string text: ""
    property bool headingIsPersonal: false
    property alias textLabel: text
    property int headingSize: Theme.headingText
    property int margins: 0
    // Anything to go beneath the text, such as buttons.
    default property alias more: textColumn.data
    // The drawing gives way when the words need the room.
    readonly property real roomForDrawing: height - textColumn.height - textColumn.spacing - 2 * margins

    Layout.fillWidth: true
    Layout.fillHeight: true
    implicitHeight: textColumn.height + 2 * margins + (showsCamera ? Theme.viewfinderHeight + textColumn.spacing : 0)

    Loader {
        id: viewfinder
        anchors.bottom: textColumn.top
        anchors.bottomMargin: textColumn.spacing
        x: message.margins
        width: parent.width - 2 * message.margins
        height: Math.min(message.roomForDrawing, 380, width * 9 / 16)
        active: message.showsCamera
        sourceComponent: Viewfinder {}
    }

    Icon {
        id: drawingIcon
        anchors.horizontalCenter: parent.horizontalCenter
        anchors.bottom: textColumn.top
        anchors.bottomMargin: textColumn.spacing
        name: message.roomForDrawing >= 140 && !message.showsCamera ? message.drawing : ""
        size: message.roomForDrawing >= 260 ? 260 : 140
    }

    Column {
        id: textColumn
        anchors.centerIn: parent
        anchors.verticalCenterOffset: message.showsCamera ? (viewfinder.height + spacing) / 2
                                    : drawingIcon.visible ? (drawingIcon.size + spacing) / 2 : 0
        width: Math.min(parent.width - 2 * message.margins, Theme.singleColumn ? Infinity : 1400)
        spacing: Theme.shortOfHeight ? 14 : 28

        Title {
            room: textColumn.width
            horizontalAlignment: Text.AlignHCenter
            text: message.heading
            personal: message.headingIsPersonal
            size: message.headingSize
        }
        Label {
            id: text
            width: parent.width
            horizontalAlignment: Text.AlignHCenter
            text: message.text
            size: Theme.leadText
            color: Theme.softInk
        }
    }
}
