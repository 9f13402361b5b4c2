<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja">
<context>
    <name>Account</name>
    <message>
        <source>Loans</source>
        <translation>貸出中</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>予約</translation>
    </message>
    <message>
        <source>Fees</source>
        <translation>料金</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>登録情報</translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) ready to collect.</source>
        <translation>
            <numerusform>受け取れる予約資料が%n点あります。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) overdue.</source>
        <translation>
            <numerusform>返却期限を過ぎた資料が%n点あります。</numerusform>
        </translation>
    </message>
    <message>
        <source>Change</source>
        <translation>変更</translation>
    </message>
    <message>
        <source>Cancel hold</source>
        <translation>予約取消</translation>
    </message>
    <message>
        <source>Ready to collect at {place}.</source>
        <translation>{place}で受け取れます。</translation>
    </message>
    <message>
        <source>Ready to collect.</source>
        <translation>受け取れます。</translation>
    </message>
    <message>
        <source>We will keep it until {date}.</source>
        <translation>{date}までお取り置きします。</translation>
    </message>
    <message>
        <source>Reserved. Staff can tell you whether it has arrived.</source>
        <translation>予約済みです。届いているかは職員におたずねください。</translation>
    </message>
    <message>
        <source>Still waiting.</source>
        <translation>順番待ちです。</translation>
    </message>
    <message>
        <source>Expected {date}.</source>
        <translation>{date}にご用意できる予定です。</translation>
    </message>
    <message>
        <source>Wanted until {date}.</source>
        <translation>予約の有効期限は{date}です。</translation>
    </message>
    <message>
        <source>You will collect it at {place}.</source>
        <translation>受取館は{place}です。</translation>
    </message>
    <message>
        <source>You are number {position} of {length} in the queue.</source>
        <translation>予約順位は{length}人中{position}番目です。</translation>
    </message>
    <message>
        <source>You are number {position} in the queue.</source>
        <translation>予約順位は{position}番目です。</translation>
    </message>
    <message>
        <source>Pay this one</source>
        <translation>これを支払う</translation>
    </message>
    <message>
        <source>Damage</source>
        <translation>破損</translation>
    </message>
    <message>
        <source>Late return</source>
        <translation>延滞</translation>
    </message>
    <message>
        <source>Rental</source>
        <translation>貸出料</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>弁償</translation>
    </message>
    <message>
        <source>Hold fee</source>
        <translation>予約料</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>料金</translation>
    </message>
    <message>
        <source>Top up</source>
        <translation>チャージ</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>預り金</translation>
    </message>
    <message>
        <source>Contact details</source>
        <translation>連絡先</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>暗証番号</translation>
    </message>
    <message>
        <source>Your language</source>
        <translation>言語</translation>
    </message>
    <message>
        <source>Get a library card</source>
        <translation>利用カードを作る</translation>
    </message>
    <message>
        <source>No e-mail address yet</source>
        <translation>メールアドレスは未登録です</translation>
    </message>
    <message>
        <source>Keep it to yourself</source>
        <translation>他の人に教えないでください</translation>
    </message>
</context>
<context>
    <name>AccountPage</name>
    <message>
        <source>This could not be shown</source>
        <translation>表示できませんでした</translation>
    </message>
    <message>
        <source>Looking it up…</source>
        <translation>確認しています…</translation>
    </message>
    <message>
        <source>The library system is not answering.</source>
        <translation>図書館システムが応答しません。</translation>
    </message>
    <message>
        <source>This list may be incomplete or out of date.</source>
        <translation>この一覧は不完全か、最新でない可能性があります。</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>もう一度試す</translation>
    </message>
</context>
<context>
    <name>AccountScreen</name>
    <message>
        <source>You have nothing on loan</source>
        <translation>借りている資料はありません</translation>
    </message>
    <message>
        <source>Renew all</source>
        <translation>すべて延長</translation>
    </message>
</context>
<context>
    <name>Advice</name>
    <message>
        <source>There are fees to pay first. You can pay them here.</source>
        <translation>先に料金のお支払いが必要です。ここでお支払いいただけます。</translation>
    </message>
    <message>
        <source>There are fees to pay first. Please see staff.</source>
        <translation>先に料金のお支払いが必要です。職員にお申し出ください。</translation>
    </message>
    <message>
        <source>Your card has expired. Staff can renew it.</source>
        <translation>利用カードの有効期限が切れています。職員が更新します。</translation>
    </message>
    <message>
        <source>This card was reported lost. Please see staff.</source>
        <translation>このカードは紛失届が出ています。職員にお申し出ください。</translation>
    </message>
    <message>
        <source>We need your current address. Please see staff.</source>
        <translation>現住所の確認が必要です。職員にお申し出ください。</translation>
    </message>
    <message>
        <source>Please return your overdue items first.</source>
        <translation>先に返却期限を過ぎた資料をお返しください。</translation>
    </message>
    <message>
        <source>You have reached your loan limit. Please return something first.</source>
        <translation>貸出点数の上限に達しています。先に資料をお返しください。</translation>
    </message>
    <message>
        <source>There is a block on your card. Please see staff.</source>
        <translation>このカードは利用停止中です。職員にお申し出ください。</translation>
    </message>
    <message>
        <source>We do not recognise this barcode. Please take it to staff.</source>
        <translation>このバーコードは確認できません。職員までお持ちください。</translation>
    </message>
    <message>
        <source>This cannot be returned here. Please hand it to staff.</source>
        <translation>ここでは返却できません。職員にお渡しください。</translation>
    </message>
    <message>
        <source>Reserved for someone else. Please hand it to staff.</source>
        <translation>他の方が予約しています。職員にお渡しください。</translation>
    </message>
    <message>
        <source>Still on loan to someone else. Please take it to staff.</source>
        <translation>他の方に貸出中です。職員までお持ちください。</translation>
    </message>
    <message>
        <source>For use in the library only. You can read it here.</source>
        <translation>館内閲覧用の資料です。館内でご覧ください。</translation>
    </message>
    <message>
        <source>This item has an age limit. Please ask staff.</source>
        <translation>この資料には年齢制限があります。職員におたずねください。</translation>
    </message>
    <message>
        <source>You already have this on loan.</source>
        <translation>この資料はすでに借りています。</translation>
    </message>
    <message>
        <source>You already have this, and it cannot be renewed now.</source>
        <translation>すでに借りている資料で、今は延長できません。</translation>
    </message>
    <message>
        <source>This cannot be borrowed here. Please ask staff.</source>
        <translation>ここでは借りられません。職員におたずねください。</translation>
    </message>
    <message>
        <source>Someone else is waiting for it. Please bring it back.</source>
        <translation>次の予約が入っています。ご返却ください。</translation>
    </message>
    <message>
        <source>The library has asked for it back. Please return it.</source>
        <translation>図書館から返却のお願いが出ています。ご返却ください。</translation>
    </message>
    <message>
        <source>It cannot be renewed again. Please bring it back.</source>
        <translation>これ以上延長できません。ご返却ください。</translation>
    </message>
    <message>
        <source>It is too early. Try again nearer the due date.</source>
        <translation>まだ延長できません。返却期限が近づいてからお試しください。</translation>
    </message>
    <message>
        <source>It is no longer on loan to you.</source>
        <translation>この資料は現在借りていません。</translation>
    </message>
    <message>
        <source>This cannot be renewed here. Please ask staff.</source>
        <translation>ここでは延長できません。職員におたずねください。</translation>
    </message>
</context>
<context>
    <name>BarcodeScreen</name>
    <message>
        <source>Type its number</source>
        <translation>資料番号を入力してください</translation>
    </message>
    <message>
        <source>It is on the library’s label. Lay the item under the scanner before you touch OK</source>
        <translation>番号は図書館のラベルにあります。資料をスキャナーの下に置いてから「OK」を押してください</translation>
    </message>
    <message>
        <source>It is under the barcode on the library’s label</source>
        <translation>番号は図書館のラベルのバーコードの下にあります</translation>
    </message>
    <message>
        <source>Item number</source>
        <translation>資料番号</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
</context>
<context>
    <name>BorrowScreen</name>
    <message>
        <source>You can still return items and see your loans.</source>
        <translation>返却と貸出状況の確認はできます。</translation>
    </message>
    <message>
        <source>You can still return items.</source>
        <translation>返却はできます。</translation>
    </message>
    <message>
        <source>You can still see your loans.</source>
        <translation>貸出状況の確認はできます。</translation>
    </message>
    <message>
        <source>You cannot borrow at the moment</source>
        <translation>現在、貸出はできません</translation>
    </message>
    <message>
        <source>Put one item on the pad</source>
        <translation>資料を1点、読取台に置いてください</translation>
    </message>
    <message>
        <source>Put your items on the pad</source>
        <translation>資料を読取台に置いてください</translation>
    </message>
    <message>
        <source>Scan your first item</source>
        <translation>最初の資料を読み取ってください</translation>
    </message>
    <message>
        <source>Take it off when it has its tick, and then put down the next.</source>
        <translation>チェックが付いたら取り、次の資料を置いてください。</translation>
    </message>
    <message>
        <source>Leave them there until each has its tick. You can also scan barcodes.</source>
        <translation>すべてにチェックが付くまで動かさないでください。バーコードでも読み取れます。</translation>
    </message>
    <message>
        <source>Hold the library’s barcode up to the camera.</source>
        <translation>図書館のバーコードをカメラにかざしてください。</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner until it has its tick.</source>
        <translation>チェックが付くまで、図書館のバーコードをスキャナーにかざしてください。</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner.</source>
        <translation>図書館のバーコードをスキャナーにかざしてください。</translation>
    </message>
    <message>
        <source>Pay fees</source>
        <translation>料金を支払う</translation>
    </message>
</context>
<context>
    <name>CardScreen</name>
    <message>
        <source>Type your card number</source>
        <translation>カード番号を入力してください</translation>
    </message>
    <message>
        <source>Scan your library card</source>
        <translation>利用カードを読み取ってください</translation>
    </message>
    <message>
        <source>It is printed under the barcode on your card</source>
        <translation>番号はカードのバーコードの下にあります</translation>
    </message>
    <message>
        <source>No card with you? Staff at the desk can help</source>
        <translation>カードをお持ちでない方はカウンターへお越しください</translation>
    </message>
    <message>
        <source>Card number</source>
        <translation>カード番号</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>次へ</translation>
    </message>
    <message>
        <source>Checking your card…</source>
        <translation>カードを確認しています…</translation>
    </message>
    <message>
        <source>Hold it on the card reader, or up to the camera</source>
        <translation>カードリーダーかカメラにかざしてください</translation>
    </message>
    <message>
        <source>Hold its barcode up to the camera</source>
        <translation>バーコードをカメラにかざしてください</translation>
    </message>
    <message>
        <source>Hold it on the card reader, or under the scanner</source>
        <translation>カードリーダーかスキャナーにかざしてください</translation>
    </message>
    <message>
        <source>Hold its barcode under the scanner</source>
        <translation>バーコードをスキャナーにかざしてください</translation>
    </message>
    <message>
        <source>Type the number instead</source>
        <translation>番号を入力する</translation>
    </message>
</context>
<context>
    <name>Closure</name>
    <message>
        <source>The library system is not answering.</source>
        <translation>図書館システムが応答しません。</translation>
    </message>
    <message>
        <source>Staff have closed this kiosk.</source>
        <translation>職員がこの貸出機を休止しました。</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its disk is full.</source>
        <translation>この貸出機は記録を保存できません。ディスクがいっぱいです。</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal is damaged.</source>
        <translation>この貸出機は記録を保存できません。ジャーナルが破損しています。</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: the key to its journal is missing.</source>
        <translation>この貸出機は記録を保存できません。ジャーナルの鍵がありません。</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal cannot be written.</source>
        <translation>この貸出機は記録を保存できません。ジャーナルに書き込めません。</translation>
    </message>
</context>
<context>
    <name>Console</name>
    <message>
        <source>A 3M pad</source>
        <translation>3M製の読取台</translation>
    </message>
    <message>
        <source>A FEIG pad</source>
        <translation>FEIG製の読取台</translation>
    </message>
    <message>
        <source>A PIN needs at least 4 digits or letters from A to Z.</source>
        <translation>暗証番号には、数字またはA～Zの英字が4文字以上必要です。</translation>
    </message>
    <message>
        <source>A PNG, JPEG, GIF or BMP image for the top of each receipt</source>
        <translation>レシートの上部に印刷するPNG、JPEG、GIF、BMP画像</translation>
    </message>
    <message>
        <source>A Stripe Terminal reader</source>
        <translation>Stripe Terminalのリーダー</translation>
    </message>
    <message>
        <source>A ZVT card terminal</source>
        <translation>ZVT決済端末</translation>
    </message>
    <message>
        <source>A camera</source>
        <translation>カメラ</translation>
    </message>
    <message>
        <source>A camera ignores a barcode with fewer characters than this, since a pattern on a cover can look like a short one</source>
        <translation>カメラは、これより文字数の少ないバーコードを無視します。表紙の模様が短いバーコードに見えることがあるためです</translation>
    </message>
    <message>
        <source>A card and PIN are for the touchscreen, and a password is for these pages.</source>
        <translation>カードと暗証番号はタッチパネル用、パスワードはこの管理画面用です。</translation>
    </message>
    <message>
        <source>A card and an item here seem to be of one series. Try others, or skip this step.</source>
        <translation>カードと資料が同じ番号体系のようです。別のものを試すか、この手順をスキップしてください。</translation>
    </message>
    <message>
        <source>A change applies as soon as nobody is using the kiosk. If the kiosk cannot start on it, it goes back to what it had before.</source>
        <translation>変更は、貸出機を誰も使っていないときに適用されます。変更後に起動できない場合は、元の設定に戻ります。</translation>
    </message>
    <message>
        <source>A contactless card reader</source>
        <translation>非接触カードリーダー</translation>
    </message>
    <message>
        <source>A few samples teach the kiosk to tell a card from an item. Give one of each length and series that you have, since any other barcode is turned away.</source>
        <translation>いくつかの見本から、カードと資料の見分け方を貸出機が学習します。それ以外のバーコードは受け付けないため、使用中の桁数と番号体系ごとに1つずつ入力してください。</translation>
    </message>
    <message>
        <source>A folder of your own translations, such as `lendstand_cy.qm`</source>
        <translation>独自の翻訳（`lendstand_cy.qm` など）を入れたフォルダー</translation>
    </message>
    <message>
        <source>A folder with the library&apos;s own `receipt.txt` or `slip.txt`</source>
        <translation>図書館独自の `receipt.txt` や `slip.txt` を入れたフォルダー</translation>
    </message>
    <message>
        <source>A new list</source>
        <translation>新しいリスト</translation>
    </message>
    <message>
        <source>A notice for the start screen, of up to 200 characters. It is shown as you write it, in every language</source>
        <translation>開始画面のお知らせ（200文字まで）。どの言語でも、入力したとおりに表示されます</translation>
    </message>
    <message>
        <source>A passphrase needs at least 12 characters. A few words work well.</source>
        <translation>パスフレーズは12文字以上必要です。単語をいくつか並べるのがおすすめです。</translation>
    </message>
    <message>
        <source>A password can have up to 200 characters.</source>
        <translation>パスワードは200文字までです。</translation>
    </message>
    <message>
        <source>A password needs at least 8 characters. A few words work well.</source>
        <translation>パスワードは8文字以上必要です。単語をいくつか並べるのがおすすめです。</translation>
    </message>
    <message>
        <source>A patron is asking for help at the kiosk.</source>
        <translation>貸出機で利用者が職員を呼んでいます。</translation>
    </message>
    <message>
        <source>A picture to show beside the library&apos;s name</source>
        <translation>図書館名の横に表示する画像</translation>
    </message>
    <message>
        <source>A relay board&apos;s speed, which its data sheet gives</source>
        <translation>リレーボードの通信速度。データシートに記載されています</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard</source>
        <translation>キーボード入力式のスキャナー</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard needs no setting up.</source>
        <translation>キーボード入力式のスキャナーは設定不要です。</translation>
    </message>
    <message>
        <source>A second account that is allowed to override refusals. Ask the library system&apos;s administrator</source>
        <translation>拒否された処理を特別許可できる2つ目のアカウント。図書館システムの管理者に確認してください</translation>
    </message>
    <message>
        <source>A second password that some systems want with each request. Ask the administrator for the SIP terminal password</source>
        <translation>一部のシステムが要求ごとに必要とする2つ目のパスワード。管理者にSIP端末パスワードを確認してください</translation>
    </message>
    <message>
        <source>A serial line&apos;s data bits, parity and stop bits</source>
        <translation>シリアル回線のデータビット、パリティ、ストップビット</translation>
    </message>
    <message>
        <source>A serial scanner</source>
        <translation>シリアル接続のスキャナー</translation>
    </message>
    <message>
        <source>A serial scanner&apos;s speed, which its manual gives</source>
        <translation>シリアル接続スキャナーの通信速度。説明書に記載されています</translation>
    </message>
    <message>
        <source>A spreadsheet has rounded the number in row {row}. Format the column as text, and enter the numbers again.</source>
        <translation>表計算ソフトが{row}行目の番号を丸めています。列の書式を文字列にして、番号を入力し直してください。</translation>
    </message>
    <message>
        <source>A spreadsheet’s error, such as #N/A</source>
        <translation>表計算ソフトのエラー（#N/A など）</translation>
    </message>
    <message>
        <source>A strip unit on a relay board</source>
        <translation>リレーボードに接続した磁気テープ装置</translation>
    </message>
    <message>
        <source>A strip unit on a serial port&apos;s control lines</source>
        <translation>シリアルポートの制御線に接続した磁気テープ装置</translation>
    </message>
    <message>
        <source>A test message was accepted. See whether it arrives.</source>
        <translation>テストメッセージが受け付けられました。届くか確認してください。</translation>
    </message>
    <message>
        <source>A text file with the kiosk&apos;s version, settings, state and latest log. It holds no password, and nothing about any patron.</source>
        <translation>貸出機のバージョン、設定、状態、最新のログをまとめたテキストファイルです。パスワードや利用者の情報は含まれません。</translation>
    </message>
    <message>
        <source>A visit that is left alone this long gets a warning, and ends 20 seconds later</source>
        <translation>この時間操作がないと警告を表示し、その20秒後に利用を終了します</translation>
    </message>
    <message>
        <source>AFI on loan</source>
        <translation>貸出中のAFI</translation>
    </message>
    <message>
        <source>AFI when secured</source>
        <translation>防犯設定時のAFI</translation>
    </message>
    <message>
        <source>Above the list</source>
        <translation>リストより上の行</translation>
    </message>
    <message>
        <source>Accept a wrong checksum</source>
        <translation>誤ったチェックサムを許容</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>アカウント</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>Add a device by hand</source>
        <translation>機器を手動で追加</translation>
    </message>
    <message>
        <source>Add a member of staff</source>
        <translation>職員を追加</translation>
    </message>
    <message>
        <source>Address and port</source>
        <translation>アドレスとポート</translation>
    </message>
    <message>
        <source>Administrator</source>
        <translation>管理者</translation>
    </message>
    <message>
        <source>Administrators can also change settings, staff and backups.</source>
        <translation>管理者は、設定、職員、バックアップも変更できます。</translation>
    </message>
    <message>
        <source>After a sign-in, use the card number that the system gives, and not the one that was presented</source>
        <translation>ログイン後は、提示された番号ではなく、システムが返すカード番号を使います</translation>
    </message>
    <message>
        <source>After this long offline, the kiosk stops lending</source>
        <translation>オフラインがこの時間続くと、貸出を停止します</translation>
    </message>
    <message>
        <source>After this long, an unsent receipt is erased. For its first 30 days, the time starts again whenever the server refuses the login or the sender</source>
        <translation>この時間が過ぎると、未送信のレシートを消去します。最初の30日間は、サーバーがログインや差出人を拒否するたびに時間を数え直します</translation>
    </message>
    <message>
        <source>After this many quiet seconds, the kiosk checks the connection, which keeps it open</source>
        <translation>この秒数通信がないと、貸出機が接続を確認して維持します</translation>
    </message>
    <message>
        <source>Alerts and monitoring</source>
        <translation>通知と監視</translation>
    </message>
    <message>
        <source>All settings</source>
        <translation>すべての設定</translation>
    </message>
    <message>
        <source>All that it does</source>
        <translation>実行する内容</translation>
    </message>
    <message>
        <source>All transactions</source>
        <translation>すべての処理</translation>
    </message>
    <message>
        <source>Also supports</source>
        <translation>追加で対応する機能</translation>
    </message>
    <message>
        <source>Also try one wrong PIN, which must be refused</source>
        <translation>誤った暗証番号も1回試し、拒否されることを確認する</translation>
    </message>
    <message>
        <source>An ACS ACR1552U, for one item at a time</source>
        <translation>ACS ACR1552U（1点ずつ処理）</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer</source>
        <translation>ESC/POSレシートプリンター</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer that is set up in Windows or CUPS</source>
        <translation>WindowsまたはCUPSで設定済みのESC/POSレシートプリンター</translation>
    </message>
    <message>
        <source>An HTTP proxy to reach the webhook through, such as `host:3128`</source>
        <translation>Webhookへの接続に使うHTTPプロキシ（例：`host:3128`）</translation>
    </message>
    <message>
        <source>An administrator has yet to finish setting up this kiosk.</source>
        <translation>この貸出機は、管理者による初期設定が済んでいません。</translation>
    </message>
    <message>
        <source>An administrator needs a password.</source>
        <translation>管理者にはパスワードが必要です。</translation>
    </message>
    <message>
        <source>An item</source>
        <translation>資料</translation>
    </message>
    <message>
        <source>Another kiosk&apos;s settings</source>
        <translation>別の貸出機の設定</translation>
    </message>
    <message>
        <source>Another member of staff has that name or that card.</source>
        <translation>その名前またはカードは、別の職員が使っています。</translation>
    </message>
    <message>
        <source>Answers in order</source>
        <translation>順番どおりに応答</translation>
    </message>
    <message>
        <source>Application (client) ID</source>
        <translation>アプリケーション（クライアント）ID</translation>
    </message>
    <message>
        <source>Ask about paper</source>
        <translation>用紙の状態を確認</translation>
    </message>
    <message>
        <source>Ask for a PIN</source>
        <translation>暗証番号を求める</translation>
    </message>
    <message>
        <source>Ask patrons for their PIN</source>
        <translation>利用者に暗証番号の入力を求めます</translation>
    </message>
    <message>
        <source>Ask the printer about its paper and cover. Turn this off for one that cannot answer, which then counts as ready</source>
        <translation>プリンターに用紙とカバーの状態を問い合わせます。応答できない機種ではオフにしてください。その場合は使用可能とみなします</translation>
    </message>
    <message>
        <source>Ask what it is</source>
        <translation>機器を問い合わせる</translation>
    </message>
    <message>
        <source>At the kiosk: {name}</source>
        <translation>貸出機を利用中：{name}</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>監査ログ</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>バックアップ</translation>
    </message>
    <message>
        <source>Barcode for such an id</source>
        <translation>該当IDのバーコード</translation>
    </message>
    <message>
        <source>Barcode scanner</source>
        <translation>バーコードスキャナー</translation>
    </message>
    <message>
        <source>Barcodes</source>
        <translation>バーコード</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>Begins with #, as a comment does</source>
        <translation>コメントのように # で始まっています</translation>
    </message>
    <message>
        <source>Block lists</source>
        <translation>利用停止リスト</translation>
    </message>
    <message>
        <source>Blocked cards</source>
        <translation>利用停止カード</translation>
    </message>
    <message>
        <source>Branch code</source>
        <translation>館コード</translation>
    </message>
    <message>
        <source>Branches</source>
        <translation>館</translation>
    </message>
    <message>
        <source>Brand colour</source>
        <translation>テーマカラー</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>日別</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>時間帯別</translation>
    </message>
    <message>
        <source>By month</source>
        <translation>月別</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>職員を呼ぶ</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>カメラ</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Cannot sign in</source>
        <translation>ログイン不可</translation>
    </message>
    <message>
        <source>Card and PIN</source>
        <translation>カードと暗証番号</translation>
    </message>
    <message>
        <source>Card pattern</source>
        <translation>カード番号のパターン</translation>
    </message>
    <message>
        <source>Card reader</source>
        <translation>カードリーダー</translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation>決済端末</translation>
    </message>
    <message>
        <source>Cards on the block list cannot borrow while the kiosk is offline. Online, the library system decides.</source>
        <translation>利用停止リストにあるカードは、貸出機がオフラインの間は借りられません。オンライン時は図書館システムが判断します。</translation>
    </message>
    <message>
        <source>Cards on the list: {count}</source>
        <translation>リストのカード数：{count}</translation>
    </message>
    <message>
        <source>Cards that will be on the list: {count}</source>
        <translation>リストに載るカード数：{count}</translation>
    </message>
    <message>
        <source>Catches misread labels by their check digit. Ask whoever prints your labels. A `mod10` digit is kept; a `mod43` character is removed</source>
        <translation>チェックデジットでラベルの誤読を検出します。ラベルの印刷業者に確認してください。`mod10` の数字は残し、`mod43` の文字は取り除きます</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>証明書</translation>
    </message>
    <message>
        <source>Certificate authority</source>
        <translation>認証局</translation>
    </message>
    <message>
        <source>Certificate fingerprint</source>
        <translation>証明書のフィンガープリント</translation>
    </message>
    <message>
        <source>Certificates (TLS)</source>
        <translation>証明書（TLS）</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>変更</translation>
    </message>
    <message>
        <source>Change PIN</source>
        <translation>暗証番号の変更</translation>
    </message>
    <message>
        <source>Change contact details</source>
        <translation>連絡先の変更</translation>
    </message>
    <message>
        <source>Change this if accented letters print wrongly: the printer&apos;s code pages, with the numbers that its manual gives them</source>
        <translation>アクセント付き文字が正しく印刷されない場合に変更します。プリンターのコードページと、説明書に記載されたその番号です</translation>
    </message>
    <message>
        <source>Change to the language on a patron&apos;s record, if it is on offer</source>
        <translation>利用者情報に登録された言語が選択肢にあれば、その言語に切り替えます</translation>
    </message>
    <message>
        <source>Change your password</source>
        <translation>パスワードの変更</translation>
    </message>
    <message>
        <source>Character set</source>
        <translation>文字コード</translation>
    </message>
    <message>
        <source>Characters on a line</source>
        <translation>1行の文字数</translation>
    </message>
    <message>
        <source>Characters to remove, if the scanner sends any in front of a barcode. Scan into a text editor to see</source>
        <translation>スキャナーがバーコードの前に付ける文字がある場合、取り除く文字。テキストエディターに読み取ると確認できます</translation>
    </message>
    <message>
        <source>Check digit</source>
        <translation>チェックデジット</translation>
    </message>
    <message>
        <source>Check its power, its cable and its port.</source>
        <translation>電源、ケーブル、ポートを確認してください。</translation>
    </message>
    <message>
        <source>Check the address, and the network.</source>
        <translation>アドレスとネットワークを確認してください。</translation>
    </message>
    <message>
        <source>Check the backup</source>
        <translation>バックアップを確認</translation>
    </message>
    <message>
        <source>Checksums</source>
        <translation>チェックサム</translation>
    </message>
    <message>
        <source>Choose a file.</source>
        <translation>ファイルを選んでください。</translation>
    </message>
    <message>
        <source>Choose a picture</source>
        <translation>画像を選ぶ</translation>
    </message>
    <message>
        <source>Choose another sheet or column</source>
        <translation>別のシートや列を選ぶ</translation>
    </message>
    <message>
        <source>Choose the column that has the cards.</source>
        <translation>カード番号のある列を選んでください。</translation>
    </message>
    <message>
        <source>Choose the sheet that has the cards.</source>
        <translation>カード番号のあるシートを選んでください。</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>リストを空にする</translation>
    </message>
    <message>
        <source>Client certificate</source>
        <translation>クライアント証明書</translation>
    </message>
    <message>
        <source>Client key</source>
        <translation>クライアント鍵</translation>
    </message>
    <message>
        <source>Client secret</source>
        <translation>クライアントシークレット</translation>
    </message>
    <message>
        <source>Closed days</source>
        <translation>休止日</translation>
    </message>
    <message>
        <source>Codabar</source>
        <translation>Codabar</translation>
    </message>
    <message>
        <source>Code pages</source>
        <translation>コードページ</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>列</translation>
    </message>
    <message>
        <source>Compare the settings</source>
        <translation>設定を比較</translation>
    </message>
    <message>
        <source>Compulsory answers</source>
        <translation>必須項目</translation>
    </message>
    <message>
        <source>Connect the library system first.</source>
        <translation>先に図書館システムに接続してください。</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>接続</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>管理画面</translation>
    </message>
    <message>
        <source>Copy settings</source>
        <translation>設定のコピー</translation>
    </message>
    <message>
        <source>Corrections to the profile</source>
        <translation>プロファイルの補正</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>国</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>通貨</translation>
    </message>
    <message>
        <source>Current location is home</source>
        <translation>現在地として所蔵館を返す</translation>
    </message>
    <message>
        <source>Data folder</source>
        <translation>データフォルダー</translation>
    </message>
    <message>
        <source>Date order</source>
        <translation>日付の順序</translation>
    </message>
    <message>
        <source>Days of a loan</source>
        <translation>貸出日数</translation>
    </message>
    <message>
        <source>Days on which the kiosk stays closed. Each is a date such as `2027-04-02`, a range such as `2027-08-02 to 2027-08-13`, or a date for every year such as `25 December`</source>
        <translation>貸出機を休止する日。`2027-04-02` のような日付、`2027-08-02 to 2027-08-13` のような期間、`25 December` のような毎年の日付で指定します</translation>
    </message>
    <message>
        <source>Days to keep card numbers</source>
        <translation>カード番号の保存日数</translation>
    </message>
    <message>
        <source>Days to remember a card</source>
        <translation>カードを記憶する日数</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>既定</translation>
    </message>
    <message>
        <source>Default: {value}</source>
        <translation>既定：{value}</translation>
    </message>
    <message>
        <source>Delimiter</source>
        <translation>区切り文字</translation>
    </message>
    <message>
        <source>Desensitize channel</source>
        <translation>防犯解除のチャンネル</translation>
    </message>
    <message>
        <source>Desensitize line</source>
        <translation>防犯解除の制御線</translation>
    </message>
    <message>
        <source>Detect damaged messages in SIP 2.00. Turn it off if `doctor` says so</source>
        <translation>SIP 2.00で破損したメッセージを検出します。`doctor` の指示があればオフにしてください</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>機器</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>メッセージ形式</translation>
    </message>
    <message>
        <source>Dictates institution</source>
        <translation>図書館コードをシステムが指定</translation>
    </message>
    <message>
        <source>Directory (tenant) ID</source>
        <translation>ディレクトリ（テナント）ID</translation>
    </message>
    <message>
        <source>Do not ask a port that is wired to a strip unit: that could fire it.</source>
        <translation>磁気テープ装置を接続したポートには問い合わせないでください。装置が作動するおそれがあります。</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>Dots on a line</source>
        <translation>1行のドット数</translation>
    </message>
    <message>
        <source>Download CSV</source>
        <translation>CSVをダウンロード</translation>
    </message>
    <message>
        <source>Download a backup</source>
        <translation>バックアップをダウンロード</translation>
    </message>
    <message>
        <source>Download the report</source>
        <translation>レポートをダウンロード</translation>
    </message>
    <message>
        <source>Download the settings</source>
        <translation>設定をダウンロード</translation>
    </message>
    <message>
        <source>Download the settings here, and upload them at another kiosk. The file has the logo, pictures and receipt layout, but no passwords.</source>
        <translation>ここで設定をダウンロードし、別の貸出機でアップロードします。ファイルにはロゴ、画像、レシートのレイアウトが含まれますが、パスワードは含まれません。</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>メール</translation>
    </message>
    <message>
        <source>E-mail alerts to</source>
        <translation>通知メールの宛先</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>前へ移動</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>暗号化</translation>
    </message>
    <message>
        <source>End of day</source>
        <translation>日計処理</translation>
    </message>
    <message>
        <source>End the lock</source>
        <translation>ロックを解除</translation>
    </message>
    <message>
        <source>Ends in many zeros, as if it had been rounded</source>
        <translation>丸められたように、末尾に0が続いています</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>音声エンジン</translation>
    </message>
    <message>
        <source>Every item tagged</source>
        <translation>全資料にICタグあり</translation>
    </message>
    <message>
        <source>Every transaction that the kiosk has recorded, with no patron’s name or card.</source>
        <translation>貸出機が記録したすべての処理です。利用者の氏名やカード番号は含まれません。</translation>
    </message>
    <message>
        <source>Everybody</source>
        <translation>全員</translation>
    </message>
    <message>
        <source>Extended fees</source>
        <translation>料金の拡張機能</translation>
    </message>
    <message>
        <source>Features not to use although the system announces them</source>
        <translation>システムが対応を通知しても使わない機能</translation>
    </message>
    <message>
        <source>Features to use although the system does not announce them</source>
        <translation>システムが対応を通知しなくても使う機能</translation>
    </message>
    <message>
        <source>Fee lines</source>
        <translation>料金の行形式</translation>
    </message>
    <message>
        <source>Fill in both halves of each row, and use each name once.</source>
        <translation>各行の両方の欄に入力してください。同じ名前は1回だけ使えます。</translation>
    </message>
    <message>
        <source>Fill this in.</source>
        <translation>入力してください。</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>開始日</translation>
    </message>
    <message>
        <source>For Microsoft 365, your directory (tenant) ID. Ask its administrator</source>
        <translation>Microsoft 365の場合のディレクトリ（テナント）ID。管理者に確認してください</translation>
    </message>
    <message>
        <source>For Polaris, the vendor profile, which decides how it lists fees</source>
        <translation>Polarisの場合のベンダープロファイル。料金一覧の形式が決まります</translation>
    </message>
    <message>
        <source>For SSH, a file of host keys to trust instead. By default, `~/.ssh/known_hosts`</source>
        <translation>SSHの場合に、代わりに信頼するホスト鍵のファイル。既定は `~/.ssh/known_hosts`</translation>
    </message>
    <message>
        <source>For SSH, a private key to use instead of the password</source>
        <translation>SSHの場合に、パスワードの代わりに使う秘密鍵</translation>
    </message>
    <message>
        <source>For SSH, the command to run, if the account&apos;s shell does not speak SIP</source>
        <translation>SSHの場合に、アカウントのシェルがSIPに対応していないとき実行するコマンド</translation>
    </message>
    <message>
        <source>For SSH, the fingerprint of the only host key to trust. Ask the administrator</source>
        <translation>SSHの場合に、唯一信頼するホスト鍵のフィンガープリント。管理者に確認してください</translation>
    </message>
    <message>
        <source>For Stripe, a restricted key from its Dashboard, which may write PaymentIntents and Terminal, and read Charges</source>
        <translation>Stripeの場合、ダッシュボードで作成した制限付きキー。PaymentIntentsとTerminalの書き込み、Chargesの読み取りの権限が必要です</translation>
    </message>
    <message>
        <source>For Stripe, the reader&apos;s id, which begins with `tmr_`. Registering the reader gives it one</source>
        <translation>Stripeの場合、`tmr_` で始まるリーダーのID。リーダーを登録すると発行されます</translation>
    </message>
    <message>
        <source>For TLS, the fingerprint of the only certificate to trust</source>
        <translation>TLSの場合に、唯一信頼する証明書のフィンガープリント</translation>
    </message>
    <message>
        <source>For TLS, the kiosk&apos;s own certificate as PEM, if the system wants one</source>
        <translation>TLSの場合に、システムが求めるときに使う貸出機自身の証明書（PEM形式）</translation>
    </message>
    <message>
        <source>For TLS, your organisation&apos;s own certificate authority, as PEM. Ask the administrator</source>
        <translation>TLSの場合に使う、組織独自の認証局（PEM形式）。管理者に確認してください</translation>
    </message>
    <message>
        <source>For a scanner that sends no Enter or Tab: the pause that ends a scan, in milliseconds</source>
        <translation>EnterやTabを送らないスキャナーで、読み取りの終了とみなす間隔（ミリ秒）</translation>
    </message>
    <message>
        <source>For another OAuth provider, where tokens come from</source>
        <translation>他のOAuthプロバイダーの場合の、トークンの取得先</translation>
    </message>
    <message>
        <source>For staff</source>
        <translation>職員向け</translation>
    </message>
    <message>
        <source>For tags whose id is not the item&apos;s barcode: a regular expression for the ids to rewrite. Ask whoever tagged your stock</source>
        <translation>IDが資料のバーコードと異なるICタグで、書き換えるIDを表す正規表現。ICタグを貼付した業者に確認してください</translation>
    </message>
    <message>
        <source>For telnet and SSH, the account to connect with, if it is not `user`</source>
        <translation>telnetとSSHで接続に使うアカウント（`user` と異なる場合）</translation>
    </message>
    <message>
        <source>For the touchscreen</source>
        <translation>タッチパネル用</translation>
    </message>
    <message>
        <source>For these pages</source>
        <translation>この管理画面用</translation>
    </message>
    <message>
        <source>Form of a UID</source>
        <translation>UIDの形式</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>フレーム</translation>
    </message>
    <message>
        <source>Framing</source>
        <translation>データ形式</translation>
    </message>
    <message>
        <source>Friday</source>
        <translation>金曜日</translation>
    </message>
    <message>
        <source>Further entries, which are not shown: {count}</source>
        <translation>表示していない項目：{count}</translation>
    </message>
    <message>
        <source>Give a card and a PIN, a password, or both.</source>
        <translation>カードと暗証番号、パスワード、またはその両方を入力してください。</translation>
    </message>
    <message>
        <source>Give a device such as /dev/ttyUSB0, or an address such as socket://host:9100.</source>
        <translation>/dev/ttyUSB0 のようなデバイスか、socket://host:9100 のようなアドレスを入力してください。</translation>
    </message>
    <message>
        <source>Give a name of up to 64 characters, with no | in it.</source>
        <translation>名前は64文字以内で、| を含めずに入力してください。</translation>
    </message>
    <message>
        <source>Give administrator’s rights</source>
        <translation>管理者権限を付与</translation>
    </message>
    <message>
        <source>Give one number on each line, as it is printed.</source>
        <translation>印字されているとおりに、1行に1つずつ番号を入力してください。</translation>
    </message>
    <message>
        <source>Give the number of a staff card, with no | in it.</source>
        <translation>職員カードの番号を、| を含めずに入力してください。</translation>
    </message>
    <message>
        <source>Gives card number</source>
        <translation>カード番号を返す</translation>
    </message>
    <message>
        <source>Go to the first page</source>
        <translation>最初のページへ</translation>
    </message>
    <message>
        <source>Has no digit, so it is taken as a user name</source>
        <translation>数字がないため、ユーザー名として扱います</translation>
    </message>
    <message>
        <source>Has printer</source>
        <translation>プリンター内蔵</translation>
    </message>
    <message>
        <source>Headset</source>
        <translation>ヘッドホン</translation>
    </message>
    <message>
        <source>Height of the picture</source>
        <translation>画像の高さ</translation>
    </message>
    <message>
        <source>Help a patron</source>
        <translation>利用者のサポート</translation>
    </message>
    <message>
        <source>Hold list</source>
        <translation>予約一覧</translation>
    </message>
    <message>
        <source>Honours cancel</source>
        <translation>取消に対応</translation>
    </message>
    <message>
        <source>Hours to keep trying</source>
        <translation>再試行を続ける時間数</translation>
    </message>
    <message>
        <source>Hours until staff must confirm</source>
        <translation>職員の確認が必要になる時間数</translation>
    </message>
    <message>
        <source>How encryption begins. On port 465 the default is `tls`</source>
        <translation>暗号化の開始方法。ポート465での既定は `tls`</translation>
    </message>
    <message>
        <source>How far clockwise the monitor has been turned: 0, 90, 180 or 270 degrees. After `deploy`, the picture and the touch follow it</source>
        <translation>モニターを時計回りに回転した角度（0、90、180、270度）。`deploy` の後、表示とタッチ位置がこれに合わせて変わります</translation>
    </message>
    <message>
        <source>How it writes each fee in a list</source>
        <translation>一覧での各料金の書き方</translation>
    </message>
    <message>
        <source>How long a card stays known after its last visit</source>
        <translation>最後の利用の後、カードを記憶しておく期間</translation>
    </message>
    <message>
        <source>How long a finished transaction keeps the patron&apos;s card</source>
        <translation>完了した処理に利用者のカード番号を残す期間</translation>
    </message>
    <message>
        <source>How long that lock lasts</source>
        <translation>そのロックが続く時間</translation>
    </message>
    <message>
        <source>How long that pause lasts</source>
        <translation>その一時停止が続く時間</translation>
    </message>
    <message>
        <source>How long the kiosk may be offline before staff are told</source>
        <translation>オフラインになってから職員に通知するまでの時間</translation>
    </message>
    <message>
        <source>How long to wait before the first picture, and to show each</source>
        <translation>最初の画像を表示するまでの時間と、各画像の表示時間</translation>
    </message>
    <message>
        <source>How many characters fit on a line of the paper. The printer&apos;s self-test page shows it</source>
        <translation>用紙の1行に入る文字数。プリンターのテスト印字で確認できます</translation>
    </message>
    <message>
        <source>How many dots fit on a line, for images and the choice of font. See the printer&apos;s manual. By default 12 for each column, or 9 above 48</source>
        <translation>1行に入るドット数。画像とフォントの選択に使います。プリンターの説明書をご覧ください。既定は1桁あたり12、48桁を超える場合は9</translation>
    </message>
    <message>
        <source>How many milliseconds the unit is on for each item. Ask its supplier</source>
        <translation>資料1点あたりに装置を作動させる時間（ミリ秒）。納入業者に確認してください</translation>
    </message>
    <message>
        <source>How many seconds a receipt may wait in the queue before it is cancelled</source>
        <translation>レシートが印刷待ちのまま取り消されるまでの秒数</translation>
    </message>
    <message>
        <source>How many seconds to wait for a reply. By default 10, or more if the system asks</source>
        <translation>応答を待つ秒数。既定は10で、システムが求める場合はそれ以上</translation>
    </message>
    <message>
        <source>How many seconds to wait for the pad to answer</source>
        <translation>読取台の応答を待つ秒数</translation>
    </message>
    <message>
        <source>How many wrong PINs lock a staff account</source>
        <translation>職員アカウントをロックするまでの暗証番号の誤り回数</translation>
    </message>
    <message>
        <source>How many wrong PINs pause a card at this kiosk</source>
        <translation>この貸出機でカードを一時停止するまでの暗証番号の誤り回数</translation>
    </message>
    <message>
        <source>How much the log says. No level holds anything private</source>
        <translation>ログの詳しさ。どのレベルでも個人情報は含まれません</translation>
    </message>
    <message>
        <source>How the barcode scanner is connected. Most type like a `keyboard`, and are called keyboard wedges</source>
        <translation>バーコードスキャナーの接続方法。多くはキーボード（`keyboard`）のように入力する方式で、キーボードウェッジと呼ばれます</translation>
    </message>
    <message>
        <source>For `http`, the whole web address that takes SIP, in place of `host` and `port`. It begins with `https://`</source>
        <translation>`http` の場合に、`host` と `port` の代わりに指定する、SIP を受け付ける完全なウェブアドレス。`https://` で始まります</translation>
    </message>
    <message>
        <source>How the kiosk reaches the library system. Ask its administrator. Only `tls`, `ssh` and `http` with an `https://` address encrypt cards and PINs</source>
        <translation>貸出機が図書館システムに接続する方法。システムの管理者に確認してください。カード番号と暗証番号を暗号化するのは、`tls`、`ssh`、および `https://` のアドレスを使う `http` だけです</translation>
    </message>
    <message>
        <source>How the library system writes a UID. Compare a patron&apos;s record with their card</source>
        <translation>図書館システムでのUIDの書き方。利用者情報とその人のカードを見比べてください</translation>
    </message>
    <message>
        <source>How they may pay. A card needs `[terminal]`, cash needs staff, and a deposit needs SIP 3.0</source>
        <translation>使える支払方法。カードには `[terminal]`、現金には職員、預り金にはSIP 3.0が必要です</translation>
    </message>
    <message>
        <source>How to read a due date such as 05/02/2027. By default, as the profile says</source>
        <translation>05/02/2027 のような返却期限の読み方。既定はプロファイルに従います</translation>
    </message>
    <message>
        <source>I have read this, and want to go on</source>
        <translation>内容を確認したうえで続行します</translation>
    </message>
    <message>
        <source>I will see to it</source>
        <translation>対応します</translation>
    </message>
    <message>
        <source>ISIL code</source>
        <translation>ISILコード</translation>
    </message>
    <message>
        <source>ISIL codes</source>
        <translation>ISILコード</translation>
    </message>
    <message>
        <source>Ignore “not for loan” on tags</source>
        <translation>ICタグの「禁帯出」を無視</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>使用中</translation>
    </message>
    <message>
        <source>Inverts status flags</source>
        <translation>状態フラグが逆</translation>
    </message>
    <message>
        <source>It accepts blanks for an unused due date. Otherwise the kiosk sends the present time</source>
        <translation>使わない返却期限に空白を受け付けます。それ以外の場合、貸出機は現在時刻を送ります</translation>
    </message>
    <message>
        <source>It accepts what it would otherwise refuse when SIP&apos;s no-block flag is set, so staff can override</source>
        <translation>SIPのno-blockフラグがあれば通常は拒否する処理も受け付けるため、職員が特別許可できます</translation>
    </message>
    <message>
        <source>It allows the kiosk&apos;s account only one connection at a time</source>
        <translation>貸出機のアカウントに、同時に1つの接続しか許可しません</translation>
    </message>
    <message>
        <source>It can really undo a loan or a return, through SIP&apos;s cancel flag</source>
        <translation>SIPのcancelフラグで、貸出や返却を実際に取り消せます</translation>
    </message>
    <message>
        <source>It finishes each request on a connection before the next, which helps to settle lost replies</source>
        <translation>同じ接続の要求を1つずつ順に完了するため、応答が失われたときの確認に役立ちます</translation>
    </message>
    <message>
        <source>It flags cards as lost for other reasons too, so only its message is believed</source>
        <translation>他の理由でもカードに紛失フラグを付けるため、メッセージだけを信用します</translation>
    </message>
    <message>
        <source>It gives an item&apos;s home branch as its location, so the kiosk cannot say where a hold waits</source>
        <translation>資料の所在として所蔵館を返すため、貸出機は予約資料の取り置き場所を案内できません</translation>
    </message>
    <message>
        <source>It holds the kiosk&apos;s records, staff accounts, block lists and settings, and the key to patrons&apos; cards. It is sealed with a passphrase that you choose.</source>
        <translation>貸出機の記録、職員アカウント、利用停止リスト、設定と、利用者のカード番号の鍵が含まれます。指定したパスフレーズで暗号化されます。</translation>
    </message>
    <message>
        <source>It is printed in black and white, at the top.</source>
        <translation>上部に白黒で印刷されます。</translation>
    </message>
    <message>
        <source>It says US dollars when it means `library.currency`</source>
        <translation>`library.currency` の金額を米ドルとして返します</translation>
    </message>
    <message>
        <source>It stands beside the library’s name.</source>
        <translation>図書館名の横に表示されます。</translation>
    </message>
    <message>
        <source>It was stopped, and nothing has changed.</source>
        <translation>中止しました。何も変更されていません。</translation>
    </message>
    <message>
        <source>It works</source>
        <translation>正常に動作しています</translation>
    </message>
    <message>
        <source>Item pattern</source>
        <translation>資料番号のパターン</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>資料</translation>
    </message>
    <message>
        <source>Items per patron</source>
        <translation>1人あたりの点数</translation>
    </message>
    <message>
        <source>Its name, if your Stripe account has more than one.</source>
        <translation>Stripeアカウントに複数ある場合は、その名前を入力します。</translation>
    </message>
    <message>
        <source>Its patron status marks borrowing and holds when they are allowed, where the standard marks them when they are denied</source>
        <translation>利用者状態で、貸出と予約が許可されているときに印を付けます（標準では禁止されているときに付けます）</translation>
    </message>
    <message>
        <source>Its speed on a serial line, if its supplier changed that from 38400 (FEIG) or 19200 (3M)</source>
        <translation>シリアル回線の通信速度（納入業者が38400（FEIG）または19200（3M）から変更した場合）</translation>
    </message>
    <message>
        <source>Its speed on a serial line, which its self-test page shows</source>
        <translation>シリアル回線の通信速度。テスト印字で確認できます</translation>
    </message>
    <message>
        <source>Its titles can contain the sign that ends a field</source>
        <translation>タイトルにフィールドの区切り文字が含まれることがあります</translation>
    </message>
    <message>
        <source>Keep PINs</source>
        <translation>暗証番号を保持</translation>
    </message>
    <message>
        <source>Keep patrons out of the terminal&apos;s own menus</source>
        <translation>利用者が決済端末のメニューを開けないようにします</translation>
    </message>
    <message>
        <source>Keep the PIN until a loan or a payment has been sent, for a library system that demands it</source>
        <translation>図書館システムが必要とする場合に、貸出や支払いの送信が済むまで暗証番号を保持します</translation>
    </message>
    <message>
        <source>Keep these as they are, since the kiosk fills them in:</source>
        <translation>次の部分は貸出機が埋めるため、そのままにしてください：</translation>
    </message>
    <message>
        <source>Key file</source>
        <translation>鍵ファイル</translation>
    </message>
    <message>
        <source>Keyboard layout</source>
        <translation>キーボード配列</translation>
    </message>
    <message>
        <source>Kind of device</source>
        <translation>機器の種類</translation>
    </message>
    <message>
        <source>Kinds of barcode</source>
        <translation>バーコードの種類</translation>
    </message>
    <message>
        <source>Kinds of card</source>
        <translation>カードの種類</translation>
    </message>
    <message>
        <source>Known SSH hosts</source>
        <translation>既知のSSHホスト</translation>
    </message>
    <message>
        <source>Lacks</source>
        <translation>非対応の機能</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>言語</translation>
    </message>
    <message>
        <source>Language and country</source>
        <translation>言語と国</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>言語</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>終了日</translation>
    </message>
    <message>
        <source>Last {count} days</source>
        <translation>過去{count}日間</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>後ろへ移動</translation>
    </message>
    <message>
        <source>Leave an item&apos;s security alone when the system sends &quot;security inhibit&quot;</source>
        <translation>システムが「security inhibit」を送ったときは、資料の防犯状態を変更しません</translation>
    </message>
    <message>
        <source>Leave it as it is</source>
        <translation>そのままにする</translation>
    </message>
    <message>
        <source>Lend while the library system is down. By default, only if that system last said that it may</source>
        <translation>図書館システムの停止中も貸し出します。既定では、システムが直近に許可していた場合のみ</translation>
    </message>
    <message>
        <source>Lending an item to someone who already has it renews it</source>
        <translation>すでに借りている人に同じ資料を貸し出すと、延長になります</translation>
    </message>
    <message>
        <source>Lending offline</source>
        <translation>オフライン貸出</translation>
    </message>
    <message>
        <source>Length of a UID</source>
        <translation>UIDの長さ</translation>
    </message>
    <message>
        <source>Length of a pulse</source>
        <translation>パルスの長さ</translation>
    </message>
    <message>
        <source>Let patrons pay their fees here</source>
        <translation>利用者がここで料金を支払えるようにします</translation>
    </message>
    <message>
        <source>Let patrons renew their loans</source>
        <translation>利用者が貸出を延長できるようにします</translation>
    </message>
    <message>
        <source>Let patrons type a user name in place of a card number</source>
        <translation>利用者がカード番号の代わりにユーザー名を入力できるようにします</translation>
    </message>
    <message>
        <source>Let patrons type the number of an item whose label will not scan</source>
        <translation>ラベルを読み取れない資料の番号を、利用者が入力できるようにします</translation>
    </message>
    <message>
        <source>Let people register for a card. This needs SIP 3.0</source>
        <translation>利用登録ができるようにします。SIP 3.0が必要です</translation>
    </message>
    <message>
        <source>Let the library system decide on items that are tagged as not for loan</source>
        <translation>ICタグが禁帯出の資料について、図書館システムに判断を任せます</translation>
    </message>
    <message>
        <source>Let them change their PIN. This needs SIP 3.0</source>
        <translation>暗証番号を変更できるようにします。SIP 3.0が必要です</translation>
    </message>
    <message>
        <source>Let them change their e-mail, phone and address. This needs SIP 3.0</source>
        <translation>メールアドレス、電話番号、住所を変更できるようにします。SIP 3.0が必要です</translation>
    </message>
    <message>
        <source>Let them place, change and cancel holds</source>
        <translation>予約の申込、変更、取消ができるようにします</translation>
    </message>
    <message>
        <source>Library cards</source>
        <translation>利用カード</translation>
    </message>
    <message>
        <source>Library code</source>
        <translation>図書館コード</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>図書館システム</translation>
    </message>
    <message>
        <source>List their fees one by one</source>
        <translation>料金を1件ずつ表示します</translation>
    </message>
    <message>
        <source>List their holds</source>
        <translation>予約の一覧を表示します</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>一覧</translation>
    </message>
    <message>
        <source>Loans</source>
        <translation>貸出</translation>
    </message>
    <message>
        <source>Loans, returns and payments</source>
        <translation>貸出・返却・支払い</translation>
    </message>
    <message>
        <source>Loans, returns or payments that have yet to reach the library system: {count}. They will be sent with the new settings.</source>
        <translation>図書館システムに未送信の貸出、返却、支払いが{count}件あります。新しい設定で送信されます。</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments together.</source>
        <translation>貸出、返却、延長、支払いの合計です。</translation>
    </message>
    <message>
        <source>Location at Stripe</source>
        <translation>Stripe上の場所</translation>
    </message>
    <message>
        <source>Lock menus</source>
        <translation>メニューをロック</translation>
    </message>
    <message>
        <source>Locked, after too many wrong PINs or passwords.</source>
        <translation>暗証番号またはパスワードの誤りが多いため、ロックされています。</translation>
    </message>
    <message>
        <source>Log and data folder</source>
        <translation>ログとデータフォルダー</translation>
    </message>
    <message>
        <source>Log level</source>
        <translation>ログレベル</translation>
    </message>
    <message>
        <source>Login after prompts</source>
        <translation>プロンプトの後にログイン</translation>
    </message>
    <message>
        <source>Login location</source>
        <translation>ログイン時の場所</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>ロゴ</translation>
    </message>
    <message>
        <source>Logo on the receipt</source>
        <translation>レシートのロゴ</translation>
    </message>
    <message>
        <source>Logo on the screen</source>
        <translation>画面のロゴ</translation>
    </message>
    <message>
        <source>Longest gap between keys</source>
        <translation>キー入力の最大間隔</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>もう一度確認</translation>
    </message>
    <message>
        <source>Look and wording</source>
        <translation>外観と文言</translation>
    </message>
    <message>
        <source>Look at line {number}.</source>
        <translation>{number}行目を確認してください。</translation>
    </message>
    <message>
        <source>Looks like a total or a footer</source>
        <translation>合計またはフッターのようです</translation>
    </message>
    <message>
        <source>Looks like an amount of money</source>
        <translation>金額のようです</translation>
    </message>
    <message>
        <source>Looks like an item’s barcode</source>
        <translation>資料のバーコードのようです</translation>
    </message>
    <message>
        <source>Lost flag is vague</source>
        <translation>紛失フラグがあいまい</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>作成日時</translation>
    </message>
    <message>
        <source>Makes the whole line bold, large or centred</source>
        <translation>行全体を太字、拡大、中央揃えにします</translation>
    </message>
    <message>
        <source>Manage holds</source>
        <translation>予約の管理</translation>
    </message>
    <message>
        <source>Microsoft 365 and OAuth</source>
        <translation>Microsoft 365とOAuth</translation>
    </message>
    <message>
        <source>Minutes offline before an alert</source>
        <translation>オフライン通知までの分数</translation>
    </message>
    <message>
        <source>Minutes until sign-out</source>
        <translation>ログアウトまでの分数</translation>
    </message>
    <message>
        <source>Misnames currency</source>
        <translation>通貨名が誤っている</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>機種</translation>
    </message>
    <message>
        <source>Monday</source>
        <translation>月曜日</translation>
    </message>
    <message>
        <source>More rows</source>
        <translation>行を増やす</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>その他の設定</translation>
    </message>
    <message>
        <source>Most hours offline</source>
        <translation>オフラインの最大時間数</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>利用状況</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Name, language and branches</source>
        <translation>名前・言語・館</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>要対応</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>新しいパスワード</translation>
    </message>
    <message>
        <source>Newest</source>
        <translation>最新</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>次へ</translation>
    </message>
    <message>
        <source>No</source>
        <translation>いいえ</translation>
    </message>
    <message>
        <source>No block forces</source>
        <translation>no-blockで強制可能</translation>
    </message>
    <message>
        <source>No card in that column</source>
        <translation>その列にカード番号がありません</translation>
    </message>
    <message>
        <source>No cards were found, so the list stays as it is.</source>
        <translation>カードが見つからなかったため、リストは変更されません。</translation>
    </message>
    <message>
        <source>No copy holds these secret files. Add them in Settings.</source>
        <translation>これらの機密ファイルはコピーに含まれません。「設定」で追加してください。</translation>
    </message>
    <message>
        <source>No other device was found.</source>
        <translation>他の機器は見つかりませんでした。</translation>
    </message>
    <message>
        <source>No printer</source>
        <translation>プリンターなし</translation>
    </message>
    <message>
        <source>Nobody gets alerts.</source>
        <translation>通知を受け取る人がいません。</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>設定されていません。</translation>
    </message>
    <message>
        <source>Not set up</source>
        <translation>未設定</translation>
    </message>
    <message>
        <source>Nothing answered. If you know what it is, add it by hand.</source>
        <translation>応答がありません。機器がわかる場合は、手動で追加してください。</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>何も変更されていません。</translation>
    </message>
    <message>
        <source>Nothing was done, because the visit has moved on. Look again.</source>
        <translation>利用者の操作が先に進んだため、何も実行しませんでした。もう一度確認してください。</translation>
    </message>
    <message>
        <source>Nothing was done, because this page was out of date. Look again.</source>
        <translation>ページが古かったため、何も実行しませんでした。もう一度確認してください。</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>見つかりませんでした。</translation>
    </message>
    <message>
        <source>Nothing was saved.</source>
        <translation>何も保存されていません。</translation>
    </message>
    <message>
        <source>Notice on the start screen</source>
        <translation>開始画面のお知らせ</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>現在の状況</translation>
    </message>
    <message>
        <source>Obeys security inhibit</source>
        <translation>security inhibitに従う</translation>
    </message>
    <message>
        <source>Offer patrons receipts by e-mail. Alerts are sent either way</source>
        <translation>利用者がレシートをメールで受け取れるようにします。通知はこの設定に関係なく送信されます</translation>
    </message>
    <message>
        <source>Offer to read the screens aloud</source>
        <translation>画面の読み上げを選べるようにします</translation>
    </message>
    <message>
        <source>Offline work that is older than this is not sent until staff confirm it</source>
        <translation>これより古いオフライン処理は、職員が確認するまで送信しません</translation>
    </message>
    <message>
        <source>Older</source>
        <translation>さらに前</translation>
    </message>
    <message>
        <source>One is stored. Leave this empty to keep it.</source>
        <translation>保存済みです。変更しない場合は空欄のままにしてください。</translation>
    </message>
    <message>
        <source>One-time code</source>
        <translation>ワンタイムコード</translation>
    </message>
    <message>
        <source>Only a file that was uploaded here can be used.</source>
        <translation>ここでアップロードしたファイルだけを使えます。</translation>
    </message>
    <message>
        <source>Only for tests: a simulator on this machine that stands in for Stripe</source>
        <translation>テスト専用。このコンピューター上でStripeの代わりをするシミュレーター</translation>
    </message>
    <message>
        <source>Only take returns at this kiosk. Nobody can borrow or see an account here</source>
        <translation>この貸出機を返却専用にします。貸出や利用状況の確認はできません</translation>
    </message>
    <message>
        <source>Only the library system is needed to start. You can stop, and go on later.</source>
        <translation>開始に必要なのは図書館システムの設定だけです。中断して後で続けることもできます。</translation>
    </message>
    <message>
        <source>Opening hours</source>
        <translation>利用時間</translation>
    </message>
    <message>
        <source>Or restore the backup of a kiosk that this one replaces</source>
        <translation>または、入れ替え前の貸出機のバックアップを復元する</translation>
    </message>
    <message>
        <source>Other cards, which staff blocked at the kiosk: {count}</source>
        <translation>その他、職員が貸出機で利用停止にしたカード：{count}</translation>
    </message>
    <message>
        <source>Other text is printed as you type it, in every language.</source>
        <translation>その他の文字は、どの言語でも入力したとおりに印刷されます。</translation>
    </message>
    <message>
        <source>Over HTTP, the namespace of the XML that carries each message</source>
        <translation>HTTPの場合、各メッセージを運ぶXMLの名前空間</translation>
    </message>
    <message>
        <source>Over telnet, try a SIP login first, once the prompts are answered</source>
        <translation>telnetでプロンプトに応答した後、まずSIPログインを試します</translation>
    </message>
    <message>
        <source>Override password</source>
        <translation>特別許可用パスワード</translation>
    </message>
    <message>
        <source>Override user</source>
        <translation>特別許可用ユーザー</translation>
    </message>
    <message>
        <source>PIN</source>
        <translation>暗証番号</translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation>{number} / {count}ページ</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>ページ</translation>
    </message>
    <message>
        <source>Pairing code</source>
        <translation>ペアリングコード</translation>
    </message>
    <message>
        <source>Part of the PC/SC reader&apos;s name, needed only if there are several. `lendstand doctor` then lists them</source>
        <translation>PC/SCリーダーの名前の一部。複数ある場合のみ必要で、`lendstand doctor` で一覧を表示できます</translation>
    </message>
    <message>
        <source>Passed over</source>
        <translation>読み飛ばした行</translation>
    </message>
    <message>
        <source>Passphrase</source>
        <translation>パスフレーズ</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>パスワード</translation>
    </message>
    <message>
        <source>Patron fields</source>
        <translation>利用者フィールド</translation>
    </message>
    <message>
        <source>Patrons</source>
        <translation>利用者</translation>
    </message>
    <message>
        <source>Pattern of tag ids</source>
        <translation>ICタグIDのパターン</translation>
    </message>
    <message>
        <source>Pause that ends a scan</source>
        <translation>読み取り終了とみなす間隔</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>支払い</translation>
    </message>
    <message>
        <source>Phrases found: {count}</source>
        <translation>見つかった文言：{count}</translation>
    </message>
    <message>
        <source>Pickup places</source>
        <translation>受取館</translation>
    </message>
    <message>
        <source>Picture {number}</source>
        <translation>画像{number}</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>画像</translation>
    </message>
    <message>
        <source>Pictures on the start screen</source>
        <translation>開始画面の画像</translation>
    </message>
    <message>
        <source>Pictures to show in turn while nobody is at the kiosk</source>
        <translation>貸出機を誰も使っていないときに順に表示する画像</translation>
    </message>
    <message>
        <source>Play a sound with each result</source>
        <translation>処理結果ごとに音を鳴らします</translation>
    </message>
    <message>
        <source>Please sign in again.</source>
        <translation>もう一度ログインしてください。</translation>
    </message>
    <message>
        <source>Plugged in</source>
        <translation>接続済み</translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation>極性</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>ポート</translation>
    </message>
    <message>
        <source>Prefixes</source>
        <translation>プレフィックス</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>プレビュー</translation>
    </message>
    <message>
        <source>Preview again</source>
        <translation>プレビューを更新</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>前へ</translation>
    </message>
    <message>
        <source>Prints what is between them only if there is a value</source>
        <translation>値がある場合だけ、間にある内容を印刷します</translation>
    </message>
    <message>
        <source>Private key</source>
        <translation>秘密鍵</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>送信待ち</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>RFID読取台</translation>
    </message>
    <message>
        <source>Raw delimiters</source>
        <translation>区切り文字が未処理</translation>
    </message>
    <message>
        <source>Read Danish-model tags that were written with a wrong checksum (CRC), and risk a wrong barcode</source>
        <translation>誤ったチェックサム（CRC）で書かれたデンマークモデルのICタグも読み取ります。バーコードを誤るおそれがあります</translation>
    </message>
    <message>
        <source>Reader</source>
        <translation>リーダー</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>レシート</translation>
    </message>
    <message>
        <source>Receipt printer</source>
        <translation>レシートプリンター</translation>
    </message>
    <message>
        <source>Receipts</source>
        <translation>レシート</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>記録</translation>
    </message>
    <message>
        <source>Refusals</source>
        <translation>拒否</translation>
    </message>
    <message>
        <source>Register a reader</source>
        <translation>リーダーの登録</translation>
    </message>
    <message>
        <source>Register the reader</source>
        <translation>リーダーを登録</translation>
    </message>
    <message>
        <source>Registration</source>
        <translation>利用登録</translation>
    </message>
    <message>
        <source>Registration asks for</source>
        <translation>利用登録の入力項目</translation>
    </message>
    <message>
        <source>Rehearsal</source>
        <translation>リハーサル</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Remove the letters A to D that some scanners send around the digits of a Codabar label</source>
        <translation>一部のスキャナーがCodabarラベルの数字の前後に付けるA～Dの文字を取り除きます</translation>
    </message>
    <message>
        <source>Remove this member of staff</source>
        <translation>この職員を削除</translation>
    </message>
    <message>
        <source>Remove this, with all its settings?</source>
        <translation>すべての設定とともに削除しますか？</translation>
    </message>
    <message>
        <source>Renewals</source>
        <translation>延長</translation>
    </message>
    <message>
        <source>Repeated checkout renews</source>
        <translation>再貸出で延長</translation>
    </message>
    <message>
        <source>Repeats what is between them, for each item in a list</source>
        <translation>一覧の資料ごとに、間にある内容を繰り返します</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>置き換え</translation>
    </message>
    <message>
        <source>Replace the list</source>
        <translation>リストを置き換える</translation>
    </message>
    <message>
        <source>Reply to</source>
        <translation>返信先</translation>
    </message>
    <message>
        <source>Report for support</source>
        <translation>サポート用レポート</translation>
    </message>
    <message>
        <source>Resensitize channel</source>
        <translation>防犯設定のチャンネル</translation>
    </message>
    <message>
        <source>Resensitize line</source>
        <translation>防犯設定の制御線</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>バックアップの復元</translation>
    </message>
    <message>
        <source>Restore this backup</source>
        <translation>このバックアップを復元</translation>
    </message>
    <message>
        <source>Returns</source>
        <translation>返却</translation>
    </message>
    <message>
        <source>Returns only</source>
        <translation>返却専用</translation>
    </message>
    <message>
        <source>Returns when closed</source>
        <translation>休止中の返却</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>回転</translation>
    </message>
    <message>
        <source>Routing slip</source>
        <translation>仕分け票</translation>
    </message>
    <message>
        <source>Row numbers</source>
        <translation>行番号</translation>
    </message>
    <message>
        <source>Row {row} cannot be read as one card number. Correct it, or check the column.</source>
        <translation>{row}行目を1つのカード番号として読み取れません。修正するか、列を確認してください。</translation>
    </message>
    <message>
        <source>Rows that repeat a card: {count}</source>
        <translation>カードが重複している行：{count}</translation>
    </message>
    <message>
        <source>SIP version</source>
        <translation>SIPのバージョン</translation>
    </message>
    <message>
        <source>SSH command</source>
        <translation>SSHコマンド</translation>
    </message>
    <message>
        <source>SSH host key</source>
        <translation>SSHホスト鍵</translation>
    </message>
    <message>
        <source>SSH, telnet and serial lines</source>
        <translation>SSH・telnet・シリアル回線</translation>
    </message>
    <message>
        <source>Saturday</source>
        <translation>土曜日</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Save and go on</source>
        <translation>保存して次へ</translation>
    </message>
    <message>
        <source>Save anyway</source>
        <translation>このまま保存</translation>
    </message>
    <message>
        <source>Save them, and then test again.</source>
        <translation>保存してから、もう一度テストしてください。</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>保存しました。</translation>
    </message>
    <message>
        <source>Say that speech goes only to a headset, so that titles and names may be read out</source>
        <translation>音声がヘッドホンだけに出力されることを指定し、タイトルや氏名を読み上げられるようにします</translation>
    </message>
    <message>
        <source>Scope</source>
        <translation>スコープ</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>画面</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Seconds between checks</source>
        <translation>確認の間隔（秒）</translation>
    </message>
    <message>
        <source>Seconds for each picture</source>
        <translation>各画像の表示秒数</translation>
    </message>
    <message>
        <source>Seconds left alone</source>
        <translation>無操作の秒数</translation>
    </message>
    <message>
        <source>Seconds locked</source>
        <translation>ロックの秒数</translation>
    </message>
    <message>
        <source>Seconds paused</source>
        <translation>一時停止の秒数</translation>
    </message>
    <message>
        <source>Seconds to wait</source>
        <translation>待機する秒数</translation>
    </message>
    <message>
        <source>Security</source>
        <translation>防犯</translation>
    </message>
    <message>
        <source>Security strip unit</source>
        <translation>防犯用磁気テープ装置</translation>
    </message>
    <message>
        <source>Send a test alert</source>
        <translation>テスト通知を送信</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>差出人</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>サーバー</translation>
    </message>
    <message>
        <source>Server messages</source>
        <translation>サーバーのメッセージ</translation>
    </message>
    <message>
        <source>Set the card or PIN</source>
        <translation>カードまたは暗証番号を設定</translation>
    </message>
    <message>
        <source>Set the password</source>
        <translation>パスワードを設定</translation>
    </message>
    <message>
        <source>Set this if all your stock is tagged. A scanned item must then also be put on the pad, or is given up</source>
        <translation>全資料にICタグがある場合に設定します。バーコードで読み取った資料も読取台に置く必要があり、置かないと処理を中止します</translation>
    </message>
    <message>
        <source>Set this if the library system has a UID&apos;s last byte first</source>
        <translation>図書館システムでUIDの最後のバイトが先頭になっている場合に設定します</translation>
    </message>
    <message>
        <source>Set this if the terminal prints card slips itself</source>
        <translation>決済端末が自分でカード利用控えを印刷する場合に設定します</translation>
    </message>
    <message>
        <source>Set up this kiosk</source>
        <translation>貸出機の初期設定</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>設定項目</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>Settings managed by</source>
        <translation>設定の管理元</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>シート</translation>
    </message>
    <message>
        <source>Shortest PIN</source>
        <translation>暗証番号の最小文字数</translation>
    </message>
    <message>
        <source>Shortest barcode</source>
        <translation>バーコードの最小文字数</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Show fees</source>
        <translation>料金を表示</translation>
    </message>
    <message>
        <source>Show holds</source>
        <translation>予約を表示</translation>
    </message>
    <message>
        <source>Show its settings</source>
        <translation>設定を表示</translation>
    </message>
    <message>
        <source>Show patrons the Call staff button, as long as a call can reach someone</source>
        <translation>呼び出しが誰かに届く場合、利用者に「職員を呼ぶ」ボタンを表示します</translation>
    </message>
    <message>
        <source>Show patrons the library system&apos;s own words, where they add to the advice</source>
        <translation>案内の補足になる場合、図書館システムのメッセージをそのまま利用者に表示します</translation>
    </message>
    <message>
        <source>Show the figures</source>
        <translation>数値を表示</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>ログイン</translation>
    </message>
    <message>
        <source>Sign out</source>
        <translation>ログアウト</translation>
    </message>
    <message>
        <source>Signing in</source>
        <translation>ログイン</translation>
    </message>
    <message>
        <source>Simulator’s address</source>
        <translation>シミュレーターのアドレス</translation>
    </message>
    <message>
        <source>Since {time}</source>
        <translation>{time}から</translation>
    </message>
    <message>
        <source>Single connection</source>
        <translation>同時接続は1つ</translation>
    </message>
    <message>
        <source>Skip this step</source>
        <translation>この手順をスキップ</translation>
    </message>
    <message>
        <source>Skip to the page</source>
        <translation>本文へ移動</translation>
    </message>
    <message>
        <source>Slips</source>
        <translation>仕分け票</translation>
    </message>
    <message>
        <source>Smallest card payment</source>
        <translation>カード払いの最低額</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>効果音</translation>
    </message>
    <message>
        <source>Speech</source>
        <translation>読み上げ</translation>
    </message>
    <message>
        <source>Speed (baud)</source>
        <translation>通信速度（ボー）</translation>
    </message>
    <message>
        <source>Staff</source>
        <translation>職員</translation>
    </message>
    <message>
        <source>Staff accounts, PINs and passwords go back to those in the backup. You keep your password, and stay an administrator.</source>
        <translation>職員のアカウント、暗証番号、パスワードはバックアップの内容に戻ります。ご自身のパスワードと管理者権限はそのままです。</translation>
    </message>
    <message>
        <source>Staff are signed out after this long without pressing anything</source>
        <translation>この時間操作がないと、職員をログアウトします</translation>
    </message>
    <message>
        <source>Staff card</source>
        <translation>職員カード</translation>
    </message>
    <message>
        <source>Staff mode</source>
        <translation>職員モード</translation>
    </message>
    <message>
        <source>Staff mode ends after this long unused</source>
        <translation>この時間操作がないと、職員モードを終了します</translation>
    </message>
    <message>
        <source>Start from the built-in one</source>
        <translation>標準のテンプレートから始める</translation>
    </message>
    <message>
        <source>Start lending</source>
        <translation>貸出を開始</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>統計</translation>
    </message>
    <message>
        <source>Still take returns while the kiosk is closed by these hours</source>
        <translation>利用時間外で休止している間も、返却は受け付けます</translation>
    </message>
    <message>
        <source>Stripe key</source>
        <translation>Stripeのキー</translation>
    </message>
    <message>
        <source>Sunday</source>
        <translation>日曜日</translation>
    </message>
    <message>
        <source>Tag format</source>
        <translation>ICタグの形式</translation>
    </message>
    <message>
        <source>Tagging at a kiosk ends after this long unused, and staff mode with it</source>
        <translation>この時間操作がないと、貸出機でのICタグ書き込みを終了し、職員モードも終了します</translation>
    </message>
    <message>
        <source>Tagging new stock</source>
        <translation>新規資料のICタグ書き込み</translation>
    </message>
    <message>
        <source>Take administrator’s rights away</source>
        <translation>管理者権限を解除</translation>
    </message>
    <message>
        <source>Take every card off the list? Cards that staff blocked at the kiosk stay blocked.</source>
        <translation>リストからすべてのカードを削除しますか？職員が貸出機で利用停止にしたカードは、停止されたままです。</translation>
    </message>
    <message>
        <source>Take out the braces or the % that you added.</source>
        <translation>追加した波かっこや % を削除してください。</translation>
    </message>
    <message>
        <source>Take the password away</source>
        <translation>パスワードを削除</translation>
    </message>
    <message>
        <source>Taken, but worth checking</source>
        <translation>取り込み対象（要確認）</translation>
    </message>
    <message>
        <source>Takes blank due date</source>
        <translation>空の返却期限を受け付ける</translation>
    </message>
    <message>
        <source>Tells a library card from an item: a regular expression that matches a whole card number. `lendstand init` learns it from a sample</source>
        <translation>利用カードと資料を見分けるための、カード番号全体に一致する正規表現。`lendstand init` が見本から学習します</translation>
    </message>
    <message>
        <source>Tells a wedge from a person typing: keys that come within this many milliseconds are a scan</source>
        <translation>スキャナーと手入力を見分けます。このミリ秒数以内に続くキー入力を読み取りとみなします</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>テンプレート</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>テンプレート</translation>
    </message>
    <message>
        <source>Terminal password</source>
        <translation>端末パスワード</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>テスト</translation>
    </message>
    <message>
        <source>Test and save</source>
        <translation>テストして保存</translation>
    </message>
    <message>
        <source>Test card</source>
        <translation>テスト用カード</translation>
    </message>
    <message>
        <source>Test item</source>
        <translation>テスト用資料</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>テキスト</translation>
    </message>
    <message>
        <source>Text, CSV, a spreadsheet or Evergreen’s offline list. Nothing changes until you confirm.</source>
        <translation>テキスト、CSV、表計算ファイル、Evergreenのオフラインリストが使えます。確定するまで何も変更されません。</translation>
    </message>
    <message>
        <source>That SVG has a script, or refers to another file. Save it as PNG.</source>
        <translation>このSVGはスクリプトを含むか、別のファイルを参照しています。PNGで保存してください。</translation>
    </message>
    <message>
        <source>That account&apos;s password</source>
        <translation>そのアカウントのパスワード</translation>
    </message>
    <message>
        <source>That certificate&apos;s key, if it is a separate file</source>
        <translation>その証明書の鍵（別ファイルの場合）</translation>
    </message>
    <message>
        <source>That certificate&apos;s private key, as PEM, with no password</source>
        <translation>その証明書の秘密鍵（PEM形式、パスワードなし）</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>実行できませんでした。</translation>
    </message>
    <message>
        <source>That file is empty.</source>
        <translation>ファイルが空です。</translation>
    </message>
    <message>
        <source>That is not a kind of picture that the kiosk can use.</source>
        <translation>この種類の画像は貸出機で使えません。</translation>
    </message>
    <message>
        <source>That is not allowed, or the page was too old. Go back, and load it again.</source>
        <translation>許可されていない操作か、ページが古くなっています。戻って再読み込みしてください。</translation>
    </message>
    <message>
        <source>That is not the code on the kiosk’s screen.</source>
        <translation>貸出機の画面のコードと一致しません。</translation>
    </message>
    <message>
        <source>That is not the passphrase of this backup.</source>
        <translation>このバックアップのパスフレーズではありません。</translation>
    </message>
    <message>
        <source>That is the publisher’s ISBN. Give the number on the library’s own label.</source>
        <translation>これは出版社のISBNです。図書館のラベルの番号を入力してください。</translation>
    </message>
    <message>
        <source>That is too large.</source>
        <translation>サイズが大きすぎます。</translation>
    </message>
    <message>
        <source>That name or password is not right.</source>
        <translation>名前またはパスワードが違います。</translation>
    </message>
    <message>
        <source>That password is too easy to guess. A few words work well.</source>
        <translation>推測されやすいパスワードです。単語をいくつか並べるのがおすすめです。</translation>
    </message>
    <message>
        <source>That picture is damaged. Save it again, as PNG.</source>
        <translation>画像が破損しています。PNGで保存し直してください。</translation>
    </message>
    <message>
        <source>That picture is too pale to print. Choose a darker one.</source>
        <translation>画像が薄すぎて印刷できません。もっと濃い画像を選んでください。</translation>
    </message>
    <message>
        <source>The AFI value that lets an item on loan pass; 194 is `0xC2`</source>
        <translation>貸出中の資料を通過させるAFI値。194は `0xC2` です</translation>
    </message>
    <message>
        <source>The AFI value that sets off the gates. Ask their supplier; 7 is `0x07`</source>
        <translation>ゲートを鳴らすAFI値。ゲートの納入業者に確認してください。7は `0x07` です</translation>
    </message>
    <message>
        <source>The URL that alerts are posted to. Ask whoever runs your Teams, Slack or Google Chat</source>
        <translation>通知の送信先URL。Teams、Slack、Google Chatの管理者に確認してください</translation>
    </message>
    <message>
        <source>The address on which Prometheus can read `/metrics` and `/health`, such as `127.0.0.1:9464`</source>
        <translation>Prometheusが `/metrics` と `/health` を読み取るアドレス（例：`127.0.0.1:9464`）</translation>
    </message>
    <message>
        <source>The amounts that patrons may add to a deposit: `[5, 10, 20]`</source>
        <translation>利用者が預り金にチャージできる金額：`[5, 10, 20]`</translation>
    </message>
    <message>
        <source>The application (client) ID that the administrator made for the kiosk</source>
        <translation>管理者が貸出機用に作成したアプリケーション（クライアント）ID</translation>
    </message>
    <message>
        <source>The backup is being checked.</source>
        <translation>バックアップを確認しています。</translation>
    </message>
    <message>
        <source>The backup is being made.</source>
        <translation>バックアップを作成しています。</translation>
    </message>
    <message>
        <source>The backup is restored. Check the queue and the staff accounts.</source>
        <translation>バックアップを復元しました。送信待ちと職員アカウントを確認してください。</translation>
    </message>
    <message>
        <source>The backup replaces this kiosk&apos;s records, block lists and audit trail. The settings stay as they are.</source>
        <translation>この貸出機の記録、利用停止リスト、監査ログをバックアップで置き換えます。設定は変わりません。</translation>
    </message>
    <message>
        <source>The backup was not restored, and nothing has changed.</source>
        <translation>バックアップは復元されず、何も変更されていません。</translation>
    </message>
    <message>
        <source>The backup will be restored once nobody is at the kiosk.</source>
        <translation>貸出機を誰も使っていないときに、バックアップを復元します。</translation>
    </message>
    <message>
        <source>The backup&apos;s queue waits for staff, since it may have been sent already.</source>
        <translation>バックアップ内の送信待ちは、送信済みの可能性があるため、職員の確認を待ちます。</translation>
    </message>
    <message>
        <source>The barcode that such an id becomes; `\1` is the first group</source>
        <translation>該当するIDの変換後のバーコード。`\1` は最初のグループです</translation>
    </message>
    <message>
        <source>The block list has been replaced.</source>
        <translation>利用停止リストを置き換えました。</translation>
    </message>
    <message>
        <source>The certificate and its key must be a matching pair, as PEM, with no password.</source>
        <translation>証明書と鍵は、対応する組（PEM形式、パスワードなし）である必要があります。</translation>
    </message>
    <message>
        <source>The change has been made.</source>
        <translation>変更しました。</translation>
    </message>
    <message>
        <source>The change will apply as soon as nobody is using the kiosk.</source>
        <translation>変更は、貸出機を誰も使っていないときに適用されます。</translation>
    </message>
    <message>
        <source>The codes of the branches where holds can be collected, the usual one first. By default, this branch</source>
        <translation>予約資料を受け取れる館のコード。通常の受取館を先頭にします。既定はこの館</translation>
    </message>
    <message>
        <source>The colour of the panel and the main buttons</source>
        <translation>パネルと主なボタンの色</translation>
    </message>
    <message>
        <source>The colours that each visit starts with</source>
        <translation>利用開始時の配色</translation>
    </message>
    <message>
        <source>The console will then be at {address}, and you may have to sign in again. Make sure that you can reach it there.</source>
        <translation>管理画面のアドレスは {address} になり、再ログインが必要になることがあります。そのアドレスに接続できることを確認してください。</translation>
    </message>
    <message>
        <source>The copy</source>
        <translation>コピー</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`</source>
        <translation>請求に使う通貨。既定は `library.currency` です</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`, or EUR</source>
        <translation>決済に使う通貨。既定は `library.currency`、なければEUR</translation>
    </message>
    <message>
        <source>The end of the card’s number</source>
        <translation>カード番号の末尾</translation>
    </message>
    <message>
        <source>The file is too large, or cannot be read. Save the cards as CSV.</source>
        <translation>ファイルが大きすぎるか、読み取れません。カード番号をCSVで保存してください。</translation>
    </message>
    <message>
        <source>The file with the key that encrypts card numbers. By default, the systemd credential `lendstand-key`, or `key` in `data_dir`</source>
        <translation>カード番号を暗号化する鍵のファイル。既定はsystemdの認証情報 `lendstand-key`、または `data_dir` 内の `key`</translation>
    </message>
    <message>
        <source>The first day to show it, such as `2027-04-02`. By default, at once</source>
        <translation>表示を始める日（例：`2027-04-02`）。既定は今すぐ</translation>
    </message>
    <message>
        <source>The folder for the kiosk&apos;s records and its log. By default, `~/.local/share/lendstand`, or on Windows `%LOCALAPPDATA%/lendstand`</source>
        <translation>貸出機の記録とログを保存するフォルダー。既定は `~/.local/share/lendstand`、Windowsでは `%LOCALAPPDATA%/lendstand` です</translation>
    </message>
    <message>
        <source>The form that the webhook takes. By default, that of the chat service which the URL belongs to, or else `json`</source>
        <translation>Webhookが受け付ける形式。既定はURLが属するチャットサービスの形式で、それ以外は `json`</translation>
    </message>
    <message>
        <source>The form was not filled in as expected. Go back, and try again.</source>
        <translation>フォームの入力内容が想定と異なります。戻ってやり直してください。</translation>
    </message>
    <message>
        <source>The format that new tags get. Choose the one that your other RFID equipment reads; `iso28560-3` is the Danish model</source>
        <translation>新しいICタグに書き込む形式。他のRFID機器で読めるものを選んでください。`iso28560-3` はデンマークモデルです</translation>
    </message>
    <message>
        <source>The heading</source>
        <translation>見出し</translation>
    </message>
    <message>
        <source>The height of a camera&apos;s picture, in dots. More reads smaller labels, and takes longer</source>
        <translation>カメラ画像の高さ（ピクセル）。大きいほど小さなラベルを読めますが、時間がかかります</translation>
    </message>
    <message>
        <source>The keyboard that a wedge types as. `lendstand doctor --scan` finds out</source>
        <translation>スキャナーが使うキーボード配列。`lendstand doctor --scan` で調べられます</translation>
    </message>
    <message>
        <source>The kind of reader for contactless library cards. `nfc` is any that nfcpy supports</source>
        <translation>非接触式の利用カードを読むリーダーの種類。`nfc` はnfcpyが対応するすべての機種です</translation>
    </message>
    <message>
        <source>The kinds of barcode that a camera reads. The fewer, the faster and the surer it is</source>
        <translation>カメラで読み取るバーコードの種類。少ないほど速く、確実になります</translation>
    </message>
    <message>
        <source>The kinds of card that your patrons have. Ask the cards&apos; supplier. MIFARE and NTAG are `a`</source>
        <translation>利用者が持つカードの種類。カードの納入業者に確認してください。MIFAREとNTAGは `a` です</translation>
    </message>
    <message>
        <source>The kiosk already uses this port.</source>
        <translation>このポートは貸出機がすでに使っています。</translation>
    </message>
    <message>
        <source>The kiosk cannot use it.</source>
        <translation>貸出機では使えません。</translation>
    </message>
    <message>
        <source>The kiosk could not finish these by itself. Check each in the library system, and then say what was done.</source>
        <translation>貸出機だけでは完了できなかった処理です。1件ずつ図書館システムで確認し、対応内容を入力してください。</translation>
    </message>
    <message>
        <source>The kiosk does not answer, so this page may be out of date.</source>
        <translation>貸出機が応答しないため、このページは最新でない可能性があります。</translation>
    </message>
    <message>
        <source>The kiosk does not know this name. Use the address that its screen shows.</source>
        <translation>貸出機はこの名前を認識できません。貸出機の画面に表示されるアドレスを使ってください。</translation>
    </message>
    <message>
        <source>The kiosk is ready. Scan a library card there to borrow.</source>
        <translation>貸出機の準備ができました。利用カードを読み取ると貸出を始められます。</translation>
    </message>
    <message>
        <source>The kiosk is starting, or is busy. Look again in a moment.</source>
        <translation>貸出機は起動中か処理中です。しばらくしてから確認してください。</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>貸出機を起動しています。</translation>
    </message>
    <message>
        <source>The kiosk is using it, and it answers.</source>
        <translation>貸出機が使用中で、応答しています。</translation>
    </message>
    <message>
        <source>The kiosk is using it, so these settings were not tried.</source>
        <translation>貸出機が使用中のため、この設定はテストしていません。</translation>
    </message>
    <message>
        <source>The kiosk&apos;s account in the library system. Ask its administrator for a SIP user. Without one, the kiosk does not log in</source>
        <translation>図書館システムでの貸出機のアカウント。管理者にSIPユーザーを依頼してください。指定しない場合、貸出機はログインしません</translation>
    </message>
    <message>
        <source>The kiosk&apos;s mail account. Without one, it does not log in</source>
        <translation>貸出機のメールアカウント。指定しない場合はログインしません</translation>
    </message>
    <message>
        <source>The kiosk’s own words</source>
        <translation>貸出機の標準の文言</translation>
    </message>
    <message>
        <source>The languages that they may put on their record, such as `[&quot;en&quot;, &quot;fr&quot;]`. This needs SIP 3.0</source>
        <translation>利用者が登録できる言語（例：`[&quot;en&quot;, &quot;fr&quot;]`）。SIP 3.0が必要です</translation>
    </message>
    <message>
        <source>The languages to offer, the usual one first. By default all, starting with that of `library.locale`</source>
        <translation>選択できる言語。通常の言語を先頭にします。既定はすべての言語で、`library.locale` の言語が先頭</translation>
    </message>
    <message>
        <source>The last change did not work, so the kiosk has gone back to what it had before.</source>
        <translation>直前の変更が機能しなかったため、貸出機は元の設定に戻りました。</translation>
    </message>
    <message>
        <source>The last day to show it. By default, until you remove it</source>
        <translation>表示する最後の日。既定は削除するまで</translation>
    </message>
    <message>
        <source>The least length of a new PIN</source>
        <translation>新しい暗証番号の最小文字数</translation>
    </message>
    <message>
        <source>The length of an offline loan, and of an overridden one in SIP 2.00</source>
        <translation>オフライン貸出と、SIP 2.00で特別許可した貸出の期間</translation>
    </message>
    <message>
        <source>The length to which the library system fills a UID with zeros in front</source>
        <translation>図書館システムがUIDの先頭を0で埋めてそろえる長さ</translation>
    </message>
    <message>
        <source>The library</source>
        <translation>図書館</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>図書館システムは応答しています。</translation>
    </message>
    <message>
        <source>The library system&apos;s name or address. Ask its administrator</source>
        <translation>図書館システムの名前またはアドレス。システムの管理者に確認してください</translation>
    </message>
    <message>
        <source>The library system&apos;s time zone, if it is not the kiosk&apos;s</source>
        <translation>図書館システムのタイムゾーン（貸出機と異なる場合）</translation>
    </message>
    <message>
        <source>The library’s name</source>
        <translation>図書館名</translation>
    </message>
    <message>
        <source>The library’s name, the date, and a line across the paper</source>
        <translation>図書館名、日付、用紙幅の罫線</translation>
    </message>
    <message>
        <source>The line that is wired to lock a return, if one is</source>
        <translation>返却資料の防犯設定用に配線した制御線（ある場合）</translation>
    </message>
    <message>
        <source>The list is being read. A long one can take a few minutes.</source>
        <translation>リストを読み込んでいます。長いリストは数分かかることがあります。</translation>
    </message>
    <message>
        <source>The lists of items</source>
        <translation>資料の一覧</translation>
    </message>
    <message>
        <source>The loudness that each visit starts with, in percent</source>
        <translation>利用開始時の音量（パーセント）</translation>
    </message>
    <message>
        <source>The mail server&apos;s name or address. Ask whoever runs your e-mail</source>
        <translation>メールサーバーの名前またはアドレス。メールの管理者に確認してください</translation>
    </message>
    <message>
        <source>The make of the pad that reads and secures item tags. Its label or its supplier tells you</source>
        <translation>資料のICタグの読み取りと防犯設定を行う読取台のメーカー。本体のラベルを見るか、納入業者に確認してください</translation>
    </message>
    <message>
        <source>The most offline loans that one card may have waiting to be sent</source>
        <translation>カード1枚あたりの、送信待ちにできるオフライン貸出の上限</translation>
    </message>
    <message>
        <source>The name on screens and receipts. By default, the one that the library system gives</source>
        <translation>画面とレシートに表示する名前。既定は図書館システムが返す名前</translation>
    </message>
    <message>
        <source>The names that patrons see for branch codes: `{ ASH = &quot;Ash Road Library&quot; }`</source>
        <translation>館コードの代わりに利用者に表示する名前：`{ ASH = &quot;Ash Road Library&quot; }`</translation>
    </message>
    <message>
        <source>The names that staff type to reach the console, besides this machine&apos;s own. Ask whoever runs your network</source>
        <translation>この機器自体の名前のほかに、職員が管理画面を開くときに入力する名前。ネットワークの管理者に確認してください</translation>
    </message>
    <message>
        <source>The new one is kept until you save.</source>
        <translation>新しい値は、保存するまで一時的に保持されます。</translation>
    </message>
    <message>
        <source>The other checks</source>
        <translation>その他の確認項目</translation>
    </message>
    <message>
        <source>The override has been sent. If it is refused too, that shows below.</source>
        <translation>特別許可を送信しました。これも拒否された場合は、下に表示されます。</translation>
    </message>
    <message>
        <source>The passphrase again</source>
        <translation>パスフレーズ（確認）</translation>
    </message>
    <message>
        <source>The password again</source>
        <translation>パスワード（確認）</translation>
    </message>
    <message>
        <source>The port that it takes SIP on. For `serial`, give the device, and no `host`</source>
        <translation>SIPを受け付けるポート。`serial` の場合はデバイスを指定し、`host` は指定しません</translation>
    </message>
    <message>
        <source>The printer cannot use an SVG. Save it as PNG.</source>
        <translation>プリンターではSVGを使えません。PNGで保存してください。</translation>
    </message>
    <message>
        <source>The printer&apos;s name in Windows, or its queue in CUPS</source>
        <translation>Windowsでのプリンター名、またはCUPSでのキュー名</translation>
    </message>
    <message>
        <source>The protocol that the card terminal speaks to a till. Ask its provider</source>
        <translation>決済端末がレジとの通信に使うプロトコル。決済事業者に確認してください</translation>
    </message>
    <message>
        <source>The reader could not be registered: {reason}.</source>
        <translation>リーダーを登録できませんでした：{reason}。</translation>
    </message>
    <message>
        <source>The reader is registered, and its id is below. Press Save.</source>
        <translation>リーダーを登録しました。IDは下に表示されています。「保存」を押してください。</translation>
    </message>
    <message>
        <source>The reader is registered, and the kiosk will use it.</source>
        <translation>リーダーを登録しました。貸出機はこのリーダーを使います。</translation>
    </message>
    <message>
        <source>The reader shows one in its own settings. With a test key, simulated-wpe needs no reader.</source>
        <translation>リーダー本体の設定画面に表示されます。テスト用のキーでは、simulated-wpeと入力すればリーダーは不要です。</translation>
    </message>
    <message>
        <source>The receipt printer&apos;s command language, which its manual names. Without this section there is no printer</source>
        <translation>レシートプリンターのコマンド体系。説明書に記載されています。このセクションがない場合、プリンターなしになります</translation>
    </message>
    <message>
        <source>The rehearsal is over.</source>
        <translation>リハーサルが終了しました。</translation>
    </message>
    <message>
        <source>The rehearsal is running. Leave the kiosk switched on.</source>
        <translation>リハーサルを実行しています。貸出機の電源を切らないでください。</translation>
    </message>
    <message>
        <source>The rehearsal really lends, renews, reserves and returns a test item, and then puts it back. The library system keeps a history of that. Use an item that is free to borrow.</source>
        <translation>リハーサルでは、テスト用資料の貸出、延長、予約、返却を実際に行ってから元に戻します。履歴は図書館システムに残ります。無料で借りられる資料を使ってください。</translation>
    </message>
    <message>
        <source>The relay that is wired to lock (resensitize) a return, if one is</source>
        <translation>返却資料の防犯設定（付磁）用に配線したリレー（ある場合）</translation>
    </message>
    <message>
        <source>The relay that is wired to unlock (desensitize) an item</source>
        <translation>資料の防犯解除（消磁）用に配線したリレー</translation>
    </message>
    <message>
        <source>The restore was cut short. Look in the audit trail to see whether it finished.</source>
        <translation>復元が中断されました。完了したかどうかを監査ログで確認してください。</translation>
    </message>
    <message>
        <source>The same for an item&apos;s barcode</source>
        <translation>資料のバーコードについての同様の設定</translation>
    </message>
    <message>
        <source>The serial port&apos;s line that is wired to unlock an item</source>
        <translation>資料の防犯解除用に配線したシリアルポートの制御線</translation>
    </message>
    <message>
        <source>The server&apos;s port. By default, 587 for `starttls` and 465 for `tls`</source>
        <translation>サーバーのポート。既定は `starttls` で587、`tls` で465</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and save again.</source>
        <translation>この間に別の場所で設定が変更されました。このページを確認して、もう一度保存してください。</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and try again.</source>
        <translation>この間に別の場所で設定が変更されました。このページを確認して、やり直してください。</translation>
    </message>
    <message>
        <source>The sign that ends a field in SIP 2.00</source>
        <translation>SIP 2.00でフィールドの終わりを示す文字</translation>
    </message>
    <message>
        <source>The six digits that let a till use the terminal. Ask its provider</source>
        <translation>レジが決済端末を使うための6桁の数字。決済事業者に確認してください</translation>
    </message>
    <message>
        <source>The smallest amount that may be paid by card</source>
        <translation>カードで支払える最低金額</translation>
    </message>
    <message>
        <source>The speech engine, by Qt&apos;s name for it. The default is speech-dispatcher, or `sapi` on Windows</source>
        <translation>読み上げエンジンのQtでの名前。既定はspeech-dispatcher、Windowsでは `sapi` です</translation>
    </message>
    <message>
        <source>The speed of a serial line</source>
        <translation>シリアル回線の通信速度</translation>
    </message>
    <message>
        <source>The system insists on its own code for the library, so `institution` is ignored</source>
        <translation>システムが独自の図書館コードを必須とするため、`institution` は無視されます</translation>
    </message>
    <message>
        <source>The system says that it is off-line by giving a timeout of zero</source>
        <translation>システムはタイムアウト値0でオフラインであることを示します</translation>
    </message>
    <message>
        <source>The system&apos;s character set in SIP 2.00. Set it if accents come out wrong</source>
        <translation>SIP 2.00でのシステムの文字コード。文字化けする場合に設定してください</translation>
    </message>
    <message>
        <source>The template has a mistake.</source>
        <translation>テンプレートに誤りがあります。</translation>
    </message>
    <message>
        <source>The template prints nothing.</source>
        <translation>このテンプレートでは何も印刷されません。</translation>
    </message>
    <message>
        <source>The template takes too long, or prints too much.</source>
        <translation>テンプレートの処理時間が長すぎるか、印刷量が多すぎます。</translation>
    </message>
    <message>
        <source>The terminal&apos;s address on your network, such as `socket://192.168.1.40:20007`. Ask whoever installed it</source>
        <translation>ネットワーク上の決済端末のアドレス（例：`socket://192.168.1.40:20007`）。設置した業者に確認してください</translation>
    </message>
    <message>
        <source>The two passphrases are not the same.</source>
        <translation>2つのパスフレーズが一致しません。</translation>
    </message>
    <message>
        <source>The two passwords are not the same.</source>
        <translation>2つのパスワードが一致しません。</translation>
    </message>
    <message>
        <source>The upload is no longer here. Choose the file again.</source>
        <translation>アップロードしたファイルは残っていません。もう一度選んでください。</translation>
    </message>
    <message>
        <source>The value of that application&apos;s secret</source>
        <translation>そのアプリケーションのシークレットの値</translation>
    </message>
    <message>
        <source>The version of SIP that it speaks</source>
        <translation>システムが使うSIPのバージョン</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>テーマ</translation>
    </message>
    <message>
        <source>There is no room for another picture. Remove one first.</source>
        <translation>これ以上画像を追加できません。先に1つ削除してください。</translation>
    </message>
    <message>
        <source>There is no such page.</source>
        <translation>ページが見つかりません。</translation>
    </message>
    <message>
        <source>These are safe in the kiosk, which sends them by itself once the library system answers.</source>
        <translation>これらは貸出機に安全に保存されており、図書館システムが応答すると自動で送信されます。</translation>
    </message>
    <message>
        <source>These look like the barcodes of items. If they are cards, choose their column.</source>
        <translation>資料のバーコードのようです。カード番号であれば、その列を選んでください。</translation>
    </message>
    <message>
        <source>These settings are kept by {name}, and cannot be changed here.</source>
        <translation>この設定は{name}が管理しているため、ここでは変更できません。</translation>
    </message>
    <message>
        <source>They are shown in turn while nobody is at the kiosk.</source>
        <translation>貸出機を誰も使っていないときに順に表示されます。</translation>
    </message>
    <message>
        <source>This branch&apos;s code, which decides where returns are checked in. Ask the administrator for the SIP location</source>
        <translation>この館のコード。返却を受け付けた館として使われます。管理者にSIPのロケーションを確認してください</translation>
    </message>
    <message>
        <source>This can be changed only in the settings file.</source>
        <translation>これは設定ファイルでのみ変更できます。</translation>
    </message>
    <message>
        <source>This decides how dates and amounts are written.</source>
        <translation>日付と金額の表記が決まります。</translation>
    </message>
    <message>
        <source>This is a web page, which would print as code.</source>
        <translation>これはウェブページのため、コードのまま印刷されます。</translation>
    </message>
    <message>
        <source>This is less than half of the list that it replaces. Check that the file is complete.</source>
        <translation>置き換える前のリストの半分未満です。ファイルに欠けがないか確認してください。</translation>
    </message>
    <message>
        <source>This is not your PIN for the touchscreen.</source>
        <translation>タッチパネル用の暗証番号とは別のものです。</translation>
    </message>
    <message>
        <source>This is the built-in template. Save it to use it.</source>
        <translation>これは標準のテンプレートです。使うには保存してください。</translation>
    </message>
    <message>
        <source>This is the last administrator. Make somebody else one first.</source>
        <translation>最後の管理者です。先に別の職員を管理者にしてください。</translation>
    </message>
    <message>
        <source>This kind of device has no port. Leave it empty.</source>
        <translation>この種類の機器にポートはありません。空欄にしてください。</translation>
    </message>
    <message>
        <source>This kiosk</source>
        <translation>この貸出機</translation>
    </message>
    <message>
        <source>This kiosk does not lend offline, so the list is not used.</source>
        <translation>この貸出機はオフライン貸出をしないため、リストは使われません。</translation>
    </message>
    <message>
        <source>This kiosk has those settings already.</source>
        <translation>この貸出機はすでに同じ設定です。</translation>
    </message>
    <message>
        <source>This may be: {device}</source>
        <translation>機器の候補：{device}</translation>
    </message>
    <message>
        <source>This shows what the patron at the kiosk has been refused. An override applies only to what you see here.</source>
        <translation>貸出機の利用者が拒否された処理を表示しています。特別許可は、ここに表示されているものだけに適用されます。</translation>
    </message>
    <message>
        <source>This was changed in the settings file. Restart the kiosk first.</source>
        <translation>設定ファイルで変更されています。先に貸出機を再起動してください。</translation>
    </message>
    <message>
        <source>This would now go somewhere else. Give it again, or remove it.</source>
        <translation>この値の送信先が変わります。入力し直すか、削除してください。</translation>
    </message>
    <message>
        <source>Thursday</source>
        <translation>木曜日</translation>
    </message>
    <message>
        <source>Tick the parts to copy. Tick a device only if it is connected here in the same way.</source>
        <translation>コピーする項目を選んでください。機器は、ここでも同じ方法で接続している場合だけ選んでください。</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>タイムゾーン</translation>
    </message>
    <message>
        <source>To add it, fill this in and save.</source>
        <translation>追加するには、入力して保存してください。</translation>
    </message>
    <message>
        <source>Token address</source>
        <translation>トークンの取得先</translation>
    </message>
    <message>
        <source>Too many wrong codes. Try again in 15 minutes.</source>
        <translation>コードの誤りが多すぎます。15分後にやり直してください。</translation>
    </message>
    <message>
        <source>Too many wrong passwords. Try again in 15 minutes.</source>
        <translation>パスワードの誤りが多すぎます。15分後にやり直してください。</translation>
    </message>
    <message>
        <source>Top-up amounts</source>
        <translation>チャージ金額</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>合計</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>翻訳</translation>
    </message>
    <message>
        <source>Transport password</source>
        <translation>接続用パスワード</translation>
    </message>
    <message>
        <source>Transport user</source>
        <translation>接続用ユーザー</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>もう一度試す</translation>
    </message>
    <message>
        <source>Tuesday</source>
        <translation>火曜日</translation>
    </message>
    <message>
        <source>Turned on</source>
        <translation>有効</translation>
    </message>
    <message>
        <source>Turns the console on, at this address. `0.0.0.0:8443` lets every computer on your network reach it</source>
        <translation>このアドレスで管理画面を有効にします。`0.0.0.0:8443` にすると、ネットワーク上のすべてのコンピューターから接続できます</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>番号を入力</translation>
    </message>
    <message>
        <source>Type it here, since no copy holds it.</source>
        <translation>コピーには含まれないため、ここに入力してください。</translation>
    </message>
    <message>
        <source>Type the code that the kiosk shows, and choose a name and a password. You become its first administrator.</source>
        <translation>貸出機に表示されたコードを入力し、名前とパスワードを決めてください。最初の管理者として登録されます。</translation>
    </message>
    <message>
        <source>UID is reversed</source>
        <translation>UIDが逆順</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>元に戻す</translation>
    </message>
    <message>
        <source>Unfinished loans, returns or payments here that the backup lacks: {count}. They will never be sent, so deal with them first.</source>
        <translation>バックアップにない未完了の貸出、返却、支払いが、この貸出機に{count}件あります。送信されなくなるため、先に対応してください。</translation>
    </message>
    <message>
        <source>Unknown media</source>
        <translation>種別不明の資料</translation>
    </message>
    <message>
        <source>Upload and preview</source>
        <translation>アップロードしてプレビュー</translation>
    </message>
    <message>
        <source>Use PNG, JPEG, GIF or BMP, of up to {size} MB. The screen also takes SVG.</source>
        <translation>{size} MBまでのPNG、JPEG、GIF、BMPを使ってください。画面用にはSVGも使えます。</translation>
    </message>
    <message>
        <source>Use a card that they do not borrow on.</source>
        <translation>本人が貸出に使っていないカードを使ってください。</translation>
    </message>
    <message>
        <source>Use the patron’s language</source>
        <translation>利用者の言語を使う</translation>
    </message>
    <message>
        <source>Use this</source>
        <translation>これを使う</translation>
    </message>
    <message>
        <source>User names</source>
        <translation>ユーザー名</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Vendor profile</source>
        <translation>ベンダープロファイル</translation>
    </message>
    <message>
        <source>Virtual port</source>
        <translation>仮想ポート</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>音量</translation>
    </message>
    <message>
        <source>Ways to pay</source>
        <translation>支払方法</translation>
    </message>
    <message>
        <source>Web address</source>
        <translation>URL</translation>
    </message>
    <message>
        <source>Webhook</source>
        <translation>Webhook</translation>
    </message>
    <message>
        <source>Webhook format</source>
        <translation>Webhookの形式</translation>
    </message>
    <message>
        <source>Webhook proxy</source>
        <translation>Webhookのプロキシ</translation>
    </message>
    <message>
        <source>Wednesday</source>
        <translation>水曜日</translation>
    </message>
    <message>
        <source>What</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>What a template may use</source>
        <translation>テンプレートで使える項目</translation>
    </message>
    <message>
        <source>What alerts call this kiosk. By default, the machine&apos;s name</source>
        <translation>通知でのこの貸出機の名前。既定はコンピューター名</translation>
    </message>
    <message>
        <source>What its messages mean</source>
        <translation>メッセージの意味</translation>
    </message>
    <message>
        <source>What switches the unit for security strips: an LCUS relay board, or a serial port&apos;s DTR and RTS lines. Ask whoever wired it</source>
        <translation>磁気テープ装置の制御方法（LCUSリレーボード、またはシリアルポートのDTR線とRTS線）。配線した業者に確認してください</translation>
    </message>
    <message>
        <source>What the OAuth token is for. The default suits Microsoft 365</source>
        <translation>OAuthトークンの用途。既定値はMicrosoft 365向けです</translation>
    </message>
    <message>
        <source>What the registration form asks for, besides a name and a PIN</source>
        <translation>利用登録で、氏名と暗証番号のほかに入力を求める項目</translation>
    </message>
    <message>
        <source>What to give as the location when logging in, in place of `location`</source>
        <translation>ログイン時に `location` の代わりに送る場所</translation>
    </message>
    <message>
        <source>What was done about it</source>
        <translation>対応内容</translation>
    </message>
    <message>
        <source>What you leave empty stays as it is.</source>
        <translation>空欄の項目は変更されません。</translation>
    </message>
    <message>
        <source>What your system&apos;s own messages mean: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</source>
        <translation>システム独自のメッセージの意味：`{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</translation>
    </message>
    <message>
        <source>When</source>
        <translation>日時</translation>
    </message>
    <message>
        <source>When security is down</source>
        <translation>防犯機器の故障時</translation>
    </message>
    <message>
        <source>When the day&apos;s card payments are sent to the bank. With `never`, the kiosk sends them only when the terminal demands it</source>
        <translation>その日のカード決済を銀行に送信する時刻。`never` の場合は、決済端末が求めたときだけ送信します</translation>
    </message>
    <message>
        <source>When the kiosk is open on Fridays</source>
        <translation>金曜日の貸出機の利用時間</translation>
    </message>
    <message>
        <source>When the kiosk is open on Mondays, such as `9:00-12:30, 14:00-18:00`, `9am-5pm`, `all day` or `closed`. Once any day has times, a day that is left empty is closed. With every day empty, the kiosk is always open</source>
        <translation>月曜日の貸出機の利用時間（例：`9:00-12:30, 14:00-18:00`、`9am-5pm`、`all day`、`closed`）。いずれかの曜日に時間を入れると、空欄の曜日は休止になります。すべて空欄の場合は常に利用できます</translation>
    </message>
    <message>
        <source>When the kiosk is open on Saturdays</source>
        <translation>土曜日の貸出機の利用時間</translation>
    </message>
    <message>
        <source>When the kiosk is open on Sundays</source>
        <translation>日曜日の貸出機の利用時間</translation>
    </message>
    <message>
        <source>When the kiosk is open on Thursdays</source>
        <translation>木曜日の貸出機の利用時間</translation>
    </message>
    <message>
        <source>When the kiosk is open on Tuesdays</source>
        <translation>火曜日の貸出機の利用時間</translation>
    </message>
    <message>
        <source>When the kiosk is open on Wednesdays</source>
        <translation>水曜日の貸出機の利用時間</translation>
    </message>
    <message>
        <source>When to print a slip for a return that is wanted for a hold, another branch or staff</source>
        <translation>予約、他館への回送、職員の対応が必要な返却資料に、仕分け票を印刷する条件</translation>
    </message>
    <message>
        <source>Where a card holds the number that the library system knows: in its serial number (UID), or its first NDEF text record. Ask the cards&apos; supplier</source>
        <translation>図書館システムに登録された番号がカードのどこにあるか（シリアル番号（UID）、または最初のNDEFテキストレコード）。カードの納入業者に確認してください</translation>
    </message>
    <message>
        <source>Where a serial scanner is plugged in, such as `/dev/ttyACM0`</source>
        <translation>シリアル接続スキャナーの接続先（例：`/dev/ttyACM0`）</translation>
    </message>
    <message>
        <source>Where a simulated PC/SC reader listens, as in the demo. Leave it out for a real one</source>
        <translation>デモなどで使う模擬PC/SCリーダーの待ち受け先。実機の場合は空欄にします</translation>
    </message>
    <message>
        <source>Where it sends further facts about a patron, by SIP field: `{ expires = &quot;PA&quot; }`</source>
        <translation>利用者の追加情報が送られるSIPフィールド：`{ expires = &quot;PA&quot; }`</translation>
    </message>
    <message>
        <source>Where replies go, if not to `sender`</source>
        <translation>返信の宛先（`sender` と異なる場合）</translation>
    </message>
    <message>
        <source>Where the number is</source>
        <translation>番号の格納場所</translation>
    </message>
    <message>
        <source>Where the pad is plugged in, such as `/dev/ttyUSB0`, or its address on the network</source>
        <translation>読取台の接続先（例：`/dev/ttyUSB0`）、またはネットワーク上のアドレス</translation>
    </message>
    <message>
        <source>Where the printer is plugged in, such as `/dev/usb/lp0`, or its address, such as `socket://host:9100`</source>
        <translation>プリンターの接続先（例：`/dev/usb/lp0`）、またはアドレス（例：`socket://host:9100`）</translation>
    </message>
    <message>
        <source>Where the reader is plugged in. `usb` is the first that is found, and any other name is as nfcpy writes it</source>
        <translation>リーダーの接続先。`usb` は最初に見つかったもので、それ以外の名前はnfcpyの表記に従います</translation>
    </message>
    <message>
        <source>Where the relay board or the serial port is, such as `/dev/ttyUSB0`</source>
        <translation>リレーボードまたはシリアルポートの場所（例：`/dev/ttyUSB0`）</translation>
    </message>
    <message>
        <source>Whether an item that may be a magnetic tape or disk, as any may be offline, goes to staff or has the unit fired at it</source>
        <translation>ビデオテープや磁気ディスクなどの可能性がある資料（オフライン時はすべて）を、職員に回すか、装置を作動させるか</translation>
    </message>
    <message>
        <source>Whether it lays messages out as the standard does, or as Cicero does</source>
        <translation>メッセージの構成が標準どおりか、Cicero方式か</translation>
    </message>
    <message>
        <source>Whether the system lists loans and holds by barcode or by title</source>
        <translation>システムが貸出と予約の一覧をバーコードとタイトルのどちらで返すか</translation>
    </message>
    <message>
        <source>Whether to lend with a warning, or not at all, while the pad or the strip unit is down</source>
        <translation>読取台や磁気テープ装置の故障中に、警告付きで貸し出すか、貸出を停止するか</translation>
    </message>
    <message>
        <source>Which 3M pad it is, as its label says</source>
        <translation>3M製読取台の機種。本体のラベルに記載されています</translation>
    </message>
    <message>
        <source>Which answers are compulsory</source>
        <translation>入力を必須にする項目</translation>
    </message>
    <message>
        <source>Which camera to use, if there are several: a part of its name, or its device file. `lendstand doctor` lists them</source>
        <translation>カメラが複数ある場合に使うカメラ。名前の一部かデバイスファイルを指定します。`lendstand doctor` で一覧を表示できます</translation>
    </message>
    <message>
        <source>Which form of FEIG&apos;s protocol the pad understands. Try `standard` if it does not answer</source>
        <translation>読取台が対応するFEIGプロトコルの形式。応答がない場合は `standard` を試してください</translation>
    </message>
    <message>
        <source>Which holds it lists as ready. `unmarked` means all, with no other list of those still waiting</source>
        <translation>受取可能として返される予約の範囲。`unmarked` は、順番待ちの一覧が別になく、すべてが返されることを表します</translation>
    </message>
    <message>
        <source>Which library system you have</source>
        <translation>使用している図書館システム</translation>
    </message>
    <message>
        <source>Which mark on a tag sets off your gates. Ask the gates&apos; supplier. EAS needs a 3M pad or an ACR1552U</source>
        <translation>ICタグのどの情報でゲートが鳴るか。ゲートの納入業者に確認してください。EASには3M製の読取台かACR1552Uが必要です</translation>
    </message>
    <message>
        <source>Which way round the unit is wired. `inverted` holds the relay or line at rest, and releases it for a pulse</source>
        <translation>装置の配線の向き。`inverted` は、待機中にリレーや制御線をオンに保ち、パルスの間だけオフにします</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>担当者</translation>
    </message>
    <message>
        <source>Who gets alerts by e-mail, through the server in `[mail]`</source>
        <translation>`[mail]` のサーバー経由で通知メールを受け取る人</translation>
    </message>
    <message>
        <source>Who keeps this kiosk&apos;s settings, if that is done elsewhere, as with Ansible. The console then shows them, but changes none</source>
        <translation>Ansibleなどを使い、別の場所で設定を管理している場合の管理元。管理画面では設定を表示するだけで、変更できなくなります</translation>
    </message>
    <message>
        <source>Who mail is from: `desk@example.org` or `Library &lt;desk@example.org&gt;`</source>
        <translation>メールの差出人：`desk@example.org` または `Library &lt;desk@example.org&gt;`</translation>
    </message>
    <message>
        <source>Who may borrow</source>
        <translation>貸出できる利用者</translation>
    </message>
    <message>
        <source>Who may borrow offline. `any` also takes cards that are new to this kiosk, with no PIN</source>
        <translation>オフラインで借りられる利用者。`any` は、この貸出機で初めて使うカードも暗証番号なしで受け付けます</translation>
    </message>
    <message>
        <source>Whose extension to SIP it uses for listing and paying single fees</source>
        <translation>料金の個別表示と支払いに、どのベンダーのSIP拡張を使うか</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>理由</translation>
    </message>
    <message>
        <source>Why the item needs a slip</source>
        <translation>仕分け票が必要な理由</translation>
    </message>
    <message>
        <source>Wording</source>
        <translation>文言</translation>
    </message>
    <message>
        <source>Words to look for</source>
        <translation>検索する語句</translation>
    </message>
    <message>
        <source>Write one on each line.</source>
        <translation>1行に1つずつ入力してください。</translation>
    </message>
    <message>
        <source>Write the passphrase down, and keep it apart from the file. Nobody can restore the backup without it.</source>
        <translation>パスフレーズを書き留め、ファイルとは別に保管してください。これがないと、誰もバックアップを復元できません。</translation>
    </message>
    <message>
        <source>Wrong PINs allowed</source>
        <translation>暗証番号の誤りの許容回数</translation>
    </message>
    <message>
        <source>XML namespace</source>
        <translation>XML名前空間</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>はい</translation>
    </message>
    <message>
        <source>You will see what would change before anything does.</source>
        <translation>適用する前に、変更内容を確認できます。</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>暗証番号</translation>
    </message>
    <message>
        <source>Your currency, such as `EUR`, for when the library system names none or the wrong one</source>
        <translation>図書館システムが通貨を返さないか、誤った通貨を返す場合に使う通貨（例：`EUR`）</translation>
    </message>
    <message>
        <source>Your library</source>
        <translation>自館</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL code, such as `DK-775100`, which new tags name as their owner. Your national library gives these out</source>
        <translation>自館のISILコード（例：`DK-775100`）。新しいICタグに所蔵館として書き込みます。国立図書館が付与します</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL codes, so that another library&apos;s tag is not taken for one of yours</source>
        <translation>自館のISILコード。他の図書館のICタグを自館のものと間違えないために使います</translation>
    </message>
    <message>
        <source>Your library&apos;s code in the library system. Ask its administrator for the SIP institution id. By default, the one that the system names</source>
        <translation>図書館システムでの自館のコード。管理者にSIPの機関IDを確認してください。既定はシステムが返すコード</translation>
    </message>
    <message>
        <source>Your organisation&apos;s certificate for the console, as PEM, which spares staff the browser&apos;s warning. By default, the kiosk makes its own</source>
        <translation>管理画面用の組織の証明書（PEM形式）。ブラウザーの警告が出なくなります。既定では貸出機が自分で作成します</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority for the webhook, as PEM</source>
        <translation>Webhook用の組織独自の認証局（PEM形式）</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority, as PEM</source>
        <translation>組織独自の認証局（PEM形式）</translation>
    </message>
    <message>
        <source>Your own password, to confirm</source>
        <translation>ご自身のパスワード（確認用）</translation>
    </message>
    <message>
        <source>Your own words</source>
        <translation>独自の文言</translation>
    </message>
    <message>
        <source>Your password is changed, and you are signed out everywhere else.</source>
        <translation>パスワードを変更し、他のすべての場所からログアウトしました。</translation>
    </message>
    <message>
        <source>Your password now</source>
        <translation>現在のパスワード</translation>
    </message>
    <message>
        <source>Your usual language and country, which decide how dates and amounts are written</source>
        <translation>通常使う言語と国。日付と金額の表記が決まります</translation>
    </message>
    <message>
        <source>Your words must include {missing}</source>
        <translation>文言には {missing} を含めてください</translation>
    </message>
    <message>
        <source>Zero timeout is offline</source>
        <translation>タイムアウト0はオフライン</translation>
    </message>
</context>
<context>
    <name>Dates</name>
    <message>
        <source>today</source>
        <translation>今日</translation>
    </message>
    <message>
        <source>tomorrow</source>
        <translation>明日</translation>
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
        <translation>登録情報</translation>
    </message>
    <message>
        <source>Keep them up to date, so that we can reach you</source>
        <translation>ご連絡できるよう、最新の情報にしてください</translation>
    </message>
</context>
<context>
    <name>Dialog</name>
    <message>
        <source>Back</source>
        <translation>戻る</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>お待ちください…</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>次へ</translation>
    </message>
    <message>
        <source>The library system is not answering, and nothing was changed. Try again, or ask staff.</source>
        <translation>図書館システムが応答しないため、変更されていません。もう一度試すか、職員におたずねください。</translation>
    </message>
</context>
<context>
    <name>EntryPage</name>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Numbers only</source>
        <translation>数字のみ</translation>
    </message>
    <message>
        <source>Use letters</source>
        <translation>文字を使う</translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) entered</source>
        <translation>
            <numerusform>%n文字入力済み</numerusform>
        </translation>
    </message>
    <message>
        <source>If you have no number keys, press Up for the middle key of a telephone pad. Move from there to each digit, in silence, and press Enter. OK is at the bottom right.</source>
        <translation>数字キーがない場合は、上矢印キーを押すと電話式テンキーの中央のキーに移動します。そこから各数字に移動して、エンターキーを押してください。数字は読み上げません。OKは右下にあります。</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>確認しています…</translation>
    </message>
</context>
<context>
    <name>FeesScreen</name>
    <message>
        <source>to pay</source>
        <translation>未払いの料金</translation>
    </message>
    <message>
        <source>Staff can tell you what it is for</source>
        <translation>内訳は職員におたずねください</translation>
    </message>
    <message>
        <source>You have no fees</source>
        <translation>未払いの料金はありません</translation>
    </message>
    <message>
        <source>You can pay at the desk</source>
        <translation>カウンターでお支払いいただけます</translation>
    </message>
    <message>
        <source>Pay %1</source>
        <translation>%1を支払う</translation>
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
        <translation>戻る</translation>
    </message>
</context>
<context>
    <name>FirstRunWindow</name>
    <message>
        <source>Set up this kiosk</source>
        <translation>貸出機の初期設定</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>貸出機を起動しています。</translation>
    </message>
    <message>
        <source>Open this address on a computer or a phone.</source>
        <translation>パソコンかスマートフォンでこのアドレスを開いてください。</translation>
    </message>
    <message>
        <source>The browser will warn that it does not know this kiosk. Go on if the certificate that it shows has this SHA-256 fingerprint.</source>
        <translation>この貸出機を信頼できないという警告がブラウザーに表示されます。表示された証明書のSHA-256フィンガープリントがこれと同じなら、先に進んでください。</translation>
    </message>
    <message>
        <source>Type this one-time code there.</source>
        <translation>開いた画面で、このワンタイムコードを入力してください。</translation>
    </message>
    <message>
        <source>Sign in there, and finish setting up.</source>
        <translation>開いた画面でログインし、初期設定を完了してください。</translation>
    </message>
    <message>
        <source>The address as a QR code</source>
        <translation>アドレスのQRコード</translation>
    </message>
</context>
<context>
    <name>Forms</name>
    <message>
        <source>We could not confirm this</source>
        <translation>処理を確認できませんでした</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>登録する</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Check that everything is right</source>
        <translation>内容をご確認ください</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Your present PIN</source>
        <translation>現在の暗証番号</translation>
    </message>
    <message>
        <source>New PIN</source>
        <translation>新しい暗証番号</translation>
    </message>
    <message>
        <source>New PIN again</source>
        <translation>新しい暗証番号（確認）</translation>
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
        <translation>生年月日</translation>
    </message>
    <message>
        <source>E-mail address</source>
        <translation>メールアドレス</translation>
    </message>
    <message>
        <source>Phone number</source>
        <translation>電話番号</translation>
    </message>
    <message>
        <source>Street and number</source>
        <translation>町名・番地</translation>
    </message>
    <message>
        <source>Town or city</source>
        <translation>市区町村</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>郵便番号</translation>
    </message>
    <message>
        <source>So that we know it is still you.</source>
        <translation>ご本人の確認のために必要です。</translation>
    </message>
    <message numerus="yes">
        <source>At least %n character(s).</source>
        <translation>
            <numerusform>%n文字以上です。</numerusform>
        </translation>
    </message>
    <message>
        <source>Year, month and day, as in 1985 04 27.</source>
        <translation>西暦の年、月、日の順です（例：1985 04 27）。</translation>
    </message>
    <message>
        <source>You can leave this empty.</source>
        <translation>空欄でもかまいません。</translation>
    </message>
    <message>
        <source>This is needed.</source>
        <translation>この項目は必須です。</translation>
    </message>
    <message>
        <source>This can be changed here, but only staff can remove it.</source>
        <translation>ここで変更できますが、削除は職員にお申し出ください。</translation>
    </message>
    <message numerus="yes">
        <source>Use at most %n character(s).</source>
        <translation>
            <numerusform>%n文字以内で入力してください。</numerusform>
        </translation>
    </message>
    <message>
        <source>One of these signs cannot be stored. Please remove it.</source>
        <translation>保存できない記号があります。削除してください。</translation>
    </message>
    <message>
        <source>A name needs at least one letter.</source>
        <translation>名前には文字が1つ以上必要です。</translation>
    </message>
    <message>
        <source>An e-mail address has one @ and no spaces, as in name@example.org.</source>
        <translation>メールアドレスは @ を1つ含め、空白なしで入力してください（例：name@example.org）。</translation>
    </message>
    <message>
        <source>A phone number has 5 to 15 digits, and no letters.</source>
        <translation>電話番号は5～15桁の数字で入力してください。</translation>
    </message>
    <message>
        <source>That is not a date. Type 8 digits: year, month and day.</source>
        <translation>日付が正しくありません。西暦の年、月、日を8桁で入力してください。</translation>
    </message>
    <message>
        <source>That date is in the future, or too long ago.</source>
        <translation>未来の日付か、古すぎる日付です。</translation>
    </message>
    <message numerus="yes">
        <source>A PIN needs at least %n character(s).</source>
        <translation>
            <numerusform>暗証番号は%n文字以上必要です。</numerusform>
        </translation>
    </message>
    <message>
        <source>This is not the same as the new PIN.</source>
        <translation>新しい暗証番号と一致しません。</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>暗証番号が違います。もう一度入力してください。</translation>
    </message>
    <message>
        <source>The library does not accept this PIN. Try a longer or less obvious one.</source>
        <translation>この暗証番号は使えません。もっと長いものか、推測されにくいものにしてください。</translation>
    </message>
    <message>
        <source>The library does not accept this address. Check its spelling.</source>
        <translation>このアドレスは登録できません。つづりをご確認ください。</translation>
    </message>
    <message>
        <source>In which language should the library write to you?</source>
        <translation>図書館からのお知らせは、どの言語がよいですか？</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>未入力</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>変更</translation>
    </message>
    <message>
        <source>Your PIN is changed</source>
        <translation>暗証番号を変更しました</translation>
    </message>
    <message>
        <source>Use the new one from now on.</source>
        <translation>今後は新しい暗証番号をお使いください。</translation>
    </message>
    <message>
        <source>Your details are saved</source>
        <translation>登録情報を保存しました</translation>
    </message>
    <message>
        <source>Staff at the desk will give you your card.</source>
        <translation>利用カードはカウンターでお渡しします。</translation>
    </message>
    <message>
        <source>You are registered</source>
        <translation>登録が完了しました</translation>
    </message>
    <message>
        <source>Your card number is {number}</source>
        <translation>カード番号は {number} です</translation>
    </message>
    <message>
        <source>Do not register again. Staff can see whether it worked.</source>
        <translation>登録をやり直さないでください。登録できたかは職員が確認します。</translation>
    </message>
    <message>
        <source>Next time, try your new PIN first and then the old one, or ask staff.</source>
        <translation>次回は新しい暗証番号、次に古い暗証番号をお試しいただくか、職員におたずねください。</translation>
    </message>
    <message>
        <source>Look at your details again later, or ask staff.</source>
        <translation>後でもう一度登録情報を確認するか、職員におたずねください。</translation>
    </message>
    <message>
        <source>Please correct what is marked.</source>
        <translation>印の付いた項目を修正してください。</translation>
    </message>
    <message>
        <source>The library needs more details. Fill in what is empty, or ask staff.</source>
        <translation>情報が不足しています。空欄に入力するか、職員におたずねください。</translation>
    </message>
    <message>
        <source>The library could not accept one of these. Check each, or ask staff.</source>
        <translation>登録できない項目があります。各項目を確認するか、職員におたずねください。</translation>
    </message>
    <message>
        <source>The library no longer accepts your card or PIN. Sign in again, or ask staff.</source>
        <translation>カードまたは暗証番号が使えなくなりました。ログインし直すか、職員におたずねください。</translation>
    </message>
    <message>
        <source>This could not be saved here. Please ask staff.</source>
        <translation>ここでは保存できませんでした。職員におたずねください。</translation>
    </message>
</context>
<context>
    <name>GoodbyeScreen</name>
    <message>
        <source>Start again</source>
        <translation>最初に戻る</translation>
    </message>
    <message>
        <source>Thank you. Goodbye!</source>
        <translation>ご利用ありがとうございました</translation>
    </message>
</context>
<context>
    <name>Header</name>
    <message>
        <source>Self-service</source>
        <translation>セルフサービス</translation>
    </message>
    <message>
        <source>Staff mode: %1</source>
        <translation>職員モード：%1</translation>
    </message>
    <message>
        <source>Hello, %1</source>
        <translation>%1さん、こんにちは</translation>
    </message>
</context>
<context>
    <name>Holds</name>
    <message>
        <source>Place a hold</source>
        <translation>予約の申込</translation>
    </message>
    <message>
        <source>Place the hold</source>
        <translation>予約する</translation>
    </message>
    <message>
        <source>Change a hold</source>
        <translation>予約の変更</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Cancel a hold</source>
        <translation>予約の取消</translation>
    </message>
    <message>
        <source>Yes, cancel it</source>
        <translation>はい、取り消す</translation>
    </message>
    <message>
        <source>You already have a hold with this title</source>
        <translation>同じタイトルの予約がすでにあります</translation>
    </message>
    <message>
        <source>Reserve this one too</source>
        <translation>これも予約する</translation>
    </message>
    <message>
        <source>We could not confirm this</source>
        <translation>処理を確認できませんでした</translation>
    </message>
    <message>
        <source>Look under Holds in a moment, or ask staff.</source>
        <translation>しばらくしてから「予約」を確認するか、職員におたずねください。</translation>
    </message>
    <message>
        <source>This costs {amount}</source>
        <translation>料金は{amount}です</translation>
    </message>
    <message>
        <source>Add the fee to your account?</source>
        <translation>未払いの料金に追加しますか？</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>いいえ</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>料金に同意する</translation>
    </message>
    <message>
        <source>Cancel this hold?</source>
        <translation>この予約を取り消しますか？</translation>
    </message>
    <message>
        <source>You will lose your place in the queue.</source>
        <translation>現在の予約順位は失われます。</translation>
    </message>
    <message>
        <source>Where will you collect it?</source>
        <translation>どこで受け取りますか？</translation>
    </message>
    <message>
        <source>As before</source>
        <translation>変更しない</translation>
    </message>
    <message>
        <source>As long as it takes</source>
        <translation>期限なし</translation>
    </message>
    <message numerus="yes">
        <source>%n month(s)</source>
        <translation>
            <numerusform>%nか月</numerusform>
        </translation>
    </message>
    <message>
        <source>How long can you wait?</source>
        <translation>どのくらい待てますか？</translation>
    </message>
    <message>
        <source>You already have a hold on this</source>
        <translation>この資料は予約済みです</translation>
    </message>
    <message>
        <source>Your hold is cancelled</source>
        <translation>予約を取り消しました</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>{amount}を未払いの料金に追加しました。</translation>
    </message>
    <message>
        <source>Your hold is placed</source>
        <translation>予約を受け付けました</translation>
    </message>
    <message>
        <source>Your hold is changed</source>
        <translation>予約を変更しました</translation>
    </message>
    <message>
        <source>This cannot be reserved here. Please ask staff.</source>
        <translation>ここでは予約できません。職員におたずねください。</translation>
    </message>
    <message>
        <source>This hold cannot be altered here. Please ask staff.</source>
        <translation>この予約はここでは変更できません。職員におたずねください。</translation>
    </message>
</context>
<context>
    <name>HoldsScreen</name>
    <message>
        <source>ready to collect</source>
        <translation>件が受取可能</translation>
    </message>
    <message>
        <source>You have no holds</source>
        <translation>予約はありません</translation>
    </message>
    <message>
        <source>Scan an item to place a hold on it</source>
        <translation>予約する資料を読み取ってください</translation>
    </message>
</context>
<context>
    <name>Hours</name>
    <message>
        <source>It opens again {when}.</source>
        <translation>次は{when}から利用できます。</translation>
    </message>
    <message>
        <source>Today is a closed day.</source>
        <translation>本日は休止日です。</translation>
    </message>
    <message>
        <source>It is outside the opening hours.</source>
        <translation>利用時間外です。</translation>
    </message>
    <message>
        <source>It only takes returns.</source>
        <translation>返却のみ受け付けています。</translation>
    </message>
</context>
<context>
    <name>IdleWarningScreen</name>
    <message>
        <source>Are you still there?</source>
        <translation>操作を続けますか？</translation>
    </message>
    <message numerus="yes">
        <source>To protect your privacy, this visit ends in %n second(s).</source>
        <translation>
            <numerusform>プライバシー保護のため、あと%n秒で終了します。</numerusform>
        </translation>
    </message>
    <message>
        <source>This visit is about to end. Press Enter to go on.</source>
        <translation>まもなく終了します。続けるにはエンターキーを押してください。</translation>
    </message>
    <message>
        <source>I’m still here</source>
        <translation>続ける</translation>
    </message>
    <message>
        <source>End this visit</source>
        <translation>終了する</translation>
    </message>
    <message>
        <source>An item is waiting. If this is not your visit, end it and start again.</source>
        <translation>処理待ちの資料があります。前の方の画面の場合は、終了して最初からやり直してください。</translation>
    </message>
</context>
<context>
    <name>ItemRow</name>
    <message>
        <source>Accept the fee</source>
        <translation>料金に同意する</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>いいえ</translation>
    </message>
    <message>
        <source>Renew</source>
        <translation>延長</translation>
    </message>
    <message>
        <source>Reserve it</source>
        <translation>予約する</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>もう一度試す</translation>
    </message>
    <message>
        <source>Ask staff</source>
        <translation>職員を呼ぶ</translation>
    </message>
    <message>
        <source>Print slip</source>
        <translation>仕分け票を印刷</translation>
    </message>
    <message>
        <source>Put the slip in the item</source>
        <translation>仕分け票を資料にはさんでください</translation>
    </message>
</context>
<context>
    <name>Keyboard</name>
    <message>
        <source>Latin letters</source>
        <translation>英字</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>文字</translation>
    </message>
    <message>
        <source>Accented letters</source>
        <translation>アクセント付き文字</translation>
    </message>
    <message>
        <source>Signs</source>
        <translation>記号</translation>
    </message>
</context>
<context>
    <name>Keypad</name>
    <message>
        <source>Capitals</source>
        <translation>大文字</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>スペース</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>The middle key</source>
        <translation>中央のキー</translation>
    </message>
    <message>
        <source>A key</source>
        <translation>キー</translation>
    </message>
</context>
<context>
    <name>ListPage</name>
    <message>
        <source>Swap it for the next item, or touch Finish</source>
        <translation>次の資料に置き換えるか、「終了」を押してください</translation>
    </message>
    <message>
        <source>Put more items on the pad, or touch Finish</source>
        <translation>次の資料を読取台に置くか、「終了」を押してください</translation>
    </message>
    <message>
        <source>Hold up the next item, or touch Finish</source>
        <translation>次の資料をかざすか、「終了」を押してください</translation>
    </message>
    <message>
        <source>Scan the next item, or touch Finish</source>
        <translation>次の資料を読み取るか、「終了」を押してください</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>番号を入力</translation>
    </message>
    <message>
        <source>Borrow items</source>
        <translation>借りる</translation>
    </message>
    <message>
        <source>Return items</source>
        <translation>返す</translation>
    </message>
    <message>
        <source>My loans</source>
        <translation>貸出状況</translation>
    </message>
    <message>
        <source>Finishing…</source>
        <translation>終了しています…</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>Please take anything else to the desk.</source>
        <translation>ほかの資料はカウンターへお持ちください。</translation>
    </message>
    <message>
        <source>We are working offline. Your returns still count from now.</source>
        <translation>現在オフラインです。返却はただいまの日時で受け付けます。</translation>
    </message>
    <message>
        <source>We are working offline. You can still borrow; due dates are provisional.</source>
        <translation>現在オフラインです。貸出はできますが、返却期限は仮の日付です。</translation>
    </message>
</context>
<context>
    <name>Mail</name>
    <message>
        <source>Your library receipt</source>
        <translation>図書館のご利用レシート</translation>
    </message>
    <message>
        <source>Your receipt from {library}</source>
        <translation>{library}のご利用レシート</translation>
    </message>
</context>
<context>
    <name>Menu</name>
    <message>
        <source>Done</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>Choose your language</source>
        <translation>言語を選んでください</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>言語</translation>
    </message>
    <message>
        <source>Buttons in the lower half</source>
        <translation>ボタンを画面の下半分に表示</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>表示・音声</translation>
    </message>
    <message>
        <source>These choices last until your visit ends</source>
        <translation>この設定は、今回のご利用が終わるまで有効です</translation>
    </message>
    <message>
        <source>Volume {volume}%, speed {speed} of {fastest}</source>
        <translation>音量{volume}%、速さ{fastest}段階中{speed}</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>文字の大きさ</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>明るい</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>暗い</translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation>高コントラスト</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>配色</translation>
    </message>
    <message>
        <source>No motion</source>
        <translation>動きをなくす</translation>
    </message>
    <message>
        <source>Key 5 on the keypad also starts it.</source>
        <translation>テンキーの5でも開始できます。</translation>
    </message>
    <message>
        <source>Read the screen aloud</source>
        <translation>画面を読み上げる</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>大きく</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>小さく</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>遅く</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>速く</translation>
    </message>
    <message>
        <source>The voice</source>
        <translation>音声</translation>
    </message>
    <message>
        <source>Read out titles and names</source>
        <translation>タイトルと氏名を読み上げる</translation>
    </message>
    <message>
        <source>Without a headset, others may hear them.</source>
        <translation>ヘッドホンがないと、周りの人に聞こえることがあります。</translation>
    </message>
    <message>
        <source>On</source>
        <translation>オン</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>オフ</translation>
    </message>
</context>
<context>
    <name>Notice</name>
    <message>
        <source>That barcode did not read well. Please try again.</source>
        <translation>バーコードをうまく読み取れませんでした。もう一度お試しください。</translation>
    </message>
    <message>
        <source>That is the publisher’s barcode (the ISBN). Scan the library’s own label.</source>
        <translation>出版社のバーコード（ISBN）です。図書館のラベルを読み取ってください。</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes. Look for the library’s label.</source>
        <translation>この図書館のバーコードではありません。図書館のラベルをお探しください。</translation>
    </message>
    <message>
        <source>That is not a library card number. Check it against your card.</source>
        <translation>利用カードの番号ではありません。カードをご確認ください。</translation>
    </message>
    <message>
        <source>That is not an item’s number. Check it against the library’s label.</source>
        <translation>資料番号ではありません。図書館のラベルをご確認ください。</translation>
    </message>
    <message>
        <source>That is an item. To borrow it, scan your library card first.</source>
        <translation>これは資料です。借りるには、先に利用カードを読み取ってください。</translation>
    </message>
    <message>
        <source>Enter your PIN first, then scan your items.</source>
        <translation>先に暗証番号を入力してから、資料を読み取ってください。</translation>
    </message>
    <message>
        <source>We do not recognise that card. Try again, or ask staff.</source>
        <translation>このカードは確認できません。もう一度試すか、職員におたずねください。</translation>
    </message>
    <message>
        <source>While we are offline, this kiosk cannot check that card. Please go to the desk.</source>
        <translation>オフラインのため、このカードを確認できません。カウンターへお越しください。</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>暗証番号が違います。もう一度入力してください。</translation>
    </message>
    <message>
        <source>We could not confirm who you are. Please ask staff.</source>
        <translation>ご本人の確認ができませんでした。職員におたずねください。</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This card is paused here: try later, or ask staff.</source>
        <translation>暗証番号の誤りが続いたため、この貸出機ではカードを一時停止しました。後で試すか、職員におたずねください。</translation>
    </message>
    <message>
        <source>That is your card. You are already signed in.</source>
        <translation>ご利用中のカードです。すでにログインしています。</translation>
    </message>
    <message>
        <source>You need no card to return. Scan your items.</source>
        <translation>返却にカードは不要です。資料を読み取ってください。</translation>
    </message>
    <message>
        <source>That item is already on your list.</source>
        <translation>この資料はすでに一覧にあります。</translation>
    </message>
    <message>
        <source>Nothing was done with that item. Go to borrowing or returning to scan it.</source>
        <translation>この資料は処理していません。「借りる」か「返す」の画面で読み取ってください。</translation>
    </message>
    <message>
        <source>That cannot be done here now. Please ask staff.</source>
        <translation>現在ここでは処理できません。職員におたずねください。</translation>
    </message>
    <message>
        <source>The library system is not answering. Try again, or ask staff.</source>
        <translation>図書館システムが応答しません。もう一度試すか、職員におたずねください。</translation>
    </message>
    <message>
        <source>All your loans have been renewed.</source>
        <translation>すべての資料を延長しました。</translation>
    </message>
    <message>
        <source>Only some of your loans could be renewed. Staff can tell you which.</source>
        <translation>一部の資料だけ延長できました。詳しくは職員におたずねください。</translation>
    </message>
    <message>
        <source>Nothing could be renewed. Please ask staff.</source>
        <translation>延長できる資料はありませんでした。職員におたずねください。</translation>
    </message>
    <message>
        <source>We could not confirm the renewals. Please ask staff to check.</source>
        <translation>延長を確認できませんでした。職員に確認をお申し出ください。</translation>
    </message>
    <message>
        <source>The slip could not be printed. Please hand the item to staff.</source>
        <translation>仕分け票を印刷できませんでした。資料を職員にお渡しください。</translation>
    </message>
    <message>
        <source>The camera sees more than one barcode. Show it one at a time.</source>
        <translation>カメラに複数のバーコードが映っています。1つずつかざしてください。</translation>
    </message>
    <message>
        <source>That card could not be read. Try again, or scan its barcode.</source>
        <translation>カードを読み取れませんでした。もう一度試すか、バーコードを読み取ってください。</translation>
    </message>
    <message>
        <source>A tag on the pad could not be read. If an item is not listed, scan its barcode.</source>
        <translation>読み取れないICタグがあります。一覧にない資料は、バーコードを読み取ってください。</translation>
    </message>
    <message>
        <source>Something on the pad is not this library’s. Nothing was done with it.</source>
        <translation>読取台にこの図書館のものではないものがあります。それは処理していません。</translation>
    </message>
    <message>
        <source>Wait: the item at the top is not finished. If you cannot finish it, see staff.</source>
        <translation>お待ちください。一番上の資料の処理が終わっていません。終わらない場合は職員にお申し出ください。</translation>
    </message>
    <message>
        <source>Speech is not working here. Please ask staff.</source>
        <translation>読み上げが使えません。職員におたずねください。</translation>
    </message>
    <message>
        <source>Staff have been called. If nobody comes, please go to the desk.</source>
        <translation>職員を呼びました。来ない場合はカウンターへお越しください。</translation>
    </message>
    <message>
        <source>Your receipt is printing…</source>
        <translation>レシートを印刷しています…</translation>
    </message>
    <message>
        <source>Please take your receipt.</source>
        <translation>レシートをお取りください。</translation>
    </message>
    <message>
        <source>Your receipt will be e-mailed to you.</source>
        <translation>レシートをメールでお送りします。</translation>
    </message>
    <message>
        <source>The printed receipt was cut short. Here is all of it.</source>
        <translation>レシートの印刷が途中で止まりました。全文を表示します。</translation>
    </message>
    <message>
        <source>The receipt could not be printed. Here it is instead.</source>
        <translation>レシートを印刷できなかったため、画面に表示します。</translation>
    </message>
    <message>
        <source>The receipt could not be e-mailed. Here it is instead.</source>
        <translation>レシートをメールで送れなかったため、画面に表示します。</translation>
    </message>
</context>
<context>
    <name>Paper</name>
    <message>
        <source>Card</source>
        <translation>カード</translation>
    </message>
    <message>
        <source>Borrowed</source>
        <translation>貸出</translation>
    </message>
    <message>
        <source>Renewed</source>
        <translation>延長</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>返却</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>予約</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>お支払い</translation>
    </message>
    <message>
        <source>Also on loan</source>
        <translation>その他の貸出中の資料</translation>
    </message>
    <message>
        <source>Please note</source>
        <translation>ご注意</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>返却期限</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>料金</translation>
    </message>
    <message>
        <source>(provisional)</source>
        <translation>（仮）</translation>
    </message>
    <message>
        <source>The library system was offline. Provisional dates may change: see your account.</source>
        <translation>図書館システムがオフラインでした。仮の返却期限は変わることがあります。利用状況をご確認ください。</translation>
    </message>
    <message>
        <source>Thank you!</source>
        <translation>ありがとうございました</translation>
    </message>
    <message>
        <source>Printer test</source>
        <translation>テスト印刷</translation>
    </message>
    <message>
        <source>HOLD</source>
        <translation>予約</translation>
    </message>
    <message>
        <source>TRANSFER</source>
        <translation>回送</translation>
    </message>
    <message>
        <source>SORT</source>
        <translation>仕分け</translation>
    </message>
    <message>
        <source>FOR STAFF</source>
        <translation>職員対応</translation>
    </message>
</context>
<context>
    <name>Parting</name>
    <message>
        <source>We could not confirm everything. Please see staff before you go.</source>
        <translation>確認できなかった処理があります。お帰りの前に職員にお申し出ください。</translation>
    </message>
    <message>
        <source>Some items need a member of staff. Please see staff before you go.</source>
        <translation>職員の対応が必要な資料があります。お帰りの前に職員にお申し出ください。</translation>
    </message>
    <message>
        <source>Some items did not go through. Please leave them with staff.</source>
        <translation>処理できなかった資料があります。職員にお渡しください。</translation>
    </message>
    <message>
        <source>Renewing was stopped. The other loans keep their due dates.</source>
        <translation>延長を中止しました。残りの資料の返却期限は変わりません。</translation>
    </message>
</context>
<context>
    <name>Paying</name>
    <message>
        <source>into your deposit account</source>
        <translation>預り金へのチャージ</translation>
    </message>
    <message>
        <source>towards your fees</source>
        <translation>料金のお支払い</translation>
    </message>
    <message>
        <source>How much?</source>
        <translation>金額を選んでください</translation>
    </message>
    <message>
        <source>Pay by card</source>
        <translation>カードで支払う</translation>
    </message>
    <message>
        <source>Bank card</source>
        <translation>決済カード</translation>
    </message>
    <message>
        <source>At the card terminal</source>
        <translation>決済端末で支払います</translation>
    </message>
    <message>
        <source>Pay from deposit</source>
        <translation>預り金で支払う</translation>
    </message>
    <message>
        <source>It holds {amount}</source>
        <translation>残高 {amount}</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>預り金</translation>
    </message>
    <message>
        <source>Bank cards can be used for {amount} or more. Staff can take less.</source>
        <translation>カード払いは{amount}以上からです。それ未満は職員にお支払いください。</translation>
    </message>
    <message>
        <source>This cannot be paid here just now. Please ask staff.</source>
        <translation>現在ここではお支払いいただけません。職員におたずねください。</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>お待ちください…</translation>
    </message>
    <message>
        <source>Tap or insert your bank card</source>
        <translation>決済カードをタッチするか、差し込んでください</translation>
    </message>
    <message>
        <source>Follow the card terminal</source>
        <translation>決済端末の案内に従ってください</translation>
    </message>
    <message>
        <source>Recording your payment…</source>
        <translation>お支払いを記録しています…</translation>
    </message>
    <message>
        <source>Giving your money back…</source>
        <translation>返金しています…</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>キャンセルしています…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>{amount} paid. Thank you!</source>
        <translation>{amount}のお支払いが完了しました。ありがとうございました。</translation>
    </message>
    <message>
        <source>You can borrow again.</source>
        <translation>貸出ができるようになりました。</translation>
    </message>
    <message>
        <source>Do not pay again. It will be checked: staff can tell you more.</source>
        <translation>もう一度支払わないでください。こちらで確認します。詳しくは職員におたずねください。</translation>
    </message>
    <message>
        <source>Show them this reference: {number}</source>
        <translation>この照会番号を職員にお見せください：{number}</translation>
    </message>
    <message>
        <source>We could not confirm your payment</source>
        <translation>お支払いを確認できませんでした</translation>
    </message>
    <message>
        <source>Nothing has been paid</source>
        <translation>お支払いは行われていません</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>もう一度試す</translation>
    </message>
    <message>
        <source>The cash could not be recorded. Staff will hand it back.</source>
        <translation>現金のお支払いを記録できませんでした。職員が返金します。</translation>
    </message>
    <message>
        <source>The card was declined. You can try another.</source>
        <translation>このカードは使えませんでした。別のカードをお試しいただけます。</translation>
    </message>
    <message>
        <source>The payment was cancelled.</source>
        <translation>お支払いをキャンセルしました。</translation>
    </message>
    <message>
        <source>Payments are not working just now. Try again, or ask staff.</source>
        <translation>現在お支払いができません。もう一度試すか、職員におたずねください。</translation>
    </message>
    <message>
        <source>What you owe has just changed. Please look at it again.</source>
        <translation>未払いの金額が変わりました。もう一度ご確認ください。</translation>
    </message>
    <message>
        <source>An earlier payment of yours is still being checked. Please ask staff.</source>
        <translation>以前のお支払いを確認中です。職員におたずねください。</translation>
    </message>
    <message>
        <source>The library system did not accept it. Please ask staff.</source>
        <translation>図書館システムで受け付けられませんでした。職員におたずねください。</translation>
    </message>
    <message>
        <source>The library system did not accept it, so the charge to your card was reversed.</source>
        <translation>図書館システムで受け付けられなかったため、カードへの請求を取り消しました。</translation>
    </message>
</context>
<context>
    <name>Pictures</name>
    <message>
        <source>Touch to start</source>
        <translation>画面をタッチしてください</translation>
    </message>
</context>
<context>
    <name>PinScreen</name>
    <message>
        <source>Enter your PIN</source>
        <translation>暗証番号を入力してください</translation>
    </message>
    <message>
        <source>Card ending in %1</source>
        <translation>末尾が%1のカード</translation>
    </message>
    <message>
        <source>Forgotten it? Staff can give you a new one</source>
        <translation>お忘れの場合は、職員が再発行します</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>暗証番号</translation>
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
        <translation>%1、選択中</translation>
    </message>
    <message>
        <source>%1, button</source>
        <translation>%1、ボタン</translation>
    </message>
</context>
<context>
    <name>ReceiptScreen</name>
    <message>
        <source>Back to my items</source>
        <translation>資料の一覧に戻る</translation>
    </message>
    <message>
        <source>Would you like a receipt?</source>
        <translation>レシートは必要ですか？</translation>
    </message>
    <message>
        <source>Show receipt</source>
        <translation>レシートを表示</translation>
    </message>
    <message>
        <source>On the screen</source>
        <translation>画面に表示します</translation>
    </message>
    <message>
        <source>Print receipt</source>
        <translation>レシートを印刷</translation>
    </message>
    <message>
        <source>Your items and their due dates</source>
        <translation>資料名と返却期限</translation>
    </message>
    <message>
        <source>E-mail receipt</source>
        <translation>メールで受け取る</translation>
    </message>
    <message>
        <source>No receipt</source>
        <translation>レシート不要</translation>
    </message>
    <message>
        <source>Save the paper</source>
        <translation>紙を節約します</translation>
    </message>
</context>
<context>
    <name>ReturnScreen</name>
    <message>
        <source>Put one item on the pad to return it</source>
        <translation>返却する資料を1点、読取台に置いてください</translation>
    </message>
    <message>
        <source>Put your items on the pad to return them</source>
        <translation>返す資料を読取台に置いてください</translation>
    </message>
    <message>
        <source>Scan an item to return it</source>
        <translation>返す資料を読み取ってください</translation>
    </message>
    <message>
        <source>We will tell you where to put each.</source>
        <translation>それぞれの置き場所をご案内します。</translation>
    </message>
    <message>
        <source>We will tell you where to put it.</source>
        <translation>置き場所をご案内します。</translation>
    </message>
</context>
<context>
    <name>Row</name>
    <message>
        <source>The hold was not placed.</source>
        <translation>予約できませんでした。</translation>
    </message>
    <message>
        <source>Collect it at {place}.</source>
        <translation>{place}でお受け取りください。</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>{amount}を未払いの料金に追加しました。</translation>
    </message>
    <message>
        <source>Hold placed.</source>
        <translation>予約しました。</translation>
    </message>
    <message>
        <source>{amount} into your deposit account</source>
        <translation>預り金に{amount}をチャージ</translation>
    </message>
    <message>
        <source>{amount} towards fees</source>
        <translation>料金のお支払い {amount}</translation>
    </message>
    <message>
        <source>Paid by card.</source>
        <translation>カードで支払い済み。</translation>
    </message>
    <message>
        <source>Paid in cash.</source>
        <translation>現金で支払い済み。</translation>
    </message>
    <message>
        <source>Paid from your deposit.</source>
        <translation>預り金から支払い済み。</translation>
    </message>
    <message>
        <source>Not confirmed. Do not pay again: see staff.</source>
        <translation>確認できていません。もう一度支払わず、職員にお申し出ください。</translation>
    </message>
    <message>
        <source>Not paid. The charge to your card was reversed.</source>
        <translation>未払いです。カードへの請求は取り消しました。</translation>
    </message>
    <message>
        <source>Not paid.</source>
        <translation>未払いです。</translation>
    </message>
    <message>
        <source>Do not take it with you unless it shows as borrowed.</source>
        <translation>「貸出しました」と表示されない場合は、持ち出さないでください。</translation>
    </message>
    <message>
        <source>Someone is waiting for it. Put it in the holds bin.</source>
        <translation>予約が入っています。予約ボックスに入れてください。</translation>
    </message>
    <message>
        <source>It goes to another branch. Put it in the transfer bin.</source>
        <translation>他の館へ送る資料です。回送ボックスに入れてください。</translation>
    </message>
    <message>
        <source>It goes to {branch}. Put it in the transfer bin.</source>
        <translation>{branch}へ送る資料です。回送ボックスに入れてください。</translation>
    </message>
    <message>
        <source>Put it in the staff bin, not back on the shelf.</source>
        <translation>棚に戻さず、職員用ボックスに入れてください。</translation>
    </message>
    <message>
        <source>Please hand it to staff at the desk.</source>
        <translation>カウンターの職員にお渡しください。</translation>
    </message>
    <message>
        <source>Put it in bin {name}.</source>
        <translation>ボックス「{name}」に入れてください。</translation>
    </message>
    <message>
        <source>Put it in the returns bin.</source>
        <translation>返却ボックスに入れてください。</translation>
    </message>
    <message>
        <source>Overdue.</source>
        <translation>延滞中です。</translation>
    </message>
    <message>
        <source>On loan.</source>
        <translation>貸出中です。</translation>
    </message>
    <message>
        <source>Recalled: please bring it back.</source>
        <translation>返却のお願いが出ています。ご返却ください。</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>お待ちください…</translation>
    </message>
    <message>
        <source>Returned.</source>
        <translation>返却しました。</translation>
    </message>
    <message>
        <source>Renewed.</source>
        <translation>延長しました。</translation>
    </message>
    <message>
        <source>Borrowed.</source>
        <translation>貸出しました。</translation>
    </message>
    <message>
        <source>This costs {amount}. Add the fee to your account?</source>
        <translation>料金は{amount}です。未払いの料金に追加しますか？</translation>
    </message>
    <message>
        <source>You were not charged.</source>
        <translation>料金はかかっていません。</translation>
    </message>
    <message>
        <source>It cannot be done here just now. Try again, or ask staff.</source>
        <translation>現在ここでは処理できません。もう一度試すか、職員におたずねください。</translation>
    </message>
    <message>
        <source>We could not confirm this. Please see staff.</source>
        <translation>処理を確認できませんでした。職員にお申し出ください。</translation>
    </message>
    <message>
        <source>The fee of {amount} may have been added to your account.</source>
        <translation>{amount}が未払いの料金に追加された可能性があります。</translation>
    </message>
    <message>
        <source>Reference {number}.</source>
        <translation>照会番号 {number}。</translation>
    </message>
    <message>
        <source>This was not on loan.</source>
        <translation>貸出中の資料ではありません。</translation>
    </message>
    <message>
        <source>Not borrowed.</source>
        <translation>貸出されていません。</translation>
    </message>
    <message>
        <source>Not returned.</source>
        <translation>返却されていません。</translation>
    </message>
    <message>
        <source>Not renewed.</source>
        <translation>延長されていません。</translation>
    </message>
    <message>
        <source>Due {date} (provisional).</source>
        <translation>返却期限は{date}（仮）です。</translation>
    </message>
    <message>
        <source>Overdue: it was due {date}.</source>
        <translation>延滞中です。返却期限は{date}でした。</translation>
    </message>
    <message>
        <source>Due {date}.</source>
        <translation>返却期限は{date}です。</translation>
    </message>
    <message>
        <source>It is still overdue. Please bring it back, or ask staff.</source>
        <translation>まだ延滞中です。返却するか、職員におたずねください。</translation>
    </message>
    <message>
        <source>That date has already passed. Please ask staff.</source>
        <translation>この日付はすでに過ぎています。職員におたずねください。</translation>
    </message>
</context>
<context>
    <name>ScrollButton</name>
    <message>
        <source>Scroll up</source>
        <translation>上へスクロール</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>下へスクロール</translation>
    </message>
</context>
<context>
    <name>Security</name>
    <message>
        <source>The card reader is not working. Scan or type your card’s number.</source>
        <translation>カードリーダーが使えません。カードのバーコードを読み取るか、番号を入力してください。</translation>
    </message>
    <message>
        <source>The printer is out of paper. Your receipt will be shown on the screen.</source>
        <translation>用紙切れのため、レシートは画面に表示します。</translation>
    </message>
    <message>
        <source>The printer is not working. Your receipt will be shown on the screen.</source>
        <translation>プリンターが使えないため、レシートは画面に表示します。</translation>
    </message>
    <message>
        <source>Something was left on the pad. If it is yours, lift it for a moment.</source>
        <translation>読取台に何か残っています。ご自分のものなら、一度持ち上げてください。</translation>
    </message>
    <message>
        <source>The scanner is not working. Please take your items to the desk.</source>
        <translation>スキャナーが使えません。資料をカウンターへお持ちください。</translation>
    </message>
    <message>
        <source>The scanner is not working. Put one item at a time on the pad.</source>
        <translation>スキャナーが使えません。資料を1点ずつ読取台に置いてください。</translation>
    </message>
    <message>
        <source>The scanner is not working. Put your items on the pad.</source>
        <translation>スキャナーが使えません。資料を読取台に置いてください。</translation>
    </message>
    <message>
        <source>The pad is not working. Please scan each item’s barcode.</source>
        <translation>読取台が使えません。資料のバーコードを1点ずつ読み取ってください。</translation>
    </message>
    <message>
        <source>Items cannot be secured here just now. Staff will do that.</source>
        <translation>現在ここでは防犯設定ができません。職員が行います。</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Scan them, then see staff.</source>
        <translation>現在ここでは防犯解除ができません。読み取った後、職員にお申し出ください。</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Please borrow at the desk.</source>
        <translation>現在ここでは防犯解除ができません。カウンターで借りてください。</translation>
    </message>
    <message numerus="yes">
        <source>Part(s) {numbers} of this set missing.</source>
        <translation>
            <numerusform>このセットの{numbers}番が足りません。</numerusform>
        </translation>
    </message>
    <message>
        <source>Put its parts on the pad one at a time, or see staff.</source>
        <translation>セットの中身を1点ずつ読取台に置くか、職員にお申し出ください。</translation>
    </message>
    <message>
        <source>Put all its parts on the pad together, or see staff.</source>
        <translation>セットをすべて一緒に読取台に置くか、職員にお申し出ください。</translation>
    </message>
    <message>
        <source>The pad is for items only. Take any card or phone off it.</source>
        <translation>読取台には資料だけを置いてください。カードや携帯電話は取り除いてください。</translation>
    </message>
    <message>
        <source>One item at a time, please. Leave only one item, or one part of a set, on the pad.</source>
        <translation>1点ずつお願いします。読取台には資料1点、またはセットのうち1点だけを置いてください。</translation>
    </message>
    <message>
        <source>It could not be unlocked. Please see staff before you go.</source>
        <translation>防犯解除ができませんでした。お帰りの前に職員にお申し出ください。</translation>
    </message>
    <message>
        <source>Unlocking… Leave it where it is.</source>
        <translation>防犯解除中… 動かさないでください。</translation>
    </message>
    <message>
        <source>Unlocked.</source>
        <translation>防犯解除しました。</translation>
    </message>
    <message>
        <source>Not unlocked yet. Put it back on the pad, or see staff.</source>
        <translation>防犯解除がまだです。読取台に戻すか、職員にお申し出ください。</translation>
    </message>
    <message>
        <source>Not all unlocked yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>防犯解除がまだのものがあります。残りを1点ずつ読取台に置くか、職員にお申し出ください。</translation>
    </message>
    <message>
        <source>Not unlocked yet. Scan it again, by itself, or see staff.</source>
        <translation>防犯解除がまだです。この資料だけもう一度読み取るか、職員にお申し出ください。</translation>
    </message>
    <message>
        <source>If it has a tag, put it on the pad to unlock it.</source>
        <translation>ICタグがある場合は、読取台に置いて防犯解除してください。</translation>
    </message>
    <message>
        <source>It stays secured: use it in the library, or ask staff.</source>
        <translation>防犯解除はされません。館内で利用するか、職員におたずねください。</translation>
    </message>
    <message>
        <source>Staff must unlock this one. Please see staff before you go.</source>
        <translation>この資料は職員が防犯解除します。お帰りの前にお申し出ください。</translation>
    </message>
    <message>
        <source>It was not unlocked, so the loan was undone. Please see staff.</source>
        <translation>防犯解除ができなかったため、貸出を取り消しました。職員にお申し出ください。</translation>
    </message>
    <message>
        <source>It could not be secured. Please hand it to staff.</source>
        <translation>防犯設定ができませんでした。職員にお渡しください。</translation>
    </message>
    <message>
        <source>Securing… Leave it where it is.</source>
        <translation>防犯設定中… 動かさないでください。</translation>
    </message>
    <message>
        <source>Not secured yet. Put it back on the pad, or see staff.</source>
        <translation>防犯設定がまだです。読取台に戻すか、職員にお申し出ください。</translation>
    </message>
    <message>
        <source>Not all secured yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>防犯設定がまだのものがあります。残りを1点ずつ読取台に置くか、職員にお申し出ください。</translation>
    </message>
    <message>
        <source>Not secured yet. Scan it again, by itself, or see staff.</source>
        <translation>防犯設定がまだです。この資料だけもう一度読み取るか、職員にお申し出ください。</translation>
    </message>
    <message>
        <source>If it has a tag, first put it on the pad.</source>
        <translation>ICタグがある場合は、先に読取台に置いてください。</translation>
    </message>
    <message>
        <source>Staff must secure this one. Please hand it to them.</source>
        <translation>この資料は職員が防犯設定します。職員にお渡しください。</translation>
    </message>
    <message>
        <source>It was not secured, so it is still on loan. Please see staff.</source>
        <translation>防犯設定ができなかったため、貸出中のままです。職員にお申し出ください。</translation>
    </message>
</context>
<context>
    <name>ShownReceiptScreen</name>
    <message>
        <source>Take a photo of it, or find your due dates under My account</source>
        <translation>写真に撮るか、「利用状況」で返却期限をご確認ください</translation>
    </message>
    <message>
        <source>Take a photo of it</source>
        <translation>写真に撮ってください</translation>
    </message>
    <message>
        <source>Your receipt</source>
        <translation>レシート</translation>
    </message>
    <message>
        <source>I need more time</source>
        <translation>もう少し見る</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>最初に戻る</translation>
    </message>
</context>
<context>
    <name>Speech</name>
    <message>
        <source>An item</source>
        <translation>資料</translation>
    </message>
    <message>
        <source>Speech is on. The arrow keys move, Enter chooses, and Escape goes back. Where there is nothing to type, 5 repeats, 0 pauses, 8 is louder, 2 quieter, 4 slower and 6 faster.</source>
        <translation>読み上げがオンです。矢印キーで移動、エンターキーで決定、エスケープキーで戻ります。入力欄のない画面では、5で繰り返し、0で一時停止、8で大きく、2で小さく、4で遅く、6で速くなります。</translation>
    </message>
    <message>
        <source>Titles and names are read out. Key 9 stops that.</source>
        <translation>タイトルと氏名を読み上げます。9のキーで止められます。</translation>
    </message>
    <message>
        <source>Titles and names are not read out, since others may hear. Key 9 allows them.</source>
        <translation>周りに聞こえるおそれがあるため、タイトルと氏名は読み上げません。9のキーで読み上げられます。</translation>
    </message>
</context>
<context>
    <name>Staff</name>
    <message>
        <source>It is open.</source>
        <translation>稼働中です。</translation>
    </message>
    <message>
        <source>Added a member of staff</source>
        <translation>職員を追加</translation>
    </message>
    <message>
        <source>Removed a member of staff</source>
        <translation>職員を削除</translation>
    </message>
    <message>
        <source>Signed in at the kiosk</source>
        <translation>貸出機でログイン</translation>
    </message>
    <message>
        <source>Wrong PIN</source>
        <translation>暗証番号の誤り</translation>
    </message>
    <message>
        <source>Overrode a refusal</source>
        <translation>拒否された処理を特別許可</translation>
    </message>
    <message>
        <source>Let a blocked patron borrow</source>
        <translation>利用停止中の利用者に貸出を許可</translation>
    </message>
    <message>
        <source>Sent an entry again</source>
        <translation>処理を再送信</translation>
    </message>
    <message>
        <source>Forced an entry through</source>
        <translation>処理を強制実行</translation>
    </message>
    <message>
        <source>Accepted a fee</source>
        <translation>料金に同意</translation>
    </message>
    <message>
        <source>Dismissed an entry</source>
        <translation>処理を対応済みに変更</translation>
    </message>
    <message>
        <source>Took cash</source>
        <translation>現金を受領</translation>
    </message>
    <message>
        <source>Dismissed a payment</source>
        <translation>支払いを対応済みに変更</translation>
    </message>
    <message>
        <source>Took money that was held</source>
        <translation>仮売上の請求を確定</translation>
    </message>
    <message>
        <source>Released money that was held</source>
        <translation>仮売上を取消</translation>
    </message>
    <message>
        <source>Sent an old backlog</source>
        <translation>古い未送信分を送信</translation>
    </message>
    <message>
        <source>Sent the queue</source>
        <translation>送信待ちを送信</translation>
    </message>
    <message>
        <source>Exported records</source>
        <translation>記録をエクスポート</translation>
    </message>
    <message>
        <source>Reprinted a receipt</source>
        <translation>レシートを再印刷</translation>
    </message>
    <message>
        <source>Secured a tag</source>
        <translation>ICタグを防犯設定</translation>
    </message>
    <message>
        <source>Unsecured a tag</source>
        <translation>ICタグを防犯解除</translation>
    </message>
    <message>
        <source>Began tagging items</source>
        <translation>ICタグ書き込みを開始</translation>
    </message>
    <message>
        <source>Finished tagging items</source>
        <translation>ICタグ書き込みを終了</translation>
    </message>
    <message>
        <source>Overwrote a tag</source>
        <translation>ICタグを上書き</translation>
    </message>
    <message>
        <source>Looked up an item</source>
        <translation>資料を照会</translation>
    </message>
    <message>
        <source>Blocked a card</source>
        <translation>カードを利用停止</translation>
    </message>
    <message>
        <source>Unblocked a card</source>
        <translation>カードの利用停止を解除</translation>
    </message>
    <message>
        <source>Replaced the block list</source>
        <translation>利用停止リストを置き換え</translation>
    </message>
    <message>
        <source>Forced the kiosk offline</source>
        <translation>貸出機をオフラインに変更</translation>
    </message>
    <message>
        <source>Let the kiosk go online</source>
        <translation>貸出機をオンラインに変更</translation>
    </message>
    <message>
        <source>Closed the kiosk</source>
        <translation>貸出機を休止</translation>
    </message>
    <message>
        <source>Opened the kiosk</source>
        <translation>貸出機を再開</translation>
    </message>
    <message>
        <source>Ran a test</source>
        <translation>テストを実行</translation>
    </message>
    <message>
        <source>Stopped the program</source>
        <translation>プログラムを停止</translation>
    </message>
    <message>
        <source>Made a backup</source>
        <translation>バックアップを作成</translation>
    </message>
    <message>
        <source>Restored a backup</source>
        <translation>バックアップを復元</translation>
    </message>
    <message>
        <source>Signed in to the console</source>
        <translation>管理画面にログイン</translation>
    </message>
    <message>
        <source>Wrong password</source>
        <translation>パスワードの誤り</translation>
    </message>
    <message>
        <source>Set a password</source>
        <translation>パスワードを設定</translation>
    </message>
    <message>
        <source>Took a password away</source>
        <translation>パスワードを削除</translation>
    </message>
    <message>
        <source>Set a staff card</source>
        <translation>職員カードを設定</translation>
    </message>
    <message>
        <source>Set a PIN</source>
        <translation>暗証番号を設定</translation>
    </message>
    <message>
        <source>Gave administrator’s rights</source>
        <translation>管理者権限を付与</translation>
    </message>
    <message>
        <source>Took administrator’s rights away</source>
        <translation>管理者権限を解除</translation>
    </message>
    <message>
        <source>Ended a lock</source>
        <translation>ロックを解除</translation>
    </message>
    <message>
        <source>Changed the settings</source>
        <translation>設定を変更</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>テスト</translation>
    </message>
    <message>
        <source>Printer</source>
        <translation>プリンター</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>設定されていません。</translation>
    </message>
    <message numerus="yes">
        <source>%n receipt(s) waiting to be sent.</source>
        <translation>
            <numerusform>送信待ちのレシートが%n件あります。</numerusform>
        </translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>メール</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>効果音</translation>
    </message>
    <message>
        <source>Securing and unsecuring here changes no loan.</source>
        <translation>ここで防犯設定や防犯解除をしても、貸出状況は変わりません。</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>資料を読取台に置いてください</translation>
    </message>
    <message>
        <source>Ready.</source>
        <translation>使用できます。</translation>
    </message>
    <message>
        <source>The paper is low.</source>
        <translation>用紙が残りわずかです。</translation>
    </message>
    <message>
        <source>It is out of paper.</source>
        <translation>用紙切れです。</translation>
    </message>
    <message>
        <source>Its cover is open.</source>
        <translation>カバーが開いています。</translation>
    </message>
    <message>
        <source>Its cutter is jammed.</source>
        <translation>カッターが詰まっています。</translation>
    </message>
    <message>
        <source>It says that it is offline.</source>
        <translation>機器がオフラインと報告しています。</translation>
    </message>
    <message>
        <source>Unknown: it does not say how it is.</source>
        <translation>不明：機器が状態を返しません。</translation>
    </message>
    <message>
        <source>It cannot be reached.</source>
        <translation>接続できません。</translation>
    </message>
    <message>
        <source>Its End-of-Day is overdue. Deal with any card payment under Needs attention, and check its network.</source>
        <translation>日計処理が遅れています。「要対応」にあるカード払いを処理し、ネットワークを確認してください。</translation>
    </message>
    <message>
        <source>It needs a diagnosis. Check its network.</source>
        <translation>診断が必要です。ネットワークを確認してください。</translation>
    </message>
    <message>
        <source>It needs to be set up. Call its provider.</source>
        <translation>初期設定が必要です。決済事業者に連絡してください。</translation>
    </message>
    <message>
        <source>It reports a fault. Check its paper, or call its provider.</source>
        <translation>障害が報告されています。用紙を確認するか、決済事業者に連絡してください。</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>RFID読取台</translation>
    </message>
    <message>
        <source>Strip unit</source>
        <translation>磁気テープ装置</translation>
    </message>
    <message>
        <source>Card reader</source>
        <translation>カードリーダー</translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation>決済端末</translation>
    </message>
    <message>
        <source>It is connected.</source>
        <translation>接続されています。</translation>
    </message>
    <message>
        <source>It is not connected. The kiosk keeps trying.</source>
        <translation>接続されていません。再接続を試みています。</translation>
    </message>
    <message>
        <source>Scan anything to test it.</source>
        <translation>何かを読み取るとテストできます。</translation>
    </message>
    <message>
        <source>It read: {barcode} ({kind}).</source>
        <translation>読み取り結果：{barcode}（{kind}）。</translation>
    </message>
    <message>
        <source>Scanner</source>
        <translation>スキャナー</translation>
    </message>
    <message>
        <source>Secured</source>
        <translation>防犯設定済み</translation>
    </message>
    <message>
        <source>Not secured</source>
        <translation>防犯解除済み</translation>
    </message>
    <message>
        <source>Security unknown</source>
        <translation>防犯状態不明</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>読み取り中…</translation>
    </message>
    <message>
        <source>Secure</source>
        <translation>防犯設定</translation>
    </message>
    <message>
        <source>Unsecure</source>
        <translation>防犯解除</translation>
    </message>
    <message>
        <source>The only tag of a set of {parts}</source>
        <translation>{parts}点セットで唯一のICタグ</translation>
    </message>
    <message>
        <source>Part {part} of {parts}</source>
        <translation>{parts}点中{part}点目</translation>
    </message>
    <message>
        <source>Being acquired</source>
        <translation>受入中</translation>
    </message>
    <message>
        <source>Not for loan</source>
        <translation>禁帯出</translation>
    </message>
    <message>
        <source>Discarded</source>
        <translation>除籍済み</translation>
    </message>
    <message>
        <source>A patron’s card</source>
        <translation>利用カード</translation>
    </message>
    <message>
        <source>Library equipment</source>
        <translation>図書館の備品</translation>
    </message>
    <message>
        <source>Usage {number}</source>
        <translation>用途 {number}</translation>
    </message>
    <message>
        <source>A blank tag</source>
        <translation>未書き込みのICタグ</translation>
    </message>
    <message>
        <source>A damaged or unknown tag</source>
        <translation>破損または不明なICタグ</translation>
    </message>
    <message>
        <source>This visit</source>
        <translation>現在の利用</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状態</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>送信待ち</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>要対応</translation>
    </message>
    <message>
        <source>Look up an item</source>
        <translation>資料照会</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>ICタグ</translation>
    </message>
    <message>
        <source>Block a card</source>
        <translation>カード利用停止</translation>
    </message>
    <message>
        <source>Kiosk</source>
        <translation>貸出機</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>統計</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>監査ログ</translation>
    </message>
    <message>
        <source>That card or PIN is not right.</source>
        <translation>カードまたは暗証番号が違います。</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This account is locked for now.</source>
        <translation>暗証番号の誤りが多すぎます。このアカウントは一時的にロックされています。</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>図書館システムは応答しています。</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>実行できませんでした。</translation>
    </message>
    <message>
        <source>It has gone to the printer.</source>
        <translation>プリンターに送信しました。</translation>
    </message>
    <message>
        <source>One pulse was sent. Check the item at the gate.</source>
        <translation>パルスを1回送りました。資料をゲートで確認してください。</translation>
    </message>
    <message>
        <source>The tag reads back as secured.</source>
        <translation>ICタグが防犯設定されたことを確認しました。</translation>
    </message>
    <message>
        <source>The tag reads back as unsecured.</source>
        <translation>ICタグが防犯解除されたことを確認しました。</translation>
    </message>
    <message>
        <source>The tag did not read back as it should. Keep it on the pad and try again.</source>
        <translation>ICタグの状態を正しく確認できませんでした。読取台に置いたまま、やり直してください。</translation>
    </message>
    <message>
        <source>The library system now has it.</source>
        <translation>図書館システムに反映されました。</translation>
    </message>
    <message>
        <source>It is back in the queue.</source>
        <translation>送信待ちに戻しました。</translation>
    </message>
    <message>
        <source>It still needs attention.</source>
        <translation>まだ対応が必要です。</translation>
    </message>
    <message>
        <source>The item has changed hands here since, and this would undo that. Dismiss it.</source>
        <translation>その後この貸出機で資料の貸出先が変わっており、実行するとそれが取り消されます。「対応済み」にしてください。</translation>
    </message>
    <message>
        <source>Dismissed. Your note is in the audit trail.</source>
        <translation>対応済みにしました。メモは監査ログに記録されています。</translation>
    </message>
    <message>
        <source>Type an amount such as 2.50, and no more than is owed.</source>
        <translation>未払い額以下の金額を入力してください（例：250）。</translation>
    </message>
    <message>
        <source>Once you have the money, touch the button again.</source>
        <translation>現金を受け取ったら、もう一度ボタンを押してください。</translation>
    </message>
    <message>
        <source>If the account has all of this payment, press the button again.</source>
        <translation>この支払いが全額入金されていれば、もう一度ボタンを押してください。</translation>
    </message>
    <message>
        <source>If the account has none of this payment, press the button again.</source>
        <translation>この支払いがまったく入金されていなければ、もう一度ボタンを押してください。</translation>
    </message>
    <message>
        <source>The money will be taken. If that fails, the payment comes back here.</source>
        <translation>請求を確定します。失敗した場合、この支払いは再びここに表示されます。</translation>
    </message>
    <message>
        <source>The money will be released. If that fails, the payment comes back here.</source>
        <translation>仮売上を取り消します。失敗した場合、この支払いは再びここに表示されます。</translation>
    </message>
    <message>
        <source>That payment has changed meanwhile, so nothing was done.</source>
        <translation>この支払いの状態が変わったため、何も行いませんでした。</translation>
    </message>
    <message>
        <source>Please say what was done about it.</source>
        <translation>対応内容を入力してください。</translation>
    </message>
    <message>
        <source>Blocked here and in the library system.</source>
        <translation>この貸出機と図書館システムで利用停止にしました。</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only. Block it in the library system too.</source>
        <translation>この貸出機でのみ利用停止にしました。図書館システムでも利用停止にしてください。</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only: the library system shows no block. Set one there.</source>
        <translation>この貸出機でのみ利用停止にしました。図書館システムでは停止されていないため、設定してください。</translation>
    </message>
    <message>
        <source>Blocked here. The library system shows only an earlier block: check it there.</source>
        <translation>この貸出機で利用停止にしました。図書館システムには以前の停止しかないため、確認してください。</translation>
    </message>
    <message>
        <source>Unblocked at this kiosk. The library system is unchanged.</source>
        <translation>この貸出機で利用停止を解除しました。図書館システムは変更していません。</translation>
    </message>
    <message>
        <source>That card was not blocked at this kiosk.</source>
        <translation>このカードは、この貸出機では利用停止になっていません。</translation>
    </message>
    <message>
        <source>Touch Exit again to stop the kiosk.</source>
        <translation>貸出機を停止するには、もう一度「終了」を押してください。</translation>
    </message>
    <message>
        <source>The item is on loan now, and this could end that loan. Touch again to go on.</source>
        <translation>この資料は現在貸出中で、実行するとその貸出が終了するおそれがあります。続けるにはもう一度押してください。</translation>
    </message>
    <message>
        <source>Loan</source>
        <translation>貸出</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>返却</translation>
    </message>
    <message>
        <source>Renewal</source>
        <translation>延長</translation>
    </message>
    <message>
        <source>New hold</source>
        <translation>新規予約</translation>
    </message>
    <message>
        <source>Changed hold</source>
        <translation>予約変更</translation>
    </message>
    <message>
        <source>Cancelled hold</source>
        <translation>予約取消</translation>
    </message>
    <message>
        <source>The item was not unlocked, and may sound the gate.</source>
        <translation>防犯解除されていないため、ゲートが鳴るおそれがあります。</translation>
    </message>
    <message>
        <source>The item was not secured again.</source>
        <translation>資料の防犯設定が戻されていません。</translation>
    </message>
    <message>
        <source>The loan was undone.</source>
        <translation>貸出は取り消されました。</translation>
    </message>
    <message>
        <source>The return was undone, so it is still on loan.</source>
        <translation>返却が取り消されたため、貸出中のままです。</translation>
    </message>
    <message>
        <source>Undoing this got no reply: look the item up.</source>
        <translation>取消への応答がありませんでした。資料を照会してください。</translation>
    </message>
    <message>
        <source>The library system refused it.</source>
        <translation>図書館システムに拒否されました。</translation>
    </message>
    <message>
        <source>The item is on loan to someone else. Forcing this ends their loan.</source>
        <translation>他の利用者に貸出中です。強制実行すると、その貸出は終了します。</translation>
    </message>
    <message>
        <source>The loan stands, but the patron was told to leave the item. If it is still here, return it.</source>
        <translation>貸出は有効ですが、利用者には資料を置いていくよう案内しました。資料が残っていれば、返却処理をしてください。</translation>
    </message>
    <message>
        <source>It is returned, but the reply that says where it must go was lost. Find it, and check it in at the desk.</source>
        <translation>返却済みですが、行き先を示す応答が失われました。資料を探して、カウンターで返却処理をしてください。</translation>
    </message>
    <message>
        <source>It is not recorded, because it has a fee that the patron was not asked about.</source>
        <translation>利用者に確認していない料金がかかるため、記録されていません。</translation>
    </message>
    <message>
        <source>The item is on loan. This return may have been made already, and the item lent again. Retry only if the loan began before the return.</source>
        <translation>この資料は貸出中です。この返却はすでに処理され、再び貸し出された可能性があります。貸出が返却より前の場合だけ再試行してください。</translation>
    </message>
    <message>
        <source>It was settled without a reply, and could not be checked again. Look it up.</source>
        <translation>応答がないまま確定し、再確認もできませんでした。照会してください。</translation>
    </message>
    <message>
        <source>It was taken as done without a reply, and the library system now shows otherwise. Check the item’s loans, its renewals and any fee.</source>
        <translation>応答がないまま完了とみなしましたが、図書館システムの内容と異なります。資料の貸出、延長、料金を確認してください。</translation>
    </message>
    <message>
        <source>It could not be sent.</source>
        <translation>送信できませんでした。</translation>
    </message>
    <message>
        <source>It is recorded, but due earlier than the patron was told.</source>
        <translation>記録済みですが、返却期限が利用者への案内より早くなっています。</translation>
    </message>
    <message>
        <source>It is returned, but has a hold or must go elsewhere. Find it in the staff bin.</source>
        <translation>返却済みですが、予約があるか回送が必要です。職員用ボックスで探してください。</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the patron’s holds.</source>
        <translation>処理されたかどうか不明です。利用者の予約を確認してください。</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the library system before you retry.</source>
        <translation>処理されたかどうか不明です。再試行する前に図書館システムを確認してください。</translation>
    </message>
    <message>
        <source>Look for the loan, and any fee, on the patron’s account.</source>
        <translation>利用者の利用状況で、貸出と料金の有無を確認してください。</translation>
    </message>
    <message>
        <source>Look for the return in the item’s history.</source>
        <translation>資料の履歴で、返却の有無を確認してください。</translation>
    </message>
    <message>
        <source>Look at the number of renewals, not just the due date.</source>
        <translation>返却期限だけでなく、延長回数も確認してください。</translation>
    </message>
    <message>
        <source>This backlog comes from a backup or a copy</source>
        <translation>この未送信分は、バックアップまたはコピーのものです</translation>
    </message>
    <message>
        <source>This backlog is old</source>
        <translation>この未送信分は古いものです</translation>
    </message>
    <message>
        <source>Sending it could undo loans and returns made at the desk since.</source>
        <translation>送信すると、その後カウンターで行った貸出や返却が取り消されるおそれがあります。</translation>
    </message>
    <message>
        <source>Send it</source>
        <translation>送信する</translation>
    </message>
    <message>
        <source>Nothing is waiting</source>
        <translation>送信待ちはありません</translation>
    </message>
    <message>
        <source>Sent, with no reply: it will be checked.</source>
        <translation>送信しましたが応答がありません。後で確認します。</translation>
    </message>
    <message>
        <source>Record {amount} in cash</source>
        <translation>現金{amount}を記録</translation>
    </message>
    <message>
        <source>Another amount</source>
        <translation>別の金額</translation>
    </message>
    <message>
        <source>The patron owes {amount}</source>
        <translation>利用者の未払い額は{amount}です</translation>
    </message>
    <message>
        <source>Nothing has been refused</source>
        <translation>拒否された処理はありません</translation>
    </message>
    <message>
        <source>The library system has no way to override from here. Use the desk.</source>
        <translation>この図書館システムでは、ここから特別許可できません。カウンターで処理してください。</translation>
    </message>
    <message>
        <source>Cannot override</source>
        <translation>特別許可できません</translation>
    </message>
    <message>
        <source>The patron is blocked</source>
        <translation>この利用者は利用停止中です</translation>
    </message>
    <message>
        <source>Staff have taken the kiosk offline.</source>
        <translation>職員が貸出機をオフラインにしました。</translation>
    </message>
    <message>
        <source>Online.</source>
        <translation>オンラインです。</translation>
    </message>
    <message>
        <source>Not answering. The kiosk is lending offline.</source>
        <translation>応答がありません。オフラインで貸出しています。</translation>
    </message>
    <message>
        <source>Not answering, and the kiosk may not lend offline.</source>
        <translation>応答がなく、オフライン貸出も許可されていません。</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>図書館システム</translation>
    </message>
    <message numerus="yes">
        <source>It is out by %n minute(s). The kiosk allows for that.</source>
        <translation>
            <numerusform>%n分ずれています。貸出機が補正しています。</numerusform>
        </translation>
    </message>
    <message>
        <source>This machine’s clock</source>
        <translation>この機器の時計</translation>
    </message>
    <message>
        <source>Its certificate’s fingerprint: {fingerprint}</source>
        <translation>証明書のフィンガープリント：{fingerprint}</translation>
    </message>
    <message>
        <source>Console: {address}</source>
        <translation>管理画面：{address}</translation>
    </message>
    <message>
        <source>Nothing needs attention</source>
        <translation>対応が必要なものはありません</translation>
    </message>
    <message>
        <source>Scan an item</source>
        <translation>資料を読み取ってください</translation>
    </message>
    <message>
        <source>The library system does not know this barcode.</source>
        <translation>このバーコードは図書館システムに登録されていません。</translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s)</source>
        <translation>
            <numerusform>予約%n件</numerusform>
        </translation>
    </message>
    <message>
        <source>Scan the patron’s card</source>
        <translation>利用者のカードを読み取ってください</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>利用停止</translation>
    </message>
    <message>
        <source>Unblock</source>
        <translation>停止解除</translation>
    </message>
    <message>
        <source>Close the kiosk</source>
        <translation>貸出機を休止</translation>
    </message>
    <message>
        <source>Open the kiosk</source>
        <translation>貸出機を再開</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>サービス</translation>
    </message>
    <message>
        <source>Force offline</source>
        <translation>オフラインにする</translation>
    </message>
    <message>
        <source>It is used whenever it answers.</source>
        <translation>応答がある間は常に使用します。</translation>
    </message>
    <message>
        <source>Go online</source>
        <translation>オンラインにする</translation>
    </message>
    <message>
        <source>Reprint</source>
        <translation>再印刷</translation>
    </message>
    <message>
        <source>The last receipt</source>
        <translation>直前のレシート</translation>
    </message>
    <message>
        <source>Exit</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>Stop the program</source>
        <translation>プログラムを停止</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>特別許可</translation>
    </message>
    <message>
        <source>The override got no reply. Look the item up.</source>
        <translation>特別許可への応答がありませんでした。資料を照会してください。</translation>
    </message>
    <message>
        <source>The override could not be sent. The log says why.</source>
        <translation>特別許可を送信できませんでした。理由はログにあります。</translation>
    </message>
    <message>
        <source>The library system refused the override too.</source>
        <translation>特別許可も図書館システムに拒否されました。</translation>
    </message>
    <message>
        <source>It is on loan to someone else: this ends their loan.</source>
        <translation>他の利用者に貸出中です。実行すると、その貸出は終了します。</translation>
    </message>
    <message>
        <source>− week</source>
        <translation>−1週</translation>
    </message>
    <message>
        <source>− day</source>
        <translation>−1日</translation>
    </message>
    <message>
        <source>+ day</source>
        <translation>+1日</translation>
    </message>
    <message>
        <source>+ week</source>
        <translation>+1週</translation>
    </message>
    <message>
        <source>The date that an overridden loan will get.</source>
        <translation>特別許可した貸出の返却期限です。</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>対応済み</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>料金に同意する</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>強制実行</translation>
    </message>
    <message>
        <source>Retry</source>
        <translation>再試行</translation>
    </message>
    <message>
        <source>Card {card}</source>
        <translation>カード {card}</translation>
    </message>
    <message>
        <source>Fee {amount}</source>
        <translation>料金 {amount}</translation>
    </message>
    <message>
        <source>Due {date}</source>
        <translation>返却期限 {date}</translation>
    </message>
    <message>
        <source>all loans</source>
        <translation>すべての貸出</translation>
    </message>
    <message>
        <source>Reference {number}</source>
        <translation>照会番号 {number}</translation>
    </message>
    <message>
        <source>Type it instead</source>
        <translation>手入力する</translation>
    </message>
    <message>
        <source>It is being settled.</source>
        <translation>確定処理中です。</translation>
    </message>
    <message>
        <source>Terminal receipt {number}</source>
        <translation>決済端末の伝票番号 {number}</translation>
    </message>
    <message>
        <source>Card payment: {amount}</source>
        <translation>カード払い：{amount}</translation>
    </message>
    <message>
        <source>Cash payment: {amount}</source>
        <translation>現金払い：{amount}</translation>
    </message>
    <message>
        <source>Payment from a deposit: {amount}</source>
        <translation>預り金からの支払い：{amount}</translation>
    </message>
    <message>
        <source>Deposit top-up: {amount}</source>
        <translation>預り金へのチャージ：{amount}</translation>
    </message>
    <message>
        <source>Take the money</source>
        <translation>請求を確定</translation>
    </message>
    <message>
        <source>Release the money</source>
        <translation>仮売上を取消</translation>
    </message>
    <message>
        <source>If the account has all of this payment, take the money before {time}. If it has none, release it.</source>
        <translation>この支払いが全額入金されていれば、{time}までに請求を確定してください。まったく入金されていなければ、仮売上を取り消してください。</translation>
    </message>
    <message>
        <source>If it has only a part, credit the rest and take the money.</source>
        <translation>一部しか入金されていない場合は、残りを入金してから代金を受け取ってください。</translation>
    </message>
    <message>
        <source>Nothing was credited, but money may be held on the bank card. The kiosk keeps trying to release it.</source>
        <translation>入金されていませんが、決済カードに仮売上が残っている可能性があります。貸出機が取消を試み続けます。</translation>
    </message>
    <message>
        <source>It comes from a backup, and money may still be held for it.</source>
        <translation>バックアップのデータで、仮売上が残っている可能性があります。</translation>
    </message>
    <message>
        <source>The money is only held on the bank card, and may not be credited.</source>
        <translation>決済カードは仮売上のままで、入金されていない可能性があります。</translation>
    </message>
    <message>
        <source>Nothing was credited. If the terminal’s records show the charge, refund or credit it.</source>
        <translation>入金されていません。決済端末の記録に請求があれば、返金か入金処理をしてください。</translation>
    </message>
    <message>
        <source>Nothing was credited. Unless the terminal shows a reversal, refund or credit it.</source>
        <translation>入金されていません。決済端末に取消の記録がなければ、返金か入金処理をしてください。</translation>
    </message>
    <message>
        <source>The money was taken, and {amount} of it credited. Refund or credit the rest.</source>
        <translation>代金を受け取り、そのうち{amount}が入金されました。残りは返金か入金処理をしてください。</translation>
    </message>
    <message>
        <source>It may not be credited. Find its reference on the account, or credit what is missing.</source>
        <translation>入金されていない可能性があります。利用状況で照会番号を探すか、不足分を入金処理してください。</translation>
    </message>
    <message>
        <source>It was taken as paid without a reply, but may be missing, or paid twice. Compare the account with the money that was taken.</source>
        <translation>応答がないまま支払い済みとみなしましたが、未入金や二重入金の可能性があります。利用状況と受け取った金額を照合してください。</translation>
    </message>
    <message>
        <source>It comes from a backup, and may have been settled since. Compare the account with the money that was taken.</source>
        <translation>バックアップのデータで、その後処理済みの可能性があります。利用状況と受け取った金額を照合してください。</translation>
    </message>
    <message>
        <source>{amount} was credited, but may not have been taken from the bank card. The kiosk keeps trying. Or capture it on the provider’s website before {time}.</source>
        <translation>{amount}は入金済みですが、決済カードへの請求が確定していない可能性があります。貸出機が再試行を続けます。{time}までに決済事業者のサイトで確定することもできます。</translation>
    </message>
    <message>
        <source>No money was taken, and none is held any more. If the account has this payment, undo it there or ask the patron to pay.</source>
        <translation>請求は行われず、仮売上も残っていません。利用状況にこの支払いがあれば、そこで取り消すか、利用者に支払いを依頼してください。</translation>
    </message>
    <message>
        <source>{amount} was credited, but another amount was taken on the provider’s website. Correct the account, or refund the difference.</source>
        <translation>{amount}は入金済みですが、決済事業者のサイトでは別の金額で請求が確定されました。利用状況を訂正するか、差額を返金してください。</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments in the last two weeks: {count}</source>
        <translation>過去2週間の貸出、返却、延長、支払い：{count}件</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>日別</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>時間帯別</translation>
    </message>
</context>
<context>
    <name>StaffEntryScreen</name>
    <message>
        <source>What was done about it?</source>
        <translation>どのように対応しましたか？</translation>
    </message>
    <message>
        <source>How much cash?</source>
        <translation>現金はいくらですか？</translation>
    </message>
    <message>
        <source>Type your staff card</source>
        <translation>職員カードの番号を入力してください</translation>
    </message>
    <message>
        <source>Type the barcode</source>
        <translation>バーコードの番号を入力してください</translation>
    </message>
    <message>
        <source>The note goes into the audit trail. Leave out patrons’ names</source>
        <translation>メモは監査ログに記録されます。利用者の氏名は書かないでください</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>メモ</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>金額</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>番号</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>対応済み</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>次へ</translation>
    </message>
</context>
<context>
    <name>StaffPinScreen</name>
    <message>
        <source>Enter your staff PIN</source>
        <translation>職員の暗証番号を入力してください</translation>
    </message>
</context>
<context>
    <name>StaffScreen</name>
    <message>
        <source>Back to the patron</source>
        <translation>利用者の画面に戻る</translation>
    </message>
    <message>
        <source>Leave staff mode</source>
        <translation>職員モードを終了</translation>
    </message>
</context>
<context>
    <name>StartScreen</name>
    <message>
        <source>This kiosk is closed</source>
        <translation>この貸出機は休止中です</translation>
    </message>
    <message>
        <source>We are working offline. You can still borrow and return.</source>
        <translation>現在オフラインです。貸出と返却はできます。</translation>
    </message>
    <message>
        <source>We are working offline. You can still return.</source>
        <translation>現在オフラインです。返却はできます。</translation>
    </message>
    <message>
        <source>Get a card</source>
        <translation>カードを作る</translation>
    </message>
    <message>
        <source>Returns only</source>
        <translation>返却専用</translation>
    </message>
    <message>
        <source>What would you like to do?</source>
        <translation>操作を選んでください</translation>
    </message>
    <message>
        <source>You cannot borrow at this kiosk.</source>
        <translation>この貸出機では借りられません。</translation>
    </message>
    <message>
        <source>To borrow what is on the pad, scan your library card</source>
        <translation>読取台の資料を借りるには、利用カードを読み取ってください</translation>
    </message>
    <message>
        <source>Or hold your library card up to the camera to start borrowing</source>
        <translation>利用カードをカメラにかざすと、すぐに貸出を始められます</translation>
    </message>
    <message>
        <source>Or scan your library card to start borrowing</source>
        <translation>利用カードを読み取ると、すぐに貸出を始められます</translation>
    </message>
    <message>
        <source>Borrow</source>
        <translation>借りる</translation>
    </message>
    <message>
        <source>Take items home</source>
        <translation>資料の貸出</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>返す</translation>
    </message>
    <message>
        <source>No card needed</source>
        <translation>カードは不要です</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>利用状況</translation>
    </message>
    <message>
        <source>Loans, holds and fees</source>
        <translation>貸出・予約・料金</translation>
    </message>
    <message>
        <source>Self-service is not available just now</source>
        <translation>現在セルフサービスはご利用いただけません</translation>
    </message>
    <message>
        <source>Please go to the desk, where staff can help you.</source>
        <translation>カウンターへお越しください。職員が対応します。</translation>
    </message>
</context>
<context>
    <name>Tagging</name>
    <message>
        <source>Tag items</source>
        <translation>ICタグ書き込み</translation>
    </message>
    <message>
        <source>That is a card. Scan the item’s barcode.</source>
        <translation>これはカードです。資料のバーコードを読み取ってください。</translation>
    </message>
    <message>
        <source>That is the ISBN. Scan the library’s own barcode.</source>
        <translation>これはISBNです。図書館のバーコードを読み取ってください。</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes.</source>
        <translation>この図書館のバーコードではありません。</translation>
    </message>
    <message>
        <source>That barcode was misread. Try again.</source>
        <translation>バーコードを正しく読み取れませんでした。もう一度お試しください。</translation>
    </message>
    <message>
        <source>Skip this item</source>
        <translation>この資料をスキップ</translation>
    </message>
    <message>
        <source>You scanned: {item}</source>
        <translation>読み取った資料：{item}</translation>
    </message>
    <message>
        <source>Overwrite it</source>
        <translation>上書きする</translation>
    </message>
    <message>
        <source>Write this tag too</source>
        <translation>このICタグにも書き込む</translation>
    </message>
    <message>
        <source>Put it on the pad before or after.</source>
        <translation>読取台に置くのは、読み取りの前でも後でもかまいません。</translation>
    </message>
    <message>
        <source>For a blank tag, scan the item’s barcode too.</source>
        <translation>未書き込みのICタグの場合は、資料のバーコードも読み取ってください。</translation>
    </message>
    <message>
        <source>Put the item on the pad</source>
        <translation>この資料を読取台に置いてください</translation>
    </message>
    <message>
        <source>Take the last item off, and put this one down</source>
        <translation>前の資料を取り、この資料を置いてください</translation>
    </message>
    <message>
        <source>Put part {part} of {parts} on the pad by itself</source>
        <translation>{parts}点中{part}点目だけを読取台に置いてください</translation>
    </message>
    <message>
        <source>Scan an item’s barcode</source>
        <translation>資料のバーコードを読み取ってください</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>資料を読取台に置いてください</translation>
    </message>
    <message>
        <source>Leave only one tag on the pad</source>
        <translation>読取台のICタグを1枚だけにしてください</translation>
    </message>
    <message>
        <source>Writing. Keep it on the pad</source>
        <translation>書き込み中です。読取台から動かさないでください</translation>
    </message>
    <message>
        <source>This tag belongs to another item: {other}</source>
        <translation>このICタグは別の資料のものです：{other}</translation>
    </message>
    <message>
        <source>This tag holds something that cannot be read</source>
        <translation>このICタグには読み取れないデータが入っています</translation>
    </message>
    <message>
        <source>You have already put this barcode on a tag</source>
        <translation>このバーコードはすでにICタグに書き込み済みです</translation>
    </message>
    <message>
        <source>Parts done: {done} of {parts}</source>
        <translation>{parts}点中{done}点完了</translation>
    </message>
    <message>
        <source>The tag is wrong. Scan the item and put it down again</source>
        <translation>ICタグの内容が誤っています。バーコードを読み取り、置き直してください</translation>
    </message>
    <message>
        <source>Not finished. Scan it again to carry on</source>
        <translation>未完了です。続けるには、もう一度読み取ってください</translation>
    </message>
    <message>
        <source>Converted</source>
        <translation>変換済み</translation>
    </message>
    <message>
        <source>Tagged</source>
        <translation>書き込み済み</translation>
    </message>
    <message>
        <source>The tag was right already</source>
        <translation>ICタグはすでに正しい内容でした</translation>
    </message>
    <message>
        <source>Lifted too soon. Put it back to finish it</source>
        <translation>取るのが早すぎました。読取台に戻して完了してください</translation>
    </message>
    <message>
        <source>Not written. Lift it and put it down again</source>
        <translation>書き込めませんでした。持ち上げて置き直してください</translation>
    </message>
    <message>
        <source>It cannot be secured. Replace the tag</source>
        <translation>防犯設定ができません。ICタグを交換してください</translation>
    </message>
    <message>
        <source>The tag is faulty. Replace it</source>
        <translation>ICタグが不良です。交換してください</translation>
    </message>
    <message>
        <source>The tag is locked or faulty. Replace it</source>
        <translation>ICタグがロックされているか不良です。交換してください</translation>
    </message>
    <message>
        <source>The tag is too small. Use a larger one</source>
        <translation>ICタグの容量が足りません。容量の大きいものを使ってください</translation>
    </message>
    <message>
        <source>The tag format cannot hold this item’s details</source>
        <translation>このICタグの形式には、この資料の情報が収まりません</translation>
    </message>
    <message>
        <source>That is a patron’s card. It was left alone</source>
        <translation>利用者のカードです。変更していません</translation>
    </message>
    <message>
        <source>The tag has another owner. It was left alone</source>
        <translation>他館のICタグです。変更していません</translation>
    </message>
    <message>
        <source>The tag cannot be read. Scan the item</source>
        <translation>ICタグを読み取れません。資料のバーコードを読み取ってください</translation>
    </message>
    <message>
        <source>This reader cannot write this tag</source>
        <translation>このリーダーでは、このICタグに書き込めません</translation>
    </message>
    <message>
        <source>It is on loan, and will sound the gate. Check it in.</source>
        <translation>貸出中で、ゲートが鳴ります。返却処理をしてください。</translation>
    </message>
    <message>
        <source>It is not on loan, and should be secured.</source>
        <translation>貸出中ではないため、防犯設定が必要です。</translation>
    </message>
    <message>
        <source>That barcode is a patron’s card.</source>
        <translation>利用者のカードのバーコードです。</translation>
    </message>
    <message>
        <source>Barcode not checked</source>
        <translation>バーコード未確認</translation>
    </message>
</context>
<context>
    <name>TaggingScreen</name>
    <message>
        <source>Old tags become %1, with no scan</source>
        <translation>古いICタグを%1に変換します（バーコードの読み取りは不要）</translation>
    </message>
    <message>
        <source>New tags get %1</source>
        <translation>新しいICタグは%1で書き込みます</translation>
    </message>
    <message>
        <source>tagged</source>
        <translation>書き込み済み</translation>
    </message>
    <message>
        <source>Not tagged: %1</source>
        <translation>未書き込み：%1</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>番号を入力</translation>
    </message>
    <message>
        <source>Fewer parts</source>
        <translation>点数を減らす</translation>
    </message>
    <message>
        <source>Parts: %1</source>
        <translation>セット点数：%1</translation>
    </message>
    <message>
        <source>More parts</source>
        <translation>点数を増やす</translation>
    </message>
    <message>
        <source>Convert old tags</source>
        <translation>古いICタグを変換</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>終了</translation>
    </message>
</context>
<context>
    <name>TaggingWindow</name>
    <message>
        <source>Lendstand tagging station</source>
        <translation>Lendstand ICタグ書き込みステーション</translation>
    </message>
</context>
<context>
    <name>Toolbar</name>
    <message>
        <source>Language</source>
        <translation>言語</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>表示・音声</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>職員を呼ぶ</translation>
    </message>
    <message>
        <source>Say it again</source>
        <translation>もう一度聞く</translation>
    </message>
</context>
<context>
    <name>Totals</name>
    <message numerus="yes">
        <source>item(s) borrowed</source>
        <translation>
            <numerusform>点を貸出しました</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) returned</source>
        <translation>
            <numerusform>点を返却しました</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) on loan</source>
        <translation>
            <numerusform>点を貸出中</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not confirmed</source>
        <translation>
            <numerusform>未確認 %n件</numerusform>
        </translation>
    </message>
    <message>
        <source>Needs your attention: {count} of {total}</source>
        <translation>要確認：{total}点中{count}点</translation>
    </message>
    <message>
        <source>Still to come: {count} of {total}</source>
        <translation>残り：{total}点中{count}点</translation>
    </message>
    <message>
        <source>Everything here went through</source>
        <translation>すべて完了しました</translation>
    </message>
    <message>
        <source>No item needs your attention</source>
        <translation>確認が必要な資料はありません</translation>
    </message>
    <message>
        <source>You owe {amount}</source>
        <translation>未払い {amount}</translation>
    </message>
    <message>
        <source>{amount} in credit</source>
        <translation>残高 {amount}</translation>
    </message>
    <message>
        <source>No fees to pay</source>
        <translation>未払いの料金はありません</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) borrowed</source>
        <translation>
            <numerusform>貸出 %n点</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) returned</source>
        <translation>
            <numerusform>返却 %n点</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) placed</source>
        <translation>
            <numerusform>予約 %n件</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) renewed</source>
        <translation>
            <numerusform>延長 %n点</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n payment(s) made</source>
        <translation>
            <numerusform>お支払い %n件</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not secured</source>
        <translation>
            <numerusform>防犯設定未了 %n点</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not unlocked</source>
        <translation>
            <numerusform>防犯解除未了 %n点</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not borrowed</source>
        <translation>
            <numerusform>貸出できず %n点</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not returned</source>
        <translation>
            <numerusform>返却できず %n点</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not renewed</source>
        <translation>
            <numerusform>延長できず %n点</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not done</source>
        <translation>
            <numerusform>未完了 %n件</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Viewfinder</name>
    <message>
        <source>What the camera sees. No picture is kept.</source>
        <translation>カメラの映像です。画像は保存されません。</translation>
    </message>
</context>
</TS>
