// The indexes of forms, by Gottstein code and by edge, and the index of readings.

#import "common.typ": *

#let count = paper.columns.forms
#let sign-room = paper.index-sign * 2.4
#let name-room = column-width(count) - sign-room - 2.6 * paper.size

// Numbers line up on their last digit. A name is cut to its line.
#let number-and-name(sign) = {
  let (id, name) = sign-at(sign)
  let digits = id.match(regex("^\d*")).text.len()
  let room = int(name-room / (paper.size * 0.5)) - (id.clusters().len() - digits)
  let letters = name.clusters()
  if letters.len() > room { name = if room > 2 { letters.slice(0, room - 1).join() + "…" } else { "" } }
  if digits in (1, 2) { h((3 - digits) * 0.48em) }
  text(weight: "semibold", id)
  text(size: 0.8em, "\u{2002}" + name)
}

// Drawings line up on the edge that the index is about.
#let form-line(side, form) = {
  let (drawing, sign, alt) = form-at(form)
  let height = height-within(drawing, paper.index-sign, sign-room)
  let spare = h(sign-room - height * aspect(drawing))
  let drawn = box(baseline: height / 2 - 0.3 * paper.size, picture(drawing, height, alt))
  to-entry(sign, {
    if side == "right" { spare + drawn } else { drawn + spare }
    h(0.45em)
    number-and-name(sign)
  })
}

#let form-lines(side, forms) = par(leading: 1pt, forms.map(form-line.with(side)).join(linebreak()))

#let section-heading(body, drawn: none, outlined: true) = block(
  sticky: true,
  width: 100%,
  above: 1.6em,
  below: 0.7em,
  stroke: (bottom: rule),
  inset: (bottom: 0.45em),
  {
    show heading: set text(size: paper.size * 1.3, fill: accent, weight: "semibold")
    heading(level: 2, outlined: outlined, bookmarked: true, body)
  },
)

#let group-heading = heading.with(level: 3, outlined: false, bookmarked: true)
#let band = block.with(sticky: true, breakable: false, width: 100%, fill: luma(236), above: 0.7em, below: 0.3em)

#let key(label-of, kinds) = block(above: 1em, grid(
  columns: kinds.len() * (auto, auto),
  column-gutter: (0.4em, 1.3em) * kinds.len(),
  align: horizon,
  ..kinds
    .map(kind => (picture(kind.drawing, paper.index-sign * 0.85, kind.name), text(size: 0.9em, label-of(kind))))
    .flatten(),
))

#let gottstein-group(group) = {
  band(inset: (x: 3pt, y: 3pt), mark("gottstein", group.label) + group-heading(group.label))
  form-lines("left", group.forms)
}

#let gottstein-section(section) = {
  section-heading(section.label, outlined: false)
  section.groups.map(gottstein-group).join()
}

#let wedge-count(code) = code.matches(regex("\d+")).map(n => int(n.text)).sum(default: 0)

#let gottstein-index() = part-pages(
  "gottstein",
  columns: count,
  lead: {
    [Count the wedges of each type. Forms run by their total, then from the most _a_ to the fewest,
      and likewise by _b_, _c_ and _d_: a3, a2b1, a2c1, a1b2. Each head of a double wedge counts.]
    key(kind => strong(kind.gottstein) + " " + kind.name, data.key.sorted(key: kind => kind.gottstein))
  },
  show-range: codes => {
    text(weight: "bold", codes.map(wedge-count).dedup().map(str).join("–") + " wedges")
    "\u{2003}" + codes.join(" – ")
  },
  {
    show heading.where(level: 3): set text(weight: "semibold")
    data.gottstein.map(gottstein-section).join()
  },
)

#let edge-group(side, group) = {
  let height = height-within(group.drawing, paper.index-sign * 0.9, sign-room - 6pt)
  band(inset: (x: 2pt, y: 2pt), grid(
    columns: (sign-room, 1fr),
    align: (if side == "right" { right } else { left } + horizon, horizon),
    pad(right: 3pt, picture(group.drawing, height, group.label)),
    mark(side, (group.drawing, group.label)) + group-heading(group.label),
  ))
  form-lines(side, group.forms)
}

#let edge-section(side, section) = {
  section-heading(section.label)
  section.groups.map(edge-group.with(side)).join()
}

#let drawn-range(groups) = (
  groups.map(((drawing, name)) => box(baseline: 28%, picture(drawing, paper.index-sign * 0.9, name))).join(" to ")
)

#let edge-index(side) = part-pages(
  side,
  columns: count,
  lead: {
    [Look at the wedges along the sign’s #side edge. Of the types that you see there, take the first
      in the order below, and turn to its section. There, few wedges come before many, and one type
      alone before mixtures. Long groups are divided by the wedges next inwards; the star in a
      heading is the rest of the sign. In a group, the simplest forms come first.]
    key(kind => kind.name, data.key)
  },
  show-range: drawn-range,
  {
    show heading.where(level: 3): set text(size: paper.size * 0.8)
    show heading.where(level: 3): set par(leading: 0.3em)
    data.at(side).map(edge-section.with(side)).join()
  },
)

#let leader = box(width: 1fr, inset: (x: 2pt), line(length: 100%, stroke: (thickness: 0.5pt, paint: muted, cap: "round", dash: (0pt, 2.5pt))))

#let reading-line(line) = {
  let value = if line.italic { text(style: "italic", line.value) } else { line.value }
  to-entry(line.sign, {
    value
    mark("readings", value)
    if line.mark != "" { text(size: 0.8em, fill: muted, " " + line.mark) }
    leader
    sign-at(line.sign).id
  })
}

#let reading-letter(letter) = {
  section-heading(if letter.letter == "…" { "Others" } else { letter.letter }, outlined: false)
  par(leading: 0.48em, letter.lines.map(reading-line).join(linebreak()))
}

#let reading-index() = part-pages(
  "readings",
  columns: paper.columns.readings,
  lead: {
    [The order is that of Assyriology: _ṣ_ and _š_ follow _s_, _ṭ_ follows _t_, and _ḫ_ stands with
      _h_. Readings that sound alike run by their index: _u_, _ú_, _ù_, _u₄_. Numbers are those of
      signs, not pages.]
    if data.readings.key != () {
      " " + data.readings.key.map(((mark, name)) => mark + "\u{a0}=\u{a0}" + name).join("; ") + "."
    }
  },
  show-range: values => text(weight: "bold", values.join(" – ")),
  data.readings.letters.map(reading-letter).join(),
)
