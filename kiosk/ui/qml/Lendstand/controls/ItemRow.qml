// A row for one item that is borrowed, returned or on loan, with buttons such as Renew and Accept the fee.
pragma ComponentBehavior: Bound
import QtQuick
import Lendstand

StatusCard {
    id: row

    required property var kiosk
    required property var entry
    property bool roomy: false
    readonly property var view: kiosk.viewValues

    tone: entry.tone
    slim: ["good", "plain", "busy"].includes(tone)
    padding: slim && !roomy && !Theme.singleColumn ? 2 : 10
    leastHeight: 0
    icon: tone === "plain" ? "book" : look.icon
    title: entry.title
    status: entry.status
    emphasis: entry.place
    message: entry.message
    spokenOnFocus: entry.spoken

    beneath: [
        RowButton {
            active: row.tone === "question"
            text: qsTr("Accept the fee")
            action: "accept_fee"
            room: row.roomBeneath
            fill: Theme.accent
        },
        RowButton {
            active: row.tone === "question"
            text: qsTr("No, thanks")
            action: "decline_fee"
            room: row.roomBeneath
        }
    ]

    RowButton {
        active: row.view.mayRenew && row.entry.renewable
        text: qsTr("Renew")
        action: "renew"
    }
    RowButton {
        active: row.view.mayReserve && row.entry.reservable
        text: qsTr("Reserve it")
        action: "reserve"
    }
    RowButton {
        active: row.view.mayTryAgain && row.entry.blocked
        text: qsTr("Try again")
        action: "retry"
    }
    RowButton {
        active: row.view.mayCallStaff && row.entry.needsStaff && !(row.view.mayReserve && row.entry.reservable)
        text: qsTr("Ask staff")
        action: "call_staff"
    }
    RowButton {
        active: row.entry.slip === "offered"
        text: qsTr("Print slip")
        action: "print_slip"
    }
    FitWidthLabel {
        room: row.hasRoomBeside ? 220 : row.roomBeside
        text: row.entry.slip === "done" ? qsTr("Put the slip in the item") : ""
        size: Theme.smallText
        strong: true
        color: row.look.text
    }

    // Made only when it is wanted. Most rows have no button, and each takes as long to make as the row.
    component RowButton: Loader {
        id: slot

        required property string text
        required property string action
        property real room: row.roomBeside
        property color fill: Theme.card

        visible: active
        sourceComponent: Button {
            text: slot.text
            fill: slot.fill
            inList: true
            leastHeight: 72
            size: 30
            highStakes: slot.action === "accept_fee"
            room: slot.room
            about: row.entry.title
            aboutIsPersonal: true
            onPressed: row.kiosk.press(slot.action, row.entry.key)
        }
    }
}
