import QtQuick
import QtQuick.Layouts

// Typing a card number or a PIN. The pad stays where it is when a notice comes or goes.
PanelPage {
    id: page

    required property string heading
    required property string entered
    required property string placeholder
    required property string submitText
    property string cancelText: qsTr("Cancel")
    property string problem: ""
    property string subheading: ""
    property string spokenEntry: entered
    property int enteredSize: 56
    property bool typing: true
    property bool letters: false
    property alias decimal: pad.decimal
    property alias capitals: pad.capitals

    facts: Heading { text: page.heading; detail: page.subheading }

    footer: [
        Button {
            text: page.cancelText
            icon: "back"
            onPressed: page.kiosk.press("cancel")
        }
    ]

    mainButton: Button {
        visible: page.typing && !page.decimal
        text: page.letters ? qsTr("Numbers only") : qsTr("Use letters")
        icon: "keyboard"
        onPressed: page.letters = !page.letters
    }

    Banner { text: page.problem }

    Item {
        Layout.fillWidth: true
        Layout.fillHeight: true
        visible: page.typing

        Rectangle {
            anchors.bottom: pad.top
            anchors.bottomMargin: Theme.smallGap
            anchors.horizontalCenter: parent.horizontalCenter
            width: pad.width
            height: Theme.largeTarget
            radius: 20
            color: Theme.card
            border.color: Theme.brand
            border.width: 3

            Label {
                readonly property bool shows: page.entered !== "" && !page.view.waiting
                anchors.verticalCenter: parent.verticalCenter
                x: 24
                width: parent.width - 48
                horizontalAlignment: Text.AlignHCenter
                wrapMode: Text.NoWrap
                elide: Text.ElideLeft
                text: shows ? page.entered : page.view.waiting ? qsTr("Checking…") : page.placeholder
                size: shows ? page.enteredSize : Theme.bodyText
                color: shows ? Theme.ink : Theme.softInk
                Accessible.name: shows ? page.spokenEntry : text
            }
        }

        Keypad {
            id: pad
            anchors.bottom: parent.bottom
            anchors.horizontalCenter: parent.horizontalCenter
            width: page.letters ? parent.width : Math.min(parent.width, 760)
            height: Math.min(page.height - (page.portrait ? 900 : 392), page.letters ? 620 : 860)
            enabled: !page.view.waiting
            kiosk: page.kiosk
            letters: page.letters
            submitText: page.submitText
        }
    }
}
