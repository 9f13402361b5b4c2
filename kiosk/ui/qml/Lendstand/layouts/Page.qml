// The base of every screen: a body, and a footer with the toolbar and the screen's buttons.
// It rearranges them for large text and low controls, and gives the screen the presenter and its view.
import QtQuick
import QtQuick.Layouts
import Lendstand

Item {
    id: page

    required property var kiosk
    readonly property var view: kiosk.viewValues
    readonly property bool portrait: Theme.portrait
    // Half a wide screen has no height to spare, so there the footer can stand at the side.
    property bool sideways: false
    property bool compactToolbar: false
    property int footerGap: 32
    property ScrollingList list: null
    // Whether digits are typed here, and so are no commands.
    property bool takesTyping: false
    property alias head: head.data
    property alias footer: footer.data
    property alias mainButton: mainButton.data
    property alias footerFirst: frame.footerFirst
    readonly property alias footerFlow: footer
    readonly property real buttonRoom: sideways ? 400 : Theme.pageWidth
    default property alias body: body.data

    implicitHeight: frame.implicitHeight

    GridLayout {
        id: frame

        property bool footerFirst: false

        anchors.fill: parent
        columnSpacing: Theme.gap
        rowSpacing: Theme.hasSideToolbar ? Theme.smallGap : page.footerGap

        ColumnLayout {
            id: head
            Layout.row: 0
            Layout.column: 0
            Layout.fillHeight: false
            visible: Theme.singleColumn && children.length > 0
        }

        ColumnLayout {
            id: body
            Layout.row: frame.footerFirst ? 2 : 1
            Layout.column: page.sideways ? 1 : 0
            Layout.fillWidth: true
            Layout.fillHeight: true
            Layout.preferredWidth: 1
            spacing: Theme.smallGap
        }

        GridLayout {
            Layout.row: frame.footerFirst || page.sideways ? 1 : 2
            Layout.column: 0
            Layout.fillWidth: !page.sideways
            Layout.fillHeight: false
            Layout.alignment: Qt.AlignBottom
            Layout.preferredWidth: page.sideways ? page.buttonRoom : 1
            Layout.minimumHeight: Theme.hasSideToolbar ? 0 : Theme.largeTarget
            columns: page.sideways || (Theme.singleColumn && page.portrait) ? 1 : 2
            columnSpacing: 20
            rowSpacing: 12

            Flow {
                id: footer
                Layout.fillWidth: true
                Layout.preferredWidth: 1
                spacing: Theme.hasSideToolbar ? 12 : 16

                Toolbar {
                    kiosk: page.kiosk
                    shown: !Theme.hasSideToolbar
                    iconsOnly: page.compactToolbar
                }
            }
            Row {
                id: mainButton
                Layout.alignment: page.sideways ? Qt.AlignLeft : Qt.AlignRight
            }
        }
    }
}
