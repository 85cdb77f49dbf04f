"""A query in, ranked signs out.

`run` answers a `query`. `filters` narrows the list by everything but a shape, with `words` for its
text. A code is compared with the forms that remain by `exact` and `near`, a drawing by `near` once
`pen` has read its `strokes`, and a picture by `pictured`. `coding` writes codes, and `alike` finds
the signs that are easily confused.
"""
