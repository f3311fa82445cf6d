formatVersion: 1
title: A counter under a lock
family: counter
mayUse: monitors
demands: [takes-a-lock]
checks:
  takes-a-lock:
    property: blocking
    promise: an increment holds a lock, so that another must wait for it
    scenarios:
      - {threads: [getAndIncrement, getAndIncrement]}
