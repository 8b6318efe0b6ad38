packages:
  - packages/*

overrides:
  # Later releases bring cookie 2, which needs Node 22.
  light-my-request: 6.6.0

allowBuilds:
  "@scarf/scarf": false
  esbuild: false
  workerd: false
