formatVersion: 1
title: Sample sort
family: sort
demands: [nothing-to-merge, parallel, little-synchronization]
examples:
  an empty array: {new: [2, 4], calls: sort(0)}
  fewer values than a sample: {new: [4, 1], calls: sort(3..9) sortDescending(5)}
  a long array: {new: [3, 50], calls: sort(501) sortRepeats(200)}
checks:
  safety:
    scenarios:
      - {new: [2, 1], threads: [sortDescending(4)], budget: 8_000}
      - {new: [2, 1], threads: [sort(12)], budget: 5_000}
      - {new: [3, 2], threads: [sort(16) sortRepeats(7)], sample: true, budget: 3_000}
      - {new: [2, 8], threads: [sort(100)], sample: true, budget: 1_000}
  nothing-to-merge:
    property: compares
    measure: busiest-task
    promise: no thread or task compares nearly all the values, as a last merge or a first partition would
    bound: 0.85
    scenarios:
      - {new: [8, 128], threads: [sort(2048)]}
  parallel:
    property: parallel
    promise: values are dealt and buckets are sorted side by side, and the buckets are of similar size for any input
    bound: 2.5
    scenarios:
      - {new: [8, 256], threads: [sort(4096)]}
      - {new: [8, 256], threads: [sortSkewed(4096)]}
      - {new: [8, 256], threads: [sortRising(4096)]}
  little-synchronization:
    property: at-most
    measure: shared-accesses
    promise: threads synchronize a few times for each step, not for every element
    bound: 3500
    scenarios:
      - {new: [2, 2048], threads: [sort(4096)]}
workload:
  new: [1, 1024]
  setup: prepare(32768)
  rounds: [sortPrepared]
