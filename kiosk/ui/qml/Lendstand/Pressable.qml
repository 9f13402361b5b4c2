import QtQuick

// What every button shares: touch, the accessibility bus, and the look of being pressed.
Rectangle {
    id: pressable

    required property string text
    property color fill: Theme.card
    readonly property bool filled: !Qt.colorEqual(fill, Theme.card)
    // In a list, a drag that starts on a button must scroll.
    property bool inList: false

    signal pressed

    color: tap.pressed ? Qt.darker(fill, filled ? 1.3 : 1.12) : fill
    border.color: Theme.outline
    border.width: filled ? 0 : 2
    opacity: enabled ? 1 : 0.45

    Accessible.role: Accessible.Button
    Accessible.name: text
    Accessible.ignored: !visible
    Accessible.onPressAction: if (enabled && visible) pressed()

    TapHandler {
        id: tap
        gesturePolicy: pressable.inList ? TapHandler.DragThreshold : TapHandler.ReleaseWithinBounds
        // A slow, deliberate press is still a press.
        longPressThreshold: 0
        onTapped: pressable.pressed()
    }
}
