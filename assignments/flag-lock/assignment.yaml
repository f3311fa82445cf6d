formatVersion: 1
title: A flag lock with priority
family: mutex
mayUse: registers
threads: 2
notChecked:
  - "The lock uses one flag for each thread, and no variable that both threads write."
