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
        <source>Put one item on the pad</source>
        <translation>Legen Sie ein Medium auf die Ablage</translation>
    </message>
    <message>
        <source>Take it off when it has its tick, and then put down the next.</source>
        <translation>Sobald es ein Häkchen hat, nehmen Sie es herunter und legen das nächste auf.</translation>
    </message>
    <message>
        <source>Leave them there until each has its tick. You can also scan barcodes.</source>
        <translation>Bitte liegen lassen, bis jedes ein Häkchen hat. Sie können auch Barcodes scannen.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode up to the camera.</source>
        <translation>Halten Sie den Barcode der Bibliothek vor die Kamera.</translation>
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
        <source>Hold it on the card reader, or up to the camera</source>
        <translation>Halten Sie ihn an den Ausweisleser oder vor die Kamera</translation>
    </message>
    <message>
        <source>Hold its barcode up to the camera</source>
        <translation>Halten Sie den Barcode vor die Kamera</translation>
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
    <name>Console</name>
    <message>
        <source>A 3M pad</source>
        <translation>Eine RFID-Ablage von 3M</translation>
    </message>
    <message>
        <source>A FEIG pad</source>
        <translation>Eine RFID-Ablage von FEIG</translation>
    </message>
    <message>
        <source>A PIN needs at least 4 digits or letters from A to Z.</source>
        <translation>Eine PIN braucht mindestens 4 Ziffern oder Buchstaben von A bis Z.</translation>
    </message>
    <message>
        <source>A PNG, JPEG, GIF or BMP image for the top of each receipt</source>
        <translation>Ein PNG-, JPEG-, GIF- oder BMP-Bild für den Kopf jedes Belegs</translation>
    </message>
    <message>
        <source>A Stripe Terminal reader</source>
        <translation>Ein Lesegerät für Stripe Terminal</translation>
    </message>
    <message>
        <source>A ZVT card terminal</source>
        <translation>Ein ZVT-Kartenterminal</translation>
    </message>
    <message>
        <source>A camera</source>
        <translation>Eine Kamera</translation>
    </message>
    <message>
        <source>A camera ignores a barcode with fewer characters than this, since a pattern on a cover can look like a short one</source>
        <translation>Eine Kamera ignoriert Barcodes mit weniger Zeichen, da ein Muster auf einem Einband wie ein kurzer Barcode aussehen kann</translation>
    </message>
    <message>
        <source>A card and PIN are for the touchscreen, and a password is for these pages.</source>
        <translation>Ausweis und PIN gelten für den Touchscreen, ein Passwort für diese Seiten.</translation>
    </message>
    <message>
        <source>A card and an item here seem to be of one series. Try others, or skip this step.</source>
        <translation>Ein Ausweis und ein Medium scheinen hier zum selben Nummernkreis zu gehören. Versuchen Sie andere oder überspringen Sie diesen Schritt.</translation>
    </message>
    <message>
        <source>A change applies as soon as nobody is using the kiosk. If the kiosk cannot start on it, it goes back to what it had before.</source>
        <translation>Eine Änderung gilt, sobald niemand den Automaten benutzt. Kann er damit nicht starten, kehrt er zum vorherigen Stand zurück.</translation>
    </message>
    <message>
        <source>A contactless card reader</source>
        <translation>Ein kontaktloser Ausweisleser</translation>
    </message>
    <message>
        <source>A few samples teach the kiosk to tell a card from an item. Give one of each length and series that you have, since any other barcode is turned away.</source>
        <translation>An einigen Beispielen lernt der Automat, Ausweise von Medien zu unterscheiden. Geben Sie für jede Länge und jeden Nummernkreis eines an, denn alle anderen Barcodes werden abgewiesen.</translation>
    </message>
    <message>
        <source>A folder of your own translations, such as `lendstand_cy.qm`</source>
        <translation>Ein Ordner mit eigenen Übersetzungen, etwa `lendstand_cy.qm`</translation>
    </message>
    <message>
        <source>A folder with the library&apos;s own `receipt.txt` or `slip.txt`</source>
        <translation>Ein Ordner mit der eigenen `receipt.txt` oder `slip.txt` der Bibliothek</translation>
    </message>
    <message>
        <source>A new list</source>
        <translation>Eine neue Liste</translation>
    </message>
    <message>
        <source>A notice for the start screen, of up to 200 characters. It is shown as you write it, in every language</source>
        <translation>Ein Hinweis für den Startbildschirm mit bis zu 200 Zeichen. Er erscheint in jeder Sprache so, wie Sie ihn schreiben</translation>
    </message>
    <message>
        <source>A passphrase needs at least 12 characters. A few words work well.</source>
        <translation>Eine Passphrase braucht mindestens 12 Zeichen. Ein paar Wörter eignen sich gut.</translation>
    </message>
    <message>
        <source>A password can have up to 200 characters.</source>
        <translation>Ein Passwort darf bis zu 200 Zeichen haben.</translation>
    </message>
    <message>
        <source>A password needs at least 8 characters. A few words work well.</source>
        <translation>Ein Passwort braucht mindestens 8 Zeichen. Ein paar Wörter eignen sich gut.</translation>
    </message>
    <message>
        <source>A patron is asking for help at the kiosk.</source>
        <translation>Am Automaten bittet jemand um Hilfe.</translation>
    </message>
    <message>
        <source>A picture to show beside the library&apos;s name</source>
        <translation>Ein Bild, das neben dem Namen der Bibliothek erscheint</translation>
    </message>
    <message>
        <source>A relay board&apos;s speed, which its data sheet gives</source>
        <translation>Die Geschwindigkeit der Relaiskarte laut Datenblatt</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard</source>
        <translation>Ein Scanner, der wie eine Tastatur schreibt</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard needs no setting up.</source>
        <translation>Ein Scanner, der wie eine Tastatur schreibt, muss nicht eingerichtet werden.</translation>
    </message>
    <message>
        <source>A second account that is allowed to override refusals. Ask the library system&apos;s administrator</source>
        <translation>Ein zweites Konto, das Ablehnungen übergehen darf. Fragen Sie die Administration des Bibliothekssystems</translation>
    </message>
    <message>
        <source>A second password that some systems want with each request. Ask the administrator for the SIP terminal password</source>
        <translation>Ein zweites Passwort, das manche Systeme bei jeder Anfrage verlangen. Fragen Sie die Administration nach dem SIP-Terminalpasswort</translation>
    </message>
    <message>
        <source>A serial line&apos;s data bits, parity and stop bits</source>
        <translation>Datenbits, Parität und Stoppbits einer seriellen Leitung</translation>
    </message>
    <message>
        <source>A serial scanner</source>
        <translation>Ein serieller Scanner</translation>
    </message>
    <message>
        <source>A serial scanner&apos;s speed, which its manual gives</source>
        <translation>Die Geschwindigkeit eines seriellen Scanners laut Handbuch</translation>
    </message>
    <message>
        <source>A spreadsheet has rounded the number in row {row}. Format the column as text, and enter the numbers again.</source>
        <translation>Eine Tabellenkalkulation hat die Nummer in Zeile {row} gerundet. Formatieren Sie die Spalte als Text und geben Sie die Nummern neu ein.</translation>
    </message>
    <message>
        <source>A spreadsheet’s error, such as #N/A</source>
        <translation>Ein Fehlerwert der Tabellenkalkulation, etwa #NV</translation>
    </message>
    <message>
        <source>A strip unit on a relay board</source>
        <translation>Ein EM-Sicherungsgerät an einer Relaiskarte</translation>
    </message>
    <message>
        <source>A strip unit on a serial port&apos;s control lines</source>
        <translation>Ein EM-Sicherungsgerät an den Steuerleitungen eines seriellen Anschlusses</translation>
    </message>
    <message>
        <source>A test message was accepted. See whether it arrives.</source>
        <translation>Eine Testnachricht wurde angenommen. Prüfen Sie, ob sie ankommt.</translation>
    </message>
    <message>
        <source>A text file with the kiosk&apos;s version, settings, state and latest log. It holds no password, and nothing about any patron.</source>
        <translation>Eine Textdatei mit Version, Einstellungen, Zustand und jüngstem Log des Automaten. Sie enthält keine Passwörter und keine Nutzerdaten.</translation>
    </message>
    <message>
        <source>A visit that is left alone this long gets a warning, and ends 20 seconds later</source>
        <translation>Bleibt eine Sitzung so lange ohne Eingabe, erscheint eine Warnung, und 20 Sekunden später endet sie</translation>
    </message>
    <message>
        <source>AFI on loan</source>
        <translation>AFI bei Ausleihe</translation>
    </message>
    <message>
        <source>AFI when secured</source>
        <translation>AFI bei Sicherung</translation>
    </message>
    <message>
        <source>Above the list</source>
        <translation>Oberhalb der Liste</translation>
    </message>
    <message>
        <source>Accept a wrong checksum</source>
        <translation>Falsche Prüfsumme annehmen</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Konto</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Add a device by hand</source>
        <translation>Gerät von Hand hinzufügen</translation>
    </message>
    <message>
        <source>Add a member of staff</source>
        <translation>Personalkonto hinzufügen</translation>
    </message>
    <message>
        <source>Address and port</source>
        <translation>Adresse und Port</translation>
    </message>
    <message>
        <source>Administrator</source>
        <translation>Administrator</translation>
    </message>
    <message>
        <source>Administrators can also change settings, staff and backups.</source>
        <translation>Administratoren können auch Einstellungen, Personal und Datensicherungen verwalten.</translation>
    </message>
    <message>
        <source>After a sign-in, use the card number that the system gives, and not the one that was presented</source>
        <translation>Nach der Anmeldung die Ausweisnummer verwenden, die das System nennt, nicht die vorgelegte</translation>
    </message>
    <message>
        <source>After this long offline, the kiosk stops lending</source>
        <translation>Ist der Automat so lange offline, leiht er nicht mehr aus</translation>
    </message>
    <message>
        <source>After this long, an unsent receipt is erased. For its first 30 days, the time starts again whenever the server refuses the login or the sender</source>
        <translation>Nach dieser Zeit wird ein nicht gesendeter Beleg gelöscht. In den ersten 30 Tagen beginnt die Frist jedes Mal neu, wenn der Server die Anmeldung oder den Absender ablehnt</translation>
    </message>
    <message>
        <source>After this many quiet seconds, the kiosk checks the connection, which keeps it open</source>
        <translation>Nach so vielen Sekunden Ruhe prüft der Automat die Verbindung und hält sie so offen</translation>
    </message>
    <message>
        <source>Alerts and monitoring</source>
        <translation>Warnmeldungen und Überwachung</translation>
    </message>
    <message>
        <source>All settings</source>
        <translation>Alle Einstellungen</translation>
    </message>
    <message>
        <source>All that it does</source>
        <translation>Alle Schritte im Einzelnen</translation>
    </message>
    <message>
        <source>All transactions</source>
        <translation>Alle Vorgänge</translation>
    </message>
    <message>
        <source>Also supports</source>
        <translation>Unterstützt außerdem</translation>
    </message>
    <message>
        <source>Also try one wrong PIN, which must be refused</source>
        <translation>Auch eine falsche PIN versuchen, die abgelehnt werden muss</translation>
    </message>
    <message>
        <source>An ACS ACR1552U, for one item at a time</source>
        <translation>Ein ACS ACR1552U, für jeweils ein Medium</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer</source>
        <translation>Ein ESC/POS-Belegdrucker</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer that is set up in Windows or CUPS</source>
        <translation>Ein ESC/POS-Belegdrucker, der in Windows oder CUPS eingerichtet ist</translation>
    </message>
    <message>
        <source>An HTTP proxy to reach the webhook through, such as `host:3128`</source>
        <translation>Ein HTTP-Proxy, über den der Webhook erreicht wird, etwa `host:3128`</translation>
    </message>
    <message>
        <source>An administrator has yet to finish setting up this kiosk.</source>
        <translation>Ein Administrator muss die Einrichtung dieses Automaten noch abschließen.</translation>
    </message>
    <message>
        <source>An administrator needs a password.</source>
        <translation>Ein Administrator braucht ein Passwort.</translation>
    </message>
    <message>
        <source>An item</source>
        <translation>Ein Medium</translation>
    </message>
    <message>
        <source>Another kiosk&apos;s settings</source>
        <translation>Einstellungen eines anderen Automaten</translation>
    </message>
    <message>
        <source>Another member of staff has that name or that card.</source>
        <translation>Ein anderes Personalkonto hat bereits diesen Namen oder diesen Ausweis.</translation>
    </message>
    <message>
        <source>Answers in order</source>
        <translation>Antwortet der Reihe nach</translation>
    </message>
    <message>
        <source>Application (client) ID</source>
        <translation>Anwendungs-ID (Client)</translation>
    </message>
    <message>
        <source>Ask about paper</source>
        <translation>Papierstatus abfragen</translation>
    </message>
    <message>
        <source>Ask for a PIN</source>
        <translation>PIN abfragen</translation>
    </message>
    <message>
        <source>Ask patrons for their PIN</source>
        <translation>Nutzer nach ihrer PIN fragen</translation>
    </message>
    <message>
        <source>Ask the printer about its paper and cover. Turn this off for one that cannot answer, which then counts as ready</source>
        <translation>Den Drucker nach Papier und Abdeckung fragen. Schalten Sie dies aus, wenn er nicht antworten kann; er gilt dann als bereit</translation>
    </message>
    <message>
        <source>Ask what it is</source>
        <translation>Gerät abfragen</translation>
    </message>
    <message>
        <source>At the kiosk: {name}</source>
        <translation>Am Automaten: {name}</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Prüfprotokoll</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Datensicherung</translation>
    </message>
    <message>
        <source>Barcode for such an id</source>
        <translation>Barcode für eine solche ID</translation>
    </message>
    <message>
        <source>Barcode scanner</source>
        <translation>Barcodescanner</translation>
    </message>
    <message>
        <source>Barcodes</source>
        <translation>Barcodes</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>Beginnen</translation>
    </message>
    <message>
        <source>Begins with #, as a comment does</source>
        <translation>Beginnt mit #, wie ein Kommentar</translation>
    </message>
    <message>
        <source>Block lists</source>
        <translation>Sperrlisten</translation>
    </message>
    <message>
        <source>Blocked cards</source>
        <translation>Gesperrte Ausweise</translation>
    </message>
    <message>
        <source>Branch code</source>
        <translation>Zweigstellencode</translation>
    </message>
    <message>
        <source>Branches</source>
        <translation>Zweigstellen</translation>
    </message>
    <message>
        <source>Brand colour</source>
        <translation>Hausfarbe</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>Nach Tagen</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>Nach Uhrzeit</translation>
    </message>
    <message>
        <source>By month</source>
        <translation>Nach Monaten</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>Personal rufen</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Cannot sign in</source>
        <translation>Anmeldung nicht möglich</translation>
    </message>
    <message>
        <source>Card and PIN</source>
        <translation>Ausweis und PIN</translation>
    </message>
    <message>
        <source>Card pattern</source>
        <translation>Muster für Ausweise</translation>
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
        <source>Cards on the block list cannot borrow while the kiosk is offline. Online, the library system decides.</source>
        <translation>Mit Ausweisen auf der Sperrliste ist keine Ausleihe möglich, solange der Automat offline ist. Online entscheidet das Bibliothekssystem.</translation>
    </message>
    <message>
        <source>Cards on the list: {count}</source>
        <translation>Ausweise auf der Liste: {count}</translation>
    </message>
    <message>
        <source>Cards that will be on the list: {count}</source>
        <translation>Ausweise, die auf der Liste stehen werden: {count}</translation>
    </message>
    <message>
        <source>Catches misread labels by their check digit. Ask whoever prints your labels. A `mod10` digit is kept; a `mod43` character is removed</source>
        <translation>Erkennt falsch gelesene Etiketten an ihrer Prüfziffer. Fragen Sie die Stelle, die Ihre Etiketten druckt. Eine `mod10`-Ziffer bleibt erhalten, ein `mod43`-Zeichen wird entfernt</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Zertifikat</translation>
    </message>
    <message>
        <source>Certificate authority</source>
        <translation>Zertifizierungsstelle</translation>
    </message>
    <message>
        <source>Certificate fingerprint</source>
        <translation>Fingerabdruck des Zertifikats</translation>
    </message>
    <message>
        <source>Certificates (TLS)</source>
        <translation>Zertifikate (TLS)</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Ändern</translation>
    </message>
    <message>
        <source>Change PIN</source>
        <translation>PIN ändern</translation>
    </message>
    <message>
        <source>Change contact details</source>
        <translation>Kontaktdaten ändern</translation>
    </message>
    <message>
        <source>Change this if accented letters print wrongly: the printer&apos;s code pages, with the numbers that its manual gives them</source>
        <translation>Ändern Sie dies, wenn Umlaute oder Akzente falsch gedruckt werden: die Codepages des Druckers mit den Nummern aus seinem Handbuch</translation>
    </message>
    <message>
        <source>Change to the language on a patron&apos;s record, if it is on offer</source>
        <translation>Zur Sprache aus dem Nutzerkonto wechseln, sofern sie angeboten wird</translation>
    </message>
    <message>
        <source>Change your password</source>
        <translation>Ihr Passwort ändern</translation>
    </message>
    <message>
        <source>Character set</source>
        <translation>Zeichensatz</translation>
    </message>
    <message>
        <source>Characters on a line</source>
        <translation>Zeichen pro Zeile</translation>
    </message>
    <message>
        <source>Characters to remove, if the scanner sends any in front of a barcode. Scan into a text editor to see</source>
        <translation>Zu entfernende Zeichen, falls der Scanner welche vor dem Barcode sendet. Scannen Sie zur Probe in einen Texteditor</translation>
    </message>
    <message>
        <source>Check digit</source>
        <translation>Prüfziffer</translation>
    </message>
    <message>
        <source>Check its power, its cable and its port.</source>
        <translation>Prüfen Sie Stromversorgung, Kabel und Anschluss.</translation>
    </message>
    <message>
        <source>Check the address, and the network.</source>
        <translation>Prüfen Sie die Adresse und das Netzwerk.</translation>
    </message>
    <message>
        <source>Check the backup</source>
        <translation>Datensicherung prüfen</translation>
    </message>
    <message>
        <source>Checksums</source>
        <translation>Prüfsummen</translation>
    </message>
    <message>
        <source>Choose a file.</source>
        <translation>Wählen Sie eine Datei.</translation>
    </message>
    <message>
        <source>Choose a picture</source>
        <translation>Bild wählen</translation>
    </message>
    <message>
        <source>Choose another sheet or column</source>
        <translation>Anderes Blatt oder andere Spalte wählen</translation>
    </message>
    <message>
        <source>Choose the column that has the cards.</source>
        <translation>Wählen Sie die Spalte mit den Ausweisen.</translation>
    </message>
    <message>
        <source>Choose the sheet that has the cards.</source>
        <translation>Wählen Sie das Blatt mit den Ausweisen.</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>Liste leeren</translation>
    </message>
    <message>
        <source>Client certificate</source>
        <translation>Client-Zertifikat</translation>
    </message>
    <message>
        <source>Client key</source>
        <translation>Client-Schlüssel</translation>
    </message>
    <message>
        <source>Client secret</source>
        <translation>Geheimer Clientschlüssel</translation>
    </message>
    <message>
        <source>Closed days</source>
        <translation>Schließtage</translation>
    </message>
    <message>
        <source>Codabar</source>
        <translation>Codabar</translation>
    </message>
    <message>
        <source>Code pages</source>
        <translation>Codepages</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>Compare the settings</source>
        <translation>Einstellungen vergleichen</translation>
    </message>
    <message>
        <source>Compulsory answers</source>
        <translation>Pflichtangaben</translation>
    </message>
    <message>
        <source>Connect the library system first.</source>
        <translation>Verbinden Sie zuerst das Bibliothekssystem.</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Konsole</translation>
    </message>
    <message>
        <source>Copy settings</source>
        <translation>Einstellungen kopieren</translation>
    </message>
    <message>
        <source>Corrections to the profile</source>
        <translation>Korrekturen am Profil</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>Land</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Währung</translation>
    </message>
    <message>
        <source>Current location is home</source>
        <translation>Aktueller Standort ist Heimatstandort</translation>
    </message>
    <message>
        <source>Data folder</source>
        <translation>Datenordner</translation>
    </message>
    <message>
        <source>Date order</source>
        <translation>Reihenfolge im Datum</translation>
    </message>
    <message>
        <source>Days of a loan</source>
        <translation>Leihfrist in Tagen</translation>
    </message>
    <message>
        <source>Days on which the kiosk stays closed. Each is a date such as `2027-04-02`, a range such as `2027-08-02 to 2027-08-13`, or a date for every year such as `25 December`</source>
        <translation>Tage, an denen der Automat geschlossen bleibt. Jeweils ein Datum wie `2027-04-02`, ein Zeitraum wie `2027-08-02 to 2027-08-13` oder ein jährliches Datum wie `25 December`</translation>
    </message>
    <message>
        <source>Days to keep card numbers</source>
        <translation>Ausweisnummern aufbewahren (Tage)</translation>
    </message>
    <message>
        <source>Days to remember a card</source>
        <translation>Ausweis merken (Tage)</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Default: {value}</source>
        <translation>Standard: {value}</translation>
    </message>
    <message>
        <source>Delimiter</source>
        <translation>Trennzeichen</translation>
    </message>
    <message>
        <source>Desensitize channel</source>
        <translation>Kanal zum Entsichern</translation>
    </message>
    <message>
        <source>Desensitize line</source>
        <translation>Leitung zum Entsichern</translation>
    </message>
    <message>
        <source>Detect damaged messages in SIP 2.00. Turn it off if `doctor` says so</source>
        <translation>Beschädigte Nachrichten in SIP 2.00 erkennen. Schalten Sie dies aus, wenn `doctor` dazu rät</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>Dialekt</translation>
    </message>
    <message>
        <source>Dictates institution</source>
        <translation>Gibt den Bibliothekscode vor</translation>
    </message>
    <message>
        <source>Directory (tenant) ID</source>
        <translation>Verzeichnis-ID (Mandant)</translation>
    </message>
    <message>
        <source>Do not ask a port that is wired to a strip unit: that could fire it.</source>
        <translation>Fragen Sie keinen Anschluss ab, an dem ein EM-Sicherungsgerät hängt: Das könnte es auslösen.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Dots on a line</source>
        <translation>Punkte pro Zeile</translation>
    </message>
    <message>
        <source>Download CSV</source>
        <translation>CSV herunterladen</translation>
    </message>
    <message>
        <source>Download a backup</source>
        <translation>Datensicherung herunterladen</translation>
    </message>
    <message>
        <source>Download the report</source>
        <translation>Bericht herunterladen</translation>
    </message>
    <message>
        <source>Download the settings</source>
        <translation>Einstellungen herunterladen</translation>
    </message>
    <message>
        <source>Download the settings here, and upload them at another kiosk. The file has the logo, pictures and receipt layout, but no passwords.</source>
        <translation>Laden Sie die Einstellungen hier herunter und an einem anderen Automaten hoch. Die Datei enthält Logo, Bilder und Beleglayout, aber keine Passwörter.</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>E-Mail</translation>
    </message>
    <message>
        <source>E-mail alerts to</source>
        <translation>Warnmeldungen per E-Mail an</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Nach vorn</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Verschlüsselung</translation>
    </message>
    <message>
        <source>End of day</source>
        <translation>Kassenschnitt</translation>
    </message>
    <message>
        <source>End the lock</source>
        <translation>Sperre aufheben</translation>
    </message>
    <message>
        <source>Ends in many zeros, as if it had been rounded</source>
        <translation>Endet auf viele Nullen, als wäre gerundet worden</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>Sprachmodul</translation>
    </message>
    <message>
        <source>Every item tagged</source>
        <translation>Alle Medien mit RFID-Etikett</translation>
    </message>
    <message>
        <source>Every transaction that the kiosk has recorded, with no patron’s name or card.</source>
        <translation>Alle Vorgänge, die der Automat aufgezeichnet hat, ohne Namen und Ausweise der Nutzer.</translation>
    </message>
    <message>
        <source>Everybody</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Extended fees</source>
        <translation>Gebührenerweiterung</translation>
    </message>
    <message>
        <source>Features not to use although the system announces them</source>
        <translation>Funktionen, die nicht genutzt werden sollen, obwohl das System sie meldet</translation>
    </message>
    <message>
        <source>Features to use although the system does not announce them</source>
        <translation>Funktionen, die genutzt werden sollen, obwohl das System sie nicht meldet</translation>
    </message>
    <message>
        <source>Fee lines</source>
        <translation>Gebührenzeilen</translation>
    </message>
    <message>
        <source>Fill in both halves of each row, and use each name once.</source>
        <translation>Füllen Sie beide Hälften jeder Zeile aus und verwenden Sie jeden Namen nur einmal.</translation>
    </message>
    <message>
        <source>Fill this in.</source>
        <translation>Füllen Sie dieses Feld aus.</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Erster Tag</translation>
    </message>
    <message>
        <source>For Microsoft 365, your directory (tenant) ID. Ask its administrator</source>
        <translation>Für Microsoft 365 Ihre Verzeichnis-ID (Mandant). Fragen Sie die zuständige Administration</translation>
    </message>
    <message>
        <source>For Polaris, the vendor profile, which decides how it lists fees</source>
        <translation>Für Polaris das Herstellerprofil, das bestimmt, wie Gebühren aufgelistet werden</translation>
    </message>
    <message>
        <source>For SSH, a file of host keys to trust instead. By default, `~/.ssh/known_hosts`</source>
        <translation>Für SSH eine Datei mit Hostschlüsseln, denen stattdessen vertraut wird. Standard: `~/.ssh/known_hosts`</translation>
    </message>
    <message>
        <source>For SSH, a private key to use instead of the password</source>
        <translation>Für SSH ein privater Schlüssel anstelle des Passworts</translation>
    </message>
    <message>
        <source>For SSH, the command to run, if the account&apos;s shell does not speak SIP</source>
        <translation>Für SSH der auszuführende Befehl, falls die Shell des Kontos kein SIP spricht</translation>
    </message>
    <message>
        <source>For SSH, the fingerprint of the only host key to trust. Ask the administrator</source>
        <translation>Für SSH der Fingerabdruck des einzigen vertrauenswürdigen Hostschlüssels. Fragen Sie die Administration</translation>
    </message>
    <message>
        <source>For Stripe, a restricted key from its Dashboard, which may write PaymentIntents and Terminal, and read Charges</source>
        <translation>Für Stripe ein eingeschränkter Schlüssel aus dem Dashboard, der PaymentIntents und Terminal schreiben und Charges lesen darf</translation>
    </message>
    <message>
        <source>For Stripe, the reader&apos;s id, which begins with `tmr_`. Registering the reader gives it one</source>
        <translation>Für Stripe die ID des Lesegeräts, die mit `tmr_` beginnt. Es erhält sie bei der Registrierung</translation>
    </message>
    <message>
        <source>For TLS, the fingerprint of the only certificate to trust</source>
        <translation>Für TLS der Fingerabdruck des einzigen vertrauenswürdigen Zertifikats</translation>
    </message>
    <message>
        <source>For TLS, the kiosk&apos;s own certificate as PEM, if the system wants one</source>
        <translation>Für TLS das eigene Zertifikat des Automaten als PEM, falls das System eines verlangt</translation>
    </message>
    <message>
        <source>For TLS, your organisation&apos;s own certificate authority, as PEM. Ask the administrator</source>
        <translation>Für TLS die eigene Zertifizierungsstelle Ihrer Einrichtung, als PEM. Fragen Sie die Administration</translation>
    </message>
    <message>
        <source>For a scanner that sends no Enter or Tab: the pause that ends a scan, in milliseconds</source>
        <translation>Für einen Scanner, der weder Enter noch Tab sendet: die Pause, die einen Scan beendet, in Millisekunden</translation>
    </message>
    <message>
        <source>For another OAuth provider, where tokens come from</source>
        <translation>Für einen anderen OAuth-Anbieter die Adresse, von der die Token kommen</translation>
    </message>
    <message>
        <source>For staff</source>
        <translation>Fürs Personal</translation>
    </message>
    <message>
        <source>For tags whose id is not the item&apos;s barcode: a regular expression for the ids to rewrite. Ask whoever tagged your stock</source>
        <translation>Für RFID-Etiketten, deren ID nicht der Barcode des Mediums ist: ein regulärer Ausdruck für die umzuschreibenden IDs. Fragen Sie die Stelle, die Ihren Bestand etikettiert hat</translation>
    </message>
    <message>
        <source>For telnet and SSH, the account to connect with, if it is not `user`</source>
        <translation>Für Telnet und SSH das Konto für die Verbindung, falls es nicht `user` ist</translation>
    </message>
    <message>
        <source>For the touchscreen</source>
        <translation>Für den Touchscreen</translation>
    </message>
    <message>
        <source>For these pages</source>
        <translation>Für diese Seiten</translation>
    </message>
    <message>
        <source>Form of a UID</source>
        <translation>Format einer UID</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Protokollrahmen</translation>
    </message>
    <message>
        <source>Framing</source>
        <translation>Datenformat</translation>
    </message>
    <message>
        <source>Friday</source>
        <translation>Freitag</translation>
    </message>
    <message>
        <source>Further entries, which are not shown: {count}</source>
        <translation>Weitere, nicht angezeigte Einträge: {count}</translation>
    </message>
    <message>
        <source>Give a card and a PIN, a password, or both.</source>
        <translation>Geben Sie Ausweis und PIN, ein Passwort oder beides an.</translation>
    </message>
    <message>
        <source>Give a device such as /dev/ttyUSB0, or an address such as socket://host:9100.</source>
        <translation>Geben Sie ein Gerät wie /dev/ttyUSB0 oder eine Adresse wie socket://host:9100 an.</translation>
    </message>
    <message>
        <source>Give a name of up to 64 characters, with no | in it.</source>
        <translation>Geben Sie einen Namen mit bis zu 64 Zeichen und ohne | an.</translation>
    </message>
    <message>
        <source>Give administrator’s rights</source>
        <translation>Administratorrechte vergeben</translation>
    </message>
    <message>
        <source>Give one number on each line, as it is printed.</source>
        <translation>Geben Sie pro Zeile eine Nummer an, so wie sie aufgedruckt ist.</translation>
    </message>
    <message>
        <source>Give the number of a staff card, with no | in it.</source>
        <translation>Geben Sie die Nummer eines Dienstausweises ohne | an.</translation>
    </message>
    <message>
        <source>Gives card number</source>
        <translation>Liefert die Ausweisnummer</translation>
    </message>
    <message>
        <source>Go to the first page</source>
        <translation>Zur ersten Seite</translation>
    </message>
    <message>
        <source>Has no digit, so it is taken as a user name</source>
        <translation>Enthält keine Ziffer und gilt daher als Benutzername</translation>
    </message>
    <message>
        <source>Has printer</source>
        <translation>Hat einen Drucker</translation>
    </message>
    <message>
        <source>Headset</source>
        <translation>Kopfhörer</translation>
    </message>
    <message>
        <source>Height of the picture</source>
        <translation>Bildhöhe</translation>
    </message>
    <message>
        <source>Help a patron</source>
        <translation>Am Automaten helfen</translation>
    </message>
    <message>
        <source>Hold list</source>
        <translation>Vormerkliste</translation>
    </message>
    <message>
        <source>Honours cancel</source>
        <translation>Beachtet Stornierungen</translation>
    </message>
    <message>
        <source>Hours to keep trying</source>
        <translation>Sendeversuche (Stunden)</translation>
    </message>
    <message>
        <source>Hours until staff must confirm</source>
        <translation>Stunden, bis das Personal bestätigen muss</translation>
    </message>
    <message>
        <source>How encryption begins. On port 465 the default is `tls`</source>
        <translation>Wie die Verschlüsselung beginnt. Auf Port 465 ist `tls` der Standard</translation>
    </message>
    <message>
        <source>How far clockwise the monitor has been turned: 0, 90, 180 or 270 degrees. After `deploy`, the picture and the touch follow it</source>
        <translation>Wie weit der Monitor im Uhrzeigersinn gedreht ist: 0, 90, 180 oder 270 Grad. Nach `deploy` richten sich Bild und Toucheingabe danach</translation>
    </message>
    <message>
        <source>How it writes each fee in a list</source>
        <translation>Wie es die einzelnen Gebühren in einer Liste schreibt</translation>
    </message>
    <message>
        <source>How long a card stays known after its last visit</source>
        <translation>Wie lange ein Ausweis nach seiner letzten Sitzung bekannt bleibt</translation>
    </message>
    <message>
        <source>How long a finished transaction keeps the patron&apos;s card</source>
        <translation>Wie lange der Ausweis bei einem abgeschlossenen Vorgang gespeichert bleibt</translation>
    </message>
    <message>
        <source>How long that lock lasts</source>
        <translation>Wie lange diese Sperre dauert</translation>
    </message>
    <message>
        <source>How long that pause lasts</source>
        <translation>Wie lange diese Pause dauert</translation>
    </message>
    <message>
        <source>How long the kiosk may be offline before staff are told</source>
        <translation>Wie lange der Automat offline sein darf, bevor das Personal benachrichtigt wird</translation>
    </message>
    <message>
        <source>How long to wait before the first picture, and to show each</source>
        <translation>Wie lange es bis zum ersten Bild dauert und wie lange jedes zu sehen ist</translation>
    </message>
    <message>
        <source>How many characters fit on a line of the paper. The printer&apos;s self-test page shows it</source>
        <translation>Wie viele Zeichen in eine Papierzeile passen. Die Selbsttestseite des Druckers zeigt es</translation>
    </message>
    <message>
        <source>How many dots fit on a line, for images and the choice of font. See the printer&apos;s manual. By default 12 for each column, or 9 above 48</source>
        <translation>Wie viele Punkte in eine Zeile passen, für Bilder und die Schriftwahl. Siehe Handbuch des Druckers. Standard: 12 je Spalte, bei mehr als 48 Spalten 9</translation>
    </message>
    <message>
        <source>How many milliseconds the unit is on for each item. Ask its supplier</source>
        <translation>Wie viele Millisekunden das Gerät je Medium eingeschaltet ist. Fragen Sie den Lieferanten</translation>
    </message>
    <message>
        <source>How many seconds a receipt may wait in the queue before it is cancelled</source>
        <translation>Wie viele Sekunden ein Beleg in der Warteschlange bleiben darf, bevor der Druck abgebrochen wird</translation>
    </message>
    <message>
        <source>How many seconds to wait for a reply. By default 10, or more if the system asks</source>
        <translation>Wie viele Sekunden auf eine Antwort gewartet wird. Standard: 10, oder mehr, wenn das System es verlangt</translation>
    </message>
    <message>
        <source>How many seconds to wait for the pad to answer</source>
        <translation>Wie viele Sekunden auf die Antwort der Ablage gewartet wird</translation>
    </message>
    <message>
        <source>How many wrong PINs lock a staff account</source>
        <translation>Nach wie vielen falschen PINs ein Personalkonto gesperrt wird</translation>
    </message>
    <message>
        <source>How many wrong PINs pause a card at this kiosk</source>
        <translation>Nach wie vielen falschen PINs ein Ausweis an diesem Automaten pausieren muss</translation>
    </message>
    <message>
        <source>How much the log says. No level holds anything private</source>
        <translation>Wie ausführlich das Log ist. Keine Stufe enthält Vertrauliches</translation>
    </message>
    <message>
        <source>How the barcode scanner is connected. Most type like a `keyboard`, and are called keyboard wedges</source>
        <translation>Wie der Barcodescanner angeschlossen ist. Die meisten schreiben wie eine Tastatur (`keyboard`) und heißen Tastaturscanner</translation>
    </message>
    <message>
        <source>How the library system writes a UID. Compare a patron&apos;s record with their card</source>
        <translation>Wie das Bibliothekssystem eine UID schreibt. Vergleichen Sie ein Nutzerkonto mit dem zugehörigen Ausweis</translation>
    </message>
    <message>
        <source>How they may pay. A card needs `[terminal]`, cash needs staff, and a deposit needs SIP 3.0</source>
        <translation>Wie bezahlt werden kann. Kartenzahlung braucht `[terminal]`, Barzahlung das Personal und Guthaben SIP 3.0</translation>
    </message>
    <message>
        <source>How to read a due date such as 05/02/2027. By default, as the profile says</source>
        <translation>Wie ein Fälligkeitsdatum wie 05/02/2027 zu lesen ist. Standard: wie im Profil angegeben</translation>
    </message>
    <message>
        <source>I have read this, and want to go on</source>
        <translation>Ich habe dies gelesen und möchte fortfahren</translation>
    </message>
    <message>
        <source>I will see to it</source>
        <translation>Ich kümmere mich darum</translation>
    </message>
    <message>
        <source>ISIL code</source>
        <translation>ISIL-Code</translation>
    </message>
    <message>
        <source>ISIL codes</source>
        <translation>ISIL-Codes</translation>
    </message>
    <message>
        <source>Ignore “not for loan” on tags</source>
        <translation>„Nicht ausleihbar“ auf RFID-Etiketten ignorieren</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>In Verwendung</translation>
    </message>
    <message>
        <source>Inverts status flags</source>
        <translation>Kehrt Statuskennzeichen um</translation>
    </message>
    <message>
        <source>It accepts blanks for an unused due date. Otherwise the kiosk sends the present time</source>
        <translation>Es akzeptiert Leerzeichen für ein ungenutztes Fälligkeitsdatum. Sonst sendet der Automat die aktuelle Zeit</translation>
    </message>
    <message>
        <source>It accepts what it would otherwise refuse when SIP&apos;s no-block flag is set, so staff can override</source>
        <translation>Mit dem No-Block-Kennzeichen von SIP nimmt es an, was es sonst ablehnen würde, sodass das Personal Ablehnungen übergehen kann</translation>
    </message>
    <message>
        <source>It allows the kiosk&apos;s account only one connection at a time</source>
        <translation>Es erlaubt dem Konto des Automaten nur eine Verbindung gleichzeitig</translation>
    </message>
    <message>
        <source>It can really undo a loan or a return, through SIP&apos;s cancel flag</source>
        <translation>Es kann eine Ausleihe oder Rückgabe über das Cancel-Kennzeichen von SIP tatsächlich stornieren</translation>
    </message>
    <message>
        <source>It finishes each request on a connection before the next, which helps to settle lost replies</source>
        <translation>Es schließt jede Anfrage einer Verbindung vor der nächsten ab, was hilft, verlorene Antworten zu klären</translation>
    </message>
    <message>
        <source>It flags cards as lost for other reasons too, so only its message is believed</source>
        <translation>Es kennzeichnet Ausweise auch aus anderen Gründen als verloren, daher zählt nur seine Meldung</translation>
    </message>
    <message>
        <source>It gives an item&apos;s home branch as its location, so the kiosk cannot say where a hold waits</source>
        <translation>Es nennt die Heimatzweigstelle eines Mediums als Standort, daher kann der Automat nicht sagen, wo eine Vormerkung bereitliegt</translation>
    </message>
    <message>
        <source>It holds the kiosk&apos;s records, staff accounts, block lists and settings, and the key to patrons&apos; cards. It is sealed with a passphrase that you choose.</source>
        <translation>Sie enthält Aufzeichnungen, Personalkonten, Sperrlisten und Einstellungen des Automaten sowie den Schlüssel zu den Ausweisnummern. Sie wird mit einer Passphrase Ihrer Wahl verschlüsselt.</translation>
    </message>
    <message>
        <source>It is printed in black and white, at the top.</source>
        <translation>Es wird oben in Schwarz-Weiß gedruckt.</translation>
    </message>
    <message>
        <source>It says US dollars when it means `library.currency`</source>
        <translation>Es nennt US-Dollar, meint aber `library.currency`</translation>
    </message>
    <message>
        <source>It stands beside the library’s name.</source>
        <translation>Es steht neben dem Namen der Bibliothek.</translation>
    </message>
    <message>
        <source>It was stopped, and nothing has changed.</source>
        <translation>Der Vorgang wurde abgebrochen. Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>It works</source>
        <translation>Es funktioniert</translation>
    </message>
    <message>
        <source>Item pattern</source>
        <translation>Muster für Medien</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>Medien</translation>
    </message>
    <message>
        <source>Items per patron</source>
        <translation>Medien pro Person</translation>
    </message>
    <message>
        <source>Its name, if your Stripe account has more than one.</source>
        <translation>Sein Name, falls Ihr Stripe-Konto mehrere Standorte hat.</translation>
    </message>
    <message>
        <source>Its patron status marks borrowing and holds when they are allowed, where the standard marks them when they are denied</source>
        <translation>Sein Nutzerstatus markiert Ausleihe und Vormerkung, wenn sie erlaubt sind, der Standard dagegen, wenn sie verwehrt sind</translation>
    </message>
    <message>
        <source>Its speed on a serial line, if its supplier changed that from 38400 (FEIG) or 19200 (3M)</source>
        <translation>Die Geschwindigkeit an einer seriellen Leitung, falls der Lieferant sie von 38400 (FEIG) oder 19200 (3M) umgestellt hat</translation>
    </message>
    <message>
        <source>Its speed on a serial line, which its self-test page shows</source>
        <translation>Die Geschwindigkeit an einer seriellen Leitung laut Selbsttestseite</translation>
    </message>
    <message>
        <source>Its titles can contain the sign that ends a field</source>
        <translation>Seine Titel können das Zeichen enthalten, das ein Feld beendet</translation>
    </message>
    <message>
        <source>Keep PINs</source>
        <translation>PINs aufbewahren</translation>
    </message>
    <message>
        <source>Keep patrons out of the terminal&apos;s own menus</source>
        <translation>Nutzern die eigenen Menüs des Terminals verwehren</translation>
    </message>
    <message>
        <source>Keep the PIN until a loan or a payment has been sent, for a library system that demands it</source>
        <translation>Die PIN aufbewahren, bis eine Ausleihe oder Zahlung gesendet ist, falls das Bibliothekssystem sie verlangt</translation>
    </message>
    <message>
        <source>Keep these as they are, since the kiosk fills them in:</source>
        <translation>Lassen Sie diese unverändert, denn der Automat füllt sie aus:</translation>
    </message>
    <message>
        <source>Key file</source>
        <translation>Schlüsseldatei</translation>
    </message>
    <message>
        <source>Keyboard layout</source>
        <translation>Tastaturbelegung</translation>
    </message>
    <message>
        <source>Kind of device</source>
        <translation>Geräteart</translation>
    </message>
    <message>
        <source>Kinds of barcode</source>
        <translation>Barcode-Arten</translation>
    </message>
    <message>
        <source>Kinds of card</source>
        <translation>Ausweisarten</translation>
    </message>
    <message>
        <source>Known SSH hosts</source>
        <translation>Bekannte SSH-Hosts</translation>
    </message>
    <message>
        <source>Lacks</source>
        <translation>Unterstützt nicht</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Language and country</source>
        <translation>Sprache und Land</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>Sprachen</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Letzter Tag</translation>
    </message>
    <message>
        <source>Last {count} days</source>
        <translation>Letzte {count} Tage</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Nach hinten</translation>
    </message>
    <message>
        <source>Leave an item&apos;s security alone when the system sends &quot;security inhibit&quot;</source>
        <translation>Die Sicherung eines Mediums unverändert lassen, wenn das System „security inhibit“ sendet</translation>
    </message>
    <message>
        <source>Leave it as it is</source>
        <translation>Unverändert lassen</translation>
    </message>
    <message>
        <source>Lend while the library system is down. By default, only if that system last said that it may</source>
        <translation>Ausleihen, während das Bibliothekssystem ausgefallen ist. Standard: nur, wenn das System es zuletzt erlaubt hat</translation>
    </message>
    <message>
        <source>Lending an item to someone who already has it renews it</source>
        <translation>Wird ein Medium an jemanden verliehen, der es schon hat, wird es verlängert</translation>
    </message>
    <message>
        <source>Lending offline</source>
        <translation>Offline-Ausleihe</translation>
    </message>
    <message>
        <source>Length of a UID</source>
        <translation>Länge einer UID</translation>
    </message>
    <message>
        <source>Length of a pulse</source>
        <translation>Impulsdauer</translation>
    </message>
    <message>
        <source>Let patrons pay their fees here</source>
        <translation>Nutzer dürfen hier ihre Gebühren bezahlen</translation>
    </message>
    <message>
        <source>Let patrons renew their loans</source>
        <translation>Nutzer dürfen ihre Ausleihen verlängern</translation>
    </message>
    <message>
        <source>Let patrons type a user name in place of a card number</source>
        <translation>Nutzer dürfen statt der Ausweisnummer einen Benutzernamen eingeben</translation>
    </message>
    <message>
        <source>Let patrons type the number of an item whose label will not scan</source>
        <translation>Nutzer dürfen die Nummer eines Mediums eintippen, dessen Etikett sich nicht scannen lässt</translation>
    </message>
    <message>
        <source>Let people register for a card. This needs SIP 3.0</source>
        <translation>Interessierte dürfen einen Ausweis beantragen. Dafür ist SIP 3.0 nötig</translation>
    </message>
    <message>
        <source>Let the library system decide on items that are tagged as not for loan</source>
        <translation>Das Bibliothekssystem über Medien entscheiden lassen, die laut RFID-Etikett nicht ausleihbar sind</translation>
    </message>
    <message>
        <source>Let them change their PIN. This needs SIP 3.0</source>
        <translation>Nutzer dürfen ihre PIN ändern. Dafür ist SIP 3.0 nötig</translation>
    </message>
    <message>
        <source>Let them change their e-mail, phone and address. This needs SIP 3.0</source>
        <translation>Nutzer dürfen E-Mail, Telefon und Adresse ändern. Dafür ist SIP 3.0 nötig</translation>
    </message>
    <message>
        <source>Let them place, change and cancel holds</source>
        <translation>Nutzer dürfen Vormerkungen anlegen, ändern und stornieren</translation>
    </message>
    <message>
        <source>Library cards</source>
        <translation>Bibliotheksausweise</translation>
    </message>
    <message>
        <source>Library code</source>
        <translation>Bibliothekscode</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>Bibliothekssystem</translation>
    </message>
    <message>
        <source>List their fees one by one</source>
        <translation>Gebühren einzeln auflisten</translation>
    </message>
    <message>
        <source>List their holds</source>
        <translation>Vormerkungen auflisten</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Listen</translation>
    </message>
    <message>
        <source>Loans</source>
        <translation>Medien</translation>
    </message>
    <message>
        <source>Loans, returns and payments</source>
        <translation>Ausleihen, Rückgaben und Zahlungen</translation>
    </message>
    <message>
        <source>Loans, returns or payments that have yet to reach the library system: {count}. They will be sent with the new settings.</source>
        <translation>Ausleihen, Rückgaben oder Zahlungen, die noch nicht im Bibliothekssystem sind: {count}. Sie werden mit den neuen Einstellungen gesendet.</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments together.</source>
        <translation>Ausleihen, Rückgaben, Verlängerungen und Zahlungen zusammen.</translation>
    </message>
    <message>
        <source>Location at Stripe</source>
        <translation>Standort bei Stripe</translation>
    </message>
    <message>
        <source>Lock menus</source>
        <translation>Menüs sperren</translation>
    </message>
    <message>
        <source>Locked, after too many wrong PINs or passwords.</source>
        <translation>Gesperrt nach zu vielen falschen PINs oder Passwörtern.</translation>
    </message>
    <message>
        <source>Log and data folder</source>
        <translation>Log und Datenordner</translation>
    </message>
    <message>
        <source>Log level</source>
        <translation>Log-Stufe</translation>
    </message>
    <message>
        <source>Login after prompts</source>
        <translation>Anmeldung nach den Eingabeaufforderungen</translation>
    </message>
    <message>
        <source>Login location</source>
        <translation>Standort für die Anmeldung</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Logo on the receipt</source>
        <translation>Logo auf dem Beleg</translation>
    </message>
    <message>
        <source>Logo on the screen</source>
        <translation>Logo auf dem Bildschirm</translation>
    </message>
    <message>
        <source>Longest gap between keys</source>
        <translation>Längster Abstand zwischen Tasten</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>Erneut prüfen</translation>
    </message>
    <message>
        <source>Look and wording</source>
        <translation>Aussehen und Texte</translation>
    </message>
    <message>
        <source>Look at line {number}.</source>
        <translation>Prüfen Sie Zeile {number}.</translation>
    </message>
    <message>
        <source>Looks like a total or a footer</source>
        <translation>Sieht aus wie eine Summe oder Fußzeile</translation>
    </message>
    <message>
        <source>Looks like an amount of money</source>
        <translation>Sieht aus wie ein Geldbetrag</translation>
    </message>
    <message>
        <source>Looks like an item’s barcode</source>
        <translation>Sieht aus wie der Barcode eines Mediums</translation>
    </message>
    <message>
        <source>Lost flag is vague</source>
        <translation>Verlustkennzeichen ist mehrdeutig</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Erstellt</translation>
    </message>
    <message>
        <source>Makes the whole line bold, large or centred</source>
        <translation>Macht die ganze Zeile fett, groß oder zentriert</translation>
    </message>
    <message>
        <source>Manage holds</source>
        <translation>Vormerkungen verwalten</translation>
    </message>
    <message>
        <source>Microsoft 365 and OAuth</source>
        <translation>Microsoft 365 und OAuth</translation>
    </message>
    <message>
        <source>Minutes offline before an alert</source>
        <translation>Minuten offline bis zur Warnmeldung</translation>
    </message>
    <message>
        <source>Minutes until sign-out</source>
        <translation>Minuten bis zur Abmeldung</translation>
    </message>
    <message>
        <source>Misnames currency</source>
        <translation>Nennt die falsche Währung</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Monday</source>
        <translation>Montag</translation>
    </message>
    <message>
        <source>More rows</source>
        <translation>Mehr Zeilen</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Weitere Einstellungen</translation>
    </message>
    <message>
        <source>Most hours offline</source>
        <translation>Höchstdauer offline (Stunden)</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>Mein Konto</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Name, language and branches</source>
        <translation>Name, Sprache und Zweigstellen</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Namen</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Zu klären</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>Neues Passwort</translation>
    </message>
    <message>
        <source>Newest</source>
        <translation>Neueste</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>No block forces</source>
        <translation>No-Block erzwingt</translation>
    </message>
    <message>
        <source>No card in that column</source>
        <translation>Kein Ausweis in dieser Spalte</translation>
    </message>
    <message>
        <source>No cards were found, so the list stays as it is.</source>
        <translation>Es wurden keine Ausweise gefunden, die Liste bleibt also unverändert.</translation>
    </message>
    <message>
        <source>No copy holds these secret files. Add them in Settings.</source>
        <translation>Diese geheimen Dateien sind in keiner Kopie enthalten. Fügen Sie sie unter „Einstellungen“ hinzu.</translation>
    </message>
    <message>
        <source>No other device was found.</source>
        <translation>Es wurde kein weiteres Gerät gefunden.</translation>
    </message>
    <message>
        <source>No printer</source>
        <translation>Kein Drucker</translation>
    </message>
    <message>
        <source>Nobody gets alerts.</source>
        <translation>Niemand erhält Warnmeldungen.</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>Nicht eingerichtet.</translation>
    </message>
    <message>
        <source>Not set up</source>
        <translation>Nicht eingerichtet</translation>
    </message>
    <message>
        <source>Nothing answered. If you know what it is, add it by hand.</source>
        <translation>Keine Antwort. Wenn Sie wissen, welches Gerät es ist, fügen Sie es von Hand hinzu.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Nothing was done, because the visit has moved on. Look again.</source>
        <translation>Es wurde nichts ausgeführt, weil sich die Sitzung inzwischen geändert hat. Sehen Sie noch einmal nach.</translation>
    </message>
    <message>
        <source>Nothing was done, because this page was out of date. Look again.</source>
        <translation>Es wurde nichts ausgeführt, weil diese Seite veraltet war. Sehen Sie noch einmal nach.</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>Es wurde nichts gefunden.</translation>
    </message>
    <message>
        <source>Nothing was saved.</source>
        <translation>Es wurde nichts gespeichert.</translation>
    </message>
    <message>
        <source>Notice on the start screen</source>
        <translation>Hinweis auf dem Startbildschirm</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Aktuell</translation>
    </message>
    <message>
        <source>Obeys security inhibit</source>
        <translation>Befolgt „security inhibit“</translation>
    </message>
    <message>
        <source>Offer patrons receipts by e-mail. Alerts are sent either way</source>
        <translation>Nutzern Belege per E-Mail anbieten. Warnmeldungen werden in jedem Fall gesendet</translation>
    </message>
    <message>
        <source>Offer to read the screens aloud</source>
        <translation>Das Vorlesen des Bildschirms anbieten</translation>
    </message>
    <message>
        <source>Offline work that is older than this is not sent until staff confirm it</source>
        <translation>Ältere Offline-Vorgänge werden erst gesendet, wenn das Personal sie bestätigt</translation>
    </message>
    <message>
        <source>Older</source>
        <translation>Ältere</translation>
    </message>
    <message>
        <source>One is stored. Leave this empty to keep it.</source>
        <translation>Ein Wert ist gespeichert. Lassen Sie das Feld leer, um ihn zu behalten.</translation>
    </message>
    <message>
        <source>One-time code</source>
        <translation>Einmalcode</translation>
    </message>
    <message>
        <source>Only a file that was uploaded here can be used.</source>
        <translation>Es kann nur eine Datei verwendet werden, die hier hochgeladen wurde.</translation>
    </message>
    <message>
        <source>Only for tests: a simulator on this machine that stands in for Stripe</source>
        <translation>Nur für Tests: ein Simulator auf diesem Rechner, der Stripe ersetzt</translation>
    </message>
    <message>
        <source>Only take returns at this kiosk. Nobody can borrow or see an account here</source>
        <translation>An diesem Automaten nur Rückgaben annehmen. Niemand kann hier ausleihen oder ein Konto einsehen</translation>
    </message>
    <message>
        <source>Only the library system is needed to start. You can stop, and go on later.</source>
        <translation>Für den Start ist nur das Bibliothekssystem nötig. Sie können unterbrechen und später fortfahren.</translation>
    </message>
    <message>
        <source>Opening hours</source>
        <translation>Öffnungszeiten</translation>
    </message>
    <message>
        <source>Or restore the backup of a kiosk that this one replaces</source>
        <translation>Oder die Datensicherung eines Automaten wiederherstellen, den dieser ersetzt</translation>
    </message>
    <message>
        <source>Other cards, which staff blocked at the kiosk: {count}</source>
        <translation>Weitere Ausweise, die das Personal am Automaten gesperrt hat: {count}</translation>
    </message>
    <message>
        <source>Other text is printed as you type it, in every language.</source>
        <translation>Anderer Text wird in jeder Sprache so gedruckt, wie Sie ihn eingeben.</translation>
    </message>
    <message>
        <source>Over HTTP, the namespace of the XML that carries each message</source>
        <translation>Bei HTTP der Namensraum des XML, das jede Nachricht überträgt</translation>
    </message>
    <message>
        <source>Over telnet, try a SIP login first, once the prompts are answered</source>
        <translation>Über Telnet zuerst eine SIP-Anmeldung versuchen, sobald die Eingabeaufforderungen beantwortet sind</translation>
    </message>
    <message>
        <source>Override password</source>
        <translation>Passwort zum Übergehen</translation>
    </message>
    <message>
        <source>Override user</source>
        <translation>Konto zum Übergehen</translation>
    </message>
    <message>
        <source>PIN</source>
        <translation>PIN</translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation>Seite {number} von {count}</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>Pairing code</source>
        <translation>Kopplungscode</translation>
    </message>
    <message>
        <source>Part of the PC/SC reader&apos;s name, needed only if there are several. `lendstand doctor` then lists them</source>
        <translation>Ein Teil des Namens des PC/SC-Lesegeräts, nur nötig, wenn es mehrere gibt. `lendstand doctor` listet sie dann auf</translation>
    </message>
    <message>
        <source>Passed over</source>
        <translation>Übersprungen</translation>
    </message>
    <message>
        <source>Passphrase</source>
        <translation>Passphrase</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>Patron fields</source>
        <translation>Nutzerfelder</translation>
    </message>
    <message>
        <source>Patrons</source>
        <translation>Nutzer</translation>
    </message>
    <message>
        <source>Pattern of tag ids</source>
        <translation>Muster für Etiketten-IDs</translation>
    </message>
    <message>
        <source>Pause that ends a scan</source>
        <translation>Pause, die einen Scan beendet</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Zahlungen</translation>
    </message>
    <message>
        <source>Phrases found: {count}</source>
        <translation>Gefundene Texte: {count}</translation>
    </message>
    <message>
        <source>Pickup places</source>
        <translation>Abholorte</translation>
    </message>
    <message>
        <source>Picture {number}</source>
        <translation>Bild {number}</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Pictures on the start screen</source>
        <translation>Bilder auf dem Startbildschirm</translation>
    </message>
    <message>
        <source>Pictures to show in turn while nobody is at the kiosk</source>
        <translation>Bilder, die abwechselnd erscheinen, solange niemand am Automaten ist</translation>
    </message>
    <message>
        <source>Play a sound with each result</source>
        <translation>Bei jedem Ergebnis einen Ton abspielen</translation>
    </message>
    <message>
        <source>Please sign in again.</source>
        <translation>Bitte melden Sie sich erneut an.</translation>
    </message>
    <message>
        <source>Plugged in</source>
        <translation>Angeschlossen</translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation>Polarität</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Prefixes</source>
        <translation>Präfixe</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Preview again</source>
        <translation>Vorschau aktualisieren</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Prints what is between them only if there is a value</source>
        <translation>Druckt, was dazwischen steht, nur wenn es einen Wert gibt</translation>
    </message>
    <message>
        <source>Private key</source>
        <translation>Privater Schlüssel</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Warteschlange</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>RFID-Ablage</translation>
    </message>
    <message>
        <source>Raw delimiters</source>
        <translation>Unmaskierte Trennzeichen</translation>
    </message>
    <message>
        <source>Read Danish-model tags that were written with a wrong checksum (CRC), and risk a wrong barcode</source>
        <translation>RFID-Etiketten nach dem dänischen Datenmodell auch mit falscher Prüfsumme (CRC) lesen, auf die Gefahr eines falschen Barcodes hin</translation>
    </message>
    <message>
        <source>Reader</source>
        <translation>Lesegerät</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>Beleg</translation>
    </message>
    <message>
        <source>Receipt printer</source>
        <translation>Belegdrucker</translation>
    </message>
    <message>
        <source>Receipts</source>
        <translation>Belege</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Aufzeichnungen</translation>
    </message>
    <message>
        <source>Refusals</source>
        <translation>Ablehnungen</translation>
    </message>
    <message>
        <source>Register a reader</source>
        <translation>Ein Lesegerät registrieren</translation>
    </message>
    <message>
        <source>Register the reader</source>
        <translation>Lesegerät registrieren</translation>
    </message>
    <message>
        <source>Registration</source>
        <translation>Registrierung</translation>
    </message>
    <message>
        <source>Registration asks for</source>
        <translation>Angaben bei der Registrierung</translation>
    </message>
    <message>
        <source>Rehearsal</source>
        <translation>Probelauf</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove the letters A to D that some scanners send around the digits of a Codabar label</source>
        <translation>Die Buchstaben A bis D entfernen, die manche Scanner vor und nach den Ziffern eines Codabar-Etiketts senden</translation>
    </message>
    <message>
        <source>Remove this member of staff</source>
        <translation>Dieses Personalkonto entfernen</translation>
    </message>
    <message>
        <source>Remove this, with all its settings?</source>
        <translation>Dies mit allen Einstellungen entfernen?</translation>
    </message>
    <message>
        <source>Renewals</source>
        <translation>Verlängerungen</translation>
    </message>
    <message>
        <source>Repeated checkout renews</source>
        <translation>Erneute Ausleihe verlängert</translation>
    </message>
    <message>
        <source>Repeats what is between them, for each item in a list</source>
        <translation>Wiederholt, was dazwischen steht, für jeden Eintrag einer Liste</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Replace the list</source>
        <translation>Liste ersetzen</translation>
    </message>
    <message>
        <source>Reply to</source>
        <translation>Antwort an</translation>
    </message>
    <message>
        <source>Report for support</source>
        <translation>Bericht für den Support</translation>
    </message>
    <message>
        <source>Resensitize channel</source>
        <translation>Kanal zum Sichern</translation>
    </message>
    <message>
        <source>Resensitize line</source>
        <translation>Leitung zum Sichern</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>Datensicherung wiederherstellen</translation>
    </message>
    <message>
        <source>Restore this backup</source>
        <translation>Diese Datensicherung wiederherstellen</translation>
    </message>
    <message>
        <source>Returns</source>
        <translation>Rückgaben</translation>
    </message>
    <message>
        <source>Returns only</source>
        <translation>Nur Rückgabe</translation>
    </message>
    <message>
        <source>Returns when closed</source>
        <translation>Rückgabe außerhalb der Öffnungszeiten</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Drehung</translation>
    </message>
    <message>
        <source>Routing slip</source>
        <translation>Laufzettel</translation>
    </message>
    <message>
        <source>Row numbers</source>
        <translation>Zeilennummern</translation>
    </message>
    <message>
        <source>Row {row} cannot be read as one card number. Correct it, or check the column.</source>
        <translation>Zeile {row} lässt sich nicht als eine einzelne Ausweisnummer lesen. Korrigieren Sie sie oder prüfen Sie die Spalte.</translation>
    </message>
    <message>
        <source>Rows that repeat a card: {count}</source>
        <translation>Zeilen, die einen Ausweis wiederholen: {count}</translation>
    </message>
    <message>
        <source>SIP version</source>
        <translation>SIP-Version</translation>
    </message>
    <message>
        <source>SSH command</source>
        <translation>SSH-Befehl</translation>
    </message>
    <message>
        <source>SSH host key</source>
        <translation>SSH-Hostschlüssel</translation>
    </message>
    <message>
        <source>SSH, telnet and serial lines</source>
        <translation>SSH, Telnet und serielle Leitungen</translation>
    </message>
    <message>
        <source>Saturday</source>
        <translation>Samstag</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Save and go on</source>
        <translation>Speichern und weiter</translation>
    </message>
    <message>
        <source>Save anyway</source>
        <translation>Trotzdem speichern</translation>
    </message>
    <message>
        <source>Save them, and then test again.</source>
        <translation>Speichern Sie sie und testen Sie dann erneut.</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Gespeichert.</translation>
    </message>
    <message>
        <source>Say that speech goes only to a headset, so that titles and names may be read out</source>
        <translation>Angeben, dass die Sprachausgabe nur über Kopfhörer läuft, sodass Titel und Namen vorgelesen werden dürfen</translation>
    </message>
    <message>
        <source>Scope</source>
        <translation>Geltungsbereich (Scope)</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Bildschirm</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Seconds between checks</source>
        <translation>Sekunden zwischen Prüfungen</translation>
    </message>
    <message>
        <source>Seconds for each picture</source>
        <translation>Sekunden pro Bild</translation>
    </message>
    <message>
        <source>Seconds left alone</source>
        <translation>Sekunden ohne Eingabe</translation>
    </message>
    <message>
        <source>Seconds locked</source>
        <translation>Sperrdauer in Sekunden</translation>
    </message>
    <message>
        <source>Seconds paused</source>
        <translation>Pause in Sekunden</translation>
    </message>
    <message>
        <source>Seconds to wait</source>
        <translation>Wartezeit in Sekunden</translation>
    </message>
    <message>
        <source>Security</source>
        <translation>Mediensicherung</translation>
    </message>
    <message>
        <source>Security strip unit</source>
        <translation>EM-Sicherungsgerät</translation>
    </message>
    <message>
        <source>Send a test alert</source>
        <translation>Testmeldung senden</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Absender</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Server</translation>
    </message>
    <message>
        <source>Server messages</source>
        <translation>Servermeldungen</translation>
    </message>
    <message>
        <source>Set the card or PIN</source>
        <translation>Ausweis oder PIN festlegen</translation>
    </message>
    <message>
        <source>Set the password</source>
        <translation>Passwort festlegen</translation>
    </message>
    <message>
        <source>Set this if all your stock is tagged. A scanned item must then also be put on the pad, or is given up</source>
        <translation>Schalten Sie dies ein, wenn Ihr ganzer Bestand RFID-Etiketten hat. Ein gescanntes Medium muss dann auch auf die Ablage gelegt werden, sonst wird der Vorgang abgebrochen</translation>
    </message>
    <message>
        <source>Set this if the library system has a UID&apos;s last byte first</source>
        <translation>Schalten Sie dies ein, wenn im Bibliothekssystem das letzte Byte einer UID vorn steht</translation>
    </message>
    <message>
        <source>Set this if the terminal prints card slips itself</source>
        <translation>Schalten Sie dies ein, wenn das Terminal Kartenbelege selbst druckt</translation>
    </message>
    <message>
        <source>Set up this kiosk</source>
        <translation>Diesen Automaten einrichten</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Settings managed by</source>
        <translation>Einstellungen verwaltet von</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Tabellenblatt</translation>
    </message>
    <message>
        <source>Shortest PIN</source>
        <translation>Mindestlänge der PIN</translation>
    </message>
    <message>
        <source>Shortest barcode</source>
        <translation>Kürzester Barcode</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>Show fees</source>
        <translation>Gebühren anzeigen</translation>
    </message>
    <message>
        <source>Show holds</source>
        <translation>Vormerkungen anzeigen</translation>
    </message>
    <message>
        <source>Show its settings</source>
        <translation>Einstellungen dazu anzeigen</translation>
    </message>
    <message>
        <source>Show patrons the Call staff button, as long as a call can reach someone</source>
        <translation>Nutzern die Taste „Personal rufen“ zeigen, sofern ein Ruf jemanden erreichen kann</translation>
    </message>
    <message>
        <source>Show patrons the library system&apos;s own words, where they add to the advice</source>
        <translation>Nutzern den Wortlaut des Bibliothekssystems zeigen, wo er den Hinweis ergänzt</translation>
    </message>
    <message>
        <source>Show the figures</source>
        <translation>Zahlen anzeigen</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Anmelden</translation>
    </message>
    <message>
        <source>Sign out</source>
        <translation>Abmelden</translation>
    </message>
    <message>
        <source>Signing in</source>
        <translation>Anmeldung</translation>
    </message>
    <message>
        <source>Simulator’s address</source>
        <translation>Adresse des Simulators</translation>
    </message>
    <message>
        <source>Since {time}</source>
        <translation>Seit {time}</translation>
    </message>
    <message>
        <source>Single connection</source>
        <translation>Nur eine Verbindung</translation>
    </message>
    <message>
        <source>Skip this step</source>
        <translation>Schritt überspringen</translation>
    </message>
    <message>
        <source>Skip to the page</source>
        <translation>Zum Inhalt springen</translation>
    </message>
    <message>
        <source>Slips</source>
        <translation>Laufzettel</translation>
    </message>
    <message>
        <source>Smallest card payment</source>
        <translation>Mindestbetrag für Kartenzahlung</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Ton</translation>
    </message>
    <message>
        <source>Speech</source>
        <translation>Sprachausgabe</translation>
    </message>
    <message>
        <source>Speed (baud)</source>
        <translation>Geschwindigkeit (Baud)</translation>
    </message>
    <message>
        <source>Staff</source>
        <translation>Personal</translation>
    </message>
    <message>
        <source>Staff accounts, PINs and passwords go back to those in the backup. You keep your password, and stay an administrator.</source>
        <translation>Personalkonten, PINs und Passwörter werden auf den Stand der Datensicherung zurückgesetzt. Sie behalten Ihr Passwort und bleiben Administrator.</translation>
    </message>
    <message>
        <source>Staff are signed out after this long without pressing anything</source>
        <translation>Das Personal wird nach dieser Zeit ohne Eingabe abgemeldet</translation>
    </message>
    <message>
        <source>Staff card</source>
        <translation>Dienstausweis</translation>
    </message>
    <message>
        <source>Staff mode</source>
        <translation>Personalmodus</translation>
    </message>
    <message>
        <source>Staff mode ends after this long unused</source>
        <translation>Der Personalmodus endet nach dieser Zeit ohne Eingabe</translation>
    </message>
    <message>
        <source>Start from the built-in one</source>
        <translation>Mit der mitgelieferten Vorlage beginnen</translation>
    </message>
    <message>
        <source>Start lending</source>
        <translation>Ausleihe starten</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistik</translation>
    </message>
    <message>
        <source>Still take returns while the kiosk is closed by these hours</source>
        <translation>Rückgaben auch annehmen, während der Automat nach diesen Zeiten geschlossen ist</translation>
    </message>
    <message>
        <source>Stripe key</source>
        <translation>Stripe-Schlüssel</translation>
    </message>
    <message>
        <source>Sunday</source>
        <translation>Sonntag</translation>
    </message>
    <message>
        <source>Tag format</source>
        <translation>Format der RFID-Etiketten</translation>
    </message>
    <message>
        <source>Tagging at a kiosk ends after this long unused, and staff mode with it</source>
        <translation>Das Etikettieren am Automaten endet nach dieser Zeit ohne Eingabe, und mit ihm der Personalmodus</translation>
    </message>
    <message>
        <source>Tagging new stock</source>
        <translation>Neuen Bestand etikettieren</translation>
    </message>
    <message>
        <source>Take administrator’s rights away</source>
        <translation>Administratorrechte entziehen</translation>
    </message>
    <message>
        <source>Take every card off the list? Cards that staff blocked at the kiosk stay blocked.</source>
        <translation>Alle Ausweise von der Liste nehmen? Ausweise, die das Personal am Automaten gesperrt hat, bleiben gesperrt.</translation>
    </message>
    <message>
        <source>Take out the braces or the % that you added.</source>
        <translation>Entfernen Sie die geschweiften Klammern oder das %, die Sie hinzugefügt haben.</translation>
    </message>
    <message>
        <source>Take the password away</source>
        <translation>Passwort entfernen</translation>
    </message>
    <message>
        <source>Taken, but worth checking</source>
        <translation>Übernommen, aber bitte prüfen</translation>
    </message>
    <message>
        <source>Takes blank due date</source>
        <translation>Akzeptiert leeres Fälligkeitsdatum</translation>
    </message>
    <message>
        <source>Tells a library card from an item: a regular expression that matches a whole card number. `lendstand init` learns it from a sample</source>
        <translation>Unterscheidet Ausweise von Medien: ein regulärer Ausdruck, der auf eine ganze Ausweisnummer passt. `lendstand init` lernt ihn aus einem Beispiel</translation>
    </message>
    <message>
        <source>Tells a wedge from a person typing: keys that come within this many milliseconds are a scan</source>
        <translation>Unterscheidet einen Tastaturscanner von einer tippenden Person: Tasten, die innerhalb so vieler Millisekunden folgen, sind ein Scan</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Vorlage</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>Vorlagen</translation>
    </message>
    <message>
        <source>Terminal password</source>
        <translation>Terminalpasswort</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Testen</translation>
    </message>
    <message>
        <source>Test and save</source>
        <translation>Testen und speichern</translation>
    </message>
    <message>
        <source>Test card</source>
        <translation>Testausweis</translation>
    </message>
    <message>
        <source>Test item</source>
        <translation>Testmedium</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Text, CSV, a spreadsheet or Evergreen’s offline list. Nothing changes until you confirm.</source>
        <translation>Text, CSV, eine Tabelle oder die Offline-Liste von Evergreen. Nichts ändert sich, bevor Sie bestätigen.</translation>
    </message>
    <message>
        <source>That SVG has a script, or refers to another file. Save it as PNG.</source>
        <translation>Diese SVG-Datei enthält ein Skript oder verweist auf eine andere Datei. Speichern Sie sie als PNG.</translation>
    </message>
    <message>
        <source>That account&apos;s password</source>
        <translation>Das Passwort dieses Kontos</translation>
    </message>
    <message>
        <source>That certificate&apos;s key, if it is a separate file</source>
        <translation>Der Schlüssel dieses Zertifikats, falls er eine eigene Datei ist</translation>
    </message>
    <message>
        <source>That certificate&apos;s private key, as PEM, with no password</source>
        <translation>Der private Schlüssel dieses Zertifikats, als PEM, ohne Passwort</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Das hat nicht funktioniert.</translation>
    </message>
    <message>
        <source>That file is empty.</source>
        <translation>Diese Datei ist leer.</translation>
    </message>
    <message>
        <source>That is not a kind of picture that the kiosk can use.</source>
        <translation>Dieses Bildformat kann der Automat nicht verwenden.</translation>
    </message>
    <message>
        <source>That is not allowed, or the page was too old. Go back, and load it again.</source>
        <translation>Das ist nicht erlaubt, oder die Seite war zu alt. Gehen Sie zurück und laden Sie sie neu.</translation>
    </message>
    <message>
        <source>That is not the code on the kiosk’s screen.</source>
        <translation>Das ist nicht der Code auf dem Bildschirm des Automaten.</translation>
    </message>
    <message>
        <source>That is not the passphrase of this backup.</source>
        <translation>Das ist nicht die Passphrase dieser Datensicherung.</translation>
    </message>
    <message>
        <source>That is the publisher’s ISBN. Give the number on the library’s own label.</source>
        <translation>Das ist die ISBN des Verlags. Geben Sie die Nummer auf dem Etikett der Bibliothek an.</translation>
    </message>
    <message>
        <source>That is too large.</source>
        <translation>Das ist zu groß.</translation>
    </message>
    <message>
        <source>That name or password is not right.</source>
        <translation>Name oder Passwort ist falsch.</translation>
    </message>
    <message>
        <source>That password is too easy to guess. A few words work well.</source>
        <translation>Dieses Passwort ist zu leicht zu erraten. Ein paar Wörter eignen sich gut.</translation>
    </message>
    <message>
        <source>That picture is damaged. Save it again, as PNG.</source>
        <translation>Dieses Bild ist beschädigt. Speichern Sie es erneut, als PNG.</translation>
    </message>
    <message>
        <source>That picture is too pale to print. Choose a darker one.</source>
        <translation>Dieses Bild ist zu blass zum Drucken. Wählen Sie ein dunkleres.</translation>
    </message>
    <message>
        <source>The AFI value that lets an item on loan pass; 194 is `0xC2`</source>
        <translation>Der AFI-Wert, der ein ausgeliehenes Medium passieren lässt; 194 ist `0xC2`</translation>
    </message>
    <message>
        <source>The AFI value that sets off the gates. Ask their supplier; 7 is `0x07`</source>
        <translation>Der AFI-Wert, der die Sicherungsgates auslöst. Fragen Sie deren Lieferanten; 7 ist `0x07`</translation>
    </message>
    <message>
        <source>The URL that alerts are posted to. Ask whoever runs your Teams, Slack or Google Chat</source>
        <translation>Die URL, an die Warnmeldungen gesendet werden. Fragen Sie die Stelle, die bei Ihnen Teams, Slack oder Google Chat betreut</translation>
    </message>
    <message>
        <source>The address on which Prometheus can read `/metrics` and `/health`, such as `127.0.0.1:9464`</source>
        <translation>Die Adresse, unter der Prometheus `/metrics` und `/health` lesen kann, etwa `127.0.0.1:9464`</translation>
    </message>
    <message>
        <source>The amounts that patrons may add to a deposit: `[5, 10, 20]`</source>
        <translation>Die Beträge, mit denen Nutzer ihr Guthaben aufladen dürfen: `[5, 10, 20]`</translation>
    </message>
    <message>
        <source>The application (client) ID that the administrator made for the kiosk</source>
        <translation>Die Anwendungs-ID (Client), die die Administration für den Automaten angelegt hat</translation>
    </message>
    <message>
        <source>The backup is being checked.</source>
        <translation>Die Sicherung wird geprüft.</translation>
    </message>
    <message>
        <source>The backup is being made.</source>
        <translation>Die Sicherung wird erstellt.</translation>
    </message>
    <message>
        <source>The backup is restored. Check the queue and the staff accounts.</source>
        <translation>Die Datensicherung ist wiederhergestellt. Prüfen Sie die Warteschlange und die Personalkonten.</translation>
    </message>
    <message>
        <source>The backup replaces this kiosk&apos;s records, block lists and audit trail. The settings stay as they are.</source>
        <translation>Die Datensicherung ersetzt Aufzeichnungen, Sperrlisten und Prüfprotokoll dieses Automaten. Die Einstellungen bleiben unverändert.</translation>
    </message>
    <message>
        <source>The backup was not restored, and nothing has changed.</source>
        <translation>Die Datensicherung wurde nicht wiederhergestellt, und nichts hat sich geändert.</translation>
    </message>
    <message>
        <source>The backup will be restored once nobody is at the kiosk.</source>
        <translation>Die Datensicherung wird wiederhergestellt, sobald niemand am Automaten ist.</translation>
    </message>
    <message>
        <source>The backup&apos;s queue waits for staff, since it may have been sent already.</source>
        <translation>Die Warteschlange aus der Datensicherung wartet auf das Personal, da sie schon gesendet worden sein könnte.</translation>
    </message>
    <message>
        <source>The barcode that such an id becomes; `\1` is the first group</source>
        <translation>Der Barcode, der aus einer solchen ID wird; `\1` ist die erste Gruppe</translation>
    </message>
    <message>
        <source>The block list has been replaced.</source>
        <translation>Die Sperrliste wurde ersetzt.</translation>
    </message>
    <message>
        <source>The certificate and its key must be a matching pair, as PEM, with no password.</source>
        <translation>Zertifikat und Schlüssel müssen zusammenpassen und als PEM ohne Passwort vorliegen.</translation>
    </message>
    <message>
        <source>The change has been made.</source>
        <translation>Die Änderung wurde übernommen.</translation>
    </message>
    <message>
        <source>The change will apply as soon as nobody is using the kiosk.</source>
        <translation>Die Änderung gilt, sobald niemand den Automaten benutzt.</translation>
    </message>
    <message>
        <source>The codes of the branches where holds can be collected, the usual one first. By default, this branch</source>
        <translation>Die Codes der Zweigstellen, in denen Vormerkungen abgeholt werden können, die übliche zuerst. Standard: diese Zweigstelle</translation>
    </message>
    <message>
        <source>The colour of the panel and the main buttons</source>
        <translation>Die Farbe der Leiste und der wichtigsten Tasten</translation>
    </message>
    <message>
        <source>The colours that each visit starts with</source>
        <translation>Die Farben, mit denen jede Sitzung beginnt</translation>
    </message>
    <message>
        <source>The console will then be at {address}, and you may have to sign in again. Make sure that you can reach it there.</source>
        <translation>Die Konsole ist dann unter {address} zu finden, und Sie müssen sich eventuell neu anmelden. Stellen Sie sicher, dass Sie sie dort erreichen.</translation>
    </message>
    <message>
        <source>The copy</source>
        <translation>Die Kopie</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`</source>
        <translation>Die Währung, in der abgebucht wird. Standard ist `library.currency`</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`, or EUR</source>
        <translation>Die Währung, in der es abbucht. Standard: `library.currency`, sonst EUR</translation>
    </message>
    <message>
        <source>The end of the card’s number</source>
        <translation>Das Ende der Ausweisnummer</translation>
    </message>
    <message>
        <source>The file is too large, or cannot be read. Save the cards as CSV.</source>
        <translation>Die Datei ist zu groß oder nicht lesbar. Speichern Sie die Ausweise als CSV.</translation>
    </message>
    <message>
        <source>The file with the key that encrypts card numbers. By default, the systemd credential `lendstand-key`, or `key` in `data_dir`</source>
        <translation>Die Datei mit dem Schlüssel, der Ausweisnummern verschlüsselt. Standard: das systemd-Credential `lendstand-key` oder `key` in `data_dir`</translation>
    </message>
    <message>
        <source>The first day to show it, such as `2027-04-02`. By default, at once</source>
        <translation>Der erste Tag der Anzeige, etwa `2027-04-02`. Standard: sofort</translation>
    </message>
    <message>
        <source>The folder for the kiosk&apos;s records and its log. By default, `~/.local/share/lendstand`, or on Windows `%LOCALAPPDATA%/lendstand`</source>
        <translation>Der Ordner für die Daten und das Protokoll des Automaten. Standard ist `~/.local/share/lendstand`, unter Windows `%LOCALAPPDATA%/lendstand`</translation>
    </message>
    <message>
        <source>The printer&apos;s name in Windows, or its queue in CUPS</source>
        <translation>Der Name des Druckers in Windows oder seine Warteschlange in CUPS</translation>
    </message>
    <message>
        <source>The speech engine, by Qt&apos;s name for it. The default is speech-dispatcher, or `sapi` on Windows</source>
        <translation>Die Sprachausgabe-Engine, wie Qt sie nennt. Standard ist speech-dispatcher, unter Windows `sapi`</translation>
    </message>
    <message>
        <source>This kind of device has no port. Leave it empty.</source>
        <translation>Diese Art von Gerät hat keinen Port. Lassen Sie das Feld leer.</translation>
    </message>
    <message>
        <source>Which mark on a tag sets off your gates. Ask the gates&apos; supplier. EAS needs a 3M pad or an ACR1552U</source>
        <translation>Welches Merkmal eines RFID-Etiketts Ihre Sicherungsgates auslöst. Fragen Sie deren Lieferanten. EAS erfordert eine Ablage von 3M oder einen ACR1552U</translation>
    </message>
    <message>
        <source>The form that the webhook takes. By default, that of the chat service which the URL belongs to, or else `json`</source>
        <translation>Das Format, das der Webhook erwartet. Standard: das des Chatdienstes, zu dem die URL gehört, sonst `json`</translation>
    </message>
    <message>
        <source>For `http`, the whole web address that takes SIP, in place of `host` and `port`. It begins with `https://`</source>
        <translation>Bei `http` die vollständige Webadresse, die SIP annimmt, anstelle von `host` und `port`. Sie beginnt mit `https://`</translation>
    </message>
    <message>
        <source>How the kiosk reaches the library system. Ask its administrator. Only `tls`, `ssh` and `http` with an `https://` address encrypt cards and PINs</source>
        <translation>Wie der Automat das Bibliothekssystem erreicht. Fragen Sie dessen Administration. Nur `tls`, `ssh` und `http` mit einer `https://`-Adresse verschlüsseln Ausweisnummern und PINs</translation>
    </message>
    <message>
        <source>The form was not filled in as expected. Go back, and try again.</source>
        <translation>Das Formular wurde nicht wie erwartet ausgefüllt. Gehen Sie zurück und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The format that new tags get. Choose the one that your other RFID equipment reads; `iso28560-3` is the Danish model</source>
        <translation>Das Format für neue RFID-Etiketten. Wählen Sie das, das Ihre übrigen RFID-Geräte lesen; `iso28560-3` ist das dänische Datenmodell</translation>
    </message>
    <message>
        <source>The heading</source>
        <translation>Die Überschrift</translation>
    </message>
    <message>
        <source>The height of a camera&apos;s picture, in dots. More reads smaller labels, and takes longer</source>
        <translation>Die Höhe des Kamerabilds in Pixeln. Mit mehr werden kleinere Etiketten gelesen, es dauert aber länger</translation>
    </message>
    <message>
        <source>The keyboard that a wedge types as. `lendstand doctor --scan` finds out</source>
        <translation>Die Tastaturbelegung, mit der ein Tastaturscanner schreibt. `lendstand doctor --scan` ermittelt sie</translation>
    </message>
    <message>
        <source>The kind of reader for contactless library cards. `nfc` is any that nfcpy supports</source>
        <translation>Die Art des Lesers für kontaktlose Bibliotheksausweise. `nfc` steht für jeden, den nfcpy unterstützt</translation>
    </message>
    <message>
        <source>The kinds of barcode that a camera reads. The fewer, the faster and the surer it is</source>
        <translation>Die Barcode-Arten, die eine Kamera liest. Je weniger, desto schneller und zuverlässiger</translation>
    </message>
    <message>
        <source>The kinds of card that your patrons have. Ask the cards&apos; supplier. MIFARE and NTAG are `a`</source>
        <translation>Die Ausweisarten Ihrer Nutzer. Fragen Sie den Lieferanten der Ausweise. MIFARE und NTAG sind `a`</translation>
    </message>
    <message>
        <source>The kiosk already uses this port.</source>
        <translation>Der Automat nutzt diesen Anschluss bereits.</translation>
    </message>
    <message>
        <source>The kiosk cannot use it.</source>
        <translation>Der Automat kann dies nicht verwenden.</translation>
    </message>
    <message>
        <source>The kiosk could not finish these by itself. Check each in the library system, and then say what was done.</source>
        <translation>Diese Vorgänge konnte der Automat nicht selbst abschließen. Prüfen Sie jeden im Bibliothekssystem und geben Sie dann an, was unternommen wurde.</translation>
    </message>
    <message>
        <source>The kiosk does not answer, so this page may be out of date.</source>
        <translation>Der Automat antwortet nicht, diese Seite ist daher eventuell veraltet.</translation>
    </message>
    <message>
        <source>The kiosk does not know this name. Use the address that its screen shows.</source>
        <translation>Der Automat kennt diesen Namen nicht. Verwenden Sie die Adresse, die sein Bildschirm zeigt.</translation>
    </message>
    <message>
        <source>The kiosk is ready. Scan a library card there to borrow.</source>
        <translation>Der Automat ist bereit. Scannen Sie dort einen Bibliotheksausweis, um auszuleihen.</translation>
    </message>
    <message>
        <source>The kiosk is starting, or is busy. Look again in a moment.</source>
        <translation>Der Automat startet oder ist beschäftigt. Sehen Sie gleich noch einmal nach.</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>Der Automat startet.</translation>
    </message>
    <message>
        <source>The kiosk is using it, and it answers.</source>
        <translation>Der Automat nutzt es, und es antwortet.</translation>
    </message>
    <message>
        <source>The kiosk is using it, so these settings were not tried.</source>
        <translation>Der Automat nutzt es gerade, daher wurden diese Einstellungen nicht getestet.</translation>
    </message>
    <message>
        <source>The kiosk&apos;s account in the library system. Ask its administrator for a SIP user. Without one, the kiosk does not log in</source>
        <translation>Das Konto des Automaten im Bibliothekssystem. Bitten Sie dessen Administration um einen SIP-Benutzer. Ohne Konto meldet sich der Automat nicht an</translation>
    </message>
    <message>
        <source>The kiosk&apos;s mail account. Without one, it does not log in</source>
        <translation>Das E-Mail-Konto des Automaten. Ohne Konto meldet er sich nicht an</translation>
    </message>
    <message>
        <source>The kiosk’s own words</source>
        <translation>Der Originaltext des Automaten</translation>
    </message>
    <message>
        <source>The languages that they may put on their record, such as `[&quot;en&quot;, &quot;fr&quot;]`. This needs SIP 3.0</source>
        <translation>Die Sprachen, die Nutzer in ihrem Konto eintragen dürfen, etwa `[&quot;en&quot;, &quot;fr&quot;]`. Dafür ist SIP 3.0 nötig</translation>
    </message>
    <message>
        <source>The languages to offer, the usual one first. By default all, starting with that of `library.locale`</source>
        <translation>Die angebotenen Sprachen, die übliche zuerst. Standard: alle, beginnend mit der aus `library.locale`</translation>
    </message>
    <message>
        <source>The last change did not work, so the kiosk has gone back to what it had before.</source>
        <translation>Die letzte Änderung hat nicht funktioniert, daher ist der Automat zum vorherigen Stand zurückgekehrt.</translation>
    </message>
    <message>
        <source>The last day to show it. By default, until you remove it</source>
        <translation>Der letzte Tag der Anzeige. Standard: bis Sie den Hinweis entfernen</translation>
    </message>
    <message>
        <source>The least length of a new PIN</source>
        <translation>Die Mindestlänge einer neuen PIN</translation>
    </message>
    <message>
        <source>The length of an offline loan, and of an overridden one in SIP 2.00</source>
        <translation>Die Leihfrist einer Offline-Ausleihe und, in SIP 2.00, einer Ausleihe per „Übergehen“</translation>
    </message>
    <message>
        <source>The length to which the library system fills a UID with zeros in front</source>
        <translation>Die Länge, auf die das Bibliothekssystem eine UID mit führenden Nullen auffüllt</translation>
    </message>
    <message>
        <source>The library</source>
        <translation>Die Bibliothek</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>Das Bibliothekssystem antwortet.</translation>
    </message>
    <message>
        <source>The library system&apos;s name or address. Ask its administrator</source>
        <translation>Name oder Adresse des Bibliothekssystems. Fragen Sie dessen Administration</translation>
    </message>
    <message>
        <source>The library system&apos;s time zone, if it is not the kiosk&apos;s</source>
        <translation>Die Zeitzone des Bibliothekssystems, falls sie von der des Automaten abweicht</translation>
    </message>
    <message>
        <source>The library’s name</source>
        <translation>Der Name der Bibliothek</translation>
    </message>
    <message>
        <source>The library’s name, the date, and a line across the paper</source>
        <translation>Der Name der Bibliothek, das Datum und eine Linie quer über das Papier</translation>
    </message>
    <message>
        <source>The line that is wired to lock a return, if one is</source>
        <translation>Die Leitung, die zum Sichern einer Rückgabe verdrahtet ist, falls vorhanden</translation>
    </message>
    <message>
        <source>The list is being read. A long one can take a few minutes.</source>
        <translation>Die Liste wird gelesen. Bei einer langen kann das einige Minuten dauern.</translation>
    </message>
    <message>
        <source>The lists of items</source>
        <translation>Die Medienlisten</translation>
    </message>
    <message>
        <source>The loudness that each visit starts with, in percent</source>
        <translation>Die Lautstärke, mit der jede Sitzung beginnt, in Prozent</translation>
    </message>
    <message>
        <source>The mail server&apos;s name or address. Ask whoever runs your e-mail</source>
        <translation>Name oder Adresse des Mailservers. Fragen Sie die Stelle, die Ihre E-Mail betreut</translation>
    </message>
    <message>
        <source>The make of the pad that reads and secures item tags. Its label or its supplier tells you</source>
        <translation>Der Hersteller der Ablage, die RFID-Etiketten liest und sichert. Das Typenschild oder der Lieferant nennt ihn</translation>
    </message>
    <message>
        <source>The most offline loans that one card may have waiting to be sent</source>
        <translation>Wie viele Offline-Ausleihen je Ausweis höchstens auf das Senden warten dürfen</translation>
    </message>
    <message>
        <source>The name on screens and receipts. By default, the one that the library system gives</source>
        <translation>Der Name auf Bildschirm und Belegen. Standard: der Name, den das Bibliothekssystem nennt</translation>
    </message>
    <message>
        <source>The names that patrons see for branch codes: `{ ASH = &quot;Ash Road Library&quot; }`</source>
        <translation>Die Namen, die Nutzer anstelle der Zweigstellencodes sehen: `{ ASH = &quot;Ash Road Library&quot; }`</translation>
    </message>
    <message>
        <source>The names that staff type to reach the console, besides this machine&apos;s own. Ask whoever runs your network</source>
        <translation>Die Namen, unter denen das Personal die Konsole aufruft, außer dem eigenen dieses Rechners. Fragen Sie die Stelle, die Ihr Netzwerk betreut</translation>
    </message>
    <message>
        <source>The new one is kept until you save.</source>
        <translation>Der neue Wert wird bis zum Speichern aufbewahrt.</translation>
    </message>
    <message>
        <source>The other checks</source>
        <translation>Die übrigen Prüfungen</translation>
    </message>
    <message>
        <source>The override has been sent. If it is refused too, that shows below.</source>
        <translation>Das Übergehen wurde gesendet. Wird es ebenfalls abgelehnt, erscheint das unten.</translation>
    </message>
    <message>
        <source>The passphrase again</source>
        <translation>Passphrase wiederholen</translation>
    </message>
    <message>
        <source>The password again</source>
        <translation>Passwort wiederholen</translation>
    </message>
    <message>
        <source>The port that it takes SIP on. For `serial`, give the device, and no `host`</source>
        <translation>Der Port, auf dem es SIP annimmt. Geben Sie für `serial` das Gerät an und keinen `host`</translation>
    </message>
    <message>
        <source>The printer cannot use an SVG. Save it as PNG.</source>
        <translation>Der Drucker kann kein SVG verwenden. Speichern Sie das Bild als PNG.</translation>
    </message>
    <message>
        <source>The protocol that the card terminal speaks to a till. Ask its provider</source>
        <translation>Das Protokoll, das das Kartenterminal mit einer Kasse spricht. Fragen Sie den Anbieter</translation>
    </message>
    <message>
        <source>The reader could not be registered: {reason}.</source>
        <translation>Das Lesegerät konnte nicht registriert werden: {reason}.</translation>
    </message>
    <message>
        <source>The reader is registered, and its id is below. Press Save.</source>
        <translation>Das Lesegerät ist registriert, seine ID steht unten. Drücken Sie „Speichern“.</translation>
    </message>
    <message>
        <source>The reader is registered, and the kiosk will use it.</source>
        <translation>Das Lesegerät ist registriert, und der Automat wird es verwenden.</translation>
    </message>
    <message>
        <source>The reader shows one in its own settings. With a test key, simulated-wpe needs no reader.</source>
        <translation>Das Lesegerät zeigt ihn in seinen Einstellungen an. Mit einem Testschlüssel geht simulated-wpe auch ohne Lesegerät.</translation>
    </message>
    <message>
        <source>The receipt printer&apos;s command language, which its manual names. Without this section there is no printer</source>
        <translation>Die Befehlssprache des Belegdruckers laut Handbuch. Ohne diesen Abschnitt gibt es keinen Drucker</translation>
    </message>
    <message>
        <source>The rehearsal is over.</source>
        <translation>Der Probelauf ist beendet.</translation>
    </message>
    <message>
        <source>The rehearsal is running. Leave the kiosk switched on.</source>
        <translation>Der Probelauf läuft. Lassen Sie den Automaten eingeschaltet.</translation>
    </message>
    <message>
        <source>The rehearsal really lends, renews, reserves and returns a test item, and then puts it back. The library system keeps a history of that. Use an item that is free to borrow.</source>
        <translation>Beim Probelauf wird ein Testmedium wirklich ausgeliehen, verlängert, vorgemerkt und zurückgegeben und danach in den alten Zustand versetzt. Das bleibt im Verlauf des Bibliothekssystems sichtbar. Verwenden Sie ein Medium, das frei ausleihbar ist.</translation>
    </message>
    <message>
        <source>The relay that is wired to lock (resensitize) a return, if one is</source>
        <translation>Das Relais, das zum Sichern (Aktivieren) einer Rückgabe verdrahtet ist, falls vorhanden</translation>
    </message>
    <message>
        <source>The relay that is wired to unlock (desensitize) an item</source>
        <translation>Das Relais, das zum Entsichern (Deaktivieren) eines Mediums verdrahtet ist</translation>
    </message>
    <message>
        <source>The restore was cut short. Look in the audit trail to see whether it finished.</source>
        <translation>Die Wiederherstellung wurde unterbrochen. Sehen Sie im Prüfprotokoll nach, ob sie abgeschlossen wurde.</translation>
    </message>
    <message>
        <source>The same for an item&apos;s barcode</source>
        <translation>Dasselbe für den Barcode eines Mediums</translation>
    </message>
    <message>
        <source>The serial port&apos;s line that is wired to unlock an item</source>
        <translation>Die Leitung des seriellen Anschlusses, die zum Entsichern eines Mediums verdrahtet ist</translation>
    </message>
    <message>
        <source>The server&apos;s port. By default, 587 for `starttls` and 465 for `tls`</source>
        <translation>Der Port des Servers. Standard: 587 für `starttls` und 465 für `tls`</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and save again.</source>
        <translation>Die Einstellungen wurden inzwischen an anderer Stelle geändert. Prüfen Sie diese Seite und speichern Sie erneut.</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and try again.</source>
        <translation>Die Einstellungen wurden inzwischen an anderer Stelle geändert. Prüfen Sie diese Seite und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The sign that ends a field in SIP 2.00</source>
        <translation>Das Zeichen, das in SIP 2.00 ein Feld beendet</translation>
    </message>
    <message>
        <source>The six digits that let a till use the terminal. Ask its provider</source>
        <translation>Die sechs Ziffern, mit denen eine Kasse das Terminal nutzen darf. Fragen Sie den Anbieter</translation>
    </message>
    <message>
        <source>The smallest amount that may be paid by card</source>
        <translation>Der kleinste Betrag, der mit Karte bezahlt werden darf</translation>
    </message>
    <message>
        <source>The speed of a serial line</source>
        <translation>Die Geschwindigkeit einer seriellen Leitung</translation>
    </message>
    <message>
        <source>The system insists on its own code for the library, so `institution` is ignored</source>
        <translation>Das System besteht auf seinem eigenen Code für die Bibliothek, daher wird `institution` ignoriert</translation>
    </message>
    <message>
        <source>The system says that it is off-line by giving a timeout of zero</source>
        <translation>Das System meldet mit einem Timeout von null, dass es offline ist</translation>
    </message>
    <message>
        <source>The system&apos;s character set in SIP 2.00. Set it if accents come out wrong</source>
        <translation>Der Zeichensatz des Systems in SIP 2.00. Stellen Sie ihn ein, wenn Umlaute oder Akzente falsch erscheinen</translation>
    </message>
    <message>
        <source>The template has a mistake.</source>
        <translation>Die Vorlage enthält einen Fehler.</translation>
    </message>
    <message>
        <source>The template prints nothing.</source>
        <translation>Die Vorlage druckt nichts.</translation>
    </message>
    <message>
        <source>The template takes too long, or prints too much.</source>
        <translation>Die Vorlage braucht zu lange oder druckt zu viel.</translation>
    </message>
    <message>
        <source>The terminal&apos;s address on your network, such as `socket://192.168.1.40:20007`. Ask whoever installed it</source>
        <translation>Die Adresse des Terminals in Ihrem Netzwerk, etwa `socket://192.168.1.40:20007`. Fragen Sie die Stelle, die es installiert hat</translation>
    </message>
    <message>
        <source>The two passphrases are not the same.</source>
        <translation>Die beiden Passphrasen stimmen nicht überein.</translation>
    </message>
    <message>
        <source>The two passwords are not the same.</source>
        <translation>Die beiden Passwörter stimmen nicht überein.</translation>
    </message>
    <message>
        <source>The upload is no longer here. Choose the file again.</source>
        <translation>Die hochgeladene Datei ist nicht mehr da. Wählen Sie sie erneut.</translation>
    </message>
    <message>
        <source>The value of that application&apos;s secret</source>
        <translation>Der Wert des geheimen Schlüssels dieser Anwendung</translation>
    </message>
    <message>
        <source>The version of SIP that it speaks</source>
        <translation>Die SIP-Version, die es spricht</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Farbschema</translation>
    </message>
    <message>
        <source>There is no room for another picture. Remove one first.</source>
        <translation>Für ein weiteres Bild ist kein Platz. Entfernen Sie zuerst eines.</translation>
    </message>
    <message>
        <source>There is no such page.</source>
        <translation>Diese Seite gibt es nicht.</translation>
    </message>
    <message>
        <source>These are safe in the kiosk, which sends them by itself once the library system answers.</source>
        <translation>Diese Vorgänge sind sicher im Automaten gespeichert. Er sendet sie von selbst, sobald das Bibliothekssystem antwortet.</translation>
    </message>
    <message>
        <source>These look like the barcodes of items. If they are cards, choose their column.</source>
        <translation>Das sieht nach Barcodes von Medien aus. Wenn es Ausweise sind, wählen Sie ihre Spalte.</translation>
    </message>
    <message>
        <source>These settings are kept by {name}, and cannot be changed here.</source>
        <translation>Diese Einstellungen werden von {name} verwaltet und können hier nicht geändert werden.</translation>
    </message>
    <message>
        <source>They are shown in turn while nobody is at the kiosk.</source>
        <translation>Sie erscheinen abwechselnd, solange niemand am Automaten ist.</translation>
    </message>
    <message>
        <source>This branch&apos;s code, which decides where returns are checked in. Ask the administrator for the SIP location</source>
        <translation>Der Code dieser Zweigstelle, der bestimmt, wo Rückgaben verbucht werden. Fragen Sie die Administration nach dem SIP-Standort (location)</translation>
    </message>
    <message>
        <source>This can be changed only in the settings file.</source>
        <translation>Dies lässt sich nur in der Einstellungsdatei ändern.</translation>
    </message>
    <message>
        <source>This decides how dates and amounts are written.</source>
        <translation>Dies bestimmt, wie Datumsangaben und Beträge geschrieben werden.</translation>
    </message>
    <message>
        <source>This is a web page, which would print as code.</source>
        <translation>Das ist eine Webseite, die als Code gedruckt würde.</translation>
    </message>
    <message>
        <source>This is less than half of the list that it replaces. Check that the file is complete.</source>
        <translation>Das ist weniger als die Hälfte der bisherigen Liste. Prüfen Sie, ob die Datei vollständig ist.</translation>
    </message>
    <message>
        <source>This is not your PIN for the touchscreen.</source>
        <translation>Dies ist nicht Ihre PIN für den Touchscreen.</translation>
    </message>
    <message>
        <source>This is the built-in template. Save it to use it.</source>
        <translation>Dies ist die mitgelieferte Vorlage. Speichern Sie sie, um sie zu verwenden.</translation>
    </message>
    <message>
        <source>This is the last administrator. Make somebody else one first.</source>
        <translation>Dies ist der letzte Administrator. Ernennen Sie zuerst einen anderen.</translation>
    </message>
    <message>
        <source>This kiosk</source>
        <translation>Dieser Automat</translation>
    </message>
    <message>
        <source>This kiosk does not lend offline, so the list is not used.</source>
        <translation>Dieser Automat leiht offline nicht aus, daher wird die Liste nicht verwendet.</translation>
    </message>
    <message>
        <source>This kiosk has those settings already.</source>
        <translation>Dieser Automat hat diese Einstellungen bereits.</translation>
    </message>
    <message>
        <source>This may be: {device}</source>
        <translation>Das könnte sein: {device}</translation>
    </message>
    <message>
        <source>This shows what the patron at the kiosk has been refused. An override applies only to what you see here.</source>
        <translation>Hier sehen Sie, was der Person am Automaten verweigert wurde. Das Übergehen gilt nur für das, was Sie hier sehen.</translation>
    </message>
    <message>
        <source>This was changed in the settings file. Restart the kiosk first.</source>
        <translation>Dies wurde in der Einstellungsdatei geändert. Starten Sie zuerst den Automaten neu.</translation>
    </message>
    <message>
        <source>This would now go somewhere else. Give it again, or remove it.</source>
        <translation>Dieser Wert würde jetzt an ein anderes Ziel gehen. Geben Sie ihn erneut an oder entfernen Sie ihn.</translation>
    </message>
    <message>
        <source>Thursday</source>
        <translation>Donnerstag</translation>
    </message>
    <message>
        <source>Tick the parts to copy. Tick a device only if it is connected here in the same way.</source>
        <translation>Haken Sie an, was kopiert werden soll. Haken Sie ein Gerät nur an, wenn es hier genauso angeschlossen ist.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zeitzone</translation>
    </message>
    <message>
        <source>To add it, fill this in and save.</source>
        <translation>Zum Hinzufügen füllen Sie dies aus und speichern Sie.</translation>
    </message>
    <message>
        <source>Token address</source>
        <translation>Token-Adresse</translation>
    </message>
    <message>
        <source>Too many wrong codes. Try again in 15 minutes.</source>
        <translation>Zu viele falsche Codes. Versuchen Sie es in 15 Minuten erneut.</translation>
    </message>
    <message>
        <source>Too many wrong passwords. Try again in 15 minutes.</source>
        <translation>Zu viele falsche Passwörter. Versuchen Sie es in 15 Minuten erneut.</translation>
    </message>
    <message>
        <source>Top-up amounts</source>
        <translation>Aufladebeträge</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>Übersetzungen</translation>
    </message>
    <message>
        <source>Transport password</source>
        <translation>Passwort für die Verbindung</translation>
    </message>
    <message>
        <source>Transport user</source>
        <translation>Konto für die Verbindung</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Tuesday</source>
        <translation>Dienstag</translation>
    </message>
    <message>
        <source>Turned on</source>
        <translation>Eingeschaltet</translation>
    </message>
    <message>
        <source>Turns the console on, at this address. `0.0.0.0:8443` lets every computer on your network reach it</source>
        <translation>Schaltet die Konsole unter dieser Adresse ein. Mit `0.0.0.0:8443` erreicht sie jeder Computer in Ihrem Netzwerk</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Barcode eingeben</translation>
    </message>
    <message>
        <source>Type it here, since no copy holds it.</source>
        <translation>Geben Sie den Wert hier ein, da keine Kopie ihn enthält.</translation>
    </message>
    <message>
        <source>Type the code that the kiosk shows, and choose a name and a password. You become its first administrator.</source>
        <translation>Geben Sie den Code ein, den der Automat zeigt, und wählen Sie Namen und Passwort. Sie werden sein erster Administrator.</translation>
    </message>
    <message>
        <source>UID is reversed</source>
        <translation>UID ist umgekehrt</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Unfinished loans, returns or payments here that the backup lacks: {count}. They will never be sent, so deal with them first.</source>
        <translation>Offene Ausleihen, Rückgaben oder Zahlungen hier, die in der Datensicherung fehlen: {count}. Sie werden nie gesendet, klären Sie sie also zuerst.</translation>
    </message>
    <message>
        <source>Unknown media</source>
        <translation>Unbekannte Medienarten</translation>
    </message>
    <message>
        <source>Upload and preview</source>
        <translation>Hochladen und Vorschau anzeigen</translation>
    </message>
    <message>
        <source>Use PNG, JPEG, GIF or BMP, of up to {size} MB. The screen also takes SVG.</source>
        <translation>Verwenden Sie PNG, JPEG, GIF oder BMP mit bis zu {size} MB. Für den Bildschirm geht auch SVG.</translation>
    </message>
    <message>
        <source>Use a card that they do not borrow on.</source>
        <translation>Verwenden Sie einen Ausweis, mit dem die Person nicht ausleiht.</translation>
    </message>
    <message>
        <source>Use the patron’s language</source>
        <translation>Sprache aus dem Nutzerkonto verwenden</translation>
    </message>
    <message>
        <source>Use this</source>
        <translation>Verwenden</translation>
    </message>
    <message>
        <source>User names</source>
        <translation>Benutzernamen</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Vendor profile</source>
        <translation>Herstellerprofil</translation>
    </message>
    <message>
        <source>Virtual port</source>
        <translation>Virtueller Port</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>Ways to pay</source>
        <translation>Zahlungsarten</translation>
    </message>
    <message>
        <source>Web address</source>
        <translation>Webadresse</translation>
    </message>
    <message>
        <source>Webhook</source>
        <translation>Webhook</translation>
    </message>
    <message>
        <source>Webhook format</source>
        <translation>Webhook-Format</translation>
    </message>
    <message>
        <source>Webhook proxy</source>
        <translation>Webhook-Proxy</translation>
    </message>
    <message>
        <source>Wednesday</source>
        <translation>Mittwoch</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>What a template may use</source>
        <translation>Was eine Vorlage verwenden darf</translation>
    </message>
    <message>
        <source>What alerts call this kiosk. By default, the machine&apos;s name</source>
        <translation>Wie dieser Automat in Warnmeldungen heißt. Standard: der Name des Rechners</translation>
    </message>
    <message>
        <source>What its messages mean</source>
        <translation>Was seine Meldungen bedeuten</translation>
    </message>
    <message>
        <source>What switches the unit for security strips: an LCUS relay board, or a serial port&apos;s DTR and RTS lines. Ask whoever wired it</source>
        <translation>Was das Gerät für Sicherungsstreifen schaltet: eine LCUS-Relaiskarte oder die Leitungen DTR und RTS eines seriellen Anschlusses. Fragen Sie die Stelle, die es verdrahtet hat</translation>
    </message>
    <message>
        <source>What the OAuth token is for. The default suits Microsoft 365</source>
        <translation>Wofür das OAuth-Token gilt. Der Standard passt für Microsoft 365</translation>
    </message>
    <message>
        <source>What the registration form asks for, besides a name and a PIN</source>
        <translation>Was das Registrierungsformular außer Name und PIN abfragt</translation>
    </message>
    <message>
        <source>What to give as the location when logging in, in place of `location`</source>
        <translation>Was bei der Anmeldung anstelle von `location` als Standort angegeben wird</translation>
    </message>
    <message>
        <source>What was done about it</source>
        <translation>Was unternommen wurde</translation>
    </message>
    <message>
        <source>What you leave empty stays as it is.</source>
        <translation>Was Sie leer lassen, bleibt unverändert.</translation>
    </message>
    <message>
        <source>What your system&apos;s own messages mean: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</source>
        <translation>Was die eigenen Meldungen Ihres Systems bedeuten: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wann</translation>
    </message>
    <message>
        <source>When security is down</source>
        <translation>Bei Ausfall der Mediensicherung</translation>
    </message>
    <message>
        <source>When the day&apos;s card payments are sent to the bank. With `never`, the kiosk sends them only when the terminal demands it</source>
        <translation>Wann die Kartenzahlungen des Tages an die Bank gehen. Mit `never` sendet der Automat sie nur, wenn das Terminal es verlangt</translation>
    </message>
    <message>
        <source>When the kiosk is open on Fridays</source>
        <translation>Wann der Automat freitags geöffnet ist</translation>
    </message>
    <message>
        <source>When the kiosk is open on Mondays, such as `9:00-12:30, 14:00-18:00`, `9am-5pm`, `all day` or `closed`. Once any day has times, a day that is left empty is closed. With every day empty, the kiosk is always open</source>
        <translation>Wann der Automat montags geöffnet ist, etwa `9:00-12:30, 14:00-18:00`, `9am-5pm`, `all day` oder `closed`. Sobald ein Tag Zeiten hat, gilt ein leer gelassener Tag als geschlossen. Sind alle Tage leer, ist der Automat immer geöffnet</translation>
    </message>
    <message>
        <source>When the kiosk is open on Saturdays</source>
        <translation>Wann der Automat samstags geöffnet ist</translation>
    </message>
    <message>
        <source>When the kiosk is open on Sundays</source>
        <translation>Wann der Automat sonntags geöffnet ist</translation>
    </message>
    <message>
        <source>When the kiosk is open on Thursdays</source>
        <translation>Wann der Automat donnerstags geöffnet ist</translation>
    </message>
    <message>
        <source>When the kiosk is open on Tuesdays</source>
        <translation>Wann der Automat dienstags geöffnet ist</translation>
    </message>
    <message>
        <source>When the kiosk is open on Wednesdays</source>
        <translation>Wann der Automat mittwochs geöffnet ist</translation>
    </message>
    <message>
        <source>When to print a slip for a return that is wanted for a hold, another branch or staff</source>
        <translation>Wann ein Laufzettel für eine Rückgabe gedruckt wird, die für eine Vormerkung, eine andere Zweigstelle oder das Personal bestimmt ist</translation>
    </message>
    <message>
        <source>Where a card holds the number that the library system knows: in its serial number (UID), or its first NDEF text record. Ask the cards&apos; supplier</source>
        <translation>Wo ein Ausweis die Nummer trägt, die das Bibliothekssystem kennt: in seiner Seriennummer (UID) oder im ersten NDEF-Texteintrag. Fragen Sie den Lieferanten der Ausweise</translation>
    </message>
    <message>
        <source>Where a serial scanner is plugged in, such as `/dev/ttyACM0`</source>
        <translation>Wo ein serieller Scanner angeschlossen ist, etwa `/dev/ttyACM0`</translation>
    </message>
    <message>
        <source>Where a simulated PC/SC reader listens, as in the demo. Leave it out for a real one</source>
        <translation>Wo ein simuliertes PC/SC-Lesegerät erreichbar ist, wie in der Demo. Bei einem echten leer lassen</translation>
    </message>
    <message>
        <source>Where it sends further facts about a patron, by SIP field: `{ expires = &quot;PA&quot; }`</source>
        <translation>Wo es weitere Angaben zu einer Person sendet, nach SIP-Feld: `{ expires = &quot;PA&quot; }`</translation>
    </message>
    <message>
        <source>Where replies go, if not to `sender`</source>
        <translation>Wohin Antworten gehen, wenn nicht an `sender`</translation>
    </message>
    <message>
        <source>Where the number is</source>
        <translation>Wo die Nummer steht</translation>
    </message>
    <message>
        <source>Where the pad is plugged in, such as `/dev/ttyUSB0`, or its address on the network</source>
        <translation>Wo die Ablage angeschlossen ist, etwa `/dev/ttyUSB0`, oder ihre Adresse im Netzwerk</translation>
    </message>
    <message>
        <source>Where the printer is plugged in, such as `/dev/usb/lp0`, or its address, such as `socket://host:9100`</source>
        <translation>Wo der Drucker angeschlossen ist, etwa `/dev/usb/lp0`, oder seine Adresse, etwa `socket://host:9100`</translation>
    </message>
    <message>
        <source>Where the reader is plugged in. `usb` is the first that is found, and any other name is as nfcpy writes it</source>
        <translation>Wo der Leser angeschlossen ist. `usb` ist der erste gefundene, jeder andere Name wird wie bei nfcpy geschrieben</translation>
    </message>
    <message>
        <source>Where the relay board or the serial port is, such as `/dev/ttyUSB0`</source>
        <translation>Wo die Relaiskarte oder der serielle Anschluss zu finden ist, etwa `/dev/ttyUSB0`</translation>
    </message>
    <message>
        <source>Whether an item that may be a magnetic tape or disk, as any may be offline, goes to staff or has the unit fired at it</source>
        <translation>Ob ein Medium, das ein Magnetband oder eine Diskette sein könnte (offline also jedes), ans Personal geht oder das Gerät dafür ausgelöst wird</translation>
    </message>
    <message>
        <source>Whether it lays messages out as the standard does, or as Cicero does</source>
        <translation>Ob es Nachrichten wie der Standard oder wie Cicero aufbaut</translation>
    </message>
    <message>
        <source>Whether the system lists loans and holds by barcode or by title</source>
        <translation>Ob das System Ausleihen und Vormerkungen nach Barcode oder nach Titel auflistet</translation>
    </message>
    <message>
        <source>Whether to lend with a warning, or not at all, while the pad or the strip unit is down</source>
        <translation>Ob mit Warnung oder gar nicht ausgeliehen wird, solange die Ablage oder das EM-Sicherungsgerät ausgefallen ist</translation>
    </message>
    <message>
        <source>Which 3M pad it is, as its label says</source>
        <translation>Welche 3M-Ablage es laut Typenschild ist</translation>
    </message>
    <message>
        <source>Which answers are compulsory</source>
        <translation>Welche Angaben Pflicht sind</translation>
    </message>
    <message>
        <source>Which camera to use, if there are several: a part of its name, or its device file. `lendstand doctor` lists them</source>
        <translation>Welche Kamera verwendet wird, wenn es mehrere gibt: ein Teil ihres Namens oder ihre Gerätedatei. `lendstand doctor` listet sie auf</translation>
    </message>
    <message>
        <source>Which form of FEIG&apos;s protocol the pad understands. Try `standard` if it does not answer</source>
        <translation>Welche Form des FEIG-Protokolls die Ablage versteht. Versuchen Sie `standard`, wenn sie nicht antwortet</translation>
    </message>
    <message>
        <source>Which holds it lists as ready. `unmarked` means all, with no other list of those still waiting</source>
        <translation>Welche Vormerkungen es als abholbereit auflistet. `unmarked` heißt alle, ohne eigene Liste der noch wartenden</translation>
    </message>
    <message>
        <source>Which library system you have</source>
        <translation>Welches Bibliothekssystem Sie haben</translation>
    </message>
    <message>
        <source>Which way round the unit is wired. `inverted` holds the relay or line at rest, and releases it for a pulse</source>
        <translation>Wie herum das Gerät verdrahtet ist. `inverted` hält Relais oder Leitung im Ruhezustand aktiv und gibt sie für einen Impuls frei</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Wer</translation>
    </message>
    <message>
        <source>Who gets alerts by e-mail, through the server in `[mail]`</source>
        <translation>Wer Warnmeldungen per E-Mail erhält, über den Server in `[mail]`</translation>
    </message>
    <message>
        <source>Who keeps this kiosk&apos;s settings, if that is done elsewhere, as with Ansible. The console then shows them, but changes none</source>
        <translation>Wer die Einstellungen dieses Automaten verwaltet, falls das anderswo geschieht, etwa mit Ansible. Die Konsole zeigt sie dann an, ändert aber keine</translation>
    </message>
    <message>
        <source>Who mail is from: `desk@example.org` or `Library &lt;desk@example.org&gt;`</source>
        <translation>Von wem die E-Mails kommen: `desk@example.org` oder `Library &lt;desk@example.org&gt;`</translation>
    </message>
    <message>
        <source>Who may borrow</source>
        <translation>Wer ausleihen darf</translation>
    </message>
    <message>
        <source>Who may borrow offline. `any` also takes cards that are new to this kiosk, with no PIN</source>
        <translation>Wer offline ausleihen darf. `any` nimmt auch Ausweise an, die dieser Automat noch nicht kennt, ohne PIN</translation>
    </message>
    <message>
        <source>Whose extension to SIP it uses for listing and paying single fees</source>
        <translation>Wessen SIP-Erweiterung es nutzt, um einzelne Gebühren aufzulisten und zu bezahlen</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Grund</translation>
    </message>
    <message>
        <source>Why the item needs a slip</source>
        <translation>Warum das Medium einen Laufzettel braucht</translation>
    </message>
    <message>
        <source>Wording</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Words to look for</source>
        <translation>Suchwörter</translation>
    </message>
    <message>
        <source>Write one on each line.</source>
        <translation>Schreiben Sie einen Eintrag pro Zeile.</translation>
    </message>
    <message>
        <source>Write the passphrase down, and keep it apart from the file. Nobody can restore the backup without it.</source>
        <translation>Schreiben Sie die Passphrase auf und bewahren Sie sie getrennt von der Datei auf. Ohne sie kann niemand die Datensicherung wiederherstellen.</translation>
    </message>
    <message>
        <source>Wrong PINs allowed</source>
        <translation>Erlaubte falsche PINs</translation>
    </message>
    <message>
        <source>XML namespace</source>
        <translation>XML-Namensraum</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>You will see what would change before anything does.</source>
        <translation>Sie sehen vorher, was sich ändern würde.</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>Ihre PIN</translation>
    </message>
    <message>
        <source>Your currency, such as `EUR`, for when the library system names none or the wrong one</source>
        <translation>Ihre Währung, etwa `EUR`, falls das Bibliothekssystem keine oder die falsche nennt</translation>
    </message>
    <message>
        <source>Your library</source>
        <translation>Ihre Bibliothek</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL code, such as `DK-775100`, which new tags name as their owner. Your national library gives these out</source>
        <translation>Der ISIL-Code Ihrer Bibliothek, etwa `DK-775100`, den neue RFID-Etiketten als Eigentümer nennen. Ihre Nationalbibliothek vergibt diese Codes</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL codes, so that another library&apos;s tag is not taken for one of yours</source>
        <translation>Die ISIL-Codes Ihrer Bibliothek, damit das RFID-Etikett einer anderen nicht für eines von Ihnen gehalten wird</translation>
    </message>
    <message>
        <source>Your library&apos;s code in the library system. Ask its administrator for the SIP institution id. By default, the one that the system names</source>
        <translation>Der Code Ihrer Bibliothek im Bibliothekssystem. Fragen Sie dessen Administration nach der SIP-Institutions-ID. Standard: der Code, den das System nennt</translation>
    </message>
    <message>
        <source>Your organisation&apos;s certificate for the console, as PEM, which spares staff the browser&apos;s warning. By default, the kiosk makes its own</source>
        <translation>Das Zertifikat Ihrer Einrichtung für die Konsole, als PEM; es erspart dem Personal die Browserwarnung. Standard: Der Automat erstellt ein eigenes</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority for the webhook, as PEM</source>
        <translation>Die eigene Zertifizierungsstelle Ihrer Einrichtung für den Webhook, als PEM</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority, as PEM</source>
        <translation>Die eigene Zertifizierungsstelle Ihrer Einrichtung, als PEM</translation>
    </message>
    <message>
        <source>Your own password, to confirm</source>
        <translation>Ihr eigenes Passwort zur Bestätigung</translation>
    </message>
    <message>
        <source>Your own words</source>
        <translation>Ihr eigener Wortlaut</translation>
    </message>
    <message>
        <source>Your password is changed, and you are signed out everywhere else.</source>
        <translation>Ihr Passwort ist geändert, und Sie sind überall sonst abgemeldet.</translation>
    </message>
    <message>
        <source>Your password now</source>
        <translation>Ihr aktuelles Passwort</translation>
    </message>
    <message>
        <source>Your usual language and country, which decide how dates and amounts are written</source>
        <translation>Ihre übliche Sprache und Ihr Land; sie bestimmen, wie Datumsangaben und Beträge geschrieben werden</translation>
    </message>
    <message>
        <source>Your words must include {missing}</source>
        <translation>Ihr Text muss {missing} enthalten</translation>
    </message>
    <message>
        <source>Zero timeout is offline</source>
        <translation>Timeout null heißt offline</translation>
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
    <name>FirstRunWindow</name>
    <message>
        <source>Set up this kiosk</source>
        <translation>Diesen Automaten einrichten</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>Der Automat startet.</translation>
    </message>
    <message>
        <source>Open this address on a computer or a phone.</source>
        <translation>Öffnen Sie diese Adresse auf einem Computer oder Smartphone.</translation>
    </message>
    <message>
        <source>The browser will warn that it does not know this kiosk. Go on if the certificate that it shows has this SHA-256 fingerprint.</source>
        <translation>Der Browser wird warnen, dass er diesen Automaten nicht kennt. Fahren Sie fort, wenn das angezeigte Zertifikat diesen SHA-256-Fingerabdruck hat.</translation>
    </message>
    <message>
        <source>Type this one-time code there.</source>
        <translation>Geben Sie dort diesen Einmalcode ein.</translation>
    </message>
    <message>
        <source>Sign in there, and finish setting up.</source>
        <translation>Melden Sie sich dort an und schließen Sie die Einrichtung ab.</translation>
    </message>
    <message>
        <source>The address as a QR code</source>
        <translation>Die Adresse als QR-Code</translation>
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
    <name>Hours</name>
    <message>
        <source>It opens again {when}.</source>
        <translation>Wieder geöffnet: {when}.</translation>
    </message>
    <message>
        <source>Today is a closed day.</source>
        <translation>Heute ist ein Schließtag.</translation>
    </message>
    <message>
        <source>It is outside the opening hours.</source>
        <translation>Zurzeit ist keine Öffnungszeit.</translation>
    </message>
    <message>
        <source>It only takes returns.</source>
        <translation>Er nimmt nur Rückgaben an.</translation>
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
        <source>Swap it for the next item, or touch Finish</source>
        <translation>Gegen das nächste Medium tauschen oder auf „Fertig“ tippen</translation>
    </message>
    <message>
        <source>Put more items on the pad, or touch Finish</source>
        <translation>Legen Sie weitere Medien auf oder tippen Sie auf „Fertig“</translation>
    </message>
    <message>
        <source>Hold up the next item, or touch Finish</source>
        <translation>Nächstes Medium vor die Kamera halten oder auf „Fertig“ tippen</translation>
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
        <source>The camera sees more than one barcode. Show it one at a time.</source>
        <translation>Die Kamera sieht mehrere Barcodes. Zeigen Sie immer nur einen.</translation>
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
        <source>Put one item on the pad to return it</source>
        <translation>Legen Sie zur Rückgabe ein Medium auf die Ablage</translation>
    </message>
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
        <source>Put its parts on the pad one at a time, or see staff.</source>
        <translation>Legen Sie die Teile einzeln auf die Ablage oder fragen Sie das Personal.</translation>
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
        <source>The scanner is not working. Put one item at a time on the pad.</source>
        <translation>Der Scanner funktioniert nicht. Legen Sie die Medien einzeln auf die Ablage.</translation>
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
        <source>The pad is for items only. Take any card or phone off it.</source>
        <translation>Die Ablage ist nur für Medien. Nehmen Sie Karten und Handys herunter.</translation>
    </message>
    <message>
        <source>One item at a time, please. Leave only one item, or one part of a set, on the pad.</source>
        <translation>Bitte einzeln auflegen. Lassen Sie nur ein Medium oder ein Teil davon auf der Ablage.</translation>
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
        <source>Not all unlocked yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>Noch nicht alles entsichert. Legen Sie die übrigen Teile einzeln auf die Ablage oder fragen Sie das Personal.</translation>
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
        <source>Not all secured yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>Noch nicht alles gesichert. Legen Sie die übrigen Teile einzeln auf die Ablage oder fragen Sie das Personal.</translation>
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
        <source>If the account has all of this payment, press the button again.</source>
        <translation>Wenn diese Zahlung vollständig im Konto steht, drücken Sie die Taste erneut.</translation>
    </message>
    <message>
        <source>If the account has none of this payment, press the button again.</source>
        <translation>Wenn nichts von dieser Zahlung im Konto steht, drücken Sie die Taste erneut.</translation>
    </message>
    <message>
        <source>The money will be taken. If that fails, the payment comes back here.</source>
        <translation>Der Betrag wird eingezogen. Schlägt das fehl, erscheint die Zahlung wieder hier.</translation>
    </message>
    <message>
        <source>The money will be released. If that fails, the payment comes back here.</source>
        <translation>Der Betrag wird freigegeben. Schlägt das fehl, erscheint die Zahlung wieder hier.</translation>
    </message>
    <message>
        <source>That payment has changed meanwhile, so nothing was done.</source>
        <translation>Diese Zahlung hat sich inzwischen geändert, daher wurde nichts ausgeführt.</translation>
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
        <source>Its certificate’s fingerprint: {fingerprint}</source>
        <translation>Fingerabdruck des Zertifikats: {fingerprint}</translation>
    </message>
    <message>
        <source>Console: {address}</source>
        <translation>Konsole: {address}</translation>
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
        <source>Take the money</source>
        <translation>Betrag einziehen</translation>
    </message>
    <message>
        <source>Release the money</source>
        <translation>Betrag freigeben</translation>
    </message>
    <message>
        <source>If the account has all of this payment, take the money before {time}. If it has none, release it.</source>
        <translation>Steht diese Zahlung vollständig im Konto, ziehen Sie den Betrag vor {time} ein. Steht nichts davon im Konto, geben Sie ihn frei.</translation>
    </message>
    <message>
        <source>If it has only a part, credit the rest and take the money.</source>
        <translation>Ist nur ein Teil gutgeschrieben, schreiben Sie den Rest gut und ziehen Sie das Geld ein.</translation>
    </message>
    <message>
        <source>Nothing was credited, but money may be held on the bank card. The kiosk keeps trying to release it.</source>
        <translation>Nichts wurde gutgeschrieben, aber auf der Bankkarte ist eventuell ein Betrag reserviert. Der Automat versucht weiter, ihn freizugeben.</translation>
    </message>
    <message>
        <source>It comes from a backup, and money may still be held for it.</source>
        <translation>Stammt aus einer Sicherung, und eventuell ist dafür noch ein Betrag reserviert.</translation>
    </message>
    <message>
        <source>The money is only held on the bank card, and may not be credited.</source>
        <translation>Der Betrag ist auf der Bankkarte nur reserviert und eventuell nicht gutgeschrieben.</translation>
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
        <source>{amount} was credited, but may not have been taken from the bank card. The kiosk keeps trying. Or capture it on the provider’s website before {time}.</source>
        <translation>{amount} wurde gutgeschrieben, aber eventuell nicht von der Bankkarte eingezogen. Der Automat versucht es weiter. Oder ziehen Sie den Betrag vor {time} auf der Website des Anbieters ein.</translation>
    </message>
    <message>
        <source>No money was taken, and none is held any more. If the account has this payment, undo it there or ask the patron to pay.</source>
        <translation>Es wurde nichts eingezogen, und nichts ist mehr reserviert. Steht diese Zahlung im Konto, stornieren Sie sie dort oder bitten Sie die Person zu zahlen.</translation>
    </message>
    <message>
        <source>{amount} was credited, but another amount was taken on the provider’s website. Correct the account, or refund the difference.</source>
        <translation>{amount} wurde gutgeschrieben, aber auf der Website des Anbieters wurde ein anderer Betrag eingezogen. Korrigieren Sie das Konto oder erstatten Sie die Differenz.</translation>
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
    <message>
        <source>Added a member of staff</source>
        <translation>Personalkonto hinzugefügt</translation>
    </message>
    <message>
        <source>Removed a member of staff</source>
        <translation>Personalkonto entfernt</translation>
    </message>
    <message>
        <source>Signed in at the kiosk</source>
        <translation>Am Automaten angemeldet</translation>
    </message>
    <message>
        <source>Wrong PIN</source>
        <translation>Falsche PIN</translation>
    </message>
    <message>
        <source>Overrode a refusal</source>
        <translation>Ablehnung übergangen</translation>
    </message>
    <message>
        <source>Let a blocked patron borrow</source>
        <translation>Ausleihe trotz Kontosperre erlaubt</translation>
    </message>
    <message>
        <source>Sent an entry again</source>
        <translation>Vorgang erneut gesendet</translation>
    </message>
    <message>
        <source>Forced an entry through</source>
        <translation>Vorgang erzwungen</translation>
    </message>
    <message>
        <source>Accepted a fee</source>
        <translation>Gebühr angenommen</translation>
    </message>
    <message>
        <source>Dismissed an entry</source>
        <translation>Vorgang verworfen</translation>
    </message>
    <message>
        <source>Took cash</source>
        <translation>Bargeld eingenommen</translation>
    </message>
    <message>
        <source>Dismissed a payment</source>
        <translation>Zahlung verworfen</translation>
    </message>
    <message>
        <source>Took money that was held</source>
        <translation>Reservierten Betrag eingezogen</translation>
    </message>
    <message>
        <source>Released money that was held</source>
        <translation>Reservierten Betrag freigegeben</translation>
    </message>
    <message>
        <source>Sent an old backlog</source>
        <translation>Alte Vorgänge gesendet</translation>
    </message>
    <message>
        <source>Sent the queue</source>
        <translation>Warteschlange gesendet</translation>
    </message>
    <message>
        <source>Exported records</source>
        <translation>Aufzeichnungen exportiert</translation>
    </message>
    <message>
        <source>Reprinted a receipt</source>
        <translation>Beleg nachgedruckt</translation>
    </message>
    <message>
        <source>Secured a tag</source>
        <translation>RFID-Etikett gesichert</translation>
    </message>
    <message>
        <source>Unsecured a tag</source>
        <translation>RFID-Etikett entsichert</translation>
    </message>
    <message>
        <source>Began tagging items</source>
        <translation>Etikettieren begonnen</translation>
    </message>
    <message>
        <source>Finished tagging items</source>
        <translation>Etikettieren beendet</translation>
    </message>
    <message>
        <source>Overwrote a tag</source>
        <translation>RFID-Etikett überschrieben</translation>
    </message>
    <message>
        <source>Looked up an item</source>
        <translation>Medium gesucht</translation>
    </message>
    <message>
        <source>Blocked a card</source>
        <translation>Ausweis gesperrt</translation>
    </message>
    <message>
        <source>Unblocked a card</source>
        <translation>Ausweis entsperrt</translation>
    </message>
    <message>
        <source>Replaced the block list</source>
        <translation>Sperrliste ersetzt</translation>
    </message>
    <message>
        <source>Forced the kiosk offline</source>
        <translation>Automat offline geschaltet</translation>
    </message>
    <message>
        <source>Let the kiosk go online</source>
        <translation>Automat online geschaltet</translation>
    </message>
    <message>
        <source>Closed the kiosk</source>
        <translation>Automat geschlossen</translation>
    </message>
    <message>
        <source>Opened the kiosk</source>
        <translation>Automat geöffnet</translation>
    </message>
    <message>
        <source>Ran a test</source>
        <translation>Test ausgeführt</translation>
    </message>
    <message>
        <source>Stopped the program</source>
        <translation>Programm beendet</translation>
    </message>
    <message>
        <source>Made a backup</source>
        <translation>Datensicherung erstellt</translation>
    </message>
    <message>
        <source>Restored a backup</source>
        <translation>Datensicherung wiederhergestellt</translation>
    </message>
    <message>
        <source>Signed in to the console</source>
        <translation>An der Konsole angemeldet</translation>
    </message>
    <message>
        <source>Wrong password</source>
        <translation>Falsches Passwort</translation>
    </message>
    <message>
        <source>Set a password</source>
        <translation>Passwort festgelegt</translation>
    </message>
    <message>
        <source>Took a password away</source>
        <translation>Passwort entfernt</translation>
    </message>
    <message>
        <source>Set a staff card</source>
        <translation>Dienstausweis festgelegt</translation>
    </message>
    <message>
        <source>Set a PIN</source>
        <translation>PIN festgelegt</translation>
    </message>
    <message>
        <source>Gave administrator’s rights</source>
        <translation>Administratorrechte vergeben</translation>
    </message>
    <message>
        <source>Took administrator’s rights away</source>
        <translation>Administratorrechte entzogen</translation>
    </message>
    <message>
        <source>Ended a lock</source>
        <translation>Sperre aufgehoben</translation>
    </message>
    <message>
        <source>Changed the settings</source>
        <translation>Einstellungen geändert</translation>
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
        <source>This kiosk is closed</source>
        <translation>Dieser Automat ist geschlossen</translation>
    </message>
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
        <source>Returns only</source>
        <translation>Nur Rückgabe</translation>
    </message>
    <message>
        <source>You cannot borrow at this kiosk.</source>
        <translation>An diesem Automaten können Sie nicht ausleihen.</translation>
    </message>
    <message>
        <source>To borrow what is on the pad, scan your library card</source>
        <translation>Scannen Sie Ihren Ausweis, um die Medien auf der Ablage auszuleihen</translation>
    </message>
    <message>
        <source>Or hold your library card up to the camera to start borrowing</source>
        <translation>Oder halten Sie Ihren Ausweis vor die Kamera, um gleich auszuleihen</translation>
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
    <name>Tagging</name>
    <message>
        <source>Tag items</source>
        <translation>Medien etikettieren</translation>
    </message>
    <message>
        <source>That is a card. Scan the item’s barcode.</source>
        <translation>Das ist ein Ausweis. Scannen Sie den Barcode des Mediums.</translation>
    </message>
    <message>
        <source>That is the ISBN. Scan the library’s own barcode.</source>
        <translation>Das ist die ISBN. Scannen Sie den Barcode der Bibliothek.</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes.</source>
        <translation>Das ist kein Barcode dieser Bibliothek.</translation>
    </message>
    <message>
        <source>That barcode was misread. Try again.</source>
        <translation>Der Barcode wurde falsch gelesen. Versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Skip this item</source>
        <translation>Medium überspringen</translation>
    </message>
    <message>
        <source>You scanned: {item}</source>
        <translation>Gescannt: {item}</translation>
    </message>
    <message>
        <source>Overwrite it</source>
        <translation>Überschreiben</translation>
    </message>
    <message>
        <source>Write this tag too</source>
        <translation>Auch dieses beschreiben</translation>
    </message>
    <message>
        <source>Put it on the pad before or after.</source>
        <translation>Legen Sie es vorher oder nachher auf die Ablage.</translation>
    </message>
    <message>
        <source>For a blank tag, scan the item’s barcode too.</source>
        <translation>Scannen Sie bei einem leeren RFID-Etikett auch den Barcode des Mediums.</translation>
    </message>
    <message>
        <source>Put the item on the pad</source>
        <translation>Legen Sie das Medium auf die Ablage</translation>
    </message>
    <message>
        <source>Take the last item off, and put this one down</source>
        <translation>Nehmen Sie das vorige Medium herunter und legen Sie dieses auf</translation>
    </message>
    <message>
        <source>Put part {part} of {parts} on the pad by itself</source>
        <translation>Legen Sie Teil {part} von {parts} allein auf die Ablage</translation>
    </message>
    <message>
        <source>Scan an item’s barcode</source>
        <translation>Scannen Sie den Barcode eines Mediums</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>Legen Sie ein Medium auf die Ablage</translation>
    </message>
    <message>
        <source>Leave only one tag on the pad</source>
        <translation>Lassen Sie nur ein RFID-Etikett auf der Ablage</translation>
    </message>
    <message>
        <source>Writing. Keep it on the pad</source>
        <translation>Wird beschrieben. Bitte liegen lassen</translation>
    </message>
    <message>
        <source>This tag belongs to another item: {other}</source>
        <translation>Dieses RFID-Etikett gehört zu einem anderen Medium: {other}</translation>
    </message>
    <message>
        <source>This tag holds something that cannot be read</source>
        <translation>Dieses RFID-Etikett enthält unlesbare Daten</translation>
    </message>
    <message>
        <source>You have already put this barcode on a tag</source>
        <translation>Sie haben diesen Barcode schon auf ein RFID-Etikett geschrieben</translation>
    </message>
    <message>
        <source>Parts done: {done} of {parts}</source>
        <translation>Fertige Teile: {done} von {parts}</translation>
    </message>
    <message>
        <source>The tag is wrong. Scan the item and put it down again</source>
        <translation>Das RFID-Etikett stimmt nicht. Medium scannen und erneut auflegen</translation>
    </message>
    <message>
        <source>Not finished. Scan it again to carry on</source>
        <translation>Nicht fertig. Zum Fortsetzen erneut scannen</translation>
    </message>
    <message>
        <source>Converted</source>
        <translation>Konvertiert</translation>
    </message>
    <message>
        <source>Tagged</source>
        <translation>Etikettiert</translation>
    </message>
    <message>
        <source>The tag was right already</source>
        <translation>Das RFID-Etikett war schon richtig</translation>
    </message>
    <message>
        <source>Lifted too soon. Put it back to finish it</source>
        <translation>Zu früh angehoben. Zum Abschließen wieder auflegen</translation>
    </message>
    <message>
        <source>Not written. Lift it and put it down again</source>
        <translation>Nicht beschrieben. Anheben und erneut auflegen</translation>
    </message>
    <message>
        <source>It cannot be secured. Replace the tag</source>
        <translation>Lässt sich nicht sichern. RFID-Etikett ersetzen</translation>
    </message>
    <message>
        <source>The tag is faulty. Replace it</source>
        <translation>Das RFID-Etikett ist defekt. Bitte ersetzen</translation>
    </message>
    <message>
        <source>The tag is locked or faulty. Replace it</source>
        <translation>Das RFID-Etikett ist schreibgeschützt oder defekt. Bitte ersetzen</translation>
    </message>
    <message>
        <source>The tag is too small. Use a larger one</source>
        <translation>Das RFID-Etikett hat zu wenig Speicher. Bitte ein größeres verwenden</translation>
    </message>
    <message>
        <source>The tag format cannot hold this item’s details</source>
        <translation>Die Angaben dieses Mediums passen nicht in das Etikettenformat</translation>
    </message>
    <message>
        <source>That is a patron’s card. It was left alone</source>
        <translation>Das ist ein Ausweis. Er blieb unverändert</translation>
    </message>
    <message>
        <source>The tag has another owner. It was left alone</source>
        <translation>Das RFID-Etikett hat einen anderen Eigentümer. Es blieb unverändert</translation>
    </message>
    <message>
        <source>The tag cannot be read. Scan the item</source>
        <translation>Das RFID-Etikett ist nicht lesbar. Scannen Sie das Medium</translation>
    </message>
    <message>
        <source>This reader cannot write this tag</source>
        <translation>Dieses Lesegerät kann dieses RFID-Etikett nicht beschreiben</translation>
    </message>
    <message>
        <source>It is on loan, and will sound the gate. Check it in.</source>
        <translation>Es ist ausgeliehen und löst am Sicherungsgate Alarm aus. Buchen Sie es zurück.</translation>
    </message>
    <message>
        <source>It is not on loan, and should be secured.</source>
        <translation>Es ist nicht ausgeliehen und sollte gesichert sein.</translation>
    </message>
    <message>
        <source>That barcode is a patron’s card.</source>
        <translation>Dieser Barcode gehört zu einem Ausweis.</translation>
    </message>
    <message>
        <source>Barcode not checked</source>
        <translation>Barcode nicht geprüft</translation>
    </message>
</context>
<context>
    <name>TaggingScreen</name>
    <message>
        <source>Old tags become %1, with no scan</source>
        <translation>Alte RFID-Etiketten werden ohne Scan zu %1</translation>
    </message>
    <message>
        <source>New tags get %1</source>
        <translation>Neue RFID-Etiketten erhalten %1</translation>
    </message>
    <message>
        <source>tagged</source>
        <translation>etikettiert</translation>
    </message>
    <message>
        <source>Not tagged: %1</source>
        <translation>Nicht etikettiert: %1</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Barcode eingeben</translation>
    </message>
    <message>
        <source>Fewer parts</source>
        <translation>Weniger Teile</translation>
    </message>
    <message>
        <source>Parts: %1</source>
        <translation>Teile: %1</translation>
    </message>
    <message>
        <source>More parts</source>
        <translation>Mehr Teile</translation>
    </message>
    <message>
        <source>Convert old tags</source>
        <translation>Alte konvertieren</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Fertig</translation>
    </message>
</context>
<context>
    <name>TaggingWindow</name>
    <message>
        <source>Lendstand tagging station</source>
        <translation>Lendstand-Etikettierstation</translation>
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
<context>
    <name>Viewfinder</name>
    <message>
        <source>What the camera sees. No picture is kept.</source>
        <translation>Das sieht die Kamera. Es wird kein Bild gespeichert.</translation>
    </message>
</context>
</TS>
