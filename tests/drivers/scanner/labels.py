"""Barcodes drawn by zint, an encoder that is not ours."""

import io
import shutil
import subprocess
from functools import cache

import pytest
from PIL import Image


@cache
def label(symbology, text, *options):
    if not shutil.which("zint"):
        pytest.skip("zint is not installed")
    scale = 4 if symbology in ("QRCODE", "AZTEC", "DATAMATRIX") else 1.5
    command = ["zint", "-b", symbology, "--esc", "-d", text, f"--scale={scale}", *options]
    drawn = subprocess.run(
        [*command, "--direct", "--filetype=png"], capture_output=True, check=True
    )
    return Image.open(io.BytesIO(drawn.stdout)).convert("L")
