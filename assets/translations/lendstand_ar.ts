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
        <source>Leave them there until each has its tick. You can also scan barcodes.</source>
        <translation>يرجى تركها حتى تظهر علامة صح لكل منها. يمكنك أيضًا مسح الباركود.</translation>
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
        <source>Put more items on the pad, or touch Finish</source>
        <translation>يرجى وضع مواد أخرى على لوح القراءة أو لمس «إنهاء»</translation>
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
        <source>To borrow what is on the pad, scan your library card</source>
        <translation>لاستعارة ما على لوح القراءة، يرجى مسح بطاقة المكتبة</translation>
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
</TS>
