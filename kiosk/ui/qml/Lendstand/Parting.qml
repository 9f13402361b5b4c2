import QtQuick

// What the patron must not leave without knowing.
Banner {
    required property var view

    text: view.inDoubt ? qsTr("We could not confirm everything. Please see staff before you go.")
        : view.securityTrouble ? qsTr("Some items need a member of staff. Please see staff before you go.")
        : view.leaveWithStaff ? qsTr("Some items did not go through. Please leave them with staff.")
        : view.renewalsStopped ? qsTr("Renewing was stopped. The other loans keep their due dates.")
        : ""
}
