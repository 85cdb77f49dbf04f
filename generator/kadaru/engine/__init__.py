"""Everything that knows about wedges: notation, drawing, search and typesetting.

This very code runs in the browser, so it uses the standard library alone and touches no file and
no network. Data flows one way: code -> tree -> placed wedges -> outlines -> SVG.
"""
