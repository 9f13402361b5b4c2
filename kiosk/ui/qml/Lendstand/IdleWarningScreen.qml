import QtQuick

// It takes the whole screen, which also hides the loans of someone who has walked away.
Page {
    id: page

    Statement {
        anchors.verticalCenterOffset: -Theme.gap
        drawing: "clock"
        heading: qsTr("Are you still there?")
        headingSize: Theme.titleText
        text: qsTr("To protect your privacy, this visit ends in %n second(s).", "", page.view.secondsLeft)

        Banner {
            width: parent.width
            text: page.view.scanWaiting
                  ? qsTr("An item is waiting. If this is not your visit, end it and start again.") : ""
        }

        Grid {
            anchors.horizontalCenter: parent.horizontalCenter
            columns: page.portrait ? 1 : 2
            horizontalItemAlignment: Grid.AlignHCenter
            topPadding: Theme.gap
            spacing: Theme.gap

            Button {
                text: qsTr("I’m still here")
                large: true
                fill: Theme.good
                onPressed: page.kiosk.press("stay")
            }
            Button {
                text: qsTr("End this visit")
                large: true
                onPressed: page.kiosk.press("leave")
            }
        }
    }
}
