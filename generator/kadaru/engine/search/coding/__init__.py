"""Codes that the engine writes: a short one for a form (`short`), and one for a drawing.

In a code, any two wedges stand in the relation of the innermost bracket that holds both: one is
left of the other, or above it, or they cross. `drawn` gives each wedge of a drawing its kind,
`relations` says for each two how likely each relation is, `nesting` finds the brackets that agree
best with that, and `write` spells them, with doubles and tenû. No sign list plays any part.
"""
