import QtQuick

// The one that takes the patron onward.
Button {
    required property Page host

    large: true
    fill: Theme.good
    room: host.sideways || (Theme.stacked && host.portrait) ? host.buttonRoom : 0.42 * host.buttonRoom
}
