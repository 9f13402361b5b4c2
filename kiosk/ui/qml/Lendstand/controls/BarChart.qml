// A bar chart with a figure at each bar, for the statistics in staff mode.
// The bars lie on their sides where they would be too thin to be labelled.
pragma ComponentBehavior: Bound
import QtQuick
import Lendstand

Grid {
    id: chart

    required property var bars
    readonly property int highestCount: Math.max(1, ...bars.map(bar => bar.count))
    readonly property bool upright: !Theme.singleColumn && width / bars.length >= 70

    visible: bars.length > 0
    columns: upright ? Math.max(1, bars.length) : 1
    topPadding: 8

    Repeater {
        model: chart.bars

        Item {
            id: bar
            required property var modelData
            readonly property real share: modelData.count / chart.highestCount

            width: chart.upright ? chart.width / chart.bars.length : chart.width
            height: chart.upright ? 260 : label.height + 6

            Accessible.role: Accessible.StaticText
            Accessible.name: `${modelData.name}: ${modelData.count}`

            Label {
                id: label
                anchors.left: parent.left
                anchors.bottom: parent.bottom
                width: chart.upright ? parent.width : 60 * Theme.textScale
                horizontalAlignment: Text.AlignHCenter
                text: bar.modelData.label
                decorative: true
                size: Theme.smallText
                color: Theme.softInk
            }
            Rectangle {
                id: column
                anchors.left: parent.left
                anchors.bottom: parent.bottom
                anchors.leftMargin: chart.upright ? 10 : label.width + 10
                anchors.bottomMargin: chart.upright ? label.height : 6
                width: chart.upright ? parent.width - 20 : Math.max(3, bar.share * (parent.width - 2.6 * label.width))
                height: chart.upright ? Math.max(3, bar.share * (parent.height - 2 * label.height)) : label.height - 12
                radius: 4
                color: Theme.accent
            }
            FitWidthLabel {
                anchors.left: parent.left
                anchors.bottom: parent.bottom
                anchors.leftMargin: chart.upright ? (parent.width - width) / 2 : label.width + column.width + 20
                anchors.bottomMargin: chart.upright ? label.height + column.height : 0
                room: 200
                text: bar.modelData.count || ""
                decorative: true
                size: Theme.smallText
            }
        }
    }
}
