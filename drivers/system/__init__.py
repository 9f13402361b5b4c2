"""All that differs between Linux and Windows: files, locks, serial ports, processes, the desktop.

Each function has both ways side by side, and every module can be imported on either system. The
kiosk uses this package too. It uses nothing else of Lendstand's.
"""

import sys

IS_WINDOWS = sys.platform == "win32"
"""For choosing words, such as advice. Whatever acts differently belongs in this package."""
