# Un projet fictif dont les éléments et les foyers sont tenus dans un tableur.
format: 3
projet: {nom: Mas des Arbousiers, commune: 83036, état du projet: existant}
évaluation: {date: 12/05/2026, approche: simplifiée, stratégie: 3}
zonage:
  document: PPRIF
  zone: bleue
  distance au bois le plus proche: 185 m
  profondeur de débroussaillement fixée par le PPRIF: 0
  approche performantielle autorisée: oui
site:
  vent moyen: 35 km/h
  pente la plus forte du terrain: 6°
  site en crête ou en fond de vallon: non
défendabilité:
  accès:
    largeur de la voie: 3,5 m
    pente de la voie: 9 %
    rayon intérieur des virages: 14 m
    largeur de la voie en virage: 4,5 m
    hauteur libre: 4,2 m
    charge admise par la voie: 190 kN
    voie en impasse: non
    portail ouvrable par les pompiers: oui
  points d'eau:
    - {nom: poteau-17, type: poteau, débit: 1250 l/min, durée: 2 h, distance: 130 m}
  débroussaillement:
    profondeur débroussaillée: 50 m
    justificatif du débroussaillement: facture
    date du justificatif: 16/02/2026
    accès par une voie privée: non
    situation du terrain: hors zone urbaine
bâtiment:
  usage: maison
  étages: 1
  emprise: 0 0 ; 14 0 ; 14 9 ; 0 9
  pièce à l'abri du feu: oui
  n50: 1,6
éléments: elements.csv
éléments absents: [panneau solaire, canalisation, gaine, auvent, balcon, plante grimpante, terrasse, recoin, équipement]
foyers: foyers.ods
combustibles d'usage: aucun
