import QtQuick
import QtQuick.Layouts

// The layout of most screens: the side panel, and the main area with any notice on top.
Page {
    id: page

    property alias drawing: panel.drawing
    property alias instruction: panel.instruction
    property alias panelHeight: panel.portraitHeight
    property alias facts: panel.facts
    property alias panelAction: action.data
    // It has nothing to press, so when the controls are low it can have the upper half.
    readonly property bool hoisted: Theme.low && !Theme.stacked
    readonly property real actionRoom: action.parent.width
    default property alias content: main.data

    sideways: hoisted && !portrait
    compactToolbar: Theme.pageWidth < 1700 || (view.mayCallStaff && list !== null)

    head: Item {
        id: above
        Layout.fillWidth: true
        implicitHeight: panel.implicitHeight
    }

    body: GridLayout {
        columns: page.portrait ? 1 : 2
        columnSpacing: Theme.gap
        rowSpacing: Theme.gap

        Item {
            id: beside
            Layout.fillWidth: page.portrait
            Layout.fillHeight: !page.portrait
            visible: !Theme.railed
            implicitWidth: page.portrait ? 1 : Theme.pageWidth < 1600 ? 460 : 560
            implicitHeight: panel.implicitHeight

            SidePanel {
                id: panel
                parent: page.hoisted ? Theme.overhead : Theme.stacked ? above : beside
                anchors.fill: parent
            }

            Row {
                id: action
                parent: Theme.railed ? page.footerFlow : panel.foot
            }
        }

        ColumnLayout {
            id: main
            Layout.fillWidth: true
            Layout.fillHeight: true
            Layout.preferredWidth: 1
            spacing: Theme.smallGap

            Banner {
                text: page.view.notice
                tone: page.view.noticeTone
            }
        }
    }
}
