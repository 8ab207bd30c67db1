"""Typed configuration, and the merging of a run over its reference."""
