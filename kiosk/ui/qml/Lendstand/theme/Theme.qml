pragma Singleton
import QtQuick

// Sizes are pixels at 1920×1080. The Stage scales them to other screens.
QtObject {
    // The Stage hands over the parts that all of this follows.
    property var stage: null
    readonly property var view: stage?.kiosk.view
    readonly property string name: view?.theme ?? "light"
    readonly property color brand: stage?.kiosk.look.brand ?? "#0F4C5C"
    readonly property real textScale: view?.textScale ?? 1
    readonly property bool low: view?.low ?? false
    readonly property bool still: view?.still ?? false
    readonly property bool mirrored: view?.mirrored ?? false
    readonly property bool portrait: stage?.canvas.height > stage?.canvas.width
    readonly property real pageWidth: stage?.viewport.width ?? 0
    readonly property real pageHeight: stage?.viewport.height ?? 0
    // The upper half of the screen, while the controls are kept low.
    readonly property Item overhead: stage?.overhead ?? null

    // Large text makes each screen one column, which scrolls.
    readonly property bool stacked: textScale > 1
    // The buttons that every screen has are then in a rail at the side, where they stay in reach.
    readonly property bool railed: stacked || low
    readonly property bool cramped: stacked || (low && !portrait)

    readonly property color paper: pick("#F6F3EC", "#11191D", "#000000")
    readonly property color card: pick("#FFFFFF", "#1F2C33", "#000000")
    readonly property color ink: pick("#17242B", "#F3F1EA", "#FFFFFF")
    readonly property color softInk: pick("#4A5960", "#C0CACF", "#FFFFFF")
    readonly property color accent: pick(brand, Qt.tint(brand, "#B0FFFFFF"), "#FFE600")
    readonly property color good: pick("#17603A", "#8FDCAE", "#7DFFA8")
    readonly property color attention: pick("#7A4A00", "#FFD383", "#FFE600")
    readonly property color refused: pick("#9B1C1C", "#FFB0A8", "#FFB0A8")
    // On any of the four above.
    readonly property color fillInk: pick("#FFFFFF", "#11191D", "#000000")
    readonly property color panel: pick(brand, brand, "#000000")
    readonly property color panelInk: "#FFFFFF"
    readonly property color outline: pick("#6F7B80", "#97A4AA", "#FFFFFF")
    readonly property color hairline: pick("#D9D4C7", "#3A4A52", "#FFFFFF")
    readonly property color attentionFill: pick("#FFF3DA", "#3A2C10", "#000000")
    readonly property color attentionBadge: pick("#FFE5B0", "#3A2C10", "#000000")
    readonly property color refusedFill: pick("#FDEBEB", "#3F1D1B", "#000000")
    // Two colours, so that the ring shows on anything.
    readonly property color focusDark: "#000000"
    readonly property color focusLight: pick("#FFB800", "#FFB800", "#00E5FF")

    // How each state looks. It always has an icon, so that colour is never the only sign.
    readonly property var tones: ({
        plain: { icon: "information", mark: accent, text: softInk, fill: card, edge: hairline },
        busy: { icon: "spinner", mark: softInk, text: softInk, fill: card, edge: hairline },
        good: { icon: "check", mark: good, text: softInk, fill: card, edge: hairline },
        question: { icon: "question", mark: attention, text: attention, fill: attentionFill, edge: attention },
        attention: { icon: "exclamation", mark: attention, text: attention, fill: attentionFill, edge: attention },
        refused: { icon: "cross", mark: refused, text: refused, fill: refusedFill, edge: refused }
    })

    readonly property string family: "Noto Sans"
    readonly property int smallText: 28
    readonly property int bodyText: 32
    readonly property int leadText: 38
    readonly property int largeText: 46
    readonly property int headingText: 64
    readonly property int titleText: portrait || cramped ? headingText : 84
    readonly property int countText: cramped ? 140 : 200

    readonly property int margin: 80
    readonly property int gap: railed ? 20 : 40
    readonly property int smallGap: 18
    readonly property int radius: 32
    readonly property int smallRadius: 24
    readonly property int target: 88
    readonly property int largeTarget: cramped ? target : 104

    function pick(light: color, dark: color, contrast: color): color {
        return name === "dark" ? dark : name === "contrast" ? contrast : light
    }

    // In steps: Qt keeps each size of each script, and past a few hundred it loads fonts twice.
    function fitted(size: int, room: real): int {
        return room >= size ? size : 8 * Math.floor(room / 8)
    }

    // Text and headings grow by the whole scale, but in half a screen a heading has no room for that.
    function scaled(size: int): int {
        return Math.max(size, Math.min(size, low ? largeText : titleText) * textScale)
    }
}
