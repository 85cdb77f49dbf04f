"""Hand copies for tests, drawn without the training code: hollow heads, in a pen of even width."""

from PIL import Image, ImageDraw

from kadaru.engine.drawing.layout import lay_out
from kadaru.engine.notation.parse import parse
from kadaru.engine.picture.grey import Picture

FINE = 4  # drawn this many times too large, for smooth lines


def copy_of(codes, height=50, gap=0.2, margin=1.0):
    """A line of signs, and the box of each. `gap` and `margin` are in heights of a sign."""
    lines, boxes, x = [], [], margin
    for code in codes:
        layout = lay_out(parse(code))
        drawn = [[p + complex(x, margin) for p in _outline(wedge)] for wedge in layout.wedges]
        xs = [point.real for line in drawn for point in line]
        lines += drawn
        box = (min(xs) - 0.05, margin - 0.05, max(xs) + 0.05, margin + 1.05)
        boxes.append(tuple(side * height for side in box))
        x = max(xs) + gap
    size = (round((x + margin) * height), round((1 + 2 * margin) * height))
    image, scale = Image.new("L", (size[0] * FINE, size[1] * FINE), "white"), height * FINE
    for line in lines:
        points = [(point.real * scale, point.imag * scale) for point in line]
        ImageDraw.Draw(image).line(points, "black", round(scale / 25))
    return image.reduce(FINE), boxes


def _outline(wedge):
    along = (wedge.tail - wedge.head) / abs(wedge.tail - wedge.head)
    side = along * 0.5j * wedge.width
    if wedge.kind == "c":
        notch = (wedge.head + wedge.tail) / 2
        return [wedge.head, wedge.tail - side * 1.2, notch, wedge.tail + side * 0.8, wedge.head]
    neck = wedge.head + along * wedge.width * 0.7
    return [wedge.tail, neck, wedge.head + side, wedge.head - side, neck]


def picture_of(image):
    return Picture(image.width, image.height, image.convert("L").tobytes())
