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
  id: [cleabs, id, idu, id_rnb, rnb_id, batiment_construction_id]
  bdnb: [batiment_construction_id, fictive_geom_cstr]
  rnb: [identifiants_rnb, ids_rnb, id_rnb, rnb_id] # a cell may list several
  commune: [insee_com, code_insee, insee, commune]
  nature: [nature]
  stand: [code_tfv]
  use: [usage1, usage_1]
  second_use: [usage2, usage_2]
  light: [construction_legere, leger]
  cadastral_type: [type]
  dwellings: [nb_logts, nombre_de_logements]
  levels: [nb_etages, nombre_d_etages] # the ground floor counts as one
  precision: [precision_planimetrique, prec_plani] # which every BD TOPO layer has
  parcel: [contenance]
  height: [hauteur] # of a building, to its gutter
  gutter_level: [altitude_minimale_toit, z_min_toit]
  ridge_level: [altitude_maximale_toit, z_max_toit]
  walls: [materiaux_des_murs, mat_murs]
  roof: [materiaux_de_la_toiture, mat_toits]
  zone_code: [codezone, codezonereglement, codezonere]
  procedure: [id_gaspar, codeprocedure, codeproced]

# Words that give away a layer's role when its columns do not.
layer_names:
  buildings: [batiment, batiments, bati, building, buildings]
  parcels: [parcelle, parcelles, parcel, parcels]
  vegetation: [vegetation]
  hedges: [haie, haies]
  # The CNIG standard's compulsory-purchase zones reuse `typereglement` with other meanings.
  land_measures: [zonereglementairefoncier]

# Layers of BD TOPO and the cadastre that hold no building, fuel, parcel or fire water point. Any other
# layer that is not read is listed under `to_confirm`.
irrelevant_layers: [
  adresse, adresse_ban, aerodrome, arrondissement, arrondissement_municipal, bassin_versant_topographique,
  canalisation, cimetiere, collectivite_territoriale, commune, commune_associee_ou_deleguee, communes,
  condominium, cours_d_eau, departement, detail_hydrographique, detail_orographique, epci,
  equipement_de_transport, erp, feuille, feuilles, foret_publique, info_metadonnees, itineraire_autre,
  lieu_dit_non_habite, lieux_dits, ligne_electrique, ligne_orographique, limite_terre_mer,
  metadonnees_lot, metadonnees_theme, noeud_hydrographique, non_communication, parc_ou_reserve,
  piste_d_aerodrome, plan_d_eau, point_d_acces, point_de_repere, point_du_reseau, prefixes_sections, pylone,
  region, route_numerotee_ou_nommee, section_de_points_de_repere, sections, subdivisions_fiscales,
  surface_hydrographique, terrain_de_sport, toponymie, transport_par_cable, troncon_de_route,
  troncon_de_voie_ferree, troncon_hydrographique, voie_ferree_nommee, voie_nommee,
  zone_d_activite_ou_d_interet, zone_d_estran, zone_d_habitation,
]

# No dataset gives a stand's height, so no stand becomes `holm_oak`, whose flame is that of a litter fire.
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
    Lande herbacée: {type: tall_grass, woods: true}
    Haie: {type: cypress_hedge, hedge: true}
    Verger: {type: pine_oak} # trees, of which no ornamental type is tall enough
    Vigne: {type: shrub_clump}
    # Named after OpenStreetMap's tags.
    Arbre isolé: {type: pine_oak}
    Alignement d'arbres: {type: pine_oak}
    Prairie: {type: tall_grass}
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
  # The two standards share their first four codes, and then differ. Hazards are coded as in the
  # national GASPAR register, where wildfire is 16.
  standards:
    COVADIS:
      regulation_columns: [typereg]
      regulations:
        "01": {zone: blue, label: prescriptions hors zone d'aléa}
        "02": {zone: blue, label: prescriptions}
        "03": {zone: red, label: interdiction}
        "04": {zone: red, label: interdiction stricte}
        "05": {zone: red, label: délaissement possible}
        "06": {zone: red, label: expropriation possible}
      hazard_code_columns: [coderisque]
      hazard_name_columns: [nomrisque]
      wildfire_codes: ["1600000", "16"]
    CNIG:
      regulation_columns: [typereglement, typereglem]
      regulations:
        "01": {zone: blue, label: prescriptions hors zone d'aléa}
        "02": {zone: blue, label: prescriptions}
        "03": {zone: red, label: interdiction}
        "04": {zone: red, label: interdiction stricte}
        "05": {zone: blue, label: recommandations}
        "06": {zone: unknown, label: zones grisées}
        "07": {zone: unknown, label: zones d'aléa exceptionnel}
      hazard_code_columns: [typealea, typeprocedure, typeproced]
      hazard_name_columns: []
      wildfire_codes: ["16", "160", PPRN-If]
  # Codes and words that name no one hazard.
  several_hazards: ["9999999", PPRN, PPRN-Multi, multirisque, multirisques, multi]
  # Where the data name no hazard: whether a word of the file's or layer's name means wildfire.
  plan_names: {pprif: true, ppri: false, pprni: false, pprl: false, pprm: false, pprmt: false, pprt: false}
  # The plan's own name for a zone, where it is more severe than the standard code.
  zone_codes:
    B0: b0
  wildfire_words: [feu, feux, incendie, incendies]

# BD TOPO gives one material to each of two digits, and 0 for none. Of two, the first listed here is
# taken; `null` leaves the material to be surveyed.
materials:
  walls:
    "6": {material: wood, label: bois}
    "9": {material: null, label: autre matériau}
    "1": {material: stone, label: pierre}
    "2": {material: stone, label: meulière}
    "3": {material: concrete, label: béton}
    "5": {material: concrete, label: aggloméré}
    "4": {material: brick, label: brique}
  roof:
    "9": {material: null, label: autre matériau}
    "3": {material: zinc, label: zinc ou aluminium}
    "1": {material: clay_tile, label: tuiles}
    "2": {material: slate, label: ardoises}
    "4": {material: concrete, label: béton}

# A neighbouring building as a source. It is `combustible` if it has such a material or is a light
# construction (without foundations, or open on one side), whose walls hold no fire in. Otherwise it
# is `masonry` if its walls are published and neither they nor its roof are of an "other" material.
neighbours:
  combustible_materials: [wood]
  light: [oui, "true", t, "1"]
  light_in_cadastre: ["02", Construction légère, Bâti léger]
  # Either use, or the nature.
  stores: [Agricole, Industriel, Commercial et services, "Industriel, agricole ou commercial", Silo]
  other_uses: [Résidentiel, Annexe, Religieux, Sportif]

# BD TOPO `usage_1`. A dwelling is a `house` only if it is alone in its building.
uses:
  Résidentiel: collective
  Agricole: farm
  Industriel: workplace
  Commercial et services: erp
  Religieux: erp
  Sportif: erp
