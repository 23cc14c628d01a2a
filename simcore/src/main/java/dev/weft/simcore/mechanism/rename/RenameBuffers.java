package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.isa.Registers;
import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.Capacity;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.CoreSettings;
import dev.weft.simcore.pipeline.Placement;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.RegisterSettings;
import dev.weft.simcore.pipeline.Resource;
import dev.weft.simcore.pipeline.Seams;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.power.Design;
import dev.weft.simcore.power.Floorplan;
import dev.weft.simcore.power.Ram;
import dev.weft.simcore.power.RegisterFile;
import dev.weft.simcore.power.RenameTables;
import dev.weft.simcore.power.Structure;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Results wait in buffers, and commit copies them to an architectural file (Sima, "The Design Space
 * of Register Renaming Techniques"). The four kinds differ in whose entries the buffers are, and so
 * in how many there are and what else is held with one.
 */
public final class RenameBuffers extends ValueRenamer<Value> {
  public static final Mechanism SEPARATE =
      Place.SEPARATE.mechanism(
          "rename-register-file",
          "Results wait in a file of the machine's rename registers, and commit copies them to the architectural file.");
  public static final Mechanism IN_ROB =
      Place.ROB.mechanism(
          "rob-renaming",
          "A result waits in its instruction's ROB entry, so nothing but a full ROB stalls renaming.");
  public static final Mechanism IN_DRIS =
      Place.DRIS.mechanism(
          "dris-renaming",
          "ROB renaming in which the ROB is the issue queue too, so that an instruction holds one entry from dispatch to commit.");
  public static final Mechanism IN_QUEUE =
      Place.QUEUE.mechanism(
          "shelving-buffer-renaming",
          "A result waits in its instruction's issue-queue entry, which is therefore held until commit.");

  /** The name of the buffers among the structures. */
  public static final String STRUCTURE = "renameBuffers";

  private final Place place;
  private final int robEntries;
  private final Statistics.Counter[] bufferReads;
  private final Statistics.Counter[] architecturalReads;
  private final Statistics.Counter[] copies;

  /** The architectural registers of threads that have left, which no other thread can use. */
  private int abandoned;

  private enum Place {
    SEPARATE(null),
    ROB(Resource.ROB),
    DRIS(Resource.ROB),
    QUEUE(Resource.ISSUE_QUEUE);

    /** The structure that has a buffer in each entry, for results of either class. */
    private final @Nullable Resource host;

    Place(@Nullable Resource host) {
      this.host = host;
    }

    Mechanism mechanism(String id, String summary) {
      return new Mechanism(
          id,
          Slot.RENAMER,
          1,
          List.of("004"),
          summary,
          List.of(),
          new Mechanism.Example("swb-4wide", Map.of("registers.eachRename", 16), id, "merged-file"),
          (seams, parameters, capacity) -> install(seams, capacity),
          (plan, parameters) -> cost(plan));
    }

    private Seams install(Seams seams, Capacity capacity) {
      Seams sized = seams;
      if (host != null) {
        sized = sized.withSetting(RegisterSettings.EACH.rename(), capacity.total(host));
      }
      if (this == DRIS) {
        sized = sized.withSetting(CoreSettings.ISSUE_QUEUE, capacity.total(Resource.ROB));
      }
      return sized.withRenamer(
          host == null ? Placement.BUFFERS : Placement.ENTRIES,
          core -> new RenameBuffers(core, this));
    }

    /** Commit has a port of its own on both arrays for each of its slots. */
    private void cost(Floorplan plan) {
      Design design = plan.design();
      for (RegisterClass each : RegisterClass.BOTH) {
        RegisterFile file = new RegisterFile(design, each);
        int own = design.threads() * RegisterSettings.PER_THREAD;
        Ram architectural = design.ram(own, Design.WORD_BITS, file.readPorts(), design.width());
        plan.put(
            file,
            file.copied(
                architectural, file.counter("architecturalReads"), file.counter("commitCopies")),
            Math.max(architectural.delay(), buffers(file, file.readPorts()).delay()));
      }
      plan.put(STRUCTURE, structure(plan, true));
      RenameTables tables = new RenameTables(design);
      Structure maps = tables.maps(file -> design.entries(file.resource()));
      plan.put(RenameTables.NAME, host == null ? maps.plus(tables.freeLists()) : maps);
    }
  }

  private RenameBuffers(CoreAccess core, Place place) {
    super(core, Value::new);
    this.place = place;
    robEntries = core.capacity().perThread(Resource.ROB);
    bufferReads = core.statistics().counters("bufferReads");
    architecturalReads = core.statistics().counters("architecturalReads");
    copies = core.statistics().counters("commitCopies");
  }

  /** The buffers of a core that has them, with or without ports for reading operands. */
  public static Structure structure(Floorplan plan, boolean sourcePorts) {
    Structure all = Structure.NONE;
    for (RegisterClass each : RegisterClass.BOTH) {
      RegisterFile file = new RegisterFile(plan.design(), each);
      // A shared array has the integer file's ports, and its cells are counted once.
      RegisterFile ported =
          plan.seams().placement() == Placement.BUFFERS
              ? file
              : new RegisterFile(plan.design(), RegisterClass.INT);
      Ram array = buffers(ported, sourcePorts ? ported.readPorts() : 0);
      Structure own =
          file.copied(array, file.counter("bufferReads"), file.counter("registerWrites"))
              .spending(array.read(), file.counter("commitCopies"));
      all = all.plus(ported.equals(file) ? own : own.times(0));
    }
    return all;
  }

  /** One class's buffers, with so many read ports for operands. */
  public static Ram buffers(RegisterFile file, int operandPorts) {
    Design design = file.design();
    return design.ram(
        design.entries(file.file().resource()),
        Design.WORD_BITS,
        operandPorts + design.width(),
        file.writePorts());
  }

  @Override
  public void dispatched(Uop uop) {
    if (place == Place.DRIS || place == Place.QUEUE && uop.destination() != Tag.ZERO) {
      core.keepQueueEntry(uop);
    }
  }

  @Override
  public long read(Tag tag) {
    Value value = values.of(tag);
    boolean buffered = value.producer >= core.oldest(value.thread);
    (buffered ? bufferReads : architecturalReads)
        [value.file.ordinal()].addIf(value.thread, tag != Tag.ZERO);
    return super.read(tag);
  }

  /** In the ROB, a result goes by its entry's number. */
  @Override
  public int broadcastOf(Tag tag) {
    Value value = values.of(tag);
    return place.host == Resource.ROB
        ? value.thread * robEntries + Math.floorMod(value.producer, robEntries)
        : super.broadcastOf(tag);
  }

  /** Consumers that still wait are sent to the architectural file. */
  @Override
  void retire(Uop uop, Value result, Value replaced) {
    Register architectural = replaced.home();
    pool(result.file).renew(architectural);
    architectural.write(result.home().content, core.now());
    architectural.useCommittedAt = core.now();
    copies[result.file.ordinal()].add(result.thread);
    release(result);
    replaced.moveTo(null);
    result.moveTo(architectural);
  }

  @Override
  public void threadLeft(int thread) {
    for (int name = 1; name < Registers.COUNT; name++) {
      Value value = values.committed(thread, name);
      pool(value.file).vacate(value.home());
      core.registersHeld(thread, value.file).count(1);
    }
    abandoned += Registers.COUNT;
  }

  @Override
  public int registersInUse() {
    return super.registersInUse() - abandoned;
  }
}
