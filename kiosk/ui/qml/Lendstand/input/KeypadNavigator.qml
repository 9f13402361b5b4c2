import QtQuick

// Works the screen for someone with a keypad, and tells the narrator what is on it.
Item {
    id: guide

    required property var kiosk
    required property Item scene
    required property Page page
    readonly property var view: kiosk.view
    // The focus is shown, and kept somewhere useful, only once a key has asked for it.
    property bool navigating: false
    readonly property bool active: navigating || view.speech
    property Item current: null
    readonly property bool currentIsShown: current?.visible ?? false
    // Where the focus goes if its button vanishes, as Renew does.
    property Item currentRow: null

    readonly property var speechKeys: ({ 8: "volume:+", 2: "volume:-", 6: "rate:+", 4: "rate:-" })

    onPageChanged: Qt.callLater(settle)
    onViewChanged: Qt.callLater(settle)
    onCurrentIsShownChanged: Qt.callLater(settle)

    Connections {
        target: guide.kiosk.narrator
        function onWordsWanted() {
            guide.settle()
            guide.kiosk.narrator.see(guide.wordsIn(guide.scene), guide.current ? guide.describe(guide.current) : "")
        }
    }

    function rest(): void {
        navigating = false
        settle()
    }

    function take(key: string): void {
        if (key.length === 1 || key === "erase")
            type(key)
        else if (key === "speak")
            speak()
        else if (key === "enter")
            enter()
        else if (key === "escape")
            goBack()
        else
            move(key)
    }

    function type(key: string): void {
        if (page.takesTyping) {
            kiosk.narrator.stop()
            kiosk.press(key === "erase" ? "erase" : "key", key === "erase" ? "" : key)
            if (active)
                focusOn(withPart("default"))
        } else if (key === "5") {
            speak()
        } else if (view.speech && key === "0") {
            kiosk.narrator.pause()
        } else if (view.speech && key === "9") {
            kiosk.press("prefer", `speaks_private:${view.speaksPrivate ? "off" : "on"}`)
        } else if (view.speech && key in speechKeys) {
            kiosk.press("prefer", speechKeys[key])
        }
    }

    function speak(): void {
        if (view.speech)
            kiosk.narrator.repeat()
        else if (view.offersSpeech)
            kiosk.press("prefer", "speech:on")
    }

    function enter(): void {
        const button = (current ?? withPart("default")) as Pressable
        if (button) {
            kiosk.narrator.stop()
            button.activate()
            if (view.speech && (button as Key)?.byFeel)
                focusOn(homeKey())
            if (current && current.visible && page.takesTyping)
                kiosk.narrator.notice()
        } else if (!current) {
            move("next")
        }
    }

    function goBack(): void {
        const back = withPart("back") as Pressable
        navigating = true
        if (back) {
            back.activate()
        } else {
            focusOn(withPart("exit") ?? stopsIn(scene)[0])
            kiosk.narrator.notice()
        }
    }

    function move(key: string): void {
        const stops = stopsIn(scene)
        const at = stops.indexOf(current)
        const forward = key === "down" || key === "next" || key === (Theme.mirrored && !(current instanceof Key) ? "left" : "right")
        const next = at < 0 ? firstOf(stops)
            : acrossKeys(stops, key) ?? stops[(at + (forward ? 1 : stops.length - 1)) % stops.length]
        navigating = true
        focusOn(next)
        kiosk.narrator.notice()
    }

    function homeKey(): Item {
        return stopsIn(scene).find(stop => stop.isHome) ?? null
    }

    // Up and Down go through every control in turn, but on the letters they go from row to row.
    // So they do on a PIN pad for a listener, who is not told which key has the focus.
    function acrossKeys(stops: var, key: string): Item {
        if (!(current instanceof Key) || (key !== "up" && key !== "down"))
            return null
        const rows = [...new Set(stops.filter(stop => stop instanceof Key).map(stop => stop.parent))]
        const row = rows[rows.indexOf(current.parent) + (key === "down" ? 1 : -1)]
        const home = view.speech ? homeKey() : null
        if (home && key === "up" && current === withPart("default"))
            return home
        if ((rows.length < 5 && !home) || !row)
            return null
        const distance = stop => Math.abs(stop.x + stop.width / 2 - current.x - current.width / 2)
        return stops.filter(stop => stop.parent === row).sort((a, b) => distance(a) - distance(b))[0]
    }

    function settle(): void {
        if (!active) {
            focusOn(null)
        } else if (!current?.visible || !stopsIn(scene).includes(current)) {
            const stops = stopsIn(scene)
            focusOn(stops.includes(currentRow) ? currentRow : firstOf(stops))
        }
    }

    function focusOn(item: Item): void {
        if (!item && !current)
            return
        current = item
        currentRow = null
        for (let outer = item; outer; outer = outer.parent)
            currentRow = currentRow ?? (outer as ToneCard)
        if (item) {
            item.forceActiveFocus()
            Scrolling.reveal(item)
        } else {
            forceActiveFocus()
        }
    }

    function firstOf(stops: var): Item {
        return withPart("default") ?? stops.find(stop => stop.part !== "tool") ?? stops[0] ?? null
    }

    function withPart(part: string): Item {
        return stopsIn(scene).find(stop => stop.part === part) ?? null
    }

    // From the top down, and with the rows of a list in the order in which they stand.
    function shownIn(item: Item): var {
        const children = Array.from(item.children).filter(child => child.visible)
        return item.parent instanceof ListView ? children.sort((a, b) => a.y - b.y) : children
    }

    function stopsIn(item: Item): var {
        if (item instanceof Pressable)
            return [item]
        return [].concat(item instanceof ToneCard ? [item] : [], ...shownIn(item).map(stopsIn))
    }

    function wordsIn(item: Item): var {
        const label = item as Label
        if (label)
            return label.spoken && (view.speaksPrivate || !label.personal) ? [label.spoken] : []
        return item instanceof ListView ? [] : [].concat(...shownIn(item).map(wordsIn))
    }

    function describe(stop: var): string {
        const told = stop.about && (view.speaksPrivate || !stop.aboutIsPersonal)
        return told ? `${stop.spokenOnFocus}. ${stop.about}` : stop.spokenOnFocus
    }
}
