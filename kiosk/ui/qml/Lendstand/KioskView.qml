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
    readonly property var screens: ({
        start: "Start", card: "Card", pin: "Pin", borrow: "Borrow", return: "Return",
        account: "Account", holds: "Holds", fees: "Fees", details: "Details", sheet: "Sheet",
        field: "Field", menu: "Sheet", receipt: "Receipt", shownReceipt: "ShownReceipt",
        goodbye: "Goodbye", warning: "IdleWarning", staff: "Staff", staffPin: "StaffPin",
        staffEntry: "StaffEntry", barcode: "Barcode"
    })
    readonly property int visit: view.visit

    onScreenNameChanged: show()
    onVisitChanged: guide.rest()
    Component.onCompleted: {
        Theme.stage = { kiosk, viewport, overhead, canvas }
        show()
    }

    function show(): void {
        viewport.overflows = false
        viewport.contentY = 0
        screen.setSource(`${screens[screenName]}Screen.qml`, { kiosk })
    }

    Connections {
        target: stage.kiosk
        function onKeyPressed(key) {
            const wasAsleep = pictures.visible
            pictures.pressed()
            stage.kiosk.press("touch")
            if (!wasAsleep || key === "5" || key === "speak")
                guide.take(key)
        }
    }

    Connections {
        target: stage.Window.window
        function onAfterAnimating() { Touches.laidOut(Touches.now()) }
    }

    Guide { id: guide; kiosk: stage.kiosk; scene: shown; page: screen.item as Page }

    Rectangle {
        id: canvas

        readonly property int side: Theme.railed ? 32 : stage.portrait || width < 1800 ? 56 : Theme.margin

        width: stage.width / stage.zoom
        height: stage.height / stage.zoom
        scale: stage.zoom
        transformOrigin: Item.TopLeft
        color: Theme.paper
        LayoutMirroring.enabled: Theme.mirrored
        LayoutMirroring.childrenInherit: true

        Item {
            id: shown
            anchors.fill: parent
            anchors.leftMargin: canvas.side
            anchors.rightMargin: canvas.side
            anchors.topMargin: Theme.railed ? 8 : 24
            anchors.bottomMargin: Theme.railed ? 16 : 40
            visible: !pictures.visible

            Header { id: header; width: parent.width; kiosk: stage.kiosk }

            Item {
                id: overhead
                anchors.top: header.bottom
                anchors.bottom: viewport.top
                anchors.topMargin: 8
                anchors.bottomMargin: 20
                width: parent.width
            }

            Flickable {
                id: viewport

                // Not bound, since making room for the rail changes the height that it depends on.
                property bool overflows: false

                anchors.left: parent.left
                anchors.right: parent.right
                anchors.rightMargin: rail.visible ? Theme.target + 16 : 0
                y: Theme.low ? canvas.height / 2 - shown.y : header.height + (Theme.stacked ? 8 : 20)
                height: parent.height - y
                contentHeight: screen.height
                clip: true
                interactive: overflows
                boundsBehavior: Flickable.StopAtBounds
                maximumFlickVelocity: Theme.still ? 1 : 4000
                onContentHeightChanged: settling.restart()
                onHeightChanged: settling.restart()

                Loader {
                    id: screen
                    width: viewport.width
                    height: Math.max(viewport.height, (item as Page)?.implicitHeight ?? 0)
                    onLoaded: settling.restart()
                }
            }

            Timer {
                id: settling
                interval: 30
                onTriggered: {
                    viewport.overflows = viewport.contentHeight > viewport.height + 1
                    viewport.returnToBounds()
                    if (guide.current)
                        Scrolling.reveal(guide.current)
                }
            }

            Rail {
                id: rail
                anchors.right: parent.right
                anchors.bottom: parent.bottom
                visible: Theme.railed || viewport.overflows
                kiosk: stage.kiosk
                outer: viewport
                list: (screen.item as Page)?.list ?? null
            }
        }

        Pictures {
            id: pictures
            anchors.fill: parent
            look: stage.kiosk.look
            atRest: stage.view.atRest && stage.view.screen === "start" && !stage.view.closure
        }
    }

    // On top, and passive: it sees every touch and takes none.
    Item {
        anchors.fill: parent
        PointHandler {
            property point spot

            onActiveChanged: {
                stage.kiosk.holdStill(active && !!(screen.item as Page)?.list)
                if (!active) {
                    Touches.noteLift(spot)
                } else {
                    spot = point.scenePressPosition
                    stage.kiosk.narrator.stop()
                    stage.kiosk.press("touch")
                    if (!pictures.visible)
                        pictures.pressed()
                }
            }
        }
    }
}
