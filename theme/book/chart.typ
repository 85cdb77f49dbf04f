// The V, CV and VC signs, on one sheet whatever their number.

#import "common.typ": *

#let (label: kind, consonants, columns) = json("chart.json")

// The measures of a card, for a drawing 1 high.
#let (card-height, widest, gap, letter) = (1.62, 1.7, 0.22, 0.2)
#let side = 1.8 * paper.size
#let room = (width: text-width - side, height: text-height - 10 * paper.size)

#let card-width((value, sign)) = {
  let (id, form) = sign-at(sign)
  let caption = letter * (value.clusters().len() + id.clusters().len()) + 0.1
  gap + calc.max(calc.min(aspect(form-at(form).drawing), widest), caption)
}

// The widths and heights of the table with at most so many cards abreast, and the size that fits.
#let plan(abreast) = {
  let lines(cell) = cell.chunks(abreast)
  let widths = columns.map(column => {
    gap + calc.max(..column.cells.map(lines).join().map(line => line.map(card-width).sum()))
  })
  let heights = range(consonants.len()).map(row => {
    gap + card-height * calc.max(1, ..columns.map(column => lines(column.cells.at(row)).len()))
  })
  let size = calc.min(room.width / widths.sum(), room.height / heights.sum(), paper.sign * 1.2)
  (abreast: abreast, widths: widths, heights: heights, size: size)
}
#let (abreast, widths, heights, size) = (1, 2, 3, 4, 8).map(plan).sorted(key: it => it.size).last()

#let card(item) = {
  let (value, sign) = item
  let (id, form) = sign-at(sign)
  box(width: card-width(item) * size, to-entry(sign, {
    box(form-picture(form, size, most: widest * size))
    linebreak()
    text(style: "italic", size: size * 0.46, value)
    text(size: size * 0.37, fill: muted, "\u{a0}" + id)
  }))
}

#let header(body) = text(size: paper.size * 1.2, fill: accent, body)
#let first-vc = 1 + columns.position(column => column.heading.ends-with("C"))

#part-pages(
  "chart",
  lead: [#kind values: a vowel alone, or with a consonant (C). Beside each is the sign’s number.],
  {
    set par(leading: size * 0.14)
    table(
      columns: (side, ..widths.map(width => width * 1fr)),
      rows: (2 * paper.size, ..heights.map(height => height / heights.sum() * calc.min(room.height, heights.sum() * size * 1.35))),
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
        (header(emph(consonant)),)
        for column in columns {
          (column.cells.at(row).chunks(abreast).map(line => line.map(card).join()).join(linebreak()),)
        }
      },
      table.hline(stroke: rule),
    )
  },
)
