// The heading at the top of a side panel, with an optional line beneath.
import QtQuick
import Lendstand

Column {
    id: heading

    required property string text
    property string detail: ""
    property bool detailIsPersonal: false

    width: parent.width
    spacing: 14

    Title {
        room: heading.width
        text: heading.text
        Accessible.role: Accessible.Heading
        color: Theme.panelInk
    }
    Label {
        width: parent.width
        text: heading.detail
        personal: heading.detailIsPersonal
        color: Theme.panelInk
    }
}
