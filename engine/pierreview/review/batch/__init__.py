"""Checking many bridges."""
