# Follows IANA. The job that reads a release can write nothing, and the job that can write runs no code of npm's.
name: Zone data

on:
  schedule:
    - cron: "17 */6 * * *"
  workflow_dispatch:

permissions: {}

concurrency: zone-data

jobs:
  update:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm ci
      - run: .ci/fetch-release "$RUNNER_TEMP/tzdata.tar.gz"
      - run: .ci/update-data "$RUNNER_TEMP/tzdata.tar.gz" "$RUNNER_TEMP/update"
      - uses: actions/upload-artifact@v4
        with:
          name: update
          path: ${{ runner.temp }}/update
          retention-days: 1

  propose:
    needs: update
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          name: update
          path: ${{ runner.temp }}/update
      - run: .ci/propose-update "$RUNNER_TEMP/update"
        env:
          GH_TOKEN: ${{ github.token }}
