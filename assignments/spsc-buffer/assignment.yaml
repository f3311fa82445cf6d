formatVersion: 1
title: A buffer for one producer and one consumer
family: buffer
mayUse: registers
threads: 2
# Once the threads run, only thread 0 puts and only thread 1 takes.
checks:
  safety:
    scenarios:
      - {new: [1], threads: [put(_), take]}
      - {new: [1], threads: ["4x{put(_)}", "4x{take}"]}
      - {new: [2], setup: ["", put(1), put(1) put(2)], threads: ["5x{put(_)}", "5x{take}"], after: take take}
      - {new: [3], threads: ["8x{put(_)}", "8x{take}"]}
      - {new: [2], threads: ["4x{put(_)}", take]}
      - {new: [2], threads: [put(_), take take]}
stress:
  - {new: [1], threads: [put(1) put(2), take take]}
  - {new: [2], threads: [put(1) put(2) put(3), take take], after: take}
workload:
  rounds: [put(1), take]
  lockstep: true
  minThreads: 2
