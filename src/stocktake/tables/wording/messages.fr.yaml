# Notes and warnings, model-translated. Each {} is a part that varies, and is translated in its turn.
"as read": "à la lecture"
? "A filter names {} {}, which no record left in {} has."
: "Un filtre nomme {} {}, qu’aucun enregistrement restant de {} ne porte."
