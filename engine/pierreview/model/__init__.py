"""The bridge as Pydantic models, its file readers, and the bar and pile tables."""
