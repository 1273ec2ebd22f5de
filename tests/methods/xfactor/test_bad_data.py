"""Each fault in the sector's tables gets its file, row and cause."""

import pytest

from tests.support import bijlage

# The file, a pattern in it and its replacement; then where the message points, and what it says.
FAULTS = [
    # a missing year
    (
        "volumes.csv",
        r"^Noordnet,vastrecht klein,2007.*\n",
        "",
        "volumes.csv:2",
        "'vastrecht klein', but the year 2007 is missing",
    ),
    (
        "volumes.csv",
        r"^Noordnet,vastrecht klein,2009.*\n",
        "",
        "volumes.csv:2",
        "'vastrecht klein', but the year 2009 is missing",
    ),
    ("volumes.csv", r"^.*,2008,.*\n", "", "volumes.csv:2", "the year 2008 is missing"),
    ("cpi.csv", r"^2007.*\n", "", "cpi.csv:3", "the cpi of 2007 is missing"),
    ("case.yml", "final_year: 2013", "final_year: 2014", "cpi.csv:10", "the cpi of 2014 is missing"),
    ("opex.csv", r"^Noordnet,transport_levies,2008.*\n", "", "opex.csv:7", "the year 2008 is missing"),
    (
        "opex.csv",
        "connection_levies,2009",
        "connection_levies,2008",
        "opex.csv:11",
        "the year 2009 is missing",
    ),
    (
        "assets.csv",
        r"^Noordnet,transport,2008,2005.*\n",
        "",
        "assets.csv:2",
        "2008 is missing for the vintage 2005",
    ),
    (
        "assets.csv",
        r"^Noordnet,transport,2009,2009.*\n",
        "",
        "assets.csv:2",
        "2009 is missing for the vintage 2009",
    ),
    (
        "assets.csv",
        r"^Noordnet,connection,2009,2008.*\n",
        "",
        "assets.csv:20",
        "missing for the vintage 2008",
    ),
    # rows that another table asks for
    ("opex.csv", r"^Noordnet,connection,.*\n", "", "volumes.csv:26", "no 'connection' costs in opex.csv"),
    ("opex.csv", r"^Noordnet,transport_levies,.*\n", "", "assets.csv:22", "no such row in opex.csv"),
    ("opex.csv", "^Noordnet,transport_levies", "Noordnet,ehd", "opex.csv:7", "no volumes of such an element"),
    ("assets.csv", r"^Westnet,ehd,.*\n", "", "opex.csv:36", "'ehd' costs, but no such rows in assets.csv"),
    ("tariffs.csv", r"^Noordnet,capaciteit klein.*\n", "", "volumes.csv:14", "no row for it in tariffs.csv"),
    ("volumes.csv", r"^Noordnet,capaciteit klein.*\n", "", "tariffs.csv:5", "no rows for 'capaciteit klein'"),
    (
        "connection_fees.csv",
        r"^Noordnet,.*eenmalig.*\n",
        "",
        "volumes.csv:30",
        "no row for it in connection_fees",
    ),
    ("connection_fees.csv", r"^.*\d{5}\n", "", "volumes.csv:26", "no row for it in the table of"),
    ("corrections.csv", r"\Z", "Nieuwnet,0\n", "corrections.csv:8", "Nieuwnet has no rows in volumes.csv"),
    # a duplicate row
    ("volumes.csv", r"^Noordnet,vastrecht klein,2007.*\n", r"\g<0>\g<0>", "volumes.csv:4", "first on line 3"),
    ("assets.csv", r"\Z", "Noordnet,transport,2007,2004,5,5\n", "assets.csv:212", "first on line 3"),
    ("corrections.csv", r"\Z", "westnet,5\n", "corrections.csv:8", "duplicate row for Westnet"),
    ("cpi.csv", r"\Z", "2007,5%\n", "cpi.csv:11", "duplicate row for 2007"),
    ("elements.csv", r"\Z", "capaciteit klein,EHD\n", "elements.csv:14", "another category than on line 5"),
    # a misspelt name
    (
        "opex.csv",
        "^Oostnet,transport,2007",
        "Oosnet,transport,2007",
        "opex.csv:22",
        "did you mean 'Oostnet'?",
    ),
    (
        "corrections.csv",
        "^Oostnet",
        "Oosnet",
        "assets.csv:78",
        "'Oostnet', which corrections.csv does not list",
    ),
    (
        "tariffs.csv",
        "capaciteit klein",
        "capacitiet klein",
        "tariffs.csv:5",
        "did you mean 'capaciteit klein'?",
    ),
    ("elements.csv", "afhankelijk", "afhankelyk", "elements.csv:5", "did you mean 'transportafhankelijk'?"),
    ("opex.csv", ",transport,", ",transprot,", "opex.csv:2", "unknown part 'transprot'"),
    ("volumes.csv", ",2007,", ",207,", "volumes.csv:3", "unknown year '207'"),
    # a value that cannot be
    ("volumes.csv", ",69415", ",-69415", "volumes.csv:3", "must be at least 0, not -69415"),
    ("volumes.csv", ",69415", ",", "volumes.csv:3", "column 'volume' has no value"),
    ("volumes.csv", ",69415", ",NaN", "volumes.csv:3", "column 'volume' has no value"),
    ("cpi.csv", "^2007,1.4%", "2007,1.4", "cpi.csv:4", "cpi is a rate"),
    (
        "assets.csv",
        ",2006,2006,",
        ",2006,2007,",
        "assets.csv:10",
        "the vintage 2007 comes after the year 2006",
    ),
    (
        "case.yml",
        "first_vintage: 2004",
        "first_vintage: 2005",
        "assets.csv:2",
        "2004 comes before first_vintage",
    ),
    ("corrections.csv", ",84701", ",99000000", "corrections.csv:2", "exceeds the revenue that it comes off"),
    (
        "connection_fees.csv",
        "aansluiting eenmalig",
        "capaciteit klein",
        "connection_fees.csv:3",
        "does not belong",
    ),
    ("volumes.csv", "vastrecht Westnet", "vastrecht Zuidnet", "volumes.csv:138", "belongs to one operator"),
    # a zero denominator
    ("volumes.csv", "(capaciteit profiel,2009),.*", r"\1,0", "volumes.csv:21", "the denominator is zero"),
    ("volumes.csv", "^(Oostnet,.*eenmalig,2009),.*", r"\1,0", "volumes.csv:105", "the denominator is zero"),
    ("tariffs.csv", "^(Oostnet,.*),.*", r"\1,0", "tariffs.csv:18", "the denominator is zero"),
    ("connection_fees.csv", r",\d+$", ",0", "connection_fees.csv:2", "the denominator is zero"),
]


@pytest.mark.parametrize(("file", "old", "new", "place", "cause"), FAULTS)
def test_a_fault_has_its_file_row_and_cause(sector, file, old, new, place, cause):
    sector.replace(file, old, new)
    faults = sector.faults()
    assert any(fault.startswith(f"{place}: ") and cause in fault for fault in faults), faults


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("final_year: 2013", "final_year: 2010", "must come after base_year"),
        ("first_data_year: 2006", "first_data_year: 2009", "takes two years"),
        ("first_vintage: 2004", "first_vintage: 2007", "cannot come after first_data_year"),
        (r"^  base_year.*\n", "", "the setting 'base_year' is missing"),
        (r"^  previous_period_start.*\n", "", "'previous_period_start' must give"),
        (r"^  opex:.*\n", "", "needs the input 'opex'"),
        ("volumes.csv,", "volumes.csv, gaps: true,", "without 'gaps'"),
        ("ehd: EHD", "ehd: EHD\n      other: overig", "knows no part 'other'"),
        ("productivity_reading: printed ", "productivity_reading: reel ", "must be printed or real"),
    ],
)
def test_a_fault_in_the_case_file(sector, old, new, cause):
    sector.replace("case.yml", old, new)
    assert any(fault.startswith("case.yml:") and cause in fault for fault in sector.faults())


def test_a_correction_needs_tariffs_to_come_off(sector):
    sector.drop("Noordnet,(capaciteit|vastrecht telemetrie)")
    assert sector.faults() == [
        "corrections.csv:2: Noordnet has a correction, but only fixed charges to take it off"
    ]


def test_a_zero_that_does_no_harm_is_not_blamed(sector):
    sector.replace("corrections.csv", ",84701", ",0")
    sector.replace("volumes.csv", r",2007,.*", ",2007,0")
    (fault,) = sector.faults()
    assert fault.startswith("volumes.csv:3: unit_cost[2007] cannot be computed: the denominator is zero")


def test_a_name_that_the_list_misspells_is_reported_once_per_table(sector):
    sector.replace("corrections.csv", "^Oostnet", "Oosnet")
    files = [fault.partition(":")[0] for fault in sector.faults()]
    assert files == ["assets.csv", "connection_fees.csv", "opex.csv", "tariffs.csv", "volumes.csv"]


def test_a_year_that_is_set_is_checked_against_the_tables_too(sector):
    result = bijlage("values", sector.folder, "--set", "first_data_year=2005")
    assert (result.returncode, result.stdout) == (2, "")
    assert (
        "volumes.csv:2: Noordnet has volumes of 'vastrecht klein', but the year 2005 is missing"
        in result.stderr
    )


# The rows that are dropped from the tables; then where the warning points, and what it says.
OMISSIONS = [
    ("Noordnet,connection_levies", "opex.csv:7", "'transport_levies' costs, but no 'connection_levies'"),
    ("Noordnet,transport_levies", "opex.csv:7", "'connection_levies' costs, but no 'transport_levies'"),
    (r"Noordnet,transport_levies,\d+,\d+,", "opex.csv:7", "unlike other operators no such assets"),
    ("Noordnet,(connection,|aansluiting)", "opex.csv:10", "no costs of that service itself"),
    (r",ehd,\d+,2004,", "assets.csv:60", "no operator has 'ehd' assets from before 2005"),
    (r"\w,capaciteit profiel,", "elements.csv:6", "no operator has volumes of 'capaciteit profiel'"),
]


@pytest.mark.parametrize(("rows", "place", "cause"), OMISSIONS)
def test_a_gap_that_may_be_real_gets_a_warning(sector, rows, place, cause):
    sector.drop(rows)
    (warning,) = sector.warnings()
    assert warning.startswith(f"{place}: ")
    assert cause in warning


def test_a_row_with_0_says_that_a_gap_is_meant(sector):
    sector.replace("opex.csv", "^(Noordnet,connection_levies,2009),.*", r"\1,0")
    assert sector.warnings() == []


def test_the_shipped_sector_gets_no_warning(sector):
    assert sector.warnings() == []
