#!/usr/bin/env bash
# Runs the bucket's tests on SeaweedFS, a real S3 server. `weed` must be on the PATH.
set -euo pipefail

data=$(mktemp -d)
echo '{"identities":[{"name":"test","credentials":[{"accessKey":"test","secretKey":"test"}],"actions":["Admin","Read","Write","List"]}]}' >"$data/s3.json"
# Without both -ip flags it listens on the machine's own address. Each bucket takes several volumes.
weed server -dir="$data" -ip=127.0.0.1 -ip.bind=127.0.0.1 -master.telemetry=false -master.volumeSizeLimitMB=64 \
  -volume.max=500 -s3 -s3.port=8333 -s3.port.iceberg=0 -s3.config="$data/s3.json" >"$data/log" 2>&1 &
server=$!
trap 'kill -9 "$server"; wait "$server" 2>/dev/null || true; rm -rf "$data"' EXIT

export S3_SERVER=http://127.0.0.1:8333 AWS_REQUEST_CHECKSUM_CALCULATION=WHEN_REQUIRED
for _ in $(seq 120); do
  (exec 3<>/dev/tcp/127.0.0.1/8333) 2>/dev/null && break
  sleep 0.5
done
vitest run --config vitest.s3.config.ts "$@"
