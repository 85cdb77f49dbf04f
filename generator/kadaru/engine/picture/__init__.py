"""A box in a picture of a hand copy -> how well each form of any list fits it.

`ink` cuts the box out and takes the paper away. One network turns that into a vector, another
turns a form's placed wedges (`features`) into a vector, and the two were trained to agree:
`recogniser` compares them. A third network finds where signs begin and end in a `line`.
"""
