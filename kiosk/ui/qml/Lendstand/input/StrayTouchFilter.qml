// Records the latest touch, so that a Pressable can ignore double taps and touches meant for another.
pragma Singleton
import QtQuick
import Lendstand

QtObject {
    // In milliseconds. The two taps of a double tap are up to 450 apart.
    readonly property int doubleTapMilliseconds: 500
    readonly property int highStakesMilliseconds: 800
    // A control that shifts by less than this has not moved, and a touch this near is on the same spot.
    readonly property int leastMove: 8
    readonly property int sameSpotRadius: 48
    // The buttons that charge a patron or overrule the library system.
    readonly property list<string> highStakesCommands: [
        "accept_fee", "pay", "top_up", "take_cash", "override", "lift_block", "force", "retry",
        "confirm_backlog"
    ]
    // Those that are meant to be tapped again and again.
    readonly property list<string> repeatableCommands: ["move_due_date", "prefer"]

    property int touchCount: 0
    property real liftedAt: -Infinity
    property point lastSpot
    // Whatever happened up to this time is treated as long past.
    property real settledAt: -Infinity
    property bool hasDrawn: false

    // The screen has been laid out, so each control can see whether it has moved.
    signal laidOut(time: real)

    function now(): real {
        return Theme.kioskView?.kiosk.milliseconds() ?? 0
    }

    function isRecent(time: real, span: int): bool {
        return time > settledAt && now() - time < span
    }

    // Nothing was there before the first frame, so no touch can have been meant for anything else.
    function noteFrame(): void {
        laidOut(hasDrawn ? now() : -Infinity)
        hasDrawn = true
    }

    function noteLift(spot: point): void {
        touchCount += 1
        liftedAt = now()
        lastSpot = spot
    }

    // For the tour, whose robot knows where everything is and need not wait.
    function settle(): void {
        laidOut(now())
        settledAt = now()
    }
}
