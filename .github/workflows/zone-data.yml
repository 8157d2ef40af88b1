# Opens a pull request for each new IANA release. The job that reads a release can write nothing, and the jobs that can
# write install no packages.
name: Zone data

on:
  schedule:
    - cron: "17 */6 * * *"
  # An open pull request must follow a change of version on main at once.
  push:
    branches: [main]
    paths: [package.json]
  workflow_dispatch:

permissions: {}

concurrency: zone-data

jobs:
  update:
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm ci
      - run: .ci/fetch-release "$RUNNER_TEMP/tzdata.tar.gz"
      - run: .ci/update-data "$RUNNER_TEMP/tzdata.tar.gz" "$RUNNER_TEMP/update"
      - uses: actions/upload-artifact@v7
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
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/download-artifact@v8
        with:
          name: update
          path: ${{ runner.temp }}/update
      - run: .ci/propose-update "$RUNNER_TEMP/update"
        env:
          GH_TOKEN: ${{ github.token }}

  # In a public repository, GitHub disables a scheduled workflow after 60 days without activity, and IANA is often quiet for
  # longer. Enabling the workflow again before then restarts the count, though GitHub does not document that.
  keep-enabled:
    if: github.event_name == 'schedule'
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      actions: write
    steps:
      - run: gh api --method PUT "repos/$GITHUB_REPOSITORY/actions/workflows/zone-data.yml/enable"
        env:
          GH_TOKEN: ${{ github.token }}
