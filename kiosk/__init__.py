"""The self-check kiosk, which is built on `drivers` and `sip_client`.

`app.py` builds its parts, and `dispatcher.py` passes each event to the visit in `circulation`.
"""

import sys

from kiosk.old_names import MovedModuleFinder, keep_old_names

sys.meta_path.append(MovedModuleFinder())
keep_old_names(__name__)
