#!/bin/sh
# Measures `batch` on different gas customers: CPU seconds without start-up, and peak memory. Needs GNU time.
set -eu
cd "$(dirname "$0")/.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
dotnet build src/TariffCompare.Web -c Release -v quiet --nologo >"$work/build" || { cat "$work/build"; exit 1; }
export TARIFFCOMPARE_HOME="$work/home"

# Prints the median CPU seconds of five runs, with that run's peak memory in KB.
measure() {
  awk -v rows="$1" 'BEGIN {
    split("4020 4040 4400 4600 4810 4910", postcodes); print "id,commodity,postcode,annualKwh,start"
    for (i = 0; i < rows; i++) {
      month = i % 29
      printf "%d,gas,%s,%d,%d-%02d-01\n", i, postcodes[i % 6 + 1], 10000 + i * 7919 % 29989, 2025 + int(month / 12), month % 12 + 1
    }
  }' >"$work/list.csv"
  : >"$work/times"
  for _ in 1 2 3 4 5; do
    /usr/bin/time -a -o "$work/times" -f '%U %S %M' dotnet src/TariffCompare.Web/bin/Release/net10.0/TariffCompare.Web.dll batch "$work/list.csv" >/dev/null
  done
  awk '{ print $1 + $2, $3 }' "$work/times" | sort -n | sed -n 3p
}

startup=$(measure 1)
echo "start-up: ${startup% *} CPU s, $((${startup#* } / 1024)) MB"
for rows in 20000 200000 1000000; do
  measure $rows | awk -v rows=$rows -v startup="${startup% *}" \
    '{ printf "%d rows: %.2f CPU s more, %d customers per CPU s, %d MB\n", rows, $1 - startup, rows / ($1 - startup), $2 / 1024 }'
done
