formatVersion: 1
title: A diffracting tree counter
family: wide-counter
model: quiescent
mayUse: atomics
skip:
  stress: jcstress cannot see when all is quiet, which quiescent consistency depends on
  contention: a call that meets nobody waits out every prism, for as long as the submission chooses
points: {explore: 80, stress: 0, contention: 0}
notChecked: The calls are spread by a tree whose prisms pair them off, and not by a counting network.
demands: [spreads]
