formatVersion: 1
title: A counter from compare-and-set
family: counter
mayUse: atomics
forbid:
  - "java.util.concurrent.atomic.*#*Increment*"
  - "java.util.concurrent.atomic.*#*Decrement*"
  - "java.util.concurrent.atomic.*#incrementAndGet"
  - "java.util.concurrent.atomic.*#decrementAndGet"
  - "java.util.concurrent.atomic.*#getAndAdd"
  - "java.util.concurrent.atomic.*#addAndGet"
  - "java.util.concurrent.atomic.*#getAndUpdate"
  - "java.util.concurrent.atomic.*#updateAndGet"
  - "java.util.concurrent.atomic.*#getAndAccumulate"
  - "java.util.concurrent.atomic.*#accumulateAndGet"
  - "java.lang.invoke.VarHandle#getAndAdd*"
demands: [lock-free]
