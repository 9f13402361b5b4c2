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
        <source>Leave them there until each has its tick. You can also scan barcodes.</source>
        <translation>Не убирайте их, пока у каждого не появится галочка. Можно и сканировать штрихкоды.</translation>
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
        <source>Put more items on the pad, or touch Finish</source>
        <translation>Положите на панель ещё издания или нажмите «Завершить»</translation>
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
        <source>To borrow what is on the pad, scan your library card</source>
        <translation>Чтобы взять то, что на панели, отсканируйте читательский билет</translation>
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
</TS>
