#!/usr/bin/env bash
# Runs a study as a Slurm job array, and then one more job that solves whatever is missing and writes the report.
#
#   packaging/slurm-study.sh SHARDS days|budgets|left-turns CITY --out DIR [flags of robotaxi study]
#
# Run it on a login node, not through sbatch. This checkout, CITY and DIR must be on a file system that the nodes share.
#
#   ROBOTAXI_CPUS     cores for each job (2)
#   ROBOTAXI_MEMORY   memory for each job, of which Java's heap may take half (4G)
#   ROBOTAXI_LOGS     folder for the jobs' output (slurm-logs); not inside DIR
#
# Slurm's own variables, such as SBATCH_PARTITION, SBATCH_ACCOUNT and SBATCH_TIMELIMIT, set the rest.
set -euo pipefail

# Slurm runs a copy of this script from its spool folder, so a job is told where the launcher is.
if [ "${1:-}" = --job ]; then
  robotaxi=$2 shards=$3
  shift 3
  shard=()
  [ "$shards" = 0 ] || shard=(--shard "$SLURM_ARRAY_TASK_ID/$shards")
  # Where Slurm does not confine memory, Java would size its heap by the whole node.
  export ROBOTAXI_JAVA_OPTS="-XX:MaxRAM=${SLURM_MEM_PER_NODE:-4096}m ${ROBOTAXI_JAVA_OPTS:-}"
  exec "$robotaxi" study --threads "${SLURM_CPUS_PER_TASK:-1}" "$@" ${shard[@]+"${shard[@]}"}
fi

if [ $# -lt 4 ] || ! [[ $1 =~ ^[1-9][0-9]*$ ]]; then
  echo "usage: $0 SHARDS days|budgets|left-turns CITY --out DIR [flags of robotaxi study]" >&2
  exit 2
fi
command -v sbatch >/dev/null || { echo "$0: sbatch was not found. Run this on a Slurm login node." >&2; exit 1; }

shards=$1
shift
self=$(readlink -f "${BASH_SOURCE[0]}")
robotaxi=$(dirname "$(dirname "$self")")/robotaxi
logs=${ROBOTAXI_LOGS:-slurm-logs}

# Builds once, not in every job, and finds a mistake in the flags before anything is queued.
"$robotaxi" study "$@" --prepare >&2

mkdir -p "$logs"
submit() {
  sbatch --parsable --nodes=1 --ntasks=1 --cpus-per-task="${ROBOTAXI_CPUS:-2}" --mem="${ROBOTAXI_MEMORY:-4G}" "$@" |
    cut -d';' -f1
}
array=$(submit --job-name=robotaxi-shard --array="1-$shards" --output="$logs/shard-%A-%a.log" \
  "$self" --job "$robotaxi" "$shards" "$@")
# After any ending, so that the points of a shard that failed or was pre-empted are made up.
report=$(submit --job-name=robotaxi-report --dependency="afterany:$array" --output="$logs/report-%j.log" \
  "$self" --job "$robotaxi" 0 "$@")
echo "Submitted $shards shards as job $array, and the report as job $report. Its findings go to $logs/report-$report.log."
