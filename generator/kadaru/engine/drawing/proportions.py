"""The proportions of a sign, on a canvas 1 high. A name that ends in `_HEADS` is in head widths."""

HEAD_WIDTH = 1 / 3  # of a full-sized wedge; an inscribed sign scales all its lengths with its heads
HEAD_DEPTH = 0.72  # from the back of a head to where it has become stem, in head widths
HEAD_TO_LENGTH = 0.9  # a head is at most this wide for the length of its wedge
HORN_HEADS = 0.42  # how far a head keeps others off its axis: under a half, so that horns join
HEADROOM_HEADS = 0.42  # how far horizontals and hooks begin below the top of a vertical
OVERHANG = 0.04  # how far a horn, or the arm of a hook, may reach beyond the canvas
EASE = 0.15  # what a sign with no canvas letter adds to its least width, for each part that grows
SHORTEST_SIGN = 0.86  # a sign with no canvas letter is at least this wide, if it can grow
WIDEST_CANVAS = 3.0  # a sign with no canvas letter widens up to this, and is squeezed beyond it

# Straight wedges.
LEAST_LENGTH_HEADS = 1.2  # of a horizontal
LEAD_HEADS = 0.62  # from the back of a head to where other wedges may stand on its stem
STRAIGHT_CUT = 0.3  # what " takes off a horizontal, and ' or " off a vertical
INDENT_SHARE = 0.18  # ' sets a horizontal in by a head, and by this share of any further length
THREE_VERTICALS, MORE_VERTICALS = 0.86, 0.74  # the scale of so many like ones side by side
CUT_VERTICAL_HEAD = 0.76  # the head of a shortened vertical, for that of a whole one
DOUBLE_STEP_HEADS = 0.86  # from head to head of a double
VERTICAL_STEP_HEADS = 0.6  # the same for a vertical, which leaves its stem to the horizontals
DOUBLE_CROWDING = 0.7  # how much of a wedge's length each further head claims

# Diagonals.
DIAGONAL_RUN = 1.3  # the least width for its height
SHORT_RUN = 0.9  # the same where several stand side by side
LONG_RUN = 3.2  # the same where it closes on another wedge, as in `{du}` and `{dh}`
DIAGONAL_HEADS = 2.15  # whatever its height, a diagonal needs no more width than this
DIAGONAL_CUT = 0.29  # what ' and " take off, alone or together
DIAGONAL_HEAD = 0.92  # for that of a straight wedge
DIAGONAL_TUCK = 0.3  # how far its head is drawn in from the corner of its room, in head widths

# Hooks. One leans: the upper arm is the longer, and the point lies below the middle.
HOOK_HEADS = 2.0  # the height of a hook that has all the room it wants
HOOK_ASPECT = 1.25  # height to width
TALL_HOOK_HEADS = 1.4  # beyond this height a hook grows slimmer:
TALL_HOOK_WIDENING = 0.3  # it widens by this share of any further height
HOOK_RISE = 0.65  # the share of its height that lies above its point
HOOK_LEAN = 0.06  # the share of its width by which the upper arm ends later, and the lower sooner
HOOK_SCALES = {"": 1.0, "'": 0.8, '"': 0.62, "'\"": 0.46}
CLOSE_HOOK = 0.8  # the scale of a hook in a run of hooks, or right behind another wedge
EXPANDED_HOOK = 1.25  # the scale of a hook for each E

VOID_HEADS = 0.4  # the least width of a void in a row
WILDCARD_WIDTH = 0.5
TOUCHING = 0.01  # points this close count as one
