package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.weft.cli.service.WeftProcess.Ended;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
  private final RunningService original = RunningService.shared();

  @TempDir Path home;

  @Test
  void aBackupOfARunningServiceRestoresUsersResultsFilesAndUnfinishedWork() throws IOException {
    Rest before = Team.create().member();
    String program = before.upload(Guest.SUM.binary());
    String argument = Specs.fresh();
    String finished = before.run(Specs.small(program, argument, "icount"));
    String running = before.occupySlot();
    Path backup = home.resolve("weft.zip");
    original.weft("", "backup", backup.toString());
    before.cancel(running);

    byte[] bytes = Files.readAllBytes(backup);
    Ended cutShort =
        restore(Files.write(home.resolve("half.zip"), Arrays.copyOf(bytes, bytes.length / 2)));
    Ended whole = restore(backup);
    Ended again = restore(backup);

    assertThat(cutShort.err()).contains("damaged, so nothing was restored");
    assertThat(whole.code()).as(whole.err()).isZero();
    assertThat(again.err()).contains("the database is in use");
    assertThat(Files.getPosixFilePermissions(backup))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    try (RunningService restored = new RunningService(home, WeftProcess.QUICK_START, 1)) {
      Rest after = new Rest(restored.url(), before.token());
      assertThat(after.experiment(finished)).isEqualTo(before.experiment(finished));
      assertThat(after.report(finished)).isEqualTo(before.report(finished));
      assertThat(after.jobs(finished)).isEqualTo(before.jobs(finished));
      assertThat(after.awaitFirstJob(running, Rest::isRunning).get("setbacks").asInt()).isZero();
      after.cancel(running);

      String wider = after.run(Specs.small(program, argument, "icount, round-robin"));
      assertThat(after.count(wider, "reused")).isEqualTo(after.count(finished, "total"));
    }
  }

  private Ended restore(Path file) throws IOException {
    return WeftProcess.run(home, WeftProcess.QUICK_START, "restore", file.toString());
  }
}
