"""Opens each kind of report in headless Chromium. SCREENSHOTS names a folder to keep pictures in."""

import json
import os
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

ECONOMICS = "tests/reference/economics"
SHORT = ["--set", "run={days: 20, replications: 3, saturated_trains: 120}"]
REPORTS = {
    "run": ["run", "--set", "hump.locomotives=2", "--set", "traffic.trains_per_day=40", "--set", "name=<script>"],
    "capacity": ["capacity", "time-norms", *SHORT],
    "fill": ["fill"],
    "roll": ["roll", "tests/reference/rolling/tabular.yaml"],
    "check": ["check", "hump-case"],
    "design": ["design", "hump-brief"],
    "cost": ["cost", f"{ECONOMICS}/variants.csv", "--rates", f"{ECONOMICS}/rates.yaml"],
    "study": ["study", "flagship", *SHORT, "--set", "tuning.budget=4", "--set", "doubt_sample={draws: 12, leaders: 2}"],
    "mix": ["mix", "tests/examples/trains.csv"],
}

# The labels of visible charts that leave their picture or lie on one another.
MISPLACED = """() => [...document.querySelectorAll('figure div svg')].flatMap(svg => {
  if (!svg.checkVisibility()) return [];
  const frame = svg.getBoundingClientRect();
  const labels = [...svg.querySelectorAll('text')].map(text => [text.textContent.trim(), text.getBoundingClientRect()]);
  const outside = box => box.left < frame.left - 1 || box.right > frame.right + 1
    || box.top < frame.top - 2 || box.bottom > frame.bottom + 2;
  const meet = (a, b) => a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 3 && b.top < a.bottom - 3;
  return labels.filter(([, box], index) => outside(box) || labels.slice(0, index).some(([, other]) => meet(box, other)))
    .map(([words]) => words);
})"""
CLIPPED_TABLES = """() => [...document.querySelectorAll('.scroll:has(table)')]
  .filter(box => box.scrollWidth > box.clientWidth + 1).map(box => box.parentElement.className)"""


@pytest.fixture
def opened(browser):
    """Opens a report, and afterwards asserts that it logged nothing and asked for nothing."""
    faults, context = [], browser.new_context(offline=True)

    def open_report(folder, width):
        address, page = (folder / "report.html").as_uri(), context.new_page()
        page.set_viewport_size({"width": width, "height": 900})
        page.on("console", lambda message: faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(error))
        page.on("request", lambda request: request.url == address or faults.append(request.url))
        page.goto(address)
        return page

    yield open_report
    context.close()
    assert faults == []


@pytest.mark.parametrize("kind", REPORTS)
def test_a_report_fits_a_desktop_and_a_phone(kind, humpyard, opened, tmp_path):
    for language in ["en", "uk", "ru"]:
        humpyard(*REPORTS[kind], "--lang", language, "--out", tmp_path)
        for width in [1100, 375]:
            page = opened(tmp_path, width)
            if pictures := os.environ.get("SCREENSHOTS"):
                page.screenshot(path=Path(pictures) / f"{kind}-{language}-{width}.png", full_page=True)
            assert page.locator("figure svg:visible").count() >= 2
            assert page.evaluate("document.documentElement.scrollWidth") <= width
            assert page.evaluate(MISPLACED) == []
            assert page.evaluate(CLIPPED_TABLES) == []
        # The 400 mm between the margins of A3 on its side, the 277 of A4 on its side, and the 180 of A4.
        for width, on_wider_pages in [(1512, "#replay"), (1047, ".a3"), (680, ".a3, .packed")]:
            page = opened(tmp_path, width)
            page.emulate_media(media="print")
            page.add_style_tag(content=on_wider_pages + " { display: none; }")
            assert page.evaluate("document.documentElement.scrollWidth") <= width


def test_the_replay_plays_pauses_and_follows_its_slider(humpyard, opened, tmp_path):
    humpyard(*REPORTS["run"], "--out", tmp_path)
    page = opened(tmp_path, 1100)
    play, clock, diagram = (page.locator(name) for name in ["#play", "#clock", "#diagram"])
    expect(page.locator("h1")).to_have_text("<script>")
    expect(clock).to_have_text("00:00")
    at_midnight = diagram.inner_html()

    play.click()
    expect(clock).not_to_have_text("00:00")
    expect(play).to_have_text("Pause")
    play.click()
    paused = clock.inner_text()
    page.wait_for_timeout(300)
    expect(clock).to_have_text(paused)

    page.locator("#slider").fill("750")
    expect(clock).to_have_text("12:30")
    assert diagram.inner_html() != at_midnight
    page.locator("#slider").fill("0")
    assert diagram.inner_html() == at_midnight


def test_a_chart_gives_the_values_under_the_pointer(humpyard, opened, tmp_path):
    result = json.loads(humpyard(*REPORTS["capacity"], "--json", "--out", tmp_path))
    page = opened(tmp_path, 1366)
    page.locator("figure[data-values] .wide circle").nth(1).hover(force=True)
    capacity = result["rows"][1]["metrics"]["capacity_wagons_per_day"]["mean"]
    expect(page.locator("#tip")).to_contain_text(re.compile(f"locomotives: 2\\s.*: {capacity:,.0f} ±"))


def test_a_click_on_the_zoomed_plan_graph_shows_that_moment(humpyard, opened, tmp_path):
    humpyard(*REPORTS["run"], "--out", tmp_path)
    page = opened(tmp_path, 1366)
    graph = page.locator(".plan-graph svg:not(.names)").first
    width = graph.bounding_box()["width"]
    for _ in range(2):
        page.get_by_role("button", name="Zoom in").first.click()
    assert graph.bounding_box()["width"] == pytest.approx(2.25 * width, rel=0.02)
    names = page.locator("svg.names").bounding_box()
    assert names["height"] == pytest.approx(graph.bounding_box()["height"], abs=2) and names["width"] < width / 3
    graph.get_by_text("18", exact=True).first.click(force=True)
    expect(page.locator("#clock")).to_have_text(re.compile("17:59|18:00"))
    expect(page.locator("#replay")).to_be_in_viewport()
    assert page.locator("#diagram text").count() > 22

    page.select_option("#speed", "60")
    page.click("#play")
    expect(page.locator("#clock")).to_have_text(re.compile("^(19|2.):"))
