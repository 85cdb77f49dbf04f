"""Index in, font out.

`characters` says what is typed for each sign, `outlines` turns placed wedges into a glyph,
`features` says how the other forms are reached, and `assemble` makes the file of them.
`text_face` cuts down the face of the site's text, and `web` gives both fonts to the site.
"""
