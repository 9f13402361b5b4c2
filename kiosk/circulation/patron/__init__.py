"""Signing in: the card, the PIN, and the session of a patron who has been let in.

It may use `jobs`, `context`, `pad_state`, `ports` and `model`.
"""
