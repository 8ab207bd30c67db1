# snakemake --profile profiles/slurm, after `pip install snakemake-executor-plugin-slurm`.
executor: slurm
jobs: 200
latency-wait: 60  # shared file systems are slow to show new files

# Uncomment if your cluster needs them.
# default-resources: {slurm_account: my-account, slurm_partition: my-partition}

# Steps that take seconds share a submission. Fits and reports get their own, and so do summaries:
# one run's catch can come from another's summary, and a group cannot wait for itself.
groups:
  read_catch: inputs
  read_effort: inputs
  read_observed_catch: inputs
  read_indices: inputs
  read_ages: inputs
  read_awatea: inputs
  read_q_prior: inputs
  read_published: inputs
  apply_ratio_rules: inputs
  average_ratio_rules: inputs
  weight_effort: inputs
  recall_catch: inputs
  project_run: advice
  diagnose_run: advice
  question_run: advice
group-components: {inputs: 20, advice: 10}
cores: 2  # the most that one submission asks for
