formatVersion: 1
title: Bitonic sort
family: sort
forbid:
  - "java.util.*#parallel*"
  - "java.util.*#sort*"
  - "java.util.Tree*"
  - "java.util.*Priority*Queue"
  - "java.util.concurrent.ConcurrentSkipList*"
demands: [network, parallel, little-synchronization]
examples:
  all inputs of four zeros and ones: {new: [2, 1], calls: "sortBits(4, 0..15)"}
  all inputs of eight zeros and ones:
    new: [2, 4]
    calls: sortBits(8, 0..63) sortBits(8, 64..127) sortBits(8, 128..191) sortBits(8, 192..255)
checks:
  safety:
    scenarios:
      - {new: [2, 1], threads: [sortDescending(4)], budget: 10_000}
      - {new: [4, 2], threads: [sort(8)], budget: 8_000}
      - {new: [3, 2], threads: [sort(8) sortDescending(4)], sample: true, budget: 4_000}
  network:
    property: sorting-network
    promise: the same positions are compared whatever the input, and no more often than in the bitonic network
    # The bitonic network has 240 comparators, and one that only joins neighbours has 496.
    bound: 360
    scenarios:
      - {new: [32, 1], threads: [sort(32)]}
      - {new: [32, 1], threads: [sortSkewed(32)]}
  parallel:
    property: parallel
    promise: the comparisons of a layer run side by side, in the merges too
    bound: 4.2
    scenarios:
      - {new: [16, 128], threads: [sort(2048)]}
  little-synchronization:
    property: at-most
    measure: shared-accesses
    promise: threads synchronize a few times for each layer, not for every comparison
    bound: 20_000
    scenarios:
      - {new: [2, 512], threads: [sort(1024)]}
workload:
  new: [1, 1024]
  setup: prepare(8192)
  rounds: [sortPrepared]
