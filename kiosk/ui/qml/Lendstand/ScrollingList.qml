import QtQuick
import QtQuick.Layouts

Item {
    property alias model: list.model
    property alias delegate: list.delegate
    property alias spacing: list.spacing
    readonly property alias count: list.count

    Layout.fillWidth: true
    Layout.fillHeight: true

    ListView {
        id: list
        anchors.fill: parent
        clip: true
        spacing: Theme.smallGap
        boundsBehavior: Flickable.StopAtBounds
        cacheBuffer: 2000
        // A new row goes on top, and must be seen.
        onCountChanged: Qt.callLater(positionViewAtBeginning)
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
