"""What the typesetting page asks."""

from __future__ import annotations

from ..text.typeset import Setting
from ..text.typeset import typeset as set_text
from . import Json, Service, look_of

NARROWEST_TABLET = 8  # sign heights; on a phone it is better to shrink than to break every word


def typeset(service: Service, asked: Json) -> Json:
    setting = Setting(**asked["setting"]).checked()
    look = look_of(asked)
    tablet = set_text(asked["text"], service.index, setting, look)
    if not setting.width and tablet.extent[0] > asked["room"]:  # in pixels: break to fit it
        setting = setting._replace(width=max(NARROWEST_TABLET, asked["room"] / look.size))
        tablet = set_text(asked["text"], service.index, setting, look)
    return {
        "svg": tablet.svg(lambda sign: asked["root"] + service.pages[service.positions[sign]]),
        "problems": [problem.message for problem in (*tablet.unknown, *tablet.warnings)],
        "cuneiform": tablet.cuneiform,
    }
