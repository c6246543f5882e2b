discs-never-screen:
  title: Les foyers ne se masquent pas entre eux
  text: >-
    Les disques d'une même ligne comptent tous, comme dans l'annexe B du guide, et aucun foyer n'en
    cache un autre. Seuls les rangs arrière d'une surface sont masqués, par sa propre lisière.
area-edge:
  title: Une surface rayonne par sa lisière
  text: >-
    Chaque tronçon du contour tourné vers le bâtiment est découpé en disques comme une ligne. Une
    cible reçoit ceux que la surface elle-même ne lui cache pas.
partly-hidden:
  title: Un disque vu d'un seul point de la façade compte
  text: >-
    Le bâtiment ne masque un disque que s'il le cache à toute la façade. Sinon, le disque compte à
    sa plus courte distance de celle-ci.
contact:
  title: Un foyer au contact du bâtiment l'immerge
  text: >-
    Une surface immerge les cibles qu'elle touche. Un disque dont le centre est dans l'emprise
    immerge la toiture, la façade la plus proche et celles qu'il recouvre.
flame-from-height:
  title: Flamme déduite de la hauteur du végétal
  text: >-
    Le guide recalcule la flamme d'un végétal de hauteur très différente de celle du foyer type,
    sans chiffrer cet écart. Lisière tolère {height_tolerance_pct} %. Le chêne vert,
    qui n'a pas de hauteur de référence, garde la flamme de sa litière.
table-row:
  title: Choix de la ligne de l'abaque
  text: >-
    La ligne lue est celle de la longueur de flamme immédiatement supérieure, sauf si la ligne
    inférieure en est à {table_row_tolerance_pct} % près. Les « 20 % » de l'annexe B du guide sont tenus pour une coquille : sa
    table B-5 lit elle-même la ligne supérieure.
table-misprint:
  title: Une case de la table 9-6 est corrigée
  text: >-
    Pour une flamme de 30 m à 46 m en terrain plat, le guide imprime 28 %. Les formules de l'annexe
    A et les lignes voisines donnent 30 %, valeur retenue.
worst-wind:
  title: Le vent le plus défavorable est retenu
  text: >-
    Seuls s'additionnent les disques situés au vent de la cible. Le guide laisse choisir quelques
    directions ; toutes sont examinées ici, et la pire l'emporte. L'immersion par un disque vaut
    quel que soit le vent.
analytic-sweep:
  title: Facteur de vue analytique
  text: >-
    La valeur retenue est la plus forte de la forme AS 3959 et du facteur exact de la flamme
    inclinée, sur les inclinaisons de 5° en 5° et les hauteurs de cible de mètre en mètre. Les
    hauteurs partent du sol, et non de 1 m, car c'est ainsi que l'on retrouve les abaques.
screen-credit:
  title: Effet d'un écran
  text: >-
    Un écran réduit le facteur de vue d'un disque dans la proportion où il réduit celui du point le
    plus exposé de la cible, sur toute sa longueur et toute sa hauteur. Il ne lève jamais
    l'immersion par un disque et ne compte pas devant un front de 100 m.
measured-source:
  title: Foyer caractérisé par un organisme
  text: >-
    En approche optimale, la longueur de flamme, le pouvoir émissif et la durée mesurés sont pris
    tels quels, sans majoration ni plafond.
any-wind:
  title: Un foyer industriel compte par tous les vents
  text: Le flux d'un feu de nappe ou de stockage s'ajoute à celui des disques, d'où que vienne le vent.
