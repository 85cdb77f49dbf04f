"""Signs in, lines and pages out."""
