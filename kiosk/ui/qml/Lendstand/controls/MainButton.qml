// The large green button in a page's footer, such as Finish, that takes the patron onward.
import QtQuick
import Lendstand

Button {
    // The page whose footer it is in.
    required property Page host

    large: true
    fill: Theme.good
    room: host.sideways || (Theme.singleColumn && host.portrait) ? host.buttonRoom : 0.42 * host.buttonRoom
}
