# A search reads a link on every level, so these scenarios offer fewer choices than a plain list's.
# Each set-up has random numbers of its own: repeating one gives nodes of other heights.
family: set
constructor: {spare: 8}
checks:
  safety:
    scenarios:
      - {threads: [add(1), contains(1) remove(1)], after: contains(1), budget: 15_000}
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
    promise: a search takes an expected number of steps that is logarithmic in the size of the set
    scenarios:
      # Only searches are counted: the fixed cost of an update would hide a linear search.
      # The removals all miss, and must leave the upper levels as they are.
      - {setup: "add(2..80/2) remove(1..79/2)", threads: ["contains(8) contains(20) contains(32) contains(44) contains(56) contains(68) contains(80)"]}
      - {setup: "add(2..1280/2) remove(1..1279/2)", threads: ["contains(128) contains(320) contains(512) contains(704) contains(896) contains(1088) contains(1280)"]}
  wait-free-contains:
    promise: contains never waits for another thread
    scenarios:
      - {setup: [add(1), add(1..2)], threads: [contains(1..2), add(2)|remove(1)], budget: 15_000}
      - {threads: [contains(1), add(1)], budget: 15_000}
  apart:
    scenarios:
      # Two tall nodes can be neighbours on a high level, so any one pair will do.
      - {setup: add(10..640/10), threads: [add(35), add(605)]}
      - {setup: add(10..640/10), threads: [add(595), add(45)]}
      - {setup: add(10..640/10), threads: [add(55), add(585)]}
      - {setup: add(10..640/10), threads: [add(575), add(65)]}
  separate-updates:
    property: overlap
    promise: a paused update does not hold up one far away
    scenarios:
      - {group: add, setup: add(10..640/10), threads: [add(595), add(45)]}
      - {group: add, setup: add(10..640/10), threads: [add(35), add(605)]}
      - {group: add, setup: add(10..640/10), threads: [add(575), add(65)]}
      - {group: add, setup: add(10..640/10), threads: [add(55), add(585)]}
      - {group: remove, setup: add(10..640/10), threads: [remove(600), remove(40)]}
      - {group: remove, setup: add(10..640/10), threads: [remove(30), remove(610)]}
      - {group: remove, setup: add(10..640/10), threads: [remove(580), remove(60)]}
      - {group: remove, setup: add(10..640/10), threads: [remove(50), remove(590)]}
