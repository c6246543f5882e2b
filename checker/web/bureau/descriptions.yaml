# Common descriptions that the workspace adds in one choice, by kind of element. The menu spells out
# every value of each, and holds no other. Sizes, gaps and fire classes are left to be measured.
wall:
  - {facades: all, material: concrete, combustible_layer: false, external_insulation: false}
  - {facades: all, material: brick, combustible_layer: false, external_insulation: false}
  - {facades: all, material: stone, combustible_layer: false, external_insulation: false}
  - {facades: all, material: concrete, external_insulation: true}
  - {facades: all, material: timber_frame}
window:
  - {facades: all, shutter: none}
  - {facades: all, shutter: {material: wood}}
  - {facades: all, shutter: {material: aluminium}}
  - {facades: all, shutter: {material: steel}}
  - {facades: all, shutter: {material: pvc}}
  - {facades: [roof], shutter: none}
door:
  - {material: wood, glazed: false, shutter: none}
  - {material: steel, glazed: false, shutter: none}
  - {material: aluminium, glazed: false, shutter: none}
  - {material: pvc, glazed: false, shutter: none}
  - {glazed: true}
roof:
  - {material: clay_tile, combustible_layer: false}
  - {material: concrete_tile, combustible_layer: false}
  - {material: slate, combustible_layer: false}
  - {material: steel, combustible_layer: false}
  - {material: membrane}
vent:
  - {mesh_material: metal}
  - {mesh_material: plastic}
  - {mesh_material: none}
chimney:
  - {damper: true}
  - {damper: false}
pipe:
  - {material: pvc}
  - {material: copper}
  - {material: steel}
duct:
  - {material: pvc}
  - {material: steel}
gutter:
  - {material: pvc}
  - {material: zinc}
  - {material: aluminium}
  - {material: copper}
eaves:
  - {genoise: true, masonry_filled: true, material: clay_tile}
  - {genoise: false, material: wood}
  - {genoise: false, material: pvc}
  - {genoise: false, material: concrete}
wall_base:
  - {material: concrete}
  - {material: stone}
  - {material: wood}
deck:
  - {material: wood, pool: false}
  - {material: wood, pool: true}
  - {material: composite, pool: false}
equipment:
  - {material: plastic, mesh_material: none}
  - {material: steel, mesh_material: none}
  - {material: steel, mesh_material: metal}
