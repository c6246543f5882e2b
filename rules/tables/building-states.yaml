# How public layers mark a building that does not stand as it is drawn. Columns and values are
# written without case, accents or punctuation.

# IGN's BD TOPO, then the Référentiel national des bâtiments (RNB).
state_columns: [etat_de_l_objet, etat, status]
unbuilt:
  en_projet: en projet
  en_construction: en construction
  en_ruine: en ruine
  en_ruines: en ruine
  constructionproject: en projet
  canceledconstructionproject: en projet abandonné
  ongoingconstruction: en construction
  demolished: démoli

# The Base de données nationale des bâtiments (BDNB) draws a small shape around a building that has
# no known outline. A Shapefile shortens the column's name.
placeholder_columns: [fictive_geom_cstr, fictive_ge, contient_fictive_geom_groupe]
placeholder_values: ["1", "oui", "true", "t", "vrai"]
