# A search reads a link on every level, so these scenarios offer fewer choices than a plain list's.
# Each set-up has random numbers of its own: repeating one gives nodes of other heights.
family: set
constructor: {spare: 8}
checks:
  safety:
    scenarios:
      - {setup: ["", add(2)], threads: [add(1), add(1)|remove(1) contains(1)], after: contains(1..2) remove(1..2)}
      - {setup: [add(1), add(1..2)], threads: [remove(1), add(1)|remove(1) contains(1)], after: contains(1..2) remove(1..2)}
      - {setup: ["", add(3), add(0)], threads: [add(1), add(2)], after: contains(1..2) remove(1..2) contains(1..2), budget: 10_000}
      - {setup: [add(2), add(2), add(2)], threads: [remove(2), add(1|3)], after: contains(1..3) remove(1..3) add(1..3), budget: 15_000}
      - {setup: [add(1..2), add(1..2), add(1..3)], threads: [remove(1), remove(2)], after: contains(1..3) add(1..3), budget: 10_000}
      - setup: [add(2), add(1..3), add(0..4)]
        threads: ["4x{add(1..3)|remove(1..3)|contains(1..3)}", "4x{add(1..3)|remove(1..3)|contains(1..3)}", "4x{add(1..3)|remove(1..3)}"]
        after: contains(0..4) remove(0..4)
        sample: true
  logarithmic:
    property: sublinear
    measure: instructions
    promise: a call takes an expected number of steps that is logarithmic in the size of the set
    scenarios:
      - setup: add(1..40)
        threads:
          - >-
            contains(2) remove(2) add(2) contains(6) remove(6) add(6) contains(10) remove(10)
            add(10) contains(14) remove(14) add(14) contains(18) remove(18) add(18) contains(22)
            remove(22) add(22) contains(26) remove(26) add(26) contains(30) remove(30) add(30)
            contains(34) remove(34) add(34) contains(38) remove(38) add(38)
      - setup: add(1..640)
        threads:
          - >-
            contains(32) remove(32) add(32) contains(96) remove(96) add(96) contains(160)
            remove(160) add(160) contains(224) remove(224) add(224) contains(288) remove(288)
            add(288) contains(352) remove(352) add(352) contains(416) remove(416) add(416)
            contains(480) remove(480) add(480) contains(544) remove(544) add(544) contains(608)
            remove(608) add(608)
  wait-free-contains:
    promise: contains never waits for another thread
    scenarios:
      - {setup: [add(1), add(1..2)], threads: [contains(1..2), add(2)|remove(1)], budget: 15_000}
      - {threads: [contains(1), add(1)], budget: 15_000}
