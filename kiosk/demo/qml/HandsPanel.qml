pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Lendstand

// Cards and items to hold under the simulated scanner, and the simulated printer's paper.
Item {
    id: hands

    required property var panel
    readonly property var exhibits: panel.exhibits
    property var paper: []
    property bool serverUp: true

    Connections {
        target: hands.panel
        function onPrinted(lines) { hands.paper = lines }
    }

    ColumnLayout {
        anchors.fill: parent
        anchors.margins: 20
        visible: hands.paper.length === 0
        spacing: 8

        Button {
            Layout.fillWidth: true
            Layout.bottomMargin: 8
            implicitHeight: 58
            radius: 12
            size: 20
            fill: hands.serverUp ? Theme.card : Theme.good
            text: hands.serverUp ? qsTr("Take the library system down") : qsTr("Bring the library system back")
            onPressed: {
                hands.serverUp = !hands.serverUp
                hands.panel.switch_server(hands.serverUp)
            }
        }

        Heading { text: qsTr("Present a card. Every PIN is %1.").arg(hands.exhibits.pin) }

        Repeater {
            model: hands.exhibits.cards
            Exhibit { Layout.fillWidth: true; icon: "person" }
        }

        Heading { Layout.topMargin: 12; text: qsTr("Scan an item. Scroll for more.") }

        ListView {
            id: items
            Layout.fillWidth: true
            Layout.fillHeight: true
            clip: true
            spacing: 8
            model: hands.exhibits.items
            delegate: Exhibit { width: items.width; icon: "barcode" }
        }
    }

    ColumnLayout {
        anchors.fill: parent
        anchors.margins: 20
        visible: hands.paper.length > 0
        spacing: 12

        Heading { text: qsTr("From the printer") }

        Flickable {
            Layout.fillWidth: true
            Layout.fillHeight: true
            contentHeight: sheet.height
            clip: true

            Rectangle {
                id: sheet
                width: parent.width
                height: lines.height + 48
                color: Theme.card

                Column {
                    id: lines
                    x: 24
                    y: 24
                    width: parent.width - 48

                    Repeater {
                        model: hands.paper

                        Label {
                            required property var modelData
                            width: lines.width
                            text: modelData.text || " "
                            font.family: "Noto Sans Mono"
                            size: modelData.large ? 34 : 17
                            strong: modelData.bold
                            wrapMode: Text.NoWrap
                            horizontalAlignment: modelData.centered ? Text.AlignHCenter : Text.AlignLeft
                        }
                    }
                }
            }
        }

        Button {
            Layout.fillWidth: true
            text: qsTr("Tear it off")
            onPressed: hands.paper = []
        }
    }

    component Heading: Label {
        Layout.fillWidth: true
        size: 20
        strong: true
        color: Theme.lightInk
    }

    component Exhibit: Pressable {
        id: exhibit

        required property var modelData
        required property string icon

        text: modelData.name
        inList: true
        implicitHeight: 58
        radius: 12
        onPressed: hands.panel.scan(modelData.barcode)

        Icon {
            x: 14
            anchors.verticalCenter: parent.verticalCenter
            name: exhibit.icon
            size: 30
        }
        Column {
            x: 58
            anchors.verticalCenter: parent.verticalCenter
            width: parent.width - x - 12

            Label {
                width: parent.width
                text: exhibit.text
                decorative: true
                size: 18
                strong: true
                wrapMode: Text.NoWrap
                elide: Text.ElideRight
            }
            Label {
                text: exhibit.modelData.note
                size: 16
                color: Theme.softInk
            }
        }
    }
}
