// The line above a list, which says how much of it needs the patron's attention.
import QtQuick
import QtQuick.Layouts
import Lendstand

Label {
    required property var view

    Layout.fillWidth: true
    Layout.bottomMargin: -10
    leftPadding: 4
    rightPadding: 4
    text: view.listSummary
    size: Theme.smallText
    strong: view.listNeedsAttention
    color: view.listNeedsAttention ? Theme.attention : Theme.softInk
    // A listener hears each result instead.
    spoken: ""
}
