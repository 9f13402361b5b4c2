<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nl">
<context>
    <name>Account</name>
    <message>
        <source>Loans</source>
        <translation>Leningen</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Reserveringen</translation>
    </message>
    <message>
        <source>Fees</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Gegevens</translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) ready to collect.</source>
        <translation>
            <numerusform>Er ligt %n reservering klaar.</numerusform>
            <numerusform>Er liggen %n reserveringen klaar.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) overdue.</source>
        <translation>
            <numerusform>%n materiaal is te laat.</numerusform>
            <numerusform>%n materialen zijn te laat.</numerusform>
        </translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Wijzigen</translation>
    </message>
    <message>
        <source>Cancel hold</source>
        <translation>Annuleren</translation>
    </message>
    <message>
        <source>Ready to collect at {place}.</source>
        <translation>Ligt klaar bij {place}.</translation>
    </message>
    <message>
        <source>Ready to collect.</source>
        <translation>Ligt voor u klaar.</translation>
    </message>
    <message>
        <source>We will keep it until {date}.</source>
        <translation>We bewaren het tot en met {date}.</translation>
    </message>
    <message>
        <source>Reserved. Staff can tell you whether it has arrived.</source>
        <translation>Gereserveerd. Een medewerker kan u zeggen of het binnen is.</translation>
    </message>
    <message>
        <source>Still waiting.</source>
        <translation>Nog niet binnen.</translation>
    </message>
    <message>
        <source>Expected {date}.</source>
        <translation>Verwacht: {date}.</translation>
    </message>
    <message>
        <source>Wanted until {date}.</source>
        <translation>Gewenst tot en met {date}.</translation>
    </message>
    <message>
        <source>You will collect it at {place}.</source>
        <translation>U haalt het af bij {place}.</translation>
    </message>
    <message>
        <source>You are number {position} of {length} in the queue.</source>
        <translation>U bent nummer {position} van {length} op de wachtlijst.</translation>
    </message>
    <message>
        <source>You are number {position} in the queue.</source>
        <translation>U bent nummer {position} op de wachtlijst.</translation>
    </message>
    <message>
        <source>Pay this one</source>
        <translation>Betalen</translation>
    </message>
    <message>
        <source>Damage</source>
        <translation>Schade</translation>
    </message>
    <message>
        <source>Late return</source>
        <translation>Te laat ingeleverd</translation>
    </message>
    <message>
        <source>Rental</source>
        <translation>Leengeld</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>Vervanging</translation>
    </message>
    <message>
        <source>Hold fee</source>
        <translation>Reserveringskosten</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Top up</source>
        <translation>Opwaarderen</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>Uw tegoed</translation>
    </message>
    <message>
        <source>Contact details</source>
        <translation>Contactgegevens</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>Uw pincode</translation>
    </message>
    <message>
        <source>Your language</source>
        <translation>Uw taal</translation>
    </message>
    <message>
        <source>Get a library card</source>
        <translation>Bibliotheekpas aanvragen</translation>
    </message>
    <message>
        <source>No e-mail address yet</source>
        <translation>Nog geen e-mailadres</translation>
    </message>
    <message>
        <source>Keep it to yourself</source>
        <translation>Houd deze geheim</translation>
    </message>
</context>
<context>
    <name>AccountPage</name>
    <message>
        <source>This could not be shown</source>
        <translation>Dit kan niet worden getoond</translation>
    </message>
    <message>
        <source>Looking it up…</source>
        <translation>Bezig met opzoeken…</translation>
    </message>
    <message>
        <source>The library system is not answering.</source>
        <translation>Het bibliotheeksysteem reageert niet.</translation>
    </message>
    <message>
        <source>This list may be incomplete or out of date.</source>
        <translation>Deze lijst kan onvolledig of verouderd zijn.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Opnieuw</translation>
    </message>
</context>
<context>
    <name>AccountScreen</name>
    <message>
        <source>You have nothing on loan</source>
        <translation>U hebt niets geleend</translation>
    </message>
    <message>
        <source>Renew all</source>
        <translation>Alles verlengen</translation>
    </message>
</context>
<context>
    <name>Advice</name>
    <message>
        <source>There are fees to pay first. You can pay them here.</source>
        <translation>U moet eerst kosten betalen. Dat kan hier.</translation>
    </message>
    <message>
        <source>There are fees to pay first. Please see staff.</source>
        <translation>U moet eerst kosten betalen. Ga naar een medewerker.</translation>
    </message>
    <message>
        <source>Your card has expired. Staff can renew it.</source>
        <translation>Uw pas is verlopen. Een medewerker kan hem verlengen.</translation>
    </message>
    <message>
        <source>This card was reported lost. Please see staff.</source>
        <translation>Deze pas is als vermist opgegeven. Ga naar een medewerker.</translation>
    </message>
    <message>
        <source>We need your current address. Please see staff.</source>
        <translation>We hebben uw huidige adres nodig. Ga naar een medewerker.</translation>
    </message>
    <message>
        <source>Please return your overdue items first.</source>
        <translation>Lever eerst de materialen in die te laat zijn.</translation>
    </message>
    <message>
        <source>You have reached your loan limit. Please return something first.</source>
        <translation>U hebt het maximum aantal geleend. Lever eerst iets in.</translation>
    </message>
    <message>
        <source>There is a block on your card. Please see staff.</source>
        <translation>Uw pas is geblokkeerd. Ga naar een medewerker.</translation>
    </message>
    <message>
        <source>We do not recognise this barcode. Please take it to staff.</source>
        <translation>We herkennen deze barcode niet. Ga ermee naar een medewerker.</translation>
    </message>
    <message>
        <source>This cannot be returned here. Please hand it to staff.</source>
        <translation>Dit kunt u hier niet inleveren. Geef het aan een medewerker.</translation>
    </message>
    <message>
        <source>Reserved for someone else. Please hand it to staff.</source>
        <translation>Gereserveerd voor iemand anders. Geef het aan een medewerker.</translation>
    </message>
    <message>
        <source>Still on loan to someone else. Please take it to staff.</source>
        <translation>Nog aan iemand anders uitgeleend. Ga ermee naar een medewerker.</translation>
    </message>
    <message>
        <source>For use in the library only. You can read it here.</source>
        <translation>Alleen ter inzage. U kunt het hier lezen.</translation>
    </message>
    <message>
        <source>This item has an age limit. Please ask staff.</source>
        <translation>Hiervoor geldt een leeftijdsgrens. Vraag een medewerker.</translation>
    </message>
    <message>
        <source>You already have this on loan.</source>
        <translation>U hebt dit al geleend.</translation>
    </message>
    <message>
        <source>You already have this, and it cannot be renewed now.</source>
        <translation>U hebt dit al en kunt het nu niet verlengen.</translation>
    </message>
    <message>
        <source>This cannot be borrowed here. Please ask staff.</source>
        <translation>Dit kunt u hier niet lenen. Vraag een medewerker.</translation>
    </message>
    <message>
        <source>Someone else is waiting for it. Please bring it back.</source>
        <translation>Iemand anders wacht erop. Lever het in, alstublieft.</translation>
    </message>
    <message>
        <source>The library has asked for it back. Please return it.</source>
        <translation>De bibliotheek vraagt het terug. Lever het in, alstublieft.</translation>
    </message>
    <message>
        <source>It cannot be renewed again. Please bring it back.</source>
        <translation>Nogmaals verlengen kan niet. Lever het in, alstublieft.</translation>
    </message>
    <message>
        <source>It is too early. Try again nearer the due date.</source>
        <translation>Het is nog te vroeg. Probeer het dichter bij de inleverdatum.</translation>
    </message>
    <message>
        <source>It is no longer on loan to you.</source>
        <translation>Het is niet meer aan u uitgeleend.</translation>
    </message>
    <message>
        <source>This cannot be renewed here. Please ask staff.</source>
        <translation>Dit kunt u hier niet verlengen. Vraag een medewerker.</translation>
    </message>
</context>
<context>
    <name>BarcodeScreen</name>
    <message>
        <source>Type its number</source>
        <translation>Typ het nummer</translation>
    </message>
    <message>
        <source>It is on the library’s label. Lay the item under the scanner before you touch OK</source>
        <translation>Het staat op het bibliotheeketiket. Leg het materiaal onder de scanner voordat u op OK tikt</translation>
    </message>
    <message>
        <source>It is under the barcode on the library’s label</source>
        <translation>Het staat onder de barcode op het bibliotheeketiket</translation>
    </message>
    <message>
        <source>Item number</source>
        <translation>Materiaalnummer</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
</context>
<context>
    <name>BorrowScreen</name>
    <message>
        <source>You can still return items and see your loans.</source>
        <translation>U kunt wel inleveren en uw leningen bekijken.</translation>
    </message>
    <message>
        <source>You can still return items.</source>
        <translation>U kunt wel inleveren.</translation>
    </message>
    <message>
        <source>You can still see your loans.</source>
        <translation>U kunt wel uw leningen bekijken.</translation>
    </message>
    <message>
        <source>You cannot borrow at the moment</source>
        <translation>U kunt nu niet lenen</translation>
    </message>
    <message>
        <source>Put one item on the pad</source>
        <translation>Leg één materiaal op de leesplaat</translation>
    </message>
    <message>
        <source>Put your items on the pad</source>
        <translation>Leg uw materialen op de leesplaat</translation>
    </message>
    <message>
        <source>Scan your first item</source>
        <translation>Scan uw eerste materiaal</translation>
    </message>
    <message>
        <source>Take it off when it has its tick, and then put down the next.</source>
        <translation>Haal het eraf zodra het een vinkje heeft en leg dan het volgende neer.</translation>
    </message>
    <message>
        <source>Leave them there until each has its tick. You can also scan barcodes.</source>
        <translation>Laat ze liggen tot alles een vinkje heeft. U kunt ook barcodes scannen.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode up to the camera.</source>
        <translation>Houd de bibliotheekbarcode voor de camera.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner until it has its tick.</source>
        <translation>Houd de bibliotheekbarcode onder de scanner tot u een vinkje ziet.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner.</source>
        <translation>Houd de bibliotheekbarcode onder de scanner.</translation>
    </message>
    <message>
        <source>Pay fees</source>
        <translation>Kosten betalen</translation>
    </message>
</context>
<context>
    <name>CardScreen</name>
    <message>
        <source>Type your card number</source>
        <translation>Typ uw pasnummer</translation>
    </message>
    <message>
        <source>Scan your library card</source>
        <translation>Scan uw bibliotheekpas</translation>
    </message>
    <message>
        <source>It is printed under the barcode on your card</source>
        <translation>Het staat onder de barcode op uw pas</translation>
    </message>
    <message>
        <source>No card with you? Staff at the desk can help</source>
        <translation>Geen pas bij u? Aan de balie helpen we u graag</translation>
    </message>
    <message>
        <source>Card number</source>
        <translation>Pasnummer</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Verder</translation>
    </message>
    <message>
        <source>Checking your card…</source>
        <translation>Uw pas wordt gecontroleerd…</translation>
    </message>
    <message>
        <source>Hold it on the card reader, or up to the camera</source>
        <translation>Houd hem op de paslezer of voor de camera</translation>
    </message>
    <message>
        <source>Hold its barcode up to the camera</source>
        <translation>Houd de barcode voor de camera</translation>
    </message>
    <message>
        <source>Hold it on the card reader, or under the scanner</source>
        <translation>Houd hem op de paslezer of onder de scanner</translation>
    </message>
    <message>
        <source>Hold its barcode under the scanner</source>
        <translation>Houd de barcode onder de scanner</translation>
    </message>
    <message>
        <source>Type the number instead</source>
        <translation>Nummer typen</translation>
    </message>
</context>
<context>
    <name>Closure</name>
    <message>
        <source>The library system is not answering.</source>
        <translation>Het bibliotheeksysteem reageert niet.</translation>
    </message>
    <message>
        <source>Staff have closed this kiosk.</source>
        <translation>Een medewerker heeft deze automaat gesloten.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its disk is full.</source>
        <translation>Deze automaat kan niets vastleggen: de schijf is vol.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal is damaged.</source>
        <translation>Deze automaat kan niets vastleggen: het journaal is beschadigd.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: the key to its journal is missing.</source>
        <translation>Deze automaat kan niets vastleggen: de sleutel van het journaal ontbreekt.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal cannot be written.</source>
        <translation>Deze automaat kan niets vastleggen: schrijven naar het journaal lukt niet.</translation>
    </message>
</context>
<context>
    <name>Console</name>
    <message>
        <source>A 3M pad</source>
        <translation>Een leesplaat van 3M</translation>
    </message>
    <message>
        <source>A FEIG pad</source>
        <translation>Een leesplaat van FEIG</translation>
    </message>
    <message>
        <source>A PIN needs at least 4 digits or letters from A to Z.</source>
        <translation>Een pincode heeft minstens 4 cijfers of letters van A tot Z nodig.</translation>
    </message>
    <message>
        <source>A PNG, JPEG, GIF or BMP image for the top of each receipt</source>
        <translation>Een PNG-, JPEG-, GIF- of BMP-afbeelding voor bovenaan elke bon</translation>
    </message>
    <message>
        <source>A Stripe Terminal reader</source>
        <translation>Een lezer van Stripe Terminal</translation>
    </message>
    <message>
        <source>A ZVT card terminal</source>
        <translation>Een ZVT-betaalterminal</translation>
    </message>
    <message>
        <source>A camera</source>
        <translation>Een camera</translation>
    </message>
    <message>
        <source>A camera ignores a barcode with fewer characters than this, since a pattern on a cover can look like a short one</source>
        <translation>Een camera negeert barcodes met minder tekens, omdat een patroon op een omslag op een korte barcode kan lijken</translation>
    </message>
    <message>
        <source>A card and PIN are for the touchscreen, and a password is for these pages.</source>
        <translation>Pas en pincode zijn voor het aanraakscherm, het wachtwoord is voor deze pagina’s.</translation>
    </message>
    <message>
        <source>A card and an item here seem to be of one series. Try others, or skip this step.</source>
        <translation>Een pas en een materiaal lijken hier uit dezelfde reeks te komen. Probeer andere of sla deze stap over.</translation>
    </message>
    <message>
        <source>A change applies as soon as nobody is using the kiosk. If the kiosk cannot start on it, it goes back to what it had before.</source>
        <translation>Een wijziging gaat in zodra niemand de automaat gebruikt. Kan de automaat er niet mee starten, dan valt hij terug op de vorige instellingen.</translation>
    </message>
    <message>
        <source>A contactless card reader</source>
        <translation>Een contactloze paslezer</translation>
    </message>
    <message>
        <source>A few samples teach the kiosk to tell a card from an item. Give one of each length and series that you have, since any other barcode is turned away.</source>
        <translation>Met enkele voorbeelden leert de automaat passen van materialen te onderscheiden. Geef er één van elke lengte en reeks die u hebt, want andere barcodes worden geweigerd.</translation>
    </message>
    <message>
        <source>A folder of your own translations, such as `lendstand_cy.qm`</source>
        <translation>Een map met uw eigen vertalingen, zoals `lendstand_cy.qm`</translation>
    </message>
    <message>
        <source>A folder with the library&apos;s own `receipt.txt` or `slip.txt`</source>
        <translation>Een map met de eigen `receipt.txt` of `slip.txt` van de bibliotheek</translation>
    </message>
    <message>
        <source>A new list</source>
        <translation>Een nieuwe lijst</translation>
    </message>
    <message>
        <source>A notice for the start screen, of up to 200 characters. It is shown as you write it, in every language</source>
        <translation>Een mededeling voor het startscherm, van maximaal 200 tekens. Ze verschijnt in elke taal zoals u haar schrijft</translation>
    </message>
    <message>
        <source>A passphrase needs at least 12 characters. A few words work well.</source>
        <translation>Een wachtzin heeft minstens 12 tekens nodig. Een paar woorden werkt goed.</translation>
    </message>
    <message>
        <source>A password can have up to 200 characters.</source>
        <translation>Een wachtwoord mag maximaal 200 tekens hebben.</translation>
    </message>
    <message>
        <source>A password needs at least 8 characters. A few words work well.</source>
        <translation>Een wachtwoord heeft minstens 8 tekens nodig. Een paar woorden werkt goed.</translation>
    </message>
    <message>
        <source>A patron is asking for help at the kiosk.</source>
        <translation>Een lener vraagt om hulp bij de automaat.</translation>
    </message>
    <message>
        <source>A picture to show beside the library&apos;s name</source>
        <translation>Een afbeelding voor naast de naam van de bibliotheek</translation>
    </message>
    <message>
        <source>A relay board&apos;s speed, which its data sheet gives</source>
        <translation>De snelheid van een relaiskaart, volgens het gegevensblad</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard</source>
        <translation>Een scanner die typt als een toetsenbord</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard needs no setting up.</source>
        <translation>Een scanner die typt als een toetsenbord hoeft u niet in te stellen.</translation>
    </message>
    <message>
        <source>A second account that is allowed to override refusals. Ask the library system&apos;s administrator</source>
        <translation>Een tweede account dat weigeringen mag overrulen. Vraag de beheerder van het bibliotheeksysteem</translation>
    </message>
    <message>
        <source>A second password that some systems want with each request. Ask the administrator for the SIP terminal password</source>
        <translation>Een tweede wachtwoord dat sommige systemen bij elk verzoek willen. Vraag de beheerder om het SIP-terminalwachtwoord</translation>
    </message>
    <message>
        <source>A serial line&apos;s data bits, parity and stop bits</source>
        <translation>Databits, pariteit en stopbits van een seriële lijn</translation>
    </message>
    <message>
        <source>A serial scanner</source>
        <translation>Een seriële scanner</translation>
    </message>
    <message>
        <source>A serial scanner&apos;s speed, which its manual gives</source>
        <translation>De snelheid van een seriële scanner, volgens de handleiding</translation>
    </message>
    <message>
        <source>A spreadsheet has rounded the number in row {row}. Format the column as text, and enter the numbers again.</source>
        <translation>Een spreadsheet heeft het nummer in rij {row} afgerond. Maak de kolom op als tekst en voer de nummers opnieuw in.</translation>
    </message>
    <message>
        <source>A spreadsheet’s error, such as #N/A</source>
        <translation>Een spreadsheetfout, zoals #N/A</translation>
    </message>
    <message>
        <source>A strip unit on a relay board</source>
        <translation>Een stripapparaat op een relaiskaart</translation>
    </message>
    <message>
        <source>A strip unit on a serial port&apos;s control lines</source>
        <translation>Een stripapparaat op de stuurlijnen van een seriële poort</translation>
    </message>
    <message>
        <source>A test message was accepted. See whether it arrives.</source>
        <translation>Een testbericht is geaccepteerd. Kijk of het aankomt.</translation>
    </message>
    <message>
        <source>A text file with the kiosk&apos;s version, settings, state and latest log. It holds no password, and nothing about any patron.</source>
        <translation>Een tekstbestand met de versie, instellingen, status en het laatste log van de automaat. Het bevat geen wachtwoorden en niets over leners.</translation>
    </message>
    <message>
        <source>A visit that is left alone this long gets a warning, and ends 20 seconds later</source>
        <translation>Gebeurt er tijdens een sessie zo lang niets, dan volgt een waarschuwing en stopt ze 20 seconden later</translation>
    </message>
    <message>
        <source>AFI on loan</source>
        <translation>AFI indien uitgeleend</translation>
    </message>
    <message>
        <source>AFI when secured</source>
        <translation>AFI indien beveiligd</translation>
    </message>
    <message>
        <source>Above the list</source>
        <translation>Boven de lijst</translation>
    </message>
    <message>
        <source>Accept a wrong checksum</source>
        <translation>Foute checksum accepteren</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Account</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Toevoegen</translation>
    </message>
    <message>
        <source>Add a device by hand</source>
        <translation>Apparaat handmatig toevoegen</translation>
    </message>
    <message>
        <source>Add a member of staff</source>
        <translation>Medewerker toevoegen</translation>
    </message>
    <message>
        <source>Address and port</source>
        <translation>Adres en poort</translation>
    </message>
    <message>
        <source>Administrator</source>
        <translation>Beheerder</translation>
    </message>
    <message>
        <source>Administrators can also change settings, staff and backups.</source>
        <translation>Beheerders kunnen ook instellingen, medewerkers en back-ups wijzigen.</translation>
    </message>
    <message>
        <source>After a sign-in, use the card number that the system gives, and not the one that was presented</source>
        <translation>Gebruik na het inloggen het pasnummer dat het systeem geeft, en niet het aangeboden nummer</translation>
    </message>
    <message>
        <source>After this long offline, the kiosk stops lending</source>
        <translation>Na zo lang offline stopt de automaat met uitlenen</translation>
    </message>
    <message>
        <source>After this long, an unsent receipt is erased. For its first 30 days, the time starts again whenever the server refuses the login or the sender</source>
        <translation>Na deze tijd wordt een niet-verzonden bon gewist. In de eerste 30 dagen begint de tijd opnieuw wanneer de server de login of de afzender weigert</translation>
    </message>
    <message>
        <source>After this many quiet seconds, the kiosk checks the connection, which keeps it open</source>
        <translation>Na zoveel seconden stilte controleert de automaat de verbinding, zodat die open blijft</translation>
    </message>
    <message>
        <source>Alerts and monitoring</source>
        <translation>Meldingen en bewaking</translation>
    </message>
    <message>
        <source>All settings</source>
        <translation>Alle instellingen</translation>
    </message>
    <message>
        <source>All that it does</source>
        <translation>Alle stappen</translation>
    </message>
    <message>
        <source>All transactions</source>
        <translation>Alle transacties</translation>
    </message>
    <message>
        <source>Also supports</source>
        <translation>Ondersteunt ook</translation>
    </message>
    <message>
        <source>Also try one wrong PIN, which must be refused</source>
        <translation>Ook één foute pincode proberen, die geweigerd moet worden</translation>
    </message>
    <message>
        <source>An ACS ACR1552U, for one item at a time</source>
        <translation>Een ACS ACR1552U, voor één materiaal tegelijk</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer</source>
        <translation>Een ESC/POS-bonprinter</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer that is set up in Windows or CUPS</source>
        <translation>Een ESC/POS-bonprinter die in Windows of CUPS is ingesteld</translation>
    </message>
    <message>
        <source>An HTTP proxy to reach the webhook through, such as `host:3128`</source>
        <translation>Een HTTP-proxy om de webhook te bereiken, zoals `host:3128`</translation>
    </message>
    <message>
        <source>An administrator has yet to finish setting up this kiosk.</source>
        <translation>Een beheerder moet het instellen van deze automaat nog afronden.</translation>
    </message>
    <message>
        <source>An administrator needs a password.</source>
        <translation>Een beheerder heeft een wachtwoord nodig.</translation>
    </message>
    <message>
        <source>An item</source>
        <translation>Een materiaal</translation>
    </message>
    <message>
        <source>Another kiosk&apos;s settings</source>
        <translation>Instellingen van een andere automaat</translation>
    </message>
    <message>
        <source>Another member of staff has that name or that card.</source>
        <translation>Een andere medewerker heeft die naam of die pas al.</translation>
    </message>
    <message>
        <source>Answers in order</source>
        <translation>Antwoordt op volgorde</translation>
    </message>
    <message>
        <source>Application (client) ID</source>
        <translation>Toepassings-id (client)</translation>
    </message>
    <message>
        <source>Ask about paper</source>
        <translation>Papierstatus opvragen</translation>
    </message>
    <message>
        <source>Ask for a PIN</source>
        <translation>Om pincode vragen</translation>
    </message>
    <message>
        <source>Ask patrons for their PIN</source>
        <translation>Leners om hun pincode vragen</translation>
    </message>
    <message>
        <source>Ask the printer about its paper and cover. Turn this off for one that cannot answer, which then counts as ready</source>
        <translation>Vraag de printer naar papier en klep. Zet dit uit als hij niet kan antwoorden; hij geldt dan als gereed</translation>
    </message>
    <message>
        <source>Ask what it is</source>
        <translation>Vragen wat het is</translation>
    </message>
    <message>
        <source>At the kiosk: {name}</source>
        <translation>Bij de automaat: {name}</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Auditlog</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Back-up</translation>
    </message>
    <message>
        <source>Barcode for such an id</source>
        <translation>Barcode voor zo’n id</translation>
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
        <translation>Begint met #, zoals een opmerking</translation>
    </message>
    <message>
        <source>Block lists</source>
        <translation>Blokkeerlijsten</translation>
    </message>
    <message>
        <source>Blocked cards</source>
        <translation>Geblokkeerde passen</translation>
    </message>
    <message>
        <source>Branch code</source>
        <translation>Vestigingscode</translation>
    </message>
    <message>
        <source>Branches</source>
        <translation>Vestigingen</translation>
    </message>
    <message>
        <source>Brand colour</source>
        <translation>Huisstijlkleur</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>Per dag</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>Per uur van de dag</translation>
    </message>
    <message>
        <source>By month</source>
        <translation>Per maand</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>Hulp vragen</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Camera</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuleren</translation>
    </message>
    <message>
        <source>Cannot sign in</source>
        <translation>Kan niet inloggen</translation>
    </message>
    <message>
        <source>Card and PIN</source>
        <translation>Pas en pincode</translation>
    </message>
    <message>
        <source>Card pattern</source>
        <translation>Patroon voor passen</translation>
    </message>
    <message>
        <source>Card reader</source>
        <translation>Paslezer</translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation>Betaalterminal</translation>
    </message>
    <message>
        <source>Cards on the block list cannot borrow while the kiosk is offline. Online, the library system decides.</source>
        <translation>Passen op de blokkeerlijst kunnen niet lenen zolang de automaat offline is. Online beslist het bibliotheeksysteem.</translation>
    </message>
    <message>
        <source>Cards on the list: {count}</source>
        <translation>Passen op de lijst: {count}</translation>
    </message>
    <message>
        <source>Cards that will be on the list: {count}</source>
        <translation>Passen die op de lijst komen: {count}</translation>
    </message>
    <message>
        <source>Catches misread labels by their check digit. Ask whoever prints your labels. A `mod10` digit is kept; a `mod43` character is removed</source>
        <translation>Herkent verkeerd gelezen etiketten aan het controlecijfer. Vraag wie uw etiketten drukt. Een `mod10`-cijfer blijft staan; een `mod43`-teken wordt verwijderd</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Certificaat</translation>
    </message>
    <message>
        <source>Certificate authority</source>
        <translation>Certificaatautoriteit</translation>
    </message>
    <message>
        <source>Certificate fingerprint</source>
        <translation>Vingerafdruk van certificaat</translation>
    </message>
    <message>
        <source>Certificates (TLS)</source>
        <translation>Certificaten (TLS)</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Wijzigen</translation>
    </message>
    <message>
        <source>Change PIN</source>
        <translation>Pincode wijzigen</translation>
    </message>
    <message>
        <source>Change contact details</source>
        <translation>Contactgegevens wijzigen</translation>
    </message>
    <message>
        <source>Change this if accented letters print wrongly: the printer&apos;s code pages, with the numbers that its manual gives them</source>
        <translation>Wijzig dit als letters met accenten verkeerd worden afgedrukt: de codetabellen van de printer, met de nummers uit de handleiding</translation>
    </message>
    <message>
        <source>Change to the language on a patron&apos;s record, if it is on offer</source>
        <translation>Overschakelen naar de taal in de gegevens van de lener, als die wordt aangeboden</translation>
    </message>
    <message>
        <source>Change your password</source>
        <translation>Uw wachtwoord wijzigen</translation>
    </message>
    <message>
        <source>Character set</source>
        <translation>Tekenset</translation>
    </message>
    <message>
        <source>Characters on a line</source>
        <translation>Tekens per regel</translation>
    </message>
    <message>
        <source>Characters to remove, if the scanner sends any in front of a barcode. Scan into a text editor to see</source>
        <translation>Tekens om te verwijderen, als de scanner die vóór een barcode stuurt. Scan in een teksteditor om ze te zien</translation>
    </message>
    <message>
        <source>Check digit</source>
        <translation>Controlecijfer</translation>
    </message>
    <message>
        <source>Check its power, its cable and its port.</source>
        <translation>Controleer de stroom, de kabel en de poort.</translation>
    </message>
    <message>
        <source>Check the address, and the network.</source>
        <translation>Controleer het adres en het netwerk.</translation>
    </message>
    <message>
        <source>Check the backup</source>
        <translation>Back-up controleren</translation>
    </message>
    <message>
        <source>Checksums</source>
        <translation>Checksums</translation>
    </message>
    <message>
        <source>Choose a file.</source>
        <translation>Kies een bestand.</translation>
    </message>
    <message>
        <source>Choose a picture</source>
        <translation>Afbeelding kiezen</translation>
    </message>
    <message>
        <source>Choose another sheet or column</source>
        <translation>Ander werkblad of andere kolom kiezen</translation>
    </message>
    <message>
        <source>Choose the column that has the cards.</source>
        <translation>Kies de kolom met de passen.</translation>
    </message>
    <message>
        <source>Choose the sheet that has the cards.</source>
        <translation>Kies het werkblad met de passen.</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>Lijst wissen</translation>
    </message>
    <message>
        <source>Client certificate</source>
        <translation>Clientcertificaat</translation>
    </message>
    <message>
        <source>Client key</source>
        <translation>Clientsleutel</translation>
    </message>
    <message>
        <source>Client secret</source>
        <translation>Clientgeheim</translation>
    </message>
    <message>
        <source>Closed days</source>
        <translation>Sluitingsdagen</translation>
    </message>
    <message>
        <source>Codabar</source>
        <translation>Codabar</translation>
    </message>
    <message>
        <source>Code pages</source>
        <translation>Codetabellen</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Kolom</translation>
    </message>
    <message>
        <source>Compare the settings</source>
        <translation>Instellingen vergelijken</translation>
    </message>
    <message>
        <source>Compulsory answers</source>
        <translation>Verplichte antwoorden</translation>
    </message>
    <message>
        <source>Connect the library system first.</source>
        <translation>Koppel eerst het bibliotheeksysteem.</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Verbinding</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Console</translation>
    </message>
    <message>
        <source>Copy settings</source>
        <translation>Instellingen kopiëren</translation>
    </message>
    <message>
        <source>Corrections to the profile</source>
        <translation>Correcties op het profiel</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>Land</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Valuta</translation>
    </message>
    <message>
        <source>Current location is home</source>
        <translation>Huidige locatie is thuisvestiging</translation>
    </message>
    <message>
        <source>Data folder</source>
        <translation>Gegevensmap</translation>
    </message>
    <message>
        <source>Date order</source>
        <translation>Datumvolgorde</translation>
    </message>
    <message>
        <source>Days of a loan</source>
        <translation>Leentermijn in dagen</translation>
    </message>
    <message>
        <source>Days on which the kiosk stays closed. Each is a date such as `2027-04-02`, a range such as `2027-08-02 to 2027-08-13`, or a date for every year such as `25 December`</source>
        <translation>Dagen waarop de automaat gesloten blijft. Telkens een datum zoals `2027-04-02`, een periode zoals `2027-08-02 to 2027-08-13` of een jaarlijkse datum zoals `25 December`</translation>
    </message>
    <message>
        <source>Days to keep card numbers</source>
        <translation>Pasnummers bewaren (dagen)</translation>
    </message>
    <message>
        <source>Days to remember a card</source>
        <translation>Pas onthouden (dagen)</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Standaard</translation>
    </message>
    <message>
        <source>Default: {value}</source>
        <translation>Standaard: {value}</translation>
    </message>
    <message>
        <source>Delimiter</source>
        <translation>Scheidingsteken</translation>
    </message>
    <message>
        <source>Desensitize channel</source>
        <translation>Kanaal voor vrijgeven</translation>
    </message>
    <message>
        <source>Desensitize line</source>
        <translation>Lijn voor vrijgeven</translation>
    </message>
    <message>
        <source>Detect damaged messages in SIP 2.00. Turn it off if `doctor` says so</source>
        <translation>Beschadigde berichten in SIP 2.00 opsporen. Zet dit uit als `doctor` dat aangeeft</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Apparaten</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>Dialect</translation>
    </message>
    <message>
        <source>Dictates institution</source>
        <translation>Bepaalt bibliotheekcode</translation>
    </message>
    <message>
        <source>Directory (tenant) ID</source>
        <translation>Map-id (tenant)</translation>
    </message>
    <message>
        <source>Do not ask a port that is wired to a strip unit: that could fire it.</source>
        <translation>Bevraag geen poort waarop een stripapparaat is aangesloten: het kan daardoor afgaan.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Gereed</translation>
    </message>
    <message>
        <source>Dots on a line</source>
        <translation>Punten per regel</translation>
    </message>
    <message>
        <source>Download CSV</source>
        <translation>CSV downloaden</translation>
    </message>
    <message>
        <source>Download a backup</source>
        <translation>Back-up downloaden</translation>
    </message>
    <message>
        <source>Download the report</source>
        <translation>Rapport downloaden</translation>
    </message>
    <message>
        <source>Download the settings</source>
        <translation>Instellingen downloaden</translation>
    </message>
    <message>
        <source>Download the settings here, and upload them at another kiosk. The file has the logo, pictures and receipt layout, but no passwords.</source>
        <translation>Download hier de instellingen en upload ze bij een andere automaat. Het bestand bevat het logo, de afbeeldingen en de bonopmaak, maar geen wachtwoorden.</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>E-mail</translation>
    </message>
    <message>
        <source>E-mail alerts to</source>
        <translation>Meldingen mailen naar</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Naar voren</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Versleuteling</translation>
    </message>
    <message>
        <source>End of day</source>
        <translation>Dagafsluiting</translation>
    </message>
    <message>
        <source>End the lock</source>
        <translation>Vergrendeling opheffen</translation>
    </message>
    <message>
        <source>Ends in many zeros, as if it had been rounded</source>
        <translation>Eindigt op veel nullen, alsof het is afgerond</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>Spraakengine</translation>
    </message>
    <message>
        <source>Every item tagged</source>
        <translation>Alle materialen getagd</translation>
    </message>
    <message>
        <source>Every transaction that the kiosk has recorded, with no patron’s name or card.</source>
        <translation>Elke transactie die de automaat heeft vastgelegd, zonder naam of pas van leners.</translation>
    </message>
    <message>
        <source>Everybody</source>
        <translation>Iedereen</translation>
    </message>
    <message>
        <source>Extended fees</source>
        <translation>Kostenextensie</translation>
    </message>
    <message>
        <source>Features not to use although the system announces them</source>
        <translation>Functies die niet worden gebruikt, hoewel het systeem ze aankondigt</translation>
    </message>
    <message>
        <source>Features to use although the system does not announce them</source>
        <translation>Functies die worden gebruikt, hoewel het systeem ze niet aankondigt</translation>
    </message>
    <message>
        <source>Fee lines</source>
        <translation>Kostenregels</translation>
    </message>
    <message>
        <source>Fill in both halves of each row, and use each name once.</source>
        <translation>Vul beide helften van elke rij in en gebruik elke naam één keer.</translation>
    </message>
    <message>
        <source>Fill this in.</source>
        <translation>Vul dit in.</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Eerste dag</translation>
    </message>
    <message>
        <source>For Microsoft 365, your directory (tenant) ID. Ask its administrator</source>
        <translation>Voor Microsoft 365: uw map-id (tenant). Vraag de beheerder ervan</translation>
    </message>
    <message>
        <source>For Polaris, the vendor profile, which decides how it lists fees</source>
        <translation>Voor Polaris: het leveranciersprofiel, dat bepaalt hoe kosten worden vermeld</translation>
    </message>
    <message>
        <source>For SSH, a file of host keys to trust instead. By default, `~/.ssh/known_hosts`</source>
        <translation>Voor SSH: een ander bestand met vertrouwde hostsleutels. Standaard `~/.ssh/known_hosts`</translation>
    </message>
    <message>
        <source>For SSH, a private key to use instead of the password</source>
        <translation>Voor SSH: een privésleutel in plaats van het wachtwoord</translation>
    </message>
    <message>
        <source>For SSH, the command to run, if the account&apos;s shell does not speak SIP</source>
        <translation>Voor SSH: de uit te voeren opdracht, als de shell van het account geen SIP spreekt</translation>
    </message>
    <message>
        <source>For SSH, the fingerprint of the only host key to trust. Ask the administrator</source>
        <translation>Voor SSH: de vingerafdruk van de enige vertrouwde hostsleutel. Vraag de beheerder</translation>
    </message>
    <message>
        <source>For Stripe, a restricted key from its Dashboard, which may write PaymentIntents and Terminal, and read Charges</source>
        <translation>Voor Stripe: een beperkte sleutel uit het Dashboard, die PaymentIntents en Terminal mag schrijven en Charges mag lezen</translation>
    </message>
    <message>
        <source>For Stripe, the reader&apos;s id, which begins with `tmr_`. Registering the reader gives it one</source>
        <translation>Voor Stripe: de id van de lezer, die begint met `tmr_`. De lezer krijgt die bij het registreren</translation>
    </message>
    <message>
        <source>For TLS, the fingerprint of the only certificate to trust</source>
        <translation>Voor TLS: de vingerafdruk van het enige vertrouwde certificaat</translation>
    </message>
    <message>
        <source>For TLS, the kiosk&apos;s own certificate as PEM, if the system wants one</source>
        <translation>Voor TLS: het eigen certificaat van de automaat als PEM, als het systeem daarom vraagt</translation>
    </message>
    <message>
        <source>For TLS, your organisation&apos;s own certificate authority, as PEM. Ask the administrator</source>
        <translation>Voor TLS: de eigen certificaatautoriteit van uw organisatie, als PEM. Vraag de beheerder</translation>
    </message>
    <message>
        <source>For a scanner that sends no Enter or Tab: the pause that ends a scan, in milliseconds</source>
        <translation>Voor een scanner die geen Enter of Tab stuurt: de pauze die een scan afsluit, in milliseconden</translation>
    </message>
    <message>
        <source>For another OAuth provider, where tokens come from</source>
        <translation>Voor een andere OAuth-aanbieder: waar de tokens vandaan komen</translation>
    </message>
    <message>
        <source>For staff</source>
        <translation>Voor medewerkers</translation>
    </message>
    <message>
        <source>For tags whose id is not the item&apos;s barcode: a regular expression for the ids to rewrite. Ask whoever tagged your stock</source>
        <translation>Voor tags waarvan de id niet de barcode van het materiaal is: een reguliere expressie voor de te herschrijven id’s. Vraag wie uw collectie heeft getagd</translation>
    </message>
    <message>
        <source>For telnet and SSH, the account to connect with, if it is not `user`</source>
        <translation>Voor telnet en SSH: het account voor de verbinding, als dat niet `user` is</translation>
    </message>
    <message>
        <source>For the touchscreen</source>
        <translation>Voor het aanraakscherm</translation>
    </message>
    <message>
        <source>For these pages</source>
        <translation>Voor deze pagina’s</translation>
    </message>
    <message>
        <source>Form of a UID</source>
        <translation>Notatie van een UID</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Frames</translation>
    </message>
    <message>
        <source>Framing</source>
        <translation>Dataformaat</translation>
    </message>
    <message>
        <source>Friday</source>
        <translation>Vrijdag</translation>
    </message>
    <message>
        <source>Further entries, which are not shown: {count}</source>
        <translation>Overige regels, niet getoond: {count}</translation>
    </message>
    <message>
        <source>Give a card and a PIN, a password, or both.</source>
        <translation>Geef een pas met pincode op, een wachtwoord, of beide.</translation>
    </message>
    <message>
        <source>Give a device such as /dev/ttyUSB0, or an address such as socket://host:9100.</source>
        <translation>Geef een apparaat op, zoals /dev/ttyUSB0, of een adres, zoals socket://host:9100.</translation>
    </message>
    <message>
        <source>Give a name of up to 64 characters, with no | in it.</source>
        <translation>Geef een naam van maximaal 64 tekens op, zonder |.</translation>
    </message>
    <message>
        <source>Give administrator’s rights</source>
        <translation>Beheerdersrechten geven</translation>
    </message>
    <message>
        <source>Give one number on each line, as it is printed.</source>
        <translation>Geef één nummer per regel op, zoals het gedrukt staat.</translation>
    </message>
    <message>
        <source>Give the number of a staff card, with no | in it.</source>
        <translation>Geef het nummer van een medewerkerspas op, zonder |.</translation>
    </message>
    <message>
        <source>Gives card number</source>
        <translation>Geeft pasnummer</translation>
    </message>
    <message>
        <source>Go to the first page</source>
        <translation>Naar de eerste pagina</translation>
    </message>
    <message>
        <source>Has no digit, so it is taken as a user name</source>
        <translation>Bevat geen cijfer en geldt dus als gebruikersnaam</translation>
    </message>
    <message>
        <source>Has printer</source>
        <translation>Heeft printer</translation>
    </message>
    <message>
        <source>Headset</source>
        <translation>Koptelefoon</translation>
    </message>
    <message>
        <source>Height of the picture</source>
        <translation>Hoogte van het beeld</translation>
    </message>
    <message>
        <source>Help a patron</source>
        <translation>Lener helpen</translation>
    </message>
    <message>
        <source>Hold list</source>
        <translation>Reserveringslijst</translation>
    </message>
    <message>
        <source>Honours cancel</source>
        <translation>Ondersteunt annuleren</translation>
    </message>
    <message>
        <source>Hours to keep trying</source>
        <translation>Blijven proberen (uren)</translation>
    </message>
    <message>
        <source>Hours until staff must confirm</source>
        <translation>Uren tot bevestiging nodig is</translation>
    </message>
    <message>
        <source>How encryption begins. On port 465 the default is `tls`</source>
        <translation>Hoe de versleuteling begint. Op poort 465 is `tls` de standaard</translation>
    </message>
    <message>
        <source>How far clockwise the monitor has been turned: 0, 90, 180 or 270 degrees. After `deploy`, the picture and the touch follow it</source>
        <translation>Hoe ver de monitor met de klok mee is gedraaid: 0, 90, 180 of 270 graden. Na `deploy` draaien beeld en aanraking mee</translation>
    </message>
    <message>
        <source>How it writes each fee in a list</source>
        <translation>Hoe het elke kostenpost in een lijst schrijft</translation>
    </message>
    <message>
        <source>How long a card stays known after its last visit</source>
        <translation>Hoe lang een pas bekend blijft na het laatste bezoek</translation>
    </message>
    <message>
        <source>How long a finished transaction keeps the patron&apos;s card</source>
        <translation>Hoe lang de pas van de lener bij een afgeronde transactie bewaard blijft</translation>
    </message>
    <message>
        <source>How long that lock lasts</source>
        <translation>Hoe lang die vergrendeling duurt</translation>
    </message>
    <message>
        <source>How long that pause lasts</source>
        <translation>Hoe lang die pauze duurt</translation>
    </message>
    <message>
        <source>How long the kiosk may be offline before staff are told</source>
        <translation>Hoe lang de automaat offline mag zijn voordat medewerkers bericht krijgen</translation>
    </message>
    <message>
        <source>How long to wait before the first picture, and to show each</source>
        <translation>Hoe lang het duurt tot de eerste afbeelding, en hoe lang elke wordt getoond</translation>
    </message>
    <message>
        <source>How many characters fit on a line of the paper. The printer&apos;s self-test page shows it</source>
        <translation>Hoeveel tekens op een regel van het papier passen. Dit staat op de zelftestpagina van de printer</translation>
    </message>
    <message>
        <source>How many dots fit on a line, for images and the choice of font. See the printer&apos;s manual. By default 12 for each column, or 9 above 48</source>
        <translation>Hoeveel punten op een regel passen, voor afbeeldingen en de keuze van het lettertype. Zie de printerhandleiding. Standaard 12 per kolom, of 9 boven de 48</translation>
    </message>
    <message>
        <source>How many milliseconds the unit is on for each item. Ask its supplier</source>
        <translation>Hoeveel milliseconden het apparaat per materiaal aanstaat. Vraag de leverancier</translation>
    </message>
    <message>
        <source>How many seconds a receipt may wait in the queue before it is cancelled</source>
        <translation>Hoeveel seconden een bon in de wachtrij mag staan voordat hij wordt geannuleerd</translation>
    </message>
    <message>
        <source>How many seconds to wait for a reply. By default 10, or more if the system asks</source>
        <translation>Hoeveel seconden op antwoord wordt gewacht. Standaard 10, of meer als het systeem dat vraagt</translation>
    </message>
    <message>
        <source>How many seconds to wait for the pad to answer</source>
        <translation>Hoeveel seconden op antwoord van de leesplaat wordt gewacht</translation>
    </message>
    <message>
        <source>How many wrong PINs lock a staff account</source>
        <translation>Na hoeveel foute pincodes een medewerkersaccount wordt vergrendeld</translation>
    </message>
    <message>
        <source>How many wrong PINs pause a card at this kiosk</source>
        <translation>Na hoeveel foute pincodes een pas bij deze automaat wordt gepauzeerd</translation>
    </message>
    <message>
        <source>How much the log says. No level holds anything private</source>
        <translation>Hoe uitgebreid het log is. Geen enkel niveau bevat privégegevens</translation>
    </message>
    <message>
        <source>How the barcode scanner is connected. Most type like a `keyboard`, and are called keyboard wedges</source>
        <translation>Hoe de barcodescanner is aangesloten. De meeste typen als een toetsenbord (`keyboard`) en heten keyboard wedges</translation>
    </message>
    <message>
        <source>For `http`, the whole web address that takes SIP, in place of `host` and `port`. It begins with `https://`</source>
        <translation>Bij `http` het volledige webadres dat SIP aanneemt, in plaats van `host` en `port`. Het begint met `https://`</translation>
    </message>
    <message>
        <source>How the kiosk reaches the library system. Ask its administrator. Only `tls`, `ssh` and `http` with an `https://` address encrypt cards and PINs</source>
        <translation>Hoe de automaat het bibliotheeksysteem bereikt. Vraag het de beheerder. Alleen `tls`, `ssh` en `http` met een `https://`-adres versleutelen passen en pincodes</translation>
    </message>
    <message>
        <source>How the library system writes a UID. Compare a patron&apos;s record with their card</source>
        <translation>Hoe het bibliotheeksysteem een UID schrijft. Vergelijk de gegevens van een lener met de pas</translation>
    </message>
    <message>
        <source>How they may pay. A card needs `[terminal]`, cash needs staff, and a deposit needs SIP 3.0</source>
        <translation>Hoe leners mogen betalen. Pinnen vereist `[terminal]`, contant een medewerker en tegoed SIP 3.0</translation>
    </message>
    <message>
        <source>How to read a due date such as 05/02/2027. By default, as the profile says</source>
        <translation>Hoe een inleverdatum zoals 05/02/2027 wordt gelezen. Standaard volgens het profiel</translation>
    </message>
    <message>
        <source>I have read this, and want to go on</source>
        <translation>Ik heb dit gelezen en wil doorgaan</translation>
    </message>
    <message>
        <source>I will see to it</source>
        <translation>Ik ga ernaartoe</translation>
    </message>
    <message>
        <source>ISIL code</source>
        <translation>ISIL-code</translation>
    </message>
    <message>
        <source>ISIL codes</source>
        <translation>ISIL-codes</translation>
    </message>
    <message>
        <source>Ignore “not for loan” on tags</source>
        <translation>‘Niet uitleenbaar’ op tags negeren</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>In gebruik</translation>
    </message>
    <message>
        <source>Inverts status flags</source>
        <translation>Keert statusvlaggen om</translation>
    </message>
    <message>
        <source>It accepts blanks for an unused due date. Otherwise the kiosk sends the present time</source>
        <translation>Het accepteert spaties voor een ongebruikte inleverdatum. Anders stuurt de automaat de huidige tijd</translation>
    </message>
    <message>
        <source>It accepts what it would otherwise refuse when SIP&apos;s no-block flag is set, so staff can override</source>
        <translation>Met de no-block-vlag van SIP accepteert het wat het anders zou weigeren, zodat medewerkers kunnen overrulen</translation>
    </message>
    <message>
        <source>It allows the kiosk&apos;s account only one connection at a time</source>
        <translation>Het staat het account van de automaat maar één verbinding tegelijk toe</translation>
    </message>
    <message>
        <source>It can really undo a loan or a return, through SIP&apos;s cancel flag</source>
        <translation>Het kan een lening of inlevering echt ongedaan maken, via de cancel-vlag van SIP</translation>
    </message>
    <message>
        <source>It finishes each request on a connection before the next, which helps to settle lost replies</source>
        <translation>Het handelt elk verzoek op een verbinding af vóór het volgende, wat helpt bij verloren antwoorden</translation>
    </message>
    <message>
        <source>It flags cards as lost for other reasons too, so only its message is believed</source>
        <translation>Het markeert passen ook om andere redenen als vermist, dus alleen het bericht telt</translation>
    </message>
    <message>
        <source>It gives an item&apos;s home branch as its location, so the kiosk cannot say where a hold waits</source>
        <translation>Het geeft de thuisvestiging van een materiaal als locatie, dus de automaat kan niet zeggen waar een reservering klaarligt</translation>
    </message>
    <message>
        <source>It holds the kiosk&apos;s records, staff accounts, block lists and settings, and the key to patrons&apos; cards. It is sealed with a passphrase that you choose.</source>
        <translation>De back-up bevat de registraties, medewerkersaccounts, blokkeerlijsten en instellingen van de automaat, en de sleutel van de lenerspassen. Hij wordt beveiligd met een wachtzin die u kiest.</translation>
    </message>
    <message>
        <source>It is printed in black and white, at the top.</source>
        <translation>Het wordt bovenaan afgedrukt, in zwart-wit.</translation>
    </message>
    <message>
        <source>It says US dollars when it means `library.currency`</source>
        <translation>Het noemt Amerikaanse dollars, maar bedoelt `library.currency`</translation>
    </message>
    <message>
        <source>It stands beside the library’s name.</source>
        <translation>Het staat naast de naam van de bibliotheek.</translation>
    </message>
    <message>
        <source>It was stopped, and nothing has changed.</source>
        <translation>Het is gestopt en er is niets gewijzigd.</translation>
    </message>
    <message>
        <source>It works</source>
        <translation>Het werkt</translation>
    </message>
    <message>
        <source>Item pattern</source>
        <translation>Patroon voor materialen</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>Materialen</translation>
    </message>
    <message>
        <source>Items per patron</source>
        <translation>Materialen per lener</translation>
    </message>
    <message>
        <source>Its name, if your Stripe account has more than one.</source>
        <translation>De naam ervan, als uw Stripe-account er meer dan één heeft.</translation>
    </message>
    <message>
        <source>Its patron status marks borrowing and holds when they are allowed, where the standard marks them when they are denied</source>
        <translation>De lenersstatus markeert lenen en reserveren als ze zijn toegestaan, terwijl de standaard ze markeert als ze zijn geweigerd</translation>
    </message>
    <message>
        <source>Its speed on a serial line, if its supplier changed that from 38400 (FEIG) or 19200 (3M)</source>
        <translation>De snelheid op een seriële lijn, als de leverancier die heeft gewijzigd van 38400 (FEIG) of 19200 (3M)</translation>
    </message>
    <message>
        <source>Its speed on a serial line, which its self-test page shows</source>
        <translation>De snelheid op een seriële lijn, volgens de zelftestpagina</translation>
    </message>
    <message>
        <source>Its titles can contain the sign that ends a field</source>
        <translation>Titels kunnen het teken bevatten dat een veld afsluit</translation>
    </message>
    <message>
        <source>Keep PINs</source>
        <translation>Pincodes bewaren</translation>
    </message>
    <message>
        <source>Keep patrons out of the terminal&apos;s own menus</source>
        <translation>Leners uit de eigen menu’s van de terminal houden</translation>
    </message>
    <message>
        <source>Keep the PIN until a loan or a payment has been sent, for a library system that demands it</source>
        <translation>De pincode bewaren tot een lening of betaling is verzonden, voor een bibliotheeksysteem dat dit eist</translation>
    </message>
    <message>
        <source>Keep these as they are, since the kiosk fills them in:</source>
        <translation>Laat deze staan, want de automaat vult ze in:</translation>
    </message>
    <message>
        <source>Key file</source>
        <translation>Sleutelbestand</translation>
    </message>
    <message>
        <source>Keyboard layout</source>
        <translation>Toetsenbordindeling</translation>
    </message>
    <message>
        <source>Kind of device</source>
        <translation>Soort apparaat</translation>
    </message>
    <message>
        <source>Kinds of barcode</source>
        <translation>Soorten barcodes</translation>
    </message>
    <message>
        <source>Kinds of card</source>
        <translation>Soorten passen</translation>
    </message>
    <message>
        <source>Known SSH hosts</source>
        <translation>Bekende SSH-hosts</translation>
    </message>
    <message>
        <source>Lacks</source>
        <translation>Ondersteunt niet</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Taal</translation>
    </message>
    <message>
        <source>Language and country</source>
        <translation>Taal en land</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>Talen</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Laatste dag</translation>
    </message>
    <message>
        <source>Last {count} days</source>
        <translation>Laatste {count} dagen</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Naar achteren</translation>
    </message>
    <message>
        <source>Leave an item&apos;s security alone when the system sends &quot;security inhibit&quot;</source>
        <translation>De beveiliging van een materiaal ongemoeid laten als het systeem ‘security inhibit’ stuurt</translation>
    </message>
    <message>
        <source>Leave it as it is</source>
        <translation>Laten zoals het is</translation>
    </message>
    <message>
        <source>Lend while the library system is down. By default, only if that system last said that it may</source>
        <translation>Uitlenen terwijl het bibliotheeksysteem uitvalt. Standaard alleen als dat systeem het de laatste keer toestond</translation>
    </message>
    <message>
        <source>Lending an item to someone who already has it renews it</source>
        <translation>Uitlenen aan iemand die het materiaal al heeft, verlengt het</translation>
    </message>
    <message>
        <source>Lending offline</source>
        <translation>Offline uitlenen</translation>
    </message>
    <message>
        <source>Length of a UID</source>
        <translation>Lengte van een UID</translation>
    </message>
    <message>
        <source>Length of a pulse</source>
        <translation>Pulsduur</translation>
    </message>
    <message>
        <source>Let patrons pay their fees here</source>
        <translation>Leners hier hun kosten laten betalen</translation>
    </message>
    <message>
        <source>Let patrons renew their loans</source>
        <translation>Leners hun leningen laten verlengen</translation>
    </message>
    <message>
        <source>Let patrons type a user name in place of a card number</source>
        <translation>Leners een gebruikersnaam laten typen in plaats van een pasnummer</translation>
    </message>
    <message>
        <source>Let patrons type the number of an item whose label will not scan</source>
        <translation>Leners het nummer laten typen van een materiaal waarvan het etiket niet scant</translation>
    </message>
    <message>
        <source>Let people register for a card. This needs SIP 3.0</source>
        <translation>Mensen zich laten inschrijven voor een pas. Dit vereist SIP 3.0</translation>
    </message>
    <message>
        <source>Let the library system decide on items that are tagged as not for loan</source>
        <translation>Het bibliotheeksysteem laten beslissen over materialen die als niet uitleenbaar zijn getagd</translation>
    </message>
    <message>
        <source>Let them change their PIN. This needs SIP 3.0</source>
        <translation>Leners hun pincode laten wijzigen. Dit vereist SIP 3.0</translation>
    </message>
    <message>
        <source>Let them change their e-mail, phone and address. This needs SIP 3.0</source>
        <translation>Leners hun e-mail, telefoon en adres laten wijzigen. Dit vereist SIP 3.0</translation>
    </message>
    <message>
        <source>Let them place, change and cancel holds</source>
        <translation>Leners reserveringen laten plaatsen, wijzigen en annuleren</translation>
    </message>
    <message>
        <source>Library cards</source>
        <translation>Bibliotheekpassen</translation>
    </message>
    <message>
        <source>Library code</source>
        <translation>Bibliotheekcode</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>Bibliotheeksysteem</translation>
    </message>
    <message>
        <source>List their fees one by one</source>
        <translation>Hun kosten afzonderlijk tonen</translation>
    </message>
    <message>
        <source>List their holds</source>
        <translation>Hun reserveringen tonen</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Lijsten</translation>
    </message>
    <message>
        <source>Loans</source>
        <translation>Leningen</translation>
    </message>
    <message>
        <source>Loans, returns and payments</source>
        <translation>Leningen, inleveringen en betalingen</translation>
    </message>
    <message>
        <source>Loans, returns or payments that have yet to reach the library system: {count}. They will be sent with the new settings.</source>
        <translation>Leningen, inleveringen of betalingen die het bibliotheeksysteem nog niet hebben bereikt: {count}. Ze worden met de nieuwe instellingen verzonden.</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments together.</source>
        <translation>Leningen, inleveringen, verlengingen en betalingen samen.</translation>
    </message>
    <message>
        <source>Location at Stripe</source>
        <translation>Locatie bij Stripe</translation>
    </message>
    <message>
        <source>Lock menus</source>
        <translation>Menu’s vergrendelen</translation>
    </message>
    <message>
        <source>Locked, after too many wrong PINs or passwords.</source>
        <translation>Vergrendeld na te veel foute pincodes of wachtwoorden.</translation>
    </message>
    <message>
        <source>Log and data folder</source>
        <translation>Log en gegevensmap</translation>
    </message>
    <message>
        <source>Log level</source>
        <translation>Logniveau</translation>
    </message>
    <message>
        <source>Login after prompts</source>
        <translation>Inloggen na prompts</translation>
    </message>
    <message>
        <source>Login location</source>
        <translation>Locatie bij inloggen</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Logo on the receipt</source>
        <translation>Logo op de bon</translation>
    </message>
    <message>
        <source>Logo on the screen</source>
        <translation>Logo op het scherm</translation>
    </message>
    <message>
        <source>Longest gap between keys</source>
        <translation>Langste tijd tussen toetsen</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>Opnieuw kijken</translation>
    </message>
    <message>
        <source>Look and wording</source>
        <translation>Uiterlijk en teksten</translation>
    </message>
    <message>
        <source>Look at line {number}.</source>
        <translation>Kijk naar regel {number}.</translation>
    </message>
    <message>
        <source>Looks like a total or a footer</source>
        <translation>Lijkt op een totaal of een voettekst</translation>
    </message>
    <message>
        <source>Looks like an amount of money</source>
        <translation>Lijkt op een geldbedrag</translation>
    </message>
    <message>
        <source>Looks like an item’s barcode</source>
        <translation>Lijkt op de barcode van een materiaal</translation>
    </message>
    <message>
        <source>Lost flag is vague</source>
        <translation>Vlag ‘vermist’ is onduidelijk</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Gemaakt</translation>
    </message>
    <message>
        <source>Makes the whole line bold, large or centred</source>
        <translation>Maakt de hele regel vet, groot of gecentreerd</translation>
    </message>
    <message>
        <source>Manage holds</source>
        <translation>Reserveringen beheren</translation>
    </message>
    <message>
        <source>Microsoft 365 and OAuth</source>
        <translation>Microsoft 365 en OAuth</translation>
    </message>
    <message>
        <source>Minutes offline before an alert</source>
        <translation>Minuten offline tot melding</translation>
    </message>
    <message>
        <source>Minutes until sign-out</source>
        <translation>Minuten tot uitloggen</translation>
    </message>
    <message>
        <source>Misnames currency</source>
        <translation>Noemt verkeerde valuta</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Model</translation>
    </message>
    <message>
        <source>Monday</source>
        <translation>Maandag</translation>
    </message>
    <message>
        <source>More rows</source>
        <translation>Meer rijen</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Meer instellingen</translation>
    </message>
    <message>
        <source>Most hours offline</source>
        <translation>Maximaal aantal uren offline</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>Mijn account</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Naam</translation>
    </message>
    <message>
        <source>Name, language and branches</source>
        <translation>Naam, taal en vestigingen</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Namen</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Actie nodig</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>Nieuw wachtwoord</translation>
    </message>
    <message>
        <source>Newest</source>
        <translation>Nieuwste</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Volgende</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nee</translation>
    </message>
    <message>
        <source>No block forces</source>
        <translation>No-block forceert</translation>
    </message>
    <message>
        <source>No card in that column</source>
        <translation>Geen pas in die kolom</translation>
    </message>
    <message>
        <source>No cards were found, so the list stays as it is.</source>
        <translation>Er zijn geen passen gevonden, dus de lijst blijft zoals hij is.</translation>
    </message>
    <message>
        <source>No copy holds these secret files. Add them in Settings.</source>
        <translation>Deze geheime bestanden staan nooit in een kopie. Voeg ze toe bij Instellingen.</translation>
    </message>
    <message>
        <source>No other device was found.</source>
        <translation>Geen ander apparaat gevonden.</translation>
    </message>
    <message>
        <source>No printer</source>
        <translation>Geen printer</translation>
    </message>
    <message>
        <source>Nobody gets alerts.</source>
        <translation>Niemand krijgt meldingen.</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>Niet ingesteld.</translation>
    </message>
    <message>
        <source>Not set up</source>
        <translation>Niet ingesteld</translation>
    </message>
    <message>
        <source>Nothing answered. If you know what it is, add it by hand.</source>
        <translation>Er kwam geen antwoord. Weet u wat het is, voeg het dan handmatig toe.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Er is niets gewijzigd.</translation>
    </message>
    <message>
        <source>Nothing was done, because the visit has moved on. Look again.</source>
        <translation>Er is niets gedaan, want de sessie is al verder. Kijk opnieuw.</translation>
    </message>
    <message>
        <source>Nothing was done, because this page was out of date. Look again.</source>
        <translation>Er is niets gedaan, want deze pagina was verouderd. Kijk opnieuw.</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>Niets gevonden.</translation>
    </message>
    <message>
        <source>Nothing was saved.</source>
        <translation>Er is niets opgeslagen.</translation>
    </message>
    <message>
        <source>Notice on the start screen</source>
        <translation>Mededeling op het startscherm</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Nu</translation>
    </message>
    <message>
        <source>Obeys security inhibit</source>
        <translation>Volgt ‘security inhibit’</translation>
    </message>
    <message>
        <source>Offer patrons receipts by e-mail. Alerts are sent either way</source>
        <translation>Leners bonnen per e-mail aanbieden. Meldingen worden hoe dan ook verzonden</translation>
    </message>
    <message>
        <source>Offer to read the screens aloud</source>
        <translation>Aanbieden om de schermen voor te lezen</translation>
    </message>
    <message>
        <source>Offline work that is older than this is not sent until staff confirm it</source>
        <translation>Offline werk dat ouder is, wordt pas verzonden als een medewerker het bevestigt</translation>
    </message>
    <message>
        <source>Older</source>
        <translation>Ouder</translation>
    </message>
    <message>
        <source>One is stored. Leave this empty to keep it.</source>
        <translation>Er is er al een opgeslagen. Laat dit leeg om dat zo te houden.</translation>
    </message>
    <message>
        <source>One-time code</source>
        <translation>Eenmalige code</translation>
    </message>
    <message>
        <source>Only a file that was uploaded here can be used.</source>
        <translation>Alleen een bestand dat hier is geüpload, kan worden gebruikt.</translation>
    </message>
    <message>
        <source>Only for tests: a simulator on this machine that stands in for Stripe</source>
        <translation>Alleen voor tests: een simulator op deze computer die Stripe vervangt</translation>
    </message>
    <message>
        <source>Only take returns at this kiosk. Nobody can borrow or see an account here</source>
        <translation>Bij deze automaat alleen innemen. Niemand kan hier lenen of een account bekijken</translation>
    </message>
    <message>
        <source>Only the library system is needed to start. You can stop, and go on later.</source>
        <translation>Om te beginnen is alleen het bibliotheeksysteem nodig. U kunt stoppen en later verdergaan.</translation>
    </message>
    <message>
        <source>Opening hours</source>
        <translation>Openingstijden</translation>
    </message>
    <message>
        <source>Or restore the backup of a kiosk that this one replaces</source>
        <translation>Of zet de back-up terug van een automaat die door deze wordt vervangen</translation>
    </message>
    <message>
        <source>Other cards, which staff blocked at the kiosk: {count}</source>
        <translation>Andere passen, door medewerkers bij de automaat geblokkeerd: {count}</translation>
    </message>
    <message>
        <source>Other text is printed as you type it, in every language.</source>
        <translation>Overige tekst wordt in elke taal afgedrukt zoals u die typt.</translation>
    </message>
    <message>
        <source>Over HTTP, the namespace of the XML that carries each message</source>
        <translation>Bij HTTP: de namespace van de XML waarin elk bericht wordt verstuurd</translation>
    </message>
    <message>
        <source>Over telnet, try a SIP login first, once the prompts are answered</source>
        <translation>Via telnet eerst een SIP-login proberen zodra de prompts zijn beantwoord</translation>
    </message>
    <message>
        <source>Override password</source>
        <translation>Wachtwoord voor overrulen</translation>
    </message>
    <message>
        <source>Override user</source>
        <translation>Gebruiker voor overrulen</translation>
    </message>
    <message>
        <source>PIN</source>
        <translation>Pincode</translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation>Pagina {number} van {count}</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Pagina’s</translation>
    </message>
    <message>
        <source>Pairing code</source>
        <translation>Koppelcode</translation>
    </message>
    <message>
        <source>Part of the PC/SC reader&apos;s name, needed only if there are several. `lendstand doctor` then lists them</source>
        <translation>Een deel van de naam van de PC/SC-lezer, alleen nodig als er meerdere zijn. `lendstand doctor` toont ze dan</translation>
    </message>
    <message>
        <source>Passed over</source>
        <translation>Overgeslagen</translation>
    </message>
    <message>
        <source>Passphrase</source>
        <translation>Wachtzin</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Wachtwoord</translation>
    </message>
    <message>
        <source>Patron fields</source>
        <translation>Lenersvelden</translation>
    </message>
    <message>
        <source>Patrons</source>
        <translation>Leners</translation>
    </message>
    <message>
        <source>Pattern of tag ids</source>
        <translation>Patroon van tag-id’s</translation>
    </message>
    <message>
        <source>Pause that ends a scan</source>
        <translation>Pauze die een scan afsluit</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Betalingen</translation>
    </message>
    <message>
        <source>Phrases found: {count}</source>
        <translation>Gevonden teksten: {count}</translation>
    </message>
    <message>
        <source>Pickup places</source>
        <translation>Afhaallocaties</translation>
    </message>
    <message>
        <source>Picture {number}</source>
        <translation>Afbeelding {number}</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Afbeeldingen</translation>
    </message>
    <message>
        <source>Pictures on the start screen</source>
        <translation>Afbeeldingen op het startscherm</translation>
    </message>
    <message>
        <source>Pictures to show in turn while nobody is at the kiosk</source>
        <translation>Afbeeldingen die om de beurt verschijnen als er niemand bij de automaat is</translation>
    </message>
    <message>
        <source>Play a sound with each result</source>
        <translation>Bij elk resultaat een geluid afspelen</translation>
    </message>
    <message>
        <source>Please sign in again.</source>
        <translation>Log opnieuw in.</translation>
    </message>
    <message>
        <source>Plugged in</source>
        <translation>Aangesloten</translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation>Polariteit</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Poort</translation>
    </message>
    <message>
        <source>Prefixes</source>
        <translation>Voorvoegsels</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Voorbeeld</translation>
    </message>
    <message>
        <source>Preview again</source>
        <translation>Voorbeeld vernieuwen</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Vorige</translation>
    </message>
    <message>
        <source>Prints what is between them only if there is a value</source>
        <translation>Drukt wat ertussen staat alleen af als er een waarde is</translation>
    </message>
    <message>
        <source>Private key</source>
        <translation>Privésleutel</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Wachtrij</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>RFID-leesplaat</translation>
    </message>
    <message>
        <source>Raw delimiters</source>
        <translation>Onbewerkte scheidingstekens</translation>
    </message>
    <message>
        <source>Read Danish-model tags that were written with a wrong checksum (CRC), and risk a wrong barcode</source>
        <translation>Tags volgens het Deense model met een foute checksum (CRC) toch lezen, met kans op een verkeerde barcode</translation>
    </message>
    <message>
        <source>Reader</source>
        <translation>Lezer</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>Bon</translation>
    </message>
    <message>
        <source>Receipt printer</source>
        <translation>Bonprinter</translation>
    </message>
    <message>
        <source>Receipts</source>
        <translation>Bonnen</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Registraties</translation>
    </message>
    <message>
        <source>Refusals</source>
        <translation>Weigeringen</translation>
    </message>
    <message>
        <source>Register a reader</source>
        <translation>Een lezer registreren</translation>
    </message>
    <message>
        <source>Register the reader</source>
        <translation>Lezer registreren</translation>
    </message>
    <message>
        <source>Registration</source>
        <translation>Inschrijving</translation>
    </message>
    <message>
        <source>Registration asks for</source>
        <translation>Inschrijving vraagt om</translation>
    </message>
    <message>
        <source>Rehearsal</source>
        <translation>Proefrun</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Verwijderen</translation>
    </message>
    <message>
        <source>Remove the letters A to D that some scanners send around the digits of a Codabar label</source>
        <translation>De letters A tot D verwijderen die sommige scanners rond de cijfers van een Codabar-etiket sturen</translation>
    </message>
    <message>
        <source>Remove this member of staff</source>
        <translation>Deze medewerker verwijderen</translation>
    </message>
    <message>
        <source>Remove this, with all its settings?</source>
        <translation>Dit verwijderen, met alle instellingen?</translation>
    </message>
    <message>
        <source>Renewals</source>
        <translation>Verlengingen</translation>
    </message>
    <message>
        <source>Repeated checkout renews</source>
        <translation>Opnieuw lenen verlengt</translation>
    </message>
    <message>
        <source>Repeats what is between them, for each item in a list</source>
        <translation>Herhaalt wat ertussen staat voor elk materiaal in een lijst</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Vervangen</translation>
    </message>
    <message>
        <source>Replace the list</source>
        <translation>Lijst vervangen</translation>
    </message>
    <message>
        <source>Reply to</source>
        <translation>Antwoordadres</translation>
    </message>
    <message>
        <source>Report for support</source>
        <translation>Rapport voor support</translation>
    </message>
    <message>
        <source>Resensitize channel</source>
        <translation>Kanaal voor beveiligen</translation>
    </message>
    <message>
        <source>Resensitize line</source>
        <translation>Lijn voor beveiligen</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>Back-up terugzetten</translation>
    </message>
    <message>
        <source>Restore this backup</source>
        <translation>Deze back-up terugzetten</translation>
    </message>
    <message>
        <source>Returns</source>
        <translation>Inleveringen</translation>
    </message>
    <message>
        <source>Returns only</source>
        <translation>Alleen inleveren</translation>
    </message>
    <message>
        <source>Returns when closed</source>
        <translation>Inleveren bij sluiting</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Draaiing</translation>
    </message>
    <message>
        <source>Routing slip</source>
        <translation>Geleidebon</translation>
    </message>
    <message>
        <source>Row numbers</source>
        <translation>Rijnummers</translation>
    </message>
    <message>
        <source>Row {row} cannot be read as one card number. Correct it, or check the column.</source>
        <translation>Rij {row} is niet als één pasnummer te lezen. Verbeter de rij of controleer de kolom.</translation>
    </message>
    <message>
        <source>Rows that repeat a card: {count}</source>
        <translation>Rijen met een dubbele pas: {count}</translation>
    </message>
    <message>
        <source>SIP version</source>
        <translation>SIP-versie</translation>
    </message>
    <message>
        <source>SSH command</source>
        <translation>SSH-opdracht</translation>
    </message>
    <message>
        <source>SSH host key</source>
        <translation>SSH-hostsleutel</translation>
    </message>
    <message>
        <source>SSH, telnet and serial lines</source>
        <translation>SSH, telnet en seriële lijnen</translation>
    </message>
    <message>
        <source>Saturday</source>
        <translation>Zaterdag</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Opslaan</translation>
    </message>
    <message>
        <source>Save and go on</source>
        <translation>Opslaan en verder</translation>
    </message>
    <message>
        <source>Save anyway</source>
        <translation>Toch opslaan</translation>
    </message>
    <message>
        <source>Save them, and then test again.</source>
        <translation>Sla ze op en test daarna opnieuw.</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Opgeslagen.</translation>
    </message>
    <message>
        <source>Say that speech goes only to a headset, so that titles and names may be read out</source>
        <translation>Aangeven dat spraak alleen naar een koptelefoon gaat, zodat titels en namen mogen worden voorgelezen</translation>
    </message>
    <message>
        <source>Scope</source>
        <translation>Bereik (scope)</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Scherm</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Zoeken</translation>
    </message>
    <message>
        <source>Seconds between checks</source>
        <translation>Seconden tussen controles</translation>
    </message>
    <message>
        <source>Seconds for each picture</source>
        <translation>Seconden per afbeelding</translation>
    </message>
    <message>
        <source>Seconds left alone</source>
        <translation>Seconden zonder invoer</translation>
    </message>
    <message>
        <source>Seconds locked</source>
        <translation>Seconden vergrendeld</translation>
    </message>
    <message>
        <source>Seconds paused</source>
        <translation>Seconden gepauzeerd</translation>
    </message>
    <message>
        <source>Seconds to wait</source>
        <translation>Wachttijd in seconden</translation>
    </message>
    <message>
        <source>Security</source>
        <translation>Beveiliging</translation>
    </message>
    <message>
        <source>Security strip unit</source>
        <translation>Apparaat voor beveiligingsstrips</translation>
    </message>
    <message>
        <source>Send a test alert</source>
        <translation>Testmelding sturen</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Afzender</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Server</translation>
    </message>
    <message>
        <source>Server messages</source>
        <translation>Serverberichten</translation>
    </message>
    <message>
        <source>Set the card or PIN</source>
        <translation>Pas of pincode instellen</translation>
    </message>
    <message>
        <source>Set the password</source>
        <translation>Wachtwoord instellen</translation>
    </message>
    <message>
        <source>Set this if all your stock is tagged. A scanned item must then also be put on the pad, or is given up</source>
        <translation>Zet dit aan als uw hele collectie is getagd. Een gescand materiaal moet dan ook op de leesplaat, anders wordt de handeling afgebroken</translation>
    </message>
    <message>
        <source>Set this if the library system has a UID&apos;s last byte first</source>
        <translation>Zet dit aan als het bibliotheeksysteem de laatste byte van een UID vooraan zet</translation>
    </message>
    <message>
        <source>Set this if the terminal prints card slips itself</source>
        <translation>Zet dit aan als de terminal zelf pinbonnen afdrukt</translation>
    </message>
    <message>
        <source>Set up this kiosk</source>
        <translation>Deze automaat instellen</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Instelling</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Instellingen</translation>
    </message>
    <message>
        <source>Settings managed by</source>
        <translation>Instellingen beheerd door</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Werkblad</translation>
    </message>
    <message>
        <source>Shortest PIN</source>
        <translation>Kortste pincode</translation>
    </message>
    <message>
        <source>Shortest barcode</source>
        <translation>Kortste barcode</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Tonen</translation>
    </message>
    <message>
        <source>Show fees</source>
        <translation>Kosten tonen</translation>
    </message>
    <message>
        <source>Show holds</source>
        <translation>Reserveringen tonen</translation>
    </message>
    <message>
        <source>Show its settings</source>
        <translation>Instellingen tonen</translation>
    </message>
    <message>
        <source>Show patrons the Call staff button, as long as a call can reach someone</source>
        <translation>Leners de knop Hulp vragen tonen, zolang een oproep iemand kan bereiken</translation>
    </message>
    <message>
        <source>Show patrons the library system&apos;s own words, where they add to the advice</source>
        <translation>Leners de eigen tekst van het bibliotheeksysteem tonen, als die iets aan het advies toevoegt</translation>
    </message>
    <message>
        <source>Show the figures</source>
        <translation>Cijfers tonen</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Inloggen</translation>
    </message>
    <message>
        <source>Sign out</source>
        <translation>Uitloggen</translation>
    </message>
    <message>
        <source>Signing in</source>
        <translation>Inloggen</translation>
    </message>
    <message>
        <source>Simulator’s address</source>
        <translation>Adres van de simulator</translation>
    </message>
    <message>
        <source>Since {time}</source>
        <translation>Sinds {time}</translation>
    </message>
    <message>
        <source>Single connection</source>
        <translation>Eén verbinding</translation>
    </message>
    <message>
        <source>Skip this step</source>
        <translation>Stap overslaan</translation>
    </message>
    <message>
        <source>Skip to the page</source>
        <translation>Naar de inhoud</translation>
    </message>
    <message>
        <source>Slips</source>
        <translation>Geleidebonnen</translation>
    </message>
    <message>
        <source>Smallest card payment</source>
        <translation>Laagste pinbedrag</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Geluid</translation>
    </message>
    <message>
        <source>Speech</source>
        <translation>Spraak</translation>
    </message>
    <message>
        <source>Speed (baud)</source>
        <translation>Snelheid (baud)</translation>
    </message>
    <message>
        <source>Staff</source>
        <translation>Medewerkers</translation>
    </message>
    <message>
        <source>Staff accounts, PINs and passwords go back to those in the backup. You keep your password, and stay an administrator.</source>
        <translation>Medewerkersaccounts, pincodes en wachtwoorden worden die uit de back-up. U houdt uw wachtwoord en blijft beheerder.</translation>
    </message>
    <message>
        <source>Staff are signed out after this long without pressing anything</source>
        <translation>Medewerkers worden uitgelogd als ze zo lang nergens op drukken</translation>
    </message>
    <message>
        <source>Staff card</source>
        <translation>Medewerkerspas</translation>
    </message>
    <message>
        <source>Staff mode</source>
        <translation>Personeelsmodus</translation>
    </message>
    <message>
        <source>Staff mode ends after this long unused</source>
        <translation>De personeelsmodus stopt als hij zo lang niet wordt gebruikt</translation>
    </message>
    <message>
        <source>Start from the built-in one</source>
        <translation>Uitgaan van het ingebouwde sjabloon</translation>
    </message>
    <message>
        <source>Start lending</source>
        <translation>Beginnen met uitlenen</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistieken</translation>
    </message>
    <message>
        <source>Still take returns while the kiosk is closed by these hours</source>
        <translation>Blijven innemen als de automaat volgens deze tijden gesloten is</translation>
    </message>
    <message>
        <source>Stripe key</source>
        <translation>Stripe-sleutel</translation>
    </message>
    <message>
        <source>Sunday</source>
        <translation>Zondag</translation>
    </message>
    <message>
        <source>Tag format</source>
        <translation>Tagformaat</translation>
    </message>
    <message>
        <source>Tagging at a kiosk ends after this long unused, and staff mode with it</source>
        <translation>Het taggen op een automaat stopt als het zo lang niet wordt gebruikt, en daarmee ook de personeelsmodus</translation>
    </message>
    <message>
        <source>Tagging new stock</source>
        <translation>Nieuwe materialen taggen</translation>
    </message>
    <message>
        <source>Take administrator’s rights away</source>
        <translation>Beheerdersrechten intrekken</translation>
    </message>
    <message>
        <source>Take every card off the list? Cards that staff blocked at the kiosk stay blocked.</source>
        <translation>Alle passen van de lijst halen? Passen die medewerkers bij de automaat hebben geblokkeerd, blijven geblokkeerd.</translation>
    </message>
    <message>
        <source>Take out the braces or the % that you added.</source>
        <translation>Verwijder de accolades of het %-teken dat u hebt toegevoegd.</translation>
    </message>
    <message>
        <source>Take the password away</source>
        <translation>Wachtwoord verwijderen</translation>
    </message>
    <message>
        <source>Taken, but worth checking</source>
        <translation>Overgenomen, maar controleer ze</translation>
    </message>
    <message>
        <source>Takes blank due date</source>
        <translation>Accepteert lege inleverdatum</translation>
    </message>
    <message>
        <source>Tells a library card from an item: a regular expression that matches a whole card number. `lendstand init` learns it from a sample</source>
        <translation>Onderscheidt een bibliotheekpas van een materiaal: een reguliere expressie die op een heel pasnummer past. `lendstand init` leert die van een voorbeeld</translation>
    </message>
    <message>
        <source>Tells a wedge from a person typing: keys that come within this many milliseconds are a scan</source>
        <translation>Onderscheidt een scanner van iemand die typt: toetsen binnen zoveel milliseconden gelden als scan</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Sjabloon</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>Sjablonen</translation>
    </message>
    <message>
        <source>Terminal password</source>
        <translation>Terminalwachtwoord</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Testen</translation>
    </message>
    <message>
        <source>Test and save</source>
        <translation>Testen en opslaan</translation>
    </message>
    <message>
        <source>Test card</source>
        <translation>Testpas</translation>
    </message>
    <message>
        <source>Test item</source>
        <translation>Testmateriaal</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Tekst</translation>
    </message>
    <message>
        <source>Text, CSV, a spreadsheet or Evergreen’s offline list. Nothing changes until you confirm.</source>
        <translation>Tekst, CSV, een spreadsheet of de offlinelijst van Evergreen. Er verandert niets tot u bevestigt.</translation>
    </message>
    <message>
        <source>That SVG has a script, or refers to another file. Save it as PNG.</source>
        <translation>Die SVG bevat een script of verwijst naar een ander bestand. Sla hem op als PNG.</translation>
    </message>
    <message>
        <source>That account&apos;s password</source>
        <translation>Het wachtwoord van dat account</translation>
    </message>
    <message>
        <source>That certificate&apos;s key, if it is a separate file</source>
        <translation>De sleutel van dat certificaat, als die een apart bestand is</translation>
    </message>
    <message>
        <source>That certificate&apos;s private key, as PEM, with no password</source>
        <translation>De privésleutel van dat certificaat, als PEM, zonder wachtwoord</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Dat is niet gelukt.</translation>
    </message>
    <message>
        <source>That file is empty.</source>
        <translation>Dat bestand is leeg.</translation>
    </message>
    <message>
        <source>That is not a kind of picture that the kiosk can use.</source>
        <translation>Dit soort afbeelding kan de automaat niet gebruiken.</translation>
    </message>
    <message>
        <source>That is not allowed, or the page was too old. Go back, and load it again.</source>
        <translation>Dat is niet toegestaan, of de pagina was te oud. Ga terug en laad haar opnieuw.</translation>
    </message>
    <message>
        <source>That is not the code on the kiosk’s screen.</source>
        <translation>Dat is niet de code op het scherm van de automaat.</translation>
    </message>
    <message>
        <source>That is not the passphrase of this backup.</source>
        <translation>Dat is niet de wachtzin van deze back-up.</translation>
    </message>
    <message>
        <source>That is the publisher’s ISBN. Give the number on the library’s own label.</source>
        <translation>Dat is het ISBN van de uitgever. Geef het nummer op het bibliotheeketiket op.</translation>
    </message>
    <message>
        <source>That is too large.</source>
        <translation>Dat is te groot.</translation>
    </message>
    <message>
        <source>That name or password is not right.</source>
        <translation>Die naam of dat wachtwoord klopt niet.</translation>
    </message>
    <message>
        <source>That password is too easy to guess. A few words work well.</source>
        <translation>Dat wachtwoord is te makkelijk te raden. Een paar woorden werkt goed.</translation>
    </message>
    <message>
        <source>That picture is damaged. Save it again, as PNG.</source>
        <translation>Die afbeelding is beschadigd. Sla haar opnieuw op, als PNG.</translation>
    </message>
    <message>
        <source>That picture is too pale to print. Choose a darker one.</source>
        <translation>Die afbeelding is te licht om af te drukken. Kies een donkerdere.</translation>
    </message>
    <message>
        <source>The AFI value that lets an item on loan pass; 194 is `0xC2`</source>
        <translation>De AFI-waarde die een uitgeleend materiaal doorlaat; 194 is `0xC2`</translation>
    </message>
    <message>
        <source>The AFI value that sets off the gates. Ask their supplier; 7 is `0x07`</source>
        <translation>De AFI-waarde waarbij de poortjes afgaan. Vraag de leverancier; 7 is `0x07`</translation>
    </message>
    <message>
        <source>The URL that alerts are posted to. Ask whoever runs your Teams, Slack or Google Chat</source>
        <translation>De URL waarnaar meldingen gaan. Vraag wie uw Teams, Slack of Google Chat beheert</translation>
    </message>
    <message>
        <source>The address on which Prometheus can read `/metrics` and `/health`, such as `127.0.0.1:9464`</source>
        <translation>Het adres waarop Prometheus `/metrics` en `/health` kan lezen, zoals `127.0.0.1:9464`</translation>
    </message>
    <message>
        <source>The amounts that patrons may add to a deposit: `[5, 10, 20]`</source>
        <translation>De bedragen waarmee leners hun tegoed mogen opwaarderen: `[5, 10, 20]`</translation>
    </message>
    <message>
        <source>The application (client) ID that the administrator made for the kiosk</source>
        <translation>De toepassings-id (client) die de beheerder voor de automaat heeft gemaakt</translation>
    </message>
    <message>
        <source>The backup is being checked.</source>
        <translation>De back-up wordt gecontroleerd.</translation>
    </message>
    <message>
        <source>The backup is being made.</source>
        <translation>De back-up wordt gemaakt.</translation>
    </message>
    <message>
        <source>The backup is restored. Check the queue and the staff accounts.</source>
        <translation>De back-up is teruggezet. Controleer de wachtrij en de medewerkersaccounts.</translation>
    </message>
    <message>
        <source>The backup replaces this kiosk&apos;s records, block lists and audit trail. The settings stay as they are.</source>
        <translation>De back-up vervangt de registraties, de blokkeerlijsten en het auditlog van deze automaat. De instellingen blijven zoals ze zijn.</translation>
    </message>
    <message>
        <source>The backup was not restored, and nothing has changed.</source>
        <translation>De back-up is niet teruggezet en er is niets veranderd.</translation>
    </message>
    <message>
        <source>The backup will be restored once nobody is at the kiosk.</source>
        <translation>De back-up wordt teruggezet zodra er niemand bij de automaat is.</translation>
    </message>
    <message>
        <source>The backup&apos;s queue waits for staff, since it may have been sent already.</source>
        <translation>De wachtrij uit de back-up wacht op een medewerker, want die kan al verzonden zijn.</translation>
    </message>
    <message>
        <source>The barcode that such an id becomes; `\1` is the first group</source>
        <translation>De barcode die van zo’n id wordt gemaakt; `\1` is de eerste groep</translation>
    </message>
    <message>
        <source>The block list has been replaced.</source>
        <translation>De blokkeerlijst is vervangen.</translation>
    </message>
    <message>
        <source>The certificate and its key must be a matching pair, as PEM, with no password.</source>
        <translation>Het certificaat en de sleutel moeten bij elkaar horen, als PEM, zonder wachtwoord.</translation>
    </message>
    <message>
        <source>The change has been made.</source>
        <translation>De wijziging is doorgevoerd.</translation>
    </message>
    <message>
        <source>The change will apply as soon as nobody is using the kiosk.</source>
        <translation>De wijziging gaat in zodra niemand de automaat gebruikt.</translation>
    </message>
    <message>
        <source>The codes of the branches where holds can be collected, the usual one first. By default, this branch</source>
        <translation>De codes van de vestigingen waar reserveringen kunnen worden afgehaald, de gebruikelijke eerst. Standaard deze vestiging</translation>
    </message>
    <message>
        <source>The colour of the panel and the main buttons</source>
        <translation>De kleur van het paneel en de hoofdknoppen</translation>
    </message>
    <message>
        <source>The colours that each visit starts with</source>
        <translation>De kleuren waarmee elke sessie begint</translation>
    </message>
    <message>
        <source>The console will then be at {address}, and you may have to sign in again. Make sure that you can reach it there.</source>
        <translation>De console staat daarna op {address} en u moet mogelijk opnieuw inloggen. Zorg dat u dat adres kunt bereiken.</translation>
    </message>
    <message>
        <source>The copy</source>
        <translation>De kopie</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`</source>
        <translation>De valuta waarin wordt afgerekend. Standaard `library.currency`</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`, or EUR</source>
        <translation>De valuta waarin wordt afgerekend. Standaard `library.currency`, of EUR</translation>
    </message>
    <message>
        <source>The end of the card’s number</source>
        <translation>Het einde van het pasnummer</translation>
    </message>
    <message>
        <source>The file is too large, or cannot be read. Save the cards as CSV.</source>
        <translation>Het bestand is te groot of onleesbaar. Sla de passen op als CSV.</translation>
    </message>
    <message>
        <source>The file with the key that encrypts card numbers. By default, the systemd credential `lendstand-key`, or `key` in `data_dir`</source>
        <translation>Het bestand met de sleutel die pasnummers versleutelt. Standaard de systemd-credential `lendstand-key`, of `key` in `data_dir`</translation>
    </message>
    <message>
        <source>The first day to show it, such as `2027-04-02`. By default, at once</source>
        <translation>De eerste dag waarop ze wordt getoond, zoals `2027-04-02`. Standaard meteen</translation>
    </message>
    <message>
        <source>The folder for the kiosk&apos;s records and its log. By default, `~/.local/share/lendstand`, or on Windows `%LOCALAPPDATA%/lendstand`</source>
        <translation>De map voor de gegevens en het logbestand van de automaat. Standaard `~/.local/share/lendstand`, of in Windows `%LOCALAPPDATA%/lendstand`</translation>
    </message>
    <message>
        <source>The form that the webhook takes. By default, that of the chat service which the URL belongs to, or else `json`</source>
        <translation>Het formaat dat de webhook verwacht. Standaard dat van de chatdienst waar de URL bij hoort, en anders `json`</translation>
    </message>
    <message>
        <source>The form was not filled in as expected. Go back, and try again.</source>
        <translation>Het formulier is niet ingevuld zoals verwacht. Ga terug en probeer het opnieuw.</translation>
    </message>
    <message>
        <source>The format that new tags get. Choose the one that your other RFID equipment reads; `iso28560-3` is the Danish model</source>
        <translation>Het formaat dat nieuwe tags krijgen. Kies het formaat dat uw andere RFID-apparatuur leest; `iso28560-3` is het Deense model</translation>
    </message>
    <message>
        <source>The heading</source>
        <translation>De kop</translation>
    </message>
    <message>
        <source>The height of a camera&apos;s picture, in dots. More reads smaller labels, and takes longer</source>
        <translation>De hoogte van het camerabeeld, in pixels. Met meer worden kleinere etiketten gelezen, maar duurt het langer</translation>
    </message>
    <message>
        <source>The keyboard that a wedge types as. `lendstand doctor --scan` finds out</source>
        <translation>Het toetsenbord dat de scanner nabootst. `lendstand doctor --scan` zoekt het uit</translation>
    </message>
    <message>
        <source>The kind of reader for contactless library cards. `nfc` is any that nfcpy supports</source>
        <translation>Het soort lezer voor contactloze bibliotheekpassen. `nfc` is elke lezer die nfcpy ondersteunt</translation>
    </message>
    <message>
        <source>The kinds of barcode that a camera reads. The fewer, the faster and the surer it is</source>
        <translation>De soorten barcodes die een camera leest. Hoe minder, hoe sneller en betrouwbaarder</translation>
    </message>
    <message>
        <source>The kinds of card that your patrons have. Ask the cards&apos; supplier. MIFARE and NTAG are `a`</source>
        <translation>De soorten passen die uw leners hebben. Vraag de leverancier van de passen. MIFARE en NTAG zijn `a`</translation>
    </message>
    <message>
        <source>The kiosk already uses this port.</source>
        <translation>De automaat gebruikt deze poort al.</translation>
    </message>
    <message>
        <source>The kiosk cannot use it.</source>
        <translation>De automaat kan dit niet gebruiken.</translation>
    </message>
    <message>
        <source>The kiosk could not finish these by itself. Check each in the library system, and then say what was done.</source>
        <translation>De automaat kon deze niet zelf afronden. Controleer ze elk in het bibliotheeksysteem en geef daarna aan wat er is gedaan.</translation>
    </message>
    <message>
        <source>The kiosk does not answer, so this page may be out of date.</source>
        <translation>De automaat reageert niet, dus deze pagina kan verouderd zijn.</translation>
    </message>
    <message>
        <source>The kiosk does not know this name. Use the address that its screen shows.</source>
        <translation>De automaat kent deze naam niet. Gebruik het adres op zijn scherm.</translation>
    </message>
    <message>
        <source>The kiosk is ready. Scan a library card there to borrow.</source>
        <translation>De automaat is klaar. Scan daar een bibliotheekpas om te lenen.</translation>
    </message>
    <message>
        <source>The kiosk is starting, or is busy. Look again in a moment.</source>
        <translation>De automaat start op of is bezig. Kijk zo meteen opnieuw.</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>De automaat start op.</translation>
    </message>
    <message>
        <source>The kiosk is using it, and it answers.</source>
        <translation>De automaat gebruikt het en het reageert.</translation>
    </message>
    <message>
        <source>The kiosk is using it, so these settings were not tried.</source>
        <translation>De automaat gebruikt het, dus deze instellingen zijn niet getest.</translation>
    </message>
    <message>
        <source>The kiosk&apos;s account in the library system. Ask its administrator for a SIP user. Without one, the kiosk does not log in</source>
        <translation>Het account van de automaat in het bibliotheeksysteem. Vraag de beheerder om een SIP-gebruiker. Zonder account logt de automaat niet in</translation>
    </message>
    <message>
        <source>The kiosk&apos;s mail account. Without one, it does not log in</source>
        <translation>Het mailaccount van de automaat. Zonder account logt hij niet in</translation>
    </message>
    <message>
        <source>The kiosk’s own words</source>
        <translation>De eigen tekst van de automaat</translation>
    </message>
    <message>
        <source>The languages that they may put on their record, such as `[&quot;en&quot;, &quot;fr&quot;]`. This needs SIP 3.0</source>
        <translation>De talen die leners in hun gegevens mogen zetten, zoals `[&quot;en&quot;, &quot;fr&quot;]`. Dit vereist SIP 3.0</translation>
    </message>
    <message>
        <source>The languages to offer, the usual one first. By default all, starting with that of `library.locale`</source>
        <translation>De aangeboden talen, de gebruikelijke eerst. Standaard alle, te beginnen met die van `library.locale`</translation>
    </message>
    <message>
        <source>The last change did not work, so the kiosk has gone back to what it had before.</source>
        <translation>De laatste wijziging werkte niet, dus de automaat is teruggevallen op de vorige instellingen.</translation>
    </message>
    <message>
        <source>The last day to show it. By default, until you remove it</source>
        <translation>De laatste dag waarop ze wordt getoond. Standaard tot u haar verwijdert</translation>
    </message>
    <message>
        <source>The least length of a new PIN</source>
        <translation>De minimale lengte van een nieuwe pincode</translation>
    </message>
    <message>
        <source>The length of an offline loan, and of an overridden one in SIP 2.00</source>
        <translation>De termijn van een offline lening, en van een overrulede lening in SIP 2.00</translation>
    </message>
    <message>
        <source>The length to which the library system fills a UID with zeros in front</source>
        <translation>De lengte waartoe het bibliotheeksysteem een UID aanvult met voorloopnullen</translation>
    </message>
    <message>
        <source>The library</source>
        <translation>De bibliotheek</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>Het bibliotheeksysteem reageert.</translation>
    </message>
    <message>
        <source>The library system&apos;s name or address. Ask its administrator</source>
        <translation>De naam of het adres van het bibliotheeksysteem. Vraag de beheerder ervan</translation>
    </message>
    <message>
        <source>The library system&apos;s time zone, if it is not the kiosk&apos;s</source>
        <translation>De tijdzone van het bibliotheeksysteem, als die afwijkt van die van de automaat</translation>
    </message>
    <message>
        <source>The library’s name</source>
        <translation>De naam van de bibliotheek</translation>
    </message>
    <message>
        <source>The library’s name, the date, and a line across the paper</source>
        <translation>De naam van de bibliotheek, de datum en een streep over het papier</translation>
    </message>
    <message>
        <source>The line that is wired to lock a return, if one is</source>
        <translation>De lijn die een ingeleverd materiaal beveiligt, als die er is</translation>
    </message>
    <message>
        <source>The list is being read. A long one can take a few minutes.</source>
        <translation>De lijst wordt ingelezen. Een lange lijst kan een paar minuten duren.</translation>
    </message>
    <message>
        <source>The lists of items</source>
        <translation>De lijsten met materialen</translation>
    </message>
    <message>
        <source>The loudness that each visit starts with, in percent</source>
        <translation>Het volume waarmee elke sessie begint, in procenten</translation>
    </message>
    <message>
        <source>The mail server&apos;s name or address. Ask whoever runs your e-mail</source>
        <translation>De naam of het adres van de mailserver. Vraag wie uw e-mail beheert</translation>
    </message>
    <message>
        <source>The make of the pad that reads and secures item tags. Its label or its supplier tells you</source>
        <translation>Het merk van de leesplaat die tags leest en beveiligt. Kijk op het etiket of vraag de leverancier</translation>
    </message>
    <message>
        <source>The most offline loans that one card may have waiting to be sent</source>
        <translation>Het maximum aantal offline leningen per pas dat op verzending mag wachten</translation>
    </message>
    <message>
        <source>The name on screens and receipts. By default, the one that the library system gives</source>
        <translation>De naam op schermen en bonnen. Standaard de naam die het bibliotheeksysteem geeft</translation>
    </message>
    <message>
        <source>The names that patrons see for branch codes: `{ ASH = &quot;Ash Road Library&quot; }`</source>
        <translation>De namen die leners zien voor vestigingscodes: `{ ASH = &quot;Ash Road Library&quot; }`</translation>
    </message>
    <message>
        <source>The names that staff type to reach the console, besides this machine&apos;s own. Ask whoever runs your network</source>
        <translation>De namen die medewerkers typen om de console te bereiken, naast die van deze computer zelf. Vraag uw netwerkbeheerder</translation>
    </message>
    <message>
        <source>The new one is kept until you save.</source>
        <translation>De nieuwe wordt vastgehouden tot u opslaat.</translation>
    </message>
    <message>
        <source>The other checks</source>
        <translation>De overige controles</translation>
    </message>
    <message>
        <source>The override has been sent. If it is refused too, that shows below.</source>
        <translation>De overrule is verzonden. Wordt die ook geweigerd, dan ziet u dat hieronder.</translation>
    </message>
    <message>
        <source>The passphrase again</source>
        <translation>Wachtzin herhalen</translation>
    </message>
    <message>
        <source>The password again</source>
        <translation>Wachtwoord herhalen</translation>
    </message>
    <message>
        <source>The port that it takes SIP on. For `serial`, give the device, and no `host`</source>
        <translation>De poort waarop het SIP aanneemt. Geef bij `serial` het apparaat op, en geen `host`</translation>
    </message>
    <message>
        <source>The printer cannot use an SVG. Save it as PNG.</source>
        <translation>De printer kan geen SVG gebruiken. Sla het bestand op als PNG.</translation>
    </message>
    <message>
        <source>The printer&apos;s name in Windows, or its queue in CUPS</source>
        <translation>De naam van de printer in Windows, of de wachtrij ervan in CUPS</translation>
    </message>
    <message>
        <source>The protocol that the card terminal speaks to a till. Ask its provider</source>
        <translation>Het protocol waarmee de betaalterminal met een kassa praat. Vraag de aanbieder</translation>
    </message>
    <message>
        <source>The reader could not be registered: {reason}.</source>
        <translation>De lezer kon niet worden geregistreerd: {reason}.</translation>
    </message>
    <message>
        <source>The reader is registered, and its id is below. Press Save.</source>
        <translation>De lezer is geregistreerd en de id staat hieronder. Druk op Opslaan.</translation>
    </message>
    <message>
        <source>The reader is registered, and the kiosk will use it.</source>
        <translation>De lezer is geregistreerd en de automaat gaat hem gebruiken.</translation>
    </message>
    <message>
        <source>The reader shows one in its own settings. With a test key, simulated-wpe needs no reader.</source>
        <translation>De lezer toont de code in zijn eigen instellingen. Met een testsleutel werkt simulated-wpe zonder lezer.</translation>
    </message>
    <message>
        <source>The receipt printer&apos;s command language, which its manual names. Without this section there is no printer</source>
        <translation>De commandotaal van de bonprinter, volgens de handleiding. Zonder dit onderdeel is er geen printer</translation>
    </message>
    <message>
        <source>The rehearsal is over.</source>
        <translation>De proefrun is afgelopen.</translation>
    </message>
    <message>
        <source>The rehearsal is running. Leave the kiosk switched on.</source>
        <translation>De proefrun loopt. Laat de automaat aanstaan.</translation>
    </message>
    <message>
        <source>The rehearsal really lends, renews, reserves and returns a test item, and then puts it back. The library system keeps a history of that. Use an item that is free to borrow.</source>
        <translation>In de proefrun wordt een testmateriaal echt uitgeleend, verlengd, gereserveerd en ingeleverd, en daarna hersteld. Het bibliotheeksysteem bewaart die geschiedenis. Gebruik een materiaal dat gratis te lenen is.</translation>
    </message>
    <message>
        <source>The relay that is wired to lock (resensitize) a return, if one is</source>
        <translation>Het relais dat een ingeleverd materiaal beveiligt (activeert), als dat er is</translation>
    </message>
    <message>
        <source>The relay that is wired to unlock (desensitize) an item</source>
        <translation>Het relais dat een materiaal vrijgeeft (deactiveert)</translation>
    </message>
    <message>
        <source>The restore was cut short. Look in the audit trail to see whether it finished.</source>
        <translation>Het terugzetten is onderbroken. Kijk in het auditlog of het is voltooid.</translation>
    </message>
    <message>
        <source>The same for an item&apos;s barcode</source>
        <translation>Hetzelfde voor de barcode van een materiaal</translation>
    </message>
    <message>
        <source>The serial port&apos;s line that is wired to unlock an item</source>
        <translation>De lijn van de seriële poort die een materiaal vrijgeeft</translation>
    </message>
    <message>
        <source>The server&apos;s port. By default, 587 for `starttls` and 465 for `tls`</source>
        <translation>De poort van de server. Standaard 587 voor `starttls` en 465 voor `tls`</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and save again.</source>
        <translation>De instellingen zijn intussen elders gewijzigd. Controleer deze pagina en sla opnieuw op.</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and try again.</source>
        <translation>De instellingen zijn intussen elders gewijzigd. Controleer deze pagina en probeer het opnieuw.</translation>
    </message>
    <message>
        <source>The sign that ends a field in SIP 2.00</source>
        <translation>Het teken dat in SIP 2.00 een veld afsluit</translation>
    </message>
    <message>
        <source>The six digits that let a till use the terminal. Ask its provider</source>
        <translation>De zes cijfers waarmee een kassa de terminal mag gebruiken. Vraag de aanbieder</translation>
    </message>
    <message>
        <source>The smallest amount that may be paid by card</source>
        <translation>Het laagste bedrag dat gepind mag worden</translation>
    </message>
    <message>
        <source>The speech engine, by Qt&apos;s name for it. The default is speech-dispatcher, or `sapi` on Windows</source>
        <translation>De spraakengine, zoals Qt die noemt. Standaard speech-dispatcher, of `sapi` in Windows</translation>
    </message>
    <message>
        <source>The speed of a serial line</source>
        <translation>De snelheid van een seriële lijn</translation>
    </message>
    <message>
        <source>The system insists on its own code for the library, so `institution` is ignored</source>
        <translation>Het systeem eist zijn eigen code voor de bibliotheek, dus `institution` wordt genegeerd</translation>
    </message>
    <message>
        <source>The system says that it is off-line by giving a timeout of zero</source>
        <translation>Het systeem meldt dat het offline is met een time-out van nul</translation>
    </message>
    <message>
        <source>The system&apos;s character set in SIP 2.00. Set it if accents come out wrong</source>
        <translation>De tekenset van het systeem in SIP 2.00. Stel die in als accenten verkeerd verschijnen</translation>
    </message>
    <message>
        <source>The template has a mistake.</source>
        <translation>Het sjabloon bevat een fout.</translation>
    </message>
    <message>
        <source>The template prints nothing.</source>
        <translation>Het sjabloon drukt niets af.</translation>
    </message>
    <message>
        <source>The template takes too long, or prints too much.</source>
        <translation>Het sjabloon duurt te lang of drukt te veel af.</translation>
    </message>
    <message>
        <source>The terminal&apos;s address on your network, such as `socket://192.168.1.40:20007`. Ask whoever installed it</source>
        <translation>Het adres van de terminal in uw netwerk, zoals `socket://192.168.1.40:20007`. Vraag de installateur</translation>
    </message>
    <message>
        <source>The two passphrases are not the same.</source>
        <translation>De twee wachtzinnen zijn niet gelijk.</translation>
    </message>
    <message>
        <source>The two passwords are not the same.</source>
        <translation>De twee wachtwoorden zijn niet gelijk.</translation>
    </message>
    <message>
        <source>The upload is no longer here. Choose the file again.</source>
        <translation>De upload is er niet meer. Kies het bestand opnieuw.</translation>
    </message>
    <message>
        <source>The value of that application&apos;s secret</source>
        <translation>De waarde van het geheim van die toepassing</translation>
    </message>
    <message>
        <source>The version of SIP that it speaks</source>
        <translation>De SIP-versie die het spreekt</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Thema</translation>
    </message>
    <message>
        <source>There is no room for another picture. Remove one first.</source>
        <translation>Er is geen plaats voor nog een afbeelding. Verwijder er eerst een.</translation>
    </message>
    <message>
        <source>There is no such page.</source>
        <translation>Die pagina bestaat niet.</translation>
    </message>
    <message>
        <source>These are safe in the kiosk, which sends them by itself once the library system answers.</source>
        <translation>Deze staan veilig in de automaat, die ze zelf verzendt zodra het bibliotheeksysteem reageert.</translation>
    </message>
    <message>
        <source>These look like the barcodes of items. If they are cards, choose their column.</source>
        <translation>Dit lijken barcodes van materialen. Zijn het passen, kies dan hun kolom.</translation>
    </message>
    <message>
        <source>These settings are kept by {name}, and cannot be changed here.</source>
        <translation>Deze instellingen worden beheerd door {name} en kunnen hier niet worden gewijzigd.</translation>
    </message>
    <message>
        <source>They are shown in turn while nobody is at the kiosk.</source>
        <translation>Ze verschijnen om de beurt als er niemand bij de automaat is.</translation>
    </message>
    <message>
        <source>This branch&apos;s code, which decides where returns are checked in. Ask the administrator for the SIP location</source>
        <translation>De code van deze vestiging, die bepaalt waar materialen worden ingenomen. Vraag de beheerder om de SIP-locatie</translation>
    </message>
    <message>
        <source>This can be changed only in the settings file.</source>
        <translation>Dit kan alleen in het instellingenbestand worden gewijzigd.</translation>
    </message>
    <message>
        <source>This decides how dates and amounts are written.</source>
        <translation>Dit bepaalt hoe datums en bedragen worden geschreven.</translation>
    </message>
    <message>
        <source>This is a web page, which would print as code.</source>
        <translation>Dit is een webpagina, die als code zou worden afgedrukt.</translation>
    </message>
    <message>
        <source>This is less than half of the list that it replaces. Check that the file is complete.</source>
        <translation>Dit is minder dan de helft van de lijst die wordt vervangen. Controleer of het bestand compleet is.</translation>
    </message>
    <message>
        <source>This is not your PIN for the touchscreen.</source>
        <translation>Dit is niet uw pincode voor het aanraakscherm.</translation>
    </message>
    <message>
        <source>This is the built-in template. Save it to use it.</source>
        <translation>Dit is het ingebouwde sjabloon. Sla het op om het te gebruiken.</translation>
    </message>
    <message>
        <source>This is the last administrator. Make somebody else one first.</source>
        <translation>Dit is de laatste beheerder. Maak eerst iemand anders beheerder.</translation>
    </message>
    <message>
        <source>This kind of device has no port. Leave it empty.</source>
        <translation>Dit soort apparaat heeft geen poort. Laat dit leeg.</translation>
    </message>
    <message>
        <source>This kiosk</source>
        <translation>Deze automaat</translation>
    </message>
    <message>
        <source>This kiosk does not lend offline, so the list is not used.</source>
        <translation>Deze automaat leent niet offline uit, dus de lijst wordt niet gebruikt.</translation>
    </message>
    <message>
        <source>This kiosk has those settings already.</source>
        <translation>Deze automaat heeft die instellingen al.</translation>
    </message>
    <message>
        <source>This may be: {device}</source>
        <translation>Dit kan zijn: {device}</translation>
    </message>
    <message>
        <source>This shows what the patron at the kiosk has been refused. An override applies only to what you see here.</source>
        <translation>Hier ziet u wat de lener bij de automaat is geweigerd. Overrulen geldt alleen voor wat u hier ziet.</translation>
    </message>
    <message>
        <source>This was changed in the settings file. Restart the kiosk first.</source>
        <translation>Dit is in het instellingenbestand gewijzigd. Start de automaat eerst opnieuw.</translation>
    </message>
    <message>
        <source>This would now go somewhere else. Give it again, or remove it.</source>
        <translation>Dit zou nu ergens anders heen gaan. Geef het opnieuw op of verwijder het.</translation>
    </message>
    <message>
        <source>Thursday</source>
        <translation>Donderdag</translation>
    </message>
    <message>
        <source>Tick the parts to copy. Tick a device only if it is connected here in the same way.</source>
        <translation>Vink aan wat u wilt kopiëren. Vink een apparaat alleen aan als het hier op dezelfde manier is aangesloten.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Tijdzone</translation>
    </message>
    <message>
        <source>To add it, fill this in and save.</source>
        <translation>Vul dit in en sla op om het toe te voegen.</translation>
    </message>
    <message>
        <source>Token address</source>
        <translation>Tokenadres</translation>
    </message>
    <message>
        <source>Too many wrong codes. Try again in 15 minutes.</source>
        <translation>Te veel foute codes. Probeer het over 15 minuten opnieuw.</translation>
    </message>
    <message>
        <source>Too many wrong passwords. Try again in 15 minutes.</source>
        <translation>Te veel foute wachtwoorden. Probeer het over 15 minuten opnieuw.</translation>
    </message>
    <message>
        <source>Top-up amounts</source>
        <translation>Opwaardeerbedragen</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Totaal</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>Vertalingen</translation>
    </message>
    <message>
        <source>Transport password</source>
        <translation>Wachtwoord voor verbinding</translation>
    </message>
    <message>
        <source>Transport user</source>
        <translation>Gebruiker voor verbinding</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Opnieuw</translation>
    </message>
    <message>
        <source>Tuesday</source>
        <translation>Dinsdag</translation>
    </message>
    <message>
        <source>Turned on</source>
        <translation>Ingeschakeld</translation>
    </message>
    <message>
        <source>Turns the console on, at this address. `0.0.0.0:8443` lets every computer on your network reach it</source>
        <translation>Zet de console aan op dit adres. Met `0.0.0.0:8443` kan elke computer in uw netwerk erbij</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Barcode typen</translation>
    </message>
    <message>
        <source>Type it here, since no copy holds it.</source>
        <translation>Typ het hier, want het staat nooit in een kopie.</translation>
    </message>
    <message>
        <source>Type the code that the kiosk shows, and choose a name and a password. You become its first administrator.</source>
        <translation>Typ de code die de automaat toont en kies een naam en een wachtwoord. U wordt de eerste beheerder.</translation>
    </message>
    <message>
        <source>UID is reversed</source>
        <translation>UID is omgekeerd</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Ongedaan maken</translation>
    </message>
    <message>
        <source>Unfinished loans, returns or payments here that the backup lacks: {count}. They will never be sent, so deal with them first.</source>
        <translation>Onafgeronde leningen, inleveringen of betalingen hier die niet in de back-up staan: {count}. Ze worden nooit verzonden, dus handel ze eerst af.</translation>
    </message>
    <message>
        <source>Unknown media</source>
        <translation>Onbekende dragers</translation>
    </message>
    <message>
        <source>Upload and preview</source>
        <translation>Uploaden en bekijken</translation>
    </message>
    <message>
        <source>Use PNG, JPEG, GIF or BMP, of up to {size} MB. The screen also takes SVG.</source>
        <translation>Gebruik PNG, JPEG, GIF of BMP van maximaal {size} MB. Voor het scherm kan ook SVG.</translation>
    </message>
    <message>
        <source>Use a card that they do not borrow on.</source>
        <translation>Gebruik een pas waarop de medewerker niet leent.</translation>
    </message>
    <message>
        <source>Use the patron’s language</source>
        <translation>Taal van de lener gebruiken</translation>
    </message>
    <message>
        <source>Use this</source>
        <translation>Dit gebruiken</translation>
    </message>
    <message>
        <source>User names</source>
        <translation>Gebruikersnamen</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Waarde</translation>
    </message>
    <message>
        <source>Vendor profile</source>
        <translation>Leveranciersprofiel</translation>
    </message>
    <message>
        <source>Virtual port</source>
        <translation>Virtuele poort</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Ways to pay</source>
        <translation>Betaalwijzen</translation>
    </message>
    <message>
        <source>Web address</source>
        <translation>Webadres</translation>
    </message>
    <message>
        <source>Webhook</source>
        <translation>Webhook</translation>
    </message>
    <message>
        <source>Webhook format</source>
        <translation>Webhookformaat</translation>
    </message>
    <message>
        <source>Webhook proxy</source>
        <translation>Webhookproxy</translation>
    </message>
    <message>
        <source>Wednesday</source>
        <translation>Woensdag</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Wat</translation>
    </message>
    <message>
        <source>What a template may use</source>
        <translation>Wat een sjabloon mag gebruiken</translation>
    </message>
    <message>
        <source>What alerts call this kiosk. By default, the machine&apos;s name</source>
        <translation>Hoe deze automaat in meldingen heet. Standaard de naam van de computer</translation>
    </message>
    <message>
        <source>What its messages mean</source>
        <translation>Wat de berichten betekenen</translation>
    </message>
    <message>
        <source>What switches the unit for security strips: an LCUS relay board, or a serial port&apos;s DTR and RTS lines. Ask whoever wired it</source>
        <translation>Wat het apparaat voor beveiligingsstrips schakelt: een LCUS-relaiskaart, of de DTR- en RTS-lijn van een seriële poort. Vraag wie het heeft aangesloten</translation>
    </message>
    <message>
        <source>What the OAuth token is for. The default suits Microsoft 365</source>
        <translation>Waarvoor het OAuth-token dient. De standaard past bij Microsoft 365</translation>
    </message>
    <message>
        <source>What the registration form asks for, besides a name and a PIN</source>
        <translation>Waar het inschrijfformulier om vraagt, naast een naam en een pincode</translation>
    </message>
    <message>
        <source>What to give as the location when logging in, in place of `location`</source>
        <translation>De locatie die bij het inloggen wordt opgegeven, in plaats van `location`</translation>
    </message>
    <message>
        <source>What was done about it</source>
        <translation>Wat eraan is gedaan</translation>
    </message>
    <message>
        <source>What you leave empty stays as it is.</source>
        <translation>Wat u leeg laat, blijft zoals het is.</translation>
    </message>
    <message>
        <source>What your system&apos;s own messages mean: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</source>
        <translation>Wat de eigen berichten van uw systeem betekenen: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wanneer</translation>
    </message>
    <message>
        <source>When security is down</source>
        <translation>Als de beveiliging uitvalt</translation>
    </message>
    <message>
        <source>When the day&apos;s card payments are sent to the bank. With `never`, the kiosk sends them only when the terminal demands it</source>
        <translation>Wanneer de pinbetalingen van de dag naar de bank gaan. Bij `never` stuurt de automaat ze alleen als de terminal dat eist</translation>
    </message>
    <message>
        <source>When the kiosk is open on Fridays</source>
        <translation>Wanneer de automaat op vrijdag open is</translation>
    </message>
    <message>
        <source>When the kiosk is open on Mondays, such as `9:00-12:30, 14:00-18:00`, `9am-5pm`, `all day` or `closed`. Once any day has times, a day that is left empty is closed. With every day empty, the kiosk is always open</source>
        <translation>Wanneer de automaat op maandag open is, zoals `9:00-12:30, 14:00-18:00`, `9am-5pm`, `all day` of `closed`. Zodra één dag tijden heeft, geldt een lege dag als gesloten. Zijn alle dagen leeg, dan is de automaat altijd open</translation>
    </message>
    <message>
        <source>When the kiosk is open on Saturdays</source>
        <translation>Wanneer de automaat op zaterdag open is</translation>
    </message>
    <message>
        <source>When the kiosk is open on Sundays</source>
        <translation>Wanneer de automaat op zondag open is</translation>
    </message>
    <message>
        <source>When the kiosk is open on Thursdays</source>
        <translation>Wanneer de automaat op donderdag open is</translation>
    </message>
    <message>
        <source>When the kiosk is open on Tuesdays</source>
        <translation>Wanneer de automaat op dinsdag open is</translation>
    </message>
    <message>
        <source>When the kiosk is open on Wednesdays</source>
        <translation>Wanneer de automaat op woensdag open is</translation>
    </message>
    <message>
        <source>When to print a slip for a return that is wanted for a hold, another branch or staff</source>
        <translation>Wanneer een geleidebon wordt afgedrukt voor een ingeleverd materiaal dat gereserveerd is of naar een andere vestiging of een medewerker moet</translation>
    </message>
    <message>
        <source>Where a card holds the number that the library system knows: in its serial number (UID), or its first NDEF text record. Ask the cards&apos; supplier</source>
        <translation>Waar op een pas het nummer staat dat het bibliotheeksysteem kent: in het serienummer (UID) of in het eerste NDEF-tekstrecord. Vraag de leverancier van de passen</translation>
    </message>
    <message>
        <source>Where a serial scanner is plugged in, such as `/dev/ttyACM0`</source>
        <translation>Waar een seriële scanner is aangesloten, zoals `/dev/ttyACM0`</translation>
    </message>
    <message>
        <source>Where a simulated PC/SC reader listens, as in the demo. Leave it out for a real one</source>
        <translation>Waar een gesimuleerde PC/SC-lezer luistert, zoals in de demo. Laat dit leeg voor een echte lezer</translation>
    </message>
    <message>
        <source>Where it sends further facts about a patron, by SIP field: `{ expires = &quot;PA&quot; }`</source>
        <translation>Waar het extra gegevens over een lener meestuurt, per SIP-veld: `{ expires = &quot;PA&quot; }`</translation>
    </message>
    <message>
        <source>Where replies go, if not to `sender`</source>
        <translation>Waar antwoorden heen gaan, als dat niet `sender` is</translation>
    </message>
    <message>
        <source>Where the number is</source>
        <translation>Waar het nummer staat</translation>
    </message>
    <message>
        <source>Where the pad is plugged in, such as `/dev/ttyUSB0`, or its address on the network</source>
        <translation>Waar de leesplaat is aangesloten, zoals `/dev/ttyUSB0`, of het adres in het netwerk</translation>
    </message>
    <message>
        <source>Where the printer is plugged in, such as `/dev/usb/lp0`, or its address, such as `socket://host:9100`</source>
        <translation>Waar de printer is aangesloten, zoals `/dev/usb/lp0`, of zijn adres, zoals `socket://host:9100`</translation>
    </message>
    <message>
        <source>Where the reader is plugged in. `usb` is the first that is found, and any other name is as nfcpy writes it</source>
        <translation>Waar de lezer is aangesloten. `usb` is de eerste die wordt gevonden; andere namen schrijft u zoals nfcpy</translation>
    </message>
    <message>
        <source>Where the relay board or the serial port is, such as `/dev/ttyUSB0`</source>
        <translation>Waar de relaiskaart of de seriële poort zit, zoals `/dev/ttyUSB0`</translation>
    </message>
    <message>
        <source>Whether an item that may be a magnetic tape or disk, as any may be offline, goes to staff or has the unit fired at it</source>
        <translation>Of een materiaal dat een magneetband of diskette kan zijn (offline dus elk materiaal) naar een medewerker gaat of een puls van het apparaat krijgt</translation>
    </message>
    <message>
        <source>Whether it lays messages out as the standard does, or as Cicero does</source>
        <translation>Of het berichten opbouwt volgens de standaard of zoals Cicero</translation>
    </message>
    <message>
        <source>Whether the system lists loans and holds by barcode or by title</source>
        <translation>Of het systeem leningen en reserveringen op barcode of op titel vermeldt</translation>
    </message>
    <message>
        <source>Whether to lend with a warning, or not at all, while the pad or the strip unit is down</source>
        <translation>Of er met een waarschuwing of helemaal niet wordt uitgeleend als de leesplaat of het stripapparaat uitvalt</translation>
    </message>
    <message>
        <source>Which 3M pad it is, as its label says</source>
        <translation>Welke 3M-leesplaat het is, volgens het etiket</translation>
    </message>
    <message>
        <source>Which answers are compulsory</source>
        <translation>Welke antwoorden verplicht zijn</translation>
    </message>
    <message>
        <source>Which camera to use, if there are several: a part of its name, or its device file. `lendstand doctor` lists them</source>
        <translation>Welke camera wordt gebruikt als er meerdere zijn: een deel van de naam, of het apparaatbestand. `lendstand doctor` toont ze</translation>
    </message>
    <message>
        <source>Which form of FEIG&apos;s protocol the pad understands. Try `standard` if it does not answer</source>
        <translation>Welke vorm van het FEIG-protocol de leesplaat begrijpt. Probeer `standard` als ze niet reageert</translation>
    </message>
    <message>
        <source>Which holds it lists as ready. `unmarked` means all, with no other list of those still waiting</source>
        <translation>Welke reserveringen het als klaarliggend vermeldt. `unmarked` betekent alle, zonder aparte lijst van wat nog niet binnen is</translation>
    </message>
    <message>
        <source>Which library system you have</source>
        <translation>Welk bibliotheeksysteem u hebt</translation>
    </message>
    <message>
        <source>Which mark on a tag sets off your gates. Ask the gates&apos; supplier. EAS needs a 3M pad or an ACR1552U</source>
        <translation>Bij welk kenmerk op een tag uw poortjes afgaan. Vraag de leverancier van de poortjes. Voor EAS is een leesplaat van 3M of een ACR1552U nodig</translation>
    </message>
    <message>
        <source>Which way round the unit is wired. `inverted` holds the relay or line at rest, and releases it for a pulse</source>
        <translation>Hoe het apparaat is bedraad. `inverted` houdt het relais of de lijn in rust bekrachtigd en laat los voor een puls</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Wie</translation>
    </message>
    <message>
        <source>Who gets alerts by e-mail, through the server in `[mail]`</source>
        <translation>Wie meldingen per e-mail krijgt, via de server in `[mail]`</translation>
    </message>
    <message>
        <source>Who keeps this kiosk&apos;s settings, if that is done elsewhere, as with Ansible. The console then shows them, but changes none</source>
        <translation>Wie de instellingen van deze automaat beheert, als dat elders gebeurt, zoals met Ansible. De console toont ze dan, maar wijzigt niets</translation>
    </message>
    <message>
        <source>Who mail is from: `desk@example.org` or `Library &lt;desk@example.org&gt;`</source>
        <translation>Van wie de mail komt: `desk@example.org` of `Bibliotheek &lt;desk@example.org&gt;`</translation>
    </message>
    <message>
        <source>Who may borrow</source>
        <translation>Wie mag lenen</translation>
    </message>
    <message>
        <source>Who may borrow offline. `any` also takes cards that are new to this kiosk, with no PIN</source>
        <translation>Wie offline mag lenen. `any` accepteert ook passen die nieuw zijn voor deze automaat, zonder pincode</translation>
    </message>
    <message>
        <source>Whose extension to SIP it uses for listing and paying single fees</source>
        <translation>Wiens SIP-extensie het gebruikt om afzonderlijke kosten te tonen en te betalen</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Waarom</translation>
    </message>
    <message>
        <source>Why the item needs a slip</source>
        <translation>Waarom het materiaal een geleidebon nodig heeft</translation>
    </message>
    <message>
        <source>Wording</source>
        <translation>Teksten</translation>
    </message>
    <message>
        <source>Words to look for</source>
        <translation>Zoekwoorden</translation>
    </message>
    <message>
        <source>Write one on each line.</source>
        <translation>Schrijf er één per regel.</translation>
    </message>
    <message>
        <source>Write the passphrase down, and keep it apart from the file. Nobody can restore the backup without it.</source>
        <translation>Schrijf de wachtzin op en bewaar hem los van het bestand. Zonder wachtzin kan niemand de back-up terugzetten.</translation>
    </message>
    <message>
        <source>Wrong PINs allowed</source>
        <translation>Toegestane foute pincodes</translation>
    </message>
    <message>
        <source>XML namespace</source>
        <translation>XML-namespace</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>You will see what would change before anything does.</source>
        <translation>U ziet eerst wat er zou veranderen.</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>Uw pincode</translation>
    </message>
    <message>
        <source>Your currency, such as `EUR`, for when the library system names none or the wrong one</source>
        <translation>Uw valuta, zoals `EUR`, voor als het bibliotheeksysteem geen of de verkeerde noemt</translation>
    </message>
    <message>
        <source>Your library</source>
        <translation>Uw bibliotheek</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL code, such as `DK-775100`, which new tags name as their owner. Your national library gives these out</source>
        <translation>De ISIL-code van uw bibliotheek, zoals `DK-775100`, die nieuwe tags als eigenaar vermelden. Uw nationale bibliotheek geeft deze codes uit</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL codes, so that another library&apos;s tag is not taken for one of yours</source>
        <translation>De ISIL-codes van uw bibliotheek, zodat een tag van een andere bibliotheek niet voor de uwe wordt aangezien</translation>
    </message>
    <message>
        <source>Your library&apos;s code in the library system. Ask its administrator for the SIP institution id. By default, the one that the system names</source>
        <translation>De code van uw bibliotheek in het bibliotheeksysteem. Vraag de beheerder om de SIP institution id. Standaard de code die het systeem noemt</translation>
    </message>
    <message>
        <source>Your organisation&apos;s certificate for the console, as PEM, which spares staff the browser&apos;s warning. By default, the kiosk makes its own</source>
        <translation>Het certificaat van uw organisatie voor de console, als PEM, zodat medewerkers geen browserwaarschuwing krijgen. Standaard maakt de automaat er zelf een</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority for the webhook, as PEM</source>
        <translation>De eigen certificaatautoriteit van uw organisatie voor de webhook, als PEM</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority, as PEM</source>
        <translation>De eigen certificaatautoriteit van uw organisatie, als PEM</translation>
    </message>
    <message>
        <source>Your own password, to confirm</source>
        <translation>Uw eigen wachtwoord, ter bevestiging</translation>
    </message>
    <message>
        <source>Your own words</source>
        <translation>Uw eigen tekst</translation>
    </message>
    <message>
        <source>Your password is changed, and you are signed out everywhere else.</source>
        <translation>Uw wachtwoord is gewijzigd en u bent overal elders uitgelogd.</translation>
    </message>
    <message>
        <source>Your password now</source>
        <translation>Uw huidige wachtwoord</translation>
    </message>
    <message>
        <source>Your usual language and country, which decide how dates and amounts are written</source>
        <translation>Uw gebruikelijke taal en land, die bepalen hoe datums en bedragen worden geschreven</translation>
    </message>
    <message>
        <source>Your words must include {missing}</source>
        <translation>Uw tekst moet dit bevatten: {missing}</translation>
    </message>
    <message>
        <source>Zero timeout is offline</source>
        <translation>Time-out nul is offline</translation>
    </message>
</context>
<context>
    <name>Dates</name>
    <message>
        <source>today</source>
        <translation>vandaag</translation>
    </message>
    <message>
        <source>tomorrow</source>
        <translation>morgen</translation>
    </message>
    <message>
        <source>{day} at {time}</source>
        <translation>{day} om {time}</translation>
    </message>
</context>
<context>
    <name>DetailsScreen</name>
    <message>
        <source>Details</source>
        <translation>Gegevens</translation>
    </message>
    <message>
        <source>Keep them up to date, so that we can reach you</source>
        <translation>Houd ze actueel, zodat we u kunnen bereiken</translation>
    </message>
</context>
<context>
    <name>Dialog</name>
    <message>
        <source>Back</source>
        <translation>Terug</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Een ogenblik…</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Verder</translation>
    </message>
    <message>
        <source>The library system is not answering, and nothing was changed. Try again, or ask staff.</source>
        <translation>Het bibliotheeksysteem reageert niet en er is niets gewijzigd. Probeer het opnieuw of vraag een medewerker.</translation>
    </message>
</context>
<context>
    <name>EntryPage</name>
    <message>
        <source>Cancel</source>
        <translation>Annuleren</translation>
    </message>
    <message>
        <source>Numbers only</source>
        <translation>Alleen cijfers</translation>
    </message>
    <message>
        <source>Use letters</source>
        <translation>Letters</translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) entered</source>
        <translation>
            <numerusform>%n teken ingevoerd</numerusform>
            <numerusform>%n tekens ingevoerd</numerusform>
        </translation>
    </message>
    <message>
        <source>If you have no number keys, press Up for the middle key of a telephone pad. Move from there to each digit, in silence, and press Enter. OK is at the bottom right.</source>
        <translation>Hebt u geen cijfertoetsen, druk dan op pijl omhoog voor de middelste toets van een telefoontoetsenbord. Ga van daaruit naar elk cijfer, zonder dat het wordt uitgesproken, en druk op Enter. OK staat rechtsonder.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Controleren…</translation>
    </message>
</context>
<context>
    <name>FeesScreen</name>
    <message>
        <source>to pay</source>
        <translation>te betalen</translation>
    </message>
    <message>
        <source>Staff can tell you what it is for</source>
        <translation>Een medewerker kan u zeggen waarvoor dit is</translation>
    </message>
    <message>
        <source>You have no fees</source>
        <translation>U hebt geen openstaande kosten</translation>
    </message>
    <message>
        <source>You can pay at the desk</source>
        <translation>U kunt aan de balie betalen</translation>
    </message>
    <message>
        <source>Pay %1</source>
        <translation>%1 betalen</translation>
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
        <translation>Terug</translation>
    </message>
</context>
<context>
    <name>FirstRunWindow</name>
    <message>
        <source>Set up this kiosk</source>
        <translation>Deze automaat instellen</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>De automaat start op.</translation>
    </message>
    <message>
        <source>Open this address on a computer or a phone.</source>
        <translation>Open dit adres op een computer of telefoon.</translation>
    </message>
    <message>
        <source>The browser will warn that it does not know this kiosk. Go on if the certificate that it shows has this SHA-256 fingerprint.</source>
        <translation>De browser waarschuwt dat hij deze automaat niet kent. Ga door als het getoonde certificaat deze SHA-256-vingerafdruk heeft.</translation>
    </message>
    <message>
        <source>Type this one-time code there.</source>
        <translation>Typ daar deze eenmalige code.</translation>
    </message>
    <message>
        <source>Sign in there, and finish setting up.</source>
        <translation>Log daar in en rond het instellen af.</translation>
    </message>
    <message>
        <source>The address as a QR code</source>
        <translation>Het adres als QR-code</translation>
    </message>
</context>
<context>
    <name>Forms</name>
    <message>
        <source>We could not confirm this</source>
        <translation>We konden dit niet bevestigen</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>Inschrijven</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Opslaan</translation>
    </message>
    <message>
        <source>Check that everything is right</source>
        <translation>Controleer of alles klopt</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuleren</translation>
    </message>
    <message>
        <source>Your present PIN</source>
        <translation>Uw huidige pincode</translation>
    </message>
    <message>
        <source>New PIN</source>
        <translation>Nieuwe pincode</translation>
    </message>
    <message>
        <source>New PIN again</source>
        <translation>Herhaal nieuwe pincode</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Voornaam</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>Achternaam</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Geboortedatum</translation>
    </message>
    <message>
        <source>E-mail address</source>
        <translation>E-mailadres</translation>
    </message>
    <message>
        <source>Phone number</source>
        <translation>Telefoonnummer</translation>
    </message>
    <message>
        <source>Street and number</source>
        <translation>Straat en huisnummer</translation>
    </message>
    <message>
        <source>Town or city</source>
        <translation>Woonplaats</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>Postcode</translation>
    </message>
    <message>
        <source>So that we know it is still you.</source>
        <translation>Zo weten we dat u het nog bent.</translation>
    </message>
    <message numerus="yes">
        <source>At least %n character(s).</source>
        <translation>
            <numerusform>Minstens %n teken.</numerusform>
            <numerusform>Minstens %n tekens.</numerusform>
        </translation>
    </message>
    <message>
        <source>Year, month and day, as in 1985 04 27.</source>
        <translation>Jaar, maand en dag, zoals 1985 04 27.</translation>
    </message>
    <message>
        <source>You can leave this empty.</source>
        <translation>U mag dit leeg laten.</translation>
    </message>
    <message>
        <source>This is needed.</source>
        <translation>Dit is verplicht.</translation>
    </message>
    <message>
        <source>This can be changed here, but only staff can remove it.</source>
        <translation>U kunt dit hier wijzigen, maar alleen een medewerker kan het verwijderen.</translation>
    </message>
    <message numerus="yes">
        <source>Use at most %n character(s).</source>
        <translation>
            <numerusform>Gebruik maximaal %n teken.</numerusform>
            <numerusform>Gebruik maximaal %n tekens.</numerusform>
        </translation>
    </message>
    <message>
        <source>One of these signs cannot be stored. Please remove it.</source>
        <translation>Een van deze tekens kan niet worden opgeslagen. Haal het weg.</translation>
    </message>
    <message>
        <source>A name needs at least one letter.</source>
        <translation>Een naam heeft minstens één letter.</translation>
    </message>
    <message>
        <source>An e-mail address has one @ and no spaces, as in name@example.org.</source>
        <translation>Een e-mailadres heeft één @ en geen spaties, zoals naam@example.org.</translation>
    </message>
    <message>
        <source>A phone number has 5 to 15 digits, and no letters.</source>
        <translation>Een telefoonnummer heeft 5 tot 15 cijfers en geen letters.</translation>
    </message>
    <message>
        <source>That is not a date. Type 8 digits: year, month and day.</source>
        <translation>Dat is geen datum. Typ 8 cijfers: jaar, maand en dag.</translation>
    </message>
    <message>
        <source>That date is in the future, or too long ago.</source>
        <translation>Die datum ligt in de toekomst of is te lang geleden.</translation>
    </message>
    <message numerus="yes">
        <source>A PIN needs at least %n character(s).</source>
        <translation>
            <numerusform>Een pincode heeft minstens %n teken.</numerusform>
            <numerusform>Een pincode heeft minstens %n tekens.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is not the same as the new PIN.</source>
        <translation>Dit is niet gelijk aan de nieuwe pincode.</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>Die pincode klopt niet. Probeer het opnieuw.</translation>
    </message>
    <message>
        <source>The library does not accept this PIN. Try a longer or less obvious one.</source>
        <translation>De bibliotheek accepteert deze pincode niet. Kies een langere of moeilijkere.</translation>
    </message>
    <message>
        <source>The library does not accept this address. Check its spelling.</source>
        <translation>De bibliotheek accepteert dit adres niet. Controleer de spelling.</translation>
    </message>
    <message>
        <source>In which language should the library write to you?</source>
        <translation>In welke taal wilt u berichten van de bibliotheek?</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Niet ingevuld</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Wijzigen</translation>
    </message>
    <message>
        <source>Your PIN is changed</source>
        <translation>Uw pincode is gewijzigd</translation>
    </message>
    <message>
        <source>Use the new one from now on.</source>
        <translation>Gebruik voortaan de nieuwe.</translation>
    </message>
    <message>
        <source>Your details are saved</source>
        <translation>Uw gegevens zijn opgeslagen</translation>
    </message>
    <message>
        <source>Staff at the desk will give you your card.</source>
        <translation>U krijgt uw pas aan de balie.</translation>
    </message>
    <message>
        <source>You are registered</source>
        <translation>U bent ingeschreven</translation>
    </message>
    <message>
        <source>Your card number is {number}</source>
        <translation>Uw pasnummer is {number}</translation>
    </message>
    <message>
        <source>Do not register again. Staff can see whether it worked.</source>
        <translation>Schrijf u niet opnieuw in. Een medewerker kan zien of het is gelukt.</translation>
    </message>
    <message>
        <source>Next time, try your new PIN first and then the old one, or ask staff.</source>
        <translation>Probeer de volgende keer eerst uw nieuwe pincode en dan de oude, of vraag een medewerker.</translation>
    </message>
    <message>
        <source>Look at your details again later, or ask staff.</source>
        <translation>Bekijk uw gegevens later opnieuw of vraag een medewerker.</translation>
    </message>
    <message>
        <source>Please correct what is marked.</source>
        <translation>Verbeter wat is gemarkeerd.</translation>
    </message>
    <message>
        <source>The library needs more details. Fill in what is empty, or ask staff.</source>
        <translation>De bibliotheek heeft meer gegevens nodig. Vul de lege velden in of vraag een medewerker.</translation>
    </message>
    <message>
        <source>The library could not accept one of these. Check each, or ask staff.</source>
        <translation>De bibliotheek kon een van deze gegevens niet accepteren. Controleer ze of vraag een medewerker.</translation>
    </message>
    <message>
        <source>The library no longer accepts your card or PIN. Sign in again, or ask staff.</source>
        <translation>De bibliotheek accepteert uw pas of pincode niet meer. Log opnieuw in of vraag een medewerker.</translation>
    </message>
    <message>
        <source>This could not be saved here. Please ask staff.</source>
        <translation>Dit kon hier niet worden opgeslagen. Vraag een medewerker.</translation>
    </message>
</context>
<context>
    <name>GoodbyeScreen</name>
    <message>
        <source>Start again</source>
        <translation>Opnieuw beginnen</translation>
    </message>
    <message>
        <source>Thank you. Goodbye!</source>
        <translation>Bedankt en tot ziens!</translation>
    </message>
</context>
<context>
    <name>Header</name>
    <message>
        <source>Self-service</source>
        <translation>Zelfservice</translation>
    </message>
    <message>
        <source>Staff mode: %1</source>
        <translation>Personeelsmodus: %1</translation>
    </message>
    <message>
        <source>Hello, %1</source>
        <translation>Hallo, %1</translation>
    </message>
</context>
<context>
    <name>Holds</name>
    <message>
        <source>Place a hold</source>
        <translation>Reserveren</translation>
    </message>
    <message>
        <source>Place the hold</source>
        <translation>Reserveren</translation>
    </message>
    <message>
        <source>Change a hold</source>
        <translation>Reservering wijzigen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Opslaan</translation>
    </message>
    <message>
        <source>Cancel a hold</source>
        <translation>Reservering annuleren</translation>
    </message>
    <message>
        <source>Yes, cancel it</source>
        <translation>Ja, annuleren</translation>
    </message>
    <message>
        <source>You already have a hold with this title</source>
        <translation>U hebt al een reservering met deze titel</translation>
    </message>
    <message>
        <source>Reserve this one too</source>
        <translation>Deze ook reserveren</translation>
    </message>
    <message>
        <source>We could not confirm this</source>
        <translation>We konden dit niet bevestigen</translation>
    </message>
    <message>
        <source>Look under Holds in a moment, or ask staff.</source>
        <translation>Kijk zo meteen bij Reserveringen of vraag een medewerker.</translation>
    </message>
    <message>
        <source>This costs {amount}</source>
        <translation>Dit kost {amount}</translation>
    </message>
    <message>
        <source>Add the fee to your account?</source>
        <translation>De kosten op uw account zetten?</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>Nee, bedankt</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>Kosten akkoord</translation>
    </message>
    <message>
        <source>Cancel this hold?</source>
        <translation>Deze reservering annuleren?</translation>
    </message>
    <message>
        <source>You will lose your place in the queue.</source>
        <translation>U verliest uw plaats op de wachtlijst.</translation>
    </message>
    <message>
        <source>Where will you collect it?</source>
        <translation>Waar wilt u het afhalen?</translation>
    </message>
    <message>
        <source>As before</source>
        <translation>Ongewijzigd</translation>
    </message>
    <message>
        <source>As long as it takes</source>
        <translation>Zo lang als nodig</translation>
    </message>
    <message numerus="yes">
        <source>%n month(s)</source>
        <translation>
            <numerusform>%n maand</numerusform>
            <numerusform>%n maanden</numerusform>
        </translation>
    </message>
    <message>
        <source>How long can you wait?</source>
        <translation>Hoe lang kunt u wachten?</translation>
    </message>
    <message>
        <source>You already have a hold on this</source>
        <translation>U hebt dit al gereserveerd</translation>
    </message>
    <message>
        <source>Your hold is cancelled</source>
        <translation>Uw reservering is geannuleerd</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>Er is {amount} in rekening gebracht.</translation>
    </message>
    <message>
        <source>Your hold is placed</source>
        <translation>Uw reservering is geplaatst</translation>
    </message>
    <message>
        <source>Your hold is changed</source>
        <translation>Uw reservering is gewijzigd</translation>
    </message>
    <message>
        <source>This cannot be reserved here. Please ask staff.</source>
        <translation>Dit kunt u hier niet reserveren. Vraag een medewerker.</translation>
    </message>
    <message>
        <source>This hold cannot be altered here. Please ask staff.</source>
        <translation>Deze reservering kunt u hier niet wijzigen. Vraag een medewerker.</translation>
    </message>
</context>
<context>
    <name>HoldsScreen</name>
    <message>
        <source>ready to collect</source>
        <translation>klaar om af te halen</translation>
    </message>
    <message>
        <source>You have no holds</source>
        <translation>U hebt geen reserveringen</translation>
    </message>
    <message>
        <source>Scan an item to place a hold on it</source>
        <translation>Scan een materiaal om het te reserveren</translation>
    </message>
</context>
<context>
    <name>Hours</name>
    <message>
        <source>It opens again {when}.</source>
        <translation>Weer open: {when}.</translation>
    </message>
    <message>
        <source>Today is a closed day.</source>
        <translation>Vandaag is een sluitingsdag.</translation>
    </message>
    <message>
        <source>It is outside the opening hours.</source>
        <translation>Het is buiten de openingstijden.</translation>
    </message>
    <message>
        <source>It only takes returns.</source>
        <translation>U kunt hier alleen inleveren.</translation>
    </message>
</context>
<context>
    <name>IdleWarningScreen</name>
    <message>
        <source>Are you still there?</source>
        <translation>Bent u er nog?</translation>
    </message>
    <message numerus="yes">
        <source>To protect your privacy, this visit ends in %n second(s).</source>
        <translation>
            <numerusform>Voor uw privacy stopt deze sessie over %n seconde.</numerusform>
            <numerusform>Voor uw privacy stopt deze sessie over %n seconden.</numerusform>
        </translation>
    </message>
    <message>
        <source>This visit is about to end. Press Enter to go on.</source>
        <translation>Deze sessie stopt zo. Druk op Enter om door te gaan.</translation>
    </message>
    <message>
        <source>I’m still here</source>
        <translation>Ik ben er nog</translation>
    </message>
    <message>
        <source>End this visit</source>
        <translation>Sessie stoppen</translation>
    </message>
    <message>
        <source>An item is waiting. If this is not your visit, end it and start again.</source>
        <translation>Er wacht een materiaal. Is dit niet uw sessie, stop die dan en begin opnieuw.</translation>
    </message>
</context>
<context>
    <name>ItemRow</name>
    <message>
        <source>Accept the fee</source>
        <translation>Kosten akkoord</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>Nee, bedankt</translation>
    </message>
    <message>
        <source>Renew</source>
        <translation>Verlengen</translation>
    </message>
    <message>
        <source>Reserve it</source>
        <translation>Reserveren</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Opnieuw</translation>
    </message>
    <message>
        <source>Ask staff</source>
        <translation>Hulp vragen</translation>
    </message>
    <message>
        <source>Print slip</source>
        <translation>Print geleidebon</translation>
    </message>
    <message>
        <source>Put the slip in the item</source>
        <translation>Leg de geleidebon in het materiaal</translation>
    </message>
</context>
<context>
    <name>Keyboard</name>
    <message>
        <source>Latin letters</source>
        <translation>Latijnse letters</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Letters</translation>
    </message>
    <message>
        <source>Accented letters</source>
        <translation>Letters met accent</translation>
    </message>
    <message>
        <source>Signs</source>
        <translation>Tekens</translation>
    </message>
</context>
<context>
    <name>Keypad</name>
    <message>
        <source>Capitals</source>
        <translation>Hoofdletters</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Spatie</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Wissen</translation>
    </message>
    <message>
        <source>The middle key</source>
        <translation>De middelste toets</translation>
    </message>
    <message>
        <source>A key</source>
        <translation>Een toets</translation>
    </message>
</context>
<context>
    <name>ListPage</name>
    <message>
        <source>Swap it for the next item, or touch Finish</source>
        <translation>Verwissel het voor het volgende materiaal of tik op Klaar</translation>
    </message>
    <message>
        <source>Put more items on the pad, or touch Finish</source>
        <translation>Leg meer materialen op de leesplaat of tik op Klaar</translation>
    </message>
    <message>
        <source>Hold up the next item, or touch Finish</source>
        <translation>Toon het volgende materiaal of tik op Klaar</translation>
    </message>
    <message>
        <source>Scan the next item, or touch Finish</source>
        <translation>Scan het volgende materiaal of tik op Klaar</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Barcode typen</translation>
    </message>
    <message>
        <source>Borrow items</source>
        <translation>Lenen</translation>
    </message>
    <message>
        <source>Return items</source>
        <translation>Inleveren</translation>
    </message>
    <message>
        <source>My loans</source>
        <translation>Mijn leningen</translation>
    </message>
    <message>
        <source>Finishing…</source>
        <translation>Afronden…</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Klaar</translation>
    </message>
    <message>
        <source>Please take anything else to the desk.</source>
        <translation>Ga met de rest naar de balie.</translation>
    </message>
    <message>
        <source>We are working offline. Your returns still count from now.</source>
        <translation>We werken offline. Wat u inlevert, telt toch vanaf nu.</translation>
    </message>
    <message>
        <source>We are working offline. You can still borrow; due dates are provisional.</source>
        <translation>We werken offline. U kunt wel lenen; de inleverdatums zijn voorlopig.</translation>
    </message>
</context>
<context>
    <name>Mail</name>
    <message>
        <source>Your library receipt</source>
        <translation>Uw bibliotheekbon</translation>
    </message>
    <message>
        <source>Your receipt from {library}</source>
        <translation>Uw bon van {library}</translation>
    </message>
</context>
<context>
    <name>Menu</name>
    <message>
        <source>Done</source>
        <translation>Gereed</translation>
    </message>
    <message>
        <source>Choose your language</source>
        <translation>Kies uw taal</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Taal</translation>
    </message>
    <message>
        <source>Buttons in the lower half</source>
        <translation>Knoppen in de onderste helft</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>Toegankelijkheid</translation>
    </message>
    <message>
        <source>These choices last until your visit ends</source>
        <translation>Deze keuzes gelden tot het einde van uw sessie</translation>
    </message>
    <message>
        <source>Volume {volume}%, speed {speed} of {fastest}</source>
        <translation>Volume {volume}%, snelheid {speed} van {fastest}</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Tekstgrootte</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Licht</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Donker</translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation>Hoog contrast</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Kleuren</translation>
    </message>
    <message>
        <source>No motion</source>
        <translation>Geen animaties</translation>
    </message>
    <message>
        <source>Key 5 on the keypad also starts it.</source>
        <translation>Toets 5 op het toetsenblok start dit ook.</translation>
    </message>
    <message>
        <source>Read the screen aloud</source>
        <translation>Scherm voorlezen</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Harder</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>Zachter</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>Langzamer</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>Sneller</translation>
    </message>
    <message>
        <source>The voice</source>
        <translation>De stem</translation>
    </message>
    <message>
        <source>Read out titles and names</source>
        <translation>Titels en namen voorlezen</translation>
    </message>
    <message>
        <source>Without a headset, others may hear them.</source>
        <translation>Zonder koptelefoon kunnen anderen ze horen.</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Aan</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Uit</translation>
    </message>
</context>
<context>
    <name>Notice</name>
    <message>
        <source>That barcode did not read well. Please try again.</source>
        <translation>De barcode is niet goed gelezen. Probeer het opnieuw.</translation>
    </message>
    <message>
        <source>That is the publisher’s barcode (the ISBN). Scan the library’s own label.</source>
        <translation>Dat is de barcode van de uitgever (het ISBN). Scan het bibliotheeketiket.</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes. Look for the library’s label.</source>
        <translation>Dat is geen barcode van deze bibliotheek. Zoek het bibliotheeketiket.</translation>
    </message>
    <message>
        <source>That is not a library card number. Check it against your card.</source>
        <translation>Dat is geen pasnummer. Vergelijk het met uw pas.</translation>
    </message>
    <message>
        <source>That is not an item’s number. Check it against the library’s label.</source>
        <translation>Dat is geen materiaalnummer. Vergelijk het met het bibliotheeketiket.</translation>
    </message>
    <message>
        <source>That is an item. To borrow it, scan your library card first.</source>
        <translation>Dat is een materiaal. Scan eerst uw bibliotheekpas om het te lenen.</translation>
    </message>
    <message>
        <source>Enter your PIN first, then scan your items.</source>
        <translation>Voer eerst uw pincode in en scan daarna uw materialen.</translation>
    </message>
    <message>
        <source>We do not recognise that card. Try again, or ask staff.</source>
        <translation>We herkennen die pas niet. Probeer het opnieuw of vraag een medewerker.</translation>
    </message>
    <message>
        <source>While we are offline, this kiosk cannot check that card. Please go to the desk.</source>
        <translation>Offline kan deze automaat die pas niet controleren. Ga naar de balie.</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>Die pincode klopt niet. Probeer het opnieuw.</translation>
    </message>
    <message>
        <source>We could not confirm who you are. Please ask staff.</source>
        <translation>We konden niet bevestigen wie u bent. Vraag een medewerker.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This card is paused here: try later, or ask staff.</source>
        <translation>Te veel foute pincodes. Deze pas is hier gepauzeerd: probeer het later of vraag een medewerker.</translation>
    </message>
    <message>
        <source>That is your card. You are already signed in.</source>
        <translation>Dat is uw pas. U bent al ingelogd.</translation>
    </message>
    <message>
        <source>You need no card to return. Scan your items.</source>
        <translation>Inleveren kan zonder pas. Scan uw materialen.</translation>
    </message>
    <message>
        <source>That item is already on your list.</source>
        <translation>Dat materiaal staat al op uw lijst.</translation>
    </message>
    <message>
        <source>Nothing was done with that item. Go to borrowing or returning to scan it.</source>
        <translation>Met dat materiaal is niets gedaan. Ga naar Lenen of Inleveren om het te scannen.</translation>
    </message>
    <message>
        <source>That cannot be done here now. Please ask staff.</source>
        <translation>Dat kan hier nu niet. Vraag een medewerker.</translation>
    </message>
    <message>
        <source>The library system is not answering. Try again, or ask staff.</source>
        <translation>Het bibliotheeksysteem reageert niet. Probeer het opnieuw of vraag een medewerker.</translation>
    </message>
    <message>
        <source>All your loans have been renewed.</source>
        <translation>Al uw leningen zijn verlengd.</translation>
    </message>
    <message>
        <source>Only some of your loans could be renewed. Staff can tell you which.</source>
        <translation>Niet al uw leningen zijn verlengd. Een medewerker kan u zeggen welke wel.</translation>
    </message>
    <message>
        <source>Nothing could be renewed. Please ask staff.</source>
        <translation>Er kon niets worden verlengd. Vraag een medewerker.</translation>
    </message>
    <message>
        <source>We could not confirm the renewals. Please ask staff to check.</source>
        <translation>We konden de verlengingen niet bevestigen. Laat een medewerker het nakijken.</translation>
    </message>
    <message>
        <source>The slip could not be printed. Please hand the item to staff.</source>
        <translation>De geleidebon kon niet worden geprint. Geef het materiaal aan een medewerker.</translation>
    </message>
    <message>
        <source>The camera sees more than one barcode. Show it one at a time.</source>
        <translation>De camera ziet meer dan één barcode. Toon er één tegelijk.</translation>
    </message>
    <message>
        <source>That card could not be read. Try again, or scan its barcode.</source>
        <translation>De pas kon niet worden gelezen. Probeer het opnieuw of scan de barcode.</translation>
    </message>
    <message>
        <source>A tag on the pad could not be read. If an item is not listed, scan its barcode.</source>
        <translation>Een tag op de leesplaat is niet gelezen. Mist u een materiaal in de lijst, scan dan de barcode.</translation>
    </message>
    <message>
        <source>Something on the pad is not this library’s. Nothing was done with it.</source>
        <translation>Iets op de leesplaat is niet van deze bibliotheek. Er is niets mee gedaan.</translation>
    </message>
    <message>
        <source>Wait: the item at the top is not finished. If you cannot finish it, see staff.</source>
        <translation>Wacht even: het bovenste materiaal is nog niet klaar. Lukt het niet, ga dan naar een medewerker.</translation>
    </message>
    <message>
        <source>Speech is not working here. Please ask staff.</source>
        <translation>Voorlezen werkt hier niet. Vraag een medewerker.</translation>
    </message>
    <message>
        <source>Staff have been called. If nobody comes, please go to the desk.</source>
        <translation>Er is een medewerker geroepen. Komt er niemand, ga dan naar de balie.</translation>
    </message>
    <message>
        <source>Your receipt is printing…</source>
        <translation>Uw bon wordt geprint…</translation>
    </message>
    <message>
        <source>Please take your receipt.</source>
        <translation>Neem uw bon mee.</translation>
    </message>
    <message>
        <source>Your receipt will be e-mailed to you.</source>
        <translation>U ontvangt uw bon per e-mail.</translation>
    </message>
    <message>
        <source>The printed receipt was cut short. Here is all of it.</source>
        <translation>De geprinte bon is onvolledig. Hier ziet u hem helemaal.</translation>
    </message>
    <message>
        <source>The receipt could not be printed. Here it is instead.</source>
        <translation>De bon kon niet worden geprint. U ziet hem hier.</translation>
    </message>
    <message>
        <source>The receipt could not be e-mailed. Here it is instead.</source>
        <translation>De bon kon niet worden gemaild. U ziet hem hier.</translation>
    </message>
</context>
<context>
    <name>Paper</name>
    <message>
        <source>Card</source>
        <translation>Pas</translation>
    </message>
    <message>
        <source>Borrowed</source>
        <translation>Geleend</translation>
    </message>
    <message>
        <source>Renewed</source>
        <translation>Verlengd</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>Ingeleverd</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Reserveringen</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Betalingen</translation>
    </message>
    <message>
        <source>Also on loan</source>
        <translation>Ook geleend</translation>
    </message>
    <message>
        <source>Please note</source>
        <translation>Let op</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Inleverdatum</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>(provisional)</source>
        <translation>(voorlopig)</translation>
    </message>
    <message>
        <source>The library system was offline. Provisional dates may change: see your account.</source>
        <translation>Het bibliotheeksysteem was offline. Voorlopige datums kunnen veranderen: zie uw account.</translation>
    </message>
    <message>
        <source>Thank you!</source>
        <translation>Bedankt!</translation>
    </message>
    <message>
        <source>Printer test</source>
        <translation>Printertest</translation>
    </message>
    <message>
        <source>HOLD</source>
        <translation>RESERVERING</translation>
    </message>
    <message>
        <source>TRANSFER</source>
        <translation>TRANSPORT</translation>
    </message>
    <message>
        <source>SORT</source>
        <translation>SORTEREN</translation>
    </message>
    <message>
        <source>FOR STAFF</source>
        <translation>VOOR MEDEWERKER</translation>
    </message>
</context>
<context>
    <name>Parting</name>
    <message>
        <source>We could not confirm everything. Please see staff before you go.</source>
        <translation>We konden niet alles bevestigen. Ga voor vertrek langs een medewerker.</translation>
    </message>
    <message>
        <source>Some items need a member of staff. Please see staff before you go.</source>
        <translation>Voor sommige materialen is hulp nodig. Ga voor vertrek langs een medewerker.</translation>
    </message>
    <message>
        <source>Some items did not go through. Please leave them with staff.</source>
        <translation>Sommige materialen zijn niet verwerkt. Geef ze aan een medewerker.</translation>
    </message>
    <message>
        <source>Renewing was stopped. The other loans keep their due dates.</source>
        <translation>Het verlengen is gestopt. De overige leningen houden hun inleverdatum.</translation>
    </message>
</context>
<context>
    <name>Paying</name>
    <message>
        <source>into your deposit account</source>
        <translation>voor uw tegoed</translation>
    </message>
    <message>
        <source>towards your fees</source>
        <translation>voor uw kosten</translation>
    </message>
    <message>
        <source>How much?</source>
        <translation>Hoeveel?</translation>
    </message>
    <message>
        <source>Pay by card</source>
        <translation>Pinnen</translation>
    </message>
    <message>
        <source>Bank card</source>
        <translation>Bankpas</translation>
    </message>
    <message>
        <source>At the card terminal</source>
        <translation>Bij de betaalterminal</translation>
    </message>
    <message>
        <source>Pay from deposit</source>
        <translation>Met tegoed betalen</translation>
    </message>
    <message>
        <source>It holds {amount}</source>
        <translation>Saldo: {amount}</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>Uw tegoed</translation>
    </message>
    <message>
        <source>Bank cards can be used for {amount} or more. Staff can take less.</source>
        <translation>Pinnen kan vanaf {amount}. Minder betaalt u bij een medewerker.</translation>
    </message>
    <message>
        <source>This cannot be paid here just now. Please ask staff.</source>
        <translation>Dit kunt u hier nu niet betalen. Vraag een medewerker.</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Een ogenblik…</translation>
    </message>
    <message>
        <source>Tap or insert your bank card</source>
        <translation>Bied uw bankpas aan</translation>
    </message>
    <message>
        <source>Follow the card terminal</source>
        <translation>Volg de aanwijzingen op de betaalterminal</translation>
    </message>
    <message>
        <source>Recording your payment…</source>
        <translation>Uw betaling wordt verwerkt…</translation>
    </message>
    <message>
        <source>Giving your money back…</source>
        <translation>U krijgt uw geld terug…</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>Annuleren…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuleren</translation>
    </message>
    <message>
        <source>{amount} paid. Thank you!</source>
        <translation>{amount} betaald. Bedankt!</translation>
    </message>
    <message>
        <source>You can borrow again.</source>
        <translation>U kunt weer lenen.</translation>
    </message>
    <message>
        <source>Do not pay again. It will be checked: staff can tell you more.</source>
        <translation>Betaal niet opnieuw. Het wordt nagekeken: een medewerker kan u meer vertellen.</translation>
    </message>
    <message>
        <source>Show them this reference: {number}</source>
        <translation>Laat dit kenmerk zien: {number}</translation>
    </message>
    <message>
        <source>We could not confirm your payment</source>
        <translation>We konden uw betaling niet bevestigen</translation>
    </message>
    <message>
        <source>Nothing has been paid</source>
        <translation>Er is niets betaald</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Opnieuw</translation>
    </message>
    <message>
        <source>The cash could not be recorded. Staff will hand it back.</source>
        <translation>Het contante geld kon niet worden geboekt. U krijgt het terug van de medewerker.</translation>
    </message>
    <message>
        <source>The card was declined. You can try another.</source>
        <translation>De bankpas is geweigerd. U kunt een andere proberen.</translation>
    </message>
    <message>
        <source>The payment was cancelled.</source>
        <translation>De betaling is geannuleerd.</translation>
    </message>
    <message>
        <source>Payments are not working just now. Try again, or ask staff.</source>
        <translation>Betalen lukt nu niet. Probeer het opnieuw of vraag een medewerker.</translation>
    </message>
    <message>
        <source>What you owe has just changed. Please look at it again.</source>
        <translation>Het openstaande bedrag is net gewijzigd. Bekijk het opnieuw.</translation>
    </message>
    <message>
        <source>An earlier payment of yours is still being checked. Please ask staff.</source>
        <translation>Een eerdere betaling van u wordt nog nagekeken. Vraag een medewerker.</translation>
    </message>
    <message>
        <source>The library system did not accept it. Please ask staff.</source>
        <translation>Het bibliotheeksysteem heeft dit niet geaccepteerd. Vraag een medewerker.</translation>
    </message>
    <message>
        <source>The library system did not accept it, so the charge to your card was reversed.</source>
        <translation>Het bibliotheeksysteem heeft dit niet geaccepteerd, dus uw pinbetaling is teruggedraaid.</translation>
    </message>
</context>
<context>
    <name>Pictures</name>
    <message>
        <source>Touch to start</source>
        <translation>Tik om te beginnen</translation>
    </message>
</context>
<context>
    <name>PinScreen</name>
    <message>
        <source>Enter your PIN</source>
        <translation>Voer uw pincode in</translation>
    </message>
    <message>
        <source>Card ending in %1</source>
        <translation>Pas eindigend op %1</translation>
    </message>
    <message>
        <source>Forgotten it? Staff can give you a new one</source>
        <translation>Vergeten? Een medewerker geeft u een nieuwe</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>Uw pincode</translation>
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
        <translation>%1, gekozen</translation>
    </message>
    <message>
        <source>%1, button</source>
        <translation>%1, knop</translation>
    </message>
</context>
<context>
    <name>ReceiptScreen</name>
    <message>
        <source>Back to my items</source>
        <translation>Terug naar mijn lijst</translation>
    </message>
    <message>
        <source>Would you like a receipt?</source>
        <translation>Wilt u een bon?</translation>
    </message>
    <message>
        <source>Show receipt</source>
        <translation>Bon tonen</translation>
    </message>
    <message>
        <source>On the screen</source>
        <translation>Op het scherm</translation>
    </message>
    <message>
        <source>Print receipt</source>
        <translation>Bon printen</translation>
    </message>
    <message>
        <source>Your items and their due dates</source>
        <translation>Uw materialen en inleverdatums</translation>
    </message>
    <message>
        <source>E-mail receipt</source>
        <translation>Bon mailen</translation>
    </message>
    <message>
        <source>No receipt</source>
        <translation>Geen bon</translation>
    </message>
    <message>
        <source>Save the paper</source>
        <translation>Bespaar papier</translation>
    </message>
</context>
<context>
    <name>ReturnScreen</name>
    <message>
        <source>Put one item on the pad to return it</source>
        <translation>Leg één materiaal op de leesplaat om het in te leveren</translation>
    </message>
    <message>
        <source>Put your items on the pad to return them</source>
        <translation>Leg uw materialen op de leesplaat om ze in te leveren</translation>
    </message>
    <message>
        <source>Scan an item to return it</source>
        <translation>Scan een materiaal om het in te leveren</translation>
    </message>
    <message>
        <source>We will tell you where to put each.</source>
        <translation>U ziet daarna waar alles heen moet.</translation>
    </message>
    <message>
        <source>We will tell you where to put it.</source>
        <translation>U ziet daarna waar het heen moet.</translation>
    </message>
</context>
<context>
    <name>Row</name>
    <message>
        <source>The hold was not placed.</source>
        <translation>De reservering is niet geplaatst.</translation>
    </message>
    <message>
        <source>Collect it at {place}.</source>
        <translation>Haal het af bij {place}.</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>Er is {amount} in rekening gebracht.</translation>
    </message>
    <message>
        <source>Hold placed.</source>
        <translation>Gereserveerd.</translation>
    </message>
    <message>
        <source>{amount} into your deposit account</source>
        <translation>{amount} voor uw tegoed</translation>
    </message>
    <message>
        <source>{amount} towards fees</source>
        <translation>{amount} voor kosten</translation>
    </message>
    <message>
        <source>Paid by card.</source>
        <translation>Gepind.</translation>
    </message>
    <message>
        <source>Paid in cash.</source>
        <translation>Contant betaald.</translation>
    </message>
    <message>
        <source>Paid from your deposit.</source>
        <translation>Betaald met uw tegoed.</translation>
    </message>
    <message>
        <source>Not confirmed. Do not pay again: see staff.</source>
        <translation>Niet bevestigd. Betaal niet opnieuw: ga naar een medewerker.</translation>
    </message>
    <message>
        <source>Not paid. The charge to your card was reversed.</source>
        <translation>Niet betaald. Uw pinbetaling is teruggedraaid.</translation>
    </message>
    <message>
        <source>Not paid.</source>
        <translation>Niet betaald.</translation>
    </message>
    <message>
        <source>Do not take it with you unless it shows as borrowed.</source>
        <translation>Neem het alleen mee als er ‘Geleend’ bij staat.</translation>
    </message>
    <message>
        <source>Someone is waiting for it. Put it in the holds bin.</source>
        <translation>Iemand wacht erop. Leg het in de reserveringsbak.</translation>
    </message>
    <message>
        <source>It goes to another branch. Put it in the transfer bin.</source>
        <translation>Het gaat naar een andere vestiging. Leg het in de transportbak.</translation>
    </message>
    <message>
        <source>It goes to {branch}. Put it in the transfer bin.</source>
        <translation>Het gaat naar {branch}. Leg het in de transportbak.</translation>
    </message>
    <message>
        <source>Put it in the staff bin, not back on the shelf.</source>
        <translation>Leg het in de medewerkersbak, niet terug in de kast.</translation>
    </message>
    <message>
        <source>Please hand it to staff at the desk.</source>
        <translation>Geef het aan een medewerker bij de balie.</translation>
    </message>
    <message>
        <source>Put it in bin {name}.</source>
        <translation>Leg het in bak {name}.</translation>
    </message>
    <message>
        <source>Put it in the returns bin.</source>
        <translation>Leg het in de inleverbak.</translation>
    </message>
    <message>
        <source>Overdue.</source>
        <translation>Te laat.</translation>
    </message>
    <message>
        <source>On loan.</source>
        <translation>Uitgeleend.</translation>
    </message>
    <message>
        <source>Recalled: please bring it back.</source>
        <translation>Teruggevraagd: lever het in, alstublieft.</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Een ogenblik…</translation>
    </message>
    <message>
        <source>Returned.</source>
        <translation>Ingeleverd.</translation>
    </message>
    <message>
        <source>Renewed.</source>
        <translation>Verlengd.</translation>
    </message>
    <message>
        <source>Borrowed.</source>
        <translation>Geleend.</translation>
    </message>
    <message>
        <source>This costs {amount}. Add the fee to your account?</source>
        <translation>Dit kost {amount}. De kosten op uw account zetten?</translation>
    </message>
    <message>
        <source>You were not charged.</source>
        <translation>Er is niets in rekening gebracht.</translation>
    </message>
    <message>
        <source>It cannot be done here just now. Try again, or ask staff.</source>
        <translation>Dat kan hier nu niet. Probeer het opnieuw of vraag een medewerker.</translation>
    </message>
    <message>
        <source>We could not confirm this. Please see staff.</source>
        <translation>We konden dit niet bevestigen. Ga naar een medewerker.</translation>
    </message>
    <message>
        <source>The fee of {amount} may have been added to your account.</source>
        <translation>Mogelijk is er {amount} in rekening gebracht.</translation>
    </message>
    <message>
        <source>Reference {number}.</source>
        <translation>Kenmerk {number}.</translation>
    </message>
    <message>
        <source>This was not on loan.</source>
        <translation>Dit was niet uitgeleend.</translation>
    </message>
    <message>
        <source>Not borrowed.</source>
        <translation>Niet geleend.</translation>
    </message>
    <message>
        <source>Not returned.</source>
        <translation>Niet ingeleverd.</translation>
    </message>
    <message>
        <source>Not renewed.</source>
        <translation>Niet verlengd.</translation>
    </message>
    <message>
        <source>Due {date} (provisional).</source>
        <translation>Inleverdatum: {date} (voorlopig).</translation>
    </message>
    <message>
        <source>Overdue: it was due {date}.</source>
        <translation>Te laat: de inleverdatum was {date}.</translation>
    </message>
    <message>
        <source>Due {date}.</source>
        <translation>Inleverdatum: {date}.</translation>
    </message>
    <message>
        <source>It is still overdue. Please bring it back, or ask staff.</source>
        <translation>Het is nog steeds te laat. Lever het in of vraag een medewerker.</translation>
    </message>
    <message>
        <source>That date has already passed. Please ask staff.</source>
        <translation>Die datum is al voorbij. Vraag een medewerker.</translation>
    </message>
</context>
<context>
    <name>ScrollButton</name>
    <message>
        <source>Scroll up</source>
        <translation>Omhoog scrollen</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>Omlaag scrollen</translation>
    </message>
</context>
<context>
    <name>Security</name>
    <message>
        <source>The card reader is not working. Scan or type your card’s number.</source>
        <translation>De paslezer werkt niet. Scan of typ uw pasnummer.</translation>
    </message>
    <message>
        <source>The printer is out of paper. Your receipt will be shown on the screen.</source>
        <translation>Het printerpapier is op. Uw bon verschijnt op het scherm.</translation>
    </message>
    <message>
        <source>The printer is not working. Your receipt will be shown on the screen.</source>
        <translation>De printer werkt niet. Uw bon verschijnt op het scherm.</translation>
    </message>
    <message>
        <source>Something was left on the pad. If it is yours, lift it for a moment.</source>
        <translation>Er ligt nog iets op de leesplaat. Is het van u, til het dan even op.</translation>
    </message>
    <message>
        <source>The scanner is not working. Please take your items to the desk.</source>
        <translation>De scanner werkt niet. Ga met uw materialen naar de balie.</translation>
    </message>
    <message>
        <source>The scanner is not working. Put one item at a time on the pad.</source>
        <translation>De scanner werkt niet. Leg uw materialen één voor één op de leesplaat.</translation>
    </message>
    <message>
        <source>The scanner is not working. Put your items on the pad.</source>
        <translation>De scanner werkt niet. Leg uw materialen op de leesplaat.</translation>
    </message>
    <message>
        <source>The pad is not working. Please scan each item’s barcode.</source>
        <translation>De leesplaat werkt niet. Scan de barcode van elk materiaal.</translation>
    </message>
    <message>
        <source>Items cannot be secured here just now. Staff will do that.</source>
        <translation>Materialen kunnen hier nu niet worden beveiligd. Een medewerker doet dat.</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Scan them, then see staff.</source>
        <translation>Materialen kunnen hier nu niet worden vrijgegeven. Scan ze en ga dan naar een medewerker.</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Please borrow at the desk.</source>
        <translation>Materialen kunnen hier nu niet worden vrijgegeven. Leen ze aan de balie.</translation>
    </message>
    <message numerus="yes">
        <source>Part(s) {numbers} of this set missing.</source>
        <translation>
            <numerusform>Deel {numbers} van deze set ontbreekt.</numerusform>
            <numerusform>De delen {numbers} van deze set ontbreken.</numerusform>
        </translation>
    </message>
    <message>
        <source>Put its parts on the pad one at a time, or see staff.</source>
        <translation>Leg de delen één voor één op de leesplaat of ga naar een medewerker.</translation>
    </message>
    <message>
        <source>Put all its parts on the pad together, or see staff.</source>
        <translation>Leg alle delen samen op de leesplaat of ga naar een medewerker.</translation>
    </message>
    <message>
        <source>The pad is for items only. Take any card or phone off it.</source>
        <translation>De leesplaat is alleen voor materialen. Haal passen en telefoons eraf.</translation>
    </message>
    <message>
        <source>One item at a time, please. Leave only one item, or one part of a set, on the pad.</source>
        <translation>Eén tegelijk, alstublieft. Laat maar één materiaal, of één deel van een set, op de leesplaat liggen.</translation>
    </message>
    <message>
        <source>It could not be unlocked. Please see staff before you go.</source>
        <translation>Vrijgeven is niet gelukt. Ga voor vertrek langs een medewerker.</translation>
    </message>
    <message>
        <source>Unlocking… Leave it where it is.</source>
        <translation>Vrijgeven… Laat het liggen.</translation>
    </message>
    <message>
        <source>Unlocked.</source>
        <translation>Vrijgegeven.</translation>
    </message>
    <message>
        <source>Not unlocked yet. Put it back on the pad, or see staff.</source>
        <translation>Nog niet vrijgegeven. Leg het terug op de leesplaat of ga naar een medewerker.</translation>
    </message>
    <message>
        <source>Not all unlocked yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>Nog niet alles is vrijgegeven. Leg de andere delen één voor één op de leesplaat of ga naar een medewerker.</translation>
    </message>
    <message>
        <source>Not unlocked yet. Scan it again, by itself, or see staff.</source>
        <translation>Nog niet vrijgegeven. Scan het opnieuw, apart, of ga naar een medewerker.</translation>
    </message>
    <message>
        <source>If it has a tag, put it on the pad to unlock it.</source>
        <translation>Heeft het een tag, leg het dan op de leesplaat om het vrij te geven.</translation>
    </message>
    <message>
        <source>It stays secured: use it in the library, or ask staff.</source>
        <translation>Het blijft beveiligd: gebruik het in de bibliotheek of vraag een medewerker.</translation>
    </message>
    <message>
        <source>Staff must unlock this one. Please see staff before you go.</source>
        <translation>Een medewerker moet dit vrijgeven. Ga er voor vertrek even langs.</translation>
    </message>
    <message>
        <source>It was not unlocked, so the loan was undone. Please see staff.</source>
        <translation>Het is niet vrijgegeven, dus de lening is teruggedraaid. Ga naar een medewerker.</translation>
    </message>
    <message>
        <source>It could not be secured. Please hand it to staff.</source>
        <translation>Beveiligen is niet gelukt. Geef het aan een medewerker.</translation>
    </message>
    <message>
        <source>Securing… Leave it where it is.</source>
        <translation>Beveiligen… Laat het liggen.</translation>
    </message>
    <message>
        <source>Not secured yet. Put it back on the pad, or see staff.</source>
        <translation>Nog niet beveiligd. Leg het terug op de leesplaat of ga naar een medewerker.</translation>
    </message>
    <message>
        <source>Not all secured yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>Nog niet alles is beveiligd. Leg de andere delen één voor één op de leesplaat of ga naar een medewerker.</translation>
    </message>
    <message>
        <source>Not secured yet. Scan it again, by itself, or see staff.</source>
        <translation>Nog niet beveiligd. Scan het opnieuw, apart, of ga naar een medewerker.</translation>
    </message>
    <message>
        <source>If it has a tag, first put it on the pad.</source>
        <translation>Heeft het een tag, leg het dan eerst op de leesplaat.</translation>
    </message>
    <message>
        <source>Staff must secure this one. Please hand it to them.</source>
        <translation>Dit moet nog worden beveiligd. Geef het aan een medewerker.</translation>
    </message>
    <message>
        <source>It was not secured, so it is still on loan. Please see staff.</source>
        <translation>Het is niet beveiligd en dus nog uitgeleend. Ga naar een medewerker.</translation>
    </message>
</context>
<context>
    <name>ShownReceiptScreen</name>
    <message>
        <source>Take a photo of it, or find your due dates under My account</source>
        <translation>Maak er een foto van, of bekijk uw inleverdatums bij Mijn account</translation>
    </message>
    <message>
        <source>Take a photo of it</source>
        <translation>Maak er een foto van</translation>
    </message>
    <message>
        <source>Your receipt</source>
        <translation>Uw bon</translation>
    </message>
    <message>
        <source>I need more time</source>
        <translation>Meer tijd</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Opnieuw beginnen</translation>
    </message>
</context>
<context>
    <name>Speech</name>
    <message>
        <source>An item</source>
        <translation>Een materiaal</translation>
    </message>
    <message>
        <source>Speech is on. The arrow keys move, Enter chooses, and Escape goes back. Where there is nothing to type, 5 repeats, 0 pauses, 8 is louder, 2 quieter, 4 slower and 6 faster.</source>
        <translation>Voorlezen staat aan. Met de pijltoetsen verplaatst u, met Enter kiest u en met Escape gaat u terug. Waar u niets hoeft te typen, is 5 herhalen, 0 pauzeren, 8 harder, 2 zachter, 4 langzamer en 6 sneller.</translation>
    </message>
    <message>
        <source>Titles and names are read out. Key 9 stops that.</source>
        <translation>Titels en namen worden voorgelezen. Met toets 9 zet u dat uit.</translation>
    </message>
    <message>
        <source>Titles and names are not read out, since others may hear. Key 9 allows them.</source>
        <translation>Titels en namen worden niet voorgelezen, omdat anderen ze kunnen horen. Met toets 9 zet u dat aan.</translation>
    </message>
</context>
<context>
    <name>Staff</name>
    <message>
        <source>It is open.</source>
        <translation>De automaat is open.</translation>
    </message>
    <message>
        <source>Added a member of staff</source>
        <translation>Medewerker toegevoegd</translation>
    </message>
    <message>
        <source>Removed a member of staff</source>
        <translation>Medewerker verwijderd</translation>
    </message>
    <message>
        <source>Signed in at the kiosk</source>
        <translation>Ingelogd bij de automaat</translation>
    </message>
    <message>
        <source>Wrong PIN</source>
        <translation>Foute pincode</translation>
    </message>
    <message>
        <source>Overrode a refusal</source>
        <translation>Weigering overruled</translation>
    </message>
    <message>
        <source>Let a blocked patron borrow</source>
        <translation>Geblokkeerde lener laten lenen</translation>
    </message>
    <message>
        <source>Sent an entry again</source>
        <translation>Transactie opnieuw verzonden</translation>
    </message>
    <message>
        <source>Forced an entry through</source>
        <translation>Transactie geforceerd</translation>
    </message>
    <message>
        <source>Accepted a fee</source>
        <translation>Kosten geaccepteerd</translation>
    </message>
    <message>
        <source>Dismissed an entry</source>
        <translation>Transactie afgevoerd</translation>
    </message>
    <message>
        <source>Took cash</source>
        <translation>Contant geld aangenomen</translation>
    </message>
    <message>
        <source>Dismissed a payment</source>
        <translation>Betaling afgevoerd</translation>
    </message>
    <message>
        <source>Took money that was held</source>
        <translation>Gereserveerd bedrag geïnd</translation>
    </message>
    <message>
        <source>Released money that was held</source>
        <translation>Gereserveerd bedrag vrijgegeven</translation>
    </message>
    <message>
        <source>Sent an old backlog</source>
        <translation>Oude achterstand verzonden</translation>
    </message>
    <message>
        <source>Sent the queue</source>
        <translation>Wachtrij verzonden</translation>
    </message>
    <message>
        <source>Exported records</source>
        <translation>Registraties geëxporteerd</translation>
    </message>
    <message>
        <source>Reprinted a receipt</source>
        <translation>Bon opnieuw geprint</translation>
    </message>
    <message>
        <source>Secured a tag</source>
        <translation>Tag beveiligd</translation>
    </message>
    <message>
        <source>Unsecured a tag</source>
        <translation>Tag vrijgegeven</translation>
    </message>
    <message>
        <source>Began tagging items</source>
        <translation>Taggen gestart</translation>
    </message>
    <message>
        <source>Finished tagging items</source>
        <translation>Taggen beëindigd</translation>
    </message>
    <message>
        <source>Overwrote a tag</source>
        <translation>Tag overschreven</translation>
    </message>
    <message>
        <source>Looked up an item</source>
        <translation>Materiaal opgezocht</translation>
    </message>
    <message>
        <source>Blocked a card</source>
        <translation>Pas geblokkeerd</translation>
    </message>
    <message>
        <source>Unblocked a card</source>
        <translation>Pas gedeblokkeerd</translation>
    </message>
    <message>
        <source>Replaced the block list</source>
        <translation>Blokkeerlijst vervangen</translation>
    </message>
    <message>
        <source>Forced the kiosk offline</source>
        <translation>Automaat offline gezet</translation>
    </message>
    <message>
        <source>Let the kiosk go online</source>
        <translation>Automaat online gezet</translation>
    </message>
    <message>
        <source>Closed the kiosk</source>
        <translation>Automaat gesloten</translation>
    </message>
    <message>
        <source>Opened the kiosk</source>
        <translation>Automaat geopend</translation>
    </message>
    <message>
        <source>Ran a test</source>
        <translation>Test uitgevoerd</translation>
    </message>
    <message>
        <source>Stopped the program</source>
        <translation>Programma gestopt</translation>
    </message>
    <message>
        <source>Made a backup</source>
        <translation>Back-up gemaakt</translation>
    </message>
    <message>
        <source>Restored a backup</source>
        <translation>Back-up teruggezet</translation>
    </message>
    <message>
        <source>Signed in to the console</source>
        <translation>Ingelogd op de console</translation>
    </message>
    <message>
        <source>Wrong password</source>
        <translation>Fout wachtwoord</translation>
    </message>
    <message>
        <source>Set a password</source>
        <translation>Wachtwoord ingesteld</translation>
    </message>
    <message>
        <source>Took a password away</source>
        <translation>Wachtwoord verwijderd</translation>
    </message>
    <message>
        <source>Set a staff card</source>
        <translation>Medewerkerspas ingesteld</translation>
    </message>
    <message>
        <source>Set a PIN</source>
        <translation>Pincode ingesteld</translation>
    </message>
    <message>
        <source>Gave administrator’s rights</source>
        <translation>Beheerdersrechten gegeven</translation>
    </message>
    <message>
        <source>Took administrator’s rights away</source>
        <translation>Beheerdersrechten ingetrokken</translation>
    </message>
    <message>
        <source>Ended a lock</source>
        <translation>Vergrendeling opgeheven</translation>
    </message>
    <message>
        <source>Changed the settings</source>
        <translation>Instellingen gewijzigd</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Testen</translation>
    </message>
    <message>
        <source>Printer</source>
        <translation>Printer</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>Niet ingesteld.</translation>
    </message>
    <message numerus="yes">
        <source>%n receipt(s) waiting to be sent.</source>
        <translation>
            <numerusform>%n bon wacht op verzending.</numerusform>
            <numerusform>%n bonnen wachten op verzending.</numerusform>
        </translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>E-mail</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Geluid</translation>
    </message>
    <message>
        <source>Securing and unsecuring here changes no loan.</source>
        <translation>Hier beveiligen of vrijgeven verandert niets aan leningen.</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>Leg een materiaal op de leesplaat</translation>
    </message>
    <message>
        <source>Ready.</source>
        <translation>Gereed.</translation>
    </message>
    <message>
        <source>The paper is low.</source>
        <translation>Het papier is bijna op.</translation>
    </message>
    <message>
        <source>It is out of paper.</source>
        <translation>Het papier is op.</translation>
    </message>
    <message>
        <source>Its cover is open.</source>
        <translation>De klep staat open.</translation>
    </message>
    <message>
        <source>Its cutter is jammed.</source>
        <translation>Het snijmes zit vast.</translation>
    </message>
    <message>
        <source>It says that it is offline.</source>
        <translation>Het apparaat meldt dat het offline is.</translation>
    </message>
    <message>
        <source>Unknown: it does not say how it is.</source>
        <translation>Onbekend: het apparaat meldt geen status.</translation>
    </message>
    <message>
        <source>It cannot be reached.</source>
        <translation>Niet bereikbaar.</translation>
    </message>
    <message>
        <source>Its End-of-Day is overdue. Deal with any card payment under Needs attention, and check its network.</source>
        <translation>De dagafsluiting is te laat. Handel eventuele pinbetalingen onder Actie nodig af en controleer het netwerk.</translation>
    </message>
    <message>
        <source>It needs a diagnosis. Check its network.</source>
        <translation>Er is een diagnose nodig. Controleer het netwerk.</translation>
    </message>
    <message>
        <source>It needs to be set up. Call its provider.</source>
        <translation>Het apparaat moet worden ingesteld. Bel de aanbieder.</translation>
    </message>
    <message>
        <source>It reports a fault. Check its paper, or call its provider.</source>
        <translation>Het apparaat meldt een storing. Controleer het papier of bel de aanbieder.</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>RFID-leesplaat</translation>
    </message>
    <message>
        <source>Strip unit</source>
        <translation>Stripapparaat</translation>
    </message>
    <message>
        <source>Card reader</source>
        <translation>Paslezer</translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation>Betaalterminal</translation>
    </message>
    <message>
        <source>It is connected.</source>
        <translation>Verbonden.</translation>
    </message>
    <message>
        <source>It is not connected. The kiosk keeps trying.</source>
        <translation>Niet verbonden. De automaat blijft het proberen.</translation>
    </message>
    <message>
        <source>Scan anything to test it.</source>
        <translation>Scan iets om te testen.</translation>
    </message>
    <message>
        <source>It read: {barcode} ({kind}).</source>
        <translation>Gelezen: {barcode} ({kind}).</translation>
    </message>
    <message>
        <source>Scanner</source>
        <translation>Scanner</translation>
    </message>
    <message>
        <source>Secured</source>
        <translation>Beveiligd</translation>
    </message>
    <message>
        <source>Not secured</source>
        <translation>Niet beveiligd</translation>
    </message>
    <message>
        <source>Security unknown</source>
        <translation>Beveiliging onbekend</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lezen…</translation>
    </message>
    <message>
        <source>Secure</source>
        <translation>Beveiligen</translation>
    </message>
    <message>
        <source>Unsecure</source>
        <translation>Vrijgeven</translation>
    </message>
    <message>
        <source>The only tag of a set of {parts}</source>
        <translation>De enige tag van een set van {parts}</translation>
    </message>
    <message>
        <source>Part {part} of {parts}</source>
        <translation>Deel {part} van {parts}</translation>
    </message>
    <message>
        <source>Being acquired</source>
        <translation>In aanschaf</translation>
    </message>
    <message>
        <source>Not for loan</source>
        <translation>Niet uitleenbaar</translation>
    </message>
    <message>
        <source>Discarded</source>
        <translation>Afgeschreven</translation>
    </message>
    <message>
        <source>A patron’s card</source>
        <translation>Een lenerspas</translation>
    </message>
    <message>
        <source>Library equipment</source>
        <translation>Bibliotheekapparatuur</translation>
    </message>
    <message>
        <source>Usage {number}</source>
        <translation>Gebruikstype {number}</translation>
    </message>
    <message>
        <source>A blank tag</source>
        <translation>Een lege tag</translation>
    </message>
    <message>
        <source>A damaged or unknown tag</source>
        <translation>Een beschadigde of onbekende tag</translation>
    </message>
    <message>
        <source>This visit</source>
        <translation>Deze sessie</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Wachtrij</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Actie nodig</translation>
    </message>
    <message>
        <source>Look up an item</source>
        <translation>Materiaal zoeken</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Tags</translation>
    </message>
    <message>
        <source>Block a card</source>
        <translation>Pas blokkeren</translation>
    </message>
    <message>
        <source>Kiosk</source>
        <translation>Automaat</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistieken</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Auditlog</translation>
    </message>
    <message>
        <source>That card or PIN is not right.</source>
        <translation>Die pas of pincode klopt niet.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This account is locked for now.</source>
        <translation>Te veel foute pincodes. Dit account is voorlopig vergrendeld.</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>Het bibliotheeksysteem reageert.</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Dat is niet gelukt.</translation>
    </message>
    <message>
        <source>It has gone to the printer.</source>
        <translation>Naar de printer gestuurd.</translation>
    </message>
    <message>
        <source>One pulse was sent. Check the item at the gate.</source>
        <translation>Er is één puls gegeven. Test het materiaal bij het poortje.</translation>
    </message>
    <message>
        <source>The tag reads back as secured.</source>
        <translation>De tag wordt nu gelezen als beveiligd.</translation>
    </message>
    <message>
        <source>The tag reads back as unsecured.</source>
        <translation>De tag wordt nu gelezen als niet beveiligd.</translation>
    </message>
    <message>
        <source>The tag did not read back as it should. Keep it on the pad and try again.</source>
        <translation>De tag geeft niet de juiste waarde terug. Laat hem op de leesplaat en probeer het opnieuw.</translation>
    </message>
    <message>
        <source>The library system now has it.</source>
        <translation>Het staat nu in het bibliotheeksysteem.</translation>
    </message>
    <message>
        <source>It is back in the queue.</source>
        <translation>Het staat weer in de wachtrij.</translation>
    </message>
    <message>
        <source>It still needs attention.</source>
        <translation>Er is nog steeds actie nodig.</translation>
    </message>
    <message>
        <source>The item has changed hands here since, and this would undo that. Dismiss it.</source>
        <translation>Het materiaal is hier sindsdien van lener gewisseld, en dit zou dat terugdraaien. Kies Afvoeren.</translation>
    </message>
    <message>
        <source>Dismissed. Your note is in the audit trail.</source>
        <translation>Afgevoerd. Uw notitie staat in het auditlog.</translation>
    </message>
    <message>
        <source>Type an amount such as 2.50, and no more than is owed.</source>
        <translation>Typ een bedrag zoals 2,50, en niet meer dan er openstaat.</translation>
    </message>
    <message>
        <source>Once you have the money, touch the button again.</source>
        <translation>Tik nogmaals op de knop zodra u het geld hebt.</translation>
    </message>
    <message>
        <source>If the account has all of this payment, press the button again.</source>
        <translation>Staat deze betaling volledig in het account, druk dan nogmaals op de knop.</translation>
    </message>
    <message>
        <source>If the account has none of this payment, press the button again.</source>
        <translation>Staat er niets van deze betaling in het account, druk dan nogmaals op de knop.</translation>
    </message>
    <message>
        <source>The money will be taken. If that fails, the payment comes back here.</source>
        <translation>Het bedrag wordt geïnd. Als dat mislukt, komt de betaling hier terug.</translation>
    </message>
    <message>
        <source>The money will be released. If that fails, the payment comes back here.</source>
        <translation>Het bedrag wordt vrijgegeven. Als dat mislukt, komt de betaling hier terug.</translation>
    </message>
    <message>
        <source>That payment has changed meanwhile, so nothing was done.</source>
        <translation>Die betaling is intussen gewijzigd, dus er is niets gedaan.</translation>
    </message>
    <message>
        <source>Please say what was done about it.</source>
        <translation>Geef aan wat eraan is gedaan.</translation>
    </message>
    <message>
        <source>Blocked here and in the library system.</source>
        <translation>Hier en in het bibliotheeksysteem geblokkeerd.</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only. Block it in the library system too.</source>
        <translation>Alleen bij deze automaat geblokkeerd. Blokkeer de pas ook in het bibliotheeksysteem.</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only: the library system shows no block. Set one there.</source>
        <translation>Alleen bij deze automaat geblokkeerd: het bibliotheeksysteem toont geen blokkade. Stel die daar in.</translation>
    </message>
    <message>
        <source>Blocked here. The library system shows only an earlier block: check it there.</source>
        <translation>Hier geblokkeerd. Het bibliotheeksysteem toont alleen een eerdere blokkade: controleer het daar.</translation>
    </message>
    <message>
        <source>Unblocked at this kiosk. The library system is unchanged.</source>
        <translation>Bij deze automaat gedeblokkeerd. Het bibliotheeksysteem is ongewijzigd.</translation>
    </message>
    <message>
        <source>That card was not blocked at this kiosk.</source>
        <translation>Die pas was bij deze automaat niet geblokkeerd.</translation>
    </message>
    <message>
        <source>Touch Exit again to stop the kiosk.</source>
        <translation>Tik nogmaals op Afsluiten om de automaat te stoppen.</translation>
    </message>
    <message>
        <source>The item is on loan now, and this could end that loan. Touch again to go on.</source>
        <translation>Het materiaal is nu uitgeleend, en dit kan die lening beëindigen. Tik nogmaals om door te gaan.</translation>
    </message>
    <message>
        <source>Loan</source>
        <translation>Lening</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Inlevering</translation>
    </message>
    <message>
        <source>Renewal</source>
        <translation>Verlenging</translation>
    </message>
    <message>
        <source>New hold</source>
        <translation>Nieuwe reservering</translation>
    </message>
    <message>
        <source>Changed hold</source>
        <translation>Gewijzigde reservering</translation>
    </message>
    <message>
        <source>Cancelled hold</source>
        <translation>Geannuleerde reservering</translation>
    </message>
    <message>
        <source>The item was not unlocked, and may sound the gate.</source>
        <translation>Het materiaal is niet vrijgegeven en kan het poortje laten afgaan.</translation>
    </message>
    <message>
        <source>The item was not secured again.</source>
        <translation>Het materiaal is niet opnieuw beveiligd.</translation>
    </message>
    <message>
        <source>The loan was undone.</source>
        <translation>De lening is teruggedraaid.</translation>
    </message>
    <message>
        <source>The return was undone, so it is still on loan.</source>
        <translation>De inlevering is teruggedraaid, dus het is nog uitgeleend.</translation>
    </message>
    <message>
        <source>Undoing this got no reply: look the item up.</source>
        <translation>Op het terugdraaien kwam geen antwoord: zoek het materiaal op.</translation>
    </message>
    <message>
        <source>The library system refused it.</source>
        <translation>Het bibliotheeksysteem heeft het geweigerd.</translation>
    </message>
    <message>
        <source>The item is on loan to someone else. Forcing this ends their loan.</source>
        <translation>Het materiaal is aan iemand anders uitgeleend. Forceren beëindigt die lening.</translation>
    </message>
    <message>
        <source>The loan stands, but the patron was told to leave the item. If it is still here, return it.</source>
        <translation>De lening staat, maar de lener moest het materiaal achterlaten. Is het nog hier, neem het dan in.</translation>
    </message>
    <message>
        <source>It is returned, but the reply that says where it must go was lost. Find it, and check it in at the desk.</source>
        <translation>Het is ingeleverd, maar het antwoord met de bestemming ging verloren. Zoek het en neem het in aan de balie.</translation>
    </message>
    <message>
        <source>It is not recorded, because it has a fee that the patron was not asked about.</source>
        <translation>Het is niet vastgelegd, omdat er kosten aan zitten die niet aan de lener zijn voorgelegd.</translation>
    </message>
    <message>
        <source>The item is on loan. This return may have been made already, and the item lent again. Retry only if the loan began before the return.</source>
        <translation>Het materiaal is uitgeleend. Deze inlevering kan al verwerkt zijn, waarna het opnieuw is uitgeleend. Herhaal alleen als de lening vóór de inlevering begon.</translation>
    </message>
    <message>
        <source>It was settled without a reply, and could not be checked again. Look it up.</source>
        <translation>Het is zonder antwoord afgehandeld en kon niet opnieuw worden gecontroleerd. Zoek het op.</translation>
    </message>
    <message>
        <source>It was taken as done without a reply, and the library system now shows otherwise. Check the item’s loans, its renewals and any fee.</source>
        <translation>Het is zonder antwoord als gelukt beschouwd, maar het bibliotheeksysteem toont nu iets anders. Controleer de leningen, verlengingen en eventuele kosten van het materiaal.</translation>
    </message>
    <message>
        <source>It could not be sent.</source>
        <translation>Het kon niet worden verzonden.</translation>
    </message>
    <message>
        <source>It is recorded, but due earlier than the patron was told.</source>
        <translation>Het is vastgelegd, maar met een eerdere inleverdatum dan de lener is verteld.</translation>
    </message>
    <message>
        <source>It is returned, but has a hold or must go elsewhere. Find it in the staff bin.</source>
        <translation>Het is ingeleverd, maar is gereserveerd of moet ergens anders heen. Zoek het in de medewerkersbak.</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the patron’s holds.</source>
        <translation>Het is onzeker of dit is gelukt. Controleer de reserveringen van de lener.</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the library system before you retry.</source>
        <translation>Het is onzeker of dit is gelukt. Controleer het bibliotheeksysteem voordat u het herhaalt.</translation>
    </message>
    <message>
        <source>Look for the loan, and any fee, on the patron’s account.</source>
        <translation>Zoek de lening en eventuele kosten in het account van de lener.</translation>
    </message>
    <message>
        <source>Look for the return in the item’s history.</source>
        <translation>Zoek de inlevering in de geschiedenis van het materiaal.</translation>
    </message>
    <message>
        <source>Look at the number of renewals, not just the due date.</source>
        <translation>Kijk naar het aantal verlengingen, niet alleen naar de inleverdatum.</translation>
    </message>
    <message>
        <source>This backlog comes from a backup or a copy</source>
        <translation>Deze achterstand komt uit een back-up of kopie</translation>
    </message>
    <message>
        <source>This backlog is old</source>
        <translation>Deze achterstand is oud</translation>
    </message>
    <message>
        <source>Sending it could undo loans and returns made at the desk since.</source>
        <translation>Verzenden kan latere leningen en inleveringen aan de balie terugdraaien.</translation>
    </message>
    <message>
        <source>Send it</source>
        <translation>Verzenden</translation>
    </message>
    <message>
        <source>Nothing is waiting</source>
        <translation>Er wacht niets</translation>
    </message>
    <message>
        <source>Sent, with no reply: it will be checked.</source>
        <translation>Verzonden, zonder antwoord: het wordt gecontroleerd.</translation>
    </message>
    <message>
        <source>Record {amount} in cash</source>
        <translation>{amount} contant boeken</translation>
    </message>
    <message>
        <source>Another amount</source>
        <translation>Ander bedrag</translation>
    </message>
    <message>
        <source>The patron owes {amount}</source>
        <translation>De lener moet {amount} betalen</translation>
    </message>
    <message>
        <source>Nothing has been refused</source>
        <translation>Er is niets geweigerd</translation>
    </message>
    <message>
        <source>The library system has no way to override from here. Use the desk.</source>
        <translation>Het bibliotheeksysteem kan van hieruit niet worden overruled. Gebruik de balie.</translation>
    </message>
    <message>
        <source>Cannot override</source>
        <translation>Overrulen kan niet</translation>
    </message>
    <message>
        <source>The patron is blocked</source>
        <translation>De lener is geblokkeerd</translation>
    </message>
    <message>
        <source>Staff have taken the kiosk offline.</source>
        <translation>Een medewerker heeft de automaat offline gezet.</translation>
    </message>
    <message>
        <source>Online.</source>
        <translation>Online.</translation>
    </message>
    <message>
        <source>Not answering. The kiosk is lending offline.</source>
        <translation>Reageert niet. De automaat leent offline uit.</translation>
    </message>
    <message>
        <source>Not answering, and the kiosk may not lend offline.</source>
        <translation>Reageert niet, en de automaat mag niet offline uitlenen.</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>Bibliotheeksysteem</translation>
    </message>
    <message numerus="yes">
        <source>It is out by %n minute(s). The kiosk allows for that.</source>
        <translation>
            <numerusform>Wijkt %n minuut af. De automaat houdt daar rekening mee.</numerusform>
            <numerusform>Wijkt %n minuten af. De automaat houdt daar rekening mee.</numerusform>
        </translation>
    </message>
    <message>
        <source>This machine’s clock</source>
        <translation>De klok van deze computer</translation>
    </message>
    <message>
        <source>Its certificate’s fingerprint: {fingerprint}</source>
        <translation>Vingerafdruk van het certificaat: {fingerprint}</translation>
    </message>
    <message>
        <source>Console: {address}</source>
        <translation>Console: {address}</translation>
    </message>
    <message>
        <source>Nothing needs attention</source>
        <translation>Geen actie nodig</translation>
    </message>
    <message>
        <source>Scan an item</source>
        <translation>Scan een materiaal</translation>
    </message>
    <message>
        <source>The library system does not know this barcode.</source>
        <translation>Het bibliotheeksysteem kent deze barcode niet.</translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s)</source>
        <translation>
            <numerusform>%n reservering</numerusform>
            <numerusform>%n reserveringen</numerusform>
        </translation>
    </message>
    <message>
        <source>Scan the patron’s card</source>
        <translation>Scan de pas van de lener</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Blokkeren</translation>
    </message>
    <message>
        <source>Unblock</source>
        <translation>Deblokkeren</translation>
    </message>
    <message>
        <source>Close the kiosk</source>
        <translation>Automaat sluiten</translation>
    </message>
    <message>
        <source>Open the kiosk</source>
        <translation>Automaat openen</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Bediening</translation>
    </message>
    <message>
        <source>Force offline</source>
        <translation>Offline zetten</translation>
    </message>
    <message>
        <source>It is used whenever it answers.</source>
        <translation>Wordt gebruikt zodra het reageert.</translation>
    </message>
    <message>
        <source>Go online</source>
        <translation>Online gaan</translation>
    </message>
    <message>
        <source>Reprint</source>
        <translation>Opnieuw printen</translation>
    </message>
    <message>
        <source>The last receipt</source>
        <translation>De laatste bon</translation>
    </message>
    <message>
        <source>Exit</source>
        <translation>Afsluiten</translation>
    </message>
    <message>
        <source>Stop the program</source>
        <translation>Het programma stoppen</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Overrulen</translation>
    </message>
    <message>
        <source>The override got no reply. Look the item up.</source>
        <translation>Op de overrule kwam geen antwoord. Zoek het materiaal op.</translation>
    </message>
    <message>
        <source>The override could not be sent. The log says why.</source>
        <translation>De overrule kon niet worden verzonden. De reden staat in het log.</translation>
    </message>
    <message>
        <source>The library system refused the override too.</source>
        <translation>Het bibliotheeksysteem heeft ook de overrule geweigerd.</translation>
    </message>
    <message>
        <source>It is on loan to someone else: this ends their loan.</source>
        <translation>Het is aan iemand anders uitgeleend: dit beëindigt die lening.</translation>
    </message>
    <message>
        <source>− week</source>
        <translation>− week</translation>
    </message>
    <message>
        <source>− day</source>
        <translation>− dag</translation>
    </message>
    <message>
        <source>+ day</source>
        <translation>+ dag</translation>
    </message>
    <message>
        <source>+ week</source>
        <translation>+ week</translation>
    </message>
    <message>
        <source>The date that an overridden loan will get.</source>
        <translation>De datum die een lening bij overrulen krijgt.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Afvoeren</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>Kosten akkoord</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>Forceren</translation>
    </message>
    <message>
        <source>Retry</source>
        <translation>Herhalen</translation>
    </message>
    <message>
        <source>Card {card}</source>
        <translation>Pas {card}</translation>
    </message>
    <message>
        <source>Fee {amount}</source>
        <translation>Kosten {amount}</translation>
    </message>
    <message>
        <source>Due {date}</source>
        <translation>Inleverdatum {date}</translation>
    </message>
    <message>
        <source>all loans</source>
        <translation>alle leningen</translation>
    </message>
    <message>
        <source>Reference {number}</source>
        <translation>Kenmerk {number}</translation>
    </message>
    <message>
        <source>Type it instead</source>
        <translation>Typen</translation>
    </message>
    <message>
        <source>It is being settled.</source>
        <translation>Het wordt afgehandeld.</translation>
    </message>
    <message>
        <source>Terminal receipt {number}</source>
        <translation>Terminalbon {number}</translation>
    </message>
    <message>
        <source>Card payment: {amount}</source>
        <translation>Pinbetaling: {amount}</translation>
    </message>
    <message>
        <source>Cash payment: {amount}</source>
        <translation>Contante betaling: {amount}</translation>
    </message>
    <message>
        <source>Payment from a deposit: {amount}</source>
        <translation>Betaling met tegoed: {amount}</translation>
    </message>
    <message>
        <source>Deposit top-up: {amount}</source>
        <translation>Tegoed opgewaardeerd: {amount}</translation>
    </message>
    <message>
        <source>Take the money</source>
        <translation>Bedrag innen</translation>
    </message>
    <message>
        <source>Release the money</source>
        <translation>Bedrag vrijgeven</translation>
    </message>
    <message>
        <source>If the account has all of this payment, take the money before {time}. If it has none, release it.</source>
        <translation>Staat deze betaling volledig in het account, dan moet u het bedrag vóór {time} innen. Staat er niets van in, geef het dan vrij.</translation>
    </message>
    <message>
        <source>If it has only a part, credit the rest and take the money.</source>
        <translation>Is slechts een deel bijgeschreven, schrijf dan de rest bij en int het geld.</translation>
    </message>
    <message>
        <source>Nothing was credited, but money may be held on the bank card. The kiosk keeps trying to release it.</source>
        <translation>Er is niets bijgeschreven, maar mogelijk is er een bedrag gereserveerd op de bankpas. De automaat blijft proberen het vrij te geven.</translation>
    </message>
    <message>
        <source>It comes from a backup, and money may still be held for it.</source>
        <translation>Het komt uit een back-up en mogelijk is er nog een bedrag voor gereserveerd.</translation>
    </message>
    <message>
        <source>The money is only held on the bank card, and may not be credited.</source>
        <translation>Het bedrag is alleen gereserveerd op de bankpas en is mogelijk niet bijgeschreven.</translation>
    </message>
    <message>
        <source>Nothing was credited. If the terminal’s records show the charge, refund or credit it.</source>
        <translation>Er is niets bijgeschreven. Toont de terminal de afschrijving, betaal het bedrag dan terug of schrijf het bij.</translation>
    </message>
    <message>
        <source>Nothing was credited. Unless the terminal shows a reversal, refund or credit it.</source>
        <translation>Er is niets bijgeschreven. Betaal het bedrag terug of schrijf het bij, tenzij de terminal een terugboeking toont.</translation>
    </message>
    <message>
        <source>The money was taken, and {amount} of it credited. Refund or credit the rest.</source>
        <translation>Het geld is ontvangen en {amount} daarvan is bijgeschreven. Betaal de rest terug of schrijf die bij.</translation>
    </message>
    <message>
        <source>It may not be credited. Find its reference on the account, or credit what is missing.</source>
        <translation>Het is mogelijk niet bijgeschreven. Zoek het kenmerk in het account of schrijf bij wat ontbreekt.</translation>
    </message>
    <message>
        <source>It was taken as paid without a reply, but may be missing, or paid twice. Compare the account with the money that was taken.</source>
        <translation>Het is zonder antwoord als betaald beschouwd, maar kan ontbreken of dubbel betaald zijn. Vergelijk het account met het ontvangen geld.</translation>
    </message>
    <message>
        <source>It comes from a backup, and may have been settled since. Compare the account with the money that was taken.</source>
        <translation>Het komt uit een back-up en kan intussen zijn afgehandeld. Vergelijk het account met het ontvangen geld.</translation>
    </message>
    <message>
        <source>{amount} was credited, but may not have been taken from the bank card. The kiosk keeps trying. Or capture it on the provider’s website before {time}.</source>
        <translation>{amount} is bijgeschreven, maar mogelijk niet van de bankpas afgeschreven. De automaat blijft het proberen. U kunt het ook vóór {time} innen op de website van de aanbieder.</translation>
    </message>
    <message>
        <source>No money was taken, and none is held any more. If the account has this payment, undo it there or ask the patron to pay.</source>
        <translation>Er is niets geïnd en er is niets meer gereserveerd. Staat deze betaling in het account, draai die daar dan terug of vraag de lener te betalen.</translation>
    </message>
    <message>
        <source>{amount} was credited, but another amount was taken on the provider’s website. Correct the account, or refund the difference.</source>
        <translation>{amount} is bijgeschreven, maar op de website van de aanbieder is een ander bedrag geïnd. Corrigeer het account of betaal het verschil terug.</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments in the last two weeks: {count}</source>
        <translation>Leningen, inleveringen, verlengingen en betalingen in de laatste twee weken: {count}</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>Per dag</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>Per uur van de dag</translation>
    </message>
</context>
<context>
    <name>StaffEntryScreen</name>
    <message>
        <source>What was done about it?</source>
        <translation>Wat is eraan gedaan?</translation>
    </message>
    <message>
        <source>How much cash?</source>
        <translation>Hoeveel contant?</translation>
    </message>
    <message>
        <source>Type your staff card</source>
        <translation>Typ het nummer van uw medewerkerspas</translation>
    </message>
    <message>
        <source>Type the barcode</source>
        <translation>Typ de barcode</translation>
    </message>
    <message>
        <source>The note goes into the audit trail. Leave out patrons’ names</source>
        <translation>De notitie komt in het auditlog. Noem geen namen van leners</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notitie</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Bedrag</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Afvoeren</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Verder</translation>
    </message>
</context>
<context>
    <name>StaffPinScreen</name>
    <message>
        <source>Enter your staff PIN</source>
        <translation>Voer uw pincode als medewerker in</translation>
    </message>
</context>
<context>
    <name>StaffScreen</name>
    <message>
        <source>Back to the patron</source>
        <translation>Terug naar de lener</translation>
    </message>
    <message>
        <source>Leave staff mode</source>
        <translation>Personeelsmodus uit</translation>
    </message>
</context>
<context>
    <name>StartScreen</name>
    <message>
        <source>This kiosk is closed</source>
        <translation>Deze automaat is gesloten</translation>
    </message>
    <message>
        <source>We are working offline. You can still borrow and return.</source>
        <translation>We werken offline. U kunt wel lenen en inleveren.</translation>
    </message>
    <message>
        <source>We are working offline. You can still return.</source>
        <translation>We werken offline. U kunt wel inleveren.</translation>
    </message>
    <message>
        <source>Get a card</source>
        <translation>Pas aanvragen</translation>
    </message>
    <message>
        <source>Returns only</source>
        <translation>Alleen inleveren</translation>
    </message>
    <message>
        <source>What would you like to do?</source>
        <translation>Wat wilt u doen?</translation>
    </message>
    <message>
        <source>You cannot borrow at this kiosk.</source>
        <translation>Bij deze automaat kunt u niet lenen.</translation>
    </message>
    <message>
        <source>To borrow what is on the pad, scan your library card</source>
        <translation>Scan uw bibliotheekpas om te lenen wat op de leesplaat ligt</translation>
    </message>
    <message>
        <source>Or hold your library card up to the camera to start borrowing</source>
        <translation>Of houd uw bibliotheekpas voor de camera om te lenen</translation>
    </message>
    <message>
        <source>Or scan your library card to start borrowing</source>
        <translation>Of scan uw bibliotheekpas om te lenen</translation>
    </message>
    <message>
        <source>Borrow</source>
        <translation>Lenen</translation>
    </message>
    <message>
        <source>Take items home</source>
        <translation>Materialen meenemen</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Inleveren</translation>
    </message>
    <message>
        <source>No card needed</source>
        <translation>Geen pas nodig</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>Mijn account</translation>
    </message>
    <message>
        <source>Loans, holds and fees</source>
        <translation>Leningen, reserveringen en kosten</translation>
    </message>
    <message>
        <source>Self-service is not available just now</source>
        <translation>Zelfservice is nu niet beschikbaar</translation>
    </message>
    <message>
        <source>Please go to the desk, where staff can help you.</source>
        <translation>Ga naar de balie, daar helpen we u graag.</translation>
    </message>
</context>
<context>
    <name>Tagging</name>
    <message>
        <source>Tag items</source>
        <translation>Materialen taggen</translation>
    </message>
    <message>
        <source>That is a card. Scan the item’s barcode.</source>
        <translation>Dat is een pas. Scan de barcode van het materiaal.</translation>
    </message>
    <message>
        <source>That is the ISBN. Scan the library’s own barcode.</source>
        <translation>Dat is het ISBN. Scan de bibliotheekbarcode.</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes.</source>
        <translation>Dat is geen barcode van deze bibliotheek.</translation>
    </message>
    <message>
        <source>That barcode was misread. Try again.</source>
        <translation>De barcode is verkeerd gelezen. Probeer het opnieuw.</translation>
    </message>
    <message>
        <source>Skip this item</source>
        <translation>Materiaal overslaan</translation>
    </message>
    <message>
        <source>You scanned: {item}</source>
        <translation>Gescand: {item}</translation>
    </message>
    <message>
        <source>Overwrite it</source>
        <translation>Overschrijven</translation>
    </message>
    <message>
        <source>Write this tag too</source>
        <translation>Ook deze tag schrijven</translation>
    </message>
    <message>
        <source>Put it on the pad before or after.</source>
        <translation>Leg het ervoor of erna op de leesplaat.</translation>
    </message>
    <message>
        <source>For a blank tag, scan the item’s barcode too.</source>
        <translation>Scan bij een lege tag ook de barcode van het materiaal.</translation>
    </message>
    <message>
        <source>Put the item on the pad</source>
        <translation>Leg het materiaal op de leesplaat</translation>
    </message>
    <message>
        <source>Take the last item off, and put this one down</source>
        <translation>Haal het vorige materiaal eraf en leg dit neer</translation>
    </message>
    <message>
        <source>Put part {part} of {parts} on the pad by itself</source>
        <translation>Leg alleen deel {part} van {parts} op de leesplaat</translation>
    </message>
    <message>
        <source>Scan an item’s barcode</source>
        <translation>Scan de barcode van een materiaal</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>Leg een materiaal op de leesplaat</translation>
    </message>
    <message>
        <source>Leave only one tag on the pad</source>
        <translation>Laat maar één tag op de leesplaat liggen</translation>
    </message>
    <message>
        <source>Writing. Keep it on the pad</source>
        <translation>Bezig met schrijven. Laat het op de leesplaat liggen</translation>
    </message>
    <message>
        <source>This tag belongs to another item: {other}</source>
        <translation>Deze tag hoort bij een ander materiaal: {other}</translation>
    </message>
    <message>
        <source>This tag holds something that cannot be read</source>
        <translation>Deze tag bevat onleesbare gegevens</translation>
    </message>
    <message>
        <source>You have already put this barcode on a tag</source>
        <translation>U hebt deze barcode al op een tag gezet</translation>
    </message>
    <message>
        <source>Parts done: {done} of {parts}</source>
        <translation>Delen klaar: {done} van {parts}</translation>
    </message>
    <message>
        <source>The tag is wrong. Scan the item and put it down again</source>
        <translation>De tag klopt niet. Scan het materiaal en leg het opnieuw neer</translation>
    </message>
    <message>
        <source>Not finished. Scan it again to carry on</source>
        <translation>Niet af. Scan het opnieuw om verder te gaan</translation>
    </message>
    <message>
        <source>Converted</source>
        <translation>Omgezet</translation>
    </message>
    <message>
        <source>Tagged</source>
        <translation>Getagd</translation>
    </message>
    <message>
        <source>The tag was right already</source>
        <translation>De tag was al goed</translation>
    </message>
    <message>
        <source>Lifted too soon. Put it back to finish it</source>
        <translation>Te vroeg opgetild. Leg het terug om het af te maken</translation>
    </message>
    <message>
        <source>Not written. Lift it and put it down again</source>
        <translation>Niet geschreven. Til het op en leg het opnieuw neer</translation>
    </message>
    <message>
        <source>It cannot be secured. Replace the tag</source>
        <translation>Beveiligen lukt niet. Vervang de tag</translation>
    </message>
    <message>
        <source>The tag is faulty. Replace it</source>
        <translation>De tag is defect. Vervang hem</translation>
    </message>
    <message>
        <source>The tag is locked or faulty. Replace it</source>
        <translation>De tag is vergrendeld of defect. Vervang hem</translation>
    </message>
    <message>
        <source>The tag is too small. Use a larger one</source>
        <translation>De tag heeft te weinig geheugen. Gebruik een grotere</translation>
    </message>
    <message>
        <source>The tag format cannot hold this item’s details</source>
        <translation>De gegevens van dit materiaal passen niet in het tagformaat</translation>
    </message>
    <message>
        <source>That is a patron’s card. It was left alone</source>
        <translation>Dat is de pas van een lener. Die is niet gewijzigd</translation>
    </message>
    <message>
        <source>The tag has another owner. It was left alone</source>
        <translation>De tag heeft een andere eigenaar. Hij is niet gewijzigd</translation>
    </message>
    <message>
        <source>The tag cannot be read. Scan the item</source>
        <translation>De tag is onleesbaar. Scan het materiaal</translation>
    </message>
    <message>
        <source>This reader cannot write this tag</source>
        <translation>Deze lezer kan deze tag niet schrijven</translation>
    </message>
    <message>
        <source>It is on loan, and will sound the gate. Check it in.</source>
        <translation>Het is uitgeleend en laat het poortje afgaan. Neem het in.</translation>
    </message>
    <message>
        <source>It is not on loan, and should be secured.</source>
        <translation>Het is niet uitgeleend en hoort beveiligd te zijn.</translation>
    </message>
    <message>
        <source>That barcode is a patron’s card.</source>
        <translation>Die barcode is van de pas van een lener.</translation>
    </message>
    <message>
        <source>Barcode not checked</source>
        <translation>Barcode niet gecontroleerd</translation>
    </message>
</context>
<context>
    <name>TaggingScreen</name>
    <message>
        <source>Old tags become %1, with no scan</source>
        <translation>Oude tags worden %1, zonder scannen</translation>
    </message>
    <message>
        <source>New tags get %1</source>
        <translation>Nieuwe tags krijgen %1</translation>
    </message>
    <message>
        <source>tagged</source>
        <translation>getagd</translation>
    </message>
    <message>
        <source>Not tagged: %1</source>
        <translation>Niet getagd: %1</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Barcode typen</translation>
    </message>
    <message>
        <source>Fewer parts</source>
        <translation>Minder delen</translation>
    </message>
    <message>
        <source>Parts: %1</source>
        <translation>Delen: %1</translation>
    </message>
    <message>
        <source>More parts</source>
        <translation>Meer delen</translation>
    </message>
    <message>
        <source>Convert old tags</source>
        <translation>Oude tags omzetten</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Sluiten</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Klaar</translation>
    </message>
</context>
<context>
    <name>TaggingWindow</name>
    <message>
        <source>Lendstand tagging station</source>
        <translation>Lendstand-tagstation</translation>
    </message>
</context>
<context>
    <name>Toolbar</name>
    <message>
        <source>Language</source>
        <translation>Taal</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>Toegankelijkheid</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>Hulp vragen</translation>
    </message>
    <message>
        <source>Say it again</source>
        <translation>Herhalen</translation>
    </message>
</context>
<context>
    <name>Totals</name>
    <message numerus="yes">
        <source>item(s) borrowed</source>
        <translation>
            <numerusform>materiaal geleend</numerusform>
            <numerusform>materialen geleend</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) returned</source>
        <translation>
            <numerusform>materiaal ingeleverd</numerusform>
            <numerusform>materialen ingeleverd</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) on loan</source>
        <translation>
            <numerusform>geleend materiaal</numerusform>
            <numerusform>geleende materialen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not confirmed</source>
        <translation>
            <numerusform>%n niet bevestigd</numerusform>
            <numerusform>%n niet bevestigd</numerusform>
        </translation>
    </message>
    <message>
        <source>Needs your attention: {count} of {total}</source>
        <translation>Vraagt uw aandacht: {count} van {total}</translation>
    </message>
    <message>
        <source>Still to come: {count} of {total}</source>
        <translation>Nog te gaan: {count} van {total}</translation>
    </message>
    <message>
        <source>Everything here went through</source>
        <translation>Alles is gelukt</translation>
    </message>
    <message>
        <source>No item needs your attention</source>
        <translation>Geen materiaal vraagt uw aandacht</translation>
    </message>
    <message>
        <source>You owe {amount}</source>
        <translation>Te betalen: {amount}</translation>
    </message>
    <message>
        <source>{amount} in credit</source>
        <translation>{amount} tegoed</translation>
    </message>
    <message>
        <source>No fees to pay</source>
        <translation>Niets te betalen</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) borrowed</source>
        <translation>
            <numerusform>%n materiaal geleend</numerusform>
            <numerusform>%n materialen geleend</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) returned</source>
        <translation>
            <numerusform>%n materiaal ingeleverd</numerusform>
            <numerusform>%n materialen ingeleverd</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) placed</source>
        <translation>
            <numerusform>%n reservering geplaatst</numerusform>
            <numerusform>%n reserveringen geplaatst</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) renewed</source>
        <translation>
            <numerusform>%n materiaal verlengd</numerusform>
            <numerusform>%n materialen verlengd</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n payment(s) made</source>
        <translation>
            <numerusform>%n betaling gedaan</numerusform>
            <numerusform>%n betalingen gedaan</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not secured</source>
        <translation>
            <numerusform>%n niet beveiligd</numerusform>
            <numerusform>%n niet beveiligd</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not unlocked</source>
        <translation>
            <numerusform>%n niet vrijgegeven</numerusform>
            <numerusform>%n niet vrijgegeven</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not borrowed</source>
        <translation>
            <numerusform>%n niet geleend</numerusform>
            <numerusform>%n niet geleend</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not returned</source>
        <translation>
            <numerusform>%n niet ingeleverd</numerusform>
            <numerusform>%n niet ingeleverd</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not renewed</source>
        <translation>
            <numerusform>%n niet verlengd</numerusform>
            <numerusform>%n niet verlengd</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not done</source>
        <translation>
            <numerusform>%n niet gelukt</numerusform>
            <numerusform>%n niet gelukt</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Viewfinder</name>
    <message>
        <source>What the camera sees. No picture is kept.</source>
        <translation>Wat de camera ziet. Er wordt geen beeld bewaard.</translation>
    </message>
</context>
</TS>
