#!/bin/sh
# Measures `batch --top 3` on the frozen market: CPU seconds without start-up, and peak memory. Needs GNU time.
set -eu
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
dotnet build src/TariffCompare.Web -c Release -v quiet --nologo >"$work/build" || { cat "$work/build"; exit 1; }
export TARIFFCOMPARE_HOME="$work/home" TARIFFCOMPARE_FIGURES="$PWD/tests/figures/market"
program="dotnet src/TariffCompare.Web/bin/Release/net10.0/TariffCompare.Web.dll"

# Gas customers in Linz, each with another consumption. Their starts take turns among so many days from 1 November 2026.
write_list() {
  for day in $(seq 0 $(($2 - 1))); do date -d "2026-11-01 + $day days" +%F; done |
    awk -v rows="$1" '{ starts[NR - 1] = $0 } END {
      print "id,commodity,postcode,annualKwh,start"
      for (i = 0; i < rows; i++) printf "%d,gas,4020,%d,%s\n", i, 10000 + i * 7919 % 29989, starts[i % NR]
    }' >"$work/list.csv"
}

# Prints the median CPU seconds of three runs, with that run's peak memory in KB.
measure() {
  : >"$work/times"
  for _ in 1 2 3; do
    /usr/bin/time -a -o "$work/times" -f '%U %S %M' $program batch "$work/list.csv" --top 3 >/dev/null 2>&1
  done
  awk '{ print $1 + $2, $3 }' "$work/times" | sort -n | sed -n 2p
}

write_list 1 1
offers=$(($($program batch "$work/list.csv" 2>/dev/null | wc -l) - 1))
startup=$(measure)
echo "start-up: ${startup% *} CPU s, $((${startup#* } / 1024)) MB; $offers bills a customer"
for rows in 20000 200000; do
  write_list $rows 30
  measure | awk -v bills=$((rows * offers)) -v rows=$rows -v startup="${startup% *}" \
    '{ printf "%d rows: %d bills per CPU s, %d MB\n", rows, bills / ($1 - startup), $2 / 1024 }'
done
for rows in 10000 50000; do
  write_list $rows 1000
  measure | awk -v rows=$rows '{ printf "%d rows with 1,000 start dates: %d MB\n", rows, $2 / 1024 }'
done
