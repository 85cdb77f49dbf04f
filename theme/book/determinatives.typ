// The determinatives, each with its signs and its use.

#import "pieces.typ": *

#let height = paper.index-sign
#let room = height * 2.5
#let number-width = paper.size * 2.6

#let row((value, use, sign, drawings)) = {
  let wide = drawings.map(((drawing, _)) => aspect(drawing) + 0.1).sum()
  let size = calc.min(height, room / wide)
  (
    drawings.map(((drawing, name)) => box(picture(drawing, size, name))).join(h(size * 0.1)),
    {
      text(size: paper.size * 1.1, runs(value))
      if use != () { linebreak() + text(size: 0.92em, fill: muted, runs(use)) }
    },
    to-entry(sign, text(weight: "semibold", fitted(sign-at(sign).id, paper.size, number-width))),
  )
}

#part-pages(
  "determinatives",
  kind: "catalogue",
  lead: [
    A determinative is not spoken: it tells what kind of thing a word names. In a transliteration
    it is raised.
  ],
  {
    set par(leading: 0.4em)
    set grid.cell(breakable: false)
    grid(
      columns: (room + paper.size / 2, 1fr, number-width),
      align: (horizon, horizon, horizon + right),
      inset: (y: 0.35em),
      stroke: (y: hairline),
      ..json("determinatives.json").map(row).join(),
    )
  },
)
