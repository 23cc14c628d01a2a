package dev.weft.simcore.pipeline;

import org.jspecify.annotations.Nullable;

/**
 * The name of one value, by which its consumers wait for it. It carries the value once ready. A
 * renamer may extend it with what it knows of the value.
 */
public class Tag {
  /** The tag of x0 and of every absent operand. It reads as zero and is never written. */
  public static final Tag ZERO = new Tag(0);

  private static final long PENDING = Long.MIN_VALUE;

  private final int number;
  private int place;
  private long value;

  /**
   * The first cycle in which a consumer can issue. Until that is known, {@link #PENDING} plus the
   * least age of an instruction that has to wait.
   */
  private long readyAt;

  /** The instruction that last began to wait for it, which leads to the others. */
  private @Nullable Uop firstWaiter;

  /** A ready tag. Traces tell a core's tags apart by their numbers. */
  public Tag(int number) {
    this.number = number;
  }

  /** A ready tag that is a physical register, and has its {@link #place} for a number. */
  public static Tag ofRegister(int place) {
    Tag tag = new Tag(place);
    tag.place = place;
    return tag;
  }

  /** The register that holds its value, as {@link RegisterFiles} numbers them. */
  public final int place() {
    return place;
  }

  protected final void setPlace(int place) {
    this.place = place;
  }

  public final int number() {
    return number;
  }

  public final long value() {
    return value;
  }

  public final void setValue(long value) {
    this.value = value;
  }

  public final boolean isReady() {
    return readyAt >= 0;
  }

  /** Whether a consumer can issue in a cycle. */
  public final boolean isReadyBy(long cycle) {
    return (readyAt | cycle - readyAt) >= 0;
  }

  /** Whether it has been pending ever since an instruction was dispatched. */
  boolean holdsUp(Uop uop) {
    return readyAt <= PENDING + uop.age;
  }

  /** Marks it as yet to be produced, for the instructions from an age on. */
  void expect(long age) {
    readyAt = PENDING + age;
    firstWaiter = null;
  }

  void addWaiter(Uop uop) {
    uop.awaited = this;
    uop.nextInLine = firstWaiter;
    firstWaiter = uop;
  }

  /** Marks it ready from a cycle on, and gives the first waiter, which leads to the others. */
  @Nullable Uop broadcast(long cycle) {
    Uop first = firstWaiter;
    readyAt = cycle;
    firstWaiter = null;
    return first;
  }

  void removeWaiter(Uop uop) {
    uop.awaited = null;
    if (firstWaiter == uop) {
      firstWaiter = uop.nextInLine;
      return;
    }
    for (Uop before = firstWaiter; before != null; before = before.nextInLine) {
      if (before.nextInLine == uop) {
        before.nextInLine = uop.nextInLine;
        return;
      }
    }
  }
}
