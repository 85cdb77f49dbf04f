import re

import pytest

from kadaru.engine import prose
from kadaru.engine.names import Names
from kadaru.engine.signs import Compound, Form
from kadaru.engine.spelling import key
from kadaru.sources.load import load_signs
from kadaru.sources.report import Report
from tests.sources.samples import DAT, SIGN
from tests.support import shared

ONE_FORM = "1\n\tFORM\n\t\th\n"
SECTIONS = {
    "hittite": "HIT",
    "foreign": "HURR",
    "akkadian": "AKK",
    "logogram": "SUM",
    "determinative": "DET",
}


@pytest.mark.parametrize(
    "text",
    [
        *(DAT.replace("\t", " " * width) for width in (1, 2, 3, 4, 8)),
        DAT.replace("\tHIT\n\t\t", "    HIT\n        "),
        DAT.replace("\t\tšú", "\t\t šú"),
        DAT.replace("FORM", "Form"),
    ],
)
def test_other_indentation_reads_the_same(read, text):
    assert read("a.dat", text).signs == (SIGN,)


@pytest.mark.parametrize(
    ("entry", "form"),
    [
        ("L [h v] Old rare", Form("L [h v]", ("old", "rare"))),
        ("h2\tnew", Form("h2", ("new",))),
        ("*#", Form("*#")),
    ],
)
def test_a_code_ends_at_the_first_space_outside_its_brackets(read, entry, form):
    assert read("a.dat", f"1\n\tFORM\n\t\t{entry}").signs[0].forms == (form,)


def test_angle_brackets_are_italics_and_stars_are_stars(read):
    (sign,) = read(
        "a.dat", ONE_FORM + "\tAKK\n\t\t<ANA>\n\tNOTE\n\t\t<a> from *b*, 1 < 2 > 0"
    ).signs
    assert sign.readings[0].value == "ANA"
    assert prose.runs(sign.notes[0])[0] == (prose.ITALIC, "a")
    assert prose.plain(sign.notes[0]) == "a from *b*, 1 < 2 > 0"


def test_a_queried_value_is_doubtful_and_is_still_found(read):
    sign_list = read("a.dat", ONE_FORM + "\tHIT\n\t\tdal?\n\t\tmil/mel?\n\t\tu? o?\n\t\ta")
    assert [r.doubtful for r in sign_list.signs[0].readings] == [True, False, True, False]
    assert Names(sign_list).exactly("dal") == [0]


def test_a_repeated_id_is_kept_under_another_and_is_a_fault(read):
    report = Report()
    assert [sign.id for sign in read("a.dat", ONE_FORM * 3, report).signs] == ["1", "1-2", "1-3"]
    assert report.faults[0] == "a.dat:4: duplicate id '1', first used at a.dat:1; kept as '1-2'"


def test_all_errors_come_in_one_run_with_their_lines(write, errors):
    write("replacements.dat", "\nA B C\n")
    write("a.dat", "1\n\tFROM\n\t\th\n2\n\tFORM\n\t\t[hx]\n\t\t\tdeep\n3\n\t\th\n\tFORM\n\t\t  v")
    assert sorted(errors("a.dat")) == [
        "a.dat:11: the indentation is ambiguous: not in steps of 4 spaces",
        "a.dat:1: sign '1' has no form; give it at least one code",
        "a.dat:2: unknown section 'FROM'; did you mean 'FORM'?",
        "a.dat:6: bad code at character 3: expected a wedge (h v d u c), 0, * or an opening "
        "bracket, but found 'x'",
        "a.dat:7: indented too far: FORM entries have no meanings",
        "a.dat:8: sign '3' has no form; give it at least one code",
        "a.dat:9: indented too far: expected a section at most",
        "replacements.dat:2: expected a name, then signs joined by dots",
    ]


def test_replacements_name_the_compounds_of_their_first_sign(write, read):
    write("replacements.dat", "ÀM A.AN\nAM3 A.AN\nÉR A.IGI\nEŠA A.TIR\nÍD A.ENGUR\nX OTHER.LIST\n")
    ligatures = (
        "\tLIG\n\t\tA.AN (ÀM)\n\t\t\train\n\t\tA.IGI\n\t\t\ttear\n\t\tA.ZÌ (EŠA)\n\t\t\tflour"
    )
    assert read("a.dat", ONE_FORM + "\tNAME\n\t\tA\n" + ligatures).signs[0].compounds == (
        Compound("A.AN", ("rain",), "ÀM"),
        Compound("A.IGI", ("tear",), "ÉR"),
        Compound("A.ZÌ (EŠA)", ("flour",)),
        Compound("A.TIR", ("flour",), "EŠA"),
        Compound("A.ENGUR", (), "ÍD"),
    )


def facts_in_file(path):
    """Each (sign, section, entry, meaning), by a reader too plain to share a mistake with ours."""
    facts, trail, seen = set(), [], set()
    for line in filter(str.strip, path.read_text(encoding="utf-8").split("\n")):
        depth, text = len(line) - len(line.lstrip("\t")), re.sub("[<>]", "", line.strip())
        if depth == 0:
            text += "-2" * (text in seen)
            seen.add(text)
        trail[depth:] = [text]
        if depth == 2 and trail[1] == "NAME":
            facts |= {(*trail[:2], name) for name in text.split()}
        elif depth >= 2:
            facts.add((*trail[:2], *(" ".join(part.split()) for part in trail[2:])))
    return facts


def facts_in_list(sign_list):
    for sign in sign_list.signs:
        entries = [("FORM", " ".join((form.code, *form.tags)), ()) for form in sign.forms]
        entries += [(SECTIONS[r.kind], r.value, r.meanings) for r in sign.readings]
        entries += [("NAME", name, ()) for name in (sign.name, *sign.aliases)]
        entries += [("COMP", makeup, ()) for makeup in sign.makeup]
        entries += [("NOTE", prose.plain(note), ()) for note in sign.notes]
        entries += [("LIG", prose.plain(c.spelling), c.meanings) for c in sign.compounds]
        for section, entry, meanings in entries:
            entry = " ".join(entry.split())
            yield sign.id, section, entry
            yield from ((sign.id, section, entry, prose.plain(m)) for m in meanings)


@pytest.mark.parametrize(
    ("name", "signs", "forms"), [("hzl", 402, 1321), ("huehnergard", 196, 702), ("uga", 31, 32)]
)
def test_nothing_in_stelzers_lists_is_lost(read, name, signs, forms):
    path = shared(f"stelzer/{name}.dat")
    sign_list = read("alone.dat", path.read_bytes())
    assert (len(sign_list.signs), sum(len(s.forms) for s in sign_list.signs)) == (signs, forms)
    assert facts_in_file(path) - set(facts_in_list(sign_list)) == set()
    assert "Copyright 2025 Daniel Stelzer" in sign_list.credits[0].licence


def test_replacements_take_no_compound_away(read, stelzer):
    alone = read("alone.dat", shared("stelzer/hzl.dat").read_bytes())
    for before, after in zip(alone.signs, stelzer.signs, strict=True):
        for old, new in zip(before.compounds, after.compounds, strict=False):
            assert old.meanings == new.meanings
            assert key(old.spelling) in (key(new.spelling), key(f"{new.spelling} ({new.name})"))


@pytest.mark.parametrize("first", [[], ["hittite"]], ids=["alone", "merged"])
def test_every_replacement_leads_to_its_signs(first):
    names = Names(load_signs([*first, shared("stelzer/hzl.dat")]))
    compounds = (c for sign in names.signs for c in sign.compounds if c.name)
    spelled = {key(name): prose.plain(c.spelling) for c in compounds for name in c.name.split(", ")}

    def signs(spelling):
        return [names.exactly(part)[0] for part in spelling.split(".")]

    for line in shared("stelzer/replacements.dat").read_text(encoding="utf-8").splitlines():
        name, spelling = line.split()
        assert signs(spelled[key(name)]) == signs(spelling), name


def test_a_resaved_copy_of_stelzers_list_keeps_its_signs_and_credit(read):
    text = shared("stelzer/huehnergard.dat").read_text(encoding="utf-8")
    resaved = text.replace("\t", "  ").replace("\n", "\r\n").encode("utf-16")
    assert read("b.dat", resaved) == read("a.dat", text)
