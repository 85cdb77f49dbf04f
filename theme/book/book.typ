// The page of the book, and its parts in their order.

#import "pieces.typ": *

// A handout without the colophon says at the foot of each sheet where it comes from.
#let credit-line = if "credits" not in parts {
  let summaries = data.credits.map(credit => runs(credit.summary))
  let cited = data.colophon.at("Cite as").trim(".", at: end)
  let licence = if "Licence" in data.colophon { (data.colophon.Licence + ".",) } else { () }
  let encoding = [Encoding: D. M. Stelzer, doi:10.1515/itit-2024-0067.]
  show link: it => it.body // PDF/UA allows no link in a footer
  set par(leading: 0.35em)
  text(size: 6pt, fill: muted, ([From: #cited.], ..licence, ..summaries, encoding).join(" "))
}

#let about = json(bytes(sys.inputs.about))
#set document(
  title: about.title,
  description: if about.description != "" { about.description },
  author: if about.author != "" { about.author } else { () },
  date: none,
)
// Ligatures would join letters that are separate in a transliteration or a search.
#set text(font: serif, size: paper.size, lang: "en", hyphenate: false, ligatures: false)
#set par(leading: 0.5em, spacing: 0.9em)
#set page(
  width: paper.width,
  height: paper.height,
  margin: paper.margin,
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
// An index tells one sign from another, and the font's own are too small to read in print.
#show regex("[₀-₉ₓ]+"): set text(size: 1.35em, top-edge: 0pt, baseline: -0.03em)

#let set-part(part) = if part in ("title", "credits", "contents") {
  import "front.typ": contents, credits, title-page
  (title: title-page, credits: credits, contents: contents).at(part)()
} else if part in ("gottstein", "left", "right") {
  import "forms.typ": edge-index, gottstein-index
  if part == "gottstein" { gottstein-index() } else { edge-index(part) }
} else {
  include part + ".typ"
}

// Typst's first pass knows no headings, so it cannot set the links of an index. Leaving the indexes
// out of that pass saves the memory of a layout that would be thrown away.
#let indexes = ("gottstein", "left", "right", "readings", "compounds", "meanings", "concordance")
#for part in if this-part == none { parts } else { (this-part,) } {
  if part in indexes and has-entries {
    context if query(heading) != () { set-part(part) }
  } else {
    set-part(part)
  }
}
