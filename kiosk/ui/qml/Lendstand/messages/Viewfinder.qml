// What the camera sees, as large as fits, with marks to aim between. A tick shows each read.
pragma ComponentBehavior: Bound
import QtQuick
import Lendstand

Item {
    id: viewfinder

    property color edge: Theme.accent
    // Where the picture stands if there is width to spare: 0 at the start, and 1 at the end.
    property real place: 0.5
    readonly property var camera: visible ? Theme.camera : null
    readonly property real shape: camera?.shape ?? 16 / 9

    implicitWidth: 16 / 9 * implicitHeight
    implicitHeight: Theme.viewfinderHeight

    Connections {
        target: viewfinder.camera
        function onTaken() { tick.restart() }
    }

    Timer { id: tick; interval: 700 }

    Rectangle {
        id: frame
        x: (Theme.mirrored ? 1 - viewfinder.place : viewfinder.place) * (parent.width - width)
        anchors.bottom: parent.bottom
        width: Math.min(parent.width, viewfinder.shape * parent.height)
        height: width / viewfinder.shape
        radius: 0.04 * width
        color: Theme.hairline

        Accessible.role: Accessible.Graphic
        Accessible.name: qsTr("What the camera sees. No picture is kept.")
        Accessible.ignored: !viewfinder.visible

        Image {
            anchors.fill: parent
            anchors.margins: 2
            source: viewfinder.camera?.source ?? ""
            cache: false
            smooth: true
        }

        // Each mark is one corner of a rounded outline.
        Repeater {
            model: 4

            Item {
                id: mark

                required property int index
                readonly property real inset: 0.1 * frame.height

                x: index % 2 ? frame.width - width - inset : inset
                y: index > 1 ? frame.height - height - inset : inset
                width: 0.18 * frame.height
                height: width
                clip: true

                Rectangle {
                    x: mark.index % 2 ? -mark.width : 0
                    y: mark.index > 1 ? -mark.height : 0
                    width: 2 * mark.width
                    height: width
                    radius: mark.width / 2
                    color: "transparent"
                    border.color: Theme.panelInk
                    border.width: 5
                }
            }
        }

        Rectangle {
            anchors.fill: parent
            radius: frame.radius + 2
            color: "transparent"
            border.color: tick.running ? Theme.good : viewfinder.edge
            border.width: tick.running ? 10 : 4
        }

        Rectangle {
            anchors.centerIn: parent
            visible: tick.running
            width: 88
            height: width
            radius: width / 2
            color: Theme.good

            Icon { anchors.centerIn: parent; name: "check"; color: Theme.fillInk; size: 56 }
        }
    }
}
