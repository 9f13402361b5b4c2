// Large, bold text. It is set smaller rather than have one of its words broken.
import QtQuick
import Lendstand

FitWidthLabel {
    readonly property list<string> words: text.split(/[ \n\u3000-\u9fff]/)
    readonly property real widestWord: Math.max(1, ...words.map(word => metrics.advanceWidth(word))) / 100

    width: room
    size: Theme.headingText
    strong: true
    font.pixelSize: Math.max(Theme.scaled(Theme.smallText), Theme.fitted(Theme.scaled(size), (room - 4) / widestWord))

    FontMetrics {
        id: metrics
        font.family: Theme.family
        font.pixelSize: 100
        font.bold: true
        font.hintingPreference: Font.PreferNoHinting
    }
}
