package dev.weft.simcore.mechanism.rename;

/**
 * The values of one class that are waiting for a first-level register, oldest first. One may take a
 * register only if that leaves one for each that is older, which is LAER's guard against deadlock.
 */
final class Needers {
  private final Place anchor = new Place();
  private long tickets;
  private int size;

  /** The greatest ticket that {@link #admittedWith} free registers admit. */
  private long lastAdmitted;

  private int admittedWith = -1;

  /** A value's place in the queue. */
  static final class Place {
    private Place older = this;
    private Place younger = this;
    private long ticket;

    boolean isWaiting() {
      return younger != this;
    }

    long ticket() {
      return ticket;
    }
  }

  /** A ticket for one needer, or for several that arrive together. */
  long nextTicket() {
    return ++tickets;
  }

  void add(Place place, long ticket) {
    place.ticket = ticket;
    place.older = anchor.older;
    place.younger = anchor;
    anchor.older.younger = place;
    anchor.older = place;
    size++;
    admittedWith = -1;
  }

  void remove(Place place) {
    if (place.isWaiting()) {
      place.older.younger = place.younger;
      place.younger.older = place.older;
      place.older = place;
      place.younger = place;
      size--;
      admittedWith = -1;
    }
  }

  /** Whether there are more free registers than older needers. */
  boolean admits(Place place, int free) {
    if (free >= size) {
      return true;
    }
    if (admittedWith != free) {
      Place last = anchor;
      for (int count = 0; count < free; count++) {
        last = last.younger;
      }
      lastAdmitted = last.ticket;
      admittedWith = free;
    }
    return place.ticket <= lastAdmitted;
  }
}
