formatVersion: 1
title: A cohort lock
family: mutex
mayUse: atomics
demands: [bounded-hand-offs]
checks:
  # Threads 0 and 2 share a cluster, as do 1 and 3.
  safety:
    scenarios:
      - threads: [lock unlock, lock unlock]
      - threads: ["2x{lock unlock}", "2x{lock unlock}"]
      - threads: [lock unlock, lock unlock, lock unlock]
      # Enough calls in one cluster to use up its hand-offs.
      - {threads: ["3x{lock unlock}", lock unlock, "3x{lock unlock}"], budget: 60_000}
      - {threads: [lock unlock, lock unlock, lock unlock, lock unlock], budget: 40_000}
      - {threads: ["8x{lock unlock}", "8x{lock unlock}", "8x{lock unlock}", "8x{lock unlock}", "8x{lock unlock}"], sample: true, budget: 20_000}
  bounded-hand-offs:
    property: never-shut-out
    promise: a cluster cannot keep the lock for ever
    scenarios:
      # The set-up makes counters large, and large numbers are compared only by their order.
      - {setup: "30x{lock unlock}", threads: [lock unlock, lock unlock, lock unlock], repeat: true, budget: 100_000}
