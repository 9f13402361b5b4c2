pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts

Page {
    id: page

    GridLayout {
        anchors.fill: parent
        columns: page.portrait ? 1 : 2
        columnSpacing: Theme.gap
        rowSpacing: 32

        GridLayout {
            Layout.fillWidth: page.portrait
            Layout.fillHeight: false
            Layout.preferredWidth: page.portrait ? -1 : 420
            Layout.alignment: Qt.AlignTop
            columns: page.portrait ? 2 : 1
            uniformCellWidths: true
            rowSpacing: 12
            columnSpacing: 12

            // By their number, so that a new count does not rebuild a button under the finger.
            Repeater {
                model: page.view.staffMenu.length

                Button {
                    required property int index
                    readonly property var choice: page.view.staffMenu[index] ?? ({ page: "", text: "" })

                    Layout.fillWidth: true
                    implicitHeight: 84
                    radius: 20
                    text: choice.text
                    fill: choice.page === page.view.staffPage ? Theme.brand : Theme.card
                    onPressed: page.kiosk.command("open", choice.page)
                }
            }
        }

        ColumnLayout {
            Layout.fillWidth: true
            spacing: Theme.smallGap

            Banner {
                text: page.view.notice
                tone: page.view.noticeTone
            }

            ScrollingList {
                id: list
                model: page.kiosk.cards
                delegate: ActionCard { width: list.width; kiosk: page.kiosk }
            }
        }

        Button {
            Layout.columnSpan: parent.columns
            Layout.alignment: Qt.AlignRight
            large: true
            fill: Theme.good
            text: page.view.staffInVisit ? qsTr("Back to the patron") : qsTr("Leave staff mode")
            onPressed: page.kiosk.command("leave", "")
        }
    }
}
