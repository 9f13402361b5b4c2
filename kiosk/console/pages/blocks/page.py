"""Uploading a block list, seeing what would be taken from it, and putting it in force."""

from dataclasses import replace
from functools import partial
from typing import TypeVar

from flask import abort, current_app, render_template, request
from werkzeug import Response

from kiosk.config import limits
from kiosk.console.access import Access, Pages, refreshes_by_itself, takes_uploads
from kiosk.console.current import go_to, session, site, tell
from kiosk.console.pages.blocks import words
from kiosk.console.pages.blocks.uploads import Busy, Job, Upload, Uploads
from kiosk.console.words import _
from kiosk.journal.audit import Deed, Search
from kiosk.service.block_lists.errors import Trouble
from kiosk.service.block_lists.outline import without_cards
from kiosk.service.block_lists.reading import BlockList, is_item_barcode
from kiosk.service.block_lists.tasks import Preview, Replacement
from kiosk.wording.rows import Tone

Choice = TypeVar("Choice")

pages = Pages("blocks", Access.STAFF)
pages.record_once(lambda state: state.app.extensions.update(block_lists=Uploads()))

# Most lists are read within this, and their page then never has to say that it is working.
_PATIENCE_SECONDS = 4
_LONGEST_FILE_NAME = 120


@pages.get("/blocks")
def page() -> str:
    job, store = _uploads().job, site().store
    outcome = job.outcome if job else None
    if job and outcome and not job.is_preview and session().drafts.get("blocks") == job.mark:
        del session().drafts["blocks"]
        if outcome.report:
            tell(Tone.GOOD, _("The block list has been replaced."))
        elif outcome.trouble is Trouble.STOPPED:
            tell(Tone.PLAIN, words.trouble_text(outcome))
        else:
            tell(Tone.REFUSED, words.trouble_text(outcome), outcome.detail)
    imported, by_staff = store.cards.count_blocked()
    last = store.audit.find(Search(deed=Deed.IMPORT_BLOCK_LIST), 1)
    return render_template(
        "blocks/page.html",
        imported=imported,
        by_staff=by_staff,
        since=site().formats.timestamp(last[0].at) if last else "",
        who=last[0].who if last else "",
        is_used=site().settings.offline.enabled,
        job=job if job and (job.is_preview or not outcome) else None,
        outcome=outcome,
        words=words,
        without_cards=without_cards,
    )


@pages.get("/blocks/progress")
@refreshes_by_itself
def progress() -> dict[str, bool | int]:
    job = _uploads().job
    if job is None or job.outcome:
        return {"working": False}
    return {"working": True, "percent": job.headway.percent, "canStop": job.headway.can_stop}


@pages.post("/blocks")
@takes_uploads(limits.BLOCK_LIST.size + limits.MB)
def upload() -> Response:
    sent = request.files.get("file")
    if sent is None or not sent.filename:
        abort(400)
    try:
        kept = Upload(sent.filename[:_LONGEST_FILE_NAME], sent.stream)
    except OSError as error:
        tell(Tone.REFUSED, _("That did not work."), error.strerror or "")
        return go_to("blocks.page")
    is_item = partial(is_item_barcode, site().settings.scanner.barcode_rules())
    if not _begin(Preview(BlockList(kept.path, is_item=is_item)), kept):
        kept.file.close()
    return go_to("blocks.page")


@pages.post("/blocks/choose")
def choose() -> Response:
    if (job := _shown()) and job.outcome and job.task.source:
        outline = job.outcome.outline
        sheet, column = _chosen("sheet", outline.sheets), _chosen("column", outline.columns)
        # The columns that were offered are those of the sheet that was read.
        wanted = column.wanted if column and sheet in (None, outline.sheet) else None
        _begin(Preview(replace(job.task.source, sheet=sheet, column=wanted)), job.upload, job)
    return go_to("blocks.page")


@pages.post("/blocks/confirm")
def confirm() -> Response:
    if (job := _shown()) and job.outcome and job.outcome.report:
        _begin(_replacement(job.task.source), job.upload, job)
    return go_to("blocks.page")


@pages.post("/blocks/cancel")
def cancel() -> Response:
    if job := _shown():
        _uploads().discard(job)
    return go_to("blocks.page")


@pages.post("/blocks/stop")
def stop() -> Response:
    """Stops the list from being replaced. The page then says whether that was in time."""
    job = _uploads().job
    if job and not job.is_preview and job.mark == request.form.get("shown"):
        job.is_called_off, session().drafts["blocks"] = True, job.mark
        job.wait(_PATIENCE_SECONDS)
    else:
        _tell_overtaken()
    return go_to("blocks.page")


@pages.get("/blocks/clear")
def ask_before_clearing() -> str:
    return render_template("blocks/clear.html")


@pages.post("/blocks/clear")
def clear() -> Response:
    _begin(_replacement(None), None)
    return go_to("blocks.page")


def _uploads() -> Uploads:
    found: Uploads = current_app.extensions["block_lists"]
    return found


def _shown() -> Job | None:
    """The preview that the form was on, if it is still the latest."""
    job = _uploads().job
    if job and job.is_preview and job.mark == request.form.get("shown"):
        return job
    _tell_overtaken()
    return None


def _chosen(name: str, choices: list[Choice]) -> Choice | None:
    by_position = {str(position): choice for position, choice in enumerate(choices)}
    return by_position.get(request.form.get(name, ""))


def _replacement(source: BlockList | None) -> Replacement:
    settings = site().settings
    journal = settings.data_dir, settings.journal.key_file
    return Replacement(
        source, session().account.name, *journal, settings.client_settings().timezone
    )


def _begin(task: Preview | Replacement, kept: Upload | None, after: Job | None = None) -> bool:
    try:
        job = _uploads().begin(task, kept, after)
    except Busy:
        _tell_overtaken()
        return False
    session().drafts["blocks"] = job.mark
    job.wait(_PATIENCE_SECONDS)
    return True


def _tell_overtaken() -> None:
    tell(Tone.ATTENTION, _("Nothing was done, because this page was out of date. Look again."))
