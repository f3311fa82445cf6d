package lockmark.machine.run;

/**
 * How finely a machine schedules.
 *
 * @param pausesHolders whether a thread can be stopped just before it releases a lock. Only a check
 *     of progress needs that: to others, a lock that is held and one that is about to be taken
 *     differ in nothing but how long they wait.
 * @param landsStoresOnReturn whether a call returns only once its delayed stores can be seen
 * @param notesWaits whether {@link Strand#hasWaited} is kept
 * @param maximalRandom whether random numbers are as large as they may be
 */
public record Settings(
    boolean pausesHolders,
    boolean landsStoresOnReturn,
    boolean notesWaits,
    boolean maximalRandom) {}
