// A Label that is as wide as its text, and wraps once that is wider than `room`.
import QtQuick
import Lendstand

Label {
    id: label

    // The widest that it may be.
    required property real room
    // A Text's own idea of this changes while its width is being set, which makes a loop.
    // A last letter such as f leans out beyond its advance.
    readonly property real naturalWidth: Math.ceil(metrics.advanceWidth + font.pixelSize / 8)

    width: Math.min(naturalWidth, room)

    TextMetrics { id: metrics; font: label.font; text: label.text }
}
