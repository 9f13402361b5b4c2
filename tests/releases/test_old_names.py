"""Old names work from a program's first line, and the kiosk itself never needs them."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

from kiosk.old_names.aliases import TABLE
from tests.support.library import INES, PIN, write_settings

ROOT = Path(__file__).parents[2]
UNMOVED = sorted(TABLE["names"].keys() - TABLE["modules"].keys())


def run(program, *arguments):
    """In a new Python, where no other old name has been used."""
    command = [sys.executable, "-W", "error", "-c", program, *map(str, arguments)]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
    return done.stdout.splitlines()


@pytest.mark.parametrize("module", UNMOVED)
def test_a_module_that_has_not_moved_gives_its_old_names_even_to_a_star(module):
    names = ", ".join(TABLE["names"][module])
    assert run(f"from {module} import *\nprint(all([{names}]))") == ["True"]


def test_a_function_has_old_arguments_only_if_its_module_has_moved():
    functions = [place.split(":") for place in TABLE["arguments"]]
    modules = {module for module, name in functions if name.islower()}
    assert modules <= set(TABLE["modules"].values())


def test_a_moved_module_is_still_an_attribute_of_its_package():
    packages = sorted({module.rpartition(".")[0] for module in TABLE["modules"]})
    modules = ", ".join(TABLE["modules"])
    assert run(f"import {', '.join(packages)}\nprint(all([{modules}]))") == ["True"]


def test_an_old_module_is_the_new_one_and_brings_in_no_qt():
    assert run(
        "import sys, kiosk.threads, kiosk.runtime.threads\n"
        "print(kiosk.threads is kiosk.runtime.threads, 'PySide6' in sys.modules)"
    ) == ["True False"]


def test_a_name_that_never_existed_is_still_an_error():
    with pytest.raises(ModuleNotFoundError, match="counter"):
        import kiosk.counter  # noqa: F401
    with pytest.raises(ImportError, match="Librarian"):
        from kiosk.service import Librarian  # noqa: F401


WRITTEN_FOR_7F8BEDA = """
import sys
from dataclasses import replace
from pathlib import Path

from kiosk.circulation.events import Action, Pressed, Scanned
from kiosk.circulation.surroundings import Surroundings
from kiosk.clock import SystemClock
from kiosk.config import load_settings
from kiosk.desk import Desk
from kiosk.journal import Store
from kiosk.rules import rules_from
from kiosk.service import Service
from kiosk.staff.room import StaffRoom

class AtOnce:
    def submit(self, job):
        job(service)

settings, events, clock = load_settings(Path(sys.argv[1])), [], SystemClock(None)
store = Store(settings.data_dir)
service = Service(settings, store, clock, scout=None, announce=lambda state: None)
service.link.look_now()
around = Surroundings(rules=rules_from(settings), clock=clock, post=events.append, library=AtOnce())
assert replace(around, till="a till").till == "a till" and around.bench.on_pad == ()
room = StaffRoom(rules=settings.staff, loan_days=7, service=None, is_staff_card=store.is_staff_card)
desk = Desk(surroundings=around, staff_room=room)
keys = [Pressed(0, Action.KEY, key) for key in sys.argv[3]]
for event in Scanned(sys.argv[2]), *keys, Pressed(0, Action.SUBMIT), Scanned("B1"):
    events.append(event)
    while events:
        desk.handle(events.pop(0))
print(*((row.item, row.state.value) for row in desk.display().view.rows))
service.close()
"""


def test_a_program_written_for_the_first_release_lends_an_item(server, tmp_path):
    settings = write_settings(tmp_path, server)
    assert run(WRITTEN_FOR_7F8BEDA, settings, INES, PIN) == ["('B1', 'done')"]
    assert server.library.copies["B1"].loan.card == INES


STARTS_THE_KIOSK = """
import sys
from pathlib import Path

from kiosk.app import Kiosk
from kiosk.cli import main
from kiosk.config import load_settings
from kiosk.ui.application import start_qt

list(main.commands.values())
qt = start_qt()
with Kiosk(load_settings(Path(sys.argv[1]))) as kiosk:
    qt.processEvents()
    print("kiosk.old_names.aliases" in sys.modules)
    print(kiosk.face is kiosk.touchscreen)
"""


def test_the_table_is_not_read_until_an_old_name_is_used(server, tmp_path):
    assert run(STARTS_THE_KIOSK, write_settings(tmp_path, server)) == ["False", "True"]


def test_the_project_itself_imports_no_old_name():
    imported = {
        (path.name, node.module, alias.name)
        for folder in ("kiosk", "tests", "docs")
        for path in (ROOT / folder).rglob("*.py")
        if not path.is_relative_to(Path(__file__).parent)
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.ImportFrom)
        for alias in node.names
    }
    assert not [
        (file, module, name)
        for file, module, name in sorted(imported)
        if {module, f"{module}.{name}"} & TABLE["modules"].keys()
        or name in TABLE["names"].get(module, ())
    ]
