// The whole user interface: the header and the current screen, scaled to fit the window.
// Only the current screen exists, so nothing past can be seen or read out.
pragma ComponentBehavior: Bound
import QtQuick

Item {
    id: kioskView

    required property var kiosk
    readonly property var view: kiosk.viewValues
    readonly property bool portrait: height > width
    readonly property real zoom: Math.max(0.1, portrait ? Math.min(width / 1080, height / 1700)
                                                        : Math.min(width / 1560, height / 1080))
    readonly property string screenName: view.screenName
    // The file in screens/ for each of the view's screens, without its ending "Screen.qml".
    readonly property var screens: ({
        start: "Start", card: "Card", pin: "Pin", barcode: "Barcode", borrow: "Borrow", return: "Return",
        account: "Loans", holds: "Holds", fees: "Fees", details: "PatronDetails",
        sheet: "Dialog", menu: "Dialog", field: "FormField", warning: "IdleWarning",
        receipt: "ReceiptChoice", shownReceipt: "ReceiptDisplay", goodbye: "Goodbye",
        staff: "Staff", staffPin: "StaffPin", staffEntry: "StaffEntry", tagging: "Tagging"
    })
    // One object for every screen, because a Loader never frees one that it has been given.
    readonly property var screenProperties: ({ kiosk })
    readonly property int visit: view.visit
    property string loadedScreenName

    onVisitChanged: navigator.reset()
    Component.onCompleted: {
        Theme.kioskView = { kiosk, viewport, upperHalf, canvas }
        loadScreen()
    }

    function loadScreen(): void {
        loadedScreenName = screenName
        viewport.overflows = false
        viewport.contentY = 0
        screen.setSource(`screens/${screens[screenName]}Screen.qml`, screenProperties)
    }

    Connections {
        target: kioskView.kiosk
        // Not when screenName changes: Python then holds its lock, and Qt's loading thread needs
        // that lock to ask for the library's own wording. A signal is sent without it.
        function onViewChanged() {
            if (kioskView.screenName !== kioskView.loadedScreenName)
                kioskView.loadScreen()
        }
        function onKeyPressed(key) {
            const wasShowingPictures = slideshow.visible
            slideshow.pressed()
            kioskView.kiosk.press("touch")
            if (!wasShowingPictures || key === "5" || key === "speak")
                navigator.handleKey(key)
        }
    }

    Connections {
        target: kioskView.Window.window
        function onAfterAnimating() { StrayTouchFilter.noteFrame() }
    }

    KeypadNavigator { id: navigator; kiosk: kioskView.kiosk; scene: content; page: screen.item as Page }

    Rectangle {
        id: canvas

        readonly property int sideMargin: Theme.hasSideToolbar ? 32 : kioskView.portrait || width < 1800 ? 56 : Theme.margin

        width: kioskView.width / kioskView.zoom
        height: kioskView.height / kioskView.zoom
        scale: kioskView.zoom
        transformOrigin: Item.TopLeft
        color: Theme.paper
        LayoutMirroring.enabled: Theme.mirrored
        LayoutMirroring.childrenInherit: true

        Item {
            id: content
            anchors.fill: parent
            anchors.leftMargin: canvas.sideMargin
            anchors.rightMargin: canvas.sideMargin
            anchors.topMargin: Theme.hasSideToolbar ? 8 : 24
            anchors.bottomMargin: Theme.hasSideToolbar ? 16 : 40
            visible: !slideshow.visible

            Header { id: header; width: parent.width; kiosk: kioskView.kiosk }

            Item {
                id: upperHalf
                anchors.top: header.bottom
                anchors.bottom: viewport.top
                anchors.topMargin: 8
                anchors.bottomMargin: 20
                width: parent.width
            }

            Flickable {
                id: viewport

                // Not bound, since making room for the side toolbar changes the height that it depends on.
                property bool overflows: false

                anchors.left: parent.left
                anchors.right: parent.right
                anchors.rightMargin: sideToolbar.visible ? Theme.target + 16 : 0
                y: Theme.lowControls ? canvas.height / 2 - content.y : header.height + (Theme.singleColumn ? 8 : 20)
                height: parent.height - y
                contentHeight: screen.height
                clip: true
                interactive: overflows
                boundsBehavior: Flickable.StopAtBounds
                maximumFlickVelocity: Theme.reducedMotion ? 1 : 4000
                onContentHeightChanged: measureTimer.restart()
                onHeightChanged: measureTimer.restart()

                Loader {
                    id: screen
                    width: viewport.width
                    height: Math.max(viewport.height, (item as Page)?.implicitHeight ?? 0)
                    onLoaded: measureTimer.restart()
                }
            }

            Timer {
                id: measureTimer
                interval: 30
                onTriggered: {
                    viewport.overflows = viewport.contentHeight > viewport.height + 1
                    viewport.returnToBounds()
                    if (navigator.current)
                        ScrollHelper.reveal(navigator.current)
                }
            }

            SideToolbar {
                id: sideToolbar
                anchors.right: parent.right
                anchors.bottom: parent.bottom
                visible: Theme.hasSideToolbar || viewport.overflows
                kiosk: kioskView.kiosk
                outer: viewport
                list: (screen.item as Page)?.list ?? null
            }
        }

        Slideshow {
            id: slideshow
            anchors.fill: parent
            look: kioskView.kiosk.look
            atRest: kioskView.view.atRest && kioskView.view.screen === "start"
                    && !kioskView.view.closure && !kioskView.view.closed
        }
    }

    // On top, and passive: it sees every touch and takes none.
    Item {
        anchors.fill: parent
        PointHandler {
            property point spot

            onActiveChanged: {
                kioskView.kiosk.holdStill(active && !!(screen.item as Page)?.list)
                if (!active) {
                    StrayTouchFilter.noteLift(spot)
                } else {
                    spot = point.scenePressPosition
                    kioskView.kiosk.narrator.stop()
                    kioskView.kiosk.press("touch")
                    if (!slideshow.visible)
                        slideshow.pressed()
                }
            }
        }
    }
}
