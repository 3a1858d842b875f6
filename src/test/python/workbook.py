"""Read and edit workbooks with openpyxl, for the build sheet's tests.

workbook.py dump FILE...          print each file's visible rows of stored values
workbook.py edit FILE OUT EDIT... save without stored values; EDIT is Sheet!A1=number
"""

import json
import sys

import openpyxl


def dump(path):
    book = openpyxl.load_workbook(path, data_only=True)
    return {
        sheet.title: [
            ["" if cell.value is None else cell.value for cell in row]
            for row in sheet.iter_rows()
            if not sheet.row_dimensions[row[0].row].hidden
        ]
        for sheet in book
    }


def edit(path, out, *edits):
    book = openpyxl.load_workbook(path)
    for change in edits:
        place, value = change.split("=")
        sheet, cell = place.split("!")
        book[sheet][cell] = float(value)
    book.save(out)


if __name__ == "__main__":
    if sys.argv[1] == "dump":
        json.dump([dump(path) for path in sys.argv[2:]], sys.stdout)
    else:
        edit(*sys.argv[2:])
