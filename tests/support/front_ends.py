"""Real listeners for the other transports. Each passes the bytes on to a simulator."""

import logging
import os
import select
import socket
import time
import tty
from contextlib import suppress
from socketserver import BaseRequestHandler
from threading import Event, Thread

import paramiko

from tests.support.listeners import Listener

logging.getLogger("paramiko").addHandler(logging.NullHandler())


def relay(near, far, inbound=lambda data: data, outbound=lambda data: data):
    with suppress(OSError, EOFError):
        while True:
            ready = select.select([near, far], [], [])[0][0]
            if not (data := ready.recv(4096)):
                return
            if ready is near:
                far.sendall(inbound(data))
            else:
                near.sendall(outbound(data))


def say(peer, script):
    """Plays a script to the peer: bytes are sent, and a number is a pause in seconds."""
    for step in script:
        if isinstance(step, bytes):
            peer.sendall(step)
        else:
            time.sleep(step)


class FrontEnd(Listener):
    def __init__(self, simulator):
        front = self

        class Handler(BaseRequestHandler):
            def handle(self):
                with (
                    socket.create_connection(("127.0.0.1", simulator.port)) as back,
                    suppress(OSError, EOFError, paramiko.SSHException),
                ):
                    front.serve(self.request, back)

        super().__init__(Handler)
        self.policy = simulator.policy


class TelnetFrontEnd(FrontEnd):
    """Offers to echo and to drop go-ahead, asks for the terminal's type, and then prompts."""

    OFFERS = b"\xff\xfb\x01\xff\xfb\x03\xff\xfd\x18\xff\xfa\x18\x01\xff\xf0"
    takes_sip_login = True
    greeting = (b"Login OK.  Initiating SIP\r\n",)
    refusal = (b"Invalid login\r\nlogin: ",)
    echoes = False
    lingers = True

    def serve(self, peer, back):
        for byte in self.OFFERS + b"Welcome\r\nlogin: ":
            peer.sendall(bytes([byte]))
        self.negotiated, user = (line := self._line(peer))[:9], line[9:]
        peer.sendall(b"password: ")
        if (user, self._line(peer)) != (b"kiosk", self.policy.password.encode()):
            say(peer, self.refusal)
            while self.refusal and self.lingers and peer.recv(4096):
                pass
            return None
        say(peer, self.greeting)

        def inbound(data):
            if data.startswith(b"93") and not self.takes_sip_login:
                raise EOFError
            if self.echoes:
                peer.sendall(data + b"\n")
            return data.replace(b"\xff\xff", b"\xff")

        def outbound(data):
            return b"\xff\xf1" + data.replace(b"\xff", b"\xff\xff") + b"\0"

        return relay(peer, back, inbound, outbound)

    def _line(self, peer):
        line = b""
        while not line.endswith(b"\r\n"):
            line += peer.recv(1) or b"\r\n"
        return line[:-2]


class SshFrontEnd(FrontEnd):
    host_key = paramiko.ECDSAKey.generate()
    client_key = paramiko.ECDSAKey.generate()
    greeting = (b"Message of the day\r\n",)

    def __init__(self, simulator):
        super().__init__(simulator)
        self.attempts, self.commands = [], []

    def serve(self, peer, back):
        front, started = self, Event()

        class Rules(paramiko.ServerInterface):
            def get_allowed_auths(self, user):
                return "password,publickey"

            def check_auth_password(self, user, password):
                return self._verdict(user, password == "secret")

            def check_auth_publickey(self, user, key):
                return self._verdict(user, key == front.client_key)

            def check_channel_request(self, kind, number):
                return paramiko.OPEN_SUCCEEDED

            def check_channel_shell_request(self, channel):
                return self.check_channel_exec_request(channel, None)

            def check_channel_exec_request(self, channel, command):
                front.commands.append(command)
                started.set()
                return True

            def _verdict(self, user, right):
                front.attempts.append(user)
                return paramiko.AUTH_SUCCESSFUL if right else paramiko.AUTH_FAILED

        with paramiko.Transport(peer) as session:
            session.add_server_key(self.host_key)
            session.start_server(server=Rules())
            channel = session.accept(10)
            if channel is not None and started.wait(10):
                with channel:
                    say(channel, self.greeting)
                    relay(channel, back)


class SerialFrontEnd:
    """A pseudo-terminal, with the simulator at the other end of the cable."""

    def __init__(self, simulator):
        self.port, self.policy = 0, simulator.policy
        self._device, self._line = os.openpty()
        tty.setraw(self._line)
        self.path = os.ttyname(self._line)
        self._back = socket.create_connection(("127.0.0.1", simulator.port))
        self._thread = Thread(target=relay, args=(self, self._back), daemon=True)

    def __enter__(self):
        self._thread.start()
        return self

    def __exit__(self, *exception):
        with suppress(OSError):
            self._back.shutdown(socket.SHUT_RDWR)
        self._thread.join()
        self._back.close()
        os.close(self._device)
        os.close(self._line)

    def fileno(self):
        return self._device

    def recv(self, size):
        return os.read(self._device, size)

    def sendall(self, data):
        os.write(self._device, data)
