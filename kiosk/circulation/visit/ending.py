"""What follows Finish: the receipt, the goodbye, and the end of the session."""

from kiosk.circulation.context import KioskContext
from kiosk.circulation.jobs import Jobs
from kiosk.circulation.model.events import Action, Handlers
from kiosk.circulation.model.feedback import Feedback
from kiosk.circulation.model.preferences import Choices
from kiosk.circulation.model.receipt import Receipt
from kiosk.circulation.model.view import Printing, Screen, Sound
from kiosk.circulation.visit.idle_timer import IdleTimer
from kiosk.circulation.visit.navigation import Navigation

_GOODBYE_SECONDS = 7
_READING_SECONDS = 9
_LONGER_READING_SECONDS = 60
_UNHURRIED_GOODBYE_SECONDS = 20
_TAKING_SECONDS = 4
_ON_THE_SCREEN = (Printing.ON_SCREEN, Printing.FAILED, Printing.CUT_SHORT, Printing.NOT_MAILED)


class VisitEnding:
    """Runs the receipt and goodbye screens, and ends the patron's session with the server."""

    def __init__(
        self,
        kiosk: KioskContext,
        jobs: Jobs,
        feedback: Feedback,
        navigation: Navigation,
        choices: Choices,
    ) -> None:
        self._kiosk = kiosk
        self._jobs = jobs
        self._feedback = feedback
        self._navigation = navigation
        self._choices = choices
        self._session_ended = False
        self._timer = IdleTimer(kiosk.clock, 0)
        self._seconds = _GOODBYE_SECONDS
        self.screen: Screen | None = None
        self.printing = Printing.NONE

    @property
    def shows_receipt(self) -> bool:
        """Whether the receipt is on the screen. With speech it also is, to be read out."""
        wanted_one = self.printing is not Printing.NONE
        return self.printing in _ON_THE_SCREEN or (self._choices.now.speech and wanted_one)

    @property
    def mail_to(self) -> str | None:
        session = self._navigation.session
        return session.email if session and self._kiosk.outbox else None

    @property
    def is_over(self) -> bool:
        """Whether the goodbye has had its time. It waits for the printer, so a failure is seen."""
        unhurried = _LONGER_READING_SECONDS if self.shows_receipt else _UNHURRIED_GOODBYE_SECONDS
        seconds = unhurried if self._choices.now.need_more_time else self._seconds
        waited = self.screen is Screen.GOODBYE and self._timer.quiet_for >= seconds
        return waited and self.printing is not Printing.BUSY

    def receipt(self) -> Receipt:
        session, status = self._navigation.session, self._kiosk.service.status
        return Receipt(
            library_name=self._kiosk.library_name,
            card_numbers=session.card_numbers if session else (),
            language=self._choices.now.language,
            tallies=self._navigation.lists.tallies(),
            rows=self._navigation.lists.all_rows(),
            print_lines=(
                *(session.print_lines if session else ()),
                *(status.print_lines if status else ()),
            ),
        )

    def begin(self) -> None:
        if not self.receipt().rows:
            self.say_goodbye()
        elif self._kiosk.devices.can_print or self.mail_to:
            self.screen = Screen.RECEIPT
        elif self._kiosk.printer is None and not self._choices.now.speech:
            self.say_goodbye()
        else:
            self._show_receipt()

    def handlers(self) -> Handlers:
        if self.screen is Screen.GOODBYE:
            return {Action.STAY: self._keep_reading} if self.shows_receipt else {}
        return {
            Action.PRINT_RECEIPT: self._print,
            Action.SHOW_RECEIPT: self._show_receipt,
            Action.MAIL_RECEIPT: self._mail,
            Action.NO_RECEIPT: self.say_goodbye,
            Action.BACK: self._go_back,
        }

    def say_goodbye(self) -> None:
        self.screen = Screen.GOODBYE
        self._wait(_GOODBYE_SECONDS)
        self.end_session()

    def end_session(self) -> None:
        session = self._navigation.session
        if session is None or self._session_ended:
            return
        self._session_ended = True
        card, pin = session.card, session.pin
        self._kiosk.library.submit(lambda library: library.end_session(card, pin))

    def start_over(self) -> None:
        """Restarts the goodbye's timer, after a menu has covered it."""
        self._timer.restart()

    def _go_back(self) -> None:
        self.screen = None

    def _print(self) -> None:
        receipt = self.receipt()
        self.printing = Printing.BUSY
        self.say_goodbye()
        self._jobs.use_printer(lambda printer: printer.print_receipt(receipt), self._printed)

    def _mail(self) -> None:
        outbox, receipt, address = self._kiosk.outbox, self.receipt(), self.mail_to
        if outbox is None or address is None:
            return
        self.printing = Printing.MAILING
        self.say_goodbye()
        self._jobs.send(
            outbox,
            lambda mailer: mailer.queue(receipt, address),
            lambda error: self._printed(Printing.NOT_MAILED if error else Printing.MAILED),
            come_what_may=True,
        )

    def _printed(self, printing: Printing) -> None:
        self.printing = printing
        if printing in _ON_THE_SCREEN:
            self._feedback.play(Sound.ATTENTION)
            self._wait(_READING_SECONDS)
        elif self._timer.quiet_for > self._seconds - _TAKING_SECONDS:
            self._wait(_TAKING_SECONDS)  # After a slow printer, there is still time to read.

    def _show_receipt(self) -> None:
        self.printing = Printing.ON_SCREEN
        self.say_goodbye()
        self._wait(_READING_SECONDS)

    def _keep_reading(self) -> None:
        self._wait(_LONGER_READING_SECONDS)

    def _wait(self, seconds: int) -> None:
        self._timer.restart()
        self._seconds = seconds
