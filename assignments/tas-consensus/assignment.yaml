formatVersion: 1
title: Consensus from test-and-set
family: consensus
mayUse: registers
allow: ["java.util.concurrent.atomic.AtomicBoolean#getAndSet"]
threads: 2
demands: [wait-free]
checks:
  safety:
    scenarios:
      - threads: [decide(_), decide(_)]
      - threads: [decide(1|2), decide(1|2)]
