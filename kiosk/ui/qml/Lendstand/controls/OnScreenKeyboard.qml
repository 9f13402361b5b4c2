// The on-screen keyboard: a number pad, or pages of letters and signs.
pragma Translator: "Keypad"
pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import Lendstand

ColumnLayout {
    id: keyboard

    required property var kiosk
    required property string submitText
    required property bool letters
    property bool capitals: false
    property bool decimal: false
    // Saying which key has the focus would give a PIN away.
    property bool secret: false
    property int pageNumber: 0

    readonly property var pages: kiosk.viewValues.keyboard
    readonly property var nextPage: pages[(pageNumber + 1) % pages.length]
    readonly property list<string> keyRows: letters ? pages[pageNumber % pages.length].rows : ["123", "456", "789"]

    spacing: letters ? 10 : Theme.shortOfHeight ? 10 : 16
    // Keys lie the same way in every language.
    LayoutMirroring.enabled: false
    LayoutMirroring.childrenInherit: true

    function startWith(forNames: bool): void {
        pageNumber = forNames ? pages.findIndex(page => page.for_names) : 0
    }

    // By their numbers, so that a change of case does not rebuild the key that has the focus.
    Repeater {
        model: keyboard.keyRows.length

        RowLayout {
            id: keyRow
            required property int index
            readonly property string keys: keyboard.keyRows[index] ?? ""

            spacing: keyboard.spacing

            Repeater {
                model: keyRow.keys.length

                CharacterKey {
                    required property int index
                    readonly property string small: keyRow.keys[index] ?? ""
                    readonly property string capital: "ßµ".includes(small) ? small : small.toUpperCase()

                    text: keyboard.capitals ? capital : small
                }
            }
        }
    }

    RowLayout {
        spacing: keyboard.spacing

        Key {
            visible: keyboard.letters
            text: qsTr("Capitals")
            icon: "shift"
            checkable: true
            checked: keyboard.capitals
            onPressed: keyboard.capitals = !keyboard.capitals
        }
        Key {
            visible: keyboard.letters
            text: keyboard.nextPage.name
            face: keyboard.nextPage.sample
            onPressed: keyboard.pageNumber += 1
        }
        Key {
            visible: keyboard.letters
            text: qsTr("Space")
            icon: "space"
            onPressed: keyboard.kiosk.press("key", " ")
        }
        Key {
            text: qsTr("Delete")
            icon: "erase"
            onPressed: keyboard.kiosk.press("erase")
        }
        CharacterKey { visible: !keyboard.letters; text: "0" }
        CharacterKey { visible: keyboard.decimal; text: "." }
        Key {
            text: keyboard.submitText
            standIn: "check"
            keypadRole: "default"
            fill: Theme.good
            onPressed: keyboard.kiosk.press("submit")
        }
    }

    component CharacterKey: Key {
        spokenOnFocus: !keyboard.secret ? text : isHome ? qsTr("The middle key") : keyboard.letters ? qsTr("A key") : ""
        byFeel: keyboard.secret && !keyboard.letters
        isHome: byFeel && text === "5"
        onPressed: keyboard.kiosk.press("key", text)
    }
}
