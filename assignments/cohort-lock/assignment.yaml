formatVersion: 1
title: A cohort lock
family: mutex
mayUse: atomics
demands: [bounded-hand-offs, hands-off]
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
    # Thread 1 is alone in its cluster. An unfair local lock may shut one of the others out.
    waiter: 1
    promise: a cluster cannot keep the lock for ever
    scenarios:
      # The set-up makes counters large, and large numbers are compared only by their order.
      - {setup: "30x{lock unlock}", threads: [lock unlock, lock unlock, lock unlock], repeat: true, budget: 100_000}
  hands-off:
    property: local-hand-offs
    clusters: 2
    # The handout's 3, less one for those who count holders and not hand-offs.
    bound: 2
    promise: the lock stays in a cluster for some turns while one of its threads is waiting
    scenarios:
      # Long enough to pass a larger limit than the handout's, where a fault could hide.
      - threads: ["40x{lock unlock}", "40x{lock unlock}", "40x{lock unlock}"]
      - threads: ["6x{lock unlock}", "6x{lock unlock}", "6x{lock unlock}", "6x{lock unlock}"]
