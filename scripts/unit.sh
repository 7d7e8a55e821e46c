#!/bin/sh
# `npm run test:unit`: the tests of pure logic. They need no build and no system package.
set -eu
cd "$(dirname "$0")/.."

[ -x node_modules/.bin/vitest ] || sh scripts/install.sh
exec node_modules/.bin/vitest run --project unit "$@"
