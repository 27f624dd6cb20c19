packages:
  - packages/*
  - packages/nest/test/nest-11
  - tests/*
  - benchmark
  - examples

# Set-up must run without a terminal, also over a node_modules that npm made.
confirmModulesPurge: false
ignoredBuiltDependencies:
  - '@nestjs/core'
  - esbuild
  - sharp
  - unrs-resolver
  - workerd
updateNotifier: false
# The tests of one package use every core, and some packages build first.
workspaceConcurrency: 1
