# Real buildings and doubtful declarations. A pass rests on what is outermost, on everything that is
# there, and on statements that can all be true together.
layers:
  title: Une paroi se lit de l'extérieur vers l'intérieur
  text: >-
    Le gros œuvre d'un mur est sa maçonnerie lourde, à défaut son ossature ou sa couche porteuse la plus
    épaisse. Un isolant placé devant lui est une isolation par l'extérieur ; sur une dalle de toiture, un
    isolant combustible donne les limites d'un toit léger. L'écran est la meilleure des
    couches qui précèdent le premier combustible caché. Les couches sont demandées quand la description
    abrégée laisse leur ordre en doute.
inside-heavy-masonry:
  title: Un isolant derrière une maçonnerie lourde se passe d'essai
  text: Le critère 6 de la table 9-9 l'admet même en immersion. Lisière l'admet dans toutes les approches.
timber-frame:
  title: Une ossature bois est une couche combustible
  text: Elle est jugée comme telle, même si le projet ne déclare aucune couche combustible.
fire-rated-closure:
  title: Une fermeture EI30 vaut du bois épais
  text: Une porte pleine ou un volet sans jour, classés EI30 ou mieux, ne sont jamais jugés plus sévèrement.
shelter-a-fortiori:
  title: Plus fragile que le bois, une paroi ne fait pas mieux
  text: >-
    Le critère 5 refuse un mur en bois ou un volet devant la pièce de confinement en exposition longue.
    Lisière refuse de même un vitrage nu et un mur d'un autre matériau combustible.
attached-room:
  title: Une véranda ou un garage accolé fait partie de l'enveloppe
  text: >-
    Ses vitres sont des vitrages et ses parois des murs, à moins qu'il ne soit déclaré séparé de la maison
    par des ouvertures décrites. Il n'est alors qu'un élément rapporté (section 8).
party-wall:
  title: Un mur mitoyen ne reçoit aucun flux
  text: Le bâtiment voisin le couvre. L'enveloppe de ce voisin n'est pas évaluée.
in-every-house:
  title: Toute maison a une porte, un bord de toit et un pied de mur
  text: >-
    Les déclarer absents laisse le constat en suspens, et les deux jonctions doivent couvrir chaque façade
    non mitoyenne. Seul un refuge couvert d'une dalle se passe de débord de toiture.
nothing-to-light:
  title: Un recoin ou une terrasse sans combustible est conforme
  text: Un recoin que ne borde aucun combustible n'a pas à être traité, et une terrasse minérale est sa propre bande minérale.
combustible-roof:
  title: Une couverture combustible craint les brandons
  text: >-
    Si elle n'est pas Broof(t3), elle demande une étude, même sans foyer en vue, et même sous du gravier, une
    chape ou des dalles trop minces. Des panneaux solaires d'une classe inférieure aussi.
garaged-vehicle:
  title: Un véhicule garé dans l'enveloppe protégée n'est pas un combustible d'usage
  text: Il se déclare dans un local dédié, à une distance nulle, et le garage ne doit pas être séparé de la maison.
extension:
  title: Une extension est jugée comme une construction neuve
  text: En zone rouge toutefois, seul le règlement du plan dit si elle est admise.
impossible-class:
  title: Un matériau combustible n'est pas incombustible sur parole
  text: >-
    Déclaré A1, A2 ou M0, ou Broof(t3) pour du chaume, il est jugé sans cette classe tant qu'un
    procès-verbal d'essai n'est pas joint.
impossible-place:
  title: Un élément est là où le bâtiment peut le porter
  text: >-
    Il n'est ni plus haut que le bâtiment, ni à la fois intérieur et en façade. Un bâtiment qui brûle a
    {level_height_min_m} m par niveau au moins.
room-to-shelter:
  title: Une pièce à l'abri demande de la place
  text: >-
    Il faut que {sheltered_area_min_m2} m² de l'emprise soient à {sheltered_depth_m} m au moins de toute
    façade qui reçoit {shelter_flux_limit_kw_m2} kW/m² ou plus.
confinement-room:
  title: Un local de confinement est clos
  text: >-
    Il a au moins un mur et une porte. Si le feu peut entrer dans le reste du bâtiment, ses cloisons, sa
    porte et son plafond intérieurs sont {partition_resistance}, ou en maçonnerie lourde.
