"""Transliteration in, a typeset tablet out. `typeset` is the way in.

text -> written names (`read/source`) -> signs in their forms (`read/signs`) -> rows and SVG (`set`)
"""
