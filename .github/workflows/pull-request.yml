name: Pull request

on: pull_request

permissions:
  contents: read

env:
  APOLLO_TELEMETRY_DISABLED: '1'
  APOLLO_ROVER_SKIP_UPDATE: '1'

jobs:
  composition:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with: { fetch-depth: 0 }
      - uses: actions/setup-node@v4
        with: { node-version: 24 }
      - name: Check for breaking changes and invalid operations
        run: npm run -s souk -- check --against "origin/$GITHUB_BASE_REF"
      - name: Compose with Rover
        run: node_modules/.bin/rover supergraph compose --config supergraph.yaml --elv2-license accept > /dev/null

  test:
    runs-on: ubuntu-22.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 24 }
      - run: npm test
