// The V, CV and VC signs, on one sheet whatever their number.

#import "common.typ": *

#let (label: kind, consonants, columns) = json("chart.json")

// The measures of a card, for a drawing 1 high.
#let (widest, gap) = (1.7, 0.22)
#let least-caption = 6.3pt
#let side = 1.8 * paper.size
#let room = (width: text-width - side, height: text-height - 9 * paper.size)

#let card-width((value, sign), caption) = {
  let (id, form) = sign-at(sign)
  let letters = value.clusters().len() + id.clusters().len()
  gap + calc.max(calc.min(aspect(form-at(form).drawing), widest), caption * 0.44 * letters)
}

// The table with at most so many cards abreast, and the size of drawing at which it fits.
#let plan(caption, abreast) = {
  let lines(cell) = cell.chunks(abreast)
  let width(line) = line.map(card => card-width(card, caption)).sum()
  let widths = columns.map(column => gap + calc.max(..column.cells.map(lines).join().map(width)))
  let heights = range(consonants.len()).map(row => {
    let most = calc.max(1, ..columns.map(column => lines(column.cells.at(row)).len()))
    gap + most * (1.28 + 0.7 * caption)
  })
  let size = calc.min(room.width / widths.sum(), room.height / heights.sum(), paper.sign * 1.2)
  (caption: caption, abreast: abreast, widths: widths, heights: heights, size: size)
}

// Where room is short, the drawings give way before the captions become too small to read.
#let best-plan() = for caption in (0.44, 0.55, 0.66) {
  let best = (1, 2, 3, 8).map(plan.with(caption)).sorted(key: it => it.size).last()
  if best.size * caption >= least-caption or caption > 0.6 { return best }
}
#let (caption, abreast, widths, heights, size) = best-plan()
#let row-unit = calc.min(room.height / heights.sum(), size * 1.35)

#let card(item) = {
  let (value, sign) = item
  let (id, form) = sign-at(sign)
  box(width: card-width(item, caption) * size, to-entry(sign, {
    box(form-picture(form, size, most: widest * size))
    linebreak()
    text(style: "italic", size: size * caption, value)
    text(size: size * caption * 0.8, fill: muted, "\u{a0}" + id)
  }))
}
#let cards(cell) = cell.chunks(abreast).map(line => line.map(card).join()).join(linebreak())

#let header(body) = text(size: paper.size * 1.2, fill: accent, body)
#let first-vc = 1 + columns.position(column => column.heading.ends-with("C"))

#part-pages(
  "chart",
  lead: [#kind values: a vowel alone, or with a consonant (C). Beside each is the sign’s number.],
  {
    set par(leading: size * 0.14)
    set text(size: size * caption)
    table(
      columns: (side, ..widths.map(width => width * 1fr)),
      rows: (2 * paper.size, ..heights.map(height => height * row-unit)),
      align: center + horizon,
      inset: 0pt,
      stroke: (x, y) => (
        top: if y == 1 { rule } else if y > 1 { hairline },
        left: if x in (1, first-vc) { rule } else if x > 1 { hairline },
      ),
      table.header([], ..columns.map(column => header({
        show regex("[^C]"): emph
        column.heading
      }))),
      ..for (row, consonant) in consonants.enumerate() {
        (header(emph(consonant)), ..columns.map(column => cards(column.cells.at(row))))
      },
      table.hline(stroke: rule),
    )
  },
)
