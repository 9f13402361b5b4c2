pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts

// The on-screen keyboard: a number pad, or letters and signs.
ColumnLayout {
    id: pad

    required property var kiosk
    required property string submitText
    required property bool letters
    property bool capitals: false
    property bool decimal: false
    property bool signs: false

    readonly property list<string> letterRows: ["1234567890", "qwertyuiop", "asdfghjkl-", "zxcvbnm.@_"]
    readonly property list<string> signRows: ["!\"#$%&'(", ")*+,/:;<", "=>?[\\]^`", "{}~€£§°µ"]
    readonly property list<string> keyRows: !letters ? ["123", "456", "789"] : signs ? signRows : letterRows

    spacing: letters ? 10 : 16

    Repeater {
        model: pad.keyRows

        RowLayout {
            id: keyRow
            required property string modelData
            spacing: pad.spacing

            Repeater {
                model: (pad.capitals && !pad.signs ? keyRow.modelData.toUpperCase() : keyRow.modelData).split("")

                Key {
                    required property string modelData
                    text: modelData
                    onPressed: pad.kiosk.press("key", modelData)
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
            fill: pad.capitals ? Theme.brand : Theme.card
            Accessible.checkable: true
            Accessible.checked: pad.capitals
            onPressed: pad.capitals = !pad.capitals
        }
        Key {
            visible: pad.letters
            text: pad.signs ? qsTr("Letters") : qsTr("Signs")
            onPressed: pad.signs = !pad.signs
        }
        Key {
            visible: pad.letters
            text: qsTr("Space")
            onPressed: pad.kiosk.press("key", " ")
        }
        Key {
            text: qsTr("Delete")
            icon: "erase"
            onPressed: pad.kiosk.press("erase")
        }
        Key {
            visible: !pad.letters
            text: "0"
            onPressed: pad.kiosk.press("key", "0")
        }
        Key {
            visible: pad.decimal
            text: "."
            onPressed: pad.kiosk.press("key", ".")
        }
        Key {
            text: pad.submitText
            fill: Theme.good
            onPressed: pad.kiosk.press("submit")
        }
    }
}
