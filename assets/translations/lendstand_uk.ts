<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="uk">
<context>
    <name>Account</name>
    <message>
        <source>Loans</source>
        <translation>На руках</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Замовлення</translation>
    </message>
    <message>
        <source>Fees</source>
        <translation>Нарахування</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Дані</translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) ready to collect.</source>
        <translation>
            <numerusform>%n замовлення готове до видачі.</numerusform>
            <numerusform>%n замовлення готові до видачі.</numerusform>
            <numerusform>%n замовлень готові до видачі.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) overdue.</source>
        <translation>
            <numerusform>Прострочено %n видання.</numerusform>
            <numerusform>Прострочено %n видання.</numerusform>
            <numerusform>Прострочено %n видань.</numerusform>
        </translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Змінити</translation>
    </message>
    <message>
        <source>Cancel hold</source>
        <translation>Скасувати</translation>
    </message>
    <message>
        <source>Ready to collect at {place}.</source>
        <translation>Можна забрати: {place}.</translation>
    </message>
    <message>
        <source>Ready to collect.</source>
        <translation>Можна забрати.</translation>
    </message>
    <message>
        <source>We will keep it until {date}.</source>
        <translation>Останній день зберігання: {date}.</translation>
    </message>
    <message>
        <source>Reserved. Staff can tell you whether it has arrived.</source>
        <translation>Замовлено. Бібліотекар підкаже, чи видання вже надійшло.</translation>
    </message>
    <message>
        <source>Still waiting.</source>
        <translation>Ще в очікуванні.</translation>
    </message>
    <message>
        <source>Expected {date}.</source>
        <translation>Очікувана дата: {date}.</translation>
    </message>
    <message>
        <source>Wanted until {date}.</source>
        <translation>Термін дії: {date}.</translation>
    </message>
    <message>
        <source>You will collect it at {place}.</source>
        <translation>Місце отримання: {place}.</translation>
    </message>
    <message>
        <source>You are number {position} of {length} in the queue.</source>
        <translation>Ваше місце в черзі: {position} з {length}.</translation>
    </message>
    <message>
        <source>You are number {position} in the queue.</source>
        <translation>Ваше місце в черзі: {position}.</translation>
    </message>
    <message>
        <source>Pay this one</source>
        <translation>Сплатити це</translation>
    </message>
    <message>
        <source>Damage</source>
        <translation>Пошкодження</translation>
    </message>
    <message>
        <source>Late return</source>
        <translation>Прострочення</translation>
    </message>
    <message>
        <source>Rental</source>
        <translation>Прокат</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>Заміна</translation>
    </message>
    <message>
        <source>Hold fee</source>
        <translation>Плата за замовлення</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>Нарахування</translation>
    </message>
    <message>
        <source>Top up</source>
        <translation>Поповнити</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>Ваш депозит</translation>
    </message>
    <message>
        <source>Contact details</source>
        <translation>Контактні дані</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>Ваш ПІН-код</translation>
    </message>
    <message>
        <source>Your language</source>
        <translation>Ваша мова</translation>
    </message>
    <message>
        <source>Get a library card</source>
        <translation>Запис до бібліотеки</translation>
    </message>
    <message>
        <source>No e-mail address yet</source>
        <translation>Ел. пошту ще не вказано</translation>
    </message>
    <message>
        <source>Keep it to yourself</source>
        <translation>Нікому його не повідомляйте</translation>
    </message>
</context>
<context>
    <name>AccountPage</name>
    <message>
        <source>This could not be shown</source>
        <translation>Не вдалося показати</translation>
    </message>
    <message>
        <source>Looking it up…</source>
        <translation>Шукаємо…</translation>
    </message>
    <message>
        <source>The library system is not answering.</source>
        <translation>Бібліотечна система не відповідає.</translation>
    </message>
    <message>
        <source>This list may be incomplete or out of date.</source>
        <translation>Список може бути неповним або застарілим.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Повторити</translation>
    </message>
</context>
<context>
    <name>AccountScreen</name>
    <message>
        <source>You have nothing on loan</source>
        <translation>У вас на руках нічого немає</translation>
    </message>
    <message>
        <source>Renew all</source>
        <translation>Продовжити всі</translation>
    </message>
</context>
<context>
    <name>Advice</name>
    <message>
        <source>There are fees to pay first. You can pay them here.</source>
        <translation>Спершу треба сплатити нарахування. Це можна зробити тут.</translation>
    </message>
    <message>
        <source>There are fees to pay first. Please see staff.</source>
        <translation>Спершу треба сплатити нарахування. Підійдіть до бібліотекаря.</translation>
    </message>
    <message>
        <source>Your card has expired. Staff can renew it.</source>
        <translation>Термін дії квитка минув. Бібліотекар може його поновити.</translation>
    </message>
    <message>
        <source>This card was reported lost. Please see staff.</source>
        <translation>Про втрату цього квитка було повідомлено. Підійдіть до бібліотекаря.</translation>
    </message>
    <message>
        <source>We need your current address. Please see staff.</source>
        <translation>Нам потрібна ваша теперішня адреса. Підійдіть до бібліотекаря.</translation>
    </message>
    <message>
        <source>Please return your overdue items first.</source>
        <translation>Будь ласка, спершу поверніть прострочені видання.</translation>
    </message>
    <message>
        <source>You have reached your loan limit. Please return something first.</source>
        <translation>Ви досягли ліміту видачі. Будь ласка, спершу щось поверніть.</translation>
    </message>
    <message>
        <source>There is a block on your card. Please see staff.</source>
        <translation>Ваш квиток заблоковано. Підійдіть до бібліотекаря.</translation>
    </message>
    <message>
        <source>We do not recognise this barcode. Please take it to staff.</source>
        <translation>Штрихкод не розпізнано. Віднесіть видання бібліотекареві.</translation>
    </message>
    <message>
        <source>This cannot be returned here. Please hand it to staff.</source>
        <translation>Це видання не можна повернути тут. Передайте його бібліотекареві.</translation>
    </message>
    <message>
        <source>Reserved for someone else. Please hand it to staff.</source>
        <translation>Замовлено для іншого читача. Передайте видання бібліотекареві.</translation>
    </message>
    <message>
        <source>Still on loan to someone else. Please take it to staff.</source>
        <translation>Досі записане на іншого читача. Віднесіть видання бібліотекареві.</translation>
    </message>
    <message>
        <source>For use in the library only. You can read it here.</source>
        <translation>Додому не видається. Його можна читати в бібліотеці.</translation>
    </message>
    <message>
        <source>This item has an age limit. Please ask staff.</source>
        <translation>Це видання має вікове обмеження. Зверніться до бібліотекаря.</translation>
    </message>
    <message>
        <source>You already have this on loan.</source>
        <translation>Це видання вам уже видано.</translation>
    </message>
    <message>
        <source>You already have this, and it cannot be renewed now.</source>
        <translation>Видання вже у вас, і продовжити термін зараз не можна.</translation>
    </message>
    <message>
        <source>This cannot be borrowed here. Please ask staff.</source>
        <translation>Це видання не можна взяти тут. Зверніться до бібліотекаря.</translation>
    </message>
    <message>
        <source>Someone else is waiting for it. Please bring it back.</source>
        <translation>На нього чекає інший читач. Будь ласка, поверніть його.</translation>
    </message>
    <message>
        <source>The library has asked for it back. Please return it.</source>
        <translation>Бібліотека відкликала видання. Будь ласка, поверніть його.</translation>
    </message>
    <message>
        <source>It cannot be renewed again. Please bring it back.</source>
        <translation>Продовжити ще раз не можна. Будь ласка, поверніть видання.</translation>
    </message>
    <message>
        <source>It is too early. Try again nearer the due date.</source>
        <translation>Ще зарано. Спробуйте ближче до терміну повернення.</translation>
    </message>
    <message>
        <source>It is no longer on loan to you.</source>
        <translation>Видання вже не записане на вас.</translation>
    </message>
    <message>
        <source>This cannot be renewed here. Please ask staff.</source>
        <translation>Тут не можна продовжити термін. Зверніться до бібліотекаря.</translation>
    </message>
</context>
<context>
    <name>BarcodeScreen</name>
    <message>
        <source>Type its number</source>
        <translation>Введіть номер видання</translation>
    </message>
    <message>
        <source>It is on the library’s label. Lay the item under the scanner before you touch OK</source>
        <translation>Він на бібліотечній наліпці. Покладіть видання під сканер, потім натисніть «ОК»</translation>
    </message>
    <message>
        <source>It is under the barcode on the library’s label</source>
        <translation>Він під штрихкодом на бібліотечній наліпці</translation>
    </message>
    <message>
        <source>Item number</source>
        <translation>Номер видання</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>ОК</translation>
    </message>
</context>
<context>
    <name>BorrowScreen</name>
    <message>
        <source>You cannot borrow at the moment</source>
        <translation>Зараз ви не можете брати видання</translation>
    </message>
    <message>
        <source>Put your items on the pad</source>
        <translation>Покладіть видання на панель</translation>
    </message>
    <message>
        <source>Scan your first item</source>
        <translation>Відскануйте видання</translation>
    </message>
    <message>
        <source>You can still return items and see your loans.</source>
        <translation>Ви й далі можете повертати видання та переглядати, що маєте на руках.</translation>
    </message>
    <message>
        <source>You can still return items.</source>
        <translation>Ви й далі можете повертати видання.</translation>
    </message>
    <message>
        <source>You can still see your loans.</source>
        <translation>Ви й далі можете переглядати, що маєте на руках.</translation>
    </message>
    <message>
        <source>Put one item on the pad</source>
        <translation>Покладіть на панель одне видання</translation>
    </message>
    <message>
        <source>Take it off when it has its tick, and then put down the next.</source>
        <translation>Коли з’явиться позначка, заберіть його й покладіть наступне.</translation>
    </message>
    <message>
        <source>Leave them there until each has its tick. You can also scan barcodes.</source>
        <translation>Не забирайте їх, доки біля кожного не з’явиться позначка. Можна також сканувати штрихкоди.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode up to the camera.</source>
        <translation>Піднесіть бібліотечний штрихкод до камери.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner until it has its tick.</source>
        <translation>Тримайте бібліотечний штрихкод під сканером, доки не з’явиться позначка.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner.</source>
        <translation>Піднесіть бібліотечний штрихкод до сканера.</translation>
    </message>
    <message>
        <source>Pay fees</source>
        <translation>Сплатити</translation>
    </message>
</context>
<context>
    <name>CardScreen</name>
    <message>
        <source>Type your card number</source>
        <translation>Введіть номер квитка</translation>
    </message>
    <message>
        <source>Scan your library card</source>
        <translation>Відскануйте читацький квиток</translation>
    </message>
    <message>
        <source>It is printed under the barcode on your card</source>
        <translation>Його надруковано на квитку під штрихкодом</translation>
    </message>
    <message>
        <source>No card with you? Staff at the desk can help</source>
        <translation>Не маєте із собою квитка? Бібліотекар допоможе</translation>
    </message>
    <message>
        <source>Card number</source>
        <translation>Номер квитка</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Далі</translation>
    </message>
    <message>
        <source>Checking your card…</source>
        <translation>Перевіряємо квиток…</translation>
    </message>
    <message>
        <source>Hold it on the card reader, or up to the camera</source>
        <translation>Прикладіть його до зчитувача або піднесіть до камери</translation>
    </message>
    <message>
        <source>Hold its barcode up to the camera</source>
        <translation>Піднесіть його штрихкод до камери</translation>
    </message>
    <message>
        <source>Hold it on the card reader, or under the scanner</source>
        <translation>Прикладіть його до зчитувача або піднесіть до сканера</translation>
    </message>
    <message>
        <source>Hold its barcode under the scanner</source>
        <translation>Піднесіть його штрихкод до сканера</translation>
    </message>
    <message>
        <source>Type the number instead</source>
        <translation>Ввести номер</translation>
    </message>
</context>
<context>
    <name>Closure</name>
    <message>
        <source>The library system is not answering.</source>
        <translation>Бібліотечна система не відповідає.</translation>
    </message>
    <message>
        <source>Staff have closed this kiosk.</source>
        <translation>Бібліотекар закрив цей кіоск.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its disk is full.</source>
        <translation>Кіоск не може вести облік: диск заповнений.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal is damaged.</source>
        <translation>Кіоск не може вести облік: журнал пошкоджено.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: the key to its journal is missing.</source>
        <translation>Кіоск не може вести облік: немає ключа до журналу.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal cannot be written.</source>
        <translation>Кіоск не може вести облік: запис у журнал неможливий.</translation>
    </message>
</context>
<context>
    <name>Console</name>
    <message>
        <source>A 3M pad</source>
        <translation>Панель 3M</translation>
    </message>
    <message>
        <source>A FEIG pad</source>
        <translation>Панель FEIG</translation>
    </message>
    <message>
        <source>A PIN needs at least 4 digits or letters from A to Z.</source>
        <translation>ПІН-код має містити щонайменше 4 цифри або латинські літери від A до Z.</translation>
    </message>
    <message>
        <source>A PNG, JPEG, GIF or BMP image for the top of each receipt</source>
        <translation>Зображення PNG, JPEG, GIF або BMP для верхньої частини кожного чека</translation>
    </message>
    <message>
        <source>A Stripe Terminal reader</source>
        <translation>Зчитувач Stripe Terminal</translation>
    </message>
    <message>
        <source>A ZVT card terminal</source>
        <translation>Платіжний термінал ZVT</translation>
    </message>
    <message>
        <source>A camera</source>
        <translation>Камера</translation>
    </message>
    <message>
        <source>A camera ignores a barcode with fewer characters than this, since a pattern on a cover can look like a short one</source>
        <translation>Камера пропускає штрихкоди з меншою кількістю знаків: візерунок на обкладинці може скидатися на короткий штрихкод</translation>
    </message>
    <message>
        <source>A card and PIN are for the touchscreen, and a password is for these pages.</source>
        <translation>Квиток і ПІН-код потрібні для сенсорного екрана, а пароль — для цих сторінок.</translation>
    </message>
    <message>
        <source>A card and an item here seem to be of one series. Try others, or skip this step.</source>
        <translation>Схоже, квиток і видання тут з однієї серії номерів. Спробуйте інші або пропустіть цей крок.</translation>
    </message>
    <message>
        <source>A change applies as soon as nobody is using the kiosk. If the kiosk cannot start on it, it goes back to what it had before.</source>
        <translation>Зміна набуде чинності, щойно кіоск звільниться. Якщо кіоск не зможе з нею запуститися, він повернеться до попередніх налаштувань.</translation>
    </message>
    <message>
        <source>A contactless card reader</source>
        <translation>Зчитувач безконтактних квитків</translation>
    </message>
    <message>
        <source>A few samples teach the kiosk to tell a card from an item. Give one of each length and series that you have, since any other barcode is turned away.</source>
        <translation>За кількома зразками кіоск навчиться відрізняти квиток від видання. Укажіть по одному для кожної вашої довжини та серії номерів: інших штрихкодів він не прийматиме.</translation>
    </message>
    <message>
        <source>A folder of your own translations, such as `lendstand_cy.qm`</source>
        <translation>Папка з вашими перекладами, наприклад `lendstand_cy.qm`</translation>
    </message>
    <message>
        <source>A folder with the library&apos;s own `receipt.txt` or `slip.txt`</source>
        <translation>Папка з власним шаблоном бібліотеки `receipt.txt` або `slip.txt`</translation>
    </message>
    <message>
        <source>A new list</source>
        <translation>Новий список</translation>
    </message>
    <message>
        <source>A notice for the start screen, of up to 200 characters. It is shown as you write it, in every language</source>
        <translation>Оголошення на початковому екрані, до 200 символів. Для всіх мов показується так, як ви його напишете</translation>
    </message>
    <message>
        <source>A passphrase needs at least 12 characters. A few words work well.</source>
        <translation>Парольна фраза має містити щонайменше 12 символів. Добре підійдуть кілька слів.</translation>
    </message>
    <message>
        <source>A password can have up to 200 characters.</source>
        <translation>Пароль може містити до 200 символів.</translation>
    </message>
    <message>
        <source>A password needs at least 8 characters. A few words work well.</source>
        <translation>Пароль має містити щонайменше 8 символів. Добре підійдуть кілька слів.</translation>
    </message>
    <message>
        <source>A patron is asking for help at the kiosk.</source>
        <translation>Читач біля кіоску просить допомоги.</translation>
    </message>
    <message>
        <source>A picture to show beside the library&apos;s name</source>
        <translation>Зображення поруч із назвою бібліотеки</translation>
    </message>
    <message>
        <source>A relay board&apos;s speed, which its data sheet gives</source>
        <translation>Швидкість релейної плати, зазначена в її паспорті</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard</source>
        <translation>Сканер у режимі клавіатури</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard needs no setting up.</source>
        <translation>Сканер у режимі клавіатури не потребує налаштування.</translation>
    </message>
    <message>
        <source>A second account that is allowed to override refusals. Ask the library system&apos;s administrator</source>
        <translation>Другий обліковий запис, якому дозволено обходити заборони. Запитайте в адміністратора бібліотечної системи</translation>
    </message>
    <message>
        <source>A second password that some systems want with each request. Ask the administrator for the SIP terminal password</source>
        <translation>Другий пароль, якого деякі системи вимагають у кожному запиті. Запитайте в адміністратора пароль термінала SIP</translation>
    </message>
    <message>
        <source>A serial line&apos;s data bits, parity and stop bits</source>
        <translation>Біти даних, парність і стоп-біти послідовної лінії</translation>
    </message>
    <message>
        <source>A serial scanner</source>
        <translation>Сканер на послідовному порту</translation>
    </message>
    <message>
        <source>A serial scanner&apos;s speed, which its manual gives</source>
        <translation>Швидкість сканера на послідовному порту, зазначена в його інструкції</translation>
    </message>
    <message>
        <source>A spreadsheet has rounded the number in row {row}. Format the column as text, and enter the numbers again.</source>
        <translation>Електронна таблиця округлила номер у рядку {row}. Задайте стовпцю текстовий формат і введіть номери знову.</translation>
    </message>
    <message>
        <source>A spreadsheet’s error, such as #N/A</source>
        <translation>Помилка електронної таблиці, наприклад #N/A</translation>
    </message>
    <message>
        <source>A strip unit on a relay board</source>
        <translation>Активатор смужок на релейній платі</translation>
    </message>
    <message>
        <source>A strip unit on a serial port&apos;s control lines</source>
        <translation>Активатор смужок на лініях керування послідовного порту</translation>
    </message>
    <message>
        <source>A test message was accepted. See whether it arrives.</source>
        <translation>Тестове повідомлення прийнято. Перевірте, чи воно надійде.</translation>
    </message>
    <message>
        <source>A text file with the kiosk&apos;s version, settings, state and latest log. It holds no password, and nothing about any patron.</source>
        <translation>Текстовий файл із версією, налаштуваннями, станом і останнім логом кіоску. У ньому немає ні паролів, ні відомостей про читачів.</translation>
    </message>
    <message>
        <source>A visit that is left alone this long gets a warning, and ends 20 seconds later</source>
        <translation>Після такого часу бездіяльності з’являється попередження, а ще за 20 секунд сеанс завершується</translation>
    </message>
    <message>
        <source>AFI on loan</source>
        <translation>AFI виданого видання</translation>
    </message>
    <message>
        <source>AFI when secured</source>
        <translation>AFI з увімкненим захистом</translation>
    </message>
    <message>
        <source>Above the list</source>
        <translation>Над списком</translation>
    </message>
    <message>
        <source>Accept a wrong checksum</source>
        <translation>Приймати неправильну контрольну суму</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Обліковий запис</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Додати</translation>
    </message>
    <message>
        <source>Add a device by hand</source>
        <translation>Додати пристрій вручну</translation>
    </message>
    <message>
        <source>Add a member of staff</source>
        <translation>Додати працівника</translation>
    </message>
    <message>
        <source>Address and port</source>
        <translation>Адреса й порт</translation>
    </message>
    <message>
        <source>Administrator</source>
        <translation>Адміністратор</translation>
    </message>
    <message>
        <source>Administrators can also change settings, staff and backups.</source>
        <translation>Адміністратори також керують налаштуваннями, працівниками та резервними копіями.</translation>
    </message>
    <message>
        <source>After a sign-in, use the card number that the system gives, and not the one that was presented</source>
        <translation>Після входу використовувати номер квитка, який повідомляє система, а не пред’явлений</translation>
    </message>
    <message>
        <source>After this long offline, the kiosk stops lending</source>
        <translation>Пропрацювавши стільки часу офлайн, кіоск припиняє видачу</translation>
    </message>
    <message>
        <source>After this long, an unsent receipt is erased. For its first 30 days, the time starts again whenever the server refuses the login or the sender</source>
        <translation>Коли цей час мине, ненадісланий чек видаляється. У перші 30 днів відлік починається знову щоразу, коли сервер відхиляє вхід або відправника</translation>
    </message>
    <message>
        <source>After this many quiet seconds, the kiosk checks the connection, which keeps it open</source>
        <translation>Після стількох секунд простою кіоск перевіряє з’єднання, щоб воно не закрилося</translation>
    </message>
    <message>
        <source>Alerts and monitoring</source>
        <translation>Сповіщення та моніторинг</translation>
    </message>
    <message>
        <source>All settings</source>
        <translation>Усі налаштування</translation>
    </message>
    <message>
        <source>All that it does</source>
        <translation>Усі дії, які буде виконано</translation>
    </message>
    <message>
        <source>All transactions</source>
        <translation>Усі операції</translation>
    </message>
    <message>
        <source>Also supports</source>
        <translation>Також підтримує</translation>
    </message>
    <message>
        <source>Also try one wrong PIN, which must be refused</source>
        <translation>Також спробувати один неправильний ПІН-код, який має бути відхилено</translation>
    </message>
    <message>
        <source>An ACS ACR1552U, for one item at a time</source>
        <translation>ACS ACR1552U, по одному виданню за раз</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer</source>
        <translation>Чековий принтер ESC/POS</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer that is set up in Windows or CUPS</source>
        <translation>Чековий принтер ESC/POS, налаштований у Windows або CUPS</translation>
    </message>
    <message>
        <source>An HTTP proxy to reach the webhook through, such as `host:3128`</source>
        <translation>HTTP-проксі для доступу до вебхука, наприклад `host:3128`</translation>
    </message>
    <message>
        <source>An administrator has yet to finish setting up this kiosk.</source>
        <translation>Адміністратор ще не завершив налаштування цього кіоску.</translation>
    </message>
    <message>
        <source>An administrator needs a password.</source>
        <translation>Адміністраторові потрібен пароль.</translation>
    </message>
    <message>
        <source>An item</source>
        <translation>Видання</translation>
    </message>
    <message>
        <source>Another kiosk&apos;s settings</source>
        <translation>Налаштування іншого кіоску</translation>
    </message>
    <message>
        <source>Another member of staff has that name or that card.</source>
        <translation>Таке ім’я або квиток уже має інший працівник.</translation>
    </message>
    <message>
        <source>Answers in order</source>
        <translation>Відповідає по черзі</translation>
    </message>
    <message>
        <source>Application (client) ID</source>
        <translation>Ідентифікатор програми (клієнта)</translation>
    </message>
    <message>
        <source>Ask about paper</source>
        <translation>Запитувати стан паперу</translation>
    </message>
    <message>
        <source>Ask for a PIN</source>
        <translation>Запитувати ПІН-код</translation>
    </message>
    <message>
        <source>Ask patrons for their PIN</source>
        <translation>Запитувати в читачів ПІН-код</translation>
    </message>
    <message>
        <source>Ask the printer about its paper and cover. Turn this off for one that cannot answer, which then counts as ready</source>
        <translation>Запитувати в принтера стан паперу й кришки. Вимкніть, якщо принтер не вміє відповідати: тоді він вважається готовим</translation>
    </message>
    <message>
        <source>Ask what it is</source>
        <translation>Опитати пристрій</translation>
    </message>
    <message>
        <source>At the kiosk: {name}</source>
        <translation>Біля кіоску: {name}</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Журнал аудиту</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Резервна копія</translation>
    </message>
    <message>
        <source>Barcode for such an id</source>
        <translation>Штрихкод для такого ідентифікатора</translation>
    </message>
    <message>
        <source>Barcode scanner</source>
        <translation>Сканер штрихкодів</translation>
    </message>
    <message>
        <source>Barcodes</source>
        <translation>Штрихкоди</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>Почати</translation>
    </message>
    <message>
        <source>Begins with #, as a comment does</source>
        <translation>Починається з #, як коментар</translation>
    </message>
    <message>
        <source>Block lists</source>
        <translation>Стоп-листи</translation>
    </message>
    <message>
        <source>Blocked cards</source>
        <translation>Заблоковані квитки</translation>
    </message>
    <message>
        <source>Branch code</source>
        <translation>Код філії</translation>
    </message>
    <message>
        <source>Branches</source>
        <translation>Філії</translation>
    </message>
    <message>
        <source>Brand colour</source>
        <translation>Фірмовий колір</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>За днями</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>За годинами</translation>
    </message>
    <message>
        <source>By month</source>
        <translation>За місяцями</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>Покликати бібліотекаря</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Камера</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Скасувати</translation>
    </message>
    <message>
        <source>Cannot sign in</source>
        <translation>Не може ввійти</translation>
    </message>
    <message>
        <source>Card and PIN</source>
        <translation>Квиток і ПІН-код</translation>
    </message>
    <message>
        <source>Card pattern</source>
        <translation>Шаблон номера квитка</translation>
    </message>
    <message>
        <source>Card reader</source>
        <translation>Зчитувач квитків</translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation>Платіжний термінал</translation>
    </message>
    <message>
        <source>Cards on the block list cannot borrow while the kiosk is offline. Online, the library system decides.</source>
        <translation>За квитками зі стоп-листа не можна брати видання, поки кіоск працює офлайн. Коли він онлайн, вирішує бібліотечна система.</translation>
    </message>
    <message>
        <source>Cards on the list: {count}</source>
        <translation>Квитків у списку: {count}</translation>
    </message>
    <message>
        <source>Cards that will be on the list: {count}</source>
        <translation>Квитків буде у списку: {count}</translation>
    </message>
    <message>
        <source>Catches misread labels by their check digit. Ask whoever prints your labels. A `mod10` digit is kept; a `mod43` character is removed</source>
        <translation>Виявляє хибно зчитані етикетки за контрольною цифрою. Запитайте в тих, хто друкує етикетки. Цифра `mod10` зберігається, символ `mod43` вилучається</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Сертифікат</translation>
    </message>
    <message>
        <source>Certificate authority</source>
        <translation>Центр сертифікації</translation>
    </message>
    <message>
        <source>Certificate fingerprint</source>
        <translation>Відбиток сертифіката</translation>
    </message>
    <message>
        <source>Certificates (TLS)</source>
        <translation>Сертифікати (TLS)</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Змінити</translation>
    </message>
    <message>
        <source>Change PIN</source>
        <translation>Зміна ПІН-коду</translation>
    </message>
    <message>
        <source>Change contact details</source>
        <translation>Зміна контактних даних</translation>
    </message>
    <message>
        <source>Change this if accented letters print wrongly: the printer&apos;s code pages, with the numbers that its manual gives them</source>
        <translation>Змініть, якщо кирилиця чи літери з діакритикою друкуються неправильно: кодові сторінки принтера з номерами з його інструкції</translation>
    </message>
    <message>
        <source>Change to the language on a patron&apos;s record, if it is on offer</source>
        <translation>Перемикатися на мову із запису читача, якщо вона доступна</translation>
    </message>
    <message>
        <source>Change your password</source>
        <translation>Змінити пароль</translation>
    </message>
    <message>
        <source>Character set</source>
        <translation>Кодування</translation>
    </message>
    <message>
        <source>Characters on a line</source>
        <translation>Символів у рядку</translation>
    </message>
    <message>
        <source>Characters to remove, if the scanner sends any in front of a barcode. Scan into a text editor to see</source>
        <translation>Символи, які треба вилучати, якщо сканер передає їх перед штрихкодом. Щоб перевірити, відскануйте в текстовий редактор</translation>
    </message>
    <message>
        <source>Check digit</source>
        <translation>Контрольна цифра</translation>
    </message>
    <message>
        <source>Check its power, its cable and its port.</source>
        <translation>Перевірте живлення, кабель і порт.</translation>
    </message>
    <message>
        <source>Check the address, and the network.</source>
        <translation>Перевірте адресу й мережу.</translation>
    </message>
    <message>
        <source>Check the backup</source>
        <translation>Перевірити резервну копію</translation>
    </message>
    <message>
        <source>Checksums</source>
        <translation>Контрольні суми</translation>
    </message>
    <message>
        <source>Choose a file.</source>
        <translation>Виберіть файл.</translation>
    </message>
    <message>
        <source>Choose a picture</source>
        <translation>Виберіть зображення</translation>
    </message>
    <message>
        <source>Choose another sheet or column</source>
        <translation>Вибрати інший аркуш або стовпець</translation>
    </message>
    <message>
        <source>Choose the column that has the cards.</source>
        <translation>Виберіть стовпець із квитками.</translation>
    </message>
    <message>
        <source>Choose the sheet that has the cards.</source>
        <translation>Виберіть аркуш із квитками.</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>Очистити список</translation>
    </message>
    <message>
        <source>Client certificate</source>
        <translation>Сертифікат клієнта</translation>
    </message>
    <message>
        <source>Client key</source>
        <translation>Ключ клієнта</translation>
    </message>
    <message>
        <source>Client secret</source>
        <translation>Секрет клієнта</translation>
    </message>
    <message>
        <source>Closed days</source>
        <translation>Неробочі дні</translation>
    </message>
    <message>
        <source>Codabar</source>
        <translation>Codabar</translation>
    </message>
    <message>
        <source>Code pages</source>
        <translation>Кодові сторінки</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Стовпець</translation>
    </message>
    <message>
        <source>Compare the settings</source>
        <translation>Порівняти налаштування</translation>
    </message>
    <message>
        <source>Compulsory answers</source>
        <translation>Обов’язкові поля</translation>
    </message>
    <message>
        <source>Connect the library system first.</source>
        <translation>Спершу під’єднайте бібліотечну систему.</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>З’єднання</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Консоль</translation>
    </message>
    <message>
        <source>Copy settings</source>
        <translation>Копіювати налаштування</translation>
    </message>
    <message>
        <source>Corrections to the profile</source>
        <translation>Поправки до профілю</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>Країна</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Валюта</translation>
    </message>
    <message>
        <source>Current location is home</source>
        <translation>Повідомляє місце зберігання замість поточного</translation>
    </message>
    <message>
        <source>Data folder</source>
        <translation>Папка даних</translation>
    </message>
    <message>
        <source>Date order</source>
        <translation>Порядок частин дати</translation>
    </message>
    <message>
        <source>Days of a loan</source>
        <translation>Термін видачі в днях</translation>
    </message>
    <message>
        <source>Days on which the kiosk stays closed. Each is a date such as `2027-04-02`, a range such as `2027-08-02 to 2027-08-13`, or a date for every year such as `25 December`</source>
        <translation>Дні, коли кіоск закрито. Кожен задається датою, наприклад `2027-04-02`, діапазоном, наприклад `2027-08-02 to 2027-08-13`, або щорічною датою, наприклад `25 December`</translation>
    </message>
    <message>
        <source>Days to keep card numbers</source>
        <translation>Скільки днів зберігати номери квитків</translation>
    </message>
    <message>
        <source>Days to remember a card</source>
        <translation>Скільки днів пам’ятати квиток</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>За замовчуванням</translation>
    </message>
    <message>
        <source>Default: {value}</source>
        <translation>За замовчуванням: {value}</translation>
    </message>
    <message>
        <source>Delimiter</source>
        <translation>Роздільник</translation>
    </message>
    <message>
        <source>Desensitize channel</source>
        <translation>Канал деактивації</translation>
    </message>
    <message>
        <source>Desensitize line</source>
        <translation>Лінія деактивації</translation>
    </message>
    <message>
        <source>Detect damaged messages in SIP 2.00. Turn it off if `doctor` says so</source>
        <translation>Виявляти пошкоджені повідомлення в SIP 2.00. Вимкніть, якщо так радить `doctor`</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Пристрої</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>Діалект</translation>
    </message>
    <message>
        <source>Dictates institution</source>
        <translation>Сама задає код бібліотеки</translation>
    </message>
    <message>
        <source>Directory (tenant) ID</source>
        <translation>Ідентифікатор каталогу (орендаря)</translation>
    </message>
    <message>
        <source>Do not ask a port that is wired to a strip unit: that could fire it.</source>
        <translation>Не опитуйте порт, до якого під’єднано активатор смужок: він може спрацювати.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Готово</translation>
    </message>
    <message>
        <source>Dots on a line</source>
        <translation>Точок у рядку</translation>
    </message>
    <message>
        <source>Download CSV</source>
        <translation>Завантажити CSV</translation>
    </message>
    <message>
        <source>Download a backup</source>
        <translation>Завантажити резервну копію</translation>
    </message>
    <message>
        <source>Download the report</source>
        <translation>Завантажити звіт</translation>
    </message>
    <message>
        <source>Download the settings</source>
        <translation>Завантажити налаштування</translation>
    </message>
    <message>
        <source>Download the settings here, and upload them at another kiosk. The file has the logo, pictures and receipt layout, but no passwords.</source>
        <translation>Завантажте налаштування тут і передайте їх в інший кіоск. У файлі є логотип, зображення й макет чека, але немає паролів.</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>Ел. пошта</translation>
    </message>
    <message>
        <source>E-mail alerts to</source>
        <translation>Ел. пошта для сповіщень</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Раніше</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Шифрування</translation>
    </message>
    <message>
        <source>End of day</source>
        <translation>Звірка підсумків</translation>
    </message>
    <message>
        <source>End the lock</source>
        <translation>Зняти блокування</translation>
    </message>
    <message>
        <source>Ends in many zeros, as if it had been rounded</source>
        <translation>Закінчується багатьма нулями, як після округлення</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>Синтезатор мовлення</translation>
    </message>
    <message>
        <source>Every item tagged</source>
        <translation>Мітки на всіх виданнях</translation>
    </message>
    <message>
        <source>Every transaction that the kiosk has recorded, with no patron’s name or card.</source>
        <translation>Усі операції, які записав кіоск, без імен і квитків читачів.</translation>
    </message>
    <message>
        <source>Everybody</source>
        <translation>Усі</translation>
    </message>
    <message>
        <source>Extended fees</source>
        <translation>Розширення для нарахувань</translation>
    </message>
    <message>
        <source>Features not to use although the system announces them</source>
        <translation>Функції, яких не слід використовувати, хоча система про них заявляє</translation>
    </message>
    <message>
        <source>Features to use although the system does not announce them</source>
        <translation>Функції, які слід використовувати, хоча система про них не заявляє</translation>
    </message>
    <message>
        <source>Fee lines</source>
        <translation>Рядки нарахувань</translation>
    </message>
    <message>
        <source>Fill in both halves of each row, and use each name once.</source>
        <translation>Заповніть обидві половини кожного рядка й не повторюйте назв.</translation>
    </message>
    <message>
        <source>Fill this in.</source>
        <translation>Заповніть це поле.</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Перший день</translation>
    </message>
    <message>
        <source>For Microsoft 365, your directory (tenant) ID. Ask its administrator</source>
        <translation>Для Microsoft 365: ідентифікатор вашого каталогу (орендаря). Запитайте в його адміністратора</translation>
    </message>
    <message>
        <source>For Polaris, the vendor profile, which decides how it lists fees</source>
        <translation>Для Polaris: профіль постачальника, від якого залежить формат списку нарахувань</translation>
    </message>
    <message>
        <source>For SSH, a file of host keys to trust instead. By default, `~/.ssh/known_hosts`</source>
        <translation>Для SSH: замість цього — файл довірених ключів серверів. За замовчуванням `~/.ssh/known_hosts`</translation>
    </message>
    <message>
        <source>For SSH, a private key to use instead of the password</source>
        <translation>Для SSH: закритий ключ замість пароля</translation>
    </message>
    <message>
        <source>For SSH, the command to run, if the account&apos;s shell does not speak SIP</source>
        <translation>Для SSH: команда, яку треба запустити, якщо оболонка облікового запису не працює за SIP</translation>
    </message>
    <message>
        <source>For SSH, the fingerprint of the only host key to trust. Ask the administrator</source>
        <translation>Для SSH: відбиток єдиного довіреного ключа сервера. Запитайте в адміністратора</translation>
    </message>
    <message>
        <source>For Stripe, a restricted key from its Dashboard, which may write PaymentIntents and Terminal, and read Charges</source>
        <translation>Для Stripe: обмежений ключ із його Dashboard із правом запису PaymentIntents і Terminal та читання Charges</translation>
    </message>
    <message>
        <source>For Stripe, the reader&apos;s id, which begins with `tmr_`. Registering the reader gives it one</source>
        <translation>Для Stripe: ідентифікатор зчитувача, що починається з `tmr_`. Зчитувач отримує його під час реєстрації</translation>
    </message>
    <message>
        <source>For TLS, the fingerprint of the only certificate to trust</source>
        <translation>Для TLS: відбиток єдиного довіреного сертифіката</translation>
    </message>
    <message>
        <source>For TLS, the kiosk&apos;s own certificate as PEM, if the system wants one</source>
        <translation>Для TLS: власний сертифікат кіоску у форматі PEM, якщо система його вимагає</translation>
    </message>
    <message>
        <source>For TLS, your organisation&apos;s own certificate authority, as PEM. Ask the administrator</source>
        <translation>Для TLS: власний центр сертифікації вашої організації у форматі PEM. Запитайте в адміністратора</translation>
    </message>
    <message>
        <source>For a scanner that sends no Enter or Tab: the pause that ends a scan, in milliseconds</source>
        <translation>Для сканера, який не передає Enter або Tab: пауза, що завершує сканування, у мілісекундах</translation>
    </message>
    <message>
        <source>For another OAuth provider, where tokens come from</source>
        <translation>Для іншого постачальника OAuth: адреса отримання токенів</translation>
    </message>
    <message>
        <source>For staff</source>
        <translation>Для працівників</translation>
    </message>
    <message>
        <source>For tags whose id is not the item&apos;s barcode: a regular expression for the ids to rewrite. Ask whoever tagged your stock</source>
        <translation>Для міток, чий ідентифікатор не збігається зі штрихкодом видання: регулярний вираз для ідентифікаторів, які треба перетворити. Запитайте в тих, хто маркував фонд</translation>
    </message>
    <message>
        <source>For telnet and SSH, the account to connect with, if it is not `user`</source>
        <translation>Для telnet і SSH: обліковий запис для з’єднання, якщо це не `user`</translation>
    </message>
    <message>
        <source>For the touchscreen</source>
        <translation>Для сенсорного екрана</translation>
    </message>
    <message>
        <source>For these pages</source>
        <translation>Для цих сторінок</translation>
    </message>
    <message>
        <source>Form of a UID</source>
        <translation>Формат UID</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Кадри протоколу</translation>
    </message>
    <message>
        <source>Framing</source>
        <translation>Формат кадру</translation>
    </message>
    <message>
        <source>Friday</source>
        <translation>П’ятниця</translation>
    </message>
    <message>
        <source>Further entries, which are not shown: {count}</source>
        <translation>Ще записів (не показано): {count}</translation>
    </message>
    <message>
        <source>Give a card and a PIN, a password, or both.</source>
        <translation>Укажіть квиток із ПІН-кодом, пароль або і те, і інше.</translation>
    </message>
    <message>
        <source>Give a device such as /dev/ttyUSB0, or an address such as socket://host:9100.</source>
        <translation>Укажіть пристрій, наприклад /dev/ttyUSB0, або адресу, наприклад socket://host:9100.</translation>
    </message>
    <message>
        <source>Give a name of up to 64 characters, with no | in it.</source>
        <translation>Укажіть ім’я завдовжки до 64 символів, без знака |.</translation>
    </message>
    <message>
        <source>Give administrator’s rights</source>
        <translation>Надати права адміністратора</translation>
    </message>
    <message>
        <source>Give one number on each line, as it is printed.</source>
        <translation>Укажіть по одному номеру в рядку, так, як його надруковано.</translation>
    </message>
    <message>
        <source>Give the number of a staff card, with no | in it.</source>
        <translation>Укажіть номер службового квитка, без знака |.</translation>
    </message>
    <message>
        <source>Gives card number</source>
        <translation>Повідомляє номер квитка</translation>
    </message>
    <message>
        <source>Go to the first page</source>
        <translation>На першу сторінку</translation>
    </message>
    <message>
        <source>Has no digit, so it is taken as a user name</source>
        <translation>Не містить цифр, тому вважається іменем користувача</translation>
    </message>
    <message>
        <source>Has printer</source>
        <translation>Є принтер</translation>
    </message>
    <message>
        <source>Headset</source>
        <translation>Навушники</translation>
    </message>
    <message>
        <source>Height of the picture</source>
        <translation>Висота зображення</translation>
    </message>
    <message>
        <source>Help a patron</source>
        <translation>Допомога читачеві</translation>
    </message>
    <message>
        <source>Hold list</source>
        <translation>Список замовлень</translation>
    </message>
    <message>
        <source>Honours cancel</source>
        <translation>Підтримує скасування</translation>
    </message>
    <message>
        <source>Hours to keep trying</source>
        <translation>Скільки годин повторювати спроби</translation>
    </message>
    <message>
        <source>Hours until staff must confirm</source>
        <translation>Через скільки годин потрібне підтвердження</translation>
    </message>
    <message>
        <source>How encryption begins. On port 465 the default is `tls`</source>
        <translation>Як починається шифрування. Для порту 465 за замовчуванням `tls`</translation>
    </message>
    <message>
        <source>How far clockwise the monitor has been turned: 0, 90, 180 or 270 degrees. After `deploy`, the picture and the touch follow it</source>
        <translation>На скільки монітор повернуто за годинниковою стрілкою: 0, 90, 180 або 270 градусів. Після `deploy` зображення й сенсорне введення повернуться так само</translation>
    </message>
    <message>
        <source>How it writes each fee in a list</source>
        <translation>Як система записує кожне нарахування у списку</translation>
    </message>
    <message>
        <source>How long a card stays known after its last visit</source>
        <translation>Як довго кіоск пам’ятає квиток після останнього відвідування</translation>
    </message>
    <message>
        <source>How long a finished transaction keeps the patron&apos;s card</source>
        <translation>Як довго в завершеній операції зберігається номер квитка читача</translation>
    </message>
    <message>
        <source>How long that lock lasts</source>
        <translation>Скільки триває це блокування</translation>
    </message>
    <message>
        <source>How long that pause lasts</source>
        <translation>Скільки триває ця пауза</translation>
    </message>
    <message>
        <source>How long the kiosk may be offline before staff are told</source>
        <translation>Скільки кіоск може працювати офлайн, перш ніж сповістить працівників</translation>
    </message>
    <message>
        <source>How long to wait before the first picture, and to show each</source>
        <translation>Скільки чекати перед першим зображенням і скільки показувати кожне</translation>
    </message>
    <message>
        <source>How many characters fit on a line of the paper. The printer&apos;s self-test page shows it</source>
        <translation>Скільки символів уміщується в рядку на папері. Це видно на тестовій сторінці принтера</translation>
    </message>
    <message>
        <source>How many dots fit on a line, for images and the choice of font. See the printer&apos;s manual. By default 12 for each column, or 9 above 48</source>
        <translation>Скільки точок уміщується в рядку: потрібно для зображень і вибору шрифту. Див. інструкцію принтера. За замовчуванням 12 на символ або 9, якщо символів понад 48</translation>
    </message>
    <message>
        <source>How many milliseconds the unit is on for each item. Ask its supplier</source>
        <translation>На скільки мілісекунд активатор вмикається для кожного видання. Запитайте в постачальника</translation>
    </message>
    <message>
        <source>How many seconds a receipt may wait in the queue before it is cancelled</source>
        <translation>Скільки секунд чек може чекати в черзі, перш ніж друк буде скасовано</translation>
    </message>
    <message>
        <source>How many seconds to wait for a reply. By default 10, or more if the system asks</source>
        <translation>Скільки секунд чекати на відповідь. За замовчуванням 10 або більше, якщо цього просить система</translation>
    </message>
    <message>
        <source>How many seconds to wait for the pad to answer</source>
        <translation>Скільки секунд чекати на відповідь панелі</translation>
    </message>
    <message>
        <source>How many wrong PINs lock a staff account</source>
        <translation>Після скількох неправильних ПІН-кодів блокується обліковий запис працівника</translation>
    </message>
    <message>
        <source>How many wrong PINs pause a card at this kiosk</source>
        <translation>Після скількох неправильних ПІН-кодів цей кіоск тимчасово не приймає квиток</translation>
    </message>
    <message>
        <source>How much the log says. No level holds anything private</source>
        <translation>Наскільки докладний лог. Особистих даних у ньому немає на жодному рівні</translation>
    </message>
    <message>
        <source>How the barcode scanner is connected. Most type like a `keyboard`, and are called keyboard wedges</source>
        <translation>Як під’єднано сканер штрихкодів. Більшість вводить дані як клавіатура (`keyboard`): це називається емуляцією клавіатури</translation>
    </message>
    <message>
        <source>How the library system writes a UID. Compare a patron&apos;s record with their card</source>
        <translation>Як бібліотечна система записує UID. Порівняйте запис читача з його квитком</translation>
    </message>
    <message>
        <source>How they may pay. A card needs `[terminal]`, cash needs staff, and a deposit needs SIP 3.0</source>
        <translation>Як можна платити. Для картки потрібен `[terminal]`, для готівки — працівник, для депозиту — SIP 3.0</translation>
    </message>
    <message>
        <source>How to read a due date such as 05/02/2027. By default, as the profile says</source>
        <translation>Як розуміти термін повернення на зразок 05/02/2027. За замовчуванням — як задано в профілі</translation>
    </message>
    <message>
        <source>I have read this, and want to go on</source>
        <translation>Прочитано, хочу продовжити</translation>
    </message>
    <message>
        <source>I will see to it</source>
        <translation>Я цим займуся</translation>
    </message>
    <message>
        <source>ISIL code</source>
        <translation>Код ISIL</translation>
    </message>
    <message>
        <source>ISIL codes</source>
        <translation>Коди ISIL</translation>
    </message>
    <message>
        <source>Ignore “not for loan” on tags</source>
        <translation>Ігнорувати «не видається» на мітках</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>Використовується</translation>
    </message>
    <message>
        <source>Inverts status flags</source>
        <translation>Інвертує прапорці статусу</translation>
    </message>
    <message>
        <source>It accepts blanks for an unused due date. Otherwise the kiosk sends the present time</source>
        <translation>Система приймає пробіли замість невикористаного терміну повернення. Інакше кіоск передає поточний час</translation>
    </message>
    <message>
        <source>It accepts what it would otherwise refuse when SIP&apos;s no-block flag is set, so staff can override</source>
        <translation>З прапорцем SIP no-block система приймає те, що інакше відхилила б, тож працівники можуть обходити заборони</translation>
    </message>
    <message>
        <source>It allows the kiosk&apos;s account only one connection at a time</source>
        <translation>Система дозволяє обліковому запису кіоску лише одне з’єднання водночас</translation>
    </message>
    <message>
        <source>It can really undo a loan or a return, through SIP&apos;s cancel flag</source>
        <translation>Система справді може скасувати видачу чи повернення за прапорцем SIP cancel</translation>
    </message>
    <message>
        <source>It finishes each request on a connection before the next, which helps to settle lost replies</source>
        <translation>Система завершує кожен запит у з’єднанні до початку наступного, що допомагає розібратися з утраченими відповідями</translation>
    </message>
    <message>
        <source>It flags cards as lost for other reasons too, so only its message is believed</source>
        <translation>Система позначає квитки як загублені й з інших причин, тому враховується лише її повідомлення</translation>
    </message>
    <message>
        <source>It gives an item&apos;s home branch as its location, so the kiosk cannot say where a hold waits</source>
        <translation>Система вказує філію зберігання видання як його місцеперебування, тому кіоск не може сказати, де чекає замовлення</translation>
    </message>
    <message>
        <source>It holds the kiosk&apos;s records, staff accounts, block lists and settings, and the key to patrons&apos; cards. It is sealed with a passphrase that you choose.</source>
        <translation>Вона містить записи кіоску, облікові записи працівників, стоп-листи, налаштування та ключ до квитків читачів. Її захищено парольною фразою, яку вибираєте ви.</translation>
    </message>
    <message>
        <source>It is printed in black and white, at the top.</source>
        <translation>Друкується вгорі, у чорно-білому вигляді.</translation>
    </message>
    <message>
        <source>It says US dollars when it means `library.currency`</source>
        <translation>Система вказує долари США, маючи на увазі `library.currency`</translation>
    </message>
    <message>
        <source>It stands beside the library’s name.</source>
        <translation>Показується поруч із назвою бібліотеки.</translation>
    </message>
    <message>
        <source>It was stopped, and nothing has changed.</source>
        <translation>Операцію зупинено, нічого не змінилося.</translation>
    </message>
    <message>
        <source>It works</source>
        <translation>Працює</translation>
    </message>
    <message>
        <source>Item pattern</source>
        <translation>Шаблон штрихкоду видання</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>Видання</translation>
    </message>
    <message>
        <source>Items per patron</source>
        <translation>Видань на читача</translation>
    </message>
    <message>
        <source>Its name, if your Stripe account has more than one.</source>
        <translation>Його назва, якщо у вашому обліковому записі Stripe їх кілька.</translation>
    </message>
    <message>
        <source>Its patron status marks borrowing and holds when they are allowed, where the standard marks them when they are denied</source>
        <translation>У статусі читача система позначає видачу й замовлення, коли їх дозволено, тоді як за стандартом — коли заборонено</translation>
    </message>
    <message>
        <source>Its speed on a serial line, if its supplier changed that from 38400 (FEIG) or 19200 (3M)</source>
        <translation>Швидкість на послідовній лінії, якщо постачальник задав не 38400 (FEIG) чи 19200 (3M)</translation>
    </message>
    <message>
        <source>Its speed on a serial line, which its self-test page shows</source>
        <translation>Швидкість на послідовній лінії, зазначена на тестовій сторінці</translation>
    </message>
    <message>
        <source>Its titles can contain the sign that ends a field</source>
        <translation>У назвах може траплятися знак кінця поля</translation>
    </message>
    <message>
        <source>Keep PINs</source>
        <translation>Зберігати ПІН-коди</translation>
    </message>
    <message>
        <source>Keep patrons out of the terminal&apos;s own menus</source>
        <translation>Не пускати читачів у власні меню термінала</translation>
    </message>
    <message>
        <source>Keep the PIN until a loan or a payment has been sent, for a library system that demands it</source>
        <translation>Зберігати ПІН-код до надсилання видачі чи платежу, якщо бібліотечна система його вимагає</translation>
    </message>
    <message>
        <source>Keep these as they are, since the kiosk fills them in:</source>
        <translation>Залиште це без змін — кіоск сам підставить значення:</translation>
    </message>
    <message>
        <source>Key file</source>
        <translation>Файл ключа</translation>
    </message>
    <message>
        <source>Keyboard layout</source>
        <translation>Розкладка клавіатури</translation>
    </message>
    <message>
        <source>Kind of device</source>
        <translation>Тип пристрою</translation>
    </message>
    <message>
        <source>Kinds of barcode</source>
        <translation>Види штрихкодів</translation>
    </message>
    <message>
        <source>Kinds of card</source>
        <translation>Типи квитків</translation>
    </message>
    <message>
        <source>Known SSH hosts</source>
        <translation>Відомі сервери SSH</translation>
    </message>
    <message>
        <source>Lacks</source>
        <translation>Не підтримує</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Мова</translation>
    </message>
    <message>
        <source>Language and country</source>
        <translation>Мова та країна</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>Мови</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Останній день</translation>
    </message>
    <message>
        <source>Last {count} days</source>
        <translation>Останні {count} дн.</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Пізніше</translation>
    </message>
    <message>
        <source>Leave an item&apos;s security alone when the system sends &quot;security inhibit&quot;</source>
        <translation>Не змінювати захист видання, коли система передає «security inhibit»</translation>
    </message>
    <message>
        <source>Leave it as it is</source>
        <translation>Залишити як є</translation>
    </message>
    <message>
        <source>Lend while the library system is down. By default, only if that system last said that it may</source>
        <translation>Видавати, поки бібліотечна система недоступна. За замовчуванням — лише якщо востаннє вона це дозволила</translation>
    </message>
    <message>
        <source>Lending an item to someone who already has it renews it</source>
        <translation>Видача видання тому, у кого воно вже на руках, продовжує його термін</translation>
    </message>
    <message>
        <source>Lending offline</source>
        <translation>Видача офлайн</translation>
    </message>
    <message>
        <source>Length of a UID</source>
        <translation>Довжина UID</translation>
    </message>
    <message>
        <source>Length of a pulse</source>
        <translation>Тривалість імпульсу</translation>
    </message>
    <message>
        <source>Let patrons pay their fees here</source>
        <translation>Дозволити читачам сплачувати тут нарахування</translation>
    </message>
    <message>
        <source>Let patrons renew their loans</source>
        <translation>Дозволити читачам продовжувати термін користування</translation>
    </message>
    <message>
        <source>Let patrons type a user name in place of a card number</source>
        <translation>Дозволити читачам вводити ім’я користувача замість номера квитка</translation>
    </message>
    <message>
        <source>Let patrons type the number of an item whose label will not scan</source>
        <translation>Дозволити читачам вводити номер видання, якщо етикетка не сканується</translation>
    </message>
    <message>
        <source>Let people register for a card. This needs SIP 3.0</source>
        <translation>Дозволити запис до бібліотеки. Потрібен SIP 3.0</translation>
    </message>
    <message>
        <source>Let the library system decide on items that are tagged as not for loan</source>
        <translation>Залишати рішення бібліотечній системі, якщо на мітці видання зазначено «не видається»</translation>
    </message>
    <message>
        <source>Let them change their PIN. This needs SIP 3.0</source>
        <translation>Дозволити читачам змінювати ПІН-код. Потрібен SIP 3.0</translation>
    </message>
    <message>
        <source>Let them change their e-mail, phone and address. This needs SIP 3.0</source>
        <translation>Дозволити читачам змінювати ел. пошту, телефон і адресу. Потрібен SIP 3.0</translation>
    </message>
    <message>
        <source>Let them place, change and cancel holds</source>
        <translation>Дозволити читачам оформлювати, змінювати та скасовувати замовлення</translation>
    </message>
    <message>
        <source>Library cards</source>
        <translation>Читацькі квитки</translation>
    </message>
    <message>
        <source>Library code</source>
        <translation>Код бібліотеки</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>Бібліотечна система</translation>
    </message>
    <message>
        <source>List their fees one by one</source>
        <translation>Показувати кожне нарахування читача окремо</translation>
    </message>
    <message>
        <source>List their holds</source>
        <translation>Показувати список замовлень читача</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Списки</translation>
    </message>
    <message>
        <source>Loans</source>
        <translation>На руках</translation>
    </message>
    <message>
        <source>Loans, returns and payments</source>
        <translation>Видачі, повернення та платежі</translation>
    </message>
    <message>
        <source>Loans, returns or payments that have yet to reach the library system: {count}. They will be sent with the new settings.</source>
        <translation>Видачі, повернення чи платежі, ще не передані до бібліотечної системи: {count}. Їх буде надіслано з новими налаштуваннями.</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments together.</source>
        <translation>Видачі, повернення, продовження та платежі разом.</translation>
    </message>
    <message>
        <source>Location at Stripe</source>
        <translation>Розташування у Stripe</translation>
    </message>
    <message>
        <source>Lock menus</source>
        <translation>Блокувати меню</translation>
    </message>
    <message>
        <source>Locked, after too many wrong PINs or passwords.</source>
        <translation>Вхід заблоковано: забагато неправильних ПІН-кодів або паролів.</translation>
    </message>
    <message>
        <source>Log and data folder</source>
        <translation>Лог і папка даних</translation>
    </message>
    <message>
        <source>Log level</source>
        <translation>Рівень логу</translation>
    </message>
    <message>
        <source>Login after prompts</source>
        <translation>Вхід після запрошень</translation>
    </message>
    <message>
        <source>Login location</source>
        <translation>Код місця для входу</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Логотип</translation>
    </message>
    <message>
        <source>Logo on the receipt</source>
        <translation>Логотип на чеку</translation>
    </message>
    <message>
        <source>Logo on the screen</source>
        <translation>Логотип на екрані</translation>
    </message>
    <message>
        <source>Longest gap between keys</source>
        <translation>Найдовша пауза між клавішами</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>Перевірити знову</translation>
    </message>
    <message>
        <source>Look and wording</source>
        <translation>Оформлення й тексти</translation>
    </message>
    <message>
        <source>Look at line {number}.</source>
        <translation>Перевірте рядок {number}.</translation>
    </message>
    <message>
        <source>Looks like a total or a footer</source>
        <translation>Схоже на підсумок або колонтитул</translation>
    </message>
    <message>
        <source>Looks like an amount of money</source>
        <translation>Схоже на грошову суму</translation>
    </message>
    <message>
        <source>Looks like an item’s barcode</source>
        <translation>Схоже на штрихкод видання</translation>
    </message>
    <message>
        <source>Lost flag is vague</source>
        <translation>Прапорець втрати неоднозначний</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Створено</translation>
    </message>
    <message>
        <source>Makes the whole line bold, large or centred</source>
        <translation>Робить увесь рядок жирним, великим або вирівнює по центру</translation>
    </message>
    <message>
        <source>Manage holds</source>
        <translation>Керування замовленнями</translation>
    </message>
    <message>
        <source>Microsoft 365 and OAuth</source>
        <translation>Microsoft 365 і OAuth</translation>
    </message>
    <message>
        <source>Minutes offline before an alert</source>
        <translation>Хвилин офлайн до сповіщення</translation>
    </message>
    <message>
        <source>Minutes until sign-out</source>
        <translation>Хвилин до виходу</translation>
    </message>
    <message>
        <source>Misnames currency</source>
        <translation>Неправильно вказує валюту</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Модель</translation>
    </message>
    <message>
        <source>Monday</source>
        <translation>Понеділок</translation>
    </message>
    <message>
        <source>More rows</source>
        <translation>Ще рядки</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Інші налаштування</translation>
    </message>
    <message>
        <source>Most hours offline</source>
        <translation>Максимум годин офлайн</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>Мій формуляр</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Ім’я</translation>
    </message>
    <message>
        <source>Name, language and branches</source>
        <translation>Назва, мова та філії</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Мережеві імена</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Потребує уваги</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>Новий пароль</translation>
    </message>
    <message>
        <source>Newest</source>
        <translation>Найновіші</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Далі</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Ні</translation>
    </message>
    <message>
        <source>No block forces</source>
        <translation>No-block обходить заборони</translation>
    </message>
    <message>
        <source>No card in that column</source>
        <translation>У цьому стовпці немає квитка</translation>
    </message>
    <message>
        <source>No cards were found, so the list stays as it is.</source>
        <translation>Квитків не знайдено, тому список залишається без змін.</translation>
    </message>
    <message>
        <source>No copy holds these secret files. Add them in Settings.</source>
        <translation>Ці секретні файли до копій не потрапляють. Додайте їх у розділі «Налаштування».</translation>
    </message>
    <message>
        <source>No other device was found.</source>
        <translation>Інших пристроїв не знайдено.</translation>
    </message>
    <message>
        <source>No printer</source>
        <translation>Немає принтера</translation>
    </message>
    <message>
        <source>Nobody gets alerts.</source>
        <translation>Сповіщень ніхто не отримує.</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>Не налаштовано.</translation>
    </message>
    <message>
        <source>Not set up</source>
        <translation>Не налаштовано</translation>
    </message>
    <message>
        <source>Nothing answered. If you know what it is, add it by hand.</source>
        <translation>Відповіді немає. Якщо ви знаєте, що це за пристрій, додайте його вручну.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Нічого не змінено.</translation>
    </message>
    <message>
        <source>Nothing was done, because the visit has moved on. Look again.</source>
        <translation>Нічого не зроблено: сеанс уже змінився. Перевірте знову.</translation>
    </message>
    <message>
        <source>Nothing was done, because this page was out of date. Look again.</source>
        <translation>Нічого не зроблено: сторінка застаріла. Перевірте знову.</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>Нічого не знайдено.</translation>
    </message>
    <message>
        <source>Nothing was saved.</source>
        <translation>Нічого не збережено.</translation>
    </message>
    <message>
        <source>Notice on the start screen</source>
        <translation>Оголошення на початковому екрані</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Зараз</translation>
    </message>
    <message>
        <source>Obeys security inhibit</source>
        <translation>Враховувати security inhibit</translation>
    </message>
    <message>
        <source>Offer patrons receipts by e-mail. Alerts are sent either way</source>
        <translation>Пропонувати читачам чеки ел. поштою. Сповіщення надсилаються в будь-якому разі</translation>
    </message>
    <message>
        <source>Offer to read the screens aloud</source>
        <translation>Пропонувати читання екранів уголос</translation>
    </message>
    <message>
        <source>Offline work that is older than this is not sent until staff confirm it</source>
        <translation>Офлайн-операції, старші за цей термін, не надсилаються, доки їх не підтвердить працівник</translation>
    </message>
    <message>
        <source>Older</source>
        <translation>Давніші</translation>
    </message>
    <message>
        <source>One is stored. Leave this empty to keep it.</source>
        <translation>Значення вже збережено. Щоб не змінювати його, залиште поле порожнім.</translation>
    </message>
    <message>
        <source>One-time code</source>
        <translation>Одноразовий код</translation>
    </message>
    <message>
        <source>Only a file that was uploaded here can be used.</source>
        <translation>Можна використати лише файл, завантажений сюди.</translation>
    </message>
    <message>
        <source>Only for tests: a simulator on this machine that stands in for Stripe</source>
        <translation>Лише для тестів: симулятор на цьому комп’ютері, що замінює Stripe</translation>
    </message>
    <message>
        <source>Only take returns at this kiosk. Nobody can borrow or see an account here</source>
        <translation>Лише приймати повернення в цьому кіоску. Узяти видання чи відкрити формуляр тут не можна</translation>
    </message>
    <message>
        <source>Only the library system is needed to start. You can stop, and go on later.</source>
        <translation>Для початку потрібна лише бібліотечна система. Можна зупинитися й продовжити пізніше.</translation>
    </message>
    <message>
        <source>Opening hours</source>
        <translation>Години роботи</translation>
    </message>
    <message>
        <source>Or restore the backup of a kiosk that this one replaces</source>
        <translation>Або відновіть резервну копію кіоску, на заміну якому встановлено цей</translation>
    </message>
    <message>
        <source>Other cards, which staff blocked at the kiosk: {count}</source>
        <translation>Інші квитки, які працівники заблокували в кіоску: {count}</translation>
    </message>
    <message>
        <source>Other text is printed as you type it, in every language.</source>
        <translation>Решта тексту для всіх мов друкується так, як ви його введете.</translation>
    </message>
    <message>
        <source>Over HTTP, the namespace of the XML that carries each message</source>
        <translation>Для роботи через HTTP: простір імен XML, у якому передається кожне повідомлення</translation>
    </message>
    <message>
        <source>Over telnet, try a SIP login first, once the prompts are answered</source>
        <translation>Через telnet спершу пробувати вхід SIP після відповідей на запрошення</translation>
    </message>
    <message>
        <source>Override password</source>
        <translation>Пароль для обходу заборон</translation>
    </message>
    <message>
        <source>Override user</source>
        <translation>Користувач для обходу заборон</translation>
    </message>
    <message>
        <source>PIN</source>
        <translation>ПІН-код</translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation>Сторінка {number} з {count}</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Сторінки</translation>
    </message>
    <message>
        <source>Pairing code</source>
        <translation>Код сполучення</translation>
    </message>
    <message>
        <source>Part of the PC/SC reader&apos;s name, needed only if there are several. `lendstand doctor` then lists them</source>
        <translation>Частина назви зчитувача PC/SC. Потрібна, лише якщо їх кілька: тоді `lendstand doctor` виводить їх список</translation>
    </message>
    <message>
        <source>Passed over</source>
        <translation>Пропущено</translation>
    </message>
    <message>
        <source>Passphrase</source>
        <translation>Парольна фраза</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Пароль</translation>
    </message>
    <message>
        <source>Patron fields</source>
        <translation>Поля читача</translation>
    </message>
    <message>
        <source>Patrons</source>
        <translation>Читачі</translation>
    </message>
    <message>
        <source>Pattern of tag ids</source>
        <translation>Шаблон ідентифікаторів міток</translation>
    </message>
    <message>
        <source>Pause that ends a scan</source>
        <translation>Пауза, що завершує сканування</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Платежі</translation>
    </message>
    <message>
        <source>Phrases found: {count}</source>
        <translation>Знайдено фраз: {count}</translation>
    </message>
    <message>
        <source>Pickup places</source>
        <translation>Місця отримання</translation>
    </message>
    <message>
        <source>Picture {number}</source>
        <translation>Зображення {number}</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Зображення</translation>
    </message>
    <message>
        <source>Pictures on the start screen</source>
        <translation>Зображення на початковому екрані</translation>
    </message>
    <message>
        <source>Pictures to show in turn while nobody is at the kiosk</source>
        <translation>Зображення, які показуються по черзі, поки біля кіоску нікого немає</translation>
    </message>
    <message>
        <source>Play a sound with each result</source>
        <translation>Супроводжувати кожен результат звуком</translation>
    </message>
    <message>
        <source>Please sign in again.</source>
        <translation>Увійдіть знову.</translation>
    </message>
    <message>
        <source>Plugged in</source>
        <translation>Під’єднано</translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation>Полярність</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Порт</translation>
    </message>
    <message>
        <source>Prefixes</source>
        <translation>Префікси</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Попередній перегляд</translation>
    </message>
    <message>
        <source>Preview again</source>
        <translation>Переглянути знову</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Назад</translation>
    </message>
    <message>
        <source>Prints what is between them only if there is a value</source>
        <translation>Друкує те, що між ними, лише якщо є значення</translation>
    </message>
    <message>
        <source>Private key</source>
        <translation>Закритий ключ</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Черга</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>RFID-панель</translation>
    </message>
    <message>
        <source>Raw delimiters</source>
        <translation>Неекрановані роздільники</translation>
    </message>
    <message>
        <source>Read Danish-model tags that were written with a wrong checksum (CRC), and risk a wrong barcode</source>
        <translation>Читати мітки данської моделі, записані з неправильною контрольною сумою (CRC), з ризиком отримати хибний штрихкод</translation>
    </message>
    <message>
        <source>Reader</source>
        <translation>Зчитувач</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>Чек</translation>
    </message>
    <message>
        <source>Receipt printer</source>
        <translation>Чековий принтер</translation>
    </message>
    <message>
        <source>Receipts</source>
        <translation>Чеки</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Записи</translation>
    </message>
    <message>
        <source>Refusals</source>
        <translation>Відмови</translation>
    </message>
    <message>
        <source>Register a reader</source>
        <translation>Реєстрація зчитувача</translation>
    </message>
    <message>
        <source>Register the reader</source>
        <translation>Зареєструвати зчитувач</translation>
    </message>
    <message>
        <source>Registration</source>
        <translation>Запис до бібліотеки</translation>
    </message>
    <message>
        <source>Registration asks for</source>
        <translation>Що запитувати під час запису</translation>
    </message>
    <message>
        <source>Rehearsal</source>
        <translation>Пробний запуск</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Видалити</translation>
    </message>
    <message>
        <source>Remove the letters A to D that some scanners send around the digits of a Codabar label</source>
        <translation>Вилучати літери від A до D, які деякі сканери передають обабіч цифр етикетки Codabar</translation>
    </message>
    <message>
        <source>Remove this member of staff</source>
        <translation>Видалити цього працівника</translation>
    </message>
    <message>
        <source>Remove this, with all its settings?</source>
        <translation>Видалити разом з усіма налаштуваннями?</translation>
    </message>
    <message>
        <source>Renewals</source>
        <translation>Продовження</translation>
    </message>
    <message>
        <source>Repeated checkout renews</source>
        <translation>Повторна видача продовжує термін</translation>
    </message>
    <message>
        <source>Repeats what is between them, for each item in a list</source>
        <translation>Повторює те, що між ними, для кожного видання у списку</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Замінити</translation>
    </message>
    <message>
        <source>Replace the list</source>
        <translation>Замінити список</translation>
    </message>
    <message>
        <source>Reply to</source>
        <translation>Адреса для відповіді</translation>
    </message>
    <message>
        <source>Report for support</source>
        <translation>Звіт для техпідтримки</translation>
    </message>
    <message>
        <source>Resensitize channel</source>
        <translation>Канал активації</translation>
    </message>
    <message>
        <source>Resensitize line</source>
        <translation>Лінія активації</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>Відновити з резервної копії</translation>
    </message>
    <message>
        <source>Restore this backup</source>
        <translation>Відновити з цієї копії</translation>
    </message>
    <message>
        <source>Returns</source>
        <translation>Повернення</translation>
    </message>
    <message>
        <source>Returns only</source>
        <translation>Лише повернення</translation>
    </message>
    <message>
        <source>Returns when closed</source>
        <translation>Повернення в неробочий час</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Поворот</translation>
    </message>
    <message>
        <source>Routing slip</source>
        <translation>Супровідний листок</translation>
    </message>
    <message>
        <source>Row numbers</source>
        <translation>Номери рядків</translation>
    </message>
    <message>
        <source>Row {row} cannot be read as one card number. Correct it, or check the column.</source>
        <translation>Рядок {row} не вдається прочитати як один номер квитка. Виправте його або перевірте стовпець.</translation>
    </message>
    <message>
        <source>Rows that repeat a card: {count}</source>
        <translation>Рядків із повтором квитка: {count}</translation>
    </message>
    <message>
        <source>SIP version</source>
        <translation>Версія SIP</translation>
    </message>
    <message>
        <source>SSH command</source>
        <translation>Команда SSH</translation>
    </message>
    <message>
        <source>SSH host key</source>
        <translation>Ключ сервера SSH</translation>
    </message>
    <message>
        <source>SSH, telnet and serial lines</source>
        <translation>SSH, telnet і послідовні лінії</translation>
    </message>
    <message>
        <source>Saturday</source>
        <translation>Субота</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Зберегти</translation>
    </message>
    <message>
        <source>Save and go on</source>
        <translation>Зберегти й продовжити</translation>
    </message>
    <message>
        <source>Save anyway</source>
        <translation>Усе одно зберегти</translation>
    </message>
    <message>
        <source>Save them, and then test again.</source>
        <translation>Збережіть їх і перевірте знову.</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Збережено.</translation>
    </message>
    <message>
        <source>Say that speech goes only to a headset, so that titles and names may be read out</source>
        <translation>Зазначити, що мовлення чути лише в навушниках, тож назви й імена можна читати вголос</translation>
    </message>
    <message>
        <source>Scope</source>
        <translation>Область доступу</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Екран</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Знайти</translation>
    </message>
    <message>
        <source>Seconds between checks</source>
        <translation>Секунд між перевірками</translation>
    </message>
    <message>
        <source>Seconds for each picture</source>
        <translation>Секунд на зображення</translation>
    </message>
    <message>
        <source>Seconds left alone</source>
        <translation>Секунд бездіяльності</translation>
    </message>
    <message>
        <source>Seconds locked</source>
        <translation>Секунд блокування</translation>
    </message>
    <message>
        <source>Seconds paused</source>
        <translation>Секунд паузи</translation>
    </message>
    <message>
        <source>Seconds to wait</source>
        <translation>Секунд очікування</translation>
    </message>
    <message>
        <source>Security</source>
        <translation>Захист</translation>
    </message>
    <message>
        <source>Security strip unit</source>
        <translation>Активатор захисних смужок</translation>
    </message>
    <message>
        <source>Send a test alert</source>
        <translation>Надіслати тестове сповіщення</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Відправник</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Сервер</translation>
    </message>
    <message>
        <source>Server messages</source>
        <translation>Повідомлення сервера</translation>
    </message>
    <message>
        <source>Set the card or PIN</source>
        <translation>Задати квиток або ПІН-код</translation>
    </message>
    <message>
        <source>Set the password</source>
        <translation>Задати пароль</translation>
    </message>
    <message>
        <source>Set this if all your stock is tagged. A scanned item must then also be put on the pad, or is given up</source>
        <translation>Увімкніть, якщо мітки є на всьому фонді. Тоді відскановане видання треба ще й покласти на панель, інакше його не буде оформлено</translation>
    </message>
    <message>
        <source>Set this if the library system has a UID&apos;s last byte first</source>
        <translation>Увімкніть, якщо бібліотечна система зберігає UID починаючи з останнього байта</translation>
    </message>
    <message>
        <source>Set this if the terminal prints card slips itself</source>
        <translation>Увімкніть, якщо термінал сам друкує чеки за картками</translation>
    </message>
    <message>
        <source>Set up this kiosk</source>
        <translation>Налаштування кіоску</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Параметр</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Налаштування</translation>
    </message>
    <message>
        <source>Settings managed by</source>
        <translation>Хто керує налаштуваннями</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Аркуш</translation>
    </message>
    <message>
        <source>Shortest PIN</source>
        <translation>Мінімальна довжина ПІН-коду</translation>
    </message>
    <message>
        <source>Shortest barcode</source>
        <translation>Найкоротший штрихкод</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Показати</translation>
    </message>
    <message>
        <source>Show fees</source>
        <translation>Показувати нарахування</translation>
    </message>
    <message>
        <source>Show holds</source>
        <translation>Показувати замовлення</translation>
    </message>
    <message>
        <source>Show its settings</source>
        <translation>Показати налаштування</translation>
    </message>
    <message>
        <source>Show patrons the Call staff button, as long as a call can reach someone</source>
        <translation>Показувати читачам кнопку «Покликати бібліотекаря», якщо виклик може до когось дійти</translation>
    </message>
    <message>
        <source>Show patrons the library system&apos;s own words, where they add to the advice</source>
        <translation>Показувати читачам повідомлення самої бібліотечної системи, якщо вони доповнюють підказку</translation>
    </message>
    <message>
        <source>Show the figures</source>
        <translation>Показати цифри</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Увійти</translation>
    </message>
    <message>
        <source>Sign out</source>
        <translation>Вийти</translation>
    </message>
    <message>
        <source>Signing in</source>
        <translation>Вхід</translation>
    </message>
    <message>
        <source>Simulator’s address</source>
        <translation>Адреса симулятора</translation>
    </message>
    <message>
        <source>Since {time}</source>
        <translation>Діє з: {time}</translation>
    </message>
    <message>
        <source>Single connection</source>
        <translation>Одне з’єднання</translation>
    </message>
    <message>
        <source>Skip this step</source>
        <translation>Пропустити цей крок</translation>
    </message>
    <message>
        <source>Skip to the page</source>
        <translation>Перейти до вмісту</translation>
    </message>
    <message>
        <source>Slips</source>
        <translation>Супровідні листки</translation>
    </message>
    <message>
        <source>Smallest card payment</source>
        <translation>Мінімальний платіж карткою</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Звук</translation>
    </message>
    <message>
        <source>Speech</source>
        <translation>Озвучення</translation>
    </message>
    <message>
        <source>Speed (baud)</source>
        <translation>Швидкість (бод)</translation>
    </message>
    <message>
        <source>Staff</source>
        <translation>Працівники</translation>
    </message>
    <message>
        <source>Staff accounts, PINs and passwords go back to those in the backup. You keep your password, and stay an administrator.</source>
        <translation>Облікові записи, ПІН-коди й паролі працівників стануть такими, як у резервній копії. Ви збережете свій пароль і залишитеся адміністратором.</translation>
    </message>
    <message>
        <source>Staff are signed out after this long without pressing anything</source>
        <translation>Якщо працівник стільки часу нічого не натискає, виконується вихід</translation>
    </message>
    <message>
        <source>Staff card</source>
        <translation>Службовий квиток</translation>
    </message>
    <message>
        <source>Staff mode</source>
        <translation>Службовий режим</translation>
    </message>
    <message>
        <source>Staff mode ends after this long unused</source>
        <translation>Службовий режим завершується після такого часу бездіяльності</translation>
    </message>
    <message>
        <source>Start from the built-in one</source>
        <translation>Почати з вбудованого шаблону</translation>
    </message>
    <message>
        <source>Start lending</source>
        <translation>Почати видачу</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Статистика</translation>
    </message>
    <message>
        <source>Still take returns while the kiosk is closed by these hours</source>
        <translation>Приймати повернення, навіть коли кіоск закрито за цим розкладом</translation>
    </message>
    <message>
        <source>Stripe key</source>
        <translation>Ключ Stripe</translation>
    </message>
    <message>
        <source>Sunday</source>
        <translation>Неділя</translation>
    </message>
    <message>
        <source>Tag format</source>
        <translation>Формат міток</translation>
    </message>
    <message>
        <source>Tagging at a kiosk ends after this long unused, and staff mode with it</source>
        <translation>Маркування в кіоску завершується після такого часу бездіяльності, а з ним і службовий режим</translation>
    </message>
    <message>
        <source>Tagging new stock</source>
        <translation>Маркування нових надходжень</translation>
    </message>
    <message>
        <source>Take administrator’s rights away</source>
        <translation>Відкликати права адміністратора</translation>
    </message>
    <message>
        <source>Take every card off the list? Cards that staff blocked at the kiosk stay blocked.</source>
        <translation>Вилучити зі списку всі квитки? Квитки, які працівники заблокували в кіоску, залишаться заблокованими.</translation>
    </message>
    <message>
        <source>Take out the braces or the % that you added.</source>
        <translation>Приберіть додані вами фігурні дужки або знак %.</translation>
    </message>
    <message>
        <source>Take the password away</source>
        <translation>Видалити пароль</translation>
    </message>
    <message>
        <source>Taken, but worth checking</source>
        <translation>Прийнято, але варто перевірити</translation>
    </message>
    <message>
        <source>Takes blank due date</source>
        <translation>Приймає порожній термін повернення</translation>
    </message>
    <message>
        <source>Tells a library card from an item: a regular expression that matches a whole card number. `lendstand init` learns it from a sample</source>
        <translation>Відрізняє читацький квиток від видання: регулярний вираз для всього номера квитка. `lendstand init` складає його за зразком</translation>
    </message>
    <message>
        <source>Tells a wedge from a person typing: keys that come within this many milliseconds are a scan</source>
        <translation>Відрізняє сканер від ручного введення: натискання з інтервалом не більше стількох мілісекунд вважаються скануванням</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Шаблон</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>Шаблони</translation>
    </message>
    <message>
        <source>Terminal password</source>
        <translation>Пароль термінала</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Перевірити</translation>
    </message>
    <message>
        <source>Test and save</source>
        <translation>Перевірити й зберегти</translation>
    </message>
    <message>
        <source>Test card</source>
        <translation>Тестовий квиток</translation>
    </message>
    <message>
        <source>Test item</source>
        <translation>Тестове видання</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Текст</translation>
    </message>
    <message>
        <source>Text, CSV, a spreadsheet or Evergreen’s offline list. Nothing changes until you confirm.</source>
        <translation>Текст, CSV, електронна таблиця або офлайн-список Evergreen. Нічого не зміниться, доки ви не підтвердите.</translation>
    </message>
    <message>
        <source>That SVG has a script, or refers to another file. Save it as PNG.</source>
        <translation>Цей SVG містить скрипт або посилається на інший файл. Збережіть його як PNG.</translation>
    </message>
    <message>
        <source>That account&apos;s password</source>
        <translation>Пароль цього облікового запису</translation>
    </message>
    <message>
        <source>That certificate&apos;s key, if it is a separate file</source>
        <translation>Ключ цього сертифіката, якщо він в окремому файлі</translation>
    </message>
    <message>
        <source>That certificate&apos;s private key, as PEM, with no password</source>
        <translation>Закритий ключ цього сертифіката у форматі PEM, без пароля</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Не вдалося.</translation>
    </message>
    <message>
        <source>That file is empty.</source>
        <translation>Цей файл порожній.</translation>
    </message>
    <message>
        <source>That is not a kind of picture that the kiosk can use.</source>
        <translation>Кіоск не підтримує зображень такого типу.</translation>
    </message>
    <message>
        <source>That is not allowed, or the page was too old. Go back, and load it again.</source>
        <translation>Це не дозволено, або сторінка застаріла. Поверніться й завантажте її знову.</translation>
    </message>
    <message>
        <source>That is not the code on the kiosk’s screen.</source>
        <translation>Це не той код, що на екрані кіоску.</translation>
    </message>
    <message>
        <source>That is not the passphrase of this backup.</source>
        <translation>Ця парольна фраза не підходить до резервної копії.</translation>
    </message>
    <message>
        <source>That is the publisher’s ISBN. Give the number on the library’s own label.</source>
        <translation>Це видавничий ISBN. Укажіть номер з етикетки бібліотеки.</translation>
    </message>
    <message>
        <source>That is too large.</source>
        <translation>Завеликий розмір.</translation>
    </message>
    <message>
        <source>That name or password is not right.</source>
        <translation>Неправильне ім’я або пароль.</translation>
    </message>
    <message>
        <source>That password is too easy to guess. A few words work well.</source>
        <translation>Цей пароль надто легко вгадати. Добре підійдуть кілька слів.</translation>
    </message>
    <message>
        <source>That picture is damaged. Save it again, as PNG.</source>
        <translation>Зображення пошкоджено. Збережіть його знову як PNG.</translation>
    </message>
    <message>
        <source>That picture is too pale to print. Choose a darker one.</source>
        <translation>Зображення надто бліде для друку. Виберіть темніше.</translation>
    </message>
    <message>
        <source>The AFI value that lets an item on loan pass; 194 is `0xC2`</source>
        <translation>Значення AFI, з яким видане видання проходить крізь ворота; 194 — це `0xC2`</translation>
    </message>
    <message>
        <source>The AFI value that sets off the gates. Ask their supplier; 7 is `0x07`</source>
        <translation>Значення AFI, на яке спрацьовують ворота. Запитайте в їхнього постачальника; 7 — це `0x07`</translation>
    </message>
    <message>
        <source>The URL that alerts are posted to. Ask whoever runs your Teams, Slack or Google Chat</source>
        <translation>URL, на який надсилаються сповіщення. Запитайте в адміністратора вашого Teams, Slack або Google Chat</translation>
    </message>
    <message>
        <source>The address on which Prometheus can read `/metrics` and `/health`, such as `127.0.0.1:9464`</source>
        <translation>Адреса, за якою Prometheus може читати `/metrics` і `/health`, наприклад `127.0.0.1:9464`</translation>
    </message>
    <message>
        <source>The amounts that patrons may add to a deposit: `[5, 10, 20]`</source>
        <translation>Суми, на які читачі можуть поповнювати депозит: `[5, 10, 20]`</translation>
    </message>
    <message>
        <source>The application (client) ID that the administrator made for the kiosk</source>
        <translation>Ідентифікатор програми (клієнта), який адміністратор створив для кіоску</translation>
    </message>
    <message>
        <source>The backup is being checked.</source>
        <translation>Резервна копія перевіряється.</translation>
    </message>
    <message>
        <source>The backup is being made.</source>
        <translation>Резервна копія створюється.</translation>
    </message>
    <message>
        <source>The backup is restored. Check the queue and the staff accounts.</source>
        <translation>Резервну копію відновлено. Перевірте чергу та облікові записи працівників.</translation>
    </message>
    <message>
        <source>The backup replaces this kiosk&apos;s records, block lists and audit trail. The settings stay as they are.</source>
        <translation>Резервна копія замінить записи, стоп-листи й журнал аудиту цього кіоску. Налаштування залишаться без змін.</translation>
    </message>
    <message>
        <source>The backup was not restored, and nothing has changed.</source>
        <translation>Резервну копію не відновлено, нічого не змінилося.</translation>
    </message>
    <message>
        <source>The backup will be restored once nobody is at the kiosk.</source>
        <translation>Резервну копію буде відновлено, коли біля кіоску нікого не буде.</translation>
    </message>
    <message>
        <source>The backup&apos;s queue waits for staff, since it may have been sent already.</source>
        <translation>Черга з резервної копії чекає на рішення працівника: можливо, її вже було надіслано.</translation>
    </message>
    <message>
        <source>The barcode that such an id becomes; `\1` is the first group</source>
        <translation>Штрихкод, на який перетворюється такий ідентифікатор; `\1` — перша група</translation>
    </message>
    <message>
        <source>The block list has been replaced.</source>
        <translation>Стоп-лист замінено.</translation>
    </message>
    <message>
        <source>The certificate and its key must be a matching pair, as PEM, with no password.</source>
        <translation>Сертифікат і ключ мають відповідати один одному й бути у форматі PEM, без пароля.</translation>
    </message>
    <message>
        <source>The change has been made.</source>
        <translation>Зміну внесено.</translation>
    </message>
    <message>
        <source>The change will apply as soon as nobody is using the kiosk.</source>
        <translation>Зміна набуде чинності, щойно кіоск звільниться.</translation>
    </message>
    <message>
        <source>The codes of the branches where holds can be collected, the usual one first. By default, this branch</source>
        <translation>Коди філій, де можна отримувати замовлення, починаючи з основної. За замовчуванням — ця філія</translation>
    </message>
    <message>
        <source>The colour of the panel and the main buttons</source>
        <translation>Колір панелі на екрані й основних кнопок</translation>
    </message>
    <message>
        <source>The colours that each visit starts with</source>
        <translation>Кольори, з якими починається кожен сеанс</translation>
    </message>
    <message>
        <source>The console will then be at {address}, and you may have to sign in again. Make sure that you can reach it there.</source>
        <translation>Після цього консоль буде за адресою {address}, і, можливо, доведеться ввійти знову. Переконайтеся, що ця адреса вам доступна.</translation>
    </message>
    <message>
        <source>The copy</source>
        <translation>Копія</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`</source>
        <translation>Валюта, у якій списується оплата. За замовчуванням — `library.currency`</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`, or EUR</source>
        <translation>Валюта, у якій термінал списує кошти. За замовчуванням `library.currency` або EUR</translation>
    </message>
    <message>
        <source>The end of the card’s number</source>
        <translation>Останні знаки номера квитка</translation>
    </message>
    <message>
        <source>The file is too large, or cannot be read. Save the cards as CSV.</source>
        <translation>Файл завеликий або не читається. Збережіть квитки як CSV.</translation>
    </message>
    <message>
        <source>The file with the key that encrypts card numbers. By default, the systemd credential `lendstand-key`, or `key` in `data_dir`</source>
        <translation>Файл із ключем, яким шифруються номери квитків. За замовчуванням — облікові дані systemd `lendstand-key` або `key` у `data_dir`</translation>
    </message>
    <message>
        <source>The first day to show it, such as `2027-04-02`. By default, at once</source>
        <translation>Перший день показу, наприклад `2027-04-02`. За замовчуванням — одразу</translation>
    </message>
    <message>
        <source>The folder for the kiosk&apos;s records and its log. By default, `~/.local/share/lendstand`, or on Windows `%LOCALAPPDATA%/lendstand`</source>
        <translation>Папка для даних і журналу кіоску. За замовчуванням — `~/.local/share/lendstand`, а у Windows — `%LOCALAPPDATA%/lendstand`</translation>
    </message>
    <message>
        <source>The printer&apos;s name in Windows, or its queue in CUPS</source>
        <translation>Назва принтера у Windows або його черга в CUPS</translation>
    </message>
    <message>
        <source>The speech engine, by Qt&apos;s name for it. The default is speech-dispatcher, or `sapi` on Windows</source>
        <translation>Синтезатор мовлення, як його називає Qt. За замовчуванням — speech-dispatcher, а у Windows — `sapi`</translation>
    </message>
    <message>
        <source>This kind of device has no port. Leave it empty.</source>
        <translation>Пристрої цього типу не мають порту. Залиште поле порожнім.</translation>
    </message>
    <message>
        <source>Which mark on a tag sets off your gates. Ask the gates&apos; supplier. EAS needs a 3M pad or an ACR1552U</source>
        <translation>На яку ознаку мітки спрацьовують ворота. Запитайте в їхнього постачальника. Для EAS потрібна панель 3M або ACR1552U</translation>
    </message>
    <message>
        <source>The form that the webhook takes. By default, that of the chat service which the URL belongs to, or else `json`</source>
        <translation>Формат, який приймає вебхук. За замовчуванням — формат чат-сервісу, якому належить URL, а інакше `json`</translation>
    </message>
    <message>
        <source>For `http`, the whole web address that takes SIP, in place of `host` and `port`. It begins with `https://`</source>
        <translation>Для `http` повна вебадреса, що приймає SIP, замість `host` і `port`. Вона починається з `https://`</translation>
    </message>
    <message>
        <source>How the kiosk reaches the library system. Ask its administrator. Only `tls`, `ssh` and `http` with an `https://` address encrypt cards and PINs</source>
        <translation>Як кіоск з’єднується з бібліотечною системою. Запитайте її адміністратора. Лише `tls`, `ssh` і `http` з адресою `https://` шифрують номери квитків і PIN-коди</translation>
    </message>
    <message>
        <source>The form was not filled in as expected. Go back, and try again.</source>
        <translation>Форму заповнено не так, як очікувалося. Поверніться та спробуйте ще раз.</translation>
    </message>
    <message>
        <source>The format that new tags get. Choose the one that your other RFID equipment reads; `iso28560-3` is the Danish model</source>
        <translation>Формат нових міток. Виберіть той, який читає решта вашого RFID-обладнання; `iso28560-3` — це данська модель</translation>
    </message>
    <message>
        <source>The heading</source>
        <translation>Заголовок</translation>
    </message>
    <message>
        <source>The height of a camera&apos;s picture, in dots. More reads smaller labels, and takes longer</source>
        <translation>Висота зображення з камери в пікселях. Що більша, то дрібніші наліпки зчитуються, але то довше це триває</translation>
    </message>
    <message>
        <source>The keyboard that a wedge types as. `lendstand doctor --scan` finds out</source>
        <translation>Розкладка клавіатури, яку емулює сканер. Її визначає `lendstand doctor --scan`</translation>
    </message>
    <message>
        <source>The kind of reader for contactless library cards. `nfc` is any that nfcpy supports</source>
        <translation>Тип зчитувача безконтактних читацьких квитків. `nfc` — будь-який, що підтримується в nfcpy</translation>
    </message>
    <message>
        <source>The kinds of barcode that a camera reads. The fewer, the faster and the surer it is</source>
        <translation>Види штрихкодів, які зчитує камера. Що їх менше, то швидше й надійніше зчитування</translation>
    </message>
    <message>
        <source>The kinds of card that your patrons have. Ask the cards&apos; supplier. MIFARE and NTAG are `a`</source>
        <translation>Типи квитків ваших читачів. Запитайте в постачальника квитків. MIFARE і NTAG — це `a`</translation>
    </message>
    <message>
        <source>The kiosk already uses this port.</source>
        <translation>Кіоск уже використовує цей порт.</translation>
    </message>
    <message>
        <source>The kiosk cannot use it.</source>
        <translation>Кіоск не може це використати.</translation>
    </message>
    <message>
        <source>The kiosk could not finish these by itself. Check each in the library system, and then say what was done.</source>
        <translation>Кіоск не зміг сам завершити ці операції. Перевірте кожну в бібліотечній системі, а потім зазначте, що було зроблено.</translation>
    </message>
    <message>
        <source>The kiosk does not answer, so this page may be out of date.</source>
        <translation>Кіоск не відповідає, тому сторінка могла застаріти.</translation>
    </message>
    <message>
        <source>The kiosk does not know this name. Use the address that its screen shows.</source>
        <translation>Кіоск не знає цього імені. Скористайтеся адресою, показаною на його екрані.</translation>
    </message>
    <message>
        <source>The kiosk is ready. Scan a library card there to borrow.</source>
        <translation>Кіоск готовий. Щоб узяти видання, відскануйте на ньому читацький квиток.</translation>
    </message>
    <message>
        <source>The kiosk is starting, or is busy. Look again in a moment.</source>
        <translation>Кіоск запускається або зайнятий. Перевірте трохи згодом.</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>Кіоск запускається.</translation>
    </message>
    <message>
        <source>The kiosk is using it, and it answers.</source>
        <translation>Кіоск використовує цей пристрій, і він відповідає.</translation>
    </message>
    <message>
        <source>The kiosk is using it, so these settings were not tried.</source>
        <translation>Кіоск використовує цей пристрій, тому налаштувань не перевірено.</translation>
    </message>
    <message>
        <source>The kiosk&apos;s account in the library system. Ask its administrator for a SIP user. Without one, the kiosk does not log in</source>
        <translation>Обліковий запис кіоску в бібліотечній системі. Попросіть у її адміністратора користувача SIP. Без облікового запису кіоск не виконує входу</translation>
    </message>
    <message>
        <source>The kiosk&apos;s mail account. Without one, it does not log in</source>
        <translation>Поштовий обліковий запис кіоску. Без нього кіоск не виконує входу</translation>
    </message>
    <message>
        <source>The kiosk’s own words</source>
        <translation>Власні фрази кіоску</translation>
    </message>
    <message>
        <source>The languages that they may put on their record, such as `[&quot;en&quot;, &quot;fr&quot;]`. This needs SIP 3.0</source>
        <translation>Мови, які читачі можуть зазначити у своєму записі, наприклад `[&quot;en&quot;, &quot;fr&quot;]`. Потрібен SIP 3.0</translation>
    </message>
    <message>
        <source>The languages to offer, the usual one first. By default all, starting with that of `library.locale`</source>
        <translation>Пропоновані мови, починаючи з основної. За замовчуванням усі, починаючи з мови з `library.locale`</translation>
    </message>
    <message>
        <source>The last change did not work, so the kiosk has gone back to what it had before.</source>
        <translation>Остання зміна не спрацювала, тому кіоск повернувся до попередніх налаштувань.</translation>
    </message>
    <message>
        <source>The last day to show it. By default, until you remove it</source>
        <translation>Останній день показу. За замовчуванням — доки ви його не видалите</translation>
    </message>
    <message>
        <source>The least length of a new PIN</source>
        <translation>Найменша довжина нового ПІН-коду</translation>
    </message>
    <message>
        <source>The length of an offline loan, and of an overridden one in SIP 2.00</source>
        <translation>Термін видачі офлайн, а в SIP 2.00 — і видачі в обхід заборони</translation>
    </message>
    <message>
        <source>The length to which the library system fills a UID with zeros in front</source>
        <translation>Довжина, до якої бібліотечна система доповнює UID нулями зліва</translation>
    </message>
    <message>
        <source>The library</source>
        <translation>Бібліотека</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>Бібліотечна система відповідає.</translation>
    </message>
    <message>
        <source>The library system&apos;s name or address. Ask its administrator</source>
        <translation>Ім’я або адреса сервера бібліотечної системи. Запитайте в її адміністратора</translation>
    </message>
    <message>
        <source>The library system&apos;s time zone, if it is not the kiosk&apos;s</source>
        <translation>Часовий пояс бібліотечної системи, якщо він не такий, як у кіоску</translation>
    </message>
    <message>
        <source>The library’s name</source>
        <translation>Назва бібліотеки</translation>
    </message>
    <message>
        <source>The library’s name, the date, and a line across the paper</source>
        <translation>Назва бібліотеки, дата й лінія на всю ширину паперу</translation>
    </message>
    <message>
        <source>The line that is wired to lock a return, if one is</source>
        <translation>Лінія, що вмикає захист під час повернення, якщо така є</translation>
    </message>
    <message>
        <source>The list is being read. A long one can take a few minutes.</source>
        <translation>Триває читання списку. Довгий може потребувати кількох хвилин.</translation>
    </message>
    <message>
        <source>The lists of items</source>
        <translation>Списки видань</translation>
    </message>
    <message>
        <source>The loudness that each visit starts with, in percent</source>
        <translation>Гучність на початку кожного сеансу, у відсотках</translation>
    </message>
    <message>
        <source>The mail server&apos;s name or address. Ask whoever runs your e-mail</source>
        <translation>Ім’я або адреса поштового сервера. Запитайте в адміністратора вашої ел. пошти</translation>
    </message>
    <message>
        <source>The make of the pad that reads and secures item tags. Its label or its supplier tells you</source>
        <translation>Марка панелі, яка зчитує мітки видань і вмикає їхній захист. Подивіться на її етикетці або запитайте в постачальника</translation>
    </message>
    <message>
        <source>The most offline loans that one card may have waiting to be sent</source>
        <translation>Скільки офлайн-видач за одним квитком може чекати на надсилання</translation>
    </message>
    <message>
        <source>The name on screens and receipts. By default, the one that the library system gives</source>
        <translation>Назва на екранах і чеках. За замовчуванням — та, яку повідомляє бібліотечна система</translation>
    </message>
    <message>
        <source>The names that patrons see for branch codes: `{ ASH = &quot;Ash Road Library&quot; }`</source>
        <translation>Назви, які читачі бачать замість кодів філій: `{ ASH = &quot;Ash Road Library&quot; }`</translation>
    </message>
    <message>
        <source>The names that staff type to reach the console, besides this machine&apos;s own. Ask whoever runs your network</source>
        <translation>Імена, за якими працівники відкривають консоль, окрім імені самого комп’ютера. Запитайте в адміністратора вашої мережі</translation>
    </message>
    <message>
        <source>The new one is kept until you save.</source>
        <translation>Нове значення запам’ятовано до збереження.</translation>
    </message>
    <message>
        <source>The other checks</source>
        <translation>Решта перевірок</translation>
    </message>
    <message>
        <source>The override has been sent. If it is refused too, that shows below.</source>
        <translation>Обхід заборони надіслано. Якщо відхилять і його, це буде показано нижче.</translation>
    </message>
    <message>
        <source>The passphrase again</source>
        <translation>Парольна фраза ще раз</translation>
    </message>
    <message>
        <source>The password again</source>
        <translation>Пароль ще раз</translation>
    </message>
    <message>
        <source>The port that it takes SIP on. For `serial`, give the device, and no `host`</source>
        <translation>Порт, на якому система приймає SIP. Для `serial` укажіть пристрій і не вказуйте `host`</translation>
    </message>
    <message>
        <source>The printer cannot use an SVG. Save it as PNG.</source>
        <translation>Принтер не підтримує SVG. Збережіть зображення як PNG.</translation>
    </message>
    <message>
        <source>The protocol that the card terminal speaks to a till. Ask its provider</source>
        <translation>Протокол, за яким платіжний термінал працює з касою. Запитайте в постачальника</translation>
    </message>
    <message>
        <source>The reader could not be registered: {reason}.</source>
        <translation>Не вдалося зареєструвати зчитувач: {reason}.</translation>
    </message>
    <message>
        <source>The reader is registered, and its id is below. Press Save.</source>
        <translation>Зчитувач зареєстровано, його ідентифікатор наведено нижче. Натисніть «Зберегти».</translation>
    </message>
    <message>
        <source>The reader is registered, and the kiosk will use it.</source>
        <translation>Зчитувач зареєстровано, і кіоск його використовуватиме.</translation>
    </message>
    <message>
        <source>The reader shows one in its own settings. With a test key, simulated-wpe needs no reader.</source>
        <translation>Зчитувач показує його у своїх налаштуваннях. З тестовим ключем код simulated-wpe працює без зчитувача.</translation>
    </message>
    <message>
        <source>The receipt printer&apos;s command language, which its manual names. Without this section there is no printer</source>
        <translation>Мова команд чекового принтера, зазначена в його інструкції. Без цього розділу принтер не використовується</translation>
    </message>
    <message>
        <source>The rehearsal is over.</source>
        <translation>Пробний запуск завершено.</translation>
    </message>
    <message>
        <source>The rehearsal is running. Leave the kiosk switched on.</source>
        <translation>Триває пробний запуск. Не вимикайте кіоск.</translation>
    </message>
    <message>
        <source>The rehearsal really lends, renews, reserves and returns a test item, and then puts it back. The library system keeps a history of that. Use an item that is free to borrow.</source>
        <translation>Під час пробного запуску кіоск насправді видає, продовжує, замовляє й повертає тестове видання, а потім відновлює його початковий стан. Це залишиться в історії бібліотечної системи. Візьміть видання, доступне для видачі.</translation>
    </message>
    <message>
        <source>The relay that is wired to lock (resensitize) a return, if one is</source>
        <translation>Реле, що вмикає захист (активує смужку) під час повернення, якщо таке є</translation>
    </message>
    <message>
        <source>The relay that is wired to unlock (desensitize) an item</source>
        <translation>Реле, що знімає захист із видання (деактивує смужку)</translation>
    </message>
    <message>
        <source>The restore was cut short. Look in the audit trail to see whether it finished.</source>
        <translation>Відновлення було перервано. Подивіться в журналі аудиту, чи встигло воно завершитися.</translation>
    </message>
    <message>
        <source>The same for an item&apos;s barcode</source>
        <translation>Те саме для штрихкоду видання</translation>
    </message>
    <message>
        <source>The serial port&apos;s line that is wired to unlock an item</source>
        <translation>Лінія послідовного порту, що знімає захист із видання</translation>
    </message>
    <message>
        <source>The server&apos;s port. By default, 587 for `starttls` and 465 for `tls`</source>
        <translation>Порт сервера. За замовчуванням 587 для `starttls` і 465 для `tls`</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and save again.</source>
        <translation>Тим часом налаштування змінили в іншому місці. Перевірте цю сторінку та збережіть знову.</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and try again.</source>
        <translation>Тим часом налаштування змінили в іншому місці. Перевірте цю сторінку та спробуйте ще раз.</translation>
    </message>
    <message>
        <source>The sign that ends a field in SIP 2.00</source>
        <translation>Знак кінця поля в SIP 2.00</translation>
    </message>
    <message>
        <source>The six digits that let a till use the terminal. Ask its provider</source>
        <translation>Шість цифр, які дають касі доступ до термінала. Запитайте в постачальника</translation>
    </message>
    <message>
        <source>The smallest amount that may be paid by card</source>
        <translation>Найменша сума, яку можна сплатити карткою</translation>
    </message>
    <message>
        <source>The speed of a serial line</source>
        <translation>Швидкість послідовної лінії</translation>
    </message>
    <message>
        <source>The system insists on its own code for the library, so `institution` is ignored</source>
        <translation>Система вимагає власного коду бібліотеки, тому `institution` не враховується</translation>
    </message>
    <message>
        <source>The system says that it is off-line by giving a timeout of zero</source>
        <translation>Система повідомляє, що вона офлайн, передаючи нульовий тайм-аут</translation>
    </message>
    <message>
        <source>The system&apos;s character set in SIP 2.00. Set it if accents come out wrong</source>
        <translation>Кодування системи в SIP 2.00. Задайте його, якщо кирилиця чи літери з діакритикою спотворюються</translation>
    </message>
    <message>
        <source>The template has a mistake.</source>
        <translation>У шаблоні є помилка.</translation>
    </message>
    <message>
        <source>The template prints nothing.</source>
        <translation>Шаблон нічого не друкує.</translation>
    </message>
    <message>
        <source>The template takes too long, or prints too much.</source>
        <translation>Шаблон обробляється надто довго або друкує забагато.</translation>
    </message>
    <message>
        <source>The terminal&apos;s address on your network, such as `socket://192.168.1.40:20007`. Ask whoever installed it</source>
        <translation>Адреса термінала у вашій мережі, наприклад `socket://192.168.1.40:20007`. Запитайте в тих, хто його встановлював</translation>
    </message>
    <message>
        <source>The two passphrases are not the same.</source>
        <translation>Парольні фрази не збігаються.</translation>
    </message>
    <message>
        <source>The two passwords are not the same.</source>
        <translation>Паролі не збігаються.</translation>
    </message>
    <message>
        <source>The upload is no longer here. Choose the file again.</source>
        <translation>Завантаженого файлу тут більше немає. Виберіть файл знову.</translation>
    </message>
    <message>
        <source>The value of that application&apos;s secret</source>
        <translation>Значення секрету цієї програми</translation>
    </message>
    <message>
        <source>The version of SIP that it speaks</source>
        <translation>Версія SIP, за якою працює система</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Тема</translation>
    </message>
    <message>
        <source>There is no room for another picture. Remove one first.</source>
        <translation>Для ще одного зображення немає місця. Спершу видаліть одне з наявних.</translation>
    </message>
    <message>
        <source>There is no such page.</source>
        <translation>Такої сторінки немає.</translation>
    </message>
    <message>
        <source>These are safe in the kiosk, which sends them by itself once the library system answers.</source>
        <translation>Ці операції збережено в кіоску: він сам надішле їх, коли бібліотечна система відповість.</translation>
    </message>
    <message>
        <source>These look like the barcodes of items. If they are cards, choose their column.</source>
        <translation>Схоже, це штрихкоди видань. Якщо це квитки, виберіть їхній стовпець.</translation>
    </message>
    <message>
        <source>These settings are kept by {name}, and cannot be changed here.</source>
        <translation>Цими налаштуваннями керує {name}, і тут їх змінити не можна.</translation>
    </message>
    <message>
        <source>They are shown in turn while nobody is at the kiosk.</source>
        <translation>Вони показуються по черзі, поки біля кіоску нікого немає.</translation>
    </message>
    <message>
        <source>This branch&apos;s code, which decides where returns are checked in. Ask the administrator for the SIP location</source>
        <translation>Код цієї філії: від нього залежить, де оформлюються повернення. Запитайте в адміністратора код місця (location) для SIP</translation>
    </message>
    <message>
        <source>This can be changed only in the settings file.</source>
        <translation>Це можна змінити лише у файлі налаштувань.</translation>
    </message>
    <message>
        <source>This decides how dates and amounts are written.</source>
        <translation>Від цього залежить, як записуються дати й суми.</translation>
    </message>
    <message>
        <source>This is a web page, which would print as code.</source>
        <translation>Це вебсторінка: вона надрукується як код.</translation>
    </message>
    <message>
        <source>This is less than half of the list that it replaces. Check that the file is complete.</source>
        <translation>Це менше половини списку, який буде замінено. Перевірте, чи файл повний.</translation>
    </message>
    <message>
        <source>This is not your PIN for the touchscreen.</source>
        <translation>Це не ваш ПІН-код для сенсорного екрана.</translation>
    </message>
    <message>
        <source>This is the built-in template. Save it to use it.</source>
        <translation>Це вбудований шаблон. Збережіть його, щоб використовувати.</translation>
    </message>
    <message>
        <source>This is the last administrator. Make somebody else one first.</source>
        <translation>Це останній адміністратор. Спершу призначте іншого.</translation>
    </message>
    <message>
        <source>This kiosk</source>
        <translation>Цей кіоск</translation>
    </message>
    <message>
        <source>This kiosk does not lend offline, so the list is not used.</source>
        <translation>Цей кіоск не видає офлайн, тому список не використовується.</translation>
    </message>
    <message>
        <source>This kiosk has those settings already.</source>
        <translation>Цей кіоск уже має такі налаштування.</translation>
    </message>
    <message>
        <source>This may be: {device}</source>
        <translation>Можливо, це: {device}</translation>
    </message>
    <message>
        <source>This shows what the patron at the kiosk has been refused. An override applies only to what you see here.</source>
        <translation>Тут показано, у чому відмовлено читачеві біля кіоску. Обхід заборони діє лише на те, що ви тут бачите.</translation>
    </message>
    <message>
        <source>This was changed in the settings file. Restart the kiosk first.</source>
        <translation>Це змінили у файлі налаштувань. Спершу перезапустіть кіоск.</translation>
    </message>
    <message>
        <source>This would now go somewhere else. Give it again, or remove it.</source>
        <translation>Тепер це надсилатиметься в інше місце. Укажіть значення знову або видаліть його.</translation>
    </message>
    <message>
        <source>Thursday</source>
        <translation>Четвер</translation>
    </message>
    <message>
        <source>Tick the parts to copy. Tick a device only if it is connected here in the same way.</source>
        <translation>Позначте, що скопіювати. Позначайте пристрій, лише якщо тут його під’єднано так само.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Часовий пояс</translation>
    </message>
    <message>
        <source>To add it, fill this in and save.</source>
        <translation>Щоб додати, заповніть форму та збережіть.</translation>
    </message>
    <message>
        <source>Token address</source>
        <translation>Адреса отримання токенів</translation>
    </message>
    <message>
        <source>Too many wrong codes. Try again in 15 minutes.</source>
        <translation>Забагато неправильних кодів. Спробуйте через 15 хвилин.</translation>
    </message>
    <message>
        <source>Too many wrong passwords. Try again in 15 minutes.</source>
        <translation>Забагато неправильних паролів. Спробуйте через 15 хвилин.</translation>
    </message>
    <message>
        <source>Top-up amounts</source>
        <translation>Суми поповнення</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Усього</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>Переклади</translation>
    </message>
    <message>
        <source>Transport password</source>
        <translation>Пароль для з’єднання</translation>
    </message>
    <message>
        <source>Transport user</source>
        <translation>Користувач для з’єднання</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Повторити</translation>
    </message>
    <message>
        <source>Tuesday</source>
        <translation>Вівторок</translation>
    </message>
    <message>
        <source>Turned on</source>
        <translation>Увімкнено</translation>
    </message>
    <message>
        <source>Turns the console on, at this address. `0.0.0.0:8443` lets every computer on your network reach it</source>
        <translation>Вмикає консоль за цією адресою. З `0.0.0.0:8443` вона доступна всім комп’ютерам вашої мережі</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Ввести номер</translation>
    </message>
    <message>
        <source>Type it here, since no copy holds it.</source>
        <translation>Введіть значення тут: до копій воно не потрапляє.</translation>
    </message>
    <message>
        <source>Type the code that the kiosk shows, and choose a name and a password. You become its first administrator.</source>
        <translation>Введіть код, який показує кіоск, і виберіть ім’я та пароль. Ви станете його першим адміністратором.</translation>
    </message>
    <message>
        <source>UID is reversed</source>
        <translation>UID у зворотному порядку</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Скасувати</translation>
    </message>
    <message>
        <source>Unfinished loans, returns or payments here that the backup lacks: {count}. They will never be sent, so deal with them first.</source>
        <translation>Незавершені видачі, повернення чи платежі, яких немає в резервній копії: {count}. Їх ніколи не буде надіслано, тому спершу опрацюйте їх.</translation>
    </message>
    <message>
        <source>Unknown media</source>
        <translation>Невідомі носії</translation>
    </message>
    <message>
        <source>Upload and preview</source>
        <translation>Завантажити й переглянути</translation>
    </message>
    <message>
        <source>Use PNG, JPEG, GIF or BMP, of up to {size} MB. The screen also takes SVG.</source>
        <translation>Підійде PNG, JPEG, GIF або BMP розміром до {size} МБ. Для екрана — також SVG.</translation>
    </message>
    <message>
        <source>Use a card that they do not borrow on.</source>
        <translation>Використайте квиток, за яким працівник не бере видань.</translation>
    </message>
    <message>
        <source>Use the patron’s language</source>
        <translation>Використовувати мову читача</translation>
    </message>
    <message>
        <source>Use this</source>
        <translation>Використати</translation>
    </message>
    <message>
        <source>User names</source>
        <translation>Імена користувачів</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Значення</translation>
    </message>
    <message>
        <source>Vendor profile</source>
        <translation>Профіль постачальника</translation>
    </message>
    <message>
        <source>Virtual port</source>
        <translation>Віртуальний порт</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Гучність</translation>
    </message>
    <message>
        <source>Ways to pay</source>
        <translation>Способи оплати</translation>
    </message>
    <message>
        <source>Web address</source>
        <translation>Вебадреса</translation>
    </message>
    <message>
        <source>Webhook</source>
        <translation>Вебхук</translation>
    </message>
    <message>
        <source>Webhook format</source>
        <translation>Формат вебхука</translation>
    </message>
    <message>
        <source>Webhook proxy</source>
        <translation>Проксі для вебхука</translation>
    </message>
    <message>
        <source>Wednesday</source>
        <translation>Середа</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Що</translation>
    </message>
    <message>
        <source>What a template may use</source>
        <translation>Що можна використовувати в шаблоні</translation>
    </message>
    <message>
        <source>What alerts call this kiosk. By default, the machine&apos;s name</source>
        <translation>Як цей кіоск називається у сповіщеннях. За замовчуванням — ім’я комп’ютера</translation>
    </message>
    <message>
        <source>What its messages mean</source>
        <translation>Що означають повідомлення системи</translation>
    </message>
    <message>
        <source>What switches the unit for security strips: an LCUS relay board, or a serial port&apos;s DTR and RTS lines. Ask whoever wired it</source>
        <translation>Що вмикає активатор захисних смужок: релейна плата LCUS чи лінії DTR і RTS послідовного порту. Запитайте в тих, хто його під’єднував</translation>
    </message>
    <message>
        <source>What the OAuth token is for. The default suits Microsoft 365</source>
        <translation>Для чого призначено токен OAuth. Значення за замовчуванням підходить для Microsoft 365</translation>
    </message>
    <message>
        <source>What the registration form asks for, besides a name and a PIN</source>
        <translation>Що запитує форма запису до бібліотеки, окрім імені та ПІН-коду</translation>
    </message>
    <message>
        <source>What to give as the location when logging in, in place of `location`</source>
        <translation>Який код місця передавати під час входу замість `location`</translation>
    </message>
    <message>
        <source>What was done about it</source>
        <translation>Що було зроблено</translation>
    </message>
    <message>
        <source>What you leave empty stays as it is.</source>
        <translation>Те, чого ви не заповните, не зміниться.</translation>
    </message>
    <message>
        <source>What your system&apos;s own messages mean: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</source>
        <translation>Що означають власні повідомлення вашої системи: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Коли</translation>
    </message>
    <message>
        <source>When security is down</source>
        <translation>Якщо захист не працює</translation>
    </message>
    <message>
        <source>When the day&apos;s card payments are sent to the bank. With `never`, the kiosk sends them only when the terminal demands it</source>
        <translation>Коли платежі карткою за день надсилаються до банку. Якщо вибрано `never`, кіоск надсилає їх лише на вимогу термінала</translation>
    </message>
    <message>
        <source>When the kiosk is open on Fridays</source>
        <translation>Коли кіоск працює щоп’ятниці</translation>
    </message>
    <message>
        <source>When the kiosk is open on Mondays, such as `9:00-12:30, 14:00-18:00`, `9am-5pm`, `all day` or `closed`. Once any day has times, a day that is left empty is closed. With every day empty, the kiosk is always open</source>
        <translation>Коли кіоск працює щопонеділка, наприклад `9:00-12:30, 14:00-18:00`, `9am-5pm`, `all day` (увесь день) або `closed` (закрито). Якщо час задано хоча б для одного дня, незаповнені дні вважаються неробочими. Якщо не заповнено жодного дня, кіоск працює завжди</translation>
    </message>
    <message>
        <source>When the kiosk is open on Saturdays</source>
        <translation>Коли кіоск працює щосуботи</translation>
    </message>
    <message>
        <source>When the kiosk is open on Sundays</source>
        <translation>Коли кіоск працює щонеділі</translation>
    </message>
    <message>
        <source>When the kiosk is open on Thursdays</source>
        <translation>Коли кіоск працює щочетверга</translation>
    </message>
    <message>
        <source>When the kiosk is open on Tuesdays</source>
        <translation>Коли кіоск працює щовівторка</translation>
    </message>
    <message>
        <source>When the kiosk is open on Wednesdays</source>
        <translation>Коли кіоск працює щосереди</translation>
    </message>
    <message>
        <source>When to print a slip for a return that is wanted for a hold, another branch or staff</source>
        <translation>Коли друкувати листок для поверненого видання, яке потрібне для замовлення, іншій філії чи працівникам</translation>
    </message>
    <message>
        <source>Where a card holds the number that the library system knows: in its serial number (UID), or its first NDEF text record. Ask the cards&apos; supplier</source>
        <translation>Де на квитку зберігається номер, відомий бібліотечній системі: у серійному номері (UID) чи в першому текстовому записі NDEF. Запитайте в постачальника квитків</translation>
    </message>
    <message>
        <source>Where a serial scanner is plugged in, such as `/dev/ttyACM0`</source>
        <translation>Послідовний порт, до якого під’єднано сканер, наприклад `/dev/ttyACM0`</translation>
    </message>
    <message>
        <source>Where a simulated PC/SC reader listens, as in the demo. Leave it out for a real one</source>
        <translation>Де чекає на з’єднання симулятор зчитувача PC/SC, як у демоверсії. Для справжнього зчитувача залиште порожнім</translation>
    </message>
    <message>
        <source>Where it sends further facts about a patron, by SIP field: `{ expires = &quot;PA&quot; }`</source>
        <translation>У яких полях SIP система передає додаткові відомості про читача: `{ expires = &quot;PA&quot; }`</translation>
    </message>
    <message>
        <source>Where replies go, if not to `sender`</source>
        <translation>Куди надходять відповіді, якщо не на адресу `sender`</translation>
    </message>
    <message>
        <source>Where the number is</source>
        <translation>Де зберігається номер</translation>
    </message>
    <message>
        <source>Where the pad is plugged in, such as `/dev/ttyUSB0`, or its address on the network</source>
        <translation>Куди під’єднано панель, наприклад `/dev/ttyUSB0`, або її адреса в мережі</translation>
    </message>
    <message>
        <source>Where the printer is plugged in, such as `/dev/usb/lp0`, or its address, such as `socket://host:9100`</source>
        <translation>Куди під’єднано принтер, наприклад `/dev/usb/lp0`, або його адреса, наприклад `socket://host:9100`</translation>
    </message>
    <message>
        <source>Where the reader is plugged in. `usb` is the first that is found, and any other name is as nfcpy writes it</source>
        <translation>Куди під’єднано зчитувач. `usb` — перший знайдений, інші імена записуються як у nfcpy</translation>
    </message>
    <message>
        <source>Where the relay board or the serial port is, such as `/dev/ttyUSB0`</source>
        <translation>Де розташована релейна плата або послідовний порт, наприклад `/dev/ttyUSB0`</translation>
    </message>
    <message>
        <source>Whether an item that may be a magnetic tape or disk, as any may be offline, goes to staff or has the unit fired at it</source>
        <translation>Що робити з виданням, яке може виявитися магнітною стрічкою чи диском (а офлайн таким може бути будь-яке): передати працівникові чи обробити активатором</translation>
    </message>
    <message>
        <source>Whether it lays messages out as the standard does, or as Cicero does</source>
        <translation>Як система будує повідомлення: за стандартом чи як Cicero</translation>
    </message>
    <message>
        <source>Whether the system lists loans and holds by barcode or by title</source>
        <translation>Як система перелічує видачі й замовлення: за штрихкодом чи за назвою</translation>
    </message>
    <message>
        <source>Whether to lend with a warning, or not at all, while the pad or the strip unit is down</source>
        <translation>Видавати з попередженням чи не видавати зовсім, поки панель або активатор смужок не працює</translation>
    </message>
    <message>
        <source>Which 3M pad it is, as its label says</source>
        <translation>Модель панелі 3M, зазначена на її етикетці</translation>
    </message>
    <message>
        <source>Which answers are compulsory</source>
        <translation>Які поля обов’язкові</translation>
    </message>
    <message>
        <source>Which camera to use, if there are several: a part of its name, or its device file. `lendstand doctor` lists them</source>
        <translation>Яку камеру використовувати, якщо їх кілька: частина назви або файл пристрою. Список виводить `lendstand doctor`</translation>
    </message>
    <message>
        <source>Which form of FEIG&apos;s protocol the pad understands. Try `standard` if it does not answer</source>
        <translation>Який варіант протоколу FEIG розуміє панель. Якщо вона не відповідає, спробуйте `standard`</translation>
    </message>
    <message>
        <source>Which holds it lists as ready. `unmarked` means all, with no other list of those still waiting</source>
        <translation>Які замовлення система перелічує як готові. `unmarked` означає всі, без окремого списку тих, що ще в очікуванні</translation>
    </message>
    <message>
        <source>Which library system you have</source>
        <translation>Яка у вас бібліотечна система</translation>
    </message>
    <message>
        <source>Which way round the unit is wired. `inverted` holds the relay or line at rest, and releases it for a pulse</source>
        <translation>З якою полярністю під’єднано активатор. Якщо вибрано `inverted`, реле чи лінію у спокої ввімкнено, а на час імпульсу вимкнено</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Хто</translation>
    </message>
    <message>
        <source>Who gets alerts by e-mail, through the server in `[mail]`</source>
        <translation>Хто отримує сповіщення ел. поштою через сервер із `[mail]`</translation>
    </message>
    <message>
        <source>Who keeps this kiosk&apos;s settings, if that is done elsewhere, as with Ansible. The console then shows them, but changes none</source>
        <translation>Хто керує налаштуваннями цього кіоску, якщо це робиться ззовні, наприклад через Ansible. Тоді консоль їх показує, але не змінює</translation>
    </message>
    <message>
        <source>Who mail is from: `desk@example.org` or `Library &lt;desk@example.org&gt;`</source>
        <translation>Від кого надходять листи: `desk@example.org` або `Library &lt;desk@example.org&gt;`</translation>
    </message>
    <message>
        <source>Who may borrow</source>
        <translation>Хто може брати видання</translation>
    </message>
    <message>
        <source>Who may borrow offline. `any` also takes cards that are new to this kiosk, with no PIN</source>
        <translation>Хто може брати видання офлайн. Якщо вибрано `any`, приймаються й квитки, нові для цього кіоску, без ПІН-коду</translation>
    </message>
    <message>
        <source>Whose extension to SIP it uses for listing and paying single fees</source>
        <translation>Чиє розширення SIP система використовує для списку та сплати окремих нарахувань</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Причина</translation>
    </message>
    <message>
        <source>Why the item needs a slip</source>
        <translation>Чому виданню потрібен листок</translation>
    </message>
    <message>
        <source>Wording</source>
        <translation>Тексти</translation>
    </message>
    <message>
        <source>Words to look for</source>
        <translation>Слова для пошуку</translation>
    </message>
    <message>
        <source>Write one on each line.</source>
        <translation>Пишіть по одному в рядку.</translation>
    </message>
    <message>
        <source>Write the passphrase down, and keep it apart from the file. Nobody can restore the backup without it.</source>
        <translation>Запишіть парольну фразу та зберігайте її окремо від файлу. Без неї ніхто не зможе відновити резервну копію.</translation>
    </message>
    <message>
        <source>Wrong PINs allowed</source>
        <translation>Дозволено неправильних ПІН-кодів</translation>
    </message>
    <message>
        <source>XML namespace</source>
        <translation>Простір імен XML</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Так</translation>
    </message>
    <message>
        <source>You will see what would change before anything does.</source>
        <translation>Перш ніж щось зміниться, ви побачите, що саме.</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>Ваш ПІН-код</translation>
    </message>
    <message>
        <source>Your currency, such as `EUR`, for when the library system names none or the wrong one</source>
        <translation>Ваша валюта, наприклад `EUR`, на випадок, якщо бібліотечна система не вказує її або вказує неправильно</translation>
    </message>
    <message>
        <source>Your library</source>
        <translation>Ваша бібліотека</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL code, such as `DK-775100`, which new tags name as their owner. Your national library gives these out</source>
        <translation>Код ISIL вашої бібліотеки, наприклад `DK-775100`: він записується в нові мітки як код власника. Ці коди надає національна бібліотека</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL codes, so that another library&apos;s tag is not taken for one of yours</source>
        <translation>Коди ISIL вашої бібліотеки, щоб не сприйняти мітку іншої бібліотеки за вашу</translation>
    </message>
    <message>
        <source>Your library&apos;s code in the library system. Ask its administrator for the SIP institution id. By default, the one that the system names</source>
        <translation>Код вашої бібліотеки в бібліотечній системі. Запитайте в її адміністратора ідентифікатор установи (institution id) для SIP. За замовчуванням — той, який називає система</translation>
    </message>
    <message>
        <source>Your organisation&apos;s certificate for the console, as PEM, which spares staff the browser&apos;s warning. By default, the kiosk makes its own</source>
        <translation>Сертифікат вашої організації для консолі у форматі PEM: з ним браузер не показуватиме працівникам попередження. За замовчуванням кіоск створює власний</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority for the webhook, as PEM</source>
        <translation>Власний центр сертифікації вашої організації для вебхука у форматі PEM</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority, as PEM</source>
        <translation>Власний центр сертифікації вашої організації у форматі PEM</translation>
    </message>
    <message>
        <source>Your own password, to confirm</source>
        <translation>Ваш пароль для підтвердження</translation>
    </message>
    <message>
        <source>Your own words</source>
        <translation>Ваш текст</translation>
    </message>
    <message>
        <source>Your password is changed, and you are signed out everywhere else.</source>
        <translation>Пароль змінено, і всі інші ваші сеанси завершено.</translation>
    </message>
    <message>
        <source>Your password now</source>
        <translation>Ваш поточний пароль</translation>
    </message>
    <message>
        <source>Your usual language and country, which decide how dates and amounts are written</source>
        <translation>Ваші основна мова та країна: від них залежить, як записуються дати й суми</translation>
    </message>
    <message>
        <source>Your words must include {missing}</source>
        <translation>Ваш текст має містити {missing}</translation>
    </message>
    <message>
        <source>Zero timeout is offline</source>
        <translation>Нульовий тайм-аут означає офлайн</translation>
    </message>
</context>
<context>
    <name>Dates</name>
    <message>
        <source>today</source>
        <translation>сьогодні</translation>
    </message>
    <message>
        <source>tomorrow</source>
        <translation>завтра</translation>
    </message>
    <message>
        <source>{day} at {time}</source>
        <translation>{day}, {time}</translation>
    </message>
</context>
<context>
    <name>DetailsScreen</name>
    <message>
        <source>Details</source>
        <translation>Дані</translation>
    </message>
    <message>
        <source>Keep them up to date, so that we can reach you</source>
        <translation>Оновлюйте їх, щоб ми могли з вами зв’язатися</translation>
    </message>
</context>
<context>
    <name>Dialog</name>
    <message>
        <source>Back</source>
        <translation>Назад</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Хвилинку…</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Далі</translation>
    </message>
    <message>
        <source>The library system is not answering, and nothing was changed. Try again, or ask staff.</source>
        <translation>Бібліотечна система не відповідає, нічого не змінено. Спробуйте ще раз або зверніться до бібліотекаря.</translation>
    </message>
</context>
<context>
    <name>EntryPage</name>
    <message>
        <source>Cancel</source>
        <translation>Скасувати</translation>
    </message>
    <message>
        <source>Numbers only</source>
        <translation>Лише цифри</translation>
    </message>
    <message>
        <source>Use letters</source>
        <translation>Літери</translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) entered</source>
        <translation>
            <numerusform>Введено %n символ</numerusform>
            <numerusform>Введено %n символи</numerusform>
            <numerusform>Введено %n символів</numerusform>
        </translation>
    </message>
    <message>
        <source>If you have no number keys, press Up for the middle key of a telephone pad. Move from there to each digit, in silence, and press Enter. OK is at the bottom right.</source>
        <translation>Якщо цифрових клавіш немає, натисніть стрілку вгору, щоб перейти до середньої клавіші телефонної клавіатури. Від неї переходьте до кожної цифри й натискайте Enter. Цифри не озвучуються. Клавіша підтвердження внизу праворуч.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Перевіряємо…</translation>
    </message>
</context>
<context>
    <name>FeesScreen</name>
    <message>
        <source>to pay</source>
        <translation>до сплати</translation>
    </message>
    <message>
        <source>Staff can tell you what it is for</source>
        <translation>Бібліотекар пояснить, за що це нараховано</translation>
    </message>
    <message>
        <source>You have no fees</source>
        <translation>У вас немає нарахувань</translation>
    </message>
    <message>
        <source>You can pay at the desk</source>
        <translation>Сплатити можна в бібліотекаря</translation>
    </message>
    <message>
        <source>Pay %1</source>
        <translation>Сплатити %1</translation>
    </message>
</context>
<context>
    <name>FieldScreen</name>
    <message>
        <source>OK</source>
        <translation>ОК</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Назад</translation>
    </message>
</context>
<context>
    <name>FirstRunWindow</name>
    <message>
        <source>Set up this kiosk</source>
        <translation>Налаштування кіоску</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>Кіоск запускається.</translation>
    </message>
    <message>
        <source>Open this address on a computer or a phone.</source>
        <translation>Відкрийте цю адресу на комп’ютері або телефоні.</translation>
    </message>
    <message>
        <source>The browser will warn that it does not know this kiosk. Go on if the certificate that it shows has this SHA-256 fingerprint.</source>
        <translation>Браузер попередить, що не знає цього кіоску. Продовжуйте, якщо показаний ним сертифікат має такий відбиток SHA-256.</translation>
    </message>
    <message>
        <source>Type this one-time code there.</source>
        <translation>Введіть там цей одноразовий код.</translation>
    </message>
    <message>
        <source>Sign in there, and finish setting up.</source>
        <translation>Увійдіть там і завершіть налаштування.</translation>
    </message>
    <message>
        <source>The address as a QR code</source>
        <translation>Адреса у вигляді QR-коду</translation>
    </message>
</context>
<context>
    <name>Forms</name>
    <message>
        <source>We could not confirm this</source>
        <translation>Не вдалося це підтвердити</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>Записатися</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Зберегти</translation>
    </message>
    <message>
        <source>Check that everything is right</source>
        <translation>Перевірте, чи все правильно</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Скасувати</translation>
    </message>
    <message>
        <source>Your present PIN</source>
        <translation>Поточний ПІН-код</translation>
    </message>
    <message>
        <source>New PIN</source>
        <translation>Новий ПІН-код</translation>
    </message>
    <message>
        <source>New PIN again</source>
        <translation>Новий ПІН-код ще раз</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Ім’я</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>Прізвище</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Дата народження</translation>
    </message>
    <message>
        <source>E-mail address</source>
        <translation>Адреса ел. пошти</translation>
    </message>
    <message>
        <source>Phone number</source>
        <translation>Номер телефону</translation>
    </message>
    <message>
        <source>Street and number</source>
        <translation>Вулиця й будинок</translation>
    </message>
    <message>
        <source>Town or city</source>
        <translation>Населений пункт</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>Поштовий індекс</translation>
    </message>
    <message>
        <source>So that we know it is still you.</source>
        <translation>Щоб ми знали, що це досі ви.</translation>
    </message>
    <message numerus="yes">
        <source>At least %n character(s).</source>
        <translation>
            <numerusform>Щонайменше %n символ.</numerusform>
            <numerusform>Щонайменше %n символи.</numerusform>
            <numerusform>Щонайменше %n символів.</numerusform>
        </translation>
    </message>
    <message>
        <source>Year, month and day, as in 1985 04 27.</source>
        <translation>Рік, місяць і день, наприклад 1985 04 27.</translation>
    </message>
    <message>
        <source>You can leave this empty.</source>
        <translation>Можна не заповнювати.</translation>
    </message>
    <message>
        <source>This is needed.</source>
        <translation>Це обов’язкове поле.</translation>
    </message>
    <message>
        <source>This can be changed here, but only staff can remove it.</source>
        <translation>Тут це можна змінити, але видалити може лише бібліотекар.</translation>
    </message>
    <message numerus="yes">
        <source>Use at most %n character(s).</source>
        <translation>
            <numerusform>Щонайбільше %n символ.</numerusform>
            <numerusform>Щонайбільше %n символи.</numerusform>
            <numerusform>Щонайбільше %n символів.</numerusform>
        </translation>
    </message>
    <message>
        <source>One of these signs cannot be stored. Please remove it.</source>
        <translation>Один із цих знаків неможливо зберегти. Видаліть його.</translation>
    </message>
    <message>
        <source>A name needs at least one letter.</source>
        <translation>Потрібна хоча б одна літера.</translation>
    </message>
    <message>
        <source>An e-mail address has one @ and no spaces, as in name@example.org.</source>
        <translation>Адреса ел. пошти має один знак @ і не має пробілів, наприклад name@example.org.</translation>
    </message>
    <message>
        <source>A phone number has 5 to 15 digits, and no letters.</source>
        <translation>Номер телефону має від 5 до 15 цифр, без літер.</translation>
    </message>
    <message>
        <source>That is not a date. Type 8 digits: year, month and day.</source>
        <translation>Це не дата. Введіть 8 цифр: рік, місяць і день.</translation>
    </message>
    <message>
        <source>That date is in the future, or too long ago.</source>
        <translation>Ця дата ще не настала або надто давня.</translation>
    </message>
    <message numerus="yes">
        <source>A PIN needs at least %n character(s).</source>
        <translation>
            <numerusform>ПІН-код повинен мати щонайменше %n символ.</numerusform>
            <numerusform>ПІН-код повинен мати щонайменше %n символи.</numerusform>
            <numerusform>ПІН-код повинен мати щонайменше %n символів.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is not the same as the new PIN.</source>
        <translation>Не збігається з новим ПІН-кодом.</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>Неправильний ПІН-код. Спробуйте ще раз.</translation>
    </message>
    <message>
        <source>The library does not accept this PIN. Try a longer or less obvious one.</source>
        <translation>Бібліотека не приймає цей ПІН-код. Виберіть довший або менш очевидний.</translation>
    </message>
    <message>
        <source>The library does not accept this address. Check its spelling.</source>
        <translation>Бібліотека не приймає цю адресу. Перевірте написання.</translation>
    </message>
    <message>
        <source>In which language should the library write to you?</source>
        <translation>Якою мовою бібліотека має вам писати?</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Не вказано</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Змінити</translation>
    </message>
    <message>
        <source>Your PIN is changed</source>
        <translation>ПІН-код змінено</translation>
    </message>
    <message>
        <source>Use the new one from now on.</source>
        <translation>Відтепер користуйтеся новим.</translation>
    </message>
    <message>
        <source>Your details are saved</source>
        <translation>Ваші дані збережено</translation>
    </message>
    <message>
        <source>Staff at the desk will give you your card.</source>
        <translation>Квиток вам видасть бібліотекар.</translation>
    </message>
    <message>
        <source>You are registered</source>
        <translation>Вас записано до бібліотеки</translation>
    </message>
    <message>
        <source>Your card number is {number}</source>
        <translation>Номер вашого квитка: {number}</translation>
    </message>
    <message>
        <source>Do not register again. Staff can see whether it worked.</source>
        <translation>Не записуйтеся вдруге. Бібліотекар перевірить, чи все вдалося.</translation>
    </message>
    <message>
        <source>Next time, try your new PIN first and then the old one, or ask staff.</source>
        <translation>Наступного разу спробуйте спершу новий ПІН-код, потім старий або зверніться до бібліотекаря.</translation>
    </message>
    <message>
        <source>Look at your details again later, or ask staff.</source>
        <translation>Перегляньте свої дані пізніше або зверніться до бібліотекаря.</translation>
    </message>
    <message>
        <source>Please correct what is marked.</source>
        <translation>Будь ласка, виправте позначене.</translation>
    </message>
    <message>
        <source>The library needs more details. Fill in what is empty, or ask staff.</source>
        <translation>Бібліотеці потрібно більше даних. Заповніть порожні поля або зверніться до бібліотекаря.</translation>
    </message>
    <message>
        <source>The library could not accept one of these. Check each, or ask staff.</source>
        <translation>Бібліотека не прийняла одне з полів. Перевірте кожне або зверніться до бібліотекаря.</translation>
    </message>
    <message>
        <source>The library no longer accepts your card or PIN. Sign in again, or ask staff.</source>
        <translation>Бібліотека більше не приймає ваш квиток або ПІН-код. Увійдіть знову або зверніться до бібліотекаря.</translation>
    </message>
    <message>
        <source>This could not be saved here. Please ask staff.</source>
        <translation>Тут не вдалося це зберегти. Зверніться до бібліотекаря.</translation>
    </message>
</context>
<context>
    <name>GoodbyeScreen</name>
    <message>
        <source>Start again</source>
        <translation>Почати знову</translation>
    </message>
    <message>
        <source>Thank you. Goodbye!</source>
        <translation>Дякуємо. До побачення!</translation>
    </message>
</context>
<context>
    <name>Header</name>
    <message>
        <source>Self-service</source>
        <translation>Самообслуговування</translation>
    </message>
    <message>
        <source>Staff mode: %1</source>
        <translation>Службовий режим: %1</translation>
    </message>
    <message>
        <source>Hello, %1</source>
        <translation>Вітаємо, %1</translation>
    </message>
</context>
<context>
    <name>Holds</name>
    <message>
        <source>Place a hold</source>
        <translation>Нове замовлення</translation>
    </message>
    <message>
        <source>Place the hold</source>
        <translation>Замовити</translation>
    </message>
    <message>
        <source>Change a hold</source>
        <translation>Зміна замовлення</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Зберегти</translation>
    </message>
    <message>
        <source>Cancel a hold</source>
        <translation>Скасування замовлення</translation>
    </message>
    <message>
        <source>Yes, cancel it</source>
        <translation>Так, скасувати</translation>
    </message>
    <message>
        <source>You already have a hold with this title</source>
        <translation>У вас уже є замовлення з такою назвою</translation>
    </message>
    <message>
        <source>Reserve this one too</source>
        <translation>Замовити й це</translation>
    </message>
    <message>
        <source>We could not confirm this</source>
        <translation>Не вдалося це підтвердити</translation>
    </message>
    <message>
        <source>Look under Holds in a moment, or ask staff.</source>
        <translation>Трохи згодом відкрийте «Замовлення» або зверніться до бібліотекаря.</translation>
    </message>
    <message>
        <source>This costs {amount}</source>
        <translation>Це коштує {amount}</translation>
    </message>
    <message>
        <source>Add the fee to your account?</source>
        <translation>Нарахувати цю суму до сплати?</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>Ні, дякую</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>Так, нарахувати</translation>
    </message>
    <message>
        <source>Cancel this hold?</source>
        <translation>Скасувати це замовлення?</translation>
    </message>
    <message>
        <source>You will lose your place in the queue.</source>
        <translation>Ви втратите місце в черзі.</translation>
    </message>
    <message>
        <source>Where will you collect it?</source>
        <translation>Де ви заберете замовлення?</translation>
    </message>
    <message>
        <source>As before</source>
        <translation>Як раніше</translation>
    </message>
    <message>
        <source>As long as it takes</source>
        <translation>Скільки треба</translation>
    </message>
    <message numerus="yes">
        <source>%n month(s)</source>
        <translation>
            <numerusform>%n місяць</numerusform>
            <numerusform>%n місяці</numerusform>
            <numerusform>%n місяців</numerusform>
        </translation>
    </message>
    <message>
        <source>How long can you wait?</source>
        <translation>Скільки ви можете чекати?</translation>
    </message>
    <message>
        <source>You already have a hold on this</source>
        <translation>Ви вже замовили це видання</translation>
    </message>
    <message>
        <source>Your hold is cancelled</source>
        <translation>Замовлення скасовано</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>Вам нараховано до сплати: {amount}.</translation>
    </message>
    <message>
        <source>Your hold is placed</source>
        <translation>Замовлення оформлено</translation>
    </message>
    <message>
        <source>Your hold is changed</source>
        <translation>Замовлення змінено</translation>
    </message>
    <message>
        <source>This cannot be reserved here. Please ask staff.</source>
        <translation>Це видання не можна замовити тут. Зверніться до бібліотекаря.</translation>
    </message>
    <message>
        <source>This hold cannot be altered here. Please ask staff.</source>
        <translation>Це замовлення не можна змінити тут. Зверніться до бібліотекаря.</translation>
    </message>
</context>
<context>
    <name>HoldsScreen</name>
    <message>
        <source>ready to collect</source>
        <translation>можна забрати</translation>
    </message>
    <message>
        <source>You have no holds</source>
        <translation>У вас немає замовлень</translation>
    </message>
    <message>
        <source>Scan an item to place a hold on it</source>
        <translation>Відскануйте видання, щоб замовити його</translation>
    </message>
</context>
<context>
    <name>Hours</name>
    <message>
        <source>It opens again {when}.</source>
        <translation>Знову відкриється: {when}.</translation>
    </message>
    <message>
        <source>Today is a closed day.</source>
        <translation>Сьогодні неробочий день.</translation>
    </message>
    <message>
        <source>It is outside the opening hours.</source>
        <translation>Зараз неробочий час.</translation>
    </message>
    <message>
        <source>It only takes returns.</source>
        <translation>Кіоск лише приймає повернення.</translation>
    </message>
</context>
<context>
    <name>IdleWarningScreen</name>
    <message>
        <source>Are you still there?</source>
        <translation>Ви ще тут?</translation>
    </message>
    <message numerus="yes">
        <source>To protect your privacy, this visit ends in %n second(s).</source>
        <translation>
            <numerusform>Для захисту ваших даних сеанс завершиться через %n секунду.</numerusform>
            <numerusform>Для захисту ваших даних сеанс завершиться через %n секунди.</numerusform>
            <numerusform>Для захисту ваших даних сеанс завершиться через %n секунд.</numerusform>
        </translation>
    </message>
    <message>
        <source>This visit is about to end. Press Enter to go on.</source>
        <translation>Сеанс ось-ось завершиться. Щоб працювати далі, натисніть «Ентер».</translation>
    </message>
    <message>
        <source>I’m still here</source>
        <translation>Я ще тут</translation>
    </message>
    <message>
        <source>End this visit</source>
        <translation>Завершити сеанс</translation>
    </message>
    <message>
        <source>An item is waiting. If this is not your visit, end it and start again.</source>
        <translation>Видання чекає на оформлення. Якщо це не ваш сеанс, завершіть його й почніть знову.</translation>
    </message>
</context>
<context>
    <name>ItemRow</name>
    <message>
        <source>Accept the fee</source>
        <translation>Так, нарахувати</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>Ні, дякую</translation>
    </message>
    <message>
        <source>Renew</source>
        <translation>Продовжити</translation>
    </message>
    <message>
        <source>Reserve it</source>
        <translation>Замовити</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Повторити</translation>
    </message>
    <message>
        <source>Ask staff</source>
        <translation>Потрібна допомога</translation>
    </message>
    <message>
        <source>Print slip</source>
        <translation>Друк листка</translation>
    </message>
    <message>
        <source>Put the slip in the item</source>
        <translation>Вкладіть листок у видання</translation>
    </message>
</context>
<context>
    <name>Keyboard</name>
    <message>
        <source>Latin letters</source>
        <translation>Латинські літери</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Літери</translation>
    </message>
    <message>
        <source>Accented letters</source>
        <translation>Літери з діакритикою</translation>
    </message>
    <message>
        <source>Signs</source>
        <translation>Знаки</translation>
    </message>
</context>
<context>
    <name>Keypad</name>
    <message>
        <source>Capitals</source>
        <translation>Великі літери</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Пробіл</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Видалити</translation>
    </message>
    <message>
        <source>A key</source>
        <translation>Клавіша</translation>
    </message>
    <message>
        <source>The middle key</source>
        <translation>Середня клавіша</translation>
    </message>
</context>
<context>
    <name>ListPage</name>
    <message>
        <source>Swap it for the next item, or touch Finish</source>
        <translation>Замініть видання наступним або натисніть «Завершити»</translation>
    </message>
    <message>
        <source>Put more items on the pad, or touch Finish</source>
        <translation>Покладіть на панель інші видання або натисніть «Завершити»</translation>
    </message>
    <message>
        <source>Hold up the next item, or touch Finish</source>
        <translation>Піднесіть наступне видання або натисніть «Завершити»</translation>
    </message>
    <message>
        <source>Scan the next item, or touch Finish</source>
        <translation>Відскануйте наступне видання або натисніть «Завершити»</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Ввести номер</translation>
    </message>
    <message>
        <source>Borrow items</source>
        <translation>Взяти видання</translation>
    </message>
    <message>
        <source>Return items</source>
        <translation>Повернути видання</translation>
    </message>
    <message>
        <source>My loans</source>
        <translation>У мене на руках</translation>
    </message>
    <message>
        <source>Finishing…</source>
        <translation>Завершуємо…</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Завершити</translation>
    </message>
    <message>
        <source>Please take anything else to the desk.</source>
        <translation>Решту, будь ласка, віднесіть бібліотекареві.</translation>
    </message>
    <message>
        <source>We are working offline. Your returns still count from now.</source>
        <translation>Ми працюємо офлайн. Повернення однаково зараховується від цієї миті.</translation>
    </message>
    <message>
        <source>We are working offline. You can still borrow; due dates are provisional.</source>
        <translation>Ми працюємо офлайн. Брати видання можна; терміни повернення орієнтовні.</translation>
    </message>
</context>
<context>
    <name>Mail</name>
    <message>
        <source>Your library receipt</source>
        <translation>Ваш чек із бібліотеки</translation>
    </message>
    <message>
        <source>Your receipt from {library}</source>
        <translation>Ваш чек: {library}</translation>
    </message>
</context>
<context>
    <name>Menu</name>
    <message>
        <source>Done</source>
        <translation>Готово</translation>
    </message>
    <message>
        <source>Choose your language</source>
        <translation>Виберіть мову</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Мова</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>Доступність</translation>
    </message>
    <message>
        <source>These choices last until your visit ends</source>
        <translation>Ці налаштування діють до кінця сеансу</translation>
    </message>
    <message>
        <source>Volume {volume}%, speed {speed} of {fastest}</source>
        <translation>Гучність {volume}%, швидкість {speed} з {fastest}</translation>
    </message>
    <message>
        <source>Buttons in the lower half</source>
        <translation>Кнопки в нижній половині</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Розмір тексту</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Світлі</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Темні</translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation>Контрастні</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Кольори</translation>
    </message>
    <message>
        <source>No motion</source>
        <translation>Без анімації</translation>
    </message>
    <message>
        <source>Key 5 on the keypad also starts it.</source>
        <translation>Вмикається також клавішею 5 на клавіатурі.</translation>
    </message>
    <message>
        <source>Read the screen aloud</source>
        <translation>Озвучувати екран</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Гучніше</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>Тихіше</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>Повільніше</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>Швидше</translation>
    </message>
    <message>
        <source>The voice</source>
        <translation>Голос</translation>
    </message>
    <message>
        <source>Read out titles and names</source>
        <translation>Озвучувати назви та імена</translation>
    </message>
    <message>
        <source>Without a headset, others may hear them.</source>
        <translation>Без навушників їх можуть почути інші.</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Увімкнено</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Вимкнено</translation>
    </message>
</context>
<context>
    <name>Notice</name>
    <message>
        <source>That barcode did not read well. Please try again.</source>
        <translation>Штрихкод погано зчитався. Спробуйте ще раз.</translation>
    </message>
    <message>
        <source>That is the publisher’s barcode (the ISBN). Scan the library’s own label.</source>
        <translation>Це штрихкод видавництва (ISBN). Відскануйте наліпку бібліотеки.</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes. Look for the library’s label.</source>
        <translation>Це штрихкод не нашої бібліотеки. Пошукайте бібліотечну наліпку.</translation>
    </message>
    <message>
        <source>That is not a library card number. Check it against your card.</source>
        <translation>Це не номер читацького квитка. Звірте його зі своїм квитком.</translation>
    </message>
    <message>
        <source>That is not an item’s number. Check it against the library’s label.</source>
        <translation>Це не номер видання. Звірте його з бібліотечною наліпкою.</translation>
    </message>
    <message>
        <source>That is an item. To borrow it, scan your library card first.</source>
        <translation>Це видання. Щоб узяти його, спершу відскануйте читацький квиток.</translation>
    </message>
    <message>
        <source>Enter your PIN first, then scan your items.</source>
        <translation>Спершу введіть ПІН-код, а тоді скануйте видання.</translation>
    </message>
    <message>
        <source>We do not recognise that card. Try again, or ask staff.</source>
        <translation>Квиток не розпізнано. Спробуйте ще раз або зверніться до бібліотекаря.</translation>
    </message>
    <message>
        <source>While we are offline, this kiosk cannot check that card. Please go to the desk.</source>
        <translation>У режимі офлайн кіоск не може перевірити цей квиток. Підійдіть до бібліотекаря.</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>Неправильний ПІН-код. Спробуйте ще раз.</translation>
    </message>
    <message>
        <source>We could not confirm who you are. Please ask staff.</source>
        <translation>Не вдалося підтвердити вашу особу. Зверніться до бібліотекаря.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This card is paused here: try later, or ask staff.</source>
        <translation>Забагато неправильних ПІН-кодів. Квиток тут тимчасово не діє: спробуйте пізніше або зверніться до бібліотекаря.</translation>
    </message>
    <message>
        <source>That is your card. You are already signed in.</source>
        <translation>Це ваш квиток. Ви вже ввійшли.</translation>
    </message>
    <message>
        <source>You need no card to return. Scan your items.</source>
        <translation>Для повернення квиток не потрібен. Відскануйте видання.</translation>
    </message>
    <message>
        <source>That item is already on your list.</source>
        <translation>Це видання вже є у вашому списку.</translation>
    </message>
    <message>
        <source>Nothing was done with that item. Go to borrowing or returning to scan it.</source>
        <translation>З виданням нічого не зроблено. Щоб відсканувати його, перейдіть до видачі або повернення.</translation>
    </message>
    <message>
        <source>That cannot be done here now. Please ask staff.</source>
        <translation>Зараз тут цього зробити не можна. Зверніться до бібліотекаря.</translation>
    </message>
    <message>
        <source>The library system is not answering. Try again, or ask staff.</source>
        <translation>Бібліотечна система не відповідає. Спробуйте ще раз або зверніться до бібліотекаря.</translation>
    </message>
    <message>
        <source>All your loans have been renewed.</source>
        <translation>Термін продовжено для всіх ваших видань.</translation>
    </message>
    <message>
        <source>Only some of your loans could be renewed. Staff can tell you which.</source>
        <translation>Термін продовжено лише для деяких видань. Бібліотекар скаже, для яких.</translation>
    </message>
    <message>
        <source>Nothing could be renewed. Please ask staff.</source>
        <translation>Нічого не вдалося продовжити. Зверніться до бібліотекаря.</translation>
    </message>
    <message>
        <source>We could not confirm the renewals. Please ask staff to check.</source>
        <translation>Не вдалося підтвердити продовження. Попросіть бібліотекаря перевірити.</translation>
    </message>
    <message>
        <source>The slip could not be printed. Please hand the item to staff.</source>
        <translation>Не вдалося надрукувати листок. Передайте видання бібліотекареві.</translation>
    </message>
    <message>
        <source>The camera sees more than one barcode. Show it one at a time.</source>
        <translation>Камера бачить кілька штрихкодів. Показуйте їх по одному.</translation>
    </message>
    <message>
        <source>That card could not be read. Try again, or scan its barcode.</source>
        <translation>Не вдалося зчитати квиток. Спробуйте ще раз або відскануйте його штрихкод.</translation>
    </message>
    <message>
        <source>A tag on the pad could not be read. If an item is not listed, scan its barcode.</source>
        <translation>Не вдалося зчитати мітку на панелі. Якщо видання немає в списку, відскануйте його штрихкод.</translation>
    </message>
    <message>
        <source>Something on the pad is not this library’s. Nothing was done with it.</source>
        <translation>Щось на панелі не належить нашій бібліотеці. З ним нічого не зроблено.</translation>
    </message>
    <message>
        <source>Wait: the item at the top is not finished. If you cannot finish it, see staff.</source>
        <translation>Зачекайте: видання вгорі списку ще не оформлено. Якщо не вдається, підійдіть до бібліотекаря.</translation>
    </message>
    <message>
        <source>Speech is not working here. Please ask staff.</source>
        <translation>Озвучення тут не працює. Зверніться до бібліотекаря.</translation>
    </message>
    <message>
        <source>Staff have been called. If nobody comes, please go to the desk.</source>
        <translation>Бібліотекаря викликано. Якщо ніхто не прийде, підійдіть до кафедри видачі.</translation>
    </message>
    <message>
        <source>Your receipt is printing…</source>
        <translation>Друкуємо ваш чек…</translation>
    </message>
    <message>
        <source>Please take your receipt.</source>
        <translation>Будь ласка, візьміть чек.</translation>
    </message>
    <message>
        <source>Your receipt will be e-mailed to you.</source>
        <translation>Чек надійде вам ел. поштою.</translation>
    </message>
    <message>
        <source>The printed receipt was cut short. Here is all of it.</source>
        <translation>Чек надруковано не до кінця. Ось він повністю.</translation>
    </message>
    <message>
        <source>The receipt could not be printed. Here it is instead.</source>
        <translation>Не вдалося надрукувати чек. Його показано тут.</translation>
    </message>
    <message>
        <source>The receipt could not be e-mailed. Here it is instead.</source>
        <translation>Не вдалося надіслати чек ел. поштою. Його показано тут.</translation>
    </message>
</context>
<context>
    <name>Paper</name>
    <message>
        <source>Card</source>
        <translation>Квиток</translation>
    </message>
    <message>
        <source>Borrowed</source>
        <translation>Видано</translation>
    </message>
    <message>
        <source>Renewed</source>
        <translation>Продовжено</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>Повернуто</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Замовлення</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Платежі</translation>
    </message>
    <message>
        <source>Also on loan</source>
        <translation>Також на руках</translation>
    </message>
    <message>
        <source>Please note</source>
        <translation>Зверніть увагу</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Термін</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>Плата</translation>
    </message>
    <message>
        <source>(provisional)</source>
        <translation>(орієнтовно)</translation>
    </message>
    <message>
        <source>The library system was offline. Provisional dates may change: see your account.</source>
        <translation>Бібліотечна система була недоступна. Орієнтовні терміни можуть змінитися: перевірте свій формуляр.</translation>
    </message>
    <message>
        <source>Thank you!</source>
        <translation>Дякуємо!</translation>
    </message>
    <message>
        <source>Printer test</source>
        <translation>Перевірка принтера</translation>
    </message>
    <message>
        <source>HOLD</source>
        <translation>ЗАМОВЛЕННЯ</translation>
    </message>
    <message>
        <source>TRANSFER</source>
        <translation>ПЕРЕСИЛАННЯ</translation>
    </message>
    <message>
        <source>SORT</source>
        <translation>СОРТУВАННЯ</translation>
    </message>
    <message>
        <source>FOR STAFF</source>
        <translation>БІБЛІОТЕКАРЕВІ</translation>
    </message>
</context>
<context>
    <name>Parting</name>
    <message>
        <source>We could not confirm everything. Please see staff before you go.</source>
        <translation>Не все вдалося підтвердити. Перш ніж піти, підійдіть до бібліотекаря.</translation>
    </message>
    <message>
        <source>Some items need a member of staff. Please see staff before you go.</source>
        <translation>З деякими виданнями потрібна допомога. Перш ніж піти, підійдіть до бібліотекаря.</translation>
    </message>
    <message>
        <source>Some items did not go through. Please leave them with staff.</source>
        <translation>Деякі видання не вдалося оформити. Залиште їх у бібліотекаря.</translation>
    </message>
    <message>
        <source>Renewing was stopped. The other loans keep their due dates.</source>
        <translation>Продовження зупинено. Терміни решти видань не змінилися.</translation>
    </message>
</context>
<context>
    <name>Paying</name>
    <message>
        <source>into your deposit account</source>
        <translation>на ваш депозит</translation>
    </message>
    <message>
        <source>towards your fees</source>
        <translation>на сплату нарахувань</translation>
    </message>
    <message>
        <source>How much?</source>
        <translation>Яка сума?</translation>
    </message>
    <message>
        <source>Pay by card</source>
        <translation>Сплатити карткою</translation>
    </message>
    <message>
        <source>Bank card</source>
        <translation>Банківська картка</translation>
    </message>
    <message>
        <source>At the card terminal</source>
        <translation>Через платіжний термінал</translation>
    </message>
    <message>
        <source>Pay from deposit</source>
        <translation>Сплатити з депозиту</translation>
    </message>
    <message>
        <source>It holds {amount}</source>
        <translation>Залишок: {amount}</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>Ваш депозит</translation>
    </message>
    <message>
        <source>Bank cards can be used for {amount} or more. Staff can take less.</source>
        <translation>Карткою можна сплатити від {amount}. Меншу суму прийме бібліотекар.</translation>
    </message>
    <message>
        <source>This cannot be paid here just now. Please ask staff.</source>
        <translation>Зараз тут це сплатити не можна. Зверніться до бібліотекаря.</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Хвилинку…</translation>
    </message>
    <message>
        <source>Tap or insert your bank card</source>
        <translation>Прикладіть або вставте банківську картку</translation>
    </message>
    <message>
        <source>Follow the card terminal</source>
        <translation>Виконуйте вказівки термінала</translation>
    </message>
    <message>
        <source>Recording your payment…</source>
        <translation>Проводимо платіж…</translation>
    </message>
    <message>
        <source>Giving your money back…</source>
        <translation>Повертаємо гроші…</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>Скасовуємо…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Скасувати</translation>
    </message>
    <message>
        <source>{amount} paid. Thank you!</source>
        <translation>Сплачено {amount}. Дякуємо!</translation>
    </message>
    <message>
        <source>You can borrow again.</source>
        <translation>Ви знову можете брати видання.</translation>
    </message>
    <message>
        <source>Do not pay again. It will be checked: staff can tell you more.</source>
        <translation>Не платіть удруге. Платіж перевірять: докладніше розповість бібліотекар.</translation>
    </message>
    <message>
        <source>Show them this reference: {number}</source>
        <translation>Покажіть цей номер операції: {number}</translation>
    </message>
    <message>
        <source>We could not confirm your payment</source>
        <translation>Не вдалося підтвердити платіж</translation>
    </message>
    <message>
        <source>Nothing has been paid</source>
        <translation>Нічого не сплачено</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Повторити</translation>
    </message>
    <message>
        <source>The cash could not be recorded. Staff will hand it back.</source>
        <translation>Не вдалося провести оплату готівкою. Бібліотекар поверне гроші.</translation>
    </message>
    <message>
        <source>The card was declined. You can try another.</source>
        <translation>Картку відхилено. Можна спробувати іншу.</translation>
    </message>
    <message>
        <source>The payment was cancelled.</source>
        <translation>Платіж скасовано.</translation>
    </message>
    <message>
        <source>Payments are not working just now. Try again, or ask staff.</source>
        <translation>Оплата зараз не працює. Спробуйте ще раз або зверніться до бібліотекаря.</translation>
    </message>
    <message>
        <source>What you owe has just changed. Please look at it again.</source>
        <translation>Сума до сплати щойно змінилася. Перегляньте її ще раз.</translation>
    </message>
    <message>
        <source>An earlier payment of yours is still being checked. Please ask staff.</source>
        <translation>Ваш попередній платіж іще перевіряють. Зверніться до бібліотекаря.</translation>
    </message>
    <message>
        <source>The library system did not accept it. Please ask staff.</source>
        <translation>Бібліотечна система не прийняла платіж. Зверніться до бібліотекаря.</translation>
    </message>
    <message>
        <source>The library system did not accept it, so the charge to your card was reversed.</source>
        <translation>Бібліотечна система не прийняла платіж, тому списання з картки скасовано.</translation>
    </message>
</context>
<context>
    <name>Pictures</name>
    <message>
        <source>Touch to start</source>
        <translation>Торкніться, щоб почати</translation>
    </message>
</context>
<context>
    <name>PinScreen</name>
    <message>
        <source>Enter your PIN</source>
        <translation>Введіть ПІН-код</translation>
    </message>
    <message>
        <source>Card ending in %1</source>
        <translation>Квиток, що закінчується на %1</translation>
    </message>
    <message>
        <source>Forgotten it? Staff can give you a new one</source>
        <translation>Забули? Бібліотекар надасть новий</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>Ваш ПІН-код</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>ОК</translation>
    </message>
</context>
<context>
    <name>Pressable</name>
    <message>
        <source>%1, chosen</source>
        <translation>%1, вибрано</translation>
    </message>
    <message>
        <source>%1, button</source>
        <translation>%1, кнопка</translation>
    </message>
</context>
<context>
    <name>ReceiptScreen</name>
    <message>
        <source>Back to my items</source>
        <translation>Назад до списку</translation>
    </message>
    <message>
        <source>Would you like a receipt?</source>
        <translation>Вам потрібен чек?</translation>
    </message>
    <message>
        <source>Show receipt</source>
        <translation>Показати чек</translation>
    </message>
    <message>
        <source>On the screen</source>
        <translation>На екрані</translation>
    </message>
    <message>
        <source>Print receipt</source>
        <translation>Надрукувати чек</translation>
    </message>
    <message>
        <source>Your items and their due dates</source>
        <translation>Ваші видання й терміни повернення</translation>
    </message>
    <message>
        <source>E-mail receipt</source>
        <translation>Чек на ел. пошту</translation>
    </message>
    <message>
        <source>No receipt</source>
        <translation>Без чека</translation>
    </message>
    <message>
        <source>Save the paper</source>
        <translation>Заощадити папір</translation>
    </message>
</context>
<context>
    <name>ReturnScreen</name>
    <message>
        <source>Put one item on the pad to return it</source>
        <translation>Щоб повернути, покладіть на панель одне видання</translation>
    </message>
    <message>
        <source>Put your items on the pad to return them</source>
        <translation>Щоб повернути, покладіть видання на панель</translation>
    </message>
    <message>
        <source>Scan an item to return it</source>
        <translation>Щоб повернути, відскануйте видання</translation>
    </message>
    <message>
        <source>We will tell you where to put each.</source>
        <translation>Ми підкажемо, куди покласти кожне.</translation>
    </message>
    <message>
        <source>We will tell you where to put it.</source>
        <translation>Ми підкажемо, куди його покласти.</translation>
    </message>
</context>
<context>
    <name>Row</name>
    <message>
        <source>Collect it at {place}.</source>
        <translation>Місце отримання: {place}.</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>Вам нараховано до сплати: {amount}.</translation>
    </message>
    <message>
        <source>Hold placed.</source>
        <translation>Замовлення оформлено.</translation>
    </message>
    <message>
        <source>{amount} into your deposit account</source>
        <translation>{amount} на ваш депозит</translation>
    </message>
    <message>
        <source>{amount} towards fees</source>
        <translation>{amount} на сплату нарахувань</translation>
    </message>
    <message>
        <source>Paid by card.</source>
        <translation>Сплачено карткою.</translation>
    </message>
    <message>
        <source>Paid in cash.</source>
        <translation>Сплачено готівкою.</translation>
    </message>
    <message>
        <source>Paid from your deposit.</source>
        <translation>Сплачено з депозиту.</translation>
    </message>
    <message>
        <source>Not confirmed. Do not pay again: see staff.</source>
        <translation>Не підтверджено. Не платіть удруге: підійдіть до бібліотекаря.</translation>
    </message>
    <message>
        <source>Reference {number}.</source>
        <translation>Номер операції: {number}.</translation>
    </message>
    <message>
        <source>Someone is waiting for it. Put it in the holds bin.</source>
        <translation>На нього чекають. Покладіть його в ящик для замовлень.</translation>
    </message>
    <message>
        <source>The hold was not placed.</source>
        <translation>Замовлення не оформлено.</translation>
    </message>
    <message>
        <source>Not paid. The charge to your card was reversed.</source>
        <translation>Не сплачено. Списання з картки скасовано.</translation>
    </message>
    <message>
        <source>Not paid.</source>
        <translation>Не сплачено.</translation>
    </message>
    <message>
        <source>Do not take it with you unless it shows as borrowed.</source>
        <translation>Не забирайте його, якщо воно не позначене як видане.</translation>
    </message>
    <message>
        <source>It goes to another branch. Put it in the transfer bin.</source>
        <translation>Його надішлють до іншої філії. Покладіть його в ящик для пересилання.</translation>
    </message>
    <message>
        <source>It goes to {branch}. Put it in the transfer bin.</source>
        <translation>Місце призначення: {branch}. Покладіть видання в ящик для пересилання.</translation>
    </message>
    <message>
        <source>Put it in the staff bin, not back on the shelf.</source>
        <translation>Покладіть його у службовий ящик, а не на полицю.</translation>
    </message>
    <message>
        <source>Please hand it to staff at the desk.</source>
        <translation>Будь ласка, передайте його бібліотекареві.</translation>
    </message>
    <message>
        <source>Put it in bin {name}.</source>
        <translation>Покладіть його в ящик {name}.</translation>
    </message>
    <message>
        <source>Put it in the returns bin.</source>
        <translation>Покладіть його в ящик для повернень.</translation>
    </message>
    <message>
        <source>Overdue.</source>
        <translation>Прострочено.</translation>
    </message>
    <message>
        <source>On loan.</source>
        <translation>На руках.</translation>
    </message>
    <message>
        <source>Recalled: please bring it back.</source>
        <translation>Відкликано: будь ласка, поверніть його.</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Хвилинку…</translation>
    </message>
    <message>
        <source>Returned.</source>
        <translation>Повернуто.</translation>
    </message>
    <message>
        <source>Renewed.</source>
        <translation>Продовжено.</translation>
    </message>
    <message>
        <source>Borrowed.</source>
        <translation>Видано.</translation>
    </message>
    <message>
        <source>This costs {amount}. Add the fee to your account?</source>
        <translation>Це коштує {amount}. Нарахувати цю суму до сплати?</translation>
    </message>
    <message>
        <source>You were not charged.</source>
        <translation>Плату не нараховано.</translation>
    </message>
    <message>
        <source>It cannot be done here just now. Try again, or ask staff.</source>
        <translation>Зараз тут цього зробити не можна. Спробуйте ще раз або зверніться до бібліотекаря.</translation>
    </message>
    <message>
        <source>We could not confirm this. Please see staff.</source>
        <translation>Не вдалося це підтвердити. Підійдіть до бібліотекаря.</translation>
    </message>
    <message>
        <source>The fee of {amount} may have been added to your account.</source>
        <translation>Можливо, вам нараховано до сплати: {amount}.</translation>
    </message>
    <message>
        <source>This was not on loan.</source>
        <translation>Це видання не було видано.</translation>
    </message>
    <message>
        <source>Not borrowed.</source>
        <translation>Не видано.</translation>
    </message>
    <message>
        <source>Not returned.</source>
        <translation>Не повернуто.</translation>
    </message>
    <message>
        <source>Not renewed.</source>
        <translation>Не продовжено.</translation>
    </message>
    <message>
        <source>Due {date} (provisional).</source>
        <translation>Термін повернення: {date} (орієнтовно).</translation>
    </message>
    <message>
        <source>Overdue: it was due {date}.</source>
        <translation>Термін повернення минув: {date}.</translation>
    </message>
    <message>
        <source>Due {date}.</source>
        <translation>Термін повернення: {date}.</translation>
    </message>
    <message>
        <source>It is still overdue. Please bring it back, or ask staff.</source>
        <translation>Воно досі прострочене. Поверніть його або запитайте бібліотекаря.</translation>
    </message>
    <message>
        <source>That date has already passed. Please ask staff.</source>
        <translation>Цей термін уже минув. Запитайте бібліотекаря.</translation>
    </message>
</context>
<context>
    <name>ScrollButton</name>
    <message>
        <source>Scroll up</source>
        <translation>Прокрутити вгору</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>Прокрутити вниз</translation>
    </message>
</context>
<context>
    <name>Security</name>
    <message numerus="yes">
        <source>Part(s) {numbers} of this set missing.</source>
        <translation>
            <numerusform>У комплекті бракує частини {numbers}.</numerusform>
            <numerusform>У комплекті бракує частин {numbers}.</numerusform>
            <numerusform>У комплекті бракує частин {numbers}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Put its parts on the pad one at a time, or see staff.</source>
        <translation>Кладіть частини на панель по одній або підійдіть до бібліотекаря.</translation>
    </message>
    <message>
        <source>Put all its parts on the pad together, or see staff.</source>
        <translation>Покладіть на панель усі частини разом або підійдіть до бібліотекаря.</translation>
    </message>
    <message>
        <source>The scanner is not working. Put your items on the pad.</source>
        <translation>Сканер не працює. Покладіть видання на панель.</translation>
    </message>
    <message>
        <source>The scanner is not working. Please take your items to the desk.</source>
        <translation>Сканер не працює. Віднесіть видання бібліотекареві.</translation>
    </message>
    <message>
        <source>The card reader is not working. Scan or type your card’s number.</source>
        <translation>Зчитувач квитків не працює. Відскануйте або введіть номер квитка.</translation>
    </message>
    <message>
        <source>The printer is out of paper. Your receipt will be shown on the screen.</source>
        <translation>У принтері скінчився папір. Чек буде показано на екрані.</translation>
    </message>
    <message>
        <source>The printer is not working. Your receipt will be shown on the screen.</source>
        <translation>Принтер не працює. Чек буде показано на екрані.</translation>
    </message>
    <message>
        <source>Something was left on the pad. If it is yours, lift it for a moment.</source>
        <translation>На панелі щось залишилося. Якщо це ваше, підніміть його на мить.</translation>
    </message>
    <message>
        <source>The scanner is not working. Put one item at a time on the pad.</source>
        <translation>Сканер не працює. Кладіть видання на панель по одному.</translation>
    </message>
    <message>
        <source>The pad is not working. Please scan each item’s barcode.</source>
        <translation>Панель не працює. Відскануйте штрихкод кожного видання.</translation>
    </message>
    <message>
        <source>Items cannot be secured here just now. Staff will do that.</source>
        <translation>Зараз тут не можна ввімкнути захист видань. Це зробить бібліотекар.</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Scan them, then see staff.</source>
        <translation>Зараз тут не можна зняти захист із видань. Відскануйте їх і підійдіть до бібліотекаря.</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Please borrow at the desk.</source>
        <translation>Зараз тут не можна зняти захист із видань. Оформте видачу в бібліотекаря.</translation>
    </message>
    <message>
        <source>The pad is for items only. Take any card or phone off it.</source>
        <translation>Панель — лише для видань. Заберіть із неї картки й телефони.</translation>
    </message>
    <message>
        <source>One item at a time, please. Leave only one item, or one part of a set, on the pad.</source>
        <translation>По одному, будь ласка. Залиште на панелі одне видання або одну частину комплекту.</translation>
    </message>
    <message>
        <source>It could not be unlocked. Please see staff before you go.</source>
        <translation>Не вдалося зняти захист. Перш ніж піти, підійдіть до бібліотекаря.</translation>
    </message>
    <message>
        <source>Unlocking… Leave it where it is.</source>
        <translation>Знімаємо захист… Не забирайте видання.</translation>
    </message>
    <message>
        <source>Unlocked.</source>
        <translation>Захист знято.</translation>
    </message>
    <message>
        <source>Not unlocked yet. Put it back on the pad, or see staff.</source>
        <translation>Захист ще не знято. Знову покладіть видання на панель або підійдіть до бібліотекаря.</translation>
    </message>
    <message>
        <source>Not all unlocked yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>Захист знято не з усіх частин. Кладіть решту на панель по одній або підійдіть до бібліотекаря.</translation>
    </message>
    <message>
        <source>Not unlocked yet. Scan it again, by itself, or see staff.</source>
        <translation>Захист ще не знято. Відскануйте видання ще раз, окремо, або підійдіть до бібліотекаря.</translation>
    </message>
    <message>
        <source>If it has a tag, put it on the pad to unlock it.</source>
        <translation>Якщо видання має мітку, покладіть його на панель, щоб зняти захист.</translation>
    </message>
    <message>
        <source>It stays secured: use it in the library, or ask staff.</source>
        <translation>Захист залишається: користуйтеся виданням у бібліотеці або зверніться до бібліотекаря.</translation>
    </message>
    <message>
        <source>Staff must unlock this one. Please see staff before you go.</source>
        <translation>Із цього видання захист має зняти бібліотекар. Підійдіть до нього, перш ніж піти.</translation>
    </message>
    <message>
        <source>It was not unlocked, so the loan was undone. Please see staff.</source>
        <translation>Захист не знято, тому видачу скасовано. Підійдіть до бібліотекаря.</translation>
    </message>
    <message>
        <source>It could not be secured. Please hand it to staff.</source>
        <translation>Не вдалося ввімкнути захист. Передайте видання бібліотекареві.</translation>
    </message>
    <message>
        <source>Securing… Leave it where it is.</source>
        <translation>Вмикаємо захист… Не забирайте видання.</translation>
    </message>
    <message>
        <source>Not secured yet. Put it back on the pad, or see staff.</source>
        <translation>Захист ще не ввімкнено. Знову покладіть видання на панель або підійдіть до бібліотекаря.</translation>
    </message>
    <message>
        <source>Not all secured yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>Захист увімкнено не на всіх частинах. Кладіть решту на панель по одній або підійдіть до бібліотекаря.</translation>
    </message>
    <message>
        <source>Not secured yet. Scan it again, by itself, or see staff.</source>
        <translation>Захист ще не ввімкнено. Відскануйте видання ще раз, окремо, або підійдіть до бібліотекаря.</translation>
    </message>
    <message>
        <source>If it has a tag, first put it on the pad.</source>
        <translation>Якщо видання має мітку, спершу покладіть його на панель.</translation>
    </message>
    <message>
        <source>Staff must secure this one. Please hand it to them.</source>
        <translation>Захист має ввімкнути бібліотекар. Передайте йому це видання.</translation>
    </message>
    <message>
        <source>It was not secured, so it is still on loan. Please see staff.</source>
        <translation>Захист не ввімкнено, тому видання досі вважається виданим. Підійдіть до бібліотекаря.</translation>
    </message>
</context>
<context>
    <name>ShownReceiptScreen</name>
    <message>
        <source>Take a photo of it, or find your due dates under My account</source>
        <translation>Сфотографуйте його або перегляньте терміни в розділі «Мій формуляр»</translation>
    </message>
    <message>
        <source>Take a photo of it</source>
        <translation>Сфотографуйте його</translation>
    </message>
    <message>
        <source>Your receipt</source>
        <translation>Ваш чек</translation>
    </message>
    <message>
        <source>I need more time</source>
        <translation>Мені треба більше часу</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Почати знову</translation>
    </message>
</context>
<context>
    <name>Speech</name>
    <message>
        <source>An item</source>
        <translation>Видання</translation>
    </message>
    <message>
        <source>Speech is on. The arrow keys move, Enter chooses, and Escape goes back. Where there is nothing to type, 5 repeats, 0 pauses, 8 is louder, 2 quieter, 4 slower and 6 faster.</source>
        <translation>Озвучення ввімкнено. Стрілки переміщують, «Ентер» вибирає, «Ескейп» повертає назад. Коли нічого не треба вводити: 5 — повтор, 0 — пауза, 8 — гучніше, 2 — тихіше, 4 — повільніше, 6 — швидше.</translation>
    </message>
    <message>
        <source>Titles and names are read out. Key 9 stops that.</source>
        <translation>Назви та імена озвучуються. Клавіша 9 це вимикає.</translation>
    </message>
    <message>
        <source>Titles and names are not read out, since others may hear. Key 9 allows them.</source>
        <translation>Назви та імена не озвучуються, бо їх можуть почути інші. Клавіша 9 їх вмикає.</translation>
    </message>
</context>
<context>
    <name>Staff</name>
    <message>
        <source>This visit</source>
        <translation>Цей сеанс</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Стан</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Черга</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Потребує уваги</translation>
    </message>
    <message>
        <source>Look up an item</source>
        <translation>Пошук видання</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Мітки</translation>
    </message>
    <message>
        <source>Block a card</source>
        <translation>Блокування квитка</translation>
    </message>
    <message>
        <source>Kiosk</source>
        <translation>Кіоск</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Статистика</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Журнал аудиту</translation>
    </message>
    <message>
        <source>That card or PIN is not right.</source>
        <translation>Неправильний квиток або ПІН-код.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This account is locked for now.</source>
        <translation>Забагато неправильних ПІН-кодів. Обліковий запис тимчасово заблоковано.</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>Бібліотечна система відповідає.</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Не вдалося.</translation>
    </message>
    <message>
        <source>It has gone to the printer.</source>
        <translation>Надіслано на друк.</translation>
    </message>
    <message>
        <source>One pulse was sent. Check the item at the gate.</source>
        <translation>Подано один імпульс. Перевірте видання у воротах.</translation>
    </message>
    <message>
        <source>The tag reads back as secured.</source>
        <translation>Мітку перевірено: захист увімкнено.</translation>
    </message>
    <message>
        <source>The tag reads back as unsecured.</source>
        <translation>Мітку перевірено: захист знято.</translation>
    </message>
    <message>
        <source>The tag did not read back as it should. Keep it on the pad and try again.</source>
        <translation>Мітка не пройшла перевірки. Залиште її на панелі та спробуйте ще раз.</translation>
    </message>
    <message>
        <source>The library system now has it.</source>
        <translation>Операція вже в бібліотечній системі.</translation>
    </message>
    <message>
        <source>It is back in the queue.</source>
        <translation>Операція знову в черзі.</translation>
    </message>
    <message>
        <source>It still needs attention.</source>
        <translation>Досі потребує уваги.</translation>
    </message>
    <message>
        <source>The item has changed hands here since, and this would undo that. Dismiss it.</source>
        <translation>Відтоді видання тут перейшло в інші руки, а ця операція скасувала б передачу. Закрийте запис.</translation>
    </message>
    <message>
        <source>Dismissed. Your note is in the audit trail.</source>
        <translation>Запис закрито. Ваша примітка — у журналі аудиту.</translation>
    </message>
    <message>
        <source>Type an amount such as 2.50, and no more than is owed.</source>
        <translation>Введіть суму, наприклад 2.50, не більшу за борг.</translation>
    </message>
    <message>
        <source>Once you have the money, touch the button again.</source>
        <translation>Отримавши гроші, натисніть кнопку ще раз.</translation>
    </message>
    <message>
        <source>If the account has all of this payment, press the button again.</source>
        <translation>Якщо цей платіж зараховано у формуляр повністю, натисніть кнопку ще раз.</translation>
    </message>
    <message>
        <source>If the account has none of this payment, press the button again.</source>
        <translation>Якщо з цього платежу у формуляр нічого не зараховано, натисніть кнопку ще раз.</translation>
    </message>
    <message>
        <source>The money will be taken. If that fails, the payment comes back here.</source>
        <translation>Гроші буде списано. Якщо це не вдасться, платіж знову з’явиться тут.</translation>
    </message>
    <message>
        <source>The money will be released. If that fails, the payment comes back here.</source>
        <translation>Гроші буде розблоковано. Якщо це не вдасться, платіж знову з’явиться тут.</translation>
    </message>
    <message>
        <source>That payment has changed meanwhile, so nothing was done.</source>
        <translation>Цей платіж тим часом змінився, тому нічого не зроблено.</translation>
    </message>
    <message>
        <source>Please say what was done about it.</source>
        <translation>Зазначте, що було зроблено.</translation>
    </message>
    <message>
        <source>Blocked here and in the library system.</source>
        <translation>Заблоковано тут і в бібліотечній системі.</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only. Block it in the library system too.</source>
        <translation>Заблоковано лише в цьому кіоску. Заблокуйте також у бібліотечній системі.</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only: the library system shows no block. Set one there.</source>
        <translation>Заблоковано лише в цьому кіоску: у бібліотечній системі блокування немає. Установіть його там.</translation>
    </message>
    <message>
        <source>Blocked here. The library system shows only an earlier block: check it there.</source>
        <translation>Заблоковано тут. Бібліотечна система показує лише давніше блокування: перевірте його там.</translation>
    </message>
    <message>
        <source>Unblocked at this kiosk. The library system is unchanged.</source>
        <translation>Розблоковано в цьому кіоску. У бібліотечній системі без змін.</translation>
    </message>
    <message>
        <source>That card was not blocked at this kiosk.</source>
        <translation>Цей квиток не був заблокований у цьому кіоску.</translation>
    </message>
    <message>
        <source>Touch Exit again to stop the kiosk.</source>
        <translation>Щоб зупинити кіоск, натисніть «Вийти» ще раз.</translation>
    </message>
    <message>
        <source>The item is on loan now, and this could end that loan. Touch again to go on.</source>
        <translation>Видання зараз видано, і це може закрити видачу. Щоб підтвердити, натисніть ще раз.</translation>
    </message>
    <message>
        <source>Loan</source>
        <translation>Видача</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Повернення</translation>
    </message>
    <message>
        <source>Renewal</source>
        <translation>Продовження</translation>
    </message>
    <message>
        <source>New hold</source>
        <translation>Нове замовлення</translation>
    </message>
    <message>
        <source>Changed hold</source>
        <translation>Зміна замовлення</translation>
    </message>
    <message>
        <source>Cancelled hold</source>
        <translation>Скасування замовлення</translation>
    </message>
    <message>
        <source>The item was not unlocked, and may sound the gate.</source>
        <translation>Захист із видання не знято, ворота можуть спрацювати.</translation>
    </message>
    <message>
        <source>The item was not secured again.</source>
        <translation>Захист видання не було ввімкнено знову.</translation>
    </message>
    <message>
        <source>The loan was undone.</source>
        <translation>Видачу скасовано.</translation>
    </message>
    <message>
        <source>The return was undone, so it is still on loan.</source>
        <translation>Повернення скасовано, тому видання досі вважається виданим.</translation>
    </message>
    <message>
        <source>Undoing this got no reply: look the item up.</source>
        <translation>На скасування немає відповіді: перевірте видання через пошук.</translation>
    </message>
    <message>
        <source>The library system refused it.</source>
        <translation>Бібліотечна система відхилила операцію.</translation>
    </message>
    <message>
        <source>The item is on loan to someone else. Forcing this ends their loan.</source>
        <translation>Видання видано іншому читачеві. Примусова операція закриє його видачу.</translation>
    </message>
    <message>
        <source>The loan stands, but the patron was told to leave the item. If it is still here, return it.</source>
        <translation>Видачу записано, але читача попросили залишити видання. Якщо воно ще тут, оформіть повернення.</translation>
    </message>
    <message>
        <source>It is returned, but the reply that says where it must go was lost. Find it, and check it in at the desk.</source>
        <translation>Повернення записано, але відповідь про те, куди направити видання, втрачено. Знайдіть його й оформіть повернення на кафедрі.</translation>
    </message>
    <message>
        <source>It is not recorded, because it has a fee that the patron was not asked about.</source>
        <translation>Операцію не записано: за неї стягується плата, про яку читача не запитали.</translation>
    </message>
    <message>
        <source>The item is on loan. This return may have been made already, and the item lent again. Retry only if the loan began before the return.</source>
        <translation>Видання видано. Можливо, повернення вже відбулося і його видали знову. Повторюйте, лише якщо видача була раніше за повернення.</translation>
    </message>
    <message>
        <source>It was settled without a reply, and could not be checked again. Look it up.</source>
        <translation>Операцію закрито без відповіді, перевірити ще раз не вдалося. Перевірте її в системі.</translation>
    </message>
    <message>
        <source>It was taken as done without a reply, and the library system now shows otherwise. Check the item’s loans, its renewals and any fee.</source>
        <translation>Операцію без відповіді визнано виконаною, але бібліотечна система показує інше. Перевірте видачі, продовження та нарахування за виданням.</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the patron’s holds.</source>
        <translation>Невідомо, чи операція відбулася. Перевірте замовлення читача.</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the library system before you retry.</source>
        <translation>Невідомо, чи операція відбулася. Перш ніж повторити, перевірте в бібліотечній системі.</translation>
    </message>
    <message>
        <source>Look for the loan, and any fee, on the patron’s account.</source>
        <translation>Пошукайте видачу та можливе нарахування у формулярі читача.</translation>
    </message>
    <message>
        <source>Look for the return in the item’s history.</source>
        <translation>Пошукайте повернення в історії видання.</translation>
    </message>
    <message>
        <source>Look at the number of renewals, not just the due date.</source>
        <translation>Дивіться на кількість продовжень, а не лише на термін повернення.</translation>
    </message>
    <message>
        <source>It could not be sent.</source>
        <translation>Не вдалося надіслати.</translation>
    </message>
    <message>
        <source>It is recorded, but due earlier than the patron was told.</source>
        <translation>Записано, але термін повернення раніший, ніж повідомили читачеві.</translation>
    </message>
    <message>
        <source>It is returned, but has a hold or must go elsewhere. Find it in the staff bin.</source>
        <translation>Видання повернуто, але його замовлено або треба переслати. Знайдіть його у службовому ящику.</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Перевірити</translation>
    </message>
    <message>
        <source>Printer</source>
        <translation>Принтер</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>Не налаштовано.</translation>
    </message>
    <message numerus="yes">
        <source>%n receipt(s) waiting to be sent.</source>
        <translation>
            <numerusform>%n чек очікує на надсилання.</numerusform>
            <numerusform>%n чеки очікують на надсилання.</numerusform>
            <numerusform>%n чеків очікують на надсилання.</numerusform>
        </translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>Ел. пошта</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Звук</translation>
    </message>
    <message>
        <source>Securing and unsecuring here changes no loan.</source>
        <translation>Увімкнення та зняття захисту тут не впливає на видачу.</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>Покладіть видання на панель</translation>
    </message>
    <message>
        <source>Ready.</source>
        <translation>Готовий.</translation>
    </message>
    <message>
        <source>The paper is low.</source>
        <translation>Папір закінчується.</translation>
    </message>
    <message>
        <source>It is out of paper.</source>
        <translation>Немає паперу.</translation>
    </message>
    <message>
        <source>Its cover is open.</source>
        <translation>Кришка відчинена.</translation>
    </message>
    <message>
        <source>Its cutter is jammed.</source>
        <translation>Заклинило різак.</translation>
    </message>
    <message>
        <source>It says that it is offline.</source>
        <translation>Повідомляє, що він офлайн.</translation>
    </message>
    <message>
        <source>Unknown: it does not say how it is.</source>
        <translation>Невідомо: не повідомляє про свій стан.</translation>
    </message>
    <message>
        <source>It cannot be reached.</source>
        <translation>Немає зв’язку.</translation>
    </message>
    <message>
        <source>Its End-of-Day is overdue. Deal with any card payment under Needs attention, and check its network.</source>
        <translation>Звірку підсумків прострочено. Опрацюйте платежі карткою в розділі «Потребує уваги» та перевірте мережу.</translation>
    </message>
    <message>
        <source>It needs a diagnosis. Check its network.</source>
        <translation>Потрібна діагностика. Перевірте мережу.</translation>
    </message>
    <message>
        <source>It needs to be set up. Call its provider.</source>
        <translation>Потрібне налаштування. Зателефонуйте постачальнику.</translation>
    </message>
    <message>
        <source>It reports a fault. Check its paper, or call its provider.</source>
        <translation>Повідомляє про несправність. Перевірте папір або зателефонуйте постачальнику.</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>RFID-панель</translation>
    </message>
    <message>
        <source>Strip unit</source>
        <translation>Активатор смужок</translation>
    </message>
    <message>
        <source>Card reader</source>
        <translation>Зчитувач квитків</translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation>Платіжний термінал</translation>
    </message>
    <message>
        <source>It is connected.</source>
        <translation>Під’єднано.</translation>
    </message>
    <message>
        <source>It is not connected. The kiosk keeps trying.</source>
        <translation>Не під’єднано. Кіоск повторює спроби.</translation>
    </message>
    <message>
        <source>Scan anything to test it.</source>
        <translation>Для перевірки відскануйте будь-що.</translation>
    </message>
    <message>
        <source>It read: {barcode} ({kind}).</source>
        <translation>Зчитано: {barcode} ({kind}).</translation>
    </message>
    <message>
        <source>Scanner</source>
        <translation>Сканер</translation>
    </message>
    <message>
        <source>Secured</source>
        <translation>Захист увімкнено</translation>
    </message>
    <message>
        <source>Not secured</source>
        <translation>Захист знято</translation>
    </message>
    <message>
        <source>Security unknown</source>
        <translation>Стан захисту невідомий</translation>
    </message>
    <message>
        <source>The only tag of a set of {parts}</source>
        <translation>Єдина мітка комплекту (частин: {parts})</translation>
    </message>
    <message>
        <source>Part {part} of {parts}</source>
        <translation>Частина {part} з {parts}</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Зчитування…</translation>
    </message>
    <message>
        <source>Secure</source>
        <translation>Захистити</translation>
    </message>
    <message>
        <source>Unsecure</source>
        <translation>Зняти захист</translation>
    </message>
    <message>
        <source>Being acquired</source>
        <translation>У комплектуванні</translation>
    </message>
    <message>
        <source>Not for loan</source>
        <translation>Не видається</translation>
    </message>
    <message>
        <source>Discarded</source>
        <translation>Списано</translation>
    </message>
    <message>
        <source>A patron’s card</source>
        <translation>Читацький квиток</translation>
    </message>
    <message>
        <source>Library equipment</source>
        <translation>Обладнання бібліотеки</translation>
    </message>
    <message>
        <source>Usage {number}</source>
        <translation>Призначення: {number}</translation>
    </message>
    <message>
        <source>A blank tag</source>
        <translation>Порожня мітка</translation>
    </message>
    <message>
        <source>A damaged or unknown tag</source>
        <translation>Пошкоджена або невідома мітка</translation>
    </message>
    <message>
        <source>Record {amount} in cash</source>
        <translation>Прийняти {amount} готівкою</translation>
    </message>
    <message>
        <source>Another amount</source>
        <translation>Інша сума</translation>
    </message>
    <message>
        <source>The patron owes {amount}</source>
        <translation>Борг читача: {amount}</translation>
    </message>
    <message>
        <source>Nothing has been refused</source>
        <translation>Відмов не було</translation>
    </message>
    <message>
        <source>The library system has no way to override from here. Use the desk.</source>
        <translation>Бібліотечна система не дає обійти заборону звідси. Зробіть це на кафедрі видачі.</translation>
    </message>
    <message>
        <source>Cannot override</source>
        <translation>Не можна обійти заборону</translation>
    </message>
    <message>
        <source>The patron is blocked</source>
        <translation>Читача заблоковано</translation>
    </message>
    <message>
        <source>Staff have taken the kiosk offline.</source>
        <translation>Бібліотекар перевів кіоск у режим офлайн.</translation>
    </message>
    <message>
        <source>Online.</source>
        <translation>Онлайн.</translation>
    </message>
    <message>
        <source>Not answering. The kiosk is lending offline.</source>
        <translation>Не відповідає. Кіоск видає офлайн.</translation>
    </message>
    <message>
        <source>Not answering, and the kiosk may not lend offline.</source>
        <translation>Не відповідає, а видавати офлайн кіоску не дозволено.</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>Бібліотечна система</translation>
    </message>
    <message numerus="yes">
        <source>It is out by %n minute(s). The kiosk allows for that.</source>
        <translation>
            <numerusform>Розбіжність: %n хв. Її враховано.</numerusform>
            <numerusform>Розбіжність: %n хв. Її враховано.</numerusform>
            <numerusform>Розбіжність: %n хв. Її враховано.</numerusform>
        </translation>
    </message>
    <message>
        <source>This machine’s clock</source>
        <translation>Годинник цього пристрою</translation>
    </message>
    <message>
        <source>Its certificate’s fingerprint: {fingerprint}</source>
        <translation>Відбиток сертифіката: {fingerprint}</translation>
    </message>
    <message>
        <source>Console: {address}</source>
        <translation>Консоль: {address}</translation>
    </message>
    <message>
        <source>This backlog comes from a backup or a copy</source>
        <translation>Ці операції з резервної чи іншої копії</translation>
    </message>
    <message>
        <source>This backlog is old</source>
        <translation>Ці операції чекають давно</translation>
    </message>
    <message>
        <source>Sending it could undo loans and returns made at the desk since.</source>
        <translation>Їх надсилання може скасувати пізніші видачі й повернення на кафедрі.</translation>
    </message>
    <message>
        <source>Send it</source>
        <translation>Надіслати</translation>
    </message>
    <message>
        <source>Nothing is waiting</source>
        <translation>Черга порожня</translation>
    </message>
    <message>
        <source>Sent, with no reply: it will be checked.</source>
        <translation>Надіслано, відповіді немає: буде перевірено.</translation>
    </message>
    <message>
        <source>Nothing needs attention</source>
        <translation>Ніщо не потребує уваги</translation>
    </message>
    <message>
        <source>Scan an item</source>
        <translation>Відскануйте видання</translation>
    </message>
    <message>
        <source>The library system does not know this barcode.</source>
        <translation>Бібліотечна система не знає цього штрихкоду.</translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s)</source>
        <translation>
            <numerusform>%n замовлення</numerusform>
            <numerusform>%n замовлення</numerusform>
            <numerusform>%n замовлень</numerusform>
        </translation>
    </message>
    <message>
        <source>Scan the patron’s card</source>
        <translation>Відскануйте квиток читача</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Заблокувати</translation>
    </message>
    <message>
        <source>Unblock</source>
        <translation>Розблокувати</translation>
    </message>
    <message>
        <source>Close the kiosk</source>
        <translation>Закрити кіоск</translation>
    </message>
    <message>
        <source>Open the kiosk</source>
        <translation>Відкрити кіоск</translation>
    </message>
    <message>
        <source>It is open.</source>
        <translation>Кіоск відкрито.</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Обслуговування</translation>
    </message>
    <message>
        <source>Force offline</source>
        <translation>Перейти в офлайн</translation>
    </message>
    <message>
        <source>It is used whenever it answers.</source>
        <translation>Використовується завжди, коли відповідає.</translation>
    </message>
    <message>
        <source>Go online</source>
        <translation>Перейти в онлайн</translation>
    </message>
    <message>
        <source>Reprint</source>
        <translation>Передрукувати</translation>
    </message>
    <message>
        <source>The last receipt</source>
        <translation>Останній чек</translation>
    </message>
    <message>
        <source>Exit</source>
        <translation>Вийти</translation>
    </message>
    <message>
        <source>Stop the program</source>
        <translation>Зупинка програми</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Обійти заборону</translation>
    </message>
    <message>
        <source>The override got no reply. Look the item up.</source>
        <translation>На обхід заборони немає відповіді. Перевірте видання через пошук.</translation>
    </message>
    <message>
        <source>The override could not be sent. The log says why.</source>
        <translation>Не вдалося надіслати обхід заборони. Причину вказано в лозі.</translation>
    </message>
    <message>
        <source>The library system refused the override too.</source>
        <translation>Бібліотечна система відхилила й обхід заборони.</translation>
    </message>
    <message>
        <source>It is on loan to someone else: this ends their loan.</source>
        <translation>Видано іншому читачеві: це закриє його видачу.</translation>
    </message>
    <message>
        <source>− week</source>
        <translation>− тиждень</translation>
    </message>
    <message>
        <source>− day</source>
        <translation>− день</translation>
    </message>
    <message>
        <source>+ day</source>
        <translation>+ день</translation>
    </message>
    <message>
        <source>+ week</source>
        <translation>+ тиждень</translation>
    </message>
    <message>
        <source>The date that an overridden loan will get.</source>
        <translation>Термін повернення для видачі в обхід заборони.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Закрити запис</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>Нарахувати</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>Примусово</translation>
    </message>
    <message>
        <source>Retry</source>
        <translation>Повторити</translation>
    </message>
    <message>
        <source>Card {card}</source>
        <translation>Квиток {card}</translation>
    </message>
    <message>
        <source>Fee {amount}</source>
        <translation>Плата: {amount}</translation>
    </message>
    <message>
        <source>Due {date}</source>
        <translation>Термін повернення: {date}</translation>
    </message>
    <message>
        <source>all loans</source>
        <translation>усі видання на руках</translation>
    </message>
    <message>
        <source>Type it instead</source>
        <translation>Ввести вручну</translation>
    </message>
    <message>
        <source>It is being settled.</source>
        <translation>Платіж опрацьовується.</translation>
    </message>
    <message>
        <source>Reference {number}</source>
        <translation>Номер операції: {number}</translation>
    </message>
    <message>
        <source>Terminal receipt {number}</source>
        <translation>Чек термінала {number}</translation>
    </message>
    <message>
        <source>Card payment: {amount}</source>
        <translation>Оплата карткою: {amount}</translation>
    </message>
    <message>
        <source>Cash payment: {amount}</source>
        <translation>Оплата готівкою: {amount}</translation>
    </message>
    <message>
        <source>Payment from a deposit: {amount}</source>
        <translation>Оплата з депозиту: {amount}</translation>
    </message>
    <message>
        <source>Deposit top-up: {amount}</source>
        <translation>Поповнення депозиту: {amount}</translation>
    </message>
    <message>
        <source>Take the money</source>
        <translation>Списати гроші</translation>
    </message>
    <message>
        <source>Release the money</source>
        <translation>Розблокувати гроші</translation>
    </message>
    <message>
        <source>If the account has all of this payment, take the money before {time}. If it has none, release it.</source>
        <translation>Якщо цей платіж зараховано у формуляр повністю, спишіть гроші (термін: {time}). Якщо не зараховано нічого, розблокуйте їх.</translation>
    </message>
    <message>
        <source>If it has only a part, credit the rest and take the money.</source>
        <translation>Якщо зараховано лише частину, зарахуйте решту та спишіть гроші.</translation>
    </message>
    <message>
        <source>Nothing was credited, but money may be held on the bank card. The kiosk keeps trying to release it.</source>
        <translation>Нічого не зараховано, але гроші можуть бути заблоковані на банківській картці. Кіоск і далі намагається їх розблокувати.</translation>
    </message>
    <message>
        <source>It comes from a backup, and money may still be held for it.</source>
        <translation>Платіж узято з резервної копії, і гроші за ним можуть бути ще заблоковані.</translation>
    </message>
    <message>
        <source>The money is only held on the bank card, and may not be credited.</source>
        <translation>Гроші лише заблоковано на банківській картці й, можливо, не зараховано.</translation>
    </message>
    <message>
        <source>Nothing was credited. If the terminal’s records show the charge, refund or credit it.</source>
        <translation>Нічого не зараховано. Якщо в записах термінала є списання, поверніть або зарахуйте суму.</translation>
    </message>
    <message>
        <source>Nothing was credited. Unless the terminal shows a reversal, refund or credit it.</source>
        <translation>Нічого не зараховано. Якщо термінал не показує скасування, поверніть або зарахуйте суму.</translation>
    </message>
    <message>
        <source>The money was taken, and {amount} of it credited. Refund or credit the rest.</source>
        <translation>Гроші отримано, з них зараховано {amount}. Поверніть або зарахуйте решту.</translation>
    </message>
    <message>
        <source>It may not be credited. Find its reference on the account, or credit what is missing.</source>
        <translation>Можливо, платіж не зараховано. Знайдіть номер операції у формулярі або зарахуйте те, чого бракує.</translation>
    </message>
    <message>
        <source>It was taken as paid without a reply, but may be missing, or paid twice. Compare the account with the money that was taken.</source>
        <translation>Платіж без відповіді визнано зарахованим, але він міг не пройти або пройти двічі. Звірте формуляр з отриманою сумою.</translation>
    </message>
    <message>
        <source>It comes from a backup, and may have been settled since. Compare the account with the money that was taken.</source>
        <translation>Платіж узято з резервної копії, його могли вже врегулювати. Звірте формуляр з отриманою сумою.</translation>
    </message>
    <message>
        <source>{amount} was credited, but may not have been taken from the bank card. The kiosk keeps trying. Or capture it on the provider’s website before {time}.</source>
        <translation>Суму {amount} зараховано, але, можливо, не списано з банківської картки. Кіоск продовжує спроби. Її також можна списати на сайті постачальника (термін: {time}).</translation>
    </message>
    <message>
        <source>No money was taken, and none is held any more. If the account has this payment, undo it there or ask the patron to pay.</source>
        <translation>Гроші не списано, і вони більше не заблоковані. Якщо цей платіж є у формулярі, скасуйте його там або попросіть читача заплатити.</translation>
    </message>
    <message>
        <source>{amount} was credited, but another amount was taken on the provider’s website. Correct the account, or refund the difference.</source>
        <translation>Суму {amount} зараховано, але на сайті постачальника списано іншу суму. Виправте формуляр або поверніть різницю.</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments in the last two weeks: {count}</source>
        <translation>Видачі, повернення, продовження та платежі за останні два тижні: {count}</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>За днями</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>За годинами</translation>
    </message>
    <message>
        <source>Added a member of staff</source>
        <translation>Додано працівника</translation>
    </message>
    <message>
        <source>Removed a member of staff</source>
        <translation>Видалено працівника</translation>
    </message>
    <message>
        <source>Signed in at the kiosk</source>
        <translation>Вхід у кіоску</translation>
    </message>
    <message>
        <source>Wrong PIN</source>
        <translation>Неправильний ПІН-код</translation>
    </message>
    <message>
        <source>Overrode a refusal</source>
        <translation>Виконано обхід заборони</translation>
    </message>
    <message>
        <source>Let a blocked patron borrow</source>
        <translation>Дозволено видачу заблокованому читачеві</translation>
    </message>
    <message>
        <source>Sent an entry again</source>
        <translation>Запис надіслано повторно</translation>
    </message>
    <message>
        <source>Forced an entry through</source>
        <translation>Запис проведено примусово</translation>
    </message>
    <message>
        <source>Accepted a fee</source>
        <translation>Нараховано плату</translation>
    </message>
    <message>
        <source>Dismissed an entry</source>
        <translation>Закрито запис</translation>
    </message>
    <message>
        <source>Took cash</source>
        <translation>Прийнято готівку</translation>
    </message>
    <message>
        <source>Dismissed a payment</source>
        <translation>Закрито запис про платіж</translation>
    </message>
    <message>
        <source>Took money that was held</source>
        <translation>Списано заблоковані гроші</translation>
    </message>
    <message>
        <source>Released money that was held</source>
        <translation>Розблоковано гроші</translation>
    </message>
    <message>
        <source>Sent an old backlog</source>
        <translation>Надіслано давні операції</translation>
    </message>
    <message>
        <source>Sent the queue</source>
        <translation>Надіслано чергу</translation>
    </message>
    <message>
        <source>Exported records</source>
        <translation>Експортовано записи</translation>
    </message>
    <message>
        <source>Reprinted a receipt</source>
        <translation>Передруковано чек</translation>
    </message>
    <message>
        <source>Secured a tag</source>
        <translation>Увімкнено захист мітки</translation>
    </message>
    <message>
        <source>Unsecured a tag</source>
        <translation>Знято захист мітки</translation>
    </message>
    <message>
        <source>Began tagging items</source>
        <translation>Розпочато маркування видань</translation>
    </message>
    <message>
        <source>Finished tagging items</source>
        <translation>Завершено маркування видань</translation>
    </message>
    <message>
        <source>Overwrote a tag</source>
        <translation>Перезаписано мітку</translation>
    </message>
    <message>
        <source>Looked up an item</source>
        <translation>Виконано пошук видання</translation>
    </message>
    <message>
        <source>Blocked a card</source>
        <translation>Заблоковано квиток</translation>
    </message>
    <message>
        <source>Unblocked a card</source>
        <translation>Розблоковано квиток</translation>
    </message>
    <message>
        <source>Replaced the block list</source>
        <translation>Замінено стоп-лист</translation>
    </message>
    <message>
        <source>Forced the kiosk offline</source>
        <translation>Кіоск переведено в офлайн</translation>
    </message>
    <message>
        <source>Let the kiosk go online</source>
        <translation>Кіоск переведено в онлайн</translation>
    </message>
    <message>
        <source>Closed the kiosk</source>
        <translation>Кіоск закрито</translation>
    </message>
    <message>
        <source>Opened the kiosk</source>
        <translation>Кіоск відкрито</translation>
    </message>
    <message>
        <source>Ran a test</source>
        <translation>Виконано перевірку</translation>
    </message>
    <message>
        <source>Stopped the program</source>
        <translation>Програму зупинено</translation>
    </message>
    <message>
        <source>Made a backup</source>
        <translation>Створено резервну копію</translation>
    </message>
    <message>
        <source>Restored a backup</source>
        <translation>Відновлено резервну копію</translation>
    </message>
    <message>
        <source>Signed in to the console</source>
        <translation>Вхід у консоль</translation>
    </message>
    <message>
        <source>Wrong password</source>
        <translation>Неправильний пароль</translation>
    </message>
    <message>
        <source>Set a password</source>
        <translation>Задано пароль</translation>
    </message>
    <message>
        <source>Took a password away</source>
        <translation>Видалено пароль</translation>
    </message>
    <message>
        <source>Set a staff card</source>
        <translation>Задано службовий квиток</translation>
    </message>
    <message>
        <source>Set a PIN</source>
        <translation>Задано ПІН-код</translation>
    </message>
    <message>
        <source>Gave administrator’s rights</source>
        <translation>Надано права адміністратора</translation>
    </message>
    <message>
        <source>Took administrator’s rights away</source>
        <translation>Відкликано права адміністратора</translation>
    </message>
    <message>
        <source>Ended a lock</source>
        <translation>Знято блокування входу</translation>
    </message>
    <message>
        <source>Changed the settings</source>
        <translation>Змінено налаштування</translation>
    </message>
</context>
<context>
    <name>StaffEntryScreen</name>
    <message>
        <source>What was done about it?</source>
        <translation>Що було зроблено?</translation>
    </message>
    <message>
        <source>How much cash?</source>
        <translation>Скільки готівки?</translation>
    </message>
    <message>
        <source>Type your staff card</source>
        <translation>Введіть номер службового квитка</translation>
    </message>
    <message>
        <source>Type the barcode</source>
        <translation>Введіть штрихкод</translation>
    </message>
    <message>
        <source>The note goes into the audit trail. Leave out patrons’ names</source>
        <translation>Примітка потрапить до журналу аудиту. Не вказуйте імен читачів</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Примітка</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Сума</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Номер</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Закрити запис</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Далі</translation>
    </message>
</context>
<context>
    <name>StaffPinScreen</name>
    <message>
        <source>Enter your staff PIN</source>
        <translation>Введіть службовий ПІН-код</translation>
    </message>
</context>
<context>
    <name>StaffScreen</name>
    <message>
        <source>Back to the patron</source>
        <translation>Назад до читача</translation>
    </message>
    <message>
        <source>Leave staff mode</source>
        <translation>Вийти з режиму</translation>
    </message>
</context>
<context>
    <name>StartScreen</name>
    <message>
        <source>This kiosk is closed</source>
        <translation>Кіоск закрито</translation>
    </message>
    <message>
        <source>We are working offline. You can still borrow and return.</source>
        <translation>Ми працюємо офлайн. Брати й повертати видання можна.</translation>
    </message>
    <message>
        <source>We are working offline. You can still return.</source>
        <translation>Ми працюємо офлайн. Повертати видання можна.</translation>
    </message>
    <message>
        <source>Get a card</source>
        <translation>Отримати квиток</translation>
    </message>
    <message>
        <source>What would you like to do?</source>
        <translation>Що бажаєте зробити?</translation>
    </message>
    <message>
        <source>Returns only</source>
        <translation>Лише повернення</translation>
    </message>
    <message>
        <source>You cannot borrow at this kiosk.</source>
        <translation>У цьому кіоску не можна взяти видання.</translation>
    </message>
    <message>
        <source>To borrow what is on the pad, scan your library card</source>
        <translation>Щоб узяти те, що на панелі, відскануйте читацький квиток</translation>
    </message>
    <message>
        <source>Or hold your library card up to the camera to start borrowing</source>
        <translation>Або піднесіть читацький квиток до камери, щоб узяти видання</translation>
    </message>
    <message>
        <source>Or scan your library card to start borrowing</source>
        <translation>Або відскануйте читацький квиток, щоб узяти видання</translation>
    </message>
    <message>
        <source>Borrow</source>
        <translation>Взяти</translation>
    </message>
    <message>
        <source>Take items home</source>
        <translation>Видання додому</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Повернути</translation>
    </message>
    <message>
        <source>No card needed</source>
        <translation>Квиток не потрібен</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>Мій формуляр</translation>
    </message>
    <message>
        <source>Loans, holds and fees</source>
        <translation>Видання, замовлення, нарахування</translation>
    </message>
    <message>
        <source>Self-service is not available just now</source>
        <translation>Самообслуговування зараз недоступне</translation>
    </message>
    <message>
        <source>Please go to the desk, where staff can help you.</source>
        <translation>Будь ласка, підійдіть до кафедри видачі: бібліотекар вам допоможе.</translation>
    </message>
</context>
<context>
    <name>Tagging</name>
    <message>
        <source>Tag items</source>
        <translation>Маркування</translation>
    </message>
    <message>
        <source>That is a card. Scan the item’s barcode.</source>
        <translation>Це квиток. Відскануйте штрихкод видання.</translation>
    </message>
    <message>
        <source>That is the ISBN. Scan the library’s own barcode.</source>
        <translation>Це ISBN. Відскануйте бібліотечний штрихкод.</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes.</source>
        <translation>Це штрихкод не нашої бібліотеки.</translation>
    </message>
    <message>
        <source>That barcode was misread. Try again.</source>
        <translation>Штрихкод зчитано з помилкою. Спробуйте ще раз.</translation>
    </message>
    <message>
        <source>Skip this item</source>
        <translation>Пропустити видання</translation>
    </message>
    <message>
        <source>You scanned: {item}</source>
        <translation>Відскановано: {item}</translation>
    </message>
    <message>
        <source>Overwrite it</source>
        <translation>Перезаписати</translation>
    </message>
    <message>
        <source>Write this tag too</source>
        <translation>Записати й цю мітку</translation>
    </message>
    <message>
        <source>Put it on the pad before or after.</source>
        <translation>Покладіть видання на панель до або після цього.</translation>
    </message>
    <message>
        <source>For a blank tag, scan the item’s barcode too.</source>
        <translation>Якщо мітка порожня, відскануйте також штрихкод видання.</translation>
    </message>
    <message>
        <source>Put the item on the pad</source>
        <translation>Покладіть це видання на панель</translation>
    </message>
    <message>
        <source>Take the last item off, and put this one down</source>
        <translation>Заберіть попереднє видання й покладіть це</translation>
    </message>
    <message>
        <source>Put part {part} of {parts} on the pad by itself</source>
        <translation>Покладіть на панель лише частину {part} з {parts}</translation>
    </message>
    <message>
        <source>Scan an item’s barcode</source>
        <translation>Відскануйте штрихкод видання</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>Покладіть видання на панель</translation>
    </message>
    <message>
        <source>Leave only one tag on the pad</source>
        <translation>Залиште на панелі лише одну мітку</translation>
    </message>
    <message>
        <source>Writing. Keep it on the pad</source>
        <translation>Триває запис. Не забирайте з панелі</translation>
    </message>
    <message>
        <source>This tag belongs to another item: {other}</source>
        <translation>Ця мітка належить іншому виданню: {other}</translation>
    </message>
    <message>
        <source>This tag holds something that cannot be read</source>
        <translation>У цій мітці є дані, які не вдається прочитати</translation>
    </message>
    <message>
        <source>You have already put this barcode on a tag</source>
        <translation>Ви вже записали цей штрихкод у мітку</translation>
    </message>
    <message>
        <source>Parts done: {done} of {parts}</source>
        <translation>Готово частин: {done} з {parts}</translation>
    </message>
    <message>
        <source>The tag is wrong. Scan the item and put it down again</source>
        <translation>Мітку записано неправильно. Відскануйте видання й покладіть його знову</translation>
    </message>
    <message>
        <source>Not finished. Scan it again to carry on</source>
        <translation>Не завершено. Щоб продовжити, відскануйте ще раз</translation>
    </message>
    <message>
        <source>Converted</source>
        <translation>Мітку оновлено</translation>
    </message>
    <message>
        <source>Tagged</source>
        <translation>Промарковано</translation>
    </message>
    <message>
        <source>The tag was right already</source>
        <translation>Мітка вже була правильною</translation>
    </message>
    <message>
        <source>Lifted too soon. Put it back to finish it</source>
        <translation>Забрано зарано. Покладіть назад, щоб завершити</translation>
    </message>
    <message>
        <source>Not written. Lift it and put it down again</source>
        <translation>Не записано. Підніміть і покладіть знову</translation>
    </message>
    <message>
        <source>It cannot be secured. Replace the tag</source>
        <translation>Не вдається ввімкнути захист. Замініть мітку</translation>
    </message>
    <message>
        <source>The tag is faulty. Replace it</source>
        <translation>Мітка несправна. Замініть її</translation>
    </message>
    <message>
        <source>The tag is locked or faulty. Replace it</source>
        <translation>Мітка заблокована або несправна. Замініть її</translation>
    </message>
    <message>
        <source>The tag is too small. Use a larger one</source>
        <translation>У мітці замало пам’яті. Візьміть місткішу</translation>
    </message>
    <message>
        <source>The tag format cannot hold this item’s details</source>
        <translation>Формат міток не вміщує даних цього видання</translation>
    </message>
    <message>
        <source>That is a patron’s card. It was left alone</source>
        <translation>Це квиток читача. Його не змінено</translation>
    </message>
    <message>
        <source>The tag has another owner. It was left alone</source>
        <translation>Мітка має іншого власника. Її не змінено</translation>
    </message>
    <message>
        <source>The tag cannot be read. Scan the item</source>
        <translation>Мітка не зчитується. Відскануйте видання</translation>
    </message>
    <message>
        <source>This reader cannot write this tag</source>
        <translation>Цей зчитувач не може записати цю мітку</translation>
    </message>
    <message>
        <source>It is on loan, and will sound the gate. Check it in.</source>
        <translation>Видання видано, ворота спрацюють. Оформіть повернення.</translation>
    </message>
    <message>
        <source>It is not on loan, and should be secured.</source>
        <translation>Видання не видано, його захист має бути ввімкнено.</translation>
    </message>
    <message>
        <source>That barcode is a patron’s card.</source>
        <translation>Це штрихкод квитка читача.</translation>
    </message>
    <message>
        <source>Barcode not checked</source>
        <translation>Штрихкод не перевірено</translation>
    </message>
</context>
<context>
    <name>TaggingScreen</name>
    <message>
        <source>Old tags become %1, with no scan</source>
        <translation>Старі мітки переводяться у формат %1 без сканування</translation>
    </message>
    <message>
        <source>New tags get %1</source>
        <translation>Формат нових міток: %1</translation>
    </message>
    <message>
        <source>tagged</source>
        <translation>з мітками</translation>
    </message>
    <message>
        <source>Not tagged: %1</source>
        <translation>Без міток: %1</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Ввести номер</translation>
    </message>
    <message>
        <source>Fewer parts</source>
        <translation>Менше частин</translation>
    </message>
    <message>
        <source>Parts: %1</source>
        <translation>Частин: %1</translation>
    </message>
    <message>
        <source>More parts</source>
        <translation>Більше частин</translation>
    </message>
    <message>
        <source>Convert old tags</source>
        <translation>Оновити старі мітки</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Закрити</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Завершити</translation>
    </message>
</context>
<context>
    <name>TaggingWindow</name>
    <message>
        <source>Lendstand tagging station</source>
        <translation>Станція маркування Lendstand</translation>
    </message>
</context>
<context>
    <name>Toolbar</name>
    <message>
        <source>Language</source>
        <translation>Мова</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>Доступність</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>Покликати бібліотекаря</translation>
    </message>
    <message>
        <source>Say it again</source>
        <translation>Сказати ще раз</translation>
    </message>
</context>
<context>
    <name>Totals</name>
    <message numerus="yes">
        <source>item(s) borrowed</source>
        <translation>
            <numerusform>видання видано</numerusform>
            <numerusform>видання видано</numerusform>
            <numerusform>видань видано</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) returned</source>
        <translation>
            <numerusform>видання повернуто</numerusform>
            <numerusform>видання повернуто</numerusform>
            <numerusform>видань повернуто</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) on loan</source>
        <translation>
            <numerusform>видання на руках</numerusform>
            <numerusform>видання на руках</numerusform>
            <numerusform>видань на руках</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not confirmed</source>
        <translation>
            <numerusform>%n не підтверджено</numerusform>
            <numerusform>%n не підтверджено</numerusform>
            <numerusform>%n не підтверджено</numerusform>
        </translation>
    </message>
    <message>
        <source>Needs your attention: {count} of {total}</source>
        <translation>Потребує уваги: {count} з {total}</translation>
    </message>
    <message>
        <source>Still to come: {count} of {total}</source>
        <translation>Залишилося: {count} з {total}</translation>
    </message>
    <message>
        <source>Everything here went through</source>
        <translation>Усе оформлено</translation>
    </message>
    <message>
        <source>No item needs your attention</source>
        <translation>Ніщо не потребує уваги</translation>
    </message>
    <message>
        <source>You owe {amount}</source>
        <translation>До сплати: {amount}</translation>
    </message>
    <message>
        <source>{amount} in credit</source>
        <translation>Переплата: {amount}</translation>
    </message>
    <message>
        <source>No fees to pay</source>
        <translation>Нарахувань немає</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) borrowed</source>
        <translation>
            <numerusform>Видано %n видання</numerusform>
            <numerusform>Видано %n видання</numerusform>
            <numerusform>Видано %n видань</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) returned</source>
        <translation>
            <numerusform>Повернуто %n видання</numerusform>
            <numerusform>Повернуто %n видання</numerusform>
            <numerusform>Повернуто %n видань</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) placed</source>
        <translation>
            <numerusform>Оформлено %n замовлення</numerusform>
            <numerusform>Оформлено %n замовлення</numerusform>
            <numerusform>Оформлено %n замовлень</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) renewed</source>
        <translation>
            <numerusform>Продовжено %n видання</numerusform>
            <numerusform>Продовжено %n видання</numerusform>
            <numerusform>Продовжено %n видань</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n payment(s) made</source>
        <translation>
            <numerusform>Здійснено %n платіж</numerusform>
            <numerusform>Здійснено %n платежі</numerusform>
            <numerusform>Здійснено %n платежів</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not secured</source>
        <translation>
            <numerusform>%n без захисту</numerusform>
            <numerusform>%n без захисту</numerusform>
            <numerusform>%n без захисту</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not unlocked</source>
        <translation>
            <numerusform>%n з незнятим захистом</numerusform>
            <numerusform>%n з незнятим захистом</numerusform>
            <numerusform>%n з незнятим захистом</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not borrowed</source>
        <translation>
            <numerusform>%n не видано</numerusform>
            <numerusform>%n не видано</numerusform>
            <numerusform>%n не видано</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not returned</source>
        <translation>
            <numerusform>%n не повернуто</numerusform>
            <numerusform>%n не повернуто</numerusform>
            <numerusform>%n не повернуто</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not renewed</source>
        <translation>
            <numerusform>%n не продовжено</numerusform>
            <numerusform>%n не продовжено</numerusform>
            <numerusform>%n не продовжено</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not done</source>
        <translation>
            <numerusform>%n не виконано</numerusform>
            <numerusform>%n не виконано</numerusform>
            <numerusform>%n не виконано</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Viewfinder</name>
    <message>
        <source>What the camera sees. No picture is kept.</source>
        <translation>Що бачить камера. Зображення не зберігається.</translation>
    </message>
</context>
</TS>
