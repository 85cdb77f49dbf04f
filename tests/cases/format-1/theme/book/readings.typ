// The index of readings.

#import "common.typ": *

#let (key, letters) = json("readings.json")

#let dots = (thickness: 0.5pt, paint: muted, cap: "round", dash: (0pt, 2.5pt))
#let leader = box(width: 1fr, outset: (x: -2.5pt), stroke: (bottom: dots))

// A number that does not fit goes to the next line, and takes its leader along.
#let make-room(whole) = context if measure(whole).width > column-width("readings") { linebreak() }

#let reading-lines(lines) = par(leading: 0.5em, {
  for (n, line) in lines.enumerate() {
    let value = if line.italic { text(style: "italic", line.value) } else { line.value }
    if n > 0 { linebreak() }
    to-entry(line.sign, {
      value
      mark(value)
      if line.mark != "" { text(size: 0.8em, fill: muted, "\u{a0}" + line.mark) }
      if line.value.len() > 12 { make-room(line.value + line.mark + " " + sign-at(line.sign).id) }
      leader
      sign-at(line.sign).id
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
  show-range: values => strong(values.join(" – ")),
  for (letter, lines) in letters {
    section-heading(if letter == "…" { "Others" } else { letter })
    reading-lines(lines)
  },
)
