// Lets the patron type one field of a form, such as their name or e-mail address.
pragma Translator: "FieldScreen"
import QtQuick
import Lendstand

EntryPage {
    readonly property var field: view.field
    readonly property string fieldId: field.id
    readonly property bool startsAWord: field.proper && /(^|[ -])$/.test(field.text)

    heading: field.name
    subheading: field.form
    instruction: field.hint
    entered: field.text
    length: field.length
    secret: field.secret
    placeholder: field.name
    problem: field.flaw
    submitText: qsTr("OK")
    cancelText: qsTr("Back")

    onFieldIdChanged: chooseKeys()
    onStartsAWordChanged: chooseCapitals()
    Component.onCompleted: chooseKeys()

    function chooseKeys(): void {
        letters = field.letters
        pad.startWith(field.proper && field.id !== "postal_code")
        chooseCapitals()
    }

    function chooseCapitals(): void {
        capitals = startsAWord || field.id === "postal_code"
    }
}
