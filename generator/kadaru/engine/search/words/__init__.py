"""Finding signs by words: `meanings` searches the meanings, `patterns` runs regular expressions."""
