package dev.weft.experiment.spec;

import dev.weft.experiment.blob.BlobStore;
import dev.weft.experiment.job.Profile;
import dev.weft.experiment.job.Stop;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.plan.Sampling;
import dev.weft.experiment.plan.Search;
import dev.weft.experiment.plugin.PluginPart;
import dev.weft.simcore.sampling.Profiler;
import dev.weft.simcore.setting.Suggestions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.LongBinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Validates a spec and resolves it into a {@link Plan}. It reads no host file. */
public final class SpecReader {
  /** The size of the largest spec. */
  public static final int MAX_BYTES = 1 << 20;

  /** The most jobs that one experiment may come to. */
  public static final long MAX_JOBS = 100_000;

  private static final List<String> KEYS =
      List.of(
          ("name machine workloads mixes policies baseline sweep sampling stop alone"
                  + " maxInstructions technology optimize")
              .split(" "));

  private final Faults faults;
  private final Fields spec;
  private final WorkloadsReader workloads;
  private final TechnologyReader technology;

  private SpecReader(Node root, Faults faults, BlobStore blobs, Library library) {
    this.faults = faults;
    this.spec = new Fields(root, faults, KEYS);
    this.workloads = new WorkloadsReader(blobs, library, faults);
    this.technology = new TechnologyReader(blobs, workloads::blob, faults);
  }

  /**
   * Reads a spec whose programs and inputs are bundled or are {@code sha256:HEX} references to
   * {@code blobs}. If it is valid, the bundled programs that it uses are put there too.
   *
   * @throws InvalidSpecException with every fault found
   * @throws IOException if the blob store fails
   */
  public static Plan read(byte[] spec, BlobStore blobs) throws IOException {
    return read(spec, blobs, Library.EMPTY);
  }

  /** Reads a spec that may also name the workloads in a library. */
  public static Plan read(byte[] spec, BlobStore blobs, Library library) throws IOException {
    Faults faults = new Faults();
    return read(SpecParser.parse(spec, faults), faults, blobs, library);
  }

  /** Reads a document that holds what one entry of a spec's {@code workloads} would. */
  public static Library.Entry readWorkload(byte[] document, BlobStore blobs) throws IOException {
    Faults faults = new Faults();
    try {
      return new WorkloadsReader(blobs, Library.EMPTY, faults)
          .entry(SpecParser.parseAny(document, faults));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  static Plan read(Node root, Faults faults, BlobStore blobs, Library library) throws IOException {
    try {
      return new SpecReader(root, faults, blobs, library).plan();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private Plan plan() throws IOException {
    String name = spec.read("name", Node::name).orElse("experiment");
    Stop stop = spec.read("stop", SamplingReader::stop).orElse(Stop.FIRST);
    Sampling sampling = SamplingReader.read(spec, faults);
    spec.node("workloads").ifPresent(workloads::declare);
    spec.node(TechnologyReader.KEY).ifPresent(technology::read);
    MixesReader mixesReader = new MixesReader(workloads, faults);
    List<Plan.Mix> mixes =
        spec.require("mixes", "[[chase, matmul]]").map(mixesReader::read).orElse(List.of());
    MachineChoice machine =
        spec.read("machine", node -> MachineChoice.read(node, faults))
            .orElse(MachineChoice.DEFAULT);
    Sweep sweep = spec.read("sweep", node -> Sweep.read(node, faults)).orElse(Sweep.NONE);
    boolean perMachine = spec.read("alone", SpecReader::isPerMachine).orElse(false);
    Variants resolver = new Variants(machine, perMachine, mixes, faults);
    Optional<SearchReader> optimize =
        spec.read(SearchReader.KEY, node -> optimize(node, perMachine));

    int before = faults.count();
    List<PolicyChoice> policies = policies();
    // A faulty policy may be the very one that the baseline or the sweep refers to.
    boolean policiesSound = faults.count() == before && !policies.isEmpty();
    Optional<String> baseline =
        policiesSound ? spec.read("baseline", node -> baseline(node, policies)) : Optional.empty();

    Set<String> used = new TreeSet<>();
    mixes.forEach(mix -> used.addAll(mix.threads()));
    SortedMap<String, List<Profile.Region>> imported = workloads.imported.of(used);
    Sampling bound = sampling.allowing(imported.values());
    LongBinaryOperator jobsOf =
        (designs, references) -> bound.maxJobs(used.size(), mixes, designs, references);
    String baselineName =
        baseline.orElse(policies.stream().map(PolicyChoice::name).findFirst().orElse(""));
    List<Plan.Variant> variants =
        optimize.isEmpty()
            ? swept(resolver, policies, policiesSound, sweep, jobsOf)
            : resolver.resolve(
                policies.stream().filter(it -> it.name().equals(baselineName)).toList(),
                Sweep.NONE);
    faults.throwIfAny();
    SortedMap<String, Double> coefficients = technology.coefficients();
    var areas = new CandidateDraw.Areas(coefficients, mixes);
    Search search =
        optimize
            .map(
                it ->
                    it.resolve(
                        resolver, policies, variants.get(0), areas, n -> jobsOf.applyAsLong(n, 1)))
            .orElse(null);
    return new Plan(
        name,
        modelVersion(variants, search),
        workloads.store(used),
        mixes,
        variants,
        baselineName,
        sampling,
        stop,
        Stream.of(mixesReader.warnings(), resolver.warnings(), technology.warnings())
            .flatMap(Collection::stream)
            .toList(),
        imported,
        coefficients,
        search);
  }

  /** Gives none if there would be too many. */
  private List<Plan.Variant> swept(
      Variants resolver,
      List<PolicyChoice> policies,
      boolean policiesSound,
      Sweep sweep,
      LongBinaryOperator jobsOf) {
    long count = (long) (sweep.size() * Math.max(1, policies.size()));
    if (!fits(jobsOf.applyAsLong(count, 1), count)) {
      return List.of();
    }
    List<Plan.Variant> variants = resolver.resolve(policies, sweep);
    long references = variants.stream().map(Plan.Variant::alone).distinct().count();
    fits(jobsOf.applyAsLong(count, references), count);
    if (policiesSound) {
      resolver.refuseIdleAxes(sweep);
    }
    return variants;
  }

  private SearchReader optimize(Node node, boolean alonePerMachine) {
    spec.node("sweep")
        .ifPresent(
            at -> faults.add(at, "cannot go with optimize; move its keys to optimize.ranges."));
    if (alonePerMachine) {
      faults.add(
          spec.node("alone").orElse(node),
          "per-machine cannot go with optimize, as a design would gain by being slow alone;"
              + " remove it.");
    }
    return new SearchReader(node, faults);
  }

  private List<PolicyChoice> policies() {
    Map<String, Node> names = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    List<PolicyChoice> policies =
        spec.require("policies", "[icount, arpa]").stream()
            .map(list -> faults.readEach(list, "a list such as [icount, arpa]", this::policy))
            .flatMap(List::stream)
            .flatMap(Optional::stream)
            .toList();
    policies.forEach(policy -> faults.requireNewName(policy.name(), policy.node(), names));
    return policies;
  }

  private Optional<PolicyChoice> policy(Node node) {
    return PolicyChoice.read(node, faults);
  }

  private static String baseline(Node node, List<PolicyChoice> policies) {
    List<String> names = policies.stream().map(PolicyChoice::name).toList();
    String name = node.word("the name of one of the policies");
    return Suggestions.match(name.replaceAll(" ?\\+ ?", "+"), names)
        .orElseGet(() -> Suggestions.require("policy", name, names));
  }

  private static boolean isPerMachine(Node node) {
    String word = node.word("shared or per-machine");
    return Suggestions.require("value", word, List.of("shared", "per-machine"))
        .equals("per-machine");
  }

  private boolean fits(long jobs, long variants) {
    if (jobs <= MAX_JOBS && variants <= Limits.VARIANTS) {
      return true;
    }
    String excess =
        jobs > MAX_JOBS
            ? String.format(
                Locale.ROOT, "could need %,d jobs, past the limit of %,d", jobs, MAX_JOBS)
            : String.format(
                Locale.ROOT,
                "has %,d combinations of policy and sweep values, past the limit of %,d",
                variants,
                Limits.VARIANTS);
    faults.add(
        spec.node("sweep")
            .or(() -> spec.node("mixes"))
            .or(() -> spec.node("policies"))
            .orElseThrow(),
        "the experiment " + excess + "; use fewer sweep values, policies, mixes or tuples.");
    return false;
  }

  /**
   * The core's version, then that of each other part that has ever changed, then each plug-in's
   * hash, as in 3+arpa.2+mine@0123456789ab.
   */
  private static String modelVersion(List<Plan.Variant> variants, @Nullable Search search) {
    SortedMap<String, Integer> versions = new TreeMap<>(Map.of("profile", Profiler.VERSION));
    variants.forEach(variant -> versions.putAll(variant.core().versions()));
    if (search != null) {
      search.candidates().forEach(each -> versions.putAll(each.variant().core().versions()));
    }
    List<PluginPart> plugins = PluginPart.among(versions.keySet());
    plugins.forEach(part -> versions.remove(part.key()));
    StringBuilder text = new StringBuilder().append(versions.remove("core"));
    versions.forEach((part, version) -> text.append(version > 1 ? "+" + part + "." + version : ""));
    plugins.forEach(part -> text.append("+").append(part.brief().key()));
    return text.toString();
  }
}
