energy-levels-off:
  cause: unknown
  text: >-
    The saving does level off: it grows by 6.8 points from 64 entries to 32, by 2.8 to 16 and by 0.8 to 8. That is one halving later than in the paper.
    The bank's energy comes from our cell model and theirs from CACTI, and we did not find which term differs.
