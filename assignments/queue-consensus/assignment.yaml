formatVersion: 1
title: Consensus from a queue
family: consensus
mayUse: registers
threads: 2
demands: [wait-free]
checks:
  safety:
    scenarios:
      - threads: [decide(_), decide(_)]
      - threads: [decide(1|2), decide(1|2)]
