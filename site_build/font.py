"""Cuts the site's text font from Source Sans 3. Run `python -m site_build.font` after changing CHARACTERS.

The result is committed, which spares every first build a download of 14 MB.
"""

from io import BytesIO

from fontTools import subset
from fontTools.ttLib import TTFont
from fontTools.varLib.instancer import instantiateVariableFont

from site_build.npm import SOURCE_SANS
from site_build.paths import SOURCES

# The licence reserves the name "Source" for the unmodified font.
FAMILY = "Driveline Sans"

# Latin, for the names in anyone's catalogue; Greek; and the signs of the trade.
_RANGES = ((0x20, 0x7E), (0xA0, 0x17F), (0x391, 0x3A9), (0x3B1, 0x3C9), (0x2080, 0x2089))
CHARACTERS = "".join(chr(code) for first, last in _RANGES for code in range(first, last + 1)) + (
    "ȘșȚțẞϑϕ\u2009\u200b\u202f‐‑–—‘’‚“”„†‡•…‰′″⁄˚⁰⁴⁵⁶⁷⁸⁹⁺⁻€™⅛⅜⅝⅞←↑→↓↔↕−√∞≈≠≤≥✓"
)
# Signs that the font lacks, and the like ones that are drawn for them.
_STAND_INS = {"✕": "×", "⋅": "·", "⌀": "Ø"}
# The figures are tabular by default, and without "pnum" nothing can make them otherwise.
_FEATURES = ["kern"]
_COPYRIGHT, _TRADEMARK, _LICENCE, _LICENCE_URL = 0, 7, 13, 14


def _cut(source: str, style: str) -> TTFont:
    font = TTFont(BytesIO(SOURCE_SANS.read(f"VF/SourceSans3VF-{source}.ttf")), recalcTimestamp=False)
    for table in font["cmap"].tables:
        if table.isUnicode():
            table.cmap.update({ord(sign): table.cmap[ord(like)] for sign, like in _STAND_INS.items()})
    font["fvar"].instances = []  # Their names hold the reserved one.
    options = subset.Options(
        layout_features=_FEATURES, name_IDs=[_COPYRIGHT, _TRADEMARK, _LICENCE, _LICENCE_URL]
    )
    options.drop_tables += ["BASE", "STAT"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(text=CHARACTERS + "".join(_STAND_INS))
    subsetter.subset(font)
    font = instantiateVariableFont(font, {"wght": (400, 400, 700)})
    postscript = f"{FAMILY.replace(' ', '')}-{style}"
    for number, name in {1: FAMILY, 2: style, 3: postscript, 4: f"{FAMILY} {style}", 6: postscript}.items():
        font["name"].setName(name, number, platformID=3, platEncID=1, langID=0x409)
    font.flavor = "woff2"
    return font


if __name__ == "__main__":
    for source, style in (("Upright", "Regular"), ("Italic", "Italic")):
        _cut(source, style).save(SOURCES / f"docs/assets/css/fonts/{style.lower()}.woff2")
