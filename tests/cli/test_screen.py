import csv
import json
import re

import pytest

from support import shared

ITEMS = {
    "STATE_CODE_001": "17", "STRUCTURE_NUMBER_008": "  000123", "RECORD_TYPE_005A": "1", "FEATURES_DESC_006A": "'O'MALLEY CREEK, EAST'",
    "FACILITY_CARRIED_007": "'=1+1'", "LAT_016": "37150000", "LONG_017": "089453600", "DEGREES_SKEW_034": "30", "STRUCTURE_KIND_043A": "4",
    "STRUCTURE_TYPE_043B": "02", "MAIN_UNIT_SPANS_045": "3", "APPR_SPANS_046": "0", "STRUCTURE_LEN_MT_049": "60.96", "DECK_WIDTH_MT_052": "12",
}  # fmt: skip
GRID = "latitude,longitude,PGA,Ss,S1,A\n37,-90,0.2,0.5,0.10,0.1\n37,-89,0.2,0.5,0.20,0.1\n38,-90,0.2,0.5,0.30,0.1\n38,-89,0.2,0.5,0.40,0.1\n"
SITE = [word for own in ("PGA=0.4", "Ss=1.035", "S1=0.259", "A=0.14") for word in ("--set", own)]


@pytest.fixture
def screen(cli, tmp_path):
    def run(*options, records=({},), hazard=None):
        lines = [
            ",".join(own.get(name[name.rindex("_") + 1 :], text) for name, text in ITEMS.items()) for own in records
        ]
        (tmp_path / "nbi.txt").write_bytes("\r\n".join([",".join(ITEMS), *lines]).encode("cp1252"))
        (tmp_path / "hazard.csv").write_text(hazard or "")
        done = cli(
            "screen",
            tmp_path / "nbi.txt",
            "-o",
            tmp_path / "rows.jsonl",
            *options,
            *(["--hazard", tmp_path / "hazard.csv"] if hazard else []),
        )
        return (
            done.err
            if "error:" in done.err
            else [json.loads(line) for line in (tmp_path / "rows.jsonl").read_text().splitlines()]
        )

    return run


def test_one_stated_site_gives_example_1_s_categories_and_the_formula_s_seat(screen):
    (row,) = screen(*SITE)
    seat = (8 + 0.02 * 200 + 0.08 * 20) * (1 + 0.000125 * 30**2)
    assert [row[name] for name in ("lfd_category", "lrfd_category", "lrfd_rose", "lfd_least_method")] == [
        "B",
        "3",
        "yes",
        "uniform-load",
    ]
    assert (row["lfd_support_length_in"], row["lrfd_support_length_in"]) == pytest.approx((seat, 1.5 * seat))
    assert (row["status"], row["crosses"], row["structure_number"]) == ("screened", "O'MALLEY CREEK, EAST", "000123")
    assert row["assumptions"] == "site-class; importance; regular; whole-deck; pier-height"


def test_the_number_of_spans_sets_the_least_method(screen):
    rows = screen(*SITE, records=[{"045": "1"}, {"045": "6"}, {"045": "4", "046": "3"}])
    assert [row["lfd_least_method"] for row in rows] == ["none", "uniform-load", "multimode"]


@pytest.mark.parametrize(("s1", "rose"), [("0.2999", "no"), ("0.3", "no"), ("0.3001", "yes")])
def test_a_rise_on_the_limit(screen, s1, rose):
    assert screen(*SITE, "--set", f"S1={s1}", "--set", "site_class=B")[0]["lrfd_rose"] == rose


def test_a_grid_is_interpolated_and_never_extended(screen):
    inside, edge, outside, *bad = screen(
        hazard=GRID, records=[{}, {"016": "38000000"}, {"016": "38000001"}, {"016": "0"}, {"017": "089613600"}]
    )
    assert (inside["S1"], edge["S1"]) == pytest.approx((0.1 + 0.24 * 0.1 + 0.25 * 0.2, 0.324))
    assert (outside["status"], outside["lrfd_category"], outside["missing_inputs"]) == (
        "needs-input",
        "needs-input",
        "hazard (the site is off the grid)",
    )
    assert all(row["missing_inputs"].startswith("coordinates") for row in bad)
    assert screen(hazard=GRID.replace("38,-89,0.2,0.5,0.40,0.1\n", ""))[0]["S1"] is None


def test_a_table_by_structure_number_and_a_missing_a(screen):
    table = "Hazard\nStructure Number;PGA;Ss;S1;Site class\n123;0,4;1,035;0,259;C\n"
    found, other = screen(hazard=table, records=[{}, {"008": "124"}])
    assert (found["S1"], found["site_class"], found["lrfd_rose"], found["missing_inputs"]) == (
        0.259,
        "C",
        "needs-input",
        "hazard A",
    )
    assert other["missing_inputs"] == "a row in hazard.csv"
    row = screen("--set", "A_over_PGA=0.35", hazard=table)[0]
    assert row["lfd_category"] == "B" and "A-from-PGA" in row["assumptions"]


def test_what_cannot_be_known_or_is_set_aside(screen):
    skewed, culvert, under, short = screen(
        *SITE, records=[{"034": "99"}, {"043B": "19"}, {"005A": "2"}, {"049": "1,2"}]
    )
    assert (skewed["status"], skewed["lrfd_category"], skewed["lrfd_support_length_in"]) == (
        "needs-input",
        "3",
        "needs-input",
    )
    assert [row["status"] for row in (culvert, under, short)] == ["not-applicable", "not-applicable", "error"]
    assert screen()[0]["lrfd_category"] == "needs-input"


@pytest.mark.parametrize("options", [{"quoting": csv.QUOTE_ALL}, {"delimiter": ";"}, {}])
def test_an_inventory_saved_again_by_a_spreadsheet(screen, cli, tmp_path, options):
    (clean,) = screen(*SITE)
    cells = ITEMS | {"RECORD_TYPE_005A": "1.0", "LAT_016": "37150000.0", "LONG_017": "89453600"}
    cells |= {"STRUCTURE_LEN_MT_049": "60,96"} if "delimiter" in options else {}
    with open(tmp_path / "saved.csv", "w", newline="", encoding="utf-8-sig") as stream:
        csv.writer(stream, **options).writerows([cells, cells.values()])
    cli("screen", tmp_path / "saved.csv", *SITE, "-o", tmp_path / "again.jsonl")
    assert json.loads((tmp_path / "again.jsonl").read_text()) == clean


def test_bad_hazard_is_refused_by_line(screen):
    assert re.search(r"hazard.csv:3: S1: .* per cent", screen(hazard=GRID.replace("0.20", "20")))
    assert "Did you mean 'site_class'" in screen("--set", "siteclas=C")


def test_every_alaska_record_comes_out_and_none_is_called_compliant(cli, tmp_path):
    cli("screen", shared("data/nbi-alaska-2019.txt"), *SITE, "-o", tmp_path / "rows.jsonl")
    rows, summary = (
        (tmp_path / "rows.jsonl").read_text(),
        (tmp_path / "rows.html").read_text(encoding="utf-8").partition("<body>")[2],
    )
    statuses = [json.loads(line)["status"] for line in rows.splitlines()]
    assert (len(statuses), statuses.count("not-applicable"), statuses.count("error")) == (1595, 92, 0)
    assert "Map of the structures" in summary and not re.search(r'"pass"|>pass|complian', rows + summary)
