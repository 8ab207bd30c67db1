format_version: 1

# Every job's seed is derived from this and the job's name.
seed: 1

languages: [en, fr]

# How hard a fit works. A stock or a run can set its own.
sampler: {populations: 4, particles: 1000, moves: 25}
