"""One small list in each format."""

from kadaru.engine.signs import Compound, Form, Reading, Sign

SIGN = Sign(
    id="302",
    name="ANŠE",
    forms=(Form("L[{h'h\"}v]", ("old", "rare")), Form("[{dd} v]")),
    readings=(Reading("hittite", "šú"), Reading("logogram", "ANŠE", ("donkey", "an *ass*"))),
    aliases=("DÙR",),
    makeup=("GÌR×PA",),
    compounds=(Compound("ANŠE.KUR.RA", ("horse",)),),
    notes=("Like #302, but longer",),
)

TOML = """format = 1
id = "302"
name = "ANŠE"
aliases = ["DÙR"]
makeup = ["GÌR×PA"]
readings = [
  { kind = "logogram", value = "ANŠE", meanings = ["donkey", "an *ass*"] },
  { kind = "hittite", value = "šú" },
]
compounds = [{ spelling = "ANŠE.KUR.RA", meanings = ["horse"] }]
notes = ["Like #302, but longer"]

[[forms]]
code = '''L[{h'h"}v]'''
tags = ["old", "rare"]

[[forms]]
code = "[{dd} v]"
"""

DAT = """302
\tSUM
\t\tANŠE
\t\t\tdonkey
\t\t\tan <ass>
\tHIT
\t\tšú
\tFORM
\t\tL[{h'h"}v]\told rare
\t\t[{dd} v]
\tNAME
\t\tANŠE DÙR
\tCOMP
\t\tGÌR×PA
\tLIG
\t\tANŠE.KUR.RA
\t\t\thorse
\tNOTE
\t\tLike #302, but longer
"""

CSV = (
    "id,name,code,tags,hittite,logogram,aliases,makeup,compounds,notes\n"
    '302,ANŠE,"L[{h\'h""}v]",old rare,šú,ANŠE = donkey | an *ass*,DÙR,GÌR×PA,'
    'ANŠE.KUR.RA = horse,"Like #302, but longer"\n'
    "302,ANŠE,[{dd} v],,,,,,,\n"
)

SAMPLES = {"a.toml": TOML, "a.dat": DAT, "a.csv": CSV}
