# How Lisière calculates the heat that crosses an element, which the guide leaves to the body.
calculated-temperatures:
  title: Une température calculée porte une marge
  text: >-
    Le guide demande un calcul de transfert thermique sans le décrire. Lisière suit chaque paroi dans son
    épaisseur, sous sa pire exposition puis pendant le refroidissement, et majore l'échauffement de
    {calculated_rise_margin_pct} % avant de le comparer. Une valeur mesurée l'emporte toujours.
calculation-range:
  title: Hors de ses données, le calcul ne prouve rien
  text: >-
    Une couche qui fond, qui s'enflamme ou qui dépasse les températures où ses propriétés sont connues
    demande une étude. Les jours, les joints, les fissures et la chute des plaques ne sont pas calculés.
glass-edge:
  title: Le bord d'une vitre est tenu à la température ambiante
  text: >-
    Le cadre abrite le bord : l'écart avec le milieu ne dépasse donc pas l'échauffement de la vitre. Quand
    cette borne ne suffit pas, une étude est demandée.
insulated-face:
  title: La pièce n'est pas plus chaude que ses parois
  text: >-
    Le critère 5 est tenu si aucune face intérieure, calculée sans aucune déperdition vers la pièce,
    n'atteint {room_temperature_limit_c} °C. Sinon, ou derrière une vitre nue, il faut la température de la pièce.
optimal-closures:
  title: Les fermetures en approche optimale
  text: >-
    Le bois épais ne peut noircir que dans les limites de la table 9-9. Derrière un volet fermé et sans
    jour, le vitrage ne reçoit ni le flux ni la dose de la façade ; sa température reste à vérifier.
