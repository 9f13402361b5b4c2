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
        <source>Put one item on the pad</source>
        <translation>请将一册图书放在感应区</translation>
    </message>
    <message>
        <source>Take it off when it has its tick, and then put down the next.</source>
        <translation>显示对勾后取走，再放下一册。</translation>
    </message>
    <message>
        <source>Leave them there until each has its tick. You can also scan barcodes.</source>
        <translation>每册图书都显示对勾后再取走。您也可以扫描条码。</translation>
    </message>
    <message>
        <source>Hold the library’s barcode up to the camera.</source>
        <translation>请将馆藏条码对准摄像头。</translation>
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
        <source>Hold it on the card reader, or up to the camera</source>
        <translation>请将读者证放在读卡器上或对准摄像头</translation>
    </message>
    <message>
        <source>Hold its barcode up to the camera</source>
        <translation>请将读者证条码对准摄像头</translation>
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
    <name>Console</name>
    <message>
        <source>A 3M pad</source>
        <translation>3M 感应区</translation>
    </message>
    <message>
        <source>A FEIG pad</source>
        <translation>FEIG 感应区</translation>
    </message>
    <message>
        <source>A PIN needs at least 4 digits or letters from A to Z.</source>
        <translation>PIN 密码至少需要 4 位数字或 A 至 Z 的字母。</translation>
    </message>
    <message>
        <source>A PNG, JPEG, GIF or BMP image for the top of each receipt</source>
        <translation>印在每张凭条顶部的 PNG、JPEG、GIF 或 BMP 图片</translation>
    </message>
    <message>
        <source>A Stripe Terminal reader</source>
        <translation>Stripe Terminal 刷卡机</translation>
    </message>
    <message>
        <source>A ZVT card terminal</source>
        <translation>ZVT 刷卡机</translation>
    </message>
    <message>
        <source>A camera</source>
        <translation>摄像头</translation>
    </message>
    <message>
        <source>A camera ignores a barcode with fewer characters than this, since a pattern on a cover can look like a short one</source>
        <translation>摄像头会忽略字符数少于此值的条码，因为封面上的图案可能被误认为短条码</translation>
    </message>
    <message>
        <source>A card and PIN are for the touchscreen, and a password is for these pages.</source>
        <translation>工作证和 PIN 密码用于触摸屏，登录密码用于本控制台。</translation>
    </message>
    <message>
        <source>A card and an item here seem to be of one series. Try others, or skip this step.</source>
        <translation>这里有读者证和图书似乎属于同一号段。请换用其他样本，或跳过此步。</translation>
    </message>
    <message>
        <source>A change applies as soon as nobody is using the kiosk. If the kiosk cannot start on it, it goes back to what it had before.</source>
        <translation>更改将在自助机无人使用时立即生效。如果更改后无法启动，将恢复原设置。</translation>
    </message>
    <message>
        <source>A contactless card reader</source>
        <translation>非接触式读卡器</translation>
    </message>
    <message>
        <source>A few samples teach the kiosk to tell a card from an item. Give one of each length and series that you have, since any other barcode is turned away.</source>
        <translation>自助机通过几个样本学会区分读者证和图书。每种长度和号段请各提供一个，其他条码将不予接受。</translation>
    </message>
    <message>
        <source>A folder of your own translations, such as `lendstand_cy.qm`</source>
        <translation>存放自定义翻译（如 `lendstand_cy.qm`）的文件夹</translation>
    </message>
    <message>
        <source>A folder with the library&apos;s own `receipt.txt` or `slip.txt`</source>
        <translation>存放本馆自定义 `receipt.txt` 或 `slip.txt` 的文件夹</translation>
    </message>
    <message>
        <source>A new list</source>
        <translation>新名单</translation>
    </message>
    <message>
        <source>A notice for the start screen, of up to 200 characters. It is shown as you write it, in every language</source>
        <translation>首页公告，最多 200 个字符。在所有语言下均按原文显示</translation>
    </message>
    <message>
        <source>A passphrase needs at least 12 characters. A few words work well.</source>
        <translation>备份口令至少需要 12 个字符。可以用几个单词组成。</translation>
    </message>
    <message>
        <source>A password can have up to 200 characters.</source>
        <translation>登录密码最多 200 个字符。</translation>
    </message>
    <message>
        <source>A password needs at least 8 characters. A few words work well.</source>
        <translation>登录密码至少需要 8 个字符。可以用几个单词组成。</translation>
    </message>
    <message>
        <source>A patron is asking for help at the kiosk.</source>
        <translation>有读者正在自助机前求助。</translation>
    </message>
    <message>
        <source>A picture to show beside the library&apos;s name</source>
        <translation>显示在馆名旁的图片</translation>
    </message>
    <message>
        <source>A relay board&apos;s speed, which its data sheet gives</source>
        <translation>继电器板的速率，见其规格书</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard</source>
        <translation>模拟键盘输入的扫描器</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard needs no setting up.</source>
        <translation>模拟键盘输入的扫描器无需设置。</translation>
    </message>
    <message>
        <source>A second account that is allowed to override refusals. Ask the library system&apos;s administrator</source>
        <translation>有权特许办理被拒操作的另一个账户。请咨询图书馆系统管理员</translation>
    </message>
    <message>
        <source>A second password that some systems want with each request. Ask the administrator for the SIP terminal password</source>
        <translation>某些系统要求每次请求附带的另一个密码。请向管理员索取 SIP 终端密码</translation>
    </message>
    <message>
        <source>A serial line&apos;s data bits, parity and stop bits</source>
        <translation>串口的数据位、校验位和停止位</translation>
    </message>
    <message>
        <source>A serial scanner</source>
        <translation>串口扫描器</translation>
    </message>
    <message>
        <source>A serial scanner&apos;s speed, which its manual gives</source>
        <translation>串口扫描器的速率，见其手册</translation>
    </message>
    <message>
        <source>A spreadsheet has rounded the number in row {row}. Format the column as text, and enter the numbers again.</source>
        <translation>电子表格对第 {row} 行的号码做了舍入。请将该列设为文本格式，再重新输入号码。</translation>
    </message>
    <message>
        <source>A spreadsheet’s error, such as #N/A</source>
        <translation>电子表格的错误值，如 #N/A</translation>
    </message>
    <message>
        <source>A strip unit on a relay board</source>
        <translation>接在继电器板上的磁条充消磁器</translation>
    </message>
    <message>
        <source>A strip unit on a serial port&apos;s control lines</source>
        <translation>接在串口控制线上的磁条充消磁器</translation>
    </message>
    <message>
        <source>A test message was accepted. See whether it arrives.</source>
        <translation>测试消息已被接受。请查看是否送达。</translation>
    </message>
    <message>
        <source>A text file with the kiosk&apos;s version, settings, state and latest log. It holds no password, and nothing about any patron.</source>
        <translation>包含自助机版本、设置、状态和最新日志的文本文件，不含密码或任何读者信息。</translation>
    </message>
    <message>
        <source>A visit that is left alone this long gets a warning, and ends 20 seconds later</source>
        <translation>无操作达到此时长会发出提醒，20 秒后结束本次使用</translation>
    </message>
    <message>
        <source>AFI on loan</source>
        <translation>借出时的 AFI</translation>
    </message>
    <message>
        <source>AFI when secured</source>
        <translation>启用防盗时的 AFI</translation>
    </message>
    <message>
        <source>Above the list</source>
        <translation>位于名单上方</translation>
    </message>
    <message>
        <source>Accept a wrong checksum</source>
        <translation>接受错误的校验和</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>账户</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Add a device by hand</source>
        <translation>手动添加设备</translation>
    </message>
    <message>
        <source>Add a member of staff</source>
        <translation>添加工作人员</translation>
    </message>
    <message>
        <source>Address and port</source>
        <translation>地址和端口</translation>
    </message>
    <message>
        <source>Administrator</source>
        <translation>管理员</translation>
    </message>
    <message>
        <source>Administrators can also change settings, staff and backups.</source>
        <translation>管理员还可以管理设置、工作人员和备份。</translation>
    </message>
    <message>
        <source>After a sign-in, use the card number that the system gives, and not the one that was presented</source>
        <translation>登录后使用系统返回的证号，而非读者出示的证号</translation>
    </message>
    <message>
        <source>After this long offline, the kiosk stops lending</source>
        <translation>离线达到此时长后，自助机停止借书</translation>
    </message>
    <message>
        <source>After this long, an unsent receipt is erased. For its first 30 days, the time starts again whenever the server refuses the login or the sender</source>
        <translation>超过此时长，未发送的凭条将被删除。在最初 30 天内，每当服务器拒绝登录或发件人，都会重新计时</translation>
    </message>
    <message>
        <source>After this many quiet seconds, the kiosk checks the connection, which keeps it open</source>
        <translation>空闲达到此秒数后，自助机会检查连接，使其保持畅通</translation>
    </message>
    <message>
        <source>Alerts and monitoring</source>
        <translation>告警与监控</translation>
    </message>
    <message>
        <source>All settings</source>
        <translation>全部设置</translation>
    </message>
    <message>
        <source>All that it does</source>
        <translation>全部功能</translation>
    </message>
    <message>
        <source>All transactions</source>
        <translation>全部业务记录</translation>
    </message>
    <message>
        <source>Also supports</source>
        <translation>额外支持</translation>
    </message>
    <message>
        <source>Also try one wrong PIN, which must be refused</source>
        <translation>同时尝试一次错误密码，系统应予以拒绝</translation>
    </message>
    <message>
        <source>An ACS ACR1552U, for one item at a time</source>
        <translation>ACS ACR1552U，每次一册</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer</source>
        <translation>ESC/POS 凭条打印机</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer that is set up in Windows or CUPS</source>
        <translation>已在 Windows 或 CUPS 中设置的 ESC/POS 凭条打印机</translation>
    </message>
    <message>
        <source>An HTTP proxy to reach the webhook through, such as `host:3128`</source>
        <translation>访问 Webhook 所用的 HTTP 代理，如 `host:3128`</translation>
    </message>
    <message>
        <source>An administrator has yet to finish setting up this kiosk.</source>
        <translation>管理员尚未完成本机的设置。</translation>
    </message>
    <message>
        <source>An administrator needs a password.</source>
        <translation>管理员必须设有登录密码。</translation>
    </message>
    <message>
        <source>An item</source>
        <translation>一册图书</translation>
    </message>
    <message>
        <source>Another kiosk&apos;s settings</source>
        <translation>另一台自助机的设置</translation>
    </message>
    <message>
        <source>Another member of staff has that name or that card.</source>
        <translation>已有其他工作人员使用此姓名或工作证。</translation>
    </message>
    <message>
        <source>Answers in order</source>
        <translation>按顺序应答</translation>
    </message>
    <message>
        <source>Application (client) ID</source>
        <translation>应用程序（客户端）ID</translation>
    </message>
    <message>
        <source>Ask about paper</source>
        <translation>查询纸张状态</translation>
    </message>
    <message>
        <source>Ask for a PIN</source>
        <translation>要求输入密码</translation>
    </message>
    <message>
        <source>Ask patrons for their PIN</source>
        <translation>要求读者输入密码</translation>
    </message>
    <message>
        <source>Ask the printer about its paper and cover. Turn this off for one that cannot answer, which then counts as ready</source>
        <translation>向打印机查询纸张和机盖状态。如打印机无法应答，请关闭此项，届时一律视为就绪</translation>
    </message>
    <message>
        <source>Ask what it is</source>
        <translation>识别设备</translation>
    </message>
    <message>
        <source>At the kiosk: {name}</source>
        <translation>正在使用自助机：{name}</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>审计记录</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>备份</translation>
    </message>
    <message>
        <source>Barcode for such an id</source>
        <translation>此类 ID 对应的条码</translation>
    </message>
    <message>
        <source>Barcode scanner</source>
        <translation>条码扫描器</translation>
    </message>
    <message>
        <source>Barcodes</source>
        <translation>条码</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Begins with #, as a comment does</source>
        <translation>以 # 开头，像是注释</translation>
    </message>
    <message>
        <source>Block lists</source>
        <translation>停用名单</translation>
    </message>
    <message>
        <source>Blocked cards</source>
        <translation>已停用的读者证</translation>
    </message>
    <message>
        <source>Branch code</source>
        <translation>分馆代码</translation>
    </message>
    <message>
        <source>Branches</source>
        <translation>分馆</translation>
    </message>
    <message>
        <source>Brand colour</source>
        <translation>品牌颜色</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>按日期</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>按时段</translation>
    </message>
    <message>
        <source>By month</source>
        <translation>按月份</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>呼叫工作人员</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>摄像头</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Cannot sign in</source>
        <translation>无法登录</translation>
    </message>
    <message>
        <source>Card and PIN</source>
        <translation>工作证和 PIN 密码</translation>
    </message>
    <message>
        <source>Card pattern</source>
        <translation>证号规则</translation>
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
        <source>Cards on the block list cannot borrow while the kiosk is offline. Online, the library system decides.</source>
        <translation>自助机离线时，停用名单上的读者证不能借书。在线时由图书馆系统决定。</translation>
    </message>
    <message>
        <source>Cards on the list: {count}</source>
        <translation>名单上的读者证数：{count}</translation>
    </message>
    <message>
        <source>Cards that will be on the list: {count}</source>
        <translation>将列入名单的读者证数：{count}</translation>
    </message>
    <message>
        <source>Catches misread labels by their check digit. Ask whoever prints your labels. A `mod10` digit is kept; a `mod43` character is removed</source>
        <translation>通过校验位发现误读的条码。请咨询条码印制方。`mod10` 校验位会保留，`mod43` 校验字符会去除</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>证书</translation>
    </message>
    <message>
        <source>Certificate authority</source>
        <translation>证书颁发机构</translation>
    </message>
    <message>
        <source>Certificate fingerprint</source>
        <translation>证书指纹</translation>
    </message>
    <message>
        <source>Certificates (TLS)</source>
        <translation>证书（TLS）</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>修改</translation>
    </message>
    <message>
        <source>Change PIN</source>
        <translation>修改 PIN 密码</translation>
    </message>
    <message>
        <source>Change contact details</source>
        <translation>修改联系方式</translation>
    </message>
    <message>
        <source>Change this if accented letters print wrongly: the printer&apos;s code pages, with the numbers that its manual gives them</source>
        <translation>如带重音的字母打印有误，请修改此项：打印机的代码页及其在手册中的编号</translation>
    </message>
    <message>
        <source>Change to the language on a patron&apos;s record, if it is on offer</source>
        <translation>切换到读者档案中的语言（如提供该语言）</translation>
    </message>
    <message>
        <source>Change your password</source>
        <translation>修改您的登录密码</translation>
    </message>
    <message>
        <source>Character set</source>
        <translation>字符集</translation>
    </message>
    <message>
        <source>Characters on a line</source>
        <translation>每行字符数</translation>
    </message>
    <message>
        <source>Characters to remove, if the scanner sends any in front of a barcode. Scan into a text editor to see</source>
        <translation>扫描器在条码前附加的、需要去除的字符。可在文本编辑器中扫描查看</translation>
    </message>
    <message>
        <source>Check digit</source>
        <translation>校验位</translation>
    </message>
    <message>
        <source>Check its power, its cable and its port.</source>
        <translation>请检查电源、线缆和端口。</translation>
    </message>
    <message>
        <source>Check the address, and the network.</source>
        <translation>请检查地址和网络。</translation>
    </message>
    <message>
        <source>Check the backup</source>
        <translation>检查备份</translation>
    </message>
    <message>
        <source>Checksums</source>
        <translation>校验和</translation>
    </message>
    <message>
        <source>Choose a file.</source>
        <translation>请选择文件。</translation>
    </message>
    <message>
        <source>Choose a picture</source>
        <translation>选择图片</translation>
    </message>
    <message>
        <source>Choose another sheet or column</source>
        <translation>选择其他工作表或列</translation>
    </message>
    <message>
        <source>Choose the column that has the cards.</source>
        <translation>请选择证号所在的列。</translation>
    </message>
    <message>
        <source>Choose the sheet that has the cards.</source>
        <translation>请选择证号所在的工作表。</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>清空名单</translation>
    </message>
    <message>
        <source>Client certificate</source>
        <translation>客户端证书</translation>
    </message>
    <message>
        <source>Client key</source>
        <translation>客户端私钥</translation>
    </message>
    <message>
        <source>Client secret</source>
        <translation>客户端密码</translation>
    </message>
    <message>
        <source>Closed days</source>
        <translation>闭馆日</translation>
    </message>
    <message>
        <source>Codabar</source>
        <translation>Codabar</translation>
    </message>
    <message>
        <source>Code pages</source>
        <translation>代码页</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Compare the settings</source>
        <translation>比较设置</translation>
    </message>
    <message>
        <source>Compulsory answers</source>
        <translation>必填项</translation>
    </message>
    <message>
        <source>Connect the library system first.</source>
        <translation>请先连接图书馆系统。</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>控制台</translation>
    </message>
    <message>
        <source>Copy settings</source>
        <translation>复制设置</translation>
    </message>
    <message>
        <source>Corrections to the profile</source>
        <translation>对厂商配置的修正</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>国家或地区</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>货币</translation>
    </message>
    <message>
        <source>Current location is home</source>
        <translation>当前位置实为所属馆</translation>
    </message>
    <message>
        <source>Data folder</source>
        <translation>数据文件夹</translation>
    </message>
    <message>
        <source>Date order</source>
        <translation>日期顺序</translation>
    </message>
    <message>
        <source>Days of a loan</source>
        <translation>借期天数</translation>
    </message>
    <message>
        <source>Days on which the kiosk stays closed. Each is a date such as `2027-04-02`, a range such as `2027-08-02 to 2027-08-13`, or a date for every year such as `25 December`</source>
        <translation>自助机全天暂停服务的日期。每项可以是某一天（如 `2027-04-02`）、一段时间（如 `2027-08-02 to 2027-08-13`）或每年的固定日期（如 `25 December`）</translation>
    </message>
    <message>
        <source>Days to keep card numbers</source>
        <translation>证号保留天数</translation>
    </message>
    <message>
        <source>Days to remember a card</source>
        <translation>记住读者证的天数</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>默认</translation>
    </message>
    <message>
        <source>Default: {value}</source>
        <translation>默认：{value}</translation>
    </message>
    <message>
        <source>Delimiter</source>
        <translation>分隔符</translation>
    </message>
    <message>
        <source>Desensitize channel</source>
        <translation>消磁通道</translation>
    </message>
    <message>
        <source>Desensitize line</source>
        <translation>消磁控制线</translation>
    </message>
    <message>
        <source>Detect damaged messages in SIP 2.00. Turn it off if `doctor` says so</source>
        <translation>检测 SIP 2.00 中损坏的消息。如 `doctor` 建议关闭，请关闭</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>协议变体</translation>
    </message>
    <message>
        <source>Dictates institution</source>
        <translation>强制指定机构代码</translation>
    </message>
    <message>
        <source>Directory (tenant) ID</source>
        <translation>目录（租户）ID</translation>
    </message>
    <message>
        <source>Do not ask a port that is wired to a strip unit: that could fire it.</source>
        <translation>请勿识别接有磁条充消磁器的端口，否则可能将其触发。</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>Dots on a line</source>
        <translation>每行点数</translation>
    </message>
    <message>
        <source>Download CSV</source>
        <translation>下载 CSV</translation>
    </message>
    <message>
        <source>Download a backup</source>
        <translation>下载备份</translation>
    </message>
    <message>
        <source>Download the report</source>
        <translation>下载报告</translation>
    </message>
    <message>
        <source>Download the settings</source>
        <translation>下载设置</translation>
    </message>
    <message>
        <source>Download the settings here, and upload them at another kiosk. The file has the logo, pictures and receipt layout, but no passwords.</source>
        <translation>在此下载设置，再上传到另一台自助机。文件包含馆徽、图片和凭条版式，但不含密码。</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>电子邮件</translation>
    </message>
    <message>
        <source>E-mail alerts to</source>
        <translation>告警邮件收件人</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>前移</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>加密</translation>
    </message>
    <message>
        <source>End of day</source>
        <translation>日终结算</translation>
    </message>
    <message>
        <source>End the lock</source>
        <translation>解除锁定</translation>
    </message>
    <message>
        <source>Ends in many zeros, as if it had been rounded</source>
        <translation>末尾有多个零，像是被舍入过</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>引擎</translation>
    </message>
    <message>
        <source>Every item tagged</source>
        <translation>所有图书均有电子标签</translation>
    </message>
    <message>
        <source>Every transaction that the kiosk has recorded, with no patron’s name or card.</source>
        <translation>自助机记录的全部业务，不含读者姓名和证号。</translation>
    </message>
    <message>
        <source>Everybody</source>
        <translation>所有人</translation>
    </message>
    <message>
        <source>Extended fees</source>
        <translation>费用扩展</translation>
    </message>
    <message>
        <source>Features not to use although the system announces them</source>
        <translation>即使系统声明支持也不使用的功能</translation>
    </message>
    <message>
        <source>Features to use although the system does not announce them</source>
        <translation>即使系统未声明支持也要使用的功能</translation>
    </message>
    <message>
        <source>Fee lines</source>
        <translation>费用行格式</translation>
    </message>
    <message>
        <source>Fill in both halves of each row, and use each name once.</source>
        <translation>请填写每行的两栏，且名称不要重复。</translation>
    </message>
    <message>
        <source>Fill this in.</source>
        <translation>请填写此项。</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>开始日期</translation>
    </message>
    <message>
        <source>For Microsoft 365, your directory (tenant) ID. Ask its administrator</source>
        <translation>用于 Microsoft 365：您的目录（租户）ID。请咨询其管理员</translation>
    </message>
    <message>
        <source>For Polaris, the vendor profile, which decides how it lists fees</source>
        <translation>用于 Polaris：厂商配置，决定其列出费用的方式</translation>
    </message>
    <message>
        <source>For SSH, a file of host keys to trust instead. By default, `~/.ssh/known_hosts`</source>
        <translation>用于 SSH：改为信任此文件中的主机密钥。默认为 `~/.ssh/known_hosts`</translation>
    </message>
    <message>
        <source>For SSH, a private key to use instead of the password</source>
        <translation>用于 SSH：代替密码的私钥</translation>
    </message>
    <message>
        <source>For SSH, the command to run, if the account&apos;s shell does not speak SIP</source>
        <translation>用于 SSH：账户的 shell 不支持 SIP 时要运行的命令</translation>
    </message>
    <message>
        <source>For SSH, the fingerprint of the only host key to trust. Ask the administrator</source>
        <translation>用于 SSH：唯一受信任的主机密钥的指纹。请咨询管理员</translation>
    </message>
    <message>
        <source>For Stripe, a restricted key from its Dashboard, which may write PaymentIntents and Terminal, and read Charges</source>
        <translation>用于 Stripe：从其管理平台获取的受限密钥，需有 PaymentIntents 和 Terminal 的写入权限及 Charges 的读取权限</translation>
    </message>
    <message>
        <source>For Stripe, the reader&apos;s id, which begins with `tmr_`. Registering the reader gives it one</source>
        <translation>用于 Stripe：刷卡机的 ID，以 `tmr_` 开头。注册刷卡机后即可获得</translation>
    </message>
    <message>
        <source>For TLS, the fingerprint of the only certificate to trust</source>
        <translation>用于 TLS：唯一受信任的证书的指纹</translation>
    </message>
    <message>
        <source>For TLS, the kiosk&apos;s own certificate as PEM, if the system wants one</source>
        <translation>用于 TLS：自助机自己的证书（PEM 格式），在系统要求时提供</translation>
    </message>
    <message>
        <source>For TLS, your organisation&apos;s own certificate authority, as PEM. Ask the administrator</source>
        <translation>用于 TLS：贵单位自有的 CA 证书（PEM 格式）。请咨询管理员</translation>
    </message>
    <message>
        <source>For a scanner that sends no Enter or Tab: the pause that ends a scan, in milliseconds</source>
        <translation>用于不发送回车或 Tab 的扫描器：表示扫描结束的停顿时长（毫秒）</translation>
    </message>
    <message>
        <source>For another OAuth provider, where tokens come from</source>
        <translation>用于其他 OAuth 提供商：获取令牌的地址</translation>
    </message>
    <message>
        <source>For staff</source>
        <translation>工作人员专用</translation>
    </message>
    <message>
        <source>For tags whose id is not the item&apos;s barcode: a regular expression for the ids to rewrite. Ask whoever tagged your stock</source>
        <translation>用于 ID 不是图书条码的电子标签：匹配待改写 ID 的正则表达式。请咨询馆藏标签加工方</translation>
    </message>
    <message>
        <source>For telnet and SSH, the account to connect with, if it is not `user`</source>
        <translation>用于 telnet 和 SSH：连接所用的账户（如与 `user` 不同）</translation>
    </message>
    <message>
        <source>For the touchscreen</source>
        <translation>用于触摸屏</translation>
    </message>
    <message>
        <source>For these pages</source>
        <translation>用于本控制台</translation>
    </message>
    <message>
        <source>Form of a UID</source>
        <translation>UID 格式</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>帧格式</translation>
    </message>
    <message>
        <source>Framing</source>
        <translation>串口数据格式</translation>
    </message>
    <message>
        <source>Friday</source>
        <translation>星期五</translation>
    </message>
    <message>
        <source>Further entries, which are not shown: {count}</source>
        <translation>未显示的其他条目数：{count}</translation>
    </message>
    <message>
        <source>Give a card and a PIN, a password, or both.</source>
        <translation>请填写工作证和 PIN 密码，或登录密码，也可都填。</translation>
    </message>
    <message>
        <source>Give a device such as /dev/ttyUSB0, or an address such as socket://host:9100.</source>
        <translation>请填写设备（如 /dev/ttyUSB0）或地址（如 socket://host:9100）。</translation>
    </message>
    <message>
        <source>Give a name of up to 64 characters, with no | in it.</source>
        <translation>请填写姓名，最多 64 个字符，且不含 |。</translation>
    </message>
    <message>
        <source>Give administrator’s rights</source>
        <translation>授予管理员权限</translation>
    </message>
    <message>
        <source>Give one number on each line, as it is printed.</source>
        <translation>请按印刷内容每行填写一个号码。</translation>
    </message>
    <message>
        <source>Give the number of a staff card, with no | in it.</source>
        <translation>请填写工作证号，且不含 |。</translation>
    </message>
    <message>
        <source>Gives card number</source>
        <translation>返回证号</translation>
    </message>
    <message>
        <source>Go to the first page</source>
        <translation>转到首页</translation>
    </message>
    <message>
        <source>Has no digit, so it is taken as a user name</source>
        <translation>不含数字，因此视为用户名</translation>
    </message>
    <message>
        <source>Has printer</source>
        <translation>自带打印机</translation>
    </message>
    <message>
        <source>Headset</source>
        <translation>耳机</translation>
    </message>
    <message>
        <source>Height of the picture</source>
        <translation>画面高度</translation>
    </message>
    <message>
        <source>Help a patron</source>
        <translation>协助读者</translation>
    </message>
    <message>
        <source>Hold list</source>
        <translation>预约列表</translation>
    </message>
    <message>
        <source>Honours cancel</source>
        <translation>支持撤销</translation>
    </message>
    <message>
        <source>Hours to keep trying</source>
        <translation>持续重试小时数</translation>
    </message>
    <message>
        <source>Hours until staff must confirm</source>
        <translation>多少小时后须工作人员确认</translation>
    </message>
    <message>
        <source>How encryption begins. On port 465 the default is `tls`</source>
        <translation>加密的启动方式。端口为 465 时默认为 `tls`</translation>
    </message>
    <message>
        <source>How far clockwise the monitor has been turned: 0, 90, 180 or 270 degrees. After `deploy`, the picture and the touch follow it</source>
        <translation>显示器顺时针旋转的角度：0、90、180 或 270 度。运行 `deploy` 后，画面和触控会随之旋转</translation>
    </message>
    <message>
        <source>How it writes each fee in a list</source>
        <translation>系统在列表中书写每笔费用的格式</translation>
    </message>
    <message>
        <source>How long a card stays known after its last visit</source>
        <translation>读者证在最后一次使用后被记住多久</translation>
    </message>
    <message>
        <source>How long a finished transaction keeps the patron&apos;s card</source>
        <translation>已完成的业务记录保留读者证号多久</translation>
    </message>
    <message>
        <source>How long that lock lasts</source>
        <translation>该锁定持续多久</translation>
    </message>
    <message>
        <source>How long that pause lasts</source>
        <translation>该暂停持续多久</translation>
    </message>
    <message>
        <source>How long the kiosk may be offline before staff are told</source>
        <translation>自助机离线多久后通知工作人员</translation>
    </message>
    <message>
        <source>How long to wait before the first picture, and to show each</source>
        <translation>显示第一张图片前的等待时长，以及每张的显示时长</translation>
    </message>
    <message>
        <source>How many characters fit on a line of the paper. The printer&apos;s self-test page shows it</source>
        <translation>纸上每行可容纳的字符数，见打印机自检页</translation>
    </message>
    <message>
        <source>How many dots fit on a line, for images and the choice of font. See the printer&apos;s manual. By default 12 for each column, or 9 above 48</source>
        <translation>每行可容纳的点数，用于图片和字体选择。请查阅打印机手册。默认每列 12 点，超过 48 列时为 9 点</translation>
    </message>
    <message>
        <source>How many milliseconds the unit is on for each item. Ask its supplier</source>
        <translation>充消磁器处理每册图书的通电毫秒数。请咨询其供应商</translation>
    </message>
    <message>
        <source>How many seconds a receipt may wait in the queue before it is cancelled</source>
        <translation>凭条在队列中等待多少秒后取消打印</translation>
    </message>
    <message>
        <source>How many seconds to wait for a reply. By default 10, or more if the system asks</source>
        <translation>等待回复的秒数。默认为 10，系统要求时会更长</translation>
    </message>
    <message>
        <source>How many seconds to wait for the pad to answer</source>
        <translation>等待感应区应答的秒数</translation>
    </message>
    <message>
        <source>How many wrong PINs lock a staff account</source>
        <translation>PIN 密码输错多少次后锁定工作人员账户</translation>
    </message>
    <message>
        <source>How many wrong PINs pause a card at this kiosk</source>
        <translation>密码输错多少次后在本机暂停该读者证</translation>
    </message>
    <message>
        <source>How much the log says. No level holds anything private</source>
        <translation>日志的详细程度。任何级别都不含隐私信息</translation>
    </message>
    <message>
        <source>How the barcode scanner is connected. Most type like a `keyboard`, and are called keyboard wedges</source>
        <translation>条码扫描器的连接方式。多数像键盘（`keyboard`）一样输入，称为键盘式扫描器</translation>
    </message>
    <message>
        <source>How the library system writes a UID. Compare a patron&apos;s record with their card</source>
        <translation>图书馆系统书写 UID 的格式。请对照某位读者的档案和读者证</translation>
    </message>
    <message>
        <source>How they may pay. A card needs `[terminal]`, cash needs staff, and a deposit needs SIP 3.0</source>
        <translation>读者可用的支付方式。银行卡需要 `[terminal]`，现金需要工作人员，预存款需要 SIP 3.0</translation>
    </message>
    <message>
        <source>How to read a due date such as 05/02/2027. By default, as the profile says</source>
        <translation>如何解读 05/02/2027 这样的应还日期。默认依照厂商配置</translation>
    </message>
    <message>
        <source>I have read this, and want to go on</source>
        <translation>我已阅读，并要继续</translation>
    </message>
    <message>
        <source>I will see to it</source>
        <translation>我来处理</translation>
    </message>
    <message>
        <source>ISIL code</source>
        <translation>ISIL 代码</translation>
    </message>
    <message>
        <source>ISIL codes</source>
        <translation>ISIL 代码</translation>
    </message>
    <message>
        <source>Ignore “not for loan” on tags</source>
        <translation>忽略标签上的“不外借”</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>使用中</translation>
    </message>
    <message>
        <source>Inverts status flags</source>
        <translation>状态标志相反</translation>
    </message>
    <message>
        <source>It accepts blanks for an unused due date. Otherwise the kiosk sends the present time</source>
        <translation>系统允许未使用的应还日期留空。否则自助机会发送当前时间</translation>
    </message>
    <message>
        <source>It accepts what it would otherwise refuse when SIP&apos;s no-block flag is set, so staff can override</source>
        <translation>设置 SIP 的 no-block 标志后，系统会接受本应拒绝的操作，因此工作人员可以特许办理</translation>
    </message>
    <message>
        <source>It allows the kiosk&apos;s account only one connection at a time</source>
        <translation>系统只允许自助机的账户同时建立一个连接</translation>
    </message>
    <message>
        <source>It can really undo a loan or a return, through SIP&apos;s cancel flag</source>
        <translation>系统能通过 SIP 的 cancel 标志真正撤销借书或还书</translation>
    </message>
    <message>
        <source>It finishes each request on a connection before the next, which helps to settle lost replies</source>
        <translation>系统在同一连接上逐个处理完请求，有助于核实丢失的应答</translation>
    </message>
    <message>
        <source>It flags cards as lost for other reasons too, so only its message is believed</source>
        <translation>系统也会因其他原因将读者证标为挂失，因此只以其消息为准</translation>
    </message>
    <message>
        <source>It gives an item&apos;s home branch as its location, so the kiosk cannot say where a hold waits</source>
        <translation>系统将图书的所属馆作为其位置，因此自助机无法告知预约图书在何处待取</translation>
    </message>
    <message>
        <source>It holds the kiosk&apos;s records, staff accounts, block lists and settings, and the key to patrons&apos; cards. It is sealed with a passphrase that you choose.</source>
        <translation>备份包含自助机的记录、工作人员账户、停用名单和设置，以及读者证号的密钥，并用您设定的备份口令加密。</translation>
    </message>
    <message>
        <source>It is printed in black and white, at the top.</source>
        <translation>以黑白方式打印在顶部。</translation>
    </message>
    <message>
        <source>It says US dollars when it means `library.currency`</source>
        <translation>系统标为美元，实际指 `library.currency`</translation>
    </message>
    <message>
        <source>It stands beside the library’s name.</source>
        <translation>显示在馆名旁。</translation>
    </message>
    <message>
        <source>It was stopped, and nothing has changed.</source>
        <translation>已停止，未作任何更改。</translation>
    </message>
    <message>
        <source>It works</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>Item pattern</source>
        <translation>图书条码规则</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>图书</translation>
    </message>
    <message>
        <source>Items per patron</source>
        <translation>每位读者册数</translation>
    </message>
    <message>
        <source>Its name, if your Stripe account has more than one.</source>
        <translation>如您的 Stripe 账户有多个地点，请填写地点名称。</translation>
    </message>
    <message>
        <source>Its patron status marks borrowing and holds when they are allowed, where the standard marks them when they are denied</source>
        <translation>系统的读者状态在允许借书和预约时作标记，而标准是在禁止时作标记</translation>
    </message>
    <message>
        <source>Its speed on a serial line, if its supplier changed that from 38400 (FEIG) or 19200 (3M)</source>
        <translation>串口速率，在供应商改动了 38400（FEIG）或 19200（3M）的默认值时填写</translation>
    </message>
    <message>
        <source>Its speed on a serial line, which its self-test page shows</source>
        <translation>串口速率，见其自检页</translation>
    </message>
    <message>
        <source>Its titles can contain the sign that ends a field</source>
        <translation>系统的题名中可能含有字段结束符</translation>
    </message>
    <message>
        <source>Keep PINs</source>
        <translation>暂存密码</translation>
    </message>
    <message>
        <source>Keep patrons out of the terminal&apos;s own menus</source>
        <translation>禁止读者进入刷卡机自带的菜单</translation>
    </message>
    <message>
        <source>Keep the PIN until a loan or a payment has been sent, for a library system that demands it</source>
        <translation>暂存密码直至借阅或付款记录发送完毕，适用于要求密码的图书馆系统</translation>
    </message>
    <message>
        <source>Keep these as they are, since the kiosk fills them in:</source>
        <translation>以下内容由自助机填入，请保持原样：</translation>
    </message>
    <message>
        <source>Key file</source>
        <translation>密钥文件</translation>
    </message>
    <message>
        <source>Keyboard layout</source>
        <translation>键盘布局</translation>
    </message>
    <message>
        <source>Kind of device</source>
        <translation>设备类型</translation>
    </message>
    <message>
        <source>Kinds of barcode</source>
        <translation>条码类型</translation>
    </message>
    <message>
        <source>Kinds of card</source>
        <translation>卡片类型</translation>
    </message>
    <message>
        <source>Known SSH hosts</source>
        <translation>已知的 SSH 主机</translation>
    </message>
    <message>
        <source>Lacks</source>
        <translation>不支持</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>Language and country</source>
        <translation>语言和地区</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>结束日期</translation>
    </message>
    <message>
        <source>Last {count} days</source>
        <translation>最近 {count} 天</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>后移</translation>
    </message>
    <message>
        <source>Leave an item&apos;s security alone when the system sends &quot;security inhibit&quot;</source>
        <translation>系统发送“security inhibit”时，不改变图书的防盗状态</translation>
    </message>
    <message>
        <source>Leave it as it is</source>
        <translation>保持不变</translation>
    </message>
    <message>
        <source>Lend while the library system is down. By default, only if that system last said that it may</source>
        <translation>图书馆系统不可用时仍可借书。默认仅在该系统最近一次表示允许时才可以</translation>
    </message>
    <message>
        <source>Lending an item to someone who already has it renews it</source>
        <translation>将图书再次借给当前借阅者即为续借</translation>
    </message>
    <message>
        <source>Lending offline</source>
        <translation>离线借书</translation>
    </message>
    <message>
        <source>Length of a UID</source>
        <translation>UID 长度</translation>
    </message>
    <message>
        <source>Length of a pulse</source>
        <translation>脉冲时长</translation>
    </message>
    <message>
        <source>Let patrons pay their fees here</source>
        <translation>允许读者在本机缴费</translation>
    </message>
    <message>
        <source>Let patrons renew their loans</source>
        <translation>允许读者续借</translation>
    </message>
    <message>
        <source>Let patrons type a user name in place of a card number</source>
        <translation>允许读者输入用户名代替证号</translation>
    </message>
    <message>
        <source>Let patrons type the number of an item whose label will not scan</source>
        <translation>条码无法扫描时，允许读者手动输入图书条码号</translation>
    </message>
    <message>
        <source>Let people register for a card. This needs SIP 3.0</source>
        <translation>允许自助办理读者证。需要 SIP 3.0</translation>
    </message>
    <message>
        <source>Let the library system decide on items that are tagged as not for loan</source>
        <translation>标签标为不外借的图书交由图书馆系统决定</translation>
    </message>
    <message>
        <source>Let them change their PIN. This needs SIP 3.0</source>
        <translation>允许读者修改密码。需要 SIP 3.0</translation>
    </message>
    <message>
        <source>Let them change their e-mail, phone and address. This needs SIP 3.0</source>
        <translation>允许读者修改电子邮箱、电话和地址。需要 SIP 3.0</translation>
    </message>
    <message>
        <source>Let them place, change and cancel holds</source>
        <translation>允许读者办理、修改和取消预约</translation>
    </message>
    <message>
        <source>Library cards</source>
        <translation>读者证</translation>
    </message>
    <message>
        <source>Library code</source>
        <translation>图书馆代码</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>图书馆系统</translation>
    </message>
    <message>
        <source>List their fees one by one</source>
        <translation>逐项列出读者的费用</translation>
    </message>
    <message>
        <source>List their holds</source>
        <translation>列出读者的预约</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>列表</translation>
    </message>
    <message>
        <source>Loans</source>
        <translation>借阅</translation>
    </message>
    <message>
        <source>Loans, returns and payments</source>
        <translation>借阅、归还和缴费</translation>
    </message>
    <message>
        <source>Loans, returns or payments that have yet to reach the library system: {count}. They will be sent with the new settings.</source>
        <translation>尚未送达图书馆系统的借阅、归还或缴费记录数：{count}。这些记录将按新设置发送。</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments together.</source>
        <translation>借阅、归还、续借和缴费的合计。</translation>
    </message>
    <message>
        <source>Location at Stripe</source>
        <translation>Stripe 中的地点</translation>
    </message>
    <message>
        <source>Lock menus</source>
        <translation>锁定菜单</translation>
    </message>
    <message>
        <source>Locked, after too many wrong PINs or passwords.</source>
        <translation>PIN 密码或登录密码错误次数过多，已锁定。</translation>
    </message>
    <message>
        <source>Log and data folder</source>
        <translation>日志和数据文件夹</translation>
    </message>
    <message>
        <source>Log level</source>
        <translation>日志级别</translation>
    </message>
    <message>
        <source>Login after prompts</source>
        <translation>应答提示后登录</translation>
    </message>
    <message>
        <source>Login location</source>
        <translation>登录位置</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>馆徽</translation>
    </message>
    <message>
        <source>Logo on the receipt</source>
        <translation>凭条上的馆徽</translation>
    </message>
    <message>
        <source>Logo on the screen</source>
        <translation>屏幕上的馆徽</translation>
    </message>
    <message>
        <source>Longest gap between keys</source>
        <translation>最长按键间隔</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>重新查找</translation>
    </message>
    <message>
        <source>Look and wording</source>
        <translation>外观和文案</translation>
    </message>
    <message>
        <source>Look at line {number}.</source>
        <translation>请查看第 {number} 行。</translation>
    </message>
    <message>
        <source>Looks like a total or a footer</source>
        <translation>像是合计或页脚</translation>
    </message>
    <message>
        <source>Looks like an amount of money</source>
        <translation>像是金额</translation>
    </message>
    <message>
        <source>Looks like an item’s barcode</source>
        <translation>像是图书条码</translation>
    </message>
    <message>
        <source>Lost flag is vague</source>
        <translation>挂失标志不明确</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>创建时间</translation>
    </message>
    <message>
        <source>Makes the whole line bold, large or centred</source>
        <translation>使整行加粗、放大或居中</translation>
    </message>
    <message>
        <source>Manage holds</source>
        <translation>管理预约</translation>
    </message>
    <message>
        <source>Microsoft 365 and OAuth</source>
        <translation>Microsoft 365 和 OAuth</translation>
    </message>
    <message>
        <source>Minutes offline before an alert</source>
        <translation>离线多少分钟后告警</translation>
    </message>
    <message>
        <source>Minutes until sign-out</source>
        <translation>多少分钟后退出登录</translation>
    </message>
    <message>
        <source>Misnames currency</source>
        <translation>货币名称有误</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Monday</source>
        <translation>星期一</translation>
    </message>
    <message>
        <source>More rows</source>
        <translation>更多行</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>更多设置</translation>
    </message>
    <message>
        <source>Most hours offline</source>
        <translation>最长离线小时数</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>我的账户</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Name, language and branches</source>
        <translation>名称、语言和分馆</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>待处理</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>新登录密码</translation>
    </message>
    <message>
        <source>Newest</source>
        <translation>最新</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>No</source>
        <translation>否</translation>
    </message>
    <message>
        <source>No block forces</source>
        <translation>no-block 可强制办理</translation>
    </message>
    <message>
        <source>No card in that column</source>
        <translation>该列中没有证号</translation>
    </message>
    <message>
        <source>No cards were found, so the list stays as it is.</source>
        <translation>未找到证号，名单保持不变。</translation>
    </message>
    <message>
        <source>No copy holds these secret files. Add them in Settings.</source>
        <translation>副本均不含这些机密文件。请在“设置”中添加。</translation>
    </message>
    <message>
        <source>No other device was found.</source>
        <translation>未找到其他设备。</translation>
    </message>
    <message>
        <source>No printer</source>
        <translation>无打印机</translation>
    </message>
    <message>
        <source>Nobody gets alerts.</source>
        <translation>无人接收告警。</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>未配置。</translation>
    </message>
    <message>
        <source>Not set up</source>
        <translation>未配置</translation>
    </message>
    <message>
        <source>Nothing answered. If you know what it is, add it by hand.</source>
        <translation>没有应答。如果您知道是什么设备，请手动添加。</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>未作任何更改。</translation>
    </message>
    <message>
        <source>Nothing was done, because the visit has moved on. Look again.</source>
        <translation>读者的操作已有变化，因此未执行。请重新查看。</translation>
    </message>
    <message>
        <source>Nothing was done, because this page was out of date. Look again.</source>
        <translation>此页面已过期，因此未执行。请重新查看。</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>未找到任何内容。</translation>
    </message>
    <message>
        <source>Nothing was saved.</source>
        <translation>未保存任何内容。</translation>
    </message>
    <message>
        <source>Notice on the start screen</source>
        <translation>首页公告</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>当前</translation>
    </message>
    <message>
        <source>Obeys security inhibit</source>
        <translation>遵从 security inhibit</translation>
    </message>
    <message>
        <source>Offer patrons receipts by e-mail. Alerts are sent either way</source>
        <translation>向读者提供电子邮件凭条。无论是否开启，告警都会发送</translation>
    </message>
    <message>
        <source>Offer to read the screens aloud</source>
        <translation>提供屏幕朗读</translation>
    </message>
    <message>
        <source>Offline work that is older than this is not sent until staff confirm it</source>
        <translation>超过此时长的离线记录须经工作人员确认后才发送</translation>
    </message>
    <message>
        <source>Older</source>
        <translation>更早</translation>
    </message>
    <message>
        <source>One is stored. Leave this empty to keep it.</source>
        <translation>已有保存的值。留空即保持不变。</translation>
    </message>
    <message>
        <source>One-time code</source>
        <translation>一次性验证码</translation>
    </message>
    <message>
        <source>Only a file that was uploaded here can be used.</source>
        <translation>只能使用在此上传的文件。</translation>
    </message>
    <message>
        <source>Only for tests: a simulator on this machine that stands in for Stripe</source>
        <translation>仅供测试：本机上代替 Stripe 的模拟器</translation>
    </message>
    <message>
        <source>Only take returns at this kiosk. Nobody can borrow or see an account here</source>
        <translation>本机只办理还书，不能借书或查看账户</translation>
    </message>
    <message>
        <source>Only the library system is needed to start. You can stop, and go on later.</source>
        <translation>只需连接图书馆系统即可开始使用。您可以随时停下，稍后继续。</translation>
    </message>
    <message>
        <source>Opening hours</source>
        <translation>开放时间</translation>
    </message>
    <message>
        <source>Or restore the backup of a kiosk that this one replaces</source>
        <translation>或恢复本机所替换的自助机的备份</translation>
    </message>
    <message>
        <source>Other cards, which staff blocked at the kiosk: {count}</source>
        <translation>工作人员在自助机上停用的其他读者证数：{count}</translation>
    </message>
    <message>
        <source>Other text is printed as you type it, in every language.</source>
        <translation>其他文字在所有语言下均按原文打印。</translation>
    </message>
    <message>
        <source>Over HTTP, the namespace of the XML that carries each message</source>
        <translation>使用 HTTP 时，承载每条消息的 XML 的命名空间</translation>
    </message>
    <message>
        <source>Over telnet, try a SIP login first, once the prompts are answered</source>
        <translation>使用 telnet 时，应答完提示后先尝试 SIP 登录</translation>
    </message>
    <message>
        <source>Override password</source>
        <translation>特许办理密码</translation>
    </message>
    <message>
        <source>Override user</source>
        <translation>特许办理用户</translation>
    </message>
    <message>
        <source>PIN</source>
        <translation>PIN 密码</translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation>第 {number} 页，共 {count} 页</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>页面</translation>
    </message>
    <message>
        <source>Pairing code</source>
        <translation>配对码</translation>
    </message>
    <message>
        <source>Part of the PC/SC reader&apos;s name, needed only if there are several. `lendstand doctor` then lists them</source>
        <translation>PC/SC 读写器名称的一部分，仅在有多台时需要。此时 `lendstand doctor` 会将其列出</translation>
    </message>
    <message>
        <source>Passed over</source>
        <translation>已跳过</translation>
    </message>
    <message>
        <source>Passphrase</source>
        <translation>备份口令</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>登录密码</translation>
    </message>
    <message>
        <source>Patron fields</source>
        <translation>读者字段</translation>
    </message>
    <message>
        <source>Patrons</source>
        <translation>读者</translation>
    </message>
    <message>
        <source>Pattern of tag ids</source>
        <translation>标签 ID 规则</translation>
    </message>
    <message>
        <source>Pause that ends a scan</source>
        <translation>结束扫描的停顿</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>支付记录</translation>
    </message>
    <message>
        <source>Phrases found: {count}</source>
        <translation>找到的文案数：{count}</translation>
    </message>
    <message>
        <source>Pickup places</source>
        <translation>取书地点</translation>
    </message>
    <message>
        <source>Picture {number}</source>
        <translation>图片 {number}</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>图片</translation>
    </message>
    <message>
        <source>Pictures on the start screen</source>
        <translation>首页图片</translation>
    </message>
    <message>
        <source>Pictures to show in turn while nobody is at the kiosk</source>
        <translation>自助机无人使用时轮播的图片</translation>
    </message>
    <message>
        <source>Play a sound with each result</source>
        <translation>每次显示结果时播放提示音</translation>
    </message>
    <message>
        <source>Please sign in again.</source>
        <translation>请重新登录。</translation>
    </message>
    <message>
        <source>Plugged in</source>
        <translation>已接入</translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation>极性</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>端口</translation>
    </message>
    <message>
        <source>Prefixes</source>
        <translation>前缀</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>Preview again</source>
        <translation>重新预览</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>上一页</translation>
    </message>
    <message>
        <source>Prints what is between them only if there is a value</source>
        <translation>仅在有值时打印两者之间的内容</translation>
    </message>
    <message>
        <source>Private key</source>
        <translation>私钥</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>队列</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>RFID 感应区</translation>
    </message>
    <message>
        <source>Raw delimiters</source>
        <translation>未转义的分隔符</translation>
    </message>
    <message>
        <source>Read Danish-model tags that were written with a wrong checksum (CRC), and risk a wrong barcode</source>
        <translation>读取校验和（CRC）写错的丹麦模型标签，但可能读出错误的条码</translation>
    </message>
    <message>
        <source>Reader</source>
        <translation>读卡设备</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>凭条</translation>
    </message>
    <message>
        <source>Receipt printer</source>
        <translation>凭条打印机</translation>
    </message>
    <message>
        <source>Receipts</source>
        <translation>凭条</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>Refusals</source>
        <translation>被拒操作</translation>
    </message>
    <message>
        <source>Register a reader</source>
        <translation>注册刷卡机</translation>
    </message>
    <message>
        <source>Register the reader</source>
        <translation>注册此刷卡机</translation>
    </message>
    <message>
        <source>Registration</source>
        <translation>办证</translation>
    </message>
    <message>
        <source>Registration asks for</source>
        <translation>办证填写项</translation>
    </message>
    <message>
        <source>Rehearsal</source>
        <translation>演练</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Remove the letters A to D that some scanners send around the digits of a Codabar label</source>
        <translation>去除某些扫描器在 Codabar 条码数字前后发送的字母 A 至 D</translation>
    </message>
    <message>
        <source>Remove this member of staff</source>
        <translation>移除此工作人员</translation>
    </message>
    <message>
        <source>Remove this, with all its settings?</source>
        <translation>要移除此项及其全部设置吗？</translation>
    </message>
    <message>
        <source>Renewals</source>
        <translation>续借</translation>
    </message>
    <message>
        <source>Repeated checkout renews</source>
        <translation>重复借出即续借</translation>
    </message>
    <message>
        <source>Repeats what is between them, for each item in a list</source>
        <translation>对列表中的每册图书重复两者之间的内容</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Replace the list</source>
        <translation>替换名单</translation>
    </message>
    <message>
        <source>Reply to</source>
        <translation>回复地址</translation>
    </message>
    <message>
        <source>Report for support</source>
        <translation>技术支持报告</translation>
    </message>
    <message>
        <source>Resensitize channel</source>
        <translation>充磁通道</translation>
    </message>
    <message>
        <source>Resensitize line</source>
        <translation>充磁控制线</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>恢复备份</translation>
    </message>
    <message>
        <source>Restore this backup</source>
        <translation>恢复此备份</translation>
    </message>
    <message>
        <source>Returns</source>
        <translation>还书</translation>
    </message>
    <message>
        <source>Returns only</source>
        <translation>仅限还书</translation>
    </message>
    <message>
        <source>Returns when closed</source>
        <translation>闭馆时可还书</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>旋转</translation>
    </message>
    <message>
        <source>Routing slip</source>
        <translation>分送便条</translation>
    </message>
    <message>
        <source>Row numbers</source>
        <translation>行号</translation>
    </message>
    <message>
        <source>Row {row} cannot be read as one card number. Correct it, or check the column.</source>
        <translation>第 {row} 行无法识别为单个证号。请更正，或检查所选的列。</translation>
    </message>
    <message>
        <source>Rows that repeat a card: {count}</source>
        <translation>证号重复的行数：{count}</translation>
    </message>
    <message>
        <source>SIP version</source>
        <translation>SIP 版本</translation>
    </message>
    <message>
        <source>SSH command</source>
        <translation>SSH 命令</translation>
    </message>
    <message>
        <source>SSH host key</source>
        <translation>SSH 主机密钥</translation>
    </message>
    <message>
        <source>SSH, telnet and serial lines</source>
        <translation>SSH、telnet 和串口</translation>
    </message>
    <message>
        <source>Saturday</source>
        <translation>星期六</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Save and go on</source>
        <translation>保存并继续</translation>
    </message>
    <message>
        <source>Save anyway</source>
        <translation>仍然保存</translation>
    </message>
    <message>
        <source>Save them, and then test again.</source>
        <translation>请先保存，再重新测试。</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>已保存。</translation>
    </message>
    <message>
        <source>Say that speech goes only to a headset, so that titles and names may be read out</source>
        <translation>声明语音只通过耳机播放，从而可以朗读书名和姓名</translation>
    </message>
    <message>
        <source>Scope</source>
        <translation>权限范围</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>屏幕</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Seconds between checks</source>
        <translation>检查间隔秒数</translation>
    </message>
    <message>
        <source>Seconds for each picture</source>
        <translation>每张图片秒数</translation>
    </message>
    <message>
        <source>Seconds left alone</source>
        <translation>无操作秒数</translation>
    </message>
    <message>
        <source>Seconds locked</source>
        <translation>锁定秒数</translation>
    </message>
    <message>
        <source>Seconds paused</source>
        <translation>暂停秒数</translation>
    </message>
    <message>
        <source>Seconds to wait</source>
        <translation>等待秒数</translation>
    </message>
    <message>
        <source>Security</source>
        <translation>防盗</translation>
    </message>
    <message>
        <source>Security strip unit</source>
        <translation>磁条充消磁器</translation>
    </message>
    <message>
        <source>Send a test alert</source>
        <translation>发送测试告警</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>发件人</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>服务器</translation>
    </message>
    <message>
        <source>Server messages</source>
        <translation>服务器消息</translation>
    </message>
    <message>
        <source>Set the card or PIN</source>
        <translation>设置工作证或 PIN 密码</translation>
    </message>
    <message>
        <source>Set the password</source>
        <translation>设置登录密码</translation>
    </message>
    <message>
        <source>Set this if all your stock is tagged. A scanned item must then also be put on the pad, or is given up</source>
        <translation>如全部馆藏都有电子标签，请开启。开启后，扫描的图书还须放到感应区，否则放弃办理</translation>
    </message>
    <message>
        <source>Set this if the library system has a UID&apos;s last byte first</source>
        <translation>如图书馆系统将 UID 的末字节放在最前，请开启</translation>
    </message>
    <message>
        <source>Set this if the terminal prints card slips itself</source>
        <translation>如刷卡机自行打印小票，请开启</translation>
    </message>
    <message>
        <source>Set up this kiosk</source>
        <translation>设置本机</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>设置项</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Settings managed by</source>
        <translation>设置管理方</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>工作表</translation>
    </message>
    <message>
        <source>Shortest PIN</source>
        <translation>密码最短长度</translation>
    </message>
    <message>
        <source>Shortest barcode</source>
        <translation>条码最短长度</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Show fees</source>
        <translation>显示费用</translation>
    </message>
    <message>
        <source>Show holds</source>
        <translation>显示预约</translation>
    </message>
    <message>
        <source>Show its settings</source>
        <translation>显示其设置</translation>
    </message>
    <message>
        <source>Show patrons the Call staff button, as long as a call can reach someone</source>
        <translation>只要有人能收到呼叫，就向读者显示“呼叫工作人员”按钮</translation>
    </message>
    <message>
        <source>Show patrons the library system&apos;s own words, where they add to the advice</source>
        <translation>当图书馆系统的原始消息能补充提示时，向读者显示</translation>
    </message>
    <message>
        <source>Show the figures</source>
        <translation>显示数据</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>登录</translation>
    </message>
    <message>
        <source>Sign out</source>
        <translation>退出登录</translation>
    </message>
    <message>
        <source>Signing in</source>
        <translation>登录</translation>
    </message>
    <message>
        <source>Simulator’s address</source>
        <translation>模拟器地址</translation>
    </message>
    <message>
        <source>Since {time}</source>
        <translation>自 {time} 起</translation>
    </message>
    <message>
        <source>Single connection</source>
        <translation>单一连接</translation>
    </message>
    <message>
        <source>Skip this step</source>
        <translation>跳过此步</translation>
    </message>
    <message>
        <source>Skip to the page</source>
        <translation>跳到正文</translation>
    </message>
    <message>
        <source>Slips</source>
        <translation>便条</translation>
    </message>
    <message>
        <source>Smallest card payment</source>
        <translation>最低刷卡金额</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>声音</translation>
    </message>
    <message>
        <source>Speech</source>
        <translation>语音</translation>
    </message>
    <message>
        <source>Speed (baud)</source>
        <translation>速率（波特）</translation>
    </message>
    <message>
        <source>Staff</source>
        <translation>工作人员</translation>
    </message>
    <message>
        <source>Staff accounts, PINs and passwords go back to those in the backup. You keep your password, and stay an administrator.</source>
        <translation>工作人员账户、PIN 密码和登录密码将恢复为备份中的内容。您的登录密码和管理员身份保持不变。</translation>
    </message>
    <message>
        <source>Staff are signed out after this long without pressing anything</source>
        <translation>工作人员无操作达到此时长后自动退出登录</translation>
    </message>
    <message>
        <source>Staff card</source>
        <translation>工作证</translation>
    </message>
    <message>
        <source>Staff mode</source>
        <translation>工作人员模式</translation>
    </message>
    <message>
        <source>Staff mode ends after this long unused</source>
        <translation>无操作达到此时长后退出工作人员模式</translation>
    </message>
    <message>
        <source>Start from the built-in one</source>
        <translation>以内置模板为基础</translation>
    </message>
    <message>
        <source>Start lending</source>
        <translation>开始借阅服务</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>统计</translation>
    </message>
    <message>
        <source>Still take returns while the kiosk is closed by these hours</source>
        <translation>自助机按此时间表暂停服务时仍可还书</translation>
    </message>
    <message>
        <source>Stripe key</source>
        <translation>Stripe 密钥</translation>
    </message>
    <message>
        <source>Sunday</source>
        <translation>星期日</translation>
    </message>
    <message>
        <source>Tag format</source>
        <translation>标签格式</translation>
    </message>
    <message>
        <source>Tagging at a kiosk ends after this long unused, and staff mode with it</source>
        <translation>无操作达到此时长后结束自助机上的标签加工，并退出工作人员模式</translation>
    </message>
    <message>
        <source>Tagging new stock</source>
        <translation>新书标签加工</translation>
    </message>
    <message>
        <source>Take administrator’s rights away</source>
        <translation>撤销管理员权限</translation>
    </message>
    <message>
        <source>Take every card off the list? Cards that staff blocked at the kiosk stay blocked.</source>
        <translation>要从名单中移除所有读者证吗？工作人员在自助机上停用的读者证仍保持停用。</translation>
    </message>
    <message>
        <source>Take out the braces or the % that you added.</source>
        <translation>请删除您添加的花括号或 %。</translation>
    </message>
    <message>
        <source>Take the password away</source>
        <translation>移除登录密码</translation>
    </message>
    <message>
        <source>Taken, but worth checking</source>
        <translation>已采用，但建议核查</translation>
    </message>
    <message>
        <source>Takes blank due date</source>
        <translation>接受空白应还日期</translation>
    </message>
    <message>
        <source>Tells a library card from an item: a regular expression that matches a whole card number. `lendstand init` learns it from a sample</source>
        <translation>用于区分读者证和图书：匹配完整证号的正则表达式。`lendstand init` 可根据样本生成</translation>
    </message>
    <message>
        <source>Tells a wedge from a person typing: keys that come within this many milliseconds are a scan</source>
        <translation>用于区分键盘式扫描器和人工输入：按键间隔在此毫秒数以内即视为扫描</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>模板</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>模板</translation>
    </message>
    <message>
        <source>Terminal password</source>
        <translation>终端密码</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>测试</translation>
    </message>
    <message>
        <source>Test and save</source>
        <translation>测试并保存</translation>
    </message>
    <message>
        <source>Test card</source>
        <translation>测试读者证</translation>
    </message>
    <message>
        <source>Test item</source>
        <translation>测试图书</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>Text, CSV, a spreadsheet or Evergreen’s offline list. Nothing changes until you confirm.</source>
        <translation>文本、CSV、电子表格或 Evergreen 的离线名单。确认前不会有任何更改。</translation>
    </message>
    <message>
        <source>That SVG has a script, or refers to another file. Save it as PNG.</source>
        <translation>此 SVG 含有脚本或引用了其他文件。请另存为 PNG。</translation>
    </message>
    <message>
        <source>That account&apos;s password</source>
        <translation>该账户的密码</translation>
    </message>
    <message>
        <source>That certificate&apos;s key, if it is a separate file</source>
        <translation>该证书的私钥（如为单独的文件）</translation>
    </message>
    <message>
        <source>That certificate&apos;s private key, as PEM, with no password</source>
        <translation>该证书的私钥，PEM 格式，不带密码</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>操作未成功。</translation>
    </message>
    <message>
        <source>That file is empty.</source>
        <translation>此文件为空。</translation>
    </message>
    <message>
        <source>That is not a kind of picture that the kiosk can use.</source>
        <translation>自助机无法使用此类图片。</translation>
    </message>
    <message>
        <source>That is not allowed, or the page was too old. Go back, and load it again.</source>
        <translation>不允许此操作，或页面已过期。请返回并重新加载。</translation>
    </message>
    <message>
        <source>That is not the code on the kiosk’s screen.</source>
        <translation>这不是自助机屏幕上的验证码。</translation>
    </message>
    <message>
        <source>That is not the passphrase of this backup.</source>
        <translation>这不是此备份的口令。</translation>
    </message>
    <message>
        <source>That is the publisher’s ISBN. Give the number on the library’s own label.</source>
        <translation>这是出版社的 ISBN。请填写本馆条码上的号码。</translation>
    </message>
    <message>
        <source>That is too large.</source>
        <translation>内容过大。</translation>
    </message>
    <message>
        <source>That name or password is not right.</source>
        <translation>名称或登录密码不正确。</translation>
    </message>
    <message>
        <source>That password is too easy to guess. A few words work well.</source>
        <translation>此登录密码太容易猜到。可以用几个单词组成。</translation>
    </message>
    <message>
        <source>That picture is damaged. Save it again, as PNG.</source>
        <translation>此图片已损坏。请重新保存为 PNG。</translation>
    </message>
    <message>
        <source>That picture is too pale to print. Choose a darker one.</source>
        <translation>此图片颜色太浅，无法打印。请选择颜色较深的图片。</translation>
    </message>
    <message>
        <source>The AFI value that lets an item on loan pass; 194 is `0xC2`</source>
        <translation>让已借出图书通过防盗门的 AFI 值；194 即 `0xC2`</translation>
    </message>
    <message>
        <source>The AFI value that sets off the gates. Ask their supplier; 7 is `0x07`</source>
        <translation>触发防盗门报警的 AFI 值。请咨询其供应商；7 即 `0x07`</translation>
    </message>
    <message>
        <source>The URL that alerts are posted to. Ask whoever runs your Teams, Slack or Google Chat</source>
        <translation>接收告警的 URL。请咨询贵单位 Teams、Slack 或 Google Chat 的管理人员</translation>
    </message>
    <message>
        <source>The address on which Prometheus can read `/metrics` and `/health`, such as `127.0.0.1:9464`</source>
        <translation>供 Prometheus 读取 `/metrics` 和 `/health` 的地址，如 `127.0.0.1:9464`</translation>
    </message>
    <message>
        <source>The amounts that patrons may add to a deposit: `[5, 10, 20]`</source>
        <translation>读者可为预存款充值的金额：`[5, 10, 20]`</translation>
    </message>
    <message>
        <source>The application (client) ID that the administrator made for the kiosk</source>
        <translation>管理员为自助机创建的应用程序（客户端）ID</translation>
    </message>
    <message>
        <source>The backup is being checked.</source>
        <translation>正在检查备份。</translation>
    </message>
    <message>
        <source>The backup is being made.</source>
        <translation>正在创建备份。</translation>
    </message>
    <message>
        <source>The backup is restored. Check the queue and the staff accounts.</source>
        <translation>备份已恢复。请检查队列和工作人员账户。</translation>
    </message>
    <message>
        <source>The backup replaces this kiosk&apos;s records, block lists and audit trail. The settings stay as they are.</source>
        <translation>备份将替换本机的记录、停用名单和审计记录。设置保持不变。</translation>
    </message>
    <message>
        <source>The backup was not restored, and nothing has changed.</source>
        <translation>备份未恢复，没有任何更改。</translation>
    </message>
    <message>
        <source>The backup will be restored once nobody is at the kiosk.</source>
        <translation>备份将在自助机无人使用时恢复。</translation>
    </message>
    <message>
        <source>The backup&apos;s queue waits for staff, since it may have been sent already.</source>
        <translation>备份中的队列可能已经发送过，因此须等待工作人员确认。</translation>
    </message>
    <message>
        <source>The barcode that such an id becomes; `\1` is the first group</source>
        <translation>此类 ID 改写成的条码；`\1` 表示第一个分组</translation>
    </message>
    <message>
        <source>The block list has been replaced.</source>
        <translation>停用名单已替换。</translation>
    </message>
    <message>
        <source>The certificate and its key must be a matching pair, as PEM, with no password.</source>
        <translation>证书和私钥必须配对，采用 PEM 格式且不带密码。</translation>
    </message>
    <message>
        <source>The change has been made.</source>
        <translation>更改已完成。</translation>
    </message>
    <message>
        <source>The change will apply as soon as nobody is using the kiosk.</source>
        <translation>更改将在自助机无人使用时立即生效。</translation>
    </message>
    <message>
        <source>The codes of the branches where holds can be collected, the usual one first. By default, this branch</source>
        <translation>可领取预约图书的分馆代码，常用的排在最前。默认为本分馆</translation>
    </message>
    <message>
        <source>The colour of the panel and the main buttons</source>
        <translation>面板和主要按钮的颜色</translation>
    </message>
    <message>
        <source>The colours that each visit starts with</source>
        <translation>每次使用开始时的配色</translation>
    </message>
    <message>
        <source>The console will then be at {address}, and you may have to sign in again. Make sure that you can reach it there.</source>
        <translation>控制台地址将变为 {address}，您可能需要重新登录。请确保能访问该地址。</translation>
    </message>
    <message>
        <source>The copy</source>
        <translation>副本</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`</source>
        <translation>收款所用的货币。默认为 `library.currency`</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`, or EUR</source>
        <translation>收款所用的货币。默认为 `library.currency` 或 EUR</translation>
    </message>
    <message>
        <source>The end of the card’s number</source>
        <translation>证号末几位</translation>
    </message>
    <message>
        <source>The file is too large, or cannot be read. Save the cards as CSV.</source>
        <translation>文件过大或无法读取。请将证号保存为 CSV。</translation>
    </message>
    <message>
        <source>The file with the key that encrypts card numbers. By default, the systemd credential `lendstand-key`, or `key` in `data_dir`</source>
        <translation>存放证号加密密钥的文件。默认为 systemd 凭据 `lendstand-key`，或 `data_dir` 中的 `key`</translation>
    </message>
    <message>
        <source>The first day to show it, such as `2027-04-02`. By default, at once</source>
        <translation>开始显示的日期，如 `2027-04-02`。默认立即显示</translation>
    </message>
    <message>
        <source>The folder for the kiosk&apos;s records and its log. By default, `~/.local/share/lendstand`, or on Windows `%LOCALAPPDATA%/lendstand`</source>
        <translation>存放自助机记录和日志的文件夹。默认为 `~/.local/share/lendstand`，Windows 上为 `%LOCALAPPDATA%/lendstand`</translation>
    </message>
    <message>
        <source>The printer&apos;s name in Windows, or its queue in CUPS</source>
        <translation>打印机在 Windows 中的名称，或在 CUPS 中的队列</translation>
    </message>
    <message>
        <source>The speech engine, by Qt&apos;s name for it. The default is speech-dispatcher, or `sapi` on Windows</source>
        <translation>语音引擎在 Qt 中的名称。默认为 speech-dispatcher，Windows 上为 `sapi`</translation>
    </message>
    <message>
        <source>This kind of device has no port. Leave it empty.</source>
        <translation>此类设备没有端口。请留空。</translation>
    </message>
    <message>
        <source>Which mark on a tag sets off your gates. Ask the gates&apos; supplier. EAS needs a 3M pad or an ACR1552U</source>
        <translation>标签上哪种标志会触发防盗门报警。请咨询防盗门供应商。EAS 需要 3M 感应区或 ACR1552U</translation>
    </message>
    <message>
        <source>The form that the webhook takes. By default, that of the chat service which the URL belongs to, or else `json`</source>
        <translation>Webhook 接受的格式。默认为该 URL 所属聊天服务的格式，否则为 `json`</translation>
    </message>
    <message>
        <source>For `http`, the whole web address that takes SIP, in place of `host` and `port`. It begins with `https://`</source>
        <translation>使用 `http` 时，填写接收 SIP 的完整网址，以代替 `host` 和 `port`。网址以 `https://` 开头</translation>
    </message>
    <message>
        <source>How the kiosk reaches the library system. Ask its administrator. Only `tls`, `ssh` and `http` with an `https://` address encrypt cards and PINs</source>
        <translation>自助机连接图书馆系统的方式。请询问系统管理员。只有 `tls`、`ssh` 以及使用 `https://` 网址的 `http` 会加密证号和密码</translation>
    </message>
    <message>
        <source>The form was not filled in as expected. Go back, and try again.</source>
        <translation>表单填写不符合要求。请返回重试。</translation>
    </message>
    <message>
        <source>The format that new tags get. Choose the one that your other RFID equipment reads; `iso28560-3` is the Danish model</source>
        <translation>新标签采用的格式。请选择贵馆其他 RFID 设备能读取的格式；`iso28560-3` 即丹麦模型</translation>
    </message>
    <message>
        <source>The heading</source>
        <translation>表头</translation>
    </message>
    <message>
        <source>The height of a camera&apos;s picture, in dots. More reads smaller labels, and takes longer</source>
        <translation>摄像头画面的高度，单位为像素。数值越大，能读取的条码越小，但耗时越长</translation>
    </message>
    <message>
        <source>The keyboard that a wedge types as. `lendstand doctor --scan` finds out</source>
        <translation>键盘式扫描器所模拟的键盘。可用 `lendstand doctor --scan` 查明</translation>
    </message>
    <message>
        <source>The kind of reader for contactless library cards. `nfc` is any that nfcpy supports</source>
        <translation>非接触式读者证的读卡器类型。`nfc` 指 nfcpy 支持的任意读卡器</translation>
    </message>
    <message>
        <source>The kinds of barcode that a camera reads. The fewer, the faster and the surer it is</source>
        <translation>摄像头读取的条码类型。类型越少，读取越快、越准</translation>
    </message>
    <message>
        <source>The kinds of card that your patrons have. Ask the cards&apos; supplier. MIFARE and NTAG are `a`</source>
        <translation>读者所持卡片的类型。请咨询卡片供应商。MIFARE 和 NTAG 为 `a`</translation>
    </message>
    <message>
        <source>The kiosk already uses this port.</source>
        <translation>自助机已在使用此端口。</translation>
    </message>
    <message>
        <source>The kiosk cannot use it.</source>
        <translation>自助机无法使用它。</translation>
    </message>
    <message>
        <source>The kiosk could not finish these by itself. Check each in the library system, and then say what was done.</source>
        <translation>自助机无法自行完成以下事项。请在图书馆系统中逐项核查，然后说明处理情况。</translation>
    </message>
    <message>
        <source>The kiosk does not answer, so this page may be out of date.</source>
        <translation>自助机无响应，此页面的内容可能不是最新的。</translation>
    </message>
    <message>
        <source>The kiosk does not know this name. Use the address that its screen shows.</source>
        <translation>自助机无法识别此主机名。请使用其屏幕上显示的地址。</translation>
    </message>
    <message>
        <source>The kiosk is ready. Scan a library card there to borrow.</source>
        <translation>自助机已就绪。在自助机上扫描读者证即可借书。</translation>
    </message>
    <message>
        <source>The kiosk is starting, or is busy. Look again in a moment.</source>
        <translation>自助机正在启动或正忙。请稍后再查看。</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>自助机正在启动。</translation>
    </message>
    <message>
        <source>The kiosk is using it, and it answers.</source>
        <translation>自助机正在使用它，且响应正常。</translation>
    </message>
    <message>
        <source>The kiosk is using it, so these settings were not tried.</source>
        <translation>自助机正在使用它，因此未测试这些设置。</translation>
    </message>
    <message>
        <source>The kiosk&apos;s account in the library system. Ask its administrator for a SIP user. Without one, the kiosk does not log in</source>
        <translation>自助机在图书馆系统中的账户。请向其管理员申请 SIP 用户。不填则自助机不登录</translation>
    </message>
    <message>
        <source>The kiosk&apos;s mail account. Without one, it does not log in</source>
        <translation>自助机的邮件账户。不填则不登录</translation>
    </message>
    <message>
        <source>The kiosk’s own words</source>
        <translation>自助机原有文案</translation>
    </message>
    <message>
        <source>The languages that they may put on their record, such as `[&quot;en&quot;, &quot;fr&quot;]`. This needs SIP 3.0</source>
        <translation>读者可在档案中选用的语言，如 `[&quot;en&quot;, &quot;fr&quot;]`。需要 SIP 3.0</translation>
    </message>
    <message>
        <source>The languages to offer, the usual one first. By default all, starting with that of `library.locale`</source>
        <translation>提供的语言，常用的排在最前。默认提供全部语言，`library.locale` 的语言排在最前</translation>
    </message>
    <message>
        <source>The last change did not work, so the kiosk has gone back to what it had before.</source>
        <translation>上次更改未成功，自助机已恢复原设置。</translation>
    </message>
    <message>
        <source>The last day to show it. By default, until you remove it</source>
        <translation>最后显示的日期。默认一直显示到您移除为止</translation>
    </message>
    <message>
        <source>The least length of a new PIN</source>
        <translation>新密码的最短长度</translation>
    </message>
    <message>
        <source>The length of an offline loan, and of an overridden one in SIP 2.00</source>
        <translation>离线借阅的借期，也是 SIP 2.00 下特许借阅的借期</translation>
    </message>
    <message>
        <source>The length to which the library system fills a UID with zeros in front</source>
        <translation>图书馆系统在 UID 前补零后的长度</translation>
    </message>
    <message>
        <source>The library</source>
        <translation>图书馆</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>图书馆系统响应正常。</translation>
    </message>
    <message>
        <source>The library system&apos;s name or address. Ask its administrator</source>
        <translation>图书馆系统的主机名或地址。请咨询其管理员</translation>
    </message>
    <message>
        <source>The library system&apos;s time zone, if it is not the kiosk&apos;s</source>
        <translation>图书馆系统的时区（如与自助机不同）</translation>
    </message>
    <message>
        <source>The library’s name</source>
        <translation>图书馆名称</translation>
    </message>
    <message>
        <source>The library’s name, the date, and a line across the paper</source>
        <translation>图书馆名称、日期和一条横贯纸面的分隔线</translation>
    </message>
    <message>
        <source>The line that is wired to lock a return, if one is</source>
        <translation>用于为归还图书充磁的控制线（如有）</translation>
    </message>
    <message>
        <source>The list is being read. A long one can take a few minutes.</source>
        <translation>正在读取名单。名单较长时可能需要几分钟。</translation>
    </message>
    <message>
        <source>The lists of items</source>
        <translation>图书列表</translation>
    </message>
    <message>
        <source>The loudness that each visit starts with, in percent</source>
        <translation>每次使用开始时的音量（百分比）</translation>
    </message>
    <message>
        <source>The mail server&apos;s name or address. Ask whoever runs your e-mail</source>
        <translation>邮件服务器的主机名或地址。请咨询邮件管理人员</translation>
    </message>
    <message>
        <source>The make of the pad that reads and secures item tags. Its label or its supplier tells you</source>
        <translation>读取图书标签并设置防盗的感应区的品牌。可查看铭牌或咨询供应商</translation>
    </message>
    <message>
        <source>The most offline loans that one card may have waiting to be sent</source>
        <translation>每张读者证最多可有多少笔待发送的离线借阅</translation>
    </message>
    <message>
        <source>The name on screens and receipts. By default, the one that the library system gives</source>
        <translation>屏幕和凭条上的名称。默认使用图书馆系统提供的名称</translation>
    </message>
    <message>
        <source>The names that patrons see for branch codes: `{ ASH = &quot;Ash Road Library&quot; }`</source>
        <translation>各分馆代码向读者显示的名称：`{ ASH = &quot;Ash Road Library&quot; }`</translation>
    </message>
    <message>
        <source>The names that staff type to reach the console, besides this machine&apos;s own. Ask whoever runs your network</source>
        <translation>除本机主机名外，工作人员访问控制台时输入的其他主机名。请咨询网络管理人员</translation>
    </message>
    <message>
        <source>The new one is kept until you save.</source>
        <translation>新值将暂存到您保存为止。</translation>
    </message>
    <message>
        <source>The other checks</source>
        <translation>其他检查项</translation>
    </message>
    <message>
        <source>The override has been sent. If it is refused too, that shows below.</source>
        <translation>特许办理请求已发送。如仍被拒绝，将显示在下方。</translation>
    </message>
    <message>
        <source>The passphrase again</source>
        <translation>再次输入备份口令</translation>
    </message>
    <message>
        <source>The password again</source>
        <translation>再次输入登录密码</translation>
    </message>
    <message>
        <source>The port that it takes SIP on. For `serial`, give the device, and no `host`</source>
        <translation>系统接收 SIP 的端口。使用 `serial` 时请填写设备，不填 `host`</translation>
    </message>
    <message>
        <source>The printer cannot use an SVG. Save it as PNG.</source>
        <translation>打印机无法使用 SVG。请另存为 PNG。</translation>
    </message>
    <message>
        <source>The protocol that the card terminal speaks to a till. Ask its provider</source>
        <translation>刷卡机与收银机通信所用的协议。请咨询其服务商</translation>
    </message>
    <message>
        <source>The reader could not be registered: {reason}.</source>
        <translation>无法注册刷卡机：{reason}。</translation>
    </message>
    <message>
        <source>The reader is registered, and its id is below. Press Save.</source>
        <translation>刷卡机已注册，其 ID 见下方。请点击“保存”。</translation>
    </message>
    <message>
        <source>The reader is registered, and the kiosk will use it.</source>
        <translation>刷卡机已注册，自助机将使用它。</translation>
    </message>
    <message>
        <source>The reader shows one in its own settings. With a test key, simulated-wpe needs no reader.</source>
        <translation>可在刷卡机自身的设置中查看。使用测试密钥时，填 simulated-wpe 则无需刷卡机。</translation>
    </message>
    <message>
        <source>The receipt printer&apos;s command language, which its manual names. Without this section there is no printer</source>
        <translation>凭条打印机的指令集，见其手册。没有此部分即表示没有打印机</translation>
    </message>
    <message>
        <source>The rehearsal is over.</source>
        <translation>演练已结束。</translation>
    </message>
    <message>
        <source>The rehearsal is running. Leave the kiosk switched on.</source>
        <translation>演练正在进行。请勿关闭自助机。</translation>
    </message>
    <message>
        <source>The rehearsal really lends, renews, reserves and returns a test item, and then puts it back. The library system keeps a history of that. Use an item that is free to borrow.</source>
        <translation>演练会对一册测试图书实际办理借出、续借、预约和归还，然后将其恢复原状。图书馆系统会留下相应的历史记录。请使用一册可借的图书。</translation>
    </message>
    <message>
        <source>The relay that is wired to lock (resensitize) a return, if one is</source>
        <translation>用于为归还图书启用防盗（充磁）的继电器（如有）</translation>
    </message>
    <message>
        <source>The relay that is wired to unlock (desensitize) an item</source>
        <translation>用于为图书解除防盗（消磁）的继电器</translation>
    </message>
    <message>
        <source>The restore was cut short. Look in the audit trail to see whether it finished.</source>
        <translation>恢复过程被中断。请在审计记录中查看是否已完成。</translation>
    </message>
    <message>
        <source>The same for an item&apos;s barcode</source>
        <translation>同上，用于图书条码</translation>
    </message>
    <message>
        <source>The serial port&apos;s line that is wired to unlock an item</source>
        <translation>用于为图书消磁的串口控制线</translation>
    </message>
    <message>
        <source>The server&apos;s port. By default, 587 for `starttls` and 465 for `tls`</source>
        <translation>服务器端口。默认 `starttls` 为 587，`tls` 为 465</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and save again.</source>
        <translation>设置在此期间已在别处被更改。请检查此页面，然后重新保存。</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and try again.</source>
        <translation>设置在此期间已在别处被更改。请检查此页面，然后重试。</translation>
    </message>
    <message>
        <source>The sign that ends a field in SIP 2.00</source>
        <translation>SIP 2.00 中的字段结束符</translation>
    </message>
    <message>
        <source>The six digits that let a till use the terminal. Ask its provider</source>
        <translation>收银机使用刷卡机所需的六位数字。请咨询其服务商</translation>
    </message>
    <message>
        <source>The smallest amount that may be paid by card</source>
        <translation>可用银行卡支付的最低金额</translation>
    </message>
    <message>
        <source>The speed of a serial line</source>
        <translation>串口速率</translation>
    </message>
    <message>
        <source>The system insists on its own code for the library, so `institution` is ignored</source>
        <translation>系统强制使用自己的图书馆代码，因此忽略 `institution`</translation>
    </message>
    <message>
        <source>The system says that it is off-line by giving a timeout of zero</source>
        <translation>系统以超时值为零表示其已离线</translation>
    </message>
    <message>
        <source>The system&apos;s character set in SIP 2.00. Set it if accents come out wrong</source>
        <translation>系统在 SIP 2.00 中使用的字符集。如出现乱码，请设置此项</translation>
    </message>
    <message>
        <source>The template has a mistake.</source>
        <translation>模板有错误。</translation>
    </message>
    <message>
        <source>The template prints nothing.</source>
        <translation>模板没有可打印的内容。</translation>
    </message>
    <message>
        <source>The template takes too long, or prints too much.</source>
        <translation>模板耗时过长或打印内容过多。</translation>
    </message>
    <message>
        <source>The terminal&apos;s address on your network, such as `socket://192.168.1.40:20007`. Ask whoever installed it</source>
        <translation>刷卡机在网络中的地址，如 `socket://192.168.1.40:20007`。请咨询安装人员</translation>
    </message>
    <message>
        <source>The two passphrases are not the same.</source>
        <translation>两次输入的备份口令不一致。</translation>
    </message>
    <message>
        <source>The two passwords are not the same.</source>
        <translation>两次输入的登录密码不一致。</translation>
    </message>
    <message>
        <source>The upload is no longer here. Choose the file again.</source>
        <translation>上传的文件已不存在。请重新选择文件。</translation>
    </message>
    <message>
        <source>The value of that application&apos;s secret</source>
        <translation>该应用程序的客户端密码值</translation>
    </message>
    <message>
        <source>The version of SIP that it speaks</source>
        <translation>系统使用的 SIP 版本</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>主题</translation>
    </message>
    <message>
        <source>There is no room for another picture. Remove one first.</source>
        <translation>无法再添加图片。请先移除一张。</translation>
    </message>
    <message>
        <source>There is no such page.</source>
        <translation>此页面不存在。</translation>
    </message>
    <message>
        <source>These are safe in the kiosk, which sends them by itself once the library system answers.</source>
        <translation>这些记录已妥善保存在自助机中，图书馆系统恢复响应后会自动发送。</translation>
    </message>
    <message>
        <source>These look like the barcodes of items. If they are cards, choose their column.</source>
        <translation>这些像是图书条码。如果确是证号，请选择其所在的列。</translation>
    </message>
    <message>
        <source>These settings are kept by {name}, and cannot be changed here.</source>
        <translation>这些设置由 {name} 管理，无法在此更改。</translation>
    </message>
    <message>
        <source>They are shown in turn while nobody is at the kiosk.</source>
        <translation>自助机无人使用时，这些图片会轮流显示。</translation>
    </message>
    <message>
        <source>This branch&apos;s code, which decides where returns are checked in. Ask the administrator for the SIP location</source>
        <translation>本分馆的代码，决定还书登记在何处。请向管理员索取 SIP 位置代码</translation>
    </message>
    <message>
        <source>This can be changed only in the settings file.</source>
        <translation>此项只能在设置文件中更改。</translation>
    </message>
    <message>
        <source>This decides how dates and amounts are written.</source>
        <translation>此项决定日期和金额的格式。</translation>
    </message>
    <message>
        <source>This is a web page, which would print as code.</source>
        <translation>这是网页，打印出来会是代码。</translation>
    </message>
    <message>
        <source>This is less than half of the list that it replaces. Check that the file is complete.</source>
        <translation>新名单不到原名单的一半。请检查文件是否完整。</translation>
    </message>
    <message>
        <source>This is not your PIN for the touchscreen.</source>
        <translation>这不是您在触摸屏上使用的 PIN 密码。</translation>
    </message>
    <message>
        <source>This is the built-in template. Save it to use it.</source>
        <translation>这是内置模板。保存后即可使用。</translation>
    </message>
    <message>
        <source>This is the last administrator. Make somebody else one first.</source>
        <translation>这是最后一位管理员。请先将其他人设为管理员。</translation>
    </message>
    <message>
        <source>This kiosk</source>
        <translation>本机</translation>
    </message>
    <message>
        <source>This kiosk does not lend offline, so the list is not used.</source>
        <translation>本机不办理离线借书，因此不使用此名单。</translation>
    </message>
    <message>
        <source>This kiosk has those settings already.</source>
        <translation>本机已是这些设置。</translation>
    </message>
    <message>
        <source>This may be: {device}</source>
        <translation>可能是：{device}</translation>
    </message>
    <message>
        <source>This shows what the patron at the kiosk has been refused. An override applies only to what you see here.</source>
        <translation>此处显示自助机前的读者被拒绝的操作。特许办理仅适用于此处显示的内容。</translation>
    </message>
    <message>
        <source>This was changed in the settings file. Restart the kiosk first.</source>
        <translation>此项已在设置文件中更改。请先重启自助机。</translation>
    </message>
    <message>
        <source>This would now go somewhere else. Give it again, or remove it.</source>
        <translation>此内容将改为发往别处。请重新填写或将其移除。</translation>
    </message>
    <message>
        <source>Thursday</source>
        <translation>星期四</translation>
    </message>
    <message>
        <source>Tick the parts to copy. Tick a device only if it is connected here in the same way.</source>
        <translation>请勾选要复制的部分。仅当设备在本机的连接方式相同时才勾选该设备。</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>时区</translation>
    </message>
    <message>
        <source>To add it, fill this in and save.</source>
        <translation>如需添加，请填写并保存。</translation>
    </message>
    <message>
        <source>Token address</source>
        <translation>令牌地址</translation>
    </message>
    <message>
        <source>Too many wrong codes. Try again in 15 minutes.</source>
        <translation>验证码错误次数过多。请 15 分钟后重试。</translation>
    </message>
    <message>
        <source>Too many wrong passwords. Try again in 15 minutes.</source>
        <translation>登录密码错误次数过多。请 15 分钟后重试。</translation>
    </message>
    <message>
        <source>Top-up amounts</source>
        <translation>充值金额</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>合计</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>翻译</translation>
    </message>
    <message>
        <source>Transport password</source>
        <translation>传输层密码</translation>
    </message>
    <message>
        <source>Transport user</source>
        <translation>传输层用户</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>重试</translation>
    </message>
    <message>
        <source>Tuesday</source>
        <translation>星期二</translation>
    </message>
    <message>
        <source>Turned on</source>
        <translation>已开启</translation>
    </message>
    <message>
        <source>Turns the console on, at this address. `0.0.0.0:8443` lets every computer on your network reach it</source>
        <translation>在此地址开启控制台。设为 `0.0.0.0:8443` 时，网络中的所有电脑都能访问</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>输入条码</translation>
    </message>
    <message>
        <source>Type it here, since no copy holds it.</source>
        <translation>副本均不含此项，请在此输入。</translation>
    </message>
    <message>
        <source>Type the code that the kiosk shows, and choose a name and a password. You become its first administrator.</source>
        <translation>请输入自助机显示的验证码，并设定名称和登录密码。您将成为其第一位管理员。</translation>
    </message>
    <message>
        <source>UID is reversed</source>
        <translation>UID 倒序</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Unfinished loans, returns or payments here that the backup lacks: {count}. They will never be sent, so deal with them first.</source>
        <translation>本机未完成且备份中没有的借阅、归还或缴费记录数：{count}。这些记录将永远不会发送，请先处理。</translation>
    </message>
    <message>
        <source>Unknown media</source>
        <translation>未知载体</translation>
    </message>
    <message>
        <source>Upload and preview</source>
        <translation>上传并预览</translation>
    </message>
    <message>
        <source>Use PNG, JPEG, GIF or BMP, of up to {size} MB. The screen also takes SVG.</source>
        <translation>请使用不超过 {size} MB 的 PNG、JPEG、GIF 或 BMP。屏幕还支持 SVG。</translation>
    </message>
    <message>
        <source>Use a card that they do not borrow on.</source>
        <translation>请使用此人不用于借书的证件。</translation>
    </message>
    <message>
        <source>Use the patron’s language</source>
        <translation>使用读者的语言</translation>
    </message>
    <message>
        <source>Use this</source>
        <translation>使用此项</translation>
    </message>
    <message>
        <source>User names</source>
        <translation>用户名</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>Vendor profile</source>
        <translation>厂商配置</translation>
    </message>
    <message>
        <source>Virtual port</source>
        <translation>虚拟端口</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>音量</translation>
    </message>
    <message>
        <source>Ways to pay</source>
        <translation>支付方式</translation>
    </message>
    <message>
        <source>Web address</source>
        <translation>网址</translation>
    </message>
    <message>
        <source>Webhook</source>
        <translation>Webhook</translation>
    </message>
    <message>
        <source>Webhook format</source>
        <translation>Webhook 格式</translation>
    </message>
    <message>
        <source>Webhook proxy</source>
        <translation>Webhook 代理</translation>
    </message>
    <message>
        <source>Wednesday</source>
        <translation>星期三</translation>
    </message>
    <message>
        <source>What</source>
        <translation>事项</translation>
    </message>
    <message>
        <source>What a template may use</source>
        <translation>模板可用的内容</translation>
    </message>
    <message>
        <source>What alerts call this kiosk. By default, the machine&apos;s name</source>
        <translation>本机在告警中的名称。默认为主机名</translation>
    </message>
    <message>
        <source>What its messages mean</source>
        <translation>系统消息的含义</translation>
    </message>
    <message>
        <source>What switches the unit for security strips: an LCUS relay board, or a serial port&apos;s DTR and RTS lines. Ask whoever wired it</source>
        <translation>磁条充消磁器的控制方式：LCUS 继电器板，或串口的 DTR 和 RTS 线。请咨询接线人员</translation>
    </message>
    <message>
        <source>What the OAuth token is for. The default suits Microsoft 365</source>
        <translation>OAuth 令牌的用途。默认值适用于 Microsoft 365</translation>
    </message>
    <message>
        <source>What the registration form asks for, besides a name and a PIN</source>
        <translation>除姓名和密码外，办证表单还要求填写的内容</translation>
    </message>
    <message>
        <source>What to give as the location when logging in, in place of `location`</source>
        <translation>登录时用来代替 `location` 的位置</translation>
    </message>
    <message>
        <source>What was done about it</source>
        <translation>处理情况</translation>
    </message>
    <message>
        <source>What you leave empty stays as it is.</source>
        <translation>留空的项目保持不变。</translation>
    </message>
    <message>
        <source>What your system&apos;s own messages mean: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</source>
        <translation>贵馆系统自有消息的含义：`{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</translation>
    </message>
    <message>
        <source>When</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>When security is down</source>
        <translation>防盗设备故障时</translation>
    </message>
    <message>
        <source>When the day&apos;s card payments are sent to the bank. With `never`, the kiosk sends them only when the terminal demands it</source>
        <translation>何时将当天的刷卡付款发送给银行。设为 `never` 时，仅在刷卡机要求时发送</translation>
    </message>
    <message>
        <source>When the kiosk is open on Fridays</source>
        <translation>自助机星期五的开放时间</translation>
    </message>
    <message>
        <source>When the kiosk is open on Mondays, such as `9:00-12:30, 14:00-18:00`, `9am-5pm`, `all day` or `closed`. Once any day has times, a day that is left empty is closed. With every day empty, the kiosk is always open</source>
        <translation>自助机星期一的开放时间，如 `9:00-12:30, 14:00-18:00`、`9am-5pm`、`all day` 或 `closed`。只要有一天填了时间，留空的日子就不开放。全部留空则始终开放</translation>
    </message>
    <message>
        <source>When the kiosk is open on Saturdays</source>
        <translation>自助机星期六的开放时间</translation>
    </message>
    <message>
        <source>When the kiosk is open on Sundays</source>
        <translation>自助机星期日的开放时间</translation>
    </message>
    <message>
        <source>When the kiosk is open on Thursdays</source>
        <translation>自助机星期四的开放时间</translation>
    </message>
    <message>
        <source>When the kiosk is open on Tuesdays</source>
        <translation>自助机星期二的开放时间</translation>
    </message>
    <message>
        <source>When the kiosk is open on Wednesdays</source>
        <translation>自助机星期三的开放时间</translation>
    </message>
    <message>
        <source>When to print a slip for a return that is wanted for a hold, another branch or staff</source>
        <translation>归还的图书有预约、需送往其他分馆或交给工作人员时，何时打印便条</translation>
    </message>
    <message>
        <source>Where a card holds the number that the library system knows: in its serial number (UID), or its first NDEF text record. Ask the cards&apos; supplier</source>
        <translation>图书馆系统所用的证号存放在卡片的何处：序列号（UID）或第一条 NDEF 文本记录。请咨询卡片供应商</translation>
    </message>
    <message>
        <source>Where a serial scanner is plugged in, such as `/dev/ttyACM0`</source>
        <translation>串口扫描器的接入位置，如 `/dev/ttyACM0`</translation>
    </message>
    <message>
        <source>Where a simulated PC/SC reader listens, as in the demo. Leave it out for a real one</source>
        <translation>模拟 PC/SC 读写器的监听位置，如演示中所用。使用真实读写器时请留空</translation>
    </message>
    <message>
        <source>Where it sends further facts about a patron, by SIP field: `{ expires = &quot;PA&quot; }`</source>
        <translation>系统用哪些 SIP 字段发送读者的其他信息：`{ expires = &quot;PA&quot; }`</translation>
    </message>
    <message>
        <source>Where replies go, if not to `sender`</source>
        <translation>接收回复的地址（如与 `sender` 不同）</translation>
    </message>
    <message>
        <source>Where the number is</source>
        <translation>证号所在位置</translation>
    </message>
    <message>
        <source>Where the pad is plugged in, such as `/dev/ttyUSB0`, or its address on the network</source>
        <translation>感应区的接入位置（如 `/dev/ttyUSB0`）或其网络地址</translation>
    </message>
    <message>
        <source>Where the printer is plugged in, such as `/dev/usb/lp0`, or its address, such as `socket://host:9100`</source>
        <translation>打印机的接入位置（如 `/dev/usb/lp0`）或其地址（如 `socket://host:9100`）</translation>
    </message>
    <message>
        <source>Where the reader is plugged in. `usb` is the first that is found, and any other name is as nfcpy writes it</source>
        <translation>读卡器的接入位置。`usb` 表示找到的第一个，其他名称按 nfcpy 的写法填写</translation>
    </message>
    <message>
        <source>Where the relay board or the serial port is, such as `/dev/ttyUSB0`</source>
        <translation>继电器板或串口的位置，如 `/dev/ttyUSB0`</translation>
    </message>
    <message>
        <source>Whether an item that may be a magnetic tape or disk, as any may be offline, goes to staff or has the unit fired at it</source>
        <translation>对可能是磁带或磁盘的馆藏（离线时任何馆藏都有可能），是交给工作人员还是照常充消磁</translation>
    </message>
    <message>
        <source>Whether it lays messages out as the standard does, or as Cicero does</source>
        <translation>消息格式是遵循标准，还是采用 Cicero 的方式</translation>
    </message>
    <message>
        <source>Whether the system lists loans and holds by barcode or by title</source>
        <translation>系统按条码还是按题名列出借阅和预约</translation>
    </message>
    <message>
        <source>Whether to lend with a warning, or not at all, while the pad or the strip unit is down</source>
        <translation>感应区或磁条充消磁器故障时，是提醒后继续借书还是停止借书</translation>
    </message>
    <message>
        <source>Which 3M pad it is, as its label says</source>
        <translation>3M 感应区的型号，见其铭牌</translation>
    </message>
    <message>
        <source>Which answers are compulsory</source>
        <translation>哪些项目必填</translation>
    </message>
    <message>
        <source>Which camera to use, if there are several: a part of its name, or its device file. `lendstand doctor` lists them</source>
        <translation>有多个摄像头时使用哪一个：填其名称的一部分或设备文件。`lendstand doctor` 会将其列出</translation>
    </message>
    <message>
        <source>Which form of FEIG&apos;s protocol the pad understands. Try `standard` if it does not answer</source>
        <translation>感应区支持哪种 FEIG 协议格式。如无应答，请尝试 `standard`</translation>
    </message>
    <message>
        <source>Which holds it lists as ready. `unmarked` means all, with no other list of those still waiting</source>
        <translation>系统将哪些预约列为可领取。`unmarked` 表示全部，且不另列仍在等待的预约</translation>
    </message>
    <message>
        <source>Which library system you have</source>
        <translation>贵馆使用哪种图书馆系统</translation>
    </message>
    <message>
        <source>Which way round the unit is wired. `inverted` holds the relay or line at rest, and releases it for a pulse</source>
        <translation>充消磁器的接线极性。`inverted` 表示空闲时保持继电器或控制线接通，发送脉冲时断开</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>人员</translation>
    </message>
    <message>
        <source>Who gets alerts by e-mail, through the server in `[mail]`</source>
        <translation>谁接收告警邮件，邮件通过 `[mail]` 中的服务器发送</translation>
    </message>
    <message>
        <source>Who keeps this kiosk&apos;s settings, if that is done elsewhere, as with Ansible. The console then shows them, but changes none</source>
        <translation>如本机设置在别处管理（如通过 Ansible），请填写管理方。届时控制台只显示设置，不作更改</translation>
    </message>
    <message>
        <source>Who mail is from: `desk@example.org` or `Library &lt;desk@example.org&gt;`</source>
        <translation>邮件的发件人：`desk@example.org` 或 `Library &lt;desk@example.org&gt;`</translation>
    </message>
    <message>
        <source>Who may borrow</source>
        <translation>谁可以借书</translation>
    </message>
    <message>
        <source>Who may borrow offline. `any` also takes cards that are new to this kiosk, with no PIN</source>
        <translation>离线时谁可以借书。`any` 还接受未在本机用过的读者证，且无需密码</translation>
    </message>
    <message>
        <source>Whose extension to SIP it uses for listing and paying single fees</source>
        <translation>系统使用哪家厂商的 SIP 扩展来列出和支付单笔费用</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Why the item needs a slip</source>
        <translation>此书需要便条的原因</translation>
    </message>
    <message>
        <source>Wording</source>
        <translation>文案</translation>
    </message>
    <message>
        <source>Words to look for</source>
        <translation>要查找的文字</translation>
    </message>
    <message>
        <source>Write one on each line.</source>
        <translation>每行填写一项。</translation>
    </message>
    <message>
        <source>Write the passphrase down, and keep it apart from the file. Nobody can restore the backup without it.</source>
        <translation>请记下备份口令，并与文件分开保管。没有口令，任何人都无法恢复备份。</translation>
    </message>
    <message>
        <source>Wrong PINs allowed</source>
        <translation>允许输错密码的次数</translation>
    </message>
    <message>
        <source>XML namespace</source>
        <translation>XML 命名空间</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>You will see what would change before anything does.</source>
        <translation>更改前会先向您显示将更改的内容。</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>您的密码</translation>
    </message>
    <message>
        <source>Your currency, such as `EUR`, for when the library system names none or the wrong one</source>
        <translation>贵馆使用的货币，如 `EUR`，在图书馆系统未指明或指明有误时使用</translation>
    </message>
    <message>
        <source>Your library</source>
        <translation>您的图书馆</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL code, such as `DK-775100`, which new tags name as their owner. Your national library gives these out</source>
        <translation>贵馆的 ISIL 代码，如 `DK-775100`，将作为所属馆写入新标签。此代码由国家图书馆分配</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL codes, so that another library&apos;s tag is not taken for one of yours</source>
        <translation>贵馆的 ISIL 代码，以免将其他图书馆的标签误认为本馆的</translation>
    </message>
    <message>
        <source>Your library&apos;s code in the library system. Ask its administrator for the SIP institution id. By default, the one that the system names</source>
        <translation>贵馆在图书馆系统中的代码。请向其管理员索取 SIP 机构 ID。默认使用系统提供的代码</translation>
    </message>
    <message>
        <source>Your organisation&apos;s certificate for the console, as PEM, which spares staff the browser&apos;s warning. By default, the kiosk makes its own</source>
        <translation>贵单位为控制台提供的证书（PEM 格式），可使工作人员不再看到浏览器警告。默认由自助机自行生成</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority for the webhook, as PEM</source>
        <translation>贵单位用于 Webhook 的自有 CA 证书（PEM 格式）</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority, as PEM</source>
        <translation>贵单位自有的 CA 证书（PEM 格式）</translation>
    </message>
    <message>
        <source>Your own password, to confirm</source>
        <translation>输入您自己的登录密码以确认</translation>
    </message>
    <message>
        <source>Your own words</source>
        <translation>自定义文案</translation>
    </message>
    <message>
        <source>Your password is changed, and you are signed out everywhere else.</source>
        <translation>您的登录密码已修改，其他地方的登录均已退出。</translation>
    </message>
    <message>
        <source>Your password now</source>
        <translation>当前登录密码</translation>
    </message>
    <message>
        <source>Your usual language and country, which decide how dates and amounts are written</source>
        <translation>贵馆的常用语言和所在地区，决定日期和金额的格式</translation>
    </message>
    <message>
        <source>Your words must include {missing}</source>
        <translation>您的文案必须包含 {missing}</translation>
    </message>
    <message>
        <source>Zero timeout is offline</source>
        <translation>超时为零表示离线</translation>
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
    <name>FirstRunWindow</name>
    <message>
        <source>Set up this kiosk</source>
        <translation>设置本机</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>自助机正在启动。</translation>
    </message>
    <message>
        <source>Open this address on a computer or a phone.</source>
        <translation>请在电脑或手机上打开此地址。</translation>
    </message>
    <message>
        <source>The browser will warn that it does not know this kiosk. Go on if the certificate that it shows has this SHA-256 fingerprint.</source>
        <translation>浏览器会警告无法识别本机。如果其显示的证书具有此 SHA-256 指纹，请继续。</translation>
    </message>
    <message>
        <source>Type this one-time code there.</source>
        <translation>请在该页面输入此一次性验证码。</translation>
    </message>
    <message>
        <source>Sign in there, and finish setting up.</source>
        <translation>请在该页面登录并完成设置。</translation>
    </message>
    <message>
        <source>The address as a QR code</source>
        <translation>地址二维码</translation>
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
    <name>Hours</name>
    <message>
        <source>It opens again {when}.</source>
        <translation>下次开放时间：{when}。</translation>
    </message>
    <message>
        <source>Today is a closed day.</source>
        <translation>今天是闭馆日。</translation>
    </message>
    <message>
        <source>It is outside the opening hours.</source>
        <translation>当前不在开放时间内。</translation>
    </message>
    <message>
        <source>It only takes returns.</source>
        <translation>本机只办理还书。</translation>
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
        <source>Swap it for the next item, or touch Finish</source>
        <translation>请换上下一册图书，或点击“结束”</translation>
    </message>
    <message>
        <source>Put more items on the pad, or touch Finish</source>
        <translation>请继续将图书放在感应区，或点击“结束”</translation>
    </message>
    <message>
        <source>Hold up the next item, or touch Finish</source>
        <translation>请将下一册图书对准摄像头，或点击“结束”</translation>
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
        <source>The camera sees more than one barcode. Show it one at a time.</source>
        <translation>摄像头看到多个条码。请每次只出示一个。</translation>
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
        <source>Put one item on the pad to return it</source>
        <translation>请将一册要还的图书放在感应区</translation>
    </message>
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
        <source>Put its parts on the pad one at a time, or see staff.</source>
        <translation>请将整套逐件放在感应区，或联系工作人员。</translation>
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
        <source>The scanner is not working. Put one item at a time on the pad.</source>
        <translation>扫描器无法使用。请将图书逐册放在感应区。</translation>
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
        <source>The pad is for items only. Take any card or phone off it.</source>
        <translation>感应区只能放图书。请取走卡片或手机。</translation>
    </message>
    <message>
        <source>One item at a time, please. Leave only one item, or one part of a set, on the pad.</source>
        <translation>请每次只放一册。感应区只留一册图书或整套中的一件。</translation>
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
        <source>Not all unlocked yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>尚未全部解除防盗。请将其余各件逐一单独放在感应区，或联系工作人员。</translation>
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
        <source>Not all secured yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>尚未全部启用防盗。请将其余各件逐一单独放在感应区，或联系工作人员。</translation>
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
        <source>If the account has all of this payment, press the button again.</source>
        <translation>如这笔款项已全部入账，请再次点击此按钮。</translation>
    </message>
    <message>
        <source>If the account has none of this payment, press the button again.</source>
        <translation>如这笔款项完全未入账，请再次点击此按钮。</translation>
    </message>
    <message>
        <source>The money will be taken. If that fails, the payment comes back here.</source>
        <translation>即将扣款。如果失败，这笔款项会重新显示在此处。</translation>
    </message>
    <message>
        <source>The money will be released. If that fails, the payment comes back here.</source>
        <translation>即将解冻款项。如果失败，这笔款项会重新显示在此处。</translation>
    </message>
    <message>
        <source>That payment has changed meanwhile, so nothing was done.</source>
        <translation>这笔款项的状态已发生变化，因此未执行任何操作。</translation>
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
        <source>Its certificate’s fingerprint: {fingerprint}</source>
        <translation>证书指纹：{fingerprint}</translation>
    </message>
    <message>
        <source>Console: {address}</source>
        <translation>控制台：{address}</translation>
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
        <source>Take the money</source>
        <translation>扣款</translation>
    </message>
    <message>
        <source>Release the money</source>
        <translation>解冻款项</translation>
    </message>
    <message>
        <source>If the account has all of this payment, take the money before {time}. If it has none, release it.</source>
        <translation>如这笔款项已全部入账，请在 {time} 前扣款。如完全未入账，请解冻款项。</translation>
    </message>
    <message>
        <source>If it has only a part, credit the rest and take the money.</source>
        <translation>如果只入账了一部分，请将其余部分入账，然后收款。</translation>
    </message>
    <message>
        <source>Nothing was credited, but money may be held on the bank card. The kiosk keeps trying to release it.</source>
        <translation>款项未入账，但银行卡上可能有资金被冻结。自助机会继续尝试解冻。</translation>
    </message>
    <message>
        <source>It comes from a backup, and money may still be held for it.</source>
        <translation>此记录来自备份，相应款项可能仍被冻结。</translation>
    </message>
    <message>
        <source>The money is only held on the bank card, and may not be credited.</source>
        <translation>款项仅在银行卡上冻结，可能未入账。</translation>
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
        <source>{amount} was credited, but may not have been taken from the bank card. The kiosk keeps trying. Or capture it on the provider’s website before {time}.</source>
        <translation>{amount} 已入账，但可能未从银行卡扣款。自助机会继续尝试。也可在 {time} 前到服务商网站扣款。</translation>
    </message>
    <message>
        <source>No money was taken, and none is held any more. If the account has this payment, undo it there or ask the patron to pay.</source>
        <translation>未扣款，款项也已不再冻结。如账户中有这笔款项，请在账户中撤销，或请读者付款。</translation>
    </message>
    <message>
        <source>{amount} was credited, but another amount was taken on the provider’s website. Correct the account, or refund the difference.</source>
        <translation>{amount} 已入账，但在服务商网站扣除的金额与此不同。请更正账户或退还差额。</translation>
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
    <message>
        <source>Added a member of staff</source>
        <translation>添加了工作人员</translation>
    </message>
    <message>
        <source>Removed a member of staff</source>
        <translation>移除了工作人员</translation>
    </message>
    <message>
        <source>Signed in at the kiosk</source>
        <translation>登录了自助机</translation>
    </message>
    <message>
        <source>Wrong PIN</source>
        <translation>PIN 密码错误</translation>
    </message>
    <message>
        <source>Overrode a refusal</source>
        <translation>特许办理了被拒操作</translation>
    </message>
    <message>
        <source>Let a blocked patron borrow</source>
        <translation>允许了已停用的读者借书</translation>
    </message>
    <message>
        <source>Sent an entry again</source>
        <translation>重新发送了记录</translation>
    </message>
    <message>
        <source>Forced an entry through</source>
        <translation>强制提交了记录</translation>
    </message>
    <message>
        <source>Accepted a fee</source>
        <translation>接受了费用</translation>
    </message>
    <message>
        <source>Dismissed an entry</source>
        <translation>忽略了记录</translation>
    </message>
    <message>
        <source>Took cash</source>
        <translation>收取了现金</translation>
    </message>
    <message>
        <source>Dismissed a payment</source>
        <translation>忽略了付款</translation>
    </message>
    <message>
        <source>Took money that was held</source>
        <translation>扣取了冻结的款项</translation>
    </message>
    <message>
        <source>Released money that was held</source>
        <translation>解冻了款项</translation>
    </message>
    <message>
        <source>Sent an old backlog</source>
        <translation>发送了积压已久的记录</translation>
    </message>
    <message>
        <source>Sent the queue</source>
        <translation>发送了队列</translation>
    </message>
    <message>
        <source>Exported records</source>
        <translation>导出了记录</translation>
    </message>
    <message>
        <source>Reprinted a receipt</source>
        <translation>重新打印了凭条</translation>
    </message>
    <message>
        <source>Secured a tag</source>
        <translation>启用了标签防盗</translation>
    </message>
    <message>
        <source>Unsecured a tag</source>
        <translation>解除了标签防盗</translation>
    </message>
    <message>
        <source>Began tagging items</source>
        <translation>开始了标签加工</translation>
    </message>
    <message>
        <source>Finished tagging items</source>
        <translation>结束了标签加工</translation>
    </message>
    <message>
        <source>Overwrote a tag</source>
        <translation>覆盖了标签</translation>
    </message>
    <message>
        <source>Looked up an item</source>
        <translation>查询了图书</translation>
    </message>
    <message>
        <source>Blocked a card</source>
        <translation>停用了读者证</translation>
    </message>
    <message>
        <source>Unblocked a card</source>
        <translation>恢复了读者证</translation>
    </message>
    <message>
        <source>Replaced the block list</source>
        <translation>替换了停用名单</translation>
    </message>
    <message>
        <source>Forced the kiosk offline</source>
        <translation>将自助机强制离线</translation>
    </message>
    <message>
        <source>Let the kiosk go online</source>
        <translation>将自助机恢复在线</translation>
    </message>
    <message>
        <source>Closed the kiosk</source>
        <translation>暂停了自助机服务</translation>
    </message>
    <message>
        <source>Opened the kiosk</source>
        <translation>开放了自助机服务</translation>
    </message>
    <message>
        <source>Ran a test</source>
        <translation>运行了测试</translation>
    </message>
    <message>
        <source>Stopped the program</source>
        <translation>停止了程序</translation>
    </message>
    <message>
        <source>Made a backup</source>
        <translation>创建了备份</translation>
    </message>
    <message>
        <source>Restored a backup</source>
        <translation>恢复了备份</translation>
    </message>
    <message>
        <source>Signed in to the console</source>
        <translation>登录了控制台</translation>
    </message>
    <message>
        <source>Wrong password</source>
        <translation>登录密码错误</translation>
    </message>
    <message>
        <source>Set a password</source>
        <translation>设置了登录密码</translation>
    </message>
    <message>
        <source>Took a password away</source>
        <translation>移除了登录密码</translation>
    </message>
    <message>
        <source>Set a staff card</source>
        <translation>设置了工作证</translation>
    </message>
    <message>
        <source>Set a PIN</source>
        <translation>设置了 PIN 密码</translation>
    </message>
    <message>
        <source>Gave administrator’s rights</source>
        <translation>授予了管理员权限</translation>
    </message>
    <message>
        <source>Took administrator’s rights away</source>
        <translation>撤销了管理员权限</translation>
    </message>
    <message>
        <source>Ended a lock</source>
        <translation>解除了锁定</translation>
    </message>
    <message>
        <source>Changed the settings</source>
        <translation>更改了设置</translation>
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
        <source>This kiosk is closed</source>
        <translation>本机暂停服务</translation>
    </message>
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
        <source>Returns only</source>
        <translation>仅限还书</translation>
    </message>
    <message>
        <source>You cannot borrow at this kiosk.</source>
        <translation>本机不能办理借书。</translation>
    </message>
    <message>
        <source>To borrow what is on the pad, scan your library card</source>
        <translation>如需借阅感应区的图书，请扫描读者证</translation>
    </message>
    <message>
        <source>Or hold your library card up to the camera to start borrowing</source>
        <translation>或将读者证对准摄像头直接借书</translation>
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
    <name>Tagging</name>
    <message>
        <source>Tag items</source>
        <translation>标签加工</translation>
    </message>
    <message>
        <source>That is a card. Scan the item’s barcode.</source>
        <translation>这是读者证。请扫描图书条码。</translation>
    </message>
    <message>
        <source>That is the ISBN. Scan the library’s own barcode.</source>
        <translation>这是 ISBN。请扫描馆藏条码。</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes.</source>
        <translation>这不是本馆的条码。</translation>
    </message>
    <message>
        <source>That barcode was misread. Try again.</source>
        <translation>条码读取有误。请重试。</translation>
    </message>
    <message>
        <source>Skip this item</source>
        <translation>跳过此书</translation>
    </message>
    <message>
        <source>You scanned: {item}</source>
        <translation>已扫描：{item}</translation>
    </message>
    <message>
        <source>Overwrite it</source>
        <translation>覆盖</translation>
    </message>
    <message>
        <source>Write this tag too</source>
        <translation>也写入此标签</translation>
    </message>
    <message>
        <source>Put it on the pad before or after.</source>
        <translation>扫描前后均可将图书放在感应区。</translation>
    </message>
    <message>
        <source>For a blank tag, scan the item’s barcode too.</source>
        <translation>如为空白标签，请同时扫描图书条码。</translation>
    </message>
    <message>
        <source>Put the item on the pad</source>
        <translation>请将此书放在感应区</translation>
    </message>
    <message>
        <source>Take the last item off, and put this one down</source>
        <translation>请取走上一册，再放上此书</translation>
    </message>
    <message>
        <source>Put part {part} of {parts} on the pad by itself</source>
        <translation>请将第 {part} 件（共 {parts} 件）单独放在感应区</translation>
    </message>
    <message>
        <source>Scan an item’s barcode</source>
        <translation>请扫描图书条码</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>请将图书放在感应区</translation>
    </message>
    <message>
        <source>Leave only one tag on the pad</source>
        <translation>感应区请只留一个标签</translation>
    </message>
    <message>
        <source>Writing. Keep it on the pad</source>
        <translation>正在写入。请勿从感应区取走</translation>
    </message>
    <message>
        <source>This tag belongs to another item: {other}</source>
        <translation>此标签属于另一册图书：{other}</translation>
    </message>
    <message>
        <source>This tag holds something that cannot be read</source>
        <translation>此标签中有无法读取的内容</translation>
    </message>
    <message>
        <source>You have already put this barcode on a tag</source>
        <translation>您已将此条码写入过一个标签</translation>
    </message>
    <message>
        <source>Parts done: {done} of {parts}</source>
        <translation>已完成 {done} 件，共 {parts} 件</translation>
    </message>
    <message>
        <source>The tag is wrong. Scan the item and put it down again</source>
        <translation>标签内容有误。请扫描图书后重新放上</translation>
    </message>
    <message>
        <source>Not finished. Scan it again to carry on</source>
        <translation>未完成。请重新扫描以继续</translation>
    </message>
    <message>
        <source>Converted</source>
        <translation>已转换</translation>
    </message>
    <message>
        <source>Tagged</source>
        <translation>已写入标签</translation>
    </message>
    <message>
        <source>The tag was right already</source>
        <translation>标签原本就正确</translation>
    </message>
    <message>
        <source>Lifted too soon. Put it back to finish it</source>
        <translation>取走过早。请放回以完成写入</translation>
    </message>
    <message>
        <source>Not written. Lift it and put it down again</source>
        <translation>未写入。请拿起后重新放上</translation>
    </message>
    <message>
        <source>It cannot be secured. Replace the tag</source>
        <translation>无法启用防盗。请更换标签</translation>
    </message>
    <message>
        <source>The tag is faulty. Replace it</source>
        <translation>标签已损坏。请更换</translation>
    </message>
    <message>
        <source>The tag is locked or faulty. Replace it</source>
        <translation>标签已锁定或损坏。请更换</translation>
    </message>
    <message>
        <source>The tag is too small. Use a larger one</source>
        <translation>标签容量太小。请换用容量更大的标签</translation>
    </message>
    <message>
        <source>The tag format cannot hold this item’s details</source>
        <translation>此标签格式无法容纳此书的信息</translation>
    </message>
    <message>
        <source>That is a patron’s card. It was left alone</source>
        <translation>这是读者证。未作改动</translation>
    </message>
    <message>
        <source>The tag has another owner. It was left alone</source>
        <translation>此标签属于其他馆。未作改动</translation>
    </message>
    <message>
        <source>The tag cannot be read. Scan the item</source>
        <translation>无法读取标签。请扫描图书</translation>
    </message>
    <message>
        <source>This reader cannot write this tag</source>
        <translation>此读写器无法写入此标签</translation>
    </message>
    <message>
        <source>It is on loan, and will sound the gate. Check it in.</source>
        <translation>此书在借，会触发防盗门报警。请办理还书。</translation>
    </message>
    <message>
        <source>It is not on loan, and should be secured.</source>
        <translation>此书未借出，应启用防盗。</translation>
    </message>
    <message>
        <source>That barcode is a patron’s card.</source>
        <translation>这是读者证的条码。</translation>
    </message>
    <message>
        <source>Barcode not checked</source>
        <translation>条码未核对</translation>
    </message>
</context>
<context>
    <name>TaggingScreen</name>
    <message>
        <source>Old tags become %1, with no scan</source>
        <translation>旧标签将转换为 %1，无需扫描</translation>
    </message>
    <message>
        <source>New tags get %1</source>
        <translation>新标签采用 %1</translation>
    </message>
    <message>
        <source>tagged</source>
        <translation>已加工</translation>
    </message>
    <message>
        <source>Not tagged: %1</source>
        <translation>未加工：%1</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>输入条码</translation>
    </message>
    <message>
        <source>Fewer parts</source>
        <translation>减少件数</translation>
    </message>
    <message>
        <source>Parts: %1</source>
        <translation>件数：%1</translation>
    </message>
    <message>
        <source>More parts</source>
        <translation>增加件数</translation>
    </message>
    <message>
        <source>Convert old tags</source>
        <translation>转换旧标签</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>结束</translation>
    </message>
</context>
<context>
    <name>TaggingWindow</name>
    <message>
        <source>Lendstand tagging station</source>
        <translation>Lendstand 标签加工站</translation>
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
<context>
    <name>Viewfinder</name>
    <message>
        <source>What the camera sees. No picture is kept.</source>
        <translation>摄像头画面。不会保存任何图像。</translation>
    </message>
</context>
</TS>
