package dev.weft.cli.console;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows how many jobs are done: as a bar on a terminal, and as an occasional line in a log. */
public final class JobProgress implements AutoCloseable {
  private static final int WIDTH = 79;
  private static final long LOG_PERIOD = TimeUnit.SECONDS.toNanos(15);

  private final PrintWriter err;
  private final @Nullable ProgressBar bar;
  private long lastLogged = System.nanoTime();

  public JobProgress(PrintWriter err) {
    this.err = err;
    // Java cannot tell whether standard error alone is a terminal, so the launcher says.
    this.bar = Boolean.getBoolean("weft.terminal") ? barOn(err) : null;
  }

  public void update(long done, long total) {
    if (bar != null) {
      bar.maxHint(total).stepTo(done);
    } else if (System.nanoTime() - lastLogged >= LOG_PERIOD) {
      lastLogged = System.nanoTime();
      err.println(done + " of " + total + " jobs done");
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      draw(err, " ".repeat(WIDTH) + "\r");
    }
  }

  private static ProgressBar barOn(PrintWriter err) {
    return ProgressBar.builder()
        .setTaskName("Jobs")
        .setStyle(ProgressBarStyle.ASCII)
        .hideEta()
        .continuousUpdate()
        .setConsumer(new DelegatingProgressBarConsumer(line -> draw(err, line), WIDTH))
        .build();
  }

  private static void draw(PrintWriter err, String line) {
    err.print("\r" + line);
    err.flush();
  }
}
