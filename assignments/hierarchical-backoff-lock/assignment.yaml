formatVersion: 1
title: A hierarchical back-off lock
family: mutex
mayUse: atomics
demands: [read-only-spinning, backs-off-by-cluster]
checks:
  backs-off-by-cluster:
    property: cluster-backoff
    clusters: 2
    promise: a thread pauses for longer as it keeps losing, and for less if the holder is of its own cluster
    scenarios:
      - threads: ["9x{lock unlock}", "9x{lock unlock}", "9x{lock unlock}", "9x{lock unlock}"]
