"""The near match: how like a drawn or typed shape each form is.

Think of the query as drawn on tracing paper. It is laid over a form, or over a part such as its
left end, and each of its wedges is paired with the closest wedge beneath. Every difference has a
cost: the distance within a pair, a pair of unlike kinds, a wedge that is left over on either side.
The sign with the cheapest form comes first. So `[{hh}v]` costs little against `[{hhh}v]`, where
one horizontal is left over, and much against `[v{hh}]`, where every pair lies far apart.

1. `sketch` scales the wedges of a query or a form to a square. That is a *sketch*, and each wedge
   in it is a *mark*. Size, position and the order of strokes are gone.
2. `shortlist` estimates the cost of all forms at once, from a coarse `grid` of their wedges. It
   does so for each *window*: the part of a form's square that the query is laid over.
3. `pairing` works out the cost of the most promising forms and windows. For the best of those it
   moves and stretches the query towards its partners, and pairs them again.
4. `ranking` adds what is known beforehand, such as how common a sign is, and sorts.

All the amounts are in `costs`.
"""
