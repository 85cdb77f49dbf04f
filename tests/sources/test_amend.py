import pytest

from kadaru.engine.signs import Compound, Form, Reading
from kadaru.sources.load import load_signs
from kadaru.sources.report import Report
from tests.support import ROOT

EARLIER = """id = "8"
name = "AN"
numbers = { MZL = "10" }
unicode = "U+1202D"
readings = [
  { kind = "hittite", value = "an", frequency = 9 },
  { kind = "logogram", value = "DINGIR, DIGIR", meanings = ["god"], doubtful = true },
]
compounds = [{ spelling = "*AN-NU*", meanings = ["this"] }]
notes = ["Old."]
forms = [{ code = "h", source = "A" }, { code = "v", source = "B", tags = "old" }, { code = "c" }]
"""


@pytest.fixture
def sources(write):
    write("base/8.toml", EARLIER)
    write("base/9.toml", 'id = 9\nforms = [{ code = "d" }]')
    return lambda text: ["base", write("fix.toml", f'amend = true\nid = "008"\n{text}')]


@pytest.fixture
def amend(sources):
    def amended(text):
        report = Report()
        sign = load_signs(sources(text), report).signs[0]
        assert report.warnings == []
        return sign

    return amended


def test_an_amendment_changes_only_what_it_states(amend):
    before = amend("")
    assert (before.id, before.name, len(before.forms)) == ("8", "AN", 3)
    after = amend('notes = "New."\nunicode = "U+12000"\nnumbers = { MZL = 11, ABZ = 13 }')
    numbers = (("ABZ", "13"), ("MZL", "11"))
    assert after == before._replace(notes=("Old.", "New."), unicode="𒀀", numbers=numbers)


def test_a_renamed_sign_keeps_its_earlier_name_as_an_alias(amend):
    sign = amend('name = "DINGIR"')
    assert (sign.name, sign.aliases) == ("DINGIR", ("AN",))


@pytest.mark.parametrize(
    ("entry", "logograms"),
    [
        ('value = "DINGIR", meanings = "deity"', [("DINGIR, DIGIR", ("deity",), True)]),
        ('value = "DIGIR", meanings = ["...", "sky"]', [("DINGIR, DIGIR", ("god", "sky"), True)]),
        ('value = "DINGIR", doubtful = false', [("DINGIR, DIGIR", ("god",), False)]),
        ('value = "DIĜIR", replaces = "DIGIR"', [("DINGIR, DIĜIR", ("god",), True)]),
        ('value = "DIGIR", drop = true', [("DINGIR", ("god",), True)]),
        ('value = "DINGIR, DIGIR", drop = true', []),
        ('value = "AN"', [("DINGIR, DIGIR", ("god",), True), ("AN", (), False)]),
    ],
)
def test_a_reading_is_changed_dropped_or_added(amend, entry, logograms):
    first, *rest = amend(f'readings = [{{ kind = "logogram", {entry} }}]').readings
    assert first == Reading("hittite", "an", (), 9)
    assert [(r.value, r.meanings, r.doubtful) for r in rest] == logograms


@pytest.mark.parametrize(
    ("forms", "codes"),
    [
        ('{ code = "Wh" }', "h v c Wh"),
        ('{ code = "u", main = true }', "u h v c"),
        ("{ number = 3, main = true }", "c h v"),
        ('{ code = "v", main = true }', "v h c"),
        ('{ number = 1, code = "u" }', "u v c"),
        ("{ number = 1, drop = true }, { number = 2, drop = true }", "c"),
        ('{ code = "v", drop = true }', "h c"),
    ],
)
def test_a_form_is_added_replaced_dropped_or_made_the_main_one(amend, forms, codes):
    assert [form.code for form in amend(f"forms = [{forms}]").forms] == codes.split()


def test_a_redrawn_form_keeps_its_tags_and_names_its_new_source(amend):
    forms = amend('forms = [{ number = 2, code = "u" }, { number = 1, tags = "new" }]').forms
    assert forms[:2] == (Form("h", ("new",), "A"), Form("u", ("old",), "fix.toml"))


def test_a_compound_is_found_without_its_italics(amend):
    sign = amend('compounds = [{ spelling = "AN-NU", meanings = "that" }, { spelling = "AN.BAR" }]')
    assert sign.compounds == (Compound("*AN-NU*", ("that",)), Compound("AN.BAR"))


def test_replace_starts_some_fields_or_the_whole_sign_afresh(amend):
    sign = amend('replace = ["forms", "notes"]\nforms = [{ code = "u" }]')
    assert ([form.code for form in sign.forms], sign.notes, len(sign.readings)) == (["u"], (), 2)
    sign = amend('replace = true\nname = "X"\nforms = [{ code = "u" }]')
    assert (sign.id, sign.name, sign.aliases, sign.readings, sign.unicode) == ("8", "X", (), (), "")


def test_a_whole_sign_needs_no_earlier_one_and_undoes_no_other_amendment(write):
    write("signs/a.toml", 'amend = true\nid = 1\nnotes = "See #1."')
    write("signs/b.toml", 'amend = true\nreplace = true\nid = 1\nforms = [{ code = "h" }]')
    report = Report()
    assert (load_signs(["signs"], report).signs[0].notes, report.warnings) == (("See #1.",), [])


def test_a_sign_can_be_dropped_and_a_reference_to_it_is_named(sources, write):
    report = Report()
    signs = load_signs(
        [*sources("drop = true"), write("n.csv", "id,notes\n9,See #8")], report
    ).signs
    assert [sign.id for sign in signs] == ["9"]
    assert report.warnings == ["n.csv:2: broken reference #8: no sign has this id"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("forms = [{ number = 4, drop = true }]", "3: the earlier sign has no form 4; it has 3"),
        ("forms = [{ number = -1, drop = true }]", "3: the earlier sign has no form -1"),
        ("forms = [{ main = true }]", "3: give the form's code, or the number"),
        ('forms = [{ number = 1, code = "[" }]', "3: bad code"),
        ('replace = "forms"', "2: sign '8' would be left with no form"),
        ('replace = "note"', "3: unknown field 'note'; did you mean 'notes'?"),
        ('readings = [{ kind = "hittite", value = "il", drop = true }]', "it has an (hittite)"),
    ],
)
def test_an_amendment_that_cannot_apply_is_refused_with_its_line(sources, errors, text, message):
    (error,) = errors(*sources(text))
    assert error.startswith("fix.toml:")
    assert message in error


def test_an_amendment_before_its_list_says_how_to_order_them(sources, errors):
    assert "name its list first" in errors(*reversed(sources("")))[0]


def test_the_keys_of_an_amendment_need_amend(write, errors):
    (error,) = errors(write("a.toml", 'id = 1\nforms = [{ code = "h", main = true }]'))
    assert error == "a.toml:2: main needs amend = true at the top of the file"


@pytest.mark.parametrize("header", ["id,name,notes,logogram", "id,name,notes,logogram,code"])
def test_a_table_without_codes_amends(sources, write, header):
    table = write("a.csv", f"{header}\n08,,Week 1.,DINGIR = ... | deity; AN = sky\n9,TUR")
    an, tur = load_signs(["base", table]).signs
    assert (an.name, an.notes, len(an.forms), tur.name) == ("AN", ("Old.", "Week 1."), 3, "TUR")
    assert [r.meanings for r in an.readings] == [(), ("god", "deity"), ("sky",)]


def test_a_table_without_codes_needs_the_signs_that_it_amends(sources, write, errors):
    table = write("a.csv", "id,notes\n8,a\n10,b")
    assert errors("base", table) == ["a.csv:3: amends sign '10', which no earlier source has"]
    assert "can only amend a list that is named before it" in errors(table)[0]
    assert "no code is needed" in errors("base", write("b.csv", "HZL,notes\n8,a"))[0]


def test_a_padded_reference_leads_to_its_sign(amend):
    assert amend('notes = "See #009."').notes[-1] == "See #9."


def test_many_losses_in_merging_make_one_warning(write):
    rows = "id,name,code,logogram\n" + "".join(f"{n},A,h,A = MEANING\n" for n in range(11))
    report = Report()
    load_signs([write("a.csv", rows), write("b.csv", rows.replace("MEANING", "other"))], report)
    assert report.warnings == [
        "b.csv: in merging, 11 meanings gave way to earlier ones; kadaru check lists them"
    ]


def test_the_manuals_examples_do_what_it_says(write):
    page = (ROOT / "docs/corrections.md").read_text("utf-8")
    for kind in ("toml", "csv"):
        example = write(f"a.{kind}", page.split(f"```{kind}\n")[1].split("```")[0])
        (ku,) = (sign for sign in load_signs(["hittite", example]).signs if sign.id == "206")
        assert [r.meanings[-2:] for r in ku.readings if r.value == "TUKUL"] == [("weapon", "mace")]
