pragma ComponentBehavior: Bound
import QtQuick

// The whole kiosk. Only the current screen exists, so nothing past can be seen or read out.
Item {
    id: stage

    required property var kiosk
    readonly property var view: kiosk.view
    readonly property bool portrait: height > width
    readonly property real zoom: Math.max(0.1, portrait ? Math.min(width / 1080, height / 1700)
                                                        : Math.min(width / 1560, height / 1080))
    readonly property string screenName: view.warning ? "warning"
        : view.screen === "goodbye" && view.showsReceipt ? "shownReceipt" : view.screen

    Rectangle {
        width: stage.width / stage.zoom
        height: stage.height / stage.zoom
        scale: stage.zoom
        transformOrigin: Item.TopLeft
        color: Theme.paper

        Header {
            id: header
            x: screen.x
            y: 24
            width: screen.width
            kiosk: stage.kiosk
        }

        Loader {
            id: screen
            anchors.fill: parent
            anchors.margins: stage.portrait || parent.width < 1800 ? 56 : Theme.margin
            anchors.topMargin: header.y + header.height + 20
            anchors.bottomMargin: Theme.gap
            sourceComponent: ({
                start: start, card: card, pin: pin, borrow: borrow, return: returns,
                account: account, receipt: receipt, goodbye: goodbye, warning: warning,
                staff: staff, staffPin: staffPin, staffEntry: staffEntry,
                shownReceipt: shownReceipt, holds: holds, fees: fees, details: details,
                sheet: sheet, field: field
            })[stage.screenName]
        }
    }

    // On top, and passive: it sees every touch and takes none.
    Item {
        anchors.fill: parent
        PointHandler {
            onActiveChanged: if (active) stage.kiosk.press("touch")
        }
    }

    Component { id: start; StartScreen { kiosk: stage.kiosk } }
    Component { id: card; CardScreen { kiosk: stage.kiosk } }
    Component { id: pin; PinScreen { kiosk: stage.kiosk } }
    Component { id: borrow; BorrowScreen { kiosk: stage.kiosk } }
    Component { id: returns; ReturnScreen { kiosk: stage.kiosk } }
    Component { id: account; AccountScreen { kiosk: stage.kiosk } }
    Component { id: holds; HoldsScreen { kiosk: stage.kiosk } }
    Component { id: fees; FeesScreen { kiosk: stage.kiosk } }
    Component { id: details; DetailsScreen { kiosk: stage.kiosk } }
    Component { id: sheet; SheetScreen { kiosk: stage.kiosk } }
    Component { id: field; FieldScreen { kiosk: stage.kiosk } }
    Component { id: receipt; ReceiptScreen { kiosk: stage.kiosk } }
    Component { id: goodbye; GoodbyeScreen { kiosk: stage.kiosk } }
    Component { id: shownReceipt; ShownReceiptScreen { kiosk: stage.kiosk } }
    Component { id: staff; StaffScreen { kiosk: stage.kiosk } }
    Component { id: staffPin; StaffPinScreen { kiosk: stage.kiosk } }
    Component { id: staffEntry; StaffEntryScreen { kiosk: stage.kiosk } }
    Component { id: warning; IdleWarningScreen { kiosk: stage.kiosk } }
}
