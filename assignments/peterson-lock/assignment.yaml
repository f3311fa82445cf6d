formatVersion: 1
title: Peterson's lock
family: mutex
threads: 2
mayUse: registers
