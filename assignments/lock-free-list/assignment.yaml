formatVersion: 1
title: A lock-free list set
family: set
mayUse: atomics
demands: [lock-free, wait-free-contains, apart]
