pragma ComponentBehavior: Bound
import QtQuick

// The goodbye of a visit that has no paper to show for it.
PanelPage {
    id: page

    drawing: "receipt"
    instruction: qsTr("Take a photo of it, or find your due dates under My account")

    facts: [
        Heading { text: qsTr("Your receipt") },
        Summary {
            achievements: page.view.achievements
            shortfalls: page.view.shortfalls
        }
    ]

    footer: Button {
        text: qsTr("I need more time")
        icon: "clock"
        onPressed: page.kiosk.press("stay")
    }

    mainButton: Button {
        text: qsTr("Start again")
        icon: "back"
        onPressed: page.kiosk.press("leave")
    }

    Banner {
        text: page.view.receipt === "cut_short" ? qsTr("The printed receipt was cut short. Here is all of it.")
            : page.view.receipt === "failed" ? qsTr("The receipt could not be printed. Here it is instead.")
            : page.view.receipt === "not_mailed" ? qsTr("The receipt could not be e-mailed. Here it is instead.") : ""
    }

    Parting { view: page.view }

    ScrollingList {
        id: list
        spacing: 8
        model: page.kiosk.rows
        delegate: ToneCard {
            required property var entry

            width: list.width
            compact: true
            tone: entry.tone
            title: entry.title
            status: entry.status
            emphasis: entry.place
        }
    }
}
