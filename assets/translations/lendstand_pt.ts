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
        <source>Leave them there until each has its tick. You can also scan barcodes.</source>
        <translation>Deixe-os na base até todos terem um visto. Também pode passar os códigos de barras.</translation>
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
        <source>Put more items on the pad, or touch Finish</source>
        <translation>Coloque mais documentos na base ou toque em Terminar</translation>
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
        <source>To borrow what is on the pad, scan your library card</source>
        <translation>Para levar o que está na base, passe o seu cartão de leitor</translation>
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
</TS>
