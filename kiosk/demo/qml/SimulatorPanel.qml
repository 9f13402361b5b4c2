pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts

// Switches, cards and items for the simulated devices, and what those devices then do.
Item {
    id: hands

    required property var panel
    readonly property var exhibits: panel.exhibits
    readonly property var now: panel.now
    readonly property bool hasPad: exhibits.security === "tags"
    readonly property real belowTheAlert: alert.visible ? alert.height + 28 : 16
    readonly property color green: "#CDEBD8"
    readonly property color amber: "#FFE5B0"

    Connections {
        target: hands.panel
        function onDelivered(origin, lines) {
            delivery.origin = origin
            delivery.lines = lines
        }
        function onAlerted(text) { alert.text = text }
    }

    StaffAlert {
        id: alert
        x: 16
        y: 16
        width: parent.width - 32
    }

    Delivery {
        id: delivery
        anchors.fill: parent
        anchors.margins: 16
        anchors.topMargin: hands.belowTheAlert
        visible: lines.length > 0
    }

    ColumnLayout {
        anchors.fill: parent
        anchors.margins: 16
        anchors.topMargin: hands.belowTheAlert
        visible: !delivery.visible
        spacing: 6

        GridLayout {
            columns: 2
            uniformCellWidths: true

            Repeater {
                model: hands.exhibits.switches

                Chip {
                    required property string modelData
                    readonly property bool on: !hands.now.off.includes(modelData)

                    Layout.fillWidth: true
                    text: modelData
                    caption: `${modelData}: ${on ? "on" : "off"}`
                    fill: on ? hands.green : hands.amber
                    onPressed: hands.panel.flip(modelData)
                }
            }
        }

        Heading { text: `Scan a card, or tap it. Every PIN is ${hands.exhibits.pin}.` }

        Repeater {
            model: hands.exhibits.cards
            Exhibit { other: "Tap"; onOtherPressed: hands.panel.tap(modelData.barcode) }
        }

        Heading { text: hands.hasPad ? "Scan an item, or put it on the pad" : "Scan an item. Scroll for more." }

        ListView {
            id: items
            Layout.fillWidth: true
            Layout.fillHeight: true
            clip: true
            spacing: 6
            model: hands.exhibits.items
            delegate: Exhibit {
                width: items.width
                other: hands.hasPad && modelData.parts > 0 ? "On the pad" : ""
                otherNote: hands.now.secured[modelData.barcode] ? "secured" : "unlocked"
                onOtherPressed: hands.panel.put_down(modelData.barcode)
            }
        }

        RowLayout {
            visible: hands.now.onPad.length > 0

            Heading { text: "On the pad. Touch one to lift it." }
            Chip { text: "Lift all"; onPressed: hands.panel.lift("") }
        }

        ListView {
            id: pad
            Layout.fillWidth: true
            Layout.preferredHeight: Math.min(contentHeight, 220)
            clip: true
            spacing: 6
            model: hands.now.onPad
            delegate: Chip {
                required property var modelData

                width: pad.width
                text: `${modelData.secured ? "Secured" : "Unlocked"}: ${modelData.name}`
                fill: modelData.secured ? hands.amber : hands.green
                onPressed: hands.panel.lift(modelData.uid)
            }
        }

        Heading {
            readonly property int lent: hands.now.pulses.filter(channel => channel === 1).length
            visible: hands.exhibits.security === "strips"
            text: `Pulses: ${lent} to desensitize, ${hands.now.pulses.length - lent} to resensitize`
        }

        RowLayout {
            visible: hands.now.askingFor !== ""

            Heading { text: `Terminal: ${hands.now.askingFor}` }
            Chip { text: "Good card"; fill: hands.green; onPressed: hands.panel.present_bank_card(true) }
            Chip { text: "Bad card"; fill: hands.amber; onPressed: hands.panel.present_bank_card(false) }
        }
    }

    component Heading: Note {
        Layout.fillWidth: true
        Layout.topMargin: 6
        font.bold: true
    }

    component Exhibit: RowLayout {
        id: exhibit

        required property var modelData
        required property string other
        property string otherNote: ""

        signal otherPressed

        Chip {
            Layout.fillWidth: true
            Layout.preferredWidth: 1
            text: exhibit.modelData.name
            note: exhibit.modelData.note
            onPressed: hands.panel.scan(exhibit.modelData.barcode)
        }
        Chip {
            implicitHeight: 52
            visible: exhibit.other !== ""
            text: exhibit.other
            note: exhibit.otherNote
            fill: "#DCEEF1"
            Accessible.description: exhibit.modelData.name
            onPressed: exhibit.otherPressed()
        }
    }
}
