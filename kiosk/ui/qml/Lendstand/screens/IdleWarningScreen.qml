// Asks "Are you still there?" before an idle visit is ended.
// It takes the whole screen, which also hides the loans of someone who has walked away.
import QtQuick
import Lendstand

Page {
    id: page

    Banner { text: page.view.staffCalled ? page.view.notice : ""; tone: "good" }

    CenteredMessage {
        id: message

        drawing: "clock"
        heading: qsTr("Are you still there?")
        headingSize: Theme.titleText
        text: qsTr("To protect your privacy, this visit ends in %n second(s).", "", page.view.secondsLeft)
        // Said once, and not at every second.
        textLabel.spoken: qsTr("This visit is about to end. Press Enter to go on.")
        // The way to stay must never need scrolling to.
        textLabel.visible: !Theme.singleColumn

        Grid {
            id: answers
            anchors.horizontalCenter: parent.horizontalCenter
            columns: page.portrait || Theme.singleColumn ? 1 : 2
            horizontalItemAlignment: Grid.AlignHCenter
            topPadding: Theme.shortOfHeight ? 0 : Theme.gap
            spacing: Theme.gap

            Button {
                room: Theme.pageWidth / answers.columns - Theme.gap
                text: qsTr("I’m still here")
                large: true
                fill: Theme.good
                keypadRole: "default"
                onPressed: page.kiosk.press("stay")
            }
            Button {
                room: Theme.pageWidth / answers.columns - Theme.gap
                text: qsTr("End this visit")
                large: true
                keypadRole: "exit"
                onPressed: page.kiosk.press("leave")
            }
        }

        Label {
            width: parent.width
            horizontalAlignment: Text.AlignHCenter
            text: Theme.singleColumn ? message.text : ""
            spoken: message.textLabel.spoken
            color: Theme.softInk
        }

        Banner {
            width: parent.width
            text: page.view.scanWaiting
                  ? qsTr("An item is waiting. If this is not your visit, end it and start again.") : ""
        }
    }
}
