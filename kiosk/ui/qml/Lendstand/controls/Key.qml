// One key of the on-screen keyboard.
// What is on it is as large as the key allows, whatever the size of other text.
import QtQuick
import QtQuick.Layouts
import Lendstand

Pressable {
    id: key

    property string icon: ""
    // What is printed on it, where that is not its name.
    property string face: text
    // An icon that is shown when the word does not fit.
    property string standIn: ""
    // A listener finds the digits of a PIN by their places, always starting from the same one.
    property bool byFeel: false
    property bool isHome: false
    readonly property bool showsIcon: icon !== "" || (standIn !== "" && label.implicitWidth > width - 16)

    Layout.fillWidth: true
    Layout.fillHeight: true
    Layout.preferredWidth: 1
    Layout.preferredHeight: 76
    radius: 20
    isKey: true

    Icon {
        anchors.centerIn: parent
        name: key.showsIcon ? key.icon || key.standIn : ""
        color: key.ink
        size: Math.max(52, Math.min(Theme.scaled(52), 0.7 * key.height, 0.7 * key.width))
    }
    Label {
        id: label
        anchors.centerIn: parent
        visible: !key.showsIcon
        text: key.face
        decorative: true
        // Arabic needs the most room above and beneath.
        font.pixelSize: Math.max(Theme.smallText, Theme.fitted(
            Theme.scaled(key.face.length > 2 ? 36 : 56),
            Math.min(key.height * (/^[!-~]$/.test(key.face) ? 0.72 : 0.6),
                     key.width * (key.face.length > 1 ? 0.3 : 0.8))))
        strong: key.filled
        color: key.ink
    }
}
