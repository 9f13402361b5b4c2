import QtQuick
import QtQuick.Layouts

Page {
    id: page

    ColumnLayout {
        anchors.fill: parent
        anchors.topMargin: page.portrait ? 80 : 24
        spacing: 0

        Label {
            Layout.fillWidth: true
            text: qsTr("Would you like a receipt?")
            size: page.titleSize
            strong: true
        }

        Summary {
            Layout.topMargin: 20
            columns: page.portrait ? 2 : 4
            achievements: page.view.achievements
            shortfalls: page.view.shortfalls
        }

        Banner {
            Layout.topMargin: Theme.smallGap
            text: page.view.notice
            tone: page.view.noticeTone
        }

        Parting { Layout.topMargin: Theme.smallGap; view: page.view }

        GridLayout {
            Layout.topMargin: 66
            columns: page.portrait ? 1 : 3
            columnSpacing: Theme.gap
            rowSpacing: Theme.gap

            Tile {
                visible: !page.view.canPrint
                text: qsTr("Show receipt")
                hint: qsTr("On the screen")
                icon: "receipt"
                onPressed: page.kiosk.press("show_receipt")
            }
            Tile {
                visible: page.view.canPrint
                text: qsTr("Print receipt")
                hint: qsTr("Your items and their due dates")
                icon: "receipt"
                fill: Theme.brand
                onPressed: page.kiosk.press("print_receipt")
            }
            Tile {
                visible: page.view.mailTo !== ""
                text: qsTr("E-mail receipt")
                hint: page.view.mailTo
                icon: "mail"
                onPressed: page.kiosk.press("mail_receipt")
            }
            Tile {
                text: qsTr("No receipt")
                hint: qsTr("Save the paper")
                icon: "leaf"
                onPressed: page.kiosk.press("no_receipt")
            }
        }

        // Where Finish was, there is nothing: a double tap on it chooses nothing here.
        Button {
            Layout.topMargin: Theme.gap
            Layout.bottomMargin: 8
            text: qsTr("Back to my items")
            icon: "back"
            onPressed: page.kiosk.press("back")
        }
    }
}
