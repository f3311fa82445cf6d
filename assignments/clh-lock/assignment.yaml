formatVersion: 1
title: The CLH queue lock
family: mutex
mayUse: atomics
demands: [first-come-first-served, local-spinning, predecessors-node]
checks:
  predecessors-node:
    property: spins-on-node
    owner: predecessor
    promise: a waiter spins on its predecessor's node
    scenarios:
      - threads: ["2x{lock unlock}", "2x{lock unlock}", "2x{lock unlock}", "2x{lock unlock}"]
