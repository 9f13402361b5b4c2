// A button that scrolls up or down.
// It stays pressable at the end of the way, so that the focus is not lost there.
import QtQuick
import Lendstand

Button {
    required property int direction
    required property bool canGo

    text: direction < 0 ? qsTr("Scroll up") : qsTr("Scroll down")
    icon: direction < 0 ? "up" : "down"
    repeats: true
    iconOnly: true
    radius: 20
    fill: canGo ? Theme.accent : Theme.card
}
