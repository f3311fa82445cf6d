formatVersion: 1
title: Consensus from multiple assignment
family: consensus
mayUse: registers
threads: 2
demands: [wait-free]
checks:
  safety:
    scenarios:
      - threads: [decide(_), decide(_)]
      - threads: [decide(1|2), decide(1|2)]
