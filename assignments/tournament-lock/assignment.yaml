formatVersion: 1
title: A tournament lock
family: mutex
mayUse: registers
demands: [starvation-free, few-steps]
