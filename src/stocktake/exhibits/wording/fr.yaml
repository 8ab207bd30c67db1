# Model-translated.
map:
  coastline: Les terres sont ombrées; le trait de côte provient de GSHHG (Wessel et Smith 1996).
  degrees: "{degrees}°"
  north: "{degrees}° N"
  south: "{degrees}° S"
  east: "{degrees}° E"
  west: "{degrees}° O"
