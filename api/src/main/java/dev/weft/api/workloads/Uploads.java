package dev.weft.api.workloads;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.api.access.Caller;
import dev.weft.api.blobs.Vault;
import dev.weft.api.problems.Refusal;
import dev.weft.db.Text;
import dev.weft.db.blobs.StoredWorkload;
import dev.weft.db.blobs.WorkloadRepository;
import dev.weft.experiment.blob.Sha256;
import dev.weft.experiment.catalog.WorkloadView;
import dev.weft.experiment.job.Workload;
import dev.weft.experiment.json.Json;
import dev.weft.experiment.spec.Library;
import dev.weft.experiment.spec.SpecReader;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What can be done with an uploaded workload. */
@Service
public class Uploads {
  private static final int MOST_OF_A_GROUP = 1000;

  private final WorkloadRepository workloads;
  private final Vault vault;

  Uploads(WorkloadRepository workloads, Vault vault) {
    this.workloads = workloads;
    this.vault = vault;
  }

  /**
   * What a group's experiments may name: its own workloads and the published ones. The caller's
   * other groups are left out, since the whole group will see the experiment.
   */
  public Library libraryOf(String group) {
    return name ->
        workloads
            .findById(Text.storable(name))
            .filter(workload -> workload.published() || workload.group().equals(group))
            .map(Uploads::entry);
  }

  List<WorkloadView> visibleTo(Caller caller) {
    List<StoredWorkload> visible =
        caller.isOperator()
            ? workloads.findByOrderById()
            : workloads.findByPublishedTrueOrGroupNameInOrderById(caller.groups().keySet());
    return visible.stream().map(Uploads::view).toList();
  }

  WorkloadView put(Caller caller, String group, String name, byte[] document) throws IOException {
    Optional<StoredWorkload> earlier = workloads.findById(StoredWorkload.idOf(group, name));
    if (earlier.isPresent()) {
      caller.requireControlOf(group, earlier.get().owner());
    } else if (workloads.countByGroupName(group) >= MOST_OF_A_GROUP) {
      throw new Refusal(
          HttpStatus.UNPROCESSABLE_CONTENT,
          "name",
          "a group may keep " + MOST_OF_A_GROUP + " workloads; delete one first");
    }
    Library.Entry entry = SpecReader.readWorkload(document, vault.of(group));
    return view(
        workloads.save(
            new StoredWorkload(
                group, name, caller.name(), Json.write(entry), entry.workload().blobs())));
  }

  @Transactional
  WorkloadView publish(Caller caller, String group, String name, boolean toAll) {
    StoredWorkload workload = controlled(caller, group, name);
    workload.publish(toAll);
    return view(workload);
  }

  void delete(Caller caller, String group, String name) {
    workloads.deleteById(controlled(caller, group, name).id());
  }

  private StoredWorkload controlled(Caller caller, String group, String name) {
    StoredWorkload workload =
        workloads
            .findById(StoredWorkload.idOf(group, name))
            .filter(found -> caller.sees(found.group(), found.published()))
            .orElseThrow(() -> Refusal.notFound("name", "/workloads"));
    caller.requireControlOf(workload.group(), workload.owner());
    return workload;
  }

  private static Library.Entry entry(StoredWorkload workload) {
    return Json.read(workload.definition(), Library.Entry.class);
  }

  private static WorkloadView view(StoredWorkload stored) {
    Library.Entry entry = entry(stored);
    Workload workload = entry.workload();
    return new WorkloadView(
        stored.id(),
        "",
        "Uploaded by " + stored.owner() + ".",
        workload.args(),
        workload.program(),
        stored.group(),
        stored.published(),
        Sha256.of(Json.canonical(entry).getBytes(UTF_8)));
  }
}
