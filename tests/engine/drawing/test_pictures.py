"""Where wedges go. `pictures` explains the drawings."""

import pytest

from tests.engine.drawing.pictures import drawn, picture

PICTURES = {
    "a row runs left to right": (
        "[vv]",
        """
        :    V   V
        :    |   |
        :    |   |
        :    |   |
        :    |   |
        :    |   |
        :    |   |
        """,
    ),
    "a column runs top to bottom": (
        "{hhh}",
        """
        :
        :
        : >----------
        : >----------
        :
        : >----------
        :
        """,
    ),
    "a crossing shares one room": (
        "(hv)",
        """
        :       V
        :       |
        :       |
        : >-----|----
        :       |
        :       |
        :       |
        """,
    ),
    "diagonals in a column meet": (
        "{du}",
        r"""
        :
        :
        : \... .
        :       ......
        :      ......
        : /...
        :
        """,
    ),
    "diagonals in a crossing cross": (
        "(du)",
        r"""
        :            .
        : \.       ..
        :   ..   ..
        :      ..
        :   ..   ..
        : /.       ..
        :            .
        """,
    ),
    "a tail reaches the stem of a vertical": (
        "[hv]",
        """
        :         V
        :         |
        :         |
        : >-------|
        :         |
        :         |
        :         |
        """,
    ),
    "a stack of either direction is drawn as a row": (
        "⟦hv⟧",
        """
        :         V
        :         |
        :         |
        : >-------|
        :         |
        :         |
        :         |
        """,
    ),
    "a vertical hangs from the stem of a horizontal": (
        "{hv}",
        """
        :
        :
        : >-----V----
        :       |
        :       |
        :       |
        :       |
        """,
    ),
    "verticals stand on a horizontal, behind its head": (
        "{[vv]h}",
        """
        :     V   V
        :     |   |
        :     |   |
        :     |   |
        :     |   |
        : >----------
        :
        """,
    ),
    "verticals stand above horizontals": (
        "L[{hh}v]",
        """
        :                V
        :                |
        :                |
        :>---------------|
        :>---------------|
        :                |
        :                |
        """,
    ),
    "a horizontal takes what verticals leave": (
        "L[vhv]",
        """
        :  V             V
        :  |             |
        :  |             |
        :  >-------------|
        :  |             |
        :  |             |
        :  |             |
        """,
    ),
    "horizontals share what is left evenly": (
        "L[hhv]",
        """
        :                V
        :                |
        :                |
        :>------->-------|
        :                |
        :                |
        :                |
        """,
    ),
    "E takes more of it": (
        "L[hEEhv]",
        """
        :                V
        :                |
        :                |
        :>---------->----|
        :                |
        :                |
        :                |
        """,
    ),
    "R takes none of it": (
        "L[hRhv]",
        """
        :                V
        :                |
        :                |
        :>---->----------|
        :                |
        :                |
        :                |
        """,
    ),
    "A lets a vertical take some": (
        "L[vAvh]",
        """
        :    V    V
        :    |    |
        :    |    |
        :    |    >---------
        :    |    |
        :    |    |
        :    |    |
        """,
    ),
    "a void pushes its neighbours apart": (
        "L[v0v]",
        """
        :  V             V
        :  |             |
        :  |             |
        :  |             |
        :  |             |
        :  |             |
        :  |             |
        """,
    ),
    "a void in a column pushes a wedge down": (
        "[v{0h}]",
        """
        :   V
        :   |
        :   |
        :   |
        :   |
        :   >--------
        :   |
        """,
    ),
    "a void without width keeps a tail off a stem": (
        "[h0'v]",
        """
        :          V
        :          |
        :          |
        : >------  |
        :          |
        :          |
        :          |
        """,
    ),
    "M leaves a margin": (
        "L(hMv)",
        """
        :         V
        :         |
        :         |
        : >-------|--------
        :         |
        :         |
        :         |
        """,
    ),
    "T turns a horizontal upwards": (
        "hT",
        """
        :
        :         ..
        :        ..
        :      ..
        :    /.
        :
        :
        """,
    ),
    "T turns verticals downwards": (
        "[vv]T",
        r"""
        :
        :      \
        :       ..
        :  \      .
        :    ..    ..
        :      ..
        :        .
        """,
    ),
    "modifiers shorten and double": (
        "L[{h'h\"h2}v]",
        """
        :                V
        :                |
        :    >-----------|
        :>-----------    |
        :                |
        :>-->------------|
        :                |
        """,
    ),
    "a question mark inverts": (
        "[v?v]",
        """
        :     | V
        :     | |
        :     | |
        :     | |
        :     | |
        :     | |
        :     ? |
        """,
    ),
    "hooks lie at the ends of tails": (
        "L[{hh}{cc}]",
        """
        :
        :
        :
        :>------------<
        :>------------<
        :
        :
        """,
    ),
    "tails pass a hook to reach a vertical": (
        "[{hhh}c'v]",
        """
        :          V
        :          |
        :>---------|
        :>-----<   |
        :          |
        :>---------|
        :          |
        """,
    ),
    "a sign between two horizontals is inscribed": (
        "L[{h(hv)h}v]",
        """
        :                V
        :                |
        :>--------V------|
        :         |      |
        :  >------|------|
        :>---------------|
        :                |
        """,
    ),
    "a vertical under a horizontal pierces only the next": (
        "L{h(hv)}",
        """
        :
        :
        :>------------------
        :          V
        :>---------|--------
        :          |
        :          |
        """,
    ),
    "two diagonals close round a sign": (
        "L{d[vv]u}",
        r"""
        :
        : \......
        :   V V  .......
        :   | |         ....
        :   | |  .......
        : /......
        :
        """,
    ),
    "a shortened diagonal closes on a nearly level one": (
        "L{d'u}",
        r"""
        :
        :
        :
        :      \.......
        :           ........
        : /.........
        :
        """,
    ),
    "diagonals stand on an upward one": (
        "{[ddd]u}",
        r"""
        :
        :
        :  \  \.\.
        :    .. . ....
        :   ......
        : /.
        :
        """,
    ),
}


@pytest.mark.parametrize(("code", "expected"), PICTURES.values(), ids=PICTURES)
def test_picture(code, expected):
    assert picture(code) == drawn(expected)
