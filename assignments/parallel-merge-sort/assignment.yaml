formatVersion: 1
title: Parallel merge sort
family: sort
demands: [linear-span, no-pivots, parallel, cut-off, little-synchronization]
examples:
  an empty array: {new: [2, 4], calls: sort(0)}
  lengths around the cut-off: {new: [4, 4], calls: sort(3..9) sortDescending(3..9)}
  a long array: {new: [3, 50], calls: sort(501)}
checks:
  safety:
    scenarios:
      - {new: [2, 1], threads: [sortDescending(2)]}
      - {new: [4, 2], threads: [sort(7)], budget: 8_000}
      - {new: [3, 1], threads: [sortDescending(5) sort(3)], sample: true, budget: 4_000}
  linear-span:
    property: compares
    measure: chain
    promise: the longest chain of comparisons grows only as fast as the array, since merges of different parts overlap
    # Merges that overlap give 2 for each value, at any length. Merges in a row give 1 for each level: 6 here.
    bound: 3.25
    scenarios:
      - {new: [64, 8], threads: [sort(512)]}
  no-pivots:
    property: compares
    measure: busiest-value
    promise: parts are split by position and then merged, so no value is compared with most of the others
    bound: 0.6
    scenarios:
      - {new: [8, 16], threads: [sort(512)]}
  parallel:
    property: parallel
    promise: different parts are sorted and merged side by side
    bound: 2.2
    scenarios:
      - {new: [64, 64], threads: [sort(4096)]}
  cut-off:
    property: at-most
    measure: tasks
    promise: a part no longer than the cut-off is sorted by one task
    bound: 50
    scenarios:
      - {new: [2, 1024], threads: [sort(2048)]}
  little-synchronization:
    property: at-most
    measure: shared-accesses
    promise: tasks synchronize a few times each, not for every element
    bound: 3000
    scenarios:
      - {new: [2, 2048], threads: [sort(4096)]}
workload:
  new: [1, 2048]
  setup: prepare(32768)
  rounds: [sortPrepared]
