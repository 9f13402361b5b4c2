<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ar">
<context>
    <name>Account</name>
    <message>
        <source>Loans</source>
        <translation>الإعارات</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>الحجوزات</translation>
    </message>
    <message>
        <source>Fees</source>
        <translation>الرسوم</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>البيانات</translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) ready to collect.</source>
        <translation>
            <numerusform>الحجوزات الجاهزة للاستلام: %n.</numerusform>
            <numerusform>حجز واحد جاهز للاستلام.</numerusform>
            <numerusform>حجزان جاهزان للاستلام.</numerusform>
            <numerusform>‏%n حجوزات جاهزة للاستلام.</numerusform>
            <numerusform>‏%n حجزًا جاهزًا للاستلام.</numerusform>
            <numerusform>‏%n حجز جاهز للاستلام.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) overdue.</source>
        <translation>
            <numerusform>المواد المتأخرة: %n.</numerusform>
            <numerusform>مادة واحدة متأخرة.</numerusform>
            <numerusform>مادتان متأخرتان.</numerusform>
            <numerusform>‏%n مواد متأخرة.</numerusform>
            <numerusform>‏%n مادة متأخرة.</numerusform>
            <numerusform>‏%n مادة متأخرة.</numerusform>
        </translation>
    </message>
    <message>
        <source>Change</source>
        <translation>تغيير</translation>
    </message>
    <message>
        <source>Cancel hold</source>
        <translation>إلغاء الحجز</translation>
    </message>
    <message>
        <source>Ready to collect at {place}.</source>
        <translation>جاهزة للاستلام في: {place}.</translation>
    </message>
    <message>
        <source>Ready to collect.</source>
        <translation>جاهزة للاستلام.</translation>
    </message>
    <message>
        <source>We will keep it until {date}.</source>
        <translation>سنحتفظ بها حتى {date}.</translation>
    </message>
    <message>
        <source>Reserved. Staff can tell you whether it has arrived.</source>
        <translation>محجوزة. يمكن للموظفين إخبارك إن كانت قد وصلت.</translation>
    </message>
    <message>
        <source>Still waiting.</source>
        <translation>قيد الانتظار.</translation>
    </message>
    <message>
        <source>Expected {date}.</source>
        <translation>الموعد المتوقع: {date}.</translation>
    </message>
    <message>
        <source>Wanted until {date}.</source>
        <translation>مطلوبة حتى {date}.</translation>
    </message>
    <message>
        <source>You will collect it at {place}.</source>
        <translation>مكان الاستلام: {place}.</translation>
    </message>
    <message>
        <source>You are number {position} of {length} in the queue.</source>
        <translation>ترتيبك {position} من {length} في قائمة الانتظار.</translation>
    </message>
    <message>
        <source>You are number {position} in the queue.</source>
        <translation>ترتيبك {position} في قائمة الانتظار.</translation>
    </message>
    <message>
        <source>Pay this one</source>
        <translation>دفع هذا الرسم</translation>
    </message>
    <message>
        <source>Damage</source>
        <translation>تلف</translation>
    </message>
    <message>
        <source>Late return</source>
        <translation>تأخر الإرجاع</translation>
    </message>
    <message>
        <source>Rental</source>
        <translation>تأجير</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>بدل فاقد</translation>
    </message>
    <message>
        <source>Hold fee</source>
        <translation>رسم حجز</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>رسم</translation>
    </message>
    <message>
        <source>Top up</source>
        <translation>شحن الرصيد</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>حساب رصيدك</translation>
    </message>
    <message>
        <source>Contact details</source>
        <translation>بيانات الاتصال</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>رقمك السري</translation>
    </message>
    <message>
        <source>Your language</source>
        <translation>لغتك</translation>
    </message>
    <message>
        <source>Get a library card</source>
        <translation>طلب بطاقة مكتبة</translation>
    </message>
    <message>
        <source>No e-mail address yet</source>
        <translation>لا يوجد بريد إلكتروني بعد</translation>
    </message>
    <message>
        <source>Keep it to yourself</source>
        <translation>يرجى عدم إطلاع أحد عليه</translation>
    </message>
</context>
<context>
    <name>AccountPage</name>
    <message>
        <source>This could not be shown</source>
        <translation>تعذّر العرض</translation>
    </message>
    <message>
        <source>Looking it up…</source>
        <translation>جارٍ البحث…</translation>
    </message>
    <message>
        <source>The library system is not answering.</source>
        <translation>نظام المكتبة لا يستجيب.</translation>
    </message>
    <message>
        <source>This list may be incomplete or out of date.</source>
        <translation>قد تكون هذه القائمة ناقصة أو غير محدّثة.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>إعادة المحاولة</translation>
    </message>
</context>
<context>
    <name>AccountScreen</name>
    <message>
        <source>You have nothing on loan</source>
        <translation>ليست لديك مواد مستعارة</translation>
    </message>
    <message>
        <source>Renew all</source>
        <translation>تجديد الكل</translation>
    </message>
</context>
<context>
    <name>Advice</name>
    <message>
        <source>There are fees to pay first. You can pay them here.</source>
        <translation>هناك رسوم يجب دفعها أولًا. يمكنك دفعها هنا.</translation>
    </message>
    <message>
        <source>There are fees to pay first. Please see staff.</source>
        <translation>هناك رسوم يجب دفعها أولًا. يرجى مراجعة الموظفين.</translation>
    </message>
    <message>
        <source>Your card has expired. Staff can renew it.</source>
        <translation>انتهت صلاحية بطاقتك. يمكن للموظفين تجديدها.</translation>
    </message>
    <message>
        <source>This card was reported lost. Please see staff.</source>
        <translation>تم الإبلاغ عن فقدان هذه البطاقة. يرجى مراجعة الموظفين.</translation>
    </message>
    <message>
        <source>We need your current address. Please see staff.</source>
        <translation>نحتاج إلى عنوانك الحالي. يرجى مراجعة الموظفين.</translation>
    </message>
    <message>
        <source>Please return your overdue items first.</source>
        <translation>يرجى إرجاع المواد المتأخرة أولًا.</translation>
    </message>
    <message>
        <source>You have reached your loan limit. Please return something first.</source>
        <translation>بلغت إعاراتك الحد الأقصى. يرجى إرجاع مادة أولًا.</translation>
    </message>
    <message>
        <source>There is a block on your card. Please see staff.</source>
        <translation>بطاقتك موقوفة. يرجى مراجعة الموظفين.</translation>
    </message>
    <message>
        <source>We do not recognise this barcode. Please take it to staff.</source>
        <translation>لم نتعرف على هذا الباركود. يرجى أخذ المادة إلى الموظفين.</translation>
    </message>
    <message>
        <source>This cannot be returned here. Please hand it to staff.</source>
        <translation>لا يمكن إرجاع هذه المادة هنا. يرجى تسليمها للموظفين.</translation>
    </message>
    <message>
        <source>Reserved for someone else. Please hand it to staff.</source>
        <translation>محجوزة لشخص آخر. يرجى تسليمها للموظفين.</translation>
    </message>
    <message>
        <source>Still on loan to someone else. Please take it to staff.</source>
        <translation>ما زالت معارة لشخص آخر. يرجى أخذها إلى الموظفين.</translation>
    </message>
    <message>
        <source>For use in the library only. You can read it here.</source>
        <translation>للاطلاع داخل المكتبة فقط. يمكنك قراءتها هنا.</translation>
    </message>
    <message>
        <source>This item has an age limit. Please ask staff.</source>
        <translation>هذه المادة مقيدة بفئة عمرية. يرجى سؤال الموظفين.</translation>
    </message>
    <message>
        <source>You already have this on loan.</source>
        <translation>هذه المادة معارة لك بالفعل.</translation>
    </message>
    <message>
        <source>You already have this, and it cannot be renewed now.</source>
        <translation>هذه المادة معارة لك بالفعل، ولا يمكن تجديدها الآن.</translation>
    </message>
    <message>
        <source>This cannot be borrowed here. Please ask staff.</source>
        <translation>لا يمكن استعارة هذه المادة هنا. يرجى سؤال الموظفين.</translation>
    </message>
    <message>
        <source>Someone else is waiting for it. Please bring it back.</source>
        <translation>هناك شخص آخر ينتظرها. يرجى إرجاعها.</translation>
    </message>
    <message>
        <source>The library has asked for it back. Please return it.</source>
        <translation>طلبت المكتبة استردادها. يرجى إرجاعها.</translation>
    </message>
    <message>
        <source>It cannot be renewed again. Please bring it back.</source>
        <translation>لا يمكن تجديدها مرة أخرى. يرجى إرجاعها.</translation>
    </message>
    <message>
        <source>It is too early. Try again nearer the due date.</source>
        <translation>ما زال الوقت مبكرًا. يرجى المحاولة قرب موعد الإرجاع.</translation>
    </message>
    <message>
        <source>It is no longer on loan to you.</source>
        <translation>لم تعد معارة لك.</translation>
    </message>
    <message>
        <source>This cannot be renewed here. Please ask staff.</source>
        <translation>لا يمكن تجديد هذه المادة هنا. يرجى سؤال الموظفين.</translation>
    </message>
</context>
<context>
    <name>BarcodeScreen</name>
    <message>
        <source>Type its number</source>
        <translation>يرجى كتابة رقم المادة</translation>
    </message>
    <message>
        <source>It is on the library’s label. Lay the item under the scanner before you touch OK</source>
        <translation>الرقم على ملصق المكتبة. يرجى وضع المادة تحت الماسح قبل لمس «موافق»</translation>
    </message>
    <message>
        <source>It is under the barcode on the library’s label</source>
        <translation>الرقم تحت الباركود على ملصق المكتبة</translation>
    </message>
    <message>
        <source>Item number</source>
        <translation>رقم المادة</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>موافق</translation>
    </message>
</context>
<context>
    <name>BorrowScreen</name>
    <message>
        <source>You cannot borrow at the moment</source>
        <translation>لا يمكنك الاستعارة حاليًا</translation>
    </message>
    <message>
        <source>Put your items on the pad</source>
        <translation>يرجى وضع المواد على لوح القراءة</translation>
    </message>
    <message>
        <source>Scan your first item</source>
        <translation>يرجى مسح المادة الأولى</translation>
    </message>
    <message>
        <source>You can still return items and see your loans.</source>
        <translation>ما زال بإمكانك إرجاع المواد وعرض إعاراتك.</translation>
    </message>
    <message>
        <source>You can still return items.</source>
        <translation>ما زال بإمكانك إرجاع المواد.</translation>
    </message>
    <message>
        <source>You can still see your loans.</source>
        <translation>ما زال بإمكانك عرض إعاراتك.</translation>
    </message>
    <message>
        <source>Put one item on the pad</source>
        <translation>يرجى وضع مادة واحدة على لوح القراءة</translation>
    </message>
    <message>
        <source>Take it off when it has its tick, and then put down the next.</source>
        <translation>يرجى رفعها عند ظهور علامة صح، ثم وضع المادة التالية.</translation>
    </message>
    <message>
        <source>Leave them there until each has its tick. You can also scan barcodes.</source>
        <translation>يرجى تركها حتى تظهر علامة صح لكل منها. يمكنك أيضًا مسح الباركود.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode up to the camera.</source>
        <translation>يرجى وضع باركود المكتبة أمام الكاميرا.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner until it has its tick.</source>
        <translation>يرجى وضع باركود المكتبة تحت الماسح حتى تظهر علامة صح.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner.</source>
        <translation>يرجى وضع باركود المكتبة تحت الماسح.</translation>
    </message>
    <message>
        <source>Pay fees</source>
        <translation>دفع الرسوم</translation>
    </message>
</context>
<context>
    <name>CardScreen</name>
    <message>
        <source>Type your card number</source>
        <translation>يرجى كتابة رقم بطاقتك</translation>
    </message>
    <message>
        <source>Scan your library card</source>
        <translation>يرجى مسح بطاقة المكتبة</translation>
    </message>
    <message>
        <source>It is printed under the barcode on your card</source>
        <translation>الرقم مطبوع تحت الباركود على بطاقتك</translation>
    </message>
    <message>
        <source>No card with you? Staff at the desk can help</source>
        <translation>ليست معك بطاقتك؟ يمكن لموظفي مكتب الخدمة مساعدتك</translation>
    </message>
    <message>
        <source>Card number</source>
        <translation>رقم البطاقة</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>متابعة</translation>
    </message>
    <message>
        <source>Checking your card…</source>
        <translation>جارٍ التحقق من بطاقتك…</translation>
    </message>
    <message>
        <source>Hold it on the card reader, or up to the camera</source>
        <translation>يرجى وضعها على قارئ البطاقات أو أمام الكاميرا</translation>
    </message>
    <message>
        <source>Hold its barcode up to the camera</source>
        <translation>يرجى وضع باركود البطاقة أمام الكاميرا</translation>
    </message>
    <message>
        <source>Hold it on the card reader, or under the scanner</source>
        <translation>يرجى وضعها على قارئ البطاقات أو تحت الماسح</translation>
    </message>
    <message>
        <source>Hold its barcode under the scanner</source>
        <translation>يرجى وضع باركود البطاقة تحت الماسح</translation>
    </message>
    <message>
        <source>Type the number instead</source>
        <translation>كتابة الرقم يدويًا</translation>
    </message>
</context>
<context>
    <name>Closure</name>
    <message>
        <source>The library system is not answering.</source>
        <translation>نظام المكتبة لا يستجيب.</translation>
    </message>
    <message>
        <source>Staff have closed this kiosk.</source>
        <translation>أغلق الموظفون هذا الجهاز.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its disk is full.</source>
        <translation>لا يستطيع هذا الجهاز حفظ العمليات: القرص ممتلئ.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal is damaged.</source>
        <translation>لا يستطيع هذا الجهاز حفظ العمليات: سجل العمليات تالف.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: the key to its journal is missing.</source>
        <translation>لا يستطيع هذا الجهاز حفظ العمليات: مفتاح سجل العمليات مفقود.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal cannot be written.</source>
        <translation>لا يستطيع هذا الجهاز حفظ العمليات: تتعذّر الكتابة في سجل العمليات.</translation>
    </message>
</context>
<context>
    <name>Console</name>
    <message>
        <source>A 3M pad</source>
        <translation>لوح قراءة 3M</translation>
    </message>
    <message>
        <source>A FEIG pad</source>
        <translation>لوح قراءة FEIG</translation>
    </message>
    <message>
        <source>A PIN needs at least 4 digits or letters from A to Z.</source>
        <translation>يجب ألا يقل الرقم السري عن 4 أرقام أو أحرف من A إلى Z.</translation>
    </message>
    <message>
        <source>A PNG, JPEG, GIF or BMP image for the top of each receipt</source>
        <translation>صورة بصيغة PNG أو JPEG أو GIF أو BMP لأعلى كل إيصال</translation>
    </message>
    <message>
        <source>A Stripe Terminal reader</source>
        <translation>قارئ Stripe Terminal</translation>
    </message>
    <message>
        <source>A ZVT card terminal</source>
        <translation>جهاز دفع ZVT</translation>
    </message>
    <message>
        <source>A camera</source>
        <translation>كاميرا</translation>
    </message>
    <message>
        <source>A camera ignores a barcode with fewer characters than this, since a pattern on a cover can look like a short one</source>
        <translation>تتجاهل الكاميرا أي باركود تقل خاناته عن هذا العدد، لأن نقشًا على الغلاف قد يشبه باركودًا قصيرًا</translation>
    </message>
    <message>
        <source>A card and PIN are for the touchscreen, and a password is for these pages.</source>
        <translation>البطاقة والرقم السري لشاشة اللمس، وكلمة المرور لهذه الصفحات.</translation>
    </message>
    <message>
        <source>A card and an item here seem to be of one series. Try others, or skip this step.</source>
        <translation>يبدو أن بطاقة ومادة هنا من سلسلة واحدة. يرجى تجربة غيرهما أو تخطي هذه الخطوة.</translation>
    </message>
    <message>
        <source>A change applies as soon as nobody is using the kiosk. If the kiosk cannot start on it, it goes back to what it had before.</source>
        <translation>يسري التغيير حالما لا يستخدم أحد الجهاز. وإن تعذّر تشغيل الجهاز به، عاد إلى إعداداته السابقة.</translation>
    </message>
    <message>
        <source>A contactless card reader</source>
        <translation>قارئ بطاقات لاتلامسية</translation>
    </message>
    <message>
        <source>A few samples teach the kiosk to tell a card from an item. Give one of each length and series that you have, since any other barcode is turned away.</source>
        <translation>بضع عينات تعلّم الجهاز التمييز بين البطاقة والمادة. يرجى إدخال عينة من كل طول وسلسلة لديك، لأن أي باركود آخر سيُرفض.</translation>
    </message>
    <message>
        <source>A folder of your own translations, such as `lendstand_cy.qm`</source>
        <translation>مجلد لترجماتك الخاصة، مثل `lendstand_cy.qm`</translation>
    </message>
    <message>
        <source>A folder with the library&apos;s own `receipt.txt` or `slip.txt`</source>
        <translation>مجلد فيه ملف `receipt.txt` أو `slip.txt` الخاص بالمكتبة</translation>
    </message>
    <message>
        <source>A new list</source>
        <translation>قائمة جديدة</translation>
    </message>
    <message>
        <source>A notice for the start screen, of up to 200 characters. It is shown as you write it, in every language</source>
        <translation>إعلان لشاشة البداية، لا يزيد على 200 حرف. يُعرض كما تكتبه في كل اللغات</translation>
    </message>
    <message>
        <source>A passphrase needs at least 12 characters. A few words work well.</source>
        <translation>يجب ألا تقل عبارة المرور عن 12 حرفًا. بضع كلمات تفي بالغرض.</translation>
    </message>
    <message>
        <source>A password can have up to 200 characters.</source>
        <translation>يجب ألا تزيد كلمة المرور على 200 حرف.</translation>
    </message>
    <message>
        <source>A password needs at least 8 characters. A few words work well.</source>
        <translation>يجب ألا تقل كلمة المرور عن 8 أحرف. بضع كلمات تفي بالغرض.</translation>
    </message>
    <message>
        <source>A patron is asking for help at the kiosk.</source>
        <translation>أحد المستفيدين يطلب المساعدة عند الجهاز.</translation>
    </message>
    <message>
        <source>A picture to show beside the library&apos;s name</source>
        <translation>صورة تُعرض بجانب اسم المكتبة</translation>
    </message>
    <message>
        <source>A relay board&apos;s speed, which its data sheet gives</source>
        <translation>سرعة لوحة المرحّلات، كما في ورقة مواصفاتها</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard</source>
        <translation>ماسح يعمل كلوحة مفاتيح</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard needs no setting up.</source>
        <translation>الماسح الذي يعمل كلوحة مفاتيح لا يحتاج إلى إعداد.</translation>
    </message>
    <message>
        <source>A second account that is allowed to override refusals. Ask the library system&apos;s administrator</source>
        <translation>حساب ثانٍ يُسمح له بتجاوز الرفض. يرجى سؤال مسؤول نظام المكتبة</translation>
    </message>
    <message>
        <source>A second password that some systems want with each request. Ask the administrator for the SIP terminal password</source>
        <translation>كلمة مرور ثانية تطلبها بعض الأنظمة مع كل طلب. يرجى سؤال المسؤول عن كلمة مرور طرفية SIP</translation>
    </message>
    <message>
        <source>A serial line&apos;s data bits, parity and stop bits</source>
        <translation>بتات البيانات والتماثل وبتات التوقف للخط التسلسلي</translation>
    </message>
    <message>
        <source>A serial scanner</source>
        <translation>ماسح تسلسلي</translation>
    </message>
    <message>
        <source>A serial scanner&apos;s speed, which its manual gives</source>
        <translation>سرعة الماسح التسلسلي، كما في دليله</translation>
    </message>
    <message>
        <source>A spreadsheet has rounded the number in row {row}. Format the column as text, and enter the numbers again.</source>
        <translation>قرّب برنامج جداول البيانات الرقم في الصف {row}. يرجى تنسيق العمود كنص وإدخال الأرقام من جديد.</translation>
    </message>
    <message>
        <source>A spreadsheet’s error, such as #N/A</source>
        <translation>خطأ من جدول البيانات، مثل ‎#N/A</translation>
    </message>
    <message>
        <source>A strip unit on a relay board</source>
        <translation>وحدة شريط مغناطيسي على لوحة مرحّلات</translation>
    </message>
    <message>
        <source>A strip unit on a serial port&apos;s control lines</source>
        <translation>وحدة شريط مغناطيسي على خطوط التحكم في منفذ تسلسلي</translation>
    </message>
    <message>
        <source>A test message was accepted. See whether it arrives.</source>
        <translation>قُبلت رسالة الاختبار. يرجى التحقق من وصولها.</translation>
    </message>
    <message>
        <source>A text file with the kiosk&apos;s version, settings, state and latest log. It holds no password, and nothing about any patron.</source>
        <translation>ملف نصي فيه إصدار الجهاز وإعداداته وحالته وأحدث ما في ملف السجل. لا يحوي أي كلمة مرور ولا أي شيء عن المستفيدين.</translation>
    </message>
    <message>
        <source>A visit that is left alone this long gets a warning, and ends 20 seconds later</source>
        <translation>إذا تُركت الجلسة هذه المدة ظهر تحذير، ثم انتهت بعد 20 ثانية</translation>
    </message>
    <message>
        <source>AFI on loan</source>
        <translation>قيمة AFI عند الإعارة</translation>
    </message>
    <message>
        <source>AFI when secured</source>
        <translation>قيمة AFI عند التأمين</translation>
    </message>
    <message>
        <source>Above the list</source>
        <translation>فوق القائمة</translation>
    </message>
    <message>
        <source>Accept a wrong checksum</source>
        <translation>قبول مجموع تحقق خاطئ</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>الحساب</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>إضافة</translation>
    </message>
    <message>
        <source>Add a device by hand</source>
        <translation>إضافة ملحق يدويًا</translation>
    </message>
    <message>
        <source>Add a member of staff</source>
        <translation>إضافة موظف</translation>
    </message>
    <message>
        <source>Address and port</source>
        <translation>العنوان والمنفذ</translation>
    </message>
    <message>
        <source>Administrator</source>
        <translation>مسؤول</translation>
    </message>
    <message>
        <source>Administrators can also change settings, staff and backups.</source>
        <translation>يمكن للمسؤولين أيضًا إدارة الإعدادات والموظفين والنسخ الاحتياطية.</translation>
    </message>
    <message>
        <source>After a sign-in, use the card number that the system gives, and not the one that was presented</source>
        <translation>بعد تسجيل الدخول، يُستخدم رقم البطاقة الذي يعطيه النظام، لا الرقم الذي قُدِّم</translation>
    </message>
    <message>
        <source>After this long offline, the kiosk stops lending</source>
        <translation>بعد هذه المدة دون اتصال، يتوقف الجهاز عن الإعارة</translation>
    </message>
    <message>
        <source>After this long, an unsent receipt is erased. For its first 30 days, the time starts again whenever the server refuses the login or the sender</source>
        <translation>بعد هذه المدة يُمحى الإيصال غير المرسَل. وفي أول 30 يومًا، يبدأ احتساب المدة من جديد كلما رفض الخادم تسجيل الدخول أو المرسِل</translation>
    </message>
    <message>
        <source>After this many quiet seconds, the kiosk checks the connection, which keeps it open</source>
        <translation>بعد هذا العدد من ثواني الخمول، يفحص الجهاز الاتصال فيبقيه مفتوحًا</translation>
    </message>
    <message>
        <source>Alerts and monitoring</source>
        <translation>التنبيهات والمراقبة</translation>
    </message>
    <message>
        <source>All settings</source>
        <translation>كل الإعدادات</translation>
    </message>
    <message>
        <source>All that it does</source>
        <translation>كل خطوات التجربة</translation>
    </message>
    <message>
        <source>All transactions</source>
        <translation>كل العمليات</translation>
    </message>
    <message>
        <source>Also supports</source>
        <translation>يدعم أيضًا</translation>
    </message>
    <message>
        <source>Also try one wrong PIN, which must be refused</source>
        <translation>تجربة رقم سري خاطئ واحد أيضًا، ويجب أن يُرفض</translation>
    </message>
    <message>
        <source>An ACS ACR1552U, for one item at a time</source>
        <translation>قارئ ACS ACR1552U، لمادة واحدة في كل مرة</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer</source>
        <translation>طابعة إيصالات ESC/POS</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer that is set up in Windows or CUPS</source>
        <translation>طابعة إيصالات ESC/POS مُعدّة في Windows أو CUPS</translation>
    </message>
    <message>
        <source>An HTTP proxy to reach the webhook through, such as `host:3128`</source>
        <translation>وكيل HTTP للوصول إلى Webhook، مثل `host:3128`</translation>
    </message>
    <message>
        <source>An administrator has yet to finish setting up this kiosk.</source>
        <translation>لم يُكمل أحد المسؤولين إعداد هذا الجهاز بعد.</translation>
    </message>
    <message>
        <source>An administrator needs a password.</source>
        <translation>يحتاج المسؤول إلى كلمة مرور.</translation>
    </message>
    <message>
        <source>An item</source>
        <translation>مادة</translation>
    </message>
    <message>
        <source>Another kiosk&apos;s settings</source>
        <translation>إعدادات جهاز آخر</translation>
    </message>
    <message>
        <source>Another member of staff has that name or that card.</source>
        <translation>لدى موظف آخر هذا الاسم أو هذه البطاقة.</translation>
    </message>
    <message>
        <source>Answers in order</source>
        <translation>يرد بالترتيب</translation>
    </message>
    <message>
        <source>Application (client) ID</source>
        <translation>معرّف التطبيق (العميل)</translation>
    </message>
    <message>
        <source>Ask about paper</source>
        <translation>الاستعلام عن الورق</translation>
    </message>
    <message>
        <source>Ask for a PIN</source>
        <translation>طلب الرقم السري</translation>
    </message>
    <message>
        <source>Ask patrons for their PIN</source>
        <translation>مطالبة المستفيدين برقمهم السري</translation>
    </message>
    <message>
        <source>Ask the printer about its paper and cover. Turn this off for one that cannot answer, which then counts as ready</source>
        <translation>الاستعلام من الطابعة عن الورق والغطاء. يرجى تعطيله للطابعة التي لا تستطيع الرد، فتُعدّ حينئذ جاهزة</translation>
    </message>
    <message>
        <source>Ask what it is</source>
        <translation>الاستعلام عن نوعه</translation>
    </message>
    <message>
        <source>At the kiosk: {name}</source>
        <translation>عند الجهاز: {name}</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>سجل التدقيق</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>النسخ الاحتياطي</translation>
    </message>
    <message>
        <source>Barcode for such an id</source>
        <translation>الباركود المقابل لهذا المعرّف</translation>
    </message>
    <message>
        <source>Barcode scanner</source>
        <translation>ماسح الباركود</translation>
    </message>
    <message>
        <source>Barcodes</source>
        <translation>رموز الباركود</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>بدء</translation>
    </message>
    <message>
        <source>Begins with #, as a comment does</source>
        <translation>يبدأ بالعلامة # كما تبدأ التعليقات</translation>
    </message>
    <message>
        <source>Block lists</source>
        <translation>قوائم الإيقاف</translation>
    </message>
    <message>
        <source>Blocked cards</source>
        <translation>البطاقات الموقوفة</translation>
    </message>
    <message>
        <source>Branch code</source>
        <translation>رمز الفرع</translation>
    </message>
    <message>
        <source>Branches</source>
        <translation>الفروع</translation>
    </message>
    <message>
        <source>Brand colour</source>
        <translation>لون الهوية</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>حسب اليوم</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>حسب الساعة</translation>
    </message>
    <message>
        <source>By month</source>
        <translation>حسب الشهر</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>استدعاء موظف</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>الكاميرا</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>إلغاء</translation>
    </message>
    <message>
        <source>Cannot sign in</source>
        <translation>لا يمكنه تسجيل الدخول</translation>
    </message>
    <message>
        <source>Card and PIN</source>
        <translation>البطاقة والرقم السري</translation>
    </message>
    <message>
        <source>Card pattern</source>
        <translation>نمط البطاقة</translation>
    </message>
    <message>
        <source>Card reader</source>
        <translation>قارئ البطاقات</translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation>جهاز الدفع</translation>
    </message>
    <message>
        <source>Cards on the block list cannot borrow while the kiosk is offline. Online, the library system decides.</source>
        <translation>لا يمكن الاستعارة ببطاقات قائمة الإيقاف والجهاز غير متصل. أما عند الاتصال فالقرار لنظام المكتبة.</translation>
    </message>
    <message>
        <source>Cards on the list: {count}</source>
        <translation>البطاقات في القائمة: {count}</translation>
    </message>
    <message>
        <source>Cards that will be on the list: {count}</source>
        <translation>البطاقات التي ستكون في القائمة: {count}</translation>
    </message>
    <message>
        <source>Catches misread labels by their check digit. Ask whoever prints your labels. A `mod10` digit is kept; a `mod43` character is removed</source>
        <translation>يكشف أخطاء قراءة الملصقات بخانة التحقق. يرجى سؤال من يطبع ملصقاتك. يُحتفظ برقم `mod10`، ويُحذف حرف `mod43`</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>الشهادة</translation>
    </message>
    <message>
        <source>Certificate authority</source>
        <translation>جهة إصدار الشهادات</translation>
    </message>
    <message>
        <source>Certificate fingerprint</source>
        <translation>بصمة الشهادة</translation>
    </message>
    <message>
        <source>Certificates (TLS)</source>
        <translation>الشهادات (TLS)</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>تغيير</translation>
    </message>
    <message>
        <source>Change PIN</source>
        <translation>تغيير الرقم السري</translation>
    </message>
    <message>
        <source>Change contact details</source>
        <translation>تغيير بيانات الاتصال</translation>
    </message>
    <message>
        <source>Change this if accented letters print wrongly: the printer&apos;s code pages, with the numbers that its manual gives them</source>
        <translation>يرجى تغيير هذا إن طُبعت الأحرف الخاصة خطأً: صفحات ترميز الطابعة، بأرقامها الواردة في دليلها</translation>
    </message>
    <message>
        <source>Change to the language on a patron&apos;s record, if it is on offer</source>
        <translation>التحويل إلى اللغة المسجلة في حساب المستفيد، إن كانت متاحة</translation>
    </message>
    <message>
        <source>Change your password</source>
        <translation>تغيير كلمة مرورك</translation>
    </message>
    <message>
        <source>Character set</source>
        <translation>ترميز الأحرف</translation>
    </message>
    <message>
        <source>Characters on a line</source>
        <translation>عدد الأحرف في السطر</translation>
    </message>
    <message>
        <source>Characters to remove, if the scanner sends any in front of a barcode. Scan into a text editor to see</source>
        <translation>الأحرف التي تُحذف إن أرسلها الماسح قبل الباركود. لمعرفتها يمكن المسح داخل محرر نصوص</translation>
    </message>
    <message>
        <source>Check digit</source>
        <translation>خانة التحقق</translation>
    </message>
    <message>
        <source>Check its power, its cable and its port.</source>
        <translation>يرجى التحقق من الكهرباء والكابل والمنفذ.</translation>
    </message>
    <message>
        <source>Check the address, and the network.</source>
        <translation>يرجى التحقق من العنوان والشبكة.</translation>
    </message>
    <message>
        <source>Check the backup</source>
        <translation>فحص النسخة الاحتياطية</translation>
    </message>
    <message>
        <source>Checksums</source>
        <translation>مجاميع التحقق</translation>
    </message>
    <message>
        <source>Choose a file.</source>
        <translation>يرجى اختيار ملف.</translation>
    </message>
    <message>
        <source>Choose a picture</source>
        <translation>اختيار صورة</translation>
    </message>
    <message>
        <source>Choose another sheet or column</source>
        <translation>اختيار ورقة أخرى أو عمود آخر</translation>
    </message>
    <message>
        <source>Choose the column that has the cards.</source>
        <translation>يرجى اختيار العمود الذي فيه البطاقات.</translation>
    </message>
    <message>
        <source>Choose the sheet that has the cards.</source>
        <translation>يرجى اختيار الورقة التي فيها البطاقات.</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>إفراغ القائمة</translation>
    </message>
    <message>
        <source>Client certificate</source>
        <translation>شهادة العميل</translation>
    </message>
    <message>
        <source>Client key</source>
        <translation>مفتاح العميل</translation>
    </message>
    <message>
        <source>Client secret</source>
        <translation>سر العميل</translation>
    </message>
    <message>
        <source>Closed days</source>
        <translation>أيام الإغلاق</translation>
    </message>
    <message>
        <source>Codabar</source>
        <translation>Codabar</translation>
    </message>
    <message>
        <source>Code pages</source>
        <translation>صفحات الترميز</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>العمود</translation>
    </message>
    <message>
        <source>Compare the settings</source>
        <translation>مقارنة الإعدادات</translation>
    </message>
    <message>
        <source>Compulsory answers</source>
        <translation>الحقول الإلزامية</translation>
    </message>
    <message>
        <source>Connect the library system first.</source>
        <translation>يرجى ربط نظام المكتبة أولًا.</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>الاتصال</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>لوحة الإدارة</translation>
    </message>
    <message>
        <source>Copy settings</source>
        <translation>نسخ الإعدادات</translation>
    </message>
    <message>
        <source>Corrections to the profile</source>
        <translation>تصحيحات ملف التعريف</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>البلد</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>العملة</translation>
    </message>
    <message>
        <source>Current location is home</source>
        <translation>الموقع الحالي هو الفرع الأصلي</translation>
    </message>
    <message>
        <source>Data folder</source>
        <translation>مجلد البيانات</translation>
    </message>
    <message>
        <source>Date order</source>
        <translation>ترتيب التاريخ</translation>
    </message>
    <message>
        <source>Days of a loan</source>
        <translation>أيام الإعارة</translation>
    </message>
    <message>
        <source>Days on which the kiosk stays closed. Each is a date such as `2027-04-02`, a range such as `2027-08-02 to 2027-08-13`, or a date for every year such as `25 December`</source>
        <translation>الأيام التي يبقى فيها الجهاز مغلقًا. كل منها تاريخ مثل `2027-04-02`، أو فترة مثل `2027-08-02 to 2027-08-13`، أو تاريخ يتكرر كل سنة مثل `25 December`</translation>
    </message>
    <message>
        <source>Days to keep card numbers</source>
        <translation>أيام الاحتفاظ بأرقام البطاقات</translation>
    </message>
    <message>
        <source>Days to remember a card</source>
        <translation>أيام تذكّر البطاقة</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>الافتراضي</translation>
    </message>
    <message>
        <source>Default: {value}</source>
        <translation>الافتراضي: {value}</translation>
    </message>
    <message>
        <source>Delimiter</source>
        <translation>الفاصل</translation>
    </message>
    <message>
        <source>Desensitize channel</source>
        <translation>قناة فك التأمين</translation>
    </message>
    <message>
        <source>Desensitize line</source>
        <translation>خط فك التأمين</translation>
    </message>
    <message>
        <source>Detect damaged messages in SIP 2.00. Turn it off if `doctor` says so</source>
        <translation>كشف الرسائل التالفة في SIP 2.00. يرجى تعطيله إن أوصى `doctor` بذلك</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>الملحقات</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>اللهجة</translation>
    </message>
    <message>
        <source>Dictates institution</source>
        <translation>يفرض رمز المؤسسة</translation>
    </message>
    <message>
        <source>Directory (tenant) ID</source>
        <translation>معرّف الدليل (المستأجر)</translation>
    </message>
    <message>
        <source>Do not ask a port that is wired to a strip unit: that could fire it.</source>
        <translation>يرجى عدم الاستعلام من منفذ موصول بوحدة الشريط المغناطيسي: فقد يشغّلها ذلك.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>تم</translation>
    </message>
    <message>
        <source>Dots on a line</source>
        <translation>عدد النقاط في السطر</translation>
    </message>
    <message>
        <source>Download CSV</source>
        <translation>تنزيل CSV</translation>
    </message>
    <message>
        <source>Download a backup</source>
        <translation>تنزيل نسخة احتياطية</translation>
    </message>
    <message>
        <source>Download the report</source>
        <translation>تنزيل التقرير</translation>
    </message>
    <message>
        <source>Download the settings</source>
        <translation>تنزيل الإعدادات</translation>
    </message>
    <message>
        <source>Download the settings here, and upload them at another kiosk. The file has the logo, pictures and receipt layout, but no passwords.</source>
        <translation>يمكن تنزيل الإعدادات هنا ورفعها في جهاز آخر. يحوي الملف الشعار والصور وتنسيق الإيصال، دون كلمات المرور.</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>البريد الإلكتروني</translation>
    </message>
    <message>
        <source>E-mail alerts to</source>
        <translation>مستلمو التنبيهات بالبريد</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>تقديم</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>التشفير</translation>
    </message>
    <message>
        <source>End of day</source>
        <translation>الإقفال اليومي</translation>
    </message>
    <message>
        <source>End the lock</source>
        <translation>رفع القفل</translation>
    </message>
    <message>
        <source>Ends in many zeros, as if it had been rounded</source>
        <translation>ينتهي بأصفار كثيرة، كأنه قُرِّب</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>المحرك</translation>
    </message>
    <message>
        <source>Every item tagged</source>
        <translation>لكل مادة شريحة</translation>
    </message>
    <message>
        <source>Every transaction that the kiosk has recorded, with no patron’s name or card.</source>
        <translation>كل العمليات التي سجلها الجهاز، دون أسماء المستفيدين أو بطاقاتهم.</translation>
    </message>
    <message>
        <source>Everybody</source>
        <translation>الجميع</translation>
    </message>
    <message>
        <source>Extended fees</source>
        <translation>امتداد الرسوم</translation>
    </message>
    <message>
        <source>Features not to use although the system announces them</source>
        <translation>ميزات لا تُستخدم مع أن النظام يعلن عنها</translation>
    </message>
    <message>
        <source>Features to use although the system does not announce them</source>
        <translation>ميزات تُستخدم مع أن النظام لا يعلن عنها</translation>
    </message>
    <message>
        <source>Fee lines</source>
        <translation>أسطر الرسوم</translation>
    </message>
    <message>
        <source>Fill in both halves of each row, and use each name once.</source>
        <translation>يرجى ملء شقَّي كل صف، واستخدام كل اسم مرة واحدة.</translation>
    </message>
    <message>
        <source>Fill this in.</source>
        <translation>يرجى ملء هذا الحقل.</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>اليوم الأول</translation>
    </message>
    <message>
        <source>For Microsoft 365, your directory (tenant) ID. Ask its administrator</source>
        <translation>لخدمة Microsoft 365: معرّف الدليل (المستأجر) لديك. يرجى سؤال مسؤولها</translation>
    </message>
    <message>
        <source>For Polaris, the vendor profile, which decides how it lists fees</source>
        <translation>لنظام Polaris: ملف تعريف المورّد، وهو يحدد طريقة سرد الرسوم</translation>
    </message>
    <message>
        <source>For SSH, a file of host keys to trust instead. By default, `~/.ssh/known_hosts`</source>
        <translation>لاتصال SSH: ملف بديل لمفاتيح المضيفين الموثوقة. الافتراضي `~/.ssh/known_hosts`</translation>
    </message>
    <message>
        <source>For SSH, a private key to use instead of the password</source>
        <translation>لاتصال SSH: مفتاح خاص يُستخدم بدل كلمة المرور</translation>
    </message>
    <message>
        <source>For SSH, the command to run, if the account&apos;s shell does not speak SIP</source>
        <translation>لاتصال SSH: الأمر الذي يُشغَّل إن لم يدعم مفسّر أوامر الحساب بروتوكول SIP</translation>
    </message>
    <message>
        <source>For SSH, the fingerprint of the only host key to trust. Ask the administrator</source>
        <translation>لاتصال SSH: بصمة مفتاح المضيف الوحيد الموثوق. يرجى سؤال المسؤول</translation>
    </message>
    <message>
        <source>For Stripe, a restricted key from its Dashboard, which may write PaymentIntents and Terminal, and read Charges</source>
        <translation>لخدمة Stripe: مفتاح مقيَّد من لوحة تحكمها، له صلاحية الكتابة في PaymentIntents وTerminal والقراءة من Charges</translation>
    </message>
    <message>
        <source>For Stripe, the reader&apos;s id, which begins with `tmr_`. Registering the reader gives it one</source>
        <translation>لخدمة Stripe: معرّف القارئ، ويبدأ بـ `tmr_`. يحصل عليه القارئ عند تسجيله</translation>
    </message>
    <message>
        <source>For TLS, the fingerprint of the only certificate to trust</source>
        <translation>لاتصال TLS: بصمة الشهادة الوحيدة الموثوقة</translation>
    </message>
    <message>
        <source>For TLS, the kiosk&apos;s own certificate as PEM, if the system wants one</source>
        <translation>لاتصال TLS: شهادة الجهاز بصيغة PEM، إن طلبها النظام</translation>
    </message>
    <message>
        <source>For TLS, your organisation&apos;s own certificate authority, as PEM. Ask the administrator</source>
        <translation>لاتصال TLS: جهة إصدار الشهادات الخاصة بمؤسستك، بصيغة PEM. يرجى سؤال المسؤول</translation>
    </message>
    <message>
        <source>For a scanner that sends no Enter or Tab: the pause that ends a scan, in milliseconds</source>
        <translation>للماسح الذي لا يرسل Enter أو Tab: مدة التوقف التي تنهي المسح، بالملّي ثانية</translation>
    </message>
    <message>
        <source>For another OAuth provider, where tokens come from</source>
        <translation>لمزوّد OAuth آخر: مصدر رموز الوصول</translation>
    </message>
    <message>
        <source>For staff</source>
        <translation>للموظفين</translation>
    </message>
    <message>
        <source>For tags whose id is not the item&apos;s barcode: a regular expression for the ids to rewrite. Ask whoever tagged your stock</source>
        <translation>للشرائح التي يختلف معرّفها عن باركود المادة: تعبير نمطي للمعرّفات المراد تحويلها. يرجى سؤال من ركّب الشرائح على مقتنياتك</translation>
    </message>
    <message>
        <source>For telnet and SSH, the account to connect with, if it is not `user`</source>
        <translation>لاتصال telnet وSSH: الحساب المستخدم للاتصال، إن لم يكن `user`</translation>
    </message>
    <message>
        <source>For the touchscreen</source>
        <translation>لشاشة اللمس</translation>
    </message>
    <message>
        <source>For these pages</source>
        <translation>لهذه الصفحات</translation>
    </message>
    <message>
        <source>Form of a UID</source>
        <translation>صيغة UID</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>الإطارات</translation>
    </message>
    <message>
        <source>Framing</source>
        <translation>صيغة الإطار</translation>
    </message>
    <message>
        <source>Friday</source>
        <translation>الجمعة</translation>
    </message>
    <message>
        <source>Further entries, which are not shown: {count}</source>
        <translation>إدخالات أخرى غير معروضة: {count}</translation>
    </message>
    <message>
        <source>Give a card and a PIN, a password, or both.</source>
        <translation>يرجى إدخال بطاقة ورقم سري، أو كلمة مرور، أو الاثنين معًا.</translation>
    </message>
    <message>
        <source>Give a device such as /dev/ttyUSB0, or an address such as socket://host:9100.</source>
        <translation>يرجى إدخال مسار مثل ‎/dev/ttyUSB0، أو عنوان مثل socket://host:9100.</translation>
    </message>
    <message>
        <source>Give a name of up to 64 characters, with no | in it.</source>
        <translation>يرجى إدخال اسم لا يزيد على 64 حرفًا، دون العلامة |.</translation>
    </message>
    <message>
        <source>Give administrator’s rights</source>
        <translation>منح صلاحيات المسؤول</translation>
    </message>
    <message>
        <source>Give one number on each line, as it is printed.</source>
        <translation>يرجى إدخال رقم واحد في كل سطر، كما هو مطبوع.</translation>
    </message>
    <message>
        <source>Give the number of a staff card, with no | in it.</source>
        <translation>يرجى إدخال رقم بطاقة موظف، دون العلامة |.</translation>
    </message>
    <message>
        <source>Gives card number</source>
        <translation>يعطي رقم البطاقة</translation>
    </message>
    <message>
        <source>Go to the first page</source>
        <translation>الانتقال إلى الصفحة الأولى</translation>
    </message>
    <message>
        <source>Has no digit, so it is taken as a user name</source>
        <translation>ليس فيه أرقام، لذا يُعدّ اسم مستخدم</translation>
    </message>
    <message>
        <source>Has printer</source>
        <translation>مزوّد بطابعة</translation>
    </message>
    <message>
        <source>Headset</source>
        <translation>السماعة</translation>
    </message>
    <message>
        <source>Height of the picture</source>
        <translation>ارتفاع الصورة</translation>
    </message>
    <message>
        <source>Help a patron</source>
        <translation>مساعدة مستفيد</translation>
    </message>
    <message>
        <source>Hold list</source>
        <translation>قائمة الحجوزات</translation>
    </message>
    <message>
        <source>Honours cancel</source>
        <translation>ينفّذ الإلغاء</translation>
    </message>
    <message>
        <source>Hours to keep trying</source>
        <translation>ساعات مواصلة المحاولة</translation>
    </message>
    <message>
        <source>Hours until staff must confirm</source>
        <translation>الساعات قبل اشتراط تأكيد الموظفين</translation>
    </message>
    <message>
        <source>How encryption begins. On port 465 the default is `tls`</source>
        <translation>طريقة بدء التشفير. الافتراضي على المنفذ 465 هو `tls`</translation>
    </message>
    <message>
        <source>How far clockwise the monitor has been turned: 0, 90, 180 or 270 degrees. After `deploy`, the picture and the touch follow it</source>
        <translation>مقدار تدوير الشاشة باتجاه عقارب الساعة: 0 أو 90 أو 180 أو 270 درجة. بعد `deploy` تتبعه الصورة واللمس</translation>
    </message>
    <message>
        <source>How it writes each fee in a list</source>
        <translation>طريقة كتابة النظام لكل رسم في القائمة</translation>
    </message>
    <message>
        <source>How long a card stays known after its last visit</source>
        <translation>مدة بقاء البطاقة معروفة بعد آخر زيارة</translation>
    </message>
    <message>
        <source>How long a finished transaction keeps the patron&apos;s card</source>
        <translation>مدة الاحتفاظ ببطاقة المستفيد في العملية المنتهية</translation>
    </message>
    <message>
        <source>How long that lock lasts</source>
        <translation>مدة هذا القفل</translation>
    </message>
    <message>
        <source>How long that pause lasts</source>
        <translation>مدة هذا التعليق</translation>
    </message>
    <message>
        <source>How long the kiosk may be offline before staff are told</source>
        <translation>مدة بقاء الجهاز دون اتصال قبل إبلاغ الموظفين</translation>
    </message>
    <message>
        <source>How long to wait before the first picture, and to show each</source>
        <translation>مدة الانتظار قبل الصورة الأولى، ومدة عرض كل صورة</translation>
    </message>
    <message>
        <source>How many characters fit on a line of the paper. The printer&apos;s self-test page shows it</source>
        <translation>عدد الأحرف التي يتسع لها سطر الورق. يظهر في صفحة الاختبار الذاتي للطابعة</translation>
    </message>
    <message>
        <source>How many dots fit on a line, for images and the choice of font. See the printer&apos;s manual. By default 12 for each column, or 9 above 48</source>
        <translation>عدد النقاط التي يتسع لها السطر، للصور واختيار الخط. يرجى مراجعة دليل الطابعة. الافتراضي 12 لكل عمود، أو 9 إن زادت الأعمدة على 48</translation>
    </message>
    <message>
        <source>How many milliseconds the unit is on for each item. Ask its supplier</source>
        <translation>مدة تشغيل الوحدة لكل مادة، بالملّي ثانية. يرجى سؤال مورّدها</translation>
    </message>
    <message>
        <source>How many seconds a receipt may wait in the queue before it is cancelled</source>
        <translation>عدد الثواني التي يمكن أن يبقاها الإيصال في قائمة الانتظار قبل إلغائه</translation>
    </message>
    <message>
        <source>How many seconds to wait for a reply. By default 10, or more if the system asks</source>
        <translation>عدد ثواني انتظار الرد. الافتراضي 10، أو أكثر إن طلب النظام ذلك</translation>
    </message>
    <message>
        <source>How many seconds to wait for the pad to answer</source>
        <translation>عدد ثواني انتظار رد لوح القراءة</translation>
    </message>
    <message>
        <source>How many wrong PINs lock a staff account</source>
        <translation>عدد الأرقام السرية الخاطئة الذي يقفل حساب الموظف</translation>
    </message>
    <message>
        <source>How many wrong PINs pause a card at this kiosk</source>
        <translation>عدد الأرقام السرية الخاطئة الذي يعلّق البطاقة في هذا الجهاز</translation>
    </message>
    <message>
        <source>How much the log says. No level holds anything private</source>
        <translation>مقدار التفصيل في ملف السجل. لا يحوي أي مستوى بيانات خاصة</translation>
    </message>
    <message>
        <source>How the barcode scanner is connected. Most type like a `keyboard`, and are called keyboard wedges</source>
        <translation>طريقة توصيل ماسح الباركود. أغلب الماسحات تحاكي لوحة المفاتيح، أي `keyboard`</translation>
    </message>
    <message>
        <source>How the library system writes a UID. Compare a patron&apos;s record with their card</source>
        <translation>طريقة كتابة UID في نظام المكتبة. يرجى مقارنة سجل أحد المستفيدين ببطاقته</translation>
    </message>
    <message>
        <source>How they may pay. A card needs `[terminal]`, cash needs staff, and a deposit needs SIP 3.0</source>
        <translation>طرق الدفع المتاحة لهم. البطاقة تتطلب `[terminal]`، والنقد يتطلب موظفًا، والرصيد يتطلب SIP 3.0</translation>
    </message>
    <message>
        <source>How to read a due date such as 05/02/2027. By default, as the profile says</source>
        <translation>طريقة قراءة موعد إرجاع مثل 05/02/2027. الافتراضي ما يحدده ملف التعريف</translation>
    </message>
    <message>
        <source>I have read this, and want to go on</source>
        <translation>قرأت هذا وأريد المتابعة</translation>
    </message>
    <message>
        <source>I will see to it</source>
        <translation>سأتولى الأمر</translation>
    </message>
    <message>
        <source>ISIL code</source>
        <translation>رمز ISIL</translation>
    </message>
    <message>
        <source>ISIL codes</source>
        <translation>رموز ISIL</translation>
    </message>
    <message>
        <source>Ignore “not for loan” on tags</source>
        <translation>تجاهل «غير متاحة للإعارة» في الشرائح</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>قيد الاستخدام</translation>
    </message>
    <message>
        <source>Inverts status flags</source>
        <translation>يعكس علامات الحالة</translation>
    </message>
    <message>
        <source>It accepts blanks for an unused due date. Otherwise the kiosk sends the present time</source>
        <translation>يقبل النظام الفراغات مكان موعد الإرجاع غير المستخدم. وإلا أرسل الجهاز الوقت الحالي</translation>
    </message>
    <message>
        <source>It accepts what it would otherwise refuse when SIP&apos;s no-block flag is set, so staff can override</source>
        <translation>عند ضبط علامة no-block في SIP يقبل النظام ما كان سيرفضه، فيمكن للموظفين التجاوز</translation>
    </message>
    <message>
        <source>It allows the kiosk&apos;s account only one connection at a time</source>
        <translation>لا يسمح النظام لحساب الجهاز إلا باتصال واحد في كل مرة</translation>
    </message>
    <message>
        <source>It can really undo a loan or a return, through SIP&apos;s cancel flag</source>
        <translation>يستطيع النظام فعلًا إلغاء إعارة أو إرجاع، بعلامة cancel في SIP</translation>
    </message>
    <message>
        <source>It finishes each request on a connection before the next, which helps to settle lost replies</source>
        <translation>يُتمّ النظام كل طلب في الاتصال قبل الذي يليه، مما يساعد على حسم الردود المفقودة</translation>
    </message>
    <message>
        <source>It flags cards as lost for other reasons too, so only its message is believed</source>
        <translation>يَسِم النظام البطاقات بأنها مفقودة لأسباب أخرى أيضًا، لذا لا يُعتدّ إلا برسالته</translation>
    </message>
    <message>
        <source>It gives an item&apos;s home branch as its location, so the kiosk cannot say where a hold waits</source>
        <translation>يعطي النظام الفرع الأصلي للمادة على أنه موقعها، فلا يستطيع الجهاز تحديد مكان استلام الحجز</translation>
    </message>
    <message>
        <source>It holds the kiosk&apos;s records, staff accounts, block lists and settings, and the key to patrons&apos; cards. It is sealed with a passphrase that you choose.</source>
        <translation>تحوي سجلات الجهاز وحسابات الموظفين وقوائم الإيقاف والإعدادات، ومفتاح بطاقات المستفيدين. وتُحمى بعبارة مرور تختارها.</translation>
    </message>
    <message>
        <source>It is printed in black and white, at the top.</source>
        <translation>يُطبع بالأبيض والأسود في الأعلى.</translation>
    </message>
    <message>
        <source>It says US dollars when it means `library.currency`</source>
        <translation>يذكر النظام الدولار الأمريكي وهو يقصد `library.currency`</translation>
    </message>
    <message>
        <source>It stands beside the library’s name.</source>
        <translation>يظهر بجانب اسم المكتبة.</translation>
    </message>
    <message>
        <source>It was stopped, and nothing has changed.</source>
        <translation>تم الإيقاف، ولم يتغير شيء.</translation>
    </message>
    <message>
        <source>It works</source>
        <translation>يعمل</translation>
    </message>
    <message>
        <source>Item pattern</source>
        <translation>نمط المادة</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>المواد</translation>
    </message>
    <message>
        <source>Items per patron</source>
        <translation>عدد المواد لكل مستفيد</translation>
    </message>
    <message>
        <source>Its name, if your Stripe account has more than one.</source>
        <translation>اسم الموقع، إن كان في حسابك لدى Stripe أكثر من موقع.</translation>
    </message>
    <message>
        <source>Its patron status marks borrowing and holds when they are allowed, where the standard marks them when they are denied</source>
        <translation>في حالة المستفيد، يضع النظام علامة على الاستعارة والحجز عند السماح بهما، بينما يضعها المعيار عند منعهما</translation>
    </message>
    <message>
        <source>Its speed on a serial line, if its supplier changed that from 38400 (FEIG) or 19200 (3M)</source>
        <translation>سرعته على الخط التسلسلي، إن غيّرها المورّد عن 38400 لدى FEIG أو 19200 لدى 3M</translation>
    </message>
    <message>
        <source>Its speed on a serial line, which its self-test page shows</source>
        <translation>سرعتها على الخط التسلسلي، كما تظهر في صفحة اختبارها الذاتي</translation>
    </message>
    <message>
        <source>Its titles can contain the sign that ends a field</source>
        <translation>قد تحوي العناوين في النظام العلامة التي تنهي الحقل</translation>
    </message>
    <message>
        <source>Keep PINs</source>
        <translation>الاحتفاظ بالأرقام السرية</translation>
    </message>
    <message>
        <source>Keep patrons out of the terminal&apos;s own menus</source>
        <translation>منع المستفيدين من دخول قوائم جهاز الدفع</translation>
    </message>
    <message>
        <source>Keep the PIN until a loan or a payment has been sent, for a library system that demands it</source>
        <translation>الاحتفاظ بالرقم السري حتى إرسال الإعارة أو الدفعة، إن كان نظام المكتبة يشترطه</translation>
    </message>
    <message>
        <source>Keep these as they are, since the kiosk fills them in:</source>
        <translation>يرجى إبقاء هذه كما هي، لأن الجهاز يملؤها:</translation>
    </message>
    <message>
        <source>Key file</source>
        <translation>ملف المفتاح</translation>
    </message>
    <message>
        <source>Keyboard layout</source>
        <translation>تخطيط لوحة المفاتيح</translation>
    </message>
    <message>
        <source>Kind of device</source>
        <translation>نوع الملحق</translation>
    </message>
    <message>
        <source>Kinds of barcode</source>
        <translation>أنواع الباركود</translation>
    </message>
    <message>
        <source>Kinds of card</source>
        <translation>أنواع البطاقات</translation>
    </message>
    <message>
        <source>Known SSH hosts</source>
        <translation>مضيفو SSH المعروفون</translation>
    </message>
    <message>
        <source>Lacks</source>
        <translation>لا يدعم</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>اللغة</translation>
    </message>
    <message>
        <source>Language and country</source>
        <translation>اللغة والبلد</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>اللغات</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>اليوم الأخير</translation>
    </message>
    <message>
        <source>Last {count} days</source>
        <translation>الأيام الـ{count} الأخيرة</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>تأخير</translation>
    </message>
    <message>
        <source>Leave an item&apos;s security alone when the system sends &quot;security inhibit&quot;</source>
        <translation>ترك تأمين المادة كما هو عندما يرسل النظام «security inhibit»</translation>
    </message>
    <message>
        <source>Leave it as it is</source>
        <translation>إبقاء دون تغيير</translation>
    </message>
    <message>
        <source>Lend while the library system is down. By default, only if that system last said that it may</source>
        <translation>الإعارة أثناء تعطل نظام المكتبة. افتراضيًا، فقط إن كان آخر ما أفاد به النظام أنه يسمح بذلك</translation>
    </message>
    <message>
        <source>Lending an item to someone who already has it renews it</source>
        <translation>إعارة المادة لمن هي معه أصلًا تجدّد إعارتها</translation>
    </message>
    <message>
        <source>Lending offline</source>
        <translation>الإعارة دون اتصال</translation>
    </message>
    <message>
        <source>Length of a UID</source>
        <translation>طول UID</translation>
    </message>
    <message>
        <source>Length of a pulse</source>
        <translation>مدة النبضة</translation>
    </message>
    <message>
        <source>Let patrons pay their fees here</source>
        <translation>السماح للمستفيدين بدفع رسومهم هنا</translation>
    </message>
    <message>
        <source>Let patrons renew their loans</source>
        <translation>السماح للمستفيدين بتجديد إعاراتهم</translation>
    </message>
    <message>
        <source>Let patrons type a user name in place of a card number</source>
        <translation>السماح للمستفيدين بكتابة اسم مستخدم بدل رقم البطاقة</translation>
    </message>
    <message>
        <source>Let patrons type the number of an item whose label will not scan</source>
        <translation>السماح للمستفيدين بكتابة رقم المادة التي يتعذّر مسح ملصقها</translation>
    </message>
    <message>
        <source>Let people register for a card. This needs SIP 3.0</source>
        <translation>السماح بالتسجيل للحصول على بطاقة. يتطلب SIP 3.0</translation>
    </message>
    <message>
        <source>Let the library system decide on items that are tagged as not for loan</source>
        <translation>ترك القرار لنظام المكتبة في المواد التي تفيد شريحتها بأنها غير متاحة للإعارة</translation>
    </message>
    <message>
        <source>Let them change their PIN. This needs SIP 3.0</source>
        <translation>السماح لهم بتغيير رقمهم السري. يتطلب SIP 3.0</translation>
    </message>
    <message>
        <source>Let them change their e-mail, phone and address. This needs SIP 3.0</source>
        <translation>السماح لهم بتغيير بريدهم الإلكتروني وهاتفهم وعنوانهم. يتطلب SIP 3.0</translation>
    </message>
    <message>
        <source>Let them place, change and cancel holds</source>
        <translation>السماح لهم بإجراء الحجوزات وتعديلها وإلغائها</translation>
    </message>
    <message>
        <source>Library cards</source>
        <translation>بطاقات المكتبة</translation>
    </message>
    <message>
        <source>Library code</source>
        <translation>رمز المكتبة</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>نظام المكتبة</translation>
    </message>
    <message>
        <source>List their fees one by one</source>
        <translation>عرض رسومهم واحدًا واحدًا</translation>
    </message>
    <message>
        <source>List their holds</source>
        <translation>عرض حجوزاتهم</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>القوائم</translation>
    </message>
    <message>
        <source>Loans</source>
        <translation>الإعارات</translation>
    </message>
    <message>
        <source>Loans, returns and payments</source>
        <translation>الإعارات والإرجاعات والمدفوعات</translation>
    </message>
    <message>
        <source>Loans, returns or payments that have yet to reach the library system: {count}. They will be sent with the new settings.</source>
        <translation>الإعارات أو الإرجاعات أو المدفوعات التي لم تصل إلى نظام المكتبة بعد: {count}. ستُرسل بالإعدادات الجديدة.</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments together.</source>
        <translation>مجموع الإعارات والإرجاعات والتجديدات والمدفوعات.</translation>
    </message>
    <message>
        <source>Location at Stripe</source>
        <translation>الموقع لدى Stripe</translation>
    </message>
    <message>
        <source>Lock menus</source>
        <translation>قفل القوائم</translation>
    </message>
    <message>
        <source>Locked, after too many wrong PINs or passwords.</source>
        <translation>مقفل بعد تكرار إدخال رقم سري خاطئ أو كلمة مرور خاطئة.</translation>
    </message>
    <message>
        <source>Log and data folder</source>
        <translation>ملف السجل ومجلد البيانات</translation>
    </message>
    <message>
        <source>Log level</source>
        <translation>مستوى السجل</translation>
    </message>
    <message>
        <source>Login after prompts</source>
        <translation>تسجيل الدخول بعد المطالبات</translation>
    </message>
    <message>
        <source>Login location</source>
        <translation>موقع تسجيل الدخول</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>الشعار</translation>
    </message>
    <message>
        <source>Logo on the receipt</source>
        <translation>الشعار على الإيصال</translation>
    </message>
    <message>
        <source>Logo on the screen</source>
        <translation>الشعار على الشاشة</translation>
    </message>
    <message>
        <source>Longest gap between keys</source>
        <translation>أطول فاصل بين المفاتيح</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>التحقق مجددًا</translation>
    </message>
    <message>
        <source>Look and wording</source>
        <translation>المظهر والنصوص</translation>
    </message>
    <message>
        <source>Look at line {number}.</source>
        <translation>يرجى مراجعة السطر {number}.</translation>
    </message>
    <message>
        <source>Looks like a total or a footer</source>
        <translation>يبدو مجموعًا أو تذييلًا</translation>
    </message>
    <message>
        <source>Looks like an amount of money</source>
        <translation>يبدو مبلغًا ماليًا</translation>
    </message>
    <message>
        <source>Looks like an item’s barcode</source>
        <translation>يبدو باركود مادة</translation>
    </message>
    <message>
        <source>Lost flag is vague</source>
        <translation>علامة الفقدان غير دقيقة</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>تاريخ الإنشاء</translation>
    </message>
    <message>
        <source>Makes the whole line bold, large or centred</source>
        <translation>يجعل السطر كله عريضًا أو كبيرًا أو في الوسط</translation>
    </message>
    <message>
        <source>Manage holds</source>
        <translation>إدارة الحجوزات</translation>
    </message>
    <message>
        <source>Microsoft 365 and OAuth</source>
        <translation>‏Microsoft 365 وOAuth</translation>
    </message>
    <message>
        <source>Minutes offline before an alert</source>
        <translation>دقائق الانقطاع قبل التنبيه</translation>
    </message>
    <message>
        <source>Minutes until sign-out</source>
        <translation>الدقائق قبل تسجيل الخروج</translation>
    </message>
    <message>
        <source>Misnames currency</source>
        <translation>يخطئ في اسم العملة</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>الطراز</translation>
    </message>
    <message>
        <source>Monday</source>
        <translation>الاثنين</translation>
    </message>
    <message>
        <source>More rows</source>
        <translation>صفوف إضافية</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>إعدادات إضافية</translation>
    </message>
    <message>
        <source>Most hours offline</source>
        <translation>أقصى عدد ساعات دون اتصال</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>حسابي</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>الاسم</translation>
    </message>
    <message>
        <source>Name, language and branches</source>
        <translation>الاسم واللغة والفروع</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>الأسماء</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>بحاجة لمتابعة</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>كلمة المرور الجديدة</translation>
    </message>
    <message>
        <source>Newest</source>
        <translation>الأحدث</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>التالي</translation>
    </message>
    <message>
        <source>No</source>
        <translation>لا</translation>
    </message>
    <message>
        <source>No block forces</source>
        <translation>علامة no-block تفرض العملية</translation>
    </message>
    <message>
        <source>No card in that column</source>
        <translation>لا بطاقة في هذا العمود</translation>
    </message>
    <message>
        <source>No cards were found, so the list stays as it is.</source>
        <translation>لم يُعثر على بطاقات، لذا تبقى القائمة كما هي.</translation>
    </message>
    <message>
        <source>No copy holds these secret files. Add them in Settings.</source>
        <translation>لا تحوي أي نسخة هذه الملفات السرية. يرجى إضافتها في «الإعدادات».</translation>
    </message>
    <message>
        <source>No other device was found.</source>
        <translation>لم يُعثر على ملحق آخر.</translation>
    </message>
    <message>
        <source>No printer</source>
        <translation>لا توجد طابعة</translation>
    </message>
    <message>
        <source>Nobody gets alerts.</source>
        <translation>لا أحد يتلقى التنبيهات.</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>لم يتم الإعداد.</translation>
    </message>
    <message>
        <source>Not set up</source>
        <translation>لم يتم الإعداد</translation>
    </message>
    <message>
        <source>Nothing answered. If you know what it is, add it by hand.</source>
        <translation>لم يصل أي رد. إن كنت تعرف نوعه فيرجى إضافته يدويًا.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>لم يتغير شيء.</translation>
    </message>
    <message>
        <source>Nothing was done, because the visit has moved on. Look again.</source>
        <translation>لم يُنفَّذ شيء، لأن الجلسة انتقلت إلى خطوة أخرى. يرجى التحقق مجددًا.</translation>
    </message>
    <message>
        <source>Nothing was done, because this page was out of date. Look again.</source>
        <translation>لم يُنفَّذ شيء، لأن هذه الصفحة لم تكن محدَّثة. يرجى التحقق مجددًا.</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>لم يُعثر على شيء.</translation>
    </message>
    <message>
        <source>Nothing was saved.</source>
        <translation>لم يُحفظ شيء.</translation>
    </message>
    <message>
        <source>Notice on the start screen</source>
        <translation>إعلان شاشة البداية</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>الآن</translation>
    </message>
    <message>
        <source>Obeys security inhibit</source>
        <translation>يلتزم بمنع تغيير التأمين</translation>
    </message>
    <message>
        <source>Offer patrons receipts by e-mail. Alerts are sent either way</source>
        <translation>إتاحة الإيصالات للمستفيدين بالبريد الإلكتروني. تُرسل التنبيهات في الحالتين</translation>
    </message>
    <message>
        <source>Offer to read the screens aloud</source>
        <translation>إتاحة قراءة الشاشات صوتيًا</translation>
    </message>
    <message>
        <source>Offline work that is older than this is not sent until staff confirm it</source>
        <translation>العمليات التي تمت دون اتصال ومضى عليها أكثر من هذا لا تُرسل حتى يؤكدها الموظفون</translation>
    </message>
    <message>
        <source>Older</source>
        <translation>الأقدم</translation>
    </message>
    <message>
        <source>One is stored. Leave this empty to keep it.</source>
        <translation>توجد قيمة محفوظة. للإبقاء عليها يرجى ترك الحقل فارغًا.</translation>
    </message>
    <message>
        <source>One-time code</source>
        <translation>رمز لمرة واحدة</translation>
    </message>
    <message>
        <source>Only a file that was uploaded here can be used.</source>
        <translation>لا يمكن استخدام إلا ملف رُفع هنا.</translation>
    </message>
    <message>
        <source>Only for tests: a simulator on this machine that stands in for Stripe</source>
        <translation>للاختبارات فقط: محاكٍ على هذا الحاسوب يحل محل Stripe</translation>
    </message>
    <message>
        <source>Only take returns at this kiosk. Nobody can borrow or see an account here</source>
        <translation>قبول الإرجاع فقط في هذا الجهاز. لا يمكن لأحد الاستعارة أو عرض حسابه هنا</translation>
    </message>
    <message>
        <source>Only the library system is needed to start. You can stop, and go on later.</source>
        <translation>لا يلزم للبدء إلا نظام المكتبة. يمكنك التوقف والمتابعة لاحقًا.</translation>
    </message>
    <message>
        <source>Opening hours</source>
        <translation>ساعات العمل</translation>
    </message>
    <message>
        <source>Or restore the backup of a kiosk that this one replaces</source>
        <translation>أو استعادة النسخة الاحتياطية لجهاز يحل هذا محله</translation>
    </message>
    <message>
        <source>Other cards, which staff blocked at the kiosk: {count}</source>
        <translation>بطاقات أخرى أوقفها الموظفون في الجهاز: {count}</translation>
    </message>
    <message>
        <source>Other text is printed as you type it, in every language.</source>
        <translation>يُطبع باقي النص كما تكتبه في كل اللغات.</translation>
    </message>
    <message>
        <source>Over HTTP, the namespace of the XML that carries each message</source>
        <translation>عبر HTTP: نطاق أسماء XML الذي يحمل كل رسالة</translation>
    </message>
    <message>
        <source>Over telnet, try a SIP login first, once the prompts are answered</source>
        <translation>عبر telnet، تجربة تسجيل دخول SIP أولًا بعد الرد على المطالبات</translation>
    </message>
    <message>
        <source>Override password</source>
        <translation>كلمة مرور التجاوز</translation>
    </message>
    <message>
        <source>Override user</source>
        <translation>مستخدم التجاوز</translation>
    </message>
    <message>
        <source>PIN</source>
        <translation>الرقم السري</translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation>الصفحة {number} من {count}</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>الصفحات</translation>
    </message>
    <message>
        <source>Pairing code</source>
        <translation>رمز الاقتران</translation>
    </message>
    <message>
        <source>Part of the PC/SC reader&apos;s name, needed only if there are several. `lendstand doctor` then lists them</source>
        <translation>جزء من اسم قارئ PC/SC، ولا يلزم إلا عند وجود أكثر من قارئ. يعرضها `lendstand doctor` حينئذ</translation>
    </message>
    <message>
        <source>Passed over</source>
        <translation>ما تم تخطيه</translation>
    </message>
    <message>
        <source>Passphrase</source>
        <translation>عبارة المرور</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>كلمة المرور</translation>
    </message>
    <message>
        <source>Patron fields</source>
        <translation>حقول المستفيد</translation>
    </message>
    <message>
        <source>Patrons</source>
        <translation>المستفيدون</translation>
    </message>
    <message>
        <source>Pattern of tag ids</source>
        <translation>نمط معرّفات الشرائح</translation>
    </message>
    <message>
        <source>Pause that ends a scan</source>
        <translation>مدة التوقف التي تنهي المسح</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>المدفوعات</translation>
    </message>
    <message>
        <source>Phrases found: {count}</source>
        <translation>العبارات المطابقة: {count}</translation>
    </message>
    <message>
        <source>Pickup places</source>
        <translation>أماكن الاستلام</translation>
    </message>
    <message>
        <source>Picture {number}</source>
        <translation>الصورة {number}</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>الصور</translation>
    </message>
    <message>
        <source>Pictures on the start screen</source>
        <translation>صور شاشة البداية</translation>
    </message>
    <message>
        <source>Pictures to show in turn while nobody is at the kiosk</source>
        <translation>صور تُعرض بالتناوب حين لا يكون أحد عند الجهاز</translation>
    </message>
    <message>
        <source>Play a sound with each result</source>
        <translation>تشغيل صوت مع كل نتيجة</translation>
    </message>
    <message>
        <source>Please sign in again.</source>
        <translation>يرجى تسجيل الدخول مجددًا.</translation>
    </message>
    <message>
        <source>Plugged in</source>
        <translation>الملحقات الموصولة</translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation>القطبية</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>المنفذ</translation>
    </message>
    <message>
        <source>Prefixes</source>
        <translation>البادئات</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>معاينة</translation>
    </message>
    <message>
        <source>Preview again</source>
        <translation>إعادة المعاينة</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>السابق</translation>
    </message>
    <message>
        <source>Prints what is between them only if there is a value</source>
        <translation>يطبع ما بينهما فقط إن وُجدت قيمة</translation>
    </message>
    <message>
        <source>Private key</source>
        <translation>المفتاح الخاص</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>قائمة الانتظار</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>لوح قراءة RFID</translation>
    </message>
    <message>
        <source>Raw delimiters</source>
        <translation>فواصل داخل النص</translation>
    </message>
    <message>
        <source>Read Danish-model tags that were written with a wrong checksum (CRC), and risk a wrong barcode</source>
        <translation>قراءة شرائح النموذج الدنماركي المكتوبة بمجموع تحقق (CRC) خاطئ، مع احتمال قراءة باركود خاطئ</translation>
    </message>
    <message>
        <source>Reader</source>
        <translation>القارئ</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>الإيصال</translation>
    </message>
    <message>
        <source>Receipt printer</source>
        <translation>طابعة الإيصالات</translation>
    </message>
    <message>
        <source>Receipts</source>
        <translation>الإيصالات</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>السجلات</translation>
    </message>
    <message>
        <source>Refusals</source>
        <translation>حالات الرفض</translation>
    </message>
    <message>
        <source>Register a reader</source>
        <translation>تسجيل قارئ</translation>
    </message>
    <message>
        <source>Register the reader</source>
        <translation>تسجيل القارئ</translation>
    </message>
    <message>
        <source>Registration</source>
        <translation>التسجيل</translation>
    </message>
    <message>
        <source>Registration asks for</source>
        <translation>بيانات التسجيل المطلوبة</translation>
    </message>
    <message>
        <source>Rehearsal</source>
        <translation>التجربة العملية</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>إزالة</translation>
    </message>
    <message>
        <source>Remove the letters A to D that some scanners send around the digits of a Codabar label</source>
        <translation>حذف الأحرف من A إلى D التي ترسلها بعض الماسحات حول أرقام ملصق Codabar</translation>
    </message>
    <message>
        <source>Remove this member of staff</source>
        <translation>إزالة هذا الموظف</translation>
    </message>
    <message>
        <source>Remove this, with all its settings?</source>
        <translation>هل تريد إزالة هذا مع كل إعداداته؟</translation>
    </message>
    <message>
        <source>Renewals</source>
        <translation>التجديدات</translation>
    </message>
    <message>
        <source>Repeated checkout renews</source>
        <translation>تكرار الإعارة يجدّدها</translation>
    </message>
    <message>
        <source>Repeats what is between them, for each item in a list</source>
        <translation>يكرر ما بينهما لكل مادة في القائمة</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>استبدال</translation>
    </message>
    <message>
        <source>Replace the list</source>
        <translation>استبدال القائمة</translation>
    </message>
    <message>
        <source>Reply to</source>
        <translation>عنوان الرد</translation>
    </message>
    <message>
        <source>Report for support</source>
        <translation>تقرير للدعم الفني</translation>
    </message>
    <message>
        <source>Resensitize channel</source>
        <translation>قناة إعادة التأمين</translation>
    </message>
    <message>
        <source>Resensitize line</source>
        <translation>خط إعادة التأمين</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>استعادة نسخة احتياطية</translation>
    </message>
    <message>
        <source>Restore this backup</source>
        <translation>استعادة هذه النسخة</translation>
    </message>
    <message>
        <source>Returns</source>
        <translation>الإرجاعات</translation>
    </message>
    <message>
        <source>Returns only</source>
        <translation>الإرجاع فقط</translation>
    </message>
    <message>
        <source>Returns when closed</source>
        <translation>الإرجاع أثناء الإغلاق</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>التدوير</translation>
    </message>
    <message>
        <source>Routing slip</source>
        <translation>قسيمة التوجيه</translation>
    </message>
    <message>
        <source>Row numbers</source>
        <translation>أرقام الصفوف</translation>
    </message>
    <message>
        <source>Row {row} cannot be read as one card number. Correct it, or check the column.</source>
        <translation>تتعذّر قراءة الصف {row} كرقم بطاقة واحد. يرجى تصحيحه أو التحقق من العمود.</translation>
    </message>
    <message>
        <source>Rows that repeat a card: {count}</source>
        <translation>صفوف فيها بطاقة مكررة: {count}</translation>
    </message>
    <message>
        <source>SIP version</source>
        <translation>إصدار SIP</translation>
    </message>
    <message>
        <source>SSH command</source>
        <translation>أمر SSH</translation>
    </message>
    <message>
        <source>SSH host key</source>
        <translation>مفتاح مضيف SSH</translation>
    </message>
    <message>
        <source>SSH, telnet and serial lines</source>
        <translation>‏SSH وtelnet والخطوط التسلسلية</translation>
    </message>
    <message>
        <source>Saturday</source>
        <translation>السبت</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>حفظ</translation>
    </message>
    <message>
        <source>Save and go on</source>
        <translation>حفظ ومتابعة</translation>
    </message>
    <message>
        <source>Save anyway</source>
        <translation>حفظ على أي حال</translation>
    </message>
    <message>
        <source>Save them, and then test again.</source>
        <translation>يرجى حفظها ثم إعادة الاختبار.</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>تم الحفظ.</translation>
    </message>
    <message>
        <source>Say that speech goes only to a headset, so that titles and names may be read out</source>
        <translation>يعني أن النطق يصل إلى السماعة فقط، فيمكن قراءة العناوين والأسماء صوتيًا</translation>
    </message>
    <message>
        <source>Scope</source>
        <translation>النطاق</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>الشاشة</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>بحث</translation>
    </message>
    <message>
        <source>Seconds between checks</source>
        <translation>الثواني بين الفحوص</translation>
    </message>
    <message>
        <source>Seconds for each picture</source>
        <translation>الثواني لكل صورة</translation>
    </message>
    <message>
        <source>Seconds left alone</source>
        <translation>ثواني الخمول</translation>
    </message>
    <message>
        <source>Seconds locked</source>
        <translation>ثواني القفل</translation>
    </message>
    <message>
        <source>Seconds paused</source>
        <translation>ثواني التعليق</translation>
    </message>
    <message>
        <source>Seconds to wait</source>
        <translation>ثواني الانتظار</translation>
    </message>
    <message>
        <source>Security</source>
        <translation>التأمين</translation>
    </message>
    <message>
        <source>Security strip unit</source>
        <translation>وحدة شريط التأمين المغناطيسي</translation>
    </message>
    <message>
        <source>Send a test alert</source>
        <translation>إرسال تنبيه تجريبي</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>المرسِل</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>الخادم</translation>
    </message>
    <message>
        <source>Server messages</source>
        <translation>رسائل الخادم</translation>
    </message>
    <message>
        <source>Set the card or PIN</source>
        <translation>تعيين البطاقة أو الرقم السري</translation>
    </message>
    <message>
        <source>Set the password</source>
        <translation>تعيين كلمة المرور</translation>
    </message>
    <message>
        <source>Set this if all your stock is tagged. A scanned item must then also be put on the pad, or is given up</source>
        <translation>يرجى تفعيله إن كانت كل مقتنياتك مزوّدة بشرائح. يجب حينئذ وضع المادة الممسوحة على لوح القراءة أيضًا، وإلا صُرف النظر عنها</translation>
    </message>
    <message>
        <source>Set this if the library system has a UID&apos;s last byte first</source>
        <translation>يرجى تفعيله إن كان نظام المكتبة يكتب UID بدءًا من البايت الأخير</translation>
    </message>
    <message>
        <source>Set this if the terminal prints card slips itself</source>
        <translation>يرجى تفعيله إن كان جهاز الدفع يطبع قسائم الدفع بنفسه</translation>
    </message>
    <message>
        <source>Set up this kiosk</source>
        <translation>إعداد هذا الجهاز</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>الإعداد</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>الإعدادات</translation>
    </message>
    <message>
        <source>Settings managed by</source>
        <translation>جهة إدارة الإعدادات</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>الورقة</translation>
    </message>
    <message>
        <source>Shortest PIN</source>
        <translation>أقصر رقم سري</translation>
    </message>
    <message>
        <source>Shortest barcode</source>
        <translation>أقصر باركود</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>عرض</translation>
    </message>
    <message>
        <source>Show fees</source>
        <translation>عرض الرسوم</translation>
    </message>
    <message>
        <source>Show holds</source>
        <translation>عرض الحجوزات</translation>
    </message>
    <message>
        <source>Show its settings</source>
        <translation>عرض إعداداته</translation>
    </message>
    <message>
        <source>Show patrons the Call staff button, as long as a call can reach someone</source>
        <translation>إظهار زر «استدعاء موظف» للمستفيدين، ما دام الاستدعاء يمكن أن يصل إلى أحد</translation>
    </message>
    <message>
        <source>Show patrons the library system&apos;s own words, where they add to the advice</source>
        <translation>إظهار رسائل نظام المكتبة بنصها للمستفيدين، حين تضيف شيئًا إلى الإرشادات</translation>
    </message>
    <message>
        <source>Show the figures</source>
        <translation>عرض الأرقام</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>تسجيل الدخول</translation>
    </message>
    <message>
        <source>Sign out</source>
        <translation>تسجيل الخروج</translation>
    </message>
    <message>
        <source>Signing in</source>
        <translation>تسجيل الدخول</translation>
    </message>
    <message>
        <source>Simulator’s address</source>
        <translation>عنوان المحاكي</translation>
    </message>
    <message>
        <source>Since {time}</source>
        <translation>منذ {time}</translation>
    </message>
    <message>
        <source>Single connection</source>
        <translation>اتصال واحد</translation>
    </message>
    <message>
        <source>Skip this step</source>
        <translation>تخطي هذه الخطوة</translation>
    </message>
    <message>
        <source>Skip to the page</source>
        <translation>الانتقال إلى المحتوى</translation>
    </message>
    <message>
        <source>Slips</source>
        <translation>القسائم</translation>
    </message>
    <message>
        <source>Smallest card payment</source>
        <translation>أقل دفعة بالبطاقة</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>الصوت</translation>
    </message>
    <message>
        <source>Speech</source>
        <translation>النطق</translation>
    </message>
    <message>
        <source>Speed (baud)</source>
        <translation>السرعة (باود)</translation>
    </message>
    <message>
        <source>Staff</source>
        <translation>الموظفون</translation>
    </message>
    <message>
        <source>Staff accounts, PINs and passwords go back to those in the backup. You keep your password, and stay an administrator.</source>
        <translation>تعود حسابات الموظفين وأرقامهم السرية وكلمات مرورهم إلى ما في النسخة الاحتياطية. وتبقى لك كلمة مرورك وصلاحيات المسؤول.</translation>
    </message>
    <message>
        <source>Staff are signed out after this long without pressing anything</source>
        <translation>يُسجَّل خروج الموظف بعد هذه المدة دون ضغط أي شيء</translation>
    </message>
    <message>
        <source>Staff card</source>
        <translation>بطاقة الموظف</translation>
    </message>
    <message>
        <source>Staff mode</source>
        <translation>وضع الموظفين</translation>
    </message>
    <message>
        <source>Staff mode ends after this long unused</source>
        <translation>ينتهي وضع الموظفين بعد هذه المدة دون استخدام</translation>
    </message>
    <message>
        <source>Start from the built-in one</source>
        <translation>البدء من القالب المدمج</translation>
    </message>
    <message>
        <source>Start lending</source>
        <translation>بدء الإعارة</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>الإحصاءات</translation>
    </message>
    <message>
        <source>Still take returns while the kiosk is closed by these hours</source>
        <translation>مواصلة قبول الإرجاع حين يكون الجهاز مغلقًا بحسب هذه الساعات</translation>
    </message>
    <message>
        <source>Stripe key</source>
        <translation>مفتاح Stripe</translation>
    </message>
    <message>
        <source>Sunday</source>
        <translation>الأحد</translation>
    </message>
    <message>
        <source>Tag format</source>
        <translation>تنسيق الشرائح</translation>
    </message>
    <message>
        <source>Tagging at a kiosk ends after this long unused, and staff mode with it</source>
        <translation>ينتهي ترميز الشرائح على الجهاز بعد هذه المدة دون استخدام، وينتهي معه وضع الموظفين</translation>
    </message>
    <message>
        <source>Tagging new stock</source>
        <translation>ترميز المقتنيات الجديدة</translation>
    </message>
    <message>
        <source>Take administrator’s rights away</source>
        <translation>سحب صلاحيات المسؤول</translation>
    </message>
    <message>
        <source>Take every card off the list? Cards that staff blocked at the kiosk stay blocked.</source>
        <translation>هل تريد إزالة كل البطاقات من القائمة؟ تبقى البطاقات التي أوقفها الموظفون في الجهاز موقوفة.</translation>
    </message>
    <message>
        <source>Take out the braces or the % that you added.</source>
        <translation>يرجى حذف ما أضفته من أقواس معقوفة أو علامة %.</translation>
    </message>
    <message>
        <source>Take the password away</source>
        <translation>إزالة كلمة المرور</translation>
    </message>
    <message>
        <source>Taken, but worth checking</source>
        <translation>مقبولة، لكن تُستحسن مراجعتها</translation>
    </message>
    <message>
        <source>Takes blank due date</source>
        <translation>يقبل موعد إرجاع فارغًا</translation>
    </message>
    <message>
        <source>Tells a library card from an item: a regular expression that matches a whole card number. `lendstand init` learns it from a sample</source>
        <translation>يميّز بطاقة المكتبة من المادة: تعبير نمطي يطابق رقم البطاقة كاملًا. يستنتجه `lendstand init` من عينة</translation>
    </message>
    <message>
        <source>Tells a wedge from a person typing: keys that come within this many milliseconds are a scan</source>
        <translation>يميّز الماسح من شخص يكتب: المفاتيح التي تتوالى خلال هذه المدة بالملّي ثانية تُعدّ مسحًا</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>القالب</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>القوالب</translation>
    </message>
    <message>
        <source>Terminal password</source>
        <translation>كلمة مرور الطرفية</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>اختبار</translation>
    </message>
    <message>
        <source>Test and save</source>
        <translation>اختبار وحفظ</translation>
    </message>
    <message>
        <source>Test card</source>
        <translation>بطاقة الاختبار</translation>
    </message>
    <message>
        <source>Test item</source>
        <translation>مادة الاختبار</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>النص</translation>
    </message>
    <message>
        <source>Text, CSV, a spreadsheet or Evergreen’s offline list. Nothing changes until you confirm.</source>
        <translation>نص أو CSV أو جدول بيانات أو قائمة Evergreen للعمل دون اتصال. لا يتغير شيء قبل تأكيدك.</translation>
    </message>
    <message>
        <source>That SVG has a script, or refers to another file. Save it as PNG.</source>
        <translation>يحوي ملف SVG هذا نصًا برمجيًا أو يشير إلى ملف آخر. يرجى حفظه بصيغة PNG.</translation>
    </message>
    <message>
        <source>That account&apos;s password</source>
        <translation>كلمة مرور ذلك الحساب</translation>
    </message>
    <message>
        <source>That certificate&apos;s key, if it is a separate file</source>
        <translation>مفتاح تلك الشهادة، إن كان في ملف منفصل</translation>
    </message>
    <message>
        <source>That certificate&apos;s private key, as PEM, with no password</source>
        <translation>المفتاح الخاص لتلك الشهادة، بصيغة PEM ودون كلمة مرور</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>لم تنجح العملية.</translation>
    </message>
    <message>
        <source>That file is empty.</source>
        <translation>هذا الملف فارغ.</translation>
    </message>
    <message>
        <source>That is not a kind of picture that the kiosk can use.</source>
        <translation>لا يستطيع الجهاز استخدام هذا النوع من الصور.</translation>
    </message>
    <message>
        <source>That is not allowed, or the page was too old. Go back, and load it again.</source>
        <translation>هذا غير مسموح به، أو أن الصفحة قديمة جدًا. يرجى الرجوع وإعادة تحميلها.</translation>
    </message>
    <message>
        <source>That is not the code on the kiosk’s screen.</source>
        <translation>هذا ليس الرمز الظاهر على شاشة الجهاز.</translation>
    </message>
    <message>
        <source>That is not the passphrase of this backup.</source>
        <translation>هذه ليست عبارة مرور هذه النسخة الاحتياطية.</translation>
    </message>
    <message>
        <source>That is the publisher’s ISBN. Give the number on the library’s own label.</source>
        <translation>هذا رقم ISBN الخاص بالناشر. يرجى إدخال الرقم الذي على ملصق المكتبة.</translation>
    </message>
    <message>
        <source>That is too large.</source>
        <translation>الحجم كبير جدًا.</translation>
    </message>
    <message>
        <source>That name or password is not right.</source>
        <translation>الاسم أو كلمة المرور غير صحيحة.</translation>
    </message>
    <message>
        <source>That password is too easy to guess. A few words work well.</source>
        <translation>كلمة المرور هذه سهلة التخمين. بضع كلمات تفي بالغرض.</translation>
    </message>
    <message>
        <source>That picture is damaged. Save it again, as PNG.</source>
        <translation>هذه الصورة تالفة. يرجى حفظها من جديد بصيغة PNG.</translation>
    </message>
    <message>
        <source>That picture is too pale to print. Choose a darker one.</source>
        <translation>هذه الصورة باهتة جدًا للطباعة. يرجى اختيار صورة أغمق.</translation>
    </message>
    <message>
        <source>The AFI value that lets an item on loan pass; 194 is `0xC2`</source>
        <translation>قيمة AFI التي تسمح بمرور المادة المعارة؛ 194 تعادل `0xC2`</translation>
    </message>
    <message>
        <source>The AFI value that sets off the gates. Ask their supplier; 7 is `0x07`</source>
        <translation>قيمة AFI التي تطلق إنذار البوابات. يرجى سؤال مورّدها؛ 7 تعادل `0x07`</translation>
    </message>
    <message>
        <source>The URL that alerts are posted to. Ask whoever runs your Teams, Slack or Google Chat</source>
        <translation>عنوان URL الذي تُرسل إليه التنبيهات. يرجى سؤال من يدير Teams أو Slack أو Google Chat لديك</translation>
    </message>
    <message>
        <source>The address on which Prometheus can read `/metrics` and `/health`, such as `127.0.0.1:9464`</source>
        <translation>العنوان الذي يقرأ منه Prometheus المسارين `/metrics` و`/health`، مثل `127.0.0.1:9464`</translation>
    </message>
    <message>
        <source>The amounts that patrons may add to a deposit: `[5, 10, 20]`</source>
        <translation>المبالغ التي يمكن للمستفيدين إضافتها إلى الرصيد: `[5, 10, 20]`</translation>
    </message>
    <message>
        <source>The application (client) ID that the administrator made for the kiosk</source>
        <translation>معرّف التطبيق (العميل) الذي أنشأه المسؤول للجهاز</translation>
    </message>
    <message>
        <source>The backup is being checked.</source>
        <translation>يجري فحص النسخة الاحتياطية.</translation>
    </message>
    <message>
        <source>The backup is being made.</source>
        <translation>يجري إنشاء النسخة الاحتياطية.</translation>
    </message>
    <message>
        <source>The backup is restored. Check the queue and the staff accounts.</source>
        <translation>تمت استعادة النسخة الاحتياطية. يرجى مراجعة قائمة الانتظار وحسابات الموظفين.</translation>
    </message>
    <message>
        <source>The backup replaces this kiosk&apos;s records, block lists and audit trail. The settings stay as they are.</source>
        <translation>تحل النسخة الاحتياطية محل سجلات هذا الجهاز وقوائم الإيقاف وسجل التدقيق. وتبقى الإعدادات كما هي.</translation>
    </message>
    <message>
        <source>The backup was not restored, and nothing has changed.</source>
        <translation>لم تتم استعادة النسخة الاحتياطية، ولم يتغير شيء.</translation>
    </message>
    <message>
        <source>The backup will be restored once nobody is at the kiosk.</source>
        <translation>ستُستعاد النسخة الاحتياطية حالما لا يكون أحد عند الجهاز.</translation>
    </message>
    <message>
        <source>The backup&apos;s queue waits for staff, since it may have been sent already.</source>
        <translation>قائمة الانتظار في النسخة الاحتياطية تنتظر قرار الموظفين، لأنها ربما أُرسلت من قبل.</translation>
    </message>
    <message>
        <source>The barcode that such an id becomes; `\1` is the first group</source>
        <translation>الباركود الذي يتحول إليه هذا المعرّف؛ `\1` هي المجموعة الأولى</translation>
    </message>
    <message>
        <source>The block list has been replaced.</source>
        <translation>تم استبدال قائمة الإيقاف.</translation>
    </message>
    <message>
        <source>The certificate and its key must be a matching pair, as PEM, with no password.</source>
        <translation>يجب أن تكون الشهادة ومفتاحها زوجًا متطابقًا، بصيغة PEM ودون كلمة مرور.</translation>
    </message>
    <message>
        <source>The change has been made.</source>
        <translation>تم التغيير.</translation>
    </message>
    <message>
        <source>The change will apply as soon as nobody is using the kiosk.</source>
        <translation>سيسري التغيير حالما لا يستخدم أحد الجهاز.</translation>
    </message>
    <message>
        <source>The codes of the branches where holds can be collected, the usual one first. By default, this branch</source>
        <translation>رموز الفروع التي يمكن استلام الحجوزات فيها، بدءًا بالمعتاد. الافتراضي هذا الفرع</translation>
    </message>
    <message>
        <source>The colour of the panel and the main buttons</source>
        <translation>لون اللوحة والأزرار الرئيسية</translation>
    </message>
    <message>
        <source>The colours that each visit starts with</source>
        <translation>الألوان التي تبدأ بها كل جلسة</translation>
    </message>
    <message>
        <source>The console will then be at {address}, and you may have to sign in again. Make sure that you can reach it there.</source>
        <translation>ستصبح لوحة الإدارة على {address}، وقد يلزمك تسجيل الدخول مجددًا. يرجى التأكد من إمكانية الوصول إليها هناك.</translation>
    </message>
    <message>
        <source>The copy</source>
        <translation>النسخة</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`</source>
        <translation>العملة التي يُخصم بها المبلغ. الافتراضي هو `library.currency`</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`, or EUR</source>
        <translation>العملة التي يحصّل بها جهاز الدفع. الافتراضي `library.currency` أو EUR</translation>
    </message>
    <message>
        <source>The end of the card’s number</source>
        <translation>آخر رقم البطاقة</translation>
    </message>
    <message>
        <source>The file is too large, or cannot be read. Save the cards as CSV.</source>
        <translation>الملف كبير جدًا أو تتعذّر قراءته. يرجى حفظ البطاقات بصيغة CSV.</translation>
    </message>
    <message>
        <source>The file with the key that encrypts card numbers. By default, the systemd credential `lendstand-key`, or `key` in `data_dir`</source>
        <translation>ملف المفتاح الذي يشفّر أرقام البطاقات. الافتراضي بيانات اعتماد systemd المسماة `lendstand-key`، أو `key` في `data_dir`</translation>
    </message>
    <message>
        <source>The first day to show it, such as `2027-04-02`. By default, at once</source>
        <translation>أول يوم لعرضه، مثل `2027-04-02`. افتراضيًا يُعرض فورًا</translation>
    </message>
    <message>
        <source>The folder for the kiosk&apos;s records and its log. By default, `~/.local/share/lendstand`, or on Windows `%LOCALAPPDATA%/lendstand`</source>
        <translation>مجلد بيانات الجهاز وسجله. الافتراضي هو `~/.local/share/lendstand`، وفي Windows هو `%LOCALAPPDATA%/lendstand`</translation>
    </message>
    <message>
        <source>The printer&apos;s name in Windows, or its queue in CUPS</source>
        <translation>اسم الطابعة في Windows، أو قائمة انتظارها في CUPS</translation>
    </message>
    <message>
        <source>The speech engine, by Qt&apos;s name for it. The default is speech-dispatcher, or `sapi` on Windows</source>
        <translation>محرك النطق، باسمه في Qt. الافتراضي هو speech-dispatcher، أو `sapi` في Windows</translation>
    </message>
    <message>
        <source>This kind of device has no port. Leave it empty.</source>
        <translation>ليس لهذا النوع من الأجهزة منفذ. يرجى ترك الحقل فارغًا.</translation>
    </message>
    <message>
        <source>Which mark on a tag sets off your gates. Ask the gates&apos; supplier. EAS needs a 3M pad or an ACR1552U</source>
        <translation>العلامة التي تطلق إنذار البوابات في الشريحة. يرجى سؤال مورّد البوابات. يتطلب EAS لوح قراءة 3M أو قارئ ACR1552U</translation>
    </message>
    <message>
        <source>The form that the webhook takes. By default, that of the chat service which the URL belongs to, or else `json`</source>
        <translation>الصيغة التي يقبلها Webhook. الافتراضي صيغة خدمة المحادثة التي يتبعها العنوان، وإلا فصيغة `json`</translation>
    </message>
    <message>
        <source>For `http`, the whole web address that takes SIP, in place of `host` and `port`. It begins with `https://`</source>
        <translation>مع `http`، عنوان الويب الكامل الذي يستقبل SIP، بدلًا من `host` و`port`. يبدأ بـ `https://`</translation>
    </message>
    <message>
        <source>How the kiosk reaches the library system. Ask its administrator. Only `tls`, `ssh` and `http` with an `https://` address encrypt cards and PINs</source>
        <translation>كيف يتصل الجهاز بنظام المكتبة. اسأل مسؤول النظام. لا يشفّر البطاقات والأرقام السرية إلا `tls` و`ssh` و`http` مع عنوان `https://`</translation>
    </message>
    <message>
        <source>The form was not filled in as expected. Go back, and try again.</source>
        <translation>لم يُملأ النموذج كما هو متوقع. يرجى الرجوع وإعادة المحاولة.</translation>
    </message>
    <message>
        <source>The format that new tags get. Choose the one that your other RFID equipment reads; `iso28560-3` is the Danish model</source>
        <translation>تنسيق الشرائح الجديدة. يرجى اختيار ما تقرؤه أجهزة RFID الأخرى لديك؛ `iso28560-3` هو النموذج الدنماركي</translation>
    </message>
    <message>
        <source>The heading</source>
        <translation>صف العناوين</translation>
    </message>
    <message>
        <source>The height of a camera&apos;s picture, in dots. More reads smaller labels, and takes longer</source>
        <translation>ارتفاع صورة الكاميرا بالبكسل. زيادته تتيح قراءة ملصقات أصغر، لكنها تستغرق وقتًا أطول</translation>
    </message>
    <message>
        <source>The keyboard that a wedge types as. `lendstand doctor --scan` finds out</source>
        <translation>لوحة المفاتيح التي يحاكيها الماسح. يكتشفها الأمر `lendstand doctor --scan`</translation>
    </message>
    <message>
        <source>The kind of reader for contactless library cards. `nfc` is any that nfcpy supports</source>
        <translation>نوع قارئ بطاقات المكتبة اللاتلامسية. القيمة `nfc` تعني أي قارئ يدعمه nfcpy</translation>
    </message>
    <message>
        <source>The kinds of barcode that a camera reads. The fewer, the faster and the surer it is</source>
        <translation>أنواع الباركود التي تقرؤها الكاميرا. كلما قلّت كانت القراءة أسرع وأدق</translation>
    </message>
    <message>
        <source>The kinds of card that your patrons have. Ask the cards&apos; supplier. MIFARE and NTAG are `a`</source>
        <translation>أنواع البطاقات التي يحملها المستفيدون. يرجى سؤال مورّد البطاقات. بطاقات MIFARE وNTAG من النوع `a`</translation>
    </message>
    <message>
        <source>The kiosk already uses this port.</source>
        <translation>يستخدم الجهاز هذا المنفذ بالفعل.</translation>
    </message>
    <message>
        <source>The kiosk cannot use it.</source>
        <translation>لا يستطيع الجهاز استخدامه.</translation>
    </message>
    <message>
        <source>The kiosk could not finish these by itself. Check each in the library system, and then say what was done.</source>
        <translation>لم يستطع الجهاز إتمام هذه العمليات بنفسه. يرجى التحقق من كل منها في نظام المكتبة، ثم ذكر الإجراء المتخذ.</translation>
    </message>
    <message>
        <source>The kiosk does not answer, so this page may be out of date.</source>
        <translation>الجهاز لا يستجيب، لذا قد لا تكون هذه الصفحة محدَّثة.</translation>
    </message>
    <message>
        <source>The kiosk does not know this name. Use the address that its screen shows.</source>
        <translation>لا يعرف الجهاز هذا الاسم. يرجى استخدام العنوان الظاهر على شاشته.</translation>
    </message>
    <message>
        <source>The kiosk is ready. Scan a library card there to borrow.</source>
        <translation>الجهاز جاهز. للاستعارة يرجى مسح بطاقة مكتبة عليه.</translation>
    </message>
    <message>
        <source>The kiosk is starting, or is busy. Look again in a moment.</source>
        <translation>الجهاز يبدأ التشغيل أو أنه مشغول. يرجى التحقق مجددًا بعد قليل.</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>جارٍ تشغيل الجهاز.</translation>
    </message>
    <message>
        <source>The kiosk is using it, and it answers.</source>
        <translation>الجهاز يستخدمه، وهو يستجيب.</translation>
    </message>
    <message>
        <source>The kiosk is using it, so these settings were not tried.</source>
        <translation>الجهاز يستخدمه، لذا لم تُجرَّب هذه الإعدادات.</translation>
    </message>
    <message>
        <source>The kiosk&apos;s account in the library system. Ask its administrator for a SIP user. Without one, the kiosk does not log in</source>
        <translation>حساب الجهاز في نظام المكتبة. يرجى طلب مستخدم SIP من مسؤوله. من دونه لا يسجّل الجهاز الدخول</translation>
    </message>
    <message>
        <source>The kiosk&apos;s mail account. Without one, it does not log in</source>
        <translation>حساب بريد الجهاز. من دونه لا يسجّل الجهاز الدخول</translation>
    </message>
    <message>
        <source>The kiosk’s own words</source>
        <translation>نص الجهاز الأصلي</translation>
    </message>
    <message>
        <source>The languages that they may put on their record, such as `[&quot;en&quot;, &quot;fr&quot;]`. This needs SIP 3.0</source>
        <translation>اللغات التي يمكنهم تسجيلها في حسابهم، مثل `[&quot;en&quot;, &quot;fr&quot;]`. يتطلب SIP 3.0</translation>
    </message>
    <message>
        <source>The languages to offer, the usual one first. By default all, starting with that of `library.locale`</source>
        <translation>اللغات المتاحة، بدءًا بالمعتادة. الافتراضي كلها، بدءًا بلغة `library.locale`</translation>
    </message>
    <message>
        <source>The last change did not work, so the kiosk has gone back to what it had before.</source>
        <translation>لم ينجح التغيير الأخير، لذا عاد الجهاز إلى إعداداته السابقة.</translation>
    </message>
    <message>
        <source>The last day to show it. By default, until you remove it</source>
        <translation>آخر يوم لعرضه. افتراضيًا يُعرض حتى تزيله</translation>
    </message>
    <message>
        <source>The least length of a new PIN</source>
        <translation>أقل طول للرقم السري الجديد</translation>
    </message>
    <message>
        <source>The length of an offline loan, and of an overridden one in SIP 2.00</source>
        <translation>مدة الإعارة دون اتصال، والإعارة بالتجاوز في SIP 2.00</translation>
    </message>
    <message>
        <source>The length to which the library system fills a UID with zeros in front</source>
        <translation>الطول الذي يكمل نظام المكتبة UID إليه بأصفار في أوله</translation>
    </message>
    <message>
        <source>The library</source>
        <translation>المكتبة</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>نظام المكتبة يستجيب.</translation>
    </message>
    <message>
        <source>The library system&apos;s name or address. Ask its administrator</source>
        <translation>اسم نظام المكتبة أو عنوانه. يرجى سؤال مسؤوله</translation>
    </message>
    <message>
        <source>The library system&apos;s time zone, if it is not the kiosk&apos;s</source>
        <translation>المنطقة الزمنية لنظام المكتبة، إن اختلفت عن منطقة الجهاز</translation>
    </message>
    <message>
        <source>The library’s name</source>
        <translation>اسم المكتبة</translation>
    </message>
    <message>
        <source>The library’s name, the date, and a line across the paper</source>
        <translation>اسم المكتبة، والتاريخ، وخط بعرض الورقة</translation>
    </message>
    <message>
        <source>The line that is wired to lock a return, if one is</source>
        <translation>الخط الموصول لتأمين المادة المرجَعة، إن وُجد</translation>
    </message>
    <message>
        <source>The list is being read. A long one can take a few minutes.</source>
        <translation>جارٍ قراءة القائمة. قد تستغرق القائمة الطويلة بضع دقائق.</translation>
    </message>
    <message>
        <source>The lists of items</source>
        <translation>قوائم المواد</translation>
    </message>
    <message>
        <source>The loudness that each visit starts with, in percent</source>
        <translation>مستوى الصوت الذي تبدأ به كل جلسة، بالنسبة المئوية</translation>
    </message>
    <message>
        <source>The mail server&apos;s name or address. Ask whoever runs your e-mail</source>
        <translation>اسم خادم البريد أو عنوانه. يرجى سؤال من يدير بريدك الإلكتروني</translation>
    </message>
    <message>
        <source>The make of the pad that reads and secures item tags. Its label or its supplier tells you</source>
        <translation>الشركة المصنّعة للوح الذي يقرأ شرائح المواد ويؤمّنها. تُعرف من ملصقه أو من مورّده</translation>
    </message>
    <message>
        <source>The most offline loans that one card may have waiting to be sent</source>
        <translation>أقصى عدد من الإعارات دون اتصال يمكن أن ينتظر الإرسال للبطاقة الواحدة</translation>
    </message>
    <message>
        <source>The name on screens and receipts. By default, the one that the library system gives</source>
        <translation>الاسم على الشاشات والإيصالات. الافتراضي الاسم الذي يعطيه نظام المكتبة</translation>
    </message>
    <message>
        <source>The names that patrons see for branch codes: `{ ASH = &quot;Ash Road Library&quot; }`</source>
        <translation>الأسماء التي يراها المستفيدون بدل رموز الفروع: `{ ASH = &quot;Ash Road Library&quot; }`</translation>
    </message>
    <message>
        <source>The names that staff type to reach the console, besides this machine&apos;s own. Ask whoever runs your network</source>
        <translation>الأسماء التي يكتبها الموظفون للوصول إلى لوحة الإدارة، غير اسم هذا الحاسوب. يرجى سؤال من يدير شبكتك</translation>
    </message>
    <message>
        <source>The new one is kept until you save.</source>
        <translation>يُحتفظ بالقيمة الجديدة إلى حين الحفظ.</translation>
    </message>
    <message>
        <source>The other checks</source>
        <translation>الفحوص الأخرى</translation>
    </message>
    <message>
        <source>The override has been sent. If it is refused too, that shows below.</source>
        <translation>أُرسل طلب التجاوز. وإن رُفض أيضًا فسيظهر ذلك أدناه.</translation>
    </message>
    <message>
        <source>The passphrase again</source>
        <translation>تأكيد عبارة المرور</translation>
    </message>
    <message>
        <source>The password again</source>
        <translation>تأكيد كلمة المرور</translation>
    </message>
    <message>
        <source>The port that it takes SIP on. For `serial`, give the device, and no `host`</source>
        <translation>المنفذ الذي يستقبل عليه النظام SIP. مع `serial` يرجى إدخال مسار المنفذ، دون `host`</translation>
    </message>
    <message>
        <source>The printer cannot use an SVG. Save it as PNG.</source>
        <translation>لا تستطيع الطابعة استخدام SVG. يرجى حفظ الصورة بصيغة PNG.</translation>
    </message>
    <message>
        <source>The protocol that the card terminal speaks to a till. Ask its provider</source>
        <translation>البروتوكول الذي يتصل به جهاز الدفع بنقطة البيع. يرجى سؤال مزوّده</translation>
    </message>
    <message>
        <source>The reader could not be registered: {reason}.</source>
        <translation>تعذّر تسجيل القارئ: {reason}.</translation>
    </message>
    <message>
        <source>The reader is registered, and its id is below. Press Save.</source>
        <translation>تم تسجيل القارئ، ومعرّفه أدناه. يرجى الضغط على «حفظ».</translation>
    </message>
    <message>
        <source>The reader is registered, and the kiosk will use it.</source>
        <translation>تم تسجيل القارئ، وسيستخدمه الجهاز.</translation>
    </message>
    <message>
        <source>The reader shows one in its own settings. With a test key, simulated-wpe needs no reader.</source>
        <translation>يعرضه القارئ في إعداداته. مع مفتاح اختبار، يعمل simulated-wpe دون قارئ.</translation>
    </message>
    <message>
        <source>The receipt printer&apos;s command language, which its manual names. Without this section there is no printer</source>
        <translation>لغة أوامر طابعة الإيصالات، كما في دليلها. من دون هذا القسم لا توجد طابعة</translation>
    </message>
    <message>
        <source>The rehearsal is over.</source>
        <translation>انتهت التجربة العملية.</translation>
    </message>
    <message>
        <source>The rehearsal is running. Leave the kiosk switched on.</source>
        <translation>التجربة العملية جارية. يرجى إبقاء الجهاز قيد التشغيل.</translation>
    </message>
    <message>
        <source>The rehearsal really lends, renews, reserves and returns a test item, and then puts it back. The library system keeps a history of that. Use an item that is free to borrow.</source>
        <translation>في التجربة العملية تُعار مادة اختبار وتُجدَّد وتُحجز وتُرجَع فعلًا، ثم تُعاد إلى حالها. ويحتفظ نظام المكتبة بسجل لذلك. يرجى استخدام مادة متاحة للاستعارة.</translation>
    </message>
    <message>
        <source>The relay that is wired to lock (resensitize) a return, if one is</source>
        <translation>المرحّل الموصول لتأمين المادة المرجَعة (إعادة تنشيط الشريط)، إن وُجد</translation>
    </message>
    <message>
        <source>The relay that is wired to unlock (desensitize) an item</source>
        <translation>المرحّل الموصول لفك تأمين المادة (إبطال الشريط)</translation>
    </message>
    <message>
        <source>The restore was cut short. Look in the audit trail to see whether it finished.</source>
        <translation>انقطعت الاستعادة. يرجى مراجعة سجل التدقيق لمعرفة هل اكتملت.</translation>
    </message>
    <message>
        <source>The same for an item&apos;s barcode</source>
        <translation>الشيء نفسه لباركود المادة</translation>
    </message>
    <message>
        <source>The serial port&apos;s line that is wired to unlock an item</source>
        <translation>خط المنفذ التسلسلي الموصول لفك تأمين المادة</translation>
    </message>
    <message>
        <source>The server&apos;s port. By default, 587 for `starttls` and 465 for `tls`</source>
        <translation>منفذ الخادم. الافتراضي 587 مع `starttls` و465 مع `tls`</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and save again.</source>
        <translation>تغيّرت الإعدادات من مكان آخر في هذه الأثناء. يرجى مراجعة هذه الصفحة والحفظ مجددًا.</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and try again.</source>
        <translation>تغيّرت الإعدادات من مكان آخر في هذه الأثناء. يرجى مراجعة هذه الصفحة وإعادة المحاولة.</translation>
    </message>
    <message>
        <source>The sign that ends a field in SIP 2.00</source>
        <translation>العلامة التي تنهي الحقل في SIP 2.00</translation>
    </message>
    <message>
        <source>The six digits that let a till use the terminal. Ask its provider</source>
        <translation>الأرقام الستة التي تتيح لنقطة البيع استخدام جهاز الدفع. يرجى سؤال مزوّده</translation>
    </message>
    <message>
        <source>The smallest amount that may be paid by card</source>
        <translation>أقل مبلغ يمكن دفعه بالبطاقة</translation>
    </message>
    <message>
        <source>The speed of a serial line</source>
        <translation>سرعة الخط التسلسلي</translation>
    </message>
    <message>
        <source>The system insists on its own code for the library, so `institution` is ignored</source>
        <translation>يفرض النظام رمزه الخاص للمكتبة، لذا يُتجاهل `institution`</translation>
    </message>
    <message>
        <source>The system says that it is off-line by giving a timeout of zero</source>
        <translation>يفيد النظام بأنه غير متصل بإعطاء مهلة قدرها صفر</translation>
    </message>
    <message>
        <source>The system&apos;s character set in SIP 2.00. Set it if accents come out wrong</source>
        <translation>ترميز أحرف النظام في SIP 2.00. يرجى ضبطه إن ظهرت الأحرف مشوّهة</translation>
    </message>
    <message>
        <source>The template has a mistake.</source>
        <translation>في القالب خطأ.</translation>
    </message>
    <message>
        <source>The template prints nothing.</source>
        <translation>القالب لا يطبع شيئًا.</translation>
    </message>
    <message>
        <source>The template takes too long, or prints too much.</source>
        <translation>يستغرق القالب وقتًا طويلًا جدًا، أو يطبع أكثر من اللازم.</translation>
    </message>
    <message>
        <source>The terminal&apos;s address on your network, such as `socket://192.168.1.40:20007`. Ask whoever installed it</source>
        <translation>عنوان جهاز الدفع على شبكتك، مثل `socket://192.168.1.40:20007`. يرجى سؤال من ركّبه</translation>
    </message>
    <message>
        <source>The two passphrases are not the same.</source>
        <translation>عبارتا المرور غير متطابقتين.</translation>
    </message>
    <message>
        <source>The two passwords are not the same.</source>
        <translation>كلمتا المرور غير متطابقتين.</translation>
    </message>
    <message>
        <source>The upload is no longer here. Choose the file again.</source>
        <translation>لم يعد الملف المرفوع موجودًا. يرجى اختياره مجددًا.</translation>
    </message>
    <message>
        <source>The value of that application&apos;s secret</source>
        <translation>قيمة سر ذلك التطبيق</translation>
    </message>
    <message>
        <source>The version of SIP that it speaks</source>
        <translation>إصدار SIP الذي يستخدمه النظام</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>السمة</translation>
    </message>
    <message>
        <source>There is no room for another picture. Remove one first.</source>
        <translation>لا مكان لصورة أخرى. يرجى إزالة صورة أولًا.</translation>
    </message>
    <message>
        <source>There is no such page.</source>
        <translation>هذه الصفحة غير موجودة.</translation>
    </message>
    <message>
        <source>These are safe in the kiosk, which sends them by itself once the library system answers.</source>
        <translation>هذه العمليات محفوظة في الجهاز، وسيرسلها تلقائيًا حالما يستجيب نظام المكتبة.</translation>
    </message>
    <message>
        <source>These look like the barcodes of items. If they are cards, choose their column.</source>
        <translation>تبدو هذه رموز باركود لمواد. إن كانت بطاقات فيرجى اختيار عمودها.</translation>
    </message>
    <message>
        <source>These settings are kept by {name}, and cannot be changed here.</source>
        <translation>هذه الإعدادات بإدارة {name}، ولا يمكن تغييرها هنا.</translation>
    </message>
    <message>
        <source>They are shown in turn while nobody is at the kiosk.</source>
        <translation>تُعرض بالتناوب حين لا يكون أحد عند الجهاز.</translation>
    </message>
    <message>
        <source>This branch&apos;s code, which decides where returns are checked in. Ask the administrator for the SIP location</source>
        <translation>رمز هذا الفرع، وهو يحدد مكان تسجيل الإرجاعات. يرجى سؤال المسؤول عن موقع SIP</translation>
    </message>
    <message>
        <source>This can be changed only in the settings file.</source>
        <translation>لا يمكن تغيير هذا إلا في ملف الإعدادات.</translation>
    </message>
    <message>
        <source>This decides how dates and amounts are written.</source>
        <translation>يحدد هذا طريقة كتابة التواريخ والمبالغ.</translation>
    </message>
    <message>
        <source>This is a web page, which would print as code.</source>
        <translation>هذه صفحة ويب، وستُطبع على شكل شيفرة.</translation>
    </message>
    <message>
        <source>This is less than half of the list that it replaces. Check that the file is complete.</source>
        <translation>هذه أقل من نصف القائمة التي تحل محلها. يرجى التأكد من اكتمال الملف.</translation>
    </message>
    <message>
        <source>This is not your PIN for the touchscreen.</source>
        <translation>هذه ليست رقمك السري لشاشة اللمس.</translation>
    </message>
    <message>
        <source>This is the built-in template. Save it to use it.</source>
        <translation>هذا هو القالب المدمج. يرجى حفظه لاستخدامه.</translation>
    </message>
    <message>
        <source>This is the last administrator. Make somebody else one first.</source>
        <translation>هذا آخر مسؤول. يرجى تعيين مسؤول آخر أولًا.</translation>
    </message>
    <message>
        <source>This kiosk</source>
        <translation>هذا الجهاز</translation>
    </message>
    <message>
        <source>This kiosk does not lend offline, so the list is not used.</source>
        <translation>هذا الجهاز لا يعير دون اتصال، لذا لا تُستخدم القائمة.</translation>
    </message>
    <message>
        <source>This kiosk has those settings already.</source>
        <translation>هذه الإعدادات موجودة في هذا الجهاز بالفعل.</translation>
    </message>
    <message>
        <source>This may be: {device}</source>
        <translation>قد يكون هذا: {device}</translation>
    </message>
    <message>
        <source>This shows what the patron at the kiosk has been refused. An override applies only to what you see here.</source>
        <translation>يظهر هنا ما رُفض للمستفيد الموجود عند الجهاز. لا يسري التجاوز إلا على ما تراه هنا.</translation>
    </message>
    <message>
        <source>This was changed in the settings file. Restart the kiosk first.</source>
        <translation>تم تغيير هذا في ملف الإعدادات. يرجى إعادة تشغيل الجهاز أولًا.</translation>
    </message>
    <message>
        <source>This would now go somewhere else. Give it again, or remove it.</source>
        <translation>ستُرسل هذه القيمة الآن إلى جهة أخرى. يرجى إدخالها مجددًا أو إزالتها.</translation>
    </message>
    <message>
        <source>Thursday</source>
        <translation>الخميس</translation>
    </message>
    <message>
        <source>Tick the parts to copy. Tick a device only if it is connected here in the same way.</source>
        <translation>يرجى تحديد الأجزاء المراد نسخها، وعدم تحديد ملحق إلا إن كان موصولًا هنا بالطريقة نفسها.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>المنطقة الزمنية</translation>
    </message>
    <message>
        <source>To add it, fill this in and save.</source>
        <translation>لإضافته يرجى ملء هذه البيانات ثم الحفظ.</translation>
    </message>
    <message>
        <source>Token address</source>
        <translation>عنوان رموز الوصول</translation>
    </message>
    <message>
        <source>Too many wrong codes. Try again in 15 minutes.</source>
        <translation>تكرر إدخال رمز خاطئ. يرجى إعادة المحاولة بعد 15 دقيقة.</translation>
    </message>
    <message>
        <source>Too many wrong passwords. Try again in 15 minutes.</source>
        <translation>تكرر إدخال كلمة مرور خاطئة. يرجى إعادة المحاولة بعد 15 دقيقة.</translation>
    </message>
    <message>
        <source>Top-up amounts</source>
        <translation>مبالغ شحن الرصيد</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>المجموع</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>الترجمات</translation>
    </message>
    <message>
        <source>Transport password</source>
        <translation>كلمة مرور الاتصال</translation>
    </message>
    <message>
        <source>Transport user</source>
        <translation>مستخدم الاتصال</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>إعادة المحاولة</translation>
    </message>
    <message>
        <source>Tuesday</source>
        <translation>الثلاثاء</translation>
    </message>
    <message>
        <source>Turned on</source>
        <translation>مفعَّل</translation>
    </message>
    <message>
        <source>Turns the console on, at this address. `0.0.0.0:8443` lets every computer on your network reach it</source>
        <translation>يفعّل لوحة الإدارة على هذا العنوان. القيمة `0.0.0.0:8443` تتيح الوصول إليها لكل حاسوب في شبكتك</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>كتابة الباركود</translation>
    </message>
    <message>
        <source>Type it here, since no copy holds it.</source>
        <translation>يرجى كتابة القيمة هنا، إذ لا تحويها أي نسخة.</translation>
    </message>
    <message>
        <source>Type the code that the kiosk shows, and choose a name and a password. You become its first administrator.</source>
        <translation>يرجى كتابة الرمز الذي يعرضه الجهاز، واختيار اسم وكلمة مرور. ستصبح أول مسؤول له.</translation>
    </message>
    <message>
        <source>UID is reversed</source>
        <translation>معرّف UID معكوس</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>تراجع</translation>
    </message>
    <message>
        <source>Unfinished loans, returns or payments here that the backup lacks: {count}. They will never be sent, so deal with them first.</source>
        <translation>الإعارات أو الإرجاعات أو المدفوعات غير المكتملة هنا والتي ليست في النسخة الاحتياطية: {count}. لن تُرسل أبدًا، لذا يرجى معالجتها أولًا.</translation>
    </message>
    <message>
        <source>Unknown media</source>
        <translation>الوسائط المجهولة</translation>
    </message>
    <message>
        <source>Upload and preview</source>
        <translation>رفع ومعاينة</translation>
    </message>
    <message>
        <source>Use PNG, JPEG, GIF or BMP, of up to {size} MB. The screen also takes SVG.</source>
        <translation>يرجى استخدام PNG أو JPEG أو GIF أو BMP، بحجم لا يزيد على {size} ميغابايت. وتقبل الشاشة SVG أيضًا.</translation>
    </message>
    <message>
        <source>Use a card that they do not borrow on.</source>
        <translation>يرجى استخدام بطاقة لا يستعير بها الموظف.</translation>
    </message>
    <message>
        <source>Use the patron’s language</source>
        <translation>استخدام لغة المستفيد</translation>
    </message>
    <message>
        <source>Use this</source>
        <translation>استخدام هذا</translation>
    </message>
    <message>
        <source>User names</source>
        <translation>أسماء المستخدمين</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>القيمة</translation>
    </message>
    <message>
        <source>Vendor profile</source>
        <translation>ملف تعريف المورّد</translation>
    </message>
    <message>
        <source>Virtual port</source>
        <translation>المنفذ الظاهري</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>مستوى الصوت</translation>
    </message>
    <message>
        <source>Ways to pay</source>
        <translation>طرق الدفع</translation>
    </message>
    <message>
        <source>Web address</source>
        <translation>عنوان الويب</translation>
    </message>
    <message>
        <source>Webhook</source>
        <translation>عنوان Webhook</translation>
    </message>
    <message>
        <source>Webhook format</source>
        <translation>صيغة Webhook</translation>
    </message>
    <message>
        <source>Webhook proxy</source>
        <translation>وكيل Webhook</translation>
    </message>
    <message>
        <source>Wednesday</source>
        <translation>الأربعاء</translation>
    </message>
    <message>
        <source>What</source>
        <translation>الإجراء</translation>
    </message>
    <message>
        <source>What a template may use</source>
        <translation>ما يمكن استخدامه في القالب</translation>
    </message>
    <message>
        <source>What alerts call this kiosk. By default, the machine&apos;s name</source>
        <translation>اسم هذا الجهاز في التنبيهات. الافتراضي اسم الحاسوب</translation>
    </message>
    <message>
        <source>What its messages mean</source>
        <translation>معاني رسائل النظام</translation>
    </message>
    <message>
        <source>What switches the unit for security strips: an LCUS relay board, or a serial port&apos;s DTR and RTS lines. Ask whoever wired it</source>
        <translation>ما يشغّل وحدة الشريط المغناطيسي: لوحة مرحّلات LCUS، أو خطا DTR وRTS في منفذ تسلسلي. يرجى سؤال من وصّلها</translation>
    </message>
    <message>
        <source>What the OAuth token is for. The default suits Microsoft 365</source>
        <translation>الغرض من رمز وصول OAuth. الافتراضي يناسب Microsoft 365</translation>
    </message>
    <message>
        <source>What the registration form asks for, besides a name and a PIN</source>
        <translation>ما يطلبه نموذج التسجيل، إضافة إلى الاسم والرقم السري</translation>
    </message>
    <message>
        <source>What to give as the location when logging in, in place of `location`</source>
        <translation>ما يُرسل على أنه الموقع عند تسجيل الدخول، بدل `location`</translation>
    </message>
    <message>
        <source>What was done about it</source>
        <translation>الإجراء المتخذ</translation>
    </message>
    <message>
        <source>What you leave empty stays as it is.</source>
        <translation>ما تتركه فارغًا يبقى كما هو.</translation>
    </message>
    <message>
        <source>What your system&apos;s own messages mean: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</source>
        <translation>معاني رسائل نظامك: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</translation>
    </message>
    <message>
        <source>When</source>
        <translation>الوقت</translation>
    </message>
    <message>
        <source>When security is down</source>
        <translation>عند تعطل التأمين</translation>
    </message>
    <message>
        <source>When the day&apos;s card payments are sent to the bank. With `never`, the kiosk sends them only when the terminal demands it</source>
        <translation>وقت إرسال مدفوعات اليوم بالبطاقة إلى البنك. مع `never` لا يرسلها الجهاز إلا حين يطلب جهاز الدفع ذلك</translation>
    </message>
    <message>
        <source>When the kiosk is open on Fridays</source>
        <translation>ساعات عمل الجهاز أيام الجمعة</translation>
    </message>
    <message>
        <source>When the kiosk is open on Mondays, such as `9:00-12:30, 14:00-18:00`, `9am-5pm`, `all day` or `closed`. Once any day has times, a day that is left empty is closed. With every day empty, the kiosk is always open</source>
        <translation>ساعات عمل الجهاز أيام الاثنين، مثل `9:00-12:30, 14:00-18:00` أو `9am-5pm` أو `all day` أو `closed`. متى حُدّدت ساعات لأي يوم، صار اليوم المتروك فارغًا يوم إغلاق. وإن تُركت كل الأيام فارغة، بقي الجهاز مفتوحًا دائمًا</translation>
    </message>
    <message>
        <source>When the kiosk is open on Saturdays</source>
        <translation>ساعات عمل الجهاز أيام السبت</translation>
    </message>
    <message>
        <source>When the kiosk is open on Sundays</source>
        <translation>ساعات عمل الجهاز أيام الأحد</translation>
    </message>
    <message>
        <source>When the kiosk is open on Thursdays</source>
        <translation>ساعات عمل الجهاز أيام الخميس</translation>
    </message>
    <message>
        <source>When the kiosk is open on Tuesdays</source>
        <translation>ساعات عمل الجهاز أيام الثلاثاء</translation>
    </message>
    <message>
        <source>When the kiosk is open on Wednesdays</source>
        <translation>ساعات عمل الجهاز أيام الأربعاء</translation>
    </message>
    <message>
        <source>When to print a slip for a return that is wanted for a hold, another branch or staff</source>
        <translation>متى تُطبع قسيمة لمادة مرجَعة مطلوبة لحجز أو لفرع آخر أو للموظفين</translation>
    </message>
    <message>
        <source>Where a card holds the number that the library system knows: in its serial number (UID), or its first NDEF text record. Ask the cards&apos; supplier</source>
        <translation>أين تحفظ البطاقة الرقم الذي يعرفه نظام المكتبة: في رقمها التسلسلي (UID)، أو في أول سجل NDEF نصي فيها. يرجى سؤال مورّد البطاقات</translation>
    </message>
    <message>
        <source>Where a serial scanner is plugged in, such as `/dev/ttyACM0`</source>
        <translation>مكان توصيل الماسح التسلسلي، مثل `/dev/ttyACM0`</translation>
    </message>
    <message>
        <source>Where a simulated PC/SC reader listens, as in the demo. Leave it out for a real one</source>
        <translation>حيث يستقبل قارئ PC/SC المحاكى الاتصالات، كما في العرض التجريبي. يُترك فارغًا للقارئ الحقيقي</translation>
    </message>
    <message>
        <source>Where it sends further facts about a patron, by SIP field: `{ expires = &quot;PA&quot; }`</source>
        <translation>أين يرسل النظام بيانات المستفيد الإضافية، حسب حقل SIP، مثل: `{ expires = &quot;PA&quot; }`</translation>
    </message>
    <message>
        <source>Where replies go, if not to `sender`</source>
        <translation>إلى أين تذهب الردود، إن لم تكن إلى `sender`</translation>
    </message>
    <message>
        <source>Where the number is</source>
        <translation>مكان الرقم</translation>
    </message>
    <message>
        <source>Where the pad is plugged in, such as `/dev/ttyUSB0`, or its address on the network</source>
        <translation>مكان توصيل لوح القراءة، مثل `/dev/ttyUSB0`، أو عنوانه على الشبكة</translation>
    </message>
    <message>
        <source>Where the printer is plugged in, such as `/dev/usb/lp0`, or its address, such as `socket://host:9100`</source>
        <translation>مكان توصيل الطابعة، مثل `/dev/usb/lp0`، أو عنوانها، مثل `socket://host:9100`</translation>
    </message>
    <message>
        <source>Where the reader is plugged in. `usb` is the first that is found, and any other name is as nfcpy writes it</source>
        <translation>مكان توصيل القارئ. القيمة `usb` تعني أول قارئ يُعثر عليه، وأي اسم آخر يُكتب كما في nfcpy</translation>
    </message>
    <message>
        <source>Where the relay board or the serial port is, such as `/dev/ttyUSB0`</source>
        <translation>مكان لوحة المرحّلات أو المنفذ التسلسلي، مثل `/dev/ttyUSB0`</translation>
    </message>
    <message>
        <source>Whether an item that may be a magnetic tape or disk, as any may be offline, goes to staff or has the unit fired at it</source>
        <translation>هل تُحال إلى الموظفين المادة التي قد تكون شريطًا أو قرصًا مغناطيسيًا، وهو حال كل مادة عند انقطاع الاتصال، أم تُشغَّل الوحدة عليها</translation>
    </message>
    <message>
        <source>Whether it lays messages out as the standard does, or as Cicero does</source>
        <translation>هل يبني النظام الرسائل وفق المعيار أم على طريقة Cicero</translation>
    </message>
    <message>
        <source>Whether the system lists loans and holds by barcode or by title</source>
        <translation>هل يسرد النظام الإعارات والحجوزات بالباركود أم بالعنوان</translation>
    </message>
    <message>
        <source>Whether to lend with a warning, or not at all, while the pad or the strip unit is down</source>
        <translation>هل تتم الإعارة مع تحذير أم تتوقف تمامًا أثناء تعطل لوح القراءة أو وحدة الشريط المغناطيسي</translation>
    </message>
    <message>
        <source>Which 3M pad it is, as its label says</source>
        <translation>طراز لوح قراءة 3M، كما في ملصقه</translation>
    </message>
    <message>
        <source>Which answers are compulsory</source>
        <translation>الحقول التي يجب ملؤها</translation>
    </message>
    <message>
        <source>Which camera to use, if there are several: a part of its name, or its device file. `lendstand doctor` lists them</source>
        <translation>الكاميرا المستخدمة عند وجود أكثر من واحدة: جزء من اسمها أو ملف جهازها. يعرضها `lendstand doctor`</translation>
    </message>
    <message>
        <source>Which form of FEIG&apos;s protocol the pad understands. Try `standard` if it does not answer</source>
        <translation>صيغة بروتوكول FEIG التي يفهمها لوح القراءة. يرجى تجربة `standard` إن لم يستجب</translation>
    </message>
    <message>
        <source>Which holds it lists as ready. `unmarked` means all, with no other list of those still waiting</source>
        <translation>الحجوزات التي يسردها النظام على أنها جاهزة. القيمة `unmarked` تعني كلها، دون قائمة أخرى لما هو قيد الانتظار</translation>
    </message>
    <message>
        <source>Which library system you have</source>
        <translation>نظام المكتبة الذي لديك</translation>
    </message>
    <message>
        <source>Which way round the unit is wired. `inverted` holds the relay or line at rest, and releases it for a pulse</source>
        <translation>اتجاه توصيل الوحدة. القيمة `inverted` تُبقي المرحّل أو الخط مفعَّلًا في وضع السكون، وتحرره لإرسال النبضة</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>المنفِّذ</translation>
    </message>
    <message>
        <source>Who gets alerts by e-mail, through the server in `[mail]`</source>
        <translation>من يتلقى التنبيهات بالبريد الإلكتروني، عبر الخادم المحدد في `[mail]`</translation>
    </message>
    <message>
        <source>Who keeps this kiosk&apos;s settings, if that is done elsewhere, as with Ansible. The console then shows them, but changes none</source>
        <translation>من يدير إعدادات هذا الجهاز، إن كان ذلك يتم في مكان آخر، كما مع Ansible. تعرضها لوحة الإدارة حينئذ دون أن تغيّرها</translation>
    </message>
    <message>
        <source>Who mail is from: `desk@example.org` or `Library &lt;desk@example.org&gt;`</source>
        <translation>مرسِل البريد: `desk@example.org` أو `Library &lt;desk@example.org&gt;`</translation>
    </message>
    <message>
        <source>Who may borrow</source>
        <translation>من يمكنه الاستعارة</translation>
    </message>
    <message>
        <source>Who may borrow offline. `any` also takes cards that are new to this kiosk, with no PIN</source>
        <translation>من يمكنه الاستعارة دون اتصال. القيمة `any` تقبل أيضًا البطاقات الجديدة على هذا الجهاز، دون رقم سري</translation>
    </message>
    <message>
        <source>Whose extension to SIP it uses for listing and paying single fees</source>
        <translation>الجهة التي يستخدم النظام امتدادها لبروتوكول SIP لسرد الرسوم ودفعها منفردة</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>السبب</translation>
    </message>
    <message>
        <source>Why the item needs a slip</source>
        <translation>سبب حاجة المادة إلى قسيمة</translation>
    </message>
    <message>
        <source>Wording</source>
        <translation>النصوص</translation>
    </message>
    <message>
        <source>Words to look for</source>
        <translation>كلمات البحث</translation>
    </message>
    <message>
        <source>Write one on each line.</source>
        <translation>يرجى كتابة قيمة واحدة في كل سطر.</translation>
    </message>
    <message>
        <source>Write the passphrase down, and keep it apart from the file. Nobody can restore the backup without it.</source>
        <translation>يرجى تدوين عبارة المرور وحفظها بعيدًا عن الملف. لا يمكن لأحد استعادة النسخة الاحتياطية من دونها.</translation>
    </message>
    <message>
        <source>Wrong PINs allowed</source>
        <translation>حد الأرقام السرية الخاطئة</translation>
    </message>
    <message>
        <source>XML namespace</source>
        <translation>نطاق أسماء XML</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>نعم</translation>
    </message>
    <message>
        <source>You will see what would change before anything does.</source>
        <translation>سترى ما سيتغير قبل أن يتغير أي شيء.</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>رقمك السري</translation>
    </message>
    <message>
        <source>Your currency, such as `EUR`, for when the library system names none or the wrong one</source>
        <translation>عملتك، مثل `EUR`، لاستخدامها حين لا يذكر نظام المكتبة عملة أو يذكر عملة خاطئة</translation>
    </message>
    <message>
        <source>Your library</source>
        <translation>مكتبتك</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL code, such as `DK-775100`, which new tags name as their owner. Your national library gives these out</source>
        <translation>رمز ISIL لمكتبتك، مثل `DK-775100`، ويُسجَّل في الشرائح الجديدة بوصفه المالك. تصدر هذه الرموز عن مكتبتك الوطنية</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL codes, so that another library&apos;s tag is not taken for one of yours</source>
        <translation>رموز ISIL لمكتبتك، كي لا تُحسب شريحة مكتبة أخرى من شرائحك</translation>
    </message>
    <message>
        <source>Your library&apos;s code in the library system. Ask its administrator for the SIP institution id. By default, the one that the system names</source>
        <translation>رمز مكتبتك في نظام المكتبة. يرجى سؤال مسؤوله عن معرّف المؤسسة في SIP. الافتراضي الرمز الذي يذكره النظام</translation>
    </message>
    <message>
        <source>Your organisation&apos;s certificate for the console, as PEM, which spares staff the browser&apos;s warning. By default, the kiosk makes its own</source>
        <translation>شهادة مؤسستك للوحة الإدارة، بصيغة PEM، وهي تجنّب الموظفين تحذير المتصفح. افتراضيًا ينشئ الجهاز شهادته بنفسه</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority for the webhook, as PEM</source>
        <translation>جهة إصدار الشهادات الخاصة بمؤسستك لاتصال Webhook، بصيغة PEM</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority, as PEM</source>
        <translation>جهة إصدار الشهادات الخاصة بمؤسستك، بصيغة PEM</translation>
    </message>
    <message>
        <source>Your own password, to confirm</source>
        <translation>كلمة مرورك، للتأكيد</translation>
    </message>
    <message>
        <source>Your own words</source>
        <translation>نصك الخاص</translation>
    </message>
    <message>
        <source>Your password is changed, and you are signed out everywhere else.</source>
        <translation>تم تغيير كلمة مرورك وتسجيل خروجك من كل الأماكن الأخرى.</translation>
    </message>
    <message>
        <source>Your password now</source>
        <translation>كلمة مرورك الحالية</translation>
    </message>
    <message>
        <source>Your usual language and country, which decide how dates and amounts are written</source>
        <translation>لغتك وبلدك المعتادان، وهما يحددان طريقة كتابة التواريخ والمبالغ</translation>
    </message>
    <message>
        <source>Your words must include {missing}</source>
        <translation>يجب أن يتضمن نصك {missing}</translation>
    </message>
    <message>
        <source>Zero timeout is offline</source>
        <translation>المهلة الصفرية تعني عدم الاتصال</translation>
    </message>
</context>
<context>
    <name>Dates</name>
    <message>
        <source>today</source>
        <translation>اليوم</translation>
    </message>
    <message>
        <source>tomorrow</source>
        <translation>غدًا</translation>
    </message>
    <message>
        <source>{day} at {time}</source>
        <translation>‏{day} الساعة {time}</translation>
    </message>
</context>
<context>
    <name>DetailsScreen</name>
    <message>
        <source>Details</source>
        <translation>البيانات</translation>
    </message>
    <message>
        <source>Keep them up to date, so that we can reach you</source>
        <translation>يرجى تحديثها لنتمكن من التواصل معك</translation>
    </message>
</context>
<context>
    <name>Dialog</name>
    <message>
        <source>Back</source>
        <translation>رجوع</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>لحظة من فضلك…</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>متابعة</translation>
    </message>
    <message>
        <source>The library system is not answering, and nothing was changed. Try again, or ask staff.</source>
        <translation>نظام المكتبة لا يستجيب، ولم يتغير شيء. يرجى إعادة المحاولة أو سؤال الموظفين.</translation>
    </message>
</context>
<context>
    <name>EntryPage</name>
    <message>
        <source>Cancel</source>
        <translation>إلغاء</translation>
    </message>
    <message>
        <source>Numbers only</source>
        <translation>أرقام فقط</translation>
    </message>
    <message>
        <source>Use letters</source>
        <translation>استخدام الحروف</translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) entered</source>
        <translation>
            <numerusform>الخانات المدخلة: %n</numerusform>
            <numerusform>تم إدخال خانة واحدة</numerusform>
            <numerusform>تم إدخال خانتين</numerusform>
            <numerusform>تم إدخال %n خانات</numerusform>
            <numerusform>تم إدخال %n خانة</numerusform>
            <numerusform>تم إدخال %n خانة</numerusform>
        </translation>
    </message>
    <message>
        <source>If you have no number keys, press Up for the middle key of a telephone pad. Move from there to each digit, in silence, and press Enter. OK is at the bottom right.</source>
        <translation>إن لم تتوفر مفاتيح أرقام، يرجى ضغط السهم العلوي للانتقال إلى المفتاح الأوسط في لوحة كلوحة الهاتف، ثم الانتقال منه إلى كل رقم وضغط مفتاح الإدخال. لن تُنطق الأرقام. مفتاح «موافق» في الأسفل على اليمين.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>جارٍ التحقق…</translation>
    </message>
</context>
<context>
    <name>FeesScreen</name>
    <message>
        <source>to pay</source>
        <translation>المبلغ المستحق</translation>
    </message>
    <message>
        <source>Staff can tell you what it is for</source>
        <translation>يمكن للموظفين إخبارك بسببها</translation>
    </message>
    <message>
        <source>You have no fees</source>
        <translation>لا رسوم عليك</translation>
    </message>
    <message>
        <source>You can pay at the desk</source>
        <translation>يمكنك الدفع في مكتب الخدمة</translation>
    </message>
    <message>
        <source>Pay %1</source>
        <translation>دفع %1</translation>
    </message>
</context>
<context>
    <name>FieldScreen</name>
    <message>
        <source>OK</source>
        <translation>موافق</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>رجوع</translation>
    </message>
</context>
<context>
    <name>FirstRunWindow</name>
    <message>
        <source>Set up this kiosk</source>
        <translation>إعداد هذا الجهاز</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>جارٍ تشغيل الجهاز.</translation>
    </message>
    <message>
        <source>Open this address on a computer or a phone.</source>
        <translation>يرجى فتح هذا العنوان على حاسوب أو هاتف.</translation>
    </message>
    <message>
        <source>The browser will warn that it does not know this kiosk. Go on if the certificate that it shows has this SHA-256 fingerprint.</source>
        <translation>سيحذّر المتصفح من أنه لا يعرف هذا الجهاز. يرجى المتابعة إن كانت الشهادة التي يعرضها تحمل بصمة SHA-256 هذه.</translation>
    </message>
    <message>
        <source>Type this one-time code there.</source>
        <translation>يرجى كتابة هذا الرمز هناك، وهو صالح لمرة واحدة.</translation>
    </message>
    <message>
        <source>Sign in there, and finish setting up.</source>
        <translation>يرجى تسجيل الدخول هناك وإكمال الإعداد.</translation>
    </message>
    <message>
        <source>The address as a QR code</source>
        <translation>العنوان على شكل رمز QR</translation>
    </message>
</context>
<context>
    <name>Forms</name>
    <message>
        <source>We could not confirm this</source>
        <translation>تعذّر تأكيد العملية</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>تسجيل</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>حفظ</translation>
    </message>
    <message>
        <source>Check that everything is right</source>
        <translation>يرجى التأكد من صحة البيانات</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>إلغاء</translation>
    </message>
    <message>
        <source>Your present PIN</source>
        <translation>رقمك السري الحالي</translation>
    </message>
    <message>
        <source>New PIN</source>
        <translation>الرقم السري الجديد</translation>
    </message>
    <message>
        <source>New PIN again</source>
        <translation>تأكيد الرقم السري الجديد</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>الاسم الأول</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>اسم العائلة</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>تاريخ الميلاد</translation>
    </message>
    <message>
        <source>E-mail address</source>
        <translation>البريد الإلكتروني</translation>
    </message>
    <message>
        <source>Phone number</source>
        <translation>رقم الهاتف</translation>
    </message>
    <message>
        <source>Street and number</source>
        <translation>الشارع ورقم المبنى</translation>
    </message>
    <message>
        <source>Town or city</source>
        <translation>المدينة أو البلدة</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>الرمز البريدي</translation>
    </message>
    <message>
        <source>So that we know it is still you.</source>
        <translation>لنتأكد من هويتك مجددًا.</translation>
    </message>
    <message numerus="yes">
        <source>At least %n character(s).</source>
        <translation>
            <numerusform>الحد الأدنى للخانات: %n.</numerusform>
            <numerusform>خانة واحدة على الأقل.</numerusform>
            <numerusform>خانتان على الأقل.</numerusform>
            <numerusform>‏%n خانات على الأقل.</numerusform>
            <numerusform>‏%n خانة على الأقل.</numerusform>
            <numerusform>‏%n خانة على الأقل.</numerusform>
        </translation>
    </message>
    <message>
        <source>Year, month and day, as in 1985 04 27.</source>
        <translation>السنة ثم الشهر ثم اليوم، مثل ‎1985 ‎04 ‎27.</translation>
    </message>
    <message>
        <source>You can leave this empty.</source>
        <translation>يمكنك ترك هذا الحقل فارغًا.</translation>
    </message>
    <message>
        <source>This is needed.</source>
        <translation>هذا الحقل مطلوب.</translation>
    </message>
    <message>
        <source>This can be changed here, but only staff can remove it.</source>
        <translation>يمكن تغيير هذا الحقل هنا، لكن حذفه متاح للموظفين فقط.</translation>
    </message>
    <message numerus="yes">
        <source>Use at most %n character(s).</source>
        <translation>
            <numerusform>الحد الأقصى للخانات: %n.</numerusform>
            <numerusform>الحد الأقصى خانة واحدة.</numerusform>
            <numerusform>الحد الأقصى خانتان.</numerusform>
            <numerusform>الحد الأقصى %n خانات.</numerusform>
            <numerusform>الحد الأقصى %n خانة.</numerusform>
            <numerusform>الحد الأقصى %n خانة.</numerusform>
        </translation>
    </message>
    <message>
        <source>One of these signs cannot be stored. Please remove it.</source>
        <translation>لا يمكن حفظ أحد هذه الرموز. يرجى حذفه.</translation>
    </message>
    <message>
        <source>A name needs at least one letter.</source>
        <translation>يجب أن يتضمن الاسم حرفًا واحدًا على الأقل.</translation>
    </message>
    <message>
        <source>An e-mail address has one @ and no spaces, as in name@example.org.</source>
        <translation>يتضمن البريد الإلكتروني علامة @ واحدة دون مسافات، مثل name@example.org.</translation>
    </message>
    <message>
        <source>A phone number has 5 to 15 digits, and no letters.</source>
        <translation>يتكون رقم الهاتف من 5 إلى 15 رقمًا، دون حروف.</translation>
    </message>
    <message>
        <source>That is not a date. Type 8 digits: year, month and day.</source>
        <translation>هذا ليس تاريخًا. يرجى كتابة 8 أرقام: السنة ثم الشهر ثم اليوم.</translation>
    </message>
    <message>
        <source>That date is in the future, or too long ago.</source>
        <translation>هذا التاريخ في المستقبل أو قديم جدًا.</translation>
    </message>
    <message numerus="yes">
        <source>A PIN needs at least %n character(s).</source>
        <translation>
            <numerusform>الحد الأدنى لخانات الرقم السري: %n.</numerusform>
            <numerusform>يتكون الرقم السري من خانة واحدة على الأقل.</numerusform>
            <numerusform>يتكون الرقم السري من خانتين على الأقل.</numerusform>
            <numerusform>يتكون الرقم السري من %n خانات على الأقل.</numerusform>
            <numerusform>يتكون الرقم السري من %n خانة على الأقل.</numerusform>
            <numerusform>يتكون الرقم السري من %n خانة على الأقل.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is not the same as the new PIN.</source>
        <translation>هذا لا يطابق الرقم السري الجديد.</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>الرقم السري غير صحيح. يرجى إعادة المحاولة.</translation>
    </message>
    <message>
        <source>The library does not accept this PIN. Try a longer or less obvious one.</source>
        <translation>لا تقبل المكتبة هذا الرقم السري. يرجى اختيار رقم أطول أو أصعب تخمينًا.</translation>
    </message>
    <message>
        <source>The library does not accept this address. Check its spelling.</source>
        <translation>لا تقبل المكتبة هذا العنوان. يرجى التأكد من كتابته.</translation>
    </message>
    <message>
        <source>In which language should the library write to you?</source>
        <translation>بأي لغة تراسلك المكتبة؟</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>غير محدد</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>تغيير</translation>
    </message>
    <message>
        <source>Your PIN is changed</source>
        <translation>تم تغيير رقمك السري</translation>
    </message>
    <message>
        <source>Use the new one from now on.</source>
        <translation>يرجى استخدام الرقم الجديد من الآن.</translation>
    </message>
    <message>
        <source>Your details are saved</source>
        <translation>تم حفظ بياناتك</translation>
    </message>
    <message>
        <source>Staff at the desk will give you your card.</source>
        <translation>سيسلمك موظفو مكتب الخدمة بطاقتك.</translation>
    </message>
    <message>
        <source>You are registered</source>
        <translation>تم تسجيلك</translation>
    </message>
    <message>
        <source>Your card number is {number}</source>
        <translation>رقم بطاقتك: {number}</translation>
    </message>
    <message>
        <source>Do not register again. Staff can see whether it worked.</source>
        <translation>يرجى عدم التسجيل مرة أخرى. يمكن للموظفين التحقق من نجاح التسجيل.</translation>
    </message>
    <message>
        <source>Next time, try your new PIN first and then the old one, or ask staff.</source>
        <translation>في المرة القادمة، يرجى تجربة الرقم السري الجديد ثم القديم، أو سؤال الموظفين.</translation>
    </message>
    <message>
        <source>Look at your details again later, or ask staff.</source>
        <translation>يرجى التحقق من بياناتك لاحقًا أو سؤال الموظفين.</translation>
    </message>
    <message>
        <source>Please correct what is marked.</source>
        <translation>يرجى تصحيح الحقول المشار إليها.</translation>
    </message>
    <message>
        <source>The library needs more details. Fill in what is empty, or ask staff.</source>
        <translation>تحتاج المكتبة إلى بيانات إضافية. يرجى ملء الحقول الفارغة أو سؤال الموظفين.</translation>
    </message>
    <message>
        <source>The library could not accept one of these. Check each, or ask staff.</source>
        <translation>لم تقبل المكتبة أحد هذه الحقول. يرجى التحقق من كل منها أو سؤال الموظفين.</translation>
    </message>
    <message>
        <source>The library no longer accepts your card or PIN. Sign in again, or ask staff.</source>
        <translation>لم تعد المكتبة تقبل بطاقتك أو رقمك السري. يرجى تسجيل الدخول مجددًا أو سؤال الموظفين.</translation>
    </message>
    <message>
        <source>This could not be saved here. Please ask staff.</source>
        <translation>تعذّر الحفظ هنا. يرجى سؤال الموظفين.</translation>
    </message>
</context>
<context>
    <name>GoodbyeScreen</name>
    <message>
        <source>Start again</source>
        <translation>البدء من جديد</translation>
    </message>
    <message>
        <source>Thank you. Goodbye!</source>
        <translation>شكرًا لك. مع السلامة!</translation>
    </message>
</context>
<context>
    <name>Header</name>
    <message>
        <source>Self-service</source>
        <translation>الخدمة الذاتية</translation>
    </message>
    <message>
        <source>Staff mode: %1</source>
        <translation>وضع الموظفين: %1</translation>
    </message>
    <message>
        <source>Hello, %1</source>
        <translation>مرحبًا، %1</translation>
    </message>
</context>
<context>
    <name>Holds</name>
    <message>
        <source>Place a hold</source>
        <translation>حجز مادة</translation>
    </message>
    <message>
        <source>Place the hold</source>
        <translation>تأكيد الحجز</translation>
    </message>
    <message>
        <source>Change a hold</source>
        <translation>تغيير حجز</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>حفظ</translation>
    </message>
    <message>
        <source>Cancel a hold</source>
        <translation>إلغاء حجز</translation>
    </message>
    <message>
        <source>Yes, cancel it</source>
        <translation>نعم، إلغاء الحجز</translation>
    </message>
    <message>
        <source>You already have a hold with this title</source>
        <translation>لديك حجز بهذا العنوان بالفعل</translation>
    </message>
    <message>
        <source>Reserve this one too</source>
        <translation>حجز هذه المادة أيضًا</translation>
    </message>
    <message>
        <source>We could not confirm this</source>
        <translation>تعذّر تأكيد العملية</translation>
    </message>
    <message>
        <source>Look under Holds in a moment, or ask staff.</source>
        <translation>يرجى الاطلاع على «الحجوزات» بعد قليل أو سؤال الموظفين.</translation>
    </message>
    <message>
        <source>This costs {amount}</source>
        <translation>التكلفة: {amount}</translation>
    </message>
    <message>
        <source>Add the fee to your account?</source>
        <translation>هل نضيف الرسم إلى حسابك؟</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>لا، شكرًا</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>قبول الرسم</translation>
    </message>
    <message>
        <source>Cancel this hold?</source>
        <translation>إلغاء هذا الحجز؟</translation>
    </message>
    <message>
        <source>You will lose your place in the queue.</source>
        <translation>سيُلغى دورك في قائمة الانتظار.</translation>
    </message>
    <message>
        <source>Where will you collect it?</source>
        <translation>أين يناسبك الاستلام؟</translation>
    </message>
    <message>
        <source>As before</source>
        <translation>دون تغيير</translation>
    </message>
    <message>
        <source>As long as it takes</source>
        <translation>مهما طالت المدة</translation>
    </message>
    <message numerus="yes">
        <source>%n month(s)</source>
        <translation>
            <numerusform>‏%n شهر</numerusform>
            <numerusform>شهر واحد</numerusform>
            <numerusform>شهران</numerusform>
            <numerusform>‏%n أشهر</numerusform>
            <numerusform>‏%n شهرًا</numerusform>
            <numerusform>‏%n شهر</numerusform>
        </translation>
    </message>
    <message>
        <source>How long can you wait?</source>
        <translation>إلى متى يمكنك الانتظار؟</translation>
    </message>
    <message>
        <source>You already have a hold on this</source>
        <translation>لديك حجز على هذه المادة بالفعل</translation>
    </message>
    <message>
        <source>Your hold is cancelled</source>
        <translation>تم إلغاء حجزك</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>أُضيف إلى حسابك رسم قدره {amount}.</translation>
    </message>
    <message>
        <source>Your hold is placed</source>
        <translation>تم حجز المادة لك</translation>
    </message>
    <message>
        <source>Your hold is changed</source>
        <translation>تم تغيير حجزك</translation>
    </message>
    <message>
        <source>This cannot be reserved here. Please ask staff.</source>
        <translation>لا يمكن حجز هذه المادة هنا. يرجى سؤال الموظفين.</translation>
    </message>
    <message>
        <source>This hold cannot be altered here. Please ask staff.</source>
        <translation>لا يمكن تغيير هذا الحجز هنا. يرجى سؤال الموظفين.</translation>
    </message>
</context>
<context>
    <name>HoldsScreen</name>
    <message>
        <source>ready to collect</source>
        <translation>الجاهز للاستلام</translation>
    </message>
    <message>
        <source>You have no holds</source>
        <translation>ليست لديك حجوزات</translation>
    </message>
    <message>
        <source>Scan an item to place a hold on it</source>
        <translation>يرجى مسح مادة لحجزها</translation>
    </message>
</context>
<context>
    <name>Hours</name>
    <message>
        <source>It opens again {when}.</source>
        <translation>موعد الفتح التالي: {when}.</translation>
    </message>
    <message>
        <source>Today is a closed day.</source>
        <translation>اليوم يوم إغلاق.</translation>
    </message>
    <message>
        <source>It is outside the opening hours.</source>
        <translation>الوقت الآن خارج ساعات العمل.</translation>
    </message>
    <message>
        <source>It only takes returns.</source>
        <translation>يقبل الإرجاع فقط.</translation>
    </message>
</context>
<context>
    <name>IdleWarningScreen</name>
    <message>
        <source>Are you still there?</source>
        <translation>هل ما زلت هنا؟</translation>
    </message>
    <message numerus="yes">
        <source>To protect your privacy, this visit ends in %n second(s).</source>
        <translation>
            <numerusform>حفاظًا على خصوصيتك، تنتهي هذه الجلسة بعد %n ثانية.</numerusform>
            <numerusform>حفاظًا على خصوصيتك، تنتهي هذه الجلسة بعد ثانية واحدة.</numerusform>
            <numerusform>حفاظًا على خصوصيتك، تنتهي هذه الجلسة بعد ثانيتين.</numerusform>
            <numerusform>حفاظًا على خصوصيتك، تنتهي هذه الجلسة بعد %n ثوانٍ.</numerusform>
            <numerusform>حفاظًا على خصوصيتك، تنتهي هذه الجلسة بعد %n ثانية.</numerusform>
            <numerusform>حفاظًا على خصوصيتك، تنتهي هذه الجلسة بعد %n ثانية.</numerusform>
        </translation>
    </message>
    <message>
        <source>This visit is about to end. Press Enter to go on.</source>
        <translation>توشك هذه الجلسة على الانتهاء. يرجى ضغط مفتاح الإدخال للمتابعة.</translation>
    </message>
    <message>
        <source>I’m still here</source>
        <translation>ما زلت هنا</translation>
    </message>
    <message>
        <source>End this visit</source>
        <translation>إنهاء الجلسة</translation>
    </message>
    <message>
        <source>An item is waiting. If this is not your visit, end it and start again.</source>
        <translation>هناك مادة قيد الانتظار. إن لم تكن هذه جلستك، فيرجى إنهاؤها والبدء من جديد.</translation>
    </message>
</context>
<context>
    <name>ItemRow</name>
    <message>
        <source>Accept the fee</source>
        <translation>قبول الرسم</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>لا، شكرًا</translation>
    </message>
    <message>
        <source>Renew</source>
        <translation>تجديد</translation>
    </message>
    <message>
        <source>Reserve it</source>
        <translation>حجز</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>إعادة المحاولة</translation>
    </message>
    <message>
        <source>Ask staff</source>
        <translation>طلب المساعدة</translation>
    </message>
    <message>
        <source>Print slip</source>
        <translation>طباعة القسيمة</translation>
    </message>
    <message>
        <source>Put the slip in the item</source>
        <translation>يرجى وضع القسيمة داخل المادة</translation>
    </message>
</context>
<context>
    <name>Keyboard</name>
    <message>
        <source>Latin letters</source>
        <translation>حروف لاتينية</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>حروف</translation>
    </message>
    <message>
        <source>Accented letters</source>
        <translation>حروف بعلامات</translation>
    </message>
    <message>
        <source>Signs</source>
        <translation>رموز</translation>
    </message>
</context>
<context>
    <name>Keypad</name>
    <message>
        <source>Capitals</source>
        <translation>حروف كبيرة</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>مسافة</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>حذف</translation>
    </message>
    <message>
        <source>A key</source>
        <translation>مفتاح</translation>
    </message>
    <message>
        <source>The middle key</source>
        <translation>المفتاح الأوسط</translation>
    </message>
</context>
<context>
    <name>ListPage</name>
    <message>
        <source>Swap it for the next item, or touch Finish</source>
        <translation>يرجى رفعها ووضع المادة التالية أو لمس «إنهاء»</translation>
    </message>
    <message>
        <source>Put more items on the pad, or touch Finish</source>
        <translation>يرجى وضع مواد أخرى على لوح القراءة أو لمس «إنهاء»</translation>
    </message>
    <message>
        <source>Hold up the next item, or touch Finish</source>
        <translation>يرجى وضع المادة التالية أمام الكاميرا أو لمس «إنهاء»</translation>
    </message>
    <message>
        <source>Scan the next item, or touch Finish</source>
        <translation>يرجى مسح المادة التالية أو لمس «إنهاء»</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>كتابة الباركود</translation>
    </message>
    <message>
        <source>Borrow items</source>
        <translation>استعارة مواد</translation>
    </message>
    <message>
        <source>Return items</source>
        <translation>إرجاع مواد</translation>
    </message>
    <message>
        <source>My loans</source>
        <translation>إعاراتي</translation>
    </message>
    <message>
        <source>Finishing…</source>
        <translation>جارٍ الإنهاء…</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>إنهاء</translation>
    </message>
    <message>
        <source>Please take anything else to the desk.</source>
        <translation>يرجى أخذ أي مواد أخرى إلى مكتب الخدمة.</translation>
    </message>
    <message>
        <source>We are working offline. Your returns still count from now.</source>
        <translation>نعمل دون اتصال. ومع ذلك يُحتسب الإرجاع من الآن.</translation>
    </message>
    <message>
        <source>We are working offline. You can still borrow; due dates are provisional.</source>
        <translation>نعمل دون اتصال. ما زال بإمكانك الاستعارة، ومواعيد الإرجاع مبدئية.</translation>
    </message>
</context>
<context>
    <name>Mail</name>
    <message>
        <source>Your library receipt</source>
        <translation>إيصالك من المكتبة</translation>
    </message>
    <message>
        <source>Your receipt from {library}</source>
        <translation>إيصالك من {library}</translation>
    </message>
</context>
<context>
    <name>Menu</name>
    <message>
        <source>Done</source>
        <translation>تم</translation>
    </message>
    <message>
        <source>Choose your language</source>
        <translation>اختيار اللغة</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>اللغة</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>سهولة الوصول</translation>
    </message>
    <message>
        <source>These choices last until your visit ends</source>
        <translation>تبقى هذه الخيارات حتى نهاية جلستك</translation>
    </message>
    <message>
        <source>Volume {volume}%, speed {speed} of {fastest}</source>
        <translation>مستوى الصوت {volume}%، السرعة {speed} من {fastest}</translation>
    </message>
    <message>
        <source>Buttons in the lower half</source>
        <translation>الأزرار في النصف السفلي</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>حجم النص</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>فاتح</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>داكن</translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation>تباين عالٍ</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>الألوان</translation>
    </message>
    <message>
        <source>No motion</source>
        <translation>دون حركة</translation>
    </message>
    <message>
        <source>Key 5 on the keypad also starts it.</source>
        <translation>يمكن تشغيلها أيضًا بالمفتاح 5 في لوحة الأرقام.</translation>
    </message>
    <message>
        <source>Read the screen aloud</source>
        <translation>قراءة الشاشة صوتيًا</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>رفع الصوت</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>خفض الصوت</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>أبطأ</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>أسرع</translation>
    </message>
    <message>
        <source>The voice</source>
        <translation>الصوت</translation>
    </message>
    <message>
        <source>Read out titles and names</source>
        <translation>قراءة العناوين والأسماء</translation>
    </message>
    <message>
        <source>Without a headset, others may hear them.</source>
        <translation>دون سماعة، قد يسمعها الآخرون.</translation>
    </message>
    <message>
        <source>On</source>
        <translation>مفعّل</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>متوقف</translation>
    </message>
</context>
<context>
    <name>Notice</name>
    <message>
        <source>That barcode did not read well. Please try again.</source>
        <translation>لم يُقرأ الباركود جيدًا. يرجى إعادة المحاولة.</translation>
    </message>
    <message>
        <source>That is the publisher’s barcode (the ISBN). Scan the library’s own label.</source>
        <translation>هذا باركود الناشر (ردمك). يرجى مسح ملصق المكتبة.</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes. Look for the library’s label.</source>
        <translation>هذا الباركود لا يخص هذه المكتبة. يرجى البحث عن ملصق المكتبة.</translation>
    </message>
    <message>
        <source>That is not a library card number. Check it against your card.</source>
        <translation>هذا ليس رقم بطاقة مكتبة. يرجى مطابقته مع بطاقتك.</translation>
    </message>
    <message>
        <source>That is not an item’s number. Check it against the library’s label.</source>
        <translation>هذا ليس رقم مادة. يرجى مطابقته مع ملصق المكتبة.</translation>
    </message>
    <message>
        <source>That is an item. To borrow it, scan your library card first.</source>
        <translation>هذه مادة. لاستعارتها، يرجى مسح بطاقة المكتبة أولًا.</translation>
    </message>
    <message>
        <source>Enter your PIN first, then scan your items.</source>
        <translation>يرجى إدخال رقمك السري أولًا، ثم مسح المواد.</translation>
    </message>
    <message>
        <source>We do not recognise that card. Try again, or ask staff.</source>
        <translation>لم نتعرف على هذه البطاقة. يرجى إعادة المحاولة أو سؤال الموظفين.</translation>
    </message>
    <message>
        <source>While we are offline, this kiosk cannot check that card. Please go to the desk.</source>
        <translation>لا يستطيع الجهاز التحقق من هذه البطاقة دون اتصال. يرجى التوجه إلى مكتب الخدمة.</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>الرقم السري غير صحيح. يرجى إعادة المحاولة.</translation>
    </message>
    <message>
        <source>We could not confirm who you are. Please ask staff.</source>
        <translation>تعذّر التحقق من هويتك. يرجى سؤال الموظفين.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This card is paused here: try later, or ask staff.</source>
        <translation>تكرر إدخال رقم سري خاطئ. البطاقة معلّقة هنا مؤقتًا: يرجى المحاولة لاحقًا أو سؤال الموظفين.</translation>
    </message>
    <message>
        <source>That is your card. You are already signed in.</source>
        <translation>هذه بطاقتك. تم تسجيل دخولك بالفعل.</translation>
    </message>
    <message>
        <source>You need no card to return. Scan your items.</source>
        <translation>لا حاجة إلى بطاقة للإرجاع. يرجى مسح المواد.</translation>
    </message>
    <message>
        <source>That item is already on your list.</source>
        <translation>هذه المادة في قائمتك بالفعل.</translation>
    </message>
    <message>
        <source>Nothing was done with that item. Go to borrowing or returning to scan it.</source>
        <translation>لم يُنفَّذ أي إجراء على هذه المادة. يرجى الانتقال إلى الاستعارة أو الإرجاع لمسحها.</translation>
    </message>
    <message>
        <source>That cannot be done here now. Please ask staff.</source>
        <translation>لا يمكن تنفيذ ذلك هنا الآن. يرجى سؤال الموظفين.</translation>
    </message>
    <message>
        <source>The library system is not answering. Try again, or ask staff.</source>
        <translation>نظام المكتبة لا يستجيب. يرجى إعادة المحاولة أو سؤال الموظفين.</translation>
    </message>
    <message>
        <source>All your loans have been renewed.</source>
        <translation>تم تجديد جميع إعاراتك.</translation>
    </message>
    <message>
        <source>Only some of your loans could be renewed. Staff can tell you which.</source>
        <translation>تم تجديد بعض إعاراتك فقط. يمكن للموظفين إخبارك بما جُدّد منها.</translation>
    </message>
    <message>
        <source>Nothing could be renewed. Please ask staff.</source>
        <translation>تعذّر تجديد أي مادة. يرجى سؤال الموظفين.</translation>
    </message>
    <message>
        <source>We could not confirm the renewals. Please ask staff to check.</source>
        <translation>تعذّر تأكيد التجديد. يرجى طلب التحقق من الموظفين.</translation>
    </message>
    <message>
        <source>The slip could not be printed. Please hand the item to staff.</source>
        <translation>تعذّرت طباعة القسيمة. يرجى تسليم المادة للموظفين.</translation>
    </message>
    <message>
        <source>The camera sees more than one barcode. Show it one at a time.</source>
        <translation>ترى الكاميرا أكثر من باركود. يرجى عرض واحد في كل مرة.</translation>
    </message>
    <message>
        <source>That card could not be read. Try again, or scan its barcode.</source>
        <translation>تعذّرت قراءة البطاقة. يرجى إعادة المحاولة أو مسح الباركود الخاص بها.</translation>
    </message>
    <message>
        <source>A tag on the pad could not be read. If an item is not listed, scan its barcode.</source>
        <translation>تعذّرت قراءة شريحة على لوح القراءة. إن لم تظهر مادة في القائمة، فيرجى مسح الباركود الخاص بها.</translation>
    </message>
    <message>
        <source>Something on the pad is not this library’s. Nothing was done with it.</source>
        <translation>على لوح القراءة شيء لا يخص هذه المكتبة. لم يُنفَّذ عليه أي إجراء.</translation>
    </message>
    <message>
        <source>Wait: the item at the top is not finished. If you cannot finish it, see staff.</source>
        <translation>مهلًا: لم تكتمل معالجة المادة في أعلى القائمة. إن تعذّر إكمالها، فيرجى مراجعة الموظفين.</translation>
    </message>
    <message>
        <source>Speech is not working here. Please ask staff.</source>
        <translation>القراءة الصوتية لا تعمل هنا. يرجى سؤال الموظفين.</translation>
    </message>
    <message>
        <source>Staff have been called. If nobody comes, please go to the desk.</source>
        <translation>تم استدعاء موظف. إذا لم يحضر أحد، يرجى التوجه إلى مكتب الخدمة.</translation>
    </message>
    <message>
        <source>Your receipt is printing…</source>
        <translation>جارٍ طباعة إيصالك…</translation>
    </message>
    <message>
        <source>Please take your receipt.</source>
        <translation>يرجى أخذ إيصالك.</translation>
    </message>
    <message>
        <source>Your receipt will be e-mailed to you.</source>
        <translation>سيصلك الإيصال بالبريد الإلكتروني.</translation>
    </message>
    <message>
        <source>The printed receipt was cut short. Here is all of it.</source>
        <translation>لم تكتمل طباعة الإيصال. إليك الإيصال كاملًا.</translation>
    </message>
    <message>
        <source>The receipt could not be printed. Here it is instead.</source>
        <translation>تعذّرت طباعة الإيصال. نعرضه لك هنا.</translation>
    </message>
    <message>
        <source>The receipt could not be e-mailed. Here it is instead.</source>
        <translation>تعذّر إرسال الإيصال بالبريد الإلكتروني. نعرضه لك هنا.</translation>
    </message>
</context>
<context>
    <name>Paper</name>
    <message>
        <source>Card</source>
        <translation>البطاقة</translation>
    </message>
    <message>
        <source>Borrowed</source>
        <translation>المواد المستعارة</translation>
    </message>
    <message>
        <source>Renewed</source>
        <translation>المواد المجدَّدة</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>المواد المرجَعة</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>الحجوزات</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>المدفوعات</translation>
    </message>
    <message>
        <source>Also on loan</source>
        <translation>إعارات أخرى</translation>
    </message>
    <message>
        <source>Please note</source>
        <translation>تنبيه</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>موعد الإرجاع</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>الرسم</translation>
    </message>
    <message>
        <source>(provisional)</source>
        <translation>‏(مبدئي)</translation>
    </message>
    <message>
        <source>The library system was offline. Provisional dates may change: see your account.</source>
        <translation>كان نظام المكتبة غير متصل. قد تتغير المواعيد المبدئية: يرجى مراجعة حسابك.</translation>
    </message>
    <message>
        <source>Thank you!</source>
        <translation>شكرًا لك!</translation>
    </message>
    <message>
        <source>Printer test</source>
        <translation>اختبار الطابعة</translation>
    </message>
    <message>
        <source>HOLD</source>
        <translation>حجز</translation>
    </message>
    <message>
        <source>TRANSFER</source>
        <translation>نقل</translation>
    </message>
    <message>
        <source>SORT</source>
        <translation>فرز</translation>
    </message>
    <message>
        <source>FOR STAFF</source>
        <translation>للموظفين</translation>
    </message>
</context>
<context>
    <name>Parting</name>
    <message>
        <source>We could not confirm everything. Please see staff before you go.</source>
        <translation>تعذّر تأكيد بعض العمليات. يرجى مراجعة الموظفين قبل المغادرة.</translation>
    </message>
    <message>
        <source>Some items need a member of staff. Please see staff before you go.</source>
        <translation>تحتاج بعض المواد إلى تدخل موظف. يرجى مراجعة الموظفين قبل المغادرة.</translation>
    </message>
    <message>
        <source>Some items did not go through. Please leave them with staff.</source>
        <translation>لم تتم معالجة بعض المواد. يرجى تركها لدى الموظفين.</translation>
    </message>
    <message>
        <source>Renewing was stopped. The other loans keep their due dates.</source>
        <translation>أُوقف التجديد. تبقى مواعيد إرجاع الإعارات الأخرى كما هي.</translation>
    </message>
</context>
<context>
    <name>Paying</name>
    <message>
        <source>into your deposit account</source>
        <translation>إلى حساب رصيدك</translation>
    </message>
    <message>
        <source>towards your fees</source>
        <translation>لسداد رسومك</translation>
    </message>
    <message>
        <source>How much?</source>
        <translation>ما المبلغ؟</translation>
    </message>
    <message>
        <source>Pay by card</source>
        <translation>الدفع بالبطاقة</translation>
    </message>
    <message>
        <source>Bank card</source>
        <translation>بطاقة مصرفية</translation>
    </message>
    <message>
        <source>At the card terminal</source>
        <translation>عبر جهاز الدفع</translation>
    </message>
    <message>
        <source>Pay from deposit</source>
        <translation>الدفع من الرصيد</translation>
    </message>
    <message>
        <source>It holds {amount}</source>
        <translation>الرصيد: {amount}</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>حساب رصيدك</translation>
    </message>
    <message>
        <source>Bank cards can be used for {amount} or more. Staff can take less.</source>
        <translation>تُقبل البطاقات المصرفية لمبلغ {amount} فأكثر. يمكن دفع المبالغ الأقل لدى الموظفين.</translation>
    </message>
    <message>
        <source>This cannot be paid here just now. Please ask staff.</source>
        <translation>لا يمكن دفع هذا المبلغ هنا الآن. يرجى سؤال الموظفين.</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>لحظة من فضلك…</translation>
    </message>
    <message>
        <source>Tap or insert your bank card</source>
        <translation>يرجى تقريب بطاقتك المصرفية أو إدخالها</translation>
    </message>
    <message>
        <source>Follow the card terminal</source>
        <translation>يرجى اتباع تعليمات جهاز الدفع</translation>
    </message>
    <message>
        <source>Recording your payment…</source>
        <translation>جارٍ تسجيل دفعتك…</translation>
    </message>
    <message>
        <source>Giving your money back…</source>
        <translation>جارٍ رد المبلغ إليك…</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>جارٍ الإلغاء…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>إلغاء</translation>
    </message>
    <message>
        <source>{amount} paid. Thank you!</source>
        <translation>تم دفع {amount}. شكرًا لك!</translation>
    </message>
    <message>
        <source>You can borrow again.</source>
        <translation>يمكنك الاستعارة من جديد.</translation>
    </message>
    <message>
        <source>Do not pay again. It will be checked: staff can tell you more.</source>
        <translation>يرجى عدم الدفع مرة أخرى. سيجري التحقق من الدفعة، ولدى الموظفين مزيد من التفاصيل.</translation>
    </message>
    <message>
        <source>Show them this reference: {number}</source>
        <translation>يرجى إطلاعهم على هذا الرقم المرجعي: {number}</translation>
    </message>
    <message>
        <source>We could not confirm your payment</source>
        <translation>تعذّر تأكيد دفعتك</translation>
    </message>
    <message>
        <source>Nothing has been paid</source>
        <translation>لم يُدفع أي مبلغ</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>إعادة المحاولة</translation>
    </message>
    <message>
        <source>The cash could not be recorded. Staff will hand it back.</source>
        <translation>تعذّر تسجيل المبلغ النقدي. سيعيده إليك الموظفون.</translation>
    </message>
    <message>
        <source>The card was declined. You can try another.</source>
        <translation>رُفضت البطاقة. يمكنك تجربة بطاقة أخرى.</translation>
    </message>
    <message>
        <source>The payment was cancelled.</source>
        <translation>أُلغي الدفع.</translation>
    </message>
    <message>
        <source>Payments are not working just now. Try again, or ask staff.</source>
        <translation>الدفع غير متاح الآن. يرجى إعادة المحاولة أو سؤال الموظفين.</translation>
    </message>
    <message>
        <source>What you owe has just changed. Please look at it again.</source>
        <translation>تغيّر المبلغ المستحق عليك للتو. يرجى الاطلاع عليه مجددًا.</translation>
    </message>
    <message>
        <source>An earlier payment of yours is still being checked. Please ask staff.</source>
        <translation>ما زالت دفعة سابقة لك قيد التحقق. يرجى سؤال الموظفين.</translation>
    </message>
    <message>
        <source>The library system did not accept it. Please ask staff.</source>
        <translation>لم يقبل نظام المكتبة الدفعة. يرجى سؤال الموظفين.</translation>
    </message>
    <message>
        <source>The library system did not accept it, so the charge to your card was reversed.</source>
        <translation>لم يقبل نظام المكتبة الدفعة، فأُلغي الخصم من بطاقتك.</translation>
    </message>
</context>
<context>
    <name>Pictures</name>
    <message>
        <source>Touch to start</source>
        <translation>يرجى لمس الشاشة للبدء</translation>
    </message>
</context>
<context>
    <name>PinScreen</name>
    <message>
        <source>Enter your PIN</source>
        <translation>يرجى إدخال رقمك السري</translation>
    </message>
    <message>
        <source>Card ending in %1</source>
        <translation>البطاقة المنتهية بـ %1</translation>
    </message>
    <message>
        <source>Forgotten it? Staff can give you a new one</source>
        <translation>هل نسيت رقمك؟ يمكن للموظفين منحك رقمًا جديدًا</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>رقمك السري</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>موافق</translation>
    </message>
</context>
<context>
    <name>Pressable</name>
    <message>
        <source>%1, chosen</source>
        <translation>‏%1، محدد</translation>
    </message>
    <message>
        <source>%1, button</source>
        <translation>‏%1، زر</translation>
    </message>
</context>
<context>
    <name>ReceiptScreen</name>
    <message>
        <source>Back to my items</source>
        <translation>العودة إلى موادي</translation>
    </message>
    <message>
        <source>Would you like a receipt?</source>
        <translation>هل يلزمك إيصال؟</translation>
    </message>
    <message>
        <source>Show receipt</source>
        <translation>عرض الإيصال</translation>
    </message>
    <message>
        <source>On the screen</source>
        <translation>على الشاشة</translation>
    </message>
    <message>
        <source>Print receipt</source>
        <translation>طباعة الإيصال</translation>
    </message>
    <message>
        <source>Your items and their due dates</source>
        <translation>موادك ومواعيد إرجاعها</translation>
    </message>
    <message>
        <source>E-mail receipt</source>
        <translation>بالبريد الإلكتروني</translation>
    </message>
    <message>
        <source>No receipt</source>
        <translation>دون إيصال</translation>
    </message>
    <message>
        <source>Save the paper</source>
        <translation>توفيرًا للورق</translation>
    </message>
</context>
<context>
    <name>ReturnScreen</name>
    <message>
        <source>Put one item on the pad to return it</source>
        <translation>يرجى وضع مادة واحدة على لوح القراءة لإرجاعها</translation>
    </message>
    <message>
        <source>Put your items on the pad to return them</source>
        <translation>يرجى وضع المواد على لوح القراءة لإرجاعها</translation>
    </message>
    <message>
        <source>Scan an item to return it</source>
        <translation>يرجى مسح مادة لإرجاعها</translation>
    </message>
    <message>
        <source>We will tell you where to put each.</source>
        <translation>سنخبرك أين توضع كل مادة.</translation>
    </message>
    <message>
        <source>We will tell you where to put it.</source>
        <translation>سنخبرك أين توضع.</translation>
    </message>
</context>
<context>
    <name>Row</name>
    <message>
        <source>Collect it at {place}.</source>
        <translation>مكان الاستلام: {place}.</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>أُضيف إلى حسابك رسم قدره {amount}.</translation>
    </message>
    <message>
        <source>Hold placed.</source>
        <translation>تم الحجز.</translation>
    </message>
    <message>
        <source>{amount} into your deposit account</source>
        <translation>إيداع {amount} في حساب رصيدك</translation>
    </message>
    <message>
        <source>{amount} towards fees</source>
        <translation>مبلغ {amount} لسداد الرسوم</translation>
    </message>
    <message>
        <source>Paid by card.</source>
        <translation>تم الدفع بالبطاقة.</translation>
    </message>
    <message>
        <source>Paid in cash.</source>
        <translation>تم الدفع نقدًا.</translation>
    </message>
    <message>
        <source>Paid from your deposit.</source>
        <translation>تم الدفع من رصيدك.</translation>
    </message>
    <message>
        <source>Not confirmed. Do not pay again: see staff.</source>
        <translation>الدفعة غير مؤكدة. يرجى مراجعة الموظفين وعدم الدفع مرة أخرى.</translation>
    </message>
    <message>
        <source>Reference {number}.</source>
        <translation>الرقم المرجعي: {number}.</translation>
    </message>
    <message>
        <source>Someone is waiting for it. Put it in the holds bin.</source>
        <translation>هناك من ينتظرها. يرجى وضعها في صندوق الحجوزات.</translation>
    </message>
    <message>
        <source>The hold was not placed.</source>
        <translation>لم يتم الحجز.</translation>
    </message>
    <message>
        <source>Not paid. The charge to your card was reversed.</source>
        <translation>لم يتم الدفع. أُلغي الخصم من بطاقتك.</translation>
    </message>
    <message>
        <source>Not paid.</source>
        <translation>لم يتم الدفع.</translation>
    </message>
    <message>
        <source>Do not take it with you unless it shows as borrowed.</source>
        <translation>يرجى عدم أخذها إلا إذا ظهر أنها مستعارة.</translation>
    </message>
    <message>
        <source>It goes to another branch. Put it in the transfer bin.</source>
        <translation>ستُنقل إلى فرع آخر. يرجى وضعها في صندوق النقل.</translation>
    </message>
    <message>
        <source>It goes to {branch}. Put it in the transfer bin.</source>
        <translation>ستُنقل إلى: {branch}. يرجى وضعها في صندوق النقل.</translation>
    </message>
    <message>
        <source>Put it in the staff bin, not back on the shelf.</source>
        <translation>يرجى وضعها في صندوق الموظفين، لا على الرف.</translation>
    </message>
    <message>
        <source>Please hand it to staff at the desk.</source>
        <translation>يرجى تسليمها للموظفين في مكتب الخدمة.</translation>
    </message>
    <message>
        <source>Put it in bin {name}.</source>
        <translation>يرجى وضعها في الصندوق {name}.</translation>
    </message>
    <message>
        <source>Put it in the returns bin.</source>
        <translation>يرجى وضعها في صندوق الإرجاع.</translation>
    </message>
    <message>
        <source>Overdue.</source>
        <translation>متأخرة.</translation>
    </message>
    <message>
        <source>On loan.</source>
        <translation>معارة.</translation>
    </message>
    <message>
        <source>Recalled: please bring it back.</source>
        <translation>طلبت المكتبة استردادها: يرجى إرجاعها.</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>لحظة من فضلك…</translation>
    </message>
    <message>
        <source>Returned.</source>
        <translation>تم الإرجاع.</translation>
    </message>
    <message>
        <source>Renewed.</source>
        <translation>تم التجديد.</translation>
    </message>
    <message>
        <source>Borrowed.</source>
        <translation>تمت الاستعارة.</translation>
    </message>
    <message>
        <source>This costs {amount}. Add the fee to your account?</source>
        <translation>التكلفة: {amount}. هل نضيف الرسم إلى حسابك؟</translation>
    </message>
    <message>
        <source>You were not charged.</source>
        <translation>لم تُحتسب عليك رسوم.</translation>
    </message>
    <message>
        <source>It cannot be done here just now. Try again, or ask staff.</source>
        <translation>لا يمكن تنفيذ ذلك هنا الآن. يرجى إعادة المحاولة أو سؤال الموظفين.</translation>
    </message>
    <message>
        <source>We could not confirm this. Please see staff.</source>
        <translation>تعذّر تأكيد العملية. يرجى مراجعة الموظفين.</translation>
    </message>
    <message>
        <source>The fee of {amount} may have been added to your account.</source>
        <translation>ربما أُضيف إلى حسابك رسم قدره {amount}.</translation>
    </message>
    <message>
        <source>This was not on loan.</source>
        <translation>لم تكن هذه المادة معارة.</translation>
    </message>
    <message>
        <source>Not borrowed.</source>
        <translation>لم تتم الاستعارة.</translation>
    </message>
    <message>
        <source>Not returned.</source>
        <translation>لم يتم الإرجاع.</translation>
    </message>
    <message>
        <source>Not renewed.</source>
        <translation>لم يتم التجديد.</translation>
    </message>
    <message>
        <source>Due {date} (provisional).</source>
        <translation>موعد الإرجاع: {date} (مبدئي).</translation>
    </message>
    <message>
        <source>Overdue: it was due {date}.</source>
        <translation>متأخرة. كان موعد الإرجاع: {date}.</translation>
    </message>
    <message>
        <source>Due {date}.</source>
        <translation>موعد الإرجاع: {date}.</translation>
    </message>
    <message>
        <source>It is still overdue. Please bring it back, or ask staff.</source>
        <translation>ما زالت متأخرة. يرجى إرجاعها أو مراجعة الموظفين.</translation>
    </message>
    <message>
        <source>That date has already passed. Please ask staff.</source>
        <translation>هذا الموعد قد مضى. يرجى مراجعة الموظفين.</translation>
    </message>
</context>
<context>
    <name>ScrollButton</name>
    <message>
        <source>Scroll up</source>
        <translation>تمرير لأعلى</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>تمرير لأسفل</translation>
    </message>
</context>
<context>
    <name>Security</name>
    <message numerus="yes">
        <source>Part(s) {numbers} of this set missing.</source>
        <translation>
            <numerusform>الأجزاء الناقصة من هذه المجموعة: {numbers}.</numerusform>
            <numerusform>الجزء {numbers} من هذه المجموعة ناقص.</numerusform>
            <numerusform>الجزآن {numbers} من هذه المجموعة ناقصان.</numerusform>
            <numerusform>الأجزاء {numbers} من هذه المجموعة ناقصة.</numerusform>
            <numerusform>الأجزاء {numbers} من هذه المجموعة ناقصة.</numerusform>
            <numerusform>الأجزاء {numbers} من هذه المجموعة ناقصة.</numerusform>
        </translation>
    </message>
    <message>
        <source>Put its parts on the pad one at a time, or see staff.</source>
        <translation>يرجى وضع أجزائها على لوح القراءة واحدًا تلو الآخر أو مراجعة الموظفين.</translation>
    </message>
    <message>
        <source>Put all its parts on the pad together, or see staff.</source>
        <translation>يرجى وضع كل أجزائها معًا على لوح القراءة أو مراجعة الموظفين.</translation>
    </message>
    <message>
        <source>The scanner is not working. Put your items on the pad.</source>
        <translation>الماسح لا يعمل. يرجى وضع المواد على لوح القراءة.</translation>
    </message>
    <message>
        <source>The scanner is not working. Please take your items to the desk.</source>
        <translation>الماسح لا يعمل. يرجى أخذ المواد إلى مكتب الخدمة.</translation>
    </message>
    <message>
        <source>The card reader is not working. Scan or type your card’s number.</source>
        <translation>قارئ البطاقات لا يعمل. يرجى مسح رقم بطاقتك أو كتابته.</translation>
    </message>
    <message>
        <source>The printer is out of paper. Your receipt will be shown on the screen.</source>
        <translation>نفد ورق الطابعة. سيُعرض إيصالك على الشاشة.</translation>
    </message>
    <message>
        <source>The printer is not working. Your receipt will be shown on the screen.</source>
        <translation>الطابعة لا تعمل. سيُعرض إيصالك على الشاشة.</translation>
    </message>
    <message>
        <source>Something was left on the pad. If it is yours, lift it for a moment.</source>
        <translation>تُرك شيء على لوح القراءة. إن كان لك، فيرجى رفعه للحظة.</translation>
    </message>
    <message>
        <source>The scanner is not working. Put one item at a time on the pad.</source>
        <translation>الماسح لا يعمل. يرجى وضع مادة واحدة في كل مرة على لوح القراءة.</translation>
    </message>
    <message>
        <source>The pad is not working. Please scan each item’s barcode.</source>
        <translation>لوح القراءة لا يعمل. يرجى مسح باركود كل مادة.</translation>
    </message>
    <message>
        <source>Items cannot be secured here just now. Staff will do that.</source>
        <translation>لا يمكن تأمين المواد هنا الآن. سيتولى الموظفون ذلك.</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Scan them, then see staff.</source>
        <translation>لا يمكن فك تأمين المواد هنا الآن. يرجى مسحها ثم مراجعة الموظفين.</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Please borrow at the desk.</source>
        <translation>لا يمكن فك تأمين المواد هنا الآن. يرجى الاستعارة من مكتب الخدمة.</translation>
    </message>
    <message>
        <source>The pad is for items only. Take any card or phone off it.</source>
        <translation>لوح القراءة للمواد فقط. يرجى رفع أي بطاقة أو هاتف عنه.</translation>
    </message>
    <message>
        <source>One item at a time, please. Leave only one item, or one part of a set, on the pad.</source>
        <translation>مادة واحدة في كل مرة من فضلك. يرجى ترك مادة واحدة أو جزء واحد من مجموعة على لوح القراءة.</translation>
    </message>
    <message>
        <source>It could not be unlocked. Please see staff before you go.</source>
        <translation>تعذّر فك تأمينها. يرجى مراجعة الموظفين قبل المغادرة.</translation>
    </message>
    <message>
        <source>Unlocking… Leave it where it is.</source>
        <translation>جارٍ فك التأمين… يرجى تركها في مكانها.</translation>
    </message>
    <message>
        <source>Unlocked.</source>
        <translation>تم فك التأمين.</translation>
    </message>
    <message>
        <source>Not unlocked yet. Put it back on the pad, or see staff.</source>
        <translation>لم يُفك تأمينها بعد. يرجى إعادتها إلى لوح القراءة أو مراجعة الموظفين.</translation>
    </message>
    <message>
        <source>Not all unlocked yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>لم يُفك تأمين كل الأجزاء بعد. يرجى وضع كل جزء متبقٍّ وحده على لوح القراءة أو مراجعة الموظفين.</translation>
    </message>
    <message>
        <source>Not unlocked yet. Scan it again, by itself, or see staff.</source>
        <translation>لم يُفك تأمينها بعد. يرجى مسحها مجددًا وحدها أو مراجعة الموظفين.</translation>
    </message>
    <message>
        <source>If it has a tag, put it on the pad to unlock it.</source>
        <translation>إن كانت عليها شريحة، فيرجى وضعها على لوح القراءة لفك تأمينها.</translation>
    </message>
    <message>
        <source>It stays secured: use it in the library, or ask staff.</source>
        <translation>ستبقى مؤمَّنة: يمكنك استخدامها داخل المكتبة أو سؤال الموظفين.</translation>
    </message>
    <message>
        <source>Staff must unlock this one. Please see staff before you go.</source>
        <translation>يجب أن يفك الموظفون تأمين هذه المادة. يرجى مراجعتهم قبل المغادرة.</translation>
    </message>
    <message>
        <source>It was not unlocked, so the loan was undone. Please see staff.</source>
        <translation>لم يُفك تأمينها، فأُلغيت الإعارة. يرجى مراجعة الموظفين.</translation>
    </message>
    <message>
        <source>It could not be secured. Please hand it to staff.</source>
        <translation>تعذّر تأمينها. يرجى تسليمها للموظفين.</translation>
    </message>
    <message>
        <source>Securing… Leave it where it is.</source>
        <translation>جارٍ التأمين… يرجى تركها في مكانها.</translation>
    </message>
    <message>
        <source>Not secured yet. Put it back on the pad, or see staff.</source>
        <translation>لم تؤمَّن بعد. يرجى إعادتها إلى لوح القراءة أو مراجعة الموظفين.</translation>
    </message>
    <message>
        <source>Not all secured yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>لم تؤمَّن كل الأجزاء بعد. يرجى وضع كل جزء متبقٍّ وحده على لوح القراءة أو مراجعة الموظفين.</translation>
    </message>
    <message>
        <source>Not secured yet. Scan it again, by itself, or see staff.</source>
        <translation>لم تؤمَّن بعد. يرجى مسحها مجددًا وحدها أو مراجعة الموظفين.</translation>
    </message>
    <message>
        <source>If it has a tag, first put it on the pad.</source>
        <translation>إن كانت عليها شريحة، فيرجى وضعها أولًا على لوح القراءة.</translation>
    </message>
    <message>
        <source>Staff must secure this one. Please hand it to them.</source>
        <translation>يجب أن يؤمّن الموظفون هذه المادة. يرجى تسليمها لهم.</translation>
    </message>
    <message>
        <source>It was not secured, so it is still on loan. Please see staff.</source>
        <translation>لم تؤمَّن، لذا ما زالت معارة. يرجى مراجعة الموظفين.</translation>
    </message>
</context>
<context>
    <name>ShownReceiptScreen</name>
    <message>
        <source>Take a photo of it, or find your due dates under My account</source>
        <translation>يمكنك تصويره، أو الاطلاع على مواعيد الإرجاع في «حسابي»</translation>
    </message>
    <message>
        <source>Take a photo of it</source>
        <translation>يمكنك تصويره</translation>
    </message>
    <message>
        <source>Your receipt</source>
        <translation>إيصالك</translation>
    </message>
    <message>
        <source>I need more time</source>
        <translation>أحتاج وقتًا أطول</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>البدء من جديد</translation>
    </message>
</context>
<context>
    <name>Speech</name>
    <message>
        <source>An item</source>
        <translation>مادة</translation>
    </message>
    <message>
        <source>Speech is on. The arrow keys move, Enter chooses, and Escape goes back. Where there is nothing to type, 5 repeats, 0 pauses, 8 is louder, 2 quieter, 4 slower and 6 faster.</source>
        <translation>القراءة الصوتية مفعّلة. مفاتيح الأسهم للتنقل، ومفتاح الإدخال للاختيار، ومفتاح إسكيب للرجوع. وحين لا تلزم الكتابة: 5 للتكرار، و0 للإيقاف المؤقت، و8 لرفع الصوت، و2 لخفضه، و4 للإبطاء، و6 للتسريع.</translation>
    </message>
    <message>
        <source>Titles and names are read out. Key 9 stops that.</source>
        <translation>تُقرأ العناوين والأسماء صوتيًا. المفتاح 9 يوقف ذلك.</translation>
    </message>
    <message>
        <source>Titles and names are not read out, since others may hear. Key 9 allows them.</source>
        <translation>لا تُقرأ العناوين والأسماء صوتيًا، فقد يسمعها الآخرون. المفتاح 9 يسمح بقراءتها.</translation>
    </message>
</context>
<context>
    <name>Staff</name>
    <message>
        <source>This visit</source>
        <translation>هذه الجلسة</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>الحالة</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>قائمة الانتظار</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>بحاجة لمتابعة</translation>
    </message>
    <message>
        <source>Look up an item</source>
        <translation>البحث عن مادة</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>الشرائح</translation>
    </message>
    <message>
        <source>Block a card</source>
        <translation>إيقاف بطاقة</translation>
    </message>
    <message>
        <source>Kiosk</source>
        <translation>الجهاز</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>الإحصاءات</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>سجل التدقيق</translation>
    </message>
    <message>
        <source>That card or PIN is not right.</source>
        <translation>البطاقة أو الرقم السري غير صحيح.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This account is locked for now.</source>
        <translation>تكرر إدخال رقم سري خاطئ. هذا الحساب مقفل مؤقتًا.</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>نظام المكتبة يستجيب.</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>لم تنجح العملية.</translation>
    </message>
    <message>
        <source>It has gone to the printer.</source>
        <translation>تم الإرسال إلى الطابعة.</translation>
    </message>
    <message>
        <source>One pulse was sent. Check the item at the gate.</source>
        <translation>أُرسلت نبضة واحدة. يرجى فحص المادة عند البوابة.</translation>
    </message>
    <message>
        <source>The tag reads back as secured.</source>
        <translation>تُظهر قراءة الشريحة أنها مؤمَّنة.</translation>
    </message>
    <message>
        <source>The tag reads back as unsecured.</source>
        <translation>تُظهر قراءة الشريحة أنها غير مؤمَّنة.</translation>
    </message>
    <message>
        <source>The tag did not read back as it should. Keep it on the pad and try again.</source>
        <translation>لم تُظهر قراءة الشريحة الحالة المتوقعة. يرجى إبقاؤها على لوح القراءة وإعادة المحاولة.</translation>
    </message>
    <message>
        <source>The library system now has it.</source>
        <translation>أصبحت العملية مسجلة في نظام المكتبة.</translation>
    </message>
    <message>
        <source>It is back in the queue.</source>
        <translation>عادت العملية إلى قائمة الانتظار.</translation>
    </message>
    <message>
        <source>It still needs attention.</source>
        <translation>ما زالت بحاجة لمتابعة.</translation>
    </message>
    <message>
        <source>The item has changed hands here since, and this would undo that. Dismiss it.</source>
        <translation>انتقلت المادة هنا إلى يد أخرى بعد ذلك، وهذا سيلغي انتقالها. يرجى استبعاد العملية.</translation>
    </message>
    <message>
        <source>Dismissed. Your note is in the audit trail.</source>
        <translation>تم الاستبعاد. ملاحظتك في سجل التدقيق.</translation>
    </message>
    <message>
        <source>Type an amount such as 2.50, and no more than is owed.</source>
        <translation>يرجى كتابة مبلغ مثل 2.50، لا يزيد على المستحق.</translation>
    </message>
    <message>
        <source>Once you have the money, touch the button again.</source>
        <translation>بعد استلام المبلغ، يرجى لمس الزر مرة أخرى.</translation>
    </message>
    <message>
        <source>If the account has all of this payment, press the button again.</source>
        <translation>إن كانت هذه الدفعة مقيَّدة كاملةً في الحساب، فيرجى الضغط على الزر مرة أخرى.</translation>
    </message>
    <message>
        <source>If the account has none of this payment, press the button again.</source>
        <translation>إن لم يُقيَّد شيء من هذه الدفعة في الحساب، فيرجى الضغط على الزر مرة أخرى.</translation>
    </message>
    <message>
        <source>The money will be taken. If that fails, the payment comes back here.</source>
        <translation>سيُحصَّل المبلغ. إن تعذّر ذلك، فستعود الدفعة إلى هنا.</translation>
    </message>
    <message>
        <source>The money will be released. If that fails, the payment comes back here.</source>
        <translation>سيُفك حجز المبلغ. إن تعذّر ذلك، فستعود الدفعة إلى هنا.</translation>
    </message>
    <message>
        <source>That payment has changed meanwhile, so nothing was done.</source>
        <translation>تغيّرت هذه الدفعة في الأثناء، فلم يُنفَّذ شيء.</translation>
    </message>
    <message>
        <source>Please say what was done about it.</source>
        <translation>يرجى ذكر الإجراء المتخذ.</translation>
    </message>
    <message>
        <source>Blocked here and in the library system.</source>
        <translation>أُوقفت البطاقة هنا وفي نظام المكتبة.</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only. Block it in the library system too.</source>
        <translation>أُوقفت في هذا الجهاز فقط. يرجى إيقافها في نظام المكتبة أيضًا.</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only: the library system shows no block. Set one there.</source>
        <translation>أُوقفت في هذا الجهاز فقط: لا يظهر إيقاف في نظام المكتبة. يرجى إيقافها هناك.</translation>
    </message>
    <message>
        <source>Blocked here. The library system shows only an earlier block: check it there.</source>
        <translation>أُوقفت هنا. لا يظهر في نظام المكتبة إلا إيقاف سابق: يرجى التحقق منه هناك.</translation>
    </message>
    <message>
        <source>Unblocked at this kiosk. The library system is unchanged.</source>
        <translation>رُفع الإيقاف في هذا الجهاز. لم يتغير شيء في نظام المكتبة.</translation>
    </message>
    <message>
        <source>That card was not blocked at this kiosk.</source>
        <translation>لم تكن هذه البطاقة موقوفة في هذا الجهاز.</translation>
    </message>
    <message>
        <source>Touch Exit again to stop the kiosk.</source>
        <translation>يرجى لمس «خروج» مرة أخرى لإيقاف الجهاز.</translation>
    </message>
    <message>
        <source>The item is on loan now, and this could end that loan. Touch again to go on.</source>
        <translation>المادة معارة الآن، وقد ينهي هذا إعارتها. يرجى اللمس مرة أخرى للمتابعة.</translation>
    </message>
    <message>
        <source>Loan</source>
        <translation>إعارة</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>إرجاع</translation>
    </message>
    <message>
        <source>Renewal</source>
        <translation>تجديد</translation>
    </message>
    <message>
        <source>New hold</source>
        <translation>حجز جديد</translation>
    </message>
    <message>
        <source>Changed hold</source>
        <translation>تعديل حجز</translation>
    </message>
    <message>
        <source>Cancelled hold</source>
        <translation>إلغاء حجز</translation>
    </message>
    <message>
        <source>The item was not unlocked, and may sound the gate.</source>
        <translation>لم يُفك تأمين المادة، وقد تطلق إنذار البوابة.</translation>
    </message>
    <message>
        <source>The item was not secured again.</source>
        <translation>لم يُعَد تأمين المادة.</translation>
    </message>
    <message>
        <source>The loan was undone.</source>
        <translation>أُلغيت الإعارة.</translation>
    </message>
    <message>
        <source>The return was undone, so it is still on loan.</source>
        <translation>أُلغي الإرجاع، لذا ما زالت المادة معارة.</translation>
    </message>
    <message>
        <source>Undoing this got no reply: look the item up.</source>
        <translation>لم يصل رد على طلب الإلغاء: يرجى البحث عن المادة.</translation>
    </message>
    <message>
        <source>The library system refused it.</source>
        <translation>رفض نظام المكتبة العملية.</translation>
    </message>
    <message>
        <source>The item is on loan to someone else. Forcing this ends their loan.</source>
        <translation>المادة معارة لشخص آخر. فرض العملية ينهي إعارته.</translation>
    </message>
    <message>
        <source>The loan stands, but the patron was told to leave the item. If it is still here, return it.</source>
        <translation>الإعارة قائمة، لكن طُلب من المستفيد ترك المادة. إن كانت لا تزال هنا فيرجى إرجاعها.</translation>
    </message>
    <message>
        <source>It is returned, but the reply that says where it must go was lost. Find it, and check it in at the desk.</source>
        <translation>تم إرجاعها، لكن الرد الذي يحدد وجهتها فُقد. يرجى العثور عليها وتسجيل إرجاعها في مكتب الخدمة.</translation>
    </message>
    <message>
        <source>It is not recorded, because it has a fee that the patron was not asked about.</source>
        <translation>لم تُسجَّل العملية، لأن عليها رسمًا لم يُسأل المستفيد عنه.</translation>
    </message>
    <message>
        <source>The item is on loan. This return may have been made already, and the item lent again. Retry only if the loan began before the return.</source>
        <translation>المادة معارة. ربما تم هذا الإرجاع من قبل ثم أُعيرت المادة مجددًا. يرجى إعادة المحاولة فقط إذا بدأت الإعارة قبل الإرجاع.</translation>
    </message>
    <message>
        <source>It was settled without a reply, and could not be checked again. Look it up.</source>
        <translation>حُسمت العملية دون رد، وتعذر التحقق منها مجددًا. يرجى البحث عنها.</translation>
    </message>
    <message>
        <source>It was taken as done without a reply, and the library system now shows otherwise. Check the item’s loans, its renewals and any fee.</source>
        <translation>اعتُبرت العملية منجزة دون رد، ونظام المكتبة يُظهر الآن خلاف ذلك. يرجى التحقق من إعارات المادة وتجديداتها وأي رسوم.</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the patron’s holds.</source>
        <translation>لا يُعرف هل تمت العملية أم لا. يرجى التحقق من حجوزات المستفيد.</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the library system before you retry.</source>
        <translation>لا يُعرف هل تمت العملية أم لا. يرجى التحقق في نظام المكتبة قبل إعادة المحاولة.</translation>
    </message>
    <message>
        <source>Look for the loan, and any fee, on the patron’s account.</source>
        <translation>يرجى البحث عن الإعارة وأي رسوم في حساب المستفيد.</translation>
    </message>
    <message>
        <source>Look for the return in the item’s history.</source>
        <translation>يرجى البحث عن الإرجاع في سجل المادة.</translation>
    </message>
    <message>
        <source>Look at the number of renewals, not just the due date.</source>
        <translation>يرجى النظر إلى عدد التجديدات، لا إلى موعد الإرجاع وحده.</translation>
    </message>
    <message>
        <source>It could not be sent.</source>
        <translation>تعذّر الإرسال.</translation>
    </message>
    <message>
        <source>It is recorded, but due earlier than the patron was told.</source>
        <translation>سُجّلت العملية، لكن موعد الإرجاع أبكر مما أُبلغ به المستفيد.</translation>
    </message>
    <message>
        <source>It is returned, but has a hold or must go elsewhere. Find it in the staff bin.</source>
        <translation>أُرجعت المادة، لكنها محجوزة أو يجب نقلها. يرجى البحث عنها في صندوق الموظفين.</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>اختبار</translation>
    </message>
    <message>
        <source>Printer</source>
        <translation>الطابعة</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>لم يتم الإعداد.</translation>
    </message>
    <message numerus="yes">
        <source>%n receipt(s) waiting to be sent.</source>
        <translation>
            <numerusform>الإيصالات بانتظار الإرسال: %n.</numerusform>
            <numerusform>إيصال واحد بانتظار الإرسال.</numerusform>
            <numerusform>إيصالان بانتظار الإرسال.</numerusform>
            <numerusform>‏%n إيصالات بانتظار الإرسال.</numerusform>
            <numerusform>‏%n إيصالًا بانتظار الإرسال.</numerusform>
            <numerusform>‏%n إيصال بانتظار الإرسال.</numerusform>
        </translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>البريد الإلكتروني</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>الصوت</translation>
    </message>
    <message>
        <source>Securing and unsecuring here changes no loan.</source>
        <translation>التأمين وفكه هنا لا يغيّران أي إعارة.</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>يرجى وضع مادة على لوح القراءة</translation>
    </message>
    <message>
        <source>Ready.</source>
        <translation>في وضع الاستعداد.</translation>
    </message>
    <message>
        <source>The paper is low.</source>
        <translation>الورق على وشك النفاد.</translation>
    </message>
    <message>
        <source>It is out of paper.</source>
        <translation>نفد الورق.</translation>
    </message>
    <message>
        <source>Its cover is open.</source>
        <translation>الغطاء مفتوح.</translation>
    </message>
    <message>
        <source>Its cutter is jammed.</source>
        <translation>قاطع الورق عالق.</translation>
    </message>
    <message>
        <source>It says that it is offline.</source>
        <translation>تفيد الطابعة بأنها غير متصلة.</translation>
    </message>
    <message>
        <source>Unknown: it does not say how it is.</source>
        <translation>غير معروفة: لا ترد معلومات عن الحالة.</translation>
    </message>
    <message>
        <source>It cannot be reached.</source>
        <translation>يتعذّر الاتصال.</translation>
    </message>
    <message>
        <source>Its End-of-Day is overdue. Deal with any card payment under Needs attention, and check its network.</source>
        <translation>تأخر إقفاله اليومي. يرجى معالجة أي دفعة بالبطاقة في «بحاجة لمتابعة» والتحقق من شبكته.</translation>
    </message>
    <message>
        <source>It needs a diagnosis. Check its network.</source>
        <translation>يحتاج إلى تشخيص. يرجى التحقق من شبكته.</translation>
    </message>
    <message>
        <source>It needs to be set up. Call its provider.</source>
        <translation>يحتاج إلى إعداد. يرجى الاتصال بمزوّده.</translation>
    </message>
    <message>
        <source>It reports a fault. Check its paper, or call its provider.</source>
        <translation>يبلّغ عن عطل. يرجى التحقق من الورق أو الاتصال بمزوّده.</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>لوح قراءة RFID</translation>
    </message>
    <message>
        <source>Strip unit</source>
        <translation>وحدة الشريط المغناطيسي</translation>
    </message>
    <message>
        <source>Card reader</source>
        <translation>قارئ البطاقات</translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation>جهاز الدفع</translation>
    </message>
    <message>
        <source>It is connected.</source>
        <translation>الاتصال قائم.</translation>
    </message>
    <message>
        <source>It is not connected. The kiosk keeps trying.</source>
        <translation>لا يوجد اتصال. يواصل الجهاز المحاولة.</translation>
    </message>
    <message>
        <source>Scan anything to test it.</source>
        <translation>يرجى مسح أي باركود لاختباره.</translation>
    </message>
    <message>
        <source>It read: {barcode} ({kind}).</source>
        <translation>نتيجة القراءة: {barcode} ({kind}).</translation>
    </message>
    <message>
        <source>Scanner</source>
        <translation>الماسح</translation>
    </message>
    <message>
        <source>Secured</source>
        <translation>مؤمَّنة</translation>
    </message>
    <message>
        <source>Not secured</source>
        <translation>غير مؤمَّنة</translation>
    </message>
    <message>
        <source>Security unknown</source>
        <translation>حالة التأمين مجهولة</translation>
    </message>
    <message>
        <source>The only tag of a set of {parts}</source>
        <translation>الشريحة الوحيدة لمجموعة عدد أجزائها {parts}</translation>
    </message>
    <message>
        <source>Part {part} of {parts}</source>
        <translation>الجزء {part} من {parts}</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>جارٍ القراءة…</translation>
    </message>
    <message>
        <source>Secure</source>
        <translation>تأمين</translation>
    </message>
    <message>
        <source>Unsecure</source>
        <translation>فك التأمين</translation>
    </message>
    <message>
        <source>Being acquired</source>
        <translation>قيد التزويد</translation>
    </message>
    <message>
        <source>Not for loan</source>
        <translation>غير متاحة للإعارة</translation>
    </message>
    <message>
        <source>Discarded</source>
        <translation>مستبعدة</translation>
    </message>
    <message>
        <source>A patron’s card</source>
        <translation>بطاقة مستفيد</translation>
    </message>
    <message>
        <source>Library equipment</source>
        <translation>معدات المكتبة</translation>
    </message>
    <message>
        <source>Usage {number}</source>
        <translation>نوع الاستخدام: {number}</translation>
    </message>
    <message>
        <source>A blank tag</source>
        <translation>شريحة فارغة</translation>
    </message>
    <message>
        <source>A damaged or unknown tag</source>
        <translation>شريحة تالفة أو غير معروفة</translation>
    </message>
    <message>
        <source>Record {amount} in cash</source>
        <translation>تسجيل {amount} نقدًا</translation>
    </message>
    <message>
        <source>Another amount</source>
        <translation>مبلغ آخر</translation>
    </message>
    <message>
        <source>The patron owes {amount}</source>
        <translation>المستحق على المستفيد: {amount}</translation>
    </message>
    <message>
        <source>Nothing has been refused</source>
        <translation>لم يُرفض شيء</translation>
    </message>
    <message>
        <source>The library system has no way to override from here. Use the desk.</source>
        <translation>لا يتيح نظام المكتبة التجاوز من هنا. يرجى استخدام مكتب الخدمة.</translation>
    </message>
    <message>
        <source>Cannot override</source>
        <translation>التجاوز غير ممكن</translation>
    </message>
    <message>
        <source>The patron is blocked</source>
        <translation>حساب المستفيد موقوف</translation>
    </message>
    <message>
        <source>Staff have taken the kiosk offline.</source>
        <translation>قطع الموظفون اتصال الجهاز.</translation>
    </message>
    <message>
        <source>Online.</source>
        <translation>متصل.</translation>
    </message>
    <message>
        <source>Not answering. The kiosk is lending offline.</source>
        <translation>لا يستجيب. الجهاز يعير دون اتصال.</translation>
    </message>
    <message>
        <source>Not answering, and the kiosk may not lend offline.</source>
        <translation>لا يستجيب، ولا يُسمح للجهاز بالإعارة دون اتصال.</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>نظام المكتبة</translation>
    </message>
    <message numerus="yes">
        <source>It is out by %n minute(s). The kiosk allows for that.</source>
        <translation>
            <numerusform>الفارق بالدقائق: %n. ويؤخذ ذلك في الحسبان.</numerusform>
            <numerusform>الفارق بالدقائق: %n. ويؤخذ ذلك في الحسبان.</numerusform>
            <numerusform>الفارق بالدقائق: %n. ويؤخذ ذلك في الحسبان.</numerusform>
            <numerusform>الفارق بالدقائق: %n. ويؤخذ ذلك في الحسبان.</numerusform>
            <numerusform>الفارق بالدقائق: %n. ويؤخذ ذلك في الحسبان.</numerusform>
            <numerusform>الفارق بالدقائق: %n. ويؤخذ ذلك في الحسبان.</numerusform>
        </translation>
    </message>
    <message>
        <source>This machine’s clock</source>
        <translation>ساعة هذا الجهاز</translation>
    </message>
    <message>
        <source>Its certificate’s fingerprint: {fingerprint}</source>
        <translation>بصمة الشهادة: {fingerprint}</translation>
    </message>
    <message>
        <source>Console: {address}</source>
        <translation>لوحة الإدارة: {address}</translation>
    </message>
    <message>
        <source>This backlog comes from a backup or a copy</source>
        <translation>هذه العمليات المتراكمة من نسخة احتياطية أو منسوخة</translation>
    </message>
    <message>
        <source>This backlog is old</source>
        <translation>هذه العمليات المتراكمة قديمة</translation>
    </message>
    <message>
        <source>Sending it could undo loans and returns made at the desk since.</source>
        <translation>قد يلغي إرسالها عمليات إعارة وإرجاع تمت بعدها في مكتب الخدمة.</translation>
    </message>
    <message>
        <source>Send it</source>
        <translation>إرسال</translation>
    </message>
    <message>
        <source>Nothing is waiting</source>
        <translation>لا شيء قيد الانتظار</translation>
    </message>
    <message>
        <source>Sent, with no reply: it will be checked.</source>
        <translation>أُرسلت ولم يصل رد: سيجري التحقق منها.</translation>
    </message>
    <message>
        <source>Nothing needs attention</source>
        <translation>لا شيء بحاجة لمتابعة</translation>
    </message>
    <message>
        <source>Scan an item</source>
        <translation>يرجى مسح مادة</translation>
    </message>
    <message>
        <source>The library system does not know this barcode.</source>
        <translation>هذا الباركود غير معروف في نظام المكتبة.</translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s)</source>
        <translation>
            <numerusform>‏%n حجز</numerusform>
            <numerusform>حجز واحد</numerusform>
            <numerusform>حجزان</numerusform>
            <numerusform>‏%n حجوزات</numerusform>
            <numerusform>‏%n حجزًا</numerusform>
            <numerusform>‏%n حجز</numerusform>
        </translation>
    </message>
    <message>
        <source>Scan the patron’s card</source>
        <translation>يرجى مسح بطاقة المستفيد</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>إيقاف</translation>
    </message>
    <message>
        <source>Unblock</source>
        <translation>رفع الإيقاف</translation>
    </message>
    <message>
        <source>Close the kiosk</source>
        <translation>إغلاق الجهاز</translation>
    </message>
    <message>
        <source>Open the kiosk</source>
        <translation>فتح الجهاز</translation>
    </message>
    <message>
        <source>It is open.</source>
        <translation>الجهاز مفتوح.</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>الخدمة</translation>
    </message>
    <message>
        <source>Force offline</source>
        <translation>قطع الاتصال</translation>
    </message>
    <message>
        <source>It is used whenever it answers.</source>
        <translation>يُستخدم متى استجاب.</translation>
    </message>
    <message>
        <source>Go online</source>
        <translation>إعادة الاتصال</translation>
    </message>
    <message>
        <source>Reprint</source>
        <translation>إعادة الطباعة</translation>
    </message>
    <message>
        <source>The last receipt</source>
        <translation>آخر إيصال</translation>
    </message>
    <message>
        <source>Exit</source>
        <translation>خروج</translation>
    </message>
    <message>
        <source>Stop the program</source>
        <translation>إيقاف البرنامج</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>تجاوز</translation>
    </message>
    <message>
        <source>The override got no reply. Look the item up.</source>
        <translation>لم يصل رد على طلب التجاوز. يرجى البحث عن المادة.</translation>
    </message>
    <message>
        <source>The override could not be sent. The log says why.</source>
        <translation>تعذّر إرسال طلب التجاوز. السبب مذكور في ملف السجل.</translation>
    </message>
    <message>
        <source>The library system refused the override too.</source>
        <translation>رفض نظام المكتبة التجاوز أيضًا.</translation>
    </message>
    <message>
        <source>It is on loan to someone else: this ends their loan.</source>
        <translation>المادة معارة لشخص آخر: هذا ينهي إعارته.</translation>
    </message>
    <message>
        <source>− week</source>
        <translation>‏− أسبوع</translation>
    </message>
    <message>
        <source>− day</source>
        <translation>‏− يوم</translation>
    </message>
    <message>
        <source>+ day</source>
        <translation>‏+ يوم</translation>
    </message>
    <message>
        <source>+ week</source>
        <translation>‏+ أسبوع</translation>
    </message>
    <message>
        <source>The date that an overridden loan will get.</source>
        <translation>موعد الإرجاع للإعارة التي تتم بالتجاوز.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>استبعاد</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>قبول الرسم</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>فرض</translation>
    </message>
    <message>
        <source>Retry</source>
        <translation>إعادة المحاولة</translation>
    </message>
    <message>
        <source>Card {card}</source>
        <translation>البطاقة {card}</translation>
    </message>
    <message>
        <source>Fee {amount}</source>
        <translation>الرسم: {amount}</translation>
    </message>
    <message>
        <source>Due {date}</source>
        <translation>موعد الإرجاع: {date}</translation>
    </message>
    <message>
        <source>all loans</source>
        <translation>كل الإعارات</translation>
    </message>
    <message>
        <source>Type it instead</source>
        <translation>الكتابة يدويًا</translation>
    </message>
    <message>
        <source>It is being settled.</source>
        <translation>قيد التسوية.</translation>
    </message>
    <message>
        <source>Reference {number}</source>
        <translation>الرقم المرجعي: {number}</translation>
    </message>
    <message>
        <source>Terminal receipt {number}</source>
        <translation>إيصال جهاز الدفع: {number}</translation>
    </message>
    <message>
        <source>Card payment: {amount}</source>
        <translation>دفع بالبطاقة: {amount}</translation>
    </message>
    <message>
        <source>Cash payment: {amount}</source>
        <translation>دفع نقدي: {amount}</translation>
    </message>
    <message>
        <source>Payment from a deposit: {amount}</source>
        <translation>دفع من الرصيد: {amount}</translation>
    </message>
    <message>
        <source>Deposit top-up: {amount}</source>
        <translation>شحن الرصيد: {amount}</translation>
    </message>
    <message>
        <source>Take the money</source>
        <translation>تحصيل المبلغ</translation>
    </message>
    <message>
        <source>Release the money</source>
        <translation>فك حجز المبلغ</translation>
    </message>
    <message>
        <source>If the account has all of this payment, take the money before {time}. If it has none, release it.</source>
        <translation>إن كانت هذه الدفعة مقيَّدة كاملةً في الحساب، فيرجى تحصيل المبلغ قبل {time}. وإن لم يُقيَّد منها شيء، فيرجى فك حجزه.</translation>
    </message>
    <message>
        <source>If it has only a part, credit the rest and take the money.</source>
        <translation>إذا قُيّد جزء فقط، فقيّد الباقي وحصّل المبلغ.</translation>
    </message>
    <message>
        <source>Nothing was credited, but money may be held on the bank card. The kiosk keeps trying to release it.</source>
        <translation>لم يُقيَّد شيء في الحساب، لكن قد يكون هناك مبلغ محجوز على البطاقة المصرفية. يواصل الجهاز محاولة فك حجزه.</translation>
    </message>
    <message>
        <source>It comes from a backup, and money may still be held for it.</source>
        <translation>هذه الدفعة من نسخة احتياطية، وربما لا يزال مبلغها محجوزًا.</translation>
    </message>
    <message>
        <source>The money is only held on the bank card, and may not be credited.</source>
        <translation>المبلغ محجوز فقط على البطاقة المصرفية، وربما لم يُقيَّد في الحساب.</translation>
    </message>
    <message>
        <source>Nothing was credited. If the terminal’s records show the charge, refund or credit it.</source>
        <translation>لم يُقيَّد شيء في الحساب. إن ظهر الخصم في سجلات جهاز الدفع، فيرجى رد المبلغ أو قيده.</translation>
    </message>
    <message>
        <source>Nothing was credited. Unless the terminal shows a reversal, refund or credit it.</source>
        <translation>لم يُقيَّد شيء في الحساب. ما لم يُظهر جهاز الدفع إلغاء الخصم، فيرجى رد المبلغ أو قيده.</translation>
    </message>
    <message>
        <source>The money was taken, and {amount} of it credited. Refund or credit the rest.</source>
        <translation>حُصّل المبلغ وقُيّد منه {amount} في الحساب. يرجى رد الباقي أو قيده.</translation>
    </message>
    <message>
        <source>It may not be credited. Find its reference on the account, or credit what is missing.</source>
        <translation>ربما لم يُقيَّد المبلغ. يرجى البحث عن رقمه المرجعي في الحساب أو قيد الناقص.</translation>
    </message>
    <message>
        <source>It was taken as paid without a reply, but may be missing, or paid twice. Compare the account with the money that was taken.</source>
        <translation>اعتُبر المبلغ مدفوعًا دون رد، لكنه ربما لم يُقيَّد أو قُيِّد مرتين. يرجى مقارنة الحساب بالمبلغ المحصَّل.</translation>
    </message>
    <message>
        <source>It comes from a backup, and may have been settled since. Compare the account with the money that was taken.</source>
        <translation>هذه الدفعة من نسخة احتياطية، وربما سُوِّيت بعدها. يرجى مقارنة الحساب بالمبلغ المحصَّل.</translation>
    </message>
    <message>
        <source>{amount} was credited, but may not have been taken from the bank card. The kiosk keeps trying. Or capture it on the provider’s website before {time}.</source>
        <translation>قُيِّد مبلغ {amount}، لكنه ربما لم يُحصَّل من البطاقة المصرفية. يواصل الجهاز المحاولة. ويمكن أيضًا تحصيله من موقع المزوّد قبل {time}.</translation>
    </message>
    <message>
        <source>No money was taken, and none is held any more. If the account has this payment, undo it there or ask the patron to pay.</source>
        <translation>لم يُحصَّل أي مبلغ، ولم يعد هناك مبلغ محجوز. إن كانت هذه الدفعة مقيَّدة في الحساب، فيرجى إلغاؤها فيه أو مطالبة المستفيد بالدفع.</translation>
    </message>
    <message>
        <source>{amount} was credited, but another amount was taken on the provider’s website. Correct the account, or refund the difference.</source>
        <translation>قُيِّد مبلغ {amount}، لكن حُصِّل مبلغ آخر من موقع المزوّد. يرجى تصحيح الحساب أو رد الفرق.</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments in the last two weeks: {count}</source>
        <translation>الإعارات والإرجاعات والتجديدات والمدفوعات في الأسبوعين الأخيرين: {count}</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>حسب اليوم</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>حسب الساعة</translation>
    </message>
    <message>
        <source>Added a member of staff</source>
        <translation>إضافة موظف</translation>
    </message>
    <message>
        <source>Removed a member of staff</source>
        <translation>إزالة موظف</translation>
    </message>
    <message>
        <source>Signed in at the kiosk</source>
        <translation>تسجيل دخول في الجهاز</translation>
    </message>
    <message>
        <source>Wrong PIN</source>
        <translation>رقم سري خاطئ</translation>
    </message>
    <message>
        <source>Overrode a refusal</source>
        <translation>تجاوز رفض</translation>
    </message>
    <message>
        <source>Let a blocked patron borrow</source>
        <translation>السماح لمستفيد موقوف بالاستعارة</translation>
    </message>
    <message>
        <source>Sent an entry again</source>
        <translation>إعادة إرسال عملية</translation>
    </message>
    <message>
        <source>Forced an entry through</source>
        <translation>فرض عملية</translation>
    </message>
    <message>
        <source>Accepted a fee</source>
        <translation>قبول رسم</translation>
    </message>
    <message>
        <source>Dismissed an entry</source>
        <translation>استبعاد عملية</translation>
    </message>
    <message>
        <source>Took cash</source>
        <translation>استلام مبلغ نقدي</translation>
    </message>
    <message>
        <source>Dismissed a payment</source>
        <translation>استبعاد دفعة</translation>
    </message>
    <message>
        <source>Took money that was held</source>
        <translation>تحصيل مبلغ محجوز</translation>
    </message>
    <message>
        <source>Released money that was held</source>
        <translation>فك حجز مبلغ</translation>
    </message>
    <message>
        <source>Sent an old backlog</source>
        <translation>إرسال عمليات متراكمة قديمة</translation>
    </message>
    <message>
        <source>Sent the queue</source>
        <translation>إرسال قائمة الانتظار</translation>
    </message>
    <message>
        <source>Exported records</source>
        <translation>تصدير السجلات</translation>
    </message>
    <message>
        <source>Reprinted a receipt</source>
        <translation>إعادة طباعة إيصال</translation>
    </message>
    <message>
        <source>Secured a tag</source>
        <translation>تأمين شريحة</translation>
    </message>
    <message>
        <source>Unsecured a tag</source>
        <translation>فك تأمين شريحة</translation>
    </message>
    <message>
        <source>Began tagging items</source>
        <translation>بدء ترميز المواد</translation>
    </message>
    <message>
        <source>Finished tagging items</source>
        <translation>إنهاء ترميز المواد</translation>
    </message>
    <message>
        <source>Overwrote a tag</source>
        <translation>استبدال بيانات شريحة</translation>
    </message>
    <message>
        <source>Looked up an item</source>
        <translation>البحث عن مادة</translation>
    </message>
    <message>
        <source>Blocked a card</source>
        <translation>إيقاف بطاقة</translation>
    </message>
    <message>
        <source>Unblocked a card</source>
        <translation>رفع الإيقاف عن بطاقة</translation>
    </message>
    <message>
        <source>Replaced the block list</source>
        <translation>استبدال قائمة الإيقاف</translation>
    </message>
    <message>
        <source>Forced the kiosk offline</source>
        <translation>قطع اتصال الجهاز</translation>
    </message>
    <message>
        <source>Let the kiosk go online</source>
        <translation>إعادة اتصال الجهاز</translation>
    </message>
    <message>
        <source>Closed the kiosk</source>
        <translation>إغلاق الجهاز</translation>
    </message>
    <message>
        <source>Opened the kiosk</source>
        <translation>فتح الجهاز</translation>
    </message>
    <message>
        <source>Ran a test</source>
        <translation>إجراء اختبار</translation>
    </message>
    <message>
        <source>Stopped the program</source>
        <translation>إيقاف البرنامج</translation>
    </message>
    <message>
        <source>Made a backup</source>
        <translation>إنشاء نسخة احتياطية</translation>
    </message>
    <message>
        <source>Restored a backup</source>
        <translation>استعادة نسخة احتياطية</translation>
    </message>
    <message>
        <source>Signed in to the console</source>
        <translation>تسجيل دخول إلى لوحة الإدارة</translation>
    </message>
    <message>
        <source>Wrong password</source>
        <translation>كلمة مرور خاطئة</translation>
    </message>
    <message>
        <source>Set a password</source>
        <translation>تعيين كلمة مرور</translation>
    </message>
    <message>
        <source>Took a password away</source>
        <translation>إزالة كلمة مرور</translation>
    </message>
    <message>
        <source>Set a staff card</source>
        <translation>تعيين بطاقة موظف</translation>
    </message>
    <message>
        <source>Set a PIN</source>
        <translation>تعيين رقم سري</translation>
    </message>
    <message>
        <source>Gave administrator’s rights</source>
        <translation>منح صلاحيات المسؤول</translation>
    </message>
    <message>
        <source>Took administrator’s rights away</source>
        <translation>سحب صلاحيات المسؤول</translation>
    </message>
    <message>
        <source>Ended a lock</source>
        <translation>رفع قفل</translation>
    </message>
    <message>
        <source>Changed the settings</source>
        <translation>تغيير الإعدادات</translation>
    </message>
</context>
<context>
    <name>StaffEntryScreen</name>
    <message>
        <source>What was done about it?</source>
        <translation>ما الإجراء المتخذ؟</translation>
    </message>
    <message>
        <source>How much cash?</source>
        <translation>ما المبلغ النقدي؟</translation>
    </message>
    <message>
        <source>Type your staff card</source>
        <translation>يرجى كتابة رقم بطاقة الموظف</translation>
    </message>
    <message>
        <source>Type the barcode</source>
        <translation>يرجى كتابة الباركود</translation>
    </message>
    <message>
        <source>The note goes into the audit trail. Leave out patrons’ names</source>
        <translation>تُحفظ الملاحظة في سجل التدقيق. يرجى عدم ذكر أسماء المستفيدين</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>ملاحظة</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>المبلغ</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>الرقم</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>استبعاد</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>متابعة</translation>
    </message>
</context>
<context>
    <name>StaffPinScreen</name>
    <message>
        <source>Enter your staff PIN</source>
        <translation>يرجى إدخال الرقم السري للموظف</translation>
    </message>
</context>
<context>
    <name>StaffScreen</name>
    <message>
        <source>Back to the patron</source>
        <translation>العودة إلى المستفيد</translation>
    </message>
    <message>
        <source>Leave staff mode</source>
        <translation>مغادرة وضع الموظفين</translation>
    </message>
</context>
<context>
    <name>StartScreen</name>
    <message>
        <source>This kiosk is closed</source>
        <translation>هذا الجهاز مغلق</translation>
    </message>
    <message>
        <source>We are working offline. You can still borrow and return.</source>
        <translation>نعمل دون اتصال. ما زال بإمكانك الاستعارة والإرجاع.</translation>
    </message>
    <message>
        <source>We are working offline. You can still return.</source>
        <translation>نعمل دون اتصال. ما زال بإمكانك الإرجاع.</translation>
    </message>
    <message>
        <source>Get a card</source>
        <translation>طلب بطاقة</translation>
    </message>
    <message>
        <source>What would you like to do?</source>
        <translation>كيف يمكننا خدمتك؟</translation>
    </message>
    <message>
        <source>Returns only</source>
        <translation>الإرجاع فقط</translation>
    </message>
    <message>
        <source>You cannot borrow at this kiosk.</source>
        <translation>لا يمكن الاستعارة من هذا الجهاز.</translation>
    </message>
    <message>
        <source>To borrow what is on the pad, scan your library card</source>
        <translation>لاستعارة ما على لوح القراءة، يرجى مسح بطاقة المكتبة</translation>
    </message>
    <message>
        <source>Or hold your library card up to the camera to start borrowing</source>
        <translation>أو يمكنك وضع بطاقة المكتبة أمام الكاميرا لبدء الاستعارة</translation>
    </message>
    <message>
        <source>Or scan your library card to start borrowing</source>
        <translation>أو يمكنك مسح بطاقة المكتبة لبدء الاستعارة</translation>
    </message>
    <message>
        <source>Borrow</source>
        <translation>استعارة</translation>
    </message>
    <message>
        <source>Take items home</source>
        <translation>أخذ المواد إلى المنزل</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>إرجاع</translation>
    </message>
    <message>
        <source>No card needed</source>
        <translation>لا حاجة إلى بطاقة</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>حسابي</translation>
    </message>
    <message>
        <source>Loans, holds and fees</source>
        <translation>الإعارات والحجوزات والرسوم</translation>
    </message>
    <message>
        <source>Self-service is not available just now</source>
        <translation>الخدمة الذاتية غير متاحة الآن</translation>
    </message>
    <message>
        <source>Please go to the desk, where staff can help you.</source>
        <translation>يرجى التوجه إلى مكتب الخدمة ليساعدك الموظفون.</translation>
    </message>
</context>
<context>
    <name>Tagging</name>
    <message>
        <source>Tag items</source>
        <translation>ترميز المواد</translation>
    </message>
    <message>
        <source>That is a card. Scan the item’s barcode.</source>
        <translation>هذه بطاقة. يرجى مسح باركود المادة.</translation>
    </message>
    <message>
        <source>That is the ISBN. Scan the library’s own barcode.</source>
        <translation>هذا رقم ردمك. يرجى مسح باركود المكتبة.</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes.</source>
        <translation>هذا الباركود لا يخص هذه المكتبة.</translation>
    </message>
    <message>
        <source>That barcode was misread. Try again.</source>
        <translation>قُرئ الباركود خطأً. يرجى إعادة المحاولة.</translation>
    </message>
    <message>
        <source>Skip this item</source>
        <translation>تخطي هذه المادة</translation>
    </message>
    <message>
        <source>You scanned: {item}</source>
        <translation>تم مسح: {item}</translation>
    </message>
    <message>
        <source>Overwrite it</source>
        <translation>استبدال بياناتها</translation>
    </message>
    <message>
        <source>Write this tag too</source>
        <translation>ترميز هذه أيضًا</translation>
    </message>
    <message>
        <source>Put it on the pad before or after.</source>
        <translation>يمكن وضعها على لوح القراءة قبل المسح أو بعده.</translation>
    </message>
    <message>
        <source>For a blank tag, scan the item’s barcode too.</source>
        <translation>إن كانت الشريحة فارغة، فيرجى مسح باركود المادة أيضًا.</translation>
    </message>
    <message>
        <source>Put the item on the pad</source>
        <translation>يرجى وضع المادة على لوح القراءة</translation>
    </message>
    <message>
        <source>Take the last item off, and put this one down</source>
        <translation>يرجى رفع المادة السابقة ووضع هذه</translation>
    </message>
    <message>
        <source>Put part {part} of {parts} on the pad by itself</source>
        <translation>يرجى وضع الجزء {part} من {parts} وحده على لوح القراءة</translation>
    </message>
    <message>
        <source>Scan an item’s barcode</source>
        <translation>يرجى مسح باركود مادة</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>يرجى وضع مادة على لوح القراءة</translation>
    </message>
    <message>
        <source>Leave only one tag on the pad</source>
        <translation>يرجى ترك شريحة واحدة فقط على لوح القراءة</translation>
    </message>
    <message>
        <source>Writing. Keep it on the pad</source>
        <translation>جارٍ الترميز. يرجى إبقاؤها على لوح القراءة</translation>
    </message>
    <message>
        <source>This tag belongs to another item: {other}</source>
        <translation>هذه الشريحة تخص مادة أخرى: {other}</translation>
    </message>
    <message>
        <source>This tag holds something that cannot be read</source>
        <translation>في هذه الشريحة بيانات تتعذّر قراءتها</translation>
    </message>
    <message>
        <source>You have already put this barcode on a tag</source>
        <translation>سبق أن كُتب هذا الباركود على شريحة</translation>
    </message>
    <message>
        <source>Parts done: {done} of {parts}</source>
        <translation>الأجزاء المكتملة: {done} من {parts}</translation>
    </message>
    <message>
        <source>The tag is wrong. Scan the item and put it down again</source>
        <translation>بيانات الشريحة خاطئة. يرجى مسح باركود المادة ووضعها مجددًا</translation>
    </message>
    <message>
        <source>Not finished. Scan it again to carry on</source>
        <translation>لم تكتمل. يرجى مسح الباركود مجددًا للمتابعة</translation>
    </message>
    <message>
        <source>Converted</source>
        <translation>تم التحويل</translation>
    </message>
    <message>
        <source>Tagged</source>
        <translation>تم الترميز</translation>
    </message>
    <message>
        <source>The tag was right already</source>
        <translation>الشريحة صحيحة أصلًا</translation>
    </message>
    <message>
        <source>Lifted too soon. Put it back to finish it</source>
        <translation>رُفعت قبل الأوان. يرجى إعادتها لإكمالها</translation>
    </message>
    <message>
        <source>Not written. Lift it and put it down again</source>
        <translation>لم تتم الكتابة. يرجى رفعها ووضعها مجددًا</translation>
    </message>
    <message>
        <source>It cannot be secured. Replace the tag</source>
        <translation>يتعذّر تأمينها. يرجى استبدال الشريحة</translation>
    </message>
    <message>
        <source>The tag is faulty. Replace it</source>
        <translation>الشريحة تالفة. يرجى استبدالها</translation>
    </message>
    <message>
        <source>The tag is locked or faulty. Replace it</source>
        <translation>الشريحة مقفلة أو تالفة. يرجى استبدالها</translation>
    </message>
    <message>
        <source>The tag is too small. Use a larger one</source>
        <translation>سعة الشريحة صغيرة. يرجى استخدام شريحة أكبر سعة</translation>
    </message>
    <message>
        <source>The tag format cannot hold this item’s details</source>
        <translation>تنسيق الشرائح لا يتسع لبيانات هذه المادة</translation>
    </message>
    <message>
        <source>That is a patron’s card. It was left alone</source>
        <translation>هذه بطاقة مستفيد. تُركت دون تغيير</translation>
    </message>
    <message>
        <source>The tag has another owner. It was left alone</source>
        <translation>للشريحة مالك آخر. تُركت دون تغيير</translation>
    </message>
    <message>
        <source>The tag cannot be read. Scan the item</source>
        <translation>تتعذّر قراءة الشريحة. يرجى مسح باركود المادة</translation>
    </message>
    <message>
        <source>This reader cannot write this tag</source>
        <translation>لا يستطيع هذا القارئ الكتابة على هذه الشريحة</translation>
    </message>
    <message>
        <source>It is on loan, and will sound the gate. Check it in.</source>
        <translation>المادة معارة، وستطلق إنذار البوابة. يرجى تسجيل إرجاعها.</translation>
    </message>
    <message>
        <source>It is not on loan, and should be secured.</source>
        <translation>المادة غير معارة، وينبغي أن تكون مؤمَّنة.</translation>
    </message>
    <message>
        <source>That barcode is a patron’s card.</source>
        <translation>هذا باركود بطاقة مستفيد.</translation>
    </message>
    <message>
        <source>Barcode not checked</source>
        <translation>لم يُتحقق من الباركود</translation>
    </message>
</context>
<context>
    <name>TaggingScreen</name>
    <message>
        <source>Old tags become %1, with no scan</source>
        <translation>تُحوَّل الشرائح القديمة إلى %1 دون مسح الباركود</translation>
    </message>
    <message>
        <source>New tags get %1</source>
        <translation>تُرمَّز الشرائح الجديدة بتنسيق %1</translation>
    </message>
    <message>
        <source>tagged</source>
        <translation>تم ترميزها</translation>
    </message>
    <message>
        <source>Not tagged: %1</source>
        <translation>لم تُرمَّز: %1</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>كتابة الباركود</translation>
    </message>
    <message>
        <source>Fewer parts</source>
        <translation>أجزاء أقل</translation>
    </message>
    <message>
        <source>Parts: %1</source>
        <translation>الأجزاء: %1</translation>
    </message>
    <message>
        <source>More parts</source>
        <translation>أجزاء أكثر</translation>
    </message>
    <message>
        <source>Convert old tags</source>
        <translation>تحويل الشرائح القديمة</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>إغلاق</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>إنهاء</translation>
    </message>
</context>
<context>
    <name>TaggingWindow</name>
    <message>
        <source>Lendstand tagging station</source>
        <translation>محطة ترميز Lendstand</translation>
    </message>
</context>
<context>
    <name>Toolbar</name>
    <message>
        <source>Language</source>
        <translation>اللغة</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>سهولة الوصول</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>استدعاء موظف</translation>
    </message>
    <message>
        <source>Say it again</source>
        <translation>إعادة القراءة</translation>
    </message>
</context>
<context>
    <name>Totals</name>
    <message numerus="yes">
        <source>item(s) borrowed</source>
        <translation>
            <numerusform>مواد مستعارة</numerusform>
            <numerusform>مادة مستعارة</numerusform>
            <numerusform>مادتان مستعارتان</numerusform>
            <numerusform>مواد مستعارة</numerusform>
            <numerusform>مادة مستعارة</numerusform>
            <numerusform>مادة مستعارة</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) returned</source>
        <translation>
            <numerusform>مواد مرجَعة</numerusform>
            <numerusform>مادة مرجَعة</numerusform>
            <numerusform>مادتان مرجَعتان</numerusform>
            <numerusform>مواد مرجَعة</numerusform>
            <numerusform>مادة مرجَعة</numerusform>
            <numerusform>مادة مرجَعة</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) on loan</source>
        <translation>
            <numerusform>مواد قيد الإعارة</numerusform>
            <numerusform>مادة قيد الإعارة</numerusform>
            <numerusform>مادتان قيد الإعارة</numerusform>
            <numerusform>مواد قيد الإعارة</numerusform>
            <numerusform>مادة قيد الإعارة</numerusform>
            <numerusform>مادة قيد الإعارة</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not confirmed</source>
        <translation>
            <numerusform>لم يتم تأكيد %n عملية</numerusform>
            <numerusform>لم يتم تأكيد عملية واحدة</numerusform>
            <numerusform>لم يتم تأكيد عمليتين</numerusform>
            <numerusform>لم يتم تأكيد %n عمليات</numerusform>
            <numerusform>لم يتم تأكيد %n عملية</numerusform>
            <numerusform>لم يتم تأكيد %n عملية</numerusform>
        </translation>
    </message>
    <message>
        <source>Needs your attention: {count} of {total}</source>
        <translation>بحاجة إلى انتباهك: {count} من {total}</translation>
    </message>
    <message>
        <source>Still to come: {count} of {total}</source>
        <translation>المتبقي: {count} من {total}</translation>
    </message>
    <message>
        <source>Everything here went through</source>
        <translation>تمت معالجة كل ما هنا</translation>
    </message>
    <message>
        <source>No item needs your attention</source>
        <translation>لا توجد مادة بحاجة إلى انتباهك</translation>
    </message>
    <message>
        <source>You owe {amount}</source>
        <translation>المستحق عليك: {amount}</translation>
    </message>
    <message>
        <source>{amount} in credit</source>
        <translation>رصيد لصالحك: {amount}</translation>
    </message>
    <message>
        <source>No fees to pay</source>
        <translation>لا رسوم مستحقة</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) borrowed</source>
        <translation>
            <numerusform>تمت استعارة %n مادة</numerusform>
            <numerusform>تمت استعارة مادة واحدة</numerusform>
            <numerusform>تمت استعارة مادتين</numerusform>
            <numerusform>تمت استعارة %n مواد</numerusform>
            <numerusform>تمت استعارة %n مادة</numerusform>
            <numerusform>تمت استعارة %n مادة</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) returned</source>
        <translation>
            <numerusform>تم إرجاع %n مادة</numerusform>
            <numerusform>تم إرجاع مادة واحدة</numerusform>
            <numerusform>تم إرجاع مادتين</numerusform>
            <numerusform>تم إرجاع %n مواد</numerusform>
            <numerusform>تم إرجاع %n مادة</numerusform>
            <numerusform>تم إرجاع %n مادة</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) placed</source>
        <translation>
            <numerusform>تم حجز %n مادة</numerusform>
            <numerusform>تم حجز مادة واحدة</numerusform>
            <numerusform>تم حجز مادتين</numerusform>
            <numerusform>تم حجز %n مواد</numerusform>
            <numerusform>تم حجز %n مادة</numerusform>
            <numerusform>تم حجز %n مادة</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) renewed</source>
        <translation>
            <numerusform>تم تجديد %n مادة</numerusform>
            <numerusform>تم تجديد مادة واحدة</numerusform>
            <numerusform>تم تجديد مادتين</numerusform>
            <numerusform>تم تجديد %n مواد</numerusform>
            <numerusform>تم تجديد %n مادة</numerusform>
            <numerusform>تم تجديد %n مادة</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n payment(s) made</source>
        <translation>
            <numerusform>تم سداد %n دفعة</numerusform>
            <numerusform>تم سداد دفعة واحدة</numerusform>
            <numerusform>تم سداد دفعتين</numerusform>
            <numerusform>تم سداد %n دفعات</numerusform>
            <numerusform>تم سداد %n دفعة</numerusform>
            <numerusform>تم سداد %n دفعة</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not secured</source>
        <translation>
            <numerusform>لم يتم تأمين %n مادة</numerusform>
            <numerusform>لم يتم تأمين مادة واحدة</numerusform>
            <numerusform>لم يتم تأمين مادتين</numerusform>
            <numerusform>لم يتم تأمين %n مواد</numerusform>
            <numerusform>لم يتم تأمين %n مادة</numerusform>
            <numerusform>لم يتم تأمين %n مادة</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not unlocked</source>
        <translation>
            <numerusform>لم يتم فك تأمين %n مادة</numerusform>
            <numerusform>لم يتم فك تأمين مادة واحدة</numerusform>
            <numerusform>لم يتم فك تأمين مادتين</numerusform>
            <numerusform>لم يتم فك تأمين %n مواد</numerusform>
            <numerusform>لم يتم فك تأمين %n مادة</numerusform>
            <numerusform>لم يتم فك تأمين %n مادة</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not borrowed</source>
        <translation>
            <numerusform>لم تتم استعارة %n مادة</numerusform>
            <numerusform>لم تتم استعارة مادة واحدة</numerusform>
            <numerusform>لم تتم استعارة مادتين</numerusform>
            <numerusform>لم تتم استعارة %n مواد</numerusform>
            <numerusform>لم تتم استعارة %n مادة</numerusform>
            <numerusform>لم تتم استعارة %n مادة</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not returned</source>
        <translation>
            <numerusform>لم يتم إرجاع %n مادة</numerusform>
            <numerusform>لم يتم إرجاع مادة واحدة</numerusform>
            <numerusform>لم يتم إرجاع مادتين</numerusform>
            <numerusform>لم يتم إرجاع %n مواد</numerusform>
            <numerusform>لم يتم إرجاع %n مادة</numerusform>
            <numerusform>لم يتم إرجاع %n مادة</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not renewed</source>
        <translation>
            <numerusform>لم يتم تجديد %n مادة</numerusform>
            <numerusform>لم يتم تجديد مادة واحدة</numerusform>
            <numerusform>لم يتم تجديد مادتين</numerusform>
            <numerusform>لم يتم تجديد %n مواد</numerusform>
            <numerusform>لم يتم تجديد %n مادة</numerusform>
            <numerusform>لم يتم تجديد %n مادة</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not done</source>
        <translation>
            <numerusform>لم تتم %n عملية</numerusform>
            <numerusform>لم تتم عملية واحدة</numerusform>
            <numerusform>لم تتم عمليتان</numerusform>
            <numerusform>لم تتم %n عمليات</numerusform>
            <numerusform>لم تتم %n عملية</numerusform>
            <numerusform>لم تتم %n عملية</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Viewfinder</name>
    <message>
        <source>What the camera sees. No picture is kept.</source>
        <translation>ما تراه الكاميرا. لا تُحفظ أي صورة.</translation>
    </message>
</context>
</TS>
