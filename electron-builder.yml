appId: org.linchpin.app
productName: Linchpin
directories:
  output: release
icon: resources/icon.png
npmRebuild: false
publish: null
afterPack: scripts/after-pack.mjs
# All code is bundled into out/.
files:
  - out/**
  - resources/icon.png
  - resources/samples/**
  - '!out/licences/**'
  - '!node_modules/**'
# Outside the archive, where a user can read them.
extraResources:
  - { from: out/licences, to: licences }
fileAssociations:
  - { ext: graphml, name: GraphML graph, mimeType: application/graphml+xml, role: Viewer }
  - { ext: gexf, name: GEXF graph, mimeType: application/gexf+xml, role: Viewer }
  - { ext: gml, name: GML graph, mimeType: text/x-gml, role: Viewer }
  - { ext: sif, name: SIF network, mimeType: text/x-sif, role: Viewer }
  - { ext: edgelist, name: Edge list, mimeType: text/x-edgelist, role: Viewer }
linux:
  executableName: linchpin
  category: Science
  syncDesktopName: true
  target: [AppImage, tar.gz]
toolsets:
  # The default's runtime needs libfuse2, which Ubuntu has not installed since 22.04, and passes --no-sandbox.
  appimage: 1.0.3
mac:
  category: public.app-category.education
  target: [dmg]
  # Apple Silicon calls an app without any signature damaged. An ad-hoc one has no team for the hardened runtime to check.
  identity: '-'
  hardenedRuntime: false
win:
  target: [nsis]
nsis:
  # File associations need an installation for all users.
  perMachine: true
  oneClick: false
