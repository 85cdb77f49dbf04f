from playwright.sync_api import expect

from tests.serving import serving


def test_the_preview_reloads_and_shows_a_failed_build_in_the_page(newcomer, project):
    page, sign = newcomer(service_workers="allow"), project / "signs/364.toml"
    text = sign.read_text("utf-8")
    with serving(project) as (port, _):
        page.goto(f"http://127.0.0.1:{port}/signs/364/")
        sign.write_text(text.replace("water", "rain"), "utf-8")
        expect(page.locator("main")).to_contain_text("rain")

        sign.write_text(text.replace("vv2]", "vv2"), "utf-8")
        expect(page.locator("#kadaru-preview [role=alert]")).to_contain_text("364.toml:")
        expect(page.locator("main")).to_contain_text("rain")

        sign.write_text(text, "utf-8")
        expect(page.locator("main")).to_contain_text("water")
        expect(page.locator("#kadaru-preview [role=alert]")).to_have_count(0)

        page.goto(f"http://127.0.0.1:{port}/soon/")
        (project / "pages/soon.md").write_text("# Here now")
        expect(page.locator("h1")).to_have_text("Here now")
        assert page.evaluate("caches.keys()") == []
