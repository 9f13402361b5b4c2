// Asks whether the patron wants a receipt, and whether on paper, on the screen or by e-mail.
pragma Translator: "ReceiptScreen"
import QtQuick
import QtQuick.Layouts
import Lendstand

Page {
    id: page

    // Where Finish was, there is nothing: a double tap on it chooses nothing here.
    footer: FooterButton {
        text: qsTr("Back to my items")
        icon: "back"
        keypadRole: "back"
        onPressed: page.kiosk.press("back")
    }

    Title {
        Layout.fillWidth: true
        Layout.topMargin: Theme.hasSideToolbar ? 0 : page.portrait ? 80 : 24
        room: Theme.pageWidth
        text: qsTr("Would you like a receipt?")
        size: Theme.titleText
    }

    VisitSummary {
        Layout.fillWidth: true
        achievements: page.view.achievements
        shortfalls: page.view.shortfalls
    }

    Banner { text: page.view.notice; tone: page.view.noticeTone }
    UnfinishedItemsBanner { view: page.view }

    TileGrid {
        Tile {
            visible: !page.view.canPrint
            text: qsTr("Show receipt")
            hint: qsTr("On the screen")
            icon: "receipt"
            onPressed: page.kiosk.press("show_receipt")
        }
        Tile {
            visible: page.view.canPrint
            text: qsTr("Print receipt")
            hint: qsTr("Your items and their due dates")
            icon: "receipt"
            fill: Theme.accent
            onPressed: page.kiosk.press("print_receipt")
        }
        Tile {
            visible: page.view.mailTo !== ""
            text: qsTr("E-mail receipt")
            hint: page.view.mailTo
            aboutIsPersonal: true
            icon: "mail"
            onPressed: page.kiosk.press("mail_receipt")
        }
        Tile {
            text: qsTr("No receipt")
            hint: qsTr("Save the paper")
            icon: "leaf"
            onPressed: page.kiosk.press("no_receipt")
        }
    }
}
