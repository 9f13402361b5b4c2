"""The limits that keep the design visible in the folders."""

from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
TREES = ["assets", "docs", "drivers", "kiosk", "sip_client", "tests"]
MOST_LOOSE_MODULES = 4
MOST_FILES = 25


@pytest.mark.parametrize("package", ["kiosk", "kiosk/circulation"])
def test_the_main_packages_have_few_loose_modules(package):
    modules = sorted(path.name for path in (ROOT / package).glob("*.py"))
    assert 0 < len(modules) <= MOST_LOOSE_MODULES, modules


def test_no_folder_has_too_many_files():
    beneath = [path for tree in TREES for path in (ROOT / tree).rglob("*") if path.is_dir()]
    counts = {
        str(folder.relative_to(ROOT)): sum(path.is_file() for path in folder.iterdir())
        for folder in (ROOT, ROOT / ".ci", *(ROOT / tree for tree in TREES), *beneath)
        if folder.name != "__pycache__"
    }
    assert {folder: count for folder, count in counts.items() if count > MOST_FILES} == {}
