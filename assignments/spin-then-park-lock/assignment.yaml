formatVersion: 1
title: A lock that spins, then parks
family: mutex
mayUse: atomics
allow: [java.util.concurrent.locks.LockSupport, java.util.concurrent.ConcurrentLinkedQueue]
demands: [stops-spinning, wakes-waiters]
checks:
  safety:
    scenarios:
      - threads: [lock unlock, lock unlock]
      - threads: ["2x{lock unlock}", "2x{lock unlock}"]
      - {threads: [lock unlock, lock unlock, lock unlock], budget: 50_000}
      - {threads: ["2x{lock unlock}", "2x{lock unlock}", "2x{lock unlock}"], budget: 30_000}
      - {threads: [lock unlock, lock unlock, lock unlock, lock unlock], budget: 20_000}
      - {threads: ["4x{lock unlock}", "4x{lock unlock}", "4x{lock unlock}", "4x{lock unlock}"], sample: true, budget: 10_000}
  stops-spinning:
    property: stops-spinning
    promise: a waiter parks after a bounded number of steps
    scenarios:
      - threads: [lock, lock, lock]
  wakes-waiters:
    property: woken-by-release
    promise: unlock wakes a parked waiter, which does not have to poll
    scenarios:
      - threads: [lock unlock, lock unlock]
