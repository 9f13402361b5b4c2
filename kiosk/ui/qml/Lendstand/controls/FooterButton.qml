import QtQuick

Button {
    room: parent?.width ?? Theme.pageWidth
}
