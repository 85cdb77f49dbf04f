"""Text in, signs out, each with the reading or compound that was found.

`vocabulary` holds a list's words, and `lookup` tries a text on them: as a spelling, in `meanings`,
or as one of the `patterns`. Where that finds nothing it takes `guesses`, which also read the
`notes`, and last `suggest` offers something else to type.
"""
