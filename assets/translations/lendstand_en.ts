<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_US">
<context>
    <name>Account</name>
    <message>
        <source>Loans</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Details</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) ready to collect.</source>
        <translation>
            <numerusform>%n hold is ready to collect.</numerusform>
            <numerusform>%n holds are ready to collect.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) overdue.</source>
        <translation>
            <numerusform>%n item is overdue.</numerusform>
            <numerusform>%n items are overdue.</numerusform>
        </translation>
    </message>
    <message>
        <source>Change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ready to collect at {place}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ready to collect.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>We will keep it until {date}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reserved. Staff can tell you whether it has arrived.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Still waiting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expected {date}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wanted until {date}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You will collect it at {place}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You are number {position} of {length} in the queue.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You are number {position} in the queue.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pay this one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Damage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Late return</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rental</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold fee</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fee</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contact details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Get a library card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No e-mail address yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep it to yourself</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>AccountPage</name>
    <message>
        <source>This could not be shown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking it up…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library system is not answering.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This list may be incomplete or out of date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try again</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>AccountScreen</name>
    <message>
        <source>You have nothing on loan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Renew all</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Advice</name>
    <message>
        <source>There are fees to pay first. You can pay them here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are fees to pay first. Please see staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your card has expired. Staff can renew it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This card was reported lost. Please see staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>We need your current address. Please see staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Please return your overdue items first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have reached your loan limit. Please return something first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is a block on your card. Please see staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>We do not recognise this barcode. Please take it to staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This cannot be returned here. Please hand it to staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reserved for someone else. Please hand it to staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Still on loan to someone else. Please take it to staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For use in the library only. You can read it here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This item has an age limit. Please ask staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You already have this on loan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You already have this, and it cannot be renewed now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This cannot be borrowed here. Please ask staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Someone else is waiting for it. Please bring it back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library has asked for it back. Please return it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It cannot be renewed again. Please bring it back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is too early. Try again nearer the due date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is no longer on loan to you.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This cannot be renewed here. Please ask staff.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>BarcodeScreen</name>
    <message>
        <source>Type its number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is on the library’s label. Lay the item under the scanner before you touch OK</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is under the barcode on the library’s label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Item number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OK</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>BorrowScreen</name>
    <message>
        <source>You cannot borrow at the moment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put your items on the pad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scan your first item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You can still return items and see your loans.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You can still return items.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You can still see your loans.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put one item on the pad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take it off when it has its tick, and then put down the next.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave them there until each has its tick. You can also scan barcodes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold the library’s barcode up to the camera.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner until it has its tick.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pay fees</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>CardScreen</name>
    <message>
        <source>Type your card number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scan your library card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is printed under the barcode on your card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No card with you? Staff at the desk can help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Card number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Continue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking your card…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold it on the card reader, or up to the camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold its barcode up to the camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold it on the card reader, or under the scanner</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold its barcode under the scanner</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the number instead</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Closure</name>
    <message>
        <source>The library system is not answering.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Staff have closed this kiosk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its disk is full.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal is damaged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: the key to its journal is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal cannot be written.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Console</name>
    <message>
        <source>A 3M pad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A FEIG pad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A PIN needs at least 4 digits or letters from A to Z.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A PNG, JPEG, GIF or BMP image for the top of each receipt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A Stripe Terminal reader</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A ZVT card terminal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A camera ignores a barcode with fewer characters than this, since a pattern on a cover can look like a short one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A card and PIN are for the touchscreen, and a password is for these pages.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A card and an item here seem to be of one series. Try others, or skip this step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A change applies as soon as nobody is using the kiosk. If the kiosk cannot start on it, it goes back to what it had before.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A contactless card reader</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A few samples teach the kiosk to tell a card from an item. Give one of each length and series that you have, since any other barcode is turned away.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A folder of your own translations, such as `lendstand_cy.qm`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A folder with the library&apos;s own `receipt.txt` or `slip.txt`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A new list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A notice for the start screen, of up to 200 characters. It is shown as you write it, in every language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A passphrase needs at least 12 characters. A few words work well.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A password can have up to 200 characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A password needs at least 8 characters. A few words work well.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A patron is asking for help at the kiosk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A picture to show beside the library&apos;s name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A relay board&apos;s speed, which its data sheet gives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard needs no setting up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A second account that is allowed to override refusals. Ask the library system&apos;s administrator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A second password that some systems want with each request. Ask the administrator for the SIP terminal password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A serial line&apos;s data bits, parity and stop bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A serial scanner</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A serial scanner&apos;s speed, which its manual gives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A spreadsheet has rounded the number in row {row}. Format the column as text, and enter the numbers again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A spreadsheet’s error, such as #N/A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A strip unit on a relay board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A strip unit on a serial port&apos;s control lines</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A test message was accepted. See whether it arrives.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A text file with the kiosk&apos;s version, settings, state and latest log. It holds no password, and nothing about any patron.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A visit that is left alone this long gets a warning, and ends 20 seconds later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AFI on loan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AFI when secured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above the list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept a wrong checksum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Account</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a device by hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a member of staff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address and port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Administrator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Administrators can also change settings, staff and backups.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After a sign-in, use the card number that the system gives, and not the one that was presented</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After this long offline, the kiosk stops lending</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After this long, an unsent receipt is erased. For its first 30 days, the time starts again whenever the server refuses the login or the sender</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After this many quiet seconds, the kiosk checks the connection, which keeps it open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alerts and monitoring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All that it does</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All transactions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also supports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also try one wrong PIN, which must be refused</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An ACS ACR1552U, for one item at a time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer that is set up in Windows or CUPS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An HTTP proxy to reach the webhook through, such as `host:3128`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An administrator has yet to finish setting up this kiosk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An administrator needs a password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another kiosk&apos;s settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another member of staff has that name or that card.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Answers in order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Application (client) ID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask about paper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask for a PIN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask patrons for their PIN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask the printer about its paper and cover. Turn this off for one that cannot answer, which then counts as ready</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask what it is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At the kiosk: {name}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backup</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Barcode for such an id</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Barcode scanner</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Barcodes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Begin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Begins with #, as a comment does</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block lists</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocked cards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Branch code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Branches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brand colour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By month</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Camera</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot sign in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Card and PIN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Card pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Card reader</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cards on the block list cannot borrow while the kiosk is offline. Online, the library system decides.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cards on the list: {count}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cards that will be on the list: {count}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Catches misread labels by their check digit. Ask whoever prints your labels. A `mod10` digit is kept; a `mod43` character is removed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Certificate authority</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Certificate fingerprint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Certificates (TLS)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change PIN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change contact details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change this if accented letters print wrongly: the printer&apos;s code pages, with the numbers that its manual gives them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change to the language on a patron&apos;s record, if it is on offer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change your password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Character set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Characters on a line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Characters to remove, if the scanner sends any in front of a barcode. Scan into a text editor to see</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check digit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its power, its cable and its port.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the address, and the network.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the backup</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checksums</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose another sheet or column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the column that has the cards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the sheet that has the cards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Client certificate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Client key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Client secret</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Closed days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Codabar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Code pages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare the settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compulsory answers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect the library system first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Console</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corrections to the profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Country</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Currency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Current location is home</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Days of a loan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Days on which the kiosk stays closed. Each is a date such as `2027-04-02`, a range such as `2027-08-02 to 2027-08-13`, or a date for every year such as `25 December`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Days to keep card numbers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Days to remember a card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Default</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Default: {value}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delimiter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Desensitize channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Desensitize line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detect damaged messages in SIP 2.00. Turn it off if `doctor` says so</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Devices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dictates institution</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Directory (tenant) ID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do not ask a port that is wired to a strip unit: that could fire it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dots on a line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Download CSV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Download a backup</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Download the report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Download the settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Download the settings here, and upload them at another kiosk. The file has the logo, pictures and receipt layout, but no passwords.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E-mail alerts to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End of day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End the lock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ends in many zeros, as if it had been rounded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Engine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every item tagged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every transaction that the kiosk has recorded, with no patron’s name or card.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Everybody</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extended fees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Features not to use although the system announces them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Features to use although the system does not announce them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fee lines</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill in both halves of each row, and use each name once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill this in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For Microsoft 365, your directory (tenant) ID. Ask its administrator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For Polaris, the vendor profile, which decides how it lists fees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For SSH, a file of host keys to trust instead. By default, `~/.ssh/known_hosts`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For SSH, a private key to use instead of the password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For SSH, the command to run, if the account&apos;s shell does not speak SIP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For SSH, the fingerprint of the only host key to trust. Ask the administrator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For Stripe, a restricted key from its Dashboard, which may write PaymentIntents and Terminal, and read Charges</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For Stripe, the reader&apos;s id, which begins with `tmr_`. Registering the reader gives it one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For TLS, the fingerprint of the only certificate to trust</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For TLS, the kiosk&apos;s own certificate as PEM, if the system wants one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For TLS, your organisation&apos;s own certificate authority, as PEM. Ask the administrator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a scanner that sends no Enter or Tab: the pause that ends a scan, in milliseconds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For another OAuth provider, where tokens come from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For staff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For tags whose id is not the item&apos;s barcode: a regular expression for the ids to rewrite. Ask whoever tagged your stock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For telnet and SSH, the account to connect with, if it is not `user`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For the touchscreen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For these pages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Form of a UID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frames</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Framing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Friday</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Further entries, which are not shown: {count}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a card and a PIN, a password, or both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a device such as /dev/ttyUSB0, or an address such as socket://host:9100.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a name of up to 64 characters, with no | in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give administrator’s rights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give one number on each line, as it is printed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the number of a staff card, with no | in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gives card number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the first page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Has no digit, so it is taken as a user name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Has printer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Headset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height of the picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Help a patron</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Honours cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours to keep trying</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours until staff must confirm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How encryption begins. On port 465 the default is `tls`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far clockwise the monitor has been turned: 0, 90, 180 or 270 degrees. After `deploy`, the picture and the touch follow it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How it writes each fee in a list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long a card stays known after its last visit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long a finished transaction keeps the patron&apos;s card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long that lock lasts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long that pause lasts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long the kiosk may be offline before staff are told</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long to wait before the first picture, and to show each</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many characters fit on a line of the paper. The printer&apos;s self-test page shows it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many dots fit on a line, for images and the choice of font. See the printer&apos;s manual. By default 12 for each column, or 9 above 48</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many milliseconds the unit is on for each item. Ask its supplier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many seconds a receipt may wait in the queue before it is cancelled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many seconds to wait for a reply. By default 10, or more if the system asks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many seconds to wait for the pad to answer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many wrong PINs lock a staff account</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many wrong PINs pause a card at this kiosk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much the log says. No level holds anything private</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How the barcode scanner is connected. Most type like a `keyboard`, and are called keyboard wedges</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How the library system writes a UID. Compare a patron&apos;s record with their card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How they may pay. A card needs `[terminal]`, cash needs staff, and a deposit needs SIP 3.0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How to read a due date such as 05/02/2027. By default, as the profile says</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I have read this, and want to go on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I will see to it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ISIL code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ISIL codes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ignore “not for loan” on tags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inverts status flags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It accepts blanks for an unused due date. Otherwise the kiosk sends the present time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It accepts what it would otherwise refuse when SIP&apos;s no-block flag is set, so staff can override</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It allows the kiosk&apos;s account only one connection at a time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It can really undo a loan or a return, through SIP&apos;s cancel flag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It finishes each request on a connection before the next, which helps to settle lost replies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It flags cards as lost for other reasons too, so only its message is believed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It gives an item&apos;s home branch as its location, so the kiosk cannot say where a hold waits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It holds the kiosk&apos;s records, staff accounts, block lists and settings, and the key to patrons&apos; cards. It is sealed with a passphrase that you choose.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is printed in black and white, at the top.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It says US dollars when it means `library.currency`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It stands beside the library’s name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was stopped, and nothing has changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It works</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Item pattern</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Items</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Items per patron</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its name, if your Stripe account has more than one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its patron status marks borrowing and holds when they are allowed, where the standard marks them when they are denied</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its speed on a serial line, if its supplier changed that from 38400 (FEIG) or 19200 (3M)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its speed on a serial line, which its self-test page shows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its titles can contain the sign that ends a field</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep PINs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep patrons out of the terminal&apos;s own menus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the PIN until a loan or a payment has been sent, for a library system that demands it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep these as they are, since the kiosk fills them in:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Key file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keyboard layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind of device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kinds of barcode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kinds of card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Known SSH hosts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lacks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Language and country</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Languages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last {count} days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave an item&apos;s security alone when the system sends &quot;security inhibit&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave it as it is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lend while the library system is down. By default, only if that system last said that it may</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lending an item to someone who already has it renews it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lending offline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length of a UID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length of a pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let patrons pay their fees here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let patrons renew their loans</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let patrons type a user name in place of a card number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let patrons type the number of an item whose label will not scan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let people register for a card. This needs SIP 3.0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let the library system decide on items that are tagged as not for loan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let them change their PIN. This needs SIP 3.0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let them change their e-mail, phone and address. This needs SIP 3.0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let them place, change and cancel holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Library cards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Library code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Library system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List their fees one by one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List their holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lists</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loans</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loans, returns and payments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loans, returns or payments that have yet to reach the library system: {count}. They will be sent with the new settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Location at Stripe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lock menus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locked, after too many wrong PINs or passwords.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log and data folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Login after prompts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Login location</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Logo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Logo on the receipt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Logo on the screen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longest gap between keys</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look and wording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look at line {number}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looks like a total or a footer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looks like an amount of money</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looks like an item’s barcode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lost flag is vague</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Makes the whole line bold, large or centred</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Manage holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Microsoft 365 and OAuth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minutes offline before an alert</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minutes until sign-out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Misnames currency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monday</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most hours offline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>My account</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name, language and branches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Newest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No block forces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No card in that column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No cards were found, so the list stays as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No copy holds these secret files. Add them in Settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No other device was found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No printer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nobody gets alerts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not set up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing answered. If you know what it is, add it by hand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was done, because the visit has moved on. Look again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was done, because this page was out of date. Look again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notice on the start screen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Obeys security inhibit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offer patrons receipts by e-mail. Alerts are sent either way</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offer to read the screens aloud</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offline work that is older than this is not sent until staff confirm it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Older</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One is stored. Leave this empty to keep it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One-time code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a file that was uploaded here can be used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only for tests: a simulator on this machine that stands in for Stripe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only take returns at this kiosk. Nobody can borrow or see an account here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the library system is needed to start. You can stop, and go on later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or restore the backup of a kiosk that this one replaces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other cards, which staff blocked at the kiosk: {count}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other text is printed as you type it, in every language.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over HTTP, the namespace of the XML that carries each message</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over telnet, try a SIP login first, once the prompts are answered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Override password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Override user</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PIN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pairing code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part of the PC/SC reader&apos;s name, needed only if there are several. `lendstand doctor` then lists them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passed over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passphrase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patron fields</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Patrons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pattern of tag ids</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pause that ends a scan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Payments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phrases found: {count}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pickup places</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Picture {number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pictures on the start screen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pictures to show in turn while nobody is at the kiosk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play a sound with each result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Please sign in again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plugged in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prefixes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prints what is between them only if there is a value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Private key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Queue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raw delimiters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read Danish-model tags that were written with a wrong checksum (CRC), and risk a wrong barcode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reader</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Receipt printer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Receipts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refusals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Register a reader</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Register the reader</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Registration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Registration asks for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rehearsal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the letters A to D that some scanners send around the digits of a Codabar label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove this member of staff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove this, with all its settings?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Renewals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repeated checkout renews</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repeats what is between them, for each item in a list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace the list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reply to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report for support</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resensitize channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resensitize line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore this backup</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Returns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Returns only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Returns when closed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Routing slip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row numbers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row {row} cannot be read as one card number. Correct it, or check the column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows that repeat a card: {count}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SIP version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SSH command</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SSH host key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SSH, telnet and serial lines</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saturday</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save and go on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save anyway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save them, and then test again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say that speech goes only to a headset, so that titles and names may be read out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Screen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seconds between checks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seconds for each picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seconds left alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seconds locked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seconds paused</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seconds to wait</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Security</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Security strip unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send a test alert</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sender</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Server</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Server messages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the card or PIN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set the password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set this if all your stock is tagged. A scanned item must then also be put on the pad, or is given up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set this if the library system has a UID&apos;s last byte first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set this if the terminal prints card slips itself</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set up this kiosk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Setting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings managed by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shortest PIN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shortest barcode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show fees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show its settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show patrons the Call staff button, as long as a call can reach someone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show patrons the library system&apos;s own words, where they add to the advice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the figures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sign out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signing in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulator’s address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Since {time}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Single connection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skip this step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skip to the page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slips</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smallest card payment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speech</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed (baud)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Staff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Staff accounts, PINs and passwords go back to those in the backup. You keep your password, and stay an administrator.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Staff are signed out after this long without pressing anything</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Staff card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Staff mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Staff mode ends after this long unused</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start from the built-in one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start lending</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Still take returns while the kiosk is closed by these hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stripe key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sunday</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tag format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tagging at a kiosk ends after this long unused, and staff mode with it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tagging new stock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take administrator’s rights away</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take every card off the list? Cards that staff blocked at the kiosk stay blocked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take out the braces or the % that you added.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the password away</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Taken, but worth checking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Takes blank due date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tells a library card from an item: a regular expression that matches a whole card number. `lendstand init` learns it from a sample</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tells a wedge from a person typing: keys that come within this many milliseconds are a scan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Template</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Templates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Terminal password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test and save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text, CSV, a spreadsheet or Evergreen’s offline list. Nothing changes until you confirm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That SVG has a script, or refers to another file. Save it as PNG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That account&apos;s password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That certificate&apos;s key, if it is a separate file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That certificate&apos;s private key, as PEM, with no password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That file is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is not a kind of picture that the kiosk can use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is not allowed, or the page was too old. Go back, and load it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is not the code on the kiosk’s screen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is not the passphrase of this backup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is the publisher’s ISBN. Give the number on the library’s own label.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is too large.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That name or password is not right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That password is too easy to guess. A few words work well.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That picture is damaged. Save it again, as PNG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That picture is too pale to print. Choose a darker one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The AFI value that lets an item on loan pass; 194 is `0xC2`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The AFI value that sets off the gates. Ask their supplier; 7 is `0x07`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The URL that alerts are posted to. Ask whoever runs your Teams, Slack or Google Chat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address on which Prometheus can read `/metrics` and `/health`, such as `127.0.0.1:9464`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The amounts that patrons may add to a deposit: `[5, 10, 20]`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The application (client) ID that the administrator made for the kiosk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backup is being checked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backup is being made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backup is restored. Check the queue and the staff accounts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backup replaces this kiosk&apos;s records, block lists and audit trail. The settings stay as they are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backup was not restored, and nothing has changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backup will be restored once nobody is at the kiosk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The backup&apos;s queue waits for staff, since it may have been sent already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The barcode that such an id becomes; `\1` is the first group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The block list has been replaced.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The certificate and its key must be a matching pair, as PEM, with no password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The change has been made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The change will apply as soon as nobody is using the kiosk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The codes of the branches where holds can be collected, the usual one first. By default, this branch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The colour of the panel and the main buttons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The colours that each visit starts with</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The console will then be at {address}, and you may have to sign in again. Make sure that you can reach it there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`, or EUR</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The end of the card’s number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is too large, or cannot be read. Save the cards as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file with the key that encrypts card numbers. By default, the systemd credential `lendstand-key`, or `key` in `data_dir`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first day to show it, such as `2027-04-02`. By default, at once</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The folder for the kiosk&apos;s records and its log. By default, `~/.local/share/lendstand`, or on Windows `%LOCALAPPDATA%/lendstand`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The printer&apos;s name in Windows, or its queue in CUPS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The speech engine, by Qt&apos;s name for it. The default is speech-dispatcher, or `sapi` on Windows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This kind of device has no port. Leave it empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which mark on a tag sets off your gates. Ask the gates&apos; supplier. EAS needs a 3M pad or an ACR1552U</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The form that the webhook takes. By default, that of the chat service which the URL belongs to, or else `json`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For `http`, the whole web address that takes SIP, in place of `host` and `port`. It begins with `https://`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How the kiosk reaches the library system. Ask its administrator. Only `tls`, `ssh` and `http` with an `https://` address encrypt cards and PINs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The form was not filled in as expected. Go back, and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The format that new tags get. Choose the one that your other RFID equipment reads; `iso28560-3` is the Danish model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The heading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The height of a camera&apos;s picture, in dots. More reads smaller labels, and takes longer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The keyboard that a wedge types as. `lendstand doctor --scan` finds out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kind of reader for contactless library cards. `nfc` is any that nfcpy supports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kinds of barcode that a camera reads. The fewer, the faster and the surer it is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kinds of card that your patrons have. Ask the cards&apos; supplier. MIFARE and NTAG are `a`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kiosk already uses this port.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kiosk cannot use it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kiosk could not finish these by itself. Check each in the library system, and then say what was done.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kiosk does not answer, so this page may be out of date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kiosk does not know this name. Use the address that its screen shows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kiosk is ready. Scan a library card there to borrow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kiosk is starting, or is busy. Look again in a moment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kiosk is using it, and it answers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kiosk is using it, so these settings were not tried.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kiosk&apos;s account in the library system. Ask its administrator for a SIP user. Without one, the kiosk does not log in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kiosk&apos;s mail account. Without one, it does not log in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kiosk’s own words</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The languages that they may put on their record, such as `[&quot;en&quot;, &quot;fr&quot;]`. This needs SIP 3.0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The languages to offer, the usual one first. By default all, starting with that of `library.locale`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last change did not work, so the kiosk has gone back to what it had before.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last day to show it. By default, until you remove it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The least length of a new PIN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The length of an offline loan, and of an overridden one in SIP 2.00</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The length to which the library system fills a UID with zeros in front</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library system&apos;s name or address. Ask its administrator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library system&apos;s time zone, if it is not the kiosk&apos;s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library’s name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library’s name, the date, and a line across the paper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line that is wired to lock a return, if one is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list is being read. A long one can take a few minutes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lists of items</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The loudness that each visit starts with, in percent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mail server&apos;s name or address. Ask whoever runs your e-mail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The make of the pad that reads and secures item tags. Its label or its supplier tells you</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most offline loans that one card may have waiting to be sent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name on screens and receipts. By default, the one that the library system gives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The names that patrons see for branch codes: `{ ASH = &quot;Ash Road Library&quot; }`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The names that staff type to reach the console, besides this machine&apos;s own. Ask whoever runs your network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The new one is kept until you save.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other checks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The override has been sent. If it is refused too, that shows below.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The passphrase again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The password again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The port that it takes SIP on. For `serial`, give the device, and no `host`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The printer cannot use an SVG. Save it as PNG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The protocol that the card terminal speaks to a till. Ask its provider</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reader could not be registered: {reason}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reader is registered, and its id is below. Press Save.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reader is registered, and the kiosk will use it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reader shows one in its own settings. With a test key, simulated-wpe needs no reader.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The receipt printer&apos;s command language, which its manual names. Without this section there is no printer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rehearsal is over.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rehearsal is running. Leave the kiosk switched on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rehearsal really lends, renews, reserves and returns a test item, and then puts it back. The library system keeps a history of that. Use an item that is free to borrow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The relay that is wired to lock (resensitize) a return, if one is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The relay that is wired to unlock (desensitize) an item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The restore was cut short. Look in the audit trail to see whether it finished.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same for an item&apos;s barcode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The serial port&apos;s line that is wired to unlock an item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The server&apos;s port. By default, 587 for `starttls` and 465 for `tls`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and save again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sign that ends a field in SIP 2.00</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The six digits that let a till use the terminal. Ask its provider</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The smallest amount that may be paid by card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The speed of a serial line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The system insists on its own code for the library, so `institution` is ignored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The system says that it is off-line by giving a timeout of zero</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The system&apos;s character set in SIP 2.00. Set it if accents come out wrong</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The template has a mistake.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The template prints nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The template takes too long, or prints too much.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The terminal&apos;s address on your network, such as `socket://192.168.1.40:20007`. Ask whoever installed it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two passphrases are not the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two passwords are not the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The upload is no longer here. Choose the file again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value of that application&apos;s secret</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The version of SIP that it speaks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Theme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no room for another picture. Remove one first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such page.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These are safe in the kiosk, which sends them by itself once the library system answers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These look like the barcodes of items. If they are cards, choose their column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These settings are kept by {name}, and cannot be changed here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They are shown in turn while nobody is at the kiosk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This branch&apos;s code, which decides where returns are checked in. Ask the administrator for the SIP location</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This can be changed only in the settings file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This decides how dates and amounts are written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a web page, which would print as code.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is less than half of the list that it replaces. Check that the file is complete.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not your PIN for the touchscreen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the built-in template. Save it to use it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the last administrator. Make somebody else one first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This kiosk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This kiosk does not lend offline, so the list is not used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This kiosk has those settings already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This may be: {device}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This shows what the patron at the kiosk has been refused. An override applies only to what you see here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This was changed in the settings file. Restart the kiosk first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This would now go somewhere else. Give it again, or remove it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thursday</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick the parts to copy. Tick a device only if it is connected here in the same way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To add it, fill this in and save.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Token address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too many wrong codes. Try again in 15 minutes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too many wrong passwords. Try again in 15 minutes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top-up amounts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Translations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transport password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transport user</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tuesday</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turned on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Turns the console on, at this address. `0.0.0.0:8443` lets every computer on your network reach it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type it here, since no copy holds it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the code that the kiosk shows, and choose a name and a password. You become its first administrator.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>UID is reversed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unfinished loans, returns or payments here that the backup lacks: {count}. They will never be sent, so deal with them first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown media</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upload and preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use PNG, JPEG, GIF or BMP, of up to {size} MB. The screen also takes SVG.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use a card that they do not borrow on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the patron’s language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use this</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>User names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vendor profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Virtual port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Volume</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ways to pay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Web address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Webhook</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Webhook format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Webhook proxy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wednesday</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What a template may use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What alerts call this kiosk. By default, the machine&apos;s name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What its messages mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What switches the unit for security strips: an LCUS relay board, or a serial port&apos;s DTR and RTS lines. Ask whoever wired it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the OAuth token is for. The default suits Microsoft 365</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the registration form asks for, besides a name and a PIN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to give as the location when logging in, in place of `location`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What was done about it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What you leave empty stays as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What your system&apos;s own messages mean: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When security is down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When the day&apos;s card payments are sent to the bank. With `never`, the kiosk sends them only when the terminal demands it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When the kiosk is open on Fridays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When the kiosk is open on Mondays, such as `9:00-12:30, 14:00-18:00`, `9am-5pm`, `all day` or `closed`. Once any day has times, a day that is left empty is closed. With every day empty, the kiosk is always open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When the kiosk is open on Saturdays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When the kiosk is open on Sundays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When the kiosk is open on Thursdays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When the kiosk is open on Tuesdays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When the kiosk is open on Wednesdays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When to print a slip for a return that is wanted for a hold, another branch or staff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where a card holds the number that the library system knows: in its serial number (UID), or its first NDEF text record. Ask the cards&apos; supplier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where a serial scanner is plugged in, such as `/dev/ttyACM0`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where a simulated PC/SC reader listens, as in the demo. Leave it out for a real one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where it sends further facts about a patron, by SIP field: `{ expires = &quot;PA&quot; }`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where replies go, if not to `sender`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the number is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the pad is plugged in, such as `/dev/ttyUSB0`, or its address on the network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the printer is plugged in, such as `/dev/usb/lp0`, or its address, such as `socket://host:9100`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the reader is plugged in. `usb` is the first that is found, and any other name is as nfcpy writes it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where the relay board or the serial port is, such as `/dev/ttyUSB0`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether an item that may be a magnetic tape or disk, as any may be offline, goes to staff or has the unit fired at it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether it lays messages out as the standard does, or as Cicero does</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether the system lists loans and holds by barcode or by title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether to lend with a warning, or not at all, while the pad or the strip unit is down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which 3M pad it is, as its label says</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which answers are compulsory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which camera to use, if there are several: a part of its name, or its device file. `lendstand doctor` lists them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which form of FEIG&apos;s protocol the pad understands. Try `standard` if it does not answer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which holds it lists as ready. `unmarked` means all, with no other list of those still waiting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which library system you have</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which way round the unit is wired. `inverted` holds the relay or line at rest, and releases it for a pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who gets alerts by e-mail, through the server in `[mail]`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who keeps this kiosk&apos;s settings, if that is done elsewhere, as with Ansible. The console then shows them, but changes none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who mail is from: `desk@example.org` or `Library &lt;desk@example.org&gt;`</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who may borrow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who may borrow offline. `any` also takes cards that are new to this kiosk, with no PIN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whose extension to SIP it uses for listing and paying single fees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why the item needs a slip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Words to look for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write one on each line.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the passphrase down, and keep it apart from the file. Nobody can restore the backup without it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrong PINs allowed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>XML namespace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You will see what would change before anything does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your currency, such as `EUR`, for when the library system names none or the wrong one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your library</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL code, such as `DK-775100`, which new tags name as their owner. Your national library gives these out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL codes, so that another library&apos;s tag is not taken for one of yours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your library&apos;s code in the library system. Ask its administrator for the SIP institution id. By default, the one that the system names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your organisation&apos;s certificate for the console, as PEM, which spares staff the browser&apos;s warning. By default, the kiosk makes its own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority for the webhook, as PEM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority, as PEM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your own password, to confirm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your own words</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your password is changed, and you are signed out everywhere else.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your password now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your usual language and country, which decide how dates and amounts are written</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your words must include {missing}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zero timeout is offline</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Dates</name>
    <message>
        <source>today</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tomorrow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{day} at {time}</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>DetailsScreen</name>
    <message>
        <source>Details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep them up to date, so that we can reach you</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Dialog</name>
    <message>
        <source>Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Continue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library system is not answering, and nothing was changed. Try again, or ask staff.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>EntryPage</name>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Numbers only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use letters</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) entered</source>
        <translation>
            <numerusform>%n character entered</numerusform>
            <numerusform>%n characters entered</numerusform>
        </translation>
    </message>
    <message>
        <source>If you have no number keys, press Up for the middle key of a telephone pad. Move from there to each digit, in silence, and press Enter. OK is at the bottom right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FeesScreen</name>
    <message>
        <source>to pay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Staff can tell you what it is for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have no fees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You can pay at the desk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pay %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FieldScreen</name>
    <message>
        <source>OK</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FirstRunWindow</name>
    <message>
        <source>Set up this kiosk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open this address on a computer or a phone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The browser will warn that it does not know this kiosk. Go on if the certificate that it shows has this SHA-256 fingerprint.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type this one-time code there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sign in there, and finish setting up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address as a QR code</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Forms</name>
    <message>
        <source>We could not confirm this</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Register</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check that everything is right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your present PIN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New PIN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New PIN again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E-mail address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phone number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Street and number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Town or city</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>So that we know it is still you.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>At least %n character(s).</source>
        <translation>
            <numerusform>At least %n character.</numerusform>
            <numerusform>At least %n characters.</numerusform>
        </translation>
    </message>
    <message>
        <source>Year, month and day, as in 1985 04 27.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You can leave this empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This can be changed here, but only staff can remove it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Use at most %n character(s).</source>
        <translation>
            <numerusform>Use at most %n character.</numerusform>
            <numerusform>Use at most %n characters.</numerusform>
        </translation>
    </message>
    <message>
        <source>One of these signs cannot be stored. Please remove it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A name needs at least one letter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An e-mail address has one @ and no spaces, as in name@example.org.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A phone number has 5 to 15 digits, and no letters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is not a date. Type 8 digits: year, month and day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That date is in the future, or too long ago.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>A PIN needs at least %n character(s).</source>
        <translation>
            <numerusform>A PIN needs at least %n character.</numerusform>
            <numerusform>A PIN needs at least %n characters.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is not the same as the new PIN.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library does not accept this PIN. Try a longer or less obvious one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library does not accept this address. Check its spelling.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In which language should the library write to you?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not given</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your PIN is changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the new one from now on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your details are saved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Staff at the desk will give you your card.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You are registered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your card number is {number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do not register again. Staff can see whether it worked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next time, try your new PIN first and then the old one, or ask staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look at your details again later, or ask staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Please correct what is marked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library needs more details. Fill in what is empty, or ask staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library could not accept one of these. Check each, or ask staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library no longer accepts your card or PIN. Sign in again, or ask staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This could not be saved here. Please ask staff.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>GoodbyeScreen</name>
    <message>
        <source>Start again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thank you. Goodbye!</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Header</name>
    <message>
        <source>Self-service</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Staff mode: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hello, %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Holds</name>
    <message>
        <source>Place a hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Place the hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change a hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel a hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes, cancel it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You already have a hold with this title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reserve this one too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>We could not confirm this</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look under Holds in a moment, or ask staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This costs {amount}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add the fee to your account?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel this hold?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You will lose your place in the queue.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where will you collect it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As long as it takes</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n month(s)</source>
        <translation>
            <numerusform>%n month</numerusform>
            <numerusform>%n months</numerusform>
        </translation>
    </message>
    <message>
        <source>How long can you wait?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You already have a hold on this</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your hold is cancelled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your hold is placed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your hold is changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This cannot be reserved here. Please ask staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This hold cannot be altered here. Please ask staff.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>HoldsScreen</name>
    <message>
        <source>ready to collect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have no holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scan an item to place a hold on it</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Hours</name>
    <message>
        <source>It opens again {when}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Today is a closed day.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is outside the opening hours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It only takes returns.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>IdleWarningScreen</name>
    <message>
        <source>Are you still there?</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>To protect your privacy, this visit ends in %n second(s).</source>
        <translation>
            <numerusform>To protect your privacy, this visit ends in %n second.</numerusform>
            <numerusform>To protect your privacy, this visit ends in %n seconds.</numerusform>
        </translation>
    </message>
    <message>
        <source>This visit is about to end. Press Enter to go on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I’m still here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End this visit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An item is waiting. If this is not your visit, end it and start again.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ItemRow</name>
    <message>
        <source>Accept the fee</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Renew</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reserve it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask staff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print slip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put the slip in the item</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Keyboard</name>
    <message>
        <source>Latin letters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Letters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accented letters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signs</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Keypad</name>
    <message>
        <source>Capitals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The middle key</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ListPage</name>
    <message>
        <source>Swap it for the next item, or touch Finish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put more items on the pad, or touch Finish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold up the next item, or touch Finish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scan the next item, or touch Finish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Borrow items</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return items</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>My loans</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finishing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Please take anything else to the desk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>We are working offline. Your returns still count from now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>We are working offline. You can still borrow; due dates are provisional.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Mail</name>
    <message>
        <source>Your library receipt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your receipt from {library}</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Menu</name>
    <message>
        <source>Done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose your language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These choices last until your visit ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Volume {volume}%, speed {speed} of {fastest}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Buttons in the lower half</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No motion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Key 5 on the keypad also starts it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read the screen aloud</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Louder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slower</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faster</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The voice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read out titles and names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without a headset, others may hear them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Off</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Notice</name>
    <message>
        <source>That barcode did not read well. Please try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is the publisher’s barcode (the ISBN). Scan the library’s own label.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes. Look for the library’s label.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is not a library card number. Check it against your card.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is not an item’s number. Check it against the library’s label.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is an item. To borrow it, scan your library card first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter your PIN first, then scan your items.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>We do not recognise that card. Try again, or ask staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>While we are offline, this kiosk cannot check that card. Please go to the desk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>We could not confirm who you are. Please ask staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too many wrong PINs. This card is paused here: try later, or ask staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is your card. You are already signed in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You need no card to return. Scan your items.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That item is already on your list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was done with that item. Go to borrowing or returning to scan it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That cannot be done here now. Please ask staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library system is not answering. Try again, or ask staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All your loans have been renewed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only some of your loans could be renewed. Staff can tell you which.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing could be renewed. Please ask staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>We could not confirm the renewals. Please ask staff to check.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The slip could not be printed. Please hand the item to staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The camera sees more than one barcode. Show it one at a time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That card could not be read. Try again, or scan its barcode.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A tag on the pad could not be read. If an item is not listed, scan its barcode.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Something on the pad is not this library’s. Nothing was done with it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wait: the item at the top is not finished. If you cannot finish it, see staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speech is not working here. Please ask staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Staff have been called. If nobody comes, please go to the desk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your receipt is printing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Please take your receipt.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your receipt will be e-mailed to you.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The printed receipt was cut short. Here is all of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The receipt could not be printed. Here it is instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The receipt could not be e-mailed. Here it is instead.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Paper</name>
    <message>
        <source>Card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Borrowed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Renewed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Returned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Payments</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also on loan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Please note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Due</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fee</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>(provisional)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library system was offline. Provisional dates may change: see your account.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thank you!</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Printer test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>HOLD</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TRANSFER</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SORT</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FOR STAFF</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Parting</name>
    <message>
        <source>We could not confirm everything. Please see staff before you go.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some items need a member of staff. Please see staff before you go.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some items did not go through. Please leave them with staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Renewing was stopped. The other loans keep their due dates.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Paying</name>
    <message>
        <source>into your deposit account</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>towards your fees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pay by card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bank card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At the card terminal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pay from deposit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It holds {amount}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bank cards can be used for {amount} or more. Staff can take less.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This cannot be paid here just now. Please ask staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tap or insert your bank card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follow the card terminal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recording your payment…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Giving your money back…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{amount} paid. Thank you!</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You can borrow again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do not pay again. It will be checked: staff can tell you more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show them this reference: {number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>We could not confirm your payment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has been paid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cash could not be recorded. Staff will hand it back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The card was declined. You can try another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The payment was cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Payments are not working just now. Try again, or ask staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What you owe has just changed. Please look at it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An earlier payment of yours is still being checked. Please ask staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library system did not accept it. Please ask staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library system did not accept it, so the charge to your card was reversed.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Pictures</name>
    <message>
        <source>Touch to start</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PinScreen</name>
    <message>
        <source>Enter your PIN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Card ending in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forgotten it? Staff can give you a new one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OK</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Pressable</name>
    <message>
        <source>%1, chosen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, button</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ReceiptScreen</name>
    <message>
        <source>Back to my items</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Would you like a receipt?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show receipt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the screen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print receipt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your items and their due dates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E-mail receipt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No receipt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the paper</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ReturnScreen</name>
    <message>
        <source>Put one item on the pad to return it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put your items on the pad to return them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scan an item to return it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>We will tell you where to put each.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>We will tell you where to put it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Row</name>
    <message>
        <source>Collect it at {place}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold placed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{amount} into your deposit account</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{amount} towards fees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paid by card.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paid in cash.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paid from your deposit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not confirmed. Do not pay again: see staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference {number}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Someone is waiting for it. Put it in the holds bin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The hold was not placed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not paid. The charge to your card was reversed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not paid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do not take it with you unless it shows as borrowed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It goes to another branch. Put it in the transfer bin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It goes to {branch}. Put it in the transfer bin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put it in the staff bin, not back on the shelf.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Please hand it to staff at the desk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put it in bin {name}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put it in the returns bin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overdue.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On loan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recalled: please bring it back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Returned.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Renewed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Borrowed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This costs {amount}. Add the fee to your account?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You were not charged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It cannot be done here just now. Try again, or ask staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>We could not confirm this. Please see staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fee of {amount} may have been added to your account.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This was not on loan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not borrowed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not returned.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not renewed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Due {date} (provisional).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overdue: it was due {date}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Due {date}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is still overdue. Please bring it back, or ask staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That date has already passed. Please ask staff.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ScrollButton</name>
    <message>
        <source>Scroll up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Security</name>
    <message numerus="yes">
        <source>Part(s) {numbers} of this set missing.</source>
        <translation>
            <numerusform>Part {numbers} of this set is missing.</numerusform>
            <numerusform>Parts {numbers} of this set are missing.</numerusform>
        </translation>
    </message>
    <message>
        <source>Put its parts on the pad one at a time, or see staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put all its parts on the pad together, or see staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scanner is not working. Put your items on the pad.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scanner is not working. Please take your items to the desk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The card reader is not working. Scan or type your card’s number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The printer is out of paper. Your receipt will be shown on the screen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The printer is not working. Your receipt will be shown on the screen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Something was left on the pad. If it is yours, lift it for a moment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scanner is not working. Put one item at a time on the pad.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pad is not working. Please scan each item’s barcode.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Items cannot be secured here just now. Staff will do that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Scan them, then see staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Please borrow at the desk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pad is for items only. Take any card or phone off it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One item at a time, please. Leave only one item, or one part of a set, on the pad.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It could not be unlocked. Please see staff before you go.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unlocking… Leave it where it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unlocked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not unlocked yet. Put it back on the pad, or see staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not all unlocked yet. Put each other part on the pad by itself, or see staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not unlocked yet. Scan it again, by itself, or see staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If it has a tag, put it on the pad to unlock it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It stays secured: use it in the library, or ask staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Staff must unlock this one. Please see staff before you go.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was not unlocked, so the loan was undone. Please see staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It could not be secured. Please hand it to staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Securing… Leave it where it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not secured yet. Put it back on the pad, or see staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not all secured yet. Put each other part on the pad by itself, or see staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not secured yet. Scan it again, by itself, or see staff.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If it has a tag, first put it on the pad.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Staff must secure this one. Please hand it to them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was not secured, so it is still on loan. Please see staff.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ShownReceiptScreen</name>
    <message>
        <source>Take a photo of it, or find your due dates under My account</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take a photo of it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your receipt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I need more time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start again</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Speech</name>
    <message>
        <source>An item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speech is on. The arrow keys move, Enter chooses, and Escape goes back. Where there is nothing to type, 5 repeats, 0 pauses, 8 is louder, 2 quieter, 4 slower and 6 faster.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Titles and names are read out. Key 9 stops that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Titles and names are not read out, since others may hear. Key 9 allows them.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Staff</name>
    <message>
        <source>Record {amount} in cash</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another amount</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The patron owes {amount}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has been refused</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library system has no way to override from here. Use the desk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot override</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The patron is blocked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Staff have taken the kiosk offline.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Online.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not answering. The kiosk is lending offline.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not answering, and the kiosk may not lend offline.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Library system</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>It is out by %n minute(s). The kiosk allows for that.</source>
        <translation>
            <numerusform>It is out by %n minute. The kiosk allows for that.</numerusform>
            <numerusform>It is out by %n minutes. The kiosk allows for that.</numerusform>
        </translation>
    </message>
    <message>
        <source>This machine’s clock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its certificate’s fingerprint: {fingerprint}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Console: {address}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This backlog comes from a backup or a copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This backlog is old</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sending it could undo loans and returns made at the desk since.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is waiting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sent, with no reply: it will be checked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing needs attention</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scan an item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library system does not know this barcode.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s)</source>
        <translation>
            <numerusform>%n hold</numerusform>
            <numerusform>%n holds</numerusform>
        </translation>
    </message>
    <message>
        <source>Scan the patron’s card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unblock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close the kiosk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the kiosk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Service</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Force offline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is used whenever it answers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go online</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reprint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last receipt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop the program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Override</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The override got no reply. Look the item up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The override could not be sent. The log says why.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library system refused the override too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is on loan to someone else: this ends their loan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>− week</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>− day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>+ day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>+ week</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The date that an overridden loan will get.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Force</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Card {card}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fee {amount}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Due {date}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>all loans</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type it instead</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Printer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n receipt(s) waiting to be sent.</source>
        <translation>
            <numerusform>%n receipt waiting to be sent.</numerusform>
            <numerusform>%n receipts waiting to be sent.</numerusform>
        </translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Securing and unsecuring here changes no loan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ready.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The paper is low.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is out of paper.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its cover is open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its cutter is jammed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It says that it is offline.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown: it does not say how it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It cannot be reached.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its End-of-Day is overdue. Deal with any card payment under Needs attention, and check its network.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs a diagnosis. Check its network.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs to be set up. Call its provider.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It reports a fault. Check its paper, or call its provider.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strip unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Card reader</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is connected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not connected. The kiosk keeps trying.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scan anything to test it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It read: {barcode} ({kind}).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scanner</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Secured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not secured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Security unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The only tag of a set of {parts}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part {part} of {parts}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Secure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsecure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Being acquired</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not for loan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discarded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A patron’s card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Library equipment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage {number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A blank tag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A damaged or unknown tag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This visit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Queue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look up an item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block a card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kiosk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That card or PIN is not right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too many wrong PINs. This account is locked for now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has gone to the printer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One pulse was sent. Check the item at the gate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tag reads back as secured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tag reads back as unsecured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tag did not read back as it should. Keep it on the pad and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library system now has it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is back in the queue.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It still needs attention.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The item has changed hands here since, and this would undo that. Dismiss it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dismissed. Your note is in the audit trail.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type an amount such as 2.50, and no more than is owed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Once you have the money, touch the button again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If the account has all of this payment, press the button again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If the account has none of this payment, press the button again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The money will be taken. If that fails, the payment comes back here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The money will be released. If that fails, the payment comes back here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That payment has changed meanwhile, so nothing was done.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Please say what was done about it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocked here and in the library system.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocked at this kiosk only. Block it in the library system too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocked at this kiosk only: the library system shows no block. Set one there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocked here. The library system shows only an earlier block: check it there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unblocked at this kiosk. The library system is unchanged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That card was not blocked at this kiosk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Touch Exit again to stop the kiosk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The item is on loan now, and this could end that loan. Touch again to go on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Renewal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The item was not unlocked, and may sound the gate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The item was not secured again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The loan was undone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The return was undone, so it is still on loan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undoing this got no reply: look the item up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The library system refused it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The item is on loan to someone else. Forcing this ends their loan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The loan stands, but the patron was told to leave the item. If it is still here, return it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is returned, but the reply that says where it must go was lost. Find it, and check it in at the desk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not recorded, because it has a fee that the patron was not asked about.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The item is on loan. This return may have been made already, and the item lent again. Retry only if the loan began before the return.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was settled without a reply, and could not be checked again. Look it up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was taken as done without a reply, and the library system now shows otherwise. Check the item’s loans, its renewals and any fee.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the patron’s holds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the library system before you retry.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look for the loan, and any fee, on the patron’s account.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look for the return in the item’s history.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Look at the number of renewals, not just the due date.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It could not be sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is recorded, but due earlier than the patron was told.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is returned, but has a hold or must go elsewhere. Find it in the staff bin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is being settled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference {number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Terminal receipt {number}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Card payment: {amount}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cash payment: {amount}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Payment from a deposit: {amount}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deposit top-up: {amount}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the money</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Release the money</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If the account has all of this payment, take the money before {time}. If it has none, release it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If it has only a part, credit the rest and take the money.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was credited, but money may be held on the bank card. The kiosk keeps trying to release it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It comes from a backup, and money may still be held for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The money is only held on the bank card, and may not be credited.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was credited. If the terminal’s records show the charge, refund or credit it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was credited. Unless the terminal shows a reversal, refund or credit it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The money was taken, and {amount} of it credited. Refund or credit the rest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It may not be credited. Find its reference on the account, or credit what is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was taken as paid without a reply, but may be missing, or paid twice. Compare the account with the money that was taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It comes from a backup, and may have been settled since. Compare the account with the money that was taken.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{amount} was credited, but may not have been taken from the bank card. The kiosk keeps trying. Or capture it on the provider’s website before {time}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No money was taken, and none is held any more. If the account has this payment, undo it there or ask the patron to pay.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{amount} was credited, but another amount was taken on the provider’s website. Correct the account, or refund the difference.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments in the last two weeks: {count}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added a member of staff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Removed a member of staff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signed in at the kiosk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrong PIN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overrode a refusal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let a blocked patron borrow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sent an entry again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forced an entry through</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accepted a fee</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dismissed an entry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Took cash</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dismissed a payment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Took money that was held</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Released money that was held</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sent an old backlog</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sent the queue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exported records</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reprinted a receipt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Secured a tag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsecured a tag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Began tagging items</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finished tagging items</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overwrote a tag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looked up an item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocked a card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unblocked a card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replaced the block list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forced the kiosk offline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Let the kiosk go online</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Closed the kiosk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opened the kiosk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ran a test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped the program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made a backup</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restored a backup</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signed in to the console</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrong password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set a password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Took a password away</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set a staff card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set a PIN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gave administrator’s rights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Took administrator’s rights away</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ended a lock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed the settings</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>StaffEntryScreen</name>
    <message>
        <source>What was done about it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much cash?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type your staff card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the barcode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The note goes into the audit trail. Leave out patrons’ names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amount</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Continue</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>StaffPinScreen</name>
    <message>
        <source>Enter your staff PIN</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>StaffScreen</name>
    <message>
        <source>Back to the patron</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave staff mode</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>StartScreen</name>
    <message>
        <source>This kiosk is closed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>We are working offline. You can still borrow and return.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>We are working offline. You can still return.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Get a card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What would you like to do?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Returns only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You cannot borrow at this kiosk.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To borrow what is on the pad, scan your library card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or hold your library card up to the camera to start borrowing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Or scan your library card to start borrowing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Borrow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take items home</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No card needed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>My account</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loans, holds and fees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Self-service is not available just now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Please go to the desk, where staff can help you.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Tagging</name>
    <message>
        <source>Tag items</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is a card. Scan the item’s barcode.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is the ISBN. Scan the library’s own barcode.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That barcode was misread. Try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skip this item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You scanned: {item}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overwrite it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write this tag too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put it on the pad before or after.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a blank tag, scan the item’s barcode too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put the item on the pad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the last item off, and put this one down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put part {part} of {parts} on the pad by itself</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scan an item’s barcode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave only one tag on the pad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing. Keep it on the pad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This tag belongs to another item: {other}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This tag holds something that cannot be read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You have already put this barcode on a tag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts done: {done} of {parts}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tag is wrong. Scan the item and put it down again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not finished. Scan it again to carry on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Converted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tagged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tag was right already</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lifted too soon. Put it back to finish it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not written. Lift it and put it down again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It cannot be secured. Replace the tag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tag is faulty. Replace it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tag is locked or faulty. Replace it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tag is too small. Use a larger one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tag format cannot hold this item’s details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is a patron’s card. It was left alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tag has another owner. It was left alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tag cannot be read. Scan the item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This reader cannot write this tag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is on loan, and will sound the gate. Check it in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not on loan, and should be secured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That barcode is a patron’s card.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Barcode not checked</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>TaggingScreen</name>
    <message>
        <source>Old tags become %1, with no scan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New tags get %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tagged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not tagged: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fewer parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More parts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Convert old tags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finish</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>TaggingWindow</name>
    <message>
        <source>Lendstand tagging station</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Toolbar</name>
    <message>
        <source>Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say it again</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Totals</name>
    <message numerus="yes">
        <source>item(s) borrowed</source>
        <translation>
            <numerusform>item borrowed</numerusform>
            <numerusform>items borrowed</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) returned</source>
        <translation>
            <numerusform>item returned</numerusform>
            <numerusform>items returned</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) on loan</source>
        <translation>
            <numerusform>item on loan</numerusform>
            <numerusform>items on loan</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not confirmed</source>
        <translation>
            <numerusform>%n not confirmed</numerusform>
            <numerusform>%n not confirmed</numerusform>
        </translation>
    </message>
    <message>
        <source>Needs your attention: {count} of {total}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Still to come: {count} of {total}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Everything here went through</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No item needs your attention</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You owe {amount}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{amount} in credit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No fees to pay</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) borrowed</source>
        <translation>
            <numerusform>%n item borrowed</numerusform>
            <numerusform>%n items borrowed</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) returned</source>
        <translation>
            <numerusform>%n item returned</numerusform>
            <numerusform>%n items returned</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) placed</source>
        <translation>
            <numerusform>%n hold placed</numerusform>
            <numerusform>%n holds placed</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) renewed</source>
        <translation>
            <numerusform>%n item renewed</numerusform>
            <numerusform>%n items renewed</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n payment(s) made</source>
        <translation>
            <numerusform>%n payment made</numerusform>
            <numerusform>%n payments made</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not secured</source>
        <translation>
            <numerusform>%n not secured</numerusform>
            <numerusform>%n not secured</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not unlocked</source>
        <translation>
            <numerusform>%n not unlocked</numerusform>
            <numerusform>%n not unlocked</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not borrowed</source>
        <translation>
            <numerusform>%n not borrowed</numerusform>
            <numerusform>%n not borrowed</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not returned</source>
        <translation>
            <numerusform>%n not returned</numerusform>
            <numerusform>%n not returned</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not renewed</source>
        <translation>
            <numerusform>%n not renewed</numerusform>
            <numerusform>%n not renewed</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not done</source>
        <translation>
            <numerusform>%n not done</numerusform>
            <numerusform>%n not done</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Viewfinder</name>
    <message>
        <source>What the camera sees. No picture is kept.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
