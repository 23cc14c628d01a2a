package dev.weft.simcore.pipeline;

import org.jspecify.annotations.Nullable;

/**
 * The name of one value, by which its consumers wait for it. It carries the value once ready. A
 * renamer may extend it with what it knows of the value.
 */
public class Tag {
  /** The tag of x0 and of every absent operand. It reads as zero and is never written. */
  public static final Tag ZERO = new Tag(0);

  private static final long PENDING = -1;

  private final int number;
  private int place;
  private long value;

  /** The first cycle in which a consumer can issue. */
  private long readyAt;

  /** Youngest first, but for those that began to wait after dispatch. */
  private @Nullable Wait firstWaiter;

  /** One of the things that an instruction can wait for at a time: a place in a tag's list. */
  static final class Wait {
    private final Uop uop;
    private @Nullable Tag awaited;
    private @Nullable Wait next;

    Wait(Uop uop) {
      this.uop = uop;
    }

    /** Waits for the tag and gives 1, or gives 0 if that is ready. */
    int on(Tag tag) {
      if (tag.isReady()) {
        return 0;
      }
      awaited = tag;
      next = tag.firstWaiter;
      tag.firstWaiter = this;
      return 1;
    }

    void cancel() {
      if (awaited != null) {
        awaited.unlink(this);
        awaited = null;
      }
    }
  }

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

  /** Marks it as yet to be produced. */
  void expect() {
    readyAt = PENDING;
    firstWaiter = null;
  }

  /** Marks it ready from a cycle on, and lists the waiters that waited for nothing else. */
  void broadcast(long cycle, ReadyList ready) {
    readyAt = cycle;
    for (Wait wait = firstWaiter; wait != null; wait = wait.next) {
      wait.awaited = null;
      if (--wait.uop.waits == 0) {
        ready.add(wait.uop);
      }
    }
    firstWaiter = null;
  }

  private void unlink(Wait wait) {
    if (firstWaiter == wait) {
      firstWaiter = wait.next;
      return;
    }
    for (Wait before = firstWaiter; before != null; before = before.next) {
      if (before.next == wait) {
        before.next = wait.next;
        return;
      }
    }
  }
}
