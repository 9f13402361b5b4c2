"""A 3M 810 or 210 pad."""

from drivers.simulators.reader import Command, ReaderSimulator
from drivers.simulators.tag import DONE, LOCKED, NO_SUCH_BLOCK, SimulatedTag, ccitt

_PAD_COMMANDS = {
    bytes.fromhex("04 0011"): "hello",
    bytes.fromhex("13 040100020003000400"): "set up",
    bytes.fromhex("13 0601000200030004000B000A00"): "set up",
    bytes.fromhex("FE 0005"): "inventory",
    bytes.fromhex("FE 0007"): "inventory",
}
# By their code and their length.
_TAG_COMMANDS = {
    (0x02, 11): "read",
    (0x03, 9): "read eas",
    (0x09, 10): "write afi",
    (0x0A, 9): "read afi",
    (0x0B, 10): "write dsfid",
    (0x0C, 10): "write eas",
    (0x0F, 9): "read dsfid",
}
_WRITE = 0x04
_LOCKS = (0x06, 0x07, 0x08, 0x0E)
_ERRORS = {None: 0x06, DONE: 0x00, NO_SUCH_BLOCK: 0x11, LOCKED: 0x12}


class ThreeMSimulator(ReaderSimulator):
    _BYTE_SECONDS = 10 / 19200

    def __init__(self, *, paced: bool = False) -> None:
        super().__init__(paced=paced)
        self.lists_dsfids = True
        """False for a pad whose inventory gives only UIDs."""

    @staticmethod
    def reply(command: int, error: int, data: bytes = b"") -> bytes:
        body = (len(data) + 4).to_bytes(2) + bytes([command, error]) + data
        is_hello = command == 0x04 and data.startswith(b"\x11")
        return (b"\xd5" if is_hello else b"\xd6") + body + _crc(body)

    def _frame_size(self, pending: bytes) -> int:
        return 3 + int.from_bytes(pending[1:3]) if pending[0] in b"\xd5\xd6" else 1

    def _understand(self, frame: bytes) -> Command | None:
        body = frame[3:-2]
        if not body or _crc(frame[1:-2]) != frame[-2:]:
            return None
        if body[0] in _LOCKS:
            return Command("lock", None, frame)
        if frame[0] == 0xD6 and body[0] == _WRITE and len(body) > 12:
            return Command("write", body[1:9].hex().upper(), frame)
        if (frame[0] == 0xD5) != (body[0] == 0x04):
            return Command("unknown", None, frame)
        if name := _TAG_COMMANDS.get((body[0], len(body))):
            return Command(name, body[1:9].hex().upper(), frame)
        return Command(_PAD_COMMANDS.get(body, "unknown"), None, frame)

    def _answer(self, command: Command) -> bytes:
        code, arguments = command.frame[3], command.frame[4:-2]
        if command.uid is None:
            return self.reply(code, *self._pad_answer(command.name, arguments))
        tag = self._tags.get(command.uid)
        error, data = self._tag_answer(command.name, tag, arguments[8:]) if tag else (0x06, b"")
        return self.reply(code, error, arguments[:8] + data)

    def _pad_answer(self, name: str, arguments: bytes) -> tuple[int, bytes]:
        match name:
            case "hello":
                return 0x00, bytes([0x11, 10, 5, 0, 2])
            case "set up":
                return 0x00, bytes.fromhex("02 01010302 020300")
            case "inventory" if arguments[1] == 0x07 and not self.lists_dsfids:
                return 0x31, b""
            case "inventory":
                with_dsfid = arguments[1] == 0x07
                tags = [bytes([t.dsfid] * with_dsfid) + bytes.fromhex(t.uid) for t in self.tags]
                return 0x00, arguments + bytes([len(tags)]) + b"".join(tags)
        return 0x02, b""

    def _tag_answer(self, name: str, tag: SimulatedTag, arguments: bytes) -> tuple[int, bytes]:
        match name:
            case "read":
                first, count = arguments
                if first + count > tag.blocks:
                    return 0x11, b""
                blocks = (bytes([n, 0]) + tag.block(n) for n in range(first, first + count))
                return 0x00, bytes([count]) + b"".join(blocks)
            case "read afi":
                return 0x00, bytes([tag.afi])
            case "read eas":
                return (0x00, b"\x01") if tag.eas else (0x06, b"")
            case "read dsfid":
                return 0x00, bytes([tag.dsfid])
            case "write":
                (first, count, reserved), data = arguments[:3], arguments[3:]
                if reserved or len(data) != 4 * count:
                    return 0x31, b""
                error, block = self._write_blocks(tag, first, data)
                return _ERRORS[error], bytes([block])
            case _ if tag.locked:
                return 0x12, b""
            case "write dsfid":
                if tag.write_dsfid(arguments[0]):
                    return 0x12, b""
            case "write afi":
                tag.afi = arguments[0]
            case _:
                tag.eas = arguments[0] == 1
        self._written(tag)
        return 0x00, b""


def _crc(data: bytes) -> bytes:
    return (ccitt(data) ^ 0xFFFF).to_bytes(2)
