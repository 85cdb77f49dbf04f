// The catalogue: an entry for each sign, with its drawings in the margin of its facts.

#import "common.typ": *

#let count = paper.columns.catalogue
#let margin = paper.sign * if count == 1 { 3 } else { 2.5 }
#let nested = data.catalogue.any(entry => "opens" in entry)

#let form-row(form) = (
  form-picture(form.form, paper.sign, most: margin - 4pt),
  grid.cell(align: horizon, par(leading: 0.4em, {
    form.gottstein
    if form.remarks != "" { text(fill: muted, size: 0.92em, "\u{2002}" + form.remarks) }
    linebreak()
    code(form.code)
  })),
)

#let fact-row((name, lines)) = (
  small-label(name),
  lines.map(line => par(runs(line))).join(),
)

#let entry-body(entry) = {
  let (id, name) = sign-at(entry.sign)
  let title = text(weight: "bold", fill: accent, id) + "\u{2002}" + name
  if "opens" in entry {
    show heading: none
    heading(level: 2, outlined: false, bookmarked: true, (scheme + " " + entry.opens).trim())
  }
  mark("catalogue", id)
  [#heading(level: if nested { 3 } else { 2 }, outlined: false, bookmarked: true, supplement: entry.cited.join(" · "), title)#entry-label(entry.sign)]
  grid(
    row-gutter: 2pt,
    ..entry.forms.map(form-row).flatten(),
  )
  if entry.facts != () {
    set par(hanging-indent: 0.9em)
    grid(row-gutter: 0.6em, ..entry.facts.map(fact-row).flatten())
  }
}

#let entry-block(entry) = {
  let body = entry-body(entry)
  let framed = block.with(width: 100%, stroke: (top: hairline), inset: (top: 0.65em), spacing: 1.05em)
  if entry.most-lines * paper.size * 1.2 < text-height { return framed(breakable: false, body) }
  context {
    let height = measure(framed(body), width: column-width(count)).height
    if height < text-height { return framed(breakable: false, body) }
    // Longer than a column, but a page of its own may hold it.
    if height < text-height * count and entry.sign > 0 { pagebreak(weak: true) }
    framed(stroke: none, body)
  }
}

#let show-range(ids) = text(weight: "bold", (scheme + " " + ids.join("–", default: "")).trim())

#let catalogue() = part-pages("catalogue", columns: count, show-range: show-range, {
  set par(spacing: 0.5em, leading: 0.42em)
  set grid(columns: (margin, 1fr))
  show heading: it => block(sticky: true, below: 0.6em, {
    text(size: 1.3em, it.body)
    h(1fr)
    text(size: 0.88em, fill: muted, it.supplement)
  })
  data.catalogue.map(entry-block).join()
})
