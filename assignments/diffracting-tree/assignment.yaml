formatVersion: 1
title: A diffracting tree counter
family: wide-counter
model: quiescent
mayUse: atomics
skip:
  stress: jcstress cannot see when all is quiet, which quiescent consistency depends on
points: {explore: 75, stress: 0}
demands: [lock-free, spreads]
# A thread that meets nobody waits out every prism, and how long that is is the submission's choice.
workload: {minRatio: 0.0001}
