package dev.weft.cli;

import dev.weft.cli.console.BadInputException;
import dev.weft.cli.console.JobProgress;
import dev.weft.experiment.job.JobResult;
import dev.weft.experiment.job.JobRunner;
import dev.weft.experiment.job.SimulationJob;
import dev.weft.experiment.local.LocalRunner;
import dev.weft.experiment.local.UserCache;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.plan.Planner;
import dev.weft.experiment.plan.Tuple;
import dev.weft.experiment.spec.LocalFiles;
import dev.weft.simcore.emulator.GuestFault;
import dev.weft.simcore.pipeline.SimulationFailure;
import dev.weft.simcore.setting.Suggestions;
import dev.weft.simcore.simulation.TraceWindow;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code weft trace}: one job of an experiment, as {@code weft run} would run it, with a trace. */
@Command(name = "trace", description = "Trace the pipeline in one job of an experiment.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class TraceCommand implements Callable<Integer> {
  @Spec CommandSpec command;

  @Parameters(paramLabel = "SPEC", description = "The experiment, in YAML or JSON.")
  Path spec;

  @Mixin TraceOptions trace = new TraceOptions();

  @Option(names = "--mix", paramLabel = "NAME", description = "Default: the first.")
  @Nullable String mixName;

  @Option(names = "--policy", paramLabel = "NAME", description = "Default: the first.")
  @Nullable String policyName;

  @Option(
      names = "--at",
      paramLabel = "KEY=VALUE",
      description = "A swept key's value. Repeatable. Default: its first.")
  Map<String, String> sweepPoint = new LinkedHashMap<>();

  @Option(
      names = "--tuple",
      paramLabel = "N",
      description = "One of the row's tuples, from 0. Default: the heaviest.")
  @Nullable Integer tupleIndex;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (trace.file == null) {
      throw new BadInputException("--trace FILE is required.");
    }
    TraceWindow window = trace.window(List.of(spec));
    UserCache cache = new UserCache(UserCache.location(System.getenv()));
    Plan whole = LocalFiles.read(spec, cache.blobs());
    Plan.Mix mix = named("--mix", "mix", mixName, whole.mixes(), Plan.Mix::name).get(0);
    Plan.Variant variant = variant(whole);
    Plan plan = whole.preparing(mix, variant);
    PrintWriter err = command.commandLine().getErr();

    Map<String, JobResult> results;
    try (JobProgress progress = new JobProgress(err)) {
      int slots = Runtime.getRuntime().availableProcessors();
      results = new LocalRunner(cache, slots).run(plan, progress::update);
    }
    Optional<String> failure =
        results.values().stream().map(JobResult::failure).filter(Objects::nonNull).findFirst();
    if (failure.isPresent()) {
      err.println("weft: " + failure.get());
      return ExitCode.SOFTWARE;
    }
    Planner planner = new Planner(plan, results);
    SimulationJob job = planner.mixJob(mix, variant, tuple(planner.tuples(mix, variant)));
    try {
      trace.write(JobRunner.trace(job, cache.blobs(), window));
    } catch (GuestFault | SimulationFailure e) {
      err.println("weft: " + e.getMessage());
      return ExitCode.SOFTWARE;
    }
    err.println("Traced job " + job.id() + ": mix " + mix.name() + " under " + variant.policy());
    return ExitCode.OK;
  }

  private Plan.Variant variant(Plan plan) {
    List<Plan.Variant> left =
        named("--policy", "policy", policyName, plan.variants(), Plan.Variant::policy);
    for (Map.Entry<String, String> at : sweepPoint.entrySet()) {
      Map<String, Object> swept = left.get(0).sweep();
      if (swept.isEmpty()) {
        throw new BadInputException("--at: the spec has no sweep; leave the option out.");
      }
      String key =
          BadInputException.check(
              "--at", () -> Suggestions.require("swept key", at.getKey(), swept.keySet()));
      left = named("--at " + key, "value", at.getValue(), left, it -> "" + it.sweep().get(key));
    }
    return left.get(0);
  }

  private Tuple tuple(List<Tuple> tuples) {
    if (tupleIndex == null) {
      return Collections.max(
          tuples, Comparator.comparingDouble(it -> it.weights().stream().reduce(0.0, Double::sum)));
    }
    if (tupleIndex < 0 || tupleIndex >= tuples.size()) {
      throw new BadInputException(
          "--tuple: " + tupleIndex + " is out of range; use 0 to " + (tuples.size() - 1) + ".");
    }
    return tuples.get(tupleIndex);
  }

  /** Returns those of the given name, or else of the first one's. */
  private static <T> List<T> named(
      String option, String kind, @Nullable String given, List<T> all, Function<T, String> name) {
    List<String> names = all.stream().map(name).distinct().toList();
    String chosen =
        given == null
            ? names.get(0)
            : BadInputException.check(option, () -> Suggestions.require(kind, given, names));
    return all.stream().filter(each -> name.apply(each).equals(chosen)).toList();
  }
}
