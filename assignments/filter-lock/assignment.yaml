formatVersion: 1
title: The Filter lock
family: mutex
mayUse: registers
demands: [starvation-free]
