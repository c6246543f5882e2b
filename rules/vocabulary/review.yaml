# The engineer's avis, and the revisions of a dossier.
keys:
  project:
    review: {label: contrôle, help: "L'avis d'ensemble et la révision du dossier. Rien n'y change le résultat calculé."}
  identification:
    permit: {label: numéro du permis, aliases: [permis], help: "Celui de la demande d'autorisation d'urbanisme."}
    parcels: {label: références cadastrales, help: "Section et numéro, comme AB 123."}
  opinion:
    stance: {label: sens de l'avis, aliases: [sens]}
  review:
    index: {label: indice, help: "A pour le premier dossier, puis B, C…"}
    visit_date: date de la visite
    documents: {label: documents examinés, help: "Plans, notices et procès-verbaux, avec leur indice ou leur date."}
    stance: {label: avis d'ensemble, aliases: [avis]}
    reason: {label: motif de l'avis, aliases: [motif]}
    conditions: {label: conditions de l'avis, aliases: [conditions]}
    assumed_works: {label: travaux supposés faits, help: "Le projet les décrit comme faits, mais personne ne les a constatés."}
    previous: {label: dossier précédent, help: "Rempli par « lisiere check --previous »."}
  earlier_dossier:
    index: indice précédent
    date: date du dossier précédent
    fingerprint: empreinte du dossier précédent
    points: points du dossier précédent
  earlier_point:
    number: numéro
    rule: règle
    subject: objet
    title: exigence
    label: nom de l'objet
    reserved: réserve ouverte
values:
  stance:
    favourable: {label: favorable, aliases: [F, avis favorable]}
    suspended: {label: suspendu, aliases: [S, avis suspendu]}
    unfavourable: {label: défavorable, aliases: [D, avis défavorable]}
  fate:
    new: nouvelle
    kept: maintenue
    lifted: levée
    gone: {label: devenue sans objet, help: "L'objet a été retiré du projet, ou l'exigence ne s'y applique plus."}
