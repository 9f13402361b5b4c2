"""QML screens and the thin models behind them. They show a view, and send back events."""
