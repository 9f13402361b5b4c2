<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="sv">
<context>
    <name>Account</name>
    <message>
        <source>Loans</source>
        <translation>Lån</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Reservationer</translation>
    </message>
    <message>
        <source>Fees</source>
        <translation>Avgifter</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Uppgifter</translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) ready to collect.</source>
        <translation>
            <numerusform>%n reservation finns att hämta.</numerusform>
            <numerusform>%n reservationer finns att hämta.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) overdue.</source>
        <translation>
            <numerusform>%n lån är försenat.</numerusform>
            <numerusform>%n lån är försenade.</numerusform>
        </translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Ändra</translation>
    </message>
    <message>
        <source>Cancel hold</source>
        <translation>Avboka</translation>
    </message>
    <message>
        <source>Ready to collect at {place}.</source>
        <translation>Finns att hämta: {place}.</translation>
    </message>
    <message>
        <source>Ready to collect.</source>
        <translation>Finns att hämta.</translation>
    </message>
    <message>
        <source>We will keep it until {date}.</source>
        <translation>Hämta senast {date}.</translation>
    </message>
    <message>
        <source>Reserved. Staff can tell you whether it has arrived.</source>
        <translation>Reserverat. Personalen kan se om det har kommit.</translation>
    </message>
    <message>
        <source>Still waiting.</source>
        <translation>Fortfarande i kö.</translation>
    </message>
    <message>
        <source>Expected {date}.</source>
        <translation>Väntas {date}.</translation>
    </message>
    <message>
        <source>Wanted until {date}.</source>
        <translation>Behövs senast {date}.</translation>
    </message>
    <message>
        <source>You will collect it at {place}.</source>
        <translation>Hämtställe: {place}.</translation>
    </message>
    <message>
        <source>You are number {position} of {length} in the queue.</source>
        <translation>Du har plats {position} av {length} i kön.</translation>
    </message>
    <message>
        <source>You are number {position} in the queue.</source>
        <translation>Du har plats {position} i kön.</translation>
    </message>
    <message>
        <source>Pay this one</source>
        <translation>Betala denna</translation>
    </message>
    <message>
        <source>Damage</source>
        <translation>Skada</translation>
    </message>
    <message>
        <source>Late return</source>
        <translation>Försening</translation>
    </message>
    <message>
        <source>Rental</source>
        <translation>Hyra</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>Ersättning</translation>
    </message>
    <message>
        <source>Hold fee</source>
        <translation>Reservationsavgift</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>Avgift</translation>
    </message>
    <message>
        <source>Top up</source>
        <translation>Fyll på</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>Ditt förskottskonto</translation>
    </message>
    <message>
        <source>Contact details</source>
        <translation>Kontaktuppgifter</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>Din PIN-kod</translation>
    </message>
    <message>
        <source>Your language</source>
        <translation>Ditt språk</translation>
    </message>
    <message>
        <source>Get a library card</source>
        <translation>Skaffa bibliotekskort</translation>
    </message>
    <message>
        <source>No e-mail address yet</source>
        <translation>Ingen e-postadress ännu</translation>
    </message>
    <message>
        <source>Keep it to yourself</source>
        <translation>Håll den hemlig</translation>
    </message>
</context>
<context>
    <name>AccountPage</name>
    <message>
        <source>This could not be shown</source>
        <translation>Det gick inte att visa</translation>
    </message>
    <message>
        <source>Looking it up…</source>
        <translation>Hämtar uppgifter…</translation>
    </message>
    <message>
        <source>The library system is not answering.</source>
        <translation>Bibliotekssystemet svarar inte.</translation>
    </message>
    <message>
        <source>This list may be incomplete or out of date.</source>
        <translation>Listan kan vara ofullständig eller inaktuell.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Försök igen</translation>
    </message>
</context>
<context>
    <name>AccountScreen</name>
    <message>
        <source>You have nothing on loan</source>
        <translation>Du har inga lån</translation>
    </message>
    <message>
        <source>Renew all</source>
        <translation>Låna om alla</translation>
    </message>
</context>
<context>
    <name>Advice</name>
    <message>
        <source>There are fees to pay first. You can pay them here.</source>
        <translation>Du har avgifter att betala först. Du kan betala här.</translation>
    </message>
    <message>
        <source>There are fees to pay first. Please see staff.</source>
        <translation>Du har avgifter att betala först. Kontakta personalen.</translation>
    </message>
    <message>
        <source>Your card has expired. Staff can renew it.</source>
        <translation>Ditt kort har gått ut. Personalen kan förnya det.</translation>
    </message>
    <message>
        <source>This card was reported lost. Please see staff.</source>
        <translation>Kortet är anmält som förlorat. Kontakta personalen.</translation>
    </message>
    <message>
        <source>We need your current address. Please see staff.</source>
        <translation>Vi behöver din aktuella adress. Kontakta personalen.</translation>
    </message>
    <message>
        <source>Please return your overdue items first.</source>
        <translation>Återlämna dina försenade lån först.</translation>
    </message>
    <message>
        <source>You have reached your loan limit. Please return something first.</source>
        <translation>Du har nått din lånegräns. Återlämna något först.</translation>
    </message>
    <message>
        <source>There is a block on your card. Please see staff.</source>
        <translation>Ditt kort är spärrat. Kontakta personalen.</translation>
    </message>
    <message>
        <source>We do not recognise this barcode. Please take it to staff.</source>
        <translation>Vi känner inte igen streckkoden. Visa exemplaret för personalen.</translation>
    </message>
    <message>
        <source>This cannot be returned here. Please hand it to staff.</source>
        <translation>Det går inte att återlämna här. Lämna det till personalen.</translation>
    </message>
    <message>
        <source>Reserved for someone else. Please hand it to staff.</source>
        <translation>Reserverat av någon annan. Lämna det till personalen.</translation>
    </message>
    <message>
        <source>Still on loan to someone else. Please take it to staff.</source>
        <translation>Fortfarande utlånat till någon annan. Visa det för personalen.</translation>
    </message>
    <message>
        <source>For use in the library only. You can read it here.</source>
        <translation>Inte för hemlån. Du kan läsa det här på biblioteket.</translation>
    </message>
    <message>
        <source>This item has an age limit. Please ask staff.</source>
        <translation>Exemplaret har en åldersgräns. Fråga personalen.</translation>
    </message>
    <message>
        <source>You already have this on loan.</source>
        <translation>Du har redan lånat det här.</translation>
    </message>
    <message>
        <source>You already have this, and it cannot be renewed now.</source>
        <translation>Du har redan lånat det, och det går inte att låna om nu.</translation>
    </message>
    <message>
        <source>This cannot be borrowed here. Please ask staff.</source>
        <translation>Det går inte att låna här. Fråga personalen.</translation>
    </message>
    <message>
        <source>Someone else is waiting for it. Please bring it back.</source>
        <translation>Någon annan står i kö. Lämna tillbaka det, tack.</translation>
    </message>
    <message>
        <source>The library has asked for it back. Please return it.</source>
        <translation>Biblioteket har återkallat det. Lämna tillbaka det, tack.</translation>
    </message>
    <message>
        <source>It cannot be renewed again. Please bring it back.</source>
        <translation>Det går inte att låna om fler gånger. Lämna tillbaka det, tack.</translation>
    </message>
    <message>
        <source>It is too early. Try again nearer the due date.</source>
        <translation>Det är för tidigt. Försök igen när lånetiden snart är slut.</translation>
    </message>
    <message>
        <source>It is no longer on loan to you.</source>
        <translation>Det är inte längre utlånat till dig.</translation>
    </message>
    <message>
        <source>This cannot be renewed here. Please ask staff.</source>
        <translation>Det går inte att låna om här. Fråga personalen.</translation>
    </message>
</context>
<context>
    <name>BarcodeScreen</name>
    <message>
        <source>Type its number</source>
        <translation>Skriv in numret</translation>
    </message>
    <message>
        <source>It is on the library’s label. Lay the item under the scanner before you touch OK</source>
        <translation>Det står på bibliotekets etikett. Lägg exemplaret under skannern innan du trycker på OK</translation>
    </message>
    <message>
        <source>It is under the barcode on the library’s label</source>
        <translation>Det står under streckkoden på bibliotekets etikett</translation>
    </message>
    <message>
        <source>Item number</source>
        <translation>Exemplarnummer</translation>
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
        <translation>Du kan fortfarande återlämna och se dina lån.</translation>
    </message>
    <message>
        <source>You can still return items.</source>
        <translation>Du kan fortfarande återlämna.</translation>
    </message>
    <message>
        <source>You can still see your loans.</source>
        <translation>Du kan fortfarande se dina lån.</translation>
    </message>
    <message>
        <source>You cannot borrow at the moment</source>
        <translation>Du kan inte låna just nu</translation>
    </message>
    <message>
        <source>Put one item on the pad</source>
        <translation>Lägg ett exemplar på plattan</translation>
    </message>
    <message>
        <source>Put your items on the pad</source>
        <translation>Lägg det du vill låna på plattan</translation>
    </message>
    <message>
        <source>Scan your first item</source>
        <translation>Skanna det första du vill låna</translation>
    </message>
    <message>
        <source>Take it off when it has its tick, and then put down the next.</source>
        <translation>Ta bort det när det är avbockat och lägg sedan dit nästa.</translation>
    </message>
    <message>
        <source>Leave them there until each has its tick. You can also scan barcodes.</source>
        <translation>Låt allt ligga kvar tills det är avbockat. Du kan också skanna streckkoder.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode up to the camera.</source>
        <translation>Håll bibliotekets streckkod framför kameran.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner until it has its tick.</source>
        <translation>Håll bibliotekets streckkod under skannern tills en bock visas.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner.</source>
        <translation>Håll bibliotekets streckkod under skannern.</translation>
    </message>
    <message>
        <source>Pay fees</source>
        <translation>Betala avgifter</translation>
    </message>
</context>
<context>
    <name>CardScreen</name>
    <message>
        <source>Type your card number</source>
        <translation>Skriv in ditt kortnummer</translation>
    </message>
    <message>
        <source>Scan your library card</source>
        <translation>Skanna ditt bibliotekskort</translation>
    </message>
    <message>
        <source>It is printed under the barcode on your card</source>
        <translation>Det står under streckkoden på kortet</translation>
    </message>
    <message>
        <source>No card with you? Staff at the desk can help</source>
        <translation>Inget kort med dig? Du får hjälp i disken</translation>
    </message>
    <message>
        <source>Card number</source>
        <translation>Kortnummer</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Fortsätt</translation>
    </message>
    <message>
        <source>Checking your card…</source>
        <translation>Kontrollerar kortet…</translation>
    </message>
    <message>
        <source>Hold it on the card reader, or up to the camera</source>
        <translation>Håll det mot kortläsaren eller framför kameran</translation>
    </message>
    <message>
        <source>Hold its barcode up to the camera</source>
        <translation>Håll streckkoden framför kameran</translation>
    </message>
    <message>
        <source>Hold it on the card reader, or under the scanner</source>
        <translation>Håll det mot kortläsaren eller under skannern</translation>
    </message>
    <message>
        <source>Hold its barcode under the scanner</source>
        <translation>Håll streckkoden under skannern</translation>
    </message>
    <message>
        <source>Type the number instead</source>
        <translation>Skriv numret i stället</translation>
    </message>
</context>
<context>
    <name>Closure</name>
    <message>
        <source>The library system is not answering.</source>
        <translation>Bibliotekssystemet svarar inte.</translation>
    </message>
    <message>
        <source>Staff have closed this kiosk.</source>
        <translation>Personalen har stängt automaten.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its disk is full.</source>
        <translation>Automaten kan inte spara data: hårddisken är full.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal is damaged.</source>
        <translation>Automaten kan inte spara data: journalen är skadad.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: the key to its journal is missing.</source>
        <translation>Automaten kan inte spara data: nyckeln till journalen saknas.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal cannot be written.</source>
        <translation>Automaten kan inte spara data: det går inte att skriva i journalen.</translation>
    </message>
</context>
<context>
    <name>Console</name>
    <message>
        <source>A 3M pad</source>
        <translation>En 3M-platta</translation>
    </message>
    <message>
        <source>A FEIG pad</source>
        <translation>En FEIG-platta</translation>
    </message>
    <message>
        <source>A PIN needs at least 4 digits or letters from A to Z.</source>
        <translation>En PIN-kod måste ha minst 4 siffror eller bokstäver från A till Z.</translation>
    </message>
    <message>
        <source>A PNG, JPEG, GIF or BMP image for the top of each receipt</source>
        <translation>En PNG-, JPEG-, GIF- eller BMP-bild högst upp på varje kvitto</translation>
    </message>
    <message>
        <source>A Stripe Terminal reader</source>
        <translation>En Stripe Terminal-läsare</translation>
    </message>
    <message>
        <source>A ZVT card terminal</source>
        <translation>En ZVT-kortterminal</translation>
    </message>
    <message>
        <source>A camera</source>
        <translation>En kamera</translation>
    </message>
    <message>
        <source>A camera ignores a barcode with fewer characters than this, since a pattern on a cover can look like a short one</source>
        <translation>En kamera ignorerar streckkoder med färre tecken än så, eftersom ett mönster på ett omslag kan likna en kort streckkod</translation>
    </message>
    <message>
        <source>A card and PIN are for the touchscreen, and a password is for these pages.</source>
        <translation>Kort och PIN-kod används på pekskärmen, och lösenordet på de här sidorna.</translation>
    </message>
    <message>
        <source>A card and an item here seem to be of one series. Try others, or skip this step.</source>
        <translation>Ett kort och ett exemplar verkar höra till samma serie. Prova några andra eller hoppa över steget.</translation>
    </message>
    <message>
        <source>A change applies as soon as nobody is using the kiosk. If the kiosk cannot start on it, it goes back to what it had before.</source>
        <translation>En ändring börjar gälla så snart ingen använder automaten. Om automaten inte kan starta med den återgår den till de tidigare inställningarna.</translation>
    </message>
    <message>
        <source>A contactless card reader</source>
        <translation>En kontaktlös kortläsare</translation>
    </message>
    <message>
        <source>A few samples teach the kiosk to tell a card from an item. Give one of each length and series that you have, since any other barcode is turned away.</source>
        <translation>Några exempel lär automaten att skilja kort från exemplar. Ange ett av varje längd och serie som ni har, eftersom alla andra streckkoder avvisas.</translation>
    </message>
    <message>
        <source>A folder of your own translations, such as `lendstand_cy.qm`</source>
        <translation>En mapp med egna översättningar, till exempel `lendstand_cy.qm`</translation>
    </message>
    <message>
        <source>A folder with the library&apos;s own `receipt.txt` or `slip.txt`</source>
        <translation>En mapp med bibliotekets egen `receipt.txt` eller `slip.txt`</translation>
    </message>
    <message>
        <source>A new list</source>
        <translation>En ny lista</translation>
    </message>
    <message>
        <source>A notice for the start screen, of up to 200 characters. It is shown as you write it, in every language</source>
        <translation>Ett meddelande på startskärmen, högst 200 tecken. Det visas som du skriver det, på alla språk</translation>
    </message>
    <message>
        <source>A passphrase needs at least 12 characters. A few words work well.</source>
        <translation>En lösenfras måste ha minst 12 tecken. Några ord fungerar bra.</translation>
    </message>
    <message>
        <source>A password can have up to 200 characters.</source>
        <translation>Ett lösenord får ha högst 200 tecken.</translation>
    </message>
    <message>
        <source>A password needs at least 8 characters. A few words work well.</source>
        <translation>Ett lösenord måste ha minst 8 tecken. Några ord fungerar bra.</translation>
    </message>
    <message>
        <source>A patron is asking for help at the kiosk.</source>
        <translation>En låntagare ber om hjälp vid automaten.</translation>
    </message>
    <message>
        <source>A picture to show beside the library&apos;s name</source>
        <translation>En bild som visas bredvid bibliotekets namn</translation>
    </message>
    <message>
        <source>A relay board&apos;s speed, which its data sheet gives</source>
        <translation>Reläkortets hastighet, som står i databladet</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard</source>
        <translation>En skanner som skriver som ett tangentbord</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard needs no setting up.</source>
        <translation>En skanner som skriver som ett tangentbord behöver inte ställas in.</translation>
    </message>
    <message>
        <source>A second account that is allowed to override refusals. Ask the library system&apos;s administrator</source>
        <translation>Ett extra konto som får förbigå avslag. Fråga bibliotekssystemets administratör</translation>
    </message>
    <message>
        <source>A second password that some systems want with each request. Ask the administrator for the SIP terminal password</source>
        <translation>Ett extra lösenord som vissa system kräver i varje anrop. Be administratören om terminallösenordet för SIP</translation>
    </message>
    <message>
        <source>A serial line&apos;s data bits, parity and stop bits</source>
        <translation>Databitar, paritet och stoppbitar för en seriell linje</translation>
    </message>
    <message>
        <source>A serial scanner</source>
        <translation>En seriell skanner</translation>
    </message>
    <message>
        <source>A serial scanner&apos;s speed, which its manual gives</source>
        <translation>Den seriella skannerns hastighet, som står i handboken</translation>
    </message>
    <message>
        <source>A spreadsheet has rounded the number in row {row}. Format the column as text, and enter the numbers again.</source>
        <translation>Ett kalkylprogram har avrundat numret på rad {row}. Formatera kolumnen som text och skriv in numren igen.</translation>
    </message>
    <message>
        <source>A spreadsheet’s error, such as #N/A</source>
        <translation>Ett fel från ett kalkylprogram, till exempel #N/A</translation>
    </message>
    <message>
        <source>A strip unit on a relay board</source>
        <translation>En larmremseenhet på ett reläkort</translation>
    </message>
    <message>
        <source>A strip unit on a serial port&apos;s control lines</source>
        <translation>En larmremseenhet på en serieports styrledningar</translation>
    </message>
    <message>
        <source>A test message was accepted. See whether it arrives.</source>
        <translation>Ett testmeddelande togs emot. Se efter om det kommer fram.</translation>
    </message>
    <message>
        <source>A text file with the kiosk&apos;s version, settings, state and latest log. It holds no password, and nothing about any patron.</source>
        <translation>En textfil med automatens version, inställningar, status och senaste logg. Den innehåller inga lösenord och inget om låntagare.</translation>
    </message>
    <message>
        <source>A visit that is left alone this long gets a warning, and ends 20 seconds later</source>
        <translation>Ett besök som lämnas orört så här länge får en varning och avslutas 20 sekunder senare</translation>
    </message>
    <message>
        <source>AFI on loan</source>
        <translation>AFI vid utlån</translation>
    </message>
    <message>
        <source>AFI when secured</source>
        <translation>AFI när larmet är på</translation>
    </message>
    <message>
        <source>Above the list</source>
        <translation>Ovanför listan</translation>
    </message>
    <message>
        <source>Accept a wrong checksum</source>
        <translation>Godta fel kontrollsumma</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Konto</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Lägg till</translation>
    </message>
    <message>
        <source>Add a device by hand</source>
        <translation>Lägg till en enhet manuellt</translation>
    </message>
    <message>
        <source>Add a member of staff</source>
        <translation>Lägg till en medarbetare</translation>
    </message>
    <message>
        <source>Address and port</source>
        <translation>Adress och port</translation>
    </message>
    <message>
        <source>Administrator</source>
        <translation>Administratör</translation>
    </message>
    <message>
        <source>Administrators can also change settings, staff and backups.</source>
        <translation>Administratörer kan också ändra inställningar, personal och säkerhetskopior.</translation>
    </message>
    <message>
        <source>After a sign-in, use the card number that the system gives, and not the one that was presented</source>
        <translation>Använd efter inloggning det kortnummer som systemet anger, inte det som visades upp</translation>
    </message>
    <message>
        <source>After this long offline, the kiosk stops lending</source>
        <translation>Efter så här lång tid offline slutar automaten att låna ut</translation>
    </message>
    <message>
        <source>After this long, an unsent receipt is erased. For its first 30 days, the time starts again whenever the server refuses the login or the sender</source>
        <translation>Efter så här lång tid raderas ett kvitto som inte har skickats. Under de första 30 dagarna börjar tiden om varje gång servern nekar inloggningen eller avsändaren</translation>
    </message>
    <message>
        <source>After this many quiet seconds, the kiosk checks the connection, which keeps it open</source>
        <translation>Efter så här många sekunder utan trafik kontrollerar automaten anslutningen, så att den hålls öppen</translation>
    </message>
    <message>
        <source>Alerts and monitoring</source>
        <translation>Aviseringar och övervakning</translation>
    </message>
    <message>
        <source>All settings</source>
        <translation>Alla inställningar</translation>
    </message>
    <message>
        <source>All that it does</source>
        <translation>Allt den gör</translation>
    </message>
    <message>
        <source>All transactions</source>
        <translation>Alla transaktioner</translation>
    </message>
    <message>
        <source>Also supports</source>
        <translation>Stöder också</translation>
    </message>
    <message>
        <source>Also try one wrong PIN, which must be refused</source>
        <translation>Prova också en felaktig PIN-kod, som ska nekas</translation>
    </message>
    <message>
        <source>An ACS ACR1552U, for one item at a time</source>
        <translation>En ACS ACR1552U, för ett exemplar i taget</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer</source>
        <translation>En ESC/POS-kvittoskrivare</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer that is set up in Windows or CUPS</source>
        <translation>En ESC/POS-kvittoskrivare som är installerad i Windows eller CUPS</translation>
    </message>
    <message>
        <source>An HTTP proxy to reach the webhook through, such as `host:3128`</source>
        <translation>En HTTP-proxy att nå webhooken genom, till exempel `host:3128`</translation>
    </message>
    <message>
        <source>An administrator has yet to finish setting up this kiosk.</source>
        <translation>En administratör behöver göra klart automatens inställningar.</translation>
    </message>
    <message>
        <source>An administrator needs a password.</source>
        <translation>En administratör måste ha ett lösenord.</translation>
    </message>
    <message>
        <source>An item</source>
        <translation>Ett exemplar</translation>
    </message>
    <message>
        <source>Another kiosk&apos;s settings</source>
        <translation>En annan automats inställningar</translation>
    </message>
    <message>
        <source>Another member of staff has that name or that card.</source>
        <translation>En annan medarbetare har det namnet eller kortet.</translation>
    </message>
    <message>
        <source>Answers in order</source>
        <translation>Svarar i turordning</translation>
    </message>
    <message>
        <source>Application (client) ID</source>
        <translation>Program-ID (klient)</translation>
    </message>
    <message>
        <source>Ask about paper</source>
        <translation>Fråga om papper</translation>
    </message>
    <message>
        <source>Ask for a PIN</source>
        <translation>Fråga efter PIN-kod</translation>
    </message>
    <message>
        <source>Ask patrons for their PIN</source>
        <translation>Fråga låntagarna efter PIN-kod</translation>
    </message>
    <message>
        <source>Ask the printer about its paper and cover. Turn this off for one that cannot answer, which then counts as ready</source>
        <translation>Fråga skrivaren om papper och lucka. Stäng av detta om skrivaren inte kan svara. Den räknas då som redo</translation>
    </message>
    <message>
        <source>Ask what it is</source>
        <translation>Fråga vad det är</translation>
    </message>
    <message>
        <source>At the kiosk: {name}</source>
        <translation>Vid automaten: {name}</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Granskningslogg</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Säkerhetskopia</translation>
    </message>
    <message>
        <source>Barcode for such an id</source>
        <translation>Streckkod för ett sådant id</translation>
    </message>
    <message>
        <source>Barcode scanner</source>
        <translation>Streckkodsskanner</translation>
    </message>
    <message>
        <source>Barcodes</source>
        <translation>Streckkoder</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>Börja</translation>
    </message>
    <message>
        <source>Begins with #, as a comment does</source>
        <translation>Börjar med #, som en kommentar</translation>
    </message>
    <message>
        <source>Block lists</source>
        <translation>Spärrlistor</translation>
    </message>
    <message>
        <source>Blocked cards</source>
        <translation>Spärrade kort</translation>
    </message>
    <message>
        <source>Branch code</source>
        <translation>Filialkod</translation>
    </message>
    <message>
        <source>Branches</source>
        <translation>Filialer</translation>
    </message>
    <message>
        <source>Brand colour</source>
        <translation>Profilfärg</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>Per dag</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>Per timme på dygnet</translation>
    </message>
    <message>
        <source>By month</source>
        <translation>Per månad</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>Kalla på hjälp</translation>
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
        <translation>Kan inte logga in</translation>
    </message>
    <message>
        <source>Card and PIN</source>
        <translation>Kort och PIN-kod</translation>
    </message>
    <message>
        <source>Card pattern</source>
        <translation>Kortmönster</translation>
    </message>
    <message>
        <source>Card reader</source>
        <translation>Kortläsare</translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation>Kortterminal</translation>
    </message>
    <message>
        <source>Cards on the block list cannot borrow while the kiosk is offline. Online, the library system decides.</source>
        <translation>Kort på spärrlistan kan inte låna när automaten är offline. Online avgör bibliotekssystemet.</translation>
    </message>
    <message>
        <source>Cards on the list: {count}</source>
        <translation>Kort på listan: {count}</translation>
    </message>
    <message>
        <source>Cards that will be on the list: {count}</source>
        <translation>Kort som kommer att stå på listan: {count}</translation>
    </message>
    <message>
        <source>Catches misread labels by their check digit. Ask whoever prints your labels. A `mod10` digit is kept; a `mod43` character is removed</source>
        <translation>Fångar fellästa etiketter med hjälp av kontrollsiffran. Fråga den som trycker era etiketter. En `mod10`-siffra behålls; ett `mod43`-tecken tas bort</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Certifikat</translation>
    </message>
    <message>
        <source>Certificate authority</source>
        <translation>Certifikatutfärdare</translation>
    </message>
    <message>
        <source>Certificate fingerprint</source>
        <translation>Certifikatets fingeravtryck</translation>
    </message>
    <message>
        <source>Certificates (TLS)</source>
        <translation>Certifikat (TLS)</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Ändra</translation>
    </message>
    <message>
        <source>Change PIN</source>
        <translation>Byt PIN-kod</translation>
    </message>
    <message>
        <source>Change contact details</source>
        <translation>Ändra kontaktuppgifter</translation>
    </message>
    <message>
        <source>Change this if accented letters print wrongly: the printer&apos;s code pages, with the numbers that its manual gives them</source>
        <translation>Ändra detta om å, ä, ö eller accenter skrivs ut fel: skrivarens teckentabeller, med de nummer som står i handboken</translation>
    </message>
    <message>
        <source>Change to the language on a patron&apos;s record, if it is on offer</source>
        <translation>Byt till språket i låntagarens uppgifter, om det erbjuds</translation>
    </message>
    <message>
        <source>Change your password</source>
        <translation>Byt lösenord</translation>
    </message>
    <message>
        <source>Character set</source>
        <translation>Teckenuppsättning</translation>
    </message>
    <message>
        <source>Characters on a line</source>
        <translation>Tecken per rad</translation>
    </message>
    <message>
        <source>Characters to remove, if the scanner sends any in front of a barcode. Scan into a text editor to see</source>
        <translation>Tecken att ta bort, om skannern skickar några före streckkoden. Skanna till en textredigerare för att se</translation>
    </message>
    <message>
        <source>Check digit</source>
        <translation>Kontrollsiffra</translation>
    </message>
    <message>
        <source>Check its power, its cable and its port.</source>
        <translation>Kontrollera ström, kabel och port.</translation>
    </message>
    <message>
        <source>Check the address, and the network.</source>
        <translation>Kontrollera adressen och nätverket.</translation>
    </message>
    <message>
        <source>Check the backup</source>
        <translation>Kontrollera säkerhetskopian</translation>
    </message>
    <message>
        <source>Checksums</source>
        <translation>Kontrollsummor</translation>
    </message>
    <message>
        <source>Choose a file.</source>
        <translation>Välj en fil.</translation>
    </message>
    <message>
        <source>Choose a picture</source>
        <translation>Välj en bild</translation>
    </message>
    <message>
        <source>Choose another sheet or column</source>
        <translation>Välj ett annat blad eller en annan kolumn</translation>
    </message>
    <message>
        <source>Choose the column that has the cards.</source>
        <translation>Välj kolumnen med korten.</translation>
    </message>
    <message>
        <source>Choose the sheet that has the cards.</source>
        <translation>Välj bladet med korten.</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>Töm listan</translation>
    </message>
    <message>
        <source>Client certificate</source>
        <translation>Klientcertifikat</translation>
    </message>
    <message>
        <source>Client key</source>
        <translation>Klientnyckel</translation>
    </message>
    <message>
        <source>Client secret</source>
        <translation>Klienthemlighet</translation>
    </message>
    <message>
        <source>Closed days</source>
        <translation>Stängda dagar</translation>
    </message>
    <message>
        <source>Codabar</source>
        <translation>Codabar</translation>
    </message>
    <message>
        <source>Code pages</source>
        <translation>Teckentabeller</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Kolumn</translation>
    </message>
    <message>
        <source>Compare the settings</source>
        <translation>Jämför inställningarna</translation>
    </message>
    <message>
        <source>Compulsory answers</source>
        <translation>Obligatoriska svar</translation>
    </message>
    <message>
        <source>Connect the library system first.</source>
        <translation>Anslut bibliotekssystemet först.</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Anslutning</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Konsol</translation>
    </message>
    <message>
        <source>Copy settings</source>
        <translation>Kopiera inställningar</translation>
    </message>
    <message>
        <source>Corrections to the profile</source>
        <translation>Justeringar av profilen</translation>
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
        <translation>Aktuell placering är hemfilialen</translation>
    </message>
    <message>
        <source>Data folder</source>
        <translation>Datamapp</translation>
    </message>
    <message>
        <source>Date order</source>
        <translation>Datumordning</translation>
    </message>
    <message>
        <source>Days of a loan</source>
        <translation>Lånetid i dagar</translation>
    </message>
    <message>
        <source>Days on which the kiosk stays closed. Each is a date such as `2027-04-02`, a range such as `2027-08-02 to 2027-08-13`, or a date for every year such as `25 December`</source>
        <translation>Dagar då automaten håller stängt. Var och en är ett datum som `2027-04-02`, en period som `2027-08-02 to 2027-08-13` eller ett årligt datum som `25 December`</translation>
    </message>
    <message>
        <source>Days to keep card numbers</source>
        <translation>Dagar som kortnummer sparas</translation>
    </message>
    <message>
        <source>Days to remember a card</source>
        <translation>Dagar att minnas ett kort</translation>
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
        <translation>Avgränsare</translation>
    </message>
    <message>
        <source>Desensitize channel</source>
        <translation>Kanal för avlarmning</translation>
    </message>
    <message>
        <source>Desensitize line</source>
        <translation>Ledning för avlarmning</translation>
    </message>
    <message>
        <source>Detect damaged messages in SIP 2.00. Turn it off if `doctor` says so</source>
        <translation>Upptäck skadade meddelanden i SIP 2.00. Stäng av det om `doctor` säger så</translation>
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
        <translation>Bestämmer institutionen</translation>
    </message>
    <message>
        <source>Directory (tenant) ID</source>
        <translation>Katalog-ID (klientorganisation)</translation>
    </message>
    <message>
        <source>Do not ask a port that is wired to a strip unit: that could fire it.</source>
        <translation>Fråga inte en port som är kopplad till en larmremseenhet: det kan utlösa den.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Klar</translation>
    </message>
    <message>
        <source>Dots on a line</source>
        <translation>Punkter per rad</translation>
    </message>
    <message>
        <source>Download CSV</source>
        <translation>Ladda ner CSV</translation>
    </message>
    <message>
        <source>Download a backup</source>
        <translation>Ladda ner en säkerhetskopia</translation>
    </message>
    <message>
        <source>Download the report</source>
        <translation>Ladda ner rapporten</translation>
    </message>
    <message>
        <source>Download the settings</source>
        <translation>Ladda ner inställningarna</translation>
    </message>
    <message>
        <source>Download the settings here, and upload them at another kiosk. The file has the logo, pictures and receipt layout, but no passwords.</source>
        <translation>Ladda ner inställningarna här och ladda upp dem på en annan automat. Filen innehåller logotyp, bilder och kvittolayout, men inga lösenord.</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>E-post</translation>
    </message>
    <message>
        <source>E-mail alerts to</source>
        <translation>Mejla aviseringar till</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Tidigare</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Kryptering</translation>
    </message>
    <message>
        <source>End of day</source>
        <translation>Dagsavslut</translation>
    </message>
    <message>
        <source>End the lock</source>
        <translation>Lås upp</translation>
    </message>
    <message>
        <source>Ends in many zeros, as if it had been rounded</source>
        <translation>Slutar med många nollor, som om det har avrundats</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>Talmotor</translation>
    </message>
    <message>
        <source>Every item tagged</source>
        <translation>Alla exemplar är taggade</translation>
    </message>
    <message>
        <source>Every transaction that the kiosk has recorded, with no patron’s name or card.</source>
        <translation>Alla transaktioner som automaten har registrerat, utan låntagarnas namn och kort.</translation>
    </message>
    <message>
        <source>Everybody</source>
        <translation>Alla</translation>
    </message>
    <message>
        <source>Extended fees</source>
        <translation>Utökning för avgifter</translation>
    </message>
    <message>
        <source>Features not to use although the system announces them</source>
        <translation>Funktioner som inte ska användas trots att systemet anger dem</translation>
    </message>
    <message>
        <source>Features to use although the system does not announce them</source>
        <translation>Funktioner som ska användas trots att systemet inte anger dem</translation>
    </message>
    <message>
        <source>Fee lines</source>
        <translation>Avgiftsrader</translation>
    </message>
    <message>
        <source>Fill in both halves of each row, and use each name once.</source>
        <translation>Fyll i båda halvorna av varje rad och använd varje namn bara en gång.</translation>
    </message>
    <message>
        <source>Fill this in.</source>
        <translation>Fyll i detta.</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Första dag</translation>
    </message>
    <message>
        <source>For Microsoft 365, your directory (tenant) ID. Ask its administrator</source>
        <translation>För Microsoft 365: ert katalog-ID (klientorganisation). Fråga administratören</translation>
    </message>
    <message>
        <source>For Polaris, the vendor profile, which decides how it lists fees</source>
        <translation>För Polaris: leverantörsprofilen, som avgör hur avgifter listas</translation>
    </message>
    <message>
        <source>For SSH, a file of host keys to trust instead. By default, `~/.ssh/known_hosts`</source>
        <translation>För SSH: en fil med värdnycklar att lita på i stället. Standard är `~/.ssh/known_hosts`</translation>
    </message>
    <message>
        <source>For SSH, a private key to use instead of the password</source>
        <translation>För SSH: en privat nyckel att använda i stället för lösenordet</translation>
    </message>
    <message>
        <source>For SSH, the command to run, if the account&apos;s shell does not speak SIP</source>
        <translation>För SSH: kommandot som ska köras om kontots skal inte talar SIP</translation>
    </message>
    <message>
        <source>For SSH, the fingerprint of the only host key to trust. Ask the administrator</source>
        <translation>För SSH: fingeravtrycket för den enda betrodda värdnyckeln. Fråga administratören</translation>
    </message>
    <message>
        <source>For Stripe, a restricted key from its Dashboard, which may write PaymentIntents and Terminal, and read Charges</source>
        <translation>För Stripe: en begränsad nyckel från Stripes Dashboard, som får skriva PaymentIntents och Terminal och läsa Charges</translation>
    </message>
    <message>
        <source>For Stripe, the reader&apos;s id, which begins with `tmr_`. Registering the reader gives it one</source>
        <translation>För Stripe: läsarens id, som börjar med `tmr_`. Läsaren får det när den registreras</translation>
    </message>
    <message>
        <source>For TLS, the fingerprint of the only certificate to trust</source>
        <translation>För TLS: fingeravtrycket för det enda betrodda certifikatet</translation>
    </message>
    <message>
        <source>For TLS, the kiosk&apos;s own certificate as PEM, if the system wants one</source>
        <translation>För TLS: automatens eget certifikat som PEM, om systemet kräver ett</translation>
    </message>
    <message>
        <source>For TLS, your organisation&apos;s own certificate authority, as PEM. Ask the administrator</source>
        <translation>För TLS: er organisations egen certifikatutfärdare, som PEM. Fråga administratören</translation>
    </message>
    <message>
        <source>For a scanner that sends no Enter or Tab: the pause that ends a scan, in milliseconds</source>
        <translation>För en skanner som inte skickar Enter eller Tab: pausen som avslutar en skanning, i millisekunder</translation>
    </message>
    <message>
        <source>For another OAuth provider, where tokens come from</source>
        <translation>För en annan OAuth-leverantör: varifrån token hämtas</translation>
    </message>
    <message>
        <source>For staff</source>
        <translation>För personal</translation>
    </message>
    <message>
        <source>For tags whose id is not the item&apos;s barcode: a regular expression for the ids to rewrite. Ask whoever tagged your stock</source>
        <translation>För taggar vars id inte är exemplarets streckkod: ett reguljärt uttryck för de id:n som ska skrivas om. Fråga den som taggade beståndet</translation>
    </message>
    <message>
        <source>For telnet and SSH, the account to connect with, if it is not `user`</source>
        <translation>För telnet och SSH: kontot att ansluta med, om det inte är `user`</translation>
    </message>
    <message>
        <source>For the touchscreen</source>
        <translation>För pekskärmen</translation>
    </message>
    <message>
        <source>For these pages</source>
        <translation>För de här sidorna</translation>
    </message>
    <message>
        <source>Form of a UID</source>
        <translation>UID-format</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Protokollramar</translation>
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
        <translation>Fler poster, som inte visas: {count}</translation>
    </message>
    <message>
        <source>Give a card and a PIN, a password, or both.</source>
        <translation>Ange kort och PIN-kod, ett lösenord eller både och.</translation>
    </message>
    <message>
        <source>Give a device such as /dev/ttyUSB0, or an address such as socket://host:9100.</source>
        <translation>Ange en enhet som /dev/ttyUSB0 eller en adress som socket://host:9100.</translation>
    </message>
    <message>
        <source>Give a name of up to 64 characters, with no | in it.</source>
        <translation>Ange ett namn på högst 64 tecken, utan |.</translation>
    </message>
    <message>
        <source>Give administrator’s rights</source>
        <translation>Ge administratörsbehörighet</translation>
    </message>
    <message>
        <source>Give one number on each line, as it is printed.</source>
        <translation>Ange ett nummer per rad, så som det är tryckt.</translation>
    </message>
    <message>
        <source>Give the number of a staff card, with no | in it.</source>
        <translation>Ange numret på ett personalkort, utan |.</translation>
    </message>
    <message>
        <source>Gives card number</source>
        <translation>Anger kortnummer</translation>
    </message>
    <message>
        <source>Go to the first page</source>
        <translation>Gå till startsidan</translation>
    </message>
    <message>
        <source>Has no digit, so it is taken as a user name</source>
        <translation>Saknar siffror och tolkas därför som ett användarnamn</translation>
    </message>
    <message>
        <source>Has printer</source>
        <translation>Har skrivare</translation>
    </message>
    <message>
        <source>Headset</source>
        <translation>Hörlurar</translation>
    </message>
    <message>
        <source>Height of the picture</source>
        <translation>Bildens höjd</translation>
    </message>
    <message>
        <source>Help a patron</source>
        <translation>Hjälp en låntagare</translation>
    </message>
    <message>
        <source>Hold list</source>
        <translation>Reservationslista</translation>
    </message>
    <message>
        <source>Honours cancel</source>
        <translation>Godtar makulering</translation>
    </message>
    <message>
        <source>Hours to keep trying</source>
        <translation>Timmar med nya försök</translation>
    </message>
    <message>
        <source>Hours until staff must confirm</source>
        <translation>Timmar tills personalen måste bekräfta</translation>
    </message>
    <message>
        <source>How encryption begins. On port 465 the default is `tls`</source>
        <translation>Hur krypteringen inleds. På port 465 är `tls` standard</translation>
    </message>
    <message>
        <source>How far clockwise the monitor has been turned: 0, 90, 180 or 270 degrees. After `deploy`, the picture and the touch follow it</source>
        <translation>Hur mycket skärmen har vridits medurs: 0, 90, 180 eller 270 grader. Efter `deploy` följer bilden och pekfunktionen med</translation>
    </message>
    <message>
        <source>How it writes each fee in a list</source>
        <translation>Hur det skriver varje avgift i en lista</translation>
    </message>
    <message>
        <source>How long a card stays known after its last visit</source>
        <translation>Hur länge ett kort är känt efter det senaste besöket</translation>
    </message>
    <message>
        <source>How long a finished transaction keeps the patron&apos;s card</source>
        <translation>Hur länge låntagarens kort sparas i en avslutad transaktion</translation>
    </message>
    <message>
        <source>How long that lock lasts</source>
        <translation>Hur länge låsningen varar</translation>
    </message>
    <message>
        <source>How long that pause lasts</source>
        <translation>Hur länge pausen varar</translation>
    </message>
    <message>
        <source>How long the kiosk may be offline before staff are told</source>
        <translation>Hur länge automaten får vara offline innan personalen meddelas</translation>
    </message>
    <message>
        <source>How long to wait before the first picture, and to show each</source>
        <translation>Hur länge det dröjer till första bilden, och hur länge varje bild visas</translation>
    </message>
    <message>
        <source>How many characters fit on a line of the paper. The printer&apos;s self-test page shows it</source>
        <translation>Hur många tecken som ryms på en rad på papperet. Det står på skrivarens självtestsida</translation>
    </message>
    <message>
        <source>How many dots fit on a line, for images and the choice of font. See the printer&apos;s manual. By default 12 for each column, or 9 above 48</source>
        <translation>Hur många punkter som ryms på en rad, för bilder och val av typsnitt. Se skrivarens handbok. Standard är 12 per kolumn, eller 9 vid fler än 48</translation>
    </message>
    <message>
        <source>How many milliseconds the unit is on for each item. Ask its supplier</source>
        <translation>Hur många millisekunder enheten är på för varje exemplar. Fråga leverantören</translation>
    </message>
    <message>
        <source>How many seconds a receipt may wait in the queue before it is cancelled</source>
        <translation>Hur många sekunder ett kvitto får vänta i kön innan det avbryts</translation>
    </message>
    <message>
        <source>How many seconds to wait for a reply. By default 10, or more if the system asks</source>
        <translation>Hur många sekunder automaten väntar på svar. Standard är 10, eller fler om systemet begär det</translation>
    </message>
    <message>
        <source>How many seconds to wait for the pad to answer</source>
        <translation>Hur många sekunder automaten väntar på svar från plattan</translation>
    </message>
    <message>
        <source>How many wrong PINs lock a staff account</source>
        <translation>Hur många felaktiga PIN-koder som låser ett personalkonto</translation>
    </message>
    <message>
        <source>How many wrong PINs pause a card at this kiosk</source>
        <translation>Hur många felaktiga PIN-koder som pausar ett kort i den här automaten</translation>
    </message>
    <message>
        <source>How much the log says. No level holds anything private</source>
        <translation>Hur utförlig loggen är. Ingen nivå innehåller något privat</translation>
    </message>
    <message>
        <source>How the barcode scanner is connected. Most type like a `keyboard`, and are called keyboard wedges</source>
        <translation>Hur streckkodsskannern är ansluten. De flesta skriver som ett tangentbord (`keyboard`) och kallas tangentbordsskannrar</translation>
    </message>
    <message>
        <source>For `http`, the whole web address that takes SIP, in place of `host` and `port`. It begins with `https://`</source>
        <translation>För `http` hela webbadressen som tar emot SIP, i stället för `host` och `port`. Den börjar med `https://`</translation>
    </message>
    <message>
        <source>How the kiosk reaches the library system. Ask its administrator. Only `tls`, `ssh` and `http` with an `https://` address encrypt cards and PINs</source>
        <translation>Hur automaten når bibliotekssystemet. Fråga systemets administratör. Bara `tls`, `ssh` och `http` med en `https://`-adress krypterar kort och PIN-koder</translation>
    </message>
    <message>
        <source>How the library system writes a UID. Compare a patron&apos;s record with their card</source>
        <translation>Hur bibliotekssystemet skriver ett UID. Jämför en låntagarpost med låntagarens kort</translation>
    </message>
    <message>
        <source>How they may pay. A card needs `[terminal]`, cash needs staff, and a deposit needs SIP 3.0</source>
        <translation>Hur de får betala. Kort kräver `[terminal]`, kontanter kräver personal och förskottskonto kräver SIP 3.0</translation>
    </message>
    <message>
        <source>How to read a due date such as 05/02/2027. By default, as the profile says</source>
        <translation>Hur ett återlämningsdatum som 05/02/2027 ska läsas. Standard är det som profilen anger</translation>
    </message>
    <message>
        <source>I have read this, and want to go on</source>
        <translation>Jag har läst detta och vill fortsätta</translation>
    </message>
    <message>
        <source>I will see to it</source>
        <translation>Jag tar hand om det</translation>
    </message>
    <message>
        <source>ISIL code</source>
        <translation>ISIL-kod</translation>
    </message>
    <message>
        <source>ISIL codes</source>
        <translation>ISIL-koder</translation>
    </message>
    <message>
        <source>Ignore “not for loan” on tags</source>
        <translation>Ignorera ”ej hemlån” på taggar</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>Används</translation>
    </message>
    <message>
        <source>Inverts status flags</source>
        <translation>Inverterar statusflaggor</translation>
    </message>
    <message>
        <source>It accepts blanks for an unused due date. Otherwise the kiosk sends the present time</source>
        <translation>Det godtar blanksteg för ett oanvänt återlämningsdatum. Annars skickar automaten aktuell tid</translation>
    </message>
    <message>
        <source>It accepts what it would otherwise refuse when SIP&apos;s no-block flag is set, so staff can override</source>
        <translation>Det godtar sådant som annars skulle nekas när SIP-flaggan no-block är satt, så att personalen kan förbigå avslag</translation>
    </message>
    <message>
        <source>It allows the kiosk&apos;s account only one connection at a time</source>
        <translation>Det tillåter bara en anslutning i taget för automatens konto</translation>
    </message>
    <message>
        <source>It can really undo a loan or a return, through SIP&apos;s cancel flag</source>
        <translation>Det kan verkligen makulera ett lån eller en återlämning, med SIP-flaggan cancel</translation>
    </message>
    <message>
        <source>It finishes each request on a connection before the next, which helps to settle lost replies</source>
        <translation>Det gör klart varje anrop på en anslutning före nästa, vilket hjälper till att reda ut förlorade svar</translation>
    </message>
    <message>
        <source>It flags cards as lost for other reasons too, so only its message is believed</source>
        <translation>Det flaggar kort som förlorade även av andra skäl, så automaten litar bara på meddelandet</translation>
    </message>
    <message>
        <source>It gives an item&apos;s home branch as its location, so the kiosk cannot say where a hold waits</source>
        <translation>Det anger exemplarets hemfilial som placering, så automaten kan inte säga var en reservation väntar</translation>
    </message>
    <message>
        <source>It holds the kiosk&apos;s records, staff accounts, block lists and settings, and the key to patrons&apos; cards. It is sealed with a passphrase that you choose.</source>
        <translation>Den innehåller automatens registreringar, personalkonton, spärrlistor och inställningar samt nyckeln till låntagarnas kort. Den skyddas med en lösenfras som du väljer.</translation>
    </message>
    <message>
        <source>It is printed in black and white, at the top.</source>
        <translation>Den skrivs ut i svartvitt, högst upp.</translation>
    </message>
    <message>
        <source>It says US dollars when it means `library.currency`</source>
        <translation>Det anger amerikanska dollar när det menar `library.currency`</translation>
    </message>
    <message>
        <source>It stands beside the library’s name.</source>
        <translation>Den står bredvid bibliotekets namn.</translation>
    </message>
    <message>
        <source>It was stopped, and nothing has changed.</source>
        <translation>Det avbröts, och inget har ändrats.</translation>
    </message>
    <message>
        <source>It works</source>
        <translation>Det fungerar</translation>
    </message>
    <message>
        <source>Item pattern</source>
        <translation>Exemplarmönster</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>Exemplar</translation>
    </message>
    <message>
        <source>Items per patron</source>
        <translation>Exemplar per låntagare</translation>
    </message>
    <message>
        <source>Its name, if your Stripe account has more than one.</source>
        <translation>Platsens namn, om ert Stripe-konto har fler än en.</translation>
    </message>
    <message>
        <source>Its patron status marks borrowing and holds when they are allowed, where the standard marks them when they are denied</source>
        <translation>Dess låntagarstatus markerar lån och reservationer när de är tillåtna, medan standarden markerar dem när de nekas</translation>
    </message>
    <message>
        <source>Its speed on a serial line, if its supplier changed that from 38400 (FEIG) or 19200 (3M)</source>
        <translation>Hastigheten på en seriell linje, om leverantören har ändrat den från 38400 (FEIG) eller 19200 (3M)</translation>
    </message>
    <message>
        <source>Its speed on a serial line, which its self-test page shows</source>
        <translation>Hastigheten på en seriell linje, som står på självtestsidan</translation>
    </message>
    <message>
        <source>Its titles can contain the sign that ends a field</source>
        <translation>Dess titlar kan innehålla tecknet som avslutar ett fält</translation>
    </message>
    <message>
        <source>Keep PINs</source>
        <translation>Spara PIN-koder</translation>
    </message>
    <message>
        <source>Keep patrons out of the terminal&apos;s own menus</source>
        <translation>Håll låntagarna borta från terminalens egna menyer</translation>
    </message>
    <message>
        <source>Keep the PIN until a loan or a payment has been sent, for a library system that demands it</source>
        <translation>Spara PIN-koden tills ett lån eller en betalning har skickats, för bibliotekssystem som kräver det</translation>
    </message>
    <message>
        <source>Keep these as they are, since the kiosk fills them in:</source>
        <translation>Låt dessa stå kvar som de är, eftersom automaten fyller i dem:</translation>
    </message>
    <message>
        <source>Key file</source>
        <translation>Nyckelfil</translation>
    </message>
    <message>
        <source>Keyboard layout</source>
        <translation>Tangentbordslayout</translation>
    </message>
    <message>
        <source>Kind of device</source>
        <translation>Typ av enhet</translation>
    </message>
    <message>
        <source>Kinds of barcode</source>
        <translation>Streckkodstyper</translation>
    </message>
    <message>
        <source>Kinds of card</source>
        <translation>Korttyper</translation>
    </message>
    <message>
        <source>Known SSH hosts</source>
        <translation>Kända SSH-värdar</translation>
    </message>
    <message>
        <source>Lacks</source>
        <translation>Saknar</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Språk</translation>
    </message>
    <message>
        <source>Language and country</source>
        <translation>Språk och land</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>Språk</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Sista dag</translation>
    </message>
    <message>
        <source>Last {count} days</source>
        <translation>Senaste {count} dagarna</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Senare</translation>
    </message>
    <message>
        <source>Leave an item&apos;s security alone when the system sends &quot;security inhibit&quot;</source>
        <translation>Rör inte exemplarets larm när systemet skickar ”security inhibit”</translation>
    </message>
    <message>
        <source>Leave it as it is</source>
        <translation>Låt det vara som det är</translation>
    </message>
    <message>
        <source>Lend while the library system is down. By default, only if that system last said that it may</source>
        <translation>Låna ut när bibliotekssystemet ligger nere. Som standard bara om systemet senast tillät det</translation>
    </message>
    <message>
        <source>Lending an item to someone who already has it renews it</source>
        <translation>Utlån av ett exemplar till någon som redan har det blir ett omlån</translation>
    </message>
    <message>
        <source>Lending offline</source>
        <translation>Utlån offline</translation>
    </message>
    <message>
        <source>Length of a UID</source>
        <translation>UID-längd</translation>
    </message>
    <message>
        <source>Length of a pulse</source>
        <translation>Pulslängd</translation>
    </message>
    <message>
        <source>Let patrons pay their fees here</source>
        <translation>Låt låntagarna betala avgifter här</translation>
    </message>
    <message>
        <source>Let patrons renew their loans</source>
        <translation>Låt låntagarna låna om</translation>
    </message>
    <message>
        <source>Let patrons type a user name in place of a card number</source>
        <translation>Låt låntagarna skriva ett användarnamn i stället för ett kortnummer</translation>
    </message>
    <message>
        <source>Let patrons type the number of an item whose label will not scan</source>
        <translation>Låt låntagarna skriva in exemplarnumret när etiketten inte går att skanna</translation>
    </message>
    <message>
        <source>Let people register for a card. This needs SIP 3.0</source>
        <translation>Låt besökare registrera sig för ett kort. Det kräver SIP 3.0</translation>
    </message>
    <message>
        <source>Let the library system decide on items that are tagged as not for loan</source>
        <translation>Låt bibliotekssystemet avgöra för exemplar som är taggade som ej hemlån</translation>
    </message>
    <message>
        <source>Let them change their PIN. This needs SIP 3.0</source>
        <translation>Låt dem byta PIN-kod. Det kräver SIP 3.0</translation>
    </message>
    <message>
        <source>Let them change their e-mail, phone and address. This needs SIP 3.0</source>
        <translation>Låt dem ändra e-post, telefon och adress. Det kräver SIP 3.0</translation>
    </message>
    <message>
        <source>Let them place, change and cancel holds</source>
        <translation>Låt dem göra, ändra och avboka reservationer</translation>
    </message>
    <message>
        <source>Library cards</source>
        <translation>Bibliotekskort</translation>
    </message>
    <message>
        <source>Library code</source>
        <translation>Bibliotekskod</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>Bibliotekssystem</translation>
    </message>
    <message>
        <source>List their fees one by one</source>
        <translation>Visa deras avgifter en och en</translation>
    </message>
    <message>
        <source>List their holds</source>
        <translation>Visa deras reservationer</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Listor</translation>
    </message>
    <message>
        <source>Loans</source>
        <translation>Lån</translation>
    </message>
    <message>
        <source>Loans, returns and payments</source>
        <translation>Lån, återlämningar och betalningar</translation>
    </message>
    <message>
        <source>Loans, returns or payments that have yet to reach the library system: {count}. They will be sent with the new settings.</source>
        <translation>Lån, återlämningar eller betalningar som ännu inte har nått bibliotekssystemet: {count}. De skickas med de nya inställningarna.</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments together.</source>
        <translation>Lån, återlämningar, omlån och betalningar sammanlagt.</translation>
    </message>
    <message>
        <source>Location at Stripe</source>
        <translation>Plats hos Stripe</translation>
    </message>
    <message>
        <source>Lock menus</source>
        <translation>Lås menyer</translation>
    </message>
    <message>
        <source>Locked, after too many wrong PINs or passwords.</source>
        <translation>Låst efter för många felaktiga PIN-koder eller lösenord.</translation>
    </message>
    <message>
        <source>Log and data folder</source>
        <translation>Logg och datamapp</translation>
    </message>
    <message>
        <source>Log level</source>
        <translation>Loggnivå</translation>
    </message>
    <message>
        <source>Login after prompts</source>
        <translation>Inloggning efter prompter</translation>
    </message>
    <message>
        <source>Login location</source>
        <translation>Plats vid inloggning</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logotyp</translation>
    </message>
    <message>
        <source>Logo on the receipt</source>
        <translation>Logotyp på kvittot</translation>
    </message>
    <message>
        <source>Logo on the screen</source>
        <translation>Logotyp på skärmen</translation>
    </message>
    <message>
        <source>Longest gap between keys</source>
        <translation>Längsta tid mellan tangenter</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>Titta igen</translation>
    </message>
    <message>
        <source>Look and wording</source>
        <translation>Utseende och texter</translation>
    </message>
    <message>
        <source>Look at line {number}.</source>
        <translation>Titta på rad {number}.</translation>
    </message>
    <message>
        <source>Looks like a total or a footer</source>
        <translation>Ser ut som en summa eller en sidfot</translation>
    </message>
    <message>
        <source>Looks like an amount of money</source>
        <translation>Ser ut som ett belopp</translation>
    </message>
    <message>
        <source>Looks like an item’s barcode</source>
        <translation>Ser ut som ett exemplars streckkod</translation>
    </message>
    <message>
        <source>Lost flag is vague</source>
        <translation>Förlustflaggan är otydlig</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Skapad</translation>
    </message>
    <message>
        <source>Makes the whole line bold, large or centred</source>
        <translation>Gör hela raden fet, stor eller centrerad</translation>
    </message>
    <message>
        <source>Manage holds</source>
        <translation>Hantera reservationer</translation>
    </message>
    <message>
        <source>Microsoft 365 and OAuth</source>
        <translation>Microsoft 365 och OAuth</translation>
    </message>
    <message>
        <source>Minutes offline before an alert</source>
        <translation>Minuter offline före avisering</translation>
    </message>
    <message>
        <source>Minutes until sign-out</source>
        <translation>Minuter till utloggning</translation>
    </message>
    <message>
        <source>Misnames currency</source>
        <translation>Anger fel valuta</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Monday</source>
        <translation>Måndag</translation>
    </message>
    <message>
        <source>More rows</source>
        <translation>Fler rader</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Fler inställningar</translation>
    </message>
    <message>
        <source>Most hours offline</source>
        <translation>Max timmar offline</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>Mina sidor</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Namn</translation>
    </message>
    <message>
        <source>Name, language and branches</source>
        <translation>Namn, språk och filialer</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Namn</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Att åtgärda</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>Nytt lösenord</translation>
    </message>
    <message>
        <source>Newest</source>
        <translation>Nyaste</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Nästa</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nej</translation>
    </message>
    <message>
        <source>No block forces</source>
        <translation>No-block tvingar igenom</translation>
    </message>
    <message>
        <source>No card in that column</source>
        <translation>Inget kort i den kolumnen</translation>
    </message>
    <message>
        <source>No cards were found, so the list stays as it is.</source>
        <translation>Inga kort hittades, så listan är oförändrad.</translation>
    </message>
    <message>
        <source>No copy holds these secret files. Add them in Settings.</source>
        <translation>Ingen kopia innehåller de här hemliga filerna. Lägg till dem under Inställningar.</translation>
    </message>
    <message>
        <source>No other device was found.</source>
        <translation>Ingen annan enhet hittades.</translation>
    </message>
    <message>
        <source>No printer</source>
        <translation>Ingen skrivare</translation>
    </message>
    <message>
        <source>Nobody gets alerts.</source>
        <translation>Ingen får aviseringar.</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>Ingen är inställd.</translation>
    </message>
    <message>
        <source>Not set up</source>
        <translation>Inte inställd</translation>
    </message>
    <message>
        <source>Nothing answered. If you know what it is, add it by hand.</source>
        <translation>Inget svarade. Om du vet vad det är kan du lägga till det manuellt.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Inget ändrades.</translation>
    </message>
    <message>
        <source>Nothing was done, because the visit has moved on. Look again.</source>
        <translation>Inget gjordes, eftersom besöket har gått vidare. Titta igen.</translation>
    </message>
    <message>
        <source>Nothing was done, because this page was out of date. Look again.</source>
        <translation>Inget gjordes, eftersom sidan var inaktuell. Titta igen.</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>Inget hittades.</translation>
    </message>
    <message>
        <source>Nothing was saved.</source>
        <translation>Inget sparades.</translation>
    </message>
    <message>
        <source>Notice on the start screen</source>
        <translation>Meddelande på startskärmen</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Nu</translation>
    </message>
    <message>
        <source>Obeys security inhibit</source>
        <translation>Följer ”security inhibit”</translation>
    </message>
    <message>
        <source>Offer patrons receipts by e-mail. Alerts are sent either way</source>
        <translation>Erbjud låntagarna kvitto via e-post. Aviseringar skickas i vilket fall</translation>
    </message>
    <message>
        <source>Offer to read the screens aloud</source>
        <translation>Erbjud uppläsning av skärmen</translation>
    </message>
    <message>
        <source>Offline work that is older than this is not sent until staff confirm it</source>
        <translation>Offlinetransaktioner som är äldre än så här skickas inte förrän personalen bekräftar dem</translation>
    </message>
    <message>
        <source>Older</source>
        <translation>Äldre</translation>
    </message>
    <message>
        <source>One is stored. Leave this empty to keep it.</source>
        <translation>Ett värde är sparat. Lämna fältet tomt för att behålla det.</translation>
    </message>
    <message>
        <source>One-time code</source>
        <translation>Engångskod</translation>
    </message>
    <message>
        <source>Only a file that was uploaded here can be used.</source>
        <translation>Bara en fil som har laddats upp här kan användas.</translation>
    </message>
    <message>
        <source>Only for tests: a simulator on this machine that stands in for Stripe</source>
        <translation>Endast för tester: en simulator på den här datorn som ersätter Stripe</translation>
    </message>
    <message>
        <source>Only take returns at this kiosk. Nobody can borrow or see an account here</source>
        <translation>Ta bara emot återlämningar i den här automaten. Ingen kan låna eller se sitt konto här</translation>
    </message>
    <message>
        <source>Only the library system is needed to start. You can stop, and go on later.</source>
        <translation>Bara bibliotekssystemet behövs för att komma igång. Du kan avbryta och fortsätta senare.</translation>
    </message>
    <message>
        <source>Opening hours</source>
        <translation>Öppettider</translation>
    </message>
    <message>
        <source>Or restore the backup of a kiosk that this one replaces</source>
        <translation>Eller återställ säkerhetskopian från en automat som den här ersätter</translation>
    </message>
    <message>
        <source>Other cards, which staff blocked at the kiosk: {count}</source>
        <translation>Andra kort, som personalen har spärrat i automaten: {count}</translation>
    </message>
    <message>
        <source>Other text is printed as you type it, in every language.</source>
        <translation>Annan text skrivs ut som du skriver den, på alla språk.</translation>
    </message>
    <message>
        <source>Over HTTP, the namespace of the XML that carries each message</source>
        <translation>Över HTTP: namnrymden för den XML som varje meddelande skickas i</translation>
    </message>
    <message>
        <source>Over telnet, try a SIP login first, once the prompts are answered</source>
        <translation>Över telnet: prova först en SIP-inloggning när prompterna har besvarats</translation>
    </message>
    <message>
        <source>Override password</source>
        <translation>Lösenord för att förbigå</translation>
    </message>
    <message>
        <source>Override user</source>
        <translation>Användare för att förbigå</translation>
    </message>
    <message>
        <source>PIN</source>
        <translation>PIN-kod</translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation>Sida {number} av {count}</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Sidor</translation>
    </message>
    <message>
        <source>Pairing code</source>
        <translation>Parkopplingskod</translation>
    </message>
    <message>
        <source>Part of the PC/SC reader&apos;s name, needed only if there are several. `lendstand doctor` then lists them</source>
        <translation>En del av PC/SC-läsarens namn, behövs bara om det finns flera. `lendstand doctor` listar dem då</translation>
    </message>
    <message>
        <source>Passed over</source>
        <translation>Överhoppade</translation>
    </message>
    <message>
        <source>Passphrase</source>
        <translation>Lösenfras</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Lösenord</translation>
    </message>
    <message>
        <source>Patron fields</source>
        <translation>Låntagarfält</translation>
    </message>
    <message>
        <source>Patrons</source>
        <translation>Låntagare</translation>
    </message>
    <message>
        <source>Pattern of tag ids</source>
        <translation>Mönster för tagg-id</translation>
    </message>
    <message>
        <source>Pause that ends a scan</source>
        <translation>Paus som avslutar en skanning</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Betalningar</translation>
    </message>
    <message>
        <source>Phrases found: {count}</source>
        <translation>Hittade texter: {count}</translation>
    </message>
    <message>
        <source>Pickup places</source>
        <translation>Hämtställen</translation>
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
        <translation>Bilder på startskärmen</translation>
    </message>
    <message>
        <source>Pictures to show in turn while nobody is at the kiosk</source>
        <translation>Bilder som visas i tur och ordning när ingen är vid automaten</translation>
    </message>
    <message>
        <source>Play a sound with each result</source>
        <translation>Spela ett ljud vid varje resultat</translation>
    </message>
    <message>
        <source>Please sign in again.</source>
        <translation>Logga in igen.</translation>
    </message>
    <message>
        <source>Plugged in</source>
        <translation>Inkopplat</translation>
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
        <translation>Prefix</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Förhandsvisning</translation>
    </message>
    <message>
        <source>Preview again</source>
        <translation>Förhandsvisa igen</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Föregående</translation>
    </message>
    <message>
        <source>Prints what is between them only if there is a value</source>
        <translation>Skriver bara ut det som står mellan dem om det finns ett värde</translation>
    </message>
    <message>
        <source>Private key</source>
        <translation>Privat nyckel</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Kö</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>RFID-platta</translation>
    </message>
    <message>
        <source>Raw delimiters</source>
        <translation>Råa avgränsare</translation>
    </message>
    <message>
        <source>Read Danish-model tags that were written with a wrong checksum (CRC), and risk a wrong barcode</source>
        <translation>Läs taggar enligt den danska datamodellen som har skrivits med fel kontrollsumma (CRC), med risk för fel streckkod</translation>
    </message>
    <message>
        <source>Reader</source>
        <translation>Läsare</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>Kvitto</translation>
    </message>
    <message>
        <source>Receipt printer</source>
        <translation>Kvittoskrivare</translation>
    </message>
    <message>
        <source>Receipts</source>
        <translation>Kvitton</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Registreringar</translation>
    </message>
    <message>
        <source>Refusals</source>
        <translation>Avslag</translation>
    </message>
    <message>
        <source>Register a reader</source>
        <translation>Registrera en läsare</translation>
    </message>
    <message>
        <source>Register the reader</source>
        <translation>Registrera läsaren</translation>
    </message>
    <message>
        <source>Registration</source>
        <translation>Nya låntagare</translation>
    </message>
    <message>
        <source>Registration asks for</source>
        <translation>Registreringen frågar efter</translation>
    </message>
    <message>
        <source>Rehearsal</source>
        <translation>Provkörning</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Ta bort</translation>
    </message>
    <message>
        <source>Remove the letters A to D that some scanners send around the digits of a Codabar label</source>
        <translation>Ta bort bokstäverna A till D som vissa skannrar skickar runt siffrorna på en Codabar-etikett</translation>
    </message>
    <message>
        <source>Remove this member of staff</source>
        <translation>Ta bort medarbetaren</translation>
    </message>
    <message>
        <source>Remove this, with all its settings?</source>
        <translation>Vill du ta bort detta, med alla inställningar?</translation>
    </message>
    <message>
        <source>Renewals</source>
        <translation>Omlån</translation>
    </message>
    <message>
        <source>Repeated checkout renews</source>
        <translation>Upprepat utlån blir omlån</translation>
    </message>
    <message>
        <source>Repeats what is between them, for each item in a list</source>
        <translation>Upprepar det som står mellan dem för varje exemplar i en lista</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersätt</translation>
    </message>
    <message>
        <source>Replace the list</source>
        <translation>Ersätt listan</translation>
    </message>
    <message>
        <source>Reply to</source>
        <translation>Svara till</translation>
    </message>
    <message>
        <source>Report for support</source>
        <translation>Rapport till supporten</translation>
    </message>
    <message>
        <source>Resensitize channel</source>
        <translation>Kanal för pålarmning</translation>
    </message>
    <message>
        <source>Resensitize line</source>
        <translation>Ledning för pålarmning</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>Återställ en säkerhetskopia</translation>
    </message>
    <message>
        <source>Restore this backup</source>
        <translation>Återställ den här säkerhetskopian</translation>
    </message>
    <message>
        <source>Returns</source>
        <translation>Återlämningar</translation>
    </message>
    <message>
        <source>Returns only</source>
        <translation>Endast återlämning</translation>
    </message>
    <message>
        <source>Returns when closed</source>
        <translation>Återlämning när det är stängt</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Rotation</translation>
    </message>
    <message>
        <source>Routing slip</source>
        <translation>Följesedel</translation>
    </message>
    <message>
        <source>Row numbers</source>
        <translation>Radnummer</translation>
    </message>
    <message>
        <source>Row {row} cannot be read as one card number. Correct it, or check the column.</source>
        <translation>Rad {row} går inte att läsa som ett enda kortnummer. Rätta den eller kontrollera kolumnen.</translation>
    </message>
    <message>
        <source>Rows that repeat a card: {count}</source>
        <translation>Rader som upprepar ett kort: {count}</translation>
    </message>
    <message>
        <source>SIP version</source>
        <translation>SIP-version</translation>
    </message>
    <message>
        <source>SSH command</source>
        <translation>SSH-kommando</translation>
    </message>
    <message>
        <source>SSH host key</source>
        <translation>SSH-värdnyckel</translation>
    </message>
    <message>
        <source>SSH, telnet and serial lines</source>
        <translation>SSH, telnet och seriella linjer</translation>
    </message>
    <message>
        <source>Saturday</source>
        <translation>Lördag</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Spara</translation>
    </message>
    <message>
        <source>Save and go on</source>
        <translation>Spara och fortsätt</translation>
    </message>
    <message>
        <source>Save anyway</source>
        <translation>Spara ändå</translation>
    </message>
    <message>
        <source>Save them, and then test again.</source>
        <translation>Spara dem och testa sedan igen.</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Sparat.</translation>
    </message>
    <message>
        <source>Say that speech goes only to a headset, so that titles and names may be read out</source>
        <translation>Ange att talet bara hörs i hörlurar, så att titlar och namn får läsas upp</translation>
    </message>
    <message>
        <source>Scope</source>
        <translation>Omfång (scope)</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Skärm</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Sök</translation>
    </message>
    <message>
        <source>Seconds between checks</source>
        <translation>Sekunder mellan kontroller</translation>
    </message>
    <message>
        <source>Seconds for each picture</source>
        <translation>Sekunder per bild</translation>
    </message>
    <message>
        <source>Seconds left alone</source>
        <translation>Sekunder utan aktivitet</translation>
    </message>
    <message>
        <source>Seconds locked</source>
        <translation>Låstid i sekunder</translation>
    </message>
    <message>
        <source>Seconds paused</source>
        <translation>Paustid i sekunder</translation>
    </message>
    <message>
        <source>Seconds to wait</source>
        <translation>Väntetid i sekunder</translation>
    </message>
    <message>
        <source>Security</source>
        <translation>Stöldskydd</translation>
    </message>
    <message>
        <source>Security strip unit</source>
        <translation>Larmremseenhet</translation>
    </message>
    <message>
        <source>Send a test alert</source>
        <translation>Skicka en testavisering</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Avsändare</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Server</translation>
    </message>
    <message>
        <source>Server messages</source>
        <translation>Servermeddelanden</translation>
    </message>
    <message>
        <source>Set the card or PIN</source>
        <translation>Ange kort eller PIN-kod</translation>
    </message>
    <message>
        <source>Set the password</source>
        <translation>Ange lösenord</translation>
    </message>
    <message>
        <source>Set this if all your stock is tagged. A scanned item must then also be put on the pad, or is given up</source>
        <translation>Välj detta om hela beståndet är taggat. Ett skannat exemplar måste då också läggas på plattan, annars avbryts det</translation>
    </message>
    <message>
        <source>Set this if the library system has a UID&apos;s last byte first</source>
        <translation>Välj detta om bibliotekssystemet har sista byten i ett UID först</translation>
    </message>
    <message>
        <source>Set this if the terminal prints card slips itself</source>
        <translation>Välj detta om terminalen själv skriver ut kortkvitton</translation>
    </message>
    <message>
        <source>Set up this kiosk</source>
        <translation>Ställ in automaten</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Inställning</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Inställningar</translation>
    </message>
    <message>
        <source>Settings managed by</source>
        <translation>Inställningarna hanteras av</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Blad</translation>
    </message>
    <message>
        <source>Shortest PIN</source>
        <translation>Kortaste PIN-kod</translation>
    </message>
    <message>
        <source>Shortest barcode</source>
        <translation>Kortaste streckkod</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Visa</translation>
    </message>
    <message>
        <source>Show fees</source>
        <translation>Visa avgifter</translation>
    </message>
    <message>
        <source>Show holds</source>
        <translation>Visa reservationer</translation>
    </message>
    <message>
        <source>Show its settings</source>
        <translation>Visa inställningarna</translation>
    </message>
    <message>
        <source>Show patrons the Call staff button, as long as a call can reach someone</source>
        <translation>Visa knappen Kalla på hjälp för låntagarna, så länge någon kan nås</translation>
    </message>
    <message>
        <source>Show patrons the library system&apos;s own words, where they add to the advice</source>
        <translation>Visa bibliotekssystemets egen text för låntagarna när den kompletterar rådet</translation>
    </message>
    <message>
        <source>Show the figures</source>
        <translation>Visa siffrorna</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Logga in</translation>
    </message>
    <message>
        <source>Sign out</source>
        <translation>Logga ut</translation>
    </message>
    <message>
        <source>Signing in</source>
        <translation>Inloggning</translation>
    </message>
    <message>
        <source>Simulator’s address</source>
        <translation>Simulatorns adress</translation>
    </message>
    <message>
        <source>Since {time}</source>
        <translation>Sedan {time}</translation>
    </message>
    <message>
        <source>Single connection</source>
        <translation>Bara en anslutning</translation>
    </message>
    <message>
        <source>Skip this step</source>
        <translation>Hoppa över steget</translation>
    </message>
    <message>
        <source>Skip to the page</source>
        <translation>Hoppa till innehållet</translation>
    </message>
    <message>
        <source>Slips</source>
        <translation>Följesedlar</translation>
    </message>
    <message>
        <source>Smallest card payment</source>
        <translation>Minsta kortbetalning</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Ljud</translation>
    </message>
    <message>
        <source>Speech</source>
        <translation>Uppläsning</translation>
    </message>
    <message>
        <source>Speed (baud)</source>
        <translation>Hastighet (baud)</translation>
    </message>
    <message>
        <source>Staff</source>
        <translation>Personal</translation>
    </message>
    <message>
        <source>Staff accounts, PINs and passwords go back to those in the backup. You keep your password, and stay an administrator.</source>
        <translation>Personalkonton, PIN-koder och lösenord återgår till dem i säkerhetskopian. Du behåller ditt lösenord och förblir administratör.</translation>
    </message>
    <message>
        <source>Staff are signed out after this long without pressing anything</source>
        <translation>Personal loggas ut efter så här lång tid utan att trycka på något</translation>
    </message>
    <message>
        <source>Staff card</source>
        <translation>Personalkort</translation>
    </message>
    <message>
        <source>Staff mode</source>
        <translation>Personalläge</translation>
    </message>
    <message>
        <source>Staff mode ends after this long unused</source>
        <translation>Personalläget avslutas efter så här lång tid utan aktivitet</translation>
    </message>
    <message>
        <source>Start from the built-in one</source>
        <translation>Utgå från den inbyggda</translation>
    </message>
    <message>
        <source>Start lending</source>
        <translation>Börja låna ut</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistik</translation>
    </message>
    <message>
        <source>Still take returns while the kiosk is closed by these hours</source>
        <translation>Ta emot återlämningar även när automaten är stängd enligt de här tiderna</translation>
    </message>
    <message>
        <source>Stripe key</source>
        <translation>Stripe-nyckel</translation>
    </message>
    <message>
        <source>Sunday</source>
        <translation>Söndag</translation>
    </message>
    <message>
        <source>Tag format</source>
        <translation>Taggformat</translation>
    </message>
    <message>
        <source>Tagging at a kiosk ends after this long unused, and staff mode with it</source>
        <translation>Taggning vid en automat avslutas efter så här lång tid utan aktivitet, och därmed även personalläget</translation>
    </message>
    <message>
        <source>Tagging new stock</source>
        <translation>Taggning av nya exemplar</translation>
    </message>
    <message>
        <source>Take administrator’s rights away</source>
        <translation>Ta bort administratörsbehörighet</translation>
    </message>
    <message>
        <source>Take every card off the list? Cards that staff blocked at the kiosk stay blocked.</source>
        <translation>Vill du ta bort alla kort från listan? Kort som personalen har spärrat i automaten förblir spärrade.</translation>
    </message>
    <message>
        <source>Take out the braces or the % that you added.</source>
        <translation>Ta bort klammerparenteserna eller %-tecknet som du lade till.</translation>
    </message>
    <message>
        <source>Take the password away</source>
        <translation>Ta bort lösenordet</translation>
    </message>
    <message>
        <source>Taken, but worth checking</source>
        <translation>Medtagna, men bör kontrolleras</translation>
    </message>
    <message>
        <source>Takes blank due date</source>
        <translation>Godtar tomt återlämningsdatum</translation>
    </message>
    <message>
        <source>Tells a library card from an item: a regular expression that matches a whole card number. `lendstand init` learns it from a sample</source>
        <translation>Skiljer bibliotekskort från exemplar: ett reguljärt uttryck som matchar ett helt kortnummer. `lendstand init` lär sig det av ett exempel</translation>
    </message>
    <message>
        <source>Tells a wedge from a person typing: keys that come within this many milliseconds are a scan</source>
        <translation>Skiljer en tangentbordsskanner från en person som skriver: tangenttryck inom så här många millisekunder är en skanning</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Mall</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>Mallar</translation>
    </message>
    <message>
        <source>Terminal password</source>
        <translation>Terminallösenord</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Testa</translation>
    </message>
    <message>
        <source>Test and save</source>
        <translation>Testa och spara</translation>
    </message>
    <message>
        <source>Test card</source>
        <translation>Testkort</translation>
    </message>
    <message>
        <source>Test item</source>
        <translation>Testexemplar</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Text, CSV, a spreadsheet or Evergreen’s offline list. Nothing changes until you confirm.</source>
        <translation>Text, CSV, ett kalkylblad eller Evergreens offlinelista. Inget ändras förrän du bekräftar.</translation>
    </message>
    <message>
        <source>That SVG has a script, or refers to another file. Save it as PNG.</source>
        <translation>SVG-filen har ett skript eller hänvisar till en annan fil. Spara den som PNG.</translation>
    </message>
    <message>
        <source>That account&apos;s password</source>
        <translation>Det kontots lösenord</translation>
    </message>
    <message>
        <source>That certificate&apos;s key, if it is a separate file</source>
        <translation>Certifikatets nyckel, om den är en separat fil</translation>
    </message>
    <message>
        <source>That certificate&apos;s private key, as PEM, with no password</source>
        <translation>Certifikatets privata nyckel, som PEM, utan lösenord</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Det gick inte.</translation>
    </message>
    <message>
        <source>That file is empty.</source>
        <translation>Filen är tom.</translation>
    </message>
    <message>
        <source>That is not a kind of picture that the kiosk can use.</source>
        <translation>Automaten kan inte använda den typen av bild.</translation>
    </message>
    <message>
        <source>That is not allowed, or the page was too old. Go back, and load it again.</source>
        <translation>Det är inte tillåtet, eller så var sidan för gammal. Gå tillbaka och ladda om den.</translation>
    </message>
    <message>
        <source>That is not the code on the kiosk’s screen.</source>
        <translation>Det är inte koden på automatens skärm.</translation>
    </message>
    <message>
        <source>That is not the passphrase of this backup.</source>
        <translation>Det är inte lösenfrasen till den här säkerhetskopian.</translation>
    </message>
    <message>
        <source>That is the publisher’s ISBN. Give the number on the library’s own label.</source>
        <translation>Det är förlagets ISBN. Ange numret på bibliotekets egen etikett.</translation>
    </message>
    <message>
        <source>That is too large.</source>
        <translation>Det är för stort.</translation>
    </message>
    <message>
        <source>That name or password is not right.</source>
        <translation>Fel namn eller lösenord.</translation>
    </message>
    <message>
        <source>That password is too easy to guess. A few words work well.</source>
        <translation>Lösenordet är för lätt att gissa. Några ord fungerar bra.</translation>
    </message>
    <message>
        <source>That picture is damaged. Save it again, as PNG.</source>
        <translation>Bilden är skadad. Spara den igen, som PNG.</translation>
    </message>
    <message>
        <source>That picture is too pale to print. Choose a darker one.</source>
        <translation>Bilden är för blek för att skrivas ut. Välj en mörkare.</translation>
    </message>
    <message>
        <source>The AFI value that lets an item on loan pass; 194 is `0xC2`</source>
        <translation>AFI-värdet som släpper igenom ett utlånat exemplar; 194 är `0xC2`</translation>
    </message>
    <message>
        <source>The AFI value that sets off the gates. Ask their supplier; 7 is `0x07`</source>
        <translation>AFI-värdet som utlöser larmbågarna. Fråga leverantören; 7 är `0x07`</translation>
    </message>
    <message>
        <source>The URL that alerts are posted to. Ask whoever runs your Teams, Slack or Google Chat</source>
        <translation>URL:en som aviseringar skickas till. Fråga den som sköter Teams, Slack eller Google Chat hos er</translation>
    </message>
    <message>
        <source>The address on which Prometheus can read `/metrics` and `/health`, such as `127.0.0.1:9464`</source>
        <translation>Adressen där Prometheus kan läsa `/metrics` och `/health`, till exempel `127.0.0.1:9464`</translation>
    </message>
    <message>
        <source>The amounts that patrons may add to a deposit: `[5, 10, 20]`</source>
        <translation>Belopp som låntagarna kan fylla på ett förskottskonto med: `[5, 10, 20]`</translation>
    </message>
    <message>
        <source>The application (client) ID that the administrator made for the kiosk</source>
        <translation>Det program-ID (klient) som administratören skapade för automaten</translation>
    </message>
    <message>
        <source>The backup is being checked.</source>
        <translation>Säkerhetskopian kontrolleras.</translation>
    </message>
    <message>
        <source>The backup is being made.</source>
        <translation>Säkerhetskopian skapas.</translation>
    </message>
    <message>
        <source>The backup is restored. Check the queue and the staff accounts.</source>
        <translation>Säkerhetskopian är återställd. Kontrollera kön och personalkontona.</translation>
    </message>
    <message>
        <source>The backup replaces this kiosk&apos;s records, block lists and audit trail. The settings stay as they are.</source>
        <translation>Säkerhetskopian ersätter automatens registreringar, spärrlistor och granskningslogg. Inställningarna ändras inte.</translation>
    </message>
    <message>
        <source>The backup was not restored, and nothing has changed.</source>
        <translation>Säkerhetskopian återställdes inte, och inget har ändrats.</translation>
    </message>
    <message>
        <source>The backup will be restored once nobody is at the kiosk.</source>
        <translation>Säkerhetskopian återställs när ingen är vid automaten.</translation>
    </message>
    <message>
        <source>The backup&apos;s queue waits for staff, since it may have been sent already.</source>
        <translation>Säkerhetskopians kö väntar på personalen, eftersom den redan kan ha skickats.</translation>
    </message>
    <message>
        <source>The barcode that such an id becomes; `\1` is the first group</source>
        <translation>Streckkoden som ett sådant id blir; `\1` är den första gruppen</translation>
    </message>
    <message>
        <source>The block list has been replaced.</source>
        <translation>Spärrlistan har ersatts.</translation>
    </message>
    <message>
        <source>The certificate and its key must be a matching pair, as PEM, with no password.</source>
        <translation>Certifikatet och nyckeln måste höra ihop och vara PEM utan lösenord.</translation>
    </message>
    <message>
        <source>The change has been made.</source>
        <translation>Ändringen är gjord.</translation>
    </message>
    <message>
        <source>The change will apply as soon as nobody is using the kiosk.</source>
        <translation>Ändringen börjar gälla så snart ingen använder automaten.</translation>
    </message>
    <message>
        <source>The codes of the branches where holds can be collected, the usual one first. By default, this branch</source>
        <translation>Koderna för de filialer där reservationer kan hämtas, med den vanliga först. Standard är den här filialen</translation>
    </message>
    <message>
        <source>The colour of the panel and the main buttons</source>
        <translation>Färgen på panelen och huvudknapparna</translation>
    </message>
    <message>
        <source>The colours that each visit starts with</source>
        <translation>Färgerna som varje besök börjar med</translation>
    </message>
    <message>
        <source>The console will then be at {address}, and you may have to sign in again. Make sure that you can reach it there.</source>
        <translation>Konsolen finns sedan på {address}, och du kan behöva logga in igen. Se till att du kan nå den där.</translation>
    </message>
    <message>
        <source>The copy</source>
        <translation>Kopian</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`</source>
        <translation>Valutan som den debiterar i. Standard är `library.currency`</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`, or EUR</source>
        <translation>Valutan som den debiterar i. Standard är `library.currency`, eller EUR</translation>
    </message>
    <message>
        <source>The end of the card’s number</source>
        <translation>Slutet av kortnumret</translation>
    </message>
    <message>
        <source>The file is too large, or cannot be read. Save the cards as CSV.</source>
        <translation>Filen är för stor eller går inte att läsa. Spara korten som CSV.</translation>
    </message>
    <message>
        <source>The file with the key that encrypts card numbers. By default, the systemd credential `lendstand-key`, or `key` in `data_dir`</source>
        <translation>Filen med nyckeln som krypterar kortnummer. Standard är systemd-uppgiften `lendstand-key`, eller `key` i `data_dir`</translation>
    </message>
    <message>
        <source>The first day to show it, such as `2027-04-02`. By default, at once</source>
        <translation>Första dagen det ska visas, till exempel `2027-04-02`. Standard är direkt</translation>
    </message>
    <message>
        <source>The folder for the kiosk&apos;s records and its log. By default, `~/.local/share/lendstand`, or on Windows `%LOCALAPPDATA%/lendstand`</source>
        <translation>Mappen för automatens data och logg. Standard är `~/.local/share/lendstand`, eller `%LOCALAPPDATA%/lendstand` i Windows</translation>
    </message>
    <message>
        <source>The form that the webhook takes. By default, that of the chat service which the URL belongs to, or else `json`</source>
        <translation>Formatet som webhooken tar emot. Standard är formatet för den chattjänst som URL:en hör till, annars `json`</translation>
    </message>
    <message>
        <source>The form was not filled in as expected. Go back, and try again.</source>
        <translation>Formuläret fylldes inte i som väntat. Gå tillbaka och försök igen.</translation>
    </message>
    <message>
        <source>The format that new tags get. Choose the one that your other RFID equipment reads; `iso28560-3` is the Danish model</source>
        <translation>Formatet som nya taggar får. Välj det som er övriga RFID-utrustning läser; `iso28560-3` är den danska modellen</translation>
    </message>
    <message>
        <source>The heading</source>
        <translation>Rubriken</translation>
    </message>
    <message>
        <source>The height of a camera&apos;s picture, in dots. More reads smaller labels, and takes longer</source>
        <translation>Kamerabildens höjd i pixlar. Med fler går det att läsa mindre etiketter, men det tar längre tid</translation>
    </message>
    <message>
        <source>The keyboard that a wedge types as. `lendstand doctor --scan` finds out</source>
        <translation>Tangentbordet som en tangentbordsskanner skriver som. `lendstand doctor --scan` tar reda på det</translation>
    </message>
    <message>
        <source>The kind of reader for contactless library cards. `nfc` is any that nfcpy supports</source>
        <translation>Typen av läsare för kontaktlösa bibliotekskort. `nfc` är alla som nfcpy stöder</translation>
    </message>
    <message>
        <source>The kinds of barcode that a camera reads. The fewer, the faster and the surer it is</source>
        <translation>De streckkodstyper som en kamera läser. Ju färre, desto snabbare och säkrare</translation>
    </message>
    <message>
        <source>The kinds of card that your patrons have. Ask the cards&apos; supplier. MIFARE and NTAG are `a`</source>
        <translation>De korttyper som era låntagare har. Fråga kortleverantören. MIFARE och NTAG är `a`</translation>
    </message>
    <message>
        <source>The kiosk already uses this port.</source>
        <translation>Automaten använder redan den här porten.</translation>
    </message>
    <message>
        <source>The kiosk cannot use it.</source>
        <translation>Automaten kan inte använda det.</translation>
    </message>
    <message>
        <source>The kiosk could not finish these by itself. Check each in the library system, and then say what was done.</source>
        <translation>Automaten kunde inte slutföra de här på egen hand. Kontrollera var och en i bibliotekssystemet och skriv sedan vad som gjordes.</translation>
    </message>
    <message>
        <source>The kiosk does not answer, so this page may be out of date.</source>
        <translation>Automaten svarar inte, så sidan kan vara inaktuell.</translation>
    </message>
    <message>
        <source>The kiosk does not know this name. Use the address that its screen shows.</source>
        <translation>Automaten känner inte till det här namnet. Använd adressen som visas på dess skärm.</translation>
    </message>
    <message>
        <source>The kiosk is ready. Scan a library card there to borrow.</source>
        <translation>Automaten är redo. Skanna ett bibliotekskort där för att låna.</translation>
    </message>
    <message>
        <source>The kiosk is starting, or is busy. Look again in a moment.</source>
        <translation>Automaten startar eller är upptagen. Titta igen om en stund.</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>Automaten startar.</translation>
    </message>
    <message>
        <source>The kiosk is using it, and it answers.</source>
        <translation>Automaten använder enheten, och den svarar.</translation>
    </message>
    <message>
        <source>The kiosk is using it, so these settings were not tried.</source>
        <translation>Automaten använder enheten, så inställningarna provades inte.</translation>
    </message>
    <message>
        <source>The kiosk&apos;s account in the library system. Ask its administrator for a SIP user. Without one, the kiosk does not log in</source>
        <translation>Automatens konto i bibliotekssystemet. Be administratören om en SIP-användare. Utan konto loggar automaten inte in</translation>
    </message>
    <message>
        <source>The kiosk&apos;s mail account. Without one, it does not log in</source>
        <translation>Automatens e-postkonto. Utan konto loggar den inte in</translation>
    </message>
    <message>
        <source>The kiosk’s own words</source>
        <translation>Automatens egen text</translation>
    </message>
    <message>
        <source>The languages that they may put on their record, such as `[&quot;en&quot;, &quot;fr&quot;]`. This needs SIP 3.0</source>
        <translation>Språken som de kan välja i sina uppgifter, till exempel `[&quot;en&quot;, &quot;fr&quot;]`. Det kräver SIP 3.0</translation>
    </message>
    <message>
        <source>The languages to offer, the usual one first. By default all, starting with that of `library.locale`</source>
        <translation>Språken som erbjuds, med det vanliga först. Standard är alla, med språket i `library.locale` först</translation>
    </message>
    <message>
        <source>The last change did not work, so the kiosk has gone back to what it had before.</source>
        <translation>Den senaste ändringen fungerade inte, så automaten har återgått till de tidigare inställningarna.</translation>
    </message>
    <message>
        <source>The last day to show it. By default, until you remove it</source>
        <translation>Sista dagen det ska visas. Standard är tills du tar bort det</translation>
    </message>
    <message>
        <source>The least length of a new PIN</source>
        <translation>Minsta längd på en ny PIN-kod</translation>
    </message>
    <message>
        <source>The length of an offline loan, and of an overridden one in SIP 2.00</source>
        <translation>Lånetiden för ett offlinelån, och för ett lån med förbigånget avslag i SIP 2.00</translation>
    </message>
    <message>
        <source>The length to which the library system fills a UID with zeros in front</source>
        <translation>Längden som bibliotekssystemet fyller ut ett UID till med inledande nollor</translation>
    </message>
    <message>
        <source>The library</source>
        <translation>Biblioteket</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>Bibliotekssystemet svarar.</translation>
    </message>
    <message>
        <source>The library system&apos;s name or address. Ask its administrator</source>
        <translation>Bibliotekssystemets namn eller adress. Fråga administratören</translation>
    </message>
    <message>
        <source>The library system&apos;s time zone, if it is not the kiosk&apos;s</source>
        <translation>Bibliotekssystemets tidszon, om den skiljer sig från automatens</translation>
    </message>
    <message>
        <source>The library’s name</source>
        <translation>Bibliotekets namn</translation>
    </message>
    <message>
        <source>The library’s name, the date, and a line across the paper</source>
        <translation>Bibliotekets namn, datumet och en linje tvärs över papperet</translation>
    </message>
    <message>
        <source>The line that is wired to lock a return, if one is</source>
        <translation>Ledningen som är kopplad för att larma på vid återlämning, om det finns någon</translation>
    </message>
    <message>
        <source>The list is being read. A long one can take a few minutes.</source>
        <translation>Listan läses in. En lång lista kan ta några minuter.</translation>
    </message>
    <message>
        <source>The lists of items</source>
        <translation>Listorna över exemplar</translation>
    </message>
    <message>
        <source>The loudness that each visit starts with, in percent</source>
        <translation>Volymen som varje besök börjar med, i procent</translation>
    </message>
    <message>
        <source>The mail server&apos;s name or address. Ask whoever runs your e-mail</source>
        <translation>E-postserverns namn eller adress. Fråga den som sköter er e-post</translation>
    </message>
    <message>
        <source>The make of the pad that reads and secures item tags. Its label or its supplier tells you</source>
        <translation>Fabrikatet på plattan som läser och larmar exemplarens taggar. Se etiketten eller fråga leverantören</translation>
    </message>
    <message>
        <source>The most offline loans that one card may have waiting to be sent</source>
        <translation>Högsta antal offlinelån som ett kort får ha i väntan på att skickas</translation>
    </message>
    <message>
        <source>The name on screens and receipts. By default, the one that the library system gives</source>
        <translation>Namnet på skärmar och kvitton. Standard är det som bibliotekssystemet anger</translation>
    </message>
    <message>
        <source>The names that patrons see for branch codes: `{ ASH = &quot;Ash Road Library&quot; }`</source>
        <translation>Namnen som låntagarna ser för filialkoder: `{ ASH = &quot;Ash Road Library&quot; }`</translation>
    </message>
    <message>
        <source>The names that staff type to reach the console, besides this machine&apos;s own. Ask whoever runs your network</source>
        <translation>Namnen som personalen skriver för att nå konsolen, utöver datorns eget. Fråga den som sköter ert nätverk</translation>
    </message>
    <message>
        <source>The new one is kept until you save.</source>
        <translation>Den nya ligger kvar tills du sparar.</translation>
    </message>
    <message>
        <source>The other checks</source>
        <translation>Övriga kontroller</translation>
    </message>
    <message>
        <source>The override has been sent. If it is refused too, that shows below.</source>
        <translation>Begäran om att förbigå har skickats. Om den också nekas visas det nedan.</translation>
    </message>
    <message>
        <source>The passphrase again</source>
        <translation>Upprepa lösenfrasen</translation>
    </message>
    <message>
        <source>The password again</source>
        <translation>Upprepa lösenordet</translation>
    </message>
    <message>
        <source>The port that it takes SIP on. For `serial`, give the device, and no `host`</source>
        <translation>Porten där det tar emot SIP. För `serial` anger du enheten, och ingen `host`</translation>
    </message>
    <message>
        <source>The printer cannot use an SVG. Save it as PNG.</source>
        <translation>Skrivaren kan inte använda SVG. Spara filen som PNG.</translation>
    </message>
    <message>
        <source>The printer&apos;s name in Windows, or its queue in CUPS</source>
        <translation>Skrivarens namn i Windows, eller dess kö i CUPS</translation>
    </message>
    <message>
        <source>The protocol that the card terminal speaks to a till. Ask its provider</source>
        <translation>Protokollet som kortterminalen använder mot en kassa. Fråga leverantören</translation>
    </message>
    <message>
        <source>The reader could not be registered: {reason}.</source>
        <translation>Läsaren kunde inte registreras: {reason}.</translation>
    </message>
    <message>
        <source>The reader is registered, and its id is below. Press Save.</source>
        <translation>Läsaren är registrerad och dess id står nedan. Tryck på Spara.</translation>
    </message>
    <message>
        <source>The reader is registered, and the kiosk will use it.</source>
        <translation>Läsaren är registrerad och automaten kommer att använda den.</translation>
    </message>
    <message>
        <source>The reader shows one in its own settings. With a test key, simulated-wpe needs no reader.</source>
        <translation>Läsaren visar den i sina egna inställningar. Med en testnyckel fungerar simulated-wpe utan läsare.</translation>
    </message>
    <message>
        <source>The receipt printer&apos;s command language, which its manual names. Without this section there is no printer</source>
        <translation>Kvittoskrivarens kommandospråk, som står i handboken. Utan det här avsnittet finns ingen skrivare</translation>
    </message>
    <message>
        <source>The rehearsal is over.</source>
        <translation>Provkörningen är klar.</translation>
    </message>
    <message>
        <source>The rehearsal is running. Leave the kiosk switched on.</source>
        <translation>Provkörningen pågår. Låt automaten vara påslagen.</translation>
    </message>
    <message>
        <source>The rehearsal really lends, renews, reserves and returns a test item, and then puts it back. The library system keeps a history of that. Use an item that is free to borrow.</source>
        <translation>Provkörningen lånar ut, lånar om, reserverar och återlämnar ett testexemplar på riktigt, och återställer det sedan. Bibliotekssystemet sparar det i historiken. Använd ett exemplar som är tillgängligt för utlån.</translation>
    </message>
    <message>
        <source>The relay that is wired to lock (resensitize) a return, if one is</source>
        <translation>Reläet som är kopplat för att larma på (magnetisera) vid återlämning, om det finns något</translation>
    </message>
    <message>
        <source>The relay that is wired to unlock (desensitize) an item</source>
        <translation>Reläet som är kopplat för att larma av (avmagnetisera) ett exemplar</translation>
    </message>
    <message>
        <source>The restore was cut short. Look in the audit trail to see whether it finished.</source>
        <translation>Återställningen avbröts. Se i granskningsloggen om den blev klar.</translation>
    </message>
    <message>
        <source>The same for an item&apos;s barcode</source>
        <translation>Samma sak för ett exemplars streckkod</translation>
    </message>
    <message>
        <source>The serial port&apos;s line that is wired to unlock an item</source>
        <translation>Den ledning i serieporten som är kopplad för att larma av ett exemplar</translation>
    </message>
    <message>
        <source>The server&apos;s port. By default, 587 for `starttls` and 465 for `tls`</source>
        <translation>Serverns port. Standard är 587 för `starttls` och 465 för `tls`</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and save again.</source>
        <translation>Inställningarna har ändrats någon annanstans under tiden. Kontrollera sidan och spara igen.</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and try again.</source>
        <translation>Inställningarna har ändrats någon annanstans under tiden. Kontrollera sidan och försök igen.</translation>
    </message>
    <message>
        <source>The sign that ends a field in SIP 2.00</source>
        <translation>Tecknet som avslutar ett fält i SIP 2.00</translation>
    </message>
    <message>
        <source>The six digits that let a till use the terminal. Ask its provider</source>
        <translation>De sex siffror som låter en kassa använda terminalen. Fråga leverantören</translation>
    </message>
    <message>
        <source>The smallest amount that may be paid by card</source>
        <translation>Det minsta belopp som får betalas med kort</translation>
    </message>
    <message>
        <source>The speech engine, by Qt&apos;s name for it. The default is speech-dispatcher, or `sapi` on Windows</source>
        <translation>Talsyntesen, med Qt:s namn på den. Standard är speech-dispatcher, eller `sapi` i Windows</translation>
    </message>
    <message>
        <source>The speed of a serial line</source>
        <translation>Hastigheten på en seriell linje</translation>
    </message>
    <message>
        <source>The system insists on its own code for the library, so `institution` is ignored</source>
        <translation>Systemet kräver sin egen kod för biblioteket, så `institution` ignoreras</translation>
    </message>
    <message>
        <source>The system says that it is off-line by giving a timeout of zero</source>
        <translation>Systemet meddelar att det är offline genom att ange tidsgränsen noll</translation>
    </message>
    <message>
        <source>The system&apos;s character set in SIP 2.00. Set it if accents come out wrong</source>
        <translation>Systemets teckenuppsättning i SIP 2.00. Ange den om å, ä, ö eller accenter blir fel</translation>
    </message>
    <message>
        <source>The template has a mistake.</source>
        <translation>Mallen innehåller ett fel.</translation>
    </message>
    <message>
        <source>The template prints nothing.</source>
        <translation>Mallen skriver inte ut något.</translation>
    </message>
    <message>
        <source>The template takes too long, or prints too much.</source>
        <translation>Mallen tar för lång tid eller skriver ut för mycket.</translation>
    </message>
    <message>
        <source>The terminal&apos;s address on your network, such as `socket://192.168.1.40:20007`. Ask whoever installed it</source>
        <translation>Terminalens adress i ert nätverk, till exempel `socket://192.168.1.40:20007`. Fråga den som installerade den</translation>
    </message>
    <message>
        <source>The two passphrases are not the same.</source>
        <translation>Lösenfraserna stämmer inte överens.</translation>
    </message>
    <message>
        <source>The two passwords are not the same.</source>
        <translation>Lösenorden stämmer inte överens.</translation>
    </message>
    <message>
        <source>The upload is no longer here. Choose the file again.</source>
        <translation>Uppladdningen finns inte kvar. Välj filen igen.</translation>
    </message>
    <message>
        <source>The value of that application&apos;s secret</source>
        <translation>Värdet på programmets hemlighet</translation>
    </message>
    <message>
        <source>The version of SIP that it speaks</source>
        <translation>SIP-versionen som det använder</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Tema</translation>
    </message>
    <message>
        <source>There is no room for another picture. Remove one first.</source>
        <translation>Det finns inte plats för fler bilder. Ta bort en först.</translation>
    </message>
    <message>
        <source>There is no such page.</source>
        <translation>Sidan finns inte.</translation>
    </message>
    <message>
        <source>These are safe in the kiosk, which sends them by itself once the library system answers.</source>
        <translation>De här ligger säkert i automaten, som själv skickar dem när bibliotekssystemet svarar.</translation>
    </message>
    <message>
        <source>These look like the barcodes of items. If they are cards, choose their column.</source>
        <translation>De här ser ut som streckkoder på exemplar. Välj deras kolumn om de är kort.</translation>
    </message>
    <message>
        <source>These settings are kept by {name}, and cannot be changed here.</source>
        <translation>Inställningarna hanteras av {name} och kan inte ändras här.</translation>
    </message>
    <message>
        <source>They are shown in turn while nobody is at the kiosk.</source>
        <translation>De visas i tur och ordning när ingen är vid automaten.</translation>
    </message>
    <message>
        <source>This branch&apos;s code, which decides where returns are checked in. Ask the administrator for the SIP location</source>
        <translation>Den här filialens kod, som avgör var återlämningar registreras. Be administratören om SIP-platsen</translation>
    </message>
    <message>
        <source>This can be changed only in the settings file.</source>
        <translation>Detta kan bara ändras i inställningsfilen.</translation>
    </message>
    <message>
        <source>This decides how dates and amounts are written.</source>
        <translation>Detta avgör hur datum och belopp skrivs.</translation>
    </message>
    <message>
        <source>This is a web page, which would print as code.</source>
        <translation>Det här är en webbsida, som skulle skrivas ut som kod.</translation>
    </message>
    <message>
        <source>This is less than half of the list that it replaces. Check that the file is complete.</source>
        <translation>Det här är mindre än hälften av listan som ersätts. Kontrollera att filen är fullständig.</translation>
    </message>
    <message>
        <source>This is not your PIN for the touchscreen.</source>
        <translation>Det här är inte din PIN-kod för pekskärmen.</translation>
    </message>
    <message>
        <source>This is the built-in template. Save it to use it.</source>
        <translation>Det här är den inbyggda mallen. Spara den för att använda den.</translation>
    </message>
    <message>
        <source>This is the last administrator. Make somebody else one first.</source>
        <translation>Det här är den sista administratören. Gör någon annan till administratör först.</translation>
    </message>
    <message>
        <source>This kind of device has no port. Leave it empty.</source>
        <translation>Den här typen av enhet har ingen port. Lämna fältet tomt.</translation>
    </message>
    <message>
        <source>This kiosk</source>
        <translation>Den här automaten</translation>
    </message>
    <message>
        <source>This kiosk does not lend offline, so the list is not used.</source>
        <translation>Automaten lånar inte ut offline, så listan används inte.</translation>
    </message>
    <message>
        <source>This kiosk has those settings already.</source>
        <translation>Automaten har redan de inställningarna.</translation>
    </message>
    <message>
        <source>This may be: {device}</source>
        <translation>Det kan vara: {device}</translation>
    </message>
    <message>
        <source>This shows what the patron at the kiosk has been refused. An override applies only to what you see here.</source>
        <translation>Här visas vad låntagaren vid automaten har nekats. Du förbigår bara det du ser här.</translation>
    </message>
    <message>
        <source>This was changed in the settings file. Restart the kiosk first.</source>
        <translation>Detta har ändrats i inställningsfilen. Starta om automaten först.</translation>
    </message>
    <message>
        <source>This would now go somewhere else. Give it again, or remove it.</source>
        <translation>Detta skulle nu skickas någon annanstans. Ange det igen eller ta bort det.</translation>
    </message>
    <message>
        <source>Thursday</source>
        <translation>Torsdag</translation>
    </message>
    <message>
        <source>Tick the parts to copy. Tick a device only if it is connected here in the same way.</source>
        <translation>Markera de delar som ska kopieras. Markera bara en enhet om den är ansluten på samma sätt här.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Tidszon</translation>
    </message>
    <message>
        <source>To add it, fill this in and save.</source>
        <translation>Fyll i detta och spara för att lägga till det.</translation>
    </message>
    <message>
        <source>Token address</source>
        <translation>Tokenadress</translation>
    </message>
    <message>
        <source>Too many wrong codes. Try again in 15 minutes.</source>
        <translation>För många felaktiga koder. Försök igen om 15 minuter.</translation>
    </message>
    <message>
        <source>Too many wrong passwords. Try again in 15 minutes.</source>
        <translation>För många felaktiga lösenord. Försök igen om 15 minuter.</translation>
    </message>
    <message>
        <source>Top-up amounts</source>
        <translation>Påfyllningsbelopp</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Totalt</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>Översättningar</translation>
    </message>
    <message>
        <source>Transport password</source>
        <translation>Lösenord för anslutningen</translation>
    </message>
    <message>
        <source>Transport user</source>
        <translation>Användare för anslutningen</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Försök igen</translation>
    </message>
    <message>
        <source>Tuesday</source>
        <translation>Tisdag</translation>
    </message>
    <message>
        <source>Turned on</source>
        <translation>På</translation>
    </message>
    <message>
        <source>Turns the console on, at this address. `0.0.0.0:8443` lets every computer on your network reach it</source>
        <translation>Slår på konsolen, på den här adressen. Med `0.0.0.0:8443` kan alla datorer i ert nätverk nå den</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Skriv in streckkod</translation>
    </message>
    <message>
        <source>Type it here, since no copy holds it.</source>
        <translation>Skriv in det här, eftersom ingen kopia innehåller det.</translation>
    </message>
    <message>
        <source>Type the code that the kiosk shows, and choose a name and a password. You become its first administrator.</source>
        <translation>Skriv in koden som automaten visar och välj ett namn och ett lösenord. Du blir dess första administratör.</translation>
    </message>
    <message>
        <source>UID is reversed</source>
        <translation>UID är omvänt</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Ångra</translation>
    </message>
    <message>
        <source>Unfinished loans, returns or payments here that the backup lacks: {count}. They will never be sent, so deal with them first.</source>
        <translation>Oavslutade lån, återlämningar eller betalningar här som saknas i säkerhetskopian: {count}. De kommer aldrig att skickas, så ta hand om dem först.</translation>
    </message>
    <message>
        <source>Unknown media</source>
        <translation>Okända medier</translation>
    </message>
    <message>
        <source>Upload and preview</source>
        <translation>Ladda upp och förhandsvisa</translation>
    </message>
    <message>
        <source>Use PNG, JPEG, GIF or BMP, of up to {size} MB. The screen also takes SVG.</source>
        <translation>Använd PNG, JPEG, GIF eller BMP på högst {size} MB. Skärmen klarar även SVG.</translation>
    </message>
    <message>
        <source>Use a card that they do not borrow on.</source>
        <translation>Använd ett kort som medarbetaren inte lånar på.</translation>
    </message>
    <message>
        <source>Use the patron’s language</source>
        <translation>Använd låntagarens språk</translation>
    </message>
    <message>
        <source>Use this</source>
        <translation>Använd denna</translation>
    </message>
    <message>
        <source>User names</source>
        <translation>Användarnamn</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Värde</translation>
    </message>
    <message>
        <source>Vendor profile</source>
        <translation>Leverantörsprofil</translation>
    </message>
    <message>
        <source>Virtual port</source>
        <translation>Virtuell port</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volym</translation>
    </message>
    <message>
        <source>Ways to pay</source>
        <translation>Betalsätt</translation>
    </message>
    <message>
        <source>Web address</source>
        <translation>Webbadress</translation>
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
        <translation>Vad</translation>
    </message>
    <message>
        <source>What a template may use</source>
        <translation>Vad en mall kan använda</translation>
    </message>
    <message>
        <source>What alerts call this kiosk. By default, the machine&apos;s name</source>
        <translation>Vad automaten kallas i aviseringar. Standard är datorns namn</translation>
    </message>
    <message>
        <source>What its messages mean</source>
        <translation>Vad meddelandena betyder</translation>
    </message>
    <message>
        <source>What switches the unit for security strips: an LCUS relay board, or a serial port&apos;s DTR and RTS lines. Ask whoever wired it</source>
        <translation>Vad som styr larmremseenheten: ett LCUS-reläkort eller en serieports DTR- och RTS-ledningar. Fråga den som kopplade in den</translation>
    </message>
    <message>
        <source>What the OAuth token is for. The default suits Microsoft 365</source>
        <translation>Vad OAuth-token gäller för. Standardvärdet passar Microsoft 365</translation>
    </message>
    <message>
        <source>What the registration form asks for, besides a name and a PIN</source>
        <translation>Vad registreringsformuläret frågar efter, utöver namn och PIN-kod</translation>
    </message>
    <message>
        <source>What to give as the location when logging in, in place of `location`</source>
        <translation>Vad som anges som plats vid inloggning, i stället för `location`</translation>
    </message>
    <message>
        <source>What was done about it</source>
        <translation>Vad som gjordes</translation>
    </message>
    <message>
        <source>What you leave empty stays as it is.</source>
        <translation>Det du lämnar tomt ändras inte.</translation>
    </message>
    <message>
        <source>What your system&apos;s own messages mean: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</source>
        <translation>Vad ert systems egna meddelanden betyder: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</translation>
    </message>
    <message>
        <source>When</source>
        <translation>När</translation>
    </message>
    <message>
        <source>When security is down</source>
        <translation>När stöldskyddet är ur funktion</translation>
    </message>
    <message>
        <source>When the day&apos;s card payments are sent to the bank. With `never`, the kiosk sends them only when the terminal demands it</source>
        <translation>När dagens kortbetalningar skickas till banken. Med `never` skickar automaten dem bara när terminalen kräver det</translation>
    </message>
    <message>
        <source>When the kiosk is open on Fridays</source>
        <translation>När automaten är öppen på fredagar</translation>
    </message>
    <message>
        <source>When the kiosk is open on Mondays, such as `9:00-12:30, 14:00-18:00`, `9am-5pm`, `all day` or `closed`. Once any day has times, a day that is left empty is closed. With every day empty, the kiosk is always open</source>
        <translation>När automaten är öppen på måndagar, till exempel `9:00-12:30, 14:00-18:00`, `9am-5pm`, `all day` eller `closed`. Så snart någon dag har tider är en tom dag stängd. Om alla dagar är tomma är automaten alltid öppen</translation>
    </message>
    <message>
        <source>When the kiosk is open on Saturdays</source>
        <translation>När automaten är öppen på lördagar</translation>
    </message>
    <message>
        <source>When the kiosk is open on Sundays</source>
        <translation>När automaten är öppen på söndagar</translation>
    </message>
    <message>
        <source>When the kiosk is open on Thursdays</source>
        <translation>När automaten är öppen på torsdagar</translation>
    </message>
    <message>
        <source>When the kiosk is open on Tuesdays</source>
        <translation>När automaten är öppen på tisdagar</translation>
    </message>
    <message>
        <source>When the kiosk is open on Wednesdays</source>
        <translation>När automaten är öppen på onsdagar</translation>
    </message>
    <message>
        <source>When to print a slip for a return that is wanted for a hold, another branch or staff</source>
        <translation>När en följesedel ska skrivas ut för en återlämning som ska till en reservation, en annan filial eller personalen</translation>
    </message>
    <message>
        <source>Where a card holds the number that the library system knows: in its serial number (UID), or its first NDEF text record. Ask the cards&apos; supplier</source>
        <translation>Var kortet har numret som bibliotekssystemet känner till: i serienumret (UID) eller i den första NDEF-textposten. Fråga kortleverantören</translation>
    </message>
    <message>
        <source>Where a serial scanner is plugged in, such as `/dev/ttyACM0`</source>
        <translation>Var en seriell skanner är inkopplad, till exempel `/dev/ttyACM0`</translation>
    </message>
    <message>
        <source>Where a simulated PC/SC reader listens, as in the demo. Leave it out for a real one</source>
        <translation>Var en simulerad PC/SC-läsare lyssnar, som i demon. Lämna tomt för en riktig läsare</translation>
    </message>
    <message>
        <source>Where it sends further facts about a patron, by SIP field: `{ expires = &quot;PA&quot; }`</source>
        <translation>Var det skickar fler uppgifter om en låntagare, per SIP-fält: `{ expires = &quot;PA&quot; }`</translation>
    </message>
    <message>
        <source>Where replies go, if not to `sender`</source>
        <translation>Vart svar skickas, om inte till `sender`</translation>
    </message>
    <message>
        <source>Where the number is</source>
        <translation>Var numret finns</translation>
    </message>
    <message>
        <source>Where the pad is plugged in, such as `/dev/ttyUSB0`, or its address on the network</source>
        <translation>Var plattan är inkopplad, till exempel `/dev/ttyUSB0`, eller dess adress i nätverket</translation>
    </message>
    <message>
        <source>Where the printer is plugged in, such as `/dev/usb/lp0`, or its address, such as `socket://host:9100`</source>
        <translation>Var skrivaren är inkopplad, till exempel `/dev/usb/lp0`, eller dess adress, till exempel `socket://host:9100`</translation>
    </message>
    <message>
        <source>Where the reader is plugged in. `usb` is the first that is found, and any other name is as nfcpy writes it</source>
        <translation>Var läsaren är inkopplad. `usb` är den första som hittas, och andra namn skrivs som i nfcpy</translation>
    </message>
    <message>
        <source>Where the relay board or the serial port is, such as `/dev/ttyUSB0`</source>
        <translation>Var reläkortet eller serieporten finns, till exempel `/dev/ttyUSB0`</translation>
    </message>
    <message>
        <source>Whether an item that may be a magnetic tape or disk, as any may be offline, goes to staff or has the unit fired at it</source>
        <translation>Om ett exemplar som kan vara ett magnetband eller en diskett, vilket alla kan vara offline, går till personalen eller får en puls från enheten</translation>
    </message>
    <message>
        <source>Whether it lays messages out as the standard does, or as Cicero does</source>
        <translation>Om det bygger upp meddelanden enligt standarden eller som Cicero</translation>
    </message>
    <message>
        <source>Whether the system lists loans and holds by barcode or by title</source>
        <translation>Om systemet listar lån och reservationer med streckkod eller titel</translation>
    </message>
    <message>
        <source>Whether to lend with a warning, or not at all, while the pad or the strip unit is down</source>
        <translation>Om utlån ska ske med en varning, eller inte alls, när plattan eller larmremseenheten är ur funktion</translation>
    </message>
    <message>
        <source>Which 3M pad it is, as its label says</source>
        <translation>Vilken 3M-platta det är, enligt etiketten</translation>
    </message>
    <message>
        <source>Which answers are compulsory</source>
        <translation>Vilka svar som är obligatoriska</translation>
    </message>
    <message>
        <source>Which camera to use, if there are several: a part of its name, or its device file. `lendstand doctor` lists them</source>
        <translation>Vilken kamera som används om det finns flera: en del av namnet eller dess enhetsfil. `lendstand doctor` listar dem</translation>
    </message>
    <message>
        <source>Which form of FEIG&apos;s protocol the pad understands. Try `standard` if it does not answer</source>
        <translation>Vilken variant av FEIG:s protokoll plattan förstår. Prova `standard` om den inte svarar</translation>
    </message>
    <message>
        <source>Which holds it lists as ready. `unmarked` means all, with no other list of those still waiting</source>
        <translation>Vilka reservationer det listar som klara att hämta. `unmarked` betyder alla, utan någon egen lista över dem som fortfarande är i kö</translation>
    </message>
    <message>
        <source>Which library system you have</source>
        <translation>Vilket bibliotekssystem ni har</translation>
    </message>
    <message>
        <source>Which mark on a tag sets off your gates. Ask the gates&apos; supplier. EAS needs a 3M pad or an ACR1552U</source>
        <translation>Vilken markering på en tagg som utlöser larmbågarna. Fråga bågarnas leverantör. EAS kräver en 3M-platta eller en ACR1552U</translation>
    </message>
    <message>
        <source>Which way round the unit is wired. `inverted` holds the relay or line at rest, and releases it for a pulse</source>
        <translation>Åt vilket håll enheten är kopplad. `inverted` håller reläet eller ledningen aktiv i vila och släpper för att ge en puls</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Vem</translation>
    </message>
    <message>
        <source>Who gets alerts by e-mail, through the server in `[mail]`</source>
        <translation>Vem som får aviseringar via e-post, genom servern i `[mail]`</translation>
    </message>
    <message>
        <source>Who keeps this kiosk&apos;s settings, if that is done elsewhere, as with Ansible. The console then shows them, but changes none</source>
        <translation>Vem som hanterar automatens inställningar, om det görs någon annanstans, till exempel med Ansible. Konsolen visar dem då men ändrar inga</translation>
    </message>
    <message>
        <source>Who mail is from: `desk@example.org` or `Library &lt;desk@example.org&gt;`</source>
        <translation>Vem e-posten kommer från: `desk@example.org` eller `Library &lt;desk@example.org&gt;`</translation>
    </message>
    <message>
        <source>Who may borrow</source>
        <translation>Vem som får låna</translation>
    </message>
    <message>
        <source>Who may borrow offline. `any` also takes cards that are new to this kiosk, with no PIN</source>
        <translation>Vem som får låna offline. `any` godtar även kort som är nya för automaten, utan PIN-kod</translation>
    </message>
    <message>
        <source>Whose extension to SIP it uses for listing and paying single fees</source>
        <translation>Vems utökning av SIP det använder för att lista och betala enskilda avgifter</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Varför</translation>
    </message>
    <message>
        <source>Why the item needs a slip</source>
        <translation>Varför exemplaret behöver en följesedel</translation>
    </message>
    <message>
        <source>Wording</source>
        <translation>Texter</translation>
    </message>
    <message>
        <source>Words to look for</source>
        <translation>Sökord</translation>
    </message>
    <message>
        <source>Write one on each line.</source>
        <translation>Skriv en per rad.</translation>
    </message>
    <message>
        <source>Write the passphrase down, and keep it apart from the file. Nobody can restore the backup without it.</source>
        <translation>Skriv ner lösenfrasen och förvara den åtskild från filen. Ingen kan återställa säkerhetskopian utan den.</translation>
    </message>
    <message>
        <source>Wrong PINs allowed</source>
        <translation>Tillåtna felaktiga PIN-koder</translation>
    </message>
    <message>
        <source>XML namespace</source>
        <translation>XML-namnrymd</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>You will see what would change before anything does.</source>
        <translation>Du får se vad som skulle ändras innan något händer.</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>Din PIN-kod</translation>
    </message>
    <message>
        <source>Your currency, such as `EUR`, for when the library system names none or the wrong one</source>
        <translation>Er valuta, till exempel `EUR`, för när bibliotekssystemet anger fel valuta eller ingen alls</translation>
    </message>
    <message>
        <source>Your library</source>
        <translation>Ert bibliotek</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL code, such as `DK-775100`, which new tags name as their owner. Your national library gives these out</source>
        <translation>Bibliotekets ISIL-kod, till exempel `DK-775100`, som nya taggar anger som ägare. Nationalbiblioteket delar ut koderna</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL codes, so that another library&apos;s tag is not taken for one of yours</source>
        <translation>Bibliotekets ISIL-koder, så att ett annat biblioteks tagg inte tas för en av era</translation>
    </message>
    <message>
        <source>Your library&apos;s code in the library system. Ask its administrator for the SIP institution id. By default, the one that the system names</source>
        <translation>Bibliotekets kod i bibliotekssystemet. Be administratören om institutions-id för SIP. Standard är den som systemet anger</translation>
    </message>
    <message>
        <source>Your organisation&apos;s certificate for the console, as PEM, which spares staff the browser&apos;s warning. By default, the kiosk makes its own</source>
        <translation>Er organisations certifikat för konsolen, som PEM, så att personalen slipper webbläsarens varning. Som standard skapar automaten ett eget</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority for the webhook, as PEM</source>
        <translation>Er organisations egen certifikatutfärdare för webhooken, som PEM</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority, as PEM</source>
        <translation>Er organisations egen certifikatutfärdare, som PEM</translation>
    </message>
    <message>
        <source>Your own password, to confirm</source>
        <translation>Ditt eget lösenord, för att bekräfta</translation>
    </message>
    <message>
        <source>Your own words</source>
        <translation>Er egen text</translation>
    </message>
    <message>
        <source>Your password is changed, and you are signed out everywhere else.</source>
        <translation>Ditt lösenord har ändrats, och du är utloggad överallt utom här.</translation>
    </message>
    <message>
        <source>Your password now</source>
        <translation>Ditt nuvarande lösenord</translation>
    </message>
    <message>
        <source>Your usual language and country, which decide how dates and amounts are written</source>
        <translation>Ert vanliga språk och land, som avgör hur datum och belopp skrivs</translation>
    </message>
    <message>
        <source>Your words must include {missing}</source>
        <translation>Texten måste innehålla {missing}</translation>
    </message>
    <message>
        <source>Zero timeout is offline</source>
        <translation>Tidsgräns noll betyder offline</translation>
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
        <translation>i morgon</translation>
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
        <translation>Uppgifter</translation>
    </message>
    <message>
        <source>Keep them up to date, so that we can reach you</source>
        <translation>Håll dem aktuella så att vi kan nå dig</translation>
    </message>
</context>
<context>
    <name>Dialog</name>
    <message>
        <source>Back</source>
        <translation>Tillbaka</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Ett ögonblick…</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Fortsätt</translation>
    </message>
    <message>
        <source>The library system is not answering, and nothing was changed. Try again, or ask staff.</source>
        <translation>Bibliotekssystemet svarar inte, och inget har ändrats. Försök igen eller fråga personalen.</translation>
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
        <translation>Bara siffror</translation>
    </message>
    <message>
        <source>Use letters</source>
        <translation>Använd bokstäver</translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) entered</source>
        <translation>
            <numerusform>%n tecken inskrivet</numerusform>
            <numerusform>%n tecken inskrivna</numerusform>
        </translation>
    </message>
    <message>
        <source>If you have no number keys, press Up for the middle key of a telephone pad. Move from there to each digit, in silence, and press Enter. OK is at the bottom right.</source>
        <translation>Om du inte har siffertangenter trycker du på uppåtpil för att komma till mittenknappen på en telefonknappsats. Gå därifrån till varje siffra, utan uppläsning, och tryck på Enter. OK finns längst ner till höger.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Kontrollerar…</translation>
    </message>
</context>
<context>
    <name>FeesScreen</name>
    <message>
        <source>to pay</source>
        <translation>att betala</translation>
    </message>
    <message>
        <source>Staff can tell you what it is for</source>
        <translation>Personalen kan berätta vad det gäller</translation>
    </message>
    <message>
        <source>You have no fees</source>
        <translation>Du har inga avgifter</translation>
    </message>
    <message>
        <source>You can pay at the desk</source>
        <translation>Du kan betala i disken</translation>
    </message>
    <message>
        <source>Pay %1</source>
        <translation>Betala %1</translation>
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
        <translation>Tillbaka</translation>
    </message>
</context>
<context>
    <name>FirstRunWindow</name>
    <message>
        <source>Set up this kiosk</source>
        <translation>Ställ in automaten</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>Automaten startar.</translation>
    </message>
    <message>
        <source>Open this address on a computer or a phone.</source>
        <translation>Öppna den här adressen på en dator eller mobil.</translation>
    </message>
    <message>
        <source>The browser will warn that it does not know this kiosk. Go on if the certificate that it shows has this SHA-256 fingerprint.</source>
        <translation>Webbläsaren varnar för att den inte känner till automaten. Gå vidare om certifikatet som visas har det här SHA-256-fingeravtrycket.</translation>
    </message>
    <message>
        <source>Type this one-time code there.</source>
        <translation>Skriv in den här engångskoden där.</translation>
    </message>
    <message>
        <source>Sign in there, and finish setting up.</source>
        <translation>Logga in där och gör klart inställningarna.</translation>
    </message>
    <message>
        <source>The address as a QR code</source>
        <translation>Adressen som QR-kod</translation>
    </message>
</context>
<context>
    <name>Forms</name>
    <message>
        <source>We could not confirm this</source>
        <translation>Vi kunde inte bekräfta detta</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>Registrera dig</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Spara</translation>
    </message>
    <message>
        <source>Check that everything is right</source>
        <translation>Kontrollera att allt stämmer</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Avbryt</translation>
    </message>
    <message>
        <source>Your present PIN</source>
        <translation>Nuvarande PIN-kod</translation>
    </message>
    <message>
        <source>New PIN</source>
        <translation>Ny PIN-kod</translation>
    </message>
    <message>
        <source>New PIN again</source>
        <translation>Upprepa ny PIN-kod</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Förnamn</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>Efternamn</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Födelsedatum</translation>
    </message>
    <message>
        <source>E-mail address</source>
        <translation>E-postadress</translation>
    </message>
    <message>
        <source>Phone number</source>
        <translation>Telefonnummer</translation>
    </message>
    <message>
        <source>Street and number</source>
        <translation>Gatuadress</translation>
    </message>
    <message>
        <source>Town or city</source>
        <translation>Postort</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>Postnummer</translation>
    </message>
    <message>
        <source>So that we know it is still you.</source>
        <translation>Så att vi vet att det fortfarande är du.</translation>
    </message>
    <message numerus="yes">
        <source>At least %n character(s).</source>
        <translation>
            <numerusform>Minst %n tecken.</numerusform>
            <numerusform>Minst %n tecken.</numerusform>
        </translation>
    </message>
    <message>
        <source>Year, month and day, as in 1985 04 27.</source>
        <translation>År, månad och dag, till exempel 1985 04 27.</translation>
    </message>
    <message>
        <source>You can leave this empty.</source>
        <translation>Du kan lämna fältet tomt.</translation>
    </message>
    <message>
        <source>This is needed.</source>
        <translation>Fältet måste fyllas i.</translation>
    </message>
    <message>
        <source>This can be changed here, but only staff can remove it.</source>
        <translation>Du kan ändra uppgiften här, men bara personalen kan ta bort den.</translation>
    </message>
    <message numerus="yes">
        <source>Use at most %n character(s).</source>
        <translation>
            <numerusform>Använd högst %n tecken.</numerusform>
            <numerusform>Använd högst %n tecken.</numerusform>
        </translation>
    </message>
    <message>
        <source>One of these signs cannot be stored. Please remove it.</source>
        <translation>Ett av tecknen går inte att spara. Ta bort det.</translation>
    </message>
    <message>
        <source>A name needs at least one letter.</source>
        <translation>Ett namn måste ha minst en bokstav.</translation>
    </message>
    <message>
        <source>An e-mail address has one @ and no spaces, as in name@example.org.</source>
        <translation>En e-postadress har ett @ och inga mellanslag, som i namn@example.org.</translation>
    </message>
    <message>
        <source>A phone number has 5 to 15 digits, and no letters.</source>
        <translation>Ett telefonnummer har 5 till 15 siffror och inga bokstäver.</translation>
    </message>
    <message>
        <source>That is not a date. Type 8 digits: year, month and day.</source>
        <translation>Det är inget datum. Skriv 8 siffror: år, månad och dag.</translation>
    </message>
    <message>
        <source>That date is in the future, or too long ago.</source>
        <translation>Datumet ligger i framtiden eller för långt tillbaka.</translation>
    </message>
    <message numerus="yes">
        <source>A PIN needs at least %n character(s).</source>
        <translation>
            <numerusform>En PIN-kod måste ha minst %n tecken.</numerusform>
            <numerusform>En PIN-kod måste ha minst %n tecken.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is not the same as the new PIN.</source>
        <translation>Det stämmer inte med den nya PIN-koden.</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>Fel PIN-kod. Försök igen.</translation>
    </message>
    <message>
        <source>The library does not accept this PIN. Try a longer or less obvious one.</source>
        <translation>Biblioteket godtar inte PIN-koden. Prova en som är längre eller svårare att gissa.</translation>
    </message>
    <message>
        <source>The library does not accept this address. Check its spelling.</source>
        <translation>Biblioteket godtar inte adressen. Kontrollera stavningen.</translation>
    </message>
    <message>
        <source>In which language should the library write to you?</source>
        <translation>På vilket språk ska biblioteket skriva till dig?</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Inte angivet</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Ändra</translation>
    </message>
    <message>
        <source>Your PIN is changed</source>
        <translation>Din PIN-kod är ändrad</translation>
    </message>
    <message>
        <source>Use the new one from now on.</source>
        <translation>Använd den nya från och med nu.</translation>
    </message>
    <message>
        <source>Your details are saved</source>
        <translation>Dina uppgifter är sparade</translation>
    </message>
    <message>
        <source>Staff at the desk will give you your card.</source>
        <translation>Du får ditt kort av personalen i disken.</translation>
    </message>
    <message>
        <source>You are registered</source>
        <translation>Du är registrerad</translation>
    </message>
    <message>
        <source>Your card number is {number}</source>
        <translation>Ditt kortnummer är {number}</translation>
    </message>
    <message>
        <source>Do not register again. Staff can see whether it worked.</source>
        <translation>Registrera dig inte igen. Personalen kan se om det fungerade.</translation>
    </message>
    <message>
        <source>Next time, try your new PIN first and then the old one, or ask staff.</source>
        <translation>Prova den nya PIN-koden först nästa gång och sedan den gamla, eller fråga personalen.</translation>
    </message>
    <message>
        <source>Look at your details again later, or ask staff.</source>
        <translation>Titta på dina uppgifter igen senare eller fråga personalen.</translation>
    </message>
    <message>
        <source>Please correct what is marked.</source>
        <translation>Rätta det som är markerat.</translation>
    </message>
    <message>
        <source>The library needs more details. Fill in what is empty, or ask staff.</source>
        <translation>Biblioteket behöver fler uppgifter. Fyll i de tomma fälten eller fråga personalen.</translation>
    </message>
    <message>
        <source>The library could not accept one of these. Check each, or ask staff.</source>
        <translation>Biblioteket kunde inte godta en av uppgifterna. Kontrollera dem eller fråga personalen.</translation>
    </message>
    <message>
        <source>The library no longer accepts your card or PIN. Sign in again, or ask staff.</source>
        <translation>Biblioteket godtar inte längre ditt kort eller din PIN-kod. Logga in igen eller fråga personalen.</translation>
    </message>
    <message>
        <source>This could not be saved here. Please ask staff.</source>
        <translation>Det gick inte att spara här. Fråga personalen.</translation>
    </message>
</context>
<context>
    <name>GoodbyeScreen</name>
    <message>
        <source>Start again</source>
        <translation>Börja om</translation>
    </message>
    <message>
        <source>Thank you. Goodbye!</source>
        <translation>Tack och välkommen åter!</translation>
    </message>
</context>
<context>
    <name>Header</name>
    <message>
        <source>Self-service</source>
        <translation>Självbetjäning</translation>
    </message>
    <message>
        <source>Staff mode: %1</source>
        <translation>Personalläge: %1</translation>
    </message>
    <message>
        <source>Hello, %1</source>
        <translation>Hej %1</translation>
    </message>
</context>
<context>
    <name>Holds</name>
    <message>
        <source>Place a hold</source>
        <translation>Reservera</translation>
    </message>
    <message>
        <source>Place the hold</source>
        <translation>Reservera</translation>
    </message>
    <message>
        <source>Change a hold</source>
        <translation>Ändra reservation</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Spara</translation>
    </message>
    <message>
        <source>Cancel a hold</source>
        <translation>Avboka reservation</translation>
    </message>
    <message>
        <source>Yes, cancel it</source>
        <translation>Ja, avboka</translation>
    </message>
    <message>
        <source>You already have a hold with this title</source>
        <translation>Du har redan en reservation med den här titeln</translation>
    </message>
    <message>
        <source>Reserve this one too</source>
        <translation>Reservera den här också</translation>
    </message>
    <message>
        <source>We could not confirm this</source>
        <translation>Vi kunde inte bekräfta detta</translation>
    </message>
    <message>
        <source>Look under Holds in a moment, or ask staff.</source>
        <translation>Titta under Reservationer om en stund eller fråga personalen.</translation>
    </message>
    <message>
        <source>This costs {amount}</source>
        <translation>Det kostar {amount}</translation>
    </message>
    <message>
        <source>Add the fee to your account?</source>
        <translation>Vill du lägga avgiften på ditt konto?</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>Nej tack</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>Godkänn avgiften</translation>
    </message>
    <message>
        <source>Cancel this hold?</source>
        <translation>Avboka reservationen?</translation>
    </message>
    <message>
        <source>You will lose your place in the queue.</source>
        <translation>Du förlorar din plats i kön.</translation>
    </message>
    <message>
        <source>Where will you collect it?</source>
        <translation>Var vill du hämta?</translation>
    </message>
    <message>
        <source>As before</source>
        <translation>Som tidigare</translation>
    </message>
    <message>
        <source>As long as it takes</source>
        <translation>Så länge det behövs</translation>
    </message>
    <message numerus="yes">
        <source>%n month(s)</source>
        <translation>
            <numerusform>%n månad</numerusform>
            <numerusform>%n månader</numerusform>
        </translation>
    </message>
    <message>
        <source>How long can you wait?</source>
        <translation>Hur länge kan du vänta?</translation>
    </message>
    <message>
        <source>You already have a hold on this</source>
        <translation>Du har redan reserverat det här</translation>
    </message>
    <message>
        <source>Your hold is cancelled</source>
        <translation>Din reservation är avbokad</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>{amount} har lagts på ditt konto.</translation>
    </message>
    <message>
        <source>Your hold is placed</source>
        <translation>Din reservation är gjord</translation>
    </message>
    <message>
        <source>Your hold is changed</source>
        <translation>Din reservation är ändrad</translation>
    </message>
    <message>
        <source>This cannot be reserved here. Please ask staff.</source>
        <translation>Det går inte att reservera här. Fråga personalen.</translation>
    </message>
    <message>
        <source>This hold cannot be altered here. Please ask staff.</source>
        <translation>Reservationen går inte att ändra här. Fråga personalen.</translation>
    </message>
</context>
<context>
    <name>HoldsScreen</name>
    <message>
        <source>ready to collect</source>
        <translation>att hämta</translation>
    </message>
    <message>
        <source>You have no holds</source>
        <translation>Du har inga reservationer</translation>
    </message>
    <message>
        <source>Scan an item to place a hold on it</source>
        <translation>Skanna ett exemplar för att reservera det</translation>
    </message>
</context>
<context>
    <name>Hours</name>
    <message>
        <source>It opens again {when}.</source>
        <translation>Den öppnar igen {when}.</translation>
    </message>
    <message>
        <source>Today is a closed day.</source>
        <translation>I dag är det stängt.</translation>
    </message>
    <message>
        <source>It is outside the opening hours.</source>
        <translation>Det är utanför öppettiderna.</translation>
    </message>
    <message>
        <source>It only takes returns.</source>
        <translation>Den tar bara emot återlämningar.</translation>
    </message>
</context>
<context>
    <name>IdleWarningScreen</name>
    <message>
        <source>Are you still there?</source>
        <translation>Är du kvar?</translation>
    </message>
    <message numerus="yes">
        <source>To protect your privacy, this visit ends in %n second(s).</source>
        <translation>
            <numerusform>För att skydda dina uppgifter avslutas besöket om %n sekund.</numerusform>
            <numerusform>För att skydda dina uppgifter avslutas besöket om %n sekunder.</numerusform>
        </translation>
    </message>
    <message>
        <source>This visit is about to end. Press Enter to go on.</source>
        <translation>Besöket avslutas strax. Tryck på Enter för att fortsätta.</translation>
    </message>
    <message>
        <source>I’m still here</source>
        <translation>Jag är kvar</translation>
    </message>
    <message>
        <source>End this visit</source>
        <translation>Avsluta besöket</translation>
    </message>
    <message>
        <source>An item is waiting. If this is not your visit, end it and start again.</source>
        <translation>Ett exemplar väntar. Om det här inte är ditt besök, avsluta det och börja om.</translation>
    </message>
</context>
<context>
    <name>ItemRow</name>
    <message>
        <source>Accept the fee</source>
        <translation>Godkänn avgiften</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>Nej tack</translation>
    </message>
    <message>
        <source>Renew</source>
        <translation>Låna om</translation>
    </message>
    <message>
        <source>Reserve it</source>
        <translation>Reservera</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Försök igen</translation>
    </message>
    <message>
        <source>Ask staff</source>
        <translation>Fråga personalen</translation>
    </message>
    <message>
        <source>Print slip</source>
        <translation>Skriv ut lapp</translation>
    </message>
    <message>
        <source>Put the slip in the item</source>
        <translation>Lägg lappen i exemplaret</translation>
    </message>
</context>
<context>
    <name>Keyboard</name>
    <message>
        <source>Latin letters</source>
        <translation>Latinska bokstäver</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Bokstäver</translation>
    </message>
    <message>
        <source>Accented letters</source>
        <translation>Bokstäver med accent</translation>
    </message>
    <message>
        <source>Signs</source>
        <translation>Tecken</translation>
    </message>
</context>
<context>
    <name>Keypad</name>
    <message>
        <source>Capitals</source>
        <translation>Versaler</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Mellanslag</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Radera</translation>
    </message>
    <message>
        <source>The middle key</source>
        <translation>Mittenknappen</translation>
    </message>
    <message>
        <source>A key</source>
        <translation>En knapp</translation>
    </message>
</context>
<context>
    <name>ListPage</name>
    <message>
        <source>Swap it for the next item, or touch Finish</source>
        <translation>Byt till nästa exemplar eller tryck på Avsluta</translation>
    </message>
    <message>
        <source>Put more items on the pad, or touch Finish</source>
        <translation>Lägg mer på plattan eller tryck på Avsluta</translation>
    </message>
    <message>
        <source>Hold up the next item, or touch Finish</source>
        <translation>Håll upp nästa exemplar eller tryck på Avsluta</translation>
    </message>
    <message>
        <source>Scan the next item, or touch Finish</source>
        <translation>Skanna nästa eller tryck på Avsluta</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Skriv in streckkod</translation>
    </message>
    <message>
        <source>Borrow items</source>
        <translation>Låna</translation>
    </message>
    <message>
        <source>Return items</source>
        <translation>Återlämna</translation>
    </message>
    <message>
        <source>My loans</source>
        <translation>Mina lån</translation>
    </message>
    <message>
        <source>Finishing…</source>
        <translation>Avslutar…</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Avsluta</translation>
    </message>
    <message>
        <source>Please take anything else to the desk.</source>
        <translation>Har du något mer, ta med det till disken.</translation>
    </message>
    <message>
        <source>We are working offline. Your returns still count from now.</source>
        <translation>Vi är offline. Dina återlämningar räknas ändå från och med nu.</translation>
    </message>
    <message>
        <source>We are working offline. You can still borrow; due dates are provisional.</source>
        <translation>Vi är offline. Du kan ändå låna, men lånetiderna är preliminära.</translation>
    </message>
</context>
<context>
    <name>Mail</name>
    <message>
        <source>Your library receipt</source>
        <translation>Ditt kvitto från biblioteket</translation>
    </message>
    <message>
        <source>Your receipt from {library}</source>
        <translation>Ditt kvitto från {library}</translation>
    </message>
</context>
<context>
    <name>Menu</name>
    <message>
        <source>Done</source>
        <translation>Klar</translation>
    </message>
    <message>
        <source>Choose your language</source>
        <translation>Välj språk</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Språk</translation>
    </message>
    <message>
        <source>Buttons in the lower half</source>
        <translation>Knappar på nedre halvan</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>Tillgänglighet</translation>
    </message>
    <message>
        <source>These choices last until your visit ends</source>
        <translation>Valen gäller tills ditt besök är slut</translation>
    </message>
    <message>
        <source>Volume {volume}%, speed {speed} of {fastest}</source>
        <translation>Volym {volume} %, hastighet {speed} av {fastest}</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Textstorlek</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Ljust</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Mörkt</translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation>Hög kontrast</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Färger</translation>
    </message>
    <message>
        <source>No motion</source>
        <translation>Inga rörelser</translation>
    </message>
    <message>
        <source>Key 5 on the keypad also starts it.</source>
        <translation>Knapp 5 på knappsatsen startar den också.</translation>
    </message>
    <message>
        <source>Read the screen aloud</source>
        <translation>Läs upp skärmen</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Högre</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>Lägre</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>Långsammare</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>Snabbare</translation>
    </message>
    <message>
        <source>The voice</source>
        <translation>Rösten</translation>
    </message>
    <message>
        <source>Read out titles and names</source>
        <translation>Läs upp titlar och namn</translation>
    </message>
    <message>
        <source>Without a headset, others may hear them.</source>
        <translation>Utan hörlurar kan andra höra dem.</translation>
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
        <translation>Streckkoden lästes inte ordentligt. Försök igen.</translation>
    </message>
    <message>
        <source>That is the publisher’s barcode (the ISBN). Scan the library’s own label.</source>
        <translation>Det är förlagets streckkod (ISBN). Skanna bibliotekets egen etikett.</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes. Look for the library’s label.</source>
        <translation>Streckkoden hör inte till det här biblioteket. Leta efter bibliotekets etikett.</translation>
    </message>
    <message>
        <source>That is not a library card number. Check it against your card.</source>
        <translation>Det är inte numret på ett bibliotekskort. Jämför med ditt kort.</translation>
    </message>
    <message>
        <source>That is not an item’s number. Check it against the library’s label.</source>
        <translation>Det är inget exemplarnummer. Jämför med bibliotekets etikett.</translation>
    </message>
    <message>
        <source>That is an item. To borrow it, scan your library card first.</source>
        <translation>Det är ett exemplar. Skanna ditt bibliotekskort först om du vill låna det.</translation>
    </message>
    <message>
        <source>Enter your PIN first, then scan your items.</source>
        <translation>Ange din PIN-kod först och skanna sedan det du vill låna.</translation>
    </message>
    <message>
        <source>We do not recognise that card. Try again, or ask staff.</source>
        <translation>Vi känner inte igen kortet. Försök igen eller fråga personalen.</translation>
    </message>
    <message>
        <source>While we are offline, this kiosk cannot check that card. Please go to the desk.</source>
        <translation>Automaten kan inte kontrollera kortet när vi är offline. Gå till disken.</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>Fel PIN-kod. Försök igen.</translation>
    </message>
    <message>
        <source>We could not confirm who you are. Please ask staff.</source>
        <translation>Vi kunde inte bekräfta vem du är. Fråga personalen.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This card is paused here: try later, or ask staff.</source>
        <translation>Fel PIN-kod för många gånger. Kortet är pausat här: försök senare eller fråga personalen.</translation>
    </message>
    <message>
        <source>That is your card. You are already signed in.</source>
        <translation>Det är ditt kort. Du är redan inloggad.</translation>
    </message>
    <message>
        <source>You need no card to return. Scan your items.</source>
        <translation>Du behöver inget kort för att återlämna. Skanna det du vill lämna.</translation>
    </message>
    <message>
        <source>That item is already on your list.</source>
        <translation>Exemplaret finns redan i din lista.</translation>
    </message>
    <message>
        <source>Nothing was done with that item. Go to borrowing or returning to scan it.</source>
        <translation>Inget gjordes med exemplaret. Gå till lån eller återlämning för att skanna det.</translation>
    </message>
    <message>
        <source>That cannot be done here now. Please ask staff.</source>
        <translation>Det går inte att göra här just nu. Fråga personalen.</translation>
    </message>
    <message>
        <source>The library system is not answering. Try again, or ask staff.</source>
        <translation>Bibliotekssystemet svarar inte. Försök igen eller fråga personalen.</translation>
    </message>
    <message>
        <source>All your loans have been renewed.</source>
        <translation>Alla dina lån har lånats om.</translation>
    </message>
    <message>
        <source>Only some of your loans could be renewed. Staff can tell you which.</source>
        <translation>Bara vissa av dina lån gick att låna om. Personalen kan berätta vilka.</translation>
    </message>
    <message>
        <source>Nothing could be renewed. Please ask staff.</source>
        <translation>Inget gick att låna om. Fråga personalen.</translation>
    </message>
    <message>
        <source>We could not confirm the renewals. Please ask staff to check.</source>
        <translation>Vi kunde inte bekräfta omlånen. Be personalen kontrollera dem.</translation>
    </message>
    <message>
        <source>The slip could not be printed. Please hand the item to staff.</source>
        <translation>Lappen gick inte att skriva ut. Lämna exemplaret till personalen.</translation>
    </message>
    <message>
        <source>The camera sees more than one barcode. Show it one at a time.</source>
        <translation>Kameran ser mer än en streckkod. Visa en i taget.</translation>
    </message>
    <message>
        <source>That card could not be read. Try again, or scan its barcode.</source>
        <translation>Kortet gick inte att läsa. Försök igen eller skanna streckkoden.</translation>
    </message>
    <message>
        <source>A tag on the pad could not be read. If an item is not listed, scan its barcode.</source>
        <translation>En tagg på plattan gick inte att läsa. Skanna streckkoden om något saknas i listan.</translation>
    </message>
    <message>
        <source>Something on the pad is not this library’s. Nothing was done with it.</source>
        <translation>Något på plattan tillhör inte det här biblioteket. Inget gjordes med det.</translation>
    </message>
    <message>
        <source>Wait: the item at the top is not finished. If you cannot finish it, see staff.</source>
        <translation>Vänta: det översta exemplaret är inte klart. Kontakta personalen om du inte får det klart.</translation>
    </message>
    <message>
        <source>Speech is not working here. Please ask staff.</source>
        <translation>Uppläsningen fungerar inte här. Fråga personalen.</translation>
    </message>
    <message>
        <source>Staff have been called. If nobody comes, please go to the desk.</source>
        <translation>Personalen är tillkallad. Gå till disken om ingen kommer.</translation>
    </message>
    <message>
        <source>Your receipt is printing…</source>
        <translation>Ditt kvitto skrivs ut…</translation>
    </message>
    <message>
        <source>Please take your receipt.</source>
        <translation>Glöm inte kvittot.</translation>
    </message>
    <message>
        <source>Your receipt will be e-mailed to you.</source>
        <translation>Du får kvittot via e-post.</translation>
    </message>
    <message>
        <source>The printed receipt was cut short. Here is all of it.</source>
        <translation>Utskriften avbröts. Här är hela kvittot.</translation>
    </message>
    <message>
        <source>The receipt could not be printed. Here it is instead.</source>
        <translation>Kvittot gick inte att skriva ut. Det visas här i stället.</translation>
    </message>
    <message>
        <source>The receipt could not be e-mailed. Here it is instead.</source>
        <translation>Kvittot gick inte att mejla. Det visas här i stället.</translation>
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
        <translation>Lånat</translation>
    </message>
    <message>
        <source>Renewed</source>
        <translation>Omlånat</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>Återlämnat</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Reservationer</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Betalningar</translation>
    </message>
    <message>
        <source>Also on loan</source>
        <translation>Övriga lån</translation>
    </message>
    <message>
        <source>Please note</source>
        <translation>Observera</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Åter senast</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>Avgift</translation>
    </message>
    <message>
        <source>(provisional)</source>
        <translation>(preliminärt)</translation>
    </message>
    <message>
        <source>The library system was offline. Provisional dates may change: see your account.</source>
        <translation>Bibliotekssystemet var offline. Preliminära datum kan ändras: se Mina sidor.</translation>
    </message>
    <message>
        <source>Thank you!</source>
        <translation>Tack!</translation>
    </message>
    <message>
        <source>Printer test</source>
        <translation>Skrivartest</translation>
    </message>
    <message>
        <source>HOLD</source>
        <translation>RESERVATION</translation>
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
        <translation>TILL PERSONALEN</translation>
    </message>
</context>
<context>
    <name>Parting</name>
    <message>
        <source>We could not confirm everything. Please see staff before you go.</source>
        <translation>Vi kunde inte bekräfta allt. Kontakta personalen innan du går.</translation>
    </message>
    <message>
        <source>Some items need a member of staff. Please see staff before you go.</source>
        <translation>Personalen behöver se på vissa exemplar. Kontakta dem innan du går.</translation>
    </message>
    <message>
        <source>Some items did not go through. Please leave them with staff.</source>
        <translation>Vissa exemplar registrerades inte. Lämna dem till personalen.</translation>
    </message>
    <message>
        <source>Renewing was stopped. The other loans keep their due dates.</source>
        <translation>Omlånen avbröts. Övriga lån behåller sina återlämningsdatum.</translation>
    </message>
</context>
<context>
    <name>Paying</name>
    <message>
        <source>into your deposit account</source>
        <translation>till ditt förskottskonto</translation>
    </message>
    <message>
        <source>towards your fees</source>
        <translation>till dina avgifter</translation>
    </message>
    <message>
        <source>How much?</source>
        <translation>Hur mycket?</translation>
    </message>
    <message>
        <source>Pay by card</source>
        <translation>Betala med kort</translation>
    </message>
    <message>
        <source>Bank card</source>
        <translation>Bankkort</translation>
    </message>
    <message>
        <source>At the card terminal</source>
        <translation>I kortterminalen</translation>
    </message>
    <message>
        <source>Pay from deposit</source>
        <translation>Betala med förskott</translation>
    </message>
    <message>
        <source>It holds {amount}</source>
        <translation>Saldo: {amount}</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>Ditt förskottskonto</translation>
    </message>
    <message>
        <source>Bank cards can be used for {amount} or more. Staff can take less.</source>
        <translation>Bankkort kan användas för {amount} eller mer. Mindre belopp betalar du till personalen.</translation>
    </message>
    <message>
        <source>This cannot be paid here just now. Please ask staff.</source>
        <translation>Det går inte att betala här just nu. Fråga personalen.</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Ett ögonblick…</translation>
    </message>
    <message>
        <source>Tap or insert your bank card</source>
        <translation>Blippa eller sätt i ditt bankkort</translation>
    </message>
    <message>
        <source>Follow the card terminal</source>
        <translation>Följ anvisningarna i kortterminalen</translation>
    </message>
    <message>
        <source>Recording your payment…</source>
        <translation>Registrerar din betalning…</translation>
    </message>
    <message>
        <source>Giving your money back…</source>
        <translation>Betalar tillbaka dina pengar…</translation>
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
        <translation>{amount} har betalats. Tack!</translation>
    </message>
    <message>
        <source>You can borrow again.</source>
        <translation>Du kan låna igen.</translation>
    </message>
    <message>
        <source>Do not pay again. It will be checked: staff can tell you more.</source>
        <translation>Betala inte igen. Betalningen kontrolleras: personalen kan berätta mer.</translation>
    </message>
    <message>
        <source>Show them this reference: {number}</source>
        <translation>Visa dem den här referensen: {number}</translation>
    </message>
    <message>
        <source>We could not confirm your payment</source>
        <translation>Vi kunde inte bekräfta din betalning</translation>
    </message>
    <message>
        <source>Nothing has been paid</source>
        <translation>Inget har betalats</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Försök igen</translation>
    </message>
    <message>
        <source>The cash could not be recorded. Staff will hand it back.</source>
        <translation>Kontanterna gick inte att registrera. Du får tillbaka dem av personalen.</translation>
    </message>
    <message>
        <source>The card was declined. You can try another.</source>
        <translation>Kortet nekades. Du kan prova ett annat.</translation>
    </message>
    <message>
        <source>The payment was cancelled.</source>
        <translation>Betalningen avbröts.</translation>
    </message>
    <message>
        <source>Payments are not working just now. Try again, or ask staff.</source>
        <translation>Betalningar fungerar inte just nu. Försök igen eller fråga personalen.</translation>
    </message>
    <message>
        <source>What you owe has just changed. Please look at it again.</source>
        <translation>Din skuld har just ändrats. Titta på den igen.</translation>
    </message>
    <message>
        <source>An earlier payment of yours is still being checked. Please ask staff.</source>
        <translation>En av dina tidigare betalningar kontrolleras fortfarande. Fråga personalen.</translation>
    </message>
    <message>
        <source>The library system did not accept it. Please ask staff.</source>
        <translation>Bibliotekssystemet godtog den inte. Fråga personalen.</translation>
    </message>
    <message>
        <source>The library system did not accept it, so the charge to your card was reversed.</source>
        <translation>Bibliotekssystemet godtog den inte, så beloppet har återförts till ditt kort.</translation>
    </message>
</context>
<context>
    <name>Pictures</name>
    <message>
        <source>Touch to start</source>
        <translation>Tryck för att börja</translation>
    </message>
</context>
<context>
    <name>PinScreen</name>
    <message>
        <source>Enter your PIN</source>
        <translation>Ange din PIN-kod</translation>
    </message>
    <message>
        <source>Card ending in %1</source>
        <translation>Kort som slutar på %1</translation>
    </message>
    <message>
        <source>Forgotten it? Staff can give you a new one</source>
        <translation>Glömt den? Du kan få en ny av personalen</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>Din PIN-kod</translation>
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
        <translation>%1, valt</translation>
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
        <translation>Tillbaka till listan</translation>
    </message>
    <message>
        <source>Would you like a receipt?</source>
        <translation>Vill du ha kvitto?</translation>
    </message>
    <message>
        <source>Show receipt</source>
        <translation>Visa kvitto</translation>
    </message>
    <message>
        <source>On the screen</source>
        <translation>På skärmen</translation>
    </message>
    <message>
        <source>Print receipt</source>
        <translation>Skriv ut kvitto</translation>
    </message>
    <message>
        <source>Your items and their due dates</source>
        <translation>Titlar och lånetider</translation>
    </message>
    <message>
        <source>E-mail receipt</source>
        <translation>Mejla kvitto</translation>
    </message>
    <message>
        <source>No receipt</source>
        <translation>Inget kvitto</translation>
    </message>
    <message>
        <source>Save the paper</source>
        <translation>Spara papper</translation>
    </message>
</context>
<context>
    <name>ReturnScreen</name>
    <message>
        <source>Put one item on the pad to return it</source>
        <translation>Lägg ett exemplar på plattan för att återlämna det</translation>
    </message>
    <message>
        <source>Put your items on the pad to return them</source>
        <translation>Lägg det du vill återlämna på plattan</translation>
    </message>
    <message>
        <source>Scan an item to return it</source>
        <translation>Skanna det du vill återlämna</translation>
    </message>
    <message>
        <source>We will tell you where to put each.</source>
        <translation>Vi visar var du ska lägga varje exemplar.</translation>
    </message>
    <message>
        <source>We will tell you where to put it.</source>
        <translation>Vi visar var du ska lägga det.</translation>
    </message>
</context>
<context>
    <name>Row</name>
    <message>
        <source>The hold was not placed.</source>
        <translation>Reservationen gjordes inte.</translation>
    </message>
    <message>
        <source>Collect it at {place}.</source>
        <translation>Hämtställe: {place}.</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>{amount} har lagts på ditt konto.</translation>
    </message>
    <message>
        <source>Hold placed.</source>
        <translation>Reserverat.</translation>
    </message>
    <message>
        <source>{amount} into your deposit account</source>
        <translation>{amount} till ditt förskottskonto</translation>
    </message>
    <message>
        <source>{amount} towards fees</source>
        <translation>{amount} till avgifter</translation>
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
        <translation>Betalt från ditt förskottskonto.</translation>
    </message>
    <message>
        <source>Not confirmed. Do not pay again: see staff.</source>
        <translation>Inte bekräftat. Betala inte igen: kontakta personalen.</translation>
    </message>
    <message>
        <source>Not paid. The charge to your card was reversed.</source>
        <translation>Inte betalt. Beloppet har återförts till ditt kort.</translation>
    </message>
    <message>
        <source>Not paid.</source>
        <translation>Inte betalt.</translation>
    </message>
    <message>
        <source>Do not take it with you unless it shows as borrowed.</source>
        <translation>Ta bara med det om det visas som lånat.</translation>
    </message>
    <message>
        <source>Someone is waiting for it. Put it in the holds bin.</source>
        <translation>Någon står i kö. Lägg det i lådan för reservationer.</translation>
    </message>
    <message>
        <source>It goes to another branch. Put it in the transfer bin.</source>
        <translation>Det ska till en annan filial. Lägg det i transportlådan.</translation>
    </message>
    <message>
        <source>It goes to {branch}. Put it in the transfer bin.</source>
        <translation>Det ska till {branch}. Lägg det i transportlådan.</translation>
    </message>
    <message>
        <source>Put it in the staff bin, not back on the shelf.</source>
        <translation>Lägg det i personalens låda, inte tillbaka på hyllan.</translation>
    </message>
    <message>
        <source>Please hand it to staff at the desk.</source>
        <translation>Lämna det till personalen i disken.</translation>
    </message>
    <message>
        <source>Put it in bin {name}.</source>
        <translation>Lägg det i låda {name}.</translation>
    </message>
    <message>
        <source>Put it in the returns bin.</source>
        <translation>Lägg det i återlämningslådan.</translation>
    </message>
    <message>
        <source>Overdue.</source>
        <translation>Försenat.</translation>
    </message>
    <message>
        <source>On loan.</source>
        <translation>Utlånat.</translation>
    </message>
    <message>
        <source>Recalled: please bring it back.</source>
        <translation>Återkallat: lämna tillbaka det, tack.</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Ett ögonblick…</translation>
    </message>
    <message>
        <source>Returned.</source>
        <translation>Återlämnat.</translation>
    </message>
    <message>
        <source>Renewed.</source>
        <translation>Omlånat.</translation>
    </message>
    <message>
        <source>Borrowed.</source>
        <translation>Lånat.</translation>
    </message>
    <message>
        <source>This costs {amount}. Add the fee to your account?</source>
        <translation>Det kostar {amount}. Vill du lägga avgiften på ditt konto?</translation>
    </message>
    <message>
        <source>You were not charged.</source>
        <translation>Du har inte debiterats.</translation>
    </message>
    <message>
        <source>It cannot be done here just now. Try again, or ask staff.</source>
        <translation>Det går inte att göra här just nu. Försök igen eller fråga personalen.</translation>
    </message>
    <message>
        <source>We could not confirm this. Please see staff.</source>
        <translation>Vi kunde inte bekräfta detta. Kontakta personalen.</translation>
    </message>
    <message>
        <source>The fee of {amount} may have been added to your account.</source>
        <translation>Avgiften på {amount} kan ha lagts på ditt konto.</translation>
    </message>
    <message>
        <source>Reference {number}.</source>
        <translation>Referens {number}.</translation>
    </message>
    <message>
        <source>This was not on loan.</source>
        <translation>Det här var inte utlånat.</translation>
    </message>
    <message>
        <source>Not borrowed.</source>
        <translation>Inte lånat.</translation>
    </message>
    <message>
        <source>Not returned.</source>
        <translation>Inte återlämnat.</translation>
    </message>
    <message>
        <source>Not renewed.</source>
        <translation>Inte omlånat.</translation>
    </message>
    <message>
        <source>Due {date} (provisional).</source>
        <translation>Åter senast {date} (preliminärt).</translation>
    </message>
    <message>
        <source>Overdue: it was due {date}.</source>
        <translation>Försenat: lånetiden gick ut {date}.</translation>
    </message>
    <message>
        <source>Due {date}.</source>
        <translation>Åter senast {date}.</translation>
    </message>
    <message>
        <source>It is still overdue. Please bring it back, or ask staff.</source>
        <translation>Lånet är fortfarande försenat. Lämna tillbaka det eller fråga personalen.</translation>
    </message>
    <message>
        <source>That date has already passed. Please ask staff.</source>
        <translation>Datumet har redan passerat. Fråga personalen.</translation>
    </message>
</context>
<context>
    <name>ScrollButton</name>
    <message>
        <source>Scroll up</source>
        <translation>Rulla upp</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>Rulla ner</translation>
    </message>
</context>
<context>
    <name>Security</name>
    <message>
        <source>The card reader is not working. Scan or type your card’s number.</source>
        <translation>Kortläsaren fungerar inte. Skanna eller skriv in ditt kortnummer.</translation>
    </message>
    <message>
        <source>The printer is out of paper. Your receipt will be shown on the screen.</source>
        <translation>Papperet i skrivaren är slut. Kvittot visas på skärmen.</translation>
    </message>
    <message>
        <source>The printer is not working. Your receipt will be shown on the screen.</source>
        <translation>Skrivaren fungerar inte. Kvittot visas på skärmen.</translation>
    </message>
    <message>
        <source>Something was left on the pad. If it is yours, lift it for a moment.</source>
        <translation>Något ligger kvar på plattan. Lyft det ett ögonblick om det är ditt.</translation>
    </message>
    <message>
        <source>The scanner is not working. Please take your items to the desk.</source>
        <translation>Skannern fungerar inte. Ta med exemplaren till disken.</translation>
    </message>
    <message>
        <source>The scanner is not working. Put one item at a time on the pad.</source>
        <translation>Skannern fungerar inte. Lägg ett exemplar i taget på plattan.</translation>
    </message>
    <message>
        <source>The scanner is not working. Put your items on the pad.</source>
        <translation>Skannern fungerar inte. Lägg exemplaren på plattan.</translation>
    </message>
    <message>
        <source>The pad is not working. Please scan each item’s barcode.</source>
        <translation>Plattan fungerar inte. Skanna streckkoden på varje exemplar.</translation>
    </message>
    <message>
        <source>Items cannot be secured here just now. Staff will do that.</source>
        <translation>Det går inte att larma på här just nu. Det ordnar personalen.</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Scan them, then see staff.</source>
        <translation>Det går inte att larma av här just nu. Skanna exemplaren och kontakta sedan personalen.</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Please borrow at the desk.</source>
        <translation>Det går inte att larma av här just nu. Låna i disken i stället.</translation>
    </message>
    <message numerus="yes">
        <source>Part(s) {numbers} of this set missing.</source>
        <translation>
            <numerusform>Del {numbers} i setet saknas.</numerusform>
            <numerusform>Delarna {numbers} i setet saknas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Put its parts on the pad one at a time, or see staff.</source>
        <translation>Lägg delarna på plattan en i taget eller kontakta personalen.</translation>
    </message>
    <message>
        <source>Put all its parts on the pad together, or see staff.</source>
        <translation>Lägg alla delar på plattan samtidigt eller kontakta personalen.</translation>
    </message>
    <message>
        <source>The pad is for items only. Take any card or phone off it.</source>
        <translation>Plattan är bara till för exemplar. Ta bort kort och telefoner.</translation>
    </message>
    <message>
        <source>One item at a time, please. Leave only one item, or one part of a set, on the pad.</source>
        <translation>Ett exemplar i taget, tack. Låt bara ett exemplar, eller en av dess delar, ligga på plattan.</translation>
    </message>
    <message>
        <source>It could not be unlocked. Please see staff before you go.</source>
        <translation>Det gick inte att larma av. Kontakta personalen innan du går.</translation>
    </message>
    <message>
        <source>Unlocking… Leave it where it is.</source>
        <translation>Larmar av… Låt det ligga kvar.</translation>
    </message>
    <message>
        <source>Unlocked.</source>
        <translation>Avlarmat.</translation>
    </message>
    <message>
        <source>Not unlocked yet. Put it back on the pad, or see staff.</source>
        <translation>Inte avlarmat än. Lägg tillbaka det på plattan eller kontakta personalen.</translation>
    </message>
    <message>
        <source>Not all unlocked yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>Allt är inte avlarmat än. Lägg de övriga delarna på plattan en i taget eller kontakta personalen.</translation>
    </message>
    <message>
        <source>Not unlocked yet. Scan it again, by itself, or see staff.</source>
        <translation>Inte avlarmat än. Skanna det igen, för sig, eller kontakta personalen.</translation>
    </message>
    <message>
        <source>If it has a tag, put it on the pad to unlock it.</source>
        <translation>Om det har en tagg, lägg det på plattan för att larma av det.</translation>
    </message>
    <message>
        <source>It stays secured: use it in the library, or ask staff.</source>
        <translation>Det förblir larmat: använd det på biblioteket eller fråga personalen.</translation>
    </message>
    <message>
        <source>Staff must unlock this one. Please see staff before you go.</source>
        <translation>Personalen måste larma av det. Kontakta dem innan du går.</translation>
    </message>
    <message>
        <source>It was not unlocked, so the loan was undone. Please see staff.</source>
        <translation>Det larmades inte av, så lånet har makulerats. Kontakta personalen.</translation>
    </message>
    <message>
        <source>It could not be secured. Please hand it to staff.</source>
        <translation>Det gick inte att larma på. Lämna det till personalen.</translation>
    </message>
    <message>
        <source>Securing… Leave it where it is.</source>
        <translation>Larmar på… Låt det ligga kvar.</translation>
    </message>
    <message>
        <source>Not secured yet. Put it back on the pad, or see staff.</source>
        <translation>Inte larmat än. Lägg tillbaka det på plattan eller kontakta personalen.</translation>
    </message>
    <message>
        <source>Not all secured yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>Allt är inte larmat än. Lägg de övriga delarna på plattan en i taget eller kontakta personalen.</translation>
    </message>
    <message>
        <source>Not secured yet. Scan it again, by itself, or see staff.</source>
        <translation>Inte larmat än. Skanna det igen, för sig, eller kontakta personalen.</translation>
    </message>
    <message>
        <source>If it has a tag, first put it on the pad.</source>
        <translation>Om det har en tagg, lägg det först på plattan.</translation>
    </message>
    <message>
        <source>Staff must secure this one. Please hand it to them.</source>
        <translation>Personalen måste larma på det. Lämna det till dem.</translation>
    </message>
    <message>
        <source>It was not secured, so it is still on loan. Please see staff.</source>
        <translation>Det larmades inte på, så det är fortfarande utlånat. Kontakta personalen.</translation>
    </message>
</context>
<context>
    <name>ShownReceiptScreen</name>
    <message>
        <source>Take a photo of it, or find your due dates under My account</source>
        <translation>Ta en bild av det eller se återlämningsdatum under Mina sidor</translation>
    </message>
    <message>
        <source>Take a photo of it</source>
        <translation>Ta en bild av det</translation>
    </message>
    <message>
        <source>Your receipt</source>
        <translation>Ditt kvitto</translation>
    </message>
    <message>
        <source>I need more time</source>
        <translation>Jag behöver mer tid</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Börja om</translation>
    </message>
</context>
<context>
    <name>Speech</name>
    <message>
        <source>An item</source>
        <translation>Ett exemplar</translation>
    </message>
    <message>
        <source>Speech is on. The arrow keys move, Enter chooses, and Escape goes back. Where there is nothing to type, 5 repeats, 0 pauses, 8 is louder, 2 quieter, 4 slower and 6 faster.</source>
        <translation>Uppläsningen är på. Pilknapparna flyttar, Enter väljer och Escape går tillbaka. När inget ska skrivas in gäller följande: 5 upprepar, 0 pausar, 8 är högre, 2 lägre, 4 långsammare och 6 snabbare.</translation>
    </message>
    <message>
        <source>Titles and names are read out. Key 9 stops that.</source>
        <translation>Titlar och namn läses upp. Knapp 9 stoppar det.</translation>
    </message>
    <message>
        <source>Titles and names are not read out, since others may hear. Key 9 allows them.</source>
        <translation>Titlar och namn läses inte upp, eftersom andra kan höra. Knapp 9 tillåter det.</translation>
    </message>
</context>
<context>
    <name>Staff</name>
    <message>
        <source>It is open.</source>
        <translation>Den är öppen.</translation>
    </message>
    <message>
        <source>Added a member of staff</source>
        <translation>Lade till en medarbetare</translation>
    </message>
    <message>
        <source>Removed a member of staff</source>
        <translation>Tog bort en medarbetare</translation>
    </message>
    <message>
        <source>Signed in at the kiosk</source>
        <translation>Loggade in i automaten</translation>
    </message>
    <message>
        <source>Wrong PIN</source>
        <translation>Fel PIN-kod</translation>
    </message>
    <message>
        <source>Overrode a refusal</source>
        <translation>Förbigick ett avslag</translation>
    </message>
    <message>
        <source>Let a blocked patron borrow</source>
        <translation>Lät en spärrad låntagare låna</translation>
    </message>
    <message>
        <source>Sent an entry again</source>
        <translation>Skickade en post igen</translation>
    </message>
    <message>
        <source>Forced an entry through</source>
        <translation>Tvingade igenom en post</translation>
    </message>
    <message>
        <source>Accepted a fee</source>
        <translation>Godkände en avgift</translation>
    </message>
    <message>
        <source>Dismissed an entry</source>
        <translation>Avfärdade en post</translation>
    </message>
    <message>
        <source>Took cash</source>
        <translation>Tog emot kontanter</translation>
    </message>
    <message>
        <source>Dismissed a payment</source>
        <translation>Avfärdade en betalning</translation>
    </message>
    <message>
        <source>Took money that was held</source>
        <translation>Drog ett reserverat belopp</translation>
    </message>
    <message>
        <source>Released money that was held</source>
        <translation>Frisläppte ett reserverat belopp</translation>
    </message>
    <message>
        <source>Sent an old backlog</source>
        <translation>Skickade en gammal kö</translation>
    </message>
    <message>
        <source>Sent the queue</source>
        <translation>Skickade kön</translation>
    </message>
    <message>
        <source>Exported records</source>
        <translation>Exporterade registreringar</translation>
    </message>
    <message>
        <source>Reprinted a receipt</source>
        <translation>Skrev ut ett kvitto igen</translation>
    </message>
    <message>
        <source>Secured a tag</source>
        <translation>Larmade på en tagg</translation>
    </message>
    <message>
        <source>Unsecured a tag</source>
        <translation>Larmade av en tagg</translation>
    </message>
    <message>
        <source>Began tagging items</source>
        <translation>Började tagga exemplar</translation>
    </message>
    <message>
        <source>Finished tagging items</source>
        <translation>Slutade tagga exemplar</translation>
    </message>
    <message>
        <source>Overwrote a tag</source>
        <translation>Skrev över en tagg</translation>
    </message>
    <message>
        <source>Looked up an item</source>
        <translation>Slog upp ett exemplar</translation>
    </message>
    <message>
        <source>Blocked a card</source>
        <translation>Spärrade ett kort</translation>
    </message>
    <message>
        <source>Unblocked a card</source>
        <translation>Hävde spärren på ett kort</translation>
    </message>
    <message>
        <source>Replaced the block list</source>
        <translation>Ersatte spärrlistan</translation>
    </message>
    <message>
        <source>Forced the kiosk offline</source>
        <translation>Tvingade automaten offline</translation>
    </message>
    <message>
        <source>Let the kiosk go online</source>
        <translation>Lät automaten gå online</translation>
    </message>
    <message>
        <source>Closed the kiosk</source>
        <translation>Stängde automaten</translation>
    </message>
    <message>
        <source>Opened the kiosk</source>
        <translation>Öppnade automaten</translation>
    </message>
    <message>
        <source>Ran a test</source>
        <translation>Körde ett test</translation>
    </message>
    <message>
        <source>Stopped the program</source>
        <translation>Stoppade programmet</translation>
    </message>
    <message>
        <source>Made a backup</source>
        <translation>Gjorde en säkerhetskopia</translation>
    </message>
    <message>
        <source>Restored a backup</source>
        <translation>Återställde en säkerhetskopia</translation>
    </message>
    <message>
        <source>Signed in to the console</source>
        <translation>Loggade in i konsolen</translation>
    </message>
    <message>
        <source>Wrong password</source>
        <translation>Fel lösenord</translation>
    </message>
    <message>
        <source>Set a password</source>
        <translation>Angav ett lösenord</translation>
    </message>
    <message>
        <source>Took a password away</source>
        <translation>Tog bort ett lösenord</translation>
    </message>
    <message>
        <source>Set a staff card</source>
        <translation>Angav ett personalkort</translation>
    </message>
    <message>
        <source>Set a PIN</source>
        <translation>Angav en PIN-kod</translation>
    </message>
    <message>
        <source>Gave administrator’s rights</source>
        <translation>Gav administratörsbehörighet</translation>
    </message>
    <message>
        <source>Took administrator’s rights away</source>
        <translation>Tog bort administratörsbehörighet</translation>
    </message>
    <message>
        <source>Ended a lock</source>
        <translation>Låste upp ett konto</translation>
    </message>
    <message>
        <source>Changed the settings</source>
        <translation>Ändrade inställningarna</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Testa</translation>
    </message>
    <message>
        <source>Printer</source>
        <translation>Skrivare</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>Ingen är inställd.</translation>
    </message>
    <message numerus="yes">
        <source>%n receipt(s) waiting to be sent.</source>
        <translation>
            <numerusform>%n kvitto väntar på att skickas.</numerusform>
            <numerusform>%n kvitton väntar på att skickas.</numerusform>
        </translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>E-post</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Ljud</translation>
    </message>
    <message>
        <source>Securing and unsecuring here changes no loan.</source>
        <translation>Inga lån ändras när du larmar på eller av här.</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>Lägg ett exemplar på plattan</translation>
    </message>
    <message>
        <source>Ready.</source>
        <translation>Redo.</translation>
    </message>
    <message>
        <source>The paper is low.</source>
        <translation>Papperet håller på att ta slut.</translation>
    </message>
    <message>
        <source>It is out of paper.</source>
        <translation>Papperet är slut.</translation>
    </message>
    <message>
        <source>Its cover is open.</source>
        <translation>Luckan är öppen.</translation>
    </message>
    <message>
        <source>Its cutter is jammed.</source>
        <translation>Kniven har fastnat.</translation>
    </message>
    <message>
        <source>It says that it is offline.</source>
        <translation>Den meddelar att den är offline.</translation>
    </message>
    <message>
        <source>Unknown: it does not say how it is.</source>
        <translation>Okänt: den anger inte sin status.</translation>
    </message>
    <message>
        <source>It cannot be reached.</source>
        <translation>Den går inte att nå.</translation>
    </message>
    <message>
        <source>Its End-of-Day is overdue. Deal with any card payment under Needs attention, and check its network.</source>
        <translation>Dagsavslutet är försenat. Ta hand om eventuella kortbetalningar under Att åtgärda och kontrollera nätverket.</translation>
    </message>
    <message>
        <source>It needs a diagnosis. Check its network.</source>
        <translation>Den behöver en diagnos. Kontrollera nätverket.</translation>
    </message>
    <message>
        <source>It needs to be set up. Call its provider.</source>
        <translation>Den behöver ställas in. Ring leverantören.</translation>
    </message>
    <message>
        <source>It reports a fault. Check its paper, or call its provider.</source>
        <translation>Den rapporterar ett fel. Kontrollera papperet eller ring leverantören.</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>RFID-platta</translation>
    </message>
    <message>
        <source>Strip unit</source>
        <translation>Larmremseenhet</translation>
    </message>
    <message>
        <source>Card reader</source>
        <translation>Kortläsare</translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation>Kortterminal</translation>
    </message>
    <message>
        <source>It is connected.</source>
        <translation>Den är ansluten.</translation>
    </message>
    <message>
        <source>It is not connected. The kiosk keeps trying.</source>
        <translation>Den är inte ansluten. Automaten fortsätter försöka.</translation>
    </message>
    <message>
        <source>Scan anything to test it.</source>
        <translation>Skanna vad som helst för att testa den.</translation>
    </message>
    <message>
        <source>It read: {barcode} ({kind}).</source>
        <translation>Den läste: {barcode} ({kind}).</translation>
    </message>
    <message>
        <source>Scanner</source>
        <translation>Skanner</translation>
    </message>
    <message>
        <source>Secured</source>
        <translation>Larmat</translation>
    </message>
    <message>
        <source>Not secured</source>
        <translation>Inte larmat</translation>
    </message>
    <message>
        <source>Security unknown</source>
        <translation>Okänd larmstatus</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Läser…</translation>
    </message>
    <message>
        <source>Secure</source>
        <translation>Larma på</translation>
    </message>
    <message>
        <source>Unsecure</source>
        <translation>Larma av</translation>
    </message>
    <message>
        <source>The only tag of a set of {parts}</source>
        <translation>Enda taggen i ett set om {parts}</translation>
    </message>
    <message>
        <source>Part {part} of {parts}</source>
        <translation>Del {part} av {parts}</translation>
    </message>
    <message>
        <source>Being acquired</source>
        <translation>Under inköp</translation>
    </message>
    <message>
        <source>Not for loan</source>
        <translation>Ej hemlån</translation>
    </message>
    <message>
        <source>Discarded</source>
        <translation>Gallrat</translation>
    </message>
    <message>
        <source>A patron’s card</source>
        <translation>Ett bibliotekskort</translation>
    </message>
    <message>
        <source>Library equipment</source>
        <translation>Biblioteksutrustning</translation>
    </message>
    <message>
        <source>Usage {number}</source>
        <translation>Användning {number}</translation>
    </message>
    <message>
        <source>A blank tag</source>
        <translation>En tom tagg</translation>
    </message>
    <message>
        <source>A damaged or unknown tag</source>
        <translation>En skadad eller okänd tagg</translation>
    </message>
    <message>
        <source>This visit</source>
        <translation>Detta besök</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Kö</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Att åtgärda</translation>
    </message>
    <message>
        <source>Look up an item</source>
        <translation>Slå upp exemplar</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Taggar</translation>
    </message>
    <message>
        <source>Block a card</source>
        <translation>Spärra ett kort</translation>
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
        <translation>Granskningslogg</translation>
    </message>
    <message>
        <source>That card or PIN is not right.</source>
        <translation>Fel kort eller PIN-kod.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This account is locked for now.</source>
        <translation>Fel PIN-kod för många gånger. Kontot är tillfälligt låst.</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>Bibliotekssystemet svarar.</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Det gick inte.</translation>
    </message>
    <message>
        <source>It has gone to the printer.</source>
        <translation>Det har skickats till skrivaren.</translation>
    </message>
    <message>
        <source>One pulse was sent. Check the item at the gate.</source>
        <translation>En puls skickades. Prova exemplaret i larmbågen.</translation>
    </message>
    <message>
        <source>The tag reads back as secured.</source>
        <translation>Taggen läses nu som larmad.</translation>
    </message>
    <message>
        <source>The tag reads back as unsecured.</source>
        <translation>Taggen läses nu som avlarmad.</translation>
    </message>
    <message>
        <source>The tag did not read back as it should. Keep it on the pad and try again.</source>
        <translation>Taggen lästes inte som den skulle. Låt den ligga på plattan och försök igen.</translation>
    </message>
    <message>
        <source>The library system now has it.</source>
        <translation>Nu finns det i bibliotekssystemet.</translation>
    </message>
    <message>
        <source>It is back in the queue.</source>
        <translation>Det ligger i kön igen.</translation>
    </message>
    <message>
        <source>It still needs attention.</source>
        <translation>Det behöver fortfarande åtgärdas.</translation>
    </message>
    <message>
        <source>The item has changed hands here since, and this would undo that. Dismiss it.</source>
        <translation>Exemplaret har bytt händer här sedan dess, och detta skulle upphäva det. Avfärda posten.</translation>
    </message>
    <message>
        <source>Dismissed. Your note is in the audit trail.</source>
        <translation>Avfärdat. Din anteckning finns i granskningsloggen.</translation>
    </message>
    <message>
        <source>Type an amount such as 2.50, and no more than is owed.</source>
        <translation>Skriv ett belopp som 2,50, och inte mer än skulden.</translation>
    </message>
    <message>
        <source>Once you have the money, touch the button again.</source>
        <translation>Tryck på knappen igen när du har fått pengarna.</translation>
    </message>
    <message>
        <source>If the account has all of this payment, press the button again.</source>
        <translation>Tryck på knappen igen om hela betalningen finns på kontot.</translation>
    </message>
    <message>
        <source>If the account has none of this payment, press the button again.</source>
        <translation>Tryck på knappen igen om inget av betalningen finns på kontot.</translation>
    </message>
    <message>
        <source>The money will be taken. If that fails, the payment comes back here.</source>
        <translation>Beloppet kommer att dras. Om det misslyckas visas betalningen här igen.</translation>
    </message>
    <message>
        <source>The money will be released. If that fails, the payment comes back here.</source>
        <translation>Beloppet kommer att frisläppas. Om det misslyckas visas betalningen här igen.</translation>
    </message>
    <message>
        <source>That payment has changed meanwhile, so nothing was done.</source>
        <translation>Betalningen har ändrats under tiden, så inget gjordes.</translation>
    </message>
    <message>
        <source>Please say what was done about it.</source>
        <translation>Skriv vad som gjordes.</translation>
    </message>
    <message>
        <source>Blocked here and in the library system.</source>
        <translation>Spärrat här och i bibliotekssystemet.</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only. Block it in the library system too.</source>
        <translation>Spärrat bara i den här automaten. Spärra det i bibliotekssystemet också.</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only: the library system shows no block. Set one there.</source>
        <translation>Spärrat bara i den här automaten: bibliotekssystemet visar ingen spärr. Lägg in en där.</translation>
    </message>
    <message>
        <source>Blocked here. The library system shows only an earlier block: check it there.</source>
        <translation>Spärrat här. Bibliotekssystemet visar bara en tidigare spärr: kontrollera den där.</translation>
    </message>
    <message>
        <source>Unblocked at this kiosk. The library system is unchanged.</source>
        <translation>Spärren är hävd i den här automaten. Bibliotekssystemet är oförändrat.</translation>
    </message>
    <message>
        <source>That card was not blocked at this kiosk.</source>
        <translation>Kortet var inte spärrat i den här automaten.</translation>
    </message>
    <message>
        <source>Touch Exit again to stop the kiosk.</source>
        <translation>Tryck på Stäng av igen för att stoppa automaten.</translation>
    </message>
    <message>
        <source>The item is on loan now, and this could end that loan. Touch again to go on.</source>
        <translation>Exemplaret är utlånat nu, och detta kan avsluta lånet. Tryck igen för att fortsätta.</translation>
    </message>
    <message>
        <source>Loan</source>
        <translation>Lån</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Återlämning</translation>
    </message>
    <message>
        <source>Renewal</source>
        <translation>Omlån</translation>
    </message>
    <message>
        <source>New hold</source>
        <translation>Ny reservation</translation>
    </message>
    <message>
        <source>Changed hold</source>
        <translation>Ändrad reservation</translation>
    </message>
    <message>
        <source>Cancelled hold</source>
        <translation>Avbokad reservation</translation>
    </message>
    <message>
        <source>The item was not unlocked, and may sound the gate.</source>
        <translation>Exemplaret larmades inte av och kan utlösa larmbågen.</translation>
    </message>
    <message>
        <source>The item was not secured again.</source>
        <translation>Exemplaret larmades inte på igen.</translation>
    </message>
    <message>
        <source>The loan was undone.</source>
        <translation>Lånet makulerades.</translation>
    </message>
    <message>
        <source>The return was undone, so it is still on loan.</source>
        <translation>Återlämningen makulerades, så det är fortfarande utlånat.</translation>
    </message>
    <message>
        <source>Undoing this got no reply: look the item up.</source>
        <translation>Makuleringen fick inget svar: slå upp exemplaret.</translation>
    </message>
    <message>
        <source>The library system refused it.</source>
        <translation>Bibliotekssystemet nekade det.</translation>
    </message>
    <message>
        <source>The item is on loan to someone else. Forcing this ends their loan.</source>
        <translation>Exemplaret är utlånat till någon annan. Om du tvingar igenom detta avslutas det lånet.</translation>
    </message>
    <message>
        <source>The loan stands, but the patron was told to leave the item. If it is still here, return it.</source>
        <translation>Lånet gäller, men låntagaren ombads lämna kvar exemplaret. Återlämna det om det finns kvar här.</translation>
    </message>
    <message>
        <source>It is returned, but the reply that says where it must go was lost. Find it, and check it in at the desk.</source>
        <translation>Det är återlämnat, men svaret om vart det ska gick förlorat. Leta upp det och återlämna det i disken.</translation>
    </message>
    <message>
        <source>It is not recorded, because it has a fee that the patron was not asked about.</source>
        <translation>Det är inte registrerat, eftersom det har en avgift som låntagaren inte fick frågan om.</translation>
    </message>
    <message>
        <source>The item is on loan. This return may have been made already, and the item lent again. Retry only if the loan began before the return.</source>
        <translation>Exemplaret är utlånat. Återlämningen kan redan vara gjord och exemplaret utlånat på nytt. Försök igen bara om lånet började före återlämningen.</translation>
    </message>
    <message>
        <source>It was settled without a reply, and could not be checked again. Look it up.</source>
        <translation>Det avgjordes utan svar och gick inte att kontrollera igen. Slå upp det.</translation>
    </message>
    <message>
        <source>It was taken as done without a reply, and the library system now shows otherwise. Check the item’s loans, its renewals and any fee.</source>
        <translation>Det räknades som utfört utan svar, men nu visar bibliotekssystemet något annat. Kontrollera exemplarets lån, omlån och eventuella avgifter.</translation>
    </message>
    <message>
        <source>It could not be sent.</source>
        <translation>Det gick inte att skicka.</translation>
    </message>
    <message>
        <source>It is recorded, but due earlier than the patron was told.</source>
        <translation>Det är registrerat, men ska återlämnas tidigare än låntagaren fick veta.</translation>
    </message>
    <message>
        <source>It is returned, but has a hold or must go elsewhere. Find it in the staff bin.</source>
        <translation>Det är återlämnat, men är reserverat eller ska någon annanstans. Leta upp det i personalens låda.</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the patron’s holds.</source>
        <translation>Det är oklart om det gick igenom. Kontrollera låntagarens reservationer.</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the library system before you retry.</source>
        <translation>Det är oklart om det gick igenom. Kontrollera bibliotekssystemet innan du försöker igen.</translation>
    </message>
    <message>
        <source>Look for the loan, and any fee, on the patron’s account.</source>
        <translation>Leta efter lånet och eventuella avgifter på låntagarens konto.</translation>
    </message>
    <message>
        <source>Look for the return in the item’s history.</source>
        <translation>Leta efter återlämningen i exemplarets historik.</translation>
    </message>
    <message>
        <source>Look at the number of renewals, not just the due date.</source>
        <translation>Titta på antalet omlån, inte bara återlämningsdatumet.</translation>
    </message>
    <message>
        <source>This backlog comes from a backup or a copy</source>
        <translation>Kön kommer från en säkerhetskopia eller en kopia</translation>
    </message>
    <message>
        <source>This backlog is old</source>
        <translation>Kön är gammal</translation>
    </message>
    <message>
        <source>Sending it could undo loans and returns made at the desk since.</source>
        <translation>Om den skickas kan den upphäva lån och återlämningar som gjorts i disken sedan dess.</translation>
    </message>
    <message>
        <source>Send it</source>
        <translation>Skicka den</translation>
    </message>
    <message>
        <source>Nothing is waiting</source>
        <translation>Inget väntar</translation>
    </message>
    <message>
        <source>Sent, with no reply: it will be checked.</source>
        <translation>Skickat, utan svar: det kommer att kontrolleras.</translation>
    </message>
    <message>
        <source>Record {amount} in cash</source>
        <translation>Registrera {amount} kontant</translation>
    </message>
    <message>
        <source>Another amount</source>
        <translation>Annat belopp</translation>
    </message>
    <message>
        <source>The patron owes {amount}</source>
        <translation>Låntagarens skuld är {amount}</translation>
    </message>
    <message>
        <source>Nothing has been refused</source>
        <translation>Inget har nekats</translation>
    </message>
    <message>
        <source>The library system has no way to override from here. Use the desk.</source>
        <translation>Bibliotekssystemet går inte att förbigå härifrån. Använd disken.</translation>
    </message>
    <message>
        <source>Cannot override</source>
        <translation>Kan inte förbigås</translation>
    </message>
    <message>
        <source>The patron is blocked</source>
        <translation>Låntagaren är spärrad</translation>
    </message>
    <message>
        <source>Staff have taken the kiosk offline.</source>
        <translation>Personalen har satt automaten offline.</translation>
    </message>
    <message>
        <source>Online.</source>
        <translation>Online.</translation>
    </message>
    <message>
        <source>Not answering. The kiosk is lending offline.</source>
        <translation>Svarar inte. Automaten lånar ut offline.</translation>
    </message>
    <message>
        <source>Not answering, and the kiosk may not lend offline.</source>
        <translation>Svarar inte, och automaten får inte låna ut offline.</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>Bibliotekssystem</translation>
    </message>
    <message numerus="yes">
        <source>It is out by %n minute(s). The kiosk allows for that.</source>
        <translation>
            <numerusform>Den går %n minut fel. Automaten tar hänsyn till det.</numerusform>
            <numerusform>Den går %n minuter fel. Automaten tar hänsyn till det.</numerusform>
        </translation>
    </message>
    <message>
        <source>This machine’s clock</source>
        <translation>Datorns klocka</translation>
    </message>
    <message>
        <source>Its certificate’s fingerprint: {fingerprint}</source>
        <translation>Certifikatets fingeravtryck: {fingerprint}</translation>
    </message>
    <message>
        <source>Console: {address}</source>
        <translation>Konsol: {address}</translation>
    </message>
    <message>
        <source>Nothing needs attention</source>
        <translation>Inget att åtgärda</translation>
    </message>
    <message>
        <source>Scan an item</source>
        <translation>Skanna ett exemplar</translation>
    </message>
    <message>
        <source>The library system does not know this barcode.</source>
        <translation>Bibliotekssystemet känner inte till streckkoden.</translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s)</source>
        <translation>
            <numerusform>%n reservation</numerusform>
            <numerusform>%n reservationer</numerusform>
        </translation>
    </message>
    <message>
        <source>Scan the patron’s card</source>
        <translation>Skanna låntagarens kort</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Spärra</translation>
    </message>
    <message>
        <source>Unblock</source>
        <translation>Häv spärr</translation>
    </message>
    <message>
        <source>Close the kiosk</source>
        <translation>Stäng automaten</translation>
    </message>
    <message>
        <source>Open the kiosk</source>
        <translation>Öppna automaten</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Drift</translation>
    </message>
    <message>
        <source>Force offline</source>
        <translation>Tvinga offline</translation>
    </message>
    <message>
        <source>It is used whenever it answers.</source>
        <translation>Det används när det svarar.</translation>
    </message>
    <message>
        <source>Go online</source>
        <translation>Gå online</translation>
    </message>
    <message>
        <source>Reprint</source>
        <translation>Skriv ut igen</translation>
    </message>
    <message>
        <source>The last receipt</source>
        <translation>Senaste kvittot</translation>
    </message>
    <message>
        <source>Exit</source>
        <translation>Stäng av</translation>
    </message>
    <message>
        <source>Stop the program</source>
        <translation>Stoppa programmet</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Förbigå</translation>
    </message>
    <message>
        <source>The override got no reply. Look the item up.</source>
        <translation>Begäran om att förbigå fick inget svar. Slå upp exemplaret.</translation>
    </message>
    <message>
        <source>The override could not be sent. The log says why.</source>
        <translation>Begäran om att förbigå gick inte att skicka. Orsaken står i loggen.</translation>
    </message>
    <message>
        <source>The library system refused the override too.</source>
        <translation>Bibliotekssystemet nekade även begäran om att förbigå.</translation>
    </message>
    <message>
        <source>It is on loan to someone else: this ends their loan.</source>
        <translation>Det är utlånat till någon annan: detta avslutar det lånet.</translation>
    </message>
    <message>
        <source>− week</source>
        <translation>− vecka</translation>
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
        <translation>+ vecka</translation>
    </message>
    <message>
        <source>The date that an overridden loan will get.</source>
        <translation>Datumet som lånet får när avslaget förbigås.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Avfärda</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>Godkänn avgiften</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>Tvinga</translation>
    </message>
    <message>
        <source>Retry</source>
        <translation>Försök igen</translation>
    </message>
    <message>
        <source>Card {card}</source>
        <translation>Kort {card}</translation>
    </message>
    <message>
        <source>Fee {amount}</source>
        <translation>Avgift {amount}</translation>
    </message>
    <message>
        <source>Due {date}</source>
        <translation>Åter senast {date}</translation>
    </message>
    <message>
        <source>all loans</source>
        <translation>alla lån</translation>
    </message>
    <message>
        <source>Reference {number}</source>
        <translation>Referens {number}</translation>
    </message>
    <message>
        <source>Type it instead</source>
        <translation>Skriv in i stället</translation>
    </message>
    <message>
        <source>It is being settled.</source>
        <translation>Det håller på att redas ut.</translation>
    </message>
    <message>
        <source>Terminal receipt {number}</source>
        <translation>Terminalkvitto {number}</translation>
    </message>
    <message>
        <source>Card payment: {amount}</source>
        <translation>Kortbetalning: {amount}</translation>
    </message>
    <message>
        <source>Cash payment: {amount}</source>
        <translation>Kontantbetalning: {amount}</translation>
    </message>
    <message>
        <source>Payment from a deposit: {amount}</source>
        <translation>Betalning från förskottskonto: {amount}</translation>
    </message>
    <message>
        <source>Deposit top-up: {amount}</source>
        <translation>Påfyllning av förskottskonto: {amount}</translation>
    </message>
    <message>
        <source>Take the money</source>
        <translation>Dra beloppet</translation>
    </message>
    <message>
        <source>Release the money</source>
        <translation>Frisläpp beloppet</translation>
    </message>
    <message>
        <source>If the account has all of this payment, take the money before {time}. If it has none, release it.</source>
        <translation>Om hela betalningen finns på kontot ska du dra beloppet före {time}. Om inget av den finns där ska du frisläppa det.</translation>
    </message>
    <message>
        <source>If it has only a part, credit the rest and take the money.</source>
        <translation>Om bara en del har krediterats, kreditera resten och dra pengarna.</translation>
    </message>
    <message>
        <source>Nothing was credited, but money may be held on the bank card. The kiosk keeps trying to release it.</source>
        <translation>Inget krediterades, men ett belopp kan vara reserverat på bankkortet. Automaten fortsätter att försöka frisläppa det.</translation>
    </message>
    <message>
        <source>It comes from a backup, and money may still be held for it.</source>
        <translation>Det kommer från en säkerhetskopia, och beloppet kan fortfarande vara reserverat.</translation>
    </message>
    <message>
        <source>The money is only held on the bank card, and may not be credited.</source>
        <translation>Beloppet är bara reserverat på bankkortet och är kanske inte krediterat.</translation>
    </message>
    <message>
        <source>Nothing was credited. If the terminal’s records show the charge, refund or credit it.</source>
        <translation>Inget krediterades. Om terminalen visar debiteringen ska du återbetala eller kreditera den.</translation>
    </message>
    <message>
        <source>Nothing was credited. Unless the terminal shows a reversal, refund or credit it.</source>
        <translation>Inget krediterades. Återbetala eller kreditera beloppet om terminalen inte visar en återföring.</translation>
    </message>
    <message>
        <source>The money was taken, and {amount} of it credited. Refund or credit the rest.</source>
        <translation>Pengarna togs emot, och {amount} av dem krediterades. Återbetala eller kreditera resten.</translation>
    </message>
    <message>
        <source>It may not be credited. Find its reference on the account, or credit what is missing.</source>
        <translation>Det är kanske inte krediterat. Leta upp referensen på kontot eller kreditera det som saknas.</translation>
    </message>
    <message>
        <source>It was taken as paid without a reply, but may be missing, or paid twice. Compare the account with the money that was taken.</source>
        <translation>Det räknades som betalt utan svar, men kan saknas eller vara betalt två gånger. Jämför kontot med pengarna som togs emot.</translation>
    </message>
    <message>
        <source>It comes from a backup, and may have been settled since. Compare the account with the money that was taken.</source>
        <translation>Det kommer från en säkerhetskopia och kan ha reglerats sedan dess. Jämför kontot med pengarna som togs emot.</translation>
    </message>
    <message>
        <source>{amount} was credited, but may not have been taken from the bank card. The kiosk keeps trying. Or capture it on the provider’s website before {time}.</source>
        <translation>{amount} krediterades men har kanske inte dragits från bankkortet. Automaten fortsätter att försöka. Du kan också dra beloppet på leverantörens webbplats före {time}.</translation>
    </message>
    <message>
        <source>No money was taken, and none is held any more. If the account has this payment, undo it there or ask the patron to pay.</source>
        <translation>Inget drogs, och inget är längre reserverat. Om betalningen finns på kontot ska du makulera den där eller be låntagaren att betala.</translation>
    </message>
    <message>
        <source>{amount} was credited, but another amount was taken on the provider’s website. Correct the account, or refund the difference.</source>
        <translation>{amount} krediterades, men ett annat belopp drogs på leverantörens webbplats. Rätta kontot eller återbetala mellanskillnaden.</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments in the last two weeks: {count}</source>
        <translation>Lån, återlämningar, omlån och betalningar de senaste två veckorna: {count}</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>Per dag</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>Per timme på dygnet</translation>
    </message>
</context>
<context>
    <name>StaffEntryScreen</name>
    <message>
        <source>What was done about it?</source>
        <translation>Vad gjordes?</translation>
    </message>
    <message>
        <source>How much cash?</source>
        <translation>Hur mycket kontant?</translation>
    </message>
    <message>
        <source>Type your staff card</source>
        <translation>Skriv in personalkortets nummer</translation>
    </message>
    <message>
        <source>Type the barcode</source>
        <translation>Skriv in streckkoden</translation>
    </message>
    <message>
        <source>The note goes into the audit trail. Leave out patrons’ names</source>
        <translation>Anteckningen sparas i granskningsloggen. Skriv inga namn på låntagare</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Anteckning</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Belopp</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Avfärda</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Fortsätt</translation>
    </message>
</context>
<context>
    <name>StaffPinScreen</name>
    <message>
        <source>Enter your staff PIN</source>
        <translation>Ange din PIN-kod för personal</translation>
    </message>
</context>
<context>
    <name>StaffScreen</name>
    <message>
        <source>Back to the patron</source>
        <translation>Tillbaka till låntagaren</translation>
    </message>
    <message>
        <source>Leave staff mode</source>
        <translation>Lämna personalläget</translation>
    </message>
</context>
<context>
    <name>StartScreen</name>
    <message>
        <source>This kiosk is closed</source>
        <translation>Automaten är stängd</translation>
    </message>
    <message>
        <source>We are working offline. You can still borrow and return.</source>
        <translation>Vi är offline. Du kan ändå låna och återlämna.</translation>
    </message>
    <message>
        <source>We are working offline. You can still return.</source>
        <translation>Vi är offline. Du kan ändå återlämna.</translation>
    </message>
    <message>
        <source>Get a card</source>
        <translation>Skaffa kort</translation>
    </message>
    <message>
        <source>Returns only</source>
        <translation>Endast återlämning</translation>
    </message>
    <message>
        <source>What would you like to do?</source>
        <translation>Vad vill du göra?</translation>
    </message>
    <message>
        <source>You cannot borrow at this kiosk.</source>
        <translation>Du kan inte låna i den här automaten.</translation>
    </message>
    <message>
        <source>To borrow what is on the pad, scan your library card</source>
        <translation>Skanna ditt bibliotekskort för att låna det som ligger på plattan</translation>
    </message>
    <message>
        <source>Or hold your library card up to the camera to start borrowing</source>
        <translation>Eller håll ditt bibliotekskort framför kameran för att börja låna</translation>
    </message>
    <message>
        <source>Or scan your library card to start borrowing</source>
        <translation>Eller skanna ditt bibliotekskort för att börja låna</translation>
    </message>
    <message>
        <source>Borrow</source>
        <translation>Låna</translation>
    </message>
    <message>
        <source>Take items home</source>
        <translation>Ta med dig hem</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Återlämna</translation>
    </message>
    <message>
        <source>No card needed</source>
        <translation>Inget kort behövs</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>Mina sidor</translation>
    </message>
    <message>
        <source>Loans, holds and fees</source>
        <translation>Lån, reservationer och avgifter</translation>
    </message>
    <message>
        <source>Self-service is not available just now</source>
        <translation>Självbetjäningen är inte tillgänglig just nu</translation>
    </message>
    <message>
        <source>Please go to the desk, where staff can help you.</source>
        <translation>Gå till disken, så hjälper personalen dig.</translation>
    </message>
</context>
<context>
    <name>Tagging</name>
    <message>
        <source>Tag items</source>
        <translation>Tagga exemplar</translation>
    </message>
    <message>
        <source>That is a card. Scan the item’s barcode.</source>
        <translation>Det är ett kort. Skanna exemplarets streckkod.</translation>
    </message>
    <message>
        <source>That is the ISBN. Scan the library’s own barcode.</source>
        <translation>Det är ISBN. Skanna bibliotekets egen streckkod.</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes.</source>
        <translation>Streckkoden hör inte till det här biblioteket.</translation>
    </message>
    <message>
        <source>That barcode was misread. Try again.</source>
        <translation>Streckkoden lästes fel. Försök igen.</translation>
    </message>
    <message>
        <source>Skip this item</source>
        <translation>Hoppa över exemplaret</translation>
    </message>
    <message>
        <source>You scanned: {item}</source>
        <translation>Du skannade: {item}</translation>
    </message>
    <message>
        <source>Overwrite it</source>
        <translation>Skriv över den</translation>
    </message>
    <message>
        <source>Write this tag too</source>
        <translation>Skriv även denna tagg</translation>
    </message>
    <message>
        <source>Put it on the pad before or after.</source>
        <translation>Lägg det på plattan före eller efter.</translation>
    </message>
    <message>
        <source>For a blank tag, scan the item’s barcode too.</source>
        <translation>Skanna även exemplarets streckkod om taggen är tom.</translation>
    </message>
    <message>
        <source>Put the item on the pad</source>
        <translation>Lägg exemplaret på plattan</translation>
    </message>
    <message>
        <source>Take the last item off, and put this one down</source>
        <translation>Ta bort det förra exemplaret och lägg dit det här</translation>
    </message>
    <message>
        <source>Put part {part} of {parts} on the pad by itself</source>
        <translation>Lägg bara del {part} av {parts} på plattan</translation>
    </message>
    <message>
        <source>Scan an item’s barcode</source>
        <translation>Skanna ett exemplars streckkod</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>Lägg ett exemplar på plattan</translation>
    </message>
    <message>
        <source>Leave only one tag on the pad</source>
        <translation>Låt bara en tagg ligga på plattan</translation>
    </message>
    <message>
        <source>Writing. Keep it on the pad</source>
        <translation>Skriver. Låt det ligga kvar på plattan</translation>
    </message>
    <message>
        <source>This tag belongs to another item: {other}</source>
        <translation>Taggen hör till ett annat exemplar: {other}</translation>
    </message>
    <message>
        <source>This tag holds something that cannot be read</source>
        <translation>Taggen innehåller något som inte går att läsa</translation>
    </message>
    <message>
        <source>You have already put this barcode on a tag</source>
        <translation>Du har redan skrivit den här streckkoden på en tagg</translation>
    </message>
    <message>
        <source>Parts done: {done} of {parts}</source>
        <translation>Klara delar: {done} av {parts}</translation>
    </message>
    <message>
        <source>The tag is wrong. Scan the item and put it down again</source>
        <translation>Taggen är fel. Skanna exemplaret och lägg dit det igen</translation>
    </message>
    <message>
        <source>Not finished. Scan it again to carry on</source>
        <translation>Inte klart. Skanna det igen för att fortsätta</translation>
    </message>
    <message>
        <source>Converted</source>
        <translation>Konverterat</translation>
    </message>
    <message>
        <source>Tagged</source>
        <translation>Taggat</translation>
    </message>
    <message>
        <source>The tag was right already</source>
        <translation>Taggen var redan rätt</translation>
    </message>
    <message>
        <source>Lifted too soon. Put it back to finish it</source>
        <translation>Lyftes för tidigt. Lägg tillbaka det för att slutföra</translation>
    </message>
    <message>
        <source>Not written. Lift it and put it down again</source>
        <translation>Inte skrivet. Lyft det och lägg dit det igen</translation>
    </message>
    <message>
        <source>It cannot be secured. Replace the tag</source>
        <translation>Det går inte att larma. Byt taggen</translation>
    </message>
    <message>
        <source>The tag is faulty. Replace it</source>
        <translation>Taggen är trasig. Byt den</translation>
    </message>
    <message>
        <source>The tag is locked or faulty. Replace it</source>
        <translation>Taggen är låst eller trasig. Byt den</translation>
    </message>
    <message>
        <source>The tag is too small. Use a larger one</source>
        <translation>Taggen har för lite minne. Använd en större</translation>
    </message>
    <message>
        <source>The tag format cannot hold this item’s details</source>
        <translation>Taggformatet rymmer inte exemplarets uppgifter</translation>
    </message>
    <message>
        <source>That is a patron’s card. It was left alone</source>
        <translation>Det är en låntagares kort. Det ändrades inte</translation>
    </message>
    <message>
        <source>The tag has another owner. It was left alone</source>
        <translation>Taggen har en annan ägare. Den ändrades inte</translation>
    </message>
    <message>
        <source>The tag cannot be read. Scan the item</source>
        <translation>Taggen går inte att läsa. Skanna exemplaret</translation>
    </message>
    <message>
        <source>This reader cannot write this tag</source>
        <translation>Den här läsaren kan inte skriva till taggen</translation>
    </message>
    <message>
        <source>It is on loan, and will sound the gate. Check it in.</source>
        <translation>Det är utlånat och kommer att utlösa larmbågen. Återlämna det.</translation>
    </message>
    <message>
        <source>It is not on loan, and should be secured.</source>
        <translation>Det är inte utlånat och bör vara larmat.</translation>
    </message>
    <message>
        <source>That barcode is a patron’s card.</source>
        <translation>Streckkoden hör till en låntagares kort.</translation>
    </message>
    <message>
        <source>Barcode not checked</source>
        <translation>Streckkoden är inte kontrollerad</translation>
    </message>
</context>
<context>
    <name>TaggingScreen</name>
    <message>
        <source>Old tags become %1, with no scan</source>
        <translation>Gamla taggar blir %1, utan skanning</translation>
    </message>
    <message>
        <source>New tags get %1</source>
        <translation>Nya taggar får %1</translation>
    </message>
    <message>
        <source>tagged</source>
        <translation>taggade</translation>
    </message>
    <message>
        <source>Not tagged: %1</source>
        <translation>Inte taggade: %1</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Skriv in streckkod</translation>
    </message>
    <message>
        <source>Fewer parts</source>
        <translation>Färre delar</translation>
    </message>
    <message>
        <source>Parts: %1</source>
        <translation>Delar: %1</translation>
    </message>
    <message>
        <source>More parts</source>
        <translation>Fler delar</translation>
    </message>
    <message>
        <source>Convert old tags</source>
        <translation>Konvertera gamla</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Stäng</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Avsluta</translation>
    </message>
</context>
<context>
    <name>TaggingWindow</name>
    <message>
        <source>Lendstand tagging station</source>
        <translation>Lendstands taggningsstation</translation>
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
        <translation>Tillgänglighet</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>Kalla på hjälp</translation>
    </message>
    <message>
        <source>Say it again</source>
        <translation>Upprepa</translation>
    </message>
</context>
<context>
    <name>Totals</name>
    <message numerus="yes">
        <source>item(s) borrowed</source>
        <translation>
            <numerusform>exemplar lånat</numerusform>
            <numerusform>exemplar lånade</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) returned</source>
        <translation>
            <numerusform>exemplar återlämnat</numerusform>
            <numerusform>exemplar återlämnade</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) on loan</source>
        <translation>
            <numerusform>aktuellt lån</numerusform>
            <numerusform>aktuella lån</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not confirmed</source>
        <translation>
            <numerusform>%n inte bekräftat</numerusform>
            <numerusform>%n inte bekräftade</numerusform>
        </translation>
    </message>
    <message>
        <source>Needs your attention: {count} of {total}</source>
        <translation>Att åtgärda: {count} av {total}</translation>
    </message>
    <message>
        <source>Still to come: {count} of {total}</source>
        <translation>Återstår: {count} av {total}</translation>
    </message>
    <message>
        <source>Everything here went through</source>
        <translation>Allt här gick igenom</translation>
    </message>
    <message>
        <source>No item needs your attention</source>
        <translation>Inget behöver åtgärdas</translation>
    </message>
    <message>
        <source>You owe {amount}</source>
        <translation>Din skuld är {amount}</translation>
    </message>
    <message>
        <source>{amount} in credit</source>
        <translation>{amount} till godo</translation>
    </message>
    <message>
        <source>No fees to pay</source>
        <translation>Inga avgifter att betala</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) borrowed</source>
        <translation>
            <numerusform>%n exemplar lånat</numerusform>
            <numerusform>%n exemplar lånade</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) returned</source>
        <translation>
            <numerusform>%n exemplar återlämnat</numerusform>
            <numerusform>%n exemplar återlämnade</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) placed</source>
        <translation>
            <numerusform>%n reservation gjord</numerusform>
            <numerusform>%n reservationer gjorda</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) renewed</source>
        <translation>
            <numerusform>%n exemplar omlånat</numerusform>
            <numerusform>%n exemplar omlånade</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n payment(s) made</source>
        <translation>
            <numerusform>%n betalning gjord</numerusform>
            <numerusform>%n betalningar gjorda</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not secured</source>
        <translation>
            <numerusform>%n inte larmat</numerusform>
            <numerusform>%n inte larmade</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not unlocked</source>
        <translation>
            <numerusform>%n inte avlarmat</numerusform>
            <numerusform>%n inte avlarmade</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not borrowed</source>
        <translation>
            <numerusform>%n inte lånat</numerusform>
            <numerusform>%n inte lånade</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not returned</source>
        <translation>
            <numerusform>%n inte återlämnat</numerusform>
            <numerusform>%n inte återlämnade</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not renewed</source>
        <translation>
            <numerusform>%n inte omlånat</numerusform>
            <numerusform>%n inte omlånade</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not done</source>
        <translation>
            <numerusform>%n inte utfört</numerusform>
            <numerusform>%n inte utförda</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Viewfinder</name>
    <message>
        <source>What the camera sees. No picture is kept.</source>
        <translation>Det kameran ser. Ingen bild sparas.</translation>
    </message>
</context>
</TS>
