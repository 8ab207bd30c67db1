"""Standardised catch rates from fishers' records."""
