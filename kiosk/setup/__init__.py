"""Helps a librarian to write the settings, and to find what is wrong with them."""
