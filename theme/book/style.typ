// The measures, type and colours of the book. Copy this file alone to change its look.

#let serif = "Libertinus Serif"
#let mono = "DejaVu Sans Mono"

// Both are dark enough to photocopy. Nothing is told by colour alone.
#let accent = rgb("#7a2415")
#let muted = luma(70)
#let hairline = 0.3pt + luma(110)
#let rule = 0.7pt + black

#let large-paper = (
  margin: (inside: 25mm, outside: 16mm, top: 23mm, bottom: 19mm),
  size: 9pt, // of the catalogue and the indexes
  reading-size: 11pt, // of the pages that are read through
  columns: (catalogue: 2, forms: 4, readings: 5, words: 3),
  gutter: (catalogue: 10mm, forms: 4mm, readings: 6mm, words: 6mm),
  sign: 38pt, // the height of a sign in the catalogue
  index-sign: 26pt,
)

#let papers = (
  a4: large-paper + (width: 210mm, height: 297mm),
  letter: large-paper + (width: 8.5in, height: 11in),
  a5: (
    width: 148mm,
    height: 210mm,
    margin: (inside: 19mm, outside: 11mm, top: 18mm, bottom: 13mm),
    size: 8.5pt,
    reading-size: 9pt,
    columns: (catalogue: 1, forms: 3, readings: 4, words: 2),
    gutter: (catalogue: 0mm, forms: 3mm, readings: 4mm, words: 6mm),
    sign: 35pt,
    index-sign: 23pt,
  ),
)
