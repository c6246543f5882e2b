# How a fire service's table of water points is read. Each service has its own layout; the names
# below come from the Afigéo model, from REMOcRA and from departmental and municipal exports.
#
# Names and values are matched whatever their case, accents or punctuation. `import --columns`
# names a column that is not listed here.

position:
  # Two columns whose names differ by these words alone: `coord_x` and `coord_y`, `X (L93)` and
  # `Y (L93)`. Longitude and latitude come first, as they leave no doubt about the system.
  pairs:
    - [lon, lat]
    - [long, lat]
    - [lng, lat]
    - [longitude, latitude]
    - [xlong, ylat]
    - [x, y]
    - [coordx, coordy]
    - [xcoord, ycoord]
    - [posx, posy]
    - [xl93, yl93]
    - [x93, y93]
    - [xgps, ygps]
    - [xwgs84, ywgs84]
    - [abscisse, ordonnee]
    - [easting, northing]
  # The start of the name of one column that holds two numbers, WKT, WKB or GeoJSON.
  single: [geo_point, geopoint, coordonnees, coordinates, coord, coords, position, gps, latlon,
           latlng, lat_lon, lat_long, lon_lat, geolocalisation, geoloc, localisation, location, wkt,
           geom, the_geom, geometrie, geometry, geo_shape, shape, point_geo, point]

# The first name that a table has wins, except that every `kind`, `source`, `available`,
# `unavailable` and `state` column is read. A name may end with one of the `units`.
columns:
  id: [id_sdis, numero_sdis, num_sdis, numero_pei, num_pei, n_pei, numero_point_eau, numero, num,
       identifiant, id_pei, code_pei, matricule, id_gestion, ref_terr, reference, ref, id, nom, name]
  kind: [type_pei, typepei, nature_pei, type_point_eau, type_hydrant, type_hydra, type_cod,
         type_pena, type_ouvrage, type_appareil, type_materiel, cat_pei, nature, type, sous_type,
         famille, categorie, genre, type_rd]
  source: [source_pei, ressource, type_ressource, source_eau, alimentation]
  # Never the greatest flow (`debit_max`), which is measured with no pressure left.
  flow: [debit_1_bar, debit_1bar, debit_1_ba, debit1bar, debit_1b, debit_sous_1_bar, debit_un_bar,
         debit, debit_pei, debit_mesure, debit_nominal, debit_nom, q_1_bar, q1bar, flow]
  volume: [volume_utile, volume, volume_pei, volume_eau, volume_reserve, vol, capacite_utile,
           capacite, capacity, contenance]
  # A value that is not `in_service` leaves the point out.
  available: [disponible, dispo_terr, dispo_terrestre, disponibilite_terrestre, disponibilite,
              disponibil, dispo, etat_dispo, etat_disponibilite, operationnel, etat_operationnel,
              service, utilisable, fonctionnel, available]
  # The same question, asked the other way round.
  unavailable: [indisponible, indispo, indisponibilite, hors_service, hs]
  # These may be about something else (ownership, wear), so only an `out_of_service` word counts.
  state: [etat, etat_pei, etat_cod, etat_fonctionnement, fonctionnement, statut, status]

# Left out of a column's name before it is looked up: `Type de PEI`, `Débit à 1 bar en m3/h`.
filler_words: [a, d, de, du, en]
units: {m3_h: m³/h, m3h: m³/h, l_min: l/min, l_mn: l/min, l_s: l/s, m3: m³, litres: l, l: l}

# What shows that a layer holds water points, beyond having a flow or a volume.
telling_columns: [type_pei, typepei, nature_pei, id_sdis, type_hydrant, dispo_terr, dispo_terrestre]
layer_names: [pei, peis, pena, pibi, deci, hydrant, hydrants, poteau incendie, poteaux incendie,
              bornes incendie, bouches incendie, point eau, points eau, points d eau, citernes]

in_service: ["1", oui, o, "true", t, vrai, "yes", "y", ok, disponible, dispo, d, en service, es,
             operationnel, operationnelle, fonctionnel, utilisable, conforme, actif, bon, bon état]
# Columns of `state` that hold these say nothing of whether the point works.
ownership: [public, publique, privé, privée, conventionné, privé conventionné]
negative: ["0", non, "n", "false", f, faux, "no"]
out_of_service: [indispo, indisponible, hs, h s, hors service, hors d usage, non, inutilisable,
                 inopérant, inactif, en panne, supprimé, déposé, projet, en travaux, défectueux, vide]

# Words of the `kind` and `source` columns.
kinds:
  hydrant: [pi, bi, pibi, poteau, bouche, borne, hydrant, fire hydrant]
  # A suction point with no volume is inexhaustible, as the Afigéo model has it, unless its source
  # is named and is not `natural`.
  suction: [pa, aspiration, suction point]
  # With no volume, these hold an unknown amount. They win over `natural`.
  stored: [ci, citerne, réserve, réservoir, cuve, bâche, bassin, piscine, puits, puisard, forage,
           mare, lavoir, retenue, château d eau, pea, water tank, tank, fire water pond, pond,
           swimming pool, well, groundwater]
  natural: [ce, pe, cours d eau, cours eau, rivière, fleuve, canal, lac, étang, plan d eau,
            plan eau, mer, river, lake, sea, ocean]
inexhaustible: [inépuisable, illimité, illimitée, unlimited]
