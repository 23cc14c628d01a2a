package dev.weft.api.chores;

import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Works on several experiments at once, so that a large one does not hold up a small one. */
public final class Lanes {
  /** The most that are worked on at a time. */
  public static final int COUNT = 4;

  private static final Logger LOG = LoggerFactory.getLogger(Lanes.class);

  private final Set<UUID> busy = ConcurrentHashMap.newKeySet();
  private final Executor threads =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "lane");
            thread.setDaemon(true);
            return thread;
          });
  private final Loop loop;

  /** The loop is woken whenever a lane has done its work. */
  public Lanes(Loop loop) {
    this.loop = loop;
  }

  /** Does nothing if the experiment is being worked on, or no lane is free. */
  public void offer(UUID experiment, Runnable work) {
    if (busy.size() < COUNT && busy.add(experiment)) {
      threads.execute(() -> run(experiment, work));
    }
  }

  private void run(UUID experiment, Runnable work) {
    try {
      work.run();
    } catch (RuntimeException e) {
      LOG.error("Failed on experiment {}, and will try again", experiment, e);
      return;
    } finally {
      busy.remove(experiment);
    }
    loop.wake();
  }
}
