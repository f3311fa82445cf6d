formatVersion: 1
title: Dijkstra's lock
family: mutex
mayUse: registers
notChecked:
  - "Ties are broken by a shared turn, and not by levels, tickets or the order of the ids."
