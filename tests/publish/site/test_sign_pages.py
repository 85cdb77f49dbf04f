"""What the pages of the bundled list say of its signs."""

import pytest

from kadaru.engine.search.query import Query
from kadaru.engine.search.run import search
from tests.support import page


@pytest.fixture
def entry(hittite_site):
    return lambda sign: page(hittite_site, f"signs/{sign}")


def texts(part, selector):
    return [found.text for found in part.select(selector)]


def under(entry, heading):
    return texts(entry.find("h2", string=heading).parent, ".number")


def test_dated_forms_stand_side_by_side_oldest_first(entry):
    assert texts(entry(313), ".dated .period") == ["Old Script", "New Script", "Late New Script"]


def test_every_form_is_on_its_page_once(entry, hittite):
    for sign in hittite.signs[::7]:
        shown = sorted(int(plate["id"][5:]) for plate in entry(sign.id).select(".plate"))
        assert shown == list(range(1, len(sign.forms) + 1)), sign.name


def test_the_short_code_finds_the_form_and_the_drawing_code_is_a_click_away(entry, hittite_index):
    ki, sign = entry(313), next(sign for sign in hittite_index.signs if sign.id == "313")
    for code in texts(ki, ".plate code"):
        assert "313" in [each.sign for each in search(hittite_index, Query(code=code, exact=True))]
    assert texts(ki, "details:not([open]) code") == [form.code for form in sign.forms]
    assert [link["href"] for link in ki.select("details [download]")][:2] == ["1.svg", "2.svg"]


def test_common_signs_are_marked_and_common_readings_come_first(entry, hittite_site):
    assert "Common" in entry(237).select_one(".use").text
    assert not entry(283).select(".use .common")
    assert texts(entry(237), ".values dd")[0].startswith("DUMU")
    assert len(page(hittite_site, "signs").select(".entries .common")) == 100


@pytest.mark.parametrize(("sign", "known"), [(237, "DUMU"), (317, "wa"), (288, "ši")])
@pytest.mark.parametrize("address", ["signs", "gottstein", "left-edge"])
def test_an_index_shows_the_value_that_a_reader_knows(hittite_site, address, sign, known):
    link = page(hittite_site, address).select_one(f'main a[href="../signs/{sign}/"]')
    assert texts(link, ".known") == [known]


def test_a_doubtful_reading_has_its_question_mark(entry, hittite, hittite_site):
    doubtful = [(s.id, r.value) for s in hittite.signs for r in s.readings if r.doubtful]
    for sign, value in doubtful:
        assert f"{value}?" in entry(sign).select_one(".values").text
    assert len(page(hittite_site, "signs").select(".doubt")) == len(doubtful) > 0


def test_compounds_are_sorted_drawn_and_linked(entry):
    an = entry(8)
    assert texts(an, ".compounds .word")[:3] == ["AN.AŠ.AN", "AN.BAR", "AN.BAR.DÍM.DÍM"]
    run = an.find(id="AN.BAR").select(".run a:has(svg)")
    assert [link["href"] for link in run] == ["../../signs/8/", "../../signs/20/"]


def test_a_sign_names_the_compounds_that_it_does_not_begin(entry):
    links = {link.text: link["href"] for link in entry(115).select(".elsewhere .word")}
    assert links["MUNUS.LUGAL"] == "../../signs/297/#MUNUS.LUGAL"
    assert "LUGAL.GAL" not in links


def test_a_sign_leads_to_its_neighbours_and_relatives(entry):
    assert entry(343).select_one("[rel=prev]")["href"] == "../../signs/342/"
    assert entry(343).select_one("[rel=next]")["href"] == "../../signs/344/"
    assert under(entry(148), "Made of") == ["133", "364"]
    assert "148" in under(entry(133), "Part of")
    assert "208" in under(entry(206), "Easily confused with")


@pytest.mark.parametrize("address", ["gottstein", "left-edge", "right-edge"])
def test_an_index_by_shape_has_every_form_and_whole_names(hittite_site, hittite, address):
    index = page(hittite_site, address)
    links = {link["href"] for link in index.select(".tiles a")}
    assert len(links) == sum(len(sign.forms) for sign in hittite.signs)
    assert set(texts(index, ".tiles .name")) == {sign.name for sign in hittite.signs}


@pytest.mark.parametrize("address", ["compounds", "meanings"])
def test_an_index_of_words_leads_to_the_compound(hittite_site, address):
    link = page(hittite_site, address).select_one('a[href="../signs/11/#NU.G%C3%81L"]')
    assert "there is none" in link.find_parent(["li", "div"]).text
    assert link.select_one(".run").text == "\U00012261\U00012145"


def test_the_dating_table_has_a_column_for_each_period(hittite_site):
    dating = page(hittite_site, "dating")
    periods = ["Old Script", "Middle Script", "New Script", "Late New Script"]
    assert texts(dating.table, "thead th")[1:] == periods
    assert len(dating.select("tbody tr")) >= 40
    ki = dating.select_one('th a[href="../signs/313/"]').find_parent("tr")
    assert ki.select("td")[-1].a["href"] == "../signs/313/#form-3"
