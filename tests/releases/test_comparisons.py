"""The comparison with a snapshot finds each kind of break, and lets an alias or an addition by."""

import re
import sys
from contextlib import contextmanager
from importlib import invalidate_caches
from itertools import count
from textwrap import dedent
from typing import Literal

import click
import pytest
from pydantic import BaseModel, create_model

from tests.releases.promised import commands, monitoring, names, settings

PACKAGE = 'from shop.loans import Loan\n__all__ = ["Loan"]\n'
LOANS = dedent("""
    from dataclasses import dataclass
    from enum import Enum
    from typing import NamedTuple

    from pydantic import BaseModel

    LIMIT = 20
    _PRIVATE = 1

    def lend(card, item, days=14, *, force=False): ...
    def note(*lines, **facts): ...

    class Stage(Enum):
        SENT = "sent"

    class Record:
        def save(self): ...

    class Loan(Record):
        KIND = "loan"
        def __init__(self, barcode):
            self.title = None
        def renew(self, weeks): ...
        def __len__(self): ...
        @property
        def due(self): ...
        @classmethod
        def parse(cls, text): ...

    @dataclass
    class Fee:
        amount: int

    class Hold(NamedTuple):
        place: str

    class Rules(BaseModel):
        pin: bool = True
""")
RENAMED = "\n{}.__renamed_arguments__ = {!r}\n"


@pytest.fixture
def compare(tmp_path, monkeypatch):
    """Takes a snapshot of the package above, and compares it with another version of its files."""
    numbers = count()

    @contextmanager
    def checkout(files):
        folder = tmp_path / str(next(numbers))
        (folder / "shop").mkdir(parents=True)
        usual = {"__init__": PACKAGE, "__main__": "raise SystemExit", "loans": LOANS}
        for name, text in (usual | files).items():
            if text is not None:
                (folder / "shop" / f"{name}.py").write_text(text)
        with monkeypatch.context() as patched:
            patched.syspath_prepend(folder)
            invalidate_caches()
            yield folder
        for name in [name for name in sys.modules if name.partition(".")[0] == "shop"]:
            del sys.modules[name]

    def run(**files):
        with checkout({}) as folder:
            released = names.describe(folder, ["shop"])
        with checkout(files):
            return [re.sub(r"^shop\.loans:(?! )", "", line) for line in names.breaks(released)]

    return run


def edited(old, new, more=""):
    assert old in LOANS
    return LOANS.replace(old, new) + more


@pytest.mark.parametrize(
    ("old", "new", "found"),
    [
        ("LIMIT", "MOST", ["LIMIT: is gone"]),
        ("def lend", "def check_out", ["lend: is gone"]),
        ("class Fee", "class Charge", ["Fee: is gone"]),
        ("def note(*lines, **facts): ...", "note = 1", ["note: can no longer be called"]),
        (
            "card, item",
            "patron, item",
            ["lend: no longer takes the keyword card"],
        ),
        (
            "card, item",
            "item, card",
            [
                "lend: no longer takes card as argument 1",
                "lend: no longer takes item as argument 2",
            ],
        ),
        ("card, item", "card, /, item", ["lend: no longer takes the keyword card"]),
        ("days=14, *", "*, days=14", ["lend: no longer takes days as argument 3"]),
        ("days=14", "weeks=2, days=14", ["lend: no longer takes days as argument 3"]),
        ("days=14", "days", ["lend: now requires days"]),
        ("force=False", "force=False, who", ["lend: now requires who"]),
        (", *, force=False", "", ["lend: no longer takes the keyword force"]),
        ("*lines, **facts", "*lines", ["note: no longer takes **facts"]),
        ("*lines", "level=0, *lines", ["note: gives the first of *lines to level"]),
        ("SENT =", "POSTED =", ["Stage.SENT: is gone"]),
        ('"sent"', '"posted"', ["Stage.SENT: is no longer a member with the value 'sent'"]),
        (
            "Loan(Record)",
            "Loan",
            ["Loan: no longer extends shop.loans:Record", "Loan.save: is gone"],
        ),
        ("KIND", "SORT", ["Loan.KIND: is gone"]),
        ("self, barcode", "self, barcode, card", ["Loan: now requires card"]),
        ("self.title", "self.name", ["Loan.title: is gone"]),
        ("def renew", "def extend", ["Loan.renew: is gone"]),
        ("self, weeks", "self", ["Loan.renew: no longer takes the keyword weeks"]),
        ("def renew", "@property\n    def renew", ["Loan.renew: can no longer be called"]),
        ("def __len__", "def size", ["Loan.__len__: is gone"]),
        ("def due", "def until", ["Loan.due: is gone"]),
        ("    @property\n", "", ["Loan.due: is now a method"]),
        ("    @classmethod\n", "", ["Loan.parse: can no longer be called on the class"]),
        ("amount: int", "pass", ["Fee: no longer takes the keyword amount", "Fee.amount: is gone"]),
        ("place: str", "place: str\n    until: int", ["Hold: now requires until"]),
        (
            "pin: bool",
            "ask: bool",
            ["Rules: no longer takes the keyword pin", "Rules.pin: is gone"],
        ),
    ],
)
def test_a_changed_name_or_call_is_found(compare, old, new, found):
    assert compare(loans=edited(old, new)) == found


@pytest.mark.parametrize(
    ("old", "new", "more"),
    [
        ("_PRIVATE", "_OTHER", "def added(): ..."),
        ("days=14, *, force=False", "days=7, force=False, *, who=None", ""),
        ("card, item", "card, item=None", ""),
        ("card, item", "patron, item", RENAMED.format("lend", {"card": "patron"})),
        ("self, weeks", "self, span", RENAMED.format("Loan.renew", {"weeks": "span"})),
        ("self, barcode", "self, item", RENAMED.format("Loan.__init__", {"barcode": "item"})),
        ("def renew", "def extend", "Loan.renew = Loan.extend"),
        ("self.title", "self.name", "Loan.title = property(lambda self: self.name)"),
        (
            "class Fee",
            "class Charge",
            "__getattr__ = lambda name: Charge if name == 'Fee' else object.x",
        ),
    ],
)
def test_an_alias_or_an_addition_is_no_break(compare, old, new, more):
    assert compare(loans=edited(old, new, more)) == []


def test_a_lost_module_or_export_is_found(compare):
    assert compare(__init__="", __main__=None, loans=None) == [
        "shop:Loan: is gone",
        "shop.__main__: is gone",
        "shop.loans: cannot be imported (No module named 'shop.loans')",
    ]


def test_an_export_must_stay_the_same_class(compare):
    assert compare(__init__="class Loan: ...") == ["shop:Loan: is no longer shop.loans:Loan"]


def test_a_moved_module_may_be_served_under_its_old_name(compare):
    alias = "import sys\nfrom shop import lending\nsys.modules['shop.loans'] = lending\n"
    assert compare(__init__=alias + PACKAGE, loans=None, lending=LOANS) == []


def program(name="list", **changes):
    parameters = {
        "file": click.Argument(["file"], required=False),
        "json": click.Option(["--json", "-j"], is_flag=True),
        "state": click.Option(["--state"], type=click.Choice(["done", "waiting"])),
    }
    command = click.Command(name, params=list(filter(None, (parameters | changes).values())))
    return click.Group(commands=[click.Group("journal", [command])])


@pytest.mark.parametrize(
    ("changes", "found"),
    [
        ({"more": click.Option(["--more"])}, []),
        ({"file": click.Argument(["path"], nargs=-1)}, []),
        ({"name": "show"}, [": is gone"]),
        ({"file": None}, [" #1: is gone"]),
        ({"file": click.Argument(["file"])}, [" #1: is now required"]),
        ({"json": click.Option(["--json"], is_flag=True)}, [" -j: is gone"]),
        (
            {"json": click.Option(["--json", "-j"])},
            [" --json: has lost takes=0", " -j: has lost takes=0"],
        ),
        (
            {"state": click.Option(["--state"], type=click.Choice(["done"]))},
            [" --state: has lost choice=waiting"],
        ),
        ({"more": click.Option(["--more"], required=True)}, [" --more: is now required"]),
    ],
)
def test_a_changed_command_is_found(changes, found):
    breaks = commands.breaks(commands.describe(program()), program(**changes))
    assert [line.removeprefix("lendstand journal list") for line in breaks] == found


class Section(BaseModel, extra="forbid"):
    pass


def model(section="printer", **changes):
    keys = {
        "port": (str, ...),
        "driver": (Literal["escpos", "none"], "none"),
        "cuts": (tuple[Literal["full", "part"], ...], ()),
    }
    kept = {key: field for key, field in (keys | changes).items() if field}
    printer = create_model("Printer", __base__=Section, **kept)
    return create_model("Settings", __base__=Section, **{section: (printer | None, None)})


@pytest.mark.parametrize(
    ("changes", "found"),
    [
        ({"driver": (str, "none"), "port": (str, ""), "dots": (int, 0)}, []),
        (
            {"section": "paper"},
            [f"printer{key}: is gone" for key in ("", ".cuts", ".driver", ".port")],
        ),
        ({"driver": None}, ["printer.driver: is gone"]),
        ({"driver": (Literal["none"], "none")}, ['printer.driver: no longer accepts "escpos"']),
        ({"cuts": (tuple[Literal["full"], ...], ())}, ['printer.cuts: no longer accepts ["part"]']),
        ({"driver": (str, ...)}, ["printer.driver: is now required"]),
        ({"dots": (int, ...)}, ["printer.dots: is now required"]),
    ],
)
def test_a_changed_setting_is_found(changes, found):
    assert list(settings.breaks(settings.describe(model()), model(**changes))) == found


METRICS = '# TYPE device_up gauge\ndevice_up{device="pad"} 1\n'


def site(metrics=METRICS, health="/health"):
    pages = {"/metrics": (200, metrics), health: (503, "")}
    return lambda path: pages.get(path, (404, f"You can GET {' and '.join(pages)}."))


@pytest.mark.parametrize(
    ("changes", "found"),
    [
        ({"metrics": METRICS + "# TYPE more gauge\nmore 1\n"}, []),
        ({"health": "/status"}, ["/health: answers 404"]),
        ({"metrics": METRICS.replace("device_up", "up")}, ["device_up: is gone"]),
        ({"metrics": METRICS.replace("device=", "name=")}, ["device_up: has lost device"]),
        ({"metrics": METRICS.replace("gauge", "untyped")}, ["device_up: has lost gauge"]),
    ],
)
def test_a_changed_route_or_metric_is_found(changes, found):
    assert list(monitoring.breaks(monitoring.describe(site()), site(**changes))) == found
