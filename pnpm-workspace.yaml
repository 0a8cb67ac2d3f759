packages:
  - packages/*
  - packages/adapters/*
  - packages/internal/*

ignoredBuiltDependencies:
  - "@parcel/watcher"
  - esbuild
  - protobufjs
