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
  # These serve its own CAD program, and bring in native image libraries. Its geometry needs none of them.
  "manifold-3d>@gltf-transform/core": "-"
  "manifold-3d>@gltf-transform/extensions": "-"
  "manifold-3d>@gltf-transform/functions": "-"
  "manifold-3d>@jridgewell/resolve-uri": "-"
  "manifold-3d>@jridgewell/trace-mapping": "-"
  "manifold-3d>@jscadui/3mf-export": "-"
  "manifold-3d>commander": "-"
  "manifold-3d>convert-source-map": "-"
  "manifold-3d>esbuild-wasm": "-"
  "manifold-3d>fast-xml-parser": "-"
  "manifold-3d>fflate": "-"
  "manifold-3d>magic-string": "-"

allowBuilds:
  esbuild: false
  msgpackr-extract: false
