packages:
  - gateway
  - packages/*
  - subgraphs/*
  - tests

onlyBuiltDependencies:
  - node

ignoredBuiltDependencies:
  - '@apollo/protobufjs'
  - '@swc/core'
  - '@parcel/watcher'
  - esbuild
  - protobufjs
  - unrs-resolver
