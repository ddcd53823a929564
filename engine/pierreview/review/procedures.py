"""The functions of the analysis layer that rules may call, with the unit of each input and output."""

from collections.abc import Callable
from typing import Any

from pierreview.analysis import beam, hinging, members, section, soil
from pierreview.rules.kinds import Procedure

PROCEDURES: dict[str, Procedure] = {}


def offer(function: Callable[..., Any], result: str, inputs: str, outputs: str = "", name: str = "") -> None:
    """Make a function available to rules. Inputs, in the function's order, and outputs are `name: kind` pairs."""

    def pairs(text: str) -> dict[str, str]:
        return {key.strip(): kind.strip() for key, _, kind in (item.partition(":") for item in text.split(",") if item)}

    name = name or function.__name__
    PROCEDURES[name] = Procedure(name, function, pairs(inputs), result, pairs(outputs))


_BEAM = "spans: [in], rigidity: kip*in^2, springs: [kip/in], continuous: flag"
_PER_LOAD = "flexibility: each in^2/kip, share: each"
offer(beam.uniform_load, "@deck", _BEAM, f"peak_flexibility: in^2/kip, {_PER_LOAD}")
offer(beam.single_mode, "@mode", _BEAM, f"mean_flexibility: in^2/kip, mean_square: in^4/kip^2, {_PER_LOAD}")
offer(beam.gravity_reactions, "@reactions", "spans: [in], continuous: flag", "reaction: each in")
offer(beam.couple_reactions, "@reactions", "spans: [in], couples: [kip*in]", "reaction: each kip")

offer(members.neighbours, "@spans", "spans: [in]", "before: each in, after: each in, end_spans: each in")
offer(members.adjacent_ratio, "", "values: [in]", name="adjacent_length_ratio")
offer(members.adjacent_ratio, "", "values: [kip/in]", name="adjacent_stiffness_ratio")
offer(
    members.tapered_inertia,
    "in^4",
    "base_width: in, top_width: in, thickness: in, in_plane: flag, fixed: flag, rigid_share",
)

offer(
    section.Materials,
    "@materials",
    "fc: ksi, fy: ksi, steel_modulus: ksi, block_stress, block_depth, crushing_strain",
    name="materials",
)
offer(section.round_section, "@section", "diameter: in, bar_circle: in, count, bar_area: in^2")
offer(section.shell_section, "@section", "diameter: in, wall: in")
offer(
    section.rectangular_section,
    "@section",
    "width: in, thickness: in, inset: in, per_width, per_thickness, bar_area: in^2",
)
offer(section.steel_inertia, "in^4", "section: @section, transverse: flag")
offer(section.strength, "@strength", "section: @section, materials: @materials")
offer(
    section.Strength.moment,
    "kip*in",
    "strength: @strength, axial: kip, transverse: kip*in, longitudinal: kip*in",
    name="moment_strength",
)
offer(hinging.overstrength_moment, "kip*in", "strength: @strength, axial: kip, factor, transverse: flag")
offer(
    hinging.plastic_hinging,
    "@hinging",
    "strength: @strength, factor, transverse: flag, dead_load: kip, count, lever: in, axial_per_shear, tolerance",
    "pier_shear: kip, column_shear: kip, column_moment: kip*in, axial_swing: kip, rounds",
)

offer(
    soil.profile,
    "@profile",
    "layers: @boring, depth: in, blow_cap, strength_cap: ksi, soft_index, soft_moisture, soft_strength: ksi,"
    "plastic_index, weak_strength: ksi",
    "method: text, velocity: in/s, blows, granular_blows, strength: ksi, peat: in, soft_clay: in, plastic_clay: in,"
    "weak_clay: in",
    name="soil_profile",
)
