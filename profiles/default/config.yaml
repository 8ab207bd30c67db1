# Snakemake reads this without being asked.
rerun-incomplete: true  # carry on after an interrupted build
scheduler: greedy  # jobs take seconds, so solving for the best order would cost more than it saves
logger: stocktake  # a progress bar; add -p for Snakemake's own output
