// A list that gets scroll buttons and a scroll bar when its rows do not fit.
import QtQuick
import QtQuick.Layouts
import Lendstand

Item {
    id: scrollingList

    required property var kiosk
    property alias model: list.model
    property alias delegate: list.delegate
    property alias spacing: list.spacing
    readonly property alias view: list
    readonly property alias count: list.count
    readonly property alias rowWidth: list.width
    readonly property var topRow: list.count > 0 ? list.itemAt(1, list.contentY + 2 * list.spacing) : null
    // Not bound, since making room for the buttons changes the height that it depends on.
    property bool overflows: false

    Layout.fillWidth: true
    Layout.fillHeight: true
    implicitHeight: Theme.singleColumn ? Math.min(list.contentHeight, Theme.pageHeight) : 2 * Theme.target + 20

    Accessible.role: Accessible.List
    Accessible.ignored: !visible || count === 0

    function fits(): bool {
        return list.count === 0 || list.contentHeight <= list.height + 1
    }

    function measure(): void {
        overflows = !fits()
        kiosk.restack(list.contentItem)
    }

    // A list that was measured before it was laid out must not draw a frame with buttons.
    function resized(): void {
        if (fits())
            overflows = false
        measureTimer.restart()
    }

    function showTheTop(): void {
        list.positionViewAtBeginning()
        if (list.count > 0)
            ScrollHelper.revealSoon(list.itemAtIndex(0))
    }

    Timer { id: measureTimer; interval: 0; onTriggered: scrollingList.measure() }

    ListView {
        id: list
        anchors.fill: parent
        anchors.rightMargin: buttons.visible ? buttons.width + 14 : 0
        clip: true
        spacing: Theme.smallGap
        currentIndex: -1
        boundsBehavior: Flickable.StopAtBounds
        maximumFlickVelocity: Theme.reducedMotion ? 1 : 4000
        // Rows near the view exist, for the keypad and screen readers to reach. Qt would make those
        // of a cache buffer in the background, and then trips over one that has been removed.
        cacheBuffer: 0
        displayMarginBeginning: 1500
        displayMarginEnd: 1500
        onContentHeightChanged: scrollingList.resized()
        onHeightChanged: scrollingList.resized()
    }

    Connections {
        target: list.contentItem
        function onChildrenChanged() { measureTimer.restart() }
    }

    Connections {
        target: list.model
        function onRowsMoved() { measureTimer.restart() }
        function onNewOnTop() { showTopTimer.restart() }
    }

    Timer { id: showTopTimer; interval: 0; onTriggered: scrollingList.showTheTop() }

    Item {
        id: buttons
        anchors.right: parent.right
        width: Theme.target
        height: parent.height
        visible: scrollingList.overflows && !Theme.hasSideToolbar

        ScrollButton {
            id: up
            direction: -1
            canGo: ScrollHelper.canGo(list, -1)
            onPressed: ScrollHelper.by(list, ScrollHelper.step(list, -1))
        }
        Rectangle {
            readonly property real track: parent.height - 2 * (up.height + 10)

            anchors.horizontalCenter: parent.horizontalCenter
            y: up.height + 10 + (track - height) * Math.min(1, list.visibleArea.yPosition / (1 - list.visibleArea.heightRatio || 1))
            width: 10
            height: Math.min(track, Math.max(40, list.visibleArea.heightRatio * track))
            radius: 5
            color: Theme.outline
        }
        ScrollButton {
            anchors.bottom: parent.bottom
            direction: 1
            canGo: ScrollHelper.canGo(list, 1)
            onPressed: ScrollHelper.by(list, ScrollHelper.step(list, 1))
        }
    }
}
