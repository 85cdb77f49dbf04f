// The indexes of forms: by Gottstein code, and by left and right edge.

#import "pieces.typ": *

#let width = column-width("forms")
#let height = paper.index-sign
#let sign-room = calc.min(height * 1.95, width * 0.5)
#let widest-sign = width * 0.62 // a wide form takes room from its caption before it shrinks
#let gap = paper.size * 0.5

// Drawings line up on the edge that the index is about.
#let form-line(form, flush) = {
  let (drawing, sign, alt) = form-at(form)
  let size = height-within(drawing, height, widest-sign)
  let wide = size * aspect(drawing)
  let start = calc.max(sign-room, wide) + gap
  let room = width - start
  let drawn = picture(drawing, size, alt)
  let digits = text(weight: "semibold", fitted(number(sign), paper.size, room))
  let caption = digits + " " + called(sign, small, room)
  let indent = if flush == right { start - gap - wide } else { 0pt }
  let (id, name, known) = sign-at(sign)
  // Placing is less work for Typst than a grid, but only a grid grows with a long caption.
  to-entry(sign, if may-overrun(id + name + known, small, room * (size / small) / 1.6) {
    block(breakable: false, grid(
      columns: (start, room),
      align: horizon,
      pad(left: indent, drawn), caption,
    ))
  } else {
    block(width: 100%, height: size, breakable: false, {
      place(dx: indent, drawn)
      place(horizon, dx: start, block(width: room, caption))
    })
  })
}

// A group is marked at both ends, so that a running head starts with the group that runs on to it.
#let form-lines(group-mark, flush, forms) = {
  set block(spacing: height * 0.12)
  set par(leading: 0.3em)
  group-mark
  for form in forms { form-line(form, flush) }
  group-mark
}

#let band = block.with(breakable: false, width: 100%, fill: shade)

#let key(kinds, name-of) = block(above: 1em, {
  for kind in kinds {
    box(baseline: 30%, picture(kind.drawing, height * 0.62, kind.name))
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
      then from the most _a_ to the fewest, and likewise by _b_, _c_ and _d_: a3, a2b1, a2c1, a1b2. ]
    common-note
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
      for (label, forms) in section.groups {
        group(heading(level: 3, label), forms, form-lines.with(mark((section.label, label)), left))
      }
    }
  },
)

#let edge-group((drawing, label, forms), flush) = {
  let room = sign-room * 0.8
  let head = band(inset: 2pt, grid(
    columns: (room, 1fr),
    column-gutter: 4pt,
    align: (flush + horizon, horizon),
    picture(drawing, height-within(drawing, height * 0.75, room), label),
    heading(level: 3, label),
  ))
  group(head, forms, form-lines.with(mark((drawing, label)), flush))
}

#let edge-index(side) = part-pages(
  side,
  kind: "forms",
  lead: {
    [Look at the wedges along the sign’s #side edge. Of the types that you see there, take the first
      in the order below, and turn to its section. There, one type alone comes before mixtures, and
      few wedges before many. Long groups are divided by the wedges next inwards; the star in a
      heading is the rest of the sign. Within a group, forms with fewer wedges come first. A form whose
      edge can be taken in two ways stands under both. ]
    common-note
    key(data.key, kind => kind.name)
  },
  show-range: marks => marks
    .map(((drawing, name)) => box(baseline: 28%, picture(drawing, height * 0.7, name)))
    .join("\u{2002}to\u{2002}"),
  {
    show heading.where(level: 3): it => {
      set par(leading: 0.3em)
      text(size: small, it.body)
    }
    for (n, section) in json(side + ".json").enumerate() {
      section-heading(section.label, name: side + "-" + str(n))
      for it in section.groups { edge-group(it, if side == "left" { left } else { right }) }
    }
  },
)
