"""Mechanics on plain numbers, in kip, in, s and deg. It knows no code."""
