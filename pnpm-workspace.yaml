packages:
  - packages/*
  - tooling/*

# The @geo scope on the public registry is not ours, so a peer is never fetched.
autoInstallPeers: false
ignoredBuiltDependencies:
  - esbuild
shellEmulator: true
updateNotifier: false
