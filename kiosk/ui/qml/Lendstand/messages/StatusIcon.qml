import QtQuick

// The round badge that shows a state.
Rectangle {
    id: mark

    required property string tone
    property string icon: Theme.tones[tone].icon
    property int size: 72

    implicitWidth: size
    implicitHeight: size
    radius: size / 2
    color: Theme.tones[tone].mark

    Icon {
        id: glyph
        anchors.centerIn: parent
        name: mark.icon
        color: Theme.fillInk
        size: Math.round(mark.size * 0.6)
    }

    NumberAnimation {
        target: glyph
        property: "rotation"
        from: 0
        to: 360
        duration: 1100
        loops: Animation.Infinite
        running: mark.tone === "busy" && mark.visible && !Theme.still
        onStopped: glyph.rotation = 0
    }
}
