"""A patron's account: its lists, and what can be done to it apart from lending."""
