# The French label and help of each key that describes an element.
keys:
  element:
    id: {label: identifiant, aliases: [nom]}
    kind: {label: sorte d'élément, aliases: [type, sorte, nature]}
    label: description
    facades: {label: façades, help: "« all », ou les façades concernées : F1, F2… ; « roof » pour le toit (fenêtre de toit)."}
    position: {label: position, help: Pour calculer la chaleur reçue en ce point plutôt que sur toute la façade.}
    height_m: {label: hauteur au-dessus du sol, help: "Hauteur du milieu d'un élément ponctuel, pour le calcul analytique."}
    material: {label: matériau, help: Le matériau principal de l'élément.}
    thickness_mm: {label: épaisseur, help: Sans l'enduit ni l'isolant.}
    reaction: {label: réaction au feu, help: "Elle figure sur la fiche du produit : A1, B-s3,d0, M1…"}
    resistance: {label: résistance au feu, help: "Elle figure sur le procès-verbal du produit : E30, EI 30, CF 1/2 h…"}
    external_fire: {label: tenue au feu extérieur, help: "Elle figure sur la fiche du produit : Broof(t3), T30/1…"}
    combustible_layer: {label: couche combustible, help: "Un bardage, une étanchéité ou un isolant qui peut brûler (bois, bitume, polystyrène) en fait-il partie ?"}
    external_insulation: {label: isolation par l'extérieur, help: "Un isolant est-il posé sur la face extérieure ?"}
    screen: {label: écran thermique, help: "La couche qui sépare le feu du matériau combustible, le mur lui-même s'il est devant ; « aucun » si ce matériau est dehors."}
    pyrolysis_temperature_c: {label: température de pyrolyse, help: "Celle où le matériau combustible commence à se décomposer, mesurée en laboratoire."}
    party: {label: mur mitoyen, aliases: [mitoyen], help: "Un bâtiment voisin le couvre-t-il en entier ?"}
    glazed: {label: partie vitrée, aliases: [vitré, vitrée], help: "La porte ou l'élément rapporté a-t-il une vitre, même petite ?", since_format: 2, assumed: false}
    separated: {label: séparé de la maison, aliases: [séparé, séparée], help: "Pour une véranda ou un garage accolé : le mur et les ouvertures décrits le ferment-ils du côté de la maison ?"}
    shutter: {label: volet, help: "Un volet ferme-t-il cette ouverture ?"}
    gap_area_mm2: {label: surface des jours, help: Total des fentes et des trous de la porte fermée ; 0 si le jour ne passe pas.}
    mesh_material: {label: matériau du grillage, aliases: [grillage], help: Le grillage qui arrête les braises.}
    mesh_mm: {label: maille du grillage, aliases: [maille], help: La largeur d'un trou du grillage.}
    damper: {label: clapet de fermeture, aliases: [clapet], help: Une trappe qui ferme le conduit quand il ne sert pas.}
    seal: {label: calfeutrement, help: Ce qui bouche l'espace entre le tuyau et le mur.}
    genoise: {label: génoise, help: "Des rangs de tuiles rondes en haut du mur, sous le bord du toit."}
    masonry_filled: {label: génoise maçonnée, help: "Les creux des tuiles sont-ils bouchés au mortier ?"}
    mineral_strip_m: {label: largeur de la bande minérale, aliases: [bande minérale], help: "Gravier, dalles ou béton, sans herbe ni plante."}
    pool: {label: plage de piscine, aliases: [piscine], help: "Cette terrasse borde-t-elle une piscine ?"}
    distance_to_glazing_m: {label: distance au vitrage le plus proche, help: De la plante à la fenêtre la plus proche.}
    slope_deg: {label: inclinaison, help: L'inclinaison de la surface où les braises se poseraient.}
    confinement_room: {label: appartient au local de confinement, aliases: [local de confinement], help: Pour la stratégie 2.}
    interior: {label: paroi intérieure, aliases: [intérieur, intérieure], help: "En stratégie 2 : cloison, porte ou plafond entre le local de confinement et le reste du bâtiment."}
    layers: {label: couches, help: "Les couches d'un mur ou d'un toit, de l'extérieur vers l'intérieur. Elles remplacent matériau, épaisseur, couche combustible, isolation par l'extérieur et écran."}
    judged_by_flux: {label: jugé par le flux reçu, help: "En approche performantielle, remplace l'exigence de réaction au feu d'un élément particulier."}
    measured: {label: résultats de l'organisme, help: Pour l'approche optimale.}
    local: {label: réponses locales, help: Réponses aux questions posées par un pack de règles.}
  shutter:
    material: {label: matériau du volet, aliases: [matériau]}
    thickness_mm: {label: épaisseur du volet, aliases: [épaisseur], help: À l'endroit le plus mince.}
    gap_area_mm2: {label: surface des jours du volet, aliases: [jours], help: Total des fentes et des trous du volet fermé ; 0 si le jour ne passe pas.}
    flush: {label: volet au nu extérieur, aliases: [au nu extérieur], help: "Fermé, le volet affleure la façade et ne laisse aucun rebord aux braises."}
    resistance: {label: résistance au feu du volet, aliases: [résistance au feu], help: "Elle figure sur le procès-verbal du produit : E30, EI 30…"}
    reaction: {label: réaction au feu du volet, aliases: [réaction au feu]}
  thermal_screen:
    material: {label: matériau de l'écran, aliases: [matériau], help: "Si la maçonnerie elle-même protège l'isolant, décrivez-la ici."}
    thickness_mm: {label: épaisseur de l'écran, aliases: [épaisseur]}
    resistance: {label: résistance au feu de l'écran, aliases: [résistance au feu], help: "Elle figure sur le procès-verbal du produit : E30, EI 30…"}
    reaction: {label: réaction au feu de l'écran, aliases: [réaction au feu], help: "Elle figure sur la fiche du produit : A2-s1,d0, M0…"}
    back_temperature_c: {label: température derrière l'écran, help: Le maximum mesuré sur sa face non exposée.}
  layer:
    material: {label: matériau de la couche, aliases: [matériau]}
    thickness_mm: {label: épaisseur de la couche, aliases: [épaisseur]}
    reaction: {label: réaction au feu de la couche, aliases: [réaction au feu], help: "Elle figure sur la fiche du produit : A1, B-s3,d0, M1…"}
    resistance: {label: résistance au feu de la couche, aliases: [résistance au feu], help: "Elle figure sur le procès-verbal du produit : E30, EI 30…"}
    external_fire: {label: tenue au feu extérieur de la couche, aliases: [tenue au feu extérieur], help: "Pour une couverture : Broof(t3), T30/1…"}
    pyrolysis_temperature_c: {label: température de pyrolyse de la couche, aliases: [température de pyrolyse], help: Pour une couche combustible.}
    back_temperature_c: {label: température derrière la couche, help: "Pour une couche qui fait écran, le maximum mesuré sur sa face non exposée."}
  seal:
    material: {label: matériau du calfeutrement, aliases: [matériau], help: "Pour du mortier, choisissez béton."}
    reaction: {label: réaction au feu du calfeutrement, aliases: [réaction au feu]}
  measured:
    flux_kw_m2: flux reçu mesuré
    duration_min: durée d'exposition mesurée
    thermal_dose: dose thermique mesurée
    glazing_temperature_c: température du vitrage
    glazing_gradient_c: écart de température entre milieu et bord du vitrage
    back_face_max_c: température maximale de la face non exposée
    back_face_mean_c: température moyenne de la face non exposée
    room_temperature_c: température moyenne de la pièce
    origin: {label: provenance, help: Le fichier ou l'essai d'où viennent ces valeurs.}
