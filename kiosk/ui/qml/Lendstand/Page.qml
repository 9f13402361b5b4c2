import QtQuick

// What every screen has: the presenter, its view, and the shape of the display.
Item {
    required property var kiosk
    readonly property var view: kiosk.view
    readonly property bool portrait: height > width
    readonly property int titleSize: portrait ? Theme.headingText : Theme.titleText
}
