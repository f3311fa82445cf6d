formatVersion: 1
title: A composite lock
family: mutex
mayUse: atomics
demands: [short-queue]
checks:
  safety:
    scenarios:
      - threads: [lock unlock, lock unlock]
      - threads: ["2x{lock unlock}", "2x{lock unlock}"]
      - threads: [lock unlock, lock unlock, lock unlock]
      - threads: ["4x{lock unlock}", "3x{lock unlock}"]
      - {threads: ["2x{lock unlock}", "2x{lock unlock}", "2x{lock unlock}"], budget: 50_000}
      - {threads: [lock unlock, lock unlock, lock unlock, lock unlock], budget: 30_000}
      # Nodes are used many times, and threads outnumber them.
      - {threads: ["12x{lock unlock}", "12x{lock unlock}"], sample: true, budget: 15_000}
      - {threads: ["3x{lock unlock}", "3x{lock unlock}", "3x{lock unlock}", "3x{lock unlock}", "3x{lock unlock}", "3x{lock unlock}"], sample: true, budget: 40_000}
  short-queue:
    property: short-queue
    bound: 6
    promise: the first few waiters stand in a queue, and the rest of a crowd does not
    scenarios:
      - threads: ["5x{lock unlock}", "5x{lock unlock}", "5x{lock unlock}", "5x{lock unlock}", "5x{lock unlock}",
                  "5x{lock unlock}", "5x{lock unlock}", "5x{lock unlock}", "5x{lock unlock}"]
