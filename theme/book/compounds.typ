// The index of compounds.

#import "pieces.typ": *

#let compound((catchword, word, meaning, sign)) = par({
  mark(catchword)
  runs(word) + gloss(meaning) + "\u{a0}"
  to-entry(sign, text(weight: "semibold", sign-at(sign).id))
})

#part-pages(
  "compounds",
  kind: word-columns,
  lead: [
    Words written with several signs, sorted sign by sign. One that is read as another word stands
    under both, joined by =. The number is that of the sign whose entry lists it.
  ],
  show-range: words => catchwords(words.map(runs)),
  {
    set par(hanging-indent: 1em, spacing: 0.5em)
    for (letter, lines) in json("compounds.json") { letter-group(letter, lines, each(compound)) }
  },
)
