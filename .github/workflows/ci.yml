name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, macos-14]
    runs-on: ${{ matrix.os }}
    # macOS is not yet a tested system, and some tests still assume Linux.
    continue-on-error: ${{ startsWith(matrix.os, 'macos') }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      # For starship, and for the other versions of Node and the shells.
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - name: Allow the namespaces that some tests make
        if: runner.os == 'Linux'
        run: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      - run: npm run test:unit
      - run: npm test
      # It stands in for other systems by Linux's mount namespaces.
      - if: runner.os == 'Linux'
        run: npm run test:matrix
