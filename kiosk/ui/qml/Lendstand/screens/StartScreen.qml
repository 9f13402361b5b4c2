// The first screen: Borrow, Return and My account, or Return alone, or the news that the kiosk is
// closed or out of service. The library's own notice is on all of them.
import QtQuick
import QtQuick.Layouts
import Lendstand

Page {
    id: page

    readonly property bool open: view.closure === ""
                                 && (view.offersBorrow || view.offersReturn || view.offersAccount)
    readonly property string closedText: qsTr("This kiosk is closed")
    readonly property string stillReturnText: qsTranslate("BorrowScreen", "You can still return items.")
    readonly property string warningText: view.notice || view.deviceWarnings
    readonly property string offlineText: !view.offline ? ""
        : view.offersBorrow ? qsTr("We are working offline. You can still borrow and return.")
        : qsTr("We are working offline. You can still return.")
    readonly property bool showsCamera: open && Theme.hasCamera && view.offersBorrow

    // The viewfinder has nothing to press, so when the controls are low it can have the upper half.
    readonly property Loader viewfinderAbove: Loader {
        parent: Theme.upperHalf
        anchors.bottom: parent?.bottom
        width: parent?.width ?? 0
        height: Math.min(parent?.height ?? 0, 380)
        active: page.showsCamera && Theme.lowControls
        sourceComponent: Viewfinder { place: 0 }
    }

    footer: FooterButton {
        visible: page.open && page.view.mayRegister
        text: qsTr("Get a card")
        icon: "bank-card"
        onPressed: page.kiosk.press("register")
    }

    Title {
        Layout.fillWidth: true
        Layout.topMargin: Theme.hasSideToolbar ? 0 : page.portrait ? 80 : 24
        visible: page.open
        room: Theme.pageWidth
        text: page.view.closed ? page.closedText
            : page.view.returnsOnly ? qsTr("Returns only") : qsTr("What would you like to do?")
        size: Theme.titleText
    }

    // News takes the place of the hint, and its room is kept, so that the tiles do not move.
    RowLayout {
        Layout.fillHeight: false
        Layout.minimumHeight: Theme.hasSideToolbar ? 0 : page.portrait ? 130 : Theme.target
        visible: page.open
        spacing: 28

        Loader {
            Layout.preferredHeight: page.portrait && !Theme.hasSideToolbar ? 220 : Theme.viewfinderHeight
            Layout.preferredWidth: 16 / 9 * Layout.preferredHeight
            active: page.showsCamera && !Theme.lowControls
            visible: active
            sourceComponent: Viewfinder {}
        }

        ColumnLayout {
            Layout.fillWidth: true
            Layout.fillHeight: true
            spacing: Theme.smallGap

            Label {
                Layout.fillWidth: true
                text: page.view.closed ? `${page.view.reopening} ${page.stillReturnText}`.trim()
                    : page.view.returnsOnly && !banner.visible ? qsTr("You cannot borrow at this kiosk.") : ""
                size: 36
                color: Theme.softInk
            }

            RowLayout {
                visible: !banner.visible && page.view.offersBorrow && page.view.scannerConnected
                spacing: 18

                Icon { name: Theme.hasCamera ? "" : "barcode"; color: Theme.softInk; size: 58 }
                Label {
                    Layout.fillWidth: true
                    text: page.view.itemsWaiting ? qsTr("To borrow what is on the pad, scan your library card")
                        : Theme.hasCamera ? qsTr("Or hold your library card up to the camera to start borrowing")
                        : qsTr("Or scan your library card to start borrowing")
                    size: 36
                    color: Theme.softInk
                }
            }

            Banner {
                id: banner
                tone: page.warningText ? page.view.noticeTone : "plain"
                text: [page.warningText, page.offlineText].filter(Boolean).join(" ")
            }
        }
    }

    TileGrid {
        Layout.topMargin: Theme.hasSideToolbar ? 0 : 20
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
            fill: page.view.returnsOnly ? Theme.accent : Theme.card
            onPressed: page.kiosk.press("return")
        }
        CenteredMessage {
            Layout.preferredWidth: 1
            Layout.preferredHeight: implicitHeight + (page.portrait && !Theme.hasSideToolbar ? 300 : 0)
            Layout.minimumHeight: implicitHeight
            visible: page.view.returnsOnly && (page.view.hasPad || page.view.scannerConnected)
            drawing: !visible ? "" : page.view.oneAtATime ? "pad-one-item" : page.view.hasPad ? "pad" : "scan-item"
            heading: page.view.oneAtATime ? qsTranslate("ReturnScreen", "Put one item on the pad to return it")
                   : page.view.hasPad ? qsTranslate("ReturnScreen", "Put your items on the pad to return them")
                                      : qsTranslate("ReturnScreen", "Scan an item to return it")
            headingSize: Theme.largeText
            showsCamera: visible && Theme.hasCamera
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

    CenteredMessage {
        visible: !page.open && page.view.closed
        drawing: visible ? "closed" : ""
        heading: page.closedText
        text: page.view.reopening
    }

    CenteredMessage {
        visible: !page.open && !page.view.closed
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

    Banner {
        Layout.topMargin: Theme.hasSideToolbar ? 0 : 10
        text: page.view.announcement
        tone: "plain"
    }
}
