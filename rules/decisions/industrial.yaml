industrial-sweep:
  title: Un foyer industriel est une flamme solide, vue du point le plus exposé
  text: >-
    Le flux retenu est le plus fort sur toute la cible, pour toute direction du vent, sans
    absorption par l'air. Une cible que la flamme inclinée peut surplomber est immergée. Le bâtiment
    ne masque pas ses propres façades. Un contour concave rayonne par son enveloppe convexe.
pool-winds:
  title: Un feu de nappe est calculé avec et sans vent
  text: >-
    Quel que soit le modèle choisi, la flamme est calculée sans vent, avec le vent forfaitaire du
    GTDLI et avec le vent moyen du site. Le cas le plus défavorable est retenu pour chaque cible.
pool-rates:
  title: Un feu de nappe prend la flamme la plus vive et la durée la plus longue
  text: >-
    Sauf débit de combustion donné, la flamme prend le débit mesuré pour le liquide s'il dépasse
    celui du modèle ; pour un alcool sur plus de 1 m², c'est celui des grands feux d'éthanol. Un
    liquide calculé avec la flamme de l'essence garde sa propre durée si elle est plus longue.
whole-stack:
  title: Toutes les palettes d'un stockage brûlent à la fois
  text: >-
    La propagation du feu n'est pas calculée. Le vent n'incline que la flamme qui dépasse du
    stockage, et le pouvoir émissif ne dépasse pas celui d'une flamme sans fumée.
warehouse-bounds:
  title: Un entrepôt est calculé par des bornes, qu'aucun résultat publié ne vérifie
  text: >-
    Là où une formule d'Oméga 2 est illisible dans l'exemplaire consulté, le calcul prend la borne qui
    donne le plus de flux et, pour les parois, le feu le plus long. Le flux retenu est le plus fort de tout l'incendie, sans
    vent ou sous un vent qui souffle vers la cible, sans absorption par l'air. Il peut rendre un
    projet non conforme, jamais conforme. Ce n'est pas l'outil FLUMILOG.
