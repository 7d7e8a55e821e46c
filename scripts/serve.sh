#!/bin/sh
# `npm run serve`: sets up and builds the shared server, then runs it. Arguments go to outkeep-server.
set -eu
root=$(cd "$(dirname "$0")/.." && pwd)

sh "$root/scripts/install.sh" >&2
node "$root/scripts/build-server.mjs" >&2
# `npx outkeep-server` then works in this clone.
ln -sf ../../packages/server/dist/outkeep-server.js "$root/node_modules/.bin/outkeep-server"

# npm has moved to the clone's root, and a relative --data means the folder where the user typed it.
cd "${INIT_CWD:-.}"
exec node "$root/packages/server/dist/outkeep-server.js" "$@"
