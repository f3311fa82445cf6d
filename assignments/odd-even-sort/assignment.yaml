formatVersion: 1
title: Odd-even transposition sort
family: sort
forbid:
  - "java.util.*#parallel*"
  - "java.util.*#sort*"
  - "java.util.Tree*"
  - "java.util.*Priority*Queue"
  - "java.util.concurrent.ConcurrentSkipList*"
points: {explore: 80, contention: 0}
skip: {contention: "a phase is so short that a clock would time the barrier, not the sort"}
demands: [neighbours, parallel, little-synchronization]
examples:
  an empty array: {new: [2, 4], calls: sort(0)}
  descending values need every phase: {new: [3, 1], calls: sortDescending(2..11)}
  all inputs of five zeros and ones: {new: [2, 1], calls: "sortBits(5, 0..31)"}
  shares of unequal length: {new: [4, 2], calls: sortDescending(9..11) sort(37)}
checks:
  safety:
    scenarios:
      - {new: [2, 1], threads: [sortDescending(4)], budget: 15_000}
      - {new: [2, 2], threads: [sort(5)], budget: 10_000}
      - {new: [3, 1], threads: [sortDescending(7) sort(4)], sample: true, budget: 6_000}
  neighbours:
    property: compares
    measure: distance
    promise: only neighbours are compared, be they cells or blocks
    # 18 cells, which leaves room for blocks of 8. A merge sort reaches across 24.
    bound: 0.375
    scenarios:
      - {new: [12, 4], threads: [sortRising(48)]}
  parallel:
    property: parallel
    promise: the pairs of a phase are compared side by side
    bound: 1.5
    scenarios:
      - {new: [4, 125], threads: [sort(500)]}
  little-synchronization:
    property: at-most
    measure: shared-accesses
    promise: threads synchronize a few times for each phase, not for every pair
    bound: 40_000
    scenarios:
      - {new: [2, 160], threads: [sort(320)]}
