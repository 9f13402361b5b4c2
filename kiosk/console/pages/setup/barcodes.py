"""The step that learns to tell a card from an item. The samples themselves are not kept."""

from typing import Any

from flask import request
from flask.typing import ResponseReturnValue

from kiosk.console.access import Access, Pages
from kiosk.console.pages.setup.draft import Draft
from kiosk.console.pages.setup.steps import go_on, problems_in, render_step
from kiosk.console.words import _
from kiosk.setup.patterns import SampleFlaw, TooAlike, learn_patterns, sample_flaw, samples_in
from kiosk.supervisor.protocol import RequestFailed

pages = Pages("setup_barcodes", Access.ADMINISTRATORS)

_MOST_SAMPLES = 50


@pages.get("/setup/barcodes")
def page(**refusal: Any) -> str:
    draft = Draft()
    return render_step(draft, scanner=draft.settings.scanner, **refusal)


@pages.post("/setup/barcodes")
def learn() -> ResponseReturnValue:
    samples = {name: samples_in(request.form.get(name, "")) for name in ("cards", "items")}
    if problems := {name: text for name, given in samples.items() if (text := _problem(given))}:
        return page(problems=problems), 422
    try:
        patterns = learn_patterns(samples["cards"], samples["items"])
        Draft().keep(
            {("scanner", "card_pattern"): patterns.card, ("scanner", "item_pattern"): patterns.item}
        )
    except TooAlike:
        text = _("A card and an item here seem to be of one series. Try others, or skip this step.")
        return page(problem=text), 422
    except RequestFailed as error:
        return page(**problems_in(error)), 422
    return go_on()


def _problem(samples: list[str]) -> str | None:
    if len(samples) > _MOST_SAMPLES:
        return _("That is too large.")
    flaws = set(map(sample_flaw, samples))
    if SampleFlaw.ISBN in flaws:
        return _("That is the publisher’s ISBN. Give the number on the library’s own label.")
    if SampleFlaw.NOT_A_BARCODE in flaws or not samples:
        return _("Give one number on each line, as it is printed.")
    return None
