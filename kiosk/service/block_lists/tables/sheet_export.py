"""A program that writes out the spreadsheet on its standard input as lines of JSON.

Each sheet is an object with its name, followed by an array for each row that is not empty.
Its one argument is the memory that it may use, in bytes. It imports nothing of the kiosk's.
"""

import json
import sys

from python_calamine import CalamineWorkbook, SheetVisibleEnum

from drivers.system.processes import limit_this_process

# A spreadsheet keeps 15 digits of a number, and puts zeros in place of the rest.
_EXACT_BELOW = 10**15


def main(memory: int) -> None:
    limit_this_process(memory)
    workbook = CalamineWorkbook.from_filelike(sys.stdin.buffer)
    for about in workbook.sheets_metadata:
        print(json.dumps({"name": about.name, "hidden": about.visible != SheetVisibleEnum.Visible}))
        sheet = workbook.get_sheet_by_name(about.name)
        if sheet.start is None or sheet.end is None:
            continue
        for number, row in enumerate(sheet.iter_rows(), start=1):
            if any(cells := [_text(value) for value in row]):
                margin = [""] * (sheet.end[1] + 1 - len(cells))
                print(json.dumps([number, margin + cells]))
        del sheet


def _text(value: object) -> str:
    if isinstance(value, float | int) and not isinstance(value, bool):
        if abs(value) >= _EXACT_BELOW:
            return f"{value:.5E}"
        if value == int(value):
            return str(int(value))
    return str(value)


if __name__ == "__main__":
    main(int(sys.argv[1]))
