import QtQuick

// What every button shares: touch, the keypad, the accessibility bus, and the look of being pressed.
Rectangle {
    id: pressable

    required property string text
    property color fill: checked ? Theme.accent : Theme.card
    property bool checkable: false
    property bool checked: false
    // What it is about, where its text does not say. It may be a title.
    property string about: ""
    property bool aboutIsPersonal: false
    // In a list, a drag that starts on a button must scroll.
    property bool inList: Theme.railed
    // "back" is pressed by Escape, "exit" is where Escape leads, "default" has the focus
    // first, and a "tool" never does.
    property string part: ""
    property string spokenOnFocus: checked ? qsTr("%1, chosen").arg(text) : qsTr("%1, button").arg(text)
    readonly property bool filled: !Qt.colorEqual(fill, Theme.card)
    readonly property color ink: filled ? Theme.fillInk : Theme.ink

    signal pressed

    color: tap.pressed ? Qt.tint(fill, Qt.alpha(ink, 0.2)) : fill
    border.color: Theme.outline
    border.width: filled ? 0 : 2

    Accessible.role: Accessible.Button
    Accessible.name: text
    Accessible.description: about
    Accessible.checkable: checkable
    Accessible.checked: checked
    Accessible.focusable: true
    Accessible.ignored: !visible
    Accessible.onPressAction: activate()
    Accessible.onToggleAction: activate()

    function activate(): void {
        if (visible)
            pressed()
    }

    TapHandler {
        id: tap
        gesturePolicy: pressable.inList ? TapHandler.DragThreshold : TapHandler.ReleaseWithinBounds
        // A slow, deliberate press is still a press.
        longPressThreshold: 0
        onTapped: pressable.pressed()
    }

    FocusRing { around: pressable }
}
