# What a source says of its species or of a building, and what Lisière works out about it.
keys:
  source:
    species: {label: espèce, aliases: [essence, espèces, essences], since_format: 2, help: "Son nom courant ou latin ; toutes celles d'une haie mêlée. Elle justifie un risque faible."}
    upper_floors: {label: nombre d'étages, aliases: [étages], help: "Pour un bâtiment de hauteur inconnue ; 0 s'il est de plain-pied."}
    store: {label: bâtiment de stockage, since_format: 2, help: "Oui pour une grange, un hangar, un atelier ou un commerce, qui rayonnent plus qu'une habitation."}
  computed:
    shed_area_m2: {label: surface de l'abri, help: Avec les abris qui le touchent ; un point ou une ligne a la largeur d'un disque.}
    burns_for_min: {label: durée du feu, help: Celle que retient le calcul.}
    species_named: {label: espèce nommée, help: "Inconnu si l'espèce manque, ou si elle est aussi vague que « divers »."}
    peak_flux_kw_m2: {label: flux le plus fort sur l'abri, help: Celui que ce bâtiment envoie à lui seul ; son pouvoir émissif au contact.}
    level_height_m: hauteur par niveau
    store_flux_kw_m2: {label: flux s'il servait de stockage, help: Sur la cible la plus exposée.}
    ignored: {label: négligeable avec les autres bâtiments, help: Vrai si son flux et celui des bâtiments qui rayonnent moins restent ensemble négligeables.}
values:
  subject:
    low_risk_plant: végétal écarté pour son faible risque
    burning_building: bâtiment en feu
  source_category:
    building: bâtiment
