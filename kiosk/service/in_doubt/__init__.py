"""Finds out what became of a change that got no reply.

`doubt.py` has the rule. The other modules gather the evidence, from late replies and from the
library system's records, and act on it. They use the journal and the link to the server.
"""
