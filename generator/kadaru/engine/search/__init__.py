"""Query in, ranked signs out.

`exact` and `near` compare a shape with a form. `shortlist` picks the forms that are worth a near
match, and `likelihood` weighs all three by `costs`. `narrow` handles text and filters, through
`names`. `index` holds what they all need of a list, and `rank` makes one list of their answers.
"""
