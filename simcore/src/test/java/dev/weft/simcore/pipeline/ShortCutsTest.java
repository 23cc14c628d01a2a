package dev.weft.simcore.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import dev.weft.simcore.testing.Bench;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A core that nothing watches against one that goes the general way, with real registers. */
class ShortCutsTest {
  private static final byte[] PROGRAM = Bench.stress(300);

  @ParameterizedTest
  @CsvSource({
    "1, icount, ''",
    "1, icount, registers.eachRename=1",
    "1, icount, lsq.ordering=conservative lsq.earlyStoreAddress=true",
    "2, flush, registers.eachRename=12",
    "3, dcra, registers.eachRename=24 lsq.entries=8",
    "4, arpa, width=2"
  })
  void theyChangeNoCounter(int threads, String policy, String changes) {
    Bench bench = Bench.of("gem5-o3", changes).under(policy);
    Core plain = core(bench.configuration().seams(threads));
    Core watched = core(bench.configuration().seams(threads).withMonitor(core -> new Monitor() {}));

    assertThat(plain.structures.escort).isNull();
    assertThat(watched.structures.escort).isNotNull();
    assertThat(run(plain)).isEqualTo(run(watched));
  }

  @Test
  void aRenamerIsUsedUnlessItSaysThatItIsConventional() {
    Seams seams = Bench.of("").configuration().seams(1);
    long[] renamed = {0};
    Core core = core(seams.withRenamer(access -> counting(seams.renamer().apply(access), renamed)));

    assertThat(run(core)).isEqualTo(run(core(seams)));
    assertThat(renamed[0]).isGreaterThan(core.committed(0));
  }

  /** A renamer that is no monitor, and counts the instructions that it passes on. */
  private static Renamer counting(Renamer file, long[] renamed) {
    return (Renamer)
        Proxy.newProxyInstance(
            Renamer.class.getClassLoader(),
            new Class<?>[] {Renamer.class},
            (proxy, method, arguments) -> {
              renamed[0] += method.getName().equals("rename") ? 1 : 0;
              return method.getName().equals("isConventional")
                  ? false
                  : method.invoke(file, arguments);
            });
  }

  private static Core core(Seams seams) {
    return new Core(
        seams,
        Stream.generate(() -> GuestProcess.start(Launch.of(PROGRAM)))
            .limit(seams.capacity().threads())
            .toList());
  }

  /** Each thread leaves as it exits, which hands its registers to the rest. */
  private static List<? extends Map<String, Long>> run(Core core) {
    ThreadContext[] threads = core.structures.threads;
    while (!Stream.of(threads).allMatch(thread -> thread.left)) {
      core.run(Long.MAX_VALUE);
      Stream.of(threads)
          .filter(thread -> thread.isHeld() && !thread.left)
          .forEach(thread -> core.remove(thread.id));
    }
    return IntStream.range(0, threads.length).mapToObj(core::counters).toList();
  }
}
