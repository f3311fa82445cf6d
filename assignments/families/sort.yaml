# Sorts of an int array, in place. Every length here is a power of two, which a sorting network may rely on.
family: parallel
forbid: ["java.util.*#parallel*"]
driver:
  file: SortDriver.java
  methods: [sort]
  names: {sort: [parallelSort, mergeSort]}
constructor: {parameters: [threads, cutoff]}
operations:
  sort: {parameters: [number], shown: "sort(an array of {1})"}
  sortDescending: {parameters: [number], shown: "sort(an array of {1} in descending order)"}
  sortRepeats: {parameters: [number], shown: "sort(an array of {1} with repeats)"}
  sortBits: {parameters: [number, number], shown: "sort(an array of {1} zeros and ones)"}
  sortSkewed: {parameters: [number], shown: "sort(an array of {1} skewed values)"}
  sortRising: {parameters: [number], shown: "sort(an array of {1}, nearly sorted)"}
  prepare: {parameters: [number], shown: "[makes an array of {1} numbers]"}
  sortPrepared: {shown: "sort(array)"}
checks:
  safety:
    longestInput: 16_384
examples:
  one value and two: {new: [2, 1], calls: "sort(1) sortBits(2, 0..3)"}
  one thread: {new: [1, 2], calls: sort(16)}
  an array below the cut-off: {new: [4, 32], calls: sort(16) sortDescending(8)}
  more threads than values: {new: [8, 1], calls: sort(4) sortDescending(4)}
  threads that do not divide the length: {new: [3, 3], calls: sort(8|16|64) sortDescending(32)}
  repeats, and the least and greatest int: {new: [4, 2], calls: "sortRepeats(8|32) sortBits(16, 0|65535)"}
