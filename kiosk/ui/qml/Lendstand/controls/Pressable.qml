// The base of every button: it takes touches, keypad presses and accessibility actions.
import QtQuick
import Lendstand

Rectangle {
    id: pressable

    required property string text
    property color fill: checked ? Theme.accent : Theme.card
    property bool checkable: false
    property bool checked: false
    // Its accessible description, such as the title of the item that it acts on.
    property string about: ""
    property bool aboutIsPersonal: false
    // In a list, a drag that starts on a button must scroll.
    property bool inList: Theme.hasSideToolbar
    // "back" is pressed by Escape, "exit" is where Escape leads, "default" has the focus
    // first, and a "tool" never does.
    property string keypadRole: ""
    // Its released name.
    property alias part: pressable.keypadRole
    property string spokenOnFocus: checked ? qsTr("%1, chosen").arg(text) : qsTr("%1, button").arg(text)
    // It costs money or overrides a refusal, so it waits longer, and never takes a second tap.
    property bool highStakes: false
    // It is meant to be tapped again at once, as a scroll button is.
    property bool repeats: false
    // It is on a keypad, and so keeps up with any typist.
    property bool isKey: false
    readonly property bool filled: !Qt.colorEqual(fill, Theme.card)
    readonly property color ink: filled ? Theme.fillInk : Theme.ink

    signal pressed

    color: tap.pressed && touchGuard.isDeliberate ? Qt.tint(fill, Qt.alpha(ink, 0.2)) : fill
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
        id: touchGuard

        property bool isDeliberate: false
        property string lastMeaning: ""
        property point lastCenter
        property real changedAt: -Infinity
        property real tappedAt: -Infinity
        property int touchesBefore: 0

        function checkForChange(time: real): void {
            const center = pressable.mapToItem(null, pressable.width / 2, pressable.height / 2)
            const meaning = pressable.isKey ? "key" : `${pressable.text}|${pressable.repeats ? "" : pressable.about}`
            const moved = !pressable.isKey && Math.hypot(center.x - lastCenter.x, center.y - lastCenter.y) > StrayTouchFilter.leastMove
            if (moved || meaning !== lastMeaning) {
                lastMeaning = meaning
                lastCenter = center
                changedAt = time
                touchesBefore = StrayTouchFilter.touchCount
                isDeliberate = false
            }
        }
    }

    onVisibleChanged: touchGuard.lastMeaning = ""

    Connections {
        target: StrayTouchFilter
        enabled: pressable.visible
        function onLaidOut(time: real): void { touchGuard.checkForChange(time) }
    }

    function isStray(spot: point): bool {
        const followsATouch = StrayTouchFilter.isRecent(StrayTouchFilter.liftedAt, StrayTouchFilter.doubleTapMilliseconds)
        if (isKey) {
            const fromLast = Math.hypot(spot.x - StrayTouchFilter.lastSpot.x, spot.y - StrayTouchFilter.lastSpot.y)
            return followsATouch && touchGuard.touchesBefore === StrayTouchFilter.touchCount && fromLast < StrayTouchFilter.sameSpotRadius
        }
        return StrayTouchFilter.isRecent(touchGuard.changedAt, highStakes ? StrayTouchFilter.highStakesMilliseconds : StrayTouchFilter.doubleTapMilliseconds)
            || (!repeats && StrayTouchFilter.isRecent(touchGuard.tappedAt, StrayTouchFilter.doubleTapMilliseconds))
            || (highStakes && followsATouch)
    }

    TapHandler {
        id: tap
        gesturePolicy: pressable.inList ? TapHandler.DragThreshold : TapHandler.ReleaseWithinBounds
        // A slow, deliberate press is still a press.
        longPressThreshold: 0
        onPressedChanged: {
            if (pressed) {
                touchGuard.checkForChange(StrayTouchFilter.now())
                touchGuard.isDeliberate = !pressable.isStray(point.scenePressPosition)
            }
        }
        onTapped: {
            if (touchGuard.isDeliberate) {
                touchGuard.tappedAt = StrayTouchFilter.now()
                pressable.pressed()
            }
        }
    }

    FocusRing { around: pressable }
}
