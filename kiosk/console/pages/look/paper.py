"""The pages on which the receipt and the routing slip are edited, beside a preview."""

import hashlib
from typing import Any

from flask import abort, render_template, request
from flask.typing import ResponseReturnValue

from kiosk.config import Settings, SettingsError, limits
from kiosk.config.loading import read_users_file
from kiosk.console.access import Access, Pages
from kiosk.console.current import go_to, site, tell
from kiosk.console.look.child import Overran, call_in_child
from kiosk.console.look.stored_files import StoredFiles
from kiosk.console.pages.look.editing import is_refused, render_page, save
from kiosk.console.settings.saving import Changes, SettingsFile, read_settings_file
from kiosk.console.words import _
from kiosk.receipts.preview import Flaw, Preview, preview, samples_for
from kiosk.receipts.printing import RECEIPT, SLIP
from kiosk.receipts.templates import built_in
from kiosk.supervisor.protocol import RequestFailed
from kiosk.wording import Formats
from kiosk.wording.rows import Tone

pages = Pages("paper", Access.ADMINISTRATORS)

_NAMES = {"receipt": RECEIPT, "slip": SLIP}
_CPU_SECONDS, _MEGABYTES = 2, 400


@pages.get("/look/paper/<kind>")
def page(kind: str) -> str:
    file, name = read_settings_file(), _name_of(kind)
    source = _own_templates(file.settings).get(name, built_in(name))
    return _editor(file, kind, source, _preview_of(file.settings, name, source))


@pages.post("/look/paper/<kind>/preview")
def preview_alone(kind: str) -> str:
    settings, name = read_settings_file().settings, _name_of(kind)
    shown = _preview_of(settings, name, _typed())
    return render_template("look/preview.html", **_for_the_preview(settings, name, shown))


@pages.post("/look/paper/<kind>")
def edit(kind: str) -> ResponseReturnValue:
    file, name, wish = read_settings_file(), _name_of(kind), request.form.get("do")
    source = built_in(name) if wish == "built_in" else _typed()
    shown = _preview_of(file.settings, name, source)
    if wish != "save" or shown.flaw:
        if wish == "save":
            tell(Tone.REFUSED, _("Nothing was saved."), _flaw_text(shown))
        elif wish == "built_in":
            tell(Tone.PLAIN, _("This is the built-in template. Save it to use it."))
        return _editor(file, kind, source, shown, keeps_version=True)
    own = _own_templates(file.settings)
    # A template in the library's own folder can change while the settings do not.
    is_stale = request.form["began_as"] != _digest(own.get(name, ""))

    def changes(files: StoredFiles) -> Changes:
        kept = {one: text for one, text in (own | {name: source}).items() if text != built_in(one)}
        return {("receipts", "templates"): files.keep_templates(kept) if kept else None}

    if not is_refused(file, is_stale=is_stale) and save(file, changes):
        return go_to("paper.page", kind=kind)
    return _editor(file, kind, source, shown)


def template_problem(settings: Settings, name: str, source: str) -> str:
    """Tries a template that has come by another way than the editor. Empty if it is sound."""
    return _flaw_text(_preview_of(settings, name, source))


def _editor(
    file: SettingsFile, kind: str, source: str, shown: Preview, *, keeps_version: bool = False
) -> str:
    name, own = _NAMES[kind], _own_templates(file.settings)
    return render_page(
        "paper",
        file,
        keeps_version=keeps_version,
        kind=kind,
        source=source,
        is_own=name in own or source != built_in(name),
        began_as=request.form["began_as"] if keeps_version else _digest(own.get(name, "")),
        **_for_the_preview(file.settings, name, shown),
    )


def _name_of(kind: str) -> str:
    return _NAMES.get(kind) or abort(404)


def _typed() -> str:
    """As the kiosk will read it back from its file."""
    text = request.form["source"].replace("\r\n", "\n").replace("\r", "\n")
    return text.replace("\0", "").lstrip("\ufeff").rstrip("\x1a")


def _digest(source: str) -> str:
    return hashlib.sha256(source.encode()).hexdigest()


def _own_templates(settings: Settings) -> dict[str, str]:
    folder = settings.receipts.templates
    try:
        return {
            path.name.lower(): read_users_file(path, limits.TEMPLATE)
            for path in (folder.glob("*") if folder else ())
            if path.name.lower() in _NAMES.values()
        }
    except SettingsError as error:
        raise RequestFailed(str(error)) from None


def _preview_of(settings: Settings, name: str, source: str) -> Preview:
    library = settings.library.name or "Lendstand"
    samples = samples_for(name, library, Formats.of(settings, site().now))
    arguments = source, settings.printer.columns, samples
    if source == built_in(name):
        return preview(*arguments)
    try:
        return call_in_child(preview, *arguments, cpu_seconds=_CPU_SECONDS, megabytes=_MEGABYTES)
    except Overran:
        return Preview(flaw=Flaw.RUNS_AWAY)


def _for_the_preview(settings: Settings, name: str, shown: Preview) -> dict[str, Any]:
    return {
        "lines": shown.lines,
        "columns": settings.printer.columns,
        "language": settings.languages[0],
        "has_logo": name == RECEIPT and settings.receipts.logo is not None,
        "problem": _flaw_text(shown),
        "detail": shown.detail[:500],
    }


def _flaw_text(shown: Preview) -> str:
    match shown.flaw:
        case None:
            return ""
        case Flaw.BLANK:
            text = _("The template prints nothing.")
        case Flaw.WEB_PAGE:
            text = _("This is a web page, which would print as code.")
        case Flaw.RUNS_AWAY:
            text = _("The template takes too long, or prints too much.")
        case Flaw.MISTAKE:
            text = _("The template has a mistake.")
    if shown.line_number is None:
        return text
    return f"{text} {_('Look at line {number}.').format(number=shown.line_number)}"
