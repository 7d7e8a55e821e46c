#!/bin/sh
# `npm test`: sets everything up, then checks lint and types, and runs every test once.
set -eu
cd "$(dirname "$0")/.."

sh scripts/test-tools.sh
sh scripts/install.sh
PATH=$PWD/node_modules/.bin:$PATH

biome check --error-on-warnings .
sh scripts/lint-shell.sh
tsc
tsc -p packages/server/web
node scripts/build.mjs
vitest run
