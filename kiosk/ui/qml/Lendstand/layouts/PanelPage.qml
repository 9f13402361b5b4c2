// The base of most screens: a side panel, and a main area with any notice on top.
import QtQuick
import QtQuick.Layouts
import Lendstand

Page {
    id: page

    property alias drawing: panel.drawing
    property alias showsCamera: panel.showsCamera
    property alias instruction: panel.instruction
    property alias panelHeight: panel.portraitHeight
    // What stands at the top of the side panel: a heading, or a count.
    property alias facts: panel.facts
    property alias panelAction: action.data
    // The side panel has nothing to press, so when the controls are low it can have the upper half.
    readonly property bool panelInUpperHalf: Theme.lowControls && !Theme.singleColumn
    readonly property real actionRoom: action.parent.width
    default property alias content: main.data

    sideways: panelInUpperHalf && !portrait
    compactToolbar: Theme.pageWidth < 1700 || (view.mayCallStaff && list !== null)

    head: Item {
        id: slotAbove
        Layout.fillWidth: true
        implicitHeight: panel.implicitHeight
    }

    body: GridLayout {
        columns: page.portrait ? 1 : 2
        columnSpacing: Theme.gap
        rowSpacing: Theme.gap

        Item {
            id: slotBeside
            Layout.fillWidth: page.portrait
            Layout.fillHeight: !page.portrait
            visible: !Theme.hasSideToolbar
            implicitWidth: page.portrait ? 1 : Theme.pageWidth < 1600 ? 460 : 560
            implicitHeight: panel.implicitHeight

            SidePanel {
                id: panel
                parent: page.panelInUpperHalf ? Theme.upperHalf : Theme.singleColumn ? slotAbove : slotBeside
                anchors.fill: parent
            }

            Row {
                id: action
                parent: Theme.hasSideToolbar ? page.footerFlow : panel.foot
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
