# Fields that Lisière works out about the envelope, for the rules to read.
keys:
  computed:
    in_every_house: {label: présent sur toute maison, help: "Vrai des portes, du débord de toiture et du pied de façade."}
    under_slab: {label: sous une dalle de béton, help: Vrai si tous les toits décrits sont en béton.}
    outer_layer_burns: {label: couche extérieure combustible, help: Donné seulement pour une paroi décrite par couches.}
    outer_layer_covers: {label: couche extérieure minérale assez épaisse, help: "Du gravier, une chape ou des dalles qui dispensent une toiture d'essai."}
    fuel_before_body: {label: combustible devant le gros œuvre, help: "Hors la couche extérieure et les isolants ; donné seulement pour une paroi décrite par couches."}
    layers_known: {label: nature de chaque couche connue, help: Inconnu tant qu'on ignore si l'une d'elles peut brûler.}
    against_layers: {label: déclaré à l'encontre des couches, help: Les clés de l'élément que ses couches démentent.}
    impossible_class: {label: classement douteux, help: Le matériau et la classe qu'il ne peut pas avoir.}
    test_report: {label: procès-verbal d'essai joint, help: Vrai si une pièce de cette nature a l'élément pour objet.}
    top_m: {label: hauteur possible du bâtiment, help: "Celle qui est déclarée, ou celle que permet le nombre d'étages."}
    facades_left_bare: {label: façades sans élément de cette sorte, help: Hors façades mitoyennes. Un élément qui ne dit pas ses façades les couvre toutes.}
    free_facades: {label: façades non mitoyennes, help: Leur nombre.}
    openings_behind: {label: ouvertures décrites sur ses façades, help: Vrai si une fenêtre ou une porte est décrite là où il s'appuie.}
    separated_annex: {label: annexe hors de l'enveloppe, help: Vrai si un élément rapporté sans vitrage est déclaré séparé de la maison.}
    sheltered_area_m2: {label: surface loin des façades exposées, help: La part de l'emprise où une pièce peut être à l'abri.}
    room_wall: {label: mur du local de confinement décrit, help: Extérieur ou intérieur.}
    room_door: {label: porte du local de confinement décrite, help: Extérieure ou intérieure.}
    inner_wall: cloison intérieure du local décrite
    inner_door: porte intérieure du local décrite
    room_ceiling: {label: plafond du local décrit, help: "Un toit déclaré « paroi intérieure », ou une dalle de béton qui couvre le local."}
    inside_corner: {label: angle rentrant dans l'emprise, help: Vrai si l'une de ses façades en forme un.}
    recess_described: recoin décrit
    layer_count: nombre de couches décrites
    fire_can_enter: {label: le feu peut entrer dans le reste du bâtiment, help: "En stratégie 2, vrai si un élément hors du local ne tient pas les critères 1 à 4."}
  # What a finding asks for when the confinement room is not closed.
  room_parts:
    elements.inner_wall: {label: cloison intérieure du local de confinement, help: "Un mur déclaré « paroi intérieure », avec sa résistance au feu."}
    elements.inner_door: {label: porte intérieure du local de confinement, help: "Une porte déclarée « paroi intérieure », avec sa résistance au feu."}
    elements.inner_roof: {label: plafond du local de confinement, help: "Un toit déclaré « paroi intérieure », avec sa résistance au feu."}
