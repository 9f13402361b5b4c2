// The account's tab of holds.
import QtQuick
import Lendstand

AccountPage {
    showsCards: true
    headline: loaded ? view.holdsReady : "–"
    underHeadline: qsTr("ready to collect")
    nothingDrawing: "bookmark"
    nothingHeading: qsTr("You have no holds")
    takesScans: view.mayReserve
    drawing: view.mayReserve ? "scan-item" : ""
    instruction: view.mayReserve ? qsTr("Scan an item to place a hold on it") : ""
}
