// The book: its page, and its parts in the order that site.toml gives.

#import "common.typ": *
#import "front.typ": contents, credit-line, credits, title-page
#import "guide.typ": guide
#import "catalogue.typ": catalogue
#import "indexes.typ": edge-index, gottstein-index, reading-index
#import "chart.typ": chart

#set document(
  title: book-title,
  description: if data.description != "" { data.description },
  date: none,
)
// Ligatures would join letters that are separate in a transliteration or a search.
#set text(font: serif, size: paper.size, lang: "en", hyphenate: false, ligatures: false)
#set par(leading: 0.5em, spacing: 0.9em)
#set columns(gutter: paper.gutter)
#set page(
  width: paper.width,
  height: paper.height,
  margin: paper.margin,
  numbering: "1",
  header-ascent: 35%,
  footer-descent: 30%,
  footer: context {
    let number = text(size: paper.size, str(here().page()))
    if calc.odd(here().page()) {
      grid(columns: (1fr, auto), gutter: 2em, credit-line, number)
    } else {
      grid(columns: (auto, 1fr), gutter: 2em, number, align(right, credit-line))
    }
  },
)

#show heading: set text(size: paper.size, weight: "regular")
#show heading.where(level: 1): set text(size: paper.reading-size * 2, fill: accent)

#let makers = (
  title: title-page,
  credits: credits,
  contents: contents,
  guide: guide,
  catalogue: catalogue,
  gottstein: gottstein-index,
  left: edge-index.with("left"),
  right: edge-index.with("right"),
  readings: reading-index,
  chart: chart,
)
#for part in parts { makers.at(part)() }
