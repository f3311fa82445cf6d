formatVersion: 1
title: Treiber's lock-free stack
family: stack
mayUse: atomics
forbid: [collections]
demands: [lock-free]
