"""The Look and wording pages: `pictures`, `wording`, and `paper` for the receipt and the slip."""

from kiosk.console.pages.look import paper, pictures, wording

PAGES = (pictures.pages, wording.pages, paper.pages)
