package dev.weft.api.experiments;

import dev.weft.api.access.Caller;
import dev.weft.api.chores.Loop;
import dev.weft.db.Page;
import dev.weft.db.experiments.Heading;
import dev.weft.db.experiments.Selection;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

/** The open event streams. One query a second serves them all, whichever API made the changes. */
@Component
final class Watchers extends Loop {
  /** Also bounds how long a stream outlives its token or its user's membership. */
  private static final Duration LIFE = Duration.ofMinutes(5);

  /** Keeps proxies from closing a quiet stream. */
  private static final Duration LONGEST_SILENCE = Duration.ofSeconds(15);

  private final Set<Watcher> watchers = ConcurrentHashMap.newKeySet();
  private final Experiments experiments;

  Watchers(Experiments experiments) {
    super(Duration.ofSeconds(1));
    this.experiments = experiments;
  }

  SseEmitter add(Caller caller, Heading heading) {
    Watcher watcher = new Watcher(caller, heading.id());
    if (watcher.show(heading)) {
      watchers.add(watcher);
    }
    return watcher.stream;
  }

  @Override
  protected void turn() {
    List<Watcher> present = List.copyOf(watchers);
    if (present.isEmpty()) {
      return;
    }
    List<UUID> ids = present.stream().map(watcher -> watcher.experiment).distinct().toList();
    Map<UUID, Heading> headings =
        experiments.list(Selection.all().ids(ids), new Page.Request(0, ids.size())).items().stream()
            .collect(Collectors.toMap(Heading::id, heading -> heading));
    present.stream()
        .filter(watcher -> !watcher.show(headings.get(watcher.experiment)))
        .forEach(watchers::remove);
  }

  /** An open stream would hold up the web server's shutdown. */
  @Override
  public void stop() {
    super.stop();
    watchers.forEach(watcher -> watcher.stream.complete());
  }

  private static final class Watcher {
    final SseEmitter stream = new SseEmitter(0L);
    final UUID experiment;

    private final Caller caller;
    private final Instant end = Instant.now().plus(LIFE);
    private Instant repeatAt = Instant.MIN;
    private @Nullable Experiment shown;

    Watcher(Caller caller, UUID experiment) {
      this.caller = caller;
      this.experiment = experiment;
    }

    /** Tells whether the stream is still open. */
    boolean show(@Nullable Heading heading) {
      if (heading != null && caller.sees(heading.groupName(), heading.published())) {
        try {
          send(Experiment.of(heading));
        } catch (IOException | IllegalStateException clientLeft) {
          return false;
        }
        if (heading.finishedAt() == null && Instant.now().isBefore(end)) {
          return true;
        }
      }
      stream.complete();
      return false;
    }

    private void send(Experiment now) throws IOException {
      if (!now.equals(shown) || Instant.now().isAfter(repeatAt)) {
        stream.send(now, MediaType.APPLICATION_JSON);
        shown = now;
        repeatAt = Instant.now().plus(LONGEST_SILENCE);
      }
    }
  }
}
