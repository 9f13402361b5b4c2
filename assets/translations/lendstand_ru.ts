<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru">
<context>
    <name>Account</name>
    <message>
        <source>Loans</source>
        <translation>На руках</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Заказы</translation>
    </message>
    <message>
        <source>Fees</source>
        <translation>Начисления</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Данные</translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) ready to collect.</source>
        <translation>
            <numerusform>%n заказ готов к выдаче.</numerusform>
            <numerusform>%n заказа готовы к выдаче.</numerusform>
            <numerusform>%n заказов готовы к выдаче.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) overdue.</source>
        <translation>
            <numerusform>Просрочено %n издание.</numerusform>
            <numerusform>Просрочено %n издания.</numerusform>
            <numerusform>Просрочено %n изданий.</numerusform>
        </translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Изменить</translation>
    </message>
    <message>
        <source>Cancel hold</source>
        <translation>Отменить заказ</translation>
    </message>
    <message>
        <source>Ready to collect at {place}.</source>
        <translation>Можно забрать: {place}.</translation>
    </message>
    <message>
        <source>Ready to collect.</source>
        <translation>Можно забрать.</translation>
    </message>
    <message>
        <source>We will keep it until {date}.</source>
        <translation>Последний день хранения: {date}.</translation>
    </message>
    <message>
        <source>Reserved. Staff can tell you whether it has arrived.</source>
        <translation>Заказано. Библиотекарь скажет, поступило ли издание.</translation>
    </message>
    <message>
        <source>Still waiting.</source>
        <translation>В ожидании.</translation>
    </message>
    <message>
        <source>Expected {date}.</source>
        <translation>Ожидаемая дата: {date}.</translation>
    </message>
    <message>
        <source>Wanted until {date}.</source>
        <translation>Срок действия: {date}.</translation>
    </message>
    <message>
        <source>You will collect it at {place}.</source>
        <translation>Место получения: {place}.</translation>
    </message>
    <message>
        <source>You are number {position} of {length} in the queue.</source>
        <translation>Ваше место в очереди: {position} из {length}.</translation>
    </message>
    <message>
        <source>You are number {position} in the queue.</source>
        <translation>Ваше место в очереди: {position}.</translation>
    </message>
    <message>
        <source>Pay this one</source>
        <translation>Оплатить это</translation>
    </message>
    <message>
        <source>Damage</source>
        <translation>Повреждение</translation>
    </message>
    <message>
        <source>Late return</source>
        <translation>Просрочка</translation>
    </message>
    <message>
        <source>Rental</source>
        <translation>Прокат</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>Замена</translation>
    </message>
    <message>
        <source>Hold fee</source>
        <translation>Плата за заказ</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>Начисление</translation>
    </message>
    <message>
        <source>Top up</source>
        <translation>Пополнить</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>Ваш депозит</translation>
    </message>
    <message>
        <source>Contact details</source>
        <translation>Контактные данные</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>Ваш ПИН-код</translation>
    </message>
    <message>
        <source>Your language</source>
        <translation>Ваш язык</translation>
    </message>
    <message>
        <source>Get a library card</source>
        <translation>Запись в библиотеку</translation>
    </message>
    <message>
        <source>No e-mail address yet</source>
        <translation>Эл. почта пока не указана</translation>
    </message>
    <message>
        <source>Keep it to yourself</source>
        <translation>Никому его не сообщайте</translation>
    </message>
</context>
<context>
    <name>AccountPage</name>
    <message>
        <source>This could not be shown</source>
        <translation>Не удалось показать</translation>
    </message>
    <message>
        <source>Looking it up…</source>
        <translation>Идёт поиск…</translation>
    </message>
    <message>
        <source>The library system is not answering.</source>
        <translation>Библиотечная система не отвечает.</translation>
    </message>
    <message>
        <source>This list may be incomplete or out of date.</source>
        <translation>Список может быть неполным или устаревшим.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Повторить</translation>
    </message>
</context>
<context>
    <name>AccountScreen</name>
    <message>
        <source>You have nothing on loan</source>
        <translation>У вас на руках ничего нет</translation>
    </message>
    <message>
        <source>Renew all</source>
        <translation>Продлить все</translation>
    </message>
</context>
<context>
    <name>Advice</name>
    <message>
        <source>There are fees to pay first. You can pay them here.</source>
        <translation>Сначала нужно оплатить начисления. Это можно сделать здесь.</translation>
    </message>
    <message>
        <source>There are fees to pay first. Please see staff.</source>
        <translation>Сначала нужно оплатить начисления. Подойдите к библиотекарю.</translation>
    </message>
    <message>
        <source>Your card has expired. Staff can renew it.</source>
        <translation>Срок действия билета истёк. Библиотекарь может его продлить.</translation>
    </message>
    <message>
        <source>This card was reported lost. Please see staff.</source>
        <translation>Этот билет числится утерянным. Подойдите к библиотекарю.</translation>
    </message>
    <message>
        <source>We need your current address. Please see staff.</source>
        <translation>Нам нужен ваш нынешний адрес. Подойдите к библиотекарю.</translation>
    </message>
    <message>
        <source>Please return your overdue items first.</source>
        <translation>Пожалуйста, сначала верните просроченные издания.</translation>
    </message>
    <message>
        <source>You have reached your loan limit. Please return something first.</source>
        <translation>Достигнут лимит выдачи. Пожалуйста, сначала верните что-нибудь.</translation>
    </message>
    <message>
        <source>There is a block on your card. Please see staff.</source>
        <translation>Ваш билет заблокирован. Подойдите к библиотекарю.</translation>
    </message>
    <message>
        <source>We do not recognise this barcode. Please take it to staff.</source>
        <translation>Штрихкод не распознан. Отнесите издание библиотекарю.</translation>
    </message>
    <message>
        <source>This cannot be returned here. Please hand it to staff.</source>
        <translation>Это издание нельзя вернуть здесь. Передайте его библиотекарю.</translation>
    </message>
    <message>
        <source>Reserved for someone else. Please hand it to staff.</source>
        <translation>Заказано другим читателем. Передайте издание библиотекарю.</translation>
    </message>
    <message>
        <source>Still on loan to someone else. Please take it to staff.</source>
        <translation>Ещё числится за другим читателем. Отнесите издание библиотекарю.</translation>
    </message>
    <message>
        <source>For use in the library only. You can read it here.</source>
        <translation>На дом не выдаётся. Его можно читать в библиотеке.</translation>
    </message>
    <message>
        <source>This item has an age limit. Please ask staff.</source>
        <translation>У издания есть возрастное ограничение. Обратитесь к библиотекарю.</translation>
    </message>
    <message>
        <source>You already have this on loan.</source>
        <translation>Это издание уже выдано вам.</translation>
    </message>
    <message>
        <source>You already have this, and it cannot be renewed now.</source>
        <translation>Издание уже у вас, и продлить его сейчас нельзя.</translation>
    </message>
    <message>
        <source>This cannot be borrowed here. Please ask staff.</source>
        <translation>Это издание нельзя взять здесь. Обратитесь к библиотекарю.</translation>
    </message>
    <message>
        <source>Someone else is waiting for it. Please bring it back.</source>
        <translation>Его ждёт другой читатель. Пожалуйста, верните его.</translation>
    </message>
    <message>
        <source>The library has asked for it back. Please return it.</source>
        <translation>Библиотека отозвала издание. Пожалуйста, верните его.</translation>
    </message>
    <message>
        <source>It cannot be renewed again. Please bring it back.</source>
        <translation>Больше продлить нельзя. Пожалуйста, верните издание.</translation>
    </message>
    <message>
        <source>It is too early. Try again nearer the due date.</source>
        <translation>Ещё рано. Попробуйте ближе к сроку возврата.</translation>
    </message>
    <message>
        <source>It is no longer on loan to you.</source>
        <translation>Издание за вами больше не числится.</translation>
    </message>
    <message>
        <source>This cannot be renewed here. Please ask staff.</source>
        <translation>Это издание нельзя продлить здесь. Обратитесь к библиотекарю.</translation>
    </message>
</context>
<context>
    <name>BarcodeScreen</name>
    <message>
        <source>Type its number</source>
        <translation>Введите номер издания</translation>
    </message>
    <message>
        <source>It is on the library’s label. Lay the item under the scanner before you touch OK</source>
        <translation>Он на библиотечной наклейке. Положите издание под сканер, затем нажмите «ОК»</translation>
    </message>
    <message>
        <source>It is under the barcode on the library’s label</source>
        <translation>Он под штрихкодом на библиотечной наклейке</translation>
    </message>
    <message>
        <source>Item number</source>
        <translation>Номер издания</translation>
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
        <translation>Сейчас вы не можете брать издания</translation>
    </message>
    <message>
        <source>Put your items on the pad</source>
        <translation>Положите издания на панель</translation>
    </message>
    <message>
        <source>Scan your first item</source>
        <translation>Отсканируйте издание</translation>
    </message>
    <message>
        <source>You can still return items and see your loans.</source>
        <translation>Вы можете вернуть издания и посмотреть, что у вас на руках.</translation>
    </message>
    <message>
        <source>You can still return items.</source>
        <translation>Вы по-прежнему можете вернуть издания.</translation>
    </message>
    <message>
        <source>You can still see your loans.</source>
        <translation>Вы можете посмотреть, что у вас на руках.</translation>
    </message>
    <message>
        <source>Put one item on the pad</source>
        <translation>Положите на панель одно издание</translation>
    </message>
    <message>
        <source>Take it off when it has its tick, and then put down the next.</source>
        <translation>Когда появится галочка, уберите его и положите следующее.</translation>
    </message>
    <message>
        <source>Leave them there until each has its tick. You can also scan barcodes.</source>
        <translation>Не убирайте их, пока у каждого не появится галочка. Можно и сканировать штрихкоды.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode up to the camera.</source>
        <translation>Поднесите библиотечный штрихкод к камере.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner until it has its tick.</source>
        <translation>Держите библиотечный штрихкод под сканером, пока не появится галочка.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner.</source>
        <translation>Поднесите библиотечный штрихкод к сканеру.</translation>
    </message>
    <message>
        <source>Pay fees</source>
        <translation>Оплатить</translation>
    </message>
</context>
<context>
    <name>CardScreen</name>
    <message>
        <source>Type your card number</source>
        <translation>Введите номер билета</translation>
    </message>
    <message>
        <source>Scan your library card</source>
        <translation>Отсканируйте читательский билет</translation>
    </message>
    <message>
        <source>It is printed under the barcode on your card</source>
        <translation>Он напечатан на билете под штрихкодом</translation>
    </message>
    <message>
        <source>No card with you? Staff at the desk can help</source>
        <translation>Нет с собой билета? Библиотекарь поможет</translation>
    </message>
    <message>
        <source>Card number</source>
        <translation>Номер билета</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Далее</translation>
    </message>
    <message>
        <source>Checking your card…</source>
        <translation>Проверяем билет…</translation>
    </message>
    <message>
        <source>Hold it on the card reader, or up to the camera</source>
        <translation>Приложите его к считывателю или поднесите к камере</translation>
    </message>
    <message>
        <source>Hold its barcode up to the camera</source>
        <translation>Поднесите его штрихкод к камере</translation>
    </message>
    <message>
        <source>Hold it on the card reader, or under the scanner</source>
        <translation>Приложите его к считывателю или поднесите к сканеру</translation>
    </message>
    <message>
        <source>Hold its barcode under the scanner</source>
        <translation>Поднесите его штрихкод к сканеру</translation>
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
        <translation>Библиотечная система не отвечает.</translation>
    </message>
    <message>
        <source>Staff have closed this kiosk.</source>
        <translation>Библиотекарь закрыл этот киоск.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its disk is full.</source>
        <translation>Киоск не может вести учёт: диск заполнен.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal is damaged.</source>
        <translation>Киоск не может вести учёт: журнал повреждён.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: the key to its journal is missing.</source>
        <translation>Киоск не может вести учёт: нет ключа к журналу.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal cannot be written.</source>
        <translation>Киоск не может вести учёт: запись в журнал невозможна.</translation>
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
        <translation>В ПИН-коде должно быть не меньше 4 цифр или латинских букв от A до Z.</translation>
    </message>
    <message>
        <source>A PNG, JPEG, GIF or BMP image for the top of each receipt</source>
        <translation>Изображение PNG, JPEG, GIF или BMP для верхней части каждого чека</translation>
    </message>
    <message>
        <source>A Stripe Terminal reader</source>
        <translation>Считыватель Stripe Terminal</translation>
    </message>
    <message>
        <source>A ZVT card terminal</source>
        <translation>Платёжный терминал ZVT</translation>
    </message>
    <message>
        <source>A camera</source>
        <translation>Камера</translation>
    </message>
    <message>
        <source>A camera ignores a barcode with fewer characters than this, since a pattern on a cover can look like a short one</source>
        <translation>Камера пропускает штрихкоды с меньшим числом знаков: узор на обложке может быть похож на короткий штрихкод</translation>
    </message>
    <message>
        <source>A card and PIN are for the touchscreen, and a password is for these pages.</source>
        <translation>Билет и ПИН-код нужны для сенсорного экрана, а пароль — для этих страниц.</translation>
    </message>
    <message>
        <source>A card and an item here seem to be of one series. Try others, or skip this step.</source>
        <translation>Похоже, билет и издание здесь из одной серии номеров. Попробуйте другие или пропустите этот шаг.</translation>
    </message>
    <message>
        <source>A change applies as soon as nobody is using the kiosk. If the kiosk cannot start on it, it goes back to what it had before.</source>
        <translation>Изменение вступит в силу, как только киоск освободится. Если киоск не сможет с ним запуститься, он вернётся к прежним настройкам.</translation>
    </message>
    <message>
        <source>A contactless card reader</source>
        <translation>Считыватель бесконтактных билетов</translation>
    </message>
    <message>
        <source>A few samples teach the kiosk to tell a card from an item. Give one of each length and series that you have, since any other barcode is turned away.</source>
        <translation>По нескольким образцам киоск научится отличать билет от издания. Укажите по одному для каждой вашей длины и серии номеров: остальные штрихкоды приниматься не будут.</translation>
    </message>
    <message>
        <source>A folder of your own translations, such as `lendstand_cy.qm`</source>
        <translation>Папка с вашими переводами, например `lendstand_cy.qm`</translation>
    </message>
    <message>
        <source>A folder with the library&apos;s own `receipt.txt` or `slip.txt`</source>
        <translation>Папка с собственным шаблоном библиотеки `receipt.txt` или `slip.txt`</translation>
    </message>
    <message>
        <source>A new list</source>
        <translation>Новый список</translation>
    </message>
    <message>
        <source>A notice for the start screen, of up to 200 characters. It is shown as you write it, in every language</source>
        <translation>Объявление на начальном экране, до 200 символов. На всех языках показывается так, как вы его напишете</translation>
    </message>
    <message>
        <source>A passphrase needs at least 12 characters. A few words work well.</source>
        <translation>В парольной фразе должно быть не меньше 12 символов. Хорошо подойдут несколько слов.</translation>
    </message>
    <message>
        <source>A password can have up to 200 characters.</source>
        <translation>В пароле может быть до 200 символов.</translation>
    </message>
    <message>
        <source>A password needs at least 8 characters. A few words work well.</source>
        <translation>В пароле должно быть не меньше 8 символов. Хорошо подойдут несколько слов.</translation>
    </message>
    <message>
        <source>A patron is asking for help at the kiosk.</source>
        <translation>Читатель у киоска просит помощи.</translation>
    </message>
    <message>
        <source>A picture to show beside the library&apos;s name</source>
        <translation>Изображение рядом с названием библиотеки</translation>
    </message>
    <message>
        <source>A relay board&apos;s speed, which its data sheet gives</source>
        <translation>Скорость релейной платы, указанная в её паспорте</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard</source>
        <translation>Сканер в режиме клавиатуры</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard needs no setting up.</source>
        <translation>Сканер в режиме клавиатуры не требует настройки.</translation>
    </message>
    <message>
        <source>A second account that is allowed to override refusals. Ask the library system&apos;s administrator</source>
        <translation>Вторая учётная запись, которой разрешено обходить запреты. Уточните у администратора библиотечной системы</translation>
    </message>
    <message>
        <source>A second password that some systems want with each request. Ask the administrator for the SIP terminal password</source>
        <translation>Второй пароль, который некоторые системы требуют в каждом запросе. Узнайте у администратора пароль терминала SIP</translation>
    </message>
    <message>
        <source>A serial line&apos;s data bits, parity and stop bits</source>
        <translation>Биты данных, чётность и стоп-биты последовательной линии</translation>
    </message>
    <message>
        <source>A serial scanner</source>
        <translation>Сканер на последовательном порту</translation>
    </message>
    <message>
        <source>A serial scanner&apos;s speed, which its manual gives</source>
        <translation>Скорость сканера на последовательном порту, указанная в его руководстве</translation>
    </message>
    <message>
        <source>A spreadsheet has rounded the number in row {row}. Format the column as text, and enter the numbers again.</source>
        <translation>Электронная таблица округлила номер в строке {row}. Задайте столбцу текстовый формат и введите номера заново.</translation>
    </message>
    <message>
        <source>A spreadsheet’s error, such as #N/A</source>
        <translation>Ошибка электронной таблицы, например #N/A</translation>
    </message>
    <message>
        <source>A strip unit on a relay board</source>
        <translation>Активатор полос на релейной плате</translation>
    </message>
    <message>
        <source>A strip unit on a serial port&apos;s control lines</source>
        <translation>Активатор полос на управляющих линиях последовательного порта</translation>
    </message>
    <message>
        <source>A test message was accepted. See whether it arrives.</source>
        <translation>Тестовое сообщение принято. Проверьте, дойдёт ли оно.</translation>
    </message>
    <message>
        <source>A text file with the kiosk&apos;s version, settings, state and latest log. It holds no password, and nothing about any patron.</source>
        <translation>Текстовый файл с версией, настройками, состоянием и последним логом киоска. В нём нет ни паролей, ни сведений о читателях.</translation>
    </message>
    <message>
        <source>A visit that is left alone this long gets a warning, and ends 20 seconds later</source>
        <translation>После такого времени бездействия появляется предупреждение, а ещё через 20 секунд сеанс завершается</translation>
    </message>
    <message>
        <source>AFI on loan</source>
        <translation>AFI выданного издания</translation>
    </message>
    <message>
        <source>AFI when secured</source>
        <translation>AFI при включённой защите</translation>
    </message>
    <message>
        <source>Above the list</source>
        <translation>Над списком</translation>
    </message>
    <message>
        <source>Accept a wrong checksum</source>
        <translation>Принимать неверную контрольную сумму</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Учётная запись</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Добавить</translation>
    </message>
    <message>
        <source>Add a device by hand</source>
        <translation>Добавить устройство вручную</translation>
    </message>
    <message>
        <source>Add a member of staff</source>
        <translation>Добавить сотрудника</translation>
    </message>
    <message>
        <source>Address and port</source>
        <translation>Адрес и порт</translation>
    </message>
    <message>
        <source>Administrator</source>
        <translation>Администратор</translation>
    </message>
    <message>
        <source>Administrators can also change settings, staff and backups.</source>
        <translation>Администраторы также управляют настройками, сотрудниками и резервными копиями.</translation>
    </message>
    <message>
        <source>After a sign-in, use the card number that the system gives, and not the one that was presented</source>
        <translation>После входа использовать номер билета, который сообщает система, а не предъявленный</translation>
    </message>
    <message>
        <source>After this long offline, the kiosk stops lending</source>
        <translation>Проработав столько времени автономно, киоск прекращает выдачу</translation>
    </message>
    <message>
        <source>After this long, an unsent receipt is erased. For its first 30 days, the time starts again whenever the server refuses the login or the sender</source>
        <translation>По истечении этого времени неотправленный чек удаляется. В первые 30 дней отсчёт начинается заново всякий раз, когда сервер отклоняет вход или отправителя</translation>
    </message>
    <message>
        <source>After this many quiet seconds, the kiosk checks the connection, which keeps it open</source>
        <translation>После стольких секунд простоя киоск проверяет соединение, чтобы оно не закрылось</translation>
    </message>
    <message>
        <source>Alerts and monitoring</source>
        <translation>Оповещения и мониторинг</translation>
    </message>
    <message>
        <source>All settings</source>
        <translation>Все настройки</translation>
    </message>
    <message>
        <source>All that it does</source>
        <translation>Все выполняемые действия</translation>
    </message>
    <message>
        <source>All transactions</source>
        <translation>Все операции</translation>
    </message>
    <message>
        <source>Also supports</source>
        <translation>Также поддерживает</translation>
    </message>
    <message>
        <source>Also try one wrong PIN, which must be refused</source>
        <translation>Также попробовать один неверный ПИН-код, который должен быть отклонён</translation>
    </message>
    <message>
        <source>An ACS ACR1552U, for one item at a time</source>
        <translation>ACS ACR1552U, по одному изданию за раз</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer</source>
        <translation>Чековый принтер ESC/POS</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer that is set up in Windows or CUPS</source>
        <translation>Чековый принтер ESC/POS, настроенный в Windows или CUPS</translation>
    </message>
    <message>
        <source>An HTTP proxy to reach the webhook through, such as `host:3128`</source>
        <translation>HTTP-прокси для доступа к вебхуку, например `host:3128`</translation>
    </message>
    <message>
        <source>An administrator has yet to finish setting up this kiosk.</source>
        <translation>Администратор ещё не завершил настройку этого киоска.</translation>
    </message>
    <message>
        <source>An administrator needs a password.</source>
        <translation>Администратору нужен пароль.</translation>
    </message>
    <message>
        <source>An item</source>
        <translation>Издание</translation>
    </message>
    <message>
        <source>Another kiosk&apos;s settings</source>
        <translation>Настройки другого киоска</translation>
    </message>
    <message>
        <source>Another member of staff has that name or that card.</source>
        <translation>Такое имя или билет уже есть у другого сотрудника.</translation>
    </message>
    <message>
        <source>Answers in order</source>
        <translation>Отвечает по порядку</translation>
    </message>
    <message>
        <source>Application (client) ID</source>
        <translation>Идентификатор приложения (клиента)</translation>
    </message>
    <message>
        <source>Ask about paper</source>
        <translation>Запрашивать состояние бумаги</translation>
    </message>
    <message>
        <source>Ask for a PIN</source>
        <translation>Запрашивать ПИН-код</translation>
    </message>
    <message>
        <source>Ask patrons for their PIN</source>
        <translation>Запрашивать у читателей ПИН-код</translation>
    </message>
    <message>
        <source>Ask the printer about its paper and cover. Turn this off for one that cannot answer, which then counts as ready</source>
        <translation>Запрашивать у принтера состояние бумаги и крышки. Отключите, если принтер не умеет отвечать: тогда он считается готовым</translation>
    </message>
    <message>
        <source>Ask what it is</source>
        <translation>Опросить устройство</translation>
    </message>
    <message>
        <source>At the kiosk: {name}</source>
        <translation>У киоска: {name}</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Журнал аудита</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Резервная копия</translation>
    </message>
    <message>
        <source>Barcode for such an id</source>
        <translation>Штрихкод для такого идентификатора</translation>
    </message>
    <message>
        <source>Barcode scanner</source>
        <translation>Сканер штрихкодов</translation>
    </message>
    <message>
        <source>Barcodes</source>
        <translation>Штрихкоды</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>Начать</translation>
    </message>
    <message>
        <source>Begins with #, as a comment does</source>
        <translation>Начинается с #, как комментарий</translation>
    </message>
    <message>
        <source>Block lists</source>
        <translation>Стоп-листы</translation>
    </message>
    <message>
        <source>Blocked cards</source>
        <translation>Заблокированные билеты</translation>
    </message>
    <message>
        <source>Branch code</source>
        <translation>Код филиала</translation>
    </message>
    <message>
        <source>Branches</source>
        <translation>Филиалы</translation>
    </message>
    <message>
        <source>Brand colour</source>
        <translation>Фирменный цвет</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>По дням</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>По часам</translation>
    </message>
    <message>
        <source>By month</source>
        <translation>По месяцам</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>Позвать библиотекаря</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Камера</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Отмена</translation>
    </message>
    <message>
        <source>Cannot sign in</source>
        <translation>Не может войти</translation>
    </message>
    <message>
        <source>Card and PIN</source>
        <translation>Билет и ПИН-код</translation>
    </message>
    <message>
        <source>Card pattern</source>
        <translation>Шаблон номера билета</translation>
    </message>
    <message>
        <source>Card reader</source>
        <translation>Считыватель билетов</translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation>Платёжный терминал</translation>
    </message>
    <message>
        <source>Cards on the block list cannot borrow while the kiosk is offline. Online, the library system decides.</source>
        <translation>По билетам из стоп-листа нельзя брать издания, пока киоск работает автономно. Когда связь есть, решает библиотечная система.</translation>
    </message>
    <message>
        <source>Cards on the list: {count}</source>
        <translation>Билетов в списке: {count}</translation>
    </message>
    <message>
        <source>Cards that will be on the list: {count}</source>
        <translation>Билетов будет в списке: {count}</translation>
    </message>
    <message>
        <source>Catches misread labels by their check digit. Ask whoever prints your labels. A `mod10` digit is kept; a `mod43` character is removed</source>
        <translation>Выявляет неверно считанные этикетки по контрольной цифре. Уточните у тех, кто печатает этикетки. Цифра `mod10` сохраняется, символ `mod43` удаляется</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Сертификат</translation>
    </message>
    <message>
        <source>Certificate authority</source>
        <translation>Центр сертификации</translation>
    </message>
    <message>
        <source>Certificate fingerprint</source>
        <translation>Отпечаток сертификата</translation>
    </message>
    <message>
        <source>Certificates (TLS)</source>
        <translation>Сертификаты (TLS)</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Изменить</translation>
    </message>
    <message>
        <source>Change PIN</source>
        <translation>Смена ПИН-кода</translation>
    </message>
    <message>
        <source>Change contact details</source>
        <translation>Изменение контактных данных</translation>
    </message>
    <message>
        <source>Change this if accented letters print wrongly: the printer&apos;s code pages, with the numbers that its manual gives them</source>
        <translation>Измените, если кириллица или буквы с диакритикой печатаются неверно: кодовые страницы принтера с номерами из его руководства</translation>
    </message>
    <message>
        <source>Change to the language on a patron&apos;s record, if it is on offer</source>
        <translation>Переключаться на язык из записи читателя, если он доступен</translation>
    </message>
    <message>
        <source>Change your password</source>
        <translation>Сменить пароль</translation>
    </message>
    <message>
        <source>Character set</source>
        <translation>Кодировка</translation>
    </message>
    <message>
        <source>Characters on a line</source>
        <translation>Символов в строке</translation>
    </message>
    <message>
        <source>Characters to remove, if the scanner sends any in front of a barcode. Scan into a text editor to see</source>
        <translation>Символы, которые нужно убирать, если сканер передаёт их перед штрихкодом. Чтобы проверить, отсканируйте в текстовый редактор</translation>
    </message>
    <message>
        <source>Check digit</source>
        <translation>Контрольная цифра</translation>
    </message>
    <message>
        <source>Check its power, its cable and its port.</source>
        <translation>Проверьте питание, кабель и порт.</translation>
    </message>
    <message>
        <source>Check the address, and the network.</source>
        <translation>Проверьте адрес и сеть.</translation>
    </message>
    <message>
        <source>Check the backup</source>
        <translation>Проверить резервную копию</translation>
    </message>
    <message>
        <source>Checksums</source>
        <translation>Контрольные суммы</translation>
    </message>
    <message>
        <source>Choose a file.</source>
        <translation>Выберите файл.</translation>
    </message>
    <message>
        <source>Choose a picture</source>
        <translation>Выберите изображение</translation>
    </message>
    <message>
        <source>Choose another sheet or column</source>
        <translation>Выбрать другой лист или столбец</translation>
    </message>
    <message>
        <source>Choose the column that has the cards.</source>
        <translation>Выберите столбец с билетами.</translation>
    </message>
    <message>
        <source>Choose the sheet that has the cards.</source>
        <translation>Выберите лист с билетами.</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>Очистить список</translation>
    </message>
    <message>
        <source>Client certificate</source>
        <translation>Сертификат клиента</translation>
    </message>
    <message>
        <source>Client key</source>
        <translation>Ключ клиента</translation>
    </message>
    <message>
        <source>Client secret</source>
        <translation>Секрет клиента</translation>
    </message>
    <message>
        <source>Closed days</source>
        <translation>Нерабочие дни</translation>
    </message>
    <message>
        <source>Codabar</source>
        <translation>Codabar</translation>
    </message>
    <message>
        <source>Code pages</source>
        <translation>Кодовые страницы</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Столбец</translation>
    </message>
    <message>
        <source>Compare the settings</source>
        <translation>Сравнить настройки</translation>
    </message>
    <message>
        <source>Compulsory answers</source>
        <translation>Обязательные поля</translation>
    </message>
    <message>
        <source>Connect the library system first.</source>
        <translation>Сначала подключите библиотечную систему.</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Соединение</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Консоль</translation>
    </message>
    <message>
        <source>Copy settings</source>
        <translation>Копировать настройки</translation>
    </message>
    <message>
        <source>Corrections to the profile</source>
        <translation>Поправки к профилю</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>Страна</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Валюта</translation>
    </message>
    <message>
        <source>Current location is home</source>
        <translation>Сообщает место хранения вместо текущего</translation>
    </message>
    <message>
        <source>Data folder</source>
        <translation>Папка данных</translation>
    </message>
    <message>
        <source>Date order</source>
        <translation>Порядок частей даты</translation>
    </message>
    <message>
        <source>Days of a loan</source>
        <translation>Срок выдачи в днях</translation>
    </message>
    <message>
        <source>Days on which the kiosk stays closed. Each is a date such as `2027-04-02`, a range such as `2027-08-02 to 2027-08-13`, or a date for every year such as `25 December`</source>
        <translation>Дни, когда киоск закрыт. Каждый задаётся датой, например `2027-04-02`, диапазоном, например `2027-08-02 to 2027-08-13`, или ежегодной датой, например `25 December`</translation>
    </message>
    <message>
        <source>Days to keep card numbers</source>
        <translation>Сколько дней хранить номера билетов</translation>
    </message>
    <message>
        <source>Days to remember a card</source>
        <translation>Сколько дней помнить билет</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>По умолчанию</translation>
    </message>
    <message>
        <source>Default: {value}</source>
        <translation>По умолчанию: {value}</translation>
    </message>
    <message>
        <source>Delimiter</source>
        <translation>Разделитель</translation>
    </message>
    <message>
        <source>Desensitize channel</source>
        <translation>Канал деактивации</translation>
    </message>
    <message>
        <source>Desensitize line</source>
        <translation>Линия деактивации</translation>
    </message>
    <message>
        <source>Detect damaged messages in SIP 2.00. Turn it off if `doctor` says so</source>
        <translation>Выявлять повреждённые сообщения в SIP 2.00. Отключите, если так советует `doctor`</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Устройства</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>Диалект</translation>
    </message>
    <message>
        <source>Dictates institution</source>
        <translation>Сама задаёт код библиотеки</translation>
    </message>
    <message>
        <source>Directory (tenant) ID</source>
        <translation>Идентификатор каталога (арендатора)</translation>
    </message>
    <message>
        <source>Do not ask a port that is wired to a strip unit: that could fire it.</source>
        <translation>Не опрашивайте порт, к которому подключён активатор полос: он может сработать.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Готово</translation>
    </message>
    <message>
        <source>Dots on a line</source>
        <translation>Точек в строке</translation>
    </message>
    <message>
        <source>Download CSV</source>
        <translation>Скачать CSV</translation>
    </message>
    <message>
        <source>Download a backup</source>
        <translation>Скачать резервную копию</translation>
    </message>
    <message>
        <source>Download the report</source>
        <translation>Скачать отчёт</translation>
    </message>
    <message>
        <source>Download the settings</source>
        <translation>Скачать настройки</translation>
    </message>
    <message>
        <source>Download the settings here, and upload them at another kiosk. The file has the logo, pictures and receipt layout, but no passwords.</source>
        <translation>Скачайте настройки здесь и загрузите их в другой киоск. В файле есть логотип, изображения и макет чека, но нет паролей.</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>Эл. почта</translation>
    </message>
    <message>
        <source>E-mail alerts to</source>
        <translation>Эл. почта для оповещений</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Раньше</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Шифрование</translation>
    </message>
    <message>
        <source>End of day</source>
        <translation>Сверка итогов</translation>
    </message>
    <message>
        <source>End the lock</source>
        <translation>Снять блокировку</translation>
    </message>
    <message>
        <source>Ends in many zeros, as if it had been rounded</source>
        <translation>Оканчивается множеством нулей, как после округления</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>Синтезатор речи</translation>
    </message>
    <message>
        <source>Every item tagged</source>
        <translation>Метки на всех изданиях</translation>
    </message>
    <message>
        <source>Every transaction that the kiosk has recorded, with no patron’s name or card.</source>
        <translation>Все операции, записанные киоском, без имён и билетов читателей.</translation>
    </message>
    <message>
        <source>Everybody</source>
        <translation>Все</translation>
    </message>
    <message>
        <source>Extended fees</source>
        <translation>Расширение для начислений</translation>
    </message>
    <message>
        <source>Features not to use although the system announces them</source>
        <translation>Функции, которые не нужно использовать, хотя система о них заявляет</translation>
    </message>
    <message>
        <source>Features to use although the system does not announce them</source>
        <translation>Функции, которые нужно использовать, хотя система о них не заявляет</translation>
    </message>
    <message>
        <source>Fee lines</source>
        <translation>Строки начислений</translation>
    </message>
    <message>
        <source>Fill in both halves of each row, and use each name once.</source>
        <translation>Заполните обе половины каждой строки и не повторяйте названия.</translation>
    </message>
    <message>
        <source>Fill this in.</source>
        <translation>Заполните это поле.</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Первый день</translation>
    </message>
    <message>
        <source>For Microsoft 365, your directory (tenant) ID. Ask its administrator</source>
        <translation>Для Microsoft 365: идентификатор вашего каталога (арендатора). Уточните у его администратора</translation>
    </message>
    <message>
        <source>For Polaris, the vendor profile, which decides how it lists fees</source>
        <translation>Для Polaris: профиль поставщика, от которого зависит формат списка начислений</translation>
    </message>
    <message>
        <source>For SSH, a file of host keys to trust instead. By default, `~/.ssh/known_hosts`</source>
        <translation>Для SSH: вместо этого — файл доверенных ключей серверов. По умолчанию `~/.ssh/known_hosts`</translation>
    </message>
    <message>
        <source>For SSH, a private key to use instead of the password</source>
        <translation>Для SSH: закрытый ключ вместо пароля</translation>
    </message>
    <message>
        <source>For SSH, the command to run, if the account&apos;s shell does not speak SIP</source>
        <translation>Для SSH: команда, которую нужно запустить, если оболочка учётной записи не работает по SIP</translation>
    </message>
    <message>
        <source>For SSH, the fingerprint of the only host key to trust. Ask the administrator</source>
        <translation>Для SSH: отпечаток единственного доверенного ключа сервера. Уточните у администратора</translation>
    </message>
    <message>
        <source>For Stripe, a restricted key from its Dashboard, which may write PaymentIntents and Terminal, and read Charges</source>
        <translation>Для Stripe: ограниченный ключ из его Dashboard с правом записи PaymentIntents и Terminal и чтения Charges</translation>
    </message>
    <message>
        <source>For Stripe, the reader&apos;s id, which begins with `tmr_`. Registering the reader gives it one</source>
        <translation>Для Stripe: идентификатор считывателя, который начинается с `tmr_`. Он выдаётся при регистрации считывателя</translation>
    </message>
    <message>
        <source>For TLS, the fingerprint of the only certificate to trust</source>
        <translation>Для TLS: отпечаток единственного доверенного сертификата</translation>
    </message>
    <message>
        <source>For TLS, the kiosk&apos;s own certificate as PEM, if the system wants one</source>
        <translation>Для TLS: собственный сертификат киоска в формате PEM, если система его требует</translation>
    </message>
    <message>
        <source>For TLS, your organisation&apos;s own certificate authority, as PEM. Ask the administrator</source>
        <translation>Для TLS: собственный центр сертификации вашей организации в формате PEM. Уточните у администратора</translation>
    </message>
    <message>
        <source>For a scanner that sends no Enter or Tab: the pause that ends a scan, in milliseconds</source>
        <translation>Для сканера, который не передаёт Enter или Tab: пауза, завершающая сканирование, в миллисекундах</translation>
    </message>
    <message>
        <source>For another OAuth provider, where tokens come from</source>
        <translation>Для другого поставщика OAuth: адрес получения токенов</translation>
    </message>
    <message>
        <source>For staff</source>
        <translation>Для сотрудников</translation>
    </message>
    <message>
        <source>For tags whose id is not the item&apos;s barcode: a regular expression for the ids to rewrite. Ask whoever tagged your stock</source>
        <translation>Для меток, чей идентификатор не совпадает со штрихкодом издания: регулярное выражение для идентификаторов, которые нужно преобразовать. Уточните у тех, кто маркировал фонд</translation>
    </message>
    <message>
        <source>For telnet and SSH, the account to connect with, if it is not `user`</source>
        <translation>Для telnet и SSH: учётная запись для подключения, если это не `user`</translation>
    </message>
    <message>
        <source>For the touchscreen</source>
        <translation>Для сенсорного экрана</translation>
    </message>
    <message>
        <source>For these pages</source>
        <translation>Для этих страниц</translation>
    </message>
    <message>
        <source>Form of a UID</source>
        <translation>Формат UID</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Кадры протокола</translation>
    </message>
    <message>
        <source>Framing</source>
        <translation>Формат кадра</translation>
    </message>
    <message>
        <source>Friday</source>
        <translation>Пятница</translation>
    </message>
    <message>
        <source>Further entries, which are not shown: {count}</source>
        <translation>Ещё записей (не показаны): {count}</translation>
    </message>
    <message>
        <source>Give a card and a PIN, a password, or both.</source>
        <translation>Укажите билет с ПИН-кодом, пароль или и то и другое.</translation>
    </message>
    <message>
        <source>Give a device such as /dev/ttyUSB0, or an address such as socket://host:9100.</source>
        <translation>Укажите устройство, например /dev/ttyUSB0, или адрес, например socket://host:9100.</translation>
    </message>
    <message>
        <source>Give a name of up to 64 characters, with no | in it.</source>
        <translation>Укажите имя длиной до 64 символов, без знака |.</translation>
    </message>
    <message>
        <source>Give administrator’s rights</source>
        <translation>Дать права администратора</translation>
    </message>
    <message>
        <source>Give one number on each line, as it is printed.</source>
        <translation>Укажите по одному номеру в строке, так, как он напечатан.</translation>
    </message>
    <message>
        <source>Give the number of a staff card, with no | in it.</source>
        <translation>Укажите номер служебного билета, без знака |.</translation>
    </message>
    <message>
        <source>Gives card number</source>
        <translation>Сообщает номер билета</translation>
    </message>
    <message>
        <source>Go to the first page</source>
        <translation>На первую страницу</translation>
    </message>
    <message>
        <source>Has no digit, so it is taken as a user name</source>
        <translation>Не содержит цифр, поэтому считается именем пользователя</translation>
    </message>
    <message>
        <source>Has printer</source>
        <translation>Есть принтер</translation>
    </message>
    <message>
        <source>Headset</source>
        <translation>Наушники</translation>
    </message>
    <message>
        <source>Height of the picture</source>
        <translation>Высота изображения</translation>
    </message>
    <message>
        <source>Help a patron</source>
        <translation>Помощь читателю</translation>
    </message>
    <message>
        <source>Hold list</source>
        <translation>Список заказов</translation>
    </message>
    <message>
        <source>Honours cancel</source>
        <translation>Поддерживает отмену</translation>
    </message>
    <message>
        <source>Hours to keep trying</source>
        <translation>Сколько часов повторять попытки</translation>
    </message>
    <message>
        <source>Hours until staff must confirm</source>
        <translation>Через сколько часов нужно подтверждение</translation>
    </message>
    <message>
        <source>How encryption begins. On port 465 the default is `tls`</source>
        <translation>Как начинается шифрование. Для порта 465 по умолчанию `tls`</translation>
    </message>
    <message>
        <source>How far clockwise the monitor has been turned: 0, 90, 180 or 270 degrees. After `deploy`, the picture and the touch follow it</source>
        <translation>На сколько монитор повёрнут по часовой стрелке: 0, 90, 180 или 270 градусов. После `deploy` изображение и сенсорный ввод повернутся так же</translation>
    </message>
    <message>
        <source>How it writes each fee in a list</source>
        <translation>Как система записывает каждое начисление в списке</translation>
    </message>
    <message>
        <source>How long a card stays known after its last visit</source>
        <translation>Как долго киоск помнит билет после последнего посещения</translation>
    </message>
    <message>
        <source>How long a finished transaction keeps the patron&apos;s card</source>
        <translation>Как долго в завершённой операции хранится номер билета читателя</translation>
    </message>
    <message>
        <source>How long that lock lasts</source>
        <translation>Сколько длится эта блокировка</translation>
    </message>
    <message>
        <source>How long that pause lasts</source>
        <translation>Сколько длится эта пауза</translation>
    </message>
    <message>
        <source>How long the kiosk may be offline before staff are told</source>
        <translation>Сколько киоск может работать без связи, прежде чем оповестит сотрудников</translation>
    </message>
    <message>
        <source>How long to wait before the first picture, and to show each</source>
        <translation>Сколько ждать перед первым изображением и сколько показывать каждое</translation>
    </message>
    <message>
        <source>How many characters fit on a line of the paper. The printer&apos;s self-test page shows it</source>
        <translation>Сколько символов помещается в строке на бумаге. Это видно на тестовой странице принтера</translation>
    </message>
    <message>
        <source>How many dots fit on a line, for images and the choice of font. See the printer&apos;s manual. By default 12 for each column, or 9 above 48</source>
        <translation>Сколько точек помещается в строке: нужно для изображений и выбора шрифта. См. руководство принтера. По умолчанию 12 на символ или 9, если символов больше 48</translation>
    </message>
    <message>
        <source>How many milliseconds the unit is on for each item. Ask its supplier</source>
        <translation>На сколько миллисекунд активатор включается для каждого издания. Уточните у поставщика</translation>
    </message>
    <message>
        <source>How many seconds a receipt may wait in the queue before it is cancelled</source>
        <translation>Сколько секунд чек может ждать в очереди, прежде чем печать отменится</translation>
    </message>
    <message>
        <source>How many seconds to wait for a reply. By default 10, or more if the system asks</source>
        <translation>Сколько секунд ждать ответа. По умолчанию 10 или больше, если этого просит система</translation>
    </message>
    <message>
        <source>How many seconds to wait for the pad to answer</source>
        <translation>Сколько секунд ждать ответа панели</translation>
    </message>
    <message>
        <source>How many wrong PINs lock a staff account</source>
        <translation>После скольких неверных ПИН-кодов блокируется учётная запись сотрудника</translation>
    </message>
    <message>
        <source>How many wrong PINs pause a card at this kiosk</source>
        <translation>После скольких неверных ПИН-кодов этот киоск временно не принимает билет</translation>
    </message>
    <message>
        <source>How much the log says. No level holds anything private</source>
        <translation>Насколько подробен лог. Личных данных в нём нет ни на одном уровне</translation>
    </message>
    <message>
        <source>How the barcode scanner is connected. Most type like a `keyboard`, and are called keyboard wedges</source>
        <translation>Как подключён сканер штрихкодов. Большинство вводит данные как клавиатура (`keyboard`): это называется эмуляцией клавиатуры</translation>
    </message>
    <message>
        <source>How the library system writes a UID. Compare a patron&apos;s record with their card</source>
        <translation>Как библиотечная система записывает UID. Сравните запись читателя с его билетом</translation>
    </message>
    <message>
        <source>How they may pay. A card needs `[terminal]`, cash needs staff, and a deposit needs SIP 3.0</source>
        <translation>Как можно платить. Для карты нужен `[terminal]`, для наличных — сотрудник, для депозита — SIP 3.0</translation>
    </message>
    <message>
        <source>How to read a due date such as 05/02/2027. By default, as the profile says</source>
        <translation>Как понимать срок возврата вида 05/02/2027. По умолчанию — как задано в профиле</translation>
    </message>
    <message>
        <source>I have read this, and want to go on</source>
        <translation>Прочитано, хочу продолжить</translation>
    </message>
    <message>
        <source>I will see to it</source>
        <translation>Я займусь этим</translation>
    </message>
    <message>
        <source>ISIL code</source>
        <translation>Код ISIL</translation>
    </message>
    <message>
        <source>ISIL codes</source>
        <translation>Коды ISIL</translation>
    </message>
    <message>
        <source>Ignore “not for loan” on tags</source>
        <translation>Игнорировать «не выдаётся» на метках</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>Используется</translation>
    </message>
    <message>
        <source>Inverts status flags</source>
        <translation>Инвертирует флаги статуса</translation>
    </message>
    <message>
        <source>It accepts blanks for an unused due date. Otherwise the kiosk sends the present time</source>
        <translation>Система принимает пробелы вместо неиспользуемого срока возврата. Иначе киоск передаёт текущее время</translation>
    </message>
    <message>
        <source>It accepts what it would otherwise refuse when SIP&apos;s no-block flag is set, so staff can override</source>
        <translation>С флагом SIP no-block система принимает то, что иначе отклонила бы, поэтому сотрудники могут обходить запреты</translation>
    </message>
    <message>
        <source>It allows the kiosk&apos;s account only one connection at a time</source>
        <translation>Система разрешает учётной записи киоска только одно соединение одновременно</translation>
    </message>
    <message>
        <source>It can really undo a loan or a return, through SIP&apos;s cancel flag</source>
        <translation>Система действительно может отменить выдачу или возврат по флагу SIP cancel</translation>
    </message>
    <message>
        <source>It finishes each request on a connection before the next, which helps to settle lost replies</source>
        <translation>Система завершает каждый запрос в соединении до начала следующего, что помогает разобраться с потерянными ответами</translation>
    </message>
    <message>
        <source>It flags cards as lost for other reasons too, so only its message is believed</source>
        <translation>Система помечает билеты как утерянные и по другим причинам, поэтому учитывается только её сообщение</translation>
    </message>
    <message>
        <source>It gives an item&apos;s home branch as its location, so the kiosk cannot say where a hold waits</source>
        <translation>Система указывает филиал хранения издания как его местонахождение, поэтому киоск не может сказать, где ждёт заказ</translation>
    </message>
    <message>
        <source>It holds the kiosk&apos;s records, staff accounts, block lists and settings, and the key to patrons&apos; cards. It is sealed with a passphrase that you choose.</source>
        <translation>В ней хранятся записи киоска, учётные записи сотрудников, стоп-листы, настройки и ключ к билетам читателей. Она защищена парольной фразой, которую выбираете вы.</translation>
    </message>
    <message>
        <source>It is printed in black and white, at the top.</source>
        <translation>Печатается вверху, в чёрно-белом виде.</translation>
    </message>
    <message>
        <source>It says US dollars when it means `library.currency`</source>
        <translation>Система указывает доллары США, имея в виду `library.currency`</translation>
    </message>
    <message>
        <source>It stands beside the library’s name.</source>
        <translation>Показывается рядом с названием библиотеки.</translation>
    </message>
    <message>
        <source>It was stopped, and nothing has changed.</source>
        <translation>Операция остановлена, ничего не изменилось.</translation>
    </message>
    <message>
        <source>It works</source>
        <translation>Работает</translation>
    </message>
    <message>
        <source>Item pattern</source>
        <translation>Шаблон штрихкода издания</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>Издания</translation>
    </message>
    <message>
        <source>Items per patron</source>
        <translation>Изданий на читателя</translation>
    </message>
    <message>
        <source>Its name, if your Stripe account has more than one.</source>
        <translation>Его название, если в вашем аккаунте Stripe их несколько.</translation>
    </message>
    <message>
        <source>Its patron status marks borrowing and holds when they are allowed, where the standard marks them when they are denied</source>
        <translation>В статусе читателя система отмечает выдачу и заказы, когда они разрешены, тогда как по стандарту — когда запрещены</translation>
    </message>
    <message>
        <source>Its speed on a serial line, if its supplier changed that from 38400 (FEIG) or 19200 (3M)</source>
        <translation>Скорость на последовательной линии, если поставщик задал не 38400 (FEIG) или 19200 (3M)</translation>
    </message>
    <message>
        <source>Its speed on a serial line, which its self-test page shows</source>
        <translation>Скорость на последовательной линии, указанная на тестовой странице</translation>
    </message>
    <message>
        <source>Its titles can contain the sign that ends a field</source>
        <translation>В заглавиях может встречаться знак конца поля</translation>
    </message>
    <message>
        <source>Keep PINs</source>
        <translation>Хранить ПИН-коды</translation>
    </message>
    <message>
        <source>Keep patrons out of the terminal&apos;s own menus</source>
        <translation>Не пускать читателей в собственные меню терминала</translation>
    </message>
    <message>
        <source>Keep the PIN until a loan or a payment has been sent, for a library system that demands it</source>
        <translation>Хранить ПИН-код до отправки выдачи или платежа, если библиотечная система его требует</translation>
    </message>
    <message>
        <source>Keep these as they are, since the kiosk fills them in:</source>
        <translation>Оставьте это без изменений — киоск сам подставит значения:</translation>
    </message>
    <message>
        <source>Key file</source>
        <translation>Файл ключа</translation>
    </message>
    <message>
        <source>Keyboard layout</source>
        <translation>Раскладка клавиатуры</translation>
    </message>
    <message>
        <source>Kind of device</source>
        <translation>Тип устройства</translation>
    </message>
    <message>
        <source>Kinds of barcode</source>
        <translation>Виды штрихкодов</translation>
    </message>
    <message>
        <source>Kinds of card</source>
        <translation>Типы билетов</translation>
    </message>
    <message>
        <source>Known SSH hosts</source>
        <translation>Известные серверы SSH</translation>
    </message>
    <message>
        <source>Lacks</source>
        <translation>Не поддерживает</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Язык</translation>
    </message>
    <message>
        <source>Language and country</source>
        <translation>Язык и страна</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>Языки</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Последний день</translation>
    </message>
    <message>
        <source>Last {count} days</source>
        <translation>Последние {count} дн.</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Позже</translation>
    </message>
    <message>
        <source>Leave an item&apos;s security alone when the system sends &quot;security inhibit&quot;</source>
        <translation>Не менять защиту издания, когда система передаёт «security inhibit»</translation>
    </message>
    <message>
        <source>Leave it as it is</source>
        <translation>Оставить как есть</translation>
    </message>
    <message>
        <source>Lend while the library system is down. By default, only if that system last said that it may</source>
        <translation>Выдавать, пока библиотечная система недоступна. По умолчанию — только если в последний раз она это разрешила</translation>
    </message>
    <message>
        <source>Lending an item to someone who already has it renews it</source>
        <translation>Выдача издания тому, у кого оно уже на руках, продлевает его</translation>
    </message>
    <message>
        <source>Lending offline</source>
        <translation>Автономная выдача</translation>
    </message>
    <message>
        <source>Length of a UID</source>
        <translation>Длина UID</translation>
    </message>
    <message>
        <source>Length of a pulse</source>
        <translation>Длительность импульса</translation>
    </message>
    <message>
        <source>Let patrons pay their fees here</source>
        <translation>Разрешить читателям оплачивать здесь начисления</translation>
    </message>
    <message>
        <source>Let patrons renew their loans</source>
        <translation>Разрешить читателям продлевать издания</translation>
    </message>
    <message>
        <source>Let patrons type a user name in place of a card number</source>
        <translation>Разрешить читателям вводить имя пользователя вместо номера билета</translation>
    </message>
    <message>
        <source>Let patrons type the number of an item whose label will not scan</source>
        <translation>Разрешить читателям вводить номер издания, если этикетка не сканируется</translation>
    </message>
    <message>
        <source>Let people register for a card. This needs SIP 3.0</source>
        <translation>Разрешить запись в библиотеку. Нужен SIP 3.0</translation>
    </message>
    <message>
        <source>Let the library system decide on items that are tagged as not for loan</source>
        <translation>Оставлять решение библиотечной системе, если на метке издания указано «не выдаётся»</translation>
    </message>
    <message>
        <source>Let them change their PIN. This needs SIP 3.0</source>
        <translation>Разрешить читателям менять ПИН-код. Нужен SIP 3.0</translation>
    </message>
    <message>
        <source>Let them change their e-mail, phone and address. This needs SIP 3.0</source>
        <translation>Разрешить читателям менять эл. почту, телефон и адрес. Нужен SIP 3.0</translation>
    </message>
    <message>
        <source>Let them place, change and cancel holds</source>
        <translation>Разрешить читателям оформлять, изменять и отменять заказы</translation>
    </message>
    <message>
        <source>Library cards</source>
        <translation>Читательские билеты</translation>
    </message>
    <message>
        <source>Library code</source>
        <translation>Код библиотеки</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>Библиотечная система</translation>
    </message>
    <message>
        <source>List their fees one by one</source>
        <translation>Показывать начисления читателя по отдельности</translation>
    </message>
    <message>
        <source>List their holds</source>
        <translation>Показывать список заказов читателя</translation>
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
        <translation>Выдачи, возвраты и платежи</translation>
    </message>
    <message>
        <source>Loans, returns or payments that have yet to reach the library system: {count}. They will be sent with the new settings.</source>
        <translation>Выдачи, возвраты или платежи, ещё не переданные в библиотечную систему: {count}. Они будут отправлены с новыми настройками.</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments together.</source>
        <translation>Выдачи, возвраты, продления и платежи вместе.</translation>
    </message>
    <message>
        <source>Location at Stripe</source>
        <translation>Местоположение в Stripe</translation>
    </message>
    <message>
        <source>Lock menus</source>
        <translation>Блокировать меню</translation>
    </message>
    <message>
        <source>Locked, after too many wrong PINs or passwords.</source>
        <translation>Вход заблокирован: слишком много неверных ПИН-кодов или паролей.</translation>
    </message>
    <message>
        <source>Log and data folder</source>
        <translation>Лог и папка данных</translation>
    </message>
    <message>
        <source>Log level</source>
        <translation>Уровень лога</translation>
    </message>
    <message>
        <source>Login after prompts</source>
        <translation>Вход после приглашений</translation>
    </message>
    <message>
        <source>Login location</source>
        <translation>Код места при входе</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Логотип</translation>
    </message>
    <message>
        <source>Logo on the receipt</source>
        <translation>Логотип на чеке</translation>
    </message>
    <message>
        <source>Logo on the screen</source>
        <translation>Логотип на экране</translation>
    </message>
    <message>
        <source>Longest gap between keys</source>
        <translation>Наибольшая пауза между клавишами</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>Проверить снова</translation>
    </message>
    <message>
        <source>Look and wording</source>
        <translation>Оформление и тексты</translation>
    </message>
    <message>
        <source>Look at line {number}.</source>
        <translation>Проверьте строку {number}.</translation>
    </message>
    <message>
        <source>Looks like a total or a footer</source>
        <translation>Похоже на итог или колонтитул</translation>
    </message>
    <message>
        <source>Looks like an amount of money</source>
        <translation>Похоже на денежную сумму</translation>
    </message>
    <message>
        <source>Looks like an item’s barcode</source>
        <translation>Похоже на штрихкод издания</translation>
    </message>
    <message>
        <source>Lost flag is vague</source>
        <translation>Флаг утери неоднозначен</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Создана</translation>
    </message>
    <message>
        <source>Makes the whole line bold, large or centred</source>
        <translation>Делает всю строку жирной, крупной или выравнивает по центру</translation>
    </message>
    <message>
        <source>Manage holds</source>
        <translation>Управление заказами</translation>
    </message>
    <message>
        <source>Microsoft 365 and OAuth</source>
        <translation>Microsoft 365 и OAuth</translation>
    </message>
    <message>
        <source>Minutes offline before an alert</source>
        <translation>Минут без связи до оповещения</translation>
    </message>
    <message>
        <source>Minutes until sign-out</source>
        <translation>Минут до выхода</translation>
    </message>
    <message>
        <source>Misnames currency</source>
        <translation>Неверно указывает валюту</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Модель</translation>
    </message>
    <message>
        <source>Monday</source>
        <translation>Понедельник</translation>
    </message>
    <message>
        <source>More rows</source>
        <translation>Ещё строки</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Другие настройки</translation>
    </message>
    <message>
        <source>Most hours offline</source>
        <translation>Максимум часов без связи</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>Мой формуляр</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Имя</translation>
    </message>
    <message>
        <source>Name, language and branches</source>
        <translation>Название, язык и филиалы</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Сетевые имена</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Требует внимания</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>Новый пароль</translation>
    </message>
    <message>
        <source>Newest</source>
        <translation>Самые новые</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Далее</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Нет</translation>
    </message>
    <message>
        <source>No block forces</source>
        <translation>No-block обходит запреты</translation>
    </message>
    <message>
        <source>No card in that column</source>
        <translation>В этом столбце нет билета</translation>
    </message>
    <message>
        <source>No cards were found, so the list stays as it is.</source>
        <translation>Билеты не найдены, поэтому список остаётся прежним.</translation>
    </message>
    <message>
        <source>No copy holds these secret files. Add them in Settings.</source>
        <translation>Эти секретные файлы в копию не попадают. Добавьте их в разделе «Настройки».</translation>
    </message>
    <message>
        <source>No other device was found.</source>
        <translation>Других устройств не найдено.</translation>
    </message>
    <message>
        <source>No printer</source>
        <translation>Нет принтера</translation>
    </message>
    <message>
        <source>Nobody gets alerts.</source>
        <translation>Оповещения никто не получает.</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>Не настроено.</translation>
    </message>
    <message>
        <source>Not set up</source>
        <translation>Не настроено</translation>
    </message>
    <message>
        <source>Nothing answered. If you know what it is, add it by hand.</source>
        <translation>Ответа нет. Если вы знаете, что это за устройство, добавьте его вручную.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Ничего не изменено.</translation>
    </message>
    <message>
        <source>Nothing was done, because the visit has moved on. Look again.</source>
        <translation>Ничего не сделано: сеанс уже изменился. Проверьте снова.</translation>
    </message>
    <message>
        <source>Nothing was done, because this page was out of date. Look again.</source>
        <translation>Ничего не сделано: страница устарела. Проверьте снова.</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>Ничего не найдено.</translation>
    </message>
    <message>
        <source>Nothing was saved.</source>
        <translation>Ничего не сохранено.</translation>
    </message>
    <message>
        <source>Notice on the start screen</source>
        <translation>Объявление на начальном экране</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Сейчас</translation>
    </message>
    <message>
        <source>Obeys security inhibit</source>
        <translation>Учитывать security inhibit</translation>
    </message>
    <message>
        <source>Offer patrons receipts by e-mail. Alerts are sent either way</source>
        <translation>Предлагать читателям чеки по эл. почте. Оповещения отправляются в любом случае</translation>
    </message>
    <message>
        <source>Offer to read the screens aloud</source>
        <translation>Предлагать чтение экранов вслух</translation>
    </message>
    <message>
        <source>Offline work that is older than this is not sent until staff confirm it</source>
        <translation>Автономные операции старше этого срока не отправляются, пока их не подтвердит сотрудник</translation>
    </message>
    <message>
        <source>Older</source>
        <translation>Более ранние</translation>
    </message>
    <message>
        <source>One is stored. Leave this empty to keep it.</source>
        <translation>Значение уже сохранено. Чтобы не менять его, оставьте поле пустым.</translation>
    </message>
    <message>
        <source>One-time code</source>
        <translation>Одноразовый код</translation>
    </message>
    <message>
        <source>Only a file that was uploaded here can be used.</source>
        <translation>Можно использовать только файл, загруженный здесь.</translation>
    </message>
    <message>
        <source>Only for tests: a simulator on this machine that stands in for Stripe</source>
        <translation>Только для тестов: симулятор на этом компьютере, заменяющий Stripe</translation>
    </message>
    <message>
        <source>Only take returns at this kiosk. Nobody can borrow or see an account here</source>
        <translation>Только принимать возвраты в этом киоске. Взять издания или открыть формуляр здесь нельзя</translation>
    </message>
    <message>
        <source>Only the library system is needed to start. You can stop, and go on later.</source>
        <translation>Для начала нужна только библиотечная система. Можно прерваться и продолжить позже.</translation>
    </message>
    <message>
        <source>Opening hours</source>
        <translation>Часы работы</translation>
    </message>
    <message>
        <source>Or restore the backup of a kiosk that this one replaces</source>
        <translation>Или восстановите резервную копию киоска, на замену которому установлен этот</translation>
    </message>
    <message>
        <source>Other cards, which staff blocked at the kiosk: {count}</source>
        <translation>Другие билеты, заблокированные сотрудниками в киоске: {count}</translation>
    </message>
    <message>
        <source>Other text is printed as you type it, in every language.</source>
        <translation>Остальной текст на всех языках печатается так, как вы его введёте.</translation>
    </message>
    <message>
        <source>Over HTTP, the namespace of the XML that carries each message</source>
        <translation>При работе по HTTP: пространство имён XML, в котором передаётся каждое сообщение</translation>
    </message>
    <message>
        <source>Over telnet, try a SIP login first, once the prompts are answered</source>
        <translation>По telnet сначала пробовать вход SIP после ответов на приглашения</translation>
    </message>
    <message>
        <source>Override password</source>
        <translation>Пароль для обхода запретов</translation>
    </message>
    <message>
        <source>Override user</source>
        <translation>Пользователь для обхода запретов</translation>
    </message>
    <message>
        <source>PIN</source>
        <translation>ПИН-код</translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation>Страница {number} из {count}</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Страницы</translation>
    </message>
    <message>
        <source>Pairing code</source>
        <translation>Код сопряжения</translation>
    </message>
    <message>
        <source>Part of the PC/SC reader&apos;s name, needed only if there are several. `lendstand doctor` then lists them</source>
        <translation>Часть названия считывателя PC/SC. Нужна, только если их несколько: тогда `lendstand doctor` выводит их список</translation>
    </message>
    <message>
        <source>Passed over</source>
        <translation>Пропущено</translation>
    </message>
    <message>
        <source>Passphrase</source>
        <translation>Парольная фраза</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Пароль</translation>
    </message>
    <message>
        <source>Patron fields</source>
        <translation>Поля читателя</translation>
    </message>
    <message>
        <source>Patrons</source>
        <translation>Читатели</translation>
    </message>
    <message>
        <source>Pattern of tag ids</source>
        <translation>Шаблон идентификаторов меток</translation>
    </message>
    <message>
        <source>Pause that ends a scan</source>
        <translation>Пауза, завершающая сканирование</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Платежи</translation>
    </message>
    <message>
        <source>Phrases found: {count}</source>
        <translation>Найдено фраз: {count}</translation>
    </message>
    <message>
        <source>Pickup places</source>
        <translation>Места получения</translation>
    </message>
    <message>
        <source>Picture {number}</source>
        <translation>Изображение {number}</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Изображения</translation>
    </message>
    <message>
        <source>Pictures on the start screen</source>
        <translation>Изображения на начальном экране</translation>
    </message>
    <message>
        <source>Pictures to show in turn while nobody is at the kiosk</source>
        <translation>Изображения, которые показываются по очереди, пока у киоска никого нет</translation>
    </message>
    <message>
        <source>Play a sound with each result</source>
        <translation>Сопровождать каждый результат звуком</translation>
    </message>
    <message>
        <source>Please sign in again.</source>
        <translation>Войдите снова.</translation>
    </message>
    <message>
        <source>Plugged in</source>
        <translation>Подключено</translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation>Полярность</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Порт</translation>
    </message>
    <message>
        <source>Prefixes</source>
        <translation>Префиксы</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Предпросмотр</translation>
    </message>
    <message>
        <source>Preview again</source>
        <translation>Обновить предпросмотр</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Назад</translation>
    </message>
    <message>
        <source>Prints what is between them only if there is a value</source>
        <translation>Печатает то, что между ними, только если есть значение</translation>
    </message>
    <message>
        <source>Private key</source>
        <translation>Закрытый ключ</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Очередь</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>RFID-панель</translation>
    </message>
    <message>
        <source>Raw delimiters</source>
        <translation>Неэкранированные разделители</translation>
    </message>
    <message>
        <source>Read Danish-model tags that were written with a wrong checksum (CRC), and risk a wrong barcode</source>
        <translation>Читать метки датской модели, записанные с неверной контрольной суммой (CRC), с риском получить неверный штрихкод</translation>
    </message>
    <message>
        <source>Reader</source>
        <translation>Считыватель</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>Чек</translation>
    </message>
    <message>
        <source>Receipt printer</source>
        <translation>Чековый принтер</translation>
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
        <translation>Отказы</translation>
    </message>
    <message>
        <source>Register a reader</source>
        <translation>Регистрация считывателя</translation>
    </message>
    <message>
        <source>Register the reader</source>
        <translation>Зарегистрировать</translation>
    </message>
    <message>
        <source>Registration</source>
        <translation>Запись в библиотеку</translation>
    </message>
    <message>
        <source>Registration asks for</source>
        <translation>Что спрашивать при записи</translation>
    </message>
    <message>
        <source>Rehearsal</source>
        <translation>Пробный запуск</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Удалить</translation>
    </message>
    <message>
        <source>Remove the letters A to D that some scanners send around the digits of a Codabar label</source>
        <translation>Убирать буквы от A до D, которые некоторые сканеры передают по краям цифр этикетки Codabar</translation>
    </message>
    <message>
        <source>Remove this member of staff</source>
        <translation>Удалить этого сотрудника</translation>
    </message>
    <message>
        <source>Remove this, with all its settings?</source>
        <translation>Удалить вместе со всеми настройками?</translation>
    </message>
    <message>
        <source>Renewals</source>
        <translation>Продления</translation>
    </message>
    <message>
        <source>Repeated checkout renews</source>
        <translation>Повторная выдача продлевает</translation>
    </message>
    <message>
        <source>Repeats what is between them, for each item in a list</source>
        <translation>Повторяет то, что между ними, для каждого издания в списке</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Заменить</translation>
    </message>
    <message>
        <source>Replace the list</source>
        <translation>Заменить список</translation>
    </message>
    <message>
        <source>Reply to</source>
        <translation>Адрес для ответа</translation>
    </message>
    <message>
        <source>Report for support</source>
        <translation>Отчёт для техподдержки</translation>
    </message>
    <message>
        <source>Resensitize channel</source>
        <translation>Канал активации</translation>
    </message>
    <message>
        <source>Resensitize line</source>
        <translation>Линия активации</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>Восстановить из резервной копии</translation>
    </message>
    <message>
        <source>Restore this backup</source>
        <translation>Восстановить из этой копии</translation>
    </message>
    <message>
        <source>Returns</source>
        <translation>Возвраты</translation>
    </message>
    <message>
        <source>Returns only</source>
        <translation>Только возврат</translation>
    </message>
    <message>
        <source>Returns when closed</source>
        <translation>Возврат в нерабочее время</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Поворот</translation>
    </message>
    <message>
        <source>Routing slip</source>
        <translation>Сопроводительный листок</translation>
    </message>
    <message>
        <source>Row numbers</source>
        <translation>Номера строк</translation>
    </message>
    <message>
        <source>Row {row} cannot be read as one card number. Correct it, or check the column.</source>
        <translation>Строку {row} не удаётся прочитать как один номер билета. Исправьте её или проверьте столбец.</translation>
    </message>
    <message>
        <source>Rows that repeat a card: {count}</source>
        <translation>Строк с повторяющимся билетом: {count}</translation>
    </message>
    <message>
        <source>SIP version</source>
        <translation>Версия SIP</translation>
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
        <translation>SSH, telnet и последовательные линии</translation>
    </message>
    <message>
        <source>Saturday</source>
        <translation>Суббота</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Сохранить</translation>
    </message>
    <message>
        <source>Save and go on</source>
        <translation>Сохранить и продолжить</translation>
    </message>
    <message>
        <source>Save anyway</source>
        <translation>Всё равно сохранить</translation>
    </message>
    <message>
        <source>Save them, and then test again.</source>
        <translation>Сохраните их и проверьте снова.</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Сохранено.</translation>
    </message>
    <message>
        <source>Say that speech goes only to a headset, so that titles and names may be read out</source>
        <translation>Указать, что речь выводится только в наушники, поэтому заглавия и имена можно читать вслух</translation>
    </message>
    <message>
        <source>Scope</source>
        <translation>Область доступа</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Экран</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Найти</translation>
    </message>
    <message>
        <source>Seconds between checks</source>
        <translation>Секунд между проверками</translation>
    </message>
    <message>
        <source>Seconds for each picture</source>
        <translation>Секунд на изображение</translation>
    </message>
    <message>
        <source>Seconds left alone</source>
        <translation>Секунд бездействия</translation>
    </message>
    <message>
        <source>Seconds locked</source>
        <translation>Секунд блокировки</translation>
    </message>
    <message>
        <source>Seconds paused</source>
        <translation>Секунд паузы</translation>
    </message>
    <message>
        <source>Seconds to wait</source>
        <translation>Секунд ожидания</translation>
    </message>
    <message>
        <source>Security</source>
        <translation>Защита</translation>
    </message>
    <message>
        <source>Security strip unit</source>
        <translation>Активатор защитных полос</translation>
    </message>
    <message>
        <source>Send a test alert</source>
        <translation>Отправить тестовое оповещение</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Отправитель</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Сервер</translation>
    </message>
    <message>
        <source>Server messages</source>
        <translation>Сообщения сервера</translation>
    </message>
    <message>
        <source>Set the card or PIN</source>
        <translation>Задать билет или ПИН-код</translation>
    </message>
    <message>
        <source>Set the password</source>
        <translation>Задать пароль</translation>
    </message>
    <message>
        <source>Set this if all your stock is tagged. A scanned item must then also be put on the pad, or is given up</source>
        <translation>Включите, если метки есть на всём фонде. Тогда отсканированное издание нужно ещё и положить на панель, иначе оно не будет оформлено</translation>
    </message>
    <message>
        <source>Set this if the library system has a UID&apos;s last byte first</source>
        <translation>Включите, если библиотечная система хранит UID начиная с последнего байта</translation>
    </message>
    <message>
        <source>Set this if the terminal prints card slips itself</source>
        <translation>Включите, если терминал сам печатает чеки по картам</translation>
    </message>
    <message>
        <source>Set up this kiosk</source>
        <translation>Настройка киоска</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Параметр</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Настройки</translation>
    </message>
    <message>
        <source>Settings managed by</source>
        <translation>Кто управляет настройками</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Лист</translation>
    </message>
    <message>
        <source>Shortest PIN</source>
        <translation>Минимальная длина ПИН-кода</translation>
    </message>
    <message>
        <source>Shortest barcode</source>
        <translation>Самый короткий штрихкод</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Показать</translation>
    </message>
    <message>
        <source>Show fees</source>
        <translation>Показывать начисления</translation>
    </message>
    <message>
        <source>Show holds</source>
        <translation>Показывать заказы</translation>
    </message>
    <message>
        <source>Show its settings</source>
        <translation>Показать настройки</translation>
    </message>
    <message>
        <source>Show patrons the Call staff button, as long as a call can reach someone</source>
        <translation>Показывать читателям кнопку «Позвать библиотекаря», если вызов может до кого-нибудь дойти</translation>
    </message>
    <message>
        <source>Show patrons the library system&apos;s own words, where they add to the advice</source>
        <translation>Показывать читателям сообщения самой библиотечной системы, если они дополняют подсказку</translation>
    </message>
    <message>
        <source>Show the figures</source>
        <translation>Показать цифры</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Войти</translation>
    </message>
    <message>
        <source>Sign out</source>
        <translation>Выйти</translation>
    </message>
    <message>
        <source>Signing in</source>
        <translation>Вход</translation>
    </message>
    <message>
        <source>Simulator’s address</source>
        <translation>Адрес симулятора</translation>
    </message>
    <message>
        <source>Since {time}</source>
        <translation>Действует с: {time}</translation>
    </message>
    <message>
        <source>Single connection</source>
        <translation>Одно соединение</translation>
    </message>
    <message>
        <source>Skip this step</source>
        <translation>Пропустить этот шаг</translation>
    </message>
    <message>
        <source>Skip to the page</source>
        <translation>Перейти к содержимому</translation>
    </message>
    <message>
        <source>Slips</source>
        <translation>Сопроводительные листки</translation>
    </message>
    <message>
        <source>Smallest card payment</source>
        <translation>Минимальный платёж картой</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Звук</translation>
    </message>
    <message>
        <source>Speech</source>
        <translation>Озвучивание</translation>
    </message>
    <message>
        <source>Speed (baud)</source>
        <translation>Скорость (бод)</translation>
    </message>
    <message>
        <source>Staff</source>
        <translation>Сотрудники</translation>
    </message>
    <message>
        <source>Staff accounts, PINs and passwords go back to those in the backup. You keep your password, and stay an administrator.</source>
        <translation>Учётные записи, ПИН-коды и пароли сотрудников станут такими, как в резервной копии. Вы сохраните свой пароль и останетесь администратором.</translation>
    </message>
    <message>
        <source>Staff are signed out after this long without pressing anything</source>
        <translation>Если сотрудник столько времени ничего не нажимает, выполняется выход</translation>
    </message>
    <message>
        <source>Staff card</source>
        <translation>Служебный билет</translation>
    </message>
    <message>
        <source>Staff mode</source>
        <translation>Служебный режим</translation>
    </message>
    <message>
        <source>Staff mode ends after this long unused</source>
        <translation>Служебный режим завершается после такого времени бездействия</translation>
    </message>
    <message>
        <source>Start from the built-in one</source>
        <translation>Начать со встроенного шаблона</translation>
    </message>
    <message>
        <source>Start lending</source>
        <translation>Начать выдачу</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Статистика</translation>
    </message>
    <message>
        <source>Still take returns while the kiosk is closed by these hours</source>
        <translation>Принимать возвраты, даже когда киоск закрыт по этому расписанию</translation>
    </message>
    <message>
        <source>Stripe key</source>
        <translation>Ключ Stripe</translation>
    </message>
    <message>
        <source>Sunday</source>
        <translation>Воскресенье</translation>
    </message>
    <message>
        <source>Tag format</source>
        <translation>Формат меток</translation>
    </message>
    <message>
        <source>Tagging at a kiosk ends after this long unused, and staff mode with it</source>
        <translation>Маркировка в киоске завершается после такого времени бездействия, а с ней и служебный режим</translation>
    </message>
    <message>
        <source>Tagging new stock</source>
        <translation>Маркировка новых поступлений</translation>
    </message>
    <message>
        <source>Take administrator’s rights away</source>
        <translation>Отозвать права администратора</translation>
    </message>
    <message>
        <source>Take every card off the list? Cards that staff blocked at the kiosk stay blocked.</source>
        <translation>Убрать из списка все билеты? Билеты, заблокированные сотрудниками в киоске, останутся заблокированными.</translation>
    </message>
    <message>
        <source>Take out the braces or the % that you added.</source>
        <translation>Уберите добавленные вами фигурные скобки или знак %.</translation>
    </message>
    <message>
        <source>Take the password away</source>
        <translation>Удалить пароль</translation>
    </message>
    <message>
        <source>Taken, but worth checking</source>
        <translation>Принято, но стоит проверить</translation>
    </message>
    <message>
        <source>Takes blank due date</source>
        <translation>Принимает пустой срок возврата</translation>
    </message>
    <message>
        <source>Tells a library card from an item: a regular expression that matches a whole card number. `lendstand init` learns it from a sample</source>
        <translation>Отличает читательский билет от издания: регулярное выражение для всего номера билета. `lendstand init` составляет его по образцу</translation>
    </message>
    <message>
        <source>Tells a wedge from a person typing: keys that come within this many milliseconds are a scan</source>
        <translation>Отличает сканер от ручного ввода: нажатия с интервалом не больше стольких миллисекунд считаются сканированием</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Шаблон</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>Шаблоны</translation>
    </message>
    <message>
        <source>Terminal password</source>
        <translation>Пароль терминала</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Проверить</translation>
    </message>
    <message>
        <source>Test and save</source>
        <translation>Проверить и сохранить</translation>
    </message>
    <message>
        <source>Test card</source>
        <translation>Тестовый билет</translation>
    </message>
    <message>
        <source>Test item</source>
        <translation>Тестовое издание</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Текст</translation>
    </message>
    <message>
        <source>Text, CSV, a spreadsheet or Evergreen’s offline list. Nothing changes until you confirm.</source>
        <translation>Текст, CSV, электронная таблица или автономный список Evergreen. Ничего не изменится, пока вы не подтвердите.</translation>
    </message>
    <message>
        <source>That SVG has a script, or refers to another file. Save it as PNG.</source>
        <translation>В этом SVG есть скрипт или ссылка на другой файл. Сохраните его как PNG.</translation>
    </message>
    <message>
        <source>That account&apos;s password</source>
        <translation>Пароль этой учётной записи</translation>
    </message>
    <message>
        <source>That certificate&apos;s key, if it is a separate file</source>
        <translation>Ключ этого сертификата, если он в отдельном файле</translation>
    </message>
    <message>
        <source>That certificate&apos;s private key, as PEM, with no password</source>
        <translation>Закрытый ключ этого сертификата в формате PEM, без пароля</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Не получилось.</translation>
    </message>
    <message>
        <source>That file is empty.</source>
        <translation>Этот файл пуст.</translation>
    </message>
    <message>
        <source>That is not a kind of picture that the kiosk can use.</source>
        <translation>Киоск не поддерживает изображения такого типа.</translation>
    </message>
    <message>
        <source>That is not allowed, or the page was too old. Go back, and load it again.</source>
        <translation>Это не разрешено, или страница устарела. Вернитесь и загрузите её заново.</translation>
    </message>
    <message>
        <source>That is not the code on the kiosk’s screen.</source>
        <translation>Это не тот код, что на экране киоска.</translation>
    </message>
    <message>
        <source>That is not the passphrase of this backup.</source>
        <translation>Эта парольная фраза не подходит к резервной копии.</translation>
    </message>
    <message>
        <source>That is the publisher’s ISBN. Give the number on the library’s own label.</source>
        <translation>Это издательский ISBN. Укажите номер с этикетки библиотеки.</translation>
    </message>
    <message>
        <source>That is too large.</source>
        <translation>Слишком большой размер.</translation>
    </message>
    <message>
        <source>That name or password is not right.</source>
        <translation>Неверное имя или пароль.</translation>
    </message>
    <message>
        <source>That password is too easy to guess. A few words work well.</source>
        <translation>Этот пароль слишком легко угадать. Хорошо подойдут несколько слов.</translation>
    </message>
    <message>
        <source>That picture is damaged. Save it again, as PNG.</source>
        <translation>Изображение повреждено. Сохраните его заново как PNG.</translation>
    </message>
    <message>
        <source>That picture is too pale to print. Choose a darker one.</source>
        <translation>Изображение слишком бледное для печати. Выберите более тёмное.</translation>
    </message>
    <message>
        <source>The AFI value that lets an item on loan pass; 194 is `0xC2`</source>
        <translation>Значение AFI, с которым выданное издание проходит через ворота; 194 — это `0xC2`</translation>
    </message>
    <message>
        <source>The AFI value that sets off the gates. Ask their supplier; 7 is `0x07`</source>
        <translation>Значение AFI, на которое срабатывают ворота. Уточните у их поставщика; 7 — это `0x07`</translation>
    </message>
    <message>
        <source>The URL that alerts are posted to. Ask whoever runs your Teams, Slack or Google Chat</source>
        <translation>URL, на который отправляются оповещения. Уточните у администратора вашего Teams, Slack или Google Chat</translation>
    </message>
    <message>
        <source>The address on which Prometheus can read `/metrics` and `/health`, such as `127.0.0.1:9464`</source>
        <translation>Адрес, по которому Prometheus может читать `/metrics` и `/health`, например `127.0.0.1:9464`</translation>
    </message>
    <message>
        <source>The amounts that patrons may add to a deposit: `[5, 10, 20]`</source>
        <translation>Суммы, на которые читатели могут пополнять депозит: `[5, 10, 20]`</translation>
    </message>
    <message>
        <source>The application (client) ID that the administrator made for the kiosk</source>
        <translation>Идентификатор приложения (клиента), который администратор создал для киоска</translation>
    </message>
    <message>
        <source>The backup is being checked.</source>
        <translation>Резервная копия проверяется.</translation>
    </message>
    <message>
        <source>The backup is being made.</source>
        <translation>Резервная копия создаётся.</translation>
    </message>
    <message>
        <source>The backup is restored. Check the queue and the staff accounts.</source>
        <translation>Резервная копия восстановлена. Проверьте очередь и учётные записи сотрудников.</translation>
    </message>
    <message>
        <source>The backup replaces this kiosk&apos;s records, block lists and audit trail. The settings stay as they are.</source>
        <translation>Резервная копия заменит записи, стоп-листы и журнал аудита этого киоска. Настройки останутся прежними.</translation>
    </message>
    <message>
        <source>The backup was not restored, and nothing has changed.</source>
        <translation>Резервная копия не восстановлена, ничего не изменилось.</translation>
    </message>
    <message>
        <source>The backup will be restored once nobody is at the kiosk.</source>
        <translation>Резервная копия будет восстановлена, когда у киоска никого не будет.</translation>
    </message>
    <message>
        <source>The backup&apos;s queue waits for staff, since it may have been sent already.</source>
        <translation>Очередь из резервной копии ждёт решения сотрудника: возможно, она уже была отправлена.</translation>
    </message>
    <message>
        <source>The barcode that such an id becomes; `\1` is the first group</source>
        <translation>Штрихкод, в который преобразуется такой идентификатор; `\1` — первая группа</translation>
    </message>
    <message>
        <source>The block list has been replaced.</source>
        <translation>Стоп-лист заменён.</translation>
    </message>
    <message>
        <source>The certificate and its key must be a matching pair, as PEM, with no password.</source>
        <translation>Сертификат и ключ должны соответствовать друг другу и быть в формате PEM, без пароля.</translation>
    </message>
    <message>
        <source>The change has been made.</source>
        <translation>Изменение внесено.</translation>
    </message>
    <message>
        <source>The change will apply as soon as nobody is using the kiosk.</source>
        <translation>Изменение вступит в силу, как только киоск освободится.</translation>
    </message>
    <message>
        <source>The codes of the branches where holds can be collected, the usual one first. By default, this branch</source>
        <translation>Коды филиалов, где можно получать заказы, начиная с основного. По умолчанию — этот филиал</translation>
    </message>
    <message>
        <source>The colour of the panel and the main buttons</source>
        <translation>Цвет панели на экране и основных кнопок</translation>
    </message>
    <message>
        <source>The colours that each visit starts with</source>
        <translation>Цвета, с которыми начинается каждый сеанс</translation>
    </message>
    <message>
        <source>The console will then be at {address}, and you may have to sign in again. Make sure that you can reach it there.</source>
        <translation>После этого консоль будет по адресу {address}, и, возможно, придётся войти снова. Убедитесь, что этот адрес вам доступен.</translation>
    </message>
    <message>
        <source>The copy</source>
        <translation>Копия</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`</source>
        <translation>Валюта, в которой списывается оплата. По умолчанию — `library.currency`</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`, or EUR</source>
        <translation>Валюта, в которой терминал списывает деньги. По умолчанию `library.currency` или EUR</translation>
    </message>
    <message>
        <source>The end of the card’s number</source>
        <translation>Последние знаки номера билета</translation>
    </message>
    <message>
        <source>The file is too large, or cannot be read. Save the cards as CSV.</source>
        <translation>Файл слишком большой или не читается. Сохраните билеты как CSV.</translation>
    </message>
    <message>
        <source>The file with the key that encrypts card numbers. By default, the systemd credential `lendstand-key`, or `key` in `data_dir`</source>
        <translation>Файл с ключом, которым шифруются номера билетов. По умолчанию — учётные данные systemd `lendstand-key` или `key` в `data_dir`</translation>
    </message>
    <message>
        <source>The first day to show it, such as `2027-04-02`. By default, at once</source>
        <translation>Первый день показа, например `2027-04-02`. По умолчанию — сразу</translation>
    </message>
    <message>
        <source>The folder for the kiosk&apos;s records and its log. By default, `~/.local/share/lendstand`, or on Windows `%LOCALAPPDATA%/lendstand`</source>
        <translation>Папка для данных и журнала киоска. По умолчанию — `~/.local/share/lendstand`, а в Windows — `%LOCALAPPDATA%/lendstand`</translation>
    </message>
    <message>
        <source>The printer&apos;s name in Windows, or its queue in CUPS</source>
        <translation>Имя принтера в Windows или его очередь в CUPS</translation>
    </message>
    <message>
        <source>The speech engine, by Qt&apos;s name for it. The default is speech-dispatcher, or `sapi` on Windows</source>
        <translation>Синтезатор речи, как он называется в Qt. По умолчанию — speech-dispatcher, а в Windows — `sapi`</translation>
    </message>
    <message>
        <source>This kind of device has no port. Leave it empty.</source>
        <translation>У устройств этого типа нет порта. Оставьте поле пустым.</translation>
    </message>
    <message>
        <source>Which mark on a tag sets off your gates. Ask the gates&apos; supplier. EAS needs a 3M pad or an ACR1552U</source>
        <translation>На какой признак метки срабатывают ворота. Уточните у их поставщика. Для EAS нужна панель 3M или ACR1552U</translation>
    </message>
    <message>
        <source>The form that the webhook takes. By default, that of the chat service which the URL belongs to, or else `json`</source>
        <translation>Формат, который принимает вебхук. По умолчанию — формат чат-сервиса, которому принадлежит URL, а иначе `json`</translation>
    </message>
    <message>
        <source>For `http`, the whole web address that takes SIP, in place of `host` and `port`. It begins with `https://`</source>
        <translation>Для `http` полный веб-адрес, принимающий SIP, вместо `host` и `port`. Он начинается с `https://`</translation>
    </message>
    <message>
        <source>How the kiosk reaches the library system. Ask its administrator. Only `tls`, `ssh` and `http` with an `https://` address encrypt cards and PINs</source>
        <translation>Как киоск соединяется с библиотечной системой. Спросите её администратора. Только `tls`, `ssh` и `http` с адресом `https://` шифруют номера билетов и PIN-коды</translation>
    </message>
    <message>
        <source>The form was not filled in as expected. Go back, and try again.</source>
        <translation>Форма заполнена не так, как ожидалось. Вернитесь и попробуйте ещё раз.</translation>
    </message>
    <message>
        <source>The format that new tags get. Choose the one that your other RFID equipment reads; `iso28560-3` is the Danish model</source>
        <translation>Формат новых меток. Выберите тот, который читает остальное ваше RFID-оборудование; `iso28560-3` — это датская модель</translation>
    </message>
    <message>
        <source>The heading</source>
        <translation>Заголовок</translation>
    </message>
    <message>
        <source>The height of a camera&apos;s picture, in dots. More reads smaller labels, and takes longer</source>
        <translation>Высота изображения с камеры в пикселях. Чем больше, тем более мелкие наклейки читаются, но тем дольше</translation>
    </message>
    <message>
        <source>The keyboard that a wedge types as. `lendstand doctor --scan` finds out</source>
        <translation>Раскладка клавиатуры, которую эмулирует сканер. Её определяет `lendstand doctor --scan`</translation>
    </message>
    <message>
        <source>The kind of reader for contactless library cards. `nfc` is any that nfcpy supports</source>
        <translation>Тип считывателя бесконтактных читательских билетов. `nfc` — любой, который поддерживается в nfcpy</translation>
    </message>
    <message>
        <source>The kinds of barcode that a camera reads. The fewer, the faster and the surer it is</source>
        <translation>Виды штрихкодов, которые читает камера. Чем их меньше, тем быстрее и надёжнее чтение</translation>
    </message>
    <message>
        <source>The kinds of card that your patrons have. Ask the cards&apos; supplier. MIFARE and NTAG are `a`</source>
        <translation>Типы билетов у ваших читателей. Уточните у поставщика билетов. MIFARE и NTAG — это `a`</translation>
    </message>
    <message>
        <source>The kiosk already uses this port.</source>
        <translation>Киоск уже использует этот порт.</translation>
    </message>
    <message>
        <source>The kiosk cannot use it.</source>
        <translation>Киоск не может это использовать.</translation>
    </message>
    <message>
        <source>The kiosk could not finish these by itself. Check each in the library system, and then say what was done.</source>
        <translation>Киоск не смог сам завершить эти операции. Проверьте каждую в библиотечной системе, а затем укажите, что было сделано.</translation>
    </message>
    <message>
        <source>The kiosk does not answer, so this page may be out of date.</source>
        <translation>Киоск не отвечает, поэтому страница могла устареть.</translation>
    </message>
    <message>
        <source>The kiosk does not know this name. Use the address that its screen shows.</source>
        <translation>Киоск не знает этого имени. Используйте адрес, показанный на его экране.</translation>
    </message>
    <message>
        <source>The kiosk is ready. Scan a library card there to borrow.</source>
        <translation>Киоск готов. Чтобы взять издания, отсканируйте на нём читательский билет.</translation>
    </message>
    <message>
        <source>The kiosk is starting, or is busy. Look again in a moment.</source>
        <translation>Киоск запускается или занят. Проверьте чуть позже.</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>Киоск запускается.</translation>
    </message>
    <message>
        <source>The kiosk is using it, and it answers.</source>
        <translation>Киоск использует это устройство, и оно отвечает.</translation>
    </message>
    <message>
        <source>The kiosk is using it, so these settings were not tried.</source>
        <translation>Киоск использует это устройство, поэтому настройки не проверялись.</translation>
    </message>
    <message>
        <source>The kiosk&apos;s account in the library system. Ask its administrator for a SIP user. Without one, the kiosk does not log in</source>
        <translation>Учётная запись киоска в библиотечной системе. Попросите у её администратора пользователя SIP. Без учётной записи киоск не выполняет вход</translation>
    </message>
    <message>
        <source>The kiosk&apos;s mail account. Without one, it does not log in</source>
        <translation>Почтовая учётная запись киоска. Без неё он не выполняет вход</translation>
    </message>
    <message>
        <source>The kiosk’s own words</source>
        <translation>Собственные фразы киоска</translation>
    </message>
    <message>
        <source>The languages that they may put on their record, such as `[&quot;en&quot;, &quot;fr&quot;]`. This needs SIP 3.0</source>
        <translation>Языки, которые читатели могут указать в своей записи, например `[&quot;en&quot;, &quot;fr&quot;]`. Нужен SIP 3.0</translation>
    </message>
    <message>
        <source>The languages to offer, the usual one first. By default all, starting with that of `library.locale`</source>
        <translation>Предлагаемые языки, начиная с основного. По умолчанию все, начиная с языка из `library.locale`</translation>
    </message>
    <message>
        <source>The last change did not work, so the kiosk has gone back to what it had before.</source>
        <translation>Последнее изменение не сработало, поэтому киоск вернулся к прежним настройкам.</translation>
    </message>
    <message>
        <source>The last day to show it. By default, until you remove it</source>
        <translation>Последний день показа. По умолчанию — пока вы его не удалите</translation>
    </message>
    <message>
        <source>The least length of a new PIN</source>
        <translation>Наименьшая длина нового ПИН-кода</translation>
    </message>
    <message>
        <source>The length of an offline loan, and of an overridden one in SIP 2.00</source>
        <translation>Срок автономной выдачи, а в SIP 2.00 — и выдачи в обход запрета</translation>
    </message>
    <message>
        <source>The length to which the library system fills a UID with zeros in front</source>
        <translation>Длина, до которой библиотечная система дополняет UID нулями слева</translation>
    </message>
    <message>
        <source>The library</source>
        <translation>Библиотека</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>Библиотечная система отвечает.</translation>
    </message>
    <message>
        <source>The library system&apos;s name or address. Ask its administrator</source>
        <translation>Имя или адрес сервера библиотечной системы. Уточните у её администратора</translation>
    </message>
    <message>
        <source>The library system&apos;s time zone, if it is not the kiosk&apos;s</source>
        <translation>Часовой пояс библиотечной системы, если он не такой, как у киоска</translation>
    </message>
    <message>
        <source>The library’s name</source>
        <translation>Название библиотеки</translation>
    </message>
    <message>
        <source>The library’s name, the date, and a line across the paper</source>
        <translation>Название библиотеки, дата и линия во всю ширину бумаги</translation>
    </message>
    <message>
        <source>The line that is wired to lock a return, if one is</source>
        <translation>Линия, которая включает защиту при возврате, если такая есть</translation>
    </message>
    <message>
        <source>The list is being read. A long one can take a few minutes.</source>
        <translation>Список читается. Длинный может занять несколько минут.</translation>
    </message>
    <message>
        <source>The lists of items</source>
        <translation>Списки изданий</translation>
    </message>
    <message>
        <source>The loudness that each visit starts with, in percent</source>
        <translation>Громкость в начале каждого сеанса, в процентах</translation>
    </message>
    <message>
        <source>The mail server&apos;s name or address. Ask whoever runs your e-mail</source>
        <translation>Имя или адрес почтового сервера. Уточните у администратора вашей эл. почты</translation>
    </message>
    <message>
        <source>The make of the pad that reads and secures item tags. Its label or its supplier tells you</source>
        <translation>Марка панели, которая читает метки изданий и включает их защиту. Посмотрите на её этикетке или уточните у поставщика</translation>
    </message>
    <message>
        <source>The most offline loans that one card may have waiting to be sent</source>
        <translation>Сколько автономных выдач по одному билету может ожидать отправки</translation>
    </message>
    <message>
        <source>The name on screens and receipts. By default, the one that the library system gives</source>
        <translation>Название на экранах и чеках. По умолчанию — то, которое сообщает библиотечная система</translation>
    </message>
    <message>
        <source>The names that patrons see for branch codes: `{ ASH = &quot;Ash Road Library&quot; }`</source>
        <translation>Названия, которые читатели видят вместо кодов филиалов: `{ ASH = &quot;Ash Road Library&quot; }`</translation>
    </message>
    <message>
        <source>The names that staff type to reach the console, besides this machine&apos;s own. Ask whoever runs your network</source>
        <translation>Имена, по которым сотрудники открывают консоль, помимо имени самого компьютера. Уточните у администратора вашей сети</translation>
    </message>
    <message>
        <source>The new one is kept until you save.</source>
        <translation>Новое значение запомнено до сохранения.</translation>
    </message>
    <message>
        <source>The other checks</source>
        <translation>Остальные проверки</translation>
    </message>
    <message>
        <source>The override has been sent. If it is refused too, that shows below.</source>
        <translation>Обход запрета отправлен. Если отклонят и его, это будет показано ниже.</translation>
    </message>
    <message>
        <source>The passphrase again</source>
        <translation>Парольная фраза ещё раз</translation>
    </message>
    <message>
        <source>The password again</source>
        <translation>Пароль ещё раз</translation>
    </message>
    <message>
        <source>The port that it takes SIP on. For `serial`, give the device, and no `host`</source>
        <translation>Порт, на котором система принимает SIP. Для `serial` укажите устройство и не указывайте `host`</translation>
    </message>
    <message>
        <source>The printer cannot use an SVG. Save it as PNG.</source>
        <translation>Принтер не поддерживает SVG. Сохраните изображение как PNG.</translation>
    </message>
    <message>
        <source>The protocol that the card terminal speaks to a till. Ask its provider</source>
        <translation>Протокол, по которому платёжный терминал работает с кассой. Уточните у поставщика</translation>
    </message>
    <message>
        <source>The reader could not be registered: {reason}.</source>
        <translation>Не удалось зарегистрировать считыватель: {reason}.</translation>
    </message>
    <message>
        <source>The reader is registered, and its id is below. Press Save.</source>
        <translation>Считыватель зарегистрирован, его идентификатор указан ниже. Нажмите «Сохранить».</translation>
    </message>
    <message>
        <source>The reader is registered, and the kiosk will use it.</source>
        <translation>Считыватель зарегистрирован, и киоск будет его использовать.</translation>
    </message>
    <message>
        <source>The reader shows one in its own settings. With a test key, simulated-wpe needs no reader.</source>
        <translation>Считыватель показывает его в своих настройках. С тестовым ключом код simulated-wpe работает без считывателя.</translation>
    </message>
    <message>
        <source>The receipt printer&apos;s command language, which its manual names. Without this section there is no printer</source>
        <translation>Язык команд чекового принтера, указанный в его руководстве. Без этого раздела принтер не используется</translation>
    </message>
    <message>
        <source>The rehearsal is over.</source>
        <translation>Пробный запуск завершён.</translation>
    </message>
    <message>
        <source>The rehearsal is running. Leave the kiosk switched on.</source>
        <translation>Идёт пробный запуск. Не выключайте киоск.</translation>
    </message>
    <message>
        <source>The rehearsal really lends, renews, reserves and returns a test item, and then puts it back. The library system keeps a history of that. Use an item that is free to borrow.</source>
        <translation>При пробном запуске киоск по-настоящему выдаёт, продлевает, заказывает и возвращает тестовое издание, а затем приводит его в исходное состояние. Это останется в истории библиотечной системы. Возьмите издание, доступное для выдачи.</translation>
    </message>
    <message>
        <source>The relay that is wired to lock (resensitize) a return, if one is</source>
        <translation>Реле, которое включает защиту (активирует полосу) при возврате, если такое есть</translation>
    </message>
    <message>
        <source>The relay that is wired to unlock (desensitize) an item</source>
        <translation>Реле, которое снимает защиту с издания (деактивирует полосу)</translation>
    </message>
    <message>
        <source>The restore was cut short. Look in the audit trail to see whether it finished.</source>
        <translation>Восстановление было прервано. Посмотрите в журнале аудита, успело ли оно завершиться.</translation>
    </message>
    <message>
        <source>The same for an item&apos;s barcode</source>
        <translation>То же для штрихкода издания</translation>
    </message>
    <message>
        <source>The serial port&apos;s line that is wired to unlock an item</source>
        <translation>Линия последовательного порта, которая снимает защиту с издания</translation>
    </message>
    <message>
        <source>The server&apos;s port. By default, 587 for `starttls` and 465 for `tls`</source>
        <translation>Порт сервера. По умолчанию 587 для `starttls` и 465 для `tls`</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and save again.</source>
        <translation>Тем временем настройки изменили в другом месте. Проверьте эту страницу и сохраните снова.</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and try again.</source>
        <translation>Тем временем настройки изменили в другом месте. Проверьте эту страницу и попробуйте ещё раз.</translation>
    </message>
    <message>
        <source>The sign that ends a field in SIP 2.00</source>
        <translation>Знак конца поля в SIP 2.00</translation>
    </message>
    <message>
        <source>The six digits that let a till use the terminal. Ask its provider</source>
        <translation>Шесть цифр, которые дают кассе доступ к терминалу. Уточните у поставщика</translation>
    </message>
    <message>
        <source>The smallest amount that may be paid by card</source>
        <translation>Наименьшая сумма, которую можно оплатить картой</translation>
    </message>
    <message>
        <source>The speed of a serial line</source>
        <translation>Скорость последовательной линии</translation>
    </message>
    <message>
        <source>The system insists on its own code for the library, so `institution` is ignored</source>
        <translation>Система требует собственный код библиотеки, поэтому `institution` не учитывается</translation>
    </message>
    <message>
        <source>The system says that it is off-line by giving a timeout of zero</source>
        <translation>Система сообщает, что она недоступна, передавая нулевой тайм-аут</translation>
    </message>
    <message>
        <source>The system&apos;s character set in SIP 2.00. Set it if accents come out wrong</source>
        <translation>Кодировка системы в SIP 2.00. Задайте её, если кириллица или буквы с диакритикой искажаются</translation>
    </message>
    <message>
        <source>The template has a mistake.</source>
        <translation>В шаблоне ошибка.</translation>
    </message>
    <message>
        <source>The template prints nothing.</source>
        <translation>Шаблон ничего не печатает.</translation>
    </message>
    <message>
        <source>The template takes too long, or prints too much.</source>
        <translation>Шаблон обрабатывается слишком долго или печатает слишком много.</translation>
    </message>
    <message>
        <source>The terminal&apos;s address on your network, such as `socket://192.168.1.40:20007`. Ask whoever installed it</source>
        <translation>Адрес терминала в вашей сети, например `socket://192.168.1.40:20007`. Уточните у тех, кто его устанавливал</translation>
    </message>
    <message>
        <source>The two passphrases are not the same.</source>
        <translation>Парольные фразы не совпадают.</translation>
    </message>
    <message>
        <source>The two passwords are not the same.</source>
        <translation>Пароли не совпадают.</translation>
    </message>
    <message>
        <source>The upload is no longer here. Choose the file again.</source>
        <translation>Загруженного файла здесь больше нет. Выберите файл снова.</translation>
    </message>
    <message>
        <source>The value of that application&apos;s secret</source>
        <translation>Значение секрета этого приложения</translation>
    </message>
    <message>
        <source>The version of SIP that it speaks</source>
        <translation>Версия SIP, по которой работает система</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Тема</translation>
    </message>
    <message>
        <source>There is no room for another picture. Remove one first.</source>
        <translation>Для ещё одного изображения нет места. Сначала удалите одно из них.</translation>
    </message>
    <message>
        <source>There is no such page.</source>
        <translation>Такой страницы нет.</translation>
    </message>
    <message>
        <source>These are safe in the kiosk, which sends them by itself once the library system answers.</source>
        <translation>Эти операции сохранены в киоске: он сам отправит их, когда библиотечная система ответит.</translation>
    </message>
    <message>
        <source>These look like the barcodes of items. If they are cards, choose their column.</source>
        <translation>Похоже, это штрихкоды изданий. Если это билеты, выберите их столбец.</translation>
    </message>
    <message>
        <source>These settings are kept by {name}, and cannot be changed here.</source>
        <translation>Этими настройками управляет {name}, и здесь их изменить нельзя.</translation>
    </message>
    <message>
        <source>They are shown in turn while nobody is at the kiosk.</source>
        <translation>Они показываются по очереди, пока у киоска никого нет.</translation>
    </message>
    <message>
        <source>This branch&apos;s code, which decides where returns are checked in. Ask the administrator for the SIP location</source>
        <translation>Код этого филиала: от него зависит, где оформляются возвраты. Узнайте у администратора код места (location) для SIP</translation>
    </message>
    <message>
        <source>This can be changed only in the settings file.</source>
        <translation>Это можно изменить только в файле настроек.</translation>
    </message>
    <message>
        <source>This decides how dates and amounts are written.</source>
        <translation>От этого зависит, как пишутся даты и суммы.</translation>
    </message>
    <message>
        <source>This is a web page, which would print as code.</source>
        <translation>Это веб-страница: она напечатается как код.</translation>
    </message>
    <message>
        <source>This is less than half of the list that it replaces. Check that the file is complete.</source>
        <translation>Это меньше половины заменяемого списка. Проверьте, полный ли файл.</translation>
    </message>
    <message>
        <source>This is not your PIN for the touchscreen.</source>
        <translation>Это не ваш ПИН-код для сенсорного экрана.</translation>
    </message>
    <message>
        <source>This is the built-in template. Save it to use it.</source>
        <translation>Это встроенный шаблон. Чтобы использовать его, сохраните.</translation>
    </message>
    <message>
        <source>This is the last administrator. Make somebody else one first.</source>
        <translation>Это последний администратор. Сначала назначьте другого.</translation>
    </message>
    <message>
        <source>This kiosk</source>
        <translation>Этот киоск</translation>
    </message>
    <message>
        <source>This kiosk does not lend offline, so the list is not used.</source>
        <translation>Этот киоск не выдаёт издания автономно, поэтому список не используется.</translation>
    </message>
    <message>
        <source>This kiosk has those settings already.</source>
        <translation>У этого киоска уже такие настройки.</translation>
    </message>
    <message>
        <source>This may be: {device}</source>
        <translation>Возможно, это: {device}</translation>
    </message>
    <message>
        <source>This shows what the patron at the kiosk has been refused. An override applies only to what you see here.</source>
        <translation>Здесь показано, в чём отказано читателю у киоска. Обход запрета действует только на то, что вы здесь видите.</translation>
    </message>
    <message>
        <source>This was changed in the settings file. Restart the kiosk first.</source>
        <translation>Это изменили в файле настроек. Сначала перезапустите киоск.</translation>
    </message>
    <message>
        <source>This would now go somewhere else. Give it again, or remove it.</source>
        <translation>Теперь это будет отправляться в другое место. Укажите значение заново или удалите его.</translation>
    </message>
    <message>
        <source>Thursday</source>
        <translation>Четверг</translation>
    </message>
    <message>
        <source>Tick the parts to copy. Tick a device only if it is connected here in the same way.</source>
        <translation>Отметьте, что скопировать. Отмечайте устройство, только если здесь оно подключено так же.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Часовой пояс</translation>
    </message>
    <message>
        <source>To add it, fill this in and save.</source>
        <translation>Чтобы добавить, заполните форму и сохраните.</translation>
    </message>
    <message>
        <source>Token address</source>
        <translation>Адрес получения токенов</translation>
    </message>
    <message>
        <source>Too many wrong codes. Try again in 15 minutes.</source>
        <translation>Слишком много неверных кодов. Попробуйте через 15 минут.</translation>
    </message>
    <message>
        <source>Too many wrong passwords. Try again in 15 minutes.</source>
        <translation>Слишком много неверных паролей. Попробуйте через 15 минут.</translation>
    </message>
    <message>
        <source>Top-up amounts</source>
        <translation>Суммы пополнения</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Всего</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>Переводы</translation>
    </message>
    <message>
        <source>Transport password</source>
        <translation>Пароль для подключения</translation>
    </message>
    <message>
        <source>Transport user</source>
        <translation>Пользователь для подключения</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Повторить</translation>
    </message>
    <message>
        <source>Tuesday</source>
        <translation>Вторник</translation>
    </message>
    <message>
        <source>Turned on</source>
        <translation>Включено</translation>
    </message>
    <message>
        <source>Turns the console on, at this address. `0.0.0.0:8443` lets every computer on your network reach it</source>
        <translation>Включает консоль по этому адресу. С `0.0.0.0:8443` она доступна всем компьютерам вашей сети</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Ввести номер</translation>
    </message>
    <message>
        <source>Type it here, since no copy holds it.</source>
        <translation>Введите значение здесь: в копию оно не попадает.</translation>
    </message>
    <message>
        <source>Type the code that the kiosk shows, and choose a name and a password. You become its first administrator.</source>
        <translation>Введите код, который показывает киоск, и выберите имя и пароль. Вы станете его первым администратором.</translation>
    </message>
    <message>
        <source>UID is reversed</source>
        <translation>UID в обратном порядке</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Отменить</translation>
    </message>
    <message>
        <source>Unfinished loans, returns or payments here that the backup lacks: {count}. They will never be sent, so deal with them first.</source>
        <translation>Незавершённые выдачи, возвраты или платежи, которых нет в резервной копии: {count}. Они никогда не будут отправлены, поэтому сначала разберите их.</translation>
    </message>
    <message>
        <source>Unknown media</source>
        <translation>Неизвестные носители</translation>
    </message>
    <message>
        <source>Upload and preview</source>
        <translation>Загрузить и просмотреть</translation>
    </message>
    <message>
        <source>Use PNG, JPEG, GIF or BMP, of up to {size} MB. The screen also takes SVG.</source>
        <translation>Подойдёт PNG, JPEG, GIF или BMP размером до {size} МБ. Для экрана — также SVG.</translation>
    </message>
    <message>
        <source>Use a card that they do not borrow on.</source>
        <translation>Используйте билет, по которому сотрудник не берёт издания.</translation>
    </message>
    <message>
        <source>Use the patron’s language</source>
        <translation>Использовать язык читателя</translation>
    </message>
    <message>
        <source>Use this</source>
        <translation>Использовать</translation>
    </message>
    <message>
        <source>User names</source>
        <translation>Имена пользователей</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Значение</translation>
    </message>
    <message>
        <source>Vendor profile</source>
        <translation>Профиль поставщика</translation>
    </message>
    <message>
        <source>Virtual port</source>
        <translation>Виртуальный порт</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Громкость</translation>
    </message>
    <message>
        <source>Ways to pay</source>
        <translation>Способы оплаты</translation>
    </message>
    <message>
        <source>Web address</source>
        <translation>Веб-адрес</translation>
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
        <translation>Прокси для вебхука</translation>
    </message>
    <message>
        <source>Wednesday</source>
        <translation>Среда</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Что</translation>
    </message>
    <message>
        <source>What a template may use</source>
        <translation>Что можно использовать в шаблоне</translation>
    </message>
    <message>
        <source>What alerts call this kiosk. By default, the machine&apos;s name</source>
        <translation>Как этот киоск называется в оповещениях. По умолчанию — имя компьютера</translation>
    </message>
    <message>
        <source>What its messages mean</source>
        <translation>Что означают сообщения системы</translation>
    </message>
    <message>
        <source>What switches the unit for security strips: an LCUS relay board, or a serial port&apos;s DTR and RTS lines. Ask whoever wired it</source>
        <translation>Что включает активатор защитных полос: релейная плата LCUS или линии DTR и RTS последовательного порта. Уточните у тех, кто его подключал</translation>
    </message>
    <message>
        <source>What the OAuth token is for. The default suits Microsoft 365</source>
        <translation>Для чего предназначен токен OAuth. Значение по умолчанию подходит для Microsoft 365</translation>
    </message>
    <message>
        <source>What the registration form asks for, besides a name and a PIN</source>
        <translation>Что запрашивает форма записи в библиотеку, помимо имени и ПИН-кода</translation>
    </message>
    <message>
        <source>What to give as the location when logging in, in place of `location`</source>
        <translation>Какой код места передавать при входе вместо `location`</translation>
    </message>
    <message>
        <source>What was done about it</source>
        <translation>Что было сделано</translation>
    </message>
    <message>
        <source>What you leave empty stays as it is.</source>
        <translation>То, что вы не заполните, не изменится.</translation>
    </message>
    <message>
        <source>What your system&apos;s own messages mean: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</source>
        <translation>Что означают собственные сообщения вашей системы: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Когда</translation>
    </message>
    <message>
        <source>When security is down</source>
        <translation>Если защита не работает</translation>
    </message>
    <message>
        <source>When the day&apos;s card payments are sent to the bank. With `never`, the kiosk sends them only when the terminal demands it</source>
        <translation>Когда платежи картой за день отправляются в банк. При `never` киоск отправляет их только по требованию терминала</translation>
    </message>
    <message>
        <source>When the kiosk is open on Fridays</source>
        <translation>Когда киоск открыт по пятницам</translation>
    </message>
    <message>
        <source>When the kiosk is open on Mondays, such as `9:00-12:30, 14:00-18:00`, `9am-5pm`, `all day` or `closed`. Once any day has times, a day that is left empty is closed. With every day empty, the kiosk is always open</source>
        <translation>Когда киоск открыт по понедельникам, например `9:00-12:30, 14:00-18:00`, `9am-5pm`, `all day` (весь день) или `closed` (закрыт). Если время задано хотя бы для одного дня, незаполненные дни считаются нерабочими. Если не заполнен ни один день, киоск открыт всегда</translation>
    </message>
    <message>
        <source>When the kiosk is open on Saturdays</source>
        <translation>Когда киоск открыт по субботам</translation>
    </message>
    <message>
        <source>When the kiosk is open on Sundays</source>
        <translation>Когда киоск открыт по воскресеньям</translation>
    </message>
    <message>
        <source>When the kiosk is open on Thursdays</source>
        <translation>Когда киоск открыт по четвергам</translation>
    </message>
    <message>
        <source>When the kiosk is open on Tuesdays</source>
        <translation>Когда киоск открыт по вторникам</translation>
    </message>
    <message>
        <source>When the kiosk is open on Wednesdays</source>
        <translation>Когда киоск открыт по средам</translation>
    </message>
    <message>
        <source>When to print a slip for a return that is wanted for a hold, another branch or staff</source>
        <translation>Когда печатать листок для возвращённого издания, которое нужно для заказа, другому филиалу или сотрудникам</translation>
    </message>
    <message>
        <source>Where a card holds the number that the library system knows: in its serial number (UID), or its first NDEF text record. Ask the cards&apos; supplier</source>
        <translation>Где на билете хранится номер, известный библиотечной системе: в серийном номере (UID) или в первой текстовой записи NDEF. Уточните у поставщика билетов</translation>
    </message>
    <message>
        <source>Where a serial scanner is plugged in, such as `/dev/ttyACM0`</source>
        <translation>Последовательный порт, к которому подключён сканер, например `/dev/ttyACM0`</translation>
    </message>
    <message>
        <source>Where a simulated PC/SC reader listens, as in the demo. Leave it out for a real one</source>
        <translation>Где ждёт подключения симулятор считывателя PC/SC, как в демоверсии. Для настоящего считывателя оставьте пустым</translation>
    </message>
    <message>
        <source>Where it sends further facts about a patron, by SIP field: `{ expires = &quot;PA&quot; }`</source>
        <translation>В каких полях SIP система передаёт дополнительные сведения о читателе: `{ expires = &quot;PA&quot; }`</translation>
    </message>
    <message>
        <source>Where replies go, if not to `sender`</source>
        <translation>Куда приходят ответы, если не на адрес `sender`</translation>
    </message>
    <message>
        <source>Where the number is</source>
        <translation>Где хранится номер</translation>
    </message>
    <message>
        <source>Where the pad is plugged in, such as `/dev/ttyUSB0`, or its address on the network</source>
        <translation>Куда подключена панель, например `/dev/ttyUSB0`, или её адрес в сети</translation>
    </message>
    <message>
        <source>Where the printer is plugged in, such as `/dev/usb/lp0`, or its address, such as `socket://host:9100`</source>
        <translation>Куда подключён принтер, например `/dev/usb/lp0`, или его адрес, например `socket://host:9100`</translation>
    </message>
    <message>
        <source>Where the reader is plugged in. `usb` is the first that is found, and any other name is as nfcpy writes it</source>
        <translation>Куда подключён считыватель. `usb` — первый найденный, остальные имена пишутся как в nfcpy</translation>
    </message>
    <message>
        <source>Where the relay board or the serial port is, such as `/dev/ttyUSB0`</source>
        <translation>Где находится релейная плата или последовательный порт, например `/dev/ttyUSB0`</translation>
    </message>
    <message>
        <source>Whether an item that may be a magnetic tape or disk, as any may be offline, goes to staff or has the unit fired at it</source>
        <translation>Что делать с изданием, которое может оказаться магнитной лентой или диском (а без связи таким может быть любое): передать сотруднику или обработать активатором</translation>
    </message>
    <message>
        <source>Whether it lays messages out as the standard does, or as Cicero does</source>
        <translation>Как система строит сообщения: по стандарту или как Cicero</translation>
    </message>
    <message>
        <source>Whether the system lists loans and holds by barcode or by title</source>
        <translation>Как система перечисляет выдачи и заказы: по штрихкоду или по заглавию</translation>
    </message>
    <message>
        <source>Whether to lend with a warning, or not at all, while the pad or the strip unit is down</source>
        <translation>Выдавать с предупреждением или не выдавать вовсе, пока панель или активатор полос не работает</translation>
    </message>
    <message>
        <source>Which 3M pad it is, as its label says</source>
        <translation>Модель панели 3M, указанная на её этикетке</translation>
    </message>
    <message>
        <source>Which answers are compulsory</source>
        <translation>Какие поля обязательны</translation>
    </message>
    <message>
        <source>Which camera to use, if there are several: a part of its name, or its device file. `lendstand doctor` lists them</source>
        <translation>Какую камеру использовать, если их несколько: часть названия или файл устройства. Список выводит `lendstand doctor`</translation>
    </message>
    <message>
        <source>Which form of FEIG&apos;s protocol the pad understands. Try `standard` if it does not answer</source>
        <translation>Какой вариант протокола FEIG понимает панель. Если она не отвечает, попробуйте `standard`</translation>
    </message>
    <message>
        <source>Which holds it lists as ready. `unmarked` means all, with no other list of those still waiting</source>
        <translation>Какие заказы система перечисляет как готовые. `unmarked` означает все, без отдельного списка ожидающих</translation>
    </message>
    <message>
        <source>Which library system you have</source>
        <translation>Какая у вас библиотечная система</translation>
    </message>
    <message>
        <source>Which way round the unit is wired. `inverted` holds the relay or line at rest, and releases it for a pulse</source>
        <translation>С какой полярностью подключён активатор. При `inverted` реле или линия в покое включены, а на время импульса отключаются</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Кто</translation>
    </message>
    <message>
        <source>Who gets alerts by e-mail, through the server in `[mail]`</source>
        <translation>Кто получает оповещения по эл. почте через сервер из `[mail]`</translation>
    </message>
    <message>
        <source>Who keeps this kiosk&apos;s settings, if that is done elsewhere, as with Ansible. The console then shows them, but changes none</source>
        <translation>Кто управляет настройками этого киоска, если это делается извне, например через Ansible. Тогда консоль их показывает, но не меняет</translation>
    </message>
    <message>
        <source>Who mail is from: `desk@example.org` or `Library &lt;desk@example.org&gt;`</source>
        <translation>От кого приходят письма: `desk@example.org` или `Library &lt;desk@example.org&gt;`</translation>
    </message>
    <message>
        <source>Who may borrow</source>
        <translation>Кто может брать издания</translation>
    </message>
    <message>
        <source>Who may borrow offline. `any` also takes cards that are new to this kiosk, with no PIN</source>
        <translation>Кто может брать издания в автономном режиме. При `any` принимаются и билеты, новые для этого киоска, без ПИН-кода</translation>
    </message>
    <message>
        <source>Whose extension to SIP it uses for listing and paying single fees</source>
        <translation>Чьё расширение SIP система использует для списка и оплаты отдельных начислений</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Причина</translation>
    </message>
    <message>
        <source>Why the item needs a slip</source>
        <translation>Почему изданию нужен листок</translation>
    </message>
    <message>
        <source>Wording</source>
        <translation>Тексты</translation>
    </message>
    <message>
        <source>Words to look for</source>
        <translation>Слова для поиска</translation>
    </message>
    <message>
        <source>Write one on each line.</source>
        <translation>Пишите по одному в строке.</translation>
    </message>
    <message>
        <source>Write the passphrase down, and keep it apart from the file. Nobody can restore the backup without it.</source>
        <translation>Запишите парольную фразу и храните её отдельно от файла. Без неё никто не сможет восстановить резервную копию.</translation>
    </message>
    <message>
        <source>Wrong PINs allowed</source>
        <translation>Допустимо неверных ПИН-кодов</translation>
    </message>
    <message>
        <source>XML namespace</source>
        <translation>Пространство имён XML</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Да</translation>
    </message>
    <message>
        <source>You will see what would change before anything does.</source>
        <translation>Прежде чем что-либо изменится, вы увидите, что именно.</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>Ваш ПИН-код</translation>
    </message>
    <message>
        <source>Your currency, such as `EUR`, for when the library system names none or the wrong one</source>
        <translation>Ваша валюта, например `EUR`, на случай, если библиотечная система не указывает её или указывает неверно</translation>
    </message>
    <message>
        <source>Your library</source>
        <translation>Ваша библиотека</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL code, such as `DK-775100`, which new tags name as their owner. Your national library gives these out</source>
        <translation>Код ISIL вашей библиотеки, например `DK-775100`: он записывается в новые метки как код владельца. Эти коды выдаёт национальная библиотека</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL codes, so that another library&apos;s tag is not taken for one of yours</source>
        <translation>Коды ISIL вашей библиотеки, чтобы не принять метку другой библиотеки за вашу</translation>
    </message>
    <message>
        <source>Your library&apos;s code in the library system. Ask its administrator for the SIP institution id. By default, the one that the system names</source>
        <translation>Код вашей библиотеки в библиотечной системе. Узнайте у её администратора идентификатор учреждения (institution id) для SIP. По умолчанию — тот, который называет система</translation>
    </message>
    <message>
        <source>Your organisation&apos;s certificate for the console, as PEM, which spares staff the browser&apos;s warning. By default, the kiosk makes its own</source>
        <translation>Сертификат вашей организации для консоли в формате PEM: с ним браузер не будет показывать сотрудникам предупреждение. По умолчанию киоск создаёт собственный</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority for the webhook, as PEM</source>
        <translation>Собственный центр сертификации вашей организации для вебхука в формате PEM</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority, as PEM</source>
        <translation>Собственный центр сертификации вашей организации в формате PEM</translation>
    </message>
    <message>
        <source>Your own password, to confirm</source>
        <translation>Ваш пароль для подтверждения</translation>
    </message>
    <message>
        <source>Your own words</source>
        <translation>Ваш текст</translation>
    </message>
    <message>
        <source>Your password is changed, and you are signed out everywhere else.</source>
        <translation>Пароль изменён, и все остальные ваши сеансы завершены.</translation>
    </message>
    <message>
        <source>Your password now</source>
        <translation>Ваш текущий пароль</translation>
    </message>
    <message>
        <source>Your usual language and country, which decide how dates and amounts are written</source>
        <translation>Ваши основной язык и страна: от них зависит, как пишутся даты и суммы</translation>
    </message>
    <message>
        <source>Your words must include {missing}</source>
        <translation>В вашем тексте должно быть {missing}</translation>
    </message>
    <message>
        <source>Zero timeout is offline</source>
        <translation>Нулевой тайм-аут — система недоступна</translation>
    </message>
</context>
<context>
    <name>Dates</name>
    <message>
        <source>today</source>
        <translation>сегодня</translation>
    </message>
    <message>
        <source>tomorrow</source>
        <translation>завтра</translation>
    </message>
    <message>
        <source>{day} at {time}</source>
        <translation>{day} в {time}</translation>
    </message>
</context>
<context>
    <name>DetailsScreen</name>
    <message>
        <source>Details</source>
        <translation>Данные</translation>
    </message>
    <message>
        <source>Keep them up to date, so that we can reach you</source>
        <translation>Обновляйте их, чтобы мы могли с вами связаться</translation>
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
        <translation>Минутку…</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Далее</translation>
    </message>
    <message>
        <source>The library system is not answering, and nothing was changed. Try again, or ask staff.</source>
        <translation>Библиотечная система не отвечает, ничего не изменено. Попробуйте ещё раз или обратитесь к библиотекарю.</translation>
    </message>
</context>
<context>
    <name>EntryPage</name>
    <message>
        <source>Cancel</source>
        <translation>Отмена</translation>
    </message>
    <message>
        <source>Numbers only</source>
        <translation>Только цифры</translation>
    </message>
    <message>
        <source>Use letters</source>
        <translation>Буквы</translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) entered</source>
        <translation>
            <numerusform>Введён %n символ</numerusform>
            <numerusform>Введено %n символа</numerusform>
            <numerusform>Введено %n символов</numerusform>
        </translation>
    </message>
    <message>
        <source>If you have no number keys, press Up for the middle key of a telephone pad. Move from there to each digit, in silence, and press Enter. OK is at the bottom right.</source>
        <translation>Если цифровых клавиш нет, нажмите стрелку вверх, чтобы перейти к средней клавише телефонной клавиатуры. От неё переходите к каждой цифре и нажимайте «Ввод». Цифры не озвучиваются. Клавиша подтверждения внизу справа.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Проверяем…</translation>
    </message>
</context>
<context>
    <name>FeesScreen</name>
    <message>
        <source>to pay</source>
        <translation>к оплате</translation>
    </message>
    <message>
        <source>Staff can tell you what it is for</source>
        <translation>Библиотекарь скажет, за что это начислено</translation>
    </message>
    <message>
        <source>You have no fees</source>
        <translation>У вас нет начислений</translation>
    </message>
    <message>
        <source>You can pay at the desk</source>
        <translation>Оплатить можно у библиотекаря</translation>
    </message>
    <message>
        <source>Pay %1</source>
        <translation>Оплатить %1</translation>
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
        <translation>Настройка киоска</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>Киоск запускается.</translation>
    </message>
    <message>
        <source>Open this address on a computer or a phone.</source>
        <translation>Откройте этот адрес на компьютере или телефоне.</translation>
    </message>
    <message>
        <source>The browser will warn that it does not know this kiosk. Go on if the certificate that it shows has this SHA-256 fingerprint.</source>
        <translation>Браузер предупредит, что не знает этот киоск. Продолжайте, если у показанного им сертификата такой отпечаток SHA-256.</translation>
    </message>
    <message>
        <source>Type this one-time code there.</source>
        <translation>Введите там этот одноразовый код.</translation>
    </message>
    <message>
        <source>Sign in there, and finish setting up.</source>
        <translation>Войдите там и завершите настройку.</translation>
    </message>
    <message>
        <source>The address as a QR code</source>
        <translation>Адрес в виде QR-кода</translation>
    </message>
</context>
<context>
    <name>Forms</name>
    <message>
        <source>We could not confirm this</source>
        <translation>Не удалось это подтвердить</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>Записаться</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Сохранить</translation>
    </message>
    <message>
        <source>Check that everything is right</source>
        <translation>Проверьте, всё ли верно</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Отмена</translation>
    </message>
    <message>
        <source>Your present PIN</source>
        <translation>Текущий ПИН-код</translation>
    </message>
    <message>
        <source>New PIN</source>
        <translation>Новый ПИН-код</translation>
    </message>
    <message>
        <source>New PIN again</source>
        <translation>Новый ПИН-код ещё раз</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Имя</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>Фамилия</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Дата рождения</translation>
    </message>
    <message>
        <source>E-mail address</source>
        <translation>Адрес эл. почты</translation>
    </message>
    <message>
        <source>Phone number</source>
        <translation>Номер телефона</translation>
    </message>
    <message>
        <source>Street and number</source>
        <translation>Улица и дом</translation>
    </message>
    <message>
        <source>Town or city</source>
        <translation>Населённый пункт</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>Почтовый индекс</translation>
    </message>
    <message>
        <source>So that we know it is still you.</source>
        <translation>Так мы убедимся, что это по-прежнему вы.</translation>
    </message>
    <message numerus="yes">
        <source>At least %n character(s).</source>
        <translation>
            <numerusform>Минимум %n символ.</numerusform>
            <numerusform>Минимум %n символа.</numerusform>
            <numerusform>Минимум %n символов.</numerusform>
        </translation>
    </message>
    <message>
        <source>Year, month and day, as in 1985 04 27.</source>
        <translation>Год, месяц и день, например 1985 04 27.</translation>
    </message>
    <message>
        <source>You can leave this empty.</source>
        <translation>Можно не заполнять.</translation>
    </message>
    <message>
        <source>This is needed.</source>
        <translation>Это обязательное поле.</translation>
    </message>
    <message>
        <source>This can be changed here, but only staff can remove it.</source>
        <translation>Здесь это можно изменить, а удалить может только библиотекарь.</translation>
    </message>
    <message numerus="yes">
        <source>Use at most %n character(s).</source>
        <translation>
            <numerusform>Максимум %n символ.</numerusform>
            <numerusform>Максимум %n символа.</numerusform>
            <numerusform>Максимум %n символов.</numerusform>
        </translation>
    </message>
    <message>
        <source>One of these signs cannot be stored. Please remove it.</source>
        <translation>Один из этих знаков нельзя сохранить. Удалите его.</translation>
    </message>
    <message>
        <source>A name needs at least one letter.</source>
        <translation>Нужна хотя бы одна буква.</translation>
    </message>
    <message>
        <source>An e-mail address has one @ and no spaces, as in name@example.org.</source>
        <translation>В адресе эл. почты один знак @ и нет пробелов, например name@example.org.</translation>
    </message>
    <message>
        <source>A phone number has 5 to 15 digits, and no letters.</source>
        <translation>В номере телефона от 5 до 15 цифр и нет букв.</translation>
    </message>
    <message>
        <source>That is not a date. Type 8 digits: year, month and day.</source>
        <translation>Это не дата. Введите 8 цифр: год, месяц и день.</translation>
    </message>
    <message>
        <source>That date is in the future, or too long ago.</source>
        <translation>Эта дата ещё не наступила или была слишком давно.</translation>
    </message>
    <message numerus="yes">
        <source>A PIN needs at least %n character(s).</source>
        <translation>
            <numerusform>В ПИН-коде должен быть минимум %n символ.</numerusform>
            <numerusform>В ПИН-коде должно быть минимум %n символа.</numerusform>
            <numerusform>В ПИН-коде должно быть минимум %n символов.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is not the same as the new PIN.</source>
        <translation>Не совпадает с новым ПИН-кодом.</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>Неверный ПИН-код. Попробуйте ещё раз.</translation>
    </message>
    <message>
        <source>The library does not accept this PIN. Try a longer or less obvious one.</source>
        <translation>Библиотека не принимает этот ПИН-код. Выберите более длинный или менее очевидный.</translation>
    </message>
    <message>
        <source>The library does not accept this address. Check its spelling.</source>
        <translation>Библиотека не принимает этот адрес. Проверьте написание.</translation>
    </message>
    <message>
        <source>In which language should the library write to you?</source>
        <translation>На каком языке вам писать?</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Не указано</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Изменить</translation>
    </message>
    <message>
        <source>Your PIN is changed</source>
        <translation>ПИН-код изменён</translation>
    </message>
    <message>
        <source>Use the new one from now on.</source>
        <translation>Теперь пользуйтесь новым.</translation>
    </message>
    <message>
        <source>Your details are saved</source>
        <translation>Ваши данные сохранены</translation>
    </message>
    <message>
        <source>Staff at the desk will give you your card.</source>
        <translation>Билет вам выдаст библиотекарь.</translation>
    </message>
    <message>
        <source>You are registered</source>
        <translation>Вы записаны в библиотеку</translation>
    </message>
    <message>
        <source>Your card number is {number}</source>
        <translation>Номер вашего билета: {number}</translation>
    </message>
    <message>
        <source>Do not register again. Staff can see whether it worked.</source>
        <translation>Не записывайтесь повторно. Библиотекарь проверит, прошла ли запись.</translation>
    </message>
    <message>
        <source>Next time, try your new PIN first and then the old one, or ask staff.</source>
        <translation>В следующий раз попробуйте сначала новый ПИН-код, затем старый или обратитесь к библиотекарю.</translation>
    </message>
    <message>
        <source>Look at your details again later, or ask staff.</source>
        <translation>Проверьте свои данные позже или обратитесь к библиотекарю.</translation>
    </message>
    <message>
        <source>Please correct what is marked.</source>
        <translation>Пожалуйста, исправьте отмеченное.</translation>
    </message>
    <message>
        <source>The library needs more details. Fill in what is empty, or ask staff.</source>
        <translation>Библиотеке нужно больше данных. Заполните пустые поля или обратитесь к библиотекарю.</translation>
    </message>
    <message>
        <source>The library could not accept one of these. Check each, or ask staff.</source>
        <translation>Библиотека не приняла одно из полей. Проверьте каждое или обратитесь к библиотекарю.</translation>
    </message>
    <message>
        <source>The library no longer accepts your card or PIN. Sign in again, or ask staff.</source>
        <translation>Библиотека больше не принимает ваш билет или ПИН-код. Войдите снова или обратитесь к библиотекарю.</translation>
    </message>
    <message>
        <source>This could not be saved here. Please ask staff.</source>
        <translation>Здесь не удалось это сохранить. Обратитесь к библиотекарю.</translation>
    </message>
</context>
<context>
    <name>GoodbyeScreen</name>
    <message>
        <source>Start again</source>
        <translation>Начать заново</translation>
    </message>
    <message>
        <source>Thank you. Goodbye!</source>
        <translation>Спасибо. До свидания!</translation>
    </message>
</context>
<context>
    <name>Header</name>
    <message>
        <source>Self-service</source>
        <translation>Самообслуживание</translation>
    </message>
    <message>
        <source>Staff mode: %1</source>
        <translation>Служебный режим: %1</translation>
    </message>
    <message>
        <source>Hello, %1</source>
        <translation>Здравствуйте, %1</translation>
    </message>
</context>
<context>
    <name>Holds</name>
    <message>
        <source>Place a hold</source>
        <translation>Новый заказ</translation>
    </message>
    <message>
        <source>Place the hold</source>
        <translation>Заказать</translation>
    </message>
    <message>
        <source>Change a hold</source>
        <translation>Изменение заказа</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Сохранить</translation>
    </message>
    <message>
        <source>Cancel a hold</source>
        <translation>Отмена заказа</translation>
    </message>
    <message>
        <source>Yes, cancel it</source>
        <translation>Да, отменить</translation>
    </message>
    <message>
        <source>You already have a hold with this title</source>
        <translation>У вас уже есть заказ с таким названием</translation>
    </message>
    <message>
        <source>Reserve this one too</source>
        <translation>Заказать и это</translation>
    </message>
    <message>
        <source>We could not confirm this</source>
        <translation>Не удалось это подтвердить</translation>
    </message>
    <message>
        <source>Look under Holds in a moment, or ask staff.</source>
        <translation>Чуть позже загляните в «Заказы» или обратитесь к библиотекарю.</translation>
    </message>
    <message>
        <source>This costs {amount}</source>
        <translation>Это стоит {amount}</translation>
    </message>
    <message>
        <source>Add the fee to your account?</source>
        <translation>Начислить эту сумму к оплате?</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>Нет, спасибо</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>Да, начислить</translation>
    </message>
    <message>
        <source>Cancel this hold?</source>
        <translation>Отменить этот заказ?</translation>
    </message>
    <message>
        <source>You will lose your place in the queue.</source>
        <translation>Вы потеряете место в очереди.</translation>
    </message>
    <message>
        <source>Where will you collect it?</source>
        <translation>Где вы заберёте заказ?</translation>
    </message>
    <message>
        <source>As before</source>
        <translation>Как прежде</translation>
    </message>
    <message>
        <source>As long as it takes</source>
        <translation>Сколько нужно</translation>
    </message>
    <message numerus="yes">
        <source>%n month(s)</source>
        <translation>
            <numerusform>%n месяц</numerusform>
            <numerusform>%n месяца</numerusform>
            <numerusform>%n месяцев</numerusform>
        </translation>
    </message>
    <message>
        <source>How long can you wait?</source>
        <translation>Сколько вы можете ждать?</translation>
    </message>
    <message>
        <source>You already have a hold on this</source>
        <translation>Вы уже заказали это издание</translation>
    </message>
    <message>
        <source>Your hold is cancelled</source>
        <translation>Заказ отменён</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>Вам начислено к оплате: {amount}.</translation>
    </message>
    <message>
        <source>Your hold is placed</source>
        <translation>Заказ оформлен</translation>
    </message>
    <message>
        <source>Your hold is changed</source>
        <translation>Заказ изменён</translation>
    </message>
    <message>
        <source>This cannot be reserved here. Please ask staff.</source>
        <translation>Это издание нельзя заказать здесь. Обратитесь к библиотекарю.</translation>
    </message>
    <message>
        <source>This hold cannot be altered here. Please ask staff.</source>
        <translation>Этот заказ нельзя изменить здесь. Обратитесь к библиотекарю.</translation>
    </message>
</context>
<context>
    <name>HoldsScreen</name>
    <message>
        <source>ready to collect</source>
        <translation>можно забрать</translation>
    </message>
    <message>
        <source>You have no holds</source>
        <translation>У вас нет заказов</translation>
    </message>
    <message>
        <source>Scan an item to place a hold on it</source>
        <translation>Отсканируйте издание, чтобы заказать его</translation>
    </message>
</context>
<context>
    <name>Hours</name>
    <message>
        <source>It opens again {when}.</source>
        <translation>Снова откроется: {when}.</translation>
    </message>
    <message>
        <source>Today is a closed day.</source>
        <translation>Сегодня нерабочий день.</translation>
    </message>
    <message>
        <source>It is outside the opening hours.</source>
        <translation>Сейчас нерабочее время.</translation>
    </message>
    <message>
        <source>It only takes returns.</source>
        <translation>Киоск только принимает возвраты.</translation>
    </message>
</context>
<context>
    <name>IdleWarningScreen</name>
    <message>
        <source>Are you still there?</source>
        <translation>Вы ещё здесь?</translation>
    </message>
    <message numerus="yes">
        <source>To protect your privacy, this visit ends in %n second(s).</source>
        <translation>
            <numerusform>Для защиты ваших данных сеанс завершится через %n секунду.</numerusform>
            <numerusform>Для защиты ваших данных сеанс завершится через %n секунды.</numerusform>
            <numerusform>Для защиты ваших данных сеанс завершится через %n секунд.</numerusform>
        </translation>
    </message>
    <message>
        <source>This visit is about to end. Press Enter to go on.</source>
        <translation>Сеанс скоро завершится. Чтобы продолжить, нажмите «Ввод».</translation>
    </message>
    <message>
        <source>I’m still here</source>
        <translation>Я ещё здесь</translation>
    </message>
    <message>
        <source>End this visit</source>
        <translation>Завершить сеанс</translation>
    </message>
    <message>
        <source>An item is waiting. If this is not your visit, end it and start again.</source>
        <translation>Издание ждёт обработки. Если это не ваш сеанс, завершите его и начните заново.</translation>
    </message>
</context>
<context>
    <name>ItemRow</name>
    <message>
        <source>Accept the fee</source>
        <translation>Да, начислить</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>Нет, спасибо</translation>
    </message>
    <message>
        <source>Renew</source>
        <translation>Продлить</translation>
    </message>
    <message>
        <source>Reserve it</source>
        <translation>Заказать</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Повторить</translation>
    </message>
    <message>
        <source>Ask staff</source>
        <translation>Нужна помощь</translation>
    </message>
    <message>
        <source>Print slip</source>
        <translation>Печать листка</translation>
    </message>
    <message>
        <source>Put the slip in the item</source>
        <translation>Вложите листок в издание</translation>
    </message>
</context>
<context>
    <name>Keyboard</name>
    <message>
        <source>Latin letters</source>
        <translation>Латинские буквы</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Буквы</translation>
    </message>
    <message>
        <source>Accented letters</source>
        <translation>Буквы с диакритикой</translation>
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
        <translation>Заглавные</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Пробел</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Удалить</translation>
    </message>
    <message>
        <source>A key</source>
        <translation>Клавиша</translation>
    </message>
    <message>
        <source>The middle key</source>
        <translation>Средняя клавиша</translation>
    </message>
</context>
<context>
    <name>ListPage</name>
    <message>
        <source>Swap it for the next item, or touch Finish</source>
        <translation>Замените издание следующим или нажмите «Завершить»</translation>
    </message>
    <message>
        <source>Put more items on the pad, or touch Finish</source>
        <translation>Положите на панель ещё издания или нажмите «Завершить»</translation>
    </message>
    <message>
        <source>Hold up the next item, or touch Finish</source>
        <translation>Поднесите следующее издание или нажмите «Завершить»</translation>
    </message>
    <message>
        <source>Scan the next item, or touch Finish</source>
        <translation>Отсканируйте следующее издание или нажмите «Завершить»</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Ввести номер</translation>
    </message>
    <message>
        <source>Borrow items</source>
        <translation>Взять издания</translation>
    </message>
    <message>
        <source>Return items</source>
        <translation>Вернуть издания</translation>
    </message>
    <message>
        <source>My loans</source>
        <translation>У меня на руках</translation>
    </message>
    <message>
        <source>Finishing…</source>
        <translation>Завершаем…</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Завершить</translation>
    </message>
    <message>
        <source>Please take anything else to the desk.</source>
        <translation>Остальное, пожалуйста, отнесите библиотекарю.</translation>
    </message>
    <message>
        <source>We are working offline. Your returns still count from now.</source>
        <translation>Мы работаем автономно. Возврат всё равно засчитывается с этого момента.</translation>
    </message>
    <message>
        <source>We are working offline. You can still borrow; due dates are provisional.</source>
        <translation>Мы работаем автономно. Брать издания можно; сроки возврата предварительные.</translation>
    </message>
</context>
<context>
    <name>Mail</name>
    <message>
        <source>Your library receipt</source>
        <translation>Ваш чек из библиотеки</translation>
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
        <translation>Выберите язык</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Язык</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>Доступность</translation>
    </message>
    <message>
        <source>These choices last until your visit ends</source>
        <translation>Эти настройки действуют до конца сеанса</translation>
    </message>
    <message>
        <source>Volume {volume}%, speed {speed} of {fastest}</source>
        <translation>Громкость {volume}%, скорость {speed} из {fastest}</translation>
    </message>
    <message>
        <source>Buttons in the lower half</source>
        <translation>Кнопки в нижней половине</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Размер текста</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Светлые</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Тёмные</translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation>Контрастные</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Цвета</translation>
    </message>
    <message>
        <source>No motion</source>
        <translation>Без анимации</translation>
    </message>
    <message>
        <source>Key 5 on the keypad also starts it.</source>
        <translation>Включается и клавишей 5 на клавиатуре.</translation>
    </message>
    <message>
        <source>Read the screen aloud</source>
        <translation>Озвучивать экран</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Громче</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>Тише</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>Медленнее</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>Быстрее</translation>
    </message>
    <message>
        <source>The voice</source>
        <translation>Голос</translation>
    </message>
    <message>
        <source>Read out titles and names</source>
        <translation>Озвучивать названия и имена</translation>
    </message>
    <message>
        <source>Without a headset, others may hear them.</source>
        <translation>Без наушников их могут услышать другие.</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Включено</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Выключено</translation>
    </message>
</context>
<context>
    <name>Notice</name>
    <message>
        <source>That barcode did not read well. Please try again.</source>
        <translation>Штрихкод плохо считался. Попробуйте ещё раз.</translation>
    </message>
    <message>
        <source>That is the publisher’s barcode (the ISBN). Scan the library’s own label.</source>
        <translation>Это штрихкод издательства (ISBN). Отсканируйте наклейку библиотеки.</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes. Look for the library’s label.</source>
        <translation>Это штрихкод не нашей библиотеки. Найдите библиотечную наклейку.</translation>
    </message>
    <message>
        <source>That is not a library card number. Check it against your card.</source>
        <translation>Это не номер читательского билета. Сверьте его со своим билетом.</translation>
    </message>
    <message>
        <source>That is not an item’s number. Check it against the library’s label.</source>
        <translation>Это не номер издания. Сверьте его с библиотечной наклейкой.</translation>
    </message>
    <message>
        <source>That is an item. To borrow it, scan your library card first.</source>
        <translation>Это издание. Чтобы взять его, сначала отсканируйте читательский билет.</translation>
    </message>
    <message>
        <source>Enter your PIN first, then scan your items.</source>
        <translation>Сначала введите ПИН-код, затем сканируйте издания.</translation>
    </message>
    <message>
        <source>We do not recognise that card. Try again, or ask staff.</source>
        <translation>Билет не распознан. Попробуйте ещё раз или обратитесь к библиотекарю.</translation>
    </message>
    <message>
        <source>While we are offline, this kiosk cannot check that card. Please go to the desk.</source>
        <translation>В автономном режиме киоск не может проверить этот билет. Подойдите к библиотекарю.</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>Неверный ПИН-код. Попробуйте ещё раз.</translation>
    </message>
    <message>
        <source>We could not confirm who you are. Please ask staff.</source>
        <translation>Не удалось подтвердить вашу личность. Обратитесь к библиотекарю.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This card is paused here: try later, or ask staff.</source>
        <translation>Слишком много неверных ПИН-кодов. Билет здесь временно не действует: попробуйте позже или обратитесь к библиотекарю.</translation>
    </message>
    <message>
        <source>That is your card. You are already signed in.</source>
        <translation>Это ваш билет. Вы уже вошли.</translation>
    </message>
    <message>
        <source>You need no card to return. Scan your items.</source>
        <translation>Для возврата билет не нужен. Отсканируйте издания.</translation>
    </message>
    <message>
        <source>That item is already on your list.</source>
        <translation>Это издание уже есть в списке.</translation>
    </message>
    <message>
        <source>Nothing was done with that item. Go to borrowing or returning to scan it.</source>
        <translation>С изданием ничего не сделано. Чтобы отсканировать его, перейдите к выдаче или возврату.</translation>
    </message>
    <message>
        <source>That cannot be done here now. Please ask staff.</source>
        <translation>Сейчас здесь этого сделать нельзя. Обратитесь к библиотекарю.</translation>
    </message>
    <message>
        <source>The library system is not answering. Try again, or ask staff.</source>
        <translation>Библиотечная система не отвечает. Попробуйте ещё раз или обратитесь к библиотекарю.</translation>
    </message>
    <message>
        <source>All your loans have been renewed.</source>
        <translation>Все ваши издания продлены.</translation>
    </message>
    <message>
        <source>Only some of your loans could be renewed. Staff can tell you which.</source>
        <translation>Удалось продлить только часть изданий. Библиотекарь скажет, какие.</translation>
    </message>
    <message>
        <source>Nothing could be renewed. Please ask staff.</source>
        <translation>Ничего не удалось продлить. Обратитесь к библиотекарю.</translation>
    </message>
    <message>
        <source>We could not confirm the renewals. Please ask staff to check.</source>
        <translation>Не удалось подтвердить продление. Попросите библиотекаря проверить.</translation>
    </message>
    <message>
        <source>The slip could not be printed. Please hand the item to staff.</source>
        <translation>Не удалось напечатать листок. Передайте издание библиотекарю.</translation>
    </message>
    <message>
        <source>The camera sees more than one barcode. Show it one at a time.</source>
        <translation>Камера видит несколько штрихкодов. Показывайте их по одному.</translation>
    </message>
    <message>
        <source>That card could not be read. Try again, or scan its barcode.</source>
        <translation>Не удалось считать билет. Попробуйте ещё раз или отсканируйте его штрихкод.</translation>
    </message>
    <message>
        <source>A tag on the pad could not be read. If an item is not listed, scan its barcode.</source>
        <translation>Не удалось считать метку на панели. Если издания нет в списке, отсканируйте его штрихкод.</translation>
    </message>
    <message>
        <source>Something on the pad is not this library’s. Nothing was done with it.</source>
        <translation>На панели есть предмет не из нашей библиотеки. С ним ничего не сделано.</translation>
    </message>
    <message>
        <source>Wait: the item at the top is not finished. If you cannot finish it, see staff.</source>
        <translation>Подождите: издание вверху списка ещё не оформлено. Если не получается, подойдите к библиотекарю.</translation>
    </message>
    <message>
        <source>Speech is not working here. Please ask staff.</source>
        <translation>Озвучивание здесь не работает. Обратитесь к библиотекарю.</translation>
    </message>
    <message>
        <source>Staff have been called. If nobody comes, please go to the desk.</source>
        <translation>Библиотекарь вызван. Если никто не придёт, подойдите к кафедре выдачи.</translation>
    </message>
    <message>
        <source>Your receipt is printing…</source>
        <translation>Чек печатается…</translation>
    </message>
    <message>
        <source>Please take your receipt.</source>
        <translation>Пожалуйста, возьмите чек.</translation>
    </message>
    <message>
        <source>Your receipt will be e-mailed to you.</source>
        <translation>Чек придёт вам по эл. почте.</translation>
    </message>
    <message>
        <source>The printed receipt was cut short. Here is all of it.</source>
        <translation>Чек напечатан не до конца. Вот он целиком.</translation>
    </message>
    <message>
        <source>The receipt could not be printed. Here it is instead.</source>
        <translation>Не удалось напечатать чек. Он показан здесь.</translation>
    </message>
    <message>
        <source>The receipt could not be e-mailed. Here it is instead.</source>
        <translation>Не удалось отправить чек по эл. почте. Он показан здесь.</translation>
    </message>
</context>
<context>
    <name>Paper</name>
    <message>
        <source>Card</source>
        <translation>Билет</translation>
    </message>
    <message>
        <source>Borrowed</source>
        <translation>Выдано</translation>
    </message>
    <message>
        <source>Renewed</source>
        <translation>Продлено</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>Возвращено</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Заказы</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Платежи</translation>
    </message>
    <message>
        <source>Also on loan</source>
        <translation>Также на руках</translation>
    </message>
    <message>
        <source>Please note</source>
        <translation>Обратите внимание</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Срок</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>Плата</translation>
    </message>
    <message>
        <source>(provisional)</source>
        <translation>(предварительно)</translation>
    </message>
    <message>
        <source>The library system was offline. Provisional dates may change: see your account.</source>
        <translation>Библиотечная система была недоступна. Предварительные сроки могут измениться: проверьте свой формуляр.</translation>
    </message>
    <message>
        <source>Thank you!</source>
        <translation>Спасибо!</translation>
    </message>
    <message>
        <source>Printer test</source>
        <translation>Проверка принтера</translation>
    </message>
    <message>
        <source>HOLD</source>
        <translation>ЗАКАЗ</translation>
    </message>
    <message>
        <source>TRANSFER</source>
        <translation>ПЕРЕСЫЛКА</translation>
    </message>
    <message>
        <source>SORT</source>
        <translation>СОРТИРОВКА</translation>
    </message>
    <message>
        <source>FOR STAFF</source>
        <translation>БИБЛИОТЕКАРЮ</translation>
    </message>
</context>
<context>
    <name>Parting</name>
    <message>
        <source>We could not confirm everything. Please see staff before you go.</source>
        <translation>Не всё удалось подтвердить. Перед уходом подойдите к библиотекарю.</translation>
    </message>
    <message>
        <source>Some items need a member of staff. Please see staff before you go.</source>
        <translation>С некоторыми изданиями нужна помощь. Перед уходом подойдите к библиотекарю.</translation>
    </message>
    <message>
        <source>Some items did not go through. Please leave them with staff.</source>
        <translation>Некоторые издания не удалось оформить. Оставьте их у библиотекаря.</translation>
    </message>
    <message>
        <source>Renewing was stopped. The other loans keep their due dates.</source>
        <translation>Продление остановлено. Сроки остальных изданий не изменились.</translation>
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
        <translation>в оплату начислений</translation>
    </message>
    <message>
        <source>How much?</source>
        <translation>Какая сумма?</translation>
    </message>
    <message>
        <source>Pay by card</source>
        <translation>Оплатить картой</translation>
    </message>
    <message>
        <source>Bank card</source>
        <translation>Банковская карта</translation>
    </message>
    <message>
        <source>At the card terminal</source>
        <translation>Через платёжный терминал</translation>
    </message>
    <message>
        <source>Pay from deposit</source>
        <translation>Оплатить с депозита</translation>
    </message>
    <message>
        <source>It holds {amount}</source>
        <translation>Остаток: {amount}</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>Ваш депозит</translation>
    </message>
    <message>
        <source>Bank cards can be used for {amount} or more. Staff can take less.</source>
        <translation>Картой можно оплатить от {amount}. Меньшую сумму примет библиотекарь.</translation>
    </message>
    <message>
        <source>This cannot be paid here just now. Please ask staff.</source>
        <translation>Сейчас здесь это оплатить нельзя. Обратитесь к библиотекарю.</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Минутку…</translation>
    </message>
    <message>
        <source>Tap or insert your bank card</source>
        <translation>Приложите или вставьте банковскую карту</translation>
    </message>
    <message>
        <source>Follow the card terminal</source>
        <translation>Следуйте указаниям терминала</translation>
    </message>
    <message>
        <source>Recording your payment…</source>
        <translation>Проводим платёж…</translation>
    </message>
    <message>
        <source>Giving your money back…</source>
        <translation>Возвращаем деньги…</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>Отменяем…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Отмена</translation>
    </message>
    <message>
        <source>{amount} paid. Thank you!</source>
        <translation>Оплачено: {amount}. Спасибо!</translation>
    </message>
    <message>
        <source>You can borrow again.</source>
        <translation>Вы снова можете брать издания.</translation>
    </message>
    <message>
        <source>Do not pay again. It will be checked: staff can tell you more.</source>
        <translation>Не платите повторно. Платёж проверят: подробнее расскажет библиотекарь.</translation>
    </message>
    <message>
        <source>Show them this reference: {number}</source>
        <translation>Покажите этот номер операции: {number}</translation>
    </message>
    <message>
        <source>We could not confirm your payment</source>
        <translation>Не удалось подтвердить платёж</translation>
    </message>
    <message>
        <source>Nothing has been paid</source>
        <translation>Ничего не оплачено</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Повторить</translation>
    </message>
    <message>
        <source>The cash could not be recorded. Staff will hand it back.</source>
        <translation>Не удалось провести оплату наличными. Библиотекарь вернёт деньги.</translation>
    </message>
    <message>
        <source>The card was declined. You can try another.</source>
        <translation>Карта отклонена. Можно попробовать другую.</translation>
    </message>
    <message>
        <source>The payment was cancelled.</source>
        <translation>Платёж отменён.</translation>
    </message>
    <message>
        <source>Payments are not working just now. Try again, or ask staff.</source>
        <translation>Оплата сейчас не работает. Попробуйте ещё раз или обратитесь к библиотекарю.</translation>
    </message>
    <message>
        <source>What you owe has just changed. Please look at it again.</source>
        <translation>Сумма к оплате только что изменилась. Проверьте её ещё раз.</translation>
    </message>
    <message>
        <source>An earlier payment of yours is still being checked. Please ask staff.</source>
        <translation>Ваш предыдущий платёж ещё проверяется. Обратитесь к библиотекарю.</translation>
    </message>
    <message>
        <source>The library system did not accept it. Please ask staff.</source>
        <translation>Библиотечная система не приняла платёж. Обратитесь к библиотекарю.</translation>
    </message>
    <message>
        <source>The library system did not accept it, so the charge to your card was reversed.</source>
        <translation>Библиотечная система не приняла платёж, поэтому списание с карты отменено.</translation>
    </message>
</context>
<context>
    <name>Pictures</name>
    <message>
        <source>Touch to start</source>
        <translation>Коснитесь, чтобы начать</translation>
    </message>
</context>
<context>
    <name>PinScreen</name>
    <message>
        <source>Enter your PIN</source>
        <translation>Введите ПИН-код</translation>
    </message>
    <message>
        <source>Card ending in %1</source>
        <translation>Последние цифры билета: %1</translation>
    </message>
    <message>
        <source>Forgotten it? Staff can give you a new one</source>
        <translation>Забыли? Библиотекарь выдаст новый</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>Ваш ПИН-код</translation>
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
        <translation>%1, выбрано</translation>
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
        <translation>Назад к списку</translation>
    </message>
    <message>
        <source>Would you like a receipt?</source>
        <translation>Вам нужен чек?</translation>
    </message>
    <message>
        <source>Show receipt</source>
        <translation>Показать чек</translation>
    </message>
    <message>
        <source>On the screen</source>
        <translation>На экране</translation>
    </message>
    <message>
        <source>Print receipt</source>
        <translation>Напечатать чек</translation>
    </message>
    <message>
        <source>Your items and their due dates</source>
        <translation>Ваши издания и сроки возврата</translation>
    </message>
    <message>
        <source>E-mail receipt</source>
        <translation>Чек на эл. почту</translation>
    </message>
    <message>
        <source>No receipt</source>
        <translation>Без чека</translation>
    </message>
    <message>
        <source>Save the paper</source>
        <translation>Сберечь бумагу</translation>
    </message>
</context>
<context>
    <name>ReturnScreen</name>
    <message>
        <source>Put one item on the pad to return it</source>
        <translation>Чтобы вернуть, положите на панель одно издание</translation>
    </message>
    <message>
        <source>Put your items on the pad to return them</source>
        <translation>Для возврата положите издания на панель</translation>
    </message>
    <message>
        <source>Scan an item to return it</source>
        <translation>Для возврата отсканируйте издание</translation>
    </message>
    <message>
        <source>We will tell you where to put each.</source>
        <translation>Мы подскажем, куда положить каждое.</translation>
    </message>
    <message>
        <source>We will tell you where to put it.</source>
        <translation>Мы подскажем, куда его положить.</translation>
    </message>
</context>
<context>
    <name>Row</name>
    <message>
        <source>Collect it at {place}.</source>
        <translation>Место получения: {place}.</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>Вам начислено к оплате: {amount}.</translation>
    </message>
    <message>
        <source>Hold placed.</source>
        <translation>Заказ оформлен.</translation>
    </message>
    <message>
        <source>{amount} into your deposit account</source>
        <translation>{amount} на ваш депозит</translation>
    </message>
    <message>
        <source>{amount} towards fees</source>
        <translation>{amount} в оплату начислений</translation>
    </message>
    <message>
        <source>Paid by card.</source>
        <translation>Оплачено картой.</translation>
    </message>
    <message>
        <source>Paid in cash.</source>
        <translation>Оплачено наличными.</translation>
    </message>
    <message>
        <source>Paid from your deposit.</source>
        <translation>Оплачено с депозита.</translation>
    </message>
    <message>
        <source>Not confirmed. Do not pay again: see staff.</source>
        <translation>Не подтверждено. Не платите повторно: подойдите к библиотекарю.</translation>
    </message>
    <message>
        <source>Reference {number}.</source>
        <translation>Номер операции: {number}.</translation>
    </message>
    <message>
        <source>Someone is waiting for it. Put it in the holds bin.</source>
        <translation>Его ждёт читатель. Положите его в ящик для заказов.</translation>
    </message>
    <message>
        <source>The hold was not placed.</source>
        <translation>Заказ не оформлен.</translation>
    </message>
    <message>
        <source>Not paid. The charge to your card was reversed.</source>
        <translation>Не оплачено. Списание с карты отменено.</translation>
    </message>
    <message>
        <source>Not paid.</source>
        <translation>Не оплачено.</translation>
    </message>
    <message>
        <source>Do not take it with you unless it shows as borrowed.</source>
        <translation>Не уносите его, если оно не отмечено как выданное.</translation>
    </message>
    <message>
        <source>It goes to another branch. Put it in the transfer bin.</source>
        <translation>Его отправят в другой филиал. Положите его в ящик для пересылки.</translation>
    </message>
    <message>
        <source>It goes to {branch}. Put it in the transfer bin.</source>
        <translation>Место назначения: {branch}. Положите издание в ящик для пересылки.</translation>
    </message>
    <message>
        <source>Put it in the staff bin, not back on the shelf.</source>
        <translation>Положите его в служебный ящик, а не на полку.</translation>
    </message>
    <message>
        <source>Please hand it to staff at the desk.</source>
        <translation>Пожалуйста, передайте его библиотекарю.</translation>
    </message>
    <message>
        <source>Put it in bin {name}.</source>
        <translation>Положите его в ящик {name}.</translation>
    </message>
    <message>
        <source>Put it in the returns bin.</source>
        <translation>Положите его в ящик для возврата.</translation>
    </message>
    <message>
        <source>Overdue.</source>
        <translation>Просрочено.</translation>
    </message>
    <message>
        <source>On loan.</source>
        <translation>На руках.</translation>
    </message>
    <message>
        <source>Recalled: please bring it back.</source>
        <translation>Отозвано: пожалуйста, верните его.</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Минутку…</translation>
    </message>
    <message>
        <source>Returned.</source>
        <translation>Возвращено.</translation>
    </message>
    <message>
        <source>Renewed.</source>
        <translation>Продлено.</translation>
    </message>
    <message>
        <source>Borrowed.</source>
        <translation>Выдано.</translation>
    </message>
    <message>
        <source>This costs {amount}. Add the fee to your account?</source>
        <translation>Это стоит {amount}. Начислить эту сумму к оплате?</translation>
    </message>
    <message>
        <source>You were not charged.</source>
        <translation>Плата не начислена.</translation>
    </message>
    <message>
        <source>It cannot be done here just now. Try again, or ask staff.</source>
        <translation>Сейчас здесь этого сделать нельзя. Попробуйте ещё раз или обратитесь к библиотекарю.</translation>
    </message>
    <message>
        <source>We could not confirm this. Please see staff.</source>
        <translation>Не удалось это подтвердить. Подойдите к библиотекарю.</translation>
    </message>
    <message>
        <source>The fee of {amount} may have been added to your account.</source>
        <translation>Возможно, вам начислено к оплате: {amount}.</translation>
    </message>
    <message>
        <source>This was not on loan.</source>
        <translation>Это издание не числилось выданным.</translation>
    </message>
    <message>
        <source>Not borrowed.</source>
        <translation>Не выдано.</translation>
    </message>
    <message>
        <source>Not returned.</source>
        <translation>Не возвращено.</translation>
    </message>
    <message>
        <source>Not renewed.</source>
        <translation>Не продлено.</translation>
    </message>
    <message>
        <source>Due {date} (provisional).</source>
        <translation>Срок возврата: {date} (предварительно).</translation>
    </message>
    <message>
        <source>Overdue: it was due {date}.</source>
        <translation>Просрочено. Срок возврата: {date}.</translation>
    </message>
    <message>
        <source>Due {date}.</source>
        <translation>Срок возврата: {date}.</translation>
    </message>
    <message>
        <source>It is still overdue. Please bring it back, or ask staff.</source>
        <translation>Оно всё ещё просрочено. Верните его или спросите библиотекаря.</translation>
    </message>
    <message>
        <source>That date has already passed. Please ask staff.</source>
        <translation>Этот срок уже прошёл. Спросите библиотекаря.</translation>
    </message>
</context>
<context>
    <name>ScrollButton</name>
    <message>
        <source>Scroll up</source>
        <translation>Прокрутить вверх</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>Прокрутить вниз</translation>
    </message>
</context>
<context>
    <name>Security</name>
    <message numerus="yes">
        <source>Part(s) {numbers} of this set missing.</source>
        <translation>
            <numerusform>В комплекте не хватает части {numbers}.</numerusform>
            <numerusform>В комплекте не хватает частей {numbers}.</numerusform>
            <numerusform>В комплекте не хватает частей {numbers}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Put its parts on the pad one at a time, or see staff.</source>
        <translation>Кладите части на панель по одной или подойдите к библиотекарю.</translation>
    </message>
    <message>
        <source>Put all its parts on the pad together, or see staff.</source>
        <translation>Положите на панель все части вместе или подойдите к библиотекарю.</translation>
    </message>
    <message>
        <source>The scanner is not working. Put your items on the pad.</source>
        <translation>Сканер не работает. Положите издания на панель.</translation>
    </message>
    <message>
        <source>The scanner is not working. Please take your items to the desk.</source>
        <translation>Сканер не работает. Отнесите издания библиотекарю.</translation>
    </message>
    <message>
        <source>The card reader is not working. Scan or type your card’s number.</source>
        <translation>Считыватель билетов не работает. Отсканируйте или введите номер билета.</translation>
    </message>
    <message>
        <source>The printer is out of paper. Your receipt will be shown on the screen.</source>
        <translation>В принтере нет бумаги. Чек будет показан на экране.</translation>
    </message>
    <message>
        <source>The printer is not working. Your receipt will be shown on the screen.</source>
        <translation>Принтер не работает. Чек будет показан на экране.</translation>
    </message>
    <message>
        <source>Something was left on the pad. If it is yours, lift it for a moment.</source>
        <translation>На панели что-то осталось. Если это ваше, ненадолго поднимите его.</translation>
    </message>
    <message>
        <source>The scanner is not working. Put one item at a time on the pad.</source>
        <translation>Сканер не работает. Кладите издания на панель по одному.</translation>
    </message>
    <message>
        <source>The pad is not working. Please scan each item’s barcode.</source>
        <translation>Панель не работает. Отсканируйте штрихкод каждого издания.</translation>
    </message>
    <message>
        <source>Items cannot be secured here just now. Staff will do that.</source>
        <translation>Сейчас здесь нельзя включить защиту изданий. Это сделает библиотекарь.</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Scan them, then see staff.</source>
        <translation>Сейчас здесь нельзя снять защиту с изданий. Отсканируйте их и подойдите к библиотекарю.</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Please borrow at the desk.</source>
        <translation>Сейчас здесь нельзя снять защиту с изданий. Оформите выдачу у библиотекаря.</translation>
    </message>
    <message>
        <source>The pad is for items only. Take any card or phone off it.</source>
        <translation>Панель — только для изданий. Уберите с неё карты и телефоны.</translation>
    </message>
    <message>
        <source>One item at a time, please. Leave only one item, or one part of a set, on the pad.</source>
        <translation>По одному, пожалуйста. Оставьте на панели одно издание или одну часть комплекта.</translation>
    </message>
    <message>
        <source>It could not be unlocked. Please see staff before you go.</source>
        <translation>Не удалось снять защиту. Перед уходом подойдите к библиотекарю.</translation>
    </message>
    <message>
        <source>Unlocking… Leave it where it is.</source>
        <translation>Снимаем защиту… Не убирайте издание.</translation>
    </message>
    <message>
        <source>Unlocked.</source>
        <translation>Защита снята.</translation>
    </message>
    <message>
        <source>Not unlocked yet. Put it back on the pad, or see staff.</source>
        <translation>Защита ещё не снята. Снова положите издание на панель или подойдите к библиотекарю.</translation>
    </message>
    <message>
        <source>Not all unlocked yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>Защита снята не со всех частей. Кладите остальные на панель по одной или подойдите к библиотекарю.</translation>
    </message>
    <message>
        <source>Not unlocked yet. Scan it again, by itself, or see staff.</source>
        <translation>Защита ещё не снята. Отсканируйте издание ещё раз, отдельно, или подойдите к библиотекарю.</translation>
    </message>
    <message>
        <source>If it has a tag, put it on the pad to unlock it.</source>
        <translation>Если на издании есть метка, положите его на панель, чтобы снять защиту.</translation>
    </message>
    <message>
        <source>It stays secured: use it in the library, or ask staff.</source>
        <translation>Защита остаётся: пользуйтесь изданием в библиотеке или обратитесь к библиотекарю.</translation>
    </message>
    <message>
        <source>Staff must unlock this one. Please see staff before you go.</source>
        <translation>С этого издания защиту снимает библиотекарь. Подойдите к нему перед уходом.</translation>
    </message>
    <message>
        <source>It was not unlocked, so the loan was undone. Please see staff.</source>
        <translation>Защита не снята, поэтому выдача отменена. Подойдите к библиотекарю.</translation>
    </message>
    <message>
        <source>It could not be secured. Please hand it to staff.</source>
        <translation>Не удалось включить защиту. Передайте издание библиотекарю.</translation>
    </message>
    <message>
        <source>Securing… Leave it where it is.</source>
        <translation>Включаем защиту… Не убирайте издание.</translation>
    </message>
    <message>
        <source>Not secured yet. Put it back on the pad, or see staff.</source>
        <translation>Защита ещё не включена. Снова положите издание на панель или подойдите к библиотекарю.</translation>
    </message>
    <message>
        <source>Not all secured yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>Защита включена не у всех частей. Кладите остальные на панель по одной или подойдите к библиотекарю.</translation>
    </message>
    <message>
        <source>Not secured yet. Scan it again, by itself, or see staff.</source>
        <translation>Защита ещё не включена. Отсканируйте издание ещё раз, отдельно, или подойдите к библиотекарю.</translation>
    </message>
    <message>
        <source>If it has a tag, first put it on the pad.</source>
        <translation>Если на издании есть метка, сначала положите его на панель.</translation>
    </message>
    <message>
        <source>Staff must secure this one. Please hand it to them.</source>
        <translation>Защиту должен включить библиотекарь. Передайте ему это издание.</translation>
    </message>
    <message>
        <source>It was not secured, so it is still on loan. Please see staff.</source>
        <translation>Защита не включена, поэтому издание ещё числится выданным. Подойдите к библиотекарю.</translation>
    </message>
</context>
<context>
    <name>ShownReceiptScreen</name>
    <message>
        <source>Take a photo of it, or find your due dates under My account</source>
        <translation>Сфотографируйте его или посмотрите сроки в разделе «Мой формуляр»</translation>
    </message>
    <message>
        <source>Take a photo of it</source>
        <translation>Сфотографируйте его</translation>
    </message>
    <message>
        <source>Your receipt</source>
        <translation>Ваш чек</translation>
    </message>
    <message>
        <source>I need more time</source>
        <translation>Мне нужно ещё время</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Начать заново</translation>
    </message>
</context>
<context>
    <name>Speech</name>
    <message>
        <source>An item</source>
        <translation>Издание</translation>
    </message>
    <message>
        <source>Speech is on. The arrow keys move, Enter chooses, and Escape goes back. Where there is nothing to type, 5 repeats, 0 pauses, 8 is louder, 2 quieter, 4 slower and 6 faster.</source>
        <translation>Озвучивание включено. Стрелки — перемещение, «Ввод» — выбор, «Эскейп» — назад. Когда ничего не нужно вводить: 5 — повтор, 0 — пауза, 8 — громче, 2 — тише, 4 — медленнее, 6 — быстрее.</translation>
    </message>
    <message>
        <source>Titles and names are read out. Key 9 stops that.</source>
        <translation>Названия и имена озвучиваются. Клавиша 9 отключает это.</translation>
    </message>
    <message>
        <source>Titles and names are not read out, since others may hear. Key 9 allows them.</source>
        <translation>Названия и имена не озвучиваются: их могут услышать другие. Клавиша 9 включает их.</translation>
    </message>
</context>
<context>
    <name>Staff</name>
    <message>
        <source>This visit</source>
        <translation>Этот сеанс</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Состояние</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Очередь</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Требует внимания</translation>
    </message>
    <message>
        <source>Look up an item</source>
        <translation>Поиск издания</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Метки</translation>
    </message>
    <message>
        <source>Block a card</source>
        <translation>Блокировка билета</translation>
    </message>
    <message>
        <source>Kiosk</source>
        <translation>Киоск</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Статистика</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Журнал аудита</translation>
    </message>
    <message>
        <source>That card or PIN is not right.</source>
        <translation>Неверный билет или ПИН-код.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This account is locked for now.</source>
        <translation>Слишком много неверных ПИН-кодов. Учётная запись временно заблокирована.</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>Библиотечная система отвечает.</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Не получилось.</translation>
    </message>
    <message>
        <source>It has gone to the printer.</source>
        <translation>Отправлено на печать.</translation>
    </message>
    <message>
        <source>One pulse was sent. Check the item at the gate.</source>
        <translation>Подан один импульс. Проверьте издание в воротах.</translation>
    </message>
    <message>
        <source>The tag reads back as secured.</source>
        <translation>Метка проверена: защита включена.</translation>
    </message>
    <message>
        <source>The tag reads back as unsecured.</source>
        <translation>Метка проверена: защита снята.</translation>
    </message>
    <message>
        <source>The tag did not read back as it should. Keep it on the pad and try again.</source>
        <translation>Метка не прошла проверку. Оставьте её на панели и попробуйте ещё раз.</translation>
    </message>
    <message>
        <source>The library system now has it.</source>
        <translation>Операция теперь в библиотечной системе.</translation>
    </message>
    <message>
        <source>It is back in the queue.</source>
        <translation>Операция снова в очереди.</translation>
    </message>
    <message>
        <source>It still needs attention.</source>
        <translation>По-прежнему требует внимания.</translation>
    </message>
    <message>
        <source>The item has changed hands here since, and this would undo that. Dismiss it.</source>
        <translation>С тех пор издание здесь перешло в другие руки, а эта операция отменила бы передачу. Закройте запись.</translation>
    </message>
    <message>
        <source>Dismissed. Your note is in the audit trail.</source>
        <translation>Запись закрыта. Ваше примечание — в журнале аудита.</translation>
    </message>
    <message>
        <source>Type an amount such as 2.50, and no more than is owed.</source>
        <translation>Введите сумму, например 2.50, не больше суммы долга.</translation>
    </message>
    <message>
        <source>Once you have the money, touch the button again.</source>
        <translation>Получив деньги, нажмите кнопку ещё раз.</translation>
    </message>
    <message>
        <source>If the account has all of this payment, press the button again.</source>
        <translation>Если этот платёж зачислен в формуляр полностью, нажмите кнопку ещё раз.</translation>
    </message>
    <message>
        <source>If the account has none of this payment, press the button again.</source>
        <translation>Если из этого платежа в формуляр ничего не зачислено, нажмите кнопку ещё раз.</translation>
    </message>
    <message>
        <source>The money will be taken. If that fails, the payment comes back here.</source>
        <translation>Деньги будут списаны. Если это не удастся, платёж снова появится здесь.</translation>
    </message>
    <message>
        <source>The money will be released. If that fails, the payment comes back here.</source>
        <translation>Деньги будут разблокированы. Если это не удастся, платёж снова появится здесь.</translation>
    </message>
    <message>
        <source>That payment has changed meanwhile, so nothing was done.</source>
        <translation>Этот платёж тем временем изменился, поэтому ничего не сделано.</translation>
    </message>
    <message>
        <source>Please say what was done about it.</source>
        <translation>Укажите, что было сделано.</translation>
    </message>
    <message>
        <source>Blocked here and in the library system.</source>
        <translation>Заблокирован здесь и в библиотечной системе.</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only. Block it in the library system too.</source>
        <translation>Заблокирован только в этом киоске. Заблокируйте его и в библиотечной системе.</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only: the library system shows no block. Set one there.</source>
        <translation>Заблокирован только в этом киоске: в библиотечной системе блокировки нет. Установите её там.</translation>
    </message>
    <message>
        <source>Blocked here. The library system shows only an earlier block: check it there.</source>
        <translation>Заблокирован здесь. В библиотечной системе видна только прежняя блокировка: проверьте её там.</translation>
    </message>
    <message>
        <source>Unblocked at this kiosk. The library system is unchanged.</source>
        <translation>Разблокирован в этом киоске. В библиотечной системе без изменений.</translation>
    </message>
    <message>
        <source>That card was not blocked at this kiosk.</source>
        <translation>Этот билет не был заблокирован в этом киоске.</translation>
    </message>
    <message>
        <source>Touch Exit again to stop the kiosk.</source>
        <translation>Чтобы остановить киоск, нажмите «Выйти» ещё раз.</translation>
    </message>
    <message>
        <source>The item is on loan now, and this could end that loan. Touch again to go on.</source>
        <translation>Издание сейчас выдано, и это может закрыть выдачу. Чтобы продолжить, нажмите ещё раз.</translation>
    </message>
    <message>
        <source>Loan</source>
        <translation>Выдача</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Возврат</translation>
    </message>
    <message>
        <source>Renewal</source>
        <translation>Продление</translation>
    </message>
    <message>
        <source>New hold</source>
        <translation>Новый заказ</translation>
    </message>
    <message>
        <source>Changed hold</source>
        <translation>Изменение заказа</translation>
    </message>
    <message>
        <source>Cancelled hold</source>
        <translation>Отмена заказа</translation>
    </message>
    <message>
        <source>The item was not unlocked, and may sound the gate.</source>
        <translation>Защита с издания не снята, ворота могут сработать.</translation>
    </message>
    <message>
        <source>The item was not secured again.</source>
        <translation>Защита издания не была включена снова.</translation>
    </message>
    <message>
        <source>The loan was undone.</source>
        <translation>Выдача отменена.</translation>
    </message>
    <message>
        <source>The return was undone, so it is still on loan.</source>
        <translation>Возврат отменён, поэтому издание ещё числится выданным.</translation>
    </message>
    <message>
        <source>Undoing this got no reply: look the item up.</source>
        <translation>На отмену нет ответа: проверьте издание через поиск.</translation>
    </message>
    <message>
        <source>The library system refused it.</source>
        <translation>Библиотечная система отклонила операцию.</translation>
    </message>
    <message>
        <source>The item is on loan to someone else. Forcing this ends their loan.</source>
        <translation>Издание выдано другому читателю. Принудительная операция закроет его выдачу.</translation>
    </message>
    <message>
        <source>The loan stands, but the patron was told to leave the item. If it is still here, return it.</source>
        <translation>Выдача записана, но читателя попросили оставить издание. Если оно ещё здесь, оформите возврат.</translation>
    </message>
    <message>
        <source>It is returned, but the reply that says where it must go was lost. Find it, and check it in at the desk.</source>
        <translation>Возврат записан, но ответ о том, куда направить издание, потерян. Найдите его и оформите возврат на кафедре.</translation>
    </message>
    <message>
        <source>It is not recorded, because it has a fee that the patron was not asked about.</source>
        <translation>Операция не записана: за неё взимается плата, о которой читателя не спросили.</translation>
    </message>
    <message>
        <source>The item is on loan. This return may have been made already, and the item lent again. Retry only if the loan began before the return.</source>
        <translation>Издание выдано. Возможно, возврат уже прошёл и его выдали снова. Повторяйте, только если выдача была раньше возврата.</translation>
    </message>
    <message>
        <source>It was settled without a reply, and could not be checked again. Look it up.</source>
        <translation>Операция закрыта без ответа, перепроверить её не удалось. Проверьте её в системе.</translation>
    </message>
    <message>
        <source>It was taken as done without a reply, and the library system now shows otherwise. Check the item’s loans, its renewals and any fee.</source>
        <translation>Операция без ответа сочтена выполненной, но библиотечная система показывает иное. Проверьте выдачи, продления и начисления по изданию.</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the patron’s holds.</source>
        <translation>Неизвестно, прошла ли операция. Проверьте заказы читателя.</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the library system before you retry.</source>
        <translation>Неизвестно, прошла ли операция. Перед повтором проверьте в библиотечной системе.</translation>
    </message>
    <message>
        <source>Look for the loan, and any fee, on the patron’s account.</source>
        <translation>Поищите выдачу и возможное начисление в формуляре читателя.</translation>
    </message>
    <message>
        <source>Look for the return in the item’s history.</source>
        <translation>Поищите возврат в истории издания.</translation>
    </message>
    <message>
        <source>Look at the number of renewals, not just the due date.</source>
        <translation>Смотрите на число продлений, а не только на срок возврата.</translation>
    </message>
    <message>
        <source>It could not be sent.</source>
        <translation>Не удалось отправить.</translation>
    </message>
    <message>
        <source>It is recorded, but due earlier than the patron was told.</source>
        <translation>Записано, но срок возврата раньше, чем сообщили читателю.</translation>
    </message>
    <message>
        <source>It is returned, but has a hold or must go elsewhere. Find it in the staff bin.</source>
        <translation>Издание возвращено, но оно заказано или требует пересылки. Найдите его в служебном ящике.</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Проверить</translation>
    </message>
    <message>
        <source>Printer</source>
        <translation>Принтер</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>Не настроено.</translation>
    </message>
    <message numerus="yes">
        <source>%n receipt(s) waiting to be sent.</source>
        <translation>
            <numerusform>%n чек ждёт отправки.</numerusform>
            <numerusform>%n чека ждут отправки.</numerusform>
            <numerusform>%n чеков ждут отправки.</numerusform>
        </translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>Эл. почта</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Звук</translation>
    </message>
    <message>
        <source>Securing and unsecuring here changes no loan.</source>
        <translation>Включение и снятие защиты здесь не влияет на выдачу.</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>Положите издание на панель</translation>
    </message>
    <message>
        <source>Ready.</source>
        <translation>Готов.</translation>
    </message>
    <message>
        <source>The paper is low.</source>
        <translation>Бумага заканчивается.</translation>
    </message>
    <message>
        <source>It is out of paper.</source>
        <translation>Нет бумаги.</translation>
    </message>
    <message>
        <source>Its cover is open.</source>
        <translation>Открыта крышка.</translation>
    </message>
    <message>
        <source>Its cutter is jammed.</source>
        <translation>Заклинило резак.</translation>
    </message>
    <message>
        <source>It says that it is offline.</source>
        <translation>Сообщает, что он не в сети.</translation>
    </message>
    <message>
        <source>Unknown: it does not say how it is.</source>
        <translation>Неизвестно: не сообщает своё состояние.</translation>
    </message>
    <message>
        <source>It cannot be reached.</source>
        <translation>Нет связи.</translation>
    </message>
    <message>
        <source>Its End-of-Day is overdue. Deal with any card payment under Needs attention, and check its network.</source>
        <translation>Сверка итогов просрочена. Разберите платежи картой в разделе «Требует внимания» и проверьте сеть.</translation>
    </message>
    <message>
        <source>It needs a diagnosis. Check its network.</source>
        <translation>Нужна диагностика. Проверьте сеть.</translation>
    </message>
    <message>
        <source>It needs to be set up. Call its provider.</source>
        <translation>Нужна настройка. Позвоните поставщику.</translation>
    </message>
    <message>
        <source>It reports a fault. Check its paper, or call its provider.</source>
        <translation>Сообщает о неисправности. Проверьте бумагу или позвоните поставщику.</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>RFID-панель</translation>
    </message>
    <message>
        <source>Strip unit</source>
        <translation>Активатор полос</translation>
    </message>
    <message>
        <source>Card reader</source>
        <translation>Считыватель билетов</translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation>Платёжный терминал</translation>
    </message>
    <message>
        <source>It is connected.</source>
        <translation>Подключено.</translation>
    </message>
    <message>
        <source>It is not connected. The kiosk keeps trying.</source>
        <translation>Не подключено. Киоск повторяет попытки.</translation>
    </message>
    <message>
        <source>Scan anything to test it.</source>
        <translation>Для проверки отсканируйте что угодно.</translation>
    </message>
    <message>
        <source>It read: {barcode} ({kind}).</source>
        <translation>Считано: {barcode} ({kind}).</translation>
    </message>
    <message>
        <source>Scanner</source>
        <translation>Сканер</translation>
    </message>
    <message>
        <source>Secured</source>
        <translation>Защита включена</translation>
    </message>
    <message>
        <source>Not secured</source>
        <translation>Защита снята</translation>
    </message>
    <message>
        <source>Security unknown</source>
        <translation>Нет данных о защите</translation>
    </message>
    <message>
        <source>The only tag of a set of {parts}</source>
        <translation>Единственная метка комплекта (частей: {parts})</translation>
    </message>
    <message>
        <source>Part {part} of {parts}</source>
        <translation>Часть {part} из {parts}</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Чтение…</translation>
    </message>
    <message>
        <source>Secure</source>
        <translation>Защитить</translation>
    </message>
    <message>
        <source>Unsecure</source>
        <translation>Снять защиту</translation>
    </message>
    <message>
        <source>Being acquired</source>
        <translation>В комплектовании</translation>
    </message>
    <message>
        <source>Not for loan</source>
        <translation>Не выдаётся</translation>
    </message>
    <message>
        <source>Discarded</source>
        <translation>Списано</translation>
    </message>
    <message>
        <source>A patron’s card</source>
        <translation>Читательский билет</translation>
    </message>
    <message>
        <source>Library equipment</source>
        <translation>Оборудование библиотеки</translation>
    </message>
    <message>
        <source>Usage {number}</source>
        <translation>Назначение: {number}</translation>
    </message>
    <message>
        <source>A blank tag</source>
        <translation>Пустая метка</translation>
    </message>
    <message>
        <source>A damaged or unknown tag</source>
        <translation>Повреждённая или неизвестная метка</translation>
    </message>
    <message>
        <source>Record {amount} in cash</source>
        <translation>Принять {amount} наличными</translation>
    </message>
    <message>
        <source>Another amount</source>
        <translation>Другая сумма</translation>
    </message>
    <message>
        <source>The patron owes {amount}</source>
        <translation>Долг читателя: {amount}</translation>
    </message>
    <message>
        <source>Nothing has been refused</source>
        <translation>Отказов не было</translation>
    </message>
    <message>
        <source>The library system has no way to override from here. Use the desk.</source>
        <translation>Библиотечная система не позволяет обойти запрет отсюда. Сделайте это на кафедре выдачи.</translation>
    </message>
    <message>
        <source>Cannot override</source>
        <translation>Нельзя обойти запрет</translation>
    </message>
    <message>
        <source>The patron is blocked</source>
        <translation>Читатель заблокирован</translation>
    </message>
    <message>
        <source>Staff have taken the kiosk offline.</source>
        <translation>Библиотекарь перевёл киоск в автономный режим.</translation>
    </message>
    <message>
        <source>Online.</source>
        <translation>На связи.</translation>
    </message>
    <message>
        <source>Not answering. The kiosk is lending offline.</source>
        <translation>Не отвечает. Киоск выдаёт издания автономно.</translation>
    </message>
    <message>
        <source>Not answering, and the kiosk may not lend offline.</source>
        <translation>Не отвечает, а автономная выдача киоску запрещена.</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>Библиотечная система</translation>
    </message>
    <message numerus="yes">
        <source>It is out by %n minute(s). The kiosk allows for that.</source>
        <translation>
            <numerusform>Расхождение: %n мин. Оно учитывается.</numerusform>
            <numerusform>Расхождение: %n мин. Оно учитывается.</numerusform>
            <numerusform>Расхождение: %n мин. Оно учитывается.</numerusform>
        </translation>
    </message>
    <message>
        <source>This machine’s clock</source>
        <translation>Часы этого устройства</translation>
    </message>
    <message>
        <source>Its certificate’s fingerprint: {fingerprint}</source>
        <translation>Отпечаток сертификата: {fingerprint}</translation>
    </message>
    <message>
        <source>Console: {address}</source>
        <translation>Консоль: {address}</translation>
    </message>
    <message>
        <source>This backlog comes from a backup or a copy</source>
        <translation>Эти операции из резервной или другой копии</translation>
    </message>
    <message>
        <source>This backlog is old</source>
        <translation>Эти операции ждут давно</translation>
    </message>
    <message>
        <source>Sending it could undo loans and returns made at the desk since.</source>
        <translation>Их отправка может отменить более поздние выдачи и возвраты на кафедре.</translation>
    </message>
    <message>
        <source>Send it</source>
        <translation>Отправить</translation>
    </message>
    <message>
        <source>Nothing is waiting</source>
        <translation>Очередь пуста</translation>
    </message>
    <message>
        <source>Sent, with no reply: it will be checked.</source>
        <translation>Отправлено, ответа нет: будет проверено.</translation>
    </message>
    <message>
        <source>Nothing needs attention</source>
        <translation>Ничто не требует внимания</translation>
    </message>
    <message>
        <source>Scan an item</source>
        <translation>Отсканируйте издание</translation>
    </message>
    <message>
        <source>The library system does not know this barcode.</source>
        <translation>Этого штрихкода нет в библиотечной системе.</translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s)</source>
        <translation>
            <numerusform>%n заказ</numerusform>
            <numerusform>%n заказа</numerusform>
            <numerusform>%n заказов</numerusform>
        </translation>
    </message>
    <message>
        <source>Scan the patron’s card</source>
        <translation>Отсканируйте билет читателя</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Заблокировать</translation>
    </message>
    <message>
        <source>Unblock</source>
        <translation>Разблокировать</translation>
    </message>
    <message>
        <source>Close the kiosk</source>
        <translation>Закрыть киоск</translation>
    </message>
    <message>
        <source>Open the kiosk</source>
        <translation>Открыть киоск</translation>
    </message>
    <message>
        <source>It is open.</source>
        <translation>Киоск открыт.</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Обслуживание</translation>
    </message>
    <message>
        <source>Force offline</source>
        <translation>Отключить</translation>
    </message>
    <message>
        <source>It is used whenever it answers.</source>
        <translation>Используется всегда, когда отвечает.</translation>
    </message>
    <message>
        <source>Go online</source>
        <translation>Подключить</translation>
    </message>
    <message>
        <source>Reprint</source>
        <translation>Напечатать снова</translation>
    </message>
    <message>
        <source>The last receipt</source>
        <translation>Последний чек</translation>
    </message>
    <message>
        <source>Exit</source>
        <translation>Выйти</translation>
    </message>
    <message>
        <source>Stop the program</source>
        <translation>Остановка программы</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Обойти запрет</translation>
    </message>
    <message>
        <source>The override got no reply. Look the item up.</source>
        <translation>На обход запрета нет ответа. Проверьте издание через поиск.</translation>
    </message>
    <message>
        <source>The override could not be sent. The log says why.</source>
        <translation>Не удалось отправить обход запрета. Причина указана в логе.</translation>
    </message>
    <message>
        <source>The library system refused the override too.</source>
        <translation>Библиотечная система отклонила и обход запрета.</translation>
    </message>
    <message>
        <source>It is on loan to someone else: this ends their loan.</source>
        <translation>Выдано другому читателю: это закроет его выдачу.</translation>
    </message>
    <message>
        <source>− week</source>
        <translation>− неделя</translation>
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
        <translation>+ неделя</translation>
    </message>
    <message>
        <source>The date that an overridden loan will get.</source>
        <translation>Срок возврата при выдаче в обход запрета.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Закрыть запись</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>Начислить</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>Принудительно</translation>
    </message>
    <message>
        <source>Retry</source>
        <translation>Повторить</translation>
    </message>
    <message>
        <source>Card {card}</source>
        <translation>Билет {card}</translation>
    </message>
    <message>
        <source>Fee {amount}</source>
        <translation>Плата: {amount}</translation>
    </message>
    <message>
        <source>Due {date}</source>
        <translation>Срок возврата: {date}</translation>
    </message>
    <message>
        <source>all loans</source>
        <translation>все издания на руках</translation>
    </message>
    <message>
        <source>Type it instead</source>
        <translation>Ввести вручную</translation>
    </message>
    <message>
        <source>It is being settled.</source>
        <translation>Платёж обрабатывается.</translation>
    </message>
    <message>
        <source>Reference {number}</source>
        <translation>Номер операции: {number}</translation>
    </message>
    <message>
        <source>Terminal receipt {number}</source>
        <translation>Чек терминала {number}</translation>
    </message>
    <message>
        <source>Card payment: {amount}</source>
        <translation>Оплата картой: {amount}</translation>
    </message>
    <message>
        <source>Cash payment: {amount}</source>
        <translation>Оплата наличными: {amount}</translation>
    </message>
    <message>
        <source>Payment from a deposit: {amount}</source>
        <translation>Оплата с депозита: {amount}</translation>
    </message>
    <message>
        <source>Deposit top-up: {amount}</source>
        <translation>Пополнение депозита: {amount}</translation>
    </message>
    <message>
        <source>Take the money</source>
        <translation>Списать деньги</translation>
    </message>
    <message>
        <source>Release the money</source>
        <translation>Разблокировать деньги</translation>
    </message>
    <message>
        <source>If the account has all of this payment, take the money before {time}. If it has none, release it.</source>
        <translation>Если этот платёж зачислен в формуляр полностью, спишите деньги (срок: {time}). Если не зачислено ничего, разблокируйте их.</translation>
    </message>
    <message>
        <source>If it has only a part, credit the rest and take the money.</source>
        <translation>Если зачислена только часть, зачислите остаток и спишите деньги.</translation>
    </message>
    <message>
        <source>Nothing was credited, but money may be held on the bank card. The kiosk keeps trying to release it.</source>
        <translation>Ничего не зачислено, но деньги могут быть заблокированы на банковской карте. Киоск продолжает попытки их разблокировать.</translation>
    </message>
    <message>
        <source>It comes from a backup, and money may still be held for it.</source>
        <translation>Платёж взят из резервной копии, и деньги по нему могут быть ещё заблокированы.</translation>
    </message>
    <message>
        <source>The money is only held on the bank card, and may not be credited.</source>
        <translation>Деньги только заблокированы на банковской карте и, возможно, не зачислены.</translation>
    </message>
    <message>
        <source>Nothing was credited. If the terminal’s records show the charge, refund or credit it.</source>
        <translation>Ничего не зачислено. Если в данных терминала есть списание, верните или зачислите сумму.</translation>
    </message>
    <message>
        <source>Nothing was credited. Unless the terminal shows a reversal, refund or credit it.</source>
        <translation>Ничего не зачислено. Если в терминале нет отмены списания, верните или зачислите сумму.</translation>
    </message>
    <message>
        <source>The money was taken, and {amount} of it credited. Refund or credit the rest.</source>
        <translation>Деньги получены, из них зачислено {amount}. Верните или зачислите остаток.</translation>
    </message>
    <message>
        <source>It may not be credited. Find its reference on the account, or credit what is missing.</source>
        <translation>Платёж мог не зачислиться. Найдите номер операции в формуляре или зачислите недостающее.</translation>
    </message>
    <message>
        <source>It was taken as paid without a reply, but may be missing, or paid twice. Compare the account with the money that was taken.</source>
        <translation>Платёж без ответа сочтён зачисленным, но мог не пройти или пройти дважды. Сверьте формуляр с полученной суммой.</translation>
    </message>
    <message>
        <source>It comes from a backup, and may have been settled since. Compare the account with the money that was taken.</source>
        <translation>Платёж взят из резервной копии и мог быть уже урегулирован. Сверьте формуляр с полученной суммой.</translation>
    </message>
    <message>
        <source>{amount} was credited, but may not have been taken from the bank card. The kiosk keeps trying. Or capture it on the provider’s website before {time}.</source>
        <translation>Сумма {amount} зачислена, но, возможно, не списана с банковской карты. Киоск продолжает попытки. Её также можно списать на сайте поставщика (срок: {time}).</translation>
    </message>
    <message>
        <source>No money was taken, and none is held any more. If the account has this payment, undo it there or ask the patron to pay.</source>
        <translation>Деньги не списаны и больше не заблокированы. Если этот платёж есть в формуляре, отмените его там или попросите читателя заплатить.</translation>
    </message>
    <message>
        <source>{amount} was credited, but another amount was taken on the provider’s website. Correct the account, or refund the difference.</source>
        <translation>Сумма {amount} зачислена, но на сайте поставщика списана другая сумма. Исправьте формуляр или верните разницу.</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments in the last two weeks: {count}</source>
        <translation>Выдачи, возвраты, продления и платежи за последние две недели: {count}</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>По дням</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>По часам</translation>
    </message>
    <message>
        <source>Added a member of staff</source>
        <translation>Добавлен сотрудник</translation>
    </message>
    <message>
        <source>Removed a member of staff</source>
        <translation>Удалён сотрудник</translation>
    </message>
    <message>
        <source>Signed in at the kiosk</source>
        <translation>Вход в киоске</translation>
    </message>
    <message>
        <source>Wrong PIN</source>
        <translation>Неверный ПИН-код</translation>
    </message>
    <message>
        <source>Overrode a refusal</source>
        <translation>Выполнен обход запрета</translation>
    </message>
    <message>
        <source>Let a blocked patron borrow</source>
        <translation>Разрешена выдача заблокированному читателю</translation>
    </message>
    <message>
        <source>Sent an entry again</source>
        <translation>Запись отправлена повторно</translation>
    </message>
    <message>
        <source>Forced an entry through</source>
        <translation>Запись проведена принудительно</translation>
    </message>
    <message>
        <source>Accepted a fee</source>
        <translation>Начислена плата</translation>
    </message>
    <message>
        <source>Dismissed an entry</source>
        <translation>Закрыта запись</translation>
    </message>
    <message>
        <source>Took cash</source>
        <translation>Приняты наличные</translation>
    </message>
    <message>
        <source>Dismissed a payment</source>
        <translation>Закрыта запись о платеже</translation>
    </message>
    <message>
        <source>Took money that was held</source>
        <translation>Списаны заблокированные деньги</translation>
    </message>
    <message>
        <source>Released money that was held</source>
        <translation>Деньги разблокированы</translation>
    </message>
    <message>
        <source>Sent an old backlog</source>
        <translation>Отправлены давние операции</translation>
    </message>
    <message>
        <source>Sent the queue</source>
        <translation>Отправлена очередь</translation>
    </message>
    <message>
        <source>Exported records</source>
        <translation>Экспортированы записи</translation>
    </message>
    <message>
        <source>Reprinted a receipt</source>
        <translation>Чек напечатан снова</translation>
    </message>
    <message>
        <source>Secured a tag</source>
        <translation>Включена защита метки</translation>
    </message>
    <message>
        <source>Unsecured a tag</source>
        <translation>Снята защита метки</translation>
    </message>
    <message>
        <source>Began tagging items</source>
        <translation>Начата маркировка изданий</translation>
    </message>
    <message>
        <source>Finished tagging items</source>
        <translation>Завершена маркировка изданий</translation>
    </message>
    <message>
        <source>Overwrote a tag</source>
        <translation>Перезаписана метка</translation>
    </message>
    <message>
        <source>Looked up an item</source>
        <translation>Выполнен поиск издания</translation>
    </message>
    <message>
        <source>Blocked a card</source>
        <translation>Заблокирован билет</translation>
    </message>
    <message>
        <source>Unblocked a card</source>
        <translation>Разблокирован билет</translation>
    </message>
    <message>
        <source>Replaced the block list</source>
        <translation>Заменён стоп-лист</translation>
    </message>
    <message>
        <source>Forced the kiosk offline</source>
        <translation>Киоск переведён в автономный режим</translation>
    </message>
    <message>
        <source>Let the kiosk go online</source>
        <translation>Киоск выведен из автономного режима</translation>
    </message>
    <message>
        <source>Closed the kiosk</source>
        <translation>Киоск закрыт</translation>
    </message>
    <message>
        <source>Opened the kiosk</source>
        <translation>Киоск открыт</translation>
    </message>
    <message>
        <source>Ran a test</source>
        <translation>Выполнена проверка</translation>
    </message>
    <message>
        <source>Stopped the program</source>
        <translation>Программа остановлена</translation>
    </message>
    <message>
        <source>Made a backup</source>
        <translation>Создана резервная копия</translation>
    </message>
    <message>
        <source>Restored a backup</source>
        <translation>Восстановлена резервная копия</translation>
    </message>
    <message>
        <source>Signed in to the console</source>
        <translation>Вход в консоль</translation>
    </message>
    <message>
        <source>Wrong password</source>
        <translation>Неверный пароль</translation>
    </message>
    <message>
        <source>Set a password</source>
        <translation>Задан пароль</translation>
    </message>
    <message>
        <source>Took a password away</source>
        <translation>Удалён пароль</translation>
    </message>
    <message>
        <source>Set a staff card</source>
        <translation>Задан служебный билет</translation>
    </message>
    <message>
        <source>Set a PIN</source>
        <translation>Задан ПИН-код</translation>
    </message>
    <message>
        <source>Gave administrator’s rights</source>
        <translation>Даны права администратора</translation>
    </message>
    <message>
        <source>Took administrator’s rights away</source>
        <translation>Отозваны права администратора</translation>
    </message>
    <message>
        <source>Ended a lock</source>
        <translation>Снята блокировка входа</translation>
    </message>
    <message>
        <source>Changed the settings</source>
        <translation>Изменены настройки</translation>
    </message>
</context>
<context>
    <name>StaffEntryScreen</name>
    <message>
        <source>What was done about it?</source>
        <translation>Что было сделано?</translation>
    </message>
    <message>
        <source>How much cash?</source>
        <translation>Сколько наличных?</translation>
    </message>
    <message>
        <source>Type your staff card</source>
        <translation>Введите номер служебного билета</translation>
    </message>
    <message>
        <source>Type the barcode</source>
        <translation>Введите штрихкод</translation>
    </message>
    <message>
        <source>The note goes into the audit trail. Leave out patrons’ names</source>
        <translation>Примечание попадёт в журнал аудита. Не указывайте имена читателей</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Примечание</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Сумма</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Номер</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Закрыть запись</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Далее</translation>
    </message>
</context>
<context>
    <name>StaffPinScreen</name>
    <message>
        <source>Enter your staff PIN</source>
        <translation>Введите служебный ПИН-код</translation>
    </message>
</context>
<context>
    <name>StaffScreen</name>
    <message>
        <source>Back to the patron</source>
        <translation>Назад к читателю</translation>
    </message>
    <message>
        <source>Leave staff mode</source>
        <translation>Выйти из режима</translation>
    </message>
</context>
<context>
    <name>StartScreen</name>
    <message>
        <source>This kiosk is closed</source>
        <translation>Киоск закрыт</translation>
    </message>
    <message>
        <source>We are working offline. You can still borrow and return.</source>
        <translation>Мы работаем автономно. Брать и возвращать издания можно.</translation>
    </message>
    <message>
        <source>We are working offline. You can still return.</source>
        <translation>Мы работаем автономно. Возвращать издания можно.</translation>
    </message>
    <message>
        <source>Get a card</source>
        <translation>Получить билет</translation>
    </message>
    <message>
        <source>What would you like to do?</source>
        <translation>Что вы хотите сделать?</translation>
    </message>
    <message>
        <source>Returns only</source>
        <translation>Только возврат</translation>
    </message>
    <message>
        <source>You cannot borrow at this kiosk.</source>
        <translation>В этом киоске нельзя взять издания.</translation>
    </message>
    <message>
        <source>To borrow what is on the pad, scan your library card</source>
        <translation>Чтобы взять то, что на панели, отсканируйте читательский билет</translation>
    </message>
    <message>
        <source>Or hold your library card up to the camera to start borrowing</source>
        <translation>Или поднесите читательский билет к камере, чтобы взять издания</translation>
    </message>
    <message>
        <source>Or scan your library card to start borrowing</source>
        <translation>Или отсканируйте читательский билет, чтобы взять издания</translation>
    </message>
    <message>
        <source>Borrow</source>
        <translation>Взять</translation>
    </message>
    <message>
        <source>Take items home</source>
        <translation>Издания на дом</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Вернуть</translation>
    </message>
    <message>
        <source>No card needed</source>
        <translation>Билет не нужен</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>Мой формуляр</translation>
    </message>
    <message>
        <source>Loans, holds and fees</source>
        <translation>Издания, заказы, начисления</translation>
    </message>
    <message>
        <source>Self-service is not available just now</source>
        <translation>Самообслуживание сейчас недоступно</translation>
    </message>
    <message>
        <source>Please go to the desk, where staff can help you.</source>
        <translation>Пожалуйста, подойдите к кафедре выдачи: библиотекарь вам поможет.</translation>
    </message>
</context>
<context>
    <name>Tagging</name>
    <message>
        <source>Tag items</source>
        <translation>Маркировка</translation>
    </message>
    <message>
        <source>That is a card. Scan the item’s barcode.</source>
        <translation>Это билет. Отсканируйте штрихкод издания.</translation>
    </message>
    <message>
        <source>That is the ISBN. Scan the library’s own barcode.</source>
        <translation>Это ISBN. Отсканируйте библиотечный штрихкод.</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes.</source>
        <translation>Это штрихкод не нашей библиотеки.</translation>
    </message>
    <message>
        <source>That barcode was misread. Try again.</source>
        <translation>Штрихкод считался с ошибкой. Попробуйте ещё раз.</translation>
    </message>
    <message>
        <source>Skip this item</source>
        <translation>Пропустить издание</translation>
    </message>
    <message>
        <source>You scanned: {item}</source>
        <translation>Отсканировано: {item}</translation>
    </message>
    <message>
        <source>Overwrite it</source>
        <translation>Перезаписать</translation>
    </message>
    <message>
        <source>Write this tag too</source>
        <translation>Записать и эту метку</translation>
    </message>
    <message>
        <source>Put it on the pad before or after.</source>
        <translation>Положите издание на панель до или после этого.</translation>
    </message>
    <message>
        <source>For a blank tag, scan the item’s barcode too.</source>
        <translation>Если метка пустая, отсканируйте и штрихкод издания.</translation>
    </message>
    <message>
        <source>Put the item on the pad</source>
        <translation>Положите это издание на панель</translation>
    </message>
    <message>
        <source>Take the last item off, and put this one down</source>
        <translation>Уберите предыдущее издание и положите это</translation>
    </message>
    <message>
        <source>Put part {part} of {parts} on the pad by itself</source>
        <translation>Положите на панель только часть {part} из {parts}</translation>
    </message>
    <message>
        <source>Scan an item’s barcode</source>
        <translation>Отсканируйте штрихкод издания</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>Положите издание на панель</translation>
    </message>
    <message>
        <source>Leave only one tag on the pad</source>
        <translation>Оставьте на панели только одну метку</translation>
    </message>
    <message>
        <source>Writing. Keep it on the pad</source>
        <translation>Идёт запись. Не убирайте с панели</translation>
    </message>
    <message>
        <source>This tag belongs to another item: {other}</source>
        <translation>Эта метка относится к другому изданию: {other}</translation>
    </message>
    <message>
        <source>This tag holds something that cannot be read</source>
        <translation>В этой метке есть данные, которые не удаётся прочитать</translation>
    </message>
    <message>
        <source>You have already put this barcode on a tag</source>
        <translation>Вы уже записали этот штрихкод в метку</translation>
    </message>
    <message>
        <source>Parts done: {done} of {parts}</source>
        <translation>Готово частей: {done} из {parts}</translation>
    </message>
    <message>
        <source>The tag is wrong. Scan the item and put it down again</source>
        <translation>Метка записана неверно. Отсканируйте издание и положите его снова</translation>
    </message>
    <message>
        <source>Not finished. Scan it again to carry on</source>
        <translation>Не завершено. Чтобы продолжить, отсканируйте ещё раз</translation>
    </message>
    <message>
        <source>Converted</source>
        <translation>Метка обновлена</translation>
    </message>
    <message>
        <source>Tagged</source>
        <translation>Промаркировано</translation>
    </message>
    <message>
        <source>The tag was right already</source>
        <translation>Метка уже была верной</translation>
    </message>
    <message>
        <source>Lifted too soon. Put it back to finish it</source>
        <translation>Убрано слишком рано. Положите обратно, чтобы завершить</translation>
    </message>
    <message>
        <source>Not written. Lift it and put it down again</source>
        <translation>Не записано. Поднимите и положите снова</translation>
    </message>
    <message>
        <source>It cannot be secured. Replace the tag</source>
        <translation>Не удаётся включить защиту. Замените метку</translation>
    </message>
    <message>
        <source>The tag is faulty. Replace it</source>
        <translation>Метка неисправна. Замените её</translation>
    </message>
    <message>
        <source>The tag is locked or faulty. Replace it</source>
        <translation>Метка заблокирована или неисправна. Замените её</translation>
    </message>
    <message>
        <source>The tag is too small. Use a larger one</source>
        <translation>В метке мало памяти. Возьмите более ёмкую</translation>
    </message>
    <message>
        <source>The tag format cannot hold this item’s details</source>
        <translation>Формат меток не вмещает данные этого издания</translation>
    </message>
    <message>
        <source>That is a patron’s card. It was left alone</source>
        <translation>Это билет читателя. Он не изменён</translation>
    </message>
    <message>
        <source>The tag has another owner. It was left alone</source>
        <translation>У метки другой владелец. Она не изменена</translation>
    </message>
    <message>
        <source>The tag cannot be read. Scan the item</source>
        <translation>Метка не читается. Отсканируйте издание</translation>
    </message>
    <message>
        <source>This reader cannot write this tag</source>
        <translation>Этот считыватель не может записать эту метку</translation>
    </message>
    <message>
        <source>It is on loan, and will sound the gate. Check it in.</source>
        <translation>Издание числится выданным, ворота сработают. Оформите возврат.</translation>
    </message>
    <message>
        <source>It is not on loan, and should be secured.</source>
        <translation>Издание не выдано, его защита должна быть включена.</translation>
    </message>
    <message>
        <source>That barcode is a patron’s card.</source>
        <translation>Это штрихкод билета читателя.</translation>
    </message>
    <message>
        <source>Barcode not checked</source>
        <translation>Штрихкод не проверен</translation>
    </message>
</context>
<context>
    <name>TaggingScreen</name>
    <message>
        <source>Old tags become %1, with no scan</source>
        <translation>Старые метки переводятся в формат %1 без сканирования</translation>
    </message>
    <message>
        <source>New tags get %1</source>
        <translation>Формат новых меток: %1</translation>
    </message>
    <message>
        <source>tagged</source>
        <translation>с метками</translation>
    </message>
    <message>
        <source>Not tagged: %1</source>
        <translation>Без меток: %1</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Ввести номер</translation>
    </message>
    <message>
        <source>Fewer parts</source>
        <translation>Меньше частей</translation>
    </message>
    <message>
        <source>Parts: %1</source>
        <translation>Частей: %1</translation>
    </message>
    <message>
        <source>More parts</source>
        <translation>Больше частей</translation>
    </message>
    <message>
        <source>Convert old tags</source>
        <translation>Обновить старые метки</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Закрыть</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Завершить</translation>
    </message>
</context>
<context>
    <name>TaggingWindow</name>
    <message>
        <source>Lendstand tagging station</source>
        <translation>Станция маркировки Lendstand</translation>
    </message>
</context>
<context>
    <name>Toolbar</name>
    <message>
        <source>Language</source>
        <translation>Язык</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>Доступность</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>Позвать библиотекаря</translation>
    </message>
    <message>
        <source>Say it again</source>
        <translation>Повторить вслух</translation>
    </message>
</context>
<context>
    <name>Totals</name>
    <message numerus="yes">
        <source>item(s) borrowed</source>
        <translation>
            <numerusform>издание выдано</numerusform>
            <numerusform>издания выдано</numerusform>
            <numerusform>изданий выдано</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) returned</source>
        <translation>
            <numerusform>издание возвращено</numerusform>
            <numerusform>издания возвращено</numerusform>
            <numerusform>изданий возвращено</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) on loan</source>
        <translation>
            <numerusform>издание на руках</numerusform>
            <numerusform>издания на руках</numerusform>
            <numerusform>изданий на руках</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not confirmed</source>
        <translation>
            <numerusform>%n не подтверждено</numerusform>
            <numerusform>%n не подтверждено</numerusform>
            <numerusform>%n не подтверждено</numerusform>
        </translation>
    </message>
    <message>
        <source>Needs your attention: {count} of {total}</source>
        <translation>Требует внимания: {count} из {total}</translation>
    </message>
    <message>
        <source>Still to come: {count} of {total}</source>
        <translation>Осталось: {count} из {total}</translation>
    </message>
    <message>
        <source>Everything here went through</source>
        <translation>Всё оформлено</translation>
    </message>
    <message>
        <source>No item needs your attention</source>
        <translation>Ничто не требует внимания</translation>
    </message>
    <message>
        <source>You owe {amount}</source>
        <translation>К оплате: {amount}</translation>
    </message>
    <message>
        <source>{amount} in credit</source>
        <translation>Переплата: {amount}</translation>
    </message>
    <message>
        <source>No fees to pay</source>
        <translation>Начислений нет</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) borrowed</source>
        <translation>
            <numerusform>%n издание выдано</numerusform>
            <numerusform>%n издания выдано</numerusform>
            <numerusform>%n изданий выдано</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) returned</source>
        <translation>
            <numerusform>%n издание возвращено</numerusform>
            <numerusform>%n издания возвращено</numerusform>
            <numerusform>%n изданий возвращено</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) placed</source>
        <translation>
            <numerusform>%n заказ оформлен</numerusform>
            <numerusform>%n заказа оформлено</numerusform>
            <numerusform>%n заказов оформлено</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) renewed</source>
        <translation>
            <numerusform>%n издание продлено</numerusform>
            <numerusform>%n издания продлено</numerusform>
            <numerusform>%n изданий продлено</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n payment(s) made</source>
        <translation>
            <numerusform>%n платёж проведён</numerusform>
            <numerusform>%n платежа проведено</numerusform>
            <numerusform>%n платежей проведено</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not secured</source>
        <translation>
            <numerusform>%n без защиты</numerusform>
            <numerusform>%n без защиты</numerusform>
            <numerusform>%n без защиты</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not unlocked</source>
        <translation>
            <numerusform>%n с неснятой защитой</numerusform>
            <numerusform>%n с неснятой защитой</numerusform>
            <numerusform>%n с неснятой защитой</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not borrowed</source>
        <translation>
            <numerusform>%n не выдано</numerusform>
            <numerusform>%n не выдано</numerusform>
            <numerusform>%n не выдано</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not returned</source>
        <translation>
            <numerusform>%n не возвращено</numerusform>
            <numerusform>%n не возвращено</numerusform>
            <numerusform>%n не возвращено</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not renewed</source>
        <translation>
            <numerusform>%n не продлено</numerusform>
            <numerusform>%n не продлено</numerusform>
            <numerusform>%n не продлено</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not done</source>
        <translation>
            <numerusform>%n не выполнено</numerusform>
            <numerusform>%n не выполнено</numerusform>
            <numerusform>%n не выполнено</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Viewfinder</name>
    <message>
        <source>What the camera sees. No picture is kept.</source>
        <translation>Что видит камера. Изображение не сохраняется.</translation>
    </message>
</context>
</TS>
