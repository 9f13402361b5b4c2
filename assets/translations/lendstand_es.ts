<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
<context>
    <name>Account</name>
    <message>
        <source>Loans</source>
        <translation>Préstamos</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Reservas</translation>
    </message>
    <message>
        <source>Fees</source>
        <translation>Cargos</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Datos</translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) ready to collect.</source>
        <translation>
            <numerusform>%n reserva lista para recoger.</numerusform>
            <numerusform>%n reservas listas para recoger.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) overdue.</source>
        <translation>
            <numerusform>%n documento con retraso.</numerusform>
            <numerusform>%n documentos con retraso.</numerusform>
        </translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambiar</translation>
    </message>
    <message>
        <source>Cancel hold</source>
        <translation>Anular reserva</translation>
    </message>
    <message>
        <source>Ready to collect at {place}.</source>
        <translation>Lista para recoger en: {place}.</translation>
    </message>
    <message>
        <source>Ready to collect.</source>
        <translation>Lista para recoger.</translation>
    </message>
    <message>
        <source>We will keep it until {date}.</source>
        <translation>Plazo de recogida: {date}.</translation>
    </message>
    <message>
        <source>Reserved. Staff can tell you whether it has arrived.</source>
        <translation>Reservado. El personal puede decirle si ha llegado.</translation>
    </message>
    <message>
        <source>Still waiting.</source>
        <translation>Aún en espera.</translation>
    </message>
    <message>
        <source>Expected {date}.</source>
        <translation>Fecha prevista: {date}.</translation>
    </message>
    <message>
        <source>Wanted until {date}.</source>
        <translation>Fecha límite de interés: {date}.</translation>
    </message>
    <message>
        <source>You will collect it at {place}.</source>
        <translation>Lugar de recogida: {place}.</translation>
    </message>
    <message>
        <source>You are number {position} of {length} in the queue.</source>
        <translation>Ocupa el puesto {position} de {length} en la cola.</translation>
    </message>
    <message>
        <source>You are number {position} in the queue.</source>
        <translation>Ocupa el puesto {position} en la cola.</translation>
    </message>
    <message>
        <source>Pay this one</source>
        <translation>Pagar este</translation>
    </message>
    <message>
        <source>Damage</source>
        <translation>Deterioro</translation>
    </message>
    <message>
        <source>Late return</source>
        <translation>Retraso</translation>
    </message>
    <message>
        <source>Rental</source>
        <translation>Alquiler</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>Reposición</translation>
    </message>
    <message>
        <source>Hold fee</source>
        <translation>Cargo por reserva</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>Cargo</translation>
    </message>
    <message>
        <source>Top up</source>
        <translation>Recargar</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>Su monedero</translation>
    </message>
    <message>
        <source>Contact details</source>
        <translation>Datos de contacto</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>Su PIN</translation>
    </message>
    <message>
        <source>Your language</source>
        <translation>Su idioma</translation>
    </message>
    <message>
        <source>Get a library card</source>
        <translation>Solicitar un carné</translation>
    </message>
    <message>
        <source>No e-mail address yet</source>
        <translation>Aún sin correo electrónico</translation>
    </message>
    <message>
        <source>Keep it to yourself</source>
        <translation>No se lo diga a nadie</translation>
    </message>
</context>
<context>
    <name>AccountPage</name>
    <message>
        <source>This could not be shown</source>
        <translation>No se ha podido mostrar</translation>
    </message>
    <message>
        <source>Looking it up…</source>
        <translation>Consultando…</translation>
    </message>
    <message>
        <source>The library system is not answering.</source>
        <translation>El sistema de la biblioteca no responde.</translation>
    </message>
    <message>
        <source>This list may be incomplete or out of date.</source>
        <translation>Esta lista puede estar incompleta o desactualizada.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Reintentar</translation>
    </message>
</context>
<context>
    <name>AccountScreen</name>
    <message>
        <source>You have nothing on loan</source>
        <translation>No tiene nada en préstamo</translation>
    </message>
    <message>
        <source>Renew all</source>
        <translation>Renovar todo</translation>
    </message>
</context>
<context>
    <name>Advice</name>
    <message>
        <source>There are fees to pay first. You can pay them here.</source>
        <translation>Antes debe pagar unos cargos. Puede pagarlos aquí.</translation>
    </message>
    <message>
        <source>There are fees to pay first. Please see staff.</source>
        <translation>Antes debe pagar unos cargos. Acuda al personal.</translation>
    </message>
    <message>
        <source>Your card has expired. Staff can renew it.</source>
        <translation>Su carné ha caducado. El personal puede renovarlo.</translation>
    </message>
    <message>
        <source>This card was reported lost. Please see staff.</source>
        <translation>Este carné consta como perdido. Acuda al personal.</translation>
    </message>
    <message>
        <source>We need your current address. Please see staff.</source>
        <translation>Necesitamos su dirección actual. Acuda al personal.</translation>
    </message>
    <message>
        <source>Please return your overdue items first.</source>
        <translation>Devuelva primero los documentos con retraso.</translation>
    </message>
    <message>
        <source>You have reached your loan limit. Please return something first.</source>
        <translation>Ha llegado a su límite de préstamos. Devuelva algo primero.</translation>
    </message>
    <message>
        <source>There is a block on your card. Please see staff.</source>
        <translation>Su carné está bloqueado. Acuda al personal.</translation>
    </message>
    <message>
        <source>We do not recognise this barcode. Please take it to staff.</source>
        <translation>No reconocemos este código de barras. Lleve el documento al personal.</translation>
    </message>
    <message>
        <source>This cannot be returned here. Please hand it to staff.</source>
        <translation>No se puede devolver aquí. Entréguelo al personal.</translation>
    </message>
    <message>
        <source>Reserved for someone else. Please hand it to staff.</source>
        <translation>Reservado para otra persona. Entréguelo al personal.</translation>
    </message>
    <message>
        <source>Still on loan to someone else. Please take it to staff.</source>
        <translation>Sigue prestado a otra persona. Llévelo al personal.</translation>
    </message>
    <message>
        <source>For use in the library only. You can read it here.</source>
        <translation>Solo para consulta en sala. Puede leerlo aquí.</translation>
    </message>
    <message>
        <source>This item has an age limit. Please ask staff.</source>
        <translation>Este documento tiene límite de edad. Consulte al personal.</translation>
    </message>
    <message>
        <source>You already have this on loan.</source>
        <translation>Ya lo tiene en préstamo.</translation>
    </message>
    <message>
        <source>You already have this, and it cannot be renewed now.</source>
        <translation>Ya lo tiene en préstamo y ahora no se puede renovar.</translation>
    </message>
    <message>
        <source>This cannot be borrowed here. Please ask staff.</source>
        <translation>No se puede prestar aquí. Consulte al personal.</translation>
    </message>
    <message>
        <source>Someone else is waiting for it. Please bring it back.</source>
        <translation>Otra persona lo está esperando. Devuélvalo, por favor.</translation>
    </message>
    <message>
        <source>The library has asked for it back. Please return it.</source>
        <translation>La biblioteca lo ha reclamado. Devuélvalo, por favor.</translation>
    </message>
    <message>
        <source>It cannot be renewed again. Please bring it back.</source>
        <translation>No admite más renovaciones. Devuélvalo, por favor.</translation>
    </message>
    <message>
        <source>It is too early. Try again nearer the due date.</source>
        <translation>Aún es pronto. Inténtelo más cerca del vencimiento.</translation>
    </message>
    <message>
        <source>It is no longer on loan to you.</source>
        <translation>Ya no lo tiene en préstamo.</translation>
    </message>
    <message>
        <source>This cannot be renewed here. Please ask staff.</source>
        <translation>No se puede renovar aquí. Consulte al personal.</translation>
    </message>
</context>
<context>
    <name>BarcodeScreen</name>
    <message>
        <source>Type its number</source>
        <translation>Escriba su número</translation>
    </message>
    <message>
        <source>It is on the library’s label. Lay the item under the scanner before you touch OK</source>
        <translation>Está en la etiqueta de la biblioteca. Ponga el documento bajo el escáner y pulse Aceptar</translation>
    </message>
    <message>
        <source>It is under the barcode on the library’s label</source>
        <translation>Está bajo el código de barras de la biblioteca</translation>
    </message>
    <message>
        <source>Item number</source>
        <translation>Número del documento</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>Aceptar</translation>
    </message>
</context>
<context>
    <name>BorrowScreen</name>
    <message>
        <source>You cannot borrow at the moment</source>
        <translation>Ahora no puede llevarse préstamos</translation>
    </message>
    <message>
        <source>Put your items on the pad</source>
        <translation>Ponga sus documentos en la bandeja</translation>
    </message>
    <message>
        <source>Scan your first item</source>
        <translation>Escanee el primer documento</translation>
    </message>
    <message>
        <source>You can still return items and see your loans.</source>
        <translation>Sí puede devolver documentos y ver sus préstamos.</translation>
    </message>
    <message>
        <source>You can still return items.</source>
        <translation>Sí puede devolver documentos.</translation>
    </message>
    <message>
        <source>You can still see your loans.</source>
        <translation>Sí puede ver sus préstamos.</translation>
    </message>
    <message>
        <source>Leave them there until each has its tick. You can also scan barcodes.</source>
        <translation>Déjelos ahí hasta que todos estén marcados. También puede escanear los códigos.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner until it has its tick.</source>
        <translation>Ponga el código de la biblioteca bajo el escáner hasta que aparezca marcado.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode under the scanner.</source>
        <translation>Ponga el código de barras de la biblioteca bajo el escáner.</translation>
    </message>
    <message>
        <source>Pay fees</source>
        <translation>Pagar cargos</translation>
    </message>
</context>
<context>
    <name>CardScreen</name>
    <message>
        <source>Type your card number</source>
        <translation>Escriba su número de carné</translation>
    </message>
    <message>
        <source>Scan your library card</source>
        <translation>Escanee su carné</translation>
    </message>
    <message>
        <source>It is printed under the barcode on your card</source>
        <translation>Está impreso bajo el código de barras del carné</translation>
    </message>
    <message>
        <source>No card with you? Staff at the desk can help</source>
        <translation>¿No lleva el carné? Le ayudamos en el mostrador</translation>
    </message>
    <message>
        <source>Card number</source>
        <translation>Número de carné</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continuar</translation>
    </message>
    <message>
        <source>Checking your card…</source>
        <translation>Comprobando su carné…</translation>
    </message>
    <message>
        <source>Hold it on the card reader, or under the scanner</source>
        <translation>Póngalo sobre el lector de carnés o bajo el escáner</translation>
    </message>
    <message>
        <source>Hold its barcode under the scanner</source>
        <translation>Ponga el código de barras bajo el escáner</translation>
    </message>
    <message>
        <source>Type the number instead</source>
        <translation>Escribir el número</translation>
    </message>
</context>
<context>
    <name>Closure</name>
    <message>
        <source>The library system is not answering.</source>
        <translation>El sistema de la biblioteca no responde.</translation>
    </message>
    <message>
        <source>Staff have closed this kiosk.</source>
        <translation>El personal ha cerrado este quiosco.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its disk is full.</source>
        <translation>Este quiosco no puede guardar datos: el disco está lleno.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal is damaged.</source>
        <translation>Este quiosco no puede guardar datos: su diario está dañado.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: the key to its journal is missing.</source>
        <translation>Este quiosco no puede guardar datos: falta la clave de su diario.</translation>
    </message>
    <message>
        <source>This kiosk cannot keep records: its journal cannot be written.</source>
        <translation>Este quiosco no puede guardar datos: no se puede escribir en su diario.</translation>
    </message>
</context>
<context>
    <name>Dates</name>
    <message>
        <source>today</source>
        <translation>hoy</translation>
    </message>
    <message>
        <source>tomorrow</source>
        <translation>mañana</translation>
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
        <translation>Datos</translation>
    </message>
    <message>
        <source>Keep them up to date, so that we can reach you</source>
        <translation>Manténgalos al día para que podamos avisarle</translation>
    </message>
</context>
<context>
    <name>Dialog</name>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Un momento…</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Continuar</translation>
    </message>
    <message>
        <source>The library system is not answering, and nothing was changed. Try again, or ask staff.</source>
        <translation>El sistema de la biblioteca no responde y no se ha cambiado nada. Reinténtelo o consulte al personal.</translation>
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
        <translation>Solo números</translation>
    </message>
    <message>
        <source>Use letters</source>
        <translation>Usar letras</translation>
    </message>
    <message numerus="yes">
        <source>%n character(s) entered</source>
        <translation>
            <numerusform>%n carácter escrito</numerusform>
            <numerusform>%n caracteres escritos</numerusform>
        </translation>
    </message>
    <message>
        <source>If you have no number keys, press Up for the middle key of a telephone pad. Move from there to each digit, in silence, and press Enter. OK is at the bottom right.</source>
        <translation>Si no tiene teclas numéricas, pulse la flecha arriba para ir a la tecla central de un teclado de teléfono. Desde ahí vaya a cada cifra, que no se anuncia, y pulse Intro. La tecla para confirmar está abajo a la derecha.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Comprobando…</translation>
    </message>
</context>
<context>
    <name>FeesScreen</name>
    <message>
        <source>to pay</source>
        <translation>por pagar</translation>
    </message>
    <message>
        <source>Staff can tell you what it is for</source>
        <translation>El personal puede decirle el motivo</translation>
    </message>
    <message>
        <source>You have no fees</source>
        <translation>No tiene cargos</translation>
    </message>
    <message>
        <source>You can pay at the desk</source>
        <translation>Puede pagar en el mostrador</translation>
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
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
</context>
<context>
    <name>Forms</name>
    <message>
        <source>We could not confirm this</source>
        <translation>No hemos podido confirmarlo</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>Inscribirse</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Check that everything is right</source>
        <translation>Compruebe que todo es correcto</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Your present PIN</source>
        <translation>Su PIN actual</translation>
    </message>
    <message>
        <source>New PIN</source>
        <translation>Nuevo PIN</translation>
    </message>
    <message>
        <source>New PIN again</source>
        <translation>Repita el nuevo PIN</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>Apellidos</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Fecha de nacimiento</translation>
    </message>
    <message>
        <source>E-mail address</source>
        <translation>Correo electrónico</translation>
    </message>
    <message>
        <source>Phone number</source>
        <translation>Teléfono</translation>
    </message>
    <message>
        <source>Street and number</source>
        <translation>Calle y número</translation>
    </message>
    <message>
        <source>Town or city</source>
        <translation>Localidad</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>Código postal</translation>
    </message>
    <message>
        <source>So that we know it is still you.</source>
        <translation>Para saber que sigue siendo usted.</translation>
    </message>
    <message numerus="yes">
        <source>At least %n character(s).</source>
        <translation>
            <numerusform>Al menos %n carácter.</numerusform>
            <numerusform>Al menos %n caracteres.</numerusform>
        </translation>
    </message>
    <message>
        <source>Year, month and day, as in 1985 04 27.</source>
        <translation>Año, mes y día; por ejemplo, 1985 04 27.</translation>
    </message>
    <message>
        <source>You can leave this empty.</source>
        <translation>Puede dejarlo en blanco.</translation>
    </message>
    <message>
        <source>This is needed.</source>
        <translation>Dato obligatorio.</translation>
    </message>
    <message>
        <source>This can be changed here, but only staff can remove it.</source>
        <translation>Puede cambiarlo aquí, pero solo el personal puede borrarlo.</translation>
    </message>
    <message numerus="yes">
        <source>Use at most %n character(s).</source>
        <translation>
            <numerusform>Use como máximo %n carácter.</numerusform>
            <numerusform>Use como máximo %n caracteres.</numerusform>
        </translation>
    </message>
    <message>
        <source>One of these signs cannot be stored. Please remove it.</source>
        <translation>Uno de estos símbolos no se puede guardar. Bórrelo.</translation>
    </message>
    <message>
        <source>A name needs at least one letter.</source>
        <translation>Un nombre debe tener al menos una letra.</translation>
    </message>
    <message>
        <source>An e-mail address has one @ and no spaces, as in name@example.org.</source>
        <translation>Un correo electrónico lleva una @ y ningún espacio, como nombre@example.org.</translation>
    </message>
    <message>
        <source>A phone number has 5 to 15 digits, and no letters.</source>
        <translation>Un teléfono tiene de 5 a 15 cifras y ninguna letra.</translation>
    </message>
    <message>
        <source>That is not a date. Type 8 digits: year, month and day.</source>
        <translation>No es una fecha. Escriba 8 cifras: año, mes y día.</translation>
    </message>
    <message>
        <source>That date is in the future, or too long ago.</source>
        <translation>Esa fecha es futura o demasiado antigua.</translation>
    </message>
    <message numerus="yes">
        <source>A PIN needs at least %n character(s).</source>
        <translation>
            <numerusform>El PIN debe tener al menos %n carácter.</numerusform>
            <numerusform>El PIN debe tener al menos %n caracteres.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is not the same as the new PIN.</source>
        <translation>No coincide con el nuevo PIN.</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>El PIN no es correcto. Inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>The library does not accept this PIN. Try a longer or less obvious one.</source>
        <translation>La biblioteca no acepta este PIN. Pruebe uno más largo o menos obvio.</translation>
    </message>
    <message>
        <source>The library does not accept this address. Check its spelling.</source>
        <translation>La biblioteca no acepta esta dirección. Revise cómo está escrita.</translation>
    </message>
    <message>
        <source>In which language should the library write to you?</source>
        <translation>¿En qué idioma quiere que le escriba la biblioteca?</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Sin indicar</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambiar</translation>
    </message>
    <message>
        <source>Your PIN is changed</source>
        <translation>Su PIN se ha cambiado</translation>
    </message>
    <message>
        <source>Use the new one from now on.</source>
        <translation>Use el nuevo a partir de ahora.</translation>
    </message>
    <message>
        <source>Your details are saved</source>
        <translation>Sus datos se han guardado</translation>
    </message>
    <message>
        <source>Staff at the desk will give you your card.</source>
        <translation>Le darán su carné en el mostrador.</translation>
    </message>
    <message>
        <source>You are registered</source>
        <translation>Inscripción realizada</translation>
    </message>
    <message>
        <source>Your card number is {number}</source>
        <translation>Su número de carné es {number}</translation>
    </message>
    <message>
        <source>Do not register again. Staff can see whether it worked.</source>
        <translation>No se inscriba de nuevo. El personal puede ver si ha funcionado.</translation>
    </message>
    <message>
        <source>Next time, try your new PIN first and then the old one, or ask staff.</source>
        <translation>La próxima vez, pruebe el PIN nuevo y luego el anterior, o consulte al personal.</translation>
    </message>
    <message>
        <source>Look at your details again later, or ask staff.</source>
        <translation>Revise sus datos más tarde o consulte al personal.</translation>
    </message>
    <message>
        <source>Please correct what is marked.</source>
        <translation>Corrija lo que está marcado.</translation>
    </message>
    <message>
        <source>The library needs more details. Fill in what is empty, or ask staff.</source>
        <translation>La biblioteca necesita más datos. Rellene lo que falta o consulte al personal.</translation>
    </message>
    <message>
        <source>The library could not accept one of these. Check each, or ask staff.</source>
        <translation>La biblioteca no ha aceptado algún dato. Revíselos o consulte al personal.</translation>
    </message>
    <message>
        <source>The library no longer accepts your card or PIN. Sign in again, or ask staff.</source>
        <translation>La biblioteca ya no acepta su carné o su PIN. Identifíquese de nuevo o consulte al personal.</translation>
    </message>
    <message>
        <source>This could not be saved here. Please ask staff.</source>
        <translation>No se ha podido guardar aquí. Consulte al personal.</translation>
    </message>
</context>
<context>
    <name>GoodbyeScreen</name>
    <message>
        <source>Start again</source>
        <translation>Volver al inicio</translation>
    </message>
    <message>
        <source>Thank you. Goodbye!</source>
        <translation>Gracias. ¡Hasta pronto!</translation>
    </message>
</context>
<context>
    <name>Header</name>
    <message>
        <source>Self-service</source>
        <translation>Autopréstamo</translation>
    </message>
    <message>
        <source>Staff mode: %1</source>
        <translation>Modo del personal: %1</translation>
    </message>
    <message>
        <source>Hello, %1</source>
        <translation>Hola, %1</translation>
    </message>
</context>
<context>
    <name>Holds</name>
    <message>
        <source>Place a hold</source>
        <translation>Hacer una reserva</translation>
    </message>
    <message>
        <source>Place the hold</source>
        <translation>Reservar</translation>
    </message>
    <message>
        <source>Change a hold</source>
        <translation>Cambiar una reserva</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Cancel a hold</source>
        <translation>Anular una reserva</translation>
    </message>
    <message>
        <source>Yes, cancel it</source>
        <translation>Sí, anularla</translation>
    </message>
    <message>
        <source>You already have a hold with this title</source>
        <translation>Ya tiene una reserva con este título</translation>
    </message>
    <message>
        <source>Reserve this one too</source>
        <translation>Reservar este también</translation>
    </message>
    <message>
        <source>We could not confirm this</source>
        <translation>No hemos podido confirmarlo</translation>
    </message>
    <message>
        <source>Look under Holds in a moment, or ask staff.</source>
        <translation>Mire en Reservas dentro de un momento o consulte al personal.</translation>
    </message>
    <message>
        <source>This costs {amount}</source>
        <translation>Cuesta {amount}</translation>
    </message>
    <message>
        <source>Add the fee to your account?</source>
        <translation>¿Añadir el cargo a su cuenta?</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>No, gracias</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>Aceptar cargo</translation>
    </message>
    <message>
        <source>Cancel this hold?</source>
        <translation>¿Anular esta reserva?</translation>
    </message>
    <message>
        <source>You will lose your place in the queue.</source>
        <translation>Perderá su puesto en la cola.</translation>
    </message>
    <message>
        <source>Where will you collect it?</source>
        <translation>¿Dónde quiere recogerla?</translation>
    </message>
    <message>
        <source>As before</source>
        <translation>Como antes</translation>
    </message>
    <message>
        <source>As long as it takes</source>
        <translation>Sin límite</translation>
    </message>
    <message numerus="yes">
        <source>%n month(s)</source>
        <translation>
            <numerusform>%n mes</numerusform>
            <numerusform>%n meses</numerusform>
        </translation>
    </message>
    <message>
        <source>How long can you wait?</source>
        <translation>¿Cuánto puede esperar?</translation>
    </message>
    <message>
        <source>You already have a hold on this</source>
        <translation>Ya lo tiene reservado</translation>
    </message>
    <message>
        <source>Your hold is cancelled</source>
        <translation>Su reserva se ha anulado</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>Cargo añadido a su cuenta: {amount}.</translation>
    </message>
    <message>
        <source>Your hold is placed</source>
        <translation>Su reserva está hecha</translation>
    </message>
    <message>
        <source>Your hold is changed</source>
        <translation>Su reserva se ha cambiado</translation>
    </message>
    <message>
        <source>This cannot be reserved here. Please ask staff.</source>
        <translation>No se puede reservar aquí. Consulte al personal.</translation>
    </message>
    <message>
        <source>This hold cannot be altered here. Please ask staff.</source>
        <translation>Esta reserva no se puede cambiar aquí. Consulte al personal.</translation>
    </message>
</context>
<context>
    <name>HoldsScreen</name>
    <message>
        <source>ready to collect</source>
        <translation>para recoger</translation>
    </message>
    <message>
        <source>You have no holds</source>
        <translation>No tiene reservas</translation>
    </message>
    <message>
        <source>Scan an item to place a hold on it</source>
        <translation>Escanee un documento para reservarlo</translation>
    </message>
</context>
<context>
    <name>IdleWarningScreen</name>
    <message>
        <source>Are you still there?</source>
        <translation>¿Sigue ahí?</translation>
    </message>
    <message numerus="yes">
        <source>To protect your privacy, this visit ends in %n second(s).</source>
        <translation>
            <numerusform>Para proteger su privacidad, la sesión terminará en %n segundo.</numerusform>
            <numerusform>Para proteger su privacidad, la sesión terminará en %n segundos.</numerusform>
        </translation>
    </message>
    <message>
        <source>This visit is about to end. Press Enter to go on.</source>
        <translation>La sesión está a punto de terminar. Pulse Intro para seguir.</translation>
    </message>
    <message>
        <source>I’m still here</source>
        <translation>Sigo aquí</translation>
    </message>
    <message>
        <source>End this visit</source>
        <translation>Terminar sesión</translation>
    </message>
    <message>
        <source>An item is waiting. If this is not your visit, end it and start again.</source>
        <translation>Hay un documento en espera. Si esta sesión no es suya, termínela y empiece de nuevo.</translation>
    </message>
</context>
<context>
    <name>ItemRow</name>
    <message>
        <source>Accept the fee</source>
        <translation>Aceptar cargo</translation>
    </message>
    <message>
        <source>No, thanks</source>
        <translation>No, gracias</translation>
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
        <translation>Reintentar</translation>
    </message>
    <message>
        <source>Ask staff</source>
        <translation>Pedir ayuda</translation>
    </message>
    <message>
        <source>Print slip</source>
        <translation>Imprimir nota</translation>
    </message>
    <message>
        <source>Put the slip in the item</source>
        <translation>Ponga la nota en el documento</translation>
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
        <translation>Letras con acento</translation>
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
        <translation>Mayúsculas</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Espacio</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>A key</source>
        <translation>Una tecla</translation>
    </message>
    <message>
        <source>The middle key</source>
        <translation>La tecla central</translation>
    </message>
</context>
<context>
    <name>ListPage</name>
    <message>
        <source>Put more items on the pad, or touch Finish</source>
        <translation>Ponga más documentos en la bandeja o toque Terminar</translation>
    </message>
    <message>
        <source>Scan the next item, or touch Finish</source>
        <translation>Escanee otro documento o toque Terminar</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Escribir código</translation>
    </message>
    <message>
        <source>Borrow items</source>
        <translation>Préstamo</translation>
    </message>
    <message>
        <source>Return items</source>
        <translation>Devolución</translation>
    </message>
    <message>
        <source>My loans</source>
        <translation>Mis préstamos</translation>
    </message>
    <message>
        <source>Finishing…</source>
        <translation>Terminando…</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Terminar</translation>
    </message>
    <message>
        <source>Please take anything else to the desk.</source>
        <translation>Lleve todo lo demás al mostrador.</translation>
    </message>
    <message>
        <source>We are working offline. Your returns still count from now.</source>
        <translation>Estamos sin conexión. Sus devoluciones cuentan igualmente desde ahora.</translation>
    </message>
    <message>
        <source>We are working offline. You can still borrow; due dates are provisional.</source>
        <translation>Estamos sin conexión. Puede llevarse préstamos; los vencimientos son provisionales.</translation>
    </message>
</context>
<context>
    <name>Mail</name>
    <message>
        <source>Your library receipt</source>
        <translation>Su recibo de la biblioteca</translation>
    </message>
    <message>
        <source>Your receipt from {library}</source>
        <translation>{library}: su recibo</translation>
    </message>
</context>
<context>
    <name>Menu</name>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>Choose your language</source>
        <translation>Elija su idioma</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Accessibility</source>
        <translation>Accesibilidad</translation>
    </message>
    <message>
        <source>These choices last until your visit ends</source>
        <translation>Estos ajustes duran hasta el final de su sesión</translation>
    </message>
    <message>
        <source>Volume {volume}%, speed {speed} of {fastest}</source>
        <translation>Volumen {volume}%, velocidad {speed} de {fastest}</translation>
    </message>
    <message>
        <source>Buttons in the lower half</source>
        <translation>Botones en la mitad inferior</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Tamaño del texto</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation>Alto contraste</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Colores</translation>
    </message>
    <message>
        <source>No motion</source>
        <translation>Sin animaciones</translation>
    </message>
    <message>
        <source>Key 5 on the keypad also starts it.</source>
        <translation>También se activa con la tecla 5 del teclado.</translation>
    </message>
    <message>
        <source>Read the screen aloud</source>
        <translation>Leer la pantalla en voz alta</translation>
    </message>
    <message>
        <source>Louder</source>
        <translation>Más alto</translation>
    </message>
    <message>
        <source>Quieter</source>
        <translation>Más bajo</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>Más lento</translation>
    </message>
    <message>
        <source>Faster</source>
        <translation>Más rápido</translation>
    </message>
    <message>
        <source>The voice</source>
        <translation>La voz</translation>
    </message>
    <message>
        <source>Read out titles and names</source>
        <translation>Leer títulos y nombres</translation>
    </message>
    <message>
        <source>Without a headset, others may hear them.</source>
        <translation>Sin auriculares, otras personas pueden oírlos.</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>No</translation>
    </message>
</context>
<context>
    <name>Notice</name>
    <message>
        <source>That barcode did not read well. Please try again.</source>
        <translation>El código no se ha leído bien. Inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>That is the publisher’s barcode (the ISBN). Scan the library’s own label.</source>
        <translation>Ese es el código de la editorial (el ISBN). Escanee la etiqueta de la biblioteca.</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes. Look for the library’s label.</source>
        <translation>Ese código no es de esta biblioteca. Busque la etiqueta de la biblioteca.</translation>
    </message>
    <message>
        <source>That is not a library card number. Check it against your card.</source>
        <translation>Ese no es un número de carné. Compruébelo en su carné.</translation>
    </message>
    <message>
        <source>That is not an item’s number. Check it against the library’s label.</source>
        <translation>Ese no es un número de documento. Compruébelo en la etiqueta de la biblioteca.</translation>
    </message>
    <message>
        <source>That is an item. To borrow it, scan your library card first.</source>
        <translation>Eso es un documento. Para llevárselo, escanee primero su carné.</translation>
    </message>
    <message>
        <source>Enter your PIN first, then scan your items.</source>
        <translation>Escriba primero su PIN y luego escanee sus documentos.</translation>
    </message>
    <message>
        <source>We do not recognise that card. Try again, or ask staff.</source>
        <translation>No reconocemos ese carné. Reinténtelo o consulte al personal.</translation>
    </message>
    <message>
        <source>While we are offline, this kiosk cannot check that card. Please go to the desk.</source>
        <translation>Sin conexión, este quiosco no puede comprobar ese carné. Acuda al mostrador.</translation>
    </message>
    <message>
        <source>That PIN is not right. Please try again.</source>
        <translation>El PIN no es correcto. Inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>We could not confirm who you are. Please ask staff.</source>
        <translation>No hemos podido confirmar su identidad. Consulte al personal.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This card is paused here: try later, or ask staff.</source>
        <translation>Demasiados PIN incorrectos. El carné queda en pausa aquí: pruebe más tarde o consulte al personal.</translation>
    </message>
    <message>
        <source>That is your card. You are already signed in.</source>
        <translation>Ese es su carné. Ya ha iniciado sesión.</translation>
    </message>
    <message>
        <source>You need no card to return. Scan your items.</source>
        <translation>No necesita carné para devolver. Escanee sus documentos.</translation>
    </message>
    <message>
        <source>That item is already on your list.</source>
        <translation>Ese documento ya está en su lista.</translation>
    </message>
    <message>
        <source>Nothing was done with that item. Go to borrowing or returning to scan it.</source>
        <translation>No se ha hecho nada con ese documento. Vaya a Préstamo o a Devolución para escanearlo.</translation>
    </message>
    <message>
        <source>That cannot be done here now. Please ask staff.</source>
        <translation>Ahora no se puede hacer aquí. Consulte al personal.</translation>
    </message>
    <message>
        <source>The library system is not answering. Try again, or ask staff.</source>
        <translation>El sistema de la biblioteca no responde. Reinténtelo o consulte al personal.</translation>
    </message>
    <message>
        <source>All your loans have been renewed.</source>
        <translation>Se han renovado todos sus préstamos.</translation>
    </message>
    <message>
        <source>Only some of your loans could be renewed. Staff can tell you which.</source>
        <translation>Solo se han renovado algunos préstamos. El personal puede decirle cuáles.</translation>
    </message>
    <message>
        <source>Nothing could be renewed. Please ask staff.</source>
        <translation>No se ha podido renovar nada. Consulte al personal.</translation>
    </message>
    <message>
        <source>We could not confirm the renewals. Please ask staff to check.</source>
        <translation>No hemos podido confirmar las renovaciones. Pida al personal que las compruebe.</translation>
    </message>
    <message>
        <source>The slip could not be printed. Please hand the item to staff.</source>
        <translation>No se ha podido imprimir la nota. Entregue el documento al personal.</translation>
    </message>
    <message>
        <source>That card could not be read. Try again, or scan its barcode.</source>
        <translation>No se ha podido leer el carné. Reinténtelo o escanee su código de barras.</translation>
    </message>
    <message>
        <source>A tag on the pad could not be read. If an item is not listed, scan its barcode.</source>
        <translation>No se ha podido leer una etiqueta en la bandeja. Si falta un documento en la lista, escanee su código.</translation>
    </message>
    <message>
        <source>Something on the pad is not this library’s. Nothing was done with it.</source>
        <translation>En la bandeja hay algo que no es de esta biblioteca. No se ha hecho nada con ello.</translation>
    </message>
    <message>
        <source>Wait: the item at the top is not finished. If you cannot finish it, see staff.</source>
        <translation>Espere: falta completar el primer documento de la lista. Si no puede, acuda al personal.</translation>
    </message>
    <message>
        <source>Speech is not working here. Please ask staff.</source>
        <translation>La voz no funciona aquí. Consulte al personal.</translation>
    </message>
    <message>
        <source>Staff have been called. If nobody comes, please go to the desk.</source>
        <translation>Hemos avisado al personal. Si no viene nadie, acuda al mostrador.</translation>
    </message>
    <message>
        <source>Your receipt is printing…</source>
        <translation>Imprimiendo su recibo…</translation>
    </message>
    <message>
        <source>Please take your receipt.</source>
        <translation>Recoja su recibo.</translation>
    </message>
    <message>
        <source>Your receipt will be e-mailed to you.</source>
        <translation>Le enviaremos el recibo por correo electrónico.</translation>
    </message>
    <message>
        <source>The printed receipt was cut short. Here is all of it.</source>
        <translation>El recibo impreso ha salido incompleto. Aquí lo tiene entero.</translation>
    </message>
    <message>
        <source>The receipt could not be printed. Here it is instead.</source>
        <translation>No se ha podido imprimir el recibo. Aquí lo tiene.</translation>
    </message>
    <message>
        <source>The receipt could not be e-mailed. Here it is instead.</source>
        <translation>No se ha podido enviar el recibo. Aquí lo tiene.</translation>
    </message>
</context>
<context>
    <name>Paper</name>
    <message>
        <source>Card</source>
        <translation>Carné</translation>
    </message>
    <message>
        <source>Borrowed</source>
        <translation>Préstamos</translation>
    </message>
    <message>
        <source>Renewed</source>
        <translation>Renovaciones</translation>
    </message>
    <message>
        <source>Returned</source>
        <translation>Devoluciones</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Reservas</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Pagos</translation>
    </message>
    <message>
        <source>Also on loan</source>
        <translation>También en préstamo</translation>
    </message>
    <message>
        <source>Please note</source>
        <translation>Avisos</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Vence</translation>
    </message>
    <message>
        <source>Fee</source>
        <translation>Cargo</translation>
    </message>
    <message>
        <source>(provisional)</source>
        <translation>(provisional)</translation>
    </message>
    <message>
        <source>The library system was offline. Provisional dates may change: see your account.</source>
        <translation>El sistema estaba sin conexión. Las fechas provisionales pueden cambiar: consulte su cuenta.</translation>
    </message>
    <message>
        <source>Thank you!</source>
        <translation>¡Gracias!</translation>
    </message>
    <message>
        <source>Printer test</source>
        <translation>Prueba de impresión</translation>
    </message>
    <message>
        <source>HOLD</source>
        <translation>RESERVA</translation>
    </message>
    <message>
        <source>TRANSFER</source>
        <translation>TRASLADO</translation>
    </message>
    <message>
        <source>SORT</source>
        <translation>CLASIFICAR</translation>
    </message>
    <message>
        <source>FOR STAFF</source>
        <translation>AL PERSONAL</translation>
    </message>
</context>
<context>
    <name>Parting</name>
    <message>
        <source>We could not confirm everything. Please see staff before you go.</source>
        <translation>No hemos podido confirmarlo todo. Acuda al personal antes de irse.</translation>
    </message>
    <message>
        <source>Some items need a member of staff. Please see staff before you go.</source>
        <translation>El personal debe revisar algunos documentos. Avísele antes de irse.</translation>
    </message>
    <message>
        <source>Some items did not go through. Please leave them with staff.</source>
        <translation>Algunos documentos no se han tramitado. Déjeselos al personal.</translation>
    </message>
    <message>
        <source>Renewing was stopped. The other loans keep their due dates.</source>
        <translation>Se detuvo la renovación. Los demás préstamos mantienen su vencimiento.</translation>
    </message>
</context>
<context>
    <name>Paying</name>
    <message>
        <source>into your deposit account</source>
        <translation>para su monedero</translation>
    </message>
    <message>
        <source>towards your fees</source>
        <translation>para pagar sus cargos</translation>
    </message>
    <message>
        <source>How much?</source>
        <translation>¿Cuánto?</translation>
    </message>
    <message>
        <source>Pay by card</source>
        <translation>Pagar con tarjeta</translation>
    </message>
    <message>
        <source>Bank card</source>
        <translation>Tarjeta bancaria</translation>
    </message>
    <message>
        <source>At the card terminal</source>
        <translation>En el terminal de pago</translation>
    </message>
    <message>
        <source>Pay from deposit</source>
        <translation>Pagar con monedero</translation>
    </message>
    <message>
        <source>It holds {amount}</source>
        <translation>Saldo: {amount}</translation>
    </message>
    <message>
        <source>Your deposit account</source>
        <translation>Su monedero</translation>
    </message>
    <message>
        <source>Bank cards can be used for {amount} or more. Staff can take less.</source>
        <translation>Con tarjeta, el mínimo es {amount}. El personal puede cobrar menos.</translation>
    </message>
    <message>
        <source>This cannot be paid here just now. Please ask staff.</source>
        <translation>Ahora no se puede pagar aquí. Consulte al personal.</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Un momento…</translation>
    </message>
    <message>
        <source>Tap or insert your bank card</source>
        <translation>Acerque o inserte su tarjeta bancaria</translation>
    </message>
    <message>
        <source>Follow the card terminal</source>
        <translation>Siga los pasos del terminal de pago</translation>
    </message>
    <message>
        <source>Recording your payment…</source>
        <translation>Registrando su pago…</translation>
    </message>
    <message>
        <source>Giving your money back…</source>
        <translation>Devolviendo su dinero…</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>Cancelando…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>{amount} paid. Thank you!</source>
        <translation>Ha pagado {amount}. ¡Gracias!</translation>
    </message>
    <message>
        <source>You can borrow again.</source>
        <translation>Ya puede llevarse préstamos.</translation>
    </message>
    <message>
        <source>Do not pay again. It will be checked: staff can tell you more.</source>
        <translation>No vuelva a pagar. Se comprobará: el personal puede informarle.</translation>
    </message>
    <message>
        <source>Show them this reference: {number}</source>
        <translation>Muestre esta referencia: {number}</translation>
    </message>
    <message>
        <source>We could not confirm your payment</source>
        <translation>No hemos podido confirmar su pago</translation>
    </message>
    <message>
        <source>Nothing has been paid</source>
        <translation>No se ha pagado nada</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Reintentar</translation>
    </message>
    <message>
        <source>The cash could not be recorded. Staff will hand it back.</source>
        <translation>No se ha podido registrar el efectivo. El personal se lo devolverá.</translation>
    </message>
    <message>
        <source>The card was declined. You can try another.</source>
        <translation>La tarjeta ha sido rechazada. Puede probar con otra.</translation>
    </message>
    <message>
        <source>The payment was cancelled.</source>
        <translation>El pago se ha cancelado.</translation>
    </message>
    <message>
        <source>Payments are not working just now. Try again, or ask staff.</source>
        <translation>Los pagos no funcionan ahora. Reinténtelo o consulte al personal.</translation>
    </message>
    <message>
        <source>What you owe has just changed. Please look at it again.</source>
        <translation>El importe que debe acaba de cambiar. Revíselo de nuevo.</translation>
    </message>
    <message>
        <source>An earlier payment of yours is still being checked. Please ask staff.</source>
        <translation>Aún se está comprobando un pago suyo anterior. Consulte al personal.</translation>
    </message>
    <message>
        <source>The library system did not accept it. Please ask staff.</source>
        <translation>El sistema de la biblioteca no lo ha aceptado. Consulte al personal.</translation>
    </message>
    <message>
        <source>The library system did not accept it, so the charge to your card was reversed.</source>
        <translation>El sistema de la biblioteca no lo ha aceptado y se ha anulado el cobro en su tarjeta.</translation>
    </message>
</context>
<context>
    <name>Pictures</name>
    <message>
        <source>Touch to start</source>
        <translation>Toque para empezar</translation>
    </message>
</context>
<context>
    <name>PinScreen</name>
    <message>
        <source>Enter your PIN</source>
        <translation>Escriba su PIN</translation>
    </message>
    <message>
        <source>Card ending in %1</source>
        <translation>Carné terminado en %1</translation>
    </message>
    <message>
        <source>Forgotten it? Staff can give you a new one</source>
        <translation>¿Lo ha olvidado? El personal puede darle otro</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>Su PIN</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>Aceptar</translation>
    </message>
</context>
<context>
    <name>Pressable</name>
    <message>
        <source>%1, chosen</source>
        <translation>%1, opción elegida</translation>
    </message>
    <message>
        <source>%1, button</source>
        <translation>%1, botón</translation>
    </message>
</context>
<context>
    <name>ReceiptScreen</name>
    <message>
        <source>Back to my items</source>
        <translation>Volver a mi lista</translation>
    </message>
    <message>
        <source>Would you like a receipt?</source>
        <translation>¿Quiere un recibo?</translation>
    </message>
    <message>
        <source>Show receipt</source>
        <translation>Ver recibo</translation>
    </message>
    <message>
        <source>On the screen</source>
        <translation>En la pantalla</translation>
    </message>
    <message>
        <source>Print receipt</source>
        <translation>Imprimir recibo</translation>
    </message>
    <message>
        <source>Your items and their due dates</source>
        <translation>Sus documentos y vencimientos</translation>
    </message>
    <message>
        <source>E-mail receipt</source>
        <translation>Enviar por e-mail</translation>
    </message>
    <message>
        <source>No receipt</source>
        <translation>Sin recibo</translation>
    </message>
    <message>
        <source>Save the paper</source>
        <translation>Ahorre papel</translation>
    </message>
</context>
<context>
    <name>ReturnScreen</name>
    <message>
        <source>Put your items on the pad to return them</source>
        <translation>Ponga en la bandeja lo que va a devolver</translation>
    </message>
    <message>
        <source>Scan an item to return it</source>
        <translation>Escanee un documento para devolverlo</translation>
    </message>
    <message>
        <source>We will tell you where to put each.</source>
        <translation>Le diremos dónde dejar cada uno.</translation>
    </message>
    <message>
        <source>We will tell you where to put it.</source>
        <translation>Le diremos dónde dejarlo.</translation>
    </message>
</context>
<context>
    <name>Row</name>
    <message>
        <source>Collect it at {place}.</source>
        <translation>Lugar de recogida: {place}.</translation>
    </message>
    <message>
        <source>{amount} was added to your account.</source>
        <translation>Cargo añadido a su cuenta: {amount}.</translation>
    </message>
    <message>
        <source>Hold placed.</source>
        <translation>Reserva hecha.</translation>
    </message>
    <message>
        <source>{amount} into your deposit account</source>
        <translation>{amount} para su monedero</translation>
    </message>
    <message>
        <source>{amount} towards fees</source>
        <translation>{amount} para pagar cargos</translation>
    </message>
    <message>
        <source>Paid by card.</source>
        <translation>Pagado con tarjeta.</translation>
    </message>
    <message>
        <source>Paid in cash.</source>
        <translation>Pagado en efectivo.</translation>
    </message>
    <message>
        <source>Paid from your deposit.</source>
        <translation>Pagado con su monedero.</translation>
    </message>
    <message>
        <source>Not confirmed. Do not pay again: see staff.</source>
        <translation>Sin confirmar. No vuelva a pagar: acuda al personal.</translation>
    </message>
    <message>
        <source>Reference {number}.</source>
        <translation>Referencia {number}.</translation>
    </message>
    <message>
        <source>Someone is waiting for it. Put it in the holds bin.</source>
        <translation>Alguien lo espera. Déjelo en el buzón de reservas.</translation>
    </message>
    <message>
        <source>The hold was not placed.</source>
        <translation>No se ha hecho la reserva.</translation>
    </message>
    <message>
        <source>Not paid. The charge to your card was reversed.</source>
        <translation>No pagado. Se ha anulado el cobro en su tarjeta.</translation>
    </message>
    <message>
        <source>Not paid.</source>
        <translation>No pagado.</translation>
    </message>
    <message>
        <source>Do not take it with you unless it shows as borrowed.</source>
        <translation>No se lo lleve si no aparece como prestado.</translation>
    </message>
    <message>
        <source>It goes to another branch. Put it in the transfer bin.</source>
        <translation>Va a otra biblioteca. Déjelo en el buzón de traslados.</translation>
    </message>
    <message>
        <source>It goes to {branch}. Put it in the transfer bin.</source>
        <translation>Destino: {branch}. Déjelo en el buzón de traslados.</translation>
    </message>
    <message>
        <source>Put it in the staff bin, not back on the shelf.</source>
        <translation>Déjelo en el buzón del personal, no en la estantería.</translation>
    </message>
    <message>
        <source>Please hand it to staff at the desk.</source>
        <translation>Entréguelo al personal del mostrador.</translation>
    </message>
    <message>
        <source>Put it in bin {name}.</source>
        <translation>Déjelo en el buzón {name}.</translation>
    </message>
    <message>
        <source>Put it in the returns bin.</source>
        <translation>Déjelo en el buzón de devoluciones.</translation>
    </message>
    <message>
        <source>Overdue.</source>
        <translation>Con retraso.</translation>
    </message>
    <message>
        <source>On loan.</source>
        <translation>En préstamo.</translation>
    </message>
    <message>
        <source>Recalled: please bring it back.</source>
        <translation>Reclamado: devuélvalo, por favor.</translation>
    </message>
    <message>
        <source>One moment…</source>
        <translation>Un momento…</translation>
    </message>
    <message>
        <source>Returned.</source>
        <translation>Devuelto.</translation>
    </message>
    <message>
        <source>Renewed.</source>
        <translation>Renovado.</translation>
    </message>
    <message>
        <source>Borrowed.</source>
        <translation>Prestado.</translation>
    </message>
    <message>
        <source>This costs {amount}. Add the fee to your account?</source>
        <translation>Cuesta {amount}. ¿Añadir el cargo a su cuenta?</translation>
    </message>
    <message>
        <source>You were not charged.</source>
        <translation>No se le ha cobrado nada.</translation>
    </message>
    <message>
        <source>It cannot be done here just now. Try again, or ask staff.</source>
        <translation>Ahora no se puede hacer aquí. Reinténtelo o consulte al personal.</translation>
    </message>
    <message>
        <source>We could not confirm this. Please see staff.</source>
        <translation>No hemos podido confirmarlo. Acuda al personal.</translation>
    </message>
    <message>
        <source>The fee of {amount} may have been added to your account.</source>
        <translation>Puede que se haya añadido a su cuenta el cargo de {amount}.</translation>
    </message>
    <message>
        <source>This was not on loan.</source>
        <translation>No estaba prestado.</translation>
    </message>
    <message>
        <source>Not borrowed.</source>
        <translation>No prestado.</translation>
    </message>
    <message>
        <source>Not returned.</source>
        <translation>No devuelto.</translation>
    </message>
    <message>
        <source>Not renewed.</source>
        <translation>No renovado.</translation>
    </message>
    <message>
        <source>Due {date} (provisional).</source>
        <translation>Vence: {date} (provisional).</translation>
    </message>
    <message>
        <source>Overdue: it was due {date}.</source>
        <translation>Con retraso. Venció: {date}.</translation>
    </message>
    <message>
        <source>Due {date}.</source>
        <translation>Vence: {date}.</translation>
    </message>
    <message>
        <source>It is still overdue. Please bring it back, or ask staff.</source>
        <translation>Sigue con retraso. Devuélvalo o consulte al personal.</translation>
    </message>
    <message>
        <source>That date has already passed. Please ask staff.</source>
        <translation>Esa fecha ya ha pasado. Consulte al personal.</translation>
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
        <translation>Bajar</translation>
    </message>
</context>
<context>
    <name>Security</name>
    <message numerus="yes">
        <source>Part(s) {numbers} of this set missing.</source>
        <translation>
            <numerusform>Falta la parte {numbers} de este conjunto.</numerusform>
            <numerusform>Faltan las partes {numbers} de este conjunto.</numerusform>
        </translation>
    </message>
    <message>
        <source>Put all its parts on the pad together, or see staff.</source>
        <translation>Ponga todas las partes juntas en la bandeja o acuda al personal.</translation>
    </message>
    <message>
        <source>The scanner is not working. Put your items on the pad.</source>
        <translation>El escáner no funciona. Ponga sus documentos en la bandeja.</translation>
    </message>
    <message>
        <source>The scanner is not working. Please take your items to the desk.</source>
        <translation>El escáner no funciona. Lleve sus documentos al mostrador.</translation>
    </message>
    <message>
        <source>The card reader is not working. Scan or type your card’s number.</source>
        <translation>El lector de carnés no funciona. Escanee o escriba el número de su carné.</translation>
    </message>
    <message>
        <source>The printer is out of paper. Your receipt will be shown on the screen.</source>
        <translation>La impresora no tiene papel. Verá su recibo en la pantalla.</translation>
    </message>
    <message>
        <source>The printer is not working. Your receipt will be shown on the screen.</source>
        <translation>La impresora no funciona. Verá su recibo en la pantalla.</translation>
    </message>
    <message>
        <source>Something was left on the pad. If it is yours, lift it for a moment.</source>
        <translation>Ha quedado algo en la bandeja. Si es suyo, levántelo un momento.</translation>
    </message>
    <message>
        <source>The pad is not working. Please scan each item’s barcode.</source>
        <translation>La bandeja no funciona. Escanee el código de cada documento.</translation>
    </message>
    <message>
        <source>Items cannot be secured here just now. Staff will do that.</source>
        <translation>Ahora no se pueden proteger documentos aquí. Lo hará el personal.</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Scan them, then see staff.</source>
        <translation>Ahora no se pueden desbloquear documentos aquí. Escanéelos y acuda al personal.</translation>
    </message>
    <message>
        <source>Items cannot be unlocked here just now. Please borrow at the desk.</source>
        <translation>Ahora no se pueden desbloquear documentos aquí. Haga el préstamo en el mostrador.</translation>
    </message>
    <message>
        <source>It could not be unlocked. Please see staff before you go.</source>
        <translation>No se ha podido desbloquear. Acuda al personal antes de irse.</translation>
    </message>
    <message>
        <source>Unlocking… Leave it where it is.</source>
        <translation>Desbloqueando… No lo mueva.</translation>
    </message>
    <message>
        <source>Unlocked.</source>
        <translation>Desbloqueado.</translation>
    </message>
    <message>
        <source>Not unlocked yet. Put it back on the pad, or see staff.</source>
        <translation>Aún sin desbloquear. Vuelva a ponerlo en la bandeja o acuda al personal.</translation>
    </message>
    <message>
        <source>Not unlocked yet. Scan it again, by itself, or see staff.</source>
        <translation>Aún sin desbloquear. Escanéelo de nuevo, por separado, o acuda al personal.</translation>
    </message>
    <message>
        <source>If it has a tag, put it on the pad to unlock it.</source>
        <translation>Si tiene etiqueta RFID, póngalo en la bandeja para desbloquearlo.</translation>
    </message>
    <message>
        <source>It stays secured: use it in the library, or ask staff.</source>
        <translation>Sigue protegido: úselo en la biblioteca o consulte al personal.</translation>
    </message>
    <message>
        <source>Staff must unlock this one. Please see staff before you go.</source>
        <translation>Debe desbloquearlo el personal. Avísele antes de irse.</translation>
    </message>
    <message>
        <source>It was not unlocked, so the loan was undone. Please see staff.</source>
        <translation>No se ha desbloqueado y se ha anulado el préstamo. Acuda al personal.</translation>
    </message>
    <message>
        <source>It could not be secured. Please hand it to staff.</source>
        <translation>No se ha podido proteger. Entréguelo al personal.</translation>
    </message>
    <message>
        <source>Securing… Leave it where it is.</source>
        <translation>Protegiendo… No lo mueva.</translation>
    </message>
    <message>
        <source>Not secured yet. Put it back on the pad, or see staff.</source>
        <translation>Aún sin proteger. Vuelva a ponerlo en la bandeja o acuda al personal.</translation>
    </message>
    <message>
        <source>Not secured yet. Scan it again, by itself, or see staff.</source>
        <translation>Aún sin proteger. Escanéelo de nuevo, por separado, o acuda al personal.</translation>
    </message>
    <message>
        <source>If it has a tag, first put it on the pad.</source>
        <translation>Si tiene etiqueta RFID, póngalo antes en la bandeja.</translation>
    </message>
    <message>
        <source>Staff must secure this one. Please hand it to them.</source>
        <translation>Debe protegerlo el personal. Entrégueselo, por favor.</translation>
    </message>
    <message>
        <source>It was not secured, so it is still on loan. Please see staff.</source>
        <translation>No se ha protegido, así que sigue en préstamo. Acuda al personal.</translation>
    </message>
</context>
<context>
    <name>ShownReceiptScreen</name>
    <message>
        <source>Take a photo of it, or find your due dates under My account</source>
        <translation>Hágale una foto o consulte los vencimientos en Mi cuenta</translation>
    </message>
    <message>
        <source>Take a photo of it</source>
        <translation>Hágale una foto</translation>
    </message>
    <message>
        <source>Your receipt</source>
        <translation>Su recibo</translation>
    </message>
    <message>
        <source>I need more time</source>
        <translation>Necesito más tiempo</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Volver al inicio</translation>
    </message>
</context>
<context>
    <name>Speech</name>
    <message>
        <source>An item</source>
        <translation>Un documento</translation>
    </message>
    <message>
        <source>Speech is on. The arrow keys move, Enter chooses, and Escape goes back. Where there is nothing to type, 5 repeats, 0 pauses, 8 is louder, 2 quieter, 4 slower and 6 faster.</source>
        <translation>La voz está activada. Use las flechas para moverse, Intro para elegir y Escape para volver. Cuando no haya nada que escribir, el 5 repite, el 0 pausa, el 8 sube el volumen, el 2 lo baja, el 4 reduce la velocidad y el 6 la aumenta.</translation>
    </message>
    <message>
        <source>Titles and names are read out. Key 9 stops that.</source>
        <translation>Los títulos y nombres se leen en voz alta. La tecla 9 lo desactiva.</translation>
    </message>
    <message>
        <source>Titles and names are not read out, since others may hear. Key 9 allows them.</source>
        <translation>Los títulos y nombres no se leen, porque otras personas podrían oírlos. La tecla 9 activa su lectura.</translation>
    </message>
</context>
<context>
    <name>Staff</name>
    <message>
        <source>This visit</source>
        <translation>Esta sesión</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Cola</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Incidencias</translation>
    </message>
    <message>
        <source>Look up an item</source>
        <translation>Buscar documento</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Etiquetas</translation>
    </message>
    <message>
        <source>Block a card</source>
        <translation>Bloquear carné</translation>
    </message>
    <message>
        <source>Kiosk</source>
        <translation>Quiosco</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Estadísticas</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Auditoría</translation>
    </message>
    <message>
        <source>That card or PIN is not right.</source>
        <translation>El carné o el PIN no es correcto.</translation>
    </message>
    <message>
        <source>Too many wrong PINs. This account is locked for now.</source>
        <translation>Demasiados PIN incorrectos. Esta cuenta está bloqueada por ahora.</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>El sistema de la biblioteca responde.</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>No ha funcionado.</translation>
    </message>
    <message>
        <source>It has gone to the printer.</source>
        <translation>Se ha enviado a la impresora.</translation>
    </message>
    <message>
        <source>One pulse was sent. Check the item at the gate.</source>
        <translation>Se ha enviado un impulso. Compruebe el documento en el arco antihurto.</translation>
    </message>
    <message>
        <source>The tag reads back as secured.</source>
        <translation>La etiqueta se lee como protegida.</translation>
    </message>
    <message>
        <source>The tag reads back as unsecured.</source>
        <translation>La etiqueta se lee como desprotegida.</translation>
    </message>
    <message>
        <source>The tag did not read back as it should. Keep it on the pad and try again.</source>
        <translation>La etiqueta no se lee como debería. Déjela en la bandeja y reinténtelo.</translation>
    </message>
    <message>
        <source>The library system now has it.</source>
        <translation>Ya consta en el sistema de la biblioteca.</translation>
    </message>
    <message>
        <source>It is back in the queue.</source>
        <translation>Ha vuelto a la cola.</translation>
    </message>
    <message>
        <source>It still needs attention.</source>
        <translation>La incidencia sigue abierta.</translation>
    </message>
    <message>
        <source>The item has changed hands here since, and this would undo that. Dismiss it.</source>
        <translation>El documento ha cambiado de manos aquí después, y esto lo desharía. Descarte la incidencia.</translation>
    </message>
    <message>
        <source>Dismissed. Your note is in the audit trail.</source>
        <translation>Descartada. Su nota consta en la auditoría.</translation>
    </message>
    <message>
        <source>Type an amount such as 2.50, and no more than is owed.</source>
        <translation>Escriba un importe, como 2,50, que no supere la deuda.</translation>
    </message>
    <message>
        <source>Once you have the money, touch the button again.</source>
        <translation>Cuando tenga el dinero, toque de nuevo el botón.</translation>
    </message>
    <message>
        <source>Please say what was done about it.</source>
        <translation>Indique qué se ha hecho al respecto.</translation>
    </message>
    <message>
        <source>Blocked here and in the library system.</source>
        <translation>Bloqueado aquí y en el sistema de la biblioteca.</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only. Block it in the library system too.</source>
        <translation>Bloqueado solo en este quiosco. Bloquéelo también en el sistema de la biblioteca.</translation>
    </message>
    <message>
        <source>Blocked at this kiosk only: the library system shows no block. Set one there.</source>
        <translation>Bloqueado solo en este quiosco: en el sistema de la biblioteca no consta ningún bloqueo. Añádalo allí.</translation>
    </message>
    <message>
        <source>Blocked here. The library system shows only an earlier block: check it there.</source>
        <translation>Bloqueado aquí. En el sistema de la biblioteca solo consta un bloqueo anterior: revíselo allí.</translation>
    </message>
    <message>
        <source>Unblocked at this kiosk. The library system is unchanged.</source>
        <translation>Desbloqueado en este quiosco. El sistema de la biblioteca no cambia.</translation>
    </message>
    <message>
        <source>That card was not blocked at this kiosk.</source>
        <translation>Ese carné no estaba bloqueado en este quiosco.</translation>
    </message>
    <message>
        <source>Touch Exit again to stop the kiosk.</source>
        <translation>Toque Salir otra vez para detener el quiosco.</translation>
    </message>
    <message>
        <source>The item is on loan now, and this could end that loan. Touch again to go on.</source>
        <translation>El documento está prestado y esto podría finalizar ese préstamo. Toque otra vez para seguir.</translation>
    </message>
    <message>
        <source>Loan</source>
        <translation>Préstamo</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Devolución</translation>
    </message>
    <message>
        <source>Renewal</source>
        <translation>Renovación</translation>
    </message>
    <message>
        <source>New hold</source>
        <translation>Reserva nueva</translation>
    </message>
    <message>
        <source>Changed hold</source>
        <translation>Reserva modificada</translation>
    </message>
    <message>
        <source>Cancelled hold</source>
        <translation>Reserva anulada</translation>
    </message>
    <message>
        <source>The item was not unlocked, and may sound the gate.</source>
        <translation>El documento no se desbloqueó y puede activar la alarma.</translation>
    </message>
    <message>
        <source>The item was not secured again.</source>
        <translation>El documento no se volvió a proteger.</translation>
    </message>
    <message>
        <source>The loan was undone.</source>
        <translation>El préstamo se anuló.</translation>
    </message>
    <message>
        <source>The return was undone, so it is still on loan.</source>
        <translation>La devolución se anuló, así que sigue en préstamo.</translation>
    </message>
    <message>
        <source>Undoing this got no reply: look the item up.</source>
        <translation>La anulación no obtuvo respuesta: busque el documento.</translation>
    </message>
    <message>
        <source>The library system refused it.</source>
        <translation>El sistema de la biblioteca rechazó la operación.</translation>
    </message>
    <message>
        <source>The item is on loan to someone else. Forcing this ends their loan.</source>
        <translation>El documento está prestado a otra persona. Forzar finaliza su préstamo.</translation>
    </message>
    <message>
        <source>The loan stands, but the patron was told to leave the item. If it is still here, return it.</source>
        <translation>El préstamo consta, pero se pidió al usuario que dejara el documento. Si sigue aquí, devuélvalo.</translation>
    </message>
    <message>
        <source>It is returned, but the reply that says where it must go was lost. Find it, and check it in at the desk.</source>
        <translation>Está devuelto, pero se perdió la respuesta que indica su destino. Búsquelo y devuélvalo en el mostrador.</translation>
    </message>
    <message>
        <source>It is not recorded, because it has a fee that the patron was not asked about.</source>
        <translation>No se ha registrado, porque tiene un cargo sobre el que no se consultó al usuario.</translation>
    </message>
    <message>
        <source>The item is on loan. This return may have been made already, and the item lent again. Retry only if the loan began before the return.</source>
        <translation>El documento está prestado. Puede que ya se devolviera y se prestara de nuevo. Reintente solo si el préstamo es anterior a la devolución.</translation>
    </message>
    <message>
        <source>It was settled without a reply, and could not be checked again. Look it up.</source>
        <translation>Se cerró sin respuesta y no se pudo volver a comprobar. Revíselo.</translation>
    </message>
    <message>
        <source>It was taken as done without a reply, and the library system now shows otherwise. Check the item’s loans, its renewals and any fee.</source>
        <translation>Se dio por hecho sin respuesta, y el sistema de la biblioteca indica ahora otra cosa. Revise los préstamos, las renovaciones y los cargos del documento.</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the patron’s holds.</source>
        <translation>No se sabe si se realizó. Revise las reservas del usuario.</translation>
    </message>
    <message>
        <source>It may or may not have happened. Check the library system before you retry.</source>
        <translation>No se sabe si se realizó. Revise el sistema de la biblioteca antes de reintentar.</translation>
    </message>
    <message>
        <source>Look for the loan, and any fee, on the patron’s account.</source>
        <translation>Busque el préstamo y sus posibles cargos en la cuenta del usuario.</translation>
    </message>
    <message>
        <source>Look for the return in the item’s history.</source>
        <translation>Busque la devolución en el historial del documento.</translation>
    </message>
    <message>
        <source>Look at the number of renewals, not just the due date.</source>
        <translation>Mire el número de renovaciones, no solo el vencimiento.</translation>
    </message>
    <message>
        <source>It could not be sent.</source>
        <translation>No se pudo enviar.</translation>
    </message>
    <message>
        <source>It is recorded, but due earlier than the patron was told.</source>
        <translation>Está registrado, pero vence antes de lo que se indicó al usuario.</translation>
    </message>
    <message>
        <source>It is returned, but has a hold or must go elsewhere. Find it in the staff bin.</source>
        <translation>Está devuelto, pero tiene reserva o debe ir a otro sitio. Búsquelo en el buzón del personal.</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Probar</translation>
    </message>
    <message>
        <source>Printer</source>
        <translation>Impresora</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>Sin configurar.</translation>
    </message>
    <message numerus="yes">
        <source>%n receipt(s) waiting to be sent.</source>
        <translation>
            <numerusform>%n recibo pendiente de envío.</numerusform>
            <numerusform>%n recibos pendientes de envío.</numerusform>
        </translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>E-mail</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Sonido</translation>
    </message>
    <message>
        <source>Securing and unsecuring here changes no loan.</source>
        <translation>Proteger o desproteger aquí no cambia ningún préstamo.</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>Ponga un documento en la bandeja</translation>
    </message>
    <message>
        <source>Ready.</source>
        <translation>Lista.</translation>
    </message>
    <message>
        <source>The paper is low.</source>
        <translation>Queda poco papel.</translation>
    </message>
    <message>
        <source>It is out of paper.</source>
        <translation>No tiene papel.</translation>
    </message>
    <message>
        <source>Its cover is open.</source>
        <translation>La tapa está abierta.</translation>
    </message>
    <message>
        <source>Its cutter is jammed.</source>
        <translation>La cuchilla está atascada.</translation>
    </message>
    <message>
        <source>It says that it is offline.</source>
        <translation>Indica que está sin conexión.</translation>
    </message>
    <message>
        <source>Unknown: it does not say how it is.</source>
        <translation>Desconocido: no informa de su estado.</translation>
    </message>
    <message>
        <source>It cannot be reached.</source>
        <translation>No se puede conectar.</translation>
    </message>
    <message>
        <source>Its End-of-Day is overdue. Deal with any card payment under Needs attention, and check its network.</source>
        <translation>Su cierre diario está atrasado. Resuelva los pagos con tarjeta en Incidencias y revise su red.</translation>
    </message>
    <message>
        <source>It needs a diagnosis. Check its network.</source>
        <translation>Necesita un diagnóstico. Revise su red.</translation>
    </message>
    <message>
        <source>It needs to be set up. Call its provider.</source>
        <translation>Hay que configurarlo. Llame a su proveedor.</translation>
    </message>
    <message>
        <source>It reports a fault. Check its paper, or call its provider.</source>
        <translation>Indica una avería. Revise el papel o llame a su proveedor.</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>Bandeja RFID</translation>
    </message>
    <message>
        <source>Strip unit</source>
        <translation>Magnetizador</translation>
    </message>
    <message>
        <source>Card reader</source>
        <translation>Lector de carnés</translation>
    </message>
    <message>
        <source>Card terminal</source>
        <translation>Terminal de pago</translation>
    </message>
    <message>
        <source>It is connected.</source>
        <translation>Hay conexión.</translation>
    </message>
    <message>
        <source>It is not connected. The kiosk keeps trying.</source>
        <translation>No hay conexión. El quiosco sigue intentándolo.</translation>
    </message>
    <message>
        <source>Scan anything to test it.</source>
        <translation>Escanee algo para probarlo.</translation>
    </message>
    <message>
        <source>It read: {barcode} ({kind}).</source>
        <translation>Lectura: {barcode} ({kind}).</translation>
    </message>
    <message>
        <source>Scanner</source>
        <translation>Escáner</translation>
    </message>
    <message>
        <source>Secured</source>
        <translation>Protegido</translation>
    </message>
    <message>
        <source>Not secured</source>
        <translation>Sin proteger</translation>
    </message>
    <message>
        <source>Security unknown</source>
        <translation>Protección desconocida</translation>
    </message>
    <message>
        <source>The only tag of a set of {parts}</source>
        <translation>Única etiqueta de un conjunto de {parts}</translation>
    </message>
    <message>
        <source>Part {part} of {parts}</source>
        <translation>Parte {part} de {parts}</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Leyendo…</translation>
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
        <translation>En adquisición</translation>
    </message>
    <message>
        <source>Not for loan</source>
        <translation>No prestable</translation>
    </message>
    <message>
        <source>Discarded</source>
        <translation>Expurgado</translation>
    </message>
    <message>
        <source>A patron’s card</source>
        <translation>Carné de usuario</translation>
    </message>
    <message>
        <source>Library equipment</source>
        <translation>Equipo de la biblioteca</translation>
    </message>
    <message>
        <source>Usage {number}</source>
        <translation>Uso {number}</translation>
    </message>
    <message>
        <source>A blank tag</source>
        <translation>Etiqueta en blanco</translation>
    </message>
    <message>
        <source>A damaged or unknown tag</source>
        <translation>Etiqueta dañada o desconocida</translation>
    </message>
    <message>
        <source>Record {amount} in cash</source>
        <translation>Anotar {amount} en efectivo</translation>
    </message>
    <message>
        <source>Another amount</source>
        <translation>Otro importe</translation>
    </message>
    <message>
        <source>The patron owes {amount}</source>
        <translation>El usuario debe {amount}</translation>
    </message>
    <message>
        <source>Nothing has been refused</source>
        <translation>No se ha rechazado nada</translation>
    </message>
    <message>
        <source>The library system has no way to override from here. Use the desk.</source>
        <translation>El sistema de la biblioteca no permite autorizar excepciones desde aquí. Use el mostrador.</translation>
    </message>
    <message>
        <source>Cannot override</source>
        <translation>No se puede autorizar</translation>
    </message>
    <message>
        <source>The patron is blocked</source>
        <translation>El usuario está bloqueado</translation>
    </message>
    <message>
        <source>Staff have taken the kiosk offline.</source>
        <translation>El personal ha desconectado el quiosco.</translation>
    </message>
    <message>
        <source>Online.</source>
        <translation>En línea.</translation>
    </message>
    <message>
        <source>Not answering. The kiosk is lending offline.</source>
        <translation>No responde. El quiosco presta sin conexión.</translation>
    </message>
    <message>
        <source>Not answering, and the kiosk may not lend offline.</source>
        <translation>No responde, y el quiosco no puede prestar sin conexión.</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>Sistema de la biblioteca</translation>
    </message>
    <message numerus="yes">
        <source>It is out by %n minute(s). The kiosk allows for that.</source>
        <translation>
            <numerusform>Tiene un desfase de %n minuto. Se tiene en cuenta.</numerusform>
            <numerusform>Tiene un desfase de %n minutos. Se tiene en cuenta.</numerusform>
        </translation>
    </message>
    <message>
        <source>This machine’s clock</source>
        <translation>Reloj de este equipo</translation>
    </message>
    <message>
        <source>This backlog comes from a backup or a copy</source>
        <translation>Esta cola procede de un respaldo o una copia</translation>
    </message>
    <message>
        <source>This backlog is old</source>
        <translation>Esta cola es antigua</translation>
    </message>
    <message>
        <source>Sending it could undo loans and returns made at the desk since.</source>
        <translation>Enviarla podría deshacer préstamos y devoluciones hechos después en el mostrador.</translation>
    </message>
    <message>
        <source>Send it</source>
        <translation>Enviar</translation>
    </message>
    <message>
        <source>Nothing is waiting</source>
        <translation>No hay nada en espera</translation>
    </message>
    <message>
        <source>Sent, with no reply: it will be checked.</source>
        <translation>Enviado, sin respuesta: se comprobará.</translation>
    </message>
    <message>
        <source>Nothing needs attention</source>
        <translation>No hay incidencias</translation>
    </message>
    <message>
        <source>Scan an item</source>
        <translation>Escanee un documento</translation>
    </message>
    <message>
        <source>The library system does not know this barcode.</source>
        <translation>El sistema de la biblioteca no conoce este código.</translation>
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
        <translation>Escanee el carné del usuario</translation>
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
        <translation>Cerrar el quiosco</translation>
    </message>
    <message>
        <source>Open the kiosk</source>
        <translation>Abrir el quiosco</translation>
    </message>
    <message>
        <source>It is open.</source>
        <translation>Está abierto.</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Servicio</translation>
    </message>
    <message>
        <source>Force offline</source>
        <translation>Desconectar</translation>
    </message>
    <message>
        <source>It is used whenever it answers.</source>
        <translation>Se usa siempre que responde.</translation>
    </message>
    <message>
        <source>Go online</source>
        <translation>Conectar</translation>
    </message>
    <message>
        <source>Reprint</source>
        <translation>Reimprimir</translation>
    </message>
    <message>
        <source>The last receipt</source>
        <translation>El último recibo</translation>
    </message>
    <message>
        <source>Exit</source>
        <translation>Salir</translation>
    </message>
    <message>
        <source>Stop the program</source>
        <translation>Detener el programa</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Autorizar</translation>
    </message>
    <message>
        <source>The override got no reply. Look the item up.</source>
        <translation>La autorización no obtuvo respuesta. Busque el documento.</translation>
    </message>
    <message>
        <source>The override could not be sent. The log says why.</source>
        <translation>No se pudo enviar la autorización. El registro indica el motivo.</translation>
    </message>
    <message>
        <source>The library system refused the override too.</source>
        <translation>El sistema de la biblioteca también rechazó la autorización.</translation>
    </message>
    <message>
        <source>It is on loan to someone else: this ends their loan.</source>
        <translation>Está prestado a otra persona: esto finaliza su préstamo.</translation>
    </message>
    <message>
        <source>− week</source>
        <translation>− semana</translation>
    </message>
    <message>
        <source>− day</source>
        <translation>− día</translation>
    </message>
    <message>
        <source>+ day</source>
        <translation>+ día</translation>
    </message>
    <message>
        <source>+ week</source>
        <translation>+ semana</translation>
    </message>
    <message>
        <source>The date that an overridden loan will get.</source>
        <translation>El vencimiento que tendrá un préstamo autorizado.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Accept the fee</source>
        <translation>Aceptar cargo</translation>
    </message>
    <message>
        <source>Force</source>
        <translation>Forzar</translation>
    </message>
    <message>
        <source>Retry</source>
        <translation>Reintentar</translation>
    </message>
    <message>
        <source>Card {card}</source>
        <translation>Carné {card}</translation>
    </message>
    <message>
        <source>Fee {amount}</source>
        <translation>Cargo {amount}</translation>
    </message>
    <message>
        <source>Due {date}</source>
        <translation>Vence: {date}</translation>
    </message>
    <message>
        <source>all loans</source>
        <translation>todos los préstamos</translation>
    </message>
    <message>
        <source>Type it instead</source>
        <translation>Usar el teclado</translation>
    </message>
    <message>
        <source>It is being settled.</source>
        <translation>Se está tramitando.</translation>
    </message>
    <message>
        <source>Reference {number}</source>
        <translation>Referencia {number}</translation>
    </message>
    <message>
        <source>Terminal receipt {number}</source>
        <translation>Recibo del terminal {number}</translation>
    </message>
    <message>
        <source>Card payment: {amount}</source>
        <translation>Pago con tarjeta: {amount}</translation>
    </message>
    <message>
        <source>Cash payment: {amount}</source>
        <translation>Pago en efectivo: {amount}</translation>
    </message>
    <message>
        <source>Payment from a deposit: {amount}</source>
        <translation>Pago con monedero: {amount}</translation>
    </message>
    <message>
        <source>Deposit top-up: {amount}</source>
        <translation>Recarga de monedero: {amount}</translation>
    </message>
    <message>
        <source>Nothing was credited. If the terminal’s records show the charge, refund or credit it.</source>
        <translation>No se abonó nada. Si el cobro consta en el terminal, reembólselo o abónelo en la cuenta.</translation>
    </message>
    <message>
        <source>Nothing was credited. Unless the terminal shows a reversal, refund or credit it.</source>
        <translation>No se abonó nada. Si el terminal no muestra una anulación, reembólselo o abónelo en la cuenta.</translation>
    </message>
    <message>
        <source>The money was taken, and {amount} of it credited. Refund or credit the rest.</source>
        <translation>Se cobró el dinero. Abonado en la cuenta: {amount}. Reembolse o abone el resto.</translation>
    </message>
    <message>
        <source>It may not be credited. Find its reference on the account, or credit what is missing.</source>
        <translation>Puede que no esté abonado. Busque su referencia en la cuenta o abone lo que falte.</translation>
    </message>
    <message>
        <source>It was taken as paid without a reply, but may be missing, or paid twice. Compare the account with the money that was taken.</source>
        <translation>Se dio por pagado sin respuesta, pero puede faltar o estar duplicado. Compare la cuenta con el dinero cobrado.</translation>
    </message>
    <message>
        <source>It comes from a backup, and may have been settled since. Compare the account with the money that was taken.</source>
        <translation>Procede de un respaldo y puede que ya esté resuelto. Compare la cuenta con el dinero cobrado.</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments in the last two weeks: {count}</source>
        <translation>Préstamos, devoluciones, renovaciones y pagos de las dos últimas semanas: {count}</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>Por día</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>Por hora del día</translation>
    </message>
</context>
<context>
    <name>StaffEntryScreen</name>
    <message>
        <source>What was done about it?</source>
        <translation>¿Qué se ha hecho al respecto?</translation>
    </message>
    <message>
        <source>How much cash?</source>
        <translation>¿Cuánto efectivo?</translation>
    </message>
    <message>
        <source>Type your staff card</source>
        <translation>Escriba su n.º de personal</translation>
    </message>
    <message>
        <source>Type the barcode</source>
        <translation>Escriba el código</translation>
    </message>
    <message>
        <source>The note goes into the audit trail. Leave out patrons’ names</source>
        <translation>La nota se guarda en la auditoría. No incluya nombres de usuarios</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Importe</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Número</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Descartar</translation>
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
        <translation>Escriba su PIN del personal</translation>
    </message>
</context>
<context>
    <name>StaffScreen</name>
    <message>
        <source>Back to the patron</source>
        <translation>Volver al usuario</translation>
    </message>
    <message>
        <source>Leave staff mode</source>
        <translation>Salir de este modo</translation>
    </message>
</context>
<context>
    <name>StartScreen</name>
    <message>
        <source>We are working offline. You can still borrow and return.</source>
        <translation>Estamos sin conexión. Puede hacer préstamos y devoluciones.</translation>
    </message>
    <message>
        <source>We are working offline. You can still return.</source>
        <translation>Estamos sin conexión. Puede hacer devoluciones.</translation>
    </message>
    <message>
        <source>Get a card</source>
        <translation>Solicitar carné</translation>
    </message>
    <message>
        <source>What would you like to do?</source>
        <translation>¿Qué desea hacer?</translation>
    </message>
    <message>
        <source>To borrow what is on the pad, scan your library card</source>
        <translation>Para llevarse lo que hay en la bandeja, escanee su carné</translation>
    </message>
    <message>
        <source>Or scan your library card to start borrowing</source>
        <translation>O escanee su carné para empezar un préstamo</translation>
    </message>
    <message>
        <source>Borrow</source>
        <translation>Préstamo</translation>
    </message>
    <message>
        <source>Take items home</source>
        <translation>Llevar a casa</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Devolución</translation>
    </message>
    <message>
        <source>No card needed</source>
        <translation>No necesita carné</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>Mi cuenta</translation>
    </message>
    <message>
        <source>Loans, holds and fees</source>
        <translation>Préstamos, reservas y cargos</translation>
    </message>
    <message>
        <source>Self-service is not available just now</source>
        <translation>El autopréstamo no está disponible ahora</translation>
    </message>
    <message>
        <source>Please go to the desk, where staff can help you.</source>
        <translation>Acuda al mostrador, donde el personal le ayudará.</translation>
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
        <translation>Accesibilidad</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>Llamar al personal</translation>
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
            <numerusform>documento prestado</numerusform>
            <numerusform>documentos prestados</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) returned</source>
        <translation>
            <numerusform>documento devuelto</numerusform>
            <numerusform>documentos devueltos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>item(s) on loan</source>
        <translation>
            <numerusform>documento en préstamo</numerusform>
            <numerusform>documentos en préstamo</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not confirmed</source>
        <translation>
            <numerusform>%n sin confirmar</numerusform>
            <numerusform>%n sin confirmar</numerusform>
        </translation>
    </message>
    <message>
        <source>Needs your attention: {count} of {total}</source>
        <translation>Requieren su atención: {count} de {total}</translation>
    </message>
    <message>
        <source>Still to come: {count} of {total}</source>
        <translation>Pendientes: {count} de {total}</translation>
    </message>
    <message>
        <source>Everything here went through</source>
        <translation>Todo se ha tramitado</translation>
    </message>
    <message>
        <source>No item needs your attention</source>
        <translation>Nada requiere su atención</translation>
    </message>
    <message>
        <source>You owe {amount}</source>
        <translation>Debe {amount}</translation>
    </message>
    <message>
        <source>{amount} in credit</source>
        <translation>{amount} a su favor</translation>
    </message>
    <message>
        <source>No fees to pay</source>
        <translation>Nada que pagar</translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) borrowed</source>
        <translation>
            <numerusform>%n documento prestado</numerusform>
            <numerusform>%n documentos prestados</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n item(s) returned</source>
        <translation>
            <numerusform>%n documento devuelto</numerusform>
            <numerusform>%n documentos devueltos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hold(s) placed</source>
        <translation>
            <numerusform>%n reserva hecha</numerusform>
            <numerusform>%n reservas hechas</numerusform>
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
            <numerusform>%n pago realizado</numerusform>
            <numerusform>%n pagos realizados</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not secured</source>
        <translation>
            <numerusform>%n sin proteger</numerusform>
            <numerusform>%n sin proteger</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not unlocked</source>
        <translation>
            <numerusform>%n sin desbloquear</numerusform>
            <numerusform>%n sin desbloquear</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not borrowed</source>
        <translation>
            <numerusform>%n no prestado</numerusform>
            <numerusform>%n no prestados</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not returned</source>
        <translation>
            <numerusform>%n no devuelto</numerusform>
            <numerusform>%n no devueltos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not renewed</source>
        <translation>
            <numerusform>%n no renovado</numerusform>
            <numerusform>%n no renovados</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not done</source>
        <translation>
            <numerusform>%n no realizado</numerusform>
            <numerusform>%n no realizados</numerusform>
        </translation>
    </message>
</context>
</TS>
