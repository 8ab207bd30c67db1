"""Fingerprints, provenance records, and the commands that read them."""
