"""Reads the rows of a table that somebody saved, as text or as a spreadsheet, one at a time.

It knows nothing of cards, and uses only the limits and the text reading of `config`.
"""
