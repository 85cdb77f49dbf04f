"""Text in, signs out."""
