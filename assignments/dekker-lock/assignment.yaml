formatVersion: 1
title: Dekker's lock for two threads
family: mutex
mayUse: registers
threads: 2
demands: [starvation-free]
