formatVersion: 1
title: A lock-free list set
family: set
mayUse: atomics
forbid: [collections]
demands: [lock-free, wait-free-contains, apart]
