"""Uses the workbench in headless Chromium, as a technologist would. SCREENSHOTS names a folder to keep pictures in."""

import json
import os
import random
import re
import shlex
import subprocess
from datetime import time
from pathlib import Path

import openpyxl
import pytest
from playwright.sync_api import expect

LONG_MS = 240_000
# What sticks out of the window, or hides a part of its own text.
CLIPPED = """() => [...document.querySelectorAll('header *, main *')].filter(own => {
  if (!own.checkVisibility() || own.closest('svg, select, datalist')) return false;
  const box = own.getBoundingClientRect(), isScrolled = own.matches('input, textarea, select') || !own.clientWidth;
  return box.right > innerWidth + 1 || box.left < -1 || !isScrolled && own.scrollWidth > own.clientWidth + 1;
}).map(own => own.outerHTML.slice(0, 120))"""


@pytest.fixture
def work(tmp_path):
    return tmp_path / "моя станція"


@pytest.fixture
def page(browser, binary, work):
    """The workbench on an empty folder. Afterwards it has logged nothing, and asked nothing of anyone else."""
    with subprocess.Popen([binary, "app", work, "--port", "0", "--no-open"], stdout=subprocess.PIPE) as server:
        address, faults = server.stdout.readline().decode().strip(), []
        context = browser.new_context(viewport={"width": 1366, "height": 768})
        try:
            page = context.new_page()
            page.on("console", lambda message: faults.append(message.text))
            page.on("pageerror", lambda error: faults.append(error))
            page.on("dialog", lambda dialog: faults.append(dialog))
            page.on("request", lambda own: own.url.startswith(address.split("?")[0]) or faults.append(own.url))
            page.goto(address)
            yield page
        finally:
            context.close()
            server.kill()
        assert faults == []


def field(page, key):
    return page.locator(f'[id="{key}"]')


def enter(page, key, typed):
    field(page, key).fill(typed)
    with page.expect_response(re.compile("/api/edit")):
        field(page, key).press("Enter")


def compute(page):
    page.click("#go")
    expect(page.locator("#state")).to_have_class("done", timeout=LONG_MS)
    return page.frame_locator("iframe").locator(".answer")


def write_workbook(path):
    """Two days of trains to 21 places. Nothing says that `Тяга` is the count of wagons."""
    stream, book = random.Random(1), openpyxl.Workbook()
    book.active.append(["Розклад прибуття поїздів у розформування"])
    book.active.append(["№ поїзда", "Час прибуття", "Призначення", "Тяга", "<script>alert(1)</script>"])
    for train in range(44):
        for place in stream.sample(range(21), 11):
            at = time(*divmod(train * 32 + 9, 60))
            book.active.append([2001 + train, at, f"Станція {place + 1}", stream.randint(2, 8), "<b>"])
    book.save(path)


def test_from_a_ukrainian_workbook_to_a_locomotive_count(page, work, binary, tmp_path):
    write_workbook(tmp_path / "<i>розклад.xlsx")
    page.select_option("#language", "uk")
    page.get_by_text("Скільки може переробити моя станція?").click()
    page.set_input_files(".step input[type=file]", tmp_path / "<i>розклад.xlsx")
    expect(page.locator(".reading .warnings")).to_contain_text("не використано: Тяга")
    page.get_by_label("Тяга", exact=True).select_option(label="Вагонів")
    expect(page.locator(".reading .good")).to_contain_text("<i>розклад.xlsx")
    expect(page.locator(".reading table")).to_contain_text("<script>alert(1)</script>")
    expect(page.locator("main")).to_contain_text("призначень (21) більше, ніж сортувальних колій (18)")

    enter(page, "sorting_park.tracks", "0")
    expect(field(page, "sorting_park.tracks-error")).to_contain_text("поза межами")
    enter(page, "sorting_park.tracks", "24")
    expect(page.locator(".error p")).to_have_count(0)
    expect(page.locator('.diagram [data-keys^="sorting_park"] path')).to_have_count(24)
    answer = compute(page)

    words = shlex.split(page.locator(".typed").inner_text())
    assert words == ["humpyard", "capacity", "station.yaml", "--lang", "uk", "--out", "runs/0001-capacity"]
    printed = subprocess.check_output([binary, *words[1:3], "--json"], cwd=work)
    assert printed == (work / words[-1] / "result.json").read_bytes()
    expect(answer).to_contain_text(f"гіркових локомотивів {json.loads(printed)['recommended_locomotives']};")
    with page.expect_download() as download:
        page.click("#workbook")
    assert download.value.path().read_bytes() == (work / words[-1] / "result.xlsx").read_bytes()
    assert "# from the receiving park to the crest" in (work / "station.yaml").read_text()


def test_a_study_is_stopped_and_resumed(page, work, binary, tmp_path):
    page.click("#ask-study")
    enter(page, "trains_per_day", "")
    page.click("#more > summary")
    page.get_by_text("Tuning", exact=True).click()
    enter(page, "tuning.budget", "8")
    page.click("#go")
    page.wait_for_function("() => document.querySelector('progress')?.value > 0.2", timeout=LONG_MS)
    page.click("#stop")
    expect(page.locator("#state")).to_have_text("Stopped")
    (journal,) = (work / "runs/0001-study").glob("*.jsonl")
    kept = journal.read_bytes()

    page.reload()
    page.click("#resume")
    expect(page.locator("#state")).to_have_text("Done", timeout=LONG_MS)
    subprocess.run([binary, "study", "retarders.yaml", "--out", tmp_path / "whole"], cwd=work, check=True)
    assert kept and journal.read_bytes().startswith(kept)
    assert (journal.parent / "results.csv").read_bytes() == (tmp_path / "whole/results.csv").read_bytes()


def test_the_keyboard_alone_changes_a_hump_and_checks_it(page, work):
    def tab_to(name):
        field(page, name).wait_for()
        for _ in range(120):
            page.keyboard.press("Tab")
            if page.evaluate("document.activeElement.id") == name:
                return
        raise AssertionError(f"Tab never reaches {name}")

    tab_to("ask-check")
    page.keyboard.press("Enter")
    tab_to("route.profile.0.gradient_permille")
    page.keyboard.type("43,5")
    tab_to("go")
    page.keyboard.press("Enter")
    tab_to("back")
    assert "{length_m: 40, gradient_permille: 43.5}" in (work / "hump.yaml").read_text()


def test_a_file_that_changes_behind_the_page_is_loaded_again(page, work):
    page.click("#ask-design")
    expect(field(page, "sorting_tracks")).to_have_value("24")
    (work / "brief.yaml").write_text((work / "brief.yaml").read_text().replace("tracks: 24", "tracks: 20"))
    expect(field(page, "sorting_tracks")).to_have_value("20")
    expect(page.locator(".status")).to_contain_text("Another program")


@pytest.mark.parametrize("language", ["en", "uk"])
def test_every_page_fits_a_laptop_and_a_phone(page, language):
    def look(name, ready):
        page.locator(ready).first.wait_for()
        for width, height in [(375, 740), (1366, 768)]:
            page.set_viewport_size({"width": width, "height": height})
            # The browser applies the styles for a new width with its next frame.
            page.evaluate("() => new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
            if pictures := os.environ.get("SCREENSHOTS"):
                page.wait_for_timeout(200)
                page.screenshot(path=Path(pictures) / f"app-{name}-{language}-{width}.png", full_page=width < 400)
            assert page.evaluate(CLIPPED) == [], name

    def go(place):
        page.click(f'header a[href="#/{place}"]')

    page.select_option("#language", language)
    look("home", "#ask-capacity")
    for question in ["study", "check", "design", "calibrate", "capacity"]:
        go("")
        page.click(f"#ask-{question}")
        look(question, "#go")
    page.select_option("#command", "run")
    compute(page)
    look("run", "iframe")
    page.click("#back")
    enter(page, "hump.locomotives", "2")
    page.click(".reading summary")
    look("reading", ".reading table")
    page.evaluate("document.querySelectorAll('details').forEach(own => own.open = true)")
    look("unfolded", "textarea")
    compute(page)
    go("runs")
    look("runs", ".runs")
    for box in page.get_by_role("checkbox").all():
        box.check()
    page.click("#compare")
    expect(page.locator("#changes tbody tr")).to_have_count(1)
    look("compare", "#figures strong")
    go("")
    page.get_by_role("link", name="station-trains.csv").click()
    look("table", ".reading table")
    go("")
    page.get_by_role("link", name="retarders.yaml").click()
    page.locator('[data-key="rates"] a').click()
    look("rates", '[id="wagon_hour"]')
    page.locator(".bar a").click()
    page.click("#go")
    look("going", "#stop")
    page.click("#stop")
    look("stopped", "#resume")
