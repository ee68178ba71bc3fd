#!/bin/sh
# Runs a small experiment through a real one-node Slurm on loopback. Needs root, and Debian's slurm-wlm and munge.
set -eu
project=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
chmod 755 "$work"
cd "$work"
export SLURM_CONF="$work/slurm.conf" LINCHPIN_HOME="$work/history"
trap 'kill $(cat "$work"/*.pid) 2>/dev/null; sleep 2; rm -rf "$work"' EXIT

cat >slurm.conf <<CONF
ClusterName=trial
SlurmctldHost=$(hostname -s)(127.0.0.1)
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
AuthInfo=socket=$work/munge.socket
SlurmUser=root
StateSaveLocation=$work
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
SlurmctldLogFile=$work/slurmctld.log
SlurmdLogFile=$work/slurmd.log
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SlurmdParameters=config_overrides
NodeName=$(hostname -s) NodeAddr=127.0.0.1 CPUs=2 RealMemory=4000
PartitionName=all Nodes=ALL Default=YES State=UP
CONF
mkdir spool
(umask 077 && head -c 128 /dev/urandom >munge.key)
munged --force --key-file="$work/munge.key" --socket="$work/munge.socket" --pid-file="$work/munged.pid" \
  --log-file="$work/munged.log" --seed-file="$work/munged.seed"
slurmctld
slurmd

set -- bench "$project/resources/samples/karate.csv" "$project/resources/samples/airports.json" -k 5 --runs 3 --time 1
node "$project/dist/cli.js" "$@" --slurm --out job.sh
timeout 180 sbatch --wait job.sh || { tail -n 20 ./*.log; exit 1; }
node "$project/dist/cli.js" "$@" --report --json | grep -c '"runs": 3' | grep -qx 2
node "$project/dist/cli.js" "$@" --report
node "$project/dist/cli.js" runs finished --json | grep -c runId | grep -qx 6
