"""The same formulas and tables in PierReview's rules, in zen-engine with its trace on, and in plain Python."""

import json
import math
import re
import tempfile
from itertools import pairwise
from pathlib import Path

import zen

from pierreview.review.codes import load_ruleset
from pierreview.rules.facts import BRIDGE, Facts, NoSource
from pierreview.rules.trace import Tracer, closure
from timing import medians, report

INPUTS = {
    "ss": 1.035,
    "s1": 0.259,
    "w": 1544.7,
    "h": 150.0,
    "d": 30.0,
    "fc": 3.5,
    "fy": 60.0,
    "pitch": 4.0,
    "length": 201.0,
    "skew": 15.0,
}
# A chain like a bent's, in plain numbers. A table is its subject, each band's upper limit and value, and the last value.
STEPS = {
    "fa": ("ss", [(0.25, 1.6), (0.5, 1.4), (0.75, 1.2), (1.1, 1.1)], 1.0),
    "fv": ("s1", [(0.1, 2.4), (0.2, 2.0), (0.3, 1.8), (0.4, 1.6)], 1.5),
    "sds": "fa*ss", "sd1": "fv*s1", "ts": "sd1/sds", "t0": "0.2*ts",
    "zone": ("sd1", [(0.15, 1.0), (0.3, 2.0), (0.5, 3.0)], 4.0),
    "seat_factor": ("zone", [(1.0, 1.0)], 1.5),
    "area": "3.14159*d*d/4", "inertia": "area*d*d/16", "modulus": "1820*fc**0.5", "stiffness": "12*modulus*inertia/(h*h*h)",
    "period": "6.2832*(w/(386.1*stiffness))**0.5", "csm": "min(sds, sd1/period)", "shear": "csm*w", "column_shear": "shear/8",
    "moment": "column_shear*h", "design_moment": "moment/3.5", "cross_moment": "0.3*design_moment",
    "resultant": "(design_moment*design_moment + cross_moment*cross_moment)**0.5",
    "core": "d - 4", "core_area": "3.14159*core*core/4",
    "spiral": "1.24/(core*pitch)", "spiral_cover": "0.45*(area/core_area - 1)*fc/fy", "spiral_hinge": "0.12*fc/fy",
    "spiral_needed": "max(spiral_cover, spiral_hinge)", "spiral_ratio": "spiral_needed/spiral", "depth": "0.9*(d/2 + core/3.14159)",
    "steel_shear": "0.62*fy*depth/pitch", "concrete_shear": "0.0632*fc**0.5*d*depth",
    "shear_ratio": "column_shear/(0.9*(steel_shear + concrete_shear))",
    "seat": "seat_factor*(8 + 0.02*length + 0.08*h/12)*(1 + 0.000125*skew*skew)",
    "drift": "shear/stiffness", "p_delta": "drift*w/8/resultant",
}  # fmt: skip


def in_rules(folder: Path):
    rules = [{"input": name, "field": name, "title": name} for name in INPUTS]
    for name, step in STEPS.items():
        rows = [] if isinstance(step, str) else [*({"up_to": x, "value": y} for x, y in step[1]), {"value": step[2]}]
        rules.append(
            {"fact": name, "title": name} | ({"table": {"band": step[0], "rows": rows}} if rows else {"formula": step})
        )
    (folder / "ruleset.yaml").write_text("title: Benchmark")
    (folder / "rules.yaml").write_text(
        json.dumps([{"defaults": {"scope": BRIDGE, "cite": "None", "basis": "mechanics"}}, *rules])
    )
    ruleset = load_ruleset(str(folder))

    def values(inputs):
        facts = Facts(ruleset, BRIDGE, NoSource(), inputs)
        return {name: facts[name] for name in STEPS}

    def traced(inputs):
        facts, tracer = Facts(ruleset, BRIDGE, NoSource(), inputs), Tracer()
        steps = closure([tracer.step(facts, name) for name in STEPS])
        return [(step.key, step.value, step.origin, step.cite, step.inputs) for step in steps]

    return values, traced


def in_zen():
    """Formulas in a row share one expression node, and each table is a decision table."""
    nodes, own = [{"type": "inputNode"}], []
    for name, step in STEPS.items():
        if isinstance(step, str):
            if not own:
                nodes.append({"type": "expressionNode", "content": {"expressions": [], "passThrough": True}})
            text = re.sub(r"(min|max)\((.*)\)", r"\1([\2])", step.replace("**", "^"))
            text = re.sub(r"\b[a-z]\w*", lambda word, own=own: "$." * (word[0] in own) + word[0], text)
            nodes[-1]["content"]["expressions"].append({"id": name, "key": name, "value": text})
            own.append(name)
        else:
            rows = [
                {"_id": str(n), "i": test, "o": str(y)}
                for n, (test, y) in enumerate([*((f"<= {x}", y) for x, y in step[1]), ("", step[2])])
            ]
            columns = {
                key: [{"id": key[0], "name": field, "field": field}]
                for key, field in (("inputs", step[0]), ("outputs", name))
            }
            nodes.append(
                {
                    "type": "decisionTableNode",
                    "content": {"hitPolicy": "first", "rules": rows, "passThrough": True, **columns},
                }
            )
            own = []
    nodes = [node | {"id": str(n), "name": str(n)} for n, node in enumerate([*nodes, {"type": "outputNode"}])]
    edges = [{"id": a["id"], "sourceId": a["id"], "targetId": b["id"]} for a, b in pairwise(nodes)]
    decision = zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))
    return lambda inputs: decision.evaluate(inputs, {"trace": True})["result"]


def in_python():
    lines = [f"{name} = inputs['{name}']" for name in INPUTS]
    for name, step in STEPS.items():
        lines.append(
            f"{name} = "
            + (
                step
                if isinstance(step, str)
                else "".join(f"{y} if {step[0]} <= {x} else " for x, y in step[1]) + str(step[2])
            )
        )
    lines.append("return {" + ", ".join(f"'{name}': {name}" for name in STEPS) + "}")
    exec("def plain(inputs):\n    " + "\n    ".join(lines), namespace := {})
    return namespace["plain"]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        values, traced = in_rules(Path(folder))
    jobs = (values, traced, in_zen(), in_python())
    expected = jobs[3](INPUTS)
    assert all(
        math.isclose(job(INPUTS)[name], expected[name], rel_tol=1e-6) for job in (values, jobs[2]) for name in STEPS
    )
    own, whole, other, plain = medians(*(lambda job=job: job(INPUTS) for job in jobs), rounds=41, burst=50)
    note = f"{len(STEPS)} rules in {own * 1e6:.0f} µs against {other * 1e6:.0f} µs"
    report("rule evaluation, times faster than zen-engine with its trace", other / own, at_least=2, note=note)
    report("rule evaluation, over plain Python", own / plain, at_most=20, note=f"against {plain * 1e6:.1f} µs")
    print(
        f"       with each step's provenance drawn out: {other / whole:.1f} times as fast as zen, {whole / plain:.0f} times Python"
    )
