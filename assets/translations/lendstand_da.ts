<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="da">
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
        <translation>Oplysninger</translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) ready to collect.</source>
        <translation>
            <numerusform>%n reservering er klar til afhentning.</numerusform>
            <numerusform>%n reserveringer er klar til afhentning.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) overdue.</source>
        <translation>
            <numerusform>%n lån er overskredet.</numerusform>
            <numerusform>%n lån er overskredet.</numerusform>
        </translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Ret</translation>
    </message>
    <message>
        <source>Cancel hold</source>
        <translation>Slet reservering</translation>
    </message>
    <message>
        <source>Ready to collect at {place}.</source>
        <translation>Klar til afhentning: {place}.</translation>
    </message>
    <message>
        <source>Ready to collect.</source>
        <translation>Klar til afhentning.</translation>
    </message>
    <message>
        <source>We will keep it until {date}.</source>
        <translation>Hentes senest {date}.</translation>
    </message>
    <message>
        <source>Reserved. Staff can tell you whether it has arrived.</source>
        <translation>Reserveret. Personalet kan se, om det er kommet.</translation>
    </message>
    <message>
        <source>Still waiting.</source>
        <translation>Stadig i kø.</translation>
    </message>
    <message>
        <source>Expected {date}.</source>
        <translation>Forventes {date}.</translation>
    </message>
    <message>
        <source>Wanted until {date}.</source>
        <translation>Interessedato: {date}.</translation>
    </message>
    <message>
        <source>You will collect it at {place}.</source>
        <translation>Afhentningssted: {place}.</translation>
    </message>
    <message>
        <source>You are number {position} of {length} in the queue.</source>
        <translation>Du er nummer {position} af {length} i køen.</translation>
    </message>
    <message>
        <source>You are number {position} in the queue.</source>
        <translation>Du er nummer {position} i køen.</translation>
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
        <translation>For sen aflevering</translation>
    </message>
    <message>
        <source>Rental</source>
        <translation>Leje</translation>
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
        <translation>Indbetal</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>Din saldokonto</translation>
    </message>
    <message>
        <source>Contact details</source>
        <translation>Kontaktoplysninger</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>Din pinkode</translation>
    </message>
    <message>
        <source>Your language</source>
        <translation>Dit sprog</translation>
    </message>
    <message>
        <source>Get a library card</source>
        <translation>Få et lånerkort</translation>
    </message>
    <message>
        <source>No e-mail address yet</source>
        <translation>Ingen e-mailadresse endnu</translation>
    </message>
    <message>
        <source>Keep it to yourself</source>
        <translation>Hold den hemmelig</translation>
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
        <translation>Slår op…</translation>
    </message>
    <message>
        <source>The library system is not answering.</source>
        <translation>Bibliotekssystemet svarer ikke.</translation>
    </message>
    <message>
        <source>This list may be incomplete or out of date.</source>
        <translation>Listen kan være ufuldstændig eller forældet.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Prøv igen</translation>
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
        <translation>Du skal først betale gebyrer. Det kan du gøre her.</translation>
    </message>
    <message>
        <source>There are fees to pay first. Please see staff.</source>
        <translation>Du skal først betale gebyrer. Kontakt personalet.</translation>
    </message>
    <message>
        <source>Your card has expired. Staff can renew it.</source>
        <translation>Dit kort er udløbet. Personalet kan forny det.</translation>
    </message>
    <message>
        <source>This card was reported lost. Please see staff.</source>
        <translation>Kortet er meldt bortkommet. Kontakt personalet.</translation>
    </message>
    <message>
        <source>We need your current address. Please see staff.</source>
        <translation>Vi mangler din nuværende adresse. Kontakt personalet.</translation>
    </message>
    <message>
        <source>Please return your overdue items first.</source>
        <translation>Aflever først dine overskredne lån.</translation>
    </message>
    <message>
        <source>You have reached your loan limit. Please return something first.</source>
        <translation>Du har nået din lånegrænse. Aflever noget først.</translation>
    </message>
    <message>
        <source>There is a block on your card. Please see staff.</source>
        <translation>Dit kort er spærret. Kontakt personalet.</translation>
    </message>
    <message>
        <source>We do not recognise this barcode. Please take it to staff.</source>
        <translation>Vi kender ikke stregkoden. Vis materialet til personalet.</translation>
    </message>
    <message>
        <source>This cannot be returned here. Please hand it to staff.</source>
        <translation>Dette kan ikke afleveres her. Giv det til personalet.</translation>
    </message>
    <message>
        <source>Reserved for someone else. Please hand it to staff.</source>
        <translation>Reserveret til en anden. Giv det til personalet.</translation>
    </message>
    <message>
        <source>Still on loan to someone else. Please take it to staff.</source>
        <translation>Stadig udlånt til en anden. Vis det til personalet.</translation>
    </message>
    <message>
        <source>For use in the library only. You can read it here.</source>
        <translation>Kun til brug på biblioteket. Du kan læse det her.</translation>
    </message>
    <message>
        <source>This item has an age limit. Please ask staff.</source>
        <translation>Materialet har en aldersgrænse. Spørg personalet.</translation>
    </message>
    <message>
        <source>You already have this on loan.</source>
        <translation>Du har allerede lånt dette.</translation>
    </message>
    <message>
        <source>You already have this, and it cannot be renewed now.</source>
        <translation>Du har allerede lånt dette, og det kan ikke fornys nu.</translation>
    </message>
    <message>
        <source>This cannot be borrowed here. Please ask staff.</source>
        <translation>Dette kan ikke lånes her. Spørg personalet.</translation>
    </message>
    <message>
        <source>Someone else is waiting for it. Please bring it back.</source>
        <translation>En anden venter på det. Aflever det venligst.</translation>
    </message>
    <message>
        <source>The library has asked for it back. Please return it.</source>
        <translation>Biblioteket har hjemkaldt det. Aflever det venligst.</translation>
    </message>
    <message>
        <source>It cannot be renewed again. Please bring it back.</source>
        <translation>Det kan ikke fornys igen. Aflever det venligst.</translation>
    </message>
    <message>
        <source>It is too early. Try again nearer the due date.</source>
        <translation>Det er for tidligt. Prøv igen tættere på afleveringsdatoen.</translation>
    </message>
    <message>
        <source>It is no longer on loan to you.</source>
        <translation>Det er ikke længere udlånt til dig.</translation>
    </message>
    <message>
        <source>This cannot be renewed here. Please ask staff.</source>
        <translation>Dette kan ikke fornys her. Spørg personalet.</translation>
    </message>
</context>
<context>
    <name>BarcodeScreen</name>
    <message>
        <source>Type its number</source>
        <translation>Tast materialets nummer</translation>
    </message>
    <message>
        <source>It is on the library’s label. Lay the item under the scanner before you touch OK</source>
        <translation>Det står på bibliotekets etiket. Læg materialet under scanneren, før du trykker på OK</translation>
    </message>
    <message>
        <source>It is under the barcode on the library’s label</source>
        <translation>Det står under stregkoden på bibliotekets etiket</translation>
    </message>
    <message>
        <source>Item number</source>
        <translation>Materialenummer</translation>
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
        <translation>Du kan stadig aflevere og se dine lån.</translation>
    </message>
    <message>
        <source>You can still return items.</source>
        <translation>Du kan stadig aflevere.</translation>
    </message>
    <message>
        <source>You can still see your loans.</source>
        <translation>Du kan stadig se dine lån.</translation>
    </message>
    <message>
        <source>You cannot borrow at the moment</source>
        <translation>Du kan ikke låne lige nu</translation>
    </message>
    <message>
        <source>Put one item on the pad</source>
        <translation>Læg ét materiale på pladen</translation>
    </message>
    <message>
        <source>Put your items on the pad</source>
        <translation>Læg dine materialer på pladen</translation>
    </message>
    <message>
        <source>Scan your first item</source>
        <translation>Scan dit første materiale</translation>
    </message>
    <message>
        <source>Take it off when it has its tick, and then put down the next.</source>
        <translation>Fjern det, når det har fået et flueben, og læg så det næste på.</translation>
    </message>
    <message>
        <source>Leave them there until each has its tick. You can also scan barcodes.</source>
        <translation>Lad dem ligge, til alle har et flueben. Du kan også scanne stregkoder.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode up to the camera.</source>
        <translation>Hold bibliotekets stregkode op foran kameraet.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner until it has its tick.</source>
        <translation>Hold bibliotekets stregkode under scanneren, til du ser et flueben.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner.</source>
        <translation>Hold bibliotekets stregkode under scanneren.</translation>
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
        <translation>Tast dit kortnummer</translation>
    </message>
    <message>
        <source>Scan your library card</source>
        <translation>Scan dit lånerkort</translation>
    </message>
    <message>
        <source>It is printed under the barcode on your card</source>
        <translation>Det står under stregkoden på dit kort</translation>
    </message>
    <message>
        <source>No card with you? Staff at the desk can help</source>
        <translation>Glemt kortet? Få hjælp ved skranken</translation>
    </message>
    <message>
        <source>Card number</source>
        <translation>Kortnummer</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Fortsæt</translation>
    </message>
    <message>
        <source>Checking your card…</source>
        <translation>Tjekker dit kort…</translation>
    </message>
    <message>
        <source>Hold it on the card reader, or up to the camera</source>
        <translation>Hold det mod kortlæseren eller op foran kameraet</translation>
    </message>
    <message>
        <source>Hold its barcode up to the camera</source>
        <translation>Hold stregkoden op foran kameraet</translation>
    </message>
    <message>
        <source>Hold it on the card reader, or under the scanner</source>
        <translation>Hold det mod kortlæseren eller under scanneren</translation>
    </message>
    <message>
        <source>Hold its barcode under the scanner</source>
        <translation>Hold stregkoden under scanneren</translation>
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
        <translation>Bibliotekssystemet svarer ikke.</translation>
    </message>
    <message>
        <source>Staff have closed this kiosk.</source>
        <translation>Personalet har lukket automaten.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its disk is full.</source>
        <translation>Automaten kan ikke gemme data: Disken er fuld.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal is damaged.</source>
        <translation>Automaten kan ikke gemme data: Journalen er beskadiget.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: the key to its journal is missing.</source>
        <translation>Automaten kan ikke gemme data: Nøglen til journalen mangler.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal cannot be written.</source>
        <translation>Automaten kan ikke gemme data: Der kan ikke skrives i journalen.</translation>
    </message>
</context>
<context>
    <name>Console</name>
    <message>
        <source>A 3M pad</source>
        <translation>En 3M-plade</translation>
    </message>
    <message>
        <source>A FEIG pad</source>
        <translation>En FEIG-plade</translation>
    </message>
    <message>
        <source>A PIN needs at least 4 digits or letters from A to Z.</source>
        <translation>En pinkode skal have mindst 4 cifre eller bogstaver fra A til Z.</translation>
    </message>
    <message>
        <source>A PNG, JPEG, GIF or BMP image for the top of each receipt</source>
        <translation>Et PNG-, JPEG-, GIF- eller BMP-billede til toppen af hver kvittering</translation>
    </message>
    <message>
        <source>A Stripe Terminal reader</source>
        <translation>En Stripe Terminal-læser</translation>
    </message>
    <message>
        <source>A ZVT card terminal</source>
        <translation>En ZVT-kortterminal</translation>
    </message>
    <message>
        <source>A camera</source>
        <translation>Et kamera</translation>
    </message>
    <message>
        <source>A camera ignores a barcode with fewer characters than this, since a pattern on a cover can look like a short one</source>
        <translation>Et kamera ignorerer stregkoder med færre tegn end dette, da et mønster på et omslag kan ligne en kort stregkode</translation>
    </message>
    <message>
        <source>A card and PIN are for the touchscreen, and a password is for these pages.</source>
        <translation>Kort og pinkode bruges på touchskærmen, og adgangskoden bruges på disse sider.</translation>
    </message>
    <message>
        <source>A card and an item here seem to be of one series. Try others, or skip this step.</source>
        <translation>Et kort og et materiale ser her ud til at være fra samme serie. Prøv nogle andre, eller spring trinnet over.</translation>
    </message>
    <message>
        <source>A change applies as soon as nobody is using the kiosk. If the kiosk cannot start on it, it goes back to what it had before.</source>
        <translation>En ændring træder i kraft, så snart ingen bruger automaten. Hvis automaten ikke kan starte med den, går den tilbage til de tidligere indstillinger.</translation>
    </message>
    <message>
        <source>A contactless card reader</source>
        <translation>En kontaktløs kortlæser</translation>
    </message>
    <message>
        <source>A few samples teach the kiosk to tell a card from an item. Give one of each length and series that you have, since any other barcode is turned away.</source>
        <translation>Nogle få eksempler lærer automaten at skelne kort fra materialer. Angiv ét af hver længde og serie, I har, da alle andre stregkoder afvises.</translation>
    </message>
    <message>
        <source>A folder of your own translations, such as `lendstand_cy.qm`</source>
        <translation>En mappe med jeres egne oversættelser, f.eks. `lendstand_cy.qm`</translation>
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
        <translation>En besked til startskærmen på højst 200 tegn. Den vises, som du skriver den, på alle sprog</translation>
    </message>
    <message>
        <source>A passphrase needs at least 12 characters. A few words work well.</source>
        <translation>En adgangssætning skal have mindst 12 tegn. Brug gerne nogle få ord.</translation>
    </message>
    <message>
        <source>A password can have up to 200 characters.</source>
        <translation>En adgangskode må højst have 200 tegn.</translation>
    </message>
    <message>
        <source>A password needs at least 8 characters. A few words work well.</source>
        <translation>En adgangskode skal have mindst 8 tegn. Brug gerne nogle få ord.</translation>
    </message>
    <message>
        <source>A patron is asking for help at the kiosk.</source>
        <translation>En låner beder om hjælp ved automaten.</translation>
    </message>
    <message>
        <source>A picture to show beside the library&apos;s name</source>
        <translation>Et billede, der vises ved siden af bibliotekets navn</translation>
    </message>
    <message>
        <source>A relay board&apos;s speed, which its data sheet gives</source>
        <translation>Relækortets hastighed, som står i databladet</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard</source>
        <translation>En scanner, der skriver som et tastatur</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard needs no setting up.</source>
        <translation>En scanner, der skriver som et tastatur, kræver ingen opsætning.</translation>
    </message>
    <message>
        <source>A second account that is allowed to override refusals. Ask the library system&apos;s administrator</source>
        <translation>En ekstra konto, der må tilsidesætte afvisninger. Spørg bibliotekssystemets administrator</translation>
    </message>
    <message>
        <source>A second password that some systems want with each request. Ask the administrator for the SIP terminal password</source>
        <translation>En ekstra adgangskode, som nogle systemer kræver ved hver forespørgsel. Bed administratoren om SIP-terminalens adgangskode</translation>
    </message>
    <message>
        <source>A serial line&apos;s data bits, parity and stop bits</source>
        <translation>Den serielle linjes databit, paritet og stopbit</translation>
    </message>
    <message>
        <source>A serial scanner</source>
        <translation>En seriel scanner</translation>
    </message>
    <message>
        <source>A serial scanner&apos;s speed, which its manual gives</source>
        <translation>Den serielle scanners hastighed, som står i vejledningen</translation>
    </message>
    <message>
        <source>A spreadsheet has rounded the number in row {row}. Format the column as text, and enter the numbers again.</source>
        <translation>Et regneark har afrundet nummeret i række {row}. Formatér kolonnen som tekst, og indtast numrene igen.</translation>
    </message>
    <message>
        <source>A spreadsheet’s error, such as #N/A</source>
        <translation>En regnearksfejl, f.eks. #N/A</translation>
    </message>
    <message>
        <source>A strip unit on a relay board</source>
        <translation>En magnetstribeenhed på et relækort</translation>
    </message>
    <message>
        <source>A strip unit on a serial port&apos;s control lines</source>
        <translation>En magnetstribeenhed på en seriel ports styrelinjer</translation>
    </message>
    <message>
        <source>A test message was accepted. See whether it arrives.</source>
        <translation>En testbesked blev accepteret. Se, om den kommer frem.</translation>
    </message>
    <message>
        <source>A text file with the kiosk&apos;s version, settings, state and latest log. It holds no password, and nothing about any patron.</source>
        <translation>En tekstfil med automatens version, indstillinger, tilstand og seneste log. Den indeholder ingen adgangskoder og intet om lånere.</translation>
    </message>
    <message>
        <source>A visit that is left alone this long gets a warning, and ends 20 seconds later</source>
        <translation>Et besøg, der står urørt så længe, får en advarsel og afsluttes 20 sekunder senere</translation>
    </message>
    <message>
        <source>AFI on loan</source>
        <translation>AFI ved udlån</translation>
    </message>
    <message>
        <source>AFI when secured</source>
        <translation>AFI med alarm slået til</translation>
    </message>
    <message>
        <source>Above the list</source>
        <translation>Over listen</translation>
    </message>
    <message>
        <source>Accept a wrong checksum</source>
        <translation>Acceptér forkert kontrolsum</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Konto</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Tilføj</translation>
    </message>
    <message>
        <source>Add a device by hand</source>
        <translation>Tilføj en enhed manuelt</translation>
    </message>
    <message>
        <source>Add a member of staff</source>
        <translation>Tilføj en medarbejder</translation>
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
        <translation>Administratorer kan også ændre indstillinger, personale og sikkerhedskopier.</translation>
    </message>
    <message>
        <source>After a sign-in, use the card number that the system gives, and not the one that was presented</source>
        <translation>Brug efter login det kortnummer, systemet oplyser, og ikke det, der blev vist</translation>
    </message>
    <message>
        <source>After this long offline, the kiosk stops lending</source>
        <translation>Efter så lang tid offline holder automaten op med at udlåne</translation>
    </message>
    <message>
        <source>After this long, an unsent receipt is erased. For its first 30 days, the time starts again whenever the server refuses the login or the sender</source>
        <translation>Efter så lang tid slettes en kvittering, der ikke er sendt. I de første 30 dage begynder tiden forfra, hver gang serveren afviser login eller afsender</translation>
    </message>
    <message>
        <source>After this many quiet seconds, the kiosk checks the connection, which keeps it open</source>
        <translation>Efter så mange sekunder uden trafik tjekker automaten forbindelsen, så den holdes åben</translation>
    </message>
    <message>
        <source>Alerts and monitoring</source>
        <translation>Varsler og overvågning</translation>
    </message>
    <message>
        <source>All settings</source>
        <translation>Alle indstillinger</translation>
    </message>
    <message>
        <source>All that it does</source>
        <translation>Alt, hvad den gør</translation>
    </message>
    <message>
        <source>All transactions</source>
        <translation>Alle transaktioner</translation>
    </message>
    <message>
        <source>Also supports</source>
        <translation>Understøtter også</translation>
    </message>
    <message>
        <source>Also try one wrong PIN, which must be refused</source>
        <translation>Prøv også én forkert pinkode, som skal afvises</translation>
    </message>
    <message>
        <source>An ACS ACR1552U, for one item at a time</source>
        <translation>En ACS ACR1552U, til ét materiale ad gangen</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer</source>
        <translation>En ESC/POS-kvitteringsprinter</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer that is set up in Windows or CUPS</source>
        <translation>En ESC/POS-kvitteringsprinter, der er sat op i Windows eller CUPS</translation>
    </message>
    <message>
        <source>An HTTP proxy to reach the webhook through, such as `host:3128`</source>
        <translation>En HTTP-proxy, som webhooken nås gennem, f.eks. `host:3128`</translation>
    </message>
    <message>
        <source>An administrator has yet to finish setting up this kiosk.</source>
        <translation>En administrator mangler at gøre opsætningen af automaten færdig.</translation>
    </message>
    <message>
        <source>An administrator needs a password.</source>
        <translation>En administrator skal have en adgangskode.</translation>
    </message>
    <message>
        <source>An item</source>
        <translation>Et materiale</translation>
    </message>
    <message>
        <source>Another kiosk&apos;s settings</source>
        <translation>En anden automats indstillinger</translation>
    </message>
    <message>
        <source>Another member of staff has that name or that card.</source>
        <translation>En anden medarbejder har det navn eller det kort.</translation>
    </message>
    <message>
        <source>Answers in order</source>
        <translation>Svarer i rækkefølge</translation>
    </message>
    <message>
        <source>Application (client) ID</source>
        <translation>Program-id (klient)</translation>
    </message>
    <message>
        <source>Ask about paper</source>
        <translation>Spørg til papir</translation>
    </message>
    <message>
        <source>Ask for a PIN</source>
        <translation>Bed om pinkode</translation>
    </message>
    <message>
        <source>Ask patrons for their PIN</source>
        <translation>Bed lånerne om deres pinkode</translation>
    </message>
    <message>
        <source>Ask the printer about its paper and cover. Turn this off for one that cannot answer, which then counts as ready</source>
        <translation>Spørg printeren om papir og låg. Slå det fra, hvis printeren ikke kan svare. Så regnes den for klar</translation>
    </message>
    <message>
        <source>Ask what it is</source>
        <translation>Spørg, hvad det er</translation>
    </message>
    <message>
        <source>At the kiosk: {name}</source>
        <translation>Ved automaten: {name}</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Revisionslog</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Sikkerhedskopi</translation>
    </message>
    <message>
        <source>Barcode for such an id</source>
        <translation>Stregkode for et sådant id</translation>
    </message>
    <message>
        <source>Barcode scanner</source>
        <translation>Stregkodescanner</translation>
    </message>
    <message>
        <source>Barcodes</source>
        <translation>Stregkoder</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Begins with #, as a comment does</source>
        <translation>Begynder med # ligesom en kommentar</translation>
    </message>
    <message>
        <source>Block lists</source>
        <translation>Spærrelister</translation>
    </message>
    <message>
        <source>Blocked cards</source>
        <translation>Spærrede kort</translation>
    </message>
    <message>
        <source>Branch code</source>
        <translation>Filialkode</translation>
    </message>
    <message>
        <source>Branches</source>
        <translation>Filialer</translation>
    </message>
    <message>
        <source>Brand colour</source>
        <translation>Profilfarve</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>Pr. dag</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>Pr. klokkeslæt</translation>
    </message>
    <message>
        <source>By month</source>
        <translation>Pr. måned</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>Tilkald hjælp</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuller</translation>
    </message>
    <message>
        <source>Cannot sign in</source>
        <translation>Kan ikke logge ind</translation>
    </message>
    <message>
        <source>Card and PIN</source>
        <translation>Kort og pinkode</translation>
    </message>
    <message>
        <source>Card pattern</source>
        <translation>Kortmønster</translation>
    </message>
    <message>
        <source>Card reader</source>
        <translation>Kortlæser</translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation>Kortterminal</translation>
    </message>
    <message>
        <source>Cards on the block list cannot borrow while the kiosk is offline. Online, the library system decides.</source>
        <translation>Kort på spærrelisten kan ikke låne, mens automaten er offline. Online er det bibliotekssystemet, der afgør det.</translation>
    </message>
    <message>
        <source>Cards on the list: {count}</source>
        <translation>Kort på listen: {count}</translation>
    </message>
    <message>
        <source>Cards that will be on the list: {count}</source>
        <translation>Kort, der kommer på listen: {count}</translation>
    </message>
    <message>
        <source>Catches misread labels by their check digit. Ask whoever prints your labels. A `mod10` digit is kept; a `mod43` character is removed</source>
        <translation>Fanger fejllæste etiketter ved hjælp af kontrolcifferet. Spørg dem, der trykker jeres etiketter. Et `mod10`-ciffer beholdes; et `mod43`-tegn fjernes</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Certifikat</translation>
    </message>
    <message>
        <source>Certificate authority</source>
        <translation>Certifikatudsteder</translation>
    </message>
    <message>
        <source>Certificate fingerprint</source>
        <translation>Certifikatets fingeraftryk</translation>
    </message>
    <message>
        <source>Certificates (TLS)</source>
        <translation>Certifikater (TLS)</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Ret</translation>
    </message>
    <message>
        <source>Change PIN</source>
        <translation>Skift pinkode</translation>
    </message>
    <message>
        <source>Change contact details</source>
        <translation>Ret kontaktoplysninger</translation>
    </message>
    <message>
        <source>Change this if accented letters print wrongly: the printer&apos;s code pages, with the numbers that its manual gives them</source>
        <translation>Ret dette, hvis æ, ø, å eller accenter udskrives forkert: printerens tegntabeller med de numre, de har i vejledningen</translation>
    </message>
    <message>
        <source>Change to the language on a patron&apos;s record, if it is on offer</source>
        <translation>Skift til det sprog, låneren er registreret med, hvis det tilbydes</translation>
    </message>
    <message>
        <source>Change your password</source>
        <translation>Skift din adgangskode</translation>
    </message>
    <message>
        <source>Character set</source>
        <translation>Tegnsæt</translation>
    </message>
    <message>
        <source>Characters on a line</source>
        <translation>Tegn pr. linje</translation>
    </message>
    <message>
        <source>Characters to remove, if the scanner sends any in front of a barcode. Scan into a text editor to see</source>
        <translation>Tegn, der skal fjernes, hvis scanneren sender nogen foran stregkoden. Scan ind i en teksteditor for at se det</translation>
    </message>
    <message>
        <source>Check digit</source>
        <translation>Kontrolciffer</translation>
    </message>
    <message>
        <source>Check its power, its cable and its port.</source>
        <translation>Tjek strøm, kabel og port.</translation>
    </message>
    <message>
        <source>Check the address, and the network.</source>
        <translation>Tjek adressen og netværket.</translation>
    </message>
    <message>
        <source>Check the backup</source>
        <translation>Tjek sikkerhedskopien</translation>
    </message>
    <message>
        <source>Checksums</source>
        <translation>Kontrolsummer</translation>
    </message>
    <message>
        <source>Choose a file.</source>
        <translation>Vælg en fil.</translation>
    </message>
    <message>
        <source>Choose a picture</source>
        <translation>Vælg et billede</translation>
    </message>
    <message>
        <source>Choose another sheet or column</source>
        <translation>Vælg et andet ark eller en anden kolonne</translation>
    </message>
    <message>
        <source>Choose the column that has the cards.</source>
        <translation>Vælg kolonnen med kortene.</translation>
    </message>
    <message>
        <source>Choose the sheet that has the cards.</source>
        <translation>Vælg arket med kortene.</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>Ryd listen</translation>
    </message>
    <message>
        <source>Client certificate</source>
        <translation>Klientcertifikat</translation>
    </message>
    <message>
        <source>Client key</source>
        <translation>Klientnøgle</translation>
    </message>
    <message>
        <source>Client secret</source>
        <translation>Klienthemmelighed</translation>
    </message>
    <message>
        <source>Closed days</source>
        <translation>Lukkedage</translation>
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
        <translation>Sammenlign indstillingerne</translation>
    </message>
    <message>
        <source>Compulsory answers</source>
        <translation>Obligatoriske svar</translation>
    </message>
    <message>
        <source>Connect the library system first.</source>
        <translation>Tilslut bibliotekssystemet først.</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Forbindelse</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Konsol</translation>
    </message>
    <message>
        <source>Copy settings</source>
        <translation>Kopiér indstillinger</translation>
    </message>
    <message>
        <source>Corrections to the profile</source>
        <translation>Rettelser til profilen</translation>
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
        <translation>Aktuel placering er ejerfilialen</translation>
    </message>
    <message>
        <source>Data folder</source>
        <translation>Datamappe</translation>
    </message>
    <message>
        <source>Date order</source>
        <translation>Datorækkefølge</translation>
    </message>
    <message>
        <source>Days of a loan</source>
        <translation>Lånetid i dage</translation>
    </message>
    <message>
        <source>Days on which the kiosk stays closed. Each is a date such as `2027-04-02`, a range such as `2027-08-02 to 2027-08-13`, or a date for every year such as `25 December`</source>
        <translation>Dage, hvor automaten holder lukket. Hver er en dato som `2027-04-02`, en periode som `2027-08-02 to 2027-08-13` eller en årlig dato som `25 December`</translation>
    </message>
    <message>
        <source>Days to keep card numbers</source>
        <translation>Dage, kortnumre gemmes</translation>
    </message>
    <message>
        <source>Days to remember a card</source>
        <translation>Dage, et kort huskes</translation>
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
        <translation>Kanal til afmagnetisering</translation>
    </message>
    <message>
        <source>Desensitize line</source>
        <translation>Linje til afmagnetisering</translation>
    </message>
    <message>
        <source>Detect damaged messages in SIP 2.00. Turn it off if `doctor` says so</source>
        <translation>Opdag beskadigede meddelelser i SIP 2.00. Slå det fra, hvis `doctor` siger det</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Enheder</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>Dialekt</translation>
    </message>
    <message>
        <source>Dictates institution</source>
        <translation>Bestemmer institutionen</translation>
    </message>
    <message>
        <source>Directory (tenant) ID</source>
        <translation>Mappe-id (lejer)</translation>
    </message>
    <message>
        <source>Do not ask a port that is wired to a strip unit: that could fire it.</source>
        <translation>Spørg ikke en port, der er forbundet til en magnetstribeenhed: Det kan udløse den.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Færdig</translation>
    </message>
    <message>
        <source>Dots on a line</source>
        <translation>Punkter pr. linje</translation>
    </message>
    <message>
        <source>Download CSV</source>
        <translation>Hent CSV</translation>
    </message>
    <message>
        <source>Download a backup</source>
        <translation>Hent en sikkerhedskopi</translation>
    </message>
    <message>
        <source>Download the report</source>
        <translation>Hent rapporten</translation>
    </message>
    <message>
        <source>Download the settings</source>
        <translation>Hent indstillingerne</translation>
    </message>
    <message>
        <source>Download the settings here, and upload them at another kiosk. The file has the logo, pictures and receipt layout, but no passwords.</source>
        <translation>Hent indstillingerne her, og upload dem på en anden automat. Filen indeholder logo, billeder og kvitteringslayout, men ingen adgangskoder.</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>E-mail</translation>
    </message>
    <message>
        <source>E-mail alerts to</source>
        <translation>Send varsler pr. e-mail til</translation>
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
        <translation>Dagsafslutning</translation>
    </message>
    <message>
        <source>End the lock</source>
        <translation>Ophæv låsen</translation>
    </message>
    <message>
        <source>Ends in many zeros, as if it had been rounded</source>
        <translation>Ender på mange nuller, som om det er afrundet</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>Talemotor</translation>
    </message>
    <message>
        <source>Every item tagged</source>
        <translation>Alle materialer har chip</translation>
    </message>
    <message>
        <source>Every transaction that the kiosk has recorded, with no patron’s name or card.</source>
        <translation>Alle transaktioner, automaten har registreret, uden lånernes navne og kort.</translation>
    </message>
    <message>
        <source>Everybody</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Extended fees</source>
        <translation>Gebyrudvidelse</translation>
    </message>
    <message>
        <source>Features not to use although the system announces them</source>
        <translation>Funktioner, der ikke skal bruges, selvom systemet oplyser dem</translation>
    </message>
    <message>
        <source>Features to use although the system does not announce them</source>
        <translation>Funktioner, der skal bruges, selvom systemet ikke oplyser dem</translation>
    </message>
    <message>
        <source>Fee lines</source>
        <translation>Gebyrlinjer</translation>
    </message>
    <message>
        <source>Fill in both halves of each row, and use each name once.</source>
        <translation>Udfyld begge halvdele af hver række, og brug kun hvert navn én gang.</translation>
    </message>
    <message>
        <source>Fill this in.</source>
        <translation>Udfyld dette.</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Første dag</translation>
    </message>
    <message>
        <source>For Microsoft 365, your directory (tenant) ID. Ask its administrator</source>
        <translation>Til Microsoft 365: jeres mappe-id (lejer). Spørg administratoren</translation>
    </message>
    <message>
        <source>For Polaris, the vendor profile, which decides how it lists fees</source>
        <translation>Til Polaris: leverandørprofilen, som afgør, hvordan gebyrer vises</translation>
    </message>
    <message>
        <source>For SSH, a file of host keys to trust instead. By default, `~/.ssh/known_hosts`</source>
        <translation>Til SSH: en fil med værtsnøgler, der skal stoles på i stedet. Som standard `~/.ssh/known_hosts`</translation>
    </message>
    <message>
        <source>For SSH, a private key to use instead of the password</source>
        <translation>Til SSH: en privat nøgle, der bruges i stedet for adgangskoden</translation>
    </message>
    <message>
        <source>For SSH, the command to run, if the account&apos;s shell does not speak SIP</source>
        <translation>Til SSH: den kommando, der skal køres, hvis kontoens shell ikke taler SIP</translation>
    </message>
    <message>
        <source>For SSH, the fingerprint of the only host key to trust. Ask the administrator</source>
        <translation>Til SSH: fingeraftrykket for den eneste værtsnøgle, der skal stoles på. Spørg administratoren</translation>
    </message>
    <message>
        <source>For Stripe, a restricted key from its Dashboard, which may write PaymentIntents and Terminal, and read Charges</source>
        <translation>Til Stripe: en begrænset nøgle fra Stripes Dashboard, som må skrive PaymentIntents og Terminal og læse Charges</translation>
    </message>
    <message>
        <source>For Stripe, the reader&apos;s id, which begins with `tmr_`. Registering the reader gives it one</source>
        <translation>Til Stripe: læserens id, som begynder med `tmr_`. Læseren får det, når den registreres</translation>
    </message>
    <message>
        <source>For TLS, the fingerprint of the only certificate to trust</source>
        <translation>Til TLS: fingeraftrykket for det eneste certifikat, der skal stoles på</translation>
    </message>
    <message>
        <source>For TLS, the kiosk&apos;s own certificate as PEM, if the system wants one</source>
        <translation>Til TLS: automatens eget certifikat som PEM, hvis systemet kræver et</translation>
    </message>
    <message>
        <source>For TLS, your organisation&apos;s own certificate authority, as PEM. Ask the administrator</source>
        <translation>Til TLS: jeres organisations egen certifikatudsteder som PEM. Spørg administratoren</translation>
    </message>
    <message>
        <source>For a scanner that sends no Enter or Tab: the pause that ends a scan, in milliseconds</source>
        <translation>Til en scanner, der ikke sender Enter eller Tab: den pause, der afslutter en scanning, i millisekunder</translation>
    </message>
    <message>
        <source>For another OAuth provider, where tokens come from</source>
        <translation>Til en anden OAuth-udbyder: hvor tokens kommer fra</translation>
    </message>
    <message>
        <source>For staff</source>
        <translation>Til personalet</translation>
    </message>
    <message>
        <source>For tags whose id is not the item&apos;s barcode: a regular expression for the ids to rewrite. Ask whoever tagged your stock</source>
        <translation>Til chips, hvis id ikke er materialets stregkode: et regulært udtryk for de id&apos;er, der skal omskrives. Spørg dem, der har chippet samlingen</translation>
    </message>
    <message>
        <source>For telnet and SSH, the account to connect with, if it is not `user`</source>
        <translation>Til telnet og SSH: den konto, der forbindes med, hvis det ikke er `user`</translation>
    </message>
    <message>
        <source>For the touchscreen</source>
        <translation>Til touchskærmen</translation>
    </message>
    <message>
        <source>For these pages</source>
        <translation>Til disse sider</translation>
    </message>
    <message>
        <source>Form of a UID</source>
        <translation>UID-format</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Protokolrammer</translation>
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
        <translation>Flere poster, som ikke vises: {count}</translation>
    </message>
    <message>
        <source>Give a card and a PIN, a password, or both.</source>
        <translation>Angiv kort og pinkode, en adgangskode eller begge dele.</translation>
    </message>
    <message>
        <source>Give a device such as /dev/ttyUSB0, or an address such as socket://host:9100.</source>
        <translation>Angiv en enhed som /dev/ttyUSB0 eller en adresse som socket://host:9100.</translation>
    </message>
    <message>
        <source>Give a name of up to 64 characters, with no | in it.</source>
        <translation>Angiv et navn på højst 64 tegn uden |.</translation>
    </message>
    <message>
        <source>Give administrator’s rights</source>
        <translation>Giv administratorrettigheder</translation>
    </message>
    <message>
        <source>Give one number on each line, as it is printed.</source>
        <translation>Angiv ét nummer pr. linje, som det er trykt.</translation>
    </message>
    <message>
        <source>Give the number of a staff card, with no | in it.</source>
        <translation>Angiv nummeret på et personalekort uden |.</translation>
    </message>
    <message>
        <source>Gives card number</source>
        <translation>Oplyser kortnummer</translation>
    </message>
    <message>
        <source>Go to the first page</source>
        <translation>Gå til forsiden</translation>
    </message>
    <message>
        <source>Has no digit, so it is taken as a user name</source>
        <translation>Har ingen cifre og tolkes derfor som et brugernavn</translation>
    </message>
    <message>
        <source>Has printer</source>
        <translation>Har printer</translation>
    </message>
    <message>
        <source>Headset</source>
        <translation>Høretelefoner</translation>
    </message>
    <message>
        <source>Height of the picture</source>
        <translation>Billedets højde</translation>
    </message>
    <message>
        <source>Help a patron</source>
        <translation>Hjælp en låner</translation>
    </message>
    <message>
        <source>Hold list</source>
        <translation>Reserveringsliste</translation>
    </message>
    <message>
        <source>Honours cancel</source>
        <translation>Respekterer annullering</translation>
    </message>
    <message>
        <source>Hours to keep trying</source>
        <translation>Timer med nye forsøg</translation>
    </message>
    <message>
        <source>Hours until staff must confirm</source>
        <translation>Timer, før personalet skal bekræfte</translation>
    </message>
    <message>
        <source>How encryption begins. On port 465 the default is `tls`</source>
        <translation>Hvordan krypteringen begynder. På port 465 er standarden `tls`</translation>
    </message>
    <message>
        <source>How far clockwise the monitor has been turned: 0, 90, 180 or 270 degrees. After `deploy`, the picture and the touch follow it</source>
        <translation>Hvor meget skærmen er drejet med uret: 0, 90, 180 eller 270 grader. Efter `deploy` følger billede og berøring med</translation>
    </message>
    <message>
        <source>How it writes each fee in a list</source>
        <translation>Hvordan det skriver hvert gebyr på en liste</translation>
    </message>
    <message>
        <source>How long a card stays known after its last visit</source>
        <translation>Hvor længe et kort huskes efter seneste besøg</translation>
    </message>
    <message>
        <source>How long a finished transaction keeps the patron&apos;s card</source>
        <translation>Hvor længe en afsluttet transaktion gemmer lånerens kort</translation>
    </message>
    <message>
        <source>How long that lock lasts</source>
        <translation>Hvor længe låsen varer</translation>
    </message>
    <message>
        <source>How long that pause lasts</source>
        <translation>Hvor længe pausen varer</translation>
    </message>
    <message>
        <source>How long the kiosk may be offline before staff are told</source>
        <translation>Hvor længe automaten må være offline, før personalet får besked</translation>
    </message>
    <message>
        <source>How long to wait before the first picture, and to show each</source>
        <translation>Hvor længe der ventes før det første billede, og hvor længe hvert vises</translation>
    </message>
    <message>
        <source>How many characters fit on a line of the paper. The printer&apos;s self-test page shows it</source>
        <translation>Hvor mange tegn der er plads til på en linje på papiret. Det står på printerens selvtestside</translation>
    </message>
    <message>
        <source>How many dots fit on a line, for images and the choice of font. See the printer&apos;s manual. By default 12 for each column, or 9 above 48</source>
        <translation>Hvor mange punkter der er plads til på en linje, til billeder og valg af skrift. Se printerens vejledning. Som standard 12 pr. kolonne, eller 9 ved over 48</translation>
    </message>
    <message>
        <source>How many milliseconds the unit is on for each item. Ask its supplier</source>
        <translation>Hvor mange millisekunder enheden er tændt pr. materiale. Spørg leverandøren</translation>
    </message>
    <message>
        <source>How many seconds a receipt may wait in the queue before it is cancelled</source>
        <translation>Hvor mange sekunder en kvittering må vente i køen, før den annulleres</translation>
    </message>
    <message>
        <source>How many seconds to wait for a reply. By default 10, or more if the system asks</source>
        <translation>Hvor mange sekunder der ventes på svar. Som standard 10, eller flere hvis systemet beder om det</translation>
    </message>
    <message>
        <source>How many seconds to wait for the pad to answer</source>
        <translation>Hvor mange sekunder der ventes på svar fra pladen</translation>
    </message>
    <message>
        <source>How many wrong PINs lock a staff account</source>
        <translation>Hvor mange forkerte pinkoder der låser en personalekonto</translation>
    </message>
    <message>
        <source>How many wrong PINs pause a card at this kiosk</source>
        <translation>Hvor mange forkerte pinkoder der sætter et kort på pause ved denne automat</translation>
    </message>
    <message>
        <source>How much the log says. No level holds anything private</source>
        <translation>Hvor detaljeret loggen er. Intet niveau indeholder noget privat</translation>
    </message>
    <message>
        <source>How the barcode scanner is connected. Most type like a `keyboard`, and are called keyboard wedges</source>
        <translation>Hvordan stregkodescanneren er tilsluttet. De fleste skriver som et tastatur (`keyboard`) og kaldes tastaturscannere</translation>
    </message>
    <message>
        <source>For `http`, the whole web address that takes SIP, in place of `host` and `port`. It begins with `https://`</source>
        <translation>Ved `http` hele den webadresse, der modtager SIP, i stedet for `host` og `port`. Den begynder med `https://`</translation>
    </message>
    <message>
        <source>How the kiosk reaches the library system. Ask its administrator. Only `tls`, `ssh` and `http` with an `https://` address encrypt cards and PINs</source>
        <translation>Hvordan automaten når bibliotekssystemet. Spørg systemets administrator. Kun `tls`, `ssh` og `http` med en `https://`-adresse krypterer kort og pinkoder</translation>
    </message>
    <message>
        <source>How the library system writes a UID. Compare a patron&apos;s record with their card</source>
        <translation>Hvordan bibliotekssystemet skriver et UID. Sammenlign en lånerpost med lånerens kort</translation>
    </message>
    <message>
        <source>How they may pay. A card needs `[terminal]`, cash needs staff, and a deposit needs SIP 3.0</source>
        <translation>Hvordan de kan betale. Kort kræver `[terminal]`, kontanter kræver personale, og saldokonto kræver SIP 3.0</translation>
    </message>
    <message>
        <source>How to read a due date such as 05/02/2027. By default, as the profile says</source>
        <translation>Hvordan en afleveringsdato som 05/02/2027 skal læses. Som standard som angivet i profilen</translation>
    </message>
    <message>
        <source>I have read this, and want to go on</source>
        <translation>Jeg har læst dette og vil fortsætte</translation>
    </message>
    <message>
        <source>I will see to it</source>
        <translation>Jeg tager mig af det</translation>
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
        <translation>Ignorer “udlånes ikke” på chips</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>I brug</translation>
    </message>
    <message>
        <source>Inverts status flags</source>
        <translation>Vender statusflag om</translation>
    </message>
    <message>
        <source>It accepts blanks for an unused due date. Otherwise the kiosk sends the present time</source>
        <translation>Det accepterer blanktegn for en ubrugt afleveringsdato. Ellers sender automaten det aktuelle tidspunkt</translation>
    </message>
    <message>
        <source>It accepts what it would otherwise refuse when SIP&apos;s no-block flag is set, so staff can override</source>
        <translation>Det accepterer det, det ellers ville afvise, når SIP&apos;s no-block-flag er sat, så personalet kan tilsidesætte</translation>
    </message>
    <message>
        <source>It allows the kiosk&apos;s account only one connection at a time</source>
        <translation>Det tillader kun automatens konto én forbindelse ad gangen</translation>
    </message>
    <message>
        <source>It can really undo a loan or a return, through SIP&apos;s cancel flag</source>
        <translation>Det kan reelt fortryde et lån eller en aflevering via SIP&apos;s cancel-flag</translation>
    </message>
    <message>
        <source>It finishes each request on a connection before the next, which helps to settle lost replies</source>
        <translation>Det gør hver forespørgsel på en forbindelse færdig før den næste, hvilket hjælper med at afklare mistede svar</translation>
    </message>
    <message>
        <source>It flags cards as lost for other reasons too, so only its message is believed</source>
        <translation>Det markerer også kort som bortkomne af andre grunde, så kun dets meddelelse tages for gode varer</translation>
    </message>
    <message>
        <source>It gives an item&apos;s home branch as its location, so the kiosk cannot say where a hold waits</source>
        <translation>Det oplyser materialets ejerfilial som placering, så automaten ikke kan sige, hvor en reservering venter</translation>
    </message>
    <message>
        <source>It holds the kiosk&apos;s records, staff accounts, block lists and settings, and the key to patrons&apos; cards. It is sealed with a passphrase that you choose.</source>
        <translation>Den indeholder automatens data, personalekonti, spærrelister og indstillinger samt nøglen til lånernes kort. Den forsegles med en adgangssætning, som du vælger.</translation>
    </message>
    <message>
        <source>It is printed in black and white, at the top.</source>
        <translation>Det udskrives øverst i sort-hvid.</translation>
    </message>
    <message>
        <source>It says US dollars when it means `library.currency`</source>
        <translation>Det angiver amerikanske dollar, når det mener `library.currency`</translation>
    </message>
    <message>
        <source>It stands beside the library’s name.</source>
        <translation>Det står ved siden af bibliotekets navn.</translation>
    </message>
    <message>
        <source>It was stopped, and nothing has changed.</source>
        <translation>Det blev stoppet, og intet er ændret.</translation>
    </message>
    <message>
        <source>It works</source>
        <translation>Det virker</translation>
    </message>
    <message>
        <source>Item pattern</source>
        <translation>Materialemønster</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>Materialer</translation>
    </message>
    <message>
        <source>Items per patron</source>
        <translation>Materialer pr. låner</translation>
    </message>
    <message>
        <source>Its name, if your Stripe account has more than one.</source>
        <translation>Dens navn, hvis jeres Stripe-konto har mere end én.</translation>
    </message>
    <message>
        <source>Its patron status marks borrowing and holds when they are allowed, where the standard marks them when they are denied</source>
        <translation>Dets lånerstatus markerer lån og reserveringer, når de er tilladt, hvor standarden markerer dem, når de er nægtet</translation>
    </message>
    <message>
        <source>Its speed on a serial line, if its supplier changed that from 38400 (FEIG) or 19200 (3M)</source>
        <translation>Hastigheden på en seriel linje, hvis leverandøren har ændret den fra 38400 (FEIG) eller 19200 (3M)</translation>
    </message>
    <message>
        <source>Its speed on a serial line, which its self-test page shows</source>
        <translation>Hastigheden på en seriel linje, som står på selvtestsiden</translation>
    </message>
    <message>
        <source>Its titles can contain the sign that ends a field</source>
        <translation>Dets titler kan indeholde det tegn, der afslutter et felt</translation>
    </message>
    <message>
        <source>Keep PINs</source>
        <translation>Gem pinkoder</translation>
    </message>
    <message>
        <source>Keep patrons out of the terminal&apos;s own menus</source>
        <translation>Hold lånerne ude af terminalens egne menuer</translation>
    </message>
    <message>
        <source>Keep the PIN until a loan or a payment has been sent, for a library system that demands it</source>
        <translation>Gem pinkoden, til et lån eller en betaling er sendt, hvis bibliotekssystemet kræver det</translation>
    </message>
    <message>
        <source>Keep these as they are, since the kiosk fills them in:</source>
        <translation>Lad disse stå uændret, da automaten udfylder dem:</translation>
    </message>
    <message>
        <source>Key file</source>
        <translation>Nøglefil</translation>
    </message>
    <message>
        <source>Keyboard layout</source>
        <translation>Tastaturlayout</translation>
    </message>
    <message>
        <source>Kind of device</source>
        <translation>Enhedstype</translation>
    </message>
    <message>
        <source>Kinds of barcode</source>
        <translation>Stregkodetyper</translation>
    </message>
    <message>
        <source>Kinds of card</source>
        <translation>Korttyper</translation>
    </message>
    <message>
        <source>Known SSH hosts</source>
        <translation>Kendte SSH-værter</translation>
    </message>
    <message>
        <source>Lacks</source>
        <translation>Mangler</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprog</translation>
    </message>
    <message>
        <source>Language and country</source>
        <translation>Sprog og land</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>Sprog</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Sidste dag</translation>
    </message>
    <message>
        <source>Last {count} days</source>
        <translation>Seneste {count} dage</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Senere</translation>
    </message>
    <message>
        <source>Leave an item&apos;s security alone when the system sends &quot;security inhibit&quot;</source>
        <translation>Lad materialets alarm være, når systemet sender &quot;security inhibit&quot;</translation>
    </message>
    <message>
        <source>Leave it as it is</source>
        <translation>Lad det være uændret</translation>
    </message>
    <message>
        <source>Lend while the library system is down. By default, only if that system last said that it may</source>
        <translation>Udlån, mens bibliotekssystemet er nede. Som standard kun, hvis systemet senest har tilladt det</translation>
    </message>
    <message>
        <source>Lending an item to someone who already has it renews it</source>
        <translation>Udlån af et materiale til en, der allerede har det, fornyer lånet</translation>
    </message>
    <message>
        <source>Lending offline</source>
        <translation>Udlån offline</translation>
    </message>
    <message>
        <source>Length of a UID</source>
        <translation>UID-længde</translation>
    </message>
    <message>
        <source>Length of a pulse</source>
        <translation>Impulslængde</translation>
    </message>
    <message>
        <source>Let patrons pay their fees here</source>
        <translation>Lad lånerne betale gebyrer her</translation>
    </message>
    <message>
        <source>Let patrons renew their loans</source>
        <translation>Lad lånerne forny deres lån</translation>
    </message>
    <message>
        <source>Let patrons type a user name in place of a card number</source>
        <translation>Lad lånerne taste et brugernavn i stedet for et kortnummer</translation>
    </message>
    <message>
        <source>Let patrons type the number of an item whose label will not scan</source>
        <translation>Lad lånerne taste nummeret på et materiale, hvis etiket ikke kan scannes</translation>
    </message>
    <message>
        <source>Let people register for a card. This needs SIP 3.0</source>
        <translation>Lad folk oprette sig som lånere. Kræver SIP 3.0</translation>
    </message>
    <message>
        <source>Let the library system decide on items that are tagged as not for loan</source>
        <translation>Lad bibliotekssystemet afgøre det, når chippen siger, at materialet ikke udlånes</translation>
    </message>
    <message>
        <source>Let them change their PIN. This needs SIP 3.0</source>
        <translation>Lad dem skifte pinkode. Kræver SIP 3.0</translation>
    </message>
    <message>
        <source>Let them change their e-mail, phone and address. This needs SIP 3.0</source>
        <translation>Lad dem rette e-mail, telefon og adresse. Kræver SIP 3.0</translation>
    </message>
    <message>
        <source>Let them place, change and cancel holds</source>
        <translation>Lad dem oprette, rette og slette reserveringer</translation>
    </message>
    <message>
        <source>Library cards</source>
        <translation>Lånerkort</translation>
    </message>
    <message>
        <source>Library code</source>
        <translation>Bibliotekskode</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>Bibliotekssystem</translation>
    </message>
    <message>
        <source>List their fees one by one</source>
        <translation>Vis deres gebyrer enkeltvis</translation>
    </message>
    <message>
        <source>List their holds</source>
        <translation>Vis deres reserveringer</translation>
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
        <translation>Lån, afleveringer og betalinger</translation>
    </message>
    <message>
        <source>Loans, returns or payments that have yet to reach the library system: {count}. They will be sent with the new settings.</source>
        <translation>Lån, afleveringer eller betalinger, der endnu ikke har nået bibliotekssystemet: {count}. De sendes med de nye indstillinger.</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments together.</source>
        <translation>Lån, afleveringer, fornyelser og betalinger tilsammen.</translation>
    </message>
    <message>
        <source>Location at Stripe</source>
        <translation>Placering hos Stripe</translation>
    </message>
    <message>
        <source>Lock menus</source>
        <translation>Lås menuer</translation>
    </message>
    <message>
        <source>Locked, after too many wrong PINs or passwords.</source>
        <translation>Låst efter for mange forkerte pinkoder eller adgangskoder.</translation>
    </message>
    <message>
        <source>Log and data folder</source>
        <translation>Log og datamappe</translation>
    </message>
    <message>
        <source>Log level</source>
        <translation>Logniveau</translation>
    </message>
    <message>
        <source>Login after prompts</source>
        <translation>Login efter prompter</translation>
    </message>
    <message>
        <source>Login location</source>
        <translation>Placering ved login</translation>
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
        <translation>Logo på skærmen</translation>
    </message>
    <message>
        <source>Longest gap between keys</source>
        <translation>Længste pause mellem taster</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>Se efter igen</translation>
    </message>
    <message>
        <source>Look and wording</source>
        <translation>Udseende og tekster</translation>
    </message>
    <message>
        <source>Look at line {number}.</source>
        <translation>Se på linje {number}.</translation>
    </message>
    <message>
        <source>Looks like a total or a footer</source>
        <translation>Ligner en sum eller en sidefod</translation>
    </message>
    <message>
        <source>Looks like an amount of money</source>
        <translation>Ligner et beløb</translation>
    </message>
    <message>
        <source>Looks like an item’s barcode</source>
        <translation>Ligner et materiales stregkode</translation>
    </message>
    <message>
        <source>Lost flag is vague</source>
        <translation>Bortkommet-flag er upræcist</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Oprettet</translation>
    </message>
    <message>
        <source>Makes the whole line bold, large or centred</source>
        <translation>Gør hele linjen fed, stor eller centreret</translation>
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
        <translation>Minutter offline før varsel</translation>
    </message>
    <message>
        <source>Minutes until sign-out</source>
        <translation>Minutter, før der logges ud</translation>
    </message>
    <message>
        <source>Misnames currency</source>
        <translation>Angiver forkert valuta</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Model</translation>
    </message>
    <message>
        <source>Monday</source>
        <translation>Mandag</translation>
    </message>
    <message>
        <source>More rows</source>
        <translation>Flere rækker</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Flere indstillinger</translation>
    </message>
    <message>
        <source>Most hours offline</source>
        <translation>Maks. timer offline</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>Min konto</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Navn</translation>
    </message>
    <message>
        <source>Name, language and branches</source>
        <translation>Navn, sprog og filialer</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Navne</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Kræver handling</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>Ny adgangskode</translation>
    </message>
    <message>
        <source>Newest</source>
        <translation>Nyeste</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Næste</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nej</translation>
    </message>
    <message>
        <source>No block forces</source>
        <translation>No-block gennemtvinger</translation>
    </message>
    <message>
        <source>No card in that column</source>
        <translation>Intet kort i den kolonne</translation>
    </message>
    <message>
        <source>No cards were found, so the list stays as it is.</source>
        <translation>Der blev ikke fundet nogen kort, så listen er uændret.</translation>
    </message>
    <message>
        <source>No copy holds these secret files. Add them in Settings.</source>
        <translation>Ingen kopi indeholder disse hemmelige filer. Tilføj dem under Indstillinger.</translation>
    </message>
    <message>
        <source>No other device was found.</source>
        <translation>Der blev ikke fundet andre enheder.</translation>
    </message>
    <message>
        <source>No printer</source>
        <translation>Ingen printer</translation>
    </message>
    <message>
        <source>Nobody gets alerts.</source>
        <translation>Ingen får varsler.</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>Ingen er sat op.</translation>
    </message>
    <message>
        <source>Not set up</source>
        <translation>Ikke sat op</translation>
    </message>
    <message>
        <source>Nothing answered. If you know what it is, add it by hand.</source>
        <translation>Intet svarede. Hvis du ved, hvad det er, kan du tilføje det manuelt.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Intet blev ændret.</translation>
    </message>
    <message>
        <source>Nothing was done, because the visit has moved on. Look again.</source>
        <translation>Der skete intet, fordi besøget er gået videre. Se efter igen.</translation>
    </message>
    <message>
        <source>Nothing was done, because this page was out of date. Look again.</source>
        <translation>Der skete intet, fordi siden var forældet. Se efter igen.</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>Intet blev fundet.</translation>
    </message>
    <message>
        <source>Nothing was saved.</source>
        <translation>Intet blev gemt.</translation>
    </message>
    <message>
        <source>Notice on the start screen</source>
        <translation>Besked på startskærmen</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Nu</translation>
    </message>
    <message>
        <source>Obeys security inhibit</source>
        <translation>Følger &quot;security inhibit&quot;</translation>
    </message>
    <message>
        <source>Offer patrons receipts by e-mail. Alerts are sent either way</source>
        <translation>Tilbyd lånerne kvittering pr. e-mail. Varsler sendes under alle omstændigheder</translation>
    </message>
    <message>
        <source>Offer to read the screens aloud</source>
        <translation>Tilbyd at læse skærmen højt</translation>
    </message>
    <message>
        <source>Offline work that is older than this is not sent until staff confirm it</source>
        <translation>Offlinetransaktioner, der er ældre end dette, sendes først, når personalet bekræfter det</translation>
    </message>
    <message>
        <source>Older</source>
        <translation>Ældre</translation>
    </message>
    <message>
        <source>One is stored. Leave this empty to keep it.</source>
        <translation>Der er allerede gemt en. Lad feltet stå tomt for at beholde den.</translation>
    </message>
    <message>
        <source>One-time code</source>
        <translation>Engangskode</translation>
    </message>
    <message>
        <source>Only a file that was uploaded here can be used.</source>
        <translation>Kun en fil, der er uploadet her, kan bruges.</translation>
    </message>
    <message>
        <source>Only for tests: a simulator on this machine that stands in for Stripe</source>
        <translation>Kun til test: en simulator på denne maskine, der træder i stedet for Stripe</translation>
    </message>
    <message>
        <source>Only take returns at this kiosk. Nobody can borrow or see an account here</source>
        <translation>Tag kun imod afleveringer ved denne automat. Ingen kan låne eller se sin konto her</translation>
    </message>
    <message>
        <source>Only the library system is needed to start. You can stop, and go on later.</source>
        <translation>Kun bibliotekssystemet er nødvendigt for at komme i gang. Du kan stoppe og fortsætte senere.</translation>
    </message>
    <message>
        <source>Opening hours</source>
        <translation>Åbningstider</translation>
    </message>
    <message>
        <source>Or restore the backup of a kiosk that this one replaces</source>
        <translation>Eller gendan sikkerhedskopien fra en automat, som denne erstatter</translation>
    </message>
    <message>
        <source>Other cards, which staff blocked at the kiosk: {count}</source>
        <translation>Andre kort, som personalet har spærret ved automaten: {count}</translation>
    </message>
    <message>
        <source>Other text is printed as you type it, in every language.</source>
        <translation>Anden tekst udskrives, som du skriver den, på alle sprog.</translation>
    </message>
    <message>
        <source>Over HTTP, the namespace of the XML that carries each message</source>
        <translation>Over HTTP: navnerummet for den XML, som hver meddelelse sendes i</translation>
    </message>
    <message>
        <source>Over telnet, try a SIP login first, once the prompts are answered</source>
        <translation>Over telnet: Prøv først et SIP-login, når prompterne er besvaret</translation>
    </message>
    <message>
        <source>Override password</source>
        <translation>Adgangskode til tilsidesættelse</translation>
    </message>
    <message>
        <source>Override user</source>
        <translation>Bruger til tilsidesættelse</translation>
    </message>
    <message>
        <source>PIN</source>
        <translation>Pinkode</translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation>Side {number} af {count}</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Sider</translation>
    </message>
    <message>
        <source>Pairing code</source>
        <translation>Parringskode</translation>
    </message>
    <message>
        <source>Part of the PC/SC reader&apos;s name, needed only if there are several. `lendstand doctor` then lists them</source>
        <translation>En del af PC/SC-læserens navn, kun nødvendig, hvis der er flere. `lendstand doctor` viser dem i så fald</translation>
    </message>
    <message>
        <source>Passed over</source>
        <translation>Sprunget over</translation>
    </message>
    <message>
        <source>Passphrase</source>
        <translation>Adgangssætning</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Adgangskode</translation>
    </message>
    <message>
        <source>Patron fields</source>
        <translation>Lånerfelter</translation>
    </message>
    <message>
        <source>Patrons</source>
        <translation>Lånere</translation>
    </message>
    <message>
        <source>Pattern of tag ids</source>
        <translation>Mønster for chip-id&apos;er</translation>
    </message>
    <message>
        <source>Pause that ends a scan</source>
        <translation>Pause, der afslutter en scanning</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Betalinger</translation>
    </message>
    <message>
        <source>Phrases found: {count}</source>
        <translation>Fundne tekster: {count}</translation>
    </message>
    <message>
        <source>Pickup places</source>
        <translation>Afhentningssteder</translation>
    </message>
    <message>
        <source>Picture {number}</source>
        <translation>Billede {number}</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Billeder</translation>
    </message>
    <message>
        <source>Pictures on the start screen</source>
        <translation>Billeder på startskærmen</translation>
    </message>
    <message>
        <source>Pictures to show in turn while nobody is at the kiosk</source>
        <translation>Billeder, der vises på skift, når ingen er ved automaten</translation>
    </message>
    <message>
        <source>Play a sound with each result</source>
        <translation>Afspil en lyd ved hvert resultat</translation>
    </message>
    <message>
        <source>Please sign in again.</source>
        <translation>Log ind igen.</translation>
    </message>
    <message>
        <source>Plugged in</source>
        <translation>Tilsluttet</translation>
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
        <translation>Præfikser</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Forhåndsvisning</translation>
    </message>
    <message>
        <source>Preview again</source>
        <translation>Forhåndsvis igen</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Forrige</translation>
    </message>
    <message>
        <source>Prints what is between them only if there is a value</source>
        <translation>Udskriver kun det, der står imellem, hvis der er en værdi</translation>
    </message>
    <message>
        <source>Private key</source>
        <translation>Privat nøgle</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Kø</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>RFID-plade</translation>
    </message>
    <message>
        <source>Raw delimiters</source>
        <translation>Rå skilletegn</translation>
    </message>
    <message>
        <source>Read Danish-model tags that were written with a wrong checksum (CRC), and risk a wrong barcode</source>
        <translation>Læs chips efter den danske datamodel, som er skrevet med forkert kontrolsum (CRC), med risiko for en forkert stregkode</translation>
    </message>
    <message>
        <source>Reader</source>
        <translation>Læser</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>Kvittering</translation>
    </message>
    <message>
        <source>Receipt printer</source>
        <translation>Kvitteringsprinter</translation>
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
        <translation>Afvisninger</translation>
    </message>
    <message>
        <source>Register a reader</source>
        <translation>Registrer en læser</translation>
    </message>
    <message>
        <source>Register the reader</source>
        <translation>Registrer læseren</translation>
    </message>
    <message>
        <source>Registration</source>
        <translation>Låneroprettelse</translation>
    </message>
    <message>
        <source>Registration asks for</source>
        <translation>Oprettelsen spørger om</translation>
    </message>
    <message>
        <source>Rehearsal</source>
        <translation>Prøvekørsel</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Fjern</translation>
    </message>
    <message>
        <source>Remove the letters A to D that some scanners send around the digits of a Codabar label</source>
        <translation>Fjern bogstaverne A til D, som nogle scannere sender omkring cifrene på en Codabar-etiket</translation>
    </message>
    <message>
        <source>Remove this member of staff</source>
        <translation>Fjern denne medarbejder</translation>
    </message>
    <message>
        <source>Remove this, with all its settings?</source>
        <translation>Vil du fjerne dette med alle indstillinger?</translation>
    </message>
    <message>
        <source>Renewals</source>
        <translation>Fornyelser</translation>
    </message>
    <message>
        <source>Repeated checkout renews</source>
        <translation>Gentaget udlån fornyer</translation>
    </message>
    <message>
        <source>Repeats what is between them, for each item in a list</source>
        <translation>Gentager det, der står imellem, for hvert materiale på en liste</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Erstat</translation>
    </message>
    <message>
        <source>Replace the list</source>
        <translation>Erstat listen</translation>
    </message>
    <message>
        <source>Reply to</source>
        <translation>Svar til</translation>
    </message>
    <message>
        <source>Report for support</source>
        <translation>Rapport til support</translation>
    </message>
    <message>
        <source>Resensitize channel</source>
        <translation>Kanal til magnetisering</translation>
    </message>
    <message>
        <source>Resensitize line</source>
        <translation>Linje til magnetisering</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>Gendan en sikkerhedskopi</translation>
    </message>
    <message>
        <source>Restore this backup</source>
        <translation>Gendan denne sikkerhedskopi</translation>
    </message>
    <message>
        <source>Returns</source>
        <translation>Afleveringer</translation>
    </message>
    <message>
        <source>Returns only</source>
        <translation>Kun aflevering</translation>
    </message>
    <message>
        <source>Returns when closed</source>
        <translation>Aflevering uden for åbningstid</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Rotation</translation>
    </message>
    <message>
        <source>Routing slip</source>
        <translation>Følgeseddel</translation>
    </message>
    <message>
        <source>Row numbers</source>
        <translation>Rækkenumre</translation>
    </message>
    <message>
        <source>Row {row} cannot be read as one card number. Correct it, or check the column.</source>
        <translation>Række {row} kan ikke læses som ét kortnummer. Ret den, eller tjek kolonnen.</translation>
    </message>
    <message>
        <source>Rows that repeat a card: {count}</source>
        <translation>Rækker, der gentager et kort: {count}</translation>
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
        <translation>SSH-værtsnøgle</translation>
    </message>
    <message>
        <source>SSH, telnet and serial lines</source>
        <translation>SSH, telnet og serielle linjer</translation>
    </message>
    <message>
        <source>Saturday</source>
        <translation>Lørdag</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Gem</translation>
    </message>
    <message>
        <source>Save and go on</source>
        <translation>Gem og fortsæt</translation>
    </message>
    <message>
        <source>Save anyway</source>
        <translation>Gem alligevel</translation>
    </message>
    <message>
        <source>Save them, and then test again.</source>
        <translation>Gem dem, og test så igen.</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Gemt.</translation>
    </message>
    <message>
        <source>Say that speech goes only to a headset, so that titles and names may be read out</source>
        <translation>Angiv, at talen kun går til høretelefoner, så titler og navne må læses op</translation>
    </message>
    <message>
        <source>Scope</source>
        <translation>Omfang (scope)</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Skærm</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Søg</translation>
    </message>
    <message>
        <source>Seconds between checks</source>
        <translation>Sekunder mellem tjek</translation>
    </message>
    <message>
        <source>Seconds for each picture</source>
        <translation>Sekunder pr. billede</translation>
    </message>
    <message>
        <source>Seconds left alone</source>
        <translation>Sekunder uden aktivitet</translation>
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
        <translation>Magnetstribeenhed</translation>
    </message>
    <message>
        <source>Send a test alert</source>
        <translation>Send et testvarsel</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Afsender</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Server</translation>
    </message>
    <message>
        <source>Server messages</source>
        <translation>Servermeddelelser</translation>
    </message>
    <message>
        <source>Set the card or PIN</source>
        <translation>Angiv kort eller pinkode</translation>
    </message>
    <message>
        <source>Set the password</source>
        <translation>Angiv adgangskoden</translation>
    </message>
    <message>
        <source>Set this if all your stock is tagged. A scanned item must then also be put on the pad, or is given up</source>
        <translation>Vælg dette, hvis hele samlingen har chip. Et scannet materiale skal så også lægges på pladen, ellers opgives det</translation>
    </message>
    <message>
        <source>Set this if the library system has a UID&apos;s last byte first</source>
        <translation>Vælg dette, hvis bibliotekssystemet har UID&apos;ets sidste byte først</translation>
    </message>
    <message>
        <source>Set this if the terminal prints card slips itself</source>
        <translation>Vælg dette, hvis terminalen selv udskriver kortkvitteringer</translation>
    </message>
    <message>
        <source>Set up this kiosk</source>
        <translation>Sæt automaten op</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Indstilling</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Indstillinger</translation>
    </message>
    <message>
        <source>Settings managed by</source>
        <translation>Indstillinger styres af</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Ark</translation>
    </message>
    <message>
        <source>Shortest PIN</source>
        <translation>Korteste pinkode</translation>
    </message>
    <message>
        <source>Shortest barcode</source>
        <translation>Korteste stregkode</translation>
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
        <translation>Vis indstillingerne</translation>
    </message>
    <message>
        <source>Show patrons the Call staff button, as long as a call can reach someone</source>
        <translation>Vis lånerne knappen Tilkald hjælp, så længe et kald kan nå frem til nogen</translation>
    </message>
    <message>
        <source>Show patrons the library system&apos;s own words, where they add to the advice</source>
        <translation>Vis lånerne bibliotekssystemets egen tekst, når den supplerer rådet</translation>
    </message>
    <message>
        <source>Show the figures</source>
        <translation>Vis tallene</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Log ind</translation>
    </message>
    <message>
        <source>Sign out</source>
        <translation>Log ud</translation>
    </message>
    <message>
        <source>Signing in</source>
        <translation>Login</translation>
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
        <translation>Kun én forbindelse</translation>
    </message>
    <message>
        <source>Skip this step</source>
        <translation>Spring trinnet over</translation>
    </message>
    <message>
        <source>Skip to the page</source>
        <translation>Gå til indholdet</translation>
    </message>
    <message>
        <source>Slips</source>
        <translation>Følgesedler</translation>
    </message>
    <message>
        <source>Smallest card payment</source>
        <translation>Mindste kortbetaling</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Lyd</translation>
    </message>
    <message>
        <source>Speech</source>
        <translation>Oplæsning</translation>
    </message>
    <message>
        <source>Speed (baud)</source>
        <translation>Hastighed (baud)</translation>
    </message>
    <message>
        <source>Staff</source>
        <translation>Personale</translation>
    </message>
    <message>
        <source>Staff accounts, PINs and passwords go back to those in the backup. You keep your password, and stay an administrator.</source>
        <translation>Personalekonti, pinkoder og adgangskoder sættes tilbage til dem i sikkerhedskopien. Du beholder din adgangskode og forbliver administrator.</translation>
    </message>
    <message>
        <source>Staff are signed out after this long without pressing anything</source>
        <translation>Personalet logges ud efter så lang tid uden at trykke på noget</translation>
    </message>
    <message>
        <source>Staff card</source>
        <translation>Personalekort</translation>
    </message>
    <message>
        <source>Staff mode</source>
        <translation>Personaletilstand</translation>
    </message>
    <message>
        <source>Staff mode ends after this long unused</source>
        <translation>Personaletilstand afsluttes efter så lang tid uden brug</translation>
    </message>
    <message>
        <source>Start from the built-in one</source>
        <translation>Start med den indbyggede</translation>
    </message>
    <message>
        <source>Start lending</source>
        <translation>Start udlån</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistik</translation>
    </message>
    <message>
        <source>Still take returns while the kiosk is closed by these hours</source>
        <translation>Tag stadig imod afleveringer, når automaten er lukket ifølge disse tider</translation>
    </message>
    <message>
        <source>Stripe key</source>
        <translation>Stripe-nøgle</translation>
    </message>
    <message>
        <source>Sunday</source>
        <translation>Søndag</translation>
    </message>
    <message>
        <source>Tag format</source>
        <translation>Chipformat</translation>
    </message>
    <message>
        <source>Tagging at a kiosk ends after this long unused, and staff mode with it</source>
        <translation>Chipning ved en automat afsluttes efter så lang tid uden brug, og det samme gør personaletilstand</translation>
    </message>
    <message>
        <source>Tagging new stock</source>
        <translation>Chipning af nye materialer</translation>
    </message>
    <message>
        <source>Take administrator’s rights away</source>
        <translation>Fjern administratorrettigheder</translation>
    </message>
    <message>
        <source>Take every card off the list? Cards that staff blocked at the kiosk stay blocked.</source>
        <translation>Vil du fjerne alle kort fra listen? Kort, som personalet har spærret ved automaten, forbliver spærret.</translation>
    </message>
    <message>
        <source>Take out the braces or the % that you added.</source>
        <translation>Fjern de krøllede parenteser eller det %, du har tilføjet.</translation>
    </message>
    <message>
        <source>Take the password away</source>
        <translation>Fjern adgangskoden</translation>
    </message>
    <message>
        <source>Taken, but worth checking</source>
        <translation>Medtaget, men bør tjekkes</translation>
    </message>
    <message>
        <source>Takes blank due date</source>
        <translation>Tager tom afleveringsdato</translation>
    </message>
    <message>
        <source>Tells a library card from an item: a regular expression that matches a whole card number. `lendstand init` learns it from a sample</source>
        <translation>Skelner et lånerkort fra et materiale: et regulært udtryk, der matcher et helt kortnummer. `lendstand init` lærer det ud fra et eksempel</translation>
    </message>
    <message>
        <source>Tells a wedge from a person typing: keys that come within this many milliseconds are a scan</source>
        <translation>Skelner en tastaturscanner fra en person, der taster: Tastetryk inden for så mange millisekunder er en scanning</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Skabelon</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>Skabeloner</translation>
    </message>
    <message>
        <source>Terminal password</source>
        <translation>Terminalens adgangskode</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Test and save</source>
        <translation>Test og gem</translation>
    </message>
    <message>
        <source>Test card</source>
        <translation>Testkort</translation>
    </message>
    <message>
        <source>Test item</source>
        <translation>Testmateriale</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Tekst</translation>
    </message>
    <message>
        <source>Text, CSV, a spreadsheet or Evergreen’s offline list. Nothing changes until you confirm.</source>
        <translation>Tekst, CSV, et regneark eller Evergreens offlineliste. Intet ændres, før du bekræfter.</translation>
    </message>
    <message>
        <source>That SVG has a script, or refers to another file. Save it as PNG.</source>
        <translation>SVG-filen har et script eller henviser til en anden fil. Gem den som PNG.</translation>
    </message>
    <message>
        <source>That account&apos;s password</source>
        <translation>Kontoens adgangskode</translation>
    </message>
    <message>
        <source>That certificate&apos;s key, if it is a separate file</source>
        <translation>Certifikatets nøgle, hvis den er en særskilt fil</translation>
    </message>
    <message>
        <source>That certificate&apos;s private key, as PEM, with no password</source>
        <translation>Certifikatets private nøgle som PEM uden adgangskode</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Det lykkedes ikke.</translation>
    </message>
    <message>
        <source>That file is empty.</source>
        <translation>Filen er tom.</translation>
    </message>
    <message>
        <source>That is not a kind of picture that the kiosk can use.</source>
        <translation>Automaten kan ikke bruge den type billede.</translation>
    </message>
    <message>
        <source>That is not allowed, or the page was too old. Go back, and load it again.</source>
        <translation>Det er ikke tilladt, eller siden var for gammel. Gå tilbage, og indlæs den igen.</translation>
    </message>
    <message>
        <source>That is not the code on the kiosk’s screen.</source>
        <translation>Det er ikke koden på automatens skærm.</translation>
    </message>
    <message>
        <source>That is not the passphrase of this backup.</source>
        <translation>Det er ikke adgangssætningen til denne sikkerhedskopi.</translation>
    </message>
    <message>
        <source>That is the publisher’s ISBN. Give the number on the library’s own label.</source>
        <translation>Det er forlagets ISBN. Angiv nummeret på bibliotekets egen etiket.</translation>
    </message>
    <message>
        <source>That is too large.</source>
        <translation>Det er for stort.</translation>
    </message>
    <message>
        <source>That name or password is not right.</source>
        <translation>Navnet eller adgangskoden er forkert.</translation>
    </message>
    <message>
        <source>That password is too easy to guess. A few words work well.</source>
        <translation>Adgangskoden er for let at gætte. Brug gerne nogle få ord.</translation>
    </message>
    <message>
        <source>That picture is damaged. Save it again, as PNG.</source>
        <translation>Billedet er beskadiget. Gem det igen som PNG.</translation>
    </message>
    <message>
        <source>That picture is too pale to print. Choose a darker one.</source>
        <translation>Billedet er for lyst til at blive udskrevet. Vælg et mørkere.</translation>
    </message>
    <message>
        <source>The AFI value that lets an item on loan pass; 194 is `0xC2`</source>
        <translation>Den AFI-værdi, der lader et udlånt materiale passere; 194 er `0xC2`</translation>
    </message>
    <message>
        <source>The AFI value that sets off the gates. Ask their supplier; 7 is `0x07`</source>
        <translation>Den AFI-værdi, der udløser alarmportene. Spørg leverandøren; 7 er `0x07`</translation>
    </message>
    <message>
        <source>The URL that alerts are posted to. Ask whoever runs your Teams, Slack or Google Chat</source>
        <translation>Den URL, varsler sendes til. Spørg dem, der driver jeres Teams, Slack eller Google Chat</translation>
    </message>
    <message>
        <source>The address on which Prometheus can read `/metrics` and `/health`, such as `127.0.0.1:9464`</source>
        <translation>Den adresse, hvor Prometheus kan læse `/metrics` og `/health`, f.eks. `127.0.0.1:9464`</translation>
    </message>
    <message>
        <source>The amounts that patrons may add to a deposit: `[5, 10, 20]`</source>
        <translation>De beløb, lånerne kan indbetale på en saldokonto: `[5, 10, 20]`</translation>
    </message>
    <message>
        <source>The application (client) ID that the administrator made for the kiosk</source>
        <translation>Det program-id (klient), administratoren har oprettet til automaten</translation>
    </message>
    <message>
        <source>The backup is being checked.</source>
        <translation>Sikkerhedskopien kontrolleres.</translation>
    </message>
    <message>
        <source>The backup is being made.</source>
        <translation>Sikkerhedskopien oprettes.</translation>
    </message>
    <message>
        <source>The backup is restored. Check the queue and the staff accounts.</source>
        <translation>Sikkerhedskopien er gendannet. Tjek køen og personalekontiene.</translation>
    </message>
    <message>
        <source>The backup replaces this kiosk&apos;s records, block lists and audit trail. The settings stay as they are.</source>
        <translation>Sikkerhedskopien erstatter automatens registreringer, spærrelister og revisionslog. Indstillingerne ændres ikke.</translation>
    </message>
    <message>
        <source>The backup was not restored, and nothing has changed.</source>
        <translation>Sikkerhedskopien blev ikke gendannet, og intet er ændret.</translation>
    </message>
    <message>
        <source>The backup will be restored once nobody is at the kiosk.</source>
        <translation>Sikkerhedskopien gendannes, når ingen er ved automaten.</translation>
    </message>
    <message>
        <source>The backup&apos;s queue waits for staff, since it may have been sent already.</source>
        <translation>Sikkerhedskopiens kø venter på personalet, da den måske allerede er sendt.</translation>
    </message>
    <message>
        <source>The barcode that such an id becomes; `\1` is the first group</source>
        <translation>Den stregkode, et sådant id bliver til; `\1` er den første gruppe</translation>
    </message>
    <message>
        <source>The block list has been replaced.</source>
        <translation>Spærrelisten er erstattet.</translation>
    </message>
    <message>
        <source>The certificate and its key must be a matching pair, as PEM, with no password.</source>
        <translation>Certifikat og nøgle skal høre sammen og være PEM uden adgangskode.</translation>
    </message>
    <message>
        <source>The change has been made.</source>
        <translation>Ændringen er gennemført.</translation>
    </message>
    <message>
        <source>The change will apply as soon as nobody is using the kiosk.</source>
        <translation>Ændringen træder i kraft, så snart ingen bruger automaten.</translation>
    </message>
    <message>
        <source>The codes of the branches where holds can be collected, the usual one first. By default, this branch</source>
        <translation>Koderne for de filialer, hvor reserveringer kan hentes, med den sædvanlige først. Som standard denne filial</translation>
    </message>
    <message>
        <source>The colour of the panel and the main buttons</source>
        <translation>Farven på panelet og de vigtigste knapper</translation>
    </message>
    <message>
        <source>The colours that each visit starts with</source>
        <translation>De farver, hvert besøg starter med</translation>
    </message>
    <message>
        <source>The console will then be at {address}, and you may have to sign in again. Make sure that you can reach it there.</source>
        <translation>Konsollen vil derefter være på {address}, og du skal måske logge ind igen. Sørg for, at du kan nå den der.</translation>
    </message>
    <message>
        <source>The copy</source>
        <translation>Kopien</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`</source>
        <translation>Den valuta, der opkræves i. Som standard `library.currency`</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`, or EUR</source>
        <translation>Den valuta, den opkræver i. Som standard `library.currency` eller EUR</translation>
    </message>
    <message>
        <source>The end of the card’s number</source>
        <translation>Slutningen af kortnummeret</translation>
    </message>
    <message>
        <source>The file is too large, or cannot be read. Save the cards as CSV.</source>
        <translation>Filen er for stor eller kan ikke læses. Gem kortene som CSV.</translation>
    </message>
    <message>
        <source>The file with the key that encrypts card numbers. By default, the systemd credential `lendstand-key`, or `key` in `data_dir`</source>
        <translation>Filen med den nøgle, der krypterer kortnumre. Som standard systemd-legitimationen `lendstand-key` eller `key` i `data_dir`</translation>
    </message>
    <message>
        <source>The first day to show it, such as `2027-04-02`. By default, at once</source>
        <translation>Den første dag, den vises, f.eks. `2027-04-02`. Som standard med det samme</translation>
    </message>
    <message>
        <source>The folder for the kiosk&apos;s records and its log. By default, `~/.local/share/lendstand`, or on Windows `%LOCALAPPDATA%/lendstand`</source>
        <translation>Mappen til automatens data og log. Som standard `~/.local/share/lendstand` eller i Windows `%LOCALAPPDATA%/lendstand`</translation>
    </message>
    <message>
        <source>The form that the webhook takes. By default, that of the chat service which the URL belongs to, or else `json`</source>
        <translation>Det format, webhooken modtager. Som standard formatet for den chattjeneste, URL&apos;en hører til, ellers `json`</translation>
    </message>
    <message>
        <source>The form was not filled in as expected. Go back, and try again.</source>
        <translation>Formularen blev ikke udfyldt som forventet. Gå tilbage, og prøv igen.</translation>
    </message>
    <message>
        <source>The format that new tags get. Choose the one that your other RFID equipment reads; `iso28560-3` is the Danish model</source>
        <translation>Det format, nye chips får. Vælg det, jeres øvrige RFID-udstyr læser; `iso28560-3` er den danske datamodel</translation>
    </message>
    <message>
        <source>The heading</source>
        <translation>Overskriften</translation>
    </message>
    <message>
        <source>The height of a camera&apos;s picture, in dots. More reads smaller labels, and takes longer</source>
        <translation>Kamerabilledets højde i pixel. Med flere kan mindre etiketter læses, men det tager længere tid</translation>
    </message>
    <message>
        <source>The keyboard that a wedge types as. `lendstand doctor --scan` finds out</source>
        <translation>Det tastatur, en tastaturscanner skriver som. `lendstand doctor --scan` finder ud af det</translation>
    </message>
    <message>
        <source>The kind of reader for contactless library cards. `nfc` is any that nfcpy supports</source>
        <translation>Typen af læser til kontaktløse lånerkort. `nfc` er enhver, som nfcpy understøtter</translation>
    </message>
    <message>
        <source>The kinds of barcode that a camera reads. The fewer, the faster and the surer it is</source>
        <translation>De stregkodetyper, et kamera læser. Jo færre, desto hurtigere og sikrere</translation>
    </message>
    <message>
        <source>The kinds of card that your patrons have. Ask the cards&apos; supplier. MIFARE and NTAG are `a`</source>
        <translation>De korttyper, jeres lånere har. Spørg kortleverandøren. MIFARE og NTAG er `a`</translation>
    </message>
    <message>
        <source>The kiosk already uses this port.</source>
        <translation>Automaten bruger allerede denne port.</translation>
    </message>
    <message>
        <source>The kiosk cannot use it.</source>
        <translation>Automaten kan ikke bruge det.</translation>
    </message>
    <message>
        <source>The kiosk could not finish these by itself. Check each in the library system, and then say what was done.</source>
        <translation>Automaten kunne ikke selv afslutte disse. Tjek hver enkelt i bibliotekssystemet, og skriv så, hvad der blev gjort.</translation>
    </message>
    <message>
        <source>The kiosk does not answer, so this page may be out of date.</source>
        <translation>Automaten svarer ikke, så siden kan være forældet.</translation>
    </message>
    <message>
        <source>The kiosk does not know this name. Use the address that its screen shows.</source>
        <translation>Automaten kender ikke dette navn. Brug den adresse, der står på dens skærm.</translation>
    </message>
    <message>
        <source>The kiosk is ready. Scan a library card there to borrow.</source>
        <translation>Automaten er klar. Scan et lånerkort ved den for at låne.</translation>
    </message>
    <message>
        <source>The kiosk is starting, or is busy. Look again in a moment.</source>
        <translation>Automaten starter eller er optaget. Se efter igen om lidt.</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>Automaten starter.</translation>
    </message>
    <message>
        <source>The kiosk is using it, and it answers.</source>
        <translation>Automaten bruger enheden, og den svarer.</translation>
    </message>
    <message>
        <source>The kiosk is using it, so these settings were not tried.</source>
        <translation>Automaten bruger enheden, så indstillingerne blev ikke afprøvet.</translation>
    </message>
    <message>
        <source>The kiosk&apos;s account in the library system. Ask its administrator for a SIP user. Without one, the kiosk does not log in</source>
        <translation>Automatens konto i bibliotekssystemet. Bed administratoren om en SIP-bruger. Uden en logger automaten ikke ind</translation>
    </message>
    <message>
        <source>The kiosk&apos;s mail account. Without one, it does not log in</source>
        <translation>Automatens e-mailkonto. Uden en logger den ikke ind</translation>
    </message>
    <message>
        <source>The kiosk’s own words</source>
        <translation>Automatens egen tekst</translation>
    </message>
    <message>
        <source>The languages that they may put on their record, such as `[&quot;en&quot;, &quot;fr&quot;]`. This needs SIP 3.0</source>
        <translation>De sprog, de kan registrere sig med, f.eks. `[&quot;en&quot;, &quot;fr&quot;]`. Kræver SIP 3.0</translation>
    </message>
    <message>
        <source>The languages to offer, the usual one first. By default all, starting with that of `library.locale`</source>
        <translation>De sprog, der tilbydes, med det sædvanlige først. Som standard alle, med sproget fra `library.locale` først</translation>
    </message>
    <message>
        <source>The last change did not work, so the kiosk has gone back to what it had before.</source>
        <translation>Den seneste ændring virkede ikke, så automaten er gået tilbage til de tidligere indstillinger.</translation>
    </message>
    <message>
        <source>The last day to show it. By default, until you remove it</source>
        <translation>Den sidste dag, den vises. Som standard, til du fjerner den</translation>
    </message>
    <message>
        <source>The least length of a new PIN</source>
        <translation>Den mindste længde for en ny pinkode</translation>
    </message>
    <message>
        <source>The length of an offline loan, and of an overridden one in SIP 2.00</source>
        <translation>Lånetiden for et offlinelån og for et lån med tilsidesættelse i SIP 2.00</translation>
    </message>
    <message>
        <source>The length to which the library system fills a UID with zeros in front</source>
        <translation>Den længde, bibliotekssystemet fylder et UID op til med nuller foran</translation>
    </message>
    <message>
        <source>The library</source>
        <translation>Biblioteket</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>Bibliotekssystemet svarer.</translation>
    </message>
    <message>
        <source>The library system&apos;s name or address. Ask its administrator</source>
        <translation>Bibliotekssystemets navn eller adresse. Spørg systemets administrator</translation>
    </message>
    <message>
        <source>The library system&apos;s time zone, if it is not the kiosk&apos;s</source>
        <translation>Bibliotekssystemets tidszone, hvis den ikke er automatens</translation>
    </message>
    <message>
        <source>The library’s name</source>
        <translation>Bibliotekets navn</translation>
    </message>
    <message>
        <source>The library’s name, the date, and a line across the paper</source>
        <translation>Bibliotekets navn, datoen og en streg tværs over papiret</translation>
    </message>
    <message>
        <source>The line that is wired to lock a return, if one is</source>
        <translation>Den linje, der er forbundet til at slå alarmen til ved aflevering, hvis der er en</translation>
    </message>
    <message>
        <source>The list is being read. A long one can take a few minutes.</source>
        <translation>Listen indlæses. En lang liste kan tage nogle minutter.</translation>
    </message>
    <message>
        <source>The lists of items</source>
        <translation>Listerne over materialer</translation>
    </message>
    <message>
        <source>The loudness that each visit starts with, in percent</source>
        <translation>Den lydstyrke, hvert besøg starter med, i procent</translation>
    </message>
    <message>
        <source>The mail server&apos;s name or address. Ask whoever runs your e-mail</source>
        <translation>Mailserverens navn eller adresse. Spørg dem, der driver jeres e-mail</translation>
    </message>
    <message>
        <source>The make of the pad that reads and secures item tags. Its label or its supplier tells you</source>
        <translation>Fabrikatet af den plade, der læser og sikrer materialernes chips. Se etiketten, eller spørg leverandøren</translation>
    </message>
    <message>
        <source>The most offline loans that one card may have waiting to be sent</source>
        <translation>Det højeste antal offlinelån, ét kort må have i kø til afsendelse</translation>
    </message>
    <message>
        <source>The name on screens and receipts. By default, the one that the library system gives</source>
        <translation>Navnet på skærme og kvitteringer. Som standard det, bibliotekssystemet oplyser</translation>
    </message>
    <message>
        <source>The names that patrons see for branch codes: `{ ASH = &quot;Ash Road Library&quot; }`</source>
        <translation>De navne, lånerne ser for filialkoder: `{ ASH = &quot;Ash Road Library&quot; }`</translation>
    </message>
    <message>
        <source>The names that staff type to reach the console, besides this machine&apos;s own. Ask whoever runs your network</source>
        <translation>De navne, personalet taster for at nå konsollen, ud over maskinens eget. Spørg dem, der driver jeres netværk</translation>
    </message>
    <message>
        <source>The new one is kept until you save.</source>
        <translation>Den nye opbevares, til du gemmer.</translation>
    </message>
    <message>
        <source>The other checks</source>
        <translation>De øvrige tjek</translation>
    </message>
    <message>
        <source>The override has been sent. If it is refused too, that shows below.</source>
        <translation>Tilsidesættelsen er sendt. Hvis den også afvises, vises det nedenfor.</translation>
    </message>
    <message>
        <source>The passphrase again</source>
        <translation>Gentag adgangssætningen</translation>
    </message>
    <message>
        <source>The password again</source>
        <translation>Gentag adgangskoden</translation>
    </message>
    <message>
        <source>The port that it takes SIP on. For `serial`, give the device, and no `host`</source>
        <translation>Den port, det modtager SIP på. Ved `serial` angives enheden og ingen `host`</translation>
    </message>
    <message>
        <source>The printer cannot use an SVG. Save it as PNG.</source>
        <translation>Printeren kan ikke bruge SVG. Gem filen som PNG.</translation>
    </message>
    <message>
        <source>The printer&apos;s name in Windows, or its queue in CUPS</source>
        <translation>Printerens navn i Windows eller dens kø i CUPS</translation>
    </message>
    <message>
        <source>The protocol that the card terminal speaks to a till. Ask its provider</source>
        <translation>Den protokol, kortterminalen bruger over for et kasseapparat. Spørg udbyderen</translation>
    </message>
    <message>
        <source>The reader could not be registered: {reason}.</source>
        <translation>Læseren kunne ikke registreres: {reason}.</translation>
    </message>
    <message>
        <source>The reader is registered, and its id is below. Press Save.</source>
        <translation>Læseren er registreret, og dens id står nedenfor. Tryk på Gem.</translation>
    </message>
    <message>
        <source>The reader is registered, and the kiosk will use it.</source>
        <translation>Læseren er registreret, og automaten vil bruge den.</translation>
    </message>
    <message>
        <source>The reader shows one in its own settings. With a test key, simulated-wpe needs no reader.</source>
        <translation>Læseren viser den i sine egne indstillinger. Med en testnøgle virker simulated-wpe uden læser.</translation>
    </message>
    <message>
        <source>The receipt printer&apos;s command language, which its manual names. Without this section there is no printer</source>
        <translation>Kvitteringsprinterens kommandosprog, som står i vejledningen. Uden dette afsnit er der ingen printer</translation>
    </message>
    <message>
        <source>The rehearsal is over.</source>
        <translation>Prøvekørslen er slut.</translation>
    </message>
    <message>
        <source>The rehearsal is running. Leave the kiosk switched on.</source>
        <translation>Prøvekørslen er i gang. Lad automaten være tændt.</translation>
    </message>
    <message>
        <source>The rehearsal really lends, renews, reserves and returns a test item, and then puts it back. The library system keeps a history of that. Use an item that is free to borrow.</source>
        <translation>Prøvekørslen udlåner, fornyer, reserverer og afleverer rent faktisk et testmateriale og sætter det så tilbage. Bibliotekssystemet gemmer det i historikken. Brug et materiale, der er ledigt til udlån.</translation>
    </message>
    <message>
        <source>The relay that is wired to lock (resensitize) a return, if one is</source>
        <translation>Det relæ, der er forbundet til at slå alarmen til (magnetisere) ved aflevering, hvis der er et</translation>
    </message>
    <message>
        <source>The relay that is wired to unlock (desensitize) an item</source>
        <translation>Det relæ, der er forbundet til at slå et materiales alarm fra (afmagnetisere)</translation>
    </message>
    <message>
        <source>The restore was cut short. Look in the audit trail to see whether it finished.</source>
        <translation>Gendannelsen blev afbrudt. Se i revisionsloggen, om den blev færdig.</translation>
    </message>
    <message>
        <source>The same for an item&apos;s barcode</source>
        <translation>Det samme for et materiales stregkode</translation>
    </message>
    <message>
        <source>The serial port&apos;s line that is wired to unlock an item</source>
        <translation>Den linje på den serielle port, der er forbundet til at slå et materiales alarm fra</translation>
    </message>
    <message>
        <source>The server&apos;s port. By default, 587 for `starttls` and 465 for `tls`</source>
        <translation>Serverens port. Som standard 587 for `starttls` og 465 for `tls`</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and save again.</source>
        <translation>Indstillingerne er i mellemtiden ændret et andet sted. Tjek siden, og gem igen.</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and try again.</source>
        <translation>Indstillingerne er i mellemtiden ændret et andet sted. Tjek siden, og prøv igen.</translation>
    </message>
    <message>
        <source>The sign that ends a field in SIP 2.00</source>
        <translation>Det tegn, der afslutter et felt i SIP 2.00</translation>
    </message>
    <message>
        <source>The six digits that let a till use the terminal. Ask its provider</source>
        <translation>De seks cifre, der lader et kasseapparat bruge terminalen. Spørg udbyderen</translation>
    </message>
    <message>
        <source>The smallest amount that may be paid by card</source>
        <translation>Det mindste beløb, der kan betales med kort</translation>
    </message>
    <message>
        <source>The speech engine, by Qt&apos;s name for it. The default is speech-dispatcher, or `sapi` on Windows</source>
        <translation>Talesyntesen, med Qt&apos;s navn for den. Standard er speech-dispatcher eller `sapi` i Windows</translation>
    </message>
    <message>
        <source>The speed of a serial line</source>
        <translation>Hastigheden på en seriel linje</translation>
    </message>
    <message>
        <source>The system insists on its own code for the library, so `institution` is ignored</source>
        <translation>Systemet kræver sin egen kode for biblioteket, så `institution` ignoreres</translation>
    </message>
    <message>
        <source>The system says that it is off-line by giving a timeout of zero</source>
        <translation>Systemet melder, at det er offline, ved at angive en timeout på nul</translation>
    </message>
    <message>
        <source>The system&apos;s character set in SIP 2.00. Set it if accents come out wrong</source>
        <translation>Systemets tegnsæt i SIP 2.00. Angiv det, hvis æ, ø, å eller accenter vises forkert</translation>
    </message>
    <message>
        <source>The template has a mistake.</source>
        <translation>Der er en fejl i skabelonen.</translation>
    </message>
    <message>
        <source>The template prints nothing.</source>
        <translation>Skabelonen udskriver intet.</translation>
    </message>
    <message>
        <source>The template takes too long, or prints too much.</source>
        <translation>Skabelonen tager for lang tid eller udskriver for meget.</translation>
    </message>
    <message>
        <source>The terminal&apos;s address on your network, such as `socket://192.168.1.40:20007`. Ask whoever installed it</source>
        <translation>Terminalens adresse på jeres netværk, f.eks. `socket://192.168.1.40:20007`. Spørg dem, der installerede den</translation>
    </message>
    <message>
        <source>The two passphrases are not the same.</source>
        <translation>De to adgangssætninger er ikke ens.</translation>
    </message>
    <message>
        <source>The two passwords are not the same.</source>
        <translation>De to adgangskoder er ikke ens.</translation>
    </message>
    <message>
        <source>The upload is no longer here. Choose the file again.</source>
        <translation>Den uploadede fil er her ikke længere. Vælg filen igen.</translation>
    </message>
    <message>
        <source>The value of that application&apos;s secret</source>
        <translation>Værdien af programmets hemmelighed</translation>
    </message>
    <message>
        <source>The version of SIP that it speaks</source>
        <translation>Den SIP-version, det bruger</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Tema</translation>
    </message>
    <message>
        <source>There is no room for another picture. Remove one first.</source>
        <translation>Der er ikke plads til flere billeder. Fjern et først.</translation>
    </message>
    <message>
        <source>There is no such page.</source>
        <translation>Siden findes ikke.</translation>
    </message>
    <message>
        <source>These are safe in the kiosk, which sends them by itself once the library system answers.</source>
        <translation>Disse ligger sikkert i automaten, som selv sender dem, når bibliotekssystemet svarer.</translation>
    </message>
    <message>
        <source>These look like the barcodes of items. If they are cards, choose their column.</source>
        <translation>Disse ligner stregkoder på materialer. Hvis det er kort, så vælg deres kolonne.</translation>
    </message>
    <message>
        <source>These settings are kept by {name}, and cannot be changed here.</source>
        <translation>Disse indstillinger styres af {name} og kan ikke ændres her.</translation>
    </message>
    <message>
        <source>They are shown in turn while nobody is at the kiosk.</source>
        <translation>De vises på skift, når ingen er ved automaten.</translation>
    </message>
    <message>
        <source>This branch&apos;s code, which decides where returns are checked in. Ask the administrator for the SIP location</source>
        <translation>Denne filials kode, som afgør, hvor afleveringer registreres. Bed administratoren om SIP-placeringen</translation>
    </message>
    <message>
        <source>This can be changed only in the settings file.</source>
        <translation>Dette kan kun ændres i indstillingsfilen.</translation>
    </message>
    <message>
        <source>This decides how dates and amounts are written.</source>
        <translation>Dette afgør, hvordan datoer og beløb skrives.</translation>
    </message>
    <message>
        <source>This is a web page, which would print as code.</source>
        <translation>Dette er en webside, som ville blive udskrevet som kode.</translation>
    </message>
    <message>
        <source>This is less than half of the list that it replaces. Check that the file is complete.</source>
        <translation>Dette er under halvdelen af den liste, det erstatter. Tjek, at filen er komplet.</translation>
    </message>
    <message>
        <source>This is not your PIN for the touchscreen.</source>
        <translation>Dette er ikke din pinkode til touchskærmen.</translation>
    </message>
    <message>
        <source>This is the built-in template. Save it to use it.</source>
        <translation>Dette er den indbyggede skabelon. Gem den for at bruge den.</translation>
    </message>
    <message>
        <source>This is the last administrator. Make somebody else one first.</source>
        <translation>Dette er den sidste administrator. Gør først en anden til administrator.</translation>
    </message>
    <message>
        <source>This kind of device has no port. Leave it empty.</source>
        <translation>Denne type enhed har ingen port. Lad feltet være tomt.</translation>
    </message>
    <message>
        <source>This kiosk</source>
        <translation>Denne automat</translation>
    </message>
    <message>
        <source>This kiosk does not lend offline, so the list is not used.</source>
        <translation>Automaten udlåner ikke offline, så listen bruges ikke.</translation>
    </message>
    <message>
        <source>This kiosk has those settings already.</source>
        <translation>Automaten har allerede de indstillinger.</translation>
    </message>
    <message>
        <source>This may be: {device}</source>
        <translation>Dette kan være: {device}</translation>
    </message>
    <message>
        <source>This shows what the patron at the kiosk has been refused. An override applies only to what you see here.</source>
        <translation>Her ser du, hvad låneren ved automaten har fået afvist. En tilsidesættelse gælder kun det, du ser her.</translation>
    </message>
    <message>
        <source>This was changed in the settings file. Restart the kiosk first.</source>
        <translation>Dette er ændret i indstillingsfilen. Genstart automaten først.</translation>
    </message>
    <message>
        <source>This would now go somewhere else. Give it again, or remove it.</source>
        <translation>Dette ville nu blive sendt et andet sted hen. Angiv det igen, eller fjern det.</translation>
    </message>
    <message>
        <source>Thursday</source>
        <translation>Torsdag</translation>
    </message>
    <message>
        <source>Tick the parts to copy. Tick a device only if it is connected here in the same way.</source>
        <translation>Markér de dele, der skal kopieres. Markér kun en enhed, hvis den er tilsluttet på samme måde her.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Tidszone</translation>
    </message>
    <message>
        <source>To add it, fill this in and save.</source>
        <translation>Udfyld dette, og gem for at tilføje det.</translation>
    </message>
    <message>
        <source>Token address</source>
        <translation>Tokenadresse</translation>
    </message>
    <message>
        <source>Too many wrong codes. Try again in 15 minutes.</source>
        <translation>For mange forkerte koder. Prøv igen om 15 minutter.</translation>
    </message>
    <message>
        <source>Too many wrong passwords. Try again in 15 minutes.</source>
        <translation>For mange forkerte adgangskoder. Prøv igen om 15 minutter.</translation>
    </message>
    <message>
        <source>Top-up amounts</source>
        <translation>Indbetalingsbeløb</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>I alt</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>Oversættelser</translation>
    </message>
    <message>
        <source>Transport password</source>
        <translation>Adgangskode til forbindelsen</translation>
    </message>
    <message>
        <source>Transport user</source>
        <translation>Bruger til forbindelsen</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Prøv igen</translation>
    </message>
    <message>
        <source>Tuesday</source>
        <translation>Tirsdag</translation>
    </message>
    <message>
        <source>Turned on</source>
        <translation>Slået til</translation>
    </message>
    <message>
        <source>Turns the console on, at this address. `0.0.0.0:8443` lets every computer on your network reach it</source>
        <translation>Slår konsollen til på denne adresse. Med `0.0.0.0:8443` kan alle computere på jeres netværk nå den</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Tast en stregkode</translation>
    </message>
    <message>
        <source>Type it here, since no copy holds it.</source>
        <translation>Skriv det her, da ingen kopi indeholder det.</translation>
    </message>
    <message>
        <source>Type the code that the kiosk shows, and choose a name and a password. You become its first administrator.</source>
        <translation>Tast den kode, automaten viser, og vælg et navn og en adgangskode. Du bliver dens første administrator.</translation>
    </message>
    <message>
        <source>UID is reversed</source>
        <translation>UID er omvendt</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Fortryd</translation>
    </message>
    <message>
        <source>Unfinished loans, returns or payments here that the backup lacks: {count}. They will never be sent, so deal with them first.</source>
        <translation>Uafsluttede lån, afleveringer eller betalinger her, som ikke er i sikkerhedskopien: {count}. De bliver aldrig sendt, så tag dig af dem først.</translation>
    </message>
    <message>
        <source>Unknown media</source>
        <translation>Ukendte medier</translation>
    </message>
    <message>
        <source>Upload and preview</source>
        <translation>Upload og forhåndsvis</translation>
    </message>
    <message>
        <source>Use PNG, JPEG, GIF or BMP, of up to {size} MB. The screen also takes SVG.</source>
        <translation>Brug PNG, JPEG, GIF eller BMP på højst {size} MB. Skærmen kan også bruge SVG.</translation>
    </message>
    <message>
        <source>Use a card that they do not borrow on.</source>
        <translation>Brug et kort, som medarbejderen ikke låner på.</translation>
    </message>
    <message>
        <source>Use the patron’s language</source>
        <translation>Brug lånerens sprog</translation>
    </message>
    <message>
        <source>Use this</source>
        <translation>Brug denne</translation>
    </message>
    <message>
        <source>User names</source>
        <translation>Brugernavne</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Værdi</translation>
    </message>
    <message>
        <source>Vendor profile</source>
        <translation>Leverandørprofil</translation>
    </message>
    <message>
        <source>Virtual port</source>
        <translation>Virtuel port</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Lydstyrke</translation>
    </message>
    <message>
        <source>Ways to pay</source>
        <translation>Betalingsmåder</translation>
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
        <translation>Hvad</translation>
    </message>
    <message>
        <source>What a template may use</source>
        <translation>Hvad en skabelon kan bruge</translation>
    </message>
    <message>
        <source>What alerts call this kiosk. By default, the machine&apos;s name</source>
        <translation>Hvad automaten hedder i varsler. Som standard maskinens navn</translation>
    </message>
    <message>
        <source>What its messages mean</source>
        <translation>Hvad dets meddelelser betyder</translation>
    </message>
    <message>
        <source>What switches the unit for security strips: an LCUS relay board, or a serial port&apos;s DTR and RTS lines. Ask whoever wired it</source>
        <translation>Hvad der styrer magnetstribeenheden: et LCUS-relækort eller en seriel ports DTR- og RTS-linjer. Spørg dem, der tilsluttede den</translation>
    </message>
    <message>
        <source>What the OAuth token is for. The default suits Microsoft 365</source>
        <translation>Hvad OAuth-tokenet gælder til. Standarden passer til Microsoft 365</translation>
    </message>
    <message>
        <source>What the registration form asks for, besides a name and a PIN</source>
        <translation>Hvad oprettelsesformularen spørger om ud over navn og pinkode</translation>
    </message>
    <message>
        <source>What to give as the location when logging in, in place of `location`</source>
        <translation>Hvad der angives som placering ved login i stedet for `location`</translation>
    </message>
    <message>
        <source>What was done about it</source>
        <translation>Hvad der blev gjort</translation>
    </message>
    <message>
        <source>What you leave empty stays as it is.</source>
        <translation>Det, du lader stå tomt, ændres ikke.</translation>
    </message>
    <message>
        <source>What your system&apos;s own messages mean: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</source>
        <translation>Hvad jeres systems egne meddelelser betyder: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Hvornår</translation>
    </message>
    <message>
        <source>When security is down</source>
        <translation>Når sikringen er nede</translation>
    </message>
    <message>
        <source>When the day&apos;s card payments are sent to the bank. With `never`, the kiosk sends them only when the terminal demands it</source>
        <translation>Hvornår dagens kortbetalinger sendes til banken. Med `never` sender automaten dem kun, når terminalen kræver det</translation>
    </message>
    <message>
        <source>When the kiosk is open on Fridays</source>
        <translation>Hvornår automaten er åben om fredagen</translation>
    </message>
    <message>
        <source>When the kiosk is open on Mondays, such as `9:00-12:30, 14:00-18:00`, `9am-5pm`, `all day` or `closed`. Once any day has times, a day that is left empty is closed. With every day empty, the kiosk is always open</source>
        <translation>Hvornår automaten er åben om mandagen, f.eks. `9:00-12:30, 14:00-18:00`, `9am-5pm`, `all day` eller `closed`. Så snart én dag har tider, er en tom dag lukket. Er alle dage tomme, er automaten altid åben</translation>
    </message>
    <message>
        <source>When the kiosk is open on Saturdays</source>
        <translation>Hvornår automaten er åben om lørdagen</translation>
    </message>
    <message>
        <source>When the kiosk is open on Sundays</source>
        <translation>Hvornår automaten er åben om søndagen</translation>
    </message>
    <message>
        <source>When the kiosk is open on Thursdays</source>
        <translation>Hvornår automaten er åben om torsdagen</translation>
    </message>
    <message>
        <source>When the kiosk is open on Tuesdays</source>
        <translation>Hvornår automaten er åben om tirsdagen</translation>
    </message>
    <message>
        <source>When the kiosk is open on Wednesdays</source>
        <translation>Hvornår automaten er åben om onsdagen</translation>
    </message>
    <message>
        <source>When to print a slip for a return that is wanted for a hold, another branch or staff</source>
        <translation>Hvornår der udskrives en følgeseddel til en aflevering, der skal til en reservering, en anden filial eller personalet</translation>
    </message>
    <message>
        <source>Where a card holds the number that the library system knows: in its serial number (UID), or its first NDEF text record. Ask the cards&apos; supplier</source>
        <translation>Hvor kortet har det nummer, bibliotekssystemet kender: i serienummeret (UID) eller i den første NDEF-tekstpost. Spørg kortleverandøren</translation>
    </message>
    <message>
        <source>Where a serial scanner is plugged in, such as `/dev/ttyACM0`</source>
        <translation>Hvor en seriel scanner er tilsluttet, f.eks. `/dev/ttyACM0`</translation>
    </message>
    <message>
        <source>Where a simulated PC/SC reader listens, as in the demo. Leave it out for a real one</source>
        <translation>Hvor en simuleret PC/SC-læser lytter, som i demoen. Udelad det ved en rigtig læser</translation>
    </message>
    <message>
        <source>Where it sends further facts about a patron, by SIP field: `{ expires = &quot;PA&quot; }`</source>
        <translation>Hvor det sender yderligere oplysninger om en låner, efter SIP-felt: `{ expires = &quot;PA&quot; }`</translation>
    </message>
    <message>
        <source>Where replies go, if not to `sender`</source>
        <translation>Hvor svar sendes hen, hvis ikke til `sender`</translation>
    </message>
    <message>
        <source>Where the number is</source>
        <translation>Hvor nummeret er</translation>
    </message>
    <message>
        <source>Where the pad is plugged in, such as `/dev/ttyUSB0`, or its address on the network</source>
        <translation>Hvor pladen er tilsluttet, f.eks. `/dev/ttyUSB0`, eller dens adresse på netværket</translation>
    </message>
    <message>
        <source>Where the printer is plugged in, such as `/dev/usb/lp0`, or its address, such as `socket://host:9100`</source>
        <translation>Hvor printeren er tilsluttet, f.eks. `/dev/usb/lp0`, eller dens adresse, f.eks. `socket://host:9100`</translation>
    </message>
    <message>
        <source>Where the reader is plugged in. `usb` is the first that is found, and any other name is as nfcpy writes it</source>
        <translation>Hvor læseren er tilsluttet. `usb` er den første, der findes, og andre navne skrives som i nfcpy</translation>
    </message>
    <message>
        <source>Where the relay board or the serial port is, such as `/dev/ttyUSB0`</source>
        <translation>Hvor relækortet eller den serielle port er, f.eks. `/dev/ttyUSB0`</translation>
    </message>
    <message>
        <source>Whether an item that may be a magnetic tape or disk, as any may be offline, goes to staff or has the unit fired at it</source>
        <translation>Om et materiale, der kan være et magnetbånd eller en diskette, hvilket alle kan offline, går til personalet eller får en impuls fra enheden</translation>
    </message>
    <message>
        <source>Whether it lays messages out as the standard does, or as Cicero does</source>
        <translation>Om det opbygger meddelelser som standarden eller som Cicero</translation>
    </message>
    <message>
        <source>Whether the system lists loans and holds by barcode or by title</source>
        <translation>Om systemet viser lån og reserveringer efter stregkode eller titel</translation>
    </message>
    <message>
        <source>Whether to lend with a warning, or not at all, while the pad or the strip unit is down</source>
        <translation>Om der udlånes med en advarsel eller slet ikke, mens pladen eller magnetstribeenheden er nede</translation>
    </message>
    <message>
        <source>Which 3M pad it is, as its label says</source>
        <translation>Hvilken 3M-plade det er ifølge etiketten</translation>
    </message>
    <message>
        <source>Which answers are compulsory</source>
        <translation>Hvilke svar der er obligatoriske</translation>
    </message>
    <message>
        <source>Which camera to use, if there are several: a part of its name, or its device file. `lendstand doctor` lists them</source>
        <translation>Hvilket kamera der bruges, hvis der er flere: en del af navnet eller dets enhedsfil. `lendstand doctor` viser dem</translation>
    </message>
    <message>
        <source>Which form of FEIG&apos;s protocol the pad understands. Try `standard` if it does not answer</source>
        <translation>Hvilken form af FEIG&apos;s protokol pladen forstår. Prøv `standard`, hvis den ikke svarer</translation>
    </message>
    <message>
        <source>Which holds it lists as ready. `unmarked` means all, with no other list of those still waiting</source>
        <translation>Hvilke reserveringer det viser som klar. `unmarked` betyder alle, uden en særskilt liste over dem, der stadig er i kø</translation>
    </message>
    <message>
        <source>Which library system you have</source>
        <translation>Hvilket bibliotekssystem I har</translation>
    </message>
    <message>
        <source>Which mark on a tag sets off your gates. Ask the gates&apos; supplier. EAS needs a 3M pad or an ACR1552U</source>
        <translation>Hvilken markering på en chip der udløser jeres alarmporte. Spørg portenes leverandør. EAS kræver en 3M-plade eller en ACR1552U</translation>
    </message>
    <message>
        <source>Which way round the unit is wired. `inverted` holds the relay or line at rest, and releases it for a pulse</source>
        <translation>Hvilken vej enheden er forbundet. `inverted` holder relæet eller linjen aktiv i hvile og slipper for at give en impuls</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Hvem</translation>
    </message>
    <message>
        <source>Who gets alerts by e-mail, through the server in `[mail]`</source>
        <translation>Hvem der får varsler pr. e-mail via serveren i `[mail]`</translation>
    </message>
    <message>
        <source>Who keeps this kiosk&apos;s settings, if that is done elsewhere, as with Ansible. The console then shows them, but changes none</source>
        <translation>Hvem der styrer automatens indstillinger, hvis det sker et andet sted, f.eks. med Ansible. Konsollen viser dem så, men ændrer ingen</translation>
    </message>
    <message>
        <source>Who mail is from: `desk@example.org` or `Library &lt;desk@example.org&gt;`</source>
        <translation>Hvem e-mail sendes fra: `desk@example.org` eller `Library &lt;desk@example.org&gt;`</translation>
    </message>
    <message>
        <source>Who may borrow</source>
        <translation>Hvem der må låne</translation>
    </message>
    <message>
        <source>Who may borrow offline. `any` also takes cards that are new to this kiosk, with no PIN</source>
        <translation>Hvem der må låne offline. `any` tager også kort, der er nye for automaten, uden pinkode</translation>
    </message>
    <message>
        <source>Whose extension to SIP it uses for listing and paying single fees</source>
        <translation>Hvis udvidelse af SIP det bruger til at vise og betale enkelte gebyrer</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Hvorfor</translation>
    </message>
    <message>
        <source>Why the item needs a slip</source>
        <translation>Hvorfor materialet skal have en følgeseddel</translation>
    </message>
    <message>
        <source>Wording</source>
        <translation>Tekster</translation>
    </message>
    <message>
        <source>Words to look for</source>
        <translation>Søgeord</translation>
    </message>
    <message>
        <source>Write one on each line.</source>
        <translation>Skriv én pr. linje.</translation>
    </message>
    <message>
        <source>Write the passphrase down, and keep it apart from the file. Nobody can restore the backup without it.</source>
        <translation>Skriv adgangssætningen ned, og opbevar den adskilt fra filen. Ingen kan gendanne sikkerhedskopien uden den.</translation>
    </message>
    <message>
        <source>Wrong PINs allowed</source>
        <translation>Tilladte forkerte pinkoder</translation>
    </message>
    <message>
        <source>XML namespace</source>
        <translation>XML-navnerum</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>You will see what would change before anything does.</source>
        <translation>Du får ændringerne at se, før de gennemføres.</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>Din pinkode</translation>
    </message>
    <message>
        <source>Your currency, such as `EUR`, for when the library system names none or the wrong one</source>
        <translation>Jeres valuta, f.eks. `EUR`, hvis bibliotekssystemet ikke angiver nogen eller angiver en forkert</translation>
    </message>
    <message>
        <source>Your library</source>
        <translation>Jeres bibliotek</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL code, such as `DK-775100`, which new tags name as their owner. Your national library gives these out</source>
        <translation>Jeres biblioteks ISIL-kode, fx `DK-775100`, som nye chips angiver som ejer. Nationalbiblioteket tildeler koderne</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL codes, so that another library&apos;s tag is not taken for one of yours</source>
        <translation>Jeres biblioteks ISIL-koder, så et andet biblioteks chip ikke forveksles med jeres</translation>
    </message>
    <message>
        <source>Your library&apos;s code in the library system. Ask its administrator for the SIP institution id. By default, the one that the system names</source>
        <translation>Jeres biblioteks kode i bibliotekssystemet. Bed administratoren om SIP-institutionens id. Som standard den, systemet oplyser</translation>
    </message>
    <message>
        <source>Your organisation&apos;s certificate for the console, as PEM, which spares staff the browser&apos;s warning. By default, the kiosk makes its own</source>
        <translation>Jeres organisations certifikat til konsollen som PEM, så personalet slipper for browserens advarsel. Som standard laver automaten sit eget</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority for the webhook, as PEM</source>
        <translation>Jeres organisations egen certifikatudsteder til webhooken som PEM</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority, as PEM</source>
        <translation>Jeres organisations egen certifikatudsteder som PEM</translation>
    </message>
    <message>
        <source>Your own password, to confirm</source>
        <translation>Din egen adgangskode som bekræftelse</translation>
    </message>
    <message>
        <source>Your own words</source>
        <translation>Jeres egen tekst</translation>
    </message>
    <message>
        <source>Your password is changed, and you are signed out everywhere else.</source>
        <translation>Din adgangskode er ændret, og du er logget ud alle andre steder.</translation>
    </message>
    <message>
        <source>Your password now</source>
        <translation>Din nuværende adgangskode</translation>
    </message>
    <message>
        <source>Your usual language and country, which decide how dates and amounts are written</source>
        <translation>Jeres sædvanlige sprog og land, som afgør, hvordan datoer og beløb skrives</translation>
    </message>
    <message>
        <source>Your words must include {missing}</source>
        <translation>Teksten skal indeholde {missing}</translation>
    </message>
    <message>
        <source>Zero timeout is offline</source>
        <translation>Timeout på nul er offline</translation>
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
        <translation>Oplysninger</translation>
    </message>
    <message>
        <source>Keep them up to date, so that we can reach you</source>
        <translation>Hold dem opdateret, så vi kan kontakte dig</translation>
    </message>
</context>
<context>
    <name>Dialog</name>
    <message>
        <source>Back</source>
        <translation>Tilbage</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Et øjeblik…</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Fortsæt</translation>
    </message>
    <message>
        <source>The library system is not answering, and nothing was changed. Try again, or ask staff.</source>
        <translation>Bibliotekssystemet svarer ikke, og intet er ændret. Prøv igen, eller spørg personalet.</translation>
    </message>
</context>
<context>
    <name>EntryPage</name>
    <message>
        <source>Cancel</source>
        <translation>Annuller</translation>
    </message>
    <message>
        <source>Numbers only</source>
        <translation>Kun tal</translation>
    </message>
    <message>
        <source>Use letters</source>
        <translation>Brug bogstaver</translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) entered</source>
        <translation>
            <numerusform>%n tegn indtastet</numerusform>
            <numerusform>%n tegn indtastet</numerusform>
        </translation>
    </message>
    <message>
        <source>If you have no number keys, press Up for the middle key of a telephone pad. Move from there to each digit, in silence, and press Enter. OK is at the bottom right.</source>
        <translation>Hvis du ikke har taltaster, så tryk på pil op for at komme til den midterste tast på et telefontastatur. Gå derfra til hvert ciffer, uden oplæsning, og tryk på Enter. OK er nederst til højre.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Tjekker…</translation>
    </message>
</context>
<context>
    <name>FeesScreen</name>
    <message>
        <source>to pay</source>
        <translation>at betale</translation>
    </message>
    <message>
        <source>Staff can tell you what it is for</source>
        <translation>Personalet kan fortælle, hvad det dækker</translation>
    </message>
    <message>
        <source>You have no fees</source>
        <translation>Du har ingen gebyrer</translation>
    </message>
    <message>
        <source>You can pay at the desk</source>
        <translation>Du kan betale ved skranken</translation>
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
        <translation>Tilbage</translation>
    </message>
</context>
<context>
    <name>FirstRunWindow</name>
    <message>
        <source>Set up this kiosk</source>
        <translation>Sæt automaten op</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>Automaten starter.</translation>
    </message>
    <message>
        <source>Open this address on a computer or a phone.</source>
        <translation>Åbn denne adresse på en computer eller telefon.</translation>
    </message>
    <message>
        <source>The browser will warn that it does not know this kiosk. Go on if the certificate that it shows has this SHA-256 fingerprint.</source>
        <translation>Browseren vil advare om, at den ikke kender automaten. Fortsæt, hvis det viste certifikat har dette SHA-256-fingeraftryk.</translation>
    </message>
    <message>
        <source>Type this one-time code there.</source>
        <translation>Tast denne engangskode der.</translation>
    </message>
    <message>
        <source>Sign in there, and finish setting up.</source>
        <translation>Log ind der, og gør opsætningen færdig.</translation>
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
        <translation>Vi kunne ikke bekræfte dette</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>Opret mig</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Gem</translation>
    </message>
    <message>
        <source>Check that everything is right</source>
        <translation>Tjek, at alt er rigtigt</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuller</translation>
    </message>
    <message>
        <source>Your present PIN</source>
        <translation>Din nuværende pinkode</translation>
    </message>
    <message>
        <source>New PIN</source>
        <translation>Ny pinkode</translation>
    </message>
    <message>
        <source>New PIN again</source>
        <translation>Gentag ny pinkode</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Fornavn</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>Efternavn</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Fødselsdato</translation>
    </message>
    <message>
        <source>E-mail address</source>
        <translation>E-mailadresse</translation>
    </message>
    <message>
        <source>Phone number</source>
        <translation>Telefonnummer</translation>
    </message>
    <message>
        <source>Street and number</source>
        <translation>Vej og nummer</translation>
    </message>
    <message>
        <source>Town or city</source>
        <translation>By</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>Postnummer</translation>
    </message>
    <message>
        <source>So that we know it is still you.</source>
        <translation>Så vi ved, at det stadig er dig.</translation>
    </message>
    <message numerus="yes">
        <source>At least %n character(s).</source>
        <translation>
            <numerusform>Mindst %n tegn.</numerusform>
            <numerusform>Mindst %n tegn.</numerusform>
        </translation>
    </message>
    <message>
        <source>Year, month and day, as in 1985 04 27.</source>
        <translation>År, måned og dag, f.eks. 1985 04 27.</translation>
    </message>
    <message>
        <source>You can leave this empty.</source>
        <translation>Feltet må gerne være tomt.</translation>
    </message>
    <message>
        <source>This is needed.</source>
        <translation>Dette skal udfyldes.</translation>
    </message>
    <message>
        <source>This can be changed here, but only staff can remove it.</source>
        <translation>Det kan rettes her, men kun personalet kan fjerne det.</translation>
    </message>
    <message numerus="yes">
        <source>Use at most %n character(s).</source>
        <translation>
            <numerusform>Brug højst %n tegn.</numerusform>
            <numerusform>Brug højst %n tegn.</numerusform>
        </translation>
    </message>
    <message>
        <source>One of these signs cannot be stored. Please remove it.</source>
        <translation>Et af tegnene kan ikke gemmes. Fjern det.</translation>
    </message>
    <message>
        <source>A name needs at least one letter.</source>
        <translation>Et navn skal have mindst ét bogstav.</translation>
    </message>
    <message>
        <source>An e-mail address has one @ and no spaces, as in name@example.org.</source>
        <translation>En e-mailadresse har ét @ og ingen mellemrum, f.eks. navn@example.org.</translation>
    </message>
    <message>
        <source>A phone number has 5 to 15 digits, and no letters.</source>
        <translation>Et telefonnummer har 5 til 15 cifre og ingen bogstaver.</translation>
    </message>
    <message>
        <source>That is not a date. Type 8 digits: year, month and day.</source>
        <translation>Det er ikke en dato. Tast 8 cifre: år, måned og dag.</translation>
    </message>
    <message>
        <source>That date is in the future, or too long ago.</source>
        <translation>Datoen ligger i fremtiden eller for langt tilbage.</translation>
    </message>
    <message numerus="yes">
        <source>A PIN needs at least %n character(s).</source>
        <translation>
            <numerusform>En pinkode skal have mindst %n tegn.</numerusform>
            <numerusform>En pinkode skal have mindst %n tegn.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is not the same as the new PIN.</source>
        <translation>Det er ikke det samme som den nye pinkode.</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>Pinkoden er forkert. Prøv igen.</translation>
    </message>
    <message>
        <source>The library does not accept this PIN. Try a longer or less obvious one.</source>
        <translation>Biblioteket godtager ikke pinkoden. Prøv en længere eller mindre oplagt.</translation>
    </message>
    <message>
        <source>The library does not accept this address. Check its spelling.</source>
        <translation>Biblioteket godtager ikke adressen. Tjek stavningen.</translation>
    </message>
    <message>
        <source>In which language should the library write to you?</source>
        <translation>Hvilket sprog skal biblioteket skrive til dig på?</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Ikke oplyst</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Ret</translation>
    </message>
    <message>
        <source>Your PIN is changed</source>
        <translation>Din pinkode er ændret</translation>
    </message>
    <message>
        <source>Use the new one from now on.</source>
        <translation>Brug den nye fra nu af.</translation>
    </message>
    <message>
        <source>Your details are saved</source>
        <translation>Dine oplysninger er gemt</translation>
    </message>
    <message>
        <source>Staff at the desk will give you your card.</source>
        <translation>Du får dit kort af personalet ved skranken.</translation>
    </message>
    <message>
        <source>You are registered</source>
        <translation>Du er oprettet som låner</translation>
    </message>
    <message>
        <source>Your card number is {number}</source>
        <translation>Dit kortnummer er {number}</translation>
    </message>
    <message>
        <source>Do not register again. Staff can see whether it worked.</source>
        <translation>Opret dig ikke igen. Personalet kan se, om det lykkedes.</translation>
    </message>
    <message>
        <source>Next time, try your new PIN first and then the old one, or ask staff.</source>
        <translation>Prøv næste gang først den nye pinkode og så den gamle, eller spørg personalet.</translation>
    </message>
    <message>
        <source>Look at your details again later, or ask staff.</source>
        <translation>Se dine oplysninger igen senere, eller spørg personalet.</translation>
    </message>
    <message>
        <source>Please correct what is marked.</source>
        <translation>Ret det, der er markeret.</translation>
    </message>
    <message>
        <source>The library needs more details. Fill in what is empty, or ask staff.</source>
        <translation>Biblioteket mangler oplysninger. Udfyld de tomme felter, eller spørg personalet.</translation>
    </message>
    <message>
        <source>The library could not accept one of these. Check each, or ask staff.</source>
        <translation>Biblioteket kunne ikke godtage en af oplysningerne. Tjek dem, eller spørg personalet.</translation>
    </message>
    <message>
        <source>The library no longer accepts your card or PIN. Sign in again, or ask staff.</source>
        <translation>Biblioteket godtager ikke længere dit kort eller din pinkode. Log ind igen, eller spørg personalet.</translation>
    </message>
    <message>
        <source>This could not be saved here. Please ask staff.</source>
        <translation>Dette kunne ikke gemmes her. Spørg personalet.</translation>
    </message>
</context>
<context>
    <name>GoodbyeScreen</name>
    <message>
        <source>Start again</source>
        <translation>Start forfra</translation>
    </message>
    <message>
        <source>Thank you. Goodbye!</source>
        <translation>Tak for besøget!</translation>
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
        <translation>Personaletilstand: %1</translation>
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
        <translation>Reserver</translation>
    </message>
    <message>
        <source>Place the hold</source>
        <translation>Reserver</translation>
    </message>
    <message>
        <source>Change a hold</source>
        <translation>Ret reservering</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Gem</translation>
    </message>
    <message>
        <source>Cancel a hold</source>
        <translation>Slet reservering</translation>
    </message>
    <message>
        <source>Yes, cancel it</source>
        <translation>Ja, slet den</translation>
    </message>
    <message>
        <source>You already have a hold with this title</source>
        <translation>Du har allerede en reservering med denne titel</translation>
    </message>
    <message>
        <source>Reserve this one too</source>
        <translation>Reserver også denne</translation>
    </message>
    <message>
        <source>We could not confirm this</source>
        <translation>Vi kunne ikke bekræfte dette</translation>
    </message>
    <message>
        <source>Look under Holds in a moment, or ask staff.</source>
        <translation>Se under Reserveringer om lidt, eller spørg personalet.</translation>
    </message>
    <message>
        <source>This costs {amount}</source>
        <translation>Det koster {amount}</translation>
    </message>
    <message>
        <source>Add the fee to your account?</source>
        <translation>Skal gebyret skrives på din konto?</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>Nej tak</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>Acceptér gebyr</translation>
    </message>
    <message>
        <source>Cancel this hold?</source>
        <translation>Slet reserveringen?</translation>
    </message>
    <message>
        <source>You will lose your place in the queue.</source>
        <translation>Du mister din plads i køen.</translation>
    </message>
    <message>
        <source>Where will you collect it?</source>
        <translation>Hvor vil du hente det?</translation>
    </message>
    <message>
        <source>As before</source>
        <translation>Som før</translation>
    </message>
    <message>
        <source>As long as it takes</source>
        <translation>Så længe det tager</translation>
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
        <translation>Hvor længe kan du vente?</translation>
    </message>
    <message>
        <source>You already have a hold on this</source>
        <translation>Du har allerede reserveret dette</translation>
    </message>
    <message>
        <source>Your hold is cancelled</source>
        <translation>Din reservering er slettet</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>{amount} er skrevet på din konto.</translation>
    </message>
    <message>
        <source>Your hold is placed</source>
        <translation>Din reservering er oprettet</translation>
    </message>
    <message>
        <source>Your hold is changed</source>
        <translation>Din reservering er ændret</translation>
    </message>
    <message>
        <source>This cannot be reserved here. Please ask staff.</source>
        <translation>Dette kan ikke reserveres her. Spørg personalet.</translation>
    </message>
    <message>
        <source>This hold cannot be altered here. Please ask staff.</source>
        <translation>Reserveringen kan ikke ændres her. Spørg personalet.</translation>
    </message>
</context>
<context>
    <name>HoldsScreen</name>
    <message>
        <source>ready to collect</source>
        <translation>klar til afhentning</translation>
    </message>
    <message>
        <source>You have no holds</source>
        <translation>Du har ingen reserveringer</translation>
    </message>
    <message>
        <source>Scan an item to place a hold on it</source>
        <translation>Scan et materiale for at reservere det</translation>
    </message>
</context>
<context>
    <name>Hours</name>
    <message>
        <source>It opens again {when}.</source>
        <translation>Den åbner igen {when}.</translation>
    </message>
    <message>
        <source>Today is a closed day.</source>
        <translation>I dag er lukkedag.</translation>
    </message>
    <message>
        <source>It is outside the opening hours.</source>
        <translation>Det er uden for åbningstiden.</translation>
    </message>
    <message>
        <source>It only takes returns.</source>
        <translation>Den tager kun imod afleveringer.</translation>
    </message>
</context>
<context>
    <name>IdleWarningScreen</name>
    <message>
        <source>Are you still there?</source>
        <translation>Er du der stadig?</translation>
    </message>
    <message numerus="yes">
        <source>To protect your privacy, this visit ends in %n second(s).</source>
        <translation>
            <numerusform>For at beskytte dine oplysninger afsluttes besøget om %n sekund.</numerusform>
            <numerusform>For at beskytte dine oplysninger afsluttes besøget om %n sekunder.</numerusform>
        </translation>
    </message>
    <message>
        <source>This visit is about to end. Press Enter to go on.</source>
        <translation>Besøget afsluttes snart. Tryk på Enter for at fortsætte.</translation>
    </message>
    <message>
        <source>I’m still here</source>
        <translation>Jeg er her stadig</translation>
    </message>
    <message>
        <source>End this visit</source>
        <translation>Afslut besøget</translation>
    </message>
    <message>
        <source>An item is waiting. If this is not your visit, end it and start again.</source>
        <translation>Et materiale venter. Er det ikke dit besøg, så afslut det, og start forfra.</translation>
    </message>
</context>
<context>
    <name>ItemRow</name>
    <message>
        <source>Accept the fee</source>
        <translation>Acceptér gebyr</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>Nej tak</translation>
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
        <translation>Prøv igen</translation>
    </message>
    <message>
        <source>Ask staff</source>
        <translation>Spørg personalet</translation>
    </message>
    <message>
        <source>Print slip</source>
        <translation>Udskriv seddel</translation>
    </message>
    <message>
        <source>Put the slip in the item</source>
        <translation>Læg sedlen i materialet</translation>
    </message>
</context>
<context>
    <name>Keyboard</name>
    <message>
        <source>Latin letters</source>
        <translation>Latinske bogstaver</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Bogstaver</translation>
    </message>
    <message>
        <source>Accented letters</source>
        <translation>Bogstaver med accent</translation>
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
        <translation>Store bogstaver</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Mellemrum</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Slet</translation>
    </message>
    <message>
        <source>The middle key</source>
        <translation>Den midterste tast</translation>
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
        <translation>Skift det ud med næste materiale, eller tryk på Afslut</translation>
    </message>
    <message>
        <source>Put more items on the pad, or touch Finish</source>
        <translation>Læg flere materialer på pladen, eller tryk på Afslut</translation>
    </message>
    <message>
        <source>Hold up the next item, or touch Finish</source>
        <translation>Hold næste materiale op, eller tryk på Afslut</translation>
    </message>
    <message>
        <source>Scan the next item, or touch Finish</source>
        <translation>Scan næste materiale, eller tryk på Afslut</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Tast en stregkode</translation>
    </message>
    <message>
        <source>Borrow items</source>
        <translation>Lån materialer</translation>
    </message>
    <message>
        <source>Return items</source>
        <translation>Aflever materialer</translation>
    </message>
    <message>
        <source>My loans</source>
        <translation>Mine lån</translation>
    </message>
    <message>
        <source>Finishing…</source>
        <translation>Afslutter…</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Afslut</translation>
    </message>
    <message>
        <source>Please take anything else to the desk.</source>
        <translation>Tag eventuelle andre materialer med til skranken.</translation>
    </message>
    <message>
        <source>We are working offline. Your returns still count from now.</source>
        <translation>Vi er offline. Dine afleveringer gælder stadig fra nu.</translation>
    </message>
    <message>
        <source>We are working offline. You can still borrow; due dates are provisional.</source>
        <translation>Vi er offline. Du kan stadig låne, men afleveringsdatoerne er foreløbige.</translation>
    </message>
</context>
<context>
    <name>Mail</name>
    <message>
        <source>Your library receipt</source>
        <translation>Din kvittering fra biblioteket</translation>
    </message>
    <message>
        <source>Your receipt from {library}</source>
        <translation>Din kvittering fra {library}</translation>
    </message>
</context>
<context>
    <name>Menu</name>
    <message>
        <source>Done</source>
        <translation>Færdig</translation>
    </message>
    <message>
        <source>Choose your language</source>
        <translation>Vælg sprog</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprog</translation>
    </message>
    <message>
        <source>Buttons in the lower half</source>
        <translation>Knapper i nederste halvdel</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>Tilgængelighed</translation>
    </message>
    <message>
        <source>These choices last until your visit ends</source>
        <translation>Valgene gælder, til dit besøg slutter</translation>
    </message>
    <message>
        <source>Volume {volume}%, speed {speed} of {fastest}</source>
        <translation>Lydstyrke {volume} %, tempo {speed} af {fastest}</translation>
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
        <translation>Høj kontrast</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Farver</translation>
    </message>
    <message>
        <source>No motion</source>
        <translation>Ingen bevægelse</translation>
    </message>
    <message>
        <source>Key 5 on the keypad also starts it.</source>
        <translation>Tast 5 på tastaturet starter den også.</translation>
    </message>
    <message>
        <source>Read the screen aloud</source>
        <translation>Læs skærmen højt</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Højere</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>Lavere</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>Langsommere</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>Hurtigere</translation>
    </message>
    <message>
        <source>The voice</source>
        <translation>Stemmen</translation>
    </message>
    <message>
        <source>Read out titles and names</source>
        <translation>Læs titler og navne op</translation>
    </message>
    <message>
        <source>Without a headset, others may hear them.</source>
        <translation>Uden høretelefoner kan andre høre dem.</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Til</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Fra</translation>
    </message>
</context>
<context>
    <name>Notice</name>
    <message>
        <source>That barcode did not read well. Please try again.</source>
        <translation>Stregkoden blev ikke læst ordentligt. Prøv igen.</translation>
    </message>
    <message>
        <source>That is the publisher’s barcode (the ISBN). Scan the library’s own label.</source>
        <translation>Det er forlagets stregkode (ISBN). Scan bibliotekets egen etiket.</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes. Look for the library’s label.</source>
        <translation>Stregkoden er ikke fra dette bibliotek. Find bibliotekets etiket.</translation>
    </message>
    <message>
        <source>That is not a library card number. Check it against your card.</source>
        <translation>Det er ikke et lånerkortnummer. Sammenlign med dit kort.</translation>
    </message>
    <message>
        <source>That is not an item’s number. Check it against the library’s label.</source>
        <translation>Det er ikke et materialenummer. Sammenlign med bibliotekets etiket.</translation>
    </message>
    <message>
        <source>That is an item. To borrow it, scan your library card first.</source>
        <translation>Det er et materiale. Scan først dit lånerkort for at låne det.</translation>
    </message>
    <message>
        <source>Enter your PIN first, then scan your items.</source>
        <translation>Tast først din pinkode, og scan så dine materialer.</translation>
    </message>
    <message>
        <source>We do not recognise that card. Try again, or ask staff.</source>
        <translation>Vi kender ikke kortet. Prøv igen, eller spørg personalet.</translation>
    </message>
    <message>
        <source>While we are offline, this kiosk cannot check that card. Please go to the desk.</source>
        <translation>Automaten kan ikke tjekke kortet, mens vi er offline. Gå til skranken.</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>Pinkoden er forkert. Prøv igen.</translation>
    </message>
    <message>
        <source>We could not confirm who you are. Please ask staff.</source>
        <translation>Vi kunne ikke bekræfte, hvem du er. Spørg personalet.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This card is paused here: try later, or ask staff.</source>
        <translation>For mange forkerte pinkoder. Kortet er sat på pause her: Prøv senere, eller spørg personalet.</translation>
    </message>
    <message>
        <source>That is your card. You are already signed in.</source>
        <translation>Det er dit kort. Du er allerede logget ind.</translation>
    </message>
    <message>
        <source>You need no card to return. Scan your items.</source>
        <translation>Du behøver ikke kort for at aflevere. Scan dine materialer.</translation>
    </message>
    <message>
        <source>That item is already on your list.</source>
        <translation>Materialet er allerede på din liste.</translation>
    </message>
    <message>
        <source>Nothing was done with that item. Go to borrowing or returning to scan it.</source>
        <translation>Der skete intet med materialet. Gå til lån eller aflevering for at scanne det.</translation>
    </message>
    <message>
        <source>That cannot be done here now. Please ask staff.</source>
        <translation>Det kan ikke gøres her lige nu. Spørg personalet.</translation>
    </message>
    <message>
        <source>The library system is not answering. Try again, or ask staff.</source>
        <translation>Bibliotekssystemet svarer ikke. Prøv igen, eller spørg personalet.</translation>
    </message>
    <message>
        <source>All your loans have been renewed.</source>
        <translation>Alle dine lån er fornyet.</translation>
    </message>
    <message>
        <source>Only some of your loans could be renewed. Staff can tell you which.</source>
        <translation>Kun nogle af dine lån kunne fornys. Personalet kan fortælle hvilke.</translation>
    </message>
    <message>
        <source>Nothing could be renewed. Please ask staff.</source>
        <translation>Intet kunne fornys. Spørg personalet.</translation>
    </message>
    <message>
        <source>We could not confirm the renewals. Please ask staff to check.</source>
        <translation>Vi kunne ikke bekræfte fornyelserne. Bed personalet om at tjekke dem.</translation>
    </message>
    <message>
        <source>The slip could not be printed. Please hand the item to staff.</source>
        <translation>Sedlen kunne ikke udskrives. Giv materialet til personalet.</translation>
    </message>
    <message>
        <source>The camera sees more than one barcode. Show it one at a time.</source>
        <translation>Kameraet ser mere end én stregkode. Vis én ad gangen.</translation>
    </message>
    <message>
        <source>That card could not be read. Try again, or scan its barcode.</source>
        <translation>Kortet kunne ikke læses. Prøv igen, eller scan stregkoden.</translation>
    </message>
    <message>
        <source>A tag on the pad could not be read. If an item is not listed, scan its barcode.</source>
        <translation>En chip på pladen kunne ikke læses. Mangler et materiale på listen, så scan stregkoden.</translation>
    </message>
    <message>
        <source>Something on the pad is not this library’s. Nothing was done with it.</source>
        <translation>Noget på pladen er ikke fra dette bibliotek. Der skete intet med det.</translation>
    </message>
    <message>
        <source>Wait: the item at the top is not finished. If you cannot finish it, see staff.</source>
        <translation>Vent: Det øverste materiale er ikke færdigt. Kontakt personalet, hvis du ikke kan gøre det færdigt.</translation>
    </message>
    <message>
        <source>Speech is not working here. Please ask staff.</source>
        <translation>Oplæsning virker ikke her. Spørg personalet.</translation>
    </message>
    <message>
        <source>Staff have been called. If nobody comes, please go to the desk.</source>
        <translation>Personalet er tilkaldt. Gå til skranken, hvis der ikke kommer nogen.</translation>
    </message>
    <message>
        <source>Your receipt is printing…</source>
        <translation>Din kvittering udskrives…</translation>
    </message>
    <message>
        <source>Please take your receipt.</source>
        <translation>Husk din kvittering.</translation>
    </message>
    <message>
        <source>Your receipt will be e-mailed to you.</source>
        <translation>Du får din kvittering på e-mail.</translation>
    </message>
    <message>
        <source>The printed receipt was cut short. Here is all of it.</source>
        <translation>Udskriften blev afbrudt. Her er hele kvitteringen.</translation>
    </message>
    <message>
        <source>The receipt could not be printed. Here it is instead.</source>
        <translation>Kvitteringen kunne ikke udskrives. Du kan se den her.</translation>
    </message>
    <message>
        <source>The receipt could not be e-mailed. Here it is instead.</source>
        <translation>Kvitteringen kunne ikke sendes på e-mail. Du kan se den her.</translation>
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
        <translation>Afleveret</translation>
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
        <translation>Øvrige lån</translation>
    </message>
    <message>
        <source>Please note</source>
        <translation>Bemærk</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Afleveres</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>Gebyr</translation>
    </message>
    <message>
        <source>(provisional)</source>
        <translation>(foreløbig)</translation>
    </message>
    <message>
        <source>The library system was offline. Provisional dates may change: see your account.</source>
        <translation>Bibliotekssystemet var offline. Foreløbige datoer kan ændre sig: Se din konto.</translation>
    </message>
    <message>
        <source>Thank you!</source>
        <translation>Tak!</translation>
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
        <translation>Vi kunne ikke bekræfte det hele. Kontakt personalet, før du går.</translation>
    </message>
    <message>
        <source>Some items need a member of staff. Please see staff before you go.</source>
        <translation>Nogle materialer kræver hjælp. Kontakt personalet, før du går.</translation>
    </message>
    <message>
        <source>Some items did not go through. Please leave them with staff.</source>
        <translation>Nogle materialer gik ikke igennem. Giv dem til personalet.</translation>
    </message>
    <message>
        <source>Renewing was stopped. The other loans keep their due dates.</source>
        <translation>Fornyelsen blev stoppet. De øvrige lån beholder deres afleveringsdato.</translation>
    </message>
</context>
<context>
    <name>Paying</name>
    <message>
        <source>into your deposit account</source>
        <translation>til din saldokonto</translation>
    </message>
    <message>
        <source>towards your fees</source>
        <translation>til dine gebyrer</translation>
    </message>
    <message>
        <source>How much?</source>
        <translation>Hvor meget?</translation>
    </message>
    <message>
        <source>Pay by card</source>
        <translation>Betal med kort</translation>
    </message>
    <message>
        <source>Bank card</source>
        <translation>Betalingskort</translation>
    </message>
    <message>
        <source>At the card terminal</source>
        <translation>Ved kortterminalen</translation>
    </message>
    <message>
        <source>Pay from deposit</source>
        <translation>Betal med saldo</translation>
    </message>
    <message>
        <source>It holds {amount}</source>
        <translation>Saldo: {amount}</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>Din saldokonto</translation>
    </message>
    <message>
        <source>Bank cards can be used for {amount} or more. Staff can take less.</source>
        <translation>Betalingskort kan bruges fra {amount} og op. Mindre beløb betales til personalet.</translation>
    </message>
    <message>
        <source>This cannot be paid here just now. Please ask staff.</source>
        <translation>Dette kan ikke betales her lige nu. Spørg personalet.</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Et øjeblik…</translation>
    </message>
    <message>
        <source>Tap or insert your bank card</source>
        <translation>Hold betalingskortet hen, eller sæt det i</translation>
    </message>
    <message>
        <source>Follow the card terminal</source>
        <translation>Følg vejledningen på kortterminalen</translation>
    </message>
    <message>
        <source>Recording your payment…</source>
        <translation>Registrerer din betaling…</translation>
    </message>
    <message>
        <source>Giving your money back…</source>
        <translation>Fører pengene tilbage…</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>Annullerer…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuller</translation>
    </message>
    <message>
        <source>{amount} paid. Thank you!</source>
        <translation>{amount} er betalt. Tak!</translation>
    </message>
    <message>
        <source>You can borrow again.</source>
        <translation>Du kan låne igen.</translation>
    </message>
    <message>
        <source>Do not pay again. It will be checked: staff can tell you more.</source>
        <translation>Betal ikke igen. Det bliver undersøgt: Personalet kan fortælle mere.</translation>
    </message>
    <message>
        <source>Show them this reference: {number}</source>
        <translation>Vis dem denne reference: {number}</translation>
    </message>
    <message>
        <source>We could not confirm your payment</source>
        <translation>Vi kunne ikke bekræfte din betaling</translation>
    </message>
    <message>
        <source>Nothing has been paid</source>
        <translation>Der er ikke betalt noget</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Prøv igen</translation>
    </message>
    <message>
        <source>The cash could not be recorded. Staff will hand it back.</source>
        <translation>Kontanterne kunne ikke registreres. Du får dem tilbage af personalet.</translation>
    </message>
    <message>
        <source>The card was declined. You can try another.</source>
        <translation>Kortet blev afvist. Du kan prøve et andet.</translation>
    </message>
    <message>
        <source>The payment was cancelled.</source>
        <translation>Betalingen blev annulleret.</translation>
    </message>
    <message>
        <source>Payments are not working just now. Try again, or ask staff.</source>
        <translation>Betaling virker ikke lige nu. Prøv igen, eller spørg personalet.</translation>
    </message>
    <message>
        <source>What you owe has just changed. Please look at it again.</source>
        <translation>Det, du skylder, er lige ændret. Se beløbet igen.</translation>
    </message>
    <message>
        <source>An earlier payment of yours is still being checked. Please ask staff.</source>
        <translation>En af dine tidligere betalinger undersøges stadig. Spørg personalet.</translation>
    </message>
    <message>
        <source>The library system did not accept it. Please ask staff.</source>
        <translation>Bibliotekssystemet godtog den ikke. Spørg personalet.</translation>
    </message>
    <message>
        <source>The library system did not accept it, so the charge to your card was reversed.</source>
        <translation>Bibliotekssystemet godtog den ikke, så beløbet er ført tilbage til dit kort.</translation>
    </message>
</context>
<context>
    <name>Pictures</name>
    <message>
        <source>Touch to start</source>
        <translation>Tryk for at starte</translation>
    </message>
</context>
<context>
    <name>PinScreen</name>
    <message>
        <source>Enter your PIN</source>
        <translation>Tast din pinkode</translation>
    </message>
    <message>
        <source>Card ending in %1</source>
        <translation>Kort, der ender på %1</translation>
    </message>
    <message>
        <source>Forgotten it? Staff can give you a new one</source>
        <translation>Glemt den? Personalet kan give dig en ny</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>Din pinkode</translation>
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
        <translation>%1, knap</translation>
    </message>
</context>
<context>
    <name>ReceiptScreen</name>
    <message>
        <source>Back to my items</source>
        <translation>Tilbage til listen</translation>
    </message>
    <message>
        <source>Would you like a receipt?</source>
        <translation>Vil du have en kvittering?</translation>
    </message>
    <message>
        <source>Show receipt</source>
        <translation>Vis kvittering</translation>
    </message>
    <message>
        <source>On the screen</source>
        <translation>På skærmen</translation>
    </message>
    <message>
        <source>Print receipt</source>
        <translation>Udskriv kvittering</translation>
    </message>
    <message>
        <source>Your items and their due dates</source>
        <translation>Materialer og afleveringsdatoer</translation>
    </message>
    <message>
        <source>E-mail receipt</source>
        <translation>Send på e-mail</translation>
    </message>
    <message>
        <source>No receipt</source>
        <translation>Ingen kvittering</translation>
    </message>
    <message>
        <source>Save the paper</source>
        <translation>Spar på papiret</translation>
    </message>
</context>
<context>
    <name>ReturnScreen</name>
    <message>
        <source>Put one item on the pad to return it</source>
        <translation>Læg ét materiale på pladen for at aflevere det</translation>
    </message>
    <message>
        <source>Put your items on the pad to return them</source>
        <translation>Læg materialerne på pladen for at aflevere</translation>
    </message>
    <message>
        <source>Scan an item to return it</source>
        <translation>Scan et materiale for at aflevere</translation>
    </message>
    <message>
        <source>We will tell you where to put each.</source>
        <translation>Vi viser, hvor du skal lægge dem.</translation>
    </message>
    <message>
        <source>We will tell you where to put it.</source>
        <translation>Vi viser, hvor du skal lægge det.</translation>
    </message>
</context>
<context>
    <name>Row</name>
    <message>
        <source>The hold was not placed.</source>
        <translation>Reserveringen blev ikke oprettet.</translation>
    </message>
    <message>
        <source>Collect it at {place}.</source>
        <translation>Afhentningssted: {place}.</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>{amount} er skrevet på din konto.</translation>
    </message>
    <message>
        <source>Hold placed.</source>
        <translation>Reserveret.</translation>
    </message>
    <message>
        <source>{amount} into your deposit account</source>
        <translation>{amount} til din saldokonto</translation>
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
        <translation>Betalt fra din saldokonto.</translation>
    </message>
    <message>
        <source>Not confirmed. Do not pay again: see staff.</source>
        <translation>Ikke bekræftet. Betal ikke igen: Kontakt personalet.</translation>
    </message>
    <message>
        <source>Not paid. The charge to your card was reversed.</source>
        <translation>Ikke betalt. Beløbet er ført tilbage til dit kort.</translation>
    </message>
    <message>
        <source>Not paid.</source>
        <translation>Ikke betalt.</translation>
    </message>
    <message>
        <source>Do not take it with you unless it shows as borrowed.</source>
        <translation>Tag det kun med, hvis det står som lånt.</translation>
    </message>
    <message>
        <source>Someone is waiting for it. Put it in the holds bin.</source>
        <translation>En anden venter på det. Læg det i kassen til reserveringer.</translation>
    </message>
    <message>
        <source>It goes to another branch. Put it in the transfer bin.</source>
        <translation>Det skal til en anden filial. Læg det i transportkassen.</translation>
    </message>
    <message>
        <source>It goes to {branch}. Put it in the transfer bin.</source>
        <translation>Det skal til {branch}. Læg det i transportkassen.</translation>
    </message>
    <message>
        <source>Put it in the staff bin, not back on the shelf.</source>
        <translation>Læg det i personalets kasse, ikke tilbage på hylden.</translation>
    </message>
    <message>
        <source>Please hand it to staff at the desk.</source>
        <translation>Giv det til personalet ved skranken.</translation>
    </message>
    <message>
        <source>Put it in bin {name}.</source>
        <translation>Læg det i kasse {name}.</translation>
    </message>
    <message>
        <source>Put it in the returns bin.</source>
        <translation>Læg det i afleveringskassen.</translation>
    </message>
    <message>
        <source>Overdue.</source>
        <translation>Overskredet.</translation>
    </message>
    <message>
        <source>On loan.</source>
        <translation>Udlånt.</translation>
    </message>
    <message>
        <source>Recalled: please bring it back.</source>
        <translation>Hjemkaldt: Aflever det venligst.</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Et øjeblik…</translation>
    </message>
    <message>
        <source>Returned.</source>
        <translation>Afleveret.</translation>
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
        <translation>Det koster {amount}. Skal gebyret skrives på din konto?</translation>
    </message>
    <message>
        <source>You were not charged.</source>
        <translation>Du er ikke opkrævet noget.</translation>
    </message>
    <message>
        <source>It cannot be done here just now. Try again, or ask staff.</source>
        <translation>Det kan ikke gøres her lige nu. Prøv igen, eller spørg personalet.</translation>
    </message>
    <message>
        <source>We could not confirm this. Please see staff.</source>
        <translation>Vi kunne ikke bekræfte dette. Kontakt personalet.</translation>
    </message>
    <message>
        <source>The fee of {amount} may have been added to your account.</source>
        <translation>Gebyret på {amount} er måske skrevet på din konto.</translation>
    </message>
    <message>
        <source>Reference {number}.</source>
        <translation>Reference {number}.</translation>
    </message>
    <message>
        <source>This was not on loan.</source>
        <translation>Dette var ikke udlånt.</translation>
    </message>
    <message>
        <source>Not borrowed.</source>
        <translation>Ikke lånt.</translation>
    </message>
    <message>
        <source>Not returned.</source>
        <translation>Ikke afleveret.</translation>
    </message>
    <message>
        <source>Not renewed.</source>
        <translation>Ikke fornyet.</translation>
    </message>
    <message>
        <source>Due {date} (provisional).</source>
        <translation>Afleveres senest {date} (foreløbig dato).</translation>
    </message>
    <message>
        <source>Overdue: it was due {date}.</source>
        <translation>Overskredet: Skulle afleveres {date}.</translation>
    </message>
    <message>
        <source>Due {date}.</source>
        <translation>Afleveres senest {date}.</translation>
    </message>
    <message>
        <source>It is still overdue. Please bring it back, or ask staff.</source>
        <translation>Lånet er stadig overskredet. Aflever det, eller spørg personalet.</translation>
    </message>
    <message>
        <source>That date has already passed. Please ask staff.</source>
        <translation>Datoen er allerede passeret. Spørg personalet.</translation>
    </message>
</context>
<context>
    <name>ScrollButton</name>
    <message>
        <source>Scroll up</source>
        <translation>Rul op</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>Rul ned</translation>
    </message>
</context>
<context>
    <name>Security</name>
    <message>
        <source>The card reader is not working. Scan or type your card’s number.</source>
        <translation>Kortlæseren virker ikke. Scan eller tast dit kortnummer.</translation>
    </message>
    <message>
        <source>The printer is out of paper. Your receipt will be shown on the screen.</source>
        <translation>Printeren er løbet tør for papir. Din kvittering vises på skærmen.</translation>
    </message>
    <message>
        <source>The printer is not working. Your receipt will be shown on the screen.</source>
        <translation>Printeren virker ikke. Din kvittering vises på skærmen.</translation>
    </message>
    <message>
        <source>Something was left on the pad. If it is yours, lift it for a moment.</source>
        <translation>Der ligger noget på pladen. Er det dit, så løft det et øjeblik.</translation>
    </message>
    <message>
        <source>The scanner is not working. Please take your items to the desk.</source>
        <translation>Scanneren virker ikke. Tag dine materialer med til skranken.</translation>
    </message>
    <message>
        <source>The scanner is not working. Put one item at a time on the pad.</source>
        <translation>Scanneren virker ikke. Læg ét materiale ad gangen på pladen.</translation>
    </message>
    <message>
        <source>The scanner is not working. Put your items on the pad.</source>
        <translation>Scanneren virker ikke. Læg dine materialer på pladen.</translation>
    </message>
    <message>
        <source>The pad is not working. Please scan each item’s barcode.</source>
        <translation>Pladen virker ikke. Scan stregkoden på hvert materiale.</translation>
    </message>
    <message>
        <source>Items cannot be secured here just now. Staff will do that.</source>
        <translation>Alarmen kan ikke slås til her lige nu. Det klarer personalet.</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Scan them, then see staff.</source>
        <translation>Alarmen kan ikke slås fra her lige nu. Scan materialerne, og kontakt så personalet.</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Please borrow at the desk.</source>
        <translation>Alarmen kan ikke slås fra her lige nu. Lån ved skranken i stedet.</translation>
    </message>
    <message numerus="yes">
        <source>Part(s) {numbers} of this set missing.</source>
        <translation>
            <numerusform>Del {numbers} af sættet mangler.</numerusform>
            <numerusform>Delene {numbers} af sættet mangler.</numerusform>
        </translation>
    </message>
    <message>
        <source>Put its parts on the pad one at a time, or see staff.</source>
        <translation>Læg delene på pladen én ad gangen, eller kontakt personalet.</translation>
    </message>
    <message>
        <source>Put all its parts on the pad together, or see staff.</source>
        <translation>Læg alle dele på pladen samtidig, eller kontakt personalet.</translation>
    </message>
    <message>
        <source>The pad is for items only. Take any card or phone off it.</source>
        <translation>Pladen er kun til materialer. Fjern kort og telefoner fra den.</translation>
    </message>
    <message>
        <source>One item at a time, please. Leave only one item, or one part of a set, on the pad.</source>
        <translation>Ét materiale ad gangen, tak. Lad kun ét materiale eller én del af et sæt ligge på pladen.</translation>
    </message>
    <message>
        <source>It could not be unlocked. Please see staff before you go.</source>
        <translation>Alarmen kunne ikke slås fra. Kontakt personalet, før du går.</translation>
    </message>
    <message>
        <source>Unlocking… Leave it where it is.</source>
        <translation>Slår alarmen fra… Lad det ligge.</translation>
    </message>
    <message>
        <source>Unlocked.</source>
        <translation>Alarmen er slået fra.</translation>
    </message>
    <message>
        <source>Not unlocked yet. Put it back on the pad, or see staff.</source>
        <translation>Alarmen er ikke slået fra endnu. Læg det på pladen igen, eller kontakt personalet.</translation>
    </message>
    <message>
        <source>Not all unlocked yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>Alarmen er ikke slået fra på alle dele endnu. Læg de øvrige på pladen én ad gangen, eller kontakt personalet.</translation>
    </message>
    <message>
        <source>Not unlocked yet. Scan it again, by itself, or see staff.</source>
        <translation>Alarmen er ikke slået fra endnu. Scan det igen for sig, eller kontakt personalet.</translation>
    </message>
    <message>
        <source>If it has a tag, put it on the pad to unlock it.</source>
        <translation>Har det en chip, så læg det på pladen for at slå alarmen fra.</translation>
    </message>
    <message>
        <source>It stays secured: use it in the library, or ask staff.</source>
        <translation>Alarmen forbliver slået til: Brug det på biblioteket, eller spørg personalet.</translation>
    </message>
    <message>
        <source>Staff must unlock this one. Please see staff before you go.</source>
        <translation>Personalet skal slå alarmen fra. Kontakt dem, før du går.</translation>
    </message>
    <message>
        <source>It was not unlocked, so the loan was undone. Please see staff.</source>
        <translation>Alarmen blev ikke slået fra, så lånet er annulleret. Kontakt personalet.</translation>
    </message>
    <message>
        <source>It could not be secured. Please hand it to staff.</source>
        <translation>Alarmen kunne ikke slås til. Giv det til personalet.</translation>
    </message>
    <message>
        <source>Securing… Leave it where it is.</source>
        <translation>Slår alarmen til… Lad det ligge.</translation>
    </message>
    <message>
        <source>Not secured yet. Put it back on the pad, or see staff.</source>
        <translation>Alarmen er ikke slået til endnu. Læg det på pladen igen, eller kontakt personalet.</translation>
    </message>
    <message>
        <source>Not all secured yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>Alarmen er ikke slået til på alle dele endnu. Læg de øvrige på pladen én ad gangen, eller kontakt personalet.</translation>
    </message>
    <message>
        <source>Not secured yet. Scan it again, by itself, or see staff.</source>
        <translation>Alarmen er ikke slået til endnu. Scan det igen for sig, eller kontakt personalet.</translation>
    </message>
    <message>
        <source>If it has a tag, first put it on the pad.</source>
        <translation>Har det en chip, så læg det først på pladen.</translation>
    </message>
    <message>
        <source>Staff must secure this one. Please hand it to them.</source>
        <translation>Personalet skal slå alarmen til. Giv det til dem.</translation>
    </message>
    <message>
        <source>It was not secured, so it is still on loan. Please see staff.</source>
        <translation>Alarmen blev ikke slået til, så det er stadig udlånt. Kontakt personalet.</translation>
    </message>
</context>
<context>
    <name>ShownReceiptScreen</name>
    <message>
        <source>Take a photo of it, or find your due dates under My account</source>
        <translation>Tag et billede af den, eller find afleveringsdatoerne under Min konto</translation>
    </message>
    <message>
        <source>Take a photo of it</source>
        <translation>Tag et billede af den</translation>
    </message>
    <message>
        <source>Your receipt</source>
        <translation>Din kvittering</translation>
    </message>
    <message>
        <source>I need more time</source>
        <translation>Giv mig mere tid</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Start forfra</translation>
    </message>
</context>
<context>
    <name>Speech</name>
    <message>
        <source>An item</source>
        <translation>Et materiale</translation>
    </message>
    <message>
        <source>Speech is on. The arrow keys move, Enter chooses, and Escape goes back. Where there is nothing to type, 5 repeats, 0 pauses, 8 is louder, 2 quieter, 4 slower and 6 faster.</source>
        <translation>Oplæsning er slået til. Piletasterne flytter, Enter vælger, og Escape går tilbage. Hvor der ikke skal tastes noget, gentager 5, 0 holder pause, 8 er højere, 2 lavere, 4 langsommere og 6 hurtigere.</translation>
    </message>
    <message>
        <source>Titles and names are read out. Key 9 stops that.</source>
        <translation>Titler og navne læses op. Tast 9 stopper det.</translation>
    </message>
    <message>
        <source>Titles and names are not read out, since others may hear. Key 9 allows them.</source>
        <translation>Titler og navne læses ikke op, da andre kan høre med. Tast 9 tillader det.</translation>
    </message>
</context>
<context>
    <name>Staff</name>
    <message>
        <source>It is open.</source>
        <translation>Den er åben.</translation>
    </message>
    <message>
        <source>Added a member of staff</source>
        <translation>Tilføjede en medarbejder</translation>
    </message>
    <message>
        <source>Removed a member of staff</source>
        <translation>Fjernede en medarbejder</translation>
    </message>
    <message>
        <source>Signed in at the kiosk</source>
        <translation>Loggede ind ved automaten</translation>
    </message>
    <message>
        <source>Wrong PIN</source>
        <translation>Forkert pinkode</translation>
    </message>
    <message>
        <source>Overrode a refusal</source>
        <translation>Tilsidesatte en afvisning</translation>
    </message>
    <message>
        <source>Let a blocked patron borrow</source>
        <translation>Lod en spærret låner låne</translation>
    </message>
    <message>
        <source>Sent an entry again</source>
        <translation>Sendte en post igen</translation>
    </message>
    <message>
        <source>Forced an entry through</source>
        <translation>Gennemtvang en post</translation>
    </message>
    <message>
        <source>Accepted a fee</source>
        <translation>Accepterede et gebyr</translation>
    </message>
    <message>
        <source>Dismissed an entry</source>
        <translation>Henlagde en post</translation>
    </message>
    <message>
        <source>Took cash</source>
        <translation>Modtog kontanter</translation>
    </message>
    <message>
        <source>Dismissed a payment</source>
        <translation>Henlagde en betaling</translation>
    </message>
    <message>
        <source>Took money that was held</source>
        <translation>Trak et reserveret beløb</translation>
    </message>
    <message>
        <source>Released money that was held</source>
        <translation>Frigav et reserveret beløb</translation>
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
        <translation>Eksporterede registreringer</translation>
    </message>
    <message>
        <source>Reprinted a receipt</source>
        <translation>Udskrev en kvittering igen</translation>
    </message>
    <message>
        <source>Secured a tag</source>
        <translation>Slog en chips alarm til</translation>
    </message>
    <message>
        <source>Unsecured a tag</source>
        <translation>Slog en chips alarm fra</translation>
    </message>
    <message>
        <source>Began tagging items</source>
        <translation>Begyndte at chippe materialer</translation>
    </message>
    <message>
        <source>Finished tagging items</source>
        <translation>Afsluttede chipning af materialer</translation>
    </message>
    <message>
        <source>Overwrote a tag</source>
        <translation>Overskrev en chip</translation>
    </message>
    <message>
        <source>Looked up an item</source>
        <translation>Slog et materiale op</translation>
    </message>
    <message>
        <source>Blocked a card</source>
        <translation>Spærrede et kort</translation>
    </message>
    <message>
        <source>Unblocked a card</source>
        <translation>Ophævede spærringen af et kort</translation>
    </message>
    <message>
        <source>Replaced the block list</source>
        <translation>Erstattede spærrelisten</translation>
    </message>
    <message>
        <source>Forced the kiosk offline</source>
        <translation>Tvang automaten offline</translation>
    </message>
    <message>
        <source>Let the kiosk go online</source>
        <translation>Lod automaten gå online</translation>
    </message>
    <message>
        <source>Closed the kiosk</source>
        <translation>Lukkede automaten</translation>
    </message>
    <message>
        <source>Opened the kiosk</source>
        <translation>Åbnede automaten</translation>
    </message>
    <message>
        <source>Ran a test</source>
        <translation>Kørte en test</translation>
    </message>
    <message>
        <source>Stopped the program</source>
        <translation>Stoppede programmet</translation>
    </message>
    <message>
        <source>Made a backup</source>
        <translation>Tog en sikkerhedskopi</translation>
    </message>
    <message>
        <source>Restored a backup</source>
        <translation>Gendannede en sikkerhedskopi</translation>
    </message>
    <message>
        <source>Signed in to the console</source>
        <translation>Loggede ind på konsollen</translation>
    </message>
    <message>
        <source>Wrong password</source>
        <translation>Forkert adgangskode</translation>
    </message>
    <message>
        <source>Set a password</source>
        <translation>Angav en adgangskode</translation>
    </message>
    <message>
        <source>Took a password away</source>
        <translation>Fjernede en adgangskode</translation>
    </message>
    <message>
        <source>Set a staff card</source>
        <translation>Angav et personalekort</translation>
    </message>
    <message>
        <source>Set a PIN</source>
        <translation>Angav en pinkode</translation>
    </message>
    <message>
        <source>Gave administrator’s rights</source>
        <translation>Gav administratorrettigheder</translation>
    </message>
    <message>
        <source>Took administrator’s rights away</source>
        <translation>Fjernede administratorrettigheder</translation>
    </message>
    <message>
        <source>Ended a lock</source>
        <translation>Ophævede en lås</translation>
    </message>
    <message>
        <source>Changed the settings</source>
        <translation>Ændrede indstillingerne</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Printer</source>
        <translation>Printer</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>Ingen er sat op.</translation>
    </message>
    <message numerus="yes">
        <source>%n receipt(s) waiting to be sent.</source>
        <translation>
            <numerusform>%n kvittering venter på at blive sendt.</numerusform>
            <numerusform>%n kvitteringer venter på at blive sendt.</numerusform>
        </translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>E-mail</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Lyd</translation>
    </message>
    <message>
        <source>Securing and unsecuring here changes no loan.</source>
        <translation>Det ændrer ingen lån at slå alarmen til eller fra her.</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>Læg et materiale på pladen</translation>
    </message>
    <message>
        <source>Ready.</source>
        <translation>Klar.</translation>
    </message>
    <message>
        <source>The paper is low.</source>
        <translation>Papiret er ved at slippe op.</translation>
    </message>
    <message>
        <source>It is out of paper.</source>
        <translation>Den er løbet tør for papir.</translation>
    </message>
    <message>
        <source>Its cover is open.</source>
        <translation>Låget er åbent.</translation>
    </message>
    <message>
        <source>Its cutter is jammed.</source>
        <translation>Kniven sidder fast.</translation>
    </message>
    <message>
        <source>It says that it is offline.</source>
        <translation>Den melder, at den er offline.</translation>
    </message>
    <message>
        <source>Unknown: it does not say how it is.</source>
        <translation>Ukendt: Den oplyser ikke sin tilstand.</translation>
    </message>
    <message>
        <source>It cannot be reached.</source>
        <translation>Den kan ikke nås.</translation>
    </message>
    <message>
        <source>Its End-of-Day is overdue. Deal with any card payment under Needs attention, and check its network.</source>
        <translation>Dagsafslutningen er forsinket. Tag dig af eventuelle kortbetalinger under Kræver handling, og tjek netværket.</translation>
    </message>
    <message>
        <source>It needs a diagnosis. Check its network.</source>
        <translation>Den kræver en diagnose. Tjek netværket.</translation>
    </message>
    <message>
        <source>It needs to be set up. Call its provider.</source>
        <translation>Den skal sættes op. Ring til udbyderen.</translation>
    </message>
    <message>
        <source>It reports a fault. Check its paper, or call its provider.</source>
        <translation>Den melder fejl. Tjek papiret, eller ring til udbyderen.</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>RFID-plade</translation>
    </message>
    <message>
        <source>Strip unit</source>
        <translation>Magnetstribeenhed</translation>
    </message>
    <message>
        <source>Card reader</source>
        <translation>Kortlæser</translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation>Kortterminal</translation>
    </message>
    <message>
        <source>It is connected.</source>
        <translation>Den er tilsluttet.</translation>
    </message>
    <message>
        <source>It is not connected. The kiosk keeps trying.</source>
        <translation>Den er ikke tilsluttet. Automaten prøver fortsat.</translation>
    </message>
    <message>
        <source>Scan anything to test it.</source>
        <translation>Scan noget for at teste den.</translation>
    </message>
    <message>
        <source>It read: {barcode} ({kind}).</source>
        <translation>Den læste: {barcode} ({kind}).</translation>
    </message>
    <message>
        <source>Scanner</source>
        <translation>Scanner</translation>
    </message>
    <message>
        <source>Secured</source>
        <translation>Alarm slået til</translation>
    </message>
    <message>
        <source>Not secured</source>
        <translation>Alarm slået fra</translation>
    </message>
    <message>
        <source>Security unknown</source>
        <translation>Alarmstatus ukendt</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Læser…</translation>
    </message>
    <message>
        <source>Secure</source>
        <translation>Alarm til</translation>
    </message>
    <message>
        <source>Unsecure</source>
        <translation>Alarm fra</translation>
    </message>
    <message>
        <source>The only tag of a set of {parts}</source>
        <translation>Eneste chip i et sæt på {parts}</translation>
    </message>
    <message>
        <source>Part {part} of {parts}</source>
        <translation>Del {part} af {parts}</translation>
    </message>
    <message>
        <source>Being acquired</source>
        <translation>Under indkøb</translation>
    </message>
    <message>
        <source>Not for loan</source>
        <translation>Udlånes ikke</translation>
    </message>
    <message>
        <source>Discarded</source>
        <translation>Kasseret</translation>
    </message>
    <message>
        <source>A patron’s card</source>
        <translation>Et lånerkort</translation>
    </message>
    <message>
        <source>Library equipment</source>
        <translation>Biblioteksudstyr</translation>
    </message>
    <message>
        <source>Usage {number}</source>
        <translation>Anvendelse {number}</translation>
    </message>
    <message>
        <source>A blank tag</source>
        <translation>En tom chip</translation>
    </message>
    <message>
        <source>A damaged or unknown tag</source>
        <translation>En beskadiget eller ukendt chip</translation>
    </message>
    <message>
        <source>This visit</source>
        <translation>Dette besøg</translation>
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
        <translation>Kræver handling</translation>
    </message>
    <message>
        <source>Look up an item</source>
        <translation>Slå materiale op</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>RFID-chips</translation>
    </message>
    <message>
        <source>Block a card</source>
        <translation>Spær et kort</translation>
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
        <translation>Revisionslog</translation>
    </message>
    <message>
        <source>That card or PIN is not right.</source>
        <translation>Kortet eller pinkoden er forkert.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This account is locked for now.</source>
        <translation>For mange forkerte pinkoder. Kontoen er midlertidigt låst.</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>Bibliotekssystemet svarer.</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Det lykkedes ikke.</translation>
    </message>
    <message>
        <source>It has gone to the printer.</source>
        <translation>Det er sendt til printeren.</translation>
    </message>
    <message>
        <source>One pulse was sent. Check the item at the gate.</source>
        <translation>Der er sendt én impuls. Tjek materialet i alarmporten.</translation>
    </message>
    <message>
        <source>The tag reads back as secured.</source>
        <translation>Chippen viser nu, at alarmen er slået til.</translation>
    </message>
    <message>
        <source>The tag reads back as unsecured.</source>
        <translation>Chippen viser nu, at alarmen er slået fra.</translation>
    </message>
    <message>
        <source>The tag did not read back as it should. Keep it on the pad and try again.</source>
        <translation>Chippen viste ikke det forventede. Lad den ligge på pladen, og prøv igen.</translation>
    </message>
    <message>
        <source>The library system now has it.</source>
        <translation>Bibliotekssystemet har det nu.</translation>
    </message>
    <message>
        <source>It is back in the queue.</source>
        <translation>Det er tilbage i køen.</translation>
    </message>
    <message>
        <source>It still needs attention.</source>
        <translation>Det kræver stadig handling.</translation>
    </message>
    <message>
        <source>The item has changed hands here since, and this would undo that. Dismiss it.</source>
        <translation>Materialet har siden skiftet hænder her, og dette ville omgøre det. Henlæg posten.</translation>
    </message>
    <message>
        <source>Dismissed. Your note is in the audit trail.</source>
        <translation>Henlagt. Din note står i revisionsloggen.</translation>
    </message>
    <message>
        <source>Type an amount such as 2.50, and no more than is owed.</source>
        <translation>Tast et beløb som 2,50, højst det skyldige.</translation>
    </message>
    <message>
        <source>Once you have the money, touch the button again.</source>
        <translation>Tryk på knappen igen, når du har fået pengene.</translation>
    </message>
    <message>
        <source>If the account has all of this payment, press the button again.</source>
        <translation>Hvis hele betalingen står på kontoen, så tryk på knappen igen.</translation>
    </message>
    <message>
        <source>If the account has none of this payment, press the button again.</source>
        <translation>Hvis intet af betalingen står på kontoen, så tryk på knappen igen.</translation>
    </message>
    <message>
        <source>The money will be taken. If that fails, the payment comes back here.</source>
        <translation>Beløbet bliver trukket. Hvis det mislykkes, vises betalingen her igen.</translation>
    </message>
    <message>
        <source>The money will be released. If that fails, the payment comes back here.</source>
        <translation>Beløbet bliver frigivet. Hvis det mislykkes, vises betalingen her igen.</translation>
    </message>
    <message>
        <source>That payment has changed meanwhile, so nothing was done.</source>
        <translation>Betalingen er ændret i mellemtiden, så der blev ikke gjort noget.</translation>
    </message>
    <message>
        <source>Please say what was done about it.</source>
        <translation>Skriv, hvad der blev gjort.</translation>
    </message>
    <message>
        <source>Blocked here and in the library system.</source>
        <translation>Spærret her og i bibliotekssystemet.</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only. Block it in the library system too.</source>
        <translation>Kun spærret ved denne automat. Spær det også i bibliotekssystemet.</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only: the library system shows no block. Set one there.</source>
        <translation>Kun spærret ved denne automat: Bibliotekssystemet viser ingen spærring. Opret en der.</translation>
    </message>
    <message>
        <source>Blocked here. The library system shows only an earlier block: check it there.</source>
        <translation>Spærret her. Bibliotekssystemet viser kun en tidligere spærring: Tjek den der.</translation>
    </message>
    <message>
        <source>Unblocked at this kiosk. The library system is unchanged.</source>
        <translation>Spærringen er ophævet ved denne automat. Bibliotekssystemet er uændret.</translation>
    </message>
    <message>
        <source>That card was not blocked at this kiosk.</source>
        <translation>Kortet var ikke spærret ved denne automat.</translation>
    </message>
    <message>
        <source>Touch Exit again to stop the kiosk.</source>
        <translation>Tryk på Stop igen for at stoppe automaten.</translation>
    </message>
    <message>
        <source>The item is on loan now, and this could end that loan. Touch again to go on.</source>
        <translation>Materialet er udlånt nu, og dette kan afslutte lånet. Tryk igen for at fortsætte.</translation>
    </message>
    <message>
        <source>Loan</source>
        <translation>Lån</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Aflevering</translation>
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
        <translation>Ændret reservering</translation>
    </message>
    <message>
        <source>Cancelled hold</source>
        <translation>Slettet reservering</translation>
    </message>
    <message>
        <source>The item was not unlocked, and may sound the gate.</source>
        <translation>Materialets alarm blev ikke slået fra og kan udløse alarmporten.</translation>
    </message>
    <message>
        <source>The item was not secured again.</source>
        <translation>Materialets alarm blev ikke slået til igen.</translation>
    </message>
    <message>
        <source>The loan was undone.</source>
        <translation>Lånet blev annulleret.</translation>
    </message>
    <message>
        <source>The return was undone, so it is still on loan.</source>
        <translation>Afleveringen blev annulleret, så det er stadig udlånt.</translation>
    </message>
    <message>
        <source>Undoing this got no reply: look the item up.</source>
        <translation>Der kom intet svar på annulleringen: Slå materialet op.</translation>
    </message>
    <message>
        <source>The library system refused it.</source>
        <translation>Bibliotekssystemet afviste det.</translation>
    </message>
    <message>
        <source>The item is on loan to someone else. Forcing this ends their loan.</source>
        <translation>Materialet er udlånt til en anden. Gennemtvinger du dette, afsluttes det lån.</translation>
    </message>
    <message>
        <source>The loan stands, but the patron was told to leave the item. If it is still here, return it.</source>
        <translation>Lånet gælder, men låneren fik besked på at lade materialet ligge. Aflever det, hvis det stadig er her.</translation>
    </message>
    <message>
        <source>It is returned, but the reply that says where it must go was lost. Find it, and check it in at the desk.</source>
        <translation>Det er afleveret, men svaret om, hvor det skal hen, gik tabt. Find det, og aflever det ved skranken.</translation>
    </message>
    <message>
        <source>It is not recorded, because it has a fee that the patron was not asked about.</source>
        <translation>Det er ikke registreret, fordi der er et gebyr, som låneren ikke blev spurgt om.</translation>
    </message>
    <message>
        <source>The item is on loan. This return may have been made already, and the item lent again. Retry only if the loan began before the return.</source>
        <translation>Materialet er udlånt. Afleveringen er måske allerede registreret og materialet udlånt på ny. Prøv kun igen, hvis lånet begyndte før afleveringen.</translation>
    </message>
    <message>
        <source>It was settled without a reply, and could not be checked again. Look it up.</source>
        <translation>Det blev afgjort uden svar og kunne ikke tjekkes igen. Slå det op.</translation>
    </message>
    <message>
        <source>It was taken as done without a reply, and the library system now shows otherwise. Check the item’s loans, its renewals and any fee.</source>
        <translation>Det blev regnet for udført uden svar, men bibliotekssystemet viser nu noget andet. Tjek materialets lån, fornyelser og eventuelle gebyr.</translation>
    </message>
    <message>
        <source>It could not be sent.</source>
        <translation>Det kunne ikke sendes.</translation>
    </message>
    <message>
        <source>It is recorded, but due earlier than the patron was told.</source>
        <translation>Det er registreret, men skal afleveres tidligere, end låneren fik at vide.</translation>
    </message>
    <message>
        <source>It is returned, but has a hold or must go elsewhere. Find it in the staff bin.</source>
        <translation>Det er afleveret, men er reserveret eller skal et andet sted hen. Find det i personalets kasse.</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the patron’s holds.</source>
        <translation>Det er uvist, om det blev gennemført. Tjek lånerens reserveringer.</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the library system before you retry.</source>
        <translation>Det er uvist, om det blev gennemført. Tjek bibliotekssystemet, før du prøver igen.</translation>
    </message>
    <message>
        <source>Look for the loan, and any fee, on the patron’s account.</source>
        <translation>Se efter lånet og et eventuelt gebyr på lånerens konto.</translation>
    </message>
    <message>
        <source>Look for the return in the item’s history.</source>
        <translation>Se efter afleveringen i materialets historik.</translation>
    </message>
    <message>
        <source>Look at the number of renewals, not just the due date.</source>
        <translation>Se på antallet af fornyelser, ikke kun afleveringsdatoen.</translation>
    </message>
    <message>
        <source>This backlog comes from a backup or a copy</source>
        <translation>Køen stammer fra en sikkerhedskopi eller en kopi</translation>
    </message>
    <message>
        <source>This backlog is old</source>
        <translation>Køen er gammel</translation>
    </message>
    <message>
        <source>Sending it could undo loans and returns made at the desk since.</source>
        <translation>Sendes den, kan det omgøre lån og afleveringer, der siden er foretaget ved skranken.</translation>
    </message>
    <message>
        <source>Send it</source>
        <translation>Send den</translation>
    </message>
    <message>
        <source>Nothing is waiting</source>
        <translation>Intet venter</translation>
    </message>
    <message>
        <source>Sent, with no reply: it will be checked.</source>
        <translation>Sendt uden svar: Det bliver tjekket.</translation>
    </message>
    <message>
        <source>Record {amount} in cash</source>
        <translation>Registrer {amount} kontant</translation>
    </message>
    <message>
        <source>Another amount</source>
        <translation>Andet beløb</translation>
    </message>
    <message>
        <source>The patron owes {amount}</source>
        <translation>Låneren skylder {amount}</translation>
    </message>
    <message>
        <source>Nothing has been refused</source>
        <translation>Intet er afvist</translation>
    </message>
    <message>
        <source>The library system has no way to override from here. Use the desk.</source>
        <translation>Bibliotekssystemet kan ikke tilsidesættes herfra. Brug skranken.</translation>
    </message>
    <message>
        <source>Cannot override</source>
        <translation>Kan ikke tilsidesættes</translation>
    </message>
    <message>
        <source>The patron is blocked</source>
        <translation>Låneren er spærret</translation>
    </message>
    <message>
        <source>Staff have taken the kiosk offline.</source>
        <translation>Personalet har sat automaten offline.</translation>
    </message>
    <message>
        <source>Online.</source>
        <translation>Online.</translation>
    </message>
    <message>
        <source>Not answering. The kiosk is lending offline.</source>
        <translation>Svarer ikke. Automaten udlåner offline.</translation>
    </message>
    <message>
        <source>Not answering, and the kiosk may not lend offline.</source>
        <translation>Svarer ikke, og automaten må ikke udlåne offline.</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>Bibliotekssystem</translation>
    </message>
    <message numerus="yes">
        <source>It is out by %n minute(s). The kiosk allows for that.</source>
        <translation>
            <numerusform>Det går %n minut forkert. Automaten tager højde for det.</numerusform>
            <numerusform>Det går %n minutter forkert. Automaten tager højde for det.</numerusform>
        </translation>
    </message>
    <message>
        <source>This machine’s clock</source>
        <translation>Maskinens ur</translation>
    </message>
    <message>
        <source>Its certificate’s fingerprint: {fingerprint}</source>
        <translation>Certifikatets fingeraftryk: {fingerprint}</translation>
    </message>
    <message>
        <source>Console: {address}</source>
        <translation>Konsol: {address}</translation>
    </message>
    <message>
        <source>Nothing needs attention</source>
        <translation>Intet kræver handling</translation>
    </message>
    <message>
        <source>Scan an item</source>
        <translation>Scan et materiale</translation>
    </message>
    <message>
        <source>The library system does not know this barcode.</source>
        <translation>Bibliotekssystemet kender ikke stregkoden.</translation>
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
        <translation>Scan lånerens kort</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Spær</translation>
    </message>
    <message>
        <source>Unblock</source>
        <translation>Ophæv spærring</translation>
    </message>
    <message>
        <source>Close the kiosk</source>
        <translation>Luk automaten</translation>
    </message>
    <message>
        <source>Open the kiosk</source>
        <translation>Åbn automaten</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Drift</translation>
    </message>
    <message>
        <source>Force offline</source>
        <translation>Tving offline</translation>
    </message>
    <message>
        <source>It is used whenever it answers.</source>
        <translation>Det bruges, når det svarer.</translation>
    </message>
    <message>
        <source>Go online</source>
        <translation>Gå online</translation>
    </message>
    <message>
        <source>Reprint</source>
        <translation>Udskriv igen</translation>
    </message>
    <message>
        <source>The last receipt</source>
        <translation>Seneste kvittering</translation>
    </message>
    <message>
        <source>Exit</source>
        <translation>Stop</translation>
    </message>
    <message>
        <source>Stop the program</source>
        <translation>Stop programmet</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Tilsidesæt</translation>
    </message>
    <message>
        <source>The override got no reply. Look the item up.</source>
        <translation>Der kom intet svar på tilsidesættelsen. Slå materialet op.</translation>
    </message>
    <message>
        <source>The override could not be sent. The log says why.</source>
        <translation>Tilsidesættelsen kunne ikke sendes. Årsagen står i loggen.</translation>
    </message>
    <message>
        <source>The library system refused the override too.</source>
        <translation>Bibliotekssystemet afviste også tilsidesættelsen.</translation>
    </message>
    <message>
        <source>It is on loan to someone else: this ends their loan.</source>
        <translation>Det er udlånt til en anden: Dette afslutter det lån.</translation>
    </message>
    <message>
        <source>− week</source>
        <translation>− uge</translation>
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
        <translation>+ uge</translation>
    </message>
    <message>
        <source>The date that an overridden loan will get.</source>
        <translation>Den dato, et lån får ved tilsidesættelse.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Henlæg</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>Acceptér gebyr</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>Gennemtving</translation>
    </message>
    <message>
        <source>Retry</source>
        <translation>Prøv igen</translation>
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
        <translation>Afleveres {date}</translation>
    </message>
    <message>
        <source>all loans</source>
        <translation>alle lån</translation>
    </message>
    <message>
        <source>Reference {number}</source>
        <translation>Reference {number}</translation>
    </message>
    <message>
        <source>Type it instead</source>
        <translation>Tast det i stedet</translation>
    </message>
    <message>
        <source>It is being settled.</source>
        <translation>Det er ved at blive afklaret.</translation>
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
        <translation>Kontant betaling: {amount}</translation>
    </message>
    <message>
        <source>Payment from a deposit: {amount}</source>
        <translation>Betaling fra saldokonto: {amount}</translation>
    </message>
    <message>
        <source>Deposit top-up: {amount}</source>
        <translation>Indbetaling på saldokonto: {amount}</translation>
    </message>
    <message>
        <source>Take the money</source>
        <translation>Træk beløbet</translation>
    </message>
    <message>
        <source>Release the money</source>
        <translation>Frigiv beløbet</translation>
    </message>
    <message>
        <source>If the account has all of this payment, take the money before {time}. If it has none, release it.</source>
        <translation>Hvis hele betalingen står på kontoen, så træk beløbet inden {time}. Hvis intet af den står der, så frigiv det.</translation>
    </message>
    <message>
        <source>If it has only a part, credit the rest and take the money.</source>
        <translation>Er kun en del krediteret, så kreditér resten, og hæv pengene.</translation>
    </message>
    <message>
        <source>Nothing was credited, but money may be held on the bank card. The kiosk keeps trying to release it.</source>
        <translation>Intet blev krediteret, men der kan være reserveret et beløb på betalingskortet. Automaten prøver fortsat at frigive det.</translation>
    </message>
    <message>
        <source>It comes from a backup, and money may still be held for it.</source>
        <translation>Det stammer fra en sikkerhedskopi, og beløbet kan stadig være reserveret.</translation>
    </message>
    <message>
        <source>The money is only held on the bank card, and may not be credited.</source>
        <translation>Beløbet er kun reserveret på betalingskortet og er måske ikke krediteret.</translation>
    </message>
    <message>
        <source>Nothing was credited. If the terminal’s records show the charge, refund or credit it.</source>
        <translation>Intet blev krediteret. Hvis terminalen viser, at beløbet er trukket, så refunder eller krediter det.</translation>
    </message>
    <message>
        <source>Nothing was credited. Unless the terminal shows a reversal, refund or credit it.</source>
        <translation>Intet blev krediteret. Refunder eller krediter beløbet, medmindre terminalen viser en tilbageførsel.</translation>
    </message>
    <message>
        <source>The money was taken, and {amount} of it credited. Refund or credit the rest.</source>
        <translation>Pengene blev modtaget, og {amount} af dem er krediteret. Refunder eller krediter resten.</translation>
    </message>
    <message>
        <source>It may not be credited. Find its reference on the account, or credit what is missing.</source>
        <translation>Det er måske ikke krediteret. Find referencen på kontoen, eller krediter det, der mangler.</translation>
    </message>
    <message>
        <source>It was taken as paid without a reply, but may be missing, or paid twice. Compare the account with the money that was taken.</source>
        <translation>Det blev regnet for betalt uden svar, men kan mangle eller være betalt to gange. Sammenlign kontoen med de modtagne penge.</translation>
    </message>
    <message>
        <source>It comes from a backup, and may have been settled since. Compare the account with the money that was taken.</source>
        <translation>Det stammer fra en sikkerhedskopi og kan være afklaret siden. Sammenlign kontoen med de modtagne penge.</translation>
    </message>
    <message>
        <source>{amount} was credited, but may not have been taken from the bank card. The kiosk keeps trying. Or capture it on the provider’s website before {time}.</source>
        <translation>{amount} blev krediteret, men er måske ikke trukket på betalingskortet. Automaten prøver fortsat. Du kan også trække beløbet på udbyderens hjemmeside inden {time}.</translation>
    </message>
    <message>
        <source>No money was taken, and none is held any more. If the account has this payment, undo it there or ask the patron to pay.</source>
        <translation>Intet blev trukket, og intet er længere reserveret. Hvis betalingen står på kontoen, så annuller den der, eller bed låneren om at betale.</translation>
    </message>
    <message>
        <source>{amount} was credited, but another amount was taken on the provider’s website. Correct the account, or refund the difference.</source>
        <translation>{amount} blev krediteret, men der blev trukket et andet beløb på udbyderens hjemmeside. Ret kontoen, eller refunder forskellen.</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments in the last two weeks: {count}</source>
        <translation>Lån, afleveringer, fornyelser og betalinger de seneste to uger: {count}</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>Pr. dag</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>Pr. klokkeslæt</translation>
    </message>
</context>
<context>
    <name>StaffEntryScreen</name>
    <message>
        <source>What was done about it?</source>
        <translation>Hvad blev der gjort?</translation>
    </message>
    <message>
        <source>How much cash?</source>
        <translation>Hvor meget kontant?</translation>
    </message>
    <message>
        <source>Type your staff card</source>
        <translation>Tast dit personalekorts nummer</translation>
    </message>
    <message>
        <source>Type the barcode</source>
        <translation>Tast stregkoden</translation>
    </message>
    <message>
        <source>The note goes into the audit trail. Leave out patrons’ names</source>
        <translation>Noten gemmes i revisionsloggen. Udelad lånernes navne</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Beløb</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Henlæg</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Fortsæt</translation>
    </message>
</context>
<context>
    <name>StaffPinScreen</name>
    <message>
        <source>Enter your staff PIN</source>
        <translation>Tast din personalepinkode</translation>
    </message>
</context>
<context>
    <name>StaffScreen</name>
    <message>
        <source>Back to the patron</source>
        <translation>Tilbage til låneren</translation>
    </message>
    <message>
        <source>Leave staff mode</source>
        <translation>Forlad personaletilstand</translation>
    </message>
</context>
<context>
    <name>StartScreen</name>
    <message>
        <source>This kiosk is closed</source>
        <translation>Automaten er lukket</translation>
    </message>
    <message>
        <source>We are working offline. You can still borrow and return.</source>
        <translation>Vi er offline. Du kan stadig låne og aflevere.</translation>
    </message>
    <message>
        <source>We are working offline. You can still return.</source>
        <translation>Vi er offline. Du kan stadig aflevere.</translation>
    </message>
    <message>
        <source>Get a card</source>
        <translation>Bliv låner</translation>
    </message>
    <message>
        <source>Returns only</source>
        <translation>Kun aflevering</translation>
    </message>
    <message>
        <source>What would you like to do?</source>
        <translation>Hvad vil du gerne?</translation>
    </message>
    <message>
        <source>You cannot borrow at this kiosk.</source>
        <translation>Du kan ikke låne ved denne automat.</translation>
    </message>
    <message>
        <source>To borrow what is on the pad, scan your library card</source>
        <translation>Scan dit lånerkort for at låne det, der ligger på pladen</translation>
    </message>
    <message>
        <source>Or hold your library card up to the camera to start borrowing</source>
        <translation>Eller hold dit lånerkort op foran kameraet for at låne</translation>
    </message>
    <message>
        <source>Or scan your library card to start borrowing</source>
        <translation>Eller scan dit lånerkort for at låne</translation>
    </message>
    <message>
        <source>Borrow</source>
        <translation>Lån</translation>
    </message>
    <message>
        <source>Take items home</source>
        <translation>Tag materialer med hjem</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Aflever</translation>
    </message>
    <message>
        <source>No card needed</source>
        <translation>Kræver ikke kort</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>Min konto</translation>
    </message>
    <message>
        <source>Loans, holds and fees</source>
        <translation>Lån, reserveringer og gebyrer</translation>
    </message>
    <message>
        <source>Self-service is not available just now</source>
        <translation>Selvbetjening er ikke mulig lige nu</translation>
    </message>
    <message>
        <source>Please go to the desk, where staff can help you.</source>
        <translation>Gå til skranken, hvor personalet kan hjælpe dig.</translation>
    </message>
</context>
<context>
    <name>Tagging</name>
    <message>
        <source>Tag items</source>
        <translation>Chip materialer</translation>
    </message>
    <message>
        <source>That is a card. Scan the item’s barcode.</source>
        <translation>Det er et kort. Scan materialets stregkode.</translation>
    </message>
    <message>
        <source>That is the ISBN. Scan the library’s own barcode.</source>
        <translation>Det er ISBN. Scan bibliotekets egen stregkode.</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes.</source>
        <translation>Stregkoden er ikke fra dette bibliotek.</translation>
    </message>
    <message>
        <source>That barcode was misread. Try again.</source>
        <translation>Stregkoden blev læst forkert. Prøv igen.</translation>
    </message>
    <message>
        <source>Skip this item</source>
        <translation>Spring materialet over</translation>
    </message>
    <message>
        <source>You scanned: {item}</source>
        <translation>Du scannede: {item}</translation>
    </message>
    <message>
        <source>Overwrite it</source>
        <translation>Overskriv den</translation>
    </message>
    <message>
        <source>Write this tag too</source>
        <translation>Skriv også denne chip</translation>
    </message>
    <message>
        <source>Put it on the pad before or after.</source>
        <translation>Læg det på pladen før eller efter.</translation>
    </message>
    <message>
        <source>For a blank tag, scan the item’s barcode too.</source>
        <translation>Hvis chippen er tom, så scan også materialets stregkode.</translation>
    </message>
    <message>
        <source>Put the item on the pad</source>
        <translation>Læg materialet på pladen</translation>
    </message>
    <message>
        <source>Take the last item off, and put this one down</source>
        <translation>Fjern det forrige materiale, og læg dette på</translation>
    </message>
    <message>
        <source>Put part {part} of {parts} on the pad by itself</source>
        <translation>Læg del {part} af {parts} alene på pladen</translation>
    </message>
    <message>
        <source>Scan an item’s barcode</source>
        <translation>Scan et materiales stregkode</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>Læg et materiale på pladen</translation>
    </message>
    <message>
        <source>Leave only one tag on the pad</source>
        <translation>Lad kun én chip ligge på pladen</translation>
    </message>
    <message>
        <source>Writing. Keep it on the pad</source>
        <translation>Skriver. Lad det ligge på pladen</translation>
    </message>
    <message>
        <source>This tag belongs to another item: {other}</source>
        <translation>Denne chip hører til et andet materiale: {other}</translation>
    </message>
    <message>
        <source>This tag holds something that cannot be read</source>
        <translation>Denne chip indeholder noget, der ikke kan læses</translation>
    </message>
    <message>
        <source>You have already put this barcode on a tag</source>
        <translation>Du har allerede skrevet denne stregkode på en chip</translation>
    </message>
    <message>
        <source>Parts done: {done} of {parts}</source>
        <translation>Færdige dele: {done} af {parts}</translation>
    </message>
    <message>
        <source>The tag is wrong. Scan the item and put it down again</source>
        <translation>Chippen er forkert. Scan materialet, og læg det på igen</translation>
    </message>
    <message>
        <source>Not finished. Scan it again to carry on</source>
        <translation>Ikke færdigt. Scan det igen for at fortsætte</translation>
    </message>
    <message>
        <source>Converted</source>
        <translation>Konverteret</translation>
    </message>
    <message>
        <source>Tagged</source>
        <translation>Chippet</translation>
    </message>
    <message>
        <source>The tag was right already</source>
        <translation>Chippen var allerede korrekt</translation>
    </message>
    <message>
        <source>Lifted too soon. Put it back to finish it</source>
        <translation>Løftet for tidligt. Læg det på igen for at gøre det færdigt</translation>
    </message>
    <message>
        <source>Not written. Lift it and put it down again</source>
        <translation>Ikke skrevet. Løft det, og læg det på igen</translation>
    </message>
    <message>
        <source>It cannot be secured. Replace the tag</source>
        <translation>Alarmen kan ikke slås til. Udskift chippen</translation>
    </message>
    <message>
        <source>The tag is faulty. Replace it</source>
        <translation>Chippen er defekt. Udskift den</translation>
    </message>
    <message>
        <source>The tag is locked or faulty. Replace it</source>
        <translation>Chippen er låst eller defekt. Udskift den</translation>
    </message>
    <message>
        <source>The tag is too small. Use a larger one</source>
        <translation>Chippen har for lidt plads. Brug en større</translation>
    </message>
    <message>
        <source>The tag format cannot hold this item’s details</source>
        <translation>Chipformatet kan ikke rumme dette materiales oplysninger</translation>
    </message>
    <message>
        <source>That is a patron’s card. It was left alone</source>
        <translation>Det er et lånerkort. Det blev ikke ændret</translation>
    </message>
    <message>
        <source>The tag has another owner. It was left alone</source>
        <translation>Chippen har en anden ejer. Den blev ikke ændret</translation>
    </message>
    <message>
        <source>The tag cannot be read. Scan the item</source>
        <translation>Chippen kan ikke læses. Scan materialet</translation>
    </message>
    <message>
        <source>This reader cannot write this tag</source>
        <translation>Denne læser kan ikke skrive til denne chip</translation>
    </message>
    <message>
        <source>It is on loan, and will sound the gate. Check it in.</source>
        <translation>Det er udlånt og vil udløse alarmporten. Aflever det.</translation>
    </message>
    <message>
        <source>It is not on loan, and should be secured.</source>
        <translation>Det er ikke udlånt, og alarmen bør være slået til.</translation>
    </message>
    <message>
        <source>That barcode is a patron’s card.</source>
        <translation>Stregkoden hører til et lånerkort.</translation>
    </message>
    <message>
        <source>Barcode not checked</source>
        <translation>Stregkode ikke kontrolleret</translation>
    </message>
</context>
<context>
    <name>TaggingScreen</name>
    <message>
        <source>Old tags become %1, with no scan</source>
        <translation>Gamle chips bliver til %1 uden scanning</translation>
    </message>
    <message>
        <source>New tags get %1</source>
        <translation>Nye chips får %1</translation>
    </message>
    <message>
        <source>tagged</source>
        <translation>chippet</translation>
    </message>
    <message>
        <source>Not tagged: %1</source>
        <translation>Ikke chippet: %1</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Tast en stregkode</translation>
    </message>
    <message>
        <source>Fewer parts</source>
        <translation>Færre dele</translation>
    </message>
    <message>
        <source>Parts: %1</source>
        <translation>Dele: %1</translation>
    </message>
    <message>
        <source>More parts</source>
        <translation>Flere dele</translation>
    </message>
    <message>
        <source>Convert old tags</source>
        <translation>Konverter gamle chips</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Luk</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Afslut</translation>
    </message>
</context>
<context>
    <name>TaggingWindow</name>
    <message>
        <source>Lendstand tagging station</source>
        <translation>Lendstand-chipstation</translation>
    </message>
</context>
<context>
    <name>Toolbar</name>
    <message>
        <source>Language</source>
        <translation>Sprog</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>Tilgængelighed</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>Tilkald hjælp</translation>
    </message>
    <message>
        <source>Say it again</source>
        <translation>Gentag</translation>
    </message>
</context>
<context>
    <name>Totals</name>
    <message numerus="yes">
        <source>item(s) borrowed</source>
        <translation>
            <numerusform>materiale lånt</numerusform>
            <numerusform>materialer lånt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) returned</source>
        <translation>
            <numerusform>materiale afleveret</numerusform>
            <numerusform>materialer afleveret</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) on loan</source>
        <translation>
            <numerusform>aktuelt lån</numerusform>
            <numerusform>aktuelle lån</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not confirmed</source>
        <translation>
            <numerusform>%n ikke bekræftet</numerusform>
            <numerusform>%n ikke bekræftet</numerusform>
        </translation>
    </message>
    <message>
        <source>Needs your attention: {count} of {total}</source>
        <translation>Kræver din handling: {count} af {total}</translation>
    </message>
    <message>
        <source>Still to come: {count} of {total}</source>
        <translation>Mangler endnu: {count} af {total}</translation>
    </message>
    <message>
        <source>Everything here went through</source>
        <translation>Alt her gik igennem</translation>
    </message>
    <message>
        <source>No item needs your attention</source>
        <translation>Ingen materialer kræver handling</translation>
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
        <translation>Ingen gebyrer at betale</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) borrowed</source>
        <translation>
            <numerusform>%n materiale lånt</numerusform>
            <numerusform>%n materialer lånt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) returned</source>
        <translation>
            <numerusform>%n materiale afleveret</numerusform>
            <numerusform>%n materialer afleveret</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) placed</source>
        <translation>
            <numerusform>%n reservering oprettet</numerusform>
            <numerusform>%n reserveringer oprettet</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) renewed</source>
        <translation>
            <numerusform>%n materiale fornyet</numerusform>
            <numerusform>%n materialer fornyet</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n payment(s) made</source>
        <translation>
            <numerusform>%n betaling gennemført</numerusform>
            <numerusform>%n betalinger gennemført</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not secured</source>
        <translation>
            <numerusform>%n uden alarm slået til</numerusform>
            <numerusform>%n uden alarm slået til</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not unlocked</source>
        <translation>
            <numerusform>%n stadig med alarm</numerusform>
            <numerusform>%n stadig med alarm</numerusform>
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
            <numerusform>%n ikke afleveret</numerusform>
            <numerusform>%n ikke afleveret</numerusform>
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
            <numerusform>%n ikke udført</numerusform>
            <numerusform>%n ikke udført</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Viewfinder</name>
    <message>
        <source>What the camera sees. No picture is kept.</source>
        <translation>Det, kameraet ser. Der gemmes ingen billeder.</translation>
    </message>
</context>
</TS>
