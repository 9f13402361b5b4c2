import QtQuick

EntryPage {
    id: page

    readonly property var field: view.field
    readonly property string fieldId: field.id
    readonly property bool startsAWord: field.proper && /(^|[ -])$/.test(field.text)

    heading: field.name
    subheading: field.form
    instruction: field.hint
    entered: field.text
    enteredSize: field.secret ? 84 : Theme.largeText
    spokenEntry: field.secret ? qsTr("%n character(s) entered", "", field.length) : field.text
    placeholder: field.name
    problem: field.flaw
    submitText: qsTr("OK")
    cancelText: qsTr("Back")

    onFieldIdChanged: chooseKeys()
    onStartsAWordChanged: chooseCapitals()
    Component.onCompleted: chooseKeys()

    function chooseKeys(): void {
        letters = field.letters
        chooseCapitals()
    }

    function chooseCapitals(): void {
        capitals = startsAWord || field.id === "postal_code"
    }
}
