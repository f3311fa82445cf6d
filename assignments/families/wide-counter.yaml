# Counters that spread their calls over many locations. They have a width, and no get.
family: counter
constructor: {parameters: [width], optional: true, spare: ~}
threads: 8
operations:
  get: ~
examples:
  counting starts at 0: {new: [2], calls: "5x{getAndIncrement}"}
  threads that take turns count in order:
    new: [4]
    calls: >-
      0:getAndIncrement 2:getAndIncrement 1:getAndIncrement 3:getAndIncrement 3:getAndIncrement
      0:getAndIncrement 0:getAndIncrement 2:getAndIncrement 1:getAndIncrement 1:getAndIncrement
      3:getAndIncrement 2:getAndIncrement 0:getAndIncrement 3:getAndIncrement 1:getAndIncrement
  so do eight threads:
    new: [8]
    calls: >-
      0:getAndIncrement 4:getAndIncrement 2:getAndIncrement 6:getAndIncrement 1:getAndIncrement
      7:getAndIncrement 7:getAndIncrement 3:getAndIncrement 5:getAndIncrement 0:getAndIncrement
      0:getAndIncrement 5:getAndIncrement 6:getAndIncrement 6:getAndIncrement 1:getAndIncrement
      4:getAndIncrement 3:getAndIncrement 2:getAndIncrement 7:getAndIncrement 4:getAndIncrement
      5:getAndIncrement 2:getAndIncrement 0:getAndIncrement 3:getAndIncrement 6:getAndIncrement
sequences:
  new: [[8], [16]]
  calls: getAndIncrement
  count: 2
  length: 40
checks:
  safety:
    scenarios:
      - {new: [2], setup: ["", getAndIncrement], threads: [getAndIncrement, getAndIncrement], after: "2x{getAndIncrement}", sameRandom: true}
      - {new: [2], threads: ["2x{getAndIncrement}", "2x{getAndIncrement}"], after: "2x{getAndIncrement}", sameRandom: true, budget: 10_000}
      - {new: [4], threads: [getAndIncrement, getAndIncrement, getAndIncrement], after: "4x{getAndIncrement}", sameRandom: true}
      - {new: [4], threads: ["2x{getAndIncrement}", "2x{getAndIncrement}"], after: "4x{getAndIncrement}"}
      - {new: [4], setup: getAndIncrement, threads: [getAndIncrement, getAndIncrement, getAndIncrement], after: "4x{getAndIncrement}"}
      - {new: [4], threads: [getAndIncrement, getAndIncrement, getAndIncrement, getAndIncrement], after: "4x{getAndIncrement}"}
      - {new: [8], threads: [getAndIncrement, "2x{getAndIncrement}", "2x{getAndIncrement}"], after: "3x{getAndIncrement}"}
      # One call is overtaken again and again, by calls that end where it does.
      - {new: [2], threads: [getAndIncrement, "12x{getAndIncrement}"], after: "2x{getAndIncrement}", budget: 20_000}
      - {new: [4], threads: ["3x{getAndIncrement}", "3x{getAndIncrement}", "3x{getAndIncrement}", "3x{getAndIncrement}"], after: "4x{getAndIncrement}", sample: true}
      - new: [8]
        threads: ["2x{getAndIncrement}", getAndIncrement, getAndIncrement, getAndIncrement, getAndIncrement]
        after: 8x{getAndIncrement}
        sample: true
  lock-free: ~
  spreads:
    property: at-most
    measure: hottest-location
    # One shared counter or lock gives 128.
    bound: 126
    promise: no one location is written by nearly all calls
    scenarios:
      - new: [8]
        threads:
          - 16x{getAndIncrement}
          - 16x{getAndIncrement}
          - 16x{getAndIncrement}
          - 16x{getAndIncrement}
          - 16x{getAndIncrement}
          - 16x{getAndIncrement}
          - 16x{getAndIncrement}
          - 16x{getAndIncrement}
stress:
  - {new: [4], threads: [getAndIncrement getAndIncrement, getAndIncrement getAndIncrement], after: getAndIncrement}
workload:
  new: [8]
