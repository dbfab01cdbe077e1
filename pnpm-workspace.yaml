packages:
  - packages/*
  - apps/*
  - tooling/*
# The plugin template names plain versions, so that it installs once copied out.
linkWorkspacePackages: true
onlyBuiltDependencies:
  - esbuild
ignoredBuiltDependencies:
  - msgpackr-extract
