// The CVC signs, by their first consonant and their vowel.

#import "pieces.typ": *

#let (label: kind, vowels, rows) = json("cvc.json")
#let height = paper.index-sign * 0.85
#let side = 1.8 * paper.size

// A vowel's column is wider the more signs it has.
#let shares = range(vowels.len()).map(n => {
  calc.max(1.6, calc.pow(calc.max(..rows.map(((_, cells)) => cells.at(n).len())), 0.8)) * 1fr
})

#let card(item) = box(inset: (x: 0.35em), {
  set par(leading: height * 0.14)
  syllable-card(item, height, height * 2, paper.size)
})

#part-pages(
  "cvc",
  lead: {
    [#kind values of consonant, vowel and consonant. A sign stands once in a cell, by its usual
      value; its entry has the others. ]
    if rows.flatten().any(it => type(it) == dictionary and it.rare) [Rare values are grey.]
  },
  {
    set table.cell(breakable: false)
    table(
      columns: (side, ..shares),
      align: center + horizon,
      inset: (x: 0pt, y: 0.4em),
      stroke: (x, y) => (
        bottom: if y == 0 { rule } else { hairline },
        left: if x == 1 { rule } else if x > 1 { hairline },
      ),
      table.header([], ..vowels.map(vowel => column-head[C#emph(vowel)C])),
      ..for (consonant, cells) in rows {
        (column-head(emph(consonant)), ..cells.map(cell => cell.map(card).join()))
      },
    )
  },
)
