import QtQuick
import QtQuick.Layouts

// The layout of most screens: the side panel, the main area with any notice on top, and a footer.
Page {
    id: page

    property alias drawing: panel.drawing
    property alias instruction: panel.instruction
    property alias panelHeight: panel.portraitHeight
    property alias facts: panel.facts
    property alias panelAction: panel.action
    property alias footer: footer.data
    property alias mainButton: mainButton.data
    default property alias content: main.data

    ColumnLayout {
        anchors.fill: parent
        spacing: 32

        GridLayout {
            columns: page.portrait ? 1 : 2
            columnSpacing: Theme.gap
            rowSpacing: Theme.gap

            SidePanel {
                id: panel
                portrait: page.portrait
                narrow: page.width < 1600
            }

            ColumnLayout {
                id: main
                Layout.fillWidth: true
                Layout.fillHeight: true
                spacing: Theme.smallGap

                Banner {
                    text: page.view.notice
                    tone: page.view.noticeTone
                }
            }
        }

        RowLayout {
            Layout.fillHeight: false
            Layout.minimumHeight: Theme.largeTarget
            spacing: 20

            Flow {
                id: footer
                Layout.fillWidth: true
                spacing: 20
            }
            Row {
                id: mainButton
            }
        }
    }
}
