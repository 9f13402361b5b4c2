"""Reads, checks and writes the settings file on behalf of the console's pages.

Every page saves through `saving.py`, which enforces what the console may not do.
"""
