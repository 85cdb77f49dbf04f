// The catalogue: an entry for each sign, with its forms first and then what is known of it.

#import "pieces.typ": *

#let entries = json("catalogue.json")
#let width = column-width("catalogue")
#let nested = entries.any(entry => "opens" in entry)
// Across a whole page the forms stand beside the facts, and in a column above them.
#let side-by-side = paper.columns.catalogue == 1
#let forms-width = if side-by-side { width * 0.37 } else { width }
#let label-width = paper.size * 6.5
#let head-size = paper.size * 1.35

#let form-card(form) = box(baseline: top, {
  form-picture(form.form, paper.sign, most: forms-width)
  text(size: small, fill: muted, {
    if form.periods != "" { text(fill: accent, weight: "semibold", form.periods + " ") }
    (form.gottstein + " " + form.source).trim()
    if form.tags != "" { linebreak() + emph(form.tags) }
  })
})

#let form-cards(forms) = block(below: 0.9em, {
  set block(spacing: 0.3em)
  set par(leading: 0.4em, hanging-indent: 0pt)
  forms.map(form-card).join(h(paper.sign * 0.3, weak: true))
})

#let item((word, meaning)) = runs(word) + gloss(meaning)
#let fact-lines((name, items)) = par({
  let label = text(size: 0.88em, small-label(name))
  if name.len() > "Determinative".len() { label + h(0.6em) } else { box(width: label-width, label) }
  items.map(item).join(if name == "Notes" { linebreak() } else { "\u{a0}\u{a0}·\u{2002}" })
})

// The heading is what a bookmark shows. What is printed has more, and comes as its supplement.
#let entry-heading(entry) = {
  let (id, name, common) = sign-at(entry.sign)
  let printed = {
    text(size: head-size, weight: "bold", fill: accent, fitted(number(entry.sign), head-size, width))
    "\u{2002}" + called(entry.sign, head-size, width) + " "
    h(1fr)
    box(text(size: small, fill: muted, entry.cited.join(" · ")))
  }
  let head = heading(level: if nested { 3 } else { 2 }, supplement: printed, id + "\u{2002}" + name)
  [#head#entry-label(entry.sign)]
}

#let entry-body(entry) = {
  if "opens" in entry {
    show heading: none
    heading(level: 2, (scheme + " " + entry.opens).trim())
  }
  mark(sign-at(entry.sign).id)
  entry-heading(entry)
  let facts = entry.items.map(fact-lines).join()
  if side-by-side {
    grid(columns: (forms-width, 1fr), gutter: 1em, form-cards(entry.forms), facts)
  } else {
    form-cards(entry.forms)
    facts
  }
}

#let framed = block.with(width: 100%, stroke: (top: hairline), inset: (top: 0.7em), spacing: 1.2em)

// An entry is kept whole unless it is longer than a column.
#let entry-block(entry) = {
  let body = entry-body(entry)
  let at-most = entry.most-lines * paper.size * 1.2 + entry.forms.len() * paper.sign
  if at-most < text-height { return framed(breakable: false, body) }
  context {
    let height = measure(framed(body), width: width).height
    if height < text-height { return framed(breakable: false, body) }
    framed(stroke: none, body)
  }
}

#let show-range(ids) = text(weight: "bold", (scheme + " " + ids.join("–")).trim())

#let few-sources = marks.sources.len() <= most-sources-in-key
#let lead = {
  [Under each form stands its count of wedges: _a_~vertical, _b_~horizontal, _c_~hook or downward
    diagonal, _d_~upward diagonal. ]
  if marks.periods != () { marks.periods.map(pair => pair.join("\u{a0}")).join(", ") + ". " }
  if marks.sources != () and few-sources { [Sources of the forms: #source-list. ] }
  if not few-sources [The sources of the forms are numbered in brackets, and listed at the end. ]
  common-note
  if marks.doubt [A reading with ? is doubtful.]
}

#part-pages("catalogue", kind: "catalogue", lead: lead, show-range: show-range, {
  {
    set par(spacing: 0.6em, leading: 0.5em, hanging-indent: label-width)
    show heading: it => block(sticky: true, below: 0.8em, it.supplement)
    entries.map(entry-block).join()
  }
  if not few-sources {
    section-heading[Sources of the forms]
    par(source-list)
  }
})
