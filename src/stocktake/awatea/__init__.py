"""Input files of Awatea, the program behind many of the Research Documents."""
