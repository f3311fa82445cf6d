formatVersion: 1
title: Lamport's fast-path lock
family: mutex
mayUse: registers
demands: [fast-path]
checks:
  fast-path:
    property: constant
    measure: shared-accesses
    promise: a thread that runs alone takes O(1) steps, however many threads the lock is for
    scenarios:
      # Three rounds, since the fast path must open again after each.
      - {population: 4, threads: ["3x{lock unlock}"]}
      - {population: 64, threads: ["3x{lock unlock}"]}
