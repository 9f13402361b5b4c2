"""A FEIG reader in ISO host mode."""

from drivers.simulators.reader import Command, ReaderSimulator
from drivers.simulators.tag import SimulatedTag

_READER_COMMANDS = {b"\x52\x00": "probe", b"\x65": "version", b"\x69": "reset"}
_INVENTORIES = {b"\xb0\x01\x00": "inventory", b"\xb0\x01\x80": "more"}
# By their first three bytes and their length.
_TAG_COMMANDS = {
    (b"\xb0\x23\x01", 13): "read",
    (b"\xb0\x27\x01", 12): "write afi",
    (b"\xb0\x29\x01", 12): "write dsfid",
    (b"\xb0\x2b\x01", 11): "read afi",
}
_WRITE = b"\xb0\x24\x01"
_LOCKS = (b"\xb0\x22", b"\xb0\x28", b"\xb0\x2a", b"\xb1\x04\xa4")


class FeigSimulator(ReaderSimulator):
    _BYTE_SECONDS = 11 / 38400

    def __init__(self, *, paced: bool = False) -> None:
        super().__init__(paced=paced)
        self.page_size = 16
        """The most tags in one reply. Status 94 announces the rest."""
        self._silenced: set[str] = set()
        self._unsent: list[SimulatedTag] = []

    def lift(self, *tags: SimulatedTag) -> None:
        with self._lock:
            super().lift(*tags)
            self._silenced -= {tag.uid for tag in tags}

    @staticmethod
    def reply(command: int, status: int, data: bytes = b"", *, advanced: bool = True) -> bytes:
        body = bytes([0, command, status]) + data
        head = b"\x02" + (len(body) + 5).to_bytes(2) if advanced else bytes([len(body) + 3])
        return head + body + _crc(head + body).to_bytes(2, "little")

    def _frame_size(self, pending: bytes) -> int:
        return int.from_bytes(pending[1:3]) if pending[0] == 2 else pending[0]

    def _understand(self, frame: bytes) -> Command | None:
        if len(frame) < 5 or _crc(frame) != 0 or not (body := _body(frame)):
            return None
        if body.startswith(_LOCKS):
            return Command("lock", None, frame)
        if body.startswith(_WRITE) and len(body) > 14:
            return Command("write", body[3:11].hex().upper(), frame)
        if name := _TAG_COMMANDS.get((body[:3], len(body))):
            return Command(name, body[3:11].hex().upper(), frame)
        return Command((_READER_COMMANDS | _INVENTORIES).get(body, "unknown"), None, frame)

    def _answer(self, command: Command) -> bytes:
        body = _body(command.frame)
        if command.uid is None:
            status, data = self._reader_answer(command.name)
        elif tag := self._tags.get(command.uid):
            status, data = self._tag_answer(command.name, tag, body[11:])
        else:
            status, data = 0x01, b""
        return self.reply(body[0], status, data, advanced=command.frame[0] == 2)

    def _reader_answer(self, name: str) -> tuple[int, bytes]:
        match name:
            case "probe":
                return 0x00, b""
            case "version":
                return 0x00, bytes.fromhex("02 06 00 0B 4D 00 09")
            case "reset":
                self._silenced.clear()
                return 0x00, b""
            case "inventory":
                self._unsent = [tag for tag in self.tags if tag.uid not in self._silenced]
                self._silenced |= self._tags.keys()
                return self._next_page()
            case "more":
                return self._next_page()
        return 0x80, b""

    def _next_page(self) -> tuple[int, bytes]:
        page, self._unsent = self._unsent[: self.page_size], self._unsent[self.page_size :]
        if not page:
            return 0x01, b""
        listed = b"".join(bytes([3, tag.dsfid]) + bytes.fromhex(tag.uid) for tag in page)
        return 0x94 if self._unsent else 0x00, bytes([len(page)]) + listed

    def _tag_answer(self, name: str, tag: SimulatedTag, arguments: bytes) -> tuple[int, bytes]:
        if name == "read afi":
            about = bytes([tag.afi, tag.block_bytes - 1, tag.blocks - 1, 1])
            return 0x00, bytes([tag.dsfid]) + bytes.fromhex(tag.uid) + about
        if name == "read":
            first, count = arguments
            if count * tag.block_bytes > 128:
                return 0x81, b""
            if first + count > tag.blocks:
                return 0x95, b"\x10"
            blocks = (b"\0" + tag.block(number)[::-1] for number in range(first, first + count))
            return 0x00, bytes([count, tag.block_bytes]) + b"".join(blocks)
        if name == "write":
            return self._write(tag, arguments)
        if tag.locked or (name == "write dsfid" and tag.write_dsfid(arguments[0])):
            return 0x95, b"\x12"
        if name == "write afi":
            tag.afi = arguments[0]
        self._written(tag)
        return 0x00, b""

    def _write(self, tag: SimulatedTag, arguments: bytes) -> tuple[int, bytes]:
        (first, count, size), data = arguments[:3], arguments[3:]
        if size != tag.block_bytes or len(data) != count * size or len(data) > 128:
            return 0x81, b""
        forwards = b"".join(data[at : at + size][::-1] for at in range(0, len(data), size))
        error, block = self._write_blocks(tag, first, forwards)
        if error is None:
            return 0x03, bytes([block])
        return (0x95, bytes([error, block])) if error else (0x00, b"")


def _body(frame: bytes) -> bytes:
    return frame[4 if frame[0] == 2 else 2 : -2]


def _crc(data: bytes) -> int:
    crc = 0xFFFF
    for byte in data:
        crc ^= byte
        for _ in range(8):
            crc = crc >> 1 ^ 0x8408 if crc & 1 else crc >> 1
    return crc
