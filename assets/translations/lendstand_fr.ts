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
        <source>Leave them there until each has its tick. You can also scan barcodes.</source>
        <translation>Laissez-les jusqu’à ce que tous soient cochés. Vous pouvez aussi scanner les codes-barres.</translation>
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
        <source>Put more items on the pad, or touch Finish</source>
        <translation>Posez d’autres documents sur la platine ou touchez Terminer</translation>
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
        <source>To borrow what is on the pad, scan your library card</source>
        <translation>Pour emprunter ce qui est sur la platine, scannez votre carte</translation>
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
</TS>
