// Every abbreviation and mark that the book uses.

#import "pieces.typ": *

#let size = paper.reading-size * 0.92
#let section(title, ..rows) = {
  let rows = rows.pos().filter(row => row != none)
  if rows == () { return }
  heading(level: 2, bookmarked: false, title)
  grid(columns: (size * 8, 1fr), column-gutter: size, row-gutter: 0.6em, ..rows.join())
}
#let has(role) = role in marks.roles

#let numbered-in((name, work)) = (
  fitted(name, size, size * 8),
  if name == scheme [The numbers of this book] else [The sign’s number in another list]
    + if work != () [: #runs(work)],
)

#part-pages("key", {
  set text(size: size)
  show heading: set text(size: size * 1.15, weight: "semibold")
  show heading: set block(above: 1.5em, below: 0.75em)

  section(
    "Signs",
    ..marks.schemes.map(numbered-in),
    if marks.unicode { ([U+…], [The sign’s code point in Unicode]) },
    if common-note != none { (dot, [One of the #marks.common commonest signs]) },
    ..signs
      .filter(it => it.known != "" and it.known-is-italic and it.common)
      .chunks(signs.len())
      .map(((it, ..)) => (
        [#it.name #text(fill: muted, emph(it.known))],
        [A sign’s name, then its usual value where that is another],
      )),
  )
  section(
    "Forms",
    ([a1b2c3], [Gottstein code: so many verticals (a), horizontals (b), hooks and downward
      diagonals (c), and upward diagonals (d)]),
    ..marks.periods.map(((mark, name)) => (text(fill: accent, weight: "semibold", mark), name)),
    ..if marks.sources.len() > most-sources-in-key {
      (([\[1\], \[2\], …], [The source of the form; see the end of the catalogue]),)
    } else {
      marks.sources.map(((mark, source)) => (
        if mark == "" [no mark] else { mark },
        [Source of the form: #source],
      ))
    },
  )
  section(
    "Readings",
    if has("syllable") { (emph[an], [A syllable or letter]) },
    if has("logogram") { ([LUGAL], [A logogram: a word sign, named in Sumerian]) },
    if has("logogram") and marks.joined { (emph[A-NA], [An Akkadogram: a word spelled in Akkadian]) },
    if has("determinative") { ([#run(("raised", "d"))UTU], [A determinative before a word]) },
    if has("logogram") { ([_u_, _ú_, _ù_, _u₄_], [The first to fourth signs with one sound]) },
    if has("logogram") { (emph[uₓ], [A value that has no number yet]) },
    if marks.doubt { ([?], [A doubtful reading]) },
    ..marks.kinds,
    if "chart" in parts or "cvc" in parts {
      ([V, CV, VC, CVC], [A syllable’s pattern of vowel (V) and consonants (C)])
    },
  )
  section("Signs together", ..marks.joints)
})
