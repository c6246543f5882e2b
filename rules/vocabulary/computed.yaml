# Fields that Lisière works out from a project, for the rules to read.
keys:
  computed:
    zoning.zone_class: {label: zone, help: "La zone elle-même, ou celle à laquelle un pack l'assimile."}
    nearest_forest_m: {label: distance au plus proche foyer forestier, help: Infinie si le projet n'en décrit aucun.}
    exposure_failed: {label: exposition non conforme, help: Vrai si une règle de l'étape d'exposition a échoué.}
    dated_rules: {label: règles locales datées, help: Vrai si un pack ou l'une de ses règles a des dates d'effet.}
    facades_without_wall: {label: façades sans mur décrit, help: Leur nombre ; celles du refuge comptent en stratégie 1.}
    drawn_woods_m: {label: distance au bois tracé, help: "Au plus proche des foyers retenus, forestiers ou hors des types du guide, qui forment un bois ; infinie s'il n'y en a pas."}
    refuge_distance_m: écart entre le refuge et le bâtiment
    confinement_room_described: {label: local de confinement décrit, help: Vrai si un élément au moins lui appartient.}
    kind: sorte d'élément
    part: {label: catégorie d'élément, help: Celle de sa sorte.}
    declared_absent: déclaré absent
    in_refuge: appartient au refuge
    evidence_age_years: {label: âge du justificatif en années, help: Négatif s'il est postérieur à l'évaluation.}
    confirmed: {label: hypothèse confirmée, help: Inconnu tant qu'elle figure dans la liste « à confirmer ».}
    category: catégorie du foyer
    has_reference_height: {label: type à hauteur de référence, help: Vrai pour les végétaux dont le guide donne la hauteur.}
    height_excess_pct: écart de hauteur avec le foyer type
    steepness_deg: {label: pente vers le foyer, help: En valeur absolue.}
    computed: {label: foyer calculé, help: Faux s'il sort de la méthode ; inconnu s'il manque une donnée.}
    on_target: {label: situé sur cette façade, help: Inconnu si l'élément ne dit pas ses façades.}
    flux_kw_m2: {label: flux reçu, help: Infini en immersion dans les flammes.}
    duration_min: {label: durée d'exposition, help: Nulle si la cible ne voit aucun foyer.}
    thermal_dose: dose thermique
values:
  part:
    main: partie principale de l'ouvrage
    particular: élément particulier
    embers: élément vulnérable aux brandons
  source_category:
    forest: massif forestier
    ornamental: végétation ornementale
    artificial: foyer artificiel
    unlisted: hors des foyers types du guide
