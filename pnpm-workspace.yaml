packages:
  - packages/*
  - packages/server/web
# esbuild's install script only checks a binary that its platform package already ships.
ignoredBuiltDependencies:
  - esbuild
