"""Codes that the engine writes: for a drawing (`write`), and a short one for a form (`short`)."""
