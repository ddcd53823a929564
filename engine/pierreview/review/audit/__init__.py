"""Auditing a designer's stated values and verdicts."""
