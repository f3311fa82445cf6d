formatVersion: 1
title: The Michael-Scott lock-free queue
family: queue
mayUse: atomics
demands: [lock-free, apart]
