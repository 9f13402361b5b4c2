"""Writes the smallest .xlsx and .ods files that hold some rows."""

import zipfile
from xml.sax.saxutils import escape

_OOXML = "http://schemas.openxmlformats.org"
_RELATIONS = f"{_OOXML}/officeDocument/2006/relationships"
_ODS = "application/vnd.oasis.opendocument.spreadsheet"


def write_xlsx(path, sheets, hidden=()):
    """`sheets` has the rows of each sheet by its name, or else the XML of those rows."""
    main = f'xmlns="{_OOXML}/spreadsheetml/2006/main"'
    listed, relations, parts = "", "", {}
    for n, (name, rows) in enumerate(sheets.items(), start=1):
        state = "hidden" if name in hidden else "visible"
        listed += f'<sheet name="{name}" sheetId="{n}" state="{state}" r:id="r{n}"/>'
        relations += _relation(f"r{n}", "worksheet", f"worksheets/sheet{n}.xml")
        data = rows if isinstance(rows, str) else "".join(map(_xlsx_row, enumerate(rows, start=1)))
        parts[f"xl/worksheets/sheet{n}.xml"] = (
            f"<worksheet {main}><sheetData>{data}</sheetData></worksheet>"
        )
    parts["xl/workbook.xml"] = (
        f'<workbook {main} xmlns:r="{_RELATIONS}"><sheets>{listed}</sheets></workbook>'
    )
    workbook = _relation("r0", "officeDocument", "xl/workbook.xml")
    for name, text in (("xl/_rels/workbook.xml.rels", relations), ("_rels/.rels", workbook)):
        parts[name] = (
            f'<Relationships xmlns="{_OOXML}/package/2006/relationships">{text}</Relationships>'
        )
    return _pack(path, parts)


def write_ods(path, sheets):
    tables = "".join(
        f'<table:table table:name="{name}">'
        + (rows if isinstance(rows, str) else "".join(map(_ods_row, rows)))
        + "</table:table>"
        for name, rows in sheets.items()
    )
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    body = f"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body>"
    content = f"<office:document-content {spaces}>{body}</office:document-content>"
    parts = {"mimetype": _ODS, "META-INF/manifest.xml": "<manifest/>", "content.xml": content}
    return _pack(path, parts)


def _relation(name, kind, target):
    return f'<Relationship Id="{name}" Type="{_RELATIONS}/{kind}" Target="{target}"/>'


def _xlsx_row(numbered):
    number, row = numbered
    cells = (
        f'<c r="{column}{number}" t="inlineStr"><is><t>{escape(value)}</t></is></c>'
        if isinstance(value, str)
        else f'<c r="{column}{number}"><v>{value}</v></c>'
        for column, value in zip("ABCDEFGH", row, strict=False)
        if value is not None
    )
    return f'<row r="{number}">{"".join(cells)}</row>'


def _ods_row(row):
    return f"<table:table-row>{''.join(map(_ods_cell, row or [None]))}</table:table-row>"


def _ods_cell(value):
    if value is None:
        return "<table:table-cell/>"
    if isinstance(value, str):
        text = f"<text:p>{escape(value)}</text:p>"
        return f'<table:table-cell office:value-type="string">{text}</table:table-cell>'
    return f'<table:table-cell office:value-type="float" office:value="{value}"/>'


def _pack(path, parts):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return path
