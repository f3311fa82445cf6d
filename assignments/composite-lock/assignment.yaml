formatVersion: 1
title: A composite lock
family: mutex
mayUse: atomics
demands: [crowds]
checks:
  safety:
    scenarios:
      - threads: [lock unlock, lock unlock]
      - threads: ["2x{lock unlock}", "2x{lock unlock}"]
      - threads: [lock unlock, lock unlock, lock unlock]
      - threads: ["4x{lock unlock}", "3x{lock unlock}"]
      - {threads: ["2x{lock unlock}", "2x{lock unlock}", "2x{lock unlock}"], budget: 50_000}
      - {threads: [lock unlock, lock unlock, lock unlock, lock unlock], budget: 30_000}
  crowds:
    promise: the lock also works when threads outnumber its nodes, and nodes are used many times
    scenarios:
      - {threads: ["12x{lock unlock}", "12x{lock unlock}"], sample: true, budget: 15_000}
      - {threads: ["3x{lock unlock}", "3x{lock unlock}", "3x{lock unlock}", "3x{lock unlock}", "3x{lock unlock}", "3x{lock unlock}"], sample: true, budget: 40_000}
