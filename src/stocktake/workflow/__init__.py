"""The plan, a running job and its record, and Snakemake's side of a build."""
