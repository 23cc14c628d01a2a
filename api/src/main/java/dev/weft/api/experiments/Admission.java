package dev.weft.api.experiments;

import dev.weft.api.access.Quotas;
import dev.weft.api.blobs.Vault;
import dev.weft.api.problems.Refusal;
import dev.weft.api.settings.Limits;
import dev.weft.api.stored.Gzip;
import dev.weft.api.workloads.Uploads;
import dev.weft.db.Ledger;
import dev.weft.db.experiments.Headings;
import dev.weft.db.experiments.Submissions;
import dev.weft.experiment.blob.BlobStore;
import dev.weft.experiment.blob.ScratchBlobs;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.plan.Plan;
import dev.weft.experiment.spec.InvalidSpecException;
import dev.weft.experiment.spec.Problem;
import dev.weft.experiment.spec.SpecReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;

/** Checks a spec against what its group may use and the installation allows, and stores it. */
@Service
class Admission {
  private static final long LARGEST_JOB = 4 << 20;
  private static final long LARGEST_EXPERIMENT = 1 << 30;

  private final Vault vault;
  private final Uploads uploads;
  private final Quotas quotas;
  private final Headings headings;
  private final Submissions submissions;
  private final Ledger ledger;

  Admission(
      Vault vault,
      Uploads uploads,
      Quotas quotas,
      Headings headings,
      Submissions submissions,
      Ledger ledger) {
    this.vault = vault;
    this.uploads = uploads;
    this.quotas = quotas;
    this.headings = headings;
    this.submissions = submissions;
    this.ledger = ledger;
  }

  /** Reads a spec as {@link #admit} would, and stores nothing. */
  Plan rehearse(String group, byte[] spec) throws IOException {
    try (ScratchBlobs scratch = new ScratchBlobs(vault.of(group))) {
      return read(group, spec, scratch);
    }
  }

  /** Returns the new experiment's id, or that of an earlier one with the request's key. */
  UUID admit(Submissions.Request request, byte[] spec) throws IOException {
    Optional<UUID> repeated = earlier(request);
    if (repeated.isPresent()) {
      return repeated.get();
    }
    Submissions.Content content;
    try (ScratchBlobs scratch = new ScratchBlobs(vault.of(request.group()))) {
      content = content(read(request.group(), spec, scratch), spec);
      scratch.keep();
    }
    return ledger.call(
        () ->
            earlier(request)
                .orElseGet(
                    () -> {
                      quotas.requireRoom(request.group(), content.maxJobs());
                      return submissions.add(request, content);
                    }));
  }

  private Optional<UUID> earlier(Submissions.Request request) {
    Optional<Headings.Earlier> earlier =
        Optional.ofNullable(request.idempotencyKey())
            .flatMap(key -> headings.findSubmitted(request.owner(), key));
    if (earlier.isPresent() && !earlier.get().requestHash().equals(request.hash())) {
      throw new Refusal(
          HttpStatus.UNPROCESSABLE_CONTENT,
          ExperimentController.KEY,
          "you have used this key for another request; use a new one");
    }
    return earlier.map(Headings.Earlier::id);
  }

  private Plan read(String group, byte[] spec, BlobStore blobs) throws IOException {
    Plan plan = SpecReader.read(spec, blobs, uploads.libraryOf(group));
    List<Problem> excesses = excesses(plan, quotas.limits());
    if (!excesses.isEmpty()) {
      throw new InvalidSpecException(excesses);
    }
    return plan;
  }

  private static List<Problem> excesses(Plan plan, Limits limits) {
    List<Problem> found = new ArrayList<>();
    if (plan.maxJobs() > limits.maxQueuedJobs()) {
      found.add(
          excess(
              plan.search() == null ? "mixes" : "optimize.budget",
              plan.maxJobs() + " jobs",
              "WEFT_MAX_QUEUED_JOBS",
              limits.maxQueuedJobs()));
    }
    long largest = largestDefinition(plan);
    if (largest > LARGEST_JOB || largest * plan.maxJobs() > LARGEST_EXPERIMENT) {
      found.add(
          new Problem(
              "workloads",
              "a mix's arguments and file names take %d bytes in each of up to %d jobs, past the limits of 4 MiB a job and 1 GiB in all; pass them in a file."
                  .formatted(largest, plan.maxJobs()),
              null));
    }
    long instructions = plan.sampling().maxInstructions();
    if (instructions > limits.maxInstructions()) {
      found.add(
          excess(
              "maxInstructions",
              "" + instructions,
              "WEFT_MAX_INSTRUCTIONS",
              limits.maxInstructions()));
    }
    long most = limits.maxGuestMemory().toBytes();
    plan.workloads()
        .forEach(
            (name, workload) -> {
              if (workload.memoryLimit() > most) {
                String path = "workloads." + name + ".memory";
                found.add(
                    excess(path, workload.memoryLimit() + " bytes", "WEFT_MAX_GUEST_MEMORY", most));
              }
            });
    return found;
  }

  /** Every job repeats the workload of each of its threads. */
  private static long largestDefinition(Plan plan) {
    Map<String, Integer> sizes = new HashMap<>();
    plan.workloads().forEach((name, workload) -> sizes.put(name, Json.write(workload).length()));
    return plan.mixes().stream()
        .mapToLong(
            mix -> mix.threads().stream().mapToLong(name -> sizes.getOrDefault(name, 0)).sum())
        .max()
        .orElse(0);
  }

  private static Problem excess(String path, String asked, String variable, long limit) {
    return new Problem(
        path,
        asked + " is past this server's " + variable + " of " + limit + "; ask for less.",
        null);
  }

  private static Submissions.Content content(Plan plan, byte[] spec) {
    return new Submissions.Content(
        plan.name(),
        List.copyOf(plan.workloads().keySet()),
        plan.everyVariant().stream()
            .flatMap(it -> it.core().mechanisms().keySet().stream())
            .distinct()
            .sorted()
            .toList(),
        plan.modelVersion(),
        Json.write(plan.model().versions()),
        plan.maxJobs(),
        plan.blobs(),
        Gzip.of(spec),
        Gzip.ofJson(plan));
  }
}
