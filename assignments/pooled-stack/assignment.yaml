formatVersion: 1
title: A lock-free stack that reuses its nodes
family: stack
mayUse: atomics
forbid: [collections]
# Hazard pointers need a slot for each thread.
constructor: {takesThreads: true, optional: true}
notChecked: The nodes are really reused, and are not arrays or objects of the JDK, whose making is not counted.
demands: [lock-free, reuses-nodes]
