formatVersion: 1
title: A lock-free stack that reuses its nodes
family: stack
mayUse: atomics
# Hazard pointers need a slot for each thread.
constructor: {takesThreads: true, optional: true}
demands: [lock-free, reuses-nodes]
