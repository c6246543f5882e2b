# How Lisière reads the Code forestier where it is silent.
clearing-road-depth:
  title: Le long d'une voie privée, la profondeur retenue est le maximum légal
  text: >-
    Le préfet fixe cette profondeur. Sauf pack qui transcrit son arrêté, Lisière retient la plus grande
    que le code permette. Elle se compte depuis le bord de la voie, et s'arrête à ses extrémités.
clearing-single-duty:
  title: Un terrain qu'une seule obligation atteint reste à celui qui la porte
  text: L'article L131-13 ne règle que les superpositions. Ailleurs, peu importe à qui est la parcelle.
clearing-bound-owner:
  title: Un propriétaire est tenu sur une parcelle dès que sa propre obligation l'atteint
  text: >-
    Il y débroussaille alors toutes les superpositions, y compris celles de deux autres propriétaires.
    Sur une de ses parcelles que son obligation n'atteint pas, il compte comme un tiers non tenu.
clearing-unlisted-ground:
  title: Un terrain hors des parcelles décrites est à un tiers non tenu
  text: >-
    Les obligations propres aux routes, aux lignes électriques et aux voies ferrées (articles L134-10 à
    L134-12) ne sont pas déduites.
clearing-nearest-parcel:
  title: Chez un tiers non tenu, la limite de parcelle la plus proche décide
  text: >-
    Seules comptent les obligations qui atteignent le terrain, et pour chacune la parcelle qui abrite la
    construction. Au-delà d'un angle commun à deux parcelles, le secteur situé à égale distance des deux
    est partagé par sa bissectrice.
clearing-larger-depth:
  title: Entre le Code forestier et le PPRIF, la plus grande profondeur l'emporte
  text: >-
    Celle du PPRIF vaut quelle que soit la distance au bois, et hors des territoires classés. Elle se compte
    depuis chaque construction, comme celle du code.
clearing-no-contact:
  title: Une branche qui touche le bâtiment n'est jamais admise
  text: >-
    Le code demande une rupture suffisante de la végétation, et laisse au préfet le soin d'en fixer la
    distance. Sans pack qui transcrit son arrêté, Lisière ne refuse que le contact.
