<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fi">
<context>
    <name>Account</name>
    <message>
        <source>Loans</source>
        <translation>Lainat</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Varaukset</translation>
    </message>
    <message>
        <source>Fees</source>
        <translation>Maksut</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Tiedot</translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) ready to collect.</source>
        <translation>
            <numerusform>%n varaus on noudettavissa.</numerusform>
            <numerusform>%n varausta on noudettavissa.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) overdue.</source>
        <translation>
            <numerusform>%n laina on myöhässä.</numerusform>
            <numerusform>%n lainaa on myöhässä.</numerusform>
        </translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Muuta</translation>
    </message>
    <message>
        <source>Cancel hold</source>
        <translation>Peru varaus</translation>
    </message>
    <message>
        <source>Ready to collect at {place}.</source>
        <translation>Noudettavissa: {place}.</translation>
    </message>
    <message>
        <source>Ready to collect.</source>
        <translation>Noudettavissa.</translation>
    </message>
    <message>
        <source>We will keep it until {date}.</source>
        <translation>Viimeinen noutopäivä: {date}.</translation>
    </message>
    <message>
        <source>Reserved. Staff can tell you whether it has arrived.</source>
        <translation>Varattu. Henkilökunta kertoo, onko se saapunut.</translation>
    </message>
    <message>
        <source>Still waiting.</source>
        <translation>Ei vielä saapunut.</translation>
    </message>
    <message>
        <source>Expected {date}.</source>
        <translation>Arvioitu saapuminen: {date}.</translation>
    </message>
    <message>
        <source>Wanted until {date}.</source>
        <translation>Viimeinen voimassaolopäivä: {date}.</translation>
    </message>
    <message>
        <source>You will collect it at {place}.</source>
        <translation>Noutopaikka: {place}.</translation>
    </message>
    <message>
        <source>You are number {position} of {length} in the queue.</source>
        <translation>Sijasi jonossa: {position}/{length}.</translation>
    </message>
    <message>
        <source>You are number {position} in the queue.</source>
        <translation>Sijasi jonossa: {position}.</translation>
    </message>
    <message>
        <source>Pay this one</source>
        <translation>Maksa tämä</translation>
    </message>
    <message>
        <source>Damage</source>
        <translation>Vahingoittuminen</translation>
    </message>
    <message>
        <source>Late return</source>
        <translation>Myöhästyminen</translation>
    </message>
    <message>
        <source>Rental</source>
        <translation>Lainausmaksu</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>Korvaus</translation>
    </message>
    <message>
        <source>Hold fee</source>
        <translation>Varausmaksu</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>Maksu</translation>
    </message>
    <message>
        <source>Top up</source>
        <translation>Lataa saldoa</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>Saldotilisi</translation>
    </message>
    <message>
        <source>Contact details</source>
        <translation>Yhteystiedot</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>PIN-koodisi</translation>
    </message>
    <message>
        <source>Your language</source>
        <translation>Asiointikielesi</translation>
    </message>
    <message>
        <source>Get a library card</source>
        <translation>Hanki kirjastokortti</translation>
    </message>
    <message>
        <source>No e-mail address yet</source>
        <translation>Ei vielä sähköpostiosoitetta</translation>
    </message>
    <message>
        <source>Keep it to yourself</source>
        <translation>Älä kerro sitä muille</translation>
    </message>
</context>
<context>
    <name>AccountPage</name>
    <message>
        <source>This could not be shown</source>
        <translation>Tietoja ei voitu näyttää</translation>
    </message>
    <message>
        <source>Looking it up…</source>
        <translation>Haetaan tietoja…</translation>
    </message>
    <message>
        <source>The library system is not answering.</source>
        <translation>Kirjastojärjestelmä ei vastaa.</translation>
    </message>
    <message>
        <source>This list may be incomplete or out of date.</source>
        <translation>Luettelo voi olla puutteellinen tai vanhentunut.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Yritä uudelleen</translation>
    </message>
</context>
<context>
    <name>AccountScreen</name>
    <message>
        <source>You have nothing on loan</source>
        <translation>Sinulla ei ole lainoja</translation>
    </message>
    <message>
        <source>Renew all</source>
        <translation>Uusi kaikki</translation>
    </message>
</context>
<context>
    <name>Advice</name>
    <message>
        <source>There are fees to pay first. You can pay them here.</source>
        <translation>Maksa ensin avoimet maksut. Voit maksaa ne tässä.</translation>
    </message>
    <message>
        <source>There are fees to pay first. Please see staff.</source>
        <translation>Maksa ensin avoimet maksut. Käänny henkilökunnan puoleen.</translation>
    </message>
    <message>
        <source>Your card has expired. Staff can renew it.</source>
        <translation>Korttisi on vanhentunut. Henkilökunta voi uusia sen.</translation>
    </message>
    <message>
        <source>This card was reported lost. Please see staff.</source>
        <translation>Kortti on ilmoitettu kadonneeksi. Käänny henkilökunnan puoleen.</translation>
    </message>
    <message>
        <source>We need your current address. Please see staff.</source>
        <translation>Tarvitsemme nykyisen osoitteesi. Käänny henkilökunnan puoleen.</translation>
    </message>
    <message>
        <source>Please return your overdue items first.</source>
        <translation>Palauta ensin myöhässä olevat lainasi.</translation>
    </message>
    <message>
        <source>You have reached your loan limit. Please return something first.</source>
        <translation>Sinulla on enimmäismäärä lainoja. Palauta ensin jotakin.</translation>
    </message>
    <message>
        <source>There is a block on your card. Please see staff.</source>
        <translation>Kortillasi on lainauskielto. Käänny henkilökunnan puoleen.</translation>
    </message>
    <message>
        <source>We do not recognise this barcode. Please take it to staff.</source>
        <translation>Viivakoodia ei tunnistettu. Vie aineisto henkilökunnalle.</translation>
    </message>
    <message>
        <source>This cannot be returned here. Please hand it to staff.</source>
        <translation>Tätä ei voi palauttaa tässä. Anna se henkilökunnalle.</translation>
    </message>
    <message>
        <source>Reserved for someone else. Please hand it to staff.</source>
        <translation>Varattu toiselle asiakkaalle. Anna se henkilökunnalle.</translation>
    </message>
    <message>
        <source>Still on loan to someone else. Please take it to staff.</source>
        <translation>Yhä lainassa toisella asiakkaalla. Vie se henkilökunnalle.</translation>
    </message>
    <message>
        <source>For use in the library only. You can read it here.</source>
        <translation>Vain kirjastossa käytettäväksi. Voit lukea sitä täällä.</translation>
    </message>
    <message>
        <source>This item has an age limit. Please ask staff.</source>
        <translation>Aineistolla on ikäraja. Kysy henkilökunnalta.</translation>
    </message>
    <message>
        <source>You already have this on loan.</source>
        <translation>Tämä on jo sinulla lainassa.</translation>
    </message>
    <message>
        <source>You already have this, and it cannot be renewed now.</source>
        <translation>Tämä on jo sinulla, eikä lainaa voi nyt uusia.</translation>
    </message>
    <message>
        <source>This cannot be borrowed here. Please ask staff.</source>
        <translation>Tätä ei voi lainata tässä. Kysy henkilökunnalta.</translation>
    </message>
    <message>
        <source>Someone else is waiting for it. Please bring it back.</source>
        <translation>Toinen asiakas odottaa sitä. Palautathan sen.</translation>
    </message>
    <message>
        <source>The library has asked for it back. Please return it.</source>
        <translation>Kirjasto on pyytänyt sen takaisin. Palautathan sen.</translation>
    </message>
    <message>
        <source>It cannot be renewed again. Please bring it back.</source>
        <translation>Lainaa ei voi enää uusia. Palautathan sen.</translation>
    </message>
    <message>
        <source>It is too early. Try again nearer the due date.</source>
        <translation>On liian aikaista. Yritä lähempänä eräpäivää.</translation>
    </message>
    <message>
        <source>It is no longer on loan to you.</source>
        <translation>Se ei ole enää sinulla lainassa.</translation>
    </message>
    <message>
        <source>This cannot be renewed here. Please ask staff.</source>
        <translation>Tätä ei voi uusia tässä. Kysy henkilökunnalta.</translation>
    </message>
</context>
<context>
    <name>BarcodeScreen</name>
    <message>
        <source>Type its number</source>
        <translation>Näppäile aineiston numero</translation>
    </message>
    <message>
        <source>It is on the library’s label. Lay the item under the scanner before you touch OK</source>
        <translation>Se on kirjaston tarrassa. Aseta aineisto lukijan alle ennen kuin painat OK</translation>
    </message>
    <message>
        <source>It is under the barcode on the library’s label</source>
        <translation>Se on kirjaston tarrassa viivakoodin alla</translation>
    </message>
    <message>
        <source>Item number</source>
        <translation>Aineiston numero</translation>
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
        <translation>Voit silti palauttaa ja katsoa lainojasi.</translation>
    </message>
    <message>
        <source>You can still return items.</source>
        <translation>Voit silti palauttaa.</translation>
    </message>
    <message>
        <source>You can still see your loans.</source>
        <translation>Voit silti katsoa lainojasi.</translation>
    </message>
    <message>
        <source>You cannot borrow at the moment</source>
        <translation>Et voi lainata juuri nyt</translation>
    </message>
    <message>
        <source>Put one item on the pad</source>
        <translation>Aseta yksi aineisto alustalle</translation>
    </message>
    <message>
        <source>Put your items on the pad</source>
        <translation>Aseta aineistot alustalle</translation>
    </message>
    <message>
        <source>Scan your first item</source>
        <translation>Lue ensimmäinen viivakoodi</translation>
    </message>
    <message>
        <source>Take it off when it has its tick, and then put down the next.</source>
        <translation>Ota se pois, kun se saa valmis-merkin, ja aseta sitten seuraava.</translation>
    </message>
    <message>
        <source>Leave them there until each has its tick. You can also scan barcodes.</source>
        <translation>Pidä ne alustalla, kunnes jokainen saa valmis-merkin. Voit myös lukea viivakoodit.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode up to the camera.</source>
        <translation>Näytä kirjaston viivakoodi kameralle.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner until it has its tick.</source>
        <translation>Pidä kirjaston viivakoodia lukijan alla, kunnes näet valmis-merkin.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner.</source>
        <translation>Vie kirjaston viivakoodi lukijan alle.</translation>
    </message>
    <message>
        <source>Pay fees</source>
        <translation>Maksa maksut</translation>
    </message>
</context>
<context>
    <name>CardScreen</name>
    <message>
        <source>Type your card number</source>
        <translation>Näppäile korttisi numero</translation>
    </message>
    <message>
        <source>Scan your library card</source>
        <translation>Lue kirjastokorttisi</translation>
    </message>
    <message>
        <source>It is printed under the barcode on your card</source>
        <translation>Se on kortissa viivakoodin alla</translation>
    </message>
    <message>
        <source>No card with you? Staff at the desk can help</source>
        <translation>Eikö kortti ole mukana? Saat apua palvelutiskiltä</translation>
    </message>
    <message>
        <source>Card number</source>
        <translation>Kortin numero</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Jatka</translation>
    </message>
    <message>
        <source>Checking your card…</source>
        <translation>Tarkistetaan korttia…</translation>
    </message>
    <message>
        <source>Hold it on the card reader, or up to the camera</source>
        <translation>Vie se kortinlukijalle tai näytä se kameralle</translation>
    </message>
    <message>
        <source>Hold its barcode up to the camera</source>
        <translation>Näytä sen viivakoodi kameralle</translation>
    </message>
    <message>
        <source>Hold it on the card reader, or under the scanner</source>
        <translation>Vie se kortinlukijalle tai viivakoodinlukijan alle</translation>
    </message>
    <message>
        <source>Hold its barcode under the scanner</source>
        <translation>Vie kortin viivakoodi lukijan alle</translation>
    </message>
    <message>
        <source>Type the number instead</source>
        <translation>Näppäile numero</translation>
    </message>
</context>
<context>
    <name>Closure</name>
    <message>
        <source>The library system is not answering.</source>
        <translation>Kirjastojärjestelmä ei vastaa.</translation>
    </message>
    <message>
        <source>Staff have closed this kiosk.</source>
        <translation>Henkilökunta on sulkenut tämän automaatin.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its disk is full.</source>
        <translation>Automaatti ei voi kirjata tapahtumia: levy on täynnä.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal is damaged.</source>
        <translation>Automaatti ei voi kirjata tapahtumia: tapahtumakirjanpito on vioittunut.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: the key to its journal is missing.</source>
        <translation>Automaatti ei voi kirjata tapahtumia: tapahtumakirjanpidon avain puuttuu.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal cannot be written.</source>
        <translation>Automaatti ei voi kirjata tapahtumia: tapahtumakirjanpitoon ei voi kirjoittaa.</translation>
    </message>
</context>
<context>
    <name>Console</name>
    <message>
        <source>A 3M pad</source>
        <translation>3M-alusta</translation>
    </message>
    <message>
        <source>A FEIG pad</source>
        <translation>FEIG-alusta</translation>
    </message>
    <message>
        <source>A PIN needs at least 4 digits or letters from A to Z.</source>
        <translation>PIN-koodissa on oltava vähintään 4 numeroa tai kirjainta A–Z.</translation>
    </message>
    <message>
        <source>A PNG, JPEG, GIF or BMP image for the top of each receipt</source>
        <translation>PNG-, JPEG-, GIF- tai BMP-kuva jokaisen kuitin yläreunaan</translation>
    </message>
    <message>
        <source>A Stripe Terminal reader</source>
        <translation>Stripe Terminal -lukija</translation>
    </message>
    <message>
        <source>A ZVT card terminal</source>
        <translation>ZVT-maksupääte</translation>
    </message>
    <message>
        <source>A camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>A camera ignores a barcode with fewer characters than this, since a pattern on a cover can look like a short one</source>
        <translation>Kamera ohittaa viivakoodit, joissa on tätä vähemmän merkkejä, sillä kannen kuvio voi näyttää lyhyeltä viivakoodilta</translation>
    </message>
    <message>
        <source>A card and PIN are for the touchscreen, and a password is for these pages.</source>
        <translation>Kortti ja PIN-koodi ovat kosketusnäyttöä varten, salasana näitä sivuja varten.</translation>
    </message>
    <message>
        <source>A card and an item here seem to be of one series. Try others, or skip this step.</source>
        <translation>Kortti ja aineisto näyttävät olevan samaa numerosarjaa. Kokeile muita tai ohita tämä vaihe.</translation>
    </message>
    <message>
        <source>A change applies as soon as nobody is using the kiosk. If the kiosk cannot start on it, it goes back to what it had before.</source>
        <translation>Muutos tulee voimaan heti, kun kukaan ei käytä automaattia. Jos automaatti ei käynnisty sillä, se palaa aiempiin asetuksiin.</translation>
    </message>
    <message>
        <source>A contactless card reader</source>
        <translation>Etäkortinlukija</translation>
    </message>
    <message>
        <source>A few samples teach the kiosk to tell a card from an item. Give one of each length and series that you have, since any other barcode is turned away.</source>
        <translation>Muutaman näytteen avulla automaatti oppii erottamaan kortin aineistosta. Anna näyte jokaisesta käyttämästänne pituudesta ja sarjasta, sillä muut viivakoodit hylätään.</translation>
    </message>
    <message>
        <source>A folder of your own translations, such as `lendstand_cy.qm`</source>
        <translation>Omien käännösten kansio, jossa on esimerkiksi `lendstand_cy.qm`</translation>
    </message>
    <message>
        <source>A folder with the library&apos;s own `receipt.txt` or `slip.txt`</source>
        <translation>Kansio, jossa on kirjaston oma `receipt.txt` tai `slip.txt`</translation>
    </message>
    <message>
        <source>A new list</source>
        <translation>Uusi lista</translation>
    </message>
    <message>
        <source>A notice for the start screen, of up to 200 characters. It is shown as you write it, in every language</source>
        <translation>Enintään 200 merkin tiedote aloitusnäyttöön. Se näkyy kaikilla kielillä sellaisena kuin kirjoitat sen</translation>
    </message>
    <message>
        <source>A passphrase needs at least 12 characters. A few words work well.</source>
        <translation>Salalauseessa on oltava vähintään 12 merkkiä. Muutama sana toimii hyvin.</translation>
    </message>
    <message>
        <source>A password can have up to 200 characters.</source>
        <translation>Salasanassa voi olla enintään 200 merkkiä.</translation>
    </message>
    <message>
        <source>A password needs at least 8 characters. A few words work well.</source>
        <translation>Salasanassa on oltava vähintään 8 merkkiä. Muutama sana toimii hyvin.</translation>
    </message>
    <message>
        <source>A patron is asking for help at the kiosk.</source>
        <translation>Asiakas pyytää apua automaatilla.</translation>
    </message>
    <message>
        <source>A picture to show beside the library&apos;s name</source>
        <translation>Kuva, joka näkyy kirjaston nimen vieressä</translation>
    </message>
    <message>
        <source>A relay board&apos;s speed, which its data sheet gives</source>
        <translation>Relekortin nopeus, joka kerrotaan sen tiedoissa</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard</source>
        <translation>Näppäimistön tavoin toimiva viivakoodinlukija</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard needs no setting up.</source>
        <translation>Näppäimistön tavoin toimiva viivakoodinlukija ei tarvitse asetuksia.</translation>
    </message>
    <message>
        <source>A second account that is allowed to override refusals. Ask the library system&apos;s administrator</source>
        <translation>Toinen tunnus, jolla saa ohittaa estoja. Kysy kirjastojärjestelmän ylläpitäjältä</translation>
    </message>
    <message>
        <source>A second password that some systems want with each request. Ask the administrator for the SIP terminal password</source>
        <translation>Toinen salasana, jonka jotkin järjestelmät vaativat joka pyynnössä. Kysy ylläpitäjältä SIP-päätteen salasanaa</translation>
    </message>
    <message>
        <source>A serial line&apos;s data bits, parity and stop bits</source>
        <translation>Sarjayhteyden databitit, pariteetti ja stop-bitit</translation>
    </message>
    <message>
        <source>A serial scanner</source>
        <translation>Sarjaporttiin liitetty viivakoodinlukija</translation>
    </message>
    <message>
        <source>A serial scanner&apos;s speed, which its manual gives</source>
        <translation>Sarjaporttilukijan nopeus, joka kerrotaan sen ohjeessa</translation>
    </message>
    <message>
        <source>A spreadsheet has rounded the number in row {row}. Format the column as text, and enter the numbers again.</source>
        <translation>Taulukkolaskenta on pyöristänyt numeron rivillä {row}. Muotoile sarake tekstiksi ja syötä numerot uudelleen.</translation>
    </message>
    <message>
        <source>A spreadsheet’s error, such as #N/A</source>
        <translation>Taulukkolaskennan virhe, kuten #N/A</translation>
    </message>
    <message>
        <source>A strip unit on a relay board</source>
        <translation>Relekorttiin liitetty hälytinnauhalaite</translation>
    </message>
    <message>
        <source>A strip unit on a serial port&apos;s control lines</source>
        <translation>Sarjaportin ohjauslinjoihin liitetty hälytinnauhalaite</translation>
    </message>
    <message>
        <source>A test message was accepted. See whether it arrives.</source>
        <translation>Testiviesti hyväksyttiin. Katso, tuleeko se perille.</translation>
    </message>
    <message>
        <source>A text file with the kiosk&apos;s version, settings, state and latest log. It holds no password, and nothing about any patron.</source>
        <translation>Tekstitiedosto, jossa on automaatin versio, asetukset, tila ja uusin loki. Siinä ei ole salasanoja eikä asiakkaiden tietoja.</translation>
    </message>
    <message>
        <source>A visit that is left alone this long gets a warning, and ends 20 seconds later</source>
        <translation>Kun asioinnissa ei tapahdu mitään näin pitkään, näytetään varoitus, ja asiointi päättyy 20 sekuntia myöhemmin</translation>
    </message>
    <message>
        <source>AFI on loan</source>
        <translation>AFI lainassa</translation>
    </message>
    <message>
        <source>AFI when secured</source>
        <translation>AFI hälytys päällä</translation>
    </message>
    <message>
        <source>Above the list</source>
        <translation>Listan yläpuolella</translation>
    </message>
    <message>
        <source>Accept a wrong checksum</source>
        <translation>Hyväksy väärä tarkistussumma</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Tili</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Lisää</translation>
    </message>
    <message>
        <source>Add a device by hand</source>
        <translation>Lisää laite käsin</translation>
    </message>
    <message>
        <source>Add a member of staff</source>
        <translation>Lisää työntekijä</translation>
    </message>
    <message>
        <source>Address and port</source>
        <translation>Osoite ja portti</translation>
    </message>
    <message>
        <source>Administrator</source>
        <translation>Ylläpitäjä</translation>
    </message>
    <message>
        <source>Administrators can also change settings, staff and backups.</source>
        <translation>Ylläpitäjät voivat myös muuttaa asetuksia, käyttäjiä ja varmuuskopioita.</translation>
    </message>
    <message>
        <source>After a sign-in, use the card number that the system gives, and not the one that was presented</source>
        <translation>Käytä kirjautumisen jälkeen järjestelmän antamaa kortin numeroa esitetyn numeron sijaan</translation>
    </message>
    <message>
        <source>After this long offline, the kiosk stops lending</source>
        <translation>Kun automaatti on ollut näin kauan offline-tilassa, se lopettaa lainaamisen</translation>
    </message>
    <message>
        <source>After this long, an unsent receipt is erased. For its first 30 days, the time starts again whenever the server refuses the login or the sender</source>
        <translation>Lähettämätön kuitti poistetaan tämän ajan kuluttua. Ensimmäisten 30 päivän aikana aika alkaa alusta aina, kun palvelin hylkää kirjautumisen tai lähettäjän</translation>
    </message>
    <message>
        <source>After this many quiet seconds, the kiosk checks the connection, which keeps it open</source>
        <translation>Näin monen hiljaisen sekunnin jälkeen automaatti tarkistaa yhteyden, mikä pitää sen auki</translation>
    </message>
    <message>
        <source>Alerts and monitoring</source>
        <translation>Ilmoitukset ja valvonta</translation>
    </message>
    <message>
        <source>All settings</source>
        <translation>Kaikki asetukset</translation>
    </message>
    <message>
        <source>All that it does</source>
        <translation>Kaikki vaiheet</translation>
    </message>
    <message>
        <source>All transactions</source>
        <translation>Kaikki tapahtumat</translation>
    </message>
    <message>
        <source>Also supports</source>
        <translation>Tukee myös</translation>
    </message>
    <message>
        <source>Also try one wrong PIN, which must be refused</source>
        <translation>Kokeile myös yhtä väärää PIN-koodia, joka on hylättävä</translation>
    </message>
    <message>
        <source>An ACS ACR1552U, for one item at a time</source>
        <translation>ACS ACR1552U, yksi aineisto kerrallaan</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer</source>
        <translation>ESC/POS-kuittitulostin</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer that is set up in Windows or CUPS</source>
        <translation>ESC/POS-kuittitulostin, joka on asennettu Windowsiin tai CUPSiin</translation>
    </message>
    <message>
        <source>An HTTP proxy to reach the webhook through, such as `host:3128`</source>
        <translation>HTTP-välityspalvelin, jonka kautta webhook tavoitetaan, esimerkiksi `host:3128`</translation>
    </message>
    <message>
        <source>An administrator has yet to finish setting up this kiosk.</source>
        <translation>Ylläpitäjä ei ole vielä viimeistellyt automaatin käyttöönottoa.</translation>
    </message>
    <message>
        <source>An administrator needs a password.</source>
        <translation>Ylläpitäjä tarvitsee salasanan.</translation>
    </message>
    <message>
        <source>An item</source>
        <translation>Aineisto</translation>
    </message>
    <message>
        <source>Another kiosk&apos;s settings</source>
        <translation>Toisen automaatin asetukset</translation>
    </message>
    <message>
        <source>Another member of staff has that name or that card.</source>
        <translation>Nimi tai kortti on jo toisen työntekijän käytössä.</translation>
    </message>
    <message>
        <source>Answers in order</source>
        <translation>Vastaa järjestyksessä</translation>
    </message>
    <message>
        <source>Application (client) ID</source>
        <translation>Sovelluksen (asiakkaan) tunnus</translation>
    </message>
    <message>
        <source>Ask about paper</source>
        <translation>Kysy paperin tilaa</translation>
    </message>
    <message>
        <source>Ask for a PIN</source>
        <translation>Kysy PIN-koodi</translation>
    </message>
    <message>
        <source>Ask patrons for their PIN</source>
        <translation>Kysy asiakkailta PIN-koodi</translation>
    </message>
    <message>
        <source>Ask the printer about its paper and cover. Turn this off for one that cannot answer, which then counts as ready</source>
        <translation>Kysy tulostimelta paperin ja kannen tilaa. Poista käytöstä, jos tulostin ei osaa vastata; silloin sitä pidetään valmiina</translation>
    </message>
    <message>
        <source>Ask what it is</source>
        <translation>Tunnista laite</translation>
    </message>
    <message>
        <source>At the kiosk: {name}</source>
        <translation>Automaatilla: {name}</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Valvontaloki</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Varmuuskopio</translation>
    </message>
    <message>
        <source>Barcode for such an id</source>
        <translation>Tunnusta vastaava viivakoodi</translation>
    </message>
    <message>
        <source>Barcode scanner</source>
        <translation>Viivakoodinlukija</translation>
    </message>
    <message>
        <source>Barcodes</source>
        <translation>Viivakoodit</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>Aloita</translation>
    </message>
    <message>
        <source>Begins with #, as a comment does</source>
        <translation>Alkaa #-merkillä kuten kommentti</translation>
    </message>
    <message>
        <source>Block lists</source>
        <translation>Estolistat</translation>
    </message>
    <message>
        <source>Blocked cards</source>
        <translation>Estetyt kortit</translation>
    </message>
    <message>
        <source>Branch code</source>
        <translation>Toimipisteen koodi</translation>
    </message>
    <message>
        <source>Branches</source>
        <translation>Toimipisteet</translation>
    </message>
    <message>
        <source>Brand colour</source>
        <translation>Tunnusväri</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>Päivittäin</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>Kellonajoittain</translation>
    </message>
    <message>
        <source>By month</source>
        <translation>Kuukausittain</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>Kutsu apua</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Peruuta</translation>
    </message>
    <message>
        <source>Cannot sign in</source>
        <translation>Ei voi kirjautua</translation>
    </message>
    <message>
        <source>Card and PIN</source>
        <translation>Kortti ja PIN-koodi</translation>
    </message>
    <message>
        <source>Card pattern</source>
        <translation>Kortin numeron malli</translation>
    </message>
    <message>
        <source>Card reader</source>
        <translation>Kortinlukija</translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation>Maksupääte</translation>
    </message>
    <message>
        <source>Cards on the block list cannot borrow while the kiosk is offline. Online, the library system decides.</source>
        <translation>Estolistalla olevilla korteilla ei voi lainata, kun automaatti on offline-tilassa. Muulloin kirjastojärjestelmä päättää.</translation>
    </message>
    <message>
        <source>Cards on the list: {count}</source>
        <translation>Kortteja listalla: {count}</translation>
    </message>
    <message>
        <source>Cards that will be on the list: {count}</source>
        <translation>Listalle tulevia kortteja: {count}</translation>
    </message>
    <message>
        <source>Catches misread labels by their check digit. Ask whoever prints your labels. A `mod10` digit is kept; a `mod43` character is removed</source>
        <translation>Havaitsee väärin luetut tarrat tarkistusmerkistä. Kysy tarrojen painajalta. `mod10`-numero säilytetään, `mod43`-merkki poistetaan</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Varmenne</translation>
    </message>
    <message>
        <source>Certificate authority</source>
        <translation>Varmentaja</translation>
    </message>
    <message>
        <source>Certificate fingerprint</source>
        <translation>Varmenteen sormenjälki</translation>
    </message>
    <message>
        <source>Certificates (TLS)</source>
        <translation>Varmenteet (TLS)</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Muuta</translation>
    </message>
    <message>
        <source>Change PIN</source>
        <translation>Vaihda PIN-koodi</translation>
    </message>
    <message>
        <source>Change contact details</source>
        <translation>Muuta yhteystietoja</translation>
    </message>
    <message>
        <source>Change this if accented letters print wrongly: the printer&apos;s code pages, with the numbers that its manual gives them</source>
        <translation>Muuta tätä, jos ääkköset tai aksentit tulostuvat väärin: tulostimen koodisivut ja niiden numerot sen ohjeen mukaan</translation>
    </message>
    <message>
        <source>Change to the language on a patron&apos;s record, if it is on offer</source>
        <translation>Vaihda asiakkaan tiedoissa olevaan kieleen, jos se on tarjolla</translation>
    </message>
    <message>
        <source>Change your password</source>
        <translation>Vaihda salasanasi</translation>
    </message>
    <message>
        <source>Character set</source>
        <translation>Merkistö</translation>
    </message>
    <message>
        <source>Characters on a line</source>
        <translation>Merkkejä rivillä</translation>
    </message>
    <message>
        <source>Characters to remove, if the scanner sends any in front of a barcode. Scan into a text editor to see</source>
        <translation>Poistettavat merkit, jos lukija lähettää niitä viivakoodin edellä. Näet ne lukemalla koodin tekstieditoriin</translation>
    </message>
    <message>
        <source>Check digit</source>
        <translation>Tarkistusmerkki</translation>
    </message>
    <message>
        <source>Check its power, its cable and its port.</source>
        <translation>Tarkista virta, kaapeli ja portti.</translation>
    </message>
    <message>
        <source>Check the address, and the network.</source>
        <translation>Tarkista osoite ja verkko.</translation>
    </message>
    <message>
        <source>Check the backup</source>
        <translation>Tarkista varmuuskopio</translation>
    </message>
    <message>
        <source>Checksums</source>
        <translation>Tarkistussummat</translation>
    </message>
    <message>
        <source>Choose a file.</source>
        <translation>Valitse tiedosto.</translation>
    </message>
    <message>
        <source>Choose a picture</source>
        <translation>Valitse kuva</translation>
    </message>
    <message>
        <source>Choose another sheet or column</source>
        <translation>Valitse toinen taulukko tai sarake</translation>
    </message>
    <message>
        <source>Choose the column that has the cards.</source>
        <translation>Valitse sarake, jossa kortit ovat.</translation>
    </message>
    <message>
        <source>Choose the sheet that has the cards.</source>
        <translation>Valitse taulukko, jossa kortit ovat.</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>Tyhjennä lista</translation>
    </message>
    <message>
        <source>Client certificate</source>
        <translation>Asiakasvarmenne</translation>
    </message>
    <message>
        <source>Client key</source>
        <translation>Asiakasvarmenteen avain</translation>
    </message>
    <message>
        <source>Client secret</source>
        <translation>Sovelluksen salaisuus</translation>
    </message>
    <message>
        <source>Closed days</source>
        <translation>Sulkupäivät</translation>
    </message>
    <message>
        <source>Codabar</source>
        <translation>Codabar</translation>
    </message>
    <message>
        <source>Code pages</source>
        <translation>Koodisivut</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Sarake</translation>
    </message>
    <message>
        <source>Compare the settings</source>
        <translation>Vertaa asetuksia</translation>
    </message>
    <message>
        <source>Compulsory answers</source>
        <translation>Pakolliset tiedot</translation>
    </message>
    <message>
        <source>Connect the library system first.</source>
        <translation>Yhdistä ensin kirjastojärjestelmä.</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Yhteys</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Konsoli</translation>
    </message>
    <message>
        <source>Copy settings</source>
        <translation>Kopioi asetukset</translation>
    </message>
    <message>
        <source>Corrections to the profile</source>
        <translation>Profiilin korjaukset</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>Maa</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Valuutta</translation>
    </message>
    <message>
        <source>Current location is home</source>
        <translation>Sijaintina on kotikirjasto</translation>
    </message>
    <message>
        <source>Data folder</source>
        <translation>Datakansio</translation>
    </message>
    <message>
        <source>Date order</source>
        <translation>Päivämäärän järjestys</translation>
    </message>
    <message>
        <source>Days of a loan</source>
        <translation>Laina-aika päivinä</translation>
    </message>
    <message>
        <source>Days on which the kiosk stays closed. Each is a date such as `2027-04-02`, a range such as `2027-08-02 to 2027-08-13`, or a date for every year such as `25 December`</source>
        <translation>Päivät, joina automaatti pysyy suljettuna. Kukin on päivämäärä, kuten `2027-04-02`, jakso, kuten `2027-08-02 to 2027-08-13`, tai vuosittainen päivä, kuten `25 December`</translation>
    </message>
    <message>
        <source>Days to keep card numbers</source>
        <translation>Kortin numeroiden säilytys (pv)</translation>
    </message>
    <message>
        <source>Days to remember a card</source>
        <translation>Kortin muistaminen (pv)</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Oletus</translation>
    </message>
    <message>
        <source>Default: {value}</source>
        <translation>Oletus: {value}</translation>
    </message>
    <message>
        <source>Delimiter</source>
        <translation>Erotin</translation>
    </message>
    <message>
        <source>Desensitize channel</source>
        <translation>Hälytyksen poiston kanava</translation>
    </message>
    <message>
        <source>Desensitize line</source>
        <translation>Hälytyksen poiston linja</translation>
    </message>
    <message>
        <source>Detect damaged messages in SIP 2.00. Turn it off if `doctor` says so</source>
        <translation>Havaitse vioittuneet viestit SIP 2.00:ssa. Poista käytöstä, jos `doctor` kehottaa</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Laitteet</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>Murre</translation>
    </message>
    <message>
        <source>Dictates institution</source>
        <translation>Määrää kirjaston koodin</translation>
    </message>
    <message>
        <source>Directory (tenant) ID</source>
        <translation>Hakemiston (vuokraajan) tunnus</translation>
    </message>
    <message>
        <source>Do not ask a port that is wired to a strip unit: that could fire it.</source>
        <translation>Älä tunnista porttia, johon on kytketty hälytinnauhalaite: laite voi laueta.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Valmis</translation>
    </message>
    <message>
        <source>Dots on a line</source>
        <translation>Pisteitä rivillä</translation>
    </message>
    <message>
        <source>Download CSV</source>
        <translation>Lataa CSV</translation>
    </message>
    <message>
        <source>Download a backup</source>
        <translation>Lataa varmuuskopio</translation>
    </message>
    <message>
        <source>Download the report</source>
        <translation>Lataa raportti</translation>
    </message>
    <message>
        <source>Download the settings</source>
        <translation>Lataa asetukset</translation>
    </message>
    <message>
        <source>Download the settings here, and upload them at another kiosk. The file has the logo, pictures and receipt layout, but no passwords.</source>
        <translation>Lataa asetukset tästä ja lähetä ne toiseen automaattiin. Tiedostossa on logo, kuvat ja kuitin asettelu, mutta ei salasanoja.</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>Sähköposti</translation>
    </message>
    <message>
        <source>E-mail alerts to</source>
        <translation>Ilmoitusten vastaanottajat</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Aiemmaksi</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Salaus</translation>
    </message>
    <message>
        <source>End of day</source>
        <translation>Päivän päätös</translation>
    </message>
    <message>
        <source>End the lock</source>
        <translation>Poista lukitus</translation>
    </message>
    <message>
        <source>Ends in many zeros, as if it had been rounded</source>
        <translation>Päättyy moneen nollaan, ikään kuin se olisi pyöristetty</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>Puhemoottori</translation>
    </message>
    <message>
        <source>Every item tagged</source>
        <translation>Kaikessa aineistossa on tunniste</translation>
    </message>
    <message>
        <source>Every transaction that the kiosk has recorded, with no patron’s name or card.</source>
        <translation>Kaikki automaatin kirjaamat tapahtumat ilman asiakkaiden nimiä tai kortteja.</translation>
    </message>
    <message>
        <source>Everybody</source>
        <translation>Kaikki</translation>
    </message>
    <message>
        <source>Extended fees</source>
        <translation>Maksulaajennus</translation>
    </message>
    <message>
        <source>Features not to use although the system announces them</source>
        <translation>Ominaisuudet, joita ei käytetä, vaikka järjestelmä ilmoittaa ne</translation>
    </message>
    <message>
        <source>Features to use although the system does not announce them</source>
        <translation>Ominaisuudet, joita käytetään, vaikka järjestelmä ei ilmoita niitä</translation>
    </message>
    <message>
        <source>Fee lines</source>
        <translation>Maksurivit</translation>
    </message>
    <message>
        <source>Fill in both halves of each row, and use each name once.</source>
        <translation>Täytä jokaisen rivin molemmat osat ja käytä kutakin nimeä vain kerran.</translation>
    </message>
    <message>
        <source>Fill this in.</source>
        <translation>Täytä tämä.</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Ensimmäinen päivä</translation>
    </message>
    <message>
        <source>For Microsoft 365, your directory (tenant) ID. Ask its administrator</source>
        <translation>Microsoft 365: hakemiston (vuokraajan) tunnus. Kysy sen ylläpitäjältä</translation>
    </message>
    <message>
        <source>For Polaris, the vendor profile, which decides how it lists fees</source>
        <translation>Polaris: toimittajaprofiili, joka määrää, miten maksut luetellaan</translation>
    </message>
    <message>
        <source>For SSH, a file of host keys to trust instead. By default, `~/.ssh/known_hosts`</source>
        <translation>SSH: vaihtoehtoinen tiedosto luotetuista palvelinavaimista. Oletus on `~/.ssh/known_hosts`</translation>
    </message>
    <message>
        <source>For SSH, a private key to use instead of the password</source>
        <translation>SSH: yksityinen avain, jota käytetään salasanan sijaan</translation>
    </message>
    <message>
        <source>For SSH, the command to run, if the account&apos;s shell does not speak SIP</source>
        <translation>SSH: suoritettava komento, jos tunnuksen komentotulkki ei puhu SIP:iä</translation>
    </message>
    <message>
        <source>For SSH, the fingerprint of the only host key to trust. Ask the administrator</source>
        <translation>SSH: ainoan luotetun palvelinavaimen sormenjälki. Kysy ylläpitäjältä</translation>
    </message>
    <message>
        <source>For Stripe, a restricted key from its Dashboard, which may write PaymentIntents and Terminal, and read Charges</source>
        <translation>Stripeä varten sen Dashboardista saatava rajoitettu avain, jolla on kirjoitusoikeus kohteisiin PaymentIntents ja Terminal sekä lukuoikeus kohteeseen Charges</translation>
    </message>
    <message>
        <source>For Stripe, the reader&apos;s id, which begins with `tmr_`. Registering the reader gives it one</source>
        <translation>Stripeä varten lukijan tunnus, jonka alussa on `tmr_`. Lukija saa sen rekisteröitäessä</translation>
    </message>
    <message>
        <source>For TLS, the fingerprint of the only certificate to trust</source>
        <translation>TLS: ainoan luotetun varmenteen sormenjälki</translation>
    </message>
    <message>
        <source>For TLS, the kiosk&apos;s own certificate as PEM, if the system wants one</source>
        <translation>TLS: automaatin oma varmenne PEM-muodossa, jos järjestelmä vaatii sen</translation>
    </message>
    <message>
        <source>For TLS, your organisation&apos;s own certificate authority, as PEM. Ask the administrator</source>
        <translation>TLS: organisaatiosi oma varmentaja PEM-muodossa. Kysy ylläpitäjältä</translation>
    </message>
    <message>
        <source>For a scanner that sends no Enter or Tab: the pause that ends a scan, in milliseconds</source>
        <translation>Lukijalle, joka ei lähetä Enteriä tai sarkainta: luennan päättävä tauko millisekunteina</translation>
    </message>
    <message>
        <source>For another OAuth provider, where tokens come from</source>
        <translation>Muu OAuth-palvelu: osoite, josta tokenit haetaan</translation>
    </message>
    <message>
        <source>For staff</source>
        <translation>Henkilökunnalle</translation>
    </message>
    <message>
        <source>For tags whose id is not the item&apos;s barcode: a regular expression for the ids to rewrite. Ask whoever tagged your stock</source>
        <translation>Tunnisteille, joiden tunnus ei ole aineiston viivakoodi: säännöllinen lauseke muunnettaville tunnuksille. Kysy kokoelman tarroittajalta</translation>
    </message>
    <message>
        <source>For telnet and SSH, the account to connect with, if it is not `user`</source>
        <translation>Telnet ja SSH: yhteyden käyttäjätunnus, jos se ei ole `user`</translation>
    </message>
    <message>
        <source>For the touchscreen</source>
        <translation>Kosketusnäyttöä varten</translation>
    </message>
    <message>
        <source>For these pages</source>
        <translation>Näitä sivuja varten</translation>
    </message>
    <message>
        <source>Form of a UID</source>
        <translation>UID:n muoto</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Kehykset</translation>
    </message>
    <message>
        <source>Framing</source>
        <translation>Kehysmuoto</translation>
    </message>
    <message>
        <source>Friday</source>
        <translation>Perjantai</translation>
    </message>
    <message>
        <source>Further entries, which are not shown: {count}</source>
        <translation>Muita rivejä, joita ei näytetä: {count}</translation>
    </message>
    <message>
        <source>Give a card and a PIN, a password, or both.</source>
        <translation>Anna kortti ja PIN-koodi, salasana tai molemmat.</translation>
    </message>
    <message>
        <source>Give a device such as /dev/ttyUSB0, or an address such as socket://host:9100.</source>
        <translation>Anna laite, kuten /dev/ttyUSB0, tai osoite, kuten socket://host:9100.</translation>
    </message>
    <message>
        <source>Give a name of up to 64 characters, with no | in it.</source>
        <translation>Anna enintään 64 merkin nimi, jossa ei ole |-merkkiä.</translation>
    </message>
    <message>
        <source>Give administrator’s rights</source>
        <translation>Anna ylläpitäjän oikeudet</translation>
    </message>
    <message>
        <source>Give one number on each line, as it is printed.</source>
        <translation>Anna yksi numero riviä kohti siinä muodossa kuin se on painettu.</translation>
    </message>
    <message>
        <source>Give the number of a staff card, with no | in it.</source>
        <translation>Anna henkilökuntakortin numero, jossa ei ole |-merkkiä.</translation>
    </message>
    <message>
        <source>Gives card number</source>
        <translation>Antaa kortin numeron</translation>
    </message>
    <message>
        <source>Go to the first page</source>
        <translation>Siirry ensimmäiselle sivulle</translation>
    </message>
    <message>
        <source>Has no digit, so it is taken as a user name</source>
        <translation>Ei sisällä numeroita, joten tulkitaan käyttäjänimeksi</translation>
    </message>
    <message>
        <source>Has printer</source>
        <translation>Oma tulostin</translation>
    </message>
    <message>
        <source>Headset</source>
        <translation>Kuulokkeet</translation>
    </message>
    <message>
        <source>Height of the picture</source>
        <translation>Kuvan korkeus</translation>
    </message>
    <message>
        <source>Help a patron</source>
        <translation>Auta asiakasta</translation>
    </message>
    <message>
        <source>Hold list</source>
        <translation>Varausluettelo</translation>
    </message>
    <message>
        <source>Honours cancel</source>
        <translation>Tukee peruutusta</translation>
    </message>
    <message>
        <source>Hours to keep trying</source>
        <translation>Yritysaika tunteina</translation>
    </message>
    <message>
        <source>Hours until staff must confirm</source>
        <translation>Tunteja ennen vahvistuspyyntöä</translation>
    </message>
    <message>
        <source>How encryption begins. On port 465 the default is `tls`</source>
        <translation>Miten salaus aloitetaan. Portissa 465 oletus on `tls`</translation>
    </message>
    <message>
        <source>How far clockwise the monitor has been turned: 0, 90, 180 or 270 degrees. After `deploy`, the picture and the touch follow it</source>
        <translation>Kuinka paljon näyttöä on käännetty myötäpäivään: 0, 90, 180 tai 270 astetta. Kuva ja kosketus kääntyvät mukana `deploy`-komennon jälkeen</translation>
    </message>
    <message>
        <source>How it writes each fee in a list</source>
        <translation>Miten järjestelmä kirjoittaa kunkin maksun luetteloon</translation>
    </message>
    <message>
        <source>How long a card stays known after its last visit</source>
        <translation>Kuinka kauan kortti muistetaan viimeisen asioinnin jälkeen</translation>
    </message>
    <message>
        <source>How long a finished transaction keeps the patron&apos;s card</source>
        <translation>Kuinka kauan asiakkaan kortti säilyy valmiin tapahtuman tiedoissa</translation>
    </message>
    <message>
        <source>How long that lock lasts</source>
        <translation>Kuinka kauan lukitus kestää</translation>
    </message>
    <message>
        <source>How long that pause lasts</source>
        <translation>Kuinka kauan tauko kestää</translation>
    </message>
    <message>
        <source>How long the kiosk may be offline before staff are told</source>
        <translation>Kuinka kauan automaatti saa olla offline-tilassa ennen kuin henkilökunnalle ilmoitetaan</translation>
    </message>
    <message>
        <source>How long to wait before the first picture, and to show each</source>
        <translation>Kuinka kauan odotetaan ennen ensimmäistä kuvaa ja kuinka kauan kukin näkyy</translation>
    </message>
    <message>
        <source>How many characters fit on a line of the paper. The printer&apos;s self-test page shows it</source>
        <translation>Montako merkkiä paperin riville mahtuu. Tieto on tulostimen testisivulla</translation>
    </message>
    <message>
        <source>How many dots fit on a line, for images and the choice of font. See the printer&apos;s manual. By default 12 for each column, or 9 above 48</source>
        <translation>Montako pistettä riville mahtuu; vaikuttaa kuviin ja fontin valintaan. Katso tulostimen ohje. Oletus on 12 saraketta kohti tai 9, jos sarakkeita on yli 48</translation>
    </message>
    <message>
        <source>How many milliseconds the unit is on for each item. Ask its supplier</source>
        <translation>Montako millisekuntia laite on päällä kutakin aineistoa kohti. Kysy toimittajalta</translation>
    </message>
    <message>
        <source>How many seconds a receipt may wait in the queue before it is cancelled</source>
        <translation>Montako sekuntia kuitti saa odottaa jonossa, ennen kuin se perutaan</translation>
    </message>
    <message>
        <source>How many seconds to wait for a reply. By default 10, or more if the system asks</source>
        <translation>Montako sekuntia vastausta odotetaan. Oletus on 10 tai enemmän, jos järjestelmä pyytää</translation>
    </message>
    <message>
        <source>How many seconds to wait for the pad to answer</source>
        <translation>Montako sekuntia alustan vastausta odotetaan</translation>
    </message>
    <message>
        <source>How many wrong PINs lock a staff account</source>
        <translation>Montako väärää PIN-koodia lukitsee työntekijän tilin</translation>
    </message>
    <message>
        <source>How many wrong PINs pause a card at this kiosk</source>
        <translation>Montako väärää PIN-koodia asettaa kortin tauolle tällä automaatilla</translation>
    </message>
    <message>
        <source>How much the log says. No level holds anything private</source>
        <translation>Kuinka paljon lokiin kirjataan. Mikään taso ei sisällä yksityisiä tietoja</translation>
    </message>
    <message>
        <source>How the barcode scanner is connected. Most type like a `keyboard`, and are called keyboard wedges</source>
        <translation>Miten viivakoodinlukija on liitetty. Useimmat toimivat näppäimistön tavoin (`keyboard`), ja niitä kutsutaan näppäimistölukijoiksi</translation>
    </message>
    <message>
        <source>For `http`, the whole web address that takes SIP, in place of `host` and `port`. It begins with `https://`</source>
        <translation>Kun yhteys on `http`, koko verkko-osoite, joka ottaa vastaan SIP-viestit. Korvaa asetukset `host` ja `port`, ja alkaa `https://`</translation>
    </message>
    <message>
        <source>How the kiosk reaches the library system. Ask its administrator. Only `tls`, `ssh` and `http` with an `https://` address encrypt cards and PINs</source>
        <translation>Miten automaatti ottaa yhteyden kirjastojärjestelmään. Kysy sen ylläpitäjältä. Vain `tls`, `ssh` sekä `http` ja `https://`-osoite salaavat kortit ja PIN-koodit</translation>
    </message>
    <message>
        <source>How the library system writes a UID. Compare a patron&apos;s record with their card</source>
        <translation>Miten kirjastojärjestelmä kirjoittaa UID:n. Vertaa asiakkaan tietoja hänen korttiinsa</translation>
    </message>
    <message>
        <source>How they may pay. A card needs `[terminal]`, cash needs staff, and a deposit needs SIP 3.0</source>
        <translation>Miten asiakkaat voivat maksaa. Korttiin tarvitaan `[terminal]`, käteiseen henkilökunta ja saldotiliin SIP 3.0</translation>
    </message>
    <message>
        <source>How to read a due date such as 05/02/2027. By default, as the profile says</source>
        <translation>Miten eräpäivä, kuten 05/02/2027, tulkitaan. Oletuksena profiilin mukaan</translation>
    </message>
    <message>
        <source>I have read this, and want to go on</source>
        <translation>Olen lukenut tämän ja haluan jatkaa</translation>
    </message>
    <message>
        <source>I will see to it</source>
        <translation>Minä hoidan</translation>
    </message>
    <message>
        <source>ISIL code</source>
        <translation>ISIL-tunnus</translation>
    </message>
    <message>
        <source>ISIL codes</source>
        <translation>ISIL-tunnukset</translation>
    </message>
    <message>
        <source>Ignore “not for loan” on tags</source>
        <translation>Ohita tunnisteen ”ei lainata” -merkintä</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>Käytössä</translation>
    </message>
    <message>
        <source>Inverts status flags</source>
        <translation>Käänteiset tilaliput</translation>
    </message>
    <message>
        <source>It accepts blanks for an unused due date. Otherwise the kiosk sends the present time</source>
        <translation>Järjestelmä hyväksyy käyttämättömän eräpäivän tyhjänä. Muuten automaatti lähettää nykyisen ajan</translation>
    </message>
    <message>
        <source>It accepts what it would otherwise refuse when SIP&apos;s no-block flag is set, so staff can override</source>
        <translation>Kun SIP:n no-block-lippu on asetettu, järjestelmä hyväksyy sen, minkä muuten hylkäisi, joten henkilökunta voi ohittaa estoja</translation>
    </message>
    <message>
        <source>It allows the kiosk&apos;s account only one connection at a time</source>
        <translation>Järjestelmä sallii automaatin tunnukselle vain yhden yhteyden kerrallaan</translation>
    </message>
    <message>
        <source>It can really undo a loan or a return, through SIP&apos;s cancel flag</source>
        <translation>Järjestelmä osaa todella kumota lainan tai palautuksen SIP:n cancel-lipulla</translation>
    </message>
    <message>
        <source>It finishes each request on a connection before the next, which helps to settle lost replies</source>
        <translation>Järjestelmä käsittelee yhteyden jokaisen pyynnön loppuun ennen seuraavaa, mikä auttaa selvittämään kadonneet vastaukset</translation>
    </message>
    <message>
        <source>It flags cards as lost for other reasons too, so only its message is believed</source>
        <translation>Järjestelmä merkitsee kortteja kadonneiksi muistakin syistä, joten vain sen viestiin luotetaan</translation>
    </message>
    <message>
        <source>It gives an item&apos;s home branch as its location, so the kiosk cannot say where a hold waits</source>
        <translation>Järjestelmä antaa aineiston sijainniksi kotikirjaston, joten automaatti ei voi kertoa, missä varaus odottaa</translation>
    </message>
    <message>
        <source>It holds the kiosk&apos;s records, staff accounts, block lists and settings, and the key to patrons&apos; cards. It is sealed with a passphrase that you choose.</source>
        <translation>Se sisältää automaatin tapahtumatiedot, henkilökunnan tilit, estolistat ja asetukset sekä asiakkaiden korttitietojen avaimen. Se suojataan valitsemallasi salalauseella.</translation>
    </message>
    <message>
        <source>It is printed in black and white, at the top.</source>
        <translation>Se tulostetaan mustavalkoisena yläreunaan.</translation>
    </message>
    <message>
        <source>It says US dollars when it means `library.currency`</source>
        <translation>Järjestelmä ilmoittaa Yhdysvaltain dollarit, vaikka valuutta on `library.currency`</translation>
    </message>
    <message>
        <source>It stands beside the library’s name.</source>
        <translation>Se näkyy kirjaston nimen vieressä.</translation>
    </message>
    <message>
        <source>It was stopped, and nothing has changed.</source>
        <translation>Toiminto keskeytettiin, eikä mikään muuttunut.</translation>
    </message>
    <message>
        <source>It works</source>
        <translation>Toimii</translation>
    </message>
    <message>
        <source>Item pattern</source>
        <translation>Aineiston numeron malli</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>Aineistot</translation>
    </message>
    <message>
        <source>Items per patron</source>
        <translation>Lainoja asiakasta kohti</translation>
    </message>
    <message>
        <source>Its name, if your Stripe account has more than one.</source>
        <translation>Sen nimi, jos Stripe-tililläsi on useita sijainteja.</translation>
    </message>
    <message>
        <source>Its patron status marks borrowing and holds when they are allowed, where the standard marks them when they are denied</source>
        <translation>Järjestelmän asiakastila merkitsee lainaamisen ja varaamisen, kun ne on sallittu, vaikka standardissa ne merkitään, kun ne on kielletty</translation>
    </message>
    <message>
        <source>Its speed on a serial line, if its supplier changed that from 38400 (FEIG) or 19200 (3M)</source>
        <translation>Nopeus sarjayhteydellä, jos toimittaja on muuttanut sen arvosta 38400 (FEIG) tai 19200 (3M)</translation>
    </message>
    <message>
        <source>Its speed on a serial line, which its self-test page shows</source>
        <translation>Nopeus sarjayhteydellä; näkyy laitteen testisivulla</translation>
    </message>
    <message>
        <source>Its titles can contain the sign that ends a field</source>
        <translation>Järjestelmän nimekkeissä voi olla kentän päättävä merkki</translation>
    </message>
    <message>
        <source>Keep PINs</source>
        <translation>Säilytä PIN-koodit</translation>
    </message>
    <message>
        <source>Keep patrons out of the terminal&apos;s own menus</source>
        <translation>Estä asiakkaiden pääsy maksupäätteen omiin valikoihin</translation>
    </message>
    <message>
        <source>Keep the PIN until a loan or a payment has been sent, for a library system that demands it</source>
        <translation>Säilytä PIN-koodi, kunnes laina tai maksu on lähetetty, jos kirjastojärjestelmä vaatii sen</translation>
    </message>
    <message>
        <source>Keep these as they are, since the kiosk fills them in:</source>
        <translation>Jätä nämä ennalleen, sillä automaatti täyttää ne:</translation>
    </message>
    <message>
        <source>Key file</source>
        <translation>Avaintiedosto</translation>
    </message>
    <message>
        <source>Keyboard layout</source>
        <translation>Näppäimistöasettelu</translation>
    </message>
    <message>
        <source>Kind of device</source>
        <translation>Laitteen tyyppi</translation>
    </message>
    <message>
        <source>Kinds of barcode</source>
        <translation>Viivakoodityypit</translation>
    </message>
    <message>
        <source>Kinds of card</source>
        <translation>Korttityypit</translation>
    </message>
    <message>
        <source>Known SSH hosts</source>
        <translation>Tunnetut SSH-palvelimet</translation>
    </message>
    <message>
        <source>Lacks</source>
        <translation>Ei tue</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Kieli</translation>
    </message>
    <message>
        <source>Language and country</source>
        <translation>Kieli ja maa</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>Kielet</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Viimeinen päivä</translation>
    </message>
    <message>
        <source>Last {count} days</source>
        <translation>Viimeiset {count} päivää</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Myöhemmäksi</translation>
    </message>
    <message>
        <source>Leave an item&apos;s security alone when the system sends &quot;security inhibit&quot;</source>
        <translation>Älä muuta aineiston hälytystä, kun järjestelmä lähettää tiedon ”security inhibit”</translation>
    </message>
    <message>
        <source>Leave it as it is</source>
        <translation>Jätä ennalleen</translation>
    </message>
    <message>
        <source>Lend while the library system is down. By default, only if that system last said that it may</source>
        <translation>Lainaa, kun kirjastojärjestelmä ei toimi. Oletuksena vain, jos järjestelmä viimeksi salli sen</translation>
    </message>
    <message>
        <source>Lending an item to someone who already has it renews it</source>
        <translation>Aineiston lainaaminen asiakkaalle, jolla se jo on, uusii lainan</translation>
    </message>
    <message>
        <source>Lending offline</source>
        <translation>Offline-lainaus</translation>
    </message>
    <message>
        <source>Length of a UID</source>
        <translation>UID:n pituus</translation>
    </message>
    <message>
        <source>Length of a pulse</source>
        <translation>Pulssin pituus</translation>
    </message>
    <message>
        <source>Let patrons pay their fees here</source>
        <translation>Salli asiakkaiden maksaa maksunsa tässä</translation>
    </message>
    <message>
        <source>Let patrons renew their loans</source>
        <translation>Salli asiakkaiden uusia lainansa</translation>
    </message>
    <message>
        <source>Let patrons type a user name in place of a card number</source>
        <translation>Salli asiakkaiden näppäillä käyttäjänimi kortin numeron sijaan</translation>
    </message>
    <message>
        <source>Let patrons type the number of an item whose label will not scan</source>
        <translation>Salli asiakkaiden näppäillä aineiston numero, jos tarraa ei saa luettua</translation>
    </message>
    <message>
        <source>Let people register for a card. This needs SIP 3.0</source>
        <translation>Salli rekisteröityminen asiakkaaksi. Vaatii SIP 3.0:n</translation>
    </message>
    <message>
        <source>Let the library system decide on items that are tagged as not for loan</source>
        <translation>Anna kirjastojärjestelmän päättää aineistosta, jonka tunnisteessa on merkintä ”ei lainata”</translation>
    </message>
    <message>
        <source>Let them change their PIN. This needs SIP 3.0</source>
        <translation>Salli PIN-koodin vaihtaminen. Vaatii SIP 3.0:n</translation>
    </message>
    <message>
        <source>Let them change their e-mail, phone and address. This needs SIP 3.0</source>
        <translation>Salli sähköpostin, puhelinnumeron ja osoitteen muuttaminen. Vaatii SIP 3.0:n</translation>
    </message>
    <message>
        <source>Let them place, change and cancel holds</source>
        <translation>Salli varausten tekeminen, muuttaminen ja peruminen</translation>
    </message>
    <message>
        <source>Library cards</source>
        <translation>Kirjastokortit</translation>
    </message>
    <message>
        <source>Library code</source>
        <translation>Kirjaston koodi</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>Kirjastojärjestelmä</translation>
    </message>
    <message>
        <source>List their fees one by one</source>
        <translation>Näytä asiakkaan maksut eriteltyinä</translation>
    </message>
    <message>
        <source>List their holds</source>
        <translation>Näytä asiakkaan varaukset</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Luettelot</translation>
    </message>
    <message>
        <source>Loans</source>
        <translation>Lainat</translation>
    </message>
    <message>
        <source>Loans, returns and payments</source>
        <translation>Lainat, palautukset ja maksut</translation>
    </message>
    <message>
        <source>Loans, returns or payments that have yet to reach the library system: {count}. They will be sent with the new settings.</source>
        <translation>Lainoja, palautuksia tai maksuja, jotka eivät ole vielä kirjastojärjestelmässä: {count}. Ne lähetetään uusilla asetuksilla.</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments together.</source>
        <translation>Lainat, palautukset, uusinnat ja maksut yhteensä.</translation>
    </message>
    <message>
        <source>Location at Stripe</source>
        <translation>Sijainti Stripessä</translation>
    </message>
    <message>
        <source>Lock menus</source>
        <translation>Lukitse valikot</translation>
    </message>
    <message>
        <source>Locked, after too many wrong PINs or passwords.</source>
        <translation>Lukittu liian monen väärän PIN-koodin tai salasanan vuoksi.</translation>
    </message>
    <message>
        <source>Log and data folder</source>
        <translation>Loki ja datakansio</translation>
    </message>
    <message>
        <source>Log level</source>
        <translation>Lokitaso</translation>
    </message>
    <message>
        <source>Login after prompts</source>
        <translation>Kirjautuminen kehotteiden jälkeen</translation>
    </message>
    <message>
        <source>Login location</source>
        <translation>Kirjautumisen sijainti</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Logo on the receipt</source>
        <translation>Logo kuitissa</translation>
    </message>
    <message>
        <source>Logo on the screen</source>
        <translation>Logo näytössä</translation>
    </message>
    <message>
        <source>Longest gap between keys</source>
        <translation>Pisin näppäilyväli</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>Katso uudelleen</translation>
    </message>
    <message>
        <source>Look and wording</source>
        <translation>Ulkoasu ja tekstit</translation>
    </message>
    <message>
        <source>Look at line {number}.</source>
        <translation>Katso riviä {number}.</translation>
    </message>
    <message>
        <source>Looks like a total or a footer</source>
        <translation>Näyttää summalta tai alatunnisteelta</translation>
    </message>
    <message>
        <source>Looks like an amount of money</source>
        <translation>Näyttää rahamäärältä</translation>
    </message>
    <message>
        <source>Looks like an item’s barcode</source>
        <translation>Näyttää aineiston viivakoodilta</translation>
    </message>
    <message>
        <source>Lost flag is vague</source>
        <translation>Kadonnut-lippu on epätarkka</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Luotu</translation>
    </message>
    <message>
        <source>Makes the whole line bold, large or centred</source>
        <translation>Lihavoi, suurentaa tai keskittää koko rivin</translation>
    </message>
    <message>
        <source>Manage holds</source>
        <translation>Varausten hallinta</translation>
    </message>
    <message>
        <source>Microsoft 365 and OAuth</source>
        <translation>Microsoft 365 ja OAuth</translation>
    </message>
    <message>
        <source>Minutes offline before an alert</source>
        <translation>Offline-minuutit ennen ilmoitusta</translation>
    </message>
    <message>
        <source>Minutes until sign-out</source>
        <translation>Minuutit uloskirjautumiseen</translation>
    </message>
    <message>
        <source>Misnames currency</source>
        <translation>Ilmoittaa väärän valuutan</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Malli</translation>
    </message>
    <message>
        <source>Monday</source>
        <translation>Maanantai</translation>
    </message>
    <message>
        <source>More rows</source>
        <translation>Lisää rivejä</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Lisäasetukset</translation>
    </message>
    <message>
        <source>Most hours offline</source>
        <translation>Offline-tunteja enintään</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>Oma tili</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nimi</translation>
    </message>
    <message>
        <source>Name, language and branches</source>
        <translation>Nimi, kieli ja toimipisteet</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Nimet</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Selvitettävät</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>Uusi salasana</translation>
    </message>
    <message>
        <source>Newest</source>
        <translation>Uusimmat</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Seuraava</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Ei</translation>
    </message>
    <message>
        <source>No block forces</source>
        <translation>No-block pakottaa</translation>
    </message>
    <message>
        <source>No card in that column</source>
        <translation>Sarakkeessa ei ole korttia</translation>
    </message>
    <message>
        <source>No cards were found, so the list stays as it is.</source>
        <translation>Kortteja ei löytynyt, joten lista pysyy ennallaan.</translation>
    </message>
    <message>
        <source>No copy holds these secret files. Add them in Settings.</source>
        <translation>Nämä salaiset tiedostot eivät sisälly kopioihin. Lisää ne Asetukset-sivulla.</translation>
    </message>
    <message>
        <source>No other device was found.</source>
        <translation>Muita laitteita ei löytynyt.</translation>
    </message>
    <message>
        <source>No printer</source>
        <translation>Ei tulostinta</translation>
    </message>
    <message>
        <source>Nobody gets alerts.</source>
        <translation>Kukaan ei saa ilmoituksia.</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>Ei määritetty.</translation>
    </message>
    <message>
        <source>Not set up</source>
        <translation>Ei määritetty</translation>
    </message>
    <message>
        <source>Nothing answered. If you know what it is, add it by hand.</source>
        <translation>Mikään ei vastannut. Jos tiedät, mikä laite on, lisää se käsin.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Mitään ei muutettu.</translation>
    </message>
    <message>
        <source>Nothing was done, because the visit has moved on. Look again.</source>
        <translation>Mitään ei tehty, koska asiointi on jo edennyt. Katso uudelleen.</translation>
    </message>
    <message>
        <source>Nothing was done, because this page was out of date. Look again.</source>
        <translation>Mitään ei tehty, koska sivu oli vanhentunut. Katso uudelleen.</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>Mitään ei löytynyt.</translation>
    </message>
    <message>
        <source>Nothing was saved.</source>
        <translation>Mitään ei tallennettu.</translation>
    </message>
    <message>
        <source>Notice on the start screen</source>
        <translation>Aloitusnäytön tiedote</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Nyt</translation>
    </message>
    <message>
        <source>Obeys security inhibit</source>
        <translation>Noudattaa security inhibit -tietoa</translation>
    </message>
    <message>
        <source>Offer patrons receipts by e-mail. Alerts are sent either way</source>
        <translation>Tarjoa asiakkaille sähköpostikuittia. Ilmoitukset lähetetään joka tapauksessa</translation>
    </message>
    <message>
        <source>Offer to read the screens aloud</source>
        <translation>Tarjoa näyttöjen lukemista ääneen</translation>
    </message>
    <message>
        <source>Offline work that is older than this is not sent until staff confirm it</source>
        <translation>Tätä vanhemmat offline-tapahtumat lähetetään vasta, kun henkilökunta vahvistaa ne</translation>
    </message>
    <message>
        <source>Older</source>
        <translation>Vanhemmat</translation>
    </message>
    <message>
        <source>One is stored. Leave this empty to keep it.</source>
        <translation>Arvo on tallennettu. Jätä tyhjäksi, jos haluat säilyttää sen.</translation>
    </message>
    <message>
        <source>One-time code</source>
        <translation>Kertakoodi</translation>
    </message>
    <message>
        <source>Only a file that was uploaded here can be used.</source>
        <translation>Vain tänne lähetettyä tiedostoa voi käyttää.</translation>
    </message>
    <message>
        <source>Only for tests: a simulator on this machine that stands in for Stripe</source>
        <translation>Vain testeihin: tällä koneella toimiva simulaattori, joka korvaa Stripen</translation>
    </message>
    <message>
        <source>Only take returns at this kiosk. Nobody can borrow or see an account here</source>
        <translation>Ota tällä automaatilla vastaan vain palautuksia. Sillä ei voi lainata eikä katsoa tiliään</translation>
    </message>
    <message>
        <source>Only the library system is needed to start. You can stop, and go on later.</source>
        <translation>Aloittamiseen tarvitaan vain kirjastojärjestelmä. Voit keskeyttää ja jatkaa myöhemmin.</translation>
    </message>
    <message>
        <source>Opening hours</source>
        <translation>Aukioloajat</translation>
    </message>
    <message>
        <source>Or restore the backup of a kiosk that this one replaces</source>
        <translation>Tai palauta varmuuskopio automaatista, jonka tämä korvaa</translation>
    </message>
    <message>
        <source>Other cards, which staff blocked at the kiosk: {count}</source>
        <translation>Muita kortteja, jotka henkilökunta on estänyt automaatilla: {count}</translation>
    </message>
    <message>
        <source>Other text is printed as you type it, in every language.</source>
        <translation>Muu teksti tulostuu kaikilla kielillä sellaisena kuin kirjoitat sen.</translation>
    </message>
    <message>
        <source>Over HTTP, the namespace of the XML that carries each message</source>
        <translation>HTTP-yhteydessä viestit kuljettavan XML:n nimiavaruus</translation>
    </message>
    <message>
        <source>Over telnet, try a SIP login first, once the prompts are answered</source>
        <translation>Kokeile telnet-yhteydellä ensin SIP-kirjautumista, kun kehotteisiin on vastattu</translation>
    </message>
    <message>
        <source>Override password</source>
        <translation>Ohitustunnuksen salasana</translation>
    </message>
    <message>
        <source>Override user</source>
        <translation>Ohitustunnus</translation>
    </message>
    <message>
        <source>PIN</source>
        <translation>PIN-koodi</translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation>Sivu {number}/{count}</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Sivut</translation>
    </message>
    <message>
        <source>Pairing code</source>
        <translation>Pariliitoskoodi</translation>
    </message>
    <message>
        <source>Part of the PC/SC reader&apos;s name, needed only if there are several. `lendstand doctor` then lists them</source>
        <translation>Osa PC/SC-lukijan nimestä. Tarvitaan vain, jos lukijoita on useita. `lendstand doctor` luettelee ne silloin</translation>
    </message>
    <message>
        <source>Passed over</source>
        <translation>Ohitetut</translation>
    </message>
    <message>
        <source>Passphrase</source>
        <translation>Salalause</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Salasana</translation>
    </message>
    <message>
        <source>Patron fields</source>
        <translation>Asiakaskentät</translation>
    </message>
    <message>
        <source>Patrons</source>
        <translation>Asiakkaat</translation>
    </message>
    <message>
        <source>Pattern of tag ids</source>
        <translation>Tunnisteiden tunnusten malli</translation>
    </message>
    <message>
        <source>Pause that ends a scan</source>
        <translation>Luennan päättävä tauko</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Maksaminen</translation>
    </message>
    <message>
        <source>Phrases found: {count}</source>
        <translation>Tekstejä löytyi: {count}</translation>
    </message>
    <message>
        <source>Pickup places</source>
        <translation>Noutopaikat</translation>
    </message>
    <message>
        <source>Picture {number}</source>
        <translation>Kuva {number}</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Kuvat</translation>
    </message>
    <message>
        <source>Pictures on the start screen</source>
        <translation>Aloitusnäytön kuvat</translation>
    </message>
    <message>
        <source>Pictures to show in turn while nobody is at the kiosk</source>
        <translation>Kuvat, joita näytetään vuorotellen, kun automaatilla ei ole ketään</translation>
    </message>
    <message>
        <source>Play a sound with each result</source>
        <translation>Toista ääni jokaisen tuloksen kohdalla</translation>
    </message>
    <message>
        <source>Please sign in again.</source>
        <translation>Kirjaudu uudelleen.</translation>
    </message>
    <message>
        <source>Plugged in</source>
        <translation>Liitetty</translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation>Napaisuus</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Portti</translation>
    </message>
    <message>
        <source>Prefixes</source>
        <translation>Etuliitteet</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Esikatselu</translation>
    </message>
    <message>
        <source>Preview again</source>
        <translation>Esikatsele uudelleen</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Edellinen</translation>
    </message>
    <message>
        <source>Prints what is between them only if there is a value</source>
        <translation>Tulostaa välissä olevan vain, jos arvo on olemassa</translation>
    </message>
    <message>
        <source>Private key</source>
        <translation>Yksityinen avain</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Jono</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>RFID-alusta</translation>
    </message>
    <message>
        <source>Raw delimiters</source>
        <translation>Käsittelemättömät erottimet</translation>
    </message>
    <message>
        <source>Read Danish-model tags that were written with a wrong checksum (CRC), and risk a wrong barcode</source>
        <translation>Lue tanskalaisen tietomallin tunnisteet, joiden tarkistussumma (CRC) on väärä, vaikka viivakoodi voi silloin olla väärä</translation>
    </message>
    <message>
        <source>Reader</source>
        <translation>Lukija</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>Kuitti</translation>
    </message>
    <message>
        <source>Receipt printer</source>
        <translation>Kuittitulostin</translation>
    </message>
    <message>
        <source>Receipts</source>
        <translation>Kuitit</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Tapahtumatiedot</translation>
    </message>
    <message>
        <source>Refusals</source>
        <translation>Estot</translation>
    </message>
    <message>
        <source>Register a reader</source>
        <translation>Lukijan rekisteröinti</translation>
    </message>
    <message>
        <source>Register the reader</source>
        <translation>Rekisteröi lukija</translation>
    </message>
    <message>
        <source>Registration</source>
        <translation>Rekisteröityminen</translation>
    </message>
    <message>
        <source>Registration asks for</source>
        <translation>Rekisteröityessä kysytään</translation>
    </message>
    <message>
        <source>Rehearsal</source>
        <translation>Koeajo</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Poista</translation>
    </message>
    <message>
        <source>Remove the letters A to D that some scanners send around the digits of a Codabar label</source>
        <translation>Poista kirjaimet A–D, jotka jotkin lukijat lähettävät Codabar-tarran numeroiden ympärillä</translation>
    </message>
    <message>
        <source>Remove this member of staff</source>
        <translation>Poista tämä työntekijä</translation>
    </message>
    <message>
        <source>Remove this, with all its settings?</source>
        <translation>Poistetaanko tämä kaikkine asetuksineen?</translation>
    </message>
    <message>
        <source>Renewals</source>
        <translation>Uusinnat</translation>
    </message>
    <message>
        <source>Repeated checkout renews</source>
        <translation>Uudelleenlainaus uusii</translation>
    </message>
    <message>
        <source>Repeats what is between them, for each item in a list</source>
        <translation>Toistaa välissä olevan luettelon jokaiselle aineistolle</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Korvaa</translation>
    </message>
    <message>
        <source>Replace the list</source>
        <translation>Korvaa lista</translation>
    </message>
    <message>
        <source>Reply to</source>
        <translation>Vastausosoite</translation>
    </message>
    <message>
        <source>Report for support</source>
        <translation>Raportti tukea varten</translation>
    </message>
    <message>
        <source>Resensitize channel</source>
        <translation>Hälytyksen aktivoinnin kanava</translation>
    </message>
    <message>
        <source>Resensitize line</source>
        <translation>Hälytyksen aktivoinnin linja</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>Palauta varmuuskopio</translation>
    </message>
    <message>
        <source>Restore this backup</source>
        <translation>Palauta tämä varmuuskopio</translation>
    </message>
    <message>
        <source>Returns</source>
        <translation>Palautukset</translation>
    </message>
    <message>
        <source>Returns only</source>
        <translation>Vain palautus</translation>
    </message>
    <message>
        <source>Returns when closed</source>
        <translation>Palautus suljettuna</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Kierto</translation>
    </message>
    <message>
        <source>Routing slip</source>
        <translation>Saatelappu</translation>
    </message>
    <message>
        <source>Row numbers</source>
        <translation>Rivinumerot</translation>
    </message>
    <message>
        <source>Row {row} cannot be read as one card number. Correct it, or check the column.</source>
        <translation>Riviä {row} ei voi lukea yhdeksi kortin numeroksi. Korjaa se tai tarkista sarake.</translation>
    </message>
    <message>
        <source>Rows that repeat a card: {count}</source>
        <translation>Rivejä, joilla sama kortti toistuu: {count}</translation>
    </message>
    <message>
        <source>SIP version</source>
        <translation>SIP-versio</translation>
    </message>
    <message>
        <source>SSH command</source>
        <translation>SSH-komento</translation>
    </message>
    <message>
        <source>SSH host key</source>
        <translation>SSH-palvelinavain</translation>
    </message>
    <message>
        <source>SSH, telnet and serial lines</source>
        <translation>SSH, telnet ja sarjayhteydet</translation>
    </message>
    <message>
        <source>Saturday</source>
        <translation>Lauantai</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Tallenna</translation>
    </message>
    <message>
        <source>Save and go on</source>
        <translation>Tallenna ja jatka</translation>
    </message>
    <message>
        <source>Save anyway</source>
        <translation>Tallenna silti</translation>
    </message>
    <message>
        <source>Save them, and then test again.</source>
        <translation>Tallenna ne ja testaa sitten uudelleen.</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Tallennettu.</translation>
    </message>
    <message>
        <source>Say that speech goes only to a headset, so that titles and names may be read out</source>
        <translation>Ilmoita, että puhe kuuluu vain kuulokkeista, jolloin nimekkeet ja nimet saa lukea ääneen</translation>
    </message>
    <message>
        <source>Scope</source>
        <translation>Käyttöalue (scope)</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Näyttö</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Hae</translation>
    </message>
    <message>
        <source>Seconds between checks</source>
        <translation>Tarkistusväli sekunteina</translation>
    </message>
    <message>
        <source>Seconds for each picture</source>
        <translation>Sekunteja kuvaa kohti</translation>
    </message>
    <message>
        <source>Seconds left alone</source>
        <translation>Sekunteja käyttämättä</translation>
    </message>
    <message>
        <source>Seconds locked</source>
        <translation>Lukitus sekunteina</translation>
    </message>
    <message>
        <source>Seconds paused</source>
        <translation>Tauko sekunteina</translation>
    </message>
    <message>
        <source>Seconds to wait</source>
        <translation>Odotus sekunteina</translation>
    </message>
    <message>
        <source>Security</source>
        <translation>Aineiston suojaus</translation>
    </message>
    <message>
        <source>Security strip unit</source>
        <translation>Hälytinnauhalaite</translation>
    </message>
    <message>
        <source>Send a test alert</source>
        <translation>Lähetä testi-ilmoitus</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Lähettäjä</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Palvelin</translation>
    </message>
    <message>
        <source>Server messages</source>
        <translation>Palvelimen viestit</translation>
    </message>
    <message>
        <source>Set the card or PIN</source>
        <translation>Aseta kortti tai PIN-koodi</translation>
    </message>
    <message>
        <source>Set the password</source>
        <translation>Aseta salasana</translation>
    </message>
    <message>
        <source>Set this if all your stock is tagged. A scanned item must then also be put on the pad, or is given up</source>
        <translation>Valitse tämä, jos koko kokoelmassa on tunnisteet. Viivakoodilla luettu aineisto on silloin asetettava myös alustalle, tai sen käsittely keskeytetään</translation>
    </message>
    <message>
        <source>Set this if the library system has a UID&apos;s last byte first</source>
        <translation>Valitse tämä, jos kirjastojärjestelmässä UID:n viimeinen tavu on ensimmäisenä</translation>
    </message>
    <message>
        <source>Set this if the terminal prints card slips itself</source>
        <translation>Valitse tämä, jos maksupääte tulostaa korttitositteet itse</translation>
    </message>
    <message>
        <source>Set up this kiosk</source>
        <translation>Ota automaatti käyttöön</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Asetus</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Asetukset</translation>
    </message>
    <message>
        <source>Settings managed by</source>
        <translation>Asetuksia hallinnoi</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Taulukko</translation>
    </message>
    <message>
        <source>Shortest PIN</source>
        <translation>Lyhin PIN-koodi</translation>
    </message>
    <message>
        <source>Shortest barcode</source>
        <translation>Lyhin viivakoodi</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Näytä</translation>
    </message>
    <message>
        <source>Show fees</source>
        <translation>Näytä maksut</translation>
    </message>
    <message>
        <source>Show holds</source>
        <translation>Näytä varaukset</translation>
    </message>
    <message>
        <source>Show its settings</source>
        <translation>Näytä asetukset</translation>
    </message>
    <message>
        <source>Show patrons the Call staff button, as long as a call can reach someone</source>
        <translation>Näytä asiakkaille Kutsu apua -painike, kunhan kutsu voi tavoittaa jonkun</translation>
    </message>
    <message>
        <source>Show patrons the library system&apos;s own words, where they add to the advice</source>
        <translation>Näytä asiakkaille kirjastojärjestelmän oma viesti, kun se täydentää ohjetta</translation>
    </message>
    <message>
        <source>Show the figures</source>
        <translation>Näytä luvut</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Kirjaudu</translation>
    </message>
    <message>
        <source>Sign out</source>
        <translation>Kirjaudu ulos</translation>
    </message>
    <message>
        <source>Signing in</source>
        <translation>Kirjautuminen</translation>
    </message>
    <message>
        <source>Simulator’s address</source>
        <translation>Simulaattorin osoite</translation>
    </message>
    <message>
        <source>Since {time}</source>
        <translation>Alkaen: {time}</translation>
    </message>
    <message>
        <source>Single connection</source>
        <translation>Vain yksi yhteys</translation>
    </message>
    <message>
        <source>Skip this step</source>
        <translation>Ohita tämä vaihe</translation>
    </message>
    <message>
        <source>Skip to the page</source>
        <translation>Siirry sisältöön</translation>
    </message>
    <message>
        <source>Slips</source>
        <translation>Saatelaput</translation>
    </message>
    <message>
        <source>Smallest card payment</source>
        <translation>Pienin korttimaksu</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Ääni</translation>
    </message>
    <message>
        <source>Speech</source>
        <translation>Puhe</translation>
    </message>
    <message>
        <source>Speed (baud)</source>
        <translation>Nopeus (baudia)</translation>
    </message>
    <message>
        <source>Staff</source>
        <translation>Henkilökunta</translation>
    </message>
    <message>
        <source>Staff accounts, PINs and passwords go back to those in the backup. You keep your password, and stay an administrator.</source>
        <translation>Henkilökunnan tilit, PIN-koodit ja salasanat palautuvat varmuuskopion mukaisiksi. Oma salasanasi säilyy, ja pysyt ylläpitäjänä.</translation>
    </message>
    <message>
        <source>Staff are signed out after this long without pressing anything</source>
        <translation>Työntekijä kirjataan ulos, kun hän ei ole painanut mitään näin pitkään aikaan</translation>
    </message>
    <message>
        <source>Staff card</source>
        <translation>Henkilökuntakortti</translation>
    </message>
    <message>
        <source>Staff mode</source>
        <translation>Henkilökuntatila</translation>
    </message>
    <message>
        <source>Staff mode ends after this long unused</source>
        <translation>Henkilökuntatila päättyy, kun sitä ei ole käytetty näin pitkään aikaan</translation>
    </message>
    <message>
        <source>Start from the built-in one</source>
        <translation>Aloita valmiista mallipohjasta</translation>
    </message>
    <message>
        <source>Start lending</source>
        <translation>Aloita lainaus</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Tilastot</translation>
    </message>
    <message>
        <source>Still take returns while the kiosk is closed by these hours</source>
        <translation>Ota palautuksia vastaan myös silloin, kun automaatti on näiden aikojen mukaan suljettu</translation>
    </message>
    <message>
        <source>Stripe key</source>
        <translation>Stripe-avain</translation>
    </message>
    <message>
        <source>Sunday</source>
        <translation>Sunnuntai</translation>
    </message>
    <message>
        <source>Tag format</source>
        <translation>Tunnisteen muoto</translation>
    </message>
    <message>
        <source>Tagging at a kiosk ends after this long unused, and staff mode with it</source>
        <translation>Tarroitus automaatilla päättyy, kun sitä ei ole käytetty näin pitkään aikaan, ja samalla päättyy henkilökuntatila</translation>
    </message>
    <message>
        <source>Tagging new stock</source>
        <translation>Uuden aineiston tarroitus</translation>
    </message>
    <message>
        <source>Take administrator’s rights away</source>
        <translation>Poista ylläpitäjän oikeudet</translation>
    </message>
    <message>
        <source>Take every card off the list? Cards that staff blocked at the kiosk stay blocked.</source>
        <translation>Poistetaanko kaikki kortit listalta? Henkilökunnan automaatilla estämät kortit pysyvät estettyinä.</translation>
    </message>
    <message>
        <source>Take out the braces or the % that you added.</source>
        <translation>Poista lisäämäsi aaltosulkeet tai %-merkki.</translation>
    </message>
    <message>
        <source>Take the password away</source>
        <translation>Poista salasana</translation>
    </message>
    <message>
        <source>Taken, but worth checking</source>
        <translation>Hyväksytty, mutta syytä tarkistaa</translation>
    </message>
    <message>
        <source>Takes blank due date</source>
        <translation>Hyväksyy tyhjän eräpäivän</translation>
    </message>
    <message>
        <source>Tells a library card from an item: a regular expression that matches a whole card number. `lendstand init` learns it from a sample</source>
        <translation>Erottaa kirjastokortin aineistosta: säännöllinen lauseke, joka vastaa koko kortin numeroa. `lendstand init` oppii sen näytteestä</translation>
    </message>
    <message>
        <source>Tells a wedge from a person typing: keys that come within this many milliseconds are a scan</source>
        <translation>Erottaa lukijan ihmisen näppäilystä: näin monen millisekunnin sisällä tulevat näppäilyt ovat luentaa</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Mallipohja</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>Mallipohjat</translation>
    </message>
    <message>
        <source>Terminal password</source>
        <translation>Päätteen salasana</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Testaa</translation>
    </message>
    <message>
        <source>Test and save</source>
        <translation>Testaa ja tallenna</translation>
    </message>
    <message>
        <source>Test card</source>
        <translation>Testikortti</translation>
    </message>
    <message>
        <source>Test item</source>
        <translation>Testiaineisto</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Teksti</translation>
    </message>
    <message>
        <source>Text, CSV, a spreadsheet or Evergreen’s offline list. Nothing changes until you confirm.</source>
        <translation>Teksti, CSV, laskentataulukko tai Evergreenin offline-lista. Mikään ei muutu ennen kuin vahvistat.</translation>
    </message>
    <message>
        <source>That SVG has a script, or refers to another file. Save it as PNG.</source>
        <translation>SVG-kuvassa on skripti tai viittaus toiseen tiedostoon. Tallenna se PNG-muodossa.</translation>
    </message>
    <message>
        <source>That account&apos;s password</source>
        <translation>Kyseisen tunnuksen salasana</translation>
    </message>
    <message>
        <source>That certificate&apos;s key, if it is a separate file</source>
        <translation>Varmenteen avain, jos se on erillinen tiedosto</translation>
    </message>
    <message>
        <source>That certificate&apos;s private key, as PEM, with no password</source>
        <translation>Varmenteen yksityinen avain PEM-muodossa ilman salasanaa</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Se ei onnistunut.</translation>
    </message>
    <message>
        <source>That file is empty.</source>
        <translation>Tiedosto on tyhjä.</translation>
    </message>
    <message>
        <source>That is not a kind of picture that the kiosk can use.</source>
        <translation>Automaatti ei voi käyttää tämäntyyppistä kuvaa.</translation>
    </message>
    <message>
        <source>That is not allowed, or the page was too old. Go back, and load it again.</source>
        <translation>Toiminto ei ole sallittu, tai sivu oli liian vanha. Palaa takaisin ja lataa sivu uudelleen.</translation>
    </message>
    <message>
        <source>That is not the code on the kiosk’s screen.</source>
        <translation>Koodi ei ole sama kuin automaatin näytössä.</translation>
    </message>
    <message>
        <source>That is not the passphrase of this backup.</source>
        <translation>Se ei ole tämän varmuuskopion salalause.</translation>
    </message>
    <message>
        <source>That is the publisher’s ISBN. Give the number on the library’s own label.</source>
        <translation>Se on kustantajan ISBN. Anna kirjaston oman tarran numero.</translation>
    </message>
    <message>
        <source>That is too large.</source>
        <translation>Se on liian suuri.</translation>
    </message>
    <message>
        <source>That name or password is not right.</source>
        <translation>Nimi tai salasana on väärä.</translation>
    </message>
    <message>
        <source>That password is too easy to guess. A few words work well.</source>
        <translation>Salasana on liian helppo arvata. Muutama sana toimii hyvin.</translation>
    </message>
    <message>
        <source>That picture is damaged. Save it again, as PNG.</source>
        <translation>Kuva on vioittunut. Tallenna se uudelleen PNG-muodossa.</translation>
    </message>
    <message>
        <source>That picture is too pale to print. Choose a darker one.</source>
        <translation>Kuva on liian vaalea tulostettavaksi. Valitse tummempi.</translation>
    </message>
    <message>
        <source>The AFI value that lets an item on loan pass; 194 is `0xC2`</source>
        <translation>AFI-arvo, jolla lainattu aineisto pääsee portista; 194 on `0xC2`</translation>
    </message>
    <message>
        <source>The AFI value that sets off the gates. Ask their supplier; 7 is `0x07`</source>
        <translation>AFI-arvo, joka saa portit hälyttämään. Kysy niiden toimittajalta; 7 on `0x07`</translation>
    </message>
    <message>
        <source>The URL that alerts are posted to. Ask whoever runs your Teams, Slack or Google Chat</source>
        <translation>URL-osoite, johon ilmoitukset lähetetään. Kysy Teamsin, Slackin tai Google Chatin ylläpitäjältä</translation>
    </message>
    <message>
        <source>The address on which Prometheus can read `/metrics` and `/health`, such as `127.0.0.1:9464`</source>
        <translation>Osoite, josta Prometheus voi lukea polut `/metrics` ja `/health`, esimerkiksi `127.0.0.1:9464`</translation>
    </message>
    <message>
        <source>The amounts that patrons may add to a deposit: `[5, 10, 20]`</source>
        <translation>Summat, joita asiakkaat voivat ladata saldotilille: `[5, 10, 20]`</translation>
    </message>
    <message>
        <source>The application (client) ID that the administrator made for the kiosk</source>
        <translation>Sovelluksen (asiakkaan) tunnus, jonka ylläpitäjä loi automaatille</translation>
    </message>
    <message>
        <source>The backup is being checked.</source>
        <translation>Varmuuskopiota tarkistetaan.</translation>
    </message>
    <message>
        <source>The backup is being made.</source>
        <translation>Varmuuskopiota tehdään.</translation>
    </message>
    <message>
        <source>The backup is restored. Check the queue and the staff accounts.</source>
        <translation>Varmuuskopio on palautettu. Tarkista jono ja henkilökunnan tilit.</translation>
    </message>
    <message>
        <source>The backup replaces this kiosk&apos;s records, block lists and audit trail. The settings stay as they are.</source>
        <translation>Varmuuskopio korvaa tämän automaatin tapahtumatiedot, estolistat ja valvontalokin. Asetukset pysyvät ennallaan.</translation>
    </message>
    <message>
        <source>The backup was not restored, and nothing has changed.</source>
        <translation>Varmuuskopiota ei palautettu, eikä mikään muuttunut.</translation>
    </message>
    <message>
        <source>The backup will be restored once nobody is at the kiosk.</source>
        <translation>Varmuuskopio palautetaan, kun automaatilla ei ole ketään.</translation>
    </message>
    <message>
        <source>The backup&apos;s queue waits for staff, since it may have been sent already.</source>
        <translation>Varmuuskopion jono odottaa henkilökuntaa, koska se on voitu jo lähettää.</translation>
    </message>
    <message>
        <source>The barcode that such an id becomes; `\1` is the first group</source>
        <translation>Viivakoodi, joksi tällainen tunnus muunnetaan; `\1` on ensimmäinen ryhmä</translation>
    </message>
    <message>
        <source>The block list has been replaced.</source>
        <translation>Estolista on korvattu.</translation>
    </message>
    <message>
        <source>The certificate and its key must be a matching pair, as PEM, with no password.</source>
        <translation>Varmenteen ja avaimen on oltava toisiaan vastaava pari PEM-muodossa ilman salasanaa.</translation>
    </message>
    <message>
        <source>The change has been made.</source>
        <translation>Muutos on tehty.</translation>
    </message>
    <message>
        <source>The change will apply as soon as nobody is using the kiosk.</source>
        <translation>Muutos tulee voimaan heti, kun kukaan ei käytä automaattia.</translation>
    </message>
    <message>
        <source>The codes of the branches where holds can be collected, the usual one first. By default, this branch</source>
        <translation>Niiden toimipisteiden koodit, joista varauksia voi noutaa, tavallisin ensin. Oletus on tämä toimipiste</translation>
    </message>
    <message>
        <source>The colour of the panel and the main buttons</source>
        <translation>Paneelin ja pääpainikkeiden väri</translation>
    </message>
    <message>
        <source>The colours that each visit starts with</source>
        <translation>Värit, joilla jokainen asiointi alkaa</translation>
    </message>
    <message>
        <source>The console will then be at {address}, and you may have to sign in again. Make sure that you can reach it there.</source>
        <translation>Konsoli on sen jälkeen osoitteessa {address}, ja voit joutua kirjautumaan uudelleen. Varmista, että pääset osoitteeseen.</translation>
    </message>
    <message>
        <source>The copy</source>
        <translation>Kopio</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`</source>
        <translation>Valuutta, jossa maksut veloitetaan. Oletus on `library.currency`</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`, or EUR</source>
        <translation>Veloitusvaluutta. Oletus on `library.currency` tai EUR</translation>
    </message>
    <message>
        <source>The end of the card’s number</source>
        <translation>Kortin numeron loppuosa</translation>
    </message>
    <message>
        <source>The file is too large, or cannot be read. Save the cards as CSV.</source>
        <translation>Tiedosto on liian suuri, tai sitä ei voi lukea. Tallenna kortit CSV-muodossa.</translation>
    </message>
    <message>
        <source>The file with the key that encrypts card numbers. By default, the systemd credential `lendstand-key`, or `key` in `data_dir`</source>
        <translation>Tiedosto, jonka avaimella korttien numerot salataan. Oletus on systemd-tunnistetieto `lendstand-key` tai `key` kansiossa `data_dir`</translation>
    </message>
    <message>
        <source>The first day to show it, such as `2027-04-02`. By default, at once</source>
        <translation>Ensimmäinen näyttöpäivä, esimerkiksi `2027-04-02`. Oletuksena heti</translation>
    </message>
    <message>
        <source>The folder for the kiosk&apos;s records and its log. By default, `~/.local/share/lendstand`, or on Windows `%LOCALAPPDATA%/lendstand`</source>
        <translation>Automaatin tietojen ja lokin kansio. Oletus on `~/.local/share/lendstand`, Windowsissa `%LOCALAPPDATA%/lendstand`</translation>
    </message>
    <message>
        <source>The form that the webhook takes. By default, that of the chat service which the URL belongs to, or else `json`</source>
        <translation>Webhookin käyttämä muoto. Oletus on sen chat-palvelun muoto, jolle URL kuuluu, muuten `json`</translation>
    </message>
    <message>
        <source>The form was not filled in as expected. Go back, and try again.</source>
        <translation>Lomaketta ei täytetty odotetusti. Palaa takaisin ja yritä uudelleen.</translation>
    </message>
    <message>
        <source>The format that new tags get. Choose the one that your other RFID equipment reads; `iso28560-3` is the Danish model</source>
        <translation>Uusien tunnisteiden muoto. Valitse se, jota muut RFID-laitteesi lukevat; `iso28560-3` on tanskalainen tietomalli</translation>
    </message>
    <message>
        <source>The heading</source>
        <translation>Otsikko</translation>
    </message>
    <message>
        <source>The height of a camera&apos;s picture, in dots. More reads smaller labels, and takes longer</source>
        <translation>Kameran kuvan korkeus pikseleinä. Suuremmalla arvolla voi lukea pienempiä tarroja, mutta lukeminen kestää kauemmin</translation>
    </message>
    <message>
        <source>The keyboard that a wedge types as. `lendstand doctor --scan` finds out</source>
        <translation>Näppäimistö, jota lukija jäljittelee. `lendstand doctor --scan` selvittää sen</translation>
    </message>
    <message>
        <source>The kind of reader for contactless library cards. `nfc` is any that nfcpy supports</source>
        <translation>Etäluettavien kirjastokorttien lukijan tyyppi. `nfc` on mikä tahansa nfcpy:n tukema lukija</translation>
    </message>
    <message>
        <source>The kinds of barcode that a camera reads. The fewer, the faster and the surer it is</source>
        <translation>Viivakoodityypit, joita kamera lukee. Mitä vähemmän niitä on, sitä nopeampi ja varmempi se on</translation>
    </message>
    <message>
        <source>The kinds of card that your patrons have. Ask the cards&apos; supplier. MIFARE and NTAG are `a`</source>
        <translation>Asiakkaiden korttien tyypit. Kysy korttien toimittajalta. MIFARE ja NTAG ovat `a`</translation>
    </message>
    <message>
        <source>The kiosk already uses this port.</source>
        <translation>Automaatti käyttää jo tätä porttia.</translation>
    </message>
    <message>
        <source>The kiosk cannot use it.</source>
        <translation>Automaatti ei voi käyttää sitä.</translation>
    </message>
    <message>
        <source>The kiosk could not finish these by itself. Check each in the library system, and then say what was done.</source>
        <translation>Automaatti ei saanut näitä itse valmiiksi. Tarkista jokainen kirjastojärjestelmästä ja kerro sitten, mitä tehtiin.</translation>
    </message>
    <message>
        <source>The kiosk does not answer, so this page may be out of date.</source>
        <translation>Automaatti ei vastaa, joten sivu voi olla vanhentunut.</translation>
    </message>
    <message>
        <source>The kiosk does not know this name. Use the address that its screen shows.</source>
        <translation>Automaatti ei tunne tätä nimeä. Käytä sen näytössä näkyvää osoitetta.</translation>
    </message>
    <message>
        <source>The kiosk is ready. Scan a library card there to borrow.</source>
        <translation>Automaatti on valmis. Aloita lainaus lukemalla sillä kirjastokortti.</translation>
    </message>
    <message>
        <source>The kiosk is starting, or is busy. Look again in a moment.</source>
        <translation>Automaatti käynnistyy tai on varattu. Katso hetken kuluttua uudelleen.</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>Automaatti käynnistyy.</translation>
    </message>
    <message>
        <source>The kiosk is using it, and it answers.</source>
        <translation>Automaatti käyttää sitä, ja se vastaa.</translation>
    </message>
    <message>
        <source>The kiosk is using it, so these settings were not tried.</source>
        <translation>Automaatti käyttää sitä, joten näitä asetuksia ei kokeiltu.</translation>
    </message>
    <message>
        <source>The kiosk&apos;s account in the library system. Ask its administrator for a SIP user. Without one, the kiosk does not log in</source>
        <translation>Automaatin tunnus kirjastojärjestelmässä. Pyydä ylläpitäjältä SIP-käyttäjä. Ilman tunnusta automaatti ei kirjaudu</translation>
    </message>
    <message>
        <source>The kiosk&apos;s mail account. Without one, it does not log in</source>
        <translation>Automaatin sähköpostitunnus. Ilman tunnusta se ei kirjaudu</translation>
    </message>
    <message>
        <source>The kiosk’s own words</source>
        <translation>Automaatin oma teksti</translation>
    </message>
    <message>
        <source>The languages that they may put on their record, such as `[&quot;en&quot;, &quot;fr&quot;]`. This needs SIP 3.0</source>
        <translation>Kielet, jotka asiakas voi valita tietoihinsa, esimerkiksi `[&quot;en&quot;, &quot;fr&quot;]`. Vaatii SIP 3.0:n</translation>
    </message>
    <message>
        <source>The languages to offer, the usual one first. By default all, starting with that of `library.locale`</source>
        <translation>Tarjottavat kielet, tavallisin ensin. Oletuksena kaikki, ensimmäisenä asetuksen `library.locale` kieli</translation>
    </message>
    <message>
        <source>The last change did not work, so the kiosk has gone back to what it had before.</source>
        <translation>Viimeisin muutos ei toiminut, joten automaatti palasi aiempiin asetuksiin.</translation>
    </message>
    <message>
        <source>The last day to show it. By default, until you remove it</source>
        <translation>Viimeinen näyttöpäivä. Oletuksena siihen asti, kunnes poistat sen</translation>
    </message>
    <message>
        <source>The least length of a new PIN</source>
        <translation>Uuden PIN-koodin vähimmäispituus</translation>
    </message>
    <message>
        <source>The length of an offline loan, and of an overridden one in SIP 2.00</source>
        <translation>Offline-lainan laina-aika sekä SIP 2.00:ssa eston ohittamalla tehdyn lainan laina-aika</translation>
    </message>
    <message>
        <source>The length to which the library system fills a UID with zeros in front</source>
        <translation>Pituus, johon kirjastojärjestelmä täydentää UID:n etunollilla</translation>
    </message>
    <message>
        <source>The library</source>
        <translation>Kirjasto</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>Kirjastojärjestelmä vastaa.</translation>
    </message>
    <message>
        <source>The library system&apos;s name or address. Ask its administrator</source>
        <translation>Kirjastojärjestelmän nimi tai osoite. Kysy sen ylläpitäjältä</translation>
    </message>
    <message>
        <source>The library system&apos;s time zone, if it is not the kiosk&apos;s</source>
        <translation>Kirjastojärjestelmän aikavyöhyke, jos se on eri kuin automaatin</translation>
    </message>
    <message>
        <source>The library’s name</source>
        <translation>Kirjaston nimi</translation>
    </message>
    <message>
        <source>The library’s name, the date, and a line across the paper</source>
        <translation>Kirjaston nimi, päivämäärä ja viiva paperin poikki</translation>
    </message>
    <message>
        <source>The line that is wired to lock a return, if one is</source>
        <translation>Linja, joka on kytketty aktivoimaan palautuksen hälytys, jos sellainen on</translation>
    </message>
    <message>
        <source>The list is being read. A long one can take a few minutes.</source>
        <translation>Listaa luetaan. Pitkä lista voi viedä muutaman minuutin.</translation>
    </message>
    <message>
        <source>The lists of items</source>
        <translation>Aineistoluettelot</translation>
    </message>
    <message>
        <source>The loudness that each visit starts with, in percent</source>
        <translation>Äänenvoimakkuus jokaisen asioinnin alussa prosentteina</translation>
    </message>
    <message>
        <source>The mail server&apos;s name or address. Ask whoever runs your e-mail</source>
        <translation>Sähköpostipalvelimen nimi tai osoite. Kysy sähköpostin ylläpitäjältä</translation>
    </message>
    <message>
        <source>The make of the pad that reads and secures item tags. Its label or its supplier tells you</source>
        <translation>Tunnisteita lukevan ja suojaavan alustan merkki. Sen näkee tyyppikilvestä tai kuulee toimittajalta</translation>
    </message>
    <message>
        <source>The most offline loans that one card may have waiting to be sent</source>
        <translation>Montako yhden kortin offline-lainaa saa enintään odottaa lähetystä</translation>
    </message>
    <message>
        <source>The name on screens and receipts. By default, the one that the library system gives</source>
        <translation>Nimi näytöissä ja kuiteissa. Oletus on kirjastojärjestelmän antama nimi</translation>
    </message>
    <message>
        <source>The names that patrons see for branch codes: `{ ASH = &quot;Ash Road Library&quot; }`</source>
        <translation>Nimet, jotka asiakkaat näkevät toimipisteiden koodien tilalla: `{ ASH = &quot;Ash Road Library&quot; }`</translation>
    </message>
    <message>
        <source>The names that staff type to reach the console, besides this machine&apos;s own. Ask whoever runs your network</source>
        <translation>Nimet, joilla henkilökunta avaa konsolin, tämän koneen oman nimen lisäksi. Kysy verkon ylläpitäjältä</translation>
    </message>
    <message>
        <source>The new one is kept until you save.</source>
        <translation>Uusi arvo pidetään muistissa, kunnes tallennat.</translation>
    </message>
    <message>
        <source>The other checks</source>
        <translation>Muut tarkistukset</translation>
    </message>
    <message>
        <source>The override has been sent. If it is refused too, that shows below.</source>
        <translation>Ohitus on lähetetty. Jos sekin hylätään, se näkyy alla.</translation>
    </message>
    <message>
        <source>The passphrase again</source>
        <translation>Salalause uudelleen</translation>
    </message>
    <message>
        <source>The password again</source>
        <translation>Salasana uudelleen</translation>
    </message>
    <message>
        <source>The port that it takes SIP on. For `serial`, give the device, and no `host`</source>
        <translation>Portti, jossa järjestelmä ottaa vastaan SIP-yhteyksiä. Jos yhteys on `serial`, anna laite ja jätä `host` pois</translation>
    </message>
    <message>
        <source>The printer cannot use an SVG. Save it as PNG.</source>
        <translation>Tulostin ei voi käyttää SVG-kuvaa. Tallenna se PNG-muodossa.</translation>
    </message>
    <message>
        <source>The printer&apos;s name in Windows, or its queue in CUPS</source>
        <translation>Tulostimen nimi Windowsissa tai sen jono CUPSissa</translation>
    </message>
    <message>
        <source>The protocol that the card terminal speaks to a till. Ask its provider</source>
        <translation>Protokolla, jolla maksupääte viestii kassan kanssa. Kysy palveluntarjoajalta</translation>
    </message>
    <message>
        <source>The reader could not be registered: {reason}.</source>
        <translation>Lukijaa ei voitu rekisteröidä: {reason}.</translation>
    </message>
    <message>
        <source>The reader is registered, and its id is below. Press Save.</source>
        <translation>Lukija on rekisteröity, ja sen tunnus näkyy alla. Paina Tallenna.</translation>
    </message>
    <message>
        <source>The reader is registered, and the kiosk will use it.</source>
        <translation>Lukija on rekisteröity, ja automaatti käyttää sitä.</translation>
    </message>
    <message>
        <source>The reader shows one in its own settings. With a test key, simulated-wpe needs no reader.</source>
        <translation>Lukija näyttää sen omissa asetuksissaan. Testiavaimella simulated-wpe toimii ilman lukijaa.</translation>
    </message>
    <message>
        <source>The receipt printer&apos;s command language, which its manual names. Without this section there is no printer</source>
        <translation>Kuittitulostimen komentokieli, joka mainitaan sen ohjeessa. Ilman tätä osiota tulostinta ei ole</translation>
    </message>
    <message>
        <source>The rehearsal is over.</source>
        <translation>Koeajo on päättynyt.</translation>
    </message>
    <message>
        <source>The rehearsal is running. Leave the kiosk switched on.</source>
        <translation>Koeajo on käynnissä. Pidä automaatti päällä.</translation>
    </message>
    <message>
        <source>The rehearsal really lends, renews, reserves and returns a test item, and then puts it back. The library system keeps a history of that. Use an item that is free to borrow.</source>
        <translation>Koeajo todella lainaa, uusii, varaa ja palauttaa testiaineiston ja palauttaa sen sitten ennalleen. Tästä jää historia kirjastojärjestelmään. Käytä aineistoa, jonka lainaaminen on maksutonta.</translation>
    </message>
    <message>
        <source>The relay that is wired to lock (resensitize) a return, if one is</source>
        <translation>Rele, joka on kytketty aktivoimaan palautuksen hälytys, jos sellainen on</translation>
    </message>
    <message>
        <source>The relay that is wired to unlock (desensitize) an item</source>
        <translation>Rele, joka on kytketty poistamaan aineiston hälytys</translation>
    </message>
    <message>
        <source>The restore was cut short. Look in the audit trail to see whether it finished.</source>
        <translation>Varmuuskopion palautus keskeytyi. Katso valvontalokista, valmistuiko se.</translation>
    </message>
    <message>
        <source>The same for an item&apos;s barcode</source>
        <translation>Sama aineiston viivakoodille</translation>
    </message>
    <message>
        <source>The serial port&apos;s line that is wired to unlock an item</source>
        <translation>Sarjaportin linja, joka on kytketty poistamaan aineiston hälytys</translation>
    </message>
    <message>
        <source>The server&apos;s port. By default, 587 for `starttls` and 465 for `tls`</source>
        <translation>Palvelimen portti. Oletus on 587 (`starttls`) tai 465 (`tls`)</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and save again.</source>
        <translation>Asetuksia muutettiin sillä välin muualla. Tarkista sivu ja tallenna uudelleen.</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and try again.</source>
        <translation>Asetuksia muutettiin sillä välin muualla. Tarkista sivu ja yritä uudelleen.</translation>
    </message>
    <message>
        <source>The sign that ends a field in SIP 2.00</source>
        <translation>Merkki, joka päättää kentän SIP 2.00:ssa</translation>
    </message>
    <message>
        <source>The six digits that let a till use the terminal. Ask its provider</source>
        <translation>Kuusi numeroa, joilla kassa saa käyttää maksupäätettä. Kysy palveluntarjoajalta</translation>
    </message>
    <message>
        <source>The smallest amount that may be paid by card</source>
        <translation>Pienin summa, jonka voi maksaa kortilla</translation>
    </message>
    <message>
        <source>The speech engine, by Qt&apos;s name for it. The default is speech-dispatcher, or `sapi` on Windows</source>
        <translation>Puhemoottori Qt:n käyttämällä nimellä. Oletus on speech-dispatcher, Windowsissa `sapi`</translation>
    </message>
    <message>
        <source>The speed of a serial line</source>
        <translation>Sarjayhteyden nopeus</translation>
    </message>
    <message>
        <source>The system insists on its own code for the library, so `institution` is ignored</source>
        <translation>Järjestelmä vaatii oman koodinsa kirjastolle, joten `institution` ohitetaan</translation>
    </message>
    <message>
        <source>The system says that it is off-line by giving a timeout of zero</source>
        <translation>Järjestelmä ilmoittaa olevansa offline-tilassa antamalla aikakatkaisuksi nollan</translation>
    </message>
    <message>
        <source>The system&apos;s character set in SIP 2.00. Set it if accents come out wrong</source>
        <translation>Järjestelmän merkistö SIP 2.00:ssa. Aseta se, jos ääkköset tai aksentit näkyvät väärin</translation>
    </message>
    <message>
        <source>The template has a mistake.</source>
        <translation>Mallipohjassa on virhe.</translation>
    </message>
    <message>
        <source>The template prints nothing.</source>
        <translation>Mallipohja ei tulosta mitään.</translation>
    </message>
    <message>
        <source>The template takes too long, or prints too much.</source>
        <translation>Mallipohjan käsittely kestää liian kauan, tai se tulostaa liikaa.</translation>
    </message>
    <message>
        <source>The terminal&apos;s address on your network, such as `socket://192.168.1.40:20007`. Ask whoever installed it</source>
        <translation>Maksupäätteen osoite verkossa, esimerkiksi `socket://192.168.1.40:20007`. Kysy sen asentajalta</translation>
    </message>
    <message>
        <source>The two passphrases are not the same.</source>
        <translation>Salalauseet eivät ole samat.</translation>
    </message>
    <message>
        <source>The two passwords are not the same.</source>
        <translation>Salasanat eivät ole samat.</translation>
    </message>
    <message>
        <source>The upload is no longer here. Choose the file again.</source>
        <translation>Lähetetty tiedosto ei ole enää tallessa. Valitse tiedosto uudelleen.</translation>
    </message>
    <message>
        <source>The value of that application&apos;s secret</source>
        <translation>Sovelluksen salaisuuden arvo</translation>
    </message>
    <message>
        <source>The version of SIP that it speaks</source>
        <translation>Järjestelmän käyttämä SIP-versio</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Teema</translation>
    </message>
    <message>
        <source>There is no room for another picture. Remove one first.</source>
        <translation>Uudelle kuvalle ei ole tilaa. Poista ensin jokin kuva.</translation>
    </message>
    <message>
        <source>There is no such page.</source>
        <translation>Sivua ei ole.</translation>
    </message>
    <message>
        <source>These are safe in the kiosk, which sends them by itself once the library system answers.</source>
        <translation>Nämä ovat tallessa automaatissa, joka lähettää ne itse, kun kirjastojärjestelmä vastaa.</translation>
    </message>
    <message>
        <source>These look like the barcodes of items. If they are cards, choose their column.</source>
        <translation>Nämä näyttävät aineiston viivakoodeilta. Jos ne ovat kortteja, valitse niiden sarake.</translation>
    </message>
    <message>
        <source>These settings are kept by {name}, and cannot be changed here.</source>
        <translation>Näitä asetuksia hallinnoi {name}, eikä niitä voi muuttaa täällä.</translation>
    </message>
    <message>
        <source>They are shown in turn while nobody is at the kiosk.</source>
        <translation>Niitä näytetään vuorotellen, kun automaatilla ei ole ketään.</translation>
    </message>
    <message>
        <source>This branch&apos;s code, which decides where returns are checked in. Ask the administrator for the SIP location</source>
        <translation>Tämän toimipisteen koodi, joka määrää, mihin palautukset kirjataan. Kysy ylläpitäjältä SIP-sijaintia</translation>
    </message>
    <message>
        <source>This can be changed only in the settings file.</source>
        <translation>Tätä voi muuttaa vain asetustiedostossa.</translation>
    </message>
    <message>
        <source>This decides how dates and amounts are written.</source>
        <translation>Tämä määrää, miten päivämäärät ja summat kirjoitetaan.</translation>
    </message>
    <message>
        <source>This is a web page, which would print as code.</source>
        <translation>Tämä on verkkosivu, joka tulostuisi koodina.</translation>
    </message>
    <message>
        <source>This is less than half of the list that it replaces. Check that the file is complete.</source>
        <translation>Tämä on alle puolet korvattavasta listasta. Tarkista, että tiedosto on kokonainen.</translation>
    </message>
    <message>
        <source>This is not your PIN for the touchscreen.</source>
        <translation>Tämä ei ole kosketusnäytön PIN-koodisi.</translation>
    </message>
    <message>
        <source>This is the built-in template. Save it to use it.</source>
        <translation>Tämä on valmis mallipohja. Ota se käyttöön tallentamalla.</translation>
    </message>
    <message>
        <source>This is the last administrator. Make somebody else one first.</source>
        <translation>Tämä on viimeinen ylläpitäjä. Tee ensin jostakusta muusta ylläpitäjä.</translation>
    </message>
    <message>
        <source>This kind of device has no port. Leave it empty.</source>
        <translation>Tällaisella laitteella ei ole porttia. Jätä kenttä tyhjäksi.</translation>
    </message>
    <message>
        <source>This kiosk</source>
        <translation>Tämä automaatti</translation>
    </message>
    <message>
        <source>This kiosk does not lend offline, so the list is not used.</source>
        <translation>Tämä automaatti ei lainaa offline-tilassa, joten listaa ei käytetä.</translation>
    </message>
    <message>
        <source>This kiosk has those settings already.</source>
        <translation>Tällä automaatilla on jo samat asetukset.</translation>
    </message>
    <message>
        <source>This may be: {device}</source>
        <translation>Tämä voi olla: {device}</translation>
    </message>
    <message>
        <source>This shows what the patron at the kiosk has been refused. An override applies only to what you see here.</source>
        <translation>Tässä näkyy, mitä automaatilla olevalta asiakkaalta on estetty. Ohitus koskee vain tässä näkyvää.</translation>
    </message>
    <message>
        <source>This was changed in the settings file. Restart the kiosk first.</source>
        <translation>Tätä on muutettu asetustiedostossa. Käynnistä automaatti ensin uudelleen.</translation>
    </message>
    <message>
        <source>This would now go somewhere else. Give it again, or remove it.</source>
        <translation>Tämä menisi nyt eri paikkaan. Anna se uudelleen tai poista se.</translation>
    </message>
    <message>
        <source>Thursday</source>
        <translation>Torstai</translation>
    </message>
    <message>
        <source>Tick the parts to copy. Tick a device only if it is connected here in the same way.</source>
        <translation>Valitse kopioitavat osat. Valitse laite vain, jos se on liitetty täällä samalla tavalla.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Aikavyöhyke</translation>
    </message>
    <message>
        <source>To add it, fill this in and save.</source>
        <translation>Lisää se täyttämällä tämä ja tallentamalla.</translation>
    </message>
    <message>
        <source>Token address</source>
        <translation>Token-osoite</translation>
    </message>
    <message>
        <source>Too many wrong codes. Try again in 15 minutes.</source>
        <translation>Liian monta väärää koodia. Yritä uudelleen 15 minuutin kuluttua.</translation>
    </message>
    <message>
        <source>Too many wrong passwords. Try again in 15 minutes.</source>
        <translation>Liian monta väärää salasanaa. Yritä uudelleen 15 minuutin kuluttua.</translation>
    </message>
    <message>
        <source>Top-up amounts</source>
        <translation>Lataussummat</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Yhteensä</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>Käännökset</translation>
    </message>
    <message>
        <source>Transport password</source>
        <translation>Yhteyden salasana</translation>
    </message>
    <message>
        <source>Transport user</source>
        <translation>Yhteyden tunnus</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Yritä uudelleen</translation>
    </message>
    <message>
        <source>Tuesday</source>
        <translation>Tiistai</translation>
    </message>
    <message>
        <source>Turned on</source>
        <translation>Käytössä</translation>
    </message>
    <message>
        <source>Turns the console on, at this address. `0.0.0.0:8443` lets every computer on your network reach it</source>
        <translation>Ottaa konsolin käyttöön tässä osoitteessa. Osoitteella `0.0.0.0:8443` siihen pääsee kaikilta verkon tietokoneilta</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Näppäile viivakoodi</translation>
    </message>
    <message>
        <source>Type it here, since no copy holds it.</source>
        <translation>Kirjoita se tähän, sillä se ei sisälly kopioihin.</translation>
    </message>
    <message>
        <source>Type the code that the kiosk shows, and choose a name and a password. You become its first administrator.</source>
        <translation>Kirjoita automaatin näyttämä koodi ja valitse nimi ja salasana. Sinusta tulee sen ensimmäinen ylläpitäjä.</translation>
    </message>
    <message>
        <source>UID is reversed</source>
        <translation>UID on käänteinen</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Kumoa</translation>
    </message>
    <message>
        <source>Unfinished loans, returns or payments here that the backup lacks: {count}. They will never be sent, so deal with them first.</source>
        <translation>Keskeneräisiä lainoja, palautuksia tai maksuja, jotka puuttuvat varmuuskopiosta: {count}. Niitä ei koskaan lähetetä, joten käsittele ne ensin.</translation>
    </message>
    <message>
        <source>Unknown media</source>
        <translation>Tuntematon aineistolaji</translation>
    </message>
    <message>
        <source>Upload and preview</source>
        <translation>Lähetä ja esikatsele</translation>
    </message>
    <message>
        <source>Use PNG, JPEG, GIF or BMP, of up to {size} MB. The screen also takes SVG.</source>
        <translation>Käytä PNG-, JPEG-, GIF- tai BMP-kuvaa, enintään {size} Mt. Näyttöön käy myös SVG.</translation>
    </message>
    <message>
        <source>Use a card that they do not borrow on.</source>
        <translation>Käytä korttia, jolla hän ei lainaa.</translation>
    </message>
    <message>
        <source>Use the patron’s language</source>
        <translation>Käytä asiakkaan kieltä</translation>
    </message>
    <message>
        <source>Use this</source>
        <translation>Käytä tätä</translation>
    </message>
    <message>
        <source>User names</source>
        <translation>Käyttäjänimet</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Arvo</translation>
    </message>
    <message>
        <source>Vendor profile</source>
        <translation>Toimittajaprofiili</translation>
    </message>
    <message>
        <source>Virtual port</source>
        <translation>Virtuaaliportti</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Äänenvoimakkuus</translation>
    </message>
    <message>
        <source>Ways to pay</source>
        <translation>Maksutavat</translation>
    </message>
    <message>
        <source>Web address</source>
        <translation>Verkko-osoite</translation>
    </message>
    <message>
        <source>Webhook</source>
        <translation>Webhook</translation>
    </message>
    <message>
        <source>Webhook format</source>
        <translation>Webhookin muoto</translation>
    </message>
    <message>
        <source>Webhook proxy</source>
        <translation>Webhookin välityspalvelin</translation>
    </message>
    <message>
        <source>Wednesday</source>
        <translation>Keskiviikko</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Mitä</translation>
    </message>
    <message>
        <source>What a template may use</source>
        <translation>Mitä mallipohjassa voi käyttää</translation>
    </message>
    <message>
        <source>What alerts call this kiosk. By default, the machine&apos;s name</source>
        <translation>Automaatin nimi ilmoituksissa. Oletus on koneen nimi</translation>
    </message>
    <message>
        <source>What its messages mean</source>
        <translation>Viestien merkitykset</translation>
    </message>
    <message>
        <source>What switches the unit for security strips: an LCUS relay board, or a serial port&apos;s DTR and RTS lines. Ask whoever wired it</source>
        <translation>Mikä ohjaa hälytinnauhalaitetta: LCUS-relekortti vai sarjaportin DTR- ja RTS-linjat. Kysy laitteen kytkijältä</translation>
    </message>
    <message>
        <source>What the OAuth token is for. The default suits Microsoft 365</source>
        <translation>Mihin OAuth-tokenia käytetään. Oletus sopii Microsoft 365:lle</translation>
    </message>
    <message>
        <source>What the registration form asks for, besides a name and a PIN</source>
        <translation>Mitä rekisteröitymislomake kysyy nimen ja PIN-koodin lisäksi</translation>
    </message>
    <message>
        <source>What to give as the location when logging in, in place of `location`</source>
        <translation>Sijainti, joka annetaan kirjauduttaessa asetuksen `location` sijaan</translation>
    </message>
    <message>
        <source>What was done about it</source>
        <translation>Mitä asialle tehtiin</translation>
    </message>
    <message>
        <source>What you leave empty stays as it is.</source>
        <translation>Tyhjäksi jättämäsi kohdat pysyvät ennallaan.</translation>
    </message>
    <message>
        <source>What your system&apos;s own messages mean: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</source>
        <translation>Mitä järjestelmän omat viestit tarkoittavat: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Milloin</translation>
    </message>
    <message>
        <source>When security is down</source>
        <translation>Kun suojaus ei toimi</translation>
    </message>
    <message>
        <source>When the day&apos;s card payments are sent to the bank. With `never`, the kiosk sends them only when the terminal demands it</source>
        <translation>Milloin päivän korttimaksut lähetetään pankkiin. Arvolla `never` automaatti lähettää ne vain maksupäätteen vaatiessa</translation>
    </message>
    <message>
        <source>When the kiosk is open on Fridays</source>
        <translation>Milloin automaatti on auki perjantaisin</translation>
    </message>
    <message>
        <source>When the kiosk is open on Mondays, such as `9:00-12:30, 14:00-18:00`, `9am-5pm`, `all day` or `closed`. Once any day has times, a day that is left empty is closed. With every day empty, the kiosk is always open</source>
        <translation>Milloin automaatti on auki maanantaisin, esimerkiksi `9:00-12:30, 14:00-18:00`, `9am-5pm`, `all day` tai `closed`. Kun jollakin päivällä on ajat, tyhjäksi jätetty päivä on suljettu. Jos kaikki päivät ovat tyhjiä, automaatti on aina auki</translation>
    </message>
    <message>
        <source>When the kiosk is open on Saturdays</source>
        <translation>Milloin automaatti on auki lauantaisin</translation>
    </message>
    <message>
        <source>When the kiosk is open on Sundays</source>
        <translation>Milloin automaatti on auki sunnuntaisin</translation>
    </message>
    <message>
        <source>When the kiosk is open on Thursdays</source>
        <translation>Milloin automaatti on auki torstaisin</translation>
    </message>
    <message>
        <source>When the kiosk is open on Tuesdays</source>
        <translation>Milloin automaatti on auki tiistaisin</translation>
    </message>
    <message>
        <source>When the kiosk is open on Wednesdays</source>
        <translation>Milloin automaatti on auki keskiviikkoisin</translation>
    </message>
    <message>
        <source>When to print a slip for a return that is wanted for a hold, another branch or staff</source>
        <translation>Milloin tulostetaan saatelappu palautukselle, joka menee varaukseen, toiseen toimipisteeseen tai henkilökunnalle</translation>
    </message>
    <message>
        <source>Where a card holds the number that the library system knows: in its serial number (UID), or its first NDEF text record. Ask the cards&apos; supplier</source>
        <translation>Missä kortin kohdassa kirjastojärjestelmän tuntema numero on: sarjanumerossa (UID) vai ensimmäisessä NDEF-tekstitietueessa. Kysy korttien toimittajalta</translation>
    </message>
    <message>
        <source>Where a serial scanner is plugged in, such as `/dev/ttyACM0`</source>
        <translation>Mihin sarjaporttilukija on liitetty, esimerkiksi `/dev/ttyACM0`</translation>
    </message>
    <message>
        <source>Where a simulated PC/SC reader listens, as in the demo. Leave it out for a real one</source>
        <translation>Missä simuloitu PC/SC-lukija kuuntelee, kuten demossa. Jätä tyhjäksi, jos lukija on oikea</translation>
    </message>
    <message>
        <source>Where it sends further facts about a patron, by SIP field: `{ expires = &quot;PA&quot; }`</source>
        <translation>Missä SIP-kentissä järjestelmä lähettää lisätietoja asiakkaasta: `{ expires = &quot;PA&quot; }`</translation>
    </message>
    <message>
        <source>Where replies go, if not to `sender`</source>
        <translation>Vastausten osoite, jos se ei ole `sender`</translation>
    </message>
    <message>
        <source>Where the number is</source>
        <translation>Numeron sijainti</translation>
    </message>
    <message>
        <source>Where the pad is plugged in, such as `/dev/ttyUSB0`, or its address on the network</source>
        <translation>Mihin alusta on liitetty, esimerkiksi `/dev/ttyUSB0`, tai sen osoite verkossa</translation>
    </message>
    <message>
        <source>Where the printer is plugged in, such as `/dev/usb/lp0`, or its address, such as `socket://host:9100`</source>
        <translation>Mihin tulostin on liitetty, esimerkiksi `/dev/usb/lp0`, tai sen osoite, esimerkiksi `socket://host:9100`</translation>
    </message>
    <message>
        <source>Where the reader is plugged in. `usb` is the first that is found, and any other name is as nfcpy writes it</source>
        <translation>Mihin lukija on liitetty. `usb` on ensimmäinen löytyvä, ja muut nimet kirjoitetaan kuten nfcpy:ssä</translation>
    </message>
    <message>
        <source>Where the relay board or the serial port is, such as `/dev/ttyUSB0`</source>
        <translation>Missä relekortti tai sarjaportti on, esimerkiksi `/dev/ttyUSB0`</translation>
    </message>
    <message>
        <source>Whether an item that may be a magnetic tape or disk, as any may be offline, goes to staff or has the unit fired at it</source>
        <translation>Ohjataanko aineisto, joka voi olla magneettinauha tai levyke (offline-tilassa mikä tahansa), henkilökunnalle vai käsitelläänkö se laitteella</translation>
    </message>
    <message>
        <source>Whether it lays messages out as the standard does, or as Cicero does</source>
        <translation>Muotoileeko järjestelmä viestit standardin vai Ciceron tavalla</translation>
    </message>
    <message>
        <source>Whether the system lists loans and holds by barcode or by title</source>
        <translation>Luetteleeko järjestelmä lainat ja varaukset viivakoodin vai nimekkeen mukaan</translation>
    </message>
    <message>
        <source>Whether to lend with a warning, or not at all, while the pad or the strip unit is down</source>
        <translation>Lainataanko varoituksen kanssa vai ei lainkaan, kun alusta tai hälytinnauhalaite ei toimi</translation>
    </message>
    <message>
        <source>Which 3M pad it is, as its label says</source>
        <translation>3M-alustan malli tyyppikilven mukaan</translation>
    </message>
    <message>
        <source>Which answers are compulsory</source>
        <translation>Mitkä tiedot ovat pakollisia</translation>
    </message>
    <message>
        <source>Which camera to use, if there are several: a part of its name, or its device file. `lendstand doctor` lists them</source>
        <translation>Käytettävä kamera, jos niitä on useita: osa sen nimestä tai sen laitetiedosto. `lendstand doctor` luettelee ne</translation>
    </message>
    <message>
        <source>Which form of FEIG&apos;s protocol the pad understands. Try `standard` if it does not answer</source>
        <translation>Mitä FEIG-protokollan muotoa alusta ymmärtää. Kokeile arvoa `standard`, jos se ei vastaa</translation>
    </message>
    <message>
        <source>Which holds it lists as ready. `unmarked` means all, with no other list of those still waiting</source>
        <translation>Mitkä varaukset järjestelmä luettelee noudettavina. `unmarked` tarkoittaa kaikkia ilman erillistä luetteloa vielä odottavista</translation>
    </message>
    <message>
        <source>Which library system you have</source>
        <translation>Mikä kirjastojärjestelmä teillä on</translation>
    </message>
    <message>
        <source>Which mark on a tag sets off your gates. Ask the gates&apos; supplier. EAS needs a 3M pad or an ACR1552U</source>
        <translation>Mikä tunnisteen merkintä saa portit hälyttämään. Kysy porttien toimittajalta. EAS vaatii 3M-alustan tai ACR1552U-lukijan</translation>
    </message>
    <message>
        <source>Which way round the unit is wired. `inverted` holds the relay or line at rest, and releases it for a pulse</source>
        <translation>Miten päin laite on kytketty. `inverted` pitää releen tai linjan levossa päällä ja vapauttaa sen pulssin ajaksi</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Kuka</translation>
    </message>
    <message>
        <source>Who gets alerts by e-mail, through the server in `[mail]`</source>
        <translation>Kuka saa ilmoitukset sähköpostilla osion `[mail]` palvelimen kautta</translation>
    </message>
    <message>
        <source>Who keeps this kiosk&apos;s settings, if that is done elsewhere, as with Ansible. The console then shows them, but changes none</source>
        <translation>Kuka hallinnoi automaatin asetuksia, jos se tehdään muualla, esimerkiksi Ansiblella. Konsoli näyttää ne silloin mutta ei muuta niitä</translation>
    </message>
    <message>
        <source>Who mail is from: `desk@example.org` or `Library &lt;desk@example.org&gt;`</source>
        <translation>Sähköpostin lähettäjä: `desk@example.org` tai `Kirjasto &lt;desk@example.org&gt;`</translation>
    </message>
    <message>
        <source>Who may borrow</source>
        <translation>Kuka saa lainata</translation>
    </message>
    <message>
        <source>Who may borrow offline. `any` also takes cards that are new to this kiosk, with no PIN</source>
        <translation>Kuka saa lainata offline-tilassa. `any` hyväksyy ilman PIN-koodia myös automaatille uudet kortit</translation>
    </message>
    <message>
        <source>Whose extension to SIP it uses for listing and paying single fees</source>
        <translation>Kenen SIP-laajennusta järjestelmä käyttää yksittäisten maksujen luettelemiseen ja maksamiseen</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Miksi</translation>
    </message>
    <message>
        <source>Why the item needs a slip</source>
        <translation>Miksi aineisto tarvitsee saatelapun</translation>
    </message>
    <message>
        <source>Wording</source>
        <translation>Tekstit</translation>
    </message>
    <message>
        <source>Words to look for</source>
        <translation>Hakusanat</translation>
    </message>
    <message>
        <source>Write one on each line.</source>
        <translation>Kirjoita yksi kullekin riville.</translation>
    </message>
    <message>
        <source>Write the passphrase down, and keep it apart from the file. Nobody can restore the backup without it.</source>
        <translation>Kirjoita salalause muistiin ja säilytä se erillään tiedostosta. Ilman sitä kukaan ei voi palauttaa varmuuskopiota.</translation>
    </message>
    <message>
        <source>Wrong PINs allowed</source>
        <translation>Sallitut väärät PIN-koodit</translation>
    </message>
    <message>
        <source>XML namespace</source>
        <translation>XML-nimiavaruus</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Kyllä</translation>
    </message>
    <message>
        <source>You will see what would change before anything does.</source>
        <translation>Näet muutokset ennen kuin ne tehdään.</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>PIN-koodisi</translation>
    </message>
    <message>
        <source>Your currency, such as `EUR`, for when the library system names none or the wrong one</source>
        <translation>Valuutta, esimerkiksi `EUR`, siltä varalta, että kirjastojärjestelmä ei ilmoita sitä tai ilmoittaa väärän</translation>
    </message>
    <message>
        <source>Your library</source>
        <translation>Kirjastosi</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL code, such as `DK-775100`, which new tags name as their owner. Your national library gives these out</source>
        <translation>Kirjastosi ISIL-tunnus, esimerkiksi `DK-775100`, joka merkitään uusiin tunnisteisiin omistajaksi. Tunnukset myöntää kansalliskirjasto</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL codes, so that another library&apos;s tag is not taken for one of yours</source>
        <translation>Kirjastosi ISIL-tunnukset, jotta toisen kirjaston tunnistetta ei luulla omaksi</translation>
    </message>
    <message>
        <source>Your library&apos;s code in the library system. Ask its administrator for the SIP institution id. By default, the one that the system names</source>
        <translation>Kirjastosi koodi kirjastojärjestelmässä. Kysy ylläpitäjältä SIP:n institution id -tunnusta. Oletus on järjestelmän ilmoittama</translation>
    </message>
    <message>
        <source>Your organisation&apos;s certificate for the console, as PEM, which spares staff the browser&apos;s warning. By default, the kiosk makes its own</source>
        <translation>Organisaatiosi varmenne konsolille PEM-muodossa, jolloin selain ei varoita henkilökuntaa. Oletuksena automaatti luo oman</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority for the webhook, as PEM</source>
        <translation>Organisaatiosi oma varmentaja webhookia varten PEM-muodossa</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority, as PEM</source>
        <translation>Organisaatiosi oma varmentaja PEM-muodossa</translation>
    </message>
    <message>
        <source>Your own password, to confirm</source>
        <translation>Oma salasanasi vahvistukseksi</translation>
    </message>
    <message>
        <source>Your own words</source>
        <translation>Oma tekstisi</translation>
    </message>
    <message>
        <source>Your password is changed, and you are signed out everywhere else.</source>
        <translation>Salasanasi on vaihdettu, ja sinut on kirjattu ulos kaikkialta muualta.</translation>
    </message>
    <message>
        <source>Your password now</source>
        <translation>Nykyinen salasanasi</translation>
    </message>
    <message>
        <source>Your usual language and country, which decide how dates and amounts are written</source>
        <translation>Tavallinen kieli ja maa, jotka määräävät, miten päivämäärät ja summat kirjoitetaan</translation>
    </message>
    <message>
        <source>Your words must include {missing}</source>
        <translation>Tekstissäsi on oltava {missing}</translation>
    </message>
    <message>
        <source>Zero timeout is offline</source>
        <translation>Aikakatkaisu 0 on offline</translation>
    </message>
</context>
<context>
    <name>Dates</name>
    <message>
        <source>today</source>
        <translation>tänään</translation>
    </message>
    <message>
        <source>tomorrow</source>
        <translation>huomenna</translation>
    </message>
    <message>
        <source>{day} at {time}</source>
        <translation>{day} klo {time}</translation>
    </message>
</context>
<context>
    <name>DetailsScreen</name>
    <message>
        <source>Details</source>
        <translation>Tiedot</translation>
    </message>
    <message>
        <source>Keep them up to date, so that we can reach you</source>
        <translation>Pidä ne ajan tasalla, jotta tavoitamme sinut</translation>
    </message>
</context>
<context>
    <name>Dialog</name>
    <message>
        <source>Back</source>
        <translation>Takaisin</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Hetkinen…</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Jatka</translation>
    </message>
    <message>
        <source>The library system is not answering, and nothing was changed. Try again, or ask staff.</source>
        <translation>Kirjastojärjestelmä ei vastaa, eikä mitään muutettu. Yritä uudelleen tai kysy henkilökunnalta.</translation>
    </message>
</context>
<context>
    <name>EntryPage</name>
    <message>
        <source>Cancel</source>
        <translation>Peruuta</translation>
    </message>
    <message>
        <source>Numbers only</source>
        <translation>Vain numerot</translation>
    </message>
    <message>
        <source>Use letters</source>
        <translation>Kirjaimet</translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) entered</source>
        <translation>
            <numerusform>%n merkki syötetty</numerusform>
            <numerusform>%n merkkiä syötetty</numerusform>
        </translation>
    </message>
    <message>
        <source>If you have no number keys, press Up for the middle key of a telephone pad. Move from there to each digit, in silence, and press Enter. OK is at the bottom right.</source>
        <translation>Jos numeronäppäimiä ei ole, siirry puhelinnäppäimistön keskinäppäimeen painamalla ylänuolta. Siirry siitä kuhunkin numeroon ja paina Enter. Numeroita ei lueta ääneen. OK on oikeassa alakulmassa.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Tarkistetaan…</translation>
    </message>
</context>
<context>
    <name>FeesScreen</name>
    <message>
        <source>to pay</source>
        <translation>maksettavaa</translation>
    </message>
    <message>
        <source>Staff can tell you what it is for</source>
        <translation>Henkilökunta kertoo, mistä maksu johtuu</translation>
    </message>
    <message>
        <source>You have no fees</source>
        <translation>Sinulla ei ole maksuja</translation>
    </message>
    <message>
        <source>You can pay at the desk</source>
        <translation>Voit maksaa palvelutiskillä</translation>
    </message>
    <message>
        <source>Pay %1</source>
        <translation>Maksa %1</translation>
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
        <translation>Takaisin</translation>
    </message>
</context>
<context>
    <name>FirstRunWindow</name>
    <message>
        <source>Set up this kiosk</source>
        <translation>Ota automaatti käyttöön</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>Automaatti käynnistyy.</translation>
    </message>
    <message>
        <source>Open this address on a computer or a phone.</source>
        <translation>Avaa tämä osoite tietokoneella tai puhelimella.</translation>
    </message>
    <message>
        <source>The browser will warn that it does not know this kiosk. Go on if the certificate that it shows has this SHA-256 fingerprint.</source>
        <translation>Selain varoittaa, ettei se tunne tätä automaattia. Jatka, jos sen näyttämässä varmenteessa on tämä SHA-256-sormenjälki.</translation>
    </message>
    <message>
        <source>Type this one-time code there.</source>
        <translation>Kirjoita sinne tämä kertakoodi.</translation>
    </message>
    <message>
        <source>Sign in there, and finish setting up.</source>
        <translation>Kirjaudu siellä ja viimeistele käyttöönotto.</translation>
    </message>
    <message>
        <source>The address as a QR code</source>
        <translation>Osoite QR-koodina</translation>
    </message>
</context>
<context>
    <name>Forms</name>
    <message>
        <source>We could not confirm this</source>
        <translation>Tätä ei voitu vahvistaa</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>Rekisteröidy</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Tallenna</translation>
    </message>
    <message>
        <source>Check that everything is right</source>
        <translation>Tarkista, että kaikki on oikein</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Peruuta</translation>
    </message>
    <message>
        <source>Your present PIN</source>
        <translation>Nykyinen PIN-koodisi</translation>
    </message>
    <message>
        <source>New PIN</source>
        <translation>Uusi PIN-koodi</translation>
    </message>
    <message>
        <source>New PIN again</source>
        <translation>Uusi PIN-koodi uudelleen</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Etunimi</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>Sukunimi</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Syntymäaika</translation>
    </message>
    <message>
        <source>E-mail address</source>
        <translation>Sähköpostiosoite</translation>
    </message>
    <message>
        <source>Phone number</source>
        <translation>Puhelinnumero</translation>
    </message>
    <message>
        <source>Street and number</source>
        <translation>Katuosoite</translation>
    </message>
    <message>
        <source>Town or city</source>
        <translation>Postitoimipaikka</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>Postinumero</translation>
    </message>
    <message>
        <source>So that we know it is still you.</source>
        <translation>Näin tiedämme, että olet yhä sinä.</translation>
    </message>
    <message numerus="yes">
        <source>At least %n character(s).</source>
        <translation>
            <numerusform>Vähintään %n merkki.</numerusform>
            <numerusform>Vähintään %n merkkiä.</numerusform>
        </translation>
    </message>
    <message>
        <source>Year, month and day, as in 1985 04 27.</source>
        <translation>Vuosi, kuukausi ja päivä, esim. 1985 04 27.</translation>
    </message>
    <message>
        <source>You can leave this empty.</source>
        <translation>Voit jättää tämän tyhjäksi.</translation>
    </message>
    <message>
        <source>This is needed.</source>
        <translation>Tämä on pakollinen tieto.</translation>
    </message>
    <message>
        <source>This can be changed here, but only staff can remove it.</source>
        <translation>Voit muuttaa tätä tässä, mutta vain henkilökunta voi poistaa sen.</translation>
    </message>
    <message numerus="yes">
        <source>Use at most %n character(s).</source>
        <translation>
            <numerusform>Enintään %n merkki.</numerusform>
            <numerusform>Enintään %n merkkiä.</numerusform>
        </translation>
    </message>
    <message>
        <source>One of these signs cannot be stored. Please remove it.</source>
        <translation>Jotakin näistä merkeistä ei voi tallentaa. Poista se.</translation>
    </message>
    <message>
        <source>A name needs at least one letter.</source>
        <translation>Nimessä on oltava ainakin yksi kirjain.</translation>
    </message>
    <message>
        <source>An e-mail address has one @ and no spaces, as in name@example.org.</source>
        <translation>Sähköpostiosoitteessa on yksi @ eikä välilyöntejä, esim. nimi@example.org.</translation>
    </message>
    <message>
        <source>A phone number has 5 to 15 digits, and no letters.</source>
        <translation>Puhelinnumerossa on 5–15 numeroa eikä kirjaimia.</translation>
    </message>
    <message>
        <source>That is not a date. Type 8 digits: year, month and day.</source>
        <translation>Se ei ole päivämäärä. Näppäile 8 numeroa: vuosi, kuukausi ja päivä.</translation>
    </message>
    <message>
        <source>That date is in the future, or too long ago.</source>
        <translation>Päivämäärä on tulevaisuudessa tai liian kaukana menneisyydessä.</translation>
    </message>
    <message numerus="yes">
        <source>A PIN needs at least %n character(s).</source>
        <translation>
            <numerusform>PIN-koodissa on oltava vähintään %n merkki.</numerusform>
            <numerusform>PIN-koodissa on oltava vähintään %n merkkiä.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is not the same as the new PIN.</source>
        <translation>Tämä ei ole sama kuin uusi PIN-koodi.</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>PIN-koodi on väärä. Yritä uudelleen.</translation>
    </message>
    <message>
        <source>The library does not accept this PIN. Try a longer or less obvious one.</source>
        <translation>Kirjasto ei hyväksy tätä PIN-koodia. Valitse pidempi tai vaikeammin arvattava.</translation>
    </message>
    <message>
        <source>The library does not accept this address. Check its spelling.</source>
        <translation>Kirjasto ei hyväksy tätä osoitetta. Tarkista kirjoitusasu.</translation>
    </message>
    <message>
        <source>In which language should the library write to you?</source>
        <translation>Millä kielellä haluat kirjaston viestit?</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Ei annettu</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Muuta</translation>
    </message>
    <message>
        <source>Your PIN is changed</source>
        <translation>PIN-koodisi on vaihdettu</translation>
    </message>
    <message>
        <source>Use the new one from now on.</source>
        <translation>Käytä tästä lähtien uutta koodia.</translation>
    </message>
    <message>
        <source>Your details are saved</source>
        <translation>Tietosi on tallennettu</translation>
    </message>
    <message>
        <source>Staff at the desk will give you your card.</source>
        <translation>Saat korttisi palvelutiskiltä.</translation>
    </message>
    <message>
        <source>You are registered</source>
        <translation>Olet rekisteröitynyt</translation>
    </message>
    <message>
        <source>Your card number is {number}</source>
        <translation>Korttisi numero on {number}</translation>
    </message>
    <message>
        <source>Do not register again. Staff can see whether it worked.</source>
        <translation>Älä rekisteröidy uudelleen. Henkilökunta näkee, onnistuiko se.</translation>
    </message>
    <message>
        <source>Next time, try your new PIN first and then the old one, or ask staff.</source>
        <translation>Kokeile ensi kerralla ensin uutta PIN-koodia ja sitten vanhaa, tai kysy henkilökunnalta.</translation>
    </message>
    <message>
        <source>Look at your details again later, or ask staff.</source>
        <translation>Katso tietojasi myöhemmin uudelleen tai kysy henkilökunnalta.</translation>
    </message>
    <message>
        <source>Please correct what is marked.</source>
        <translation>Korjaa merkityt kohdat.</translation>
    </message>
    <message>
        <source>The library needs more details. Fill in what is empty, or ask staff.</source>
        <translation>Kirjasto tarvitsee lisää tietoja. Täytä tyhjät kohdat tai kysy henkilökunnalta.</translation>
    </message>
    <message>
        <source>The library could not accept one of these. Check each, or ask staff.</source>
        <translation>Kirjasto ei hyväksynyt jotakin näistä. Tarkista tiedot tai kysy henkilökunnalta.</translation>
    </message>
    <message>
        <source>The library no longer accepts your card or PIN. Sign in again, or ask staff.</source>
        <translation>Korttisi tai PIN-koodisi ei enää kelpaa. Kirjaudu uudelleen tai kysy henkilökunnalta.</translation>
    </message>
    <message>
        <source>This could not be saved here. Please ask staff.</source>
        <translation>Tätä ei voitu tallentaa tässä. Kysy henkilökunnalta.</translation>
    </message>
</context>
<context>
    <name>GoodbyeScreen</name>
    <message>
        <source>Start again</source>
        <translation>Aloita alusta</translation>
    </message>
    <message>
        <source>Thank you. Goodbye!</source>
        <translation>Kiitos ja näkemiin!</translation>
    </message>
</context>
<context>
    <name>Header</name>
    <message>
        <source>Self-service</source>
        <translation>Itsepalvelu</translation>
    </message>
    <message>
        <source>Staff mode: %1</source>
        <translation>Henkilökuntatila: %1</translation>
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
        <translation>Tee varaus</translation>
    </message>
    <message>
        <source>Place the hold</source>
        <translation>Tee varaus</translation>
    </message>
    <message>
        <source>Change a hold</source>
        <translation>Muuta varausta</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Tallenna</translation>
    </message>
    <message>
        <source>Cancel a hold</source>
        <translation>Peru varaus</translation>
    </message>
    <message>
        <source>Yes, cancel it</source>
        <translation>Kyllä, peru</translation>
    </message>
    <message>
        <source>You already have a hold with this title</source>
        <translation>Sinulla on jo samanniminen varaus</translation>
    </message>
    <message>
        <source>Reserve this one too</source>
        <translation>Varaa tämäkin</translation>
    </message>
    <message>
        <source>We could not confirm this</source>
        <translation>Tätä ei voitu vahvistaa</translation>
    </message>
    <message>
        <source>Look under Holds in a moment, or ask staff.</source>
        <translation>Katso hetken kuluttua kohdasta Varaukset tai kysy henkilökunnalta.</translation>
    </message>
    <message>
        <source>This costs {amount}</source>
        <translation>Tämä maksaa {amount}</translation>
    </message>
    <message>
        <source>Add the fee to your account?</source>
        <translation>Lisätäänkö maksu tilillesi?</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>Ei kiitos</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>Hyväksy maksu</translation>
    </message>
    <message>
        <source>Cancel this hold?</source>
        <translation>Perutaanko tämä varaus?</translation>
    </message>
    <message>
        <source>You will lose your place in the queue.</source>
        <translation>Menetät paikkasi jonossa.</translation>
    </message>
    <message>
        <source>Where will you collect it?</source>
        <translation>Mistä noudat sen?</translation>
    </message>
    <message>
        <source>As before</source>
        <translation>Kuten ennenkin</translation>
    </message>
    <message>
        <source>As long as it takes</source>
        <translation>Ei aikarajaa</translation>
    </message>
    <message numerus="yes">
        <source>%n month(s)</source>
        <translation>
            <numerusform>%n kuukausi</numerusform>
            <numerusform>%n kuukautta</numerusform>
        </translation>
    </message>
    <message>
        <source>How long can you wait?</source>
        <translation>Kuinka kauan voit odottaa?</translation>
    </message>
    <message>
        <source>You already have a hold on this</source>
        <translation>Olet jo varannut tämän</translation>
    </message>
    <message>
        <source>Your hold is cancelled</source>
        <translation>Varauksesi on peruttu</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>Tilillesi lisättiin maksu {amount}.</translation>
    </message>
    <message>
        <source>Your hold is placed</source>
        <translation>Varauksesi on tehty</translation>
    </message>
    <message>
        <source>Your hold is changed</source>
        <translation>Varaustasi on muutettu</translation>
    </message>
    <message>
        <source>This cannot be reserved here. Please ask staff.</source>
        <translation>Tätä ei voi varata tässä. Kysy henkilökunnalta.</translation>
    </message>
    <message>
        <source>This hold cannot be altered here. Please ask staff.</source>
        <translation>Tätä varausta ei voi muuttaa tässä. Kysy henkilökunnalta.</translation>
    </message>
</context>
<context>
    <name>HoldsScreen</name>
    <message>
        <source>ready to collect</source>
        <translation>noudettavissa</translation>
    </message>
    <message>
        <source>You have no holds</source>
        <translation>Sinulla ei ole varauksia</translation>
    </message>
    <message>
        <source>Scan an item to place a hold on it</source>
        <translation>Varaa aineisto lukemalla sen viivakoodi</translation>
    </message>
</context>
<context>
    <name>Hours</name>
    <message>
        <source>It opens again {when}.</source>
        <translation>Avautuu taas {when}.</translation>
    </message>
    <message>
        <source>Today is a closed day.</source>
        <translation>Tänään on suljettu.</translation>
    </message>
    <message>
        <source>It is outside the opening hours.</source>
        <translation>Nyt ei ole aukioloaika.</translation>
    </message>
    <message>
        <source>It only takes returns.</source>
        <translation>Tässä voi vain palauttaa.</translation>
    </message>
</context>
<context>
    <name>IdleWarningScreen</name>
    <message>
        <source>Are you still there?</source>
        <translation>Oletko vielä siinä?</translation>
    </message>
    <message numerus="yes">
        <source>To protect your privacy, this visit ends in %n second(s).</source>
        <translation>
            <numerusform>Yksityisyytesi suojaamiseksi asiointi päättyy %n sekunnin kuluttua.</numerusform>
            <numerusform>Yksityisyytesi suojaamiseksi asiointi päättyy %n sekunnin kuluttua.</numerusform>
        </translation>
    </message>
    <message>
        <source>This visit is about to end. Press Enter to go on.</source>
        <translation>Asiointi päättyy pian. Jatka painamalla Enter.</translation>
    </message>
    <message>
        <source>I’m still here</source>
        <translation>Olen vielä tässä</translation>
    </message>
    <message>
        <source>End this visit</source>
        <translation>Lopeta asiointi</translation>
    </message>
    <message>
        <source>An item is waiting. If this is not your visit, end it and start again.</source>
        <translation>Aineisto odottaa. Jos tämä ei ole sinun asiointisi, lopeta se ja aloita alusta.</translation>
    </message>
</context>
<context>
    <name>ItemRow</name>
    <message>
        <source>Accept the fee</source>
        <translation>Hyväksy maksu</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>Ei kiitos</translation>
    </message>
    <message>
        <source>Renew</source>
        <translation>Uusi</translation>
    </message>
    <message>
        <source>Reserve it</source>
        <translation>Varaa</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Yritä uudelleen</translation>
    </message>
    <message>
        <source>Ask staff</source>
        <translation>Kutsu apua</translation>
    </message>
    <message>
        <source>Print slip</source>
        <translation>Tulosta lappu</translation>
    </message>
    <message>
        <source>Put the slip in the item</source>
        <translation>Laita lappu aineiston väliin</translation>
    </message>
</context>
<context>
    <name>Keyboard</name>
    <message>
        <source>Latin letters</source>
        <translation>Latinalaiset kirjaimet</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Kirjaimet</translation>
    </message>
    <message>
        <source>Accented letters</source>
        <translation>Erikoiskirjaimet</translation>
    </message>
    <message>
        <source>Signs</source>
        <translation>Merkit</translation>
    </message>
</context>
<context>
    <name>Keypad</name>
    <message>
        <source>Capitals</source>
        <translation>Isot kirjaimet</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Välilyönti</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Poista</translation>
    </message>
    <message>
        <source>The middle key</source>
        <translation>Keskinäppäin</translation>
    </message>
    <message>
        <source>A key</source>
        <translation>Näppäin</translation>
    </message>
</context>
<context>
    <name>ListPage</name>
    <message>
        <source>Swap it for the next item, or touch Finish</source>
        <translation>Vaihda tilalle seuraava aineisto tai paina Lopeta</translation>
    </message>
    <message>
        <source>Put more items on the pad, or touch Finish</source>
        <translation>Aseta lisää aineistoa alustalle tai paina Lopeta</translation>
    </message>
    <message>
        <source>Hold up the next item, or touch Finish</source>
        <translation>Näytä seuraava aineisto tai paina Lopeta</translation>
    </message>
    <message>
        <source>Scan the next item, or touch Finish</source>
        <translation>Lue seuraava viivakoodi tai paina Lopeta</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Näppäile viivakoodi</translation>
    </message>
    <message>
        <source>Borrow items</source>
        <translation>Lainaa</translation>
    </message>
    <message>
        <source>Return items</source>
        <translation>Palauta</translation>
    </message>
    <message>
        <source>My loans</source>
        <translation>Omat lainat</translation>
    </message>
    <message>
        <source>Finishing…</source>
        <translation>Lopetetaan…</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Lopeta</translation>
    </message>
    <message>
        <source>Please take anything else to the desk.</source>
        <translation>Vie muut aineistot palvelutiskille.</translation>
    </message>
    <message>
        <source>We are working offline. Your returns still count from now.</source>
        <translation>Automaatti on offline-tilassa. Palautuksesi kirjataan silti tälle hetkelle.</translation>
    </message>
    <message>
        <source>We are working offline. You can still borrow; due dates are provisional.</source>
        <translation>Automaatti on offline-tilassa. Voit silti lainata; eräpäivät ovat alustavia.</translation>
    </message>
</context>
<context>
    <name>Mail</name>
    <message>
        <source>Your library receipt</source>
        <translation>Kirjastokuittisi</translation>
    </message>
    <message>
        <source>Your receipt from {library}</source>
        <translation>Kuittisi: {library}</translation>
    </message>
</context>
<context>
    <name>Menu</name>
    <message>
        <source>Done</source>
        <translation>Valmis</translation>
    </message>
    <message>
        <source>Choose your language</source>
        <translation>Valitse kieli</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Kieli</translation>
    </message>
    <message>
        <source>Buttons in the lower half</source>
        <translation>Painikkeet näytön alaosaan</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>Esteettömyys</translation>
    </message>
    <message>
        <source>These choices last until your visit ends</source>
        <translation>Valinnat ovat voimassa asiointisi loppuun</translation>
    </message>
    <message>
        <source>Volume {volume}%, speed {speed} of {fastest}</source>
        <translation>Äänenvoimakkuus {volume} %, nopeus {speed}/{fastest}</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Tekstin koko</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Vaalea</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Tumma</translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation>Suuri kontrasti</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Värit</translation>
    </message>
    <message>
        <source>No motion</source>
        <translation>Ei animaatioita</translation>
    </message>
    <message>
        <source>Key 5 on the keypad also starts it.</source>
        <translation>Myös näppäimistön näppäin 5 käynnistää sen.</translation>
    </message>
    <message>
        <source>Read the screen aloud</source>
        <translation>Lue näyttö ääneen</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Kovempaa</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>Hiljempaa</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>Hitaammin</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>Nopeammin</translation>
    </message>
    <message>
        <source>The voice</source>
        <translation>Puheääni</translation>
    </message>
    <message>
        <source>Read out titles and names</source>
        <translation>Lue nimekkeet ja nimet ääneen</translation>
    </message>
    <message>
        <source>Without a headset, others may hear them.</source>
        <translation>Ilman kuulokkeita muut voivat kuulla ne.</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Päällä</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Pois</translation>
    </message>
</context>
<context>
    <name>Notice</name>
    <message>
        <source>That barcode did not read well. Please try again.</source>
        <translation>Viivakoodin luku ei onnistunut. Yritä uudelleen.</translation>
    </message>
    <message>
        <source>That is the publisher’s barcode (the ISBN). Scan the library’s own label.</source>
        <translation>Se on kustantajan viivakoodi (ISBN). Lue kirjaston oma tarra.</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes. Look for the library’s label.</source>
        <translation>Se ei ole tämän kirjaston viivakoodi. Etsi kirjaston tarra.</translation>
    </message>
    <message>
        <source>That is not a library card number. Check it against your card.</source>
        <translation>Se ei ole kirjastokortin numero. Tarkista numero kortistasi.</translation>
    </message>
    <message>
        <source>That is not an item’s number. Check it against the library’s label.</source>
        <translation>Se ei ole aineiston numero. Tarkista numero kirjaston tarrasta.</translation>
    </message>
    <message>
        <source>That is an item. To borrow it, scan your library card first.</source>
        <translation>Se on aineiston viivakoodi. Jos haluat lainata, lue ensin kirjastokorttisi.</translation>
    </message>
    <message>
        <source>Enter your PIN first, then scan your items.</source>
        <translation>Anna ensin PIN-koodisi ja lue sitten aineistojen viivakoodit.</translation>
    </message>
    <message>
        <source>We do not recognise that card. Try again, or ask staff.</source>
        <translation>Korttia ei tunnistettu. Yritä uudelleen tai kysy henkilökunnalta.</translation>
    </message>
    <message>
        <source>While we are offline, this kiosk cannot check that card. Please go to the desk.</source>
        <translation>Automaatti ei voi tarkistaa korttia offline-tilassa. Asioi palvelutiskillä.</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>PIN-koodi on väärä. Yritä uudelleen.</translation>
    </message>
    <message>
        <source>We could not confirm who you are. Please ask staff.</source>
        <translation>Henkilöllisyyttäsi ei voitu vahvistaa. Kysy henkilökunnalta.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This card is paused here: try later, or ask staff.</source>
        <translation>Liian monta väärää PIN-koodia. Kortti on tässä tauolla: yritä myöhemmin tai kysy henkilökunnalta.</translation>
    </message>
    <message>
        <source>That is your card. You are already signed in.</source>
        <translation>Se on oma korttisi. Olet jo kirjautunut.</translation>
    </message>
    <message>
        <source>You need no card to return. Scan your items.</source>
        <translation>Palauttamiseen ei tarvita korttia. Lue aineistojen viivakoodit.</translation>
    </message>
    <message>
        <source>That item is already on your list.</source>
        <translation>Aineisto on jo luettelossasi.</translation>
    </message>
    <message>
        <source>Nothing was done with that item. Go to borrowing or returning to scan it.</source>
        <translation>Aineistolle ei tehty mitään. Siirry lainaukseen tai palautukseen ja lue se siellä.</translation>
    </message>
    <message>
        <source>That cannot be done here now. Please ask staff.</source>
        <translation>Se ei onnistu tässä nyt. Kysy henkilökunnalta.</translation>
    </message>
    <message>
        <source>The library system is not answering. Try again, or ask staff.</source>
        <translation>Kirjastojärjestelmä ei vastaa. Yritä uudelleen tai kysy henkilökunnalta.</translation>
    </message>
    <message>
        <source>All your loans have been renewed.</source>
        <translation>Kaikki lainasi on uusittu.</translation>
    </message>
    <message>
        <source>Only some of your loans could be renewed. Staff can tell you which.</source>
        <translation>Vain osa lainoistasi voitiin uusia. Henkilökunta kertoo, mitkä.</translation>
    </message>
    <message>
        <source>Nothing could be renewed. Please ask staff.</source>
        <translation>Mitään ei voitu uusia. Kysy henkilökunnalta.</translation>
    </message>
    <message>
        <source>We could not confirm the renewals. Please ask staff to check.</source>
        <translation>Uusintoja ei voitu vahvistaa. Pyydä henkilökuntaa tarkistamaan.</translation>
    </message>
    <message>
        <source>The slip could not be printed. Please hand the item to staff.</source>
        <translation>Lappua ei voitu tulostaa. Anna aineisto henkilökunnalle.</translation>
    </message>
    <message>
        <source>The camera sees more than one barcode. Show it one at a time.</source>
        <translation>Kamera näkee useita viivakoodeja. Näytä yksi kerrallaan.</translation>
    </message>
    <message>
        <source>That card could not be read. Try again, or scan its barcode.</source>
        <translation>Korttia ei voitu lukea. Yritä uudelleen tai lue sen viivakoodi.</translation>
    </message>
    <message>
        <source>A tag on the pad could not be read. If an item is not listed, scan its barcode.</source>
        <translation>Alustalla olevaa tunnistetta ei voitu lukea. Jos aineisto puuttuu luettelosta, lue sen viivakoodi.</translation>
    </message>
    <message>
        <source>Something on the pad is not this library’s. Nothing was done with it.</source>
        <translation>Alustalla on jotakin, mikä ei kuulu tälle kirjastolle. Sille ei tehty mitään.</translation>
    </message>
    <message>
        <source>Wait: the item at the top is not finished. If you cannot finish it, see staff.</source>
        <translation>Odota: ylin aineisto on vielä kesken. Jos et saa sitä valmiiksi, käänny henkilökunnan puoleen.</translation>
    </message>
    <message>
        <source>Speech is not working here. Please ask staff.</source>
        <translation>Puhe ei toimi tässä. Kysy henkilökunnalta.</translation>
    </message>
    <message>
        <source>Staff have been called. If nobody comes, please go to the desk.</source>
        <translation>Henkilökunta on kutsuttu. Jos ketään ei tule, mene palvelutiskille.</translation>
    </message>
    <message>
        <source>Your receipt is printing…</source>
        <translation>Kuittia tulostetaan…</translation>
    </message>
    <message>
        <source>Please take your receipt.</source>
        <translation>Ota kuittisi.</translation>
    </message>
    <message>
        <source>Your receipt will be e-mailed to you.</source>
        <translation>Kuitti lähetetään sähköpostiisi.</translation>
    </message>
    <message>
        <source>The printed receipt was cut short. Here is all of it.</source>
        <translation>Tulostettu kuitti jäi kesken. Tässä se on kokonaan.</translation>
    </message>
    <message>
        <source>The receipt could not be printed. Here it is instead.</source>
        <translation>Kuittia ei voitu tulostaa. Näet sen tässä.</translation>
    </message>
    <message>
        <source>The receipt could not be e-mailed. Here it is instead.</source>
        <translation>Kuittia ei voitu lähettää sähköpostiin. Näet sen tässä.</translation>
    </message>
</context>
<context>
    <name>Paper</name>
    <message>
        <source>Card</source>
        <translation>Kortti</translation>
    </message>
    <message>
        <source>Borrowed</source>
        <translation>Lainattu</translation>
    </message>
    <message>
        <source>Renewed</source>
        <translation>Uusittu</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>Palautettu</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Varaukset</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Maksetut maksut</translation>
    </message>
    <message>
        <source>Also on loan</source>
        <translation>Muut lainat</translation>
    </message>
    <message>
        <source>Please note</source>
        <translation>Huomaa</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Eräpäivä</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>Maksu</translation>
    </message>
    <message>
        <source>(provisional)</source>
        <translation>(alustava)</translation>
    </message>
    <message>
        <source>The library system was offline. Provisional dates may change: see your account.</source>
        <translation>Kirjastojärjestelmään ei ollut yhteyttä. Alustavat eräpäivät voivat muuttua: tarkista ne tililtäsi.</translation>
    </message>
    <message>
        <source>Thank you!</source>
        <translation>Kiitos!</translation>
    </message>
    <message>
        <source>Printer test</source>
        <translation>Tulostimen testi</translation>
    </message>
    <message>
        <source>HOLD</source>
        <translation>VARAUS</translation>
    </message>
    <message>
        <source>TRANSFER</source>
        <translation>KULJETUS</translation>
    </message>
    <message>
        <source>SORT</source>
        <translation>LAJITTELU</translation>
    </message>
    <message>
        <source>FOR STAFF</source>
        <translation>HENKILÖKUNNALLE</translation>
    </message>
</context>
<context>
    <name>Parting</name>
    <message>
        <source>We could not confirm everything. Please see staff before you go.</source>
        <translation>Kaikkea ei voitu vahvistaa. Käy henkilökunnan luona ennen lähtöä.</translation>
    </message>
    <message>
        <source>Some items need a member of staff. Please see staff before you go.</source>
        <translation>Osa aineistosta vaatii henkilökunnan apua. Käy henkilökunnan luona ennen lähtöä.</translation>
    </message>
    <message>
        <source>Some items did not go through. Please leave them with staff.</source>
        <translation>Osaa aineistosta ei voitu käsitellä. Jätä ne henkilökunnalle.</translation>
    </message>
    <message>
        <source>Renewing was stopped. The other loans keep their due dates.</source>
        <translation>Uusiminen keskeytettiin. Muiden lainojen eräpäivät eivät muutu.</translation>
    </message>
</context>
<context>
    <name>Paying</name>
    <message>
        <source>into your deposit account</source>
        <translation>saldotilillesi</translation>
    </message>
    <message>
        <source>towards your fees</source>
        <translation>maksuihisi</translation>
    </message>
    <message>
        <source>How much?</source>
        <translation>Kuinka paljon?</translation>
    </message>
    <message>
        <source>Pay by card</source>
        <translation>Maksa kortilla</translation>
    </message>
    <message>
        <source>Bank card</source>
        <translation>Maksukortti</translation>
    </message>
    <message>
        <source>At the card terminal</source>
        <translation>Maksupäätteellä</translation>
    </message>
    <message>
        <source>Pay from deposit</source>
        <translation>Maksa saldolla</translation>
    </message>
    <message>
        <source>It holds {amount}</source>
        <translation>Saldo: {amount}</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>Saldotilisi</translation>
    </message>
    <message>
        <source>Bank cards can be used for {amount} or more. Staff can take less.</source>
        <translation>Pienin korttimaksu on {amount}. Pienemmät summat voi maksaa henkilökunnalle.</translation>
    </message>
    <message>
        <source>This cannot be paid here just now. Please ask staff.</source>
        <translation>Tätä ei voi maksaa tässä juuri nyt. Kysy henkilökunnalta.</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Hetkinen…</translation>
    </message>
    <message>
        <source>Tap or insert your bank card</source>
        <translation>Näytä tai syötä maksukorttisi</translation>
    </message>
    <message>
        <source>Follow the card terminal</source>
        <translation>Seuraa maksupäätteen ohjeita</translation>
    </message>
    <message>
        <source>Recording your payment…</source>
        <translation>Maksuasi kirjataan…</translation>
    </message>
    <message>
        <source>Giving your money back…</source>
        <translation>Rahojasi palautetaan…</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>Peruutetaan…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Peruuta</translation>
    </message>
    <message>
        <source>{amount} paid. Thank you!</source>
        <translation>{amount} maksettu. Kiitos!</translation>
    </message>
    <message>
        <source>You can borrow again.</source>
        <translation>Voit taas lainata.</translation>
    </message>
    <message>
        <source>Do not pay again. It will be checked: staff can tell you more.</source>
        <translation>Älä maksa uudelleen. Maksu tarkistetaan: henkilökunta kertoo lisää.</translation>
    </message>
    <message>
        <source>Show them this reference: {number}</source>
        <translation>Näytä heille tämä viite: {number}</translation>
    </message>
    <message>
        <source>We could not confirm your payment</source>
        <translation>Maksuasi ei voitu vahvistaa</translation>
    </message>
    <message>
        <source>Nothing has been paid</source>
        <translation>Mitään ei ole maksettu</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Yritä uudelleen</translation>
    </message>
    <message>
        <source>The cash could not be recorded. Staff will hand it back.</source>
        <translation>Käteismaksua ei voitu kirjata. Henkilökunta palauttaa rahat.</translation>
    </message>
    <message>
        <source>The card was declined. You can try another.</source>
        <translation>Kortti hylättiin. Voit kokeilla toista korttia.</translation>
    </message>
    <message>
        <source>The payment was cancelled.</source>
        <translation>Maksu peruutettiin.</translation>
    </message>
    <message>
        <source>Payments are not working just now. Try again, or ask staff.</source>
        <translation>Maksaminen ei toimi juuri nyt. Yritä uudelleen tai kysy henkilökunnalta.</translation>
    </message>
    <message>
        <source>What you owe has just changed. Please look at it again.</source>
        <translation>Maksettava summa muuttui juuri. Tarkista se uudelleen.</translation>
    </message>
    <message>
        <source>An earlier payment of yours is still being checked. Please ask staff.</source>
        <translation>Aiempaa maksuasi tarkistetaan vielä. Kysy henkilökunnalta.</translation>
    </message>
    <message>
        <source>The library system did not accept it. Please ask staff.</source>
        <translation>Kirjastojärjestelmä ei hyväksynyt maksua. Kysy henkilökunnalta.</translation>
    </message>
    <message>
        <source>The library system did not accept it, so the charge to your card was reversed.</source>
        <translation>Kirjastojärjestelmä ei hyväksynyt maksua, joten korttiveloitus peruttiin.</translation>
    </message>
</context>
<context>
    <name>Pictures</name>
    <message>
        <source>Touch to start</source>
        <translation>Aloita koskettamalla</translation>
    </message>
</context>
<context>
    <name>PinScreen</name>
    <message>
        <source>Enter your PIN</source>
        <translation>Anna PIN-koodisi</translation>
    </message>
    <message>
        <source>Card ending in %1</source>
        <translation>Kortin loppuosa %1</translation>
    </message>
    <message>
        <source>Forgotten it? Staff can give you a new one</source>
        <translation>Unohtuiko? Saat uuden henkilökunnalta</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>PIN-koodisi</translation>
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
        <translation>%1, valittu</translation>
    </message>
    <message>
        <source>%1, button</source>
        <translation>%1, painike</translation>
    </message>
</context>
<context>
    <name>ReceiptScreen</name>
    <message>
        <source>Back to my items</source>
        <translation>Takaisin luetteloon</translation>
    </message>
    <message>
        <source>Would you like a receipt?</source>
        <translation>Haluatko kuitin?</translation>
    </message>
    <message>
        <source>Show receipt</source>
        <translation>Näytä kuitti</translation>
    </message>
    <message>
        <source>On the screen</source>
        <translation>Näytöllä</translation>
    </message>
    <message>
        <source>Print receipt</source>
        <translation>Tulosta kuitti</translation>
    </message>
    <message>
        <source>Your items and their due dates</source>
        <translation>Lainasi ja niiden eräpäivät</translation>
    </message>
    <message>
        <source>E-mail receipt</source>
        <translation>Kuitti sähköpostiin</translation>
    </message>
    <message>
        <source>No receipt</source>
        <translation>Ei kuittia</translation>
    </message>
    <message>
        <source>Save the paper</source>
        <translation>Säästä paperia</translation>
    </message>
</context>
<context>
    <name>ReturnScreen</name>
    <message>
        <source>Put one item on the pad to return it</source>
        <translation>Palauta asettamalla yksi aineisto alustalle</translation>
    </message>
    <message>
        <source>Put your items on the pad to return them</source>
        <translation>Aseta palautettavat aineistot alustalle</translation>
    </message>
    <message>
        <source>Scan an item to return it</source>
        <translation>Lue palautettavan aineiston viivakoodi</translation>
    </message>
    <message>
        <source>We will tell you where to put each.</source>
        <translation>Kerromme, mihin kukin laitetaan.</translation>
    </message>
    <message>
        <source>We will tell you where to put it.</source>
        <translation>Kerromme, mihin se laitetaan.</translation>
    </message>
</context>
<context>
    <name>Row</name>
    <message>
        <source>The hold was not placed.</source>
        <translation>Varausta ei tehty.</translation>
    </message>
    <message>
        <source>Collect it at {place}.</source>
        <translation>Noutopaikka: {place}.</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>Tilillesi lisättiin maksu {amount}.</translation>
    </message>
    <message>
        <source>Hold placed.</source>
        <translation>Varaus tehty.</translation>
    </message>
    <message>
        <source>{amount} into your deposit account</source>
        <translation>{amount} saldotilillesi</translation>
    </message>
    <message>
        <source>{amount} towards fees</source>
        <translation>{amount} maksuihin</translation>
    </message>
    <message>
        <source>Paid by card.</source>
        <translation>Maksettu kortilla.</translation>
    </message>
    <message>
        <source>Paid in cash.</source>
        <translation>Maksettu käteisellä.</translation>
    </message>
    <message>
        <source>Paid from your deposit.</source>
        <translation>Maksettu saldolla.</translation>
    </message>
    <message>
        <source>Not confirmed. Do not pay again: see staff.</source>
        <translation>Ei vahvistettu. Älä maksa uudelleen: käänny henkilökunnan puoleen.</translation>
    </message>
    <message>
        <source>Not paid. The charge to your card was reversed.</source>
        <translation>Ei maksettu. Korttiveloitus peruttiin.</translation>
    </message>
    <message>
        <source>Not paid.</source>
        <translation>Ei maksettu.</translation>
    </message>
    <message>
        <source>Do not take it with you unless it shows as borrowed.</source>
        <translation>Älä ota sitä mukaan, ellei se näy lainattuna.</translation>
    </message>
    <message>
        <source>Someone is waiting for it. Put it in the holds bin.</source>
        <translation>Tästä on varaus. Laita se varauslaatikkoon.</translation>
    </message>
    <message>
        <source>It goes to another branch. Put it in the transfer bin.</source>
        <translation>Se menee toiseen toimipisteeseen. Laita se kuljetuslaatikkoon.</translation>
    </message>
    <message>
        <source>It goes to {branch}. Put it in the transfer bin.</source>
        <translation>Määränpää: {branch}. Laita se kuljetuslaatikkoon.</translation>
    </message>
    <message>
        <source>Put it in the staff bin, not back on the shelf.</source>
        <translation>Laita se henkilökunnan laatikkoon, älä takaisin hyllyyn.</translation>
    </message>
    <message>
        <source>Please hand it to staff at the desk.</source>
        <translation>Anna se henkilökunnalle palvelutiskillä.</translation>
    </message>
    <message>
        <source>Put it in bin {name}.</source>
        <translation>Laita se laatikkoon {name}.</translation>
    </message>
    <message>
        <source>Put it in the returns bin.</source>
        <translation>Laita se palautuslaatikkoon.</translation>
    </message>
    <message>
        <source>Overdue.</source>
        <translation>Myöhässä.</translation>
    </message>
    <message>
        <source>On loan.</source>
        <translation>Lainassa.</translation>
    </message>
    <message>
        <source>Recalled: please bring it back.</source>
        <translation>Pyydetty takaisin: palautathan sen.</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Hetkinen…</translation>
    </message>
    <message>
        <source>Returned.</source>
        <translation>Palautettu.</translation>
    </message>
    <message>
        <source>Renewed.</source>
        <translation>Uusittu.</translation>
    </message>
    <message>
        <source>Borrowed.</source>
        <translation>Lainattu.</translation>
    </message>
    <message>
        <source>This costs {amount}. Add the fee to your account?</source>
        <translation>Tämä maksaa {amount}. Lisätäänkö maksu tilillesi?</translation>
    </message>
    <message>
        <source>You were not charged.</source>
        <translation>Sinulta ei veloitettu mitään.</translation>
    </message>
    <message>
        <source>It cannot be done here just now. Try again, or ask staff.</source>
        <translation>Se ei onnistu tässä juuri nyt. Yritä uudelleen tai kysy henkilökunnalta.</translation>
    </message>
    <message>
        <source>We could not confirm this. Please see staff.</source>
        <translation>Tätä ei voitu vahvistaa. Käänny henkilökunnan puoleen.</translation>
    </message>
    <message>
        <source>The fee of {amount} may have been added to your account.</source>
        <translation>Tilillesi on ehkä lisätty maksu {amount}.</translation>
    </message>
    <message>
        <source>Reference {number}.</source>
        <translation>Viite {number}.</translation>
    </message>
    <message>
        <source>This was not on loan.</source>
        <translation>Tämä ei ollut lainassa.</translation>
    </message>
    <message>
        <source>Not borrowed.</source>
        <translation>Ei lainattu.</translation>
    </message>
    <message>
        <source>Not returned.</source>
        <translation>Ei palautettu.</translation>
    </message>
    <message>
        <source>Not renewed.</source>
        <translation>Ei uusittu.</translation>
    </message>
    <message>
        <source>Due {date} (provisional).</source>
        <translation>Eräpäivä {date} (alustava).</translation>
    </message>
    <message>
        <source>Overdue: it was due {date}.</source>
        <translation>Myöhässä: eräpäivä oli {date}.</translation>
    </message>
    <message>
        <source>Due {date}.</source>
        <translation>Eräpäivä {date}.</translation>
    </message>
    <message>
        <source>It is still overdue. Please bring it back, or ask staff.</source>
        <translation>Laina on yhä myöhässä. Palauta se tai kysy henkilökunnalta.</translation>
    </message>
    <message>
        <source>That date has already passed. Please ask staff.</source>
        <translation>Päivä on jo mennyt. Kysy henkilökunnalta.</translation>
    </message>
</context>
<context>
    <name>ScrollButton</name>
    <message>
        <source>Scroll up</source>
        <translation>Vieritä ylös</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>Vieritä alas</translation>
    </message>
</context>
<context>
    <name>Security</name>
    <message>
        <source>The card reader is not working. Scan or type your card’s number.</source>
        <translation>Kortinlukija ei toimi. Lue kortin viivakoodi tai näppäile sen numero.</translation>
    </message>
    <message>
        <source>The printer is out of paper. Your receipt will be shown on the screen.</source>
        <translation>Tulostimesta on paperi lopussa. Kuitti näytetään näytöllä.</translation>
    </message>
    <message>
        <source>The printer is not working. Your receipt will be shown on the screen.</source>
        <translation>Tulostin ei toimi. Kuitti näytetään näytöllä.</translation>
    </message>
    <message>
        <source>Something was left on the pad. If it is yours, lift it for a moment.</source>
        <translation>Alustalle on jäänyt jotakin. Jos se on sinun, nosta sitä hetkeksi.</translation>
    </message>
    <message>
        <source>The scanner is not working. Please take your items to the desk.</source>
        <translation>Viivakoodinlukija ei toimi. Vie aineistot palvelutiskille.</translation>
    </message>
    <message>
        <source>The scanner is not working. Put one item at a time on the pad.</source>
        <translation>Viivakoodinlukija ei toimi. Aseta aineistot alustalle yksi kerrallaan.</translation>
    </message>
    <message>
        <source>The scanner is not working. Put your items on the pad.</source>
        <translation>Viivakoodinlukija ei toimi. Aseta aineistot alustalle.</translation>
    </message>
    <message>
        <source>The pad is not working. Please scan each item’s barcode.</source>
        <translation>Alusta ei toimi. Lue jokaisen aineiston viivakoodi.</translation>
    </message>
    <message>
        <source>Items cannot be secured here just now. Staff will do that.</source>
        <translation>Hälytyksiä ei voi nyt aktivoida tässä. Henkilökunta hoitaa sen.</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Scan them, then see staff.</source>
        <translation>Hälytyksiä ei voi nyt poistaa tässä. Lue viivakoodit ja käy sitten henkilökunnan luona.</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Please borrow at the desk.</source>
        <translation>Hälytyksiä ei voi nyt poistaa tässä. Lainaa palvelutiskillä.</translation>
    </message>
    <message numerus="yes">
        <source>Part(s) {numbers} of this set missing.</source>
        <translation>
            <numerusform>Kokonaisuudesta puuttuu osa {numbers}.</numerusform>
            <numerusform>Kokonaisuudesta puuttuvat osat {numbers}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Put its parts on the pad one at a time, or see staff.</source>
        <translation>Aseta osat alustalle yksi kerrallaan tai käänny henkilökunnan puoleen.</translation>
    </message>
    <message>
        <source>Put all its parts on the pad together, or see staff.</source>
        <translation>Aseta kaikki osat yhtä aikaa alustalle tai käänny henkilökunnan puoleen.</translation>
    </message>
    <message>
        <source>The pad is for items only. Take any card or phone off it.</source>
        <translation>Alusta on vain aineistolle. Ota kortit ja puhelimet pois siltä.</translation>
    </message>
    <message>
        <source>One item at a time, please. Leave only one item, or one part of a set, on the pad.</source>
        <translation>Yksi aineisto kerrallaan, kiitos. Jätä alustalle vain yksi aineisto tai yksi sen osa.</translation>
    </message>
    <message>
        <source>It could not be unlocked. Please see staff before you go.</source>
        <translation>Hälytystä ei voitu poistaa. Käy henkilökunnan luona ennen lähtöä.</translation>
    </message>
    <message>
        <source>Unlocking… Leave it where it is.</source>
        <translation>Poistetaan hälytystä… Älä siirrä aineistoa.</translation>
    </message>
    <message>
        <source>Unlocked.</source>
        <translation>Hälytys poistettu.</translation>
    </message>
    <message>
        <source>Not unlocked yet. Put it back on the pad, or see staff.</source>
        <translation>Hälytys on yhä päällä. Aseta aineisto takaisin alustalle tai käänny henkilökunnan puoleen.</translation>
    </message>
    <message>
        <source>Not all unlocked yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>Hälytys on yhä päällä joissakin osissa. Aseta muut osat alustalle yksitellen tai käänny henkilökunnan puoleen.</translation>
    </message>
    <message>
        <source>Not unlocked yet. Scan it again, by itself, or see staff.</source>
        <translation>Hälytys on yhä päällä. Lue aineisto uudelleen yksinään tai käänny henkilökunnan puoleen.</translation>
    </message>
    <message>
        <source>If it has a tag, put it on the pad to unlock it.</source>
        <translation>Jos siinä on tunniste, poista hälytys asettamalla se alustalle.</translation>
    </message>
    <message>
        <source>It stays secured: use it in the library, or ask staff.</source>
        <translation>Hälytys jää päälle: käytä aineistoa kirjastossa tai kysy henkilökunnalta.</translation>
    </message>
    <message>
        <source>Staff must unlock this one. Please see staff before you go.</source>
        <translation>Henkilökunnan on poistettava hälytys. Käy henkilökunnan luona ennen lähtöä.</translation>
    </message>
    <message>
        <source>It was not unlocked, so the loan was undone. Please see staff.</source>
        <translation>Hälytystä ei poistettu, joten laina kumottiin. Käänny henkilökunnan puoleen.</translation>
    </message>
    <message>
        <source>It could not be secured. Please hand it to staff.</source>
        <translation>Hälytystä ei voitu aktivoida. Anna aineisto henkilökunnalle.</translation>
    </message>
    <message>
        <source>Securing… Leave it where it is.</source>
        <translation>Aktivoidaan hälytystä… Älä siirrä aineistoa.</translation>
    </message>
    <message>
        <source>Not secured yet. Put it back on the pad, or see staff.</source>
        <translation>Hälytys ei ole vielä päällä. Aseta aineisto takaisin alustalle tai käänny henkilökunnan puoleen.</translation>
    </message>
    <message>
        <source>Not all secured yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>Hälytys ei ole vielä päällä kaikissa osissa. Aseta muut osat alustalle yksitellen tai käänny henkilökunnan puoleen.</translation>
    </message>
    <message>
        <source>Not secured yet. Scan it again, by itself, or see staff.</source>
        <translation>Hälytys ei ole vielä päällä. Lue aineisto uudelleen yksinään tai käänny henkilökunnan puoleen.</translation>
    </message>
    <message>
        <source>If it has a tag, first put it on the pad.</source>
        <translation>Jos siinä on tunniste, aseta se ensin alustalle.</translation>
    </message>
    <message>
        <source>Staff must secure this one. Please hand it to them.</source>
        <translation>Henkilökunnan on aktivoitava hälytys. Anna aineisto heille.</translation>
    </message>
    <message>
        <source>It was not secured, so it is still on loan. Please see staff.</source>
        <translation>Hälytystä ei aktivoitu, joten aineisto on yhä lainassa. Käänny henkilökunnan puoleen.</translation>
    </message>
</context>
<context>
    <name>ShownReceiptScreen</name>
    <message>
        <source>Take a photo of it, or find your due dates under My account</source>
        <translation>Ota siitä kuva tai katso eräpäivät kohdasta Oma tili</translation>
    </message>
    <message>
        <source>Take a photo of it</source>
        <translation>Ota siitä kuva</translation>
    </message>
    <message>
        <source>Your receipt</source>
        <translation>Kuittisi</translation>
    </message>
    <message>
        <source>I need more time</source>
        <translation>Tarvitsen lisäaikaa</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Aloita alusta</translation>
    </message>
</context>
<context>
    <name>Speech</name>
    <message>
        <source>An item</source>
        <translation>Aineisto</translation>
    </message>
    <message>
        <source>Speech is on. The arrow keys move, Enter chooses, and Escape goes back. Where there is nothing to type, 5 repeats, 0 pauses, 8 is louder, 2 quieter, 4 slower and 6 faster.</source>
        <translation>Puhe on päällä. Liiku nuolinäppäimillä, valitse Enterillä ja palaa Esc-näppäimellä. Kun mitään ei tarvitse kirjoittaa, 5 toistaa, 0 keskeyttää, 8 voimistaa, 2 hiljentää, 4 hidastaa ja 6 nopeuttaa.</translation>
    </message>
    <message>
        <source>Titles and names are read out. Key 9 stops that.</source>
        <translation>Nimekkeet ja nimet luetaan ääneen. Näppäin 9 lopettaa sen.</translation>
    </message>
    <message>
        <source>Titles and names are not read out, since others may hear. Key 9 allows them.</source>
        <translation>Nimekkeitä ja nimiä ei lueta ääneen, koska muut voivat kuulla. Näppäin 9 sallii ne.</translation>
    </message>
</context>
<context>
    <name>Staff</name>
    <message>
        <source>It is open.</source>
        <translation>Automaatti on auki.</translation>
    </message>
    <message>
        <source>Added a member of staff</source>
        <translation>Lisäsi työntekijän</translation>
    </message>
    <message>
        <source>Removed a member of staff</source>
        <translation>Poisti työntekijän</translation>
    </message>
    <message>
        <source>Signed in at the kiosk</source>
        <translation>Kirjautui automaatilla</translation>
    </message>
    <message>
        <source>Wrong PIN</source>
        <translation>Väärä PIN-koodi</translation>
    </message>
    <message>
        <source>Overrode a refusal</source>
        <translation>Ohitti eston</translation>
    </message>
    <message>
        <source>Let a blocked patron borrow</source>
        <translation>Salli lainauksen lainauskiellosta huolimatta</translation>
    </message>
    <message>
        <source>Sent an entry again</source>
        <translation>Lähetti tapahtuman uudelleen</translation>
    </message>
    <message>
        <source>Forced an entry through</source>
        <translation>Pakotti tapahtuman läpi</translation>
    </message>
    <message>
        <source>Accepted a fee</source>
        <translation>Hyväksyi maksun</translation>
    </message>
    <message>
        <source>Dismissed an entry</source>
        <translation>Kuittasi tapahtuman</translation>
    </message>
    <message>
        <source>Took cash</source>
        <translation>Otti vastaan käteistä</translation>
    </message>
    <message>
        <source>Dismissed a payment</source>
        <translation>Kuittasi maksutapahtuman</translation>
    </message>
    <message>
        <source>Took money that was held</source>
        <translation>Veloitti katevarauksen</translation>
    </message>
    <message>
        <source>Released money that was held</source>
        <translation>Vapautti katevarauksen</translation>
    </message>
    <message>
        <source>Sent an old backlog</source>
        <translation>Lähetti vanhan jonon</translation>
    </message>
    <message>
        <source>Sent the queue</source>
        <translation>Lähetti jonon</translation>
    </message>
    <message>
        <source>Exported records</source>
        <translation>Vei tapahtumatiedot</translation>
    </message>
    <message>
        <source>Reprinted a receipt</source>
        <translation>Tulosti kuitin uudelleen</translation>
    </message>
    <message>
        <source>Secured a tag</source>
        <translation>Aktivoi tunnisteen hälytyksen</translation>
    </message>
    <message>
        <source>Unsecured a tag</source>
        <translation>Poisti tunnisteen hälytyksen</translation>
    </message>
    <message>
        <source>Began tagging items</source>
        <translation>Aloitti aineiston tarroituksen</translation>
    </message>
    <message>
        <source>Finished tagging items</source>
        <translation>Lopetti aineiston tarroituksen</translation>
    </message>
    <message>
        <source>Overwrote a tag</source>
        <translation>Korvasi tunnisteen tiedot</translation>
    </message>
    <message>
        <source>Looked up an item</source>
        <translation>Haki aineiston tiedot</translation>
    </message>
    <message>
        <source>Blocked a card</source>
        <translation>Esti kortin</translation>
    </message>
    <message>
        <source>Unblocked a card</source>
        <translation>Poisti kortin eston</translation>
    </message>
    <message>
        <source>Replaced the block list</source>
        <translation>Korvasi estolistan</translation>
    </message>
    <message>
        <source>Forced the kiosk offline</source>
        <translation>Asetti automaatin offline-tilaan</translation>
    </message>
    <message>
        <source>Let the kiosk go online</source>
        <translation>Päästi automaatin online-tilaan</translation>
    </message>
    <message>
        <source>Closed the kiosk</source>
        <translation>Sulki automaatin</translation>
    </message>
    <message>
        <source>Opened the kiosk</source>
        <translation>Avasi automaatin</translation>
    </message>
    <message>
        <source>Ran a test</source>
        <translation>Suoritti testin</translation>
    </message>
    <message>
        <source>Stopped the program</source>
        <translation>Pysäytti ohjelman</translation>
    </message>
    <message>
        <source>Made a backup</source>
        <translation>Teki varmuuskopion</translation>
    </message>
    <message>
        <source>Restored a backup</source>
        <translation>Palautti varmuuskopion</translation>
    </message>
    <message>
        <source>Signed in to the console</source>
        <translation>Kirjautui konsoliin</translation>
    </message>
    <message>
        <source>Wrong password</source>
        <translation>Väärä salasana</translation>
    </message>
    <message>
        <source>Set a password</source>
        <translation>Asetti salasanan</translation>
    </message>
    <message>
        <source>Took a password away</source>
        <translation>Poisti salasanan</translation>
    </message>
    <message>
        <source>Set a staff card</source>
        <translation>Asetti henkilökuntakortin</translation>
    </message>
    <message>
        <source>Set a PIN</source>
        <translation>Asetti PIN-koodin</translation>
    </message>
    <message>
        <source>Gave administrator’s rights</source>
        <translation>Antoi ylläpitäjän oikeudet</translation>
    </message>
    <message>
        <source>Took administrator’s rights away</source>
        <translation>Poisti ylläpitäjän oikeudet</translation>
    </message>
    <message>
        <source>Ended a lock</source>
        <translation>Poisti lukituksen</translation>
    </message>
    <message>
        <source>Changed the settings</source>
        <translation>Muutti asetuksia</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Testaa</translation>
    </message>
    <message>
        <source>Printer</source>
        <translation>Tulostin</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>Ei määritetty.</translation>
    </message>
    <message numerus="yes">
        <source>%n receipt(s) waiting to be sent.</source>
        <translation>
            <numerusform>%n kuitti odottaa lähetystä.</numerusform>
            <numerusform>%n kuittia odottaa lähetystä.</numerusform>
        </translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>Sähköposti</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Ääni</translation>
    </message>
    <message>
        <source>Securing and unsecuring here changes no loan.</source>
        <translation>Hälytyksen aktivointi tai poisto tässä ei muuta lainoja.</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>Aseta aineisto alustalle</translation>
    </message>
    <message>
        <source>Ready.</source>
        <translation>Valmis.</translation>
    </message>
    <message>
        <source>The paper is low.</source>
        <translation>Paperi on vähissä.</translation>
    </message>
    <message>
        <source>It is out of paper.</source>
        <translation>Paperi on lopussa.</translation>
    </message>
    <message>
        <source>Its cover is open.</source>
        <translation>Kansi on auki.</translation>
    </message>
    <message>
        <source>Its cutter is jammed.</source>
        <translation>Leikkuri on jumissa.</translation>
    </message>
    <message>
        <source>It says that it is offline.</source>
        <translation>Laite ilmoittaa olevansa offline-tilassa.</translation>
    </message>
    <message>
        <source>Unknown: it does not say how it is.</source>
        <translation>Tuntematon: laite ei kerro tilaansa.</translation>
    </message>
    <message>
        <source>It cannot be reached.</source>
        <translation>Laitteeseen ei saada yhteyttä.</translation>
    </message>
    <message>
        <source>Its End-of-Day is overdue. Deal with any card payment under Needs attention, and check its network.</source>
        <translation>Päivän päätös on myöhässä. Käsittele korttimaksut kohdassa Selvitettävät ja tarkista verkkoyhteys.</translation>
    </message>
    <message>
        <source>It needs a diagnosis. Check its network.</source>
        <translation>Laite tarvitsee vianmäärityksen. Tarkista verkkoyhteys.</translation>
    </message>
    <message>
        <source>It needs to be set up. Call its provider.</source>
        <translation>Laite on otettava käyttöön. Soita palveluntarjoajalle.</translation>
    </message>
    <message>
        <source>It reports a fault. Check its paper, or call its provider.</source>
        <translation>Laite ilmoittaa viasta. Tarkista paperi tai soita palveluntarjoajalle.</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>RFID-alusta</translation>
    </message>
    <message>
        <source>Strip unit</source>
        <translation>Hälytinnauhalaite</translation>
    </message>
    <message>
        <source>Card reader</source>
        <translation>Kortinlukija</translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation>Maksupääte</translation>
    </message>
    <message>
        <source>It is connected.</source>
        <translation>Yhdistetty.</translation>
    </message>
    <message>
        <source>It is not connected. The kiosk keeps trying.</source>
        <translation>Ei yhteyttä. Automaatti jatkaa yrittämistä.</translation>
    </message>
    <message>
        <source>Scan anything to test it.</source>
        <translation>Testaa lukemalla mikä tahansa viivakoodi.</translation>
    </message>
    <message>
        <source>It read: {barcode} ({kind}).</source>
        <translation>Luettu: {barcode} ({kind}).</translation>
    </message>
    <message>
        <source>Scanner</source>
        <translation>Viivakoodinlukija</translation>
    </message>
    <message>
        <source>Secured</source>
        <translation>Hälytys päällä</translation>
    </message>
    <message>
        <source>Not secured</source>
        <translation>Hälytys pois</translation>
    </message>
    <message>
        <source>Security unknown</source>
        <translation>Hälytyksen tila tuntematon</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Luetaan…</translation>
    </message>
    <message>
        <source>Secure</source>
        <translation>Aktivoi hälytys</translation>
    </message>
    <message>
        <source>Unsecure</source>
        <translation>Poista hälytys</translation>
    </message>
    <message>
        <source>The only tag of a set of {parts}</source>
        <translation>Kokonaisuuden ainoa tunniste, osia {parts}</translation>
    </message>
    <message>
        <source>Part {part} of {parts}</source>
        <translation>Osa {part}/{parts}</translation>
    </message>
    <message>
        <source>Being acquired</source>
        <translation>Hankinnassa</translation>
    </message>
    <message>
        <source>Not for loan</source>
        <translation>Ei lainata</translation>
    </message>
    <message>
        <source>Discarded</source>
        <translation>Poistettu</translation>
    </message>
    <message>
        <source>A patron’s card</source>
        <translation>Asiakkaan kortti</translation>
    </message>
    <message>
        <source>Library equipment</source>
        <translation>Kirjaston laite</translation>
    </message>
    <message>
        <source>Usage {number}</source>
        <translation>Käyttötapa {number}</translation>
    </message>
    <message>
        <source>A blank tag</source>
        <translation>Tyhjä tunniste</translation>
    </message>
    <message>
        <source>A damaged or unknown tag</source>
        <translation>Vioittunut tai tuntematon tunniste</translation>
    </message>
    <message>
        <source>This visit</source>
        <translation>Tämä asiointi</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Tila</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Jono</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Selvitettävät</translation>
    </message>
    <message>
        <source>Look up an item</source>
        <translation>Hae aineisto</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Tunnisteet</translation>
    </message>
    <message>
        <source>Block a card</source>
        <translation>Estä kortti</translation>
    </message>
    <message>
        <source>Kiosk</source>
        <translation>Automaatti</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Tilastot</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Valvontaloki</translation>
    </message>
    <message>
        <source>That card or PIN is not right.</source>
        <translation>Kortti tai PIN-koodi on väärä.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This account is locked for now.</source>
        <translation>Liian monta väärää PIN-koodia. Tili on toistaiseksi lukittu.</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>Kirjastojärjestelmä vastaa.</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Se ei onnistunut.</translation>
    </message>
    <message>
        <source>It has gone to the printer.</source>
        <translation>Lähetetty tulostimelle.</translation>
    </message>
    <message>
        <source>One pulse was sent. Check the item at the gate.</source>
        <translation>Yksi pulssi lähetettiin. Kokeile aineistoa portilla.</translation>
    </message>
    <message>
        <source>The tag reads back as secured.</source>
        <translation>Tunnisteen hälytys on nyt päällä.</translation>
    </message>
    <message>
        <source>The tag reads back as unsecured.</source>
        <translation>Tunnisteen hälytys on nyt pois päältä.</translation>
    </message>
    <message>
        <source>The tag did not read back as it should. Keep it on the pad and try again.</source>
        <translation>Tunnisteesta ei luettu odotettua arvoa. Pidä se alustalla ja yritä uudelleen.</translation>
    </message>
    <message>
        <source>The library system now has it.</source>
        <translation>Tieto on nyt kirjastojärjestelmässä.</translation>
    </message>
    <message>
        <source>It is back in the queue.</source>
        <translation>Se on taas jonossa.</translation>
    </message>
    <message>
        <source>It still needs attention.</source>
        <translation>Se on yhä selvitettävä.</translation>
    </message>
    <message>
        <source>The item has changed hands here since, and this would undo that. Dismiss it.</source>
        <translation>Aineisto on sittemmin vaihtanut täällä lainaajaa, ja tämä kumoaisi sen. Kuittaa tapahtuma.</translation>
    </message>
    <message>
        <source>Dismissed. Your note is in the audit trail.</source>
        <translation>Kuitattu. Huomautuksesi on valvontalokissa.</translation>
    </message>
    <message>
        <source>Type an amount such as 2.50, and no more than is owed.</source>
        <translation>Näppäile summa, esimerkiksi 2,50, enintään avoimen summan verran.</translation>
    </message>
    <message>
        <source>Once you have the money, touch the button again.</source>
        <translation>Kun olet saanut rahat, paina painiketta uudelleen.</translation>
    </message>
    <message>
        <source>If the account has all of this payment, press the button again.</source>
        <translation>Jos maksu näkyy tilillä kokonaan, paina painiketta uudelleen.</translation>
    </message>
    <message>
        <source>If the account has none of this payment, press the button again.</source>
        <translation>Jos maksusta ei näy tilillä mitään, paina painiketta uudelleen.</translation>
    </message>
    <message>
        <source>The money will be taken. If that fails, the payment comes back here.</source>
        <translation>Summa veloitetaan. Jos se ei onnistu, maksu palaa tähän.</translation>
    </message>
    <message>
        <source>The money will be released. If that fails, the payment comes back here.</source>
        <translation>Summa vapautetaan. Jos se ei onnistu, maksu palaa tähän.</translation>
    </message>
    <message>
        <source>That payment has changed meanwhile, so nothing was done.</source>
        <translation>Maksu on muuttunut tällä välin, joten mitään ei tehty.</translation>
    </message>
    <message>
        <source>Please say what was done about it.</source>
        <translation>Kerro, mitä asialle tehtiin.</translation>
    </message>
    <message>
        <source>Blocked here and in the library system.</source>
        <translation>Estetty täällä ja kirjastojärjestelmässä.</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only. Block it in the library system too.</source>
        <translation>Estetty vain tällä automaatilla. Estä se myös kirjastojärjestelmässä.</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only: the library system shows no block. Set one there.</source>
        <translation>Estetty vain tällä automaatilla: kirjastojärjestelmässä ei näy estoa. Aseta esto siellä.</translation>
    </message>
    <message>
        <source>Blocked here. The library system shows only an earlier block: check it there.</source>
        <translation>Estetty täällä. Kirjastojärjestelmässä näkyy vain aiempi esto: tarkista se sieltä.</translation>
    </message>
    <message>
        <source>Unblocked at this kiosk. The library system is unchanged.</source>
        <translation>Esto poistettu tältä automaatilta. Kirjastojärjestelmää ei muutettu.</translation>
    </message>
    <message>
        <source>That card was not blocked at this kiosk.</source>
        <translation>Korttia ei ollut estetty tällä automaatilla.</translation>
    </message>
    <message>
        <source>Touch Exit again to stop the kiosk.</source>
        <translation>Pysäytä automaatti painamalla Poistu uudelleen.</translation>
    </message>
    <message>
        <source>The item is on loan now, and this could end that loan. Touch again to go on.</source>
        <translation>Aineisto on nyt lainassa, ja tämä voi päättää lainan. Jatka painamalla uudelleen.</translation>
    </message>
    <message>
        <source>Loan</source>
        <translation>Laina</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Palautus</translation>
    </message>
    <message>
        <source>Renewal</source>
        <translation>Uusinta</translation>
    </message>
    <message>
        <source>New hold</source>
        <translation>Uusi varaus</translation>
    </message>
    <message>
        <source>Changed hold</source>
        <translation>Muutettu varaus</translation>
    </message>
    <message>
        <source>Cancelled hold</source>
        <translation>Peruttu varaus</translation>
    </message>
    <message>
        <source>The item was not unlocked, and may sound the gate.</source>
        <translation>Aineiston hälytystä ei poistettu, ja portti voi hälyttää.</translation>
    </message>
    <message>
        <source>The item was not secured again.</source>
        <translation>Aineiston hälytystä ei aktivoitu uudelleen.</translation>
    </message>
    <message>
        <source>The loan was undone.</source>
        <translation>Laina kumottiin.</translation>
    </message>
    <message>
        <source>The return was undone, so it is still on loan.</source>
        <translation>Palautus kumottiin, joten aineisto on yhä lainassa.</translation>
    </message>
    <message>
        <source>Undoing this got no reply: look the item up.</source>
        <translation>Kumoamiseen ei tullut vastausta: hae aineiston tiedot.</translation>
    </message>
    <message>
        <source>The library system refused it.</source>
        <translation>Kirjastojärjestelmä hylkäsi sen.</translation>
    </message>
    <message>
        <source>The item is on loan to someone else. Forcing this ends their loan.</source>
        <translation>Aineisto on lainassa toisella asiakkaalla. Pakottaminen päättää hänen lainansa.</translation>
    </message>
    <message>
        <source>The loan stands, but the patron was told to leave the item. If it is still here, return it.</source>
        <translation>Laina on voimassa, mutta asiakasta pyydettiin jättämään aineisto. Jos se on yhä täällä, palauta se.</translation>
    </message>
    <message>
        <source>It is returned, but the reply that says where it must go was lost. Find it, and check it in at the desk.</source>
        <translation>Se on palautettu, mutta määränpään kertova vastaus katosi. Etsi se ja palauta se palvelutiskillä.</translation>
    </message>
    <message>
        <source>It is not recorded, because it has a fee that the patron was not asked about.</source>
        <translation>Sitä ei kirjattu, koska siihen liittyy maksu, jota asiakkaalta ei kysytty.</translation>
    </message>
    <message>
        <source>The item is on loan. This return may have been made already, and the item lent again. Retry only if the loan began before the return.</source>
        <translation>Aineisto on lainassa. Tämä palautus on voitu jo tehdä ja aineisto lainata uudelleen. Yritä uudelleen vain, jos laina alkoi ennen palautusta.</translation>
    </message>
    <message>
        <source>It was settled without a reply, and could not be checked again. Look it up.</source>
        <translation>Se ratkaistiin ilman vastausta, eikä sitä voitu tarkistaa uudelleen. Hae sen tiedot.</translation>
    </message>
    <message>
        <source>It was taken as done without a reply, and the library system now shows otherwise. Check the item’s loans, its renewals and any fee.</source>
        <translation>Se katsottiin tehdyksi ilman vastausta, mutta kirjastojärjestelmä näyttää nyt muuta. Tarkista aineiston lainat, uusinnat ja mahdollinen maksu.</translation>
    </message>
    <message>
        <source>It could not be sent.</source>
        <translation>Sitä ei voitu lähettää.</translation>
    </message>
    <message>
        <source>It is recorded, but due earlier than the patron was told.</source>
        <translation>Se on kirjattu, mutta eräpäivä on aiempi kuin asiakkaalle kerrottiin.</translation>
    </message>
    <message>
        <source>It is returned, but has a hold or must go elsewhere. Find it in the staff bin.</source>
        <translation>Se on palautettu, mutta siitä on varaus tai se kuuluu muualle. Etsi se henkilökunnan laatikosta.</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the patron’s holds.</source>
        <translation>Ei ole varmaa, toteutuiko se. Tarkista asiakkaan varaukset.</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the library system before you retry.</source>
        <translation>Ei ole varmaa, toteutuiko se. Tarkista kirjastojärjestelmästä ennen kuin yrität uudelleen.</translation>
    </message>
    <message>
        <source>Look for the loan, and any fee, on the patron’s account.</source>
        <translation>Etsi laina ja mahdollinen maksu asiakkaan tililtä.</translation>
    </message>
    <message>
        <source>Look for the return in the item’s history.</source>
        <translation>Etsi palautus aineiston historiasta.</translation>
    </message>
    <message>
        <source>Look at the number of renewals, not just the due date.</source>
        <translation>Katso uusintojen määrää, älä pelkkää eräpäivää.</translation>
    </message>
    <message>
        <source>This backlog comes from a backup or a copy</source>
        <translation>Tämä jono on peräisin varmuuskopiosta tai kopiosta</translation>
    </message>
    <message>
        <source>This backlog is old</source>
        <translation>Tämä jono on vanha</translation>
    </message>
    <message>
        <source>Sending it could undo loans and returns made at the desk since.</source>
        <translation>Lähettäminen voi kumota palvelutiskillä myöhemmin tehtyjä lainoja ja palautuksia.</translation>
    </message>
    <message>
        <source>Send it</source>
        <translation>Lähetä</translation>
    </message>
    <message>
        <source>Nothing is waiting</source>
        <translation>Jonossa ei ole mitään</translation>
    </message>
    <message>
        <source>Sent, with no reply: it will be checked.</source>
        <translation>Lähetetty, ei vastausta: se tarkistetaan.</translation>
    </message>
    <message>
        <source>Record {amount} in cash</source>
        <translation>Kirjaa {amount} käteisenä</translation>
    </message>
    <message>
        <source>Another amount</source>
        <translation>Muu summa</translation>
    </message>
    <message>
        <source>The patron owes {amount}</source>
        <translation>Asiakkaalla on maksettavaa {amount}</translation>
    </message>
    <message>
        <source>Nothing has been refused</source>
        <translation>Mitään ei ole estetty</translation>
    </message>
    <message>
        <source>The library system has no way to override from here. Use the desk.</source>
        <translation>Kirjastojärjestelmän estoja ei voi ohittaa täältä. Käytä palvelutiskiä.</translation>
    </message>
    <message>
        <source>Cannot override</source>
        <translation>Ei voi ohittaa</translation>
    </message>
    <message>
        <source>The patron is blocked</source>
        <translation>Asiakkaalla on lainauskielto</translation>
    </message>
    <message>
        <source>Staff have taken the kiosk offline.</source>
        <translation>Henkilökunta on asettanut automaatin offline-tilaan.</translation>
    </message>
    <message>
        <source>Online.</source>
        <translation>Yhteys toimii.</translation>
    </message>
    <message>
        <source>Not answering. The kiosk is lending offline.</source>
        <translation>Ei vastaa. Automaatti lainaa offline-tilassa.</translation>
    </message>
    <message>
        <source>Not answering, and the kiosk may not lend offline.</source>
        <translation>Ei vastaa, eikä automaatti saa lainata offline-tilassa.</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>Kirjastojärjestelmä</translation>
    </message>
    <message numerus="yes">
        <source>It is out by %n minute(s). The kiosk allows for that.</source>
        <translation>
            <numerusform>Kello heittää %n minuutin. Automaatti ottaa sen huomioon.</numerusform>
            <numerusform>Kello heittää %n minuuttia. Automaatti ottaa sen huomioon.</numerusform>
        </translation>
    </message>
    <message>
        <source>This machine’s clock</source>
        <translation>Tämän koneen kello</translation>
    </message>
    <message>
        <source>Its certificate’s fingerprint: {fingerprint}</source>
        <translation>Varmenteen sormenjälki: {fingerprint}</translation>
    </message>
    <message>
        <source>Console: {address}</source>
        <translation>Konsoli: {address}</translation>
    </message>
    <message>
        <source>Nothing needs attention</source>
        <translation>Ei selvitettävää</translation>
    </message>
    <message>
        <source>Scan an item</source>
        <translation>Lue aineiston viivakoodi</translation>
    </message>
    <message>
        <source>The library system does not know this barcode.</source>
        <translation>Kirjastojärjestelmä ei tunne tätä viivakoodia.</translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s)</source>
        <translation>
            <numerusform>%n varaus</numerusform>
            <numerusform>%n varausta</numerusform>
        </translation>
    </message>
    <message>
        <source>Scan the patron’s card</source>
        <translation>Lue asiakkaan kortti</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Estä</translation>
    </message>
    <message>
        <source>Unblock</source>
        <translation>Poista esto</translation>
    </message>
    <message>
        <source>Close the kiosk</source>
        <translation>Sulje automaatti</translation>
    </message>
    <message>
        <source>Open the kiosk</source>
        <translation>Avaa automaatti</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Palvelu</translation>
    </message>
    <message>
        <source>Force offline</source>
        <translation>Offline-tilaan</translation>
    </message>
    <message>
        <source>It is used whenever it answers.</source>
        <translation>Sitä käytetään aina, kun se vastaa.</translation>
    </message>
    <message>
        <source>Go online</source>
        <translation>Online-tilaan</translation>
    </message>
    <message>
        <source>Reprint</source>
        <translation>Tulosta uudelleen</translation>
    </message>
    <message>
        <source>The last receipt</source>
        <translation>Viimeisin kuitti</translation>
    </message>
    <message>
        <source>Exit</source>
        <translation>Poistu</translation>
    </message>
    <message>
        <source>Stop the program</source>
        <translation>Pysäytä ohjelma</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Ohita esto</translation>
    </message>
    <message>
        <source>The override got no reply. Look the item up.</source>
        <translation>Ohitukseen ei tullut vastausta. Hae aineiston tiedot.</translation>
    </message>
    <message>
        <source>The override could not be sent. The log says why.</source>
        <translation>Ohitusta ei voitu lähettää. Syy näkyy lokissa.</translation>
    </message>
    <message>
        <source>The library system refused the override too.</source>
        <translation>Kirjastojärjestelmä hylkäsi myös ohituksen.</translation>
    </message>
    <message>
        <source>It is on loan to someone else: this ends their loan.</source>
        <translation>Se on lainassa toisella asiakkaalla: tämä päättää hänen lainansa.</translation>
    </message>
    <message>
        <source>− week</source>
        <translation>− viikko</translation>
    </message>
    <message>
        <source>− day</source>
        <translation>− päivä</translation>
    </message>
    <message>
        <source>+ day</source>
        <translation>+ päivä</translation>
    </message>
    <message>
        <source>+ week</source>
        <translation>+ viikko</translation>
    </message>
    <message>
        <source>The date that an overridden loan will get.</source>
        <translation>Eräpäivä, jonka laina saa, kun esto ohitetaan.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Kuittaa</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>Hyväksy maksu</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>Pakota</translation>
    </message>
    <message>
        <source>Retry</source>
        <translation>Yritä uudelleen</translation>
    </message>
    <message>
        <source>Card {card}</source>
        <translation>Kortti {card}</translation>
    </message>
    <message>
        <source>Fee {amount}</source>
        <translation>Maksu {amount}</translation>
    </message>
    <message>
        <source>Due {date}</source>
        <translation>Eräpäivä {date}</translation>
    </message>
    <message>
        <source>all loans</source>
        <translation>kaikki lainat</translation>
    </message>
    <message>
        <source>Reference {number}</source>
        <translation>Viite {number}</translation>
    </message>
    <message>
        <source>Type it instead</source>
        <translation>Näppäile</translation>
    </message>
    <message>
        <source>It is being settled.</source>
        <translation>Sitä selvitetään.</translation>
    </message>
    <message>
        <source>Terminal receipt {number}</source>
        <translation>Maksupäätteen tosite {number}</translation>
    </message>
    <message>
        <source>Card payment: {amount}</source>
        <translation>Korttimaksu: {amount}</translation>
    </message>
    <message>
        <source>Cash payment: {amount}</source>
        <translation>Käteismaksu: {amount}</translation>
    </message>
    <message>
        <source>Payment from a deposit: {amount}</source>
        <translation>Maksu saldolla: {amount}</translation>
    </message>
    <message>
        <source>Deposit top-up: {amount}</source>
        <translation>Saldon lataus: {amount}</translation>
    </message>
    <message>
        <source>Take the money</source>
        <translation>Veloita summa</translation>
    </message>
    <message>
        <source>Release the money</source>
        <translation>Vapauta summa</translation>
    </message>
    <message>
        <source>If the account has all of this payment, take the money before {time}. If it has none, release it.</source>
        <translation>Jos maksu näkyy tilillä kokonaan, veloita summa (määräaika: {time}). Jos siitä ei näy mitään, vapauta summa.</translation>
    </message>
    <message>
        <source>If it has only a part, credit the rest and take the money.</source>
        <translation>Jos vain osa on hyvitetty, hyvitä loput ja veloita rahat.</translation>
    </message>
    <message>
        <source>Nothing was credited, but money may be held on the bank card. The kiosk keeps trying to release it.</source>
        <translation>Tilille ei kirjattu mitään, mutta maksukortilla voi olla katevaraus. Automaatti yrittää edelleen vapauttaa sen.</translation>
    </message>
    <message>
        <source>It comes from a backup, and money may still be held for it.</source>
        <translation>Se on peräisin varmuuskopiosta, ja sen katevaraus voi olla yhä voimassa.</translation>
    </message>
    <message>
        <source>The money is only held on the bank card, and may not be credited.</source>
        <translation>Summasta on vain katevaraus maksukortilla, eikä sitä ehkä ole kirjattu tilille.</translation>
    </message>
    <message>
        <source>Nothing was credited. If the terminal’s records show the charge, refund or credit it.</source>
        <translation>Tilille ei kirjattu mitään. Jos veloitus näkyy maksupäätteen tiedoissa, palauta rahat tai kirjaa ne tilille.</translation>
    </message>
    <message>
        <source>Nothing was credited. Unless the terminal shows a reversal, refund or credit it.</source>
        <translation>Tilille ei kirjattu mitään. Ellei maksupäätteessä näy peruutusta, palauta rahat tai kirjaa ne tilille.</translation>
    </message>
    <message>
        <source>The money was taken, and {amount} of it credited. Refund or credit the rest.</source>
        <translation>Rahat veloitettiin, ja niistä kirjattiin tilille {amount}. Palauta loput tai kirjaa ne tilille.</translation>
    </message>
    <message>
        <source>It may not be credited. Find its reference on the account, or credit what is missing.</source>
        <translation>Sitä ei ehkä ole kirjattu tilille. Etsi viite tililtä tai kirjaa puuttuva summa.</translation>
    </message>
    <message>
        <source>It was taken as paid without a reply, but may be missing, or paid twice. Compare the account with the money that was taken.</source>
        <translation>Se katsottiin maksetuksi ilman vastausta, mutta se voi puuttua tai olla maksettu kahdesti. Vertaa tiliä veloitettuun summaan.</translation>
    </message>
    <message>
        <source>It comes from a backup, and may have been settled since. Compare the account with the money that was taken.</source>
        <translation>Se on peräisin varmuuskopiosta ja on voitu jo selvittää. Vertaa tiliä veloitettuun summaan.</translation>
    </message>
    <message>
        <source>{amount} was credited, but may not have been taken from the bank card. The kiosk keeps trying. Or capture it on the provider’s website before {time}.</source>
        <translation>Tilille kirjattiin {amount}, mutta summaa ei ehkä ole veloitettu maksukortilta. Automaatti yrittää edelleen. Voit myös veloittaa sen palveluntarjoajan sivustolla (määräaika: {time}).</translation>
    </message>
    <message>
        <source>No money was taken, and none is held any more. If the account has this payment, undo it there or ask the patron to pay.</source>
        <translation>Mitään ei veloitettu, eikä katevarausta enää ole. Jos maksu näkyy tilillä, kumoa se siellä tai pyydä asiakasta maksamaan.</translation>
    </message>
    <message>
        <source>{amount} was credited, but another amount was taken on the provider’s website. Correct the account, or refund the difference.</source>
        <translation>Tilille kirjattiin {amount}, mutta palveluntarjoajan sivustolla veloitettiin eri summa. Korjaa tili tai palauta erotus.</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments in the last two weeks: {count}</source>
        <translation>Lainoja, palautuksia, uusintoja ja maksuja kahden viime viikon aikana: {count}</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>Päivittäin</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>Kellonajoittain</translation>
    </message>
</context>
<context>
    <name>StaffEntryScreen</name>
    <message>
        <source>What was done about it?</source>
        <translation>Mitä asialle tehtiin?</translation>
    </message>
    <message>
        <source>How much cash?</source>
        <translation>Paljonko käteistä?</translation>
    </message>
    <message>
        <source>Type your staff card</source>
        <translation>Näppäile henkilökuntakorttisi numero</translation>
    </message>
    <message>
        <source>Type the barcode</source>
        <translation>Näppäile viivakoodi</translation>
    </message>
    <message>
        <source>The note goes into the audit trail. Leave out patrons’ names</source>
        <translation>Huomautus tallentuu valvontalokiin. Älä mainitse asiakkaiden nimiä</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Huomautus</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Summa</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Numero</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Kuittaa</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Jatka</translation>
    </message>
</context>
<context>
    <name>StaffPinScreen</name>
    <message>
        <source>Enter your staff PIN</source>
        <translation>Anna henkilökunnan PIN-koodisi</translation>
    </message>
</context>
<context>
    <name>StaffScreen</name>
    <message>
        <source>Back to the patron</source>
        <translation>Takaisin asiakkaaseen</translation>
    </message>
    <message>
        <source>Leave staff mode</source>
        <translation>Sulje henkilökuntatila</translation>
    </message>
</context>
<context>
    <name>StartScreen</name>
    <message>
        <source>This kiosk is closed</source>
        <translation>Automaatti on suljettu</translation>
    </message>
    <message>
        <source>We are working offline. You can still borrow and return.</source>
        <translation>Automaatti on offline-tilassa. Voit silti lainata ja palauttaa.</translation>
    </message>
    <message>
        <source>We are working offline. You can still return.</source>
        <translation>Automaatti on offline-tilassa. Voit silti palauttaa.</translation>
    </message>
    <message>
        <source>Get a card</source>
        <translation>Hanki kortti</translation>
    </message>
    <message>
        <source>Returns only</source>
        <translation>Vain palautus</translation>
    </message>
    <message>
        <source>What would you like to do?</source>
        <translation>Mitä haluat tehdä?</translation>
    </message>
    <message>
        <source>You cannot borrow at this kiosk.</source>
        <translation>Tällä automaatilla ei voi lainata.</translation>
    </message>
    <message>
        <source>To borrow what is on the pad, scan your library card</source>
        <translation>Lainaa alustalla olevat aineistot lukemalla kirjastokorttisi</translation>
    </message>
    <message>
        <source>Or hold your library card up to the camera to start borrowing</source>
        <translation>Tai aloita lainaus näyttämällä kirjastokorttisi kameralle</translation>
    </message>
    <message>
        <source>Or scan your library card to start borrowing</source>
        <translation>Tai aloita lainaus lukemalla kirjastokorttisi</translation>
    </message>
    <message>
        <source>Borrow</source>
        <translation>Lainaa</translation>
    </message>
    <message>
        <source>Take items home</source>
        <translation>Ota aineistoa mukaan</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Palauta</translation>
    </message>
    <message>
        <source>No card needed</source>
        <translation>Korttia ei tarvita</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>Oma tili</translation>
    </message>
    <message>
        <source>Loans, holds and fees</source>
        <translation>Lainat, varaukset ja maksut</translation>
    </message>
    <message>
        <source>Self-service is not available just now</source>
        <translation>Itsepalvelu ei ole nyt käytettävissä</translation>
    </message>
    <message>
        <source>Please go to the desk, where staff can help you.</source>
        <translation>Henkilökunta auttaa sinua palvelutiskillä.</translation>
    </message>
</context>
<context>
    <name>Tagging</name>
    <message>
        <source>Tag items</source>
        <translation>Tarroita aineistoa</translation>
    </message>
    <message>
        <source>That is a card. Scan the item’s barcode.</source>
        <translation>Se on kortti. Lue aineiston viivakoodi.</translation>
    </message>
    <message>
        <source>That is the ISBN. Scan the library’s own barcode.</source>
        <translation>Se on ISBN. Lue kirjaston oma viivakoodi.</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes.</source>
        <translation>Se ei ole tämän kirjaston viivakoodi.</translation>
    </message>
    <message>
        <source>That barcode was misread. Try again.</source>
        <translation>Viivakoodi luettiin väärin. Yritä uudelleen.</translation>
    </message>
    <message>
        <source>Skip this item</source>
        <translation>Ohita tämä aineisto</translation>
    </message>
    <message>
        <source>You scanned: {item}</source>
        <translation>Luettu: {item}</translation>
    </message>
    <message>
        <source>Overwrite it</source>
        <translation>Korvaa tiedot</translation>
    </message>
    <message>
        <source>Write this tag too</source>
        <translation>Kirjoita tähänkin</translation>
    </message>
    <message>
        <source>Put it on the pad before or after.</source>
        <translation>Aseta aineisto alustalle ennen lukemista tai sen jälkeen.</translation>
    </message>
    <message>
        <source>For a blank tag, scan the item’s barcode too.</source>
        <translation>Jos tunniste on tyhjä, lue myös aineiston viivakoodi.</translation>
    </message>
    <message>
        <source>Put the item on the pad</source>
        <translation>Aseta aineisto alustalle</translation>
    </message>
    <message>
        <source>Take the last item off, and put this one down</source>
        <translation>Ota edellinen aineisto pois ja aseta tämä tilalle</translation>
    </message>
    <message>
        <source>Put part {part} of {parts} on the pad by itself</source>
        <translation>Aseta alustalle vain osa {part}/{parts}</translation>
    </message>
    <message>
        <source>Scan an item’s barcode</source>
        <translation>Lue aineiston viivakoodi</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>Aseta aineisto alustalle</translation>
    </message>
    <message>
        <source>Leave only one tag on the pad</source>
        <translation>Jätä alustalle vain yksi tunniste</translation>
    </message>
    <message>
        <source>Writing. Keep it on the pad</source>
        <translation>Kirjoitetaan. Pidä aineisto alustalla</translation>
    </message>
    <message>
        <source>This tag belongs to another item: {other}</source>
        <translation>Tämä tunniste kuuluu toiselle aineistolle: {other}</translation>
    </message>
    <message>
        <source>This tag holds something that cannot be read</source>
        <translation>Tunnisteessa on tietoja, joita ei voi lukea</translation>
    </message>
    <message>
        <source>You have already put this barcode on a tag</source>
        <translation>Olet jo kirjoittanut tämän viivakoodin tunnisteeseen</translation>
    </message>
    <message>
        <source>Parts done: {done} of {parts}</source>
        <translation>Osia valmiina: {done}/{parts}</translation>
    </message>
    <message>
        <source>The tag is wrong. Scan the item and put it down again</source>
        <translation>Tunnisteen tiedot ovat väärät. Lue viivakoodi ja aseta aineisto uudelleen alustalle</translation>
    </message>
    <message>
        <source>Not finished. Scan it again to carry on</source>
        <translation>Kesken. Jatka lukemalla viivakoodi uudelleen</translation>
    </message>
    <message>
        <source>Converted</source>
        <translation>Muunnettu</translation>
    </message>
    <message>
        <source>Tagged</source>
        <translation>Tarroitettu</translation>
    </message>
    <message>
        <source>The tag was right already</source>
        <translation>Tunniste oli jo kunnossa</translation>
    </message>
    <message>
        <source>Lifted too soon. Put it back to finish it</source>
        <translation>Nostettiin liian aikaisin. Viimeistele asettamalla se takaisin</translation>
    </message>
    <message>
        <source>Not written. Lift it and put it down again</source>
        <translation>Ei kirjoitettu. Nosta se ja aseta takaisin</translation>
    </message>
    <message>
        <source>It cannot be secured. Replace the tag</source>
        <translation>Hälytystä ei saa päälle. Vaihda tunniste</translation>
    </message>
    <message>
        <source>The tag is faulty. Replace it</source>
        <translation>Tunniste on viallinen. Vaihda se</translation>
    </message>
    <message>
        <source>The tag is locked or faulty. Replace it</source>
        <translation>Tunniste on lukittu tai viallinen. Vaihda se</translation>
    </message>
    <message>
        <source>The tag is too small. Use a larger one</source>
        <translation>Tunnisteen muisti ei riitä. Käytä suurempaa</translation>
    </message>
    <message>
        <source>The tag format cannot hold this item’s details</source>
        <translation>Tämän aineiston tiedot eivät sovi tunnisteen muotoon</translation>
    </message>
    <message>
        <source>That is a patron’s card. It was left alone</source>
        <translation>Se on asiakkaan kortti. Sitä ei muutettu</translation>
    </message>
    <message>
        <source>The tag has another owner. It was left alone</source>
        <translation>Tunnisteella on toinen omistaja. Sitä ei muutettu</translation>
    </message>
    <message>
        <source>The tag cannot be read. Scan the item</source>
        <translation>Tunnistetta ei voi lukea. Lue aineiston viivakoodi</translation>
    </message>
    <message>
        <source>This reader cannot write this tag</source>
        <translation>Tämä lukija ei voi kirjoittaa tähän tunnisteeseen</translation>
    </message>
    <message>
        <source>It is on loan, and will sound the gate. Check it in.</source>
        <translation>Se on lainassa ja saa portin hälyttämään. Palauta se.</translation>
    </message>
    <message>
        <source>It is not on loan, and should be secured.</source>
        <translation>Se ei ole lainassa, joten hälytyksen pitäisi olla päällä.</translation>
    </message>
    <message>
        <source>That barcode is a patron’s card.</source>
        <translation>Viivakoodi kuuluu asiakkaan korttiin.</translation>
    </message>
    <message>
        <source>Barcode not checked</source>
        <translation>Viivakoodia ei tarkistettu</translation>
    </message>
</context>
<context>
    <name>TaggingScreen</name>
    <message>
        <source>Old tags become %1, with no scan</source>
        <translation>Vanhat tunnisteet muunnetaan muotoon %1 ilman viivakoodia</translation>
    </message>
    <message>
        <source>New tags get %1</source>
        <translation>Uusien tunnisteiden muoto on %1</translation>
    </message>
    <message>
        <source>tagged</source>
        <translation>tarroitettu</translation>
    </message>
    <message>
        <source>Not tagged: %1</source>
        <translation>Tarroittamatta: %1</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Näppäile viivakoodi</translation>
    </message>
    <message>
        <source>Fewer parts</source>
        <translation>Vähemmän osia</translation>
    </message>
    <message>
        <source>Parts: %1</source>
        <translation>Osia: %1</translation>
    </message>
    <message>
        <source>More parts</source>
        <translation>Enemmän osia</translation>
    </message>
    <message>
        <source>Convert old tags</source>
        <translation>Muunna vanhat</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Sulje</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Lopeta</translation>
    </message>
</context>
<context>
    <name>TaggingWindow</name>
    <message>
        <source>Lendstand tagging station</source>
        <translation>Lendstand-tarroitusasema</translation>
    </message>
</context>
<context>
    <name>Toolbar</name>
    <message>
        <source>Language</source>
        <translation>Kieli</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>Esteettömyys</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>Kutsu apua</translation>
    </message>
    <message>
        <source>Say it again</source>
        <translation>Toista</translation>
    </message>
</context>
<context>
    <name>Totals</name>
    <message numerus="yes">
        <source>item(s) borrowed</source>
        <translation>
            <numerusform>aineisto lainattu</numerusform>
            <numerusform>aineistoa lainattu</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) returned</source>
        <translation>
            <numerusform>aineisto palautettu</numerusform>
            <numerusform>aineistoa palautettu</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) on loan</source>
        <translation>
            <numerusform>laina</numerusform>
            <numerusform>lainaa</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not confirmed</source>
        <translation>
            <numerusform>%n vahvistamatta</numerusform>
            <numerusform>%n vahvistamatta</numerusform>
        </translation>
    </message>
    <message>
        <source>Needs your attention: {count} of {total}</source>
        <translation>Vaatii huomiotasi: {count}/{total}</translation>
    </message>
    <message>
        <source>Still to come: {count} of {total}</source>
        <translation>Vielä jäljellä: {count}/{total}</translation>
    </message>
    <message>
        <source>Everything here went through</source>
        <translation>Kaikki onnistui</translation>
    </message>
    <message>
        <source>No item needs your attention</source>
        <translation>Mikään aineisto ei vaadi huomiotasi</translation>
    </message>
    <message>
        <source>You owe {amount}</source>
        <translation>Maksettavaa {amount}</translation>
    </message>
    <message>
        <source>{amount} in credit</source>
        <translation>Saldoa {amount}</translation>
    </message>
    <message>
        <source>No fees to pay</source>
        <translation>Ei maksettavaa</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) borrowed</source>
        <translation>
            <numerusform>%n aineisto lainattu</numerusform>
            <numerusform>%n aineistoa lainattu</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) returned</source>
        <translation>
            <numerusform>%n aineisto palautettu</numerusform>
            <numerusform>%n aineistoa palautettu</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) placed</source>
        <translation>
            <numerusform>%n varaus tehty</numerusform>
            <numerusform>%n varausta tehty</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) renewed</source>
        <translation>
            <numerusform>%n laina uusittu</numerusform>
            <numerusform>%n lainaa uusittu</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n payment(s) made</source>
        <translation>
            <numerusform>%n maksu maksettu</numerusform>
            <numerusform>%n maksua maksettu</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not secured</source>
        <translation>
            <numerusform>%n hälytys aktivoimatta</numerusform>
            <numerusform>%n hälytystä aktivoimatta</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not unlocked</source>
        <translation>
            <numerusform>%n hälytys poistamatta</numerusform>
            <numerusform>%n hälytystä poistamatta</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not borrowed</source>
        <translation>
            <numerusform>%n lainaamatta</numerusform>
            <numerusform>%n lainaamatta</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not returned</source>
        <translation>
            <numerusform>%n palauttamatta</numerusform>
            <numerusform>%n palauttamatta</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not renewed</source>
        <translation>
            <numerusform>%n uusimatta</numerusform>
            <numerusform>%n uusimatta</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not done</source>
        <translation>
            <numerusform>%n tekemättä</numerusform>
            <numerusform>%n tekemättä</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Viewfinder</name>
    <message>
        <source>What the camera sees. No picture is kept.</source>
        <translation>Kameran näkymä. Kuvia ei tallenneta.</translation>
    </message>
</context>
</TS>
