"""Each journey of the workbench, from an empty folder to its answer, by clicks, typing and pasting, in Ukrainian."""

import csv
import io
import json
import re
import subprocess
import zipfile

import pytest
import yaml
from playwright.sync_api import expect
from workbench import LONG_MS, timetable

pytestmark = pytest.mark.parametrize("user", ["pointer", "keyboard"], indirect=True)


@pytest.fixture
def same_as_command(binary, work, tmp_path):
    """Asserts that the last run's result is that of a command on the saved files, and returns it."""

    def check(*words):
        kept = (max((work / "runs").glob("0*")) / "result.json").read_bytes()
        again = subprocess.run([binary, *words, "--out", tmp_path / "again"], cwd=work, capture_output=True)
        assert (tmp_path / "again/result.json").read_bytes() == kept, again
        return json.loads(kept)

    return check


def bring_timetable(user):
    user.press("ask-capacity")
    user.paste(".drop .paste", timetable())
    expect(user.find(".reading .good")).to_contain_text("поїздів 21")


def shorten_runs(user):
    for word, key, typed in [("діб вимір", "run.days", "14"), ("повторень", "run.replications", "2")]:
        user.press("search")
        user.choose(word)
        expect(user.find(key)).to_be_focused()
        user.enter(key, typed)


def test_how_much_the_station_can_take_with_more_traffic(user, page, same_as_command):
    bring_timetable(user)
    expect(user.find('[data-key="traffic.trains_per_day"].idle')).to_contain_text("Розклад")
    expect(user.find("traffic.trains_per_day")).to_have_attribute("placeholder", "21")
    user.enter("sorting_park.tracks", "0")
    expect(user.find("sorting_park.tracks-error")).to_contain_text("поза межами")
    user.enter("sorting_park.tracks", "12")
    expect(page.locator('.diagram [data-keys^="sorting_park"] path')).to_have_count(12)
    user.enter("hump.humping_speed_m_s", "5,4 км/год")
    expect(user.find("hump.humping_speed_m_s")).to_have_value("1,5")
    user.enter("traffic.scale", "120%")
    shorten_runs(user)
    answer = user.compute()
    result = same_as_command("capacity", "station.yaml")
    assert result["demand_wagons_per_day"] == pytest.approx(1.2 * sum(row[3] for row in timetable()[1:]))
    expect(answer).to_contain_text(f"гіркових локомотивів {result['recommended_locomotives']};")

    user.press("#rests-on summary")
    count = page.locator("#rests-on a").count()
    assert f"({count} in all)" in result["warnings"][0]
    user.press(page.locator("#rests-on").get_by_role("link", name="Довжина насуву"))
    expect(user.find("hump.push_m")).to_be_focused()
    user.press("#examples summary")
    user.press("#examples > button")
    expect(user.find("#examples")).to_be_hidden()
    user.compute()
    expect(user.find("#rests-on")).to_have_count(0)


def test_which_scheme_pays_with_own_trains_prices_and_scheme(user, page, work, same_as_command):
    bring_timetable(user)
    user.enter("hump.locomotives", "2")
    user.go("Ціни")
    user.enter("locomotive_hour", "1 850,50")
    user.paste("point_retarder.price.from", [["12 000", "15 000"]])
    user.enter("discount_rate", "12%")
    expect(page.locator("tr", has=user.find("locomotive_hour")).locator(".mark")).to_be_empty()
    user.assert_accessible()

    user.go("Схеми")
    expect(page.locator(".scheme")).to_have_count(7)
    for left in range(6, 0, -1):
        user.press(page.get_by_role("button", name="Вилучити схему").last)
        expect(page.locator(".scheme")).to_have_count(left)
    user.press("variants")
    user.enter("variants.1.name", "Мої ТВУ")
    for words, key, typed in [
        ("точкові пристроїв на метр", "sorting_park.point_retarders.per_m", "0,05 – 0,3"),
        ("точкові контрольна швидкість", "sorting_park.point_retarders.control_speed_m_s", "4,5 км/год"),
    ]:
        user.press("variants.1.set")
        user.choose(words)
        user.enter(f"variants.1.set.{key}", typed)
    user.enter("set.run.days", "8")
    user.enter("set.run.replications", "2")
    expect(user.find("#estimate")).to_contain_text("хв", timeout=LONG_MS)
    user.assert_accessible()
    user.press("#go")
    expect(user.find("#leaders tbody")).to_contain_text("Мої ТВУ", timeout=LONG_MS)
    expect(user.answer()).to_contain_text(re.compile("Мої ТВУ|прицільна швидкість"))
    report = page.frame_locator("iframe").locator("body")
    expect(report).to_contain_text("1850,5")
    expect(report).not_to_contain_text("aim")

    assert yaml.safe_load((work / "retarders.yaml").read_text())["variants"][1] == {
        "name": "Мої ТВУ",
        "tune": {"sorting_park.point_retarders.per_m": {"min": 0.05, "max": 0.3}},
        "set": {"sorting_park.point_retarders.control_speed_m_s": 1.25},
    }
    prices = yaml.safe_load((work / "prices.yaml").read_text())
    assert (prices["point_retarder"], prices["discount_rate"]) == ({"price": {"min": 12000, "max": 15000}}, 0.12)
    result = same_as_command("study", "retarders.yaml")
    assert result["baseline"]["metrics"]["wagons_per_day"]["mean"] == pytest.approx(1030, rel=0.05)


def test_the_whole_station_and_handing_it_in(user, page, work, same_as_command):
    bring_timetable(user)
    shorten_runs(user)
    user.press(page.get_by_role("link", name="Формування й напрямки"))
    with user.saving():
        user.press("departure_park")
    user.enter("forming.trains.0.name", "3501")
    user.press(page.get_by_role("button", name="Вибрати: Групи, 1"))
    user.choose("Ніжин", "Ічня")
    with user.saving():
        user.press("dialog .primary")
    user.enter("forming.trains.0.cut_off_times", "4:00, 16:00")
    user.enter("forming.trains.0.paths", "6.10 18.10")
    lines = [["Північ", "Київ, Ніжин, Ічня", "8"], ["Південь", "Одеса; Дніпро", "12"]]
    with user.saving():
        user.paste("departure_park.directions.0.name", lines)
    user.press("#options summary")
    user.enter("option-author", "Технолог станції", route="choose")
    user.compute()
    result = same_as_command("run", "station.yaml")
    assert [(pair["cut_off"], pair["path"]) for pair in result["trains"][0]["pairs"]] == [
        ("04:00", "06:10"),
        ("16:00", "18:10"),
    ]
    assert {"Північ", "Південь"} <= {line["name"] for line in result["directions"]}

    def downloaded(button):
        with page.expect_download() as download:
            user.press(button)
        return download.value.path().read_bytes()

    run = work / "runs/0001-run"
    assert downloaded("workbook") == (run / "result.xlsx").read_bytes()
    assert "Технолог станції" in zipfile.ZipFile(io.BytesIO(downloaded("note"))).read("word/document.xml").decode()
    assert zipfile.ZipFile(io.BytesIO(downloaded("drawings"))).namelist() == ["cycle.svg", "plan-graph.svg"]
    report = page.frames[1]
    report.evaluate("() => { window.print = () => { document.title = 'printed'; }; }")
    user.press("print")
    expect(report.locator("title")).to_have_js_property("text", "printed")
    user.assert_accessible()


def test_my_hump_is_drawn_as_it_is_edited_and_redesigned(user, page, work, same_as_command):
    user.press("ask-check")
    speeds = user.find(".sketch .speeds")
    before = speeds.get_attribute("d")
    profile = [["Ухил, ‰", "Довжина, м"], ["43,5", 40], [18, 17], [8, 33], ["1,5", 125], ["0,6", 700]]
    user.paste('[id="route.profile"] .paste', profile)
    expect(speeds).not_to_have_attribute("d", before)
    assert "{length_m: 40, gradient_permille: 43.5}" in (work / "hump.yaml").read_text()
    user.enter("route.beam_retarders.0.retarder", "ВЗПГ-3")
    user.enter("route.beam_retarders.0.at_m", "62")
    user.compute()
    same_as_command("check", "hump.yaml")
    expect(user.find("#rests-on")).to_contain_text("План 2")
    expect(user.find("#rests-on")).not_to_contain_text("Профіль")

    user.press("back")
    expect(user.compute("redesign")).to_contain_text("гірк")
    same_as_command("design", "redesign.yaml")
    user.press("adopt")
    expect(user.find(".sketch .speeds")).to_be_visible()
    hump, designed = (yaml.safe_load((at / "hump.yaml").read_text()) for at in [work, work / "runs/0002-design"])
    assert hump["route"]["profile"] == designed["route"]["profile"] and "separating_sections" not in hump["route"]


def test_a_poor_fit_stays_marked_on_what_is_made_from_it(user, page, root, work):
    with open(root / "configs/station-log.csv") as file:
        log = [row for row in csv.reader(file) if not row[0].startswith("#")]
    # On the later days, which the fit does not see, every train comes two hours before it is inspected.
    arrival = log[0].index("arrival")
    for row in log[len(log) // 2 :]:
        row[arrival] = re.sub(r"(\d\d):", lambda hour: f"{max(0, int(hour[1]) - 2):02}:", row[arrival], count=1)
    user.press("ask-calibrate")
    user.paste(".drop .paste", log)
    expect(user.find(".reading .good")).to_be_visible()
    shorten_runs(user)
    user.compute()
    user.press("adopt")
    mark = user.find("main .warnings li").inner_text()
    station = yaml.safe_load((work / "station.yaml").read_text())
    assert (station["calibration_verdict"], station["traffic"]["timetable"]) == ("poor_fit", "station-trains.csv")
    assert "hump.humping_min" in station["calibrated"] and "traffic.destinations" not in station["calibrated"]
    assert "з поганою відповідністю" in mark

    user.go("Варіанти")
    user.reach("name-scenario")
    page.keyboard.insert_text("Два локомотиви")
    page.keyboard.press("Enter")
    user.enter("hump.locomotives", "2")
    expect(user.find("main .warnings")).to_contain_text(mark)
    user.go("Варіанти")
    expect(user.find(".scheme tbody")).to_have_text("Гірка: Гіркових локомотивів12")
    user.compute("compare-scenario")
    expect(page.frame_locator("iframe").locator(".warnings")).to_contain_text(mark)


def test_pasted_wagons_give_a_switch_list(user, page, same_as_command):
    user.press("ask-sort")
    places = ["Ніжин", "Ічня", "Бахмач", "Ічня", "Ніжин", "Бахмач"]
    user.paste(".drop .paste", [[60000000 + number, place] for number, place in enumerate(places)])
    expect(page.locator(".order li")).to_have_count(3)
    for _ in range(2):
        user.press(page.get_by_role("button", name="Перемістити нижче: Ніжин"))
    expect(user.compute()).to_contain_text("10,07")
    same_as_command("sort", "вставлене.tsv", "--order", "Ічня,Бахмач,Ніжин", "--tracks", "3")
    expect(page.frame_locator("iframe").locator("body")).to_contain_text("60000005")
