formatVersion: 1
title: Consensus from a queue
family: consensus
mayUse: registers
# The JDK's queue may stand in for the supplied one, without any way to look at an item.
allow:
  - java.util.concurrent.ConcurrentLinkedQueue#add
  - java.util.concurrent.ConcurrentLinkedQueue#offer
  - java.util.concurrent.ConcurrentLinkedQueue#poll
  - java.util.concurrent.ConcurrentLinkedQueue#remove
threads: 2
demands: [wait-free]
checks:
  safety:
    scenarios:
      - threads: [decide(_), decide(_)]
      - threads: [decide(1|2), decide(1|2)]
