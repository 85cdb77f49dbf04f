"""A sign list in; pages, book, browser bundle and the output folder out. Start at `build`."""
