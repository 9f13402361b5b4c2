// Plain text in the theme's font, which the narrator can speak.
// All text goes through this. Qt would otherwise guess that a title with <b> in it is markup.
import QtQuick
import Lendstand

Text {
    property int size: Theme.bodyText
    property bool strong: false
    // For text that its control's accessible name already says.
    property bool decorative: false
    // A title, a name or a number, which is said aloud only in private.
    property bool personal: false
    property string spoken: decorative ? "" : text

    textFormat: Text.PlainText
    wrapMode: Text.Wrap
    horizontalAlignment: Text.AlignLeft
    color: Theme.ink
    visible: text !== ""
    font.family: Theme.family
    font.pixelSize: Theme.scaled(size)
    font.bold: strong
    font.hintingPreference: Font.PreferNoHinting

    Accessible.role: Accessible.StaticText
    Accessible.name: text
    Accessible.ignored: decorative || !visible
}
