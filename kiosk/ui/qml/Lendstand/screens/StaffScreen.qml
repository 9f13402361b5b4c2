// Staff mode: its menu, and the chosen page as a list of cards.
pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Lendstand

Page {
    id: page

    readonly property bool menuOnTop: portrait || Theme.hasSideToolbar
    // With a visit and a pad, the menu only just fits above the footer.
    readonly property bool crowded: !menuOnTop && view.staffMenu.length > 9
    readonly property list<string> pagesThatScan: ["status", "look_up", "block"]

    list: cards
    footerGap: crowded ? 18 : 32

    mainButton: MainButton {
        host: page
        keypadRole: "exit"
        text: page.view.staffInVisit ? qsTr("Back to the patron") : qsTr("Leave staff mode")
        onPressed: page.kiosk.command("leave", "")
    }

    GridLayout {
        columns: page.menuOnTop ? 1 : 2
        columnSpacing: Theme.gap
        rowSpacing: 32

        GridLayout {
            Layout.fillWidth: page.menuOnTop
            Layout.fillHeight: false
            Layout.preferredWidth: page.menuOnTop ? 1 : 440
            Layout.alignment: Qt.AlignTop
            columns: !page.menuOnTop ? 1 : (page.portrait ? 2 : 3) - Theme.singleColumn
            rowSpacing: page.crowded ? 6 : 8
            columnSpacing: 12

            // By their number, so that a new count does not rebuild a button under the finger.
            Repeater {
                model: page.view.staffMenu.length

                Button {
                    required property int index
                    readonly property var choice: page.view.staffMenu[index] ?? ({ page: "", text: "" })

                    Layout.fillWidth: true
                    Layout.preferredWidth: 1
                    leastHeight: page.crowded ? 72 : 76
                    padding: 8
                    radius: 20
                    text: choice.text
                    checkable: true
                    checked: choice.page === page.view.staffPage
                    onPressed: page.kiosk.command("open", choice.page)
                }
            }
        }

        ColumnLayout {
            Layout.fillWidth: true
            Layout.preferredWidth: 1
            spacing: Theme.smallGap

            Banner {
                text: page.view.notice
                tone: page.view.noticeTone
            }

            Loader {
                Layout.fillWidth: true
                active: Theme.hasCamera && page.pagesThatScan.includes(page.view.staffPage)
                visible: active
                sourceComponent: Viewfinder { place: 0 }
            }

            ScrollingList {
                id: cards
                kiosk: page.kiosk
                model: page.kiosk.cards
                delegate: ActionCard { width: cards.rowWidth; kiosk: page.kiosk }
            }
        }
    }
}
