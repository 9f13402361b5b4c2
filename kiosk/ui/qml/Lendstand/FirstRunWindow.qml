// The window of a kiosk that has yet to be set up: the console's address, and the one-time code.
pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts

Window {
    id: window

    required property var facts
    readonly property bool portrait: height > width
    readonly property real zoom: Math.max(0.1, portrait ? Math.min(width / 1080, height / 1700)
                                                        : Math.min(width / 1560, height / 1080))

    component Step: Rectangle {
        default property alias content: lines.data

        Layout.fillWidth: true
        Layout.fillHeight: true
        implicitHeight: lines.implicitHeight + 56
        radius: Theme.smallRadius
        color: Theme.card
        border { color: Theme.hairline; width: 2 }

        ColumnLayout {
            id: lines
            anchors { left: parent.left; right: parent.right; margins: 36; verticalCenter: parent.verticalCenter }
            spacing: 8
        }
    }

    title: "Lendstand"
    color: Theme.paper
    onClosing: request => request.accepted = false

    Item {
        id: canvas

        width: window.width / window.zoom
        height: window.height / window.zoom
        scale: window.zoom
        transformOrigin: Item.TopLeft
        LayoutMirroring.enabled: window.facts.mirrored
        LayoutMirroring.childrenInherit: true

        ColumnLayout {
            anchors.centerIn: parent
            width: Math.min(canvas.width - 112, 1760)
            spacing: Theme.gap

            Label {
                Layout.fillWidth: true
                text: qsTr("Set up this kiosk")
                size: Theme.titleText
                strong: true
                Accessible.role: Accessible.Heading
            }

            Label {
                Layout.fillWidth: true
                visible: window.facts.address === ""
                text: window.facts.problem || qsTr("The kiosk is starting.")
                size: Theme.leadText
                color: window.facts.problem ? Theme.refused : Theme.softInk
            }

            // Only what is shown exists, so that a used code cannot be read out.
            Loader {
                Layout.fillWidth: true
                active: window.facts.address !== ""
                sourceComponent: steps
            }
        }
    }

    Component {
        id: steps

        GridLayout {
            columns: window.portrait ? 1 : 2
            columnSpacing: Theme.smallGap
            rowSpacing: Theme.smallGap

            ColumnLayout {
                spacing: Theme.smallGap

                Step {
                    Label { Layout.fillWidth: true; text: qsTr("Open this address on a computer or a phone.") }
                    Label {
                        Layout.fillWidth: true
                        text: window.facts.address
                        size: 56
                        strong: true
                        color: Theme.accent
                    }
                }

                Step {
                    Label {
                        Layout.fillWidth: true
                        text: qsTr("The browser will warn that it does not know this kiosk. Go on if the certificate that it shows has this SHA-256 fingerprint.")
                    }
                    Label {
                        Layout.fillWidth: true
                        text: window.facts.fingerprint
                        size: Theme.smallText
                        color: Theme.softInk
                    }
                }

                Step {
                    Label {
                        Layout.fillWidth: true
                        text: window.facts.code ? qsTr("Type this one-time code there.")
                                                : qsTr("Sign in there, and finish setting up.")
                    }
                    Label {
                        Layout.fillWidth: true
                        text: window.facts.code
                        size: Theme.titleText
                        strong: true
                        color: Theme.accent
                        font.letterSpacing: 6
                    }
                }
            }

            Rectangle {
                Layout.fillWidth: window.portrait
                Layout.fillHeight: true
                implicitWidth: 460
                implicitHeight: 460
                radius: Theme.smallRadius
                color: Theme.card
                border { color: Theme.hairline; width: 2 }

                Image {
                    anchors.centerIn: parent
                    width: 430
                    height: 430
                    source: window.facts.qrCode
                    Accessible.role: Accessible.Graphic
                    Accessible.name: qsTr("The address as a QR code")
                }
            }
        }
    }
}
