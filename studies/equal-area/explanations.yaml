early-release-pays:
  cause: unknown
  text: >-
    In our area model either scheme's own hardware is as large as 35 of the 64 rename registers of each class, and early release does not win that many back.
    The papers compare equal numbers of registers, where the study of renamers has both gain over 11%.
fewer-ports-pay:
  cause: workloads
  text: >-
    Flush already keeps waiting threads from holding registers, so more of them buy little, and MStage's conflicts cost 4.3%. Under the other three policies it gains.
