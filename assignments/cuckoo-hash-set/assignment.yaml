formatVersion: 1
title: A concurrent cuckoo hash set
family: hash-set
mayUse: monitors
allow: [java.util.concurrent.locks.ReentrantReadWriteLock, java.util.concurrent.atomic.LongAdder]
demands: [resizes, few-probes, moves]
budgetFactor: 0.6
checks:
  few-probes:
    property: sublinear
    measure: instructions
    promise: a search stays short even if the hash codes agree in their low bits
    scenarios:
      # Only keys that are absent, since a miss looks at every item that could be it.
      - new: [4]
        setup: add(256|512|768|1024|1280|1536|1792|2048|2304|2560|2816|3072)
        threads: [contains(0) contains(-256) contains(-768) contains(51200) contains(65536)]
      - new: [4]
        setup: >-
          add(256|512|768|1024|1280|1536|1792|2048|2304|2560|2816|3072|3328|3584|3840|4096)
          add(4352|4608|4864|5120|5376|5632|5888|6144|6400|6656|6912|7168|7424|7680|7936|8192)
          add(8448|8704|8960|9216|9472|9728|9984|10240|10496|10752|11008|11264|11520|11776|12032|12288)
          add(12544|12800|13056|13312|13568|13824|14080|14336|14592|14848|15104|15360|15616|15872|16128|16384)
          add(16640|16896|17152|17408|17664|17920|18176|18432|18688|18944|19200|19456|19712|19968|20224|20480)
          add(20736|20992|21248|21504|21760|22016|22272|22528|22784|23040|23296|23552|23808|24064|24320|24576)
          add(24832|25088|25344|25600|25856|26112|26368|26624|26880|27136|27392|27648|27904|28160|28416|28672)
          add(28928|29184|29440|29696|29952|30208|30464|30720|30976|31232|31488|31744|32000|32256|32512|32768)
          add(33024|33280|33536|33792|34048|34304|34560|34816|35072|35328|35584|35840|36096|36352|36608|36864)
          add(37120|37376|37632|37888|38144|38400|38656|38912|39168|39424|39680|39936|40192|40448|40704|40960)
          add(41216|41472|41728|41984|42240|42496|42752|43008|43264|43520|43776|44032|44288|44544|44800|45056)
          add(45312|45568|45824|46080|46336|46592|46848|47104|47360|47616|47872|48128|48384|48640|48896|49152)
        threads: [contains(0) contains(-256) contains(-768) contains(51200) contains(65536)]
  moves:
    property: safety
    promise: results stay right while items move between their places
    scenarios:
      # The hash functions are the submission's own, so thread 0 adds enough to move items under any.
      - new: [2]
        setup: add(4|8|-3|13)
        threads:
          - add(12) add(-8) add(21) add(16) add(5) add(-19) add(24) add(29) add(-4) add(37)
          - contains(4|8|-3|13|12|-8|21|16)|add(4|8|-3|13)
        budget: 60_000
      - new: [2]
        setup: add(4|8|-3|13)
        threads: [add(12) add(-8) add(21) add(16) add(5) add(-19), remove(4|8|-3|13|12|-8)]
        after: contains(4|8|-3|13|12|-8|21|16|5|-19)
        budget: 60_000
      - new: [2]
        setup: add(4|8|-3|13)
        threads: [add(12) add(-8) add(21), add(16) add(5) add(12)]
        after: remove(4|8|-3|13|12|-8|21|16|5) contains(4|8|-3|13|12|-8|21|16|5)
        budget: 50_000
