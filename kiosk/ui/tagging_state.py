"""The tagging screen's view, as the plain values that the QML binds to."""

from typing import Any

from kiosk.circulation.model.device_state import Devices
from kiosk.staff.view import StaffView
from kiosk.ui.screen_state import card_state
from kiosk.wording.info_cards import InfoCard
from kiosk.wording.rows import Tone
from kiosk.wording.staff.tagging import FORMAT_NAMES, prompt_card

_NO_PROMPT = InfoCard("prompt", Tone.PLAIN, "")


def tagging_state(staff: StaffView | None, devices: Devices) -> dict[str, Any]:
    """Every key is always there, so that no binding meets a gap as the screen gives way."""
    view = staff.tagging if staff else None
    prompt = prompt_card(view, devices) if view else _NO_PROMPT
    return {
        "tagging": {
            "prompt": card_state(prompt, speaks_private=False),
            "format": FORMAT_NAMES[view.model] if view else "",
            "parts": view.parts if view else 1,
            "converting": bool(view and view.converting),
            "done": view.done if view else 0,
            "failed": view.failed if view else 0,
            "alone": bool(view and view.alone),
        }
    }
