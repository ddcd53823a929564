"""The same problems posed to independent programs."""
