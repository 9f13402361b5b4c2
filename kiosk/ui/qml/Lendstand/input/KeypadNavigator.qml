// Moves the focus and presses buttons for a physical keypad, and gives the narrator the text to speak.
// It works from whatever is on the screen, so a new screen has keys and speech at once.
import QtQuick
import Lendstand

Item {
    id: navigator

    required property var kiosk
    required property Item scene
    required property Page page
    readonly property var view: kiosk.viewValues
    // The focus is shown, and kept somewhere useful, only once a key has asked for it.
    property bool navigating: false
    readonly property bool active: navigating || view.speech
    property Item current: null
    readonly property bool currentIsShown: current?.visible ?? false
    // Where the focus goes if its button vanishes, as Renew does.
    property Item currentRow: null

    readonly property var speechKeys: ({ 8: "volume:+", 2: "volume:-", 6: "rate:+", 4: "rate:-" })

    onPageChanged: Qt.callLater(updateFocus)
    onCurrentIsShownChanged: Qt.callLater(updateFocus)

    Connections {
        target: navigator.kiosk
        function onViewChanged() { Qt.callLater(navigator.updateFocus) }
    }

    Connections {
        target: navigator.kiosk.narrator
        function onWordsWanted() {
            navigator.updateFocus()
            navigator.kiosk.narrator.see(navigator.spokenTextsIn(navigator.scene), navigator.current ? navigator.spokenDescription(navigator.current) : "")
        }
    }

    function reset(): void {
        navigating = false
        updateFocus()
    }

    function handleKey(key: string): void {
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
                focusOn(withRole("default"))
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
        const button = (current ?? withRole("default")) as Pressable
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
        const back = withRole("back") as Pressable
        navigating = true
        if (back) {
            back.activate()
        } else {
            focusOn(withRole("exit") ?? focusablesIn(scene)[0])
            kiosk.narrator.notice()
        }
    }

    function move(key: string): void {
        const focusables = focusablesIn(scene)
        const index = focusables.indexOf(current)
        const forward = key === "down" || key === "next" || key === (Theme.mirrored && !(current instanceof Key) ? "left" : "right")
        const next = index < 0 ? initialFocus(focusables)
            : keyInNextRow(focusables, key) ?? focusables[(index + (forward ? 1 : focusables.length - 1)) % focusables.length]
        navigating = true
        focusOn(next)
        kiosk.narrator.notice()
    }

    function homeKey(): Item {
        return focusablesIn(scene).find(control => control.isHome) ?? null
    }

    // Up and Down go through every control in turn, but on the letters they go from row to row.
    // So they do on a PIN pad for a listener, who is not told which key has the focus.
    function keyInNextRow(focusables: var, key: string): Item {
        if (!(current instanceof Key) || (key !== "up" && key !== "down"))
            return null
        const rows = [...new Set(focusables.filter(control => control instanceof Key).map(control => control.parent))]
        const row = rows[rows.indexOf(current.parent) + (key === "down" ? 1 : -1)]
        const home = view.speech ? homeKey() : null
        if (home && key === "up" && current === withRole("default"))
            return home
        if ((rows.length < 5 && !home) || !row)
            return null
        const distance = control => Math.abs(control.x + control.width / 2 - current.x - current.width / 2)
        return focusables.filter(control => control.parent === row).sort((a, b) => distance(a) - distance(b))[0]
    }

    // Keeps the focus on a visible control while a keypad or speech is in use, and otherwise clears it.
    function updateFocus(): void {
        if (!active) {
            focusOn(null)
        } else if (!current?.visible || !focusablesIn(scene).includes(current)) {
            const focusables = focusablesIn(scene)
            focusOn(focusables.includes(currentRow) ? currentRow : initialFocus(focusables))
        }
    }

    function focusOn(item: Item): void {
        if (!item && !current)
            return
        current = item
        currentRow = null
        for (let outer = item; outer; outer = outer.parent)
            currentRow = currentRow ?? (outer as StatusCard)
        if (item) {
            item.forceActiveFocus()
            ScrollHelper.reveal(item)
        } else {
            forceActiveFocus()
        }
    }

    function initialFocus(focusables: var): Item {
        return withRole("default") ?? focusables.find(control => control.keypadRole !== "tool") ?? focusables[0] ?? null
    }

    function withRole(role: string): Item {
        return focusablesIn(scene).find(control => control.keypadRole === role) ?? null
    }

    // From the top down, and with the rows of a list in the order in which they stand.
    function visibleChildrenOf(item: Item): var {
        const children = Array.from(item.children).filter(child => child.visible)
        return item.parent instanceof ListView ? children.sort((a, b) => a.y - b.y) : children
    }

    function focusablesIn(item: Item): var {
        if (item instanceof Pressable)
            return [item]
        return [].concat(item instanceof StatusCard ? [item] : [], ...visibleChildrenOf(item).map(focusablesIn))
    }

    // What the narrator reads out for the screen. The rows of a list are spoken when they get the focus.
    function spokenTextsIn(item: Item): var {
        const label = item as Label
        if (label)
            return label.spoken && (view.speaksPrivate || !label.personal) ? [label.spoken] : []
        return item instanceof ListView ? [] : [].concat(...visibleChildrenOf(item).map(spokenTextsIn))
    }

    function spokenDescription(control: var): string {
        const saysAbout = control.about && (view.speaksPrivate || !control.aboutIsPersonal)
        return saysAbout ? `${control.spokenOnFocus}. ${control.about}` : control.spokenOnFocus
    }
}
