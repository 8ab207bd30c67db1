map:
  coastline: Land is shaded; the coastline is from GSHHG (Wessel and Smith 1996).
  degrees: "{degrees}°"
  north: "{degrees}°N"
  south: "{degrees}°S"
  east: "{degrees}°E"
  west: "{degrees}°W"
