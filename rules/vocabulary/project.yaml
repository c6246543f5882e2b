# The French label and help of each key of a project file, section by section.
keys:
  project:
    format: {label: format, help: Numéro du format de fichier.}
    project: projet
    assessment: évaluation
    assessor: {label: évaluateur, help: Le bureau de contrôle qui signe le dossier.}
    rules: {label: packs de règles, help: "Fichiers de règles locales, dans le dossier du projet."}
    zoning: zonage
    site: site
    defendability: défendabilité
    building: bâtiment
    elements: {label: éléments, help: "Murs, ouvertures, toiture et éléments particuliers."}
    absent: {label: éléments absents, help: Les sortes d'éléments que le bâtiment n'a pas.}
    refuge: {label: refuge, help: Le refuge extérieur de la stratégie 1.}
    sources: {label: foyers, help: Tout ce qui peut brûler autour du bâtiment. Une liste vide déclare qu'il n'y a rien.}
    screens: {label: écrans, help: "Murs, talus ou bâtiments maçonnés qui masquent les flammes."}
    stored_fuels: {label: combustibles d'usage, help: "Bois, gaz, poubelles, mobilier de jardin. Une liste vide déclare qu'il n'y en a pas."}
    evidence: pièces justificatives
    opinions: avis et dérogations
    to_confirm: {label: à confirmer, help: "Hypothèses à vérifier sur place, puis à retirer de cette liste."}
    remarks: remarques
  identification:
    name: {label: nom du projet, aliases: [nom]}
    address: adresse
    insee: {label: code INSEE de la commune, aliases: [code INSEE, commune], help: "Cinq caractères, à ne pas confondre avec le code postal."}
    owner: {label: maître d'ouvrage, aliases: [propriétaire]}
    stage: {label: état du projet, help: "Le bâtiment existe-t-il déjà, est-il à construire ou à agrandir ?"}
  method:
    date: {label: date de l'évaluation, help: Elle sert à juger l'âge des justificatifs et à choisir les règles en vigueur.}
    approach: {label: approche, help: L'approche descriptive s'applique par défaut ; les autres demandent une ouverture réglementaire.}
    strategy: {label: stratégie, help: "1 : refuge extérieur ; 2 : local de confinement ; 3 : bâtiment entier ; 4 : bâtiment entier sans pyrolyse."}
    view_factor: {label: calcul du facteur de vue, help: Les abaques se refont à la main ; le calcul analytique est plus fin.}
    setbacks_feasible: {label: reculs réalisables, help: "Non si les foyers ne peuvent pas être éloignés : un échec renvoie alors à l'approche descriptive."}
    self_assessment: {label: auto-évaluation, help: Oui si le propriétaire remplit lui-même le projet.}
    study: étude de l'organisme compétent
  study:
    body: {label: organisme, help: L'organisme qui a réalisé les essais ou les simulations.}
    report: {label: rapport, help: La référence et la date de son rapport.}
    flux_from: {label: origine des flux, help: "Mesurés ou simulés par l'organisme, ou calculés par Lisière d'après les foyers."}
  zoning:
    document: {label: document de zonage, help: Il est annexé au PLU ; la mairie peut vous renseigner.}
    zone: {label: zone, help: La couleur de la parcelle sur la carte du PPRIF.}
    distance_to_forest_m: {label: distance au bois le plus proche, help: "À vol d'oiseau, jusqu'au bois, à la lande, au maquis ou à la garrigue."}
    plan_clearing_m: {label: profondeur de débroussaillement fixée par le PPRIF, since_format: 3, help: "Celle qu'impose son règlement ; 0 s'il n'en fixe pas."}
    performance_approach_allowed: {label: approche performantielle autorisée, help: "Le règlement ou le service instructeur admet-il une étude d'effets équivalents ?"}
  assessor:
    firm: bureau de contrôle
    name: signataire
    address: adresse
    reference: référence du dossier
    logo: {label: logo, help: Image PNG ou JPEG du dossier du projet.}
  site:
    mean_wind_kmh: {label: vent moyen, help: "Vent fort habituel du lieu, en moyenne sur cinq minutes, hors rafales."}
    max_slope_deg: {label: pente la plus forte du terrain, help: "Autour du bâtiment, en degrés : 10° font 18 m de dénivelé sur 100 m."}
    ridge_or_valley: {label: site en crête ou en fond de vallon, help: Le relief y canalise le vent et les gaz chauds.}
    parcel: {label: parcelle, help: Contour du terrain.}
    origin: {label: origine du repère, help: Longitude et latitude du point de coordonnées nulles.}
    local: {label: réponses locales, help: Réponses aux questions posées par un pack de règles.}
  origin:
    lon: longitude
    lat: latitude
  defendability:
    access: accès
    water: {label: points d'eau, help: Les points d'eau utilisables par les pompiers. Une liste vide déclare qu'il n'y en a pas.}
    clearing: débroussaillement
  access:
    width_m: {label: largeur de la voie, help: "À l'endroit le plus étroit, stationnement exclu."}
    slope_pct: {label: pente de la voie, help: "À l'endroit le plus raide : 10 % font 1 m de dénivelé sur 10 m."}
    inner_radius_m: {label: rayon intérieur des virages, help: "Celui du virage le plus serré ; pour une voie droite, indiquez 100."}
    bend_width_m: {label: largeur de la voie en virage, since_format: 3, help: Dans le virage le plus serré.}
    clearance_m: {label: hauteur libre, help: "Sous les branches, les câbles et les porches."}
    load_kn: {label: charge admise par la voie, help: 10 kN font environ une tonne.}
    dead_end: {label: voie en impasse, help: "Les pompiers doivent-ils repartir par où ils sont venus ?"}
    turning_area: {label: aire de retournement, help: Un espace où un camion de pompiers fait demi-tour.}
    gate_openable: {label: portail ouvrable par les pompiers, help: Répondez oui s'il n'y a pas de portail.}
  water_point:
    id: {label: identifiant, aliases: [nom]}
    kind: {label: type de point d'eau, aliases: [type]}
    flow_m3h: {label: débit, help: La mairie tient le relevé des débits.}
    duration_h: {label: durée du débit, aliases: [durée], help: Le temps pendant lequel ce débit est garanti.}
    volume_m3: {label: volume, help: Le volume utilisable en toute saison.}
    distance_m: {label: distance par la route, aliases: [distance], help: Par le chemin que suivraient les pompiers.}
    straight_distance_m: {label: distance à vol d'oiseau, help: "Elle peut montrer qu'un point est trop loin, jamais qu'il est assez près."}
    position: {label: position, help: Pour le plan seulement.}
    local: {label: réponses locales, help: Réponses aux questions posées par un pack de règles.}
  clearing:
    depth_m: {label: profondeur débroussaillée, help: "Tout autour du bâtiment, y compris chez les voisins."}
    evidence: {label: justificatif du débroussaillement, help: "Facture, attestation du vendeur ou, pour un projet, lettre d'engagement."}
    evidence_date: {label: date du justificatif, help: La date que porte le document.}
  building:
    use: {label: usage du bâtiment, aliases: [usage]}
    upper_floors: {label: nombre d'étages, aliases: [étages], help: Sans compter le rez-de-chaussée.}
    height_m: {label: hauteur du bâtiment, help: Du sol au faîtage.}
    footprint: {label: emprise, help: Sommets du contour en mètres ; la façade F1 va du premier au deuxième.}
    courtyards: {label: cours intérieures, help: Leurs façades sont numérotées à la suite.}
    sheltered_room: {label: pièce à l'abri du feu, help: "Peut-on gagner une pièce dont aucun mur ne fait face à un foyer ?"}
    n50: {label: perméabilité à l'air n50, help: Résultat du test d'infiltrométrie du volume où l'on s'abrite (le local de confinement en stratégie 2).}
    n50_limit: {label: n50 limite de l'étude, help: "Limite lue sur l'abaque des PPRT, hors maison individuelle confinée en entier."}
  refuge:
    upper_floors: nombre d'étages du refuge
    height_m: hauteur du refuge
    footprint: {label: emprise du refuge, help: Dans le même repère que le bâtiment.}
    courtyards: cours intérieures
    n50: {label: perméabilité à l'air n50 du refuge, help: Résultat du test d'infiltrométrie.}
    n50_limit: {label: n50 limite du refuge, help: Limite lue sur l'abaque des PPRT par un organisme compétent.}
    path: {label: cheminement, help: Le trajet à pied du bâtiment au refuge.}
    elements: éléments du refuge
    absent: éléments absents du refuge
  source:
    id: {label: identifiant, aliases: [nom]}
    type: {label: type de foyer, help: Le foyer type du guide qui lui ressemble le plus.}
    label: description
    point: {label: position, help: Le centre d'un foyer isolé.}
    line: {label: ligne, help: Le tracé d'une haie ou d'une lisière.}
    polygon: {label: contour, aliases: [polygone], help: Le contour d'un massif.}
    holes: {label: clairières, help: Contours intérieurs sans combustible.}
    model: {label: modèle, help: Un front ne convient qu'à une lisière droite.}
    height_m: {label: hauteur, help: Celle de la végétation ou du faîtage.}
    slope_deg: {label: pente, help: Positive si le foyer est plus bas que le bâtiment.}
    plant_risk: {label: risque de l'espèce, aliases: [risque], help: Niveau donné par le guide INRAE des espèces ornementales.}
    fixed: {label: intouchable, aliases: [fixe], help: Oui si le foyer ne peut être ni déplacé ni réduit.}
    measured: {label: combustion mesurée, help: Valeurs d'un organisme compétent ; approche optimale seulement.}
    pool_fire: feu de nappe
    stored_goods: stockage de solides
  measured_fire:
    flame_length_m: longueur de flamme
    emissive_power_kw_m2: pouvoir émissif
    duration_min: durée de combustion
  screen:
    id: {label: identifiant, aliases: [nom]}
    kind: {label: type d'écran, aliases: [type]}
    label: description
    line: ligne
    polygon: {label: contour, aliases: [polygone]}
    height_m: hauteur
  stored_fuel:
    id: {label: identifiant, aliases: [nom]}
    kind: {label: type de combustible, aliases: [type]}
    label: description
    distance_m: {label: distance au bâtiment, aliases: [distance], help: "Là où il sera pendant un incendie, une fois déplacé si c'est facile."}
    dedicated_room: {label: rangé dans un local dédié, aliases: [local dédié], help: "Un local fermé qui ne sert qu'à cela. Pour un véhicule dans le garage de la maison, répondez oui, avec une distance de 0."}
    blast_wall: mur de protection
  evidence:
    file: {label: fichier, help: Photo ou document du dossier du projet.}
    kind: nature
    caption: légende
    subject: {label: objet, help: "L'identifiant d'un élément, ou access, water, clearing, site, building."}
    step: étape
  opinion:
    rule: règle
    subject: objet
    kind: nature
    reason: motif
    author: auteur
  assumption:
    path: donnée
    note: hypothèse
