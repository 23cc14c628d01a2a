package dev.weft.api.chores;

import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.transaction.TransactionException;

/** Works on several experiments at once, so that a large one does not hold up a small one. */
public final class Lanes {
  /** The most that are worked on at a time. */
  public static final int COUNT = 4;

  /** More than one, since the heap may have been filled by something else. */
  private static final int ATTEMPTS = 3;

  private static final Logger LOG = LoggerFactory.getLogger(Lanes.class);

  private final Set<UUID> busy = ConcurrentHashMap.newKeySet();
  private final Map<UUID, Integer> failures = new ConcurrentHashMap<>();
  private final Executor threads =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "lane");
            thread.setDaemon(true);
            return thread;
          });
  private final Runnable afterwards;

  /** Takes what to do whenever a lane has done its work. */
  public Lanes(Runnable afterwards) {
    this.afterwards = afterwards;
  }

  /**
   * Does nothing if the experiment is being worked on, or no lane is free.
   *
   * @param giveUp is told the cause if the work has kept failing, with the database up
   */
  public void offer(UUID experiment, Runnable work, Consumer<Throwable> giveUp) {
    if (busy.size() < COUNT && busy.add(experiment)) {
      threads.execute(() -> run(experiment, work, giveUp));
    }
  }

  private void run(UUID experiment, Runnable work, Consumer<Throwable> giveUp) {
    try {
      work.run();
      failures.remove(experiment);
    } catch (RuntimeException | OutOfMemoryError e) {
      LOG.error("Failed on experiment {}", experiment, e);
      if (!isOutage(e) && failures.merge(experiment, 1, Integer::sum) >= ATTEMPTS) {
        giveUp.accept(e);
        failures.remove(experiment);
      }
      return;
    } finally {
      busy.remove(experiment);
    }
    afterwards.run();
  }

  private static boolean isOutage(Throwable failure) {
    return failure instanceof DataAccessResourceFailureException
        || failure instanceof TransientDataAccessException
        || failure instanceof TransactionException;
  }
}
