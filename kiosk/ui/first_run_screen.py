"""The screen of a kiosk that has yet to be set up, which says how to reach its console."""

from functools import lru_cache
from textwrap import wrap

import segno
from PySide6.QtQml import QQmlPropertyMap

from kiosk.config import Settings
from kiosk.staff.view import ConsoleAddress
from kiosk.ui.translators import Translators
from kiosk.ui.window import QML_FOLDER, KioskWindow
from kiosk.wording.phrasebook import Phrasebooks

_SCENE = QML_FOLDER / "Lendstand" / "FirstRunWindow.qml"
_HALF_A_FINGERPRINT = 48


class FirstRunScreen:
    def __init__(self, settings: Settings) -> None:
        book = Phrasebooks(settings.library.locale, settings.languages).of(None)
        self._translators = Translators()
        self._translators.install(book)
        self._facts = QQmlPropertyMap()
        self._facts.insert("mirrored", book.is_right_to_left)
        self.show(None)
        self.window = KioskWindow(_SCENE, facts=self._facts)

    def show(self, address: ConsoleAddress | None, code: str = "", problem: str = "") -> None:
        facts = {
            "code": code,
            "problem": problem,
            "qrCode": _qr_code(address.url) if address else "",
            "fingerprint": "\n".join(wrap(address.fingerprint, _HALF_A_FINGERPRINT))
            if address
            else "",
            "address": address.url if address else "",
        }
        for name, value in facts.items():
            self._facts.insert(name, value)

    def close(self) -> None:
        self.window.close()
        self._translators.remove()


@lru_cache(maxsize=1)
def _qr_code(url: str) -> str:
    return str(segno.make_qr(url).png_data_uri(scale=16))
