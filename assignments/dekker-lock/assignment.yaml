formatVersion: 1
title: Dekker's lock for two threads
family: mutex
mayUse: registers
threads: 2
demands: [starvation-free]
notChecked:
  - "The lock is Dekker's, and not Peterson's: in a tie one thread lowers its flag for a while, and only a holder changes the turn."
