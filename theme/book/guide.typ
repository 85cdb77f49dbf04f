// One page on how to find a sign. It describes only the parts that the book has.

#import "pieces.typ": *

#let size = paper.reading-size
#let example = json("guide.json")

#let air = size * if paper.height > 250mm { 1.9 } else { 1.05 }
#let (id, name) = sign-at(example.sign)

// The example, what to do with it, and the heading at which that arrives.
#let way(drawing, question, part, advice, arrival) = (
  picture(drawing, height-within(drawing, size * 3.8, size * 5.5), "The example sign"),
  [#text(weight: "semibold", question) #text(fill: accent, turn-to(part)). \ #advice],
  block(width: 100%, fill: shade, inset: 0.45em, align(center, arrival)),
)

#let by-edge(side, question, advice) = if side in example {
  let (drawing, heading, label) = example.at(side)
  way(drawing, question, side, advice, {
    set par(leading: 0.3em, spacing: 0.4em)
    block(picture(heading, size * 1.9, label))
    text(size: 0.75em, label)
  })
}

#let ways() = {
  let whole = form-at(example.form).drawing
  by-edge("left", [Is the start clear?])[
    Look at the wedges along the left edge, here in black, and then at those next to them.
  ]
  by-edge("right", [Is the start lost?])[
    Look at the wedges along the right edge, and work leftwards from there.
  ]
  if "gottstein" in parts {
    let advice = [
      Count each type by its letter above; this sign has #example.wedges wedges in all. Scribes
      varied, so try one more or one fewer if that fails.
    ]
    way(whole, [Is it whole?], "gottstein", advice, strong(example.gottstein))
  }
  if example.reading != none {
    let (value, italic) = example.reading
    let advice = [Look the reading up, and compare the forms in its entry with what you see.]
    way(whole, [Can you guess it?], "readings", advice, if italic { emph(value) } else { value })
  }
}

#let specimens(items, ..rows) = table(
  columns: (size * 5, ..items.map(item => (12 + item.name.len()) * 1fr)),
  align: (x, y) => horizon + if x == 0 { left } else { center },
  stroke: none,
  inset: (x: 0pt, y: 0.3em),
  [], ..items.map(item => picture(item.drawing, size * 2.4, item.name)),
  [], ..items.map(item => text(size: 0.85em, item.name)),
  ..rows.pos().map(((name, cell)) => (small-label(name), ..items.map(cell))).flatten(),
)

#part-pages("guide", {
  set text(size: size)
  set heading(bookmarked: false)
  show heading: set text(size: size * 1.15, weight: "semibold")
  show heading: set block(above: air * 1.25, below: air * 0.65)
  let code-row = ("Code", item => text(size: 1.15em, code(item.code)))

  [== Five types of wedge, in their traditional order]
  specimens(data.key, ("Gottstein", item => item.gottstein), code-row)

  let rows = ways()
  if rows != none {
    [== Start from what you can see]
    grid(
      columns: (auto, 1fr, size * 8.5),
      column-gutter: size * 1.5,
      row-gutter: air * 0.9,
      align: horizon,
      ..rows,
    )
    block(above: air)[
      Each way ends at the sign’s number, here #ahead-to-entry(example.sign, [*#id* #name]).
      #if "catalogue" in parts [
        That leads to its entry (#text(fill: accent, turn-to("catalogue"))), as a click on any line
        of an index does.
      ]
    ]
  }

  [== Search by code]
  [
    The website that goes with this book finds a sign from a drawing, a picture or a code. A code
    has a letter for each wedge, as above, and brackets put them together:
  ]
  specimens(example.compositions, code-row)
})
