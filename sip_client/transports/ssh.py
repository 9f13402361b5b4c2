"""SSH. The host's key is checked before anything of ours is sent."""

import logging
import threading
from pathlib import Path

import paramiko

from sip_client.errors import ConnectionClosed, LoginRefused, TransportError, Untrusted
from sip_client.settings import ClientSettings
from sip_client.transports.known_hosts import known_keys
from sip_client.transports.tcp import connect, describe

# paramiko logs a traceback for each failure that it also raises.
_paramiko_log = logging.getLogger(f"{__name__}.paramiko")
_paramiko_log.addHandler(logging.NullHandler())
_paramiko_log.propagate = False

_FAILURES = (paramiko.SSHException, OSError, EOFError)
_CHUNK_BYTES = 65536


class SshTransport:
    def __init__(self, session: paramiko.Transport, channel: paramiko.Channel) -> None:
        self._session = session
        self._channel = channel

    def send(self, data: bytes, timeout: float) -> None:
        try:
            self._channel.settimeout(timeout)
            self._channel.sendall(data)
        except _FAILURES as error:
            raise ConnectionClosed(f"the connection broke: {describe(error)}") from error

    def receive(self, timeout: float) -> bytes:
        self._channel.settimeout(timeout)
        try:
            data = self._channel.recv(_CHUNK_BYTES)
        except TimeoutError:
            return b""
        if not data:
            raise ConnectionClosed("the server closed the connection")
        return data

    def close(self) -> None:
        self._session.close()


def open_ssh(settings: ClientSettings, timeout: float) -> SshTransport:
    session = paramiko.Transport(connect(settings.host, settings.port, timeout))
    session.set_log_channel(_paramiko_log.name)
    # Some of paramiko's waits have no limit of their own.
    watchdog = threading.Timer(timeout, session.close)
    watchdog.start()
    try:
        _shake_hands(session, settings, timeout)
        _sign_in(session, settings)
        transport = SshTransport(session, _start_sip(session, settings.ssh.command))
    except BaseException as error:
        session.close()
        if isinstance(error, _FAILURES):
            address = f"{settings.host}:{settings.port}"
            raise TransportError(f"no SSH session with {address}: {describe(error)}") from error
        raise
    finally:
        watchdog.cancel()
    return transport


def load_key(path: Path) -> paramiko.PKey:
    try:
        return paramiko.PKey.from_path(path)
    except (*_FAILURES, ValueError, TypeError, paramiko.pkey.UnknownKeyType) as error:
        raise TransportError("ssh_key is not a private key, or it has a passphrase") from error


def _shake_hands(session: paramiko.Transport, settings: ClientSettings, timeout: float) -> None:
    ssh = settings.ssh
    known = [] if ssh.host_key else known_keys(settings.host, settings.port, ssh.known_hosts)
    # A host has a key of each kind. Ask first for the kinds that we can check.
    options = session.get_security_options()
    kinds = {key.get_name() for key in known}
    options.key_types = sorted(options.key_types, key=lambda kind: _family(kind) not in kinds)
    session.start_client(timeout=timeout)

    key = session.get_remote_server_key()
    if key.fingerprint == ssh.host_key or key in known:
        return
    problem = "is not the expected one" if ssh.host_key or known else "is not known"
    raise Untrusted(
        f"the host key of {settings.host} {problem}. If its administrator confirms "
        f'{key.fingerprint}, set ssh_host_key = "{key.fingerprint}"'
    )


def _family(algorithm: str) -> str:
    return "ssh-rsa" if algorithm.startswith("rsa-sha2") else algorithm


def _sign_in(session: paramiko.Transport, settings: ClientSettings) -> None:
    user, password = settings.transport_account
    try:
        if settings.ssh.key is not None:
            session.auth_publickey(user or "", load_key(settings.ssh.key))
        else:
            session.auth_password(user or "", password)
    except paramiko.AuthenticationException as error:
        if not session.is_active():
            raise  # It was cut off, not refused.
        raise LoginRefused("the server refused the SSH user, password or key") from error


def _start_sip(session: paramiko.Transport, command: str | None) -> paramiko.Channel:
    """Opens the channel, with no terminal, which would echo requests and turn their CR into LF."""
    channel = session.open_session()
    if command:
        channel.exec_command(command)
    else:
        channel.invoke_shell()
    return channel
