"""Each data method's own figures and tables."""
