package dev.weft.simcore.pipeline;

/** An entry of a thread's load or store queue. */
final class Access {
  /** See {@link IssueQueue#progressOf}. */
  final Tag progress = new Tag(0);

  /** The sequence number of its instruction. */
  long sequence;

  long address;

  /** 0 until a store has its address, or a load its value. */
  int size;

  // The positions in its thread's load and store queues that were next when it was dispatched.
  long loadPosition;
  long storePosition;

  /** The position of the store that a load took its value from, or {@link Uop#NONE}. */
  long forwardedFrom;

  int storeSet;
  long previousInStoreSet;
  long addressedAt;
  long translatedAt;

  // For a store that a load has passed: that load.
  long violatorSequence;
  long violatorAge;

  boolean isResolved() {
    return size != 0;
  }

  boolean overlaps(long otherAddress, int otherSize) {
    long offset = otherAddress - address;
    return offset > -otherSize && offset < size && isResolved();
  }
}
