# How an owner is asked about the site. The engine decides which of these questions are put;
# this file only words and orders them, so that an answer that can make others moot comes first.
#   after:    not asked while that sibling key is unknown or "none"
#   unit:     the owner's unit, worth `scale` of the key's own
#   options:  the values offered; beside a number they are shortcuts
#   optional: never asked, but offered in a folded list
#   covers:   a key of the thing asked about, which `options` answer at the same time
# The steps are chapters; journey.yaml lays their questions out on screens.
steps:
  lieu: {title: Le lieu, intro: "Votre maison et son terrain."}
  jardin: {title: Le jardin, intro: Ce qui brûle près des murs amène le feu jusqu'à eux.}
  maison: {title: La maison, intro: "Murs, fenêtres, portes et toit doivent tenir le temps que le feu passe."}
  braises: {title: Les braises, intro: "Portées par le vent, elles entrent par les plus petits trous."}
  acces: {title: Les pompiers, intro: "Il leur faut un chemin pour le camion, et de l'eau."}

sections:
  - step: lieu
    title: Votre maison
    questions:
      project.stage:
        label: Construction
        ask: La maison est-elle déjà construite ?
        help: Certaines règles ne concernent que les projets.
        options: {existing: "Oui, elle existe", new: "Non, c'est un projet", extension: "Oui, et je veux l'agrandir"}
      building.use:
        label: Bâtiment
        ask: De quel bâtiment s'agit-il ?
        help: Une maison individuelle ne touche aucun autre logement.
        options:
          house: Une maison individuelle
          collective: Une maison mitoyenne ou un immeuble
          erp: Un lieu qui reçoit du public
          workplace: Un lieu de travail
          farm: Un bâtiment agricole
          other: Autre chose
      project.name: {label: Nom de la maison, ask: "Quel nom donner au dossier ?", help: Il figure en première page., optional: true}
      project.address: {label: Adresse, ask: "Quelle est l'adresse ?", help: Elle ne sert qu'à l'en-tête du dossier., optional: true}
      project.owner: {label: Propriétaire, ask: "Qui est le propriétaire ?", help: Son nom ne sert qu'à l'en-tête du dossier., optional: true}
      assessment.date: {label: Date de l'évaluation, ask: "À quelle date faites-vous cette évaluation ?", help: Elle sert à juger l'âge de vos justificatifs.}

  - step: lieu
    title: Les règles de la commune
    questions:
      zoning.document:
        label: Carte du risque
        ask: Votre commune a-t-elle une carte du risque de feu de forêt ?
        help: Regardez l'« état des risques » remis à l'achat, ou demandez à la mairie.
        options:
          pprif: "Oui, un plan de prévention (PPRIF)"
          danger_zone: "Oui, une « zone de danger » délimitée par le préfet"
          pac: "Oui, un « porter à connaissance » du préfet"
          hazard_map: "Oui, une simple carte d'aléa"
          near_woods: "Non, mais le débroussaillement y est obligatoire"
          none: "Non, aucune"
      zoning.zone: {label: Zone, ask: "Dans quelle zone de cette carte est le terrain ?", help: La couleur ou le code se lit sur la carte de la mairie., after: document}
      zoning.plan_clearing_m:
        label: Distance fixée par le plan
        ask: Sur quelle distance le plan de prévention impose-t-il de débroussailler ?
        help: Son règlement le dit, zone par zone.
        options: {0: Il n'en fixe pas}
      zoning.performance_approach_allowed:
        label: Calcul de la chaleur admis
        ask: La commune admet-elle le calcul de la chaleur reçue ?
        help: "Sa réponse peut parler d'« approche performantielle ». Sans cet accord, la maison est jugée sur des règles fixes."
      assessment.approach:
        label: Façon de juger
        ask: Comment juger la maison ?
        help: Les règles fixes valent partout. Le calcul tient compte de votre jardin, mais demande l'accord de la commune.
        options: {simplified: D'après ce qui peut brûler autour, descriptive: Sur des règles fixes}
      assessment.strategy:
        label: Abri prévu
        ask: Où vous abriteriez-vous pendant le passage du feu ?
        help: Le dernier choix vérifie aussi les isolants cachés dans les murs.
        options: {3: Dans la maison, 2: Dans une pièce conçue pour cela, 1: Dans un refuge séparé, 4: "Dans la maison, isolants vérifiés"}

  - step: lieu
    title: Le terrain
    questions:
      zoning.distance_to_forest_m:
        label: Bois le plus proche
        ask: À quelle distance est le bois le plus proche ?
        help: À vol d'oiseau. Le maquis, la garrigue et la lande comptent aussi.
      zoning.clearing_zone: {label: Débroussaillement obligatoire, ask: "Le terrain est-il dans la zone où il faut débroussailler ?", help: C'est le préfet qui en fixe la carte.}
      site.max_slope_deg:
        label: Pente du terrain
        ask: Quelle est la pente la plus forte autour de la maison ?
        help: "Posez votre téléphone sur une planche, en mode niveau. Un escalier fait environ 30°."
        drawing: slope
        options: {0: Le terrain est plat}
      site.ridge_or_valley:
        label: Crête ou fond de vallon
        ask: La maison est-elle sur une crête ou au fond d'un vallon ?
        help: Le relief y canalise le vent et l'air brûlant.
        drawing: relief
      site.mean_wind_kmh:
        label: Vent fort habituel
        ask: Les jours de grand vent, à quelle vitesse souffle-t-il ?
        help: Prenez le vent moyen du bulletin météo, pas les rafales.

  - step: acces
    title: Le chemin d'accès
    questions:
      defendability.access.width_m: {label: Largeur, ask: "Quelle est la largeur du chemin qui mène chez vous ?", help: "Mesurez à l'endroit le plus étroit, portail compris."}
      defendability.access.clearance_m: {label: Hauteur libre, ask: "Quelle hauteur reste libre au-dessus du chemin ?", help: "Sous la branche, le câble ou le porche le plus bas.", options: {100: Rien ne passe au-dessus}}
      defendability.access.slope_pct: {label: Pente, ask: "Quelle est la pente du chemin, au plus raide ?", help: "10 %, c'est monter de 1 m en avançant de 10 m.", options: {0: Le chemin est plat}}
      defendability.access.inner_radius_m:
        label: Virage le plus serré
        ask: Quel est le rayon du virage le plus serré ?
        help: Imaginez le cercle que suit le bord intérieur du virage, et mesurez de son centre à ce bord.
        drawing: bend
        options: {100: Le chemin est tout droit}
      defendability.access.bend_width_m: {label: Largeur dans ce virage, ask: "Quelle est la largeur du chemin dans ce virage ?", help: "Un camion y prend plus de place qu'en ligne droite.", after: inner_radius_m}
      defendability.access.load_kn:
        label: Poids admis
        ask: Quel poids de camion le chemin supporte-t-il ?
        help: Un panneau l'indique parfois, avant un pont surtout. La mairie le sait pour une voie publique.
        unit: t
        scale: 10
        largest: 100
      defendability.access.dead_end: {label: Impasse, ask: "Le chemin est-il une impasse ?", help: "C'est le cas s'il faut repartir par où l'on est venu."}
      defendability.access.turning_area:
        label: Demi-tour possible
        ask: Un camion de pompiers peut-il faire demi-tour au bout ?
        help: Cette place dégagée, ronde ou en T, s'appelle une aire de retournement.
        drawing: turning
        after: dead_end
      defendability.access.gate_openable:
        label: Passage libre
        ask: Les pompiers peuvent-ils entrer en votre absence, même sans courant ?
        help: Il faut un portail qui s'ouvre à la main ou avec leur clé, ou pas de portail du tout.

  - step: acces
    title: L'eau pour les pompiers
    list: defendability.water
    item: Point d'eau
    id: eau
    another: Ajouter un autre point d'eau
    presence: {label: Point d'eau, ask: "Y a-t-il un point d'eau pour les pompiers dans le quartier ?", help: "Un poteau rouge, une bouche d'incendie, une citerne, un lac aménagé."}
    questions:
      kind:
        label: Sorte
        ask: De quel point d'eau s'agit-il ?
        help: Une piscine ne compte que si les pompiers l'ont acceptée comme réserve.
        options: {hydrant: Un poteau ou une bouche d'incendie, reserve: Une citerne ou une réserve, inexhaustible: Un lac ou une rivière aménagés}
      distance_m: {label: Distance, ask: "À quelle distance est-il, par la route ?", help: Suivez le trajet du camion. Un grand pas fait environ un mètre.}
      flow_m3h: {label: Débit, ask: "Quel est son débit ?", help: La mairie tient le relevé de chaque poteau., after: kind}
      duration_h: {label: Durée, ask: "Pendant combien d'heures ce débit est-il garanti ?", help: La mairie ou le service des eaux le sait., after: flow_m3h}
      volume_m3: {label: Volume, ask: "Combien d'eau contient-elle ?", help: "Même en plein été. Un mètre cube fait 1 000 litres.", after: kind}

  - step: jardin
    title: Le débroussaillement
    questions:
      defendability.clearing.depth_m:
        label: Distance débroussaillée
        ask: Jusqu'à quelle distance de la maison le terrain est-il débroussaillé ?
        help: Prenez le côté le moins dégagé, même si c'est chez un voisin.
        drawing: clearing
        options: {0: Ce n'est pas fait}
      defendability.clearing.private_road: {label: Chemin privé, ask: "Arrive-t-on à la maison par un chemin privé ?", help: "Une allée ou un chemin, à vous ou à un voisin."}
      defendability.clearing.road_depth_m:
        label: Bords du chemin
        ask: Sur quelle largeur les bords de ce chemin sont-ils débroussaillés ?
        help: Prenez le côté et l'endroit les moins dégagés, à partir du bord.
        after: private_road
      defendability.clearing.whole_plot_cleared: {label: Terrain entier, ask: "Tout votre terrain est-il débroussaillé ?", help: "Jusqu'à ses limites, même loin de la maison."}
      defendability.clearing.land_status:
        label: Situation du terrain
        ask: Le terrain est-il en zone urbaine ou dans un lotissement ?
        help: La mairie le sait. La zone urbaine est la zone U du plan local d'urbanisme.
        options: {urban: "Oui, en zone urbaine", subdivision: "Oui, dans un lotissement", campsite: C'est un terrain de camping, other: Non}
      defendability.clearing.crown_spacing_m: {label: Écart entre les arbres, ask: "Quel est le plus petit écart entre deux arbres ?", help: "Mesurez entre les feuillages, pas entre les troncs."}
      defendability.clearing.building_gap_m: {label: Branches près de la maison, ask: "À quelle distance de la maison est la branche la plus proche ?", help: "Comptez les arbustes, et ce qui passe au-dessus du toit."}
      defendability.clearing.pruning_height_m: {label: Branches basses, ask: "À quelle hauteur sont les branches les plus basses des arbres ?", help: Une porte mesure environ 2 m.}
      defendability.clearing.road_gauge_m: {label: Passage sur le chemin privé, ask: "Quel passage la végétation laisse-t-elle sur le chemin privé ?", help: "Mesurez la largeur et la hauteur libres, et donnez la plus petite.", after: private_road}
      defendability.clearing.evidence:
        label: Justificatif
        ask: Avez-vous un papier qui le prouve ?
        optional: true
        help: Gardez-le avec votre dossier.
        lacking: Seule une facture récente, ou l'attestation du vendeur, prouve le débroussaillement. Gardez celle du prochain passage.
        options: {invoice: Une facture, attestation: Une attestation du vendeur, commitment: "Une lettre d'engagement, pour un projet", none: Aucun}
      defendability.clearing.evidence_date: {label: Date du justificatif, ask: "De quand date ce papier ?", help: Recopiez la date qu'il porte., after: evidence}

  - step: jardin
    title: Ce que vous avez dessiné
    list: sources
    questions:
      type: {label: Sorte, ask: "À quoi cela ressemble-t-il le plus ?", help: "Si rien ne convient, choisissez « autre » : un spécialiste devra l'étudier."}
      height_m: {label: Hauteur, ask: "Quelle est sa hauteur ?", help: "Plus c'est haut, plus les flammes sont longues. Une porte mesure environ 2 m."}
      negligible: {label: Pourquoi cela ne compte pas, ask: "Pourquoi cet objet ne compte-t-il pas ?", help: "Pour un petit objet loin de la maison, tel un portique.", optional: true}
      model: {label: Calcul, ask: "Comment calculer sa chaleur ?", help: La méthode admet les deux façons pour une lisière droite., options: {discs: Tronçon par tronçon, front: D'un seul tenant}}
      species: {label: Espèce, ask: "De quelle espèce s'agit-il ?", help: "Vous l'avez dite à risque faible : son nom le justifie. Citez-les toutes s'il y en a plusieurs."}
      upper_floors: {label: Étages, ask: "Combien d'étages a-t-il au-dessus du rez-de-chaussée ?", help: "La carte ne donne pas sa hauteur. Pour un hangar, comptez un étage tous les 3 m.", options: {0: Aucun, 1: Un étage, 2: Deux étages}}
      undergrowth: {label: Broussailles sous les arbres, ask: "Des broussailles poussent-elles sous ces chênes ?", help: Elles font monter le feu dans les arbres.}
      store: {label: Grange ou hangar, ask: "Ce bâtiment sert-il de grange, de hangar, d'atelier ou de commerce ?", help: "Plein de ce qui brûle, il chauffe bien plus qu'une habitation."}
      construction:
        label: Construction
        ask: En quoi ce bâtiment est-il construit ?
        help: "« En dur » : des murs maçonnés, sous des tuiles, des ardoises ou des tôles."
        options: {masonry: En dur, combustible: "En bois, bardé, couvert de chaume, ou c'est un mobil-home"}

  - step: jardin
    title: Ce que vous rangez dehors
    list: stored_fuels
    item: Objet rangé dehors
    id: objet
    another: Ajouter autre chose
    presence:
      label: Objets qui brûlent
      ask: Que gardez-vous dehors ?
      help: Cochez tout ce que vous avez.
      options: &fuels
        firewood: Tas de bois
        gas: Bouteilles de gaz
        gas_tank: Citerne de gaz
        vehicle: Voiture ou caravane
        bin: Poubelles
        garden_furniture: Meubles de jardin
        other: Autre chose
    questions:
      kind: {label: Sorte, ask: "De quoi s'agit-il ?", help: Choisissez ce qui s'en approche le plus., options: *fuels, always: true}
      buried: {label: Enterrée, ask: "Cette citerne est-elle enterrée ?", help: On n'en voit alors que le capot.}
      distance_m: {label: Distance, ask: "À quelle distance de la maison, pendant un incendie ?", help: "Si c'est facile à déplacer, comptez l'endroit où vous le mettrez dès l'alerte. Pour une voiture dans le garage de la maison, répondez 0."}
      position: {label: Emplacement, ask: "Où est cette citerne ?", help: "Touchez sa place sur le plan, ou déplacez la croix avec les flèches.", after: distance_m}
      dedicated_room: {label: Dans un local fermé, ask: "Est-ce rangé dans un local fermé ?", help: Un local qui ne sert qu'à cela., after: distance_m}
