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
        text: page.view.scannerConnected || page.view.screen === "account" ? ""
              : qsTr("The scanner is not working. Please take your items to the desk.")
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

    Item {
        Layout.fillWidth: true
        Layout.fillHeight: true
        visible: !page.empty

        ListView {
            id: list
            anchors.fill: parent
            clip: true
            spacing: Theme.smallGap
            boundsBehavior: Flickable.StopAtBounds
            cacheBuffer: 2000
            model: page.kiosk.rows
            // A new item goes on top, and must be seen.
            onCountChanged: Qt.callLater(positionViewAtBeginning)

            delegate: ItemRow {
                width: list.width
                kiosk: page.kiosk
                mayRenew: page.view.mayRenew
            }
        }

        // In the margin, so that showing it does not reflow the rows.
        Rectangle {
            x: list.width + 14
            y: list.visibleArea.yPosition * (list.height - height) / (1 - list.visibleArea.heightRatio || 1)
            width: 10
            height: Math.max(60, list.visibleArea.heightRatio * list.height)
            visible: list.visibleArea.heightRatio < 1
            radius: 5
            color: Theme.outline
        }
    }
}
