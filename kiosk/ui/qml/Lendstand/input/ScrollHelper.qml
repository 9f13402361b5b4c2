// Functions that scroll a list or a page by a step, or until an item is in view.
pragma Singleton
import QtQuick

Timer {
    property Item itemToReveal: null

    // Long enough for the screen to be laid out again.
    interval: 60
    onTriggered: if (itemToReveal?.visible) reveal(itemToReveal)

    function revealSoon(item: Item): void {
        itemToReveal = item
        restart()
    }

    function reveal(item: Item): void {
        for (let outer = item.parent; outer; outer = outer.parent) {
            const view = outer as Flickable
            if (view) {
                const top = item.mapToItem(view, 0, 0).y
                by(view, Math.min(top, Math.max(0, top + item.height - view.height)))
            }
        }
    }

    function by(view: Flickable, distance: real): void {
        const end = view.originY + Math.max(0, view.contentHeight - view.height)
        view.cancelFlick()
        view.contentY = Math.max(view.originY, Math.min(end, view.contentY + distance))
    }

    function canGo(view: Flickable, direction: int): bool {
        const above = view.contentY - view.originY
        return (direction < 0 ? above : view.contentHeight - view.height - above) > 1
    }

    // Less than a whole view, so that no line is missed between two of them.
    function step(view: Flickable, direction: int): real {
        return direction * 0.7 * view.height
    }
}
