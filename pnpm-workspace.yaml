packages:
  - packages/*
  - examples
  - tests
  - tests/runners
  - bench

allowBuilds:
  node: true
  bun: true
  deno: true
  esbuild: false
  msw: false
  protobufjs: false
  unrs-resolver: false
  "@parcel/watcher": false

updateNotifier: false
verifyDepsBeforeRun: false
