import QtQuick
import QtQuick.Layouts

Item {
    property alias model: list.model
    property alias delegate: list.delegate
    property alias spacing: list.spacing
    readonly property alias count: list.count
    readonly property var topRow: list.count > 0 ? list.itemAt(1, list.contentY + 2 * list.spacing) : null

    Layout.fillWidth: true
    Layout.fillHeight: true

    ListView {
        id: list
        anchors.fill: parent
        clip: true
        spacing: Theme.smallGap
        boundsBehavior: Flickable.StopAtBounds
        // Rows near the view exist, for the keypad and screen readers to reach. Qt would make those
        // of a cache buffer in the background, and then trips over one that has been removed.
        cacheBuffer: 0
        displayMarginBeginning: 1500
        displayMarginEnd: 1500
    }

    Connections {
        target: list.model
        function onNewOnTop() { Qt.callLater(list.positionViewAtBeginning) }
    }

    // In the margin, so that showing it does not reflow the rows.
    Rectangle {
        x: list.width + 14
        y: list.visibleArea.yPosition * (list.height - height) / (1 - list.visibleArea.heightRatio || 1)
        width: 10
        height: Math.max(60, list.visibleArea.heightRatio * list.height)
        visible: list.count > 0 && list.visibleArea.heightRatio < 1
        radius: 5
        color: Theme.outline
    }
}
