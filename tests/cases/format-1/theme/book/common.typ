// The data, and what every part does with it: drawings, links, runs of text, running heads.
//
// Typst hashes whatever a closure captures, each time it makes one. So code that runs for each
// sign reaches the data through the functions here, and never names `data` itself.

#import "style.typ": *

#let data = json("book.json")

// Each part is set by itself. It is told where it starts, and on which pages the labelled headings
// of the other parts fell.
#let this-part = sys.inputs.part
#let first-page = int(sys.inputs.first-page)
#let pages = json(bytes(sys.inputs.pages))
#let page-number() = first-page + here().page() - 1

#let paper = papers.at(data.paper)
#let text-width = paper.width - paper.margin.inside - paper.margin.outside
#let text-height = paper.height - paper.margin.top - paper.margin.bottom
#let column-width(kind) = {
  let count = paper.columns.at(kind)
  (text-width - (count - 1) * paper.gutter.at(kind)) / count
}

#let (title: book-title, numbering: scheme, parts) = data
#let part-titles = (
  credits: "Credits",
  contents: "Contents",
  guide: "How to find a sign",
  catalogue: "Catalogue",
  gottstein: "Gottstein index",
  left: "Index by left edge",
  right: "Index by right edge",
  readings: "Index of readings",
  chart: "Syllable chart",
)

#let (signs, forms) = data
#let drawings = json("drawings.json")
#let sign-at(sign) = signs.at(sign)
#let form-at(form) = forms.at(form)
#let aspect(drawing) = drawings.at(drawing).at(1)

// A drawing shrinks rather than outgrow `most`.
#let height-within(drawing, height, most) = calc.min(height, most / aspect(drawing))
#let picture(drawing, height, alt) = image(
  bytes(drawings.at(drawing).at(0)),
  format: "svg",
  height: height,
  alt: alt,
)
#let form-picture(form, height, most: text-width) = {
  let (drawing, alt) = form-at(form)
  picture(drawing, height-within(drawing, height, most), alt)
}

// A link to a labelled heading in any part.
#let to-heading(name, body) = link("book:" + name, body)

#let has-entries = "catalogue" in parts
#let entry-label(sign) = label("sign-" + str(sign))
#let to-entry(sign, body) = if has-entries { link("book:sign-" + str(sign), body) } else { body }

#let code(body) = text(font: mono, size: 0.74em, body)
#let small-label(body) = text(fill: muted, smallcaps(all: true, body))

#let run(item) = if type(item) == str { item } else {
  let (style, first, ..rest) = item
  if style == "italic" {
    text(style: "italic", first)
  } else if style == "raised" {
    super(typographic: false, size: 0.7em, first)
  } else if style == "link" {
    to-entry(rest.first(), first)
  } else {
    to-entry(first, box(baseline: 20%, form-picture(sign-at(first).form, paper.size * 1.2)))
  }
}
#let runs(items) = items.map(run).join()

// Running heads. A part leaves a mark at each thing that a reader may be leafing for.

#let mark(value) = [#metadata(value)<mark>]

// How many of the marks lie before a page.
#let marks-before(marks, page) = {
  let (low, high) = (0, marks.len())
  while low < high {
    let middle = calc.quo(low + high, 2)
    if marks.at(middle).location().page() < page { low = middle + 1 } else { high = middle }
  }
  low
}

// The first and last marks on this page, or the one that is still running.
#let page-range() = {
  let marks = query(<mark>)
  let (start, end) = (0, 1).map(n => marks-before(marks, here().page() + n))
  if end == 0 { return () }
  (calc.min(start, end - 1), end - 1).map(n => marks.at(n).value).dedup()
}

// The range stands at the outer edge, where the thumb is.
#let running-head(part, show-range) = context {
  set text(size: paper.size)
  let name = small-label(text(tracking: 0.05em, part-titles.at(part)))
  let range = if show-range != none { show-range(page-range()) }
  if calc.odd(page-number()) { name + h(1fr) + range } else { range + h(1fr) + name }
}

#let part-label(part) = label("part-" + part)

// A part starts a page. Its title and `lead` run across the columns that its `kind` has.
#let part-pages(part, kind: none, lead: none, show-range: none, body) = {
  let count = if kind == none { 1 } else { paper.columns.at(kind) }
  set columns(gutter: paper.gutter.at(kind)) if kind != none
  let opening = {
    [#heading(part-titles.at(part))#part-label(part)]
    if lead != none { block(above: 1.1em, text(size: paper.size * 1.05, lead)) }
  }
  let head = context if here().page() > 1 {
    running-head(part, show-range)
  } else if show-range != none {
    set text(size: paper.size)
    align(if calc.odd(page-number()) { right } else { left }, show-range(page-range()))
  }
  page(columns: count, header: head, {
    if count == 1 { block(below: 1.5em, opening) } else {
      place(top, scope: "parent", float: true, clearance: 1.6em, opening)
    }
    body
  })
}

// The heading of a stretch of an index. With a name, it can be linked to.
#let section-heading(body, name: none) = block(
  sticky: true,
  width: 100%,
  above: 1.7em,
  below: 0.7em,
  stroke: (bottom: rule),
  inset: (bottom: 0.45em),
  {
    show heading: set text(size: paper.size * 1.25, fill: accent, weight: "semibold")
    [#heading(level: 2, body)#if name != none { label(name) }]
  },
)
