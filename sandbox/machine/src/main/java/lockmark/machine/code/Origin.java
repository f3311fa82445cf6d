package lockmark.machine.code;

import org.jspecify.annotations.Nullable;

/**
 * All objects of one class that one line of the submission makes, and what has been learnt about
 * their slots. Each mask has a bit for each slot; the cells of an array share one.
 */
public final class Origin {
  public final @Nullable Insn site;
  public final Klass type;

  /** Slots that only count the rounds of a waiting loop. */
  public long counters;

  /** Slots that have been written after the object became shared. */
  public long written;

  /** Slots with a tolerated race, whose accesses are scheduling points. */
  public long racy;

  /** Those of them on which a course's own tests race, and which the program sees as volatile. */
  public long asVolatile;

  /** Those of them whose updates no other thread can come between. */
  public long unsplit;

  /** Slots that have only ever been added to, and those that have been read for their value. */
  public long statistics;

  public long read;

  /** Slots that have had an opaque or acquiring read. */
  public long weaklyRead;

  /** A number for this origin among those of its machine. */
  public final int number;

  Origin(@Nullable Insn site, Klass type, int number) {
    this.number = number;
    this.site = site;
    this.type = type;
  }

  public long bit(int slot) {
    return type.component != null ? 1 : 1L << Math.min(slot, 63);
  }
}
