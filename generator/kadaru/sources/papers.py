"""The papers that the book and a typeset text can be printed on."""

# Width and height in millimetres. The first is the default.
PAPER_SIZES = {"a4": (210.0, 297.0), "letter": (215.9, 279.4), "a5": (148.0, 210.0)}
