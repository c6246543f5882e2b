# The texts that rules cite, by their public titles.
format: 1
documents:
  efectis: Efectis, Réduction de l'exposition des bâtiments face aux incendies extérieurs de végétation
  nt2015: Note technique du 29 juillet 2015, telle que la rapporte le guide Efectis
  code_forestier: Code forestier
  arrete_1986: Arrêté du 31 janvier 1986
  arrete_2002: Arrêté du 21 novembre 2002
  arrete_2003: Arrêté du 14 février 2003
  arrete_2005: Arrêté du 29 septembre 2005
  br187: Valeur couramment attribuée au rapport BR 187 du BRE, non vérifiée dans son texte
  code_environnement: Code de l'environnement
  code_urbanisme: Code de l'urbanisme
  code_assurances: Code des assurances
  code_penal: Code pénal
  deci: Règlements départementaux de défense extérieure contre l'incendie
# Addressed to the State's services: it binds a builder only where a plan or a permit takes it up.
directives: [nt2015]
