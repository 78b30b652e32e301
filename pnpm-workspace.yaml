packages:
  - apps/*
  - gateway
  - packages/*
  - subgraphs/*
  - tests

# pnpm's shell script for `node` would not pass SIGTERM on to it.
preferSymlinkedExecutables: true

onlyBuiltDependencies:
  - node

ignoredBuiltDependencies:
  - '@apollo/protobufjs'
  - '@swc/core'
  - '@parcel/watcher'
  - esbuild
  - protobufjs
  - unrs-resolver
