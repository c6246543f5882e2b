# How public datasets become a project. Where a code leaves a doubt, the more severe reading is
# taken, and the project lists it under `to_confirm`.
#
# Columns and codes are matched whatever their case, accents or punctuation.

# How far from the footprint each kind of data is looked for. These only select data: the limits
# that decide a finding are rule parameters.
search:
  forest_m: 500
  water_m: 2000
  water_points: 3 # the nearest are kept however far
  all_water_within_m: 400
  nearest_building_m: 15

columns:
  id: [cleabs, id, idu, id_rnb, rnb_id]
  commune: [insee_com, code_insee, insee, commune]
  nature: [nature]
  stand: [code_tfv]
  use: [usage1, usage_1]
  dwellings: [nb_logts, nombre_de_logements]
  levels: [nb_etages, nombre_d_etages] # the ground floor counts as one
  parcel: [contenance]
  regulation: [typereg, typereglement, typereglem]
  zone_code: [codezone, codezonereglement, codezonere]
  hazard: [nomrisque]
  water_id: [id_sdis, id_gestion, ref_terr, id, nom]
  water_kind: [type_pei]
  flow: [debit]
  volume: [volume]
  available: [disponible]

# Words that give away a layer's role when its columns do not.
layer_names:
  buildings: [batiment, batiments, bati, building, buildings]
  parcels: [parcelle, parcelles, parcel, parcels]
  vegetation: [vegetation]
  # The CNIG standard's compulsory-purchase zones reuse `typereglement` with other meanings.
  land_measures: [zonereglementairefoncier]

# No dataset gives a height, so no stand becomes `holm_oak`, whose flame is that of a litter fire.
# `woods` marks what counts for the distance to the nearest wood, heath or scrub.
vegetation:
  unknown: {type: pine_plantation, woods: true, label: végétation de nature inconnue}
  # IGN BD TOPO, zone de végétation, by `nature`.
  natures:
    Forêt fermée de conifères: {type: pine_plantation, woods: true}
    Forêt fermée mixte: {type: pine_oak, woods: true}
    Forêt fermée de feuillus: {type: pine_oak, woods: true}
    Forêt ouverte: {type: pine_plantation, woods: true} # species not given
    Bois: {type: pine_plantation, woods: true} # species not given
    Zone arborée: {type: pine_plantation, woods: true}
    Peupleraie: {type: pine_oak, woods: true}
    Lande ligneuse: {type: maquis, woods: true}
    Haie: {type: cypress_hedge}
    Verger: {type: pine_oak} # trees, of which no ornamental type is tall enough
    Vigne: {type: shrub_clump}
  # IGN BD Forêt v2, by the longest matching start of `code_tfv`.
  stands:
    FF0: {type: pine_plantation, woods: true, label: forêt fermée sans couvert arboré}
    FF1: {type: pine_oak, woods: true, label: forêt fermée de feuillus}
    FF1G06: {type: pine_oak, woods: true, label: forêt fermée de chênes sempervirents}
    FF2: {type: pine_plantation, woods: true, label: forêt fermée de conifères}
    FF3: {type: pine_oak, woods: true, label: forêt fermée mixte}
    FF32: {type: pine_plantation, woods: true, label: forêt fermée mixte à conifères prépondérants}
    FO0: {type: pine_plantation, woods: true, label: forêt ouverte sans couvert arboré}
    FO1: {type: pine_oak, woods: true, label: forêt ouverte de feuillus}
    FO2: {type: pine_plantation, woods: true, label: forêt ouverte de conifères}
    FO3: {type: pine_oak, woods: true, label: forêt ouverte mixte}
    FP: {type: pine_oak, woods: true, label: peupleraie}
    LA4: {type: maquis, woods: true, label: lande}
    LA6: {type: tall_grass, woods: true, label: formation herbacée}

zoning:
  # A building that straddles several zones takes the first of these; `unknown` leaves it unset.
  worst_first: [red, unknown, b0, blue]
  # COVADIS `typereg` and CNIG `typereglement`.
  regulations:
    "01": {zone: blue, label: prescriptions}
    "02": {zone: blue, label: prescriptions}
    "03": {zone: red, label: interdiction}
    "04": {zone: red, label: interdiction stricte}
    "05": {zone: blue, label: recommandations}
  # The plan's own name for a zone, where it is more severe than the standard code.
  zone_codes:
    B0: b0
  wildfire_words: [feu, feux, incendie, incendies]

water:
  # Afigéo schema of fire water points, by `type_pei`.
  kinds: {PI: hydrant, BI: hydrant, CI: reserve, PA: reserve}
  # The schema leaves the volume blank where a suction point never runs dry.
  inexhaustible_without_volume: [PA]
  # A point whose `disponible` says anything else is left out; a blank is to be confirmed.
  available: ["1", oui, o, "true", t, vrai, "yes", disponible, en service]

# BD TOPO `usage_1`. A dwelling is a `house` only if it is alone in its building.
uses:
  Résidentiel: collective
  Agricole: farm
  Industriel: workplace
  Commercial et services: erp
  Religieux: erp
  Sportif: erp
