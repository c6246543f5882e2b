# The sheet for the day of a fire, and the spring reminder. checker/web/owner/fire_day.py picks the lines
# that fit the house. `{name}` stands for a parameter of the rules.
orders: Les consignes des autorités passent avant cette fiche. Si l'on vous dit d'évacuer, partez aussitôt, par la route indiquée.
calls:
  - {number: 18 ou 112, who: "Les pompiers. Dites où est le feu, et combien vous êtes."}
  - {number: "114", who: "Par SMS, si vous ne pouvez pas parler ou entendre."}

# By kind of stored fuel, then by kind of element, for those that the house has.
move:
  always: Ouvrir le portail et dégager le chemin pour les pompiers. Rentrer le tuyau d'arrosage, qui servira après.
  unknown: "Éloigner à plus de {fuel_distance_m} m ce qui brûle et se porte : meubles de jardin, poubelles."
  gas: "Bouteilles de gaz : fermer le robinet, les poser debout, à l'air libre, à plus de {fuel_distance_m} m de la maison et loin du chemin. Jamais dans un local fermé."
  gas_tank: "Citerne de gaz : fermer sa vanne, sans rien démonter, puis s'en tenir loin. La signaler aux pompiers."
  vehicle: "Voiture ou caravane : vitres fermées, à plus de {fuel_distance_m} m de la maison, sans gêner le chemin."
  bin: "Poubelles : à plus de {fuel_distance_m} m de la maison."
  garden_furniture: "Meubles de jardin et coussins : à plus de {fuel_distance_m} m de la maison."
  firewood: "Tas de bois : il ne se déplace pas ce jour-là. Il doit déjà être à plus de {fuel_distance_m} m."
  other: "Le reste de ce qui brûle et se porte : à plus de {fuel_distance_m} m de la maison."
  canopy: "Store ou toile d'auvent : les replier."
close:
  always: Fermer toutes les fenêtres, toutes les portes et tous les volets, garage compris. Un volet électrique se ferme avant la coupure de courant.
  air: Couper le gaz, puis la ventilation et la climatisation.
  bare_glass: "Vitres sans volet : en écarter rideaux et meubles, et ne pas rester derrière."
  roof_window: "Fenêtres de toit : les fermer, clapet d'aération compris."
  vent: "Aérations : une fois éteint tout appareil à flamme, les boucher avec des linges mouillés."
  chimney: "Cheminée ou poêle : fermer la trappe s'il y en a une, et seulement si le foyer est éteint et froid."

shelter:
  unproved: Lisière n'a pas établi que cette maison est un abri sûr. Demandez dès maintenant en mairie où vous mettre à l'abri.
  caught: "Si le feu est déjà proche, ne prenez pas la route : on est moins exposé dans un bâtiment en dur, fermé, que dehors ou en voiture."
  combustible: Cette maison peut brûler. Repérez dès maintenant un bâtiment en dur, tout proche, et gagnez-le avant l'arrivée du feu.
  compliant: D'après vos réponses, la maison satisfait aux règles vérifiées. Sans ordre d'évacuer, ne prenez pas la route.
  refuge: Gagnez le refuge avant l'arrivée du feu. Ne restez pas dans la maison.
  confinement: Gagnez le local de confinement. Le reste de la maison peut prendre feu.
  sheltered_room: Tenez-vous dans la pièce dont aucun mur ne donne sur ce qui peut brûler.
  any_room: Tenez-vous au rez-de-chaussée, loin des vitres, du côté opposé au feu.
  always: Gardez une sortie à portée, de l'eau, un téléphone et une radio. Portez des vêtements couvrants, en coton.
after:
  - Si la maison prend feu ou s'emplit de fumée, sortez du côté opposé aux flammes, vers ce qui a déjà brûlé.
  - Le feu passé, éteignez les braises au pied des murs et surveillez les combles pendant plusieurs heures. Rouvrez les aérations avant de rallumer quoi que ce soit.

reminder:
  title: "Feu de forêt : préparer la maison avant l'été"
  tasks:
    - Vérifier que les volets ferment et que les grillages sont intacts.
    - Relire en famille la fiche « Le jour du feu ».
    - Rouvrir le bilan dans Lisière si le jardin ou la maison ont changé.
