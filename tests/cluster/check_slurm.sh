#!/usr/bin/env bash
# Starts a one-node Slurm on loopback, builds a project there and locally, and compares the results' bytes.
#
#     tests/cluster/check_slurm.sh [OPTIONS OF `stocktake init`]
#
# Run it as root, with Debian's slurm-wlm and munge, and with stocktake[slurm] on the path.
set -euo pipefail

host=$(hostname -s)
if [[ $(getent ahostsv4 "$host") != 127.* ]]; then
    echo "Slurm listens at the address of $host, which is not loopback here; map it to 127.0.0.1." >&2
    exit 2
fi

scratch=$(mktemp -d)
chmod 755 "$scratch"
mkdir "$scratch/state" "$scratch/spool"
daemons=()
trap 'kill "${daemons[@]}"; wait' EXIT
echo "Working in $scratch, which is kept if the check fails."

export SLURM_CONF=$scratch/slurm.conf
cat > "$SLURM_CONF" <<EOF
ClusterName=stocktake
SlurmctldHost=$host(127.0.0.1)
SlurmctldPort=16817
SlurmdPort=16818
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
AuthInfo=socket=$scratch/munge.socket
SlurmUser=root
StateSaveLocation=$scratch/state
SlurmdSpoolDir=$scratch/spool
SlurmctldPidFile=$scratch/slurmctld.pid
SlurmdPidFile=$scratch/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SlurmdParameters=config_overrides
# There is no accounting database, so squeue must remember finished jobs.
MinJobAge=43200
NodeName=$host NodeAddr=127.0.0.1 CPUs=2 RealMemory=8000
PartitionName=main Nodes=$host Default=YES State=UP
EOF
echo "CgroupPlugin=cgroup/v1" > "$scratch/cgroup.conf"  # unused, and v2 would need systemd

# The executor plugin clears SLURM_CONF, and srun would then look for a cluster elsewhere.
mkdir "$scratch/bin"
for name in sacct sacctmgr sbatch scancel scontrol sinfo squeue srun; do
    printf '#!/bin/sh\nSLURM_CONF=%q exec %q "$@"\n' "$SLURM_CONF" "$(command -v "$name")" > "$scratch/bin/$name"
done
chmod +x "$scratch"/bin/*
export PATH=$scratch/bin:$PATH

start() {
    "$@" >> "$scratch/daemons.log" 2>&1 &
    daemons+=($!)
    sleep 2
}
mungekey --create --keyfile "$scratch/munge.key"
start munged --foreground --key-file "$scratch/munge.key" --socket "$scratch/munge.socket" \
    --pid-file "$scratch/munge.pid" --seed-file "$scratch/munge.seed"
start slurmctld -D
start slurmd -D
timeout 60 srun true || { cat "$scratch/daemons.log" >&2; exit 2; }

for place in local cluster; do stocktake init "$scratch/$place" "$@" > /dev/null; done
build_both() {
    (cd "$scratch/local" && stocktake run "$@")
    (cd "$scratch/cluster" && stocktake run "$@" --profile profiles/slurm --slurm-status-command squeue \
        --slurm-no-account --slurm-init-seconds-before-status-checks 2)
}
build_both
build_both --forcerun write_report  # over results that exist

diff --recursive --exclude '*.provenance.json' "$scratch/local/results" "$scratch/cluster/results"
echo "All $(find "$scratch/cluster/results" -type f ! -name '*.provenance.json' | wc -l) result files are the same."
rm -rf "$scratch"
