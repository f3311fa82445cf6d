formatVersion: 1
title: A reentrant lock
family: reentrant-mutex
mayUse: monitors
forbid: [java.util.concurrent.locks.ReentrantLock]
