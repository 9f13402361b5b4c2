pragma Singleton
import QtQuick

// What a control needs to know to tell a stray touch from one that was aimed at it.
QtObject {
    // In milliseconds. The two taps of a double tap are up to 450 apart.
    readonly property int moment: 500
    readonly property int weightyMoment: 800
    // A control that shifts by less than this has not moved, and a touch this near is on the same spot.
    readonly property int leastMove: 8
    readonly property int sameSpot: 48
    // The buttons that charge a patron or overrule the library system.
    readonly property list<string> weighty: [
        "accept_fee", "pay", "top_up", "take_cash", "override", "lift_block", "force", "retry",
        "confirm_backlog"
    ]
    // Those that are meant to be tapped again and again.
    readonly property list<string> repeating: ["move_due_date", "prefer"]

    property int count: 0
    property real liftedAt: -Infinity
    property point lastSpot
    // Whatever happened up to this time is treated as long past.
    property real settledAt: -Infinity

    // The screen has been laid out, so each control can see whether it has moved.
    signal laidOut(time: real)

    function now(): real {
        return Theme.stage?.kiosk.milliseconds() ?? 0
    }

    function isRecent(time: real, span: int): bool {
        return time > settledAt && now() - time < span
    }

    function noteLift(spot: point): void {
        count += 1
        liftedAt = now()
        lastSpot = spot
    }

    // For the tour, whose robot knows where everything is and need not wait.
    function settle(): void {
        laidOut(now())
        settledAt = now()
    }
}
