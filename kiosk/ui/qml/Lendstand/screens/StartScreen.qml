import QtQuick
import QtQuick.Layouts

Page {
    id: page

    readonly property bool open: view.closure === ""
                                 && (view.offersBorrow || view.offersReturn || view.offersAccount)
    readonly property string trouble: view.notice || view.deviceWarnings
    readonly property string offline: !view.offline ? ""
        : view.offersBorrow ? qsTr("We are working offline. You can still borrow and return.")
        : qsTr("We are working offline. You can still return.")

    footer: FooterButton {
        visible: page.open && page.view.mayRegister
        text: qsTr("Get a card")
        icon: "bank-card"
        onPressed: page.kiosk.press("register")
    }

    Title {
        Layout.fillWidth: true
        Layout.topMargin: Theme.railed ? 0 : page.portrait ? 80 : 24
        visible: page.open
        room: Theme.pageWidth
        text: qsTr("What would you like to do?")
        size: Theme.titleText
    }

    // News takes the place of the hint, and its room is kept, so that the tiles do not move.
    ColumnLayout {
        Layout.fillHeight: false
        Layout.minimumHeight: Theme.railed ? 0 : page.portrait ? 130 : Theme.target
        visible: page.open

        RowLayout {
            visible: !banner.visible && page.view.offersBorrow && page.view.scannerConnected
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

        Banner {
            id: banner
            tone: page.trouble ? page.view.noticeTone : "plain"
            text: [page.trouble, page.offline].filter(Boolean).join(" ")
        }
    }

    Tiles {
        Layout.topMargin: Theme.railed ? 0 : 20
        visible: page.open

        Tile {
            visible: page.view.offersBorrow
            text: qsTr("Borrow")
            hint: qsTr("Take items home")
            icon: "book"
            fill: Theme.accent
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

    Banner { text: page.open ? "" : page.view.notice; tone: page.view.noticeTone }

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
