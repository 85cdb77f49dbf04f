import json

from tests.support import build_project, page


def cards_of(site):
    return json.loads(
        (site / page(site, "practice").select_one("#card")["data-cards"]).read_bytes()
    )


def test_the_sets_cover_the_list_commonest_first(hittite_site, hittite):
    counts = {sign.id: sign.frequency for sign in hittite.signs}
    asked = [card["sign"] for card in cards_of(hittite_site)]
    assert sorted(asked) == sorted(counts)
    assert [counts[sign] for sign in asked] == sorted(counts.values(), reverse=True)
    sets = page(hittite_site, "practice").select("[name=set] option")
    ranges = [range(int(each["data-first"]) - 1, int(each["data-last"])) for each in sets]
    assert [n for each in ranges for n in each] == list(range(len(asked)))


def test_a_list_without_counts_claims_no_share_of_text(project):
    sets = page(build_project(project), "practice").select("[name=set] option")
    assert sets[0].text.startswith("Signs 1–")
    assert not any("%" in each.text for each in sets)
