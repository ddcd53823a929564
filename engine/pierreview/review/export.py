"""The product's own elastic results in SAP2000's table layout, with the mapping that reads them back."""

from typing import Any

from pierreview.core.errors import InputError
from pierreview.review.result import CodeResult

Table = tuple[str, list[list[Any]]]  # its title; then the header, the units and the rows

_LOADS = {"EQL": "longitudinal", "EQT": "transverse"}
_HEADINGS = {
    "Element Forces - Frames": (
        "Frame Station OutputCase CaseType StepType P V2 V3 M2 M3",
        "Text in Text Text Text Kip Kip Kip Kip-in Kip-in",
    ),
    "Joint Displacements": ("Joint OutputCase CaseType StepType U1 U2", "Text Text Text Text in in"),
    "Joint Reactions": ("Joint OutputCase CaseType StepType F1 F2 M1 M2", "Text Text Text Text Kip Kip Kip-in Kip-in"),
    "Modal Participating Mass Ratios": (
        "OutputCase StepType StepNum Period UX UY",
        "Text Text Unitless Sec Unitless Unitless",
    ),
}


def sap_tables(result: CodeResult) -> tuple[list[Table], dict[str, Any]]:
    """The tables, and the `imported` block for them less its `files`. Each support has one frame, its critical member."""
    rows: dict[str, list[list[Any]]] = {title: [] for title in _HEADINGS}
    frames, joints, reactions, modes = rows.values()
    mapping: dict[str, Any] = {"axes": {"local_2": "longitudinal", "global_x": "longitudinal"}}
    mapping |= {block: {} for block in ("cases", "frames", "joints", "deck_joints", "reactions")}
    quakes = {"": "design"} | ({"_frequent": "frequent"} if result.value("bridge.SDS_frequent") else {})
    for suffix, earthquake in quakes.items():
        for case, direction in _LOADS.items():
            mapping["cases"][case + suffix.upper()] = {"direction": direction, "earthquake": earthquake}
    for number, (case, direction) in enumerate(_LOADS.items(), 1):
        if (period := result.value(f"bridge.period_{direction}")) is None:
            raise InputError(
                f"there is no analysis to export under {result.code}. {result.step(f'bridge.period_{direction}').hole}"
            )
        modes.append(["MODAL", "Mode", number, period, int(case == "EQL"), int(case == "EQT")])
    for number, support in enumerate(result.bridge.supports, 1):
        for block, table, name in (
            ("frames", frames, number),
            ("joints", joints, 100_000 + number),
            ("deck_joints", joints, 200_000 + number),
            ("reactions", reactions, number),
        ):
            found = {
                case + suffix.upper(): _values(result, support.id, block, case, suffix)
                for suffix in quakes
                for case in _LOADS
            }
            if all(None not in values for values in found.values()):
                mapping[block][support.id] = [str(name)]
                table += [
                    [name, *([0] if block == "frames" else []), case, "LinRespSpec", "Max", *values]
                    for case, values in found.items()
                ]
    tables = [(title, [*(line.split() for line in _HEADINGS[title]), *own]) for title, own in rows.items()]
    return tables, mapping


def _values(result: CodeResult, support: str, block: str, case: str, suffix: str) -> list[Any]:
    def fact(name: str) -> Any:
        return result.value(f"{support}.{name}{suffix}")

    quake, direction = f"eq{case[-1]}", _LOADS[case]
    order = 1 if direction == "longitudinal" else -1  # from along and across the earthquake, to X and Y
    if block == "frames":
        names = ("axial", "shear_longitudinal", "shear_transverse", "moment_transverse", "moment_longitudinal")
        return [fact(f"member_{name}_{quake}") for name in names]
    if block == "deck_joints":
        return [fact(f"deck_displacement_{direction}"), 0.0][::order]
    if block == "joints" and result.value("bridge.is_skewed"):
        return [fact(f"displacement_{direction}"), 0.0][::order]
    if block == "joints":
        return [fact(f"axis_displacement_{axis}_{quake}") for axis in ("longitudinal", "transverse")]
    moments = [fact(f"base_moment_{axis}_{quake}") or 0.0 for axis in ("transverse", "longitudinal")]
    if result.value("bridge.is_skewed"):  # back to the bridge's axes, as far as their sizes allow
        size = (moments[0] ** 2 + moments[1] ** 2) ** 0.5
        moments = [0.0, size][::order]
    return [*[fact(f"shear_{direction}"), fact(f"cross_shear_{direction}")][::order], *moments]
