import random
from datetime import date

import pytest
import xlsxwriter

from calc.errors import BijlageError
from calc.inputs.series.reading import Reading, read_series

MAY, JUNE = date(2008, 5, 31), date(2008, 6, 30)


@pytest.fixture
def series(tmp_path):
    def read(text, column=None, **settings):
        (path := tmp_path / "download.csv").write_text(text, encoding="utf-8", newline="")
        return read_series(path, column, Reading(**settings))

    return read


@pytest.mark.parametrize(
    ("may", "june"),
    [
        ("2008-05", "2008-06"),
        ("2008M05", "2008M06"),
        ("2008MM05", "2008MM06"),
        ("200805", "200806"),
        ("05/2008", "06/2008"),
        ("2008 mei", "2008 juni*"),
        ("mei-08", "Jun-2008"),
        ("2008May", "juin 2008"),
        ("2008-05-01", "2008-06-01"),
        ("2008-05-30 00:00:00+02:00", "2008-06-30T17:30:00Z"),
        ("30-5-2008", "30-06-08"),
        ("5/30/2008", "6/30/2008"),
        ("May 30, 2008", "maandag 30 juni 2008"),
        ("20080530", "30.06.2008"),
        ("39598", "39629"),
    ],
)
def test_months_in_any_spelling_and_order(series, may, june):
    found = series(f"Datum;Rente\n{june};4,73\n{may};4,35\n")
    assert (found.frequency, list(found.values.items())) == ("monthly", [(MAY, 4.35), (JUNE, 4.73)])


@pytest.mark.parametrize(
    ("first", "second", "frequency", "last"),
    [
        ("2019JJ00", "2020JJ00", "annual", date(2020, 12, 31)),
        ("01/01/2019", "01/01/2020", "annual", date(2020, 12, 31)),
        ("2019KW01", "2019 2e kwartaal", "quarterly", date(2019, 6, 30)),
        ("2019-01-01", "2019-04-01", "quarterly", date(2019, 6, 30)),
        ("2019-01-04", "2019-01-11", "weekly", date(2019, 1, 11)),
        ("2019-W01", "2019-W02", "weekly", date(2019, 1, 13)),
        ("2019-01-31", "2019-02-01", "daily", date(2019, 2, 1)),
    ],
)
def test_the_frequency_follows_from_the_dates(series, first, second, frequency, last):
    found = series(f"Perioden;CPI\n{first};1\n{second};2\n")
    assert (found.frequency, found.values[last]) == (frequency, 2)


@pytest.mark.parametrize(
    ("text", "column"),
    [
        ("2008-05,4.35\r2008-06,4.73\r", None),
        (
            "Rente\n30-06-2008\n\nMaand;NL;DE\n;%;%\n"
            "2008-05;4,35;1\n\n2008-06;4,73;2\nGemiddelde;4,54;1,5\nBron: DNB",
            "nl",
        ),
        ("geo\\time\t2008M06 \t2008M05 \t2008M04\nM,NL\t4.73 p\t4.35 bp\t: c\nM,DE\t1\t2\t3\n", "NL"),
        (
            "Land,Naam,Tijd,Value\nNLD,Nederland,2008-05,4.35\nDEU,Duitsland,2008-05,1\nNLD,Nederland,2008-06,4.73",
            "Nederland",
        ),
        ("term,date,yield\n5,2008-05,1\n10,2008-05,4.35\n5,2008-06,2\n10,2008-06,4.73\n", "10"),
        ("Jaar;Maand;Rente\n2008;mei;4,35%\n2008;6;4,73%\n", None),
        ("date,a,a\n2008-05,1,4.35\n2008-06,2,4.73\n2008-06,2,4.73\n", "#2"),
        ("date,CPI afgeleid,CPI\n2008-05,1,4.35\n2008-06,2,4.73\n", "cpi"),
        ("date,Index,IRS.DE\n2008-05,1,4.35\n2008-06,2,4.73\n", "DE"),
    ],
)
def test_every_layout_gives_the_same_series(series, text, column):
    assert series(text, column).values == {MAY: 4.35, JUNE: 4.73}


@pytest.mark.parametrize(
    ("text", "column"),
    [
        (
            "Date,Open,High,Low,Close,Adj Close,Volume\n2021-02-18,1,1,1,1,1234.5,10\n"
            "2021-02-19,1,1,1,1,1240,0\n2021-02-22,null,null,null,null,null,null\n",
            None,
        ),
        (
            "Price,Close,Close,High,High,Volume,Volume\nTicker,BP,UU.L,BP,UU.L,BP,UU.L\nDate,,,,,,\n"
            "2021-02-18,1234.5,1,1,1,10,0\n2021-02-19,1240,1,1,1,0,10\n",
            "BP",
        ),
        (
            '"Date","Price","Open","High","Low","Vol.","Change %"\n'
            '"02/19/2021","1,240.00","1","1","1","0","0.4%"\n'
            '"Feb 18, 2021","1,234.50","1","1","1","1.2M","1%"',
            None,
        ),
        (
            '"Historical Data"\n"From 2021-02-18 to 2021-02-19"\n'
            'Date;Open;High;Low;Last;Close;"Number of Shares"\n'
            "19/02/2021;1;1;1;1;1.240;0\n18/02/2021;1;1;1;1;1.234,5;10\n",
            None,
        ),
    ],
)
def test_a_price_download_gives_its_close_and_says_so(series, text, column):
    found = series(text, column)
    assert found.values == {date(2021, 2, 18): 1234.5, date(2021, 2, 19): 1240}
    assert (found.untraded, found.unit) == ({date(2021, 2, 19)}, "")
    assert ("adjusted close" if "Adj" in text else "closing price") in found.notes[0]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("d,a\n01/02/2024,1\n01/03/2024,2\n", ":2: .*day-first or month-first.*--dates"),
        ("d,a\n13/02/2024,1\n14/02/2024,1\n02/15/2024,2\n", ":4: .*is not day-first"),
        ("d;a\n2008-05;1.234\n2008-06;1.240\n", ":2: .*--decimal"),
        ("d,a,b\n2008-05,1,2\n2008-06,1,2\n", "2 series.*--column.*#1 a; #2 b"),
        ("date,geo,v\n2008-05,NL,1\n2008-06,DE,2\n", "2 series"),
        ("d,a\n2007,1\n2008,1\n2008-06,2\n", "mixed frequency.*--frequency"),
        ("d,a\n2008-05,1\n2008-06,1\n2008-05,2\n", ":4: .*also on line 2"),
        ("d,a\n2008-13,1\n2009-01,1\n2009-02,1\n", ":2: '2008-13' is not a date"),
        ("d,a\n2008-05,1\n2008-06,1\njly 2008,1\n", ":4: 'jly 2008' is not a date"),
        ("d,a\n2008-05,1\n2008-06,1\n,1\n", ":4: '' is not a date"),
        ("d,a\n2008-05,1\n2008-06,4.7x\n", ":3: .*'4.7x' is not a number"),
        ("d,a\n2008-05,4,35\n2008-06,4,73\n", ":2: .*beyond the last column"),
        ("d,a\n2008-05,0.0435\n2008-06,4.73%\n", ":3: .*mixes units"),
        ("d,a\n2008-05,1\n2008-06,1e200\n", ":3: .*too large"),
        ("peer,beta\nA,1\n", "no series found"),
    ],
)
def test_what_is_ambiguous_or_faulty_is_refused(series, text, message):
    with pytest.raises(BijlageError, match=message):
        series(text)


def test_settings_resolve_what_the_file_leaves_open(series):
    text = "d;a\n01/02/2024;1.234\n01/03/2024;1.240\n"
    assert series(text, dates="month-first", decimal=",").values == {
        date(2024, 1, 2): 1234,
        date(2024, 1, 3): 1240,
    }
    assert series(text, dates="day-first", decimal=".").values == {
        date(2024, 2, 29): 1.234,
        date(2024, 3, 31): 1.24,
    }
    assert series("d,a\n2007,1\n2008,3\n2008-06,2\n", frequency="monthly").values == {JUNE: 2}


def test_first_days_that_run_into_the_next_year_are_months(series):
    assert series("d,a\n01/11/2023,1\n01/12/2023,2\n01/01/2024,3\n").values[date(2023, 12, 31)] == 2


def test_a_changed_file_is_read_again(series):
    assert [series(f"d,a\n2008-06,{value}\n").values[JUNE] for value in (1, 2, 1)] == [1, 2, 1]


def test_a_workbook_with_dates_percentages_and_two_sheets(tmp_path):
    with xlsxwriter.Workbook(path := tmp_path / "a.xlsx", {"default_date_format": "d-m-yy"}) as book:
        for name, rates, code in [("NL", [0.0435, 0.0473], "0.0%"), ("DE", [4.125, 4.525], "0.000")]:
            sheet = book.add_worksheet(name)
            sheet.write_row(0, 0, ["Datum", "Rente"])
            sheet.write_column(1, 0, [MAY, JUNE])
            sheet.write_column(1, 1, rates, book.add_format({"num_format": code}))
    assert (read_series(path, "NL").values, read_series(path, "NL").unit) == ({MAY: 4.35, JUNE: 4.73}, "%")
    assert read_series(path, "DE", Reading(decimal=",")).values == {MAY: 4.125, JUNE: 4.525}
    with pytest.raises(BijlageError, match="NL Rente; #2 DE Rente"):
        read_series(path)


def test_a_mangled_file_gives_values_or_a_message(series):
    draw, outcomes = random.Random(2), set()
    pieces = [
        *',;\t\n"',
        "2008",
        "2008-05",
        "01/02/2008",
        "Date",
        "Maand",
        "geo",
        "1.234",
        "4,7",
        "%",
        " ",
        "Totaal",
    ]
    for _ in range(600):
        parts = ["Date", ",", "a", "\n", "2008-05", ",", "1", "\n", "2008-06", ",", "2"]
        for _ in range(draw.randrange(1, 7)):
            at = draw.randrange(len(parts) + 1)
            parts[at : at + draw.randrange(3)] = [draw.choice(pieces)]
        try:
            outcomes.add(bool(series("".join(parts)).values))
        except BijlageError as error:
            outcomes.add(error.problems[0].place.file.name)
    assert outcomes == {True, "download.csv"}
