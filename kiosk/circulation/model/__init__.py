"""Plain values: the events that go in to a visit, the rules that it goes by, and its view.

It uses no other part of the kiosk, so any part may use it.
"""
