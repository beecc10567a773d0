"""Worksheet functions."""

__all__: list[str] = []
