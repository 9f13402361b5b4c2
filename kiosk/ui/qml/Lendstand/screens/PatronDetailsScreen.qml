import QtQuick

AccountPage {
    showsCards: true
    headline: qsTr("Details")
    headlineSize: Theme.headingText
    underHeadline: ""
    drawing: "person"
    instruction: qsTr("Keep them up to date, so that we can reach you")
}
