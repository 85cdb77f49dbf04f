// The index of meanings.

#import "pieces.typ": *

#let word((spelling, sign)) = {
  text(size: 0.92em, runs(spelling) + "\u{a0}")
  to-entry(sign, text(weight: "semibold", sign-at(sign).id))
}

#let sense((catchword, meaning, words)) = par({
  mark(catchword)
  meaning + "\u{2002}"
  words.map(word).join(", ")
})

#part-pages(
  "meanings",
  kind: word-columns,
  lead: [
    From a meaning to the logograms and compounds that have it, each with the number of its sign.
    An opening _to_, _a_ or _the_ does not count in the order.
  ],
  show-range: catchwords,
  {
    set par(hanging-indent: 1em, spacing: 0.5em)
    for (letter, lines) in json("meanings.json") { letter-group(letter, lines, each(sense)) }
  },
)
