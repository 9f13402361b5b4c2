// The account's tab of the patron's own details.
pragma Translator: "DetailsScreen"
import QtQuick
import Lendstand

AccountPage {
    showsCards: true
    headline: qsTr("Details")
    headlineSize: Theme.headingText
    underHeadline: ""
    drawing: "person"
    instruction: qsTr("Keep them up to date, so that we can reach you")
}
