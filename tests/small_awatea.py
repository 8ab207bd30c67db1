"""A made-up Awatea input file: one sex, five ages, six years, one gear, one survey and no CPUE in use."""

CATCH = [10.5, 1200.25, 30, 0, 0.00015, 60]
FISHERY_AGES = "1 2003 20 2 5 0 0.1 0.2 0.3 0.4"
SMALL_AWATEA = f"""\
#Awatea 0.9 input sheet
0 0 0
1 0 0.8 10000 1 1
#Series, years, ages, lengths, gears and sexes
1 1 2001 2006 5 5 1 1 1 1 1 1 1
#CPUE Indices
#Logbook
#Survey Indices
#Synoptic
#Commercial Gears
#Trawl
#Projection Parameters
1 2012 0 200 50 1 0 0
#R0, h and M
1 100 100000 0 0 0 5000
4 0.2 0.999 5 13.4 2.4 0.85
-4 0.05 0.5 1 0.2 0.04 0.2
#Deviations and the initial state
-1 -15 15 1 0 0.6 0
3 -15 15 1 0 0.6 0
-1 0 2 0 1 0.1 1
-1 0 0.1 0 0 0.1 0
-1 0 2 0 0 0.6 1
#Fishery selectivity, and its yearly deviations
2 1 5 1 3.2 0.5 3.2
-1 -3 3 0 0 0.6 0
2 -10 5 1 1 0.6 1
-1 -15 15 0 0 0.6 100
-1 -15 15 1 0 0.1 0
-1 -15 15 1 0 0.1 0
-1 -15 15 1 0 0.1 0
#CPUE q
-1 -15 15 0 0 0.1 -5
-1 -5 5 0 0 0.6 0
#Survey q and selectivity, and the dummy
1 -12 5 0 0 0.6 -2
-1 1 5 1 3 0.5 2.5
-1 -3 3 0 0 0.6 0
-1 -10 5 1 1 0.6 1
-1 -15 15 0 0 0.6 100
-1 -15 15 0 0 0.6 0
#Likelihoods
0 12 0 3 1 1 0 0 0
#Biology
1.2e-05 3.1 50 0.3 0 1 15 40 1.5 4
0 0.1 0.5 0.9 1
1
0 0 1 1 1
1 0 0 0 0
0 1 0 0 0
0 0 1 0 0
0 0 0 1 0
0 0 0 0 1
0
#Catch
{" ".join(map(str, CATCH))}
#CPUE
1
1 1 2002 1 0.1
#Surveys
2
1 2002 850.5 0.25
1 2005 640 0.3
#Ages
2
{FISHERY_AGES}
1 2004 25 2 5 0 0.4 0.3 0.2 0.1
0
#Lengths
0 0 0
#Growth
-1 1 50 0 0 0 15
-1 1 90 0 0 0 40
-1 0 1 0 0 0 0.3
0
-1 0 1 0 0 0 0.1
-1 0 1 0 0 0 0.1
#Extras
-1 -2 2 0 0 0 0
1 1 0 0
0.5 0.5 0.5 0.5 0.5 0.5
1 2 100
-1 0 1 0 0 0 0.2
"""
