// A button in a page's footer, which is never wider than the footer.
import QtQuick
import Lendstand

Button {
    room: parent?.width ?? Theme.pageWidth
}
