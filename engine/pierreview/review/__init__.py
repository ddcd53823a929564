"""The jobs that reviewers run: a fact base from a bridge, and the checks on it."""
