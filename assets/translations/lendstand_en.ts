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
        <source>Leave them there until each has its tick. You can also scan barcodes.</source>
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
        <source>Put more items on the pad, or touch Finish</source>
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
        <source>To borrow what is on the pad, scan your library card</source>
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
</TS>
