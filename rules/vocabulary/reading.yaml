# The keys with which a project points at a table or at an FDS device file.
keys:
  table_reference:
    file: {label: fichier, help: "Tableau XLSX, ODS ou CSV du dossier du projet."}
    sheet: {label: feuille, aliases: [onglet], help: La feuille à lire quand plusieurs conviendraient.}
    ignore: {label: colonnes ignorées, aliases: [ignorer], help: Les titres des colonnes qui ne concernent pas Lisière.}
  measured_references:
    fds: {label: simulation FDS, help: Lit les valeurs dans un fichier de capteurs du Fire Dynamics Simulator.}
  fds_reference:
    file: {label: fichier, help: Le fichier *_devc.csv du dossier du projet.}
    flux_kw_m2: {label: flux reçu, aliases: [flux], help: "Capteur du flux incident ; il donne le maximum, la durée et la dose."}
    flux_quantity: {label: grandeur du flux, aliases: [grandeur, quantity], help: "Ce que mesure le capteur de flux : son QUANTITY dans le fichier .fds."}
    glazing_temperature_c: {label: température du vitrage, help: Capteur au milieu du vitrage.}
    glazing_edge_temperature_c: {label: température du bord du vitrage, help: Capteur au bord du vitrage ; l'écart avec le milieu en est déduit.}
    glazing_gradient_c: {label: écart de température entre milieu et bord du vitrage, help: Capteur qui donne déjà cet écart.}
    back_face_max_c: {label: température maximale de la face non exposée, help: Capteurs de la face non exposée.}
    back_face_mean_c: {label: température moyenne de la face non exposée, help: Capteur qui donne la moyenne sur la face.}
    room_temperature_c: {label: température moyenne de la pièce, help: Capteur qui donne la moyenne dans le volume.}
values:
  flux_quantity:
    incident: {label: flux incident, aliases: [incident heat flux]}
    gauge: {label: flux d'un fluxmètre refroidi, aliases: [fluxmètre, gauge heat flux, gauge heat flux gas]}
    radiometer: {label: flux d'un radiomètre, aliases: [radiomètre, radiometer gas]}
    net: {label: flux net, aliases: [net heat flux, total heat flux, radiative heat flux, radiative heat flux gas]}
    convective: {label: flux convectif, aliases: [convective heat flux]}
