package dev.weft.simcore.pipeline;

import org.jspecify.annotations.Nullable;

/** An order of threads in which the one served least recently comes first, so that none starves. */
final class Arbiter {
  private Seat first;
  private Seat last;

  /** One thread's place, in a ring. */
  static final class Seat {
    final ThreadContext thread;
    Seat next = this;
    private Seat previous = this;

    private Seat(ThreadContext thread) {
      this.thread = thread;
    }
  }

  Arbiter(ThreadContext[] threads) {
    first = new Seat(threads[0]);
    last = first;
    for (int id = 1; id < threads.length; id++) {
      append(new Seat(threads[id]));
    }
  }

  /** The thread, if it has no other to take turns with. */
  @Nullable ThreadContext only() {
    return first == last ? first.thread : null;
  }

  Seat first() {
    return first;
  }

  /** Who is last before anyone is served, which is where a round of asking ends. */
  Seat last() {
    return last;
  }

  /** This changes {@code served.next}. */
  void moveToBack(Seat served) {
    if (served == last) {
      return;
    }
    if (served == first) {
      first = served.next;
      last = served;
    } else {
      served.previous.next = served.next;
      served.next.previous = served.previous;
      append(served);
    }
  }

  /** Turns the ring until a thread is first. */
  void rotateTo(int thread) {
    while (first.thread.id != thread) {
      moveToBack(first);
    }
  }

  private void append(Seat seat) {
    seat.previous = last;
    seat.next = first;
    last.next = seat;
    first.previous = seat;
    last = seat;
  }
}
