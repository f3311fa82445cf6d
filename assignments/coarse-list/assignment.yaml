formatVersion: 1
title: A list set under one lock
family: set
mayUse: monitors
allow: [java.util.concurrent.locks.ReentrantReadWriteLock]
forbid: [collections]
