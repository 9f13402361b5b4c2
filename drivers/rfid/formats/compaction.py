"""The ways in which ISO 28560-2 packs text into bytes."""

import re
from string import ascii_lowercase, ascii_uppercase, digits

APPLICATION_DEFINED, INTEGER = 0, 1

_UPPER, _LOWER, _DIGITS = f"-{ascii_uppercase}:", f"-{ascii_lowercase}/", f"{digits}-:"
# The four codes after a set's characters latch and shift to the first of these, then the second.
_OTHER_SETS = {_UPPER: (_LOWER, _DIGITS), _LOWER: (_UPPER, _DIGITS), _DIGITS: (_UPPER, _LOWER)}
# A scheme is used only for text that is long enough to save a byte. Six bits end in no space,
# which looks like their padding.
_BIT_SCHEMES = (
    (3, "[A-_]{3,}", 5, "0000000"),
    (4, "[ -_]{3,}[!-_]", 6, "100000"),
    (5, "[ -~]{8,}", 7, "1111111"),
)


def expand(scheme: int, data: bytes) -> str:
    """Unpacks text. The result is empty if the bytes are not valid in that scheme."""
    match scheme:
        case 1:
            return str(int.from_bytes(data))
        case 2:
            number = data.hex().removesuffix("f")
            return number if number.isdigit() else ""
        case 3:
            return "".join(chr(code + 0x40) for code in _groups(data, 5, padding=0))
        case 4:
            codes = _groups(data, 6, padding=0b100000)
            return "".join(chr(code + 0x40 if code < 0x20 else code) for code in codes)
        case 5:
            return "".join(map(chr, _groups(data, 7, padding=0b1111111)))
        case 6:
            return data.decode("latin-1")
        case _:
            try:
                return data.decode()
            except UnicodeDecodeError:
                return ""


def expand_isil(data: bytes) -> str:
    bits, text = _bits(data), ""
    latched = current = _UPPER
    while len(bits) >= (width := 4 if current == _DIGITS else 5):
        code, bits = int(bits[:width], 2), bits[width:]
        if code < len(current):
            text += current[code]
            current = latched
        else:
            other, is_shift = divmod(code - len(current), 2)
            current = _OTHER_SETS[current][other]
            if not is_shift:
                latched = current
    return text


def compact(text: str) -> tuple[int, bytes]:
    """Packs text in the first scheme that can hold it, and says which that is."""
    if re.fullmatch("[1-9][0-9]{1,18}", text):
        return INTEGER, int(text).to_bytes((int(text).bit_length() + 7) // 8)
    if re.fullmatch("[0-9]{2,}", text):
        return 2, bytes.fromhex(text + "f" * (len(text) % 2))
    for scheme, pattern, width, padding in _BIT_SCHEMES:
        if re.fullmatch(pattern, text):
            codes = (f"{ord(character) % 2**width:0{width}b}" for character in text)
            return scheme, _packed("".join(codes), padding)
    return 7, text.encode()


def compact_isil(isil: str) -> bytes:
    """Packs an ISIL. It latches to another set for two characters or more, and shifts for one."""
    bits, latched = "", _UPPER
    for character, following in zip(isil, [*isil[1:], None], strict=True):
        current = latched
        if character not in latched:
            others = _OTHER_SETS[latched]
            current = next(other for other in others if character in other)
            latches = following is not None and following in current and following not in latched
            bits += _code(latched, len(latched) + 2 * others.index(current) + (not latches))
            latched = current if latches else latched
        bits += _code(current, current.index(character))
    return _packed(bits, "1111111")


def _code(characters: str, number: int) -> str:
    return f"{number:0{4 if characters == _DIGITS else 5}b}"


def _packed(bits: str, padding: str) -> bytes:
    bits += padding[: -len(bits) % 8]
    return int(bits, 2).to_bytes(len(bits) // 8)


def _bits(data: bytes) -> str:
    return "".join(f"{byte:08b}" for byte in data)


def _groups(data: bytes, width: int, *, padding: int) -> list[int]:
    bits = _bits(data)
    groups = [int(bits[end - width : end], 2) for end in range(width, len(bits) + 1, width)]
    return groups[:-1] if groups[-1:] == [padding] else groups
