"""Each page of staff mode, as a list of cards."""

from collections.abc import Iterator, Sequence

from kiosk.circulation.model.view import RowState, View
from kiosk.journal import Entry, Kind, Problem, Stage
from kiosk.journal.payment import PaymentEntry
from kiosk.staff.view import (
    Command,
    FlaggedEntry,
    Page,
    Refusal,
    Snapshot,
    StaffView,
    VisitView,
    name_of,
)
from kiosk.wording.advice import block_text
from kiosk.wording.formats import Formats
from kiosk.wording.hours import service_text
from kiosk.wording.info_cards import Button, InfoCard, dotted, health
from kiosk.wording.phrasebook import translate
from kiosk.wording.rows import Tone, describe_row
from kiosk.wording.staff.deeds import deed_text
from kiosk.wording.staff.devices import device_cards, tag_cards
from kiosk.wording.staff.messages import kind_text, problem_text
from kiosk.wording.staff.payments import trouble_card, unsettled_card
from kiosk.wording.staff.tagging import item_cards
from kiosk.wording.staff.usage import usage_cards
from sip_client import LibraryDate


def cards_on(staff: StaffView, view: View, formats: Formats) -> tuple[InfoCard, ...]:
    if staff.tagging:
        return tuple(item_cards(staff.tagging))
    if staff.snapshot is None:
        return ()
    pages = _Pages(staff, staff.snapshot, view, formats)
    page = {
        Page.VISIT: pages.visit,
        Page.STATUS: pages.status,
        Page.QUEUE: pages.queue,
        Page.ATTENTION: pages.attention,
        Page.LOOK_UP: pages.look_up,
        Page.TAGS: lambda: tag_cards(staff, view.devices),
        Page.BLOCK: pages.block,
        Page.KIOSK: pages.kiosk,
        Page.USE: lambda: usage_cards(staff.usage, formats),
        Page.AUDIT: pages.audit,
    }.get(staff.page)
    return tuple(page()) if page else ()


def queue_cards(
    entries: Sequence[Entry],
    payments: Sequence[PaymentEntry],
    formats: Formats,
    *,
    needs_confirmation: bool,
) -> Iterator[InfoCard]:
    if needs_confirmation:
        restored = any(entry.restored for entry in entries)
        yield InfoCard(
            "confirm",
            Tone.QUESTION,
            translate("Staff", "This backlog comes from a backup or a copy")
            if restored
            else translate("Staff", "This backlog is old"),
            translate("Staff", "Sending it could undo loans and returns made at the desk since."),
            (Button(translate("Staff", "Send it"), Command.CONFIRM_BACKLOG, strong=True),),
        )
    if not (entries or payments):
        yield InfoCard("none", Tone.GOOD, translate("Staff", "Nothing is waiting"))
    yield from (unsettled_card(payment, formats) for payment in payments)
    for entry in entries:
        unsure = translate("Staff", "Sent, with no reply: it will be checked.")
        status = unsure if entry.stage is Stage.SENT else ""
        facts = dotted(formats.timestamp(entry.at), _reference(entry))
        yield InfoCard(str(entry.id), Tone.PLAIN, _title(entry), f"{facts} {status}")


class _Pages:
    def __init__(self, staff: StaffView, facts: Snapshot, view: View, formats: Formats) -> None:
        self._staff = staff
        self._facts = facts
        self._view = view
        self._formats = formats

    def visit(self) -> Iterator[InfoCard]:
        visit = self._staff.visit
        yield from self._overrides(visit)
        if visit and visit.owed and visit.cash:
            owed, cash = map(self._formats.money, (visit.owed, visit.cash))
            buttons = (
                Button(
                    translate("Staff", "Record {amount} in cash").format(amount=cash),
                    Command.TAKE_CASH,
                ),
                Button(translate("Staff", "Another amount"), Command.TYPE_CASH),
            )
            title = translate("Staff", "The patron owes {amount}").format(amount=owed)
            yield InfoCard("cash", Tone.PLAIN, title, "", buttons, icon="coins")

    def _overrides(self, visit: VisitView | None) -> Iterator[InfoCard]:
        if visit is None or not (visit.block or visit.refusals or visit.under_way):
            yield InfoCard("none", Tone.GOOD, translate("Staff", "Nothing has been refused"))
            return
        if not self._facts.can_override:
            why = translate(
                "Staff", "The library system has no way to override from here. Use the desk."
            )
            yield InfoCard("no way", Tone.ATTENTION, translate("Staff", "Cannot override"), why)
        if visit.block:
            title = translate("Staff", "The patron is blocked")
            patron = self._view.patron
            yield InfoCard(
                "block",
                Tone.REFUSED,
                title,
                block_text(visit.block),
                self._override_button(Command.LIFT_BLOCK),
                message=" ".join(patron.messages) if patron else "",
            )
        yield from map(self._refusal, visit.refusals)
        for row in visit.under_way:
            words = describe_row(row, self._formats)
            yield InfoCard(name_of(row), words.tone, words.title, words.status)
        if self._facts.override_sets_due_date:
            yield self._due_date(visit)

    def status(self) -> Iterator[InfoCard]:
        facts, staff, test = self._facts, self._staff, translate("Staff", "Test")
        if facts.forced_offline:
            state = translate("Staff", "Staff have taken the kiosk offline.")
        elif facts.server_trouble is None:
            state = translate("Staff", "Online.")
        elif facts.lends_offline:
            state = translate("Staff", "Not answering. The kiosk is lending offline.")
        else:
            state = translate("Staff", "Not answering, and the kiosk may not lend offline.")
        yield InfoCard(
            "server",
            health(not (facts.server_trouble or facts.forced_offline)),
            translate("Staff", "Library system"),
            state,
            (Button(test, Command.TEST_SERVER),),
            message=facts.server_trouble or facts.server_name or "",
        )
        if minutes := round(abs(self._view.clock_error) / 60):
            wrong = translate(
                "Staff", "It is out by %n minute(s). The kiosk allows for that.", None, minutes
            )
            yield InfoCard(
                "clock", Tone.ATTENTION, translate("Staff", "This machine’s clock"), wrong
            )
        yield from device_cards(staff, self._view.devices)
        if console := staff.console:
            fingerprint = translate("Staff", "Its certificate’s fingerprint: {fingerprint}").format(
                fingerprint=console.fingerprint.replace(":", " ")
            )
            title = translate("Staff", "Console: {address}").format(address=console.url)
            yield InfoCard("console", Tone.PLAIN, title, fingerprint, icon="lock")

    def queue(self) -> Iterator[InfoCard]:
        facts = self._facts
        return queue_cards(
            facts.waiting,
            facts.payments_waiting,
            self._formats,
            needs_confirmation=facts.needs_confirmation,
        )

    def attention(self) -> Iterator[InfoCard]:
        if not self._facts.attention_count:
            yield InfoCard("none", Tone.GOOD, translate("Staff", "Nothing needs attention"))
        yield from (
            trouble_card(flagged, self._formats) for flagged in self._facts.payments_in_trouble
        )
        yield from map(self._flagged_entry, self._facts.attention)

    def look_up(self) -> Iterator[InfoCard]:
        yield _prompt(translate("Staff", "Scan an item"))
        item, scan = self._staff.item, self._staff.last_scan
        if item is None or scan is None:
            return
        if not item.known:
            unknown = translate("Staff", "The library system does not know this barcode.")
            yield InfoCard("item", Tone.ATTENTION, scan.value, unknown)
            return
        facts = [
            item.status and item.status.replace("_", " ").capitalize(),
            item.due and self._due(item.due),
            item.holds and translate("Staff", "%n hold(s)", None, item.holds),
            item.location and self._formats.branch(item.location),
            item.call_number,
        ]
        status = dotted(*facts)
        yield InfoCard("item", Tone.PLAIN, item.title or scan.value, status, message=scan.value)

    def block(self) -> Iterator[InfoCard]:
        yield _prompt(translate("Staff", "Scan the patron’s card"))
        if self._staff.last_scan and self._staff.last_scan.value:
            buttons = (
                Button(translate("Staff", "Block"), Command.BLOCK, strong=True),
                Button(translate("Staff", "Unblock"), Command.UNBLOCK),
            )
            yield InfoCard("card", Tone.QUESTION, self._staff.last_scan.value, "", buttons)

    def kiosk(self) -> Iterator[InfoCard]:
        facts, closure = self._facts, self._view.closure
        switch = Button(translate("Staff", "Close the kiosk"), Command.CLOSE_KIOSK)
        if facts.closed:
            switch = Button(translate("Staff", "Open the kiosk"), Command.OPEN_KIOSK, strong=True)
        state = service_text(self._view, self._formats)
        # Being closed by the hours is neither open nor a fault.
        tone = Tone.PLAIN if self._view.closed and not closure else health(closure is None)
        yield InfoCard("open", tone, translate("Staff", "Service"), state, (switch,))

        switch = Button(translate("Staff", "Force offline"), Command.FORCE_OFFLINE)
        state = translate("Staff", "It is used whenever it answers.")
        if facts.forced_offline:
            switch = Button(translate("Staff", "Go online"), Command.ALLOW_ONLINE, strong=True)
            state = translate("Staff", "Staff have taken the kiosk offline.")
        title = translate("Staff", "Library system")
        yield InfoCard("link", health(not facts.forced_offline), title, state, (switch,))

        if self._staff.may_reprint:
            reprint = (Button(translate("Staff", "Reprint"), Command.REPRINT),)
            yield InfoCard(
                "receipt", Tone.PLAIN, translate("Staff", "The last receipt"), "", reprint
            )
        leave = (Button(translate("Staff", "Exit"), Command.EXIT),)
        yield InfoCard("exit", Tone.PLAIN, translate("Staff", "Stop the program"), "", leave)

    def audit(self) -> Iterator[InfoCard]:
        for line in self._facts.audit:
            deed = deed_text(line.deed)
            status = f"{line.who} · {self._formats.timestamp(line.at)}"
            yield InfoCard(str(line), Tone.PLAIN, deed, status, message=line.detail)

    def _override_button(self, command: Command, subject: str = "") -> tuple[Button, ...]:
        button = Button(translate("Staff", "Override"), command, subject, strong=True)
        return (button,) if self._facts.can_override else ()

    def _refusal(self, refusal: Refusal) -> InfoCard:
        words, warnings = describe_row(refusal.row, self._formats), []
        if refusal.row.state is RowState.UNKNOWN:
            unsure = translate("Staff", "The override got no reply. Look the item up.")
            return InfoCard(name_of(refusal.row), Tone.ATTENTION, words.title, unsure)
        if refusal.row.state is RowState.NOT_SENT:
            warnings.append(translate("Staff", "The override could not be sent. The log says why."))
        elif refusal.overridden_in_vain:
            warnings.append(translate("Staff", "The library system refused the override too."))
        if refusal.on_loan_to_other:
            warnings.append(
                translate("Staff", "It is on loan to someone else: this ends their loan.")
            )
        buttons = self._override_button(Command.OVERRIDE, name_of(refusal.row))
        about = words.title, words.status, buttons, " ".join(warnings), words.message
        return InfoCard(name_of(refusal.row), Tone.REFUSED, *about)

    def _due_date(self, visit: VisitView) -> InfoCard:
        steps = {
            translate("Staff", "− week"): -7,
            translate("Staff", "− day"): -1,
            translate("Staff", "+ day"): 1,
            translate("Staff", "+ week"): 7,
        }
        return InfoCard(
            "due",
            Tone.PLAIN,
            self._due(LibraryDate.of(visit.due)),
            translate("Staff", "The date that an overridden loan will get."),
            tuple(Button(text, Command.MOVE_DUE_DATE, str(days)) for text, days in steps.items()),
        )

    def _flagged_entry(self, flagged: FlaggedEntry) -> InfoCard:
        entry, number = flagged.entry, str(flagged.entry.id)
        buttons = [Button(translate("Staff", "Dismiss"), Command.DISMISS, number)]
        if entry.problem is Problem.FEE_NOT_ACCEPTED:
            accept = translate("Staff", "Accept the fee")
            buttons.insert(0, Button(accept, Command.ACCEPT_FEE, number))
        elif entry.item and entry.problem and not (entry.problem.is_recorded or entry.kind.is_hold):
            if self._facts.can_override:
                buttons.insert(0, Button(translate("Staff", "Force"), Command.FORCE, number))
            buttons.insert(0, Button(translate("Staff", "Retry"), Command.RETRY, number))
        facts = [
            self._when(entry),
            entry.title and entry.item,
            flagged.private.card
            and translate("Staff", "Card {card}").format(card=flagged.private.card),
            entry.kind is Kind.CHECKOUT and entry.due and self._due(LibraryDate.of(entry.due)),
            entry.fee
            and translate("Staff", "Fee {amount}").format(amount=self._formats.money(entry.fee)),
            _reference(entry),
        ]
        return InfoCard(
            number,
            Tone.ATTENTION,
            _title(entry),
            dotted(*facts),
            tuple(buttons),
            problem_text(entry.problem, entry.kind) if entry.problem else "",
            flagged.private.message or "",
        )

    def _when(self, entry: Entry) -> str:
        return self._formats.timestamp(entry.at)

    def _due(self, due: LibraryDate) -> str:
        return translate("Staff", "Due {date}").format(date=self._formats.due_on_screen(due))


def _title(entry: Entry) -> str:
    what = entry.title or entry.item or translate("Staff", "all loans")
    return f"{kind_text(entry.kind)}: {what}"


def _reference(entry: Entry) -> str | None:
    """The reference that the patron was given, if the entry's fee is in doubt."""
    number = translate("Staff", "Reference {number}").format(number=entry.staff_reference)
    return number if entry.accept_fee else None


def _prompt(title: str) -> InfoCard:
    buttons = (Button(translate("Staff", "Type it instead"), Command.TYPE),)
    return InfoCard("prompt", Tone.PLAIN, title, "", buttons)
