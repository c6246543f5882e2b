# How Lisière reads sources that the guide does not describe, or that a project describes doubtfully.
negligible-flux:
  title: Un foyer durable mais lointain ne prolonge pas l'exposition
  text: >-
    Quand les foyers de longue durée donnent ensemble à une cible moins de {negligible_flux_kw_m2} kW/m², soit
    à peu près le flux du soleil, leur flux s'ajoute mais l'exposition reste brève. L'annexe B du guide écarte de
    même son stationnement éloigné.
low-risk:
  title: Un risque faible n'écarte qu'un végétal, et pas n'importe lequel
  text: >-
    Les conifères, le bambou et le laurier-tin, que le guide compte comme foyers, ne sont jamais à risque faible.
    Les plantes du maquis, l'eucalyptus, le mimosa, le cotonéaster et le photinia non plus, d'après des comptes
    rendus du guide de l'IRSTEA, dont le texte n'a pas été lu. Faute d'espèce, la description et l'identifiant
    du foyer servent à les reconnaître. Ce qui n'est pas un végétal n'est jamais écarté ainsi.
low-risk-woods:
  title: Un résultat qui ne tient qu'en écartant un bois demande une étude
  text: >-
    Le niveau de risque d'une espèce ne dit pas comment brûle un massif. Les flux sont donc recalculés avec
    les bois déclarés à risque faible, et un élément qui n'y résisterait pas relève d'une étude. Un
    maquis ou une pinède compte ici pour un bois, quelle que soit sa taille.
what-woods-are:
  title: Un bois est plus qu'un arbre
  text: >-
    Un bois est une lisière de {woods_length_min_m} m ou une surface de {woods_area_min_m2} m² au moins. Des
    morceaux séparés de moins de {continuous_gap_m} m s'additionnent, et un point y compte pour un disque. Le
    bois déclaré à moins de {source_reach_m} m doit figurer parmi les foyers retenus.
oversize-source:
  title: Un foyer plus grand que son type demande une étude
  text: >-
    Au-delà de {shed_area_max_m2} m² ou de {shed_height_max_m} m de haut, une construction n'est plus l'abri
    de jardin des essais ; au-delà de {vehicle_height_max_m} m, un véhicule n'est plus celui du guide. Le calcul
    mené avec le foyer type peut faire échouer un élément, mais ne suffit pas à conclure.
stand-in-type:
  title: Un foyer prend la flamme du type qui lui ressemble
  text: >-
    Des chênes verts avec un sous-bois brûlent comme un maquis de leur hauteur, et un maquis ou une garrigue
    hauts comme un maquis arboré (table 9-3). Le guide n'a pas de clôture : elle est calculée comme une haie de sa hauteur.
small-object:
  title: Un petit objet éloigné peut être négligé
  text: >-
    Un objet hors des types du guide est écarté sur un motif écrit s'il couvre {small_object_area_max_m2} m² au
    plus, à plus de {small_object_distance_m} m. La table B-3 écarte ainsi un portique.
drawn-and-declared:
  title: Le plan et les déclarations doivent s'accorder
  text: >-
    Rien de combustible n'est tracé sur une bande minérale déclarée. Un mur combustible qui fait un angle
    rentrant a un recoin. Un bâtiment proche dessiné sur les parcelles figure parmi les foyers.
burning-building:
  title: Un bâtiment brûle seul
  text: >-
    Le guide n'en donne pas de modèle. Son incendie ne s'ajoute ni à celui d'un autre bâtiment ni au feu de
    végétation. Chaque côté tourné vers la cible émet {building_power_kw_m2} kW/m², ou {store_power_kw_m2} pour un
    stockage ; ces valeurs, couramment attribuées au rapport BR 187, n'ont pas été vérifiées dans son texte. Une
    portion de façade qu'il touche ne reçoit rien. Sous {building_flux_min_kw_m2} kW/m² partout, il est écarté.
neighbour-construction:
  title: La construction d'un voisin décide de ce que son incendie éprouve
  text: >-
    Un bâtiment combustible ou de stockage est jugé sur {building_fire_min} min et, en approche simplifiée, appelle
    une étude. Des murs maçonnés retiennent l'essentiel du feu : jusqu'à {masonry_neighbour_reach_m} m, seul échoue
    ce qui ne tiendrait pas {short_exposure_max_min} min sous ce flux (critères 1 à 4) ; plus loin, rien n'est jugé.
    Une isolation par l'extérieur demande une étude là où une paroi légère échouerait.
thin-concrete:
  title: Un béton mince ne cède pas, mais peut laisser passer la chaleur
  text: >-
    Sous {heavy_masonry_min_mm} mm, il suit le critère 1b. Sans classement EI30, le critère 4 demande une étude
    à partir des flux qui feraient échouer une paroi légère.
gas-tank:
  title: Une citerne de gaz ne se range pas
  text: >-
    Enterrée, elle convient. Hors sol, elle échoue à {fuel_distance_m} m ou moins. Plus loin, elle demande une étude si
    les flammes l'atteignent, ou si elles atteignent une façade sans que sa position soit connue pour recevoir
    moins de {gas_tank_flux_limit_kw_m2} kW/m². Les foyers tracés comptent pour elle en approche descriptive aussi.
    Seul son fournisseur la déplace.
burning-house:
  title: En stratégie 1, le bâtiment est un foyer pour son refuge
  text: >-
    Le guide admet que le bâtiment brûle (section 7). Il ne compte pas sur le trajet, qui se fait avant le feu.
house-as-advice:
  title: En stratégie 1, les éléments particuliers du bâtiment sont des conseils
  text: >-
    Le guide ne fait porter la protection que sur le refuge (section 8). Ce que le bâtiment lui-même laisse
    à désirer face aux flammes et aux brandons ne change pas le résultat, sauf règle locale.
long-fire:
  title: Un feu plus long que ceux du guide demande une étude
  text: Les critères de la table 9-2 s'arrêtent à {long_exposure_max_min} min.
measured-governs:
  title: Les flux de l'organisme font foi, même très inférieurs au calcul
  text: >-
    La synthèse donne les deux valeurs dès que la mesure est sous {measured_flux_doubt_pct} % du calcul,
    pour que le lecteur en cherche la raison dans le rapport.
