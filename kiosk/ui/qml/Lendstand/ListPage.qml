pragma ComponentBehavior: Bound
import QtQuick

// A large count beside a list of items, with the ways on to the other lists.
PanelPage {
    id: page

    required property string emptyHeading
    property string emptyText: ""
    property string emptyDrawing: ""
    property string headline: view.count
    property int headlineSize: Theme.countText
    property string underHeadline: view.underCount
    property bool showsCards: false
    readonly property alias topRow: list.topRow
    property list<string> achievements
    property string alert: ""
    property string alertDetail: ""
    property string alertTone: "attention"
    property alias emptyActions: blank.actions
    // How items are handed in here.
    readonly property string handDrawing: view.hasPad ? "pad" : "scan-item"
    readonly property string nextItem: view.hasPad ? qsTr("Put more items on the pad, or touch Finish")
                                                   : qsTr("Scan the next item, or touch Finish")
    readonly property bool empty: list.count === 0

    // Room for the badges to come, so that the rows do not move under a finger.
    panelHeight: 440

    facts: [
        Label {
            text: page.headline
            width: parent.width
            size: page.headlineSize
            fontSizeMode: Text.HorizontalFit
            wrapMode: Text.NoWrap
            height: 196
            verticalAlignment: Text.AlignVCenter
            strong: true
            color: Theme.lightInk
        },
        Label {
            width: parent.width
            text: page.underHeadline
            size: 44
            color: Theme.lightInk
        },
        Summary {
            achievements: page.achievements
            shortfalls: page.view.shortfalls
        }
    ]

    footer: [
        Button {
            visible: page.view.offersBorrow && page.view.screen !== "borrow"
            text: qsTr("Borrow items")
            icon: "book"
            onPressed: page.kiosk.press("borrow")
        },
        Button {
            visible: page.view.offersReturn && page.view.screen !== "return"
            text: qsTr("Return items")
            icon: "return"
            onPressed: page.kiosk.press("return")
        },
        Button {
            visible: page.view.offersAccount && ["borrow", "return"].includes(page.view.screen)
            text: qsTr("My loans")
            icon: "person"
            onPressed: page.kiosk.press("account")
        }
    ]

    mainButton: Button {
        width: Math.max(implicitWidth, page.portrait ? 0 : 400)
        large: true
        fill: Theme.good
        text: page.view.finishing ? qsTr("Finishing…") : qsTr("Finish")
        onPressed: page.kiosk.press("finish")
    }

    Tabs { kiosk: page.kiosk }

    Banner {
        text: page.view.deviceWarnings
    }

    Banner {
        text: page.view.closure
        detail: qsTr("Please take anything else to the desk.")
    }

    Banner {
        tone: "plain"
        text: !page.view.offline ? ""
            : page.view.screen === "return" ? qsTr("We are working offline. Your returns still count from now.")
            : qsTr("We are working offline. You can still borrow; due dates are provisional.")
    }

    Banner {
        text: page.alert
        detail: page.alertDetail
        tone: page.alertTone
    }

    Banner {
        tone: "plain"
        text: page.view.reminder
    }

    Blank {
        id: blank
        visible: page.empty
        drawing: page.emptyDrawing
        heading: page.emptyHeading
        text: page.emptyText
    }

    ScrollingList {
        id: list
        visible: !page.empty
        model: page.showsCards ? page.kiosk.cards : page.kiosk.rows
        delegate: page.showsCards ? card : row
    }

    Component { id: row; ItemRow { width: list.width; kiosk: page.kiosk } }
    Component { id: card; ActionCard { width: list.width; kiosk: page.kiosk } }
}
