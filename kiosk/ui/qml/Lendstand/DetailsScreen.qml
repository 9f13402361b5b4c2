import QtQuick

AccountPage {
    showsCards: true
    headline: qsTr("Details")
    headlineSize: Theme.titleText
    underHeadline: ""
    drawing: "person"
    instruction: qsTr("Keep them up to date, so that we can reach you")
}
