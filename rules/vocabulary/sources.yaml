# What a source says of its species or of a building, and what Lisière works out about it.
keys:
  source:
    species: {label: espèce, aliases: [essence, espèces, essences], since_format: 2, help: "Son nom courant ou latin ; toutes celles d'une haie mêlée. Elle justifie un risque faible."}
    upper_floors: {label: nombre d'étages, aliases: [étages], help: "Pour un bâtiment de hauteur inconnue ; 0 s'il est de plain-pied."}
    store: {label: bâtiment de stockage, since_format: 2, help: "Oui pour une grange, un hangar, un atelier ou un commerce, qui rayonnent plus qu'une habitation."}
    construction: {label: construction, since_format: 3, help: "Pour un bâtiment : en maçonnerie, ou combustible (bois, bardage, chaume, mobil-home)."}
    undergrowth: {label: sous-bois, since_format: 3, assumed: false, help: "Pour des chênes verts : des broussailles poussent-elles sous les arbres ?"}
    negligible: {label: motif pour le négliger, aliases: [négligeable], help: "Pour un petit objet de type « autre » loin de la maison, tel un portique : pourquoi il ne compte pas."}
  stored_fuel:
    buried: {label: citerne enterrée, aliases: [enterrée, enterré], since_format: 3, assumed: false, help: "La citerne de gaz est-elle entièrement sous terre ?"}
    position: {label: position, help: "Pour une citerne de gaz hors sol : elle permet de calculer la chaleur reçue."}
  computed:
    shed_area_m2: {label: surface de l'abri, help: Avec les abris qui le touchent ; un point ou une ligne a la largeur d'un disque.}
    burns_for_min: {label: durée du feu, help: Celle que retient le calcul.}
    species_named: {label: espèce nommée, help: "Inconnu si l'espèce manque, ou si elle est aussi vague que « divers »."}
    peak_flux_kw_m2: {label: flux le plus fort sur l'abri, help: "Celui que ce foyer envoie à lui seul."}
    level_height_m: hauteur par niveau
    store_flux_kw_m2: {label: flux s'il servait de stockage, help: Sur la cible la plus exposée.}
    ignored: {label: écarté du calcul, help: Vrai si son incendie chauffe trop peu pour compter.}
    distance_m: {label: distance à l'abri, help: "Au bâtiment ou, en stratégie 1, à son refuge."}
    touching: {label: accolé à l'abri, help: Vrai si leurs contours se touchent.}
    nature: {label: nature du foyer, help: Celle de son type.}
    may_have_undergrowth: {label: type dont le feu dépend du sous-bois, help: Vrai du chêne vert.}
    lone_plant: {label: plante isolée, help: "Vrai d'un seul disque, sauf si trois plantes de son type ou plus se touchent."}
    strip_gap_m: {label: distance du tracé au mur, help: "Aux murs dont le pied déclare une bande minérale ; inconnue s'il n'y en a pas, ou si la plante est écartée."}
    source_needs_study: {label: un foyer demande une étude, help: Évalué seulement si les reculs ne sont pas réalisables.}
    buildings_to_study: {label: bâtiments à étudier, help: Leurs noms ; inconnu s'il n'y en a aucun.}
    unlisted_buildings: {label: dessiné sur les parcelles mais absent des foyers, help: Les bâtiments assez proches pour compter ; inconnu s'il n'y en a aucun.}
    facade_immersed: {label: une façade est dans les flammes, help: "Faux en approche descriptive, qui ne calcule aucun flux."}
    weak_points_only: {label: recherche des points faibles, help: Vrai sous l'incendie d'un voisin maçonné ; inconnu sinon.}
values:
  subject:
    low_risk_plant: végétal écarté pour son faible risque
    burning_building: bâtiment en feu
  source_category:
    building: bâtiment
