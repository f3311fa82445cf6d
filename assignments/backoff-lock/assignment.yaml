formatVersion: 1
title: A lock with exponential back-off
family: mutex
mayUse: atomics
demands: [read-only-spinning, backs-off]
