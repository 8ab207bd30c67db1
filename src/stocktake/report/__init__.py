"""The outline of a report, and its HTML, Word and csasdown writers."""
