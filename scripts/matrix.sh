#!/bin/sh
# `npm run test:matrix`: the end-to-end tests again, on other versions of Node and the shells, and on other systems' sh.
set -eu
cd "$(dirname "$0")/.."

sh scripts/test-tools.sh
sh scripts/install.sh
PATH=$PWD/node_modules/.bin:$PATH
node scripts/build.mjs

versions=$(mktemp -d)
trap 'rm -rf "$versions"' EXIT
trap 'exit 130' INT
sh scripts/other-versions.sh "$versions"
echo 'The end-to-end tests with:'
for program in node bash fish; do
  echo "  $program: $(PATH=$versions:$PATH "$program" --version | sed -n 1p)"
done
OUTKEEP_TEST_VERSIONS=$versions vitest run --project e2e
# Of the server's tests, one that passes through both databases' drivers is enough for another Node.
OUTKEEP_TEST_VERSIONS=$versions vitest run --project server test/promises

sh scripts/other-systems.sh

node test/soak/server.mjs
