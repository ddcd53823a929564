"""The one result object that every output is rendered from."""

import json
from collections import Counter
from dataclasses import asdict, dataclass
from functools import cached_property
from operator import attrgetter
from pathlib import Path
from typing import Any, ClassVar

from pierreview.core.errors import Problem
from pierreview.core.version import __version__
from pierreview.model.bridge import Bridge
from pierreview.model.plausible import doubts
from pierreview.review import records
from pierreview.rules import trace
from pierreview.rules.checks import Outcome, evaluate
from pierreview.rules.facts import BRIDGE, Facts
from pierreview.rules.holes import Hole, Status
from pierreview.rules.rule import Rule
from pierreview.rules.trace import Rival, Step, Tracer

RESULT_FORMAT = 1
_ORDER = {status: place for place, status in enumerate(Status)}


class Check:
    """One check on one element."""

    def __init__(self, outcome: Outcome, tracer: Tracer) -> None:
        self.outcome, self.tracer = outcome, tracer
        self.id = outcome.entry.name
        self.element = outcome.facts.id
        self.key = f"{self.element}.{self.id}"
        self.status = outcome.status
        self.topic = outcome.entry.topic or self.id
        self.rule: Rule = outcome.rule or outcome.entry.rules[-1]
        self.title, self.cite = self.rule.title, self.rule.cite
        self.ratio = outcome.governing.ratio if outcome.governing else None
        self.missing = list(outcome.hole.missing) if outcome.hole else []
        self.reason = str(outcome.hole or "")

    def __repr__(self) -> str:
        return f"<Check {self.key}: {self.status}>"

    @cached_property
    def inputs(self) -> list[Step]:
        """The facts that it reads directly."""
        return self.tracer.roots(self.outcome)

    @cached_property
    def upstream(self) -> list[Step]:
        """Every fact that it rests on."""
        return trace.closure(self.inputs)

    @cached_property
    def unverified(self) -> list[Rule]:
        """The unverified rules that it rests on, its own included."""
        rules = [self.rule, *trace.doubted(self.inputs, None)]
        return [rule for rule in dict.fromkeys(rules) if rule.basis == "unverified"]

    @property
    def basis(self) -> str:
        """The grade of the worst-sourced rule that it rests on."""
        return trace.weakest([self.rule, *trace.doubted(self.inputs, None)])

    @cached_property
    def rivals(self) -> list[Rival]:
        return trace.rivals(self.outcome.entry, self.outcome.facts, self.outcome.rule, is_check=True)


def _is_imported(step: Step) -> bool:
    return bool(step.entry.input and step.entry.input.field.startswith("results.") and step.place)


class CodeResult:
    """A bridge under one code. The checks are evaluated at once; provenance is worked out when it is asked for."""

    def __init__(self, bridge: Bridge, base: Facts) -> None:
        self.bridge, self.base = bridge, base
        self.ruleset = base.ruleset
        self.code = base.ruleset.name
        self.tracer = Tracer()
        self.elements = {facts.id: facts for facts in (base, *base.supports)}
        shared, own = self.ruleset.checks_by_scope
        self.outcomes = [evaluate(entry, base) for entry in shared]
        self.outcomes += [evaluate(entry, facts) for facts in base.supports for entry in own]
        self.counts = Counter(map(attrgetter("status"), self.outcomes))

    @property
    def verdict(self) -> str:
        """fail if any check fails; incomplete if any lacks input or ends in an error, or none was made; else pass."""
        if self.counts[Status.FAIL]:
            return "fail"
        held_up = self.counts[Status.NEEDS_INPUT] or self.counts[Status.ERROR]
        return "incomplete" if held_up or not self.counts[Status.PASS] else "pass"

    @cached_property
    def checks(self) -> list[Check]:
        """In the order of the elements and the rules."""
        return [Check(outcome, self.tracer) for outcome in self.outcomes]

    @property
    def ranked(self) -> list[Check]:
        """Failures first, and within a status the highest ratio first."""
        return sorted(self.checks, key=lambda check: (_ORDER[check.status], -round(check.ratio or 0, 9)))

    @property
    def missing(self) -> list[str]:
        """The fields that hold checks up."""
        return list(dict.fromkeys(name for outcome in self.outcomes if outcome.hole for name in outcome.hole.missing))

    def step(self, name: str) -> Step:
        """A fact with its provenance, by a name such as `pier-1.shear_transverse`."""
        element, _, fact = name.rpartition(".")
        return self.tracer.step(self.elements[element or BRIDGE], fact)

    def value(self, name: str) -> Any:
        """A fact's value in kip, in, s and deg, or None where it has none or the code has no such fact."""
        element, _, fact = name.rpartition(".")
        value = self.elements[element or BRIDGE].outcome(fact) if fact in self.ruleset.facts else None
        return None if isinstance(value, Hole) else value

    @cached_property
    def steps(self) -> list[Step]:
        """The reported facts and all that the checks rest on, each after what it reads. Some may be holes."""
        reported = [
            step
            for facts in self.elements.values()
            for name in dict.fromkeys([*self.ruleset.reported, *facts.given])
            if (self.ruleset.facts[name].scope == BRIDGE) == (facts is self.base)
            and not (step := self.tracer.step(facts, name)).hole
        ]
        return trace.closure(reported + [step for check in self.checks for step in check.inputs])

    @cached_property
    def facts(self) -> dict[str, Step]:
        """Those that have a value, by name."""
        return {step.key: step for step in self.steps if not step.hole}

    def affected(self, step: Step) -> tuple[list[Step], list[Check]]:
        """The reported facts and the checks that rest on a fact."""
        reached = {step}
        for other in self.steps:
            if not reached.isdisjoint(other.inputs + other.conditions):
                reached.add(other)
        facts = [
            own
            for own in self.steps
            if own in reached and own is not step and own.name in self.ruleset.reported and not own.hole
        ]
        return facts, [
            own for own in self.ranked if own.status is not Status.NOT_APPLICABLE and not reached.isdisjoint(own.inputs)
        ]

    @cached_property
    def beside_own(self) -> list[tuple[Step, float]]:
        """Imported demands, each with what the product's own analysis gives, where it can analyse the bridge."""
        if not self.bridge.imported or "has_imported" not in self.ruleset.facts:
            return []
        own = self.base.fork({BRIDGE: {"has_imported": False}})
        twins = {facts.id: facts for facts in (own, *own.supports)}
        demands = [
            step for step in self.facts.values() if step.rule and any(_is_imported(read) for read in step.inputs)
        ]
        pairs = [(step, twins[step.facts.id].outcome(step.name)) for step in demands if isinstance(step.value, float)]
        return [(step, value) for step, value in pairs if isinstance(value, float) and (value or step.value)]

    def to_dict(self) -> dict[str, Any]:
        imports = self.bridge.origin.imports
        beside = [
            {"fact": s.key, "imported": s.value, "own": own, "unit": records.json_unit(s.entry)}
            for s, own in self.beside_own
        ]
        return {
            "code": self.code,
            "verdict": self.verdict,
            "ruleset_sha256": self.ruleset.digest,
            "counts": {str(status): self.counts[status] for status in Status},
            "missing": self.missing,
            "facts": {key: records.fact_record(step) for key, step in self.facts.items()},
            "unresolved": {s.key: records.hole_record(s.hole) for s in self.steps if s.hole},
            "checks": [self._check_record(check) for check in self.checks],
        } | (
            {"imported_sha256": {p.name: d for p, d in imports.digests.items()}, "own_analysis": beside}
            if imports.values or imports.digests
            else {}
        )

    @staticmethod
    def _check_record(check: Check) -> dict[str, Any]:
        record = {name: getattr(check, name) for name in ("id", "title", "topic", "element", "ratio", "cite", "basis")}
        record |= {"status": str(check.status), "rule": check.rule.id, "rule_basis": check.rule.basis}
        record |= {"inputs": [step.key for step in check.inputs], "unverified": [rule.id for rule in check.unverified]}
        record |= records.hole_record(check.outcome.hole) if check.outcome.hole else {}
        return record | records.outcome_record(check.outcome) | records.rival_records(check.rivals)


@dataclass
class Review:
    """A bridge under each of some codes."""

    bridge: Bridge
    results: list[CodeResult]
    job: ClassVar[str] = "check"

    @property
    def judged(self) -> list[CodeResult]:
        """The results that the verdict and the exit status are of."""
        return self.results

    @property
    def labels(self) -> list[str]:
        """What tells each result from the others."""
        return [result.code for result in self.results]

    def __getitem__(self, code: str) -> CodeResult:
        return {result.code: result for result in self.judged}[code]

    @property
    def verdict(self) -> str:
        """The worst of the codes' verdicts."""
        return min((result.verdict for result in self.judged), key=("fail", "incomplete", "pass").index)

    @property
    def exit_status(self) -> int:
        """0 nothing fails or lacks input; 1 a check fails; 2 a check ends in an error; 3 input is missing."""
        if any(result.counts[Status.ERROR] for result in self.judged):
            return 2
        return {"pass": 0, "fail": 1, "incomplete": 3}[self.verdict]

    @cached_property
    def warnings(self) -> list[Problem]:
        """Inputs that are legal but doubtful."""
        designs = {id(result.bridge): result.bridge for result in self.results}.values()
        return list(dict.fromkeys(own for design in designs for own in (*design.origin.warnings, *doubts(design))))

    @property
    def digests(self) -> list[tuple[str, str]]:
        """The name and SHA-256 of everything that was read."""
        origins = [result.bridge.origin for result in self.results]
        files = [(Path(origin.document.name).name, origin.digest) for origin in origins]
        tables = [(path.name, digest) for origin in origins for path, digest in origin.imports.digests.items()]
        return list(
            dict.fromkeys([*files, *tables, *((f"{own.code} rules", own.ruleset.digest) for own in self.results)])
        )

    @property
    def input_files(self) -> list[Path]:
        """Every file that the review read, none of which an output may replace."""
        rules = [path for result in self.results for layer in result.ruleset.layers for path in layer.files]
        tables = [path for result in self.results for path in result.bridge.origin.imports.digests]
        return [*filter(None, [self.bridge.origin.path]), *rules, *tables]

    def to_dict(self) -> dict[str, Any]:
        """The result as JSON data: unrounded, in kip, in, ksi, s, deg and g."""
        origin = self.bridge.origin
        return {
            "format": RESULT_FORMAT,
            "bridge": self.bridge.name,
            "version": __version__,
            "input_sha256": origin.digest,
            "changes": origin.changes,
            "project": dict(self.bridge.project),
            "warnings": [asdict(warning) for warning in self.warnings],
            "results": [result.to_dict() for result in self.results],
        }

    def to_json(self) -> str:
        return json.dumps(self.to_dict(), indent=1, allow_nan=False) + "\n"
