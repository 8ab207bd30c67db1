"""The commands that read records: trace, verify, archive and diff."""
