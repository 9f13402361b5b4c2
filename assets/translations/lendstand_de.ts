<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>Account</name>
    <message>
        <source>Loans</source>
        <translation>Medien</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Vormerkungen</translation>
    </message>
    <message>
        <source>Fees</source>
        <translation>Gebühren</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Daten</translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) ready to collect.</source>
        <translation>
            <numerusform>%n Vormerkung ist abholbereit.</numerusform>
            <numerusform>%n Vormerkungen sind abholbereit.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) overdue.</source>
        <translation>
            <numerusform>%n Medium ist überfällig.</numerusform>
            <numerusform>%n Medien sind überfällig.</numerusform>
        </translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Ändern</translation>
    </message>
    <message>
        <source>Cancel hold</source>
        <translation>Stornieren</translation>
    </message>
    <message>
        <source>Ready to collect at {place}.</source>
        <translation>Abholbereit. Abholort: {place}.</translation>
    </message>
    <message>
        <source>Ready to collect.</source>
        <translation>Abholbereit.</translation>
    </message>
    <message>
        <source>We will keep it until {date}.</source>
        <translation>Es liegt bis {date} für Sie bereit.</translation>
    </message>
    <message>
        <source>Reserved. Staff can tell you whether it has arrived.</source>
        <translation>Vorgemerkt. Das Personal sagt Ihnen, ob es schon da ist.</translation>
    </message>
    <message>
        <source>Still waiting.</source>
        <translation>Noch nicht verfügbar.</translation>
    </message>
    <message>
        <source>Expected {date}.</source>
        <translation>Voraussichtlich verfügbar: {date}.</translation>
    </message>
    <message>
        <source>Wanted until {date}.</source>
        <translation>Gewünscht bis {date}.</translation>
    </message>
    <message>
        <source>You will collect it at {place}.</source>
        <translation>Ihr Abholort: {place}.</translation>
    </message>
    <message>
        <source>You are number {position} of {length} in the queue.</source>
        <translation>Sie sind auf Platz {position} von {length} der Warteliste.</translation>
    </message>
    <message>
        <source>You are number {position} in the queue.</source>
        <translation>Sie sind auf Platz {position} der Warteliste.</translation>
    </message>
    <message>
        <source>Pay this one</source>
        <translation>Bezahlen</translation>
    </message>
    <message>
        <source>Damage</source>
        <translation>Beschädigung</translation>
    </message>
    <message>
        <source>Late return</source>
        <translation>Verspätete Rückgabe</translation>
    </message>
    <message>
        <source>Rental</source>
        <translation>Leihgebühr</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>Ersatz</translation>
    </message>
    <message>
        <source>Hold fee</source>
        <translation>Vormerkgebühr</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>Gebühr</translation>
    </message>
    <message>
        <source>Top up</source>
        <translation>Aufladen</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>Ihr Guthabenkonto</translation>
    </message>
    <message>
        <source>Contact details</source>
        <translation>Kontaktdaten</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>Ihre PIN</translation>
    </message>
    <message>
        <source>Your language</source>
        <translation>Ihre Sprache</translation>
    </message>
    <message>
        <source>Get a library card</source>
        <translation>Ausweis beantragen</translation>
    </message>
    <message>
        <source>No e-mail address yet</source>
        <translation>Noch keine E-Mail-Adresse</translation>
    </message>
    <message>
        <source>Keep it to yourself</source>
        <translation>Bitte geheim halten</translation>
    </message>
</context>
<context>
    <name>AccountPage</name>
    <message>
        <source>This could not be shown</source>
        <translation>Anzeige nicht möglich</translation>
    </message>
    <message>
        <source>Looking it up…</source>
        <translation>Wird abgerufen…</translation>
    </message>
    <message>
        <source>The library system is not answering.</source>
        <translation>Das Bibliothekssystem antwortet nicht.</translation>
    </message>
    <message>
        <source>This list may be incomplete or out of date.</source>
        <translation>Diese Liste ist eventuell unvollständig oder veraltet.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Wiederholen</translation>
    </message>
</context>
<context>
    <name>AccountScreen</name>
    <message>
        <source>You have nothing on loan</source>
        <translation>Sie haben nichts ausgeliehen</translation>
    </message>
    <message>
        <source>Renew all</source>
        <translation>Alle verlängern</translation>
    </message>
</context>
<context>
    <name>Advice</name>
    <message>
        <source>There are fees to pay first. You can pay them here.</source>
        <translation>Es sind zuerst Gebühren zu zahlen. Sie können hier bezahlen.</translation>
    </message>
    <message>
        <source>There are fees to pay first. Please see staff.</source>
        <translation>Es sind zuerst Gebühren zu zahlen. Bitte wenden Sie sich ans Personal.</translation>
    </message>
    <message>
        <source>Your card has expired. Staff can renew it.</source>
        <translation>Ihr Ausweis ist abgelaufen. Das Personal kann ihn verlängern.</translation>
    </message>
    <message>
        <source>This card was reported lost. Please see staff.</source>
        <translation>Dieser Ausweis ist als verloren gemeldet. Bitte wenden Sie sich ans Personal.</translation>
    </message>
    <message>
        <source>We need your current address. Please see staff.</source>
        <translation>Wir brauchen Ihre aktuelle Adresse. Bitte wenden Sie sich ans Personal.</translation>
    </message>
    <message>
        <source>Please return your overdue items first.</source>
        <translation>Bitte geben Sie zuerst Ihre überfälligen Medien zurück.</translation>
    </message>
    <message>
        <source>You have reached your loan limit. Please return something first.</source>
        <translation>Ihr Ausleihlimit ist erreicht. Bitte geben Sie zuerst etwas zurück.</translation>
    </message>
    <message>
        <source>There is a block on your card. Please see staff.</source>
        <translation>Ihr Ausweis ist gesperrt. Bitte wenden Sie sich ans Personal.</translation>
    </message>
    <message>
        <source>We do not recognise this barcode. Please take it to staff.</source>
        <translation>Dieser Barcode ist unbekannt. Bitte bringen Sie das Medium zum Personal.</translation>
    </message>
    <message>
        <source>This cannot be returned here. Please hand it to staff.</source>
        <translation>Die Rückgabe ist hier nicht möglich. Bitte beim Personal abgeben.</translation>
    </message>
    <message>
        <source>Reserved for someone else. Please hand it to staff.</source>
        <translation>Für eine andere Person vorgemerkt. Bitte beim Personal abgeben.</translation>
    </message>
    <message>
        <source>Still on loan to someone else. Please take it to staff.</source>
        <translation>Noch an eine andere Person verliehen. Bitte zum Personal bringen.</translation>
    </message>
    <message>
        <source>For use in the library only. You can read it here.</source>
        <translation>Nur zur Nutzung in der Bibliothek. Sie können es hier lesen.</translation>
    </message>
    <message>
        <source>This item has an age limit. Please ask staff.</source>
        <translation>Dieses Medium hat eine Altersbeschränkung. Bitte fragen Sie das Personal.</translation>
    </message>
    <message>
        <source>You already have this on loan.</source>
        <translation>Sie haben es bereits ausgeliehen.</translation>
    </message>
    <message>
        <source>You already have this, and it cannot be renewed now.</source>
        <translation>Sie haben es bereits ausgeliehen. Es ist zurzeit nicht verlängerbar.</translation>
    </message>
    <message>
        <source>This cannot be borrowed here. Please ask staff.</source>
        <translation>Die Ausleihe ist hier nicht möglich. Bitte fragen Sie das Personal.</translation>
    </message>
    <message>
        <source>Someone else is waiting for it. Please bring it back.</source>
        <translation>Jemand wartet darauf. Bitte bringen Sie es zurück.</translation>
    </message>
    <message>
        <source>The library has asked for it back. Please return it.</source>
        <translation>Die Bibliothek hat es zurückgefordert. Bitte geben Sie es zurück.</translation>
    </message>
    <message>
        <source>It cannot be renewed again. Please bring it back.</source>
        <translation>Es ist nicht noch einmal verlängerbar. Bitte bringen Sie es zurück.</translation>
    </message>
    <message>
        <source>It is too early. Try again nearer the due date.</source>
        <translation>Es ist noch zu früh. Versuchen Sie es kurz vor Ende der Leihfrist.</translation>
    </message>
    <message>
        <source>It is no longer on loan to you.</source>
        <translation>Es ist nicht mehr an Sie verliehen.</translation>
    </message>
    <message>
        <source>This cannot be renewed here. Please ask staff.</source>
        <translation>Die Verlängerung ist hier nicht möglich. Bitte fragen Sie das Personal.</translation>
    </message>
</context>
<context>
    <name>BarcodeScreen</name>
    <message>
        <source>Type its number</source>
        <translation>Mediennummer eingeben</translation>
    </message>
    <message>
        <source>It is on the library’s label. Lay the item under the scanner before you touch OK</source>
        <translation>Sie steht auf dem Bibliotheksetikett. Medium unter den Scanner legen, dann „OK“ tippen</translation>
    </message>
    <message>
        <source>It is under the barcode on the library’s label</source>
        <translation>Sie steht unter dem Barcode auf dem Bibliotheksetikett</translation>
    </message>
    <message>
        <source>Item number</source>
        <translation>Mediennummer</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
</context>
<context>
    <name>BorrowScreen</name>
    <message>
        <source>You cannot borrow at the moment</source>
        <translation>Sie können zurzeit nichts ausleihen</translation>
    </message>
    <message>
        <source>Put your items on the pad</source>
        <translation>Legen Sie Ihre Medien auf die Ablage</translation>
    </message>
    <message>
        <source>Scan your first item</source>
        <translation>Scannen Sie Ihr erstes Medium</translation>
    </message>
    <message>
        <source>You can still return items and see your loans.</source>
        <translation>Sie können weiterhin Medien zurückgeben und Ihre Ausleihen ansehen.</translation>
    </message>
    <message>
        <source>You can still return items.</source>
        <translation>Sie können weiterhin Medien zurückgeben.</translation>
    </message>
    <message>
        <source>You can still see your loans.</source>
        <translation>Sie können weiterhin Ihre Ausleihen ansehen.</translation>
    </message>
    <message>
        <source>Leave them there until each has its tick. You can also scan barcodes.</source>
        <translation>Bitte liegen lassen, bis jedes ein Häkchen hat. Sie können auch Barcodes scannen.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner until it has its tick.</source>
        <translation>Halten Sie den Barcode der Bibliothek unter den Scanner, bis das Häkchen erscheint.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner.</source>
        <translation>Halten Sie den Barcode der Bibliothek unter den Scanner.</translation>
    </message>
    <message>
        <source>Pay fees</source>
        <translation>Gebühren zahlen</translation>
    </message>
</context>
<context>
    <name>CardScreen</name>
    <message>
        <source>Type your card number</source>
        <translation>Ausweisnummer eingeben</translation>
    </message>
    <message>
        <source>Scan your library card</source>
        <translation>Scannen Sie Ihren Ausweis</translation>
    </message>
    <message>
        <source>It is printed under the barcode on your card</source>
        <translation>Sie steht unter dem Barcode auf Ihrem Ausweis</translation>
    </message>
    <message>
        <source>No card with you? Staff at the desk can help</source>
        <translation>Keinen Ausweis dabei? An der Theke helfen wir Ihnen</translation>
    </message>
    <message>
        <source>Card number</source>
        <translation>Ausweisnummer</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Checking your card…</source>
        <translation>Ihr Ausweis wird geprüft…</translation>
    </message>
    <message>
        <source>Hold it on the card reader, or under the scanner</source>
        <translation>Halten Sie ihn an den Ausweisleser oder unter den Scanner</translation>
    </message>
    <message>
        <source>Hold its barcode under the scanner</source>
        <translation>Halten Sie den Barcode unter den Scanner</translation>
    </message>
    <message>
        <source>Type the number instead</source>
        <translation>Nummer eintippen</translation>
    </message>
</context>
<context>
    <name>Closure</name>
    <message>
        <source>The library system is not answering.</source>
        <translation>Das Bibliothekssystem antwortet nicht.</translation>
    </message>
    <message>
        <source>Staff have closed this kiosk.</source>
        <translation>Das Personal hat diesen Automaten geschlossen.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its disk is full.</source>
        <translation>Dieser Automat kann nichts speichern: Der Datenträger ist voll.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal is damaged.</source>
        <translation>Dieser Automat kann nichts speichern: Das Journal ist beschädigt.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: the key to its journal is missing.</source>
        <translation>Dieser Automat kann nichts speichern: Der Schlüssel zum Journal fehlt.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal cannot be written.</source>
        <translation>Dieser Automat kann nichts speichern: Das Journal ist nicht beschreibbar.</translation>
    </message>
</context>
<context>
    <name>Dates</name>
    <message>
        <source>today</source>
        <translation>heute</translation>
    </message>
    <message>
        <source>tomorrow</source>
        <translation>morgen</translation>
    </message>
    <message>
        <source>{day} at {time}</source>
        <translation>{day} um {time}</translation>
    </message>
</context>
<context>
    <name>DetailsScreen</name>
    <message>
        <source>Details</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Keep them up to date, so that we can reach you</source>
        <translation>Halten Sie Ihre Daten aktuell, damit wir Sie erreichen können</translation>
    </message>
</context>
<context>
    <name>Dialog</name>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Einen Moment…</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>The library system is not answering, and nothing was changed. Try again, or ask staff.</source>
        <translation>Das Bibliothekssystem antwortet nicht. Es wurde nichts geändert. Versuchen Sie es erneut oder fragen Sie das Personal.</translation>
    </message>
</context>
<context>
    <name>EntryPage</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Numbers only</source>
        <translation>Nur Ziffern</translation>
    </message>
    <message>
        <source>Use letters</source>
        <translation>Buchstaben</translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) entered</source>
        <translation>
            <numerusform>%n Zeichen eingegeben</numerusform>
            <numerusform>%n Zeichen eingegeben</numerusform>
        </translation>
    </message>
    <message>
        <source>If you have no number keys, press Up for the middle key of a telephone pad. Move from there to each digit, in silence, and press Enter. OK is at the bottom right.</source>
        <translation>Ohne Zifferntasten kommen Sie mit Pfeil nach oben zur mittleren Taste einer Telefontastatur. Gehen Sie von dort ohne Ansage zu jeder Ziffer und drücken Sie die Eingabetaste. OK liegt unten rechts.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Wird geprüft…</translation>
    </message>
</context>
<context>
    <name>FeesScreen</name>
    <message>
        <source>to pay</source>
        <translation>zu zahlen</translation>
    </message>
    <message>
        <source>Staff can tell you what it is for</source>
        <translation>Das Personal sagt Ihnen, wofür</translation>
    </message>
    <message>
        <source>You have no fees</source>
        <translation>Keine offenen Gebühren</translation>
    </message>
    <message>
        <source>You can pay at the desk</source>
        <translation>Sie können an der Theke bezahlen</translation>
    </message>
    <message>
        <source>Pay %1</source>
        <translation>%1 zahlen</translation>
    </message>
</context>
<context>
    <name>FieldScreen</name>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
</context>
<context>
    <name>Forms</name>
    <message>
        <source>We could not confirm this</source>
        <translation>Wir konnten dies nicht bestätigen</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>Registrieren</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Check that everything is right</source>
        <translation>Bitte prüfen Sie Ihre Angaben</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Your present PIN</source>
        <translation>Ihre bisherige PIN</translation>
    </message>
    <message>
        <source>New PIN</source>
        <translation>Neue PIN</translation>
    </message>
    <message>
        <source>New PIN again</source>
        <translation>Neue PIN wiederholen</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Vorname</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>Nachname</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Geburtsdatum</translation>
    </message>
    <message>
        <source>E-mail address</source>
        <translation>E-Mail-Adresse</translation>
    </message>
    <message>
        <source>Phone number</source>
        <translation>Telefonnummer</translation>
    </message>
    <message>
        <source>Street and number</source>
        <translation>Straße und Hausnummer</translation>
    </message>
    <message>
        <source>Town or city</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>Postleitzahl</translation>
    </message>
    <message>
        <source>So that we know it is still you.</source>
        <translation>Damit wir wissen, dass Sie es noch sind.</translation>
    </message>
    <message numerus="yes">
        <source>At least %n character(s).</source>
        <translation>
            <numerusform>Mindestens %n Zeichen.</numerusform>
            <numerusform>Mindestens %n Zeichen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Year, month and day, as in 1985 04 27.</source>
        <translation>Jahr, Monat und Tag, z. B. 1985 04 27.</translation>
    </message>
    <message>
        <source>You can leave this empty.</source>
        <translation>Sie können dieses Feld leer lassen.</translation>
    </message>
    <message>
        <source>This is needed.</source>
        <translation>Diese Angabe ist nötig.</translation>
    </message>
    <message>
        <source>This can be changed here, but only staff can remove it.</source>
        <translation>Sie können die Angabe hier ändern. Löschen kann sie nur das Personal.</translation>
    </message>
    <message numerus="yes">
        <source>Use at most %n character(s).</source>
        <translation>
            <numerusform>Verwenden Sie höchstens %n Zeichen.</numerusform>
            <numerusform>Verwenden Sie höchstens %n Zeichen.</numerusform>
        </translation>
    </message>
    <message>
        <source>One of these signs cannot be stored. Please remove it.</source>
        <translation>Eines der Zeichen lässt sich nicht speichern. Bitte entfernen Sie es.</translation>
    </message>
    <message>
        <source>A name needs at least one letter.</source>
        <translation>Ein Name braucht mindestens einen Buchstaben.</translation>
    </message>
    <message>
        <source>An e-mail address has one @ and no spaces, as in name@example.org.</source>
        <translation>Eine E-Mail-Adresse hat ein @ und keine Leerzeichen, z. B. name@example.org.</translation>
    </message>
    <message>
        <source>A phone number has 5 to 15 digits, and no letters.</source>
        <translation>Eine Telefonnummer hat 5 bis 15 Ziffern und keine Buchstaben.</translation>
    </message>
    <message>
        <source>That is not a date. Type 8 digits: year, month and day.</source>
        <translation>Das ist kein Datum. Geben Sie 8 Ziffern ein: Jahr, Monat und Tag.</translation>
    </message>
    <message>
        <source>That date is in the future, or too long ago.</source>
        <translation>Dieses Datum liegt in der Zukunft oder zu weit zurück.</translation>
    </message>
    <message numerus="yes">
        <source>A PIN needs at least %n character(s).</source>
        <translation>
            <numerusform>Eine PIN braucht mindestens %n Zeichen.</numerusform>
            <numerusform>Eine PIN braucht mindestens %n Zeichen.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is not the same as the new PIN.</source>
        <translation>Das stimmt nicht mit der neuen PIN überein.</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>Die PIN ist falsch. Bitte versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The library does not accept this PIN. Try a longer or less obvious one.</source>
        <translation>Die Bibliothek akzeptiert diese PIN nicht. Wählen Sie eine längere oder weniger einfache.</translation>
    </message>
    <message>
        <source>The library does not accept this address. Check its spelling.</source>
        <translation>Die Bibliothek akzeptiert diese Adresse nicht. Prüfen Sie die Schreibweise.</translation>
    </message>
    <message>
        <source>In which language should the library write to you?</source>
        <translation>In welcher Sprache soll die Bibliothek Ihnen schreiben?</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Keine Angabe</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Ändern</translation>
    </message>
    <message>
        <source>Your PIN is changed</source>
        <translation>Ihre PIN ist geändert</translation>
    </message>
    <message>
        <source>Use the new one from now on.</source>
        <translation>Verwenden Sie ab jetzt die neue PIN.</translation>
    </message>
    <message>
        <source>Your details are saved</source>
        <translation>Ihre Daten sind gespeichert</translation>
    </message>
    <message>
        <source>Staff at the desk will give you your card.</source>
        <translation>Ihren Ausweis erhalten Sie an der Theke.</translation>
    </message>
    <message>
        <source>You are registered</source>
        <translation>Sie sind registriert</translation>
    </message>
    <message>
        <source>Your card number is {number}</source>
        <translation>Ihre Ausweisnummer ist {number}</translation>
    </message>
    <message>
        <source>Do not register again. Staff can see whether it worked.</source>
        <translation>Bitte nicht erneut registrieren. Das Personal kann prüfen, ob es geklappt hat.</translation>
    </message>
    <message>
        <source>Next time, try your new PIN first and then the old one, or ask staff.</source>
        <translation>Versuchen Sie nächstes Mal erst die neue PIN, dann die alte, oder fragen Sie das Personal.</translation>
    </message>
    <message>
        <source>Look at your details again later, or ask staff.</source>
        <translation>Prüfen Sie Ihre Daten später noch einmal oder fragen Sie das Personal.</translation>
    </message>
    <message>
        <source>Please correct what is marked.</source>
        <translation>Bitte korrigieren Sie die markierten Angaben.</translation>
    </message>
    <message>
        <source>The library needs more details. Fill in what is empty, or ask staff.</source>
        <translation>Die Bibliothek braucht mehr Angaben. Füllen Sie die leeren Felder aus oder fragen Sie das Personal.</translation>
    </message>
    <message>
        <source>The library could not accept one of these. Check each, or ask staff.</source>
        <translation>Die Bibliothek konnte eine Angabe nicht übernehmen. Prüfen Sie alle oder fragen Sie das Personal.</translation>
    </message>
    <message>
        <source>The library no longer accepts your card or PIN. Sign in again, or ask staff.</source>
        <translation>Ihr Ausweis oder Ihre PIN wird nicht mehr akzeptiert. Melden Sie sich neu an oder fragen Sie das Personal.</translation>
    </message>
    <message>
        <source>This could not be saved here. Please ask staff.</source>
        <translation>Das Speichern war hier nicht möglich. Bitte fragen Sie das Personal.</translation>
    </message>
</context>
<context>
    <name>GoodbyeScreen</name>
    <message>
        <source>Start again</source>
        <translation>Neu beginnen</translation>
    </message>
    <message>
        <source>Thank you. Goodbye!</source>
        <translation>Danke. Auf Wiedersehen!</translation>
    </message>
</context>
<context>
    <name>Header</name>
    <message>
        <source>Self-service</source>
        <translation>Selbstbedienung</translation>
    </message>
    <message>
        <source>Staff mode: %1</source>
        <translation>Personalmodus: %1</translation>
    </message>
    <message>
        <source>Hello, %1</source>
        <translation>Guten Tag, %1</translation>
    </message>
</context>
<context>
    <name>Holds</name>
    <message>
        <source>Place a hold</source>
        <translation>Medium vormerken</translation>
    </message>
    <message>
        <source>Place the hold</source>
        <translation>Vormerken</translation>
    </message>
    <message>
        <source>Change a hold</source>
        <translation>Vormerkung ändern</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Cancel a hold</source>
        <translation>Vormerkung stornieren</translation>
    </message>
    <message>
        <source>Yes, cancel it</source>
        <translation>Ja, stornieren</translation>
    </message>
    <message>
        <source>You already have a hold with this title</source>
        <translation>Sie haben diesen Titel bereits vorgemerkt</translation>
    </message>
    <message>
        <source>Reserve this one too</source>
        <translation>Dieses auch vormerken</translation>
    </message>
    <message>
        <source>We could not confirm this</source>
        <translation>Wir konnten dies nicht bestätigen</translation>
    </message>
    <message>
        <source>Look under Holds in a moment, or ask staff.</source>
        <translation>Sehen Sie gleich unter „Vormerkungen“ nach oder fragen Sie das Personal.</translation>
    </message>
    <message>
        <source>This costs {amount}</source>
        <translation>Das kostet {amount}</translation>
    </message>
    <message>
        <source>Add the fee to your account?</source>
        <translation>Gebühr auf Ihr Konto buchen?</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>Nein, danke</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>Akzeptieren</translation>
    </message>
    <message>
        <source>Cancel this hold?</source>
        <translation>Vormerkung stornieren?</translation>
    </message>
    <message>
        <source>You will lose your place in the queue.</source>
        <translation>Sie verlieren Ihren Platz auf der Warteliste.</translation>
    </message>
    <message>
        <source>Where will you collect it?</source>
        <translation>Wo möchten Sie es abholen?</translation>
    </message>
    <message>
        <source>As before</source>
        <translation>Wie bisher</translation>
    </message>
    <message>
        <source>As long as it takes</source>
        <translation>Unbegrenzt</translation>
    </message>
    <message numerus="yes">
        <source>%n month(s)</source>
        <translation>
            <numerusform>%n Monat</numerusform>
            <numerusform>%n Monate</numerusform>
        </translation>
    </message>
    <message>
        <source>How long can you wait?</source>
        <translation>Wie lange können Sie warten?</translation>
    </message>
    <message>
        <source>You already have a hold on this</source>
        <translation>Sie haben es bereits vorgemerkt</translation>
    </message>
    <message>
        <source>Your hold is cancelled</source>
        <translation>Ihre Vormerkung ist storniert</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>Ihr Konto wurde mit {amount} belastet.</translation>
    </message>
    <message>
        <source>Your hold is placed</source>
        <translation>Für Sie vorgemerkt</translation>
    </message>
    <message>
        <source>Your hold is changed</source>
        <translation>Ihre Vormerkung ist geändert</translation>
    </message>
    <message>
        <source>This cannot be reserved here. Please ask staff.</source>
        <translation>Die Vormerkung ist hier nicht möglich. Bitte fragen Sie das Personal.</translation>
    </message>
    <message>
        <source>This hold cannot be altered here. Please ask staff.</source>
        <translation>Diese Vormerkung lässt sich hier nicht ändern. Bitte fragen Sie das Personal.</translation>
    </message>
</context>
<context>
    <name>HoldsScreen</name>
    <message>
        <source>ready to collect</source>
        <translation>abholbereit</translation>
    </message>
    <message>
        <source>You have no holds</source>
        <translation>Keine Vormerkungen</translation>
    </message>
    <message>
        <source>Scan an item to place a hold on it</source>
        <translation>Scannen Sie ein Medium, um es vorzumerken</translation>
    </message>
</context>
<context>
    <name>IdleWarningScreen</name>
    <message>
        <source>Are you still there?</source>
        <translation>Sind Sie noch da?</translation>
    </message>
    <message numerus="yes">
        <source>To protect your privacy, this visit ends in %n second(s).</source>
        <translation>
            <numerusform>Zum Schutz Ihrer Daten endet diese Sitzung in %n Sekunde.</numerusform>
            <numerusform>Zum Schutz Ihrer Daten endet diese Sitzung in %n Sekunden.</numerusform>
        </translation>
    </message>
    <message>
        <source>This visit is about to end. Press Enter to go on.</source>
        <translation>Diese Sitzung endet gleich. Drücken Sie die Eingabetaste, um fortzufahren.</translation>
    </message>
    <message>
        <source>I’m still here</source>
        <translation>Ich bin noch da</translation>
    </message>
    <message>
        <source>End this visit</source>
        <translation>Sitzung beenden</translation>
    </message>
    <message>
        <source>An item is waiting. If this is not your visit, end it and start again.</source>
        <translation>Ein Medium wartet. Ist dies nicht Ihre Sitzung, beenden Sie sie und beginnen Sie neu.</translation>
    </message>
</context>
<context>
    <name>ItemRow</name>
    <message>
        <source>Accept the fee</source>
        <translation>Akzeptieren</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>Nein, danke</translation>
    </message>
    <message>
        <source>Renew</source>
        <translation>Verlängern</translation>
    </message>
    <message>
        <source>Reserve it</source>
        <translation>Vormerken</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Ask staff</source>
        <translation>Personal fragen</translation>
    </message>
    <message>
        <source>Print slip</source>
        <translation>Zettel drucken</translation>
    </message>
    <message>
        <source>Put the slip in the item</source>
        <translation>Zettel ins Medium legen</translation>
    </message>
</context>
<context>
    <name>Keyboard</name>
    <message>
        <source>Latin letters</source>
        <translation>Lateinische Buchstaben</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Buchstaben</translation>
    </message>
    <message>
        <source>Accented letters</source>
        <translation>Umlaute und Akzente</translation>
    </message>
    <message>
        <source>Signs</source>
        <translation>Sonderzeichen</translation>
    </message>
</context>
<context>
    <name>Keypad</name>
    <message>
        <source>Capitals</source>
        <translation>Großbuchstaben</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Leertaste</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>A key</source>
        <translation>Eine Taste</translation>
    </message>
    <message>
        <source>The middle key</source>
        <translation>Die mittlere Taste</translation>
    </message>
</context>
<context>
    <name>ListPage</name>
    <message>
        <source>Put more items on the pad, or touch Finish</source>
        <translation>Legen Sie weitere Medien auf oder tippen Sie auf „Fertig“</translation>
    </message>
    <message>
        <source>Scan the next item, or touch Finish</source>
        <translation>Scannen Sie das nächste Medium oder tippen Sie auf „Fertig“</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Barcode eingeben</translation>
    </message>
    <message>
        <source>Borrow items</source>
        <translation>Ausleihen</translation>
    </message>
    <message>
        <source>Return items</source>
        <translation>Zurückgeben</translation>
    </message>
    <message>
        <source>My loans</source>
        <translation>Meine Medien</translation>
    </message>
    <message>
        <source>Finishing…</source>
        <translation>Wird beendet…</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Please take anything else to the desk.</source>
        <translation>Bitte bringen Sie alles Weitere zur Theke.</translation>
    </message>
    <message>
        <source>We are working offline. Your returns still count from now.</source>
        <translation>Wir arbeiten offline. Ihre Rückgaben gelten trotzdem ab sofort.</translation>
    </message>
    <message>
        <source>We are working offline. You can still borrow; due dates are provisional.</source>
        <translation>Wir arbeiten offline. Sie können weiter ausleihen; die Leihfristen sind vorläufig.</translation>
    </message>
</context>
<context>
    <name>Mail</name>
    <message>
        <source>Your library receipt</source>
        <translation>Ihr Bibliotheksbeleg</translation>
    </message>
    <message>
        <source>Your receipt from {library}</source>
        <translation>{library}: Ihr Beleg</translation>
    </message>
</context>
<context>
    <name>Menu</name>
    <message>
        <source>Done</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Choose your language</source>
        <translation>Wählen Sie Ihre Sprache</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>Bedienhilfen</translation>
    </message>
    <message>
        <source>These choices last until your visit ends</source>
        <translation>Diese Einstellungen gelten bis zum Ende Ihrer Sitzung</translation>
    </message>
    <message>
        <source>Volume {volume}%, speed {speed} of {fastest}</source>
        <translation>Lautstärke {volume} %, Tempo {speed} von {fastest}</translation>
    </message>
    <message>
        <source>Buttons in the lower half</source>
        <translation>Tasten in der unteren Hälfte</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Schriftgröße</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation>Hoher Kontrast</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Farben</translation>
    </message>
    <message>
        <source>No motion</source>
        <translation>Keine Animationen</translation>
    </message>
    <message>
        <source>Key 5 on the keypad also starts it.</source>
        <translation>Startet auch mit der 5 auf dem Tastenfeld.</translation>
    </message>
    <message>
        <source>Read the screen aloud</source>
        <translation>Bildschirm vorlesen</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Lauter</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>Leiser</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>Langsamer</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>Schneller</translation>
    </message>
    <message>
        <source>The voice</source>
        <translation>Stimme</translation>
    </message>
    <message>
        <source>Read out titles and names</source>
        <translation>Titel und Namen vorlesen</translation>
    </message>
    <message>
        <source>Without a headset, others may hear them.</source>
        <translation>Ohne Kopfhörer können andere mithören.</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
</context>
<context>
    <name>Notice</name>
    <message>
        <source>That barcode did not read well. Please try again.</source>
        <translation>Der Barcode war nicht gut lesbar. Bitte versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>That is the publisher’s barcode (the ISBN). Scan the library’s own label.</source>
        <translation>Das ist der Barcode des Verlags (die ISBN). Scannen Sie das Etikett der Bibliothek.</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes. Look for the library’s label.</source>
        <translation>Das ist kein Barcode dieser Bibliothek. Suchen Sie das Etikett der Bibliothek.</translation>
    </message>
    <message>
        <source>That is not a library card number. Check it against your card.</source>
        <translation>Das ist keine Ausweisnummer. Vergleichen Sie die Eingabe mit Ihrem Ausweis.</translation>
    </message>
    <message>
        <source>That is not an item’s number. Check it against the library’s label.</source>
        <translation>Das ist keine Mediennummer. Vergleichen Sie die Eingabe mit dem Etikett.</translation>
    </message>
    <message>
        <source>That is an item. To borrow it, scan your library card first.</source>
        <translation>Das ist ein Medium. Zum Ausleihen scannen Sie zuerst Ihren Ausweis.</translation>
    </message>
    <message>
        <source>Enter your PIN first, then scan your items.</source>
        <translation>Geben Sie zuerst Ihre PIN ein und scannen Sie dann Ihre Medien.</translation>
    </message>
    <message>
        <source>We do not recognise that card. Try again, or ask staff.</source>
        <translation>Dieser Ausweis ist unbekannt. Versuchen Sie es erneut oder fragen Sie das Personal.</translation>
    </message>
    <message>
        <source>While we are offline, this kiosk cannot check that card. Please go to the desk.</source>
        <translation>Offline kann der Automat diesen Ausweis nicht prüfen. Bitte gehen Sie zur Theke.</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>Die PIN ist falsch. Bitte versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>We could not confirm who you are. Please ask staff.</source>
        <translation>Wir konnten Ihre Identität nicht bestätigen. Bitte fragen Sie das Personal.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This card is paused here: try later, or ask staff.</source>
        <translation>Zu viele falsche PINs. Der Ausweis ist hier vorerst gesperrt: Versuchen Sie es später oder fragen Sie das Personal.</translation>
    </message>
    <message>
        <source>That is your card. You are already signed in.</source>
        <translation>Das ist Ihr Ausweis. Sie sind bereits angemeldet.</translation>
    </message>
    <message>
        <source>You need no card to return. Scan your items.</source>
        <translation>Für die Rückgabe brauchen Sie keinen Ausweis. Scannen Sie Ihre Medien.</translation>
    </message>
    <message>
        <source>That item is already on your list.</source>
        <translation>Dieses Medium steht schon auf Ihrer Liste.</translation>
    </message>
    <message>
        <source>Nothing was done with that item. Go to borrowing or returning to scan it.</source>
        <translation>Dieses Medium wurde nicht verbucht. Scannen Sie es unter „Ausleihen“ oder „Zurückgeben“.</translation>
    </message>
    <message>
        <source>That cannot be done here now. Please ask staff.</source>
        <translation>Das ist hier zurzeit nicht möglich. Bitte fragen Sie das Personal.</translation>
    </message>
    <message>
        <source>The library system is not answering. Try again, or ask staff.</source>
        <translation>Das Bibliothekssystem antwortet nicht. Versuchen Sie es erneut oder fragen Sie das Personal.</translation>
    </message>
    <message>
        <source>All your loans have been renewed.</source>
        <translation>Alle Ihre Ausleihen wurden verlängert.</translation>
    </message>
    <message>
        <source>Only some of your loans could be renewed. Staff can tell you which.</source>
        <translation>Nur einige Ausleihen konnten verlängert werden. Das Personal sagt Ihnen, welche.</translation>
    </message>
    <message>
        <source>Nothing could be renewed. Please ask staff.</source>
        <translation>Es konnte nichts verlängert werden. Bitte fragen Sie das Personal.</translation>
    </message>
    <message>
        <source>We could not confirm the renewals. Please ask staff to check.</source>
        <translation>Wir konnten die Verlängerungen nicht bestätigen. Bitte lassen Sie das Personal nachsehen.</translation>
    </message>
    <message>
        <source>The slip could not be printed. Please hand the item to staff.</source>
        <translation>Der Zettel konnte nicht gedruckt werden. Bitte geben Sie das Medium beim Personal ab.</translation>
    </message>
    <message>
        <source>That card could not be read. Try again, or scan its barcode.</source>
        <translation>Der Ausweis war nicht lesbar. Versuchen Sie es erneut oder scannen Sie den Barcode.</translation>
    </message>
    <message>
        <source>A tag on the pad could not be read. If an item is not listed, scan its barcode.</source>
        <translation>Ein RFID-Etikett auf der Ablage war nicht lesbar. Fehlt ein Medium in der Liste, scannen Sie seinen Barcode.</translation>
    </message>
    <message>
        <source>Something on the pad is not this library’s. Nothing was done with it.</source>
        <translation>Etwas auf der Ablage gehört nicht dieser Bibliothek. Es wurde nicht verbucht.</translation>
    </message>
    <message>
        <source>Wait: the item at the top is not finished. If you cannot finish it, see staff.</source>
        <translation>Bitte warten: Das oberste Medium der Liste ist noch nicht fertig. Geht es nicht weiter, fragen Sie das Personal.</translation>
    </message>
    <message>
        <source>Speech is not working here. Please ask staff.</source>
        <translation>Die Sprachausgabe funktioniert hier nicht. Bitte fragen Sie das Personal.</translation>
    </message>
    <message>
        <source>Staff have been called. If nobody comes, please go to the desk.</source>
        <translation>Das Personal wurde gerufen. Falls niemand kommt, gehen Sie bitte zur Theke.</translation>
    </message>
    <message>
        <source>Your receipt is printing…</source>
        <translation>Ihr Beleg wird gedruckt…</translation>
    </message>
    <message>
        <source>Please take your receipt.</source>
        <translation>Bitte entnehmen Sie Ihren Beleg.</translation>
    </message>
    <message>
        <source>Your receipt will be e-mailed to you.</source>
        <translation>Sie erhalten Ihren Beleg per E-Mail.</translation>
    </message>
    <message>
        <source>The printed receipt was cut short. Here is all of it.</source>
        <translation>Der gedruckte Beleg ist unvollständig. Hier sehen Sie ihn ganz.</translation>
    </message>
    <message>
        <source>The receipt could not be printed. Here it is instead.</source>
        <translation>Der Beleg konnte nicht gedruckt werden. Sie sehen ihn hier.</translation>
    </message>
    <message>
        <source>The receipt could not be e-mailed. Here it is instead.</source>
        <translation>Der Beleg konnte nicht per E-Mail gesendet werden. Sie sehen ihn hier.</translation>
    </message>
</context>
<context>
    <name>Paper</name>
    <message>
        <source>Card</source>
        <translation>Ausweis</translation>
    </message>
    <message>
        <source>Borrowed</source>
        <translation>Ausgeliehen</translation>
    </message>
    <message>
        <source>Renewed</source>
        <translation>Verlängert</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>Zurückgegeben</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Vormerkungen</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Zahlungen</translation>
    </message>
    <message>
        <source>Also on loan</source>
        <translation>Weitere Ausleihen</translation>
    </message>
    <message>
        <source>Please note</source>
        <translation>Bitte beachten</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Fällig</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>Gebühr</translation>
    </message>
    <message>
        <source>(provisional)</source>
        <translation>(vorläufig)</translation>
    </message>
    <message>
        <source>The library system was offline. Provisional dates may change: see your account.</source>
        <translation>Das Bibliothekssystem war offline. Vorläufige Fristen können sich ändern: Bitte prüfen Sie Ihr Konto.</translation>
    </message>
    <message>
        <source>Thank you!</source>
        <translation>Vielen Dank!</translation>
    </message>
    <message>
        <source>Printer test</source>
        <translation>Druckertest</translation>
    </message>
    <message>
        <source>HOLD</source>
        <translation>VORMERKUNG</translation>
    </message>
    <message>
        <source>TRANSFER</source>
        <translation>TRANSPORT</translation>
    </message>
    <message>
        <source>SORT</source>
        <translation>SORTIEREN</translation>
    </message>
    <message>
        <source>FOR STAFF</source>
        <translation>FÜRS PERSONAL</translation>
    </message>
</context>
<context>
    <name>Parting</name>
    <message>
        <source>We could not confirm everything. Please see staff before you go.</source>
        <translation>Wir konnten nicht alles bestätigen. Bitte wenden Sie sich ans Personal, bevor Sie gehen.</translation>
    </message>
    <message>
        <source>Some items need a member of staff. Please see staff before you go.</source>
        <translation>Bei einigen Medien muss das Personal helfen. Bitte melden Sie sich dort, bevor Sie gehen.</translation>
    </message>
    <message>
        <source>Some items did not go through. Please leave them with staff.</source>
        <translation>Einige Medien wurden nicht verbucht. Bitte geben Sie sie beim Personal ab.</translation>
    </message>
    <message>
        <source>Renewing was stopped. The other loans keep their due dates.</source>
        <translation>Das Verlängern wurde abgebrochen. Die übrigen Leihfristen bleiben gleich.</translation>
    </message>
</context>
<context>
    <name>Paying</name>
    <message>
        <source>into your deposit account</source>
        <translation>auf Ihr Guthabenkonto</translation>
    </message>
    <message>
        <source>towards your fees</source>
        <translation>für Ihre Gebühren</translation>
    </message>
    <message>
        <source>How much?</source>
        <translation>Welcher Betrag?</translation>
    </message>
    <message>
        <source>Pay by card</source>
        <translation>Mit Karte zahlen</translation>
    </message>
    <message>
        <source>Bank card</source>
        <translation>Bankkarte</translation>
    </message>
    <message>
        <source>At the card terminal</source>
        <translation>Am Kartenterminal</translation>
    </message>
    <message>
        <source>Pay from deposit</source>
        <translation>Mit Guthaben zahlen</translation>
    </message>
    <message>
        <source>It holds {amount}</source>
        <translation>Guthaben: {amount}</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>Ihr Guthabenkonto</translation>
    </message>
    <message>
        <source>Bank cards can be used for {amount} or more. Staff can take less.</source>
        <translation>Kartenzahlung ist ab {amount} möglich. Kleinere Beträge nimmt das Personal an.</translation>
    </message>
    <message>
        <source>This cannot be paid here just now. Please ask staff.</source>
        <translation>Die Zahlung ist hier zurzeit nicht möglich. Bitte fragen Sie das Personal.</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Einen Moment…</translation>
    </message>
    <message>
        <source>Tap or insert your bank card</source>
        <translation>Bankkarte vorhalten oder einstecken</translation>
    </message>
    <message>
        <source>Follow the card terminal</source>
        <translation>Beachten Sie das Kartenterminal</translation>
    </message>
    <message>
        <source>Recording your payment…</source>
        <translation>Ihre Zahlung wird verbucht…</translation>
    </message>
    <message>
        <source>Giving your money back…</source>
        <translation>Ihr Geld wird erstattet…</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>Wird abgebrochen…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>{amount} paid. Thank you!</source>
        <translation>{amount} bezahlt. Vielen Dank!</translation>
    </message>
    <message>
        <source>You can borrow again.</source>
        <translation>Sie können wieder ausleihen.</translation>
    </message>
    <message>
        <source>Do not pay again. It will be checked: staff can tell you more.</source>
        <translation>Bitte nicht erneut zahlen. Die Zahlung wird geprüft; Näheres weiß das Personal.</translation>
    </message>
    <message>
        <source>Show them this reference: {number}</source>
        <translation>Zeigen Sie dort diese Referenz: {number}</translation>
    </message>
    <message>
        <source>We could not confirm your payment</source>
        <translation>Wir konnten Ihre Zahlung nicht bestätigen</translation>
    </message>
    <message>
        <source>Nothing has been paid</source>
        <translation>Es wurde nichts bezahlt</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>The cash could not be recorded. Staff will hand it back.</source>
        <translation>Die Barzahlung konnte nicht verbucht werden. Das Personal gibt Ihnen das Geld zurück.</translation>
    </message>
    <message>
        <source>The card was declined. You can try another.</source>
        <translation>Die Karte wurde abgelehnt. Sie können eine andere versuchen.</translation>
    </message>
    <message>
        <source>The payment was cancelled.</source>
        <translation>Die Zahlung wurde abgebrochen.</translation>
    </message>
    <message>
        <source>Payments are not working just now. Try again, or ask staff.</source>
        <translation>Zahlungen sind zurzeit nicht möglich. Versuchen Sie es erneut oder fragen Sie das Personal.</translation>
    </message>
    <message>
        <source>What you owe has just changed. Please look at it again.</source>
        <translation>Der offene Betrag hat sich gerade geändert. Bitte prüfen Sie ihn noch einmal.</translation>
    </message>
    <message>
        <source>An earlier payment of yours is still being checked. Please ask staff.</source>
        <translation>Eine frühere Zahlung von Ihnen wird noch geprüft. Bitte fragen Sie das Personal.</translation>
    </message>
    <message>
        <source>The library system did not accept it. Please ask staff.</source>
        <translation>Das Bibliothekssystem hat die Zahlung nicht angenommen. Bitte fragen Sie das Personal.</translation>
    </message>
    <message>
        <source>The library system did not accept it, so the charge to your card was reversed.</source>
        <translation>Das Bibliothekssystem hat die Zahlung nicht angenommen. Die Belastung Ihrer Karte wurde storniert.</translation>
    </message>
</context>
<context>
    <name>Pictures</name>
    <message>
        <source>Touch to start</source>
        <translation>Zum Starten berühren</translation>
    </message>
</context>
<context>
    <name>PinScreen</name>
    <message>
        <source>Enter your PIN</source>
        <translation>Geben Sie Ihre PIN ein</translation>
    </message>
    <message>
        <source>Card ending in %1</source>
        <translation>Ausweis endet auf %1</translation>
    </message>
    <message>
        <source>Forgotten it? Staff can give you a new one</source>
        <translation>Vergessen? Das Personal gibt Ihnen eine neue</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>Ihre PIN</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
</context>
<context>
    <name>Pressable</name>
    <message>
        <source>%1, chosen</source>
        <translation>%1, ausgewählt</translation>
    </message>
    <message>
        <source>%1, button</source>
        <translation>%1, Taste</translation>
    </message>
</context>
<context>
    <name>ReceiptScreen</name>
    <message>
        <source>Back to my items</source>
        <translation>Zurück zur Liste</translation>
    </message>
    <message>
        <source>Would you like a receipt?</source>
        <translation>Möchten Sie einen Beleg?</translation>
    </message>
    <message>
        <source>Show receipt</source>
        <translation>Beleg anzeigen</translation>
    </message>
    <message>
        <source>On the screen</source>
        <translation>Auf dem Bildschirm</translation>
    </message>
    <message>
        <source>Print receipt</source>
        <translation>Beleg drucken</translation>
    </message>
    <message>
        <source>Your items and their due dates</source>
        <translation>Ihre Medien und Leihfristen</translation>
    </message>
    <message>
        <source>E-mail receipt</source>
        <translation>Beleg per E-Mail</translation>
    </message>
    <message>
        <source>No receipt</source>
        <translation>Kein Beleg</translation>
    </message>
    <message>
        <source>Save the paper</source>
        <translation>Papier sparen</translation>
    </message>
</context>
<context>
    <name>ReturnScreen</name>
    <message>
        <source>Put your items on the pad to return them</source>
        <translation>Medien zur Rückgabe auf die Ablage legen</translation>
    </message>
    <message>
        <source>Scan an item to return it</source>
        <translation>Scannen Sie ein Medium zur Rückgabe</translation>
    </message>
    <message>
        <source>We will tell you where to put each.</source>
        <translation>Wir sagen Ihnen, wohin jedes gehört.</translation>
    </message>
    <message>
        <source>We will tell you where to put it.</source>
        <translation>Wir sagen Ihnen, wohin es gehört.</translation>
    </message>
</context>
<context>
    <name>Row</name>
    <message>
        <source>Collect it at {place}.</source>
        <translation>Abholort: {place}.</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>Ihr Konto wurde mit {amount} belastet.</translation>
    </message>
    <message>
        <source>Hold placed.</source>
        <translation>Vorgemerkt.</translation>
    </message>
    <message>
        <source>{amount} into your deposit account</source>
        <translation>{amount} auf Ihr Guthabenkonto</translation>
    </message>
    <message>
        <source>{amount} towards fees</source>
        <translation>{amount} für Gebühren</translation>
    </message>
    <message>
        <source>Paid by card.</source>
        <translation>Mit Karte bezahlt.</translation>
    </message>
    <message>
        <source>Paid in cash.</source>
        <translation>Bar bezahlt.</translation>
    </message>
    <message>
        <source>Paid from your deposit.</source>
        <translation>Mit Guthaben bezahlt.</translation>
    </message>
    <message>
        <source>Not confirmed. Do not pay again: see staff.</source>
        <translation>Nicht bestätigt. Nicht erneut zahlen: Bitte fragen Sie das Personal.</translation>
    </message>
    <message>
        <source>Reference {number}.</source>
        <translation>Referenz {number}.</translation>
    </message>
    <message>
        <source>Someone is waiting for it. Put it in the holds bin.</source>
        <translation>Jemand wartet darauf. Bitte in die Box für Vormerkungen legen.</translation>
    </message>
    <message>
        <source>The hold was not placed.</source>
        <translation>Nicht vorgemerkt.</translation>
    </message>
    <message>
        <source>Not paid. The charge to your card was reversed.</source>
        <translation>Nicht bezahlt. Die Belastung Ihrer Karte wurde storniert.</translation>
    </message>
    <message>
        <source>Not paid.</source>
        <translation>Nicht bezahlt.</translation>
    </message>
    <message>
        <source>Do not take it with you unless it shows as borrowed.</source>
        <translation>Nur mitnehmen, wenn es als ausgeliehen angezeigt wird.</translation>
    </message>
    <message>
        <source>It goes to another branch. Put it in the transfer bin.</source>
        <translation>Es geht an eine andere Zweigstelle. Bitte in die Transportbox legen.</translation>
    </message>
    <message>
        <source>It goes to {branch}. Put it in the transfer bin.</source>
        <translation>Ziel: {branch}. Bitte in die Transportbox legen.</translation>
    </message>
    <message>
        <source>Put it in the staff bin, not back on the shelf.</source>
        <translation>Bitte in die Box fürs Personal legen, nicht zurück ins Regal.</translation>
    </message>
    <message>
        <source>Please hand it to staff at the desk.</source>
        <translation>Bitte geben Sie es an der Theke ab.</translation>
    </message>
    <message>
        <source>Put it in bin {name}.</source>
        <translation>Bitte in Box {name} legen.</translation>
    </message>
    <message>
        <source>Put it in the returns bin.</source>
        <translation>Bitte in die Rückgabebox legen.</translation>
    </message>
    <message>
        <source>Overdue.</source>
        <translation>Überfällig.</translation>
    </message>
    <message>
        <source>On loan.</source>
        <translation>Ausgeliehen.</translation>
    </message>
    <message>
        <source>Recalled: please bring it back.</source>
        <translation>Zurückgefordert: Bitte bringen Sie es zurück.</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Einen Moment…</translation>
    </message>
    <message>
        <source>Returned.</source>
        <translation>Zurückgegeben.</translation>
    </message>
    <message>
        <source>Renewed.</source>
        <translation>Verlängert.</translation>
    </message>
    <message>
        <source>Borrowed.</source>
        <translation>Ausgeliehen.</translation>
    </message>
    <message>
        <source>This costs {amount}. Add the fee to your account?</source>
        <translation>Das kostet {amount}. Gebühr auf Ihr Konto buchen?</translation>
    </message>
    <message>
        <source>You were not charged.</source>
        <translation>Ihnen wurde nichts berechnet.</translation>
    </message>
    <message>
        <source>It cannot be done here just now. Try again, or ask staff.</source>
        <translation>Das ist hier zurzeit nicht möglich. Versuchen Sie es erneut oder fragen Sie das Personal.</translation>
    </message>
    <message>
        <source>We could not confirm this. Please see staff.</source>
        <translation>Wir konnten dies nicht bestätigen. Bitte wenden Sie sich ans Personal.</translation>
    </message>
    <message>
        <source>The fee of {amount} may have been added to your account.</source>
        <translation>Ihr Konto wurde eventuell mit {amount} belastet.</translation>
    </message>
    <message>
        <source>This was not on loan.</source>
        <translation>Es war nicht ausgeliehen.</translation>
    </message>
    <message>
        <source>Not borrowed.</source>
        <translation>Nicht ausgeliehen.</translation>
    </message>
    <message>
        <source>Not returned.</source>
        <translation>Nicht zurückgegeben.</translation>
    </message>
    <message>
        <source>Not renewed.</source>
        <translation>Nicht verlängert.</translation>
    </message>
    <message>
        <source>Due {date} (provisional).</source>
        <translation>Fällig: {date} (vorläufig).</translation>
    </message>
    <message>
        <source>Overdue: it was due {date}.</source>
        <translation>Überfällig seit {date}.</translation>
    </message>
    <message>
        <source>Due {date}.</source>
        <translation>Fällig: {date}.</translation>
    </message>
    <message>
        <source>It is still overdue. Please bring it back, or ask staff.</source>
        <translation>Es ist weiterhin überfällig. Bitte zurückgeben oder das Personal fragen.</translation>
    </message>
    <message>
        <source>That date has already passed. Please ask staff.</source>
        <translation>Dieses Datum ist schon vorbei. Bitte fragen Sie das Personal.</translation>
    </message>
</context>
<context>
    <name>ScrollButton</name>
    <message>
        <source>Scroll up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>Nach unten</translation>
    </message>
</context>
<context>
    <name>Security</name>
    <message numerus="yes">
        <source>Part(s) {numbers} of this set missing.</source>
        <translation>
            <numerusform>Teil {numbers} dieses Sets fehlt.</numerusform>
            <numerusform>Die Teile {numbers} dieses Sets fehlen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Put all its parts on the pad together, or see staff.</source>
        <translation>Legen Sie alle Teile zusammen auf die Ablage oder fragen Sie das Personal.</translation>
    </message>
    <message>
        <source>The scanner is not working. Put your items on the pad.</source>
        <translation>Der Scanner funktioniert nicht. Legen Sie Ihre Medien auf die Ablage.</translation>
    </message>
    <message>
        <source>The scanner is not working. Please take your items to the desk.</source>
        <translation>Der Scanner funktioniert nicht. Bitte bringen Sie Ihre Medien zur Theke.</translation>
    </message>
    <message>
        <source>The card reader is not working. Scan or type your card’s number.</source>
        <translation>Der Ausweisleser funktioniert nicht. Scannen Sie den Ausweis oder tippen Sie die Nummer ein.</translation>
    </message>
    <message>
        <source>The printer is out of paper. Your receipt will be shown on the screen.</source>
        <translation>Der Drucker hat kein Papier. Ihr Beleg erscheint auf dem Bildschirm.</translation>
    </message>
    <message>
        <source>The printer is not working. Your receipt will be shown on the screen.</source>
        <translation>Der Drucker funktioniert nicht. Ihr Beleg erscheint auf dem Bildschirm.</translation>
    </message>
    <message>
        <source>Something was left on the pad. If it is yours, lift it for a moment.</source>
        <translation>Auf der Ablage ist etwas liegen geblieben. Wenn es Ihnen gehört, heben Sie es kurz an.</translation>
    </message>
    <message>
        <source>The pad is not working. Please scan each item’s barcode.</source>
        <translation>Die Ablage funktioniert nicht. Bitte scannen Sie den Barcode jedes Mediums.</translation>
    </message>
    <message>
        <source>Items cannot be secured here just now. Staff will do that.</source>
        <translation>Medien können hier zurzeit nicht gesichert werden. Das übernimmt das Personal.</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Scan them, then see staff.</source>
        <translation>Medien können hier zurzeit nicht entsichert werden. Bitte scannen und dann zum Personal gehen.</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Please borrow at the desk.</source>
        <translation>Medien können hier zurzeit nicht entsichert werden. Bitte leihen Sie an der Theke aus.</translation>
    </message>
    <message>
        <source>It could not be unlocked. Please see staff before you go.</source>
        <translation>Es ließ sich nicht entsichern. Bitte wenden Sie sich ans Personal, bevor Sie gehen.</translation>
    </message>
    <message>
        <source>Unlocking… Leave it where it is.</source>
        <translation>Wird entsichert… Bitte liegen lassen.</translation>
    </message>
    <message>
        <source>Unlocked.</source>
        <translation>Entsichert.</translation>
    </message>
    <message>
        <source>Not unlocked yet. Put it back on the pad, or see staff.</source>
        <translation>Noch nicht entsichert. Legen Sie es wieder auf die Ablage oder fragen Sie das Personal.</translation>
    </message>
    <message>
        <source>Not unlocked yet. Scan it again, by itself, or see staff.</source>
        <translation>Noch nicht entsichert. Scannen Sie es noch einmal einzeln oder fragen Sie das Personal.</translation>
    </message>
    <message>
        <source>If it has a tag, put it on the pad to unlock it.</source>
        <translation>Hat es ein RFID-Etikett, legen Sie es zum Entsichern auf die Ablage.</translation>
    </message>
    <message>
        <source>It stays secured: use it in the library, or ask staff.</source>
        <translation>Es bleibt gesichert: Nutzen Sie es in der Bibliothek oder fragen Sie das Personal.</translation>
    </message>
    <message>
        <source>Staff must unlock this one. Please see staff before you go.</source>
        <translation>Dieses Medium muss das Personal entsichern. Bitte melden Sie sich dort, bevor Sie gehen.</translation>
    </message>
    <message>
        <source>It was not unlocked, so the loan was undone. Please see staff.</source>
        <translation>Es wurde nicht entsichert, daher ist die Ausleihe storniert. Bitte wenden Sie sich ans Personal.</translation>
    </message>
    <message>
        <source>It could not be secured. Please hand it to staff.</source>
        <translation>Es ließ sich nicht sichern. Bitte beim Personal abgeben.</translation>
    </message>
    <message>
        <source>Securing… Leave it where it is.</source>
        <translation>Wird gesichert… Bitte liegen lassen.</translation>
    </message>
    <message>
        <source>Not secured yet. Put it back on the pad, or see staff.</source>
        <translation>Noch nicht gesichert. Legen Sie es wieder auf die Ablage oder fragen Sie das Personal.</translation>
    </message>
    <message>
        <source>Not secured yet. Scan it again, by itself, or see staff.</source>
        <translation>Noch nicht gesichert. Scannen Sie es noch einmal einzeln oder fragen Sie das Personal.</translation>
    </message>
    <message>
        <source>If it has a tag, first put it on the pad.</source>
        <translation>Hat es ein RFID-Etikett, legen Sie es zuerst auf die Ablage.</translation>
    </message>
    <message>
        <source>Staff must secure this one. Please hand it to them.</source>
        <translation>Dieses Medium muss das Personal sichern. Bitte geben Sie es dort ab.</translation>
    </message>
    <message>
        <source>It was not secured, so it is still on loan. Please see staff.</source>
        <translation>Es wurde nicht gesichert und bleibt daher ausgeliehen. Bitte wenden Sie sich ans Personal.</translation>
    </message>
</context>
<context>
    <name>ShownReceiptScreen</name>
    <message>
        <source>Take a photo of it, or find your due dates under My account</source>
        <translation>Machen Sie ein Foto oder sehen Sie Ihre Leihfristen unter „Mein Konto“ nach</translation>
    </message>
    <message>
        <source>Take a photo of it</source>
        <translation>Machen Sie ein Foto</translation>
    </message>
    <message>
        <source>Your receipt</source>
        <translation>Ihr Beleg</translation>
    </message>
    <message>
        <source>I need more time</source>
        <translation>Mehr Zeit, bitte</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Neu beginnen</translation>
    </message>
</context>
<context>
    <name>Speech</name>
    <message>
        <source>An item</source>
        <translation>Ein Medium</translation>
    </message>
    <message>
        <source>Speech is on. The arrow keys move, Enter chooses, and Escape goes back. Where there is nothing to type, 5 repeats, 0 pauses, 8 is louder, 2 quieter, 4 slower and 6 faster.</source>
        <translation>Die Sprachausgabe ist eingeschaltet. Mit den Pfeiltasten navigieren Sie, die Eingabetaste wählt aus, Escape führt zurück. Wo nichts einzugeben ist, gilt: 5 wiederholen, 0 Pause, 8 lauter, 2 leiser, 4 langsamer und 6 schneller.</translation>
    </message>
    <message>
        <source>Titles and names are read out. Key 9 stops that.</source>
        <translation>Titel und Namen werden vorgelesen. Taste 9 schaltet das aus.</translation>
    </message>
    <message>
        <source>Titles and names are not read out, since others may hear. Key 9 allows them.</source>
        <translation>Titel und Namen werden nicht vorgelesen, da andere mithören könnten. Taste 9 schaltet das Vorlesen ein.</translation>
    </message>
</context>
<context>
    <name>Staff</name>
    <message>
        <source>This visit</source>
        <translation>Diese Sitzung</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Warteschlange</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Zu klären</translation>
    </message>
    <message>
        <source>Look up an item</source>
        <translation>Medium suchen</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>RFID-Etiketten</translation>
    </message>
    <message>
        <source>Block a card</source>
        <translation>Ausweis sperren</translation>
    </message>
    <message>
        <source>Kiosk</source>
        <translation>Automat</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistik</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Prüfprotokoll</translation>
    </message>
    <message>
        <source>That card or PIN is not right.</source>
        <translation>Ausweis oder PIN ist falsch.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This account is locked for now.</source>
        <translation>Zu viele falsche PINs. Dieses Konto ist vorerst gesperrt.</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>Das Bibliothekssystem antwortet.</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Das hat nicht funktioniert.</translation>
    </message>
    <message>
        <source>It has gone to the printer.</source>
        <translation>An den Drucker gesendet.</translation>
    </message>
    <message>
        <source>One pulse was sent. Check the item at the gate.</source>
        <translation>Ein Impuls wurde gesendet. Prüfen Sie das Medium am Sicherungsgate.</translation>
    </message>
    <message>
        <source>The tag reads back as secured.</source>
        <translation>Das RFID-Etikett meldet: gesichert.</translation>
    </message>
    <message>
        <source>The tag reads back as unsecured.</source>
        <translation>Das RFID-Etikett meldet: entsichert.</translation>
    </message>
    <message>
        <source>The tag did not read back as it should. Keep it on the pad and try again.</source>
        <translation>Das RFID-Etikett meldet nicht den erwarteten Zustand. Lassen Sie es auf der Ablage und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The library system now has it.</source>
        <translation>Der Vorgang ist jetzt im Bibliothekssystem.</translation>
    </message>
    <message>
        <source>It is back in the queue.</source>
        <translation>Der Vorgang ist wieder in der Warteschlange.</translation>
    </message>
    <message>
        <source>It still needs attention.</source>
        <translation>Der Vorgang ist weiterhin zu klären.</translation>
    </message>
    <message>
        <source>The item has changed hands here since, and this would undo that. Dismiss it.</source>
        <translation>Das Medium wurde hier inzwischen neu verbucht; das würde rückgängig gemacht. Wählen Sie „Verwerfen“.</translation>
    </message>
    <message>
        <source>Dismissed. Your note is in the audit trail.</source>
        <translation>Verworfen. Ihre Notiz steht im Prüfprotokoll.</translation>
    </message>
    <message>
        <source>Type an amount such as 2.50, and no more than is owed.</source>
        <translation>Geben Sie einen Betrag wie 2.50 ein, höchstens den offenen Betrag.</translation>
    </message>
    <message>
        <source>Once you have the money, touch the button again.</source>
        <translation>Tippen Sie erneut auf die Taste, sobald Sie das Geld haben.</translation>
    </message>
    <message>
        <source>Please say what was done about it.</source>
        <translation>Bitte geben Sie an, was unternommen wurde.</translation>
    </message>
    <message>
        <source>Blocked here and in the library system.</source>
        <translation>Hier und im Bibliothekssystem gesperrt.</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only. Block it in the library system too.</source>
        <translation>Nur an diesem Automaten gesperrt. Sperren Sie den Ausweis auch im Bibliothekssystem.</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only: the library system shows no block. Set one there.</source>
        <translation>Nur an diesem Automaten gesperrt: Das Bibliothekssystem zeigt keine Sperre. Setzen Sie dort eine.</translation>
    </message>
    <message>
        <source>Blocked here. The library system shows only an earlier block: check it there.</source>
        <translation>Hier gesperrt. Das Bibliothekssystem zeigt nur eine frühere Sperre: Bitte dort prüfen.</translation>
    </message>
    <message>
        <source>Unblocked at this kiosk. The library system is unchanged.</source>
        <translation>An diesem Automaten entsperrt. Das Bibliothekssystem bleibt unverändert.</translation>
    </message>
    <message>
        <source>That card was not blocked at this kiosk.</source>
        <translation>Dieser Ausweis war an diesem Automaten nicht gesperrt.</translation>
    </message>
    <message>
        <source>Touch Exit again to stop the kiosk.</source>
        <translation>Tippen Sie erneut auf „Beenden“, um den Automaten zu stoppen.</translation>
    </message>
    <message>
        <source>The item is on loan now, and this could end that loan. Touch again to go on.</source>
        <translation>Das Medium ist jetzt ausgeliehen; dies könnte die Ausleihe beenden. Zum Fortfahren erneut tippen.</translation>
    </message>
    <message>
        <source>Loan</source>
        <translation>Ausleihe</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Rückgabe</translation>
    </message>
    <message>
        <source>Renewal</source>
        <translation>Verlängerung</translation>
    </message>
    <message>
        <source>New hold</source>
        <translation>Neue Vormerkung</translation>
    </message>
    <message>
        <source>Changed hold</source>
        <translation>Geänderte Vormerkung</translation>
    </message>
    <message>
        <source>Cancelled hold</source>
        <translation>Stornierte Vormerkung</translation>
    </message>
    <message>
        <source>The item was not unlocked, and may sound the gate.</source>
        <translation>Das Medium wurde nicht entsichert und kann am Sicherungsgate Alarm auslösen.</translation>
    </message>
    <message>
        <source>The item was not secured again.</source>
        <translation>Das Medium wurde nicht wieder gesichert.</translation>
    </message>
    <message>
        <source>The loan was undone.</source>
        <translation>Die Ausleihe wurde storniert.</translation>
    </message>
    <message>
        <source>The return was undone, so it is still on loan.</source>
        <translation>Die Rückgabe wurde storniert, das Medium bleibt also ausgeliehen.</translation>
    </message>
    <message>
        <source>Undoing this got no reply: look the item up.</source>
        <translation>Keine Antwort auf die Stornierung: Prüfen Sie das Medium unter „Medium suchen“.</translation>
    </message>
    <message>
        <source>The library system refused it.</source>
        <translation>Das Bibliothekssystem hat den Vorgang abgelehnt.</translation>
    </message>
    <message>
        <source>The item is on loan to someone else. Forcing this ends their loan.</source>
        <translation>Das Medium ist an eine andere Person verliehen. „Erzwingen“ beendet deren Ausleihe.</translation>
    </message>
    <message>
        <source>The loan stands, but the patron was told to leave the item. If it is still here, return it.</source>
        <translation>Die Ausleihe besteht, aber die Person sollte das Medium hierlassen. Ist es noch da, buchen Sie es zurück.</translation>
    </message>
    <message>
        <source>It is returned, but the reply that says where it must go was lost. Find it, and check it in at the desk.</source>
        <translation>Es ist zurückgebucht, aber die Antwort mit seinem Ziel ging verloren. Suchen Sie es und buchen Sie es an der Theke zurück.</translation>
    </message>
    <message>
        <source>It is not recorded, because it has a fee that the patron was not asked about.</source>
        <translation>Nicht verbucht, weil eine Gebühr anfällt, zu der die Person nicht gefragt wurde.</translation>
    </message>
    <message>
        <source>The item is on loan. This return may have been made already, and the item lent again. Retry only if the loan began before the return.</source>
        <translation>Das Medium ist verliehen. Eventuell wurde es schon zurückgebucht und neu verliehen. Nur wiederholen, wenn die Ausleihe vor der Rückgabe begann.</translation>
    </message>
    <message>
        <source>It was settled without a reply, and could not be checked again. Look it up.</source>
        <translation>Ohne Antwort abgeschlossen, eine erneute Prüfung war nicht möglich. Bitte sehen Sie nach.</translation>
    </message>
    <message>
        <source>It was taken as done without a reply, and the library system now shows otherwise. Check the item’s loans, its renewals and any fee.</source>
        <translation>Galt ohne Antwort als erledigt, doch das Bibliothekssystem zeigt nun anderes. Prüfen Sie Ausleihen, Verlängerungen und Gebühren des Mediums.</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the patron’s holds.</source>
        <translation>Ob der Vorgang verbucht wurde, ist unklar. Prüfen Sie die Vormerkungen der Person.</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the library system before you retry.</source>
        <translation>Ob der Vorgang verbucht wurde, ist unklar. Prüfen Sie das Bibliothekssystem, bevor Sie ihn wiederholen.</translation>
    </message>
    <message>
        <source>Look for the loan, and any fee, on the patron’s account.</source>
        <translation>Suchen Sie die Ausleihe und etwaige Gebühren im Konto der Person.</translation>
    </message>
    <message>
        <source>Look for the return in the item’s history.</source>
        <translation>Suchen Sie die Rückgabe im Verlauf des Mediums.</translation>
    </message>
    <message>
        <source>Look at the number of renewals, not just the due date.</source>
        <translation>Achten Sie auf die Zahl der Verlängerungen, nicht nur auf die Leihfrist.</translation>
    </message>
    <message>
        <source>It could not be sent.</source>
        <translation>Der Vorgang konnte nicht gesendet werden.</translation>
    </message>
    <message>
        <source>It is recorded, but due earlier than the patron was told.</source>
        <translation>Verbucht, aber früher fällig, als der Person mitgeteilt wurde.</translation>
    </message>
    <message>
        <source>It is returned, but has a hold or must go elsewhere. Find it in the staff bin.</source>
        <translation>Zurückgegeben, aber vorgemerkt oder weiterzuleiten. Es liegt in der Box fürs Personal.</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Testen</translation>
    </message>
    <message>
        <source>Printer</source>
        <translation>Drucker</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>Nicht eingerichtet.</translation>
    </message>
    <message numerus="yes">
        <source>%n receipt(s) waiting to be sent.</source>
        <translation>
            <numerusform>%n Beleg wartet auf den Versand.</numerusform>
            <numerusform>%n Belege warten auf den Versand.</numerusform>
        </translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>E-Mail</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Ton</translation>
    </message>
    <message>
        <source>Securing and unsecuring here changes no loan.</source>
        <translation>Sichern und Entsichern ändert hier keine Ausleihe.</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>Legen Sie ein Medium auf die Ablage</translation>
    </message>
    <message>
        <source>Ready.</source>
        <translation>Bereit.</translation>
    </message>
    <message>
        <source>The paper is low.</source>
        <translation>Das Papier geht zur Neige.</translation>
    </message>
    <message>
        <source>It is out of paper.</source>
        <translation>Kein Papier mehr.</translation>
    </message>
    <message>
        <source>Its cover is open.</source>
        <translation>Die Abdeckung ist offen.</translation>
    </message>
    <message>
        <source>Its cutter is jammed.</source>
        <translation>Das Schneidwerk klemmt.</translation>
    </message>
    <message>
        <source>It says that it is offline.</source>
        <translation>Das Gerät meldet, dass es offline ist.</translation>
    </message>
    <message>
        <source>Unknown: it does not say how it is.</source>
        <translation>Unbekannt: Das Gerät meldet keinen Status.</translation>
    </message>
    <message>
        <source>It cannot be reached.</source>
        <translation>Nicht erreichbar.</translation>
    </message>
    <message>
        <source>Its End-of-Day is overdue. Deal with any card payment under Needs attention, and check its network.</source>
        <translation>Der Kassenschnitt ist überfällig. Bearbeiten Sie Kartenzahlungen unter „Zu klären“ und prüfen Sie das Netzwerk.</translation>
    </message>
    <message>
        <source>It needs a diagnosis. Check its network.</source>
        <translation>Eine Diagnose ist nötig. Prüfen Sie das Netzwerk.</translation>
    </message>
    <message>
        <source>It needs to be set up. Call its provider.</source>
        <translation>Es muss eingerichtet werden. Rufen Sie den Anbieter an.</translation>
    </message>
    <message>
        <source>It reports a fault. Check its paper, or call its provider.</source>
        <translation>Es meldet eine Störung. Prüfen Sie das Papier oder rufen Sie den Anbieter an.</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>RFID-Ablage</translation>
    </message>
    <message>
        <source>Strip unit</source>
        <translation>EM-Sicherungsgerät</translation>
    </message>
    <message>
        <source>Card reader</source>
        <translation>Ausweisleser</translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation>Kartenterminal</translation>
    </message>
    <message>
        <source>It is connected.</source>
        <translation>Verbunden.</translation>
    </message>
    <message>
        <source>It is not connected. The kiosk keeps trying.</source>
        <translation>Nicht verbunden. Der Automat versucht es weiter.</translation>
    </message>
    <message>
        <source>Scan anything to test it.</source>
        <translation>Scannen Sie etwas zum Testen.</translation>
    </message>
    <message>
        <source>It read: {barcode} ({kind}).</source>
        <translation>Gelesen: {barcode} ({kind}).</translation>
    </message>
    <message>
        <source>Scanner</source>
        <translation>Scanner</translation>
    </message>
    <message>
        <source>Secured</source>
        <translation>Gesichert</translation>
    </message>
    <message>
        <source>Not secured</source>
        <translation>Nicht gesichert</translation>
    </message>
    <message>
        <source>Security unknown</source>
        <translation>Sicherung unbekannt</translation>
    </message>
    <message>
        <source>The only tag of a set of {parts}</source>
        <translation>Einziges RFID-Etikett bei {parts} Teilen</translation>
    </message>
    <message>
        <source>Part {part} of {parts}</source>
        <translation>Teil {part} von {parts}</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>Secure</source>
        <translation>Sichern</translation>
    </message>
    <message>
        <source>Unsecure</source>
        <translation>Entsichern</translation>
    </message>
    <message>
        <source>Being acquired</source>
        <translation>In Erwerbung</translation>
    </message>
    <message>
        <source>Not for loan</source>
        <translation>Nicht ausleihbar</translation>
    </message>
    <message>
        <source>Discarded</source>
        <translation>Ausgesondert</translation>
    </message>
    <message>
        <source>A patron’s card</source>
        <translation>Bibliotheksausweis</translation>
    </message>
    <message>
        <source>Library equipment</source>
        <translation>Bibliotheksausstattung</translation>
    </message>
    <message>
        <source>Usage {number}</source>
        <translation>Nutzungsart {number}</translation>
    </message>
    <message>
        <source>A blank tag</source>
        <translation>Leeres RFID-Etikett</translation>
    </message>
    <message>
        <source>A damaged or unknown tag</source>
        <translation>Defektes oder unbekanntes RFID-Etikett</translation>
    </message>
    <message>
        <source>Record {amount} in cash</source>
        <translation>{amount} bar verbuchen</translation>
    </message>
    <message>
        <source>Another amount</source>
        <translation>Anderer Betrag</translation>
    </message>
    <message>
        <source>The patron owes {amount}</source>
        <translation>Offener Betrag: {amount}</translation>
    </message>
    <message>
        <source>Nothing has been refused</source>
        <translation>Nichts wurde abgelehnt</translation>
    </message>
    <message>
        <source>The library system has no way to override from here. Use the desk.</source>
        <translation>Das Bibliothekssystem erlaubt von hier aus kein Übergehen. Nutzen Sie die Theke.</translation>
    </message>
    <message>
        <source>Cannot override</source>
        <translation>Übergehen nicht möglich</translation>
    </message>
    <message>
        <source>The patron is blocked</source>
        <translation>Das Konto ist gesperrt</translation>
    </message>
    <message>
        <source>Staff have taken the kiosk offline.</source>
        <translation>Das Personal hat den Automaten offline geschaltet.</translation>
    </message>
    <message>
        <source>Online.</source>
        <translation>Online.</translation>
    </message>
    <message>
        <source>Not answering. The kiosk is lending offline.</source>
        <translation>Keine Antwort. Der Automat leiht offline aus.</translation>
    </message>
    <message>
        <source>Not answering, and the kiosk may not lend offline.</source>
        <translation>Keine Antwort, und der Automat darf offline nicht ausleihen.</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>Bibliothekssystem</translation>
    </message>
    <message numerus="yes">
        <source>It is out by %n minute(s). The kiosk allows for that.</source>
        <translation>
            <numerusform>Sie weicht um %n Minute ab. Der Automat gleicht das aus.</numerusform>
            <numerusform>Sie weicht um %n Minuten ab. Der Automat gleicht das aus.</numerusform>
        </translation>
    </message>
    <message>
        <source>This machine’s clock</source>
        <translation>Uhr dieses Geräts</translation>
    </message>
    <message>
        <source>This backlog comes from a backup or a copy</source>
        <translation>Diese Vorgänge stammen aus einer Sicherung oder Kopie</translation>
    </message>
    <message>
        <source>This backlog is old</source>
        <translation>Diese Vorgänge sind alt</translation>
    </message>
    <message>
        <source>Sending it could undo loans and returns made at the desk since.</source>
        <translation>Das Senden könnte spätere Ausleihen und Rückgaben an der Theke rückgängig machen.</translation>
    </message>
    <message>
        <source>Send it</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>Nothing is waiting</source>
        <translation>Keine wartenden Vorgänge</translation>
    </message>
    <message>
        <source>Sent, with no reply: it will be checked.</source>
        <translation>Gesendet, ohne Antwort: Wird noch geprüft.</translation>
    </message>
    <message>
        <source>Nothing needs attention</source>
        <translation>Nichts zu klären</translation>
    </message>
    <message>
        <source>Scan an item</source>
        <translation>Scannen Sie ein Medium</translation>
    </message>
    <message>
        <source>The library system does not know this barcode.</source>
        <translation>Das Bibliothekssystem kennt diesen Barcode nicht.</translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s)</source>
        <translation>
            <numerusform>%n Vormerkung</numerusform>
            <numerusform>%n Vormerkungen</numerusform>
        </translation>
    </message>
    <message>
        <source>Scan the patron’s card</source>
        <translation>Scannen Sie den Ausweis der Person</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Sperren</translation>
    </message>
    <message>
        <source>Unblock</source>
        <translation>Entsperren</translation>
    </message>
    <message>
        <source>Close the kiosk</source>
        <translation>Automat schließen</translation>
    </message>
    <message>
        <source>Open the kiosk</source>
        <translation>Automat öffnen</translation>
    </message>
    <message>
        <source>It is open.</source>
        <translation>Geöffnet.</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Betrieb</translation>
    </message>
    <message>
        <source>Force offline</source>
        <translation>Offline schalten</translation>
    </message>
    <message>
        <source>It is used whenever it answers.</source>
        <translation>Es wird genutzt, wenn es antwortet.</translation>
    </message>
    <message>
        <source>Go online</source>
        <translation>Online schalten</translation>
    </message>
    <message>
        <source>Reprint</source>
        <translation>Nachdrucken</translation>
    </message>
    <message>
        <source>The last receipt</source>
        <translation>Letzter Beleg</translation>
    </message>
    <message>
        <source>Exit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Stop the program</source>
        <translation>Programm beenden</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Übergehen</translation>
    </message>
    <message>
        <source>The override got no reply. Look the item up.</source>
        <translation>Keine Antwort auf das Übergehen. Prüfen Sie das Medium unter „Medium suchen“.</translation>
    </message>
    <message>
        <source>The override could not be sent. The log says why.</source>
        <translation>Das Übergehen konnte nicht gesendet werden. Der Grund steht im Log.</translation>
    </message>
    <message>
        <source>The library system refused the override too.</source>
        <translation>Das Bibliothekssystem hat auch das Übergehen abgelehnt.</translation>
    </message>
    <message>
        <source>It is on loan to someone else: this ends their loan.</source>
        <translation>Es ist an eine andere Person verliehen: Dies beendet deren Ausleihe.</translation>
    </message>
    <message>
        <source>− week</source>
        <translation>− Woche</translation>
    </message>
    <message>
        <source>− day</source>
        <translation>− Tag</translation>
    </message>
    <message>
        <source>+ day</source>
        <translation>+ Tag</translation>
    </message>
    <message>
        <source>+ week</source>
        <translation>+ Woche</translation>
    </message>
    <message>
        <source>The date that an overridden loan will get.</source>
        <translation>Die Leihfrist für Ausleihen per „Übergehen“.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>Gebühr annehmen</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>Erzwingen</translation>
    </message>
    <message>
        <source>Retry</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Card {card}</source>
        <translation>Ausweis {card}</translation>
    </message>
    <message>
        <source>Fee {amount}</source>
        <translation>Gebühr {amount}</translation>
    </message>
    <message>
        <source>Due {date}</source>
        <translation>Fällig: {date}</translation>
    </message>
    <message>
        <source>all loans</source>
        <translation>alle Ausleihen</translation>
    </message>
    <message>
        <source>Type it instead</source>
        <translation>Eintippen</translation>
    </message>
    <message>
        <source>It is being settled.</source>
        <translation>Wird abgewickelt.</translation>
    </message>
    <message>
        <source>Reference {number}</source>
        <translation>Referenz {number}</translation>
    </message>
    <message>
        <source>Terminal receipt {number}</source>
        <translation>Terminalbeleg {number}</translation>
    </message>
    <message>
        <source>Card payment: {amount}</source>
        <translation>Kartenzahlung: {amount}</translation>
    </message>
    <message>
        <source>Cash payment: {amount}</source>
        <translation>Barzahlung: {amount}</translation>
    </message>
    <message>
        <source>Payment from a deposit: {amount}</source>
        <translation>Zahlung mit Guthaben: {amount}</translation>
    </message>
    <message>
        <source>Deposit top-up: {amount}</source>
        <translation>Guthabenaufladung: {amount}</translation>
    </message>
    <message>
        <source>Nothing was credited. If the terminal’s records show the charge, refund or credit it.</source>
        <translation>Nichts wurde gutgeschrieben. Zeigt das Terminal die Belastung, erstatten Sie den Betrag oder schreiben Sie ihn gut.</translation>
    </message>
    <message>
        <source>Nothing was credited. Unless the terminal shows a reversal, refund or credit it.</source>
        <translation>Nichts wurde gutgeschrieben. Zeigt das Terminal kein Storno, erstatten Sie den Betrag oder schreiben Sie ihn gut.</translation>
    </message>
    <message>
        <source>The money was taken, and {amount} of it credited. Refund or credit the rest.</source>
        <translation>Das Geld wurde eingenommen und {amount} davon gutgeschrieben. Erstatten Sie den Rest oder schreiben Sie ihn gut.</translation>
    </message>
    <message>
        <source>It may not be credited. Find its reference on the account, or credit what is missing.</source>
        <translation>Eventuell nicht gutgeschrieben. Suchen Sie die Referenz im Konto oder schreiben Sie den Fehlbetrag gut.</translation>
    </message>
    <message>
        <source>It was taken as paid without a reply, but may be missing, or paid twice. Compare the account with the money that was taken.</source>
        <translation>Galt ohne Antwort als bezahlt, kann aber fehlen oder doppelt gebucht sein. Vergleichen Sie das Konto mit dem eingenommenen Betrag.</translation>
    </message>
    <message>
        <source>It comes from a backup, and may have been settled since. Compare the account with the money that was taken.</source>
        <translation>Stammt aus einer Sicherung und ist eventuell inzwischen geklärt. Vergleichen Sie das Konto mit dem eingenommenen Betrag.</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments in the last two weeks: {count}</source>
        <translation>Ausleihen, Rückgaben, Verlängerungen und Zahlungen der letzten zwei Wochen: {count}</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>Nach Tagen</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>Nach Uhrzeit</translation>
    </message>
</context>
<context>
    <name>StaffEntryScreen</name>
    <message>
        <source>What was done about it?</source>
        <translation>Was wurde unternommen?</translation>
    </message>
    <message>
        <source>How much cash?</source>
        <translation>Wie viel Bargeld?</translation>
    </message>
    <message>
        <source>Type your staff card</source>
        <translation>Nummer des Dienstausweises</translation>
    </message>
    <message>
        <source>Type the barcode</source>
        <translation>Barcode eingeben</translation>
    </message>
    <message>
        <source>The note goes into the audit trail. Leave out patrons’ names</source>
        <translation>Die Notiz kommt ins Prüfprotokoll. Bitte keine Namen von Nutzenden angeben</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Betrag</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Weiter</translation>
    </message>
</context>
<context>
    <name>StaffPinScreen</name>
    <message>
        <source>Enter your staff PIN</source>
        <translation>Personal-PIN eingeben</translation>
    </message>
</context>
<context>
    <name>StaffScreen</name>
    <message>
        <source>Back to the patron</source>
        <translation>Zurück zur Sitzung</translation>
    </message>
    <message>
        <source>Leave staff mode</source>
        <translation>Personalmodus verlassen</translation>
    </message>
</context>
<context>
    <name>StartScreen</name>
    <message>
        <source>We are working offline. You can still borrow and return.</source>
        <translation>Wir arbeiten offline. Ausleihe und Rückgabe sind weiter möglich.</translation>
    </message>
    <message>
        <source>We are working offline. You can still return.</source>
        <translation>Wir arbeiten offline. Die Rückgabe ist weiter möglich.</translation>
    </message>
    <message>
        <source>Get a card</source>
        <translation>Neuer Ausweis</translation>
    </message>
    <message>
        <source>What would you like to do?</source>
        <translation>Was möchten Sie tun?</translation>
    </message>
    <message>
        <source>To borrow what is on the pad, scan your library card</source>
        <translation>Scannen Sie Ihren Ausweis, um die Medien auf der Ablage auszuleihen</translation>
    </message>
    <message>
        <source>Or scan your library card to start borrowing</source>
        <translation>Oder scannen Sie Ihren Ausweis, um gleich auszuleihen</translation>
    </message>
    <message>
        <source>Borrow</source>
        <translation>Ausleihen</translation>
    </message>
    <message>
        <source>Take items home</source>
        <translation>Medien mitnehmen</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Zurückgeben</translation>
    </message>
    <message>
        <source>No card needed</source>
        <translation>Kein Ausweis nötig</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>Mein Konto</translation>
    </message>
    <message>
        <source>Loans, holds and fees</source>
        <translation>Medien, Vormerkungen, Gebühren</translation>
    </message>
    <message>
        <source>Self-service is not available just now</source>
        <translation>Die Selbstbedienung ist zurzeit nicht verfügbar</translation>
    </message>
    <message>
        <source>Please go to the desk, where staff can help you.</source>
        <translation>Bitte gehen Sie zur Theke. Das Personal hilft Ihnen gern.</translation>
    </message>
</context>
<context>
    <name>Toolbar</name>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>Bedienhilfen</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>Personal rufen</translation>
    </message>
    <message>
        <source>Say it again</source>
        <translation>Erneut vorlesen</translation>
    </message>
</context>
<context>
    <name>Totals</name>
    <message numerus="yes">
        <source>item(s) borrowed</source>
        <translation>
            <numerusform>Medium ausgeliehen</numerusform>
            <numerusform>Medien ausgeliehen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) returned</source>
        <translation>
            <numerusform>Medium zurückgegeben</numerusform>
            <numerusform>Medien zurückgegeben</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) on loan</source>
        <translation>
            <numerusform>Medium ausgeliehen</numerusform>
            <numerusform>Medien ausgeliehen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not confirmed</source>
        <translation>
            <numerusform>%n nicht bestätigt</numerusform>
            <numerusform>%n nicht bestätigt</numerusform>
        </translation>
    </message>
    <message>
        <source>Needs your attention: {count} of {total}</source>
        <translation>Bitte beachten: {count} von {total}</translation>
    </message>
    <message>
        <source>Still to come: {count} of {total}</source>
        <translation>Noch offen: {count} von {total}</translation>
    </message>
    <message>
        <source>Everything here went through</source>
        <translation>Hier wurde alles verbucht</translation>
    </message>
    <message>
        <source>No item needs your attention</source>
        <translation>Es gibt nichts zu beachten</translation>
    </message>
    <message>
        <source>You owe {amount}</source>
        <translation>Offen: {amount}</translation>
    </message>
    <message>
        <source>{amount} in credit</source>
        <translation>{amount} Guthaben</translation>
    </message>
    <message>
        <source>No fees to pay</source>
        <translation>Keine offenen Gebühren</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) borrowed</source>
        <translation>
            <numerusform>%n Medium ausgeliehen</numerusform>
            <numerusform>%n Medien ausgeliehen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) returned</source>
        <translation>
            <numerusform>%n Medium zurückgegeben</numerusform>
            <numerusform>%n Medien zurückgegeben</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) placed</source>
        <translation>
            <numerusform>%n Medium vorgemerkt</numerusform>
            <numerusform>%n Medien vorgemerkt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) renewed</source>
        <translation>
            <numerusform>%n Medium verlängert</numerusform>
            <numerusform>%n Medien verlängert</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n payment(s) made</source>
        <translation>
            <numerusform>%n Zahlung geleistet</numerusform>
            <numerusform>%n Zahlungen geleistet</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not secured</source>
        <translation>
            <numerusform>%n nicht gesichert</numerusform>
            <numerusform>%n nicht gesichert</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not unlocked</source>
        <translation>
            <numerusform>%n nicht entsichert</numerusform>
            <numerusform>%n nicht entsichert</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not borrowed</source>
        <translation>
            <numerusform>%n nicht ausgeliehen</numerusform>
            <numerusform>%n nicht ausgeliehen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not returned</source>
        <translation>
            <numerusform>%n nicht zurückgegeben</numerusform>
            <numerusform>%n nicht zurückgegeben</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not renewed</source>
        <translation>
            <numerusform>%n nicht verlängert</numerusform>
            <numerusform>%n nicht verlängert</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not done</source>
        <translation>
            <numerusform>%n nicht erledigt</numerusform>
            <numerusform>%n nicht erledigt</numerusform>
        </translation>
    </message>
</context>
</TS>
