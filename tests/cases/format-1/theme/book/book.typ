// The page of the book, and the one part of it that Typst is asked for.

#import "common.typ": *

// A handout without the credits page names its sources at the foot of each sheet.
#let credit-line = if "credits" not in parts {
  let summaries = data.credits.map(credit => runs(credit.summary))
  let encoding = [Encoding: D. M. Stelzer, doi:10.1515/itit-2024-0067.]
  text(size: 6pt, fill: muted, (..summaries, encoding).join(" "))
}

#set document(
  title: book-title,
  description: if data.description != "" { data.description },
  date: none,
)
// Ligatures would join letters that are separate in a transliteration or a search.
#set text(font: serif, size: paper.size, lang: "en", hyphenate: false, ligatures: false)
#set par(leading: 0.5em, spacing: 0.9em)
#set page(
  width: paper.width,
  height: paper.height,
  margin: paper.margin,
  binding: if calc.odd(first-page) { left } else { right },
  header-ascent: 35%,
  footer-descent: 30%,
  footer: context {
    let number = text(size: paper.size, str(page-number()))
    if calc.odd(page-number()) {
      grid(columns: (1fr, auto), gutter: 2em, credit-line, number)
    } else {
      grid(columns: (auto, 1fr), gutter: 2em, number, align(right, credit-line))
    }
  },
)

#show heading: set text(size: paper.size, weight: "regular")
#show heading.where(level: 1): set text(size: paper.reading-size * 2, fill: accent)

#if this-part in ("title", "credits", "contents") {
  import "front.typ": contents, credits, title-page
  (title: title-page, credits: credits, contents: contents).at(this-part)()
} else if this-part in ("gottstein", "left", "right") {
  import "forms.typ": edge-index, gottstein-index
  if this-part == "gottstein" { gottstein-index() } else { edge-index(this-part) }
} else {
  include this-part + ".typ"
}
