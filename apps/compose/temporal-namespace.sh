#!/bin/sh
# Creates TEMPORAL_NAMESPACE unless it exists, and ends once it can be used. It runs at every start.
set -eu

for _ in $(seq 60); do
  temporal workflow count && exit 0
  temporal operator namespace create --namespace "$TEMPORAL_NAMESPACE" --retention 7d || true
  sleep 2
done
echo "The namespace $TEMPORAL_NAMESPACE did not become ready." >&2
exit 1
