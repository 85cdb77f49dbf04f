// What several parts are built from: captions, leaders, and groups that repeat their heading.

#import "common.typ": *

#let marks = data.marks
#let small = paper.size * 0.85 // of captions; nothing but a footer is smaller
#let shade = luma(236)
// A style.typ of version 0.1 has no columns for the indexes of compounds and meanings.
#let word-columns = if "words" in paper.columns { "words" } else { "forms" }

#let ahead-to-entry(sign, body) = to-heading("sign-" + str(sign), body)
#let page-of(name) = context query(label(name)).map(it => str(it.location().page())).join()
#let turn-to(part) = {
  let name = "part-" + part
  to-heading(name)[#part-titles.at(part), page~#page-of(name)]
}

// A paragraph that Python marked as running from right to left also starts at the right.
#let paragraph(items) = {
  let first = items.first(default: "")
  set text(dir: rtl) if type(first) == str and first.starts-with("\u{2067}")
  par(runs(items))
}

// No name is cut off. One that may be too long for `width` can break after each of its joints,
// and a stretch without joints that is still too long is set smaller, or at last broken anywhere.
#let may-break = box() // unlike a zero-width space, it leaves the name whole for a search
#let widest-letter = 0.78 // in ems, on average over a name
#let may-overrun(name, size, width) = name.clusters().len() * widest-letter * size > width
#let fitted(name, size, width) = if not may-overrun(name, size, width) { name } else {
  let stretch(found) = context {
    let share = width / calc.max(measure(found.text).width, 1pt)
    if share >= 1 { found.text } else if share > 0.8 {
      text(size: size * share * 0.99, found.text)
    } else { found.text.clusters().join(may-break) }
  }
  name.matches(regex("[^.×+& ]*[.×+& ]+|[^.×+& ]+")).map(stretch).join(may-break)
}

// A sign's name, and beside it the value that readers know, if that is another.
#let called(sign, size, width) = {
  let it = sign-at(sign)
  text(size: size, {
    fitted(it.name, size, width)
    if it.known != "" {
      let style = if it.known-is-italic { "italic" } else { "normal" }
      text(style: style, fill: muted, " " + fitted(it.known, size, width))
    }
  })
}
#let dot = "•" // marks a common sign
#let number(sign) = {
  let (id, common) = sign-at(sign)
  if common { id + dot } else { id }
}
#let common-note = if marks.common > 0 and signs.any(it => it.common) [
  #dot marks the #marks.common commonest signs.
]

#let dots = (thickness: 0.5pt, paint: muted, cap: "round", dash: (0pt, 2.5pt))
#let leader = h(2pt) + box(width: 1fr, stroke: (bottom: dots)) + h(2pt)

#let gloss(meaning) = if meaning != () { text(fill: muted, " " + runs(meaning)) }

// A group of an index, whose lines `set-lines` sets. Its head stands again at the top of each column
// that it runs on to. That takes a grid, which Typst lays out anew for each of those columns. So
// that the work grows no faster than the list, a group starts afresh after `most` lines.
#let group(head, lines, set-lines, most: 120, above: 0.7em, gap: 0.4em) = {
  for some in lines.chunks(most) {
    v(above, weak: true)
    if some.len() > 2 {
      grid(columns: 100%, row-gutter: gap, grid.header(head), set-lines(some))
    } else {
      block(breakable: false, head + v(gap, weak: true) + set-lines(some))
    }
  }
}

#let letter-group(letter, lines, set-lines) = group(
  section-heading(if letter == "…" { "Others" } else { letter }),
  lines,
  set-lines,
  most: 500,
  above: 1.5em,
  gap: 0.6em,
)
#let each(set-line) = lines => lines.map(set-line).join()
#let catchwords(words) = strong(words.join(" – "))

#let column-head(body) = text(size: paper.size * 1.15, fill: accent, body)

// The sources of the forms. A longer list than this stands at the end of the catalogue.
#let most-sources-in-key = 8
#let source-list = {
  let named((mark, source)) = if mark != "" { mark + "\u{a0}" + source } else {
    source + if marks.sources.len() > 1 { " if unmarked" }
  }
  marks.sources.map(named).join("; ")
}

// A sign over one of its values, for the charts. A rare value stands back.
#let syllable-card((value, sign, drawing, rare), height, most, size) = to-entry(sign, {
  let (id, form) = sign-at(sign)
  box(picture(drawing, height-within(drawing, height, most), form-at(form).alt))
  linebreak()
  text(style: "italic", size: size, fill: if rare { luma(100) } else { black }, value)
  text(size: size * 0.85, fill: muted, "\u{a0}" + id)
})
