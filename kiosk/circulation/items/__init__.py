"""The lists of items that a patron borrows and returns, with a row for each.

`checkout.py` and `checkin.py` are the lists. Each is made of `Rows`, which keeps its rows, and
`PresentedItems`, which takes scans and tags. `loan_rules.py` has what checkouts share with
renewals, fees included. This package may use `security`, `patron`, `ports` and `model`.
"""
