"""How each kind of node arranges its wedges. `layout` walks the tree and calls these modules.

Heights are handed down the tree and widths come back up. A node is given a *room*, a band of the
canvas with a size for heads, and returns a *figure*: its wedges at the least width that suits
them, each with the share of any further width by which it would move.

`heights` says how much height a node wants, `stacks` adds that up for a column, and `tiers` divides
the column's room by it. `strokes` makes the figure of one wedge. `rows` pushes figures together
until their `sides` touch, `columns` lines them up above or across each other, `jaws` puts one
between two diagonals, and `adjustments` applies the capital letters.
"""
