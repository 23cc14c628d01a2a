package dev.weft.simcore.mechanism.window;

import dev.weft.simcore.frame.Frame;
import dev.weft.simcore.isa.Registers;
import dev.weft.simcore.mechanism.Mechanism;
import dev.weft.simcore.mechanism.Slot;
import dev.weft.simcore.pipeline.Activation;
import dev.weft.simcore.pipeline.Capacity;
import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.RegisterFiles;
import dev.weft.simcore.pipeline.RegisterSettings;
import dev.weft.simcore.pipeline.Seams;
import dev.weft.simcore.pipeline.Statistics;
import dev.weft.simcore.pipeline.Tag;
import dev.weft.simcore.pipeline.Uop;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.UnfitException;
import dev.weft.simcore.setting.Values;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Conventional windows, as in SPARC: the file has room for a few whole ones, and a call or return
 * that needs another traps (Oehmke, "Virtualizing Register Context", chapter 6). The trap waits for
 * the pipeline to drain, then stores the oldest window's dirty registers or loads all of the
 * caller's.
 */
public final class TrappingWindows extends BackedRenamer {
  private static final int SIZE = Long.bitCount(Frame.WHOLE_WINDOW);
  private static final int GLOBALS = Registers.COUNT - SIZE;
  private static final Setting REGISTERS = WindowedCores.registers(128);
  private static final Setting TRAP_CYCLES =
      Setting.count(
          "trapCycles", 10, 0, 10_000, "cycles", "Time from a trap to its first store or load.");

  public static final Mechanism MECHANISM =
      new Mechanism(
          "conventional-windows",
          Slot.RENAMER,
          2,
          List.of("014"),
          "The file holds the global registers, a few whole windows and the rest for renaming. A call or return beyond those windows traps. For one thread.",
          List.of(REGISTERS, TRAP_CYCLES),
          new Mechanism.Example("vca-4wide", Map.of(), "conventional-windows", "icount"),
          TrappingWindows::install,
          (plan, parameters) -> WindowedCores.costOneFile(plan, parameters.number(REGISTERS)));

  private static final long NO_TRAP = -1;

  private final int windows;
  private final int renameRegisters;
  private final int trapCycles;
  private final Statistics.Counter overflows;
  private final Statistics.Counter underflows;

  /** The depth of the oldest window in the file. */
  private int oldest;

  private int inFlight;
  private long trapEndsAt = NO_TRAP;

  private TrappingWindows(CoreAccess core, int registers, int trapCycles) {
    super(
        core,
        new Homes(1, Frame.WHOLE_WINDOW, false, 0),
        new Transfers.Shape(Transfers.Route.OPERATION, Transfers.Route.OPERATION, 0, 0, false, 0));
    windows = windowsIn(registers);
    renameRegisters = renameRegistersIn(registers);
    this.trapCycles = trapCycles;
    overflows = core.statistics().counter("windowOverflows");
    underflows = core.statistics().counter("windowUnderflows");
    IntStream.range(1, Registers.COUNT)
        .forEach(name -> install(homes.of(0, name, Activation.ROOT)));
  }

  /** As many as leave the rename registers that the dissertation has with its windows of 45. */
  static int windowsIn(int registers) {
    return (17 + 45 * (registers / Registers.COUNT) - GLOBALS) / SIZE;
  }

  private static int renameRegistersIn(int registers) {
    return registers - GLOBALS - windowsIn(registers) * SIZE;
  }

  @Override
  boolean prepare(Uop uop) {
    int depth = core.windowAfter(uop).depth();
    if ((depth < oldest || depth >= oldest + windows) && !trap(uop, depth < oldest)) {
      return false;
    }
    return (uop.rd() == 0 || inFlight < renameRegisters) && prepareOperands(uop);
  }

  @Override
  boolean map(Home home, Uop uop) {
    return true;
  }

  @Override
  @Nullable Cell victim(int pool, Uop uop) {
    return null;
  }

  @Override
  public void dispatched(Uop uop) {
    inFlight += uop.destination() == Tag.ZERO ? 0 : 1;
  }

  @Override
  public void committed(Uop uop) {
    inFlight -= uop.destination() == Tag.ZERO ? 0 : 1;
    Activation closed = core.windowBefore(uop);
    for (int slot = homes.first(closed);
        core.windowAfter(uop).depth() < closed.depth() && slot < homes.end(closed);
        slot++) {
      discard(homes.at(0, slot));
    }
  }

  @Override
  public void squashed(Uop uop) {
    inFlight -= uop.destination() == Tag.ZERO ? 0 : 1;
  }

  @Override
  public void windowsDropped(int thread) {
    super.windowsDropped(thread);
    oldest = 0;
    trapEndsAt = NO_TRAP;
  }

  /** Says whether the trap is over. */
  private boolean trap(Uop uop, boolean underflow) {
    if (uop.sequence() != core.oldest(0)) {
      return false;
    }
    if (trapEndsAt == NO_TRAP) {
      trapEndsAt = core.now() + trapCycles;
      (underflow ? underflows : overflows).add(0);
      core.progress();
    }
    int first = (underflow ? oldest - 1 : oldest) * SIZE;
    boolean done = core.reached(trapEndsAt);
    for (int slot = first; done && slot < first + SIZE; slot++) {
      done = underflow ? load(homes.at(0, slot), uop) : store(homes.at(0, slot), uop);
    }
    if (done) {
      oldest += underflow ? -1 : 1;
      trapEndsAt = NO_TRAP;
    }
    return done;
  }

  private boolean load(Home home, Uop uop) {
    home.spilled = true;
    return bringIn(home, uop, 0);
  }

  private boolean store(Home home, Uop uop) {
    Cell cell = home.committed;
    return cell == null || cell.evicting || cell.isAvailable() && evict(cell, uop);
  }

  private static Seams install(Seams seams, Values parameters, Capacity capacity) {
    if (capacity.threads() > 1) {
      throw new UnfitException(
          "conventional-windows", "its file holds the windows of one thread; use vca for several.");
    }
    int registers = parameters.number(REGISTERS);
    return WindowedCores.install(
            seams,
            "conventional-windows",
            Frame.WHOLE_WINDOW,
            RegisterFiles.shared(registers),
            core -> new TrappingWindows(core, registers, parameters.number(TRAP_CYCLES)))
        .withSetting(RegisterSettings.EACH.rename(), renameRegistersIn(registers));
  }
}
