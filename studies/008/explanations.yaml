beats-cherry:
  cause: unknown
  text: >-
    Our Cherry gains two to four times what the paper's does, and leaves fewer dead registers than the combined scheme at every size (20.9
    against 25.7 of 64). It frees a value that has not committed, which the checkpointed file never does, so it goes on freeing behind a load that
    misses. The paper gives too few of its Cherry's rules for us to tell which of them held it back.
