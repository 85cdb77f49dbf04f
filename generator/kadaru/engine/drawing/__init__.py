"""Tree in, picture out: `layout` places the wedges, `styles` outlines them, `svg` writes them.

Points are complex numbers, x + yj, on a canvas that is 1 high with y downwards.
"""
