<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pl">
<context>
    <name>Account</name>
    <message>
        <source>Loans</source>
        <translation>Wypożyczenia</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Rezerwacje</translation>
    </message>
    <message>
        <source>Fees</source>
        <translation>Opłaty</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Dane</translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) ready to collect.</source>
        <translation>
            <numerusform>%n rezerwacja do odbioru.</numerusform>
            <numerusform>%n rezerwacje do odbioru.</numerusform>
            <numerusform>%n rezerwacji do odbioru.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) overdue.</source>
        <translation>
            <numerusform>%n pozycja po terminie.</numerusform>
            <numerusform>%n pozycje po terminie.</numerusform>
            <numerusform>%n pozycji po terminie.</numerusform>
        </translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Zmień</translation>
    </message>
    <message>
        <source>Cancel hold</source>
        <translation>Zrezygnuj</translation>
    </message>
    <message>
        <source>Ready to collect at {place}.</source>
        <translation>Czeka na odbiór: {place}.</translation>
    </message>
    <message>
        <source>Ready to collect.</source>
        <translation>Czeka na odbiór.</translation>
    </message>
    <message>
        <source>We will keep it until {date}.</source>
        <translation>Termin odbioru: {date}.</translation>
    </message>
    <message>
        <source>Reserved. Staff can tell you whether it has arrived.</source>
        <translation>Zarezerwowano. Bibliotekarz sprawdzi, czy już dotarła.</translation>
    </message>
    <message>
        <source>Still waiting.</source>
        <translation>Nadal oczekuje.</translation>
    </message>
    <message>
        <source>Expected {date}.</source>
        <translation>Przewidywany termin: {date}.</translation>
    </message>
    <message>
        <source>Wanted until {date}.</source>
        <translation>Koniec ważności: {date}.</translation>
    </message>
    <message>
        <source>You will collect it at {place}.</source>
        <translation>Miejsce odbioru: {place}.</translation>
    </message>
    <message>
        <source>You are number {position} of {length} in the queue.</source>
        <translation>Miejsce w kolejce: {position} z {length}.</translation>
    </message>
    <message>
        <source>You are number {position} in the queue.</source>
        <translation>Miejsce w kolejce: {position}.</translation>
    </message>
    <message>
        <source>Pay this one</source>
        <translation>Zapłać za to</translation>
    </message>
    <message>
        <source>Damage</source>
        <translation>Uszkodzenie</translation>
    </message>
    <message>
        <source>Late return</source>
        <translation>Przetrzymanie</translation>
    </message>
    <message>
        <source>Rental</source>
        <translation>Wypożyczenie płatne</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>Odkupienie</translation>
    </message>
    <message>
        <source>Hold fee</source>
        <translation>Opłata za rezerwację</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>Opłata</translation>
    </message>
    <message>
        <source>Top up</source>
        <translation>Doładuj</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>Konto przedpłat</translation>
    </message>
    <message>
        <source>Contact details</source>
        <translation>Dane kontaktowe</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>Kod PIN</translation>
    </message>
    <message>
        <source>Your language</source>
        <translation>Język</translation>
    </message>
    <message>
        <source>Get a library card</source>
        <translation>Załóż kartę biblioteczną</translation>
    </message>
    <message>
        <source>No e-mail address yet</source>
        <translation>Brak adresu e-mail</translation>
    </message>
    <message>
        <source>Keep it to yourself</source>
        <translation>Proszę go nikomu nie podawać</translation>
    </message>
</context>
<context>
    <name>AccountPage</name>
    <message>
        <source>This could not be shown</source>
        <translation>Nie udało się tego wyświetlić</translation>
    </message>
    <message>
        <source>Looking it up…</source>
        <translation>Wyszukiwanie…</translation>
    </message>
    <message>
        <source>The library system is not answering.</source>
        <translation>System biblioteczny nie odpowiada.</translation>
    </message>
    <message>
        <source>This list may be incomplete or out of date.</source>
        <translation>Lista może być niepełna lub nieaktualna.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Ponów</translation>
    </message>
</context>
<context>
    <name>AccountScreen</name>
    <message>
        <source>You have nothing on loan</source>
        <translation>Brak wypożyczeń</translation>
    </message>
    <message>
        <source>Renew all</source>
        <translation>Przedłuż wszystko</translation>
    </message>
</context>
<context>
    <name>Advice</name>
    <message>
        <source>There are fees to pay first. You can pay them here.</source>
        <translation>Najpierw trzeba uregulować opłaty. Można to zrobić tutaj.</translation>
    </message>
    <message>
        <source>There are fees to pay first. Please see staff.</source>
        <translation>Najpierw trzeba uregulować opłaty. Proszę podejść do bibliotekarza.</translation>
    </message>
    <message>
        <source>Your card has expired. Staff can renew it.</source>
        <translation>Karta straciła ważność. Bibliotekarz może ją odnowić.</translation>
    </message>
    <message>
        <source>This card was reported lost. Please see staff.</source>
        <translation>Kartę zgłoszono jako zgubioną. Proszę podejść do bibliotekarza.</translation>
    </message>
    <message>
        <source>We need your current address. Please see staff.</source>
        <translation>Potrzebujemy aktualnego adresu. Proszę podejść do bibliotekarza.</translation>
    </message>
    <message>
        <source>Please return your overdue items first.</source>
        <translation>Proszę najpierw zwrócić przetrzymane pozycje.</translation>
    </message>
    <message>
        <source>You have reached your loan limit. Please return something first.</source>
        <translation>Osiągnięto limit wypożyczeń. Proszę najpierw coś zwrócić.</translation>
    </message>
    <message>
        <source>There is a block on your card. Please see staff.</source>
        <translation>Karta jest zablokowana. Proszę podejść do bibliotekarza.</translation>
    </message>
    <message>
        <source>We do not recognise this barcode. Please take it to staff.</source>
        <translation>Nieznany kod kreskowy. Proszę zanieść pozycję bibliotekarzowi.</translation>
    </message>
    <message>
        <source>This cannot be returned here. Please hand it to staff.</source>
        <translation>Tej pozycji nie można tu zwrócić. Proszę oddać ją bibliotekarzowi.</translation>
    </message>
    <message>
        <source>Reserved for someone else. Please hand it to staff.</source>
        <translation>Zarezerwowana dla innej osoby. Proszę oddać ją bibliotekarzowi.</translation>
    </message>
    <message>
        <source>Still on loan to someone else. Please take it to staff.</source>
        <translation>Nadal wypożyczona innej osobie. Proszę zanieść ją bibliotekarzowi.</translation>
    </message>
    <message>
        <source>For use in the library only. You can read it here.</source>
        <translation>Dostępna tylko na miejscu. Można ją czytać w bibliotece.</translation>
    </message>
    <message>
        <source>This item has an age limit. Please ask staff.</source>
        <translation>Ta pozycja ma ograniczenie wiekowe. Proszę zapytać bibliotekarza.</translation>
    </message>
    <message>
        <source>You already have this on loan.</source>
        <translation>Ta pozycja jest już na Państwa koncie.</translation>
    </message>
    <message>
        <source>You already have this, and it cannot be renewed now.</source>
        <translation>Jest już na Państwa koncie i nie można jej teraz przedłużyć.</translation>
    </message>
    <message>
        <source>This cannot be borrowed here. Please ask staff.</source>
        <translation>Tej pozycji nie można tu wypożyczyć. Proszę zapytać bibliotekarza.</translation>
    </message>
    <message>
        <source>Someone else is waiting for it. Please bring it back.</source>
        <translation>Czeka na nią inna osoba. Prosimy o zwrot.</translation>
    </message>
    <message>
        <source>The library has asked for it back. Please return it.</source>
        <translation>Biblioteka wezwała do jej zwrotu. Proszę ją oddać.</translation>
    </message>
    <message>
        <source>It cannot be renewed again. Please bring it back.</source>
        <translation>Nie można jej już przedłużyć. Prosimy o zwrot.</translation>
    </message>
    <message>
        <source>It is too early. Try again nearer the due date.</source>
        <translation>Jest za wcześnie. Proszę spróbować bliżej terminu zwrotu.</translation>
    </message>
    <message>
        <source>It is no longer on loan to you.</source>
        <translation>Tej pozycji nie ma już na Państwa koncie.</translation>
    </message>
    <message>
        <source>This cannot be renewed here. Please ask staff.</source>
        <translation>Tej pozycji nie można tu przedłużyć. Proszę zapytać bibliotekarza.</translation>
    </message>
</context>
<context>
    <name>BarcodeScreen</name>
    <message>
        <source>Type its number</source>
        <translation>Proszę wpisać numer pozycji</translation>
    </message>
    <message>
        <source>It is on the library’s label. Lay the item under the scanner before you touch OK</source>
        <translation>Jest na etykiecie biblioteki. Proszę położyć pozycję pod skanerem, a potem dotknąć OK</translation>
    </message>
    <message>
        <source>It is under the barcode on the library’s label</source>
        <translation>Jest pod kodem kreskowym na etykiecie biblioteki</translation>
    </message>
    <message>
        <source>Item number</source>
        <translation>Numer pozycji</translation>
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
        <translation>Teraz nie można wypożyczać</translation>
    </message>
    <message>
        <source>Put your items on the pad</source>
        <translation>Proszę położyć pozycje na pulpicie</translation>
    </message>
    <message>
        <source>Scan your first item</source>
        <translation>Proszę zeskanować pozycję</translation>
    </message>
    <message>
        <source>You can still return items and see your loans.</source>
        <translation>Nadal można zwracać pozycje i przeglądać wypożyczenia.</translation>
    </message>
    <message>
        <source>You can still return items.</source>
        <translation>Nadal można zwracać pozycje.</translation>
    </message>
    <message>
        <source>You can still see your loans.</source>
        <translation>Nadal można przeglądać wypożyczenia.</translation>
    </message>
    <message>
        <source>Leave them there until each has its tick. You can also scan barcodes.</source>
        <translation>Proszę je zostawić, aż każda zostanie odhaczona. Można też skanować kody kreskowe.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner until it has its tick.</source>
        <translation>Proszę trzymać kod biblioteczny pod skanerem, aż pozycja zostanie odhaczona.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner.</source>
        <translation>Proszę umieścić kod biblioteczny pod skanerem.</translation>
    </message>
    <message>
        <source>Pay fees</source>
        <translation>Zapłać</translation>
    </message>
</context>
<context>
    <name>CardScreen</name>
    <message>
        <source>Type your card number</source>
        <translation>Proszę wpisać numer karty</translation>
    </message>
    <message>
        <source>Scan your library card</source>
        <translation>Proszę zeskanować kartę</translation>
    </message>
    <message>
        <source>It is printed under the barcode on your card</source>
        <translation>Jest na karcie, pod kodem kreskowym</translation>
    </message>
    <message>
        <source>No card with you? Staff at the desk can help</source>
        <translation>Nie mają Państwo karty? Bibliotekarz pomoże</translation>
    </message>
    <message>
        <source>Card number</source>
        <translation>Numer karty</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Dalej</translation>
    </message>
    <message>
        <source>Checking your card…</source>
        <translation>Sprawdzanie karty…</translation>
    </message>
    <message>
        <source>Hold it on the card reader, or under the scanner</source>
        <translation>Proszę przyłożyć ją do czytnika lub umieścić pod skanerem</translation>
    </message>
    <message>
        <source>Hold its barcode under the scanner</source>
        <translation>Proszę umieścić jej kod pod skanerem</translation>
    </message>
    <message>
        <source>Type the number instead</source>
        <translation>Wpisz numer</translation>
    </message>
</context>
<context>
    <name>Closure</name>
    <message>
        <source>The library system is not answering.</source>
        <translation>System biblioteczny nie odpowiada.</translation>
    </message>
    <message>
        <source>Staff have closed this kiosk.</source>
        <translation>Bibliotekarz zamknął ten kiosk.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its disk is full.</source>
        <translation>Kiosk nie może zapisywać operacji: dysk jest pełny.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal is damaged.</source>
        <translation>Kiosk nie może zapisywać operacji: dziennik jest uszkodzony.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: the key to its journal is missing.</source>
        <translation>Kiosk nie może zapisywać operacji: brak klucza do dziennika.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal cannot be written.</source>
        <translation>Kiosk nie może zapisywać operacji: zapis w dzienniku jest niemożliwy.</translation>
    </message>
</context>
<context>
    <name>Dates</name>
    <message>
        <source>today</source>
        <translation>dzisiaj</translation>
    </message>
    <message>
        <source>tomorrow</source>
        <translation>jutro</translation>
    </message>
    <message>
        <source>{day} at {time}</source>
        <translation>{day} o {time}</translation>
    </message>
</context>
<context>
    <name>DetailsScreen</name>
    <message>
        <source>Details</source>
        <translation>Dane</translation>
    </message>
    <message>
        <source>Keep them up to date, so that we can reach you</source>
        <translation>Aktualne dane ułatwią nam kontakt z Państwem</translation>
    </message>
</context>
<context>
    <name>Dialog</name>
    <message>
        <source>Back</source>
        <translation>Wstecz</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Chwileczkę…</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Dalej</translation>
    </message>
    <message>
        <source>The library system is not answering, and nothing was changed. Try again, or ask staff.</source>
        <translation>System biblioteczny nie odpowiada i niczego nie zmieniono. Proszę spróbować ponownie lub zapytać bibliotekarza.</translation>
    </message>
</context>
<context>
    <name>EntryPage</name>
    <message>
        <source>Cancel</source>
        <translation>Anuluj</translation>
    </message>
    <message>
        <source>Numbers only</source>
        <translation>Tylko cyfry</translation>
    </message>
    <message>
        <source>Use letters</source>
        <translation>Litery</translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) entered</source>
        <translation>
            <numerusform>Wpisano %n znak</numerusform>
            <numerusform>Wpisano %n znaki</numerusform>
            <numerusform>Wpisano %n znaków</numerusform>
        </translation>
    </message>
    <message>
        <source>If you have no number keys, press Up for the middle key of a telephone pad. Move from there to each digit, in silence, and press Enter. OK is at the bottom right.</source>
        <translation>Jeśli nie ma klawiszy z cyframi, naciśnij strzałkę w górę, aby przejść do środkowego klawisza klawiatury telefonu. Stamtąd przejdź do każdej cyfry, która nie zostanie odczytana, i naciśnij Enter. OK jest na dole po prawej.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Sprawdzanie…</translation>
    </message>
</context>
<context>
    <name>FeesScreen</name>
    <message>
        <source>to pay</source>
        <translation>do zapłaty</translation>
    </message>
    <message>
        <source>Staff can tell you what it is for</source>
        <translation>Bibliotekarz wyjaśni, za co to opłata</translation>
    </message>
    <message>
        <source>You have no fees</source>
        <translation>Brak opłat</translation>
    </message>
    <message>
        <source>You can pay at the desk</source>
        <translation>Zapłacić można u bibliotekarza</translation>
    </message>
    <message>
        <source>Pay %1</source>
        <translation>Zapłać %1</translation>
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
        <translation>Wstecz</translation>
    </message>
</context>
<context>
    <name>Forms</name>
    <message>
        <source>We could not confirm this</source>
        <translation>Nie udało się tego potwierdzić</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>Zapisz się</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Zapisz</translation>
    </message>
    <message>
        <source>Check that everything is right</source>
        <translation>Proszę sprawdzić, czy wszystko się zgadza</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Anuluj</translation>
    </message>
    <message>
        <source>Your present PIN</source>
        <translation>Obecny PIN</translation>
    </message>
    <message>
        <source>New PIN</source>
        <translation>Nowy PIN</translation>
    </message>
    <message>
        <source>New PIN again</source>
        <translation>Nowy PIN ponownie</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Imię</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>Nazwisko</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Data urodzenia</translation>
    </message>
    <message>
        <source>E-mail address</source>
        <translation>Adres e-mail</translation>
    </message>
    <message>
        <source>Phone number</source>
        <translation>Numer telefonu</translation>
    </message>
    <message>
        <source>Street and number</source>
        <translation>Ulica i numer</translation>
    </message>
    <message>
        <source>Town or city</source>
        <translation>Miejscowość</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>Kod pocztowy</translation>
    </message>
    <message>
        <source>So that we know it is still you.</source>
        <translation>Aby potwierdzić, że to nadal Państwo.</translation>
    </message>
    <message numerus="yes">
        <source>At least %n character(s).</source>
        <translation>
            <numerusform>Co najmniej %n znak.</numerusform>
            <numerusform>Co najmniej %n znaki.</numerusform>
            <numerusform>Co najmniej %n znaków.</numerusform>
        </translation>
    </message>
    <message>
        <source>Year, month and day, as in 1985 04 27.</source>
        <translation>Rok, miesiąc i dzień, np. 1985 04 27.</translation>
    </message>
    <message>
        <source>You can leave this empty.</source>
        <translation>To pole może zostać puste.</translation>
    </message>
    <message>
        <source>This is needed.</source>
        <translation>To pole jest wymagane.</translation>
    </message>
    <message>
        <source>This can be changed here, but only staff can remove it.</source>
        <translation>Można to tu zmienić, ale usunąć może tylko bibliotekarz.</translation>
    </message>
    <message numerus="yes">
        <source>Use at most %n character(s).</source>
        <translation>
            <numerusform>Najwyżej %n znak.</numerusform>
            <numerusform>Najwyżej %n znaki.</numerusform>
            <numerusform>Najwyżej %n znaków.</numerusform>
        </translation>
    </message>
    <message>
        <source>One of these signs cannot be stored. Please remove it.</source>
        <translation>Jednego z tych znaków nie można zapisać. Proszę go usunąć.</translation>
    </message>
    <message>
        <source>A name needs at least one letter.</source>
        <translation>Potrzebna jest co najmniej jedna litera.</translation>
    </message>
    <message>
        <source>An e-mail address has one @ and no spaces, as in name@example.org.</source>
        <translation>Adres e-mail ma jeden znak @ i nie ma spacji, np. name@example.org.</translation>
    </message>
    <message>
        <source>A phone number has 5 to 15 digits, and no letters.</source>
        <translation>Numer telefonu ma od 5 do 15 cyfr, bez liter.</translation>
    </message>
    <message>
        <source>That is not a date. Type 8 digits: year, month and day.</source>
        <translation>To nie jest data. Proszę wpisać 8 cyfr: rok, miesiąc i dzień.</translation>
    </message>
    <message>
        <source>That date is in the future, or too long ago.</source>
        <translation>To data z przyszłości lub zbyt odległa.</translation>
    </message>
    <message numerus="yes">
        <source>A PIN needs at least %n character(s).</source>
        <translation>
            <numerusform>PIN musi mieć co najmniej %n znak.</numerusform>
            <numerusform>PIN musi mieć co najmniej %n znaki.</numerusform>
            <numerusform>PIN musi mieć co najmniej %n znaków.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is not the same as the new PIN.</source>
        <translation>Ten PIN różni się od nowego PIN-u.</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>Błędny PIN. Proszę spróbować ponownie.</translation>
    </message>
    <message>
        <source>The library does not accept this PIN. Try a longer or less obvious one.</source>
        <translation>Biblioteka nie przyjmuje tego PIN-u. Proszę wybrać dłuższy lub mniej oczywisty.</translation>
    </message>
    <message>
        <source>The library does not accept this address. Check its spelling.</source>
        <translation>Biblioteka nie przyjmuje tego adresu. Proszę sprawdzić pisownię.</translation>
    </message>
    <message>
        <source>In which language should the library write to you?</source>
        <translation>W jakim języku biblioteka ma do Państwa pisać?</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Nie podano</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Zmień</translation>
    </message>
    <message>
        <source>Your PIN is changed</source>
        <translation>PIN został zmieniony</translation>
    </message>
    <message>
        <source>Use the new one from now on.</source>
        <translation>Od teraz proszę używać nowego.</translation>
    </message>
    <message>
        <source>Your details are saved</source>
        <translation>Dane zostały zapisane</translation>
    </message>
    <message>
        <source>Staff at the desk will give you your card.</source>
        <translation>Kartę wyda Państwu bibliotekarz.</translation>
    </message>
    <message>
        <source>You are registered</source>
        <translation>Rejestracja zakończona</translation>
    </message>
    <message>
        <source>Your card number is {number}</source>
        <translation>Numer karty: {number}</translation>
    </message>
    <message>
        <source>Do not register again. Staff can see whether it worked.</source>
        <translation>Proszę nie zapisywać się ponownie. Bibliotekarz sprawdzi, czy się udało.</translation>
    </message>
    <message>
        <source>Next time, try your new PIN first and then the old one, or ask staff.</source>
        <translation>Następnym razem proszę podać najpierw nowy PIN, potem stary, lub zapytać bibliotekarza.</translation>
    </message>
    <message>
        <source>Look at your details again later, or ask staff.</source>
        <translation>Proszę sprawdzić dane później lub zapytać bibliotekarza.</translation>
    </message>
    <message>
        <source>Please correct what is marked.</source>
        <translation>Proszę poprawić zaznaczone pola.</translation>
    </message>
    <message>
        <source>The library needs more details. Fill in what is empty, or ask staff.</source>
        <translation>Biblioteka potrzebuje więcej danych. Proszę wypełnić puste pola lub zapytać bibliotekarza.</translation>
    </message>
    <message>
        <source>The library could not accept one of these. Check each, or ask staff.</source>
        <translation>Biblioteka nie przyjęła jednego z pól. Proszę sprawdzić każde lub zapytać bibliotekarza.</translation>
    </message>
    <message>
        <source>The library no longer accepts your card or PIN. Sign in again, or ask staff.</source>
        <translation>Biblioteka nie przyjmuje już tej karty lub PIN-u. Proszę zalogować się ponownie lub zapytać bibliotekarza.</translation>
    </message>
    <message>
        <source>This could not be saved here. Please ask staff.</source>
        <translation>Nie udało się tego tu zapisać. Proszę zapytać bibliotekarza.</translation>
    </message>
</context>
<context>
    <name>GoodbyeScreen</name>
    <message>
        <source>Start again</source>
        <translation>Od początku</translation>
    </message>
    <message>
        <source>Thank you. Goodbye!</source>
        <translation>Dziękujemy. Do widzenia!</translation>
    </message>
</context>
<context>
    <name>Header</name>
    <message>
        <source>Self-service</source>
        <translation>Samoobsługa</translation>
    </message>
    <message>
        <source>Staff mode: %1</source>
        <translation>Tryb personelu: %1</translation>
    </message>
    <message>
        <source>Hello, %1</source>
        <translation>Witamy, %1</translation>
    </message>
</context>
<context>
    <name>Holds</name>
    <message>
        <source>Place a hold</source>
        <translation>Nowa rezerwacja</translation>
    </message>
    <message>
        <source>Place the hold</source>
        <translation>Zarezerwuj</translation>
    </message>
    <message>
        <source>Change a hold</source>
        <translation>Zmiana rezerwacji</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Zapisz</translation>
    </message>
    <message>
        <source>Cancel a hold</source>
        <translation>Rezygnacja z rezerwacji</translation>
    </message>
    <message>
        <source>Yes, cancel it</source>
        <translation>Tak, rezygnuję</translation>
    </message>
    <message>
        <source>You already have a hold with this title</source>
        <translation>Mają już Państwo rezerwację o tym tytule</translation>
    </message>
    <message>
        <source>Reserve this one too</source>
        <translation>Zarezerwuj także tę pozycję</translation>
    </message>
    <message>
        <source>We could not confirm this</source>
        <translation>Nie udało się tego potwierdzić</translation>
    </message>
    <message>
        <source>Look under Holds in a moment, or ask staff.</source>
        <translation>Proszę za chwilę sprawdzić zakładkę „Rezerwacje” lub zapytać bibliotekarza.</translation>
    </message>
    <message>
        <source>This costs {amount}</source>
        <translation>Koszt: {amount}</translation>
    </message>
    <message>
        <source>Add the fee to your account?</source>
        <translation>Doliczyć opłatę do konta?</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>Nie, dziękuję</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>Akceptuj opłatę</translation>
    </message>
    <message>
        <source>Cancel this hold?</source>
        <translation>Zrezygnować z tej rezerwacji?</translation>
    </message>
    <message>
        <source>You will lose your place in the queue.</source>
        <translation>Miejsce w kolejce przepadnie.</translation>
    </message>
    <message>
        <source>Where will you collect it?</source>
        <translation>Gdzie ją Państwo odbiorą?</translation>
    </message>
    <message>
        <source>As before</source>
        <translation>Bez zmian</translation>
    </message>
    <message>
        <source>As long as it takes</source>
        <translation>Do skutku</translation>
    </message>
    <message numerus="yes">
        <source>%n month(s)</source>
        <translation>
            <numerusform>%n miesiąc</numerusform>
            <numerusform>%n miesiące</numerusform>
            <numerusform>%n miesięcy</numerusform>
        </translation>
    </message>
    <message>
        <source>How long can you wait?</source>
        <translation>Jak długo mogą Państwo czekać?</translation>
    </message>
    <message>
        <source>You already have a hold on this</source>
        <translation>Mają już Państwo tę rezerwację</translation>
    </message>
    <message>
        <source>Your hold is cancelled</source>
        <translation>Rezerwacja anulowana</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>Do konta doliczono opłatę {amount}.</translation>
    </message>
    <message>
        <source>Your hold is placed</source>
        <translation>Rezerwacja złożona</translation>
    </message>
    <message>
        <source>Your hold is changed</source>
        <translation>Rezerwacja zmieniona</translation>
    </message>
    <message>
        <source>This cannot be reserved here. Please ask staff.</source>
        <translation>Tej pozycji nie można tu zarezerwować. Proszę zapytać bibliotekarza.</translation>
    </message>
    <message>
        <source>This hold cannot be altered here. Please ask staff.</source>
        <translation>Tej rezerwacji nie można tu zmienić. Proszę zapytać bibliotekarza.</translation>
    </message>
</context>
<context>
    <name>HoldsScreen</name>
    <message>
        <source>ready to collect</source>
        <translation>do odbioru</translation>
    </message>
    <message>
        <source>You have no holds</source>
        <translation>Brak rezerwacji</translation>
    </message>
    <message>
        <source>Scan an item to place a hold on it</source>
        <translation>Aby zarezerwować pozycję, proszę ją zeskanować</translation>
    </message>
</context>
<context>
    <name>IdleWarningScreen</name>
    <message>
        <source>Are you still there?</source>
        <translation>Czy są Państwo nadal tutaj?</translation>
    </message>
    <message numerus="yes">
        <source>To protect your privacy, this visit ends in %n second(s).</source>
        <translation>
            <numerusform>Dla ochrony prywatności sesja zakończy się za %n sekundę.</numerusform>
            <numerusform>Dla ochrony prywatności sesja zakończy się za %n sekundy.</numerusform>
            <numerusform>Dla ochrony prywatności sesja zakończy się za %n sekund.</numerusform>
        </translation>
    </message>
    <message>
        <source>This visit is about to end. Press Enter to go on.</source>
        <translation>Sesja zaraz się zakończy. Aby kontynuować, proszę nacisnąć Enter.</translation>
    </message>
    <message>
        <source>I’m still here</source>
        <translation>Nadal tu jestem</translation>
    </message>
    <message>
        <source>End this visit</source>
        <translation>Zakończ sesję</translation>
    </message>
    <message>
        <source>An item is waiting. If this is not your visit, end it and start again.</source>
        <translation>Pozycja czeka. Jeśli to nie Państwa sesja, proszę ją zakończyć i zacząć od początku.</translation>
    </message>
</context>
<context>
    <name>ItemRow</name>
    <message>
        <source>Accept the fee</source>
        <translation>Akceptuj opłatę</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>Nie, dziękuję</translation>
    </message>
    <message>
        <source>Renew</source>
        <translation>Przedłuż</translation>
    </message>
    <message>
        <source>Reserve it</source>
        <translation>Zarezerwuj</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Ponów</translation>
    </message>
    <message>
        <source>Ask staff</source>
        <translation>Poproś o pomoc</translation>
    </message>
    <message>
        <source>Print slip</source>
        <translation>Drukuj kwitek</translation>
    </message>
    <message>
        <source>Put the slip in the item</source>
        <translation>Proszę włożyć kwitek do środka</translation>
    </message>
</context>
<context>
    <name>Keyboard</name>
    <message>
        <source>Latin letters</source>
        <translation>Litery łacińskie</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Litery</translation>
    </message>
    <message>
        <source>Accented letters</source>
        <translation>Litery diakrytyczne</translation>
    </message>
    <message>
        <source>Signs</source>
        <translation>Symbole</translation>
    </message>
</context>
<context>
    <name>Keypad</name>
    <message>
        <source>Capitals</source>
        <translation>Wielkie litery</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Spacja</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Usuń</translation>
    </message>
    <message>
        <source>A key</source>
        <translation>Klawisz</translation>
    </message>
    <message>
        <source>The middle key</source>
        <translation>Środkowy klawisz</translation>
    </message>
</context>
<context>
    <name>ListPage</name>
    <message>
        <source>Put more items on the pad, or touch Finish</source>
        <translation>Proszę położyć kolejne pozycje lub dotknąć „Zakończ”</translation>
    </message>
    <message>
        <source>Scan the next item, or touch Finish</source>
        <translation>Proszę zeskanować kolejną pozycję lub dotknąć „Zakończ”</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Wpisz kod</translation>
    </message>
    <message>
        <source>Borrow items</source>
        <translation>Wypożyczanie</translation>
    </message>
    <message>
        <source>Return items</source>
        <translation>Zwroty</translation>
    </message>
    <message>
        <source>My loans</source>
        <translation>Moje wypożyczenia</translation>
    </message>
    <message>
        <source>Finishing…</source>
        <translation>Kończenie…</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Zakończ</translation>
    </message>
    <message>
        <source>Please take anything else to the desk.</source>
        <translation>Pozostałe pozycje proszę zanieść bibliotekarzowi.</translation>
    </message>
    <message>
        <source>We are working offline. Your returns still count from now.</source>
        <translation>Pracujemy offline. Zwroty i tak liczą się od teraz.</translation>
    </message>
    <message>
        <source>We are working offline. You can still borrow; due dates are provisional.</source>
        <translation>Pracujemy offline. Nadal można wypożyczać; terminy zwrotu są wstępne.</translation>
    </message>
</context>
<context>
    <name>Mail</name>
    <message>
        <source>Your library receipt</source>
        <translation>Potwierdzenie z biblioteki</translation>
    </message>
    <message>
        <source>Your receipt from {library}</source>
        <translation>Potwierdzenie – {library}</translation>
    </message>
</context>
<context>
    <name>Menu</name>
    <message>
        <source>Done</source>
        <translation>Gotowe</translation>
    </message>
    <message>
        <source>Choose your language</source>
        <translation>Wybór języka</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Język</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>Dostępność</translation>
    </message>
    <message>
        <source>These choices last until your visit ends</source>
        <translation>Te ustawienia obowiązują do końca sesji</translation>
    </message>
    <message>
        <source>Volume {volume}%, speed {speed} of {fastest}</source>
        <translation>Głośność {volume}%, tempo {speed} z {fastest}</translation>
    </message>
    <message>
        <source>Buttons in the lower half</source>
        <translation>Przyciski w dolnej połowie</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Rozmiar tekstu</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Jasne</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Ciemne</translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation>Kontrastowe</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Kolory</translation>
    </message>
    <message>
        <source>No motion</source>
        <translation>Bez animacji</translation>
    </message>
    <message>
        <source>Key 5 on the keypad also starts it.</source>
        <translation>Włącza to także klawisz 5 na klawiaturze.</translation>
    </message>
    <message>
        <source>Read the screen aloud</source>
        <translation>Czytaj ekran na głos</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Głośniej</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>Ciszej</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>Wolniej</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>Szybciej</translation>
    </message>
    <message>
        <source>The voice</source>
        <translation>Głos</translation>
    </message>
    <message>
        <source>Read out titles and names</source>
        <translation>Czytaj tytuły i nazwiska</translation>
    </message>
    <message>
        <source>Without a headset, others may hear them.</source>
        <translation>Bez słuchawek mogą je usłyszeć inni.</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Włączone</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Wyłączone</translation>
    </message>
</context>
<context>
    <name>Notice</name>
    <message>
        <source>That barcode did not read well. Please try again.</source>
        <translation>Nie udało się odczytać kodu. Proszę spróbować ponownie.</translation>
    </message>
    <message>
        <source>That is the publisher’s barcode (the ISBN). Scan the library’s own label.</source>
        <translation>To kod wydawcy (ISBN). Proszę zeskanować naklejkę biblioteki.</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes. Look for the library’s label.</source>
        <translation>To nie jest kod tej biblioteki. Proszę poszukać naklejki biblioteki.</translation>
    </message>
    <message>
        <source>That is not a library card number. Check it against your card.</source>
        <translation>To nie jest numer karty bibliotecznej. Proszę porównać go z kartą.</translation>
    </message>
    <message>
        <source>That is not an item’s number. Check it against the library’s label.</source>
        <translation>To nie jest numer pozycji. Proszę porównać go z etykietą biblioteki.</translation>
    </message>
    <message>
        <source>That is an item. To borrow it, scan your library card first.</source>
        <translation>To kod pozycji. Aby ją wypożyczyć, proszę najpierw zeskanować kartę.</translation>
    </message>
    <message>
        <source>Enter your PIN first, then scan your items.</source>
        <translation>Proszę najpierw wpisać PIN, a potem skanować pozycje.</translation>
    </message>
    <message>
        <source>We do not recognise that card. Try again, or ask staff.</source>
        <translation>Nie rozpoznano karty. Proszę spróbować ponownie lub zapytać bibliotekarza.</translation>
    </message>
    <message>
        <source>While we are offline, this kiosk cannot check that card. Please go to the desk.</source>
        <translation>W trybie offline kiosk nie może sprawdzić tej karty. Proszę podejść do bibliotekarza.</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>Błędny PIN. Proszę spróbować ponownie.</translation>
    </message>
    <message>
        <source>We could not confirm who you are. Please ask staff.</source>
        <translation>Nie udało się potwierdzić tożsamości. Proszę zapytać bibliotekarza.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This card is paused here: try later, or ask staff.</source>
        <translation>Zbyt wiele błędnych PIN-ów. Karta jest tu wstrzymana: proszę spróbować później lub zapytać bibliotekarza.</translation>
    </message>
    <message>
        <source>That is your card. You are already signed in.</source>
        <translation>To Państwa karta. Są już Państwo zalogowani.</translation>
    </message>
    <message>
        <source>You need no card to return. Scan your items.</source>
        <translation>Do zwrotu karta nie jest potrzebna. Proszę zeskanować pozycje.</translation>
    </message>
    <message>
        <source>That item is already on your list.</source>
        <translation>Ta pozycja jest już na liście.</translation>
    </message>
    <message>
        <source>Nothing was done with that item. Go to borrowing or returning to scan it.</source>
        <translation>Z tą pozycją nic nie zrobiono. Aby ją zeskanować, proszę przejść do wypożyczania lub zwrotów.</translation>
    </message>
    <message>
        <source>That cannot be done here now. Please ask staff.</source>
        <translation>Teraz nie można tego tu zrobić. Proszę zapytać bibliotekarza.</translation>
    </message>
    <message>
        <source>The library system is not answering. Try again, or ask staff.</source>
        <translation>System biblioteczny nie odpowiada. Proszę spróbować ponownie lub zapytać bibliotekarza.</translation>
    </message>
    <message>
        <source>All your loans have been renewed.</source>
        <translation>Przedłużono wszystkie wypożyczenia.</translation>
    </message>
    <message>
        <source>Only some of your loans could be renewed. Staff can tell you which.</source>
        <translation>Przedłużono tylko część wypożyczeń. Bibliotekarz powie, które.</translation>
    </message>
    <message>
        <source>Nothing could be renewed. Please ask staff.</source>
        <translation>Niczego nie udało się przedłużyć. Proszę zapytać bibliotekarza.</translation>
    </message>
    <message>
        <source>We could not confirm the renewals. Please ask staff to check.</source>
        <translation>Nie udało się potwierdzić przedłużeń. Proszę to sprawdzić u bibliotekarza.</translation>
    </message>
    <message>
        <source>The slip could not be printed. Please hand the item to staff.</source>
        <translation>Nie udało się wydrukować kwitka. Proszę oddać pozycję bibliotekarzowi.</translation>
    </message>
    <message>
        <source>That card could not be read. Try again, or scan its barcode.</source>
        <translation>Nie udało się odczytać karty. Proszę spróbować ponownie lub zeskanować jej kod.</translation>
    </message>
    <message>
        <source>A tag on the pad could not be read. If an item is not listed, scan its barcode.</source>
        <translation>Nie odczytano etykiety na pulpicie. Jeśli pozycji nie ma na liście, proszę zeskanować jej kod.</translation>
    </message>
    <message>
        <source>Something on the pad is not this library’s. Nothing was done with it.</source>
        <translation>Coś na pulpicie nie należy do tej biblioteki. Nic z tym nie zrobiono.</translation>
    </message>
    <message>
        <source>Wait: the item at the top is not finished. If you cannot finish it, see staff.</source>
        <translation>Chwileczkę: obsługa pozycji u góry nie jest zakończona. W razie trudności proszę podejść do bibliotekarza.</translation>
    </message>
    <message>
        <source>Speech is not working here. Please ask staff.</source>
        <translation>Czytanie na głos tu nie działa. Proszę zapytać bibliotekarza.</translation>
    </message>
    <message>
        <source>Staff have been called. If nobody comes, please go to the desk.</source>
        <translation>Wezwano pomoc. Jeśli nikt nie przyjdzie, proszę podejść do stanowiska obsługi.</translation>
    </message>
    <message>
        <source>Your receipt is printing…</source>
        <translation>Drukowanie potwierdzenia…</translation>
    </message>
    <message>
        <source>Please take your receipt.</source>
        <translation>Proszę odebrać potwierdzenie.</translation>
    </message>
    <message>
        <source>Your receipt will be e-mailed to you.</source>
        <translation>Potwierdzenie wyślemy e-mailem.</translation>
    </message>
    <message>
        <source>The printed receipt was cut short. Here is all of it.</source>
        <translation>Wydruk jest niepełny. Oto całe potwierdzenie.</translation>
    </message>
    <message>
        <source>The receipt could not be printed. Here it is instead.</source>
        <translation>Nie udało się wydrukować potwierdzenia. Oto jego treść.</translation>
    </message>
    <message>
        <source>The receipt could not be e-mailed. Here it is instead.</source>
        <translation>Nie udało się wysłać potwierdzenia e-mailem. Oto jego treść.</translation>
    </message>
</context>
<context>
    <name>Paper</name>
    <message>
        <source>Card</source>
        <translation>Karta</translation>
    </message>
    <message>
        <source>Borrowed</source>
        <translation>Wypożyczono</translation>
    </message>
    <message>
        <source>Renewed</source>
        <translation>Przedłużono</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>Zwrócono</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Rezerwacje</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Płatności</translation>
    </message>
    <message>
        <source>Also on loan</source>
        <translation>Pozostałe wypożyczenia</translation>
    </message>
    <message>
        <source>Please note</source>
        <translation>Uwaga</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Termin</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>Opłata</translation>
    </message>
    <message>
        <source>(provisional)</source>
        <translation>(wstępnie)</translation>
    </message>
    <message>
        <source>The library system was offline. Provisional dates may change: see your account.</source>
        <translation>System biblioteczny był niedostępny. Wstępne terminy mogą się zmienić: proszę sprawdzić konto.</translation>
    </message>
    <message>
        <source>Thank you!</source>
        <translation>Dziękujemy!</translation>
    </message>
    <message>
        <source>Printer test</source>
        <translation>Test drukarki</translation>
    </message>
    <message>
        <source>HOLD</source>
        <translation>REZERWACJA</translation>
    </message>
    <message>
        <source>TRANSFER</source>
        <translation>TRANSPORT</translation>
    </message>
    <message>
        <source>SORT</source>
        <translation>SORTOWANIE</translation>
    </message>
    <message>
        <source>FOR STAFF</source>
        <translation>DLA PERSONELU</translation>
    </message>
</context>
<context>
    <name>Parting</name>
    <message>
        <source>We could not confirm everything. Please see staff before you go.</source>
        <translation>Nie wszystko udało się potwierdzić. Przed wyjściem proszę podejść do bibliotekarza.</translation>
    </message>
    <message>
        <source>Some items need a member of staff. Please see staff before you go.</source>
        <translation>Niektóre pozycje wymagają pomocy bibliotekarza. Proszę podejść do niego przed wyjściem.</translation>
    </message>
    <message>
        <source>Some items did not go through. Please leave them with staff.</source>
        <translation>Niektórych pozycji nie udało się obsłużyć. Proszę zostawić je u bibliotekarza.</translation>
    </message>
    <message>
        <source>Renewing was stopped. The other loans keep their due dates.</source>
        <translation>Przedłużanie przerwano. Terminy pozostałych wypożyczeń są bez zmian.</translation>
    </message>
</context>
<context>
    <name>Paying</name>
    <message>
        <source>into your deposit account</source>
        <translation>na konto przedpłat</translation>
    </message>
    <message>
        <source>towards your fees</source>
        <translation>na poczet opłat</translation>
    </message>
    <message>
        <source>How much?</source>
        <translation>Jaka kwota?</translation>
    </message>
    <message>
        <source>Pay by card</source>
        <translation>Zapłać kartą</translation>
    </message>
    <message>
        <source>Bank card</source>
        <translation>Karta płatnicza</translation>
    </message>
    <message>
        <source>At the card terminal</source>
        <translation>W terminalu płatniczym</translation>
    </message>
    <message>
        <source>Pay from deposit</source>
        <translation>Zapłać z przedpłat</translation>
    </message>
    <message>
        <source>It holds {amount}</source>
        <translation>Saldo: {amount}</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>Konto przedpłat</translation>
    </message>
    <message>
        <source>Bank cards can be used for {amount} or more. Staff can take less.</source>
        <translation>Kartą płatniczą można płacić od {amount}. Mniejszą kwotę przyjmie bibliotekarz.</translation>
    </message>
    <message>
        <source>This cannot be paid here just now. Please ask staff.</source>
        <translation>Teraz nie można tego tu opłacić. Proszę zapytać bibliotekarza.</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Chwileczkę…</translation>
    </message>
    <message>
        <source>Tap or insert your bank card</source>
        <translation>Proszę zbliżyć lub włożyć kartę płatniczą</translation>
    </message>
    <message>
        <source>Follow the card terminal</source>
        <translation>Dalsze wskazówki na terminalu</translation>
    </message>
    <message>
        <source>Recording your payment…</source>
        <translation>Zapisywanie płatności…</translation>
    </message>
    <message>
        <source>Giving your money back…</source>
        <translation>Zwracanie pieniędzy…</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>Anulowanie…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Anuluj</translation>
    </message>
    <message>
        <source>{amount} paid. Thank you!</source>
        <translation>Zapłacono {amount}. Dziękujemy!</translation>
    </message>
    <message>
        <source>You can borrow again.</source>
        <translation>Można znów wypożyczać.</translation>
    </message>
    <message>
        <source>Do not pay again. It will be checked: staff can tell you more.</source>
        <translation>Proszę nie płacić ponownie. Płatność zostanie sprawdzona: więcej powie bibliotekarz.</translation>
    </message>
    <message>
        <source>Show them this reference: {number}</source>
        <translation>Proszę pokazać ten numer operacji: {number}</translation>
    </message>
    <message>
        <source>We could not confirm your payment</source>
        <translation>Nie udało się potwierdzić płatności</translation>
    </message>
    <message>
        <source>Nothing has been paid</source>
        <translation>Niczego nie zapłacono</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Ponów</translation>
    </message>
    <message>
        <source>The cash could not be recorded. Staff will hand it back.</source>
        <translation>Nie udało się zapisać wpłaty gotówką. Bibliotekarz zwróci pieniądze.</translation>
    </message>
    <message>
        <source>The card was declined. You can try another.</source>
        <translation>Karta została odrzucona. Można użyć innej.</translation>
    </message>
    <message>
        <source>The payment was cancelled.</source>
        <translation>Płatność została anulowana.</translation>
    </message>
    <message>
        <source>Payments are not working just now. Try again, or ask staff.</source>
        <translation>Płatności teraz nie działają. Proszę spróbować ponownie lub zapytać bibliotekarza.</translation>
    </message>
    <message>
        <source>What you owe has just changed. Please look at it again.</source>
        <translation>Kwota do zapłaty właśnie się zmieniła. Proszę sprawdzić ją ponownie.</translation>
    </message>
    <message>
        <source>An earlier payment of yours is still being checked. Please ask staff.</source>
        <translation>Wcześniejsza płatność jest jeszcze sprawdzana. Proszę zapytać bibliotekarza.</translation>
    </message>
    <message>
        <source>The library system did not accept it. Please ask staff.</source>
        <translation>System biblioteczny nie przyjął płatności. Proszę zapytać bibliotekarza.</translation>
    </message>
    <message>
        <source>The library system did not accept it, so the charge to your card was reversed.</source>
        <translation>System biblioteczny nie przyjął płatności, więc cofnięto obciążenie karty.</translation>
    </message>
</context>
<context>
    <name>Pictures</name>
    <message>
        <source>Touch to start</source>
        <translation>Proszę dotknąć, aby zacząć</translation>
    </message>
</context>
<context>
    <name>PinScreen</name>
    <message>
        <source>Enter your PIN</source>
        <translation>Proszę wpisać PIN</translation>
    </message>
    <message>
        <source>Card ending in %1</source>
        <translation>Karta z końcówką %1</translation>
    </message>
    <message>
        <source>Forgotten it? Staff can give you a new one</source>
        <translation>Nie pamiętają go Państwo? Bibliotekarz nada nowy</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>Kod PIN</translation>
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
        <translation>%1, wybrano</translation>
    </message>
    <message>
        <source>%1, button</source>
        <translation>%1, przycisk</translation>
    </message>
</context>
<context>
    <name>ReceiptScreen</name>
    <message>
        <source>Back to my items</source>
        <translation>Wróć do listy</translation>
    </message>
    <message>
        <source>Would you like a receipt?</source>
        <translation>Czy chcą Państwo potwierdzenie?</translation>
    </message>
    <message>
        <source>Show receipt</source>
        <translation>Pokaż</translation>
    </message>
    <message>
        <source>On the screen</source>
        <translation>Na ekranie</translation>
    </message>
    <message>
        <source>Print receipt</source>
        <translation>Wydrukuj</translation>
    </message>
    <message>
        <source>Your items and their due dates</source>
        <translation>Pozycje i terminy ich zwrotu</translation>
    </message>
    <message>
        <source>E-mail receipt</source>
        <translation>Wyślij e-mailem</translation>
    </message>
    <message>
        <source>No receipt</source>
        <translation>Bez potwierdzenia</translation>
    </message>
    <message>
        <source>Save the paper</source>
        <translation>Oszczędzajmy papier</translation>
    </message>
</context>
<context>
    <name>ReturnScreen</name>
    <message>
        <source>Put your items on the pad to return them</source>
        <translation>Proszę położyć zwroty na pulpicie</translation>
    </message>
    <message>
        <source>Scan an item to return it</source>
        <translation>Proszę zeskanować zwracaną pozycję</translation>
    </message>
    <message>
        <source>We will tell you where to put each.</source>
        <translation>Wskażemy, gdzie odłożyć każdą pozycję.</translation>
    </message>
    <message>
        <source>We will tell you where to put it.</source>
        <translation>Wskażemy, gdzie ją odłożyć.</translation>
    </message>
</context>
<context>
    <name>Row</name>
    <message>
        <source>Collect it at {place}.</source>
        <translation>Miejsce odbioru: {place}.</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>Do konta doliczono opłatę {amount}.</translation>
    </message>
    <message>
        <source>Hold placed.</source>
        <translation>Zarezerwowano.</translation>
    </message>
    <message>
        <source>{amount} into your deposit account</source>
        <translation>{amount} na konto przedpłat</translation>
    </message>
    <message>
        <source>{amount} towards fees</source>
        <translation>{amount} na poczet opłat</translation>
    </message>
    <message>
        <source>Paid by card.</source>
        <translation>Zapłacono kartą.</translation>
    </message>
    <message>
        <source>Paid in cash.</source>
        <translation>Zapłacono gotówką.</translation>
    </message>
    <message>
        <source>Paid from your deposit.</source>
        <translation>Zapłacono z przedpłat.</translation>
    </message>
    <message>
        <source>Not confirmed. Do not pay again: see staff.</source>
        <translation>Nie potwierdzono. Proszę nie płacić ponownie i podejść do bibliotekarza.</translation>
    </message>
    <message>
        <source>Reference {number}.</source>
        <translation>Numer operacji: {number}.</translation>
    </message>
    <message>
        <source>Someone is waiting for it. Put it in the holds bin.</source>
        <translation>Ktoś na nią czeka. Proszę włożyć ją do pojemnika na rezerwacje.</translation>
    </message>
    <message>
        <source>The hold was not placed.</source>
        <translation>Nie zarezerwowano.</translation>
    </message>
    <message>
        <source>Not paid. The charge to your card was reversed.</source>
        <translation>Nie zapłacono. Cofnięto obciążenie karty.</translation>
    </message>
    <message>
        <source>Not paid.</source>
        <translation>Nie zapłacono.</translation>
    </message>
    <message>
        <source>Do not take it with you unless it shows as borrowed.</source>
        <translation>Proszę jej nie zabierać, jeśli nie widnieje jako wypożyczona.</translation>
    </message>
    <message>
        <source>It goes to another branch. Put it in the transfer bin.</source>
        <translation>Trafi do innej filii. Proszę włożyć ją do pojemnika transportowego.</translation>
    </message>
    <message>
        <source>It goes to {branch}. Put it in the transfer bin.</source>
        <translation>Miejsce docelowe: {branch}. Proszę włożyć ją do pojemnika transportowego.</translation>
    </message>
    <message>
        <source>Put it in the staff bin, not back on the shelf.</source>
        <translation>Proszę włożyć ją do pojemnika dla personelu, nie na półkę.</translation>
    </message>
    <message>
        <source>Please hand it to staff at the desk.</source>
        <translation>Proszę oddać ją bibliotekarzowi.</translation>
    </message>
    <message>
        <source>Put it in bin {name}.</source>
        <translation>Proszę włożyć ją do pojemnika {name}.</translation>
    </message>
    <message>
        <source>Put it in the returns bin.</source>
        <translation>Proszę włożyć ją do pojemnika na zwroty.</translation>
    </message>
    <message>
        <source>Overdue.</source>
        <translation>Po terminie.</translation>
    </message>
    <message>
        <source>On loan.</source>
        <translation>Wypożyczona.</translation>
    </message>
    <message>
        <source>Recalled: please bring it back.</source>
        <translation>Wezwanie do zwrotu: proszę ją oddać.</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Chwileczkę…</translation>
    </message>
    <message>
        <source>Returned.</source>
        <translation>Zwrócono.</translation>
    </message>
    <message>
        <source>Renewed.</source>
        <translation>Przedłużono.</translation>
    </message>
    <message>
        <source>Borrowed.</source>
        <translation>Wypożyczono.</translation>
    </message>
    <message>
        <source>This costs {amount}. Add the fee to your account?</source>
        <translation>Koszt: {amount}. Doliczyć opłatę do konta?</translation>
    </message>
    <message>
        <source>You were not charged.</source>
        <translation>Nie naliczono opłaty.</translation>
    </message>
    <message>
        <source>It cannot be done here just now. Try again, or ask staff.</source>
        <translation>Teraz nie można tego tu zrobić. Proszę spróbować ponownie lub zapytać bibliotekarza.</translation>
    </message>
    <message>
        <source>We could not confirm this. Please see staff.</source>
        <translation>Nie udało się tego potwierdzić. Proszę podejść do bibliotekarza.</translation>
    </message>
    <message>
        <source>The fee of {amount} may have been added to your account.</source>
        <translation>Do konta mogła zostać doliczona opłata {amount}.</translation>
    </message>
    <message>
        <source>This was not on loan.</source>
        <translation>Ta pozycja nie była wypożyczona.</translation>
    </message>
    <message>
        <source>Not borrowed.</source>
        <translation>Nie wypożyczono.</translation>
    </message>
    <message>
        <source>Not returned.</source>
        <translation>Nie zwrócono.</translation>
    </message>
    <message>
        <source>Not renewed.</source>
        <translation>Nie przedłużono.</translation>
    </message>
    <message>
        <source>Due {date} (provisional).</source>
        <translation>Termin zwrotu: {date} (wstępnie).</translation>
    </message>
    <message>
        <source>Overdue: it was due {date}.</source>
        <translation>Termin zwrotu minął: {date}.</translation>
    </message>
    <message>
        <source>Due {date}.</source>
        <translation>Termin zwrotu: {date}.</translation>
    </message>
    <message>
        <source>It is still overdue. Please bring it back, or ask staff.</source>
        <translation>Nadal jest po terminie. Proszę ją zwrócić lub zapytać bibliotekarza.</translation>
    </message>
    <message>
        <source>That date has already passed. Please ask staff.</source>
        <translation>Ten termin już minął. Proszę zapytać bibliotekarza.</translation>
    </message>
</context>
<context>
    <name>ScrollButton</name>
    <message>
        <source>Scroll up</source>
        <translation>Przewiń w górę</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>Przewiń w dół</translation>
    </message>
</context>
<context>
    <name>Security</name>
    <message numerus="yes">
        <source>Part(s) {numbers} of this set missing.</source>
        <translation>
            <numerusform>W komplecie brakuje części nr {numbers}.</numerusform>
            <numerusform>W komplecie brakuje części o numerach {numbers}.</numerusform>
            <numerusform>W komplecie brakuje części o numerach {numbers}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Put all its parts on the pad together, or see staff.</source>
        <translation>Proszę położyć wszystkie części razem na pulpicie lub podejść do bibliotekarza.</translation>
    </message>
    <message>
        <source>The scanner is not working. Put your items on the pad.</source>
        <translation>Skaner nie działa. Proszę położyć pozycje na pulpicie.</translation>
    </message>
    <message>
        <source>The scanner is not working. Please take your items to the desk.</source>
        <translation>Skaner nie działa. Proszę zanieść pozycje bibliotekarzowi.</translation>
    </message>
    <message>
        <source>The card reader is not working. Scan or type your card’s number.</source>
        <translation>Czytnik kart nie działa. Proszę zeskanować lub wpisać numer karty.</translation>
    </message>
    <message>
        <source>The printer is out of paper. Your receipt will be shown on the screen.</source>
        <translation>W drukarce brak papieru. Potwierdzenie pojawi się na ekranie.</translation>
    </message>
    <message>
        <source>The printer is not working. Your receipt will be shown on the screen.</source>
        <translation>Drukarka nie działa. Potwierdzenie pojawi się na ekranie.</translation>
    </message>
    <message>
        <source>Something was left on the pad. If it is yours, lift it for a moment.</source>
        <translation>Coś zostało na pulpicie. Jeśli należy do Państwa, proszę to na chwilę podnieść.</translation>
    </message>
    <message>
        <source>The pad is not working. Please scan each item’s barcode.</source>
        <translation>Pulpit nie działa. Proszę zeskanować kod każdej pozycji.</translation>
    </message>
    <message>
        <source>Items cannot be secured here just now. Staff will do that.</source>
        <translation>Teraz nie można tu zabezpieczać pozycji. Zrobi to bibliotekarz.</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Scan them, then see staff.</source>
        <translation>Teraz nie można tu odbezpieczać pozycji. Proszę je zeskanować i podejść do bibliotekarza.</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Please borrow at the desk.</source>
        <translation>Teraz nie można tu odbezpieczać pozycji. Proszę wypożyczyć je u bibliotekarza.</translation>
    </message>
    <message>
        <source>It could not be unlocked. Please see staff before you go.</source>
        <translation>Nie udało się odbezpieczyć. Przed wyjściem proszę podejść do bibliotekarza.</translation>
    </message>
    <message>
        <source>Unlocking… Leave it where it is.</source>
        <translation>Odbezpieczanie… Proszę jej nie ruszać.</translation>
    </message>
    <message>
        <source>Unlocked.</source>
        <translation>Odbezpieczono.</translation>
    </message>
    <message>
        <source>Not unlocked yet. Put it back on the pad, or see staff.</source>
        <translation>Jeszcze nie odbezpieczono. Proszę odłożyć ją na pulpit lub podejść do bibliotekarza.</translation>
    </message>
    <message>
        <source>Not unlocked yet. Scan it again, by itself, or see staff.</source>
        <translation>Jeszcze nie odbezpieczono. Proszę zeskanować ją ponownie, osobno, lub podejść do bibliotekarza.</translation>
    </message>
    <message>
        <source>If it has a tag, put it on the pad to unlock it.</source>
        <translation>Jeśli ma etykietę RFID, proszę położyć ją na pulpicie, aby odbezpieczyć.</translation>
    </message>
    <message>
        <source>It stays secured: use it in the library, or ask staff.</source>
        <translation>Pozostaje zabezpieczona: proszę korzystać na miejscu lub zapytać bibliotekarza.</translation>
    </message>
    <message>
        <source>Staff must unlock this one. Please see staff before you go.</source>
        <translation>Tę pozycję musi odbezpieczyć bibliotekarz. Proszę podejść do niego przed wyjściem.</translation>
    </message>
    <message>
        <source>It was not unlocked, so the loan was undone. Please see staff.</source>
        <translation>Nie odbezpieczono jej, więc wypożyczenie cofnięto. Proszę podejść do bibliotekarza.</translation>
    </message>
    <message>
        <source>It could not be secured. Please hand it to staff.</source>
        <translation>Nie udało się zabezpieczyć. Proszę oddać ją bibliotekarzowi.</translation>
    </message>
    <message>
        <source>Securing… Leave it where it is.</source>
        <translation>Zabezpieczanie… Proszę jej nie ruszać.</translation>
    </message>
    <message>
        <source>Not secured yet. Put it back on the pad, or see staff.</source>
        <translation>Jeszcze nie zabezpieczono. Proszę odłożyć ją na pulpit lub podejść do bibliotekarza.</translation>
    </message>
    <message>
        <source>Not secured yet. Scan it again, by itself, or see staff.</source>
        <translation>Jeszcze nie zabezpieczono. Proszę zeskanować ją ponownie, osobno, lub podejść do bibliotekarza.</translation>
    </message>
    <message>
        <source>If it has a tag, first put it on the pad.</source>
        <translation>Jeśli ma etykietę RFID, proszę najpierw położyć ją na pulpicie.</translation>
    </message>
    <message>
        <source>Staff must secure this one. Please hand it to them.</source>
        <translation>Tę pozycję musi zabezpieczyć bibliotekarz. Proszę mu ją oddać.</translation>
    </message>
    <message>
        <source>It was not secured, so it is still on loan. Please see staff.</source>
        <translation>Nie zabezpieczono jej, więc nadal jest wypożyczona. Proszę podejść do bibliotekarza.</translation>
    </message>
</context>
<context>
    <name>ShownReceiptScreen</name>
    <message>
        <source>Take a photo of it, or find your due dates under My account</source>
        <translation>Można zrobić zdjęcie lub sprawdzić terminy w sekcji „Moje konto”</translation>
    </message>
    <message>
        <source>Take a photo of it</source>
        <translation>Można zrobić zdjęcie</translation>
    </message>
    <message>
        <source>Your receipt</source>
        <translation>Potwierdzenie</translation>
    </message>
    <message>
        <source>I need more time</source>
        <translation>Potrzebuję więcej czasu</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Od początku</translation>
    </message>
</context>
<context>
    <name>Speech</name>
    <message>
        <source>An item</source>
        <translation>Pozycja</translation>
    </message>
    <message>
        <source>Speech is on. The arrow keys move, Enter chooses, and Escape goes back. Where there is nothing to type, 5 repeats, 0 pauses, 8 is louder, 2 quieter, 4 slower and 6 faster.</source>
        <translation>Czytanie na głos jest włączone. Strzałki przesuwają, Enter wybiera, a Escape cofa. Gdy nie trzeba nic wpisywać, 5 powtarza, 0 wstrzymuje, 8 to głośniej, 2 ciszej, 4 wolniej, a 6 szybciej.</translation>
    </message>
    <message>
        <source>Titles and names are read out. Key 9 stops that.</source>
        <translation>Tytuły i nazwiska są czytane na głos. Klawisz 9 to wyłącza.</translation>
    </message>
    <message>
        <source>Titles and names are not read out, since others may hear. Key 9 allows them.</source>
        <translation>Tytuły i nazwiska nie są czytane, bo mogą je usłyszeć inni. Klawisz 9 włącza ich czytanie.</translation>
    </message>
</context>
<context>
    <name>Staff</name>
    <message>
        <source>This visit</source>
        <translation>Ta sesja</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Stan</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Kolejka</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Do wyjaśnienia</translation>
    </message>
    <message>
        <source>Look up an item</source>
        <translation>Sprawdź pozycję</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Etykiety</translation>
    </message>
    <message>
        <source>Block a card</source>
        <translation>Blokada karty</translation>
    </message>
    <message>
        <source>Kiosk</source>
        <translation>Kiosk</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statystyki</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Rejestr działań</translation>
    </message>
    <message>
        <source>That card or PIN is not right.</source>
        <translation>Błędna karta lub PIN.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This account is locked for now.</source>
        <translation>Zbyt wiele błędnych PIN-ów. Konto jest chwilowo zablokowane.</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>System biblioteczny odpowiada.</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Nie udało się.</translation>
    </message>
    <message>
        <source>It has gone to the printer.</source>
        <translation>Wysłano do drukarki.</translation>
    </message>
    <message>
        <source>One pulse was sent. Check the item at the gate.</source>
        <translation>Wysłano jeden impuls. Proszę sprawdzić pozycję w bramce.</translation>
    </message>
    <message>
        <source>The tag reads back as secured.</source>
        <translation>Odczyt kontrolny: etykieta zabezpieczona.</translation>
    </message>
    <message>
        <source>The tag reads back as unsecured.</source>
        <translation>Odczyt kontrolny: etykieta odbezpieczona.</translation>
    </message>
    <message>
        <source>The tag did not read back as it should. Keep it on the pad and try again.</source>
        <translation>Odczyt kontrolny etykiety się nie zgadza. Proszę zostawić ją na pulpicie i spróbować ponownie.</translation>
    </message>
    <message>
        <source>The library system now has it.</source>
        <translation>Operacja jest już w systemie bibliotecznym.</translation>
    </message>
    <message>
        <source>It is back in the queue.</source>
        <translation>Operacja wróciła do kolejki.</translation>
    </message>
    <message>
        <source>It still needs attention.</source>
        <translation>Nadal wymaga wyjaśnienia.</translation>
    </message>
    <message>
        <source>The item has changed hands here since, and this would undo that. Dismiss it.</source>
        <translation>Pozycja przeszła tu od tego czasu w inne ręce, a ta operacja by to cofnęła. Proszę zamknąć sprawę.</translation>
    </message>
    <message>
        <source>Dismissed. Your note is in the audit trail.</source>
        <translation>Sprawa zamknięta. Notatka jest w rejestrze działań.</translation>
    </message>
    <message>
        <source>Type an amount such as 2.50, and no more than is owed.</source>
        <translation>Proszę wpisać kwotę, np. 2.50, nie większą niż należność.</translation>
    </message>
    <message>
        <source>Once you have the money, touch the button again.</source>
        <translation>Po przyjęciu pieniędzy proszę ponownie dotknąć przycisku.</translation>
    </message>
    <message>
        <source>Please say what was done about it.</source>
        <translation>Proszę opisać, co zrobiono w tej sprawie.</translation>
    </message>
    <message>
        <source>Blocked here and in the library system.</source>
        <translation>Zablokowano tutaj i w systemie bibliotecznym.</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only. Block it in the library system too.</source>
        <translation>Zablokowano tylko w tym kiosku. Proszę zablokować też w systemie bibliotecznym.</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only: the library system shows no block. Set one there.</source>
        <translation>Zablokowano tylko w tym kiosku: system biblioteczny nie pokazuje blokady. Proszę ją tam ustawić.</translation>
    </message>
    <message>
        <source>Blocked here. The library system shows only an earlier block: check it there.</source>
        <translation>Zablokowano tutaj. System biblioteczny pokazuje tylko wcześniejszą blokadę: proszę to tam sprawdzić.</translation>
    </message>
    <message>
        <source>Unblocked at this kiosk. The library system is unchanged.</source>
        <translation>Odblokowano w tym kiosku. W systemie bibliotecznym bez zmian.</translation>
    </message>
    <message>
        <source>That card was not blocked at this kiosk.</source>
        <translation>Ta karta nie była zablokowana w tym kiosku.</translation>
    </message>
    <message>
        <source>Touch Exit again to stop the kiosk.</source>
        <translation>Aby wyłączyć kiosk, proszę ponownie dotknąć „Wyjdź”.</translation>
    </message>
    <message>
        <source>The item is on loan now, and this could end that loan. Touch again to go on.</source>
        <translation>Pozycja jest teraz wypożyczona, a to może zakończyć wypożyczenie. Aby kontynuować, proszę dotknąć ponownie.</translation>
    </message>
    <message>
        <source>Loan</source>
        <translation>Wypożyczenie</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Zwrot</translation>
    </message>
    <message>
        <source>Renewal</source>
        <translation>Przedłużenie</translation>
    </message>
    <message>
        <source>New hold</source>
        <translation>Nowa rezerwacja</translation>
    </message>
    <message>
        <source>Changed hold</source>
        <translation>Zmiana rezerwacji</translation>
    </message>
    <message>
        <source>Cancelled hold</source>
        <translation>Rezygnacja z rezerwacji</translation>
    </message>
    <message>
        <source>The item was not unlocked, and may sound the gate.</source>
        <translation>Pozycji nie odbezpieczono i może uruchomić alarm w bramce.</translation>
    </message>
    <message>
        <source>The item was not secured again.</source>
        <translation>Pozycji nie zabezpieczono ponownie.</translation>
    </message>
    <message>
        <source>The loan was undone.</source>
        <translation>Wypożyczenie cofnięto.</translation>
    </message>
    <message>
        <source>The return was undone, so it is still on loan.</source>
        <translation>Zwrot cofnięto, więc pozycja nadal jest wypożyczona.</translation>
    </message>
    <message>
        <source>Undoing this got no reply: look the item up.</source>
        <translation>Brak odpowiedzi na cofnięcie: proszę sprawdzić pozycję.</translation>
    </message>
    <message>
        <source>The library system refused it.</source>
        <translation>System biblioteczny odrzucił operację.</translation>
    </message>
    <message>
        <source>The item is on loan to someone else. Forcing this ends their loan.</source>
        <translation>Pozycja jest wypożyczona innej osobie. Wymuszenie zakończy jej wypożyczenie.</translation>
    </message>
    <message>
        <source>The loan stands, but the patron was told to leave the item. If it is still here, return it.</source>
        <translation>Wypożyczenie jest zapisane, ale czytelnika poproszono o zostawienie pozycji. Jeśli tu jest, proszę ją zwrócić.</translation>
    </message>
    <message>
        <source>It is returned, but the reply that says where it must go was lost. Find it, and check it in at the desk.</source>
        <translation>Zwrot zapisano, ale zaginęła odpowiedź, dokąd pozycja ma trafić. Proszę ją znaleźć i przyjąć zwrot przy ladzie.</translation>
    </message>
    <message>
        <source>It is not recorded, because it has a fee that the patron was not asked about.</source>
        <translation>Nie zapisano, bo wiąże się z opłatą, o którą nie zapytano czytelnika.</translation>
    </message>
    <message>
        <source>The item is on loan. This return may have been made already, and the item lent again. Retry only if the loan began before the return.</source>
        <translation>Pozycja jest wypożyczona. Mogła już zostać zwrócona i wypożyczona ponownie. Proszę ponowić tylko, jeśli wypożyczenie zaczęło się przed zwrotem.</translation>
    </message>
    <message>
        <source>It was settled without a reply, and could not be checked again. Look it up.</source>
        <translation>Operację zamknięto bez odpowiedzi i nie udało się jej ponownie zweryfikować. Proszę ją sprawdzić.</translation>
    </message>
    <message>
        <source>It was taken as done without a reply, and the library system now shows otherwise. Check the item’s loans, its renewals and any fee.</source>
        <translation>Operację uznano za wykonaną bez odpowiedzi, a system biblioteczny pokazuje co innego. Proszę sprawdzić wypożyczenia, przedłużenia i opłaty tej pozycji.</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the patron’s holds.</source>
        <translation>Nie wiadomo, czy operację wykonano. Proszę sprawdzić rezerwacje czytelnika.</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the library system before you retry.</source>
        <translation>Nie wiadomo, czy operację wykonano. Przed ponowieniem proszę sprawdzić w systemie bibliotecznym.</translation>
    </message>
    <message>
        <source>Look for the loan, and any fee, on the patron’s account.</source>
        <translation>Proszę poszukać wypożyczenia i ewentualnej opłaty na koncie czytelnika.</translation>
    </message>
    <message>
        <source>Look for the return in the item’s history.</source>
        <translation>Proszę poszukać zwrotu w historii pozycji.</translation>
    </message>
    <message>
        <source>Look at the number of renewals, not just the due date.</source>
        <translation>Proszę sprawdzić liczbę przedłużeń, a nie tylko termin zwrotu.</translation>
    </message>
    <message>
        <source>It could not be sent.</source>
        <translation>Nie udało się wysłać.</translation>
    </message>
    <message>
        <source>It is recorded, but due earlier than the patron was told.</source>
        <translation>Zapisano, ale termin zwrotu jest wcześniejszy niż podany czytelnikowi.</translation>
    </message>
    <message>
        <source>It is returned, but has a hold or must go elsewhere. Find it in the staff bin.</source>
        <translation>Pozycję zwrócono, ale ma rezerwację lub musi trafić gdzie indziej. Proszę jej szukać w pojemniku dla personelu.</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Testuj</translation>
    </message>
    <message>
        <source>Printer</source>
        <translation>Drukarka</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>Nie skonfigurowano.</translation>
    </message>
    <message numerus="yes">
        <source>%n receipt(s) waiting to be sent.</source>
        <translation>
            <numerusform>%n potwierdzenie czeka na wysłanie.</numerusform>
            <numerusform>%n potwierdzenia czekają na wysłanie.</numerusform>
            <numerusform>%n potwierdzeń czeka na wysłanie.</numerusform>
        </translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>E-mail</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Dźwięk</translation>
    </message>
    <message>
        <source>Securing and unsecuring here changes no loan.</source>
        <translation>Zabezpieczanie i odbezpieczanie tutaj nie zmienia wypożyczeń.</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>Proszę położyć pozycję na pulpicie</translation>
    </message>
    <message>
        <source>Ready.</source>
        <translation>Gotowa.</translation>
    </message>
    <message>
        <source>The paper is low.</source>
        <translation>Kończy się papier.</translation>
    </message>
    <message>
        <source>It is out of paper.</source>
        <translation>Brak papieru.</translation>
    </message>
    <message>
        <source>Its cover is open.</source>
        <translation>Pokrywa jest otwarta.</translation>
    </message>
    <message>
        <source>Its cutter is jammed.</source>
        <translation>Obcinarka się zacięła.</translation>
    </message>
    <message>
        <source>It says that it is offline.</source>
        <translation>Zgłasza, że jest offline.</translation>
    </message>
    <message>
        <source>Unknown: it does not say how it is.</source>
        <translation>Stan nieznany: urządzenie go nie podaje.</translation>
    </message>
    <message>
        <source>It cannot be reached.</source>
        <translation>Brak połączenia.</translation>
    </message>
    <message>
        <source>Its End-of-Day is overdue. Deal with any card payment under Needs attention, and check its network.</source>
        <translation>Zamknięcie dnia jest zaległe. Proszę załatwić płatności kartą w sekcji „Do wyjaśnienia” i sprawdzić sieć.</translation>
    </message>
    <message>
        <source>It needs a diagnosis. Check its network.</source>
        <translation>Wymaga diagnostyki. Proszę sprawdzić sieć.</translation>
    </message>
    <message>
        <source>It needs to be set up. Call its provider.</source>
        <translation>Wymaga konfiguracji. Proszę zadzwonić do dostawcy.</translation>
    </message>
    <message>
        <source>It reports a fault. Check its paper, or call its provider.</source>
        <translation>Zgłasza usterkę. Proszę sprawdzić papier lub zadzwonić do dostawcy.</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>Pulpit RFID</translation>
    </message>
    <message>
        <source>Strip unit</source>
        <translation>Aktywator pasków</translation>
    </message>
    <message>
        <source>Card reader</source>
        <translation>Czytnik kart</translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation>Terminal płatniczy</translation>
    </message>
    <message>
        <source>It is connected.</source>
        <translation>Połączono.</translation>
    </message>
    <message>
        <source>It is not connected. The kiosk keeps trying.</source>
        <translation>Brak połączenia. Kiosk ponawia próby.</translation>
    </message>
    <message>
        <source>Scan anything to test it.</source>
        <translation>Aby przetestować, proszę coś zeskanować.</translation>
    </message>
    <message>
        <source>It read: {barcode} ({kind}).</source>
        <translation>Odczytano: {barcode} ({kind}).</translation>
    </message>
    <message>
        <source>Scanner</source>
        <translation>Skaner</translation>
    </message>
    <message>
        <source>Secured</source>
        <translation>Zabezpieczona</translation>
    </message>
    <message>
        <source>Not secured</source>
        <translation>Niezabezpieczona</translation>
    </message>
    <message>
        <source>Security unknown</source>
        <translation>Stan ochrony nieznany</translation>
    </message>
    <message>
        <source>The only tag of a set of {parts}</source>
        <translation>Jedyna etykieta kompletu (części: {parts})</translation>
    </message>
    <message>
        <source>Part {part} of {parts}</source>
        <translation>Część {part} z {parts}</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Odczytywanie…</translation>
    </message>
    <message>
        <source>Secure</source>
        <translation>Zabezpiecz</translation>
    </message>
    <message>
        <source>Unsecure</source>
        <translation>Odbezpiecz</translation>
    </message>
    <message>
        <source>Being acquired</source>
        <translation>W trakcie gromadzenia</translation>
    </message>
    <message>
        <source>Not for loan</source>
        <translation>Nie do wypożyczenia</translation>
    </message>
    <message>
        <source>Discarded</source>
        <translation>Wycofana</translation>
    </message>
    <message>
        <source>A patron’s card</source>
        <translation>Karta czytelnika</translation>
    </message>
    <message>
        <source>Library equipment</source>
        <translation>Sprzęt biblioteki</translation>
    </message>
    <message>
        <source>Usage {number}</source>
        <translation>Przeznaczenie: {number}</translation>
    </message>
    <message>
        <source>A blank tag</source>
        <translation>Pusta etykieta</translation>
    </message>
    <message>
        <source>A damaged or unknown tag</source>
        <translation>Uszkodzona lub nieznana etykieta</translation>
    </message>
    <message>
        <source>Record {amount} in cash</source>
        <translation>Przyjmij {amount} gotówką</translation>
    </message>
    <message>
        <source>Another amount</source>
        <translation>Inna kwota</translation>
    </message>
    <message>
        <source>The patron owes {amount}</source>
        <translation>Czytelnik ma do zapłaty {amount}</translation>
    </message>
    <message>
        <source>Nothing has been refused</source>
        <translation>Nie było żadnej odmowy</translation>
    </message>
    <message>
        <source>The library system has no way to override from here. Use the desk.</source>
        <translation>System biblioteczny nie przyjmuje stąd zezwoleń. Proszę to zrobić na stanowisku obsługi.</translation>
    </message>
    <message>
        <source>Cannot override</source>
        <translation>Nie można zezwolić</translation>
    </message>
    <message>
        <source>The patron is blocked</source>
        <translation>Czytelnik ma blokadę</translation>
    </message>
    <message>
        <source>Staff have taken the kiosk offline.</source>
        <translation>Bibliotekarz przełączył kiosk w tryb offline.</translation>
    </message>
    <message>
        <source>Online.</source>
        <translation>Online.</translation>
    </message>
    <message>
        <source>Not answering. The kiosk is lending offline.</source>
        <translation>Nie odpowiada. Kiosk wypożycza offline.</translation>
    </message>
    <message>
        <source>Not answering, and the kiosk may not lend offline.</source>
        <translation>Nie odpowiada, a kiosk nie może wypożyczać offline.</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>System biblioteczny</translation>
    </message>
    <message numerus="yes">
        <source>It is out by %n minute(s). The kiosk allows for that.</source>
        <translation>
            <numerusform>Różnica wynosi %n min i jest uwzględniana.</numerusform>
            <numerusform>Różnica wynosi %n min i jest uwzględniana.</numerusform>
            <numerusform>Różnica wynosi %n min i jest uwzględniana.</numerusform>
        </translation>
    </message>
    <message>
        <source>This machine’s clock</source>
        <translation>Zegar tego urządzenia</translation>
    </message>
    <message>
        <source>This backlog comes from a backup or a copy</source>
        <translation>Te operacje pochodzą z kopii zapasowej lub innej</translation>
    </message>
    <message>
        <source>This backlog is old</source>
        <translation>Te zaległe operacje są stare</translation>
    </message>
    <message>
        <source>Sending it could undo loans and returns made at the desk since.</source>
        <translation>Ich wysłanie może cofnąć późniejsze wypożyczenia i zwroty ze stanowiska obsługi.</translation>
    </message>
    <message>
        <source>Send it</source>
        <translation>Wyślij</translation>
    </message>
    <message>
        <source>Nothing is waiting</source>
        <translation>Nic nie czeka</translation>
    </message>
    <message>
        <source>Sent, with no reply: it will be checked.</source>
        <translation>Wysłano, brak odpowiedzi: zostanie to sprawdzone.</translation>
    </message>
    <message>
        <source>Nothing needs attention</source>
        <translation>Nie ma nic do wyjaśnienia</translation>
    </message>
    <message>
        <source>Scan an item</source>
        <translation>Proszę zeskanować pozycję</translation>
    </message>
    <message>
        <source>The library system does not know this barcode.</source>
        <translation>System biblioteczny nie zna tego kodu.</translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s)</source>
        <translation>
            <numerusform>%n rezerwacja</numerusform>
            <numerusform>%n rezerwacje</numerusform>
            <numerusform>%n rezerwacji</numerusform>
        </translation>
    </message>
    <message>
        <source>Scan the patron’s card</source>
        <translation>Proszę zeskanować kartę czytelnika</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Zablokuj</translation>
    </message>
    <message>
        <source>Unblock</source>
        <translation>Odblokuj</translation>
    </message>
    <message>
        <source>Close the kiosk</source>
        <translation>Zamknij kiosk</translation>
    </message>
    <message>
        <source>Open the kiosk</source>
        <translation>Otwórz kiosk</translation>
    </message>
    <message>
        <source>It is open.</source>
        <translation>Kiosk jest otwarty.</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Obsługa</translation>
    </message>
    <message>
        <source>Force offline</source>
        <translation>Wymuś offline</translation>
    </message>
    <message>
        <source>It is used whenever it answers.</source>
        <translation>Jest używany, gdy tylko odpowiada.</translation>
    </message>
    <message>
        <source>Go online</source>
        <translation>Przejdź online</translation>
    </message>
    <message>
        <source>Reprint</source>
        <translation>Drukuj ponownie</translation>
    </message>
    <message>
        <source>The last receipt</source>
        <translation>Ostatnie potwierdzenie</translation>
    </message>
    <message>
        <source>Exit</source>
        <translation>Wyjdź</translation>
    </message>
    <message>
        <source>Stop the program</source>
        <translation>Wyłączenie programu</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Zezwól</translation>
    </message>
    <message>
        <source>The override got no reply. Look the item up.</source>
        <translation>Brak odpowiedzi na zezwolenie. Proszę sprawdzić pozycję.</translation>
    </message>
    <message>
        <source>The override could not be sent. The log says why.</source>
        <translation>Nie udało się wysłać zezwolenia. Przyczyna jest w logu.</translation>
    </message>
    <message>
        <source>The library system refused the override too.</source>
        <translation>System biblioteczny odrzucił także zezwolenie.</translation>
    </message>
    <message>
        <source>It is on loan to someone else: this ends their loan.</source>
        <translation>Jest wypożyczona innej osobie: to zakończy jej wypożyczenie.</translation>
    </message>
    <message>
        <source>− week</source>
        <translation>− tydzień</translation>
    </message>
    <message>
        <source>− day</source>
        <translation>− dzień</translation>
    </message>
    <message>
        <source>+ day</source>
        <translation>+ dzień</translation>
    </message>
    <message>
        <source>+ week</source>
        <translation>+ tydzień</translation>
    </message>
    <message>
        <source>The date that an overridden loan will get.</source>
        <translation>Termin, który otrzyma wypożyczenie za zezwoleniem.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Zamknij sprawę</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>Przyjmij opłatę</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>Wymuś</translation>
    </message>
    <message>
        <source>Retry</source>
        <translation>Ponów</translation>
    </message>
    <message>
        <source>Card {card}</source>
        <translation>Karta {card}</translation>
    </message>
    <message>
        <source>Fee {amount}</source>
        <translation>Opłata {amount}</translation>
    </message>
    <message>
        <source>Due {date}</source>
        <translation>Termin zwrotu: {date}</translation>
    </message>
    <message>
        <source>all loans</source>
        <translation>wszystkie wypożyczenia</translation>
    </message>
    <message>
        <source>Type it instead</source>
        <translation>Wpisz ręcznie</translation>
    </message>
    <message>
        <source>It is being settled.</source>
        <translation>Trwa rozliczanie.</translation>
    </message>
    <message>
        <source>Reference {number}</source>
        <translation>Numer operacji: {number}</translation>
    </message>
    <message>
        <source>Terminal receipt {number}</source>
        <translation>Potwierdzenie z terminala nr {number}</translation>
    </message>
    <message>
        <source>Card payment: {amount}</source>
        <translation>Płatność kartą: {amount}</translation>
    </message>
    <message>
        <source>Cash payment: {amount}</source>
        <translation>Płatność gotówką: {amount}</translation>
    </message>
    <message>
        <source>Payment from a deposit: {amount}</source>
        <translation>Płatność z przedpłat: {amount}</translation>
    </message>
    <message>
        <source>Deposit top-up: {amount}</source>
        <translation>Doładowanie przedpłat: {amount}</translation>
    </message>
    <message>
        <source>Nothing was credited. If the terminal’s records show the charge, refund or credit it.</source>
        <translation>Niczego nie zaksięgowano. Jeśli terminal wykazuje obciążenie, proszę zwrócić lub zaksięgować kwotę.</translation>
    </message>
    <message>
        <source>Nothing was credited. Unless the terminal shows a reversal, refund or credit it.</source>
        <translation>Niczego nie zaksięgowano. Jeśli terminal nie wykazuje cofnięcia, proszę zwrócić lub zaksięgować kwotę.</translation>
    </message>
    <message>
        <source>The money was taken, and {amount} of it credited. Refund or credit the rest.</source>
        <translation>Pieniądze pobrano, z czego zaksięgowano {amount}. Resztę proszę zwrócić lub zaksięgować.</translation>
    </message>
    <message>
        <source>It may not be credited. Find its reference on the account, or credit what is missing.</source>
        <translation>Wpłata mogła nie zostać zaksięgowana. Proszę znaleźć jej numer na koncie lub zaksięgować brakującą kwotę.</translation>
    </message>
    <message>
        <source>It was taken as paid without a reply, but may be missing, or paid twice. Compare the account with the money that was taken.</source>
        <translation>Wpłatę uznano bez odpowiedzi, ale może jej brakować lub być podwójna. Proszę porównać konto z pobraną kwotą.</translation>
    </message>
    <message>
        <source>It comes from a backup, and may have been settled since. Compare the account with the money that was taken.</source>
        <translation>Wpłata pochodzi z kopii zapasowej i mogła już zostać rozliczona. Proszę porównać konto z pobraną kwotą.</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments in the last two weeks: {count}</source>
        <translation>Wypożyczenia, zwroty, prolongaty i płatności z ostatnich dwóch tygodni: {count}</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>Według dni</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>Według godzin</translation>
    </message>
</context>
<context>
    <name>StaffEntryScreen</name>
    <message>
        <source>What was done about it?</source>
        <translation>Co zrobiono w tej sprawie?</translation>
    </message>
    <message>
        <source>How much cash?</source>
        <translation>Ile gotówki?</translation>
    </message>
    <message>
        <source>Type your staff card</source>
        <translation>Proszę wpisać numer karty służbowej</translation>
    </message>
    <message>
        <source>Type the barcode</source>
        <translation>Proszę wpisać kod kreskowy</translation>
    </message>
    <message>
        <source>The note goes into the audit trail. Leave out patrons’ names</source>
        <translation>Notatka trafi do rejestru działań. Proszę nie podawać nazwisk czytelników</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notatka</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Kwota</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Numer</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Zamknij sprawę</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Dalej</translation>
    </message>
</context>
<context>
    <name>StaffPinScreen</name>
    <message>
        <source>Enter your staff PIN</source>
        <translation>Proszę wpisać służbowy PIN</translation>
    </message>
</context>
<context>
    <name>StaffScreen</name>
    <message>
        <source>Back to the patron</source>
        <translation>Wróć do czytelnika</translation>
    </message>
    <message>
        <source>Leave staff mode</source>
        <translation>Opuść tryb personelu</translation>
    </message>
</context>
<context>
    <name>StartScreen</name>
    <message>
        <source>We are working offline. You can still borrow and return.</source>
        <translation>Pracujemy offline. Nadal można wypożyczać i zwracać.</translation>
    </message>
    <message>
        <source>We are working offline. You can still return.</source>
        <translation>Pracujemy offline. Nadal można zwracać.</translation>
    </message>
    <message>
        <source>Get a card</source>
        <translation>Załóż kartę</translation>
    </message>
    <message>
        <source>What would you like to do?</source>
        <translation>Co chcą Państwo zrobić?</translation>
    </message>
    <message>
        <source>To borrow what is on the pad, scan your library card</source>
        <translation>Aby wypożyczyć to, co leży na pulpicie, proszę zeskanować kartę</translation>
    </message>
    <message>
        <source>Or scan your library card to start borrowing</source>
        <translation>Można też zeskanować kartę, aby od razu wypożyczać</translation>
    </message>
    <message>
        <source>Borrow</source>
        <translation>Wypożycz</translation>
    </message>
    <message>
        <source>Take items home</source>
        <translation>Zabierz do domu</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Zwróć</translation>
    </message>
    <message>
        <source>No card needed</source>
        <translation>Karta niepotrzebna</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>Moje konto</translation>
    </message>
    <message>
        <source>Loans, holds and fees</source>
        <translation>Wypożyczenia, rezerwacje, opłaty</translation>
    </message>
    <message>
        <source>Self-service is not available just now</source>
        <translation>Samoobsługa jest teraz niedostępna</translation>
    </message>
    <message>
        <source>Please go to the desk, where staff can help you.</source>
        <translation>Proszę podejść do stanowiska obsługi – bibliotekarz pomoże.</translation>
    </message>
</context>
<context>
    <name>Toolbar</name>
    <message>
        <source>Language</source>
        <translation>Język</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>Dostępność</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>Wezwij pomoc</translation>
    </message>
    <message>
        <source>Say it again</source>
        <translation>Powtórz</translation>
    </message>
</context>
<context>
    <name>Totals</name>
    <message numerus="yes">
        <source>item(s) borrowed</source>
        <translation>
            <numerusform>pozycja wypożyczona</numerusform>
            <numerusform>pozycje wypożyczone</numerusform>
            <numerusform>pozycji wypożyczonych</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) returned</source>
        <translation>
            <numerusform>pozycja zwrócona</numerusform>
            <numerusform>pozycje zwrócone</numerusform>
            <numerusform>pozycji zwróconych</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) on loan</source>
        <translation>
            <numerusform>pozycja na koncie</numerusform>
            <numerusform>pozycje na koncie</numerusform>
            <numerusform>pozycji na koncie</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not confirmed</source>
        <translation>
            <numerusform>%n niepotwierdzona</numerusform>
            <numerusform>%n niepotwierdzone</numerusform>
            <numerusform>%n niepotwierdzonych</numerusform>
        </translation>
    </message>
    <message>
        <source>Needs your attention: {count} of {total}</source>
        <translation>Wymaga uwagi: {count} z {total}</translation>
    </message>
    <message>
        <source>Still to come: {count} of {total}</source>
        <translation>Pozostało: {count} z {total}</translation>
    </message>
    <message>
        <source>Everything here went through</source>
        <translation>Wszystko się udało</translation>
    </message>
    <message>
        <source>No item needs your attention</source>
        <translation>Nic nie wymaga uwagi</translation>
    </message>
    <message>
        <source>You owe {amount}</source>
        <translation>Do zapłaty: {amount}</translation>
    </message>
    <message>
        <source>{amount} in credit</source>
        <translation>Nadpłata: {amount}</translation>
    </message>
    <message>
        <source>No fees to pay</source>
        <translation>Brak opłat</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) borrowed</source>
        <translation>
            <numerusform>%n pozycja wypożyczona</numerusform>
            <numerusform>%n pozycje wypożyczone</numerusform>
            <numerusform>%n pozycji wypożyczonych</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) returned</source>
        <translation>
            <numerusform>%n pozycja zwrócona</numerusform>
            <numerusform>%n pozycje zwrócone</numerusform>
            <numerusform>%n pozycji zwróconych</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) placed</source>
        <translation>
            <numerusform>%n rezerwacja złożona</numerusform>
            <numerusform>%n rezerwacje złożone</numerusform>
            <numerusform>%n rezerwacji złożonych</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) renewed</source>
        <translation>
            <numerusform>%n pozycja przedłużona</numerusform>
            <numerusform>%n pozycje przedłużone</numerusform>
            <numerusform>%n pozycji przedłużonych</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n payment(s) made</source>
        <translation>
            <numerusform>%n płatność wykonana</numerusform>
            <numerusform>%n płatności wykonane</numerusform>
            <numerusform>%n płatności wykonanych</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not secured</source>
        <translation>
            <numerusform>%n niezabezpieczona</numerusform>
            <numerusform>%n niezabezpieczone</numerusform>
            <numerusform>%n niezabezpieczonych</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not unlocked</source>
        <translation>
            <numerusform>%n nieodbezpieczona</numerusform>
            <numerusform>%n nieodbezpieczone</numerusform>
            <numerusform>%n nieodbezpieczonych</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not borrowed</source>
        <translation>
            <numerusform>%n niewypożyczona</numerusform>
            <numerusform>%n niewypożyczone</numerusform>
            <numerusform>%n niewypożyczonych</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not returned</source>
        <translation>
            <numerusform>%n niezwrócona</numerusform>
            <numerusform>%n niezwrócone</numerusform>
            <numerusform>%n niezwróconych</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not renewed</source>
        <translation>
            <numerusform>%n nieprzedłużona</numerusform>
            <numerusform>%n nieprzedłużone</numerusform>
            <numerusform>%n nieprzedłużonych</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not done</source>
        <translation>
            <numerusform>%n niewykonana</numerusform>
            <numerusform>%n niewykonane</numerusform>
            <numerusform>%n niewykonanych</numerusform>
        </translation>
    </message>
</context>
</TS>
