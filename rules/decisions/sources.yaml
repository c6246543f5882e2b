# How Lisière reads sources that the guide does not describe, or that a project describes doubtfully.
negligible-flux:
  title: Un foyer durable mais lointain ne prolonge pas l'exposition
  text: >-
    Quand les foyers de longue durée donnent ensemble à une cible moins de {negligible_flux_kw_m2} kW/m², soit
    à peu près le flux du soleil, leur flux s'ajoute mais l'exposition reste brève. L'annexe B écarte de
    même son stationnement éloigné.
low-risk:
  title: Un risque faible n'écarte qu'un végétal, et pas n'importe lequel
  text: >-
    Le pin, le cyprès, le thuya, le bambou et le laurier-tin, que le guide compte comme foyers, ne sont jamais
    à risque faible. Faute d'espèce, la description et l'identifiant du foyer en tiennent lieu pour les
    reconnaître. Un foyer qui n'est pas d'un type végétal du guide n'est jamais écarté ainsi.
low-risk-woods:
  title: Un résultat qui ne tient qu'en écartant un bois demande une étude
  text: >-
    Le niveau de risque d'une espèce ne dit pas comment brûle un massif. Les flux sont donc recalculés avec
    les bois déclarés à risque faible, et un élément qui n'y résisterait pas relève d'une étude.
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
burning-building:
  title: Un bâtiment en feu rayonne par toute sa façade
  text: >-
    Le guide n'en donne pas de modèle. Chaque côté tourné vers la cible émet {building_power_kw_m2} kW/m², ou
    {store_power_kw_m2} pour un stockage, pendant {building_fire_min} min et par tous les vents. Ces valeurs,
    couramment attribuées au rapport BR 187, n'ont pas été vérifiées dans son texte. La cible est prise à
    mi-hauteur du foyer, sans écran. En approche simplifiée, ce calcul peut faire échouer un élément ; sinon
    il appelle une étude, sauf pour les bâtiments qui restent ensemble sous {negligible_flux_kw_m2} kW/m².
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
