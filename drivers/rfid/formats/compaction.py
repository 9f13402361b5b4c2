"""The ways in which ISO 28560-2 packs text into bytes."""

from string import ascii_lowercase, ascii_uppercase, digits

APPLICATION_DEFINED, INTEGER = 0, 1

_UPPER, _LOWER, _DIGITS = f"-{ascii_uppercase}:", f"-{ascii_lowercase}/", f"{digits}-:"
# The four codes after a set's characters latch and shift to the first of these, then the second.
_OTHER_SETS = {_UPPER: (_LOWER, _DIGITS), _LOWER: (_UPPER, _DIGITS), _DIGITS: (_UPPER, _LOWER)}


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


def _bits(data: bytes) -> str:
    return "".join(f"{byte:08b}" for byte in data)


def _groups(data: bytes, width: int, *, padding: int) -> list[int]:
    bits = _bits(data)
    groups = [int(bits[end - width : end], 2) for end in range(width, len(bits) + 1, width)]
    return groups[:-1] if groups[-1:] == [padding] else groups
