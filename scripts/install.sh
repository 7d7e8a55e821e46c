#!/bin/sh
# Installs the workspace's packages as the lockfile has them. None of them may run an install script.
set -eu
exec sh "$(dirname "$0")/pnpm.sh" install --frozen-lockfile --ignore-scripts --prod=false --config.confirmModulesPurge=false
