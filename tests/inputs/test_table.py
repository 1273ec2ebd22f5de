import zipfile

import pytest
import xlsxwriter

from calc.errors import BijlageError
from calc.inputs.numbers import Number
from calc.inputs.table import read_table


@pytest.fixture
def table(tmp_path):
    def read(text, columns=("peer", "beta"), **settings):
        (path := tmp_path / "peers.csv").write_text(text, encoding="utf-8")
        return read_table(path, columns, **settings)

    return read


def values(table, column="beta"):
    return [number and number.value for number in table.numbers(column)]


@pytest.mark.parametrize(
    "text",
    [
        "peer,beta\nR&D,0.40\nÉnergie,1.05\n",
        'peer,beta\n"R&D","0,40"\n Énergie , "1,05"',
        "peer;beta\nR&D;0,40\nÉnergie;1,05\n",
        "PEER \t Beta\t\nR&D\t0,40\t\nÉnergie\t1,05\t\n",
        "sep=;\nbeta;land;peer\n0,40;NL, BE;R&D\n1,05;FR;Énergie\n",
        "Bèta's, per peer\n\n;peer;beta\n;;\n;R&D;0,40\n\n;Énergie;1,05\n\nBron: CBS, 2013\n* voorlopig\n",
        "peer;beta\nnaam;factor\nR&D;0,40\npeer;beta\nÉnergie;1,05\nTotaal;1,45\n",
        "peer;beta\nR&D;0,40\nÉnergie;1,05\n\nPeildatum: juni\nDe cijfers zijn van het jaar 2012.\n",
    ],
)
def test_a_table_as_people_save_it_reads_like_a_clean_one(table, text):
    found = table(text)
    assert found.texts("peer") == ["R&D", "Énergie"]
    assert found.numbers("beta") == [Number(0.4, 2), Number(1.05, 2)]


def test_lines_are_those_of_the_file(table):
    assert table('Titel\n\npeer;beta\n"twee\nregels";1\n\nB;2\n').lines == [4, 7]


@pytest.mark.parametrize(
    "last", ["Westnet", "Westnet;", "Bron Energie", "Redes Energéticas Nacionais SGPS S.A.", "Tarief: klein;"]
)
def test_a_last_row_without_figures_is_no_footer(table, last):
    found = table(f"peer;beta\nA;0,4\n{last}\n")
    assert (found.texts("peer")[-1], values(found)) == (last.rstrip(";"), [0.4, None])


def test_averages_under_a_table_are_not_members(table):
    rows = "peer;beta\nA;0,2\nB;0,3\nC;0,7\n"
    assert table(rows + "Gemiddelde;0,40\nMediaan;0,30\n").texts("peer") == ["A", "B", "C"]
    for summary in ("Gemiddelde;0,50", "Totaal;2"):
        with pytest.raises(BijlageError, match=r":5: the row .* does not follow"):
            table(rows + summary)


@pytest.mark.parametrize("head", ["year;cpi (%)", "year;CPI in %", "year;cpi\njaar;%", "year;cpi\n;[%]"])
def test_a_unit_in_or_under_the_header_counts(table, head):
    assert table(f"{head}\n2005;1,100\n", ["year", "cpi"]).numbers("cpi") == [Number(0.011, 3, "%")]


def test_a_scale_is_not_dropped_quietly(table):
    with pytest.raises(BijlageError, match="a scale that is not applied"):
        table("peer;opex (x € 1.000)\nA;5\n", ["peer", "opex"]).numbers("opex")


def test_an_ambiguous_number_is_settled_by_column_setting_or_file(table):
    assert values(table("peer;beta\nA;1.234\nB;2,5\n")) == [1234, 2.5]
    assert values(table("peer;beta\nA;1.234\nB;2.5\n", decimal=",")) == [1.234, 2.5]
    assert values(table("peer;beta;g\nA;1.234;0,5\n")) == [1234]
    assert values(table("peer;beta\nA;1.234\n", decimal=".")) == [1.234]
    for text in ("peer;beta\nA;1.234\n", "peer;beta\nA;1.234\nB;2,5\nC;2.5\n"):
        with pytest.raises(BijlageError, match=r"peers\.csv:2: column 'beta'.*--decimal"):
            values(table(text))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Titel\npeer;betta\nA;1\n", ":2: there is no column 'beta'; did you mean 'betta'"),
        ("peer;beta;Beta\nA;1;2\n", ":1: the header has column 'beta' more than once"),
        ("peer,beta\nA,0,40\n", ":2: '40' stands beyond the last column"),
        ('peer;beta\n"A;1\nB;2\n', ":2: a quotation mark"),
        ('peer;beta\n"A;1\n"B";2\n', ":2: a quotation mark"),
        ("peer;beta\nA;x\nB;1\nC;y\n", "(?s):2: .*'x' is not.*:4: .*'y' is not"),
        ("\n;;\n", "empty"),
        ("<!DOCTYPE html><p>Log in</p>", "web page"),
    ],
)
def test_a_fault_is_named_with_its_line(table, text, message):
    with pytest.raises(BijlageError, match=message):
        values(table(text))


def workbook(path, fill):
    with xlsxwriter.Workbook(path) as book:
        book.add_worksheet("Toelichting").write(0, 0, "Zie het volgende blad")
        sheet = book.add_worksheet("Data")
        sheet.write_row(2, 1, ["peer", "beta"])
        fill(book, sheet)
    return path


def test_a_workbook_reads_as_it_shows(tmp_path):
    cells = [
        (0.4, "0.00"),
        (0.0278, "0.00%"),
        (1.234, "General"),
        (0.425, "0.00"),
        (2006, "0"),
        (5, '0.0"%"'),
    ]

    def fill(book, sheet):
        for row, (value, code) in enumerate(cells, 3):
            sheet.write(row, 1, f"P{row}")
            sheet.write(row, 2, value, book.add_format({"num_format": code}))
        sheet.write(9, 1, "som van twee")
        sheet.write_formula(9, 2, "=1+1", None, 2)

    found = read_table(workbook(tmp_path / "a.xlsx", fill), ["peer", "beta"], decimal=",")
    assert found.lines == list(range(4, 11))
    assert found.numbers("beta") == [
        Number(0.4, 2),
        Number(0.0278, 2, "%"),
        Number(1.234, 3),
        Number(0.425, 3),
        Number(2006, 0),
        Number(5, 1),
        Number(2, 0),
    ]


@pytest.mark.parametrize(("result", "message"), [("#DIV/0!", "#DIV/0!"), ("", "without a saved result")])
def test_a_formula_without_a_value_is_no_gap(tmp_path, result, message):
    def fill(book, sheet):
        sheet.write(3, 1, "A")
        sheet.write_formula(3, 2, "=1/0", None, result)

    with pytest.raises(BijlageError, match=f":4: .*{message}"):
        values(read_table(workbook(tmp_path / "a.xlsx", fill), ["peer", "beta"]))


def test_a_workbook_that_is_damaged_vast_or_double_is_refused(tmp_path):
    far = workbook(tmp_path / "far.xlsx", lambda book, sheet: sheet.write("XFD1048576", 1))
    twice = workbook(
        tmp_path / "two.xlsx", lambda book, _: book.add_worksheet().write_row(0, 0, ["peer", "beta"])
    )
    (cut := tmp_path / "cut.xlsx").write_bytes(far.read_bytes()[:2000])
    with zipfile.ZipFile(other := tmp_path / "other.xlsx", "w") as archive:
        archive.writestr("a.csv", "peer,beta")
    for path, cause in [
        (far, "spans more"),
        (twice, "all hold this table"),
        (cut, "damaged"),
        (other, "not an"),
    ]:
        with pytest.raises(BijlageError, match=cause):
            read_table(path, ["peer", "beta"])
