package dev.weft.experiment.job;

import dev.weft.simcore.emulator.GuestFault;
import dev.weft.simcore.emulator.Hart;
import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.sampling.Phases;
import dev.weft.simcore.sampling.Profiler;
import dev.weft.simcore.sampling.SimPoints;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Carries out a {@link ProfileJob}. */
final class Profiling {
  private Profiling() {}

  static Profile run(ProfileJob job, Guests guests) throws IOException {
    JobFailure.requireVersion(job.version(), Profiler.VERSION);
    GuestProcess process = guests.start(job.workload());
    Hart hart = process.hart();
    try {
      if (job.interval() == 0) {
        return profile(process, whole(job, guests, hart), null);
      }
      SimPoints.Clustering clustering = sampled(job, guests, hart);
      List<Profile.Region> regions =
          clustering.points().stream()
              .map(point -> new Profile.Region(point.start(), point.length(), point.weight()))
              .toList();
      return profile(process, regions, clustering.phases());
    } catch (GuestFault fault) {
      throw new JobFailure(fault.getMessage() + KeptOutput.lastWords(process));
    }
  }

  private static Profile profile(
      GuestProcess ended, List<Profile.Region> regions, @Nullable Phases phases) {
    return new Profile(
        ended.hart().instructions(),
        regions,
        ended.hart().exitCode(),
        KeptOutput.of(ended.stdout(), ended.stdoutLength()),
        KeptOutput.of(ended.stderr(), ended.stderrLength()),
        ended.unsupportedSystemCalls(),
        phases);
  }

  private static List<Profile.Region> whole(ProfileJob job, Guests guests, Hart hart) {
    guests.runUntil(hart, job.maxInstructions(), hart::run);
    requireExit(job, hart);
    return job.imported() == null
        ? List.of(new Profile.Region(0, hart.instructions(), 1))
        : job.imported().stream().map(region -> within(region, hart)).toList();
  }

  /** The program's last interval may be partial, but none can lie beyond it. */
  private static Profile.Region within(Profile.Region region, Hart hart) {
    long left = hart.instructions() - region.start();
    if (left <= 0) {
      throw new JobFailure(
          String.format(
              Locale.ROOT,
              "its .simpoints file has a point at interval %d, which starts at instruction %,d, but"
                  + " the program exited with code %d after %,d. Check simpoints.interval, and that"
                  + " the files were made for this program and input.",
              region.start() / region.length(),
              region.start(),
              hart.exitCode(),
              hart.instructions()));
    }
    return new Profile.Region(region.start(), Math.min(region.length(), left), region.weight());
  }

  private static SimPoints.Clustering sampled(ProfileJob job, Guests guests, Hart hart) {
    Profiler profiler = new Profiler(hart, job.interval(), job.seed());
    long limit = Math.min(job.maxInstructions(), job.interval() * Profiler.MAX_INTERVALS);
    guests.runUntil(hart, limit, profiler::run);
    requireExit(job, hart);
    return profiler.choose(job.maxRegions());
  }

  private static void requireExit(ProfileJob job, Hart hart) {
    if (!hart.exited()) {
      throw new JobFailure(
          String.format(
              Locale.ROOT,
              "the program was still running after %,d instructions, at pc 0x%x. If it does end, %s.",
              hart.instructions(),
              hart.pc(),
              hart.instructions() < job.maxInstructions()
                  ? "raise sampling.interval: a profile has at most a million intervals"
                  : "raise maxInstructions in the spec"));
    }
  }
}
