"""Code in, trees out: the written tree (`parse`), its shape and normal form (`normalize`)."""
