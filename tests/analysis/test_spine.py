import math
from dataclasses import replace

import numpy as np
import pytest

import pierreview
from bridges import as_bridge, random_bridge
from pierreview.analysis import modal
from pierreview.analysis.response import MEMBER_RESULTS, Response
from pierreview.analysis.spine import Deck, Footing, FramedSupport, Spine, SpringSupport
from pierreview.core.errors import AnalysisError
from pierreview.core.units import GRAVITY
from support import peer

DECK = Deck(4000, 5000, 1e8, 1e6, 1e5, 0.5, 40, True)
END = SpringSupport(500, 0, False, 0, 0, 0)
PIER = FramedSupport(
    1, 0, 300, True, 60, 60, 60, 3600, 1, 1, 1, False, 1e-12, 50, 0, True, True, Footing(0, 0, 0, 0, 0, 0)
)


def spectrum(period):
    return min(0.4 + 6 * period, 1.0, 0.5 / period)


def model_of(seed, spans, **changes):
    data = random_bridge(seed, spans=spans, method="multimode")
    if seed % 5 == 0:
        springs = {"transverse": "3000 kip/in", "longitudinal": "2500 kip/in", "rocking_longitudinal": "4e6 kip*ft/rad"}
        for support in data["supports"]:
            support |= {"foundation": {"springs": springs}} if "columns" in support else {}
    outcome = pierreview.check(as_bridge(data), "lfd", set=changes).results[0]
    return outcome.value("bridge.spine_model"), outcome.value("bridge.skew")


@pytest.mark.parametrize("seed", range(28))
def test_against_openseespy(seed):
    model, skew = model_of(seed, 2 + seed % 7, skew=[0, 20, 0, 45][seed % 4])
    periods, peaks = (
        peer("spine").Model(model.spans, model.deck, model.supports, skew).analyse(len(model.periods), spectrum)
    )
    assert model.periods == pytest.approx(periods, rel=0.01)
    for axis, theirs in enumerate(peaks):
        ours = Response(model, bool(axis), spectrum, 0.05)
        floor = 1e-4 * ours.base_shear  # for forces that are nothing but for the peer's stiff springs
        for (kind, index), values in theirs.items():
            if kind == "top":
                assert ours.displacement[index] == pytest.approx(values[axis], rel=0.02, abs=1e-4)
            elif kind == "spring":
                assert [ours.shear[index], ours.cross_shear[index]] == pytest.approx(
                    [values[axis], values[1 - axis]], rel=0.02, abs=floor
                )
            else:
                for name, place in MEMBER_RESULTS.items():
                    expected = values[..., place].max()
                    assert ours.values[name][index] == pytest.approx(
                        expected, rel=0.02, abs=floor * (100 if "moment" in name else 1)
                    ), name


def test_a_cantilever_pier_matches_the_closed_form():
    deck = replace(DECK, area=1e9, centroid_height=0)
    model = Spine([900, 900], deck, [END, PIER, END], 0, 6, 0.9)
    stiffness = 3 * 3600 * math.pi * 60**4 / 64 / (350**3 - 50**3)
    assert model.period_longitudinal == pytest.approx(2 * math.pi * math.sqrt(900 / GRAVITY / stiffness), rel=1e-5)
    response = Response(model, False, lambda period: 0.5, 0.05)
    assert (response.shear[1], response.moment_longitudinal[1]) == pytest.approx((450, 450 * 350), rel=1e-5)


def test_the_base_moment_of_a_bent_balances_its_load():
    bent = replace(PIER, count=3, spacing=150)
    free = replace(END, transverse=1e-3)
    deck = replace(DECK, lateral_inertia=1e12, torsion_constant=1e-3, centroid_height=0)
    response = Response(Spine([900, 900], deck, [free, bent, free], 0, 6, 0.9), True, lambda period: 0.5, 0.05)
    assert (response.shear[1], response.moment_transverse[1]) == pytest.approx((450, 450 * 350), rel=2e-3)


def test_enough_modes_for_the_count_and_the_mass():
    few, many = (Spine([900] * 6, DECK, [END, *[PIER] * 5, END], 0, least, 0.9) for least in (1, 18))
    assert 1 < len(few.periods) < 18 == len(many.periods)
    assert min(sum(few.ratios_transverse), sum(few.ratios_longitudinal)) >= 0.9
    assert min(sum(few.ratios_transverse[:-1]), sum(few.ratios_longitudinal[:-1])) < 0.9


def test_the_sparse_solvers_agree_with_the_dense(monkeypatch):
    dense, skew = model_of(2, 5)
    monkeypatch.setattr(modal, "_DENSE_FREEDOMS", 0)
    monkeypatch.setattr(modal, "_DENSE_MASSES", 0)
    sparse = Spine(dense.spans, dense.deck, dense.supports, skew, 15, 0.9)
    assert sparse.periods == pytest.approx(dense.periods)
    assert Response(sparse, True, spectrum, 0.05).shear == pytest.approx(Response(dense, True, spectrum, 0.05).shear)


@pytest.mark.parametrize("dense_limit", [0, 300])
def test_a_mechanism_is_an_error(monkeypatch, dense_limit):
    monkeypatch.setattr(modal, "_DENSE_FREEDOMS", dense_limit)
    with pytest.raises(AnalysisError, match="mechanism"):
        Spine([900, 900], DECK, [END, replace(PIER, holds_longitudinal=False), END], 0, 6, 0.9)


def test_cqc_coefficients():
    assert modal.correlation(np.array([1.0, 0.9]), 0.05) == pytest.approx(np.array([[1, 0.473], [0.473, 1]]), abs=5e-4)
