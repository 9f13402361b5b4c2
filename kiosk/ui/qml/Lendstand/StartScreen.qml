import QtQuick
import QtQuick.Layouts

Page {
    id: page

    readonly property bool open: view.closure === ""
                                 && (view.offersBorrow || view.offersReturn || view.offersAccount)

    ColumnLayout {
        anchors.fill: parent
        anchors.topMargin: page.portrait ? 80 : 24
        visible: page.open
        spacing: 0

        Label {
            Layout.fillWidth: true
            text: qsTr("What would you like to do?")
            size: page.titleSize
            strong: true
        }

        RowLayout {
            Layout.topMargin: 12
            visible: page.view.offersBorrow && page.view.scannerConnected
            spacing: 18

            Icon { name: "barcode"; color: Theme.softInk; size: 58 }
            Label {
                Layout.fillWidth: true
                text: page.view.itemsWaiting ? qsTr("To borrow what is on the pad, scan your library card")
                                             : qsTr("Or scan your library card to start borrowing")
                size: 36
                color: Theme.softInk
            }
        }

        GridLayout {
            Layout.topMargin: 68
            columns: page.portrait ? 1 : 3
            columnSpacing: Theme.gap
            rowSpacing: Theme.gap

            Tile {
                visible: page.view.offersBorrow
                text: qsTr("Borrow")
                hint: qsTr("Take items home")
                icon: "book"
                fill: Theme.brand
                onPressed: page.kiosk.press("borrow")
            }
            Tile {
                visible: page.view.offersReturn
                text: qsTr("Return")
                hint: qsTr("No card needed")
                icon: "return"
                onPressed: page.kiosk.press("return")
            }
            Tile {
                visible: page.view.offersAccount
                text: qsTr("My account")
                hint: qsTr("Loans, holds and fees")
                icon: "person"
                onPressed: page.kiosk.press("account")
            }
        }

        // Its room is kept, so that the tiles never move under a finger.
        RowLayout {
            Layout.fillHeight: false
            Layout.topMargin: 32
            Layout.minimumHeight: page.portrait ? 130 : Theme.largeTarget
            spacing: Theme.smallGap

            Button {
                visible: page.view.mayRegister
                text: qsTr("Get a card")
                icon: "bank-card"
                onPressed: page.kiosk.press("register")
            }

            Banner {
                readonly property string trouble: page.view.notice || page.view.deviceWarnings
                readonly property string offline: !page.view.offline ? ""
                    : page.view.offersBorrow ? qsTr("We are working offline. You can still borrow and return.")
                    : qsTr("We are working offline. You can still return.")
                tone: trouble ? page.view.noticeTone : "plain"
                text: trouble || offline
                detail: trouble ? offline : ""
            }
        }
    }

    Statement {
        visible: !page.open
        drawing: "see-staff"
        heading: qsTr("Self-service is not available just now")
        text: qsTr("Please go to the desk, where staff can help you.")

        Label {
            width: parent.width
            horizontalAlignment: Text.AlignHCenter
            text: page.view.closure
            color: Theme.softInk
        }
    }
}
