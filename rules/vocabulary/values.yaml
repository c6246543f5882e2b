# The values of each closed list. A project may give the name, the label or an alias.
values:
  status:
    pass: conforme
    fail: non conforme
    missing: à compléter
    study: étude requise
    not_applicable: sans objet
  verdict:
    compliant: {label: conforme, help: "Toutes les exigences vérifiées sont satisfaites, d'après les données déclarées."}
    non_compliant: {label: non conforme, help: Au moins une exigence n'est pas satisfaite.}
    incomplete: {label: incomplet, help: "Aucun écart n'est établi, mais il manque des informations pour conclure."}
    study_required: {label: étude requise, help: "Le cas sort de la méthode : un organisme compétent doit l'étudier."}
  step:
    zoning: zonage
    defendability: défendabilité
    approach: choix de l'approche
    envelope: enveloppe
    exposure: exposition
    particular: éléments particuliers
    embers: brandons
    toxicity: fumées toxiques
    operation: exploitation
  authority:
    regulation: réglementation
    guide: guide Efectis
    interpretation: interprétation de Lisière
    reference: {label: valeur par défaut, help: Valeur de référence qu'un texte local doit remplacer.}
  subject:
    site: site
    building: bâtiment
    access: accès
    water: points d'eau
    clearing: débroussaillement
    refuge: refuge
    source: foyer
    water_point: point d'eau
    element: tout élément
    partition: cloison ou porte intérieure
    inventory: sorte d'élément non décrite
    assumption: hypothèse à confirmer
    stored_fuel: combustible d'usage
  presence:
    present: {label: oui, aliases: ["true", "yes", vrai]}
    none: {label: aucun, aliases: [aucune, non, sans, absent, "false", "no", faux]}
  stage:
    new: {label: construction neuve, aliases: [neuf, neuve, projet]}
    extension: {label: extension, aliases: [agrandissement]}
    existing: {label: bâtiment existant, aliases: [existant, existante]}
  approach:
    descriptive: {label: descriptive, help: "Des prescriptions fixes, quel que soit l'environnement."}
    simplified: {label: performantielle simplifiée, aliases: [simplifiée], help: La chaleur reçue est calculée d'après ce qui peut brûler autour.}
    optimal: {label: performantielle optimale, aliases: [optimale], help: Un organisme compétent fournit des essais ou des simulations.}
  strategy:
    1: refuge extérieur au bâtiment
    2: local de confinement dans le bâtiment
    3: confinement dans le bâtiment entier
    4: "bâtiment entier, sans pyrolyse des combustibles cachés"
  view_factor:
    tables: {label: abaques du guide, aliases: [abaques]}
    analytic: {label: calcul analytique, aliases: [analytique]}
  flux_from:
    measured: {label: mesuré par l'organisme, aliases: [mesuré]}
    calculated: {label: calculé d'après les foyers, aliases: [calculé]}
  zoning_document:
    pprif: {label: PPRIF, help: Plan de prévention des risques d'incendie de forêt ; son zonage s'impose.}
    danger_zone: {label: zone de danger, help: Délimitée par le préfet ; toute construction nouvelle y est interdite.}
    pac: porter à connaissance
    hazard_map: carte d'aléa
    near_woods: {label: zone proche d'un bois, aliases: [zone à moins de 200 m d'un bois]}
    none: {label: aucun document, aliases: [aucun]}
  zone:
    red: {label: rouge, aliases: [zone rouge]}
    blue: {label: bleue, aliases: [bleu, zone bleue]}
    violet: {label: violette, aliases: [zone violette]}
    b0: {label: B0, aliases: [zone B0]}
    white: {label: blanche, aliases: [blanc, zone blanche, hors zone, non réglementée]}
  use:
    house: {label: maison individuelle, aliases: [maison]}
    collective: {label: habitation collective ou mitoyenne, aliases: [immeuble, collectif, collective housing]}
    erp: {label: établissement recevant du public}
    workplace: {label: bâtiment à usage professionnel, aliases: [bup]}
    farm: {label: bâtiment agricole, aliases: [agricole]}
    other: autre
  material:
    concrete: {label: béton ou parpaing, aliases: [béton, parpaing, parpaings, bloc béton, agglo, concrete block]}
    brick: {label: brique, aliases: [briques]}
    stone: {label: pierre, aliases: [pierres, lauze]}
    timber_frame: {label: ossature bois, aliases: [mob]}
    wood: {label: bois, aliases: [timber, bois massif]}
    clay_tile: {label: tuile de terre cuite, aliases: [tuile, tuiles, terre cuite]}
    concrete_tile: {label: tuile de béton, aliases: [tuile béton]}
    slate: ardoise
    steel: {label: acier, aliases: [bac acier, tôle, fer, inox, metal sheet]}
    aluminium: {label: aluminium, aliases: [alu, aluminum]}
    zinc: zinc
    copper: cuivre
    glass: verre
    plaster: {label: plâtre, aliases: [plaque de plâtre, placo, plasterboard]}
    mineral_wool: {label: laine minérale, aliases: [laine de roche]}
    glass_wool: laine de verre
    pvc: PVC
    plastic: {label: plastique}
    thermoset: {label: thermodur armé, aliases: [reinforced thermoset]}
    bitumen: {label: bitume, aliases: [shingle, bardeau bitumé]}
    membrane: {label: membrane d'étanchéité, aliases: [epdm]}
    thatch: chaume
    render: {label: enduit minéral, aliases: [enduit, crépi, mortier, chaux, mortar], help: À la chaux ou au ciment. Un enduit organique se déclare « plastique ».}
    fibre_cement: {label: fibres-ciment, aliases: [fibre-ciment, fibrociment, fiber cement]}
    gravel: {label: gravier, aliases: [gravillons]}
    earth: {label: terre crue, aliases: [pisé]}
    polystyrene: {label: polystyrène, aliases: [pse, xps, eps]}
    polyurethane: {label: polyuréthane, aliases: [pur, pir]}
    wood_fibre: {label: fibre de bois, aliases: [laine de bois, wood fiber]}
    cellulose: {label: ouate de cellulose, aliases: [ouate]}
    straw: paille
    hemp: {label: chanvre, aliases: [laine de chanvre]}
    cork: liège
    wood_panel: {label: panneau de bois, aliases: [osb, contreplaqué, plywood]}
    polycarbonate: {label: polycarbonate, aliases: [plastique transparent]}
    composite: composite
    other: autre
  mesh_material:
    metal: {label: métal, aliases: [métallique, acier, inox, aluminium, steel]}
    intumescent: {label: grille intumescente, aliases: [intumescente]}
    plastic: {label: plastique, aliases: [pvc]}
    none: {label: aucun grillage, aliases: [aucun, aucune, sans]}
  source_model:
    discs: {label: disques de 3 m, aliases: [disques]}
    front: front de 100 m
  plant_risk:
    low: faible
    medium: {label: moyen, aliases: [moderate]}
    high: élevé
    extreme: extrême
  construction:
    masonry: {label: maçonnerie, aliases: [maçonné, maçonnée, dur, en dur], help: "Murs maçonnés, sous un toit de tuiles, d'ardoises ou de tôles."}
    combustible: {label: combustible, aliases: [bois], help: "Murs en bois, bardage, chaume ou mobil-home."}
  screen_kind:
    wall: {label: mur incombustible, aliases: [mur]}
    earth_bank: {label: talus de terre, aliases: [talus, merlon]}
    masonry_building: {label: bâtiment voisin maçonné, aliases: [bâtiment]}
  fuel_kind:
    firewood: {label: tas de bois, aliases: [bois, bûches]}
    gas: {label: bouteilles de gaz, aliases: [gaz, gas bottles]}
    gas_tank: {label: citerne de gaz, aliases: [citerne, cuve de gaz, cuve à gaz, citerne de propane, cuve de propane, propane tank]}
    vehicle: {label: véhicule, aliases: [voiture]}
    bin: {label: poubelles, aliases: [poubelle]}
    garden_furniture: mobilier de jardin
    other: autre
  water_kind:
    hydrant: {label: poteau ou bouche d'incendie, aliases: [poteau, bouche, poteau d'incendie]}
    reserve: {label: réserve d'eau, aliases: [réserve, citerne]}
    inexhaustible: {label: point d'aspiration inépuisable, aliases: [inépuisable]}
  clearing_evidence:
    invoice: facture
    attestation: {label: attestation du vendeur, aliases: [seller attestation]}
    commitment: {label: lettre d'engagement, aliases: [engagement, commitment letter]}
    none: {label: aucun justificatif, aliases: [aucun, aucune]}
  evidence_kind:
    photo: photographie
    test_report: {label: procès-verbal d'essai, aliases: [pv, rapport d'essai]}
    invoice: facture
    other: autre pièce
  opinion_kind:
    opinion: avis
    derogation: dérogation
