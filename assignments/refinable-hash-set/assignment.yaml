formatVersion: 1
title: A hash set whose locks grow with it
family: hash-set
mayUse: monitors
allow: [java.util.concurrent.locks.ReentrantReadWriteLock, java.util.concurrent.atomic.LongAdder]
forbid: [sets-and-maps]
demands: [resizes, stripes, refines, starts-small]
checks:
  resizes:
    scenarios:
      # Misses, which walk a whole bucket: taking a lock that may change costs as much as a short one.
      - {new: [4], setup: add(1..200), threads: [contains(-1) contains(-18) contains(-35) contains(-52) contains(-69)]}
      - {new: [4], setup: add(1..3200), threads: [contains(-1) contains(-18) contains(-35) contains(-52) contains(-69)]}
  refines:
    property: overlap
    promise: the locks grow with the table, so that keys which once shared a lock no longer wait for each other
    scenarios:
      # Each pair shares one of 32 locks or fewer, but not one of 64. Any one pair will do, as hashes may be mixed.
      - {group: remove, new: [2], setup: add(1..600), threads: [remove(5), contains(37) remove(37)]}
      - {group: remove, new: [2], setup: add(1..600), threads: [remove(6), contains(102) remove(102)]}
      - {group: remove, new: [2], setup: add(1..600), threads: [remove(7), contains(167) remove(167)]}
      - {group: remove, new: [2], setup: add(1..600), threads: [remove(8), contains(232) remove(232)]}
