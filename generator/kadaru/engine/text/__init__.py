"""Transliteration in, a typeset tablet out. `typeset` is the way in.

text -> lines of written names (`lines`, `scan`) -> signs and their forms (`resolve`, `lexicon`)
-> placed rows (`arrange`, `pages`) -> SVG (`draw`).
"""
