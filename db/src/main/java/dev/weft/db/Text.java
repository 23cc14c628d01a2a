package dev.weft.db;

/** Postgres text cannot hold a zero character, which a name or a guest's message may. */
final class Text {
  private Text() {}

  static String storable(String text) {
    return text.replace('\0', '\uFFFD');
  }
}
