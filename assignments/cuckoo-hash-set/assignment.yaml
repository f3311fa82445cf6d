formatVersion: 1
title: A concurrent cuckoo hash set
family: hash-set
mayUse: monitors
allow: [java.util.concurrent.locks.ReentrantReadWriteLock, java.util.concurrent.atomic.LongAdder]
forbid: [sets-and-maps]
demands: [resizes, few-probes, moves, displaces]
budgetFactor: 0.6
checks:
  few-probes:
    property: sublinear
    measure: instructions
    promise: a search stays short even if the hash codes agree in their low bits
    scenarios:
      # Only keys that are absent, since a miss looks at every item that could be it.
      - new: [4]
        setup: add(256..3072/256)
        threads: [contains(0) contains(-256) contains(-768) contains(51200) contains(65536)]
      - new: [4]
        setup: add(256..49152/256)
        threads: [contains(0) contains(-256) contains(-768) contains(51200) contains(65536)]
  moves:
    property: safety
    promise: results stay right while items move between their places
    scenarios:
      # The hash functions are the submission's own, so thread 0 adds enough to move items under any.
      - new: [2]
        setup: add(4|8|-3|13)
        threads:
          - add(12) add(-8) add(21) add(16) add(5) add(-19) add(24) add(29) add(-4) add(37)
          - contains(4|8|-3|13|12|-8|21|16)|add(4|8|-3|13)
        budget: 60_000
      - new: [2]
        setup: add(4|8|-3|13)
        threads: [add(12) add(-8) add(21) add(16) add(5) add(-19), remove(4|8|-3|13|12|-8)]
        after: contains(4|8|-3|13|12|-8|21|16|5|-19)
        budget: 60_000
      - new: [2]
        setup: add(4|8|-3|13)
        threads: [add(12) add(-8) add(21), add(16) add(5) add(12)]
        after: remove(4|8|-3|13|12|-8|21|16|5) contains(4|8|-3|13|12|-8|21|16|5)
        budget: 50_000
  displaces:
    property: displaces
    items: 100
    promise: an add that finds its places full moves an occupant to that item's other place
    scenarios:
      # Each gets other keys. Places of several items are soonest filled in a small table.
      - {new: [8], threads: [add(1) contains(1)]}
      - {new: [2], threads: [add(1) contains(1)]}
      - {new: [16], threads: [add(1) contains(1)]}
      - {new: [4], threads: [add(1) contains(1)]}
