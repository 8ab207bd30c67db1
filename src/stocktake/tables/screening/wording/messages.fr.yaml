# Notes and warnings, model-translated. Each {} is a part that varies, and is translated in its turn.
? "The rule '{}' leaves out {}% of the records of {}, and all of {}; {}."
: "La règle « {} » écarte {} % des enregistrements de {}, dont tous ceux de {}; {}."
? "The rule '{}' leaves out {}% of the records of {}; {}."
: "La règle « {} » écarte {} % des enregistrements de {}; {}."
