"""ISO 15693 item tags: their formats, the readers, and the pad that the kiosk watches.

It uses the shared modules of `drivers`, and the scanner's rule for what a barcode can be.
"""

from drivers.rfid.feig import FeigReader
from drivers.rfid.formats import TagRules, decode, encode
from drivers.rfid.obstacle import Obstacle
from drivers.rfid.pad import Pad
from drivers.rfid.security import Security
from drivers.rfid.tagging import Securing, Tagged, TagOrder, TagResult
from drivers.rfid.tags import DoesNotFit, Model, Reading, Tag, TagData, Usage, Written
from drivers.rfid.three_m import ThreeMReader

__all__ = [
    "DoesNotFit",
    "FeigReader",
    "Model",
    "Obstacle",
    "Pad",
    "Reading",
    "Securing",
    "Security",
    "Tag",
    "TagData",
    "TagOrder",
    "TagResult",
    "TagRules",
    "Tagged",
    "ThreeMReader",
    "Usage",
    "Written",
    "decode",
    "encode",
]
