import QtQuick

// At the side of a page that scrolls: the toolbar, and buttons that move the page and then its list.
Column {
    id: rail

    required property var kiosk
    required property Flickable outer
    required property ScrollingList list
    readonly property Flickable inner: list?.visible && Theme.railed ? list.view : null
    readonly property bool canGoUp: Scrolling.canGo(outer, -1) || (!!inner && Scrolling.canGo(inner, -1))
    readonly property bool canGoDown: Scrolling.canGo(outer, 1) || (!!inner && Scrolling.canGo(inner, 1))

    spacing: 10

    function scroll(direction: int): void {
        const step = Scrolling.step(outer, direction)
        if (!inner || !Scrolling.canGo(inner, direction)) {
            Scrolling.by(outer, step)
            return
        }
        // The list moves only once the page has brought it as far into view as it can.
        const away = direction * inner.mapToItem(outer, 0, 0).y
        if (away > 1 && Scrolling.canGo(outer, direction))
            Scrolling.by(outer, direction * Math.min(away, Math.abs(step)))
        else
            Scrolling.by(inner, Scrolling.step(inner, direction))
    }

    Toolbar { kiosk: rail.kiosk; shown: Theme.railed; iconsOnly: true }

    ScrollButton {
        visible: rail.canGoUp || rail.canGoDown
        direction: -1
        canGo: rail.canGoUp
        onPressed: rail.scroll(-1)
    }
    ScrollButton {
        visible: rail.canGoUp || rail.canGoDown
        direction: 1
        canGo: rail.canGoDown
        onPressed: rail.scroll(1)
    }
}
