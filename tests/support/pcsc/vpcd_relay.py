"""Runs beside pcscd in its namespace, and joins vpcd to the simulator outside.

Its argument is the descriptor of a connection to the simulator. To vpcd, a card is there for as
long as something is connected.
"""

import socket
import sys
import time
from contextlib import suppress

VPCD = ("127.0.0.1", 35963)
ASK_FOR_ATR = b"\x04"


def receive(peer):
    peer.setsockopt(socket.IPPROTO_TCP, socket.TCP_QUICKACK, 1)  # vpcd sends the length by itself.
    if len(length := peer.recv(2, socket.MSG_WAITALL)) < 2:
        raise EOFError
    return peer.recv(size, socket.MSG_WAITALL) if (size := int.from_bytes(length)) else b""


def send(peer, message):
    peer.sendall(len(message).to_bytes(2) + message)


def ask(simulator, message):
    try:
        send(simulator, message)
        return receive(simulator)
    except (EOFError, OSError):
        sys.exit()


def be_the_card(simulator):
    with suppress(EOFError, OSError), socket.create_connection(VPCD) as vpcd:
        while message := receive(vpcd):
            if len(message) > 1 or message == ASK_FOR_ATR:
                if not (reply := ask(simulator, message)):
                    return
                send(vpcd, reply)


if __name__ == "__main__":
    with socket.socket(fileno=int(sys.argv[1])) as connection:
        while True:
            if ask(connection, ASK_FOR_ATR):
                be_the_card(connection)
            time.sleep(0.02)
