// From the numbers of other sign lists to those of this one.

#import "pieces.typ": *

#let tables = json("concordance.json")
#let width = column-width("forms")
#let (theirs, ours) = (paper.size * 3, paper.size * 2.6)

#let row((number, sign)) = par(hanging-indent: theirs + ours, {
  let cell(room, words, body) = if words.len() > 4 { body + " " } else { box(width: room, body) }
  let id = sign-at(sign).id
  cell(theirs, number, fitted(number, paper.size, width))
  to-entry(sign, cell(ours, id, text(weight: "semibold", fitted(id, paper.size, width))))
  text(size: small, fitted(sign-at(sign).name, small, width - theirs - ours))
})

#part-pages(
  "concordance",
  kind: "forms",
  lead: [From a sign’s number in #tables.map(it => it.scheme).join(", ", last: " or ") to its
    number here, in bold.],
  {
    set par(spacing: 0.5em)
    for table in tables {
      let own = if scheme == "" { "here" } else { scheme }
      letter-group(table.scheme + " → " + own, table.rows, each(row))
    }
  },
)
