name: {en: Outside Yelloweye Rockfish, fr: Sébaste aux yeux jaunes des eaux extérieures}
source: {en: A rebuild of CSAS Res. Doc. 2018/001, fr: Reprise du Doc. de rech. 2018/001 du SCAS}
labels:
  series_A: {en: "IPHC A: first 20 hooks, north", fr: "CIFP A : 20 premiers hameçons, nord"}
  series_B: {en: "IPHC B: all hooks, north", fr: "CIFP B : tous les hameçons, nord"}
  series_C: {en: "IPHC C: all hooks, coast", fr: "CIFP C : tous les hameçons, côte"}
  series_D: {en: "IPHC D: first 20 hooks, coast", fr: "CIFP D : 20 premiers hameçons, côte"}
  series_AB: {en: IPHC A and B, fr: CIFP A et B}

runs:
  from_records:
    description:
      en: The IPHC series of Appendix B, rebuilt from their sets.
      fr: Les séries de la CIFP de l’annexe B, recalculées à partir de leurs calées.
    model: null
    advice: null
    indices:
      series_A:
        method: effective_skates
        sets: &first_hooks
          path: &sets ../external/longline/yelloweye_rockfish.rda
          columns: {count: N_it20, effective_skates: E_it20}
        filters:
          - &years {column: year, at_most: 2014}
          # Today's flag drops a few sets of the other years that the document used.
          - &usable {column: usable, one_of: [Y], only_where: {year: [1996, 1997, 1998, 1999, 2000, 2001, 2002]}}
          - &north {column: lat, above: 50.6}
      series_B: {method: effective_skates, sets: *sets, filters: [*years, *usable, *north]}
      series_C:
        method: effective_skates
        sets: *sets
        filters: [*years, *usable, {column: year, none_of: [1995, 1996]}]  # these surveyed the north alone
      series_D:
        method: effective_skates
        sets: *first_hooks
        filters: [*years, *usable, {column: year, none_of: [1997, 1998, 2000]}]
      series_AB: {method: spliced, main: result:indices/series_A, other: result:indices/series_B}
