formatVersion: 1
title: Consensus from compare-and-set
family: consensus
mayUse: atomics
demands: [wait-free]
