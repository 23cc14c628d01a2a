little-ipc-for-much-area:
  cause: unknown
  text: >-
    RingScalar alone falls short, at 82.6%. In the study of its own paper it keeps 84.2% where 86.7% is published, so the bound was optimistic for it. The other five keep over 90%.
