"""A text in, lines of written names out. No sign list is consulted here.

`lines` reads editions and ATF, and `tlhdig` reads XML. Both give their text to `scan`, which cuts
it into `tokens` and tells `words` what each one means.
"""
