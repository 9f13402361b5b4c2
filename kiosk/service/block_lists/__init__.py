"""Reads the list of blocked cards that a library exports, for lending offline.

`reading.py` is the way in. It uses `tables` to open the file, and the journal to store the cards.
"""
