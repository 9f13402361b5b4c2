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
        <source>Leave them there until each has its tick. You can also scan barcodes.</source>
        <translation>Не забирайте їх, доки біля кожного не з’явиться позначка. Можна також сканувати штрихкоди.</translation>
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
        <source>Put more items on the pad, or touch Finish</source>
        <translation>Покладіть на панель інші видання або натисніть «Завершити»</translation>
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
        <source>To borrow what is on the pad, scan your library card</source>
        <translation>Щоб узяти те, що на панелі, відскануйте читацький квиток</translation>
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
</TS>
