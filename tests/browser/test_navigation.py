import pytest
from playwright.sync_api import expect

from tests.browser.reader import check_joint_answers, follow_link, page_with


@pytest.fixture(scope="module")
def joint(site):
    return page_with(site, "joint")


def test_one_python_serves_the_whole_visit(page, online_url, joint):
    pythons = []
    page.on("worker", lambda worker: worker.url.startswith("data:") and pythons.append(worker))
    page.goto(online_url + joint)
    check_joint_answers(page, angle=11)
    title = page.title()

    page.locator(".md-header .md-logo").click()
    expect(page).to_have_url(online_url + "index.html")
    follow_link(page, online_url + "manual/offline.html")
    expect(page.locator("h1")).to_be_focused()
    page.locator(".md-header .md-logo").click()  # From another depth than that of the first page.
    expect(page).to_have_url(online_url + "index.html")

    follow_link(page, online_url + joint)
    expect(page).to_have_title(title)
    check_joint_answers(page, angle=12)
    assert len(pythons) == 1


def test_back_and_forward_keep_the_inputs_and_go_on_calculating(page, site_url, joint):
    page.goto(site_url + joint)
    check_joint_answers(page, angle=17)
    follow_link(page, site_url + "manual/offline.html")
    page.go_back()
    expect(page.locator('[data-calculator="joint"] [name=angle]').first).to_have_value("17")
    check_joint_answers(page, angle=18)
    page.go_forward()
    expect(page.locator("h1")).to_contain_text("Use it offline")
    page.go_back()
    check_joint_answers(page, angle=19)


def test_a_link_scrolls_to_its_anchor_and_back_returns_to_the_old_place(new_page, online_url, joint):
    page = new_page(viewport={"width": 390, "height": 500})
    page.goto(online_url + "manual/offline.html")
    page.locator("#limits").scroll_into_view_if_needed()
    follow_link(page, online_url + joint)
    assert page.evaluate("scrollY") == 0
    page.go_back()
    expect(page.locator("#limits")).to_be_in_viewport()
    follow_link(page, online_url + "index.html")
    follow_link(page, online_url + "manual/offline.html#licences")
    expect(page.locator("#licences")).to_be_in_viewport()


def test_a_page_of_a_newer_build_is_loaded_afresh(page, site, online_url):
    script = next(site.glob("assets/js/main.*.js"))
    newer = (site / "manual/offline.html").read_text("utf-8").replace(script.name, "main.newer.js")
    page.route("**/offline.html", lambda route: route.fulfill(body=newer, content_type="text/html"))
    page.route("**/main.newer.js", lambda route: route.fulfill(path=script))
    page.goto(online_url + "index.html")
    follow_link(page, online_url + "manual/offline.html")
    expect(page.locator("#driveline-main")).to_have_attribute("src", "../assets/js/main.newer.js")


def test_search_leads_to_a_page(page, site_url):
    page.goto(site_url + "index.html")
    page.locator("[name=query]").press_sequentially("memory stick")
    page.locator('.md-search-result__link[href*="manual/offline.html"]').first.click()
    expect(page.locator("article h1").last).to_contain_text("Use it offline")
    expect(page.locator("#__search")).not_to_be_checked()


def test_a_heading_below_blocks_that_were_never_in_sight_is_found_and_returned_to(page, site, site_url):
    def distance_from_top():
        page.evaluate("new Promise((done) => setTimeout(() => requestAnimationFrame(done), 500))")
        return page.locator("#road-speed").bounding_box()["y"]

    page.goto(site_url + page_with(site, "critical-speed"))
    page.locator(".md-sidebar--secondary").get_by_role("link", name="Road speed").click()
    first = distance_from_top()
    assert 0 < first < 120  # Just under the site's header.
    page.locator(".md-header .md-logo").click()
    expect(page).to_have_url(site_url + "index.html")
    page.go_back()
    assert distance_from_top() == pytest.approx(first, abs=2)


def test_what_is_out_of_sight_is_laid_out_once_the_reader_scrolls(page, online_url, joint):
    page.goto(online_url + joint)
    example = page.locator(".worked-example")
    expect(example).to_have_css("content-visibility", "auto")
    page.evaluate("scrollTo(0, 1)")
    expect(example).to_have_css("content-visibility", "visible")
