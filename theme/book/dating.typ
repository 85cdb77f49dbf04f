// The signs whose forms changed from period to period.

#import "pieces.typ": *

#let (periods, rows) = json("dating.json")
#let height = paper.index-sign * 1.1
#let side = paper.size * 7.5

// A period's column is wider the more forms it has.
#let shares = range(periods.len()).map(n => {
  let counts = rows.map(((_, cells)) => cells.at(n).len())
  1 + counts.sum() / counts.len()
})
#let narrowest = (text-width - side) * calc.min(..shares) / shares.sum()

#let cell(forms) = forms.map(form => box(form-picture(form, height, most: narrowest - 4pt)))
#let row((sign, cells)) = (
  to-entry(sign, {
    text(weight: "semibold", fitted(number(sign), paper.size, side - 4pt))
    " " + called(sign, paper.size, side - 4pt)
  }),
  ..cells.map(forms => cell(forms).join(h(height * 0.35, weak: true))),
)

#part-pages(
  "dating",
  lead: [
    Scribes kept older forms in use, so it is the latest form on a tablet that dates it. An empty
    cell means that this list dates no form to that period, not that the sign was unknown.
    #common-note
  ],
  {
    set table.cell(breakable: false)
    table(
      columns: (side, ..shares.map(share => share * 1fr)),
      align: horizon,
      stroke: (x, y) => (bottom: if y == 0 { rule } else { hairline }),
      inset: (x, y) => (x: 0pt, y: if y == 0 { 0.5em } else { 0.25em }),
      table.header(..("Sign", ..periods).map(column-head)),
      ..rows.map(row).join(),
    )
  },
)
