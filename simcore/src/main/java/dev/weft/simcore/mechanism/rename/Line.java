package dev.weft.simcore.mechanism.rename;

/** Things that wait in the order in which they came. Any can leave at once, wherever it stands. */
final class Line {
  /** Stands before the first and after the last. */
  final Place end = new Place();

  /** What stands in a line, in one at a time. */
  static class Place {
    Place older = this;
    Place younger = this;

    /** Never falls along the line. */
    long number;

    final boolean isWaiting() {
      return younger != this;
    }

    /** Does nothing to one that is in no line. */
    final void leave() {
      older.younger = younger;
      younger.older = older;
      older = this;
      younger = this;
    }
  }

  boolean isEmpty() {
    return !end.isWaiting();
  }

  Place first() {
    return end.younger;
  }

  Place last() {
    return end.older;
  }

  void add(Place place) {
    place.older = end.older;
    place.younger = end;
    end.older.younger = place;
    end.older = place;
  }
}
