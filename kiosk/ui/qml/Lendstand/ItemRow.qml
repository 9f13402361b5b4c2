pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts

Rectangle {
    id: row

    required property var kiosk
    required property var entry
    required property bool mayRenew
    readonly property var look: Theme.tones[entry.tone]
    readonly property bool asksFee: entry.tone === "question"

    implicitHeight: Math.max(138, content.implicitHeight + 36)
    radius: Theme.smallRadius
    color: look.fill
    border.color: look.edge
    border.width: 2

    RowLayout {
        id: content
        anchors.verticalCenter: parent.verticalCenter
        x: 32
        width: parent.width - 64
        spacing: 28

        Mark {
            tone: row.entry.tone
            icon: tone === "plain" ? "book" : row.look.icon
        }

        Column {
            Layout.fillWidth: true

            Label {
                width: parent.width
                text: row.entry.title
                size: Theme.leadText
                strong: true
                maximumLineCount: 2
                elide: Text.ElideRight
            }
            Label {
                width: parent.width
                text: row.entry.status
                size: 30
                color: row.look.text
            }
            Label {
                width: parent.width
                text: row.entry.place
                size: 30
                strong: true
                color: row.look.mark
            }
            Label {
                width: parent.width
                text: row.entry.message
                size: Theme.smallText
                font.italic: true
                color: Theme.softInk
                maximumLineCount: 3
                elide: Text.ElideRight
            }
            Flow {
                width: parent.width
                visible: row.asksFee
                topPadding: 14
                bottomPadding: 8
                spacing: Theme.smallGap

                RowButton {
                    text: qsTr("Accept the fee")
                    action: "accept_fee"
                    fill: Theme.brand
                }
                RowButton {
                    text: qsTr("No, thanks")
                    action: "decline_fee"
                }
            }
        }

        RowButton {
            visible: row.mayRenew && row.entry.renewable
            text: qsTr("Renew")
            action: "renew"
        }
        RowButton {
            visible: row.entry.slip === "offered"
            text: qsTr("Print slip")
            action: "print_slip"
        }
        Label {
            Layout.maximumWidth: 220
            text: row.entry.slip === "done" ? qsTr("Put the slip in the item") : ""
            size: Theme.smallText
            strong: true
            color: row.look.text
        }
    }

    component RowButton: Button {
        required property string action

        inList: true
        Accessible.description: row.entry.title
        onPressed: row.kiosk.press(action, row.entry.key)
    }
}
