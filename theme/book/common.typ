// The data, and what every part does with it: drawings, links, runs of text, running heads.
//
// Typst hashes whatever a closure captures, each time it makes one. So code that runs for each
// sign reaches the data through the functions here, and never names `data` itself.

#import "style.typ": *

#let data = json("book.json")

// The page of the book. It needs `context`.
#let page-number() = here().page()

// For the templates of version 0.1, which set one part at a time: the part that is asked for, and
// the page of each labelled heading. Both are only filled in if a user's template names them.
#let this-part = sys.inputs.at("part", default: none)
#let pages = json(bytes(sys.inputs.pages))
#let first-page = 1

#let paper = papers.at(data.paper)
#let text-width = paper.width - paper.margin.inside - paper.margin.outside
#let text-height = paper.height - paper.margin.top - paper.margin.bottom
#let column-width(kind) = {
  let count = paper.columns.at(kind)
  (text-width - (count - 1) * paper.gutter.at(kind)) / count
}

#let (title: book-title, numbering: scheme, parts, titles: part-titles) = data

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

// A link to a labelled heading in any part. Where the book has no such heading, it is plain text.
#let to-heading(name, body) = context {
  if query(label(name)) == () { body } else { link(label(name), body) }
}

#let has-entries = "catalogue" in parts
#let entry-label(sign) = label("sign-" + str(sign))
// For the indexes. Typst's first pass leaves such a link empty, and it lays a link out anew when the
// target's page changes. So links before or among the entries use `to-heading`: if those grew in
// the second pass, every index would be set once more, with a third more memory.
#let to-entry(sign, body) = if has-entries { link(entry-label(sign), body) } else { body }

#let code(body) = text(font: mono, size: 0.74em, body)
#let small-label(body) = text(fill: muted, smallcaps(all: true, body))

#let run(item) = if type(item) == str { item } else {
  let (style, first, ..rest) = item
  if style == "italic" {
    text(style: "italic", first)
  } else if style == "raised" {
    super(typographic: false, size: 0.7em, first)
  } else if style == "link" {
    to-heading("sign-" + str(rest.first()), first)
  } else {
    let drawn = form-picture(sign-at(first).form, paper.size * 1.2)
    to-heading("sign-" + str(first), box(baseline: 20%, drawn))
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

#let part-label(part) = label("part-" + part)

// The first and last marks on this page, or the one that is still running in this part.
#let page-range(part: none) = {
  let marks = query(if part == none { <mark> } else { selector(<mark>).after(part-label(part)) })
  let (start, end) = (0, 1).map(n => marks-before(marks, here().page() + n))
  if end == 0 { return () }
  (calc.min(start, end - 1), end - 1).map(n => marks.at(n).value).dedup()
}

// The range stands at the outer edge, where the thumb is. A part's first page has its title below.
#let running-head(part, show-range) = context {
  set text(size: paper.size)
  let opens = query(part-label(part)).any(it => it.location().page() == here().page())
  let name = if not opens { small-label(text(tracking: 0.05em, part-titles.at(part))) }
  let marks = if show-range == none { () } else { page-range(part: part) }
  let range = if marks != () { show-range(marks) }
  if calc.odd(page-number()) { name + h(1fr) + range } else { range + h(1fr) + name }
}

// A handout without a title page has its subtitle under its first heading.
#let subtitle-of = if "title" not in parts and data.subtitle != "" {
  ((parts.first()): data.subtitle)
} else { (:) }

// A part starts a page. Its title and `lead` run across the columns that its `kind` has.
#let part-pages(part, kind: none, lead: none, show-range: none, body) = {
  let count = if kind == none { 1 } else { paper.columns.at(kind) }
  set columns(gutter: paper.gutter.at(kind)) if kind != none
  let opening = {
    [#heading(part-titles.at(part))#part-label(part)]
    if part in subtitle-of {
      block(above: 1em, text(size: paper.reading-size, style: "italic", subtitle-of.at(part)))
    }
    if lead != none { block(above: 1.1em, text(size: paper.size * 1.05, lead)) }
  }
  page(columns: count, header: running-head(part, show-range), {
    if count == 1 { block(below: 1.5em, opening) } else {
      place(top, scope: "parent", float: true, clearance: 1.6em, block(width: 100%, opening))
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
