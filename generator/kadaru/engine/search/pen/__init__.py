"""The tracks of a pen -> the wedges that they were meant as.

People draw a wedge the way it looks, and no two alike. `track` reduces each track to its corners,
and `figures` names what those make: a line, a `<`, a triangle, a head with its tail. `joins` finds
the figures that were made of several strokes, `heads` gives heads to their tails, and `read` puts
it all together. Neither the order of the strokes nor their direction plays any part.

Points are complex numbers, with y downwards. The *unit* is the height of the drawing, or half its
width if that is more.
"""
