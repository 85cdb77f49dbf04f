"""SignList in, files out: pages, book, browser bundle, and the folder that holds them."""
