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
    // It costs money or overrides a refusal, so it waits longer, and never takes a second tap.
    property bool weighty: false
    // It is meant to be tapped again at once, as a scroll button is.
    property bool repeats: false
    // It is on a keypad, and so keeps up with any typist.
    property bool isKey: false
    readonly property bool filled: !Qt.colorEqual(fill, Theme.card)
    readonly property color ink: filled ? Theme.fillInk : Theme.ink

    signal pressed

    color: tap.pressed && guard.isAimed ? Qt.tint(fill, Qt.alpha(ink, 0.2)) : fill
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

    // Turns away a touch that was meant for whatever was here a moment ago.
    // The keypad and the accessibility bus name their control, so they do not come this way.
    QtObject {
        id: guard

        property bool isAimed: false
        property string meaning: ""
        property point place
        property real changedAt: -Infinity
        property real tappedAt: -Infinity
        property int touchesBefore: 0

        function look(time: real): void {
            const here = pressable.mapToItem(null, pressable.width / 2, pressable.height / 2)
            const means = pressable.isKey ? "key" : `${pressable.text}|${pressable.repeats ? "" : pressable.about}`
            const moved = !pressable.isKey && Math.hypot(here.x - place.x, here.y - place.y) > Touches.leastMove
            if (moved || means !== meaning) {
                meaning = means
                place = here
                changedAt = time
                touchesBefore = Touches.count
                isAimed = false
            }
        }
    }

    onVisibleChanged: guard.meaning = ""

    Connections {
        target: Touches
        enabled: pressable.visible
        function onLaidOut(time: real): void { guard.look(time) }
    }

    function isStray(spot: point): bool {
        const followsATouch = Touches.isRecent(Touches.liftedAt, Touches.moment)
        if (isKey) {
            const fromLast = Math.hypot(spot.x - Touches.lastSpot.x, spot.y - Touches.lastSpot.y)
            return followsATouch && guard.touchesBefore === Touches.count && fromLast < Touches.sameSpot
        }
        return Touches.isRecent(guard.changedAt, weighty ? Touches.weightyMoment : Touches.moment)
            || (!repeats && Touches.isRecent(guard.tappedAt, Touches.moment))
            || (weighty && followsATouch)
    }

    TapHandler {
        id: tap
        gesturePolicy: pressable.inList ? TapHandler.DragThreshold : TapHandler.ReleaseWithinBounds
        // A slow, deliberate press is still a press.
        longPressThreshold: 0
        onPressedChanged: {
            if (pressed) {
                guard.look(Touches.now())
                guard.isAimed = !pressable.isStray(point.scenePressPosition)
            }
        }
        onTapped: {
            if (guard.isAimed) {
                guard.tappedAt = Touches.now()
                pressable.pressed()
            }
        }
    }

    FocusRing { around: pressable }
}
