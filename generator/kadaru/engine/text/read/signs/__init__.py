"""Written names in, the signs of one list out. `resolve` takes each word through the steps.

A name that is not clearly a reading becomes a marked gap. Where it can be read in two ways, the
likelier is set and a warning says which.
"""
