pragma Singleton
import QtQuick

// Sizes are pixels at 1920×1080. The Stage scales them to other screens.
QtObject {
    readonly property color paper: "#F6F3EC"
    readonly property color card: "#FFFFFF"
    readonly property color ink: "#17242B"
    readonly property color softInk: "#4A5960"
    readonly property color brand: "#0F4C5C"
    readonly property color lightInk: "#FFFFFF"
    readonly property color softLightInk: "#DCEEF1"
    readonly property color outline: "#6F7B80"
    readonly property color hairline: "#D9D4C7"
    readonly property color attention: "#7A4A00"
    readonly property color attentionBadge: "#FFE5B0"
    readonly property color good: "#17603A"
    readonly property color refused: "#9B1C1C"

    // How each state looks. It always has an icon, so that colour is never the only sign.
    readonly property var tones: ({
        plain: { icon: "information", mark: brand, text: softInk, fill: card, edge: hairline },
        busy: { icon: "spinner", mark: softInk, text: softInk, fill: card, edge: hairline },
        good: { icon: "check", mark: good, text: softInk, fill: card, edge: hairline },
        question: { icon: "question", mark: attention, text: attention, fill: "#FFF3DA", edge: attention },
        attention: { icon: "exclamation", mark: attention, text: attention, fill: "#FFF3DA", edge: attention },
        refused: { icon: "cross", mark: refused, text: refused, fill: "#FDEBEB", edge: refused }
    })

    readonly property string family: "Noto Sans"
    readonly property int smallText: 28
    readonly property int bodyText: 32
    readonly property int leadText: 38
    readonly property int largeText: 46
    readonly property int headingText: 64
    readonly property int titleText: 84
    readonly property int countText: 200

    readonly property int margin: 80
    readonly property int gap: 40
    readonly property int smallGap: 18
    readonly property int radius: 32
    readonly property int smallRadius: 24
    readonly property int target: 88
    readonly property int largeTarget: 104
}
