pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts

// A large count beside a list of items, with the ways on to the other lists.
PanelPage {
    id: page

    required property string emptyHeading
    property string emptyText: ""
    property string emptyDrawing: ""
    property bool counted: true
    property list<string> achievements
    property string alert: ""
    property string alertDetail: ""
    property string alertTone: "attention"
    property alias emptyActions: emptyActions.data
    // How items are handed in here.
    readonly property string handDrawing: view.hasPad ? "pad" : "scan-item"
    readonly property string nextItem: view.hasPad ? qsTr("Put more items on the pad, or touch Finish")
                                                   : qsTr("Scan the next item, or touch Finish")
    readonly property bool empty: list.count === 0

    // Room for the badges to come, so that the rows do not move under a finger.
    panelHeight: 440

    facts: [
        Label {
            text: page.counted ? page.view.count : "–"
            size: Theme.countText
            height: 196
            verticalAlignment: Text.AlignVCenter
            strong: true
            color: Theme.lightInk
        },
        Label {
            width: parent.width
            text: page.view.underCount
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
            visible: page.view.offersAccount && page.view.screen !== "account"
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

    Rectangle {
        Layout.fillWidth: true
        Layout.fillHeight: true
        visible: page.empty
        radius: Theme.radius
        color: Theme.card
        border.color: Theme.hairline

        Statement {
            width: parent.width - 2 * Theme.gap
            drawing: parent.height > 520 ? page.emptyDrawing : ""
            headingSize: Theme.largeText
            heading: page.emptyHeading
            text: page.emptyText

            Column {
                id: emptyActions
                width: parent.width
            }
        }
    }

    ScrollingList {
        id: list
        visible: !page.empty
        model: page.kiosk.rows
        delegate: ItemRow {
            width: list.width
            kiosk: page.kiosk
            mayRenew: page.view.mayRenew
        }
    }
}
