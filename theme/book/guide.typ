// One page on how to find a sign. It describes only the parts that the book has.

#import "common.typ": *

#let size = paper.reading-size
#let example = json("guide.json")

#let turn-to(part) = to-heading("part-" + part)[#part-titles.at(part), page~#pages.at("part-" + part, default: 0)]

#let way(drawing, question, part, body) = (
  picture(drawing, height-within(drawing, size * 3.8, size * 6.5), "The example sign"),
  [#text(weight: "semibold", question) #h(1fr) #text(fill: accent, turn-to(part)) \ #body],
)

#let by-edge(side, question, advice) = if side in example {
  let (drawing, heading, label) = example.at(side)
  way(drawing, question, side)[
    #advice The example stands under
    #box(baseline: 28%, picture(heading, size * 1.4, label)) “#label”.
  ]
}

#let ways() = {
  let whole = form-at(example.form).drawing
  by-edge("left", [Is the beginning clear?])[
    Look at the wedges along the left edge, here in black, and then at those next to them.
  ]
  by-edge("right", [Is the beginning lost?])[Do the same from the right edge, working leftwards.]
  if "gottstein" in parts {
    way(whole, [Can you count the wedges?], "gottstein")[
      Count those of each type, by the letters in the table above. The example has
      #example.wedges in all, and the code #example.gottstein. If a sign is not under your code,
      try one wedge more or fewer: scribes varied.
    ]
  }
  if "readings" in parts and example.reading != "" {
    way(whole, [Can you guess the reading?], "readings")[
      Look it up to test the guess. The example is under #example.reading, and under any other
      reading that it has.
    ]
  }
}

#let specimens(items, ..rows) = table(
  columns: (size * 5.5, ..items.len() * (1fr,)),
  align: (x, y) => horizon + if x == 0 { left } else { center },
  stroke: none,
  inset: (x: 0pt, y: 0.3em),
  [], ..items.map(item => picture(item.drawing, size * 2.4, item.name)),
  [], ..items.map(item => text(size: 0.9em, item.name)),
  ..rows.pos().map(((name, cell)) => (small-label(name), ..items.map(cell))).flatten(),
)

#part-pages("guide", {
  set text(size: size)
  set heading(bookmarked: false)
  show heading: set text(size: size * 1.15, weight: "semibold")
  show heading: set block(above: 1.4em, below: 0.7em)
  let (id, name) = sign-at(example.sign)
  let code-row = ("Code", item => text(size: 1.15em, code(item.code)))

  [== Five types of wedge, in their traditional order]
  specimens(data.key, ("Gottstein", item => item.gottstein), code-row)

  let rows = ways()
  if rows != none {
    [== Start from what you can see]
    grid(columns: (size * 7.5, 1fr), row-gutter: 1.1em, align: (horizon, horizon), ..rows)
    block(above: 1.1em)[
      Each way ends at the sign’s number, here #to-entry(example.sign, [*#id* #name]).
      #if "catalogue" in parts [
        That leads to its entry (#text(fill: accent, turn-to("catalogue"))), as a click on any line
        of an index does.
      ]
    ]
  }

  [== Read the entry]
  [
    Beside each form stand its Gottstein code, any tags, and the code from which it is drawn.
    Syllables are printed in _italics_, logograms in upright CAPITALS, and Akkadograms in
    _ITALIC CAPITALS_. In a code, brackets put wedges together:
  ]
  specimens(example.compositions, code-row)
})
