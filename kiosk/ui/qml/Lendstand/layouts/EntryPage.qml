// The base of screens for typing: a box with what was typed, above the on-screen keyboard.
// The keyboard stays where it is when a notice comes or goes.
import QtQuick
import QtQuick.Layouts
import Lendstand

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
    facts: SidePanelHeading { text: page.heading; detail: page.subheading; detailIsPersonal: page.secret }

    footer: [
        FooterButton {
            text: page.cancelText
            icon: "back"
            keypadRole: "back"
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
        implicitHeight: entryBox.height + entryBox.anchors.bottomMargin + (Theme.singleColumn ? pad.enlargedHeight : pad.implicitHeight)

        Rectangle {
            id: entryBox
            anchors.bottom: pad.top
            anchors.bottomMargin: Theme.shortOfHeight ? 10 : Theme.smallGap
            anchors.horizontalCenter: parent.horizontalCenter
            width: pad.width
            height: Math.max(Theme.shortOfHeight ? 72 : Theme.largeTarget, entry.height + 8)
            radius: 20
            color: Theme.card
            border.color: Theme.accent
            border.width: 3

            Label {
                id: entry
                readonly property bool showsEntry: page.entered !== "" && !page.checking
                readonly property string spokenLength: qsTr("%n character(s) entered", "", page.length)
                readonly property string spokenPinHelp: qsTr("If you have no number keys, press Up for the middle key of a telephone pad. Move from there to each digit, in silence, and press Enter. OK is at the bottom right.")

                anchors.centerIn: parent
                width: parent.width - 48
                horizontalAlignment: Text.AlignHCenter
                text: showsEntry ? page.entered : page.checking ? qsTr("Checking…") : page.placeholder
                size: showsEntry ? Theme.largeText : Theme.bodyText
                strong: showsEntry && page.secret
                color: showsEntry ? Theme.ink : Theme.softInk
                spoken: !showsEntry ? (page.checking ? text : page.secret && !page.letters ? spokenPinHelp : "")
                      : page.secret || !page.view.speaksPrivate ? spokenLength : text
                Accessible.name: showsEntry && page.secret ? spokenLength : text
            }
        }

        OnScreenKeyboard {
            id: pad
            // As far as what is typed can still be seen together with the keys and the footer.
            readonly property real enlargedHeight: Math.max(1.3 * implicitHeight, Math.min(1.1 * Theme.textScale * implicitHeight, Theme.pageHeight - entryBox.height - 130))
            readonly property real usualHeight: Math.min(Theme.pageHeight - (page.portrait ? 900 : 392), page.letters ? 620 : 860)

            anchors.bottom: parent.bottom
            anchors.horizontalCenter: parent.horizontalCenter
            width: page.letters || Theme.singleColumn ? parent.width : Math.min(parent.width, 760)
            height: Math.min(parent.height - entryBox.height - entryBox.anchors.bottomMargin, Theme.hasSideToolbar ? Math.max(640, enlargedHeight) : Math.max(usualHeight, implicitHeight))
            kiosk: page.kiosk
            letters: page.letters
            submitText: page.submitText
        }
    }
}
