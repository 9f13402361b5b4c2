<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr">
<context>
    <name>Account</name>
    <message>
        <source>Loans</source>
        <translation>Prêts</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Réservations</translation>
    </message>
    <message>
        <source>Fees</source>
        <translation>Frais</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Profil</translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) ready to collect.</source>
        <translation>
            <numerusform>%n réservation à retirer.</numerusform>
            <numerusform>%n réservations à retirer.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) overdue.</source>
        <translation>
            <numerusform>%n document en retard.</numerusform>
            <numerusform>%n documents en retard.</numerusform>
        </translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Modifier</translation>
    </message>
    <message>
        <source>Cancel hold</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Ready to collect at {place}.</source>
        <translation>Disponible. Lieu de retrait&#xa0;: {place}.</translation>
    </message>
    <message>
        <source>Ready to collect.</source>
        <translation>Disponible au retrait.</translation>
    </message>
    <message>
        <source>We will keep it until {date}.</source>
        <translation>Date limite de retrait&#xa0;: {date}.</translation>
    </message>
    <message>
        <source>Reserved. Staff can tell you whether it has arrived.</source>
        <translation>Réservé. Le personnel peut vous dire s’il est arrivé.</translation>
    </message>
    <message>
        <source>Still waiting.</source>
        <translation>Toujours en attente.</translation>
    </message>
    <message>
        <source>Expected {date}.</source>
        <translation>Date prévue&#xa0;: {date}.</translation>
    </message>
    <message>
        <source>Wanted until {date}.</source>
        <translation>Fin de validité&#xa0;: {date}.</translation>
    </message>
    <message>
        <source>You will collect it at {place}.</source>
        <translation>Lieu de retrait&#xa0;: {place}.</translation>
    </message>
    <message>
        <source>You are number {position} of {length} in the queue.</source>
        <translation>Vous êtes numéro {position} sur {length} dans la file.</translation>
    </message>
    <message>
        <source>You are number {position} in the queue.</source>
        <translation>Vous êtes numéro {position} dans la file.</translation>
    </message>
    <message>
        <source>Pay this one</source>
        <translation>Payer ces frais</translation>
    </message>
    <message>
        <source>Damage</source>
        <translation>Détérioration</translation>
    </message>
    <message>
        <source>Late return</source>
        <translation>Retard</translation>
    </message>
    <message>
        <source>Rental</source>
        <translation>Location</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>Remplacement</translation>
    </message>
    <message>
        <source>Hold fee</source>
        <translation>Frais de réservation</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>Frais</translation>
    </message>
    <message>
        <source>Top up</source>
        <translation>Recharger</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>Votre porte-monnaie</translation>
    </message>
    <message>
        <source>Contact details</source>
        <translation>Coordonnées</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>Votre code PIN</translation>
    </message>
    <message>
        <source>Your language</source>
        <translation>Votre langue</translation>
    </message>
    <message>
        <source>Get a library card</source>
        <translation>Obtenir une carte</translation>
    </message>
    <message>
        <source>No e-mail address yet</source>
        <translation>Pas encore d’adresse e-mail</translation>
    </message>
    <message>
        <source>Keep it to yourself</source>
        <translation>Gardez-le pour vous</translation>
    </message>
</context>
<context>
    <name>AccountPage</name>
    <message>
        <source>This could not be shown</source>
        <translation>Affichage impossible</translation>
    </message>
    <message>
        <source>Looking it up…</source>
        <translation>Recherche…</translation>
    </message>
    <message>
        <source>The library system is not answering.</source>
        <translation>Le système de la bibliothèque ne répond pas.</translation>
    </message>
    <message>
        <source>This list may be incomplete or out of date.</source>
        <translation>Cette liste est peut-être incomplète ou ancienne.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Réessayer</translation>
    </message>
</context>
<context>
    <name>AccountScreen</name>
    <message>
        <source>You have nothing on loan</source>
        <translation>Vous n’avez aucun prêt</translation>
    </message>
    <message>
        <source>Renew all</source>
        <translation>Tout prolonger</translation>
    </message>
</context>
<context>
    <name>Advice</name>
    <message>
        <source>There are fees to pay first. You can pay them here.</source>
        <translation>Des frais sont d’abord à régler. Vous pouvez payer ici.</translation>
    </message>
    <message>
        <source>There are fees to pay first. Please see staff.</source>
        <translation>Des frais sont d’abord à régler. Adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>Your card has expired. Staff can renew it.</source>
        <translation>Votre carte a expiré. Le personnel peut la renouveler.</translation>
    </message>
    <message>
        <source>This card was reported lost. Please see staff.</source>
        <translation>Cette carte a été déclarée perdue. Adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>We need your current address. Please see staff.</source>
        <translation>Il nous faut votre adresse actuelle. Adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>Please return your overdue items first.</source>
        <translation>Veuillez d’abord rendre vos documents en retard.</translation>
    </message>
    <message>
        <source>You have reached your loan limit. Please return something first.</source>
        <translation>Vous avez atteint votre limite de prêts. Rendez d’abord un document.</translation>
    </message>
    <message>
        <source>There is a block on your card. Please see staff.</source>
        <translation>Votre carte est bloquée. Adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>We do not recognise this barcode. Please take it to staff.</source>
        <translation>Code-barres inconnu. Apportez ce document au personnel.</translation>
    </message>
    <message>
        <source>This cannot be returned here. Please hand it to staff.</source>
        <translation>Retour impossible ici. Remettez-le au personnel.</translation>
    </message>
    <message>
        <source>Reserved for someone else. Please hand it to staff.</source>
        <translation>Réservé pour une autre personne. Remettez-le au personnel.</translation>
    </message>
    <message>
        <source>Still on loan to someone else. Please take it to staff.</source>
        <translation>Encore prêté à une autre personne. Apportez-le au personnel.</translation>
    </message>
    <message>
        <source>For use in the library only. You can read it here.</source>
        <translation>À consulter sur place uniquement. Vous pouvez le lire ici.</translation>
    </message>
    <message>
        <source>This item has an age limit. Please ask staff.</source>
        <translation>Ce document a une limite d’âge. Adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>You already have this on loan.</source>
        <translation>Vous l’avez déjà emprunté.</translation>
    </message>
    <message>
        <source>You already have this, and it cannot be renewed now.</source>
        <translation>Vous l’avez déjà, et il ne peut pas être prolongé pour le moment.</translation>
    </message>
    <message>
        <source>This cannot be borrowed here. Please ask staff.</source>
        <translation>Emprunt impossible ici. Adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>Someone else is waiting for it. Please bring it back.</source>
        <translation>Une autre personne l’attend. Merci de le rapporter.</translation>
    </message>
    <message>
        <source>The library has asked for it back. Please return it.</source>
        <translation>La bibliothèque le réclame. Merci de le rendre.</translation>
    </message>
    <message>
        <source>It cannot be renewed again. Please bring it back.</source>
        <translation>Il ne peut plus être prolongé. Merci de le rapporter.</translation>
    </message>
    <message>
        <source>It is too early. Try again nearer the due date.</source>
        <translation>Il est trop tôt. Réessayez à l’approche de la date de retour.</translation>
    </message>
    <message>
        <source>It is no longer on loan to you.</source>
        <translation>Il ne fait plus partie de vos prêts.</translation>
    </message>
    <message>
        <source>This cannot be renewed here. Please ask staff.</source>
        <translation>Prolongation impossible ici. Adressez-vous au personnel.</translation>
    </message>
</context>
<context>
    <name>BarcodeScreen</name>
    <message>
        <source>Type its number</source>
        <translation>Saisissez son numéro</translation>
    </message>
    <message>
        <source>It is on the library’s label. Lay the item under the scanner before you touch OK</source>
        <translation>Il est sur l’étiquette de la bibliothèque. Posez le document sous le scanner, puis touchez OK</translation>
    </message>
    <message>
        <source>It is under the barcode on the library’s label</source>
        <translation>Il est sous le code-barres de la bibliothèque</translation>
    </message>
    <message>
        <source>Item number</source>
        <translation>Numéro du document</translation>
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
        <translation>Emprunt impossible pour le moment</translation>
    </message>
    <message>
        <source>Put your items on the pad</source>
        <translation>Posez vos documents sur la platine</translation>
    </message>
    <message>
        <source>Scan your first item</source>
        <translation>Scannez votre premier document</translation>
    </message>
    <message>
        <source>You can still return items and see your loans.</source>
        <translation>Vous pouvez toujours rendre des documents et voir vos prêts.</translation>
    </message>
    <message>
        <source>You can still return items.</source>
        <translation>Vous pouvez toujours rendre des documents.</translation>
    </message>
    <message>
        <source>You can still see your loans.</source>
        <translation>Vous pouvez toujours voir vos prêts.</translation>
    </message>
    <message>
        <source>Put one item on the pad</source>
        <translation>Posez un document sur la platine</translation>
    </message>
    <message>
        <source>Take it off when it has its tick, and then put down the next.</source>
        <translation>Retirez-le dès qu’il est coché, puis posez le suivant.</translation>
    </message>
    <message>
        <source>Leave them there until each has its tick. You can also scan barcodes.</source>
        <translation>Laissez-les jusqu’à ce que tous soient cochés. Vous pouvez aussi scanner les codes-barres.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode up to the camera.</source>
        <translation>Présentez le code-barres de la bibliothèque à la caméra.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner until it has its tick.</source>
        <translation>Tenez le code-barres de la bibliothèque sous le scanner jusqu’à voir la coche.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner.</source>
        <translation>Tenez le code-barres de la bibliothèque sous le scanner.</translation>
    </message>
    <message>
        <source>Pay fees</source>
        <translation>Payer les frais</translation>
    </message>
</context>
<context>
    <name>CardScreen</name>
    <message>
        <source>Type your card number</source>
        <translation>Saisissez votre n° de carte</translation>
    </message>
    <message>
        <source>Scan your library card</source>
        <translation>Scannez votre carte</translation>
    </message>
    <message>
        <source>It is printed under the barcode on your card</source>
        <translation>Il figure sous le code-barres de votre carte</translation>
    </message>
    <message>
        <source>No card with you? Staff at the desk can help</source>
        <translation>Carte oubliée&#xa0;? L’accueil peut vous aider</translation>
    </message>
    <message>
        <source>Card number</source>
        <translation>Numéro de carte</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continuer</translation>
    </message>
    <message>
        <source>Checking your card…</source>
        <translation>Vérification de la carte…</translation>
    </message>
    <message>
        <source>Hold it on the card reader, or up to the camera</source>
        <translation>Tenez-la sur le lecteur de cartes ou devant la caméra</translation>
    </message>
    <message>
        <source>Hold its barcode up to the camera</source>
        <translation>Présentez son code-barres à la caméra</translation>
    </message>
    <message>
        <source>Hold it on the card reader, or under the scanner</source>
        <translation>Tenez-la sur le lecteur de cartes ou sous le scanner</translation>
    </message>
    <message>
        <source>Hold its barcode under the scanner</source>
        <translation>Tenez son code-barres sous le scanner</translation>
    </message>
    <message>
        <source>Type the number instead</source>
        <translation>Saisir le numéro</translation>
    </message>
</context>
<context>
    <name>Closure</name>
    <message>
        <source>The library system is not answering.</source>
        <translation>Le système de la bibliothèque ne répond pas.</translation>
    </message>
    <message>
        <source>Staff have closed this kiosk.</source>
        <translation>Le personnel a fermé cet automate.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its disk is full.</source>
        <translation>Cet automate ne peut rien enregistrer&#xa0;: son disque est plein.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal is damaged.</source>
        <translation>Cet automate ne peut rien enregistrer&#xa0;: son journal est endommagé.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: the key to its journal is missing.</source>
        <translation>Cet automate ne peut rien enregistrer&#xa0;: la clé de son journal est absente.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal cannot be written.</source>
        <translation>Cet automate ne peut rien enregistrer&#xa0;: l’écriture dans son journal est impossible.</translation>
    </message>
</context>
<context>
    <name>Console</name>
    <message>
        <source>A 3M pad</source>
        <translation>Une platine 3M</translation>
    </message>
    <message>
        <source>A FEIG pad</source>
        <translation>Une platine FEIG</translation>
    </message>
    <message>
        <source>A PIN needs at least 4 digits or letters from A to Z.</source>
        <translation>Un code PIN doit comporter au moins 4 chiffres ou lettres de A à Z.</translation>
    </message>
    <message>
        <source>A PNG, JPEG, GIF or BMP image for the top of each receipt</source>
        <translation>Une image PNG, JPEG, GIF ou BMP pour le haut de chaque reçu</translation>
    </message>
    <message>
        <source>A Stripe Terminal reader</source>
        <translation>Un lecteur Stripe Terminal</translation>
    </message>
    <message>
        <source>A ZVT card terminal</source>
        <translation>Un terminal de paiement ZVT</translation>
    </message>
    <message>
        <source>A camera</source>
        <translation>Une caméra</translation>
    </message>
    <message>
        <source>A camera ignores a barcode with fewer characters than this, since a pattern on a cover can look like a short one</source>
        <translation>La caméra ignore les codes-barres ayant moins de caractères, car un motif sur une couverture peut ressembler à un code court</translation>
    </message>
    <message>
        <source>A card and PIN are for the touchscreen, and a password is for these pages.</source>
        <translation>La carte et le code PIN servent pour l’écran tactile, le mot de passe pour ces pages.</translation>
    </message>
    <message>
        <source>A card and an item here seem to be of one series. Try others, or skip this step.</source>
        <translation>Une carte et un document semblent ici de la même série. Essayez-en d’autres ou passez cette étape.</translation>
    </message>
    <message>
        <source>A change applies as soon as nobody is using the kiosk. If the kiosk cannot start on it, it goes back to what it had before.</source>
        <translation>Une modification s’applique dès que personne n’utilise l’automate. Si elle l’empêche de démarrer, il revient à son état précédent.</translation>
    </message>
    <message>
        <source>A contactless card reader</source>
        <translation>Un lecteur de cartes sans contact</translation>
    </message>
    <message>
        <source>A few samples teach the kiosk to tell a card from an item. Give one of each length and series that you have, since any other barcode is turned away.</source>
        <translation>Quelques exemples apprennent à l’automate à distinguer une carte d’un document. Donnez-en un pour chaque longueur et chaque série, car tout autre code-barres est refusé.</translation>
    </message>
    <message>
        <source>A folder of your own translations, such as `lendstand_cy.qm`</source>
        <translation>Un dossier contenant vos propres traductions, comme `lendstand_cy.qm`</translation>
    </message>
    <message>
        <source>A folder with the library&apos;s own `receipt.txt` or `slip.txt`</source>
        <translation>Un dossier contenant le fichier `receipt.txt` ou `slip.txt` propre à la bibliothèque</translation>
    </message>
    <message>
        <source>A new list</source>
        <translation>Nouvelle liste</translation>
    </message>
    <message>
        <source>A notice for the start screen, of up to 200 characters. It is shown as you write it, in every language</source>
        <translation>Un message pour l’écran d’accueil, de 200 caractères au plus. Il s’affiche tel que vous l’écrivez, dans toutes les langues</translation>
    </message>
    <message>
        <source>A passphrase needs at least 12 characters. A few words work well.</source>
        <translation>Une phrase secrète doit comporter au moins 12 caractères. Quelques mots font l’affaire.</translation>
    </message>
    <message>
        <source>A password can have up to 200 characters.</source>
        <translation>Un mot de passe peut comporter jusqu’à 200 caractères.</translation>
    </message>
    <message>
        <source>A password needs at least 8 characters. A few words work well.</source>
        <translation>Un mot de passe doit comporter au moins 8 caractères. Quelques mots font l’affaire.</translation>
    </message>
    <message>
        <source>A patron is asking for help at the kiosk.</source>
        <translation>Un usager demande de l’aide à l’automate.</translation>
    </message>
    <message>
        <source>A picture to show beside the library&apos;s name</source>
        <translation>Une image à afficher à côté du nom de la bibliothèque</translation>
    </message>
    <message>
        <source>A relay board&apos;s speed, which its data sheet gives</source>
        <translation>La vitesse de la carte à relais, indiquée sur sa fiche technique</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard</source>
        <translation>Un scanner qui saisit comme un clavier</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard needs no setting up.</source>
        <translation>Un scanner qui saisit comme un clavier ne demande aucune configuration.</translation>
    </message>
    <message>
        <source>A second account that is allowed to override refusals. Ask the library system&apos;s administrator</source>
        <translation>Un second compte, autorisé à déroger aux refus. Demandez à l’administrateur du SIGB</translation>
    </message>
    <message>
        <source>A second password that some systems want with each request. Ask the administrator for the SIP terminal password</source>
        <translation>Un second mot de passe, que certains systèmes exigent à chaque requête. Demandez à l’administrateur le mot de passe de terminal SIP</translation>
    </message>
    <message>
        <source>A serial line&apos;s data bits, parity and stop bits</source>
        <translation>Les bits de données, la parité et les bits d’arrêt d’une liaison série</translation>
    </message>
    <message>
        <source>A serial scanner</source>
        <translation>Un scanner série</translation>
    </message>
    <message>
        <source>A serial scanner&apos;s speed, which its manual gives</source>
        <translation>La vitesse d’un scanner série, indiquée dans son manuel</translation>
    </message>
    <message>
        <source>A spreadsheet has rounded the number in row {row}. Format the column as text, and enter the numbers again.</source>
        <translation>Un tableur a arrondi le numéro de la ligne {row}. Mettez la colonne au format texte et ressaisissez les numéros.</translation>
    </message>
    <message>
        <source>A spreadsheet’s error, such as #N/A</source>
        <translation>Une erreur de tableur, comme #N/A</translation>
    </message>
    <message>
        <source>A strip unit on a relay board</source>
        <translation>Un magnétiseur sur une carte à relais</translation>
    </message>
    <message>
        <source>A strip unit on a serial port&apos;s control lines</source>
        <translation>Un magnétiseur sur les lignes de contrôle d’un port série</translation>
    </message>
    <message>
        <source>A test message was accepted. See whether it arrives.</source>
        <translation>Un message de test a été accepté. Vérifiez qu’il arrive.</translation>
    </message>
    <message>
        <source>A text file with the kiosk&apos;s version, settings, state and latest log. It holds no password, and nothing about any patron.</source>
        <translation>Un fichier texte avec la version, les paramètres, l’état et le dernier journal technique de l’automate. Il ne contient aucun mot de passe ni aucune donnée d’usager.</translation>
    </message>
    <message>
        <source>A visit that is left alone this long gets a warning, and ends 20 seconds later</source>
        <translation>Une session inactive pendant cette durée affiche un avertissement et prend fin 20 secondes plus tard</translation>
    </message>
    <message>
        <source>AFI on loan</source>
        <translation>AFI en prêt</translation>
    </message>
    <message>
        <source>AFI when secured</source>
        <translation>AFI avec antivol activé</translation>
    </message>
    <message>
        <source>Above the list</source>
        <translation>Au-dessus de la liste</translation>
    </message>
    <message>
        <source>Accept a wrong checksum</source>
        <translation>Accepter une somme de contrôle erronée</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Compte</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Add a device by hand</source>
        <translation>Ajouter un appareil manuellement</translation>
    </message>
    <message>
        <source>Add a member of staff</source>
        <translation>Ajouter un agent</translation>
    </message>
    <message>
        <source>Address and port</source>
        <translation>Adresse et port</translation>
    </message>
    <message>
        <source>Administrator</source>
        <translation>Administrateur</translation>
    </message>
    <message>
        <source>Administrators can also change settings, staff and backups.</source>
        <translation>Les administrateurs peuvent aussi gérer les paramètres, le personnel et les sauvegardes.</translation>
    </message>
    <message>
        <source>After a sign-in, use the card number that the system gives, and not the one that was presented</source>
        <translation>Après l’identification, utiliser le numéro de carte donné par le système, et non celui qui a été présenté</translation>
    </message>
    <message>
        <source>After this long offline, the kiosk stops lending</source>
        <translation>Après cette durée hors ligne, l’automate cesse de prêter</translation>
    </message>
    <message>
        <source>After this long, an unsent receipt is erased. For its first 30 days, the time starts again whenever the server refuses the login or the sender</source>
        <translation>Passé ce délai, un reçu non envoyé est effacé. Pendant ses 30 premiers jours, le délai repart chaque fois que le serveur refuse l’identification ou l’expéditeur</translation>
    </message>
    <message>
        <source>After this many quiet seconds, the kiosk checks the connection, which keeps it open</source>
        <translation>Après ce nombre de secondes sans échange, l’automate vérifie la connexion, ce qui la maintient ouverte</translation>
    </message>
    <message>
        <source>Alerts and monitoring</source>
        <translation>Alertes et supervision</translation>
    </message>
    <message>
        <source>All settings</source>
        <translation>Tous les paramètres</translation>
    </message>
    <message>
        <source>All that it does</source>
        <translation>Le détail des opérations</translation>
    </message>
    <message>
        <source>All transactions</source>
        <translation>Toutes les opérations</translation>
    </message>
    <message>
        <source>Also supports</source>
        <translation>Prend aussi en charge</translation>
    </message>
    <message>
        <source>Also try one wrong PIN, which must be refused</source>
        <translation>Essayer aussi un code PIN erroné, qui doit être refusé</translation>
    </message>
    <message>
        <source>An ACS ACR1552U, for one item at a time</source>
        <translation>Un ACS ACR1552U, pour un document à la fois</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer</source>
        <translation>Une imprimante de reçus ESC/POS</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer that is set up in Windows or CUPS</source>
        <translation>Une imprimante de reçus ESC/POS configurée dans Windows ou CUPS</translation>
    </message>
    <message>
        <source>An HTTP proxy to reach the webhook through, such as `host:3128`</source>
        <translation>Un proxy HTTP par lequel joindre le webhook, comme `host:3128`</translation>
    </message>
    <message>
        <source>An administrator has yet to finish setting up this kiosk.</source>
        <translation>Un administrateur doit encore terminer la configuration de cet automate.</translation>
    </message>
    <message>
        <source>An administrator needs a password.</source>
        <translation>Un administrateur doit avoir un mot de passe.</translation>
    </message>
    <message>
        <source>An item</source>
        <translation>Un document</translation>
    </message>
    <message>
        <source>Another kiosk&apos;s settings</source>
        <translation>Paramètres d’un autre automate</translation>
    </message>
    <message>
        <source>Another member of staff has that name or that card.</source>
        <translation>Un autre agent a déjà ce nom ou cette carte.</translation>
    </message>
    <message>
        <source>Answers in order</source>
        <translation>Répond dans l’ordre</translation>
    </message>
    <message>
        <source>Application (client) ID</source>
        <translation>ID d’application (client)</translation>
    </message>
    <message>
        <source>Ask about paper</source>
        <translation>Demander l’état du papier</translation>
    </message>
    <message>
        <source>Ask for a PIN</source>
        <translation>Demander un code PIN</translation>
    </message>
    <message>
        <source>Ask patrons for their PIN</source>
        <translation>Demander aux usagers leur code PIN</translation>
    </message>
    <message>
        <source>Ask the printer about its paper and cover. Turn this off for one that cannot answer, which then counts as ready</source>
        <translation>Interroger l’imprimante sur son papier et son capot. Désactivez ceci si elle ne sait pas répondre&#xa0;: elle est alors considérée comme prête</translation>
    </message>
    <message>
        <source>Ask what it is</source>
        <translation>Identifier l’appareil</translation>
    </message>
    <message>
        <source>At the kiosk: {name}</source>
        <translation>À l’automate&#xa0;: {name}</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Historique</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Sauvegarde</translation>
    </message>
    <message>
        <source>Barcode for such an id</source>
        <translation>Code-barres pour un tel identifiant</translation>
    </message>
    <message>
        <source>Barcode scanner</source>
        <translation>Scanner de codes-barres</translation>
    </message>
    <message>
        <source>Barcodes</source>
        <translation>Codes-barres</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>Commencer</translation>
    </message>
    <message>
        <source>Begins with #, as a comment does</source>
        <translation>Commence par #, comme un commentaire</translation>
    </message>
    <message>
        <source>Block lists</source>
        <translation>Listes de blocage</translation>
    </message>
    <message>
        <source>Blocked cards</source>
        <translation>Cartes bloquées</translation>
    </message>
    <message>
        <source>Branch code</source>
        <translation>Code du site</translation>
    </message>
    <message>
        <source>Branches</source>
        <translation>Sites</translation>
    </message>
    <message>
        <source>Brand colour</source>
        <translation>Couleur de la bibliothèque</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>Par jour</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>Par heure de la journée</translation>
    </message>
    <message>
        <source>By month</source>
        <translation>Par mois</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>Appeler le personnel</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Caméra</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Cannot sign in</source>
        <translation>Connexion impossible</translation>
    </message>
    <message>
        <source>Card and PIN</source>
        <translation>Carte et code PIN</translation>
    </message>
    <message>
        <source>Card pattern</source>
        <translation>Motif des cartes</translation>
    </message>
    <message>
        <source>Card reader</source>
        <translation>Lecteur de cartes</translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation>Terminal de paiement</translation>
    </message>
    <message>
        <source>Cards on the block list cannot borrow while the kiosk is offline. Online, the library system decides.</source>
        <translation>Les cartes de la liste de blocage ne peuvent pas emprunter quand l’automate est hors ligne. En ligne, c’est le SIGB qui décide.</translation>
    </message>
    <message>
        <source>Cards on the list: {count}</source>
        <translation>Cartes sur la liste&#xa0;: {count}</translation>
    </message>
    <message>
        <source>Cards that will be on the list: {count}</source>
        <translation>Cartes qui seront sur la liste&#xa0;: {count}</translation>
    </message>
    <message>
        <source>Catches misread labels by their check digit. Ask whoever prints your labels. A `mod10` digit is kept; a `mod43` character is removed</source>
        <translation>Repère les étiquettes mal lues grâce à leur clé de contrôle. Demandez à qui imprime vos étiquettes. Un chiffre `mod10` est conservé&#xa0;; un caractère `mod43` est retiré</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Certificat</translation>
    </message>
    <message>
        <source>Certificate authority</source>
        <translation>Autorité de certification</translation>
    </message>
    <message>
        <source>Certificate fingerprint</source>
        <translation>Empreinte du certificat</translation>
    </message>
    <message>
        <source>Certificates (TLS)</source>
        <translation>Certificats (TLS)</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Modifier</translation>
    </message>
    <message>
        <source>Change PIN</source>
        <translation>Changer le code PIN</translation>
    </message>
    <message>
        <source>Change contact details</source>
        <translation>Modifier les coordonnées</translation>
    </message>
    <message>
        <source>Change this if accented letters print wrongly: the printer&apos;s code pages, with the numbers that its manual gives them</source>
        <translation>À modifier si les lettres accentuées s’impriment mal&#xa0;: les pages de codes de l’imprimante, avec les numéros que leur donne son manuel</translation>
    </message>
    <message>
        <source>Change to the language on a patron&apos;s record, if it is on offer</source>
        <translation>Passer à la langue indiquée sur la fiche de l’usager, si elle est proposée</translation>
    </message>
    <message>
        <source>Change your password</source>
        <translation>Changer votre mot de passe</translation>
    </message>
    <message>
        <source>Character set</source>
        <translation>Jeu de caractères</translation>
    </message>
    <message>
        <source>Characters on a line</source>
        <translation>Caractères par ligne</translation>
    </message>
    <message>
        <source>Characters to remove, if the scanner sends any in front of a barcode. Scan into a text editor to see</source>
        <translation>Les caractères à retirer, si le scanner en envoie avant un code-barres. Scannez dans un éditeur de texte pour le savoir</translation>
    </message>
    <message>
        <source>Check digit</source>
        <translation>Clé de contrôle</translation>
    </message>
    <message>
        <source>Check its power, its cable and its port.</source>
        <translation>Vérifiez son alimentation, son câble et son port.</translation>
    </message>
    <message>
        <source>Check the address, and the network.</source>
        <translation>Vérifiez l’adresse et le réseau.</translation>
    </message>
    <message>
        <source>Check the backup</source>
        <translation>Vérifier la sauvegarde</translation>
    </message>
    <message>
        <source>Checksums</source>
        <translation>Sommes de contrôle</translation>
    </message>
    <message>
        <source>Choose a file.</source>
        <translation>Choisissez un fichier.</translation>
    </message>
    <message>
        <source>Choose a picture</source>
        <translation>Choisir une image</translation>
    </message>
    <message>
        <source>Choose another sheet or column</source>
        <translation>Choisir une autre feuille ou colonne</translation>
    </message>
    <message>
        <source>Choose the column that has the cards.</source>
        <translation>Choisissez la colonne qui contient les cartes.</translation>
    </message>
    <message>
        <source>Choose the sheet that has the cards.</source>
        <translation>Choisissez la feuille qui contient les cartes.</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>Vider la liste</translation>
    </message>
    <message>
        <source>Client certificate</source>
        <translation>Certificat client</translation>
    </message>
    <message>
        <source>Client key</source>
        <translation>Clé du client</translation>
    </message>
    <message>
        <source>Client secret</source>
        <translation>Secret client</translation>
    </message>
    <message>
        <source>Closed days</source>
        <translation>Jours de fermeture</translation>
    </message>
    <message>
        <source>Codabar</source>
        <translation>Codabar</translation>
    </message>
    <message>
        <source>Code pages</source>
        <translation>Pages de codes</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Colonne</translation>
    </message>
    <message>
        <source>Compare the settings</source>
        <translation>Comparer les paramètres</translation>
    </message>
    <message>
        <source>Compulsory answers</source>
        <translation>Réponses obligatoires</translation>
    </message>
    <message>
        <source>Connect the library system first.</source>
        <translation>Connectez d’abord le SIGB.</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Connexion</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Console</translation>
    </message>
    <message>
        <source>Copy settings</source>
        <translation>Copier les paramètres</translation>
    </message>
    <message>
        <source>Corrections to the profile</source>
        <translation>Corrections du profil</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>Pays</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Devise</translation>
    </message>
    <message>
        <source>Current location is home</source>
        <translation>Le site actuel est le site d’origine</translation>
    </message>
    <message>
        <source>Data folder</source>
        <translation>Dossier de données</translation>
    </message>
    <message>
        <source>Date order</source>
        <translation>Ordre de la date</translation>
    </message>
    <message>
        <source>Days of a loan</source>
        <translation>Durée du prêt en jours</translation>
    </message>
    <message>
        <source>Days on which the kiosk stays closed. Each is a date such as `2027-04-02`, a range such as `2027-08-02 to 2027-08-13`, or a date for every year such as `25 December`</source>
        <translation>Les jours où l’automate reste fermé. Chacun est une date comme `2027-04-02`, une période comme `2027-08-02 to 2027-08-13` ou une date annuelle comme `25 December`</translation>
    </message>
    <message>
        <source>Days to keep card numbers</source>
        <translation>Conservation des numéros de carte (jours)</translation>
    </message>
    <message>
        <source>Days to remember a card</source>
        <translation>Mémorisation d’une carte (jours)</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Par défaut</translation>
    </message>
    <message>
        <source>Default: {value}</source>
        <translation>Par défaut&#xa0;: {value}</translation>
    </message>
    <message>
        <source>Delimiter</source>
        <translation>Séparateur</translation>
    </message>
    <message>
        <source>Desensitize channel</source>
        <translation>Canal de démagnétisation</translation>
    </message>
    <message>
        <source>Desensitize line</source>
        <translation>Ligne de démagnétisation</translation>
    </message>
    <message>
        <source>Detect damaged messages in SIP 2.00. Turn it off if `doctor` says so</source>
        <translation>Détecter les messages altérés en SIP 2.00. Désactivez ceci si `doctor` le conseille</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Appareils</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>Dialecte</translation>
    </message>
    <message>
        <source>Dictates institution</source>
        <translation>Impose le code de la bibliothèque</translation>
    </message>
    <message>
        <source>Directory (tenant) ID</source>
        <translation>ID de l’annuaire (locataire)</translation>
    </message>
    <message>
        <source>Do not ask a port that is wired to a strip unit: that could fire it.</source>
        <translation>N’interrogez pas un port relié à un magnétiseur&#xa0;: cela pourrait le déclencher.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Dots on a line</source>
        <translation>Points par ligne</translation>
    </message>
    <message>
        <source>Download CSV</source>
        <translation>Télécharger en CSV</translation>
    </message>
    <message>
        <source>Download a backup</source>
        <translation>Télécharger une sauvegarde</translation>
    </message>
    <message>
        <source>Download the report</source>
        <translation>Télécharger le rapport</translation>
    </message>
    <message>
        <source>Download the settings</source>
        <translation>Télécharger les paramètres</translation>
    </message>
    <message>
        <source>Download the settings here, and upload them at another kiosk. The file has the logo, pictures and receipt layout, but no passwords.</source>
        <translation>Téléchargez les paramètres ici, puis importez-les sur un autre automate. Le fichier contient le logo, les images et la mise en page du reçu, mais aucun mot de passe.</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>E-mail</translation>
    </message>
    <message>
        <source>E-mail alerts to</source>
        <translation>Alertes par e-mail à</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Avancer</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Chiffrement</translation>
    </message>
    <message>
        <source>End of day</source>
        <translation>Clôture journalière</translation>
    </message>
    <message>
        <source>End the lock</source>
        <translation>Déverrouiller</translation>
    </message>
    <message>
        <source>Ends in many zeros, as if it had been rounded</source>
        <translation>Finit par de nombreux zéros, comme après un arrondi</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>Moteur</translation>
    </message>
    <message>
        <source>Every item tagged</source>
        <translation>Tous les documents ont une puce</translation>
    </message>
    <message>
        <source>Every transaction that the kiosk has recorded, with no patron’s name or card.</source>
        <translation>Toutes les opérations enregistrées par l’automate, sans nom ni carte d’usager.</translation>
    </message>
    <message>
        <source>Everybody</source>
        <translation>Tout le monde</translation>
    </message>
    <message>
        <source>Extended fees</source>
        <translation>Extension pour les frais</translation>
    </message>
    <message>
        <source>Features not to use although the system announces them</source>
        <translation>Les fonctions à ne pas utiliser, bien que le système les annonce</translation>
    </message>
    <message>
        <source>Features to use although the system does not announce them</source>
        <translation>Les fonctions à utiliser, bien que le système ne les annonce pas</translation>
    </message>
    <message>
        <source>Fee lines</source>
        <translation>Lignes de frais</translation>
    </message>
    <message>
        <source>Fill in both halves of each row, and use each name once.</source>
        <translation>Remplissez les deux moitiés de chaque ligne et n’utilisez chaque nom qu’une fois.</translation>
    </message>
    <message>
        <source>Fill this in.</source>
        <translation>Remplissez ce champ.</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Premier jour</translation>
    </message>
    <message>
        <source>For Microsoft 365, your directory (tenant) ID. Ask its administrator</source>
        <translation>Pour Microsoft 365, l’ID de votre annuaire (locataire). Demandez à son administrateur</translation>
    </message>
    <message>
        <source>For Polaris, the vendor profile, which decides how it lists fees</source>
        <translation>Pour Polaris, le profil du fournisseur, qui détermine comment les frais sont listés</translation>
    </message>
    <message>
        <source>For SSH, a file of host keys to trust instead. By default, `~/.ssh/known_hosts`</source>
        <translation>Pour SSH, un fichier de clés d’hôte à accepter à la place. Par défaut, `~/.ssh/known_hosts`</translation>
    </message>
    <message>
        <source>For SSH, a private key to use instead of the password</source>
        <translation>Pour SSH, une clé privée à utiliser au lieu du mot de passe</translation>
    </message>
    <message>
        <source>For SSH, the command to run, if the account&apos;s shell does not speak SIP</source>
        <translation>Pour SSH, la commande à lancer, si le shell du compte ne parle pas SIP</translation>
    </message>
    <message>
        <source>For SSH, the fingerprint of the only host key to trust. Ask the administrator</source>
        <translation>Pour SSH, l’empreinte de la seule clé d’hôte à accepter. Demandez à l’administrateur</translation>
    </message>
    <message>
        <source>For Stripe, a restricted key from its Dashboard, which may write PaymentIntents and Terminal, and read Charges</source>
        <translation>Pour Stripe, une clé limitée issue de son Dashboard, autorisée en écriture sur PaymentIntents et Terminal, et en lecture sur Charges</translation>
    </message>
    <message>
        <source>For Stripe, the reader&apos;s id, which begins with `tmr_`. Registering the reader gives it one</source>
        <translation>Pour Stripe, l’identifiant du lecteur, qui commence par `tmr_`. Il est attribué à l’enregistrement du lecteur</translation>
    </message>
    <message>
        <source>For TLS, the fingerprint of the only certificate to trust</source>
        <translation>Pour TLS, l’empreinte du seul certificat à accepter</translation>
    </message>
    <message>
        <source>For TLS, the kiosk&apos;s own certificate as PEM, if the system wants one</source>
        <translation>Pour TLS, le certificat de l’automate au format PEM, si le système en exige un</translation>
    </message>
    <message>
        <source>For TLS, your organisation&apos;s own certificate authority, as PEM. Ask the administrator</source>
        <translation>Pour TLS, l’autorité de certification de votre établissement, au format PEM. Demandez à l’administrateur</translation>
    </message>
    <message>
        <source>For a scanner that sends no Enter or Tab: the pause that ends a scan, in milliseconds</source>
        <translation>Pour un scanner qui n’envoie ni Entrée ni Tab&#xa0;: la pause qui termine une lecture, en millisecondes</translation>
    </message>
    <message>
        <source>For another OAuth provider, where tokens come from</source>
        <translation>Pour un autre fournisseur OAuth, l’adresse qui délivre les jetons</translation>
    </message>
    <message>
        <source>For staff</source>
        <translation>Pour le personnel</translation>
    </message>
    <message>
        <source>For tags whose id is not the item&apos;s barcode: a regular expression for the ids to rewrite. Ask whoever tagged your stock</source>
        <translation>Pour les puces dont l’identifiant n’est pas le code-barres du document&#xa0;: une expression régulière pour les identifiants à réécrire. Demandez à qui a équipé vos collections</translation>
    </message>
    <message>
        <source>For telnet and SSH, the account to connect with, if it is not `user`</source>
        <translation>Pour telnet et SSH, le compte de connexion, si ce n’est pas `user`</translation>
    </message>
    <message>
        <source>For the touchscreen</source>
        <translation>Pour l’écran tactile</translation>
    </message>
    <message>
        <source>For these pages</source>
        <translation>Pour ces pages</translation>
    </message>
    <message>
        <source>Form of a UID</source>
        <translation>Format d’un UID</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Trames</translation>
    </message>
    <message>
        <source>Framing</source>
        <translation>Format de trame</translation>
    </message>
    <message>
        <source>Friday</source>
        <translation>Vendredi</translation>
    </message>
    <message>
        <source>Further entries, which are not shown: {count}</source>
        <translation>Autres entrées, non affichées&#xa0;: {count}</translation>
    </message>
    <message>
        <source>Give a card and a PIN, a password, or both.</source>
        <translation>Indiquez une carte et un code PIN, un mot de passe, ou les deux.</translation>
    </message>
    <message>
        <source>Give a device such as /dev/ttyUSB0, or an address such as socket://host:9100.</source>
        <translation>Indiquez un périphérique comme /dev/ttyUSB0 ou une adresse comme socket://host:9100.</translation>
    </message>
    <message>
        <source>Give a name of up to 64 characters, with no | in it.</source>
        <translation>Indiquez un nom de 64 caractères au plus, sans le signe |.</translation>
    </message>
    <message>
        <source>Give administrator’s rights</source>
        <translation>Donner les droits d’administrateur</translation>
    </message>
    <message>
        <source>Give one number on each line, as it is printed.</source>
        <translation>Indiquez un numéro par ligne, tel qu’il est imprimé.</translation>
    </message>
    <message>
        <source>Give the number of a staff card, with no | in it.</source>
        <translation>Indiquez le numéro d’une carte d’agent, sans le signe |.</translation>
    </message>
    <message>
        <source>Gives card number</source>
        <translation>Fournit le numéro de carte</translation>
    </message>
    <message>
        <source>Go to the first page</source>
        <translation>Aller à la première page</translation>
    </message>
    <message>
        <source>Has no digit, so it is taken as a user name</source>
        <translation>Sans chiffre, donc pris pour un nom d’utilisateur</translation>
    </message>
    <message>
        <source>Has printer</source>
        <translation>A une imprimante</translation>
    </message>
    <message>
        <source>Headset</source>
        <translation>Casque</translation>
    </message>
    <message>
        <source>Height of the picture</source>
        <translation>Hauteur de l’image</translation>
    </message>
    <message>
        <source>Help a patron</source>
        <translation>Aider un usager</translation>
    </message>
    <message>
        <source>Hold list</source>
        <translation>Liste des réservations</translation>
    </message>
    <message>
        <source>Honours cancel</source>
        <translation>Respecte l’annulation</translation>
    </message>
    <message>
        <source>Hours to keep trying</source>
        <translation>Durée des tentatives (heures)</translation>
    </message>
    <message>
        <source>Hours until staff must confirm</source>
        <translation>Heures avant confirmation par le personnel</translation>
    </message>
    <message>
        <source>How encryption begins. On port 465 the default is `tls`</source>
        <translation>Comment le chiffrement démarre. Sur le port 465, c’est `tls` par défaut</translation>
    </message>
    <message>
        <source>How far clockwise the monitor has been turned: 0, 90, 180 or 270 degrees. After `deploy`, the picture and the touch follow it</source>
        <translation>La rotation de l’écran dans le sens horaire&#xa0;: 0, 90, 180 ou 270 degrés. Après `deploy`, l’image et le tactile la suivent</translation>
    </message>
    <message>
        <source>How it writes each fee in a list</source>
        <translation>Comment il écrit chaque ligne d’une liste de frais</translation>
    </message>
    <message>
        <source>How long a card stays known after its last visit</source>
        <translation>Combien de temps une carte reste connue après sa dernière session</translation>
    </message>
    <message>
        <source>How long a finished transaction keeps the patron&apos;s card</source>
        <translation>Combien de temps une opération terminée conserve la carte de l’usager</translation>
    </message>
    <message>
        <source>How long that lock lasts</source>
        <translation>La durée de ce verrouillage</translation>
    </message>
    <message>
        <source>How long that pause lasts</source>
        <translation>La durée de cette suspension</translation>
    </message>
    <message>
        <source>How long the kiosk may be offline before staff are told</source>
        <translation>Combien de temps l’automate peut rester hors ligne avant que le personnel soit prévenu</translation>
    </message>
    <message>
        <source>How long to wait before the first picture, and to show each</source>
        <translation>Le délai avant la première image, et la durée d’affichage de chacune</translation>
    </message>
    <message>
        <source>How many characters fit on a line of the paper. The printer&apos;s self-test page shows it</source>
        <translation>Le nombre de caractères qui tiennent sur une ligne du papier. La page d’autotest de l’imprimante l’indique</translation>
    </message>
    <message>
        <source>How many dots fit on a line, for images and the choice of font. See the printer&apos;s manual. By default 12 for each column, or 9 above 48</source>
        <translation>Le nombre de points qui tiennent sur une ligne, pour les images et le choix de la police. Voir le manuel de l’imprimante. Par défaut, 12 par colonne, ou 9 au-delà de 48 colonnes</translation>
    </message>
    <message>
        <source>How many milliseconds the unit is on for each item. Ask its supplier</source>
        <translation>Combien de millisecondes l’appareil fonctionne pour chaque document. Demandez à son fournisseur</translation>
    </message>
    <message>
        <source>How many seconds a receipt may wait in the queue before it is cancelled</source>
        <translation>Combien de secondes un reçu peut rester dans la file d’attente avant d’être annulé</translation>
    </message>
    <message>
        <source>How many seconds to wait for a reply. By default 10, or more if the system asks</source>
        <translation>Combien de secondes attendre une réponse. Par défaut 10, ou plus si le système le demande</translation>
    </message>
    <message>
        <source>How many seconds to wait for the pad to answer</source>
        <translation>Combien de secondes attendre la réponse de la platine</translation>
    </message>
    <message>
        <source>How many wrong PINs lock a staff account</source>
        <translation>Le nombre de codes PIN erronés qui verrouille un compte d’agent</translation>
    </message>
    <message>
        <source>How many wrong PINs pause a card at this kiosk</source>
        <translation>Le nombre de codes PIN erronés qui suspend une carte sur cet automate</translation>
    </message>
    <message>
        <source>How much the log says. No level holds anything private</source>
        <translation>Le niveau de détail du journal technique. Aucun niveau ne contient de données privées</translation>
    </message>
    <message>
        <source>How the barcode scanner is connected. Most type like a `keyboard`, and are called keyboard wedges</source>
        <translation>Comment le scanner de codes-barres est connecté. La plupart saisissent comme un clavier (`keyboard`)&#xa0;: on parle d’émulation clavier</translation>
    </message>
    <message>
        <source>How the library system writes a UID. Compare a patron&apos;s record with their card</source>
        <translation>Comment le SIGB écrit un UID. Comparez la fiche d’un usager à sa carte</translation>
    </message>
    <message>
        <source>How they may pay. A card needs `[terminal]`, cash needs staff, and a deposit needs SIP 3.0</source>
        <translation>Comment ils peuvent payer. La carte nécessite `[terminal]`, les espèces un agent, et le porte-monnaie SIP 3.0</translation>
    </message>
    <message>
        <source>How to read a due date such as 05/02/2027. By default, as the profile says</source>
        <translation>Comment lire une date de retour comme 05/02/2027. Par défaut, selon le profil</translation>
    </message>
    <message>
        <source>I have read this, and want to go on</source>
        <translation>J’ai lu ceci et je veux continuer</translation>
    </message>
    <message>
        <source>I will see to it</source>
        <translation>Je m’en occupe</translation>
    </message>
    <message>
        <source>ISIL code</source>
        <translation>Code ISIL</translation>
    </message>
    <message>
        <source>ISIL codes</source>
        <translation>Codes ISIL</translation>
    </message>
    <message>
        <source>Ignore “not for loan” on tags</source>
        <translation>Ignorer «&#xa0;exclu du prêt&#xa0;» sur les puces</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>En service</translation>
    </message>
    <message>
        <source>Inverts status flags</source>
        <translation>Inverse les indicateurs d’état</translation>
    </message>
    <message>
        <source>It accepts blanks for an unused due date. Otherwise the kiosk sends the present time</source>
        <translation>Il accepte des blancs pour une date de retour inutilisée. Sinon, l’automate envoie l’heure actuelle</translation>
    </message>
    <message>
        <source>It accepts what it would otherwise refuse when SIP&apos;s no-block flag is set, so staff can override</source>
        <translation>Avec l’indicateur no-block de SIP, il accepte ce qu’il refuserait autrement, ce qui permet au personnel de déroger</translation>
    </message>
    <message>
        <source>It allows the kiosk&apos;s account only one connection at a time</source>
        <translation>Il n’autorise qu’une connexion à la fois au compte de l’automate</translation>
    </message>
    <message>
        <source>It can really undo a loan or a return, through SIP&apos;s cancel flag</source>
        <translation>Il peut réellement annuler un prêt ou un retour, grâce à l’indicateur cancel de SIP</translation>
    </message>
    <message>
        <source>It finishes each request on a connection before the next, which helps to settle lost replies</source>
        <translation>Il termine chaque requête d’une connexion avant la suivante, ce qui aide à régler le cas des réponses perdues</translation>
    </message>
    <message>
        <source>It flags cards as lost for other reasons too, so only its message is believed</source>
        <translation>Il marque aussi des cartes comme perdues pour d’autres raisons&#xa0;: seul son message fait donc foi</translation>
    </message>
    <message>
        <source>It gives an item&apos;s home branch as its location, so the kiosk cannot say where a hold waits</source>
        <translation>Il donne le site d’origine d’un document comme localisation&#xa0;: l’automate ne peut donc pas dire où attend une réservation</translation>
    </message>
    <message>
        <source>It holds the kiosk&apos;s records, staff accounts, block lists and settings, and the key to patrons&apos; cards. It is sealed with a passphrase that you choose.</source>
        <translation>Elle contient les enregistrements, les comptes du personnel, les listes de blocage et les paramètres de l’automate, ainsi que la clé des cartes d’usager. Elle est protégée par une phrase secrète de votre choix.</translation>
    </message>
    <message>
        <source>It is printed in black and white, at the top.</source>
        <translation>Il est imprimé en haut, en noir et blanc.</translation>
    </message>
    <message>
        <source>It says US dollars when it means `library.currency`</source>
        <translation>Il indique des dollars américains au lieu de `library.currency`</translation>
    </message>
    <message>
        <source>It stands beside the library’s name.</source>
        <translation>Il figure à côté du nom de la bibliothèque.</translation>
    </message>
    <message>
        <source>It was stopped, and nothing has changed.</source>
        <translation>L’opération a été arrêtée, et rien n’a changé.</translation>
    </message>
    <message>
        <source>It works</source>
        <translation>Cela fonctionne</translation>
    </message>
    <message>
        <source>Item pattern</source>
        <translation>Motif des documents</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>Documents</translation>
    </message>
    <message>
        <source>Items per patron</source>
        <translation>Documents par usager</translation>
    </message>
    <message>
        <source>Its name, if your Stripe account has more than one.</source>
        <translation>Son nom, si votre compte Stripe en a plusieurs.</translation>
    </message>
    <message>
        <source>Its patron status marks borrowing and holds when they are allowed, where the standard marks them when they are denied</source>
        <translation>Son état d’usager marque l’emprunt et les réservations quand ils sont permis, alors que la norme les marque quand ils sont refusés</translation>
    </message>
    <message>
        <source>Its speed on a serial line, if its supplier changed that from 38400 (FEIG) or 19200 (3M)</source>
        <translation>Sa vitesse sur une liaison série, si son fournisseur a changé la valeur de 38400 (FEIG) ou 19200 (3M)</translation>
    </message>
    <message>
        <source>Its speed on a serial line, which its self-test page shows</source>
        <translation>Sa vitesse sur une liaison série, indiquée sur sa page d’autotest</translation>
    </message>
    <message>
        <source>Its titles can contain the sign that ends a field</source>
        <translation>Ses titres peuvent contenir le signe qui termine un champ</translation>
    </message>
    <message>
        <source>Keep PINs</source>
        <translation>Conserver les codes PIN</translation>
    </message>
    <message>
        <source>Keep patrons out of the terminal&apos;s own menus</source>
        <translation>Interdire aux usagers les menus du terminal</translation>
    </message>
    <message>
        <source>Keep the PIN until a loan or a payment has been sent, for a library system that demands it</source>
        <translation>Conserver le code PIN jusqu’à l’envoi d’un prêt ou d’un paiement, pour un SIGB qui l’exige</translation>
    </message>
    <message>
        <source>Keep these as they are, since the kiosk fills them in:</source>
        <translation>Laissez ces éléments tels quels, car l’automate les remplit&#xa0;:</translation>
    </message>
    <message>
        <source>Key file</source>
        <translation>Fichier de clé</translation>
    </message>
    <message>
        <source>Keyboard layout</source>
        <translation>Disposition du clavier</translation>
    </message>
    <message>
        <source>Kind of device</source>
        <translation>Type d’appareil</translation>
    </message>
    <message>
        <source>Kinds of barcode</source>
        <translation>Types de codes-barres</translation>
    </message>
    <message>
        <source>Kinds of card</source>
        <translation>Types de carte</translation>
    </message>
    <message>
        <source>Known SSH hosts</source>
        <translation>Hôtes SSH connus</translation>
    </message>
    <message>
        <source>Lacks</source>
        <translation>Ne prend pas en charge</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>Language and country</source>
        <translation>Langue et pays</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>Langues</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Dernier jour</translation>
    </message>
    <message>
        <source>Last {count} days</source>
        <translation>{count} derniers jours</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Reculer</translation>
    </message>
    <message>
        <source>Leave an item&apos;s security alone when the system sends &quot;security inhibit&quot;</source>
        <translation>Ne pas toucher à l’antivol d’un document quand le système envoie «&#xa0;security inhibit&#xa0;»</translation>
    </message>
    <message>
        <source>Leave it as it is</source>
        <translation>Ne rien changer</translation>
    </message>
    <message>
        <source>Lend while the library system is down. By default, only if that system last said that it may</source>
        <translation>Prêter quand le SIGB est indisponible. Par défaut, seulement si sa dernière réponse l’autorisait</translation>
    </message>
    <message>
        <source>Lending an item to someone who already has it renews it</source>
        <translation>Prêter un document à quelqu’un qui l’a déjà le prolonge</translation>
    </message>
    <message>
        <source>Lending offline</source>
        <translation>Prêt hors ligne</translation>
    </message>
    <message>
        <source>Length of a UID</source>
        <translation>Longueur d’un UID</translation>
    </message>
    <message>
        <source>Length of a pulse</source>
        <translation>Durée d’une impulsion</translation>
    </message>
    <message>
        <source>Let patrons pay their fees here</source>
        <translation>Permettre aux usagers de payer leurs frais ici</translation>
    </message>
    <message>
        <source>Let patrons renew their loans</source>
        <translation>Permettre aux usagers de prolonger leurs prêts</translation>
    </message>
    <message>
        <source>Let patrons type a user name in place of a card number</source>
        <translation>Permettre aux usagers de saisir un nom d’utilisateur au lieu d’un numéro de carte</translation>
    </message>
    <message>
        <source>Let patrons type the number of an item whose label will not scan</source>
        <translation>Permettre aux usagers de saisir le numéro d’un document dont l’étiquette est illisible</translation>
    </message>
    <message>
        <source>Let people register for a card. This needs SIP 3.0</source>
        <translation>Permettre de s’inscrire pour obtenir une carte. Nécessite SIP 3.0</translation>
    </message>
    <message>
        <source>Let the library system decide on items that are tagged as not for loan</source>
        <translation>Laisser le SIGB décider pour les documents dont la puce indique qu’ils sont exclus du prêt</translation>
    </message>
    <message>
        <source>Let them change their PIN. This needs SIP 3.0</source>
        <translation>Leur permettre de changer leur code PIN. Nécessite SIP 3.0</translation>
    </message>
    <message>
        <source>Let them change their e-mail, phone and address. This needs SIP 3.0</source>
        <translation>Leur permettre de modifier leur e-mail, leur téléphone et leur adresse. Nécessite SIP 3.0</translation>
    </message>
    <message>
        <source>Let them place, change and cancel holds</source>
        <translation>Leur permettre de faire, de modifier et d’annuler des réservations</translation>
    </message>
    <message>
        <source>Library cards</source>
        <translation>Cartes de bibliothèque</translation>
    </message>
    <message>
        <source>Library code</source>
        <translation>Code de la bibliothèque</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>SIGB</translation>
    </message>
    <message>
        <source>List their fees one by one</source>
        <translation>Détailler leurs frais</translation>
    </message>
    <message>
        <source>List their holds</source>
        <translation>Lister leurs réservations</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Listes</translation>
    </message>
    <message>
        <source>Loans</source>
        <translation>Prêts</translation>
    </message>
    <message>
        <source>Loans, returns and payments</source>
        <translation>Prêts, retours et paiements</translation>
    </message>
    <message>
        <source>Loans, returns or payments that have yet to reach the library system: {count}. They will be sent with the new settings.</source>
        <translation>Prêts, retours ou paiements pas encore parvenus au SIGB&#xa0;: {count}. Ils seront envoyés avec les nouveaux paramètres.</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments together.</source>
        <translation>Prêts, retours, prolongations et paiements confondus.</translation>
    </message>
    <message>
        <source>Location at Stripe</source>
        <translation>Emplacement chez Stripe</translation>
    </message>
    <message>
        <source>Lock menus</source>
        <translation>Verrouiller les menus</translation>
    </message>
    <message>
        <source>Locked, after too many wrong PINs or passwords.</source>
        <translation>Verrouillé, après trop de codes PIN ou de mots de passe erronés.</translation>
    </message>
    <message>
        <source>Log and data folder</source>
        <translation>Journal technique et dossier de données</translation>
    </message>
    <message>
        <source>Log level</source>
        <translation>Niveau du journal technique</translation>
    </message>
    <message>
        <source>Login after prompts</source>
        <translation>Identification après les invites</translation>
    </message>
    <message>
        <source>Login location</source>
        <translation>Site d’identification</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Logo on the receipt</source>
        <translation>Logo sur le reçu</translation>
    </message>
    <message>
        <source>Logo on the screen</source>
        <translation>Logo à l’écran</translation>
    </message>
    <message>
        <source>Longest gap between keys</source>
        <translation>Délai maximal entre deux touches</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>Vérifier à nouveau</translation>
    </message>
    <message>
        <source>Look and wording</source>
        <translation>Apparence et textes</translation>
    </message>
    <message>
        <source>Look at line {number}.</source>
        <translation>Vérifiez la ligne {number}.</translation>
    </message>
    <message>
        <source>Looks like a total or a footer</source>
        <translation>Ressemble à un total ou à un pied de page</translation>
    </message>
    <message>
        <source>Looks like an amount of money</source>
        <translation>Ressemble à une somme d’argent</translation>
    </message>
    <message>
        <source>Looks like an item’s barcode</source>
        <translation>Ressemble au code-barres d’un document</translation>
    </message>
    <message>
        <source>Lost flag is vague</source>
        <translation>Indicateur de perte imprécis</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Créée le</translation>
    </message>
    <message>
        <source>Makes the whole line bold, large or centred</source>
        <translation>Met toute la ligne en gras, en grand ou au centre</translation>
    </message>
    <message>
        <source>Manage holds</source>
        <translation>Gérer les réservations</translation>
    </message>
    <message>
        <source>Microsoft 365 and OAuth</source>
        <translation>Microsoft 365 et OAuth</translation>
    </message>
    <message>
        <source>Minutes offline before an alert</source>
        <translation>Minutes hors ligne avant une alerte</translation>
    </message>
    <message>
        <source>Minutes until sign-out</source>
        <translation>Minutes avant la déconnexion</translation>
    </message>
    <message>
        <source>Misnames currency</source>
        <translation>Se trompe de devise</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Monday</source>
        <translation>Lundi</translation>
    </message>
    <message>
        <source>More rows</source>
        <translation>Plus de lignes</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Autres paramètres</translation>
    </message>
    <message>
        <source>Most hours offline</source>
        <translation>Durée maximale hors ligne (heures)</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>Mon compte</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Name, language and branches</source>
        <translation>Nom, langue et sites</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Noms</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>À traiter</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>Nouveau mot de passe</translation>
    </message>
    <message>
        <source>Newest</source>
        <translation>Les plus récentes</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Suivant</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Non</translation>
    </message>
    <message>
        <source>No block forces</source>
        <translation>No-block force l’opération</translation>
    </message>
    <message>
        <source>No card in that column</source>
        <translation>Aucune carte dans cette colonne</translation>
    </message>
    <message>
        <source>No cards were found, so the list stays as it is.</source>
        <translation>Aucune carte n’a été trouvée&#xa0;: la liste reste donc inchangée.</translation>
    </message>
    <message>
        <source>No copy holds these secret files. Add them in Settings.</source>
        <translation>Aucune copie ne contient ces fichiers secrets. Ajoutez-les dans Paramètres.</translation>
    </message>
    <message>
        <source>No other device was found.</source>
        <translation>Aucun autre appareil n’a été trouvé.</translation>
    </message>
    <message>
        <source>No printer</source>
        <translation>Pas d’imprimante</translation>
    </message>
    <message>
        <source>Nobody gets alerts.</source>
        <translation>Personne ne reçoit les alertes.</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>Non configuré.</translation>
    </message>
    <message>
        <source>Not set up</source>
        <translation>Non configuré</translation>
    </message>
    <message>
        <source>Nothing answered. If you know what it is, add it by hand.</source>
        <translation>Aucune réponse. Si vous savez de quel appareil il s’agit, ajoutez-le manuellement.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>Nothing was done, because the visit has moved on. Look again.</source>
        <translation>Rien n’a été fait, car la session a évolué entre-temps. Vérifiez à nouveau.</translation>
    </message>
    <message>
        <source>Nothing was done, because this page was out of date. Look again.</source>
        <translation>Rien n’a été fait, car cette page n’était plus à jour. Vérifiez à nouveau.</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>Rien n’a été trouvé.</translation>
    </message>
    <message>
        <source>Nothing was saved.</source>
        <translation>Rien n’a été enregistré.</translation>
    </message>
    <message>
        <source>Notice on the start screen</source>
        <translation>Message sur l’écran d’accueil</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>En ce moment</translation>
    </message>
    <message>
        <source>Obeys security inhibit</source>
        <translation>Respecte «&#xa0;security inhibit&#xa0;»</translation>
    </message>
    <message>
        <source>Offer patrons receipts by e-mail. Alerts are sent either way</source>
        <translation>Proposer aux usagers les reçus par e-mail. Les alertes sont envoyées dans tous les cas</translation>
    </message>
    <message>
        <source>Offer to read the screens aloud</source>
        <translation>Proposer de lire les écrans à voix haute</translation>
    </message>
    <message>
        <source>Offline work that is older than this is not sent until staff confirm it</source>
        <translation>Les opérations hors ligne plus anciennes ne sont envoyées qu’après confirmation du personnel</translation>
    </message>
    <message>
        <source>Older</source>
        <translation>Plus anciennes</translation>
    </message>
    <message>
        <source>One is stored. Leave this empty to keep it.</source>
        <translation>Une valeur est enregistrée. Laissez ce champ vide pour la conserver.</translation>
    </message>
    <message>
        <source>One-time code</source>
        <translation>Code à usage unique</translation>
    </message>
    <message>
        <source>Only a file that was uploaded here can be used.</source>
        <translation>Seul un fichier importé ici peut être utilisé.</translation>
    </message>
    <message>
        <source>Only for tests: a simulator on this machine that stands in for Stripe</source>
        <translation>Pour les tests uniquement&#xa0;: un simulateur sur cette machine, qui remplace Stripe</translation>
    </message>
    <message>
        <source>Only take returns at this kiosk. Nobody can borrow or see an account here</source>
        <translation>N’accepter que les retours sur cet automate. Personne ne peut y emprunter ni consulter un compte</translation>
    </message>
    <message>
        <source>Only the library system is needed to start. You can stop, and go on later.</source>
        <translation>Seul le SIGB est nécessaire pour démarrer. Vous pouvez vous arrêter et reprendre plus tard.</translation>
    </message>
    <message>
        <source>Opening hours</source>
        <translation>Horaires d’ouverture</translation>
    </message>
    <message>
        <source>Or restore the backup of a kiosk that this one replaces</source>
        <translation>Ou restaurer la sauvegarde d’un automate que celui-ci remplace</translation>
    </message>
    <message>
        <source>Other cards, which staff blocked at the kiosk: {count}</source>
        <translation>Autres cartes, bloquées par le personnel sur l’automate&#xa0;: {count}</translation>
    </message>
    <message>
        <source>Other text is printed as you type it, in every language.</source>
        <translation>Tout autre texte est imprimé tel que vous le saisissez, dans toutes les langues.</translation>
    </message>
    <message>
        <source>Over HTTP, the namespace of the XML that carries each message</source>
        <translation>En HTTP, l’espace de noms du XML qui transporte chaque message</translation>
    </message>
    <message>
        <source>Over telnet, try a SIP login first, once the prompts are answered</source>
        <translation>Par telnet, tenter d’abord une identification SIP, après avoir répondu aux invites</translation>
    </message>
    <message>
        <source>Override password</source>
        <translation>Mot de passe de dérogation</translation>
    </message>
    <message>
        <source>Override user</source>
        <translation>Compte de dérogation</translation>
    </message>
    <message>
        <source>PIN</source>
        <translation>Code PIN</translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation>Page {number} sur {count}</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Pages</translation>
    </message>
    <message>
        <source>Pairing code</source>
        <translation>Code d’association</translation>
    </message>
    <message>
        <source>Part of the PC/SC reader&apos;s name, needed only if there are several. `lendstand doctor` then lists them</source>
        <translation>Une partie du nom du lecteur PC/SC, utile seulement s’il y en a plusieurs. `lendstand doctor` en donne alors la liste</translation>
    </message>
    <message>
        <source>Passed over</source>
        <translation>Lignes ignorées</translation>
    </message>
    <message>
        <source>Passphrase</source>
        <translation>Phrase secrète</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Mot de passe</translation>
    </message>
    <message>
        <source>Patron fields</source>
        <translation>Champs de l’usager</translation>
    </message>
    <message>
        <source>Patrons</source>
        <translation>Usagers</translation>
    </message>
    <message>
        <source>Pattern of tag ids</source>
        <translation>Motif des identifiants de puce</translation>
    </message>
    <message>
        <source>Pause that ends a scan</source>
        <translation>Pause qui termine une lecture</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Paiements</translation>
    </message>
    <message>
        <source>Phrases found: {count}</source>
        <translation>Textes trouvés&#xa0;: {count}</translation>
    </message>
    <message>
        <source>Pickup places</source>
        <translation>Lieux de retrait</translation>
    </message>
    <message>
        <source>Picture {number}</source>
        <translation>Image {number}</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Images</translation>
    </message>
    <message>
        <source>Pictures on the start screen</source>
        <translation>Images de l’écran d’accueil</translation>
    </message>
    <message>
        <source>Pictures to show in turn while nobody is at the kiosk</source>
        <translation>Les images à afficher tour à tour quand personne n’est à l’automate</translation>
    </message>
    <message>
        <source>Play a sound with each result</source>
        <translation>Émettre un son à chaque résultat</translation>
    </message>
    <message>
        <source>Please sign in again.</source>
        <translation>Veuillez vous reconnecter.</translation>
    </message>
    <message>
        <source>Plugged in</source>
        <translation>Branchés</translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation>Polarité</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Prefixes</source>
        <translation>Préfixes</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>Preview again</source>
        <translation>Actualiser l’aperçu</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Précédent</translation>
    </message>
    <message>
        <source>Prints what is between them only if there is a value</source>
        <translation>N’imprime ce qui est entre les deux que s’il y a une valeur</translation>
    </message>
    <message>
        <source>Private key</source>
        <translation>Clé privée</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>File d’attente</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>Platine RFID</translation>
    </message>
    <message>
        <source>Raw delimiters</source>
        <translation>Séparateurs non échappés</translation>
    </message>
    <message>
        <source>Read Danish-model tags that were written with a wrong checksum (CRC), and risk a wrong barcode</source>
        <translation>Lire les puces au modèle danois écrites avec une somme de contrôle (CRC) erronée, au risque d’un code-barres faux</translation>
    </message>
    <message>
        <source>Reader</source>
        <translation>Lecteur</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>Reçu</translation>
    </message>
    <message>
        <source>Receipt printer</source>
        <translation>Imprimante de reçus</translation>
    </message>
    <message>
        <source>Receipts</source>
        <translation>Reçus</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Enregistrements</translation>
    </message>
    <message>
        <source>Refusals</source>
        <translation>Refus</translation>
    </message>
    <message>
        <source>Register a reader</source>
        <translation>Enregistrer un lecteur</translation>
    </message>
    <message>
        <source>Register the reader</source>
        <translation>Enregistrer le lecteur</translation>
    </message>
    <message>
        <source>Registration</source>
        <translation>Inscription</translation>
    </message>
    <message>
        <source>Registration asks for</source>
        <translation>Champs de l’inscription</translation>
    </message>
    <message>
        <source>Rehearsal</source>
        <translation>Essai général</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Remove the letters A to D that some scanners send around the digits of a Codabar label</source>
        <translation>Retirer les lettres A à D que certains scanners envoient autour des chiffres d’une étiquette Codabar</translation>
    </message>
    <message>
        <source>Remove this member of staff</source>
        <translation>Supprimer cet agent</translation>
    </message>
    <message>
        <source>Remove this, with all its settings?</source>
        <translation>Supprimer cet élément, avec tous ses paramètres&#xa0;?</translation>
    </message>
    <message>
        <source>Renewals</source>
        <translation>Prolongations</translation>
    </message>
    <message>
        <source>Repeated checkout renews</source>
        <translation>Un prêt répété prolonge</translation>
    </message>
    <message>
        <source>Repeats what is between them, for each item in a list</source>
        <translation>Répète ce qui est entre les deux pour chaque élément d’une liste</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Remplacer</translation>
    </message>
    <message>
        <source>Replace the list</source>
        <translation>Remplacer la liste</translation>
    </message>
    <message>
        <source>Reply to</source>
        <translation>Répondre à</translation>
    </message>
    <message>
        <source>Report for support</source>
        <translation>Rapport pour l’assistance</translation>
    </message>
    <message>
        <source>Resensitize channel</source>
        <translation>Canal de remagnétisation</translation>
    </message>
    <message>
        <source>Resensitize line</source>
        <translation>Ligne de remagnétisation</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>Restaurer une sauvegarde</translation>
    </message>
    <message>
        <source>Restore this backup</source>
        <translation>Restaurer cette sauvegarde</translation>
    </message>
    <message>
        <source>Returns</source>
        <translation>Retours</translation>
    </message>
    <message>
        <source>Returns only</source>
        <translation>Retours uniquement</translation>
    </message>
    <message>
        <source>Returns when closed</source>
        <translation>Retours pendant la fermeture</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Rotation</translation>
    </message>
    <message>
        <source>Routing slip</source>
        <translation>Bon d’acheminement</translation>
    </message>
    <message>
        <source>Row numbers</source>
        <translation>Numéros de ligne</translation>
    </message>
    <message>
        <source>Row {row} cannot be read as one card number. Correct it, or check the column.</source>
        <translation>La ligne {row} ne peut pas être lue comme un seul numéro de carte. Corrigez-la ou vérifiez la colonne.</translation>
    </message>
    <message>
        <source>Rows that repeat a card: {count}</source>
        <translation>Lignes qui répètent une carte&#xa0;: {count}</translation>
    </message>
    <message>
        <source>SIP version</source>
        <translation>Version de SIP</translation>
    </message>
    <message>
        <source>SSH command</source>
        <translation>Commande SSH</translation>
    </message>
    <message>
        <source>SSH host key</source>
        <translation>Clé d’hôte SSH</translation>
    </message>
    <message>
        <source>SSH, telnet and serial lines</source>
        <translation>SSH, telnet et liaisons série</translation>
    </message>
    <message>
        <source>Saturday</source>
        <translation>Samedi</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Save and go on</source>
        <translation>Enregistrer et continuer</translation>
    </message>
    <message>
        <source>Save anyway</source>
        <translation>Enregistrer quand même</translation>
    </message>
    <message>
        <source>Save them, and then test again.</source>
        <translation>Enregistrez-les, puis testez à nouveau.</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Enregistré.</translation>
    </message>
    <message>
        <source>Say that speech goes only to a headset, so that titles and names may be read out</source>
        <translation>Indiquer que la lecture vocale ne passe que par un casque, pour que les titres et les noms puissent être lus</translation>
    </message>
    <message>
        <source>Scope</source>
        <translation>Portée (scope)</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Écran</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Seconds between checks</source>
        <translation>Secondes entre deux vérifications</translation>
    </message>
    <message>
        <source>Seconds for each picture</source>
        <translation>Secondes par image</translation>
    </message>
    <message>
        <source>Seconds left alone</source>
        <translation>Secondes d’inactivité</translation>
    </message>
    <message>
        <source>Seconds locked</source>
        <translation>Secondes de verrouillage</translation>
    </message>
    <message>
        <source>Seconds paused</source>
        <translation>Secondes de suspension</translation>
    </message>
    <message>
        <source>Seconds to wait</source>
        <translation>Secondes d’attente</translation>
    </message>
    <message>
        <source>Security</source>
        <translation>Antivol</translation>
    </message>
    <message>
        <source>Security strip unit</source>
        <translation>Magnétiseur antivol</translation>
    </message>
    <message>
        <source>Send a test alert</source>
        <translation>Envoyer une alerte de test</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Expéditeur</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Serveur</translation>
    </message>
    <message>
        <source>Server messages</source>
        <translation>Messages du serveur</translation>
    </message>
    <message>
        <source>Set the card or PIN</source>
        <translation>Définir la carte ou le code PIN</translation>
    </message>
    <message>
        <source>Set the password</source>
        <translation>Définir le mot de passe</translation>
    </message>
    <message>
        <source>Set this if all your stock is tagged. A scanned item must then also be put on the pad, or is given up</source>
        <translation>Activez ceci si tous vos documents ont une puce. Un document scanné doit alors aussi être posé sur la platine, sinon l’opération est abandonnée</translation>
    </message>
    <message>
        <source>Set this if the library system has a UID&apos;s last byte first</source>
        <translation>Activez ceci si le SIGB place le dernier octet d’un UID en premier</translation>
    </message>
    <message>
        <source>Set this if the terminal prints card slips itself</source>
        <translation>Activez ceci si le terminal imprime lui-même les tickets de carte</translation>
    </message>
    <message>
        <source>Set up this kiosk</source>
        <translation>Configurer cet automate</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Paramètre</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Paramètres</translation>
    </message>
    <message>
        <source>Settings managed by</source>
        <translation>Paramètres gérés par</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Feuille</translation>
    </message>
    <message>
        <source>Shortest PIN</source>
        <translation>Longueur minimale du code PIN</translation>
    </message>
    <message>
        <source>Shortest barcode</source>
        <translation>Code-barres le plus court</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Afficher</translation>
    </message>
    <message>
        <source>Show fees</source>
        <translation>Afficher les frais</translation>
    </message>
    <message>
        <source>Show holds</source>
        <translation>Afficher les réservations</translation>
    </message>
    <message>
        <source>Show its settings</source>
        <translation>Afficher ses paramètres</translation>
    </message>
    <message>
        <source>Show patrons the Call staff button, as long as a call can reach someone</source>
        <translation>Montrer aux usagers le bouton Appeler le personnel, tant qu’un appel peut joindre quelqu’un</translation>
    </message>
    <message>
        <source>Show patrons the library system&apos;s own words, where they add to the advice</source>
        <translation>Montrer aux usagers les messages du SIGB, quand ils complètent le conseil donné</translation>
    </message>
    <message>
        <source>Show the figures</source>
        <translation>Afficher les chiffres</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Se connecter</translation>
    </message>
    <message>
        <source>Sign out</source>
        <translation>Se déconnecter</translation>
    </message>
    <message>
        <source>Signing in</source>
        <translation>Identification</translation>
    </message>
    <message>
        <source>Simulator’s address</source>
        <translation>Adresse du simulateur</translation>
    </message>
    <message>
        <source>Since {time}</source>
        <translation>Depuis&#xa0;: {time}</translation>
    </message>
    <message>
        <source>Single connection</source>
        <translation>Connexion unique</translation>
    </message>
    <message>
        <source>Skip this step</source>
        <translation>Passer cette étape</translation>
    </message>
    <message>
        <source>Skip to the page</source>
        <translation>Aller au contenu</translation>
    </message>
    <message>
        <source>Slips</source>
        <translation>Bons</translation>
    </message>
    <message>
        <source>Smallest card payment</source>
        <translation>Paiement minimal par carte</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Son</translation>
    </message>
    <message>
        <source>Speech</source>
        <translation>Lecture vocale</translation>
    </message>
    <message>
        <source>Speed (baud)</source>
        <translation>Vitesse (bauds)</translation>
    </message>
    <message>
        <source>Staff</source>
        <translation>Personnel</translation>
    </message>
    <message>
        <source>Staff accounts, PINs and passwords go back to those in the backup. You keep your password, and stay an administrator.</source>
        <translation>Les comptes, codes PIN et mots de passe du personnel redeviennent ceux de la sauvegarde. Vous gardez votre mot de passe et restez administrateur.</translation>
    </message>
    <message>
        <source>Staff are signed out after this long without pressing anything</source>
        <translation>Les agents sont déconnectés après cette durée sans aucune action</translation>
    </message>
    <message>
        <source>Staff card</source>
        <translation>Carte d’agent</translation>
    </message>
    <message>
        <source>Staff mode</source>
        <translation>Mode agent</translation>
    </message>
    <message>
        <source>Staff mode ends after this long unused</source>
        <translation>Le mode agent prend fin après cette durée d’inactivité</translation>
    </message>
    <message>
        <source>Start from the built-in one</source>
        <translation>Partir du modèle intégré</translation>
    </message>
    <message>
        <source>Start lending</source>
        <translation>Commencer à prêter</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistiques</translation>
    </message>
    <message>
        <source>Still take returns while the kiosk is closed by these hours</source>
        <translation>Accepter les retours même quand l’automate est fermé selon ces horaires</translation>
    </message>
    <message>
        <source>Stripe key</source>
        <translation>Clé Stripe</translation>
    </message>
    <message>
        <source>Sunday</source>
        <translation>Dimanche</translation>
    </message>
    <message>
        <source>Tag format</source>
        <translation>Format des puces</translation>
    </message>
    <message>
        <source>Tagging at a kiosk ends after this long unused, and staff mode with it</source>
        <translation>L’encodage sur un automate prend fin après cette durée d’inactivité, et le mode agent avec lui</translation>
    </message>
    <message>
        <source>Tagging new stock</source>
        <translation>Encodage des nouveaux documents</translation>
    </message>
    <message>
        <source>Take administrator’s rights away</source>
        <translation>Retirer les droits d’administrateur</translation>
    </message>
    <message>
        <source>Take every card off the list? Cards that staff blocked at the kiosk stay blocked.</source>
        <translation>Retirer toutes les cartes de la liste&#xa0;? Celles que le personnel a bloquées sur l’automate restent bloquées.</translation>
    </message>
    <message>
        <source>Take out the braces or the % that you added.</source>
        <translation>Retirez les accolades ou le % que vous avez ajoutés.</translation>
    </message>
    <message>
        <source>Take the password away</source>
        <translation>Retirer le mot de passe</translation>
    </message>
    <message>
        <source>Taken, but worth checking</source>
        <translation>Lignes retenues, mais à vérifier</translation>
    </message>
    <message>
        <source>Takes blank due date</source>
        <translation>Accepte une date de retour vide</translation>
    </message>
    <message>
        <source>Tells a library card from an item: a regular expression that matches a whole card number. `lendstand init` learns it from a sample</source>
        <translation>Distingue une carte d’un document&#xa0;: une expression régulière qui correspond à un numéro de carte entier. `lendstand init` la déduit d’un exemple</translation>
    </message>
    <message>
        <source>Tells a wedge from a person typing: keys that come within this many milliseconds are a scan</source>
        <translation>Distingue un scanner d’une personne qui tape&#xa0;: des touches qui se suivent dans ce délai, en millisecondes, sont une lecture</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>Modèles</translation>
    </message>
    <message>
        <source>Terminal password</source>
        <translation>Mot de passe du terminal</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Tester</translation>
    </message>
    <message>
        <source>Test and save</source>
        <translation>Tester et enregistrer</translation>
    </message>
    <message>
        <source>Test card</source>
        <translation>Carte de test</translation>
    </message>
    <message>
        <source>Test item</source>
        <translation>Document de test</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Text, CSV, a spreadsheet or Evergreen’s offline list. Nothing changes until you confirm.</source>
        <translation>Texte, CSV, feuille de calcul ou liste hors ligne d’Evergreen. Rien ne change avant votre confirmation.</translation>
    </message>
    <message>
        <source>That SVG has a script, or refers to another file. Save it as PNG.</source>
        <translation>Ce SVG contient un script ou renvoie à un autre fichier. Enregistrez-le en PNG.</translation>
    </message>
    <message>
        <source>That account&apos;s password</source>
        <translation>Le mot de passe de ce compte</translation>
    </message>
    <message>
        <source>That certificate&apos;s key, if it is a separate file</source>
        <translation>La clé de ce certificat, si elle est dans un fichier à part</translation>
    </message>
    <message>
        <source>That certificate&apos;s private key, as PEM, with no password</source>
        <translation>La clé privée de ce certificat, au format PEM, sans mot de passe</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Cela n’a pas fonctionné.</translation>
    </message>
    <message>
        <source>That file is empty.</source>
        <translation>Ce fichier est vide.</translation>
    </message>
    <message>
        <source>That is not a kind of picture that the kiosk can use.</source>
        <translation>L’automate ne peut pas utiliser ce type d’image.</translation>
    </message>
    <message>
        <source>That is not allowed, or the page was too old. Go back, and load it again.</source>
        <translation>Ce n’est pas autorisé, ou la page était trop ancienne. Revenez en arrière et rechargez-la.</translation>
    </message>
    <message>
        <source>That is not the code on the kiosk’s screen.</source>
        <translation>Ce n’est pas le code affiché sur l’écran de l’automate.</translation>
    </message>
    <message>
        <source>That is not the passphrase of this backup.</source>
        <translation>Ce n’est pas la phrase secrète de cette sauvegarde.</translation>
    </message>
    <message>
        <source>That is the publisher’s ISBN. Give the number on the library’s own label.</source>
        <translation>C’est l’ISBN de l’éditeur. Indiquez le numéro figurant sur l’étiquette de la bibliothèque.</translation>
    </message>
    <message>
        <source>That is too large.</source>
        <translation>C’est trop volumineux.</translation>
    </message>
    <message>
        <source>That name or password is not right.</source>
        <translation>Nom ou mot de passe incorrect.</translation>
    </message>
    <message>
        <source>That password is too easy to guess. A few words work well.</source>
        <translation>Ce mot de passe est trop facile à deviner. Quelques mots font l’affaire.</translation>
    </message>
    <message>
        <source>That picture is damaged. Save it again, as PNG.</source>
        <translation>Cette image est endommagée. Enregistrez-la de nouveau, en PNG.</translation>
    </message>
    <message>
        <source>That picture is too pale to print. Choose a darker one.</source>
        <translation>Cette image est trop pâle pour être imprimée. Choisissez-en une plus foncée.</translation>
    </message>
    <message>
        <source>The AFI value that lets an item on loan pass; 194 is `0xC2`</source>
        <translation>La valeur AFI qui laisse passer un document en prêt&#xa0;; 194 vaut `0xC2`</translation>
    </message>
    <message>
        <source>The AFI value that sets off the gates. Ask their supplier; 7 is `0x07`</source>
        <translation>La valeur AFI qui déclenche les portiques. Demandez à leur fournisseur&#xa0;; 7 vaut `0x07`</translation>
    </message>
    <message>
        <source>The URL that alerts are posted to. Ask whoever runs your Teams, Slack or Google Chat</source>
        <translation>L’URL à laquelle les alertes sont envoyées. Demandez à qui gère votre Teams, Slack ou Google Chat</translation>
    </message>
    <message>
        <source>The address on which Prometheus can read `/metrics` and `/health`, such as `127.0.0.1:9464`</source>
        <translation>L’adresse où Prometheus peut lire `/metrics` et `/health`, comme `127.0.0.1:9464`</translation>
    </message>
    <message>
        <source>The amounts that patrons may add to a deposit: `[5, 10, 20]`</source>
        <translation>Les montants que les usagers peuvent ajouter à leur porte-monnaie&#xa0;: `[5, 10, 20]`</translation>
    </message>
    <message>
        <source>The application (client) ID that the administrator made for the kiosk</source>
        <translation>L’ID d’application (client) que l’administrateur a créé pour l’automate</translation>
    </message>
    <message>
        <source>The backup is being checked.</source>
        <translation>La sauvegarde est en cours de vérification.</translation>
    </message>
    <message>
        <source>The backup is being made.</source>
        <translation>La sauvegarde est en cours de création.</translation>
    </message>
    <message>
        <source>The backup is restored. Check the queue and the staff accounts.</source>
        <translation>La sauvegarde est restaurée. Vérifiez la file d’attente et les comptes du personnel.</translation>
    </message>
    <message>
        <source>The backup replaces this kiosk&apos;s records, block lists and audit trail. The settings stay as they are.</source>
        <translation>La sauvegarde remplace les enregistrements, les listes de blocage et l’historique de cet automate. Les paramètres restent inchangés.</translation>
    </message>
    <message>
        <source>The backup was not restored, and nothing has changed.</source>
        <translation>La sauvegarde n’a pas été restaurée, et rien n’a changé.</translation>
    </message>
    <message>
        <source>The backup will be restored once nobody is at the kiosk.</source>
        <translation>La sauvegarde sera restaurée dès qu’il n’y aura plus personne à l’automate.</translation>
    </message>
    <message>
        <source>The backup&apos;s queue waits for staff, since it may have been sent already.</source>
        <translation>La file d’attente de la sauvegarde attend l’accord du personnel, car elle a peut-être déjà été envoyée.</translation>
    </message>
    <message>
        <source>The barcode that such an id becomes; `\1` is the first group</source>
        <translation>Le code-barres que devient un tel identifiant&#xa0;; `\1` est le premier groupe</translation>
    </message>
    <message>
        <source>The block list has been replaced.</source>
        <translation>La liste de blocage a été remplacée.</translation>
    </message>
    <message>
        <source>The certificate and its key must be a matching pair, as PEM, with no password.</source>
        <translation>Le certificat et sa clé doivent correspondre, au format PEM et sans mot de passe.</translation>
    </message>
    <message>
        <source>The change has been made.</source>
        <translation>La modification a été faite.</translation>
    </message>
    <message>
        <source>The change will apply as soon as nobody is using the kiosk.</source>
        <translation>La modification s’appliquera dès que personne n’utilisera l’automate.</translation>
    </message>
    <message>
        <source>The codes of the branches where holds can be collected, the usual one first. By default, this branch</source>
        <translation>Les codes des sites où retirer les réservations, le site habituel en premier. Par défaut, ce site</translation>
    </message>
    <message>
        <source>The colour of the panel and the main buttons</source>
        <translation>La couleur du panneau et des boutons principaux</translation>
    </message>
    <message>
        <source>The colours that each visit starts with</source>
        <translation>Les couleurs au début de chaque session</translation>
    </message>
    <message>
        <source>The console will then be at {address}, and you may have to sign in again. Make sure that you can reach it there.</source>
        <translation>La console sera alors à l’adresse {address}, et vous devrez peut-être vous reconnecter. Assurez-vous de pouvoir y accéder.</translation>
    </message>
    <message>
        <source>The copy</source>
        <translation>La copie</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`</source>
        <translation>La devise dans laquelle il encaisse. Par défaut, `library.currency`</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`, or EUR</source>
        <translation>La devise dans laquelle il encaisse. Par défaut, `library.currency`, ou EUR</translation>
    </message>
    <message>
        <source>The end of the card’s number</source>
        <translation>La fin du numéro de la carte</translation>
    </message>
    <message>
        <source>The file is too large, or cannot be read. Save the cards as CSV.</source>
        <translation>Le fichier est trop volumineux ou illisible. Enregistrez les cartes en CSV.</translation>
    </message>
    <message>
        <source>The file with the key that encrypts card numbers. By default, the systemd credential `lendstand-key`, or `key` in `data_dir`</source>
        <translation>Le fichier de la clé qui chiffre les numéros de carte. Par défaut, le secret systemd `lendstand-key`, ou `key` dans `data_dir`</translation>
    </message>
    <message>
        <source>The first day to show it, such as `2027-04-02`. By default, at once</source>
        <translation>Le premier jour d’affichage, comme `2027-04-02`. Par défaut, tout de suite</translation>
    </message>
    <message>
        <source>The folder for the kiosk&apos;s records and its log. By default, `~/.local/share/lendstand`, or on Windows `%LOCALAPPDATA%/lendstand`</source>
        <translation>Le dossier des données et du journal de l’automate. Par défaut, `~/.local/share/lendstand` ou, sous Windows, `%LOCALAPPDATA%/lendstand`</translation>
    </message>
    <message>
        <source>The printer&apos;s name in Windows, or its queue in CUPS</source>
        <translation>Le nom de l’imprimante dans Windows, ou sa file d’attente dans CUPS</translation>
    </message>
    <message>
        <source>The speech engine, by Qt&apos;s name for it. The default is speech-dispatcher, or `sapi` on Windows</source>
        <translation>Le moteur de synthèse vocale, sous le nom que lui donne Qt. Par défaut, speech-dispatcher, ou `sapi` sous Windows</translation>
    </message>
    <message>
        <source>This kind of device has no port. Leave it empty.</source>
        <translation>Ce type d’appareil n’a pas de port. Laissez ce champ vide.</translation>
    </message>
    <message>
        <source>Which mark on a tag sets off your gates. Ask the gates&apos; supplier. EAS needs a 3M pad or an ACR1552U</source>
        <translation>Le marqueur de la puce qui déclenche vos portiques. Demandez à leur fournisseur. EAS exige une platine 3M ou un ACR1552U</translation>
    </message>
    <message>
        <source>The form that the webhook takes. By default, that of the chat service which the URL belongs to, or else `json`</source>
        <translation>Le format attendu par le webhook. Par défaut, celui de la messagerie à laquelle appartient l’URL, sinon `json`</translation>
    </message>
    <message>
        <source>For `http`, the whole web address that takes SIP, in place of `host` and `port`. It begins with `https://`</source>
        <translation>Pour `http`, l’adresse web complète qui reçoit SIP, à la place de `host` et `port`. Elle commence par `https://`</translation>
    </message>
    <message>
        <source>How the kiosk reaches the library system. Ask its administrator. Only `tls`, `ssh` and `http` with an `https://` address encrypt cards and PINs</source>
        <translation>Comment la borne joint le système de la bibliothèque. Demandez à son administrateur. Seuls `tls`, `ssh` et `http` avec une adresse `https://` chiffrent les cartes et les codes PIN</translation>
    </message>
    <message>
        <source>The form was not filled in as expected. Go back, and try again.</source>
        <translation>Le formulaire n’a pas été rempli comme prévu. Revenez en arrière et réessayez.</translation>
    </message>
    <message>
        <source>The format that new tags get. Choose the one that your other RFID equipment reads; `iso28560-3` is the Danish model</source>
        <translation>Le format des nouvelles puces. Choisissez celui que lisent vos autres équipements RFID&#xa0;; `iso28560-3` est le modèle danois</translation>
    </message>
    <message>
        <source>The heading</source>
        <translation>L’en-tête</translation>
    </message>
    <message>
        <source>The height of a camera&apos;s picture, in dots. More reads smaller labels, and takes longer</source>
        <translation>La hauteur de l’image de la caméra, en pixels. Plus elle est grande, plus les petites étiquettes sont lisibles, mais plus c’est lent</translation>
    </message>
    <message>
        <source>The keyboard that a wedge types as. `lendstand doctor --scan` finds out</source>
        <translation>Le clavier qu’émule le scanner. `lendstand doctor --scan` le détermine</translation>
    </message>
    <message>
        <source>The kind of reader for contactless library cards. `nfc` is any that nfcpy supports</source>
        <translation>Le type de lecteur pour les cartes de bibliothèque sans contact. `nfc` désigne tout lecteur pris en charge par nfcpy</translation>
    </message>
    <message>
        <source>The kinds of barcode that a camera reads. The fewer, the faster and the surer it is</source>
        <translation>Les types de codes-barres que lit la caméra. Moins il y en a, plus elle est rapide et fiable</translation>
    </message>
    <message>
        <source>The kinds of card that your patrons have. Ask the cards&apos; supplier. MIFARE and NTAG are `a`</source>
        <translation>Les types de carte de vos usagers. Demandez au fournisseur des cartes. MIFARE et NTAG sont de type `a`</translation>
    </message>
    <message>
        <source>The kiosk already uses this port.</source>
        <translation>L’automate utilise déjà ce port.</translation>
    </message>
    <message>
        <source>The kiosk cannot use it.</source>
        <translation>L’automate ne peut pas l’utiliser.</translation>
    </message>
    <message>
        <source>The kiosk could not finish these by itself. Check each in the library system, and then say what was done.</source>
        <translation>L’automate n’a pas pu terminer seul ces opérations. Vérifiez chacune dans le SIGB, puis indiquez ce qui a été fait.</translation>
    </message>
    <message>
        <source>The kiosk does not answer, so this page may be out of date.</source>
        <translation>L’automate ne répond pas&#xa0;: cette page n’est peut-être plus à jour.</translation>
    </message>
    <message>
        <source>The kiosk does not know this name. Use the address that its screen shows.</source>
        <translation>L’automate ne connaît pas ce nom. Utilisez l’adresse affichée sur son écran.</translation>
    </message>
    <message>
        <source>The kiosk is ready. Scan a library card there to borrow.</source>
        <translation>L’automate est prêt. Scannez-y une carte de bibliothèque pour emprunter.</translation>
    </message>
    <message>
        <source>The kiosk is starting, or is busy. Look again in a moment.</source>
        <translation>L’automate démarre ou est occupé. Vérifiez à nouveau dans un instant.</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>L’automate démarre.</translation>
    </message>
    <message>
        <source>The kiosk is using it, and it answers.</source>
        <translation>L’automate l’utilise, et obtient une réponse.</translation>
    </message>
    <message>
        <source>The kiosk is using it, so these settings were not tried.</source>
        <translation>L’automate l’utilise&#xa0;: ces paramètres n’ont donc pas été testés.</translation>
    </message>
    <message>
        <source>The kiosk&apos;s account in the library system. Ask its administrator for a SIP user. Without one, the kiosk does not log in</source>
        <translation>Le compte de l’automate dans le SIGB. Demandez un utilisateur SIP à son administrateur. Sans compte, l’automate ne s’identifie pas</translation>
    </message>
    <message>
        <source>The kiosk&apos;s mail account. Without one, it does not log in</source>
        <translation>Le compte de messagerie de l’automate. Sans compte, il ne s’identifie pas</translation>
    </message>
    <message>
        <source>The kiosk’s own words</source>
        <translation>Le texte d’origine de l’automate</translation>
    </message>
    <message>
        <source>The languages that they may put on their record, such as `[&quot;en&quot;, &quot;fr&quot;]`. This needs SIP 3.0</source>
        <translation>Les langues qu’ils peuvent indiquer sur leur fiche, comme `[&quot;en&quot;, &quot;fr&quot;]`. Nécessite SIP 3.0</translation>
    </message>
    <message>
        <source>The languages to offer, the usual one first. By default all, starting with that of `library.locale`</source>
        <translation>Les langues à proposer, la langue habituelle en premier. Par défaut toutes, en commençant par celle de `library.locale`</translation>
    </message>
    <message>
        <source>The last change did not work, so the kiosk has gone back to what it had before.</source>
        <translation>La dernière modification n’a pas fonctionné&#xa0;: l’automate est revenu à son état précédent.</translation>
    </message>
    <message>
        <source>The last day to show it. By default, until you remove it</source>
        <translation>Le dernier jour d’affichage. Par défaut, jusqu’à ce que vous le retiriez</translation>
    </message>
    <message>
        <source>The least length of a new PIN</source>
        <translation>La longueur minimale d’un nouveau code PIN</translation>
    </message>
    <message>
        <source>The length of an offline loan, and of an overridden one in SIP 2.00</source>
        <translation>La durée d’un prêt hors ligne, et d’un prêt par dérogation en SIP 2.00</translation>
    </message>
    <message>
        <source>The length to which the library system fills a UID with zeros in front</source>
        <translation>La longueur à laquelle le SIGB complète un UID par des zéros à gauche</translation>
    </message>
    <message>
        <source>The library</source>
        <translation>La bibliothèque</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>Le SIGB répond.</translation>
    </message>
    <message>
        <source>The library system&apos;s name or address. Ask its administrator</source>
        <translation>Le nom ou l’adresse du SIGB. Demandez à son administrateur</translation>
    </message>
    <message>
        <source>The library system&apos;s time zone, if it is not the kiosk&apos;s</source>
        <translation>Le fuseau horaire du SIGB, s’il diffère de celui de l’automate</translation>
    </message>
    <message>
        <source>The library’s name</source>
        <translation>Le nom de la bibliothèque</translation>
    </message>
    <message>
        <source>The library’s name, the date, and a line across the paper</source>
        <translation>Le nom de la bibliothèque, la date et un trait sur la largeur du papier</translation>
    </message>
    <message>
        <source>The line that is wired to lock a return, if one is</source>
        <translation>La ligne câblée pour activer l’antivol d’un retour, s’il y en a une</translation>
    </message>
    <message>
        <source>The list is being read. A long one can take a few minutes.</source>
        <translation>La liste est en cours de lecture. Si elle est longue, cela peut prendre quelques minutes.</translation>
    </message>
    <message>
        <source>The lists of items</source>
        <translation>Les listes de documents</translation>
    </message>
    <message>
        <source>The loudness that each visit starts with, in percent</source>
        <translation>Le volume au début de chaque session, en pourcentage</translation>
    </message>
    <message>
        <source>The mail server&apos;s name or address. Ask whoever runs your e-mail</source>
        <translation>Le nom ou l’adresse du serveur de messagerie. Demandez à qui gère vos e-mails</translation>
    </message>
    <message>
        <source>The make of the pad that reads and secures item tags. Its label or its supplier tells you</source>
        <translation>La marque de la platine qui lit les puces et active leur antivol. Son étiquette ou son fournisseur vous l’indique</translation>
    </message>
    <message>
        <source>The most offline loans that one card may have waiting to be sent</source>
        <translation>Le nombre maximal de prêts hors ligne en attente d’envoi pour une même carte</translation>
    </message>
    <message>
        <source>The name on screens and receipts. By default, the one that the library system gives</source>
        <translation>Le nom sur les écrans et les reçus. Par défaut, celui que donne le SIGB</translation>
    </message>
    <message>
        <source>The names that patrons see for branch codes: `{ ASH = &quot;Ash Road Library&quot; }`</source>
        <translation>Les noms que voient les usagers pour les codes de site&#xa0;: `{ ASH = &quot;Ash Road Library&quot; }`</translation>
    </message>
    <message>
        <source>The names that staff type to reach the console, besides this machine&apos;s own. Ask whoever runs your network</source>
        <translation>Les noms que le personnel saisit pour accéder à la console, en plus de celui de cette machine. Demandez à qui gère votre réseau</translation>
    </message>
    <message>
        <source>The new one is kept until you save.</source>
        <translation>La nouvelle valeur est conservée jusqu’à l’enregistrement.</translation>
    </message>
    <message>
        <source>The other checks</source>
        <translation>Les autres vérifications</translation>
    </message>
    <message>
        <source>The override has been sent. If it is refused too, that shows below.</source>
        <translation>La dérogation a été envoyée. Si elle est aussi refusée, cela s’affiche ci-dessous.</translation>
    </message>
    <message>
        <source>The passphrase again</source>
        <translation>Confirmez la phrase secrète</translation>
    </message>
    <message>
        <source>The password again</source>
        <translation>Confirmez le mot de passe</translation>
    </message>
    <message>
        <source>The port that it takes SIP on. For `serial`, give the device, and no `host`</source>
        <translation>Le port sur lequel il reçoit SIP. Pour `serial`, indiquez le périphérique, sans `host`</translation>
    </message>
    <message>
        <source>The printer cannot use an SVG. Save it as PNG.</source>
        <translation>L’imprimante ne peut pas utiliser un SVG. Enregistrez-le en PNG.</translation>
    </message>
    <message>
        <source>The protocol that the card terminal speaks to a till. Ask its provider</source>
        <translation>Le protocole du terminal de paiement pour dialoguer avec une caisse. Demandez à son fournisseur</translation>
    </message>
    <message>
        <source>The reader could not be registered: {reason}.</source>
        <translation>Le lecteur n’a pas pu être enregistré&#xa0;: {reason}.</translation>
    </message>
    <message>
        <source>The reader is registered, and its id is below. Press Save.</source>
        <translation>Le lecteur est enregistré et son identifiant figure ci-dessous. Appuyez sur Enregistrer.</translation>
    </message>
    <message>
        <source>The reader is registered, and the kiosk will use it.</source>
        <translation>Le lecteur est enregistré et l’automate l’utilisera.</translation>
    </message>
    <message>
        <source>The reader shows one in its own settings. With a test key, simulated-wpe needs no reader.</source>
        <translation>Le lecteur l’affiche dans ses propres réglages. Avec une clé de test, simulated-wpe ne nécessite aucun lecteur.</translation>
    </message>
    <message>
        <source>The receipt printer&apos;s command language, which its manual names. Without this section there is no printer</source>
        <translation>Le langage de commande de l’imprimante de reçus, indiqué dans son manuel. Sans cette section, il n’y a pas d’imprimante</translation>
    </message>
    <message>
        <source>The rehearsal is over.</source>
        <translation>L’essai général est terminé.</translation>
    </message>
    <message>
        <source>The rehearsal is running. Leave the kiosk switched on.</source>
        <translation>L’essai général est en cours. Laissez l’automate allumé.</translation>
    </message>
    <message>
        <source>The rehearsal really lends, renews, reserves and returns a test item, and then puts it back. The library system keeps a history of that. Use an item that is free to borrow.</source>
        <translation>L’essai général prête, prolonge, réserve et rend réellement un document de test, puis le remet dans son état initial. Le SIGB en garde la trace. Utilisez un document disponible au prêt.</translation>
    </message>
    <message>
        <source>The relay that is wired to lock (resensitize) a return, if one is</source>
        <translation>Le relais câblé pour activer l’antivol d’un retour (remagnétiser), s’il y en a un</translation>
    </message>
    <message>
        <source>The relay that is wired to unlock (desensitize) an item</source>
        <translation>Le relais câblé pour désactiver l’antivol d’un document (démagnétiser)</translation>
    </message>
    <message>
        <source>The restore was cut short. Look in the audit trail to see whether it finished.</source>
        <translation>La restauration a été interrompue. Consultez l’historique pour savoir si elle a abouti.</translation>
    </message>
    <message>
        <source>The same for an item&apos;s barcode</source>
        <translation>De même pour le code-barres d’un document</translation>
    </message>
    <message>
        <source>The serial port&apos;s line that is wired to unlock an item</source>
        <translation>La ligne du port série câblée pour désactiver l’antivol d’un document</translation>
    </message>
    <message>
        <source>The server&apos;s port. By default, 587 for `starttls` and 465 for `tls`</source>
        <translation>Le port du serveur. Par défaut, 587 pour `starttls` et 465 pour `tls`</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and save again.</source>
        <translation>Les paramètres ont été modifiés ailleurs entre-temps. Vérifiez cette page et enregistrez à nouveau.</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and try again.</source>
        <translation>Les paramètres ont été modifiés ailleurs entre-temps. Vérifiez cette page et réessayez.</translation>
    </message>
    <message>
        <source>The sign that ends a field in SIP 2.00</source>
        <translation>Le signe qui termine un champ en SIP 2.00</translation>
    </message>
    <message>
        <source>The six digits that let a till use the terminal. Ask its provider</source>
        <translation>Les six chiffres qui permettent à une caisse d’utiliser le terminal. Demandez à son fournisseur</translation>
    </message>
    <message>
        <source>The smallest amount that may be paid by card</source>
        <translation>Le plus petit montant payable par carte</translation>
    </message>
    <message>
        <source>The speed of a serial line</source>
        <translation>La vitesse d’une liaison série</translation>
    </message>
    <message>
        <source>The system insists on its own code for the library, so `institution` is ignored</source>
        <translation>Le système impose son propre code pour la bibliothèque&#xa0;: `institution` est donc ignoré</translation>
    </message>
    <message>
        <source>The system says that it is off-line by giving a timeout of zero</source>
        <translation>Le système signale qu’il est hors ligne en donnant un délai d’attente nul</translation>
    </message>
    <message>
        <source>The system&apos;s character set in SIP 2.00. Set it if accents come out wrong</source>
        <translation>Le jeu de caractères du système en SIP 2.00. À régler si les accents s’affichent mal</translation>
    </message>
    <message>
        <source>The template has a mistake.</source>
        <translation>Le modèle contient une erreur.</translation>
    </message>
    <message>
        <source>The template prints nothing.</source>
        <translation>Le modèle n’imprime rien.</translation>
    </message>
    <message>
        <source>The template takes too long, or prints too much.</source>
        <translation>Le modèle prend trop de temps ou imprime trop de texte.</translation>
    </message>
    <message>
        <source>The terminal&apos;s address on your network, such as `socket://192.168.1.40:20007`. Ask whoever installed it</source>
        <translation>L’adresse du terminal sur votre réseau, comme `socket://192.168.1.40:20007`. Demandez à qui l’a installé</translation>
    </message>
    <message>
        <source>The two passphrases are not the same.</source>
        <translation>Les deux phrases secrètes ne sont pas identiques.</translation>
    </message>
    <message>
        <source>The two passwords are not the same.</source>
        <translation>Les deux mots de passe ne sont pas identiques.</translation>
    </message>
    <message>
        <source>The upload is no longer here. Choose the file again.</source>
        <translation>Le fichier importé n’est plus là. Choisissez-le à nouveau.</translation>
    </message>
    <message>
        <source>The value of that application&apos;s secret</source>
        <translation>La valeur du secret de cette application</translation>
    </message>
    <message>
        <source>The version of SIP that it speaks</source>
        <translation>La version de SIP qu’il utilise</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Thème</translation>
    </message>
    <message>
        <source>There is no room for another picture. Remove one first.</source>
        <translation>Il n’y a plus de place pour une autre image. Supprimez-en d’abord une.</translation>
    </message>
    <message>
        <source>There is no such page.</source>
        <translation>Cette page n’existe pas.</translation>
    </message>
    <message>
        <source>These are safe in the kiosk, which sends them by itself once the library system answers.</source>
        <translation>Ces opérations sont en sécurité dans l’automate, qui les enverra de lui-même dès que le SIGB répondra.</translation>
    </message>
    <message>
        <source>These look like the barcodes of items. If they are cards, choose their column.</source>
        <translation>Ces numéros ressemblent à des codes-barres de documents. Si ce sont des cartes, choisissez leur colonne.</translation>
    </message>
    <message>
        <source>These settings are kept by {name}, and cannot be changed here.</source>
        <translation>Ces paramètres sont gérés par {name} et ne peuvent pas être modifiés ici.</translation>
    </message>
    <message>
        <source>They are shown in turn while nobody is at the kiosk.</source>
        <translation>Elles s’affichent tour à tour quand personne n’est à l’automate.</translation>
    </message>
    <message>
        <source>This branch&apos;s code, which decides where returns are checked in. Ask the administrator for the SIP location</source>
        <translation>Le code de ce site, qui détermine où les retours sont enregistrés. Demandez à l’administrateur la localisation SIP (location)</translation>
    </message>
    <message>
        <source>This can be changed only in the settings file.</source>
        <translation>Ceci ne peut être modifié que dans le fichier de paramètres.</translation>
    </message>
    <message>
        <source>This decides how dates and amounts are written.</source>
        <translation>Ceci détermine l’écriture des dates et des montants.</translation>
    </message>
    <message>
        <source>This is a web page, which would print as code.</source>
        <translation>Ceci est une page web, qui s’imprimerait sous forme de code.</translation>
    </message>
    <message>
        <source>This is less than half of the list that it replaces. Check that the file is complete.</source>
        <translation>C’est moins de la moitié de la liste à remplacer. Vérifiez que le fichier est complet.</translation>
    </message>
    <message>
        <source>This is not your PIN for the touchscreen.</source>
        <translation>Il ne s’agit pas de votre code PIN pour l’écran tactile.</translation>
    </message>
    <message>
        <source>This is the built-in template. Save it to use it.</source>
        <translation>Ceci est le modèle intégré. Enregistrez-le pour l’utiliser.</translation>
    </message>
    <message>
        <source>This is the last administrator. Make somebody else one first.</source>
        <translation>C’est le dernier administrateur. Nommez-en d’abord un autre.</translation>
    </message>
    <message>
        <source>This kiosk</source>
        <translation>Cet automate</translation>
    </message>
    <message>
        <source>This kiosk does not lend offline, so the list is not used.</source>
        <translation>Cet automate ne prête pas hors ligne&#xa0;: la liste n’est donc pas utilisée.</translation>
    </message>
    <message>
        <source>This kiosk has those settings already.</source>
        <translation>Cet automate a déjà ces paramètres.</translation>
    </message>
    <message>
        <source>This may be: {device}</source>
        <translation>C’est peut-être&#xa0;: {device}</translation>
    </message>
    <message>
        <source>This shows what the patron at the kiosk has been refused. An override applies only to what you see here.</source>
        <translation>Voici ce qui a été refusé à l’usager présent à l’automate. Une dérogation ne vaut que pour ce que vous voyez ici.</translation>
    </message>
    <message>
        <source>This was changed in the settings file. Restart the kiosk first.</source>
        <translation>Ceci a été modifié dans le fichier de paramètres. Redémarrez d’abord l’automate.</translation>
    </message>
    <message>
        <source>This would now go somewhere else. Give it again, or remove it.</source>
        <translation>Cette valeur serait désormais envoyée ailleurs. Indiquez-la de nouveau ou supprimez-la.</translation>
    </message>
    <message>
        <source>Thursday</source>
        <translation>Jeudi</translation>
    </message>
    <message>
        <source>Tick the parts to copy. Tick a device only if it is connected here in the same way.</source>
        <translation>Cochez les parties à copier. Ne cochez un appareil que s’il est connecté ici de la même façon.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Fuseau horaire</translation>
    </message>
    <message>
        <source>To add it, fill this in and save.</source>
        <translation>Pour l’ajouter, remplissez ceci et enregistrez.</translation>
    </message>
    <message>
        <source>Token address</source>
        <translation>Adresse des jetons</translation>
    </message>
    <message>
        <source>Too many wrong codes. Try again in 15 minutes.</source>
        <translation>Trop de codes erronés. Réessayez dans 15 minutes.</translation>
    </message>
    <message>
        <source>Too many wrong passwords. Try again in 15 minutes.</source>
        <translation>Trop de mots de passe erronés. Réessayez dans 15 minutes.</translation>
    </message>
    <message>
        <source>Top-up amounts</source>
        <translation>Montants de recharge</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>Traductions</translation>
    </message>
    <message>
        <source>Transport password</source>
        <translation>Mot de passe de connexion</translation>
    </message>
    <message>
        <source>Transport user</source>
        <translation>Compte de connexion</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>Tuesday</source>
        <translation>Mardi</translation>
    </message>
    <message>
        <source>Turned on</source>
        <translation>Activé</translation>
    </message>
    <message>
        <source>Turns the console on, at this address. `0.0.0.0:8443` lets every computer on your network reach it</source>
        <translation>Active la console, à cette adresse. `0.0.0.0:8443` la rend accessible à tous les ordinateurs de votre réseau</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Saisir un code</translation>
    </message>
    <message>
        <source>Type it here, since no copy holds it.</source>
        <translation>Saisissez cette valeur ici, car aucune copie ne la contient.</translation>
    </message>
    <message>
        <source>Type the code that the kiosk shows, and choose a name and a password. You become its first administrator.</source>
        <translation>Saisissez le code affiché par l’automate, puis choisissez un nom et un mot de passe. Vous devenez son premier administrateur.</translation>
    </message>
    <message>
        <source>UID is reversed</source>
        <translation>UID inversé</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>Unfinished loans, returns or payments here that the backup lacks: {count}. They will never be sent, so deal with them first.</source>
        <translation>Prêts, retours ou paiements inachevés ici et absents de la sauvegarde&#xa0;: {count}. Ils ne seront jamais envoyés&#xa0;: traitez-les d’abord.</translation>
    </message>
    <message>
        <source>Unknown media</source>
        <translation>Supports inconnus</translation>
    </message>
    <message>
        <source>Upload and preview</source>
        <translation>Importer et prévisualiser</translation>
    </message>
    <message>
        <source>Use PNG, JPEG, GIF or BMP, of up to {size} MB. The screen also takes SVG.</source>
        <translation>Utilisez un PNG, JPEG, GIF ou BMP de {size} Mo au plus. L’écran accepte aussi le SVG.</translation>
    </message>
    <message>
        <source>Use a card that they do not borrow on.</source>
        <translation>Utilisez une carte dont l’agent ne se sert pas pour emprunter.</translation>
    </message>
    <message>
        <source>Use the patron’s language</source>
        <translation>Utiliser la langue de l’usager</translation>
    </message>
    <message>
        <source>Use this</source>
        <translation>Utiliser</translation>
    </message>
    <message>
        <source>User names</source>
        <translation>Noms d’utilisateur</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Vendor profile</source>
        <translation>Profil du fournisseur</translation>
    </message>
    <message>
        <source>Virtual port</source>
        <translation>Port virtuel</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Ways to pay</source>
        <translation>Moyens de paiement</translation>
    </message>
    <message>
        <source>Web address</source>
        <translation>Adresse web</translation>
    </message>
    <message>
        <source>Webhook</source>
        <translation>Webhook</translation>
    </message>
    <message>
        <source>Webhook format</source>
        <translation>Format du webhook</translation>
    </message>
    <message>
        <source>Webhook proxy</source>
        <translation>Proxy du webhook</translation>
    </message>
    <message>
        <source>Wednesday</source>
        <translation>Mercredi</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Quoi</translation>
    </message>
    <message>
        <source>What a template may use</source>
        <translation>Ce qu’un modèle peut utiliser</translation>
    </message>
    <message>
        <source>What alerts call this kiosk. By default, the machine&apos;s name</source>
        <translation>Le nom de cet automate dans les alertes. Par défaut, celui de la machine</translation>
    </message>
    <message>
        <source>What its messages mean</source>
        <translation>Le sens de ses messages</translation>
    </message>
    <message>
        <source>What switches the unit for security strips: an LCUS relay board, or a serial port&apos;s DTR and RTS lines. Ask whoever wired it</source>
        <translation>Ce qui commande le magnétiseur de bandes antivol&#xa0;: une carte à relais LCUS, ou les lignes DTR et RTS d’un port série. Demandez à qui l’a câblé</translation>
    </message>
    <message>
        <source>What the OAuth token is for. The default suits Microsoft 365</source>
        <translation>Ce à quoi sert le jeton OAuth. La valeur par défaut convient à Microsoft 365</translation>
    </message>
    <message>
        <source>What the registration form asks for, besides a name and a PIN</source>
        <translation>Ce que demande le formulaire d’inscription, en plus d’un nom et d’un code PIN</translation>
    </message>
    <message>
        <source>What to give as the location when logging in, in place of `location`</source>
        <translation>Le site à indiquer lors de l’identification, à la place de `location`</translation>
    </message>
    <message>
        <source>What was done about it</source>
        <translation>Ce qui a été fait</translation>
    </message>
    <message>
        <source>What you leave empty stays as it is.</source>
        <translation>Ce que vous laissez vide reste inchangé.</translation>
    </message>
    <message>
        <source>What your system&apos;s own messages mean: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</source>
        <translation>Le sens des messages propres à votre système&#xa0;: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Quand</translation>
    </message>
    <message>
        <source>When security is down</source>
        <translation>En cas de panne de l’antivol</translation>
    </message>
    <message>
        <source>When the day&apos;s card payments are sent to the bank. With `never`, the kiosk sends them only when the terminal demands it</source>
        <translation>Quand les paiements par carte du jour sont envoyés à la banque. Avec `never`, l’automate ne les envoie que si le terminal l’exige</translation>
    </message>
    <message>
        <source>When the kiosk is open on Fridays</source>
        <translation>Les horaires de l’automate le vendredi</translation>
    </message>
    <message>
        <source>When the kiosk is open on Mondays, such as `9:00-12:30, 14:00-18:00`, `9am-5pm`, `all day` or `closed`. Once any day has times, a day that is left empty is closed. With every day empty, the kiosk is always open</source>
        <translation>Les horaires de l’automate le lundi, comme `9:00-12:30, 14:00-18:00`, `9am-5pm`, `all day` ou `closed`. Dès qu’un jour a des horaires, un jour laissé vide est fermé. Si tous les jours sont vides, l’automate est toujours ouvert</translation>
    </message>
    <message>
        <source>When the kiosk is open on Saturdays</source>
        <translation>Les horaires de l’automate le samedi</translation>
    </message>
    <message>
        <source>When the kiosk is open on Sundays</source>
        <translation>Les horaires de l’automate le dimanche</translation>
    </message>
    <message>
        <source>When the kiosk is open on Thursdays</source>
        <translation>Les horaires de l’automate le jeudi</translation>
    </message>
    <message>
        <source>When the kiosk is open on Tuesdays</source>
        <translation>Les horaires de l’automate le mardi</translation>
    </message>
    <message>
        <source>When the kiosk is open on Wednesdays</source>
        <translation>Les horaires de l’automate le mercredi</translation>
    </message>
    <message>
        <source>When to print a slip for a return that is wanted for a hold, another branch or staff</source>
        <translation>Quand imprimer un bon pour un retour destiné à une réservation, à un autre site ou au personnel</translation>
    </message>
    <message>
        <source>Where a card holds the number that the library system knows: in its serial number (UID), or its first NDEF text record. Ask the cards&apos; supplier</source>
        <translation>Où une carte porte le numéro connu du SIGB&#xa0;: dans son numéro de série (UID) ou dans son premier enregistrement texte NDEF. Demandez au fournisseur des cartes</translation>
    </message>
    <message>
        <source>Where a serial scanner is plugged in, such as `/dev/ttyACM0`</source>
        <translation>Où le scanner série est branché, comme `/dev/ttyACM0`</translation>
    </message>
    <message>
        <source>Where a simulated PC/SC reader listens, as in the demo. Leave it out for a real one</source>
        <translation>Où écoute un lecteur PC/SC simulé, comme dans la démo. Laissez vide pour un vrai lecteur</translation>
    </message>
    <message>
        <source>Where it sends further facts about a patron, by SIP field: `{ expires = &quot;PA&quot; }`</source>
        <translation>Où il envoie d’autres informations sur un usager, par champ SIP&#xa0;: `{ expires = &quot;PA&quot; }`</translation>
    </message>
    <message>
        <source>Where replies go, if not to `sender`</source>
        <translation>Où vont les réponses, si ce n’est pas à `sender`</translation>
    </message>
    <message>
        <source>Where the number is</source>
        <translation>Emplacement du numéro</translation>
    </message>
    <message>
        <source>Where the pad is plugged in, such as `/dev/ttyUSB0`, or its address on the network</source>
        <translation>Où la platine est branchée, comme `/dev/ttyUSB0`, ou son adresse sur le réseau</translation>
    </message>
    <message>
        <source>Where the printer is plugged in, such as `/dev/usb/lp0`, or its address, such as `socket://host:9100`</source>
        <translation>Où l’imprimante est branchée, comme `/dev/usb/lp0`, ou son adresse, comme `socket://host:9100`</translation>
    </message>
    <message>
        <source>Where the reader is plugged in. `usb` is the first that is found, and any other name is as nfcpy writes it</source>
        <translation>Où le lecteur est branché. `usb` désigne le premier trouvé&#xa0;; tout autre nom s’écrit comme dans nfcpy</translation>
    </message>
    <message>
        <source>Where the relay board or the serial port is, such as `/dev/ttyUSB0`</source>
        <translation>Où se trouve la carte à relais ou le port série, comme `/dev/ttyUSB0`</translation>
    </message>
    <message>
        <source>Whether an item that may be a magnetic tape or disk, as any may be offline, goes to staff or has the unit fired at it</source>
        <translation>Si un document qui peut être une bande ou un disque magnétique (hors ligne, tous peuvent l’être) est remis au personnel ou passe au magnétiseur</translation>
    </message>
    <message>
        <source>Whether it lays messages out as the standard does, or as Cicero does</source>
        <translation>S’il structure les messages selon la norme ou à la manière de Cicero</translation>
    </message>
    <message>
        <source>Whether the system lists loans and holds by barcode or by title</source>
        <translation>Si le système liste les prêts et les réservations par code-barres ou par titre</translation>
    </message>
    <message>
        <source>Whether to lend with a warning, or not at all, while the pad or the strip unit is down</source>
        <translation>S’il faut prêter avec un avertissement, ou pas du tout, quand la platine ou le magnétiseur est en panne</translation>
    </message>
    <message>
        <source>Which 3M pad it is, as its label says</source>
        <translation>Le modèle de la platine 3M, d’après son étiquette</translation>
    </message>
    <message>
        <source>Which answers are compulsory</source>
        <translation>Les réponses qui sont obligatoires</translation>
    </message>
    <message>
        <source>Which camera to use, if there are several: a part of its name, or its device file. `lendstand doctor` lists them</source>
        <translation>La caméra à utiliser, s’il y en a plusieurs&#xa0;: une partie de son nom ou son fichier de périphérique. `lendstand doctor` en donne la liste</translation>
    </message>
    <message>
        <source>Which form of FEIG&apos;s protocol the pad understands. Try `standard` if it does not answer</source>
        <translation>La forme du protocole FEIG que comprend la platine. Essayez `standard` si elle ne répond pas</translation>
    </message>
    <message>
        <source>Which holds it lists as ready. `unmarked` means all, with no other list of those still waiting</source>
        <translation>Les réservations qu’il liste comme disponibles. `unmarked` signifie toutes, sans autre liste pour celles encore en attente</translation>
    </message>
    <message>
        <source>Which library system you have</source>
        <translation>Le SIGB que vous utilisez</translation>
    </message>
    <message>
        <source>Which way round the unit is wired. `inverted` holds the relay or line at rest, and releases it for a pulse</source>
        <translation>Le sens du câblage de l’appareil. `inverted` maintient le relais ou la ligne actif au repos, et le relâche pour une impulsion</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Qui</translation>
    </message>
    <message>
        <source>Who gets alerts by e-mail, through the server in `[mail]`</source>
        <translation>Qui reçoit les alertes par e-mail, via le serveur de `[mail]`</translation>
    </message>
    <message>
        <source>Who keeps this kiosk&apos;s settings, if that is done elsewhere, as with Ansible. The console then shows them, but changes none</source>
        <translation>Qui gère les paramètres de cet automate, si cela se fait ailleurs, par exemple avec Ansible. La console les affiche alors, mais n’en modifie aucun</translation>
    </message>
    <message>
        <source>Who mail is from: `desk@example.org` or `Library &lt;desk@example.org&gt;`</source>
        <translation>L’expéditeur des e-mails&#xa0;: `desk@example.org` ou `Library &lt;desk@example.org&gt;`</translation>
    </message>
    <message>
        <source>Who may borrow</source>
        <translation>Qui peut emprunter</translation>
    </message>
    <message>
        <source>Who may borrow offline. `any` also takes cards that are new to this kiosk, with no PIN</source>
        <translation>Qui peut emprunter hors ligne. `any` accepte aussi les cartes inconnues de cet automate, sans code PIN</translation>
    </message>
    <message>
        <source>Whose extension to SIP it uses for listing and paying single fees</source>
        <translation>L’extension de SIP qu’il utilise pour lister et payer les frais un par un</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Motif</translation>
    </message>
    <message>
        <source>Why the item needs a slip</source>
        <translation>Pourquoi le document a besoin d’un bon</translation>
    </message>
    <message>
        <source>Wording</source>
        <translation>Textes</translation>
    </message>
    <message>
        <source>Words to look for</source>
        <translation>Mots à rechercher</translation>
    </message>
    <message>
        <source>Write one on each line.</source>
        <translation>Écrivez une valeur par ligne.</translation>
    </message>
    <message>
        <source>Write the passphrase down, and keep it apart from the file. Nobody can restore the backup without it.</source>
        <translation>Notez la phrase secrète et conservez-la à l’écart du fichier. Sans elle, personne ne peut restaurer la sauvegarde.</translation>
    </message>
    <message>
        <source>Wrong PINs allowed</source>
        <translation>Codes PIN erronés tolérés</translation>
    </message>
    <message>
        <source>XML namespace</source>
        <translation>Espace de noms XML</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Oui</translation>
    </message>
    <message>
        <source>You will see what would change before anything does.</source>
        <translation>Vous verrez les changements avant qu’ils ne s’appliquent.</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>Votre code PIN</translation>
    </message>
    <message>
        <source>Your currency, such as `EUR`, for when the library system names none or the wrong one</source>
        <translation>Votre devise, comme `EUR`, pour le cas où le SIGB n’en indique aucune ou se trompe</translation>
    </message>
    <message>
        <source>Your library</source>
        <translation>Votre bibliothèque</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL code, such as `DK-775100`, which new tags name as their owner. Your national library gives these out</source>
        <translation>Le code ISIL de votre bibliothèque, par exemple `DK-775100`, inscrit comme propriétaire sur les nouvelles puces. Votre bibliothèque nationale attribue ces codes</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL codes, so that another library&apos;s tag is not taken for one of yours</source>
        <translation>Les codes ISIL de votre bibliothèque, pour que la puce d’une autre ne soit pas prise pour l’une des vôtres</translation>
    </message>
    <message>
        <source>Your library&apos;s code in the library system. Ask its administrator for the SIP institution id. By default, the one that the system names</source>
        <translation>Le code de votre bibliothèque dans le SIGB. Demandez à son administrateur l’identifiant d’institution SIP. Par défaut, celui qu’indique le système</translation>
    </message>
    <message>
        <source>Your organisation&apos;s certificate for the console, as PEM, which spares staff the browser&apos;s warning. By default, the kiosk makes its own</source>
        <translation>Le certificat de votre établissement pour la console, au format PEM, qui évite au personnel l’avertissement du navigateur. Par défaut, l’automate crée le sien</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority for the webhook, as PEM</source>
        <translation>L’autorité de certification de votre établissement pour le webhook, au format PEM</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority, as PEM</source>
        <translation>L’autorité de certification de votre établissement, au format PEM</translation>
    </message>
    <message>
        <source>Your own password, to confirm</source>
        <translation>Votre propre mot de passe, pour confirmer</translation>
    </message>
    <message>
        <source>Your own words</source>
        <translation>Votre propre formulation</translation>
    </message>
    <message>
        <source>Your password is changed, and you are signed out everywhere else.</source>
        <translation>Votre mot de passe est changé, et toutes vos autres sessions sont fermées.</translation>
    </message>
    <message>
        <source>Your password now</source>
        <translation>Votre mot de passe actuel</translation>
    </message>
    <message>
        <source>Your usual language and country, which decide how dates and amounts are written</source>
        <translation>Votre langue habituelle et votre pays, qui déterminent l’écriture des dates et des montants</translation>
    </message>
    <message>
        <source>Your words must include {missing}</source>
        <translation>Votre texte doit contenir {missing}</translation>
    </message>
    <message>
        <source>Zero timeout is offline</source>
        <translation>Un délai nul signifie hors ligne</translation>
    </message>
</context>
<context>
    <name>Dates</name>
    <message>
        <source>today</source>
        <translation>aujourd’hui</translation>
    </message>
    <message>
        <source>tomorrow</source>
        <translation>demain</translation>
    </message>
    <message>
        <source>{day} at {time}</source>
        <translation>{day} à {time}</translation>
    </message>
</context>
<context>
    <name>DetailsScreen</name>
    <message>
        <source>Details</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Keep them up to date, so that we can reach you</source>
        <translation>Tenez-le à jour pour que nous puissions vous joindre</translation>
    </message>
</context>
<context>
    <name>Dialog</name>
    <message>
        <source>Back</source>
        <translation>Précédent</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Un instant…</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continuer</translation>
    </message>
    <message>
        <source>The library system is not answering, and nothing was changed. Try again, or ask staff.</source>
        <translation>Le système de la bibliothèque ne répond pas&#xa0;; rien n’a été modifié. Réessayez ou adressez-vous au personnel.</translation>
    </message>
</context>
<context>
    <name>EntryPage</name>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Numbers only</source>
        <translation>Chiffres seuls</translation>
    </message>
    <message>
        <source>Use letters</source>
        <translation>Lettres</translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) entered</source>
        <translation>
            <numerusform>%n caractère saisi</numerusform>
            <numerusform>%n caractères saisis</numerusform>
        </translation>
    </message>
    <message>
        <source>If you have no number keys, press Up for the middle key of a telephone pad. Move from there to each digit, in silence, and press Enter. OK is at the bottom right.</source>
        <translation>Sans touches numériques, appuyez sur la flèche du haut pour atteindre la touche centrale d’un clavier de téléphone. De là, allez à chaque chiffre, qui n’est pas annoncé, et appuyez sur Entrée. OK est en bas à droite.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Vérification…</translation>
    </message>
</context>
<context>
    <name>FeesScreen</name>
    <message>
        <source>to pay</source>
        <translation>à payer</translation>
    </message>
    <message>
        <source>Staff can tell you what it is for</source>
        <translation>Le personnel peut vous en donner le détail</translation>
    </message>
    <message>
        <source>You have no fees</source>
        <translation>Pas de frais à payer</translation>
    </message>
    <message>
        <source>You can pay at the desk</source>
        <translation>Vous pouvez payer à l’accueil</translation>
    </message>
    <message>
        <source>Pay %1</source>
        <translation>Payer %1</translation>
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
        <translation>Précédent</translation>
    </message>
</context>
<context>
    <name>FirstRunWindow</name>
    <message>
        <source>Set up this kiosk</source>
        <translation>Configurer cet automate</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>L’automate démarre.</translation>
    </message>
    <message>
        <source>Open this address on a computer or a phone.</source>
        <translation>Ouvrez cette adresse sur un ordinateur ou un téléphone.</translation>
    </message>
    <message>
        <source>The browser will warn that it does not know this kiosk. Go on if the certificate that it shows has this SHA-256 fingerprint.</source>
        <translation>Le navigateur avertira qu’il ne connaît pas cet automate. Continuez si le certificat qu’il affiche a cette empreinte SHA-256.</translation>
    </message>
    <message>
        <source>Type this one-time code there.</source>
        <translation>Saisissez-y ce code à usage unique.</translation>
    </message>
    <message>
        <source>Sign in there, and finish setting up.</source>
        <translation>Connectez-vous-y et terminez la configuration.</translation>
    </message>
    <message>
        <source>The address as a QR code</source>
        <translation>L’adresse sous forme de code QR</translation>
    </message>
</context>
<context>
    <name>Forms</name>
    <message>
        <source>We could not confirm this</source>
        <translation>Nous n’avons pas pu le confirmer</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>S’inscrire</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Check that everything is right</source>
        <translation>Vérifiez que tout est exact</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Your present PIN</source>
        <translation>Code PIN actuel</translation>
    </message>
    <message>
        <source>New PIN</source>
        <translation>Nouveau code PIN</translation>
    </message>
    <message>
        <source>New PIN again</source>
        <translation>Confirmez le code PIN</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Prénom</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Date de naissance</translation>
    </message>
    <message>
        <source>E-mail address</source>
        <translation>Adresse e-mail</translation>
    </message>
    <message>
        <source>Phone number</source>
        <translation>Téléphone</translation>
    </message>
    <message>
        <source>Street and number</source>
        <translation>Numéro et rue</translation>
    </message>
    <message>
        <source>Town or city</source>
        <translation>Ville</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>Code postal</translation>
    </message>
    <message>
        <source>So that we know it is still you.</source>
        <translation>Pour vérifier que c’est toujours vous.</translation>
    </message>
    <message numerus="yes">
        <source>At least %n character(s).</source>
        <translation>
            <numerusform>Au moins %n caractère.</numerusform>
            <numerusform>Au moins %n caractères.</numerusform>
        </translation>
    </message>
    <message>
        <source>Year, month and day, as in 1985 04 27.</source>
        <translation>Année, mois et jour, par exemple 1985 04 27.</translation>
    </message>
    <message>
        <source>You can leave this empty.</source>
        <translation>Ce champ est facultatif.</translation>
    </message>
    <message>
        <source>This is needed.</source>
        <translation>Champ obligatoire.</translation>
    </message>
    <message>
        <source>This can be changed here, but only staff can remove it.</source>
        <translation>Vous pouvez le modifier ici, mais seul le personnel peut le supprimer.</translation>
    </message>
    <message numerus="yes">
        <source>Use at most %n character(s).</source>
        <translation>
            <numerusform>%n caractère au maximum.</numerusform>
            <numerusform>%n caractères au maximum.</numerusform>
        </translation>
    </message>
    <message>
        <source>One of these signs cannot be stored. Please remove it.</source>
        <translation>Un de ces symboles ne peut pas être enregistré. Veuillez l’effacer.</translation>
    </message>
    <message>
        <source>A name needs at least one letter.</source>
        <translation>Un nom comporte au moins une lettre.</translation>
    </message>
    <message>
        <source>An e-mail address has one @ and no spaces, as in name@example.org.</source>
        <translation>Une adresse e-mail a un seul @ et pas d’espace, comme nom@example.org.</translation>
    </message>
    <message>
        <source>A phone number has 5 to 15 digits, and no letters.</source>
        <translation>Un numéro de téléphone a de 5 à 15 chiffres, sans lettres.</translation>
    </message>
    <message>
        <source>That is not a date. Type 8 digits: year, month and day.</source>
        <translation>Ce n’est pas une date. Saisissez 8 chiffres&#xa0;: année, mois et jour.</translation>
    </message>
    <message>
        <source>That date is in the future, or too long ago.</source>
        <translation>Cette date est dans le futur ou trop ancienne.</translation>
    </message>
    <message numerus="yes">
        <source>A PIN needs at least %n character(s).</source>
        <translation>
            <numerusform>Un code PIN comporte au moins %n caractère.</numerusform>
            <numerusform>Un code PIN comporte au moins %n caractères.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is not the same as the new PIN.</source>
        <translation>Ce code diffère du nouveau code PIN.</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>Code PIN incorrect. Veuillez réessayer.</translation>
    </message>
    <message>
        <source>The library does not accept this PIN. Try a longer or less obvious one.</source>
        <translation>La bibliothèque n’accepte pas ce code PIN. Essayez-en un plus long ou moins évident.</translation>
    </message>
    <message>
        <source>The library does not accept this address. Check its spelling.</source>
        <translation>La bibliothèque n’accepte pas cette adresse. Vérifiez son orthographe.</translation>
    </message>
    <message>
        <source>In which language should the library write to you?</source>
        <translation>Dans quelle langue la bibliothèque doit-elle vous écrire&#xa0;?</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Non renseigné</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Modifier</translation>
    </message>
    <message>
        <source>Your PIN is changed</source>
        <translation>Votre code PIN est modifié</translation>
    </message>
    <message>
        <source>Use the new one from now on.</source>
        <translation>Utilisez désormais le nouveau.</translation>
    </message>
    <message>
        <source>Your details are saved</source>
        <translation>Votre profil est enregistré</translation>
    </message>
    <message>
        <source>Staff at the desk will give you your card.</source>
        <translation>Votre carte vous sera remise à l’accueil.</translation>
    </message>
    <message>
        <source>You are registered</source>
        <translation>Inscription effectuée</translation>
    </message>
    <message>
        <source>Your card number is {number}</source>
        <translation>Votre numéro de carte est le {number}</translation>
    </message>
    <message>
        <source>Do not register again. Staff can see whether it worked.</source>
        <translation>Ne vous réinscrivez pas. Le personnel peut vérifier si l’inscription a abouti.</translation>
    </message>
    <message>
        <source>Next time, try your new PIN first and then the old one, or ask staff.</source>
        <translation>La prochaine fois, essayez le nouveau code PIN puis l’ancien, ou adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>Look at your details again later, or ask staff.</source>
        <translation>Vérifiez votre profil plus tard ou adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>Please correct what is marked.</source>
        <translation>Veuillez corriger ce qui est signalé.</translation>
    </message>
    <message>
        <source>The library needs more details. Fill in what is empty, or ask staff.</source>
        <translation>Il manque des informations. Remplissez les champs vides ou adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>The library could not accept one of these. Check each, or ask staff.</source>
        <translation>La bibliothèque a refusé une de ces informations. Vérifiez-les ou adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>The library no longer accepts your card or PIN. Sign in again, or ask staff.</source>
        <translation>Votre carte ou votre code PIN n’est plus accepté. Identifiez-vous à nouveau ou adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>This could not be saved here. Please ask staff.</source>
        <translation>Enregistrement impossible ici. Adressez-vous au personnel.</translation>
    </message>
</context>
<context>
    <name>GoodbyeScreen</name>
    <message>
        <source>Start again</source>
        <translation>Recommencer</translation>
    </message>
    <message>
        <source>Thank you. Goodbye!</source>
        <translation>Merci. Au revoir&#xa0;!</translation>
    </message>
</context>
<context>
    <name>Header</name>
    <message>
        <source>Self-service</source>
        <translation>Libre-service</translation>
    </message>
    <message>
        <source>Staff mode: %1</source>
        <translation>Mode agent&#xa0;: %1</translation>
    </message>
    <message>
        <source>Hello, %1</source>
        <translation>Bonjour, %1</translation>
    </message>
</context>
<context>
    <name>Holds</name>
    <message>
        <source>Place a hold</source>
        <translation>Faire une réservation</translation>
    </message>
    <message>
        <source>Place the hold</source>
        <translation>Réserver</translation>
    </message>
    <message>
        <source>Change a hold</source>
        <translation>Modifier la réservation</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Cancel a hold</source>
        <translation>Annuler la réservation</translation>
    </message>
    <message>
        <source>Yes, cancel it</source>
        <translation>Oui, l’annuler</translation>
    </message>
    <message>
        <source>You already have a hold with this title</source>
        <translation>Vous avez déjà une réservation portant ce titre</translation>
    </message>
    <message>
        <source>Reserve this one too</source>
        <translation>Réserver aussi celui-ci</translation>
    </message>
    <message>
        <source>We could not confirm this</source>
        <translation>Nous n’avons pas pu le confirmer</translation>
    </message>
    <message>
        <source>Look under Holds in a moment, or ask staff.</source>
        <translation>Consultez Réservations dans un instant ou adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>This costs {amount}</source>
        <translation>Cela coûte {amount}</translation>
    </message>
    <message>
        <source>Add the fee to your account?</source>
        <translation>Ajouter ces frais à votre compte&#xa0;?</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>Non, merci</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>Accepter les frais</translation>
    </message>
    <message>
        <source>Cancel this hold?</source>
        <translation>Annuler cette réservation&#xa0;?</translation>
    </message>
    <message>
        <source>You will lose your place in the queue.</source>
        <translation>Vous perdrez votre place dans la file.</translation>
    </message>
    <message>
        <source>Where will you collect it?</source>
        <translation>Où voulez-vous la retirer&#xa0;?</translation>
    </message>
    <message>
        <source>As before</source>
        <translation>Comme avant</translation>
    </message>
    <message>
        <source>As long as it takes</source>
        <translation>Sans limite</translation>
    </message>
    <message numerus="yes">
        <source>%n month(s)</source>
        <translation>
            <numerusform>%n mois</numerusform>
            <numerusform>%n mois</numerusform>
        </translation>
    </message>
    <message>
        <source>How long can you wait?</source>
        <translation>Quel délai acceptez-vous&#xa0;?</translation>
    </message>
    <message>
        <source>You already have a hold on this</source>
        <translation>Vous l’avez déjà réservé</translation>
    </message>
    <message>
        <source>Your hold is cancelled</source>
        <translation>Réservation annulée</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>Frais ajoutés à votre compte&#xa0;: {amount}.</translation>
    </message>
    <message>
        <source>Your hold is placed</source>
        <translation>Réservation effectuée</translation>
    </message>
    <message>
        <source>Your hold is changed</source>
        <translation>Réservation modifiée</translation>
    </message>
    <message>
        <source>This cannot be reserved here. Please ask staff.</source>
        <translation>Réservation impossible ici. Adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>This hold cannot be altered here. Please ask staff.</source>
        <translation>Cette réservation n’est pas modifiable ici. Adressez-vous au personnel.</translation>
    </message>
</context>
<context>
    <name>HoldsScreen</name>
    <message>
        <source>ready to collect</source>
        <translation>à retirer</translation>
    </message>
    <message>
        <source>You have no holds</source>
        <translation>Aucune réservation</translation>
    </message>
    <message>
        <source>Scan an item to place a hold on it</source>
        <translation>Scannez un document pour le réserver</translation>
    </message>
</context>
<context>
    <name>Hours</name>
    <message>
        <source>It opens again {when}.</source>
        <translation>Réouverture&#xa0;: {when}.</translation>
    </message>
    <message>
        <source>Today is a closed day.</source>
        <translation>C’est aujourd’hui un jour de fermeture.</translation>
    </message>
    <message>
        <source>It is outside the opening hours.</source>
        <translation>Nous sommes en dehors des horaires d’ouverture.</translation>
    </message>
    <message>
        <source>It only takes returns.</source>
        <translation>Il n’accepte que les retours.</translation>
    </message>
</context>
<context>
    <name>IdleWarningScreen</name>
    <message>
        <source>Are you still there?</source>
        <translation>Êtes-vous toujours là&#xa0;?</translation>
    </message>
    <message numerus="yes">
        <source>To protect your privacy, this visit ends in %n second(s).</source>
        <translation>
            <numerusform>Pour protéger votre vie privée, cette session prend fin dans %n seconde.</numerusform>
            <numerusform>Pour protéger votre vie privée, cette session prend fin dans %n secondes.</numerusform>
        </translation>
    </message>
    <message>
        <source>This visit is about to end. Press Enter to go on.</source>
        <translation>Cette session va prendre fin. Appuyez sur Entrée pour continuer.</translation>
    </message>
    <message>
        <source>I’m still here</source>
        <translation>Je suis là</translation>
    </message>
    <message>
        <source>End this visit</source>
        <translation>Fermer la session</translation>
    </message>
    <message>
        <source>An item is waiting. If this is not your visit, end it and start again.</source>
        <translation>Un document est en attente. Si ce n’est pas votre session, fermez-la et recommencez.</translation>
    </message>
</context>
<context>
    <name>ItemRow</name>
    <message>
        <source>Accept the fee</source>
        <translation>Accepter les frais</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>Non, merci</translation>
    </message>
    <message>
        <source>Renew</source>
        <translation>Prolonger</translation>
    </message>
    <message>
        <source>Reserve it</source>
        <translation>Réserver</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>Ask staff</source>
        <translation>Demander de l’aide</translation>
    </message>
    <message>
        <source>Print slip</source>
        <translation>Imprimer le bon</translation>
    </message>
    <message>
        <source>Put the slip in the item</source>
        <translation>Glissez le bon dans le document</translation>
    </message>
</context>
<context>
    <name>Keyboard</name>
    <message>
        <source>Latin letters</source>
        <translation>Lettres latines</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Lettres</translation>
    </message>
    <message>
        <source>Accented letters</source>
        <translation>Lettres accentuées</translation>
    </message>
    <message>
        <source>Signs</source>
        <translation>Symboles</translation>
    </message>
</context>
<context>
    <name>Keypad</name>
    <message>
        <source>Capitals</source>
        <translation>Majuscules</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Espace</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>A key</source>
        <translation>Une touche</translation>
    </message>
    <message>
        <source>The middle key</source>
        <translation>La touche centrale</translation>
    </message>
</context>
<context>
    <name>ListPage</name>
    <message>
        <source>Swap it for the next item, or touch Finish</source>
        <translation>Remplacez-le par le document suivant ou touchez Terminer</translation>
    </message>
    <message>
        <source>Put more items on the pad, or touch Finish</source>
        <translation>Posez d’autres documents sur la platine ou touchez Terminer</translation>
    </message>
    <message>
        <source>Hold up the next item, or touch Finish</source>
        <translation>Présentez le document suivant ou touchez Terminer</translation>
    </message>
    <message>
        <source>Scan the next item, or touch Finish</source>
        <translation>Scannez le suivant ou touchez Terminer</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Saisir un code</translation>
    </message>
    <message>
        <source>Borrow items</source>
        <translation>Emprunter</translation>
    </message>
    <message>
        <source>Return items</source>
        <translation>Rendre</translation>
    </message>
    <message>
        <source>My loans</source>
        <translation>Mes prêts</translation>
    </message>
    <message>
        <source>Finishing…</source>
        <translation>Finalisation…</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Terminer</translation>
    </message>
    <message>
        <source>Please take anything else to the desk.</source>
        <translation>Merci d’apporter le reste à l’accueil.</translation>
    </message>
    <message>
        <source>We are working offline. Your returns still count from now.</source>
        <translation>Nous sommes hors ligne. Vos retours comptent bien dès maintenant.</translation>
    </message>
    <message>
        <source>We are working offline. You can still borrow; due dates are provisional.</source>
        <translation>Nous sommes hors ligne. Vous pouvez emprunter&#xa0;; les dates de retour sont provisoires.</translation>
    </message>
</context>
<context>
    <name>Mail</name>
    <message>
        <source>Your library receipt</source>
        <translation>Votre reçu de la bibliothèque</translation>
    </message>
    <message>
        <source>Your receipt from {library}</source>
        <translation>{library}&#xa0;: votre reçu</translation>
    </message>
</context>
<context>
    <name>Menu</name>
    <message>
        <source>Done</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Choose your language</source>
        <translation>Choisissez votre langue</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>Accessibilité</translation>
    </message>
    <message>
        <source>These choices last until your visit ends</source>
        <translation>Ces choix valent jusqu’à la fin de votre session</translation>
    </message>
    <message>
        <source>Volume {volume}%, speed {speed} of {fastest}</source>
        <translation>Volume {volume}&#xa0;%, vitesse {speed} sur {fastest}</translation>
    </message>
    <message>
        <source>Buttons in the lower half</source>
        <translation>Boutons en bas de l’écran</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Taille du texte</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Clair</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Sombre</translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation>Contraste élevé</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Couleurs</translation>
    </message>
    <message>
        <source>No motion</source>
        <translation>Sans animation</translation>
    </message>
    <message>
        <source>Key 5 on the keypad also starts it.</source>
        <translation>La touche 5 du clavier l’active aussi.</translation>
    </message>
    <message>
        <source>Read the screen aloud</source>
        <translation>Lire l’écran à voix haute</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Plus fort</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>Moins fort</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>Moins vite</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>Plus vite</translation>
    </message>
    <message>
        <source>The voice</source>
        <translation>La voix</translation>
    </message>
    <message>
        <source>Read out titles and names</source>
        <translation>Lire les titres et les noms</translation>
    </message>
    <message>
        <source>Without a headset, others may hear them.</source>
        <translation>Sans casque, d’autres peuvent les entendre.</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Oui</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Non</translation>
    </message>
</context>
<context>
    <name>Notice</name>
    <message>
        <source>That barcode did not read well. Please try again.</source>
        <translation>Ce code-barres a été mal lu. Veuillez réessayer.</translation>
    </message>
    <message>
        <source>That is the publisher’s barcode (the ISBN). Scan the library’s own label.</source>
        <translation>C’est le code-barres de l’éditeur (l’ISBN). Scannez l’étiquette de la bibliothèque.</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes. Look for the library’s label.</source>
        <translation>Ce code-barres n’est pas de cette bibliothèque. Cherchez l’étiquette de la bibliothèque.</translation>
    </message>
    <message>
        <source>That is not a library card number. Check it against your card.</source>
        <translation>Ce n’est pas un numéro de carte de bibliothèque. Vérifiez sur votre carte.</translation>
    </message>
    <message>
        <source>That is not an item’s number. Check it against the library’s label.</source>
        <translation>Ce n’est pas un numéro de document. Vérifiez sur l’étiquette de la bibliothèque.</translation>
    </message>
    <message>
        <source>That is an item. To borrow it, scan your library card first.</source>
        <translation>C’est un document. Pour l’emprunter, scannez d’abord votre carte.</translation>
    </message>
    <message>
        <source>Enter your PIN first, then scan your items.</source>
        <translation>Saisissez d’abord votre code PIN, puis scannez vos documents.</translation>
    </message>
    <message>
        <source>We do not recognise that card. Try again, or ask staff.</source>
        <translation>Carte inconnue. Réessayez ou adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>While we are offline, this kiosk cannot check that card. Please go to the desk.</source>
        <translation>Hors ligne, cet automate ne peut pas vérifier cette carte. Adressez-vous à l’accueil.</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>Code PIN incorrect. Veuillez réessayer.</translation>
    </message>
    <message>
        <source>We could not confirm who you are. Please ask staff.</source>
        <translation>Nous n’avons pas pu vous identifier. Adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This card is paused here: try later, or ask staff.</source>
        <translation>Trop de codes PIN erronés. Carte suspendue ici&#xa0;: réessayez plus tard ou adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>That is your card. You are already signed in.</source>
        <translation>C’est votre carte. Votre session est déjà ouverte.</translation>
    </message>
    <message>
        <source>You need no card to return. Scan your items.</source>
        <translation>Pas besoin de carte pour rendre. Scannez vos documents.</translation>
    </message>
    <message>
        <source>That item is already on your list.</source>
        <translation>Ce document est déjà dans votre liste.</translation>
    </message>
    <message>
        <source>Nothing was done with that item. Go to borrowing or returning to scan it.</source>
        <translation>Ce document n’a pas été traité. Choisissez Emprunter ou Rendre pour le scanner.</translation>
    </message>
    <message>
        <source>That cannot be done here now. Please ask staff.</source>
        <translation>Ce n’est pas possible ici pour le moment. Adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>The library system is not answering. Try again, or ask staff.</source>
        <translation>Le système de la bibliothèque ne répond pas. Réessayez ou adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>All your loans have been renewed.</source>
        <translation>Tous vos prêts ont été prolongés.</translation>
    </message>
    <message>
        <source>Only some of your loans could be renewed. Staff can tell you which.</source>
        <translation>Seuls certains prêts ont pu être prolongés. Le personnel peut vous dire lesquels.</translation>
    </message>
    <message>
        <source>Nothing could be renewed. Please ask staff.</source>
        <translation>Aucun prêt n’a pu être prolongé. Adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>We could not confirm the renewals. Please ask staff to check.</source>
        <translation>Nous n’avons pas pu confirmer les prolongations. Demandez au personnel de vérifier.</translation>
    </message>
    <message>
        <source>The slip could not be printed. Please hand the item to staff.</source>
        <translation>Le bon n’a pas pu être imprimé. Remettez le document au personnel.</translation>
    </message>
    <message>
        <source>The camera sees more than one barcode. Show it one at a time.</source>
        <translation>La caméra voit plusieurs codes-barres. Présentez-en un seul à la fois.</translation>
    </message>
    <message>
        <source>That card could not be read. Try again, or scan its barcode.</source>
        <translation>Cette carte n’a pas pu être lue. Réessayez ou scannez son code-barres.</translation>
    </message>
    <message>
        <source>A tag on the pad could not be read. If an item is not listed, scan its barcode.</source>
        <translation>Une puce sur la platine est illisible. Si un document manque dans la liste, scannez son code-barres.</translation>
    </message>
    <message>
        <source>Something on the pad is not this library’s. Nothing was done with it.</source>
        <translation>Un objet sur la platine n’est pas à cette bibliothèque. Il n’a pas été traité.</translation>
    </message>
    <message>
        <source>Wait: the item at the top is not finished. If you cannot finish it, see staff.</source>
        <translation>Attendez&#xa0;: le document en haut de la liste est encore en cours. En cas de difficulté, adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>Speech is not working here. Please ask staff.</source>
        <translation>La lecture vocale ne fonctionne pas ici. Adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>Staff have been called. If nobody comes, please go to the desk.</source>
        <translation>Le personnel a été appelé. Si personne ne vient, adressez-vous à l’accueil.</translation>
    </message>
    <message>
        <source>Your receipt is printing…</source>
        <translation>Impression de votre reçu…</translation>
    </message>
    <message>
        <source>Please take your receipt.</source>
        <translation>Veuillez prendre votre reçu.</translation>
    </message>
    <message>
        <source>Your receipt will be e-mailed to you.</source>
        <translation>Votre reçu vous sera envoyé par e-mail.</translation>
    </message>
    <message>
        <source>The printed receipt was cut short. Here is all of it.</source>
        <translation>Le reçu imprimé est incomplet. Le voici en entier.</translation>
    </message>
    <message>
        <source>The receipt could not be printed. Here it is instead.</source>
        <translation>Le reçu n’a pas pu être imprimé. Le voici à l’écran.</translation>
    </message>
    <message>
        <source>The receipt could not be e-mailed. Here it is instead.</source>
        <translation>Le reçu n’a pas pu être envoyé. Le voici à l’écran.</translation>
    </message>
</context>
<context>
    <name>Paper</name>
    <message>
        <source>Card</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Borrowed</source>
        <translation>Emprunts</translation>
    </message>
    <message>
        <source>Renewed</source>
        <translation>Prolongations</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>Retours</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Réservations</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Paiements</translation>
    </message>
    <message>
        <source>Also on loan</source>
        <translation>Autres prêts en cours</translation>
    </message>
    <message>
        <source>Please note</source>
        <translation>À noter</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Échéance</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>Frais</translation>
    </message>
    <message>
        <source>(provisional)</source>
        <translation>(provisoire)</translation>
    </message>
    <message>
        <source>The library system was offline. Provisional dates may change: see your account.</source>
        <translation>Le système était hors ligne. Les dates provisoires peuvent changer&#xa0;: consultez votre compte.</translation>
    </message>
    <message>
        <source>Thank you!</source>
        <translation>Merci&#xa0;!</translation>
    </message>
    <message>
        <source>Printer test</source>
        <translation>Test d’impression</translation>
    </message>
    <message>
        <source>HOLD</source>
        <translation>RÉSERVATION</translation>
    </message>
    <message>
        <source>TRANSFER</source>
        <translation>TRANSFERT</translation>
    </message>
    <message>
        <source>SORT</source>
        <translation>TRI</translation>
    </message>
    <message>
        <source>FOR STAFF</source>
        <translation>AU PERSONNEL</translation>
    </message>
</context>
<context>
    <name>Parting</name>
    <message>
        <source>We could not confirm everything. Please see staff before you go.</source>
        <translation>Nous n’avons pas pu tout confirmer. Adressez-vous au personnel avant de partir.</translation>
    </message>
    <message>
        <source>Some items need a member of staff. Please see staff before you go.</source>
        <translation>Certains documents doivent être vus par le personnel. Adressez-vous à lui avant de partir.</translation>
    </message>
    <message>
        <source>Some items did not go through. Please leave them with staff.</source>
        <translation>Certains documents n’ont pas été enregistrés. Laissez-les au personnel.</translation>
    </message>
    <message>
        <source>Renewing was stopped. The other loans keep their due dates.</source>
        <translation>La prolongation a été arrêtée. Les autres prêts gardent leur date de retour.</translation>
    </message>
</context>
<context>
    <name>Paying</name>
    <message>
        <source>into your deposit account</source>
        <translation>dans votre porte-monnaie</translation>
    </message>
    <message>
        <source>towards your fees</source>
        <translation>pour régler vos frais</translation>
    </message>
    <message>
        <source>How much?</source>
        <translation>Quel montant&#xa0;?</translation>
    </message>
    <message>
        <source>Pay by card</source>
        <translation>Payer par carte</translation>
    </message>
    <message>
        <source>Bank card</source>
        <translation>Carte bancaire</translation>
    </message>
    <message>
        <source>At the card terminal</source>
        <translation>Sur le terminal de paiement</translation>
    </message>
    <message>
        <source>Pay from deposit</source>
        <translation>Utiliser le solde</translation>
    </message>
    <message>
        <source>It holds {amount}</source>
        <translation>Solde&#xa0;: {amount}</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>Votre porte-monnaie</translation>
    </message>
    <message>
        <source>Bank cards can be used for {amount} or more. Staff can take less.</source>
        <translation>Carte bancaire acceptée à partir de {amount}. En dessous, adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>This cannot be paid here just now. Please ask staff.</source>
        <translation>Paiement impossible ici pour le moment. Adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Un instant…</translation>
    </message>
    <message>
        <source>Tap or insert your bank card</source>
        <translation>Présentez ou insérez votre carte bancaire</translation>
    </message>
    <message>
        <source>Follow the card terminal</source>
        <translation>Suivez les consignes du terminal</translation>
    </message>
    <message>
        <source>Recording your payment…</source>
        <translation>Enregistrement du paiement…</translation>
    </message>
    <message>
        <source>Giving your money back…</source>
        <translation>Remboursement en cours…</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>Annulation…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>{amount} paid. Thank you!</source>
        <translation>Vous avez payé {amount}. Merci&#xa0;!</translation>
    </message>
    <message>
        <source>You can borrow again.</source>
        <translation>Vous pouvez de nouveau emprunter.</translation>
    </message>
    <message>
        <source>Do not pay again. It will be checked: staff can tell you more.</source>
        <translation>Ne payez pas à nouveau. Ce sera vérifié&#xa0;: le personnel peut vous renseigner.</translation>
    </message>
    <message>
        <source>Show them this reference: {number}</source>
        <translation>Montrez-lui cette référence&#xa0;: {number}</translation>
    </message>
    <message>
        <source>We could not confirm your payment</source>
        <translation>Votre paiement n’a pas pu être confirmé</translation>
    </message>
    <message>
        <source>Nothing has been paid</source>
        <translation>Rien n’a été payé</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>The cash could not be recorded. Staff will hand it back.</source>
        <translation>Les espèces n’ont pas pu être enregistrées. Le personnel va vous les rendre.</translation>
    </message>
    <message>
        <source>The card was declined. You can try another.</source>
        <translation>La carte a été refusée. Vous pouvez en essayer une autre.</translation>
    </message>
    <message>
        <source>The payment was cancelled.</source>
        <translation>Le paiement a été annulé.</translation>
    </message>
    <message>
        <source>Payments are not working just now. Try again, or ask staff.</source>
        <translation>Le paiement est indisponible pour le moment. Réessayez ou adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>What you owe has just changed. Please look at it again.</source>
        <translation>Le montant dû vient de changer. Veuillez le vérifier.</translation>
    </message>
    <message>
        <source>An earlier payment of yours is still being checked. Please ask staff.</source>
        <translation>Un de vos paiements est encore en cours de vérification. Adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>The library system did not accept it. Please ask staff.</source>
        <translation>Le système de la bibliothèque l’a refusé. Adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>The library system did not accept it, so the charge to your card was reversed.</source>
        <translation>Le système de la bibliothèque l’a refusé&#xa0;: le débit sur votre carte a été annulé.</translation>
    </message>
</context>
<context>
    <name>Pictures</name>
    <message>
        <source>Touch to start</source>
        <translation>Touchez l’écran</translation>
    </message>
</context>
<context>
    <name>PinScreen</name>
    <message>
        <source>Enter your PIN</source>
        <translation>Saisissez votre code PIN</translation>
    </message>
    <message>
        <source>Card ending in %1</source>
        <translation>Carte finissant par %1</translation>
    </message>
    <message>
        <source>Forgotten it? Staff can give you a new one</source>
        <translation>Code oublié&#xa0;? Le personnel peut vous en donner un autre</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>Votre code PIN</translation>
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
        <translation>%1, sélectionné</translation>
    </message>
    <message>
        <source>%1, button</source>
        <translation>%1, bouton</translation>
    </message>
</context>
<context>
    <name>ReceiptScreen</name>
    <message>
        <source>Back to my items</source>
        <translation>Revenir à ma liste</translation>
    </message>
    <message>
        <source>Would you like a receipt?</source>
        <translation>Souhaitez-vous un reçu&#xa0;?</translation>
    </message>
    <message>
        <source>Show receipt</source>
        <translation>Afficher le reçu</translation>
    </message>
    <message>
        <source>On the screen</source>
        <translation>À l’écran</translation>
    </message>
    <message>
        <source>Print receipt</source>
        <translation>Imprimer le reçu</translation>
    </message>
    <message>
        <source>Your items and their due dates</source>
        <translation>Vos documents et dates de retour</translation>
    </message>
    <message>
        <source>E-mail receipt</source>
        <translation>Reçu par e-mail</translation>
    </message>
    <message>
        <source>No receipt</source>
        <translation>Pas de reçu</translation>
    </message>
    <message>
        <source>Save the paper</source>
        <translation>Économisez le papier</translation>
    </message>
</context>
<context>
    <name>ReturnScreen</name>
    <message>
        <source>Put one item on the pad to return it</source>
        <translation>Posez un document sur la platine pour le rendre</translation>
    </message>
    <message>
        <source>Put your items on the pad to return them</source>
        <translation>Posez les documents à rendre sur la platine</translation>
    </message>
    <message>
        <source>Scan an item to return it</source>
        <translation>Scannez un document à rendre</translation>
    </message>
    <message>
        <source>We will tell you where to put each.</source>
        <translation>Nous vous dirons où déposer chacun.</translation>
    </message>
    <message>
        <source>We will tell you where to put it.</source>
        <translation>Nous vous dirons où le déposer.</translation>
    </message>
</context>
<context>
    <name>Row</name>
    <message>
        <source>Collect it at {place}.</source>
        <translation>Lieu de retrait&#xa0;: {place}.</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>Frais ajoutés à votre compte&#xa0;: {amount}.</translation>
    </message>
    <message>
        <source>Hold placed.</source>
        <translation>Réservé.</translation>
    </message>
    <message>
        <source>{amount} into your deposit account</source>
        <translation>{amount} dans votre porte-monnaie</translation>
    </message>
    <message>
        <source>{amount} towards fees</source>
        <translation>{amount} pour régler les frais</translation>
    </message>
    <message>
        <source>Paid by card.</source>
        <translation>Payé par carte.</translation>
    </message>
    <message>
        <source>Paid in cash.</source>
        <translation>Payé en espèces.</translation>
    </message>
    <message>
        <source>Paid from your deposit.</source>
        <translation>Payé avec votre porte-monnaie.</translation>
    </message>
    <message>
        <source>Not confirmed. Do not pay again: see staff.</source>
        <translation>Non confirmé. Ne payez pas à nouveau&#xa0;: adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>Reference {number}.</source>
        <translation>Référence {number}.</translation>
    </message>
    <message>
        <source>Someone is waiting for it. Put it in the holds bin.</source>
        <translation>Quelqu’un l’attend. Déposez-le dans le bac des réservations.</translation>
    </message>
    <message>
        <source>The hold was not placed.</source>
        <translation>La réservation n’a pas été faite.</translation>
    </message>
    <message>
        <source>Not paid. The charge to your card was reversed.</source>
        <translation>Non payé. Le débit sur votre carte a été annulé.</translation>
    </message>
    <message>
        <source>Not paid.</source>
        <translation>Non payé.</translation>
    </message>
    <message>
        <source>Do not take it with you unless it shows as borrowed.</source>
        <translation>Ne l’emportez que s’il apparaît comme emprunté.</translation>
    </message>
    <message>
        <source>It goes to another branch. Put it in the transfer bin.</source>
        <translation>Il part vers un autre site. Déposez-le dans le bac des transferts.</translation>
    </message>
    <message>
        <source>It goes to {branch}. Put it in the transfer bin.</source>
        <translation>Destination&#xa0;: {branch}. Déposez-le dans le bac des transferts.</translation>
    </message>
    <message>
        <source>Put it in the staff bin, not back on the shelf.</source>
        <translation>Déposez-le dans le bac du personnel, pas en rayon.</translation>
    </message>
    <message>
        <source>Please hand it to staff at the desk.</source>
        <translation>Remettez-le au personnel à l’accueil.</translation>
    </message>
    <message>
        <source>Put it in bin {name}.</source>
        <translation>Déposez-le dans le bac {name}.</translation>
    </message>
    <message>
        <source>Put it in the returns bin.</source>
        <translation>Déposez-le dans le bac des retours.</translation>
    </message>
    <message>
        <source>Overdue.</source>
        <translation>En retard.</translation>
    </message>
    <message>
        <source>On loan.</source>
        <translation>En prêt.</translation>
    </message>
    <message>
        <source>Recalled: please bring it back.</source>
        <translation>Réclamé&#xa0;: merci de le rapporter.</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Un instant…</translation>
    </message>
    <message>
        <source>Returned.</source>
        <translation>Rendu.</translation>
    </message>
    <message>
        <source>Renewed.</source>
        <translation>Prolongé.</translation>
    </message>
    <message>
        <source>Borrowed.</source>
        <translation>Emprunté.</translation>
    </message>
    <message>
        <source>This costs {amount}. Add the fee to your account?</source>
        <translation>Cela coûte {amount}. Ajouter ces frais à votre compte&#xa0;?</translation>
    </message>
    <message>
        <source>You were not charged.</source>
        <translation>Rien ne vous a été facturé.</translation>
    </message>
    <message>
        <source>It cannot be done here just now. Try again, or ask staff.</source>
        <translation>Ce n’est pas possible ici pour le moment. Réessayez ou adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>We could not confirm this. Please see staff.</source>
        <translation>Nous n’avons pas pu le confirmer. Adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>The fee of {amount} may have been added to your account.</source>
        <translation>Des frais de {amount} ont peut-être été ajoutés à votre compte.</translation>
    </message>
    <message>
        <source>This was not on loan.</source>
        <translation>Il n’était pas en prêt.</translation>
    </message>
    <message>
        <source>Not borrowed.</source>
        <translation>Non emprunté.</translation>
    </message>
    <message>
        <source>Not returned.</source>
        <translation>Non rendu.</translation>
    </message>
    <message>
        <source>Not renewed.</source>
        <translation>Non prolongé.</translation>
    </message>
    <message>
        <source>Due {date} (provisional).</source>
        <translation>À rendre&#xa0;: {date} (provisoire).</translation>
    </message>
    <message>
        <source>Overdue: it was due {date}.</source>
        <translation>En retard. Était à rendre&#xa0;: {date}.</translation>
    </message>
    <message>
        <source>Due {date}.</source>
        <translation>À rendre&#xa0;: {date}.</translation>
    </message>
    <message>
        <source>It is still overdue. Please bring it back, or ask staff.</source>
        <translation>Il est toujours en retard. Rapportez-le ou adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>That date has already passed. Please ask staff.</source>
        <translation>Cette date est déjà passée. Adressez-vous au personnel.</translation>
    </message>
</context>
<context>
    <name>ScrollButton</name>
    <message>
        <source>Scroll up</source>
        <translation>Monter</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>Descendre</translation>
    </message>
</context>
<context>
    <name>Security</name>
    <message numerus="yes">
        <source>Part(s) {numbers} of this set missing.</source>
        <translation>
            <numerusform>Il manque l’élément {numbers} de cet ensemble.</numerusform>
            <numerusform>Il manque les éléments {numbers} de cet ensemble.</numerusform>
        </translation>
    </message>
    <message>
        <source>Put its parts on the pad one at a time, or see staff.</source>
        <translation>Posez ses éléments un par un sur la platine ou adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>Put all its parts on the pad together, or see staff.</source>
        <translation>Posez tous ses éléments ensemble sur la platine ou adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>The scanner is not working. Put your items on the pad.</source>
        <translation>Le scanner ne fonctionne pas. Posez vos documents sur la platine.</translation>
    </message>
    <message>
        <source>The scanner is not working. Please take your items to the desk.</source>
        <translation>Le scanner ne fonctionne pas. Apportez vos documents à l’accueil.</translation>
    </message>
    <message>
        <source>The card reader is not working. Scan or type your card’s number.</source>
        <translation>Le lecteur de cartes ne fonctionne pas. Scannez ou saisissez votre numéro de carte.</translation>
    </message>
    <message>
        <source>The printer is out of paper. Your receipt will be shown on the screen.</source>
        <translation>L’imprimante n’a plus de papier. Votre reçu s’affichera à l’écran.</translation>
    </message>
    <message>
        <source>The printer is not working. Your receipt will be shown on the screen.</source>
        <translation>L’imprimante ne fonctionne pas. Votre reçu s’affichera à l’écran.</translation>
    </message>
    <message>
        <source>Something was left on the pad. If it is yours, lift it for a moment.</source>
        <translation>Un objet est resté sur la platine. S’il est à vous, soulevez-le un instant.</translation>
    </message>
    <message>
        <source>The scanner is not working. Put one item at a time on the pad.</source>
        <translation>Le scanner ne fonctionne pas. Posez vos documents un par un sur la platine.</translation>
    </message>
    <message>
        <source>The pad is not working. Please scan each item’s barcode.</source>
        <translation>La platine ne fonctionne pas. Scannez le code-barres de chaque document.</translation>
    </message>
    <message>
        <source>Items cannot be secured here just now. Staff will do that.</source>
        <translation>Les antivols ne peuvent pas être activés ici pour le moment. Le personnel s’en chargera.</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Scan them, then see staff.</source>
        <translation>Les antivols ne peuvent pas être désactivés ici pour le moment. Scannez vos documents, puis adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Please borrow at the desk.</source>
        <translation>Les antivols ne peuvent pas être désactivés ici pour le moment. Empruntez à l’accueil.</translation>
    </message>
    <message>
        <source>The pad is for items only. Take any card or phone off it.</source>
        <translation>La platine est réservée aux documents. Retirez toute carte ou tout téléphone.</translation>
    </message>
    <message>
        <source>One item at a time, please. Leave only one item, or one part of a set, on the pad.</source>
        <translation>Un document à la fois, s’il vous plaît. Ne laissez qu’un document, ou un seul de ses éléments, sur la platine.</translation>
    </message>
    <message>
        <source>It could not be unlocked. Please see staff before you go.</source>
        <translation>L’antivol n’a pas pu être désactivé. Adressez-vous au personnel avant de partir.</translation>
    </message>
    <message>
        <source>Unlocking… Leave it where it is.</source>
        <translation>Désactivation de l’antivol… Laissez le document en place.</translation>
    </message>
    <message>
        <source>Unlocked.</source>
        <translation>Antivol désactivé.</translation>
    </message>
    <message>
        <source>Not unlocked yet. Put it back on the pad, or see staff.</source>
        <translation>Antivol encore actif. Reposez le document sur la platine ou adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>Not all unlocked yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>Des antivols sont encore actifs. Posez les autres éléments un par un sur la platine ou adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>Not unlocked yet. Scan it again, by itself, or see staff.</source>
        <translation>Antivol encore actif. Rescannez ce document seul ou adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>If it has a tag, put it on the pad to unlock it.</source>
        <translation>S’il a une puce, posez-le sur la platine pour désactiver l’antivol.</translation>
    </message>
    <message>
        <source>It stays secured: use it in the library, or ask staff.</source>
        <translation>L’antivol reste actif&#xa0;: consultez le document sur place ou adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>Staff must unlock this one. Please see staff before you go.</source>
        <translation>Le personnel doit désactiver cet antivol. Adressez-vous à lui avant de partir.</translation>
    </message>
    <message>
        <source>It was not unlocked, so the loan was undone. Please see staff.</source>
        <translation>L’antivol est resté actif&#xa0;: le prêt a été annulé. Adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>It could not be secured. Please hand it to staff.</source>
        <translation>L’antivol n’a pas pu être activé. Remettez le document au personnel.</translation>
    </message>
    <message>
        <source>Securing… Leave it where it is.</source>
        <translation>Activation de l’antivol… Laissez le document en place.</translation>
    </message>
    <message>
        <source>Not secured yet. Put it back on the pad, or see staff.</source>
        <translation>Antivol pas encore activé. Reposez le document sur la platine ou adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>Not all secured yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>Des antivols restent à activer. Posez les autres éléments un par un sur la platine ou adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>Not secured yet. Scan it again, by itself, or see staff.</source>
        <translation>Antivol pas encore activé. Rescannez ce document seul ou adressez-vous au personnel.</translation>
    </message>
    <message>
        <source>If it has a tag, first put it on the pad.</source>
        <translation>S’il a une puce, posez-le d’abord sur la platine.</translation>
    </message>
    <message>
        <source>Staff must secure this one. Please hand it to them.</source>
        <translation>Le personnel doit activer cet antivol. Remettez-lui le document.</translation>
    </message>
    <message>
        <source>It was not secured, so it is still on loan. Please see staff.</source>
        <translation>L’antivol n’a pas été activé&#xa0;: le document reste en prêt. Adressez-vous au personnel.</translation>
    </message>
</context>
<context>
    <name>ShownReceiptScreen</name>
    <message>
        <source>Take a photo of it, or find your due dates under My account</source>
        <translation>Prenez-le en photo ou retrouvez vos dates de retour dans Mon compte</translation>
    </message>
    <message>
        <source>Take a photo of it</source>
        <translation>Prenez-le en photo</translation>
    </message>
    <message>
        <source>Your receipt</source>
        <translation>Votre reçu</translation>
    </message>
    <message>
        <source>I need more time</source>
        <translation>Encore un instant</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Recommencer</translation>
    </message>
</context>
<context>
    <name>Speech</name>
    <message>
        <source>An item</source>
        <translation>Un document</translation>
    </message>
    <message>
        <source>Speech is on. The arrow keys move, Enter chooses, and Escape goes back. Where there is nothing to type, 5 repeats, 0 pauses, 8 is louder, 2 quieter, 4 slower and 6 faster.</source>
        <translation>La lecture vocale est activée. Utilisez les flèches pour vous déplacer, Entrée pour choisir et Échap pour revenir. Quand il n’y a rien à saisir, 5 répète, 0 met en pause, 8 monte le son, 2 le baisse, 4 ralentit et 6 accélère.</translation>
    </message>
    <message>
        <source>Titles and names are read out. Key 9 stops that.</source>
        <translation>Les titres et les noms sont lus. La touche 9 désactive leur lecture.</translation>
    </message>
    <message>
        <source>Titles and names are not read out, since others may hear. Key 9 allows them.</source>
        <translation>Les titres et les noms ne sont pas lus, car d’autres pourraient les entendre. La touche 9 active leur lecture.</translation>
    </message>
</context>
<context>
    <name>Staff</name>
    <message>
        <source>This visit</source>
        <translation>Cette session</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>File d’attente</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>À traiter</translation>
    </message>
    <message>
        <source>Look up an item</source>
        <translation>Voir un document</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Puces</translation>
    </message>
    <message>
        <source>Block a card</source>
        <translation>Bloquer une carte</translation>
    </message>
    <message>
        <source>Kiosk</source>
        <translation>Automate</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistiques</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Historique</translation>
    </message>
    <message>
        <source>That card or PIN is not right.</source>
        <translation>Carte ou code PIN incorrect.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This account is locked for now.</source>
        <translation>Trop de codes PIN erronés. Ce compte est verrouillé pour le moment.</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>Le SIGB répond.</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Cela n’a pas fonctionné.</translation>
    </message>
    <message>
        <source>It has gone to the printer.</source>
        <translation>Envoyé à l’imprimante.</translation>
    </message>
    <message>
        <source>One pulse was sent. Check the item at the gate.</source>
        <translation>Une impulsion a été envoyée. Testez le document au portique.</translation>
    </message>
    <message>
        <source>The tag reads back as secured.</source>
        <translation>Puce relue&#xa0;: antivol activé.</translation>
    </message>
    <message>
        <source>The tag reads back as unsecured.</source>
        <translation>Puce relue&#xa0;: antivol désactivé.</translation>
    </message>
    <message>
        <source>The tag did not read back as it should. Keep it on the pad and try again.</source>
        <translation>La relecture de la puce est incorrecte. Laissez-la sur la platine et réessayez.</translation>
    </message>
    <message>
        <source>The library system now has it.</source>
        <translation>C’est maintenant enregistré dans le SIGB.</translation>
    </message>
    <message>
        <source>It is back in the queue.</source>
        <translation>Remis dans la file d’attente.</translation>
    </message>
    <message>
        <source>It still needs attention.</source>
        <translation>Cela reste à traiter.</translation>
    </message>
    <message>
        <source>The item has changed hands here since, and this would undo that. Dismiss it.</source>
        <translation>Le document a changé de mains ici depuis, et cela annulerait ce mouvement. Classez l’opération.</translation>
    </message>
    <message>
        <source>Dismissed. Your note is in the audit trail.</source>
        <translation>Classé. Votre note figure dans l’historique.</translation>
    </message>
    <message>
        <source>Type an amount such as 2.50, and no more than is owed.</source>
        <translation>Saisissez un montant comme 2,50, sans dépasser la somme due.</translation>
    </message>
    <message>
        <source>Once you have the money, touch the button again.</source>
        <translation>Une fois l’argent reçu, touchez à nouveau le bouton.</translation>
    </message>
    <message>
        <source>If the account has all of this payment, press the button again.</source>
        <translation>Si ce paiement figure en entier sur le compte, appuyez à nouveau sur le bouton.</translation>
    </message>
    <message>
        <source>If the account has none of this payment, press the button again.</source>
        <translation>Si rien de ce paiement ne figure sur le compte, appuyez à nouveau sur le bouton.</translation>
    </message>
    <message>
        <source>The money will be taken. If that fails, the payment comes back here.</source>
        <translation>La somme va être encaissée. En cas d’échec, le paiement reviendra ici.</translation>
    </message>
    <message>
        <source>The money will be released. If that fails, the payment comes back here.</source>
        <translation>La somme va être libérée. En cas d’échec, le paiement reviendra ici.</translation>
    </message>
    <message>
        <source>That payment has changed meanwhile, so nothing was done.</source>
        <translation>Ce paiement a changé entre-temps&#xa0;: rien n’a été fait.</translation>
    </message>
    <message>
        <source>Please say what was done about it.</source>
        <translation>Veuillez indiquer ce qui a été fait.</translation>
    </message>
    <message>
        <source>Blocked here and in the library system.</source>
        <translation>Bloquée ici et dans le SIGB.</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only. Block it in the library system too.</source>
        <translation>Bloquée sur cet automate seulement. Bloquez-la aussi dans le SIGB.</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only: the library system shows no block. Set one there.</source>
        <translation>Bloquée sur cet automate seulement&#xa0;: le SIGB n’indique aucun blocage. Ajoutez-en un.</translation>
    </message>
    <message>
        <source>Blocked here. The library system shows only an earlier block: check it there.</source>
        <translation>Bloquée ici. Le SIGB n’indique qu’un blocage antérieur&#xa0;: vérifiez-le.</translation>
    </message>
    <message>
        <source>Unblocked at this kiosk. The library system is unchanged.</source>
        <translation>Débloquée sur cet automate. Rien ne change dans le SIGB.</translation>
    </message>
    <message>
        <source>That card was not blocked at this kiosk.</source>
        <translation>Cette carte n’était pas bloquée sur cet automate.</translation>
    </message>
    <message>
        <source>Touch Exit again to stop the kiosk.</source>
        <translation>Touchez à nouveau Quitter pour arrêter l’automate.</translation>
    </message>
    <message>
        <source>The item is on loan now, and this could end that loan. Touch again to go on.</source>
        <translation>Le document est en prêt, et cela pourrait clore ce prêt. Touchez à nouveau pour continuer.</translation>
    </message>
    <message>
        <source>Loan</source>
        <translation>Prêt</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>Renewal</source>
        <translation>Prolongation</translation>
    </message>
    <message>
        <source>New hold</source>
        <translation>Nouvelle réservation</translation>
    </message>
    <message>
        <source>Changed hold</source>
        <translation>Réservation modifiée</translation>
    </message>
    <message>
        <source>Cancelled hold</source>
        <translation>Réservation annulée</translation>
    </message>
    <message>
        <source>The item was not unlocked, and may sound the gate.</source>
        <translation>L’antivol n’a pas été désactivé et peut faire sonner le portique.</translation>
    </message>
    <message>
        <source>The item was not secured again.</source>
        <translation>L’antivol n’a pas été réactivé.</translation>
    </message>
    <message>
        <source>The loan was undone.</source>
        <translation>Le prêt a été annulé.</translation>
    </message>
    <message>
        <source>The return was undone, so it is still on loan.</source>
        <translation>Le retour a été annulé&#xa0;: le document reste en prêt.</translation>
    </message>
    <message>
        <source>Undoing this got no reply: look the item up.</source>
        <translation>L’annulation est restée sans réponse&#xa0;: vérifiez le document.</translation>
    </message>
    <message>
        <source>The library system refused it.</source>
        <translation>Le SIGB a refusé l’opération.</translation>
    </message>
    <message>
        <source>The item is on loan to someone else. Forcing this ends their loan.</source>
        <translation>Le document est prêté à une autre personne. Forcer met fin à son prêt.</translation>
    </message>
    <message>
        <source>The loan stands, but the patron was told to leave the item. If it is still here, return it.</source>
        <translation>Le prêt est enregistré, mais l’usager a été invité à laisser le document. S’il est encore là, faites son retour.</translation>
    </message>
    <message>
        <source>It is returned, but the reply that says where it must go was lost. Find it, and check it in at the desk.</source>
        <translation>Il est rendu, mais la réponse indiquant sa destination a été perdue. Retrouvez-le et faites son retour à l’accueil.</translation>
    </message>
    <message>
        <source>It is not recorded, because it has a fee that the patron was not asked about.</source>
        <translation>L’opération n’est pas enregistrée&#xa0;: elle entraîne des frais qui n’ont pas été soumis à l’usager.</translation>
    </message>
    <message>
        <source>The item is on loan. This return may have been made already, and the item lent again. Retry only if the loan began before the return.</source>
        <translation>Le document est prêté. Il a peut-être déjà été rendu, puis prêté de nouveau. Ne réessayez que si le prêt est antérieur au retour.</translation>
    </message>
    <message>
        <source>It was settled without a reply, and could not be checked again. Look it up.</source>
        <translation>L’opération a été close sans réponse et n’a pas pu être revérifiée. Vérifiez-la.</translation>
    </message>
    <message>
        <source>It was taken as done without a reply, and the library system now shows otherwise. Check the item’s loans, its renewals and any fee.</source>
        <translation>L’opération a été tenue pour faite sans réponse, mais le SIGB indique le contraire. Vérifiez les prêts, les prolongations et les frais du document.</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the patron’s holds.</source>
        <translation>On ignore si l’opération a abouti. Vérifiez les réservations de l’usager.</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the library system before you retry.</source>
        <translation>On ignore si l’opération a abouti. Vérifiez dans le SIGB avant de réessayer.</translation>
    </message>
    <message>
        <source>Look for the loan, and any fee, on the patron’s account.</source>
        <translation>Cherchez le prêt et les frais éventuels sur le compte de l’usager.</translation>
    </message>
    <message>
        <source>Look for the return in the item’s history.</source>
        <translation>Cherchez le retour dans l’historique du document.</translation>
    </message>
    <message>
        <source>Look at the number of renewals, not just the due date.</source>
        <translation>Regardez le nombre de prolongations, pas seulement la date de retour.</translation>
    </message>
    <message>
        <source>It could not be sent.</source>
        <translation>L’envoi a échoué.</translation>
    </message>
    <message>
        <source>It is recorded, but due earlier than the patron was told.</source>
        <translation>Enregistré, mais à rendre plus tôt qu’annoncé à l’usager.</translation>
    </message>
    <message>
        <source>It is returned, but has a hold or must go elsewhere. Find it in the staff bin.</source>
        <translation>Rendu, mais réservé ou à transférer. Retrouvez-le dans le bac du personnel.</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Tester</translation>
    </message>
    <message>
        <source>Printer</source>
        <translation>Imprimante</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>Non configuré.</translation>
    </message>
    <message numerus="yes">
        <source>%n receipt(s) waiting to be sent.</source>
        <translation>
            <numerusform>%n reçu en attente d’envoi.</numerusform>
            <numerusform>%n reçus en attente d’envoi.</numerusform>
        </translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>E-mail</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Son</translation>
    </message>
    <message>
        <source>Securing and unsecuring here changes no loan.</source>
        <translation>Activer ou désactiver un antivol ici ne modifie aucun prêt.</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>Posez un document sur la platine</translation>
    </message>
    <message>
        <source>Ready.</source>
        <translation>Prête.</translation>
    </message>
    <message>
        <source>The paper is low.</source>
        <translation>Il reste peu de papier.</translation>
    </message>
    <message>
        <source>It is out of paper.</source>
        <translation>Il n’y a plus de papier.</translation>
    </message>
    <message>
        <source>Its cover is open.</source>
        <translation>Son capot est ouvert.</translation>
    </message>
    <message>
        <source>Its cutter is jammed.</source>
        <translation>Son massicot est bloqué.</translation>
    </message>
    <message>
        <source>It says that it is offline.</source>
        <translation>Elle se déclare hors ligne.</translation>
    </message>
    <message>
        <source>Unknown: it does not say how it is.</source>
        <translation>Inconnu&#xa0;: elle n’indique pas son état.</translation>
    </message>
    <message>
        <source>It cannot be reached.</source>
        <translation>Connexion impossible.</translation>
    </message>
    <message>
        <source>Its End-of-Day is overdue. Deal with any card payment under Needs attention, and check its network.</source>
        <translation>Sa clôture journalière est en retard. Réglez les paiements par carte dans À traiter et vérifiez son réseau.</translation>
    </message>
    <message>
        <source>It needs a diagnosis. Check its network.</source>
        <translation>Un diagnostic est nécessaire. Vérifiez son réseau.</translation>
    </message>
    <message>
        <source>It needs to be set up. Call its provider.</source>
        <translation>Il doit être configuré. Appelez son fournisseur.</translation>
    </message>
    <message>
        <source>It reports a fault. Check its paper, or call its provider.</source>
        <translation>Il signale une panne. Vérifiez son papier ou appelez son fournisseur.</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>Platine RFID</translation>
    </message>
    <message>
        <source>Strip unit</source>
        <translation>Magnétiseur</translation>
    </message>
    <message>
        <source>Card reader</source>
        <translation>Lecteur de cartes</translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation>Terminal de paiement</translation>
    </message>
    <message>
        <source>It is connected.</source>
        <translation>Appareil connecté.</translation>
    </message>
    <message>
        <source>It is not connected. The kiosk keeps trying.</source>
        <translation>Appareil non connecté. L’automate continue d’essayer.</translation>
    </message>
    <message>
        <source>Scan anything to test it.</source>
        <translation>Scannez un code pour le tester.</translation>
    </message>
    <message>
        <source>It read: {barcode} ({kind}).</source>
        <translation>Code lu&#xa0;: {barcode} ({kind}).</translation>
    </message>
    <message>
        <source>Scanner</source>
        <translation>Scanner</translation>
    </message>
    <message>
        <source>Secured</source>
        <translation>Antivol activé</translation>
    </message>
    <message>
        <source>Not secured</source>
        <translation>Antivol désactivé</translation>
    </message>
    <message>
        <source>Security unknown</source>
        <translation>État de l’antivol inconnu</translation>
    </message>
    <message>
        <source>The only tag of a set of {parts}</source>
        <translation>Seule puce d’un ensemble de {parts}</translation>
    </message>
    <message>
        <source>Part {part} of {parts}</source>
        <translation>Élément {part} sur {parts}</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lecture…</translation>
    </message>
    <message>
        <source>Secure</source>
        <translation>Activer</translation>
    </message>
    <message>
        <source>Unsecure</source>
        <translation>Désactiver</translation>
    </message>
    <message>
        <source>Being acquired</source>
        <translation>En cours d’acquisition</translation>
    </message>
    <message>
        <source>Not for loan</source>
        <translation>Exclu du prêt</translation>
    </message>
    <message>
        <source>Discarded</source>
        <translation>Retiré des collections</translation>
    </message>
    <message>
        <source>A patron’s card</source>
        <translation>Carte d’usager</translation>
    </message>
    <message>
        <source>Library equipment</source>
        <translation>Matériel de la bibliothèque</translation>
    </message>
    <message>
        <source>Usage {number}</source>
        <translation>Usage {number}</translation>
    </message>
    <message>
        <source>A blank tag</source>
        <translation>Puce vierge</translation>
    </message>
    <message>
        <source>A damaged or unknown tag</source>
        <translation>Puce abîmée ou inconnue</translation>
    </message>
    <message>
        <source>Record {amount} in cash</source>
        <translation>Encaisser {amount} en espèces</translation>
    </message>
    <message>
        <source>Another amount</source>
        <translation>Autre montant</translation>
    </message>
    <message>
        <source>The patron owes {amount}</source>
        <translation>L’usager doit {amount}</translation>
    </message>
    <message>
        <source>Nothing has been refused</source>
        <translation>Rien n’a été refusé</translation>
    </message>
    <message>
        <source>The library system has no way to override from here. Use the desk.</source>
        <translation>Le SIGB ne permet pas de déroger depuis l’automate. Passez par l’accueil.</translation>
    </message>
    <message>
        <source>Cannot override</source>
        <translation>Dérogation impossible</translation>
    </message>
    <message>
        <source>The patron is blocked</source>
        <translation>L’usager est bloqué</translation>
    </message>
    <message>
        <source>Staff have taken the kiosk offline.</source>
        <translation>Le personnel a mis l’automate hors ligne.</translation>
    </message>
    <message>
        <source>Online.</source>
        <translation>En ligne.</translation>
    </message>
    <message>
        <source>Not answering. The kiosk is lending offline.</source>
        <translation>Ne répond pas. L’automate prête hors ligne.</translation>
    </message>
    <message>
        <source>Not answering, and the kiosk may not lend offline.</source>
        <translation>Ne répond pas, et l’automate n’est pas autorisé à prêter hors ligne.</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>SIGB</translation>
    </message>
    <message numerus="yes">
        <source>It is out by %n minute(s). The kiosk allows for that.</source>
        <translation>
            <numerusform>Elle est décalée de %n minute. Il en est tenu compte.</numerusform>
            <numerusform>Elle est décalée de %n minutes. Il en est tenu compte.</numerusform>
        </translation>
    </message>
    <message>
        <source>This machine’s clock</source>
        <translation>Horloge de cet appareil</translation>
    </message>
    <message>
        <source>Its certificate’s fingerprint: {fingerprint}</source>
        <translation>Empreinte de son certificat&#xa0;: {fingerprint}</translation>
    </message>
    <message>
        <source>Console: {address}</source>
        <translation>Console&#xa0;: {address}</translation>
    </message>
    <message>
        <source>This backlog comes from a backup or a copy</source>
        <translation>Cette file vient d’une sauvegarde ou d’une copie</translation>
    </message>
    <message>
        <source>This backlog is old</source>
        <translation>Cette file est ancienne</translation>
    </message>
    <message>
        <source>Sending it could undo loans and returns made at the desk since.</source>
        <translation>L’envoyer pourrait annuler des prêts et retours faits depuis à l’accueil.</translation>
    </message>
    <message>
        <source>Send it</source>
        <translation>Envoyer</translation>
    </message>
    <message>
        <source>Nothing is waiting</source>
        <translation>Rien en attente</translation>
    </message>
    <message>
        <source>Sent, with no reply: it will be checked.</source>
        <translation>Envoyé, sans réponse&#xa0;: ce sera vérifié.</translation>
    </message>
    <message>
        <source>Nothing needs attention</source>
        <translation>Rien à traiter</translation>
    </message>
    <message>
        <source>Scan an item</source>
        <translation>Scannez un document</translation>
    </message>
    <message>
        <source>The library system does not know this barcode.</source>
        <translation>Le SIGB ne connaît pas ce code-barres.</translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s)</source>
        <translation>
            <numerusform>%n réservation</numerusform>
            <numerusform>%n réservations</numerusform>
        </translation>
    </message>
    <message>
        <source>Scan the patron’s card</source>
        <translation>Scannez la carte de l’usager</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Bloquer</translation>
    </message>
    <message>
        <source>Unblock</source>
        <translation>Débloquer</translation>
    </message>
    <message>
        <source>Close the kiosk</source>
        <translation>Fermer l’automate</translation>
    </message>
    <message>
        <source>Open the kiosk</source>
        <translation>Ouvrir l’automate</translation>
    </message>
    <message>
        <source>It is open.</source>
        <translation>Il est ouvert.</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Service</translation>
    </message>
    <message>
        <source>Force offline</source>
        <translation>Déconnecter</translation>
    </message>
    <message>
        <source>It is used whenever it answers.</source>
        <translation>Il est utilisé dès qu’il répond.</translation>
    </message>
    <message>
        <source>Go online</source>
        <translation>Reconnecter</translation>
    </message>
    <message>
        <source>Reprint</source>
        <translation>Réimprimer</translation>
    </message>
    <message>
        <source>The last receipt</source>
        <translation>Le dernier reçu</translation>
    </message>
    <message>
        <source>Exit</source>
        <translation>Quitter</translation>
    </message>
    <message>
        <source>Stop the program</source>
        <translation>Arrêter le programme</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Déroger</translation>
    </message>
    <message>
        <source>The override got no reply. Look the item up.</source>
        <translation>La dérogation est restée sans réponse. Vérifiez le document.</translation>
    </message>
    <message>
        <source>The override could not be sent. The log says why.</source>
        <translation>La dérogation n’a pas pu être envoyée. Le journal technique en donne la raison.</translation>
    </message>
    <message>
        <source>The library system refused the override too.</source>
        <translation>Le SIGB a aussi refusé la dérogation.</translation>
    </message>
    <message>
        <source>It is on loan to someone else: this ends their loan.</source>
        <translation>Il est prêté à une autre personne&#xa0;: cela met fin à son prêt.</translation>
    </message>
    <message>
        <source>− week</source>
        <translation>− semaine</translation>
    </message>
    <message>
        <source>− day</source>
        <translation>− jour</translation>
    </message>
    <message>
        <source>+ day</source>
        <translation>+ jour</translation>
    </message>
    <message>
        <source>+ week</source>
        <translation>+ semaine</translation>
    </message>
    <message>
        <source>The date that an overridden loan will get.</source>
        <translation>La date de retour d’un prêt accordé par dérogation.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Classer</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>Accepter les frais</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>Forcer</translation>
    </message>
    <message>
        <source>Retry</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>Card {card}</source>
        <translation>Carte {card}</translation>
    </message>
    <message>
        <source>Fee {amount}</source>
        <translation>Frais {amount}</translation>
    </message>
    <message>
        <source>Due {date}</source>
        <translation>À rendre&#xa0;: {date}</translation>
    </message>
    <message>
        <source>all loans</source>
        <translation>tous les prêts</translation>
    </message>
    <message>
        <source>Type it instead</source>
        <translation>Saisir au clavier</translation>
    </message>
    <message>
        <source>It is being settled.</source>
        <translation>Règlement en cours.</translation>
    </message>
    <message>
        <source>Reference {number}</source>
        <translation>Référence {number}</translation>
    </message>
    <message>
        <source>Terminal receipt {number}</source>
        <translation>Ticket du terminal {number}</translation>
    </message>
    <message>
        <source>Card payment: {amount}</source>
        <translation>Paiement par carte&#xa0;: {amount}</translation>
    </message>
    <message>
        <source>Cash payment: {amount}</source>
        <translation>Paiement en espèces&#xa0;: {amount}</translation>
    </message>
    <message>
        <source>Payment from a deposit: {amount}</source>
        <translation>Paiement par porte-monnaie&#xa0;: {amount}</translation>
    </message>
    <message>
        <source>Deposit top-up: {amount}</source>
        <translation>Recharge du porte-monnaie&#xa0;: {amount}</translation>
    </message>
    <message>
        <source>Take the money</source>
        <translation>Encaisser la somme</translation>
    </message>
    <message>
        <source>Release the money</source>
        <translation>Libérer la somme</translation>
    </message>
    <message>
        <source>If the account has all of this payment, take the money before {time}. If it has none, release it.</source>
        <translation>Si ce paiement figure en entier sur le compte, encaissez la somme (échéance&#xa0;: {time}). Si rien n’y figure, libérez-la.</translation>
    </message>
    <message>
        <source>If it has only a part, credit the rest and take the money.</source>
        <translation>Si une partie seulement y figure, créditez le reste et encaissez l’argent.</translation>
    </message>
    <message>
        <source>Nothing was credited, but money may be held on the bank card. The kiosk keeps trying to release it.</source>
        <translation>Rien n’a été crédité, mais une somme est peut-être bloquée sur la carte bancaire. L’automate essaie toujours de la libérer.</translation>
    </message>
    <message>
        <source>It comes from a backup, and money may still be held for it.</source>
        <translation>Le paiement vient d’une sauvegarde et la somme est peut-être encore bloquée.</translation>
    </message>
    <message>
        <source>The money is only held on the bank card, and may not be credited.</source>
        <translation>La somme est seulement bloquée sur la carte bancaire et n’est peut-être pas créditée.</translation>
    </message>
    <message>
        <source>Nothing was credited. If the terminal’s records show the charge, refund or credit it.</source>
        <translation>Rien n’a été crédité. Si le débit figure sur le terminal, remboursez-le ou créditez-le.</translation>
    </message>
    <message>
        <source>Nothing was credited. Unless the terminal shows a reversal, refund or credit it.</source>
        <translation>Rien n’a été crédité. Si le terminal n’indique pas d’annulation, remboursez ou créditez la somme.</translation>
    </message>
    <message>
        <source>The money was taken, and {amount} of it credited. Refund or credit the rest.</source>
        <translation>La somme a été encaissée, et créditée à hauteur de {amount}. Remboursez ou créditez le reste.</translation>
    </message>
    <message>
        <source>It may not be credited. Find its reference on the account, or credit what is missing.</source>
        <translation>La somme n’est peut-être pas créditée. Cherchez sa référence sur le compte ou créditez ce qui manque.</translation>
    </message>
    <message>
        <source>It was taken as paid without a reply, but may be missing, or paid twice. Compare the account with the money that was taken.</source>
        <translation>Le paiement a été tenu pour fait sans réponse, mais il peut manquer ou figurer deux fois. Comparez le compte à la somme encaissée.</translation>
    </message>
    <message>
        <source>It comes from a backup, and may have been settled since. Compare the account with the money that was taken.</source>
        <translation>Le paiement vient d’une sauvegarde et a pu être traité depuis. Comparez le compte à la somme encaissée.</translation>
    </message>
    <message>
        <source>{amount} was credited, but may not have been taken from the bank card. The kiosk keeps trying. Or capture it on the provider’s website before {time}.</source>
        <translation>La somme de {amount} a été créditée, mais peut-être pas débitée de la carte bancaire. L’automate continue d’essayer. Vous pouvez aussi l’encaisser sur le site du fournisseur (échéance&#xa0;: {time}).</translation>
    </message>
    <message>
        <source>No money was taken, and none is held any more. If the account has this payment, undo it there or ask the patron to pay.</source>
        <translation>Rien n’a été encaissé et plus rien n’est bloqué. Si ce paiement figure sur le compte, annulez-le sur celui-ci ou demandez à l’usager de payer.</translation>
    </message>
    <message>
        <source>{amount} was credited, but another amount was taken on the provider’s website. Correct the account, or refund the difference.</source>
        <translation>La somme de {amount} a été créditée, mais un autre montant a été encaissé sur le site du fournisseur. Corrigez le compte ou remboursez la différence.</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments in the last two weeks: {count}</source>
        <translation>Prêts, retours, prolongations et paiements des deux dernières semaines&#xa0;: {count}</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>Par jour</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>Par heure de la journée</translation>
    </message>
    <message>
        <source>Added a member of staff</source>
        <translation>A ajouté un agent</translation>
    </message>
    <message>
        <source>Removed a member of staff</source>
        <translation>A supprimé un agent</translation>
    </message>
    <message>
        <source>Signed in at the kiosk</source>
        <translation>Connexion à l’automate</translation>
    </message>
    <message>
        <source>Wrong PIN</source>
        <translation>Code PIN erroné</translation>
    </message>
    <message>
        <source>Overrode a refusal</source>
        <translation>A dérogé à un refus</translation>
    </message>
    <message>
        <source>Let a blocked patron borrow</source>
        <translation>A laissé emprunter un usager bloqué</translation>
    </message>
    <message>
        <source>Sent an entry again</source>
        <translation>A renvoyé une opération</translation>
    </message>
    <message>
        <source>Forced an entry through</source>
        <translation>A forcé une opération</translation>
    </message>
    <message>
        <source>Accepted a fee</source>
        <translation>A accepté des frais</translation>
    </message>
    <message>
        <source>Dismissed an entry</source>
        <translation>A classé une opération</translation>
    </message>
    <message>
        <source>Took cash</source>
        <translation>A encaissé des espèces</translation>
    </message>
    <message>
        <source>Dismissed a payment</source>
        <translation>A classé un paiement</translation>
    </message>
    <message>
        <source>Took money that was held</source>
        <translation>A encaissé une somme bloquée</translation>
    </message>
    <message>
        <source>Released money that was held</source>
        <translation>A libéré une somme bloquée</translation>
    </message>
    <message>
        <source>Sent an old backlog</source>
        <translation>A envoyé une file ancienne</translation>
    </message>
    <message>
        <source>Sent the queue</source>
        <translation>A envoyé la file d’attente</translation>
    </message>
    <message>
        <source>Exported records</source>
        <translation>A exporté des enregistrements</translation>
    </message>
    <message>
        <source>Reprinted a receipt</source>
        <translation>A réimprimé un reçu</translation>
    </message>
    <message>
        <source>Secured a tag</source>
        <translation>A activé l’antivol d’une puce</translation>
    </message>
    <message>
        <source>Unsecured a tag</source>
        <translation>A désactivé l’antivol d’une puce</translation>
    </message>
    <message>
        <source>Began tagging items</source>
        <translation>A commencé l’encodage de documents</translation>
    </message>
    <message>
        <source>Finished tagging items</source>
        <translation>A terminé l’encodage de documents</translation>
    </message>
    <message>
        <source>Overwrote a tag</source>
        <translation>A réécrit une puce</translation>
    </message>
    <message>
        <source>Looked up an item</source>
        <translation>A consulté un document</translation>
    </message>
    <message>
        <source>Blocked a card</source>
        <translation>A bloqué une carte</translation>
    </message>
    <message>
        <source>Unblocked a card</source>
        <translation>A débloqué une carte</translation>
    </message>
    <message>
        <source>Replaced the block list</source>
        <translation>A remplacé la liste de blocage</translation>
    </message>
    <message>
        <source>Forced the kiosk offline</source>
        <translation>A mis l’automate hors ligne</translation>
    </message>
    <message>
        <source>Let the kiosk go online</source>
        <translation>A remis l’automate en ligne</translation>
    </message>
    <message>
        <source>Closed the kiosk</source>
        <translation>A fermé l’automate</translation>
    </message>
    <message>
        <source>Opened the kiosk</source>
        <translation>A ouvert l’automate</translation>
    </message>
    <message>
        <source>Ran a test</source>
        <translation>A lancé un test</translation>
    </message>
    <message>
        <source>Stopped the program</source>
        <translation>A arrêté le programme</translation>
    </message>
    <message>
        <source>Made a backup</source>
        <translation>A fait une sauvegarde</translation>
    </message>
    <message>
        <source>Restored a backup</source>
        <translation>A restauré une sauvegarde</translation>
    </message>
    <message>
        <source>Signed in to the console</source>
        <translation>Connexion à la console</translation>
    </message>
    <message>
        <source>Wrong password</source>
        <translation>Mot de passe erroné</translation>
    </message>
    <message>
        <source>Set a password</source>
        <translation>A défini un mot de passe</translation>
    </message>
    <message>
        <source>Took a password away</source>
        <translation>A retiré un mot de passe</translation>
    </message>
    <message>
        <source>Set a staff card</source>
        <translation>A défini une carte d’agent</translation>
    </message>
    <message>
        <source>Set a PIN</source>
        <translation>A défini un code PIN</translation>
    </message>
    <message>
        <source>Gave administrator’s rights</source>
        <translation>A donné les droits d’administrateur</translation>
    </message>
    <message>
        <source>Took administrator’s rights away</source>
        <translation>A retiré les droits d’administrateur</translation>
    </message>
    <message>
        <source>Ended a lock</source>
        <translation>A déverrouillé un compte</translation>
    </message>
    <message>
        <source>Changed the settings</source>
        <translation>A modifié les paramètres</translation>
    </message>
</context>
<context>
    <name>StaffEntryScreen</name>
    <message>
        <source>What was done about it?</source>
        <translation>Qu’est-ce qui a été fait&#xa0;?</translation>
    </message>
    <message>
        <source>How much cash?</source>
        <translation>Combien en espèces&#xa0;?</translation>
    </message>
    <message>
        <source>Type your staff card</source>
        <translation>Saisissez votre n° d’agent</translation>
    </message>
    <message>
        <source>Type the barcode</source>
        <translation>Saisissez le code-barres</translation>
    </message>
    <message>
        <source>The note goes into the audit trail. Leave out patrons’ names</source>
        <translation>La note figurera dans l’historique. N’y mettez aucun nom d’usager</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Montant</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Numéro</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Classer</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continuer</translation>
    </message>
</context>
<context>
    <name>StaffPinScreen</name>
    <message>
        <source>Enter your staff PIN</source>
        <translation>Saisissez votre PIN d’agent</translation>
    </message>
</context>
<context>
    <name>StaffScreen</name>
    <message>
        <source>Back to the patron</source>
        <translation>Revenir à l’usager</translation>
    </message>
    <message>
        <source>Leave staff mode</source>
        <translation>Quitter le mode agent</translation>
    </message>
</context>
<context>
    <name>StartScreen</name>
    <message>
        <source>This kiosk is closed</source>
        <translation>Cet automate est fermé</translation>
    </message>
    <message>
        <source>We are working offline. You can still borrow and return.</source>
        <translation>Nous sommes hors ligne. Vous pouvez toujours emprunter et rendre.</translation>
    </message>
    <message>
        <source>We are working offline. You can still return.</source>
        <translation>Nous sommes hors ligne. Vous pouvez toujours rendre.</translation>
    </message>
    <message>
        <source>Get a card</source>
        <translation>S’inscrire</translation>
    </message>
    <message>
        <source>What would you like to do?</source>
        <translation>Que souhaitez-vous faire&#xa0;?</translation>
    </message>
    <message>
        <source>Returns only</source>
        <translation>Retours uniquement</translation>
    </message>
    <message>
        <source>You cannot borrow at this kiosk.</source>
        <translation>Vous ne pouvez pas emprunter sur cet automate.</translation>
    </message>
    <message>
        <source>To borrow what is on the pad, scan your library card</source>
        <translation>Pour emprunter ce qui est sur la platine, scannez votre carte</translation>
    </message>
    <message>
        <source>Or hold your library card up to the camera to start borrowing</source>
        <translation>Ou présentez votre carte à la caméra pour emprunter</translation>
    </message>
    <message>
        <source>Or scan your library card to start borrowing</source>
        <translation>Ou scannez votre carte pour emprunter</translation>
    </message>
    <message>
        <source>Borrow</source>
        <translation>Emprunter</translation>
    </message>
    <message>
        <source>Take items home</source>
        <translation>Emporter des documents</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Rendre</translation>
    </message>
    <message>
        <source>No card needed</source>
        <translation>Sans carte</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>Mon compte</translation>
    </message>
    <message>
        <source>Loans, holds and fees</source>
        <translation>Prêts, réservations et frais</translation>
    </message>
    <message>
        <source>Self-service is not available just now</source>
        <translation>Le libre-service est indisponible pour le moment</translation>
    </message>
    <message>
        <source>Please go to the desk, where staff can help you.</source>
        <translation>Adressez-vous à l’accueil, où le personnel vous aidera.</translation>
    </message>
</context>
<context>
    <name>Tagging</name>
    <message>
        <source>Tag items</source>
        <translation>Encoder</translation>
    </message>
    <message>
        <source>That is a card. Scan the item’s barcode.</source>
        <translation>C’est une carte. Scannez le code-barres du document.</translation>
    </message>
    <message>
        <source>That is the ISBN. Scan the library’s own barcode.</source>
        <translation>C’est l’ISBN. Scannez le code-barres de la bibliothèque.</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes.</source>
        <translation>Ce code-barres n’est pas de cette bibliothèque.</translation>
    </message>
    <message>
        <source>That barcode was misread. Try again.</source>
        <translation>Ce code-barres a été mal lu. Réessayez.</translation>
    </message>
    <message>
        <source>Skip this item</source>
        <translation>Passer ce document</translation>
    </message>
    <message>
        <source>You scanned: {item}</source>
        <translation>Vous avez scanné&#xa0;: {item}</translation>
    </message>
    <message>
        <source>Overwrite it</source>
        <translation>La réécrire</translation>
    </message>
    <message>
        <source>Write this tag too</source>
        <translation>Encoder aussi celle-ci</translation>
    </message>
    <message>
        <source>Put it on the pad before or after.</source>
        <translation>Posez-le sur la platine avant ou après.</translation>
    </message>
    <message>
        <source>For a blank tag, scan the item’s barcode too.</source>
        <translation>Pour une puce vierge, scannez aussi le code-barres du document.</translation>
    </message>
    <message>
        <source>Put the item on the pad</source>
        <translation>Posez le document sur la platine</translation>
    </message>
    <message>
        <source>Take the last item off, and put this one down</source>
        <translation>Retirez le document précédent et posez celui-ci</translation>
    </message>
    <message>
        <source>Put part {part} of {parts} on the pad by itself</source>
        <translation>Posez l’élément {part} sur {parts} seul sur la platine</translation>
    </message>
    <message>
        <source>Scan an item’s barcode</source>
        <translation>Scannez le code-barres d’un document</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>Posez un document sur la platine</translation>
    </message>
    <message>
        <source>Leave only one tag on the pad</source>
        <translation>Ne laissez qu’une puce sur la platine</translation>
    </message>
    <message>
        <source>Writing. Keep it on the pad</source>
        <translation>Encodage en cours. Laissez-le sur la platine</translation>
    </message>
    <message>
        <source>This tag belongs to another item: {other}</source>
        <translation>Cette puce appartient à un autre document&#xa0;: {other}</translation>
    </message>
    <message>
        <source>This tag holds something that cannot be read</source>
        <translation>Cette puce contient des données illisibles</translation>
    </message>
    <message>
        <source>You have already put this barcode on a tag</source>
        <translation>Vous avez déjà encodé ce code-barres sur une puce</translation>
    </message>
    <message>
        <source>Parts done: {done} of {parts}</source>
        <translation>Éléments encodés&#xa0;: {done} sur {parts}</translation>
    </message>
    <message>
        <source>The tag is wrong. Scan the item and put it down again</source>
        <translation>La puce est incorrecte. Scannez le document et reposez-le</translation>
    </message>
    <message>
        <source>Not finished. Scan it again to carry on</source>
        <translation>Inachevé. Scannez-le à nouveau pour continuer</translation>
    </message>
    <message>
        <source>Converted</source>
        <translation>Converti</translation>
    </message>
    <message>
        <source>Tagged</source>
        <translation>Encodé</translation>
    </message>
    <message>
        <source>The tag was right already</source>
        <translation>La puce était déjà correcte</translation>
    </message>
    <message>
        <source>Lifted too soon. Put it back to finish it</source>
        <translation>Retiré trop tôt. Reposez-le pour terminer</translation>
    </message>
    <message>
        <source>Not written. Lift it and put it down again</source>
        <translation>Non encodé. Soulevez-le et reposez-le</translation>
    </message>
    <message>
        <source>It cannot be secured. Replace the tag</source>
        <translation>Impossible d’activer l’antivol. Remplacez la puce</translation>
    </message>
    <message>
        <source>The tag is faulty. Replace it</source>
        <translation>La puce est défectueuse. Remplacez-la</translation>
    </message>
    <message>
        <source>The tag is locked or faulty. Replace it</source>
        <translation>La puce est verrouillée ou défectueuse. Remplacez-la</translation>
    </message>
    <message>
        <source>The tag is too small. Use a larger one</source>
        <translation>La puce manque de mémoire. Prenez-en une de plus grande capacité</translation>
    </message>
    <message>
        <source>The tag format cannot hold this item’s details</source>
        <translation>Le format des puces ne peut pas contenir les données de ce document</translation>
    </message>
    <message>
        <source>That is a patron’s card. It was left alone</source>
        <translation>C’est une carte d’usager. Elle n’a pas été modifiée</translation>
    </message>
    <message>
        <source>The tag has another owner. It was left alone</source>
        <translation>La puce a un autre propriétaire. Elle n’a pas été modifiée</translation>
    </message>
    <message>
        <source>The tag cannot be read. Scan the item</source>
        <translation>La puce est illisible. Scannez le document</translation>
    </message>
    <message>
        <source>This reader cannot write this tag</source>
        <translation>Ce lecteur ne peut pas encoder cette puce</translation>
    </message>
    <message>
        <source>It is on loan, and will sound the gate. Check it in.</source>
        <translation>Il est en prêt et fera sonner le portique. Enregistrez son retour.</translation>
    </message>
    <message>
        <source>It is not on loan, and should be secured.</source>
        <translation>Il n’est pas en prêt&#xa0;: son antivol devrait être activé.</translation>
    </message>
    <message>
        <source>That barcode is a patron’s card.</source>
        <translation>Ce code-barres est celui d’une carte d’usager.</translation>
    </message>
    <message>
        <source>Barcode not checked</source>
        <translation>Code-barres non vérifié</translation>
    </message>
</context>
<context>
    <name>TaggingScreen</name>
    <message>
        <source>Old tags become %1, with no scan</source>
        <translation>Les anciennes puces passent au format %1, sans scan</translation>
    </message>
    <message>
        <source>New tags get %1</source>
        <translation>Les nouvelles puces sont au format %1</translation>
    </message>
    <message>
        <source>tagged</source>
        <translation>encodé(s)</translation>
    </message>
    <message>
        <source>Not tagged: %1</source>
        <translation>Non encodés&#xa0;: %1</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Saisir un code</translation>
    </message>
    <message>
        <source>Fewer parts</source>
        <translation>Moins d’éléments</translation>
    </message>
    <message>
        <source>Parts: %1</source>
        <translation>Éléments&#xa0;: %1</translation>
    </message>
    <message>
        <source>More parts</source>
        <translation>Plus d’éléments</translation>
    </message>
    <message>
        <source>Convert old tags</source>
        <translation>Convertir les puces</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Terminer</translation>
    </message>
</context>
<context>
    <name>TaggingWindow</name>
    <message>
        <source>Lendstand tagging station</source>
        <translation>Poste d’encodage Lendstand</translation>
    </message>
</context>
<context>
    <name>Toolbar</name>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>Accessibilité</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>Appeler le personnel</translation>
    </message>
    <message>
        <source>Say it again</source>
        <translation>Répéter</translation>
    </message>
</context>
<context>
    <name>Totals</name>
    <message numerus="yes">
        <source>item(s) borrowed</source>
        <translation>
            <numerusform>document emprunté</numerusform>
            <numerusform>documents empruntés</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) returned</source>
        <translation>
            <numerusform>document rendu</numerusform>
            <numerusform>documents rendus</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) on loan</source>
        <translation>
            <numerusform>document en prêt</numerusform>
            <numerusform>documents en prêt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not confirmed</source>
        <translation>
            <numerusform>%n non confirmé</numerusform>
            <numerusform>%n non confirmés</numerusform>
        </translation>
    </message>
    <message>
        <source>Needs your attention: {count} of {total}</source>
        <translation>À vérifier&#xa0;: {count} sur {total}</translation>
    </message>
    <message>
        <source>Still to come: {count} of {total}</source>
        <translation>En attente&#xa0;: {count} sur {total}</translation>
    </message>
    <message>
        <source>Everything here went through</source>
        <translation>Tout a été enregistré</translation>
    </message>
    <message>
        <source>No item needs your attention</source>
        <translation>Aucun document à vérifier</translation>
    </message>
    <message>
        <source>You owe {amount}</source>
        <translation>Vous devez {amount}</translation>
    </message>
    <message>
        <source>{amount} in credit</source>
        <translation>Crédit de {amount}</translation>
    </message>
    <message>
        <source>No fees to pay</source>
        <translation>Rien à payer</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) borrowed</source>
        <translation>
            <numerusform>%n document emprunté</numerusform>
            <numerusform>%n documents empruntés</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) returned</source>
        <translation>
            <numerusform>%n document rendu</numerusform>
            <numerusform>%n documents rendus</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) placed</source>
        <translation>
            <numerusform>%n réservation faite</numerusform>
            <numerusform>%n réservations faites</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) renewed</source>
        <translation>
            <numerusform>%n document prolongé</numerusform>
            <numerusform>%n documents prolongés</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n payment(s) made</source>
        <translation>
            <numerusform>%n paiement effectué</numerusform>
            <numerusform>%n paiements effectués</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not secured</source>
        <translation>
            <numerusform>%n antivol non activé</numerusform>
            <numerusform>%n antivols non activés</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not unlocked</source>
        <translation>
            <numerusform>%n antivol encore actif</numerusform>
            <numerusform>%n antivols encore actifs</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not borrowed</source>
        <translation>
            <numerusform>%n non emprunté</numerusform>
            <numerusform>%n non empruntés</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not returned</source>
        <translation>
            <numerusform>%n non rendu</numerusform>
            <numerusform>%n non rendus</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not renewed</source>
        <translation>
            <numerusform>%n non prolongé</numerusform>
            <numerusform>%n non prolongés</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not done</source>
        <translation>
            <numerusform>%n non effectué</numerusform>
            <numerusform>%n non effectués</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Viewfinder</name>
    <message>
        <source>What the camera sees. No picture is kept.</source>
        <translation>Ce que voit la caméra. Aucune image n’est conservée.</translation>
    </message>
</context>
</TS>
