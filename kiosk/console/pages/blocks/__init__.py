"""The Block lists page. `page.py` has its routes, and `uploads.py` the work behind them."""
