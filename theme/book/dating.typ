// The signs whose forms changed from period to period, on one page, or else two, if they stay
// legible there.
//
// `pairs` are the signs with one form in each of the two usual periods, and stand several abreast.
// `others` need a column for every period.

#import "pieces.typ": *

#let (pairs, others) = json("dating.json")
#let (side, gutter, air) = (paper.size * 5, paper.size * 1.5, 3pt)
#let head-height = paper.size * 1.7
#let least-height = paper.index-sign * 0.75

// The width of each period's column, in forms.
#let shares(it) = range(it.periods.len()).map(n => {
  let counts = it.rows.map(((_, cells)) => cells.at(n).len())
  calc.max(1, calc.min(calc.max(..counts), 2) * 0.7)
})
#let abreast(it) = {
  let needed = side + gutter + shares(it).sum() * paper.index-sign * 1.35
  calc.clamp(int((text-width + gutter) / needed), 1, 3)
}
#let depth(it) = calc.ceil(it.rows.len() / abreast(it))

#let shown = (others, pairs).filter(it => it.rows != ())
#let fitting-height(sheets) = {
  let heads = (shown.len() + sheets - 1) * (head-height + paper.size * 1.5)
  (sheets * text-height - paper.size * 7 - heads) / shown.map(depth).sum() - air
}
#let one-sheet = fitting-height(1) >= least-height
#let fitting = (1, 2).map(fitting-height).filter(height => height >= least-height)
#let height = calc.min(paper.index-sign, fitting.first(default: paper.index-sign))

#let dated(it, rows, count) = {
  let width = (text-width + gutter) / count - gutter - side
  let widths = shares(it).map(share => width * share / shares(it).sum())
  let cell((forms, width)) = {
    let most = (width - air) / calc.clamp(forms.len(), 1, 2) - air
    let drawn(form) = box(height: height, align(horizon, form-picture(form, height, most: most)))
    forms.map(drawn).join(h(air, weak: true))
  }
  let row((sign, cells)) = (
    to-entry(sign, box(width: side - air, {
      text(weight: "semibold", fitted(number(sign), paper.size, side - air))
      " " + called(sign, small, side - air)
    })),
    ..cells.zip(widths).map(cell),
  )
  set par(leading: 0.3em)
  set table.cell(breakable: false)
  table(
    columns: (side, ..widths),
    rows: (head-height, auto),
    align: horizon,
    stroke: (x, y) => (bottom: if y == 0 { rule } else { hairline }, left: if x > 1 { hairline }),
    inset: (x, _) => (left: if x > 1 { air } else { 0pt }, right: 0pt, y: air / 2),
    table.header(..("Sign", ..it.periods).map(text.with(size: small, fill: accent))),
    ..rows.map(row).join(),
  )
}

#let spread(it) = block(spacing: paper.size * 1.5, {
  let count = abreast(it)
  if one-sheet or it != shown.last() {
    let tables = it.rows.chunks(depth(it)).map(rows => dated(it, rows, count))
    grid(columns: (1fr,) * count, gutter: gutter, ..tables)
  } else {
    columns(count, gutter: gutter, dated(it, it.rows, count))
  }
})

#part-pages(
  "dating",
  lead: [
    Each sign’s forms by period of the script, oldest first. Scribes kept old forms in use, so a
    tablet is no older than its youngest form. An empty cell means that this list dates no form to
    that period in particular. #common-note
  ],
  shown.map(spread).join(),
)
