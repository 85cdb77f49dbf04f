"""What a user does on a page."""

from playwright.sync_api import expect


def started(page):
    page.wait_for_selector("#engine[data-state=ready]", state="attached")
    return page


def found(page):
    """The ids of the results, once they answer the last change."""
    expect(page.locator("#results")).to_have_attribute("aria-busy", "false")
    return page.eval_on_selector_all("[data-sign]", "all => all.map(item => item.dataset.sign)")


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


def traced(layout):
    """The strokes with which one would copy a form onto the pad."""
    scale = min(300, 500 / layout.width)
    for wedge in layout.wedges:
        ends = [(wedge.head + wedge.tail) / 2] if wedge.kind == "c" else [wedge.head, wedge.tail]
        yield tuple(50 + scale * part for end in ends for part in (end.real, end.imag))
