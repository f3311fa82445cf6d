formatVersion: 1
title: A flag lock with priority
family: mutex
mayUse: registers
threads: 2
