#!/bin/sh
# Builds dist when npm packs this checkout or installs it from git. Messages go to stderr: `npm pack` prints its result.
set -eu
cd "$(dirname "$0")/.."

# pnpm runs this after each of its own installs, where a build is not wanted.
case ${npm_config_user_agent-}:${npm_command-} in pnpm/*:install | pnpm/*:add | pnpm/*:remove) exit 0 ;; esac

sh scripts/install.sh >&2
node scripts/build.mjs >&2
