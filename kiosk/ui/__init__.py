"""The touchscreen: QML screens, the thin models behind them, keys, sound and speech.

It shows the view that the dispatcher gives it, and sends back events. `Touchscreen` puts the parts
together. It may use `kiosk.wording` and the layers below that, and holds no rule of lending.
"""

from kiosk.old_names import keep_old_names

keep_old_names(__name__)
