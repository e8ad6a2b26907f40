"""The workbench's parts in headless Chromium: tables, grids, undoing, runs, and how its pages look.

SCREENSHOTS names a folder to keep pictures in.
"""

import os
import random
import re
import subprocess
from datetime import time
from pathlib import Path

import openpyxl
import pytest
import yaml
from playwright.sync_api import expect
from workbench import LONG_MS, Server, User, timetable

# What sticks out of the window, or hides a part of its own text. Grids and the price table may scroll sideways.
CLIPPED = """() => [...document.querySelectorAll('header *, main *, dialog *')].filter(own => {
  if (!own.checkVisibility() || own.closest('svg, select, .scroller, .sideways')) return false;
  const box = own.getBoundingClientRect();
  const isScrolled = own.matches('input, textarea, select, .outcome') || !own.clientWidth;
  return box.right > innerWidth + 1 || box.left < -1 || !isScrolled && own.scrollWidth > own.clientWidth + 1;
}).map(own => own.outerHTML.slice(0, 120))"""
SURVEY = [["Відстань, м", "Позначка, м"], [0, 103], [10, 102.8], [40, 101.5], [90, 100.9], [215, 100.7], [900, 100.3]]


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


def keys(work, name):
    return yaml.safe_load((work / name).read_text())


def test_a_workbook_has_its_columns_corrected_and_its_text_stays_text(user, page, work, tmp_path):
    write_workbook(tmp_path / "<i>розклад.xlsx")
    user.press("ask-capacity")
    page.set_input_files(".step input[type=file]", tmp_path / "<i>розклад.xlsx")
    expect(page.locator(".reading .warnings")).to_contain_text("не використано: Тяга")
    with user.saving():
        page.get_by_label("Тяга", exact=True).select_option(label="Вагонів")
    expect(page.locator(".reading .good")).to_contain_text("<i>розклад.xlsx")
    expect(page.locator(".reading table")).to_contain_text("<script>alert(1)</script>")
    expect(page.locator("main")).to_contain_text("призначень (21) більше, ніж сортувальних колій (18)")
    assert keys(work, "station.yaml")["traffic"]["timetable"]["columns"] == {"wagons": "Тяга"}
    assert "# from the receiving park to the crest" in (work / "station.yaml").read_text()


def test_a_table_of_another_kind_or_an_unreadable_one_replaces_nothing(user, page, work):
    user.press("ask-capacity")
    for rows in [[["Поїзд", "Відправлення"], [3001, "08:00"]], [["Поїзд", "Прибуття"], [1, "25:61"]], SURVEY]:
        with user.saving("table"):
            user.paste(".drop .paste", rows)
        expect(user.find(".waiting .problems")).to_contain_text("замін")
    assert keys(work, "station.yaml")["traffic"]["timetable"] == "station-trains.csv"

    user.go("Гірка")
    expect(user.find(".sketch .rail")).to_be_visible()
    route = keys(work, "hump.yaml")["route"]
    with user.saving():
        user.paste(".drop .paste", SURVEY)
    expect(user.find(".sketch")).to_contain_text("2,33 м")
    surveyed = keys(work, "hump.yaml")
    user.paste(".drop .paste", [["Довжина, м", "Стрілок", "Кут"], [30, 1, 4.7]])
    expect(user.find(".waiting .problems")).to_contain_text("замін")
    assert keys(work, "hump.yaml") == surveyed
    with user.saving():
        user.press(page.get_by_role("button", name="Не використовувати"))
    assert keys(work, "hump.yaml")["route"] == {**route, "survey": None}


def test_a_route_that_is_unticked_comes_back_and_its_sections_follow_a_retarder(user, page, work):
    user.press("ask-check")
    first_section = page.locator(".sketch .section").nth(3)
    before = float(first_section.get_attribute("x"))
    user.enter("route.beam_retarders.0.at_m", "130")
    expect(first_section).not_to_have_attribute("x", str(before))
    assert float(first_section.get_attribute("x")) == pytest.approx(
        float(user.find(".sketch .brake").get_attribute("x")), abs=3
    )
    hump = keys(work, "hump.yaml")
    user.press("#more > summary")
    user.press("#route-fold > summary")
    for _ in range(2):
        with user.saving():
            user.press("route")
    assert keys(work, "hump.yaml") == hump


def test_a_folder_and_a_file_that_is_too_large_are_refused_before_they_are_sent(user, page, work, tmp_path):
    with open(tmp_path / "huge.csv", "wb") as file:
        file.truncate(4 << 30)
    (tmp_path / "folder").mkdir()
    sent = []
    page.on("request", lambda request: sent.append(request.url))
    browser = page.context.new_cdp_session(page)
    for name, says in [("huge.csv", "завеликий"), ("folder", "Теку")]:
        box = user.find(".drop").bounding_box()
        data = {"items": [], "files": [str(tmp_path / name)], "dragOperationsMask": 1}
        for stage in ["dragEnter", "dragOver", "drop"]:
            browser.send("Input.dispatchDragEvent", {"type": stage, "x": box["x"] + 5, "y": box["y"] + 5, "data": data})
        expect(user.find("#alert")).to_contain_text(says)
    assert not any("upload" in address for address in sent)


def test_a_long_grid_holds_only_the_rows_in_sight_and_exchanges_ranges(user, page, work):
    rows = timetable(trains=150)
    user.press("ask-capacity")
    user.paste(".drop .paste", rows)
    expect(user.find(".reading .good")).to_contain_text("поїздів 150")
    user.press(page.get_by_text("Рядки таблиці"))
    grid, cell = user.find(".step .grid"), "cells-вставлене.tsv-{}-{}".format
    user.reach(cell(0, 2))
    page.keyboard.press("Control+ArrowDown")
    page.keyboard.press("ArrowUp")
    expect(user.find(cell(2099, 2))).to_be_focused()
    assert grid.locator("tbody tr").count() < 50
    for key in ["Shift+ArrowUp", "Shift+ArrowRight", "Control+C"]:
        page.keyboard.press(key)
    assert user.clipboard() == [[place, str(wagons)] for *_, place, wagons in rows[-2:]]
    with user.saving("save_rows"):
        user.paste(cell(2099, 2), [["Суми", 9], ["Ромни", 1]])
    assert (work / "вставлене.tsv").read_text().splitlines()[-2:] == ["2150\t23:51\tСуми\t9", "\t\tРомни\t1"]

    user.go("Гірка")
    user.press(user.find('[id="route.beam_retarders"]').get_by_role("button", name="Копіювати все"))
    expect(user.find("#notice")).to_contain_text("Скопійовано")
    copied, before = user.clipboard(), keys(work, "hump.yaml")["route"]
    with user.saving():
        user.paste('[id="route.beam_retarders"] .paste', copied)
    assert keys(work, "hump.yaml")["route"] == before
    with user.saving():
        user.paste("route.profile.0.length_m", [["№", "Довжина, км", "Ухил, %"], [1, "0,05", "4"]])
    assert keys(work, "hump.yaml")["route"]["profile"][0] == {"length_m": 50, "gradient_permille": 40}
    user.paste("route.profile.0.gradient_permille", [[1, 2]])
    expect(user.find("#alert")).to_contain_text("Нічого не вставлено")


def test_pasted_totals_and_dashes_are_no_elements(user, work):
    user.press("ask-check")
    head = ["№", "Довжина, м", "Стрілки"]
    for total in [["Всього", 330, 1], ["", 330, 1]]:
        with user.saving():
            user.paste('[id="route.plan"] .paste', [head, [1, 30, "–"], [2, 300, 1], total])
        expect(user.find("#alert")).to_contain_text("330 1")
        assert keys(work, "hump.yaml")["route"]["plan"] == [{"length_m": 30}, {"length_m": 300, "switches": 1}]


def test_a_designed_humps_routes_are_only_shown_until_one_is_kept(user, page, work):
    user.press("ask-design")
    user.press("#examples summary")
    with user.saving("confirm"):
        user.press("#examples > button")
    user.compute()
    user.press("adopt")
    user.enter("track", "3")
    expect(page.locator(".step .grid")).to_have_count(0)
    third = keys(work, "hump.yaml")["tracks"][2]
    user.press("keep-one-route")
    user.enter("route.profile.0.gradient_permille", "48")
    third["profile"][0]["gradient_permille"] = 48
    hump = keys(work, "hump.yaml")
    assert hump["route"] == third and not {"track", "tracks"} & set(hump)
    expect(user.compute()).to_contain_text("витримує")


def test_a_result_shows_what_changed_since_and_changes_are_undone(user, page, work):
    user.press("ask-check")
    user.compute()
    first = (work / "hump.yaml").read_bytes()
    user.press("back")
    user.enter("humping_speed_m_s", "1,3")
    user.enter("weather.wind_m_s", "багато")
    page.keyboard.press("Escape")
    expect(page.locator(".error p")).to_have_count(0)
    for shortcut, value in [("Control+Z", "1,2"), ("Control+Y", "1,3")]:
        page.keyboard.press(shortcut)
        expect(user.find("humping_speed_m_s")).to_have_value(value)
    user.go("Результати")
    user.press(".runs a")
    user.press("#since summary")
    expect(user.find("#since tbody")).to_have_text("Швидкість розпуску, м/с1,21,3")
    # The button appears where the report's frame just was. On a busy machine, a click so soon can go to the frame.
    user.find("restore").press("Enter")
    expect(page.locator("#since")).to_have_count(0)
    assert (work / "hump.yaml").read_bytes() == first


def test_a_fields_help_opens_the_manual_at_its_key(user, page):
    user.press("ask-capacity")
    user.reach("traffic.scale")
    with page.expect_popup() as opened:
        page.keyboard.press("F1")
    expect(opened.value.locator("#key")).to_have_text("traffic.scale")
    expect(opened.value.locator("#key")).to_be_in_viewport()


def test_the_guide_opens_in_the_pages_language_with_its_pictures(user, page):
    with page.expect_popup() as opened:
        user.press("guide")
    guide = opened.value
    guide.get_by_role("link", name="Що таке сортувальна станція").click()
    expect(guide.locator("img")).not_to_have_js_property("naturalWidth", 0)
    expect(guide.locator("html")).to_have_attribute("lang", "uk")
    expect(guide).to_have_title(guide.locator("h1").inner_text())
    guide.get_by_role("link", name="зміст посібника").click()
    guide.locator("a[href='locomotives.md']").click()
    expect(guide.locator("pre").first).to_be_visible()
    assert guide.locator("pre").evaluate_all("blocks => blocks.every(own => own.scrollWidth <= own.clientWidth)")


def test_a_study_is_stopped_and_resumed(user, page, work, binary, tmp_path):
    work.mkdir(exist_ok=True)
    (work / "retarders.yaml").write_text(
        "format: 1\nscenario: reference\nset: {run.days: 30}\nvary: {hump.push_m: {from: 200, to: 400, step: 10}}"
    )
    user.press("ask-study")
    user.press("#go")
    page.wait_for_function("() => document.querySelector('progress')?.value > 0.2", timeout=LONG_MS)
    user.press("#stop")
    expect(page.locator("#state")).to_have_class("stopped")
    (journal,) = (work / "runs/0001-study").glob("*.jsonl")
    kept = journal.read_bytes()

    page.reload()
    user.press("#resume")
    user.answer()
    subprocess.run([binary, "study", "retarders.yaml", "--out", tmp_path / "whole"], cwd=work, check=True)
    assert kept and journal.read_bytes().startswith(kept)
    assert (journal.parent / "results.csv").read_bytes() == (tmp_path / "whole/results.csv").read_bytes()


def test_an_old_tab_says_that_its_run_ended_with_the_program(browser, server, binary, work):
    with browser.new_context() as context:
        page = context.new_page()
        page.goto(server.address)
        user = User(page, by_keyboard=False)
        user.press("ask-study")
        user.press("#go")
        expect(page.locator("#state")).to_have_class("going")
        server.kill()
        expect(page.locator("#state")).to_have_class("lost")
        again = Server(binary, work, port=re.search(r":(\d+)", server.origin)[1])
        try:
            context.new_page().goto(again.address)
            expect(page.locator("main .problems")).to_contain_text("closed or killed")
        finally:
            again.kill()


def test_a_file_that_changes_behind_the_page_is_loaded_again(user, page, work):
    user.press("ask-design")
    expect(user.find("sorting_tracks")).to_have_value("24")
    (work / "brief.yaml").write_text((work / "brief.yaml").read_text().replace("tracks: 24", "tracks: 20"))
    expect(user.find("sorting_tracks")).to_have_value("20")
    expect(page.locator(".status")).to_contain_text("інша програма")


@pytest.mark.parametrize("language", ["en", "uk", "ru"])
def test_every_page_fits_its_window_and_shows_no_key(user, page, root, language):
    # Those of the example's timetable are that file's own text.
    headings = set(re.findall(r"\w+_\w+", (root / "configs/station-trains.csv").read_text()))

    def look(name, ready):
        page.locator(ready).first.wait_for()
        for width, height in [(375, 740), (1920, 1080), (1366, 768)]:
            page.set_viewport_size({"width": width, "height": height})
            # The browser applies the styles for a new width with its next frame.
            page.evaluate("() => new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
            if pictures := os.environ.get("SCREENSHOTS"):
                page.wait_for_timeout(300)
                page.screenshot(path=Path(pictures) / f"app-{name}-{language}-{width}.png")
            assert page.evaluate(CLIPPED) == [], (name, width)
        assert set(re.findall(r"\b[a-z]+_[a-z_]+\b|\{.*\}", page.locator("body").inner_text())) <= headings, name
        if language == "ru":
            user.assert_accessible()

    def go(place):
        page.evaluate("place => { document.querySelector('main').replaceChildren(); location.hash = place; }", place)

    page.select_option("#language", language)
    look("home", "#ask-capacity")
    for question in ["study", "prices", "check", "design", "calibrate", "whole", "capacity"]:
        go(f"#/ask/{question}")
        look(question, ".bar")
        if question not in ["calibrate", "whole"]:
            page.evaluate("document.querySelectorAll('details:not(#file-text)').forEach(own => own.open = true)")
            look(f"{question}-unfolded", "#more .field")
    page.select_option("#command", "run")
    user.press("#go")
    look("run", "iframe")
    go("#/variants")
    page.fill("#name-scenario", "2")
    user.press("add-scenario")
    user.enter("hump.locomotives", "2")
    look("variant", ".differs")
    user.press("search")
    look("search", "dialog li")
    page.keyboard.press("Escape")
    page.select_option("#command", "run")
    user.press("#go")
    user.press("#compare")
    look("compare", "#figures strong")
    for place, ready in [
        ("variants", ".scheme"),
        ("runs", ".runs"),
        ("history", ".history"),
        ("sort", ".drop"),
        ("table/station-trains.csv", ".reading table"),
    ]:
        go(f"#/{place}")
        look(place.split("/")[0], ready)
    go("#/ask/study")
    user.press("#go")
    look("going", "#stop")
    user.press("#stop")
    look("stopped", "#resume")
