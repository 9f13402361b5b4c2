// The base of screens that list items: a large count, banners, the list, and Finish.
pragma ComponentBehavior: Bound
import QtQuick
import Lendstand

PanelPage {
    id: page

    required property string emptyHeading
    property string emptyText: ""
    property string emptyDrawing: ""
    // Whether an item can be held up to the camera here.
    property bool takesScans: false
    property string headline: view.count
    property int headlineSize: takesScans && Theme.hasCamera ? Math.min(140, Theme.countText) : Theme.countText
    property string underHeadline: view.underCount
    property bool showsCards: false
    property list<string> achievements
    property string alert: ""
    property string alertDetail: ""
    property string alertTone: "attention"
    property alias emptyActions: emptyPanel.actions
    // It shows the RFID pad or the scanner, whichever this kiosk reads items with.
    readonly property string inputDrawing: view.oneAtATime ? "pad-one-item" : view.hasPad ? "pad" : "scan-item"
    readonly property string nextItemInstruction: view.oneAtATime ? qsTr("Swap it for the next item, or touch Finish")
                                                   : view.hasPad ? qsTr("Put more items on the pad, or touch Finish")
                                                   : Theme.hasCamera ? qsTr("Hold up the next item, or touch Finish")
                                                   : qsTr("Scan the next item, or touch Finish")
    readonly property bool empty: rows.count === 0
    // A short list has room to spare.
    readonly property bool roomy: rows.count <= 4

    list: rows
    showsCamera: takesScans && Theme.hasCamera && !emptyPanel.showsCamera
    footerGap: 18
    // In a single column, Finish would otherwise be at the far end of the list.
    footerFirst: Theme.singleColumn
    // Room for the badges to come, so that the rows do not move under a finger.
    panelHeight: 440

    facts: [
        Flow {
            id: count
            width: parent.width
            spacing: Theme.hasSideToolbar ? 24 : 0

            Title {
                id: headline
                room: count.width
                width: Theme.hasSideToolbar ? Math.min(naturalWidth, room) : room
                text: page.headline
                size: page.headlineSize
                color: Theme.panelInk
                spoken: `${text} ${page.underHeadline}`
                // Figures need none of the room that letters have above and beneath.
                topPadding: size > Theme.titleText ? -0.18 * font.pixelSize : 0
                bottomPadding: topPadding
            }
            FitWidthLabel {
                room: count.width
                width: Theme.hasSideToolbar ? Math.min(naturalWidth, room) : room
                height: y === 0 ? Math.max(headline.height, implicitHeight) : implicitHeight
                verticalAlignment: Text.AlignVCenter
                text: page.underHeadline
                size: 44
                color: Theme.panelInk
                spoken: ""
            }
        },
        VisitSummary {
            width: parent.width
            achievements: page.achievements
            shortfalls: page.view.shortfalls
        }
    ]

    panelAction: Button {
        visible: page.view.mayTypeBarcode && !(page.view.screen === "borrow" && page.view.block)
        text: qsTr("Type a barcode")
        icon: "keyboard"
        room: page.actionRoom
        onPressed: page.kiosk.press("type_barcode")
    }

    footer: [
        FooterButton {
            visible: page.view.offersBorrow && page.view.screen !== "borrow"
            text: qsTr("Borrow items")
            icon: "book"
            onPressed: page.kiosk.press("borrow")
        },
        FooterButton {
            visible: page.view.offersReturn && page.view.screen !== "return"
            text: qsTr("Return items")
            icon: "return"
            onPressed: page.kiosk.press("return")
        },
        FooterButton {
            visible: page.view.offersAccount && ["borrow", "return"].includes(page.view.screen)
            text: qsTr("My loans")
            icon: "person"
            onPressed: page.kiosk.press("account")
        }
    ]

    mainButton: MainButton {
        host: page
        width: Math.max(implicitWidth, page.portrait ? 0 : Theme.pageWidth < 1700 && !page.sideways ? 300 : 400)
        keypadRole: "exit"
        text: page.view.finishing ? qsTr("Finishing…") : qsTr("Finish")
        onPressed: page.kiosk.press("finish")
    }

    AccountTabs { kiosk: page.kiosk }

    Banner { text: page.view.deviceWarnings }

    Banner {
        text: page.view.closure
        detail: qsTr("Please take anything else to the desk.")
    }

    Banner {
        tone: "plain"
        slim: !page.roomy
        text: !page.view.offline ? ""
            : page.view.screen === "return" ? qsTr("We are working offline. Your returns still count from now.")
            : qsTr("We are working offline. You can still borrow; due dates are provisional.")
    }

    Banner {
        text: page.alert
        detail: page.alertDetail
        tone: page.alertTone
        personal: text === page.view.patronMessage
    }

    Banner {
        tone: "plain"
        slim: !page.roomy
        text: page.view.reminder
    }

    MessagePanel {
        id: emptyPanel
        visible: page.empty
        drawing: page.emptyDrawing
        showsCamera: page.empty && page.takesScans && Theme.hasCamera && page.emptyDrawing === "scan-item"
        heading: page.emptyHeading
        text: page.emptyText
    }

    ListSummary { view: page.view; visible: !page.empty && !page.showsCards }

    ScrollingList {
        id: rows
        spacing: page.showsCards ? Theme.smallGap : page.roomy ? 12 : 6
        kiosk: page.kiosk
        visible: !page.empty
        model: page.showsCards ? page.kiosk.cards : page.kiosk.rows
        delegate: page.showsCards ? card : row
    }

    Component { id: row; ItemRow { width: rows.rowWidth; kiosk: page.kiosk; roomy: page.roomy } }
    Component { id: card; ActionCard { width: rows.rowWidth; kiosk: page.kiosk } }
}
