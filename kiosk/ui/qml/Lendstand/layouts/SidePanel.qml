// The coloured panel of a PanelPage: a heading or count, a drawing, and an instruction.
pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Lendstand

Rectangle {
    id: panel

    property int portraitHeight: 380
    property string drawing: ""
    // Whether the camera's picture takes the place of the drawing. It never gives way.
    property bool showsCamera: false
    property string instruction: ""
    readonly property alias foot: foot
    default property alias facts: factsColumn.data
    readonly property bool tall: !Theme.portrait && !Theme.hasSideToolbar
    readonly property bool twoColumns: !tall && !(Theme.singleColumn && (Theme.portrait || instruction === ""))
    readonly property int padding: Theme.hasSideToolbar ? 24 : 44

    implicitHeight: Math.max(tall || Theme.hasSideToolbar ? 0 : portraitHeight, grid.implicitHeight + 2 * padding)
    radius: Theme.radius
    color: Theme.panel
    border.color: Theme.outline
    border.width: Theme.name === "contrast" ? 2 : 0

    GridLayout {
        id: grid
        anchors.fill: parent
        anchors.margins: panel.padding
        anchors.leftMargin: panel.padding + 8
        columns: panel.twoColumns ? 2 : 1
        columnSpacing: 40
        rowSpacing: 10

        Column {
            id: factsColumn
            Layout.fillWidth: true
            Layout.preferredWidth: 1
            spacing: 14
        }

        ColumnLayout {
            Layout.preferredWidth: 1
            Layout.fillHeight: panel.tall
            spacing: 20

            // It gives way when the words need the room.
            Item {
                Layout.fillWidth: true
                Layout.fillHeight: panel.tall
                visible: panel.tall || panel.showsCamera || (panel.drawing !== "" && !Theme.singleColumn)
                implicitHeight: panel.showsCamera ? Theme.viewfinderHeight : panel.tall ? 0 : 150

                Loader {
                    anchors.fill: parent
                    active: panel.showsCamera
                    sourceComponent: Viewfinder { edge: Theme.panelInk; place: 0 }
                }

                Icon {
                    anchors.left: parent.left
                    anchors.bottom: parent.bottom
                    name: parent.height >= 100 && !panel.showsCamera ? panel.drawing : ""
                    color: Theme.panelInk
                    size: parent.height >= 240 ? 240 : parent.height >= 150 ? 150 : 100
                }
            }

            Column {
                id: foot
                Layout.fillWidth: true
                spacing: 20

                Label {
                    width: parent.width
                    text: panel.instruction
                    color: Theme.panelInk
                }
            }
        }
    }
}
