<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it">
<context>
    <name>Account</name>
    <message>
        <source>Loans</source>
        <translation>Prestiti</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Prenotazioni</translation>
    </message>
    <message>
        <source>Fees</source>
        <translation>Addebiti</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Dati</translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) ready to collect.</source>
        <translation>
            <numerusform>%n prenotazione pronta per il ritiro.</numerusform>
            <numerusform>%n prenotazioni pronte per il ritiro.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) overdue.</source>
        <translation>
            <numerusform>%n prestito scaduto.</numerusform>
            <numerusform>%n prestiti scaduti.</numerusform>
        </translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Modifica</translation>
    </message>
    <message>
        <source>Cancel hold</source>
        <translation>Cancella</translation>
    </message>
    <message>
        <source>Ready to collect at {place}.</source>
        <translation>Pronto per il ritiro presso {place}.</translation>
    </message>
    <message>
        <source>Ready to collect.</source>
        <translation>Pronto per il ritiro.</translation>
    </message>
    <message>
        <source>We will keep it until {date}.</source>
        <translation>Ultimo giorno per il ritiro: {date}.</translation>
    </message>
    <message>
        <source>Reserved. Staff can tell you whether it has arrived.</source>
        <translation>Prenotato. Il personale può dirti se è arrivato.</translation>
    </message>
    <message>
        <source>Still waiting.</source>
        <translation>Ancora in attesa.</translation>
    </message>
    <message>
        <source>Expected {date}.</source>
        <translation>Arrivo previsto: {date}.</translation>
    </message>
    <message>
        <source>Wanted until {date}.</source>
        <translation>Termine della prenotazione: {date}.</translation>
    </message>
    <message>
        <source>You will collect it at {place}.</source>
        <translation>Lo ritirerai presso {place}.</translation>
    </message>
    <message>
        <source>You are number {position} of {length} in the queue.</source>
        <translation>Sei al posto {position} su {length} in coda.</translation>
    </message>
    <message>
        <source>You are number {position} in the queue.</source>
        <translation>Sei al posto {position} in coda.</translation>
    </message>
    <message>
        <source>Pay this one</source>
        <translation>Paga questo</translation>
    </message>
    <message>
        <source>Damage</source>
        <translation>Danno</translation>
    </message>
    <message>
        <source>Late return</source>
        <translation>Ritardo</translation>
    </message>
    <message>
        <source>Rental</source>
        <translation>Noleggio</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>Sostituzione</translation>
    </message>
    <message>
        <source>Hold fee</source>
        <translation>Costo di prenotazione</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>Addebito</translation>
    </message>
    <message>
        <source>Top up</source>
        <translation>Ricarica</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>Il tuo credito</translation>
    </message>
    <message>
        <source>Contact details</source>
        <translation>Recapiti</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>Il tuo PIN</translation>
    </message>
    <message>
        <source>Your language</source>
        <translation>La tua lingua</translation>
    </message>
    <message>
        <source>Get a library card</source>
        <translation>Richiedi la tessera</translation>
    </message>
    <message>
        <source>No e-mail address yet</source>
        <translation>Ancora nessuna e-mail</translation>
    </message>
    <message>
        <source>Keep it to yourself</source>
        <translation>Non dirlo a nessuno</translation>
    </message>
</context>
<context>
    <name>AccountPage</name>
    <message>
        <source>This could not be shown</source>
        <translation>Impossibile mostrare i dati</translation>
    </message>
    <message>
        <source>Looking it up…</source>
        <translation>Ricerca in corso…</translation>
    </message>
    <message>
        <source>The library system is not answering.</source>
        <translation>Il sistema della biblioteca non risponde.</translation>
    </message>
    <message>
        <source>This list may be incomplete or out of date.</source>
        <translation>L’elenco potrebbe essere incompleto o non aggiornato.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Riprova</translation>
    </message>
</context>
<context>
    <name>AccountScreen</name>
    <message>
        <source>You have nothing on loan</source>
        <translation>Non hai prestiti in corso</translation>
    </message>
    <message>
        <source>Renew all</source>
        <translation>Rinnova tutto</translation>
    </message>
</context>
<context>
    <name>Advice</name>
    <message>
        <source>There are fees to pay first. You can pay them here.</source>
        <translation>Ci sono prima degli addebiti da pagare. Puoi pagarli qui.</translation>
    </message>
    <message>
        <source>There are fees to pay first. Please see staff.</source>
        <translation>Ci sono prima degli addebiti da pagare. Rivolgiti al personale.</translation>
    </message>
    <message>
        <source>Your card has expired. Staff can renew it.</source>
        <translation>La tua tessera è scaduta. Il personale può rinnovarla.</translation>
    </message>
    <message>
        <source>This card was reported lost. Please see staff.</source>
        <translation>Questa tessera risulta smarrita. Rivolgiti al personale.</translation>
    </message>
    <message>
        <source>We need your current address. Please see staff.</source>
        <translation>Ci serve il tuo indirizzo attuale. Rivolgiti al personale.</translation>
    </message>
    <message>
        <source>Please return your overdue items first.</source>
        <translation>Restituisci prima i prestiti scaduti.</translation>
    </message>
    <message>
        <source>You have reached your loan limit. Please return something first.</source>
        <translation>Hai raggiunto il limite di prestiti. Restituisci prima qualcosa.</translation>
    </message>
    <message>
        <source>There is a block on your card. Please see staff.</source>
        <translation>La tua tessera è bloccata. Rivolgiti al personale.</translation>
    </message>
    <message>
        <source>We do not recognise this barcode. Please take it to staff.</source>
        <translation>Codice a barre non riconosciuto. Porta il documento al personale.</translation>
    </message>
    <message>
        <source>This cannot be returned here. Please hand it to staff.</source>
        <translation>Non si può restituire qui. Consegnalo al personale.</translation>
    </message>
    <message>
        <source>Reserved for someone else. Please hand it to staff.</source>
        <translation>Prenotato da un altro utente. Consegnalo al personale.</translation>
    </message>
    <message>
        <source>Still on loan to someone else. Please take it to staff.</source>
        <translation>Ancora in prestito a un altro utente. Portalo al personale.</translation>
    </message>
    <message>
        <source>For use in the library only. You can read it here.</source>
        <translation>Solo in consultazione. Puoi leggerlo qui.</translation>
    </message>
    <message>
        <source>This item has an age limit. Please ask staff.</source>
        <translation>Questo documento ha un limite di età. Chiedi al personale.</translation>
    </message>
    <message>
        <source>You already have this on loan.</source>
        <translation>Lo hai già in prestito.</translation>
    </message>
    <message>
        <source>You already have this, and it cannot be renewed now.</source>
        <translation>Lo hai già in prestito e ora non si può rinnovare.</translation>
    </message>
    <message>
        <source>This cannot be borrowed here. Please ask staff.</source>
        <translation>Non si può prendere in prestito qui. Chiedi al personale.</translation>
    </message>
    <message>
        <source>Someone else is waiting for it. Please bring it back.</source>
        <translation>Un altro utente lo aspetta. Restituiscilo, per favore.</translation>
    </message>
    <message>
        <source>The library has asked for it back. Please return it.</source>
        <translation>La biblioteca lo ha richiesto. Restituiscilo, per favore.</translation>
    </message>
    <message>
        <source>It cannot be renewed again. Please bring it back.</source>
        <translation>Non si può più rinnovare. Restituiscilo, per favore.</translation>
    </message>
    <message>
        <source>It is too early. Try again nearer the due date.</source>
        <translation>È troppo presto. Riprova più vicino alla scadenza.</translation>
    </message>
    <message>
        <source>It is no longer on loan to you.</source>
        <translation>Non è più tra i tuoi prestiti.</translation>
    </message>
    <message>
        <source>This cannot be renewed here. Please ask staff.</source>
        <translation>Non si può rinnovare qui. Chiedi al personale.</translation>
    </message>
</context>
<context>
    <name>BarcodeScreen</name>
    <message>
        <source>Type its number</source>
        <translation>Digita il suo numero</translation>
    </message>
    <message>
        <source>It is on the library’s label. Lay the item under the scanner before you touch OK</source>
        <translation>È sull’etichetta della biblioteca. Metti il documento sotto lo scanner prima di toccare OK</translation>
    </message>
    <message>
        <source>It is under the barcode on the library’s label</source>
        <translation>È sotto il codice a barre, sull’etichetta della biblioteca</translation>
    </message>
    <message>
        <source>Item number</source>
        <translation>Numero del documento</translation>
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
        <translation>Puoi comunque restituire e vedere i tuoi prestiti.</translation>
    </message>
    <message>
        <source>You can still return items.</source>
        <translation>Puoi comunque restituire.</translation>
    </message>
    <message>
        <source>You can still see your loans.</source>
        <translation>Puoi comunque vedere i tuoi prestiti.</translation>
    </message>
    <message>
        <source>You cannot borrow at the moment</source>
        <translation>Al momento non puoi prendere in prestito</translation>
    </message>
    <message>
        <source>Put one item on the pad</source>
        <translation>Appoggia un documento sul piano</translation>
    </message>
    <message>
        <source>Put your items on the pad</source>
        <translation>Appoggia i documenti sul piano</translation>
    </message>
    <message>
        <source>Scan your first item</source>
        <translation>Scansiona il primo documento</translation>
    </message>
    <message>
        <source>Take it off when it has its tick, and then put down the next.</source>
        <translation>Toglilo quando ha la spunta, poi appoggia il successivo.</translation>
    </message>
    <message>
        <source>Leave them there until each has its tick. You can also scan barcodes.</source>
        <translation>Lasciali lì finché ognuno ha la spunta. Puoi anche scansionare i codici a barre.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode up to the camera.</source>
        <translation>Mostra alla fotocamera il codice a barre della biblioteca.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner until it has its tick.</source>
        <translation>Tieni il codice a barre della biblioteca sotto lo scanner finché appare la spunta.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner.</source>
        <translation>Tieni il codice a barre della biblioteca sotto lo scanner.</translation>
    </message>
    <message>
        <source>Pay fees</source>
        <translation>Paga gli addebiti</translation>
    </message>
</context>
<context>
    <name>CardScreen</name>
    <message>
        <source>Type your card number</source>
        <translation>Digita il numero della tessera</translation>
    </message>
    <message>
        <source>Scan your library card</source>
        <translation>Scansiona la tua tessera</translation>
    </message>
    <message>
        <source>It is printed under the barcode on your card</source>
        <translation>È stampato sulla tessera, sotto il codice a barre</translation>
    </message>
    <message>
        <source>No card with you? Staff at the desk can help</source>
        <translation>Non hai la tessera con te? Chiedi al banco</translation>
    </message>
    <message>
        <source>Card number</source>
        <translation>Numero della tessera</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continua</translation>
    </message>
    <message>
        <source>Checking your card…</source>
        <translation>Verifica della tessera…</translation>
    </message>
    <message>
        <source>Hold it on the card reader, or up to the camera</source>
        <translation>Avvicinala al lettore di tessere o mostrala alla fotocamera</translation>
    </message>
    <message>
        <source>Hold its barcode up to the camera</source>
        <translation>Mostra il codice a barre alla fotocamera</translation>
    </message>
    <message>
        <source>Hold it on the card reader, or under the scanner</source>
        <translation>Avvicinala al lettore di tessere o mettila sotto lo scanner</translation>
    </message>
    <message>
        <source>Hold its barcode under the scanner</source>
        <translation>Tieni il codice a barre sotto lo scanner</translation>
    </message>
    <message>
        <source>Type the number instead</source>
        <translation>Digita il numero</translation>
    </message>
</context>
<context>
    <name>Closure</name>
    <message>
        <source>The library system is not answering.</source>
        <translation>Il sistema della biblioteca non risponde.</translation>
    </message>
    <message>
        <source>Staff have closed this kiosk.</source>
        <translation>Il personale ha chiuso questa postazione.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its disk is full.</source>
        <translation>La postazione non può registrare le operazioni: il disco è pieno.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal is damaged.</source>
        <translation>La postazione non può registrare le operazioni: l’archivio è danneggiato.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: the key to its journal is missing.</source>
        <translation>La postazione non può registrare le operazioni: manca la chiave dell’archivio.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal cannot be written.</source>
        <translation>La postazione non può registrare le operazioni: impossibile scrivere nell’archivio.</translation>
    </message>
</context>
<context>
    <name>Console</name>
    <message>
        <source>A 3M pad</source>
        <translation>Un piano 3M</translation>
    </message>
    <message>
        <source>A FEIG pad</source>
        <translation>Un piano FEIG</translation>
    </message>
    <message>
        <source>A PIN needs at least 4 digits or letters from A to Z.</source>
        <translation>Un PIN richiede almeno 4 cifre o lettere dalla A alla Z.</translation>
    </message>
    <message>
        <source>A PNG, JPEG, GIF or BMP image for the top of each receipt</source>
        <translation>Un’immagine PNG, JPEG, GIF o BMP da stampare in cima a ogni ricevuta</translation>
    </message>
    <message>
        <source>A Stripe Terminal reader</source>
        <translation>Un lettore Stripe Terminal</translation>
    </message>
    <message>
        <source>A ZVT card terminal</source>
        <translation>Un terminale POS ZVT</translation>
    </message>
    <message>
        <source>A camera</source>
        <translation>Una fotocamera</translation>
    </message>
    <message>
        <source>A camera ignores a barcode with fewer characters than this, since a pattern on a cover can look like a short one</source>
        <translation>La fotocamera ignora i codici a barre con meno caratteri, perché un motivo su una copertina può sembrare un codice corto</translation>
    </message>
    <message>
        <source>A card and PIN are for the touchscreen, and a password is for these pages.</source>
        <translation>Tessera e PIN servono per lo schermo tattile, la password per queste pagine.</translation>
    </message>
    <message>
        <source>A card and an item here seem to be of one series. Try others, or skip this step.</source>
        <translation>Una tessera e un documento sembrano della stessa serie. Provane altri o salta questo passaggio.</translation>
    </message>
    <message>
        <source>A change applies as soon as nobody is using the kiosk. If the kiosk cannot start on it, it goes back to what it had before.</source>
        <translation>Una modifica si applica appena nessuno usa la postazione. Se la postazione non riesce ad avviarsi, torna alle impostazioni precedenti.</translation>
    </message>
    <message>
        <source>A contactless card reader</source>
        <translation>Un lettore di tessere contactless</translation>
    </message>
    <message>
        <source>A few samples teach the kiosk to tell a card from an item. Give one of each length and series that you have, since any other barcode is turned away.</source>
        <translation>Con pochi esempi la postazione impara a distinguere tessere e documenti. Indicane uno per ogni lunghezza e serie in uso, perché gli altri codici a barre vengono rifiutati.</translation>
    </message>
    <message>
        <source>A folder of your own translations, such as `lendstand_cy.qm`</source>
        <translation>Una cartella con le tue traduzioni, ad esempio `lendstand_cy.qm`</translation>
    </message>
    <message>
        <source>A folder with the library&apos;s own `receipt.txt` or `slip.txt`</source>
        <translation>Una cartella con il `receipt.txt` o lo `slip.txt` della biblioteca</translation>
    </message>
    <message>
        <source>A new list</source>
        <translation>Un nuovo elenco</translation>
    </message>
    <message>
        <source>A notice for the start screen, of up to 200 characters. It is shown as you write it, in every language</source>
        <translation>Un avviso per la schermata iniziale, di 200 caratteri al massimo. Appare così come lo scrivi, in tutte le lingue</translation>
    </message>
    <message>
        <source>A passphrase needs at least 12 characters. A few words work well.</source>
        <translation>Una passphrase richiede almeno 12 caratteri. Va bene una serie di parole.</translation>
    </message>
    <message>
        <source>A password can have up to 200 characters.</source>
        <translation>Una password può avere al massimo 200 caratteri.</translation>
    </message>
    <message>
        <source>A password needs at least 8 characters. A few words work well.</source>
        <translation>Una password richiede almeno 8 caratteri. Va bene una serie di parole.</translation>
    </message>
    <message>
        <source>A patron is asking for help at the kiosk.</source>
        <translation>Un utente chiede aiuto alla postazione.</translation>
    </message>
    <message>
        <source>A picture to show beside the library&apos;s name</source>
        <translation>Un’immagine da mostrare accanto al nome della biblioteca</translation>
    </message>
    <message>
        <source>A relay board&apos;s speed, which its data sheet gives</source>
        <translation>La velocità della scheda relè, indicata nella scheda tecnica</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard</source>
        <translation>Uno scanner che scrive come una tastiera</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard needs no setting up.</source>
        <translation>Uno scanner che scrive come una tastiera non va configurato.</translation>
    </message>
    <message>
        <source>A second account that is allowed to override refusals. Ask the library system&apos;s administrator</source>
        <translation>Un secondo account autorizzato a concedere deroghe ai rifiuti. Chiedi all’amministratore del sistema della biblioteca</translation>
    </message>
    <message>
        <source>A second password that some systems want with each request. Ask the administrator for the SIP terminal password</source>
        <translation>Una seconda password che alcuni sistemi vogliono a ogni richiesta. Chiedi all’amministratore la password del terminale SIP</translation>
    </message>
    <message>
        <source>A serial line&apos;s data bits, parity and stop bits</source>
        <translation>Bit di dati, parità e bit di stop di una linea seriale</translation>
    </message>
    <message>
        <source>A serial scanner</source>
        <translation>Uno scanner seriale</translation>
    </message>
    <message>
        <source>A serial scanner&apos;s speed, which its manual gives</source>
        <translation>La velocità dello scanner seriale, indicata nel manuale</translation>
    </message>
    <message>
        <source>A spreadsheet has rounded the number in row {row}. Format the column as text, and enter the numbers again.</source>
        <translation>Un foglio di calcolo ha arrotondato il numero alla riga {row}. Formatta la colonna come testo e reinserisci i numeri.</translation>
    </message>
    <message>
        <source>A spreadsheet’s error, such as #N/A</source>
        <translation>Un errore del foglio di calcolo, come #N/A</translation>
    </message>
    <message>
        <source>A strip unit on a relay board</source>
        <translation>Un’unità per strisce su scheda relè</translation>
    </message>
    <message>
        <source>A strip unit on a serial port&apos;s control lines</source>
        <translation>Un’unità per strisce sulle linee di controllo di una porta seriale</translation>
    </message>
    <message>
        <source>A test message was accepted. See whether it arrives.</source>
        <translation>Il messaggio di prova è stato accettato. Controlla se arriva.</translation>
    </message>
    <message>
        <source>A text file with the kiosk&apos;s version, settings, state and latest log. It holds no password, and nothing about any patron.</source>
        <translation>Un file di testo con versione, impostazioni, stato e ultimo log della postazione. Non contiene password né dati degli utenti.</translation>
    </message>
    <message>
        <source>A visit that is left alone this long gets a warning, and ends 20 seconds later</source>
        <translation>Una sessione inattiva per questo tempo riceve un avviso e termina 20 secondi dopo</translation>
    </message>
    <message>
        <source>AFI on loan</source>
        <translation>AFI in prestito</translation>
    </message>
    <message>
        <source>AFI when secured</source>
        <translation>AFI con antitaccheggio attivo</translation>
    </message>
    <message>
        <source>Above the list</source>
        <translation>Sopra l’elenco</translation>
    </message>
    <message>
        <source>Accept a wrong checksum</source>
        <translation>Accetta checksum errato</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Account</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Aggiungi</translation>
    </message>
    <message>
        <source>Add a device by hand</source>
        <translation>Aggiungi un dispositivo a mano</translation>
    </message>
    <message>
        <source>Add a member of staff</source>
        <translation>Aggiungi un operatore</translation>
    </message>
    <message>
        <source>Address and port</source>
        <translation>Indirizzo e porta</translation>
    </message>
    <message>
        <source>Administrator</source>
        <translation>Amministratore</translation>
    </message>
    <message>
        <source>Administrators can also change settings, staff and backups.</source>
        <translation>Gli amministratori possono anche modificare impostazioni, personale e backup.</translation>
    </message>
    <message>
        <source>After a sign-in, use the card number that the system gives, and not the one that was presented</source>
        <translation>Dopo l’accesso, usa il numero di tessera fornito dal sistema e non quello presentato</translation>
    </message>
    <message>
        <source>After this long offline, the kiosk stops lending</source>
        <translation>Dopo questo tempo offline, la postazione smette di prestare</translation>
    </message>
    <message>
        <source>After this long, an unsent receipt is erased. For its first 30 days, the time starts again whenever the server refuses the login or the sender</source>
        <translation>Dopo questo tempo, una ricevuta non inviata viene eliminata. Nei primi 30 giorni il conteggio riparte ogni volta che il server rifiuta l’accesso o il mittente</translation>
    </message>
    <message>
        <source>After this many quiet seconds, the kiosk checks the connection, which keeps it open</source>
        <translation>Dopo questi secondi di inattività la postazione verifica la connessione, mantenendola aperta</translation>
    </message>
    <message>
        <source>Alerts and monitoring</source>
        <translation>Allerte e monitoraggio</translation>
    </message>
    <message>
        <source>All settings</source>
        <translation>Tutte le impostazioni</translation>
    </message>
    <message>
        <source>All that it does</source>
        <translation>Tutti i passaggi</translation>
    </message>
    <message>
        <source>All transactions</source>
        <translation>Tutte le operazioni</translation>
    </message>
    <message>
        <source>Also supports</source>
        <translation>Supporta anche</translation>
    </message>
    <message>
        <source>Also try one wrong PIN, which must be refused</source>
        <translation>Prova anche un PIN errato, che deve essere rifiutato</translation>
    </message>
    <message>
        <source>An ACS ACR1552U, for one item at a time</source>
        <translation>Un ACS ACR1552U, per un documento alla volta</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer</source>
        <translation>Una stampante per ricevute ESC/POS</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer that is set up in Windows or CUPS</source>
        <translation>Una stampante per ricevute ESC/POS configurata in Windows o CUPS</translation>
    </message>
    <message>
        <source>An HTTP proxy to reach the webhook through, such as `host:3128`</source>
        <translation>Un proxy HTTP con cui raggiungere il webhook, ad esempio `host:3128`</translation>
    </message>
    <message>
        <source>An administrator has yet to finish setting up this kiosk.</source>
        <translation>Un amministratore deve ancora completare la configurazione della postazione.</translation>
    </message>
    <message>
        <source>An administrator needs a password.</source>
        <translation>Un amministratore deve avere una password.</translation>
    </message>
    <message>
        <source>An item</source>
        <translation>Un documento</translation>
    </message>
    <message>
        <source>Another kiosk&apos;s settings</source>
        <translation>Impostazioni di un’altra postazione</translation>
    </message>
    <message>
        <source>Another member of staff has that name or that card.</source>
        <translation>Un altro operatore ha già quel nome o quella tessera.</translation>
    </message>
    <message>
        <source>Answers in order</source>
        <translation>Risponde in ordine</translation>
    </message>
    <message>
        <source>Application (client) ID</source>
        <translation>ID applicazione (client)</translation>
    </message>
    <message>
        <source>Ask about paper</source>
        <translation>Chiedi lo stato della carta</translation>
    </message>
    <message>
        <source>Ask for a PIN</source>
        <translation>Chiedi il PIN</translation>
    </message>
    <message>
        <source>Ask patrons for their PIN</source>
        <translation>Chiedi il PIN agli utenti</translation>
    </message>
    <message>
        <source>Ask the printer about its paper and cover. Turn this off for one that cannot answer, which then counts as ready</source>
        <translation>Chiede alla stampante lo stato di carta e coperchio. Disattivalo se non sa rispondere: sarà considerata pronta</translation>
    </message>
    <message>
        <source>Ask what it is</source>
        <translation>Chiedi che cos’è</translation>
    </message>
    <message>
        <source>At the kiosk: {name}</source>
        <translation>Alla postazione: {name}</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Registro attività</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Backup</translation>
    </message>
    <message>
        <source>Barcode for such an id</source>
        <translation>Codice a barre per questi ID</translation>
    </message>
    <message>
        <source>Barcode scanner</source>
        <translation>Scanner di codici a barre</translation>
    </message>
    <message>
        <source>Barcodes</source>
        <translation>Codici a barre</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>Inizia</translation>
    </message>
    <message>
        <source>Begins with #, as a comment does</source>
        <translation>Inizia con #, come un commento</translation>
    </message>
    <message>
        <source>Block lists</source>
        <translation>Elenchi di blocco</translation>
    </message>
    <message>
        <source>Blocked cards</source>
        <translation>Tessere bloccate</translation>
    </message>
    <message>
        <source>Branch code</source>
        <translation>Codice della sede</translation>
    </message>
    <message>
        <source>Branches</source>
        <translation>Sedi</translation>
    </message>
    <message>
        <source>Brand colour</source>
        <translation>Colore istituzionale</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>Per giorno</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>Per ora del giorno</translation>
    </message>
    <message>
        <source>By month</source>
        <translation>Per mese</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>Chiedi aiuto</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Fotocamera</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annulla</translation>
    </message>
    <message>
        <source>Cannot sign in</source>
        <translation>Non può accedere</translation>
    </message>
    <message>
        <source>Card and PIN</source>
        <translation>Tessera e PIN</translation>
    </message>
    <message>
        <source>Card pattern</source>
        <translation>Schema delle tessere</translation>
    </message>
    <message>
        <source>Card reader</source>
        <translation>Lettore di tessere</translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation>Terminale POS</translation>
    </message>
    <message>
        <source>Cards on the block list cannot borrow while the kiosk is offline. Online, the library system decides.</source>
        <translation>Le tessere nell’elenco di blocco non possono prendere in prestito quando la postazione è offline. Online decide il sistema della biblioteca.</translation>
    </message>
    <message>
        <source>Cards on the list: {count}</source>
        <translation>Tessere nell’elenco: {count}</translation>
    </message>
    <message>
        <source>Cards that will be on the list: {count}</source>
        <translation>Tessere che saranno nell’elenco: {count}</translation>
    </message>
    <message>
        <source>Catches misread labels by their check digit. Ask whoever prints your labels. A `mod10` digit is kept; a `mod43` character is removed</source>
        <translation>Rileva le etichette lette male grazie alla cifra di controllo. Chiedi a chi stampa le etichette. La cifra `mod10` resta; il carattere `mod43` viene tolto</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Certificato</translation>
    </message>
    <message>
        <source>Certificate authority</source>
        <translation>Autorità di certificazione</translation>
    </message>
    <message>
        <source>Certificate fingerprint</source>
        <translation>Impronta del certificato</translation>
    </message>
    <message>
        <source>Certificates (TLS)</source>
        <translation>Certificati (TLS)</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Modifica</translation>
    </message>
    <message>
        <source>Change PIN</source>
        <translation>Cambia PIN</translation>
    </message>
    <message>
        <source>Change contact details</source>
        <translation>Modifica i recapiti</translation>
    </message>
    <message>
        <source>Change this if accented letters print wrongly: the printer&apos;s code pages, with the numbers that its manual gives them</source>
        <translation>Modificalo se le lettere accentate si stampano male: le tabelle codici della stampante, con i numeri indicati nel manuale</translation>
    </message>
    <message>
        <source>Change to the language on a patron&apos;s record, if it is on offer</source>
        <translation>Passa alla lingua indicata nella scheda dell’utente, se è disponibile</translation>
    </message>
    <message>
        <source>Change your password</source>
        <translation>Cambia la tua password</translation>
    </message>
    <message>
        <source>Character set</source>
        <translation>Set di caratteri</translation>
    </message>
    <message>
        <source>Characters on a line</source>
        <translation>Caratteri per riga</translation>
    </message>
    <message>
        <source>Characters to remove, if the scanner sends any in front of a barcode. Scan into a text editor to see</source>
        <translation>Caratteri da togliere, se lo scanner ne invia prima del codice a barre. Per vederli, scansiona in un editor di testo</translation>
    </message>
    <message>
        <source>Check digit</source>
        <translation>Cifra di controllo</translation>
    </message>
    <message>
        <source>Check its power, its cable and its port.</source>
        <translation>Controlla alimentazione, cavo e porta.</translation>
    </message>
    <message>
        <source>Check the address, and the network.</source>
        <translation>Controlla l’indirizzo e la rete.</translation>
    </message>
    <message>
        <source>Check the backup</source>
        <translation>Verifica il backup</translation>
    </message>
    <message>
        <source>Checksums</source>
        <translation>Checksum</translation>
    </message>
    <message>
        <source>Choose a file.</source>
        <translation>Scegli un file.</translation>
    </message>
    <message>
        <source>Choose a picture</source>
        <translation>Scegli un’immagine</translation>
    </message>
    <message>
        <source>Choose another sheet or column</source>
        <translation>Scegli un altro foglio o un’altra colonna</translation>
    </message>
    <message>
        <source>Choose the column that has the cards.</source>
        <translation>Scegli la colonna con le tessere.</translation>
    </message>
    <message>
        <source>Choose the sheet that has the cards.</source>
        <translation>Scegli il foglio con le tessere.</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>Svuota l’elenco</translation>
    </message>
    <message>
        <source>Client certificate</source>
        <translation>Certificato client</translation>
    </message>
    <message>
        <source>Client key</source>
        <translation>Chiave client</translation>
    </message>
    <message>
        <source>Client secret</source>
        <translation>Segreto client</translation>
    </message>
    <message>
        <source>Closed days</source>
        <translation>Giorni di chiusura</translation>
    </message>
    <message>
        <source>Codabar</source>
        <translation>Codabar</translation>
    </message>
    <message>
        <source>Code pages</source>
        <translation>Tabelle codici</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Colonna</translation>
    </message>
    <message>
        <source>Compare the settings</source>
        <translation>Confronta le impostazioni</translation>
    </message>
    <message>
        <source>Compulsory answers</source>
        <translation>Risposte obbligatorie</translation>
    </message>
    <message>
        <source>Connect the library system first.</source>
        <translation>Collega prima il sistema della biblioteca.</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Connessione</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Console</translation>
    </message>
    <message>
        <source>Copy settings</source>
        <translation>Copia impostazioni</translation>
    </message>
    <message>
        <source>Corrections to the profile</source>
        <translation>Correzioni al profilo</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>Paese</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Valuta</translation>
    </message>
    <message>
        <source>Current location is home</source>
        <translation>L’ubicazione è la sede proprietaria</translation>
    </message>
    <message>
        <source>Data folder</source>
        <translation>Cartella dei dati</translation>
    </message>
    <message>
        <source>Date order</source>
        <translation>Ordine della data</translation>
    </message>
    <message>
        <source>Days of a loan</source>
        <translation>Giorni di prestito</translation>
    </message>
    <message>
        <source>Days on which the kiosk stays closed. Each is a date such as `2027-04-02`, a range such as `2027-08-02 to 2027-08-13`, or a date for every year such as `25 December`</source>
        <translation>I giorni in cui la postazione resta chiusa. Ognuno è una data come `2027-04-02`, un periodo come `2027-08-02 to 2027-08-13` o una data annuale come `25 December`</translation>
    </message>
    <message>
        <source>Days to keep card numbers</source>
        <translation>Conserva i numeri di tessera (giorni)</translation>
    </message>
    <message>
        <source>Days to remember a card</source>
        <translation>Ricorda una tessera (giorni)</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Predefinito</translation>
    </message>
    <message>
        <source>Default: {value}</source>
        <translation>Predefinito: {value}</translation>
    </message>
    <message>
        <source>Delimiter</source>
        <translation>Delimitatore</translation>
    </message>
    <message>
        <source>Desensitize channel</source>
        <translation>Canale di disattivazione</translation>
    </message>
    <message>
        <source>Desensitize line</source>
        <translation>Linea di disattivazione</translation>
    </message>
    <message>
        <source>Detect damaged messages in SIP 2.00. Turn it off if `doctor` says so</source>
        <translation>Rileva i messaggi danneggiati in SIP 2.00. Disattivalo se lo indica `doctor`</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Dispositivi</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>Dialetto</translation>
    </message>
    <message>
        <source>Dictates institution</source>
        <translation>Impone il codice della biblioteca</translation>
    </message>
    <message>
        <source>Directory (tenant) ID</source>
        <translation>ID directory (tenant)</translation>
    </message>
    <message>
        <source>Do not ask a port that is wired to a strip unit: that could fire it.</source>
        <translation>Non interrogare una porta collegata a un’unità per strisce: potrebbe azionarla.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fatto</translation>
    </message>
    <message>
        <source>Dots on a line</source>
        <translation>Punti per riga</translation>
    </message>
    <message>
        <source>Download CSV</source>
        <translation>Scarica CSV</translation>
    </message>
    <message>
        <source>Download a backup</source>
        <translation>Scarica un backup</translation>
    </message>
    <message>
        <source>Download the report</source>
        <translation>Scarica il rapporto</translation>
    </message>
    <message>
        <source>Download the settings</source>
        <translation>Scarica le impostazioni</translation>
    </message>
    <message>
        <source>Download the settings here, and upload them at another kiosk. The file has the logo, pictures and receipt layout, but no passwords.</source>
        <translation>Scarica qui le impostazioni e caricale su un’altra postazione. Il file contiene logo, immagini e impaginazione della ricevuta, ma nessuna password.</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>E-mail</translation>
    </message>
    <message>
        <source>E-mail alerts to</source>
        <translation>Invia le allerte a</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Prima</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Cifratura</translation>
    </message>
    <message>
        <source>End of day</source>
        <translation>Chiusura giornaliera</translation>
    </message>
    <message>
        <source>End the lock</source>
        <translation>Togli il blocco</translation>
    </message>
    <message>
        <source>Ends in many zeros, as if it had been rounded</source>
        <translation>Finisce con molti zeri, come se fosse arrotondato</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>Motore vocale</translation>
    </message>
    <message>
        <source>Every item tagged</source>
        <translation>Tutti i documenti hanno un tag</translation>
    </message>
    <message>
        <source>Every transaction that the kiosk has recorded, with no patron’s name or card.</source>
        <translation>Tutte le operazioni registrate dalla postazione, senza nomi né tessere degli utenti.</translation>
    </message>
    <message>
        <source>Everybody</source>
        <translation>Tutti</translation>
    </message>
    <message>
        <source>Extended fees</source>
        <translation>Estensione per gli addebiti</translation>
    </message>
    <message>
        <source>Features not to use although the system announces them</source>
        <translation>Funzioni da non usare anche se il sistema le dichiara</translation>
    </message>
    <message>
        <source>Features to use although the system does not announce them</source>
        <translation>Funzioni da usare anche se il sistema non le dichiara</translation>
    </message>
    <message>
        <source>Fee lines</source>
        <translation>Righe degli addebiti</translation>
    </message>
    <message>
        <source>Fill in both halves of each row, and use each name once.</source>
        <translation>Compila entrambe le metà di ogni riga e usa ogni nome una sola volta.</translation>
    </message>
    <message>
        <source>Fill this in.</source>
        <translation>Compila questo campo.</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Primo giorno</translation>
    </message>
    <message>
        <source>For Microsoft 365, your directory (tenant) ID. Ask its administrator</source>
        <translation>Per Microsoft 365, il tuo ID directory (tenant). Chiedi al suo amministratore</translation>
    </message>
    <message>
        <source>For Polaris, the vendor profile, which decides how it lists fees</source>
        <translation>Per Polaris, il profilo del fornitore, che determina come elenca gli addebiti</translation>
    </message>
    <message>
        <source>For SSH, a file of host keys to trust instead. By default, `~/.ssh/known_hosts`</source>
        <translation>Per SSH, un altro file di chiavi host attendibili. Predefinito: `~/.ssh/known_hosts`</translation>
    </message>
    <message>
        <source>For SSH, a private key to use instead of the password</source>
        <translation>Per SSH, una chiave privata da usare al posto della password</translation>
    </message>
    <message>
        <source>For SSH, the command to run, if the account&apos;s shell does not speak SIP</source>
        <translation>Per SSH, il comando da eseguire se la shell dell’account non parla SIP</translation>
    </message>
    <message>
        <source>For SSH, the fingerprint of the only host key to trust. Ask the administrator</source>
        <translation>Per SSH, l’impronta dell’unica chiave host attendibile. Chiedi all’amministratore</translation>
    </message>
    <message>
        <source>For Stripe, a restricted key from its Dashboard, which may write PaymentIntents and Terminal, and read Charges</source>
        <translation>Per Stripe, una chiave con limitazioni presa dalla sua Dashboard, con permesso di scrittura su PaymentIntents e Terminal e di lettura su Charges</translation>
    </message>
    <message>
        <source>For Stripe, the reader&apos;s id, which begins with `tmr_`. Registering the reader gives it one</source>
        <translation>Per Stripe, l’ID del lettore, che inizia con `tmr_`. Si ottiene registrando il lettore</translation>
    </message>
    <message>
        <source>For TLS, the fingerprint of the only certificate to trust</source>
        <translation>Per TLS, l’impronta dell’unico certificato attendibile</translation>
    </message>
    <message>
        <source>For TLS, the kiosk&apos;s own certificate as PEM, if the system wants one</source>
        <translation>Per TLS, il certificato della postazione in formato PEM, se il sistema lo richiede</translation>
    </message>
    <message>
        <source>For TLS, your organisation&apos;s own certificate authority, as PEM. Ask the administrator</source>
        <translation>Per TLS, l’autorità di certificazione del tuo ente, in formato PEM. Chiedi all’amministratore</translation>
    </message>
    <message>
        <source>For a scanner that sends no Enter or Tab: the pause that ends a scan, in milliseconds</source>
        <translation>Per uno scanner che non invia Invio né Tab: la pausa che conclude una scansione, in millisecondi</translation>
    </message>
    <message>
        <source>For another OAuth provider, where tokens come from</source>
        <translation>Per un altro provider OAuth, l’origine dei token</translation>
    </message>
    <message>
        <source>For staff</source>
        <translation>Per il personale</translation>
    </message>
    <message>
        <source>For tags whose id is not the item&apos;s barcode: a regular expression for the ids to rewrite. Ask whoever tagged your stock</source>
        <translation>Per i tag il cui ID non è il codice a barre del documento: un’espressione regolare per gli ID da riscrivere. Chiedi a chi ha applicato i tag alla raccolta</translation>
    </message>
    <message>
        <source>For telnet and SSH, the account to connect with, if it is not `user`</source>
        <translation>Per telnet e SSH, l’account con cui connettersi, se non è `user`</translation>
    </message>
    <message>
        <source>For the touchscreen</source>
        <translation>Per lo schermo tattile</translation>
    </message>
    <message>
        <source>For these pages</source>
        <translation>Per queste pagine</translation>
    </message>
    <message>
        <source>Form of a UID</source>
        <translation>Formato dell’UID</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Frame</translation>
    </message>
    <message>
        <source>Framing</source>
        <translation>Formato dei dati</translation>
    </message>
    <message>
        <source>Friday</source>
        <translation>Venerdì</translation>
    </message>
    <message>
        <source>Further entries, which are not shown: {count}</source>
        <translation>Altre voci, non mostrate: {count}</translation>
    </message>
    <message>
        <source>Give a card and a PIN, a password, or both.</source>
        <translation>Indica una tessera e un PIN, una password, o entrambe le cose.</translation>
    </message>
    <message>
        <source>Give a device such as /dev/ttyUSB0, or an address such as socket://host:9100.</source>
        <translation>Indica un dispositivo come /dev/ttyUSB0 o un indirizzo come socket://host:9100.</translation>
    </message>
    <message>
        <source>Give a name of up to 64 characters, with no | in it.</source>
        <translation>Indica un nome di 64 caratteri al massimo, senza |.</translation>
    </message>
    <message>
        <source>Give administrator’s rights</source>
        <translation>Dai i diritti di amministratore</translation>
    </message>
    <message>
        <source>Give one number on each line, as it is printed.</source>
        <translation>Indica un numero per riga, così come è stampato.</translation>
    </message>
    <message>
        <source>Give the number of a staff card, with no | in it.</source>
        <translation>Indica il numero di una tessera del personale, senza |.</translation>
    </message>
    <message>
        <source>Gives card number</source>
        <translation>Fornisce il numero di tessera</translation>
    </message>
    <message>
        <source>Go to the first page</source>
        <translation>Vai alla prima pagina</translation>
    </message>
    <message>
        <source>Has no digit, so it is taken as a user name</source>
        <translation>Non ha cifre, quindi vale come nome utente</translation>
    </message>
    <message>
        <source>Has printer</source>
        <translation>Ha una stampante</translation>
    </message>
    <message>
        <source>Headset</source>
        <translation>Cuffie</translation>
    </message>
    <message>
        <source>Height of the picture</source>
        <translation>Altezza dell’immagine</translation>
    </message>
    <message>
        <source>Help a patron</source>
        <translation>Aiuta un utente</translation>
    </message>
    <message>
        <source>Hold list</source>
        <translation>Elenco delle prenotazioni</translation>
    </message>
    <message>
        <source>Honours cancel</source>
        <translation>Rispetta l’annullamento</translation>
    </message>
    <message>
        <source>Hours to keep trying</source>
        <translation>Ore di tentativi</translation>
    </message>
    <message>
        <source>Hours until staff must confirm</source>
        <translation>Ore prima che serva una conferma</translation>
    </message>
    <message>
        <source>How encryption begins. On port 465 the default is `tls`</source>
        <translation>Come inizia la cifratura. Sulla porta 465 il valore predefinito è `tls`</translation>
    </message>
    <message>
        <source>How far clockwise the monitor has been turned: 0, 90, 180 or 270 degrees. After `deploy`, the picture and the touch follow it</source>
        <translation>Di quanto è ruotato il monitor in senso orario: 0, 90, 180 o 270 gradi. Dopo `deploy`, immagine e tocco si adeguano</translation>
    </message>
    <message>
        <source>How it writes each fee in a list</source>
        <translation>Come scrive ogni addebito in un elenco</translation>
    </message>
    <message>
        <source>How long a card stays known after its last visit</source>
        <translation>Per quanto tempo una tessera resta nota dopo l’ultima sessione</translation>
    </message>
    <message>
        <source>How long a finished transaction keeps the patron&apos;s card</source>
        <translation>Per quanto tempo un’operazione conclusa conserva la tessera dell’utente</translation>
    </message>
    <message>
        <source>How long that lock lasts</source>
        <translation>Quanto dura quel blocco</translation>
    </message>
    <message>
        <source>How long that pause lasts</source>
        <translation>Quanto dura quella sospensione</translation>
    </message>
    <message>
        <source>How long the kiosk may be offline before staff are told</source>
        <translation>Per quanto tempo la postazione può restare offline prima che il personale sia avvisato</translation>
    </message>
    <message>
        <source>How long to wait before the first picture, and to show each</source>
        <translation>Quanto attendere prima della prima immagine, e per quanto mostrare ciascuna</translation>
    </message>
    <message>
        <source>How many characters fit on a line of the paper. The printer&apos;s self-test page shows it</source>
        <translation>Quanti caratteri stanno in una riga della carta. Lo indica la pagina di autotest della stampante</translation>
    </message>
    <message>
        <source>How many dots fit on a line, for images and the choice of font. See the printer&apos;s manual. By default 12 for each column, or 9 above 48</source>
        <translation>Quanti punti stanno in una riga, per le immagini e la scelta del carattere. Vedi il manuale della stampante. Predefinito: 12 per colonna, o 9 oltre le 48</translation>
    </message>
    <message>
        <source>How many milliseconds the unit is on for each item. Ask its supplier</source>
        <translation>Per quanti millisecondi l’unità resta accesa per ogni documento. Chiedi al fornitore</translation>
    </message>
    <message>
        <source>How many seconds a receipt may wait in the queue before it is cancelled</source>
        <translation>Quanti secondi una ricevuta può restare in coda prima di essere annullata</translation>
    </message>
    <message>
        <source>How many seconds to wait for a reply. By default 10, or more if the system asks</source>
        <translation>Quanti secondi attendere una risposta. Predefinito: 10, o di più se il sistema lo chiede</translation>
    </message>
    <message>
        <source>How many seconds to wait for the pad to answer</source>
        <translation>Quanti secondi attendere la risposta del piano</translation>
    </message>
    <message>
        <source>How many wrong PINs lock a staff account</source>
        <translation>Quanti PIN errati bloccano un account del personale</translation>
    </message>
    <message>
        <source>How many wrong PINs pause a card at this kiosk</source>
        <translation>Quanti PIN errati sospendono una tessera in questa postazione</translation>
    </message>
    <message>
        <source>How much the log says. No level holds anything private</source>
        <translation>Quanto è dettagliato il log. Nessun livello contiene dati privati</translation>
    </message>
    <message>
        <source>How the barcode scanner is connected. Most type like a `keyboard`, and are called keyboard wedges</source>
        <translation>Come è collegato lo scanner. La maggior parte scrive come una tastiera (`keyboard`): è la cosiddetta emulazione di tastiera</translation>
    </message>
    <message>
        <source>For `http`, the whole web address that takes SIP, in place of `host` and `port`. It begins with `https://`</source>
        <translation>Per `http`, l’indirizzo web completo che riceve SIP, al posto di `host` e `port`. Inizia con `https://`</translation>
    </message>
    <message>
        <source>How the kiosk reaches the library system. Ask its administrator. Only `tls`, `ssh` and `http` with an `https://` address encrypt cards and PINs</source>
        <translation>Come la postazione raggiunge il sistema della biblioteca. Chiedi a chi lo amministra. Solo `tls`, `ssh` e `http` con un indirizzo `https://` cifrano tessere e PIN</translation>
    </message>
    <message>
        <source>How the library system writes a UID. Compare a patron&apos;s record with their card</source>
        <translation>Come il sistema della biblioteca scrive un UID. Confronta la scheda di un utente con la sua tessera</translation>
    </message>
    <message>
        <source>How they may pay. A card needs `[terminal]`, cash needs staff, and a deposit needs SIP 3.0</source>
        <translation>Come si può pagare. La carta richiede `[terminal]`, i contanti il personale e il credito SIP 3.0</translation>
    </message>
    <message>
        <source>How to read a due date such as 05/02/2027. By default, as the profile says</source>
        <translation>Come leggere una scadenza come 05/02/2027. Predefinito: secondo il profilo</translation>
    </message>
    <message>
        <source>I have read this, and want to go on</source>
        <translation>Ho letto e voglio continuare</translation>
    </message>
    <message>
        <source>I will see to it</source>
        <translation>Me ne occupo io</translation>
    </message>
    <message>
        <source>ISIL code</source>
        <translation>Codice ISIL</translation>
    </message>
    <message>
        <source>ISIL codes</source>
        <translation>Codici ISIL</translation>
    </message>
    <message>
        <source>Ignore “not for loan” on tags</source>
        <translation>Ignora «escluso dal prestito» sui tag</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>In uso</translation>
    </message>
    <message>
        <source>Inverts status flags</source>
        <translation>Inverte i flag di stato</translation>
    </message>
    <message>
        <source>It accepts blanks for an unused due date. Otherwise the kiosk sends the present time</source>
        <translation>Accetta spazi per una scadenza non usata. Altrimenti la postazione invia l’ora attuale</translation>
    </message>
    <message>
        <source>It accepts what it would otherwise refuse when SIP&apos;s no-block flag is set, so staff can override</source>
        <translation>Con il flag no-block di SIP accetta ciò che altrimenti rifiuterebbe, così il personale può concedere deroghe</translation>
    </message>
    <message>
        <source>It allows the kiosk&apos;s account only one connection at a time</source>
        <translation>Consente all’account della postazione una sola connessione alla volta</translation>
    </message>
    <message>
        <source>It can really undo a loan or a return, through SIP&apos;s cancel flag</source>
        <translation>Può davvero annullare un prestito o una restituzione, con il flag cancel di SIP</translation>
    </message>
    <message>
        <source>It finishes each request on a connection before the next, which helps to settle lost replies</source>
        <translation>Conclude ogni richiesta di una connessione prima della successiva, il che aiuta a chiarire le risposte perse</translation>
    </message>
    <message>
        <source>It flags cards as lost for other reasons too, so only its message is believed</source>
        <translation>Segna le tessere come smarrite anche per altri motivi, quindi fa fede solo il suo messaggio</translation>
    </message>
    <message>
        <source>It gives an item&apos;s home branch as its location, so the kiosk cannot say where a hold waits</source>
        <translation>Indica come ubicazione la sede proprietaria del documento, quindi la postazione non può dire dove ritirare una prenotazione</translation>
    </message>
    <message>
        <source>It holds the kiosk&apos;s records, staff accounts, block lists and settings, and the key to patrons&apos; cards. It is sealed with a passphrase that you choose.</source>
        <translation>Contiene registrazioni, account del personale, elenchi di blocco e impostazioni della postazione, e la chiave delle tessere degli utenti. È protetto da una passphrase scelta da te.</translation>
    </message>
    <message>
        <source>It is printed in black and white, at the top.</source>
        <translation>È stampato in alto, in bianco e nero.</translation>
    </message>
    <message>
        <source>It says US dollars when it means `library.currency`</source>
        <translation>Indica dollari USA quando intende `library.currency`</translation>
    </message>
    <message>
        <source>It stands beside the library’s name.</source>
        <translation>Appare accanto al nome della biblioteca.</translation>
    </message>
    <message>
        <source>It was stopped, and nothing has changed.</source>
        <translation>L’operazione è stata interrotta e non è cambiato nulla.</translation>
    </message>
    <message>
        <source>It works</source>
        <translation>Funziona</translation>
    </message>
    <message>
        <source>Item pattern</source>
        <translation>Schema dei documenti</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>Documenti</translation>
    </message>
    <message>
        <source>Items per patron</source>
        <translation>Documenti per utente</translation>
    </message>
    <message>
        <source>Its name, if your Stripe account has more than one.</source>
        <translation>Il suo nome, se il tuo account Stripe ne ha più di una.</translation>
    </message>
    <message>
        <source>Its patron status marks borrowing and holds when they are allowed, where the standard marks them when they are denied</source>
        <translation>Lo stato utente segna prestiti e prenotazioni quando sono consentiti, mentre lo standard li segna quando sono negati</translation>
    </message>
    <message>
        <source>Its speed on a serial line, if its supplier changed that from 38400 (FEIG) or 19200 (3M)</source>
        <translation>La velocità sulla linea seriale, se il fornitore l’ha cambiata da 38400 (FEIG) o 19200 (3M)</translation>
    </message>
    <message>
        <source>Its speed on a serial line, which its self-test page shows</source>
        <translation>La velocità sulla linea seriale, indicata nella pagina di autotest</translation>
    </message>
    <message>
        <source>Its titles can contain the sign that ends a field</source>
        <translation>I suoi titoli possono contenere il segno che chiude un campo</translation>
    </message>
    <message>
        <source>Keep PINs</source>
        <translation>Conserva i PIN</translation>
    </message>
    <message>
        <source>Keep patrons out of the terminal&apos;s own menus</source>
        <translation>Impedisci agli utenti di aprire i menu del terminale</translation>
    </message>
    <message>
        <source>Keep the PIN until a loan or a payment has been sent, for a library system that demands it</source>
        <translation>Conserva il PIN finché il prestito o il pagamento non è inviato, se il sistema della biblioteca lo esige</translation>
    </message>
    <message>
        <source>Keep these as they are, since the kiosk fills them in:</source>
        <translation>Lascia questi come sono, perché li compila la postazione:</translation>
    </message>
    <message>
        <source>Key file</source>
        <translation>File della chiave</translation>
    </message>
    <message>
        <source>Keyboard layout</source>
        <translation>Layout della tastiera</translation>
    </message>
    <message>
        <source>Kind of device</source>
        <translation>Tipo di dispositivo</translation>
    </message>
    <message>
        <source>Kinds of barcode</source>
        <translation>Tipi di codice a barre</translation>
    </message>
    <message>
        <source>Kinds of card</source>
        <translation>Tipi di tessera</translation>
    </message>
    <message>
        <source>Known SSH hosts</source>
        <translation>Host SSH noti</translation>
    </message>
    <message>
        <source>Lacks</source>
        <translation>Non supporta</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Lingua</translation>
    </message>
    <message>
        <source>Language and country</source>
        <translation>Lingua e paese</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>Lingue</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Ultimo giorno</translation>
    </message>
    <message>
        <source>Last {count} days</source>
        <translation>Ultimi {count} giorni</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Dopo</translation>
    </message>
    <message>
        <source>Leave an item&apos;s security alone when the system sends &quot;security inhibit&quot;</source>
        <translation>Non toccare l’antitaccheggio di un documento quando il sistema invia «security inhibit»</translation>
    </message>
    <message>
        <source>Leave it as it is</source>
        <translation>Lascia com’è</translation>
    </message>
    <message>
        <source>Lend while the library system is down. By default, only if that system last said that it may</source>
        <translation>Presta quando il sistema della biblioteca non funziona. Predefinito: solo se l’ultima volta il sistema lo consentiva</translation>
    </message>
    <message>
        <source>Lending an item to someone who already has it renews it</source>
        <translation>Prestare un documento a chi lo ha già lo rinnova</translation>
    </message>
    <message>
        <source>Lending offline</source>
        <translation>Prestito offline</translation>
    </message>
    <message>
        <source>Length of a UID</source>
        <translation>Lunghezza dell’UID</translation>
    </message>
    <message>
        <source>Length of a pulse</source>
        <translation>Durata dell’impulso</translation>
    </message>
    <message>
        <source>Let patrons pay their fees here</source>
        <translation>Consenti agli utenti di pagare qui gli addebiti</translation>
    </message>
    <message>
        <source>Let patrons renew their loans</source>
        <translation>Consenti agli utenti di rinnovare i prestiti</translation>
    </message>
    <message>
        <source>Let patrons type a user name in place of a card number</source>
        <translation>Consenti agli utenti di digitare un nome utente al posto del numero di tessera</translation>
    </message>
    <message>
        <source>Let patrons type the number of an item whose label will not scan</source>
        <translation>Consenti agli utenti di digitare il numero di un documento con l’etichetta illeggibile</translation>
    </message>
    <message>
        <source>Let people register for a card. This needs SIP 3.0</source>
        <translation>Consenti di iscriversi per avere la tessera. Richiede SIP 3.0</translation>
    </message>
    <message>
        <source>Let the library system decide on items that are tagged as not for loan</source>
        <translation>Lascia decidere al sistema della biblioteca per i documenti che il tag indica come esclusi dal prestito</translation>
    </message>
    <message>
        <source>Let them change their PIN. This needs SIP 3.0</source>
        <translation>Consenti di cambiare il PIN. Richiede SIP 3.0</translation>
    </message>
    <message>
        <source>Let them change their e-mail, phone and address. This needs SIP 3.0</source>
        <translation>Consenti di modificare e-mail, telefono e indirizzo. Richiede SIP 3.0</translation>
    </message>
    <message>
        <source>Let them place, change and cancel holds</source>
        <translation>Consenti di fare, modificare e cancellare prenotazioni</translation>
    </message>
    <message>
        <source>Library cards</source>
        <translation>Tessere della biblioteca</translation>
    </message>
    <message>
        <source>Library code</source>
        <translation>Codice della biblioteca</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>Sistema della biblioteca</translation>
    </message>
    <message>
        <source>List their fees one by one</source>
        <translation>Elenca i loro addebiti uno per uno</translation>
    </message>
    <message>
        <source>List their holds</source>
        <translation>Elenca le loro prenotazioni</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Elenchi</translation>
    </message>
    <message>
        <source>Loans</source>
        <translation>Prestiti</translation>
    </message>
    <message>
        <source>Loans, returns and payments</source>
        <translation>Prestiti, restituzioni e pagamenti</translation>
    </message>
    <message>
        <source>Loans, returns or payments that have yet to reach the library system: {count}. They will be sent with the new settings.</source>
        <translation>Prestiti, restituzioni o pagamenti non ancora arrivati al sistema della biblioteca: {count}. Saranno inviati con le nuove impostazioni.</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments together.</source>
        <translation>Prestiti, restituzioni, rinnovi e pagamenti insieme.</translation>
    </message>
    <message>
        <source>Location at Stripe</source>
        <translation>Sede in Stripe</translation>
    </message>
    <message>
        <source>Lock menus</source>
        <translation>Blocca i menu</translation>
    </message>
    <message>
        <source>Locked, after too many wrong PINs or passwords.</source>
        <translation>Bloccato per troppi PIN o password errati.</translation>
    </message>
    <message>
        <source>Log and data folder</source>
        <translation>Log e cartella dei dati</translation>
    </message>
    <message>
        <source>Log level</source>
        <translation>Livello di log</translation>
    </message>
    <message>
        <source>Login after prompts</source>
        <translation>Accesso dopo i prompt</translation>
    </message>
    <message>
        <source>Login location</source>
        <translation>Sede per l’accesso</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Logo on the receipt</source>
        <translation>Logo sulla ricevuta</translation>
    </message>
    <message>
        <source>Logo on the screen</source>
        <translation>Logo sullo schermo</translation>
    </message>
    <message>
        <source>Longest gap between keys</source>
        <translation>Intervallo massimo tra i tasti</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>Ricontrolla</translation>
    </message>
    <message>
        <source>Look and wording</source>
        <translation>Aspetto e testi</translation>
    </message>
    <message>
        <source>Look at line {number}.</source>
        <translation>Controlla la riga {number}.</translation>
    </message>
    <message>
        <source>Looks like a total or a footer</source>
        <translation>Sembra un totale o un piè di pagina</translation>
    </message>
    <message>
        <source>Looks like an amount of money</source>
        <translation>Sembra un importo</translation>
    </message>
    <message>
        <source>Looks like an item’s barcode</source>
        <translation>Sembra il codice a barre di un documento</translation>
    </message>
    <message>
        <source>Lost flag is vague</source>
        <translation>Flag di smarrimento ambiguo</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Creato</translation>
    </message>
    <message>
        <source>Makes the whole line bold, large or centred</source>
        <translation>Rende l’intera riga in grassetto, grande o centrata</translation>
    </message>
    <message>
        <source>Manage holds</source>
        <translation>Gestisci le prenotazioni</translation>
    </message>
    <message>
        <source>Microsoft 365 and OAuth</source>
        <translation>Microsoft 365 e OAuth</translation>
    </message>
    <message>
        <source>Minutes offline before an alert</source>
        <translation>Minuti offline prima dell’allerta</translation>
    </message>
    <message>
        <source>Minutes until sign-out</source>
        <translation>Minuti prima dell’uscita</translation>
    </message>
    <message>
        <source>Misnames currency</source>
        <translation>Sbaglia la valuta</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modello</translation>
    </message>
    <message>
        <source>Monday</source>
        <translation>Lunedì</translation>
    </message>
    <message>
        <source>More rows</source>
        <translation>Altre righe</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Altre impostazioni</translation>
    </message>
    <message>
        <source>Most hours offline</source>
        <translation>Ore massime offline</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>Il mio account</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Name, language and branches</source>
        <translation>Nome, lingua e sedi</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Nomi</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Da verificare</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>Nuova password</translation>
    </message>
    <message>
        <source>Newest</source>
        <translation>Più recenti</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Avanti</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>No block forces</source>
        <translation>No-block forza l’operazione</translation>
    </message>
    <message>
        <source>No card in that column</source>
        <translation>Nessuna tessera in quella colonna</translation>
    </message>
    <message>
        <source>No cards were found, so the list stays as it is.</source>
        <translation>Non sono state trovate tessere, quindi l’elenco resta com’è.</translation>
    </message>
    <message>
        <source>No copy holds these secret files. Add them in Settings.</source>
        <translation>Nessuna copia contiene questi file segreti. Aggiungili in Impostazioni.</translation>
    </message>
    <message>
        <source>No other device was found.</source>
        <translation>Nessun altro dispositivo trovato.</translation>
    </message>
    <message>
        <source>No printer</source>
        <translation>Nessuna stampante</translation>
    </message>
    <message>
        <source>Nobody gets alerts.</source>
        <translation>Nessuno riceve le allerte.</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>Nessuna configurazione.</translation>
    </message>
    <message>
        <source>Not set up</source>
        <translation>Non configurato</translation>
    </message>
    <message>
        <source>Nothing answered. If you know what it is, add it by hand.</source>
        <translation>Nessuna risposta. Se sai che cos’è, aggiungilo a mano.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Non è stato modificato nulla.</translation>
    </message>
    <message>
        <source>Nothing was done, because the visit has moved on. Look again.</source>
        <translation>Non è stato fatto nulla, perché la sessione è andata avanti. Ricontrolla.</translation>
    </message>
    <message>
        <source>Nothing was done, because this page was out of date. Look again.</source>
        <translation>Non è stato fatto nulla, perché la pagina non era aggiornata. Ricontrolla.</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>Nessun risultato.</translation>
    </message>
    <message>
        <source>Nothing was saved.</source>
        <translation>Non è stato salvato nulla.</translation>
    </message>
    <message>
        <source>Notice on the start screen</source>
        <translation>Avviso nella schermata iniziale</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Adesso</translation>
    </message>
    <message>
        <source>Obeys security inhibit</source>
        <translation>Rispetta «security inhibit»</translation>
    </message>
    <message>
        <source>Offer patrons receipts by e-mail. Alerts are sent either way</source>
        <translation>Offri agli utenti la ricevuta via e-mail. Le allerte vengono inviate comunque</translation>
    </message>
    <message>
        <source>Offer to read the screens aloud</source>
        <translation>Offri la lettura delle schermate ad alta voce</translation>
    </message>
    <message>
        <source>Offline work that is older than this is not sent until staff confirm it</source>
        <translation>Le operazioni offline più vecchie non vengono inviate finché il personale non le conferma</translation>
    </message>
    <message>
        <source>Older</source>
        <translation>Meno recenti</translation>
    </message>
    <message>
        <source>One is stored. Leave this empty to keep it.</source>
        <translation>C’è già un valore salvato. Lascia vuoto per mantenerlo.</translation>
    </message>
    <message>
        <source>One-time code</source>
        <translation>Codice monouso</translation>
    </message>
    <message>
        <source>Only a file that was uploaded here can be used.</source>
        <translation>Si può usare solo un file caricato qui.</translation>
    </message>
    <message>
        <source>Only for tests: a simulator on this machine that stands in for Stripe</source>
        <translation>Solo per le prove: un simulatore su questo computer che sostituisce Stripe</translation>
    </message>
    <message>
        <source>Only take returns at this kiosk. Nobody can borrow or see an account here</source>
        <translation>Accetta solo restituzioni in questa postazione. Nessuno può prendere in prestito o vedere il proprio account</translation>
    </message>
    <message>
        <source>Only the library system is needed to start. You can stop, and go on later.</source>
        <translation>Per iniziare basta il sistema della biblioteca. Puoi interrompere e continuare più tardi.</translation>
    </message>
    <message>
        <source>Opening hours</source>
        <translation>Orari di apertura</translation>
    </message>
    <message>
        <source>Or restore the backup of a kiosk that this one replaces</source>
        <translation>Oppure ripristina il backup della postazione che questa sostituisce</translation>
    </message>
    <message>
        <source>Other cards, which staff blocked at the kiosk: {count}</source>
        <translation>Altre tessere, bloccate dal personale alla postazione: {count}</translation>
    </message>
    <message>
        <source>Other text is printed as you type it, in every language.</source>
        <translation>Il resto del testo è stampato così come lo scrivi, in tutte le lingue.</translation>
    </message>
    <message>
        <source>Over HTTP, the namespace of the XML that carries each message</source>
        <translation>Su HTTP, il namespace dell’XML che trasporta ogni messaggio</translation>
    </message>
    <message>
        <source>Over telnet, try a SIP login first, once the prompts are answered</source>
        <translation>Con telnet, dopo aver risposto ai prompt, prova prima un accesso SIP</translation>
    </message>
    <message>
        <source>Override password</source>
        <translation>Password per le deroghe</translation>
    </message>
    <message>
        <source>Override user</source>
        <translation>Utente per le deroghe</translation>
    </message>
    <message>
        <source>PIN</source>
        <translation>PIN</translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation>Pagina {number} di {count}</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Pagine</translation>
    </message>
    <message>
        <source>Pairing code</source>
        <translation>Codice di abbinamento</translation>
    </message>
    <message>
        <source>Part of the PC/SC reader&apos;s name, needed only if there are several. `lendstand doctor` then lists them</source>
        <translation>Parte del nome del lettore PC/SC, necessaria solo se ce n’è più di uno. In tal caso `lendstand doctor` li elenca</translation>
    </message>
    <message>
        <source>Passed over</source>
        <translation>Righe saltate</translation>
    </message>
    <message>
        <source>Passphrase</source>
        <translation>Passphrase</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Password</translation>
    </message>
    <message>
        <source>Patron fields</source>
        <translation>Campi dell’utente</translation>
    </message>
    <message>
        <source>Patrons</source>
        <translation>Utenti</translation>
    </message>
    <message>
        <source>Pattern of tag ids</source>
        <translation>Schema degli ID dei tag</translation>
    </message>
    <message>
        <source>Pause that ends a scan</source>
        <translation>Pausa di fine scansione</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Pagamenti</translation>
    </message>
    <message>
        <source>Phrases found: {count}</source>
        <translation>Frasi trovate: {count}</translation>
    </message>
    <message>
        <source>Pickup places</source>
        <translation>Punti di ritiro</translation>
    </message>
    <message>
        <source>Picture {number}</source>
        <translation>Immagine {number}</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Immagini</translation>
    </message>
    <message>
        <source>Pictures on the start screen</source>
        <translation>Immagini nella schermata iniziale</translation>
    </message>
    <message>
        <source>Pictures to show in turn while nobody is at the kiosk</source>
        <translation>Immagini da mostrare a turno quando non c’è nessuno alla postazione</translation>
    </message>
    <message>
        <source>Play a sound with each result</source>
        <translation>Emetti un suono a ogni esito</translation>
    </message>
    <message>
        <source>Please sign in again.</source>
        <translation>Accedi di nuovo.</translation>
    </message>
    <message>
        <source>Plugged in</source>
        <translation>Collegati</translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation>Polarità</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Porta</translation>
    </message>
    <message>
        <source>Prefixes</source>
        <translation>Prefissi</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Anteprima</translation>
    </message>
    <message>
        <source>Preview again</source>
        <translation>Aggiorna l’anteprima</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Indietro</translation>
    </message>
    <message>
        <source>Prints what is between them only if there is a value</source>
        <translation>Stampa ciò che racchiudono solo se c’è un valore</translation>
    </message>
    <message>
        <source>Private key</source>
        <translation>Chiave privata</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Coda</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>Piano RFID</translation>
    </message>
    <message>
        <source>Raw delimiters</source>
        <translation>Delimitatori non protetti</translation>
    </message>
    <message>
        <source>Read Danish-model tags that were written with a wrong checksum (CRC), and risk a wrong barcode</source>
        <translation>Leggi i tag del modello danese scritti con un checksum (CRC) errato, a rischio di un codice a barre sbagliato</translation>
    </message>
    <message>
        <source>Reader</source>
        <translation>Lettore</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>Ricevuta</translation>
    </message>
    <message>
        <source>Receipt printer</source>
        <translation>Stampante per ricevute</translation>
    </message>
    <message>
        <source>Receipts</source>
        <translation>Ricevute</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Registrazioni</translation>
    </message>
    <message>
        <source>Refusals</source>
        <translation>Richieste rifiutate</translation>
    </message>
    <message>
        <source>Register a reader</source>
        <translation>Registra un lettore</translation>
    </message>
    <message>
        <source>Register the reader</source>
        <translation>Registra il lettore</translation>
    </message>
    <message>
        <source>Registration</source>
        <translation>Iscrizione</translation>
    </message>
    <message>
        <source>Registration asks for</source>
        <translation>Dati chiesti all’iscrizione</translation>
    </message>
    <message>
        <source>Rehearsal</source>
        <translation>Prova generale</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Rimuovi</translation>
    </message>
    <message>
        <source>Remove the letters A to D that some scanners send around the digits of a Codabar label</source>
        <translation>Togli le lettere da A a D che alcuni scanner inviano attorno alle cifre di un’etichetta Codabar</translation>
    </message>
    <message>
        <source>Remove this member of staff</source>
        <translation>Rimuovi questo operatore</translation>
    </message>
    <message>
        <source>Remove this, with all its settings?</source>
        <translation>Rimuoverlo, con tutte le sue impostazioni?</translation>
    </message>
    <message>
        <source>Renewals</source>
        <translation>Rinnovi</translation>
    </message>
    <message>
        <source>Repeated checkout renews</source>
        <translation>Ripetere il prestito lo rinnova</translation>
    </message>
    <message>
        <source>Repeats what is between them, for each item in a list</source>
        <translation>Ripete ciò che racchiudono per ogni documento di un elenco</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Sostituisci</translation>
    </message>
    <message>
        <source>Replace the list</source>
        <translation>Sostituisci l’elenco</translation>
    </message>
    <message>
        <source>Reply to</source>
        <translation>Rispondi a</translation>
    </message>
    <message>
        <source>Report for support</source>
        <translation>Rapporto per l’assistenza</translation>
    </message>
    <message>
        <source>Resensitize channel</source>
        <translation>Canale di riattivazione</translation>
    </message>
    <message>
        <source>Resensitize line</source>
        <translation>Linea di riattivazione</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>Ripristina un backup</translation>
    </message>
    <message>
        <source>Restore this backup</source>
        <translation>Ripristina questo backup</translation>
    </message>
    <message>
        <source>Returns</source>
        <translation>Restituzioni</translation>
    </message>
    <message>
        <source>Returns only</source>
        <translation>Solo restituzioni</translation>
    </message>
    <message>
        <source>Returns when closed</source>
        <translation>Restituzioni fuori orario</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Rotazione</translation>
    </message>
    <message>
        <source>Routing slip</source>
        <translation>Tagliando di smistamento</translation>
    </message>
    <message>
        <source>Row numbers</source>
        <translation>Numeri di riga</translation>
    </message>
    <message>
        <source>Row {row} cannot be read as one card number. Correct it, or check the column.</source>
        <translation>La riga {row} non si legge come un solo numero di tessera. Correggila o controlla la colonna.</translation>
    </message>
    <message>
        <source>Rows that repeat a card: {count}</source>
        <translation>Righe che ripetono una tessera: {count}</translation>
    </message>
    <message>
        <source>SIP version</source>
        <translation>Versione SIP</translation>
    </message>
    <message>
        <source>SSH command</source>
        <translation>Comando SSH</translation>
    </message>
    <message>
        <source>SSH host key</source>
        <translation>Chiave host SSH</translation>
    </message>
    <message>
        <source>SSH, telnet and serial lines</source>
        <translation>SSH, telnet e linee seriali</translation>
    </message>
    <message>
        <source>Saturday</source>
        <translation>Sabato</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Salva</translation>
    </message>
    <message>
        <source>Save and go on</source>
        <translation>Salva e continua</translation>
    </message>
    <message>
        <source>Save anyway</source>
        <translation>Salva comunque</translation>
    </message>
    <message>
        <source>Save them, and then test again.</source>
        <translation>Salva, poi ripeti la prova.</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Salvato.</translation>
    </message>
    <message>
        <source>Say that speech goes only to a headset, so that titles and names may be read out</source>
        <translation>Indica che la voce si sente solo in cuffia, così titoli e nomi possono essere letti</translation>
    </message>
    <message>
        <source>Scope</source>
        <translation>Ambito (scope)</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Schermo</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Cerca</translation>
    </message>
    <message>
        <source>Seconds between checks</source>
        <translation>Secondi tra le verifiche</translation>
    </message>
    <message>
        <source>Seconds for each picture</source>
        <translation>Secondi per immagine</translation>
    </message>
    <message>
        <source>Seconds left alone</source>
        <translation>Secondi di inattività</translation>
    </message>
    <message>
        <source>Seconds locked</source>
        <translation>Secondi di blocco</translation>
    </message>
    <message>
        <source>Seconds paused</source>
        <translation>Secondi di sospensione</translation>
    </message>
    <message>
        <source>Seconds to wait</source>
        <translation>Secondi di attesa</translation>
    </message>
    <message>
        <source>Security</source>
        <translation>Antitaccheggio</translation>
    </message>
    <message>
        <source>Security strip unit</source>
        <translation>Unità per strisce antitaccheggio</translation>
    </message>
    <message>
        <source>Send a test alert</source>
        <translation>Invia un’allerta di prova</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Mittente</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Server</translation>
    </message>
    <message>
        <source>Server messages</source>
        <translation>Messaggi del server</translation>
    </message>
    <message>
        <source>Set the card or PIN</source>
        <translation>Imposta tessera o PIN</translation>
    </message>
    <message>
        <source>Set the password</source>
        <translation>Imposta la password</translation>
    </message>
    <message>
        <source>Set this if all your stock is tagged. A scanned item must then also be put on the pad, or is given up</source>
        <translation>Attivalo se tutta la raccolta ha i tag. Un documento scansionato va allora anche appoggiato sul piano, altrimenti l’operazione viene abbandonata</translation>
    </message>
    <message>
        <source>Set this if the library system has a UID&apos;s last byte first</source>
        <translation>Attivalo se il sistema della biblioteca mette per primo l’ultimo byte dell’UID</translation>
    </message>
    <message>
        <source>Set this if the terminal prints card slips itself</source>
        <translation>Attivalo se il terminale stampa da sé gli scontrini della carta</translation>
    </message>
    <message>
        <source>Set up this kiosk</source>
        <translation>Configura la postazione</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Impostazione</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Impostazioni</translation>
    </message>
    <message>
        <source>Settings managed by</source>
        <translation>Impostazioni gestite da</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Foglio</translation>
    </message>
    <message>
        <source>Shortest PIN</source>
        <translation>Lunghezza minima del PIN</translation>
    </message>
    <message>
        <source>Shortest barcode</source>
        <translation>Codice a barre più corto</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostra</translation>
    </message>
    <message>
        <source>Show fees</source>
        <translation>Mostra gli addebiti</translation>
    </message>
    <message>
        <source>Show holds</source>
        <translation>Mostra le prenotazioni</translation>
    </message>
    <message>
        <source>Show its settings</source>
        <translation>Mostra le impostazioni</translation>
    </message>
    <message>
        <source>Show patrons the Call staff button, as long as a call can reach someone</source>
        <translation>Mostra agli utenti il pulsante Chiedi aiuto, purché la chiamata possa raggiungere qualcuno</translation>
    </message>
    <message>
        <source>Show patrons the library system&apos;s own words, where they add to the advice</source>
        <translation>Mostra agli utenti i messaggi del sistema della biblioteca, quando aggiungono qualcosa alle indicazioni</translation>
    </message>
    <message>
        <source>Show the figures</source>
        <translation>Mostra i numeri</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Accedi</translation>
    </message>
    <message>
        <source>Sign out</source>
        <translation>Esci</translation>
    </message>
    <message>
        <source>Signing in</source>
        <translation>Accesso</translation>
    </message>
    <message>
        <source>Simulator’s address</source>
        <translation>Indirizzo del simulatore</translation>
    </message>
    <message>
        <source>Since {time}</source>
        <translation>Da: {time}</translation>
    </message>
    <message>
        <source>Single connection</source>
        <translation>Connessione singola</translation>
    </message>
    <message>
        <source>Skip this step</source>
        <translation>Salta il passaggio</translation>
    </message>
    <message>
        <source>Skip to the page</source>
        <translation>Vai al contenuto</translation>
    </message>
    <message>
        <source>Slips</source>
        <translation>Tagliandi</translation>
    </message>
    <message>
        <source>Smallest card payment</source>
        <translation>Pagamento minimo con carta</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Suono</translation>
    </message>
    <message>
        <source>Speech</source>
        <translation>Voce</translation>
    </message>
    <message>
        <source>Speed (baud)</source>
        <translation>Velocità (baud)</translation>
    </message>
    <message>
        <source>Staff</source>
        <translation>Personale</translation>
    </message>
    <message>
        <source>Staff accounts, PINs and passwords go back to those in the backup. You keep your password, and stay an administrator.</source>
        <translation>Account, PIN e password del personale tornano a quelli del backup. Tu mantieni la tua password e il ruolo di amministratore.</translation>
    </message>
    <message>
        <source>Staff are signed out after this long without pressing anything</source>
        <translation>Il personale viene disconnesso se non preme nulla per questo tempo</translation>
    </message>
    <message>
        <source>Staff card</source>
        <translation>Tessera del personale</translation>
    </message>
    <message>
        <source>Staff mode</source>
        <translation>Modalità operatore</translation>
    </message>
    <message>
        <source>Staff mode ends after this long unused</source>
        <translation>La modalità operatore termina se non è usata per questo tempo</translation>
    </message>
    <message>
        <source>Start from the built-in one</source>
        <translation>Parti dal modello incorporato</translation>
    </message>
    <message>
        <source>Start lending</source>
        <translation>Avvia il prestito</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistiche</translation>
    </message>
    <message>
        <source>Still take returns while the kiosk is closed by these hours</source>
        <translation>Accetta le restituzioni anche quando la postazione è chiusa secondo questi orari</translation>
    </message>
    <message>
        <source>Stripe key</source>
        <translation>Chiave Stripe</translation>
    </message>
    <message>
        <source>Sunday</source>
        <translation>Domenica</translation>
    </message>
    <message>
        <source>Tag format</source>
        <translation>Formato dei tag</translation>
    </message>
    <message>
        <source>Tagging at a kiosk ends after this long unused, and staff mode with it</source>
        <translation>L’etichettatura alla postazione termina se non è usata per questo tempo, e con essa la modalità operatore</translation>
    </message>
    <message>
        <source>Tagging new stock</source>
        <translation>Etichettatura dei nuovi documenti</translation>
    </message>
    <message>
        <source>Take administrator’s rights away</source>
        <translation>Togli i diritti di amministratore</translation>
    </message>
    <message>
        <source>Take every card off the list? Cards that staff blocked at the kiosk stay blocked.</source>
        <translation>Togliere tutte le tessere dall’elenco? Quelle bloccate dal personale alla postazione restano bloccate.</translation>
    </message>
    <message>
        <source>Take out the braces or the % that you added.</source>
        <translation>Togli le parentesi graffe o il segno % che hai aggiunto.</translation>
    </message>
    <message>
        <source>Take the password away</source>
        <translation>Togli la password</translation>
    </message>
    <message>
        <source>Taken, but worth checking</source>
        <translation>Accettate, ma da controllare</translation>
    </message>
    <message>
        <source>Takes blank due date</source>
        <translation>Accetta la scadenza vuota</translation>
    </message>
    <message>
        <source>Tells a library card from an item: a regular expression that matches a whole card number. `lendstand init` learns it from a sample</source>
        <translation>Distingue una tessera da un documento: un’espressione regolare che corrisponde all’intero numero di tessera. `lendstand init` la ricava da un esempio</translation>
    </message>
    <message>
        <source>Tells a wedge from a person typing: keys that come within this many milliseconds are a scan</source>
        <translation>Distingue uno scanner da una persona che digita: i tasti che arrivano entro questi millisecondi sono una scansione</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Modello</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>Modelli</translation>
    </message>
    <message>
        <source>Terminal password</source>
        <translation>Password del terminale</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Prova</translation>
    </message>
    <message>
        <source>Test and save</source>
        <translation>Prova e salva</translation>
    </message>
    <message>
        <source>Test card</source>
        <translation>Tessera di prova</translation>
    </message>
    <message>
        <source>Test item</source>
        <translation>Documento di prova</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Testo</translation>
    </message>
    <message>
        <source>Text, CSV, a spreadsheet or Evergreen’s offline list. Nothing changes until you confirm.</source>
        <translation>Testo, CSV, un foglio di calcolo o l’elenco offline di Evergreen. Non cambia nulla finché non confermi.</translation>
    </message>
    <message>
        <source>That SVG has a script, or refers to another file. Save it as PNG.</source>
        <translation>Questo SVG contiene uno script o rimanda a un altro file. Salvalo come PNG.</translation>
    </message>
    <message>
        <source>That account&apos;s password</source>
        <translation>La password di quell’account</translation>
    </message>
    <message>
        <source>That certificate&apos;s key, if it is a separate file</source>
        <translation>La chiave di quel certificato, se è in un file separato</translation>
    </message>
    <message>
        <source>That certificate&apos;s private key, as PEM, with no password</source>
        <translation>La chiave privata di quel certificato, in formato PEM, senza password</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Non ha funzionato.</translation>
    </message>
    <message>
        <source>That file is empty.</source>
        <translation>Il file è vuoto.</translation>
    </message>
    <message>
        <source>That is not a kind of picture that the kiosk can use.</source>
        <translation>La postazione non può usare questo tipo di immagine.</translation>
    </message>
    <message>
        <source>That is not allowed, or the page was too old. Go back, and load it again.</source>
        <translation>L’operazione non è consentita o la pagina era troppo vecchia. Torna indietro e ricaricala.</translation>
    </message>
    <message>
        <source>That is not the code on the kiosk’s screen.</source>
        <translation>Non è il codice che appare sullo schermo della postazione.</translation>
    </message>
    <message>
        <source>That is not the passphrase of this backup.</source>
        <translation>Non è la passphrase di questo backup.</translation>
    </message>
    <message>
        <source>That is the publisher’s ISBN. Give the number on the library’s own label.</source>
        <translation>Questo è l’ISBN dell’editore. Indica il numero sull’etichetta della biblioteca.</translation>
    </message>
    <message>
        <source>That is too large.</source>
        <translation>È troppo grande.</translation>
    </message>
    <message>
        <source>That name or password is not right.</source>
        <translation>Nome o password errati.</translation>
    </message>
    <message>
        <source>That password is too easy to guess. A few words work well.</source>
        <translation>Questa password è troppo facile da indovinare. Va bene una serie di parole.</translation>
    </message>
    <message>
        <source>That picture is damaged. Save it again, as PNG.</source>
        <translation>L’immagine è danneggiata. Salvala di nuovo, come PNG.</translation>
    </message>
    <message>
        <source>That picture is too pale to print. Choose a darker one.</source>
        <translation>L’immagine è troppo chiara per la stampa. Scegline una più scura.</translation>
    </message>
    <message>
        <source>The AFI value that lets an item on loan pass; 194 is `0xC2`</source>
        <translation>Il valore AFI che lascia passare un documento in prestito; 194 è `0xC2`</translation>
    </message>
    <message>
        <source>The AFI value that sets off the gates. Ask their supplier; 7 is `0x07`</source>
        <translation>Il valore AFI che fa suonare i varchi. Chiedi al loro fornitore; 7 è `0x07`</translation>
    </message>
    <message>
        <source>The URL that alerts are posted to. Ask whoever runs your Teams, Slack or Google Chat</source>
        <translation>L’URL a cui inviare le allerte. Chiedi a chi gestisce Teams, Slack o Google Chat</translation>
    </message>
    <message>
        <source>The address on which Prometheus can read `/metrics` and `/health`, such as `127.0.0.1:9464`</source>
        <translation>L’indirizzo su cui Prometheus può leggere `/metrics` e `/health`, ad esempio `127.0.0.1:9464`</translation>
    </message>
    <message>
        <source>The amounts that patrons may add to a deposit: `[5, 10, 20]`</source>
        <translation>Gli importi con cui gli utenti possono ricaricare il credito: `[5, 10, 20]`</translation>
    </message>
    <message>
        <source>The application (client) ID that the administrator made for the kiosk</source>
        <translation>L’ID applicazione (client) che l’amministratore ha creato per la postazione</translation>
    </message>
    <message>
        <source>The backup is being checked.</source>
        <translation>Verifica del backup in corso.</translation>
    </message>
    <message>
        <source>The backup is being made.</source>
        <translation>Creazione del backup in corso.</translation>
    </message>
    <message>
        <source>The backup is restored. Check the queue and the staff accounts.</source>
        <translation>Il backup è stato ripristinato. Controlla la coda e gli account del personale.</translation>
    </message>
    <message>
        <source>The backup replaces this kiosk&apos;s records, block lists and audit trail. The settings stay as they are.</source>
        <translation>Il backup sostituisce registrazioni, elenchi di blocco e registro attività di questa postazione. Le impostazioni restano invariate.</translation>
    </message>
    <message>
        <source>The backup was not restored, and nothing has changed.</source>
        <translation>Il backup non è stato ripristinato e non è cambiato nulla.</translation>
    </message>
    <message>
        <source>The backup will be restored once nobody is at the kiosk.</source>
        <translation>Il backup sarà ripristinato appena non ci sarà nessuno alla postazione.</translation>
    </message>
    <message>
        <source>The backup&apos;s queue waits for staff, since it may have been sent already.</source>
        <translation>La coda del backup attende il personale, perché potrebbe essere già stata inviata.</translation>
    </message>
    <message>
        <source>The barcode that such an id becomes; `\1` is the first group</source>
        <translation>Il codice a barre in cui si trasforma un ID di questo tipo; `\1` è il primo gruppo</translation>
    </message>
    <message>
        <source>The block list has been replaced.</source>
        <translation>L’elenco di blocco è stato sostituito.</translation>
    </message>
    <message>
        <source>The certificate and its key must be a matching pair, as PEM, with no password.</source>
        <translation>Il certificato e la chiave devono corrispondere, in formato PEM, senza password.</translation>
    </message>
    <message>
        <source>The change has been made.</source>
        <translation>La modifica è stata applicata.</translation>
    </message>
    <message>
        <source>The change will apply as soon as nobody is using the kiosk.</source>
        <translation>La modifica sarà applicata appena nessuno userà la postazione.</translation>
    </message>
    <message>
        <source>The codes of the branches where holds can be collected, the usual one first. By default, this branch</source>
        <translation>I codici delle sedi in cui ritirare le prenotazioni, per prima quella abituale. Predefinito: questa sede</translation>
    </message>
    <message>
        <source>The colour of the panel and the main buttons</source>
        <translation>Il colore del pannello e dei pulsanti principali</translation>
    </message>
    <message>
        <source>The colours that each visit starts with</source>
        <translation>I colori con cui inizia ogni sessione</translation>
    </message>
    <message>
        <source>The console will then be at {address}, and you may have to sign in again. Make sure that you can reach it there.</source>
        <translation>La console sarà poi all’indirizzo {address} e potresti dover accedere di nuovo. Assicurati di poterla raggiungere lì.</translation>
    </message>
    <message>
        <source>The copy</source>
        <translation>La copia</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`</source>
        <translation>La valuta in cui incassa. Il valore predefinito è `library.currency`</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`, or EUR</source>
        <translation>La valuta degli incassi. Predefinito: `library.currency`, oppure EUR</translation>
    </message>
    <message>
        <source>The end of the card’s number</source>
        <translation>La parte finale del numero di tessera</translation>
    </message>
    <message>
        <source>The file is too large, or cannot be read. Save the cards as CSV.</source>
        <translation>Il file è troppo grande o illeggibile. Salva le tessere come CSV.</translation>
    </message>
    <message>
        <source>The file with the key that encrypts card numbers. By default, the systemd credential `lendstand-key`, or `key` in `data_dir`</source>
        <translation>Il file con la chiave che cifra i numeri di tessera. Predefinito: la credenziale systemd `lendstand-key`, oppure `key` in `data_dir`</translation>
    </message>
    <message>
        <source>The first day to show it, such as `2027-04-02`. By default, at once</source>
        <translation>Il primo giorno in cui mostrarlo, ad esempio `2027-04-02`. Predefinito: subito</translation>
    </message>
    <message>
        <source>The folder for the kiosk&apos;s records and its log. By default, `~/.local/share/lendstand`, or on Windows `%LOCALAPPDATA%/lendstand`</source>
        <translation>La cartella dei dati e del log della postazione. Quella predefinita è `~/.local/share/lendstand` o, su Windows, `%LOCALAPPDATA%/lendstand`</translation>
    </message>
    <message>
        <source>The form that the webhook takes. By default, that of the chat service which the URL belongs to, or else `json`</source>
        <translation>Il formato richiesto dal webhook. Predefinito: quello del servizio di chat a cui appartiene l’URL, altrimenti `json`</translation>
    </message>
    <message>
        <source>The form was not filled in as expected. Go back, and try again.</source>
        <translation>Il modulo non è stato compilato come previsto. Torna indietro e riprova.</translation>
    </message>
    <message>
        <source>The format that new tags get. Choose the one that your other RFID equipment reads; `iso28560-3` is the Danish model</source>
        <translation>Il formato dei nuovi tag. Scegli quello letto dagli altri tuoi dispositivi RFID; `iso28560-3` è il modello danese</translation>
    </message>
    <message>
        <source>The heading</source>
        <translation>L’intestazione</translation>
    </message>
    <message>
        <source>The height of a camera&apos;s picture, in dots. More reads smaller labels, and takes longer</source>
        <translation>L’altezza dell’immagine della fotocamera, in pixel. Un valore maggiore legge etichette più piccole, ma richiede più tempo</translation>
    </message>
    <message>
        <source>The keyboard that a wedge types as. `lendstand doctor --scan` finds out</source>
        <translation>La tastiera emulata dallo scanner. `lendstand doctor --scan` la individua</translation>
    </message>
    <message>
        <source>The kind of reader for contactless library cards. `nfc` is any that nfcpy supports</source>
        <translation>Il tipo di lettore per le tessere contactless. `nfc` è qualsiasi lettore supportato da nfcpy</translation>
    </message>
    <message>
        <source>The kinds of barcode that a camera reads. The fewer, the faster and the surer it is</source>
        <translation>I tipi di codice a barre che la fotocamera legge. Meno sono, più è veloce e affidabile</translation>
    </message>
    <message>
        <source>The kinds of card that your patrons have. Ask the cards&apos; supplier. MIFARE and NTAG are `a`</source>
        <translation>I tipi di tessera dei tuoi utenti. Chiedi al fornitore delle tessere. MIFARE e NTAG sono `a`</translation>
    </message>
    <message>
        <source>The kiosk already uses this port.</source>
        <translation>La postazione usa già questa porta.</translation>
    </message>
    <message>
        <source>The kiosk cannot use it.</source>
        <translation>La postazione non può usarlo.</translation>
    </message>
    <message>
        <source>The kiosk could not finish these by itself. Check each in the library system, and then say what was done.</source>
        <translation>La postazione non ha potuto concludere da sola queste operazioni. Controllale una per una nel sistema della biblioteca, poi indica che cosa è stato fatto.</translation>
    </message>
    <message>
        <source>The kiosk does not answer, so this page may be out of date.</source>
        <translation>La postazione non risponde, quindi la pagina potrebbe non essere aggiornata.</translation>
    </message>
    <message>
        <source>The kiosk does not know this name. Use the address that its screen shows.</source>
        <translation>La postazione non conosce questo nome. Usa l’indirizzo che appare sul suo schermo.</translation>
    </message>
    <message>
        <source>The kiosk is ready. Scan a library card there to borrow.</source>
        <translation>La postazione è pronta. Scansiona lì una tessera per prendere in prestito.</translation>
    </message>
    <message>
        <source>The kiosk is starting, or is busy. Look again in a moment.</source>
        <translation>La postazione si sta avviando o è occupata. Ricontrolla tra poco.</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>La postazione si sta avviando.</translation>
    </message>
    <message>
        <source>The kiosk is using it, and it answers.</source>
        <translation>È in uso nella postazione e risponde.</translation>
    </message>
    <message>
        <source>The kiosk is using it, so these settings were not tried.</source>
        <translation>È in uso nella postazione, quindi queste impostazioni non sono state provate.</translation>
    </message>
    <message>
        <source>The kiosk&apos;s account in the library system. Ask its administrator for a SIP user. Without one, the kiosk does not log in</source>
        <translation>L’account della postazione nel sistema della biblioteca. Chiedi all’amministratore un utente SIP. Senza, la postazione non esegue l’accesso</translation>
    </message>
    <message>
        <source>The kiosk&apos;s mail account. Without one, it does not log in</source>
        <translation>L’account di posta della postazione. Senza, non esegue l’accesso</translation>
    </message>
    <message>
        <source>The kiosk’s own words</source>
        <translation>Il testo originale della postazione</translation>
    </message>
    <message>
        <source>The languages that they may put on their record, such as `[&quot;en&quot;, &quot;fr&quot;]`. This needs SIP 3.0</source>
        <translation>Le lingue che gli utenti possono indicare nella propria scheda, ad esempio `[&quot;en&quot;, &quot;fr&quot;]`. Richiede SIP 3.0</translation>
    </message>
    <message>
        <source>The languages to offer, the usual one first. By default all, starting with that of `library.locale`</source>
        <translation>Le lingue da offrire, per prima quella abituale. Predefinito: tutte, a partire da quella di `library.locale`</translation>
    </message>
    <message>
        <source>The last change did not work, so the kiosk has gone back to what it had before.</source>
        <translation>L’ultima modifica non ha funzionato, quindi la postazione è tornata alle impostazioni precedenti.</translation>
    </message>
    <message>
        <source>The last day to show it. By default, until you remove it</source>
        <translation>L’ultimo giorno in cui mostrarlo. Predefinito: finché non lo rimuovi</translation>
    </message>
    <message>
        <source>The least length of a new PIN</source>
        <translation>La lunghezza minima di un nuovo PIN</translation>
    </message>
    <message>
        <source>The length of an offline loan, and of an overridden one in SIP 2.00</source>
        <translation>La durata di un prestito offline e, in SIP 2.00, di un prestito in deroga</translation>
    </message>
    <message>
        <source>The length to which the library system fills a UID with zeros in front</source>
        <translation>La lunghezza fino a cui il sistema della biblioteca completa un UID con zeri iniziali</translation>
    </message>
    <message>
        <source>The library</source>
        <translation>La biblioteca</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>Il sistema della biblioteca risponde.</translation>
    </message>
    <message>
        <source>The library system&apos;s name or address. Ask its administrator</source>
        <translation>Il nome o l’indirizzo del sistema della biblioteca. Chiedi al suo amministratore</translation>
    </message>
    <message>
        <source>The library system&apos;s time zone, if it is not the kiosk&apos;s</source>
        <translation>Il fuso orario del sistema della biblioteca, se è diverso da quello della postazione</translation>
    </message>
    <message>
        <source>The library’s name</source>
        <translation>Il nome della biblioteca</translation>
    </message>
    <message>
        <source>The library’s name, the date, and a line across the paper</source>
        <translation>Il nome della biblioteca, la data e una linea lungo la carta</translation>
    </message>
    <message>
        <source>The line that is wired to lock a return, if one is</source>
        <translation>La linea collegata per riattivare l’antitaccheggio alla restituzione, se c’è</translation>
    </message>
    <message>
        <source>The list is being read. A long one can take a few minutes.</source>
        <translation>Lettura dell’elenco in corso. Se è lungo può richiedere qualche minuto.</translation>
    </message>
    <message>
        <source>The lists of items</source>
        <translation>Gli elenchi dei documenti</translation>
    </message>
    <message>
        <source>The loudness that each visit starts with, in percent</source>
        <translation>Il volume con cui inizia ogni sessione, in percentuale</translation>
    </message>
    <message>
        <source>The mail server&apos;s name or address. Ask whoever runs your e-mail</source>
        <translation>Il nome o l’indirizzo del server di posta. Chiedi a chi gestisce la posta</translation>
    </message>
    <message>
        <source>The make of the pad that reads and secures item tags. Its label or its supplier tells you</source>
        <translation>La marca del piano che legge e protegge i tag dei documenti. La indica l’etichetta o il fornitore</translation>
    </message>
    <message>
        <source>The most offline loans that one card may have waiting to be sent</source>
        <translation>Il numero massimo di prestiti offline in attesa di invio per ogni tessera</translation>
    </message>
    <message>
        <source>The name on screens and receipts. By default, the one that the library system gives</source>
        <translation>Il nome su schermate e ricevute. Predefinito: quello fornito dal sistema della biblioteca</translation>
    </message>
    <message>
        <source>The names that patrons see for branch codes: `{ ASH = &quot;Ash Road Library&quot; }`</source>
        <translation>I nomi che gli utenti vedono al posto dei codici delle sedi: `{ ASH = &quot;Ash Road Library&quot; }`</translation>
    </message>
    <message>
        <source>The names that staff type to reach the console, besides this machine&apos;s own. Ask whoever runs your network</source>
        <translation>I nomi che il personale digita per raggiungere la console, oltre a quello di questo computer. Chiedi a chi gestisce la rete</translation>
    </message>
    <message>
        <source>The new one is kept until you save.</source>
        <translation>Il nuovo valore resta in memoria finché non salvi.</translation>
    </message>
    <message>
        <source>The other checks</source>
        <translation>Le altre verifiche</translation>
    </message>
    <message>
        <source>The override has been sent. If it is refused too, that shows below.</source>
        <translation>La deroga è stata inviata. Se viene rifiutata anche questa, lo vedrai qui sotto.</translation>
    </message>
    <message>
        <source>The passphrase again</source>
        <translation>Ripeti la passphrase</translation>
    </message>
    <message>
        <source>The password again</source>
        <translation>Ripeti la password</translation>
    </message>
    <message>
        <source>The port that it takes SIP on. For `serial`, give the device, and no `host`</source>
        <translation>La porta su cui accetta SIP. Per `serial`, indica il dispositivo e nessun `host`</translation>
    </message>
    <message>
        <source>The printer cannot use an SVG. Save it as PNG.</source>
        <translation>La stampante non può usare un SVG. Salvalo come PNG.</translation>
    </message>
    <message>
        <source>The printer&apos;s name in Windows, or its queue in CUPS</source>
        <translation>Il nome della stampante in Windows, o la sua coda in CUPS</translation>
    </message>
    <message>
        <source>The protocol that the card terminal speaks to a till. Ask its provider</source>
        <translation>Il protocollo con cui il terminale POS comunica con la cassa. Chiedi al gestore</translation>
    </message>
    <message>
        <source>The reader could not be registered: {reason}.</source>
        <translation>Non è stato possibile registrare il lettore: {reason}.</translation>
    </message>
    <message>
        <source>The reader is registered, and its id is below. Press Save.</source>
        <translation>Il lettore è registrato e il suo ID è qui sotto. Premi Salva.</translation>
    </message>
    <message>
        <source>The reader is registered, and the kiosk will use it.</source>
        <translation>Il lettore è registrato e la postazione lo userà.</translation>
    </message>
    <message>
        <source>The reader shows one in its own settings. With a test key, simulated-wpe needs no reader.</source>
        <translation>Il lettore lo mostra nelle proprie impostazioni. Con una chiave di test, simulated-wpe non richiede alcun lettore.</translation>
    </message>
    <message>
        <source>The receipt printer&apos;s command language, which its manual names. Without this section there is no printer</source>
        <translation>Il linguaggio di comando della stampante per ricevute, indicato nel manuale. Senza questa sezione non c’è stampante</translation>
    </message>
    <message>
        <source>The rehearsal is over.</source>
        <translation>La prova generale è terminata.</translation>
    </message>
    <message>
        <source>The rehearsal is running. Leave the kiosk switched on.</source>
        <translation>La prova generale è in corso. Lascia accesa la postazione.</translation>
    </message>
    <message>
        <source>The rehearsal really lends, renews, reserves and returns a test item, and then puts it back. The library system keeps a history of that. Use an item that is free to borrow.</source>
        <translation>La prova generale presta, rinnova, prenota e restituisce davvero un documento di prova, poi lo riporta com’era. Il sistema della biblioteca ne conserva lo storico. Usa un documento il cui prestito è gratuito.</translation>
    </message>
    <message>
        <source>The relay that is wired to lock (resensitize) a return, if one is</source>
        <translation>Il relè collegato per riattivare (rimagnetizzare) l’antitaccheggio alla restituzione, se c’è</translation>
    </message>
    <message>
        <source>The relay that is wired to unlock (desensitize) an item</source>
        <translation>Il relè collegato per disattivare (smagnetizzare) l’antitaccheggio di un documento</translation>
    </message>
    <message>
        <source>The restore was cut short. Look in the audit trail to see whether it finished.</source>
        <translation>Il ripristino è stato interrotto. Controlla nel registro attività se si è concluso.</translation>
    </message>
    <message>
        <source>The same for an item&apos;s barcode</source>
        <translation>Lo stesso per il codice a barre di un documento</translation>
    </message>
    <message>
        <source>The serial port&apos;s line that is wired to unlock an item</source>
        <translation>La linea della porta seriale collegata per disattivare l’antitaccheggio di un documento</translation>
    </message>
    <message>
        <source>The server&apos;s port. By default, 587 for `starttls` and 465 for `tls`</source>
        <translation>La porta del server. Predefinito: 587 per `starttls` e 465 per `tls`</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and save again.</source>
        <translation>Nel frattempo le impostazioni sono state modificate altrove. Controlla la pagina e salva di nuovo.</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and try again.</source>
        <translation>Nel frattempo le impostazioni sono state modificate altrove. Controlla la pagina e riprova.</translation>
    </message>
    <message>
        <source>The sign that ends a field in SIP 2.00</source>
        <translation>Il segno che chiude un campo in SIP 2.00</translation>
    </message>
    <message>
        <source>The six digits that let a till use the terminal. Ask its provider</source>
        <translation>Le sei cifre che permettono a una cassa di usare il terminale. Chiedi al gestore</translation>
    </message>
    <message>
        <source>The smallest amount that may be paid by card</source>
        <translation>L’importo minimo pagabile con carta</translation>
    </message>
    <message>
        <source>The speech engine, by Qt&apos;s name for it. The default is speech-dispatcher, or `sapi` on Windows</source>
        <translation>Il motore di sintesi vocale, con il nome che gli dà Qt. Quello predefinito è speech-dispatcher, o `sapi` su Windows</translation>
    </message>
    <message>
        <source>The speed of a serial line</source>
        <translation>La velocità di una linea seriale</translation>
    </message>
    <message>
        <source>The system insists on its own code for the library, so `institution` is ignored</source>
        <translation>Il sistema impone il proprio codice per la biblioteca, quindi `institution` è ignorato</translation>
    </message>
    <message>
        <source>The system says that it is off-line by giving a timeout of zero</source>
        <translation>Il sistema segnala di essere offline indicando un timeout pari a zero</translation>
    </message>
    <message>
        <source>The system&apos;s character set in SIP 2.00. Set it if accents come out wrong</source>
        <translation>Il set di caratteri del sistema in SIP 2.00. Impostalo se gli accenti appaiono sbagliati</translation>
    </message>
    <message>
        <source>The template has a mistake.</source>
        <translation>Il modello contiene un errore.</translation>
    </message>
    <message>
        <source>The template prints nothing.</source>
        <translation>Il modello non stampa nulla.</translation>
    </message>
    <message>
        <source>The template takes too long, or prints too much.</source>
        <translation>Il modello richiede troppo tempo o stampa troppo.</translation>
    </message>
    <message>
        <source>The terminal&apos;s address on your network, such as `socket://192.168.1.40:20007`. Ask whoever installed it</source>
        <translation>L’indirizzo del terminale nella tua rete, ad esempio `socket://192.168.1.40:20007`. Chiedi a chi lo ha installato</translation>
    </message>
    <message>
        <source>The two passphrases are not the same.</source>
        <translation>Le due passphrase non coincidono.</translation>
    </message>
    <message>
        <source>The two passwords are not the same.</source>
        <translation>Le due password non coincidono.</translation>
    </message>
    <message>
        <source>The upload is no longer here. Choose the file again.</source>
        <translation>Il file caricato non c’è più. Sceglilo di nuovo.</translation>
    </message>
    <message>
        <source>The value of that application&apos;s secret</source>
        <translation>Il valore del segreto di quell’applicazione</translation>
    </message>
    <message>
        <source>The version of SIP that it speaks</source>
        <translation>La versione di SIP che usa</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Tema</translation>
    </message>
    <message>
        <source>There is no room for another picture. Remove one first.</source>
        <translation>Non c’è posto per un’altra immagine. Rimuovine prima una.</translation>
    </message>
    <message>
        <source>There is no such page.</source>
        <translation>Questa pagina non esiste.</translation>
    </message>
    <message>
        <source>These are safe in the kiosk, which sends them by itself once the library system answers.</source>
        <translation>Queste operazioni sono al sicuro nella postazione, che le invia da sola appena il sistema della biblioteca risponde.</translation>
    </message>
    <message>
        <source>These look like the barcodes of items. If they are cards, choose their column.</source>
        <translation>Sembrano codici a barre di documenti. Se sono tessere, scegli la loro colonna.</translation>
    </message>
    <message>
        <source>These settings are kept by {name}, and cannot be changed here.</source>
        <translation>Queste impostazioni sono gestite da {name} e non si possono modificare qui.</translation>
    </message>
    <message>
        <source>They are shown in turn while nobody is at the kiosk.</source>
        <translation>Sono mostrate a turno quando non c’è nessuno alla postazione.</translation>
    </message>
    <message>
        <source>This branch&apos;s code, which decides where returns are checked in. Ask the administrator for the SIP location</source>
        <translation>Il codice di questa sede, che determina dove sono registrate le restituzioni. Chiedi all’amministratore la location SIP</translation>
    </message>
    <message>
        <source>This can be changed only in the settings file.</source>
        <translation>Si può modificare solo nel file delle impostazioni.</translation>
    </message>
    <message>
        <source>This decides how dates and amounts are written.</source>
        <translation>Determina come si scrivono date e importi.</translation>
    </message>
    <message>
        <source>This is a web page, which would print as code.</source>
        <translation>Questa è una pagina web, che verrebbe stampata come codice.</translation>
    </message>
    <message>
        <source>This is less than half of the list that it replaces. Check that the file is complete.</source>
        <translation>È meno della metà dell’elenco che sostituisce. Controlla che il file sia completo.</translation>
    </message>
    <message>
        <source>This is not your PIN for the touchscreen.</source>
        <translation>Non è il tuo PIN per lo schermo tattile.</translation>
    </message>
    <message>
        <source>This is the built-in template. Save it to use it.</source>
        <translation>Questo è il modello incorporato. Salvalo per usarlo.</translation>
    </message>
    <message>
        <source>This is the last administrator. Make somebody else one first.</source>
        <translation>È l’ultimo amministratore. Nominane prima un altro.</translation>
    </message>
    <message>
        <source>This kind of device has no port. Leave it empty.</source>
        <translation>Questo tipo di dispositivo non ha una porta. Lascia vuoto il campo.</translation>
    </message>
    <message>
        <source>This kiosk</source>
        <translation>Questa postazione</translation>
    </message>
    <message>
        <source>This kiosk does not lend offline, so the list is not used.</source>
        <translation>Questa postazione non presta offline, quindi l’elenco non è usato.</translation>
    </message>
    <message>
        <source>This kiosk has those settings already.</source>
        <translation>Questa postazione ha già quelle impostazioni.</translation>
    </message>
    <message>
        <source>This may be: {device}</source>
        <translation>Potrebbe essere: {device}</translation>
    </message>
    <message>
        <source>This shows what the patron at the kiosk has been refused. An override applies only to what you see here.</source>
        <translation>Qui vedi che cosa è stato rifiutato all’utente alla postazione. Una deroga vale solo per ciò che vedi qui.</translation>
    </message>
    <message>
        <source>This was changed in the settings file. Restart the kiosk first.</source>
        <translation>È stato modificato nel file delle impostazioni. Riavvia prima la postazione.</translation>
    </message>
    <message>
        <source>This would now go somewhere else. Give it again, or remove it.</source>
        <translation>Ora verrebbe inviato altrove. Inseriscilo di nuovo o rimuovilo.</translation>
    </message>
    <message>
        <source>Thursday</source>
        <translation>Giovedì</translation>
    </message>
    <message>
        <source>Tick the parts to copy. Tick a device only if it is connected here in the same way.</source>
        <translation>Seleziona le parti da copiare. Seleziona un dispositivo solo se qui è collegato allo stesso modo.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Fuso orario</translation>
    </message>
    <message>
        <source>To add it, fill this in and save.</source>
        <translation>Per aggiungerlo, compila e salva.</translation>
    </message>
    <message>
        <source>Token address</source>
        <translation>Indirizzo dei token</translation>
    </message>
    <message>
        <source>Too many wrong codes. Try again in 15 minutes.</source>
        <translation>Troppi codici errati. Riprova tra 15 minuti.</translation>
    </message>
    <message>
        <source>Too many wrong passwords. Try again in 15 minutes.</source>
        <translation>Troppe password errate. Riprova tra 15 minuti.</translation>
    </message>
    <message>
        <source>Top-up amounts</source>
        <translation>Importi di ricarica</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Totale</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>Traduzioni</translation>
    </message>
    <message>
        <source>Transport password</source>
        <translation>Password di connessione</translation>
    </message>
    <message>
        <source>Transport user</source>
        <translation>Utente di connessione</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Riprova</translation>
    </message>
    <message>
        <source>Tuesday</source>
        <translation>Martedì</translation>
    </message>
    <message>
        <source>Turned on</source>
        <translation>Attivo</translation>
    </message>
    <message>
        <source>Turns the console on, at this address. `0.0.0.0:8443` lets every computer on your network reach it</source>
        <translation>Attiva la console a questo indirizzo. Con `0.0.0.0:8443` può raggiungerla ogni computer della tua rete</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Digita un codice</translation>
    </message>
    <message>
        <source>Type it here, since no copy holds it.</source>
        <translation>Digitalo qui, perché nessuna copia lo contiene.</translation>
    </message>
    <message>
        <source>Type the code that the kiosk shows, and choose a name and a password. You become its first administrator.</source>
        <translation>Digita il codice mostrato dalla postazione e scegli un nome e una password. Ne diventerai il primo amministratore.</translation>
    </message>
    <message>
        <source>UID is reversed</source>
        <translation>UID invertito</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annulla modifica</translation>
    </message>
    <message>
        <source>Unfinished loans, returns or payments here that the backup lacks: {count}. They will never be sent, so deal with them first.</source>
        <translation>Prestiti, restituzioni o pagamenti in sospeso qui che mancano nel backup: {count}. Non saranno mai inviati, quindi risolvili prima.</translation>
    </message>
    <message>
        <source>Unknown media</source>
        <translation>Supporti sconosciuti</translation>
    </message>
    <message>
        <source>Upload and preview</source>
        <translation>Carica e vedi l’anteprima</translation>
    </message>
    <message>
        <source>Use PNG, JPEG, GIF or BMP, of up to {size} MB. The screen also takes SVG.</source>
        <translation>Usa PNG, JPEG, GIF o BMP, fino a {size} MB. Per lo schermo va bene anche SVG.</translation>
    </message>
    <message>
        <source>Use a card that they do not borrow on.</source>
        <translation>Usa una tessera con cui non prende in prestito.</translation>
    </message>
    <message>
        <source>Use the patron’s language</source>
        <translation>Usa la lingua dell’utente</translation>
    </message>
    <message>
        <source>Use this</source>
        <translation>Usa questo</translation>
    </message>
    <message>
        <source>User names</source>
        <translation>Nomi utente</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valore</translation>
    </message>
    <message>
        <source>Vendor profile</source>
        <translation>Profilo del fornitore</translation>
    </message>
    <message>
        <source>Virtual port</source>
        <translation>Porta virtuale</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Ways to pay</source>
        <translation>Metodi di pagamento</translation>
    </message>
    <message>
        <source>Web address</source>
        <translation>Indirizzo web</translation>
    </message>
    <message>
        <source>Webhook</source>
        <translation>Webhook</translation>
    </message>
    <message>
        <source>Webhook format</source>
        <translation>Formato del webhook</translation>
    </message>
    <message>
        <source>Webhook proxy</source>
        <translation>Proxy del webhook</translation>
    </message>
    <message>
        <source>Wednesday</source>
        <translation>Mercoledì</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Cosa</translation>
    </message>
    <message>
        <source>What a template may use</source>
        <translation>Che cosa può usare un modello</translation>
    </message>
    <message>
        <source>What alerts call this kiosk. By default, the machine&apos;s name</source>
        <translation>Il nome di questa postazione nelle allerte. Predefinito: il nome del computer</translation>
    </message>
    <message>
        <source>What its messages mean</source>
        <translation>Significato dei suoi messaggi</translation>
    </message>
    <message>
        <source>What switches the unit for security strips: an LCUS relay board, or a serial port&apos;s DTR and RTS lines. Ask whoever wired it</source>
        <translation>Che cosa comanda l’unità per strisce antitaccheggio: una scheda relè LCUS o le linee DTR e RTS di una porta seriale. Chiedi a chi l’ha collegata</translation>
    </message>
    <message>
        <source>What the OAuth token is for. The default suits Microsoft 365</source>
        <translation>A che cosa serve il token OAuth. Il valore predefinito va bene per Microsoft 365</translation>
    </message>
    <message>
        <source>What the registration form asks for, besides a name and a PIN</source>
        <translation>Che cosa chiede il modulo di iscrizione, oltre a nome e PIN</translation>
    </message>
    <message>
        <source>What to give as the location when logging in, in place of `location`</source>
        <translation>La sede da indicare all’accesso, al posto di `location`</translation>
    </message>
    <message>
        <source>What was done about it</source>
        <translation>Che cosa è stato fatto</translation>
    </message>
    <message>
        <source>What you leave empty stays as it is.</source>
        <translation>Ciò che lasci vuoto resta com’è.</translation>
    </message>
    <message>
        <source>What your system&apos;s own messages mean: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</source>
        <translation>Che cosa significano i messaggi del tuo sistema: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Quando</translation>
    </message>
    <message>
        <source>When security is down</source>
        <translation>Se l’antitaccheggio è guasto</translation>
    </message>
    <message>
        <source>When the day&apos;s card payments are sent to the bank. With `never`, the kiosk sends them only when the terminal demands it</source>
        <translation>Quando i pagamenti con carta del giorno sono inviati alla banca. Con `never`, la postazione li invia solo se il terminale lo esige</translation>
    </message>
    <message>
        <source>When the kiosk is open on Fridays</source>
        <translation>Quando la postazione è aperta il venerdì</translation>
    </message>
    <message>
        <source>When the kiosk is open on Mondays, such as `9:00-12:30, 14:00-18:00`, `9am-5pm`, `all day` or `closed`. Once any day has times, a day that is left empty is closed. With every day empty, the kiosk is always open</source>
        <translation>Quando la postazione è aperta il lunedì, ad esempio `9:00-12:30, 14:00-18:00`, `9am-5pm`, `all day` o `closed`. Se almeno un giorno ha un orario, i giorni vuoti sono di chiusura. Se sono tutti vuoti, la postazione è sempre aperta</translation>
    </message>
    <message>
        <source>When the kiosk is open on Saturdays</source>
        <translation>Quando la postazione è aperta il sabato</translation>
    </message>
    <message>
        <source>When the kiosk is open on Sundays</source>
        <translation>Quando la postazione è aperta la domenica</translation>
    </message>
    <message>
        <source>When the kiosk is open on Thursdays</source>
        <translation>Quando la postazione è aperta il giovedì</translation>
    </message>
    <message>
        <source>When the kiosk is open on Tuesdays</source>
        <translation>Quando la postazione è aperta il martedì</translation>
    </message>
    <message>
        <source>When the kiosk is open on Wednesdays</source>
        <translation>Quando la postazione è aperta il mercoledì</translation>
    </message>
    <message>
        <source>When to print a slip for a return that is wanted for a hold, another branch or staff</source>
        <translation>Quando stampare un tagliando per un documento restituito destinato a una prenotazione, a un’altra sede o al personale</translation>
    </message>
    <message>
        <source>Where a card holds the number that the library system knows: in its serial number (UID), or its first NDEF text record. Ask the cards&apos; supplier</source>
        <translation>Dove si trova sulla tessera il numero noto al sistema della biblioteca: nel numero di serie (UID) o nel primo record di testo NDEF. Chiedi al fornitore delle tessere</translation>
    </message>
    <message>
        <source>Where a serial scanner is plugged in, such as `/dev/ttyACM0`</source>
        <translation>Dove è collegato lo scanner seriale, ad esempio `/dev/ttyACM0`</translation>
    </message>
    <message>
        <source>Where a simulated PC/SC reader listens, as in the demo. Leave it out for a real one</source>
        <translation>Dove è in ascolto un lettore PC/SC simulato, come nella demo. Lascia vuoto per un lettore reale</translation>
    </message>
    <message>
        <source>Where it sends further facts about a patron, by SIP field: `{ expires = &quot;PA&quot; }`</source>
        <translation>Dove invia altri dati sull’utente, per campo SIP: `{ expires = &quot;PA&quot; }`</translation>
    </message>
    <message>
        <source>Where replies go, if not to `sender`</source>
        <translation>Dove vanno le risposte, se non a `sender`</translation>
    </message>
    <message>
        <source>Where the number is</source>
        <translation>Dove si trova il numero</translation>
    </message>
    <message>
        <source>Where the pad is plugged in, such as `/dev/ttyUSB0`, or its address on the network</source>
        <translation>Dove è collegato il piano, ad esempio `/dev/ttyUSB0`, o il suo indirizzo di rete</translation>
    </message>
    <message>
        <source>Where the printer is plugged in, such as `/dev/usb/lp0`, or its address, such as `socket://host:9100`</source>
        <translation>Dove è collegata la stampante, ad esempio `/dev/usb/lp0`, o il suo indirizzo, ad esempio `socket://host:9100`</translation>
    </message>
    <message>
        <source>Where the reader is plugged in. `usb` is the first that is found, and any other name is as nfcpy writes it</source>
        <translation>Dove è collegato il lettore. `usb` è il primo trovato; gli altri nomi si scrivono come in nfcpy</translation>
    </message>
    <message>
        <source>Where the relay board or the serial port is, such as `/dev/ttyUSB0`</source>
        <translation>Dove si trova la scheda relè o la porta seriale, ad esempio `/dev/ttyUSB0`</translation>
    </message>
    <message>
        <source>Whether an item that may be a magnetic tape or disk, as any may be offline, goes to staff or has the unit fired at it</source>
        <translation>Se un documento che potrebbe essere un nastro o un disco magnetico (offline, qualsiasi documento) va al personale o riceve l’impulso dell’unità</translation>
    </message>
    <message>
        <source>Whether it lays messages out as the standard does, or as Cicero does</source>
        <translation>Se struttura i messaggi come prevede lo standard o come fa Cicero</translation>
    </message>
    <message>
        <source>Whether the system lists loans and holds by barcode or by title</source>
        <translation>Se il sistema elenca prestiti e prenotazioni per codice a barre o per titolo</translation>
    </message>
    <message>
        <source>Whether to lend with a warning, or not at all, while the pad or the strip unit is down</source>
        <translation>Se prestare con un avviso, o non prestare affatto, quando il piano o l’unità per strisce non funziona</translation>
    </message>
    <message>
        <source>Which 3M pad it is, as its label says</source>
        <translation>Il modello del piano 3M, come indicato sull’etichetta</translation>
    </message>
    <message>
        <source>Which answers are compulsory</source>
        <translation>Quali risposte sono obbligatorie</translation>
    </message>
    <message>
        <source>Which camera to use, if there are several: a part of its name, or its device file. `lendstand doctor` lists them</source>
        <translation>Quale fotocamera usare, se ce n’è più di una: parte del nome o il file di dispositivo. `lendstand doctor` le elenca</translation>
    </message>
    <message>
        <source>Which form of FEIG&apos;s protocol the pad understands. Try `standard` if it does not answer</source>
        <translation>Quale forma del protocollo FEIG capisce il piano. Prova `standard` se non risponde</translation>
    </message>
    <message>
        <source>Which holds it lists as ready. `unmarked` means all, with no other list of those still waiting</source>
        <translation>Quali prenotazioni elenca come pronte. `unmarked` significa tutte, senza un altro elenco di quelle ancora in attesa</translation>
    </message>
    <message>
        <source>Which library system you have</source>
        <translation>Quale sistema usa la biblioteca</translation>
    </message>
    <message>
        <source>Which mark on a tag sets off your gates. Ask the gates&apos; supplier. EAS needs a 3M pad or an ACR1552U</source>
        <translation>Quale contrassegno del tag fa suonare i varchi. Chiedi al loro fornitore. EAS richiede un piano 3M o un ACR1552U</translation>
    </message>
    <message>
        <source>Which way round the unit is wired. `inverted` holds the relay or line at rest, and releases it for a pulse</source>
        <translation>In che verso è collegata l’unità. `inverted` tiene attivo a riposo il relè o la linea, e li rilascia per l’impulso</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Chi</translation>
    </message>
    <message>
        <source>Who gets alerts by e-mail, through the server in `[mail]`</source>
        <translation>Chi riceve le allerte via e-mail, tramite il server in `[mail]`</translation>
    </message>
    <message>
        <source>Who keeps this kiosk&apos;s settings, if that is done elsewhere, as with Ansible. The console then shows them, but changes none</source>
        <translation>Chi gestisce le impostazioni della postazione, se lo si fa altrove, ad esempio con Ansible. La console allora le mostra, ma non le modifica</translation>
    </message>
    <message>
        <source>Who mail is from: `desk@example.org` or `Library &lt;desk@example.org&gt;`</source>
        <translation>Il mittente delle e-mail: `desk@example.org` o `Biblioteca &lt;desk@example.org&gt;`</translation>
    </message>
    <message>
        <source>Who may borrow</source>
        <translation>Chi può prendere in prestito</translation>
    </message>
    <message>
        <source>Who may borrow offline. `any` also takes cards that are new to this kiosk, with no PIN</source>
        <translation>Chi può prendere in prestito offline. `any` accetta anche tessere nuove per questa postazione, senza PIN</translation>
    </message>
    <message>
        <source>Whose extension to SIP it uses for listing and paying single fees</source>
        <translation>Di chi è l’estensione SIP che usa per elencare e pagare i singoli addebiti</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Perché</translation>
    </message>
    <message>
        <source>Why the item needs a slip</source>
        <translation>Perché il documento richiede un tagliando</translation>
    </message>
    <message>
        <source>Wording</source>
        <translation>Testi</translation>
    </message>
    <message>
        <source>Words to look for</source>
        <translation>Parole da cercare</translation>
    </message>
    <message>
        <source>Write one on each line.</source>
        <translation>Scrivi una voce per riga.</translation>
    </message>
    <message>
        <source>Write the passphrase down, and keep it apart from the file. Nobody can restore the backup without it.</source>
        <translation>Annota la passphrase e conservala separata dal file. Senza, nessuno può ripristinare il backup.</translation>
    </message>
    <message>
        <source>Wrong PINs allowed</source>
        <translation>PIN errati consentiti</translation>
    </message>
    <message>
        <source>XML namespace</source>
        <translation>Namespace XML</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sì</translation>
    </message>
    <message>
        <source>You will see what would change before anything does.</source>
        <translation>Vedrai le modifiche prima che siano applicate.</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>Il tuo PIN</translation>
    </message>
    <message>
        <source>Your currency, such as `EUR`, for when the library system names none or the wrong one</source>
        <translation>La tua valuta, ad esempio `EUR`, per quando il sistema della biblioteca non la indica o la sbaglia</translation>
    </message>
    <message>
        <source>Your library</source>
        <translation>La tua biblioteca</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL code, such as `DK-775100`, which new tags name as their owner. Your national library gives these out</source>
        <translation>Il codice ISIL della tua biblioteca, ad esempio `DK-775100`, che i nuovi tag indicano come proprietario. Lo assegna la biblioteca nazionale</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL codes, so that another library&apos;s tag is not taken for one of yours</source>
        <translation>I codici ISIL della tua biblioteca, per non scambiare il tag di un’altra biblioteca per uno dei tuoi</translation>
    </message>
    <message>
        <source>Your library&apos;s code in the library system. Ask its administrator for the SIP institution id. By default, the one that the system names</source>
        <translation>Il codice della tua biblioteca nel sistema. Chiedi all’amministratore l’institution id SIP. Predefinito: quello indicato dal sistema</translation>
    </message>
    <message>
        <source>Your organisation&apos;s certificate for the console, as PEM, which spares staff the browser&apos;s warning. By default, the kiosk makes its own</source>
        <translation>Il certificato del tuo ente per la console, in formato PEM, che evita al personale l’avviso del browser. Se manca, la postazione ne crea uno</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority for the webhook, as PEM</source>
        <translation>L’autorità di certificazione del tuo ente per il webhook, in formato PEM</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority, as PEM</source>
        <translation>L’autorità di certificazione del tuo ente, in formato PEM</translation>
    </message>
    <message>
        <source>Your own password, to confirm</source>
        <translation>La tua password, per conferma</translation>
    </message>
    <message>
        <source>Your own words</source>
        <translation>Il tuo testo</translation>
    </message>
    <message>
        <source>Your password is changed, and you are signed out everywhere else.</source>
        <translation>La password è stata cambiata e tutti gli altri tuoi accessi sono stati chiusi.</translation>
    </message>
    <message>
        <source>Your password now</source>
        <translation>La tua password attuale</translation>
    </message>
    <message>
        <source>Your usual language and country, which decide how dates and amounts are written</source>
        <translation>Lingua e paese abituali, che determinano come si scrivono date e importi</translation>
    </message>
    <message>
        <source>Your words must include {missing}</source>
        <translation>Il tuo testo deve contenere {missing}</translation>
    </message>
    <message>
        <source>Zero timeout is offline</source>
        <translation>Timeout zero significa offline</translation>
    </message>
</context>
<context>
    <name>Dates</name>
    <message>
        <source>today</source>
        <translation>oggi</translation>
    </message>
    <message>
        <source>tomorrow</source>
        <translation>domani</translation>
    </message>
    <message>
        <source>{day} at {time}</source>
        <translation>{day} alle ore {time}</translation>
    </message>
</context>
<context>
    <name>DetailsScreen</name>
    <message>
        <source>Details</source>
        <translation>Dati</translation>
    </message>
    <message>
        <source>Keep them up to date, so that we can reach you</source>
        <translation>Tienili aggiornati, così possiamo contattarti</translation>
    </message>
</context>
<context>
    <name>Dialog</name>
    <message>
        <source>Back</source>
        <translation>Indietro</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Un momento…</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continua</translation>
    </message>
    <message>
        <source>The library system is not answering, and nothing was changed. Try again, or ask staff.</source>
        <translation>Il sistema della biblioteca non risponde e non è stato modificato nulla. Riprova o chiedi al personale.</translation>
    </message>
</context>
<context>
    <name>EntryPage</name>
    <message>
        <source>Cancel</source>
        <translation>Annulla</translation>
    </message>
    <message>
        <source>Numbers only</source>
        <translation>Solo numeri</translation>
    </message>
    <message>
        <source>Use letters</source>
        <translation>Usa le lettere</translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) entered</source>
        <translation>
            <numerusform>%n carattere inserito</numerusform>
            <numerusform>%n caratteri inseriti</numerusform>
        </translation>
    </message>
    <message>
        <source>If you have no number keys, press Up for the middle key of a telephone pad. Move from there to each digit, in silence, and press Enter. OK is at the bottom right.</source>
        <translation>Se non hai i tasti numerici, premi Freccia su per andare al tasto centrale di un tastierino telefonico. Da lì spostati su ogni cifra, che non viene pronunciata, e premi Invio. OK è in basso a destra.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Verifica…</translation>
    </message>
</context>
<context>
    <name>FeesScreen</name>
    <message>
        <source>to pay</source>
        <translation>da pagare</translation>
    </message>
    <message>
        <source>Staff can tell you what it is for</source>
        <translation>Il personale può dirti a che cosa si riferisce</translation>
    </message>
    <message>
        <source>You have no fees</source>
        <translation>Non hai addebiti</translation>
    </message>
    <message>
        <source>You can pay at the desk</source>
        <translation>Puoi pagare al banco</translation>
    </message>
    <message>
        <source>Pay %1</source>
        <translation>Paga %1</translation>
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
        <translation>Indietro</translation>
    </message>
</context>
<context>
    <name>FirstRunWindow</name>
    <message>
        <source>Set up this kiosk</source>
        <translation>Configura la postazione</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>La postazione si sta avviando.</translation>
    </message>
    <message>
        <source>Open this address on a computer or a phone.</source>
        <translation>Apri questo indirizzo su un computer o un telefono.</translation>
    </message>
    <message>
        <source>The browser will warn that it does not know this kiosk. Go on if the certificate that it shows has this SHA-256 fingerprint.</source>
        <translation>Il browser avviserà che non conosce questa postazione. Prosegui se il certificato mostrato ha questa impronta SHA-256.</translation>
    </message>
    <message>
        <source>Type this one-time code there.</source>
        <translation>Digita lì questo codice monouso.</translation>
    </message>
    <message>
        <source>Sign in there, and finish setting up.</source>
        <translation>Accedi lì e completa la configurazione.</translation>
    </message>
    <message>
        <source>The address as a QR code</source>
        <translation>L’indirizzo come codice QR</translation>
    </message>
</context>
<context>
    <name>Forms</name>
    <message>
        <source>We could not confirm this</source>
        <translation>Non abbiamo potuto confermare l’operazione</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>Iscriviti</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Salva</translation>
    </message>
    <message>
        <source>Check that everything is right</source>
        <translation>Controlla che sia tutto corretto</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annulla</translation>
    </message>
    <message>
        <source>Your present PIN</source>
        <translation>Il tuo PIN attuale</translation>
    </message>
    <message>
        <source>New PIN</source>
        <translation>Nuovo PIN</translation>
    </message>
    <message>
        <source>New PIN again</source>
        <translation>Ripeti il nuovo PIN</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>Cognome</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Data di nascita</translation>
    </message>
    <message>
        <source>E-mail address</source>
        <translation>Indirizzo e-mail</translation>
    </message>
    <message>
        <source>Phone number</source>
        <translation>Numero di telefono</translation>
    </message>
    <message>
        <source>Street and number</source>
        <translation>Via e numero civico</translation>
    </message>
    <message>
        <source>Town or city</source>
        <translation>Comune</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>CAP</translation>
    </message>
    <message>
        <source>So that we know it is still you.</source>
        <translation>Così sappiamo che sei ancora tu.</translation>
    </message>
    <message numerus="yes">
        <source>At least %n character(s).</source>
        <translation>
            <numerusform>Almeno %n carattere.</numerusform>
            <numerusform>Almeno %n caratteri.</numerusform>
        </translation>
    </message>
    <message>
        <source>Year, month and day, as in 1985 04 27.</source>
        <translation>Anno, mese e giorno, ad esempio 1985 04 27.</translation>
    </message>
    <message>
        <source>You can leave this empty.</source>
        <translation>Puoi lasciarlo vuoto.</translation>
    </message>
    <message>
        <source>This is needed.</source>
        <translation>Questo dato è obbligatorio.</translation>
    </message>
    <message>
        <source>This can be changed here, but only staff can remove it.</source>
        <translation>Puoi modificarlo qui, ma solo il personale può rimuoverlo.</translation>
    </message>
    <message numerus="yes">
        <source>Use at most %n character(s).</source>
        <translation>
            <numerusform>Usa al massimo %n carattere.</numerusform>
            <numerusform>Usa al massimo %n caratteri.</numerusform>
        </translation>
    </message>
    <message>
        <source>One of these signs cannot be stored. Please remove it.</source>
        <translation>Uno di questi simboli non si può salvare. Toglilo.</translation>
    </message>
    <message>
        <source>A name needs at least one letter.</source>
        <translation>Un nome deve avere almeno una lettera.</translation>
    </message>
    <message>
        <source>An e-mail address has one @ and no spaces, as in name@example.org.</source>
        <translation>Un indirizzo e-mail ha una sola @ e nessuno spazio, come nome@example.org.</translation>
    </message>
    <message>
        <source>A phone number has 5 to 15 digits, and no letters.</source>
        <translation>Un numero di telefono ha da 5 a 15 cifre e nessuna lettera.</translation>
    </message>
    <message>
        <source>That is not a date. Type 8 digits: year, month and day.</source>
        <translation>Non è una data. Digita 8 cifre: anno, mese e giorno.</translation>
    </message>
    <message>
        <source>That date is in the future, or too long ago.</source>
        <translation>La data è nel futuro o troppo lontana.</translation>
    </message>
    <message numerus="yes">
        <source>A PIN needs at least %n character(s).</source>
        <translation>
            <numerusform>Il PIN deve avere almeno %n carattere.</numerusform>
            <numerusform>Il PIN deve avere almeno %n caratteri.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is not the same as the new PIN.</source>
        <translation>Non coincide con il nuovo PIN.</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>Il PIN non è corretto. Riprova.</translation>
    </message>
    <message>
        <source>The library does not accept this PIN. Try a longer or less obvious one.</source>
        <translation>La biblioteca non accetta questo PIN. Scegline uno più lungo o meno ovvio.</translation>
    </message>
    <message>
        <source>The library does not accept this address. Check its spelling.</source>
        <translation>La biblioteca non accetta questo indirizzo. Controlla come è scritto.</translation>
    </message>
    <message>
        <source>In which language should the library write to you?</source>
        <translation>In quale lingua vuoi i messaggi della biblioteca?</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Non indicato</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Modifica</translation>
    </message>
    <message>
        <source>Your PIN is changed</source>
        <translation>Il tuo PIN è stato cambiato</translation>
    </message>
    <message>
        <source>Use the new one from now on.</source>
        <translation>D’ora in poi usa quello nuovo.</translation>
    </message>
    <message>
        <source>Your details are saved</source>
        <translation>I tuoi dati sono stati salvati</translation>
    </message>
    <message>
        <source>Staff at the desk will give you your card.</source>
        <translation>Il personale ti darà la tessera al banco.</translation>
    </message>
    <message>
        <source>You are registered</source>
        <translation>Iscrizione completata</translation>
    </message>
    <message>
        <source>Your card number is {number}</source>
        <translation>Il tuo numero di tessera è {number}</translation>
    </message>
    <message>
        <source>Do not register again. Staff can see whether it worked.</source>
        <translation>Non ripetere l’iscrizione. Il personale può vedere se è riuscita.</translation>
    </message>
    <message>
        <source>Next time, try your new PIN first and then the old one, or ask staff.</source>
        <translation>La prossima volta prova prima il nuovo PIN e poi quello vecchio, o chiedi al personale.</translation>
    </message>
    <message>
        <source>Look at your details again later, or ask staff.</source>
        <translation>Ricontrolla i tuoi dati più tardi o chiedi al personale.</translation>
    </message>
    <message>
        <source>Please correct what is marked.</source>
        <translation>Correggi i dati evidenziati.</translation>
    </message>
    <message>
        <source>The library needs more details. Fill in what is empty, or ask staff.</source>
        <translation>Alla biblioteca servono altri dati. Compila i campi vuoti o chiedi al personale.</translation>
    </message>
    <message>
        <source>The library could not accept one of these. Check each, or ask staff.</source>
        <translation>La biblioteca non ha accettato uno di questi dati. Controllali o chiedi al personale.</translation>
    </message>
    <message>
        <source>The library no longer accepts your card or PIN. Sign in again, or ask staff.</source>
        <translation>La biblioteca non accetta più la tua tessera o il PIN. Accedi di nuovo o chiedi al personale.</translation>
    </message>
    <message>
        <source>This could not be saved here. Please ask staff.</source>
        <translation>Non è stato possibile salvare qui. Chiedi al personale.</translation>
    </message>
</context>
<context>
    <name>GoodbyeScreen</name>
    <message>
        <source>Start again</source>
        <translation>Ricomincia</translation>
    </message>
    <message>
        <source>Thank you. Goodbye!</source>
        <translation>Grazie e arrivederci!</translation>
    </message>
</context>
<context>
    <name>Header</name>
    <message>
        <source>Self-service</source>
        <translation>Autoprestito</translation>
    </message>
    <message>
        <source>Staff mode: %1</source>
        <translation>Modalità operatore: %1</translation>
    </message>
    <message>
        <source>Hello, %1</source>
        <translation>Ciao, %1</translation>
    </message>
</context>
<context>
    <name>Holds</name>
    <message>
        <source>Place a hold</source>
        <translation>Prenota</translation>
    </message>
    <message>
        <source>Place the hold</source>
        <translation>Prenota</translation>
    </message>
    <message>
        <source>Change a hold</source>
        <translation>Modifica prenotazione</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Salva</translation>
    </message>
    <message>
        <source>Cancel a hold</source>
        <translation>Cancella prenotazione</translation>
    </message>
    <message>
        <source>Yes, cancel it</source>
        <translation>Sì, cancellala</translation>
    </message>
    <message>
        <source>You already have a hold with this title</source>
        <translation>Hai già una prenotazione con questo titolo</translation>
    </message>
    <message>
        <source>Reserve this one too</source>
        <translation>Prenota anche questo</translation>
    </message>
    <message>
        <source>We could not confirm this</source>
        <translation>Non abbiamo potuto confermare l’operazione</translation>
    </message>
    <message>
        <source>Look under Holds in a moment, or ask staff.</source>
        <translation>Controlla tra poco in Prenotazioni o chiedi al personale.</translation>
    </message>
    <message>
        <source>This costs {amount}</source>
        <translation>Il costo è di {amount}</translation>
    </message>
    <message>
        <source>Add the fee to your account?</source>
        <translation>Addebitare il costo sul tuo account?</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>No, grazie</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>Accetta l’addebito</translation>
    </message>
    <message>
        <source>Cancel this hold?</source>
        <translation>Cancellare questa prenotazione?</translation>
    </message>
    <message>
        <source>You will lose your place in the queue.</source>
        <translation>Perderai il tuo posto in coda.</translation>
    </message>
    <message>
        <source>Where will you collect it?</source>
        <translation>Dove vuoi ritirarlo?</translation>
    </message>
    <message>
        <source>As before</source>
        <translation>Come prima</translation>
    </message>
    <message>
        <source>As long as it takes</source>
        <translation>Il tempo necessario</translation>
    </message>
    <message numerus="yes">
        <source>%n month(s)</source>
        <translation>
            <numerusform>%n mese</numerusform>
            <numerusform>%n mesi</numerusform>
        </translation>
    </message>
    <message>
        <source>How long can you wait?</source>
        <translation>Quanto puoi aspettare?</translation>
    </message>
    <message>
        <source>You already have a hold on this</source>
        <translation>Lo hai già prenotato</translation>
    </message>
    <message>
        <source>Your hold is cancelled</source>
        <translation>Prenotazione cancellata</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>Abbiamo addebitato {amount} sul tuo account.</translation>
    </message>
    <message>
        <source>Your hold is placed</source>
        <translation>Prenotazione effettuata</translation>
    </message>
    <message>
        <source>Your hold is changed</source>
        <translation>Prenotazione modificata</translation>
    </message>
    <message>
        <source>This cannot be reserved here. Please ask staff.</source>
        <translation>Non si può prenotare qui. Chiedi al personale.</translation>
    </message>
    <message>
        <source>This hold cannot be altered here. Please ask staff.</source>
        <translation>Questa prenotazione non si può modificare qui. Chiedi al personale.</translation>
    </message>
</context>
<context>
    <name>HoldsScreen</name>
    <message>
        <source>ready to collect</source>
        <translation>da ritirare</translation>
    </message>
    <message>
        <source>You have no holds</source>
        <translation>Non hai prenotazioni</translation>
    </message>
    <message>
        <source>Scan an item to place a hold on it</source>
        <translation>Scansiona un documento per prenotarlo</translation>
    </message>
</context>
<context>
    <name>Hours</name>
    <message>
        <source>It opens again {when}.</source>
        <translation>Riapertura: {when}.</translation>
    </message>
    <message>
        <source>Today is a closed day.</source>
        <translation>Oggi è giorno di chiusura.</translation>
    </message>
    <message>
        <source>It is outside the opening hours.</source>
        <translation>Siamo fuori dall’orario di apertura.</translation>
    </message>
    <message>
        <source>It only takes returns.</source>
        <translation>Accetta solo restituzioni.</translation>
    </message>
</context>
<context>
    <name>IdleWarningScreen</name>
    <message>
        <source>Are you still there?</source>
        <translation>Sei ancora lì?</translation>
    </message>
    <message numerus="yes">
        <source>To protect your privacy, this visit ends in %n second(s).</source>
        <translation>
            <numerusform>Per tutelare la tua privacy, la sessione termina tra %n secondo.</numerusform>
            <numerusform>Per tutelare la tua privacy, la sessione termina tra %n secondi.</numerusform>
        </translation>
    </message>
    <message>
        <source>This visit is about to end. Press Enter to go on.</source>
        <translation>La sessione sta per terminare. Premi Invio per continuare.</translation>
    </message>
    <message>
        <source>I’m still here</source>
        <translation>Sono ancora qui</translation>
    </message>
    <message>
        <source>End this visit</source>
        <translation>Termina la sessione</translation>
    </message>
    <message>
        <source>An item is waiting. If this is not your visit, end it and start again.</source>
        <translation>C’è un documento in attesa. Se questa sessione non è tua, terminala e ricomincia.</translation>
    </message>
</context>
<context>
    <name>ItemRow</name>
    <message>
        <source>Accept the fee</source>
        <translation>Accetta l’addebito</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>No, grazie</translation>
    </message>
    <message>
        <source>Renew</source>
        <translation>Rinnova</translation>
    </message>
    <message>
        <source>Reserve it</source>
        <translation>Prenota</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Riprova</translation>
    </message>
    <message>
        <source>Ask staff</source>
        <translation>Chiedi aiuto</translation>
    </message>
    <message>
        <source>Print slip</source>
        <translation>Stampa tagliando</translation>
    </message>
    <message>
        <source>Put the slip in the item</source>
        <translation>Metti il tagliando nel documento</translation>
    </message>
</context>
<context>
    <name>Keyboard</name>
    <message>
        <source>Latin letters</source>
        <translation>Lettere latine</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Lettere</translation>
    </message>
    <message>
        <source>Accented letters</source>
        <translation>Lettere accentate</translation>
    </message>
    <message>
        <source>Signs</source>
        <translation>Simboli</translation>
    </message>
</context>
<context>
    <name>Keypad</name>
    <message>
        <source>Capitals</source>
        <translation>Maiuscole</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Spazio</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Cancella</translation>
    </message>
    <message>
        <source>The middle key</source>
        <translation>Il tasto centrale</translation>
    </message>
    <message>
        <source>A key</source>
        <translation>Un tasto</translation>
    </message>
</context>
<context>
    <name>ListPage</name>
    <message>
        <source>Swap it for the next item, or touch Finish</source>
        <translation>Sostituiscilo con il prossimo documento o tocca Fine</translation>
    </message>
    <message>
        <source>Put more items on the pad, or touch Finish</source>
        <translation>Appoggia altri documenti sul piano o tocca Fine</translation>
    </message>
    <message>
        <source>Hold up the next item, or touch Finish</source>
        <translation>Mostra il prossimo documento o tocca Fine</translation>
    </message>
    <message>
        <source>Scan the next item, or touch Finish</source>
        <translation>Scansiona il prossimo documento o tocca Fine</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Digita un codice</translation>
    </message>
    <message>
        <source>Borrow items</source>
        <translation>Prestito</translation>
    </message>
    <message>
        <source>Return items</source>
        <translation>Restituzione</translation>
    </message>
    <message>
        <source>My loans</source>
        <translation>I miei prestiti</translation>
    </message>
    <message>
        <source>Finishing…</source>
        <translation>Chiusura…</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Fine</translation>
    </message>
    <message>
        <source>Please take anything else to the desk.</source>
        <translation>Porta tutto il resto al banco.</translation>
    </message>
    <message>
        <source>We are working offline. Your returns still count from now.</source>
        <translation>Siamo offline. Le tue restituzioni valgono comunque da ora.</translation>
    </message>
    <message>
        <source>We are working offline. You can still borrow; due dates are provisional.</source>
        <translation>Siamo offline. Puoi comunque prendere in prestito; le scadenze sono provvisorie.</translation>
    </message>
</context>
<context>
    <name>Mail</name>
    <message>
        <source>Your library receipt</source>
        <translation>La tua ricevuta della biblioteca</translation>
    </message>
    <message>
        <source>Your receipt from {library}</source>
        <translation>La tua ricevuta: {library}</translation>
    </message>
</context>
<context>
    <name>Menu</name>
    <message>
        <source>Done</source>
        <translation>Fatto</translation>
    </message>
    <message>
        <source>Choose your language</source>
        <translation>Scegli la lingua</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Lingua</translation>
    </message>
    <message>
        <source>Buttons in the lower half</source>
        <translation>Pulsanti nella metà inferiore</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>Accessibilità</translation>
    </message>
    <message>
        <source>These choices last until your visit ends</source>
        <translation>Queste scelte valgono fino alla fine della sessione</translation>
    </message>
    <message>
        <source>Volume {volume}%, speed {speed} of {fastest}</source>
        <translation>Volume {volume}%, velocità {speed} su {fastest}</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Dimensione testo</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Chiaro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Scuro</translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation>Alto contrasto</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Colori</translation>
    </message>
    <message>
        <source>No motion</source>
        <translation>Senza animazioni</translation>
    </message>
    <message>
        <source>Key 5 on the keypad also starts it.</source>
        <translation>Si avvia anche con il tasto 5 del tastierino.</translation>
    </message>
    <message>
        <source>Read the screen aloud</source>
        <translation>Leggi lo schermo ad alta voce</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Più forte</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>Più piano</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>Più lento</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>Più veloce</translation>
    </message>
    <message>
        <source>The voice</source>
        <translation>La voce</translation>
    </message>
    <message>
        <source>Read out titles and names</source>
        <translation>Leggi titoli e nomi</translation>
    </message>
    <message>
        <source>Without a headset, others may hear them.</source>
        <translation>Senza cuffie, altri potrebbero sentirli.</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Sì</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>No</translation>
    </message>
</context>
<context>
    <name>Notice</name>
    <message>
        <source>That barcode did not read well. Please try again.</source>
        <translation>Il codice a barre non è stato letto bene. Riprova.</translation>
    </message>
    <message>
        <source>That is the publisher’s barcode (the ISBN). Scan the library’s own label.</source>
        <translation>Questo è il codice a barre dell’editore (ISBN). Scansiona l’etichetta della biblioteca.</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes. Look for the library’s label.</source>
        <translation>Non è un codice a barre di questa biblioteca. Cerca l’etichetta della biblioteca.</translation>
    </message>
    <message>
        <source>That is not a library card number. Check it against your card.</source>
        <translation>Non è un numero di tessera. Confrontalo con la tua tessera.</translation>
    </message>
    <message>
        <source>That is not an item’s number. Check it against the library’s label.</source>
        <translation>Non è il numero di un documento. Confrontalo con l’etichetta della biblioteca.</translation>
    </message>
    <message>
        <source>That is an item. To borrow it, scan your library card first.</source>
        <translation>Questo è un documento. Per prenderlo in prestito, scansiona prima la tessera.</translation>
    </message>
    <message>
        <source>Enter your PIN first, then scan your items.</source>
        <translation>Inserisci prima il PIN, poi scansiona i documenti.</translation>
    </message>
    <message>
        <source>We do not recognise that card. Try again, or ask staff.</source>
        <translation>Tessera non riconosciuta. Riprova o chiedi al personale.</translation>
    </message>
    <message>
        <source>While we are offline, this kiosk cannot check that card. Please go to the desk.</source>
        <translation>Finché è offline, la postazione non può verificare questa tessera. Rivolgiti al banco.</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>Il PIN non è corretto. Riprova.</translation>
    </message>
    <message>
        <source>We could not confirm who you are. Please ask staff.</source>
        <translation>Non abbiamo potuto verificare la tua identità. Chiedi al personale.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This card is paused here: try later, or ask staff.</source>
        <translation>Troppi PIN errati. La tessera è sospesa qui: riprova più tardi o chiedi al personale.</translation>
    </message>
    <message>
        <source>That is your card. You are already signed in.</source>
        <translation>Questa è la tua tessera. Hai già effettuato l’accesso.</translation>
    </message>
    <message>
        <source>You need no card to return. Scan your items.</source>
        <translation>Per restituire non serve la tessera. Scansiona i documenti.</translation>
    </message>
    <message>
        <source>That item is already on your list.</source>
        <translation>Questo documento è già nel tuo elenco.</translation>
    </message>
    <message>
        <source>Nothing was done with that item. Go to borrowing or returning to scan it.</source>
        <translation>Nessuna operazione su questo documento. Vai a Prestito o Restituzione per scansionarlo.</translation>
    </message>
    <message>
        <source>That cannot be done here now. Please ask staff.</source>
        <translation>Ora non si può fare qui. Chiedi al personale.</translation>
    </message>
    <message>
        <source>The library system is not answering. Try again, or ask staff.</source>
        <translation>Il sistema della biblioteca non risponde. Riprova o chiedi al personale.</translation>
    </message>
    <message>
        <source>All your loans have been renewed.</source>
        <translation>Tutti i tuoi prestiti sono stati rinnovati.</translation>
    </message>
    <message>
        <source>Only some of your loans could be renewed. Staff can tell you which.</source>
        <translation>Solo alcuni prestiti sono stati rinnovati. Il personale può dirti quali.</translation>
    </message>
    <message>
        <source>Nothing could be renewed. Please ask staff.</source>
        <translation>Non è stato possibile rinnovare nulla. Chiedi al personale.</translation>
    </message>
    <message>
        <source>We could not confirm the renewals. Please ask staff to check.</source>
        <translation>Non abbiamo potuto confermare i rinnovi. Chiedi al personale di controllare.</translation>
    </message>
    <message>
        <source>The slip could not be printed. Please hand the item to staff.</source>
        <translation>Impossibile stampare il tagliando. Consegna il documento al personale.</translation>
    </message>
    <message>
        <source>The camera sees more than one barcode. Show it one at a time.</source>
        <translation>La fotocamera vede più codici a barre. Mostrane uno alla volta.</translation>
    </message>
    <message>
        <source>That card could not be read. Try again, or scan its barcode.</source>
        <translation>Impossibile leggere la tessera. Riprova o scansiona il suo codice a barre.</translation>
    </message>
    <message>
        <source>A tag on the pad could not be read. If an item is not listed, scan its barcode.</source>
        <translation>Impossibile leggere un tag sul piano. Se un documento non è in elenco, scansiona il suo codice a barre.</translation>
    </message>
    <message>
        <source>Something on the pad is not this library’s. Nothing was done with it.</source>
        <translation>Sul piano c’è qualcosa che non è di questa biblioteca. È stato ignorato.</translation>
    </message>
    <message>
        <source>Wait: the item at the top is not finished. If you cannot finish it, see staff.</source>
        <translation>Attendi: il documento in alto non è completato. Se non riesci, rivolgiti al personale.</translation>
    </message>
    <message>
        <source>Speech is not working here. Please ask staff.</source>
        <translation>La voce qui non funziona. Chiedi al personale.</translation>
    </message>
    <message>
        <source>Staff have been called. If nobody comes, please go to the desk.</source>
        <translation>Il personale è stato chiamato. Se non arriva nessuno, vai al banco.</translation>
    </message>
    <message>
        <source>Your receipt is printing…</source>
        <translation>Stampa della ricevuta…</translation>
    </message>
    <message>
        <source>Please take your receipt.</source>
        <translation>Ritira la ricevuta.</translation>
    </message>
    <message>
        <source>Your receipt will be e-mailed to you.</source>
        <translation>Riceverai la ricevuta via e-mail.</translation>
    </message>
    <message>
        <source>The printed receipt was cut short. Here is all of it.</source>
        <translation>La ricevuta stampata è incompleta. Eccola per intero.</translation>
    </message>
    <message>
        <source>The receipt could not be printed. Here it is instead.</source>
        <translation>Impossibile stampare la ricevuta. Eccola qui.</translation>
    </message>
    <message>
        <source>The receipt could not be e-mailed. Here it is instead.</source>
        <translation>Impossibile inviare la ricevuta via e-mail. Eccola qui.</translation>
    </message>
</context>
<context>
    <name>Paper</name>
    <message>
        <source>Card</source>
        <translation>Tessera</translation>
    </message>
    <message>
        <source>Borrowed</source>
        <translation>Prestiti</translation>
    </message>
    <message>
        <source>Renewed</source>
        <translation>Rinnovi</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>Restituzioni</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Prenotazioni</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Pagamenti</translation>
    </message>
    <message>
        <source>Also on loan</source>
        <translation>Altri prestiti in corso</translation>
    </message>
    <message>
        <source>Please note</source>
        <translation>Attenzione</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Scadenza</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>Addebito</translation>
    </message>
    <message>
        <source>(provisional)</source>
        <translation>(provvisoria)</translation>
    </message>
    <message>
        <source>The library system was offline. Provisional dates may change: see your account.</source>
        <translation>Il sistema della biblioteca era offline. Le date provvisorie possono cambiare: controlla il tuo account.</translation>
    </message>
    <message>
        <source>Thank you!</source>
        <translation>Grazie!</translation>
    </message>
    <message>
        <source>Printer test</source>
        <translation>Prova di stampa</translation>
    </message>
    <message>
        <source>HOLD</source>
        <translation>PRENOTATO</translation>
    </message>
    <message>
        <source>TRANSFER</source>
        <translation>TRANSITO</translation>
    </message>
    <message>
        <source>SORT</source>
        <translation>SMISTARE</translation>
    </message>
    <message>
        <source>FOR STAFF</source>
        <translation>AL PERSONALE</translation>
    </message>
</context>
<context>
    <name>Parting</name>
    <message>
        <source>We could not confirm everything. Please see staff before you go.</source>
        <translation>Non abbiamo potuto confermare tutto. Rivolgiti al personale prima di uscire.</translation>
    </message>
    <message>
        <source>Some items need a member of staff. Please see staff before you go.</source>
        <translation>Per alcuni documenti serve un operatore. Rivolgiti al personale prima di uscire.</translation>
    </message>
    <message>
        <source>Some items did not go through. Please leave them with staff.</source>
        <translation>Alcuni documenti non sono stati registrati. Lasciali al personale.</translation>
    </message>
    <message>
        <source>Renewing was stopped. The other loans keep their due dates.</source>
        <translation>Il rinnovo è stato interrotto. Gli altri prestiti mantengono la loro scadenza.</translation>
    </message>
</context>
<context>
    <name>Paying</name>
    <message>
        <source>into your deposit account</source>
        <translation>per ricaricare il tuo credito</translation>
    </message>
    <message>
        <source>towards your fees</source>
        <translation>per i tuoi addebiti</translation>
    </message>
    <message>
        <source>How much?</source>
        <translation>Quanto?</translation>
    </message>
    <message>
        <source>Pay by card</source>
        <translation>Paga con carta</translation>
    </message>
    <message>
        <source>Bank card</source>
        <translation>Carta di pagamento</translation>
    </message>
    <message>
        <source>At the card terminal</source>
        <translation>Al terminale POS</translation>
    </message>
    <message>
        <source>Pay from deposit</source>
        <translation>Paga con il credito</translation>
    </message>
    <message>
        <source>It holds {amount}</source>
        <translation>Disponibile: {amount}</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>Il tuo credito</translation>
    </message>
    <message>
        <source>Bank cards can be used for {amount} or more. Staff can take less.</source>
        <translation>Con carta l’importo minimo è {amount}. Per importi inferiori rivolgiti al personale.</translation>
    </message>
    <message>
        <source>This cannot be paid here just now. Please ask staff.</source>
        <translation>Ora non si può pagare qui. Chiedi al personale.</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Un momento…</translation>
    </message>
    <message>
        <source>Tap or insert your bank card</source>
        <translation>Avvicina o inserisci la carta</translation>
    </message>
    <message>
        <source>Follow the card terminal</source>
        <translation>Segui le istruzioni del POS</translation>
    </message>
    <message>
        <source>Recording your payment…</source>
        <translation>Registrazione del pagamento…</translation>
    </message>
    <message>
        <source>Giving your money back…</source>
        <translation>Rimborso in corso…</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>Annullamento…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annulla</translation>
    </message>
    <message>
        <source>{amount} paid. Thank you!</source>
        <translation>Hai pagato {amount}. Grazie!</translation>
    </message>
    <message>
        <source>You can borrow again.</source>
        <translation>Puoi di nuovo prendere in prestito.</translation>
    </message>
    <message>
        <source>Do not pay again. It will be checked: staff can tell you more.</source>
        <translation>Non pagare di nuovo. Faremo una verifica: il personale può dirti di più.</translation>
    </message>
    <message>
        <source>Show them this reference: {number}</source>
        <translation>Mostra questo riferimento: {number}</translation>
    </message>
    <message>
        <source>We could not confirm your payment</source>
        <translation>Non abbiamo potuto confermare il pagamento</translation>
    </message>
    <message>
        <source>Nothing has been paid</source>
        <translation>Non è stato pagato nulla</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Riprova</translation>
    </message>
    <message>
        <source>The cash could not be recorded. Staff will hand it back.</source>
        <translation>Impossibile registrare i contanti. Il personale te li restituirà.</translation>
    </message>
    <message>
        <source>The card was declined. You can try another.</source>
        <translation>La carta è stata rifiutata. Puoi provarne un’altra.</translation>
    </message>
    <message>
        <source>The payment was cancelled.</source>
        <translation>Il pagamento è stato annullato.</translation>
    </message>
    <message>
        <source>Payments are not working just now. Try again, or ask staff.</source>
        <translation>Ora i pagamenti non funzionano. Riprova o chiedi al personale.</translation>
    </message>
    <message>
        <source>What you owe has just changed. Please look at it again.</source>
        <translation>L’importo dovuto è appena cambiato. Ricontrollalo.</translation>
    </message>
    <message>
        <source>An earlier payment of yours is still being checked. Please ask staff.</source>
        <translation>Un tuo pagamento precedente è ancora in verifica. Chiedi al personale.</translation>
    </message>
    <message>
        <source>The library system did not accept it. Please ask staff.</source>
        <translation>Il sistema della biblioteca non lo ha accettato. Chiedi al personale.</translation>
    </message>
    <message>
        <source>The library system did not accept it, so the charge to your card was reversed.</source>
        <translation>Il sistema della biblioteca non lo ha accettato, quindi il pagamento con carta è stato stornato.</translation>
    </message>
</context>
<context>
    <name>Pictures</name>
    <message>
        <source>Touch to start</source>
        <translation>Tocca per iniziare</translation>
    </message>
</context>
<context>
    <name>PinScreen</name>
    <message>
        <source>Enter your PIN</source>
        <translation>Inserisci il PIN</translation>
    </message>
    <message>
        <source>Card ending in %1</source>
        <translation>Tessera che termina con %1</translation>
    </message>
    <message>
        <source>Forgotten it? Staff can give you a new one</source>
        <translation>Lo hai dimenticato? Il personale può dartene uno nuovo</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>Il tuo PIN</translation>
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
        <translation>%1, selezionato</translation>
    </message>
    <message>
        <source>%1, button</source>
        <translation>%1, pulsante</translation>
    </message>
</context>
<context>
    <name>ReceiptScreen</name>
    <message>
        <source>Back to my items</source>
        <translation>Torna ai documenti</translation>
    </message>
    <message>
        <source>Would you like a receipt?</source>
        <translation>Vuoi la ricevuta?</translation>
    </message>
    <message>
        <source>Show receipt</source>
        <translation>Mostra ricevuta</translation>
    </message>
    <message>
        <source>On the screen</source>
        <translation>Sullo schermo</translation>
    </message>
    <message>
        <source>Print receipt</source>
        <translation>Stampa ricevuta</translation>
    </message>
    <message>
        <source>Your items and their due dates</source>
        <translation>I tuoi documenti e le scadenze</translation>
    </message>
    <message>
        <source>E-mail receipt</source>
        <translation>Ricevuta via e-mail</translation>
    </message>
    <message>
        <source>No receipt</source>
        <translation>Senza ricevuta</translation>
    </message>
    <message>
        <source>Save the paper</source>
        <translation>Risparmia carta</translation>
    </message>
</context>
<context>
    <name>ReturnScreen</name>
    <message>
        <source>Put one item on the pad to return it</source>
        <translation>Appoggia un documento sul piano per restituirlo</translation>
    </message>
    <message>
        <source>Put your items on the pad to return them</source>
        <translation>Appoggia sul piano i documenti da restituire</translation>
    </message>
    <message>
        <source>Scan an item to return it</source>
        <translation>Scansiona il documento da restituire</translation>
    </message>
    <message>
        <source>We will tell you where to put each.</source>
        <translation>Ti diremo dove mettere ciascuno.</translation>
    </message>
    <message>
        <source>We will tell you where to put it.</source>
        <translation>Ti diremo dove metterlo.</translation>
    </message>
</context>
<context>
    <name>Row</name>
    <message>
        <source>The hold was not placed.</source>
        <translation>La prenotazione non è stata effettuata.</translation>
    </message>
    <message>
        <source>Collect it at {place}.</source>
        <translation>Ritiralo presso {place}.</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>Abbiamo addebitato {amount} sul tuo account.</translation>
    </message>
    <message>
        <source>Hold placed.</source>
        <translation>Prenotato.</translation>
    </message>
    <message>
        <source>{amount} into your deposit account</source>
        <translation>{amount} di ricarica del credito</translation>
    </message>
    <message>
        <source>{amount} towards fees</source>
        <translation>{amount} per gli addebiti</translation>
    </message>
    <message>
        <source>Paid by card.</source>
        <translation>Pagato con carta.</translation>
    </message>
    <message>
        <source>Paid in cash.</source>
        <translation>Pagato in contanti.</translation>
    </message>
    <message>
        <source>Paid from your deposit.</source>
        <translation>Pagato con il tuo credito.</translation>
    </message>
    <message>
        <source>Not confirmed. Do not pay again: see staff.</source>
        <translation>Non confermato. Non pagare di nuovo: rivolgiti al personale.</translation>
    </message>
    <message>
        <source>Not paid. The charge to your card was reversed.</source>
        <translation>Non pagato. Il pagamento con carta è stato stornato.</translation>
    </message>
    <message>
        <source>Not paid.</source>
        <translation>Non pagato.</translation>
    </message>
    <message>
        <source>Do not take it with you unless it shows as borrowed.</source>
        <translation>Non portarlo via se non risulta preso in prestito.</translation>
    </message>
    <message>
        <source>Someone is waiting for it. Put it in the holds bin.</source>
        <translation>Qualcuno lo aspetta. Mettilo nel contenitore delle prenotazioni.</translation>
    </message>
    <message>
        <source>It goes to another branch. Put it in the transfer bin.</source>
        <translation>Va a un’altra sede. Mettilo nel contenitore dei transiti.</translation>
    </message>
    <message>
        <source>It goes to {branch}. Put it in the transfer bin.</source>
        <translation>Destinazione: {branch}. Mettilo nel contenitore dei transiti.</translation>
    </message>
    <message>
        <source>Put it in the staff bin, not back on the shelf.</source>
        <translation>Mettilo nel contenitore del personale, non sullo scaffale.</translation>
    </message>
    <message>
        <source>Please hand it to staff at the desk.</source>
        <translation>Consegnalo al personale al banco.</translation>
    </message>
    <message>
        <source>Put it in bin {name}.</source>
        <translation>Mettilo nel contenitore {name}.</translation>
    </message>
    <message>
        <source>Put it in the returns bin.</source>
        <translation>Mettilo nel contenitore delle restituzioni.</translation>
    </message>
    <message>
        <source>Overdue.</source>
        <translation>Scaduto.</translation>
    </message>
    <message>
        <source>On loan.</source>
        <translation>In prestito.</translation>
    </message>
    <message>
        <source>Recalled: please bring it back.</source>
        <translation>Richiesto dalla biblioteca: restituiscilo, per favore.</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Un momento…</translation>
    </message>
    <message>
        <source>Returned.</source>
        <translation>Restituito.</translation>
    </message>
    <message>
        <source>Renewed.</source>
        <translation>Rinnovato.</translation>
    </message>
    <message>
        <source>Borrowed.</source>
        <translation>Preso in prestito.</translation>
    </message>
    <message>
        <source>This costs {amount}. Add the fee to your account?</source>
        <translation>Il costo è di {amount}. Addebitarlo sul tuo account?</translation>
    </message>
    <message>
        <source>You were not charged.</source>
        <translation>Non ti è stato addebitato nulla.</translation>
    </message>
    <message>
        <source>It cannot be done here just now. Try again, or ask staff.</source>
        <translation>Ora non si può fare qui. Riprova o chiedi al personale.</translation>
    </message>
    <message>
        <source>We could not confirm this. Please see staff.</source>
        <translation>Non abbiamo potuto confermare l’operazione. Rivolgiti al personale.</translation>
    </message>
    <message>
        <source>The fee of {amount} may have been added to your account.</source>
        <translation>Il costo di {amount} potrebbe essere stato addebitato sul tuo account.</translation>
    </message>
    <message>
        <source>Reference {number}.</source>
        <translation>Riferimento {number}.</translation>
    </message>
    <message>
        <source>This was not on loan.</source>
        <translation>Non era in prestito.</translation>
    </message>
    <message>
        <source>Not borrowed.</source>
        <translation>Non preso in prestito.</translation>
    </message>
    <message>
        <source>Not returned.</source>
        <translation>Non restituito.</translation>
    </message>
    <message>
        <source>Not renewed.</source>
        <translation>Non rinnovato.</translation>
    </message>
    <message>
        <source>Due {date} (provisional).</source>
        <translation>Scadenza: {date} (provvisoria).</translation>
    </message>
    <message>
        <source>Overdue: it was due {date}.</source>
        <translation>Scaduto. Scadenza: {date}.</translation>
    </message>
    <message>
        <source>Due {date}.</source>
        <translation>Scadenza: {date}.</translation>
    </message>
    <message>
        <source>It is still overdue. Please bring it back, or ask staff.</source>
        <translation>Il prestito è ancora scaduto. Restituisci il documento o chiedi al personale.</translation>
    </message>
    <message>
        <source>That date has already passed. Please ask staff.</source>
        <translation>Questa data è già passata. Chiedi al personale.</translation>
    </message>
</context>
<context>
    <name>ScrollButton</name>
    <message>
        <source>Scroll up</source>
        <translation>Scorri su</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>Scorri giù</translation>
    </message>
</context>
<context>
    <name>Security</name>
    <message>
        <source>The card reader is not working. Scan or type your card’s number.</source>
        <translation>Il lettore di tessere non funziona. Scansiona o digita il numero della tessera.</translation>
    </message>
    <message>
        <source>The printer is out of paper. Your receipt will be shown on the screen.</source>
        <translation>La stampante è senza carta. La ricevuta apparirà sullo schermo.</translation>
    </message>
    <message>
        <source>The printer is not working. Your receipt will be shown on the screen.</source>
        <translation>La stampante non funziona. La ricevuta apparirà sullo schermo.</translation>
    </message>
    <message>
        <source>Something was left on the pad. If it is yours, lift it for a moment.</source>
        <translation>È rimasto qualcosa sul piano. Se è tuo, sollevalo un momento.</translation>
    </message>
    <message>
        <source>The scanner is not working. Please take your items to the desk.</source>
        <translation>Lo scanner non funziona. Porta i documenti al banco.</translation>
    </message>
    <message>
        <source>The scanner is not working. Put one item at a time on the pad.</source>
        <translation>Lo scanner non funziona. Appoggia sul piano un documento alla volta.</translation>
    </message>
    <message>
        <source>The scanner is not working. Put your items on the pad.</source>
        <translation>Lo scanner non funziona. Appoggia i documenti sul piano.</translation>
    </message>
    <message>
        <source>The pad is not working. Please scan each item’s barcode.</source>
        <translation>Il piano non funziona. Scansiona il codice a barre di ogni documento.</translation>
    </message>
    <message>
        <source>Items cannot be secured here just now. Staff will do that.</source>
        <translation>Ora qui non si può riattivare l’antitaccheggio. Ci penserà il personale.</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Scan them, then see staff.</source>
        <translation>Ora qui non si può disattivare l’antitaccheggio. Scansiona i documenti, poi rivolgiti al personale.</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Please borrow at the desk.</source>
        <translation>Ora qui non si può disattivare l’antitaccheggio. Per il prestito vai al banco.</translation>
    </message>
    <message numerus="yes">
        <source>Part(s) {numbers} of this set missing.</source>
        <translation>
            <numerusform>Manca la parte {numbers} di questo set.</numerusform>
            <numerusform>Mancano le parti {numbers} di questo set.</numerusform>
        </translation>
    </message>
    <message>
        <source>Put its parts on the pad one at a time, or see staff.</source>
        <translation>Appoggia le parti sul piano una alla volta o rivolgiti al personale.</translation>
    </message>
    <message>
        <source>Put all its parts on the pad together, or see staff.</source>
        <translation>Appoggia tutte le parti insieme sul piano o rivolgiti al personale.</translation>
    </message>
    <message>
        <source>The pad is for items only. Take any card or phone off it.</source>
        <translation>Il piano è solo per i documenti. Togli tessere, carte e telefoni.</translation>
    </message>
    <message>
        <source>One item at a time, please. Leave only one item, or one part of a set, on the pad.</source>
        <translation>Un documento alla volta, per favore. Lascia sul piano un solo documento o una sola parte.</translation>
    </message>
    <message>
        <source>It could not be unlocked. Please see staff before you go.</source>
        <translation>Impossibile disattivare l’antitaccheggio. Rivolgiti al personale prima di uscire.</translation>
    </message>
    <message>
        <source>Unlocking… Leave it where it is.</source>
        <translation>Disattivo l’antitaccheggio… Lascialo dov’è.</translation>
    </message>
    <message>
        <source>Unlocked.</source>
        <translation>Antitaccheggio disattivato.</translation>
    </message>
    <message>
        <source>Not unlocked yet. Put it back on the pad, or see staff.</source>
        <translation>Antitaccheggio ancora attivo. Rimetti il documento sul piano o rivolgiti al personale.</translation>
    </message>
    <message>
        <source>Not all unlocked yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>Antitaccheggio ancora attivo su alcune parti. Appoggia le altre sul piano una alla volta o rivolgiti al personale.</translation>
    </message>
    <message>
        <source>Not unlocked yet. Scan it again, by itself, or see staff.</source>
        <translation>Antitaccheggio ancora attivo. Scansiona di nuovo il documento, da solo, o rivolgiti al personale.</translation>
    </message>
    <message>
        <source>If it has a tag, put it on the pad to unlock it.</source>
        <translation>Se ha un tag, appoggialo sul piano per disattivare l’antitaccheggio.</translation>
    </message>
    <message>
        <source>It stays secured: use it in the library, or ask staff.</source>
        <translation>L’antitaccheggio resta attivo: usa il documento in biblioteca o chiedi al personale.</translation>
    </message>
    <message>
        <source>Staff must unlock this one. Please see staff before you go.</source>
        <translation>Il personale deve disattivare l’antitaccheggio. Passa al banco prima di uscire.</translation>
    </message>
    <message>
        <source>It was not unlocked, so the loan was undone. Please see staff.</source>
        <translation>L’antitaccheggio è rimasto attivo, quindi il prestito è stato annullato. Rivolgiti al personale.</translation>
    </message>
    <message>
        <source>It could not be secured. Please hand it to staff.</source>
        <translation>Impossibile riattivare l’antitaccheggio. Consegna il documento al personale.</translation>
    </message>
    <message>
        <source>Securing… Leave it where it is.</source>
        <translation>Riattivo l’antitaccheggio… Lascialo dov’è.</translation>
    </message>
    <message>
        <source>Not secured yet. Put it back on the pad, or see staff.</source>
        <translation>Antitaccheggio non ancora attivo. Rimetti il documento sul piano o rivolgiti al personale.</translation>
    </message>
    <message>
        <source>Not all secured yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>Antitaccheggio non ancora attivo su tutte le parti. Appoggia le altre sul piano una alla volta o rivolgiti al personale.</translation>
    </message>
    <message>
        <source>Not secured yet. Scan it again, by itself, or see staff.</source>
        <translation>Antitaccheggio non ancora attivo. Scansiona di nuovo il documento, da solo, o rivolgiti al personale.</translation>
    </message>
    <message>
        <source>If it has a tag, first put it on the pad.</source>
        <translation>Se ha un tag, appoggialo prima sul piano.</translation>
    </message>
    <message>
        <source>Staff must secure this one. Please hand it to them.</source>
        <translation>L’antitaccheggio va riattivato. Consegna il documento al personale.</translation>
    </message>
    <message>
        <source>It was not secured, so it is still on loan. Please see staff.</source>
        <translation>L’antitaccheggio non è stato riattivato, quindi il prestito resta in corso. Rivolgiti al personale.</translation>
    </message>
</context>
<context>
    <name>ShownReceiptScreen</name>
    <message>
        <source>Take a photo of it, or find your due dates under My account</source>
        <translation>Fotografala, o trova le scadenze in «Il mio account»</translation>
    </message>
    <message>
        <source>Take a photo of it</source>
        <translation>Fotografala</translation>
    </message>
    <message>
        <source>Your receipt</source>
        <translation>La tua ricevuta</translation>
    </message>
    <message>
        <source>I need more time</source>
        <translation>Mi serve più tempo</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Ricomincia</translation>
    </message>
</context>
<context>
    <name>Speech</name>
    <message>
        <source>An item</source>
        <translation>Un documento</translation>
    </message>
    <message>
        <source>Speech is on. The arrow keys move, Enter chooses, and Escape goes back. Where there is nothing to type, 5 repeats, 0 pauses, 8 is louder, 2 quieter, 4 slower and 6 faster.</source>
        <translation>La voce è attiva. Con le frecce ti sposti, con Invio scegli e con Esc torni indietro. Dove non c’è nulla da digitare, 5 ripete, 0 mette in pausa, 8 alza il volume, 2 lo abbassa, 4 rallenta e 6 accelera.</translation>
    </message>
    <message>
        <source>Titles and names are read out. Key 9 stops that.</source>
        <translation>Titoli e nomi vengono letti. Il tasto 9 ne interrompe la lettura.</translation>
    </message>
    <message>
        <source>Titles and names are not read out, since others may hear. Key 9 allows them.</source>
        <translation>Titoli e nomi non vengono letti, perché altri potrebbero sentire. Il tasto 9 ne consente la lettura.</translation>
    </message>
</context>
<context>
    <name>Staff</name>
    <message>
        <source>It is open.</source>
        <translation>È aperta.</translation>
    </message>
    <message>
        <source>Added a member of staff</source>
        <translation>Operatore aggiunto</translation>
    </message>
    <message>
        <source>Removed a member of staff</source>
        <translation>Operatore rimosso</translation>
    </message>
    <message>
        <source>Signed in at the kiosk</source>
        <translation>Accesso alla postazione</translation>
    </message>
    <message>
        <source>Wrong PIN</source>
        <translation>PIN errato</translation>
    </message>
    <message>
        <source>Overrode a refusal</source>
        <translation>Deroga a un rifiuto</translation>
    </message>
    <message>
        <source>Let a blocked patron borrow</source>
        <translation>Prestito concesso a un utente bloccato</translation>
    </message>
    <message>
        <source>Sent an entry again</source>
        <translation>Voce inviata di nuovo</translation>
    </message>
    <message>
        <source>Forced an entry through</source>
        <translation>Voce forzata</translation>
    </message>
    <message>
        <source>Accepted a fee</source>
        <translation>Addebito accettato</translation>
    </message>
    <message>
        <source>Dismissed an entry</source>
        <translation>Voce archiviata</translation>
    </message>
    <message>
        <source>Took cash</source>
        <translation>Contanti incassati</translation>
    </message>
    <message>
        <source>Dismissed a payment</source>
        <translation>Pagamento archiviato</translation>
    </message>
    <message>
        <source>Took money that was held</source>
        <translation>Importo bloccato incassato</translation>
    </message>
    <message>
        <source>Released money that was held</source>
        <translation>Blocco di un importo rimosso</translation>
    </message>
    <message>
        <source>Sent an old backlog</source>
        <translation>Vecchio arretrato inviato</translation>
    </message>
    <message>
        <source>Sent the queue</source>
        <translation>Coda inviata</translation>
    </message>
    <message>
        <source>Exported records</source>
        <translation>Registrazioni esportate</translation>
    </message>
    <message>
        <source>Reprinted a receipt</source>
        <translation>Ricevuta ristampata</translation>
    </message>
    <message>
        <source>Secured a tag</source>
        <translation>Antitaccheggio attivato su un tag</translation>
    </message>
    <message>
        <source>Unsecured a tag</source>
        <translation>Antitaccheggio disattivato su un tag</translation>
    </message>
    <message>
        <source>Began tagging items</source>
        <translation>Etichettatura iniziata</translation>
    </message>
    <message>
        <source>Finished tagging items</source>
        <translation>Etichettatura terminata</translation>
    </message>
    <message>
        <source>Overwrote a tag</source>
        <translation>Tag sovrascritto</translation>
    </message>
    <message>
        <source>Looked up an item</source>
        <translation>Documento cercato</translation>
    </message>
    <message>
        <source>Blocked a card</source>
        <translation>Tessera bloccata</translation>
    </message>
    <message>
        <source>Unblocked a card</source>
        <translation>Tessera sbloccata</translation>
    </message>
    <message>
        <source>Replaced the block list</source>
        <translation>Elenco di blocco sostituito</translation>
    </message>
    <message>
        <source>Forced the kiosk offline</source>
        <translation>Postazione messa offline</translation>
    </message>
    <message>
        <source>Let the kiosk go online</source>
        <translation>Postazione rimessa online</translation>
    </message>
    <message>
        <source>Closed the kiosk</source>
        <translation>Postazione chiusa</translation>
    </message>
    <message>
        <source>Opened the kiosk</source>
        <translation>Postazione aperta</translation>
    </message>
    <message>
        <source>Ran a test</source>
        <translation>Prova eseguita</translation>
    </message>
    <message>
        <source>Stopped the program</source>
        <translation>Programma arrestato</translation>
    </message>
    <message>
        <source>Made a backup</source>
        <translation>Backup creato</translation>
    </message>
    <message>
        <source>Restored a backup</source>
        <translation>Backup ripristinato</translation>
    </message>
    <message>
        <source>Signed in to the console</source>
        <translation>Accesso alla console</translation>
    </message>
    <message>
        <source>Wrong password</source>
        <translation>Password errata</translation>
    </message>
    <message>
        <source>Set a password</source>
        <translation>Password impostata</translation>
    </message>
    <message>
        <source>Took a password away</source>
        <translation>Password tolta</translation>
    </message>
    <message>
        <source>Set a staff card</source>
        <translation>Tessera del personale impostata</translation>
    </message>
    <message>
        <source>Set a PIN</source>
        <translation>PIN impostato</translation>
    </message>
    <message>
        <source>Gave administrator’s rights</source>
        <translation>Diritti di amministratore concessi</translation>
    </message>
    <message>
        <source>Took administrator’s rights away</source>
        <translation>Diritti di amministratore tolti</translation>
    </message>
    <message>
        <source>Ended a lock</source>
        <translation>Blocco tolto</translation>
    </message>
    <message>
        <source>Changed the settings</source>
        <translation>Impostazioni modificate</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Prova</translation>
    </message>
    <message>
        <source>Printer</source>
        <translation>Stampante</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>Nessuna configurazione.</translation>
    </message>
    <message numerus="yes">
        <source>%n receipt(s) waiting to be sent.</source>
        <translation>
            <numerusform>%n ricevuta in attesa di invio.</numerusform>
            <numerusform>%n ricevute in attesa di invio.</numerusform>
        </translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>E-mail</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Suono</translation>
    </message>
    <message>
        <source>Securing and unsecuring here changes no loan.</source>
        <translation>Attivare o disattivare qui l’antitaccheggio non modifica i prestiti.</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>Appoggia un documento sul piano</translation>
    </message>
    <message>
        <source>Ready.</source>
        <translation>Tutto pronto.</translation>
    </message>
    <message>
        <source>The paper is low.</source>
        <translation>La carta sta finendo.</translation>
    </message>
    <message>
        <source>It is out of paper.</source>
        <translation>La carta è finita.</translation>
    </message>
    <message>
        <source>Its cover is open.</source>
        <translation>Il coperchio è aperto.</translation>
    </message>
    <message>
        <source>Its cutter is jammed.</source>
        <translation>La taglierina è inceppata.</translation>
    </message>
    <message>
        <source>It says that it is offline.</source>
        <translation>Segnala di essere offline.</translation>
    </message>
    <message>
        <source>Unknown: it does not say how it is.</source>
        <translation>Sconosciuto: non comunica il suo stato.</translation>
    </message>
    <message>
        <source>It cannot be reached.</source>
        <translation>Non è raggiungibile.</translation>
    </message>
    <message>
        <source>Its End-of-Day is overdue. Deal with any card payment under Needs attention, and check its network.</source>
        <translation>La chiusura giornaliera è in ritardo. Risolvi i pagamenti con carta in «Da verificare» e controlla la rete.</translation>
    </message>
    <message>
        <source>It needs a diagnosis. Check its network.</source>
        <translation>Serve una diagnosi. Controlla la rete.</translation>
    </message>
    <message>
        <source>It needs to be set up. Call its provider.</source>
        <translation>Va configurato. Chiama il gestore.</translation>
    </message>
    <message>
        <source>It reports a fault. Check its paper, or call its provider.</source>
        <translation>Segnala un guasto. Controlla la carta o chiama il gestore.</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>Piano RFID</translation>
    </message>
    <message>
        <source>Strip unit</source>
        <translation>Unità per strisce</translation>
    </message>
    <message>
        <source>Card reader</source>
        <translation>Lettore di tessere</translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation>Terminale POS</translation>
    </message>
    <message>
        <source>It is connected.</source>
        <translation>Il collegamento è attivo.</translation>
    </message>
    <message>
        <source>It is not connected. The kiosk keeps trying.</source>
        <translation>Nessun collegamento. La postazione continua a provare.</translation>
    </message>
    <message>
        <source>Scan anything to test it.</source>
        <translation>Scansiona qualcosa per provarlo.</translation>
    </message>
    <message>
        <source>It read: {barcode} ({kind}).</source>
        <translation>Ha letto: {barcode} ({kind}).</translation>
    </message>
    <message>
        <source>Scanner</source>
        <translation>Scanner</translation>
    </message>
    <message>
        <source>Secured</source>
        <translation>Antitaccheggio attivo</translation>
    </message>
    <message>
        <source>Not secured</source>
        <translation>Antitaccheggio disattivato</translation>
    </message>
    <message>
        <source>Security unknown</source>
        <translation>Antitaccheggio: stato ignoto</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lettura…</translation>
    </message>
    <message>
        <source>Secure</source>
        <translation>Attiva</translation>
    </message>
    <message>
        <source>Unsecure</source>
        <translation>Disattiva</translation>
    </message>
    <message>
        <source>The only tag of a set of {parts}</source>
        <translation>L’unico tag di un set di {parts}</translation>
    </message>
    <message>
        <source>Part {part} of {parts}</source>
        <translation>Parte {part} di {parts}</translation>
    </message>
    <message>
        <source>Being acquired</source>
        <translation>In acquisizione</translation>
    </message>
    <message>
        <source>Not for loan</source>
        <translation>Escluso dal prestito</translation>
    </message>
    <message>
        <source>Discarded</source>
        <translation>Scartato</translation>
    </message>
    <message>
        <source>A patron’s card</source>
        <translation>Una tessera utente</translation>
    </message>
    <message>
        <source>Library equipment</source>
        <translation>Attrezzatura della biblioteca</translation>
    </message>
    <message>
        <source>Usage {number}</source>
        <translation>Tipo d’uso {number}</translation>
    </message>
    <message>
        <source>A blank tag</source>
        <translation>Un tag vuoto</translation>
    </message>
    <message>
        <source>A damaged or unknown tag</source>
        <translation>Un tag danneggiato o sconosciuto</translation>
    </message>
    <message>
        <source>This visit</source>
        <translation>Questa sessione</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Stato</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Coda</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Da verificare</translation>
    </message>
    <message>
        <source>Look up an item</source>
        <translation>Cerca documento</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Block a card</source>
        <translation>Blocca tessera</translation>
    </message>
    <message>
        <source>Kiosk</source>
        <translation>Postazione</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistiche</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Registro attività</translation>
    </message>
    <message>
        <source>That card or PIN is not right.</source>
        <translation>Tessera o PIN errati.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This account is locked for now.</source>
        <translation>Troppi PIN errati. Per ora l’account è bloccato.</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>Il sistema della biblioteca risponde.</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Non ha funzionato.</translation>
    </message>
    <message>
        <source>It has gone to the printer.</source>
        <translation>Inviato alla stampante.</translation>
    </message>
    <message>
        <source>One pulse was sent. Check the item at the gate.</source>
        <translation>È stato inviato un impulso. Prova il documento al varco.</translation>
    </message>
    <message>
        <source>The tag reads back as secured.</source>
        <translation>Alla rilettura, il tag ha l’antitaccheggio attivo.</translation>
    </message>
    <message>
        <source>The tag reads back as unsecured.</source>
        <translation>Alla rilettura, il tag ha l’antitaccheggio disattivato.</translation>
    </message>
    <message>
        <source>The tag did not read back as it should. Keep it on the pad and try again.</source>
        <translation>La rilettura del tag non è quella attesa. Lascialo sul piano e riprova.</translation>
    </message>
    <message>
        <source>The library system now has it.</source>
        <translation>Ora è nel sistema della biblioteca.</translation>
    </message>
    <message>
        <source>It is back in the queue.</source>
        <translation>L’operazione è di nuovo in coda.</translation>
    </message>
    <message>
        <source>It still needs attention.</source>
        <translation>È ancora da verificare.</translation>
    </message>
    <message>
        <source>The item has changed hands here since, and this would undo that. Dismiss it.</source>
        <translation>Nel frattempo il documento è passato di mano qui, e così si annullerebbe quel passaggio. Archivia la voce.</translation>
    </message>
    <message>
        <source>Dismissed. Your note is in the audit trail.</source>
        <translation>Voce archiviata. La tua nota è nel registro attività.</translation>
    </message>
    <message>
        <source>Type an amount such as 2.50, and no more than is owed.</source>
        <translation>Digita un importo come 2,50, non superiore al dovuto.</translation>
    </message>
    <message>
        <source>Once you have the money, touch the button again.</source>
        <translation>Quando hai il denaro, tocca di nuovo il pulsante.</translation>
    </message>
    <message>
        <source>If the account has all of this payment, press the button again.</source>
        <translation>Se questo pagamento risulta per intero nell’account, premi di nuovo il pulsante.</translation>
    </message>
    <message>
        <source>If the account has none of this payment, press the button again.</source>
        <translation>Se nell’account non risulta nulla di questo pagamento, premi di nuovo il pulsante.</translation>
    </message>
    <message>
        <source>The money will be taken. If that fails, the payment comes back here.</source>
        <translation>L’importo sarà incassato. Se non riesce, il pagamento ricompare qui.</translation>
    </message>
    <message>
        <source>The money will be released. If that fails, the payment comes back here.</source>
        <translation>L’importo sarà sbloccato. Se non riesce, il pagamento ricompare qui.</translation>
    </message>
    <message>
        <source>That payment has changed meanwhile, so nothing was done.</source>
        <translation>Nel frattempo il pagamento è cambiato, quindi non è stato fatto nulla.</translation>
    </message>
    <message>
        <source>Please say what was done about it.</source>
        <translation>Indica che cosa è stato fatto.</translation>
    </message>
    <message>
        <source>Blocked here and in the library system.</source>
        <translation>Bloccata qui e nel sistema della biblioteca.</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only. Block it in the library system too.</source>
        <translation>Bloccata solo in questa postazione. Bloccala anche nel sistema della biblioteca.</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only: the library system shows no block. Set one there.</source>
        <translation>Bloccata solo in questa postazione: nel sistema della biblioteca non risulta un blocco. Impostalo lì.</translation>
    </message>
    <message>
        <source>Blocked here. The library system shows only an earlier block: check it there.</source>
        <translation>Bloccata qui. Nel sistema della biblioteca risulta solo un blocco precedente: controlla lì.</translation>
    </message>
    <message>
        <source>Unblocked at this kiosk. The library system is unchanged.</source>
        <translation>Sbloccata in questa postazione. Il sistema della biblioteca è invariato.</translation>
    </message>
    <message>
        <source>That card was not blocked at this kiosk.</source>
        <translation>La tessera non era bloccata in questa postazione.</translation>
    </message>
    <message>
        <source>Touch Exit again to stop the kiosk.</source>
        <translation>Tocca di nuovo Esci per arrestare la postazione.</translation>
    </message>
    <message>
        <source>The item is on loan now, and this could end that loan. Touch again to go on.</source>
        <translation>Il documento ora è in prestito, e così quel prestito potrebbe chiudersi. Tocca di nuovo per continuare.</translation>
    </message>
    <message>
        <source>Loan</source>
        <translation>Prestito</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Restituzione</translation>
    </message>
    <message>
        <source>Renewal</source>
        <translation>Rinnovo</translation>
    </message>
    <message>
        <source>New hold</source>
        <translation>Nuova prenotazione</translation>
    </message>
    <message>
        <source>Changed hold</source>
        <translation>Prenotazione modificata</translation>
    </message>
    <message>
        <source>Cancelled hold</source>
        <translation>Prenotazione cancellata</translation>
    </message>
    <message>
        <source>The item was not unlocked, and may sound the gate.</source>
        <translation>L’antitaccheggio non è stato disattivato e il varco potrebbe suonare.</translation>
    </message>
    <message>
        <source>The item was not secured again.</source>
        <translation>L’antitaccheggio non è stato riattivato.</translation>
    </message>
    <message>
        <source>The loan was undone.</source>
        <translation>Il prestito è stato annullato.</translation>
    </message>
    <message>
        <source>The return was undone, so it is still on loan.</source>
        <translation>La restituzione è stata annullata, quindi è ancora in prestito.</translation>
    </message>
    <message>
        <source>Undoing this got no reply: look the item up.</source>
        <translation>L’annullamento non ha avuto risposta: cerca il documento.</translation>
    </message>
    <message>
        <source>The library system refused it.</source>
        <translation>Il sistema della biblioteca ha rifiutato l’operazione.</translation>
    </message>
    <message>
        <source>The item is on loan to someone else. Forcing this ends their loan.</source>
        <translation>Il documento è in prestito a un altro utente. Forzando, il suo prestito si chiude.</translation>
    </message>
    <message>
        <source>The loan stands, but the patron was told to leave the item. If it is still here, return it.</source>
        <translation>Il prestito è valido, ma all’utente è stato detto di lasciare il documento. Se è ancora qui, registra la restituzione.</translation>
    </message>
    <message>
        <source>It is returned, but the reply that says where it must go was lost. Find it, and check it in at the desk.</source>
        <translation>È restituito, ma la risposta con la destinazione è andata persa. Trovalo e registra la restituzione al banco.</translation>
    </message>
    <message>
        <source>It is not recorded, because it has a fee that the patron was not asked about.</source>
        <translation>L’operazione non è registrata, perché prevede un addebito che non è stato proposto all’utente.</translation>
    </message>
    <message>
        <source>The item is on loan. This return may have been made already, and the item lent again. Retry only if the loan began before the return.</source>
        <translation>Il documento è in prestito. La restituzione potrebbe essere già avvenuta, seguita da un nuovo prestito. Riprova solo se il prestito è iniziato prima della restituzione.</translation>
    </message>
    <message>
        <source>It was settled without a reply, and could not be checked again. Look it up.</source>
        <translation>L’operazione è stata chiusa senza risposta e non si è potuta ricontrollare. Cercala.</translation>
    </message>
    <message>
        <source>It was taken as done without a reply, and the library system now shows otherwise. Check the item’s loans, its renewals and any fee.</source>
        <translation>L’operazione è stata data per riuscita senza risposta, ma ora il sistema della biblioteca indica altro. Controlla prestiti, rinnovi ed eventuali addebiti del documento.</translation>
    </message>
    <message>
        <source>It could not be sent.</source>
        <translation>Invio non riuscito.</translation>
    </message>
    <message>
        <source>It is recorded, but due earlier than the patron was told.</source>
        <translation>È registrato, ma scade prima di quanto detto all’utente.</translation>
    </message>
    <message>
        <source>It is returned, but has a hold or must go elsewhere. Find it in the staff bin.</source>
        <translation>È restituito, ma è prenotato o deve andare altrove. Cercalo nel contenitore del personale.</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the patron’s holds.</source>
        <translation>L’esito è incerto. Controlla le prenotazioni dell’utente.</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the library system before you retry.</source>
        <translation>L’esito è incerto. Controlla nel sistema della biblioteca prima di riprovare.</translation>
    </message>
    <message>
        <source>Look for the loan, and any fee, on the patron’s account.</source>
        <translation>Cerca il prestito, e l’eventuale addebito, nell’account dell’utente.</translation>
    </message>
    <message>
        <source>Look for the return in the item’s history.</source>
        <translation>Cerca la restituzione nello storico del documento.</translation>
    </message>
    <message>
        <source>Look at the number of renewals, not just the due date.</source>
        <translation>Guarda il numero di rinnovi, non solo la scadenza.</translation>
    </message>
    <message>
        <source>This backlog comes from a backup or a copy</source>
        <translation>Questo arretrato proviene da un backup o da una copia</translation>
    </message>
    <message>
        <source>This backlog is old</source>
        <translation>Questo arretrato è vecchio</translation>
    </message>
    <message>
        <source>Sending it could undo loans and returns made at the desk since.</source>
        <translation>Inviarlo potrebbe annullare prestiti e restituzioni fatti poi al banco.</translation>
    </message>
    <message>
        <source>Send it</source>
        <translation>Invia</translation>
    </message>
    <message>
        <source>Nothing is waiting</source>
        <translation>Nulla in attesa</translation>
    </message>
    <message>
        <source>Sent, with no reply: it will be checked.</source>
        <translation>Operazione inviata, senza risposta: sarà verificata.</translation>
    </message>
    <message>
        <source>Record {amount} in cash</source>
        <translation>Registra {amount} in contanti</translation>
    </message>
    <message>
        <source>Another amount</source>
        <translation>Altro importo</translation>
    </message>
    <message>
        <source>The patron owes {amount}</source>
        <translation>L’utente deve {amount}</translation>
    </message>
    <message>
        <source>Nothing has been refused</source>
        <translation>Non è stato rifiutato nulla</translation>
    </message>
    <message>
        <source>The library system has no way to override from here. Use the desk.</source>
        <translation>Il sistema della biblioteca non consente deroghe da qui. Usa il banco.</translation>
    </message>
    <message>
        <source>Cannot override</source>
        <translation>Deroga impossibile</translation>
    </message>
    <message>
        <source>The patron is blocked</source>
        <translation>L’utente è bloccato</translation>
    </message>
    <message>
        <source>Staff have taken the kiosk offline.</source>
        <translation>Il personale ha messo offline la postazione.</translation>
    </message>
    <message>
        <source>Online.</source>
        <translation>Online.</translation>
    </message>
    <message>
        <source>Not answering. The kiosk is lending offline.</source>
        <translation>Non risponde. La postazione presta offline.</translation>
    </message>
    <message>
        <source>Not answering, and the kiosk may not lend offline.</source>
        <translation>Non risponde, e la postazione non può prestare offline.</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>Sistema della biblioteca</translation>
    </message>
    <message numerus="yes">
        <source>It is out by %n minute(s). The kiosk allows for that.</source>
        <translation>
            <numerusform>Sbaglia di %n minuto. La postazione ne tiene conto.</numerusform>
            <numerusform>Sbaglia di %n minuti. La postazione ne tiene conto.</numerusform>
        </translation>
    </message>
    <message>
        <source>This machine’s clock</source>
        <translation>L’orologio di questo computer</translation>
    </message>
    <message>
        <source>Its certificate’s fingerprint: {fingerprint}</source>
        <translation>Impronta del certificato: {fingerprint}</translation>
    </message>
    <message>
        <source>Console: {address}</source>
        <translation>Console: {address}</translation>
    </message>
    <message>
        <source>Nothing needs attention</source>
        <translation>Nulla da verificare</translation>
    </message>
    <message>
        <source>Scan an item</source>
        <translation>Scansiona un documento</translation>
    </message>
    <message>
        <source>The library system does not know this barcode.</source>
        <translation>Il sistema della biblioteca non conosce questo codice a barre.</translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s)</source>
        <translation>
            <numerusform>%n prenotazione</numerusform>
            <numerusform>%n prenotazioni</numerusform>
        </translation>
    </message>
    <message>
        <source>Scan the patron’s card</source>
        <translation>Scansiona la tessera dell’utente</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Blocca</translation>
    </message>
    <message>
        <source>Unblock</source>
        <translation>Sblocca</translation>
    </message>
    <message>
        <source>Close the kiosk</source>
        <translation>Chiudi la postazione</translation>
    </message>
    <message>
        <source>Open the kiosk</source>
        <translation>Apri la postazione</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Servizio</translation>
    </message>
    <message>
        <source>Force offline</source>
        <translation>Forza offline</translation>
    </message>
    <message>
        <source>It is used whenever it answers.</source>
        <translation>È usato ogni volta che risponde.</translation>
    </message>
    <message>
        <source>Go online</source>
        <translation>Torna online</translation>
    </message>
    <message>
        <source>Reprint</source>
        <translation>Ristampa</translation>
    </message>
    <message>
        <source>The last receipt</source>
        <translation>L’ultima ricevuta</translation>
    </message>
    <message>
        <source>Exit</source>
        <translation>Esci</translation>
    </message>
    <message>
        <source>Stop the program</source>
        <translation>Arresta il programma</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Deroga</translation>
    </message>
    <message>
        <source>The override got no reply. Look the item up.</source>
        <translation>La deroga non ha avuto risposta. Cerca il documento.</translation>
    </message>
    <message>
        <source>The override could not be sent. The log says why.</source>
        <translation>Impossibile inviare la deroga. Il motivo è nel log.</translation>
    </message>
    <message>
        <source>The library system refused the override too.</source>
        <translation>Il sistema della biblioteca ha rifiutato anche la deroga.</translation>
    </message>
    <message>
        <source>It is on loan to someone else: this ends their loan.</source>
        <translation>È in prestito a un altro utente: così il suo prestito si chiude.</translation>
    </message>
    <message>
        <source>− week</source>
        <translation>− settimana</translation>
    </message>
    <message>
        <source>− day</source>
        <translation>− giorno</translation>
    </message>
    <message>
        <source>+ day</source>
        <translation>+ giorno</translation>
    </message>
    <message>
        <source>+ week</source>
        <translation>+ settimana</translation>
    </message>
    <message>
        <source>The date that an overridden loan will get.</source>
        <translation>La scadenza che avrà un prestito in deroga.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Archivia</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>Accetta l’addebito</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>Forza</translation>
    </message>
    <message>
        <source>Retry</source>
        <translation>Riprova</translation>
    </message>
    <message>
        <source>Card {card}</source>
        <translation>Tessera {card}</translation>
    </message>
    <message>
        <source>Fee {amount}</source>
        <translation>Addebito {amount}</translation>
    </message>
    <message>
        <source>Due {date}</source>
        <translation>Scadenza {date}</translation>
    </message>
    <message>
        <source>all loans</source>
        <translation>tutti i prestiti</translation>
    </message>
    <message>
        <source>Reference {number}</source>
        <translation>Riferimento {number}</translation>
    </message>
    <message>
        <source>Type it instead</source>
        <translation>Digita</translation>
    </message>
    <message>
        <source>It is being settled.</source>
        <translation>È in corso di definizione.</translation>
    </message>
    <message>
        <source>Terminal receipt {number}</source>
        <translation>Scontrino POS {number}</translation>
    </message>
    <message>
        <source>Card payment: {amount}</source>
        <translation>Pagamento con carta: {amount}</translation>
    </message>
    <message>
        <source>Cash payment: {amount}</source>
        <translation>Pagamento in contanti: {amount}</translation>
    </message>
    <message>
        <source>Payment from a deposit: {amount}</source>
        <translation>Pagamento con il credito: {amount}</translation>
    </message>
    <message>
        <source>Deposit top-up: {amount}</source>
        <translation>Ricarica del credito: {amount}</translation>
    </message>
    <message>
        <source>Take the money</source>
        <translation>Incassa l’importo</translation>
    </message>
    <message>
        <source>Release the money</source>
        <translation>Sblocca l’importo</translation>
    </message>
    <message>
        <source>If the account has all of this payment, take the money before {time}. If it has none, release it.</source>
        <translation>Se questo pagamento risulta per intero nell’account, incassa l’importo (scadenza: {time}). Se non risulta nulla, sbloccalo.</translation>
    </message>
    <message>
        <source>If it has only a part, credit the rest and take the money.</source>
        <translation>Se ne risulta solo una parte, accredita il resto e incassa il denaro.</translation>
    </message>
    <message>
        <source>Nothing was credited, but money may be held on the bank card. The kiosk keeps trying to release it.</source>
        <translation>Non è stato accreditato nulla, ma sulla carta di pagamento potrebbe essere bloccato un importo. La postazione continua a tentare di sbloccarlo.</translation>
    </message>
    <message>
        <source>It comes from a backup, and money may still be held for it.</source>
        <translation>Proviene da un backup e l’importo potrebbe essere ancora bloccato.</translation>
    </message>
    <message>
        <source>The money is only held on the bank card, and may not be credited.</source>
        <translation>L’importo è solo bloccato sulla carta di pagamento e potrebbe non essere accreditato.</translation>
    </message>
    <message>
        <source>Nothing was credited. If the terminal’s records show the charge, refund or credit it.</source>
        <translation>Non è stato accreditato nulla. Se l’incasso risulta sul terminale, rimborsalo o accreditalo.</translation>
    </message>
    <message>
        <source>Nothing was credited. Unless the terminal shows a reversal, refund or credit it.</source>
        <translation>Non è stato accreditato nulla. Se sul terminale non risulta uno storno, rimborsa o accredita l’importo.</translation>
    </message>
    <message>
        <source>The money was taken, and {amount} of it credited. Refund or credit the rest.</source>
        <translation>Il denaro è stato incassato, con un accredito di {amount}. Rimborsa o accredita il resto.</translation>
    </message>
    <message>
        <source>It may not be credited. Find its reference on the account, or credit what is missing.</source>
        <translation>Potrebbe non essere accreditato. Cerca il riferimento nell’account o accredita ciò che manca.</translation>
    </message>
    <message>
        <source>It was taken as paid without a reply, but may be missing, or paid twice. Compare the account with the money that was taken.</source>
        <translation>È stato dato per pagato senza risposta, ma potrebbe mancare o essere doppio. Confronta l’account con il denaro incassato.</translation>
    </message>
    <message>
        <source>It comes from a backup, and may have been settled since. Compare the account with the money that was taken.</source>
        <translation>Proviene da un backup e nel frattempo potrebbe essere stato risolto. Confronta l’account con il denaro incassato.</translation>
    </message>
    <message>
        <source>{amount} was credited, but may not have been taken from the bank card. The kiosk keeps trying. Or capture it on the provider’s website before {time}.</source>
        <translation>L’importo di {amount} è stato accreditato, ma forse non addebitato sulla carta di pagamento. La postazione continua a tentare. Puoi anche incassarlo sul sito del gestore (scadenza: {time}).</translation>
    </message>
    <message>
        <source>No money was taken, and none is held any more. If the account has this payment, undo it there or ask the patron to pay.</source>
        <translation>Non è stato incassato nulla e nulla è più bloccato. Se questo pagamento risulta nell’account, annullalo lì o chiedi all’utente di pagare.</translation>
    </message>
    <message>
        <source>{amount} was credited, but another amount was taken on the provider’s website. Correct the account, or refund the difference.</source>
        <translation>L’importo di {amount} è stato accreditato, ma sul sito del gestore ne è stato incassato uno diverso. Correggi l’account o rimborsa la differenza.</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments in the last two weeks: {count}</source>
        <translation>Prestiti, restituzioni, rinnovi e pagamenti nelle ultime due settimane: {count}</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>Per giorno</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>Per ora del giorno</translation>
    </message>
</context>
<context>
    <name>StaffEntryScreen</name>
    <message>
        <source>What was done about it?</source>
        <translation>Che cosa è stato fatto?</translation>
    </message>
    <message>
        <source>How much cash?</source>
        <translation>Quanto in contanti?</translation>
    </message>
    <message>
        <source>Type your staff card</source>
        <translation>Digita la tua tessera del personale</translation>
    </message>
    <message>
        <source>Type the barcode</source>
        <translation>Digita il codice a barre</translation>
    </message>
    <message>
        <source>The note goes into the audit trail. Leave out patrons’ names</source>
        <translation>La nota va nel registro attività. Non indicare nomi di utenti</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Importo</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Numero</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Archivia</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continua</translation>
    </message>
</context>
<context>
    <name>StaffPinScreen</name>
    <message>
        <source>Enter your staff PIN</source>
        <translation>Inserisci il tuo PIN di operatore</translation>
    </message>
</context>
<context>
    <name>StaffScreen</name>
    <message>
        <source>Back to the patron</source>
        <translation>Torna all’utente</translation>
    </message>
    <message>
        <source>Leave staff mode</source>
        <translation>Esci dalla modalità</translation>
    </message>
</context>
<context>
    <name>StartScreen</name>
    <message>
        <source>This kiosk is closed</source>
        <translation>Questa postazione è chiusa</translation>
    </message>
    <message>
        <source>We are working offline. You can still borrow and return.</source>
        <translation>Siamo offline. Puoi comunque prendere in prestito e restituire.</translation>
    </message>
    <message>
        <source>We are working offline. You can still return.</source>
        <translation>Siamo offline. Puoi comunque restituire.</translation>
    </message>
    <message>
        <source>Get a card</source>
        <translation>Richiedi la tessera</translation>
    </message>
    <message>
        <source>Returns only</source>
        <translation>Solo restituzioni</translation>
    </message>
    <message>
        <source>What would you like to do?</source>
        <translation>Che cosa vuoi fare?</translation>
    </message>
    <message>
        <source>You cannot borrow at this kiosk.</source>
        <translation>In questa postazione non puoi prendere in prestito.</translation>
    </message>
    <message>
        <source>To borrow what is on the pad, scan your library card</source>
        <translation>Per prendere in prestito ciò che è sul piano, scansiona la tessera</translation>
    </message>
    <message>
        <source>Or hold your library card up to the camera to start borrowing</source>
        <translation>Oppure mostra la tessera alla fotocamera per iniziare il prestito</translation>
    </message>
    <message>
        <source>Or scan your library card to start borrowing</source>
        <translation>Oppure scansiona la tessera per iniziare il prestito</translation>
    </message>
    <message>
        <source>Borrow</source>
        <translation>Prestito</translation>
    </message>
    <message>
        <source>Take items home</source>
        <translation>Porta a casa i documenti</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Restituzione</translation>
    </message>
    <message>
        <source>No card needed</source>
        <translation>Non serve la tessera</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>Il mio account</translation>
    </message>
    <message>
        <source>Loans, holds and fees</source>
        <translation>Prestiti, prenotazioni e addebiti</translation>
    </message>
    <message>
        <source>Self-service is not available just now</source>
        <translation>L’autoprestito al momento non è disponibile</translation>
    </message>
    <message>
        <source>Please go to the desk, where staff can help you.</source>
        <translation>Vai al banco: il personale ti aiuterà.</translation>
    </message>
</context>
<context>
    <name>Tagging</name>
    <message>
        <source>Tag items</source>
        <translation>Etichettatura</translation>
    </message>
    <message>
        <source>That is a card. Scan the item’s barcode.</source>
        <translation>Questa è una tessera. Scansiona il codice a barre del documento.</translation>
    </message>
    <message>
        <source>That is the ISBN. Scan the library’s own barcode.</source>
        <translation>Questo è l’ISBN. Scansiona il codice a barre della biblioteca.</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes.</source>
        <translation>Non è un codice a barre di questa biblioteca.</translation>
    </message>
    <message>
        <source>That barcode was misread. Try again.</source>
        <translation>Il codice a barre è stato letto male. Riprova.</translation>
    </message>
    <message>
        <source>Skip this item</source>
        <translation>Salta il documento</translation>
    </message>
    <message>
        <source>You scanned: {item}</source>
        <translation>Hai scansionato: {item}</translation>
    </message>
    <message>
        <source>Overwrite it</source>
        <translation>Sovrascrivi</translation>
    </message>
    <message>
        <source>Write this tag too</source>
        <translation>Scrivi anche questo tag</translation>
    </message>
    <message>
        <source>Put it on the pad before or after.</source>
        <translation>Appoggialo sul piano prima o dopo.</translation>
    </message>
    <message>
        <source>For a blank tag, scan the item’s barcode too.</source>
        <translation>Se il tag è vuoto, scansiona anche il codice a barre del documento.</translation>
    </message>
    <message>
        <source>Put the item on the pad</source>
        <translation>Appoggia il documento sul piano</translation>
    </message>
    <message>
        <source>Take the last item off, and put this one down</source>
        <translation>Togli il documento precedente e appoggia questo</translation>
    </message>
    <message>
        <source>Put part {part} of {parts} on the pad by itself</source>
        <translation>Appoggia sul piano solo la parte {part} di {parts}</translation>
    </message>
    <message>
        <source>Scan an item’s barcode</source>
        <translation>Scansiona il codice a barre di un documento</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>Appoggia un documento sul piano</translation>
    </message>
    <message>
        <source>Leave only one tag on the pad</source>
        <translation>Lascia un solo tag sul piano</translation>
    </message>
    <message>
        <source>Writing. Keep it on the pad</source>
        <translation>Scrittura in corso. Lascialo sul piano</translation>
    </message>
    <message>
        <source>This tag belongs to another item: {other}</source>
        <translation>Questo tag appartiene a un altro documento: {other}</translation>
    </message>
    <message>
        <source>This tag holds something that cannot be read</source>
        <translation>Questo tag contiene dati illeggibili</translation>
    </message>
    <message>
        <source>You have already put this barcode on a tag</source>
        <translation>Hai già scritto questo codice a barre su un tag</translation>
    </message>
    <message>
        <source>Parts done: {done} of {parts}</source>
        <translation>Parti completate: {done} di {parts}</translation>
    </message>
    <message>
        <source>The tag is wrong. Scan the item and put it down again</source>
        <translation>Il tag è errato. Scansiona il documento e appoggialo di nuovo</translation>
    </message>
    <message>
        <source>Not finished. Scan it again to carry on</source>
        <translation>Non completato. Scansionalo di nuovo per continuare</translation>
    </message>
    <message>
        <source>Converted</source>
        <translation>Convertito</translation>
    </message>
    <message>
        <source>Tagged</source>
        <translation>Etichettato</translation>
    </message>
    <message>
        <source>The tag was right already</source>
        <translation>Il tag era già corretto</translation>
    </message>
    <message>
        <source>Lifted too soon. Put it back to finish it</source>
        <translation>Tolto troppo presto. Rimettilo per completare</translation>
    </message>
    <message>
        <source>Not written. Lift it and put it down again</source>
        <translation>Non scritto. Sollevalo e appoggialo di nuovo</translation>
    </message>
    <message>
        <source>It cannot be secured. Replace the tag</source>
        <translation>Impossibile attivare l’antitaccheggio. Sostituisci il tag</translation>
    </message>
    <message>
        <source>The tag is faulty. Replace it</source>
        <translation>Il tag è difettoso. Sostituiscilo</translation>
    </message>
    <message>
        <source>The tag is locked or faulty. Replace it</source>
        <translation>Il tag è bloccato o difettoso. Sostituiscilo</translation>
    </message>
    <message>
        <source>The tag is too small. Use a larger one</source>
        <translation>Il tag ha poca memoria. Usane uno più capiente</translation>
    </message>
    <message>
        <source>The tag format cannot hold this item’s details</source>
        <translation>Il formato dei tag non può contenere i dati di questo documento</translation>
    </message>
    <message>
        <source>That is a patron’s card. It was left alone</source>
        <translation>È la tessera di un utente. Non è stata modificata</translation>
    </message>
    <message>
        <source>The tag has another owner. It was left alone</source>
        <translation>Il tag ha un altro proprietario. Non è stato modificato</translation>
    </message>
    <message>
        <source>The tag cannot be read. Scan the item</source>
        <translation>Il tag è illeggibile. Scansiona il documento</translation>
    </message>
    <message>
        <source>This reader cannot write this tag</source>
        <translation>Questo lettore non può scrivere questo tag</translation>
    </message>
    <message>
        <source>It is on loan, and will sound the gate. Check it in.</source>
        <translation>È in prestito e farà suonare il varco. Registra la restituzione.</translation>
    </message>
    <message>
        <source>It is not on loan, and should be secured.</source>
        <translation>Non è in prestito: l’antitaccheggio dovrebbe essere attivo.</translation>
    </message>
    <message>
        <source>That barcode is a patron’s card.</source>
        <translation>Questo codice a barre è della tessera di un utente.</translation>
    </message>
    <message>
        <source>Barcode not checked</source>
        <translation>Codice non verificato</translation>
    </message>
</context>
<context>
    <name>TaggingScreen</name>
    <message>
        <source>Old tags become %1, with no scan</source>
        <translation>I vecchi tag passano a %1, senza scansione</translation>
    </message>
    <message>
        <source>New tags get %1</source>
        <translation>I nuovi tag sono scritti in %1</translation>
    </message>
    <message>
        <source>tagged</source>
        <translation>con tag</translation>
    </message>
    <message>
        <source>Not tagged: %1</source>
        <translation>Non etichettati: %1</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Digita un codice</translation>
    </message>
    <message>
        <source>Fewer parts</source>
        <translation>Meno parti</translation>
    </message>
    <message>
        <source>Parts: %1</source>
        <translation>Parti: %1</translation>
    </message>
    <message>
        <source>More parts</source>
        <translation>Più parti</translation>
    </message>
    <message>
        <source>Convert old tags</source>
        <translation>Converti vecchi tag</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Chiudi</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Fine</translation>
    </message>
</context>
<context>
    <name>TaggingWindow</name>
    <message>
        <source>Lendstand tagging station</source>
        <translation>Stazione di etichettatura Lendstand</translation>
    </message>
</context>
<context>
    <name>Toolbar</name>
    <message>
        <source>Language</source>
        <translation>Lingua</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>Accessibilità</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>Chiedi aiuto</translation>
    </message>
    <message>
        <source>Say it again</source>
        <translation>Ripeti</translation>
    </message>
</context>
<context>
    <name>Totals</name>
    <message numerus="yes">
        <source>item(s) borrowed</source>
        <translation>
            <numerusform>documento preso in prestito</numerusform>
            <numerusform>documenti presi in prestito</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) returned</source>
        <translation>
            <numerusform>documento restituito</numerusform>
            <numerusform>documenti restituiti</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) on loan</source>
        <translation>
            <numerusform>documento in prestito</numerusform>
            <numerusform>documenti in prestito</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not confirmed</source>
        <translation>
            <numerusform>%n non confermato</numerusform>
            <numerusform>%n non confermati</numerusform>
        </translation>
    </message>
    <message>
        <source>Needs your attention: {count} of {total}</source>
        <translation>Da controllare: {count} su {total}</translation>
    </message>
    <message>
        <source>Still to come: {count} of {total}</source>
        <translation>Ancora da fare: {count} su {total}</translation>
    </message>
    <message>
        <source>Everything here went through</source>
        <translation>Tutto è andato a buon fine</translation>
    </message>
    <message>
        <source>No item needs your attention</source>
        <translation>Nessun documento da controllare</translation>
    </message>
    <message>
        <source>You owe {amount}</source>
        <translation>Da pagare: {amount}</translation>
    </message>
    <message>
        <source>{amount} in credit</source>
        <translation>{amount} di credito</translation>
    </message>
    <message>
        <source>No fees to pay</source>
        <translation>Nulla da pagare</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) borrowed</source>
        <translation>
            <numerusform>%n documento preso in prestito</numerusform>
            <numerusform>%n documenti presi in prestito</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) returned</source>
        <translation>
            <numerusform>%n documento restituito</numerusform>
            <numerusform>%n documenti restituiti</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) placed</source>
        <translation>
            <numerusform>%n prenotazione effettuata</numerusform>
            <numerusform>%n prenotazioni effettuate</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) renewed</source>
        <translation>
            <numerusform>%n prestito rinnovato</numerusform>
            <numerusform>%n prestiti rinnovati</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n payment(s) made</source>
        <translation>
            <numerusform>%n pagamento effettuato</numerusform>
            <numerusform>%n pagamenti effettuati</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not secured</source>
        <translation>
            <numerusform>%n senza antitaccheggio attivo</numerusform>
            <numerusform>%n senza antitaccheggio attivo</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not unlocked</source>
        <translation>
            <numerusform>%n con antitaccheggio attivo</numerusform>
            <numerusform>%n con antitaccheggio attivo</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not borrowed</source>
        <translation>
            <numerusform>%n non preso in prestito</numerusform>
            <numerusform>%n non presi in prestito</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not returned</source>
        <translation>
            <numerusform>%n non restituito</numerusform>
            <numerusform>%n non restituiti</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not renewed</source>
        <translation>
            <numerusform>%n non rinnovato</numerusform>
            <numerusform>%n non rinnovati</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not done</source>
        <translation>
            <numerusform>%n non completato</numerusform>
            <numerusform>%n non completati</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Viewfinder</name>
    <message>
        <source>What the camera sees. No picture is kept.</source>
        <translation>Ciò che vede la fotocamera. Nessuna immagine viene conservata.</translation>
    </message>
</context>
</TS>
