"""Query in, ranked signs out.

`exact` and `near` compare a shape with forms, `names` and `narrow` handle what is typed as text,
`index` holds what they all need of a list, and `rank` makes one list of their answers.
"""
