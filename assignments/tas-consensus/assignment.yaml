formatVersion: 1
title: Consensus from test-and-set
family: consensus
mayUse: registers
allow:
  - java.util.concurrent.atomic.Atomic*#getAndSet
  - java.lang.invoke.VarHandle#getAndSet
  # One bit has no room for a proposal, so this is no more than a test-and-set.
  - java.util.concurrent.atomic.AtomicBoolean#compareAndSet
threads: 2
demands: [wait-free]
checks:
  safety:
    scenarios:
      - threads: [decide(_), decide(_)]
      - threads: [decide(1|2), decide(1|2)]
