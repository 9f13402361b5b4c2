"""Each page of staff mode, as a list of cards."""

from collections.abc import Iterator

from kiosk.circulation.view import RowState, View
from kiosk.journal import Entry, Kind, Problem, Stage
from kiosk.staff.view import (
    Command,
    Page,
    Refusal,
    Snapshot,
    StaffView,
    Trouble,
    VisitView,
    name_of,
)
from kiosk.wording.advice import block_text, closure_text
from kiosk.wording.cards import Button, Card, dotted, health
from kiosk.wording.formats import Formats
from kiosk.wording.phrasebook import translate
from kiosk.wording.rows import Tone, describe_row
from kiosk.wording.staff import kind_text, problem_text
from kiosk.wording.staff_devices import device_cards, tag_cards
from kiosk.wording.staff_payments import trouble_card, unsettled_card
from kiosk.wording.staff_usage import usage_cards
from sip_client import LibraryDate


def cards_on(staff: StaffView, view: View, formats: Formats) -> tuple[Card, ...]:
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


class _Pages:
    def __init__(self, staff: StaffView, facts: Snapshot, view: View, formats: Formats) -> None:
        self._staff = staff
        self._facts = facts
        self._view = view
        self._formats = formats

    def visit(self) -> Iterator[Card]:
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
            yield Card("cash", Tone.PLAIN, title, "", buttons, icon="coins")

    def _overrides(self, visit: VisitView | None) -> Iterator[Card]:
        if visit is None or not (visit.block or visit.refusals or visit.under_way):
            yield Card("none", Tone.GOOD, translate("Staff", "Nothing has been refused"))
            return
        if not self._facts.can_override:
            why = translate(
                "Staff", "The library system has no way to override from here. Use the desk."
            )
            yield Card("no way", Tone.ATTENTION, translate("Staff", "Cannot override"), why)
        if visit.block:
            title = translate("Staff", "The patron is blocked")
            patron = self._view.patron
            yield Card(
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
            yield Card(name_of(row), words.tone, words.title, words.status)
        if self._facts.override_sets_due_date:
            yield self._due_date(visit)

    def status(self) -> Iterator[Card]:
        facts, staff, test = self._facts, self._staff, translate("Staff", "Test")
        if facts.forced_offline:
            state = translate("Staff", "Staff have taken the kiosk offline.")
        elif facts.server_trouble is None:
            state = translate("Staff", "Online.")
        elif facts.lends_offline:
            state = translate("Staff", "Not answering. The kiosk is lending offline.")
        else:
            state = translate("Staff", "Not answering, and the kiosk may not lend offline.")
        yield Card(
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
            yield Card("clock", Tone.ATTENTION, translate("Staff", "This machine’s clock"), wrong)
        yield from device_cards(staff, self._view.devices)

    def queue(self) -> Iterator[Card]:
        if self._facts.needs_confirmation:
            restored = any(entry.restored for entry in self._facts.waiting)
            yield Card(
                "confirm",
                Tone.QUESTION,
                translate("Staff", "This backlog comes from a backup or a copy")
                if restored
                else translate("Staff", "This backlog is old"),
                translate(
                    "Staff", "Sending it could undo loans and returns made at the desk since."
                ),
                (Button(translate("Staff", "Send it"), Command.CONFIRM_BACKLOG, strong=True),),
            )
        if not self._facts.waiting_count:
            yield Card("none", Tone.GOOD, translate("Staff", "Nothing is waiting"))
        yield from (
            unsettled_card(payment, self._formats) for payment in self._facts.payments_waiting
        )
        for entry in self._facts.waiting:
            unsure = translate("Staff", "Sent, with no reply: it will be checked.")
            status = unsure if entry.stage is Stage.SENT else ""
            facts = dotted(self._when(entry), _reference(entry))
            yield Card(str(entry.id), Tone.PLAIN, _title(entry), f"{facts} {status}")

    def attention(self) -> Iterator[Card]:
        if not self._facts.attention_count:
            yield Card("none", Tone.GOOD, translate("Staff", "Nothing needs attention"))
        yield from (
            trouble_card(trouble, self._formats) for trouble in self._facts.payments_in_trouble
        )
        yield from map(self._trouble, self._facts.attention)

    def look_up(self) -> Iterator[Card]:
        yield _prompt(translate("Staff", "Scan an item"))
        item, scan = self._staff.item, self._staff.last_scan
        if item is None or scan is None:
            return
        if not item.known:
            unknown = translate("Staff", "The library system does not know this barcode.")
            yield Card("item", Tone.ATTENTION, scan.value, unknown)
            return
        facts = [
            item.status and item.status.replace("_", " ").capitalize(),
            item.due and self._due(item.due),
            item.holds and translate("Staff", "%n hold(s)", None, item.holds),
            item.location and self._formats.branch(item.location),
            item.call_number,
        ]
        status = dotted(*facts)
        yield Card("item", Tone.PLAIN, item.title or scan.value, status, message=scan.value)

    def block(self) -> Iterator[Card]:
        yield _prompt(translate("Staff", "Scan the patron’s card"))
        if self._staff.last_scan and self._staff.last_scan.value:
            buttons = (
                Button(translate("Staff", "Block"), Command.BLOCK, strong=True),
                Button(translate("Staff", "Unblock"), Command.UNBLOCK),
            )
            yield Card("card", Tone.QUESTION, self._staff.last_scan.value, "", buttons)

    def kiosk(self) -> Iterator[Card]:
        facts, closure = self._facts, self._view.closure
        switch = Button(translate("Staff", "Close the kiosk"), Command.CLOSE_KIOSK)
        if facts.closed:
            switch = Button(translate("Staff", "Open the kiosk"), Command.OPEN_KIOSK, strong=True)
        state = closure_text(closure) if closure else translate("Staff", "It is open.")
        yield Card("open", health(closure is None), translate("Staff", "Service"), state, (switch,))

        switch = Button(translate("Staff", "Force offline"), Command.FORCE_OFFLINE)
        state = translate("Staff", "It is used whenever it answers.")
        if facts.forced_offline:
            switch = Button(translate("Staff", "Go online"), Command.ALLOW_ONLINE, strong=True)
            state = translate("Staff", "Staff have taken the kiosk offline.")
        title = translate("Staff", "Library system")
        yield Card("link", health(not facts.forced_offline), title, state, (switch,))

        if self._staff.may_reprint:
            reprint = (Button(translate("Staff", "Reprint"), Command.REPRINT),)
            yield Card("receipt", Tone.PLAIN, translate("Staff", "The last receipt"), "", reprint)
        leave = (Button(translate("Staff", "Exit"), Command.EXIT),)
        yield Card("exit", Tone.PLAIN, translate("Staff", "Stop the program"), "", leave)

    def audit(self) -> Iterator[Card]:
        for line in self._facts.audit:
            deed = line.deed.replace("_", " ").capitalize().replace(" pin", " PIN")
            status = f"{line.who} · {self._formats.timestamp(line.at)}"
            yield Card(str(line), Tone.PLAIN, deed, status, message=line.detail)

    def _override_button(self, command: Command, subject: str = "") -> tuple[Button, ...]:
        button = Button(translate("Staff", "Override"), command, subject, strong=True)
        return (button,) if self._facts.can_override else ()

    def _refusal(self, refusal: Refusal) -> Card:
        words, warnings = describe_row(refusal.row, self._formats), []
        if refusal.row.state is RowState.UNKNOWN:
            unsure = translate("Staff", "The override got no reply. Look the item up.")
            return Card(name_of(refusal.row), Tone.ATTENTION, words.title, unsure)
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
        return Card(name_of(refusal.row), Tone.REFUSED, *about)

    def _due_date(self, visit: VisitView) -> Card:
        steps = {
            translate("Staff", "− week"): -7,
            translate("Staff", "− day"): -1,
            translate("Staff", "+ day"): 1,
            translate("Staff", "+ week"): 7,
        }
        return Card(
            "due",
            Tone.PLAIN,
            self._due(LibraryDate.of(visit.due)),
            translate("Staff", "The date that an overridden loan will get."),
            tuple(Button(text, Command.MOVE_DUE_DATE, str(days)) for text, days in steps.items()),
        )

    def _trouble(self, trouble: Trouble) -> Card:
        entry, number = trouble.entry, str(trouble.entry.id)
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
            trouble.private.card
            and translate("Staff", "Card {card}").format(card=trouble.private.card),
            entry.kind is Kind.CHECKOUT and entry.due and self._due(LibraryDate.of(entry.due)),
            entry.fee
            and translate("Staff", "Fee {amount}").format(amount=self._formats.money(entry.fee)),
            _reference(entry),
        ]
        return Card(
            number,
            Tone.ATTENTION,
            _title(entry),
            dotted(*facts),
            tuple(buttons),
            problem_text(entry.problem, entry.kind) if entry.problem else "",
            trouble.private.message or "",
        )

    def _when(self, entry: Entry) -> str:
        return self._formats.timestamp(entry.at)

    def _due(self, due: LibraryDate) -> str:
        return translate("Staff", "Due {date}").format(date=self._formats.due_on_screen(due))


def _title(entry: Entry) -> str:
    what = entry.title or entry.item or translate("Staff", "all loans")
    return f"{kind_text(entry.kind)}: {what}"


def _reference(entry: Entry) -> str | None:
    """The patron was given one if a fee is in doubt."""
    number = translate("Staff", "Reference {number}").format(number=entry.staff_reference)
    return number if entry.accept_fee else None


def _prompt(title: str) -> Card:
    buttons = (Button(translate("Staff", "Type it instead"), Command.TYPE),)
    return Card("prompt", Tone.PLAIN, title, "", buttons)
