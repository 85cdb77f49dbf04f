// The index of readings.

#import "pieces.typ": *

#let (key, letters) = json("readings.json")
#let width = column-width("readings")

#let reading-lines(lines) = par(leading: 0.5em, {
  for (n, line) in lines.enumerate() {
    let id = sign-at(line.sign).id
    let styled = if line.italic { text.with(style: "italic") } else { it => it }
    let value = styled(fitted(line.value, paper.size, width))
    if line.doubtful { value += "?" }
    if line.mark != "" { value += text(size: small, fill: muted, " " + line.mark) }
    if n > 0 { linebreak() }
    mark(styled(line.value))
    to-entry(line.sign, {
      value
      // A number that does not fit goes to the next line, and takes its leader along.
      if may-overrun(line.value + line.mark + id, paper.size * 0.8, width) {
        context if measure(value + id).width + 5pt > width { linebreak() }
      }
      leader
      fitted(id, paper.size, width - 5pt)
    })
  }
})

#part-pages(
  "readings",
  kind: "readings",
  lead: {
    [The order is that of Assyriology: _ṣ_ and _š_ follow _s_, _ṭ_ follows _t_, and _ḫ_ stands
      with _h_. Readings that sound alike run by their index: _u_, _ú_, _ù_, _u₄_. Numbers are
      those of signs, not pages.]
    if key != () { " " + key.map(pair => pair.join("\u{a0}=\u{a0}")).join("; ") + "." }
  },
  show-range: catchwords,
  for (letter, lines) in letters { letter-group(letter, lines, reading-lines) },
)
