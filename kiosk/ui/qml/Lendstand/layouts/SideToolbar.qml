// The column at the side of a page that scrolls: the toolbar, and scroll buttons.
// The buttons move the page first, and then its list.
import QtQuick
import Lendstand

Column {
    id: sideToolbar

    required property var kiosk
    // What scrolls the whole page.
    required property Flickable outer
    required property ScrollingList list
    readonly property Flickable listView: list?.visible && Theme.hasSideToolbar ? list.view : null
    readonly property bool canGoUp: ScrollHelper.canGo(outer, -1) || (!!listView && ScrollHelper.canGo(listView, -1))
    readonly property bool canGoDown: ScrollHelper.canGo(outer, 1) || (!!listView && ScrollHelper.canGo(listView, 1))

    spacing: 10

    function scroll(direction: int): void {
        const step = ScrollHelper.step(outer, direction)
        if (!listView || !ScrollHelper.canGo(listView, direction)) {
            ScrollHelper.by(outer, step)
            return
        }
        // The list moves only once the page has brought it as far into view as it can.
        const distanceToList = direction * listView.mapToItem(outer, 0, 0).y
        if (distanceToList > 1 && ScrollHelper.canGo(outer, direction))
            ScrollHelper.by(outer, direction * Math.min(distanceToList, Math.abs(step)))
        else
            ScrollHelper.by(listView, ScrollHelper.step(listView, direction))
    }

    Toolbar { kiosk: sideToolbar.kiosk; shown: Theme.hasSideToolbar; iconsOnly: true }

    ScrollButton {
        visible: sideToolbar.canGoUp || sideToolbar.canGoDown
        direction: -1
        canGo: sideToolbar.canGoUp
        onPressed: sideToolbar.scroll(-1)
    }
    ScrollButton {
        visible: sideToolbar.canGoUp || sideToolbar.canGoDown
        direction: 1
        canGo: sideToolbar.canGoDown
        onPressed: sideToolbar.scroll(1)
    }
}
