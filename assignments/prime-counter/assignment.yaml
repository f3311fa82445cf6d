formatVersion: 1
title: Counting primes with a balanced load
family: parallel
forbid: ["java.util.*#parallel*"]
driver:
  file: PrimeCountDriver.java
  methods: [countPrimes]
  names: {countPrimes: [count]}
constructor: {parameters: [threads]}
operations:
  countPrimes: {parameters: [number]}
  countUnchecked: {parameters: [number], shown: "countPrimes({1})"}
demands: [balanced, short-span]
examples:
  there is no prime below 2: {new: [2], calls: countPrimes(0) countPrimes(1)}
  the limit itself counts: {new: [2], calls: countPrimes(2..13)}
  one thread: {new: [1], calls: countPrimes(30)}
  more threads than numbers: {new: [8], calls: countPrimes(5)}
  a longer range: {new: [3], calls: countPrimes(100) countPrimes(101) countPrimes(131)}
checks:
  safety:
    scenarios:
      - {new: [2], threads: [countPrimes(4)], budget: 10_000}
      - {new: [3], threads: [countPrimes(6)], budget: 8_000}
      - {new: [2], threads: [countPrimes(18) countPrimes(3)], sample: true, budget: 4_000}
      - {new: [3], threads: [countPrimes(40)], sample: true, budget: 4_000}
  balanced:
    property: parallel
    promise: the costly numbers are spread over the threads
    bound: 3.2
    scenarios:
      - {new: [8], threads: [countPrimes(400)]}
  short-span:
    property: at-most
    measure: span
    promise: the threads share the tests, so that the count ends sooner than on one thread
    bound: 600_000
    scenarios:
      - {new: [8], threads: [countPrimes(400)]}
workload:
  new: [1]
  rounds: [countUnchecked(800)]
