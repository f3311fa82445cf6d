formatVersion: 1
title: Dijkstra's lock
family: mutex
mayUse: registers
