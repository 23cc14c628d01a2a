package dev.weft.simcore.pipeline;

/** Something that can be true of a thread in a cycle. Unlike its {@link CycleUse}, several can. */
enum Condition {
  /** Its oldest instruction is a store that would hit, and the write buffer is full. */
  HIT_BLOCKED("hitStoreBlocked"),
  MISS_BLOCKED("missStoreBlocked"),
  /** The buffer has room, but not for this store. */
  STORE_REFUSED("storeRefused"),
  STORE_DEFERRED("storeDeferred"),
  /** Its cap, rather than an empty pool, kept it from renaming. */
  AT_REGISTER_CAP("atRegisterCap");

  final int bit = 1 << ordinal();

  private final String key;

  Condition(String key) {
    this.key = key;
  }

  String key() {
    return "cycles." + key;
  }
}
