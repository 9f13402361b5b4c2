import QtQuick
import QtQuick.Layouts

// One thing to say, in the middle of the room that there is.
Item {
    id: statement

    required property string heading
    property string drawing: ""
    property string text: ""
    property bool headingIsPersonal: false
    property alias textLabel: text
    property int headingSize: Theme.headingText
    property int margins: 0
    default property alias more: words.data
    // The drawing gives way when the words need the room.
    readonly property real spare: height - words.height - words.spacing - 2 * margins

    Layout.fillWidth: true
    Layout.fillHeight: true
    implicitHeight: words.height + 2 * margins

    Icon {
        id: picture
        anchors.horizontalCenter: parent.horizontalCenter
        anchors.bottom: words.top
        anchors.bottomMargin: words.spacing
        name: statement.spare >= 140 ? statement.drawing : ""
        size: statement.spare >= 260 ? 260 : 140
    }

    Column {
        id: words
        anchors.centerIn: parent
        anchors.verticalCenterOffset: picture.visible ? (picture.size + spacing) / 2 : 0
        width: Math.min(parent.width - 2 * statement.margins, Theme.stacked ? Infinity : 1400)
        spacing: Theme.cramped ? 14 : 28

        Title {
            room: words.width
            horizontalAlignment: Text.AlignHCenter
            text: statement.heading
            personal: statement.headingIsPersonal
            size: statement.headingSize
        }
        Label {
            id: text
            width: parent.width
            horizontalAlignment: Text.AlignHCenter
            text: statement.text
            size: Theme.leadText
            color: Theme.softInk
        }
    }
}
