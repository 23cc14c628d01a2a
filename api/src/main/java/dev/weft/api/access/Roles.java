package dev.weft.api.access;

/** What a token makes its bearer. */
public final class Roles {
  public static final String WORKER = "WORKER";
  static final String ADMIN = "ADMIN";

  private Roles() {}
}
