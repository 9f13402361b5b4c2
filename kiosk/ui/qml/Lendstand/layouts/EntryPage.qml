import QtQuick
import QtQuick.Layouts

// Typing a number, a PIN or a word. The pad stays where it is when a notice comes or goes.
PanelPage {
    id: page

    required property string heading
    required property string entered
    required property string placeholder
    required property string submitText
    property string cancelText: qsTr("Cancel")
    property string problem: ""
    property string subheading: ""
    property int length: entered.length
    property bool typing: true
    property bool letters: false
    // Whether what the kiosk is waiting for is the answer to what was typed here.
    property bool waits: true
    readonly property bool checking: waits && view.waiting
    property alias secret: pad.secret
    property alias decimal: pad.decimal
    property alias capitals: pad.capitals
    readonly property alias pad: pad

    takesTyping: true
    facts: Heading { text: page.heading; detail: page.subheading; detailIsPersonal: page.secret }

    footer: [
        FooterButton {
            text: page.cancelText
            icon: "back"
            part: "back"
            onPressed: page.kiosk.press("cancel")
        },
        FooterButton {
            visible: page.typing && !page.decimal
            text: page.letters ? qsTr("Numbers only") : qsTr("Use letters")
            icon: "keyboard"
            onPressed: page.letters = !page.letters
        }
    ]

    Banner { text: page.problem }

    Item {
        Layout.fillWidth: true
        Layout.fillHeight: true
        visible: page.typing
        implicitHeight: box.height + box.anchors.bottomMargin + (Theme.stacked ? pad.enlarged : pad.implicitHeight)

        Rectangle {
            id: box
            anchors.bottom: pad.top
            anchors.bottomMargin: Theme.cramped ? 10 : Theme.smallGap
            anchors.horizontalCenter: parent.horizontalCenter
            width: pad.width
            height: Math.max(Theme.cramped ? 72 : Theme.largeTarget, entry.height + 8)
            radius: 20
            color: Theme.card
            border.color: Theme.accent
            border.width: 3

            Label {
                id: entry
                readonly property bool shows: page.entered !== "" && !page.checking
                readonly property string counted: qsTr("%n character(s) entered", "", page.length)
                readonly property string byFeel: qsTr("If you have no number keys, press Up for the middle key of a telephone pad. Move from there to each digit, in silence, and press Enter. OK is at the bottom right.")

                anchors.centerIn: parent
                width: parent.width - 48
                horizontalAlignment: Text.AlignHCenter
                text: shows ? page.entered : page.checking ? qsTr("Checking…") : page.placeholder
                size: shows ? Theme.largeText : Theme.bodyText
                strong: shows && page.secret
                color: shows ? Theme.ink : Theme.softInk
                spoken: !shows ? (page.checking ? text : page.secret && !page.letters ? byFeel : "")
                      : page.secret || !page.view.speaksPrivate ? counted : text
                Accessible.name: shows && page.secret ? counted : text
            }
        }

        Keypad {
            id: pad
            // As far as what is typed can still be seen together with the keys and the footer.
            readonly property real enlarged: Math.max(1.3 * implicitHeight, Math.min(1.1 * Theme.textScale * implicitHeight, Theme.pageHeight - box.height - 130))
            readonly property real usual: Math.min(Theme.pageHeight - (page.portrait ? 900 : 392), page.letters ? 620 : 860)

            anchors.bottom: parent.bottom
            anchors.horizontalCenter: parent.horizontalCenter
            width: page.letters || Theme.stacked ? parent.width : Math.min(parent.width, 760)
            height: Math.min(parent.height - box.height - box.anchors.bottomMargin, Theme.railed ? Math.max(640, enlarged) : Math.max(usual, implicitHeight))
            kiosk: page.kiosk
            letters: page.letters
            submitText: page.submitText
        }
    }
}
