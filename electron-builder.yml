appId: org.linchpin.app
productName: Linchpin
directories:
  output: release
icon: resources/icon.png
npmRebuild: false
publish: null
# All code is bundled into out/.
files:
  - out/**
  - resources/icon.png
  - resources/samples/**
  - '!node_modules/**'
fileAssociations:
  - { ext: graphml, name: GraphML graph, mimeType: application/graphml+xml, role: Viewer }
  - { ext: gexf, name: GEXF graph, mimeType: application/gexf+xml, role: Viewer }
  - { ext: gml, name: GML graph, mimeType: text/x-gml, role: Viewer }
  - { ext: sif, name: SIF network, mimeType: text/x-sif, role: Viewer }
  - { ext: edgelist, name: Edge list, mimeType: text/x-edgelist, role: Viewer }
linux:
  executableName: linchpin
  category: Science
  target: [AppImage, tar.gz]
mac:
  category: public.app-category.education
  target: [dmg]
win:
  target: [nsis]
nsis:
  # File associations need an installation for all users.
  perMachine: true
  oneClick: false
