"""Puts facts into the patron's words, for the screen and for paper, through Qt's translation."""

from kiosk.wording.formats import Formats
from kiosk.wording.rows import describe_row

__all__ = ["Formats", "describe_row"]
