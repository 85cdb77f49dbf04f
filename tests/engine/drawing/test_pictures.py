"""Where wedges go. `pictures` explains the drawings."""

import pytest

from tests.engine.drawing.pictures import drawn, picture

PICTURES = {
    "a row runs left to right": (
        "[vvv]",
        """
        :  V   V   V
        :  |   |   |
        :  |   |   |
        :  |   |   |
        :  |   |   |
        :  |   |   |
        :  |   |   |
        """,
    ),
    "a column runs top to bottom": (
        "{hhh}",
        """
        :
        :>------------
        :
        :>------------
        :
        :>------------
        :
        """,
    ),
    "a crossing shares one box": (
        "(hv)",
        """
        :      V
        :      |
        :      |
        :>-----|------
        :      |
        :      |
        :      |
        """,
    ),
    "diagonals in a column meet": (
        "{du}",
        r"""
        :\
        : ....
        :     .....
        :          ...
        :     .....
        : ....
        :/
        """,
    ),
    "diagonals in a crossing cross": (
        "(du)",
        r"""
        : \          .
        :  ..      ..
        :    ..  ..
        :      ..
        :    ..  ..
        :  ..      ..
        : /          .
        """,
    ),
    "a tail reaches the stem of a vertical": (
        "[hv]",
        """
        :          V
        :          |
        :          |
        :>---------|
        :          |
        :          |
        :          |
        """,
    ),
    "a stack of either direction is drawn as a row": (
        "⟦hv⟧",
        """
        :          V
        :          |
        :          |
        :>---------|
        :          |
        :          |
        :          |
        """,
    ),
    "a vertical hangs from the stem of a horizontal": (
        "{hv}",
        """
        :
        :>-----V------
        :      |
        :      |
        :      |
        :      |
        :      |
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
    "each E adds a share": (
        "L[hEEh]",
        """
        :
        :
        :
        :>------------->----
        :
        :
        :
        """,
    ),
    "R keeps a wedge to its share": (
        "L[hRhv]",
        """
        :                V
        :                |
        :                |
        :>----->---------|
        :                |
        :                |
        :                |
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
    "a void without width stops kerning": (
        "L[h0'v]",
        """
        :                V
        :                |
        :                |
        :>-------------- |
        :                |
        :                |
        :                |
        """,
    ),
    "a void makes a column grow": (
        "L[h{v0}]",
        """
        :            V
        :            |
        :            |
        :>-----------|
        :
        :
        :
        """,
    ),
    "R holds such a column back": (
        "L[h{v0}R]",
        """
        :              V
        :              |
        :              |
        :>-------------|
        :
        :
        :
        """,
    ),
    "a column lets a neighbour in no further than all its children do": (
        "L[h{hv}]",
        """
        :
        :         >----V----
        :              |
        :>---------    |
        :              |
        :              |
        :              |
        """,
    ),
    "K lets it in as far as any child does": (
        "L[h{hv}K]",
        """
        :
        :       >----V------
        :            |
        :>-----------|
        :            |
        :            |
        :            |
        """,
    ),
    "A lets a row of verticals grow": (
        "L[h[vv]A]",
        """
        :          V    V
        :          |    |
        :          |    |
        :>---------|    |
        :          |    |
        :          |    |
        :          |    |
        """,
    ),
    "M leaves a margin": (
        "(hMv)",
        """
        :      V
        :      |
        :      |
        : >----|-----
        :      |
        :      |
        :      |
        """,
    ),
    "T turns a horizontal upwards": (
        "hT",
        """
        :
        :
        :        ..
        :      ..
        :    ..
        :   /
        :
        """,
    ),
    "T turns verticals downwards": (
        "[vv]T",
        r"""
        :
        :     \.
        :  \    ..
        :   ..    ..
        :     ..    .
        :       ..
        :
        """,
    ),
    "modifiers shorten and double": (
        "L[{h'h\"h2}v]",
        """
        :                V
        :                |
        :     >----------|
        :>-----------    |
        :                |
        :>--->-----------|
        :                |
        """,
    ),
    "a question mark inverts": (
        "[v?v]",
        """
        :   |     V
        :   |     |
        :   |     |
        :   |     |
        :   |     |
        :   |     |
        :   ?     |
        """,
    ),
    "verticals stand above horizontals": (
        "L[{hh}v]",
        """
        :                V
        :                |
        :>---------------|
        :                |
        :                |
        :>---------------|
        :                |
        """,
    ),
}


@pytest.mark.parametrize(("code", "expected"), PICTURES.values(), ids=PICTURES)
def test_picture(code, expected):
    assert picture(code) == drawn(expected)
