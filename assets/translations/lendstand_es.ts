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
        <source>Put one item on the pad</source>
        <translation>Ponga un documento en la bandeja</translation>
    </message>
    <message>
        <source>Take it off when it has its tick, and then put down the next.</source>
        <translation>Retírelo cuando esté marcado y ponga el siguiente.</translation>
    </message>
    <message>
        <source>Leave them there until each has its tick. You can also scan barcodes.</source>
        <translation>Déjelos ahí hasta que todos estén marcados. También puede escanear los códigos.</translation>
    </message>
    <message>
        <source>Hold the library’s barcode up to the camera.</source>
        <translation>Muestre a la cámara el código de barras de la biblioteca.</translation>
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
        <source>Hold it on the card reader, or up to the camera</source>
        <translation>Póngalo sobre el lector de carnés o ante la cámara</translation>
    </message>
    <message>
        <source>Hold its barcode up to the camera</source>
        <translation>Muestre su código de barras a la cámara</translation>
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
    <name>Console</name>
    <message>
        <source>A 3M pad</source>
        <translation>Una bandeja 3M</translation>
    </message>
    <message>
        <source>A FEIG pad</source>
        <translation>Una bandeja FEIG</translation>
    </message>
    <message>
        <source>A PIN needs at least 4 digits or letters from A to Z.</source>
        <translation>Un PIN necesita al menos 4 cifras o letras de la A a la Z.</translation>
    </message>
    <message>
        <source>A PNG, JPEG, GIF or BMP image for the top of each receipt</source>
        <translation>Una imagen PNG, JPEG, GIF o BMP para encabezar cada recibo</translation>
    </message>
    <message>
        <source>A Stripe Terminal reader</source>
        <translation>Un lector de Stripe Terminal</translation>
    </message>
    <message>
        <source>A ZVT card terminal</source>
        <translation>Un terminal de pago ZVT</translation>
    </message>
    <message>
        <source>A camera</source>
        <translation>Una cámara</translation>
    </message>
    <message>
        <source>A camera ignores a barcode with fewer characters than this, since a pattern on a cover can look like a short one</source>
        <translation>La cámara ignora los códigos con menos caracteres, ya que un dibujo de una cubierta puede parecer un código corto</translation>
    </message>
    <message>
        <source>A card and PIN are for the touchscreen, and a password is for these pages.</source>
        <translation>El carné y el PIN son para la pantalla táctil, y la contraseña, para estas páginas.</translation>
    </message>
    <message>
        <source>A card and an item here seem to be of one series. Try others, or skip this step.</source>
        <translation>Un carné y un documento parecen ser de la misma serie. Pruebe con otros u omita este paso.</translation>
    </message>
    <message>
        <source>A change applies as soon as nobody is using the kiosk. If the kiosk cannot start on it, it goes back to what it had before.</source>
        <translation>Los cambios se aplican en cuanto nadie usa el quiosco. Si no puede arrancar con ellos, vuelve a los ajustes anteriores.</translation>
    </message>
    <message>
        <source>A contactless card reader</source>
        <translation>Un lector de carnés sin contacto</translation>
    </message>
    <message>
        <source>A few samples teach the kiosk to tell a card from an item. Give one of each length and series that you have, since any other barcode is turned away.</source>
        <translation>Con unas muestras, el quiosco aprende a distinguir carnés de documentos. Indique una de cada longitud y serie que tenga, pues cualquier otro código se rechaza.</translation>
    </message>
    <message>
        <source>A folder of your own translations, such as `lendstand_cy.qm`</source>
        <translation>Una carpeta con sus propias traducciones, como `lendstand_cy.qm`</translation>
    </message>
    <message>
        <source>A folder with the library&apos;s own `receipt.txt` or `slip.txt`</source>
        <translation>Una carpeta con el `receipt.txt` o el `slip.txt` propio de la biblioteca</translation>
    </message>
    <message>
        <source>A new list</source>
        <translation>Una lista nueva</translation>
    </message>
    <message>
        <source>A notice for the start screen, of up to 200 characters. It is shown as you write it, in every language</source>
        <translation>Un aviso para la pantalla de inicio, de hasta 200 caracteres. Se muestra tal como lo escriba, en todos los idiomas</translation>
    </message>
    <message>
        <source>A passphrase needs at least 12 characters. A few words work well.</source>
        <translation>La frase de contraseña necesita al menos 12 caracteres. Unas cuantas palabras van bien.</translation>
    </message>
    <message>
        <source>A password can have up to 200 characters.</source>
        <translation>La contraseña puede tener hasta 200 caracteres.</translation>
    </message>
    <message>
        <source>A password needs at least 8 characters. A few words work well.</source>
        <translation>La contraseña necesita al menos 8 caracteres. Unas cuantas palabras van bien.</translation>
    </message>
    <message>
        <source>A patron is asking for help at the kiosk.</source>
        <translation>Un usuario pide ayuda en el quiosco.</translation>
    </message>
    <message>
        <source>A picture to show beside the library&apos;s name</source>
        <translation>Una imagen para mostrar junto al nombre de la biblioteca</translation>
    </message>
    <message>
        <source>A relay board&apos;s speed, which its data sheet gives</source>
        <translation>La velocidad de la placa de relés, según su ficha técnica</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard</source>
        <translation>Un escáner que escribe como un teclado</translation>
    </message>
    <message>
        <source>A scanner that types like a keyboard needs no setting up.</source>
        <translation>Un escáner que escribe como un teclado no necesita configuración.</translation>
    </message>
    <message>
        <source>A second account that is allowed to override refusals. Ask the library system&apos;s administrator</source>
        <translation>Una segunda cuenta con permiso para autorizar lo rechazado. Pregunte al administrador del sistema de la biblioteca</translation>
    </message>
    <message>
        <source>A second password that some systems want with each request. Ask the administrator for the SIP terminal password</source>
        <translation>Una segunda contraseña que algunos sistemas piden en cada solicitud. Pida al administrador la contraseña de terminal SIP</translation>
    </message>
    <message>
        <source>A serial line&apos;s data bits, parity and stop bits</source>
        <translation>Bits de datos, paridad y bits de parada de una línea serie</translation>
    </message>
    <message>
        <source>A serial scanner</source>
        <translation>Un escáner serie</translation>
    </message>
    <message>
        <source>A serial scanner&apos;s speed, which its manual gives</source>
        <translation>La velocidad del escáner serie, según su manual</translation>
    </message>
    <message>
        <source>A spreadsheet has rounded the number in row {row}. Format the column as text, and enter the numbers again.</source>
        <translation>Una hoja de cálculo ha redondeado el número de la fila {row}. Dé formato de texto a la columna y vuelva a introducir los números.</translation>
    </message>
    <message>
        <source>A spreadsheet’s error, such as #N/A</source>
        <translation>Un error de hoja de cálculo, como #N/A</translation>
    </message>
    <message>
        <source>A strip unit on a relay board</source>
        <translation>Un magnetizador en una placa de relés</translation>
    </message>
    <message>
        <source>A strip unit on a serial port&apos;s control lines</source>
        <translation>Un magnetizador en las líneas de control de un puerto serie</translation>
    </message>
    <message>
        <source>A test message was accepted. See whether it arrives.</source>
        <translation>Se ha aceptado un mensaje de prueba. Compruebe si llega.</translation>
    </message>
    <message>
        <source>A text file with the kiosk&apos;s version, settings, state and latest log. It holds no password, and nothing about any patron.</source>
        <translation>Un archivo de texto con la versión, los ajustes, el estado y el registro reciente del quiosco. No contiene contraseñas ni datos de usuarios.</translation>
    </message>
    <message>
        <source>A visit that is left alone this long gets a warning, and ends 20 seconds later</source>
        <translation>Una sesión inactiva durante este tiempo recibe un aviso y termina 20 segundos después</translation>
    </message>
    <message>
        <source>AFI on loan</source>
        <translation>AFI en préstamo</translation>
    </message>
    <message>
        <source>AFI when secured</source>
        <translation>AFI con protección</translation>
    </message>
    <message>
        <source>Above the list</source>
        <translation>Encima de la lista</translation>
    </message>
    <message>
        <source>Accept a wrong checksum</source>
        <translation>Aceptar una suma de control errónea</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Cuenta</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Add a device by hand</source>
        <translation>Añadir un dispositivo a mano</translation>
    </message>
    <message>
        <source>Add a member of staff</source>
        <translation>Añadir un miembro del personal</translation>
    </message>
    <message>
        <source>Address and port</source>
        <translation>Dirección y puerto</translation>
    </message>
    <message>
        <source>Administrator</source>
        <translation>Administrador</translation>
    </message>
    <message>
        <source>Administrators can also change settings, staff and backups.</source>
        <translation>Los administradores también pueden gestionar los ajustes, el personal y los respaldos.</translation>
    </message>
    <message>
        <source>After a sign-in, use the card number that the system gives, and not the one that was presented</source>
        <translation>Tras la identificación, usar el número de carné que da el sistema, y no el que se presentó</translation>
    </message>
    <message>
        <source>After this long offline, the kiosk stops lending</source>
        <translation>Tras este tiempo sin conexión, el quiosco deja de prestar</translation>
    </message>
    <message>
        <source>After this long, an unsent receipt is erased. For its first 30 days, the time starts again whenever the server refuses the login or the sender</source>
        <translation>Tras este tiempo, se borra un recibo sin enviar. En sus primeros 30 días, el plazo se reinicia cada vez que el servidor rechaza el acceso o el remitente</translation>
    </message>
    <message>
        <source>After this many quiet seconds, the kiosk checks the connection, which keeps it open</source>
        <translation>Tras estos segundos sin actividad, el quiosco comprueba la conexión, lo que la mantiene abierta</translation>
    </message>
    <message>
        <source>Alerts and monitoring</source>
        <translation>Alertas y supervisión</translation>
    </message>
    <message>
        <source>All settings</source>
        <translation>Todos los ajustes</translation>
    </message>
    <message>
        <source>All that it does</source>
        <translation>Todo lo que hace</translation>
    </message>
    <message>
        <source>All transactions</source>
        <translation>Todas las operaciones</translation>
    </message>
    <message>
        <source>Also supports</source>
        <translation>También admite</translation>
    </message>
    <message>
        <source>Also try one wrong PIN, which must be refused</source>
        <translation>Probar también un PIN incorrecto, que debe rechazarse</translation>
    </message>
    <message>
        <source>An ACS ACR1552U, for one item at a time</source>
        <translation>Un ACS ACR1552U, para un documento cada vez</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer</source>
        <translation>Una impresora de recibos ESC/POS</translation>
    </message>
    <message>
        <source>An ESC/POS receipt printer that is set up in Windows or CUPS</source>
        <translation>Una impresora de recibos ESC/POS configurada en Windows o CUPS</translation>
    </message>
    <message>
        <source>An HTTP proxy to reach the webhook through, such as `host:3128`</source>
        <translation>Un proxy HTTP para llegar al webhook, como `host:3128`</translation>
    </message>
    <message>
        <source>An administrator has yet to finish setting up this kiosk.</source>
        <translation>Un administrador aún debe terminar de configurar este quiosco.</translation>
    </message>
    <message>
        <source>An administrator needs a password.</source>
        <translation>Un administrador necesita una contraseña.</translation>
    </message>
    <message>
        <source>An item</source>
        <translation>Un documento</translation>
    </message>
    <message>
        <source>Another kiosk&apos;s settings</source>
        <translation>Ajustes de otro quiosco</translation>
    </message>
    <message>
        <source>Another member of staff has that name or that card.</source>
        <translation>Otro miembro del personal tiene ese nombre o ese carné.</translation>
    </message>
    <message>
        <source>Answers in order</source>
        <translation>Responde en orden</translation>
    </message>
    <message>
        <source>Application (client) ID</source>
        <translation>Id. de aplicación (cliente)</translation>
    </message>
    <message>
        <source>Ask about paper</source>
        <translation>Consultar el estado del papel</translation>
    </message>
    <message>
        <source>Ask for a PIN</source>
        <translation>Pedir PIN</translation>
    </message>
    <message>
        <source>Ask patrons for their PIN</source>
        <translation>Pedir el PIN a los usuarios</translation>
    </message>
    <message>
        <source>Ask the printer about its paper and cover. Turn this off for one that cannot answer, which then counts as ready</source>
        <translation>Consultar a la impresora por el papel y la tapa. Desactívelo si no sabe responder; entonces se da por lista</translation>
    </message>
    <message>
        <source>Ask what it is</source>
        <translation>Preguntar qué es</translation>
    </message>
    <message>
        <source>At the kiosk: {name}</source>
        <translation>En el quiosco: {name}</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Auditoría</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Respaldo</translation>
    </message>
    <message>
        <source>Barcode for such an id</source>
        <translation>Código de barras para ese id</translation>
    </message>
    <message>
        <source>Barcode scanner</source>
        <translation>Escáner de códigos de barras</translation>
    </message>
    <message>
        <source>Barcodes</source>
        <translation>Códigos de barras</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>Empezar</translation>
    </message>
    <message>
        <source>Begins with #, as a comment does</source>
        <translation>Empieza por #, como un comentario</translation>
    </message>
    <message>
        <source>Block lists</source>
        <translation>Listas de bloqueo</translation>
    </message>
    <message>
        <source>Blocked cards</source>
        <translation>Carnés bloqueados</translation>
    </message>
    <message>
        <source>Branch code</source>
        <translation>Código de sucursal</translation>
    </message>
    <message>
        <source>Branches</source>
        <translation>Sucursales</translation>
    </message>
    <message>
        <source>Brand colour</source>
        <translation>Color corporativo</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>Por día</translation>
    </message>
    <message>
        <source>By hour of the day</source>
        <translation>Por hora del día</translation>
    </message>
    <message>
        <source>By month</source>
        <translation>Por mes</translation>
    </message>
    <message>
        <source>Call staff</source>
        <translation>Llamar al personal</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Cámara</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Cannot sign in</source>
        <translation>No puede iniciar sesión</translation>
    </message>
    <message>
        <source>Card and PIN</source>
        <translation>Carné y PIN</translation>
    </message>
    <message>
        <source>Card pattern</source>
        <translation>Patrón de carnés</translation>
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
        <source>Cards on the block list cannot borrow while the kiosk is offline. Online, the library system decides.</source>
        <translation>Los carnés de la lista de bloqueo no pueden llevarse préstamos mientras el quiosco está sin conexión. En línea, decide el sistema de la biblioteca.</translation>
    </message>
    <message>
        <source>Cards on the list: {count}</source>
        <translation>Carnés en la lista: {count}</translation>
    </message>
    <message>
        <source>Cards that will be on the list: {count}</source>
        <translation>Carnés que habrá en la lista: {count}</translation>
    </message>
    <message>
        <source>Catches misread labels by their check digit. Ask whoever prints your labels. A `mod10` digit is kept; a `mod43` character is removed</source>
        <translation>Detecta las etiquetas mal leídas por su dígito de control. Pregunte a quien las imprime. El dígito `mod10` se conserva; el carácter `mod43` se quita</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Certificado</translation>
    </message>
    <message>
        <source>Certificate authority</source>
        <translation>Autoridad de certificación</translation>
    </message>
    <message>
        <source>Certificate fingerprint</source>
        <translation>Huella del certificado</translation>
    </message>
    <message>
        <source>Certificates (TLS)</source>
        <translation>Certificados (TLS)</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambiar</translation>
    </message>
    <message>
        <source>Change PIN</source>
        <translation>Cambiar el PIN</translation>
    </message>
    <message>
        <source>Change contact details</source>
        <translation>Cambiar los datos de contacto</translation>
    </message>
    <message>
        <source>Change this if accented letters print wrongly: the printer&apos;s code pages, with the numbers that its manual gives them</source>
        <translation>Cámbielo si las letras acentuadas se imprimen mal: las páginas de códigos de la impresora, con los números que les da su manual</translation>
    </message>
    <message>
        <source>Change to the language on a patron&apos;s record, if it is on offer</source>
        <translation>Cambiar al idioma de la ficha del usuario, si está disponible</translation>
    </message>
    <message>
        <source>Change your password</source>
        <translation>Cambiar su contraseña</translation>
    </message>
    <message>
        <source>Character set</source>
        <translation>Juego de caracteres</translation>
    </message>
    <message>
        <source>Characters on a line</source>
        <translation>Caracteres por línea</translation>
    </message>
    <message>
        <source>Characters to remove, if the scanner sends any in front of a barcode. Scan into a text editor to see</source>
        <translation>Caracteres que quitar, si el escáner envía alguno delante del código. Para verlo, escanee en un editor de texto</translation>
    </message>
    <message>
        <source>Check digit</source>
        <translation>Dígito de control</translation>
    </message>
    <message>
        <source>Check its power, its cable and its port.</source>
        <translation>Revise la alimentación, el cable y el puerto.</translation>
    </message>
    <message>
        <source>Check the address, and the network.</source>
        <translation>Revise la dirección y la red.</translation>
    </message>
    <message>
        <source>Check the backup</source>
        <translation>Comprobar el respaldo</translation>
    </message>
    <message>
        <source>Checksums</source>
        <translation>Sumas de control</translation>
    </message>
    <message>
        <source>Choose a file.</source>
        <translation>Elija un archivo.</translation>
    </message>
    <message>
        <source>Choose a picture</source>
        <translation>Elegir una imagen</translation>
    </message>
    <message>
        <source>Choose another sheet or column</source>
        <translation>Elegir otra hoja o columna</translation>
    </message>
    <message>
        <source>Choose the column that has the cards.</source>
        <translation>Elija la columna que contiene los carnés.</translation>
    </message>
    <message>
        <source>Choose the sheet that has the cards.</source>
        <translation>Elija la hoja que contiene los carnés.</translation>
    </message>
    <message>
        <source>Clear the list</source>
        <translation>Vaciar la lista</translation>
    </message>
    <message>
        <source>Client certificate</source>
        <translation>Certificado de cliente</translation>
    </message>
    <message>
        <source>Client key</source>
        <translation>Clave de cliente</translation>
    </message>
    <message>
        <source>Client secret</source>
        <translation>Secreto de cliente</translation>
    </message>
    <message>
        <source>Closed days</source>
        <translation>Días de cierre</translation>
    </message>
    <message>
        <source>Codabar</source>
        <translation>Codabar</translation>
    </message>
    <message>
        <source>Code pages</source>
        <translation>Páginas de códigos</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Columna</translation>
    </message>
    <message>
        <source>Compare the settings</source>
        <translation>Comparar los ajustes</translation>
    </message>
    <message>
        <source>Compulsory answers</source>
        <translation>Respuestas obligatorias</translation>
    </message>
    <message>
        <source>Connect the library system first.</source>
        <translation>Conecte primero el sistema de la biblioteca.</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Conexión</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Consola</translation>
    </message>
    <message>
        <source>Copy settings</source>
        <translation>Copiar ajustes</translation>
    </message>
    <message>
        <source>Corrections to the profile</source>
        <translation>Correcciones del perfil</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>País</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Moneda</translation>
    </message>
    <message>
        <source>Current location is home</source>
        <translation>La ubicación actual es la de origen</translation>
    </message>
    <message>
        <source>Data folder</source>
        <translation>Carpeta de datos</translation>
    </message>
    <message>
        <source>Date order</source>
        <translation>Orden de la fecha</translation>
    </message>
    <message>
        <source>Days of a loan</source>
        <translation>Días de préstamo</translation>
    </message>
    <message>
        <source>Days on which the kiosk stays closed. Each is a date such as `2027-04-02`, a range such as `2027-08-02 to 2027-08-13`, or a date for every year such as `25 December`</source>
        <translation>Días en que el quiosco permanece cerrado. Cada uno es una fecha como `2027-04-02`, un intervalo como `2027-08-02 to 2027-08-13` o una fecha anual como `25 December`</translation>
    </message>
    <message>
        <source>Days to keep card numbers</source>
        <translation>Días que se guardan los números de carné</translation>
    </message>
    <message>
        <source>Days to remember a card</source>
        <translation>Días que se recuerda un carné</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Predeterminado</translation>
    </message>
    <message>
        <source>Default: {value}</source>
        <translation>Predeterminado: {value}</translation>
    </message>
    <message>
        <source>Delimiter</source>
        <translation>Delimitador</translation>
    </message>
    <message>
        <source>Desensitize channel</source>
        <translation>Canal de desmagnetización</translation>
    </message>
    <message>
        <source>Desensitize line</source>
        <translation>Línea de desmagnetización</translation>
    </message>
    <message>
        <source>Detect damaged messages in SIP 2.00. Turn it off if `doctor` says so</source>
        <translation>Detectar mensajes dañados en SIP 2.00. Desactívelo si `doctor` lo indica</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Dispositivos</translation>
    </message>
    <message>
        <source>Dialect</source>
        <translation>Dialecto</translation>
    </message>
    <message>
        <source>Dictates institution</source>
        <translation>Impone la institución</translation>
    </message>
    <message>
        <source>Directory (tenant) ID</source>
        <translation>Id. de directorio (inquilino)</translation>
    </message>
    <message>
        <source>Do not ask a port that is wired to a strip unit: that could fire it.</source>
        <translation>No pregunte a un puerto conectado a un magnetizador: podría activarlo.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>Dots on a line</source>
        <translation>Puntos por línea</translation>
    </message>
    <message>
        <source>Download CSV</source>
        <translation>Descargar CSV</translation>
    </message>
    <message>
        <source>Download a backup</source>
        <translation>Descargar un respaldo</translation>
    </message>
    <message>
        <source>Download the report</source>
        <translation>Descargar el informe</translation>
    </message>
    <message>
        <source>Download the settings</source>
        <translation>Descargar los ajustes</translation>
    </message>
    <message>
        <source>Download the settings here, and upload them at another kiosk. The file has the logo, pictures and receipt layout, but no passwords.</source>
        <translation>Descargue aquí los ajustes y súbalos en otro quiosco. El archivo incluye el logotipo, las imágenes y el diseño del recibo, pero no las contraseñas.</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>E-mail</translation>
    </message>
    <message>
        <source>E-mail alerts to</source>
        <translation>Enviar alertas por e-mail a</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Antes</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Cifrado</translation>
    </message>
    <message>
        <source>End of day</source>
        <translation>Cierre diario</translation>
    </message>
    <message>
        <source>End the lock</source>
        <translation>Quitar el bloqueo</translation>
    </message>
    <message>
        <source>Ends in many zeros, as if it had been rounded</source>
        <translation>Termina en muchos ceros, como si se hubiera redondeado</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>Motor</translation>
    </message>
    <message>
        <source>Every item tagged</source>
        <translation>Todos los documentos etiquetados</translation>
    </message>
    <message>
        <source>Every transaction that the kiosk has recorded, with no patron’s name or card.</source>
        <translation>Todas las operaciones que ha registrado el quiosco, sin nombres ni carnés de usuarios.</translation>
    </message>
    <message>
        <source>Everybody</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>Extended fees</source>
        <translation>Cargos ampliados</translation>
    </message>
    <message>
        <source>Features not to use although the system announces them</source>
        <translation>Funciones que no se usarán aunque el sistema las anuncie</translation>
    </message>
    <message>
        <source>Features to use although the system does not announce them</source>
        <translation>Funciones que se usarán aunque el sistema no las anuncie</translation>
    </message>
    <message>
        <source>Fee lines</source>
        <translation>Líneas de cargos</translation>
    </message>
    <message>
        <source>Fill in both halves of each row, and use each name once.</source>
        <translation>Rellene las dos mitades de cada fila y use cada nombre una sola vez.</translation>
    </message>
    <message>
        <source>Fill this in.</source>
        <translation>Rellene este campo.</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Primer día</translation>
    </message>
    <message>
        <source>For Microsoft 365, your directory (tenant) ID. Ask its administrator</source>
        <translation>Para Microsoft 365, su id. de directorio (inquilino). Pregunte a su administrador</translation>
    </message>
    <message>
        <source>For Polaris, the vendor profile, which decides how it lists fees</source>
        <translation>Para Polaris, el perfil de proveedor, que decide cómo enumera los cargos</translation>
    </message>
    <message>
        <source>For SSH, a file of host keys to trust instead. By default, `~/.ssh/known_hosts`</source>
        <translation>Para SSH, un archivo de claves de host en las que confiar en su lugar. Por defecto, `~/.ssh/known_hosts`</translation>
    </message>
    <message>
        <source>For SSH, a private key to use instead of the password</source>
        <translation>Para SSH, una clave privada que usar en lugar de la contraseña</translation>
    </message>
    <message>
        <source>For SSH, the command to run, if the account&apos;s shell does not speak SIP</source>
        <translation>Para SSH, el comando que ejecutar si el shell de la cuenta no habla SIP</translation>
    </message>
    <message>
        <source>For SSH, the fingerprint of the only host key to trust. Ask the administrator</source>
        <translation>Para SSH, la huella de la única clave de host de confianza. Pregunte al administrador</translation>
    </message>
    <message>
        <source>For Stripe, a restricted key from its Dashboard, which may write PaymentIntents and Terminal, and read Charges</source>
        <translation>Para Stripe, una clave restringida de su Dashboard, con permiso de escritura en PaymentIntents y Terminal, y de lectura en Charges</translation>
    </message>
    <message>
        <source>For Stripe, the reader&apos;s id, which begins with `tmr_`. Registering the reader gives it one</source>
        <translation>Para Stripe, el id del lector, que empieza por `tmr_`. Se obtiene al registrar el lector</translation>
    </message>
    <message>
        <source>For TLS, the fingerprint of the only certificate to trust</source>
        <translation>Para TLS, la huella del único certificado de confianza</translation>
    </message>
    <message>
        <source>For TLS, the kiosk&apos;s own certificate as PEM, if the system wants one</source>
        <translation>Para TLS, el certificado propio del quiosco en PEM, si el sistema lo pide</translation>
    </message>
    <message>
        <source>For TLS, your organisation&apos;s own certificate authority, as PEM. Ask the administrator</source>
        <translation>Para TLS, la autoridad de certificación propia de su organización, en PEM. Pregunte al administrador</translation>
    </message>
    <message>
        <source>For a scanner that sends no Enter or Tab: the pause that ends a scan, in milliseconds</source>
        <translation>Para un escáner que no envía Intro ni Tab: la pausa que termina una lectura, en milisegundos</translation>
    </message>
    <message>
        <source>For another OAuth provider, where tokens come from</source>
        <translation>Para otro proveedor de OAuth, de dónde se obtienen los tokens</translation>
    </message>
    <message>
        <source>For staff</source>
        <translation>Para el personal</translation>
    </message>
    <message>
        <source>For tags whose id is not the item&apos;s barcode: a regular expression for the ids to rewrite. Ask whoever tagged your stock</source>
        <translation>Para etiquetas cuyo id no es el código de barras del documento: una expresión regular para los id que hay que reescribir. Pregunte a quien etiquetó el fondo</translation>
    </message>
    <message>
        <source>For telnet and SSH, the account to connect with, if it is not `user`</source>
        <translation>Para telnet y SSH, la cuenta con la que conectar, si no es `user`</translation>
    </message>
    <message>
        <source>For the touchscreen</source>
        <translation>Para la pantalla táctil</translation>
    </message>
    <message>
        <source>For these pages</source>
        <translation>Para estas páginas</translation>
    </message>
    <message>
        <source>Form of a UID</source>
        <translation>Formato del UID</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Tramas</translation>
    </message>
    <message>
        <source>Framing</source>
        <translation>Formato de trama</translation>
    </message>
    <message>
        <source>Friday</source>
        <translation>Viernes</translation>
    </message>
    <message>
        <source>Further entries, which are not shown: {count}</source>
        <translation>Otras entradas que no se muestran: {count}</translation>
    </message>
    <message>
        <source>Give a card and a PIN, a password, or both.</source>
        <translation>Indique un carné y un PIN, una contraseña o ambas cosas.</translation>
    </message>
    <message>
        <source>Give a device such as /dev/ttyUSB0, or an address such as socket://host:9100.</source>
        <translation>Indique un dispositivo, como /dev/ttyUSB0, o una dirección, como socket://host:9100.</translation>
    </message>
    <message>
        <source>Give a name of up to 64 characters, with no | in it.</source>
        <translation>Indique un nombre de hasta 64 caracteres, sin el signo |.</translation>
    </message>
    <message>
        <source>Give administrator’s rights</source>
        <translation>Dar permisos de administrador</translation>
    </message>
    <message>
        <source>Give one number on each line, as it is printed.</source>
        <translation>Escriba un número por línea, tal como está impreso.</translation>
    </message>
    <message>
        <source>Give the number of a staff card, with no | in it.</source>
        <translation>Indique el número de un carné de personal, sin el signo |.</translation>
    </message>
    <message>
        <source>Gives card number</source>
        <translation>Da el número de carné</translation>
    </message>
    <message>
        <source>Go to the first page</source>
        <translation>Ir a la primera página</translation>
    </message>
    <message>
        <source>Has no digit, so it is taken as a user name</source>
        <translation>No tiene cifras, así que se toma como nombre de usuario</translation>
    </message>
    <message>
        <source>Has printer</source>
        <translation>Tiene impresora</translation>
    </message>
    <message>
        <source>Headset</source>
        <translation>Auriculares</translation>
    </message>
    <message>
        <source>Height of the picture</source>
        <translation>Altura de la imagen</translation>
    </message>
    <message>
        <source>Help a patron</source>
        <translation>Ayudar a un usuario</translation>
    </message>
    <message>
        <source>Hold list</source>
        <translation>Lista de reservas</translation>
    </message>
    <message>
        <source>Honours cancel</source>
        <translation>Admite anulaciones</translation>
    </message>
    <message>
        <source>Hours to keep trying</source>
        <translation>Horas de reintentos</translation>
    </message>
    <message>
        <source>Hours until staff must confirm</source>
        <translation>Horas hasta exigir confirmación del personal</translation>
    </message>
    <message>
        <source>How encryption begins. On port 465 the default is `tls`</source>
        <translation>Cómo empieza el cifrado. En el puerto 465, por defecto es `tls`</translation>
    </message>
    <message>
        <source>How far clockwise the monitor has been turned: 0, 90, 180 or 270 degrees. After `deploy`, the picture and the touch follow it</source>
        <translation>Cuánto se ha girado el monitor en sentido horario: 0, 90, 180 o 270 grados. Tras `deploy`, la imagen y el control táctil se adaptan</translation>
    </message>
    <message>
        <source>How it writes each fee in a list</source>
        <translation>Cómo escribe cada cargo en una lista</translation>
    </message>
    <message>
        <source>How long a card stays known after its last visit</source>
        <translation>Cuánto tiempo se recuerda un carné tras su última sesión</translation>
    </message>
    <message>
        <source>How long a finished transaction keeps the patron&apos;s card</source>
        <translation>Cuánto tiempo conserva el carné del usuario una operación terminada</translation>
    </message>
    <message>
        <source>How long that lock lasts</source>
        <translation>Cuánto dura ese bloqueo</translation>
    </message>
    <message>
        <source>How long that pause lasts</source>
        <translation>Cuánto dura esa pausa</translation>
    </message>
    <message>
        <source>How long the kiosk may be offline before staff are told</source>
        <translation>Cuánto puede estar el quiosco sin conexión antes de avisar al personal</translation>
    </message>
    <message>
        <source>How long to wait before the first picture, and to show each</source>
        <translation>Cuánto esperar antes de la primera imagen y cuánto mostrar cada una</translation>
    </message>
    <message>
        <source>How many characters fit on a line of the paper. The printer&apos;s self-test page shows it</source>
        <translation>Cuántos caracteres caben en una línea del papel. Lo indica la página de autotest de la impresora</translation>
    </message>
    <message>
        <source>How many dots fit on a line, for images and the choice of font. See the printer&apos;s manual. By default 12 for each column, or 9 above 48</source>
        <translation>Cuántos puntos caben en una línea, para las imágenes y la elección de fuente. Vea el manual de la impresora. Por defecto, 12 por columna, o 9 si hay más de 48</translation>
    </message>
    <message>
        <source>How many milliseconds the unit is on for each item. Ask its supplier</source>
        <translation>Cuántos milisegundos se activa el magnetizador por documento. Pregunte a su proveedor</translation>
    </message>
    <message>
        <source>How many seconds a receipt may wait in the queue before it is cancelled</source>
        <translation>Cuántos segundos puede esperar un recibo en la cola antes de cancelarse</translation>
    </message>
    <message>
        <source>How many seconds to wait for a reply. By default 10, or more if the system asks</source>
        <translation>Cuántos segundos esperar una respuesta. Por defecto, 10, o más si el sistema lo pide</translation>
    </message>
    <message>
        <source>How many seconds to wait for the pad to answer</source>
        <translation>Cuántos segundos esperar a que responda la bandeja</translation>
    </message>
    <message>
        <source>How many wrong PINs lock a staff account</source>
        <translation>Cuántos PIN incorrectos bloquean una cuenta del personal</translation>
    </message>
    <message>
        <source>How many wrong PINs pause a card at this kiosk</source>
        <translation>Cuántos PIN incorrectos ponen en pausa un carné en este quiosco</translation>
    </message>
    <message>
        <source>How much the log says. No level holds anything private</source>
        <translation>El nivel de detalle del registro. Ningún nivel contiene datos privados</translation>
    </message>
    <message>
        <source>How the barcode scanner is connected. Most type like a `keyboard`, and are called keyboard wedges</source>
        <translation>Cómo se conecta el escáner. La mayoría escribe como un teclado (`keyboard`), lo que se llama emulación de teclado</translation>
    </message>
    <message>
        <source>How the library system writes a UID. Compare a patron&apos;s record with their card</source>
        <translation>Cómo escribe un UID el sistema de la biblioteca. Compare la ficha de un usuario con su carné</translation>
    </message>
    <message>
        <source>How they may pay. A card needs `[terminal]`, cash needs staff, and a deposit needs SIP 3.0</source>
        <translation>Cómo pueden pagar. La tarjeta requiere `[terminal]`; el efectivo, personal; y el monedero, SIP 3.0</translation>
    </message>
    <message>
        <source>How to read a due date such as 05/02/2027. By default, as the profile says</source>
        <translation>Cómo leer un vencimiento como 05/02/2027. Por defecto, según el perfil</translation>
    </message>
    <message>
        <source>I have read this, and want to go on</source>
        <translation>Lo he leído y quiero continuar</translation>
    </message>
    <message>
        <source>I will see to it</source>
        <translation>Yo me encargo</translation>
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
        <translation>Ignorar «no prestable» en las etiquetas</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>En uso</translation>
    </message>
    <message>
        <source>Inverts status flags</source>
        <translation>Invierte los indicadores de estado</translation>
    </message>
    <message>
        <source>It accepts blanks for an unused due date. Otherwise the kiosk sends the present time</source>
        <translation>Acepta espacios en blanco en un vencimiento que no se usa. Si no, el quiosco envía la hora actual</translation>
    </message>
    <message>
        <source>It accepts what it would otherwise refuse when SIP&apos;s no-block flag is set, so staff can override</source>
        <translation>Con el indicador no-block de SIP, acepta lo que de otro modo rechazaría, así que el personal puede autorizar excepciones</translation>
    </message>
    <message>
        <source>It allows the kiosk&apos;s account only one connection at a time</source>
        <translation>Solo permite a la cuenta del quiosco una conexión a la vez</translation>
    </message>
    <message>
        <source>It can really undo a loan or a return, through SIP&apos;s cancel flag</source>
        <translation>Puede anular de verdad un préstamo o una devolución con el indicador cancel de SIP</translation>
    </message>
    <message>
        <source>It finishes each request on a connection before the next, which helps to settle lost replies</source>
        <translation>Termina cada solicitud de una conexión antes de la siguiente, lo que ayuda a resolver las respuestas perdidas</translation>
    </message>
    <message>
        <source>It flags cards as lost for other reasons too, so only its message is believed</source>
        <translation>También marca carnés como perdidos por otros motivos, así que solo se hace caso a su mensaje</translation>
    </message>
    <message>
        <source>It gives an item&apos;s home branch as its location, so the kiosk cannot say where a hold waits</source>
        <translation>Da como ubicación la sucursal de origen del documento, así que el quiosco no puede decir dónde espera una reserva</translation>
    </message>
    <message>
        <source>It holds the kiosk&apos;s records, staff accounts, block lists and settings, and the key to patrons&apos; cards. It is sealed with a passphrase that you choose.</source>
        <translation>Contiene los registros, las cuentas del personal, las listas de bloqueo y los ajustes del quiosco, y la clave de los carnés de los usuarios. Se cifra con una frase de contraseña que usted elige.</translation>
    </message>
    <message>
        <source>It is printed in black and white, at the top.</source>
        <translation>Se imprime arriba, en blanco y negro.</translation>
    </message>
    <message>
        <source>It says US dollars when it means `library.currency`</source>
        <translation>Dice dólares estadounidenses cuando se refiere a `library.currency`</translation>
    </message>
    <message>
        <source>It stands beside the library’s name.</source>
        <translation>Aparece junto al nombre de la biblioteca.</translation>
    </message>
    <message>
        <source>It was stopped, and nothing has changed.</source>
        <translation>Se ha detenido y no ha cambiado nada.</translation>
    </message>
    <message>
        <source>It works</source>
        <translation>Funciona</translation>
    </message>
    <message>
        <source>Item pattern</source>
        <translation>Patrón de documentos</translation>
    </message>
    <message>
        <source>Items</source>
        <translation>Documentos</translation>
    </message>
    <message>
        <source>Items per patron</source>
        <translation>Documentos por usuario</translation>
    </message>
    <message>
        <source>Its name, if your Stripe account has more than one.</source>
        <translation>Su nombre, si su cuenta de Stripe tiene más de una.</translation>
    </message>
    <message>
        <source>Its patron status marks borrowing and holds when they are allowed, where the standard marks them when they are denied</source>
        <translation>Su estado de usuario marca el préstamo y las reservas cuando se permiten, mientras que la norma los marca cuando se deniegan</translation>
    </message>
    <message>
        <source>Its speed on a serial line, if its supplier changed that from 38400 (FEIG) or 19200 (3M)</source>
        <translation>Su velocidad en una línea serie, si el proveedor cambió la de 38400 (FEIG) o 19200 (3M)</translation>
    </message>
    <message>
        <source>Its speed on a serial line, which its self-test page shows</source>
        <translation>Su velocidad en una línea serie, que figura en su página de autotest</translation>
    </message>
    <message>
        <source>Its titles can contain the sign that ends a field</source>
        <translation>Sus títulos pueden contener el signo que termina un campo</translation>
    </message>
    <message>
        <source>Keep PINs</source>
        <translation>Guardar los PIN</translation>
    </message>
    <message>
        <source>Keep patrons out of the terminal&apos;s own menus</source>
        <translation>Impedir que los usuarios entren en los menús del terminal</translation>
    </message>
    <message>
        <source>Keep the PIN until a loan or a payment has been sent, for a library system that demands it</source>
        <translation>Guardar el PIN hasta que se envíe el préstamo o el pago, si el sistema de la biblioteca lo exige</translation>
    </message>
    <message>
        <source>Keep these as they are, since the kiosk fills them in:</source>
        <translation>Deje esto tal cual, pues lo rellena el quiosco:</translation>
    </message>
    <message>
        <source>Key file</source>
        <translation>Archivo de clave</translation>
    </message>
    <message>
        <source>Keyboard layout</source>
        <translation>Distribución del teclado</translation>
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
        <translation>Tipos de carné</translation>
    </message>
    <message>
        <source>Known SSH hosts</source>
        <translation>Hosts SSH conocidos</translation>
    </message>
    <message>
        <source>Lacks</source>
        <translation>No admite</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Language and country</source>
        <translation>Idioma y país</translation>
    </message>
    <message>
        <source>Languages</source>
        <translation>Idiomas</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Último día</translation>
    </message>
    <message>
        <source>Last {count} days</source>
        <translation>Últimos {count} días</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Después</translation>
    </message>
    <message>
        <source>Leave an item&apos;s security alone when the system sends &quot;security inhibit&quot;</source>
        <translation>No tocar la protección de un documento cuando el sistema envía &quot;security inhibit&quot;</translation>
    </message>
    <message>
        <source>Leave it as it is</source>
        <translation>Dejar como está</translation>
    </message>
    <message>
        <source>Lend while the library system is down. By default, only if that system last said that it may</source>
        <translation>Prestar mientras el sistema de la biblioteca no funciona. Por defecto, solo si lo último que indicó ese sistema fue que se permite</translation>
    </message>
    <message>
        <source>Lending an item to someone who already has it renews it</source>
        <translation>Prestar un documento a quien ya lo tiene lo renueva</translation>
    </message>
    <message>
        <source>Lending offline</source>
        <translation>Préstamo sin conexión</translation>
    </message>
    <message>
        <source>Length of a UID</source>
        <translation>Longitud del UID</translation>
    </message>
    <message>
        <source>Length of a pulse</source>
        <translation>Duración del impulso</translation>
    </message>
    <message>
        <source>Let patrons pay their fees here</source>
        <translation>Permitir a los usuarios pagar aquí sus cargos</translation>
    </message>
    <message>
        <source>Let patrons renew their loans</source>
        <translation>Permitir a los usuarios renovar sus préstamos</translation>
    </message>
    <message>
        <source>Let patrons type a user name in place of a card number</source>
        <translation>Permitir a los usuarios escribir un nombre de usuario en vez del número de carné</translation>
    </message>
    <message>
        <source>Let patrons type the number of an item whose label will not scan</source>
        <translation>Permitir a los usuarios escribir el número de un documento cuya etiqueta no se lee</translation>
    </message>
    <message>
        <source>Let people register for a card. This needs SIP 3.0</source>
        <translation>Permitir solicitar un carné. Requiere SIP 3.0</translation>
    </message>
    <message>
        <source>Let the library system decide on items that are tagged as not for loan</source>
        <translation>Dejar que el sistema de la biblioteca decida sobre los documentos etiquetados como no prestables</translation>
    </message>
    <message>
        <source>Let them change their PIN. This needs SIP 3.0</source>
        <translation>Permitirles cambiar su PIN. Requiere SIP 3.0</translation>
    </message>
    <message>
        <source>Let them change their e-mail, phone and address. This needs SIP 3.0</source>
        <translation>Permitirles cambiar su e-mail, teléfono y dirección. Requiere SIP 3.0</translation>
    </message>
    <message>
        <source>Let them place, change and cancel holds</source>
        <translation>Permitirles hacer, cambiar y anular reservas</translation>
    </message>
    <message>
        <source>Library cards</source>
        <translation>Carnés de la biblioteca</translation>
    </message>
    <message>
        <source>Library code</source>
        <translation>Código de la biblioteca</translation>
    </message>
    <message>
        <source>Library system</source>
        <translation>Sistema de la biblioteca</translation>
    </message>
    <message>
        <source>List their fees one by one</source>
        <translation>Mostrar sus cargos uno por uno</translation>
    </message>
    <message>
        <source>List their holds</source>
        <translation>Mostrar sus reservas</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Listas</translation>
    </message>
    <message>
        <source>Loans</source>
        <translation>Préstamos</translation>
    </message>
    <message>
        <source>Loans, returns and payments</source>
        <translation>Préstamos, devoluciones y pagos</translation>
    </message>
    <message>
        <source>Loans, returns or payments that have yet to reach the library system: {count}. They will be sent with the new settings.</source>
        <translation>Préstamos, devoluciones o pagos que aún no han llegado al sistema de la biblioteca: {count}. Se enviarán con los nuevos ajustes.</translation>
    </message>
    <message>
        <source>Loans, returns, renewals and payments together.</source>
        <translation>Préstamos, devoluciones, renovaciones y pagos en conjunto.</translation>
    </message>
    <message>
        <source>Location at Stripe</source>
        <translation>Ubicación en Stripe</translation>
    </message>
    <message>
        <source>Lock menus</source>
        <translation>Bloquear los menús</translation>
    </message>
    <message>
        <source>Locked, after too many wrong PINs or passwords.</source>
        <translation>Cuenta bloqueada por demasiados PIN o contraseñas incorrectos.</translation>
    </message>
    <message>
        <source>Log and data folder</source>
        <translation>Registro y carpeta de datos</translation>
    </message>
    <message>
        <source>Log level</source>
        <translation>Nivel de registro</translation>
    </message>
    <message>
        <source>Login after prompts</source>
        <translation>Acceso tras las preguntas</translation>
    </message>
    <message>
        <source>Login location</source>
        <translation>Ubicación de acceso</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logotipo</translation>
    </message>
    <message>
        <source>Logo on the receipt</source>
        <translation>Logotipo en el recibo</translation>
    </message>
    <message>
        <source>Logo on the screen</source>
        <translation>Logotipo en la pantalla</translation>
    </message>
    <message>
        <source>Longest gap between keys</source>
        <translation>Intervalo máximo entre teclas</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>Volver a buscar</translation>
    </message>
    <message>
        <source>Look and wording</source>
        <translation>Aspecto y textos</translation>
    </message>
    <message>
        <source>Look at line {number}.</source>
        <translation>Revise la línea {number}.</translation>
    </message>
    <message>
        <source>Looks like a total or a footer</source>
        <translation>Parece un total o un pie de página</translation>
    </message>
    <message>
        <source>Looks like an amount of money</source>
        <translation>Parece un importe</translation>
    </message>
    <message>
        <source>Looks like an item’s barcode</source>
        <translation>Parece el código de barras de un documento</translation>
    </message>
    <message>
        <source>Lost flag is vague</source>
        <translation>Indicador de pérdida impreciso</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Creado</translation>
    </message>
    <message>
        <source>Makes the whole line bold, large or centred</source>
        <translation>Pone toda la línea en negrita, en grande o centrada</translation>
    </message>
    <message>
        <source>Manage holds</source>
        <translation>Gestionar reservas</translation>
    </message>
    <message>
        <source>Microsoft 365 and OAuth</source>
        <translation>Microsoft 365 y OAuth</translation>
    </message>
    <message>
        <source>Minutes offline before an alert</source>
        <translation>Minutos sin conexión antes de una alerta</translation>
    </message>
    <message>
        <source>Minutes until sign-out</source>
        <translation>Minutos hasta cerrar la sesión</translation>
    </message>
    <message>
        <source>Misnames currency</source>
        <translation>Indica mal la moneda</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Monday</source>
        <translation>Lunes</translation>
    </message>
    <message>
        <source>More rows</source>
        <translation>Más filas</translation>
    </message>
    <message>
        <source>More settings</source>
        <translation>Más ajustes</translation>
    </message>
    <message>
        <source>Most hours offline</source>
        <translation>Máximo de horas sin conexión</translation>
    </message>
    <message>
        <source>My account</source>
        <translation>Mi cuenta</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Name, language and branches</source>
        <translation>Nombre, idioma y sucursales</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>Nombres</translation>
    </message>
    <message>
        <source>Needs attention</source>
        <translation>Incidencias</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>Contraseña nueva</translation>
    </message>
    <message>
        <source>Newest</source>
        <translation>Más recientes</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>No block forces</source>
        <translation>No-block fuerza la operación</translation>
    </message>
    <message>
        <source>No card in that column</source>
        <translation>No hay carné en esa columna</translation>
    </message>
    <message>
        <source>No cards were found, so the list stays as it is.</source>
        <translation>No se han encontrado carnés, así que la lista queda como está.</translation>
    </message>
    <message>
        <source>No copy holds these secret files. Add them in Settings.</source>
        <translation>Ninguna copia incluye estos archivos secretos. Añádalos en Ajustes.</translation>
    </message>
    <message>
        <source>No other device was found.</source>
        <translation>No se ha encontrado ningún otro dispositivo.</translation>
    </message>
    <message>
        <source>No printer</source>
        <translation>Sin impresora</translation>
    </message>
    <message>
        <source>Nobody gets alerts.</source>
        <translation>Nadie recibe alertas.</translation>
    </message>
    <message>
        <source>None is set up.</source>
        <translation>Sin configurar.</translation>
    </message>
    <message>
        <source>Not set up</source>
        <translation>Sin configurar</translation>
    </message>
    <message>
        <source>Nothing answered. If you know what it is, add it by hand.</source>
        <translation>No ha habido respuesta. Si sabe qué es, añádalo a mano.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>No se ha cambiado nada.</translation>
    </message>
    <message>
        <source>Nothing was done, because the visit has moved on. Look again.</source>
        <translation>No se ha hecho nada, porque la sesión ha avanzado. Vuelva a mirar.</translation>
    </message>
    <message>
        <source>Nothing was done, because this page was out of date. Look again.</source>
        <translation>No se ha hecho nada, porque esta página estaba desactualizada. Vuelva a mirar.</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>No se ha encontrado nada.</translation>
    </message>
    <message>
        <source>Nothing was saved.</source>
        <translation>No se ha guardado nada.</translation>
    </message>
    <message>
        <source>Notice on the start screen</source>
        <translation>Aviso en la pantalla de inicio</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Ahora</translation>
    </message>
    <message>
        <source>Obeys security inhibit</source>
        <translation>Respeta security inhibit</translation>
    </message>
    <message>
        <source>Offer patrons receipts by e-mail. Alerts are sent either way</source>
        <translation>Ofrecer a los usuarios recibos por e-mail. Las alertas se envían en cualquier caso</translation>
    </message>
    <message>
        <source>Offer to read the screens aloud</source>
        <translation>Ofrecer la lectura de las pantallas en voz alta</translation>
    </message>
    <message>
        <source>Offline work that is older than this is not sent until staff confirm it</source>
        <translation>Las operaciones sin conexión más antiguas que esto no se envían hasta que el personal las confirma</translation>
    </message>
    <message>
        <source>Older</source>
        <translation>Más antiguas</translation>
    </message>
    <message>
        <source>One is stored. Leave this empty to keep it.</source>
        <translation>Ya hay un valor guardado. Déjelo vacío para conservarlo.</translation>
    </message>
    <message>
        <source>One-time code</source>
        <translation>Código de un solo uso</translation>
    </message>
    <message>
        <source>Only a file that was uploaded here can be used.</source>
        <translation>Solo se puede usar un archivo subido aquí.</translation>
    </message>
    <message>
        <source>Only for tests: a simulator on this machine that stands in for Stripe</source>
        <translation>Solo para pruebas: un simulador en este equipo que sustituye a Stripe</translation>
    </message>
    <message>
        <source>Only take returns at this kiosk. Nobody can borrow or see an account here</source>
        <translation>Aceptar solo devoluciones en este quiosco. Nadie puede llevarse préstamos ni ver su cuenta aquí</translation>
    </message>
    <message>
        <source>Only the library system is needed to start. You can stop, and go on later.</source>
        <translation>Para empezar solo hace falta el sistema de la biblioteca. Puede parar y seguir más tarde.</translation>
    </message>
    <message>
        <source>Opening hours</source>
        <translation>Horario de apertura</translation>
    </message>
    <message>
        <source>Or restore the backup of a kiosk that this one replaces</source>
        <translation>O restaure el respaldo de un quiosco al que este sustituye</translation>
    </message>
    <message>
        <source>Other cards, which staff blocked at the kiosk: {count}</source>
        <translation>Otros carnés, bloqueados por el personal en el quiosco: {count}</translation>
    </message>
    <message>
        <source>Other text is printed as you type it, in every language.</source>
        <translation>El resto del texto se imprime tal como lo escriba, en todos los idiomas.</translation>
    </message>
    <message>
        <source>Over HTTP, the namespace of the XML that carries each message</source>
        <translation>Por HTTP, el espacio de nombres del XML que lleva cada mensaje</translation>
    </message>
    <message>
        <source>Over telnet, try a SIP login first, once the prompts are answered</source>
        <translation>Por telnet, intentar primero un inicio de sesión SIP, una vez respondidas las preguntas</translation>
    </message>
    <message>
        <source>Override password</source>
        <translation>Contraseña para autorizar</translation>
    </message>
    <message>
        <source>Override user</source>
        <translation>Usuario para autorizar</translation>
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
        <translation>Código de emparejamiento</translation>
    </message>
    <message>
        <source>Part of the PC/SC reader&apos;s name, needed only if there are several. `lendstand doctor` then lists them</source>
        <translation>Parte del nombre del lector PC/SC; solo hace falta si hay varios. En ese caso, `lendstand doctor` los enumera</translation>
    </message>
    <message>
        <source>Passed over</source>
        <translation>Omitido</translation>
    </message>
    <message>
        <source>Passphrase</source>
        <translation>Frase de contraseña</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Contraseña</translation>
    </message>
    <message>
        <source>Patron fields</source>
        <translation>Campos del usuario</translation>
    </message>
    <message>
        <source>Patrons</source>
        <translation>Usuarios</translation>
    </message>
    <message>
        <source>Pattern of tag ids</source>
        <translation>Patrón de los id de etiqueta</translation>
    </message>
    <message>
        <source>Pause that ends a scan</source>
        <translation>Pausa que termina una lectura</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Pagos</translation>
    </message>
    <message>
        <source>Phrases found: {count}</source>
        <translation>Frases encontradas: {count}</translation>
    </message>
    <message>
        <source>Pickup places</source>
        <translation>Lugares de recogida</translation>
    </message>
    <message>
        <source>Picture {number}</source>
        <translation>Imagen {number}</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Imágenes</translation>
    </message>
    <message>
        <source>Pictures on the start screen</source>
        <translation>Imágenes de la pantalla de inicio</translation>
    </message>
    <message>
        <source>Pictures to show in turn while nobody is at the kiosk</source>
        <translation>Imágenes que se van alternando mientras no hay nadie en el quiosco</translation>
    </message>
    <message>
        <source>Play a sound with each result</source>
        <translation>Emitir un sonido con cada resultado</translation>
    </message>
    <message>
        <source>Please sign in again.</source>
        <translation>Vuelva a iniciar sesión.</translation>
    </message>
    <message>
        <source>Plugged in</source>
        <translation>Conectados</translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation>Polaridad</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Puerto</translation>
    </message>
    <message>
        <source>Prefixes</source>
        <translation>Prefijos</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Preview again</source>
        <translation>Actualizar la vista previa</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Anterior</translation>
    </message>
    <message>
        <source>Prints what is between them only if there is a value</source>
        <translation>Imprime lo que hay entre ellos solo si hay un valor</translation>
    </message>
    <message>
        <source>Private key</source>
        <translation>Clave privada</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Cola</translation>
    </message>
    <message>
        <source>RFID pad</source>
        <translation>Bandeja RFID</translation>
    </message>
    <message>
        <source>Raw delimiters</source>
        <translation>Delimitadores sin escapar</translation>
    </message>
    <message>
        <source>Read Danish-model tags that were written with a wrong checksum (CRC), and risk a wrong barcode</source>
        <translation>Leer etiquetas del modelo danés grabadas con una suma de control (CRC) errónea, a riesgo de obtener un código equivocado</translation>
    </message>
    <message>
        <source>Reader</source>
        <translation>Lector</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>Recibo</translation>
    </message>
    <message>
        <source>Receipt printer</source>
        <translation>Impresora de recibos</translation>
    </message>
    <message>
        <source>Receipts</source>
        <translation>Recibos</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Registros</translation>
    </message>
    <message>
        <source>Refusals</source>
        <translation>Rechazos</translation>
    </message>
    <message>
        <source>Register a reader</source>
        <translation>Registrar un lector</translation>
    </message>
    <message>
        <source>Register the reader</source>
        <translation>Registrar el lector</translation>
    </message>
    <message>
        <source>Registration</source>
        <translation>Alta de usuarios</translation>
    </message>
    <message>
        <source>Registration asks for</source>
        <translation>Datos que pide el alta</translation>
    </message>
    <message>
        <source>Rehearsal</source>
        <translation>Ensayo</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Remove the letters A to D that some scanners send around the digits of a Codabar label</source>
        <translation>Quitar las letras de la A a la D que algunos escáneres envían antes y después de las cifras de una etiqueta Codabar</translation>
    </message>
    <message>
        <source>Remove this member of staff</source>
        <translation>Quitar a este miembro del personal</translation>
    </message>
    <message>
        <source>Remove this, with all its settings?</source>
        <translation>¿Quitar esto, con todos sus ajustes?</translation>
    </message>
    <message>
        <source>Renewals</source>
        <translation>Renovaciones</translation>
    </message>
    <message>
        <source>Repeated checkout renews</source>
        <translation>Repetir el préstamo renueva</translation>
    </message>
    <message>
        <source>Repeats what is between them, for each item in a list</source>
        <translation>Repite lo que hay entre ellos por cada documento de una lista</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Sustituir</translation>
    </message>
    <message>
        <source>Replace the list</source>
        <translation>Sustituir la lista</translation>
    </message>
    <message>
        <source>Reply to</source>
        <translation>Responder a</translation>
    </message>
    <message>
        <source>Report for support</source>
        <translation>Informe para el soporte técnico</translation>
    </message>
    <message>
        <source>Resensitize channel</source>
        <translation>Canal de remagnetización</translation>
    </message>
    <message>
        <source>Resensitize line</source>
        <translation>Línea de remagnetización</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>Restaurar un respaldo</translation>
    </message>
    <message>
        <source>Restore this backup</source>
        <translation>Restaurar este respaldo</translation>
    </message>
    <message>
        <source>Returns</source>
        <translation>Devoluciones</translation>
    </message>
    <message>
        <source>Returns only</source>
        <translation>Solo devoluciones</translation>
    </message>
    <message>
        <source>Returns when closed</source>
        <translation>Devoluciones fuera de horario</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Rotación</translation>
    </message>
    <message>
        <source>Routing slip</source>
        <translation>Nota de destino</translation>
    </message>
    <message>
        <source>Row numbers</source>
        <translation>Números de fila</translation>
    </message>
    <message>
        <source>Row {row} cannot be read as one card number. Correct it, or check the column.</source>
        <translation>La fila {row} no se puede leer como un solo número de carné. Corríjala o revise la columna.</translation>
    </message>
    <message>
        <source>Rows that repeat a card: {count}</source>
        <translation>Filas que repiten un carné: {count}</translation>
    </message>
    <message>
        <source>SIP version</source>
        <translation>Versión de SIP</translation>
    </message>
    <message>
        <source>SSH command</source>
        <translation>Comando SSH</translation>
    </message>
    <message>
        <source>SSH host key</source>
        <translation>Clave de host SSH</translation>
    </message>
    <message>
        <source>SSH, telnet and serial lines</source>
        <translation>SSH, telnet y líneas serie</translation>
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
        <translation>Guardar y continuar</translation>
    </message>
    <message>
        <source>Save anyway</source>
        <translation>Guardar de todos modos</translation>
    </message>
    <message>
        <source>Save them, and then test again.</source>
        <translation>Guárdelos y vuelva a probar.</translation>
    </message>
    <message>
        <source>Saved.</source>
        <translation>Guardado.</translation>
    </message>
    <message>
        <source>Say that speech goes only to a headset, so that titles and names may be read out</source>
        <translation>Indicar que la voz solo sale por auriculares, para que se puedan leer títulos y nombres</translation>
    </message>
    <message>
        <source>Scope</source>
        <translation>Ámbito</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Pantalla</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Seconds between checks</source>
        <translation>Segundos entre comprobaciones</translation>
    </message>
    <message>
        <source>Seconds for each picture</source>
        <translation>Segundos por imagen</translation>
    </message>
    <message>
        <source>Seconds left alone</source>
        <translation>Segundos de inactividad</translation>
    </message>
    <message>
        <source>Seconds locked</source>
        <translation>Segundos de bloqueo</translation>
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
        <translation>Protección</translation>
    </message>
    <message>
        <source>Security strip unit</source>
        <translation>Magnetizador de tiras antihurto</translation>
    </message>
    <message>
        <source>Send a test alert</source>
        <translation>Enviar una alerta de prueba</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Remitente</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Servidor</translation>
    </message>
    <message>
        <source>Server messages</source>
        <translation>Mensajes del servidor</translation>
    </message>
    <message>
        <source>Set the card or PIN</source>
        <translation>Establecer el carné o el PIN</translation>
    </message>
    <message>
        <source>Set the password</source>
        <translation>Establecer la contraseña</translation>
    </message>
    <message>
        <source>Set this if all your stock is tagged. A scanned item must then also be put on the pad, or is given up</source>
        <translation>Actívelo si todo el fondo está etiquetado. Un documento escaneado deberá ponerse también en la bandeja, o se descartará</translation>
    </message>
    <message>
        <source>Set this if the library system has a UID&apos;s last byte first</source>
        <translation>Actívelo si el sistema de la biblioteca pone primero el último byte del UID</translation>
    </message>
    <message>
        <source>Set this if the terminal prints card slips itself</source>
        <translation>Actívelo si el terminal imprime sus propios comprobantes</translation>
    </message>
    <message>
        <source>Set up this kiosk</source>
        <translation>Configurar este quiosco</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Settings managed by</source>
        <translation>Ajustes gestionados por</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Hoja</translation>
    </message>
    <message>
        <source>Shortest PIN</source>
        <translation>Longitud mínima del PIN</translation>
    </message>
    <message>
        <source>Shortest barcode</source>
        <translation>Código más corto</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Show fees</source>
        <translation>Mostrar cargos</translation>
    </message>
    <message>
        <source>Show holds</source>
        <translation>Mostrar reservas</translation>
    </message>
    <message>
        <source>Show its settings</source>
        <translation>Mostrar sus ajustes</translation>
    </message>
    <message>
        <source>Show patrons the Call staff button, as long as a call can reach someone</source>
        <translation>Mostrar a los usuarios el botón Llamar al personal, siempre que la llamada pueda llegar a alguien</translation>
    </message>
    <message>
        <source>Show patrons the library system&apos;s own words, where they add to the advice</source>
        <translation>Mostrar a los usuarios el mensaje del propio sistema de la biblioteca, cuando aporte algo al aviso</translation>
    </message>
    <message>
        <source>Show the figures</source>
        <translation>Mostrar las cifras</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Iniciar sesión</translation>
    </message>
    <message>
        <source>Sign out</source>
        <translation>Cerrar sesión</translation>
    </message>
    <message>
        <source>Signing in</source>
        <translation>Inicio de sesión</translation>
    </message>
    <message>
        <source>Simulator’s address</source>
        <translation>Dirección del simulador</translation>
    </message>
    <message>
        <source>Since {time}</source>
        <translation>Desde: {time}</translation>
    </message>
    <message>
        <source>Single connection</source>
        <translation>Conexión única</translation>
    </message>
    <message>
        <source>Skip this step</source>
        <translation>Omitir este paso</translation>
    </message>
    <message>
        <source>Skip to the page</source>
        <translation>Saltar al contenido</translation>
    </message>
    <message>
        <source>Slips</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Smallest card payment</source>
        <translation>Pago mínimo con tarjeta</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Sonido</translation>
    </message>
    <message>
        <source>Speech</source>
        <translation>Voz</translation>
    </message>
    <message>
        <source>Speed (baud)</source>
        <translation>Velocidad (baudios)</translation>
    </message>
    <message>
        <source>Staff</source>
        <translation>Personal</translation>
    </message>
    <message>
        <source>Staff accounts, PINs and passwords go back to those in the backup. You keep your password, and stay an administrator.</source>
        <translation>Las cuentas, los PIN y las contraseñas del personal vuelven a ser los del respaldo. Usted conserva su contraseña y sigue siendo administrador.</translation>
    </message>
    <message>
        <source>Staff are signed out after this long without pressing anything</source>
        <translation>La sesión del personal se cierra tras este tiempo sin pulsar nada</translation>
    </message>
    <message>
        <source>Staff card</source>
        <translation>Carné de personal</translation>
    </message>
    <message>
        <source>Staff mode</source>
        <translation>Modo del personal</translation>
    </message>
    <message>
        <source>Staff mode ends after this long unused</source>
        <translation>El modo del personal termina tras este tiempo sin uso</translation>
    </message>
    <message>
        <source>Start from the built-in one</source>
        <translation>Partir de la plantilla incluida</translation>
    </message>
    <message>
        <source>Start lending</source>
        <translation>Empezar a prestar</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Estadísticas</translation>
    </message>
    <message>
        <source>Still take returns while the kiosk is closed by these hours</source>
        <translation>Seguir aceptando devoluciones cuando el quiosco esté cerrado por este horario</translation>
    </message>
    <message>
        <source>Stripe key</source>
        <translation>Clave de Stripe</translation>
    </message>
    <message>
        <source>Sunday</source>
        <translation>Domingo</translation>
    </message>
    <message>
        <source>Tag format</source>
        <translation>Formato de etiqueta</translation>
    </message>
    <message>
        <source>Tagging at a kiosk ends after this long unused, and staff mode with it</source>
        <translation>El etiquetado en un quiosco termina tras este tiempo sin uso, y con él el modo del personal</translation>
    </message>
    <message>
        <source>Tagging new stock</source>
        <translation>Etiquetado de fondos nuevos</translation>
    </message>
    <message>
        <source>Take administrator’s rights away</source>
        <translation>Quitar permisos de administrador</translation>
    </message>
    <message>
        <source>Take every card off the list? Cards that staff blocked at the kiosk stay blocked.</source>
        <translation>¿Quitar todos los carnés de la lista? Los que el personal bloqueó en el quiosco seguirán bloqueados.</translation>
    </message>
    <message>
        <source>Take out the braces or the % that you added.</source>
        <translation>Quite las llaves o el % que ha añadido.</translation>
    </message>
    <message>
        <source>Take the password away</source>
        <translation>Quitar la contraseña</translation>
    </message>
    <message>
        <source>Taken, but worth checking</source>
        <translation>Aceptado, pero conviene revisarlo</translation>
    </message>
    <message>
        <source>Takes blank due date</source>
        <translation>Acepta vencimiento en blanco</translation>
    </message>
    <message>
        <source>Tells a library card from an item: a regular expression that matches a whole card number. `lendstand init` learns it from a sample</source>
        <translation>Distingue un carné de un documento: una expresión regular que coincide con un número de carné completo. `lendstand init` la deduce de una muestra</translation>
    </message>
    <message>
        <source>Tells a wedge from a person typing: keys that come within this many milliseconds are a scan</source>
        <translation>Distingue un escáner de una persona que teclea: las teclas que llegan en estos milisegundos o menos son una lectura</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Plantilla</translation>
    </message>
    <message>
        <source>Templates</source>
        <translation>Plantillas</translation>
    </message>
    <message>
        <source>Terminal password</source>
        <translation>Contraseña del terminal</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Probar</translation>
    </message>
    <message>
        <source>Test and save</source>
        <translation>Probar y guardar</translation>
    </message>
    <message>
        <source>Test card</source>
        <translation>Carné de prueba</translation>
    </message>
    <message>
        <source>Test item</source>
        <translation>Documento de prueba</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Text, CSV, a spreadsheet or Evergreen’s offline list. Nothing changes until you confirm.</source>
        <translation>Texto, CSV, una hoja de cálculo o la lista sin conexión de Evergreen. Nada cambia hasta que confirme.</translation>
    </message>
    <message>
        <source>That SVG has a script, or refers to another file. Save it as PNG.</source>
        <translation>Ese SVG contiene un script o remite a otro archivo. Guárdelo como PNG.</translation>
    </message>
    <message>
        <source>That account&apos;s password</source>
        <translation>La contraseña de esa cuenta</translation>
    </message>
    <message>
        <source>That certificate&apos;s key, if it is a separate file</source>
        <translation>La clave de ese certificado, si es un archivo aparte</translation>
    </message>
    <message>
        <source>That certificate&apos;s private key, as PEM, with no password</source>
        <translation>La clave privada de ese certificado, en PEM y sin contraseña</translation>
    </message>
    <message>
        <source>That did not work.</source>
        <translation>No ha funcionado.</translation>
    </message>
    <message>
        <source>That file is empty.</source>
        <translation>Ese archivo está vacío.</translation>
    </message>
    <message>
        <source>That is not a kind of picture that the kiosk can use.</source>
        <translation>El quiosco no puede usar ese tipo de imagen.</translation>
    </message>
    <message>
        <source>That is not allowed, or the page was too old. Go back, and load it again.</source>
        <translation>Eso no está permitido, o la página era demasiado antigua. Vuelva atrás y cárguela de nuevo.</translation>
    </message>
    <message>
        <source>That is not the code on the kiosk’s screen.</source>
        <translation>Ese no es el código de la pantalla del quiosco.</translation>
    </message>
    <message>
        <source>That is not the passphrase of this backup.</source>
        <translation>Esa no es la frase de contraseña de este respaldo.</translation>
    </message>
    <message>
        <source>That is the publisher’s ISBN. Give the number on the library’s own label.</source>
        <translation>Ese es el ISBN de la editorial. Indique el número de la etiqueta de la biblioteca.</translation>
    </message>
    <message>
        <source>That is too large.</source>
        <translation>Es demasiado grande.</translation>
    </message>
    <message>
        <source>That name or password is not right.</source>
        <translation>El nombre o la contraseña no son correctos.</translation>
    </message>
    <message>
        <source>That password is too easy to guess. A few words work well.</source>
        <translation>Esa contraseña es demasiado fácil de adivinar. Unas cuantas palabras van bien.</translation>
    </message>
    <message>
        <source>That picture is damaged. Save it again, as PNG.</source>
        <translation>Esa imagen está dañada. Guárdela de nuevo como PNG.</translation>
    </message>
    <message>
        <source>That picture is too pale to print. Choose a darker one.</source>
        <translation>Esa imagen es demasiado clara para imprimirla. Elija una más oscura.</translation>
    </message>
    <message>
        <source>The AFI value that lets an item on loan pass; 194 is `0xC2`</source>
        <translation>El valor AFI que deja pasar un documento prestado; 194 es `0xC2`</translation>
    </message>
    <message>
        <source>The AFI value that sets off the gates. Ask their supplier; 7 is `0x07`</source>
        <translation>El valor AFI que activa los arcos antihurto. Pregunte a su proveedor; 7 es `0x07`</translation>
    </message>
    <message>
        <source>The URL that alerts are posted to. Ask whoever runs your Teams, Slack or Google Chat</source>
        <translation>La URL a la que se envían las alertas. Pregunte a quien administra su Teams, Slack o Google Chat</translation>
    </message>
    <message>
        <source>The address on which Prometheus can read `/metrics` and `/health`, such as `127.0.0.1:9464`</source>
        <translation>La dirección en la que Prometheus puede leer `/metrics` y `/health`, como `127.0.0.1:9464`</translation>
    </message>
    <message>
        <source>The amounts that patrons may add to a deposit: `[5, 10, 20]`</source>
        <translation>Los importes que los usuarios pueden añadir al monedero: `[5, 10, 20]`</translation>
    </message>
    <message>
        <source>The application (client) ID that the administrator made for the kiosk</source>
        <translation>El id. de aplicación (cliente) que el administrador creó para el quiosco</translation>
    </message>
    <message>
        <source>The backup is being checked.</source>
        <translation>Se está comprobando la copia de seguridad.</translation>
    </message>
    <message>
        <source>The backup is being made.</source>
        <translation>Se está creando la copia de seguridad.</translation>
    </message>
    <message>
        <source>The backup is restored. Check the queue and the staff accounts.</source>
        <translation>Se ha restaurado el respaldo. Revise la cola y las cuentas del personal.</translation>
    </message>
    <message>
        <source>The backup replaces this kiosk&apos;s records, block lists and audit trail. The settings stay as they are.</source>
        <translation>El respaldo sustituye los registros, las listas de bloqueo y la auditoría de este quiosco. Los ajustes quedan como están.</translation>
    </message>
    <message>
        <source>The backup was not restored, and nothing has changed.</source>
        <translation>No se ha restaurado el respaldo y no ha cambiado nada.</translation>
    </message>
    <message>
        <source>The backup will be restored once nobody is at the kiosk.</source>
        <translation>El respaldo se restaurará cuando no haya nadie en el quiosco.</translation>
    </message>
    <message>
        <source>The backup&apos;s queue waits for staff, since it may have been sent already.</source>
        <translation>La cola del respaldo espera al personal, pues puede que ya se haya enviado.</translation>
    </message>
    <message>
        <source>The barcode that such an id becomes; `\1` is the first group</source>
        <translation>El código de barras en que se convierte ese id; `\1` es el primer grupo</translation>
    </message>
    <message>
        <source>The block list has been replaced.</source>
        <translation>Se ha sustituido la lista de bloqueo.</translation>
    </message>
    <message>
        <source>The certificate and its key must be a matching pair, as PEM, with no password.</source>
        <translation>El certificado y su clave deben corresponderse, y estar en PEM y sin contraseña.</translation>
    </message>
    <message>
        <source>The change has been made.</source>
        <translation>Se ha hecho el cambio.</translation>
    </message>
    <message>
        <source>The change will apply as soon as nobody is using the kiosk.</source>
        <translation>El cambio se aplicará en cuanto nadie use el quiosco.</translation>
    </message>
    <message>
        <source>The codes of the branches where holds can be collected, the usual one first. By default, this branch</source>
        <translation>Los códigos de las sucursales donde se pueden recoger reservas, la habitual primero. Por defecto, esta sucursal</translation>
    </message>
    <message>
        <source>The colour of the panel and the main buttons</source>
        <translation>El color del panel y de los botones principales</translation>
    </message>
    <message>
        <source>The colours that each visit starts with</source>
        <translation>Los colores con que empieza cada sesión</translation>
    </message>
    <message>
        <source>The console will then be at {address}, and you may have to sign in again. Make sure that you can reach it there.</source>
        <translation>La consola pasará a estar en {address}, y quizá deba iniciar sesión de nuevo. Asegúrese de que puede acceder a ella allí.</translation>
    </message>
    <message>
        <source>The copy</source>
        <translation>La copia</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`</source>
        <translation>La moneda en que cobra. Por defecto, `library.currency`</translation>
    </message>
    <message>
        <source>The currency that it charges in. By default, `library.currency`, or EUR</source>
        <translation>La moneda en que cobra. Por defecto, `library.currency` o EUR</translation>
    </message>
    <message>
        <source>The end of the card’s number</source>
        <translation>El final del número del carné</translation>
    </message>
    <message>
        <source>The file is too large, or cannot be read. Save the cards as CSV.</source>
        <translation>El archivo es demasiado grande o no se puede leer. Guarde los carnés como CSV.</translation>
    </message>
    <message>
        <source>The file with the key that encrypts card numbers. By default, the systemd credential `lendstand-key`, or `key` in `data_dir`</source>
        <translation>El archivo con la clave que cifra los números de carné. Por defecto, la credencial de systemd `lendstand-key`, o `key` en `data_dir`</translation>
    </message>
    <message>
        <source>The first day to show it, such as `2027-04-02`. By default, at once</source>
        <translation>El primer día en que se muestra, como `2027-04-02`. Por defecto, de inmediato</translation>
    </message>
    <message>
        <source>The folder for the kiosk&apos;s records and its log. By default, `~/.local/share/lendstand`, or on Windows `%LOCALAPPDATA%/lendstand`</source>
        <translation>La carpeta de los datos y el registro del quiosco. Por defecto, `~/.local/share/lendstand` o, en Windows, `%LOCALAPPDATA%/lendstand`</translation>
    </message>
    <message>
        <source>The printer&apos;s name in Windows, or its queue in CUPS</source>
        <translation>El nombre de la impresora en Windows, o su cola en CUPS</translation>
    </message>
    <message>
        <source>The speech engine, by Qt&apos;s name for it. The default is speech-dispatcher, or `sapi` on Windows</source>
        <translation>El motor de voz, con el nombre que le da Qt. Por defecto, speech-dispatcher o, en Windows, `sapi`</translation>
    </message>
    <message>
        <source>This kind of device has no port. Leave it empty.</source>
        <translation>Este tipo de dispositivo no tiene puerto. Déjelo vacío.</translation>
    </message>
    <message>
        <source>Which mark on a tag sets off your gates. Ask the gates&apos; supplier. EAS needs a 3M pad or an ACR1552U</source>
        <translation>Qué marca de la etiqueta activa los arcos antihurto. Pregunte a su proveedor. EAS requiere una bandeja 3M o un ACR1552U</translation>
    </message>
    <message>
        <source>The form that the webhook takes. By default, that of the chat service which the URL belongs to, or else `json`</source>
        <translation>El formato que acepta el webhook. Por defecto, el del servicio de chat al que pertenece la URL o, si no, `json`</translation>
    </message>
    <message>
        <source>For `http`, the whole web address that takes SIP, in place of `host` and `port`. It begins with `https://`</source>
        <translation>Con `http`, la dirección web completa que recibe SIP, en lugar de `host` y `port`. Empieza por `https://`</translation>
    </message>
    <message>
        <source>How the kiosk reaches the library system. Ask its administrator. Only `tls`, `ssh` and `http` with an `https://` address encrypt cards and PINs</source>
        <translation>Cómo se conecta el quiosco al sistema de la biblioteca. Pregunte a quien lo administra. Solo `tls`, `ssh` y `http` con una dirección `https://` cifran los carnés y los PIN</translation>
    </message>
    <message>
        <source>The form was not filled in as expected. Go back, and try again.</source>
        <translation>El formulario no se ha rellenado como se esperaba. Vuelva atrás y reinténtelo.</translation>
    </message>
    <message>
        <source>The format that new tags get. Choose the one that your other RFID equipment reads; `iso28560-3` is the Danish model</source>
        <translation>El formato de las etiquetas nuevas. Elija el que lean sus otros equipos RFID; `iso28560-3` es el modelo danés</translation>
    </message>
    <message>
        <source>The heading</source>
        <translation>El encabezado</translation>
    </message>
    <message>
        <source>The height of a camera&apos;s picture, in dots. More reads smaller labels, and takes longer</source>
        <translation>La altura de la imagen de la cámara, en píxeles. Con más se leen códigos más pequeños, pero se tarda más</translation>
    </message>
    <message>
        <source>The keyboard that a wedge types as. `lendstand doctor --scan` finds out</source>
        <translation>El teclado que emula el escáner. `lendstand doctor --scan` lo averigua</translation>
    </message>
    <message>
        <source>The kind of reader for contactless library cards. `nfc` is any that nfcpy supports</source>
        <translation>El tipo de lector para carnés sin contacto. `nfc` es cualquiera compatible con nfcpy</translation>
    </message>
    <message>
        <source>The kinds of barcode that a camera reads. The fewer, the faster and the surer it is</source>
        <translation>Los tipos de código de barras que lee la cámara. Cuantos menos, más rápida y fiable es</translation>
    </message>
    <message>
        <source>The kinds of card that your patrons have. Ask the cards&apos; supplier. MIFARE and NTAG are `a`</source>
        <translation>Los tipos de carné que tienen sus usuarios. Pregunte al proveedor de los carnés. MIFARE y NTAG son `a`</translation>
    </message>
    <message>
        <source>The kiosk already uses this port.</source>
        <translation>El quiosco ya usa este puerto.</translation>
    </message>
    <message>
        <source>The kiosk cannot use it.</source>
        <translation>El quiosco no puede usarlo.</translation>
    </message>
    <message>
        <source>The kiosk could not finish these by itself. Check each in the library system, and then say what was done.</source>
        <translation>El quiosco no pudo terminar estas operaciones por sí solo. Revise cada una en el sistema de la biblioteca e indique qué se ha hecho.</translation>
    </message>
    <message>
        <source>The kiosk does not answer, so this page may be out of date.</source>
        <translation>El quiosco no responde, así que esta página puede estar desactualizada.</translation>
    </message>
    <message>
        <source>The kiosk does not know this name. Use the address that its screen shows.</source>
        <translation>El quiosco no conoce este nombre. Use la dirección que muestra su pantalla.</translation>
    </message>
    <message>
        <source>The kiosk is ready. Scan a library card there to borrow.</source>
        <translation>El quiosco está listo. Escanee allí un carné para hacer un préstamo.</translation>
    </message>
    <message>
        <source>The kiosk is starting, or is busy. Look again in a moment.</source>
        <translation>El quiosco está arrancando u ocupado. Vuelva a mirar en un momento.</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>El quiosco está arrancando.</translation>
    </message>
    <message>
        <source>The kiosk is using it, and it answers.</source>
        <translation>El quiosco lo está usando, y responde.</translation>
    </message>
    <message>
        <source>The kiosk is using it, so these settings were not tried.</source>
        <translation>El quiosco lo está usando, así que no se han probado estos ajustes.</translation>
    </message>
    <message>
        <source>The kiosk&apos;s account in the library system. Ask its administrator for a SIP user. Without one, the kiosk does not log in</source>
        <translation>La cuenta del quiosco en el sistema de la biblioteca. Pida un usuario SIP a su administrador. Sin ella, el quiosco no inicia sesión</translation>
    </message>
    <message>
        <source>The kiosk&apos;s mail account. Without one, it does not log in</source>
        <translation>La cuenta de correo del quiosco. Sin ella, no inicia sesión</translation>
    </message>
    <message>
        <source>The kiosk’s own words</source>
        <translation>El texto original del quiosco</translation>
    </message>
    <message>
        <source>The languages that they may put on their record, such as `[&quot;en&quot;, &quot;fr&quot;]`. This needs SIP 3.0</source>
        <translation>Los idiomas que pueden poner en su ficha, como `[&quot;en&quot;, &quot;fr&quot;]`. Requiere SIP 3.0</translation>
    </message>
    <message>
        <source>The languages to offer, the usual one first. By default all, starting with that of `library.locale`</source>
        <translation>Los idiomas que se ofrecen, el habitual primero. Por defecto, todos, empezando por el de `library.locale`</translation>
    </message>
    <message>
        <source>The last change did not work, so the kiosk has gone back to what it had before.</source>
        <translation>El último cambio no funcionó, así que el quiosco ha vuelto a los ajustes anteriores.</translation>
    </message>
    <message>
        <source>The last day to show it. By default, until you remove it</source>
        <translation>El último día en que se muestra. Por defecto, hasta que lo quite</translation>
    </message>
    <message>
        <source>The least length of a new PIN</source>
        <translation>La longitud mínima de un PIN nuevo</translation>
    </message>
    <message>
        <source>The length of an offline loan, and of an overridden one in SIP 2.00</source>
        <translation>La duración de un préstamo sin conexión, y de uno autorizado en SIP 2.00</translation>
    </message>
    <message>
        <source>The length to which the library system fills a UID with zeros in front</source>
        <translation>La longitud hasta la que el sistema de la biblioteca rellena un UID con ceros a la izquierda</translation>
    </message>
    <message>
        <source>The library</source>
        <translation>La biblioteca</translation>
    </message>
    <message>
        <source>The library system answers.</source>
        <translation>El sistema de la biblioteca responde.</translation>
    </message>
    <message>
        <source>The library system&apos;s name or address. Ask its administrator</source>
        <translation>El nombre o la dirección del sistema de la biblioteca. Pregunte a su administrador</translation>
    </message>
    <message>
        <source>The library system&apos;s time zone, if it is not the kiosk&apos;s</source>
        <translation>La zona horaria del sistema de la biblioteca, si no es la del quiosco</translation>
    </message>
    <message>
        <source>The library’s name</source>
        <translation>El nombre de la biblioteca</translation>
    </message>
    <message>
        <source>The library’s name, the date, and a line across the paper</source>
        <translation>El nombre de la biblioteca, la fecha y una línea a lo ancho del papel</translation>
    </message>
    <message>
        <source>The line that is wired to lock a return, if one is</source>
        <translation>La línea cableada para proteger un documento devuelto, si la hay</translation>
    </message>
    <message>
        <source>The list is being read. A long one can take a few minutes.</source>
        <translation>Se está leyendo la lista. Si es larga, puede tardar unos minutos.</translation>
    </message>
    <message>
        <source>The lists of items</source>
        <translation>Las listas de documentos</translation>
    </message>
    <message>
        <source>The loudness that each visit starts with, in percent</source>
        <translation>El volumen con que empieza cada sesión, en porcentaje</translation>
    </message>
    <message>
        <source>The mail server&apos;s name or address. Ask whoever runs your e-mail</source>
        <translation>El nombre o la dirección del servidor de correo. Pregunte a quien administra su correo</translation>
    </message>
    <message>
        <source>The make of the pad that reads and secures item tags. Its label or its supplier tells you</source>
        <translation>La marca de la bandeja que lee y protege las etiquetas de los documentos. Consulte su placa o a su proveedor</translation>
    </message>
    <message>
        <source>The most offline loans that one card may have waiting to be sent</source>
        <translation>El máximo de préstamos sin conexión que un carné puede tener pendientes de envío</translation>
    </message>
    <message>
        <source>The name on screens and receipts. By default, the one that the library system gives</source>
        <translation>El nombre en pantallas y recibos. Por defecto, el que da el sistema de la biblioteca</translation>
    </message>
    <message>
        <source>The names that patrons see for branch codes: `{ ASH = &quot;Ash Road Library&quot; }`</source>
        <translation>Los nombres que ven los usuarios para los códigos de sucursal: `{ ASH = &quot;Ash Road Library&quot; }`</translation>
    </message>
    <message>
        <source>The names that staff type to reach the console, besides this machine&apos;s own. Ask whoever runs your network</source>
        <translation>Los nombres que escribe el personal para acceder a la consola, además del propio de este equipo. Pregunte a quien administra su red</translation>
    </message>
    <message>
        <source>The new one is kept until you save.</source>
        <translation>El nuevo valor se conserva hasta que guarde.</translation>
    </message>
    <message>
        <source>The other checks</source>
        <translation>Las demás comprobaciones</translation>
    </message>
    <message>
        <source>The override has been sent. If it is refused too, that shows below.</source>
        <translation>Se ha enviado la autorización. Si también se rechaza, se verá abajo.</translation>
    </message>
    <message>
        <source>The passphrase again</source>
        <translation>Repita la frase de contraseña</translation>
    </message>
    <message>
        <source>The password again</source>
        <translation>Repita la contraseña</translation>
    </message>
    <message>
        <source>The port that it takes SIP on. For `serial`, give the device, and no `host`</source>
        <translation>El puerto en que acepta SIP. Para `serial`, indique el dispositivo y ningún `host`</translation>
    </message>
    <message>
        <source>The printer cannot use an SVG. Save it as PNG.</source>
        <translation>La impresora no puede usar un SVG. Guárdelo como PNG.</translation>
    </message>
    <message>
        <source>The protocol that the card terminal speaks to a till. Ask its provider</source>
        <translation>El protocolo con que el terminal de pago se comunica con una caja. Pregunte a su proveedor</translation>
    </message>
    <message>
        <source>The reader could not be registered: {reason}.</source>
        <translation>No se pudo registrar el lector: {reason}.</translation>
    </message>
    <message>
        <source>The reader is registered, and its id is below. Press Save.</source>
        <translation>El lector está registrado y su id aparece abajo. Pulse Guardar.</translation>
    </message>
    <message>
        <source>The reader is registered, and the kiosk will use it.</source>
        <translation>El lector está registrado y el quiosco lo usará.</translation>
    </message>
    <message>
        <source>The reader shows one in its own settings. With a test key, simulated-wpe needs no reader.</source>
        <translation>El lector lo muestra en sus propios ajustes. Con una clave de prueba, simulated-wpe no necesita lector.</translation>
    </message>
    <message>
        <source>The receipt printer&apos;s command language, which its manual names. Without this section there is no printer</source>
        <translation>El lenguaje de comandos de la impresora de recibos, según su manual. Sin esta sección no hay impresora</translation>
    </message>
    <message>
        <source>The rehearsal is over.</source>
        <translation>El ensayo ha terminado.</translation>
    </message>
    <message>
        <source>The rehearsal is running. Leave the kiosk switched on.</source>
        <translation>El ensayo está en marcha. Deje el quiosco encendido.</translation>
    </message>
    <message>
        <source>The rehearsal really lends, renews, reserves and returns a test item, and then puts it back. The library system keeps a history of that. Use an item that is free to borrow.</source>
        <translation>El ensayo presta, renueva, reserva y devuelve de verdad un documento de prueba, y luego lo deja como estaba. Queda constancia en el historial del sistema de la biblioteca. Use un documento disponible para préstamo.</translation>
    </message>
    <message>
        <source>The relay that is wired to lock (resensitize) a return, if one is</source>
        <translation>El relé cableado para proteger (remagnetizar) un documento devuelto, si lo hay</translation>
    </message>
    <message>
        <source>The relay that is wired to unlock (desensitize) an item</source>
        <translation>El relé cableado para desbloquear (desmagnetizar) un documento</translation>
    </message>
    <message>
        <source>The restore was cut short. Look in the audit trail to see whether it finished.</source>
        <translation>La restauración se interrumpió. Mire en la auditoría si llegó a terminar.</translation>
    </message>
    <message>
        <source>The same for an item&apos;s barcode</source>
        <translation>Lo mismo para el código de barras de un documento</translation>
    </message>
    <message>
        <source>The serial port&apos;s line that is wired to unlock an item</source>
        <translation>La línea del puerto serie cableada para desbloquear un documento</translation>
    </message>
    <message>
        <source>The server&apos;s port. By default, 587 for `starttls` and 465 for `tls`</source>
        <translation>El puerto del servidor. Por defecto, 587 para `starttls` y 465 para `tls`</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and save again.</source>
        <translation>Entretanto, los ajustes se han cambiado en otro lugar. Revise esta página y vuelva a guardar.</translation>
    </message>
    <message>
        <source>The settings were changed elsewhere in the meantime. Check this page, and try again.</source>
        <translation>Entretanto, los ajustes se han cambiado en otro lugar. Revise esta página y reinténtelo.</translation>
    </message>
    <message>
        <source>The sign that ends a field in SIP 2.00</source>
        <translation>El signo que termina un campo en SIP 2.00</translation>
    </message>
    <message>
        <source>The six digits that let a till use the terminal. Ask its provider</source>
        <translation>Las seis cifras que permiten a una caja usar el terminal. Pregunte a su proveedor</translation>
    </message>
    <message>
        <source>The smallest amount that may be paid by card</source>
        <translation>El importe mínimo que se puede pagar con tarjeta</translation>
    </message>
    <message>
        <source>The speed of a serial line</source>
        <translation>La velocidad de una línea serie</translation>
    </message>
    <message>
        <source>The system insists on its own code for the library, so `institution` is ignored</source>
        <translation>El sistema impone su propio código para la biblioteca, así que se ignora `institution`</translation>
    </message>
    <message>
        <source>The system says that it is off-line by giving a timeout of zero</source>
        <translation>El sistema indica que está sin conexión dando un tiempo de espera de cero</translation>
    </message>
    <message>
        <source>The system&apos;s character set in SIP 2.00. Set it if accents come out wrong</source>
        <translation>El juego de caracteres del sistema en SIP 2.00. Indíquelo si los acentos salen mal</translation>
    </message>
    <message>
        <source>The template has a mistake.</source>
        <translation>La plantilla tiene un error.</translation>
    </message>
    <message>
        <source>The template prints nothing.</source>
        <translation>La plantilla no imprime nada.</translation>
    </message>
    <message>
        <source>The template takes too long, or prints too much.</source>
        <translation>La plantilla tarda demasiado o imprime demasiado.</translation>
    </message>
    <message>
        <source>The terminal&apos;s address on your network, such as `socket://192.168.1.40:20007`. Ask whoever installed it</source>
        <translation>La dirección del terminal en su red, como `socket://192.168.1.40:20007`. Pregunte a quien lo instaló</translation>
    </message>
    <message>
        <source>The two passphrases are not the same.</source>
        <translation>Las dos frases de contraseña no coinciden.</translation>
    </message>
    <message>
        <source>The two passwords are not the same.</source>
        <translation>Las dos contraseñas no coinciden.</translation>
    </message>
    <message>
        <source>The upload is no longer here. Choose the file again.</source>
        <translation>El archivo subido ya no está. Vuelva a elegirlo.</translation>
    </message>
    <message>
        <source>The value of that application&apos;s secret</source>
        <translation>El valor del secreto de esa aplicación</translation>
    </message>
    <message>
        <source>The version of SIP that it speaks</source>
        <translation>La versión de SIP que habla</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Tema</translation>
    </message>
    <message>
        <source>There is no room for another picture. Remove one first.</source>
        <translation>No cabe otra imagen. Quite una primero.</translation>
    </message>
    <message>
        <source>There is no such page.</source>
        <translation>Esa página no existe.</translation>
    </message>
    <message>
        <source>These are safe in the kiosk, which sends them by itself once the library system answers.</source>
        <translation>Estas operaciones están a salvo en el quiosco, que las enviará por sí solo cuando responda el sistema de la biblioteca.</translation>
    </message>
    <message>
        <source>These look like the barcodes of items. If they are cards, choose their column.</source>
        <translation>Parecen códigos de barras de documentos. Si son carnés, elija su columna.</translation>
    </message>
    <message>
        <source>These settings are kept by {name}, and cannot be changed here.</source>
        <translation>Estos ajustes los gestiona {name} y no se pueden cambiar aquí.</translation>
    </message>
    <message>
        <source>They are shown in turn while nobody is at the kiosk.</source>
        <translation>Se van alternando mientras no hay nadie en el quiosco.</translation>
    </message>
    <message>
        <source>This branch&apos;s code, which decides where returns are checked in. Ask the administrator for the SIP location</source>
        <translation>El código de esta sucursal, que decide dónde se registran las devoluciones. Pida al administrador la ubicación SIP</translation>
    </message>
    <message>
        <source>This can be changed only in the settings file.</source>
        <translation>Esto solo se puede cambiar en el archivo de ajustes.</translation>
    </message>
    <message>
        <source>This decides how dates and amounts are written.</source>
        <translation>Esto decide cómo se escriben las fechas y los importes.</translation>
    </message>
    <message>
        <source>This is a web page, which would print as code.</source>
        <translation>Esto es una página web, que se imprimiría como código.</translation>
    </message>
    <message>
        <source>This is less than half of the list that it replaces. Check that the file is complete.</source>
        <translation>Esto es menos de la mitad de la lista a la que sustituye. Compruebe que el archivo esté completo.</translation>
    </message>
    <message>
        <source>This is not your PIN for the touchscreen.</source>
        <translation>No es su PIN de la pantalla táctil.</translation>
    </message>
    <message>
        <source>This is the built-in template. Save it to use it.</source>
        <translation>Esta es la plantilla incluida. Guárdela para usarla.</translation>
    </message>
    <message>
        <source>This is the last administrator. Make somebody else one first.</source>
        <translation>Es el último administrador. Nombre antes a otra persona.</translation>
    </message>
    <message>
        <source>This kiosk</source>
        <translation>Este quiosco</translation>
    </message>
    <message>
        <source>This kiosk does not lend offline, so the list is not used.</source>
        <translation>Este quiosco no presta sin conexión, así que la lista no se usa.</translation>
    </message>
    <message>
        <source>This kiosk has those settings already.</source>
        <translation>Este quiosco ya tiene esos ajustes.</translation>
    </message>
    <message>
        <source>This may be: {device}</source>
        <translation>Puede ser: {device}</translation>
    </message>
    <message>
        <source>This shows what the patron at the kiosk has been refused. An override applies only to what you see here.</source>
        <translation>Aquí se muestra lo que se le ha rechazado al usuario que está en el quiosco. La autorización solo se aplica a lo que ve aquí.</translation>
    </message>
    <message>
        <source>This was changed in the settings file. Restart the kiosk first.</source>
        <translation>Esto se ha cambiado en el archivo de ajustes. Reinicie primero el quiosco.</translation>
    </message>
    <message>
        <source>This would now go somewhere else. Give it again, or remove it.</source>
        <translation>Esto se enviaría ahora a otro sitio. Indíquelo de nuevo o quítelo.</translation>
    </message>
    <message>
        <source>Thursday</source>
        <translation>Jueves</translation>
    </message>
    <message>
        <source>Tick the parts to copy. Tick a device only if it is connected here in the same way.</source>
        <translation>Marque las partes que quiere copiar. Marque un dispositivo solo si aquí está conectado de la misma forma.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zona horaria</translation>
    </message>
    <message>
        <source>To add it, fill this in and save.</source>
        <translation>Para añadirlo, rellene esto y guarde.</translation>
    </message>
    <message>
        <source>Token address</source>
        <translation>Dirección de los tokens</translation>
    </message>
    <message>
        <source>Too many wrong codes. Try again in 15 minutes.</source>
        <translation>Demasiados códigos incorrectos. Reinténtelo dentro de 15 minutos.</translation>
    </message>
    <message>
        <source>Too many wrong passwords. Try again in 15 minutes.</source>
        <translation>Demasiadas contraseñas incorrectas. Reinténtelo dentro de 15 minutos.</translation>
    </message>
    <message>
        <source>Top-up amounts</source>
        <translation>Importes de recarga</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>Traducciones</translation>
    </message>
    <message>
        <source>Transport password</source>
        <translation>Contraseña de transporte</translation>
    </message>
    <message>
        <source>Transport user</source>
        <translation>Usuario de transporte</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Reintentar</translation>
    </message>
    <message>
        <source>Tuesday</source>
        <translation>Martes</translation>
    </message>
    <message>
        <source>Turned on</source>
        <translation>Activado</translation>
    </message>
    <message>
        <source>Turns the console on, at this address. `0.0.0.0:8443` lets every computer on your network reach it</source>
        <translation>Activa la consola en esta dirección. Con `0.0.0.0:8443`, todos los equipos de su red pueden acceder a ella</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Escribir código</translation>
    </message>
    <message>
        <source>Type it here, since no copy holds it.</source>
        <translation>Escríbalo aquí, pues ninguna copia lo incluye.</translation>
    </message>
    <message>
        <source>Type the code that the kiosk shows, and choose a name and a password. You become its first administrator.</source>
        <translation>Escriba el código que muestra el quiosco y elija un nombre y una contraseña. Será su primer administrador.</translation>
    </message>
    <message>
        <source>UID is reversed</source>
        <translation>UID invertido</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Unfinished loans, returns or payments here that the backup lacks: {count}. They will never be sent, so deal with them first.</source>
        <translation>Préstamos, devoluciones o pagos sin terminar que están aquí y no en el respaldo: {count}. No se enviarán nunca, así que resuélvalos antes.</translation>
    </message>
    <message>
        <source>Unknown media</source>
        <translation>Soportes desconocidos</translation>
    </message>
    <message>
        <source>Upload and preview</source>
        <translation>Subir y previsualizar</translation>
    </message>
    <message>
        <source>Use PNG, JPEG, GIF or BMP, of up to {size} MB. The screen also takes SVG.</source>
        <translation>Use PNG, JPEG, GIF o BMP, de hasta {size} MB. La pantalla también admite SVG.</translation>
    </message>
    <message>
        <source>Use a card that they do not borrow on.</source>
        <translation>Use un carné con el que esa persona no saque préstamos.</translation>
    </message>
    <message>
        <source>Use the patron’s language</source>
        <translation>Usar el idioma del usuario</translation>
    </message>
    <message>
        <source>Use this</source>
        <translation>Usar este</translation>
    </message>
    <message>
        <source>User names</source>
        <translation>Nombres de usuario</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Vendor profile</source>
        <translation>Perfil de proveedor</translation>
    </message>
    <message>
        <source>Virtual port</source>
        <translation>Puerto virtual</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Ways to pay</source>
        <translation>Formas de pago</translation>
    </message>
    <message>
        <source>Web address</source>
        <translation>Dirección web</translation>
    </message>
    <message>
        <source>Webhook</source>
        <translation>Webhook</translation>
    </message>
    <message>
        <source>Webhook format</source>
        <translation>Formato del webhook</translation>
    </message>
    <message>
        <source>Webhook proxy</source>
        <translation>Proxy del webhook</translation>
    </message>
    <message>
        <source>Wednesday</source>
        <translation>Miércoles</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Qué</translation>
    </message>
    <message>
        <source>What a template may use</source>
        <translation>Lo que puede usar una plantilla</translation>
    </message>
    <message>
        <source>What alerts call this kiosk. By default, the machine&apos;s name</source>
        <translation>Cómo se llama este quiosco en las alertas. Por defecto, el nombre del equipo</translation>
    </message>
    <message>
        <source>What its messages mean</source>
        <translation>Qué significan sus mensajes</translation>
    </message>
    <message>
        <source>What switches the unit for security strips: an LCUS relay board, or a serial port&apos;s DTR and RTS lines. Ask whoever wired it</source>
        <translation>Qué acciona el magnetizador: una placa de relés LCUS o las líneas DTR y RTS de un puerto serie. Pregunte a quien lo cableó</translation>
    </message>
    <message>
        <source>What the OAuth token is for. The default suits Microsoft 365</source>
        <translation>Para qué es el token de OAuth. El valor predeterminado sirve para Microsoft 365</translation>
    </message>
    <message>
        <source>What the registration form asks for, besides a name and a PIN</source>
        <translation>Lo que pide el formulario de alta, además del nombre y el PIN</translation>
    </message>
    <message>
        <source>What to give as the location when logging in, in place of `location`</source>
        <translation>Qué ubicación indicar al iniciar sesión, en lugar de `location`</translation>
    </message>
    <message>
        <source>What was done about it</source>
        <translation>Qué se ha hecho al respecto</translation>
    </message>
    <message>
        <source>What you leave empty stays as it is.</source>
        <translation>Lo que deje vacío queda como está.</translation>
    </message>
    <message>
        <source>What your system&apos;s own messages mean: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</source>
        <translation>Qué significan los mensajes propios de su sistema: `{ &quot;Konto gesperrt&quot; = &quot;blocked&quot; }`</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Cuándo</translation>
    </message>
    <message>
        <source>When security is down</source>
        <translation>Si falla la protección</translation>
    </message>
    <message>
        <source>When the day&apos;s card payments are sent to the bank. With `never`, the kiosk sends them only when the terminal demands it</source>
        <translation>Cuándo se envían al banco los pagos con tarjeta del día. Con `never`, el quiosco solo los envía cuando el terminal lo exige</translation>
    </message>
    <message>
        <source>When the kiosk is open on Fridays</source>
        <translation>Cuándo abre el quiosco los viernes</translation>
    </message>
    <message>
        <source>When the kiosk is open on Mondays, such as `9:00-12:30, 14:00-18:00`, `9am-5pm`, `all day` or `closed`. Once any day has times, a day that is left empty is closed. With every day empty, the kiosk is always open</source>
        <translation>Cuándo abre el quiosco los lunes, como `9:00-12:30, 14:00-18:00`, `9am-5pm`, `all day` o `closed`. En cuanto un día tiene horario, los días vacíos son de cierre. Con todos los días vacíos, el quiosco está siempre abierto</translation>
    </message>
    <message>
        <source>When the kiosk is open on Saturdays</source>
        <translation>Cuándo abre el quiosco los sábados</translation>
    </message>
    <message>
        <source>When the kiosk is open on Sundays</source>
        <translation>Cuándo abre el quiosco los domingos</translation>
    </message>
    <message>
        <source>When the kiosk is open on Thursdays</source>
        <translation>Cuándo abre el quiosco los jueves</translation>
    </message>
    <message>
        <source>When the kiosk is open on Tuesdays</source>
        <translation>Cuándo abre el quiosco los martes</translation>
    </message>
    <message>
        <source>When the kiosk is open on Wednesdays</source>
        <translation>Cuándo abre el quiosco los miércoles</translation>
    </message>
    <message>
        <source>When to print a slip for a return that is wanted for a hold, another branch or staff</source>
        <translation>Cuándo imprimir una nota para una devolución destinada a una reserva, a otra sucursal o al personal</translation>
    </message>
    <message>
        <source>Where a card holds the number that the library system knows: in its serial number (UID), or its first NDEF text record. Ask the cards&apos; supplier</source>
        <translation>Dónde guarda el carné el número que conoce el sistema de la biblioteca: en su número de serie (UID) o en su primer registro de texto NDEF. Pregunte al proveedor de los carnés</translation>
    </message>
    <message>
        <source>Where a serial scanner is plugged in, such as `/dev/ttyACM0`</source>
        <translation>Dónde está conectado el escáner serie, como `/dev/ttyACM0`</translation>
    </message>
    <message>
        <source>Where a simulated PC/SC reader listens, as in the demo. Leave it out for a real one</source>
        <translation>Dónde escucha un lector PC/SC simulado, como en la demostración. Déjelo vacío si el lector es real</translation>
    </message>
    <message>
        <source>Where it sends further facts about a patron, by SIP field: `{ expires = &quot;PA&quot; }`</source>
        <translation>Dónde envía otros datos del usuario, por campo SIP: `{ expires = &quot;PA&quot; }`</translation>
    </message>
    <message>
        <source>Where replies go, if not to `sender`</source>
        <translation>Adónde van las respuestas, si no es a `sender`</translation>
    </message>
    <message>
        <source>Where the number is</source>
        <translation>Dónde está el número</translation>
    </message>
    <message>
        <source>Where the pad is plugged in, such as `/dev/ttyUSB0`, or its address on the network</source>
        <translation>Dónde está conectada la bandeja, como `/dev/ttyUSB0`, o su dirección en la red</translation>
    </message>
    <message>
        <source>Where the printer is plugged in, such as `/dev/usb/lp0`, or its address, such as `socket://host:9100`</source>
        <translation>Dónde está conectada la impresora, como `/dev/usb/lp0`, o su dirección, como `socket://host:9100`</translation>
    </message>
    <message>
        <source>Where the reader is plugged in. `usb` is the first that is found, and any other name is as nfcpy writes it</source>
        <translation>Dónde está conectado el lector. `usb` es el primero que se encuentre; cualquier otro nombre se escribe como en nfcpy</translation>
    </message>
    <message>
        <source>Where the relay board or the serial port is, such as `/dev/ttyUSB0`</source>
        <translation>Dónde está la placa de relés o el puerto serie, como `/dev/ttyUSB0`</translation>
    </message>
    <message>
        <source>Whether an item that may be a magnetic tape or disk, as any may be offline, goes to staff or has the unit fired at it</source>
        <translation>Si un documento que podría ser una cinta o un disco magnético (sin conexión, cualquiera podría serlo) se entrega al personal o pasa por el magnetizador</translation>
    </message>
    <message>
        <source>Whether it lays messages out as the standard does, or as Cicero does</source>
        <translation>Si compone los mensajes como indica el estándar o como lo hace Cicero</translation>
    </message>
    <message>
        <source>Whether the system lists loans and holds by barcode or by title</source>
        <translation>Si el sistema enumera los préstamos y las reservas por código de barras o por título</translation>
    </message>
    <message>
        <source>Whether to lend with a warning, or not at all, while the pad or the strip unit is down</source>
        <translation>Si se presta con un aviso o no se presta mientras la bandeja o el magnetizador no funcionan</translation>
    </message>
    <message>
        <source>Which 3M pad it is, as its label says</source>
        <translation>Qué bandeja 3M es, según su placa</translation>
    </message>
    <message>
        <source>Which answers are compulsory</source>
        <translation>Qué respuestas son obligatorias</translation>
    </message>
    <message>
        <source>Which camera to use, if there are several: a part of its name, or its device file. `lendstand doctor` lists them</source>
        <translation>Qué cámara usar, si hay varias: parte de su nombre o su archivo de dispositivo. `lendstand doctor` las enumera</translation>
    </message>
    <message>
        <source>Which form of FEIG&apos;s protocol the pad understands. Try `standard` if it does not answer</source>
        <translation>Qué variante del protocolo de FEIG entiende la bandeja. Pruebe `standard` si no responde</translation>
    </message>
    <message>
        <source>Which holds it lists as ready. `unmarked` means all, with no other list of those still waiting</source>
        <translation>Qué reservas da como listas para recoger. `unmarked` significa todas, sin otra lista de las que siguen en espera</translation>
    </message>
    <message>
        <source>Which library system you have</source>
        <translation>Qué sistema de biblioteca tiene</translation>
    </message>
    <message>
        <source>Which way round the unit is wired. `inverted` holds the relay or line at rest, and releases it for a pulse</source>
        <translation>En qué sentido está cableado el magnetizador. `inverted` mantiene activo el relé o la línea en reposo, y lo suelta para dar un impulso</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Quién</translation>
    </message>
    <message>
        <source>Who gets alerts by e-mail, through the server in `[mail]`</source>
        <translation>Quién recibe alertas por e-mail, a través del servidor de `[mail]`</translation>
    </message>
    <message>
        <source>Who keeps this kiosk&apos;s settings, if that is done elsewhere, as with Ansible. The console then shows them, but changes none</source>
        <translation>Quién gestiona los ajustes de este quiosco, si se hace en otro lugar, como con Ansible. La consola los muestra entonces, pero no cambia ninguno</translation>
    </message>
    <message>
        <source>Who mail is from: `desk@example.org` or `Library &lt;desk@example.org&gt;`</source>
        <translation>El remitente del correo: `desk@example.org` o `Library &lt;desk@example.org&gt;`</translation>
    </message>
    <message>
        <source>Who may borrow</source>
        <translation>Quién puede llevarse préstamos</translation>
    </message>
    <message>
        <source>Who may borrow offline. `any` also takes cards that are new to this kiosk, with no PIN</source>
        <translation>Quién puede llevarse préstamos sin conexión. `any` también acepta carnés nuevos para este quiosco, sin PIN</translation>
    </message>
    <message>
        <source>Whose extension to SIP it uses for listing and paying single fees</source>
        <translation>De quién es la extensión de SIP que usa para enumerar y pagar cargos sueltos</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Why the item needs a slip</source>
        <translation>Por qué el documento necesita una nota</translation>
    </message>
    <message>
        <source>Wording</source>
        <translation>Textos</translation>
    </message>
    <message>
        <source>Words to look for</source>
        <translation>Palabras que buscar</translation>
    </message>
    <message>
        <source>Write one on each line.</source>
        <translation>Escriba uno por línea.</translation>
    </message>
    <message>
        <source>Write the passphrase down, and keep it apart from the file. Nobody can restore the backup without it.</source>
        <translation>Anote la frase de contraseña y guárdela aparte del archivo. Sin ella, nadie puede restaurar el respaldo.</translation>
    </message>
    <message>
        <source>Wrong PINs allowed</source>
        <translation>PIN incorrectos permitidos</translation>
    </message>
    <message>
        <source>XML namespace</source>
        <translation>Espacio de nombres XML</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>You will see what would change before anything does.</source>
        <translation>Verá qué cambiaría antes de que cambie nada.</translation>
    </message>
    <message>
        <source>Your PIN</source>
        <translation>Su PIN</translation>
    </message>
    <message>
        <source>Your currency, such as `EUR`, for when the library system names none or the wrong one</source>
        <translation>Su moneda, como `EUR`, para cuando el sistema de la biblioteca no indique ninguna o indique una equivocada</translation>
    </message>
    <message>
        <source>Your library</source>
        <translation>Su biblioteca</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL code, such as `DK-775100`, which new tags name as their owner. Your national library gives these out</source>
        <translation>El código ISIL de su biblioteca, como `DK-775100`, que figura como propietario en las etiquetas nuevas. Los asigna su biblioteca nacional</translation>
    </message>
    <message>
        <source>Your library&apos;s ISIL codes, so that another library&apos;s tag is not taken for one of yours</source>
        <translation>Los códigos ISIL de su biblioteca, para no tomar por propia la etiqueta de otra</translation>
    </message>
    <message>
        <source>Your library&apos;s code in the library system. Ask its administrator for the SIP institution id. By default, the one that the system names</source>
        <translation>El código de su biblioteca en el sistema de la biblioteca. Pida a su administrador el id de institución SIP. Por defecto, el que indica el sistema</translation>
    </message>
    <message>
        <source>Your organisation&apos;s certificate for the console, as PEM, which spares staff the browser&apos;s warning. By default, the kiosk makes its own</source>
        <translation>El certificado de su organización para la consola, en PEM, que evita al personal el aviso del navegador. Por defecto, el quiosco crea el suyo</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority for the webhook, as PEM</source>
        <translation>La autoridad de certificación propia de su organización para el webhook, en PEM</translation>
    </message>
    <message>
        <source>Your organisation&apos;s own certificate authority, as PEM</source>
        <translation>La autoridad de certificación propia de su organización, en PEM</translation>
    </message>
    <message>
        <source>Your own password, to confirm</source>
        <translation>Su propia contraseña, para confirmar</translation>
    </message>
    <message>
        <source>Your own words</source>
        <translation>Su propio texto</translation>
    </message>
    <message>
        <source>Your password is changed, and you are signed out everywhere else.</source>
        <translation>Se ha cambiado su contraseña y se han cerrado sus demás sesiones.</translation>
    </message>
    <message>
        <source>Your password now</source>
        <translation>Su contraseña actual</translation>
    </message>
    <message>
        <source>Your usual language and country, which decide how dates and amounts are written</source>
        <translation>Su idioma y país habituales, que deciden cómo se escriben las fechas y los importes</translation>
    </message>
    <message>
        <source>Your words must include {missing}</source>
        <translation>Su texto debe incluir {missing}</translation>
    </message>
    <message>
        <source>Zero timeout is offline</source>
        <translation>Espera cero significa sin conexión</translation>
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
    <name>FirstRunWindow</name>
    <message>
        <source>Set up this kiosk</source>
        <translation>Configurar este quiosco</translation>
    </message>
    <message>
        <source>The kiosk is starting.</source>
        <translation>El quiosco está arrancando.</translation>
    </message>
    <message>
        <source>Open this address on a computer or a phone.</source>
        <translation>Abra esta dirección en un ordenador o un teléfono.</translation>
    </message>
    <message>
        <source>The browser will warn that it does not know this kiosk. Go on if the certificate that it shows has this SHA-256 fingerprint.</source>
        <translation>El navegador avisará de que no conoce este quiosco. Continúe si el certificado que muestra tiene esta huella SHA-256.</translation>
    </message>
    <message>
        <source>Type this one-time code there.</source>
        <translation>Escriba allí este código de un solo uso.</translation>
    </message>
    <message>
        <source>Sign in there, and finish setting up.</source>
        <translation>Inicie sesión allí y termine la configuración.</translation>
    </message>
    <message>
        <source>The address as a QR code</source>
        <translation>La dirección como código QR</translation>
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
    <name>Hours</name>
    <message>
        <source>It opens again {when}.</source>
        <translation>Próxima apertura: {when}.</translation>
    </message>
    <message>
        <source>Today is a closed day.</source>
        <translation>Hoy es día de cierre.</translation>
    </message>
    <message>
        <source>It is outside the opening hours.</source>
        <translation>Está fuera del horario de apertura.</translation>
    </message>
    <message>
        <source>It only takes returns.</source>
        <translation>Solo acepta devoluciones.</translation>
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
        <source>Swap it for the next item, or touch Finish</source>
        <translation>Cámbielo por el siguiente documento o toque Terminar</translation>
    </message>
    <message>
        <source>Put more items on the pad, or touch Finish</source>
        <translation>Ponga más documentos en la bandeja o toque Terminar</translation>
    </message>
    <message>
        <source>Hold up the next item, or touch Finish</source>
        <translation>Muestre el siguiente documento o toque Terminar</translation>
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
        <source>The camera sees more than one barcode. Show it one at a time.</source>
        <translation>La cámara ve más de un código de barras. Muéstrelos de uno en uno.</translation>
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
        <source>Put one item on the pad to return it</source>
        <translation>Ponga un documento en la bandeja para devolverlo</translation>
    </message>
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
        <source>Put its parts on the pad one at a time, or see staff.</source>
        <translation>Ponga las partes en la bandeja de una en una o acuda al personal.</translation>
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
        <source>The scanner is not working. Put one item at a time on the pad.</source>
        <translation>El escáner no funciona. Ponga los documentos en la bandeja de uno en uno.</translation>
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
        <source>The pad is for items only. Take any card or phone off it.</source>
        <translation>La bandeja es solo para documentos. Retire cualquier tarjeta o teléfono.</translation>
    </message>
    <message>
        <source>One item at a time, please. Leave only one item, or one part of a set, on the pad.</source>
        <translation>De uno en uno, por favor. Deje en la bandeja un solo documento o una sola parte.</translation>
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
        <source>Not all unlocked yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>Aún quedan partes sin desbloquear. Ponga las demás en la bandeja de una en una o acuda al personal.</translation>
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
        <source>Not all secured yet. Put each other part on the pad by itself, or see staff.</source>
        <translation>Aún quedan partes sin proteger. Ponga las demás en la bandeja de una en una o acuda al personal.</translation>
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
        <source>If the account has all of this payment, press the button again.</source>
        <translation>Si este pago consta entero en la cuenta, pulse de nuevo el botón.</translation>
    </message>
    <message>
        <source>If the account has none of this payment, press the button again.</source>
        <translation>Si no consta nada de este pago en la cuenta, pulse de nuevo el botón.</translation>
    </message>
    <message>
        <source>The money will be taken. If that fails, the payment comes back here.</source>
        <translation>Se cobrará el dinero. Si falla, el pago volverá a aparecer aquí.</translation>
    </message>
    <message>
        <source>The money will be released. If that fails, the payment comes back here.</source>
        <translation>Se liberará el dinero. Si falla, el pago volverá a aparecer aquí.</translation>
    </message>
    <message>
        <source>That payment has changed meanwhile, so nothing was done.</source>
        <translation>Ese pago ha cambiado entretanto, así que no se ha hecho nada.</translation>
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
        <source>Its certificate’s fingerprint: {fingerprint}</source>
        <translation>Huella de su certificado: {fingerprint}</translation>
    </message>
    <message>
        <source>Console: {address}</source>
        <translation>Consola: {address}</translation>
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
        <source>Take the money</source>
        <translation>Cobrar el dinero</translation>
    </message>
    <message>
        <source>Release the money</source>
        <translation>Liberar el dinero</translation>
    </message>
    <message>
        <source>If the account has all of this payment, take the money before {time}. If it has none, release it.</source>
        <translation>Si este pago consta entero en la cuenta, cobre el dinero (plazo: {time}). Si no consta nada, libérelo.</translation>
    </message>
    <message>
        <source>If it has only a part, credit the rest and take the money.</source>
        <translation>Si solo consta una parte, abone el resto y cobre el dinero.</translation>
    </message>
    <message>
        <source>Nothing was credited, but money may be held on the bank card. The kiosk keeps trying to release it.</source>
        <translation>No se abonó nada, pero puede haber dinero retenido en la tarjeta bancaria. El quiosco sigue intentando liberarlo.</translation>
    </message>
    <message>
        <source>It comes from a backup, and money may still be held for it.</source>
        <translation>Procede de un respaldo y puede que aún haya dinero retenido.</translation>
    </message>
    <message>
        <source>The money is only held on the bank card, and may not be credited.</source>
        <translation>El dinero solo está retenido en la tarjeta bancaria y puede que no esté abonado.</translation>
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
        <source>{amount} was credited, but may not have been taken from the bank card. The kiosk keeps trying. Or capture it on the provider’s website before {time}.</source>
        <translation>Se abonó {amount}, pero puede que no se haya cobrado de la tarjeta bancaria. El quiosco sigue intentándolo. También puede cobrarlo en la web del proveedor (plazo: {time}).</translation>
    </message>
    <message>
        <source>No money was taken, and none is held any more. If the account has this payment, undo it there or ask the patron to pay.</source>
        <translation>No se cobró nada y ya no hay dinero retenido. Si este pago consta en la cuenta, anúlelo allí o pida al usuario que pague.</translation>
    </message>
    <message>
        <source>{amount} was credited, but another amount was taken on the provider’s website. Correct the account, or refund the difference.</source>
        <translation>Se abonó {amount}, pero en la web del proveedor se cobró otro importe. Corrija la cuenta o reembolse la diferencia.</translation>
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
    <message>
        <source>Added a member of staff</source>
        <translation>Añadió a un miembro del personal</translation>
    </message>
    <message>
        <source>Removed a member of staff</source>
        <translation>Quitó a un miembro del personal</translation>
    </message>
    <message>
        <source>Signed in at the kiosk</source>
        <translation>Inició sesión en el quiosco</translation>
    </message>
    <message>
        <source>Wrong PIN</source>
        <translation>PIN incorrecto</translation>
    </message>
    <message>
        <source>Overrode a refusal</source>
        <translation>Autorizó una operación rechazada</translation>
    </message>
    <message>
        <source>Let a blocked patron borrow</source>
        <translation>Permitió un préstamo a un usuario bloqueado</translation>
    </message>
    <message>
        <source>Sent an entry again</source>
        <translation>Reenvió una operación</translation>
    </message>
    <message>
        <source>Forced an entry through</source>
        <translation>Forzó una operación</translation>
    </message>
    <message>
        <source>Accepted a fee</source>
        <translation>Aceptó un cargo</translation>
    </message>
    <message>
        <source>Dismissed an entry</source>
        <translation>Descartó una operación</translation>
    </message>
    <message>
        <source>Took cash</source>
        <translation>Cobró en efectivo</translation>
    </message>
    <message>
        <source>Dismissed a payment</source>
        <translation>Descartó un pago</translation>
    </message>
    <message>
        <source>Took money that was held</source>
        <translation>Cobró dinero retenido</translation>
    </message>
    <message>
        <source>Released money that was held</source>
        <translation>Liberó dinero retenido</translation>
    </message>
    <message>
        <source>Sent an old backlog</source>
        <translation>Envió una cola antigua</translation>
    </message>
    <message>
        <source>Sent the queue</source>
        <translation>Envió la cola</translation>
    </message>
    <message>
        <source>Exported records</source>
        <translation>Exportó registros</translation>
    </message>
    <message>
        <source>Reprinted a receipt</source>
        <translation>Reimprimió un recibo</translation>
    </message>
    <message>
        <source>Secured a tag</source>
        <translation>Protegió una etiqueta</translation>
    </message>
    <message>
        <source>Unsecured a tag</source>
        <translation>Desprotegió una etiqueta</translation>
    </message>
    <message>
        <source>Began tagging items</source>
        <translation>Empezó a etiquetar documentos</translation>
    </message>
    <message>
        <source>Finished tagging items</source>
        <translation>Terminó de etiquetar documentos</translation>
    </message>
    <message>
        <source>Overwrote a tag</source>
        <translation>Sobrescribió una etiqueta</translation>
    </message>
    <message>
        <source>Looked up an item</source>
        <translation>Buscó un documento</translation>
    </message>
    <message>
        <source>Blocked a card</source>
        <translation>Bloqueó un carné</translation>
    </message>
    <message>
        <source>Unblocked a card</source>
        <translation>Desbloqueó un carné</translation>
    </message>
    <message>
        <source>Replaced the block list</source>
        <translation>Sustituyó la lista de bloqueo</translation>
    </message>
    <message>
        <source>Forced the kiosk offline</source>
        <translation>Desconectó el quiosco</translation>
    </message>
    <message>
        <source>Let the kiosk go online</source>
        <translation>Volvió a conectar el quiosco</translation>
    </message>
    <message>
        <source>Closed the kiosk</source>
        <translation>Cerró el quiosco</translation>
    </message>
    <message>
        <source>Opened the kiosk</source>
        <translation>Abrió el quiosco</translation>
    </message>
    <message>
        <source>Ran a test</source>
        <translation>Hizo una prueba</translation>
    </message>
    <message>
        <source>Stopped the program</source>
        <translation>Detuvo el programa</translation>
    </message>
    <message>
        <source>Made a backup</source>
        <translation>Hizo un respaldo</translation>
    </message>
    <message>
        <source>Restored a backup</source>
        <translation>Restauró un respaldo</translation>
    </message>
    <message>
        <source>Signed in to the console</source>
        <translation>Inició sesión en la consola</translation>
    </message>
    <message>
        <source>Wrong password</source>
        <translation>Contraseña incorrecta</translation>
    </message>
    <message>
        <source>Set a password</source>
        <translation>Estableció una contraseña</translation>
    </message>
    <message>
        <source>Took a password away</source>
        <translation>Quitó una contraseña</translation>
    </message>
    <message>
        <source>Set a staff card</source>
        <translation>Estableció un carné de personal</translation>
    </message>
    <message>
        <source>Set a PIN</source>
        <translation>Estableció un PIN</translation>
    </message>
    <message>
        <source>Gave administrator’s rights</source>
        <translation>Dio permisos de administrador</translation>
    </message>
    <message>
        <source>Took administrator’s rights away</source>
        <translation>Quitó permisos de administrador</translation>
    </message>
    <message>
        <source>Ended a lock</source>
        <translation>Quitó un bloqueo de cuenta</translation>
    </message>
    <message>
        <source>Changed the settings</source>
        <translation>Cambió los ajustes</translation>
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
        <source>This kiosk is closed</source>
        <translation>Este quiosco está cerrado</translation>
    </message>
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
        <source>Returns only</source>
        <translation>Solo devoluciones</translation>
    </message>
    <message>
        <source>You cannot borrow at this kiosk.</source>
        <translation>En este quiosco no puede llevarse préstamos.</translation>
    </message>
    <message>
        <source>To borrow what is on the pad, scan your library card</source>
        <translation>Para llevarse lo que hay en la bandeja, escanee su carné</translation>
    </message>
    <message>
        <source>Or hold your library card up to the camera to start borrowing</source>
        <translation>O muestre su carné a la cámara para empezar un préstamo</translation>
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
    <name>Tagging</name>
    <message>
        <source>Tag items</source>
        <translation>Etiquetar</translation>
    </message>
    <message>
        <source>That is a card. Scan the item’s barcode.</source>
        <translation>Eso es un carné. Escanee el código del documento.</translation>
    </message>
    <message>
        <source>That is the ISBN. Scan the library’s own barcode.</source>
        <translation>Ese es el ISBN. Escanee el código de la biblioteca.</translation>
    </message>
    <message>
        <source>That is not one of this library’s barcodes.</source>
        <translation>Ese código no es de esta biblioteca.</translation>
    </message>
    <message>
        <source>That barcode was misread. Try again.</source>
        <translation>El código se ha leído mal. Inténtelo de nuevo.</translation>
    </message>
    <message>
        <source>Skip this item</source>
        <translation>Omitir documento</translation>
    </message>
    <message>
        <source>You scanned: {item}</source>
        <translation>Ha escaneado: {item}</translation>
    </message>
    <message>
        <source>Overwrite it</source>
        <translation>Sobrescribir</translation>
    </message>
    <message>
        <source>Write this tag too</source>
        <translation>Grabar esta también</translation>
    </message>
    <message>
        <source>Put it on the pad before or after.</source>
        <translation>Póngalo en la bandeja antes o después.</translation>
    </message>
    <message>
        <source>For a blank tag, scan the item’s barcode too.</source>
        <translation>Si la etiqueta está en blanco, escanee también el código del documento.</translation>
    </message>
    <message>
        <source>Put the item on the pad</source>
        <translation>Ponga el documento en la bandeja</translation>
    </message>
    <message>
        <source>Take the last item off, and put this one down</source>
        <translation>Retire el documento anterior y ponga este</translation>
    </message>
    <message>
        <source>Put part {part} of {parts} on the pad by itself</source>
        <translation>Ponga en la bandeja solo la parte {part} de {parts}</translation>
    </message>
    <message>
        <source>Scan an item’s barcode</source>
        <translation>Escanee el código de un documento</translation>
    </message>
    <message>
        <source>Put an item on the pad</source>
        <translation>Ponga un documento en la bandeja</translation>
    </message>
    <message>
        <source>Leave only one tag on the pad</source>
        <translation>Deje una sola etiqueta en la bandeja</translation>
    </message>
    <message>
        <source>Writing. Keep it on the pad</source>
        <translation>Grabando. Déjelo en la bandeja</translation>
    </message>
    <message>
        <source>This tag belongs to another item: {other}</source>
        <translation>Esta etiqueta es de otro documento: {other}</translation>
    </message>
    <message>
        <source>This tag holds something that cannot be read</source>
        <translation>Esta etiqueta contiene datos que no se pueden leer</translation>
    </message>
    <message>
        <source>You have already put this barcode on a tag</source>
        <translation>Ya ha grabado este código en una etiqueta</translation>
    </message>
    <message>
        <source>Parts done: {done} of {parts}</source>
        <translation>Partes listas: {done} de {parts}</translation>
    </message>
    <message>
        <source>The tag is wrong. Scan the item and put it down again</source>
        <translation>La etiqueta es incorrecta. Escanee el documento y vuelva a ponerlo</translation>
    </message>
    <message>
        <source>Not finished. Scan it again to carry on</source>
        <translation>Sin terminar. Escanéelo de nuevo para continuar</translation>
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
        <translation>La etiqueta ya era correcta</translation>
    </message>
    <message>
        <source>Lifted too soon. Put it back to finish it</source>
        <translation>Retirado antes de tiempo. Vuelva a ponerlo para terminar</translation>
    </message>
    <message>
        <source>Not written. Lift it and put it down again</source>
        <translation>Sin grabar. Levántelo y vuelva a ponerlo</translation>
    </message>
    <message>
        <source>It cannot be secured. Replace the tag</source>
        <translation>No se puede proteger. Cambie la etiqueta</translation>
    </message>
    <message>
        <source>The tag is faulty. Replace it</source>
        <translation>La etiqueta está defectuosa. Cámbiela</translation>
    </message>
    <message>
        <source>The tag is locked or faulty. Replace it</source>
        <translation>La etiqueta está bloqueada o defectuosa. Cámbiela</translation>
    </message>
    <message>
        <source>The tag is too small. Use a larger one</source>
        <translation>La etiqueta tiene poca memoria. Use una de más capacidad</translation>
    </message>
    <message>
        <source>The tag format cannot hold this item’s details</source>
        <translation>El formato de etiqueta no admite los datos de este documento</translation>
    </message>
    <message>
        <source>That is a patron’s card. It was left alone</source>
        <translation>Es el carné de un usuario. No se ha modificado</translation>
    </message>
    <message>
        <source>The tag has another owner. It was left alone</source>
        <translation>La etiqueta tiene otro propietario. No se ha modificado</translation>
    </message>
    <message>
        <source>The tag cannot be read. Scan the item</source>
        <translation>No se puede leer la etiqueta. Escanee el documento</translation>
    </message>
    <message>
        <source>This reader cannot write this tag</source>
        <translation>Este lector no puede grabar esta etiqueta</translation>
    </message>
    <message>
        <source>It is on loan, and will sound the gate. Check it in.</source>
        <translation>Está prestado y activará la alarma. Registre su devolución.</translation>
    </message>
    <message>
        <source>It is not on loan, and should be secured.</source>
        <translation>No está prestado y debería estar protegido.</translation>
    </message>
    <message>
        <source>That barcode is a patron’s card.</source>
        <translation>Ese código es del carné de un usuario.</translation>
    </message>
    <message>
        <source>Barcode not checked</source>
        <translation>Código sin comprobar</translation>
    </message>
</context>
<context>
    <name>TaggingScreen</name>
    <message>
        <source>Old tags become %1, with no scan</source>
        <translation>Las etiquetas antiguas pasan a %1, sin escanear</translation>
    </message>
    <message>
        <source>New tags get %1</source>
        <translation>Las etiquetas nuevas se graban en %1</translation>
    </message>
    <message>
        <source>tagged</source>
        <translation>con etiqueta</translation>
    </message>
    <message>
        <source>Not tagged: %1</source>
        <translation>Sin etiquetar: %1</translation>
    </message>
    <message>
        <source>Type a barcode</source>
        <translation>Escribir código</translation>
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
        <translation>Más partes</translation>
    </message>
    <message>
        <source>Convert old tags</source>
        <translation>Convertir antiguas</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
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
        <translation>Estación de etiquetado Lendstand</translation>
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
<context>
    <name>Viewfinder</name>
    <message>
        <source>What the camera sees. No picture is kept.</source>
        <translation>Lo que ve la cámara. No se guarda ninguna imagen.</translation>
    </message>
</context>
</TS>
