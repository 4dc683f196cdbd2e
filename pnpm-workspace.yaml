packages:
  - packages/*
  - examples/*
  - bench

# Packages name each other by plain ranges, which is what changesets and npm expect.
linkWorkspacePackages: true
updateNotifier: false
