// The indexes of forms: by Gottstein code, and by left and right edge.

#import "common.typ": *

#let sign-room = paper.index-sign * 2.4
#let name-room = column-width("forms") - sign-room - 2.6 * paper.size
#let digit = 0.49em

// Numbers line up on their last digit, and a name is cut to fit its line.
#let caption(sign) = {
  let (id, name) = sign-at(sign)
  let digits = id.position(regex("\D|$"))
  let room = int(name-room / (paper.size * 0.5)) - (id.clusters().len() - digits)
  let letters = name.clusters()
  if letters.len() > room {
    name = if room > 2 { letters.slice(0, room - 1).join() + "…" } else { "" }
  }
  let indent = if digits in (1, 2) { (3 - digits) * digit } else { 0pt }
  (indent + 0.4em, text(weight: "semibold", id), text(size: 0.8em, "\u{2002}" + name))
}

// Drawings line up on the edge that the index is about. The group's mark is repeated at its end,
// so that a page's running head starts with the group that runs on to it.
#let form-lines(forms, group-mark, flush: left) = par(leading: paper.index-sign * 0.16, {
  for (n, form) in forms.enumerate() {
    let (drawing, sign, alt) = form-at(form)
    let (indent, number, name) = caption(sign)
    let height = height-within(drawing, paper.index-sign, sign-room)
    let spare = sign-room - height * aspect(drawing)
    let drawn = box(baseline: height / 2 - 0.3 * paper.size, picture(drawing, height, alt))
    if n > 0 { linebreak() }
    if flush == right { h(spare) }
    to-entry(sign, drawn + h(indent + if flush == left { spare } else { 0pt }) + number)
    name
  }
  group-mark
})

#let band = block.with(
  sticky: true,
  breakable: false,
  width: 100%,
  fill: luma(236),
  above: 0.7em,
  below: 0.4em,
)

#let key(kinds, name-of) = block(above: 1em, {
  for kind in kinds {
    box(baseline: 30%, picture(kind.drawing, paper.index-sign * 0.85, kind.name))
    box(inset: (left: 0.35em), text(size: 0.9em, name-of(kind)))
    h(1fr, weak: true)
  }
  h(0pt)
})

#let gottstein-index() = part-pages(
  "gottstein",
  kind: "forms",
  lead: {
    [Count the wedges of each type; each head of a double wedge counts. Forms run by their total,
      then from the most _a_ to the fewest, and likewise by _b_, _c_ and _d_: a3, a2b1, a2c1, a1b2.]
    key(data.key.sorted(key: kind => kind.gottstein), kind => [*#kind.gottstein* #kind.name])
  },
  show-range: marks => {
    let ((first, _), (last, _)) = (marks.first(), marks.last())
    strong(if first == last { last } else { first.split().first() + "–" + last })
    "\u{2003}" + marks.map(array.last).join(" – ")
  },
  {
    show heading.where(level: 3): it => band(inset: 3pt, text(weight: "semibold", it.body))
    for section in json("gottstein.json") {
      section-heading(section.label)
      for group in section.groups {
        let group-mark = mark((section.label, group.label))
        heading(level: 3, group-mark + group.label)
        form-lines(group.forms, group-mark)
      }
    }
  },
)

#let edge-group(group, flush) = {
  let group-mark = mark((group.drawing, group.label))
  let room = sign-room - 4pt
  let height = height-within(group.drawing, paper.index-sign * 0.9, room)
  band(inset: 2pt, grid(
    columns: (room, 1fr),
    column-gutter: 4pt,
    align: (flush + horizon, horizon),
    picture(group.drawing, height, group.label),
    group-mark + heading(level: 3, group.label),
  ))
  form-lines(group.forms, group-mark, flush: flush)
}

#let edge-index(side) = part-pages(
  side,
  kind: "forms",
  lead: {
    [Look at the wedges along the sign’s #side edge. Of the types that you see there, take the first
      in the order below, and turn to its section. There, one type alone comes before mixtures, and
      few wedges before many. Long groups are divided by the wedges next inwards; the star in a
      heading is the rest of the sign. Within a group, forms with fewer wedges come first.]
    key(data.key, kind => kind.name)
  },
  show-range: marks => marks
    .map(((drawing, name)) => box(baseline: 28%, picture(drawing, paper.index-sign, name)))
    .join("\u{2002}to\u{2002}"),
  {
    show heading.where(level: 3): it => {
      set par(leading: 0.3em)
      text(size: paper.size * 0.8, it.body)
    }
    for (n, section) in json(side + ".json").enumerate() {
      section-heading(section.label, name: side + "-" + str(n))
      for group in section.groups { edge-group(group, if side == "left" { left } else { right }) }
    }
  },
)
