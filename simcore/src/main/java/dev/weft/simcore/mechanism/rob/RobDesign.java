package dev.weft.simcore.mechanism.rob;

import dev.weft.simcore.mechanism.rename.RenameBuffers;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.OperandPath;
import dev.weft.simcore.pipeline.Placement;
import dev.weft.simcore.pipeline.RegisterAccess;
import dev.weft.simcore.pipeline.RenameSettings;
import dev.weft.simcore.pipeline.Resource;
import dev.weft.simcore.pipeline.Seams;
import dev.weft.simcore.power.Design;
import dev.weft.simcore.power.Floorplan;
import dev.weft.simcore.power.Ram;
import dev.weft.simcore.power.Structure;
import dev.weft.simcore.power.Window;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * One build of the datapath of Kucuk's dissertation, chapter 6: results wait in the ROB or in
 * rename buffers, and operands are read at dispatch. Its organisation and its latches come from two
 * slots.
 *
 * @param sourcePorts whether dispatch can read an uncommitted result where it is kept
 * @param bypassDelay the cycles by which every result is late
 * @param components null for one central array
 * @param latches null for none
 */
record RobDesign(
    boolean sourcePorts,
    int bypassDelay,
    Components.@Nullable Sizes components,
    Latches.@Nullable Shape latches)
    implements BiFunction<CoreAccess, RegisterAccess, OperandPath> {
  static final RobDesign PORTED = new RobDesign(true, 0, null, null);
  static final RobDesign UNPORTED = new RobDesign(false, 0, null, null);

  /** The design that earlier slots have installed, if any. */
  static Optional<RobDesign> in(Seams seams) {
    return seams.operandPath() instanceof RobDesign design ? Optional.of(design) : Optional.empty();
  }

  @Override
  public OperandPath apply(CoreAccess core, RegisterAccess registers) {
    return new RobOperands(core, registers, this);
  }

  RobDesign withLatches(Latches.Shape shape) {
    return new RobDesign(false, bypassDelay, components, shape);
  }

  Seams install(Seams seams, String id) {
    seams
        .placement()
        .require(
            id,
            "changes the buffers that hold results until commit",
            List.of(Placement.BUFFERS, Placement.ENTRIES));
    if (components != null) {
      components.requireRoom(id, seams.capacity());
    }
    return seams.withSetting(RenameSettings.READ, "read-at-dispatch").withOperandPath(this);
  }

  /** Costs the whole design, however many mechanisms have had a part in it. */
  static void cost(Floorplan plan) {
    RobDesign built = in(plan.seams()).orElseThrow();
    Design design = plan.design();
    plan.put(
        RenameBuffers.STRUCTURE,
        built.components == null
            ? RenameBuffers.structure(plan, built.sourcePorts)
            : built.components.cost(design, built.sourcePorts));
    if (!built.sourcePorts) {
      // Each entry's result-valid and late-forward bits, and the second broadcast.
      Ram bits =
          design.ram(
              design.capacity().total(Resource.ROB), 2, 2 * design.width(), 2 * design.width());
      Window window = new Window(design);
      Structure late =
          bits.cells()
              .spending(bits.read(), "operands.late", "operands.latched", "operands.forwarded")
              .spending(bits.write(), "operands.late", "dispatched")
              .spending(window.tags(window.issueQueue()).search(), "lateForwards");
      int sets =
          built.latches != null && built.latches.perComponent()
              ? Components.count(design.capacity())
              : 1;
      plan.add(
          RenameBuffers.STRUCTURE,
          built.latches == null ? late : late.plus(built.latches.cost(design, sets)));
    }
  }
}
