"""An Index in, the files of the website out: pages, drawings, data and what works offline."""
