formatVersion: 1
title: The MCS queue lock
family: mutex
mayUse: atomics
demands: [first-come-first-served, local-spinning, own-node]
checks:
  own-node:
    property: spins-on-node
    owner: waiter
    promise: a waiter spins on a node of its own
    scenarios:
      - threads: ["2x{lock unlock}", "2x{lock unlock}", "2x{lock unlock}", "2x{lock unlock}"]
