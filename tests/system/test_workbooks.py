"""Old and OpenDocument workbooks, written by libraries that we did not write."""

import datetime
import json
import subprocess

import openpyxl
import pytest
import xlwt
from odf import opendocument, table, text

ROWS = [
    ["train", "arrival", "destination", "wagons"],
    [11, datetime.time(6, 20), "Lviv", 5],
    [12, datetime.time(9, 0), "Hidden", 9],
    [13, datetime.time(17, 45), "Sumy", 3],
    [15, datetime.time(21, 5), None, 4],
]
CLEAN = "train,arrival,destination,wagons\n11,06:20,Lviv,5\n13,17:45,Sumy,3\n15,21:05,Sumy,4"


def write_xls(path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Trains", cell_overwrite_ok=True)
    for row, cells in enumerate(ROWS):
        for column, cell in enumerate(cells):
            sheet.write(row, column, cell, xlwt.easyxf(num_format_str="h:mm" if column == 1 else "General"))
    sheet.write_merge(3, 4, 2, 2, "Sumy")
    sheet.row(2).hidden = True
    book.save(path)


def write_ods(path):
    def cell(value):
        if value is None:
            return table.CoveredTableCell()
        if isinstance(value, datetime.time):
            return table.TableCell(valuetype="time", timevalue=value.strftime("PT%HH%MM00S"))
        if isinstance(value, int):
            return table.TableCell(valuetype="float", value=value)
        made = table.TableCell(valuetype="string", numberrowsspanned=2 if value == "Sumy" else 1)
        made.addElement(text.P(text=value))
        return made

    book, sheet = opendocument.OpenDocumentSpreadsheet(), table.Table(name="Trains")
    for cells in ROWS:
        row = table.TableRow(visibility="collapse" if "Hidden" in cells else "visible")
        for value in cells:
            row.addElement(cell(value))
        sheet.addElement(row)
    book.spreadsheet.addElement(sheet)
    book.save(path)


def write_xlsm(path, last_count=4):
    book = openpyxl.Workbook()
    for cells in ROWS:
        book.active.append(cells)
    book.active.merge_cells("C4:C5")
    book.active.row_dimensions[3].hidden = True
    book.active["D5"] = last_count
    book.save(path)


@pytest.mark.parametrize("ending, write", [("xls", write_xls), ("ods", write_ods), ("xlsm", write_xlsm)])
def test_times_merged_cells_and_hidden_rows_are_read(ending, write, binary, tmp_path):
    def read(name):
        return json.loads(subprocess.check_output([binary, "validate", tmp_path / name, "--json"]))["reading"][0]

    write(tmp_path / f"trains.{ending}")
    (tmp_path / "clean.csv").write_text(CLEAN)
    assert read(f"trains.{ending}")["first_rows"] == read("clean.csv")["first_rows"]


def test_a_formula_with_no_stored_value_is_refused_by_its_cell(binary, tmp_path):
    write_xlsm(tmp_path / "trains.xlsx", "=2+2")
    done = subprocess.run([binary, "validate", tmp_path / "trains.xlsx"], capture_output=True, text=True)
    assert done.returncode == 2 and "cell D5: this formula has no stored value" in done.stderr
