"""Corrections to placed wedges, made after the layout has given each its box."""
