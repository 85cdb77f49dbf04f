"""An editor's own words, in German, English or Latin. They must never be set as signs."""

from __future__ import annotations

import re

# None of these is a reading, so one is enough to begin a remark.
_WORDS = """
    abgebrochen abgerieben abgesplittert anfang beginn beschrieben beschädigt bruch doppelstrich
    ende erhalten etwa fehlen fehlt fragment frei getilgt keine kolophon kolumne kolumnen leer leere
    leerer leerraum leerzeile leerzeilen linke linker lücke oberer paragraphenstrich radiert rand
    rasur raum rechte rechter rest reste rückseite spuren tafel textes unbekannter unbeschrieben
    unbeschriebener unleserlich unterer verloren vorderseite weggebrochen weitere zeichen
    zeichenreste zeichenspuren zeile zeilen zerstört über
    about approximately beginning blank bottom break breaks broken colophon column columns
    destroyed edge effaced empty end ends erased erasure fragmentary illegible lacuna left line
    lines lost lower missing obverse off omitted over remainder reverse right ruling several sign
    signs space surface tablet text traces uninscribed unreadable upper
    deest desunt rasura recto vacat verso
"""
# These may stand between two of the above, and some of them are readings.
_BETWEEN = """
    a ab am an and are at auf ca das dem den der des die ein eine einer im in is ist mit nach of on
    or sind the to und vom von vor zu
"""
_PLACE = r"(?:[IVX]{1,4}|[ivx]{1,4}|\d{1,4}[′']?)(?![\w-])[?!]?"
_AMOUNT = r"(?:\d{1,3}(?:[-–/]\d{1,3})?|[nx])"
PUBLICATION = (
    r"(?:KBo|KUB|ABoT|IBoT|VBoT|HKM|HFAC|FHL|FHG|KuT|CTH|Bo|KTU|CAT)"
    r"\s*(?:[IVXL]{1,7},?\s+)?\d[\w./+]{0,12}(?<!\.)"
)
_WORD = (
    rf"(?:(?:(?:Vs|Rs|Kol|Rd|[Oo]bv|[Rr]ev|[Cc]ol)\.|(?:Vs|Rs)\b|(?i:column|kolumne)\b)[?!]?"
    rf"(?:\s*{_PLACE}){{0,2}}"
    rf"|(?:lk|re|[rlou])\.\s*(?=Kol\b|Rd\b)|{PUBLICATION}|(?:[Rr]as|[Ee]ras|[Vv]ac|[Vv]ar)\.(?!\w)"
    rf"|(?:(?:ca\.\s*)?{_AMOUNT}\s+(?:lines?|Zeilen?|Leerzeilen?)|bricht\s+ab"
    r"|Gap|(?<=[\[(])gap|gap(?=\s+of\b)"
    rf"|(?i:[ai]m\s+(?:ende|anfang|rand)|{'|'.join(_WORDS.split())}))(?![\w-]))[.,;:]?"
)
_FILLER = rf"(?:{'|'.join(_BETWEEN.split())}|{_AMOUNT})[.,]?"

# A remark that has no brackets round it, as in `Vs. I bricht ab.`
BARE = rf"{_WORD}(?:(?:\s+{_FILLER}){{0,3}}\s*(?<![\w-]){_WORD}){{0,40}}"
_SIGNS = r"\s*(?:signs?|Zeichen|Z\.|letters?)(?:\s+(?:missing|lost|broken|fehlen|abgebrochen))?"
_SPELLED_COUNTS = {
    word: count
    for words in (
        "one two three four five six seven eight nine ten",
        "ein zwei drei vier fünf sechs sieben acht neun zehn",
    )
    for count, word in enumerate(words.split(), 1)
}
_COUNT = rf"(?:\d{{1,3}}(?:\s?[-–/]\s?\d{{1,3}})?|{'|'.join(_SPELLED_COUNTS)})"
# A gap with a length, as in `ca. 5 signs`, `[2-3]` and `[..5..]`.
GAP = (
    rf"(?:(?:(?:ca?|approx)\.|circa|about|etwa|[±~≈])\s*{_COUNT}(?:{_SIGNS}|(?=[\s….]*[\])]))"
    rf"|{_COUNT}{_SIGNS}|(?<=\[)\d\d?[-–]\d\d?(?=\])"
    r"|(?<=\[) ?[-–….]{1,9}(?:ca?\. ?)?\d\d?[-–….]{1,9}(?= ?\]))(?!\w)"
)
_ANY_WORD = re.compile(rf"(?<![\w.-])(?:{_WORD})")
# No reading has these letters or groups, and a word that has no hyphen is no transliteration.
_UNLIKE_A_READING = re.compile(
    r"(?<![\w{-])(?=[^\W\d_]{3,20}(?![\w}-]))[^\W\d_]*?(?:[oväöüß]|ch|[aeiu]{2}[a-z]|xt)"
)
# As in (i.e. ma), (so!) and (B: ma-a-an).
_ABBREVIATION = re.compile(
    r"(?<![\w.-])(?:(?:i\. ?e|d\. ?h|z\. ?B|e\. ?g|cf|[Dd]upl|om)\."
    r"|(?:so|or|gap|mit [A-H])(?![\w-]))"
    r"|^[A-H][\d₀-₉]?: "
)
_ERASURE = re.compile(r"(?:rasur|rasura|ras\.|erasure|eras\.|erased)\??", re.I)


def is_prose(text: str) -> bool:
    """Whether what stands in round brackets is a remark, and not the text of a duplicate."""
    return any(words.search(text) for words in (_ANY_WORD, _UNLIKE_A_READING, _ABBREVIATION))


def is_erasure(remark: str) -> bool:
    return _ERASURE.fullmatch(remark.strip("() ")) is not None


def gap_length(gap: str) -> float:
    """The middle of `3-5 signs` is 4."""
    counts = [int(count) for count in re.findall(r"\d+", gap)] or [
        count for word, count in _SPELLED_COUNTS.items() if word in gap
    ]
    return sum(counts) / len(counts)
