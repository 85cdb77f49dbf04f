"""The proportions that sign lists in this notation assume, on a canvas 1 high."""

HEAD_WIDTH = 1 / 3
STRAIGHT_CUT = 1 / 3  # what ' or " takes off a horizontal or vertical
DIAGONAL_CUT = 0.29  # what they take off a diagonal, alone or together
HOOK_ASPECT = 2.0  # height to width
MARGIN_SHARE = 1 / 5
MARGIN_MOST = 0.1

# Ours, to keep heads clear of each other and of the edge.
HEAD_TO_LENGTH = 0.9  # a head is at most this wide for the length of its wedge
HEAD_DEPTH = 0.72  # from the back of a head to where it has become stem, in head widths
WILDCARD_WIDTH = 0.5
DIAGONAL_HEAD = 0.3
DIAGONAL_HEAD_TO_BOX = 1.1  # for the shorter side of its box
HEAD_CONTRAST = 1.4  # a short wedge's head is at most this much wider than the sign's middling one
DIAGONAL_TUCK = 0.6  # how much of a diagonal head's overhang is drawn back into its box
DOUBLE_CROWDING = 0.55  # how much of a wedge's length each further head claims
DOUBLE_STEP = 0.24  # from head to head of a double, as a share of its length
DOUBLE_STEP_TO_HEAD = (0.58, 0.9)  # the least and most of that step, in head widths
LEAST_HEAD_SHARE = 0.66  # crowding never narrows a head below this share of its width
BROAD_HEAD = 0.3  # the head of a long wedge broadens to this where there is room
MOST_BROADENING = 1.5  # for a horizontal
OVERHANG = 0.04  # how far beyond the canvas its horn may then reach
LONG_WEDGE = 2 / 3
LEGIBLE_HOOK = 0.32  # a smaller hook swells towards this height where there is room
MOST_SWELL = 1.6
SMALLEST_HEAD = 0.11  # a narrower head could not be told from its stem

# Headroom: how far below the top of a vertical its neighbours keep, in widths of its head.
STEM_HEADROOM = 0.88  # a stem that meets or crosses it
HORN_HEADROOM = 0.5  # the horn of a head, or the arm of a hook
MOST_HEADROOM = 0.2  # the share of their height that the neighbours give up at most
LOWEST_TIER = 0.3  # a lower part of a sign has no height to give up

HOOK_CLEARANCE = 0.055  # between a hook's arms and a stem or a head behind them
NESTING_HOOK = 1.6  # arms that reach this many times as far as the horns take a head between them
MOST_FLATTENING = 0.25  # the share of its depth that a hook gives up for that clearance
MOST_TRIM = 0.45  # the share of a tail that may be cut to keep it out of a head
TENU_KERN = (1 / 4, 1 / 8)  # how far K lets a neighbour into its start and its end
TENU_FILL = 0.92  # wedges leave the right corner of a tenû empty, so a row counts only this much
TENU_CLEARANCE = 0.03  # between a tail and the slanting side of a tenû

TOUCHING = 0.01  # points this close count as one


def hook_scale(modifiers: str) -> float:
    if "'" in modifiers:
        return 1 / 3 if '"' in modifiers else 2 / 3
    return 1 / 2 if '"' in modifiers else 1.0


def margin(width: float, height: float) -> float:
    return min(width * MARGIN_SHARE, height * MARGIN_SHARE, MARGIN_MOST)
