<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_PT">
<context>
    <name>Account</name>
    <message>
        <source>Loans</source>
        <translation>Empréstimos</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Reservas</translation>
    </message>
    <message>
        <source>Fees</source>
        <translation>Taxas</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Dados</translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) ready to collect.</source>
        <translation>
            <numerusform>%n reserva para recolher.</numerusform>
            <numerusform>%n reservas para recolher.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) overdue.</source>
        <translation>
            <numerusform>%n documento em atraso.</numerusform>
            <numerusform>%n documentos em atraso.</numerusform>
        </translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Alterar</translation>
    </message>
    <message>
        <source>Cancel hold</source>
        <translation>Cancelar reserva</translation>
    </message>
    <message>
        <source>Ready to collect at {place}.</source>
        <translation>Disponível. Local de recolha: {place}.</translation>
    </message>
    <message>
        <source>Ready to collect.</source>
        <translation>Disponível para recolha.</translation>
    </message>
    <message>
        <source>We will keep it until {date}.</source>
        <translation>Prazo de recolha: {date}.</translation>
    </message>
    <message>
        <source>Reserved. Staff can tell you whether it has arrived.</source>
        <translation>Reservado. Um funcionário pode dizer-lhe se já chegou.</translation>
    </message>
    <message>
        <source>Still waiting.</source>
        <translation>Ainda em espera.</translation>
    </message>
    <message>
        <source>Expected {date}.</source>
        <translation>Data prevista: {date}.</translation>
    </message>
    <message>
        <source>Wanted until {date}.</source>
        <translation>Data limite de interesse: {date}.</translation>
    </message>
    <message>
        <source>You will collect it at {place}.</source>
        <translation>Local de recolha: {place}.</translation>
    </message>
    <message>
        <source>You are number {position} of {length} in the queue.</source>
        <translation>Está na posição {position} de {length} na fila.</translation>
    </message>
    <message>
        <source>You are number {position} in the queue.</source>
        <translation>Está na posição {position} na fila.</translation>
    </message>
    <message>
        <source>Pay this one</source>
        <translation>Pagar esta</translation>
    </message>
    <message>
        <source>Damage</source>
        <translation>Danos</translation>
    </message>
    <message>
        <source>Late return</source>
        <translation>Atraso</translation>
    </message>
    <message>
        <source>Rental</source>
        <translation>Aluguer</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>Substituição</translation>
    </message>
    <message>
        <source>Hold fee</source>
        <translation>Taxa de reserva</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>Taxa</translation>
    </message>
    <message>
        <source>Top up</source>
        <translation>Carregar</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>A sua conta pré-paga</translation>
    </message>
    <message>
        <source>Contact details</source>
        <translation>Dados de contacto</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>O seu PIN</translation>
    </message>
    <message>
        <source>Your language</source>
        <translation>O seu idioma</translation>
    </message>
    <message>
        <source>Get a library card</source>
        <translation>Pedir cartão de leitor</translation>
    </message>
    <message>
        <source>No e-mail address yet</source>
        <translation>Ainda sem e-mail</translation>
    </message>
    <message>
        <source>Keep it to yourself</source>
        <translation>Não o diga a ninguém</translation>
    </message>
</context>
<context>
    <name>AccountPage</name>
    <message>
        <source>This could not be shown</source>
        <translation>Não foi possível mostrar</translation>
    </message>
    <message>
        <source>Looking it up…</source>
        <translation>A consultar…</translation>
    </message>
    <message>
        <source>The library system is not answering.</source>
        <translation>O sistema da biblioteca não responde.</translation>
    </message>
    <message>
        <source>This list may be incomplete or out of date.</source>
        <translation>Esta lista pode estar incompleta ou desatualizada.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Tentar de novo</translation>
    </message>
</context>
<context>
    <name>AccountScreen</name>
    <message>
        <source>You have nothing on loan</source>
        <translation>Não tem empréstimos</translation>
    </message>
    <message>
        <source>Renew all</source>
        <translation>Renovar tudo</translation>
    </message>
</context>
<context>
    <name>Advice</name>
    <message>
        <source>There are fees to pay first. You can pay them here.</source>
        <translation>Há taxas a pagar primeiro. Pode pagá-las aqui.</translation>
    </message>
    <message>
        <source>There are fees to pay first. Please see staff.</source>
        <translation>Há taxas a pagar primeiro. Fale com um funcionário.</translation>
    </message>
    <message>
        <source>Your card has expired. Staff can renew it.</source>
        <translation>O seu cartão expirou. Um funcionário pode renová-lo.</translation>
    </message>
    <message>
        <source>This card was reported lost. Please see staff.</source>
        <translation>Este cartão foi dado como perdido. Fale com um funcionário.</translation>
    </message>
    <message>
        <source>We need your current address. Please see staff.</source>
        <translation>Precisamos do seu endereço atual. Fale com um funcionário.</translation>
    </message>
    <message>
        <source>Please return your overdue items first.</source>
        <translation>Devolva primeiro os documentos em atraso.</translation>
    </message>
    <message>
        <source>You have reached your loan limit. Please return something first.</source>
        <translation>Atingiu o seu limite de empréstimos. Devolva primeiro um documento.</translation>
    </message>
    <message>
        <source>There is a block on your card. Please see staff.</source>
        <translation>O seu cartão está bloqueado. Fale com um funcionário.</translation>
    </message>
    <message>
        <source>We do not recognise this barcode. Please take it to staff.</source>
        <translation>Não reconhecemos este código de barras. Leve o documento a um funcionário.</translation>
    </message>
    <message>
        <source>This cannot be returned here. Please hand it to staff.</source>
        <translation>Não pode ser devolvido aqui. Entregue-o a um funcionário.</translation>
    </message>
    <message>
        <source>Reserved for someone else. Please hand it to staff.</source>
        <translation>Reservado para outra pessoa. Entregue-o a um funcionário.</translation>
    </message>
    <message>
        <source>Still on loan to someone else. Please take it to staff.</source>
        <translation>Ainda emprestado a outra pessoa. Leve-o a um funcionário.</translation>
    </message>
    <message>
        <source>For use in the library only. You can read it here.</source>
        <translation>Só para consulta local. Pode lê-lo aqui.</translation>
    </message>
    <message>
        <source>This item has an age limit. Please ask staff.</source>
        <translation>Este documento tem limite de idade. Fale com um funcionário.</translation>
    </message>
    <message>
        <source>You already have this on loan.</source>
        <translation>Já está nos seus empréstimos.</translation>
    </message>
    <message>
        <source>You already have this, and it cannot be renewed now.</source>
        <translation>Já está nos seus empréstimos e não pode ser renovado agora.</translation>
    </message>
    <message>
        <source>This cannot be borrowed here. Please ask staff.</source>
        <translation>Não pode ser emprestado aqui. Fale com um funcionário.</translation>
    </message>
    <message>
        <source>Someone else is waiting for it. Please bring it back.</source>
        <translation>Outra pessoa está à espera dele. Devolva-o, por favor.</translation>
    </message>
    <message>
        <source>The library has asked for it back. Please return it.</source>
        <translation>A biblioteca pediu-o de volta. Devolva-o, por favor.</translation>
    </message>
    <message>
        <source>It cannot be renewed again. Please bring it back.</source>
        <translation>Não pode ser renovado outra vez. Devolva-o, por favor.</translation>
    </message>
    <message>
        <source>It is too early. Try again nearer the due date.</source>
        <translation>Ainda é cedo. Tente mais perto do fim do prazo.</translation>
    </message>
    <message>
        <source>It is no longer on loan to you.</source>
        <translation>Já não está nos seus empréstimos.</translation>
    </message>
    <message>
        <source>This cannot be renewed here. Please ask staff.</source>
        <translation>Não pode ser renovado aqui. Fale com um funcionário.</translation>
    </message>
</context>
<context>
    <name>BarcodeScreen</name>
    <message>
        <source>Type its number</source>
        <translation>Digite o número</translation>
    </message>
    <message>
        <source>It is on the library’s label. Lay the item under the scanner before you touch OK</source>
        <translation>Está na etiqueta da biblioteca. Coloque o documento sob o scanner antes de tocar em OK</translation>
    </message>
    <message>
        <source>It is under the barcode on the library’s label</source>
        <translation>Está sob o código de barras da biblioteca</translation>
    </message>
    <message>
        <source>Item number</source>
        <translation>Número do documento</translation>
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
        <translation>De momento, não pode fazer empréstimos</translation>
    </message>
    <message>
        <source>Put your items on the pad</source>
        <translation>Coloque os documentos na base</translation>
    </message>
    <message>
        <source>Scan your first item</source>
        <translation>Passe o primeiro documento</translation>
    </message>
    <message>
        <source>You can still return items and see your loans.</source>
        <translation>Ainda pode devolver documentos e ver os seus empréstimos.</translation>
    </message>
    <message>
        <source>You can still return items.</source>
        <translation>Ainda pode devolver documentos.</translation>
    </message>
    <message>
        <source>You can still see your loans.</source>
        <translation>Ainda pode ver os seus empréstimos.</translation>
    </message>
    <message>
        <source>Put one item on the pad</source>
        <translation>Coloque um documento na base</translation>
    </message>
    <message>
        <source>Take it off when it has its tick, and then put down the next.</source>
        <translation>Retire-o quando tiver um visto e coloque o seguinte.</translation>
    </message>
    <message>
        <source>Leave them there until each has its tick. You can also scan barcodes.</source>
        <translation>Deixe-os na base até todos terem um visto. Também pode passar os códigos de barras.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode up to the camera.</source>
        <translation>Mostre o código de barras da biblioteca à câmara.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner until it has its tick.</source>
        <translation>Mantenha o código de barras da biblioteca sob o scanner até aparecer o visto.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner.</source>
        <translation>Mantenha o código de barras da biblioteca sob o scanner.</translation>
    </message>
    <message>
        <source>Pay fees</source>
        <translation>Pagar taxas</translation>
    </message>
</context>
<context>
    <name>CardScreen</name>
    <message>
        <source>Type your card number</source>
        <translation>Digite o número do cartão</translation>
    </message>
    <message>
        <source>Scan your library card</source>
        <translation>Passe o seu cartão de leitor</translation>
    </message>
    <message>
        <source>It is printed under the barcode on your card</source>
        <translation>Está impresso sob o código de barras do cartão</translation>
    </message>
    <message>
        <source>No card with you? Staff at the desk can help</source>
        <translation>Não trouxe o cartão? Peça ajuda no balcão</translation>
    </message>
    <message>
        <source>Card number</source>
        <translation>Número do cartão</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continuar</translation>
    </message>
    <message>
        <source>Checking your card…</source>
        <translation>A verificar o cartão…</translation>
    </message>
    <message>
        <source>Hold it on the card reader, or up to the camera</source>
        <translation>Coloque-o no leitor de cartões ou mostre-o à câmara</translation>
    </message>
    <message>
        <source>Hold its barcode up to the camera</source>
        <translation>Mostre o código de barras à câmara</translation>
    </message>
    <message>
        <source>Hold it on the card reader, or under the scanner</source>
        <translation>Coloque-o no leitor de cartões ou sob o scanner</translation>
    </message>
    <message>
        <source>Hold its barcode under the scanner</source>
        <translation>Coloque o código de barras sob o scanner</translation>
    </message>
    <message>
        <source>Type the number instead</source>
        <translation>Digitar o número</translation>
    </message>
</context>
<context>
    <name>Closure</name>
    <message>
        <source>The library system is not answering.</source>
        <translation>O sistema da biblioteca não responde.</translation>
    </message>
    <message>
        <source>Staff have closed this kiosk.</source>
        <translation>Um funcionário fechou este quiosque.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its disk is full.</source>
        <translation>Este quiosque não consegue guardar dados: o disco está cheio.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal is damaged.</source>
        <translation>Este quiosque não consegue guardar dados: o diário está danificado.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: the key to its journal is missing.</source>
        <translation>Este quiosque não consegue guardar dados: falta a chave do diário.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal cannot be written.</source>
        <translation>Este quiosque não consegue guardar dados: não é possível escrever no diário.</translation>
    </message>
</context>
<context>
    <name>Console</name>
    <message>
        <source>A 3M pad</source>
        <translation>Uma base 3M</translation>
    </message>
    <message>
        <source>A FEIG pad</source>
        <translation>Uma base FEIG</translation>
    </message>
    <message>
        <source>A PIN needs at least 4 digits or letters from A to Z.</source>
        <translation>Um PIN precisa de pelo menos 4 algarismos ou letras de A a Z.</translation>
    </message>
    <message>
        <source>A PNG, JPEG, GIF or BMP image for the top of each receipt</source>
        <translation>Uma imagem PNG, JPEG, GIF ou BMP para o topo de cada recibo</translation>
    </message>
    <message>
        <source>A Stripe Terminal reader</source>
        <translation>Um leitor Stripe Terminal</translation>
    </message>
    <message>
        <source>A ZVT card terminal</source>
        <translation>Um terminal de pagamento ZVT</translation>
    </message>
    <message>
        <source>A camera</source>
        <translation>Uma câmara</translation>
    </message>
    <message>
        <source>A camera ignores a barcode with fewer characters than this, since a pattern on a cover can look like a short one</source>
        <translation>A câmara ignora códigos de barras com menos caracteres, pois um padrão numa capa pode parecer um código curto</translation>
    </message>
    <message>
        <source>A card and PIN are for the touchscreen, and a password is for these pages.</source>
        <translation>O cartão e o PIN são para o ecrã tátil, e a palavra-passe é para estas páginas.</translation>
    </message>
    <message>
        <source>A card and an item here seem to be of one series. Try others, or skip this step.</source>
        <translation>Um cartão e um documento parecem ser da mesma série. Tente outros ou salte este passo.</translation>
    </message>
    <message>
        <source>A change applies as soon as nobody is using the kiosk. If the kiosk cannot start on it, it goes back to what it had before.</source>
        <translation>As alterações aplicam-se assim que ninguém estiver a usar o quiosque. Se não conseguir arrancar com elas, volta às definições anteriores.</translation>
    </message>
    <message>
        <source>A contactless card reader</source>
        <translation>Um leitor de cartões sem contacto</translation>
    </message>
    <message>
        <source>A few samples teach the kiosk to tell a card from an item. Give one of each length and series that you have, since any other barcode is turned away.</source>
        <translation>Algumas amostras ensinam o quiosque a distinguir cartões de documentos. Indique uma de cada comprimento e série que tiver, pois qualquer outro código é recusado.</translation>
    </message>
    <message>
        <source>A folder of your own translations, such as `lendstand_cy.qm`</source>
        <translation>Uma pasta com as suas próprias traduções, como `lendstand_cy.qm`</translation>
    </message>
    <message>
        <source>A folder with the library&apos;s own `receipt.txt` or `slip.txt`</source>
        <translation>Uma pasta com o `receipt.txt` ou o `slip.txt` da própria biblioteca</translation>
    </message>
    <message>
        <source>A new list</source>
        <translation>Uma nova lista</translation>
    </message>
    <message>
        <source>A notice for the start screen, of up to 200 characters. It is shown as you write it, in every language</source>
        <translation>Um aviso para o ecrã inicial, com até 200 caracteres. Aparece tal como o escrever, em todos os idiomas</translation>
    </message>
    <message>
        <source>A passphrase needs at least 12 characters. A few words work well.</source>
        <translation>A frase de acesso precisa de pelo menos 12 caracteres. Algumas palavras são uma boa escolha.</translation>
    </message>
    <message>
        <source>A password can have up to 200 characters.</source>
        <translation>A palavra-passe pode ter até 200 caracteres.</translation>
    </message>
    <message>
        <source>A password needs at least 8 characters. A few words work well.</source>
        <translation>A palavra-passe precisa de pelo menos 8 caracteres. Algumas palavras são uma boa escolha.</translation>
    </message>
    <message>
        <source>A patron is asking for help at the kiosk.</source>
        <translation>Um leitor está a pedir ajuda no quiosque.</translation>
    </message>
    <message>
        <source>A picture to show beside the library&apos;s name</source>
        <translation>Uma imagem para mostrar ao lado do nome da biblioteca</translation>
    </message>
    <message>
        <source>A relay board&apos;s speed, which its data sheet gives</source>
        <translation>A velocidade da placa de relés, indicada na ficha técnica</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard</source>
        <translation>Um scanner que escreve como um teclado</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard needs no setting up.</source>
        <translation>Um scanner que escreve como um teclado não precisa de configuração.</translation>
    </message>
    <message>
        <source>A second account that is allowed to override refusals. Ask the library system&apos;s administrator</source>
        <translation>Uma segunda conta com permissão para autorizar o que foi recusado. Pergunte ao administrador do sistema da biblioteca</translation>
    </message>
    <message>
        <source>A second password that some systems want with each request. Ask the administrator for the SIP terminal password</source>
        <translation>Uma segunda palavra-passe que alguns sistemas exigem em cada pedido. Peça ao administrador a palavra-passe de terminal SIP</translation>
    </message>
    <message>
        <source>A serial line&apos;s data bits, parity and stop bits</source>
        <translation>Bits de dados, paridade e bits de paragem de uma linha série</translation>
    </message>
    <message>
        <source>A serial scanner</source>
        <translation>Um scanner de porta série</translation>
    </message>
    <message>
        <source>A serial scanner&apos;s speed, which its manual gives</source>
        <translation>A velocidade do scanner de porta série, indicada no manual</translation>
    </message>
    <message>
        <source>A spreadsheet has rounded the number in row {row}. Format the column as text, and enter the numbers again.</source>
        <translation>Uma folha de cálculo arredondou o número da linha {row}. Formate a coluna como texto e volte a introduzir os números.</translation>
    </message>
    <message>
        <source>A spreadsheet’s error, such as #N/A</source>
        <translation>Um erro de folha de cálculo, como #N/A</translation>
    </message>
    <message>
        <source>A strip unit on a relay board</source>
        <translation>Um magnetizador numa placa de relés</translation>
    </message>
    <message>
        <source>A strip unit on a serial port&apos;s control lines</source>
        <translation>Um magnetizador nas linhas de controlo de uma porta série</translation>
    </message>
    <message>
        <source>A test message was accepted. See whether it arrives.</source>
        <translation>Foi aceite uma mensagem de teste. Veja se chega.</translation>
    </message>
    <message>
        <source>A text file with the kiosk&apos;s version, settings, state and latest log. It holds no password, and nothing about any patron.</source>
        <translation>Um ficheiro de texto com a versão, as definições, o estado e o log recente do quiosque. Não contém palavras-passe nem dados de leitores.</translation>
    </message>
    <message>
        <source>A visit that is left alone this long gets a warning, and ends 20 seconds later</source>
        <translation>Uma sessão inativa durante este tempo recebe um aviso e termina 20 segundos depois</translation>
    </message>
    <message>
        <source>AFI on loan</source>
        <translation>AFI em empréstimo</translation>
    </message>
    <message>
        <source>AFI when secured</source>
        <translation>AFI com proteção</translation>
    </message>
    <message>
        <source>Above the list</source>
        <translation>Acima da lista</translation>
    </message>
    <message>
        <source>Accept a wrong checksum</source>
        <translation>Aceitar uma soma de controlo errada</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Conta</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Adicionar</translation>
    </message>
    <message>
        <source>Add a device by hand</source>
        <translation>Adicionar um dispositivo manualmente</translation>
    </message>
    <message>
        <source>Add a member of staff</source>
        <translation>Adicionar um funcionário</translation>
    </message>
    <message>
        <source>Address and port</source>
        <translation>Endereço e porta</translation>
    </message>
    <message>
        <source>Administrator</source>
        <translation>Administrador</translation>
    </message>
    <message>
        <source>Administrators can also change settings, staff and backups.</source>
        <translation>Os administradores também podem gerir definições, funcionários e backups.</translation>
    </message>
    <message>
        <source>After a sign-in, use the card number that the system gives, and not the one that was presented</source>
        <translation>Após a identificação, usar o número de cartão que o sistema indica, e não o que foi apresentado</translation>
    </message>
    <message>
        <source>After this long offline, the kiosk stops lending</source>
        <translation>Após este tempo offline, o quiosque deixa de emprestar</translation>
    </message>
    <message>
        <source>After this long, an unsent receipt is erased. For its first 30 days, the time starts again whenever the server refuses the login or the sender</source>
        <translation>Após este tempo, um recibo por enviar é apagado. Nos primeiros 30 dias, o prazo recomeça sempre que o servidor recusa a autenticação ou o remetente</translation>
    </message>
    <message>
        <source>After this many quiet seconds, the kiosk checks the connection, which keeps it open</source>
        <translation>Após estes segundos sem atividade, o quiosque verifica a conexão, o que a mantém aberta</translation>
    </message>
    <message>
        <source>Alerts and monitoring</source>
        <translation>Alertas e monitorização</translation>
    </message>
    <message>
        <source>All settings</source>
        <translation>Todas as definições</translation>
    </message>
    <message>
        <source>All that it does</source>
        <translation>Tudo o que faz</translation>
    </message>
    <message>
        <source>All transactions</source>
        <translation>Todas as operações</translation>
    </message>
    <message>
        <source>Also supports</source>
        <translation>Também suporta</translation>
    </message>
    <message>
        <source>Also try one wrong PIN, which must be refused</source>
        <translation>Tentar também um PIN errado, que tem de ser recusado</translation>
    </message>
    <message>
        <source>An ACS ACR1552U, for one item at a time</source>
        <translation>Um ACS ACR1552U, para um documento de cada vez</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer</source>
        <translation>Uma impressora de recibos ESC/POS</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer that is set up in Windows or CUPS</source>
        <translation>Uma impressora de recibos ESC/POS configurada no Windows ou no CUPS</translation>
    </message>
    <message>
        <source>An HTTP proxy to reach the webhook through, such as `host:3128`</source>
        <translation>Um proxy HTTP para chegar ao webhook, como `host:3128`</translation>
    </message>
    <message>
        <source>An administrator has yet to finish setting up this kiosk.</source>
        <translation>Um administrador ainda tem de concluir a configuração deste quiosque.</translation>
    </message>
    <message>
        <source>An administrator needs a password.</source>
        <translation>Um administrador precisa de uma palavra-passe.</translation>
    </message>
    <message>
        <source>An item</source>
        <translation>Um documento</translation>
    </message>
    <message>
        <source>Another kiosk&apos;s settings</source>
        <translation>Definições de outro quiosque</translation>
    </message>
    <message>
        <source>Another member of staff has that name or that card.</source>
        <translation>Outro funcionário tem esse nome ou esse cartão.</translation>
    </message>
    <message>
        <source>Answers in order</source>
        <translation>Responde por ordem</translation>
    </message>
    <message>
        <source>Application (client) ID</source>
        <translation>ID da aplicação (cliente)</translation>
    </message>
    <message>
        <source>Ask about paper</source>
        <translation>Consultar o estado do papel</translation>
    </message>
    <message>
        <source>Ask for a PIN</source>
        <translation>Pedir PIN</translation>
    </message>
    <message>
        <source>Ask patrons for their PIN</source>
        <translation>Pedir o PIN aos leitores</translation>
    </message>
    <message>
        <source>Ask the printer about its paper and cover. Turn this off for one that cannot answer, which then counts as ready</source>
        <translation>Consultar a impressora sobre o papel e a tampa. Desative se ela não souber responder; nesse caso, conta como pronta</translation>
    </message>
    <message>
        <source>Ask what it is</source>
        <translation>Perguntar o que é</translation>
    </message>
    <message>
        <source>At the kiosk: {name}</source>
        <translation>No quiosque: {name}</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Auditoria</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Backup</translation>
    </message>
    <message>
        <source>Barcode for such an id</source>
        <translation>Código de barras para esse id</translation>
    </message>
    <message>
        <source>Barcode scanner</source>
        <translation>Scanner de códigos de barras</translation>
    </message>
    <message>
        <source>Barcodes</source>
        <translation>Códigos de barras</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>Começar</translation>
    </message>
    <message>
        <source>Begins with #, as a comment does</source>
        <translation>Começa por #, como um comentário</translation>
    </message>
    <message>
        <source>Block lists</source>
        <translation>Listas de bloqueio</translation>
    </message>
    <message>
        <source>Blocked cards</source>
        <translation>Cartões bloqueados</translation>
    </message>
    <message>
        <source>Branch code</source>
        <translation>Código do polo</translation>
    </message>
    <message>
        <source>Branches</source>
        <translation>Polos</translation>
    </message>
    <message>
        <source>Brand colour</source>
        <translation>Cor institucional</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>Por dia</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>Por hora do dia</translation>
    </message>
    <message>
        <source>By month</source>
        <translation>Por mês</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>Chamar funcionário</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Câmara</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Cannot sign in</source>
        <translation>Não pode iniciar sessão</translation>
    </message>
    <message>
        <source>Card and PIN</source>
        <translation>Cartão e PIN</translation>
    </message>
    <message>
        <source>Card pattern</source>
        <translation>Padrão dos cartões</translation>
    </message>
    <message>
        <source>Card reader</source>
        <translation>Leitor de cartões</translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation>Terminal de pagamento</translation>
    </message>
    <message>
        <source>Cards on the block list cannot borrow while the kiosk is offline. Online, the library system decides.</source>
        <translation>Os cartões da lista de bloqueio não podem fazer empréstimos enquanto o quiosque está offline. Online, decide o sistema da biblioteca.</translation>
    </message>
    <message>
        <source>Cards on the list: {count}</source>
        <translation>Cartões na lista: {count}</translation>
    </message>
    <message>
        <source>Cards that will be on the list: {count}</source>
        <translation>Cartões que ficarão na lista: {count}</translation>
    </message>
    <message>
        <source>Catches misread labels by their check digit. Ask whoever prints your labels. A `mod10` digit is kept; a `mod43` character is removed</source>
        <translation>Deteta etiquetas mal lidas pelo dígito de controlo. Pergunte a quem as imprime. O dígito `mod10` é mantido; o carácter `mod43` é removido</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Certificado</translation>
    </message>
    <message>
        <source>Certificate authority</source>
        <translation>Autoridade de certificação</translation>
    </message>
    <message>
        <source>Certificate fingerprint</source>
        <translation>Impressão digital do certificado</translation>
    </message>
    <message>
        <source>Certificates (TLS)</source>
        <translation>Certificados (TLS)</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Alterar</translation>
    </message>
    <message>
        <source>Change PIN</source>
        <translation>Alterar o PIN</translation>
    </message>
    <message>
        <source>Change contact details</source>
        <translation>Alterar os dados de contacto</translation>
    </message>
    <message>
        <source>Change this if accented letters print wrongly: the printer&apos;s code pages, with the numbers that its manual gives them</source>
        <translation>Altere se as letras acentuadas saírem mal: as páginas de código da impressora, com os números que o manual lhes atribui</translation>
    </message>
    <message>
        <source>Change to the language on a patron&apos;s record, if it is on offer</source>
        <translation>Mudar para o idioma da ficha do leitor, se estiver disponível</translation>
    </message>
    <message>
        <source>Change your password</source>
        <translation>Alterar a sua palavra-passe</translation>
    </message>
    <message>
        <source>Character set</source>
        <translation>Conjunto de caracteres</translation>
    </message>
    <message>
        <source>Characters on a line</source>
        <translation>Caracteres por linha</translation>
    </message>
    <message>
        <source>Characters to remove, if the scanner sends any in front of a barcode. Scan into a text editor to see</source>
        <translation>Caracteres a remover, se o scanner enviar algum antes do código. Para ver, leia um código num editor de texto</translation>
    </message>
    <message>
        <source>Check digit</source>
        <translation>Dígito de controlo</translation>
    </message>
    <message>
        <source>Check its power, its cable and its port.</source>
        <translation>Verifique a alimentação, o cabo e a porta.</translation>
    </message>
    <message>
        <source>Check the address, and the network.</source>
        <translation>Verifique o endereço e a rede.</translation>
    </message>
    <message>
        <source>Check the backup</source>
        <translation>Verificar o backup</translation>
    </message>
    <message>
        <source>Checksums</source>
        <translation>Somas de controlo</translation>
    </message>
    <message>
        <source>Choose a file.</source>
        <translation>Escolha um ficheiro.</translation>
    </message>
    <message>
        <source>Choose a picture</source>
        <translation>Escolher uma imagem</translation>
    </message>
    <message>
        <source>Choose another sheet or column</source>
        <translation>Escolher outra folha ou coluna</translation>
    </message>
    <message>
        <source>Choose the column that has the cards.</source>
        <translation>Escolha a coluna que contém os cartões.</translation>
    </message>
    <message>
        <source>Choose the sheet that has the cards.</source>
        <translation>Escolha a folha que contém os cartões.</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>Limpar a lista</translation>
    </message>
    <message>
        <source>Client certificate</source>
        <translation>Certificado de cliente</translation>
    </message>
    <message>
        <source>Client key</source>
        <translation>Chave de cliente</translation>
    </message>
    <message>
        <source>Client secret</source>
        <translation>Segredo do cliente</translation>
    </message>
    <message>
        <source>Closed days</source>
        <translation>Dias de encerramento</translation>
    </message>
    <message>
        <source>Codabar</source>
        <translation>Codabar</translation>
    </message>
    <message>
        <source>Code pages</source>
        <translation>Páginas de código</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Coluna</translation>
    </message>
    <message>
        <source>Compare the settings</source>
        <translation>Comparar as definições</translation>
    </message>
    <message>
        <source>Compulsory answers</source>
        <translation>Respostas obrigatórias</translation>
    </message>
    <message>
        <source>Connect the library system first.</source>
        <translation>Ligue primeiro o sistema da biblioteca.</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Conexão</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Consola</translation>
    </message>
    <message>
        <source>Copy settings</source>
        <translation>Copiar definições</translation>
    </message>
    <message>
        <source>Corrections to the profile</source>
        <translation>Correções ao perfil</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>País</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Moeda</translation>
    </message>
    <message>
        <source>Current location is home</source>
        <translation>A localização atual é a de origem</translation>
    </message>
    <message>
        <source>Data folder</source>
        <translation>Pasta de dados</translation>
    </message>
    <message>
        <source>Date order</source>
        <translation>Ordem da data</translation>
    </message>
    <message>
        <source>Days of a loan</source>
        <translation>Dias de empréstimo</translation>
    </message>
    <message>
        <source>Days on which the kiosk stays closed. Each is a date such as `2027-04-02`, a range such as `2027-08-02 to 2027-08-13`, or a date for every year such as `25 December`</source>
        <translation>Dias em que o quiosque fica fechado. Cada um é uma data como `2027-04-02`, um intervalo como `2027-08-02 to 2027-08-13` ou uma data anual como `25 December`</translation>
    </message>
    <message>
        <source>Days to keep card numbers</source>
        <translation>Dias para guardar números de cartão</translation>
    </message>
    <message>
        <source>Days to remember a card</source>
        <translation>Dias para lembrar um cartão</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Predefinição</translation>
    </message>
    <message>
        <source>Default: {value}</source>
        <translation>Predefinição: {value}</translation>
    </message>
    <message>
        <source>Delimiter</source>
        <translation>Delimitador</translation>
    </message>
    <message>
        <source>Desensitize channel</source>
        <translation>Canal de desmagnetização</translation>
    </message>
    <message>
        <source>Desensitize line</source>
        <translation>Linha de desmagnetização</translation>
    </message>
    <message>
        <source>Detect damaged messages in SIP 2.00. Turn it off if `doctor` says so</source>
        <translation>Detetar mensagens danificadas em SIP 2.00. Desative se o `doctor` o indicar</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Dispositivos</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>Dialeto</translation>
    </message>
    <message>
        <source>Dictates institution</source>
        <translation>Impõe a instituição</translation>
    </message>
    <message>
        <source>Directory (tenant) ID</source>
        <translation>ID do diretório (inquilino)</translation>
    </message>
    <message>
        <source>Do not ask a port that is wired to a strip unit: that could fire it.</source>
        <translation>Não interrogue uma porta ligada a um magnetizador: pode acioná-lo.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Dots on a line</source>
        <translation>Pontos por linha</translation>
    </message>
    <message>
        <source>Download CSV</source>
        <translation>Descarregar CSV</translation>
    </message>
    <message>
        <source>Download a backup</source>
        <translation>Descarregar um backup</translation>
    </message>
    <message>
        <source>Download the report</source>
        <translation>Descarregar o relatório</translation>
    </message>
    <message>
        <source>Download the settings</source>
        <translation>Descarregar as definições</translation>
    </message>
    <message>
        <source>Download the settings here, and upload them at another kiosk. The file has the logo, pictures and receipt layout, but no passwords.</source>
        <translation>Descarregue aqui as definições e carregue-as noutro quiosque. O ficheiro inclui o logótipo, as imagens e o modelo do recibo, mas não as palavras-passe.</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>E-mail</translation>
    </message>
    <message>
        <source>E-mail alerts to</source>
        <translation>Enviar alertas por e-mail para</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Encriptação</translation>
    </message>
    <message>
        <source>End of day</source>
        <translation>Fecho do dia</translation>
    </message>
    <message>
        <source>End the lock</source>
        <translation>Retirar o bloqueio</translation>
    </message>
    <message>
        <source>Ends in many zeros, as if it had been rounded</source>
        <translation>Termina em muitos zeros, como se tivesse sido arredondado</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>Motor</translation>
    </message>
    <message>
        <source>Every item tagged</source>
        <translation>Todos os documentos etiquetados</translation>
    </message>
    <message>
        <source>Every transaction that the kiosk has recorded, with no patron’s name or card.</source>
        <translation>Todas as operações que o quiosque registou, sem nomes nem cartões de leitores.</translation>
    </message>
    <message>
        <source>Everybody</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>Extended fees</source>
        <translation>Extensão de taxas</translation>
    </message>
    <message>
        <source>Features not to use although the system announces them</source>
        <translation>Funções a não usar, embora o sistema as anuncie</translation>
    </message>
    <message>
        <source>Features to use although the system does not announce them</source>
        <translation>Funções a usar, embora o sistema não as anuncie</translation>
    </message>
    <message>
        <source>Fee lines</source>
        <translation>Linhas de taxas</translation>
    </message>
    <message>
        <source>Fill in both halves of each row, and use each name once.</source>
        <translation>Preencha as duas metades de cada linha e use cada nome só uma vez.</translation>
    </message>
    <message>
        <source>Fill this in.</source>
        <translation>Preencha este campo.</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Primeiro dia</translation>
    </message>
    <message>
        <source>For Microsoft 365, your directory (tenant) ID. Ask its administrator</source>
        <translation>Para o Microsoft 365, o seu ID do diretório (inquilino). Pergunte ao respetivo administrador</translation>
    </message>
    <message>
        <source>For Polaris, the vendor profile, which decides how it lists fees</source>
        <translation>Para o Polaris, o perfil de fornecedor, que decide como lista as taxas</translation>
    </message>
    <message>
        <source>For SSH, a file of host keys to trust instead. By default, `~/.ssh/known_hosts`</source>
        <translation>Para SSH, um ficheiro de chaves de anfitrião em que confiar, em alternativa. Por predefinição, `~/.ssh/known_hosts`</translation>
    </message>
    <message>
        <source>For SSH, a private key to use instead of the password</source>
        <translation>Para SSH, uma chave privada a usar em vez da palavra-passe</translation>
    </message>
    <message>
        <source>For SSH, the command to run, if the account&apos;s shell does not speak SIP</source>
        <translation>Para SSH, o comando a executar se a shell da conta não falar SIP</translation>
    </message>
    <message>
        <source>For SSH, the fingerprint of the only host key to trust. Ask the administrator</source>
        <translation>Para SSH, a impressão digital da única chave de anfitrião de confiança. Pergunte ao administrador</translation>
    </message>
    <message>
        <source>For Stripe, a restricted key from its Dashboard, which may write PaymentIntents and Terminal, and read Charges</source>
        <translation>Para a Stripe, uma chave restrita do seu Dashboard, com permissão de escrita em PaymentIntents e Terminal e de leitura em Charges</translation>
    </message>
    <message>
        <source>For Stripe, the reader&apos;s id, which begins with `tmr_`. Registering the reader gives it one</source>
        <translation>Para a Stripe, o id do leitor, que começa por `tmr_`. É atribuído ao registar o leitor</translation>
    </message>
    <message>
        <source>For TLS, the fingerprint of the only certificate to trust</source>
        <translation>Para TLS, a impressão digital do único certificado de confiança</translation>
    </message>
    <message>
        <source>For TLS, the kiosk&apos;s own certificate as PEM, if the system wants one</source>
        <translation>Para TLS, o certificado do próprio quiosque em PEM, se o sistema o exigir</translation>
    </message>
    <message>
        <source>For TLS, your organisation&apos;s own certificate authority, as PEM. Ask the administrator</source>
        <translation>Para TLS, a autoridade de certificação da sua organização, em PEM. Pergunte ao administrador</translation>
    </message>
    <message>
        <source>For a scanner that sends no Enter or Tab: the pause that ends a scan, in milliseconds</source>
        <translation>Para um scanner que não envia Enter nem Tab: a pausa que termina uma leitura, em milissegundos</translation>
    </message>
    <message>
        <source>For another OAuth provider, where tokens come from</source>
        <translation>Para outro fornecedor de OAuth, de onde vêm os tokens</translation>
    </message>
    <message>
        <source>For staff</source>
        <translation>Para os funcionários</translation>
    </message>
    <message>
        <source>For tags whose id is not the item&apos;s barcode: a regular expression for the ids to rewrite. Ask whoever tagged your stock</source>
        <translation>Para etiquetas cujo id não é o código de barras do documento: uma expressão regular para os ids a reescrever. Pergunte a quem etiquetou o acervo</translation>
    </message>
    <message>
        <source>For telnet and SSH, the account to connect with, if it is not `user`</source>
        <translation>Para telnet e SSH, a conta com que ligar, se não for `user`</translation>
    </message>
    <message>
        <source>For the touchscreen</source>
        <translation>Para o ecrã tátil</translation>
    </message>
    <message>
        <source>For these pages</source>
        <translation>Para estas páginas</translation>
    </message>
    <message>
        <source>Form of a UID</source>
        <translation>Formato do UID</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Tramas</translation>
    </message>
    <message>
        <source>Framing</source>
        <translation>Formato da trama</translation>
    </message>
    <message>
        <source>Friday</source>
        <translation>Sexta-feira</translation>
    </message>
    <message>
        <source>Further entries, which are not shown: {count}</source>
        <translation>Outras entradas, não apresentadas: {count}</translation>
    </message>
    <message>
        <source>Give a card and a PIN, a password, or both.</source>
        <translation>Indique um cartão e um PIN, uma palavra-passe, ou ambos.</translation>
    </message>
    <message>
        <source>Give a device such as /dev/ttyUSB0, or an address such as socket://host:9100.</source>
        <translation>Indique um dispositivo, como /dev/ttyUSB0, ou um endereço, como socket://host:9100.</translation>
    </message>
    <message>
        <source>Give a name of up to 64 characters, with no | in it.</source>
        <translation>Indique um nome com até 64 caracteres, sem o sinal |.</translation>
    </message>
    <message>
        <source>Give administrator’s rights</source>
        <translation>Dar direitos de administrador</translation>
    </message>
    <message>
        <source>Give one number on each line, as it is printed.</source>
        <translation>Indique um número por linha, tal como está impresso.</translation>
    </message>
    <message>
        <source>Give the number of a staff card, with no | in it.</source>
        <translation>Indique o número de um cartão de funcionário, sem o sinal |.</translation>
    </message>
    <message>
        <source>Gives card number</source>
        <translation>Indica o número do cartão</translation>
    </message>
    <message>
        <source>Go to the first page</source>
        <translation>Ir para a primeira página</translation>
    </message>
    <message>
        <source>Has no digit, so it is taken as a user name</source>
        <translation>Não tem algarismos, por isso conta como nome de utilizador</translation>
    </message>
    <message>
        <source>Has printer</source>
        <translation>Tem impressora</translation>
    </message>
    <message>
        <source>Headset</source>
        <translation>Fones</translation>
    </message>
    <message>
        <source>Height of the picture</source>
        <translation>Altura da imagem</translation>
    </message>
    <message>
        <source>Help a patron</source>
        <translation>Ajudar um leitor</translation>
    </message>
    <message>
        <source>Hold list</source>
        <translation>Lista de reservas</translation>
    </message>
    <message>
        <source>Honours cancel</source>
        <translation>Aceita anulações</translation>
    </message>
    <message>
        <source>Hours to keep trying</source>
        <translation>Horas de tentativas</translation>
    </message>
    <message>
        <source>Hours until staff must confirm</source>
        <translation>Horas até exigir confirmação de um funcionário</translation>
    </message>
    <message>
        <source>How encryption begins. On port 465 the default is `tls`</source>
        <translation>Como começa a encriptação. Na porta 465, a predefinição é `tls`</translation>
    </message>
    <message>
        <source>How far clockwise the monitor has been turned: 0, 90, 180 or 270 degrees. After `deploy`, the picture and the touch follow it</source>
        <translation>Quanto o monitor foi rodado no sentido horário: 0, 90, 180 ou 270 graus. Após `deploy`, a imagem e o toque acompanham-no</translation>
    </message>
    <message>
        <source>How it writes each fee in a list</source>
        <translation>Como escreve cada taxa numa lista</translation>
    </message>
    <message>
        <source>How long a card stays known after its last visit</source>
        <translation>Quanto tempo um cartão continua conhecido após a última sessão</translation>
    </message>
    <message>
        <source>How long a finished transaction keeps the patron&apos;s card</source>
        <translation>Quanto tempo uma operação concluída guarda o cartão do leitor</translation>
    </message>
    <message>
        <source>How long that lock lasts</source>
        <translation>Quanto dura esse bloqueio</translation>
    </message>
    <message>
        <source>How long that pause lasts</source>
        <translation>Quanto dura essa pausa</translation>
    </message>
    <message>
        <source>How long the kiosk may be offline before staff are told</source>
        <translation>Quanto tempo o quiosque pode estar offline antes de avisar os funcionários</translation>
    </message>
    <message>
        <source>How long to wait before the first picture, and to show each</source>
        <translation>Quanto esperar antes da primeira imagem e quanto tempo mostrar cada uma</translation>
    </message>
    <message>
        <source>How many characters fit on a line of the paper. The printer&apos;s self-test page shows it</source>
        <translation>Quantos caracteres cabem numa linha do papel. A página de autoteste da impressora indica-o</translation>
    </message>
    <message>
        <source>How many dots fit on a line, for images and the choice of font. See the printer&apos;s manual. By default 12 for each column, or 9 above 48</source>
        <translation>Quantos pontos cabem numa linha, para as imagens e a escolha da letra. Veja o manual da impressora. Por predefinição, 12 por coluna, ou 9 acima de 48</translation>
    </message>
    <message>
        <source>How many milliseconds the unit is on for each item. Ask its supplier</source>
        <translation>Quantos milissegundos o magnetizador fica ativo por documento. Pergunte ao fornecedor</translation>
    </message>
    <message>
        <source>How many seconds a receipt may wait in the queue before it is cancelled</source>
        <translation>Quantos segundos um recibo pode esperar na fila antes de ser cancelado</translation>
    </message>
    <message>
        <source>How many seconds to wait for a reply. By default 10, or more if the system asks</source>
        <translation>Quantos segundos esperar por uma resposta. Por predefinição, 10, ou mais se o sistema o pedir</translation>
    </message>
    <message>
        <source>How many seconds to wait for the pad to answer</source>
        <translation>Quantos segundos esperar que a base responda</translation>
    </message>
    <message>
        <source>How many wrong PINs lock a staff account</source>
        <translation>Quantos PIN errados bloqueiam uma conta de funcionário</translation>
    </message>
    <message>
        <source>How many wrong PINs pause a card at this kiosk</source>
        <translation>Quantos PIN errados põem um cartão em pausa neste quiosque</translation>
    </message>
    <message>
        <source>How much the log says. No level holds anything private</source>
        <translation>O nível de detalhe do log. Nenhum nível contém dados privados</translation>
    </message>
    <message>
        <source>How the barcode scanner is connected. Most type like a `keyboard`, and are called keyboard wedges</source>
        <translation>Como o scanner está ligado. A maioria escreve como um teclado (`keyboard`), o que se chama emulação de teclado</translation>
    </message>
    <message>
        <source>How the library system writes a UID. Compare a patron&apos;s record with their card</source>
        <translation>Como o sistema da biblioteca escreve um UID. Compare a ficha de um leitor com o cartão dele</translation>
    </message>
    <message>
        <source>How they may pay. A card needs `[terminal]`, cash needs staff, and a deposit needs SIP 3.0</source>
        <translation>Como podem pagar. O cartão exige `[terminal]`, o dinheiro exige um funcionário e a conta pré-paga exige SIP 3.0</translation>
    </message>
    <message>
        <source>How to read a due date such as 05/02/2027. By default, as the profile says</source>
        <translation>Como ler um prazo como 05/02/2027. Por predefinição, conforme o perfil</translation>
    </message>
    <message>
        <source>I have read this, and want to go on</source>
        <translation>Li e quero continuar</translation>
    </message>
    <message>
        <source>I will see to it</source>
        <translation>Eu trato disso</translation>
    </message>
    <message>
        <source>ISIL code</source>
        <translation>Código ISIL</translation>
    </message>
    <message>
        <source>ISIL codes</source>
        <translation>Códigos ISIL</translation>
    </message>
    <message>
        <source>Ignore “not for loan” on tags</source>
        <translation>Ignorar «não emprestável» nas etiquetas</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>Em uso</translation>
    </message>
    <message>
        <source>Inverts status flags</source>
        <translation>Inverte os indicadores de estado</translation>
    </message>
    <message>
        <source>It accepts blanks for an unused due date. Otherwise the kiosk sends the present time</source>
        <translation>Aceita espaços em branco num prazo não usado. Caso contrário, o quiosque envia a hora atual</translation>
    </message>
    <message>
        <source>It accepts what it would otherwise refuse when SIP&apos;s no-block flag is set, so staff can override</source>
        <translation>Com o indicador no-block do SIP, aceita o que de outro modo recusaria, pelo que os funcionários podem autorizar exceções</translation>
    </message>
    <message>
        <source>It allows the kiosk&apos;s account only one connection at a time</source>
        <translation>Só permite à conta do quiosque uma conexão de cada vez</translation>
    </message>
    <message>
        <source>It can really undo a loan or a return, through SIP&apos;s cancel flag</source>
        <translation>Consegue mesmo anular um empréstimo ou uma devolução com o indicador cancel do SIP</translation>
    </message>
    <message>
        <source>It finishes each request on a connection before the next, which helps to settle lost replies</source>
        <translation>Conclui cada pedido de uma conexão antes do seguinte, o que ajuda a resolver respostas perdidas</translation>
    </message>
    <message>
        <source>It flags cards as lost for other reasons too, so only its message is believed</source>
        <translation>Também marca cartões como perdidos por outros motivos, por isso só conta a sua mensagem</translation>
    </message>
    <message>
        <source>It gives an item&apos;s home branch as its location, so the kiosk cannot say where a hold waits</source>
        <translation>Indica como localização o polo de origem do documento, por isso o quiosque não sabe dizer onde está uma reserva</translation>
    </message>
    <message>
        <source>It holds the kiosk&apos;s records, staff accounts, block lists and settings, and the key to patrons&apos; cards. It is sealed with a passphrase that you choose.</source>
        <translation>Contém os registos, as contas dos funcionários, as listas de bloqueio e as definições do quiosque, e a chave dos cartões dos leitores. É protegido por uma frase de acesso à sua escolha.</translation>
    </message>
    <message>
        <source>It is printed in black and white, at the top.</source>
        <translation>É impresso no topo, a preto e branco.</translation>
    </message>
    <message>
        <source>It says US dollars when it means `library.currency`</source>
        <translation>Indica dólares americanos quando quer dizer `library.currency`</translation>
    </message>
    <message>
        <source>It stands beside the library’s name.</source>
        <translation>Aparece ao lado do nome da biblioteca.</translation>
    </message>
    <message>
        <source>It was stopped, and nothing has changed.</source>
        <translation>Foi interrompido e nada foi alterado.</translation>
    </message>
    <message>
        <source>It works</source>
        <translation>Funciona</translation>
    </message>
    <message>
        <source>Item pattern</source>
        <translation>Padrão dos documentos</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>Documentos</translation>
    </message>
    <message>
        <source>Items per patron</source>
        <translation>Documentos por leitor</translation>
    </message>
    <message>
        <source>Its name, if your Stripe account has more than one.</source>
        <translation>O nome, se a sua conta Stripe tiver mais de uma.</translation>
    </message>
    <message>
        <source>Its patron status marks borrowing and holds when they are allowed, where the standard marks them when they are denied</source>
        <translation>O seu estado do leitor marca empréstimos e reservas quando são permitidos, ao passo que a norma os marca quando são negados</translation>
    </message>
    <message>
        <source>Its speed on a serial line, if its supplier changed that from 38400 (FEIG) or 19200 (3M)</source>
        <translation>A velocidade numa linha série, se o fornecedor alterou a de 38400 (FEIG) ou 19200 (3M)</translation>
    </message>
    <message>
        <source>Its speed on a serial line, which its self-test page shows</source>
        <translation>A velocidade numa linha série, indicada na página de autoteste</translation>
    </message>
    <message>
        <source>Its titles can contain the sign that ends a field</source>
        <translation>Os seus títulos podem conter o sinal que termina um campo</translation>
    </message>
    <message>
        <source>Keep PINs</source>
        <translation>Guardar os PIN</translation>
    </message>
    <message>
        <source>Keep patrons out of the terminal&apos;s own menus</source>
        <translation>Impedir o acesso dos leitores aos menus do terminal</translation>
    </message>
    <message>
        <source>Keep the PIN until a loan or a payment has been sent, for a library system that demands it</source>
        <translation>Guardar o PIN até o empréstimo ou o pagamento ser enviado, se o sistema da biblioteca o exigir</translation>
    </message>
    <message>
        <source>Keep these as they are, since the kiosk fills them in:</source>
        <translation>Mantenha isto tal como está, pois é o quiosque que o preenche:</translation>
    </message>
    <message>
        <source>Key file</source>
        <translation>Ficheiro da chave</translation>
    </message>
    <message>
        <source>Keyboard layout</source>
        <translation>Esquema do teclado</translation>
    </message>
    <message>
        <source>Kind of device</source>
        <translation>Tipo de dispositivo</translation>
    </message>
    <message>
        <source>Kinds of barcode</source>
        <translation>Tipos de código de barras</translation>
    </message>
    <message>
        <source>Kinds of card</source>
        <translation>Tipos de cartão</translation>
    </message>
    <message>
        <source>Known SSH hosts</source>
        <translation>Anfitriões SSH conhecidos</translation>
    </message>
    <message>
        <source>Lacks</source>
        <translation>Não suporta</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Language and country</source>
        <translation>Idioma e país</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>Idiomas</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Último dia</translation>
    </message>
    <message>
        <source>Last {count} days</source>
        <translation>Últimos {count} dias</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Depois</translation>
    </message>
    <message>
        <source>Leave an item&apos;s security alone when the system sends &quot;security inhibit&quot;</source>
        <translation>Não mexer na proteção de um documento quando o sistema envia &quot;security inhibit&quot;</translation>
    </message>
    <message>
        <source>Leave it as it is</source>
        <translation>Deixar como está</translation>
    </message>
    <message>
        <source>Lend while the library system is down. By default, only if that system last said that it may</source>
        <translation>Emprestar enquanto o sistema da biblioteca está indisponível. Por predefinição, só se a última indicação desse sistema o permitir</translation>
    </message>
    <message>
        <source>Lending an item to someone who already has it renews it</source>
        <translation>Emprestar um documento a quem já o tem renova-o</translation>
    </message>
    <message>
        <source>Lending offline</source>
        <translation>Empréstimo offline</translation>
    </message>
    <message>
        <source>Length of a UID</source>
        <translation>Comprimento do UID</translation>
    </message>
    <message>
        <source>Length of a pulse</source>
        <translation>Duração do impulso</translation>
    </message>
    <message>
        <source>Let patrons pay their fees here</source>
        <translation>Permitir que os leitores paguem aqui as taxas</translation>
    </message>
    <message>
        <source>Let patrons renew their loans</source>
        <translation>Permitir que os leitores renovem os empréstimos</translation>
    </message>
    <message>
        <source>Let patrons type a user name in place of a card number</source>
        <translation>Permitir que os leitores digitem um nome de utilizador em vez do número do cartão</translation>
    </message>
    <message>
        <source>Let patrons type the number of an item whose label will not scan</source>
        <translation>Permitir que os leitores digitem o número de um documento cuja etiqueta não é lida</translation>
    </message>
    <message>
        <source>Let people register for a card. This needs SIP 3.0</source>
        <translation>Permitir pedir um cartão de leitor. Exige SIP 3.0</translation>
    </message>
    <message>
        <source>Let the library system decide on items that are tagged as not for loan</source>
        <translation>Deixar o sistema da biblioteca decidir sobre documentos etiquetados como não emprestáveis</translation>
    </message>
    <message>
        <source>Let them change their PIN. This needs SIP 3.0</source>
        <translation>Permitir que alterem o PIN. Exige SIP 3.0</translation>
    </message>
    <message>
        <source>Let them change their e-mail, phone and address. This needs SIP 3.0</source>
        <translation>Permitir que alterem o e-mail, o telefone e a morada. Exige SIP 3.0</translation>
    </message>
    <message>
        <source>Let them place, change and cancel holds</source>
        <translation>Permitir que façam, alterem e cancelem reservas</translation>
    </message>
    <message>
        <source>Library cards</source>
        <translation>Cartões de leitor</translation>
    </message>
    <message>
        <source>Library code</source>
        <translation>Código da biblioteca</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>Sistema da biblioteca</translation>
    </message>
    <message>
        <source>List their fees one by one</source>
        <translation>Listar as taxas uma a uma</translation>
    </message>
    <message>
        <source>List their holds</source>
        <translation>Listar as reservas</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Listas</translation>
    </message>
    <message>
        <source>Loans</source>
        <translation>Empréstimos</translation>
    </message>
    <message>
        <source>Loans, returns and payments</source>
        <translation>Empréstimos, devoluções e pagamentos</translation>
    </message>
    <message>
        <source>Loans, returns or payments that have yet to reach the library system: {count}. They will be sent with the new settings.</source>
        <translation>Empréstimos, devoluções ou pagamentos que ainda não chegaram ao sistema da biblioteca: {count}. Serão enviados com as novas definições.</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments together.</source>
        <translation>Empréstimos, devoluções, renovações e pagamentos em conjunto.</translation>
    </message>
    <message>
        <source>Location at Stripe</source>
        <translation>Localização na Stripe</translation>
    </message>
    <message>
        <source>Lock menus</source>
        <translation>Bloquear os menus</translation>
    </message>
    <message>
        <source>Locked, after too many wrong PINs or passwords.</source>
        <translation>Conta bloqueada após demasiados PIN ou palavras-passe errados.</translation>
    </message>
    <message>
        <source>Log and data folder</source>
        <translation>Log e pasta de dados</translation>
    </message>
    <message>
        <source>Log level</source>
        <translation>Nível do log</translation>
    </message>
    <message>
        <source>Login after prompts</source>
        <translation>Autenticação após as perguntas</translation>
    </message>
    <message>
        <source>Login location</source>
        <translation>Localização na autenticação</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logótipo</translation>
    </message>
    <message>
        <source>Logo on the receipt</source>
        <translation>Logótipo no recibo</translation>
    </message>
    <message>
        <source>Logo on the screen</source>
        <translation>Logótipo no ecrã</translation>
    </message>
    <message>
        <source>Longest gap between keys</source>
        <translation>Intervalo máximo entre teclas</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>Procurar de novo</translation>
    </message>
    <message>
        <source>Look and wording</source>
        <translation>Aspeto e textos</translation>
    </message>
    <message>
        <source>Look at line {number}.</source>
        <translation>Veja a linha {number}.</translation>
    </message>
    <message>
        <source>Looks like a total or a footer</source>
        <translation>Parece um total ou um rodapé</translation>
    </message>
    <message>
        <source>Looks like an amount of money</source>
        <translation>Parece um valor em dinheiro</translation>
    </message>
    <message>
        <source>Looks like an item’s barcode</source>
        <translation>Parece o código de barras de um documento</translation>
    </message>
    <message>
        <source>Lost flag is vague</source>
        <translation>Indicador de perda impreciso</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Criado</translation>
    </message>
    <message>
        <source>Makes the whole line bold, large or centred</source>
        <translation>Põe toda a linha a negrito, em grande ou ao centro</translation>
    </message>
    <message>
        <source>Manage holds</source>
        <translation>Gerir reservas</translation>
    </message>
    <message>
        <source>Microsoft 365 and OAuth</source>
        <translation>Microsoft 365 e OAuth</translation>
    </message>
    <message>
        <source>Minutes offline before an alert</source>
        <translation>Minutos offline antes de um alerta</translation>
    </message>
    <message>
        <source>Minutes until sign-out</source>
        <translation>Minutos até terminar a sessão</translation>
    </message>
    <message>
        <source>Misnames currency</source>
        <translation>Indica mal a moeda</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Monday</source>
        <translation>Segunda-feira</translation>
    </message>
    <message>
        <source>More rows</source>
        <translation>Mais linhas</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Mais definições</translation>
    </message>
    <message>
        <source>Most hours offline</source>
        <translation>Máximo de horas offline</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>Minha conta</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Name, language and branches</source>
        <translation>Nome, idioma e polos</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Nomes</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Por resolver</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>Nova palavra-passe</translation>
    </message>
    <message>
        <source>Newest</source>
        <translation>Mais recentes</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Seguinte</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Não</translation>
    </message>
    <message>
        <source>No block forces</source>
        <translation>No-block força a operação</translation>
    </message>
    <message>
        <source>No card in that column</source>
        <translation>Sem cartão nessa coluna</translation>
    </message>
    <message>
        <source>No cards were found, so the list stays as it is.</source>
        <translation>Não foram encontrados cartões, por isso a lista fica como está.</translation>
    </message>
    <message>
        <source>No copy holds these secret files. Add them in Settings.</source>
        <translation>Nenhuma cópia inclui estes ficheiros secretos. Adicione-os em Definições.</translation>
    </message>
    <message>
        <source>No other device was found.</source>
        <translation>Não foi encontrado outro dispositivo.</translation>
    </message>
    <message>
        <source>No printer</source>
        <translation>Sem impressora</translation>
    </message>
    <message>
        <source>Nobody gets alerts.</source>
        <translation>Ninguém recebe alertas.</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>Sem configuração.</translation>
    </message>
    <message>
        <source>Not set up</source>
        <translation>Sem configuração</translation>
    </message>
    <message>
        <source>Nothing answered. If you know what it is, add it by hand.</source>
        <translation>Não houve resposta. Se souber o que é, adicione-o manualmente.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Nada foi alterado.</translation>
    </message>
    <message>
        <source>Nothing was done, because the visit has moved on. Look again.</source>
        <translation>Nada foi feito, porque a sessão já avançou. Veja de novo.</translation>
    </message>
    <message>
        <source>Nothing was done, because this page was out of date. Look again.</source>
        <translation>Nada foi feito, porque esta página estava desatualizada. Veja de novo.</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>Nada foi encontrado.</translation>
    </message>
    <message>
        <source>Nothing was saved.</source>
        <translation>Nada foi guardado.</translation>
    </message>
    <message>
        <source>Notice on the start screen</source>
        <translation>Aviso no ecrã inicial</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Agora</translation>
    </message>
    <message>
        <source>Obeys security inhibit</source>
        <translation>Respeita security inhibit</translation>
    </message>
    <message>
        <source>Offer patrons receipts by e-mail. Alerts are sent either way</source>
        <translation>Oferecer aos leitores recibos por e-mail. Os alertas são enviados em qualquer caso</translation>
    </message>
    <message>
        <source>Offer to read the screens aloud</source>
        <translation>Oferecer a leitura dos ecrãs em voz alta</translation>
    </message>
    <message>
        <source>Offline work that is older than this is not sent until staff confirm it</source>
        <translation>As operações offline mais antigas do que isto só são enviadas após confirmação de um funcionário</translation>
    </message>
    <message>
        <source>Older</source>
        <translation>Mais antigas</translation>
    </message>
    <message>
        <source>One is stored. Leave this empty to keep it.</source>
        <translation>Já há um valor guardado. Deixe em branco para o manter.</translation>
    </message>
    <message>
        <source>One-time code</source>
        <translation>Código de uso único</translation>
    </message>
    <message>
        <source>Only a file that was uploaded here can be used.</source>
        <translation>Só pode ser usado um ficheiro carregado aqui.</translation>
    </message>
    <message>
        <source>Only for tests: a simulator on this machine that stands in for Stripe</source>
        <translation>Só para testes: um simulador nesta máquina que substitui a Stripe</translation>
    </message>
    <message>
        <source>Only take returns at this kiosk. Nobody can borrow or see an account here</source>
        <translation>Aceitar só devoluções neste quiosque. Ninguém pode fazer empréstimos nem ver a conta aqui</translation>
    </message>
    <message>
        <source>Only the library system is needed to start. You can stop, and go on later.</source>
        <translation>Para começar, basta o sistema da biblioteca. Pode parar e continuar mais tarde.</translation>
    </message>
    <message>
        <source>Opening hours</source>
        <translation>Horário de funcionamento</translation>
    </message>
    <message>
        <source>Or restore the backup of a kiosk that this one replaces</source>
        <translation>Ou restaure o backup de um quiosque que este substitui</translation>
    </message>
    <message>
        <source>Other cards, which staff blocked at the kiosk: {count}</source>
        <translation>Outros cartões, bloqueados por funcionários no quiosque: {count}</translation>
    </message>
    <message>
        <source>Other text is printed as you type it, in every language.</source>
        <translation>O restante texto é impresso tal como o escrever, em todos os idiomas.</translation>
    </message>
    <message>
        <source>Over HTTP, the namespace of the XML that carries each message</source>
        <translation>Por HTTP, o espaço de nomes do XML que transporta cada mensagem</translation>
    </message>
    <message>
        <source>Over telnet, try a SIP login first, once the prompts are answered</source>
        <translation>Por telnet, tentar primeiro uma autenticação SIP, depois de respondidas as perguntas</translation>
    </message>
    <message>
        <source>Override password</source>
        <translation>Palavra-passe para autorizar</translation>
    </message>
    <message>
        <source>Override user</source>
        <translation>Utilizador para autorizar</translation>
    </message>
    <message>
        <source>PIN</source>
        <translation>PIN</translation>
    </message>
    <message>
        <source>Page {number} of {count}</source>
        <translation>Página {number} de {count}</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>Pairing code</source>
        <translation>Código de emparelhamento</translation>
    </message>
    <message>
        <source>Part of the PC/SC reader&apos;s name, needed only if there are several. `lendstand doctor` then lists them</source>
        <translation>Parte do nome do leitor PC/SC, necessária só se houver vários. Nesse caso, `lendstand doctor` lista-os</translation>
    </message>
    <message>
        <source>Passed over</source>
        <translation>Ignorado</translation>
    </message>
    <message>
        <source>Passphrase</source>
        <translation>Frase de acesso</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Palavra-passe</translation>
    </message>
    <message>
        <source>Patron fields</source>
        <translation>Campos do leitor</translation>
    </message>
    <message>
        <source>Patrons</source>
        <translation>Leitores</translation>
    </message>
    <message>
        <source>Pattern of tag ids</source>
        <translation>Padrão dos ids de etiqueta</translation>
    </message>
    <message>
        <source>Pause that ends a scan</source>
        <translation>Pausa que termina uma leitura</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Pagamentos</translation>
    </message>
    <message>
        <source>Phrases found: {count}</source>
        <translation>Frases encontradas: {count}</translation>
    </message>
    <message>
        <source>Pickup places</source>
        <translation>Locais de recolha</translation>
    </message>
    <message>
        <source>Picture {number}</source>
        <translation>Imagem {number}</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Imagens</translation>
    </message>
    <message>
        <source>Pictures on the start screen</source>
        <translation>Imagens do ecrã inicial</translation>
    </message>
    <message>
        <source>Pictures to show in turn while nobody is at the kiosk</source>
        <translation>Imagens a mostrar à vez enquanto ninguém está no quiosque</translation>
    </message>
    <message>
        <source>Play a sound with each result</source>
        <translation>Emitir um som a cada resultado</translation>
    </message>
    <message>
        <source>Please sign in again.</source>
        <translation>Inicie sessão de novo.</translation>
    </message>
    <message>
        <source>Plugged in</source>
        <translation>Ligados</translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation>Polaridade</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Porta</translation>
    </message>
    <message>
        <source>Prefixes</source>
        <translation>Prefixos</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Pré-visualização</translation>
    </message>
    <message>
        <source>Preview again</source>
        <translation>Pré-visualizar de novo</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Anterior</translation>
    </message>
    <message>
        <source>Prints what is between them only if there is a value</source>
        <translation>Imprime o que está entre eles só se houver um valor</translation>
    </message>
    <message>
        <source>Private key</source>
        <translation>Chave privada</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Fila</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>Base RFID</translation>
    </message>
    <message>
        <source>Raw delimiters</source>
        <translation>Delimitadores sem escape</translation>
    </message>
    <message>
        <source>Read Danish-model tags that were written with a wrong checksum (CRC), and risk a wrong barcode</source>
        <translation>Ler etiquetas do modelo dinamarquês gravadas com uma soma de controlo (CRC) errada, com o risco de obter um código errado</translation>
    </message>
    <message>
        <source>Reader</source>
        <translation>Dispositivo de leitura</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>Recibo</translation>
    </message>
    <message>
        <source>Receipt printer</source>
        <translation>Impressora de recibos</translation>
    </message>
    <message>
        <source>Receipts</source>
        <translation>Recibos</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Registos</translation>
    </message>
    <message>
        <source>Refusals</source>
        <translation>Recusas</translation>
    </message>
    <message>
        <source>Register a reader</source>
        <translation>Registar um leitor de cartões</translation>
    </message>
    <message>
        <source>Register the reader</source>
        <translation>Registar o leitor de cartões</translation>
    </message>
    <message>
        <source>Registration</source>
        <translation>Inscrição</translation>
    </message>
    <message>
        <source>Registration asks for</source>
        <translation>Dados pedidos na inscrição</translation>
    </message>
    <message>
        <source>Rehearsal</source>
        <translation>Ensaio</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Remover</translation>
    </message>
    <message>
        <source>Remove the letters A to D that some scanners send around the digits of a Codabar label</source>
        <translation>Remover as letras de A a D que alguns scanners enviam antes e depois dos algarismos de uma etiqueta Codabar</translation>
    </message>
    <message>
        <source>Remove this member of staff</source>
        <translation>Remover este funcionário</translation>
    </message>
    <message>
        <source>Remove this, with all its settings?</source>
        <translation>Remover isto, com todas as suas definições?</translation>
    </message>
    <message>
        <source>Renewals</source>
        <translation>Renovações</translation>
    </message>
    <message>
        <source>Repeated checkout renews</source>
        <translation>Repetir o empréstimo renova</translation>
    </message>
    <message>
        <source>Repeats what is between them, for each item in a list</source>
        <translation>Repete o que está entre eles para cada documento de uma lista</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Substituir</translation>
    </message>
    <message>
        <source>Replace the list</source>
        <translation>Substituir a lista</translation>
    </message>
    <message>
        <source>Reply to</source>
        <translation>Responder para</translation>
    </message>
    <message>
        <source>Report for support</source>
        <translation>Relatório para o suporte técnico</translation>
    </message>
    <message>
        <source>Resensitize channel</source>
        <translation>Canal de remagnetização</translation>
    </message>
    <message>
        <source>Resensitize line</source>
        <translation>Linha de remagnetização</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>Restaurar um backup</translation>
    </message>
    <message>
        <source>Restore this backup</source>
        <translation>Restaurar este backup</translation>
    </message>
    <message>
        <source>Returns</source>
        <translation>Devoluções</translation>
    </message>
    <message>
        <source>Returns only</source>
        <translation>Só devoluções</translation>
    </message>
    <message>
        <source>Returns when closed</source>
        <translation>Devoluções fora do horário</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Rotação</translation>
    </message>
    <message>
        <source>Routing slip</source>
        <translation>Talão de encaminhamento</translation>
    </message>
    <message>
        <source>Row numbers</source>
        <translation>Números das linhas</translation>
    </message>
    <message>
        <source>Row {row} cannot be read as one card number. Correct it, or check the column.</source>
        <translation>A linha {row} não pode ser lida como um só número de cartão. Corrija-a ou verifique a coluna.</translation>
    </message>
    <message>
        <source>Rows that repeat a card: {count}</source>
        <translation>Linhas que repetem um cartão: {count}</translation>
    </message>
    <message>
        <source>SIP version</source>
        <translation>Versão do SIP</translation>
    </message>
    <message>
        <source>SSH command</source>
        <translation>Comando SSH</translation>
    </message>
    <message>
        <source>SSH host key</source>
        <translation>Chave de anfitrião SSH</translation>
    </message>
    <message>
        <source>SSH, telnet and serial lines</source>
        <translation>SSH, telnet e linhas série</translation>
    </message>
    <message>
        <source>Saturday</source>
        <translation>Sábado</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Save and go on</source>
        <translation>Guardar e continuar</translation>
    </message>
    <message>
        <source>Save anyway</source>
        <translation>Guardar mesmo assim</translation>
    </message>
    <message>
        <source>Save them, and then test again.</source>
        <translation>Guarde-as e teste de novo.</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Guardado.</translation>
    </message>
    <message>
        <source>Say that speech goes only to a headset, so that titles and names may be read out</source>
        <translation>Indicar que a voz só sai pelos fones, para que títulos e nomes possam ser lidos</translation>
    </message>
    <message>
        <source>Scope</source>
        <translation>Âmbito</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Ecrã</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Pesquisar</translation>
    </message>
    <message>
        <source>Seconds between checks</source>
        <translation>Segundos entre verificações</translation>
    </message>
    <message>
        <source>Seconds for each picture</source>
        <translation>Segundos por imagem</translation>
    </message>
    <message>
        <source>Seconds left alone</source>
        <translation>Segundos de inatividade</translation>
    </message>
    <message>
        <source>Seconds locked</source>
        <translation>Segundos de bloqueio</translation>
    </message>
    <message>
        <source>Seconds paused</source>
        <translation>Segundos de pausa</translation>
    </message>
    <message>
        <source>Seconds to wait</source>
        <translation>Segundos de espera</translation>
    </message>
    <message>
        <source>Security</source>
        <translation>Proteção</translation>
    </message>
    <message>
        <source>Security strip unit</source>
        <translation>Magnetizador de tiras antifurto</translation>
    </message>
    <message>
        <source>Send a test alert</source>
        <translation>Enviar um alerta de teste</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Remetente</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Servidor</translation>
    </message>
    <message>
        <source>Server messages</source>
        <translation>Mensagens do servidor</translation>
    </message>
    <message>
        <source>Set the card or PIN</source>
        <translation>Definir o cartão ou o PIN</translation>
    </message>
    <message>
        <source>Set the password</source>
        <translation>Definir a palavra-passe</translation>
    </message>
    <message>
        <source>Set this if all your stock is tagged. A scanned item must then also be put on the pad, or is given up</source>
        <translation>Ative se todo o acervo estiver etiquetado. Um documento lido pelo scanner terá então de ser posto também na base, ou é abandonado</translation>
    </message>
    <message>
        <source>Set this if the library system has a UID&apos;s last byte first</source>
        <translation>Ative se o sistema da biblioteca puser primeiro o último byte do UID</translation>
    </message>
    <message>
        <source>Set this if the terminal prints card slips itself</source>
        <translation>Ative se o terminal imprimir os seus próprios talões</translation>
    </message>
    <message>
        <source>Set up this kiosk</source>
        <translation>Configurar este quiosque</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Definição</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Definições</translation>
    </message>
    <message>
        <source>Settings managed by</source>
        <translation>Definições geridas por</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Folha</translation>
    </message>
    <message>
        <source>Shortest PIN</source>
        <translation>Comprimento mínimo do PIN</translation>
    </message>
    <message>
        <source>Shortest barcode</source>
        <translation>Código de barras mais curto</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Show fees</source>
        <translation>Mostrar taxas</translation>
    </message>
    <message>
        <source>Show holds</source>
        <translation>Mostrar reservas</translation>
    </message>
    <message>
        <source>Show its settings</source>
        <translation>Mostrar as definições</translation>
    </message>
    <message>
        <source>Show patrons the Call staff button, as long as a call can reach someone</source>
        <translation>Mostrar aos leitores o botão Chamar funcionário, desde que a chamada possa chegar a alguém</translation>
    </message>
    <message>
        <source>Show patrons the library system&apos;s own words, where they add to the advice</source>
        <translation>Mostrar aos leitores a mensagem do próprio sistema da biblioteca, quando acrescentar algo ao aviso</translation>
    </message>
    <message>
        <source>Show the figures</source>
        <translation>Mostrar os números</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Iniciar sessão</translation>
    </message>
    <message>
        <source>Sign out</source>
        <translation>Terminar sessão</translation>
    </message>
    <message>
        <source>Signing in</source>
        <translation>Início de sessão</translation>
    </message>
    <message>
        <source>Simulator’s address</source>
        <translation>Endereço do simulador</translation>
    </message>
    <message>
        <source>Since {time}</source>
        <translation>Desde: {time}</translation>
    </message>
    <message>
        <source>Single connection</source>
        <translation>Conexão única</translation>
    </message>
    <message>
        <source>Skip this step</source>
        <translation>Saltar este passo</translation>
    </message>
    <message>
        <source>Skip to the page</source>
        <translation>Saltar para o conteúdo</translation>
    </message>
    <message>
        <source>Slips</source>
        <translation>Talões</translation>
    </message>
    <message>
        <source>Smallest card payment</source>
        <translation>Pagamento mínimo com cartão</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Som</translation>
    </message>
    <message>
        <source>Speech</source>
        <translation>Voz</translation>
    </message>
    <message>
        <source>Speed (baud)</source>
        <translation>Velocidade (baud)</translation>
    </message>
    <message>
        <source>Staff</source>
        <translation>Funcionários</translation>
    </message>
    <message>
        <source>Staff accounts, PINs and passwords go back to those in the backup. You keep your password, and stay an administrator.</source>
        <translation>As contas, os PIN e as palavras-passe dos funcionários voltam a ser os do backup. A sua palavra-passe e os seus direitos de administrador mantêm-se.</translation>
    </message>
    <message>
        <source>Staff are signed out after this long without pressing anything</source>
        <translation>A sessão dos funcionários termina após este tempo sem premir nada</translation>
    </message>
    <message>
        <source>Staff card</source>
        <translation>Cartão de funcionário</translation>
    </message>
    <message>
        <source>Staff mode</source>
        <translation>Modo de funcionário</translation>
    </message>
    <message>
        <source>Staff mode ends after this long unused</source>
        <translation>O modo de funcionário termina após este tempo sem uso</translation>
    </message>
    <message>
        <source>Start from the built-in one</source>
        <translation>Partir do modelo incluído</translation>
    </message>
    <message>
        <source>Start lending</source>
        <translation>Começar a emprestar</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Estatísticas</translation>
    </message>
    <message>
        <source>Still take returns while the kiosk is closed by these hours</source>
        <translation>Continuar a aceitar devoluções quando o quiosque estiver fechado por este horário</translation>
    </message>
    <message>
        <source>Stripe key</source>
        <translation>Chave da Stripe</translation>
    </message>
    <message>
        <source>Sunday</source>
        <translation>Domingo</translation>
    </message>
    <message>
        <source>Tag format</source>
        <translation>Formato das etiquetas</translation>
    </message>
    <message>
        <source>Tagging at a kiosk ends after this long unused, and staff mode with it</source>
        <translation>A etiquetagem num quiosque termina após este tempo sem uso, e com ela o modo de funcionário</translation>
    </message>
    <message>
        <source>Tagging new stock</source>
        <translation>Etiquetagem de novos documentos</translation>
    </message>
    <message>
        <source>Take administrator’s rights away</source>
        <translation>Retirar direitos de administrador</translation>
    </message>
    <message>
        <source>Take every card off the list? Cards that staff blocked at the kiosk stay blocked.</source>
        <translation>Retirar todos os cartões da lista? Os que os funcionários bloquearam no quiosque continuam bloqueados.</translation>
    </message>
    <message>
        <source>Take out the braces or the % that you added.</source>
        <translation>Retire as chavetas ou o % que acrescentou.</translation>
    </message>
    <message>
        <source>Take the password away</source>
        <translation>Retirar a palavra-passe</translation>
    </message>
    <message>
        <source>Taken, but worth checking</source>
        <translation>Aceite, mas convém verificar</translation>
    </message>
    <message>
        <source>Takes blank due date</source>
        <translation>Aceita prazo em branco</translation>
    </message>
    <message>
        <source>Tells a library card from an item: a regular expression that matches a whole card number. `lendstand init` learns it from a sample</source>
        <translation>Distingue um cartão de um documento: uma expressão regular que corresponde a um número de cartão completo. O `lendstand init` aprende-a com uma amostra</translation>
    </message>
    <message>
        <source>Tells a wedge from a person typing: keys that come within this many milliseconds are a scan</source>
        <translation>Distingue um scanner de uma pessoa a digitar: as teclas que chegam dentro destes milissegundos são uma leitura</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>Modelos</translation>
    </message>
    <message>
        <source>Terminal password</source>
        <translation>Palavra-passe do terminal</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Testar</translation>
    </message>
    <message>
        <source>Test and save</source>
        <translation>Testar e guardar</translation>
    </message>
    <message>
        <source>Test card</source>
        <translation>Cartão de teste</translation>
    </message>
    <message>
        <source>Test item</source>
        <translation>Documento de teste</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Text, CSV, a spreadsheet or Evergreen’s offline list. Nothing changes until you confirm.</source>
        <translation>Texto, CSV, uma folha de cálculo ou a lista offline do Evergreen. Nada muda até confirmar.</translation>
    </message>
    <message>
        <source>That SVG has a script, or refers to another file. Save it as PNG.</source>
        <translation>Esse SVG contém um script ou remete para outro ficheiro. Guarde-o como PNG.</translation>
    </message>
    <message>
        <source>That account&apos;s password</source>
        <translation>A palavra-passe dessa conta</translation>
    </message>
    <message>
        <source>That certificate&apos;s key, if it is a separate file</source>
        <translation>A chave desse certificado, se for um ficheiro à parte</translation>
    </message>
    <message>
        <source>That certificate&apos;s private key, as PEM, with no password</source>
        <translation>A chave privada desse certificado, em PEM e sem palavra-passe</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Não funcionou.</translation>
    </message>
    <message>
        <source>That file is empty.</source>
        <translation>Esse ficheiro está vazio.</translation>
    </message>
    <message>
        <source>That is not a kind of picture that the kiosk can use.</source>
        <translation>O quiosque não pode usar esse tipo de imagem.</translation>
    </message>
    <message>
        <source>That is not allowed, or the page was too old. Go back, and load it again.</source>
        <translation>Isso não é permitido, ou a página era demasiado antiga. Volte atrás e carregue-a de novo.</translation>
    </message>
    <message>
        <source>That is not the code on the kiosk’s screen.</source>
        <translation>Esse não é o código que está no ecrã do quiosque.</translation>
    </message>
    <message>
        <source>That is not the passphrase of this backup.</source>
        <translation>Essa não é a frase de acesso deste backup.</translation>
    </message>
    <message>
        <source>That is the publisher’s ISBN. Give the number on the library’s own label.</source>
        <translation>Esse é o ISBN da editora. Indique o número da etiqueta da biblioteca.</translation>
    </message>
    <message>
        <source>That is too large.</source>
        <translation>É demasiado grande.</translation>
    </message>
    <message>
        <source>That name or password is not right.</source>
        <translation>O nome ou a palavra-passe não estão corretos.</translation>
    </message>
    <message>
        <source>That password is too easy to guess. A few words work well.</source>
        <translation>Essa palavra-passe é demasiado fácil de adivinhar. Algumas palavras são uma boa escolha.</translation>
    </message>
    <message>
        <source>That picture is damaged. Save it again, as PNG.</source>
        <translation>Essa imagem está danificada. Guarde-a de novo como PNG.</translation>
    </message>
    <message>
        <source>That picture is too pale to print. Choose a darker one.</source>
        <translation>Essa imagem é demasiado clara para imprimir. Escolha uma mais escura.</translation>
    </message>
    <message>
        <source>The AFI value that lets an item on loan pass; 194 is `0xC2`</source>
        <translation>O valor AFI que deixa passar um documento emprestado; 194 é `0xC2`</translation>
    </message>
    <message>
        <source>The AFI value that sets off the gates. Ask their supplier; 7 is `0x07`</source>
        <translation>O valor AFI que faz disparar os pórticos antifurto. Pergunte ao fornecedor; 7 é `0x07`</translation>
    </message>
    <message>
        <source>The URL that alerts are posted to. Ask whoever runs your Teams, Slack or Google Chat</source>
        <translation>O URL para onde os alertas são enviados. Pergunte a quem gere o seu Teams, Slack ou Google Chat</translation>
    </message>
    <message>
        <source>The address on which Prometheus can read `/metrics` and `/health`, such as `127.0.0.1:9464`</source>
        <translation>O endereço em que o Prometheus pode ler `/metrics` e `/health`, como `127.0.0.1:9464`</translation>
    </message>
    <message>
        <source>The amounts that patrons may add to a deposit: `[5, 10, 20]`</source>
        <translation>Os valores que os leitores podem carregar na conta pré-paga: `[5, 10, 20]`</translation>
    </message>
    <message>
        <source>The application (client) ID that the administrator made for the kiosk</source>
        <translation>O ID da aplicação (cliente) que o administrador criou para o quiosque</translation>
    </message>
    <message>
        <source>The backup is being checked.</source>
        <translation>A cópia de segurança está a ser verificada.</translation>
    </message>
    <message>
        <source>The backup is being made.</source>
        <translation>A cópia de segurança está a ser criada.</translation>
    </message>
    <message>
        <source>The backup is restored. Check the queue and the staff accounts.</source>
        <translation>O backup foi restaurado. Verifique a fila e as contas dos funcionários.</translation>
    </message>
    <message>
        <source>The backup replaces this kiosk&apos;s records, block lists and audit trail. The settings stay as they are.</source>
        <translation>O backup substitui os registos, as listas de bloqueio e a auditoria deste quiosque. As definições ficam como estão.</translation>
    </message>
    <message>
        <source>The backup was not restored, and nothing has changed.</source>
        <translation>O backup não foi restaurado e nada mudou.</translation>
    </message>
    <message>
        <source>The backup will be restored once nobody is at the kiosk.</source>
        <translation>O backup será restaurado quando ninguém estiver no quiosque.</translation>
    </message>
    <message>
        <source>The backup&apos;s queue waits for staff, since it may have been sent already.</source>
        <translation>A fila do backup aguarda um funcionário, pois pode já ter sido enviada.</translation>
    </message>
    <message>
        <source>The barcode that such an id becomes; `\1` is the first group</source>
        <translation>O código de barras em que esse id se transforma; `\1` é o primeiro grupo</translation>
    </message>
    <message>
        <source>The block list has been replaced.</source>
        <translation>A lista de bloqueio foi substituída.</translation>
    </message>
    <message>
        <source>The certificate and its key must be a matching pair, as PEM, with no password.</source>
        <translation>O certificado e a chave têm de formar um par, em PEM e sem palavra-passe.</translation>
    </message>
    <message>
        <source>The change has been made.</source>
        <translation>A alteração foi feita.</translation>
    </message>
    <message>
        <source>The change will apply as soon as nobody is using the kiosk.</source>
        <translation>A alteração será aplicada assim que ninguém estiver a usar o quiosque.</translation>
    </message>
    <message>
        <source>The codes of the branches where holds can be collected, the usual one first. By default, this branch</source>
        <translation>Os códigos dos polos onde se podem recolher reservas, com o habitual primeiro. Por predefinição, este polo</translation>
    </message>
    <message>
        <source>The colour of the panel and the main buttons</source>
        <translation>A cor do painel e dos botões principais</translation>
    </message>
    <message>
        <source>The colours that each visit starts with</source>
        <translation>As cores com que cada sessão começa</translation>
    </message>
    <message>
        <source>The console will then be at {address}, and you may have to sign in again. Make sure that you can reach it there.</source>
        <translation>A consola passará a estar em {address}, e poderá ter de iniciar sessão de novo. Confirme que consegue aceder-lhe aí.</translation>
    </message>
    <message>
        <source>The copy</source>
        <translation>A cópia</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`</source>
        <translation>A moeda em que cobra. Por predefinição, `library.currency`</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`, or EUR</source>
        <translation>A moeda em que cobra. Por predefinição, `library.currency` ou EUR</translation>
    </message>
    <message>
        <source>The end of the card’s number</source>
        <translation>O final do número do cartão</translation>
    </message>
    <message>
        <source>The file is too large, or cannot be read. Save the cards as CSV.</source>
        <translation>O ficheiro é demasiado grande ou não pode ser lido. Guarde os cartões como CSV.</translation>
    </message>
    <message>
        <source>The file with the key that encrypts card numbers. By default, the systemd credential `lendstand-key`, or `key` in `data_dir`</source>
        <translation>O ficheiro com a chave que encripta os números dos cartões. Por predefinição, a credencial do systemd `lendstand-key`, ou `key` em `data_dir`</translation>
    </message>
    <message>
        <source>The first day to show it, such as `2027-04-02`. By default, at once</source>
        <translation>O primeiro dia em que aparece, como `2027-04-02`. Por predefinição, de imediato</translation>
    </message>
    <message>
        <source>The folder for the kiosk&apos;s records and its log. By default, `~/.local/share/lendstand`, or on Windows `%LOCALAPPDATA%/lendstand`</source>
        <translation>A pasta dos dados e do registo do quiosque. Por predefinição, `~/.local/share/lendstand` ou, no Windows, `%LOCALAPPDATA%/lendstand`</translation>
    </message>
    <message>
        <source>The printer&apos;s name in Windows, or its queue in CUPS</source>
        <translation>O nome da impressora no Windows, ou a sua fila no CUPS</translation>
    </message>
    <message>
        <source>The speech engine, by Qt&apos;s name for it. The default is speech-dispatcher, or `sapi` on Windows</source>
        <translation>O motor de voz, pelo nome que o Qt lhe dá. Por predefinição, speech-dispatcher ou, no Windows, `sapi`</translation>
    </message>
    <message>
        <source>This kind of device has no port. Leave it empty.</source>
        <translation>Este tipo de dispositivo não tem porta. Deixe em branco.</translation>
    </message>
    <message>
        <source>Which mark on a tag sets off your gates. Ask the gates&apos; supplier. EAS needs a 3M pad or an ACR1552U</source>
        <translation>A marca da etiqueta que faz disparar os pórticos antifurto. Pergunte ao fornecedor dos pórticos. O EAS requer uma base 3M ou um ACR1552U</translation>
    </message>
    <message>
        <source>The form that the webhook takes. By default, that of the chat service which the URL belongs to, or else `json`</source>
        <translation>O formato que o webhook aceita. Por predefinição, o do serviço de chat a que o URL pertence ou, senão, `json`</translation>
    </message>
    <message>
        <source>For `http`, the whole web address that takes SIP, in place of `host` and `port`. It begins with `https://`</source>
        <translation>Para `http`, o endereço web completo que recebe SIP, em vez de `host` e `port`. Começa por `https://`</translation>
    </message>
    <message>
        <source>How the kiosk reaches the library system. Ask its administrator. Only `tls`, `ssh` and `http` with an `https://` address encrypt cards and PINs</source>
        <translation>Como o quiosque se liga ao sistema da biblioteca. Pergunte a quem o administra. Só `tls`, `ssh` e `http` com um endereço `https://` cifram os cartões e os PIN</translation>
    </message>
    <message>
        <source>The form was not filled in as expected. Go back, and try again.</source>
        <translation>O formulário não foi preenchido como esperado. Volte atrás e tente de novo.</translation>
    </message>
    <message>
        <source>The format that new tags get. Choose the one that your other RFID equipment reads; `iso28560-3` is the Danish model</source>
        <translation>O formato das etiquetas novas. Escolha o que os seus outros equipamentos RFID leem; `iso28560-3` é o modelo dinamarquês</translation>
    </message>
    <message>
        <source>The heading</source>
        <translation>O cabeçalho</translation>
    </message>
    <message>
        <source>The height of a camera&apos;s picture, in dots. More reads smaller labels, and takes longer</source>
        <translation>A altura da imagem da câmara, em píxeis. Com mais, lê códigos menores, mas demora mais</translation>
    </message>
    <message>
        <source>The keyboard that a wedge types as. `lendstand doctor --scan` finds out</source>
        <translation>O teclado que o scanner emula. O `lendstand doctor --scan` descobre qual é</translation>
    </message>
    <message>
        <source>The kind of reader for contactless library cards. `nfc` is any that nfcpy supports</source>
        <translation>O tipo de leitor para cartões sem contacto. `nfc` é qualquer um que o nfcpy suporte</translation>
    </message>
    <message>
        <source>The kinds of barcode that a camera reads. The fewer, the faster and the surer it is</source>
        <translation>Os tipos de código de barras que a câmara lê. Quantos menos, mais rápida e fiável é</translation>
    </message>
    <message>
        <source>The kinds of card that your patrons have. Ask the cards&apos; supplier. MIFARE and NTAG are `a`</source>
        <translation>Os tipos de cartão que os seus leitores têm. Pergunte ao fornecedor dos cartões. MIFARE e NTAG são `a`</translation>
    </message>
    <message>
        <source>The kiosk already uses this port.</source>
        <translation>O quiosque já usa esta porta.</translation>
    </message>
    <message>
        <source>The kiosk cannot use it.</source>
        <translation>O quiosque não o pode usar.</translation>
    </message>
    <message>
        <source>The kiosk could not finish these by itself. Check each in the library system, and then say what was done.</source>
        <translation>O quiosque não conseguiu concluir estas operações sozinho. Verifique cada uma no sistema da biblioteca e indique o que foi feito.</translation>
    </message>
    <message>
        <source>The kiosk does not answer, so this page may be out of date.</source>
        <translation>O quiosque não responde, por isso esta página pode estar desatualizada.</translation>
    </message>
    <message>
        <source>The kiosk does not know this name. Use the address that its screen shows.</source>
        <translation>O quiosque não conhece este nome. Use o endereço que aparece no ecrã dele.</translation>
    </message>
    <message>
        <source>The kiosk is ready. Scan a library card there to borrow.</source>
        <translation>O quiosque está pronto. Passe lá um cartão de leitor para fazer um empréstimo.</translation>
    </message>
    <message>
        <source>The kiosk is starting, or is busy. Look again in a moment.</source>
        <translation>O quiosque está a arrancar ou ocupado. Veja de novo daqui a pouco.</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>O quiosque está a arrancar.</translation>
    </message>
    <message>
        <source>The kiosk is using it, and it answers.</source>
        <translation>O quiosque está a usá-lo, e ele responde.</translation>
    </message>
    <message>
        <source>The kiosk is using it, so these settings were not tried.</source>
        <translation>O quiosque está a usá-lo, por isso estas definições não foram testadas.</translation>
    </message>
    <message>
        <source>The kiosk&apos;s account in the library system. Ask its administrator for a SIP user. Without one, the kiosk does not log in</source>
        <translation>A conta do quiosque no sistema da biblioteca. Peça um utilizador SIP ao respetivo administrador. Sem ela, o quiosque não se autentica</translation>
    </message>
    <message>
        <source>The kiosk&apos;s mail account. Without one, it does not log in</source>
        <translation>A conta de e-mail do quiosque. Sem ela, não se autentica</translation>
    </message>
    <message>
        <source>The kiosk’s own words</source>
        <translation>O texto original do quiosque</translation>
    </message>
    <message>
        <source>The languages that they may put on their record, such as `[&quot;en&quot;, &quot;fr&quot;]`. This needs SIP 3.0</source>
        <translation>Os idiomas que podem pôr na sua ficha, como `[&quot;en&quot;, &quot;fr&quot;]`. Exige SIP 3.0</translation>
    </message>
    <message>
        <source>The languages to offer, the usual one first. By default all, starting with that of `library.locale`</source>
        <translation>Os idiomas a oferecer, com o habitual primeiro. Por predefinição, todos, a começar pelo de `library.locale`</translation>
    </message>
    <message>
        <source>The last change did not work, so the kiosk has gone back to what it had before.</source>
        <translation>A última alteração não funcionou, por isso o quiosque voltou às definições anteriores.</translation>
    </message>
    <message>
        <source>The last day to show it. By default, until you remove it</source>
        <translation>O último dia em que aparece. Por predefinição, até o remover</translation>
    </message>
    <message>
        <source>The least length of a new PIN</source>
        <translation>O comprimento mínimo de um novo PIN</translation>
    </message>
    <message>
        <source>The length of an offline loan, and of an overridden one in SIP 2.00</source>
        <translation>A duração de um empréstimo offline, e de um autorizado em SIP 2.00</translation>
    </message>
    <message>
        <source>The length to which the library system fills a UID with zeros in front</source>
        <translation>O comprimento até ao qual o sistema da biblioteca preenche um UID com zeros à esquerda</translation>
    </message>
    <message>
        <source>The library</source>
        <translation>A biblioteca</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>O sistema da biblioteca responde.</translation>
    </message>
    <message>
        <source>The library system&apos;s name or address. Ask its administrator</source>
        <translation>O nome ou o endereço do sistema da biblioteca. Pergunte ao respetivo administrador</translation>
    </message>
    <message>
        <source>The library system&apos;s time zone, if it is not the kiosk&apos;s</source>
        <translation>O fuso horário do sistema da biblioteca, se não for o do quiosque</translation>
    </message>
    <message>
        <source>The library’s name</source>
        <translation>O nome da biblioteca</translation>
    </message>
    <message>
        <source>The library’s name, the date, and a line across the paper</source>
        <translation>O nome da biblioteca, a data e uma linha a toda a largura do papel</translation>
    </message>
    <message>
        <source>The line that is wired to lock a return, if one is</source>
        <translation>A linha ligada para proteger um documento devolvido, se houver</translation>
    </message>
    <message>
        <source>The list is being read. A long one can take a few minutes.</source>
        <translation>A lista está a ser lida. Se for longa, pode demorar alguns minutos.</translation>
    </message>
    <message>
        <source>The lists of items</source>
        <translation>As listas de documentos</translation>
    </message>
    <message>
        <source>The loudness that each visit starts with, in percent</source>
        <translation>O volume com que cada sessão começa, em percentagem</translation>
    </message>
    <message>
        <source>The mail server&apos;s name or address. Ask whoever runs your e-mail</source>
        <translation>O nome ou o endereço do servidor de e-mail. Pergunte a quem gere o seu e-mail</translation>
    </message>
    <message>
        <source>The make of the pad that reads and secures item tags. Its label or its supplier tells you</source>
        <translation>A marca da base que lê e protege as etiquetas dos documentos. Veja o rótulo ou pergunte ao fornecedor</translation>
    </message>
    <message>
        <source>The most offline loans that one card may have waiting to be sent</source>
        <translation>O máximo de empréstimos offline que um cartão pode ter por enviar</translation>
    </message>
    <message>
        <source>The name on screens and receipts. By default, the one that the library system gives</source>
        <translation>O nome nos ecrãs e nos recibos. Por predefinição, o que o sistema da biblioteca indica</translation>
    </message>
    <message>
        <source>The names that patrons see for branch codes: `{ ASH = &quot;Ash Road Library&quot; }`</source>
        <translation>Os nomes que os leitores veem para os códigos dos polos: `{ ASH = &quot;Ash Road Library&quot; }`</translation>
    </message>
    <message>
        <source>The names that staff type to reach the console, besides this machine&apos;s own. Ask whoever runs your network</source>
        <translation>Os nomes que os funcionários digitam para aceder à consola, além do deste equipamento. Pergunte a quem gere a sua rede</translation>
    </message>
    <message>
        <source>The new one is kept until you save.</source>
        <translation>O novo valor é mantido até guardar.</translation>
    </message>
    <message>
        <source>The other checks</source>
        <translation>As outras verificações</translation>
    </message>
    <message>
        <source>The override has been sent. If it is refused too, that shows below.</source>
        <translation>A autorização foi enviada. Se também for recusada, isso aparece abaixo.</translation>
    </message>
    <message>
        <source>The passphrase again</source>
        <translation>Repita a frase de acesso</translation>
    </message>
    <message>
        <source>The password again</source>
        <translation>Repita a palavra-passe</translation>
    </message>
    <message>
        <source>The port that it takes SIP on. For `serial`, give the device, and no `host`</source>
        <translation>A porta em que aceita SIP. Para `serial`, indique o dispositivo e nenhum `host`</translation>
    </message>
    <message>
        <source>The printer cannot use an SVG. Save it as PNG.</source>
        <translation>A impressora não pode usar um SVG. Guarde-o como PNG.</translation>
    </message>
    <message>
        <source>The protocol that the card terminal speaks to a till. Ask its provider</source>
        <translation>O protocolo com que o terminal de pagamento comunica com uma caixa. Pergunte ao fornecedor</translation>
    </message>
    <message>
        <source>The reader could not be registered: {reason}.</source>
        <translation>Não foi possível registar o leitor de cartões: {reason}.</translation>
    </message>
    <message>
        <source>The reader is registered, and its id is below. Press Save.</source>
        <translation>O leitor de cartões está registado e o seu id aparece abaixo. Prima Guardar.</translation>
    </message>
    <message>
        <source>The reader is registered, and the kiosk will use it.</source>
        <translation>O leitor de cartões está registado e o quiosque vai usá-lo.</translation>
    </message>
    <message>
        <source>The reader shows one in its own settings. With a test key, simulated-wpe needs no reader.</source>
        <translation>O leitor de cartões mostra-o nas suas definições. Com uma chave de teste, simulated-wpe dispensa o aparelho.</translation>
    </message>
    <message>
        <source>The receipt printer&apos;s command language, which its manual names. Without this section there is no printer</source>
        <translation>A linguagem de comandos da impressora de recibos, indicada no manual. Sem esta secção, não há impressora</translation>
    </message>
    <message>
        <source>The rehearsal is over.</source>
        <translation>O ensaio terminou.</translation>
    </message>
    <message>
        <source>The rehearsal is running. Leave the kiosk switched on.</source>
        <translation>O ensaio está a decorrer. Deixe o quiosque ligado.</translation>
    </message>
    <message>
        <source>The rehearsal really lends, renews, reserves and returns a test item, and then puts it back. The library system keeps a history of that. Use an item that is free to borrow.</source>
        <translation>O ensaio empresta, renova, reserva e devolve mesmo um documento de teste, e depois deixa-o como estava. Isso fica no histórico do sistema da biblioteca. Use um documento disponível para empréstimo.</translation>
    </message>
    <message>
        <source>The relay that is wired to lock (resensitize) a return, if one is</source>
        <translation>O relé ligado para proteger (remagnetizar) um documento devolvido, se houver</translation>
    </message>
    <message>
        <source>The relay that is wired to unlock (desensitize) an item</source>
        <translation>O relé ligado para desbloquear (desmagnetizar) um documento</translation>
    </message>
    <message>
        <source>The restore was cut short. Look in the audit trail to see whether it finished.</source>
        <translation>O restauro foi interrompido. Veja na auditoria se chegou a terminar.</translation>
    </message>
    <message>
        <source>The same for an item&apos;s barcode</source>
        <translation>O mesmo para o código de barras de um documento</translation>
    </message>
    <message>
        <source>The serial port&apos;s line that is wired to unlock an item</source>
        <translation>A linha da porta série ligada para desbloquear um documento</translation>
    </message>
    <message>
        <source>The server&apos;s port. By default, 587 for `starttls` and 465 for `tls`</source>
        <translation>A porta do servidor. Por predefinição, 587 para `starttls` e 465 para `tls`</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and save again.</source>
        <translation>Entretanto, as definições foram alteradas noutro lado. Verifique esta página e guarde de novo.</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and try again.</source>
        <translation>Entretanto, as definições foram alteradas noutro lado. Verifique esta página e tente de novo.</translation>
    </message>
    <message>
        <source>The sign that ends a field in SIP 2.00</source>
        <translation>O sinal que termina um campo em SIP 2.00</translation>
    </message>
    <message>
        <source>The six digits that let a till use the terminal. Ask its provider</source>
        <translation>Os seis algarismos que permitem a uma caixa usar o terminal. Pergunte ao fornecedor</translation>
    </message>
    <message>
        <source>The smallest amount that may be paid by card</source>
        <translation>O valor mínimo que pode ser pago com cartão</translation>
    </message>
    <message>
        <source>The speed of a serial line</source>
        <translation>A velocidade de uma linha série</translation>
    </message>
    <message>
        <source>The system insists on its own code for the library, so `institution` is ignored</source>
        <translation>O sistema impõe o seu próprio código para a biblioteca, por isso `institution` é ignorado</translation>
    </message>
    <message>
        <source>The system says that it is off-line by giving a timeout of zero</source>
        <translation>O sistema indica que está offline dando um tempo limite de zero</translation>
    </message>
    <message>
        <source>The system&apos;s character set in SIP 2.00. Set it if accents come out wrong</source>
        <translation>O conjunto de caracteres do sistema em SIP 2.00. Defina-o se os acentos saírem mal</translation>
    </message>
    <message>
        <source>The template has a mistake.</source>
        <translation>O modelo tem um erro.</translation>
    </message>
    <message>
        <source>The template prints nothing.</source>
        <translation>O modelo não imprime nada.</translation>
    </message>
    <message>
        <source>The template takes too long, or prints too much.</source>
        <translation>O modelo demora demasiado ou imprime demasiado.</translation>
    </message>
    <message>
        <source>The terminal&apos;s address on your network, such as `socket://192.168.1.40:20007`. Ask whoever installed it</source>
        <translation>O endereço do terminal na sua rede, como `socket://192.168.1.40:20007`. Pergunte a quem o instalou</translation>
    </message>
    <message>
        <source>The two passphrases are not the same.</source>
        <translation>As duas frases de acesso não coincidem.</translation>
    </message>
    <message>
        <source>The two passwords are not the same.</source>
        <translation>As duas palavras-passe não coincidem.</translation>
    </message>
    <message>
        <source>The upload is no longer here. Choose the file again.</source>
        <translation>O ficheiro carregado já não está aqui. Escolha-o de novo.</translation>
    </message>
    <message>
        <source>The value of that application&apos;s secret</source>
        <translation>O valor do segredo dessa aplicação</translation>
    </message>
    <message>
        <source>The version of SIP that it speaks</source>
        <translation>A versão do SIP que usa</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Tema</translation>
    </message>
    <message>
        <source>There is no room for another picture. Remove one first.</source>
        <translation>Não há espaço para outra imagem. Remova primeiro uma.</translation>
    </message>
    <message>
        <source>There is no such page.</source>
        <translation>Essa página não existe.</translation>
    </message>
    <message>
        <source>These are safe in the kiosk, which sends them by itself once the library system answers.</source>
        <translation>Estas operações estão seguras no quiosque, que as envia sozinho quando o sistema da biblioteca responder.</translation>
    </message>
    <message>
        <source>These look like the barcodes of items. If they are cards, choose their column.</source>
        <translation>Parecem códigos de barras de documentos. Se forem cartões, escolha a respetiva coluna.</translation>
    </message>
    <message>
        <source>These settings are kept by {name}, and cannot be changed here.</source>
        <translation>Estas definições são geridas por {name} e não podem ser alteradas aqui.</translation>
    </message>
    <message>
        <source>They are shown in turn while nobody is at the kiosk.</source>
        <translation>São mostradas à vez enquanto ninguém está no quiosque.</translation>
    </message>
    <message>
        <source>This branch&apos;s code, which decides where returns are checked in. Ask the administrator for the SIP location</source>
        <translation>O código deste polo, que decide onde as devoluções são registadas. Peça ao administrador a localização SIP</translation>
    </message>
    <message>
        <source>This can be changed only in the settings file.</source>
        <translation>Isto só pode ser alterado no ficheiro de definições.</translation>
    </message>
    <message>
        <source>This decides how dates and amounts are written.</source>
        <translation>Isto decide como se escrevem as datas e os valores.</translation>
    </message>
    <message>
        <source>This is a web page, which would print as code.</source>
        <translation>Isto é uma página web, que seria impressa como código.</translation>
    </message>
    <message>
        <source>This is less than half of the list that it replaces. Check that the file is complete.</source>
        <translation>Isto é menos de metade da lista que substitui. Verifique se o ficheiro está completo.</translation>
    </message>
    <message>
        <source>This is not your PIN for the touchscreen.</source>
        <translation>Não é o seu PIN do ecrã tátil.</translation>
    </message>
    <message>
        <source>This is the built-in template. Save it to use it.</source>
        <translation>Este é o modelo incluído. Guarde-o para o usar.</translation>
    </message>
    <message>
        <source>This is the last administrator. Make somebody else one first.</source>
        <translation>É o último administrador. Nomeie primeiro outra pessoa.</translation>
    </message>
    <message>
        <source>This kiosk</source>
        <translation>Este quiosque</translation>
    </message>
    <message>
        <source>This kiosk does not lend offline, so the list is not used.</source>
        <translation>Este quiosque não empresta offline, por isso a lista não é usada.</translation>
    </message>
    <message>
        <source>This kiosk has those settings already.</source>
        <translation>Este quiosque já tem essas definições.</translation>
    </message>
    <message>
        <source>This may be: {device}</source>
        <translation>Pode ser: {device}</translation>
    </message>
    <message>
        <source>This shows what the patron at the kiosk has been refused. An override applies only to what you see here.</source>
        <translation>Aqui aparece o que foi recusado ao leitor que está no quiosque. A autorização só se aplica ao que vê aqui.</translation>
    </message>
    <message>
        <source>This was changed in the settings file. Restart the kiosk first.</source>
        <translation>Isto foi alterado no ficheiro de definições. Reinicie primeiro o quiosque.</translation>
    </message>
    <message>
        <source>This would now go somewhere else. Give it again, or remove it.</source>
        <translation>Isto passaria a ser enviado para outro lado. Indique-o de novo ou remova-o.</translation>
    </message>
    <message>
        <source>Thursday</source>
        <translation>Quinta-feira</translation>
    </message>
    <message>
        <source>Tick the parts to copy. Tick a device only if it is connected here in the same way.</source>
        <translation>Assinale as partes a copiar. Assinale um dispositivo só se estiver ligado aqui da mesma forma.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Fuso horário</translation>
    </message>
    <message>
        <source>To add it, fill this in and save.</source>
        <translation>Para o adicionar, preencha isto e guarde.</translation>
    </message>
    <message>
        <source>Token address</source>
        <translation>Endereço dos tokens</translation>
    </message>
    <message>
        <source>Too many wrong codes. Try again in 15 minutes.</source>
        <translation>Demasiados códigos errados. Tente de novo daqui a 15 minutos.</translation>
    </message>
    <message>
        <source>Too many wrong passwords. Try again in 15 minutes.</source>
        <translation>Demasiadas palavras-passe erradas. Tente de novo daqui a 15 minutos.</translation>
    </message>
    <message>
        <source>Top-up amounts</source>
        <translation>Valores de carregamento</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>Traduções</translation>
    </message>
    <message>
        <source>Transport password</source>
        <translation>Palavra-passe de transporte</translation>
    </message>
    <message>
        <source>Transport user</source>
        <translation>Utilizador de transporte</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Tentar de novo</translation>
    </message>
    <message>
        <source>Tuesday</source>
        <translation>Terça-feira</translation>
    </message>
    <message>
        <source>Turned on</source>
        <translation>Ativado</translation>
    </message>
    <message>
        <source>Turns the console on, at this address. `0.0.0.0:8443` lets every computer on your network reach it</source>
        <translation>Ativa a consola neste endereço. Com `0.0.0.0:8443`, todos os computadores da sua rede lhe podem aceder</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Digitar código</translation>
    </message>
    <message>
        <source>Type it here, since no copy holds it.</source>
        <translation>Digite-o aqui, pois nenhuma cópia o inclui.</translation>
    </message>
    <message>
        <source>Type the code that the kiosk shows, and choose a name and a password. You become its first administrator.</source>
        <translation>Digite o código que o quiosque mostra e escolha um nome e uma palavra-passe. Será o primeiro administrador.</translation>
    </message>
    <message>
        <source>UID is reversed</source>
        <translation>UID invertido</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Anular</translation>
    </message>
    <message>
        <source>Unfinished loans, returns or payments here that the backup lacks: {count}. They will never be sent, so deal with them first.</source>
        <translation>Empréstimos, devoluções ou pagamentos por concluir que estão aqui e faltam no backup: {count}. Nunca serão enviados, por isso trate deles primeiro.</translation>
    </message>
    <message>
        <source>Unknown media</source>
        <translation>Suportes desconhecidos</translation>
    </message>
    <message>
        <source>Upload and preview</source>
        <translation>Carregar e pré-visualizar</translation>
    </message>
    <message>
        <source>Use PNG, JPEG, GIF or BMP, of up to {size} MB. The screen also takes SVG.</source>
        <translation>Use PNG, JPEG, GIF ou BMP, até {size} MB. O ecrã também aceita SVG.</translation>
    </message>
    <message>
        <source>Use a card that they do not borrow on.</source>
        <translation>Use um cartão com que a pessoa não faça empréstimos.</translation>
    </message>
    <message>
        <source>Use the patron’s language</source>
        <translation>Usar o idioma do leitor</translation>
    </message>
    <message>
        <source>Use this</source>
        <translation>Usar este</translation>
    </message>
    <message>
        <source>User names</source>
        <translation>Nomes de utilizador</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Vendor profile</source>
        <translation>Perfil de fornecedor</translation>
    </message>
    <message>
        <source>Virtual port</source>
        <translation>Porta virtual</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Ways to pay</source>
        <translation>Formas de pagamento</translation>
    </message>
    <message>
        <source>Web address</source>
        <translation>Endereço web</translation>
    </message>
    <message>
        <source>Webhook</source>
        <translation>Webhook</translation>
    </message>
    <message>
        <source>Webhook format</source>
        <translation>Formato do webhook</translation>
    </message>
    <message>
        <source>Webhook proxy</source>
        <translation>Proxy do webhook</translation>
    </message>
    <message>
        <source>Wednesday</source>
        <translation>Quarta-feira</translation>
    </message>
    <message>
        <source>What</source>
        <translation>O quê</translation>
    </message>
    <message>
        <source>What a template may use</source>
        <translation>O que um modelo pode usar</translation>
    </message>
    <message>
        <source>What alerts call this kiosk. By default, the machine&apos;s name</source>
        <translation>O nome deste quiosque nos alertas. Por predefinição, o nome do equipamento</translation>
    </message>
    <message>
        <source>What its messages mean</source>
        <translation>O que significam as suas mensagens</translation>
    </message>
    <message>
        <source>What switches the unit for security strips: an LCUS relay board, or a serial port&apos;s DTR and RTS lines. Ask whoever wired it</source>
        <translation>O que aciona o magnetizador: uma placa de relés LCUS ou as linhas DTR e RTS de uma porta série. Pergunte a quem fez a ligação</translation>
    </message>
    <message>
        <source>What the OAuth token is for. The default suits Microsoft 365</source>
        <translation>Para que serve o token OAuth. A predefinição serve para o Microsoft 365</translation>
    </message>
    <message>
        <source>What the registration form asks for, besides a name and a PIN</source>
        <translation>O que o formulário de inscrição pede, além do nome e do PIN</translation>
    </message>
    <message>
        <source>What to give as the location when logging in, in place of `location`</source>
        <translation>Que localização indicar na autenticação, em vez de `location`</translation>
    </message>
    <message>
        <source>What was done about it</source>
        <translation>O que foi feito</translation>
    </message>
    <message>
        <source>What you leave empty stays as it is.</source>
        <translation>O que deixar em branco fica como está.</translation>
    </message>
    <message>
        <source>What your system&apos;s own messages mean: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</source>
        <translation>O que significam as mensagens do seu sistema: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Quando</translation>
    </message>
    <message>
        <source>When security is down</source>
        <translation>Se a proteção falhar</translation>
    </message>
    <message>
        <source>When the day&apos;s card payments are sent to the bank. With `never`, the kiosk sends them only when the terminal demands it</source>
        <translation>Quando os pagamentos com cartão do dia são enviados ao banco. Com `never`, o quiosque só os envia quando o terminal o exige</translation>
    </message>
    <message>
        <source>When the kiosk is open on Fridays</source>
        <translation>Quando o quiosque está aberto às sextas-feiras</translation>
    </message>
    <message>
        <source>When the kiosk is open on Mondays, such as `9:00-12:30, 14:00-18:00`, `9am-5pm`, `all day` or `closed`. Once any day has times, a day that is left empty is closed. With every day empty, the kiosk is always open</source>
        <translation>Quando o quiosque está aberto às segundas-feiras, como `9:00-12:30, 14:00-18:00`, `9am-5pm`, `all day` ou `closed`. Assim que um dia tiver horário, fica fechado nos dias em branco. Com todos os dias em branco, o quiosque está sempre aberto</translation>
    </message>
    <message>
        <source>When the kiosk is open on Saturdays</source>
        <translation>Quando o quiosque está aberto aos sábados</translation>
    </message>
    <message>
        <source>When the kiosk is open on Sundays</source>
        <translation>Quando o quiosque está aberto aos domingos</translation>
    </message>
    <message>
        <source>When the kiosk is open on Thursdays</source>
        <translation>Quando o quiosque está aberto às quintas-feiras</translation>
    </message>
    <message>
        <source>When the kiosk is open on Tuesdays</source>
        <translation>Quando o quiosque está aberto às terças-feiras</translation>
    </message>
    <message>
        <source>When the kiosk is open on Wednesdays</source>
        <translation>Quando o quiosque está aberto às quartas-feiras</translation>
    </message>
    <message>
        <source>When to print a slip for a return that is wanted for a hold, another branch or staff</source>
        <translation>Quando imprimir um talão para uma devolução destinada a uma reserva, a outro polo ou ao balcão</translation>
    </message>
    <message>
        <source>Where a card holds the number that the library system knows: in its serial number (UID), or its first NDEF text record. Ask the cards&apos; supplier</source>
        <translation>Onde o cartão guarda o número que o sistema da biblioteca conhece: no número de série (UID) ou no primeiro registo de texto NDEF. Pergunte ao fornecedor dos cartões</translation>
    </message>
    <message>
        <source>Where a serial scanner is plugged in, such as `/dev/ttyACM0`</source>
        <translation>Onde está ligado o scanner de porta série, como `/dev/ttyACM0`</translation>
    </message>
    <message>
        <source>Where a simulated PC/SC reader listens, as in the demo. Leave it out for a real one</source>
        <translation>Onde escuta um leitor PC/SC simulado, como na demonstração. Deixe em branco para um leitor real</translation>
    </message>
    <message>
        <source>Where it sends further facts about a patron, by SIP field: `{ expires = &quot;PA&quot; }`</source>
        <translation>Onde envia outros dados do leitor, por campo SIP: `{ expires = &quot;PA&quot; }`</translation>
    </message>
    <message>
        <source>Where replies go, if not to `sender`</source>
        <translation>Para onde vão as respostas, se não for para `sender`</translation>
    </message>
    <message>
        <source>Where the number is</source>
        <translation>Onde está o número</translation>
    </message>
    <message>
        <source>Where the pad is plugged in, such as `/dev/ttyUSB0`, or its address on the network</source>
        <translation>Onde está ligada a base, como `/dev/ttyUSB0`, ou o seu endereço na rede</translation>
    </message>
    <message>
        <source>Where the printer is plugged in, such as `/dev/usb/lp0`, or its address, such as `socket://host:9100`</source>
        <translation>Onde está ligada a impressora, como `/dev/usb/lp0`, ou o seu endereço, como `socket://host:9100`</translation>
    </message>
    <message>
        <source>Where the reader is plugged in. `usb` is the first that is found, and any other name is as nfcpy writes it</source>
        <translation>Onde está ligado o leitor de cartões. `usb` é o primeiro que for encontrado; qualquer outro nome escreve-se como no nfcpy</translation>
    </message>
    <message>
        <source>Where the relay board or the serial port is, such as `/dev/ttyUSB0`</source>
        <translation>Onde está a placa de relés ou a porta série, como `/dev/ttyUSB0`</translation>
    </message>
    <message>
        <source>Whether an item that may be a magnetic tape or disk, as any may be offline, goes to staff or has the unit fired at it</source>
        <translation>Se um documento que possa ser uma fita ou um disco magnético (offline, qualquer um pode ser) vai para um funcionário ou passa pelo magnetizador</translation>
    </message>
    <message>
        <source>Whether it lays messages out as the standard does, or as Cicero does</source>
        <translation>Se estrutura as mensagens segundo a norma ou como o Cicero</translation>
    </message>
    <message>
        <source>Whether the system lists loans and holds by barcode or by title</source>
        <translation>Se o sistema lista empréstimos e reservas por código de barras ou por título</translation>
    </message>
    <message>
        <source>Whether to lend with a warning, or not at all, while the pad or the strip unit is down</source>
        <translation>Se empresta com um aviso, ou não empresta, enquanto a base ou o magnetizador não funcionam</translation>
    </message>
    <message>
        <source>Which 3M pad it is, as its label says</source>
        <translation>Que base 3M é, conforme o rótulo</translation>
    </message>
    <message>
        <source>Which answers are compulsory</source>
        <translation>Que respostas são obrigatórias</translation>
    </message>
    <message>
        <source>Which camera to use, if there are several: a part of its name, or its device file. `lendstand doctor` lists them</source>
        <translation>A câmara a usar, se houver várias: parte do nome ou o ficheiro de dispositivo. `lendstand doctor` lista-as</translation>
    </message>
    <message>
        <source>Which form of FEIG&apos;s protocol the pad understands. Try `standard` if it does not answer</source>
        <translation>Que variante do protocolo da FEIG a base entende. Tente `standard` se não responder</translation>
    </message>
    <message>
        <source>Which holds it lists as ready. `unmarked` means all, with no other list of those still waiting</source>
        <translation>Que reservas lista como disponíveis. `unmarked` significa todas, sem outra lista das que ainda estão em espera</translation>
    </message>
    <message>
        <source>Which library system you have</source>
        <translation>Que sistema de biblioteca tem</translation>
    </message>
    <message>
        <source>Which way round the unit is wired. `inverted` holds the relay or line at rest, and releases it for a pulse</source>
        <translation>Em que sentido o magnetizador está ligado. `inverted` mantém o relé ou a linha ativos em repouso e solta-os para dar um impulso</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Quem</translation>
    </message>
    <message>
        <source>Who gets alerts by e-mail, through the server in `[mail]`</source>
        <translation>Quem recebe alertas por e-mail, através do servidor em `[mail]`</translation>
    </message>
    <message>
        <source>Who keeps this kiosk&apos;s settings, if that is done elsewhere, as with Ansible. The console then shows them, but changes none</source>
        <translation>Quem gere as definições deste quiosque, se isso for feito noutro lado, como com o Ansible. A consola mostra-as então, mas não altera nenhuma</translation>
    </message>
    <message>
        <source>Who mail is from: `desk@example.org` or `Library &lt;desk@example.org&gt;`</source>
        <translation>O remetente do e-mail: `desk@example.org` ou `Library &lt;desk@example.org&gt;`</translation>
    </message>
    <message>
        <source>Who may borrow</source>
        <translation>Quem pode fazer empréstimos</translation>
    </message>
    <message>
        <source>Who may borrow offline. `any` also takes cards that are new to this kiosk, with no PIN</source>
        <translation>Quem pode fazer empréstimos offline. `any` também aceita cartões novos para este quiosque, sem PIN</translation>
    </message>
    <message>
        <source>Whose extension to SIP it uses for listing and paying single fees</source>
        <translation>De quem é a extensão do SIP que usa para listar e pagar taxas individuais</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Why the item needs a slip</source>
        <translation>Por que motivo o documento precisa de um talão</translation>
    </message>
    <message>
        <source>Wording</source>
        <translation>Textos</translation>
    </message>
    <message>
        <source>Words to look for</source>
        <translation>Palavras a procurar</translation>
    </message>
    <message>
        <source>Write one on each line.</source>
        <translation>Escreva um por linha.</translation>
    </message>
    <message>
        <source>Write the passphrase down, and keep it apart from the file. Nobody can restore the backup without it.</source>
        <translation>Anote a frase de acesso e guarde-a separada do ficheiro. Sem ela, ninguém consegue restaurar o backup.</translation>
    </message>
    <message>
        <source>Wrong PINs allowed</source>
        <translation>PIN errados permitidos</translation>
    </message>
    <message>
        <source>XML namespace</source>
        <translation>Espaço de nomes XML</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sim</translation>
    </message>
    <message>
        <source>You will see what would change before anything does.</source>
        <translation>Verá o que mudaria antes de qualquer alteração.</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>O seu PIN</translation>
    </message>
    <message>
        <source>Your currency, such as `EUR`, for when the library system names none or the wrong one</source>
        <translation>A sua moeda, como `EUR`, para quando o sistema da biblioteca não indicar nenhuma ou indicar a errada</translation>
    </message>
    <message>
        <source>Your library</source>
        <translation>A sua biblioteca</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL code, such as `DK-775100`, which new tags name as their owner. Your national library gives these out</source>
        <translation>O código ISIL da sua biblioteca, como `DK-775100`, que as etiquetas novas indicam como proprietário. É atribuído pela biblioteca nacional</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL codes, so that another library&apos;s tag is not taken for one of yours</source>
        <translation>Os códigos ISIL da sua biblioteca, para que a etiqueta de outra não seja tomada por sua</translation>
    </message>
    <message>
        <source>Your library&apos;s code in the library system. Ask its administrator for the SIP institution id. By default, the one that the system names</source>
        <translation>O código da sua biblioteca no sistema da biblioteca. Peça ao respetivo administrador o id de instituição SIP. Por predefinição, o que o sistema indica</translation>
    </message>
    <message>
        <source>Your organisation&apos;s certificate for the console, as PEM, which spares staff the browser&apos;s warning. By default, the kiosk makes its own</source>
        <translation>O certificado da sua organização para a consola, em PEM, que poupa aos funcionários o aviso do navegador. Por predefinição, o quiosque cria o seu</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority for the webhook, as PEM</source>
        <translation>A autoridade de certificação da sua organização para o webhook, em PEM</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority, as PEM</source>
        <translation>A autoridade de certificação da sua organização, em PEM</translation>
    </message>
    <message>
        <source>Your own password, to confirm</source>
        <translation>A sua palavra-passe, para confirmar</translation>
    </message>
    <message>
        <source>Your own words</source>
        <translation>O seu próprio texto</translation>
    </message>
    <message>
        <source>Your password is changed, and you are signed out everywhere else.</source>
        <translation>A sua palavra-passe foi alterada e as suas outras sessões foram terminadas.</translation>
    </message>
    <message>
        <source>Your password now</source>
        <translation>A sua palavra-passe atual</translation>
    </message>
    <message>
        <source>Your usual language and country, which decide how dates and amounts are written</source>
        <translation>O seu idioma e país habituais, que decidem como se escrevem as datas e os valores</translation>
    </message>
    <message>
        <source>Your words must include {missing}</source>
        <translation>O seu texto tem de incluir {missing}</translation>
    </message>
    <message>
        <source>Zero timeout is offline</source>
        <translation>Tempo limite zero é offline</translation>
    </message>
</context>
<context>
    <name>Dates</name>
    <message>
        <source>today</source>
        <translation>hoje</translation>
    </message>
    <message>
        <source>tomorrow</source>
        <translation>amanhã</translation>
    </message>
    <message>
        <source>{day} at {time}</source>
        <translation>{day} às {time}</translation>
    </message>
</context>
<context>
    <name>DetailsScreen</name>
    <message>
        <source>Details</source>
        <translation>Dados</translation>
    </message>
    <message>
        <source>Keep them up to date, so that we can reach you</source>
        <translation>Mantenha-os atualizados para podermos entrar em contacto</translation>
    </message>
</context>
<context>
    <name>Dialog</name>
    <message>
        <source>Back</source>
        <translation>Voltar</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Um momento…</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continuar</translation>
    </message>
    <message>
        <source>The library system is not answering, and nothing was changed. Try again, or ask staff.</source>
        <translation>O sistema da biblioteca não responde e nada foi alterado. Tente de novo ou fale com um funcionário.</translation>
    </message>
</context>
<context>
    <name>EntryPage</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Numbers only</source>
        <translation>Só números</translation>
    </message>
    <message>
        <source>Use letters</source>
        <translation>Usar letras</translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) entered</source>
        <translation>
            <numerusform>%n carácter digitado</numerusform>
            <numerusform>%n caracteres digitados</numerusform>
        </translation>
    </message>
    <message>
        <source>If you have no number keys, press Up for the middle key of a telephone pad. Move from there to each digit, in silence, and press Enter. OK is at the bottom right.</source>
        <translation>Se não tiver teclas numéricas, use a seta para cima para chegar à tecla central de um teclado de telefone. A partir daí, vá até cada algarismo, que não é anunciado, e use Enter. OK fica em baixo, à direita.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>A verificar…</translation>
    </message>
</context>
<context>
    <name>FeesScreen</name>
    <message>
        <source>to pay</source>
        <translation>a pagar</translation>
    </message>
    <message>
        <source>Staff can tell you what it is for</source>
        <translation>Um funcionário pode explicar o motivo</translation>
    </message>
    <message>
        <source>You have no fees</source>
        <translation>Não tem taxas a pagar</translation>
    </message>
    <message>
        <source>You can pay at the desk</source>
        <translation>Pode pagar no balcão</translation>
    </message>
    <message>
        <source>Pay %1</source>
        <translation>Pagar %1</translation>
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
        <translation>Voltar</translation>
    </message>
</context>
<context>
    <name>FirstRunWindow</name>
    <message>
        <source>Set up this kiosk</source>
        <translation>Configurar este quiosque</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>O quiosque está a arrancar.</translation>
    </message>
    <message>
        <source>Open this address on a computer or a phone.</source>
        <translation>Abra este endereço num computador ou num telefone.</translation>
    </message>
    <message>
        <source>The browser will warn that it does not know this kiosk. Go on if the certificate that it shows has this SHA-256 fingerprint.</source>
        <translation>O navegador vai avisar que não conhece este quiosque. Continue se o certificado que ele mostra tiver esta impressão digital SHA-256.</translation>
    </message>
    <message>
        <source>Type this one-time code there.</source>
        <translation>Digite lá este código de uso único.</translation>
    </message>
    <message>
        <source>Sign in there, and finish setting up.</source>
        <translation>Inicie lá sessão e conclua a configuração.</translation>
    </message>
    <message>
        <source>The address as a QR code</source>
        <translation>O endereço em código QR</translation>
    </message>
</context>
<context>
    <name>Forms</name>
    <message>
        <source>We could not confirm this</source>
        <translation>Não foi possível confirmar</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>Inscrever-se</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Check that everything is right</source>
        <translation>Verifique se está tudo certo</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Your present PIN</source>
        <translation>O seu PIN atual</translation>
    </message>
    <message>
        <source>New PIN</source>
        <translation>Novo PIN</translation>
    </message>
    <message>
        <source>New PIN again</source>
        <translation>Repita o novo PIN</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Nome próprio</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>Nome de família</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Data de nascimento</translation>
    </message>
    <message>
        <source>E-mail address</source>
        <translation>Endereço de e-mail</translation>
    </message>
    <message>
        <source>Phone number</source>
        <translation>Telefone</translation>
    </message>
    <message>
        <source>Street and number</source>
        <translation>Rua e número</translation>
    </message>
    <message>
        <source>Town or city</source>
        <translation>Localidade</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>Código postal</translation>
    </message>
    <message>
        <source>So that we know it is still you.</source>
        <translation>Para confirmarmos a sua identidade.</translation>
    </message>
    <message numerus="yes">
        <source>At least %n character(s).</source>
        <translation>
            <numerusform>Pelo menos %n carácter.</numerusform>
            <numerusform>Pelo menos %n caracteres.</numerusform>
        </translation>
    </message>
    <message>
        <source>Year, month and day, as in 1985 04 27.</source>
        <translation>Ano, mês e dia, como em 1985 04 27.</translation>
    </message>
    <message>
        <source>You can leave this empty.</source>
        <translation>Pode deixar em branco.</translation>
    </message>
    <message>
        <source>This is needed.</source>
        <translation>Campo obrigatório.</translation>
    </message>
    <message>
        <source>This can be changed here, but only staff can remove it.</source>
        <translation>Pode alterar este dado aqui, mas só um funcionário o pode remover.</translation>
    </message>
    <message numerus="yes">
        <source>Use at most %n character(s).</source>
        <translation>
            <numerusform>Use no máximo %n carácter.</numerusform>
            <numerusform>Use no máximo %n caracteres.</numerusform>
        </translation>
    </message>
    <message>
        <source>One of these signs cannot be stored. Please remove it.</source>
        <translation>Um destes símbolos não pode ser guardado. Apague-o, por favor.</translation>
    </message>
    <message>
        <source>A name needs at least one letter.</source>
        <translation>Um nome precisa de pelo menos uma letra.</translation>
    </message>
    <message>
        <source>An e-mail address has one @ and no spaces, as in name@example.org.</source>
        <translation>Um e-mail tem uma @ e não tem espaços, como nome@example.org.</translation>
    </message>
    <message>
        <source>A phone number has 5 to 15 digits, and no letters.</source>
        <translation>Um número de telefone tem 5 a 15 dígitos, sem letras.</translation>
    </message>
    <message>
        <source>That is not a date. Type 8 digits: year, month and day.</source>
        <translation>Não é uma data. Digite 8 dígitos: ano, mês e dia.</translation>
    </message>
    <message>
        <source>That date is in the future, or too long ago.</source>
        <translation>Essa data é futura ou demasiado antiga.</translation>
    </message>
    <message numerus="yes">
        <source>A PIN needs at least %n character(s).</source>
        <translation>
            <numerusform>O PIN precisa de pelo menos %n carácter.</numerusform>
            <numerusform>O PIN precisa de pelo menos %n caracteres.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is not the same as the new PIN.</source>
        <translation>Não coincide com o novo PIN.</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>O PIN não está correto. Tente de novo.</translation>
    </message>
    <message>
        <source>The library does not accept this PIN. Try a longer or less obvious one.</source>
        <translation>A biblioteca não aceita este PIN. Tente um mais longo ou menos óbvio.</translation>
    </message>
    <message>
        <source>The library does not accept this address. Check its spelling.</source>
        <translation>A biblioteca não aceita este endereço. Verifique se está bem escrito.</translation>
    </message>
    <message>
        <source>In which language should the library write to you?</source>
        <translation>Em que idioma quer que a biblioteca lhe escreva?</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Não indicado</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Alterar</translation>
    </message>
    <message>
        <source>Your PIN is changed</source>
        <translation>O seu PIN foi alterado</translation>
    </message>
    <message>
        <source>Use the new one from now on.</source>
        <translation>Use o novo a partir de agora.</translation>
    </message>
    <message>
        <source>Your details are saved</source>
        <translation>Os seus dados foram guardados</translation>
    </message>
    <message>
        <source>Staff at the desk will give you your card.</source>
        <translation>O seu cartão será entregue no balcão.</translation>
    </message>
    <message>
        <source>You are registered</source>
        <translation>Inscrição concluída</translation>
    </message>
    <message>
        <source>Your card number is {number}</source>
        <translation>O número do seu cartão é {number}</translation>
    </message>
    <message>
        <source>Do not register again. Staff can see whether it worked.</source>
        <translation>Não repita a inscrição. Um funcionário pode ver se ficou feita.</translation>
    </message>
    <message>
        <source>Next time, try your new PIN first and then the old one, or ask staff.</source>
        <translation>Da próxima vez, tente o novo PIN e depois o antigo, ou fale com um funcionário.</translation>
    </message>
    <message>
        <source>Look at your details again later, or ask staff.</source>
        <translation>Reveja os seus dados mais tarde ou fale com um funcionário.</translation>
    </message>
    <message>
        <source>Please correct what is marked.</source>
        <translation>Corrija o que está assinalado.</translation>
    </message>
    <message>
        <source>The library needs more details. Fill in what is empty, or ask staff.</source>
        <translation>A biblioteca precisa de mais dados. Preencha o que falta ou fale com um funcionário.</translation>
    </message>
    <message>
        <source>The library could not accept one of these. Check each, or ask staff.</source>
        <translation>A biblioteca não aceitou um destes dados. Verifique-os ou fale com um funcionário.</translation>
    </message>
    <message>
        <source>The library no longer accepts your card or PIN. Sign in again, or ask staff.</source>
        <translation>A biblioteca já não aceita o seu cartão ou PIN. Identifique-se de novo ou fale com um funcionário.</translation>
    </message>
    <message>
        <source>This could not be saved here. Please ask staff.</source>
        <translation>Não foi possível guardar aqui. Fale com um funcionário.</translation>
    </message>
</context>
<context>
    <name>GoodbyeScreen</name>
    <message>
        <source>Start again</source>
        <translation>Recomeçar</translation>
    </message>
    <message>
        <source>Thank you. Goodbye!</source>
        <translation>Agradecemos a visita. Até breve!</translation>
    </message>
</context>
<context>
    <name>Header</name>
    <message>
        <source>Self-service</source>
        <translation>Autoatendimento</translation>
    </message>
    <message>
        <source>Staff mode: %1</source>
        <translation>Modo de funcionário: %1</translation>
    </message>
    <message>
        <source>Hello, %1</source>
        <translation>Olá, %1</translation>
    </message>
</context>
<context>
    <name>Holds</name>
    <message>
        <source>Place a hold</source>
        <translation>Fazer uma reserva</translation>
    </message>
    <message>
        <source>Place the hold</source>
        <translation>Reservar</translation>
    </message>
    <message>
        <source>Change a hold</source>
        <translation>Alterar uma reserva</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Cancel a hold</source>
        <translation>Cancelar uma reserva</translation>
    </message>
    <message>
        <source>Yes, cancel it</source>
        <translation>Sim, cancelar</translation>
    </message>
    <message>
        <source>You already have a hold with this title</source>
        <translation>Já tem uma reserva com este título</translation>
    </message>
    <message>
        <source>Reserve this one too</source>
        <translation>Reservar também este</translation>
    </message>
    <message>
        <source>We could not confirm this</source>
        <translation>Não foi possível confirmar</translation>
    </message>
    <message>
        <source>Look under Holds in a moment, or ask staff.</source>
        <translation>Veja em Reservas daqui a pouco ou fale com um funcionário.</translation>
    </message>
    <message>
        <source>This costs {amount}</source>
        <translation>Custa {amount}</translation>
    </message>
    <message>
        <source>Add the fee to your account?</source>
        <translation>Adicionar a taxa à sua conta?</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>Não aceitar</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>Aceitar a taxa</translation>
    </message>
    <message>
        <source>Cancel this hold?</source>
        <translation>Cancelar esta reserva?</translation>
    </message>
    <message>
        <source>You will lose your place in the queue.</source>
        <translation>Vai perder o seu lugar na fila.</translation>
    </message>
    <message>
        <source>Where will you collect it?</source>
        <translation>Onde quer recolhê-la?</translation>
    </message>
    <message>
        <source>As before</source>
        <translation>Como antes</translation>
    </message>
    <message>
        <source>As long as it takes</source>
        <translation>Sem limite</translation>
    </message>
    <message numerus="yes">
        <source>%n month(s)</source>
        <translation>
            <numerusform>%n mês</numerusform>
            <numerusform>%n meses</numerusform>
        </translation>
    </message>
    <message>
        <source>How long can you wait?</source>
        <translation>Quanto tempo pode esperar?</translation>
    </message>
    <message>
        <source>You already have a hold on this</source>
        <translation>Já reservou este documento</translation>
    </message>
    <message>
        <source>Your hold is cancelled</source>
        <translation>A sua reserva foi cancelada</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>Taxa adicionada à sua conta: {amount}.</translation>
    </message>
    <message>
        <source>Your hold is placed</source>
        <translation>A sua reserva está feita</translation>
    </message>
    <message>
        <source>Your hold is changed</source>
        <translation>A sua reserva foi alterada</translation>
    </message>
    <message>
        <source>This cannot be reserved here. Please ask staff.</source>
        <translation>Não pode ser reservado aqui. Fale com um funcionário.</translation>
    </message>
    <message>
        <source>This hold cannot be altered here. Please ask staff.</source>
        <translation>Esta reserva não pode ser alterada aqui. Fale com um funcionário.</translation>
    </message>
</context>
<context>
    <name>HoldsScreen</name>
    <message>
        <source>ready to collect</source>
        <translation>para recolher</translation>
    </message>
    <message>
        <source>You have no holds</source>
        <translation>Não tem reservas</translation>
    </message>
    <message>
        <source>Scan an item to place a hold on it</source>
        <translation>Passe um documento no scanner para o reservar</translation>
    </message>
</context>
<context>
    <name>Hours</name>
    <message>
        <source>It opens again {when}.</source>
        <translation>Próxima abertura: {when}.</translation>
    </message>
    <message>
        <source>Today is a closed day.</source>
        <translation>Hoje é dia de encerramento.</translation>
    </message>
    <message>
        <source>It is outside the opening hours.</source>
        <translation>Está fora do horário de funcionamento.</translation>
    </message>
    <message>
        <source>It only takes returns.</source>
        <translation>Só aceita devoluções.</translation>
    </message>
</context>
<context>
    <name>IdleWarningScreen</name>
    <message>
        <source>Are you still there?</source>
        <translation>Ainda está aí?</translation>
    </message>
    <message numerus="yes">
        <source>To protect your privacy, this visit ends in %n second(s).</source>
        <translation>
            <numerusform>Para proteger a sua privacidade, esta sessão termina em %n segundo.</numerusform>
            <numerusform>Para proteger a sua privacidade, esta sessão termina em %n segundos.</numerusform>
        </translation>
    </message>
    <message>
        <source>This visit is about to end. Press Enter to go on.</source>
        <translation>Esta sessão está prestes a terminar. Pressione Enter para continuar.</translation>
    </message>
    <message>
        <source>I’m still here</source>
        <translation>Ainda estou aqui</translation>
    </message>
    <message>
        <source>End this visit</source>
        <translation>Terminar sessão</translation>
    </message>
    <message>
        <source>An item is waiting. If this is not your visit, end it and start again.</source>
        <translation>Há um documento em espera. Se esta sessão não é sua, termine-a e recomece.</translation>
    </message>
</context>
<context>
    <name>ItemRow</name>
    <message>
        <source>Accept the fee</source>
        <translation>Aceitar a taxa</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>Não aceitar</translation>
    </message>
    <message>
        <source>Renew</source>
        <translation>Renovar</translation>
    </message>
    <message>
        <source>Reserve it</source>
        <translation>Reservar</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Tentar de novo</translation>
    </message>
    <message>
        <source>Ask staff</source>
        <translation>Pedir ajuda</translation>
    </message>
    <message>
        <source>Print slip</source>
        <translation>Imprimir talão</translation>
    </message>
    <message>
        <source>Put the slip in the item</source>
        <translation>Coloque o talão no documento</translation>
    </message>
</context>
<context>
    <name>Keyboard</name>
    <message>
        <source>Latin letters</source>
        <translation>Letras latinas</translation>
    </message>
    <message>
        <source>Letters</source>
        <translation>Letras</translation>
    </message>
    <message>
        <source>Accented letters</source>
        <translation>Letras acentuadas</translation>
    </message>
    <message>
        <source>Signs</source>
        <translation>Símbolos</translation>
    </message>
</context>
<context>
    <name>Keypad</name>
    <message>
        <source>Capitals</source>
        <translation>Maiúsculas</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Espaço</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Apagar</translation>
    </message>
    <message>
        <source>A key</source>
        <translation>Uma tecla</translation>
    </message>
    <message>
        <source>The middle key</source>
        <translation>A tecla central</translation>
    </message>
</context>
<context>
    <name>ListPage</name>
    <message>
        <source>Swap it for the next item, or touch Finish</source>
        <translation>Troque-o pelo documento seguinte ou toque em Terminar</translation>
    </message>
    <message>
        <source>Put more items on the pad, or touch Finish</source>
        <translation>Coloque mais documentos na base ou toque em Terminar</translation>
    </message>
    <message>
        <source>Hold up the next item, or touch Finish</source>
        <translation>Mostre o documento seguinte ou toque em Terminar</translation>
    </message>
    <message>
        <source>Scan the next item, or touch Finish</source>
        <translation>Passe outro documento ou toque em Terminar</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Digitar código</translation>
    </message>
    <message>
        <source>Borrow items</source>
        <translation>Empréstimo</translation>
    </message>
    <message>
        <source>Return items</source>
        <translation>Devolução</translation>
    </message>
    <message>
        <source>My loans</source>
        <translation>Meus empréstimos</translation>
    </message>
    <message>
        <source>Finishing…</source>
        <translation>A terminar…</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Terminar</translation>
    </message>
    <message>
        <source>Please take anything else to the desk.</source>
        <translation>Leve tudo o resto ao balcão.</translation>
    </message>
    <message>
        <source>We are working offline. Your returns still count from now.</source>
        <translation>Estamos offline. As suas devoluções contam a partir de agora.</translation>
    </message>
    <message>
        <source>We are working offline. You can still borrow; due dates are provisional.</source>
        <translation>Estamos offline. Pode fazer empréstimos; os prazos são provisórios.</translation>
    </message>
</context>
<context>
    <name>Mail</name>
    <message>
        <source>Your library receipt</source>
        <translation>O seu recibo da biblioteca</translation>
    </message>
    <message>
        <source>Your receipt from {library}</source>
        <translation>{library}: o seu recibo</translation>
    </message>
</context>
<context>
    <name>Menu</name>
    <message>
        <source>Done</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Choose your language</source>
        <translation>Escolha o seu idioma</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>Acessibilidade</translation>
    </message>
    <message>
        <source>These choices last until your visit ends</source>
        <translation>Estas opções duram até ao fim da sua sessão</translation>
    </message>
    <message>
        <source>Volume {volume}%, speed {speed} of {fastest}</source>
        <translation>Volume {volume}%, velocidade {speed} de {fastest}</translation>
    </message>
    <message>
        <source>Buttons in the lower half</source>
        <translation>Botões na metade inferior</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Tamanho do texto</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Escuro</translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation>Alto contraste</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Cores</translation>
    </message>
    <message>
        <source>No motion</source>
        <translation>Sem animações</translation>
    </message>
    <message>
        <source>Key 5 on the keypad also starts it.</source>
        <translation>A tecla 5 do teclado também ativa a leitura.</translation>
    </message>
    <message>
        <source>Read the screen aloud</source>
        <translation>Leitura em voz alta</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Mais alto</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>Mais baixo</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>Mais lento</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>Mais rápido</translation>
    </message>
    <message>
        <source>The voice</source>
        <translation>A voz</translation>
    </message>
    <message>
        <source>Read out titles and names</source>
        <translation>Ler títulos e nomes</translation>
    </message>
    <message>
        <source>Without a headset, others may hear them.</source>
        <translation>Sem fones, outras pessoas podem ouvi-los.</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Sim</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Não</translation>
    </message>
</context>
<context>
    <name>Notice</name>
    <message>
        <source>That barcode did not read well. Please try again.</source>
        <translation>O código de barras não foi bem lido. Tente de novo.</translation>
    </message>
    <message>
        <source>That is the publisher’s barcode (the ISBN). Scan the library’s own label.</source>
        <translation>Esse é o código da editora (o ISBN). Passe a etiqueta da biblioteca.</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes. Look for the library’s label.</source>
        <translation>Esse código de barras não é desta biblioteca. Procure a etiqueta da biblioteca.</translation>
    </message>
    <message>
        <source>That is not a library card number. Check it against your card.</source>
        <translation>Esse não é um número de cartão de leitor. Confira-o no seu cartão.</translation>
    </message>
    <message>
        <source>That is not an item’s number. Check it against the library’s label.</source>
        <translation>Esse não é um número de documento. Confira-o na etiqueta da biblioteca.</translation>
    </message>
    <message>
        <source>That is an item. To borrow it, scan your library card first.</source>
        <translation>Isso é um documento. Para o levar, passe primeiro o seu cartão de leitor.</translation>
    </message>
    <message>
        <source>Enter your PIN first, then scan your items.</source>
        <translation>Digite primeiro o PIN e depois passe os documentos.</translation>
    </message>
    <message>
        <source>We do not recognise that card. Try again, or ask staff.</source>
        <translation>Não reconhecemos esse cartão. Tente de novo ou fale com um funcionário.</translation>
    </message>
    <message>
        <source>While we are offline, this kiosk cannot check that card. Please go to the desk.</source>
        <translation>Enquanto estiver offline, este quiosque não pode verificar esse cartão. Dirija-se ao balcão.</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>O PIN não está correto. Tente de novo.</translation>
    </message>
    <message>
        <source>We could not confirm who you are. Please ask staff.</source>
        <translation>Não foi possível confirmar a sua identidade. Fale com um funcionário.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This card is paused here: try later, or ask staff.</source>
        <translation>Demasiados PIN errados. O cartão está suspenso aqui: tente mais tarde ou fale com um funcionário.</translation>
    </message>
    <message>
        <source>That is your card. You are already signed in.</source>
        <translation>Esse é o seu cartão. A sessão já está iniciada.</translation>
    </message>
    <message>
        <source>You need no card to return. Scan your items.</source>
        <translation>Não precisa de cartão para devolver. Passe os documentos.</translation>
    </message>
    <message>
        <source>That item is already on your list.</source>
        <translation>Esse documento já está na sua lista.</translation>
    </message>
    <message>
        <source>Nothing was done with that item. Go to borrowing or returning to scan it.</source>
        <translation>Nada foi feito com esse documento. Vá a Empréstimo ou Devolução para o passar.</translation>
    </message>
    <message>
        <source>That cannot be done here now. Please ask staff.</source>
        <translation>De momento, não é possível fazer isso aqui. Fale com um funcionário.</translation>
    </message>
    <message>
        <source>The library system is not answering. Try again, or ask staff.</source>
        <translation>O sistema da biblioteca não responde. Tente de novo ou fale com um funcionário.</translation>
    </message>
    <message>
        <source>All your loans have been renewed.</source>
        <translation>Todos os seus empréstimos foram renovados.</translation>
    </message>
    <message>
        <source>Only some of your loans could be renewed. Staff can tell you which.</source>
        <translation>Só alguns empréstimos foram renovados. Um funcionário pode dizer-lhe quais.</translation>
    </message>
    <message>
        <source>Nothing could be renewed. Please ask staff.</source>
        <translation>Não foi possível renovar nada. Fale com um funcionário.</translation>
    </message>
    <message>
        <source>We could not confirm the renewals. Please ask staff to check.</source>
        <translation>Não foi possível confirmar as renovações. Peça a um funcionário que verifique.</translation>
    </message>
    <message>
        <source>The slip could not be printed. Please hand the item to staff.</source>
        <translation>Não foi possível imprimir o talão. Entregue o documento a um funcionário.</translation>
    </message>
    <message>
        <source>The camera sees more than one barcode. Show it one at a time.</source>
        <translation>A câmara vê mais de um código de barras. Mostre um de cada vez.</translation>
    </message>
    <message>
        <source>That card could not be read. Try again, or scan its barcode.</source>
        <translation>Não foi possível ler o cartão. Tente de novo ou passe o código de barras.</translation>
    </message>
    <message>
        <source>A tag on the pad could not be read. If an item is not listed, scan its barcode.</source>
        <translation>Não foi possível ler uma etiqueta na base. Se faltar um documento na lista, passe o código de barras.</translation>
    </message>
    <message>
        <source>Something on the pad is not this library’s. Nothing was done with it.</source>
        <translation>Há algo na base que não é desta biblioteca. Nada foi feito com esse objeto.</translation>
    </message>
    <message>
        <source>Wait: the item at the top is not finished. If you cannot finish it, see staff.</source>
        <translation>Aguarde: falta concluir o documento no topo da lista. Se não conseguir, fale com um funcionário.</translation>
    </message>
    <message>
        <source>Speech is not working here. Please ask staff.</source>
        <translation>A voz não funciona aqui. Fale com um funcionário.</translation>
    </message>
    <message>
        <source>Staff have been called. If nobody comes, please go to the desk.</source>
        <translation>Chamámos um funcionário. Se ninguém vier, dirija-se ao balcão.</translation>
    </message>
    <message>
        <source>Your receipt is printing…</source>
        <translation>A imprimir o seu recibo…</translation>
    </message>
    <message>
        <source>Please take your receipt.</source>
        <translation>Retire o seu recibo.</translation>
    </message>
    <message>
        <source>Your receipt will be e-mailed to you.</source>
        <translation>O seu recibo será enviado por e-mail.</translation>
    </message>
    <message>
        <source>The printed receipt was cut short. Here is all of it.</source>
        <translation>O recibo impresso ficou incompleto. Aqui está ele completo.</translation>
    </message>
    <message>
        <source>The receipt could not be printed. Here it is instead.</source>
        <translation>Não foi possível imprimir o recibo. Pode vê-lo aqui.</translation>
    </message>
    <message>
        <source>The receipt could not be e-mailed. Here it is instead.</source>
        <translation>Não foi possível enviar o recibo. Pode vê-lo aqui.</translation>
    </message>
</context>
<context>
    <name>Paper</name>
    <message>
        <source>Card</source>
        <translation>Cartão</translation>
    </message>
    <message>
        <source>Borrowed</source>
        <translation>Empréstimos</translation>
    </message>
    <message>
        <source>Renewed</source>
        <translation>Renovações</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>Devoluções</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Reservas</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Pagamentos</translation>
    </message>
    <message>
        <source>Also on loan</source>
        <translation>Outros empréstimos</translation>
    </message>
    <message>
        <source>Please note</source>
        <translation>Avisos</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Prazo</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>Taxa</translation>
    </message>
    <message>
        <source>(provisional)</source>
        <translation>(provisório)</translation>
    </message>
    <message>
        <source>The library system was offline. Provisional dates may change: see your account.</source>
        <translation>O sistema estava offline. Os prazos provisórios podem mudar: consulte a sua conta.</translation>
    </message>
    <message>
        <source>Thank you!</source>
        <translation>Agradecemos a visita!</translation>
    </message>
    <message>
        <source>Printer test</source>
        <translation>Teste de impressão</translation>
    </message>
    <message>
        <source>HOLD</source>
        <translation>RESERVA</translation>
    </message>
    <message>
        <source>TRANSFER</source>
        <translation>TRANSFERÊNCIA</translation>
    </message>
    <message>
        <source>SORT</source>
        <translation>TRIAGEM</translation>
    </message>
    <message>
        <source>FOR STAFF</source>
        <translation>PARA O BALCÃO</translation>
    </message>
</context>
<context>
    <name>Parting</name>
    <message>
        <source>We could not confirm everything. Please see staff before you go.</source>
        <translation>Não foi possível confirmar tudo. Fale com um funcionário antes de sair.</translation>
    </message>
    <message>
        <source>Some items need a member of staff. Please see staff before you go.</source>
        <translation>Alguns documentos precisam de atenção. Fale com um funcionário antes de sair.</translation>
    </message>
    <message>
        <source>Some items did not go through. Please leave them with staff.</source>
        <translation>Alguns documentos não foram processados. Deixe-os com um funcionário.</translation>
    </message>
    <message>
        <source>Renewing was stopped. The other loans keep their due dates.</source>
        <translation>A renovação foi interrompida. Os outros empréstimos mantêm os prazos.</translation>
    </message>
</context>
<context>
    <name>Paying</name>
    <message>
        <source>into your deposit account</source>
        <translation>para a sua conta pré-paga</translation>
    </message>
    <message>
        <source>towards your fees</source>
        <translation>para pagar as suas taxas</translation>
    </message>
    <message>
        <source>How much?</source>
        <translation>Quanto?</translation>
    </message>
    <message>
        <source>Pay by card</source>
        <translation>Pagar com cartão</translation>
    </message>
    <message>
        <source>Bank card</source>
        <translation>Cartão bancário</translation>
    </message>
    <message>
        <source>At the card terminal</source>
        <translation>No terminal de pagamento</translation>
    </message>
    <message>
        <source>Pay from deposit</source>
        <translation>Pagar com saldo</translation>
    </message>
    <message>
        <source>It holds {amount}</source>
        <translation>Saldo: {amount}</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>A sua conta pré-paga</translation>
    </message>
    <message>
        <source>Bank cards can be used for {amount} or more. Staff can take less.</source>
        <translation>Com cartão bancário, o mínimo é {amount}. Um funcionário pode receber menos.</translation>
    </message>
    <message>
        <source>This cannot be paid here just now. Please ask staff.</source>
        <translation>De momento, não é possível pagar aqui. Fale com um funcionário.</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Um momento…</translation>
    </message>
    <message>
        <source>Tap or insert your bank card</source>
        <translation>Aproxime ou insira o cartão bancário</translation>
    </message>
    <message>
        <source>Follow the card terminal</source>
        <translation>Siga as instruções do terminal</translation>
    </message>
    <message>
        <source>Recording your payment…</source>
        <translation>A processar o pagamento…</translation>
    </message>
    <message>
        <source>Giving your money back…</source>
        <translation>A devolver o seu dinheiro…</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>A cancelar…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>{amount} paid. Thank you!</source>
        <translation>Pagou {amount}. Agradecemos!</translation>
    </message>
    <message>
        <source>You can borrow again.</source>
        <translation>Já pode fazer empréstimos.</translation>
    </message>
    <message>
        <source>Do not pay again. It will be checked: staff can tell you more.</source>
        <translation>Não pague de novo. O pagamento será verificado: um funcionário pode dar mais informações.</translation>
    </message>
    <message>
        <source>Show them this reference: {number}</source>
        <translation>Mostre esta referência: {number}</translation>
    </message>
    <message>
        <source>We could not confirm your payment</source>
        <translation>Não foi possível confirmar o pagamento</translation>
    </message>
    <message>
        <source>Nothing has been paid</source>
        <translation>Nada foi pago</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Tentar de novo</translation>
    </message>
    <message>
        <source>The cash could not be recorded. Staff will hand it back.</source>
        <translation>Não foi possível processar o pagamento em dinheiro. Um funcionário vai devolver-lho.</translation>
    </message>
    <message>
        <source>The card was declined. You can try another.</source>
        <translation>O cartão foi recusado. Pode tentar outro.</translation>
    </message>
    <message>
        <source>The payment was cancelled.</source>
        <translation>O pagamento foi cancelado.</translation>
    </message>
    <message>
        <source>Payments are not working just now. Try again, or ask staff.</source>
        <translation>De momento, os pagamentos não funcionam. Tente de novo ou fale com um funcionário.</translation>
    </message>
    <message>
        <source>What you owe has just changed. Please look at it again.</source>
        <translation>O valor em dívida acabou de mudar. Verifique-o de novo.</translation>
    </message>
    <message>
        <source>An earlier payment of yours is still being checked. Please ask staff.</source>
        <translation>Um pagamento seu anterior ainda está em verificação. Fale com um funcionário.</translation>
    </message>
    <message>
        <source>The library system did not accept it. Please ask staff.</source>
        <translation>O sistema da biblioteca não o aceitou. Fale com um funcionário.</translation>
    </message>
    <message>
        <source>The library system did not accept it, so the charge to your card was reversed.</source>
        <translation>O sistema da biblioteca não o aceitou, por isso a cobrança no seu cartão foi anulada.</translation>
    </message>
</context>
<context>
    <name>Pictures</name>
    <message>
        <source>Touch to start</source>
        <translation>Toque para começar</translation>
    </message>
</context>
<context>
    <name>PinScreen</name>
    <message>
        <source>Enter your PIN</source>
        <translation>Digite o seu PIN</translation>
    </message>
    <message>
        <source>Card ending in %1</source>
        <translation>Cartão terminado em %1</translation>
    </message>
    <message>
        <source>Forgotten it? Staff can give you a new one</source>
        <translation>Esqueceu-se? Um funcionário pode dar-lhe outro</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>O seu PIN</translation>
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
        <translation>%1, opção escolhida</translation>
    </message>
    <message>
        <source>%1, button</source>
        <translation>%1, botão</translation>
    </message>
</context>
<context>
    <name>ReceiptScreen</name>
    <message>
        <source>Back to my items</source>
        <translation>Voltar à minha lista</translation>
    </message>
    <message>
        <source>Would you like a receipt?</source>
        <translation>Deseja um recibo?</translation>
    </message>
    <message>
        <source>Show receipt</source>
        <translation>Ver recibo</translation>
    </message>
    <message>
        <source>On the screen</source>
        <translation>No monitor</translation>
    </message>
    <message>
        <source>Print receipt</source>
        <translation>Imprimir recibo</translation>
    </message>
    <message>
        <source>Your items and their due dates</source>
        <translation>Os seus documentos e prazos</translation>
    </message>
    <message>
        <source>E-mail receipt</source>
        <translation>Recibo por e-mail</translation>
    </message>
    <message>
        <source>No receipt</source>
        <translation>Sem recibo</translation>
    </message>
    <message>
        <source>Save the paper</source>
        <translation>Poupe papel</translation>
    </message>
</context>
<context>
    <name>ReturnScreen</name>
    <message>
        <source>Put one item on the pad to return it</source>
        <translation>Coloque um documento na base para o devolver</translation>
    </message>
    <message>
        <source>Put your items on the pad to return them</source>
        <translation>Coloque na base os documentos a devolver</translation>
    </message>
    <message>
        <source>Scan an item to return it</source>
        <translation>Passe um documento para o devolver</translation>
    </message>
    <message>
        <source>We will tell you where to put each.</source>
        <translation>Vamos indicar onde deixar cada um.</translation>
    </message>
    <message>
        <source>We will tell you where to put it.</source>
        <translation>Vamos indicar onde o deixar.</translation>
    </message>
</context>
<context>
    <name>Row</name>
    <message>
        <source>Collect it at {place}.</source>
        <translation>Local de recolha: {place}.</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>Taxa adicionada à sua conta: {amount}.</translation>
    </message>
    <message>
        <source>Hold placed.</source>
        <translation>Reserva feita.</translation>
    </message>
    <message>
        <source>{amount} into your deposit account</source>
        <translation>{amount} para a sua conta pré-paga</translation>
    </message>
    <message>
        <source>{amount} towards fees</source>
        <translation>{amount} para pagar taxas</translation>
    </message>
    <message>
        <source>Paid by card.</source>
        <translation>Pago com cartão.</translation>
    </message>
    <message>
        <source>Paid in cash.</source>
        <translation>Pago em dinheiro.</translation>
    </message>
    <message>
        <source>Paid from your deposit.</source>
        <translation>Pago com a conta pré-paga.</translation>
    </message>
    <message>
        <source>Not confirmed. Do not pay again: see staff.</source>
        <translation>Não confirmado. Não pague de novo: fale com um funcionário.</translation>
    </message>
    <message>
        <source>Reference {number}.</source>
        <translation>Referência {number}.</translation>
    </message>
    <message>
        <source>Someone is waiting for it. Put it in the holds bin.</source>
        <translation>Alguém está à espera dele. Deixe-o na caixa de reservas.</translation>
    </message>
    <message>
        <source>The hold was not placed.</source>
        <translation>A reserva não foi feita.</translation>
    </message>
    <message>
        <source>Not paid. The charge to your card was reversed.</source>
        <translation>Não pago. A cobrança no seu cartão foi anulada.</translation>
    </message>
    <message>
        <source>Not paid.</source>
        <translation>Não pago.</translation>
    </message>
    <message>
        <source>Do not take it with you unless it shows as borrowed.</source>
        <translation>Só o leve se aparecer como emprestado.</translation>
    </message>
    <message>
        <source>It goes to another branch. Put it in the transfer bin.</source>
        <translation>Vai para outra biblioteca. Deixe-o na caixa de transferências.</translation>
    </message>
    <message>
        <source>It goes to {branch}. Put it in the transfer bin.</source>
        <translation>Destino: {branch}. Deixe-o na caixa de transferências.</translation>
    </message>
    <message>
        <source>Put it in the staff bin, not back on the shelf.</source>
        <translation>Deixe-o na caixa dos funcionários, não na estante.</translation>
    </message>
    <message>
        <source>Please hand it to staff at the desk.</source>
        <translation>Entregue-o a um funcionário no balcão.</translation>
    </message>
    <message>
        <source>Put it in bin {name}.</source>
        <translation>Deixe-o na caixa {name}.</translation>
    </message>
    <message>
        <source>Put it in the returns bin.</source>
        <translation>Deixe-o na caixa de devoluções.</translation>
    </message>
    <message>
        <source>Overdue.</source>
        <translation>Em atraso.</translation>
    </message>
    <message>
        <source>On loan.</source>
        <translation>Em empréstimo.</translation>
    </message>
    <message>
        <source>Recalled: please bring it back.</source>
        <translation>Pedido de volta: devolva-o, por favor.</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Um momento…</translation>
    </message>
    <message>
        <source>Returned.</source>
        <translation>Devolvido.</translation>
    </message>
    <message>
        <source>Renewed.</source>
        <translation>Renovado.</translation>
    </message>
    <message>
        <source>Borrowed.</source>
        <translation>Emprestado.</translation>
    </message>
    <message>
        <source>This costs {amount}. Add the fee to your account?</source>
        <translation>Custa {amount}. Adicionar a taxa à sua conta?</translation>
    </message>
    <message>
        <source>You were not charged.</source>
        <translation>Nada lhe foi cobrado.</translation>
    </message>
    <message>
        <source>It cannot be done here just now. Try again, or ask staff.</source>
        <translation>De momento, não é possível fazer isso aqui. Tente de novo ou fale com um funcionário.</translation>
    </message>
    <message>
        <source>We could not confirm this. Please see staff.</source>
        <translation>Não foi possível confirmar. Fale com um funcionário.</translation>
    </message>
    <message>
        <source>The fee of {amount} may have been added to your account.</source>
        <translation>A taxa de {amount} pode ter sido adicionada à sua conta.</translation>
    </message>
    <message>
        <source>This was not on loan.</source>
        <translation>Não estava emprestado.</translation>
    </message>
    <message>
        <source>Not borrowed.</source>
        <translation>Não emprestado.</translation>
    </message>
    <message>
        <source>Not returned.</source>
        <translation>Não devolvido.</translation>
    </message>
    <message>
        <source>Not renewed.</source>
        <translation>Não renovado.</translation>
    </message>
    <message>
        <source>Due {date} (provisional).</source>
        <translation>Prazo: {date} (provisório).</translation>
    </message>
    <message>
        <source>Overdue: it was due {date}.</source>
        <translation>Em atraso. Prazo: {date}.</translation>
    </message>
    <message>
        <source>Due {date}.</source>
        <translation>Prazo: {date}.</translation>
    </message>
    <message>
        <source>It is still overdue. Please bring it back, or ask staff.</source>
        <translation>Continua em atraso. Devolva-o ou fale com um funcionário.</translation>
    </message>
    <message>
        <source>That date has already passed. Please ask staff.</source>
        <translation>Essa data já passou. Fale com um funcionário.</translation>
    </message>
</context>
<context>
    <name>ScrollButton</name>
    <message>
        <source>Scroll up</source>
        <translation>Subir</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>Descer</translation>
    </message>
</context>
<context>
    <name>Security</name>
    <message numerus="yes">
        <source>Part(s) {numbers} of this set missing.</source>
        <translation>
            <numerusform>Falta a parte {numbers} deste conjunto.</numerusform>
            <numerusform>Faltam as partes {numbers} deste conjunto.</numerusform>
        </translation>
    </message>
    <message>
        <source>Put its parts on the pad one at a time, or see staff.</source>
        <translation>Coloque as partes na base uma de cada vez ou fale com um funcionário.</translation>
    </message>
    <message>
        <source>Put all its parts on the pad together, or see staff.</source>
        <translation>Coloque todas as partes juntas na base ou fale com um funcionário.</translation>
    </message>
    <message>
        <source>The scanner is not working. Put your items on the pad.</source>
        <translation>O scanner não funciona. Coloque os documentos na base.</translation>
    </message>
    <message>
        <source>The scanner is not working. Please take your items to the desk.</source>
        <translation>O scanner não funciona. Leve os documentos ao balcão.</translation>
    </message>
    <message>
        <source>The card reader is not working. Scan or type your card’s number.</source>
        <translation>O leitor de cartões não funciona. Passe o cartão no scanner ou digite o número.</translation>
    </message>
    <message>
        <source>The printer is out of paper. Your receipt will be shown on the screen.</source>
        <translation>A impressora está sem papel. O recibo será mostrado no monitor.</translation>
    </message>
    <message>
        <source>The printer is not working. Your receipt will be shown on the screen.</source>
        <translation>A impressora não funciona. O recibo será mostrado no monitor.</translation>
    </message>
    <message>
        <source>Something was left on the pad. If it is yours, lift it for a moment.</source>
        <translation>Ficou algo na base. Se for seu, levante-o por um momento.</translation>
    </message>
    <message>
        <source>The scanner is not working. Put one item at a time on the pad.</source>
        <translation>O scanner não funciona. Coloque um documento de cada vez na base.</translation>
    </message>
    <message>
        <source>The pad is not working. Please scan each item’s barcode.</source>
        <translation>A base não funciona. Passe o código de barras de cada documento.</translation>
    </message>
    <message>
        <source>Items cannot be secured here just now. Staff will do that.</source>
        <translation>De momento, não é possível proteger documentos aqui. Um funcionário fará isso.</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Scan them, then see staff.</source>
        <translation>De momento, não é possível desbloquear documentos aqui. Passe-os no scanner e fale com um funcionário.</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Please borrow at the desk.</source>
        <translation>De momento, não é possível desbloquear documentos aqui. Faça o empréstimo no balcão.</translation>
    </message>
    <message>
        <source>The pad is for items only. Take any card or phone off it.</source>
        <translation>A base é só para documentos. Retire qualquer cartão ou telefone.</translation>
    </message>
    <message>
        <source>One item at a time, please. Leave only one item, or one part of a set, on the pad.</source>
        <translation>Um documento de cada vez, por favor. Deixe na base só um documento ou uma parte de um conjunto.</translation>
    </message>
    <message>
        <source>It could not be unlocked. Please see staff before you go.</source>
        <translation>Não foi possível desbloquear. Fale com um funcionário antes de sair.</translation>
    </message>
    <message>
        <source>Unlocking… Leave it where it is.</source>
        <translation>A desbloquear… Deixe-o onde está.</translation>
    </message>
    <message>
        <source>Unlocked.</source>
        <translation>Desbloqueado.</translation>
    </message>
    <message>
        <source>Not unlocked yet. Put it back on the pad, or see staff.</source>
        <translation>Ainda não desbloqueado. Volte a colocá-lo na base ou fale com um funcionário.</translation>
    </message>
    <message>
        <source>Not all unlocked yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>Ainda há partes por desbloquear. Coloque as restantes na base, uma de cada vez, ou fale com um funcionário.</translation>
    </message>
    <message>
        <source>Not unlocked yet. Scan it again, by itself, or see staff.</source>
        <translation>Ainda não desbloqueado. Passe-o de novo, sozinho, ou fale com um funcionário.</translation>
    </message>
    <message>
        <source>If it has a tag, put it on the pad to unlock it.</source>
        <translation>Se tiver etiqueta RFID, coloque-o na base para o desbloquear.</translation>
    </message>
    <message>
        <source>It stays secured: use it in the library, or ask staff.</source>
        <translation>Continua protegido: use-o na biblioteca ou fale com um funcionário.</translation>
    </message>
    <message>
        <source>Staff must unlock this one. Please see staff before you go.</source>
        <translation>Só um funcionário o pode desbloquear. Peça ajuda antes de sair.</translation>
    </message>
    <message>
        <source>It was not unlocked, so the loan was undone. Please see staff.</source>
        <translation>Não foi desbloqueado, por isso o empréstimo foi anulado. Fale com um funcionário.</translation>
    </message>
    <message>
        <source>It could not be secured. Please hand it to staff.</source>
        <translation>Não foi possível proteger. Entregue-o a um funcionário.</translation>
    </message>
    <message>
        <source>Securing… Leave it where it is.</source>
        <translation>A proteger… Deixe-o onde está.</translation>
    </message>
    <message>
        <source>Not secured yet. Put it back on the pad, or see staff.</source>
        <translation>Ainda não protegido. Volte a colocá-lo na base ou fale com um funcionário.</translation>
    </message>
    <message>
        <source>Not all secured yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>Ainda há partes por proteger. Coloque as restantes na base, uma de cada vez, ou fale com um funcionário.</translation>
    </message>
    <message>
        <source>Not secured yet. Scan it again, by itself, or see staff.</source>
        <translation>Ainda não protegido. Passe-o de novo, sozinho, ou fale com um funcionário.</translation>
    </message>
    <message>
        <source>If it has a tag, first put it on the pad.</source>
        <translation>Se tiver etiqueta RFID, coloque-o primeiro na base.</translation>
    </message>
    <message>
        <source>Staff must secure this one. Please hand it to them.</source>
        <translation>Não pode ser protegido aqui. Entregue-o a um funcionário.</translation>
    </message>
    <message>
        <source>It was not secured, so it is still on loan. Please see staff.</source>
        <translation>Não foi protegido, por isso continua emprestado. Fale com um funcionário.</translation>
    </message>
</context>
<context>
    <name>ShownReceiptScreen</name>
    <message>
        <source>Take a photo of it, or find your due dates under My account</source>
        <translation>Tire uma foto ou consulte os prazos em Minha conta</translation>
    </message>
    <message>
        <source>Take a photo of it</source>
        <translation>Tire uma foto</translation>
    </message>
    <message>
        <source>Your receipt</source>
        <translation>O seu recibo</translation>
    </message>
    <message>
        <source>I need more time</source>
        <translation>Preciso de mais tempo</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Recomeçar</translation>
    </message>
</context>
<context>
    <name>Speech</name>
    <message>
        <source>An item</source>
        <translation>Um documento</translation>
    </message>
    <message>
        <source>Speech is on. The arrow keys move, Enter chooses, and Escape goes back. Where there is nothing to type, 5 repeats, 0 pauses, 8 is louder, 2 quieter, 4 slower and 6 faster.</source>
        <translation>A voz está ativada. Use as setas para navegar, Enter para escolher e Escape para voltar. Quando não há nada para digitar, o 5 repete, o 0 faz pausa, o 8 aumenta o volume, o 2 baixa o volume, o 4 reduz a velocidade e o 6 acelera.</translation>
    </message>
    <message>
        <source>Titles and names are read out. Key 9 stops that.</source>
        <translation>Os títulos e nomes são lidos em voz alta. A tecla 9 desativa essa leitura.</translation>
    </message>
    <message>
        <source>Titles and names are not read out, since others may hear. Key 9 allows them.</source>
        <translation>Os títulos e nomes não são lidos, pois outras pessoas podem ouvir. A tecla 9 ativa essa leitura.</translation>
    </message>
</context>
<context>
    <name>Staff</name>
    <message>
        <source>This visit</source>
        <translation>Esta sessão</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Fila</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Por resolver</translation>
    </message>
    <message>
        <source>Look up an item</source>
        <translation>Ver documento</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Etiquetas</translation>
    </message>
    <message>
        <source>Block a card</source>
        <translation>Bloquear cartão</translation>
    </message>
    <message>
        <source>Kiosk</source>
        <translation>Quiosque</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Estatísticas</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Auditoria</translation>
    </message>
    <message>
        <source>That card or PIN is not right.</source>
        <translation>O cartão ou o PIN não está correto.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This account is locked for now.</source>
        <translation>Demasiados PIN errados. Esta conta está bloqueada por agora.</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>O sistema da biblioteca responde.</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>Não funcionou.</translation>
    </message>
    <message>
        <source>It has gone to the printer.</source>
        <translation>Enviado para a impressora.</translation>
    </message>
    <message>
        <source>One pulse was sent. Check the item at the gate.</source>
        <translation>Foi enviado um impulso. Teste o documento no pórtico antifurto.</translation>
    </message>
    <message>
        <source>The tag reads back as secured.</source>
        <translation>A etiqueta é lida como protegida.</translation>
    </message>
    <message>
        <source>The tag reads back as unsecured.</source>
        <translation>A etiqueta é lida como desprotegida.</translation>
    </message>
    <message>
        <source>The tag did not read back as it should. Keep it on the pad and try again.</source>
        <translation>A etiqueta não foi lida como devia. Mantenha-a na base e tente de novo.</translation>
    </message>
    <message>
        <source>The library system now has it.</source>
        <translation>Já consta no sistema da biblioteca.</translation>
    </message>
    <message>
        <source>It is back in the queue.</source>
        <translation>Voltou para a fila.</translation>
    </message>
    <message>
        <source>It still needs attention.</source>
        <translation>Continua por resolver.</translation>
    </message>
    <message>
        <source>The item has changed hands here since, and this would undo that. Dismiss it.</source>
        <translation>Entretanto, o documento mudou de mãos aqui, e isto anularia essa mudança. Arquive a ocorrência.</translation>
    </message>
    <message>
        <source>Dismissed. Your note is in the audit trail.</source>
        <translation>Arquivado. A sua nota consta na auditoria.</translation>
    </message>
    <message>
        <source>Type an amount such as 2.50, and no more than is owed.</source>
        <translation>Digite um valor, como 2,50, que não exceda a dívida.</translation>
    </message>
    <message>
        <source>Once you have the money, touch the button again.</source>
        <translation>Quando tiver o dinheiro, toque de novo no botão.</translation>
    </message>
    <message>
        <source>If the account has all of this payment, press the button again.</source>
        <translation>Se este pagamento constar na conta por inteiro, prima de novo o botão.</translation>
    </message>
    <message>
        <source>If the account has none of this payment, press the button again.</source>
        <translation>Se nada deste pagamento constar na conta, prima de novo o botão.</translation>
    </message>
    <message>
        <source>The money will be taken. If that fails, the payment comes back here.</source>
        <translation>O valor será cobrado. Se falhar, o pagamento volta a aparecer aqui.</translation>
    </message>
    <message>
        <source>The money will be released. If that fails, the payment comes back here.</source>
        <translation>O valor será libertado. Se falhar, o pagamento volta a aparecer aqui.</translation>
    </message>
    <message>
        <source>That payment has changed meanwhile, so nothing was done.</source>
        <translation>Esse pagamento mudou entretanto, por isso nada foi feito.</translation>
    </message>
    <message>
        <source>Please say what was done about it.</source>
        <translation>Indique o que foi feito.</translation>
    </message>
    <message>
        <source>Blocked here and in the library system.</source>
        <translation>Bloqueado aqui e no sistema da biblioteca.</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only. Block it in the library system too.</source>
        <translation>Bloqueado só neste quiosque. Bloqueie-o também no sistema da biblioteca.</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only: the library system shows no block. Set one there.</source>
        <translation>Bloqueado só neste quiosque: o sistema da biblioteca não mostra nenhum bloqueio. Crie um lá.</translation>
    </message>
    <message>
        <source>Blocked here. The library system shows only an earlier block: check it there.</source>
        <translation>Bloqueado aqui. O sistema da biblioteca só mostra um bloqueio anterior: verifique-o lá.</translation>
    </message>
    <message>
        <source>Unblocked at this kiosk. The library system is unchanged.</source>
        <translation>Desbloqueado neste quiosque. O sistema da biblioteca não foi alterado.</translation>
    </message>
    <message>
        <source>That card was not blocked at this kiosk.</source>
        <translation>Esse cartão não estava bloqueado neste quiosque.</translation>
    </message>
    <message>
        <source>Touch Exit again to stop the kiosk.</source>
        <translation>Toque de novo em Sair para parar o quiosque.</translation>
    </message>
    <message>
        <source>The item is on loan now, and this could end that loan. Touch again to go on.</source>
        <translation>O documento está emprestado, e isto pode terminar esse empréstimo. Toque de novo para continuar.</translation>
    </message>
    <message>
        <source>Loan</source>
        <translation>Empréstimo</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Devolução</translation>
    </message>
    <message>
        <source>Renewal</source>
        <translation>Renovação</translation>
    </message>
    <message>
        <source>New hold</source>
        <translation>Nova reserva</translation>
    </message>
    <message>
        <source>Changed hold</source>
        <translation>Reserva alterada</translation>
    </message>
    <message>
        <source>Cancelled hold</source>
        <translation>Reserva cancelada</translation>
    </message>
    <message>
        <source>The item was not unlocked, and may sound the gate.</source>
        <translation>O documento não foi desbloqueado e pode disparar o alarme.</translation>
    </message>
    <message>
        <source>The item was not secured again.</source>
        <translation>O documento não voltou a ser protegido.</translation>
    </message>
    <message>
        <source>The loan was undone.</source>
        <translation>O empréstimo foi anulado.</translation>
    </message>
    <message>
        <source>The return was undone, so it is still on loan.</source>
        <translation>A devolução foi anulada, por isso continua emprestado.</translation>
    </message>
    <message>
        <source>Undoing this got no reply: look the item up.</source>
        <translation>A anulação não teve resposta: consulte o documento.</translation>
    </message>
    <message>
        <source>The library system refused it.</source>
        <translation>O sistema da biblioteca recusou.</translation>
    </message>
    <message>
        <source>The item is on loan to someone else. Forcing this ends their loan.</source>
        <translation>O documento está emprestado a outra pessoa. Forçar termina esse empréstimo.</translation>
    </message>
    <message>
        <source>The loan stands, but the patron was told to leave the item. If it is still here, return it.</source>
        <translation>O empréstimo mantém-se, mas foi pedido ao leitor que deixasse o documento. Se ainda cá estiver, devolva-o.</translation>
    </message>
    <message>
        <source>It is returned, but the reply that says where it must go was lost. Find it, and check it in at the desk.</source>
        <translation>Está devolvido, mas perdeu-se a resposta que indica o destino. Procure-o e devolva-o no balcão.</translation>
    </message>
    <message>
        <source>It is not recorded, because it has a fee that the patron was not asked about.</source>
        <translation>Não ficou no sistema, porque tem uma taxa sobre a qual o leitor não foi consultado.</translation>
    </message>
    <message>
        <source>The item is on loan. This return may have been made already, and the item lent again. Retry only if the loan began before the return.</source>
        <translation>O documento está emprestado. Pode já ter sido devolvido e emprestado de novo. Repita só se o empréstimo for anterior à devolução.</translation>
    </message>
    <message>
        <source>It was settled without a reply, and could not be checked again. Look it up.</source>
        <translation>Foi encerrado sem resposta e não foi possível verificar de novo. Consulte o sistema.</translation>
    </message>
    <message>
        <source>It was taken as done without a reply, and the library system now shows otherwise. Check the item’s loans, its renewals and any fee.</source>
        <translation>Foi dado como feito sem resposta, mas o sistema da biblioteca indica agora outra coisa. Verifique os empréstimos, as renovações e as taxas do documento.</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the patron’s holds.</source>
        <translation>Não se sabe se foi feito. Verifique as reservas do leitor.</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the library system before you retry.</source>
        <translation>Não se sabe se foi feito. Verifique no sistema da biblioteca antes de repetir.</translation>
    </message>
    <message>
        <source>Look for the loan, and any fee, on the patron’s account.</source>
        <translation>Procure o empréstimo e eventuais taxas na conta do leitor.</translation>
    </message>
    <message>
        <source>Look for the return in the item’s history.</source>
        <translation>Procure a devolução no histórico do documento.</translation>
    </message>
    <message>
        <source>Look at the number of renewals, not just the due date.</source>
        <translation>Veja o número de renovações, não só o prazo.</translation>
    </message>
    <message>
        <source>It could not be sent.</source>
        <translation>Não foi possível enviar.</translation>
    </message>
    <message>
        <source>It is recorded, but due earlier than the patron was told.</source>
        <translation>Consta no sistema, mas com um prazo mais curto do que o indicado ao leitor.</translation>
    </message>
    <message>
        <source>It is returned, but has a hold or must go elsewhere. Find it in the staff bin.</source>
        <translation>Foi devolvido, mas tem reserva ou deve ir para outro local. Procure-o na caixa dos funcionários.</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Testar</translation>
    </message>
    <message>
        <source>Printer</source>
        <translation>Impressora</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>Sem configuração.</translation>
    </message>
    <message numerus="yes">
        <source>%n receipt(s) waiting to be sent.</source>
        <translation>
            <numerusform>%n recibo por enviar.</numerusform>
            <numerusform>%n recibos por enviar.</numerusform>
        </translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>E-mail</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Som</translation>
    </message>
    <message>
        <source>Securing and unsecuring here changes no loan.</source>
        <translation>Proteger ou desproteger aqui não altera nenhum empréstimo.</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>Coloque um documento na base</translation>
    </message>
    <message>
        <source>Ready.</source>
        <translation>Pronta.</translation>
    </message>
    <message>
        <source>The paper is low.</source>
        <translation>Há pouco papel.</translation>
    </message>
    <message>
        <source>It is out of paper.</source>
        <translation>Está sem papel.</translation>
    </message>
    <message>
        <source>Its cover is open.</source>
        <translation>A tampa está aberta.</translation>
    </message>
    <message>
        <source>Its cutter is jammed.</source>
        <translation>A guilhotina está presa.</translation>
    </message>
    <message>
        <source>It says that it is offline.</source>
        <translation>Indica que está offline.</translation>
    </message>
    <message>
        <source>Unknown: it does not say how it is.</source>
        <translation>Desconhecido: não indica o seu estado.</translation>
    </message>
    <message>
        <source>It cannot be reached.</source>
        <translation>Sem comunicação.</translation>
    </message>
    <message>
        <source>Its End-of-Day is overdue. Deal with any card payment under Needs attention, and check its network.</source>
        <translation>O fecho do dia está em atraso. Trate os pagamentos com cartão em Por resolver e verifique a rede.</translation>
    </message>
    <message>
        <source>It needs a diagnosis. Check its network.</source>
        <translation>Precisa de um diagnóstico. Verifique a rede.</translation>
    </message>
    <message>
        <source>It needs to be set up. Call its provider.</source>
        <translation>Precisa de ser configurado. Ligue ao fornecedor.</translation>
    </message>
    <message>
        <source>It reports a fault. Check its paper, or call its provider.</source>
        <translation>Indica uma avaria. Verifique o papel ou ligue ao fornecedor.</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>Base RFID</translation>
    </message>
    <message>
        <source>Strip unit</source>
        <translation>Magnetizador</translation>
    </message>
    <message>
        <source>Card reader</source>
        <translation>Leitor de cartões</translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation>Terminal de pagamento</translation>
    </message>
    <message>
        <source>It is connected.</source>
        <translation>Conexão ativa.</translation>
    </message>
    <message>
        <source>It is not connected. The kiosk keeps trying.</source>
        <translation>Sem conexão. O quiosque continua a tentar.</translation>
    </message>
    <message>
        <source>Scan anything to test it.</source>
        <translation>Passe qualquer código para testar.</translation>
    </message>
    <message>
        <source>It read: {barcode} ({kind}).</source>
        <translation>Leitura: {barcode} ({kind}).</translation>
    </message>
    <message>
        <source>Scanner</source>
        <translation>Scanner</translation>
    </message>
    <message>
        <source>Secured</source>
        <translation>Protegido</translation>
    </message>
    <message>
        <source>Not secured</source>
        <translation>Não protegido</translation>
    </message>
    <message>
        <source>Security unknown</source>
        <translation>Proteção desconhecida</translation>
    </message>
    <message>
        <source>The only tag of a set of {parts}</source>
        <translation>Única etiqueta de um conjunto de {parts}</translation>
    </message>
    <message>
        <source>Part {part} of {parts}</source>
        <translation>Parte {part} de {parts}</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>A ler…</translation>
    </message>
    <message>
        <source>Secure</source>
        <translation>Proteger</translation>
    </message>
    <message>
        <source>Unsecure</source>
        <translation>Desproteger</translation>
    </message>
    <message>
        <source>Being acquired</source>
        <translation>Em aquisição</translation>
    </message>
    <message>
        <source>Not for loan</source>
        <translation>Não emprestável</translation>
    </message>
    <message>
        <source>Discarded</source>
        <translation>Retirado do acervo</translation>
    </message>
    <message>
        <source>A patron’s card</source>
        <translation>Cartão de leitor</translation>
    </message>
    <message>
        <source>Library equipment</source>
        <translation>Equipamento da biblioteca</translation>
    </message>
    <message>
        <source>Usage {number}</source>
        <translation>Uso {number}</translation>
    </message>
    <message>
        <source>A blank tag</source>
        <translation>Etiqueta em branco</translation>
    </message>
    <message>
        <source>A damaged or unknown tag</source>
        <translation>Etiqueta danificada ou desconhecida</translation>
    </message>
    <message>
        <source>Record {amount} in cash</source>
        <translation>Receber {amount} em dinheiro</translation>
    </message>
    <message>
        <source>Another amount</source>
        <translation>Outro valor</translation>
    </message>
    <message>
        <source>The patron owes {amount}</source>
        <translation>O leitor deve {amount}</translation>
    </message>
    <message>
        <source>Nothing has been refused</source>
        <translation>Nada foi recusado</translation>
    </message>
    <message>
        <source>The library system has no way to override from here. Use the desk.</source>
        <translation>O sistema da biblioteca não permite autorizar exceções a partir daqui. Use o balcão.</translation>
    </message>
    <message>
        <source>Cannot override</source>
        <translation>Impossível autorizar</translation>
    </message>
    <message>
        <source>The patron is blocked</source>
        <translation>O leitor está bloqueado</translation>
    </message>
    <message>
        <source>Staff have taken the kiosk offline.</source>
        <translation>Um funcionário pôs o quiosque offline.</translation>
    </message>
    <message>
        <source>Online.</source>
        <translation>Online.</translation>
    </message>
    <message>
        <source>Not answering. The kiosk is lending offline.</source>
        <translation>Não responde. O quiosque faz empréstimos offline.</translation>
    </message>
    <message>
        <source>Not answering, and the kiosk may not lend offline.</source>
        <translation>Não responde, e o quiosque não pode emprestar offline.</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>Sistema da biblioteca</translation>
    </message>
    <message numerus="yes">
        <source>It is out by %n minute(s). The kiosk allows for that.</source>
        <translation>
            <numerusform>Tem um desvio de %n minuto, que é compensado.</numerusform>
            <numerusform>Tem um desvio de %n minutos, que é compensado.</numerusform>
        </translation>
    </message>
    <message>
        <source>This machine’s clock</source>
        <translation>Relógio deste equipamento</translation>
    </message>
    <message>
        <source>Its certificate’s fingerprint: {fingerprint}</source>
        <translation>Impressão digital do certificado: {fingerprint}</translation>
    </message>
    <message>
        <source>Console: {address}</source>
        <translation>Consola: {address}</translation>
    </message>
    <message>
        <source>This backlog comes from a backup or a copy</source>
        <translation>Esta fila vem de um backup ou de uma cópia</translation>
    </message>
    <message>
        <source>This backlog is old</source>
        <translation>Esta fila é antiga</translation>
    </message>
    <message>
        <source>Sending it could undo loans and returns made at the desk since.</source>
        <translation>Enviá-la pode anular empréstimos e devoluções feitos depois no balcão.</translation>
    </message>
    <message>
        <source>Send it</source>
        <translation>Enviar</translation>
    </message>
    <message>
        <source>Nothing is waiting</source>
        <translation>Nada em espera</translation>
    </message>
    <message>
        <source>Sent, with no reply: it will be checked.</source>
        <translation>Enviado, sem resposta: será verificado.</translation>
    </message>
    <message>
        <source>Nothing needs attention</source>
        <translation>Nada por resolver</translation>
    </message>
    <message>
        <source>Scan an item</source>
        <translation>Passe um documento</translation>
    </message>
    <message>
        <source>The library system does not know this barcode.</source>
        <translation>O sistema da biblioteca não conhece este código de barras.</translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s)</source>
        <translation>
            <numerusform>%n reserva</numerusform>
            <numerusform>%n reservas</numerusform>
        </translation>
    </message>
    <message>
        <source>Scan the patron’s card</source>
        <translation>Passe o cartão do leitor</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Bloquear</translation>
    </message>
    <message>
        <source>Unblock</source>
        <translation>Desbloquear</translation>
    </message>
    <message>
        <source>Close the kiosk</source>
        <translation>Fechar o quiosque</translation>
    </message>
    <message>
        <source>Open the kiosk</source>
        <translation>Abrir o quiosque</translation>
    </message>
    <message>
        <source>It is open.</source>
        <translation>Está aberto.</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Serviço</translation>
    </message>
    <message>
        <source>Force offline</source>
        <translation>Forçar offline</translation>
    </message>
    <message>
        <source>It is used whenever it answers.</source>
        <translation>É usado sempre que responde.</translation>
    </message>
    <message>
        <source>Go online</source>
        <translation>Ficar online</translation>
    </message>
    <message>
        <source>Reprint</source>
        <translation>Reimprimir</translation>
    </message>
    <message>
        <source>The last receipt</source>
        <translation>O último recibo</translation>
    </message>
    <message>
        <source>Exit</source>
        <translation>Sair</translation>
    </message>
    <message>
        <source>Stop the program</source>
        <translation>Parar o programa</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Autorizar</translation>
    </message>
    <message>
        <source>The override got no reply. Look the item up.</source>
        <translation>A autorização não teve resposta. Consulte o documento.</translation>
    </message>
    <message>
        <source>The override could not be sent. The log says why.</source>
        <translation>Não foi possível enviar a autorização. O log indica o motivo.</translation>
    </message>
    <message>
        <source>The library system refused the override too.</source>
        <translation>O sistema da biblioteca também recusou a autorização.</translation>
    </message>
    <message>
        <source>It is on loan to someone else: this ends their loan.</source>
        <translation>Está emprestado a outra pessoa: isto termina esse empréstimo.</translation>
    </message>
    <message>
        <source>− week</source>
        <translation>− semana</translation>
    </message>
    <message>
        <source>− day</source>
        <translation>− dia</translation>
    </message>
    <message>
        <source>+ day</source>
        <translation>+ dia</translation>
    </message>
    <message>
        <source>+ week</source>
        <translation>+ semana</translation>
    </message>
    <message>
        <source>The date that an overridden loan will get.</source>
        <translation>O prazo que terá um empréstimo autorizado.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Arquivar</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>Aceitar taxa</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>Forçar</translation>
    </message>
    <message>
        <source>Retry</source>
        <translation>Repetir</translation>
    </message>
    <message>
        <source>Card {card}</source>
        <translation>Cartão {card}</translation>
    </message>
    <message>
        <source>Fee {amount}</source>
        <translation>Taxa {amount}</translation>
    </message>
    <message>
        <source>Due {date}</source>
        <translation>Prazo: {date}</translation>
    </message>
    <message>
        <source>all loans</source>
        <translation>todos os empréstimos</translation>
    </message>
    <message>
        <source>Type it instead</source>
        <translation>Digitar</translation>
    </message>
    <message>
        <source>It is being settled.</source>
        <translation>Em processamento.</translation>
    </message>
    <message>
        <source>Reference {number}</source>
        <translation>Referência {number}</translation>
    </message>
    <message>
        <source>Terminal receipt {number}</source>
        <translation>Recibo do terminal {number}</translation>
    </message>
    <message>
        <source>Card payment: {amount}</source>
        <translation>Pagamento com cartão: {amount}</translation>
    </message>
    <message>
        <source>Cash payment: {amount}</source>
        <translation>Pagamento em dinheiro: {amount}</translation>
    </message>
    <message>
        <source>Payment from a deposit: {amount}</source>
        <translation>Pagamento com conta pré-paga: {amount}</translation>
    </message>
    <message>
        <source>Deposit top-up: {amount}</source>
        <translation>Carregamento de conta: {amount}</translation>
    </message>
    <message>
        <source>Take the money</source>
        <translation>Cobrar o valor</translation>
    </message>
    <message>
        <source>Release the money</source>
        <translation>Libertar o valor</translation>
    </message>
    <message>
        <source>If the account has all of this payment, take the money before {time}. If it has none, release it.</source>
        <translation>Se este pagamento constar na conta por inteiro, cobre o valor (prazo: {time}). Se nada constar, liberte-o.</translation>
    </message>
    <message>
        <source>If it has only a part, credit the rest and take the money.</source>
        <translation>Se só constar uma parte, credite o resto e cobre o dinheiro.</translation>
    </message>
    <message>
        <source>Nothing was credited, but money may be held on the bank card. The kiosk keeps trying to release it.</source>
        <translation>Nada foi creditado, mas pode haver um valor retido no cartão bancário. O quiosque continua a tentar libertá-lo.</translation>
    </message>
    <message>
        <source>It comes from a backup, and money may still be held for it.</source>
        <translation>Vem de um backup e o valor pode ainda estar retido.</translation>
    </message>
    <message>
        <source>The money is only held on the bank card, and may not be credited.</source>
        <translation>O valor está apenas retido no cartão bancário e pode não ter sido creditado.</translation>
    </message>
    <message>
        <source>Nothing was credited. If the terminal’s records show the charge, refund or credit it.</source>
        <translation>Nada foi creditado. Se a cobrança constar no terminal, reembolse ou credite o valor.</translation>
    </message>
    <message>
        <source>Nothing was credited. Unless the terminal shows a reversal, refund or credit it.</source>
        <translation>Nada foi creditado. Se o terminal não mostrar um estorno, reembolse ou credite o valor.</translation>
    </message>
    <message>
        <source>The money was taken, and {amount} of it credited. Refund or credit the rest.</source>
        <translation>O dinheiro foi cobrado. Valor creditado: {amount}. Reembolse ou credite o resto.</translation>
    </message>
    <message>
        <source>It may not be credited. Find its reference on the account, or credit what is missing.</source>
        <translation>Pode não ter sido creditado. Procure a referência na conta ou credite o que falta.</translation>
    </message>
    <message>
        <source>It was taken as paid without a reply, but may be missing, or paid twice. Compare the account with the money that was taken.</source>
        <translation>Foi dado como pago sem resposta, mas pode faltar ou estar duplicado. Compare a conta com o valor cobrado.</translation>
    </message>
    <message>
        <source>It comes from a backup, and may have been settled since. Compare the account with the money that was taken.</source>
        <translation>Vem de um backup e pode já ter sido resolvido. Compare a conta com o valor cobrado.</translation>
    </message>
    <message>
        <source>{amount} was credited, but may not have been taken from the bank card. The kiosk keeps trying. Or capture it on the provider’s website before {time}.</source>
        <translation>O valor de {amount} foi creditado, mas pode não ter sido cobrado no cartão bancário. O quiosque continua a tentar. Também pode cobrá-lo no site do fornecedor (prazo: {time}).</translation>
    </message>
    <message>
        <source>No money was taken, and none is held any more. If the account has this payment, undo it there or ask the patron to pay.</source>
        <translation>Nada foi cobrado e já nada está retido. Se este pagamento constar na conta, anule-o lá ou peça ao leitor que pague.</translation>
    </message>
    <message>
        <source>{amount} was credited, but another amount was taken on the provider’s website. Correct the account, or refund the difference.</source>
        <translation>O valor de {amount} foi creditado, mas foi cobrado outro valor no site do fornecedor. Corrija a conta ou reembolse a diferença.</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments in the last two weeks: {count}</source>
        <translation>Empréstimos, devoluções, renovações e pagamentos nas últimas duas semanas: {count}</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>Por dia</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>Por hora do dia</translation>
    </message>
    <message>
        <source>Added a member of staff</source>
        <translation>Adicionou um funcionário</translation>
    </message>
    <message>
        <source>Removed a member of staff</source>
        <translation>Removeu um funcionário</translation>
    </message>
    <message>
        <source>Signed in at the kiosk</source>
        <translation>Iniciou sessão no quiosque</translation>
    </message>
    <message>
        <source>Wrong PIN</source>
        <translation>PIN errado</translation>
    </message>
    <message>
        <source>Overrode a refusal</source>
        <translation>Autorizou uma operação recusada</translation>
    </message>
    <message>
        <source>Let a blocked patron borrow</source>
        <translation>Permitiu um empréstimo a um leitor bloqueado</translation>
    </message>
    <message>
        <source>Sent an entry again</source>
        <translation>Reenviou uma operação</translation>
    </message>
    <message>
        <source>Forced an entry through</source>
        <translation>Forçou uma operação</translation>
    </message>
    <message>
        <source>Accepted a fee</source>
        <translation>Aceitou uma taxa</translation>
    </message>
    <message>
        <source>Dismissed an entry</source>
        <translation>Arquivou uma operação</translation>
    </message>
    <message>
        <source>Took cash</source>
        <translation>Recebeu dinheiro</translation>
    </message>
    <message>
        <source>Dismissed a payment</source>
        <translation>Arquivou um pagamento</translation>
    </message>
    <message>
        <source>Took money that was held</source>
        <translation>Cobrou um valor retido</translation>
    </message>
    <message>
        <source>Released money that was held</source>
        <translation>Libertou um valor retido</translation>
    </message>
    <message>
        <source>Sent an old backlog</source>
        <translation>Enviou uma fila antiga</translation>
    </message>
    <message>
        <source>Sent the queue</source>
        <translation>Enviou a fila</translation>
    </message>
    <message>
        <source>Exported records</source>
        <translation>Exportou registos</translation>
    </message>
    <message>
        <source>Reprinted a receipt</source>
        <translation>Reimprimiu um recibo</translation>
    </message>
    <message>
        <source>Secured a tag</source>
        <translation>Protegeu uma etiqueta</translation>
    </message>
    <message>
        <source>Unsecured a tag</source>
        <translation>Desprotegeu uma etiqueta</translation>
    </message>
    <message>
        <source>Began tagging items</source>
        <translation>Começou a etiquetar documentos</translation>
    </message>
    <message>
        <source>Finished tagging items</source>
        <translation>Terminou de etiquetar documentos</translation>
    </message>
    <message>
        <source>Overwrote a tag</source>
        <translation>Regravou uma etiqueta</translation>
    </message>
    <message>
        <source>Looked up an item</source>
        <translation>Consultou um documento</translation>
    </message>
    <message>
        <source>Blocked a card</source>
        <translation>Bloqueou um cartão</translation>
    </message>
    <message>
        <source>Unblocked a card</source>
        <translation>Desbloqueou um cartão</translation>
    </message>
    <message>
        <source>Replaced the block list</source>
        <translation>Substituiu a lista de bloqueio</translation>
    </message>
    <message>
        <source>Forced the kiosk offline</source>
        <translation>Forçou o quiosque a ficar offline</translation>
    </message>
    <message>
        <source>Let the kiosk go online</source>
        <translation>Deixou o quiosque ficar online</translation>
    </message>
    <message>
        <source>Closed the kiosk</source>
        <translation>Fechou o quiosque</translation>
    </message>
    <message>
        <source>Opened the kiosk</source>
        <translation>Abriu o quiosque</translation>
    </message>
    <message>
        <source>Ran a test</source>
        <translation>Fez um teste</translation>
    </message>
    <message>
        <source>Stopped the program</source>
        <translation>Parou o programa</translation>
    </message>
    <message>
        <source>Made a backup</source>
        <translation>Fez um backup</translation>
    </message>
    <message>
        <source>Restored a backup</source>
        <translation>Restaurou um backup</translation>
    </message>
    <message>
        <source>Signed in to the console</source>
        <translation>Iniciou sessão na consola</translation>
    </message>
    <message>
        <source>Wrong password</source>
        <translation>Palavra-passe errada</translation>
    </message>
    <message>
        <source>Set a password</source>
        <translation>Definiu uma palavra-passe</translation>
    </message>
    <message>
        <source>Took a password away</source>
        <translation>Retirou uma palavra-passe</translation>
    </message>
    <message>
        <source>Set a staff card</source>
        <translation>Definiu um cartão de funcionário</translation>
    </message>
    <message>
        <source>Set a PIN</source>
        <translation>Definiu um PIN</translation>
    </message>
    <message>
        <source>Gave administrator’s rights</source>
        <translation>Deu direitos de administrador</translation>
    </message>
    <message>
        <source>Took administrator’s rights away</source>
        <translation>Retirou direitos de administrador</translation>
    </message>
    <message>
        <source>Ended a lock</source>
        <translation>Retirou um bloqueio de conta</translation>
    </message>
    <message>
        <source>Changed the settings</source>
        <translation>Alterou as definições</translation>
    </message>
</context>
<context>
    <name>StaffEntryScreen</name>
    <message>
        <source>What was done about it?</source>
        <translation>O que foi feito?</translation>
    </message>
    <message>
        <source>How much cash?</source>
        <translation>Quanto em dinheiro?</translation>
    </message>
    <message>
        <source>Type your staff card</source>
        <translation>Digite o n.º de funcionário</translation>
    </message>
    <message>
        <source>Type the barcode</source>
        <translation>Digite o código de barras</translation>
    </message>
    <message>
        <source>The note goes into the audit trail. Leave out patrons’ names</source>
        <translation>A nota fica na auditoria. Não inclua nomes de leitores</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Número</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Arquivar</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continuar</translation>
    </message>
</context>
<context>
    <name>StaffPinScreen</name>
    <message>
        <source>Enter your staff PIN</source>
        <translation>Digite o PIN de funcionário</translation>
    </message>
</context>
<context>
    <name>StaffScreen</name>
    <message>
        <source>Back to the patron</source>
        <translation>Voltar ao leitor</translation>
    </message>
    <message>
        <source>Leave staff mode</source>
        <translation>Sair deste modo</translation>
    </message>
</context>
<context>
    <name>StartScreen</name>
    <message>
        <source>This kiosk is closed</source>
        <translation>Este quiosque está fechado</translation>
    </message>
    <message>
        <source>We are working offline. You can still borrow and return.</source>
        <translation>Estamos offline. Pode fazer empréstimos e devoluções.</translation>
    </message>
    <message>
        <source>We are working offline. You can still return.</source>
        <translation>Estamos offline. Pode fazer devoluções.</translation>
    </message>
    <message>
        <source>Get a card</source>
        <translation>Pedir cartão</translation>
    </message>
    <message>
        <source>What would you like to do?</source>
        <translation>O que deseja fazer?</translation>
    </message>
    <message>
        <source>Returns only</source>
        <translation>Só devoluções</translation>
    </message>
    <message>
        <source>You cannot borrow at this kiosk.</source>
        <translation>Não pode fazer empréstimos neste quiosque.</translation>
    </message>
    <message>
        <source>To borrow what is on the pad, scan your library card</source>
        <translation>Para levar o que está na base, passe o seu cartão de leitor</translation>
    </message>
    <message>
        <source>Or hold your library card up to the camera to start borrowing</source>
        <translation>Ou mostre o seu cartão de leitor à câmara para iniciar um empréstimo</translation>
    </message>
    <message>
        <source>Or scan your library card to start borrowing</source>
        <translation>Ou passe o seu cartão de leitor para iniciar um empréstimo</translation>
    </message>
    <message>
        <source>Borrow</source>
        <translation>Empréstimo</translation>
    </message>
    <message>
        <source>Take items home</source>
        <translation>Levar para casa</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Devolução</translation>
    </message>
    <message>
        <source>No card needed</source>
        <translation>Não precisa de cartão</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>Minha conta</translation>
    </message>
    <message>
        <source>Loans, holds and fees</source>
        <translation>Empréstimos, reservas e taxas</translation>
    </message>
    <message>
        <source>Self-service is not available just now</source>
        <translation>O autoatendimento está indisponível de momento</translation>
    </message>
    <message>
        <source>Please go to the desk, where staff can help you.</source>
        <translation>Dirija-se ao balcão, onde um funcionário pode ajudar.</translation>
    </message>
</context>
<context>
    <name>Tagging</name>
    <message>
        <source>Tag items</source>
        <translation>Etiquetar</translation>
    </message>
    <message>
        <source>That is a card. Scan the item’s barcode.</source>
        <translation>Isso é um cartão. Passe o código de barras do documento.</translation>
    </message>
    <message>
        <source>That is the ISBN. Scan the library’s own barcode.</source>
        <translation>Esse é o ISBN. Passe o código de barras da biblioteca.</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes.</source>
        <translation>Esse código de barras não é desta biblioteca.</translation>
    </message>
    <message>
        <source>That barcode was misread. Try again.</source>
        <translation>O código de barras foi mal lido. Tente de novo.</translation>
    </message>
    <message>
        <source>Skip this item</source>
        <translation>Ignorar documento</translation>
    </message>
    <message>
        <source>You scanned: {item}</source>
        <translation>Código lido: {item}</translation>
    </message>
    <message>
        <source>Overwrite it</source>
        <translation>Regravar</translation>
    </message>
    <message>
        <source>Write this tag too</source>
        <translation>Gravar esta também</translation>
    </message>
    <message>
        <source>Put it on the pad before or after.</source>
        <translation>Coloque-o na base antes ou depois.</translation>
    </message>
    <message>
        <source>For a blank tag, scan the item’s barcode too.</source>
        <translation>Se a etiqueta estiver em branco, passe também o código de barras do documento.</translation>
    </message>
    <message>
        <source>Put the item on the pad</source>
        <translation>Coloque o documento na base</translation>
    </message>
    <message>
        <source>Take the last item off, and put this one down</source>
        <translation>Retire o documento anterior e coloque este</translation>
    </message>
    <message>
        <source>Put part {part} of {parts} on the pad by itself</source>
        <translation>Coloque na base só a parte {part} de {parts}</translation>
    </message>
    <message>
        <source>Scan an item’s barcode</source>
        <translation>Passe o código de barras de um documento</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>Coloque um documento na base</translation>
    </message>
    <message>
        <source>Leave only one tag on the pad</source>
        <translation>Deixe só uma etiqueta na base</translation>
    </message>
    <message>
        <source>Writing. Keep it on the pad</source>
        <translation>A gravar. Mantenha-o na base</translation>
    </message>
    <message>
        <source>This tag belongs to another item: {other}</source>
        <translation>Esta etiqueta pertence a outro documento: {other}</translation>
    </message>
    <message>
        <source>This tag holds something that cannot be read</source>
        <translation>Esta etiqueta contém dados ilegíveis</translation>
    </message>
    <message>
        <source>You have already put this barcode on a tag</source>
        <translation>Já gravou este código de barras numa etiqueta</translation>
    </message>
    <message>
        <source>Parts done: {done} of {parts}</source>
        <translation>Partes concluídas: {done} de {parts}</translation>
    </message>
    <message>
        <source>The tag is wrong. Scan the item and put it down again</source>
        <translation>A etiqueta está errada. Passe o código do documento e volte a colocá-lo</translation>
    </message>
    <message>
        <source>Not finished. Scan it again to carry on</source>
        <translation>Por concluir. Passe o código de novo para continuar</translation>
    </message>
    <message>
        <source>Converted</source>
        <translation>Convertido</translation>
    </message>
    <message>
        <source>Tagged</source>
        <translation>Etiquetado</translation>
    </message>
    <message>
        <source>The tag was right already</source>
        <translation>A etiqueta já estava correta</translation>
    </message>
    <message>
        <source>Lifted too soon. Put it back to finish it</source>
        <translation>Retirado cedo demais. Volte a colocá-lo para concluir</translation>
    </message>
    <message>
        <source>Not written. Lift it and put it down again</source>
        <translation>Não gravado. Levante-o e volte a colocá-lo</translation>
    </message>
    <message>
        <source>It cannot be secured. Replace the tag</source>
        <translation>Não é possível protegê-lo. Substitua a etiqueta</translation>
    </message>
    <message>
        <source>The tag is faulty. Replace it</source>
        <translation>A etiqueta tem defeito. Substitua-a</translation>
    </message>
    <message>
        <source>The tag is locked or faulty. Replace it</source>
        <translation>A etiqueta está bloqueada ou tem defeito. Substitua-a</translation>
    </message>
    <message>
        <source>The tag is too small. Use a larger one</source>
        <translation>A etiqueta tem pouca memória. Use uma de maior capacidade</translation>
    </message>
    <message>
        <source>The tag format cannot hold this item’s details</source>
        <translation>O formato das etiquetas não comporta os dados deste documento</translation>
    </message>
    <message>
        <source>That is a patron’s card. It was left alone</source>
        <translation>É um cartão de leitor. Não foi alterado</translation>
    </message>
    <message>
        <source>The tag has another owner. It was left alone</source>
        <translation>A etiqueta tem outro proprietário. Não foi alterada</translation>
    </message>
    <message>
        <source>The tag cannot be read. Scan the item</source>
        <translation>Não é possível ler a etiqueta. Passe o código do documento</translation>
    </message>
    <message>
        <source>This reader cannot write this tag</source>
        <translation>Este dispositivo não consegue gravar esta etiqueta</translation>
    </message>
    <message>
        <source>It is on loan, and will sound the gate. Check it in.</source>
        <translation>Está emprestado e vai disparar o alarme. Registe a devolução.</translation>
    </message>
    <message>
        <source>It is not on loan, and should be secured.</source>
        <translation>Não está emprestado e devia estar protegido.</translation>
    </message>
    <message>
        <source>That barcode is a patron’s card.</source>
        <translation>Esse código de barras é de um cartão de leitor.</translation>
    </message>
    <message>
        <source>Barcode not checked</source>
        <translation>Código não verificado</translation>
    </message>
</context>
<context>
    <name>TaggingScreen</name>
    <message>
        <source>Old tags become %1, with no scan</source>
        <translation>As etiquetas antigas passam a %1, sem ler o código</translation>
    </message>
    <message>
        <source>New tags get %1</source>
        <translation>As etiquetas novas são gravadas em %1</translation>
    </message>
    <message>
        <source>tagged</source>
        <translation>com etiqueta</translation>
    </message>
    <message>
        <source>Not tagged: %1</source>
        <translation>Por etiquetar: %1</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Digitar código</translation>
    </message>
    <message>
        <source>Fewer parts</source>
        <translation>Menos partes</translation>
    </message>
    <message>
        <source>Parts: %1</source>
        <translation>Partes: %1</translation>
    </message>
    <message>
        <source>More parts</source>
        <translation>Mais partes</translation>
    </message>
    <message>
        <source>Convert old tags</source>
        <translation>Converter antigas</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Terminar</translation>
    </message>
</context>
<context>
    <name>TaggingWindow</name>
    <message>
        <source>Lendstand tagging station</source>
        <translation>Posto de etiquetagem Lendstand</translation>
    </message>
</context>
<context>
    <name>Toolbar</name>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>Acessibilidade</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>Chamar funcionário</translation>
    </message>
    <message>
        <source>Say it again</source>
        <translation>Repetir</translation>
    </message>
</context>
<context>
    <name>Totals</name>
    <message numerus="yes">
        <source>item(s) borrowed</source>
        <translation>
            <numerusform>documento emprestado</numerusform>
            <numerusform>documentos emprestados</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) returned</source>
        <translation>
            <numerusform>documento devolvido</numerusform>
            <numerusform>documentos devolvidos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) on loan</source>
        <translation>
            <numerusform>documento em empréstimo</numerusform>
            <numerusform>documentos em empréstimo</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not confirmed</source>
        <translation>
            <numerusform>%n não confirmado</numerusform>
            <numerusform>%n não confirmados</numerusform>
        </translation>
    </message>
    <message>
        <source>Needs your attention: {count} of {total}</source>
        <translation>Requer atenção: {count} de {total}</translation>
    </message>
    <message>
        <source>Still to come: {count} of {total}</source>
        <translation>Pendentes: {count} de {total}</translation>
    </message>
    <message>
        <source>Everything here went through</source>
        <translation>Tudo foi processado</translation>
    </message>
    <message>
        <source>No item needs your attention</source>
        <translation>Nada requer a sua atenção</translation>
    </message>
    <message>
        <source>You owe {amount}</source>
        <translation>Deve {amount}</translation>
    </message>
    <message>
        <source>{amount} in credit</source>
        <translation>{amount} de crédito</translation>
    </message>
    <message>
        <source>No fees to pay</source>
        <translation>Sem taxas a pagar</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) borrowed</source>
        <translation>
            <numerusform>%n documento emprestado</numerusform>
            <numerusform>%n documentos emprestados</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) returned</source>
        <translation>
            <numerusform>%n documento devolvido</numerusform>
            <numerusform>%n documentos devolvidos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) placed</source>
        <translation>
            <numerusform>%n reserva feita</numerusform>
            <numerusform>%n reservas feitas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) renewed</source>
        <translation>
            <numerusform>%n documento renovado</numerusform>
            <numerusform>%n documentos renovados</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n payment(s) made</source>
        <translation>
            <numerusform>%n pagamento feito</numerusform>
            <numerusform>%n pagamentos feitos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not secured</source>
        <translation>
            <numerusform>%n não protegido</numerusform>
            <numerusform>%n não protegidos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not unlocked</source>
        <translation>
            <numerusform>%n não desbloqueado</numerusform>
            <numerusform>%n não desbloqueados</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not borrowed</source>
        <translation>
            <numerusform>%n não emprestado</numerusform>
            <numerusform>%n não emprestados</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not returned</source>
        <translation>
            <numerusform>%n não devolvido</numerusform>
            <numerusform>%n não devolvidos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not renewed</source>
        <translation>
            <numerusform>%n não renovado</numerusform>
            <numerusform>%n não renovados</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not done</source>
        <translation>
            <numerusform>%n não concluído</numerusform>
            <numerusform>%n não concluídos</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Viewfinder</name>
    <message>
        <source>What the camera sees. No picture is kept.</source>
        <translation>O que a câmara vê. Nenhuma imagem é guardada.</translation>
    </message>
</context>
</TS>
