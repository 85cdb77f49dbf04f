// The V, CV and VC signs, on one sheet whatever their number.

#import "common.typ": *

#let card((value, sign)) = to-entry(sign, box({
  set align(center)
  block(below: 2.5pt, form-picture(sign-at(sign).form, 19pt, most: 34pt))
  text(style: "italic", size: 9pt, value)
  text(size: 6.5pt, fill: muted, "\u{a0}" + sign-at(sign).id)
}))

#let syllables(chart) = {
  let first-vc = chart.columns.position(column => column.heading.ends-with("C"))
  let header(body) = text(size: 11pt, fill: accent, body)
  table(
    columns: chart.columns.len() + 1,
    align: center + horizon,
    inset: (x: 3pt, y: 3.5pt),
    stroke: (x, y) => (
      top: if y == 1 { rule } else if y > 1 { hairline },
      left: if x in (1, first-vc + 1) { rule } else if x > 1 { hairline },
    ),
    table.header([], ..chart.columns.map(column => header({
      show regex("[^C]"): emph
      column.heading
    }))),
    ..chart.consonants.enumerate().map(((row, consonant)) => (
      header(emph(consonant)),
      ..chart.columns.map(column => column.cells.at(row).map(card).join(h(4pt))),
    )).flatten(),
    table.hline(stroke: rule),
  )
}

#let chart() = part-pages(
  "chart",
  lead: [#data.chart.label values of a vowel alone, or with one consonant (C) before or after it.
    Beside each value stands the number of its sign.],
  block(height: 1fr, width: 100%, layout(room => {
    let body = syllables(data.chart)
    let size = measure(body)
    let factor = calc.min(room.width / size.width, room.height / size.height, 1.5)
    scale(factor * 100%, reflow: true, block(width: size.width, body))
  })),
)
