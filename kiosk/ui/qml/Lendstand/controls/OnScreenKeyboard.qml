pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts

// The on-screen keyboard: a number pad, or pages of letters and signs.
ColumnLayout {
    id: pad

    required property var kiosk
    required property string submitText
    required property bool letters
    property bool capitals: false
    property bool decimal: false
    // Saying which key has the focus would give a PIN away.
    property bool secret: false
    property int pageNumber: 0

    readonly property var pages: kiosk.view.keyboard
    readonly property var nextPage: pages[(pageNumber + 1) % pages.length]
    readonly property list<string> keyRows: letters ? pages[pageNumber % pages.length].rows : ["123", "456", "789"]

    spacing: letters ? 10 : Theme.cramped ? 10 : 16
    // Keys lie the same way in every language.
    LayoutMirroring.enabled: false
    LayoutMirroring.childrenInherit: true

    function startWith(forNames: bool): void {
        pageNumber = forNames ? pages.findIndex(page => page.for_names) : 0
    }

    // By their numbers, so that a change of case does not rebuild the key that has the focus.
    Repeater {
        model: pad.keyRows.length

        RowLayout {
            id: keyRow
            required property int index
            readonly property string keys: pad.keyRows[index] ?? ""

            spacing: pad.spacing

            Repeater {
                model: keyRow.keys.length

                CharacterKey {
                    required property int index
                    readonly property string small: keyRow.keys[index] ?? ""
                    readonly property string capital: "ßµ".includes(small) ? small : small.toUpperCase()

                    text: pad.capitals ? capital : small
                }
            }
        }
    }

    RowLayout {
        spacing: pad.spacing

        Key {
            visible: pad.letters
            text: qsTr("Capitals")
            icon: "shift"
            checkable: true
            checked: pad.capitals
            onPressed: pad.capitals = !pad.capitals
        }
        Key {
            visible: pad.letters
            text: pad.nextPage.name
            face: pad.nextPage.sample
            onPressed: pad.pageNumber += 1
        }
        Key {
            visible: pad.letters
            text: qsTr("Space")
            icon: "space"
            onPressed: pad.kiosk.press("key", " ")
        }
        Key {
            text: qsTr("Delete")
            icon: "erase"
            onPressed: pad.kiosk.press("erase")
        }
        CharacterKey { visible: !pad.letters; text: "0" }
        CharacterKey { visible: pad.decimal; text: "." }
        Key {
            text: pad.submitText
            standIn: "check"
            part: "default"
            fill: Theme.good
            onPressed: pad.kiosk.press("submit")
        }
    }

    component CharacterKey: Key {
        spokenOnFocus: !pad.secret ? text : isHome ? qsTr("The middle key") : pad.letters ? qsTr("A key") : ""
        byFeel: pad.secret && !pad.letters
        isHome: byFeel && text === "5"
        onPressed: pad.kiosk.press("key", text)
    }
}
