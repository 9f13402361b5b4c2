// The demo's side panel, which works the simulated devices and shows what they do.
// It has switches for the devices, and cards and items to scan.
pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts

Item {
    id: simulator

    required property var panel
    readonly property var samples: panel.exhibits
    readonly property var devices: panel.now
    readonly property bool hasPad: ["tags", "pcsc"].includes(samples.security)
    readonly property real belowTheAlert: alert.visible ? alert.height + 28 : 16
    readonly property color green: "#CDEBD8"
    readonly property color amber: "#FFE5B0"

    Connections {
        target: simulator.panel
        function onDelivered(origin, lines) {
            preview.origin = origin
            preview.lines = lines
        }
        function onAlerted(text) { alert.text = text }
    }

    StaffAlert {
        id: alert
        x: 16
        y: 16
        width: parent.width - 32
    }

    ReceiptPreview {
        id: preview
        anchors.fill: parent
        anchors.margins: 16
        anchors.topMargin: simulator.belowTheAlert
        visible: lines.length > 0
    }

    ColumnLayout {
        anchors.fill: parent
        anchors.margins: 16
        anchors.topMargin: simulator.belowTheAlert
        visible: !preview.visible
        spacing: 6

        PanelLabel {
            Layout.fillWidth: true
            text: simulator.samples.console
            color: simulator.amber
        }

        GridLayout {
            columns: 2
            uniformCellWidths: true

            Repeater {
                model: simulator.samples.switches

                PanelButton {
                    required property string modelData
                    readonly property bool on: !simulator.devices.off.includes(modelData)

                    Layout.fillWidth: true
                    text: modelData
                    caption: `${modelData}: ${on ? "on" : "off"}`
                    fill: on ? simulator.green : simulator.amber
                    onPressed: simulator.panel.flip(modelData)
                }
            }
        }

        SectionLabel { text: `Scan a card, or tap it. Every PIN is ${simulator.samples.pin}.` }

        Repeater {
            model: simulator.samples.cards
            CardOrItemRow { actionText: "Tap"; onActionPressed: simulator.panel.tap(modelData.barcode) }
        }

        RowLayout {
            SectionLabel { text: simulator.hasPad ? "Scan an item, or put it on the pad" : "Scan an item. Scroll for more." }
            PanelButton { visible: simulator.hasPad; text: "Blank tag"; onPressed: simulator.panel.put_down_blank_tag() }
        }

        ListView {
            id: items
            Layout.fillWidth: true
            Layout.fillHeight: true
            clip: true
            spacing: 6
            model: simulator.samples.items
            delegate: CardOrItemRow {
                width: items.width
                actionText: simulator.hasPad && modelData.parts > 0 ? "On the pad" : ""
                actionNote: simulator.devices.secured[modelData.barcode] ? "secured" : "unlocked"
                onActionPressed: simulator.panel.put_down(modelData.barcode)
            }
        }

        RowLayout {
            visible: simulator.devices.onPad.length > 0

            SectionLabel { text: "On the pad. Touch one to lift it." }
            PanelButton { text: "Lift all"; onPressed: simulator.panel.lift("") }
        }

        ListView {
            id: pad
            Layout.fillWidth: true
            Layout.preferredHeight: Math.min(contentHeight, 220)
            clip: true
            spacing: 6
            model: simulator.devices.onPad
            delegate: PanelButton {
                required property var modelData

                width: pad.width
                text: `${modelData.secured ? "Secured" : "Unlocked"}: ${modelData.name}`
                fill: modelData.secured ? simulator.amber : simulator.green
                onPressed: simulator.panel.lift(modelData.uid)
            }
        }

        SectionLabel {
            readonly property int lent: simulator.devices.pulses.filter(channel => channel === 1).length
            visible: simulator.samples.security === "strips"
            text: `Pulses: ${lent} to desensitize, ${simulator.devices.pulses.length - lent} to resensitize`
        }

        RowLayout {
            visible: simulator.devices.askingFor !== ""

            SectionLabel { text: `Terminal: ${simulator.devices.askingFor}` }
            PanelButton { text: "Good card"; fill: simulator.green; onPressed: simulator.panel.present_bank_card(true) }
            PanelButton { text: "Bad card"; fill: simulator.amber; onPressed: simulator.panel.present_bank_card(false) }
        }
    }

    component SectionLabel: PanelLabel {
        Layout.fillWidth: true
        Layout.topMargin: 6
        font.bold: true
    }

    component CardOrItemRow: RowLayout {
        id: row

        required property var modelData
        required property string actionText
        property string actionNote: ""

        signal actionPressed

        PanelButton {
            Layout.fillWidth: true
            Layout.preferredWidth: 1
            text: row.modelData.name
            note: row.modelData.note
            onPressed: simulator.panel.scan(row.modelData.barcode)
        }
        PanelButton {
            implicitHeight: 52
            visible: row.actionText !== ""
            text: row.actionText
            note: row.actionNote
            fill: "#DCEEF1"
            Accessible.description: row.modelData.name
            onPressed: row.actionPressed()
        }
    }
}
