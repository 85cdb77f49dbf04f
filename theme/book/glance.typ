// The main form of every sign, in the order of the list.

#import "pieces.typ": *

#let height = paper.index-sign
#let count = int(text-width / (height * 2.04))
#let room = text-width / count - 5pt

#let card(sign) = ahead-to-entry(sign, block({
  let drawn = form-picture(sign-at(sign).form, height, most: room)
  block(height: height, below: 0.35em, align(horizon, drawn))
  text(weight: "semibold", fill: accent, fitted(number(sign), small, room))
  " " + called(sign, small, room)
}))

#part-pages("glance", lead: [The main form of each sign. #common-note], {
  set text(size: small)
  set par(leading: 0.35em)
  set grid.cell(breakable: false)
  grid(
    columns: (1fr,) * count,
    align: center + top,
    inset: (x: 1pt, top: 0.4em, bottom: 0.6em),
    stroke: (y: hairline),
    ..range(signs.len()).map(card),
  )
})
