# Notes and warnings, model-translated. Each {} is a part that varies, and is translated in its turn.
"in a tow with the species": "dans un trait où l’espèce est présente"
? "{} is incomplete for the recruits of {}, which it leaves out."
: "{} est incomplet pour les recrues de {}, qu’il omet."
? "{} of {} cells have under {} vessels, and are hidden."
: "{} cellules sur {} comptent moins de {} navires et sont masquées."
? "The extent of occurrence includes any land inside it, as there is no `seabed`."
: "Faute de `seabed`, la zone d’occurrence comprend les terres qu’elle englobe."
