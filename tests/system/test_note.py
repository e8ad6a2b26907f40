"""Programs that we did not write read the note, print the report and open the sheet."""

import json
import re
import subprocess

import ezdxf
import pytest

SHORT = ["--set", "run={days: 10, replications: 2, saturated_trains: 60}"]
JOBS = {"design": ["design", "hump-brief"], "run": ["run", "whole-station", *SHORT]}
A3_POINTS = 1191


def printed(*words):
    return subprocess.run(list(map(str, words)), check=True, capture_output=True, text=True)


def page_widths(pdf):
    return [
        round(float(width)) for width in re.findall(r"size: +([\d.]+) x", printed("pdfinfo", "-l", 999, pdf).stdout)
    ]


@pytest.mark.parametrize("job", JOBS)
def test_libreoffice_prints_the_note_and_pandoc_reads_its_equations(job, humpyard, tmp_path):
    humpyard(*JOBS[job], "--lang", "uk", "--author", "Автор", "--out", tmp_path)
    note, steps = tmp_path / "note.docx", json.loads((tmp_path / "result.json").read_text())["working"]
    read = printed("pandoc", note, "--to", "json")
    assert read.stderr == ""
    assert read.stdout.count("DisplayMath") >= len(steps)

    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    printed("soffice", profile, "--headless", "--convert-to", "pdf", "--outdir", tmp_path, note)
    pages = printed("pdftotext", "-layout", tmp_path / "note.pdf", "-").stdout.split("\f")
    assert "Автор" in pages[0]
    # LibreOffice marks an equation that it cannot read so.
    assert not any("¿" in page for page in pages)
    number = int(re.search(r"Висновки\.+ *(\d+)", pages[1])[1])
    assert "Висновки" in pages[number - 1]
    assert pages[number - 1].split()[-1] == str(number)
    assert page_widths(tmp_path / "note.pdf")[-1] == A3_POINTS


def test_the_report_prints_with_page_numbers_and_a_legible_plan_graph(humpyard, browser, tmp_path):
    humpyard(*JOBS["run"], "--set", "sorting_park.tracks=48", "--out", tmp_path)
    page, pdf = browser.new_page(), tmp_path / "report.pdf"
    page.goto((tmp_path / "report.html").as_uri())
    page.pdf(path=pdf, prefer_css_page_size=True)
    widths, pages = page_widths(pdf), printed("pdftotext", "-layout", pdf, "-").stdout.split("\f")
    assert all(text.rstrip().endswith(f"{number} / {len(widths)}") for number, text in enumerate(pages[:-1], 1))
    wide = [number for number, width in enumerate(widths, 1) if abs(width - A3_POINTS) <= 1]
    assert len(wide) == page.locator("figure.plan-graph").count() == 2
    fonts = printed("pdftohtml", "-xml", "-zoom", 3, "-stdout", "-f", wide[0], "-l", wide[-1], pdf).stdout
    assert min(map(int, re.findall(r'size="(\d+)"', fonts))) >= 3 * 7


def test_a_dxf_library_measures_the_sheet_and_reads_the_throats_levels(humpyard, tmp_path):
    result = json.loads(humpyard(*JOBS["design"], "--lang", "uk", "--json", "--out", tmp_path))
    for name in ["sheet-summer.dxf", "sheet.dxf"]:
        sheet = ezdxf.readfile(tmp_path / name)
        assert not sheet.audit().has_errors
    assert "Розрахункова точка" in [text.dxf.text for text in sheet.modelspace().query("TEXT")]
    crest, design_point = (line.vertices[0].dxf.location.x for line in sheet.query('POLYLINE[layer=="LANDMARKS"]'))
    rail = list(sheet.query('POLYLINE[layer=="PROFILE"]').first.points())
    top, foot = (min(rail, key=lambda point, x=x: abs(point.x - x)).y for x in [crest, design_point])
    assert top - foot == pytest.approx(50 * result["height_m"], abs=0.05)

    levels = [point.dxf.location.z for point in ezdxf.readfile(tmp_path / "throat.dxf").query('POINT[layer=="LEVELS"]')]
    assert len(levels) == 1 + len(result["throat"]["switches"]) + 24
    assert levels[0] == pytest.approx(result["height_m"], abs=1e-6)
    assert levels[-25 + result["hardest_track"]] == pytest.approx(0, abs=1e-6)
