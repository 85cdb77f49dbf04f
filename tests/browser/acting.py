"""What a user does on a page."""

from urllib.parse import parse_qs, urlsplit

from playwright.sync_api import expect

ON_PICTURE = """([x, y]) => {
  const image = document.querySelector(".frame img");
  const frame = image.parentElement.getBoundingClientRect();
  const point = new DOMMatrix(image.style.transform).transformPoint({ x, y });
  return [frame.left + point.x, frame.top + point.y];
}"""


def started(page):
    page.wait_for_selector("#engine[data-state=ready]", state="attached")
    return page


def found(page):
    """The ids of the results, once they answer the last change."""
    expect(page.locator("#results")).to_have_attribute("aria-busy", "false")
    return page.eval_on_selector_all("[data-sign]", "all => all.map(item => item.dataset.sign)")


def state(page):
    return parse_qs(urlsplit(page.evaluate("location.href")).query)


def strokes(page):
    """The wedges in the address."""
    text = state(page).get("strokes", [""])[0]
    numbers = [[int(n) for n in stroke.split(".")] for stroke in text.split("_") if stroke]
    return [["line" if len(stroke) == 4 else "hook", *stroke] for stroke in numbers]


def forms_of(index, sign_id):
    return index.forms_of[[sign.id for sign in index.signs].index(sign_id)]


def on_pad(page, x, y):
    """From the pad's own units, 600 by 400, to the window's."""
    page.locator("#pad").scroll_into_view_if_needed()
    box = page.locator("#pad").bounding_box()
    return box["x"] + x * box["width"] / 600, box["y"] + y * box["height"] / 400


def draw(page, *strokes):
    """Four numbers are a drag, and two a tap."""
    for stroke in strokes:
        page.mouse.move(*on_pad(page, *stroke[:2]))
        page.mouse.down()
        if len(stroke) == 4:
            page.mouse.move(*on_pad(page, *stroke[2:]), steps=3)
        page.mouse.up()


def track(page, *points):
    """One stroke through some points of the pad."""
    page.mouse.move(*on_pad(page, *points[0]))
    page.mouse.down()
    for point in points[1:]:
        page.mouse.move(*on_pad(page, *point), steps=2)
    page.mouse.up()


def drag(page, start, end, button="left"):
    page.mouse.move(*start)
    page.mouse.down(button=button)
    page.mouse.move(*end, steps=2)
    page.mouse.up(button=button)


def toucher(page):
    """A function that starts, moves or ends touches. Fingers are given as places in the window."""
    session = page.context.new_cdp_session(page)

    def touch(kind, *fingers):
        points = [{"x": x, "y": y, "id": n} for n, (x, y) in enumerate(fingers)]
        session.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": points})

    return touch


def on_picture(page, x, y):
    """From the pixels of the picture that is open to those of the window."""
    page.wait_for_selector(".frame img")
    return tuple(page.evaluate(ON_PICTURE, [x, y]))


def traced(layout):
    """The strokes with which one would copy a form onto the pad."""
    scale = min(300, 500 / layout.width)
    for wedge in layout.wedges:
        ends = [(wedge.head + wedge.tail) / 2] if wedge.kind == "c" else [wedge.head, wedge.tail]
        yield tuple(50 + scale * part for end in ends for part in (end.real, end.imag))
