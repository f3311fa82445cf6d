formatVersion: 1
title: A counting network
family: wide-counter
model: quiescent
mayUse: atomics
skip:
  stress: jcstress cannot see when all is quiet, which quiescent consistency depends on
points: {explore: 75, stress: 0}
demands: [spreads]
