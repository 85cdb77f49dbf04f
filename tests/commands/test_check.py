import re
from pathlib import Path

import pytest

from tests.support import shared


def write(name, text):
    Path(name).parent.mkdir(exist_ok=True)
    Path(name).write_text(text, encoding="utf-8")
    return name


def test_the_bundled_hittite_list_passes_with_ku_and_ma_noted(kadaru):
    result = kadaru("check")
    assert (result.exit_code, result.stderr) == (0, "")
    assert re.search(r"206 KU, 208 MA.*\[\{hhh\}v\]", result.stdout)
    assert re.search(r"^\d+ signs, \d+ forms: no faults, \d+ notes\.$", result.stdout, re.M)


def test_the_ugaritic_list_passes_and_its_h_is_not_its_kh(kadaru):
    result = kadaru("check", "--signs", "ugaritic")
    assert result.exit_code == 0
    assert "claimed" not in result.stdout


def test_notes_do_not_fail_the_check(kadaru):
    write(
        "a.csv",
        "id,name,code,hittite,logogram,makeup\n"
        "1,KU,[{hhh}v],ku; tú,,\n"
        "2,MA,L[{hh'h}v],tu₂,KU,\n"
        "3,NAG,(hv),,,KU×ZZ\n"
        "3,NAG,( h v ),,,\n",
    )
    result = kadaru("check", "--signs", "a.csv")
    assert result.exit_code == 0
    assert result.stdout == (
        "Readings claimed by more than one sign (1)\n  1 KU, 2 MA  tú (hittite)\n\n"
        "Unknown parts in a make-up (1)\n  3 NAG  ZZ in KU×ZZ\n\n"
        "Signs whose forms cannot be told apart (1)\n  1 KU, 2 MA  [{hhh}v]\n\n"
        "Signs that list one code twice (1)\n  3 NAG  forms 1 and 2 are both ( h v )\n\n"
        "3 signs, 4 forms: no faults, 4 notes.\n"
    )


def test_abridged_spellings_and_remarks_are_no_readings(kadaru):
    write("a.csv", "id,name,code,akkadian\n1,A,h,ag/k/q; ì (only in x)\n2,B,v,ig/k/q; u (not in x)")
    assert kadaru("check", "--signs", "a.csv").stdout == "2 signs, 2 forms: no faults, no notes.\n"


@pytest.mark.parametrize(
    ("name", "text", "line"),
    [
        ("a.dat", "1\n\tFORM\n\t\th\n\tNOTE\n\t\tSee #1\n\t\t<See #9>\n", 6),
        ("a.csv", "id,name,code,logogram\n1,A,h,\n1,A,v,A = see #1 or #9\n", 3),
        ("a.toml", 'id = 1\nforms = [{code = "h"}]\nnotes = [\n"See #1",\n"See #9",\n]', 5),
    ],
)
def test_a_broken_reference_fails_with_its_line(kadaru, name, text, line):
    result = kadaru("check", "--signs", write(name, text))
    assert result.exit_code == 1
    assert f"Faults (1)\n  {name}:{line}: broken reference #9" in result.stdout
    assert "1 fault" in result.stderr


def test_a_reference_may_lead_into_another_source(kadaru):
    write("a.csv", "id,name,code,notes\n900,A,h,Like #31\n")
    assert kadaru("check", "--signs", "a.csv", "--signs", "ugaritic").exit_code == 0


def test_a_duplicate_id_in_a_dat_file_fails(kadaru):
    result = kadaru("check", "--signs", write("a.dat", "1\n\tFORM\n\t\th\n1\n\tFORM\n\t\tv\n"))
    assert result.exit_code == 1
    assert "a.dat:4: duplicate id '1', first used at a.dat:1" in result.stdout


def test_errors_and_broken_references_come_in_one_run(kadaru):
    write("signs/a.toml", 'id = 1\nnotes = "See #9"\nforms = [{code = "h"}]')
    write("signs/b.toml", 'id = 1\nforms = [{code = "[h"}]')
    result = kadaru("check", "--signs", "signs")
    assert result.exit_code == 1
    for expected in ("b.toml:2: bad code", "b.toml:1: duplicate id", "a.toml:2: broken reference"):
        assert expected in result.stderr


def test_a_reference_into_an_unreadable_file_is_not_called_broken(kadaru):
    write("signs/a.toml", 'id = 1\nnotes = "See #2"\nforms = [{code = "h"}]')
    write("signs/b.toml", "id = 2\nforms = [")
    result = kadaru("check", "--signs", "signs")
    assert "b.toml:2: not valid TOML" in result.stderr
    assert "broken" not in result.stderr


def test_the_list_of_site_toml_is_the_default(kadaru):
    write("a.csv", "id,name,code\n1,A,h\n")
    write("site.toml", 'signs = ["a.csv"]')
    assert kadaru("check").stdout == "1 sign, 1 form: no faults, no notes.\n"


def test_against_lists_each_kind_of_disagreement(kadaru):
    header = "id,name,code,mzl,unicode\n"
    write("a.csv", header + "1,A,[hv],1,𒀀\n2,BA,h,2,\n3,DA,v,3,𒀀\n4,GA,c,,\n")
    write("b.csv", header + "1,a,{vh},,\n2,BA,v,2,\n2,BA,h2,,\n3,TA,v,4,𒀁\n5,KA,c,,\n")
    result = kadaru("check", "--signs", "a.csv", "--against", "b.csv")
    assert result.exit_code == 0
    assert result.stdout == (
        "No Gottstein code in common with b.csv (1)\n  2 BA  b1 here; a1 b2 there\n\n"
        "No name or reading in common with b.csv (1)\n  3 DA  DA here; TA there\n\n"
        "Another character or number in b.csv (2)\n"
        "  3 DA  U+12000 here; U+12001 there\n  3 DA  MZL 3 here; 4 there\n\n"
        "Not in b.csv (1)\n  4 GA\n\n"
        "Only in b.csv (1)\n  5 KA\n\n"
        "4 signs, 4 forms: no faults, a Gottstein code in common with b.csv "
        "for 2 of 3 shared signs (66.7%).\n"
    )


def test_lists_with_no_id_in_common_can_be_compared(kadaru):
    result = kadaru("check", "--signs", "ugaritic", "--against", write("b.dat", "X\n FORM\n  h"))
    assert result.stdout.endswith("no id in common with b.dat.\n")


def test_lists_that_are_numbered_differently_cannot_be_compared(kadaru):
    result = kadaru("check", "--against", "ugaritic")
    assert result.exit_code == 1
    assert "numbered by HZL and ugaritic by Letter" in result.stderr


@pytest.mark.parametrize(("name", "status"), [("hzl", 0), ("uga", 0), ("huehnergard", 1)])
def test_of_stelzers_lists_only_the_one_with_a_duplicate_id_fails(kadaru, name, status):
    result = kadaru("check", "--signs", shared(f"stelzer/{name}.dat"))
    assert result.exit_code == status
    assert ("duplicate id '96'" in result.stdout) == bool(status)


def test_check_reports_pages_and_book_in_one_run_and_writes_nothing(kadaru, tmp_path):
    write("site.toml", 'signs = ["ugaritic"]\n[book]\ntags = ["none"]')
    write("pages/a.md", "`draw:[`")
    write("pages/search.md", "")
    before = sorted(tmp_path.rglob("*"))
    result = kadaru("check")
    assert (result.exit_code, sorted(tmp_path.rglob("*"))) == (1, before)
    for expected in ("3 problems", "site.toml:3", "a.md:1", "has its own search"):
        assert expected in result.stderr


@pytest.mark.parametrize(
    ("name", "text"), [("templates/footer.html", "{{ nothing }}"), ("book/style.typ", "#let (")]
)
def test_check_tries_the_theme(kadaru, name, text):
    write("site.toml", 'signs = ["ugaritic"]')
    Path("theme").mkdir()
    write(f"theme/{name}", text)
    result = kadaru("check")
    assert (result.exit_code, f"{Path(name).name}:1" in result.stderr) == (1, True)


def test_an_output_folder_that_a_build_would_refuse_is_named(kadaru):
    write("site/thesis.tex", "")
    for options, status in (((), 0), (("--out", "site"), 1)):
        result = kadaru("check", "--signs", "ugaritic", *options)
        assert (result.exit_code, "no build of ours" in result.stderr) == (status, True)


def test_a_folder_of_signs_that_no_setting_names_gets_a_warning(kadaru):
    write("site.toml", 'signs = ["ugaritic"]')
    write("signs/1.toml", "")
    assert "Warning: signs: passed over" in kadaru("check").stderr
