formatVersion: 1
title: The Michael-Scott lock-free queue
family: queue
mayUse: atomics
forbid: [collections]
demands: [lock-free, apart]
