"""Drawing a sign and naming one in a picture, in Firefox and WebKit."""

from PIL import Image

from tests.browser.acting import ON_PICTURE
from tests.browser.others.driver import element
from tests.browser.others.test_main_paths import FOUND, NARROWEST_WEBKIT, OVERHANG, started

ON_PAD = """([x, y]) => {
  const point = new DOMPoint(x, y).matrixTransform(document.querySelector("#pad").getScreenCTM());
  return [point.x, point.y];
}"""
LINE = element("#line[aria-busy=false] [data-action=copy-text]") + "?.dataset.copy"
ORIENTATION, TURN_RIGHT = 0x0112, 6  # an Exif tag, and its value in a photo taken upright


def drag(other, place, *points):
    """`place` is a script that takes a point to the window."""
    in_window = other.run(f"{[list(point) for point in points]}.map({place})")
    other.drag([(round(x), round(y)) for x, y in in_window])


def open_picture(other, host, path):
    started(other, host.url + "search/?")
    other.run("localStorage.clear()")
    # Firefox's driver cannot fill a field that is hidden.
    other.run(f"document.body.appendChild({element('#photo')}).hidden = false")
    other.upload("#photo", path)
    other.wait_for(".frame img")


def ranked(other):
    return other.until(f"({FOUND}).length && ({FOUND})")


def test_a_sign_drawn_as_it_looks_is_found(other, host):
    started(other, host.url + "search/")
    drag(other, ON_PAD, (170, 130), (100, 200), (170, 270))
    drag(other, ON_PAD, (210, 60), (290, 60), (250, 110), (210, 60))
    drag(other, ON_PAD, (250, 110), (250, 220), (250, 340))
    drag(other, ON_PAD, (290, 200), (380, 200), (470, 200))
    assert ranked(other)[0] == "288"
    other.wait_for("#drawn-code[data-code='[cvh]']")


def test_signs_in_a_picture_make_a_line_that_survives_a_reload(other, host, hand_copy):
    path, signs = hand_copy
    open_picture(other, host, path)
    left, top, right, bottom = signs[0][1]
    drag(other, ON_PICTURE, (left, top), (right, top + 20), (right, bottom))
    for sign, _ in signs[:3]:
        assert sign in ranked(other)
        other.click(f"[data-sign='{sign}'] .figure")
    assert other.until(LINE) == "nu NINDA-an"
    following = ranked(other)
    other.resize(NARROWEST_WEBKIT, 900)
    other.open(host.url)  # Firefox's driver awaits no load between addresses with the same fragment
    started(other, host.url + "search/#picture")
    assert (ranked(other), other.until(LINE)) == (following, "nu NINDA-an")
    assert other.run(OVERHANG) == 0


def test_a_photo_is_read_the_way_up_that_it_is_shown(other, host, hand_copy, tmp_path):
    path, signs = hand_copy
    exif = Image.Exif()
    exif[ORIENTATION] = TURN_RIGHT
    with Image.open(path) as upright:
        stored = upright.convert("RGB").transpose(Image.Transpose.ROTATE_90)
    stored.save(tmp_path / "photo.jpg", exif=exif, quality=90)
    open_picture(other, host, tmp_path / "photo.jpg")
    sign, (left, top, right, bottom) = signs[2]
    drag(other, ON_PICTURE, (left, top), (right, top + 20), (right, bottom))
    assert sign in ranked(other)[:3]
