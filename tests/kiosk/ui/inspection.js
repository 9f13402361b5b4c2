// Finds what is wrong with the screen that is up. Evaluates to a function of the window and the rules.
(function (window, rules) {
    const faults = [], texts = [], buttons = []
    const near = 1.5

    const isText = item => item.textFormat !== undefined
    const isButton = item => item.activate !== undefined
    const isScroller = item => item.flickableDirection !== undefined
    const isGround = item => !isText(item) && item.border !== undefined && item.color.a === 1

    function* ancestors(item) {
        for (let outer = item.parent; outer; outer = outer.parent)
            yield outer
    }

    function boxOf(item) {
        const width = isText(item) ? Math.max(item.width, item.contentWidth) : item.width
        const height = isText(item) ? Math.max(item.height, item.implicitHeight) : item.height
        const from = item.mapToItem(null, 0, 0), to = item.mapToItem(null, width, height)
        return { left: from.x, top: from.y, right: to.x, bottom: to.y }
    }

    function meet(a, b) {
        return {
            left: Math.max(a.left, b.left), right: Math.min(a.right, b.right),
            top: Math.max(a.top, b.top), bottom: Math.min(a.bottom, b.bottom)
        }
    }

    const hasArea = box => box.right - box.left > near && box.bottom - box.top > near
    const fitsAcross = (a, b) => a.left > b.left - near && a.right < b.right + near
    const fits = (a, b) => fitsAcross(a, b) && a.top > b.top - near && a.bottom < b.bottom + near

    function gather(item) {
        if (!item.visible)
            return
        if (isButton(item) || (isText(item) && item.text !== "")) {
            const outers = [...ancestors(item)], scrollers = outers.filter(isScroller), box = boxOf(item)
            const seen = scrollers.map(boxOf).reduce(meet, box)
            ;(isText(item) ? texts : buttons).push({ item, outers, scroller: scrollers[0], box, seen })
        }
        for (const child of item.children)
            gather(child)
    }

    // All that can be scrolled to.
    function reachOf(scroller) {
        if (!scroller)
            return { left: 0, top: 0, right: window.width, bottom: window.height }
        const from = scroller.contentItem.mapToItem(null, 0, scroller.originY)
        const to = scroller.contentItem.mapToItem(null, scroller.width, scroller.originY + scroller.contentHeight)
        return { left: from.x, top: from.y, right: to.x, bottom: to.y }
    }

    function luminance(colour) {
        const linear = c => c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4
        return 0.2126 * linear(colour.r) + 0.7152 * linear(colour.g) + 0.0722 * linear(colour.b)
    }

    function report(fault, thing) {
        faults.push(`${fault}: ${thing.item.text.slice(0, 40)}`)
    }

    function checkText(text) {
        const ground = text.outers.find(isGround)
        const [darker, lighter] = [ground.color, text.item.color].map(luminance).sort()
        const scrollsWithin = text.outers.includes(text.scroller)
            && text.outers.indexOf(text.scroller) < text.outers.indexOf(ground)
        if (text.item.truncated || text.item.contentWidth > text.item.width + near
                || !(scrollsWithin || fits(text.box, boxOf(ground))))
            report("cut off", text)
        // What is being typed may be one long word.
        if (text.item.spokenLength === undefined && text.item.lineCount > text.item.text.split(/[ \n\-\u3000-\u9fff]/).length)
            report("broken word", text)
        if ((lighter + 0.05) / (darker + 0.05) < rules.contrast)
            report("too faint", text)
        const isOnAKey = text.item.parent.face !== undefined
        if (text.item.font.pixelSize < 28 * (isOnAKey ? 1 : rules.textScale))
            report("too small to read", text)
    }

    function checkButton(button) {
        const side = Math.min(button.box.right - button.box.left, button.box.bottom - button.box.top)
        if (side < rules.target - 0.01)
            report("too small to touch", button)
        if (button.item.text.trim() === "")
            report("no name", button)
        if (rules.low && hasArea(button.seen) && button.seen.top < window.height / 2 - near)
            report("too high", button)
    }

    function overlap(a, b) {
        if (a.outers.includes(b.item) || b.outers.includes(a.item))
            return false
        return hasArea(a.scroller === b.scroller ? meet(a.box, b.box) : meet(a.seen, b.seen))
    }

    gather(window.contentItem)
    texts.forEach(checkText)
    buttons.forEach(checkButton)
    const things = [...texts, ...buttons]
    things.forEach((thing, at) => {
        if (!fits(thing.box, reachOf(thing.scroller)))
            report("out of reach", thing)
        for (const other of things.slice(at + 1).filter(other => overlap(thing, other)))
            report(`overlaps "${other.item.text.slice(0, 20)}"`, thing)
    })
    return { faults, words: things.map(thing => thing.item.text) }
})
