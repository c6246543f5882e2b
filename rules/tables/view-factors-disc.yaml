# Tables 9-7 and 9-8 of the Efectis guide: a disc 3 m wide.
# Each row gives, as printed, distance in metres: view factor in per cent.
width_m: 3
# Two cells look misprinted but err on the safe side, so they stand:
# 11 % at (2 m, 20°, 5 m) and 12 % at (20 m, 20°, 22 m).
corrections: []
rows:
  - {table: 9-7, flame_m: 1, slope_deg: -20, cells: {1: 52, 2: 22, 3: 10, 5: 4, 9: 1, 27: 0.1}}
  - {table: 9-7, flame_m: 1, slope_deg: -10, cells: {1: 42, 2: 20, 3: 10, 5: 4, 9: 1, 26: 0.1}}
  - {table: 9-7, flame_m: 1, slope_deg: 0, cells: {1: 50, 2: 19, 3: 10, 5: 4, 9: 1, 26: 0.1}}
  - {table: 9-7, flame_m: 1, slope_deg: 10, cells: {1: 55, 2: 19, 3: 9, 4: 5, 8: 1, 25: 0.1}}
  - {table: 9-7, flame_m: 1, slope_deg: 20, cells: {1: 54, 2: 18, 3: 8, 4: 5, 8: 1, 23: 0.1}}
  - {table: 9-7, flame_m: 2, slope_deg: -20, cells: {2: 54, 3: 25, 4: 14, 5: 9, 7: 4, 12: 1, 38: 0.1}}
  - {table: 9-7, flame_m: 2, slope_deg: -10, cells: {2: 52, 3: 22, 4: 12, 5: 8, 7: 4, 12: 1, 36: 0.1}}
  - {table: 9-7, flame_m: 2, slope_deg: 0, cells: {2: 48, 3: 22, 4: 12, 5: 8, 6: 5, 12: 1, 36: 0.1}}
  - {table: 9-7, flame_m: 2, slope_deg: 10, cells: {2: 54, 3: 22, 4: 12, 5: 8, 6: 5, 12: 1, 35: 0.1}}
  - {table: 9-7, flame_m: 2, slope_deg: 20, cells: {2: 51, 3: 20, 5: 11, 6: 5, 11: 1, 33: 0.1}}
  - {table: 9-7, flame_m: 5, slope_deg: -20, cells: {5: 47, 6: 22, 7: 14, 8: 10, 11: 5, 20: 1, 59: 0.1}}
  - {table: 9-7, flame_m: 5, slope_deg: -10, cells: {5: 48, 6: 22, 7: 14, 8: 9, 11: 4, 19: 1, 58: 0.1}}
  - {table: 9-7, flame_m: 5, slope_deg: 0, cells: {5: 49, 6: 22, 7: 13, 8: 9, 10: 5, 19: 1, 57: 0.1}}
  - {table: 9-7, flame_m: 5, slope_deg: 10, cells: {5: 50, 6: 22, 7: 13, 8: 9, 10: 5, 18: 1, 56: 0.1}}
  - {table: 9-7, flame_m: 5, slope_deg: 20, cells: {5: 41, 6: 19, 8: 8, 10: 5, 17: 1, 52: 0.1}}
  - {table: 9-7, flame_m: 10, slope_deg: -20, cells: {10: 46, 11: 22, 12: 13, 13: 9, 17: 5, 29: 1, 84: 0.1}}
  - {table: 9-7, flame_m: 10, slope_deg: -10, cells: {10: 47, 11: 21, 12: 13, 13: 9, 16: 5, 27: 1, 82: 0.1}}
  - {table: 9-7, flame_m: 10, slope_deg: 0, cells: {10: 48, 11: 21, 12: 13, 13: 9, 16: 5, 27: 1, 81: 0.1}}
  - {table: 9-7, flame_m: 10, slope_deg: 10, cells: {10: 44, 11: 20, 12: 13, 13: 9, 16: 5, 26: 1, 79: 0.1}}
  - {table: 9-7, flame_m: 10, slope_deg: 20, cells: {10: 30, 11: 16, 12: 11, 13: 8, 15: 5, 25: 1, 74: 0.1}}
  - {table: 9-8, flame_m: 20, slope_deg: -20, cells: {20: 41, 21: 19, 22: 12, 23: 9, 26: 5, 42: 1, 100: 0.2}}
  - {table: 9-8, flame_m: 20, slope_deg: -10, cells: {20: 41, 21: 20, 22: 12, 23: 9, 26: 5, 40: 1, 100: 0.2}}
  - {table: 9-8, flame_m: 20, slope_deg: 0, cells: {20: 44, 21: 20, 22: 12, 23: 9, 26: 5, 39: 1, 100: 0.2}}
  - {table: 9-8, flame_m: 20, slope_deg: 10, cells: {20: 37, 21: 18, 22: 11, 23: 8, 25: 5, 39: 1, 100: 0.2}}
  - {table: 9-8, flame_m: 20, slope_deg: 20, cells: {20: 19, 22: 12, 23: 7, 25: 5, 37: 1, 100: 0.2}}
  - {table: 9-8, flame_m: 30, slope_deg: -20, cells: {30: 37, 31: 18, 32: 12, 33: 8, 35: 5, 52: 1, 100: 0.3}}
  - {table: 9-8, flame_m: 30, slope_deg: -10, cells: {30: 34, 31: 17, 32: 11, 33: 8, 35: 5, 49: 1, 100: 0.3}}
  - {table: 9-8, flame_m: 30, slope_deg: 0, cells: {30: 40, 31: 20, 32: 11, 33: 8, 35: 5, 49: 1, 100: 0.3}}
  - {table: 9-8, flame_m: 30, slope_deg: 10, cells: {30: 31, 31: 16, 32: 11, 33: 8, 35: 5, 49: 1, 100: 0.3}}
  - {table: 9-8, flame_m: 30, slope_deg: 20, cells: {30: 14, 31: 10, 34: 5, 47: 1, 100: 0.3}}
