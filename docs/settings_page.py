"""Writes the tables of settings.md from the settings model: `python docs/settings_page.py`."""

from pathlib import Path

from kiosk.config.reference import Entry, sections

PAGE = Path(__file__).parent / "it" / "settings.md"
FIRST_TABLE = "## At the top of the file"


def current_page() -> str:
    introduction = PAGE.read_text(encoding="utf-8").partition(FIRST_TABLE)[0]
    return introduction + "\n\n".join(_table(*section) for section in sections()) + "\n"


def _table(section: str, entries: list[Entry]) -> str:
    heading = f"## [{section}]" if section else FIRST_TABLE
    rows = (f"| `{entry.name}` | {_default(entry)} | {entry.meaning} |" for entry in entries)
    return "\n".join([heading, "", "| Key | Default | Meaning |", "|---|---|---|", *rows])


def _default(entry: Entry) -> str:
    return "required" if entry.required else f"`{entry.default}`" if entry.default else ""


if __name__ == "__main__":
    PAGE.write_text(current_page(), encoding="utf-8")
