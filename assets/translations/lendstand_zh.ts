<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Account</name>
    <message>
        <source>Loans</source>
        <translation>借阅</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>预约</translation>
    </message>
    <message>
        <source>Fees</source>
        <translation>费用</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>个人信息</translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) ready to collect.</source>
        <translation>
            <numerusform>%n 册预约图书可领取。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) overdue.</source>
        <translation>
            <numerusform>%n 册图书已逾期。</numerusform>
        </translation>
    </message>
    <message>
        <source>Change</source>
        <translation>修改</translation>
    </message>
    <message>
        <source>Cancel hold</source>
        <translation>取消预约</translation>
    </message>
    <message>
        <source>Ready to collect at {place}.</source>
        <translation>可到{place}领取。</translation>
    </message>
    <message>
        <source>Ready to collect.</source>
        <translation>可领取。</translation>
    </message>
    <message>
        <source>We will keep it until {date}.</source>
        <translation>为您保留至{date}。</translation>
    </message>
    <message>
        <source>Reserved. Staff can tell you whether it has arrived.</source>
        <translation>已预约。是否到馆请咨询工作人员。</translation>
    </message>
    <message>
        <source>Still waiting.</source>
        <translation>仍在等待。</translation>
    </message>
    <message>
        <source>Expected {date}.</source>
        <translation>预计到馆：{date}。</translation>
    </message>
    <message>
        <source>Wanted until {date}.</source>
        <translation>预约有效期至{date}。</translation>
    </message>
    <message>
        <source>You will collect it at {place}.</source>
        <translation>取书地点：{place}。</translation>
    </message>
    <message>
        <source>You are number {position} of {length} in the queue.</source>
        <translation>您排在第 {position} 位，共 {length} 人排队。</translation>
    </message>
    <message>
        <source>You are number {position} in the queue.</source>
        <translation>您排在第 {position} 位。</translation>
    </message>
    <message>
        <source>Pay this one</source>
        <translation>支付此项</translation>
    </message>
    <message>
        <source>Damage</source>
        <translation>损坏赔偿</translation>
    </message>
    <message>
        <source>Late return</source>
        <translation>逾期费</translation>
    </message>
    <message>
        <source>Rental</source>
        <translation>租借费</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>赔书费</translation>
    </message>
    <message>
        <source>Hold fee</source>
        <translation>预约费</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>费用</translation>
    </message>
    <message>
        <source>Top up</source>
        <translation>充值</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>您的预存款账户</translation>
    </message>
    <message>
        <source>Contact details</source>
        <translation>联系方式</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>您的密码</translation>
    </message>
    <message>
        <source>Your language</source>
        <translation>您的语言</translation>
    </message>
    <message>
        <source>Get a library card</source>
        <translation>办理读者证</translation>
    </message>
    <message>
        <source>No e-mail address yet</source>
        <translation>尚未填写电子邮箱</translation>
    </message>
    <message>
        <source>Keep it to yourself</source>
        <translation>请勿告诉他人</translation>
    </message>
</context>
<context>
    <name>AccountPage</name>
    <message>
        <source>This could not be shown</source>
        <translation>无法显示</translation>
    </message>
    <message>
        <source>Looking it up…</source>
        <translation>正在查询…</translation>
    </message>
    <message>
        <source>The library system is not answering.</source>
        <translation>图书馆系统无响应。</translation>
    </message>
    <message>
        <source>This list may be incomplete or out of date.</source>
        <translation>此列表可能不完整或不是最新的。</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>重试</translation>
    </message>
</context>
<context>
    <name>AccountScreen</name>
    <message>
        <source>You have nothing on loan</source>
        <translation>您没有在借图书</translation>
    </message>
    <message>
        <source>Renew all</source>
        <translation>全部续借</translation>
    </message>
</context>
<context>
    <name>Advice</name>
    <message>
        <source>There are fees to pay first. You can pay them here.</source>
        <translation>您有费用需先支付。可在本机支付。</translation>
    </message>
    <message>
        <source>There are fees to pay first. Please see staff.</source>
        <translation>您有费用需先支付。请联系工作人员。</translation>
    </message>
    <message>
        <source>Your card has expired. Staff can renew it.</source>
        <translation>您的读者证已过期。可请工作人员办理延期。</translation>
    </message>
    <message>
        <source>This card was reported lost. Please see staff.</source>
        <translation>此读者证已挂失。请联系工作人员。</translation>
    </message>
    <message>
        <source>We need your current address. Please see staff.</source>
        <translation>我们需要您的现住址。请联系工作人员。</translation>
    </message>
    <message>
        <source>Please return your overdue items first.</source>
        <translation>请先归还逾期图书。</translation>
    </message>
    <message>
        <source>You have reached your loan limit. Please return something first.</source>
        <translation>您的借阅数量已达上限。请先归还部分图书。</translation>
    </message>
    <message>
        <source>There is a block on your card. Please see staff.</source>
        <translation>您的读者证已被停用。请联系工作人员。</translation>
    </message>
    <message>
        <source>We do not recognise this barcode. Please take it to staff.</source>
        <translation>无法识别此条码。请将图书交给工作人员。</translation>
    </message>
    <message>
        <source>This cannot be returned here. Please hand it to staff.</source>
        <translation>此书无法在本机归还。请交给工作人员。</translation>
    </message>
    <message>
        <source>Reserved for someone else. Please hand it to staff.</source>
        <translation>此书已被他人预约。请交给工作人员。</translation>
    </message>
    <message>
        <source>Still on loan to someone else. Please take it to staff.</source>
        <translation>此书仍在他人名下。请交给工作人员。</translation>
    </message>
    <message>
        <source>For use in the library only. You can read it here.</source>
        <translation>此书仅限馆内使用。您可在馆内阅览。</translation>
    </message>
    <message>
        <source>This item has an age limit. Please ask staff.</source>
        <translation>此书有年龄限制。请咨询工作人员。</translation>
    </message>
    <message>
        <source>You already have this on loan.</source>
        <translation>您已借阅此书。</translation>
    </message>
    <message>
        <source>You already have this, and it cannot be renewed now.</source>
        <translation>您已借阅此书，目前无法续借。</translation>
    </message>
    <message>
        <source>This cannot be borrowed here. Please ask staff.</source>
        <translation>此书无法在本机借阅。请咨询工作人员。</translation>
    </message>
    <message>
        <source>Someone else is waiting for it. Please bring it back.</source>
        <translation>有其他读者在等待此书。请归还。</translation>
    </message>
    <message>
        <source>The library has asked for it back. Please return it.</source>
        <translation>图书馆已催还此书。请归还。</translation>
    </message>
    <message>
        <source>It cannot be renewed again. Please bring it back.</source>
        <translation>此书不能再续借。请归还。</translation>
    </message>
    <message>
        <source>It is too early. Try again nearer the due date.</source>
        <translation>尚未到续借时间。请在临近应还日期时再试。</translation>
    </message>
    <message>
        <source>It is no longer on loan to you.</source>
        <translation>此书已不在您名下。</translation>
    </message>
    <message>
        <source>This cannot be renewed here. Please ask staff.</source>
        <translation>此书无法在本机续借。请咨询工作人员。</translation>
    </message>
</context>
<context>
    <name>BarcodeScreen</name>
    <message>
        <source>Type its number</source>
        <translation>请输入图书条码号</translation>
    </message>
    <message>
        <source>It is on the library’s label. Lay the item under the scanner before you touch OK</source>
        <translation>号码在馆藏标签上。请先将图书放在扫描器下，再点“确定”</translation>
    </message>
    <message>
        <source>It is under the barcode on the library’s label</source>
        <translation>号码在馆藏标签的条码下方</translation>
    </message>
    <message>
        <source>Item number</source>
        <translation>图书条码号</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>确定</translation>
    </message>
</context>
<context>
    <name>BorrowScreen</name>
    <message>
        <source>You cannot borrow at the moment</source>
        <translation>您暂时无法借书</translation>
    </message>
    <message>
        <source>Put your items on the pad</source>
        <translation>请将图书放在感应区</translation>
    </message>
    <message>
        <source>Scan your first item</source>
        <translation>请扫描第一册图书</translation>
    </message>
    <message>
        <source>You can still return items and see your loans.</source>
        <translation>您仍可还书和查看借阅记录。</translation>
    </message>
    <message>
        <source>You can still return items.</source>
        <translation>您仍可还书。</translation>
    </message>
    <message>
        <source>You can still see your loans.</source>
        <translation>您仍可查看借阅记录。</translation>
    </message>
    <message>
        <source>Leave them there until each has its tick. You can also scan barcodes.</source>
        <translation>每册图书都显示对勾后再取走。您也可以扫描条码。</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner until it has its tick.</source>
        <translation>请将馆藏条码放在扫描器下，直到显示对勾。</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner.</source>
        <translation>请将馆藏条码放在扫描器下。</translation>
    </message>
    <message>
        <source>Pay fees</source>
        <translation>支付费用</translation>
    </message>
</context>
<context>
    <name>CardScreen</name>
    <message>
        <source>Type your card number</source>
        <translation>请输入读者证号</translation>
    </message>
    <message>
        <source>Scan your library card</source>
        <translation>请扫描读者证</translation>
    </message>
    <message>
        <source>It is printed under the barcode on your card</source>
        <translation>证号印在读者证的条码下方</translation>
    </message>
    <message>
        <source>No card with you? Staff at the desk can help</source>
        <translation>没带读者证？请到服务台寻求帮助</translation>
    </message>
    <message>
        <source>Card number</source>
        <translation>读者证号</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>Checking your card…</source>
        <translation>正在验证读者证…</translation>
    </message>
    <message>
        <source>Hold it on the card reader, or under the scanner</source>
        <translation>请将读者证放在读卡器上或扫描器下</translation>
    </message>
    <message>
        <source>Hold its barcode under the scanner</source>
        <translation>请将读者证条码放在扫描器下</translation>
    </message>
    <message>
        <source>Type the number instead</source>
        <translation>手动输入证号</translation>
    </message>
</context>
<context>
    <name>Closure</name>
    <message>
        <source>The library system is not answering.</source>
        <translation>图书馆系统无响应。</translation>
    </message>
    <message>
        <source>Staff have closed this kiosk.</source>
        <translation>工作人员已暂停本机服务。</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its disk is full.</source>
        <translation>本机无法保存记录：磁盘已满。</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal is damaged.</source>
        <translation>本机无法保存记录：业务日志已损坏。</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: the key to its journal is missing.</source>
        <translation>本机无法保存记录：业务日志的密钥缺失。</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal cannot be written.</source>
        <translation>本机无法保存记录：业务日志无法写入。</translation>
    </message>
</context>
<context>
    <name>Dates</name>
    <message>
        <source>today</source>
        <translation>今天</translation>
    </message>
    <message>
        <source>tomorrow</source>
        <translation>明天</translation>
    </message>
    <message>
        <source>{day} at {time}</source>
        <translation>{day} {time}</translation>
    </message>
</context>
<context>
    <name>DetailsScreen</name>
    <message>
        <source>Details</source>
        <translation>个人信息</translation>
    </message>
    <message>
        <source>Keep them up to date, so that we can reach you</source>
        <translation>请及时更新，以便我们与您联系</translation>
    </message>
</context>
<context>
    <name>Dialog</name>
    <message>
        <source>Back</source>
        <translation>返回</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>请稍候…</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>The library system is not answering, and nothing was changed. Try again, or ask staff.</source>
        <translation>图书馆系统无响应，未作任何更改。请重试或咨询工作人员。</translation>
    </message>
</context>
<context>
    <name>EntryPage</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Numbers only</source>
        <translation>仅数字</translation>
    </message>
    <message>
        <source>Use letters</source>
        <translation>输入字母</translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) entered</source>
        <translation>
            <numerusform>已输入 %n 个字符</numerusform>
        </translation>
    </message>
    <message>
        <source>If you have no number keys, press Up for the middle key of a telephone pad. Move from there to each digit, in silence, and press Enter. OK is at the bottom right.</source>
        <translation>如果没有数字键，请按向上键，移到电话式键盘的中间键。从那里移到每个数字，再按回车键，数字不会读出。“确定”在右下角。</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>正在验证…</translation>
    </message>
</context>
<context>
    <name>FeesScreen</name>
    <message>
        <source>to pay</source>
        <translation>待支付</translation>
    </message>
    <message>
        <source>Staff can tell you what it is for</source>
        <translation>费用详情请咨询工作人员</translation>
    </message>
    <message>
        <source>You have no fees</source>
        <translation>您没有欠费</translation>
    </message>
    <message>
        <source>You can pay at the desk</source>
        <translation>您可到服务台支付</translation>
    </message>
    <message>
        <source>Pay %1</source>
        <translation>支付 %1</translation>
    </message>
</context>
<context>
    <name>FieldScreen</name>
    <message>
        <source>OK</source>
        <translation>确定</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>返回</translation>
    </message>
</context>
<context>
    <name>Forms</name>
    <message>
        <source>We could not confirm this</source>
        <translation>无法确认此操作</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>注册</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Check that everything is right</source>
        <translation>请核对信息是否正确</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Your present PIN</source>
        <translation>当前密码</translation>
    </message>
    <message>
        <source>New PIN</source>
        <translation>新密码</translation>
    </message>
    <message>
        <source>New PIN again</source>
        <translation>再次输入新密码</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>名</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>姓</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>出生日期</translation>
    </message>
    <message>
        <source>E-mail address</source>
        <translation>电子邮箱</translation>
    </message>
    <message>
        <source>Phone number</source>
        <translation>电话号码</translation>
    </message>
    <message>
        <source>Street and number</source>
        <translation>街道及门牌号</translation>
    </message>
    <message>
        <source>Town or city</source>
        <translation>城市或乡镇</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>邮政编码</translation>
    </message>
    <message>
        <source>So that we know it is still you.</source>
        <translation>以便确认仍是您本人。</translation>
    </message>
    <message numerus="yes">
        <source>At least %n character(s).</source>
        <translation>
            <numerusform>至少 %n 个字符。</numerusform>
        </translation>
    </message>
    <message>
        <source>Year, month and day, as in 1985 04 27.</source>
        <translation>按年、月、日输入，如 1985 04 27。</translation>
    </message>
    <message>
        <source>You can leave this empty.</source>
        <translation>此项可不填。</translation>
    </message>
    <message>
        <source>This is needed.</source>
        <translation>此项必填。</translation>
    </message>
    <message>
        <source>This can be changed here, but only staff can remove it.</source>
        <translation>此项可在本机修改，但只能由工作人员删除。</translation>
    </message>
    <message numerus="yes">
        <source>Use at most %n character(s).</source>
        <translation>
            <numerusform>最多 %n 个字符。</numerusform>
        </translation>
    </message>
    <message>
        <source>One of these signs cannot be stored. Please remove it.</source>
        <translation>其中有一个符号无法保存。请将其删除。</translation>
    </message>
    <message>
        <source>A name needs at least one letter.</source>
        <translation>姓名须至少包含一个文字或字母。</translation>
    </message>
    <message>
        <source>An e-mail address has one @ and no spaces, as in name@example.org.</source>
        <translation>电子邮箱须含一个 @ 且不含空格，如 name@example.org。</translation>
    </message>
    <message>
        <source>A phone number has 5 to 15 digits, and no letters.</source>
        <translation>电话号码应为 5 至 15 位数字，不含字母。</translation>
    </message>
    <message>
        <source>That is not a date. Type 8 digits: year, month and day.</source>
        <translation>日期无效。请按年、月、日输入 8 位数字。</translation>
    </message>
    <message>
        <source>That date is in the future, or too long ago.</source>
        <translation>该日期晚于今天或过于久远。</translation>
    </message>
    <message numerus="yes">
        <source>A PIN needs at least %n character(s).</source>
        <translation>
            <numerusform>密码至少需要 %n 个字符。</numerusform>
        </translation>
    </message>
    <message>
        <source>This is not the same as the new PIN.</source>
        <translation>与新密码不一致。</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>密码不正确。请重试。</translation>
    </message>
    <message>
        <source>The library does not accept this PIN. Try a longer or less obvious one.</source>
        <translation>图书馆不接受此密码。请换一个更长或更难猜的密码。</translation>
    </message>
    <message>
        <source>The library does not accept this address. Check its spelling.</source>
        <translation>图书馆不接受此地址。请检查拼写。</translation>
    </message>
    <message>
        <source>In which language should the library write to you?</source>
        <translation>您希望图书馆用哪种语言给您发通知？</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>未填写</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>修改</translation>
    </message>
    <message>
        <source>Your PIN is changed</source>
        <translation>密码已修改</translation>
    </message>
    <message>
        <source>Use the new one from now on.</source>
        <translation>今后请使用新密码。</translation>
    </message>
    <message>
        <source>Your details are saved</source>
        <translation>个人信息已保存</translation>
    </message>
    <message>
        <source>Staff at the desk will give you your card.</source>
        <translation>请到服务台领取读者证。</translation>
    </message>
    <message>
        <source>You are registered</source>
        <translation>注册成功</translation>
    </message>
    <message>
        <source>Your card number is {number}</source>
        <translation>您的读者证号是 {number}</translation>
    </message>
    <message>
        <source>Do not register again. Staff can see whether it worked.</source>
        <translation>请勿重复注册。工作人员可查询是否注册成功。</translation>
    </message>
    <message>
        <source>Next time, try your new PIN first and then the old one, or ask staff.</source>
        <translation>下次请先试新密码，再试旧密码，或咨询工作人员。</translation>
    </message>
    <message>
        <source>Look at your details again later, or ask staff.</source>
        <translation>请稍后再查看个人信息，或咨询工作人员。</translation>
    </message>
    <message>
        <source>Please correct what is marked.</source>
        <translation>请更正标出的内容。</translation>
    </message>
    <message>
        <source>The library needs more details. Fill in what is empty, or ask staff.</source>
        <translation>图书馆需要更多信息。请填写空白项，或咨询工作人员。</translation>
    </message>
    <message>
        <source>The library could not accept one of these. Check each, or ask staff.</source>
        <translation>有一项信息图书馆无法接受。请逐项检查，或咨询工作人员。</translation>
    </message>
    <message>
        <source>The library no longer accepts your card or PIN. Sign in again, or ask staff.</source>
        <translation>您的读者证或密码已失效。请重新登录，或咨询工作人员。</translation>
    </message>
    <message>
        <source>This could not be saved here. Please ask staff.</source>
        <translation>无法在本机保存。请咨询工作人员。</translation>
    </message>
</context>
<context>
    <name>GoodbyeScreen</name>
    <message>
        <source>Start again</source>
        <translation>重新开始</translation>
    </message>
    <message>
        <source>Thank you. Goodbye!</source>
        <translation>谢谢，再见！</translation>
    </message>
</context>
<context>
    <name>Header</name>
    <message>
        <source>Self-service</source>
        <translation>自助服务</translation>
    </message>
    <message>
        <source>Staff mode: %1</source>
        <translation>工作人员模式：%1</translation>
    </message>
    <message>
        <source>Hello, %1</source>
        <translation>您好，%1</translation>
    </message>
</context>
<context>
    <name>Holds</name>
    <message>
        <source>Place a hold</source>
        <translation>预约图书</translation>
    </message>
    <message>
        <source>Place the hold</source>
        <translation>确认预约</translation>
    </message>
    <message>
        <source>Change a hold</source>
        <translation>修改预约</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Cancel a hold</source>
        <translation>取消预约</translation>
    </message>
    <message>
        <source>Yes, cancel it</source>
        <translation>确认取消</translation>
    </message>
    <message>
        <source>You already have a hold with this title</source>
        <translation>您已预约过同名图书</translation>
    </message>
    <message>
        <source>Reserve this one too</source>
        <translation>也预约这一本</translation>
    </message>
    <message>
        <source>We could not confirm this</source>
        <translation>无法确认此操作</translation>
    </message>
    <message>
        <source>Look under Holds in a moment, or ask staff.</source>
        <translation>请稍后在“预约”中查看，或咨询工作人员。</translation>
    </message>
    <message>
        <source>This costs {amount}</source>
        <translation>需收费 {amount}</translation>
    </message>
    <message>
        <source>Add the fee to your account?</source>
        <translation>将此费用记入您的账户吗？</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>不用了</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>接受费用</translation>
    </message>
    <message>
        <source>Cancel this hold?</source>
        <translation>取消此预约吗？</translation>
    </message>
    <message>
        <source>You will lose your place in the queue.</source>
        <translation>您的排队位置将不再保留。</translation>
    </message>
    <message>
        <source>Where will you collect it?</source>
        <translation>您想在哪里取书？</translation>
    </message>
    <message>
        <source>As before</source>
        <translation>保持不变</translation>
    </message>
    <message>
        <source>As long as it takes</source>
        <translation>不限时间</translation>
    </message>
    <message numerus="yes">
        <source>%n month(s)</source>
        <translation>
            <numerusform>%n 个月</numerusform>
        </translation>
    </message>
    <message>
        <source>How long can you wait?</source>
        <translation>您可以等多久？</translation>
    </message>
    <message>
        <source>You already have a hold on this</source>
        <translation>您已预约过此书</translation>
    </message>
    <message>
        <source>Your hold is cancelled</source>
        <translation>预约已取消</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>费用 {amount} 已记入您的账户。</translation>
    </message>
    <message>
        <source>Your hold is placed</source>
        <translation>预约成功</translation>
    </message>
    <message>
        <source>Your hold is changed</source>
        <translation>预约已修改</translation>
    </message>
    <message>
        <source>This cannot be reserved here. Please ask staff.</source>
        <translation>此书无法在本机预约。请咨询工作人员。</translation>
    </message>
    <message>
        <source>This hold cannot be altered here. Please ask staff.</source>
        <translation>此预约无法在本机修改。请咨询工作人员。</translation>
    </message>
</context>
<context>
    <name>HoldsScreen</name>
    <message>
        <source>ready to collect</source>
        <translation>册可领取</translation>
    </message>
    <message>
        <source>You have no holds</source>
        <translation>您没有预约</translation>
    </message>
    <message>
        <source>Scan an item to place a hold on it</source>
        <translation>扫描图书即可预约</translation>
    </message>
</context>
<context>
    <name>IdleWarningScreen</name>
    <message>
        <source>Are you still there?</source>
        <translation>您还在吗？</translation>
    </message>
    <message numerus="yes">
        <source>To protect your privacy, this visit ends in %n second(s).</source>
        <translation>
            <numerusform>为保护您的隐私，本次使用将在 %n 秒后结束。</numerusform>
        </translation>
    </message>
    <message>
        <source>This visit is about to end. Press Enter to go on.</source>
        <translation>本次使用即将结束。按回车键可继续。</translation>
    </message>
    <message>
        <source>I’m still here</source>
        <translation>我还在</translation>
    </message>
    <message>
        <source>End this visit</source>
        <translation>结束本次使用</translation>
    </message>
    <message>
        <source>An item is waiting. If this is not your visit, end it and start again.</source>
        <translation>有一册图书待处理。如果当前登录的不是您，请结束本次使用并重新开始。</translation>
    </message>
</context>
<context>
    <name>ItemRow</name>
    <message>
        <source>Accept the fee</source>
        <translation>接受费用</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>不用了</translation>
    </message>
    <message>
        <source>Renew</source>
        <translation>续借</translation>
    </message>
    <message>
        <source>Reserve it</source>
        <translation>预约</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>重试</translation>
    </message>
    <message>
        <source>Ask staff</source>
        <translation>请求帮助</translation>
    </message>
    <message>
        <source>Print slip</source>
        <translation>打印便条</translation>
    </message>
    <message>
        <source>Put the slip in the item</source>
        <translation>请将便条夹入书中</translation>
    </message>
</context>
<context>
    <name>Keyboard</name>
    <message>
        <source>Latin letters</source>
        <translation>拉丁字母</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>字母</translation>
    </message>
    <message>
        <source>Accented letters</source>
        <translation>带重音字母</translation>
    </message>
    <message>
        <source>Signs</source>
        <translation>符号</translation>
    </message>
</context>
<context>
    <name>Keypad</name>
    <message>
        <source>Capitals</source>
        <translation>大写</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>空格</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>A key</source>
        <translation>按键</translation>
    </message>
    <message>
        <source>The middle key</source>
        <translation>中间键</translation>
    </message>
</context>
<context>
    <name>ListPage</name>
    <message>
        <source>Put more items on the pad, or touch Finish</source>
        <translation>请继续将图书放在感应区，或点击“结束”</translation>
    </message>
    <message>
        <source>Scan the next item, or touch Finish</source>
        <translation>请扫描下一册图书，或点击“结束”</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>输入条码</translation>
    </message>
    <message>
        <source>Borrow items</source>
        <translation>借书</translation>
    </message>
    <message>
        <source>Return items</source>
        <translation>还书</translation>
    </message>
    <message>
        <source>My loans</source>
        <translation>我的借阅</translation>
    </message>
    <message>
        <source>Finishing…</source>
        <translation>正在结束…</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Please take anything else to the desk.</source>
        <translation>其余图书请带到服务台办理。</translation>
    </message>
    <message>
        <source>We are working offline. Your returns still count from now.</source>
        <translation>本机正在离线运行。还书时间仍按现在计算。</translation>
    </message>
    <message>
        <source>We are working offline. You can still borrow; due dates are provisional.</source>
        <translation>本机正在离线运行。您仍可借书，应还日期为暂定日期。</translation>
    </message>
</context>
<context>
    <name>Mail</name>
    <message>
        <source>Your library receipt</source>
        <translation>您的图书馆凭条</translation>
    </message>
    <message>
        <source>Your receipt from {library}</source>
        <translation>您在{library}的凭条</translation>
    </message>
</context>
<context>
    <name>Menu</name>
    <message>
        <source>Done</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>Choose your language</source>
        <translation>请选择语言</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>无障碍</translation>
    </message>
    <message>
        <source>These choices last until your visit ends</source>
        <translation>这些设置在本次使用结束前有效</translation>
    </message>
    <message>
        <source>Volume {volume}%, speed {speed} of {fastest}</source>
        <translation>音量 {volume}%，语速第 {speed} 档，共 {fastest} 档</translation>
    </message>
    <message>
        <source>Buttons in the lower half</source>
        <translation>按钮移至下半屏</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>文字大小</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation>高对比度</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>No motion</source>
        <translation>关闭动画</translation>
    </message>
    <message>
        <source>Key 5 on the keypad also starts it.</source>
        <translation>按小键盘上的 5 键也可开启。</translation>
    </message>
    <message>
        <source>Read the screen aloud</source>
        <translation>朗读屏幕</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>调高音量</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>调低音量</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>减慢</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>加快</translation>
    </message>
    <message>
        <source>The voice</source>
        <translation>语音</translation>
    </message>
    <message>
        <source>Read out titles and names</source>
        <translation>朗读书名和姓名</translation>
    </message>
    <message>
        <source>Without a headset, others may hear them.</source>
        <translation>不戴耳机时，他人可能会听到。</translation>
    </message>
    <message>
        <source>On</source>
        <translation>开</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>关</translation>
    </message>
</context>
<context>
    <name>Notice</name>
    <message>
        <source>That barcode did not read well. Please try again.</source>
        <translation>条码未能读清。请重试。</translation>
    </message>
    <message>
        <source>That is the publisher’s barcode (the ISBN). Scan the library’s own label.</source>
        <translation>这是出版社的条码（ISBN）。请扫描馆藏条码。</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes. Look for the library’s label.</source>
        <translation>这不是本馆的条码。请查找馆藏条码。</translation>
    </message>
    <message>
        <source>That is not a library card number. Check it against your card.</source>
        <translation>这不是读者证号。请对照读者证核对。</translation>
    </message>
    <message>
        <source>That is not an item’s number. Check it against the library’s label.</source>
        <translation>这不是图书条码号。请对照馆藏标签核对。</translation>
    </message>
    <message>
        <source>That is an item. To borrow it, scan your library card first.</source>
        <translation>这是图书。如需借阅，请先扫描读者证。</translation>
    </message>
    <message>
        <source>Enter your PIN first, then scan your items.</source>
        <translation>请先输入密码，再扫描图书。</translation>
    </message>
    <message>
        <source>We do not recognise that card. Try again, or ask staff.</source>
        <translation>无法识别此读者证。请重试或咨询工作人员。</translation>
    </message>
    <message>
        <source>While we are offline, this kiosk cannot check that card. Please go to the desk.</source>
        <translation>本机离线时无法验证此读者证。请前往服务台。</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>密码不正确。请重试。</translation>
    </message>
    <message>
        <source>We could not confirm who you are. Please ask staff.</source>
        <translation>无法确认您的身份。请咨询工作人员。</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This card is paused here: try later, or ask staff.</source>
        <translation>密码错误次数过多，此读者证暂时无法在本机使用。请稍后再试或咨询工作人员。</translation>
    </message>
    <message>
        <source>That is your card. You are already signed in.</source>
        <translation>这是您的读者证。您已登录。</translation>
    </message>
    <message>
        <source>You need no card to return. Scan your items.</source>
        <translation>还书无需读者证。请扫描图书。</translation>
    </message>
    <message>
        <source>That item is already on your list.</source>
        <translation>此书已在您的列表中。</translation>
    </message>
    <message>
        <source>Nothing was done with that item. Go to borrowing or returning to scan it.</source>
        <translation>此书未作处理。请进入“借书”或“还书”后再扫描。</translation>
    </message>
    <message>
        <source>That cannot be done here now. Please ask staff.</source>
        <translation>目前无法在本机办理。请咨询工作人员。</translation>
    </message>
    <message>
        <source>The library system is not answering. Try again, or ask staff.</source>
        <translation>图书馆系统无响应。请重试或咨询工作人员。</translation>
    </message>
    <message>
        <source>All your loans have been renewed.</source>
        <translation>您的在借图书已全部续借。</translation>
    </message>
    <message>
        <source>Only some of your loans could be renewed. Staff can tell you which.</source>
        <translation>仅部分图书续借成功。详情请咨询工作人员。</translation>
    </message>
    <message>
        <source>Nothing could be renewed. Please ask staff.</source>
        <translation>所有图书均未能续借。请咨询工作人员。</translation>
    </message>
    <message>
        <source>We could not confirm the renewals. Please ask staff to check.</source>
        <translation>无法确认续借结果。请联系工作人员核查。</translation>
    </message>
    <message>
        <source>The slip could not be printed. Please hand the item to staff.</source>
        <translation>便条无法打印。请将图书交给工作人员。</translation>
    </message>
    <message>
        <source>That card could not be read. Try again, or scan its barcode.</source>
        <translation>无法读取此读者证。请重试或扫描证上的条码。</translation>
    </message>
    <message>
        <source>A tag on the pad could not be read. If an item is not listed, scan its barcode.</source>
        <translation>感应区有一个标签无法读取。如有图书未列出，请扫描其条码。</translation>
    </message>
    <message>
        <source>Something on the pad is not this library’s. Nothing was done with it.</source>
        <translation>感应区有不属于本馆的物品，未作处理。</translation>
    </message>
    <message>
        <source>Wait: the item at the top is not finished. If you cannot finish it, see staff.</source>
        <translation>请稍等：列表顶部的图书尚未办完。如无法完成，请联系工作人员。</translation>
    </message>
    <message>
        <source>Speech is not working here. Please ask staff.</source>
        <translation>本机语音功能无法使用。请咨询工作人员。</translation>
    </message>
    <message>
        <source>Staff have been called. If nobody comes, please go to the desk.</source>
        <translation>已呼叫工作人员。如无人前来，请到服务台。</translation>
    </message>
    <message>
        <source>Your receipt is printing…</source>
        <translation>正在打印凭条…</translation>
    </message>
    <message>
        <source>Please take your receipt.</source>
        <translation>请取走凭条。</translation>
    </message>
    <message>
        <source>Your receipt will be e-mailed to you.</source>
        <translation>凭条将发送至您的电子邮箱。</translation>
    </message>
    <message>
        <source>The printed receipt was cut short. Here is all of it.</source>
        <translation>凭条未打印完整。以下是完整内容。</translation>
    </message>
    <message>
        <source>The receipt could not be printed. Here it is instead.</source>
        <translation>凭条无法打印，现显示如下。</translation>
    </message>
    <message>
        <source>The receipt could not be e-mailed. Here it is instead.</source>
        <translation>凭条无法通过邮件发送，现显示如下。</translation>
    </message>
</context>
<context>
    <name>Paper</name>
    <message>
        <source>Card</source>
        <translation>读者证</translation>
    </message>
    <message>
        <source>Borrowed</source>
        <translation>已借出</translation>
    </message>
    <message>
        <source>Renewed</source>
        <translation>已续借</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>已归还</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>预约</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>支付记录</translation>
    </message>
    <message>
        <source>Also on loan</source>
        <translation>其他在借图书</translation>
    </message>
    <message>
        <source>Please note</source>
        <translation>请注意</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>应还日期</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>费用</translation>
    </message>
    <message>
        <source>(provisional)</source>
        <translation>（暂定）</translation>
    </message>
    <message>
        <source>The library system was offline. Provisional dates may change: see your account.</source>
        <translation>办理时图书馆系统离线。暂定日期可能变更，请查看您的账户。</translation>
    </message>
    <message>
        <source>Thank you!</source>
        <translation>谢谢！</translation>
    </message>
    <message>
        <source>Printer test</source>
        <translation>打印测试</translation>
    </message>
    <message>
        <source>HOLD</source>
        <translation>预约</translation>
    </message>
    <message>
        <source>TRANSFER</source>
        <translation>转运</translation>
    </message>
    <message>
        <source>SORT</source>
        <translation>分拣</translation>
    </message>
    <message>
        <source>FOR STAFF</source>
        <translation>交工作人员</translation>
    </message>
</context>
<context>
    <name>Parting</name>
    <message>
        <source>We could not confirm everything. Please see staff before you go.</source>
        <translation>部分操作无法确认。离开前请联系工作人员。</translation>
    </message>
    <message>
        <source>Some items need a member of staff. Please see staff before you go.</source>
        <translation>部分图书需由工作人员处理。离开前请联系工作人员。</translation>
    </message>
    <message>
        <source>Some items did not go through. Please leave them with staff.</source>
        <translation>部分图书未办理成功。请交给工作人员。</translation>
    </message>
    <message>
        <source>Renewing was stopped. The other loans keep their due dates.</source>
        <translation>续借已停止。其余图书的应还日期不变。</translation>
    </message>
</context>
<context>
    <name>Paying</name>
    <message>
        <source>into your deposit account</source>
        <translation>存入您的预存款账户</translation>
    </message>
    <message>
        <source>towards your fees</source>
        <translation>用于支付您的费用</translation>
    </message>
    <message>
        <source>How much?</source>
        <translation>请选择金额</translation>
    </message>
    <message>
        <source>Pay by card</source>
        <translation>银行卡支付</translation>
    </message>
    <message>
        <source>Bank card</source>
        <translation>银行卡</translation>
    </message>
    <message>
        <source>At the card terminal</source>
        <translation>在刷卡机上操作</translation>
    </message>
    <message>
        <source>Pay from deposit</source>
        <translation>预存款支付</translation>
    </message>
    <message>
        <source>It holds {amount}</source>
        <translation>余额 {amount}</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>您的预存款账户</translation>
    </message>
    <message>
        <source>Bank cards can be used for {amount} or more. Staff can take less.</source>
        <translation>满 {amount} 可用银行卡支付。不足此金额请找工作人员支付。</translation>
    </message>
    <message>
        <source>This cannot be paid here just now. Please ask staff.</source>
        <translation>目前无法在本机支付此费用。请咨询工作人员。</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>请稍候…</translation>
    </message>
    <message>
        <source>Tap or insert your bank card</source>
        <translation>请贴近或插入银行卡</translation>
    </message>
    <message>
        <source>Follow the card terminal</source>
        <translation>请按刷卡机提示操作</translation>
    </message>
    <message>
        <source>Recording your payment…</source>
        <translation>正在记录付款…</translation>
    </message>
    <message>
        <source>Giving your money back…</source>
        <translation>正在退款…</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>正在取消…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>{amount} paid. Thank you!</source>
        <translation>已支付 {amount}。谢谢！</translation>
    </message>
    <message>
        <source>You can borrow again.</source>
        <translation>您可以继续借书了。</translation>
    </message>
    <message>
        <source>Do not pay again. It will be checked: staff can tell you more.</source>
        <translation>请勿重复支付。我们会进行核查，详情请咨询工作人员。</translation>
    </message>
    <message>
        <source>Show them this reference: {number}</source>
        <translation>请出示此参考号：{number}</translation>
    </message>
    <message>
        <source>We could not confirm your payment</source>
        <translation>无法确认您的付款</translation>
    </message>
    <message>
        <source>Nothing has been paid</source>
        <translation>未支付任何款项</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>重试</translation>
    </message>
    <message>
        <source>The cash could not be recorded. Staff will hand it back.</source>
        <translation>现金未能入账。工作人员将退还给您。</translation>
    </message>
    <message>
        <source>The card was declined. You can try another.</source>
        <translation>银行卡被拒。您可以换一张卡再试。</translation>
    </message>
    <message>
        <source>The payment was cancelled.</source>
        <translation>支付已取消。</translation>
    </message>
    <message>
        <source>Payments are not working just now. Try again, or ask staff.</source>
        <translation>支付功能暂时无法使用。请重试或咨询工作人员。</translation>
    </message>
    <message>
        <source>What you owe has just changed. Please look at it again.</source>
        <translation>您的欠费金额刚有变动。请重新查看。</translation>
    </message>
    <message>
        <source>An earlier payment of yours is still being checked. Please ask staff.</source>
        <translation>您之前的一笔付款仍在核查中。请咨询工作人员。</translation>
    </message>
    <message>
        <source>The library system did not accept it. Please ask staff.</source>
        <translation>图书馆系统未接受此付款。请咨询工作人员。</translation>
    </message>
    <message>
        <source>The library system did not accept it, so the charge to your card was reversed.</source>
        <translation>图书馆系统未接受此付款，银行卡扣款已撤销。</translation>
    </message>
</context>
<context>
    <name>Pictures</name>
    <message>
        <source>Touch to start</source>
        <translation>点击屏幕开始</translation>
    </message>
</context>
<context>
    <name>PinScreen</name>
    <message>
        <source>Enter your PIN</source>
        <translation>请输入密码</translation>
    </message>
    <message>
        <source>Card ending in %1</source>
        <translation>读者证尾号 %1</translation>
    </message>
    <message>
        <source>Forgotten it? Staff can give you a new one</source>
        <translation>忘记密码？可请工作人员重置</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>您的密码</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>确定</translation>
    </message>
</context>
<context>
    <name>Pressable</name>
    <message>
        <source>%1, chosen</source>
        <translation>%1，已选中</translation>
    </message>
    <message>
        <source>%1, button</source>
        <translation>%1，按钮</translation>
    </message>
</context>
<context>
    <name>ReceiptScreen</name>
    <message>
        <source>Back to my items</source>
        <translation>返回图书列表</translation>
    </message>
    <message>
        <source>Would you like a receipt?</source>
        <translation>您需要凭条吗？</translation>
    </message>
    <message>
        <source>Show receipt</source>
        <translation>显示凭条</translation>
    </message>
    <message>
        <source>On the screen</source>
        <translation>在屏幕上查看</translation>
    </message>
    <message>
        <source>Print receipt</source>
        <translation>打印凭条</translation>
    </message>
    <message>
        <source>Your items and their due dates</source>
        <translation>您的图书及应还日期</translation>
    </message>
    <message>
        <source>E-mail receipt</source>
        <translation>邮件发送凭条</translation>
    </message>
    <message>
        <source>No receipt</source>
        <translation>不要凭条</translation>
    </message>
    <message>
        <source>Save the paper</source>
        <translation>节约用纸</translation>
    </message>
</context>
<context>
    <name>ReturnScreen</name>
    <message>
        <source>Put your items on the pad to return them</source>
        <translation>请将要还的图书放在感应区</translation>
    </message>
    <message>
        <source>Scan an item to return it</source>
        <translation>请扫描要还的图书</translation>
    </message>
    <message>
        <source>We will tell you where to put each.</source>
        <translation>我们会提示每册图书应放在哪里。</translation>
    </message>
    <message>
        <source>We will tell you where to put it.</source>
        <translation>我们会提示图书应放在哪里。</translation>
    </message>
</context>
<context>
    <name>Row</name>
    <message>
        <source>Collect it at {place}.</source>
        <translation>取书地点：{place}。</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>费用 {amount} 已记入您的账户。</translation>
    </message>
    <message>
        <source>Hold placed.</source>
        <translation>已预约。</translation>
    </message>
    <message>
        <source>{amount} into your deposit account</source>
        <translation>预存款账户充值 {amount}</translation>
    </message>
    <message>
        <source>{amount} towards fees</source>
        <translation>支付费用 {amount}</translation>
    </message>
    <message>
        <source>Paid by card.</source>
        <translation>已用银行卡支付。</translation>
    </message>
    <message>
        <source>Paid in cash.</source>
        <translation>已用现金支付。</translation>
    </message>
    <message>
        <source>Paid from your deposit.</source>
        <translation>已用预存款支付。</translation>
    </message>
    <message>
        <source>Not confirmed. Do not pay again: see staff.</source>
        <translation>尚未确认。请勿重复支付，请联系工作人员。</translation>
    </message>
    <message>
        <source>Reference {number}.</source>
        <translation>参考号：{number}。</translation>
    </message>
    <message>
        <source>Someone is waiting for it. Put it in the holds bin.</source>
        <translation>有读者在等待此书。请放入预约书箱。</translation>
    </message>
    <message>
        <source>The hold was not placed.</source>
        <translation>未能预约。</translation>
    </message>
    <message>
        <source>Not paid. The charge to your card was reversed.</source>
        <translation>未支付。银行卡扣款已撤销。</translation>
    </message>
    <message>
        <source>Not paid.</source>
        <translation>未支付。</translation>
    </message>
    <message>
        <source>Do not take it with you unless it shows as borrowed.</source>
        <translation>除非显示已借出，否则请勿带走。</translation>
    </message>
    <message>
        <source>It goes to another branch. Put it in the transfer bin.</source>
        <translation>此书将送往其他分馆。请放入转运书箱。</translation>
    </message>
    <message>
        <source>It goes to {branch}. Put it in the transfer bin.</source>
        <translation>此书将送往{branch}。请放入转运书箱。</translation>
    </message>
    <message>
        <source>Put it in the staff bin, not back on the shelf.</source>
        <translation>请放入工作人员书箱，不要放回书架。</translation>
    </message>
    <message>
        <source>Please hand it to staff at the desk.</source>
        <translation>请交给服务台工作人员。</translation>
    </message>
    <message>
        <source>Put it in bin {name}.</source>
        <translation>请放入书箱 {name}。</translation>
    </message>
    <message>
        <source>Put it in the returns bin.</source>
        <translation>请放入还书箱。</translation>
    </message>
    <message>
        <source>Overdue.</source>
        <translation>已逾期。</translation>
    </message>
    <message>
        <source>On loan.</source>
        <translation>在借。</translation>
    </message>
    <message>
        <source>Recalled: please bring it back.</source>
        <translation>图书馆已催还，请归还。</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>请稍候…</translation>
    </message>
    <message>
        <source>Returned.</source>
        <translation>已归还。</translation>
    </message>
    <message>
        <source>Renewed.</source>
        <translation>已续借。</translation>
    </message>
    <message>
        <source>Borrowed.</source>
        <translation>已借出。</translation>
    </message>
    <message>
        <source>This costs {amount}. Add the fee to your account?</source>
        <translation>需收费 {amount}。将此费用记入您的账户吗？</translation>
    </message>
    <message>
        <source>You were not charged.</source>
        <translation>未向您收费。</translation>
    </message>
    <message>
        <source>It cannot be done here just now. Try again, or ask staff.</source>
        <translation>目前无法在本机办理。请重试或咨询工作人员。</translation>
    </message>
    <message>
        <source>We could not confirm this. Please see staff.</source>
        <translation>无法确认此操作。请联系工作人员。</translation>
    </message>
    <message>
        <source>The fee of {amount} may have been added to your account.</source>
        <translation>费用 {amount} 可能已记入您的账户。</translation>
    </message>
    <message>
        <source>This was not on loan.</source>
        <translation>此书原本就未借出。</translation>
    </message>
    <message>
        <source>Not borrowed.</source>
        <translation>未借出。</translation>
    </message>
    <message>
        <source>Not returned.</source>
        <translation>未归还。</translation>
    </message>
    <message>
        <source>Not renewed.</source>
        <translation>未续借。</translation>
    </message>
    <message>
        <source>Due {date} (provisional).</source>
        <translation>应还日期：{date}（暂定）。</translation>
    </message>
    <message>
        <source>Overdue: it was due {date}.</source>
        <translation>已逾期，应还日期：{date}。</translation>
    </message>
    <message>
        <source>Due {date}.</source>
        <translation>应还日期：{date}。</translation>
    </message>
    <message>
        <source>It is still overdue. Please bring it back, or ask staff.</source>
        <translation>此书仍处于逾期状态。请归还或咨询工作人员。</translation>
    </message>
    <message>
        <source>That date has already passed. Please ask staff.</source>
        <translation>该日期已过。请咨询工作人员。</translation>
    </message>
</context>
<context>
    <name>ScrollButton</name>
    <message>
        <source>Scroll up</source>
        <translation>向上滚动</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>向下滚动</translation>
    </message>
</context>
<context>
    <name>Security</name>
    <message numerus="yes">
        <source>Part(s) {numbers} of this set missing.</source>
        <translation>
            <numerusform>此套图书缺少第 {numbers} 件。</numerusform>
        </translation>
    </message>
    <message>
        <source>Put all its parts on the pad together, or see staff.</source>
        <translation>请将整套一起放在感应区，或联系工作人员。</translation>
    </message>
    <message>
        <source>The scanner is not working. Put your items on the pad.</source>
        <translation>扫描器无法使用。请将图书放在感应区。</translation>
    </message>
    <message>
        <source>The scanner is not working. Please take your items to the desk.</source>
        <translation>扫描器无法使用。请将图书带到服务台。</translation>
    </message>
    <message>
        <source>The card reader is not working. Scan or type your card’s number.</source>
        <translation>读卡器无法使用。请扫描或输入读者证号。</translation>
    </message>
    <message>
        <source>The printer is out of paper. Your receipt will be shown on the screen.</source>
        <translation>打印机缺纸。凭条将显示在屏幕上。</translation>
    </message>
    <message>
        <source>The printer is not working. Your receipt will be shown on the screen.</source>
        <translation>打印机无法使用。凭条将显示在屏幕上。</translation>
    </message>
    <message>
        <source>Something was left on the pad. If it is yours, lift it for a moment.</source>
        <translation>感应区有遗留物品。如果是您的，请拿起片刻再放回。</translation>
    </message>
    <message>
        <source>The pad is not working. Please scan each item’s barcode.</source>
        <translation>感应区无法使用。请逐册扫描条码。</translation>
    </message>
    <message>
        <source>Items cannot be secured here just now. Staff will do that.</source>
        <translation>本机暂时无法启用图书防盗，将由工作人员处理。</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Scan them, then see staff.</source>
        <translation>本机暂时无法解除图书防盗。请扫描后联系工作人员。</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Please borrow at the desk.</source>
        <translation>本机暂时无法解除图书防盗。请到服务台借书。</translation>
    </message>
    <message>
        <source>It could not be unlocked. Please see staff before you go.</source>
        <translation>未能解除防盗。离开前请联系工作人员。</translation>
    </message>
    <message>
        <source>Unlocking… Leave it where it is.</source>
        <translation>正在解除防盗…请勿移动图书。</translation>
    </message>
    <message>
        <source>Unlocked.</source>
        <translation>已解除防盗。</translation>
    </message>
    <message>
        <source>Not unlocked yet. Put it back on the pad, or see staff.</source>
        <translation>尚未解除防盗。请放回感应区，或联系工作人员。</translation>
    </message>
    <message>
        <source>Not unlocked yet. Scan it again, by itself, or see staff.</source>
        <translation>尚未解除防盗。请单独重新扫描此书，或联系工作人员。</translation>
    </message>
    <message>
        <source>If it has a tag, put it on the pad to unlock it.</source>
        <translation>如此书贴有电子标签，请放在感应区解除防盗。</translation>
    </message>
    <message>
        <source>It stays secured: use it in the library, or ask staff.</source>
        <translation>此书防盗不予解除。请在馆内使用，或咨询工作人员。</translation>
    </message>
    <message>
        <source>Staff must unlock this one. Please see staff before you go.</source>
        <translation>此书须由工作人员解除防盗。离开前请联系工作人员。</translation>
    </message>
    <message>
        <source>It was not unlocked, so the loan was undone. Please see staff.</source>
        <translation>因未能解除防盗，借阅已撤销。请联系工作人员。</translation>
    </message>
    <message>
        <source>It could not be secured. Please hand it to staff.</source>
        <translation>未能启用防盗。请交给工作人员。</translation>
    </message>
    <message>
        <source>Securing… Leave it where it is.</source>
        <translation>正在启用防盗…请勿移动图书。</translation>
    </message>
    <message>
        <source>Not secured yet. Put it back on the pad, or see staff.</source>
        <translation>尚未启用防盗。请放回感应区，或联系工作人员。</translation>
    </message>
    <message>
        <source>Not secured yet. Scan it again, by itself, or see staff.</source>
        <translation>尚未启用防盗。请单独重新扫描此书，或联系工作人员。</translation>
    </message>
    <message>
        <source>If it has a tag, first put it on the pad.</source>
        <translation>如此书贴有电子标签，请先放在感应区。</translation>
    </message>
    <message>
        <source>Staff must secure this one. Please hand it to them.</source>
        <translation>此书须由工作人员启用防盗。请交给工作人员。</translation>
    </message>
    <message>
        <source>It was not secured, so it is still on loan. Please see staff.</source>
        <translation>因未能启用防盗，此书仍为在借状态。请联系工作人员。</translation>
    </message>
</context>
<context>
    <name>ShownReceiptScreen</name>
    <message>
        <source>Take a photo of it, or find your due dates under My account</source>
        <translation>您可拍照保存，或在“我的账户”中查看应还日期</translation>
    </message>
    <message>
        <source>Take a photo of it</source>
        <translation>您可拍照保存</translation>
    </message>
    <message>
        <source>Your receipt</source>
        <translation>您的凭条</translation>
    </message>
    <message>
        <source>I need more time</source>
        <translation>我需要更多时间</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>重新开始</translation>
    </message>
</context>
<context>
    <name>Speech</name>
    <message>
        <source>An item</source>
        <translation>一册图书</translation>
    </message>
    <message>
        <source>Speech is on. The arrow keys move, Enter chooses, and Escape goes back. Where there is nothing to type, 5 repeats, 0 pauses, 8 is louder, 2 quieter, 4 slower and 6 faster.</source>
        <translation>语音已开启。按方向键移动，按回车键选择，按 Esc 键返回。无需输入内容时，按 5 重复，按 0 暂停，按 8 调高音量，按 2 调低音量，按 4 减慢，按 6 加快。</translation>
    </message>
    <message>
        <source>Titles and names are read out. Key 9 stops that.</source>
        <translation>将朗读书名和姓名。按 9 键可关闭。</translation>
    </message>
    <message>
        <source>Titles and names are not read out, since others may hear. Key 9 allows them.</source>
        <translation>为免他人听到，不朗读书名和姓名。按 9 键可开启。</translation>
    </message>
</context>
<context>
    <name>Staff</name>
    <message>
        <source>This visit</source>
        <translation>本次使用</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>队列</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>待处理</translation>
    </message>
    <message>
        <source>Look up an item</source>
        <translation>查询图书</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>电子标签</translation>
    </message>
    <message>
        <source>Block a card</source>
        <translation>停用读者证</translation>
    </message>
    <message>
        <source>Kiosk</source>
        <translation>自助机</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>统计</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>审计记录</translation>
    </message>
    <message>
        <source>That card or PIN is not right.</source>
        <translation>证号或密码不正确。</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This account is locked for now.</source>
        <translation>密码错误次数过多。此账户已暂时锁定。</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>图书馆系统响应正常。</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>操作未成功。</translation>
    </message>
    <message>
        <source>It has gone to the printer.</source>
        <translation>已发送至打印机。</translation>
    </message>
    <message>
        <source>One pulse was sent. Check the item at the gate.</source>
        <translation>已发送一次脉冲。请在防盗门处检查图书。</translation>
    </message>
    <message>
        <source>The tag reads back as secured.</source>
        <translation>标签回读结果：已启用防盗。</translation>
    </message>
    <message>
        <source>The tag reads back as unsecured.</source>
        <translation>标签回读结果：已解除防盗。</translation>
    </message>
    <message>
        <source>The tag did not read back as it should. Keep it on the pad and try again.</source>
        <translation>标签回读结果与预期不符。请将其留在感应区并重试。</translation>
    </message>
    <message>
        <source>The library system now has it.</source>
        <translation>图书馆系统现已记录。</translation>
    </message>
    <message>
        <source>It is back in the queue.</source>
        <translation>已重新加入队列。</translation>
    </message>
    <message>
        <source>It still needs attention.</source>
        <translation>此项仍待处理。</translation>
    </message>
    <message>
        <source>The item has changed hands here since, and this would undo that. Dismiss it.</source>
        <translation>此书之后已在本机再次流通，此操作会撤销该记录。请点击“忽略”。</translation>
    </message>
    <message>
        <source>Dismissed. Your note is in the audit trail.</source>
        <translation>已忽略。您的备注已写入审计记录。</translation>
    </message>
    <message>
        <source>Type an amount such as 2.50, and no more than is owed.</source>
        <translation>请输入金额，如 2.50，且不得超过欠费金额。</translation>
    </message>
    <message>
        <source>Once you have the money, touch the button again.</source>
        <translation>收到现金后，请再次点击此按钮。</translation>
    </message>
    <message>
        <source>Please say what was done about it.</source>
        <translation>请说明处理情况。</translation>
    </message>
    <message>
        <source>Blocked here and in the library system.</source>
        <translation>已在本机和图书馆系统中停用。</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only. Block it in the library system too.</source>
        <translation>仅在本机停用。请在图书馆系统中也将其停用。</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only: the library system shows no block. Set one there.</source>
        <translation>仅在本机停用：图书馆系统未显示停用。请在该系统中设置。</translation>
    </message>
    <message>
        <source>Blocked here. The library system shows only an earlier block: check it there.</source>
        <translation>已在本机停用。图书馆系统仅显示之前的停用记录，请在该系统中核查。</translation>
    </message>
    <message>
        <source>Unblocked at this kiosk. The library system is unchanged.</source>
        <translation>已在本机恢复使用。图书馆系统未作更改。</translation>
    </message>
    <message>
        <source>That card was not blocked at this kiosk.</source>
        <translation>此读者证未在本机停用。</translation>
    </message>
    <message>
        <source>Touch Exit again to stop the kiosk.</source>
        <translation>再次点击“退出”即可停止自助机。</translation>
    </message>
    <message>
        <source>The item is on loan now, and this could end that loan. Touch again to go on.</source>
        <translation>此书目前在借，此操作可能终止该借阅。再次点击以继续。</translation>
    </message>
    <message>
        <source>Loan</source>
        <translation>借书</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>还书</translation>
    </message>
    <message>
        <source>Renewal</source>
        <translation>续借</translation>
    </message>
    <message>
        <source>New hold</source>
        <translation>新预约</translation>
    </message>
    <message>
        <source>Changed hold</source>
        <translation>修改预约</translation>
    </message>
    <message>
        <source>Cancelled hold</source>
        <translation>取消预约</translation>
    </message>
    <message>
        <source>The item was not unlocked, and may sound the gate.</source>
        <translation>此书未解除防盗，可能触发防盗门报警。</translation>
    </message>
    <message>
        <source>The item was not secured again.</source>
        <translation>此书未重新启用防盗。</translation>
    </message>
    <message>
        <source>The loan was undone.</source>
        <translation>借阅已撤销。</translation>
    </message>
    <message>
        <source>The return was undone, so it is still on loan.</source>
        <translation>还书已撤销，此书仍为在借状态。</translation>
    </message>
    <message>
        <source>Undoing this got no reply: look the item up.</source>
        <translation>撤销操作未收到回复，请查询此书。</translation>
    </message>
    <message>
        <source>The library system refused it.</source>
        <translation>图书馆系统拒绝了此操作。</translation>
    </message>
    <message>
        <source>The item is on loan to someone else. Forcing this ends their loan.</source>
        <translation>此书已借给他人。强制提交将终止其借阅。</translation>
    </message>
    <message>
        <source>The loan stands, but the patron was told to leave the item. If it is still here, return it.</source>
        <translation>借阅已生效，但已告知读者留下此书。若书仍在馆内，请办理还书。</translation>
    </message>
    <message>
        <source>It is returned, but the reply that says where it must go was lost. Find it, and check it in at the desk.</source>
        <translation>此书已归还，但说明其去向的应答已丢失。请找到此书，在服务台再办理还书。</translation>
    </message>
    <message>
        <source>It is not recorded, because it has a fee that the patron was not asked about.</source>
        <translation>未记录，因为涉及一笔未征得读者同意的费用。</translation>
    </message>
    <message>
        <source>The item is on loan. This return may have been made already, and the item lent again. Retry only if the loan began before the return.</source>
        <translation>此书在借。此次还书可能已办理，之后又被借出。仅当借出早于还书时才可重试。</translation>
    </message>
    <message>
        <source>It was settled without a reply, and could not be checked again. Look it up.</source>
        <translation>此操作在无应答的情况下结案，且未能复核。请核查。</translation>
    </message>
    <message>
        <source>It was taken as done without a reply, and the library system now shows otherwise. Check the item’s loans, its renewals and any fee.</source>
        <translation>此操作在无应答时被视为已完成，但图书馆系统现显示不符。请核查此书的借阅、续借及费用。</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the patron’s holds.</source>
        <translation>无法确定是否已办理。请核查读者的预约。</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the library system before you retry.</source>
        <translation>无法确定是否已办理。重试前请在图书馆系统中核查。</translation>
    </message>
    <message>
        <source>Look for the loan, and any fee, on the patron’s account.</source>
        <translation>请在读者账户中查找此借阅及相关费用。</translation>
    </message>
    <message>
        <source>Look for the return in the item’s history.</source>
        <translation>请在此书的流通记录中查找此次还书。</translation>
    </message>
    <message>
        <source>Look at the number of renewals, not just the due date.</source>
        <translation>请查看续借次数，不要只看应还日期。</translation>
    </message>
    <message>
        <source>It could not be sent.</source>
        <translation>未能发送。</translation>
    </message>
    <message>
        <source>It is recorded, but due earlier than the patron was told.</source>
        <translation>已记录，但应还日期早于告知读者的日期。</translation>
    </message>
    <message>
        <source>It is returned, but has a hold or must go elsewhere. Find it in the staff bin.</source>
        <translation>此书已归还，但有预约或需送往别处。请在工作人员书箱中查找。</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>测试</translation>
    </message>
    <message>
        <source>Printer</source>
        <translation>打印机</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>未配置。</translation>
    </message>
    <message numerus="yes">
        <source>%n receipt(s) waiting to be sent.</source>
        <translation>
            <numerusform>%n 份凭条待发送。</numerusform>
        </translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>电子邮件</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>声音</translation>
    </message>
    <message>
        <source>Securing and unsecuring here changes no loan.</source>
        <translation>在此启用或解除防盗不会改变借阅记录。</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>请将图书放在感应区</translation>
    </message>
    <message>
        <source>Ready.</source>
        <translation>就绪。</translation>
    </message>
    <message>
        <source>The paper is low.</source>
        <translation>纸张即将用完。</translation>
    </message>
    <message>
        <source>It is out of paper.</source>
        <translation>缺纸。</translation>
    </message>
    <message>
        <source>Its cover is open.</source>
        <translation>机盖未关。</translation>
    </message>
    <message>
        <source>Its cutter is jammed.</source>
        <translation>切纸刀卡住。</translation>
    </message>
    <message>
        <source>It says that it is offline.</source>
        <translation>设备报告已离线。</translation>
    </message>
    <message>
        <source>Unknown: it does not say how it is.</source>
        <translation>未知：设备未报告状态。</translation>
    </message>
    <message>
        <source>It cannot be reached.</source>
        <translation>无法连接。</translation>
    </message>
    <message>
        <source>Its End-of-Day is overdue. Deal with any card payment under Needs attention, and check its network.</source>
        <translation>日终结算已逾期。请处理“待处理”中的刷卡付款，并检查其网络。</translation>
    </message>
    <message>
        <source>It needs a diagnosis. Check its network.</source>
        <translation>需要诊断。请检查其网络。</translation>
    </message>
    <message>
        <source>It needs to be set up. Call its provider.</source>
        <translation>需要设置。请联系其服务商。</translation>
    </message>
    <message>
        <source>It reports a fault. Check its paper, or call its provider.</source>
        <translation>报告故障。请检查纸张或联系其服务商。</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>RFID 感应区</translation>
    </message>
    <message>
        <source>Strip unit</source>
        <translation>磁条充消磁器</translation>
    </message>
    <message>
        <source>Card reader</source>
        <translation>读卡器</translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation>刷卡机</translation>
    </message>
    <message>
        <source>It is connected.</source>
        <translation>已连接。</translation>
    </message>
    <message>
        <source>It is not connected. The kiosk keeps trying.</source>
        <translation>未连接。本机将持续重试。</translation>
    </message>
    <message>
        <source>Scan anything to test it.</source>
        <translation>扫描任意条码即可测试。</translation>
    </message>
    <message>
        <source>It read: {barcode} ({kind}).</source>
        <translation>读取结果：{barcode}（{kind}）。</translation>
    </message>
    <message>
        <source>Scanner</source>
        <translation>扫描器</translation>
    </message>
    <message>
        <source>Secured</source>
        <translation>已启用防盗</translation>
    </message>
    <message>
        <source>Not secured</source>
        <translation>未启用防盗</translation>
    </message>
    <message>
        <source>Security unknown</source>
        <translation>防盗状态未知</translation>
    </message>
    <message>
        <source>The only tag of a set of {parts}</source>
        <translation>全套 {parts} 件的唯一标签</translation>
    </message>
    <message>
        <source>Part {part} of {parts}</source>
        <translation>第 {part} 件，共 {parts} 件</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>Secure</source>
        <translation>启用防盗</translation>
    </message>
    <message>
        <source>Unsecure</source>
        <translation>解除防盗</translation>
    </message>
    <message>
        <source>Being acquired</source>
        <translation>采购中</translation>
    </message>
    <message>
        <source>Not for loan</source>
        <translation>不外借</translation>
    </message>
    <message>
        <source>Discarded</source>
        <translation>已剔除</translation>
    </message>
    <message>
        <source>A patron’s card</source>
        <translation>读者证</translation>
    </message>
    <message>
        <source>Library equipment</source>
        <translation>图书馆设备</translation>
    </message>
    <message>
        <source>Usage {number}</source>
        <translation>用途：{number}</translation>
    </message>
    <message>
        <source>A blank tag</source>
        <translation>空白标签</translation>
    </message>
    <message>
        <source>A damaged or unknown tag</source>
        <translation>损坏或未知的标签</translation>
    </message>
    <message>
        <source>Record {amount} in cash</source>
        <translation>登记现金 {amount}</translation>
    </message>
    <message>
        <source>Another amount</source>
        <translation>其他金额</translation>
    </message>
    <message>
        <source>The patron owes {amount}</source>
        <translation>读者欠费 {amount}</translation>
    </message>
    <message>
        <source>Nothing has been refused</source>
        <translation>没有被拒绝的操作</translation>
    </message>
    <message>
        <source>The library system has no way to override from here. Use the desk.</source>
        <translation>图书馆系统不支持在本机特许办理。请到服务台办理。</translation>
    </message>
    <message>
        <source>Cannot override</source>
        <translation>无法特许办理</translation>
    </message>
    <message>
        <source>The patron is blocked</source>
        <translation>该读者的读者证已停用</translation>
    </message>
    <message>
        <source>Staff have taken the kiosk offline.</source>
        <translation>工作人员已将本机设为离线。</translation>
    </message>
    <message>
        <source>Online.</source>
        <translation>在线。</translation>
    </message>
    <message>
        <source>Not answering. The kiosk is lending offline.</source>
        <translation>无响应。本机正在离线办理借书。</translation>
    </message>
    <message>
        <source>Not answering, and the kiosk may not lend offline.</source>
        <translation>无响应，且本机不允许离线借书。</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>图书馆系统</translation>
    </message>
    <message numerus="yes">
        <source>It is out by %n minute(s). The kiosk allows for that.</source>
        <translation>
            <numerusform>相差 %n 分钟，已自动校正。</numerusform>
        </translation>
    </message>
    <message>
        <source>This machine’s clock</source>
        <translation>本机时钟</translation>
    </message>
    <message>
        <source>This backlog comes from a backup or a copy</source>
        <translation>这些积压记录来自备份或副本</translation>
    </message>
    <message>
        <source>This backlog is old</source>
        <translation>这些积压记录时间已久</translation>
    </message>
    <message>
        <source>Sending it could undo loans and returns made at the desk since.</source>
        <translation>发送后可能撤销此后在服务台办理的借还记录。</translation>
    </message>
    <message>
        <source>Send it</source>
        <translation>发送</translation>
    </message>
    <message>
        <source>Nothing is waiting</source>
        <translation>没有待发送的记录</translation>
    </message>
    <message>
        <source>Sent, with no reply: it will be checked.</source>
        <translation>已发送但未收到回复，将进行核查。</translation>
    </message>
    <message>
        <source>Nothing needs attention</source>
        <translation>没有待处理事项</translation>
    </message>
    <message>
        <source>Scan an item</source>
        <translation>请扫描图书</translation>
    </message>
    <message>
        <source>The library system does not know this barcode.</source>
        <translation>图书馆系统中没有此条码。</translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s)</source>
        <translation>
            <numerusform>%n 个预约</numerusform>
        </translation>
    </message>
    <message>
        <source>Scan the patron’s card</source>
        <translation>请扫描读者证</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>停用</translation>
    </message>
    <message>
        <source>Unblock</source>
        <translation>恢复使用</translation>
    </message>
    <message>
        <source>Close the kiosk</source>
        <translation>暂停服务</translation>
    </message>
    <message>
        <source>Open the kiosk</source>
        <translation>开放服务</translation>
    </message>
    <message>
        <source>It is open.</source>
        <translation>服务中。</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>服务</translation>
    </message>
    <message>
        <source>Force offline</source>
        <translation>强制离线</translation>
    </message>
    <message>
        <source>It is used whenever it answers.</source>
        <translation>只要系统有响应就会使用。</translation>
    </message>
    <message>
        <source>Go online</source>
        <translation>恢复在线</translation>
    </message>
    <message>
        <source>Reprint</source>
        <translation>重新打印</translation>
    </message>
    <message>
        <source>The last receipt</source>
        <translation>上一张凭条</translation>
    </message>
    <message>
        <source>Exit</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>Stop the program</source>
        <translation>停止程序</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>特许办理</translation>
    </message>
    <message>
        <source>The override got no reply. Look the item up.</source>
        <translation>特许办理未收到回复。请查询此书。</translation>
    </message>
    <message>
        <source>The override could not be sent. The log says why.</source>
        <translation>特许办理请求未能发送。原因见日志。</translation>
    </message>
    <message>
        <source>The library system refused the override too.</source>
        <translation>图书馆系统也拒绝了特许办理。</translation>
    </message>
    <message>
        <source>It is on loan to someone else: this ends their loan.</source>
        <translation>此书已借给他人，此操作将终止其借阅。</translation>
    </message>
    <message>
        <source>− week</source>
        <translation>− 1 周</translation>
    </message>
    <message>
        <source>− day</source>
        <translation>− 1 天</translation>
    </message>
    <message>
        <source>+ day</source>
        <translation>+ 1 天</translation>
    </message>
    <message>
        <source>+ week</source>
        <translation>+ 1 周</translation>
    </message>
    <message>
        <source>The date that an overridden loan will get.</source>
        <translation>特许办理的借阅将使用此应还日期。</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>忽略</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>接受费用</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>强制提交</translation>
    </message>
    <message>
        <source>Retry</source>
        <translation>重试</translation>
    </message>
    <message>
        <source>Card {card}</source>
        <translation>读者证 {card}</translation>
    </message>
    <message>
        <source>Fee {amount}</source>
        <translation>费用 {amount}</translation>
    </message>
    <message>
        <source>Due {date}</source>
        <translation>应还日期：{date}</translation>
    </message>
    <message>
        <source>all loans</source>
        <translation>全部在借图书</translation>
    </message>
    <message>
        <source>Type it instead</source>
        <translation>手动输入</translation>
    </message>
    <message>
        <source>It is being settled.</source>
        <translation>正在结算。</translation>
    </message>
    <message>
        <source>Reference {number}</source>
        <translation>参考号：{number}</translation>
    </message>
    <message>
        <source>Terminal receipt {number}</source>
        <translation>刷卡机小票号：{number}</translation>
    </message>
    <message>
        <source>Card payment: {amount}</source>
        <translation>银行卡支付：{amount}</translation>
    </message>
    <message>
        <source>Cash payment: {amount}</source>
        <translation>现金支付：{amount}</translation>
    </message>
    <message>
        <source>Payment from a deposit: {amount}</source>
        <translation>预存款支付：{amount}</translation>
    </message>
    <message>
        <source>Deposit top-up: {amount}</source>
        <translation>预存款充值：{amount}</translation>
    </message>
    <message>
        <source>Nothing was credited. If the terminal’s records show the charge, refund or credit it.</source>
        <translation>款项未入账。如刷卡机记录显示已扣款，请退款或补记入账。</translation>
    </message>
    <message>
        <source>Nothing was credited. Unless the terminal shows a reversal, refund or credit it.</source>
        <translation>款项未入账。除非刷卡机显示已撤销，否则请退款或补记入账。</translation>
    </message>
    <message>
        <source>The money was taken, and {amount} of it credited. Refund or credit the rest.</source>
        <translation>款项已收取，其中 {amount} 已入账。余款请退还或补记入账。</translation>
    </message>
    <message>
        <source>It may not be credited. Find its reference on the account, or credit what is missing.</source>
        <translation>款项可能未入账。请在账户中查找其参考号，或补记缺少的金额。</translation>
    </message>
    <message>
        <source>It was taken as paid without a reply, but may be missing, or paid twice. Compare the account with the money that was taken.</source>
        <translation>此款在无应答时被视为已付，但可能漏记或重复入账。请核对账户与实收金额。</translation>
    </message>
    <message>
        <source>It comes from a backup, and may have been settled since. Compare the account with the money that was taken.</source>
        <translation>此记录来自备份，之后可能已处理。请核对账户与实收金额。</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments in the last two weeks: {count}</source>
        <translation>最近两周的借阅、归还、续借和缴费次数：{count}</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>按日期</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>按时段</translation>
    </message>
</context>
<context>
    <name>StaffEntryScreen</name>
    <message>
        <source>What was done about it?</source>
        <translation>是如何处理的？</translation>
    </message>
    <message>
        <source>How much cash?</source>
        <translation>现金金额是多少？</translation>
    </message>
    <message>
        <source>Type your staff card</source>
        <translation>请输入工作证号</translation>
    </message>
    <message>
        <source>Type the barcode</source>
        <translation>请输入条码</translation>
    </message>
    <message>
        <source>The note goes into the audit trail. Leave out patrons’ names</source>
        <translation>备注将写入审计记录。请勿填写读者姓名</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>金额</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>号码</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>忽略</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>继续</translation>
    </message>
</context>
<context>
    <name>StaffPinScreen</name>
    <message>
        <source>Enter your staff PIN</source>
        <translation>请输入工作人员密码</translation>
    </message>
</context>
<context>
    <name>StaffScreen</name>
    <message>
        <source>Back to the patron</source>
        <translation>返回读者界面</translation>
    </message>
    <message>
        <source>Leave staff mode</source>
        <translation>退出工作人员模式</translation>
    </message>
</context>
<context>
    <name>StartScreen</name>
    <message>
        <source>We are working offline. You can still borrow and return.</source>
        <translation>本机正在离线运行。您仍可借书和还书。</translation>
    </message>
    <message>
        <source>We are working offline. You can still return.</source>
        <translation>本机正在离线运行。您仍可还书。</translation>
    </message>
    <message>
        <source>Get a card</source>
        <translation>办证</translation>
    </message>
    <message>
        <source>What would you like to do?</source>
        <translation>您要办理什么业务？</translation>
    </message>
    <message>
        <source>To borrow what is on the pad, scan your library card</source>
        <translation>如需借阅感应区的图书，请扫描读者证</translation>
    </message>
    <message>
        <source>Or scan your library card to start borrowing</source>
        <translation>或扫描读者证直接借书</translation>
    </message>
    <message>
        <source>Borrow</source>
        <translation>借书</translation>
    </message>
    <message>
        <source>Take items home</source>
        <translation>把图书带回家</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>还书</translation>
    </message>
    <message>
        <source>No card needed</source>
        <translation>无需读者证</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>我的账户</translation>
    </message>
    <message>
        <source>Loans, holds and fees</source>
        <translation>借阅、预约和费用</translation>
    </message>
    <message>
        <source>Self-service is not available just now</source>
        <translation>自助服务暂时无法使用</translation>
    </message>
    <message>
        <source>Please go to the desk, where staff can help you.</source>
        <translation>请前往服务台，工作人员将为您提供帮助。</translation>
    </message>
</context>
<context>
    <name>Toolbar</name>
    <message>
        <source>Language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>无障碍</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>呼叫工作人员</translation>
    </message>
    <message>
        <source>Say it again</source>
        <translation>再读一遍</translation>
    </message>
</context>
<context>
    <name>Totals</name>
    <message numerus="yes">
        <source>item(s) borrowed</source>
        <translation>
            <numerusform>册已借出</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) returned</source>
        <translation>
            <numerusform>册已归还</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) on loan</source>
        <translation>
            <numerusform>册在借</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not confirmed</source>
        <translation>
            <numerusform>%n 项未确认</numerusform>
        </translation>
    </message>
    <message>
        <source>Needs your attention: {count} of {total}</source>
        <translation>需要留意：{count} 项，共 {total} 项</translation>
    </message>
    <message>
        <source>Still to come: {count} of {total}</source>
        <translation>尚待办理：{count} 项，共 {total} 项</translation>
    </message>
    <message>
        <source>Everything here went through</source>
        <translation>已全部办理成功</translation>
    </message>
    <message>
        <source>No item needs your attention</source>
        <translation>没有需要留意的图书</translation>
    </message>
    <message>
        <source>You owe {amount}</source>
        <translation>您欠费 {amount}</translation>
    </message>
    <message>
        <source>{amount} in credit</source>
        <translation>账户结余 {amount}</translation>
    </message>
    <message>
        <source>No fees to pay</source>
        <translation>没有待付费用</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) borrowed</source>
        <translation>
            <numerusform>已借出 %n 册</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) returned</source>
        <translation>
            <numerusform>已归还 %n 册</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) placed</source>
        <translation>
            <numerusform>已预约 %n 册</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) renewed</source>
        <translation>
            <numerusform>已续借 %n 册</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n payment(s) made</source>
        <translation>
            <numerusform>已支付 %n 笔</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not secured</source>
        <translation>
            <numerusform>%n 册未启用防盗</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not unlocked</source>
        <translation>
            <numerusform>%n 册未解除防盗</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not borrowed</source>
        <translation>
            <numerusform>%n 册未借出</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not returned</source>
        <translation>
            <numerusform>%n 册未归还</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not renewed</source>
        <translation>
            <numerusform>%n 册未续借</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not done</source>
        <translation>
            <numerusform>%n 项未完成</numerusform>
        </translation>
    </message>
</context>
</TS>
