// Plain text in the demo's side panel.
import QtQuick

Text {
    visible: text !== ""
    textFormat: Text.PlainText
    horizontalAlignment: Text.AlignLeft
    elide: Text.ElideRight
    color: "#FFFFFF"
    font.family: "Noto Sans"
    font.pixelSize: 17
}
