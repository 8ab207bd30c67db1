"""What only an age-structured fit has."""
