# Notes and warnings, model-translated. Each {} is a part that varies, and is translated in its turn.
? "Answers that are completed from the other captains' ranges: {} (captain {})."
: "Réponses complétées d’après les fourchettes des autres capitaines : {} (capitaine {})."
? "Fish still grow or mature after the plus group starts at age {}, so {}% of unfished spawning biomass is missed. Raise `{}`."
: "Les poissons grandissent ou mûrissent encore après le début du groupe plus, à l’âge de {} ans; il manque donc {} % de la biomasse reproductrice non exploitée. Relevez `{}`."
? "The lognormal prior for r has its 95th percentile at {}, but the life history puts it at {}. Keep steepness away from 0.2, or give r another distribution."
: "Le 95e centile de la loi a priori log-normale de r est de {}, mais le cycle vital le place à {}. Éloignez la pente de 0,2, ou donnez à r une autre loi."
