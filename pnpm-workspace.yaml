packages:
  - apps/*
  - packages/*
  - tests

overrides:
  # This peer is fetched from GitHub at install time, which school networks may block.
  "colyseus>@colyseus/uwebsockets-transport": "-"
  # Unused, and together they bring in over 100 packages.
  "colyseus>@colyseus/auth": "-"
  "@colyseus/core>@pm2/io": "-"
  # 0.16.25 cannot be installed; 0.16.26 also refuses the message type "__proto__".
  "@colyseus/core": 0.16.26

allowBuilds:
  esbuild: false
  msgpackr-extract: false
