name: Checks

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    name: ${{ matrix.scripts }}
    runs-on: ubuntu-latest
    # The scripts install their browsers and stores from Debian.
    container: node:20-bookworm
    timeout-minutes: 35
    strategy:
      fail-fast: false
      matrix:
        scripts:
          - lint lint:workflows types size
          - test
          - test:databases
          - test:storybook
          - test:packed
          - test:browsers
          - test:s3
          - test:example
    steps:
      - uses: actions/checkout@v4
        with:
          # The tests load earlier releases from the history.
          fetch-depth: 0
      - uses: mamba-org/setup-micromamba@v2
      - name: Run the checks
        env:
          SCRIPTS: ${{ matrix.scripts }}
        run: |
          git config --global --add safe.directory '*'
          for script in $SCRIPTS; do npm run "$script" || exit 1; done
