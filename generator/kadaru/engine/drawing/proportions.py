"""The proportions that sign lists in this notation assume, on a canvas 1 high."""

HEAD_WIDTH = 1 / 3
STRAIGHT_CUT = 1 / 3  # what ' or " takes off a horizontal or vertical
DIAGONAL_CUT = 0.29  # what they take off a diagonal, alone or together
HOOK_ASPECT = 2.0  # height to width
MARGIN_SHARE = 1 / 5
MARGIN_MOST = 0.1

# Ours, to keep heads clear of each other and of the edge.
HEAD_TO_LENGTH = 0.9  # a head is at most this wide for the length of its wedge
DIAGONAL_HEAD = 0.3
HEAD_CONTRAST = 1.4  # a short wedge's head is at most this much wider than the sign's middling one
DIAGONAL_TUCK = 0.6  # how much of a diagonal head's overhang is drawn back into its box
DOUBLE_CROWDING = 0.55  # how much of a wedge's length each further head claims
DOUBLE_STEP = 0.24  # from head to head of a double, as a share of its length
DOUBLE_STEP_TO_HEAD = (0.62, 0.9)  # the least and most of that step, in head widths
LEAST_HEAD_SHARE = 0.66  # crowding never narrows a head below this share of its width


def hook_scale(modifiers: str) -> float:
    if "'" in modifiers:
        return 1 / 3 if '"' in modifiers else 2 / 3
    return 1 / 2 if '"' in modifiers else 1.0


def margin(width: float, height: float) -> float:
    return min(width * MARGIN_SHARE, height * MARGIN_SHARE, MARGIN_MOST)
