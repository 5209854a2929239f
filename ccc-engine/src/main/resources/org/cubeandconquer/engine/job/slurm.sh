#!/bin/sh
#SBATCH --job-name=ccc --array=1-@TASKS@ --requeue --open-mode=append --signal=B:USR1@60
# Round @ROUND@ of a CCC job. Give sbatch what your cluster needs, as in:
#
#     sbatch --cpus-per-task=8 --mem=16G --time=24:00:00 JOB/slurm.sh [FLAG...]
#
# The flags go to 'ccc job work'. A minute before its time limit, a task stops and is requeued.
# CCC_COMMAND names the program, and CCC_JOB the job's folder if this script is not in it.
ccc=@COMMAND@
[ -x "$ccc" ] || ccc=ccc
job=${CCC_JOB:-$(dirname "$0")}
# Slurm runs a copy of this script.
[ -f "$job/ccc.job" ] || job=$(dirname "$(scontrol show job "$SLURM_JOB_ID" | sed -n 's/^ *Command=\(.*slurm\.sh\).*/\1/p' | head -n 1)")
[ "${SLURM_MEM_PER_NODE:-0}" -lt 256 ] || set -- --memory-limit "$((SLURM_MEM_PER_NODE * 9 / 10))M" "$@"

"${CCC_COMMAND:-$ccc}" job work "$job" --round @ROUND@ --task "$SLURM_ARRAY_TASK_ID" \
  --threads "${SLURM_CPUS_PER_TASK:-1}" --no-model "$@" &
task=$!
trap 'kill "$task"; wait "$task"; scontrol requeue "${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID"; exit $?' USR1
trap 'kill "$task"; wait "$task"; exit 143' TERM
wait "$task"
status=$?
# A model is no failure.
[ $status = 10 ] || exit $status
