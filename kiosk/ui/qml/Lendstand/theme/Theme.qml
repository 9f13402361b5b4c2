// The colours, fonts and sizes, and the layout modes that follow the patron's preferences.
// Sizes are pixels at 1920×1080. KioskView scales them to other screens.
pragma Singleton
import QtQuick

QtObject {
    id: theme

    // KioskView sets this to its presenter and to the items whose sizes are read here.
    property var kioskView: null
    readonly property var view: kioskView?.kiosk.viewValues
    readonly property string name: view?.theme ?? "light"
    readonly property color brand: kioskView?.kiosk.look.brand ?? "#0F4C5C"
    readonly property real textScale: view?.textScale ?? 1
    // Everything to press is in the lower half of the screen, for a patron who is seated.
    readonly property bool lowControls: view?.low ?? false
    readonly property bool reducedMotion: view?.still ?? false
    readonly property bool mirrored: view?.mirrored ?? false
    readonly property bool portrait: kioskView?.canvas.height > kioskView?.canvas.width
    readonly property real pageWidth: kioskView?.viewport.width ?? 0
    readonly property real pageHeight: kioskView?.viewport.height ?? 0
    // The upper half of the screen, while the controls are kept low.
    readonly property Item upperHalf: kioskView?.upperHalf ?? null
    // The viewfinder's model, while a camera is the scanner and works. Otherwise null.
    readonly property var camera: view?.scannerConnected ? kioskView.kiosk.viewfinder ?? null : null
    readonly property bool hasCamera: camera !== null

    // Large text makes each screen one column, which scrolls.
    readonly property bool singleColumn: textScale > 1
    // With large text or low controls the toolbar is at the side, where it stays in reach.
    readonly property bool hasSideToolbar: singleColumn || lowControls
    readonly property bool shortOfHeight: singleColumn || (lowControls && !portrait)

    // "Paper" is the background, and "ink" is text.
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

    readonly property string family: view?.fontFamily ?? "Noto Sans"
    readonly property int smallText: 28
    readonly property int bodyText: 32
    readonly property int leadText: 38
    readonly property int largeText: 46
    readonly property int headingText: 64
    readonly property int titleText: portrait || shortOfHeight ? headingText : 84
    readonly property int countText: shortOfHeight ? 140 : 200

    readonly property int margin: 80
    readonly property int gap: hasSideToolbar ? 20 : 40
    readonly property int smallGap: 18
    readonly property int radius: 32
    readonly property int smallRadius: 24
    // The least in which a patron can still aim a label.
    readonly property int viewfinderHeight: 150
    // The height of a button.
    readonly property int target: 88
    readonly property int largeTarget: shortOfHeight ? target : 104

    // The released names of the properties above.
    readonly property alias railed: theme.hasSideToolbar
    readonly property alias stacked: theme.singleColumn
    readonly property alias cramped: theme.shortOfHeight
    readonly property alias low: theme.lowControls
    readonly property alias still: theme.reducedMotion
    readonly property alias overhead: theme.upperHalf

    function pick(light: color, dark: color, contrast: color): color {
        return name === "dark" ? dark : name === "contrast" ? contrast : light
    }

    // In steps: Qt keeps each size of each script, and past a few hundred it loads fonts twice.
    function fitted(size: int, room: real): int {
        return room >= size ? size : 8 * Math.floor(room / 8)
    }

    // Text and headings grow by the whole scale, but in half a screen a heading has no room for that.
    function scaled(size: int): int {
        return Math.max(size, Math.min(size, lowControls ? largeText : titleText) * textScale)
    }
}
