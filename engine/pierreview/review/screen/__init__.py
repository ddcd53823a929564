"""Screening the National Bridge Inventory."""
