<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nb">
<context>
    <name>Account</name>
    <message>
        <source>Loans</source>
        <translation>Lån</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Reserveringer</translation>
    </message>
    <message>
        <source>Fees</source>
        <translation>Gebyrer</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Opplysninger</translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) ready to collect.</source>
        <translation>
            <numerusform>%n reservering er klar til henting.</numerusform>
            <numerusform>%n reserveringer er klare til henting.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) overdue.</source>
        <translation>
            <numerusform>%n lån har forfalt.</numerusform>
            <numerusform>%n lån har forfalt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Endre</translation>
    </message>
    <message>
        <source>Cancel hold</source>
        <translation>Avbestill</translation>
    </message>
    <message>
        <source>Ready to collect at {place}.</source>
        <translation>Klar til henting: {place}.</translation>
    </message>
    <message>
        <source>Ready to collect.</source>
        <translation>Klar til henting.</translation>
    </message>
    <message>
        <source>We will keep it until {date}.</source>
        <translation>Hentefrist: {date}.</translation>
    </message>
    <message>
        <source>Reserved. Staff can tell you whether it has arrived.</source>
        <translation>Reservert. Personalet kan si om det har kommet.</translation>
    </message>
    <message>
        <source>Still waiting.</source>
        <translation>Fortsatt på venteliste.</translation>
    </message>
    <message>
        <source>Expected {date}.</source>
        <translation>Ventes {date}.</translation>
    </message>
    <message>
        <source>Wanted until {date}.</source>
        <translation>Ønskes innen {date}.</translation>
    </message>
    <message>
        <source>You will collect it at {place}.</source>
        <translation>Hentested: {place}.</translation>
    </message>
    <message>
        <source>You are number {position} of {length} in the queue.</source>
        <translation>Du er nummer {position} av {length} på ventelisten.</translation>
    </message>
    <message>
        <source>You are number {position} in the queue.</source>
        <translation>Du er nummer {position} på ventelisten.</translation>
    </message>
    <message>
        <source>Pay this one</source>
        <translation>Betal dette</translation>
    </message>
    <message>
        <source>Damage</source>
        <translation>Skade</translation>
    </message>
    <message>
        <source>Late return</source>
        <translation>For sent levert</translation>
    </message>
    <message>
        <source>Rental</source>
        <translation>Leie</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>Erstatning</translation>
    </message>
    <message>
        <source>Hold fee</source>
        <translation>Reserveringsgebyr</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>Gebyr</translation>
    </message>
    <message>
        <source>Top up</source>
        <translation>Fyll på</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>Forskuddskontoen din</translation>
    </message>
    <message>
        <source>Contact details</source>
        <translation>Kontaktopplysninger</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>PIN-koden din</translation>
    </message>
    <message>
        <source>Your language</source>
        <translation>Språket ditt</translation>
    </message>
    <message>
        <source>Get a library card</source>
        <translation>Få lånekort</translation>
    </message>
    <message>
        <source>No e-mail address yet</source>
        <translation>Ingen e-postadresse ennå</translation>
    </message>
    <message>
        <source>Keep it to yourself</source>
        <translation>Ikke del den med andre</translation>
    </message>
</context>
<context>
    <name>AccountPage</name>
    <message>
        <source>This could not be shown</source>
        <translation>Dette kunne ikke vises</translation>
    </message>
    <message>
        <source>Looking it up…</source>
        <translation>Henter opplysninger…</translation>
    </message>
    <message>
        <source>The library system is not answering.</source>
        <translation>Biblioteksystemet svarer ikke.</translation>
    </message>
    <message>
        <source>This list may be incomplete or out of date.</source>
        <translation>Listen kan være ufullstendig eller utdatert.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Prøv igjen</translation>
    </message>
</context>
<context>
    <name>AccountScreen</name>
    <message>
        <source>You have nothing on loan</source>
        <translation>Du har ingen lån</translation>
    </message>
    <message>
        <source>Renew all</source>
        <translation>Forny alle</translation>
    </message>
</context>
<context>
    <name>Advice</name>
    <message>
        <source>There are fees to pay first. You can pay them here.</source>
        <translation>Du har gebyrer som må betales først. Du kan betale her.</translation>
    </message>
    <message>
        <source>There are fees to pay first. Please see staff.</source>
        <translation>Du har gebyrer som må betales først. Kontakt personalet.</translation>
    </message>
    <message>
        <source>Your card has expired. Staff can renew it.</source>
        <translation>Kortet ditt har gått ut. Personalet kan fornye det.</translation>
    </message>
    <message>
        <source>This card was reported lost. Please see staff.</source>
        <translation>Kortet er meldt tapt. Kontakt personalet.</translation>
    </message>
    <message>
        <source>We need your current address. Please see staff.</source>
        <translation>Vi trenger den nåværende adressen din. Kontakt personalet.</translation>
    </message>
    <message>
        <source>Please return your overdue items first.</source>
        <translation>Lever forfalte lån først.</translation>
    </message>
    <message>
        <source>You have reached your loan limit. Please return something first.</source>
        <translation>Du har nådd lånegrensen. Lever noe først.</translation>
    </message>
    <message>
        <source>There is a block on your card. Please see staff.</source>
        <translation>Kortet ditt er sperret. Kontakt personalet.</translation>
    </message>
    <message>
        <source>We do not recognise this barcode. Please take it to staff.</source>
        <translation>Vi kjenner ikke igjen strekkoden. Ta eksemplaret med til personalet.</translation>
    </message>
    <message>
        <source>This cannot be returned here. Please hand it to staff.</source>
        <translation>Dette kan ikke leveres her. Gi det til personalet.</translation>
    </message>
    <message>
        <source>Reserved for someone else. Please hand it to staff.</source>
        <translation>Reservert av en annen låner. Gi det til personalet.</translation>
    </message>
    <message>
        <source>Still on loan to someone else. Please take it to staff.</source>
        <translation>Fortsatt utlånt til en annen. Ta det med til personalet.</translation>
    </message>
    <message>
        <source>For use in the library only. You can read it here.</source>
        <translation>Bare til bruk i biblioteket. Du kan lese det her.</translation>
    </message>
    <message>
        <source>This item has an age limit. Please ask staff.</source>
        <translation>Dette har aldersgrense. Spør personalet.</translation>
    </message>
    <message>
        <source>You already have this on loan.</source>
        <translation>Du har allerede lånt dette.</translation>
    </message>
    <message>
        <source>You already have this, and it cannot be renewed now.</source>
        <translation>Du har allerede lånt dette, og det kan ikke fornyes nå.</translation>
    </message>
    <message>
        <source>This cannot be borrowed here. Please ask staff.</source>
        <translation>Dette kan ikke lånes her. Spør personalet.</translation>
    </message>
    <message>
        <source>Someone else is waiting for it. Please bring it back.</source>
        <translation>Andre står på venteliste. Vennligst lever det.</translation>
    </message>
    <message>
        <source>The library has asked for it back. Please return it.</source>
        <translation>Biblioteket har innkalt det. Vennligst lever det.</translation>
    </message>
    <message>
        <source>It cannot be renewed again. Please bring it back.</source>
        <translation>Det kan ikke fornyes flere ganger. Vennligst lever det.</translation>
    </message>
    <message>
        <source>It is too early. Try again nearer the due date.</source>
        <translation>Det er for tidlig. Prøv igjen nærmere forfall.</translation>
    </message>
    <message>
        <source>It is no longer on loan to you.</source>
        <translation>Det er ikke lenger utlånt til deg.</translation>
    </message>
    <message>
        <source>This cannot be renewed here. Please ask staff.</source>
        <translation>Dette kan ikke fornyes her. Spør personalet.</translation>
    </message>
</context>
<context>
    <name>BarcodeScreen</name>
    <message>
        <source>Type its number</source>
        <translation>Tast inn nummeret</translation>
    </message>
    <message>
        <source>It is on the library’s label. Lay the item under the scanner before you touch OK</source>
        <translation>Det står på bibliotekets etikett. Legg eksemplaret under skanneren før du trykker på OK</translation>
    </message>
    <message>
        <source>It is under the barcode on the library’s label</source>
        <translation>Det står under strekkoden på bibliotekets etikett</translation>
    </message>
    <message>
        <source>Item number</source>
        <translation>Eksemplarnummer</translation>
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
        <translation>Du kan fortsatt levere og se lånene dine.</translation>
    </message>
    <message>
        <source>You can still return items.</source>
        <translation>Du kan fortsatt levere.</translation>
    </message>
    <message>
        <source>You can still see your loans.</source>
        <translation>Du kan fortsatt se lånene dine.</translation>
    </message>
    <message>
        <source>You cannot borrow at the moment</source>
        <translation>Du kan ikke låne akkurat nå</translation>
    </message>
    <message>
        <source>Put one item on the pad</source>
        <translation>Legg ett eksemplar på platen</translation>
    </message>
    <message>
        <source>Put your items on the pad</source>
        <translation>Legg det du vil låne på platen</translation>
    </message>
    <message>
        <source>Scan your first item</source>
        <translation>Skann det første du vil låne</translation>
    </message>
    <message>
        <source>Take it off when it has its tick, and then put down the next.</source>
        <translation>Ta det av når det er haket av, og legg så på det neste.</translation>
    </message>
    <message>
        <source>Leave them there until each has its tick. You can also scan barcodes.</source>
        <translation>La alt ligge til det er haket av. Du kan også skanne strekkoder.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode up to the camera.</source>
        <translation>Hold bibliotekets strekkode foran kameraet.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner until it has its tick.</source>
        <translation>Hold bibliotekets strekkode under skanneren til du ser en hake.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner.</source>
        <translation>Hold bibliotekets strekkode under skanneren.</translation>
    </message>
    <message>
        <source>Pay fees</source>
        <translation>Betal gebyrer</translation>
    </message>
</context>
<context>
    <name>CardScreen</name>
    <message>
        <source>Type your card number</source>
        <translation>Tast inn lånenummeret</translation>
    </message>
    <message>
        <source>Scan your library card</source>
        <translation>Skann lånekortet ditt</translation>
    </message>
    <message>
        <source>It is printed under the barcode on your card</source>
        <translation>Det står under strekkoden på kortet</translation>
    </message>
    <message>
        <source>No card with you? Staff at the desk can help</source>
        <translation>Ikke kortet med? Du får hjelp i skranken</translation>
    </message>
    <message>
        <source>Card number</source>
        <translation>Lånenummer</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Fortsett</translation>
    </message>
    <message>
        <source>Checking your card…</source>
        <translation>Sjekker kortet…</translation>
    </message>
    <message>
        <source>Hold it on the card reader, or up to the camera</source>
        <translation>Hold det mot kortleseren eller foran kameraet</translation>
    </message>
    <message>
        <source>Hold its barcode up to the camera</source>
        <translation>Hold strekkoden foran kameraet</translation>
    </message>
    <message>
        <source>Hold it on the card reader, or under the scanner</source>
        <translation>Hold det mot kortleseren eller under skanneren</translation>
    </message>
    <message>
        <source>Hold its barcode under the scanner</source>
        <translation>Hold strekkoden under skanneren</translation>
    </message>
    <message>
        <source>Type the number instead</source>
        <translation>Tast nummeret i stedet</translation>
    </message>
</context>
<context>
    <name>Closure</name>
    <message>
        <source>The library system is not answering.</source>
        <translation>Biblioteksystemet svarer ikke.</translation>
    </message>
    <message>
        <source>Staff have closed this kiosk.</source>
        <translation>Personalet har stengt automaten.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its disk is full.</source>
        <translation>Automaten kan ikke lagre data: disken er full.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal is damaged.</source>
        <translation>Automaten kan ikke lagre data: journalen er skadet.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: the key to its journal is missing.</source>
        <translation>Automaten kan ikke lagre data: nøkkelen til journalen mangler.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal cannot be written.</source>
        <translation>Automaten kan ikke lagre data: det går ikke an å skrive til journalen.</translation>
    </message>
</context>
<context>
    <name>Console</name>
    <message>
        <source>A 3M pad</source>
        <translation>En 3M-plate</translation>
    </message>
    <message>
        <source>A FEIG pad</source>
        <translation>En FEIG-plate</translation>
    </message>
    <message>
        <source>A PIN needs at least 4 digits or letters from A to Z.</source>
        <translation>En PIN-kode må ha minst 4 sifre eller bokstaver fra A til Z.</translation>
    </message>
    <message>
        <source>A PNG, JPEG, GIF or BMP image for the top of each receipt</source>
        <translation>Et PNG-, JPEG-, GIF- eller BMP-bilde som står øverst på hver kvittering</translation>
    </message>
    <message>
        <source>A Stripe Terminal reader</source>
        <translation>En Stripe Terminal-leser</translation>
    </message>
    <message>
        <source>A ZVT card terminal</source>
        <translation>En ZVT-betalingsterminal</translation>
    </message>
    <message>
        <source>A camera</source>
        <translation>Et kamera</translation>
    </message>
    <message>
        <source>A camera ignores a barcode with fewer characters than this, since a pattern on a cover can look like a short one</source>
        <translation>Et kamera ignorerer strekkoder med færre tegn enn dette, siden et mønster på et omslag kan ligne en kort strekkode</translation>
    </message>
    <message>
        <source>A card and PIN are for the touchscreen, and a password is for these pages.</source>
        <translation>Kort og PIN-kode gjelder berøringsskjermen, og passordet gjelder disse sidene.</translation>
    </message>
    <message>
        <source>A card and an item here seem to be of one series. Try others, or skip this step.</source>
        <translation>Et kort og et eksemplar ser ut til å høre til samme serie. Prøv noen andre, eller hopp over dette trinnet.</translation>
    </message>
    <message>
        <source>A change applies as soon as nobody is using the kiosk. If the kiosk cannot start on it, it goes back to what it had before.</source>
        <translation>En endring tas i bruk så snart ingen bruker automaten. Hvis automaten ikke kan starte med den, går den tilbake til det forrige oppsettet.</translation>
    </message>
    <message>
        <source>A contactless card reader</source>
        <translation>En kontaktløs kortleser</translation>
    </message>
    <message>
        <source>A few samples teach the kiosk to tell a card from an item. Give one of each length and series that you have, since any other barcode is turned away.</source>
        <translation>Noen få eksempler lærer automaten å skille kort fra eksemplarer. Oppgi ett av hver lengde og serie dere har, for alle andre strekkoder blir avvist.</translation>
    </message>
    <message>
        <source>A folder of your own translations, such as `lendstand_cy.qm`</source>
        <translation>En mappe med egne oversettelser, for eksempel `lendstand_cy.qm`</translation>
    </message>
    <message>
        <source>A folder with the library&apos;s own `receipt.txt` or `slip.txt`</source>
        <translation>En mappe med bibliotekets egen `receipt.txt` eller `slip.txt`</translation>
    </message>
    <message>
        <source>A new list</source>
        <translation>En ny liste</translation>
    </message>
    <message>
        <source>A notice for the start screen, of up to 200 characters. It is shown as you write it, in every language</source>
        <translation>En melding på startskjermen, på inntil 200 tegn. Den vises slik du skriver den, på alle språk</translation>
    </message>
    <message>
        <source>A passphrase needs at least 12 characters. A few words work well.</source>
        <translation>En passordfrase må ha minst 12 tegn. Noen få ord fungerer godt.</translation>
    </message>
    <message>
        <source>A password can have up to 200 characters.</source>
        <translation>Et passord kan ha inntil 200 tegn.</translation>
    </message>
    <message>
        <source>A password needs at least 8 characters. A few words work well.</source>
        <translation>Et passord må ha minst 8 tegn. Noen få ord fungerer godt.</translation>
    </message>
    <message>
        <source>A patron is asking for help at the kiosk.</source>
        <translation>En låner ber om hjelp ved automaten.</translation>
    </message>
    <message>
        <source>A picture to show beside the library&apos;s name</source>
        <translation>Et bilde som vises ved siden av biblioteknavnet</translation>
    </message>
    <message>
        <source>A relay board&apos;s speed, which its data sheet gives</source>
        <translation>Hastigheten til relékortet, som står i databladet</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard</source>
        <translation>En skanner som skriver som et tastatur</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard needs no setting up.</source>
        <translation>En skanner som skriver som et tastatur, trenger ikke oppsett.</translation>
    </message>
    <message>
        <source>A second account that is allowed to override refusals. Ask the library system&apos;s administrator</source>
        <translation>En ekstra konto som har lov til å overstyre avslag. Spør den som administrerer biblioteksystemet</translation>
    </message>
    <message>
        <source>A second password that some systems want with each request. Ask the administrator for the SIP terminal password</source>
        <translation>Et ekstra passord som noen systemer krever i hver forespørsel. Be administratoren om terminalpassordet for SIP</translation>
    </message>
    <message>
        <source>A serial line&apos;s data bits, parity and stop bits</source>
        <translation>Databiter, paritet og stoppbiter på en serielinje</translation>
    </message>
    <message>
        <source>A serial scanner</source>
        <translation>En seriell skanner</translation>
    </message>
    <message>
        <source>A serial scanner&apos;s speed, which its manual gives</source>
        <translation>Hastigheten til en seriell skanner, som står i bruksanvisningen</translation>
    </message>
    <message>
        <source>A spreadsheet has rounded the number in row {row}. Format the column as text, and enter the numbers again.</source>
        <translation>Et regneark har rundet av nummeret i rad {row}. Formater kolonnen som tekst, og skriv inn numrene på nytt.</translation>
    </message>
    <message>
        <source>A spreadsheet’s error, such as #N/A</source>
        <translation>En feil fra et regneark, for eksempel #N/A</translation>
    </message>
    <message>
        <source>A strip unit on a relay board</source>
        <translation>En alarmstripeenhet på et relékort</translation>
    </message>
    <message>
        <source>A strip unit on a serial port&apos;s control lines</source>
        <translation>En alarmstripeenhet på styrelinjene til en serieport</translation>
    </message>
    <message>
        <source>A test message was accepted. See whether it arrives.</source>
        <translation>En testmelding ble godtatt. Se om den kommer fram.</translation>
    </message>
    <message>
        <source>A text file with the kiosk&apos;s version, settings, state and latest log. It holds no password, and nothing about any patron.</source>
        <translation>En tekstfil med automatens versjon, innstillinger, tilstand og siste logg. Den inneholder ingen passord og ingenting om lånere.</translation>
    </message>
    <message>
        <source>A visit that is left alone this long gets a warning, and ends 20 seconds later</source>
        <translation>Et besøk som står urørt så lenge, får en advarsel og avsluttes 20 sekunder senere</translation>
    </message>
    <message>
        <source>AFI on loan</source>
        <translation>AFI ved utlån</translation>
    </message>
    <message>
        <source>AFI when secured</source>
        <translation>AFI med aktiv alarm</translation>
    </message>
    <message>
        <source>Above the list</source>
        <translation>Over listen</translation>
    </message>
    <message>
        <source>Accept a wrong checksum</source>
        <translation>Godta feil kontrollsum</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Konto</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Legg til</translation>
    </message>
    <message>
        <source>Add a device by hand</source>
        <translation>Legg til en enhet manuelt</translation>
    </message>
    <message>
        <source>Add a member of staff</source>
        <translation>Legg til en ansatt</translation>
    </message>
    <message>
        <source>Address and port</source>
        <translation>Adresse og port</translation>
    </message>
    <message>
        <source>Administrator</source>
        <translation>Administrator</translation>
    </message>
    <message>
        <source>Administrators can also change settings, staff and backups.</source>
        <translation>Administratorer kan også endre innstillinger, personale og sikkerhetskopier.</translation>
    </message>
    <message>
        <source>After a sign-in, use the card number that the system gives, and not the one that was presented</source>
        <translation>Bruk lånenummeret systemet oppgir etter innlogging, ikke det som ble vist fram</translation>
    </message>
    <message>
        <source>After this long offline, the kiosk stops lending</source>
        <translation>Når automaten har vært frakoblet så lenge, slutter den å låne ut</translation>
    </message>
    <message>
        <source>After this long, an unsent receipt is erased. For its first 30 days, the time starts again whenever the server refuses the login or the sender</source>
        <translation>Etter så lang tid slettes en usendt kvittering. De første 30 dagene starter tiden på nytt hver gang serveren avviser innloggingen eller avsenderen</translation>
    </message>
    <message>
        <source>After this many quiet seconds, the kiosk checks the connection, which keeps it open</source>
        <translation>Etter så mange sekunder uten trafikk sjekker automaten tilkoblingen, slik at den holdes åpen</translation>
    </message>
    <message>
        <source>Alerts and monitoring</source>
        <translation>Varsler og overvåking</translation>
    </message>
    <message>
        <source>All settings</source>
        <translation>Alle innstillinger</translation>
    </message>
    <message>
        <source>All that it does</source>
        <translation>Alt den gjør</translation>
    </message>
    <message>
        <source>All transactions</source>
        <translation>Alle transaksjoner</translation>
    </message>
    <message>
        <source>Also supports</source>
        <translation>Støtter også</translation>
    </message>
    <message>
        <source>Also try one wrong PIN, which must be refused</source>
        <translation>Prøv også én feil PIN-kode, som skal bli avvist</translation>
    </message>
    <message>
        <source>An ACS ACR1552U, for one item at a time</source>
        <translation>En ACS ACR1552U, for ett eksemplar om gangen</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer</source>
        <translation>En ESC/POS-kvitteringsskriver</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer that is set up in Windows or CUPS</source>
        <translation>En ESC/POS-kvitteringsskriver som er satt opp i Windows eller CUPS</translation>
    </message>
    <message>
        <source>An HTTP proxy to reach the webhook through, such as `host:3128`</source>
        <translation>En HTTP-proxy for å nå webhooken, for eksempel `host:3128`</translation>
    </message>
    <message>
        <source>An administrator has yet to finish setting up this kiosk.</source>
        <translation>En administrator må fullføre oppsettet av automaten.</translation>
    </message>
    <message>
        <source>An administrator needs a password.</source>
        <translation>En administrator må ha passord.</translation>
    </message>
    <message>
        <source>An item</source>
        <translation>Et eksemplar</translation>
    </message>
    <message>
        <source>Another kiosk&apos;s settings</source>
        <translation>Innstillinger fra en annen automat</translation>
    </message>
    <message>
        <source>Another member of staff has that name or that card.</source>
        <translation>En annen ansatt har det navnet eller kortet.</translation>
    </message>
    <message>
        <source>Answers in order</source>
        <translation>Svarer i rekkefølge</translation>
    </message>
    <message>
        <source>Application (client) ID</source>
        <translation>Program-ID (klient)</translation>
    </message>
    <message>
        <source>Ask about paper</source>
        <translation>Spør om papir</translation>
    </message>
    <message>
        <source>Ask for a PIN</source>
        <translation>Be om PIN-kode</translation>
    </message>
    <message>
        <source>Ask patrons for their PIN</source>
        <translation>Be lånerne om PIN-kode</translation>
    </message>
    <message>
        <source>Ask the printer about its paper and cover. Turn this off for one that cannot answer, which then counts as ready</source>
        <translation>Spør skriveren om papir og deksel. Slå av dette for en skriver som ikke kan svare. Da regnes den som klar</translation>
    </message>
    <message>
        <source>Ask what it is</source>
        <translation>Spør hva det er</translation>
    </message>
    <message>
        <source>At the kiosk: {name}</source>
        <translation>Ved automaten: {name}</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Revisjonslogg</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Sikkerhetskopi</translation>
    </message>
    <message>
        <source>Barcode for such an id</source>
        <translation>Strekkode for en slik ID</translation>
    </message>
    <message>
        <source>Barcode scanner</source>
        <translation>Strekkodeskanner</translation>
    </message>
    <message>
        <source>Barcodes</source>
        <translation>Strekkoder</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Begins with #, as a comment does</source>
        <translation>Begynner med #, som en kommentar</translation>
    </message>
    <message>
        <source>Block lists</source>
        <translation>Sperrelister</translation>
    </message>
    <message>
        <source>Blocked cards</source>
        <translation>Sperrede kort</translation>
    </message>
    <message>
        <source>Branch code</source>
        <translation>Avdelingskode</translation>
    </message>
    <message>
        <source>Branches</source>
        <translation>Avdelinger</translation>
    </message>
    <message>
        <source>Brand colour</source>
        <translation>Profilfarge</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>Per dag</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>Per klokketime</translation>
    </message>
    <message>
        <source>By month</source>
        <translation>Per måned</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>Tilkall hjelp</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Avbryt</translation>
    </message>
    <message>
        <source>Cannot sign in</source>
        <translation>Kan ikke logge inn</translation>
    </message>
    <message>
        <source>Card and PIN</source>
        <translation>Kort og PIN-kode</translation>
    </message>
    <message>
        <source>Card pattern</source>
        <translation>Kortmønster</translation>
    </message>
    <message>
        <source>Card reader</source>
        <translation>Kortleser</translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation>Betalingsterminal</translation>
    </message>
    <message>
        <source>Cards on the block list cannot borrow while the kiosk is offline. Online, the library system decides.</source>
        <translation>Kort på sperrelisten kan ikke låne mens automaten er frakoblet. Når den er tilkoblet, bestemmer biblioteksystemet.</translation>
    </message>
    <message>
        <source>Cards on the list: {count}</source>
        <translation>Kort på listen: {count}</translation>
    </message>
    <message>
        <source>Cards that will be on the list: {count}</source>
        <translation>Kort som blir stående på listen: {count}</translation>
    </message>
    <message>
        <source>Catches misread labels by their check digit. Ask whoever prints your labels. A `mod10` digit is kept; a `mod43` character is removed</source>
        <translation>Fanger opp feilleste etiketter ved hjelp av kontrollsifferet. Spør den som trykker etikettene. Et `mod10`-siffer beholdes; et `mod43`-tegn fjernes</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Sertifikat</translation>
    </message>
    <message>
        <source>Certificate authority</source>
        <translation>Sertifikatutsteder</translation>
    </message>
    <message>
        <source>Certificate fingerprint</source>
        <translation>Sertifikatets fingeravtrykk</translation>
    </message>
    <message>
        <source>Certificates (TLS)</source>
        <translation>Sertifikater (TLS)</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Endre</translation>
    </message>
    <message>
        <source>Change PIN</source>
        <translation>Endre PIN-kode</translation>
    </message>
    <message>
        <source>Change contact details</source>
        <translation>Endre kontaktopplysninger</translation>
    </message>
    <message>
        <source>Change this if accented letters print wrongly: the printer&apos;s code pages, with the numbers that its manual gives them</source>
        <translation>Endre dette hvis æ, ø, å eller aksenter skrives ut feil: skriverens tegntabeller, med numrene fra bruksanvisningen</translation>
    </message>
    <message>
        <source>Change to the language on a patron&apos;s record, if it is on offer</source>
        <translation>Bytt til språket som er registrert på låneren, hvis det tilbys</translation>
    </message>
    <message>
        <source>Change your password</source>
        <translation>Endre passordet ditt</translation>
    </message>
    <message>
        <source>Character set</source>
        <translation>Tegnsett</translation>
    </message>
    <message>
        <source>Characters on a line</source>
        <translation>Tegn per linje</translation>
    </message>
    <message>
        <source>Characters to remove, if the scanner sends any in front of a barcode. Scan into a text editor to see</source>
        <translation>Tegn som skal fjernes, hvis skanneren sender noen foran strekkoden. Skann inn i et tekstprogram for å se</translation>
    </message>
    <message>
        <source>Check digit</source>
        <translation>Kontrollsiffer</translation>
    </message>
    <message>
        <source>Check its power, its cable and its port.</source>
        <translation>Sjekk strøm, kabel og port.</translation>
    </message>
    <message>
        <source>Check the address, and the network.</source>
        <translation>Sjekk adressen og nettverket.</translation>
    </message>
    <message>
        <source>Check the backup</source>
        <translation>Kontroller sikkerhetskopien</translation>
    </message>
    <message>
        <source>Checksums</source>
        <translation>Kontrollsummer</translation>
    </message>
    <message>
        <source>Choose a file.</source>
        <translation>Velg en fil.</translation>
    </message>
    <message>
        <source>Choose a picture</source>
        <translation>Velg et bilde</translation>
    </message>
    <message>
        <source>Choose another sheet or column</source>
        <translation>Velg et annet ark eller en annen kolonne</translation>
    </message>
    <message>
        <source>Choose the column that has the cards.</source>
        <translation>Velg kolonnen som har kortene.</translation>
    </message>
    <message>
        <source>Choose the sheet that has the cards.</source>
        <translation>Velg arket som har kortene.</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>Tøm listen</translation>
    </message>
    <message>
        <source>Client certificate</source>
        <translation>Klientsertifikat</translation>
    </message>
    <message>
        <source>Client key</source>
        <translation>Klientnøkkel</translation>
    </message>
    <message>
        <source>Client secret</source>
        <translation>Klienthemmelighet</translation>
    </message>
    <message>
        <source>Closed days</source>
        <translation>Stengte dager</translation>
    </message>
    <message>
        <source>Codabar</source>
        <translation>Codabar</translation>
    </message>
    <message>
        <source>Code pages</source>
        <translation>Tegntabeller</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Kolonne</translation>
    </message>
    <message>
        <source>Compare the settings</source>
        <translation>Sammenlign innstillingene</translation>
    </message>
    <message>
        <source>Compulsory answers</source>
        <translation>Obligatoriske svar</translation>
    </message>
    <message>
        <source>Connect the library system first.</source>
        <translation>Koble til biblioteksystemet først.</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Tilkobling</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Konsoll</translation>
    </message>
    <message>
        <source>Copy settings</source>
        <translation>Kopier innstillinger</translation>
    </message>
    <message>
        <source>Corrections to the profile</source>
        <translation>Rettelser i profilen</translation>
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
        <translation>Nåværende plassering er eieravdelingen</translation>
    </message>
    <message>
        <source>Data folder</source>
        <translation>Datamappe</translation>
    </message>
    <message>
        <source>Date order</source>
        <translation>Datorekkefølge</translation>
    </message>
    <message>
        <source>Days of a loan</source>
        <translation>Lånetid i dager</translation>
    </message>
    <message>
        <source>Days on which the kiosk stays closed. Each is a date such as `2027-04-02`, a range such as `2027-08-02 to 2027-08-13`, or a date for every year such as `25 December`</source>
        <translation>Dager da automaten holder stengt. Hver av dem er en dato som `2027-04-02`, en periode som `2027-08-02 to 2027-08-13` eller en årlig dato som `25 December`</translation>
    </message>
    <message>
        <source>Days to keep card numbers</source>
        <translation>Dager lånenumre lagres</translation>
    </message>
    <message>
        <source>Days to remember a card</source>
        <translation>Dager et kort huskes</translation>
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
        <translation>Skilletegn</translation>
    </message>
    <message>
        <source>Desensitize channel</source>
        <translation>Kanal for deaktivering</translation>
    </message>
    <message>
        <source>Desensitize line</source>
        <translation>Linje for deaktivering</translation>
    </message>
    <message>
        <source>Detect damaged messages in SIP 2.00. Turn it off if `doctor` says so</source>
        <translation>Oppdag skadde meldinger i SIP 2.00. Slå det av hvis `doctor` sier det</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Enheter</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>Dialekt</translation>
    </message>
    <message>
        <source>Dictates institution</source>
        <translation>Bestemmer institusjonen</translation>
    </message>
    <message>
        <source>Directory (tenant) ID</source>
        <translation>Katalog-ID (leier)</translation>
    </message>
    <message>
        <source>Do not ask a port that is wired to a strip unit: that could fire it.</source>
        <translation>Ikke spør en port som er koblet til en alarmstripeenhet: det kan utløse den.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Ferdig</translation>
    </message>
    <message>
        <source>Dots on a line</source>
        <translation>Punkter per linje</translation>
    </message>
    <message>
        <source>Download CSV</source>
        <translation>Last ned CSV</translation>
    </message>
    <message>
        <source>Download a backup</source>
        <translation>Last ned en sikkerhetskopi</translation>
    </message>
    <message>
        <source>Download the report</source>
        <translation>Last ned rapporten</translation>
    </message>
    <message>
        <source>Download the settings</source>
        <translation>Last ned innstillingene</translation>
    </message>
    <message>
        <source>Download the settings here, and upload them at another kiosk. The file has the logo, pictures and receipt layout, but no passwords.</source>
        <translation>Last ned innstillingene her, og last dem opp på en annen automat. Filen har med logo, bilder og kvitteringsoppsett, men ingen passord.</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>E-post</translation>
    </message>
    <message>
        <source>E-mail alerts to</source>
        <translation>Send varsler på e-post til</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Tidligere</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Kryptering</translation>
    </message>
    <message>
        <source>End of day</source>
        <translation>Dagsoppgjør</translation>
    </message>
    <message>
        <source>End the lock</source>
        <translation>Lås opp</translation>
    </message>
    <message>
        <source>Ends in many zeros, as if it had been rounded</source>
        <translation>Slutter på mange nuller, som om det er rundet av</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>Talemotor</translation>
    </message>
    <message>
        <source>Every item tagged</source>
        <translation>Alle eksemplarer har brikke</translation>
    </message>
    <message>
        <source>Every transaction that the kiosk has recorded, with no patron’s name or card.</source>
        <translation>Alle transaksjoner automaten har registrert, uten lånernes navn og kort.</translation>
    </message>
    <message>
        <source>Everybody</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Extended fees</source>
        <translation>Gebyrutvidelse</translation>
    </message>
    <message>
        <source>Features not to use although the system announces them</source>
        <translation>Funksjoner som ikke skal brukes selv om systemet melder om dem</translation>
    </message>
    <message>
        <source>Features to use although the system does not announce them</source>
        <translation>Funksjoner som skal brukes selv om systemet ikke melder om dem</translation>
    </message>
    <message>
        <source>Fee lines</source>
        <translation>Gebyrlinjer</translation>
    </message>
    <message>
        <source>Fill in both halves of each row, and use each name once.</source>
        <translation>Fyll ut begge feltene i hver rad, og bruk hvert navn bare én gang.</translation>
    </message>
    <message>
        <source>Fill this in.</source>
        <translation>Fyll ut dette.</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Første dag</translation>
    </message>
    <message>
        <source>For Microsoft 365, your directory (tenant) ID. Ask its administrator</source>
        <translation>For Microsoft 365: katalog-ID-en (leier). Spør administratoren</translation>
    </message>
    <message>
        <source>For Polaris, the vendor profile, which decides how it lists fees</source>
        <translation>For Polaris: leverandørprofilen, som avgjør hvordan gebyrer listes opp</translation>
    </message>
    <message>
        <source>For SSH, a file of host keys to trust instead. By default, `~/.ssh/known_hosts`</source>
        <translation>For SSH: en fil med vertsnøkler som skal klareres i stedet. Standard er `~/.ssh/known_hosts`</translation>
    </message>
    <message>
        <source>For SSH, a private key to use instead of the password</source>
        <translation>For SSH: en privat nøkkel som brukes i stedet for passordet</translation>
    </message>
    <message>
        <source>For SSH, the command to run, if the account&apos;s shell does not speak SIP</source>
        <translation>For SSH: kommandoen som skal kjøres hvis kontoens skall ikke snakker SIP</translation>
    </message>
    <message>
        <source>For SSH, the fingerprint of the only host key to trust. Ask the administrator</source>
        <translation>For SSH: fingeravtrykket til den eneste klarerte vertsnøkkelen. Spør administratoren</translation>
    </message>
    <message>
        <source>For Stripe, a restricted key from its Dashboard, which may write PaymentIntents and Terminal, and read Charges</source>
        <translation>For Stripe: en begrenset nøkkel fra Stripes Dashboard, som kan skrive PaymentIntents og Terminal og lese Charges</translation>
    </message>
    <message>
        <source>For Stripe, the reader&apos;s id, which begins with `tmr_`. Registering the reader gives it one</source>
        <translation>For Stripe: leserens ID, som begynner med `tmr_`. Leseren får den når den registreres</translation>
    </message>
    <message>
        <source>For TLS, the fingerprint of the only certificate to trust</source>
        <translation>For TLS: fingeravtrykket til det eneste klarerte sertifikatet</translation>
    </message>
    <message>
        <source>For TLS, the kiosk&apos;s own certificate as PEM, if the system wants one</source>
        <translation>For TLS: automatens eget sertifikat som PEM, hvis systemet krever det</translation>
    </message>
    <message>
        <source>For TLS, your organisation&apos;s own certificate authority, as PEM. Ask the administrator</source>
        <translation>For TLS: virksomhetens egen sertifikatutsteder, som PEM. Spør administratoren</translation>
    </message>
    <message>
        <source>For a scanner that sends no Enter or Tab: the pause that ends a scan, in milliseconds</source>
        <translation>For en skanner som ikke sender Enter eller Tab: pausen som avslutter en skanning, i millisekunder</translation>
    </message>
    <message>
        <source>For another OAuth provider, where tokens come from</source>
        <translation>For en annen OAuth-leverandør: hvor tokener hentes fra</translation>
    </message>
    <message>
        <source>For staff</source>
        <translation>For personalet</translation>
    </message>
    <message>
        <source>For tags whose id is not the item&apos;s barcode: a regular expression for the ids to rewrite. Ask whoever tagged your stock</source>
        <translation>For brikker der ID-en ikke er eksemplarets strekkode: et regulært uttrykk for ID-ene som skal skrives om. Spør den som merket samlingen</translation>
    </message>
    <message>
        <source>For telnet and SSH, the account to connect with, if it is not `user`</source>
        <translation>For telnet og SSH: kontoen det kobles til med, hvis det ikke er `user`</translation>
    </message>
    <message>
        <source>For the touchscreen</source>
        <translation>For berøringsskjermen</translation>
    </message>
    <message>
        <source>For these pages</source>
        <translation>For disse sidene</translation>
    </message>
    <message>
        <source>Form of a UID</source>
        <translation>UID-format</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Protokollrammer</translation>
    </message>
    <message>
        <source>Framing</source>
        <translation>Dataformat</translation>
    </message>
    <message>
        <source>Friday</source>
        <translation>Fredag</translation>
    </message>
    <message>
        <source>Further entries, which are not shown: {count}</source>
        <translation>Flere oppføringer som ikke vises: {count}</translation>
    </message>
    <message>
        <source>Give a card and a PIN, a password, or both.</source>
        <translation>Oppgi kort og PIN-kode, passord eller begge deler.</translation>
    </message>
    <message>
        <source>Give a device such as /dev/ttyUSB0, or an address such as socket://host:9100.</source>
        <translation>Oppgi en enhet som /dev/ttyUSB0 eller en adresse som socket://host:9100.</translation>
    </message>
    <message>
        <source>Give a name of up to 64 characters, with no | in it.</source>
        <translation>Oppgi et navn på inntil 64 tegn, uten |.</translation>
    </message>
    <message>
        <source>Give administrator’s rights</source>
        <translation>Gi administratorrettigheter</translation>
    </message>
    <message>
        <source>Give one number on each line, as it is printed.</source>
        <translation>Oppgi ett nummer per linje, slik det står trykt.</translation>
    </message>
    <message>
        <source>Give the number of a staff card, with no | in it.</source>
        <translation>Oppgi nummeret på et personalkort, uten |.</translation>
    </message>
    <message>
        <source>Gives card number</source>
        <translation>Oppgir lånenummer</translation>
    </message>
    <message>
        <source>Go to the first page</source>
        <translation>Gå til forsiden</translation>
    </message>
    <message>
        <source>Has no digit, so it is taken as a user name</source>
        <translation>Har ingen sifre, og tolkes derfor som brukernavn</translation>
    </message>
    <message>
        <source>Has printer</source>
        <translation>Har skriver</translation>
    </message>
    <message>
        <source>Headset</source>
        <translation>Hodetelefoner</translation>
    </message>
    <message>
        <source>Height of the picture</source>
        <translation>Bildehøyde</translation>
    </message>
    <message>
        <source>Help a patron</source>
        <translation>Hjelp en låner</translation>
    </message>
    <message>
        <source>Hold list</source>
        <translation>Reserveringsliste</translation>
    </message>
    <message>
        <source>Honours cancel</source>
        <translation>Godtar annullering</translation>
    </message>
    <message>
        <source>Hours to keep trying</source>
        <translation>Timer med nye forsøk</translation>
    </message>
    <message>
        <source>Hours until staff must confirm</source>
        <translation>Timer før personalet må bekrefte</translation>
    </message>
    <message>
        <source>How encryption begins. On port 465 the default is `tls`</source>
        <translation>Hvordan krypteringen starter. På port 465 er `tls` standard</translation>
    </message>
    <message>
        <source>How far clockwise the monitor has been turned: 0, 90, 180 or 270 degrees. After `deploy`, the picture and the touch follow it</source>
        <translation>Hvor mye skjermen er dreid med klokken: 0, 90, 180 eller 270 grader. Etter `deploy` følger bildet og berøringen med</translation>
    </message>
    <message>
        <source>How it writes each fee in a list</source>
        <translation>Hvordan det skriver hvert gebyr i en liste</translation>
    </message>
    <message>
        <source>How long a card stays known after its last visit</source>
        <translation>Hvor lenge et kort huskes etter siste besøk</translation>
    </message>
    <message>
        <source>How long a finished transaction keeps the patron&apos;s card</source>
        <translation>Hvor lenge lånerens kort lagres i en fullført transaksjon</translation>
    </message>
    <message>
        <source>How long that lock lasts</source>
        <translation>Hvor lenge kontoen er låst</translation>
    </message>
    <message>
        <source>How long that pause lasts</source>
        <translation>Hvor lenge pausen varer</translation>
    </message>
    <message>
        <source>How long the kiosk may be offline before staff are told</source>
        <translation>Hvor lenge automaten kan være frakoblet før personalet får beskjed</translation>
    </message>
    <message>
        <source>How long to wait before the first picture, and to show each</source>
        <translation>Hvor lenge det tar før første bilde, og hvor lenge hvert bilde vises</translation>
    </message>
    <message>
        <source>How many characters fit on a line of the paper. The printer&apos;s self-test page shows it</source>
        <translation>Hvor mange tegn som får plass på én linje på papiret. Det står på skriverens selvtestside</translation>
    </message>
    <message>
        <source>How many dots fit on a line, for images and the choice of font. See the printer&apos;s manual. By default 12 for each column, or 9 above 48</source>
        <translation>Hvor mange punkter som får plass på én linje, for bilder og valg av skrift. Se skriverens bruksanvisning. Standard er 12 per kolonne, eller 9 ved flere enn 48</translation>
    </message>
    <message>
        <source>How many milliseconds the unit is on for each item. Ask its supplier</source>
        <translation>Hvor mange millisekunder enheten er på for hvert eksemplar. Spør leverandøren</translation>
    </message>
    <message>
        <source>How many seconds a receipt may wait in the queue before it is cancelled</source>
        <translation>Hvor mange sekunder en kvittering kan vente i køen før den avbrytes</translation>
    </message>
    <message>
        <source>How many seconds to wait for a reply. By default 10, or more if the system asks</source>
        <translation>Hvor mange sekunder det ventes på svar. Standard er 10, eller mer hvis systemet ber om det</translation>
    </message>
    <message>
        <source>How many seconds to wait for the pad to answer</source>
        <translation>Hvor mange sekunder det ventes på svar fra platen</translation>
    </message>
    <message>
        <source>How many wrong PINs lock a staff account</source>
        <translation>Hvor mange feil PIN-koder som låser en personalkonto</translation>
    </message>
    <message>
        <source>How many wrong PINs pause a card at this kiosk</source>
        <translation>Hvor mange feil PIN-koder som setter et kort på pause ved denne automaten</translation>
    </message>
    <message>
        <source>How much the log says. No level holds anything private</source>
        <translation>Hvor mye som logges. Ingen av nivåene tar med noe privat</translation>
    </message>
    <message>
        <source>How the barcode scanner is connected. Most type like a `keyboard`, and are called keyboard wedges</source>
        <translation>Hvordan strekkodeskanneren er koblet til. De fleste skriver som et tastatur (`keyboard`) og kalles tastaturskannere</translation>
    </message>
    <message>
        <source>For `http`, the whole web address that takes SIP, in place of `host` and `port`. It begins with `https://`</source>
        <translation>For `http` hele nettadressen som tar imot SIP, i stedet for `host` og `port`. Den begynner med `https://`</translation>
    </message>
    <message>
        <source>How the kiosk reaches the library system. Ask its administrator. Only `tls`, `ssh` and `http` with an `https://` address encrypt cards and PINs</source>
        <translation>Hvordan automaten når biblioteksystemet. Spør systemets administrator. Bare `tls`, `ssh` og `http` med en `https://`-adresse krypterer kort og PIN-koder</translation>
    </message>
    <message>
        <source>How the library system writes a UID. Compare a patron&apos;s record with their card</source>
        <translation>Hvordan biblioteksystemet skriver en UID. Sammenlign en lånerpost med lånerens kort</translation>
    </message>
    <message>
        <source>How they may pay. A card needs `[terminal]`, cash needs staff, and a deposit needs SIP 3.0</source>
        <translation>Hvordan de kan betale. Kort krever `[terminal]`, kontanter krever personale, og forskuddskonto krever SIP 3.0</translation>
    </message>
    <message>
        <source>How to read a due date such as 05/02/2027. By default, as the profile says</source>
        <translation>Hvordan en forfallsdato som 05/02/2027 skal leses. Standard er det profilen sier</translation>
    </message>
    <message>
        <source>I have read this, and want to go on</source>
        <translation>Jeg har lest dette og vil fortsette</translation>
    </message>
    <message>
        <source>I will see to it</source>
        <translation>Jeg tar meg av det</translation>
    </message>
    <message>
        <source>ISIL code</source>
        <translation>ISIL-kode</translation>
    </message>
    <message>
        <source>ISIL codes</source>
        <translation>ISIL-koder</translation>
    </message>
    <message>
        <source>Ignore “not for loan” on tags</source>
        <translation>Overse «ikke til utlån» på brikker</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>I bruk</translation>
    </message>
    <message>
        <source>Inverts status flags</source>
        <translation>Snur statusflagg</translation>
    </message>
    <message>
        <source>It accepts blanks for an unused due date. Otherwise the kiosk sends the present time</source>
        <translation>Det godtar mellomrom for en ubrukt forfallsdato. Ellers sender automaten nåværende tidspunkt</translation>
    </message>
    <message>
        <source>It accepts what it would otherwise refuse when SIP&apos;s no-block flag is set, so staff can override</source>
        <translation>Det godtar det som ellers ville fått avslag, når no-block-flagget i SIP er satt, slik at personalet kan overstyre</translation>
    </message>
    <message>
        <source>It allows the kiosk&apos;s account only one connection at a time</source>
        <translation>Det tillater bare én tilkobling om gangen for automatens konto</translation>
    </message>
    <message>
        <source>It can really undo a loan or a return, through SIP&apos;s cancel flag</source>
        <translation>Det kan faktisk annullere et lån eller en innlevering, med cancel-flagget i SIP</translation>
    </message>
    <message>
        <source>It finishes each request on a connection before the next, which helps to settle lost replies</source>
        <translation>Det fullfører hver forespørsel på en tilkobling før den neste, noe som gjør det lettere å avklare tapte svar</translation>
    </message>
    <message>
        <source>It flags cards as lost for other reasons too, so only its message is believed</source>
        <translation>Det flagger kort som tapt også av andre grunner, så bare meldingen legges til grunn</translation>
    </message>
    <message>
        <source>It gives an item&apos;s home branch as its location, so the kiosk cannot say where a hold waits</source>
        <translation>Det oppgir eieravdelingen som eksemplarets plassering, så automaten kan ikke si hvor en reservering venter</translation>
    </message>
    <message>
        <source>It holds the kiosk&apos;s records, staff accounts, block lists and settings, and the key to patrons&apos; cards. It is sealed with a passphrase that you choose.</source>
        <translation>Den inneholder automatens registreringer, personalkontoer, sperrelister og innstillinger, og nøkkelen til lånernes kort. Den låses med en passordfrase du velger.</translation>
    </message>
    <message>
        <source>It is printed in black and white, at the top.</source>
        <translation>Den skrives ut i svart-hvitt, øverst.</translation>
    </message>
    <message>
        <source>It says US dollars when it means `library.currency`</source>
        <translation>Det oppgir amerikanske dollar når det mener `library.currency`</translation>
    </message>
    <message>
        <source>It stands beside the library’s name.</source>
        <translation>Den står ved siden av biblioteknavnet.</translation>
    </message>
    <message>
        <source>It was stopped, and nothing has changed.</source>
        <translation>Det ble stoppet, og ingenting er endret.</translation>
    </message>
    <message>
        <source>It works</source>
        <translation>Det virker</translation>
    </message>
    <message>
        <source>Item pattern</source>
        <translation>Eksemplarmønster</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>Eksemplarer</translation>
    </message>
    <message>
        <source>Items per patron</source>
        <translation>Eksemplarer per låner</translation>
    </message>
    <message>
        <source>Its name, if your Stripe account has more than one.</source>
        <translation>Navnet på stedet, hvis Stripe-kontoen har mer enn ett.</translation>
    </message>
    <message>
        <source>Its patron status marks borrowing and holds when they are allowed, where the standard marks them when they are denied</source>
        <translation>Lånerstatusen markerer lån og reserveringer når de er tillatt, mens standarden markerer dem når de er nektet</translation>
    </message>
    <message>
        <source>Its speed on a serial line, if its supplier changed that from 38400 (FEIG) or 19200 (3M)</source>
        <translation>Hastigheten på en serielinje, hvis leverandøren har endret den fra 38400 (FEIG) eller 19200 (3M)</translation>
    </message>
    <message>
        <source>Its speed on a serial line, which its self-test page shows</source>
        <translation>Hastigheten på en serielinje, som står på selvtestsiden</translation>
    </message>
    <message>
        <source>Its titles can contain the sign that ends a field</source>
        <translation>Titlene kan inneholde tegnet som avslutter et felt</translation>
    </message>
    <message>
        <source>Keep PINs</source>
        <translation>Ta vare på PIN-koder</translation>
    </message>
    <message>
        <source>Keep patrons out of the terminal&apos;s own menus</source>
        <translation>Hold lånerne ute av terminalens egne menyer</translation>
    </message>
    <message>
        <source>Keep the PIN until a loan or a payment has been sent, for a library system that demands it</source>
        <translation>Ta vare på PIN-koden til et lån eller en betaling er sendt, for biblioteksystemer som krever det</translation>
    </message>
    <message>
        <source>Keep these as they are, since the kiosk fills them in:</source>
        <translation>La disse stå som de er, for automaten fyller dem ut:</translation>
    </message>
    <message>
        <source>Key file</source>
        <translation>Nøkkelfil</translation>
    </message>
    <message>
        <source>Keyboard layout</source>
        <translation>Tastaturoppsett</translation>
    </message>
    <message>
        <source>Kind of device</source>
        <translation>Type enhet</translation>
    </message>
    <message>
        <source>Kinds of barcode</source>
        <translation>Strekkodetyper</translation>
    </message>
    <message>
        <source>Kinds of card</source>
        <translation>Korttyper</translation>
    </message>
    <message>
        <source>Known SSH hosts</source>
        <translation>Kjente SSH-verter</translation>
    </message>
    <message>
        <source>Lacks</source>
        <translation>Mangler</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Språk</translation>
    </message>
    <message>
        <source>Language and country</source>
        <translation>Språk og land</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>Språk</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Siste dag</translation>
    </message>
    <message>
        <source>Last {count} days</source>
        <translation>Siste {count} dager</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Senere</translation>
    </message>
    <message>
        <source>Leave an item&apos;s security alone when the system sends &quot;security inhibit&quot;</source>
        <translation>La eksemplarets alarm være når systemet sender «security inhibit»</translation>
    </message>
    <message>
        <source>Leave it as it is</source>
        <translation>La det stå som det er</translation>
    </message>
    <message>
        <source>Lend while the library system is down. By default, only if that system last said that it may</source>
        <translation>Lån ut mens biblioteksystemet er nede. Som standard bare hvis systemet sist ga lov til det</translation>
    </message>
    <message>
        <source>Lending an item to someone who already has it renews it</source>
        <translation>Lånes et eksemplar ut til en som allerede har det, blir lånet fornyet</translation>
    </message>
    <message>
        <source>Lending offline</source>
        <translation>Frakoblet utlån</translation>
    </message>
    <message>
        <source>Length of a UID</source>
        <translation>UID-lengde</translation>
    </message>
    <message>
        <source>Length of a pulse</source>
        <translation>Pulslengde</translation>
    </message>
    <message>
        <source>Let patrons pay their fees here</source>
        <translation>La lånerne betale gebyrer her</translation>
    </message>
    <message>
        <source>Let patrons renew their loans</source>
        <translation>La lånerne fornye lån</translation>
    </message>
    <message>
        <source>Let patrons type a user name in place of a card number</source>
        <translation>La lånerne taste inn brukernavn i stedet for lånenummer</translation>
    </message>
    <message>
        <source>Let patrons type the number of an item whose label will not scan</source>
        <translation>La lånerne taste inn eksemplarnummeret når etiketten ikke lar seg skanne</translation>
    </message>
    <message>
        <source>Let people register for a card. This needs SIP 3.0</source>
        <translation>La folk registrere seg for å få lånekort. Dette krever SIP 3.0</translation>
    </message>
    <message>
        <source>Let the library system decide on items that are tagged as not for loan</source>
        <translation>La biblioteksystemet bestemme når brikken sier at eksemplaret ikke er til utlån</translation>
    </message>
    <message>
        <source>Let them change their PIN. This needs SIP 3.0</source>
        <translation>La dem endre PIN-kode. Dette krever SIP 3.0</translation>
    </message>
    <message>
        <source>Let them change their e-mail, phone and address. This needs SIP 3.0</source>
        <translation>La dem endre e-post, telefon og adresse. Dette krever SIP 3.0</translation>
    </message>
    <message>
        <source>Let them place, change and cancel holds</source>
        <translation>La dem legge inn, endre og avbestille reserveringer</translation>
    </message>
    <message>
        <source>Library cards</source>
        <translation>Lånekort</translation>
    </message>
    <message>
        <source>Library code</source>
        <translation>Bibliotekkode</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>Biblioteksystem</translation>
    </message>
    <message>
        <source>List their fees one by one</source>
        <translation>Vis gebyrene deres ett for ett</translation>
    </message>
    <message>
        <source>List their holds</source>
        <translation>Vis reserveringene deres</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Lister</translation>
    </message>
    <message>
        <source>Loans</source>
        <translation>Lån</translation>
    </message>
    <message>
        <source>Loans, returns and payments</source>
        <translation>Lån, innleveringer og betalinger</translation>
    </message>
    <message>
        <source>Loans, returns or payments that have yet to reach the library system: {count}. They will be sent with the new settings.</source>
        <translation>Lån, innleveringer eller betalinger som ennå ikke har nådd biblioteksystemet: {count}. De sendes med de nye innstillingene.</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments together.</source>
        <translation>Lån, innleveringer, fornyelser og betalinger til sammen.</translation>
    </message>
    <message>
        <source>Location at Stripe</source>
        <translation>Sted hos Stripe</translation>
    </message>
    <message>
        <source>Lock menus</source>
        <translation>Lås menyer</translation>
    </message>
    <message>
        <source>Locked, after too many wrong PINs or passwords.</source>
        <translation>Låst etter for mange feil PIN-koder eller passord.</translation>
    </message>
    <message>
        <source>Log and data folder</source>
        <translation>Logg og datamappe</translation>
    </message>
    <message>
        <source>Log level</source>
        <translation>Loggnivå</translation>
    </message>
    <message>
        <source>Login after prompts</source>
        <translation>Innlogging etter ledetekster</translation>
    </message>
    <message>
        <source>Login location</source>
        <translation>Sted ved innlogging</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Logo on the receipt</source>
        <translation>Logo på kvitteringen</translation>
    </message>
    <message>
        <source>Logo on the screen</source>
        <translation>Logo på skjermen</translation>
    </message>
    <message>
        <source>Longest gap between keys</source>
        <translation>Lengste opphold mellom taster</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>Se etter på nytt</translation>
    </message>
    <message>
        <source>Look and wording</source>
        <translation>Utseende og tekster</translation>
    </message>
    <message>
        <source>Look at line {number}.</source>
        <translation>Se på linje {number}.</translation>
    </message>
    <message>
        <source>Looks like a total or a footer</source>
        <translation>Ser ut som en sum eller bunntekst</translation>
    </message>
    <message>
        <source>Looks like an amount of money</source>
        <translation>Ser ut som et pengebeløp</translation>
    </message>
    <message>
        <source>Looks like an item’s barcode</source>
        <translation>Ser ut som strekkoden til et eksemplar</translation>
    </message>
    <message>
        <source>Lost flag is vague</source>
        <translation>Tapt-flagget er upresist</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Laget</translation>
    </message>
    <message>
        <source>Makes the whole line bold, large or centred</source>
        <translation>Gjør hele linjen fet, stor eller midtstilt</translation>
    </message>
    <message>
        <source>Manage holds</source>
        <translation>Håndter reserveringer</translation>
    </message>
    <message>
        <source>Microsoft 365 and OAuth</source>
        <translation>Microsoft 365 og OAuth</translation>
    </message>
    <message>
        <source>Minutes offline before an alert</source>
        <translation>Minutter frakoblet før varsel</translation>
    </message>
    <message>
        <source>Minutes until sign-out</source>
        <translation>Minutter til utlogging</translation>
    </message>
    <message>
        <source>Misnames currency</source>
        <translation>Oppgir feil valuta</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Monday</source>
        <translation>Mandag</translation>
    </message>
    <message>
        <source>More rows</source>
        <translation>Flere rader</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Flere innstillinger</translation>
    </message>
    <message>
        <source>Most hours offline</source>
        <translation>Maks timer frakoblet</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>Min side</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Navn</translation>
    </message>
    <message>
        <source>Name, language and branches</source>
        <translation>Navn, språk og avdelinger</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Navn</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Må følges opp</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>Nytt passord</translation>
    </message>
    <message>
        <source>Newest</source>
        <translation>Nyeste</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Neste</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nei</translation>
    </message>
    <message>
        <source>No block forces</source>
        <translation>No-block tvinger gjennom</translation>
    </message>
    <message>
        <source>No card in that column</source>
        <translation>Ingen kort i den kolonnen</translation>
    </message>
    <message>
        <source>No cards were found, so the list stays as it is.</source>
        <translation>Fant ingen kort, så listen blir stående som den er.</translation>
    </message>
    <message>
        <source>No copy holds these secret files. Add them in Settings.</source>
        <translation>Ingen kopi inneholder disse hemmelige filene. Legg dem til under Innstillinger.</translation>
    </message>
    <message>
        <source>No other device was found.</source>
        <translation>Fant ingen andre enheter.</translation>
    </message>
    <message>
        <source>No printer</source>
        <translation>Ingen skriver</translation>
    </message>
    <message>
        <source>Nobody gets alerts.</source>
        <translation>Ingen får varsler.</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>Ingen er satt opp.</translation>
    </message>
    <message>
        <source>Not set up</source>
        <translation>Ikke satt opp</translation>
    </message>
    <message>
        <source>Nothing answered. If you know what it is, add it by hand.</source>
        <translation>Ingenting svarte. Hvis du vet hva det er, kan du legge det til manuelt.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Ingenting ble endret.</translation>
    </message>
    <message>
        <source>Nothing was done, because the visit has moved on. Look again.</source>
        <translation>Ingenting ble gjort, fordi besøket har gått videre. Se etter på nytt.</translation>
    </message>
    <message>
        <source>Nothing was done, because this page was out of date. Look again.</source>
        <translation>Ingenting ble gjort, fordi siden var utdatert. Se etter på nytt.</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>Fant ingenting.</translation>
    </message>
    <message>
        <source>Nothing was saved.</source>
        <translation>Ingenting ble lagret.</translation>
    </message>
    <message>
        <source>Notice on the start screen</source>
        <translation>Melding på startskjermen</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Nå</translation>
    </message>
    <message>
        <source>Obeys security inhibit</source>
        <translation>Følger «security inhibit»</translation>
    </message>
    <message>
        <source>Offer patrons receipts by e-mail. Alerts are sent either way</source>
        <translation>Tilby lånerne kvittering på e-post. Varsler sendes uansett</translation>
    </message>
    <message>
        <source>Offer to read the screens aloud</source>
        <translation>Tilby opplesing av skjermen</translation>
    </message>
    <message>
        <source>Offline work that is older than this is not sent until staff confirm it</source>
        <translation>Frakoblede transaksjoner som er eldre enn dette, sendes ikke før personalet bekrefter</translation>
    </message>
    <message>
        <source>Older</source>
        <translation>Eldre</translation>
    </message>
    <message>
        <source>One is stored. Leave this empty to keep it.</source>
        <translation>En verdi er lagret. La feltet stå tomt for å beholde den.</translation>
    </message>
    <message>
        <source>One-time code</source>
        <translation>Engangskode</translation>
    </message>
    <message>
        <source>Only a file that was uploaded here can be used.</source>
        <translation>Bare filer som er lastet opp her, kan brukes.</translation>
    </message>
    <message>
        <source>Only for tests: a simulator on this machine that stands in for Stripe</source>
        <translation>Bare for testing: en simulator på denne maskinen som erstatter Stripe</translation>
    </message>
    <message>
        <source>Only take returns at this kiosk. Nobody can borrow or see an account here</source>
        <translation>Ta bare imot innleveringer på denne automaten. Ingen kan låne eller se kontoen sin her</translation>
    </message>
    <message>
        <source>Only the library system is needed to start. You can stop, and go on later.</source>
        <translation>Du trenger bare biblioteksystemet for å komme i gang. Du kan ta pause og fortsette senere.</translation>
    </message>
    <message>
        <source>Opening hours</source>
        <translation>Åpningstider</translation>
    </message>
    <message>
        <source>Or restore the backup of a kiosk that this one replaces</source>
        <translation>Eller gjenopprett sikkerhetskopien fra en automat som denne erstatter</translation>
    </message>
    <message>
        <source>Other cards, which staff blocked at the kiosk: {count}</source>
        <translation>Andre kort, som personalet har sperret på automaten: {count}</translation>
    </message>
    <message>
        <source>Other text is printed as you type it, in every language.</source>
        <translation>Annen tekst skrives ut slik du skriver den, på alle språk.</translation>
    </message>
    <message>
        <source>Over HTTP, the namespace of the XML that carries each message</source>
        <translation>Over HTTP: navnerommet til XML-en som hver melding sendes i</translation>
    </message>
    <message>
        <source>Over telnet, try a SIP login first, once the prompts are answered</source>
        <translation>Over telnet: prøv SIP-innlogging først, når ledetekstene er besvart</translation>
    </message>
    <message>
        <source>Override password</source>
        <translation>Passord for overstyring</translation>
    </message>
    <message>
        <source>Override user</source>
        <translation>Bruker for overstyring</translation>
    </message>
    <message>
        <source>PIN</source>
        <translation>PIN-kode</translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation>Side {number} av {count}</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Sider</translation>
    </message>
    <message>
        <source>Pairing code</source>
        <translation>Paringskode</translation>
    </message>
    <message>
        <source>Part of the PC/SC reader&apos;s name, needed only if there are several. `lendstand doctor` then lists them</source>
        <translation>En del av navnet på PC/SC-leseren, trengs bare hvis det er flere. `lendstand doctor` viser dem da</translation>
    </message>
    <message>
        <source>Passed over</source>
        <translation>Hoppet over</translation>
    </message>
    <message>
        <source>Passphrase</source>
        <translation>Passordfrase</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passord</translation>
    </message>
    <message>
        <source>Patron fields</source>
        <translation>Lånerfelt</translation>
    </message>
    <message>
        <source>Patrons</source>
        <translation>Lånere</translation>
    </message>
    <message>
        <source>Pattern of tag ids</source>
        <translation>Mønster for brikke-ID-er</translation>
    </message>
    <message>
        <source>Pause that ends a scan</source>
        <translation>Pause som avslutter en skanning</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Betalinger</translation>
    </message>
    <message>
        <source>Phrases found: {count}</source>
        <translation>Tekster funnet: {count}</translation>
    </message>
    <message>
        <source>Pickup places</source>
        <translation>Hentesteder</translation>
    </message>
    <message>
        <source>Picture {number}</source>
        <translation>Bilde {number}</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Pictures on the start screen</source>
        <translation>Bilder på startskjermen</translation>
    </message>
    <message>
        <source>Pictures to show in turn while nobody is at the kiosk</source>
        <translation>Bilder som vises etter tur når ingen er ved automaten</translation>
    </message>
    <message>
        <source>Play a sound with each result</source>
        <translation>Spill av en lyd for hvert resultat</translation>
    </message>
    <message>
        <source>Please sign in again.</source>
        <translation>Logg inn på nytt.</translation>
    </message>
    <message>
        <source>Plugged in</source>
        <translation>Koblet til</translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation>Polaritet</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Prefixes</source>
        <translation>Prefikser</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Forhåndsvisning</translation>
    </message>
    <message>
        <source>Preview again</source>
        <translation>Forhåndsvis på nytt</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Forrige</translation>
    </message>
    <message>
        <source>Prints what is between them only if there is a value</source>
        <translation>Skriver bare ut det som står mellom dem hvis det finnes en verdi</translation>
    </message>
    <message>
        <source>Private key</source>
        <translation>Privat nøkkel</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Kø</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>RFID-plate</translation>
    </message>
    <message>
        <source>Raw delimiters</source>
        <translation>Rå skilletegn</translation>
    </message>
    <message>
        <source>Read Danish-model tags that were written with a wrong checksum (CRC), and risk a wrong barcode</source>
        <translation>Les brikker etter dansk datamodell som er skrevet med feil kontrollsum (CRC), med fare for feil strekkode</translation>
    </message>
    <message>
        <source>Reader</source>
        <translation>Leser</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>Kvittering</translation>
    </message>
    <message>
        <source>Receipt printer</source>
        <translation>Kvitteringsskriver</translation>
    </message>
    <message>
        <source>Receipts</source>
        <translation>Kvitteringer</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Registreringer</translation>
    </message>
    <message>
        <source>Refusals</source>
        <translation>Avslag</translation>
    </message>
    <message>
        <source>Register a reader</source>
        <translation>Registrer en leser</translation>
    </message>
    <message>
        <source>Register the reader</source>
        <translation>Registrer leseren</translation>
    </message>
    <message>
        <source>Registration</source>
        <translation>Lånerregistrering</translation>
    </message>
    <message>
        <source>Registration asks for</source>
        <translation>Registreringen spør om</translation>
    </message>
    <message>
        <source>Rehearsal</source>
        <translation>Prøvekjøring</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Fjern</translation>
    </message>
    <message>
        <source>Remove the letters A to D that some scanners send around the digits of a Codabar label</source>
        <translation>Fjern bokstavene A til D som noen skannere sender rundt sifrene på en Codabar-etikett</translation>
    </message>
    <message>
        <source>Remove this member of staff</source>
        <translation>Fjern denne ansatte</translation>
    </message>
    <message>
        <source>Remove this, with all its settings?</source>
        <translation>Vil du fjerne dette, med alle innstillingene?</translation>
    </message>
    <message>
        <source>Renewals</source>
        <translation>Fornyelser</translation>
    </message>
    <message>
        <source>Repeated checkout renews</source>
        <translation>Gjentatt utlån fornyer</translation>
    </message>
    <message>
        <source>Repeats what is between them, for each item in a list</source>
        <translation>Gjentar det som står mellom dem, for hvert eksemplar i en liste</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Erstatt</translation>
    </message>
    <message>
        <source>Replace the list</source>
        <translation>Erstatt listen</translation>
    </message>
    <message>
        <source>Reply to</source>
        <translation>Svar til</translation>
    </message>
    <message>
        <source>Report for support</source>
        <translation>Rapport til brukerstøtte</translation>
    </message>
    <message>
        <source>Resensitize channel</source>
        <translation>Kanal for aktivering</translation>
    </message>
    <message>
        <source>Resensitize line</source>
        <translation>Linje for aktivering</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>Gjenopprett en sikkerhetskopi</translation>
    </message>
    <message>
        <source>Restore this backup</source>
        <translation>Gjenopprett denne sikkerhetskopien</translation>
    </message>
    <message>
        <source>Returns</source>
        <translation>Innleveringer</translation>
    </message>
    <message>
        <source>Returns only</source>
        <translation>Bare innlevering</translation>
    </message>
    <message>
        <source>Returns when closed</source>
        <translation>Innlevering når det er stengt</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Rotasjon</translation>
    </message>
    <message>
        <source>Routing slip</source>
        <translation>Følgelapp</translation>
    </message>
    <message>
        <source>Row numbers</source>
        <translation>Radnumre</translation>
    </message>
    <message>
        <source>Row {row} cannot be read as one card number. Correct it, or check the column.</source>
        <translation>Rad {row} kan ikke leses som ett lånenummer. Rett den, eller sjekk kolonnen.</translation>
    </message>
    <message>
        <source>Rows that repeat a card: {count}</source>
        <translation>Rader som gjentar et kort: {count}</translation>
    </message>
    <message>
        <source>SIP version</source>
        <translation>SIP-versjon</translation>
    </message>
    <message>
        <source>SSH command</source>
        <translation>SSH-kommando</translation>
    </message>
    <message>
        <source>SSH host key</source>
        <translation>SSH-vertsnøkkel</translation>
    </message>
    <message>
        <source>SSH, telnet and serial lines</source>
        <translation>SSH, telnet og serielinjer</translation>
    </message>
    <message>
        <source>Saturday</source>
        <translation>Lørdag</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Lagre</translation>
    </message>
    <message>
        <source>Save and go on</source>
        <translation>Lagre og fortsett</translation>
    </message>
    <message>
        <source>Save anyway</source>
        <translation>Lagre likevel</translation>
    </message>
    <message>
        <source>Save them, and then test again.</source>
        <translation>Lagre dem, og test på nytt.</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Lagret.</translation>
    </message>
    <message>
        <source>Say that speech goes only to a headset, so that titles and names may be read out</source>
        <translation>Angi at talen bare går til hodetelefoner, slik at titler og navn kan leses opp</translation>
    </message>
    <message>
        <source>Scope</source>
        <translation>Omfang (scope)</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Skjerm</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Søk</translation>
    </message>
    <message>
        <source>Seconds between checks</source>
        <translation>Sekunder mellom kontroller</translation>
    </message>
    <message>
        <source>Seconds for each picture</source>
        <translation>Sekunder per bilde</translation>
    </message>
    <message>
        <source>Seconds left alone</source>
        <translation>Sekunder uten aktivitet</translation>
    </message>
    <message>
        <source>Seconds locked</source>
        <translation>Sekunder låst</translation>
    </message>
    <message>
        <source>Seconds paused</source>
        <translation>Sekunder på pause</translation>
    </message>
    <message>
        <source>Seconds to wait</source>
        <translation>Ventetid i sekunder</translation>
    </message>
    <message>
        <source>Security</source>
        <translation>Sikring</translation>
    </message>
    <message>
        <source>Security strip unit</source>
        <translation>Alarmstripeenhet</translation>
    </message>
    <message>
        <source>Send a test alert</source>
        <translation>Send et testvarsel</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Avsender</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Server</translation>
    </message>
    <message>
        <source>Server messages</source>
        <translation>Servermeldinger</translation>
    </message>
    <message>
        <source>Set the card or PIN</source>
        <translation>Angi kort eller PIN-kode</translation>
    </message>
    <message>
        <source>Set the password</source>
        <translation>Angi passord</translation>
    </message>
    <message>
        <source>Set this if all your stock is tagged. A scanned item must then also be put on the pad, or is given up</source>
        <translation>Velg dette hvis hele samlingen har brikker. Et skannet eksemplar må da også legges på platen, ellers blir det avbrutt</translation>
    </message>
    <message>
        <source>Set this if the library system has a UID&apos;s last byte first</source>
        <translation>Velg dette hvis biblioteksystemet har siste byte i UID-en først</translation>
    </message>
    <message>
        <source>Set this if the terminal prints card slips itself</source>
        <translation>Velg dette hvis terminalen skriver ut kortkvitteringer selv</translation>
    </message>
    <message>
        <source>Set up this kiosk</source>
        <translation>Sett opp automaten</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Innstilling</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Innstillinger</translation>
    </message>
    <message>
        <source>Settings managed by</source>
        <translation>Innstillingene styres av</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Ark</translation>
    </message>
    <message>
        <source>Shortest PIN</source>
        <translation>Korteste PIN-kode</translation>
    </message>
    <message>
        <source>Shortest barcode</source>
        <translation>Korteste strekkode</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Vis</translation>
    </message>
    <message>
        <source>Show fees</source>
        <translation>Vis gebyrer</translation>
    </message>
    <message>
        <source>Show holds</source>
        <translation>Vis reserveringer</translation>
    </message>
    <message>
        <source>Show its settings</source>
        <translation>Vis innstillingene</translation>
    </message>
    <message>
        <source>Show patrons the Call staff button, as long as a call can reach someone</source>
        <translation>Vis knappen Tilkall hjelp for lånerne, så lenge noen kan nås</translation>
    </message>
    <message>
        <source>Show patrons the library system&apos;s own words, where they add to the advice</source>
        <translation>Vis lånerne biblioteksystemets egen tekst når den utfyller rådet</translation>
    </message>
    <message>
        <source>Show the figures</source>
        <translation>Vis tallene</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Logg inn</translation>
    </message>
    <message>
        <source>Sign out</source>
        <translation>Logg ut</translation>
    </message>
    <message>
        <source>Signing in</source>
        <translation>Innlogging</translation>
    </message>
    <message>
        <source>Simulator’s address</source>
        <translation>Simulatorens adresse</translation>
    </message>
    <message>
        <source>Since {time}</source>
        <translation>Siden {time}</translation>
    </message>
    <message>
        <source>Single connection</source>
        <translation>Bare én tilkobling</translation>
    </message>
    <message>
        <source>Skip this step</source>
        <translation>Hopp over trinnet</translation>
    </message>
    <message>
        <source>Skip to the page</source>
        <translation>Hopp til innholdet</translation>
    </message>
    <message>
        <source>Slips</source>
        <translation>Følgelapper</translation>
    </message>
    <message>
        <source>Smallest card payment</source>
        <translation>Minste kortbetaling</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Lyd</translation>
    </message>
    <message>
        <source>Speech</source>
        <translation>Opplesing</translation>
    </message>
    <message>
        <source>Speed (baud)</source>
        <translation>Hastighet (baud)</translation>
    </message>
    <message>
        <source>Staff</source>
        <translation>Personale</translation>
    </message>
    <message>
        <source>Staff accounts, PINs and passwords go back to those in the backup. You keep your password, and stay an administrator.</source>
        <translation>Personalkontoer, PIN-koder og passord settes tilbake til dem i sikkerhetskopien. Du beholder passordet ditt og er fortsatt administrator.</translation>
    </message>
    <message>
        <source>Staff are signed out after this long without pressing anything</source>
        <translation>Ansatte logges ut når de ikke har trykket på noe på så lenge</translation>
    </message>
    <message>
        <source>Staff card</source>
        <translation>Personalkort</translation>
    </message>
    <message>
        <source>Staff mode</source>
        <translation>Personalmodus</translation>
    </message>
    <message>
        <source>Staff mode ends after this long unused</source>
        <translation>Personalmodus avsluttes etter så lang tid uten bruk</translation>
    </message>
    <message>
        <source>Start from the built-in one</source>
        <translation>Ta utgangspunkt i den innebygde</translation>
    </message>
    <message>
        <source>Start lending</source>
        <translation>Start utlån</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistikk</translation>
    </message>
    <message>
        <source>Still take returns while the kiosk is closed by these hours</source>
        <translation>Ta fortsatt imot innleveringer når automaten er stengt etter disse tidene</translation>
    </message>
    <message>
        <source>Stripe key</source>
        <translation>Stripe-nøkkel</translation>
    </message>
    <message>
        <source>Sunday</source>
        <translation>Søndag</translation>
    </message>
    <message>
        <source>Tag format</source>
        <translation>Brikkeformat</translation>
    </message>
    <message>
        <source>Tagging at a kiosk ends after this long unused, and staff mode with it</source>
        <translation>Merking på en automat avsluttes etter så lang tid uten bruk, og det samme gjør personalmodus</translation>
    </message>
    <message>
        <source>Tagging new stock</source>
        <translation>Merking av nye eksemplarer</translation>
    </message>
    <message>
        <source>Take administrator’s rights away</source>
        <translation>Fjern administratorrettigheter</translation>
    </message>
    <message>
        <source>Take every card off the list? Cards that staff blocked at the kiosk stay blocked.</source>
        <translation>Vil du fjerne alle kort fra listen? Kort som personalet har sperret på automaten, er fortsatt sperret.</translation>
    </message>
    <message>
        <source>Take out the braces or the % that you added.</source>
        <translation>Ta bort krøllparentesene eller %-tegnet du la til.</translation>
    </message>
    <message>
        <source>Take the password away</source>
        <translation>Fjern passordet</translation>
    </message>
    <message>
        <source>Taken, but worth checking</source>
        <translation>Tatt med, men bør sjekkes</translation>
    </message>
    <message>
        <source>Takes blank due date</source>
        <translation>Godtar tom forfallsdato</translation>
    </message>
    <message>
        <source>Tells a library card from an item: a regular expression that matches a whole card number. `lendstand init` learns it from a sample</source>
        <translation>Skiller lånekort fra eksemplarer: et regulært uttrykk som passer til et helt lånenummer. `lendstand init` lærer det av et eksempel</translation>
    </message>
    <message>
        <source>Tells a wedge from a person typing: keys that come within this many milliseconds are a scan</source>
        <translation>Skiller en tastaturskanner fra en person som skriver: tastetrykk innenfor så mange millisekunder er en skanning</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Mal</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>Maler</translation>
    </message>
    <message>
        <source>Terminal password</source>
        <translation>Terminalpassord</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Test and save</source>
        <translation>Test og lagre</translation>
    </message>
    <message>
        <source>Test card</source>
        <translation>Testkort</translation>
    </message>
    <message>
        <source>Test item</source>
        <translation>Testeksemplar</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Tekst</translation>
    </message>
    <message>
        <source>Text, CSV, a spreadsheet or Evergreen’s offline list. Nothing changes until you confirm.</source>
        <translation>Tekst, CSV, et regneark eller Evergreens liste for frakoblet bruk. Ingenting endres før du bekrefter.</translation>
    </message>
    <message>
        <source>That SVG has a script, or refers to another file. Save it as PNG.</source>
        <translation>SVG-filen har et skript eller viser til en annen fil. Lagre den som PNG.</translation>
    </message>
    <message>
        <source>That account&apos;s password</source>
        <translation>Passordet til den kontoen</translation>
    </message>
    <message>
        <source>That certificate&apos;s key, if it is a separate file</source>
        <translation>Nøkkelen til sertifikatet, hvis den ligger i en egen fil</translation>
    </message>
    <message>
        <source>That certificate&apos;s private key, as PEM, with no password</source>
        <translation>Den private nøkkelen til sertifikatet, som PEM, uten passord</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Det gikk ikke.</translation>
    </message>
    <message>
        <source>That file is empty.</source>
        <translation>Filen er tom.</translation>
    </message>
    <message>
        <source>That is not a kind of picture that the kiosk can use.</source>
        <translation>Automaten kan ikke bruke denne bildetypen.</translation>
    </message>
    <message>
        <source>That is not allowed, or the page was too old. Go back, and load it again.</source>
        <translation>Det er ikke tillatt, eller siden var for gammel. Gå tilbake og last den inn på nytt.</translation>
    </message>
    <message>
        <source>That is not the code on the kiosk’s screen.</source>
        <translation>Det er ikke koden på automatens skjerm.</translation>
    </message>
    <message>
        <source>That is not the passphrase of this backup.</source>
        <translation>Det er ikke passordfrasen til denne sikkerhetskopien.</translation>
    </message>
    <message>
        <source>That is the publisher’s ISBN. Give the number on the library’s own label.</source>
        <translation>Det er forlagets ISBN. Oppgi nummeret på bibliotekets egen etikett.</translation>
    </message>
    <message>
        <source>That is too large.</source>
        <translation>Det er for stort.</translation>
    </message>
    <message>
        <source>That name or password is not right.</source>
        <translation>Feil navn eller passord.</translation>
    </message>
    <message>
        <source>That password is too easy to guess. A few words work well.</source>
        <translation>Passordet er for lett å gjette. Noen få ord fungerer godt.</translation>
    </message>
    <message>
        <source>That picture is damaged. Save it again, as PNG.</source>
        <translation>Bildet er skadet. Lagre det på nytt som PNG.</translation>
    </message>
    <message>
        <source>That picture is too pale to print. Choose a darker one.</source>
        <translation>Bildet er for blekt til å skrives ut. Velg et mørkere.</translation>
    </message>
    <message>
        <source>The AFI value that lets an item on loan pass; 194 is `0xC2`</source>
        <translation>AFI-verdien som slipper et utlånt eksemplar gjennom; 194 er `0xC2`</translation>
    </message>
    <message>
        <source>The AFI value that sets off the gates. Ask their supplier; 7 is `0x07`</source>
        <translation>AFI-verdien som utløser alarmportene. Spør leverandøren; 7 er `0x07`</translation>
    </message>
    <message>
        <source>The URL that alerts are posted to. Ask whoever runs your Teams, Slack or Google Chat</source>
        <translation>URL-en varslene sendes til. Spør den som drifter Teams, Slack eller Google Chat hos dere</translation>
    </message>
    <message>
        <source>The address on which Prometheus can read `/metrics` and `/health`, such as `127.0.0.1:9464`</source>
        <translation>Adressen der Prometheus kan lese `/metrics` og `/health`, for eksempel `127.0.0.1:9464`</translation>
    </message>
    <message>
        <source>The amounts that patrons may add to a deposit: `[5, 10, 20]`</source>
        <translation>Beløpene lånerne kan fylle på en forskuddskonto: `[5, 10, 20]`</translation>
    </message>
    <message>
        <source>The application (client) ID that the administrator made for the kiosk</source>
        <translation>Program-ID-en (klient) som administratoren laget til automaten</translation>
    </message>
    <message>
        <source>The backup is being checked.</source>
        <translation>Sikkerhetskopien kontrolleres.</translation>
    </message>
    <message>
        <source>The backup is being made.</source>
        <translation>Sikkerhetskopien lages.</translation>
    </message>
    <message>
        <source>The backup is restored. Check the queue and the staff accounts.</source>
        <translation>Sikkerhetskopien er gjenopprettet. Sjekk køen og personalkontoene.</translation>
    </message>
    <message>
        <source>The backup replaces this kiosk&apos;s records, block lists and audit trail. The settings stay as they are.</source>
        <translation>Sikkerhetskopien erstatter automatens registreringer, sperrelister og revisjonslogg. Innstillingene beholdes.</translation>
    </message>
    <message>
        <source>The backup was not restored, and nothing has changed.</source>
        <translation>Sikkerhetskopien ble ikke gjenopprettet, og ingenting er endret.</translation>
    </message>
    <message>
        <source>The backup will be restored once nobody is at the kiosk.</source>
        <translation>Sikkerhetskopien gjenopprettes når ingen er ved automaten.</translation>
    </message>
    <message>
        <source>The backup&apos;s queue waits for staff, since it may have been sent already.</source>
        <translation>Køen i sikkerhetskopien venter på personalet, siden den kan være sendt allerede.</translation>
    </message>
    <message>
        <source>The barcode that such an id becomes; `\1` is the first group</source>
        <translation>Strekkoden en slik ID gjøres om til; `\1` er den første gruppen</translation>
    </message>
    <message>
        <source>The block list has been replaced.</source>
        <translation>Sperrelisten er erstattet.</translation>
    </message>
    <message>
        <source>The certificate and its key must be a matching pair, as PEM, with no password.</source>
        <translation>Sertifikatet og nøkkelen må høre sammen og være PEM uten passord.</translation>
    </message>
    <message>
        <source>The change has been made.</source>
        <translation>Endringen er utført.</translation>
    </message>
    <message>
        <source>The change will apply as soon as nobody is using the kiosk.</source>
        <translation>Endringen tas i bruk så snart ingen bruker automaten.</translation>
    </message>
    <message>
        <source>The codes of the branches where holds can be collected, the usual one first. By default, this branch</source>
        <translation>Kodene til avdelingene der reserveringer kan hentes, med den vanlige først. Standard er denne avdelingen</translation>
    </message>
    <message>
        <source>The colour of the panel and the main buttons</source>
        <translation>Fargen på panelet og hovedknappene</translation>
    </message>
    <message>
        <source>The colours that each visit starts with</source>
        <translation>Fargene hvert besøk starter med</translation>
    </message>
    <message>
        <source>The console will then be at {address}, and you may have to sign in again. Make sure that you can reach it there.</source>
        <translation>Konsollen blir da å finne på {address}, og du må kanskje logge inn på nytt. Forsikre deg om at du kan nå den der.</translation>
    </message>
    <message>
        <source>The copy</source>
        <translation>Kopien</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`</source>
        <translation>Valutaen den tar betalt i. Standard er `library.currency`</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`, or EUR</source>
        <translation>Valutaen den belaster i. Standard er `library.currency`, eller EUR</translation>
    </message>
    <message>
        <source>The end of the card’s number</source>
        <translation>Slutten av lånenummeret</translation>
    </message>
    <message>
        <source>The file is too large, or cannot be read. Save the cards as CSV.</source>
        <translation>Filen er for stor eller kan ikke leses. Lagre kortene som CSV.</translation>
    </message>
    <message>
        <source>The file with the key that encrypts card numbers. By default, the systemd credential `lendstand-key`, or `key` in `data_dir`</source>
        <translation>Filen med nøkkelen som krypterer lånenumre. Standard er systemd-legitimasjonen `lendstand-key`, eller `key` i `data_dir`</translation>
    </message>
    <message>
        <source>The first day to show it, such as `2027-04-02`. By default, at once</source>
        <translation>Første dag den skal vises, for eksempel `2027-04-02`. Standard er med en gang</translation>
    </message>
    <message>
        <source>The folder for the kiosk&apos;s records and its log. By default, `~/.local/share/lendstand`, or on Windows `%LOCALAPPDATA%/lendstand`</source>
        <translation>Mappen for automatens data og logg. Standard er `~/.local/share/lendstand`, eller `%LOCALAPPDATA%/lendstand` i Windows</translation>
    </message>
    <message>
        <source>The form that the webhook takes. By default, that of the chat service which the URL belongs to, or else `json`</source>
        <translation>Formatet webhooken tar imot. Standard er formatet til chattetjenesten URL-en hører til, ellers `json`</translation>
    </message>
    <message>
        <source>The form was not filled in as expected. Go back, and try again.</source>
        <translation>Skjemaet ble ikke fylt ut som forventet. Gå tilbake og prøv igjen.</translation>
    </message>
    <message>
        <source>The format that new tags get. Choose the one that your other RFID equipment reads; `iso28560-3` is the Danish model</source>
        <translation>Formatet nye brikker får. Velg det som det øvrige RFID-utstyret leser; `iso28560-3` er den danske modellen</translation>
    </message>
    <message>
        <source>The heading</source>
        <translation>Overskriften</translation>
    </message>
    <message>
        <source>The height of a camera&apos;s picture, in dots. More reads smaller labels, and takes longer</source>
        <translation>Høyden på kamerabildet, i piksler. Med flere kan mindre etiketter leses, men det tar lengre tid</translation>
    </message>
    <message>
        <source>The keyboard that a wedge types as. `lendstand doctor --scan` finds out</source>
        <translation>Tastaturet en tastaturskanner skriver som. `lendstand doctor --scan` finner det ut</translation>
    </message>
    <message>
        <source>The kind of reader for contactless library cards. `nfc` is any that nfcpy supports</source>
        <translation>Typen leser for kontaktløse lånekort. `nfc` er alle som nfcpy støtter</translation>
    </message>
    <message>
        <source>The kinds of barcode that a camera reads. The fewer, the faster and the surer it is</source>
        <translation>Strekkodetypene et kamera leser. Jo færre, desto raskere og sikrere</translation>
    </message>
    <message>
        <source>The kinds of card that your patrons have. Ask the cards&apos; supplier. MIFARE and NTAG are `a`</source>
        <translation>Korttypene lånerne har. Spør kortleverandøren. MIFARE og NTAG er `a`</translation>
    </message>
    <message>
        <source>The kiosk already uses this port.</source>
        <translation>Automaten bruker allerede denne porten.</translation>
    </message>
    <message>
        <source>The kiosk cannot use it.</source>
        <translation>Automaten kan ikke bruke det.</translation>
    </message>
    <message>
        <source>The kiosk could not finish these by itself. Check each in the library system, and then say what was done.</source>
        <translation>Automaten klarte ikke å fullføre disse selv. Sjekk hver av dem i biblioteksystemet, og skriv så hva som ble gjort.</translation>
    </message>
    <message>
        <source>The kiosk does not answer, so this page may be out of date.</source>
        <translation>Automaten svarer ikke, så siden kan være utdatert.</translation>
    </message>
    <message>
        <source>The kiosk does not know this name. Use the address that its screen shows.</source>
        <translation>Automaten kjenner ikke dette navnet. Bruk adressen som står på skjermen.</translation>
    </message>
    <message>
        <source>The kiosk is ready. Scan a library card there to borrow.</source>
        <translation>Automaten er klar. Skann et lånekort der for å låne.</translation>
    </message>
    <message>
        <source>The kiosk is starting, or is busy. Look again in a moment.</source>
        <translation>Automaten starter eller er opptatt. Se etter på nytt om litt.</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>Automaten starter.</translation>
    </message>
    <message>
        <source>The kiosk is using it, and it answers.</source>
        <translation>Automaten bruker enheten, og den svarer.</translation>
    </message>
    <message>
        <source>The kiosk is using it, so these settings were not tried.</source>
        <translation>Automaten bruker enheten, så innstillingene ble ikke prøvd.</translation>
    </message>
    <message>
        <source>The kiosk&apos;s account in the library system. Ask its administrator for a SIP user. Without one, the kiosk does not log in</source>
        <translation>Automatens konto i biblioteksystemet. Be administratoren om en SIP-bruker. Uten konto logger ikke automaten inn</translation>
    </message>
    <message>
        <source>The kiosk&apos;s mail account. Without one, it does not log in</source>
        <translation>Automatens e-postkonto. Uten konto logger den ikke inn</translation>
    </message>
    <message>
        <source>The kiosk’s own words</source>
        <translation>Automatens egen tekst</translation>
    </message>
    <message>
        <source>The languages that they may put on their record, such as `[&quot;en&quot;, &quot;fr&quot;]`. This needs SIP 3.0</source>
        <translation>Språkene de kan registrere på seg, for eksempel `[&quot;en&quot;, &quot;fr&quot;]`. Dette krever SIP 3.0</translation>
    </message>
    <message>
        <source>The languages to offer, the usual one first. By default all, starting with that of `library.locale`</source>
        <translation>Språkene som tilbys, med det vanlige først. Standard er alle, med språket i `library.locale` først</translation>
    </message>
    <message>
        <source>The last change did not work, so the kiosk has gone back to what it had before.</source>
        <translation>Den siste endringen virket ikke, så automaten har gått tilbake til det forrige oppsettet.</translation>
    </message>
    <message>
        <source>The last day to show it. By default, until you remove it</source>
        <translation>Siste dag den skal vises. Standard er til du fjerner den</translation>
    </message>
    <message>
        <source>The least length of a new PIN</source>
        <translation>Minste lengde på en ny PIN-kode</translation>
    </message>
    <message>
        <source>The length of an offline loan, and of an overridden one in SIP 2.00</source>
        <translation>Lånetiden for frakoblede lån, og for overstyrte lån i SIP 2.00</translation>
    </message>
    <message>
        <source>The length to which the library system fills a UID with zeros in front</source>
        <translation>Lengden biblioteksystemet fyller ut en UID til, med nuller foran</translation>
    </message>
    <message>
        <source>The library</source>
        <translation>Biblioteket</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>Biblioteksystemet svarer.</translation>
    </message>
    <message>
        <source>The library system&apos;s name or address. Ask its administrator</source>
        <translation>Navnet eller adressen til biblioteksystemet. Spør administratoren</translation>
    </message>
    <message>
        <source>The library system&apos;s time zone, if it is not the kiosk&apos;s</source>
        <translation>Tidssonen til biblioteksystemet, hvis den er en annen enn automatens</translation>
    </message>
    <message>
        <source>The library’s name</source>
        <translation>Biblioteknavnet</translation>
    </message>
    <message>
        <source>The library’s name, the date, and a line across the paper</source>
        <translation>Biblioteknavnet, datoen og en strek tvers over papiret</translation>
    </message>
    <message>
        <source>The line that is wired to lock a return, if one is</source>
        <translation>Linjen som er koblet for å aktivere alarmen ved innlevering, hvis det finnes en</translation>
    </message>
    <message>
        <source>The list is being read. A long one can take a few minutes.</source>
        <translation>Listen leses inn. En lang liste kan ta noen minutter.</translation>
    </message>
    <message>
        <source>The lists of items</source>
        <translation>Listene over eksemplarer</translation>
    </message>
    <message>
        <source>The loudness that each visit starts with, in percent</source>
        <translation>Lydstyrken hvert besøk starter med, i prosent</translation>
    </message>
    <message>
        <source>The mail server&apos;s name or address. Ask whoever runs your e-mail</source>
        <translation>Navnet eller adressen til e-postserveren. Spør den som drifter e-posten hos dere</translation>
    </message>
    <message>
        <source>The make of the pad that reads and secures item tags. Its label or its supplier tells you</source>
        <translation>Merket på platen som leser og sikrer brikkene. Se på etiketten, eller spør leverandøren</translation>
    </message>
    <message>
        <source>The most offline loans that one card may have waiting to be sent</source>
        <translation>Det høyeste antallet frakoblede lån ett kort kan ha liggende usendt</translation>
    </message>
    <message>
        <source>The name on screens and receipts. By default, the one that the library system gives</source>
        <translation>Navnet på skjermer og kvitteringer. Standard er det biblioteksystemet oppgir</translation>
    </message>
    <message>
        <source>The names that patrons see for branch codes: `{ ASH = &quot;Ash Road Library&quot; }`</source>
        <translation>Navnene lånerne ser for avdelingskoder: `{ ASH = &quot;Ash Road Library&quot; }`</translation>
    </message>
    <message>
        <source>The names that staff type to reach the console, besides this machine&apos;s own. Ask whoever runs your network</source>
        <translation>Navnene personalet skriver for å nå konsollen, i tillegg til maskinens eget. Spør den som drifter nettverket</translation>
    </message>
    <message>
        <source>The new one is kept until you save.</source>
        <translation>Den nye tas vare på til du lagrer.</translation>
    </message>
    <message>
        <source>The other checks</source>
        <translation>De andre kontrollene</translation>
    </message>
    <message>
        <source>The override has been sent. If it is refused too, that shows below.</source>
        <translation>Overstyringen er sendt. Hvis den også får avslag, vises det nedenfor.</translation>
    </message>
    <message>
        <source>The passphrase again</source>
        <translation>Gjenta passordfrasen</translation>
    </message>
    <message>
        <source>The password again</source>
        <translation>Gjenta passordet</translation>
    </message>
    <message>
        <source>The port that it takes SIP on. For `serial`, give the device, and no `host`</source>
        <translation>Porten det tar imot SIP på. For `serial` oppgir du enheten, og ingen `host`</translation>
    </message>
    <message>
        <source>The printer cannot use an SVG. Save it as PNG.</source>
        <translation>Skriveren kan ikke bruke SVG. Lagre filen som PNG.</translation>
    </message>
    <message>
        <source>The printer&apos;s name in Windows, or its queue in CUPS</source>
        <translation>Skriverens navn i Windows, eller køen dens i CUPS</translation>
    </message>
    <message>
        <source>The protocol that the card terminal speaks to a till. Ask its provider</source>
        <translation>Protokollen betalingsterminalen bruker mot en kasse. Spør leverandøren</translation>
    </message>
    <message>
        <source>The reader could not be registered: {reason}.</source>
        <translation>Leseren kunne ikke registreres: {reason}.</translation>
    </message>
    <message>
        <source>The reader is registered, and its id is below. Press Save.</source>
        <translation>Leseren er registrert, og ID-en står nedenfor. Trykk på Lagre.</translation>
    </message>
    <message>
        <source>The reader is registered, and the kiosk will use it.</source>
        <translation>Leseren er registrert, og automaten vil bruke den.</translation>
    </message>
    <message>
        <source>The reader shows one in its own settings. With a test key, simulated-wpe needs no reader.</source>
        <translation>Leseren viser den i sine egne innstillinger. Med en testnøkkel virker simulated-wpe uten leser.</translation>
    </message>
    <message>
        <source>The receipt printer&apos;s command language, which its manual names. Without this section there is no printer</source>
        <translation>Kommandospråket til kvitteringsskriveren, som står i bruksanvisningen. Uten denne delen er det ingen skriver</translation>
    </message>
    <message>
        <source>The rehearsal is over.</source>
        <translation>Prøvekjøringen er ferdig.</translation>
    </message>
    <message>
        <source>The rehearsal is running. Leave the kiosk switched on.</source>
        <translation>Prøvekjøringen pågår. La automaten stå på.</translation>
    </message>
    <message>
        <source>The rehearsal really lends, renews, reserves and returns a test item, and then puts it back. The library system keeps a history of that. Use an item that is free to borrow.</source>
        <translation>Prøvekjøringen låner ut, fornyer, reserverer og leverer et testeksemplar på ordentlig, og setter det så tilbake. Biblioteksystemet lagrer dette i historikken. Bruk et eksemplar som er ledig.</translation>
    </message>
    <message>
        <source>The relay that is wired to lock (resensitize) a return, if one is</source>
        <translation>Reléet som er koblet for å aktivere alarmen (magnetisere) ved innlevering, hvis det finnes et</translation>
    </message>
    <message>
        <source>The relay that is wired to unlock (desensitize) an item</source>
        <translation>Reléet som er koblet for å deaktivere alarmen (avmagnetisere) på et eksemplar</translation>
    </message>
    <message>
        <source>The restore was cut short. Look in the audit trail to see whether it finished.</source>
        <translation>Gjenopprettingen ble avbrutt. Se i revisjonsloggen om den ble fullført.</translation>
    </message>
    <message>
        <source>The same for an item&apos;s barcode</source>
        <translation>Det samme for strekkoden til et eksemplar</translation>
    </message>
    <message>
        <source>The serial port&apos;s line that is wired to unlock an item</source>
        <translation>Linjen på serieporten som er koblet for å deaktivere alarmen på et eksemplar</translation>
    </message>
    <message>
        <source>The server&apos;s port. By default, 587 for `starttls` and 465 for `tls`</source>
        <translation>Porten til serveren. Standard er 587 for `starttls` og 465 for `tls`</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and save again.</source>
        <translation>Innstillingene ble endret et annet sted i mellomtiden. Se over siden, og lagre på nytt.</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and try again.</source>
        <translation>Innstillingene ble endret et annet sted i mellomtiden. Se over siden, og prøv igjen.</translation>
    </message>
    <message>
        <source>The sign that ends a field in SIP 2.00</source>
        <translation>Tegnet som avslutter et felt i SIP 2.00</translation>
    </message>
    <message>
        <source>The six digits that let a till use the terminal. Ask its provider</source>
        <translation>De seks sifrene som lar en kasse bruke terminalen. Spør leverandøren</translation>
    </message>
    <message>
        <source>The smallest amount that may be paid by card</source>
        <translation>Det minste beløpet som kan betales med kort</translation>
    </message>
    <message>
        <source>The speech engine, by Qt&apos;s name for it. The default is speech-dispatcher, or `sapi` on Windows</source>
        <translation>Talemotoren, med navnet Qt bruker. Standard er speech-dispatcher, eller `sapi` i Windows</translation>
    </message>
    <message>
        <source>The speed of a serial line</source>
        <translation>Hastigheten på en serielinje</translation>
    </message>
    <message>
        <source>The system insists on its own code for the library, so `institution` is ignored</source>
        <translation>Systemet krever sin egen kode for biblioteket, så `institution` blir oversett</translation>
    </message>
    <message>
        <source>The system says that it is off-line by giving a timeout of zero</source>
        <translation>Systemet melder at det er frakoblet, ved å oppgi null som tidsavbrudd</translation>
    </message>
    <message>
        <source>The system&apos;s character set in SIP 2.00. Set it if accents come out wrong</source>
        <translation>Systemets tegnsett i SIP 2.00. Angi det hvis æ, ø, å eller aksenter blir feil</translation>
    </message>
    <message>
        <source>The template has a mistake.</source>
        <translation>Malen har en feil.</translation>
    </message>
    <message>
        <source>The template prints nothing.</source>
        <translation>Malen skriver ikke ut noe.</translation>
    </message>
    <message>
        <source>The template takes too long, or prints too much.</source>
        <translation>Malen tar for lang tid eller skriver ut for mye.</translation>
    </message>
    <message>
        <source>The terminal&apos;s address on your network, such as `socket://192.168.1.40:20007`. Ask whoever installed it</source>
        <translation>Terminalens adresse i nettverket, for eksempel `socket://192.168.1.40:20007`. Spør den som installerte den</translation>
    </message>
    <message>
        <source>The two passphrases are not the same.</source>
        <translation>De to passordfrasene er ikke like.</translation>
    </message>
    <message>
        <source>The two passwords are not the same.</source>
        <translation>De to passordene er ikke like.</translation>
    </message>
    <message>
        <source>The upload is no longer here. Choose the file again.</source>
        <translation>Opplastingen finnes ikke lenger. Velg filen på nytt.</translation>
    </message>
    <message>
        <source>The value of that application&apos;s secret</source>
        <translation>Verdien av programmets hemmelighet</translation>
    </message>
    <message>
        <source>The version of SIP that it speaks</source>
        <translation>SIP-versjonen det bruker</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Tema</translation>
    </message>
    <message>
        <source>There is no room for another picture. Remove one first.</source>
        <translation>Det er ikke plass til flere bilder. Fjern ett først.</translation>
    </message>
    <message>
        <source>There is no such page.</source>
        <translation>Siden finnes ikke.</translation>
    </message>
    <message>
        <source>These are safe in the kiosk, which sends them by itself once the library system answers.</source>
        <translation>Disse ligger trygt i automaten, som sender dem av seg selv når biblioteksystemet svarer.</translation>
    </message>
    <message>
        <source>These look like the barcodes of items. If they are cards, choose their column.</source>
        <translation>Dette ser ut som strekkoder på eksemplarer. Hvis det er kort, velger du kolonnen de står i.</translation>
    </message>
    <message>
        <source>These settings are kept by {name}, and cannot be changed here.</source>
        <translation>Disse innstillingene styres av {name} og kan ikke endres her.</translation>
    </message>
    <message>
        <source>They are shown in turn while nobody is at the kiosk.</source>
        <translation>De vises etter tur når ingen er ved automaten.</translation>
    </message>
    <message>
        <source>This branch&apos;s code, which decides where returns are checked in. Ask the administrator for the SIP location</source>
        <translation>Koden til denne avdelingen, som avgjør hvor innleveringer registreres. Be administratoren om SIP-stedet</translation>
    </message>
    <message>
        <source>This can be changed only in the settings file.</source>
        <translation>Dette kan bare endres i innstillingsfilen.</translation>
    </message>
    <message>
        <source>This decides how dates and amounts are written.</source>
        <translation>Dette avgjør hvordan datoer og beløp skrives.</translation>
    </message>
    <message>
        <source>This is a web page, which would print as code.</source>
        <translation>Dette er en nettside, som ville blitt skrevet ut som kode.</translation>
    </message>
    <message>
        <source>This is less than half of the list that it replaces. Check that the file is complete.</source>
        <translation>Dette er under halvparten av listen som erstattes. Sjekk at filen er fullstendig.</translation>
    </message>
    <message>
        <source>This is not your PIN for the touchscreen.</source>
        <translation>Dette er ikke PIN-koden din til berøringsskjermen.</translation>
    </message>
    <message>
        <source>This is the built-in template. Save it to use it.</source>
        <translation>Dette er den innebygde malen. Lagre den for å bruke den.</translation>
    </message>
    <message>
        <source>This is the last administrator. Make somebody else one first.</source>
        <translation>Dette er den siste administratoren. Gjør noen andre til administrator først.</translation>
    </message>
    <message>
        <source>This kind of device has no port. Leave it empty.</source>
        <translation>Denne typen enhet har ingen port. La feltet stå tomt.</translation>
    </message>
    <message>
        <source>This kiosk</source>
        <translation>Denne automaten</translation>
    </message>
    <message>
        <source>This kiosk does not lend offline, so the list is not used.</source>
        <translation>Automaten låner ikke ut når den er frakoblet, så listen brukes ikke.</translation>
    </message>
    <message>
        <source>This kiosk has those settings already.</source>
        <translation>Automaten har allerede disse innstillingene.</translation>
    </message>
    <message>
        <source>This may be: {device}</source>
        <translation>Dette kan være: {device}</translation>
    </message>
    <message>
        <source>This shows what the patron at the kiosk has been refused. An override applies only to what you see here.</source>
        <translation>Her vises det låneren ved automaten har fått avslag på. En overstyring gjelder bare det du ser her.</translation>
    </message>
    <message>
        <source>This was changed in the settings file. Restart the kiosk first.</source>
        <translation>Dette er endret i innstillingsfilen. Start automaten på nytt først.</translation>
    </message>
    <message>
        <source>This would now go somewhere else. Give it again, or remove it.</source>
        <translation>Dette ville nå blitt sendt et annet sted. Oppgi det på nytt, eller fjern det.</translation>
    </message>
    <message>
        <source>Thursday</source>
        <translation>Torsdag</translation>
    </message>
    <message>
        <source>Tick the parts to copy. Tick a device only if it is connected here in the same way.</source>
        <translation>Kryss av for delene som skal kopieres. Kryss bare av for en enhet hvis den er koblet til på samme måte her.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Tidssone</translation>
    </message>
    <message>
        <source>To add it, fill this in and save.</source>
        <translation>Fyll ut dette og lagre for å legge det til.</translation>
    </message>
    <message>
        <source>Token address</source>
        <translation>Tokenadresse</translation>
    </message>
    <message>
        <source>Too many wrong codes. Try again in 15 minutes.</source>
        <translation>For mange feil koder. Prøv igjen om 15 minutter.</translation>
    </message>
    <message>
        <source>Too many wrong passwords. Try again in 15 minutes.</source>
        <translation>For mange feil passord. Prøv igjen om 15 minutter.</translation>
    </message>
    <message>
        <source>Top-up amounts</source>
        <translation>Påfyllingsbeløp</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Totalt</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>Oversettelser</translation>
    </message>
    <message>
        <source>Transport password</source>
        <translation>Passord for tilkoblingen</translation>
    </message>
    <message>
        <source>Transport user</source>
        <translation>Bruker for tilkoblingen</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Prøv igjen</translation>
    </message>
    <message>
        <source>Tuesday</source>
        <translation>Tirsdag</translation>
    </message>
    <message>
        <source>Turned on</source>
        <translation>Slått på</translation>
    </message>
    <message>
        <source>Turns the console on, at this address. `0.0.0.0:8443` lets every computer on your network reach it</source>
        <translation>Slår på konsollen, på denne adressen. Med `0.0.0.0:8443` kan alle datamaskiner i nettverket nå den</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Tast inn strekkode</translation>
    </message>
    <message>
        <source>Type it here, since no copy holds it.</source>
        <translation>Skriv det inn her, siden ingen kopi inneholder det.</translation>
    </message>
    <message>
        <source>Type the code that the kiosk shows, and choose a name and a password. You become its first administrator.</source>
        <translation>Skriv inn koden automaten viser, og velg navn og passord. Du blir den første administratoren.</translation>
    </message>
    <message>
        <source>UID is reversed</source>
        <translation>UID er reversert</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Angre</translation>
    </message>
    <message>
        <source>Unfinished loans, returns or payments here that the backup lacks: {count}. They will never be sent, so deal with them first.</source>
        <translation>Ufullførte lån, innleveringer eller betalinger her som mangler i sikkerhetskopien: {count}. De blir aldri sendt, så ta deg av dem først.</translation>
    </message>
    <message>
        <source>Unknown media</source>
        <translation>Ukjente medier</translation>
    </message>
    <message>
        <source>Upload and preview</source>
        <translation>Last opp og forhåndsvis</translation>
    </message>
    <message>
        <source>Use PNG, JPEG, GIF or BMP, of up to {size} MB. The screen also takes SVG.</source>
        <translation>Bruk PNG, JPEG, GIF eller BMP på inntil {size} MB. Skjermen godtar også SVG.</translation>
    </message>
    <message>
        <source>Use a card that they do not borrow on.</source>
        <translation>Bruk et kort den ansatte ikke låner på.</translation>
    </message>
    <message>
        <source>Use the patron’s language</source>
        <translation>Bruk lånerens språk</translation>
    </message>
    <message>
        <source>Use this</source>
        <translation>Bruk denne</translation>
    </message>
    <message>
        <source>User names</source>
        <translation>Brukernavn</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Verdi</translation>
    </message>
    <message>
        <source>Vendor profile</source>
        <translation>Leverandørprofil</translation>
    </message>
    <message>
        <source>Virtual port</source>
        <translation>Virtuell port</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Lydstyrke</translation>
    </message>
    <message>
        <source>Ways to pay</source>
        <translation>Betalingsmåter</translation>
    </message>
    <message>
        <source>Web address</source>
        <translation>Nettadresse</translation>
    </message>
    <message>
        <source>Webhook</source>
        <translation>Webhook</translation>
    </message>
    <message>
        <source>Webhook format</source>
        <translation>Webhook-format</translation>
    </message>
    <message>
        <source>Webhook proxy</source>
        <translation>Webhook-proxy</translation>
    </message>
    <message>
        <source>Wednesday</source>
        <translation>Onsdag</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Hva</translation>
    </message>
    <message>
        <source>What a template may use</source>
        <translation>Hva en mal kan bruke</translation>
    </message>
    <message>
        <source>What alerts call this kiosk. By default, the machine&apos;s name</source>
        <translation>Hva automaten kalles i varsler. Standard er maskinnavnet</translation>
    </message>
    <message>
        <source>What its messages mean</source>
        <translation>Hva meldingene betyr</translation>
    </message>
    <message>
        <source>What switches the unit for security strips: an LCUS relay board, or a serial port&apos;s DTR and RTS lines. Ask whoever wired it</source>
        <translation>Hva som styrer alarmstripeenheten: et LCUS-relékort eller DTR- og RTS-linjene på en serieport. Spør den som koblet den opp</translation>
    </message>
    <message>
        <source>What the OAuth token is for. The default suits Microsoft 365</source>
        <translation>Hva OAuth-tokenet gjelder for. Standardverdien passer til Microsoft 365</translation>
    </message>
    <message>
        <source>What the registration form asks for, besides a name and a PIN</source>
        <translation>Hva registreringsskjemaet spør om, i tillegg til navn og PIN-kode</translation>
    </message>
    <message>
        <source>What to give as the location when logging in, in place of `location`</source>
        <translation>Hva som oppgis som sted ved innlogging, i stedet for `location`</translation>
    </message>
    <message>
        <source>What was done about it</source>
        <translation>Hva som ble gjort</translation>
    </message>
    <message>
        <source>What you leave empty stays as it is.</source>
        <translation>Det du lar stå tomt, endres ikke.</translation>
    </message>
    <message>
        <source>What your system&apos;s own messages mean: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</source>
        <translation>Hva systemets egne meldinger betyr: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Når</translation>
    </message>
    <message>
        <source>When security is down</source>
        <translation>Når sikringen er ute av drift</translation>
    </message>
    <message>
        <source>When the day&apos;s card payments are sent to the bank. With `never`, the kiosk sends them only when the terminal demands it</source>
        <translation>Når dagens kortbetalinger sendes til banken. Med `never` sender automaten dem bare når terminalen krever det</translation>
    </message>
    <message>
        <source>When the kiosk is open on Fridays</source>
        <translation>Når automaten er åpen på fredager</translation>
    </message>
    <message>
        <source>When the kiosk is open on Mondays, such as `9:00-12:30, 14:00-18:00`, `9am-5pm`, `all day` or `closed`. Once any day has times, a day that is left empty is closed. With every day empty, the kiosk is always open</source>
        <translation>Når automaten er åpen på mandager, for eksempel `9:00-12:30, 14:00-18:00`, `9am-5pm`, `all day` eller `closed`. Så snart én dag har klokkeslett, er dager som står tomme, stengt. Står alle dager tomme, er automaten alltid åpen</translation>
    </message>
    <message>
        <source>When the kiosk is open on Saturdays</source>
        <translation>Når automaten er åpen på lørdager</translation>
    </message>
    <message>
        <source>When the kiosk is open on Sundays</source>
        <translation>Når automaten er åpen på søndager</translation>
    </message>
    <message>
        <source>When the kiosk is open on Thursdays</source>
        <translation>Når automaten er åpen på torsdager</translation>
    </message>
    <message>
        <source>When the kiosk is open on Tuesdays</source>
        <translation>Når automaten er åpen på tirsdager</translation>
    </message>
    <message>
        <source>When the kiosk is open on Wednesdays</source>
        <translation>Når automaten er åpen på onsdager</translation>
    </message>
    <message>
        <source>When to print a slip for a return that is wanted for a hold, another branch or staff</source>
        <translation>Når det skal skrives ut følgelapp for en innlevering som skal til en reservering, en annen avdeling eller personalet</translation>
    </message>
    <message>
        <source>Where a card holds the number that the library system knows: in its serial number (UID), or its first NDEF text record. Ask the cards&apos; supplier</source>
        <translation>Hvor kortet har nummeret biblioteksystemet kjenner: i serienummeret (UID) eller i den første NDEF-tekstposten. Spør kortleverandøren</translation>
    </message>
    <message>
        <source>Where a serial scanner is plugged in, such as `/dev/ttyACM0`</source>
        <translation>Hvor en seriell skanner er koblet til, for eksempel `/dev/ttyACM0`</translation>
    </message>
    <message>
        <source>Where a simulated PC/SC reader listens, as in the demo. Leave it out for a real one</source>
        <translation>Hvor en simulert PC/SC-leser lytter, som i demoen. La det stå tomt for en ekte leser</translation>
    </message>
    <message>
        <source>Where it sends further facts about a patron, by SIP field: `{ expires = &quot;PA&quot; }`</source>
        <translation>Hvor det sender flere opplysninger om en låner, etter SIP-felt: `{ expires = &quot;PA&quot; }`</translation>
    </message>
    <message>
        <source>Where replies go, if not to `sender`</source>
        <translation>Hvor svar skal sendes, hvis ikke til `sender`</translation>
    </message>
    <message>
        <source>Where the number is</source>
        <translation>Hvor nummeret ligger</translation>
    </message>
    <message>
        <source>Where the pad is plugged in, such as `/dev/ttyUSB0`, or its address on the network</source>
        <translation>Hvor platen er koblet til, for eksempel `/dev/ttyUSB0`, eller adressen dens i nettverket</translation>
    </message>
    <message>
        <source>Where the printer is plugged in, such as `/dev/usb/lp0`, or its address, such as `socket://host:9100`</source>
        <translation>Hvor skriveren er koblet til, for eksempel `/dev/usb/lp0`, eller adressen dens, for eksempel `socket://host:9100`</translation>
    </message>
    <message>
        <source>Where the reader is plugged in. `usb` is the first that is found, and any other name is as nfcpy writes it</source>
        <translation>Hvor leseren er koblet til. `usb` er den første som blir funnet, og andre navn skrives slik nfcpy gjør</translation>
    </message>
    <message>
        <source>Where the relay board or the serial port is, such as `/dev/ttyUSB0`</source>
        <translation>Hvor relékortet eller serieporten er, for eksempel `/dev/ttyUSB0`</translation>
    </message>
    <message>
        <source>Whether an item that may be a magnetic tape or disk, as any may be offline, goes to staff or has the unit fired at it</source>
        <translation>Om et eksemplar som kan være et magnetbånd eller en diskett, slik alle kan når automaten er frakoblet, går til personalet eller får en puls fra enheten</translation>
    </message>
    <message>
        <source>Whether it lays messages out as the standard does, or as Cicero does</source>
        <translation>Om det bygger opp meldinger slik standarden gjør, eller slik Cicero gjør</translation>
    </message>
    <message>
        <source>Whether the system lists loans and holds by barcode or by title</source>
        <translation>Om systemet lister opp lån og reserveringer med strekkode eller tittel</translation>
    </message>
    <message>
        <source>Whether to lend with a warning, or not at all, while the pad or the strip unit is down</source>
        <translation>Om det skal lånes ut med advarsel, eller ikke i det hele tatt, mens platen eller alarmstripeenheten er ute av drift</translation>
    </message>
    <message>
        <source>Which 3M pad it is, as its label says</source>
        <translation>Hvilken 3M-plate det er, ifølge etiketten</translation>
    </message>
    <message>
        <source>Which answers are compulsory</source>
        <translation>Hvilke svar som er obligatoriske</translation>
    </message>
    <message>
        <source>Which camera to use, if there are several: a part of its name, or its device file. `lendstand doctor` lists them</source>
        <translation>Hvilket kamera som brukes hvis det er flere: en del av navnet, eller enhetsfilen. `lendstand doctor` viser dem</translation>
    </message>
    <message>
        <source>Which form of FEIG&apos;s protocol the pad understands. Try `standard` if it does not answer</source>
        <translation>Hvilken variant av FEIG-protokollen platen forstår. Prøv `standard` hvis den ikke svarer</translation>
    </message>
    <message>
        <source>Which holds it lists as ready. `unmarked` means all, with no other list of those still waiting</source>
        <translation>Hvilke reserveringer det lister opp som klare. `unmarked` betyr alle, uten egen liste over dem som fortsatt venter</translation>
    </message>
    <message>
        <source>Which library system you have</source>
        <translation>Hvilket biblioteksystem dere har</translation>
    </message>
    <message>
        <source>Which mark on a tag sets off your gates. Ask the gates&apos; supplier. EAS needs a 3M pad or an ACR1552U</source>
        <translation>Hvilken markering på en brikke som utløser alarmportene. Spør leverandøren av portene. EAS krever en 3M-plate eller en ACR1552U</translation>
    </message>
    <message>
        <source>Which way round the unit is wired. `inverted` holds the relay or line at rest, and releases it for a pulse</source>
        <translation>Hvilken vei enheten er koblet. `inverted` holder reléet eller linjen aktiv i hvile, og slipper for å gi en puls</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Hvem</translation>
    </message>
    <message>
        <source>Who gets alerts by e-mail, through the server in `[mail]`</source>
        <translation>Hvem som får varsler på e-post, via serveren i `[mail]`</translation>
    </message>
    <message>
        <source>Who keeps this kiosk&apos;s settings, if that is done elsewhere, as with Ansible. The console then shows them, but changes none</source>
        <translation>Hvem som styrer automatens innstillinger, hvis det gjøres et annet sted, for eksempel med Ansible. Da viser konsollen dem, men endrer ingen</translation>
    </message>
    <message>
        <source>Who mail is from: `desk@example.org` or `Library &lt;desk@example.org&gt;`</source>
        <translation>Hvem e-posten er fra: `desk@example.org` eller `Library &lt;desk@example.org&gt;`</translation>
    </message>
    <message>
        <source>Who may borrow</source>
        <translation>Hvem som kan låne</translation>
    </message>
    <message>
        <source>Who may borrow offline. `any` also takes cards that are new to this kiosk, with no PIN</source>
        <translation>Hvem som kan låne når automaten er frakoblet. `any` godtar også kort som er nye for automaten, uten PIN-kode</translation>
    </message>
    <message>
        <source>Whose extension to SIP it uses for listing and paying single fees</source>
        <translation>Hvilken leverandørs SIP-utvidelse det bruker til å liste opp og betale enkeltgebyrer</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Hvorfor</translation>
    </message>
    <message>
        <source>Why the item needs a slip</source>
        <translation>Hvorfor eksemplaret trenger følgelapp</translation>
    </message>
    <message>
        <source>Wording</source>
        <translation>Tekster</translation>
    </message>
    <message>
        <source>Words to look for</source>
        <translation>Søkeord</translation>
    </message>
    <message>
        <source>Write one on each line.</source>
        <translation>Skriv én per linje.</translation>
    </message>
    <message>
        <source>Write the passphrase down, and keep it apart from the file. Nobody can restore the backup without it.</source>
        <translation>Skriv ned passordfrasen, og oppbevar den et annet sted enn filen. Ingen kan gjenopprette sikkerhetskopien uten den.</translation>
    </message>
    <message>
        <source>Wrong PINs allowed</source>
        <translation>Tillatte feil PIN-koder</translation>
    </message>
    <message>
        <source>XML namespace</source>
        <translation>XML-navnerom</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>You will see what would change before anything does.</source>
        <translation>Du får se hva som vil endres, før noe skjer.</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>PIN-koden din</translation>
    </message>
    <message>
        <source>Your currency, such as `EUR`, for when the library system names none or the wrong one</source>
        <translation>Valutaen dere bruker, for eksempel `EUR`, når biblioteksystemet oppgir feil eller ingen valuta</translation>
    </message>
    <message>
        <source>Your library</source>
        <translation>Biblioteket ditt</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL code, such as `DK-775100`, which new tags name as their owner. Your national library gives these out</source>
        <translation>Bibliotekets ISIL-kode, for eksempel `DK-775100`, som nye brikker oppgir som eier. Nasjonalbiblioteket tildeler kodene</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL codes, so that another library&apos;s tag is not taken for one of yours</source>
        <translation>Bibliotekets ISIL-koder, slik at brikker fra andre bibliotek ikke forveksles med bibliotekets egne</translation>
    </message>
    <message>
        <source>Your library&apos;s code in the library system. Ask its administrator for the SIP institution id. By default, the one that the system names</source>
        <translation>Bibliotekets kode i biblioteksystemet. Be administratoren om institusjons-ID-en for SIP. Standard er den systemet oppgir</translation>
    </message>
    <message>
        <source>Your organisation&apos;s certificate for the console, as PEM, which spares staff the browser&apos;s warning. By default, the kiosk makes its own</source>
        <translation>Virksomhetens sertifikat for konsollen, som PEM, slik at personalet slipper advarselen i nettleseren. Som standard lager automaten sitt eget</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority for the webhook, as PEM</source>
        <translation>Virksomhetens egen sertifikatutsteder for webhooken, som PEM</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority, as PEM</source>
        <translation>Virksomhetens egen sertifikatutsteder, som PEM</translation>
    </message>
    <message>
        <source>Your own password, to confirm</source>
        <translation>Ditt eget passord, for å bekrefte</translation>
    </message>
    <message>
        <source>Your own words</source>
        <translation>Din egen tekst</translation>
    </message>
    <message>
        <source>Your password is changed, and you are signed out everywhere else.</source>
        <translation>Passordet er endret, og du er logget ut alle andre steder.</translation>
    </message>
    <message>
        <source>Your password now</source>
        <translation>Nåværende passord</translation>
    </message>
    <message>
        <source>Your usual language and country, which decide how dates and amounts are written</source>
        <translation>Vanlig språk og land hos dere, som avgjør hvordan datoer og beløp skrives</translation>
    </message>
    <message>
        <source>Your words must include {missing}</source>
        <translation>Teksten må inneholde {missing}</translation>
    </message>
    <message>
        <source>Zero timeout is offline</source>
        <translation>Null tidsavbrudd betyr frakoblet</translation>
    </message>
</context>
<context>
    <name>Dates</name>
    <message>
        <source>today</source>
        <translation>i dag</translation>
    </message>
    <message>
        <source>tomorrow</source>
        <translation>i morgen</translation>
    </message>
    <message>
        <source>{day} at {time}</source>
        <translation>{day} kl. {time}</translation>
    </message>
</context>
<context>
    <name>DetailsScreen</name>
    <message>
        <source>Details</source>
        <translation>Opplysninger</translation>
    </message>
    <message>
        <source>Keep them up to date, so that we can reach you</source>
        <translation>Hold dem oppdatert, så vi kan nå deg</translation>
    </message>
</context>
<context>
    <name>Dialog</name>
    <message>
        <source>Back</source>
        <translation>Tilbake</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Et øyeblikk…</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Fortsett</translation>
    </message>
    <message>
        <source>The library system is not answering, and nothing was changed. Try again, or ask staff.</source>
        <translation>Biblioteksystemet svarer ikke, og ingenting ble endret. Prøv igjen, eller spør personalet.</translation>
    </message>
</context>
<context>
    <name>EntryPage</name>
    <message>
        <source>Cancel</source>
        <translation>Avbryt</translation>
    </message>
    <message>
        <source>Numbers only</source>
        <translation>Bare tall</translation>
    </message>
    <message>
        <source>Use letters</source>
        <translation>Bruk bokstaver</translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) entered</source>
        <translation>
            <numerusform>%n tegn tastet inn</numerusform>
            <numerusform>%n tegn tastet inn</numerusform>
        </translation>
    </message>
    <message>
        <source>If you have no number keys, press Up for the middle key of a telephone pad. Move from there to each digit, in silence, and press Enter. OK is at the bottom right.</source>
        <translation>Har du ikke talltaster, trykker du pil opp for å komme til den midterste tasten på et telefontastatur. Flytt derfra til hvert siffer, uten opplesing, og trykk Enter. OK er nederst til høyre.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Sjekker…</translation>
    </message>
</context>
<context>
    <name>FeesScreen</name>
    <message>
        <source>to pay</source>
        <translation>å betale</translation>
    </message>
    <message>
        <source>Staff can tell you what it is for</source>
        <translation>Personalet kan si hva det gjelder</translation>
    </message>
    <message>
        <source>You have no fees</source>
        <translation>Du har ingen gebyrer</translation>
    </message>
    <message>
        <source>You can pay at the desk</source>
        <translation>Du kan betale i skranken</translation>
    </message>
    <message>
        <source>Pay %1</source>
        <translation>Betal %1</translation>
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
        <translation>Tilbake</translation>
    </message>
</context>
<context>
    <name>FirstRunWindow</name>
    <message>
        <source>Set up this kiosk</source>
        <translation>Sett opp automaten</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>Automaten starter.</translation>
    </message>
    <message>
        <source>Open this address on a computer or a phone.</source>
        <translation>Åpne denne adressen på en datamaskin eller telefon.</translation>
    </message>
    <message>
        <source>The browser will warn that it does not know this kiosk. Go on if the certificate that it shows has this SHA-256 fingerprint.</source>
        <translation>Nettleseren vil advare om at den ikke kjenner automaten. Gå videre hvis sertifikatet den viser, har dette SHA-256-fingeravtrykket.</translation>
    </message>
    <message>
        <source>Type this one-time code there.</source>
        <translation>Skriv inn denne engangskoden der.</translation>
    </message>
    <message>
        <source>Sign in there, and finish setting up.</source>
        <translation>Logg inn der, og fullfør oppsettet.</translation>
    </message>
    <message>
        <source>The address as a QR code</source>
        <translation>Adressen som QR-kode</translation>
    </message>
</context>
<context>
    <name>Forms</name>
    <message>
        <source>We could not confirm this</source>
        <translation>Vi fikk ikke bekreftet dette</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>Registrer deg</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Lagre</translation>
    </message>
    <message>
        <source>Check that everything is right</source>
        <translation>Sjekk at alt stemmer</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Avbryt</translation>
    </message>
    <message>
        <source>Your present PIN</source>
        <translation>Nåværende PIN-kode</translation>
    </message>
    <message>
        <source>New PIN</source>
        <translation>Ny PIN-kode</translation>
    </message>
    <message>
        <source>New PIN again</source>
        <translation>Gjenta ny PIN-kode</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Fornavn</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>Etternavn</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Fødselsdato</translation>
    </message>
    <message>
        <source>E-mail address</source>
        <translation>E-postadresse</translation>
    </message>
    <message>
        <source>Phone number</source>
        <translation>Telefonnummer</translation>
    </message>
    <message>
        <source>Street and number</source>
        <translation>Gateadresse</translation>
    </message>
    <message>
        <source>Town or city</source>
        <translation>Poststed</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>Postnummer</translation>
    </message>
    <message>
        <source>So that we know it is still you.</source>
        <translation>Slik vet vi at det fortsatt er deg.</translation>
    </message>
    <message numerus="yes">
        <source>At least %n character(s).</source>
        <translation>
            <numerusform>Minst %n tegn.</numerusform>
            <numerusform>Minst %n tegn.</numerusform>
        </translation>
    </message>
    <message>
        <source>Year, month and day, as in 1985 04 27.</source>
        <translation>År, måned og dag, for eksempel 1985 04 27.</translation>
    </message>
    <message>
        <source>You can leave this empty.</source>
        <translation>Du kan la dette stå tomt.</translation>
    </message>
    <message>
        <source>This is needed.</source>
        <translation>Dette må fylles ut.</translation>
    </message>
    <message>
        <source>This can be changed here, but only staff can remove it.</source>
        <translation>Dette kan endres her, men bare personalet kan fjerne det.</translation>
    </message>
    <message numerus="yes">
        <source>Use at most %n character(s).</source>
        <translation>
            <numerusform>Bruk høyst %n tegn.</numerusform>
            <numerusform>Bruk høyst %n tegn.</numerusform>
        </translation>
    </message>
    <message>
        <source>One of these signs cannot be stored. Please remove it.</source>
        <translation>Ett av tegnene kan ikke lagres. Ta det bort.</translation>
    </message>
    <message>
        <source>A name needs at least one letter.</source>
        <translation>Et navn må ha minst én bokstav.</translation>
    </message>
    <message>
        <source>An e-mail address has one @ and no spaces, as in name@example.org.</source>
        <translation>En e-postadresse har én @ og ingen mellomrom, som i navn@example.org.</translation>
    </message>
    <message>
        <source>A phone number has 5 to 15 digits, and no letters.</source>
        <translation>Et telefonnummer har 5 til 15 sifre og ingen bokstaver.</translation>
    </message>
    <message>
        <source>That is not a date. Type 8 digits: year, month and day.</source>
        <translation>Det er ikke en dato. Tast inn 8 sifre: år, måned og dag.</translation>
    </message>
    <message>
        <source>That date is in the future, or too long ago.</source>
        <translation>Datoen er fram i tid eller for langt tilbake.</translation>
    </message>
    <message numerus="yes">
        <source>A PIN needs at least %n character(s).</source>
        <translation>
            <numerusform>En PIN-kode må ha minst %n tegn.</numerusform>
            <numerusform>En PIN-kode må ha minst %n tegn.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is not the same as the new PIN.</source>
        <translation>Dette stemmer ikke med den nye PIN-koden.</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>Feil PIN-kode. Prøv igjen.</translation>
    </message>
    <message>
        <source>The library does not accept this PIN. Try a longer or less obvious one.</source>
        <translation>Biblioteket godtar ikke denne PIN-koden. Prøv en som er lengre eller vanskeligere å gjette.</translation>
    </message>
    <message>
        <source>The library does not accept this address. Check its spelling.</source>
        <translation>Biblioteket godtar ikke denne adressen. Sjekk at den er riktig skrevet.</translation>
    </message>
    <message>
        <source>In which language should the library write to you?</source>
        <translation>Hvilket språk skal biblioteket skrive til deg på?</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Ikke oppgitt</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Endre</translation>
    </message>
    <message>
        <source>Your PIN is changed</source>
        <translation>PIN-koden er endret</translation>
    </message>
    <message>
        <source>Use the new one from now on.</source>
        <translation>Bruk den nye fra nå av.</translation>
    </message>
    <message>
        <source>Your details are saved</source>
        <translation>Opplysningene er lagret</translation>
    </message>
    <message>
        <source>Staff at the desk will give you your card.</source>
        <translation>Du får kortet av personalet i skranken.</translation>
    </message>
    <message>
        <source>You are registered</source>
        <translation>Du er registrert</translation>
    </message>
    <message>
        <source>Your card number is {number}</source>
        <translation>Lånenummeret ditt er {number}</translation>
    </message>
    <message>
        <source>Do not register again. Staff can see whether it worked.</source>
        <translation>Ikke registrer deg på nytt. Personalet kan se om det gikk i orden.</translation>
    </message>
    <message>
        <source>Next time, try your new PIN first and then the old one, or ask staff.</source>
        <translation>Prøv den nye PIN-koden først neste gang og så den gamle, eller spør personalet.</translation>
    </message>
    <message>
        <source>Look at your details again later, or ask staff.</source>
        <translation>Se på opplysningene igjen senere, eller spør personalet.</translation>
    </message>
    <message>
        <source>Please correct what is marked.</source>
        <translation>Rett det som er markert.</translation>
    </message>
    <message>
        <source>The library needs more details. Fill in what is empty, or ask staff.</source>
        <translation>Biblioteket trenger flere opplysninger. Fyll ut det som er tomt, eller spør personalet.</translation>
    </message>
    <message>
        <source>The library could not accept one of these. Check each, or ask staff.</source>
        <translation>Biblioteket kunne ikke godta én av opplysningene. Se over dem, eller spør personalet.</translation>
    </message>
    <message>
        <source>The library no longer accepts your card or PIN. Sign in again, or ask staff.</source>
        <translation>Biblioteket godtar ikke lenger kortet eller PIN-koden din. Logg inn på nytt, eller spør personalet.</translation>
    </message>
    <message>
        <source>This could not be saved here. Please ask staff.</source>
        <translation>Dette kunne ikke lagres her. Spør personalet.</translation>
    </message>
</context>
<context>
    <name>GoodbyeScreen</name>
    <message>
        <source>Start again</source>
        <translation>Start på nytt</translation>
    </message>
    <message>
        <source>Thank you. Goodbye!</source>
        <translation>Takk og velkommen igjen!</translation>
    </message>
</context>
<context>
    <name>Header</name>
    <message>
        <source>Self-service</source>
        <translation>Selvbetjening</translation>
    </message>
    <message>
        <source>Staff mode: %1</source>
        <translation>Personalmodus: %1</translation>
    </message>
    <message>
        <source>Hello, %1</source>
        <translation>Hei, %1</translation>
    </message>
</context>
<context>
    <name>Holds</name>
    <message>
        <source>Place a hold</source>
        <translation>Reserver</translation>
    </message>
    <message>
        <source>Place the hold</source>
        <translation>Reserver</translation>
    </message>
    <message>
        <source>Change a hold</source>
        <translation>Endre reservering</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Lagre</translation>
    </message>
    <message>
        <source>Cancel a hold</source>
        <translation>Avbestill reservering</translation>
    </message>
    <message>
        <source>Yes, cancel it</source>
        <translation>Ja, avbestill</translation>
    </message>
    <message>
        <source>You already have a hold with this title</source>
        <translation>Du har allerede en reservering med denne tittelen</translation>
    </message>
    <message>
        <source>Reserve this one too</source>
        <translation>Reserver denne også</translation>
    </message>
    <message>
        <source>We could not confirm this</source>
        <translation>Vi fikk ikke bekreftet dette</translation>
    </message>
    <message>
        <source>Look under Holds in a moment, or ask staff.</source>
        <translation>Se under Reserveringer om litt, eller spør personalet.</translation>
    </message>
    <message>
        <source>This costs {amount}</source>
        <translation>Dette koster {amount}</translation>
    </message>
    <message>
        <source>Add the fee to your account?</source>
        <translation>Vil du føre gebyret på kontoen din?</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>Nei takk</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>Godta gebyret</translation>
    </message>
    <message>
        <source>Cancel this hold?</source>
        <translation>Avbestille reserveringen?</translation>
    </message>
    <message>
        <source>You will lose your place in the queue.</source>
        <translation>Du mister plassen på ventelisten.</translation>
    </message>
    <message>
        <source>Where will you collect it?</source>
        <translation>Hvor vil du hente?</translation>
    </message>
    <message>
        <source>As before</source>
        <translation>Som før</translation>
    </message>
    <message>
        <source>As long as it takes</source>
        <translation>Så lenge det trengs</translation>
    </message>
    <message numerus="yes">
        <source>%n month(s)</source>
        <translation>
            <numerusform>%n måned</numerusform>
            <numerusform>%n måneder</numerusform>
        </translation>
    </message>
    <message>
        <source>How long can you wait?</source>
        <translation>Hvor lenge kan du vente?</translation>
    </message>
    <message>
        <source>You already have a hold on this</source>
        <translation>Du har allerede reservert dette</translation>
    </message>
    <message>
        <source>Your hold is cancelled</source>
        <translation>Reserveringen er avbestilt</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>{amount} er ført på kontoen din.</translation>
    </message>
    <message>
        <source>Your hold is placed</source>
        <translation>Reserveringen er registrert</translation>
    </message>
    <message>
        <source>Your hold is changed</source>
        <translation>Reserveringen er endret</translation>
    </message>
    <message>
        <source>This cannot be reserved here. Please ask staff.</source>
        <translation>Dette kan ikke reserveres her. Spør personalet.</translation>
    </message>
    <message>
        <source>This hold cannot be altered here. Please ask staff.</source>
        <translation>Reserveringen kan ikke endres her. Spør personalet.</translation>
    </message>
</context>
<context>
    <name>HoldsScreen</name>
    <message>
        <source>ready to collect</source>
        <translation>til henting</translation>
    </message>
    <message>
        <source>You have no holds</source>
        <translation>Du har ingen reserveringer</translation>
    </message>
    <message>
        <source>Scan an item to place a hold on it</source>
        <translation>Skann et eksemplar for å reservere det</translation>
    </message>
</context>
<context>
    <name>Hours</name>
    <message>
        <source>It opens again {when}.</source>
        <translation>Den åpner igjen {when}.</translation>
    </message>
    <message>
        <source>Today is a closed day.</source>
        <translation>I dag er det stengt.</translation>
    </message>
    <message>
        <source>It is outside the opening hours.</source>
        <translation>Det er utenfor åpningstiden.</translation>
    </message>
    <message>
        <source>It only takes returns.</source>
        <translation>Den tar bare imot innleveringer.</translation>
    </message>
</context>
<context>
    <name>IdleWarningScreen</name>
    <message>
        <source>Are you still there?</source>
        <translation>Er du der fortsatt?</translation>
    </message>
    <message numerus="yes">
        <source>To protect your privacy, this visit ends in %n second(s).</source>
        <translation>
            <numerusform>Av hensyn til personvernet avsluttes besøket om %n sekund.</numerusform>
            <numerusform>Av hensyn til personvernet avsluttes besøket om %n sekunder.</numerusform>
        </translation>
    </message>
    <message>
        <source>This visit is about to end. Press Enter to go on.</source>
        <translation>Besøket avsluttes snart. Trykk Enter for å fortsette.</translation>
    </message>
    <message>
        <source>I’m still here</source>
        <translation>Jeg er her fortsatt</translation>
    </message>
    <message>
        <source>End this visit</source>
        <translation>Avslutt besøket</translation>
    </message>
    <message>
        <source>An item is waiting. If this is not your visit, end it and start again.</source>
        <translation>Et eksemplar venter. Hvis dette ikke er ditt besøk, avslutt det og start på nytt.</translation>
    </message>
</context>
<context>
    <name>ItemRow</name>
    <message>
        <source>Accept the fee</source>
        <translation>Godta gebyret</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>Nei takk</translation>
    </message>
    <message>
        <source>Renew</source>
        <translation>Forny</translation>
    </message>
    <message>
        <source>Reserve it</source>
        <translation>Reserver</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Prøv igjen</translation>
    </message>
    <message>
        <source>Ask staff</source>
        <translation>Spør personalet</translation>
    </message>
    <message>
        <source>Print slip</source>
        <translation>Skriv ut lapp</translation>
    </message>
    <message>
        <source>Put the slip in the item</source>
        <translation>Legg lappen i eksemplaret</translation>
    </message>
</context>
<context>
    <name>Keyboard</name>
    <message>
        <source>Latin letters</source>
        <translation>Latinske bokstaver</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Bokstaver</translation>
    </message>
    <message>
        <source>Accented letters</source>
        <translation>Bokstaver med aksent</translation>
    </message>
    <message>
        <source>Signs</source>
        <translation>Tegn</translation>
    </message>
</context>
<context>
    <name>Keypad</name>
    <message>
        <source>Capitals</source>
        <translation>Store bokstaver</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Mellomrom</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Slett</translation>
    </message>
    <message>
        <source>The middle key</source>
        <translation>Den midterste tasten</translation>
    </message>
    <message>
        <source>A key</source>
        <translation>En tast</translation>
    </message>
</context>
<context>
    <name>ListPage</name>
    <message>
        <source>Swap it for the next item, or touch Finish</source>
        <translation>Bytt det ut med neste eksemplar, eller trykk på Avslutt</translation>
    </message>
    <message>
        <source>Put more items on the pad, or touch Finish</source>
        <translation>Legg mer på platen, eller trykk på Avslutt</translation>
    </message>
    <message>
        <source>Hold up the next item, or touch Finish</source>
        <translation>Hold opp neste eksemplar, eller trykk på Avslutt</translation>
    </message>
    <message>
        <source>Scan the next item, or touch Finish</source>
        <translation>Skann neste, eller trykk på Avslutt</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Tast inn strekkode</translation>
    </message>
    <message>
        <source>Borrow items</source>
        <translation>Lån</translation>
    </message>
    <message>
        <source>Return items</source>
        <translation>Lever</translation>
    </message>
    <message>
        <source>My loans</source>
        <translation>Mine lån</translation>
    </message>
    <message>
        <source>Finishing…</source>
        <translation>Avslutter…</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Avslutt</translation>
    </message>
    <message>
        <source>Please take anything else to the desk.</source>
        <translation>Har du mer, tar du det med til skranken.</translation>
    </message>
    <message>
        <source>We are working offline. Your returns still count from now.</source>
        <translation>Vi er frakoblet. Innleveringene dine gjelder likevel fra nå.</translation>
    </message>
    <message>
        <source>We are working offline. You can still borrow; due dates are provisional.</source>
        <translation>Vi er frakoblet. Du kan fortsatt låne, men forfallsdatoene er foreløpige.</translation>
    </message>
</context>
<context>
    <name>Mail</name>
    <message>
        <source>Your library receipt</source>
        <translation>Kvittering fra biblioteket</translation>
    </message>
    <message>
        <source>Your receipt from {library}</source>
        <translation>Kvittering fra {library}</translation>
    </message>
</context>
<context>
    <name>Menu</name>
    <message>
        <source>Done</source>
        <translation>Ferdig</translation>
    </message>
    <message>
        <source>Choose your language</source>
        <translation>Velg språk</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Språk</translation>
    </message>
    <message>
        <source>Buttons in the lower half</source>
        <translation>Knapper i nedre halvdel</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>Tilgjengelighet</translation>
    </message>
    <message>
        <source>These choices last until your visit ends</source>
        <translation>Valgene gjelder til besøket er over</translation>
    </message>
    <message>
        <source>Volume {volume}%, speed {speed} of {fastest}</source>
        <translation>Lydstyrke {volume} %, tempo {speed} av {fastest}</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Tekststørrelse</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Lys</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Mørk</translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation>Høy kontrast</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Farger</translation>
    </message>
    <message>
        <source>No motion</source>
        <translation>Ingen bevegelse</translation>
    </message>
    <message>
        <source>Key 5 on the keypad also starts it.</source>
        <translation>Tast 5 på tastaturet starter den også.</translation>
    </message>
    <message>
        <source>Read the screen aloud</source>
        <translation>Les opp skjermen</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Høyere</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>Lavere</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>Saktere</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>Raskere</translation>
    </message>
    <message>
        <source>The voice</source>
        <translation>Stemmen</translation>
    </message>
    <message>
        <source>Read out titles and names</source>
        <translation>Les opp titler og navn</translation>
    </message>
    <message>
        <source>Without a headset, others may hear them.</source>
        <translation>Uten hodetelefoner kan andre høre dem.</translation>
    </message>
    <message>
        <source>On</source>
        <translation>På</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Av</translation>
    </message>
</context>
<context>
    <name>Notice</name>
    <message>
        <source>That barcode did not read well. Please try again.</source>
        <translation>Strekkoden ble ikke lest riktig. Prøv igjen.</translation>
    </message>
    <message>
        <source>That is the publisher’s barcode (the ISBN). Scan the library’s own label.</source>
        <translation>Det er forlagets strekkode (ISBN). Skann bibliotekets egen etikett.</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes. Look for the library’s label.</source>
        <translation>Strekkoden hører ikke til dette biblioteket. Se etter bibliotekets etikett.</translation>
    </message>
    <message>
        <source>That is not a library card number. Check it against your card.</source>
        <translation>Det er ikke et lånenummer. Sjekk det mot kortet ditt.</translation>
    </message>
    <message>
        <source>That is not an item’s number. Check it against the library’s label.</source>
        <translation>Det er ikke et eksemplarnummer. Sjekk det mot bibliotekets etikett.</translation>
    </message>
    <message>
        <source>That is an item. To borrow it, scan your library card first.</source>
        <translation>Det er et eksemplar. Skann lånekortet først hvis du vil låne det.</translation>
    </message>
    <message>
        <source>Enter your PIN first, then scan your items.</source>
        <translation>Tast inn PIN-koden først, og skann så det du vil låne.</translation>
    </message>
    <message>
        <source>We do not recognise that card. Try again, or ask staff.</source>
        <translation>Vi kjenner ikke igjen kortet. Prøv igjen, eller spør personalet.</translation>
    </message>
    <message>
        <source>While we are offline, this kiosk cannot check that card. Please go to the desk.</source>
        <translation>Automaten kan ikke sjekke kortet mens vi er frakoblet. Gå til skranken.</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>Feil PIN-kode. Prøv igjen.</translation>
    </message>
    <message>
        <source>We could not confirm who you are. Please ask staff.</source>
        <translation>Vi fikk ikke bekreftet hvem du er. Spør personalet.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This card is paused here: try later, or ask staff.</source>
        <translation>Feil PIN-kode for mange ganger. Kortet er satt på pause her: prøv senere, eller spør personalet.</translation>
    </message>
    <message>
        <source>That is your card. You are already signed in.</source>
        <translation>Det er kortet ditt. Du er allerede logget inn.</translation>
    </message>
    <message>
        <source>You need no card to return. Scan your items.</source>
        <translation>Du trenger ikke kort for å levere. Skann det du vil levere.</translation>
    </message>
    <message>
        <source>That item is already on your list.</source>
        <translation>Eksemplaret står allerede på listen din.</translation>
    </message>
    <message>
        <source>Nothing was done with that item. Go to borrowing or returning to scan it.</source>
        <translation>Ingenting ble gjort med eksemplaret. Gå til lån eller innlevering for å skanne det.</translation>
    </message>
    <message>
        <source>That cannot be done here now. Please ask staff.</source>
        <translation>Det kan ikke gjøres her nå. Spør personalet.</translation>
    </message>
    <message>
        <source>The library system is not answering. Try again, or ask staff.</source>
        <translation>Biblioteksystemet svarer ikke. Prøv igjen, eller spør personalet.</translation>
    </message>
    <message>
        <source>All your loans have been renewed.</source>
        <translation>Alle lånene dine er fornyet.</translation>
    </message>
    <message>
        <source>Only some of your loans could be renewed. Staff can tell you which.</source>
        <translation>Bare noen av lånene kunne fornyes. Personalet kan si hvilke.</translation>
    </message>
    <message>
        <source>Nothing could be renewed. Please ask staff.</source>
        <translation>Ingenting kunne fornyes. Spør personalet.</translation>
    </message>
    <message>
        <source>We could not confirm the renewals. Please ask staff to check.</source>
        <translation>Vi fikk ikke bekreftet fornyelsene. Be personalet sjekke.</translation>
    </message>
    <message>
        <source>The slip could not be printed. Please hand the item to staff.</source>
        <translation>Lappen kunne ikke skrives ut. Gi eksemplaret til personalet.</translation>
    </message>
    <message>
        <source>The camera sees more than one barcode. Show it one at a time.</source>
        <translation>Kameraet ser mer enn én strekkode. Vis én om gangen.</translation>
    </message>
    <message>
        <source>That card could not be read. Try again, or scan its barcode.</source>
        <translation>Kortet kunne ikke leses. Prøv igjen, eller skann strekkoden.</translation>
    </message>
    <message>
        <source>A tag on the pad could not be read. If an item is not listed, scan its barcode.</source>
        <translation>En brikke på platen kunne ikke leses. Skann strekkoden hvis noe mangler på listen.</translation>
    </message>
    <message>
        <source>Something on the pad is not this library’s. Nothing was done with it.</source>
        <translation>Noe på platen tilhører ikke dette biblioteket. Ingenting ble gjort med det.</translation>
    </message>
    <message>
        <source>Wait: the item at the top is not finished. If you cannot finish it, see staff.</source>
        <translation>Vent: det øverste eksemplaret er ikke ferdig. Kontakt personalet hvis du ikke får fullført.</translation>
    </message>
    <message>
        <source>Speech is not working here. Please ask staff.</source>
        <translation>Opplesing virker ikke her. Spør personalet.</translation>
    </message>
    <message>
        <source>Staff have been called. If nobody comes, please go to the desk.</source>
        <translation>Personalet er tilkalt. Gå til skranken hvis ingen kommer.</translation>
    </message>
    <message>
        <source>Your receipt is printing…</source>
        <translation>Kvitteringen skrives ut…</translation>
    </message>
    <message>
        <source>Please take your receipt.</source>
        <translation>Husk kvitteringen.</translation>
    </message>
    <message>
        <source>Your receipt will be e-mailed to you.</source>
        <translation>Du får kvitteringen på e-post.</translation>
    </message>
    <message>
        <source>The printed receipt was cut short. Here is all of it.</source>
        <translation>Utskriften ble avbrutt. Her er hele kvitteringen.</translation>
    </message>
    <message>
        <source>The receipt could not be printed. Here it is instead.</source>
        <translation>Kvitteringen kunne ikke skrives ut. Du ser den her i stedet.</translation>
    </message>
    <message>
        <source>The receipt could not be e-mailed. Here it is instead.</source>
        <translation>Kvitteringen kunne ikke sendes på e-post. Du ser den her i stedet.</translation>
    </message>
</context>
<context>
    <name>Paper</name>
    <message>
        <source>Card</source>
        <translation>Kort</translation>
    </message>
    <message>
        <source>Borrowed</source>
        <translation>Lånt</translation>
    </message>
    <message>
        <source>Renewed</source>
        <translation>Fornyet</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>Levert</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Reserveringer</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Betalinger</translation>
    </message>
    <message>
        <source>Also on loan</source>
        <translation>Andre lån</translation>
    </message>
    <message>
        <source>Please note</source>
        <translation>Merk</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Forfall</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>Gebyr</translation>
    </message>
    <message>
        <source>(provisional)</source>
        <translation>(foreløpig)</translation>
    </message>
    <message>
        <source>The library system was offline. Provisional dates may change: see your account.</source>
        <translation>Biblioteksystemet var frakoblet. Foreløpige datoer kan bli endret: se Min side.</translation>
    </message>
    <message>
        <source>Thank you!</source>
        <translation>Takk!</translation>
    </message>
    <message>
        <source>Printer test</source>
        <translation>Skrivertest</translation>
    </message>
    <message>
        <source>HOLD</source>
        <translation>RESERVERT</translation>
    </message>
    <message>
        <source>TRANSFER</source>
        <translation>TRANSPORT</translation>
    </message>
    <message>
        <source>SORT</source>
        <translation>SORTERING</translation>
    </message>
    <message>
        <source>FOR STAFF</source>
        <translation>TIL PERSONALET</translation>
    </message>
</context>
<context>
    <name>Parting</name>
    <message>
        <source>We could not confirm everything. Please see staff before you go.</source>
        <translation>Vi fikk ikke bekreftet alt. Kontakt personalet før du går.</translation>
    </message>
    <message>
        <source>Some items need a member of staff. Please see staff before you go.</source>
        <translation>Noe av dette må personalet se på. Kontakt dem før du går.</translation>
    </message>
    <message>
        <source>Some items did not go through. Please leave them with staff.</source>
        <translation>Noe ble ikke registrert. Legg det igjen hos personalet.</translation>
    </message>
    <message>
        <source>Renewing was stopped. The other loans keep their due dates.</source>
        <translation>Fornyingen ble stoppet. De andre lånene beholder forfallsdatoen.</translation>
    </message>
</context>
<context>
    <name>Paying</name>
    <message>
        <source>into your deposit account</source>
        <translation>til forskuddskontoen din</translation>
    </message>
    <message>
        <source>towards your fees</source>
        <translation>til gebyrene dine</translation>
    </message>
    <message>
        <source>How much?</source>
        <translation>Hvor mye?</translation>
    </message>
    <message>
        <source>Pay by card</source>
        <translation>Betal med kort</translation>
    </message>
    <message>
        <source>Bank card</source>
        <translation>Bankkort</translation>
    </message>
    <message>
        <source>At the card terminal</source>
        <translation>På betalingsterminalen</translation>
    </message>
    <message>
        <source>Pay from deposit</source>
        <translation>Betal med forskudd</translation>
    </message>
    <message>
        <source>It holds {amount}</source>
        <translation>Saldo: {amount}</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>Forskuddskontoen din</translation>
    </message>
    <message>
        <source>Bank cards can be used for {amount} or more. Staff can take less.</source>
        <translation>Bankkort kan brukes for {amount} eller mer. Mindre beløp betaler du til personalet.</translation>
    </message>
    <message>
        <source>This cannot be paid here just now. Please ask staff.</source>
        <translation>Dette kan ikke betales her akkurat nå. Spør personalet.</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Et øyeblikk…</translation>
    </message>
    <message>
        <source>Tap or insert your bank card</source>
        <translation>Tæpp eller sett inn bankkortet</translation>
    </message>
    <message>
        <source>Follow the card terminal</source>
        <translation>Følg anvisningene på terminalen</translation>
    </message>
    <message>
        <source>Recording your payment…</source>
        <translation>Registrerer betalingen…</translation>
    </message>
    <message>
        <source>Giving your money back…</source>
        <translation>Tilbakefører pengene…</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>Avbryter…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Avbryt</translation>
    </message>
    <message>
        <source>{amount} paid. Thank you!</source>
        <translation>{amount} er betalt. Takk!</translation>
    </message>
    <message>
        <source>You can borrow again.</source>
        <translation>Du kan låne igjen.</translation>
    </message>
    <message>
        <source>Do not pay again. It will be checked: staff can tell you more.</source>
        <translation>Ikke betal på nytt. Det blir sjekket: personalet kan fortelle mer.</translation>
    </message>
    <message>
        <source>Show them this reference: {number}</source>
        <translation>Vis dem denne referansen: {number}</translation>
    </message>
    <message>
        <source>We could not confirm your payment</source>
        <translation>Vi fikk ikke bekreftet betalingen</translation>
    </message>
    <message>
        <source>Nothing has been paid</source>
        <translation>Ingenting er betalt</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Prøv igjen</translation>
    </message>
    <message>
        <source>The cash could not be recorded. Staff will hand it back.</source>
        <translation>Kontantene kunne ikke registreres. Du får dem tilbake av personalet.</translation>
    </message>
    <message>
        <source>The card was declined. You can try another.</source>
        <translation>Kortet ble avvist. Du kan prøve et annet.</translation>
    </message>
    <message>
        <source>The payment was cancelled.</source>
        <translation>Betalingen ble avbrutt.</translation>
    </message>
    <message>
        <source>Payments are not working just now. Try again, or ask staff.</source>
        <translation>Betaling virker ikke akkurat nå. Prøv igjen, eller spør personalet.</translation>
    </message>
    <message>
        <source>What you owe has just changed. Please look at it again.</source>
        <translation>Beløpet du skylder, ble nettopp endret. Se på det igjen.</translation>
    </message>
    <message>
        <source>An earlier payment of yours is still being checked. Please ask staff.</source>
        <translation>En tidligere betaling fra deg blir fortsatt sjekket. Spør personalet.</translation>
    </message>
    <message>
        <source>The library system did not accept it. Please ask staff.</source>
        <translation>Biblioteksystemet godtok den ikke. Spør personalet.</translation>
    </message>
    <message>
        <source>The library system did not accept it, so the charge to your card was reversed.</source>
        <translation>Biblioteksystemet godtok den ikke, så beløpet er tilbakeført til kortet ditt.</translation>
    </message>
</context>
<context>
    <name>Pictures</name>
    <message>
        <source>Touch to start</source>
        <translation>Trykk for å starte</translation>
    </message>
</context>
<context>
    <name>PinScreen</name>
    <message>
        <source>Enter your PIN</source>
        <translation>Tast inn PIN-koden</translation>
    </message>
    <message>
        <source>Card ending in %1</source>
        <translation>Kort som slutter på %1</translation>
    </message>
    <message>
        <source>Forgotten it? Staff can give you a new one</source>
        <translation>Glemt den? Du kan få ny av personalet</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>PIN-koden din</translation>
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
        <translation>%1, valgt</translation>
    </message>
    <message>
        <source>%1, button</source>
        <translation>%1, knapp</translation>
    </message>
</context>
<context>
    <name>ReceiptScreen</name>
    <message>
        <source>Back to my items</source>
        <translation>Tilbake til listen</translation>
    </message>
    <message>
        <source>Would you like a receipt?</source>
        <translation>Vil du ha kvittering?</translation>
    </message>
    <message>
        <source>Show receipt</source>
        <translation>Vis kvittering</translation>
    </message>
    <message>
        <source>On the screen</source>
        <translation>På skjermen</translation>
    </message>
    <message>
        <source>Print receipt</source>
        <translation>Skriv ut kvittering</translation>
    </message>
    <message>
        <source>Your items and their due dates</source>
        <translation>Titler og forfallsdatoer</translation>
    </message>
    <message>
        <source>E-mail receipt</source>
        <translation>Send på e-post</translation>
    </message>
    <message>
        <source>No receipt</source>
        <translation>Ingen kvittering</translation>
    </message>
    <message>
        <source>Save the paper</source>
        <translation>Spar papir</translation>
    </message>
</context>
<context>
    <name>ReturnScreen</name>
    <message>
        <source>Put one item on the pad to return it</source>
        <translation>Legg ett eksemplar på platen for å levere det</translation>
    </message>
    <message>
        <source>Put your items on the pad to return them</source>
        <translation>Legg det du vil levere på platen</translation>
    </message>
    <message>
        <source>Scan an item to return it</source>
        <translation>Skann det du vil levere</translation>
    </message>
    <message>
        <source>We will tell you where to put each.</source>
        <translation>Du får beskjed om hvor hvert eksemplar skal legges.</translation>
    </message>
    <message>
        <source>We will tell you where to put it.</source>
        <translation>Du får beskjed om hvor det skal legges.</translation>
    </message>
</context>
<context>
    <name>Row</name>
    <message>
        <source>The hold was not placed.</source>
        <translation>Reserveringen ble ikke registrert.</translation>
    </message>
    <message>
        <source>Collect it at {place}.</source>
        <translation>Hentested: {place}.</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>{amount} er ført på kontoen din.</translation>
    </message>
    <message>
        <source>Hold placed.</source>
        <translation>Reservert.</translation>
    </message>
    <message>
        <source>{amount} into your deposit account</source>
        <translation>{amount} til forskuddskontoen din</translation>
    </message>
    <message>
        <source>{amount} towards fees</source>
        <translation>{amount} til gebyrer</translation>
    </message>
    <message>
        <source>Paid by card.</source>
        <translation>Betalt med kort.</translation>
    </message>
    <message>
        <source>Paid in cash.</source>
        <translation>Betalt kontant.</translation>
    </message>
    <message>
        <source>Paid from your deposit.</source>
        <translation>Betalt fra forskuddskontoen.</translation>
    </message>
    <message>
        <source>Not confirmed. Do not pay again: see staff.</source>
        <translation>Ikke bekreftet. Ikke betal på nytt: kontakt personalet.</translation>
    </message>
    <message>
        <source>Not paid. The charge to your card was reversed.</source>
        <translation>Ikke betalt. Beløpet er tilbakeført til kortet ditt.</translation>
    </message>
    <message>
        <source>Not paid.</source>
        <translation>Ikke betalt.</translation>
    </message>
    <message>
        <source>Do not take it with you unless it shows as borrowed.</source>
        <translation>Ikke ta det med deg uten at det står som lånt.</translation>
    </message>
    <message>
        <source>Someone is waiting for it. Put it in the holds bin.</source>
        <translation>Noen venter på det. Legg det i kassen for reserveringer.</translation>
    </message>
    <message>
        <source>It goes to another branch. Put it in the transfer bin.</source>
        <translation>Det skal til en annen avdeling. Legg det i transportkassen.</translation>
    </message>
    <message>
        <source>It goes to {branch}. Put it in the transfer bin.</source>
        <translation>Det skal til {branch}. Legg det i transportkassen.</translation>
    </message>
    <message>
        <source>Put it in the staff bin, not back on the shelf.</source>
        <translation>Legg det i personalets kasse, ikke tilbake på hyllen.</translation>
    </message>
    <message>
        <source>Please hand it to staff at the desk.</source>
        <translation>Gi det til personalet i skranken.</translation>
    </message>
    <message>
        <source>Put it in bin {name}.</source>
        <translation>Legg det i kasse {name}.</translation>
    </message>
    <message>
        <source>Put it in the returns bin.</source>
        <translation>Legg det i innleveringskassen.</translation>
    </message>
    <message>
        <source>Overdue.</source>
        <translation>Forfalt.</translation>
    </message>
    <message>
        <source>On loan.</source>
        <translation>Utlånt.</translation>
    </message>
    <message>
        <source>Recalled: please bring it back.</source>
        <translation>Innkalt: vennligst lever det.</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Et øyeblikk…</translation>
    </message>
    <message>
        <source>Returned.</source>
        <translation>Levert.</translation>
    </message>
    <message>
        <source>Renewed.</source>
        <translation>Fornyet.</translation>
    </message>
    <message>
        <source>Borrowed.</source>
        <translation>Lånt.</translation>
    </message>
    <message>
        <source>This costs {amount}. Add the fee to your account?</source>
        <translation>Dette koster {amount}. Vil du føre gebyret på kontoen din?</translation>
    </message>
    <message>
        <source>You were not charged.</source>
        <translation>Du ble ikke belastet.</translation>
    </message>
    <message>
        <source>It cannot be done here just now. Try again, or ask staff.</source>
        <translation>Det kan ikke gjøres her akkurat nå. Prøv igjen, eller spør personalet.</translation>
    </message>
    <message>
        <source>We could not confirm this. Please see staff.</source>
        <translation>Vi fikk ikke bekreftet dette. Kontakt personalet.</translation>
    </message>
    <message>
        <source>The fee of {amount} may have been added to your account.</source>
        <translation>Gebyret på {amount} kan være ført på kontoen din.</translation>
    </message>
    <message>
        <source>Reference {number}.</source>
        <translation>Referanse {number}.</translation>
    </message>
    <message>
        <source>This was not on loan.</source>
        <translation>Dette var ikke utlånt.</translation>
    </message>
    <message>
        <source>Not borrowed.</source>
        <translation>Ikke lånt.</translation>
    </message>
    <message>
        <source>Not returned.</source>
        <translation>Ikke levert.</translation>
    </message>
    <message>
        <source>Not renewed.</source>
        <translation>Ikke fornyet.</translation>
    </message>
    <message>
        <source>Due {date} (provisional).</source>
        <translation>Forfaller {date} (foreløpig).</translation>
    </message>
    <message>
        <source>Overdue: it was due {date}.</source>
        <translation>Forfalt: fristen var {date}.</translation>
    </message>
    <message>
        <source>Due {date}.</source>
        <translation>Forfaller {date}.</translation>
    </message>
    <message>
        <source>It is still overdue. Please bring it back, or ask staff.</source>
        <translation>Lånet er fortsatt forfalt. Lever det, eller spør personalet.</translation>
    </message>
    <message>
        <source>That date has already passed. Please ask staff.</source>
        <translation>Datoen er allerede passert. Spør personalet.</translation>
    </message>
</context>
<context>
    <name>ScrollButton</name>
    <message>
        <source>Scroll up</source>
        <translation>Rull opp</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>Rull ned</translation>
    </message>
</context>
<context>
    <name>Security</name>
    <message>
        <source>The card reader is not working. Scan or type your card’s number.</source>
        <translation>Kortleseren virker ikke. Skann eller tast inn lånenummeret.</translation>
    </message>
    <message>
        <source>The printer is out of paper. Your receipt will be shown on the screen.</source>
        <translation>Skriveren er tom for papir. Kvitteringen vises på skjermen.</translation>
    </message>
    <message>
        <source>The printer is not working. Your receipt will be shown on the screen.</source>
        <translation>Skriveren virker ikke. Kvitteringen vises på skjermen.</translation>
    </message>
    <message>
        <source>Something was left on the pad. If it is yours, lift it for a moment.</source>
        <translation>Noe ligger igjen på platen. Hvis det er ditt, løft det opp et øyeblikk.</translation>
    </message>
    <message>
        <source>The scanner is not working. Please take your items to the desk.</source>
        <translation>Skanneren virker ikke. Ta eksemplarene med til skranken.</translation>
    </message>
    <message>
        <source>The scanner is not working. Put one item at a time on the pad.</source>
        <translation>Skanneren virker ikke. Legg ett eksemplar om gangen på platen.</translation>
    </message>
    <message>
        <source>The scanner is not working. Put your items on the pad.</source>
        <translation>Skanneren virker ikke. Legg eksemplarene på platen.</translation>
    </message>
    <message>
        <source>The pad is not working. Please scan each item’s barcode.</source>
        <translation>Platen virker ikke. Skann strekkoden på hvert eksemplar.</translation>
    </message>
    <message>
        <source>Items cannot be secured here just now. Staff will do that.</source>
        <translation>Alarmen kan ikke aktiveres her akkurat nå. Personalet ordner det.</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Scan them, then see staff.</source>
        <translation>Alarmen kan ikke deaktiveres her akkurat nå. Skann eksemplarene, og kontakt så personalet.</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Please borrow at the desk.</source>
        <translation>Alarmen kan ikke deaktiveres her akkurat nå. Lån i skranken i stedet.</translation>
    </message>
    <message numerus="yes">
        <source>Part(s) {numbers} of this set missing.</source>
        <translation>
            <numerusform>Del {numbers} av settet mangler.</numerusform>
            <numerusform>Delene {numbers} av settet mangler.</numerusform>
        </translation>
    </message>
    <message>
        <source>Put its parts on the pad one at a time, or see staff.</source>
        <translation>Legg delene på platen én om gangen, eller kontakt personalet.</translation>
    </message>
    <message>
        <source>Put all its parts on the pad together, or see staff.</source>
        <translation>Legg alle delene på platen samtidig, eller kontakt personalet.</translation>
    </message>
    <message>
        <source>The pad is for items only. Take any card or phone off it.</source>
        <translation>Platen er bare for eksemplarer. Ta bort kort og telefoner.</translation>
    </message>
    <message>
        <source>One item at a time, please. Leave only one item, or one part of a set, on the pad.</source>
        <translation>Ett eksemplar om gangen, takk. La bare ett eksemplar, eller én del av et sett, ligge på platen.</translation>
    </message>
    <message>
        <source>It could not be unlocked. Please see staff before you go.</source>
        <translation>Alarmen kunne ikke deaktiveres. Kontakt personalet før du går.</translation>
    </message>
    <message>
        <source>Unlocking… Leave it where it is.</source>
        <translation>Deaktiverer alarmen… La det ligge.</translation>
    </message>
    <message>
        <source>Unlocked.</source>
        <translation>Alarmen er deaktivert.</translation>
    </message>
    <message>
        <source>Not unlocked yet. Put it back on the pad, or see staff.</source>
        <translation>Alarmen er ikke deaktivert ennå. Legg det tilbake på platen, eller kontakt personalet.</translation>
    </message>
    <message>
        <source>Not all unlocked yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>Alarmen er ikke deaktivert på alle delene ennå. Legg de andre på platen én om gangen, eller kontakt personalet.</translation>
    </message>
    <message>
        <source>Not unlocked yet. Scan it again, by itself, or see staff.</source>
        <translation>Alarmen er ikke deaktivert ennå. Skann det på nytt alene, eller kontakt personalet.</translation>
    </message>
    <message>
        <source>If it has a tag, put it on the pad to unlock it.</source>
        <translation>Hvis det har brikke, legg det på platen for å deaktivere alarmen.</translation>
    </message>
    <message>
        <source>It stays secured: use it in the library, or ask staff.</source>
        <translation>Alarmen er fortsatt aktiv: bruk det i biblioteket, eller spør personalet.</translation>
    </message>
    <message>
        <source>Staff must unlock this one. Please see staff before you go.</source>
        <translation>Personalet må deaktivere alarmen. Kontakt dem før du går.</translation>
    </message>
    <message>
        <source>It was not unlocked, so the loan was undone. Please see staff.</source>
        <translation>Alarmen ble ikke deaktivert, så lånet er annullert. Kontakt personalet.</translation>
    </message>
    <message>
        <source>It could not be secured. Please hand it to staff.</source>
        <translation>Alarmen kunne ikke aktiveres. Gi det til personalet.</translation>
    </message>
    <message>
        <source>Securing… Leave it where it is.</source>
        <translation>Aktiverer alarmen… La det ligge.</translation>
    </message>
    <message>
        <source>Not secured yet. Put it back on the pad, or see staff.</source>
        <translation>Alarmen er ikke aktivert ennå. Legg det tilbake på platen, eller kontakt personalet.</translation>
    </message>
    <message>
        <source>Not all secured yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>Alarmen er ikke aktivert på alle delene ennå. Legg de andre på platen én om gangen, eller kontakt personalet.</translation>
    </message>
    <message>
        <source>Not secured yet. Scan it again, by itself, or see staff.</source>
        <translation>Alarmen er ikke aktivert ennå. Skann det på nytt alene, eller kontakt personalet.</translation>
    </message>
    <message>
        <source>If it has a tag, first put it on the pad.</source>
        <translation>Hvis det har brikke, legg det på platen først.</translation>
    </message>
    <message>
        <source>Staff must secure this one. Please hand it to them.</source>
        <translation>Personalet må aktivere alarmen. Gi det til dem.</translation>
    </message>
    <message>
        <source>It was not secured, so it is still on loan. Please see staff.</source>
        <translation>Alarmen ble ikke aktivert, så det er fortsatt utlånt. Kontakt personalet.</translation>
    </message>
</context>
<context>
    <name>ShownReceiptScreen</name>
    <message>
        <source>Take a photo of it, or find your due dates under My account</source>
        <translation>Ta bilde av den, eller finn forfallsdatoene under Min side</translation>
    </message>
    <message>
        <source>Take a photo of it</source>
        <translation>Ta bilde av den</translation>
    </message>
    <message>
        <source>Your receipt</source>
        <translation>Kvitteringen din</translation>
    </message>
    <message>
        <source>I need more time</source>
        <translation>Jeg trenger mer tid</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Start på nytt</translation>
    </message>
</context>
<context>
    <name>Speech</name>
    <message>
        <source>An item</source>
        <translation>Et eksemplar</translation>
    </message>
    <message>
        <source>Speech is on. The arrow keys move, Enter chooses, and Escape goes back. Where there is nothing to type, 5 repeats, 0 pauses, 8 is louder, 2 quieter, 4 slower and 6 faster.</source>
        <translation>Opplesing er på. Piltastene flytter, Enter velger, og Escape går tilbake. Der det ikke er noe å taste inn, gjelder dette: 5 gjentar, 0 gir pause, 8 er høyere, 2 lavere, 4 saktere og 6 raskere.</translation>
    </message>
    <message>
        <source>Titles and names are read out. Key 9 stops that.</source>
        <translation>Titler og navn leses opp. Tast 9 stopper det.</translation>
    </message>
    <message>
        <source>Titles and names are not read out, since others may hear. Key 9 allows them.</source>
        <translation>Titler og navn leses ikke opp, siden andre kan høre dem. Tast 9 tillater det.</translation>
    </message>
</context>
<context>
    <name>Staff</name>
    <message>
        <source>It is open.</source>
        <translation>Den er åpen.</translation>
    </message>
    <message>
        <source>Added a member of staff</source>
        <translation>La til en ansatt</translation>
    </message>
    <message>
        <source>Removed a member of staff</source>
        <translation>Fjernet en ansatt</translation>
    </message>
    <message>
        <source>Signed in at the kiosk</source>
        <translation>Logget inn på automaten</translation>
    </message>
    <message>
        <source>Wrong PIN</source>
        <translation>Feil PIN-kode</translation>
    </message>
    <message>
        <source>Overrode a refusal</source>
        <translation>Overstyrte et avslag</translation>
    </message>
    <message>
        <source>Let a blocked patron borrow</source>
        <translation>Lot en sperret låner låne</translation>
    </message>
    <message>
        <source>Sent an entry again</source>
        <translation>Sendte en oppføring på nytt</translation>
    </message>
    <message>
        <source>Forced an entry through</source>
        <translation>Tvang gjennom en oppføring</translation>
    </message>
    <message>
        <source>Accepted a fee</source>
        <translation>Godtok et gebyr</translation>
    </message>
    <message>
        <source>Dismissed an entry</source>
        <translation>Forkastet en oppføring</translation>
    </message>
    <message>
        <source>Took cash</source>
        <translation>Tok imot kontanter</translation>
    </message>
    <message>
        <source>Dismissed a payment</source>
        <translation>Forkastet en betaling</translation>
    </message>
    <message>
        <source>Took money that was held</source>
        <translation>Trakk et reservert beløp</translation>
    </message>
    <message>
        <source>Released money that was held</source>
        <translation>Friga et reservert beløp</translation>
    </message>
    <message>
        <source>Sent an old backlog</source>
        <translation>Sendte en gammel kø</translation>
    </message>
    <message>
        <source>Sent the queue</source>
        <translation>Sendte køen</translation>
    </message>
    <message>
        <source>Exported records</source>
        <translation>Eksporterte registreringer</translation>
    </message>
    <message>
        <source>Reprinted a receipt</source>
        <translation>Skrev ut en kvittering igjen</translation>
    </message>
    <message>
        <source>Secured a tag</source>
        <translation>Aktiverte alarmen på en brikke</translation>
    </message>
    <message>
        <source>Unsecured a tag</source>
        <translation>Deaktiverte alarmen på en brikke</translation>
    </message>
    <message>
        <source>Began tagging items</source>
        <translation>Begynte å merke eksemplarer</translation>
    </message>
    <message>
        <source>Finished tagging items</source>
        <translation>Avsluttet merking av eksemplarer</translation>
    </message>
    <message>
        <source>Overwrote a tag</source>
        <translation>Overskrev en brikke</translation>
    </message>
    <message>
        <source>Looked up an item</source>
        <translation>Slo opp et eksemplar</translation>
    </message>
    <message>
        <source>Blocked a card</source>
        <translation>Sperret et kort</translation>
    </message>
    <message>
        <source>Unblocked a card</source>
        <translation>Opphevet sperren på et kort</translation>
    </message>
    <message>
        <source>Replaced the block list</source>
        <translation>Erstattet sperrelisten</translation>
    </message>
    <message>
        <source>Forced the kiosk offline</source>
        <translation>Koblet fra automaten</translation>
    </message>
    <message>
        <source>Let the kiosk go online</source>
        <translation>Koblet til automaten</translation>
    </message>
    <message>
        <source>Closed the kiosk</source>
        <translation>Stengte automaten</translation>
    </message>
    <message>
        <source>Opened the kiosk</source>
        <translation>Åpnet automaten</translation>
    </message>
    <message>
        <source>Ran a test</source>
        <translation>Kjørte en test</translation>
    </message>
    <message>
        <source>Stopped the program</source>
        <translation>Stoppet programmet</translation>
    </message>
    <message>
        <source>Made a backup</source>
        <translation>Tok en sikkerhetskopi</translation>
    </message>
    <message>
        <source>Restored a backup</source>
        <translation>Gjenopprettet en sikkerhetskopi</translation>
    </message>
    <message>
        <source>Signed in to the console</source>
        <translation>Logget inn i konsollen</translation>
    </message>
    <message>
        <source>Wrong password</source>
        <translation>Feil passord</translation>
    </message>
    <message>
        <source>Set a password</source>
        <translation>Anga et passord</translation>
    </message>
    <message>
        <source>Took a password away</source>
        <translation>Fjernet et passord</translation>
    </message>
    <message>
        <source>Set a staff card</source>
        <translation>Anga et personalkort</translation>
    </message>
    <message>
        <source>Set a PIN</source>
        <translation>Anga en PIN-kode</translation>
    </message>
    <message>
        <source>Gave administrator’s rights</source>
        <translation>Ga administratorrettigheter</translation>
    </message>
    <message>
        <source>Took administrator’s rights away</source>
        <translation>Fjernet administratorrettigheter</translation>
    </message>
    <message>
        <source>Ended a lock</source>
        <translation>Låste opp en konto</translation>
    </message>
    <message>
        <source>Changed the settings</source>
        <translation>Endret innstillingene</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Printer</source>
        <translation>Skriver</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>Ingen er satt opp.</translation>
    </message>
    <message numerus="yes">
        <source>%n receipt(s) waiting to be sent.</source>
        <translation>
            <numerusform>%n kvittering venter på å bli sendt.</numerusform>
            <numerusform>%n kvitteringer venter på å bli sendt.</numerusform>
        </translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>E-post</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Lyd</translation>
    </message>
    <message>
        <source>Securing and unsecuring here changes no loan.</source>
        <translation>Ingen lån endres når du aktiverer eller deaktiverer alarmen her.</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>Legg et eksemplar på platen</translation>
    </message>
    <message>
        <source>Ready.</source>
        <translation>Klar.</translation>
    </message>
    <message>
        <source>The paper is low.</source>
        <translation>Det er lite papir igjen.</translation>
    </message>
    <message>
        <source>It is out of paper.</source>
        <translation>Den er tom for papir.</translation>
    </message>
    <message>
        <source>Its cover is open.</source>
        <translation>Dekselet er åpent.</translation>
    </message>
    <message>
        <source>Its cutter is jammed.</source>
        <translation>Kutteren har satt seg fast.</translation>
    </message>
    <message>
        <source>It says that it is offline.</source>
        <translation>Den melder at den er frakoblet.</translation>
    </message>
    <message>
        <source>Unknown: it does not say how it is.</source>
        <translation>Ukjent: den oppgir ikke status.</translation>
    </message>
    <message>
        <source>It cannot be reached.</source>
        <translation>Får ikke kontakt med den.</translation>
    </message>
    <message>
        <source>Its End-of-Day is overdue. Deal with any card payment under Needs attention, and check its network.</source>
        <translation>Dagsoppgjøret er på overtid. Ta deg av eventuelle kortbetalinger under Må følges opp, og sjekk nettverket.</translation>
    </message>
    <message>
        <source>It needs a diagnosis. Check its network.</source>
        <translation>Den trenger en diagnose. Sjekk nettverket.</translation>
    </message>
    <message>
        <source>It needs to be set up. Call its provider.</source>
        <translation>Den må settes opp. Ring leverandøren.</translation>
    </message>
    <message>
        <source>It reports a fault. Check its paper, or call its provider.</source>
        <translation>Den melder om feil. Sjekk papiret, eller ring leverandøren.</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>RFID-plate</translation>
    </message>
    <message>
        <source>Strip unit</source>
        <translation>Alarmstripeenhet</translation>
    </message>
    <message>
        <source>Card reader</source>
        <translation>Kortleser</translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation>Betalingsterminal</translation>
    </message>
    <message>
        <source>It is connected.</source>
        <translation>Den er tilkoblet.</translation>
    </message>
    <message>
        <source>It is not connected. The kiosk keeps trying.</source>
        <translation>Den er ikke tilkoblet. Automaten fortsetter å prøve.</translation>
    </message>
    <message>
        <source>Scan anything to test it.</source>
        <translation>Skann hva som helst for å teste den.</translation>
    </message>
    <message>
        <source>It read: {barcode} ({kind}).</source>
        <translation>Den leste: {barcode} ({kind}).</translation>
    </message>
    <message>
        <source>Scanner</source>
        <translation>Skanner</translation>
    </message>
    <message>
        <source>Secured</source>
        <translation>Alarm aktivert</translation>
    </message>
    <message>
        <source>Not secured</source>
        <translation>Alarm deaktivert</translation>
    </message>
    <message>
        <source>Security unknown</source>
        <translation>Ukjent alarmstatus</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Leser…</translation>
    </message>
    <message>
        <source>Secure</source>
        <translation>Aktiver</translation>
    </message>
    <message>
        <source>Unsecure</source>
        <translation>Deaktiver</translation>
    </message>
    <message>
        <source>The only tag of a set of {parts}</source>
        <translation>Eneste brikke i et sett på {parts}</translation>
    </message>
    <message>
        <source>Part {part} of {parts}</source>
        <translation>Del {part} av {parts}</translation>
    </message>
    <message>
        <source>Being acquired</source>
        <translation>Under innkjøp</translation>
    </message>
    <message>
        <source>Not for loan</source>
        <translation>Ikke til utlån</translation>
    </message>
    <message>
        <source>Discarded</source>
        <translation>Kassert</translation>
    </message>
    <message>
        <source>A patron’s card</source>
        <translation>Et lånekort</translation>
    </message>
    <message>
        <source>Library equipment</source>
        <translation>Bibliotekutstyr</translation>
    </message>
    <message>
        <source>Usage {number}</source>
        <translation>Brukstype {number}</translation>
    </message>
    <message>
        <source>A blank tag</source>
        <translation>En tom brikke</translation>
    </message>
    <message>
        <source>A damaged or unknown tag</source>
        <translation>En skadet eller ukjent brikke</translation>
    </message>
    <message>
        <source>This visit</source>
        <translation>Dette besøket</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Kø</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Må følges opp</translation>
    </message>
    <message>
        <source>Look up an item</source>
        <translation>Slå opp eksemplar</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Brikker</translation>
    </message>
    <message>
        <source>Block a card</source>
        <translation>Sperr et kort</translation>
    </message>
    <message>
        <source>Kiosk</source>
        <translation>Automat</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistikk</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Revisjonslogg</translation>
    </message>
    <message>
        <source>That card or PIN is not right.</source>
        <translation>Feil kort eller PIN-kode.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This account is locked for now.</source>
        <translation>Feil PIN-kode for mange ganger. Kontoen er midlertidig låst.</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>Biblioteksystemet svarer.</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Det gikk ikke.</translation>
    </message>
    <message>
        <source>It has gone to the printer.</source>
        <translation>Det er sendt til skriveren.</translation>
    </message>
    <message>
        <source>One pulse was sent. Check the item at the gate.</source>
        <translation>Én puls ble sendt. Prøv eksemplaret i alarmporten.</translation>
    </message>
    <message>
        <source>The tag reads back as secured.</source>
        <translation>Brikken viser nå at alarmen er aktivert.</translation>
    </message>
    <message>
        <source>The tag reads back as unsecured.</source>
        <translation>Brikken viser nå at alarmen er deaktivert.</translation>
    </message>
    <message>
        <source>The tag did not read back as it should. Keep it on the pad and try again.</source>
        <translation>Brikken viste ikke det den skulle. La den ligge på platen, og prøv igjen.</translation>
    </message>
    <message>
        <source>The library system now has it.</source>
        <translation>Biblioteksystemet har fått det nå.</translation>
    </message>
    <message>
        <source>It is back in the queue.</source>
        <translation>Det ligger i køen igjen.</translation>
    </message>
    <message>
        <source>It still needs attention.</source>
        <translation>Det må fortsatt følges opp.</translation>
    </message>
    <message>
        <source>The item has changed hands here since, and this would undo that. Dismiss it.</source>
        <translation>Eksemplaret har skiftet hender her siden, og dette ville gjort om på det. Forkast oppføringen.</translation>
    </message>
    <message>
        <source>Dismissed. Your note is in the audit trail.</source>
        <translation>Forkastet. Merknaden din står i revisjonsloggen.</translation>
    </message>
    <message>
        <source>Type an amount such as 2.50, and no more than is owed.</source>
        <translation>Tast inn et beløp som 2,50, og ikke mer enn det som skyldes.</translation>
    </message>
    <message>
        <source>Once you have the money, touch the button again.</source>
        <translation>Trykk på knappen igjen når du har fått pengene.</translation>
    </message>
    <message>
        <source>If the account has all of this payment, press the button again.</source>
        <translation>Hvis hele betalingen står på kontoen, trykker du på knappen igjen.</translation>
    </message>
    <message>
        <source>If the account has none of this payment, press the button again.</source>
        <translation>Hvis ingenting av betalingen står på kontoen, trykker du på knappen igjen.</translation>
    </message>
    <message>
        <source>The money will be taken. If that fails, the payment comes back here.</source>
        <translation>Beløpet blir trukket. Hvis det mislykkes, vises betalingen her igjen.</translation>
    </message>
    <message>
        <source>The money will be released. If that fails, the payment comes back here.</source>
        <translation>Beløpet blir frigitt. Hvis det mislykkes, vises betalingen her igjen.</translation>
    </message>
    <message>
        <source>That payment has changed meanwhile, so nothing was done.</source>
        <translation>Betalingen er endret i mellomtiden, så ingenting ble gjort.</translation>
    </message>
    <message>
        <source>Please say what was done about it.</source>
        <translation>Skriv hva som ble gjort.</translation>
    </message>
    <message>
        <source>Blocked here and in the library system.</source>
        <translation>Sperret her og i biblioteksystemet.</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only. Block it in the library system too.</source>
        <translation>Sperret bare på denne automaten. Sperr det i biblioteksystemet også.</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only: the library system shows no block. Set one there.</source>
        <translation>Sperret bare på denne automaten: biblioteksystemet viser ingen sperre. Legg inn en der.</translation>
    </message>
    <message>
        <source>Blocked here. The library system shows only an earlier block: check it there.</source>
        <translation>Sperret her. Biblioteksystemet viser bare en tidligere sperre: sjekk den der.</translation>
    </message>
    <message>
        <source>Unblocked at this kiosk. The library system is unchanged.</source>
        <translation>Sperren er opphevet på denne automaten. Biblioteksystemet er uendret.</translation>
    </message>
    <message>
        <source>That card was not blocked at this kiosk.</source>
        <translation>Kortet var ikke sperret på denne automaten.</translation>
    </message>
    <message>
        <source>Touch Exit again to stop the kiosk.</source>
        <translation>Trykk på Stopp igjen for å stoppe automaten.</translation>
    </message>
    <message>
        <source>The item is on loan now, and this could end that loan. Touch again to go on.</source>
        <translation>Eksemplaret er utlånt nå, og dette kan avslutte lånet. Trykk igjen for å fortsette.</translation>
    </message>
    <message>
        <source>Loan</source>
        <translation>Lån</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Innlevering</translation>
    </message>
    <message>
        <source>Renewal</source>
        <translation>Fornyelse</translation>
    </message>
    <message>
        <source>New hold</source>
        <translation>Ny reservering</translation>
    </message>
    <message>
        <source>Changed hold</source>
        <translation>Endret reservering</translation>
    </message>
    <message>
        <source>Cancelled hold</source>
        <translation>Avbestilt reservering</translation>
    </message>
    <message>
        <source>The item was not unlocked, and may sound the gate.</source>
        <translation>Alarmen på eksemplaret ble ikke deaktivert og kan gå i porten.</translation>
    </message>
    <message>
        <source>The item was not secured again.</source>
        <translation>Alarmen på eksemplaret ble ikke aktivert igjen.</translation>
    </message>
    <message>
        <source>The loan was undone.</source>
        <translation>Lånet ble annullert.</translation>
    </message>
    <message>
        <source>The return was undone, so it is still on loan.</source>
        <translation>Innleveringen ble annullert, så det er fortsatt utlånt.</translation>
    </message>
    <message>
        <source>Undoing this got no reply: look the item up.</source>
        <translation>Annulleringen fikk ikke svar: slå opp eksemplaret.</translation>
    </message>
    <message>
        <source>The library system refused it.</source>
        <translation>Biblioteksystemet avslo det.</translation>
    </message>
    <message>
        <source>The item is on loan to someone else. Forcing this ends their loan.</source>
        <translation>Eksemplaret er utlånt til en annen. Tvinger du dette gjennom, avsluttes det lånet.</translation>
    </message>
    <message>
        <source>The loan stands, but the patron was told to leave the item. If it is still here, return it.</source>
        <translation>Lånet står ved lag, men låneren fikk beskjed om å legge igjen eksemplaret. Lever det hvis det fortsatt er her.</translation>
    </message>
    <message>
        <source>It is returned, but the reply that says where it must go was lost. Find it, and check it in at the desk.</source>
        <translation>Det er levert, men svaret om hvor det skal, gikk tapt. Finn det, og lever det inn i skranken.</translation>
    </message>
    <message>
        <source>It is not recorded, because it has a fee that the patron was not asked about.</source>
        <translation>Det er ikke registrert, fordi det har et gebyr som låneren ikke ble spurt om.</translation>
    </message>
    <message>
        <source>The item is on loan. This return may have been made already, and the item lent again. Retry only if the loan began before the return.</source>
        <translation>Eksemplaret er utlånt. Innleveringen kan være registrert allerede, og eksemplaret lånt ut på nytt. Prøv igjen bare hvis lånet startet før innleveringen.</translation>
    </message>
    <message>
        <source>It was settled without a reply, and could not be checked again. Look it up.</source>
        <translation>Det ble avgjort uten svar og kunne ikke sjekkes på nytt. Slå det opp.</translation>
    </message>
    <message>
        <source>It was taken as done without a reply, and the library system now shows otherwise. Check the item’s loans, its renewals and any fee.</source>
        <translation>Det ble regnet som utført uten svar, men nå viser biblioteksystemet noe annet. Sjekk eksemplarets lån, fornyelser og eventuelle gebyrer.</translation>
    </message>
    <message>
        <source>It could not be sent.</source>
        <translation>Det kunne ikke sendes.</translation>
    </message>
    <message>
        <source>It is recorded, but due earlier than the patron was told.</source>
        <translation>Det er registrert, men forfaller tidligere enn låneren fikk beskjed om.</translation>
    </message>
    <message>
        <source>It is returned, but has a hold or must go elsewhere. Find it in the staff bin.</source>
        <translation>Det er levert, men er reservert eller skal et annet sted. Finn det i personalets kasse.</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the patron’s holds.</source>
        <translation>Det er usikkert om det ble utført. Sjekk lånerens reserveringer.</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the library system before you retry.</source>
        <translation>Det er usikkert om det ble utført. Sjekk biblioteksystemet før du prøver igjen.</translation>
    </message>
    <message>
        <source>Look for the loan, and any fee, on the patron’s account.</source>
        <translation>Se etter lånet og eventuelle gebyrer på lånerens konto.</translation>
    </message>
    <message>
        <source>Look for the return in the item’s history.</source>
        <translation>Se etter innleveringen i eksemplarhistorikken.</translation>
    </message>
    <message>
        <source>Look at the number of renewals, not just the due date.</source>
        <translation>Se på antall fornyelser, ikke bare forfallsdatoen.</translation>
    </message>
    <message>
        <source>This backlog comes from a backup or a copy</source>
        <translation>Køen kommer fra en sikkerhetskopi eller en kopi</translation>
    </message>
    <message>
        <source>This backlog is old</source>
        <translation>Køen er gammel</translation>
    </message>
    <message>
        <source>Sending it could undo loans and returns made at the desk since.</source>
        <translation>Sender du den, kan det gjøre om på lån og innleveringer som er gjort i skranken siden.</translation>
    </message>
    <message>
        <source>Send it</source>
        <translation>Send den</translation>
    </message>
    <message>
        <source>Nothing is waiting</source>
        <translation>Ingenting venter</translation>
    </message>
    <message>
        <source>Sent, with no reply: it will be checked.</source>
        <translation>Sendt, uten svar: det blir sjekket.</translation>
    </message>
    <message>
        <source>Record {amount} in cash</source>
        <translation>Registrer {amount} kontant</translation>
    </message>
    <message>
        <source>Another amount</source>
        <translation>Annet beløp</translation>
    </message>
    <message>
        <source>The patron owes {amount}</source>
        <translation>Låneren skylder {amount}</translation>
    </message>
    <message>
        <source>Nothing has been refused</source>
        <translation>Ingen avslag</translation>
    </message>
    <message>
        <source>The library system has no way to override from here. Use the desk.</source>
        <translation>Biblioteksystemet kan ikke overstyres herfra. Bruk skranken.</translation>
    </message>
    <message>
        <source>Cannot override</source>
        <translation>Kan ikke overstyres</translation>
    </message>
    <message>
        <source>The patron is blocked</source>
        <translation>Låneren er sperret</translation>
    </message>
    <message>
        <source>Staff have taken the kiosk offline.</source>
        <translation>Personalet har koblet fra automaten.</translation>
    </message>
    <message>
        <source>Online.</source>
        <translation>Tilkoblet.</translation>
    </message>
    <message>
        <source>Not answering. The kiosk is lending offline.</source>
        <translation>Svarer ikke. Automaten låner ut frakoblet.</translation>
    </message>
    <message>
        <source>Not answering, and the kiosk may not lend offline.</source>
        <translation>Svarer ikke, og automaten har ikke lov til å låne ut frakoblet.</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>Biblioteksystem</translation>
    </message>
    <message numerus="yes">
        <source>It is out by %n minute(s). The kiosk allows for that.</source>
        <translation>
            <numerusform>Den går %n minutt feil. Automaten tar hensyn til det.</numerusform>
            <numerusform>Den går %n minutter feil. Automaten tar hensyn til det.</numerusform>
        </translation>
    </message>
    <message>
        <source>This machine’s clock</source>
        <translation>Maskinens klokke</translation>
    </message>
    <message>
        <source>Its certificate’s fingerprint: {fingerprint}</source>
        <translation>Sertifikatets fingeravtrykk: {fingerprint}</translation>
    </message>
    <message>
        <source>Console: {address}</source>
        <translation>Konsoll: {address}</translation>
    </message>
    <message>
        <source>Nothing needs attention</source>
        <translation>Ingenting må følges opp</translation>
    </message>
    <message>
        <source>Scan an item</source>
        <translation>Skann et eksemplar</translation>
    </message>
    <message>
        <source>The library system does not know this barcode.</source>
        <translation>Biblioteksystemet kjenner ikke denne strekkoden.</translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s)</source>
        <translation>
            <numerusform>%n reservering</numerusform>
            <numerusform>%n reserveringer</numerusform>
        </translation>
    </message>
    <message>
        <source>Scan the patron’s card</source>
        <translation>Skann lånerens kort</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Sperr</translation>
    </message>
    <message>
        <source>Unblock</source>
        <translation>Opphev sperre</translation>
    </message>
    <message>
        <source>Close the kiosk</source>
        <translation>Steng automaten</translation>
    </message>
    <message>
        <source>Open the kiosk</source>
        <translation>Åpne automaten</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Drift</translation>
    </message>
    <message>
        <source>Force offline</source>
        <translation>Koble fra</translation>
    </message>
    <message>
        <source>It is used whenever it answers.</source>
        <translation>Det brukes så lenge det svarer.</translation>
    </message>
    <message>
        <source>Go online</source>
        <translation>Koble til</translation>
    </message>
    <message>
        <source>Reprint</source>
        <translation>Skriv ut igjen</translation>
    </message>
    <message>
        <source>The last receipt</source>
        <translation>Siste kvittering</translation>
    </message>
    <message>
        <source>Exit</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Stop the program</source>
        <translation>Stopp programmet</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Overstyr</translation>
    </message>
    <message>
        <source>The override got no reply. Look the item up.</source>
        <translation>Overstyringen fikk ikke svar. Slå opp eksemplaret.</translation>
    </message>
    <message>
        <source>The override could not be sent. The log says why.</source>
        <translation>Overstyringen kunne ikke sendes. Grunnen står i loggen.</translation>
    </message>
    <message>
        <source>The library system refused the override too.</source>
        <translation>Biblioteksystemet avslo overstyringen også.</translation>
    </message>
    <message>
        <source>It is on loan to someone else: this ends their loan.</source>
        <translation>Det er utlånt til en annen: dette avslutter det lånet.</translation>
    </message>
    <message>
        <source>− week</source>
        <translation>− uke</translation>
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
        <translation>+ uke</translation>
    </message>
    <message>
        <source>The date that an overridden loan will get.</source>
        <translation>Datoen et overstyrt lån får.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Forkast</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>Godta gebyret</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>Tving</translation>
    </message>
    <message>
        <source>Retry</source>
        <translation>Prøv igjen</translation>
    </message>
    <message>
        <source>Card {card}</source>
        <translation>Kort {card}</translation>
    </message>
    <message>
        <source>Fee {amount}</source>
        <translation>Gebyr {amount}</translation>
    </message>
    <message>
        <source>Due {date}</source>
        <translation>Forfall {date}</translation>
    </message>
    <message>
        <source>all loans</source>
        <translation>alle lån</translation>
    </message>
    <message>
        <source>Reference {number}</source>
        <translation>Referanse {number}</translation>
    </message>
    <message>
        <source>Type it instead</source>
        <translation>Tast inn i stedet</translation>
    </message>
    <message>
        <source>It is being settled.</source>
        <translation>Det er under avklaring.</translation>
    </message>
    <message>
        <source>Terminal receipt {number}</source>
        <translation>Terminalkvittering {number}</translation>
    </message>
    <message>
        <source>Card payment: {amount}</source>
        <translation>Kortbetaling: {amount}</translation>
    </message>
    <message>
        <source>Cash payment: {amount}</source>
        <translation>Kontantbetaling: {amount}</translation>
    </message>
    <message>
        <source>Payment from a deposit: {amount}</source>
        <translation>Betaling fra forskuddskonto: {amount}</translation>
    </message>
    <message>
        <source>Deposit top-up: {amount}</source>
        <translation>Påfylling av forskuddskonto: {amount}</translation>
    </message>
    <message>
        <source>Take the money</source>
        <translation>Trekk beløpet</translation>
    </message>
    <message>
        <source>Release the money</source>
        <translation>Frigi beløpet</translation>
    </message>
    <message>
        <source>If the account has all of this payment, take the money before {time}. If it has none, release it.</source>
        <translation>Hvis hele betalingen står på kontoen, trekker du beløpet før {time}. Hvis ingenting står der, frigir du det.</translation>
    </message>
    <message>
        <source>If it has only a part, credit the rest and take the money.</source>
        <translation>Er bare en del godskrevet, godskriv resten og trekk pengene.</translation>
    </message>
    <message>
        <source>Nothing was credited, but money may be held on the bank card. The kiosk keeps trying to release it.</source>
        <translation>Ingenting ble godskrevet, men et beløp kan være reservert på bankkortet. Automaten prøver fortsatt å frigi det.</translation>
    </message>
    <message>
        <source>It comes from a backup, and money may still be held for it.</source>
        <translation>Det kommer fra en sikkerhetskopi, og beløpet kan fortsatt være reservert.</translation>
    </message>
    <message>
        <source>The money is only held on the bank card, and may not be credited.</source>
        <translation>Beløpet er bare reservert på bankkortet og er kanskje ikke godskrevet.</translation>
    </message>
    <message>
        <source>Nothing was credited. If the terminal’s records show the charge, refund or credit it.</source>
        <translation>Ingenting ble godskrevet. Hvis terminalen viser belastningen, må du refundere eller godskrive den.</translation>
    </message>
    <message>
        <source>Nothing was credited. Unless the terminal shows a reversal, refund or credit it.</source>
        <translation>Ingenting ble godskrevet. Refunder eller godskriv beløpet, med mindre terminalen viser en tilbakeføring.</translation>
    </message>
    <message>
        <source>The money was taken, and {amount} of it credited. Refund or credit the rest.</source>
        <translation>Pengene ble mottatt, og {amount} av dem er godskrevet. Refunder eller godskriv resten.</translation>
    </message>
    <message>
        <source>It may not be credited. Find its reference on the account, or credit what is missing.</source>
        <translation>Det er kanskje ikke godskrevet. Finn referansen på kontoen, eller godskriv det som mangler.</translation>
    </message>
    <message>
        <source>It was taken as paid without a reply, but may be missing, or paid twice. Compare the account with the money that was taken.</source>
        <translation>Det ble regnet som betalt uten svar, men kan mangle eller være betalt to ganger. Sammenlign kontoen med pengene som ble mottatt.</translation>
    </message>
    <message>
        <source>It comes from a backup, and may have been settled since. Compare the account with the money that was taken.</source>
        <translation>Det kommer fra en sikkerhetskopi og kan være gjort opp siden. Sammenlign kontoen med pengene som ble mottatt.</translation>
    </message>
    <message>
        <source>{amount} was credited, but may not have been taken from the bank card. The kiosk keeps trying. Or capture it on the provider’s website before {time}.</source>
        <translation>{amount} ble godskrevet, men er kanskje ikke trukket fra bankkortet. Automaten prøver fortsatt. Du kan også trekke beløpet på leverandørens nettsted før {time}.</translation>
    </message>
    <message>
        <source>No money was taken, and none is held any more. If the account has this payment, undo it there or ask the patron to pay.</source>
        <translation>Ingenting ble trukket, og ingenting er reservert lenger. Hvis betalingen står på kontoen, må du annullere den der eller be låneren om å betale.</translation>
    </message>
    <message>
        <source>{amount} was credited, but another amount was taken on the provider’s website. Correct the account, or refund the difference.</source>
        <translation>{amount} ble godskrevet, men et annet beløp ble trukket på leverandørens nettsted. Rett kontoen, eller refunder differansen.</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments in the last two weeks: {count}</source>
        <translation>Lån, innleveringer, fornyelser og betalinger de siste to ukene: {count}</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>Per dag</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>Per klokketime</translation>
    </message>
</context>
<context>
    <name>StaffEntryScreen</name>
    <message>
        <source>What was done about it?</source>
        <translation>Hva ble gjort?</translation>
    </message>
    <message>
        <source>How much cash?</source>
        <translation>Hvor mye i kontanter?</translation>
    </message>
    <message>
        <source>Type your staff card</source>
        <translation>Tast inn personalkortets nummer</translation>
    </message>
    <message>
        <source>Type the barcode</source>
        <translation>Tast inn strekkoden</translation>
    </message>
    <message>
        <source>The note goes into the audit trail. Leave out patrons’ names</source>
        <translation>Merknaden lagres i revisjonsloggen. Ikke skriv navn på lånere</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Merknad</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Beløp</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Forkast</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Fortsett</translation>
    </message>
</context>
<context>
    <name>StaffPinScreen</name>
    <message>
        <source>Enter your staff PIN</source>
        <translation>Tast inn PIN-koden for personale</translation>
    </message>
</context>
<context>
    <name>StaffScreen</name>
    <message>
        <source>Back to the patron</source>
        <translation>Tilbake til låneren</translation>
    </message>
    <message>
        <source>Leave staff mode</source>
        <translation>Avslutt personalmodus</translation>
    </message>
</context>
<context>
    <name>StartScreen</name>
    <message>
        <source>This kiosk is closed</source>
        <translation>Automaten er stengt</translation>
    </message>
    <message>
        <source>We are working offline. You can still borrow and return.</source>
        <translation>Vi er frakoblet. Du kan fortsatt låne og levere.</translation>
    </message>
    <message>
        <source>We are working offline. You can still return.</source>
        <translation>Vi er frakoblet. Du kan fortsatt levere.</translation>
    </message>
    <message>
        <source>Get a card</source>
        <translation>Få lånekort</translation>
    </message>
    <message>
        <source>Returns only</source>
        <translation>Bare innlevering</translation>
    </message>
    <message>
        <source>What would you like to do?</source>
        <translation>Hva vil du gjøre?</translation>
    </message>
    <message>
        <source>You cannot borrow at this kiosk.</source>
        <translation>Du kan ikke låne på denne automaten.</translation>
    </message>
    <message>
        <source>To borrow what is on the pad, scan your library card</source>
        <translation>Skann lånekortet for å låne det som ligger på platen</translation>
    </message>
    <message>
        <source>Or hold your library card up to the camera to start borrowing</source>
        <translation>Eller hold lånekortet foran kameraet for å begynne å låne</translation>
    </message>
    <message>
        <source>Or scan your library card to start borrowing</source>
        <translation>Eller skann lånekortet for å begynne å låne</translation>
    </message>
    <message>
        <source>Borrow</source>
        <translation>Lån</translation>
    </message>
    <message>
        <source>Take items home</source>
        <translation>Ta med deg hjem</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Lever</translation>
    </message>
    <message>
        <source>No card needed</source>
        <translation>Du trenger ikke kort</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>Min side</translation>
    </message>
    <message>
        <source>Loans, holds and fees</source>
        <translation>Lån, reserveringer og gebyrer</translation>
    </message>
    <message>
        <source>Self-service is not available just now</source>
        <translation>Selvbetjening er ikke tilgjengelig nå</translation>
    </message>
    <message>
        <source>Please go to the desk, where staff can help you.</source>
        <translation>Gå til skranken, så hjelper personalet deg.</translation>
    </message>
</context>
<context>
    <name>Tagging</name>
    <message>
        <source>Tag items</source>
        <translation>Merk eksemplarer</translation>
    </message>
    <message>
        <source>That is a card. Scan the item’s barcode.</source>
        <translation>Det er et kort. Skann eksemplarets strekkode.</translation>
    </message>
    <message>
        <source>That is the ISBN. Scan the library’s own barcode.</source>
        <translation>Det er ISBN. Skann bibliotekets egen strekkode.</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes.</source>
        <translation>Strekkoden hører ikke til dette biblioteket.</translation>
    </message>
    <message>
        <source>That barcode was misread. Try again.</source>
        <translation>Strekkoden ble lest feil. Prøv igjen.</translation>
    </message>
    <message>
        <source>Skip this item</source>
        <translation>Hopp over dette</translation>
    </message>
    <message>
        <source>You scanned: {item}</source>
        <translation>Du skannet: {item}</translation>
    </message>
    <message>
        <source>Overwrite it</source>
        <translation>Overskriv den</translation>
    </message>
    <message>
        <source>Write this tag too</source>
        <translation>Skriv denne brikken også</translation>
    </message>
    <message>
        <source>Put it on the pad before or after.</source>
        <translation>Legg det på platen før eller etter.</translation>
    </message>
    <message>
        <source>For a blank tag, scan the item’s barcode too.</source>
        <translation>Hvis brikken er tom, skanner du også eksemplarets strekkode.</translation>
    </message>
    <message>
        <source>Put the item on the pad</source>
        <translation>Legg eksemplaret på platen</translation>
    </message>
    <message>
        <source>Take the last item off, and put this one down</source>
        <translation>Ta av det forrige eksemplaret, og legg på dette</translation>
    </message>
    <message>
        <source>Put part {part} of {parts} on the pad by itself</source>
        <translation>Legg del {part} av {parts} alene på platen</translation>
    </message>
    <message>
        <source>Scan an item’s barcode</source>
        <translation>Skann strekkoden på et eksemplar</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>Legg et eksemplar på platen</translation>
    </message>
    <message>
        <source>Leave only one tag on the pad</source>
        <translation>La bare én brikke ligge på platen</translation>
    </message>
    <message>
        <source>Writing. Keep it on the pad</source>
        <translation>Skriver. La det ligge på platen</translation>
    </message>
    <message>
        <source>This tag belongs to another item: {other}</source>
        <translation>Denne brikken hører til et annet eksemplar: {other}</translation>
    </message>
    <message>
        <source>This tag holds something that cannot be read</source>
        <translation>Denne brikken inneholder noe som ikke kan leses</translation>
    </message>
    <message>
        <source>You have already put this barcode on a tag</source>
        <translation>Du har allerede skrevet denne strekkoden på en brikke</translation>
    </message>
    <message>
        <source>Parts done: {done} of {parts}</source>
        <translation>Ferdige deler: {done} av {parts}</translation>
    </message>
    <message>
        <source>The tag is wrong. Scan the item and put it down again</source>
        <translation>Brikken er feil. Skann eksemplaret og legg det på igjen</translation>
    </message>
    <message>
        <source>Not finished. Scan it again to carry on</source>
        <translation>Ikke ferdig. Skann det igjen for å fortsette</translation>
    </message>
    <message>
        <source>Converted</source>
        <translation>Konvertert</translation>
    </message>
    <message>
        <source>Tagged</source>
        <translation>Merket</translation>
    </message>
    <message>
        <source>The tag was right already</source>
        <translation>Brikken var allerede riktig</translation>
    </message>
    <message>
        <source>Lifted too soon. Put it back to finish it</source>
        <translation>Løftet for tidlig. Legg det tilbake for å fullføre</translation>
    </message>
    <message>
        <source>Not written. Lift it and put it down again</source>
        <translation>Ikke skrevet. Løft det og legg det på igjen</translation>
    </message>
    <message>
        <source>It cannot be secured. Replace the tag</source>
        <translation>Alarmen kan ikke aktiveres. Bytt brikken</translation>
    </message>
    <message>
        <source>The tag is faulty. Replace it</source>
        <translation>Brikken er defekt. Bytt den</translation>
    </message>
    <message>
        <source>The tag is locked or faulty. Replace it</source>
        <translation>Brikken er låst eller defekt. Bytt den</translation>
    </message>
    <message>
        <source>The tag is too small. Use a larger one</source>
        <translation>Brikken har for lite plass. Bruk en større</translation>
    </message>
    <message>
        <source>The tag format cannot hold this item’s details</source>
        <translation>Brikkeformatet kan ikke romme opplysningene om dette eksemplaret</translation>
    </message>
    <message>
        <source>That is a patron’s card. It was left alone</source>
        <translation>Det er et lånekort. Det ble ikke endret</translation>
    </message>
    <message>
        <source>The tag has another owner. It was left alone</source>
        <translation>Brikken har en annen eier. Den ble ikke endret</translation>
    </message>
    <message>
        <source>The tag cannot be read. Scan the item</source>
        <translation>Brikken kan ikke leses. Skann eksemplaret</translation>
    </message>
    <message>
        <source>This reader cannot write this tag</source>
        <translation>Denne leseren kan ikke skrive til denne brikken</translation>
    </message>
    <message>
        <source>It is on loan, and will sound the gate. Check it in.</source>
        <translation>Det er utlånt og vil utløse alarmporten. Lever det inn.</translation>
    </message>
    <message>
        <source>It is not on loan, and should be secured.</source>
        <translation>Det er ikke utlånt, og alarmen bør være aktivert.</translation>
    </message>
    <message>
        <source>That barcode is a patron’s card.</source>
        <translation>Strekkoden hører til et lånekort.</translation>
    </message>
    <message>
        <source>Barcode not checked</source>
        <translation>Strekkoden er ikke kontrollert</translation>
    </message>
</context>
<context>
    <name>TaggingScreen</name>
    <message>
        <source>Old tags become %1, with no scan</source>
        <translation>Gamle brikker blir til %1, uten skanning</translation>
    </message>
    <message>
        <source>New tags get %1</source>
        <translation>Nye brikker får %1</translation>
    </message>
    <message>
        <source>tagged</source>
        <translation>merket</translation>
    </message>
    <message>
        <source>Not tagged: %1</source>
        <translation>Ikke merket: %1</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Tast inn strekkode</translation>
    </message>
    <message>
        <source>Fewer parts</source>
        <translation>Færre deler</translation>
    </message>
    <message>
        <source>Parts: %1</source>
        <translation>Deler: %1</translation>
    </message>
    <message>
        <source>More parts</source>
        <translation>Flere deler</translation>
    </message>
    <message>
        <source>Convert old tags</source>
        <translation>Konverter gamle</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Lukk</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Avslutt</translation>
    </message>
</context>
<context>
    <name>TaggingWindow</name>
    <message>
        <source>Lendstand tagging station</source>
        <translation>Lendstand-merkestasjon</translation>
    </message>
</context>
<context>
    <name>Toolbar</name>
    <message>
        <source>Language</source>
        <translation>Språk</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>Tilgjengelighet</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>Tilkall hjelp</translation>
    </message>
    <message>
        <source>Say it again</source>
        <translation>Gjenta</translation>
    </message>
</context>
<context>
    <name>Totals</name>
    <message numerus="yes">
        <source>item(s) borrowed</source>
        <translation>
            <numerusform>eksemplar lånt</numerusform>
            <numerusform>eksemplarer lånt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) returned</source>
        <translation>
            <numerusform>eksemplar levert</numerusform>
            <numerusform>eksemplarer levert</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) on loan</source>
        <translation>
            <numerusform>aktivt lån</numerusform>
            <numerusform>aktive lån</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not confirmed</source>
        <translation>
            <numerusform>%n ikke bekreftet</numerusform>
            <numerusform>%n ikke bekreftet</numerusform>
        </translation>
    </message>
    <message>
        <source>Needs your attention: {count} of {total}</source>
        <translation>Må følges opp: {count} av {total}</translation>
    </message>
    <message>
        <source>Still to come: {count} of {total}</source>
        <translation>Gjenstår: {count} av {total}</translation>
    </message>
    <message>
        <source>Everything here went through</source>
        <translation>Alt her gikk i orden</translation>
    </message>
    <message>
        <source>No item needs your attention</source>
        <translation>Ingenting må følges opp</translation>
    </message>
    <message>
        <source>You owe {amount}</source>
        <translation>Du skylder {amount}</translation>
    </message>
    <message>
        <source>{amount} in credit</source>
        <translation>{amount} til gode</translation>
    </message>
    <message>
        <source>No fees to pay</source>
        <translation>Ingen gebyrer å betale</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) borrowed</source>
        <translation>
            <numerusform>%n eksemplar lånt</numerusform>
            <numerusform>%n eksemplarer lånt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) returned</source>
        <translation>
            <numerusform>%n eksemplar levert</numerusform>
            <numerusform>%n eksemplarer levert</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) placed</source>
        <translation>
            <numerusform>%n reservering registrert</numerusform>
            <numerusform>%n reserveringer registrert</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) renewed</source>
        <translation>
            <numerusform>%n lån fornyet</numerusform>
            <numerusform>%n lån fornyet</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n payment(s) made</source>
        <translation>
            <numerusform>%n betaling utført</numerusform>
            <numerusform>%n betalinger utført</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not secured</source>
        <translation>
            <numerusform>%n uten aktivert alarm</numerusform>
            <numerusform>%n uten aktivert alarm</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not unlocked</source>
        <translation>
            <numerusform>%n fortsatt med alarm</numerusform>
            <numerusform>%n fortsatt med alarm</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not borrowed</source>
        <translation>
            <numerusform>%n ikke lånt</numerusform>
            <numerusform>%n ikke lånt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not returned</source>
        <translation>
            <numerusform>%n ikke levert</numerusform>
            <numerusform>%n ikke levert</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not renewed</source>
        <translation>
            <numerusform>%n ikke fornyet</numerusform>
            <numerusform>%n ikke fornyet</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not done</source>
        <translation>
            <numerusform>%n ikke utført</numerusform>
            <numerusform>%n ikke utført</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Viewfinder</name>
    <message>
        <source>What the camera sees. No picture is kept.</source>
        <translation>Det kameraet ser. Ingen bilder lagres.</translation>
    </message>
</context>
</TS>
