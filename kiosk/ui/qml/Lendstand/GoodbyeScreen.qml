import QtQuick

Page {
    id: page

    readonly property bool printing: view.receipt === "busy" || view.receipt === "done"

    Statement {
        anchors.verticalCenterOffset: -Theme.gap
        drawing: page.printing ? "take-receipt" : page.view.receipt === "mailed" ? "mail" : "book"
        heading: qsTr("Thank you. Goodbye!")
        headingSize: Theme.titleText
        text: page.view.receipt === "done" ? qsTr("Please take your receipt.")
            : page.view.receipt === "mailed" ? qsTr("Your receipt will be e-mailed to %1.").arg(page.view.mailTo)
            : page.printing ? qsTr("Your receipt is printing…") : ""

        Summary {
            anchors.horizontalCenter: parent.horizontalCenter
            columns: page.portrait ? 1 : 4
            horizontalItemAlignment: Grid.AlignHCenter
            achievements: page.view.achievements
            shortfalls: page.view.shortfalls
        }

        Parting { width: parent.width; view: page.view }
    }

    Button {
        anchors.bottom: parent.bottom
        anchors.bottomMargin: 8
        text: qsTr("Start again")
        icon: "back"
        onPressed: page.kiosk.press("leave")
    }
}
