# How Lisière reads the guide where it is silent or contradicts itself.
existing-in-any-zone:
  title: Un bâtiment existant n'échoue pas pour sa zone
  text: >-
    L'interdiction de construire ne vise pas ce qui existe déjà. Un PPRIF peut en revanche y imposer des
    travaux (Code de l'environnement, article L562-1), que Lisière vérifie si un pack les lui fournit.
stand-in-defendability:
  title: Les valeurs d'accès et d'eau ne sont pas celles de la NT2015
  text: >-
    Le guide exige l'annexe 5.2 de la note technique du 29 juillet 2015 sans en donner les valeurs.
    Sauf pack de règles locales, Lisière leur substitue celles d'une voie engins et du risque courant
    ordinaire. Le PPRIF et le service d'incendie peuvent en fixer d'autres.
m0-for-walls:
  title: M0 vaut C-s3,d0 pour un mur
  text: Le guide associe lui-même M0 à A2-s1,d0, qui est meilleure. Les autres classes M ne prouvent pas C-s3,d0.
heavy-masonry-e30:
  title: Une maçonnerie lourde vaut E30 sans procès-verbal
  text: La brique, la pierre et le béton, parpaing compris, sont réputés E30 aux épaisseurs que donne la table 9-9.
pyrolysis-comparison:
  title: La pyrolyse doit survenir au-dessus de la température de l'écran
  text: >-
    La section 9.1 imprime la comparaison à l'envers. Lisière exige que la température de pyrolyse
    dépasse de la marge celle atteinte derrière l'écran, l'une et l'autre en degrés Celsius.
heavy-masonry-1b:
  title: Une maçonnerie lourde relève du critère du béton
  text: Comme dans l'annexe B du guide, les murs épais de brique ou de pierre sont jugés par le critère 1b.
mineral-roof:
  title: Une couverture minérale supporte toute exposition brève
  text: >-
    L'annexe B du guide tient une toiture maçonnée pour non vulnérable sous deux minutes d'exposition. Elle ne dit
    rien d'une exposition longue, pour laquelle les critères 1a et 3 restent appliqués.
sheltered-room:
  title: Le critère 5 est levé si une pièce est à l'abri
  text: >-
    En stratégies 3 et 4 seulement, la température de confinement n'est pas vérifiée derrière les parois
    exposées lorsque les occupants peuvent gagner une pièce sans face exposée (note sous la table 9-9).
doors-like-shutters:
  title: Une porte est jugée comme un volet
  text: >-
    La table 9-9 ne cite pas les portes ; l'annexe B du guide les traite avec les volets. Une porte vitrée, ou dont
    les jours dépassent la limite, est jugée comme un vitrage nu.
uncovered-build-up:
  title: Une composition absente de la table 9-9 demande une étude
  text: >-
    C'est le cas d'une fermeture d'un autre matériau que le bois, le PVC, l'aluminium ou l'acier au-delà du
    flux admis pour un vitrage, et d'un mur ou d'un toit léger de la pièce de confinement.
tall-ornamental:
  title: Une haie ou un massif trop haut demande une étude
  text: >-
    Le calcul est mené, comme dans l'annexe B du guide, mais le domaine d'application du guide les exclut. Une plante isolée
    n'en demande pas (étape 1.2), ni ce qui envoie moins de {negligible_flux_kw_m2} kW/m².
n50-chart:
  title: Une seule limite de perméabilité est connue
  text: >-
    Le guide ne donne la limite que pour une maison individuelle confinée en entier (atténuation de
    1 500 / 4 200 ppm, soit 0,35). Dans les autres cas, l'évaluateur fournit celle de l'abaque des PPRT ;
    pour un ERP, ou si elle dépasse {house_n50_max} vol/h, un organisme compétent nommé doit en répondre.
refuge-distance:
  title: Un refuge trop proche du bâtiment demande une étude
  text: >-
    En stratégie 1 le bâtiment peut brûler, et le guide ne fixe aucun écart. Outre le calcul de son
    rayonnement, Lisière demande une étude en deçà de la distance exigée pour un simple combustible d'usage.
outer-face:
  title: La maçonnerie ne répond pas de ce qui la recouvre
  text: >-
    Un bardage ou une étanchéité combustible donne à la paroi les limites d'une paroi légère, quoi qu'il y
    ait derrière. Une couche combustible sans écran est tenue pour extérieure, sauf sous des tuiles, des
    ardoises ou une tôle. En approche descriptive, l'écran d'un mur doit être devant le combustible, et la
    classe d'une isolation par l'extérieur doit être déclarée.
measured-duration:
  title: Une exposition simulée dure tant que le flux dépasse celui du plein soleil
  text: >-
    Le guide ne dit pas comment lire une durée sur une courbe. Lorsque les valeurs viennent d'un fichier
    FDS, Lisière compte le temps passé et la dose reçue au-dessus de ce plancher, et tient pour longue une exposition dont
    la courbe s'arrête avant d'y être redescendue.
