formatVersion: 1
title: The MCS queue lock
family: mutex
mayUse: atomics
