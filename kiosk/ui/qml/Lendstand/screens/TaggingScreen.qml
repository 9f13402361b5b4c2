// The tagging station: a count, what to do next, and the latest items.
pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Lendstand

PanelPage {
    id: page

    readonly property var tagging: view.tagging

    list: cards
    drawing: tagging.converting ? "" : "scan-item"
    showsCamera: Theme.hasCamera
    instruction: tagging.converting ? qsTr("Old tags become %1, with no scan").arg(tagging.format)
                                    : qsTr("New tags get %1").arg(tagging.format)

    facts: [
        Title {
            room: parent.width
            text: page.tagging.done
            size: page.showsCamera ? Math.min(140, Theme.countText) : Theme.countText
            color: Theme.panelInk
            topPadding: -0.18 * font.pixelSize
            bottomPadding: topPadding
        },
        Label {
            width: parent.width
            text: qsTr("tagged")
            size: 44
            color: Theme.panelInk
        },
        CountBadge {
            visible: page.tagging.failed > 0
            room: parent.width
            text: qsTr("Not tagged: %1").arg(page.tagging.failed)
        }
    ]

    panelAction: Button {
        text: qsTr("Type a barcode")
        icon: "keyboard"
        room: page.actionRoom
        onPressed: page.kiosk.command("type", "")
    }

    footer: [
        FooterButton {
            text: qsTr("Fewer parts")
            icon: "down"
            iconOnly: true
            repeats: true
            onPressed: page.kiosk.command("change_parts", "-1")
        },
        FitWidthLabel {
            room: parent.width
            height: Math.max(Theme.target, implicitHeight)
            verticalAlignment: Text.AlignVCenter
            text: qsTr("Parts: %1").arg(page.tagging.parts)
            strong: true
        },
        FooterButton {
            text: qsTr("More parts")
            icon: "up"
            iconOnly: true
            repeats: true
            onPressed: page.kiosk.command("change_parts", "1")
        },
        FooterButton {
            text: qsTr("Convert old tags")
            icon: checked ? "check" : "renew"
            checkable: true
            checked: page.tagging.converting
            onPressed: page.kiosk.command("switch_converting", "")
        }
    ]

    mainButton: MainButton {
        host: page
        keypadRole: "exit"
        text: page.tagging.alone ? qsTr("Close") : qsTr("Finish")
        onPressed: page.kiosk.command("end_tagging", "")
    }

    ActionCard {
        Layout.fillWidth: true
        kiosk: page.kiosk
        entry: page.tagging.prompt
        leastHeight: 170
    }

    ScrollingList {
        id: cards
        kiosk: page.kiosk
        spacing: 8
        model: page.kiosk.cards
        delegate: ActionCard { width: cards.rowWidth; kiosk: page.kiosk; compact: true; padding: 12 }
    }
}
