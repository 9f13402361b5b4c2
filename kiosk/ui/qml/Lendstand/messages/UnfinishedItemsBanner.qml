// Warns a patron who is leaving of items that failed, are in doubt, need staff or were not renewed.
import QtQuick
import Lendstand

Banner {
    required property var view

    // "Parting" is the context in released translations. Qt ignores pragma Translator
    // in a file where no property is bound to a bare phrase.
    text: view.inDoubt ? qsTranslate("Parting", "We could not confirm everything. Please see staff before you go.")
        : view.securityTrouble ? qsTranslate("Parting", "Some items need a member of staff. Please see staff before you go.")
        : view.leaveWithStaff ? qsTranslate("Parting", "Some items did not go through. Please leave them with staff.")
        : view.renewalsStopped ? qsTranslate("Parting", "Renewing was stopped. The other loans keep their due dates.")
        : ""
}
