// The account's tab of current loans, with Renew and Renew all.
pragma Translator: "AccountScreen"
import QtQuick
import Lendstand

AccountPage {
    id: page

    readonly property string topKey: list.topRow?.entry.key ?? ""

    headline: loaded || !empty ? view.count : "–"
    achievements: view.achievements
    nothingDrawing: "book"
    nothingHeading: qsTr("You have nothing on loan")
    instruction: view.balance
    onTopKeyChanged: if (topKey) kiosk.press("scrolled", topKey)

    panelAction: Button {
        visible: page.view.mayRenewAll
        text: qsTr("Renew all")
        icon: "renew"
        large: true
        room: page.actionRoom
        onPressed: page.kiosk.press("renew_all")
    }
}
