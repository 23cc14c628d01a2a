package dev.weft.simcore.pipeline;

import dev.weft.simcore.setting.BadSettingException;
import dev.weft.simcore.setting.Setting;
import dev.weft.simcore.setting.UnfitException;
import dev.weft.simcore.setting.Values;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A machine, and the mechanism in each of its seams. Immutable: each {@code with} gives a copy. */
public final class Seams {
  private Capacity capacity;
  private FetchOrder fetchOrder;
  private Function<CoreAccess, Renamer> renamer;
  private @Nullable Function<FetchControl, FetchGate> fetchGate;
  private @Nullable Partitioner partitioner;
  private List<Limiter> limiters = List.of();
  private @Nullable StoreAdmission storeAdmission;
  private @Nullable BiFunction<CoreAccess, RegisterAccess, OperandPath> operandPath;
  private List<BiFunction<CoreAccess, RegisterAccess, Monitor>> monitors = List.of();
  private Placement placement = Placement.ANY_REGISTER;
  private @Nullable RegisterFiles files;
  private int banks = 1;
  private long windowed;
  private boolean splitsQueue;

  /** The two that no core can do without. The threads take what they can of everything else. */
  public Seams(Capacity capacity, FetchOrder fetchOrder, Function<CoreAccess, Renamer> renamer) {
    this.capacity = capacity;
    this.fetchOrder = fetchOrder;
    this.renamer = renamer;
  }

  /** The machine, with any sizes that its mechanisms dictate. */
  public Capacity capacity() {
    return capacity;
  }

  public FetchOrder fetchOrder() {
    return fetchOrder;
  }

  /** Makes the renamer, which unlike a partitioner belongs to one core. */
  public Function<CoreAccess, Renamer> renamer() {
    return renamer;
  }

  /** Makes the gate, which belongs to one core too. */
  public @Nullable Function<FetchControl, FetchGate> fetchGate() {
    return fetchGate;
  }

  public @Nullable Partitioner partitioner() {
    return partitioner;
  }

  /** Limits that never change. */
  public List<Limiter> limiters() {
    return limiters;
  }

  public @Nullable StoreAdmission storeAdmission() {
    return storeAdmission;
  }

  /** Makes the path, for a core and its renamer. */
  public @Nullable BiFunction<CoreAccess, RegisterAccess, OperandPath> operandPath() {
    return operandPath;
  }

  public Placement placement() {
    return placement;
  }

  /** The machine's, unless the renamer has others. */
  public RegisterFiles files() {
    return files != null
        ? files
        : new RegisterFiles(
            capacity.registers(RegisterClass.INT), capacity.registers(RegisterClass.FP));
  }

  public boolean splitsQueue() {
    return splitsQueue;
  }

  public long windowed() {
    return windowed;
  }

  public int banks() {
    return banks;
  }

  public List<BiFunction<CoreAccess, RegisterAccess, Monitor>> monitors() {
    return monitors;
  }

  /**
   * Changes a machine setting that a mechanism dictates.
   *
   * @throws UnfitException if the value is outside the setting's range
   */
  public Seams withSetting(Setting setting, Object value) {
    try {
      Values changed = RegisterSettings.set(capacity.settings(), setting, value.toString());
      return changed(copy -> copy.capacity = new Capacity(changed, capacity.threads()));
    } catch (BadSettingException e) {
      throw new UnfitException(
          setting.key(), "this policy derives it from other settings, and " + e.getMessage());
    }
  }

  /** Adds to a machine setting, as for a further pipeline stage. */
  public Seams withMore(Setting setting, int more) {
    return withSetting(setting, capacity.settings().number(setting) + more);
  }

  public Seams withFetchOrder(FetchOrder order) {
    return changed(copy -> copy.fetchOrder = order);
  }

  public Seams withRenamer(Function<CoreAccess, Renamer> maker) {
    return changed(copy -> copy.renamer = maker);
  }

  /** For a renamer that does not just take any free register. */
  public Seams withRenamer(Placement how, Function<CoreAccess, Renamer> maker) {
    return withRenamer(maker).changed(copy -> copy.placement = how);
  }

  /** For a renamer whose files are not the machine's. */
  public Seams withFiles(RegisterFiles own) {
    return changed(copy -> copy.files = own);
  }

  /**
   * Deals the integer registers out to banks in turn, and has each result's taken from the bank
   * that {@link Uop#steerTo} names.
   */
  public Seams withBanks(int count) {
    return changed(copy -> copy.banks = count);
  }

  /** Says that the operand path cuts the issue queue into parts that hear different tags. */
  public Seams withSplitQueue() {
    return changed(copy -> copy.splitsQueue = true);
  }

  /** Gives calls windows of a set of registers, a bit each. The renamer must know of them. */
  public Seams withWindows(long registers) {
    return changed(copy -> copy.windowed = registers);
  }

  public Seams withFetchGate(Function<FetchControl, FetchGate> maker) {
    return changed(copy -> copy.fetchGate = maker);
  }

  public Seams withPartitioner(Partitioner divider) {
    return changed(copy -> copy.partitioner = divider);
  }

  /** Adds one. */
  public Seams withLimiter(Limiter limiter) {
    return changed(copy -> copy.limiters = plus(limiters, limiter));
  }

  public Seams withStoreAdmission(StoreAdmission admission) {
    return changed(copy -> copy.storeAdmission = admission);
  }

  public Seams withOperandPath(BiFunction<CoreAccess, RegisterAccess, OperandPath> maker) {
    return changed(copy -> copy.operandPath = maker);
  }

  /** Adds one, which may be an {@link Interlock}. */
  public Seams withMonitor(Function<CoreAccess, Monitor> maker) {
    return withMonitor((core, registers) -> maker.apply(core));
  }

  /** Adds one that asks the renamer about its tags. */
  public Seams withMonitor(BiFunction<CoreAccess, RegisterAccess, Monitor> maker) {
    return changed(copy -> copy.monitors = plus(monitors, maker));
  }

  private static <T> List<T> plus(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }

  private Seams changed(Consumer<Seams> change) {
    Seams copy = new Seams(capacity, fetchOrder, renamer);
    copy.fetchGate = fetchGate;
    copy.partitioner = partitioner;
    copy.limiters = limiters;
    copy.storeAdmission = storeAdmission;
    copy.operandPath = operandPath;
    copy.monitors = monitors;
    copy.placement = placement;
    copy.files = files;
    copy.banks = banks;
    copy.windowed = windowed;
    copy.splitsQueue = splitsQueue;
    change.accept(copy);
    return copy;
  }
}
