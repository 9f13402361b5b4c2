import QtQuick

// As wide as its text, until that is wider than its room.
Label {
    id: label

    required property real room
    // A Text's own idea of this changes while its width is being set, which makes a loop.
    // A last letter such as f leans out beyond its advance.
    readonly property real naturalWidth: Math.ceil(metrics.advanceWidth + font.pixelSize / 8)

    width: Math.min(naturalWidth, room)

    TextMetrics { id: metrics; font: label.font; text: label.text }
}
