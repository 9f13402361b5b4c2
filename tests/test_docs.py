import re
import runpy
from pathlib import Path

import pytest

from kiosk.cli.sip import sip
from kiosk.config import load_settings

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def code_blocks(page, language):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.DOTALL | re.MULTILINE)


def test_the_settings_page_is_up_to_date():
    """If this fails, run docs/settings_page.py."""
    writer = runpy.run_path(str(ROOT / "docs" / "settings_page.py"))
    assert writer["PAGE"].read_text(encoding="utf-8") == writer["current_page"]()


def test_the_example_settings_load(tmp_path):
    (tmp_path / "kiosk.toml").write_text(code_blocks("settings.md", "toml")[0])
    assert load_settings(tmp_path / "kiosk.toml").printer.columns == 42


def test_the_example_wording_loads(tmp_path):
    least = '[ils]\nhost = "localhost"\nport = 1\n'
    (tmp_path / "kiosk.toml").write_text(least + code_blocks("languages.md", "toml")[1])
    assert load_settings(tmp_path / "kiosk.toml").wording["de"] == {"finish": "Beenden"}


def test_the_library_examples_print_what_they_say(capsys):
    """A comment after `print` is what it prints."""
    source = "\n".join(code_blocks("sip-library.md", "python"))
    exec(source, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"print\(.*\)  # (.*)", source)


def test_every_sip_command_is_in_the_manual():
    page = (ROOT / "docs" / "commands.md").read_text(encoding="utf-8")
    assert [name for name in sip.commands if f"`{name}" not in page] == []


def test_the_install_page_names_the_packages_that_are_installed():
    packages = re.compile(r"\b(?:lib(?!rar|input)|fonts-)[a-z0-9.-]+[a-z0-9]")
    named, installed = ROOT / "docs" / "install.md", ROOT / ".ci" / "system-packages"
    assert set(packages.findall(named.read_text())) == set(packages.findall(installed.read_text()))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https:)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
