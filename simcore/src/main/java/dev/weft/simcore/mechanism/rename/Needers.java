package dev.weft.simcore.mechanism.rename;

/**
 * The values of one class that are waiting for a first-level register, oldest first. One may take a
 * register only if that leaves one for each that is older, which is LAER's guard against deadlock.
 */
final class Needers {
  private final Line line = new Line();
  private long tickets;
  private long arrivals;
  private int size;

  /** The last that the free registers reached, when that was last asked. */
  private Line.Place boundary = line.end;

  private int upToBoundary;

  /** A value's place in the queue. */
  static final class Place extends Line.Place {
    private long ticket;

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
    place.number = ++arrivals;
    line.add(place);
    size++;
  }

  void remove(Place place) {
    if (place.isWaiting()) {
      upToBoundary -= place.number <= boundary.number ? 1 : 0;
      if (boundary == place) {
        boundary = place.older;
      }
      place.leave();
      size--;
    }
  }

  /** Whether there are more free registers than older needers. */
  boolean admits(Place place, int free) {
    if (free >= size) {
      return true;
    }
    for (; upToBoundary < free; upToBoundary++) {
      boundary = boundary.younger;
    }
    for (; upToBoundary > free; upToBoundary--) {
      boundary = boundary.older;
    }
    return boundary instanceof Place last && place.ticket <= last.ticket;
  }
}
