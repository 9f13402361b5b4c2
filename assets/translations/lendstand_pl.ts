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
        <source>Put one item on the pad</source>
        <translation>Proszę położyć jedną pozycję na pulpicie</translation>
    </message>
    <message>
        <source>Take it off when it has its tick, and then put down the next.</source>
        <translation>Gdy zostanie odhaczona, proszę ją zdjąć i położyć następną.</translation>
    </message>
    <message>
        <source>Leave them there until each has its tick. You can also scan barcodes.</source>
        <translation>Proszę je zostawić, aż każda zostanie odhaczona. Można też skanować kody kreskowe.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode up to the camera.</source>
        <translation>Proszę pokazać kod biblioteczny do kamery.</translation>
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
        <source>Hold it on the card reader, or up to the camera</source>
        <translation>Proszę przyłożyć ją do czytnika lub pokazać do kamery</translation>
    </message>
    <message>
        <source>Hold its barcode up to the camera</source>
        <translation>Proszę pokazać jej kod kreskowy do kamery</translation>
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
    <name>Console</name>
    <message>
        <source>A 3M pad</source>
        <translation>Pulpit 3M</translation>
    </message>
    <message>
        <source>A FEIG pad</source>
        <translation>Pulpit FEIG</translation>
    </message>
    <message>
        <source>A PIN needs at least 4 digits or letters from A to Z.</source>
        <translation>PIN musi mieć co najmniej 4 cyfry lub litery od A do Z.</translation>
    </message>
    <message>
        <source>A PNG, JPEG, GIF or BMP image for the top of each receipt</source>
        <translation>Obraz PNG, JPEG, GIF lub BMP na górę każdego potwierdzenia</translation>
    </message>
    <message>
        <source>A Stripe Terminal reader</source>
        <translation>Czytnik Stripe Terminal</translation>
    </message>
    <message>
        <source>A ZVT card terminal</source>
        <translation>Terminal płatniczy ZVT</translation>
    </message>
    <message>
        <source>A camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>A camera ignores a barcode with fewer characters than this, since a pattern on a cover can look like a short one</source>
        <translation>Kamera pomija kody o mniejszej liczbie znaków, ponieważ wzór na okładce może wyglądać jak krótki kod</translation>
    </message>
    <message>
        <source>A card and PIN are for the touchscreen, and a password is for these pages.</source>
        <translation>Karta i PIN służą do ekranu dotykowego, a hasło do tych stron.</translation>
    </message>
    <message>
        <source>A card and an item here seem to be of one series. Try others, or skip this step.</source>
        <translation>Jedna z kart i jedna z pozycji wyglądają na numery z tej samej serii. Proszę podać inne lub pominąć ten krok.</translation>
    </message>
    <message>
        <source>A change applies as soon as nobody is using the kiosk. If the kiosk cannot start on it, it goes back to what it had before.</source>
        <translation>Zmiana zacznie działać, gdy tylko nikt nie będzie korzystać z kiosku. Jeśli kiosk się z nią nie uruchomi, wróci do poprzednich ustawień.</translation>
    </message>
    <message>
        <source>A contactless card reader</source>
        <translation>Czytnik kart zbliżeniowych</translation>
    </message>
    <message>
        <source>A few samples teach the kiosk to tell a card from an item. Give one of each length and series that you have, since any other barcode is turned away.</source>
        <translation>Kilka próbek uczy kiosk odróżniać kartę od pozycji. Proszę podać po jednej z każdej używanej długości i serii, bo inne kody będą odrzucane.</translation>
    </message>
    <message>
        <source>A folder of your own translations, such as `lendstand_cy.qm`</source>
        <translation>Folder z własnymi tłumaczeniami, np. `lendstand_cy.qm`</translation>
    </message>
    <message>
        <source>A folder with the library&apos;s own `receipt.txt` or `slip.txt`</source>
        <translation>Folder z własnym plikiem biblioteki `receipt.txt` lub `slip.txt`</translation>
    </message>
    <message>
        <source>A new list</source>
        <translation>Nowa lista</translation>
    </message>
    <message>
        <source>A notice for the start screen, of up to 200 characters. It is shown as you write it, in every language</source>
        <translation>Ogłoszenie na ekran startowy, do 200 znaków. W każdym języku jest wyświetlane tak, jak je wpisano</translation>
    </message>
    <message>
        <source>A passphrase needs at least 12 characters. A few words work well.</source>
        <translation>Hasło kopii musi mieć co najmniej 12 znaków. Dobrze sprawdza się kilka słów.</translation>
    </message>
    <message>
        <source>A password can have up to 200 characters.</source>
        <translation>Hasło może mieć najwyżej 200 znaków.</translation>
    </message>
    <message>
        <source>A password needs at least 8 characters. A few words work well.</source>
        <translation>Hasło musi mieć co najmniej 8 znaków. Dobrze sprawdza się kilka słów.</translation>
    </message>
    <message>
        <source>A patron is asking for help at the kiosk.</source>
        <translation>Czytelnik prosi o pomoc przy kiosku.</translation>
    </message>
    <message>
        <source>A picture to show beside the library&apos;s name</source>
        <translation>Obraz wyświetlany obok nazwy biblioteki</translation>
    </message>
    <message>
        <source>A relay board&apos;s speed, which its data sheet gives</source>
        <translation>Szybkość modułu przekaźników, podana w jego karcie katalogowej</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard</source>
        <translation>Skaner działający jak klawiatura</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard needs no setting up.</source>
        <translation>Skaner działający jak klawiatura nie wymaga konfiguracji.</translation>
    </message>
    <message>
        <source>A second account that is allowed to override refusals. Ask the library system&apos;s administrator</source>
        <translation>Drugie konto, które może zezwalać mimo odmowy. Proszę zapytać administratora systemu bibliotecznego</translation>
    </message>
    <message>
        <source>A second password that some systems want with each request. Ask the administrator for the SIP terminal password</source>
        <translation>Drugie hasło, którego niektóre systemy wymagają przy każdym żądaniu. Proszę zapytać administratora o hasło terminala SIP</translation>
    </message>
    <message>
        <source>A serial line&apos;s data bits, parity and stop bits</source>
        <translation>Bity danych, parzystość i bity stopu łącza szeregowego</translation>
    </message>
    <message>
        <source>A serial scanner</source>
        <translation>Skaner szeregowy</translation>
    </message>
    <message>
        <source>A serial scanner&apos;s speed, which its manual gives</source>
        <translation>Szybkość skanera szeregowego, podana w jego instrukcji</translation>
    </message>
    <message>
        <source>A spreadsheet has rounded the number in row {row}. Format the column as text, and enter the numbers again.</source>
        <translation>Arkusz kalkulacyjny zaokrąglił numer w wierszu {row}. Proszę sformatować kolumnę jako tekst i wpisać numery ponownie.</translation>
    </message>
    <message>
        <source>A spreadsheet’s error, such as #N/A</source>
        <translation>Błąd arkusza kalkulacyjnego, np. #N/A</translation>
    </message>
    <message>
        <source>A strip unit on a relay board</source>
        <translation>Aktywator pasków na module przekaźników</translation>
    </message>
    <message>
        <source>A strip unit on a serial port&apos;s control lines</source>
        <translation>Aktywator pasków na liniach sterujących portu szeregowego</translation>
    </message>
    <message>
        <source>A test message was accepted. See whether it arrives.</source>
        <translation>Wiadomość testowa została przyjęta. Proszę sprawdzić, czy dotrze.</translation>
    </message>
    <message>
        <source>A text file with the kiosk&apos;s version, settings, state and latest log. It holds no password, and nothing about any patron.</source>
        <translation>Plik tekstowy z wersją, ustawieniami, stanem i najnowszym logiem kiosku. Nie zawiera haseł ani żadnych danych czytelników.</translation>
    </message>
    <message>
        <source>A visit that is left alone this long gets a warning, and ends 20 seconds later</source>
        <translation>Po tylu sekundach bezczynności pojawia się ostrzeżenie, a 20 sekund później sesja się kończy</translation>
    </message>
    <message>
        <source>AFI on loan</source>
        <translation>AFI po wypożyczeniu</translation>
    </message>
    <message>
        <source>AFI when secured</source>
        <translation>AFI po zabezpieczeniu</translation>
    </message>
    <message>
        <source>Above the list</source>
        <translation>Nad listą</translation>
    </message>
    <message>
        <source>Accept a wrong checksum</source>
        <translation>Akceptuj błędną sumę kontrolną</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Konto</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Dodaj</translation>
    </message>
    <message>
        <source>Add a device by hand</source>
        <translation>Dodaj urządzenie ręcznie</translation>
    </message>
    <message>
        <source>Add a member of staff</source>
        <translation>Dodaj pracownika</translation>
    </message>
    <message>
        <source>Address and port</source>
        <translation>Adres i port</translation>
    </message>
    <message>
        <source>Administrator</source>
        <translation>Administrator</translation>
    </message>
    <message>
        <source>Administrators can also change settings, staff and backups.</source>
        <translation>Administratorzy mogą też zarządzać ustawieniami, personelem i kopiami zapasowymi.</translation>
    </message>
    <message>
        <source>After a sign-in, use the card number that the system gives, and not the one that was presented</source>
        <translation>Po zalogowaniu używaj numeru karty podanego przez system, a nie tego, którym się zalogowano</translation>
    </message>
    <message>
        <source>After this long offline, the kiosk stops lending</source>
        <translation>Po takim czasie offline kiosk przestaje wypożyczać</translation>
    </message>
    <message>
        <source>After this long, an unsent receipt is erased. For its first 30 days, the time starts again whenever the server refuses the login or the sender</source>
        <translation>Po tym czasie niewysłane potwierdzenie jest usuwane. Przez pierwsze 30 dni czas liczy się od nowa, ilekroć serwer odrzuci logowanie lub nadawcę</translation>
    </message>
    <message>
        <source>After this many quiet seconds, the kiosk checks the connection, which keeps it open</source>
        <translation>Po tylu sekundach ciszy kiosk sprawdza połączenie, co je podtrzymuje</translation>
    </message>
    <message>
        <source>Alerts and monitoring</source>
        <translation>Alerty i monitorowanie</translation>
    </message>
    <message>
        <source>All settings</source>
        <translation>Wszystkie ustawienia</translation>
    </message>
    <message>
        <source>All that it does</source>
        <translation>Pełny przebieg</translation>
    </message>
    <message>
        <source>All transactions</source>
        <translation>Wszystkie operacje</translation>
    </message>
    <message>
        <source>Also supports</source>
        <translation>Obsługuje też</translation>
    </message>
    <message>
        <source>Also try one wrong PIN, which must be refused</source>
        <translation>Sprawdź też jeden błędny PIN, który musi zostać odrzucony</translation>
    </message>
    <message>
        <source>An ACS ACR1552U, for one item at a time</source>
        <translation>ACS ACR1552U, po jednej pozycji naraz</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer</source>
        <translation>Drukarka potwierdzeń ESC/POS</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer that is set up in Windows or CUPS</source>
        <translation>Drukarka potwierdzeń ESC/POS skonfigurowana w systemie Windows lub CUPS</translation>
    </message>
    <message>
        <source>An HTTP proxy to reach the webhook through, such as `host:3128`</source>
        <translation>Serwer proxy HTTP do połączeń z webhookiem, np. `host:3128`</translation>
    </message>
    <message>
        <source>An administrator has yet to finish setting up this kiosk.</source>
        <translation>Administrator nie dokończył jeszcze konfiguracji tego kiosku.</translation>
    </message>
    <message>
        <source>An administrator needs a password.</source>
        <translation>Administrator musi mieć hasło.</translation>
    </message>
    <message>
        <source>An item</source>
        <translation>Pozycja</translation>
    </message>
    <message>
        <source>Another kiosk&apos;s settings</source>
        <translation>Ustawienia innego kiosku</translation>
    </message>
    <message>
        <source>Another member of staff has that name or that card.</source>
        <translation>Inny pracownik ma już tę nazwę lub tę kartę.</translation>
    </message>
    <message>
        <source>Answers in order</source>
        <translation>Odpowiada po kolei</translation>
    </message>
    <message>
        <source>Application (client) ID</source>
        <translation>Identyfikator aplikacji (klienta)</translation>
    </message>
    <message>
        <source>Ask about paper</source>
        <translation>Pytaj o papier</translation>
    </message>
    <message>
        <source>Ask for a PIN</source>
        <translation>Pytaj o PIN</translation>
    </message>
    <message>
        <source>Ask patrons for their PIN</source>
        <translation>Pytaj czytelników o PIN</translation>
    </message>
    <message>
        <source>Ask the printer about its paper and cover. Turn this off for one that cannot answer, which then counts as ready</source>
        <translation>Pytaj drukarkę o papier i pokrywę. Jeśli nie potrafi odpowiadać, proszę to wyłączyć: będzie wtedy uznawana za gotową</translation>
    </message>
    <message>
        <source>Ask what it is</source>
        <translation>Rozpoznaj urządzenie</translation>
    </message>
    <message>
        <source>At the kiosk: {name}</source>
        <translation>Przy kiosku: {name}</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Rejestr działań</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Kopia zapasowa</translation>
    </message>
    <message>
        <source>Barcode for such an id</source>
        <translation>Kod dla takiego identyfikatora</translation>
    </message>
    <message>
        <source>Barcode scanner</source>
        <translation>Skaner kodów kreskowych</translation>
    </message>
    <message>
        <source>Barcodes</source>
        <translation>Kody kreskowe</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>Rozpocznij</translation>
    </message>
    <message>
        <source>Begins with #, as a comment does</source>
        <translation>Zaczyna się od #, jak komentarz</translation>
    </message>
    <message>
        <source>Block lists</source>
        <translation>Listy blokad</translation>
    </message>
    <message>
        <source>Blocked cards</source>
        <translation>Zablokowane karty</translation>
    </message>
    <message>
        <source>Branch code</source>
        <translation>Kod filii</translation>
    </message>
    <message>
        <source>Branches</source>
        <translation>Filie</translation>
    </message>
    <message>
        <source>Brand colour</source>
        <translation>Kolor firmowy</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>Według dni</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>Według godzin</translation>
    </message>
    <message>
        <source>By month</source>
        <translation>Według miesięcy</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>Wezwij pomoc</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Anuluj</translation>
    </message>
    <message>
        <source>Cannot sign in</source>
        <translation>Nie może się logować</translation>
    </message>
    <message>
        <source>Card and PIN</source>
        <translation>Karta i PIN</translation>
    </message>
    <message>
        <source>Card pattern</source>
        <translation>Wzorzec karty</translation>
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
        <source>Cards on the block list cannot borrow while the kiosk is offline. Online, the library system decides.</source>
        <translation>Na karty z listy blokad nie można wypożyczać, gdy kiosk jest offline. Online decyduje system biblioteczny.</translation>
    </message>
    <message>
        <source>Cards on the list: {count}</source>
        <translation>Karty na liście: {count}</translation>
    </message>
    <message>
        <source>Cards that will be on the list: {count}</source>
        <translation>Karty, które znajdą się na liście: {count}</translation>
    </message>
    <message>
        <source>Catches misread labels by their check digit. Ask whoever prints your labels. A `mod10` digit is kept; a `mod43` character is removed</source>
        <translation>Wykrywa błędnie odczytane etykiety po cyfrze kontrolnej. Proszę zapytać wykonawcę etykiet. Cyfra `mod10` zostaje, a znak `mod43` jest usuwany</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Certyfikat</translation>
    </message>
    <message>
        <source>Certificate authority</source>
        <translation>Urząd certyfikacji</translation>
    </message>
    <message>
        <source>Certificate fingerprint</source>
        <translation>Odcisk certyfikatu</translation>
    </message>
    <message>
        <source>Certificates (TLS)</source>
        <translation>Certyfikaty (TLS)</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Zmień</translation>
    </message>
    <message>
        <source>Change PIN</source>
        <translation>Zmiana PIN-u</translation>
    </message>
    <message>
        <source>Change contact details</source>
        <translation>Zmiana danych kontaktowych</translation>
    </message>
    <message>
        <source>Change this if accented letters print wrongly: the printer&apos;s code pages, with the numbers that its manual gives them</source>
        <translation>Proszę to zmienić, jeśli znaki diakrytyczne źle się drukują: strony kodowe drukarki z numerami podanymi w jej instrukcji</translation>
    </message>
    <message>
        <source>Change to the language on a patron&apos;s record, if it is on offer</source>
        <translation>Przełączaj na język zapisany na koncie czytelnika, jeśli jest dostępny</translation>
    </message>
    <message>
        <source>Change your password</source>
        <translation>Zmień swoje hasło</translation>
    </message>
    <message>
        <source>Character set</source>
        <translation>Zestaw znaków</translation>
    </message>
    <message>
        <source>Characters on a line</source>
        <translation>Liczba znaków w wierszu</translation>
    </message>
    <message>
        <source>Characters to remove, if the scanner sends any in front of a barcode. Scan into a text editor to see</source>
        <translation>Znaki do usunięcia, jeśli skaner wysyła je przed kodem. Można to sprawdzić, skanując do edytora tekstu</translation>
    </message>
    <message>
        <source>Check digit</source>
        <translation>Cyfra kontrolna</translation>
    </message>
    <message>
        <source>Check its power, its cable and its port.</source>
        <translation>Proszę sprawdzić zasilanie, kabel i port.</translation>
    </message>
    <message>
        <source>Check the address, and the network.</source>
        <translation>Proszę sprawdzić adres i sieć.</translation>
    </message>
    <message>
        <source>Check the backup</source>
        <translation>Sprawdź kopię zapasową</translation>
    </message>
    <message>
        <source>Checksums</source>
        <translation>Sumy kontrolne</translation>
    </message>
    <message>
        <source>Choose a file.</source>
        <translation>Proszę wybrać plik.</translation>
    </message>
    <message>
        <source>Choose a picture</source>
        <translation>Wybierz obraz</translation>
    </message>
    <message>
        <source>Choose another sheet or column</source>
        <translation>Wybierz inny arkusz lub kolumnę</translation>
    </message>
    <message>
        <source>Choose the column that has the cards.</source>
        <translation>Proszę wybrać kolumnę z kartami.</translation>
    </message>
    <message>
        <source>Choose the sheet that has the cards.</source>
        <translation>Proszę wybrać arkusz z kartami.</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>Wyczyść listę</translation>
    </message>
    <message>
        <source>Client certificate</source>
        <translation>Certyfikat klienta</translation>
    </message>
    <message>
        <source>Client key</source>
        <translation>Klucz klienta</translation>
    </message>
    <message>
        <source>Client secret</source>
        <translation>Klucz tajny klienta</translation>
    </message>
    <message>
        <source>Closed days</source>
        <translation>Dni zamknięcia</translation>
    </message>
    <message>
        <source>Codabar</source>
        <translation>Codabar</translation>
    </message>
    <message>
        <source>Code pages</source>
        <translation>Strony kodowe</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Kolumna</translation>
    </message>
    <message>
        <source>Compare the settings</source>
        <translation>Porównaj ustawienia</translation>
    </message>
    <message>
        <source>Compulsory answers</source>
        <translation>Pola obowiązkowe</translation>
    </message>
    <message>
        <source>Connect the library system first.</source>
        <translation>Proszę najpierw połączyć się z systemem bibliotecznym.</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Połączenie</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Konsola</translation>
    </message>
    <message>
        <source>Copy settings</source>
        <translation>Kopiowanie ustawień</translation>
    </message>
    <message>
        <source>Corrections to the profile</source>
        <translation>Poprawki do profilu</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>Kraj</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Waluta</translation>
    </message>
    <message>
        <source>Current location is home</source>
        <translation>Filia macierzysta jako lokalizacja</translation>
    </message>
    <message>
        <source>Data folder</source>
        <translation>Folder danych</translation>
    </message>
    <message>
        <source>Date order</source>
        <translation>Kolejność w dacie</translation>
    </message>
    <message>
        <source>Days of a loan</source>
        <translation>Liczba dni wypożyczenia</translation>
    </message>
    <message>
        <source>Days on which the kiosk stays closed. Each is a date such as `2027-04-02`, a range such as `2027-08-02 to 2027-08-13`, or a date for every year such as `25 December`</source>
        <translation>Dni, w które kiosk jest zamknięty. Każdy wpis to data, np. `2027-04-02`, zakres, np. `2027-08-02 to 2027-08-13`, lub data powtarzana co roku, np. `25 December`</translation>
    </message>
    <message>
        <source>Days to keep card numbers</source>
        <translation>Dni przechowywania numerów kart</translation>
    </message>
    <message>
        <source>Days to remember a card</source>
        <translation>Dni pamiętania karty</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Domyślnie</translation>
    </message>
    <message>
        <source>Default: {value}</source>
        <translation>Domyślnie: {value}</translation>
    </message>
    <message>
        <source>Delimiter</source>
        <translation>Separator</translation>
    </message>
    <message>
        <source>Desensitize channel</source>
        <translation>Kanał odbezpieczania</translation>
    </message>
    <message>
        <source>Desensitize line</source>
        <translation>Linia odbezpieczania</translation>
    </message>
    <message>
        <source>Detect damaged messages in SIP 2.00. Turn it off if `doctor` says so</source>
        <translation>Wykrywaj uszkodzone komunikaty w SIP 2.00. Proszę wyłączyć, jeśli zaleci to `doctor`</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Urządzenia</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>Dialekt</translation>
    </message>
    <message>
        <source>Dictates institution</source>
        <translation>Narzuca kod instytucji</translation>
    </message>
    <message>
        <source>Directory (tenant) ID</source>
        <translation>Identyfikator katalogu (dzierżawy)</translation>
    </message>
    <message>
        <source>Do not ask a port that is wired to a strip unit: that could fire it.</source>
        <translation>Proszę nie odpytywać portu podłączonego do aktywatora pasków: mogłoby go to uruchomić.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Gotowe</translation>
    </message>
    <message>
        <source>Dots on a line</source>
        <translation>Liczba punktów w wierszu</translation>
    </message>
    <message>
        <source>Download CSV</source>
        <translation>Pobierz CSV</translation>
    </message>
    <message>
        <source>Download a backup</source>
        <translation>Pobierz kopię zapasową</translation>
    </message>
    <message>
        <source>Download the report</source>
        <translation>Pobierz raport</translation>
    </message>
    <message>
        <source>Download the settings</source>
        <translation>Pobierz ustawienia</translation>
    </message>
    <message>
        <source>Download the settings here, and upload them at another kiosk. The file has the logo, pictures and receipt layout, but no passwords.</source>
        <translation>Ustawienia można pobrać tutaj i przesłać do innego kiosku. Plik zawiera logo, obrazy i układ potwierdzenia, ale nie hasła.</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>E-mail</translation>
    </message>
    <message>
        <source>E-mail alerts to</source>
        <translation>Odbiorcy alertów e-mail</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Wcześniej</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Szyfrowanie</translation>
    </message>
    <message>
        <source>End of day</source>
        <translation>Zamknięcie dnia</translation>
    </message>
    <message>
        <source>End the lock</source>
        <translation>Zdejmij blokadę</translation>
    </message>
    <message>
        <source>Ends in many zeros, as if it had been rounded</source>
        <translation>Kończy się wieloma zerami, jak po zaokrągleniu</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>Syntezator</translation>
    </message>
    <message>
        <source>Every item tagged</source>
        <translation>Wszystkie pozycje mają etykiety RFID</translation>
    </message>
    <message>
        <source>Every transaction that the kiosk has recorded, with no patron’s name or card.</source>
        <translation>Wszystkie operacje zapisane przez kiosk, bez nazwisk i kart czytelników.</translation>
    </message>
    <message>
        <source>Everybody</source>
        <translation>Wszyscy</translation>
    </message>
    <message>
        <source>Extended fees</source>
        <translation>Rozszerzenie opłat</translation>
    </message>
    <message>
        <source>Features not to use although the system announces them</source>
        <translation>Funkcje, których nie należy używać, choć system je zgłasza</translation>
    </message>
    <message>
        <source>Features to use although the system does not announce them</source>
        <translation>Funkcje, których należy używać, choć system ich nie zgłasza</translation>
    </message>
    <message>
        <source>Fee lines</source>
        <translation>Wiersze opłat</translation>
    </message>
    <message>
        <source>Fill in both halves of each row, and use each name once.</source>
        <translation>Proszę wypełnić obie części każdego wiersza i użyć każdej nazwy tylko raz.</translation>
    </message>
    <message>
        <source>Fill this in.</source>
        <translation>Proszę wypełnić to pole.</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Pierwszy dzień</translation>
    </message>
    <message>
        <source>For Microsoft 365, your directory (tenant) ID. Ask its administrator</source>
        <translation>Dla Microsoft 365: identyfikator katalogu (dzierżawy). Proszę zapytać administratora tej usługi</translation>
    </message>
    <message>
        <source>For Polaris, the vendor profile, which decides how it lists fees</source>
        <translation>Dla systemu Polaris: profil dostawcy, od którego zależy sposób podawania opłat</translation>
    </message>
    <message>
        <source>For SSH, a file of host keys to trust instead. By default, `~/.ssh/known_hosts`</source>
        <translation>Dla SSH: inny plik zaufanych kluczy hostów. Domyślnie `~/.ssh/known_hosts`</translation>
    </message>
    <message>
        <source>For SSH, a private key to use instead of the password</source>
        <translation>Dla SSH: klucz prywatny używany zamiast hasła</translation>
    </message>
    <message>
        <source>For SSH, the command to run, if the account&apos;s shell does not speak SIP</source>
        <translation>Dla SSH: polecenie do uruchomienia, jeśli powłoka konta nie obsługuje SIP</translation>
    </message>
    <message>
        <source>For SSH, the fingerprint of the only host key to trust. Ask the administrator</source>
        <translation>Dla SSH: odcisk jedynego zaufanego klucza hosta. Proszę zapytać administratora</translation>
    </message>
    <message>
        <source>For Stripe, a restricted key from its Dashboard, which may write PaymentIntents and Terminal, and read Charges</source>
        <translation>Dla Stripe: klucz z ograniczeniami z jego panelu Dashboard, z prawem zapisu PaymentIntents i Terminal oraz odczytu Charges</translation>
    </message>
    <message>
        <source>For Stripe, the reader&apos;s id, which begins with `tmr_`. Registering the reader gives it one</source>
        <translation>Dla Stripe: identyfikator czytnika, zaczynający się od `tmr_`. Czytnik otrzymuje go przy rejestracji</translation>
    </message>
    <message>
        <source>For TLS, the fingerprint of the only certificate to trust</source>
        <translation>Dla TLS: odcisk jedynego zaufanego certyfikatu</translation>
    </message>
    <message>
        <source>For TLS, the kiosk&apos;s own certificate as PEM, if the system wants one</source>
        <translation>Dla TLS: własny certyfikat kiosku w formacie PEM, jeśli system go wymaga</translation>
    </message>
    <message>
        <source>For TLS, your organisation&apos;s own certificate authority, as PEM. Ask the administrator</source>
        <translation>Dla TLS: własny urząd certyfikacji instytucji, w formacie PEM. Proszę zapytać administratora</translation>
    </message>
    <message>
        <source>For a scanner that sends no Enter or Tab: the pause that ends a scan, in milliseconds</source>
        <translation>Dla skanera, który nie wysyła znaku Enter ani Tab: przerwa kończąca odczyt, w milisekundach</translation>
    </message>
    <message>
        <source>For another OAuth provider, where tokens come from</source>
        <translation>Dla innego dostawcy OAuth: skąd pobierać tokeny</translation>
    </message>
    <message>
        <source>For staff</source>
        <translation>Dla personelu</translation>
    </message>
    <message>
        <source>For tags whose id is not the item&apos;s barcode: a regular expression for the ids to rewrite. Ask whoever tagged your stock</source>
        <translation>Dla etykiet, których identyfikator nie jest kodem kreskowym pozycji: wyrażenie regularne wskazujące identyfikatory do przekształcenia. Proszę zapytać osobę, która oznakowała zbiory</translation>
    </message>
    <message>
        <source>For telnet and SSH, the account to connect with, if it is not `user`</source>
        <translation>Dla telnetu i SSH: konto do łączenia się, jeśli jest inne niż `user`</translation>
    </message>
    <message>
        <source>For the touchscreen</source>
        <translation>Do ekranu dotykowego</translation>
    </message>
    <message>
        <source>For these pages</source>
        <translation>Do tych stron</translation>
    </message>
    <message>
        <source>Form of a UID</source>
        <translation>Postać UID</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Ramki</translation>
    </message>
    <message>
        <source>Framing</source>
        <translation>Format ramki</translation>
    </message>
    <message>
        <source>Friday</source>
        <translation>Piątek</translation>
    </message>
    <message>
        <source>Further entries, which are not shown: {count}</source>
        <translation>Dalsze wpisy, tu niepokazane: {count}</translation>
    </message>
    <message>
        <source>Give a card and a PIN, a password, or both.</source>
        <translation>Proszę podać kartę i PIN, hasło albo jedno i drugie.</translation>
    </message>
    <message>
        <source>Give a device such as /dev/ttyUSB0, or an address such as socket://host:9100.</source>
        <translation>Proszę podać urządzenie, np. /dev/ttyUSB0, lub adres, np. socket://host:9100.</translation>
    </message>
    <message>
        <source>Give a name of up to 64 characters, with no | in it.</source>
        <translation>Proszę podać nazwę o długości do 64 znaków, bez znaku |.</translation>
    </message>
    <message>
        <source>Give administrator’s rights</source>
        <translation>Nadaj uprawnienia administratora</translation>
    </message>
    <message>
        <source>Give one number on each line, as it is printed.</source>
        <translation>Proszę podać po jednym numerze w wierszu, tak jak jest wydrukowany.</translation>
    </message>
    <message>
        <source>Give the number of a staff card, with no | in it.</source>
        <translation>Proszę podać numer karty pracownika, bez znaku |.</translation>
    </message>
    <message>
        <source>Gives card number</source>
        <translation>Podaje numer karty</translation>
    </message>
    <message>
        <source>Go to the first page</source>
        <translation>Przejdź do pierwszej strony</translation>
    </message>
    <message>
        <source>Has no digit, so it is taken as a user name</source>
        <translation>Nie zawiera cyfr, więc jest traktowany jako nazwa użytkownika</translation>
    </message>
    <message>
        <source>Has printer</source>
        <translation>Ma drukarkę</translation>
    </message>
    <message>
        <source>Headset</source>
        <translation>Słuchawki</translation>
    </message>
    <message>
        <source>Height of the picture</source>
        <translation>Wysokość obrazu</translation>
    </message>
    <message>
        <source>Help a patron</source>
        <translation>Pomoc czytelnikowi</translation>
    </message>
    <message>
        <source>Hold list</source>
        <translation>Lista rezerwacji</translation>
    </message>
    <message>
        <source>Honours cancel</source>
        <translation>Obsługuje anulowanie</translation>
    </message>
    <message>
        <source>Hours to keep trying</source>
        <translation>Godziny ponawiania prób</translation>
    </message>
    <message>
        <source>Hours until staff must confirm</source>
        <translation>Po ilu godzinach wymagać zatwierdzenia</translation>
    </message>
    <message>
        <source>How encryption begins. On port 465 the default is `tls`</source>
        <translation>Sposób rozpoczęcia szyfrowania. Na porcie 465 domyślnie `tls`</translation>
    </message>
    <message>
        <source>How far clockwise the monitor has been turned: 0, 90, 180 or 270 degrees. After `deploy`, the picture and the touch follow it</source>
        <translation>O ile monitor obrócono w prawo: 0, 90, 180 lub 270 stopni. Po `deploy` obraz i dotyk się do tego dostosują</translation>
    </message>
    <message>
        <source>How it writes each fee in a list</source>
        <translation>Jak system zapisuje każdą opłatę na liście</translation>
    </message>
    <message>
        <source>How long a card stays known after its last visit</source>
        <translation>Jak długo karta pozostaje znana po ostatniej wizycie</translation>
    </message>
    <message>
        <source>How long a finished transaction keeps the patron&apos;s card</source>
        <translation>Jak długo przy zakończonej operacji przechowywana jest karta czytelnika</translation>
    </message>
    <message>
        <source>How long that lock lasts</source>
        <translation>Jak długo trwa ta blokada</translation>
    </message>
    <message>
        <source>How long that pause lasts</source>
        <translation>Jak długo trwa to wstrzymanie</translation>
    </message>
    <message>
        <source>How long the kiosk may be offline before staff are told</source>
        <translation>Jak długo kiosk może być offline, zanim powiadomi personel</translation>
    </message>
    <message>
        <source>How long to wait before the first picture, and to show each</source>
        <translation>Jak długo czekać na pierwszy obraz i jak długo pokazywać każdy</translation>
    </message>
    <message>
        <source>How many characters fit on a line of the paper. The printer&apos;s self-test page shows it</source>
        <translation>Ile znaków mieści się w wierszu na papierze. Widać to na wydruku testowym drukarki</translation>
    </message>
    <message>
        <source>How many dots fit on a line, for images and the choice of font. See the printer&apos;s manual. By default 12 for each column, or 9 above 48</source>
        <translation>Ile punktów mieści się w wierszu, na potrzeby obrazów i doboru czcionki. Podaje to instrukcja drukarki. Domyślnie 12 na kolumnę lub 9, gdy kolumn jest ponad 48</translation>
    </message>
    <message>
        <source>How many milliseconds the unit is on for each item. Ask its supplier</source>
        <translation>Na ile milisekund aktywator włącza się dla każdej pozycji. Proszę zapytać dostawcę</translation>
    </message>
    <message>
        <source>How many seconds a receipt may wait in the queue before it is cancelled</source>
        <translation>Ile sekund potwierdzenie może czekać w kolejce, zanim zostanie anulowane</translation>
    </message>
    <message>
        <source>How many seconds to wait for a reply. By default 10, or more if the system asks</source>
        <translation>Ile sekund czekać na odpowiedź. Domyślnie 10 lub więcej, jeśli system o to prosi</translation>
    </message>
    <message>
        <source>How many seconds to wait for the pad to answer</source>
        <translation>Ile sekund czekać na odpowiedź pulpitu</translation>
    </message>
    <message>
        <source>How many wrong PINs lock a staff account</source>
        <translation>Ile błędnych PIN-ów blokuje konto pracownika</translation>
    </message>
    <message>
        <source>How many wrong PINs pause a card at this kiosk</source>
        <translation>Ile błędnych PIN-ów wstrzymuje kartę w tym kiosku</translation>
    </message>
    <message>
        <source>How much the log says. No level holds anything private</source>
        <translation>Szczegółowość logu. Na żadnym poziomie nie zawiera on danych prywatnych</translation>
    </message>
    <message>
        <source>How the barcode scanner is connected. Most type like a `keyboard`, and are called keyboard wedges</source>
        <translation>Sposób podłączenia skanera kodów. Większość emuluje klawiaturę (`keyboard`)</translation>
    </message>
    <message>
        <source>How the library system writes a UID. Compare a patron&apos;s record with their card</source>
        <translation>Jak system biblioteczny zapisuje UID. Proszę porównać dane czytelnika z jego kartą</translation>
    </message>
    <message>
        <source>How they may pay. A card needs `[terminal]`, cash needs staff, and a deposit needs SIP 3.0</source>
        <translation>Jak czytelnicy mogą płacić. Karta wymaga `[terminal]`, gotówka personelu, a przedpłaty SIP 3.0</translation>
    </message>
    <message>
        <source>How to read a due date such as 05/02/2027. By default, as the profile says</source>
        <translation>Jak odczytywać termin zwrotu taki jak 05/02/2027. Domyślnie zgodnie z profilem</translation>
    </message>
    <message>
        <source>I have read this, and want to go on</source>
        <translation>Znam powyższe informacje i chcę kontynuować</translation>
    </message>
    <message>
        <source>I will see to it</source>
        <translation>Zajmę się tym</translation>
    </message>
    <message>
        <source>ISIL code</source>
        <translation>Kod ISIL</translation>
    </message>
    <message>
        <source>ISIL codes</source>
        <translation>Kody ISIL</translation>
    </message>
    <message>
        <source>Ignore “not for loan” on tags</source>
        <translation>Ignoruj „nie do wypożyczenia” na etykietach</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>W użyciu</translation>
    </message>
    <message>
        <source>Inverts status flags</source>
        <translation>Odwraca flagi stanu</translation>
    </message>
    <message>
        <source>It accepts blanks for an unused due date. Otherwise the kiosk sends the present time</source>
        <translation>System przyjmuje spacje w miejsce nieużywanego terminu zwrotu. W przeciwnym razie kiosk wysyła bieżący czas</translation>
    </message>
    <message>
        <source>It accepts what it would otherwise refuse when SIP&apos;s no-block flag is set, so staff can override</source>
        <translation>Z flagą SIP no-block system przyjmuje to, co inaczej by odrzucił, więc personel może zezwalać mimo odmowy</translation>
    </message>
    <message>
        <source>It allows the kiosk&apos;s account only one connection at a time</source>
        <translation>System pozwala kontu kiosku tylko na jedno połączenie naraz</translation>
    </message>
    <message>
        <source>It can really undo a loan or a return, through SIP&apos;s cancel flag</source>
        <translation>System potrafi rzeczywiście cofnąć wypożyczenie lub zwrot za pomocą flagi SIP cancel</translation>
    </message>
    <message>
        <source>It finishes each request on a connection before the next, which helps to settle lost replies</source>
        <translation>System kończy każde żądanie w połączeniu przed następnym, co pomaga wyjaśniać utracone odpowiedzi</translation>
    </message>
    <message>
        <source>It flags cards as lost for other reasons too, so only its message is believed</source>
        <translation>System oznacza karty jako zgubione także z innych powodów, więc liczy się tylko jego komunikat</translation>
    </message>
    <message>
        <source>It gives an item&apos;s home branch as its location, so the kiosk cannot say where a hold waits</source>
        <translation>System podaje filię macierzystą pozycji jako jej lokalizację, więc kiosk nie może wskazać, gdzie czeka rezerwacja</translation>
    </message>
    <message>
        <source>It holds the kiosk&apos;s records, staff accounts, block lists and settings, and the key to patrons&apos; cards. It is sealed with a passphrase that you choose.</source>
        <translation>Zawiera zapisy kiosku, konta pracowników, listy blokad i ustawienia oraz klucz do kart czytelników. Jest chroniona wybranym przez Państwa hasłem.</translation>
    </message>
    <message>
        <source>It is printed in black and white, at the top.</source>
        <translation>Jest drukowane w czerni i bieli, u góry.</translation>
    </message>
    <message>
        <source>It says US dollars when it means `library.currency`</source>
        <translation>System podaje dolary amerykańskie, gdy chodzi o `library.currency`</translation>
    </message>
    <message>
        <source>It stands beside the library’s name.</source>
        <translation>Jest wyświetlane obok nazwy biblioteki.</translation>
    </message>
    <message>
        <source>It was stopped, and nothing has changed.</source>
        <translation>Przerwano i nic się nie zmieniło.</translation>
    </message>
    <message>
        <source>It works</source>
        <translation>Działa</translation>
    </message>
    <message>
        <source>Item pattern</source>
        <translation>Wzorzec pozycji</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>Pozycje</translation>
    </message>
    <message>
        <source>Items per patron</source>
        <translation>Liczba pozycji na czytelnika</translation>
    </message>
    <message>
        <source>Its name, if your Stripe account has more than one.</source>
        <translation>Jej nazwa, jeśli konto Stripe ma więcej niż jedną.</translation>
    </message>
    <message>
        <source>Its patron status marks borrowing and holds when they are allowed, where the standard marks them when they are denied</source>
        <translation>W statusie czytelnika system zaznacza wypożyczanie i rezerwacje, gdy są dozwolone, a według standardu zaznacza się je, gdy są zabronione</translation>
    </message>
    <message>
        <source>Its speed on a serial line, if its supplier changed that from 38400 (FEIG) or 19200 (3M)</source>
        <translation>Szybkość na łączu szeregowym, jeśli dostawca ustawił inną niż 38400 (FEIG) lub 19200 (3M)</translation>
    </message>
    <message>
        <source>Its speed on a serial line, which its self-test page shows</source>
        <translation>Szybkość na łączu szeregowym, podana na wydruku testowym</translation>
    </message>
    <message>
        <source>Its titles can contain the sign that ends a field</source>
        <translation>Tytuły w systemie mogą zawierać znak kończący pole</translation>
    </message>
    <message>
        <source>Keep PINs</source>
        <translation>Przechowuj PIN-y</translation>
    </message>
    <message>
        <source>Keep patrons out of the terminal&apos;s own menus</source>
        <translation>Nie dopuszczaj czytelników do menu terminala</translation>
    </message>
    <message>
        <source>Keep the PIN until a loan or a payment has been sent, for a library system that demands it</source>
        <translation>Przechowuj PIN do czasu wysłania wypożyczenia lub płatności, jeśli system biblioteczny go wymaga</translation>
    </message>
    <message>
        <source>Keep these as they are, since the kiosk fills them in:</source>
        <translation>Proszę zostawić te elementy bez zmian, bo wypełnia je kiosk:</translation>
    </message>
    <message>
        <source>Key file</source>
        <translation>Plik klucza</translation>
    </message>
    <message>
        <source>Keyboard layout</source>
        <translation>Układ klawiatury</translation>
    </message>
    <message>
        <source>Kind of device</source>
        <translation>Rodzaj urządzenia</translation>
    </message>
    <message>
        <source>Kinds of barcode</source>
        <translation>Rodzaje kodów kreskowych</translation>
    </message>
    <message>
        <source>Kinds of card</source>
        <translation>Rodzaje kart</translation>
    </message>
    <message>
        <source>Known SSH hosts</source>
        <translation>Znane hosty SSH</translation>
    </message>
    <message>
        <source>Lacks</source>
        <translation>Nie obsługuje</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Język</translation>
    </message>
    <message>
        <source>Language and country</source>
        <translation>Język i kraj</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>Języki</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Ostatni dzień</translation>
    </message>
    <message>
        <source>Last {count} days</source>
        <translation>Ostatnie {count} dni</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Później</translation>
    </message>
    <message>
        <source>Leave an item&apos;s security alone when the system sends &quot;security inhibit&quot;</source>
        <translation>Nie zmieniaj zabezpieczenia pozycji, gdy system wysyła „security inhibit”</translation>
    </message>
    <message>
        <source>Leave it as it is</source>
        <translation>Zostaw bez zmian</translation>
    </message>
    <message>
        <source>Lend while the library system is down. By default, only if that system last said that it may</source>
        <translation>Wypożyczaj, gdy system biblioteczny nie działa. Domyślnie tylko wtedy, gdy system ostatnio na to pozwalał</translation>
    </message>
    <message>
        <source>Lending an item to someone who already has it renews it</source>
        <translation>Wypożyczenie pozycji osobie, która już ją ma, przedłuża wypożyczenie</translation>
    </message>
    <message>
        <source>Lending offline</source>
        <translation>Wypożyczanie offline</translation>
    </message>
    <message>
        <source>Length of a UID</source>
        <translation>Długość UID</translation>
    </message>
    <message>
        <source>Length of a pulse</source>
        <translation>Długość impulsu</translation>
    </message>
    <message>
        <source>Let patrons pay their fees here</source>
        <translation>Pozwalaj czytelnikom regulować tu opłaty</translation>
    </message>
    <message>
        <source>Let patrons renew their loans</source>
        <translation>Pozwalaj czytelnikom przedłużać wypożyczenia</translation>
    </message>
    <message>
        <source>Let patrons type a user name in place of a card number</source>
        <translation>Pozwalaj czytelnikom wpisywać nazwę użytkownika zamiast numeru karty</translation>
    </message>
    <message>
        <source>Let patrons type the number of an item whose label will not scan</source>
        <translation>Pozwalaj czytelnikom wpisywać numer pozycji, której etykiety nie da się zeskanować</translation>
    </message>
    <message>
        <source>Let people register for a card. This needs SIP 3.0</source>
        <translation>Pozwalaj zakładać kartę biblioteczną. Wymaga SIP 3.0</translation>
    </message>
    <message>
        <source>Let the library system decide on items that are tagged as not for loan</source>
        <translation>Pozostaw systemowi bibliotecznemu decyzję o pozycjach oznaczonych na etykiecie jako nie do wypożyczenia</translation>
    </message>
    <message>
        <source>Let them change their PIN. This needs SIP 3.0</source>
        <translation>Pozwalaj czytelnikom zmieniać PIN. Wymaga SIP 3.0</translation>
    </message>
    <message>
        <source>Let them change their e-mail, phone and address. This needs SIP 3.0</source>
        <translation>Pozwalaj czytelnikom zmieniać e-mail, telefon i adres. Wymaga SIP 3.0</translation>
    </message>
    <message>
        <source>Let them place, change and cancel holds</source>
        <translation>Pozwalaj czytelnikom składać, zmieniać i anulować rezerwacje</translation>
    </message>
    <message>
        <source>Library cards</source>
        <translation>Karty biblioteczne</translation>
    </message>
    <message>
        <source>Library code</source>
        <translation>Kod biblioteki</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>System biblioteczny</translation>
    </message>
    <message>
        <source>List their fees one by one</source>
        <translation>Pokazuj poszczególne opłaty czytelnika</translation>
    </message>
    <message>
        <source>List their holds</source>
        <translation>Pokazuj rezerwacje czytelnika</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Listy</translation>
    </message>
    <message>
        <source>Loans</source>
        <translation>Wypożyczenia</translation>
    </message>
    <message>
        <source>Loans, returns and payments</source>
        <translation>Wypożyczenia, zwroty i płatności</translation>
    </message>
    <message>
        <source>Loans, returns or payments that have yet to reach the library system: {count}. They will be sent with the new settings.</source>
        <translation>Wypożyczenia, zwroty lub płatności, które nie dotarły jeszcze do systemu bibliotecznego: {count}. Zostaną wysłane z nowymi ustawieniami.</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments together.</source>
        <translation>Wypożyczenia, zwroty, przedłużenia i płatności łącznie.</translation>
    </message>
    <message>
        <source>Location at Stripe</source>
        <translation>Lokalizacja w Stripe</translation>
    </message>
    <message>
        <source>Lock menus</source>
        <translation>Blokuj menu</translation>
    </message>
    <message>
        <source>Locked, after too many wrong PINs or passwords.</source>
        <translation>Konto zablokowane po zbyt wielu błędnych PIN-ach lub hasłach.</translation>
    </message>
    <message>
        <source>Log and data folder</source>
        <translation>Log i folder danych</translation>
    </message>
    <message>
        <source>Log level</source>
        <translation>Poziom logu</translation>
    </message>
    <message>
        <source>Login after prompts</source>
        <translation>Logowanie po monitach</translation>
    </message>
    <message>
        <source>Login location</source>
        <translation>Lokalizacja przy logowaniu</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Logo on the receipt</source>
        <translation>Logo na potwierdzeniu</translation>
    </message>
    <message>
        <source>Logo on the screen</source>
        <translation>Logo na ekranie</translation>
    </message>
    <message>
        <source>Longest gap between keys</source>
        <translation>Najdłuższa przerwa między klawiszami</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>Sprawdź ponownie</translation>
    </message>
    <message>
        <source>Look and wording</source>
        <translation>Wygląd i teksty</translation>
    </message>
    <message>
        <source>Look at line {number}.</source>
        <translation>Proszę sprawdzić wiersz {number}.</translation>
    </message>
    <message>
        <source>Looks like a total or a footer</source>
        <translation>Wygląda na sumę lub stopkę</translation>
    </message>
    <message>
        <source>Looks like an amount of money</source>
        <translation>Wygląda na kwotę</translation>
    </message>
    <message>
        <source>Looks like an item’s barcode</source>
        <translation>Wygląda na kod kreskowy pozycji</translation>
    </message>
    <message>
        <source>Lost flag is vague</source>
        <translation>Niejednoznaczna flaga zgubienia</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Utworzono</translation>
    </message>
    <message>
        <source>Makes the whole line bold, large or centred</source>
        <translation>Pogrubia, powiększa lub wyśrodkowuje cały wiersz</translation>
    </message>
    <message>
        <source>Manage holds</source>
        <translation>Zarządzanie rezerwacjami</translation>
    </message>
    <message>
        <source>Microsoft 365 and OAuth</source>
        <translation>Microsoft 365 i OAuth</translation>
    </message>
    <message>
        <source>Minutes offline before an alert</source>
        <translation>Minuty offline do alertu</translation>
    </message>
    <message>
        <source>Minutes until sign-out</source>
        <translation>Minuty do wylogowania</translation>
    </message>
    <message>
        <source>Misnames currency</source>
        <translation>Podaje błędną walutę</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Model</translation>
    </message>
    <message>
        <source>Monday</source>
        <translation>Poniedziałek</translation>
    </message>
    <message>
        <source>More rows</source>
        <translation>Więcej wierszy</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Więcej ustawień</translation>
    </message>
    <message>
        <source>Most hours offline</source>
        <translation>Limit godzin offline</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>Moje konto</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nazwa</translation>
    </message>
    <message>
        <source>Name, language and branches</source>
        <translation>Nazwa, język i filie</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Nazwy</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Do wyjaśnienia</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>Nowe hasło</translation>
    </message>
    <message>
        <source>Newest</source>
        <translation>Najnowsze</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Dalej</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nie</translation>
    </message>
    <message>
        <source>No block forces</source>
        <translation>Flaga no-block wymusza</translation>
    </message>
    <message>
        <source>No card in that column</source>
        <translation>Brak karty w tej kolumnie</translation>
    </message>
    <message>
        <source>No cards were found, so the list stays as it is.</source>
        <translation>Nie znaleziono żadnych kart, więc lista pozostaje bez zmian.</translation>
    </message>
    <message>
        <source>No copy holds these secret files. Add them in Settings.</source>
        <translation>Żadna kopia nie zawiera tych poufnych plików. Proszę je dodać w Ustawieniach.</translation>
    </message>
    <message>
        <source>No other device was found.</source>
        <translation>Nie znaleziono innych urządzeń.</translation>
    </message>
    <message>
        <source>No printer</source>
        <translation>Brak drukarki</translation>
    </message>
    <message>
        <source>Nobody gets alerts.</source>
        <translation>Nikt nie otrzymuje alertów.</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>Nie skonfigurowano.</translation>
    </message>
    <message>
        <source>Not set up</source>
        <translation>Nie skonfigurowano</translation>
    </message>
    <message>
        <source>Nothing answered. If you know what it is, add it by hand.</source>
        <translation>Brak odpowiedzi. Jeśli wiadomo, co to za urządzenie, proszę dodać je ręcznie.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Niczego nie zmieniono.</translation>
    </message>
    <message>
        <source>Nothing was done, because the visit has moved on. Look again.</source>
        <translation>Niczego nie wykonano, bo sesja jest już na innym etapie. Proszę sprawdzić ponownie.</translation>
    </message>
    <message>
        <source>Nothing was done, because this page was out of date. Look again.</source>
        <translation>Niczego nie wykonano, bo ta strona była nieaktualna. Proszę sprawdzić ponownie.</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>Niczego nie znaleziono.</translation>
    </message>
    <message>
        <source>Nothing was saved.</source>
        <translation>Niczego nie zapisano.</translation>
    </message>
    <message>
        <source>Notice on the start screen</source>
        <translation>Ogłoszenie na ekranie startowym</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Teraz</translation>
    </message>
    <message>
        <source>Obeys security inhibit</source>
        <translation>Respektuje „security inhibit”</translation>
    </message>
    <message>
        <source>Offer patrons receipts by e-mail. Alerts are sent either way</source>
        <translation>Proponuj czytelnikom potwierdzenia e-mailem. Alerty są wysyłane niezależnie od tego</translation>
    </message>
    <message>
        <source>Offer to read the screens aloud</source>
        <translation>Proponuj czytanie ekranu na głos</translation>
    </message>
    <message>
        <source>Offline work that is older than this is not sent until staff confirm it</source>
        <translation>Starsze operacje offline nie są wysyłane, dopóki personel ich nie zatwierdzi</translation>
    </message>
    <message>
        <source>Older</source>
        <translation>Starsze</translation>
    </message>
    <message>
        <source>One is stored. Leave this empty to keep it.</source>
        <translation>Wartość jest zapisana. Aby ją zachować, proszę zostawić pole puste.</translation>
    </message>
    <message>
        <source>One-time code</source>
        <translation>Kod jednorazowy</translation>
    </message>
    <message>
        <source>Only a file that was uploaded here can be used.</source>
        <translation>Można użyć tylko pliku przesłanego tutaj.</translation>
    </message>
    <message>
        <source>Only for tests: a simulator on this machine that stands in for Stripe</source>
        <translation>Tylko do testów: symulator na tym komputerze, który zastępuje Stripe</translation>
    </message>
    <message>
        <source>Only take returns at this kiosk. Nobody can borrow or see an account here</source>
        <translation>Przyjmuj w tym kiosku tylko zwroty. Nie można tu wypożyczać ani przeglądać konta</translation>
    </message>
    <message>
        <source>Only the library system is needed to start. You can stop, and go on later.</source>
        <translation>Na początek wystarczy system biblioteczny. Można przerwać i dokończyć później.</translation>
    </message>
    <message>
        <source>Opening hours</source>
        <translation>Godziny otwarcia</translation>
    </message>
    <message>
        <source>Or restore the backup of a kiosk that this one replaces</source>
        <translation>Lub przywróć kopię zapasową kiosku, którego miejsce zajmuje ten</translation>
    </message>
    <message>
        <source>Other cards, which staff blocked at the kiosk: {count}</source>
        <translation>Inne karty, zablokowane przez personel w kiosku: {count}</translation>
    </message>
    <message>
        <source>Other text is printed as you type it, in every language.</source>
        <translation>Pozostały tekst jest w każdym języku drukowany tak, jak go wpisano.</translation>
    </message>
    <message>
        <source>Over HTTP, the namespace of the XML that carries each message</source>
        <translation>Przy HTTP: przestrzeń nazw XML, w którym przesyłany jest każdy komunikat</translation>
    </message>
    <message>
        <source>Over telnet, try a SIP login first, once the prompts are answered</source>
        <translation>Przez telnet: po odpowiedzi na monity najpierw spróbuj logowania SIP</translation>
    </message>
    <message>
        <source>Override password</source>
        <translation>Hasło do zezwoleń</translation>
    </message>
    <message>
        <source>Override user</source>
        <translation>Użytkownik do zezwoleń</translation>
    </message>
    <message>
        <source>PIN</source>
        <translation>PIN</translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation>Strona {number} z {count}</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Strony</translation>
    </message>
    <message>
        <source>Pairing code</source>
        <translation>Kod parowania</translation>
    </message>
    <message>
        <source>Part of the PC/SC reader&apos;s name, needed only if there are several. `lendstand doctor` then lists them</source>
        <translation>Część nazwy czytnika PC/SC, potrzebna tylko wtedy, gdy jest ich kilka. `lendstand doctor` pokazuje wtedy ich listę</translation>
    </message>
    <message>
        <source>Passed over</source>
        <translation>Pominięte</translation>
    </message>
    <message>
        <source>Passphrase</source>
        <translation>Hasło kopii</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Hasło</translation>
    </message>
    <message>
        <source>Patron fields</source>
        <translation>Pola czytelnika</translation>
    </message>
    <message>
        <source>Patrons</source>
        <translation>Czytelnicy</translation>
    </message>
    <message>
        <source>Pattern of tag ids</source>
        <translation>Wzorzec identyfikatorów etykiet</translation>
    </message>
    <message>
        <source>Pause that ends a scan</source>
        <translation>Przerwa kończąca odczyt</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Płatności</translation>
    </message>
    <message>
        <source>Phrases found: {count}</source>
        <translation>Znalezione teksty: {count}</translation>
    </message>
    <message>
        <source>Pickup places</source>
        <translation>Miejsca odbioru</translation>
    </message>
    <message>
        <source>Picture {number}</source>
        <translation>Obraz {number}</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Obrazy</translation>
    </message>
    <message>
        <source>Pictures on the start screen</source>
        <translation>Obrazy na ekranie startowym</translation>
    </message>
    <message>
        <source>Pictures to show in turn while nobody is at the kiosk</source>
        <translation>Obrazy wyświetlane po kolei, gdy nikogo nie ma przy kiosku</translation>
    </message>
    <message>
        <source>Play a sound with each result</source>
        <translation>Odtwarzaj dźwięk przy każdym wyniku</translation>
    </message>
    <message>
        <source>Please sign in again.</source>
        <translation>Proszę zalogować się ponownie.</translation>
    </message>
    <message>
        <source>Plugged in</source>
        <translation>Podłączone</translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation>Polaryzacja</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Prefixes</source>
        <translation>Prefiksy</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Podgląd</translation>
    </message>
    <message>
        <source>Preview again</source>
        <translation>Odśwież podgląd</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Wstecz</translation>
    </message>
    <message>
        <source>Prints what is between them only if there is a value</source>
        <translation>Drukuje to, co jest między nimi, tylko gdy istnieje wartość</translation>
    </message>
    <message>
        <source>Private key</source>
        <translation>Klucz prywatny</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Kolejka</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>Pulpit RFID</translation>
    </message>
    <message>
        <source>Raw delimiters</source>
        <translation>Separatory w tekście</translation>
    </message>
    <message>
        <source>Read Danish-model tags that were written with a wrong checksum (CRC), and risk a wrong barcode</source>
        <translation>Odczytuj etykiety w modelu duńskim zapisane z błędną sumą kontrolną (CRC), ryzykując błędny kod kreskowy</translation>
    </message>
    <message>
        <source>Reader</source>
        <translation>Czytnik</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>Potwierdzenie</translation>
    </message>
    <message>
        <source>Receipt printer</source>
        <translation>Drukarka potwierdzeń</translation>
    </message>
    <message>
        <source>Receipts</source>
        <translation>Potwierdzenia</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Zapisy</translation>
    </message>
    <message>
        <source>Refusals</source>
        <translation>Odmowy</translation>
    </message>
    <message>
        <source>Register a reader</source>
        <translation>Rejestracja czytnika</translation>
    </message>
    <message>
        <source>Register the reader</source>
        <translation>Zarejestruj czytnik</translation>
    </message>
    <message>
        <source>Registration</source>
        <translation>Rejestracja</translation>
    </message>
    <message>
        <source>Registration asks for</source>
        <translation>Pola rejestracji</translation>
    </message>
    <message>
        <source>Rehearsal</source>
        <translation>Próba</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Usuń</translation>
    </message>
    <message>
        <source>Remove the letters A to D that some scanners send around the digits of a Codabar label</source>
        <translation>Usuwaj litery od A do D, które niektóre skanery wysyłają przed cyframi kodu Codabar i po nich</translation>
    </message>
    <message>
        <source>Remove this member of staff</source>
        <translation>Usuń tego pracownika</translation>
    </message>
    <message>
        <source>Remove this, with all its settings?</source>
        <translation>Usunąć to wraz ze wszystkimi ustawieniami?</translation>
    </message>
    <message>
        <source>Renewals</source>
        <translation>Przedłużenia</translation>
    </message>
    <message>
        <source>Repeated checkout renews</source>
        <translation>Ponowne wypożyczenie przedłuża</translation>
    </message>
    <message>
        <source>Repeats what is between them, for each item in a list</source>
        <translation>Powtarza to, co jest między nimi, dla każdej pozycji na liście</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Zastąp</translation>
    </message>
    <message>
        <source>Replace the list</source>
        <translation>Zastąp listę</translation>
    </message>
    <message>
        <source>Reply to</source>
        <translation>Adres do odpowiedzi</translation>
    </message>
    <message>
        <source>Report for support</source>
        <translation>Raport dla pomocy technicznej</translation>
    </message>
    <message>
        <source>Resensitize channel</source>
        <translation>Kanał zabezpieczania</translation>
    </message>
    <message>
        <source>Resensitize line</source>
        <translation>Linia zabezpieczania</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>Przywróć kopię zapasową</translation>
    </message>
    <message>
        <source>Restore this backup</source>
        <translation>Przywróć tę kopię</translation>
    </message>
    <message>
        <source>Returns</source>
        <translation>Zwroty</translation>
    </message>
    <message>
        <source>Returns only</source>
        <translation>Tylko zwroty</translation>
    </message>
    <message>
        <source>Returns when closed</source>
        <translation>Zwroty po zamknięciu</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Obrót</translation>
    </message>
    <message>
        <source>Routing slip</source>
        <translation>Kwitek kierujący</translation>
    </message>
    <message>
        <source>Row numbers</source>
        <translation>Numery wierszy</translation>
    </message>
    <message>
        <source>Row {row} cannot be read as one card number. Correct it, or check the column.</source>
        <translation>Wiersza {row} nie da się odczytać jako jednego numeru karty. Proszę go poprawić lub sprawdzić kolumnę.</translation>
    </message>
    <message>
        <source>Rows that repeat a card: {count}</source>
        <translation>Wiersze z powtórzoną kartą: {count}</translation>
    </message>
    <message>
        <source>SIP version</source>
        <translation>Wersja SIP</translation>
    </message>
    <message>
        <source>SSH command</source>
        <translation>Polecenie SSH</translation>
    </message>
    <message>
        <source>SSH host key</source>
        <translation>Klucz hosta SSH</translation>
    </message>
    <message>
        <source>SSH, telnet and serial lines</source>
        <translation>SSH, telnet i łącza szeregowe</translation>
    </message>
    <message>
        <source>Saturday</source>
        <translation>Sobota</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Zapisz</translation>
    </message>
    <message>
        <source>Save and go on</source>
        <translation>Zapisz i przejdź dalej</translation>
    </message>
    <message>
        <source>Save anyway</source>
        <translation>Zapisz mimo to</translation>
    </message>
    <message>
        <source>Save them, and then test again.</source>
        <translation>Proszę je zapisać, a potem przetestować ponownie.</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Zapisano.</translation>
    </message>
    <message>
        <source>Say that speech goes only to a headset, so that titles and names may be read out</source>
        <translation>Oznacza, że mowa trafia tylko do słuchawek, więc można odczytywać tytuły i nazwiska</translation>
    </message>
    <message>
        <source>Scope</source>
        <translation>Zakres</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Ekran</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Szukaj</translation>
    </message>
    <message>
        <source>Seconds between checks</source>
        <translation>Sekundy między sprawdzeniami</translation>
    </message>
    <message>
        <source>Seconds for each picture</source>
        <translation>Sekundy na każdy obraz</translation>
    </message>
    <message>
        <source>Seconds left alone</source>
        <translation>Sekundy bezczynności</translation>
    </message>
    <message>
        <source>Seconds locked</source>
        <translation>Sekundy blokady</translation>
    </message>
    <message>
        <source>Seconds paused</source>
        <translation>Sekundy wstrzymania</translation>
    </message>
    <message>
        <source>Seconds to wait</source>
        <translation>Sekundy oczekiwania</translation>
    </message>
    <message>
        <source>Security</source>
        <translation>Zabezpieczenie</translation>
    </message>
    <message>
        <source>Security strip unit</source>
        <translation>Aktywator pasków zabezpieczających</translation>
    </message>
    <message>
        <source>Send a test alert</source>
        <translation>Wyślij alert testowy</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Nadawca</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Serwer</translation>
    </message>
    <message>
        <source>Server messages</source>
        <translation>Komunikaty serwera</translation>
    </message>
    <message>
        <source>Set the card or PIN</source>
        <translation>Ustaw kartę lub PIN</translation>
    </message>
    <message>
        <source>Set the password</source>
        <translation>Ustaw hasło</translation>
    </message>
    <message>
        <source>Set this if all your stock is tagged. A scanned item must then also be put on the pad, or is given up</source>
        <translation>Proszę włączyć, jeśli całe zbiory mają etykiety RFID. Zeskanowaną pozycję trzeba wtedy też położyć na pulpicie, inaczej zostanie pominięta</translation>
    </message>
    <message>
        <source>Set this if the library system has a UID&apos;s last byte first</source>
        <translation>Proszę włączyć, jeśli system biblioteczny zapisuje UID od ostatniego bajtu</translation>
    </message>
    <message>
        <source>Set this if the terminal prints card slips itself</source>
        <translation>Proszę włączyć, jeśli terminal sam drukuje potwierdzenia płatności</translation>
    </message>
    <message>
        <source>Set up this kiosk</source>
        <translation>Konfiguracja kiosku</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Ustawienie</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ustawienia</translation>
    </message>
    <message>
        <source>Settings managed by</source>
        <translation>Ustawieniami zarządza</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Arkusz</translation>
    </message>
    <message>
        <source>Shortest PIN</source>
        <translation>Najkrótszy PIN</translation>
    </message>
    <message>
        <source>Shortest barcode</source>
        <translation>Najkrótszy kod kreskowy</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Pokaż</translation>
    </message>
    <message>
        <source>Show fees</source>
        <translation>Pokazuj opłaty</translation>
    </message>
    <message>
        <source>Show holds</source>
        <translation>Pokazuj rezerwacje</translation>
    </message>
    <message>
        <source>Show its settings</source>
        <translation>Pokaż ustawienia</translation>
    </message>
    <message>
        <source>Show patrons the Call staff button, as long as a call can reach someone</source>
        <translation>Pokazuj czytelnikom przycisk „Wezwij pomoc”, o ile wezwanie może do kogoś dotrzeć</translation>
    </message>
    <message>
        <source>Show patrons the library system&apos;s own words, where they add to the advice</source>
        <translation>Pokazuj czytelnikom oryginalne komunikaty systemu bibliotecznego, gdy uzupełniają wskazówki</translation>
    </message>
    <message>
        <source>Show the figures</source>
        <translation>Pokaż liczby</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Zaloguj się</translation>
    </message>
    <message>
        <source>Sign out</source>
        <translation>Wyloguj się</translation>
    </message>
    <message>
        <source>Signing in</source>
        <translation>Logowanie</translation>
    </message>
    <message>
        <source>Simulator’s address</source>
        <translation>Adres symulatora</translation>
    </message>
    <message>
        <source>Since {time}</source>
        <translation>Od: {time}</translation>
    </message>
    <message>
        <source>Single connection</source>
        <translation>Jedno połączenie</translation>
    </message>
    <message>
        <source>Skip this step</source>
        <translation>Pomiń ten krok</translation>
    </message>
    <message>
        <source>Skip to the page</source>
        <translation>Przejdź do treści</translation>
    </message>
    <message>
        <source>Slips</source>
        <translation>Kwitki</translation>
    </message>
    <message>
        <source>Smallest card payment</source>
        <translation>Najmniejsza płatność kartą</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Dźwięk</translation>
    </message>
    <message>
        <source>Speech</source>
        <translation>Mowa</translation>
    </message>
    <message>
        <source>Speed (baud)</source>
        <translation>Szybkość (bit/s)</translation>
    </message>
    <message>
        <source>Staff</source>
        <translation>Personel</translation>
    </message>
    <message>
        <source>Staff accounts, PINs and passwords go back to those in the backup. You keep your password, and stay an administrator.</source>
        <translation>Konta, PIN-y i hasła pracowników wrócą do stanu z kopii zapasowej. Państwo zachowają swoje hasło i uprawnienia administratora.</translation>
    </message>
    <message>
        <source>Staff are signed out after this long without pressing anything</source>
        <translation>Po takim czasie bez naciśnięcia czegokolwiek pracownik jest wylogowywany</translation>
    </message>
    <message>
        <source>Staff card</source>
        <translation>Karta pracownika</translation>
    </message>
    <message>
        <source>Staff mode</source>
        <translation>Tryb personelu</translation>
    </message>
    <message>
        <source>Staff mode ends after this long unused</source>
        <translation>Po takim czasie bezczynności tryb personelu się wyłącza</translation>
    </message>
    <message>
        <source>Start from the built-in one</source>
        <translation>Zacznij od wbudowanego</translation>
    </message>
    <message>
        <source>Start lending</source>
        <translation>Zacznij wypożyczać</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statystyki</translation>
    </message>
    <message>
        <source>Still take returns while the kiosk is closed by these hours</source>
        <translation>Przyjmuj zwroty także wtedy, gdy według tych godzin kiosk jest zamknięty</translation>
    </message>
    <message>
        <source>Stripe key</source>
        <translation>Klucz Stripe</translation>
    </message>
    <message>
        <source>Sunday</source>
        <translation>Niedziela</translation>
    </message>
    <message>
        <source>Tag format</source>
        <translation>Format etykiet</translation>
    </message>
    <message>
        <source>Tagging at a kiosk ends after this long unused, and staff mode with it</source>
        <translation>Po takim czasie bezczynności kończy się znakowanie w kiosku, a wraz z nim tryb personelu</translation>
    </message>
    <message>
        <source>Tagging new stock</source>
        <translation>Znakowanie nowych zbiorów</translation>
    </message>
    <message>
        <source>Take administrator’s rights away</source>
        <translation>Odbierz uprawnienia administratora</translation>
    </message>
    <message>
        <source>Take every card off the list? Cards that staff blocked at the kiosk stay blocked.</source>
        <translation>Usunąć z listy wszystkie karty? Karty zablokowane przez personel w kiosku pozostaną zablokowane.</translation>
    </message>
    <message>
        <source>Take out the braces or the % that you added.</source>
        <translation>Proszę usunąć dodane nawiasy klamrowe lub znak %.</translation>
    </message>
    <message>
        <source>Take the password away</source>
        <translation>Usuń hasło</translation>
    </message>
    <message>
        <source>Taken, but worth checking</source>
        <translation>Przyjęte, ale warto sprawdzić</translation>
    </message>
    <message>
        <source>Takes blank due date</source>
        <translation>Przyjmuje pusty termin zwrotu</translation>
    </message>
    <message>
        <source>Tells a library card from an item: a regular expression that matches a whole card number. `lendstand init` learns it from a sample</source>
        <translation>Odróżnia kartę biblioteczną od pozycji: wyrażenie regularne pasujące do całego numeru karty. `lendstand init` ustala je na podstawie próbki</translation>
    </message>
    <message>
        <source>Tells a wedge from a person typing: keys that come within this many milliseconds are a scan</source>
        <translation>Odróżnia skaner od piszącej osoby: znaki nadchodzące w odstępie do tylu milisekund są traktowane jako skan</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Szablon</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>Szablony</translation>
    </message>
    <message>
        <source>Terminal password</source>
        <translation>Hasło terminala</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Testuj</translation>
    </message>
    <message>
        <source>Test and save</source>
        <translation>Przetestuj i zapisz</translation>
    </message>
    <message>
        <source>Test card</source>
        <translation>Karta testowa</translation>
    </message>
    <message>
        <source>Test item</source>
        <translation>Pozycja testowa</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Tekst</translation>
    </message>
    <message>
        <source>Text, CSV, a spreadsheet or Evergreen’s offline list. Nothing changes until you confirm.</source>
        <translation>Tekst, CSV, arkusz kalkulacyjny lub lista offline z systemu Evergreen. Do chwili zatwierdzenia nic się nie zmieni.</translation>
    </message>
    <message>
        <source>That SVG has a script, or refers to another file. Save it as PNG.</source>
        <translation>Ten plik SVG zawiera skrypt lub odwołuje się do innego pliku. Proszę zapisać go jako PNG.</translation>
    </message>
    <message>
        <source>That account&apos;s password</source>
        <translation>Hasło tego konta</translation>
    </message>
    <message>
        <source>That certificate&apos;s key, if it is a separate file</source>
        <translation>Klucz tego certyfikatu, jeśli jest w osobnym pliku</translation>
    </message>
    <message>
        <source>That certificate&apos;s private key, as PEM, with no password</source>
        <translation>Klucz prywatny tego certyfikatu, w formacie PEM, bez hasła</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Nie udało się.</translation>
    </message>
    <message>
        <source>That file is empty.</source>
        <translation>Ten plik jest pusty.</translation>
    </message>
    <message>
        <source>That is not a kind of picture that the kiosk can use.</source>
        <translation>Kiosk nie obsługuje obrazów tego rodzaju.</translation>
    </message>
    <message>
        <source>That is not allowed, or the page was too old. Go back, and load it again.</source>
        <translation>To jest niedozwolone albo strona była zbyt stara. Proszę wrócić i wczytać ją ponownie.</translation>
    </message>
    <message>
        <source>That is not the code on the kiosk’s screen.</source>
        <translation>To nie jest kod z ekranu kiosku.</translation>
    </message>
    <message>
        <source>That is not the passphrase of this backup.</source>
        <translation>To nie jest hasło tej kopii zapasowej.</translation>
    </message>
    <message>
        <source>That is the publisher’s ISBN. Give the number on the library’s own label.</source>
        <translation>To numer ISBN wydawcy. Proszę podać numer z etykiety biblioteki.</translation>
    </message>
    <message>
        <source>That is too large.</source>
        <translation>Rozmiar jest za duży.</translation>
    </message>
    <message>
        <source>That name or password is not right.</source>
        <translation>Błędna nazwa lub hasło.</translation>
    </message>
    <message>
        <source>That password is too easy to guess. A few words work well.</source>
        <translation>To hasło zbyt łatwo odgadnąć. Dobrze sprawdza się kilka słów.</translation>
    </message>
    <message>
        <source>That picture is damaged. Save it again, as PNG.</source>
        <translation>Ten obraz jest uszkodzony. Proszę zapisać go ponownie, jako PNG.</translation>
    </message>
    <message>
        <source>That picture is too pale to print. Choose a darker one.</source>
        <translation>Ten obraz jest za jasny do druku. Proszę wybrać ciemniejszy.</translation>
    </message>
    <message>
        <source>The AFI value that lets an item on loan pass; 194 is `0xC2`</source>
        <translation>Wartość AFI, z którą wypożyczona pozycja przechodzi przez bramki; 194 to `0xC2`</translation>
    </message>
    <message>
        <source>The AFI value that sets off the gates. Ask their supplier; 7 is `0x07`</source>
        <translation>Wartość AFI, która uruchamia alarm w bramkach. Proszę zapytać ich dostawcę; 7 to `0x07`</translation>
    </message>
    <message>
        <source>The URL that alerts are posted to. Ask whoever runs your Teams, Slack or Google Chat</source>
        <translation>Adres URL, na który wysyłane są alerty. Proszę zapytać administratora usługi Teams, Slack lub Google Chat</translation>
    </message>
    <message>
        <source>The address on which Prometheus can read `/metrics` and `/health`, such as `127.0.0.1:9464`</source>
        <translation>Adres, pod którym Prometheus może odczytywać `/metrics` i `/health`, np. `127.0.0.1:9464`</translation>
    </message>
    <message>
        <source>The amounts that patrons may add to a deposit: `[5, 10, 20]`</source>
        <translation>Kwoty, którymi czytelnicy mogą doładować konto przedpłat: `[5, 10, 20]`</translation>
    </message>
    <message>
        <source>The application (client) ID that the administrator made for the kiosk</source>
        <translation>Identyfikator aplikacji (klienta) utworzony dla kiosku przez administratora</translation>
    </message>
    <message>
        <source>The backup is being checked.</source>
        <translation>Trwa sprawdzanie kopii zapasowej.</translation>
    </message>
    <message>
        <source>The backup is being made.</source>
        <translation>Trwa tworzenie kopii zapasowej.</translation>
    </message>
    <message>
        <source>The backup is restored. Check the queue and the staff accounts.</source>
        <translation>Kopię zapasową przywrócono. Proszę sprawdzić kolejkę i konta pracowników.</translation>
    </message>
    <message>
        <source>The backup replaces this kiosk&apos;s records, block lists and audit trail. The settings stay as they are.</source>
        <translation>Kopia zapasowa zastąpi zapisy, listy blokad i rejestr działań tego kiosku. Ustawienia pozostaną bez zmian.</translation>
    </message>
    <message>
        <source>The backup was not restored, and nothing has changed.</source>
        <translation>Kopii zapasowej nie przywrócono i nic się nie zmieniło.</translation>
    </message>
    <message>
        <source>The backup will be restored once nobody is at the kiosk.</source>
        <translation>Kopia zapasowa zostanie przywrócona, gdy nikogo nie będzie przy kiosku.</translation>
    </message>
    <message>
        <source>The backup&apos;s queue waits for staff, since it may have been sent already.</source>
        <translation>Kolejka z kopii zapasowej czeka na decyzję personelu, bo mogła już zostać wysłana.</translation>
    </message>
    <message>
        <source>The barcode that such an id becomes; `\1` is the first group</source>
        <translation>Kod kreskowy, na który zamieniany jest taki identyfikator; `\1` to pierwsza grupa</translation>
    </message>
    <message>
        <source>The block list has been replaced.</source>
        <translation>Lista blokad została zastąpiona.</translation>
    </message>
    <message>
        <source>The certificate and its key must be a matching pair, as PEM, with no password.</source>
        <translation>Certyfikat i klucz muszą do siebie pasować i być w formacie PEM, bez hasła.</translation>
    </message>
    <message>
        <source>The change has been made.</source>
        <translation>Zmiana została wprowadzona.</translation>
    </message>
    <message>
        <source>The change will apply as soon as nobody is using the kiosk.</source>
        <translation>Zmiana zacznie działać, gdy tylko nikt nie będzie korzystać z kiosku.</translation>
    </message>
    <message>
        <source>The codes of the branches where holds can be collected, the usual one first. By default, this branch</source>
        <translation>Kody filii, w których można odbierać rezerwacje, zaczynając od głównego miejsca odbioru. Domyślnie ta filia</translation>
    </message>
    <message>
        <source>The colour of the panel and the main buttons</source>
        <translation>Kolor panelu i głównych przycisków</translation>
    </message>
    <message>
        <source>The colours that each visit starts with</source>
        <translation>Kolory na początku każdej sesji</translation>
    </message>
    <message>
        <source>The console will then be at {address}, and you may have to sign in again. Make sure that you can reach it there.</source>
        <translation>Konsola będzie wtedy pod adresem {address} i może być konieczne ponowne zalogowanie. Proszę się upewnić, że ten adres jest dla Państwa dostępny.</translation>
    </message>
    <message>
        <source>The copy</source>
        <translation>Kopia</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`</source>
        <translation>Waluta, w której pobierane są płatności. Domyślnie `library.currency`</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`, or EUR</source>
        <translation>Waluta, w której terminal pobiera opłaty. Domyślnie `library.currency` lub EUR</translation>
    </message>
    <message>
        <source>The end of the card’s number</source>
        <translation>Końcówka numeru karty</translation>
    </message>
    <message>
        <source>The file is too large, or cannot be read. Save the cards as CSV.</source>
        <translation>Plik jest za duży lub nie da się go odczytać. Proszę zapisać karty jako CSV.</translation>
    </message>
    <message>
        <source>The file with the key that encrypts card numbers. By default, the systemd credential `lendstand-key`, or `key` in `data_dir`</source>
        <translation>Plik z kluczem szyfrującym numery kart. Domyślnie poświadczenie systemd `lendstand-key` lub `key` w `data_dir`</translation>
    </message>
    <message>
        <source>The first day to show it, such as `2027-04-02`. By default, at once</source>
        <translation>Pierwszy dzień wyświetlania, np. `2027-04-02`. Domyślnie od razu</translation>
    </message>
    <message>
        <source>The folder for the kiosk&apos;s records and its log. By default, `~/.local/share/lendstand`, or on Windows `%LOCALAPPDATA%/lendstand`</source>
        <translation>Folder na dane i dziennik kiosku. Domyślnie `~/.local/share/lendstand`, a w systemie Windows `%LOCALAPPDATA%/lendstand`</translation>
    </message>
    <message>
        <source>The printer&apos;s name in Windows, or its queue in CUPS</source>
        <translation>Nazwa drukarki w systemie Windows lub jej kolejka w CUPS</translation>
    </message>
    <message>
        <source>The speech engine, by Qt&apos;s name for it. The default is speech-dispatcher, or `sapi` on Windows</source>
        <translation>Syntezator mowy, pod nazwą używaną przez Qt. Domyślnie speech-dispatcher, a w systemie Windows `sapi`</translation>
    </message>
    <message>
        <source>This kind of device has no port. Leave it empty.</source>
        <translation>Urządzenie tego rodzaju nie ma portu. Proszę zostawić to pole puste.</translation>
    </message>
    <message>
        <source>Which mark on a tag sets off your gates. Ask the gates&apos; supplier. EAS needs a 3M pad or an ACR1552U</source>
        <translation>Który znacznik na etykiecie uruchamia alarm w bramkach. Proszę zapytać ich dostawcę. EAS wymaga pulpitu 3M lub czytnika ACR1552U</translation>
    </message>
    <message>
        <source>The form that the webhook takes. By default, that of the chat service which the URL belongs to, or else `json`</source>
        <translation>Format przyjmowany przez webhook. Domyślnie format komunikatora, do którego należy URL, a w innym razie `json`</translation>
    </message>
    <message>
        <source>For `http`, the whole web address that takes SIP, in place of `host` and `port`. It begins with `https://`</source>
        <translation>Dla `http` pełny adres internetowy przyjmujący SIP, zamiast `host` i `port`. Zaczyna się od `https://`</translation>
    </message>
    <message>
        <source>How the kiosk reaches the library system. Ask its administrator. Only `tls`, `ssh` and `http` with an `https://` address encrypt cards and PINs</source>
        <translation>Jak kiosk łączy się z systemem bibliotecznym. Zapytaj jego administratora. Tylko `tls`, `ssh` i `http` z adresem `https://` szyfrują karty i kody PIN</translation>
    </message>
    <message>
        <source>The form was not filled in as expected. Go back, and try again.</source>
        <translation>Formularza nie wypełniono zgodnie z oczekiwaniami. Proszę wrócić i spróbować ponownie.</translation>
    </message>
    <message>
        <source>The format that new tags get. Choose the one that your other RFID equipment reads; `iso28560-3` is the Danish model</source>
        <translation>Format nowych etykiet. Proszę wybrać ten, który odczytują pozostałe urządzenia RFID; `iso28560-3` to model duński</translation>
    </message>
    <message>
        <source>The heading</source>
        <translation>Nagłówek</translation>
    </message>
    <message>
        <source>The height of a camera&apos;s picture, in dots. More reads smaller labels, and takes longer</source>
        <translation>Wysokość obrazu z kamery w pikselach. Większa pozwala odczytać mniejsze naklejki, ale trwa to dłużej</translation>
    </message>
    <message>
        <source>The keyboard that a wedge types as. `lendstand doctor --scan` finds out</source>
        <translation>Układ klawiatury emulowany przez skaner. Wykrywa go `lendstand doctor --scan`</translation>
    </message>
    <message>
        <source>The kind of reader for contactless library cards. `nfc` is any that nfcpy supports</source>
        <translation>Rodzaj czytnika zbliżeniowych kart bibliotecznych. `nfc` to dowolny czytnik obsługiwany przez nfcpy</translation>
    </message>
    <message>
        <source>The kinds of barcode that a camera reads. The fewer, the faster and the surer it is</source>
        <translation>Rodzaje kodów kreskowych odczytywane przez kamerę. Im mniej, tym szybszy i pewniejszy odczyt</translation>
    </message>
    <message>
        <source>The kinds of card that your patrons have. Ask the cards&apos; supplier. MIFARE and NTAG are `a`</source>
        <translation>Rodzaje kart, które mają czytelnicy. Proszę zapytać dostawcę kart. MIFARE i NTAG to `a`</translation>
    </message>
    <message>
        <source>The kiosk already uses this port.</source>
        <translation>Kiosk już używa tego portu.</translation>
    </message>
    <message>
        <source>The kiosk cannot use it.</source>
        <translation>Kiosk nie może tego użyć.</translation>
    </message>
    <message>
        <source>The kiosk could not finish these by itself. Check each in the library system, and then say what was done.</source>
        <translation>Kiosk nie zdołał sam dokończyć tych operacji. Proszę sprawdzić każdą w systemie bibliotecznym, a potem opisać, co zrobiono.</translation>
    </message>
    <message>
        <source>The kiosk does not answer, so this page may be out of date.</source>
        <translation>Kiosk nie odpowiada, więc ta strona może być nieaktualna.</translation>
    </message>
    <message>
        <source>The kiosk does not know this name. Use the address that its screen shows.</source>
        <translation>Kiosk nie zna tej nazwy. Proszę użyć adresu widocznego na jego ekranie.</translation>
    </message>
    <message>
        <source>The kiosk is ready. Scan a library card there to borrow.</source>
        <translation>Kiosk jest gotowy. Aby wypożyczyć, proszę zeskanować w nim kartę biblioteczną.</translation>
    </message>
    <message>
        <source>The kiosk is starting, or is busy. Look again in a moment.</source>
        <translation>Kiosk się uruchamia lub jest zajęty. Proszę sprawdzić ponownie za chwilę.</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>Kiosk się uruchamia.</translation>
    </message>
    <message>
        <source>The kiosk is using it, and it answers.</source>
        <translation>Kiosk używa tego urządzenia i otrzymuje od niego odpowiedzi.</translation>
    </message>
    <message>
        <source>The kiosk is using it, so these settings were not tried.</source>
        <translation>Kiosk używa tego urządzenia, więc tych ustawień nie sprawdzono.</translation>
    </message>
    <message>
        <source>The kiosk&apos;s account in the library system. Ask its administrator for a SIP user. Without one, the kiosk does not log in</source>
        <translation>Konto kiosku w systemie bibliotecznym. Proszę poprosić administratora systemu o użytkownika SIP. Bez konta kiosk się nie loguje</translation>
    </message>
    <message>
        <source>The kiosk&apos;s mail account. Without one, it does not log in</source>
        <translation>Konto pocztowe kiosku. Bez konta kiosk się nie loguje</translation>
    </message>
    <message>
        <source>The kiosk’s own words</source>
        <translation>Oryginalny tekst kiosku</translation>
    </message>
    <message>
        <source>The languages that they may put on their record, such as `[&quot;en&quot;, &quot;fr&quot;]`. This needs SIP 3.0</source>
        <translation>Języki, które czytelnicy mogą zapisać na swoim koncie, np. `[&quot;en&quot;, &quot;fr&quot;]`. Wymaga SIP 3.0</translation>
    </message>
    <message>
        <source>The languages to offer, the usual one first. By default all, starting with that of `library.locale`</source>
        <translation>Języki do wyboru, zaczynając od głównego. Domyślnie wszystkie, z językiem z `library.locale` na początku</translation>
    </message>
    <message>
        <source>The last change did not work, so the kiosk has gone back to what it had before.</source>
        <translation>Ostatnia zmiana nie zadziałała, więc kiosk wrócił do poprzednich ustawień.</translation>
    </message>
    <message>
        <source>The last day to show it. By default, until you remove it</source>
        <translation>Ostatni dzień wyświetlania. Domyślnie aż do usunięcia</translation>
    </message>
    <message>
        <source>The least length of a new PIN</source>
        <translation>Minimalna długość nowego PIN-u</translation>
    </message>
    <message>
        <source>The length of an offline loan, and of an overridden one in SIP 2.00</source>
        <translation>Długość wypożyczenia offline, a w SIP 2.00 także wypożyczenia za zezwoleniem</translation>
    </message>
    <message>
        <source>The length to which the library system fills a UID with zeros in front</source>
        <translation>Długość, do której system biblioteczny dopełnia UID zerami z przodu</translation>
    </message>
    <message>
        <source>The library</source>
        <translation>Biblioteka</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>System biblioteczny odpowiada.</translation>
    </message>
    <message>
        <source>The library system&apos;s name or address. Ask its administrator</source>
        <translation>Nazwa lub adres systemu bibliotecznego. Proszę zapytać jego administratora</translation>
    </message>
    <message>
        <source>The library system&apos;s time zone, if it is not the kiosk&apos;s</source>
        <translation>Strefa czasowa systemu bibliotecznego, jeśli jest inna niż w kiosku</translation>
    </message>
    <message>
        <source>The library’s name</source>
        <translation>Nazwa biblioteki</translation>
    </message>
    <message>
        <source>The library’s name, the date, and a line across the paper</source>
        <translation>Nazwa biblioteki, data i linia na szerokość papieru</translation>
    </message>
    <message>
        <source>The line that is wired to lock a return, if one is</source>
        <translation>Linia podłączona do zabezpieczania zwrotów, jeśli taka jest</translation>
    </message>
    <message>
        <source>The list is being read. A long one can take a few minutes.</source>
        <translation>Trwa odczyt listy. Przy długiej liście może to zająć kilka minut.</translation>
    </message>
    <message>
        <source>The lists of items</source>
        <translation>Listy pozycji</translation>
    </message>
    <message>
        <source>The loudness that each visit starts with, in percent</source>
        <translation>Głośność na początku każdej sesji, w procentach</translation>
    </message>
    <message>
        <source>The mail server&apos;s name or address. Ask whoever runs your e-mail</source>
        <translation>Nazwa lub adres serwera poczty. Proszę zapytać administratora poczty</translation>
    </message>
    <message>
        <source>The make of the pad that reads and secures item tags. Its label or its supplier tells you</source>
        <translation>Marka pulpitu, który odczytuje i zabezpiecza etykiety pozycji. Poda ją tabliczka znamionowa lub dostawca</translation>
    </message>
    <message>
        <source>The most offline loans that one card may have waiting to be sent</source>
        <translation>Ile najwyżej wypożyczeń offline z jednej karty może czekać na wysłanie</translation>
    </message>
    <message>
        <source>The name on screens and receipts. By default, the one that the library system gives</source>
        <translation>Nazwa na ekranach i potwierdzeniach. Domyślnie ta, którą podaje system biblioteczny</translation>
    </message>
    <message>
        <source>The names that patrons see for branch codes: `{ ASH = &quot;Ash Road Library&quot; }`</source>
        <translation>Nazwy, które czytelnicy widzą zamiast kodów filii: `{ ASH = &quot;Ash Road Library&quot; }`</translation>
    </message>
    <message>
        <source>The names that staff type to reach the console, besides this machine&apos;s own. Ask whoever runs your network</source>
        <translation>Nazwy, które personel wpisuje, aby otworzyć konsolę, oprócz nazwy tego komputera. Proszę zapytać administratora sieci</translation>
    </message>
    <message>
        <source>The new one is kept until you save.</source>
        <translation>Nowa wartość czeka na zapisanie.</translation>
    </message>
    <message>
        <source>The other checks</source>
        <translation>Pozostałe testy</translation>
    </message>
    <message>
        <source>The override has been sent. If it is refused too, that shows below.</source>
        <translation>Zezwolenie wysłano. Jeśli też zostanie odrzucone, będzie to widać poniżej.</translation>
    </message>
    <message>
        <source>The passphrase again</source>
        <translation>Powtórz hasło kopii</translation>
    </message>
    <message>
        <source>The password again</source>
        <translation>Powtórz hasło</translation>
    </message>
    <message>
        <source>The port that it takes SIP on. For `serial`, give the device, and no `host`</source>
        <translation>Port, na którym system przyjmuje SIP. Dla `serial` proszę podać urządzenie i pominąć `host`</translation>
    </message>
    <message>
        <source>The printer cannot use an SVG. Save it as PNG.</source>
        <translation>Drukarka nie obsługuje SVG. Proszę zapisać obraz jako PNG.</translation>
    </message>
    <message>
        <source>The protocol that the card terminal speaks to a till. Ask its provider</source>
        <translation>Protokół, którym terminal płatniczy komunikuje się z kasą. Proszę zapytać jego dostawcę</translation>
    </message>
    <message>
        <source>The reader could not be registered: {reason}.</source>
        <translation>Nie udało się zarejestrować czytnika: {reason}.</translation>
    </message>
    <message>
        <source>The reader is registered, and its id is below. Press Save.</source>
        <translation>Czytnik jest zarejestrowany, a jego identyfikator widać poniżej. Proszę nacisnąć „Zapisz”.</translation>
    </message>
    <message>
        <source>The reader is registered, and the kiosk will use it.</source>
        <translation>Czytnik jest zarejestrowany i kiosk będzie go używać.</translation>
    </message>
    <message>
        <source>The reader shows one in its own settings. With a test key, simulated-wpe needs no reader.</source>
        <translation>Czytnik pokazuje go w swoich ustawieniach. Z kluczem testowym simulated-wpe nie wymaga czytnika.</translation>
    </message>
    <message>
        <source>The receipt printer&apos;s command language, which its manual names. Without this section there is no printer</source>
        <translation>Język poleceń drukarki potwierdzeń, podany w jej instrukcji. Bez tej sekcji nie ma drukarki</translation>
    </message>
    <message>
        <source>The rehearsal is over.</source>
        <translation>Próba zakończona.</translation>
    </message>
    <message>
        <source>The rehearsal is running. Leave the kiosk switched on.</source>
        <translation>Trwa próba. Proszę nie wyłączać kiosku.</translation>
    </message>
    <message>
        <source>The rehearsal really lends, renews, reserves and returns a test item, and then puts it back. The library system keeps a history of that. Use an item that is free to borrow.</source>
        <translation>Podczas próby pozycja testowa jest naprawdę wypożyczana, przedłużana, rezerwowana i zwracana, a potem wraca do poprzedniego stanu. System biblioteczny zachowa to w historii. Proszę użyć pozycji dostępnej do wypożyczenia.</translation>
    </message>
    <message>
        <source>The relay that is wired to lock (resensitize) a return, if one is</source>
        <translation>Przekaźnik podłączony do zabezpieczania (aktywacji) zwrotów, jeśli taki jest</translation>
    </message>
    <message>
        <source>The relay that is wired to unlock (desensitize) an item</source>
        <translation>Przekaźnik podłączony do odbezpieczania (dezaktywacji) pozycji</translation>
    </message>
    <message>
        <source>The restore was cut short. Look in the audit trail to see whether it finished.</source>
        <translation>Przywracanie zostało przerwane. Proszę sprawdzić w rejestrze działań, czy się zakończyło.</translation>
    </message>
    <message>
        <source>The same for an item&apos;s barcode</source>
        <translation>To samo dla kodu kreskowego pozycji</translation>
    </message>
    <message>
        <source>The serial port&apos;s line that is wired to unlock an item</source>
        <translation>Linia portu szeregowego podłączona do odbezpieczania pozycji</translation>
    </message>
    <message>
        <source>The server&apos;s port. By default, 587 for `starttls` and 465 for `tls`</source>
        <translation>Port serwera. Domyślnie 587 dla `starttls` i 465 dla `tls`</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and save again.</source>
        <translation>W międzyczasie ustawienia zmieniono gdzie indziej. Proszę sprawdzić tę stronę i zapisać ponownie.</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and try again.</source>
        <translation>W międzyczasie ustawienia zmieniono gdzie indziej. Proszę sprawdzić tę stronę i spróbować ponownie.</translation>
    </message>
    <message>
        <source>The sign that ends a field in SIP 2.00</source>
        <translation>Znak kończący pole w SIP 2.00</translation>
    </message>
    <message>
        <source>The six digits that let a till use the terminal. Ask its provider</source>
        <translation>Sześć cyfr, które pozwalają kasie korzystać z terminala. Proszę zapytać jego dostawcę</translation>
    </message>
    <message>
        <source>The smallest amount that may be paid by card</source>
        <translation>Najmniejsza kwota, jaką można zapłacić kartą</translation>
    </message>
    <message>
        <source>The speed of a serial line</source>
        <translation>Szybkość łącza szeregowego</translation>
    </message>
    <message>
        <source>The system insists on its own code for the library, so `institution` is ignored</source>
        <translation>System narzuca własny kod biblioteki, więc `institution` jest ignorowane</translation>
    </message>
    <message>
        <source>The system says that it is off-line by giving a timeout of zero</source>
        <translation>System sygnalizuje, że jest offline, podając zerowy limit czasu</translation>
    </message>
    <message>
        <source>The system&apos;s character set in SIP 2.00. Set it if accents come out wrong</source>
        <translation>Zestaw znaków systemu w SIP 2.00. Proszę go ustawić, jeśli znaki diakrytyczne są zniekształcone</translation>
    </message>
    <message>
        <source>The template has a mistake.</source>
        <translation>Szablon zawiera błąd.</translation>
    </message>
    <message>
        <source>The template prints nothing.</source>
        <translation>Szablon niczego nie drukuje.</translation>
    </message>
    <message>
        <source>The template takes too long, or prints too much.</source>
        <translation>Szablon działa za długo lub drukuje za dużo.</translation>
    </message>
    <message>
        <source>The terminal&apos;s address on your network, such as `socket://192.168.1.40:20007`. Ask whoever installed it</source>
        <translation>Adres terminala w sieci, np. `socket://192.168.1.40:20007`. Proszę zapytać instalatora</translation>
    </message>
    <message>
        <source>The two passphrases are not the same.</source>
        <translation>Podane hasła kopii się różnią.</translation>
    </message>
    <message>
        <source>The two passwords are not the same.</source>
        <translation>Podane hasła się różnią.</translation>
    </message>
    <message>
        <source>The upload is no longer here. Choose the file again.</source>
        <translation>Przesłanego pliku już tu nie ma. Proszę wybrać go ponownie.</translation>
    </message>
    <message>
        <source>The value of that application&apos;s secret</source>
        <translation>Wartość klucza tajnego tej aplikacji</translation>
    </message>
    <message>
        <source>The version of SIP that it speaks</source>
        <translation>Wersja SIP, której używa system</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Motyw</translation>
    </message>
    <message>
        <source>There is no room for another picture. Remove one first.</source>
        <translation>Nie ma miejsca na kolejny obraz. Proszę najpierw jeden usunąć.</translation>
    </message>
    <message>
        <source>There is no such page.</source>
        <translation>Nie ma takiej strony.</translation>
    </message>
    <message>
        <source>These are safe in the kiosk, which sends them by itself once the library system answers.</source>
        <translation>Te operacje są bezpieczne w kiosku, który sam je wyśle, gdy system biblioteczny odpowie.</translation>
    </message>
    <message>
        <source>These look like the barcodes of items. If they are cards, choose their column.</source>
        <translation>Wyglądają na kody kreskowe pozycji. Jeśli to karty, proszę wybrać ich kolumnę.</translation>
    </message>
    <message>
        <source>These settings are kept by {name}, and cannot be changed here.</source>
        <translation>Tymi ustawieniami zarządza {name} i nie można ich tu zmienić.</translation>
    </message>
    <message>
        <source>They are shown in turn while nobody is at the kiosk.</source>
        <translation>Są wyświetlane po kolei, gdy nikogo nie ma przy kiosku.</translation>
    </message>
    <message>
        <source>This branch&apos;s code, which decides where returns are checked in. Ask the administrator for the SIP location</source>
        <translation>Kod tej filii, od którego zależy, gdzie rejestrowane są zwroty. Proszę zapytać administratora o lokalizację SIP</translation>
    </message>
    <message>
        <source>This can be changed only in the settings file.</source>
        <translation>Można to zmienić tylko w pliku ustawień.</translation>
    </message>
    <message>
        <source>This decides how dates and amounts are written.</source>
        <translation>Od tego zależy zapis dat i kwot.</translation>
    </message>
    <message>
        <source>This is a web page, which would print as code.</source>
        <translation>To strona internetowa, która wydrukowałaby się jako kod.</translation>
    </message>
    <message>
        <source>This is less than half of the list that it replaces. Check that the file is complete.</source>
        <translation>To mniej niż połowa zastępowanej listy. Proszę sprawdzić, czy plik jest kompletny.</translation>
    </message>
    <message>
        <source>This is not your PIN for the touchscreen.</source>
        <translation>To nie jest PIN do ekranu dotykowego.</translation>
    </message>
    <message>
        <source>This is the built-in template. Save it to use it.</source>
        <translation>To szablon wbudowany. Aby go użyć, proszę go zapisać.</translation>
    </message>
    <message>
        <source>This is the last administrator. Make somebody else one first.</source>
        <translation>To ostatni administrator. Proszę najpierw nadać te uprawnienia komuś innemu.</translation>
    </message>
    <message>
        <source>This kiosk</source>
        <translation>Ten kiosk</translation>
    </message>
    <message>
        <source>This kiosk does not lend offline, so the list is not used.</source>
        <translation>Ten kiosk nie wypożycza offline, więc lista nie jest używana.</translation>
    </message>
    <message>
        <source>This kiosk has those settings already.</source>
        <translation>Ten kiosk ma już takie ustawienia.</translation>
    </message>
    <message>
        <source>This may be: {device}</source>
        <translation>Może to być: {device}</translation>
    </message>
    <message>
        <source>This shows what the patron at the kiosk has been refused. An override applies only to what you see here.</source>
        <translation>Tu widać, czego odmówiono czytelnikowi przy kiosku. Zezwolenie dotyczy tylko tego, co tu widać.</translation>
    </message>
    <message>
        <source>This was changed in the settings file. Restart the kiosk first.</source>
        <translation>Zmieniono to w pliku ustawień. Proszę najpierw ponownie uruchomić kiosk.</translation>
    </message>
    <message>
        <source>This would now go somewhere else. Give it again, or remove it.</source>
        <translation>Ta wartość trafiłaby teraz gdzie indziej. Proszę podać ją ponownie lub usunąć.</translation>
    </message>
    <message>
        <source>Thursday</source>
        <translation>Czwartek</translation>
    </message>
    <message>
        <source>Tick the parts to copy. Tick a device only if it is connected here in the same way.</source>
        <translation>Proszę zaznaczyć części do skopiowania. Urządzenie należy zaznaczyć tylko wtedy, gdy jest tu podłączone tak samo.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Strefa czasowa</translation>
    </message>
    <message>
        <source>To add it, fill this in and save.</source>
        <translation>Aby dodać, proszę wypełnić formularz i zapisać.</translation>
    </message>
    <message>
        <source>Token address</source>
        <translation>Adres tokenów</translation>
    </message>
    <message>
        <source>Too many wrong codes. Try again in 15 minutes.</source>
        <translation>Zbyt wiele błędnych kodów. Proszę spróbować ponownie za 15 minut.</translation>
    </message>
    <message>
        <source>Too many wrong passwords. Try again in 15 minutes.</source>
        <translation>Zbyt wiele błędnych haseł. Proszę spróbować ponownie za 15 minut.</translation>
    </message>
    <message>
        <source>Top-up amounts</source>
        <translation>Kwoty doładowań</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Razem</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>Tłumaczenia</translation>
    </message>
    <message>
        <source>Transport password</source>
        <translation>Hasło połączenia</translation>
    </message>
    <message>
        <source>Transport user</source>
        <translation>Użytkownik połączenia</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Ponów</translation>
    </message>
    <message>
        <source>Tuesday</source>
        <translation>Wtorek</translation>
    </message>
    <message>
        <source>Turned on</source>
        <translation>Włączone</translation>
    </message>
    <message>
        <source>Turns the console on, at this address. `0.0.0.0:8443` lets every computer on your network reach it</source>
        <translation>Włącza konsolę pod tym adresem. `0.0.0.0:8443` udostępnia ją wszystkim komputerom w sieci</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Wpisz kod</translation>
    </message>
    <message>
        <source>Type it here, since no copy holds it.</source>
        <translation>Proszę wpisać tę wartość tutaj, bo nie zawiera jej żadna kopia.</translation>
    </message>
    <message>
        <source>Type the code that the kiosk shows, and choose a name and a password. You become its first administrator.</source>
        <translation>Proszę wpisać kod wyświetlany przez kiosk oraz wybrać nazwę i hasło. Będzie to konto pierwszego administratora.</translation>
    </message>
    <message>
        <source>UID is reversed</source>
        <translation>Odwrócony UID</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Cofnij</translation>
    </message>
    <message>
        <source>Unfinished loans, returns or payments here that the backup lacks: {count}. They will never be sent, so deal with them first.</source>
        <translation>Niedokończone wypożyczenia, zwroty lub płatności, których nie ma w kopii zapasowej: {count}. Nigdy nie zostaną wysłane, więc proszę najpierw się nimi zająć.</translation>
    </message>
    <message>
        <source>Unknown media</source>
        <translation>Nieznane nośniki</translation>
    </message>
    <message>
        <source>Upload and preview</source>
        <translation>Prześlij i wyświetl podgląd</translation>
    </message>
    <message>
        <source>Use PNG, JPEG, GIF or BMP, of up to {size} MB. The screen also takes SVG.</source>
        <translation>Proszę użyć pliku PNG, JPEG, GIF lub BMP o rozmiarze do {size} MB. Ekran obsługuje też SVG.</translation>
    </message>
    <message>
        <source>Use a card that they do not borrow on.</source>
        <translation>Proszę użyć karty, która nie służy tej osobie do wypożyczania.</translation>
    </message>
    <message>
        <source>Use the patron’s language</source>
        <translation>Używaj języka czytelnika</translation>
    </message>
    <message>
        <source>Use this</source>
        <translation>Użyj tego</translation>
    </message>
    <message>
        <source>User names</source>
        <translation>Nazwy użytkowników</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wartość</translation>
    </message>
    <message>
        <source>Vendor profile</source>
        <translation>Profil dostawcy</translation>
    </message>
    <message>
        <source>Virtual port</source>
        <translation>Port wirtualny</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Głośność</translation>
    </message>
    <message>
        <source>Ways to pay</source>
        <translation>Sposoby płatności</translation>
    </message>
    <message>
        <source>Web address</source>
        <translation>Adres internetowy</translation>
    </message>
    <message>
        <source>Webhook</source>
        <translation>Webhook</translation>
    </message>
    <message>
        <source>Webhook format</source>
        <translation>Format webhooka</translation>
    </message>
    <message>
        <source>Webhook proxy</source>
        <translation>Proxy webhooka</translation>
    </message>
    <message>
        <source>Wednesday</source>
        <translation>Środa</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Co</translation>
    </message>
    <message>
        <source>What a template may use</source>
        <translation>Czego można użyć w szablonie</translation>
    </message>
    <message>
        <source>What alerts call this kiosk. By default, the machine&apos;s name</source>
        <translation>Nazwa tego kiosku w alertach. Domyślnie nazwa komputera</translation>
    </message>
    <message>
        <source>What its messages mean</source>
        <translation>Znaczenie komunikatów systemu</translation>
    </message>
    <message>
        <source>What switches the unit for security strips: an LCUS relay board, or a serial port&apos;s DTR and RTS lines. Ask whoever wired it</source>
        <translation>Co steruje aktywatorem pasków: moduł przekaźników LCUS czy linie DTR i RTS portu szeregowego. Proszę zapytać instalatora</translation>
    </message>
    <message>
        <source>What the OAuth token is for. The default suits Microsoft 365</source>
        <translation>Do czego służy token OAuth. Wartość domyślna pasuje do Microsoft 365</translation>
    </message>
    <message>
        <source>What the registration form asks for, besides a name and a PIN</source>
        <translation>O co pyta formularz rejestracji oprócz imienia, nazwiska i PIN-u</translation>
    </message>
    <message>
        <source>What to give as the location when logging in, in place of `location`</source>
        <translation>Co podawać jako lokalizację przy logowaniu zamiast `location`</translation>
    </message>
    <message>
        <source>What was done about it</source>
        <translation>Co zrobiono w tej sprawie</translation>
    </message>
    <message>
        <source>What you leave empty stays as it is.</source>
        <translation>Pola pozostawione puste niczego nie zmienią.</translation>
    </message>
    <message>
        <source>What your system&apos;s own messages mean: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</source>
        <translation>Co znaczą komunikaty Państwa systemu: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Kiedy</translation>
    </message>
    <message>
        <source>When security is down</source>
        <translation>Przy awarii zabezpieczeń</translation>
    </message>
    <message>
        <source>When the day&apos;s card payments are sent to the bank. With `never`, the kiosk sends them only when the terminal demands it</source>
        <translation>Kiedy płatności kartą z całego dnia są wysyłane do banku. Przy `never` kiosk wysyła je tylko na żądanie terminala</translation>
    </message>
    <message>
        <source>When the kiosk is open on Fridays</source>
        <translation>Godziny otwarcia kiosku w piątki</translation>
    </message>
    <message>
        <source>When the kiosk is open on Mondays, such as `9:00-12:30, 14:00-18:00`, `9am-5pm`, `all day` or `closed`. Once any day has times, a day that is left empty is closed. With every day empty, the kiosk is always open</source>
        <translation>Godziny otwarcia kiosku w poniedziałki, np. `9:00-12:30, 14:00-18:00`, `9am-5pm`, `all day` lub `closed`. Gdy choć jeden dzień ma podane godziny, w dni pozostawione puste kiosk jest zamknięty. Gdy wszystkie dni są puste, jest zawsze otwarty</translation>
    </message>
    <message>
        <source>When the kiosk is open on Saturdays</source>
        <translation>Godziny otwarcia kiosku w soboty</translation>
    </message>
    <message>
        <source>When the kiosk is open on Sundays</source>
        <translation>Godziny otwarcia kiosku w niedziele</translation>
    </message>
    <message>
        <source>When the kiosk is open on Thursdays</source>
        <translation>Godziny otwarcia kiosku w czwartki</translation>
    </message>
    <message>
        <source>When the kiosk is open on Tuesdays</source>
        <translation>Godziny otwarcia kiosku we wtorki</translation>
    </message>
    <message>
        <source>When the kiosk is open on Wednesdays</source>
        <translation>Godziny otwarcia kiosku w środy</translation>
    </message>
    <message>
        <source>When to print a slip for a return that is wanted for a hold, another branch or staff</source>
        <translation>Kiedy drukować kwitek dla zwrotu, który jest zarezerwowany albo ma trafić do innej filii lub do personelu</translation>
    </message>
    <message>
        <source>Where a card holds the number that the library system knows: in its serial number (UID), or its first NDEF text record. Ask the cards&apos; supplier</source>
        <translation>Gdzie na karcie jest numer znany systemowi bibliotecznemu: w numerze seryjnym (UID) czy w pierwszym rekordzie tekstowym NDEF. Proszę zapytać dostawcę kart</translation>
    </message>
    <message>
        <source>Where a serial scanner is plugged in, such as `/dev/ttyACM0`</source>
        <translation>Gdzie podłączony jest skaner szeregowy, np. `/dev/ttyACM0`</translation>
    </message>
    <message>
        <source>Where a simulated PC/SC reader listens, as in the demo. Leave it out for a real one</source>
        <translation>Gdzie nasłuchuje symulowany czytnik PC/SC, jak w wersji demo. Dla prawdziwego czytnika proszę zostawić puste</translation>
    </message>
    <message>
        <source>Where it sends further facts about a patron, by SIP field: `{ expires = &quot;PA&quot; }`</source>
        <translation>W których polach SIP system przesyła dodatkowe dane czytelnika: `{ expires = &quot;PA&quot; }`</translation>
    </message>
    <message>
        <source>Where replies go, if not to `sender`</source>
        <translation>Dokąd trafiają odpowiedzi, jeśli nie do `sender`</translation>
    </message>
    <message>
        <source>Where the number is</source>
        <translation>Miejsce zapisu numeru</translation>
    </message>
    <message>
        <source>Where the pad is plugged in, such as `/dev/ttyUSB0`, or its address on the network</source>
        <translation>Gdzie podłączony jest pulpit, np. `/dev/ttyUSB0`, lub jego adres w sieci</translation>
    </message>
    <message>
        <source>Where the printer is plugged in, such as `/dev/usb/lp0`, or its address, such as `socket://host:9100`</source>
        <translation>Gdzie podłączona jest drukarka, np. `/dev/usb/lp0`, lub jej adres, np. `socket://host:9100`</translation>
    </message>
    <message>
        <source>Where the reader is plugged in. `usb` is the first that is found, and any other name is as nfcpy writes it</source>
        <translation>Gdzie podłączony jest czytnik. `usb` to pierwszy znaleziony, a inne nazwy zapisuje się jak w nfcpy</translation>
    </message>
    <message>
        <source>Where the relay board or the serial port is, such as `/dev/ttyUSB0`</source>
        <translation>Gdzie jest moduł przekaźników lub port szeregowy, np. `/dev/ttyUSB0`</translation>
    </message>
    <message>
        <source>Whether an item that may be a magnetic tape or disk, as any may be offline, goes to staff or has the unit fired at it</source>
        <translation>Czy pozycję, która może być taśmą lub dyskiem magnetycznym (offline może być nimi każda), kierować do personelu, czy użyć na niej aktywatora</translation>
    </message>
    <message>
        <source>Whether it lays messages out as the standard does, or as Cicero does</source>
        <translation>Czy system układa komunikaty zgodnie ze standardem, czy tak jak Cicero</translation>
    </message>
    <message>
        <source>Whether the system lists loans and holds by barcode or by title</source>
        <translation>Czy system podaje wypożyczenia i rezerwacje według kodów kreskowych, czy tytułów</translation>
    </message>
    <message>
        <source>Whether to lend with a warning, or not at all, while the pad or the strip unit is down</source>
        <translation>Czy przy awarii pulpitu lub aktywatora pasków wypożyczać z ostrzeżeniem, czy wcale</translation>
    </message>
    <message>
        <source>Which 3M pad it is, as its label says</source>
        <translation>Model pulpitu 3M, zgodnie z tabliczką znamionową</translation>
    </message>
    <message>
        <source>Which answers are compulsory</source>
        <translation>Które pola są obowiązkowe</translation>
    </message>
    <message>
        <source>Which camera to use, if there are several: a part of its name, or its device file. `lendstand doctor` lists them</source>
        <translation>Której kamery użyć, jeśli jest ich kilka: część nazwy lub plik urządzenia. `lendstand doctor` pokazuje ich listę</translation>
    </message>
    <message>
        <source>Which form of FEIG&apos;s protocol the pad understands. Try `standard` if it does not answer</source>
        <translation>Którą odmianę protokołu FEIG obsługuje pulpit. Jeśli nie odpowiada, proszę spróbować `standard`</translation>
    </message>
    <message>
        <source>Which holds it lists as ready. `unmarked` means all, with no other list of those still waiting</source>
        <translation>Które rezerwacje system podaje jako gotowe. `unmarked` oznacza wszystkie, bez osobnej listy nadal oczekujących</translation>
    </message>
    <message>
        <source>Which library system you have</source>
        <translation>Używany system biblioteczny</translation>
    </message>
    <message>
        <source>Which way round the unit is wired. `inverted` holds the relay or line at rest, and releases it for a pulse</source>
        <translation>Sposób podłączenia aktywatora. Przy `inverted` przekaźnik lub linia są załączone w spoczynku i zwalniane na czas impulsu</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Kto</translation>
    </message>
    <message>
        <source>Who gets alerts by e-mail, through the server in `[mail]`</source>
        <translation>Kto otrzymuje alerty e-mailem przez serwer z sekcji `[mail]`</translation>
    </message>
    <message>
        <source>Who keeps this kiosk&apos;s settings, if that is done elsewhere, as with Ansible. The console then shows them, but changes none</source>
        <translation>Kto zarządza ustawieniami tego kiosku, jeśli odbywa się to gdzie indziej, np. w Ansible. Konsola wtedy je pokazuje, ale ich nie zmienia</translation>
    </message>
    <message>
        <source>Who mail is from: `desk@example.org` or `Library &lt;desk@example.org&gt;`</source>
        <translation>Nadawca wiadomości: `desk@example.org` lub `Library &lt;desk@example.org&gt;`</translation>
    </message>
    <message>
        <source>Who may borrow</source>
        <translation>Kto może wypożyczać</translation>
    </message>
    <message>
        <source>Who may borrow offline. `any` also takes cards that are new to this kiosk, with no PIN</source>
        <translation>Kto może wypożyczać offline. `any` dopuszcza też karty nieznane temu kioskowi, bez PIN-u</translation>
    </message>
    <message>
        <source>Whose extension to SIP it uses for listing and paying single fees</source>
        <translation>Czyjego rozszerzenia SIP system używa do podawania i regulowania pojedynczych opłat</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Powód</translation>
    </message>
    <message>
        <source>Why the item needs a slip</source>
        <translation>Dlaczego pozycja wymaga kwitka</translation>
    </message>
    <message>
        <source>Wording</source>
        <translation>Teksty</translation>
    </message>
    <message>
        <source>Words to look for</source>
        <translation>Szukane słowa</translation>
    </message>
    <message>
        <source>Write one on each line.</source>
        <translation>Proszę wpisać po jednym w wierszu.</translation>
    </message>
    <message>
        <source>Write the passphrase down, and keep it apart from the file. Nobody can restore the backup without it.</source>
        <translation>Proszę zapisać hasło kopii i przechowywać je z dala od pliku. Bez niego nikt nie przywróci kopii zapasowej.</translation>
    </message>
    <message>
        <source>Wrong PINs allowed</source>
        <translation>Limit błędnych PIN-ów</translation>
    </message>
    <message>
        <source>XML namespace</source>
        <translation>Przestrzeń nazw XML</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Tak</translation>
    </message>
    <message>
        <source>You will see what would change before anything does.</source>
        <translation>Zmiany zostaną pokazane przed ich wprowadzeniem.</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>Kod PIN</translation>
    </message>
    <message>
        <source>Your currency, such as `EUR`, for when the library system names none or the wrong one</source>
        <translation>Państwa waluta, np. `EUR`, na wypadek gdyby system biblioteczny nie podał żadnej lub podał błędną</translation>
    </message>
    <message>
        <source>Your library</source>
        <translation>Państwa biblioteka</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL code, such as `DK-775100`, which new tags name as their owner. Your national library gives these out</source>
        <translation>Kod ISIL biblioteki, np. `DK-775100`, zapisywany na nowych etykietach jako właściciel. Kody te nadaje biblioteka narodowa</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL codes, so that another library&apos;s tag is not taken for one of yours</source>
        <translation>Kody ISIL biblioteki, aby etykiety innej biblioteki nie zostały uznane za własne</translation>
    </message>
    <message>
        <source>Your library&apos;s code in the library system. Ask its administrator for the SIP institution id. By default, the one that the system names</source>
        <translation>Kod biblioteki w systemie bibliotecznym. Proszę zapytać jego administratora o identyfikator instytucji SIP. Domyślnie ten, który podaje system</translation>
    </message>
    <message>
        <source>Your organisation&apos;s certificate for the console, as PEM, which spares staff the browser&apos;s warning. By default, the kiosk makes its own</source>
        <translation>Certyfikat instytucji dla konsoli, w formacie PEM, dzięki któremu personel nie zobaczy ostrzeżenia przeglądarki. Domyślnie kiosk tworzy własny</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority for the webhook, as PEM</source>
        <translation>Własny urząd certyfikacji instytucji dla webhooka, w formacie PEM</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority, as PEM</source>
        <translation>Własny urząd certyfikacji instytucji, w formacie PEM</translation>
    </message>
    <message>
        <source>Your own password, to confirm</source>
        <translation>Własne hasło, dla potwierdzenia</translation>
    </message>
    <message>
        <source>Your own words</source>
        <translation>Własny tekst</translation>
    </message>
    <message>
        <source>Your password is changed, and you are signed out everywhere else.</source>
        <translation>Hasło zmieniono, a wszystkie pozostałe sesje wylogowano.</translation>
    </message>
    <message>
        <source>Your password now</source>
        <translation>Obecne hasło</translation>
    </message>
    <message>
        <source>Your usual language and country, which decide how dates and amounts are written</source>
        <translation>Główny język i kraj, od których zależy zapis dat i kwot</translation>
    </message>
    <message>
        <source>Your words must include {missing}</source>
        <translation>Tekst musi zawierać {missing}</translation>
    </message>
    <message>
        <source>Zero timeout is offline</source>
        <translation>Zerowy limit czasu oznacza offline</translation>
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
    <name>FirstRunWindow</name>
    <message>
        <source>Set up this kiosk</source>
        <translation>Konfiguracja kiosku</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>Kiosk się uruchamia.</translation>
    </message>
    <message>
        <source>Open this address on a computer or a phone.</source>
        <translation>Proszę otworzyć ten adres na komputerze lub w telefonie.</translation>
    </message>
    <message>
        <source>The browser will warn that it does not know this kiosk. Go on if the certificate that it shows has this SHA-256 fingerprint.</source>
        <translation>Przeglądarka ostrzeże, że nie zna tego kiosku. Proszę kontynuować, jeśli pokazany certyfikat ma ten odcisk SHA-256.</translation>
    </message>
    <message>
        <source>Type this one-time code there.</source>
        <translation>Proszę wpisać tam ten kod jednorazowy.</translation>
    </message>
    <message>
        <source>Sign in there, and finish setting up.</source>
        <translation>Proszę się tam zalogować i dokończyć konfigurację.</translation>
    </message>
    <message>
        <source>The address as a QR code</source>
        <translation>Adres jako kod QR</translation>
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
    <name>Hours</name>
    <message>
        <source>It opens again {when}.</source>
        <translation>Ponowne otwarcie: {when}.</translation>
    </message>
    <message>
        <source>Today is a closed day.</source>
        <translation>Dziś jest dzień zamknięcia.</translation>
    </message>
    <message>
        <source>It is outside the opening hours.</source>
        <translation>Jest poza godzinami otwarcia.</translation>
    </message>
    <message>
        <source>It only takes returns.</source>
        <translation>Przyjmuje tylko zwroty.</translation>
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
        <source>Swap it for the next item, or touch Finish</source>
        <translation>Proszę zamienić ją na następną lub dotknąć „Zakończ”</translation>
    </message>
    <message>
        <source>Put more items on the pad, or touch Finish</source>
        <translation>Proszę położyć kolejne pozycje lub dotknąć „Zakończ”</translation>
    </message>
    <message>
        <source>Hold up the next item, or touch Finish</source>
        <translation>Proszę pokazać następną pozycję lub dotknąć „Zakończ”</translation>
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
        <source>The camera sees more than one barcode. Show it one at a time.</source>
        <translation>Kamera widzi więcej niż jeden kod. Proszę pokazywać je pojedynczo.</translation>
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
        <source>Put one item on the pad to return it</source>
        <translation>Aby zwrócić, proszę położyć jedną pozycję na pulpicie</translation>
    </message>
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
        <source>Put its parts on the pad one at a time, or see staff.</source>
        <translation>Proszę kłaść części na pulpicie pojedynczo lub podejść do bibliotekarza.</translation>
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
        <source>The scanner is not working. Put one item at a time on the pad.</source>
        <translation>Skaner nie działa. Proszę kłaść pozycje na pulpicie pojedynczo.</translation>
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
        <source>The pad is for items only. Take any card or phone off it.</source>
        <translation>Pulpit służy tylko do zbiorów. Proszę zdjąć z niego karty i telefony.</translation>
    </message>
    <message>
        <source>One item at a time, please. Leave only one item, or one part of a set, on the pad.</source>
        <translation>Proszę kłaść pojedynczo. Na pulpicie może leżeć tylko jedna pozycja lub jedna część kompletu.</translation>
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
        <source>Not all unlocked yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>Nie wszystko odbezpieczono. Proszę kłaść pozostałe części na pulpicie pojedynczo lub podejść do bibliotekarza.</translation>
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
        <source>Not all secured yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>Nie wszystko zabezpieczono. Proszę kłaść pozostałe części na pulpicie pojedynczo lub podejść do bibliotekarza.</translation>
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
        <source>If the account has all of this payment, press the button again.</source>
        <translation>Jeśli na koncie jest cała ta wpłata, proszę ponownie nacisnąć przycisk.</translation>
    </message>
    <message>
        <source>If the account has none of this payment, press the button again.</source>
        <translation>Jeśli na koncie nie ma nic z tej wpłaty, proszę ponownie nacisnąć przycisk.</translation>
    </message>
    <message>
        <source>The money will be taken. If that fails, the payment comes back here.</source>
        <translation>Kwota zostanie pobrana. Jeśli się to nie uda, wpłata pojawi się tu ponownie.</translation>
    </message>
    <message>
        <source>The money will be released. If that fails, the payment comes back here.</source>
        <translation>Blokada zostanie zwolniona. Jeśli się to nie uda, wpłata pojawi się tu ponownie.</translation>
    </message>
    <message>
        <source>That payment has changed meanwhile, so nothing was done.</source>
        <translation>Ta wpłata w międzyczasie się zmieniła, więc niczego nie zrobiono.</translation>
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
        <source>Its certificate’s fingerprint: {fingerprint}</source>
        <translation>Odcisk certyfikatu: {fingerprint}</translation>
    </message>
    <message>
        <source>Console: {address}</source>
        <translation>Konsola: {address}</translation>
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
        <source>Take the money</source>
        <translation>Pobierz kwotę</translation>
    </message>
    <message>
        <source>Release the money</source>
        <translation>Zwolnij blokadę</translation>
    </message>
    <message>
        <source>If the account has all of this payment, take the money before {time}. If it has none, release it.</source>
        <translation>Jeśli na koncie jest cała ta wpłata, proszę pobrać kwotę (termin: {time}). Jeśli nie ma z niej nic, proszę zwolnić blokadę.</translation>
    </message>
    <message>
        <source>If it has only a part, credit the rest and take the money.</source>
        <translation>Jeśli zaksięgowano tylko część, zaksięguj resztę i pobierz pieniądze.</translation>
    </message>
    <message>
        <source>Nothing was credited, but money may be held on the bank card. The kiosk keeps trying to release it.</source>
        <translation>Niczego nie zaksięgowano, ale na karcie płatniczej może być blokada środków. Kiosk nadal próbuje ją zwolnić.</translation>
    </message>
    <message>
        <source>It comes from a backup, and money may still be held for it.</source>
        <translation>Wpłata pochodzi z kopii zapasowej, a środki mogą być nadal zablokowane.</translation>
    </message>
    <message>
        <source>The money is only held on the bank card, and may not be credited.</source>
        <translation>Kwota jest tylko zablokowana na karcie płatniczej i mogła nie zostać zaksięgowana.</translation>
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
        <source>{amount} was credited, but may not have been taken from the bank card. The kiosk keeps trying. Or capture it on the provider’s website before {time}.</source>
        <translation>Zaksięgowano {amount}, ale kwota mogła nie zostać pobrana z karty płatniczej. Kiosk nadal próbuje. Można też pobrać ją na stronie dostawcy (termin: {time}).</translation>
    </message>
    <message>
        <source>No money was taken, and none is held any more. If the account has this payment, undo it there or ask the patron to pay.</source>
        <translation>Niczego nie pobrano i nie ma już blokady środków. Jeśli ta wpłata jest na koncie, proszę ją tam cofnąć lub poprosić czytelnika o zapłatę.</translation>
    </message>
    <message>
        <source>{amount} was credited, but another amount was taken on the provider’s website. Correct the account, or refund the difference.</source>
        <translation>Zaksięgowano {amount}, ale na stronie dostawcy pobrano inną kwotę. Proszę poprawić konto lub zwrócić różnicę.</translation>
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
    <message>
        <source>Added a member of staff</source>
        <translation>Dodano pracownika</translation>
    </message>
    <message>
        <source>Removed a member of staff</source>
        <translation>Usunięto pracownika</translation>
    </message>
    <message>
        <source>Signed in at the kiosk</source>
        <translation>Zalogowano się w kiosku</translation>
    </message>
    <message>
        <source>Wrong PIN</source>
        <translation>Błędny PIN</translation>
    </message>
    <message>
        <source>Overrode a refusal</source>
        <translation>Zezwolono mimo odmowy</translation>
    </message>
    <message>
        <source>Let a blocked patron borrow</source>
        <translation>Zezwolono na wypożyczanie czytelnikowi z blokadą</translation>
    </message>
    <message>
        <source>Sent an entry again</source>
        <translation>Ponownie wysłano operację</translation>
    </message>
    <message>
        <source>Forced an entry through</source>
        <translation>Wymuszono operację</translation>
    </message>
    <message>
        <source>Accepted a fee</source>
        <translation>Przyjęto opłatę</translation>
    </message>
    <message>
        <source>Dismissed an entry</source>
        <translation>Zamknięto sprawę operacji</translation>
    </message>
    <message>
        <source>Took cash</source>
        <translation>Przyjęto gotówkę</translation>
    </message>
    <message>
        <source>Dismissed a payment</source>
        <translation>Zamknięto sprawę płatności</translation>
    </message>
    <message>
        <source>Took money that was held</source>
        <translation>Pobrano zablokowaną kwotę</translation>
    </message>
    <message>
        <source>Released money that was held</source>
        <translation>Zwolniono blokadę środków</translation>
    </message>
    <message>
        <source>Sent an old backlog</source>
        <translation>Wysłano stare zaległe operacje</translation>
    </message>
    <message>
        <source>Sent the queue</source>
        <translation>Wysłano kolejkę</translation>
    </message>
    <message>
        <source>Exported records</source>
        <translation>Wyeksportowano zapisy</translation>
    </message>
    <message>
        <source>Reprinted a receipt</source>
        <translation>Ponownie wydrukowano potwierdzenie</translation>
    </message>
    <message>
        <source>Secured a tag</source>
        <translation>Zabezpieczono etykietę</translation>
    </message>
    <message>
        <source>Unsecured a tag</source>
        <translation>Odbezpieczono etykietę</translation>
    </message>
    <message>
        <source>Began tagging items</source>
        <translation>Rozpoczęto znakowanie pozycji</translation>
    </message>
    <message>
        <source>Finished tagging items</source>
        <translation>Zakończono znakowanie pozycji</translation>
    </message>
    <message>
        <source>Overwrote a tag</source>
        <translation>Nadpisano etykietę</translation>
    </message>
    <message>
        <source>Looked up an item</source>
        <translation>Sprawdzono pozycję</translation>
    </message>
    <message>
        <source>Blocked a card</source>
        <translation>Zablokowano kartę</translation>
    </message>
    <message>
        <source>Unblocked a card</source>
        <translation>Odblokowano kartę</translation>
    </message>
    <message>
        <source>Replaced the block list</source>
        <translation>Zastąpiono listę blokad</translation>
    </message>
    <message>
        <source>Forced the kiosk offline</source>
        <translation>Wymuszono tryb offline</translation>
    </message>
    <message>
        <source>Let the kiosk go online</source>
        <translation>Przywrócono tryb online</translation>
    </message>
    <message>
        <source>Closed the kiosk</source>
        <translation>Zamknięto kiosk</translation>
    </message>
    <message>
        <source>Opened the kiosk</source>
        <translation>Otwarto kiosk</translation>
    </message>
    <message>
        <source>Ran a test</source>
        <translation>Wykonano test</translation>
    </message>
    <message>
        <source>Stopped the program</source>
        <translation>Wyłączono program</translation>
    </message>
    <message>
        <source>Made a backup</source>
        <translation>Utworzono kopię zapasową</translation>
    </message>
    <message>
        <source>Restored a backup</source>
        <translation>Przywrócono kopię zapasową</translation>
    </message>
    <message>
        <source>Signed in to the console</source>
        <translation>Zalogowano się do konsoli</translation>
    </message>
    <message>
        <source>Wrong password</source>
        <translation>Błędne hasło</translation>
    </message>
    <message>
        <source>Set a password</source>
        <translation>Ustawiono hasło</translation>
    </message>
    <message>
        <source>Took a password away</source>
        <translation>Usunięto hasło</translation>
    </message>
    <message>
        <source>Set a staff card</source>
        <translation>Ustawiono kartę pracownika</translation>
    </message>
    <message>
        <source>Set a PIN</source>
        <translation>Ustawiono PIN</translation>
    </message>
    <message>
        <source>Gave administrator’s rights</source>
        <translation>Nadano uprawnienia administratora</translation>
    </message>
    <message>
        <source>Took administrator’s rights away</source>
        <translation>Odebrano uprawnienia administratora</translation>
    </message>
    <message>
        <source>Ended a lock</source>
        <translation>Zdjęto blokadę</translation>
    </message>
    <message>
        <source>Changed the settings</source>
        <translation>Zmieniono ustawienia</translation>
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
        <source>This kiosk is closed</source>
        <translation>Ten kiosk jest zamknięty</translation>
    </message>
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
        <source>Returns only</source>
        <translation>Tylko zwroty</translation>
    </message>
    <message>
        <source>You cannot borrow at this kiosk.</source>
        <translation>W tym kiosku nie można wypożyczać.</translation>
    </message>
    <message>
        <source>To borrow what is on the pad, scan your library card</source>
        <translation>Aby wypożyczyć to, co leży na pulpicie, proszę zeskanować kartę</translation>
    </message>
    <message>
        <source>Or hold your library card up to the camera to start borrowing</source>
        <translation>Można też pokazać kartę do kamery, aby od razu wypożyczać</translation>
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
    <name>Tagging</name>
    <message>
        <source>Tag items</source>
        <translation>Znakuj pozycje</translation>
    </message>
    <message>
        <source>That is a card. Scan the item’s barcode.</source>
        <translation>To jest karta. Proszę zeskanować kod pozycji.</translation>
    </message>
    <message>
        <source>That is the ISBN. Scan the library’s own barcode.</source>
        <translation>To jest ISBN. Proszę zeskanować kod biblioteczny.</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes.</source>
        <translation>To nie jest kod tej biblioteki.</translation>
    </message>
    <message>
        <source>That barcode was misread. Try again.</source>
        <translation>Kod został źle odczytany. Proszę spróbować ponownie.</translation>
    </message>
    <message>
        <source>Skip this item</source>
        <translation>Pomiń tę pozycję</translation>
    </message>
    <message>
        <source>You scanned: {item}</source>
        <translation>Zeskanowano: {item}</translation>
    </message>
    <message>
        <source>Overwrite it</source>
        <translation>Nadpisz</translation>
    </message>
    <message>
        <source>Write this tag too</source>
        <translation>Zapisz też tę etykietę</translation>
    </message>
    <message>
        <source>Put it on the pad before or after.</source>
        <translation>Pozycję można położyć na pulpicie przed skanowaniem lub po nim.</translation>
    </message>
    <message>
        <source>For a blank tag, scan the item’s barcode too.</source>
        <translation>Jeśli etykieta jest pusta, proszę też zeskanować kod pozycji.</translation>
    </message>
    <message>
        <source>Put the item on the pad</source>
        <translation>Proszę położyć tę pozycję na pulpicie</translation>
    </message>
    <message>
        <source>Take the last item off, and put this one down</source>
        <translation>Proszę zdjąć poprzednią pozycję i położyć tę</translation>
    </message>
    <message>
        <source>Put part {part} of {parts} on the pad by itself</source>
        <translation>Proszę położyć na pulpicie tylko część {part} z {parts}</translation>
    </message>
    <message>
        <source>Scan an item’s barcode</source>
        <translation>Proszę zeskanować kod pozycji</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>Proszę położyć pozycję na pulpicie</translation>
    </message>
    <message>
        <source>Leave only one tag on the pad</source>
        <translation>Proszę zostawić na pulpicie tylko jedną etykietę</translation>
    </message>
    <message>
        <source>Writing. Keep it on the pad</source>
        <translation>Trwa zapis. Proszę nie zdejmować z pulpitu</translation>
    </message>
    <message>
        <source>This tag belongs to another item: {other}</source>
        <translation>Ta etykieta należy do innej pozycji: {other}</translation>
    </message>
    <message>
        <source>This tag holds something that cannot be read</source>
        <translation>Ta etykieta zawiera dane, których nie można odczytać</translation>
    </message>
    <message>
        <source>You have already put this barcode on a tag</source>
        <translation>Ten kod został już zapisany na etykiecie</translation>
    </message>
    <message>
        <source>Parts done: {done} of {parts}</source>
        <translation>Gotowe części: {done} z {parts}</translation>
    </message>
    <message>
        <source>The tag is wrong. Scan the item and put it down again</source>
        <translation>Etykieta jest błędna. Proszę zeskanować pozycję i położyć ją ponownie</translation>
    </message>
    <message>
        <source>Not finished. Scan it again to carry on</source>
        <translation>Nie dokończono. Aby kontynuować, proszę zeskanować ponownie</translation>
    </message>
    <message>
        <source>Converted</source>
        <translation>Przekonwertowana</translation>
    </message>
    <message>
        <source>Tagged</source>
        <translation>Oznakowana</translation>
    </message>
    <message>
        <source>The tag was right already</source>
        <translation>Etykieta była już poprawna</translation>
    </message>
    <message>
        <source>Lifted too soon. Put it back to finish it</source>
        <translation>Zdjęto za wcześnie. Proszę położyć ponownie, aby dokończyć</translation>
    </message>
    <message>
        <source>Not written. Lift it and put it down again</source>
        <translation>Nie zapisano. Proszę podnieść i położyć ponownie</translation>
    </message>
    <message>
        <source>It cannot be secured. Replace the tag</source>
        <translation>Nie można zabezpieczyć. Proszę wymienić etykietę</translation>
    </message>
    <message>
        <source>The tag is faulty. Replace it</source>
        <translation>Etykieta jest uszkodzona. Proszę ją wymienić</translation>
    </message>
    <message>
        <source>The tag is locked or faulty. Replace it</source>
        <translation>Etykieta jest zablokowana lub uszkodzona. Proszę ją wymienić</translation>
    </message>
    <message>
        <source>The tag is too small. Use a larger one</source>
        <translation>Etykieta ma za mało pamięci. Proszę użyć pojemniejszej</translation>
    </message>
    <message>
        <source>The tag format cannot hold this item’s details</source>
        <translation>Format etykiet nie pomieści danych tej pozycji</translation>
    </message>
    <message>
        <source>That is a patron’s card. It was left alone</source>
        <translation>To karta czytelnika. Nie została zmieniona</translation>
    </message>
    <message>
        <source>The tag has another owner. It was left alone</source>
        <translation>Etykieta ma innego właściciela. Nie została zmieniona</translation>
    </message>
    <message>
        <source>The tag cannot be read. Scan the item</source>
        <translation>Nie można odczytać etykiety. Proszę zeskanować pozycję</translation>
    </message>
    <message>
        <source>This reader cannot write this tag</source>
        <translation>Ten czytnik nie może zapisać tej etykiety</translation>
    </message>
    <message>
        <source>It is on loan, and will sound the gate. Check it in.</source>
        <translation>Jest wypożyczona i uruchomi alarm w bramce. Proszę zarejestrować zwrot.</translation>
    </message>
    <message>
        <source>It is not on loan, and should be secured.</source>
        <translation>Nie jest wypożyczona i powinna być zabezpieczona.</translation>
    </message>
    <message>
        <source>That barcode is a patron’s card.</source>
        <translation>To kod karty czytelnika.</translation>
    </message>
    <message>
        <source>Barcode not checked</source>
        <translation>Kod niesprawdzony</translation>
    </message>
</context>
<context>
    <name>TaggingScreen</name>
    <message>
        <source>Old tags become %1, with no scan</source>
        <translation>Stare etykiety otrzymują format %1, bez skanowania</translation>
    </message>
    <message>
        <source>New tags get %1</source>
        <translation>Nowe etykiety otrzymują format %1</translation>
    </message>
    <message>
        <source>tagged</source>
        <translation>oznakowano</translation>
    </message>
    <message>
        <source>Not tagged: %1</source>
        <translation>Nie oznakowano: %1</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Wpisz kod</translation>
    </message>
    <message>
        <source>Fewer parts</source>
        <translation>Mniej części</translation>
    </message>
    <message>
        <source>Parts: %1</source>
        <translation>Części: %1</translation>
    </message>
    <message>
        <source>More parts</source>
        <translation>Więcej części</translation>
    </message>
    <message>
        <source>Convert old tags</source>
        <translation>Konwertuj stare</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Zamknij</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Zakończ</translation>
    </message>
</context>
<context>
    <name>TaggingWindow</name>
    <message>
        <source>Lendstand tagging station</source>
        <translation>Stanowisko znakowania Lendstand</translation>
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
<context>
    <name>Viewfinder</name>
    <message>
        <source>What the camera sees. No picture is kept.</source>
        <translation>Widok z kamery. Obraz nie jest zapisywany.</translation>
    </message>
</context>
</TS>
