package dev.weft.simcore.pipeline;

import dev.weft.simcore.setting.Setting;
import java.util.List;

/** The settings of the pipeline and its queues. */
public final class CoreSettings {
  /** The most threads that a core runs. */
  public static final int MOST_THREADS = 8;

  public static final Setting WIDTH =
      Setting.count(
          "width",
          8,
          1,
          32,
          "instructions",
          "Instructions fetched, dispatched, issued and committed in a cycle.");
  static final Setting FETCH_THREADS =
      Setting.count(
          "fetch.threads",
          2,
          1,
          MOST_THREADS,
          "threads",
          "Threads that share a cycle's fetch; each gets one cache line, up to a taken branch.");
  static final Setting FETCH_QUEUE =
      Setting.count(
          "fetch.queue",
          32,
          1,
          1024,
          "entries",
          "Size of the fetch queue. Each later front-end stage holds a further `width` instructions.");
  static final Setting FETCH_SHARED =
      Setting.flag(
          "fetch.shared",
          true,
          "Whether the threads share the fetch queue and front end, or each has its own.");
  public static final Setting DEPTH =
      Setting.count("frontend.depth", 4, 1, 64, "cycles", "Time from fetch to dispatch.");
  static final Setting DECODE_BUBBLE =
      Setting.count(
          "frontend.decodeBubble",
          2,
          0,
          64,
          "cycles",
          "Fetch cycles lost when a taken direct branch misses in the BTB and decode redirects.");
  static final Setting REDIRECT =
      Setting.count(
          "squash.redirect",
          1,
          0,
          64,
          "cycles",
          "Time from a squash to the first fetch on the right path.");
  static final Setting SQUASH_WIDTH =
      Setting.count(
          "squash.width",
          0,
          0,
          64,
          "instructions",
          "ROB entries that a squash removes in a cycle, while its thread cannot dispatch; 0 is all at once.");
  public static final Setting VIOLATION_WIDTH =
      Setting.count(
          "squash.violationWidth",
          0,
          0,
          64,
          "instructions",
          "The same after a load has passed a store, for which there is no copy of the map; 0 is as after a branch.");
  public static final Setting ROB =
      Setting.count("rob.entries", 256, 1, 4096, "entries", "Size of the reorder buffer.");
  static final Setting ROB_SHARED =
      Setting.flag(
          "rob.shared", true, "Whether the threads share one reorder buffer, or each has its own.");
  public static final Setting ISSUE_QUEUE =
      Setting.count(
          "iq.entries",
          80,
          1,
          4096,
          "entries",
          "Size of the issue queue, which all threads and instruction classes share.");
  public static final Setting READ_STAGES =
      Setting.count(
          "registers.readStages",
          1,
          0,
          16,
          "cycles",
          "Register-read stages between issue and execution.");
  static final Setting LSQ =
      Setting.count("lsq.entries", 64, 2, 4096, "entries", "Size of the load/store queue.");
  static final Setting LSQ_SHARED =
      Setting.flag(
          "lsq.shared",
          true,
          "Whether the threads share one load/store queue, or each has its own.");
  static final Setting LSQ_STORE_PERCENT =
      Setting.count(
          "lsq.storePercent",
          0,
          0,
          99,
          "percent",
          "Part of the load/store queue that holds stores, the rest holding loads; 0 lets any entry hold either.");
  static final Setting ORDERING =
      Setting.choice(
          "lsq.ordering",
          List.of("conservative", "store-sets"),
          "Whether a load waits for every older store's address, or only for the stores predicted to alias it.");
  static final Setting EARLY_STORE_ADDRESS =
      Setting.flag(
          "lsq.earlyStoreAddress",
          true,
          "Whether a store issues as soon as its address operand is ready, and waits for its data in the load/store queue.");
  static final Setting STORE_SETS =
      Setting.count(
              "storeSets.entries", 1024, 1, 1 << 16, "entries", "Size of both store-set tables.")
          .inPowersOfTwo();
  static final Setting STORE_SET_LIFETIME =
      Setting.count(
          "storeSets.clearPeriod",
          250_000,
          100,
          1_000_000_000,
          "accesses",
          "Loads and stores dispatched between clearings of the store sets.");
  static final Setting STORE_PORTS =
      Setting.count("writeBuffer.ports", 4, 1, 32, "stores", "Stores that can commit in a cycle.");

  static final Setting COMMIT_ORDER =
      Setting.choice(
          "commit.order",
          List.of("least-recent", "rotating"),
          "Which thread commits first: the one that did least recently, or the cycle number modulo the threads.");
  static final Setting PERFECT_PREDICTION =
      Setting.flag(
          "branch.perfect", false, "Whether fetch always knows the right direction and target.");
  static final Setting IQ_HOLDS_LOADS =
      Setting.flag(
          "iq.holdsLoads",
          false,
          "Whether a load keeps its issue-queue entry until its data arrives.");
  static final Setting LSQ_HOLDS_WRITES =
      Setting.flag(
          "lsq.holdsBufferedStores",
          false,
          "Whether a committed store keeps its load/store queue entry while it is in the write buffer.");
  static final Setting CHECK_BYTES =
      Setting.bytes(
              "lsq.checkBytes",
              1,
              1,
              64,
              "Granularity at which a store looks for younger loads that have passed it. Above 1, neighbours are taken for violations.")
          .inPowersOfTwo();

  public static final List<Setting> ALL =
      List.of(
          WIDTH,
          FETCH_THREADS,
          FETCH_QUEUE,
          FETCH_SHARED,
          DEPTH,
          DECODE_BUBBLE,
          REDIRECT,
          SQUASH_WIDTH,
          VIOLATION_WIDTH,
          ROB,
          ROB_SHARED,
          ISSUE_QUEUE,
          IQ_HOLDS_LOADS,
          READ_STAGES,
          LSQ,
          LSQ_SHARED,
          LSQ_STORE_PERCENT,
          ORDERING,
          EARLY_STORE_ADDRESS,
          LSQ_HOLDS_WRITES,
          CHECK_BYTES,
          STORE_SETS,
          STORE_SET_LIFETIME,
          STORE_PORTS,
          COMMIT_ORDER,
          PERFECT_PREDICTION);

  private CoreSettings() {}
}
