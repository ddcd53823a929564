"""Results in the terminal."""

import sys
from collections.abc import Iterable
from itertools import groupby
from typing import TYPE_CHECKING

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from pierreview.render.blocks import Block, Cell
from pierreview.render.job import job_blocks
from pierreview.render.page import Group, grouped
from pierreview.render.style import STATUS_WORDS, Style, counts_text, printable, ratio_text
from pierreview.review.result import CodeResult, Review
from pierreview.rules.holes import Status

if TYPE_CHECKING:
    from pierreview.review.remedy import Remedy

COLOURS = {
    "fail": "bold red",
    "error": "bold red",
    "needs-input": "yellow",
    "incomplete": "bold yellow",
    "manual": "cyan",
    "pass": "green",
    "differs": "bold red",
    "inherited": "yellow",
    "unchecked": "cyan",
    "agrees": "green",
}
_PIPED_WIDTH = 160


def console() -> Console:
    """A console that reads no markup in what it prints."""
    return Console(markup=False, highlight=False, emoji=False, width=None if sys.stdout.isatty() else _PIPED_WIDTH)


def say(out: Console, text: object = "", colour: str = "") -> None:
    out.print(Text(printable(text), colour), soft_wrap=True)


def table(out: Console, headings: list[str], rows: Iterable[Iterable[str | Text]], right: tuple[str, ...] = ()) -> None:
    """Print a plain table; the headings in `right` are those of numbers."""
    grid = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for heading in headings:
        grid.add_column(Text(printable(heading)), justify="right" if heading in right else "left", overflow="fold")
    for row in rows:
        grid.add_row(*(cell if isinstance(cell, Text) else Text(printable(cell)) for cell in row))
    out.print(grid)


def _row(group: Group, style: Style) -> list[str | Text]:
    check = group.first
    status = Text(STATUS_WORDS[check.status], COLOURS.get(check.status, "dim"))
    name = check.id + (" *" if group.is_unverified else "")
    return [status, name, group.elements, *style.sides(check), ratio_text(check), check.cite]


def show_result(out: Console, result: CodeResult, style: Style, everything: bool) -> None:
    """One code's verdict and checks. Unless `everything`, each rule has one row, for the element that governs."""
    category = result.value("bridge.category")
    heading = Text(printable(f"{result.code}{f', category {category}' if category else ''}: "), "bold")
    out.print(
        heading
        + Text(result.verdict.upper(), COLOURS[result.verdict])
        + Text(f"  ({counts_text(result.counts)})", "not bold")
    )
    hidden = () if everything else (Status.NOT_APPLICABLE, Status.MANUAL)
    checks = [check for check in result.ranked if check.status not in hidden]
    groups, listed = [], set()
    for group in grouped(checks, by_ratio=True):
        if everything or group.first.status is not Status.PASS or group.first.id not in listed:
            groups.append(group)
        if group.first.status is Status.PASS:
            listed.add(group.first.id)
    if groups:
        headings = ["Status", "Check", "Element", "Demand", "Capacity", "Ratio", "Clause"]
        table(out, headings, (_row(group, style) for group in groups), ("Demand", "Capacity", "Ratio"))
    if any(group.is_unverified for group in groups):
        say(out, "* rests on a rule that is not verified against the code's text", "dim")
    holes = (check.outcome.hole for check in checks if check.status in (Status.ERROR, Status.NEEDS_INPUT))
    for reason in dict.fromkeys(hole.reason for hole in holes if hole and hole.reason):
        say(out, reason, "yellow")
    if result.missing:
        say(out, f"Missing input: {', '.join(result.missing)}", "yellow")
    if manual := grouped([check for check in result.ranked if check.status is Status.MANUAL]):
        say(
            out,
            f"Not checked, left to the reviewer: {', '.join(dict.fromkeys(group.first.id for group in manual))}",
            "cyan",
        )


def show_block(out: Console, block: Block, everything: bool) -> None:
    def text(cell: Cell) -> Text:
        quiet = Text(printable(f"\n{cell.below}" if cell.below and (everything or cell.status) else ""), "not bold dim")
        return Text(printable(cell.text), COLOURS.get(cell.status, "")) + quiet

    say(out)
    say(out, block.title, "bold")
    if block.note:
        say(out, block.note, "dim")
    if block.rows:
        table(
            out, block.headings, (map(text, row) for row in block.rows), tuple(block.headings[i] for i in block.numbers)
        )
    for number, item in enumerate(block.items, 1):
        say(out, item if block.headings else f"{number}. {item}")


def show_review(review: Review, style: Style, everything: bool = False) -> None:
    """A short table for each code, failures first."""
    out = console()
    say(out, review.bridge.name, "bold")
    for block in job_blocks(review, style):
        if not block.figures and (everything or not block.is_detail):
            show_block(out, block, everything)
    for result in review.results if review.job != "compare" else ():
        say(out)
        if review.job == "check" or everything:
            show_result(out, result, style, everything)
        else:
            say(
                out,
                f"The checks under {result.code}: {result.verdict.upper()} ({counts_text(result.counts)})",
                COLOURS[result.verdict],
            )


def show_remedies(remedies: "list[Remedy]") -> None:
    """For each failing check, what each field would have to be."""
    out = console()
    if not remedies:
        say(out, "Nothing that was named fails.")
    for (code, check), own in groupby(remedies, lambda remedy: (remedy.code, remedy.check)):
        say(out, f"{check} under {code}", "bold")
        for remedy in own:
            if not remedy.field:
                say(out, "  No usual detail bears on it. Name a field with --vary.")
            elif remedy.nearest is None:
                say(out, f"  {remedy.field}: no value from {remedy.tried[0]} to {remedy.tried[1]} passes", "dim")
            for trial in filter(None, [remedy.nearest, remedy.safe if remedy.safe != remedy.nearest else None]):
                ratio = "" if trial.ratio is None else f", ratio {trial.ratio:.2f}"
                breaks = f", but then {', '.join(trial.breaks)} would not" if trial.breaks else ""
                say(
                    out,
                    f"  {remedy.field}: {trial.value} in place of {remedy.present} passes{ratio}{breaks}. Verdict: {trial.verdict}",
                )
