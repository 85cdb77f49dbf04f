"""The preview, with the full build held back, so that all that is served comes from drafts."""

import json
import queue
import re
import threading
from functools import partial
from types import SimpleNamespace

import pytest
from bs4 import BeautifulSoup

from kadaru.publish.build import build
from kadaru.publish.live import session as sessions
from kadaru.publish.live.building import Order, Outcome
from kadaru.publish.live.draft import look_alikes_in
from kadaru.publish.live.server import LiveHandler
from kadaru.publish.live.watching import changes
from kadaru.publish.preview import preview_server
from tests.serving import get
from tests.support import page


@pytest.fixture
def live(project, monkeypatch):
    outcomes = queue.Queue()
    monkeypatch.setattr(sessions, "build_apart", lambda *_: outcomes.get())
    monkeypatch.setattr(sessions, "_HEAD_START_SECONDS", 0)
    order = Order(project / "site", (), project / "site.toml", False, "cdn", "")
    session = sessions.Session(order, lambda state: None, lambda outcome: None)

    def edit(name, change):
        path = project / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(change(path.read_text("utf-8")) if callable(change) else change, "utf-8")
        session.refresh()

    def finish(outcome):
        while session.state.is_building:
            turn = session.state.turn
            outcomes.put(outcome)  # a build of an earlier edit may be the first to take one
            session.wait_for_turn_after(turn, 0.2)

    with preview_server(order.out, 0, "/list/", partial(LiveHandler, session=session)) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        fetch = partial(get, server.server_port)
        yield SimpleNamespace(
            session=session,
            edit=edit,
            finish=finish,
            get=fetch,
            page=lambda address: BeautifulSoup(fetch(f"/list/{address}")[2], "html.parser"),
        )
        server.shutdown()


def test_an_edit_shows_before_any_full_build(live, project):
    live.session.refresh()
    drawing = live.get("/list/signs/364/1.svg")[2]
    live.edit("signs/364.toml", lambda text: text.replace("water", "rain").replace("vv2", "vvv"))
    live.edit("pages/Урок.md", "# Новый")
    assert "rain" in live.page("signs/364/").main.text
    assert live.get("/list/signs/364/1.svg")[2] != drawing
    assert live.page("%D1%83%D1%80%D0%BE%D0%BA/").h1.text == "Новый"
    assert live.get("/list/signs/364?a=b")[1]["Location"] == "/list/signs/364/?a=b"
    assert not (project / "site").exists()


def test_a_draft_shows_what_the_full_build_writes(live, project):
    live.edit("signs/364.toml", lambda text: text.replace("vv2", "vvv"))
    alike = look_alikes_in(live.session.state.draft.sign_list)
    live.finish(Outcome(error="held back", look_alikes=alike))
    site = build(project / "other", config=project / "site.toml", pdf=False, pyodide="cdn").folder
    for address in ("", "about/", "signs/", "signs/364/", "readings/", "search/"):
        assert live.page(address).main == page(site, address).main


def test_all_that_a_drafted_page_names_is_served(live):
    live.edit("theme/static/custom.css", "a { color: teal }")
    named = set(re.findall(r"assets/[\w./-]+", str(live.page("search/"))))
    assert {live.get(f"/list/{name}")[0] for name in named} == {200}
    assert b"teal" in live.get(f"/list/{next(n for n in named if 'custom' in n)}")[2]


def test_a_project_that_starts_with_a_mistake_shows_it_as_text(live):
    live.edit("signs/1.toml", '"<script>" = 1')
    notice = live.page("").select_one("#kadaru-preview")
    assert "1.toml:1: unknown key '<script>'" in notice.text
    assert not notice.select("script")


def test_a_mistake_in_a_template_or_in_the_book_is_shown(live):
    live.edit("theme/templates/sign.html", "{{ nothing }}")
    assert "sign.html:1" in live.page("signs/8/").select_one("[role=alert]").text
    live.finish(Outcome(error="style.typ:3: unclosed"))
    assert live.page("about/").select_one("[role=alert]").text == "style.typ:3: unclosed"


def test_an_edit_asks_for_a_reload_and_a_mistake_does_not(live):
    live.session.refresh()
    box = live.page("").select_one("#kadaru-preview")
    ask = partial(live.get, f"/.kadaru/changes?turn={box['data-turn']}")
    live.edit("pages/about.md", "`draw:[`")
    news = json.loads(ask()[2])
    assert (news["edit"], "about.md:1" in news["notice"]) == (box["data-edit"], True)
    live.edit("pages/about.md", "Mended")
    assert json.loads(ask()[2])["edit"] != box["data-edit"]


def test_a_page_that_was_deleted_is_gone_at_once(live, project):
    live.session.refresh()
    live.finish(Outcome(build(**live.session.order._asdict())))
    assert live.get("/list/about/")[0] == 200
    assert live.get("/list/.kadaru-files.json")[0] == 404
    assert b"unregister" in live.get("/list/sw.js")[2]
    (project / "pages/about.md").unlink()
    live.session.refresh()
    status, _, body = live.get("/list/about/")
    assert (status, b"reload.js" in body, b"Content-Security" in body) == (404, True, False)


def test_changes_are_seen_in_new_folders_and_behind_links(tmp_path):
    pages, elsewhere = tmp_path / "pages", tmp_path / "elsewhere"
    elsewhere.mkdir()
    seen = queue.Queue()
    steps = [
        pages.mkdir,
        lambda: (pages / "week").symlink_to(elsewhere, target_is_directory=True),
        lambda: (elsewhere / "a.md").write_text("a"),
        (elsewhere / "a.md").unlink,
    ]

    def watch():
        for _, step in zip(changes(lambda: [pages]), [*steps, None], strict=False):
            if step is None:
                return seen.put("all")
            step()

    threading.Thread(target=watch, daemon=True).start()
    assert seen.get(timeout=60) == "all"


def test_the_sources_are_watched_from_the_start(live, project):
    before = live.session.inputs()
    live.session.refresh()
    assert (project / "signs" in before, live.session.inputs()) == (True, before)
