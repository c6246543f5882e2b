# The French label and help of the keys that point a project at GIS files.
keys:
  terrain_reference:
    file: &file {label: fichier, help: Fichier du dossier du projet.}
    crs: &crs
      label: système de coordonnées
      aliases: [scr, projection]
      help: "Code EPSG (2154 pour le Lambert-93), ou « local » pour un plan en mètres."
  layer_reference: &layer
    file: *file
    crs: *crs
    layer: {label: couche, aliases: [calque, dossier], help: "Couche, calque DXF ou dossier KML, si le fichier en a plusieurs."}
    where: {label: filtre, aliases: [où], help: Les colonnes et les valeurs qui désignent les objets à retenir.}
    unit: {label: unité, help: Unité d'un dessin DXF ou d'un plan en coordonnées locales.}
  inventory_reference:
    <<: *layer
    columns: {label: colonnes, help: "Pour chaque clé, la colonne qui la contient quand son nom diffère."}
    defaults: {label: valeurs par défaut, aliases: [par défaut, défauts], help: Valeurs des objets dont la colonne est vide ou absente.}
    ignore: {label: colonnes ignorées, aliases: [ignorer], help: "Colonnes qui donnent une dimension (rayon, largeur) dont le tracé tient déjà compte."}
  site_references:
    crs: *crs
    terrain: {label: modèle de terrain, aliases: [mnt], help: "GeoTIFF ou grille ASCII, en une ou plusieurs dalles, d'où sont tirées les pentes."}
values:
  drawing_unit:
    m: {label: mètres, aliases: [mètre]}
    dm: {label: décimètres, aliases: [décimètre]}
    cm: {label: centimètres, aliases: [centimètre]}
    mm: {label: millimètres, aliases: [millimètre]}
    in: {label: pouces, aliases: [pouce, inch]}
    ft: {label: pieds, aliases: [pied, foot]}
