"""Downloads with several tables, codes, times and summaries, in text files and in workbooks."""

import zipfile
from datetime import date
from pathlib import Path

import pandas as pd
import pytest
import xlsxwriter

from calc.errors import BijlageError
from calc.inputs.numbers import Number
from calc.inputs.series.reading import Reading, read_series
from calc.inputs.table import read_table

MAY, JUNE = date(2008, 5, 31), date(2008, 6, 30)
RATES = {MAY: 4.35, JUNE: 4.73}
XLS = Path(__file__).parent / "fictional.xls"


@pytest.fixture
def series(tmp_path):
    def read(text, column=None, **settings):
        (path := tmp_path / "download.csv").write_text(text, encoding="utf-8")
        return read_series(path, column, Reading(**settings))

    return read


@pytest.mark.parametrize(
    ("text", "column"),
    [
        ("Date,A,,Date,B\n2008-04,1,,2008-05,4.35\n2008-05,2,,2008-06,4.73\n2008-06,3,,,\n", "B"),
        ("Date,B,Date.1,A\n2008-05,4.35,2008-04,1\n2008-06,4.73,2008-05,2\n,,2008-06,3\n", "B"),
        ("Datum A;A;Datum B;B\n2008-04;1;2008-05;4,35\n2008-05;2;2008-06;4,73\n", "B"),
        ("Date,A,Date,B\n2008-04,1,2008-05,4.35\n2008-05,2,2008-06,4.73\nMean,1.5,,4.54\n", "B"),
        ("Month end,A,Month end,B\n2008-04,1,2008-05,4.35\n2008-05,2,2008-06,4.73\n", "B"),
        ("Date,R\n2008-04,-1\n2008-05,4.35\n2008-06,4.73\nNote: -1 is a missing value\n", None),
        ("Date,R\n2008-05,4.35\n,provisional\n2008-06,4.73\n", None),
        ("A,Date,B,Date\n1,2008-04,4.35,2008-05\n2,2008-05,4.73,2008-06\n", "B"),
        ("Date,A,Date,B\n2008-04-30,1,39598,4.35\n2008-05-30,2,39629,4.73\n", "B"),
        ("Date,A,Date,B\n2008-04,1,,\n2008-05,2,2008-05,4.35\n2008-07,3,2008-06,4.73\n", "B"),
        ("AA NA,,,BB LN,\nDate,Last,,Date,Last\n2008-04,1,,2008-05,4.35\n2008-05,2,,2008-06,4.73\n", "BB"),
        (",AA,,BB\n2008-04,1,2008-05,4.35\n2008-05,2,2008-06,4.73\n", "BB"),
        ("Code,Date,P,Code,Date,P\nAA,2008-04,1,BB,2008-05,4.35\nAA,2008-05,2,BB,2008-06,4.73\n", "BB"),
        ("Date,A,Published,B\n2008-05,1,2008-06-10,4.35\n2008-06,2,2008-07-10,4.73\n", "B"),
        ("Date,A,Year,B\n2008-05,1,2008,4.35\n2008-06,2,2008,4.73\n", "B"),
        ("One\n,R\n2008-05,1\n2008-06,2\n\nTwo\n,R\n2008-05,4.35\n2008-06,4.73\n", "Two"),
        ("Date,R\n2008-05,1\n2008-06,2\nTwo\n2008-05,4.35\n2008-06,4.73\n", "Two"),
        ("Date,A\n2007-05,1\n2007-06,2\n\nDate,B\n2008-05,4.35\n2008-06,4.73\n", "B"),
        ("Date,R\n2008-05,4.35\nPage 2\nDate,R\n2008-06,4.73\n", None),
        ("One\n,2007-05,2007-06\nNL,1,2\nTwo\n,2008-05,2008-06\nNL,4.35,4.73\n", "Two NL"),
        (",2008-05,2008-06,Average\nNL,4.35,4.73,4.54\n", None),
        ("Date,R\n2008-05,4.35\n2008-06,4.73\n2008-05 - 2008-06,4.54\nMax,4.73\n\nSharpe,1\n", None),
        ("Date;Close;Volume\n2008-05;4.35;10;1\n2008-06;4.73;12;2\n", None),
        ("Date,R\n2008-05,4.35,1.5\n2008-06,4.73,2.5\n", None),
        ("Missing: -1\nDate,R\n2008-04,-1\n2008-05,4.35\n2008-06,4.73\n", None),
        ("Date;R\n2008-03;-99,99\n2008-04;9999\n2008-05;4,35\n2008-06;4,73\n", None),
    ],
)
def test_every_arrangement_gives_the_same_series(series, text, column):
    assert series(text, column).values == RATES


def test_fifty_securities_keep_their_own_dates(series):
    days = pd.bdate_range("2023-01-02", periods=70)
    rows = [[f"Date,S{n}," for n in range(50)]]
    rows += [[f"{days[n + row]:%Y-%m-%d},{100 * n + row}.5," for n in range(50)] for row in range(12)]
    found = series("\n".join(map(",".join, rows)), "S49")
    assert found.values == {days[49 + row].date(): 4900.5 + row for row in range(12)}


def test_a_code_is_data_where_it_fits_and_the_setting_overrules(series):
    text = "Date,R\n2008-04,{}\n2008-05,{}\n2008-06,{}\n"
    assert len(series(text.format(99.99, 100.2, 101)).values) == 3
    assert len(series(text.format(-99, -80, -120)).values) == 3
    assert len(series(text.format(-999, 1, 2), no_value="none").values) == 3
    assert series(text.format("x", 4.35, 4.73), no_value="x").values == RATES
    assert series(text.format("0.00", 4.35, 4.73), no_value="0").values == RATES
    with pytest.raises(BijlageError, match=r"'x' is not a number.*--no-value"):
        series(text.format("x", 4.35, 4.73))


@pytest.mark.parametrize(
    "text",
    [
        "Open;Close\n2008-05;1;4.35\n2008-06;2;4.73\n",
        "Date;R\n2008-05;4.35\n2008-06;1;4.73\n",
        "Date,R\n2008-05,1,234.50\n2008-06,1,240.25\n",
    ],
)
def test_cells_that_may_have_shifted_are_refused(series, text):
    with pytest.raises(BijlageError, match="beyond the last column"):
        series(text)


def stamped(zone, hour, written_in="UTC"):
    days = pd.bdate_range("2023-03-20", periods=15)  # across the change to summer time
    moments = (days + pd.Timedelta(hours=hour)).tz_localize(zone).tz_convert(written_in)
    return "Date,Close\n" + "".join(f"{moment},{n + 1}\n" for n, moment in enumerate(moments)), list(
        days.date
    )


@pytest.mark.parametrize(
    "when",
    [
        ("Europe/Amsterdam", 0),
        ("Europe/London", 0),
        ("Europe/Helsinki", 0),
        ("America/New_York", 0),
        ("America/New_York", 17),
        ("Asia/Tokyo", 0, "Asia/Tokyo"),
    ],
)
def test_a_time_leaves_the_day_that_of_the_market(series, when):
    text, days = stamped(*when)
    assert list(series(text).values) == days


def test_a_time_that_leaves_the_day_open_asks_for_the_zone(series):
    text, days = stamped("Asia/Tokyo", 0)
    months = "Date,R\n2008-04-30T22:00:00Z,4.35\n2008-05-31T22:00:00Z,4.73\n"
    for open_ in (text, months):
        with pytest.raises(BijlageError, match=r":2: the time in .*--timezone"):
            series(open_)
    assert list(series(text, timezone="Asia/Tokyo").values) == days
    assert series(months, timezone="Europe/Amsterdam").values == RATES


def test_only_the_sheet_that_is_asked_for_can_fail(tmp_path):
    with xlsxwriter.Workbook(path := tmp_path / "a.xlsx") as book:
        for name, last in [("Rates", 4.73), ("Scratch", "oops"), ("Vast", 1)]:
            sheet = book.add_worksheet(name)
            for n, row in enumerate([["Month", "Rate"], ["2008-05", 4.35], ["2008-06", last]]):
                sheet.write_row(n, 0, row)
        sheet.write("XFD1048576", 1)
    assert (
        read_series(path, "Rates").values == read_series(path, None, Reading(sheet="rates")).values == RATES
    )
    for column, message in [("Scratch", "a.xlsx:Scratch:3: .*oops"), ("Vast", "sheet 'Vast' spans")]:
        with pytest.raises(BijlageError, match=message):
            read_series(path, column)


def ods(path, rows, names=""):
    spaces = " ".join(
        f'xmlns:{part}="urn:oasis:names:tc:opendocument:xmlns:{part}:1.0"'
        for part in ("office", "table", "text")
    )
    body = "".join(f"<table:table-row>{''.join(row)}</table:table-row>" for row in rows)
    rest = '<table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row>'
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet>"
            f'<table:table table:name="Blad 1">{body}{rest}</table:table>{names}'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return path


def ods_cell(text, kind="string", **attributes):
    more = " ".join(f'office:{key.replace("_", "-")}="{value}"' for key, value in attributes.items())
    return f'<table:table-cell office:value-type="{kind}" {more}><text:p>{text}</text:p></table:table-cell>'


def test_ods_and_xls_keep_their_dates_percentages_and_formats(tmp_path):
    rows = [[ods_cell("Datum"), ods_cell("Rente")]] + [
        [ods_cell("", "date", date_value=day), ods_cell(shown, "percentage", value=value)]
        for day, shown, value in [(MAY, "4,4%", 0.0435), (JUNE, "4,7%", 0.0473)]
    ]
    for path in (ods(tmp_path / "a.ods", rows), XLS):
        found = read_series(path, "Rente")
        assert (found.values, found.unit) == (RATES, "%")
        first, _ = read_table(path, ["Datum", "Rente"]).numbers("Rente")
        assert (first, first.hidden) == (Number(0.0435, 2, "%"), 1)


def test_a_damaged_xls_is_refused(tmp_path):
    (path := tmp_path / "a.xls").write_bytes(XLS.read_bytes()[:700])
    with pytest.raises(BijlageError, match="damaged or has a password"):
        read_series(path)
