"""The near match: how like a drawn or typed shape each form is."""
