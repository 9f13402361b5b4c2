// Shows a receipt that the simulated printer has printed, or an e-mail that has arrived.
pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts

ColumnLayout {
    id: preview

    property string origin: ""
    property var lines: []

    spacing: 12

    PanelLabel {
        Layout.fillWidth: true
        text: preview.origin
        font.bold: true
        Accessible.role: Accessible.StaticText
        Accessible.name: text
    }

    Flickable {
        Layout.fillWidth: true
        Layout.fillHeight: true
        contentHeight: paper.height
        clip: true

        Rectangle {
            id: paper
            width: parent.width
            height: column.height + 48

            Column {
                id: column
                x: 24
                y: 24
                width: parent.width - 48

                Repeater {
                    model: preview.lines

                    Column {
                        id: line
                        required property var modelData

                        PanelLabel {
                            width: column.width
                            text: line.modelData.picture ? "" : line.modelData.text || " "
                            color: "#17242B"
                            elide: Text.ElideNone
                            wrapMode: Text.Wrap
                            font.family: "Noto Sans Mono"
                            font.pixelSize: line.modelData.large ? 34 : 17
                            font.bold: line.modelData.bold
                            horizontalAlignment: line.modelData.centered ? Text.AlignHCenter : Text.AlignLeft
                        }
                        Image {
                            source: line.modelData.picture
                            width: 0.85 * sourceSize.width
                            height: 0.85 * sourceSize.height
                        }
                    }
                }
            }
        }
    }

    PanelButton {
        Layout.fillWidth: true
        text: "Put it away"
        onPressed: preview.lines = []
    }
}
