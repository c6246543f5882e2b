# Un hameau fictif en lisière de bois, pour « lisiere clearing ». Mètres, x vers l'est, y vers le nord.
format: 3
project:
  name: Maison du hameau fictif
  address: 1, chemin de l'Exemple
  stage: existing
assessment: {date: 2026-06-01}
zoning: {distance_to_forest_m: 15}
defendability:
  access: {width_m: 3.5}
  clearing: {land_status: other}
building:
  footprint: [[0, 0], [14, 0], [14, 9], [0, 9]]
site:
  parcel_id: AB 12
  parcel: [[-16, -20], [26, -22], [30, 22], [-14, 26]]
  outbuildings:
    - [[-11, 12], [-5, 12], [-5, 17], [-11, 17]]
  private_roads:
    - [[7, -3], [8, -40], [-12, -75], [-14, -98]]
  neighbours:
    - id: AB 13
      parcel: [[26, -22], [96, -26], [100, 14], [30, 22]]
      buildings:
        - [[72, -12], [86, -12], [86, -6], [80, -6], [80, 0], [72, 0]]
      whole_plot: non
    - id: AB 11
      parcel: [[-48, -16], [-16, -20], [-14, 26], [-46, 30]]
      buildings: aucune
      whole_plot: non
    - id: AB 10
      parcel: [[-110, -10], [-48, -16], [-46, 30], [-108, 38]]
      buildings:
        - [[-92, 6], [-80, 6], [-80, 15], [-92, 15]]
      whole_plot: non
    - id: AC 1
      owner: Groupement forestier fictif
      owner_address: Route de l'Exemple
      parcel: [[-108, 38], [-46, 30], [-14, 26], [30, 22], [100, 14], [110, 95], [-100, 110]]
      buildings: aucune
      whole_plot: non
    - id: AC 2
      owner: Groupement forestier fictif
      parcel: [[-110, -10], [-116, -92], [-30, -92], [-16, -20], [-48, -16]]
      buildings: aucune
      whole_plot: non
    - id: AB 14
      parcel: [[-16, -20], [-30, -92], [92, -92], [96, -26], [26, -22]]
      buildings: aucune
