// The catalogue: an entry for each sign, with its drawings in the margin of its facts.

#import "common.typ": *

#let entries = json("catalogue.json")
#let count = paper.columns.catalogue
#let margin = paper.sign * if count == 1 { 3.1 } else { 2.6 }
#let nested = entries.any(entry => "opens" in entry)

#let overhang = 0.9em // of a line that runs over

// The drawing hangs beside two lines of text. A grid would cost twice the time and memory.
#let form-lines(form) = par({
  let drawn = form-picture(form.form, paper.sign, most: margin - 4pt)
  box(width: margin, height: 0pt, inset: (top: 0.2em - drawn.height / 2), drawn)
  form.gottstein
  if form.remarks != "" { text(fill: muted, size: 0.92em, "\u{2002}" + form.remarks) }
  linebreak()
  h(-overhang)
  code(form.code)
})

// Across a whole page, short lines would leave it half empty, so they run on.
#let new-line = linebreak() + h(-overhang)
#let separator = if count == 1 { "\u{a0}\u{a0}·\u{2002}" } else { new-line }

#let fact-lines((name, lines)) = par({
  box(width: margin, text(size: 0.94em, small-label(name)))
  lines.map(runs).join(if name == "Notes" { new-line } else { separator })
})

#let entry-body(entry) = {
  let (id, name) = sign-at(entry.sign)
  let title = text(weight: "bold", fill: accent, id) + "\u{2002}" + name
  if "opens" in entry {
    show heading: none
    heading(level: 2, (scheme + " " + entry.opens).trim())
  }
  mark(id)
  let head = heading(level: if nested { 3 } else { 2 }, supplement: entry.cited.join(" · "), title)
  [#head#entry-label(entry.sign)]
  {
    set par(spacing: paper.sign - 1.4em)
    entry.forms.map(form-lines).join()
  }
  entry.facts.map(fact-lines).join()
}

#let framed = block.with(width: 100%, stroke: (top: hairline), inset: (top: 0.7em), spacing: 1.1em)

#let entry-block(entry) = {
  let body = entry-body(entry)
  if entry.most-lines * paper.size * 1.2 < text-height { return framed(breakable: false, body) }
  context {
    let height = measure(framed(body), width: column-width("catalogue")).height
    if height < text-height { return framed(breakable: false, body) }
    // Longer than a column, but a page of its own may hold it.
    if height < text-height * count and entry.sign > 0 { pagebreak(weak: true) }
    framed(stroke: none, body)
  }
}

#let show-range(ids) = text(weight: "bold", (scheme + " " + ids.join("–", default: "")).trim())

#part-pages("catalogue", kind: "catalogue", show-range: show-range, {
  set par(spacing: 0.62em, leading: 0.5em, hanging-indent: margin + overhang)
  show heading: it => block(sticky: true, below: 1.15em, {
    text(size: 1.3em, it.body)
    h(1fr)
    text(size: 0.88em, fill: muted, it.supplement)
  })
  entries.map(entry-block).join()
})
