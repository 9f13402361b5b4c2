"""Reads the rows of a table that somebody saved, as text or as a spreadsheet, one at a time."""
