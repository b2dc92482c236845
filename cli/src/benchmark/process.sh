#!/usr/bin/env bash
# Prints the wall time and peak memory of whole runs of ./simplesets, from a text file to SVG: the median of three.
#
#   process.sh [FOLDER [PATTERN]]
#
# FOLDER holds the inputs, as NAME.txt. Generated ones that it lacks are written there.
# hdn.txt and classes-COUNT.txt are used if present.
# PATTERN picks the inputs by name. RUNS sets the number of runs, and COMMAND another launcher. Needs GNU time.
set -euo pipefail
root=$(cd "$(dirname "$0")/../../.." && pwd)
inputs=${1:-$root/cli/target/inputs}
pattern=${2:-.}
runs=${RUNS:-3}
launcher=${COMMAND:-$root/simplesets}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir -p "$inputs"
"$launcher" --version

generate() {
    mvn -q -f "$root/pom.xml" -Dquick -Pbenchmark -DskipTests package \
        -Dbenchmark="org.simplesets.cli.benchmark.Workload $1 $inputs/$1.txt" >&2
}

measure() {
    local name=$1 heap=$2
    shift 2
    [[ $name =~ $pattern ]] || return 0
    [ -f "$inputs/$name.txt" ] || generate "$name"
    : >"$scratch/times"
    for _ in $(seq "$runs"); do
        JAVA_OPTS=${heap:+-Xmx$heap} command time -a -o "$scratch/times" -f '%e %M' \
            "$launcher" draw "$inputs/$name.txt" -o "$scratch/figure.svg" --quiet "$@"
    done
    sort -n "$scratch/times" | awk -v middle=$(((runs + 1) / 2)) -v name="$name" -v heap="${heap:--}" -v settings="$*" \
        'NR == middle { printf "%-17s %4s %8.2f s %6d MB  %s\n", name, heap, $1, $2 / 1024, settings }'
}

printf '%-17s %4s %10s %9s  %s\n' input heap time memory settings
[ ! -f "$inputs/hdn.txt" ] || measure hdn '' --radius 15.612 --time 5.913 --clearance 0.4
for count in 100000 1000000; do
    measure "map-$count" 2g --radius 1 --time 4
done
for count in 40000 100000 400000 1000000; do
    measure "clusters-$count" 2g
done
for family in borders map uniform crowded grid rounded; do
    for count in 100000 1000000; do
        measure "$family-$count" ''
    done
done
for count in 100000 1000000; do
    [ ! -f "$inputs/classes-$count.txt" ] || measure "classes-$count" ''
done
