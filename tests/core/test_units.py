import random

import pytest

from pierreview.core import units


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("62 ft", 744), ("12'-6\"", 150), ("12’-6”", 150), ("12 ft 6 in", 150), ("4'-2 1/2\"", 50.5), ("7 1/2 in", 7.5),
        ("7½ in", 7.5), ("7-1/2\"", 7.5), ("3/4 in.", 0.75), ("3,500 psi", 3.5), ("2 kips", 2), ("2 k-ft", 24), ("2 ft-kips", 24),
        ("12 klf", 1), ("5 in²", 5), ("1.61e8 in4", 1.61e8), ("0.14g", 0.14), ("30°", 30), ("45%", 0.45), ("152.4 mm", 6),
        ("4.4482216152605 kN", 1), ("6.894757293168 MPa", 1), ("1728 kcf", 1), ("−3 KIP", -3), ("62\u00a0ft", 744),
    ],
)  # fmt: skip
def test_quantities_as_people_type_them(text, value):
    assert units.quantity(text).value == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(
    "text", ["", "nan", ".nan ft", "inf", "1e999 ft", "3,5 ksi", "0,259", "1 000 kip", "5 furlongs", "1.2.3", "3/0 in"]
)
def test_what_is_no_quantity_is_refused(text):
    with pytest.raises(units.UnitError):
        units.quantity(text)


def test_a_wrong_or_missing_unit_gets_a_remedy():
    with pytest.raises(units.UnitError, match=r"is a force, but a length is needed.*ft or m"):
        units.measure("62 kip", units.unit("ft"))
    with pytest.raises(units.UnitError, match=r"has no unit.*'62 ft'"):
        units.measure("62", units.unit("ft"))


def test_the_last_printed_digit_is_kept():
    assert units.quantity("0.70 s").step == pytest.approx(0.01)
    assert units.quantity("1.610e8 in^4").step == pytest.approx(1e5)
    assert units.quantity("944 kip*ft").step == pytest.approx(12)


def test_a_value_survives_its_si_form():
    rng = random.Random(1)
    for name in (
        "ft",
        "in^2",
        "in^4",
        "kip",
        "kip*ft",
        "kip/in",
        "kip/ft",
        "ksi",
        "ksf",
        "kcf",
        "ft/s",
        "kip*in^2",
        "1/in",
    ):
        own, metric, value = units.unit(name), units.unit(units.si_unit(name)), rng.uniform(0.1, 1000)
        assert metric.dimension == own.dimension
        assert units.quantity(f"{value / metric.factor!r} {metric.name}").value == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize(
    ("value", "text"),
    [(1544.72, "1545"), (0.008698, "0.008698"), (1.61e8, "1.61e8"), (1e-5, "1e-5"), (100.0, "100"), (1e10, "1e10")],
)
def test_figures(value, text):
    assert units.figure(value) == text
