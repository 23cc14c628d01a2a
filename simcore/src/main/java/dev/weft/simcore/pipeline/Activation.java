package dev.weft.simcore.pipeline;

import dev.weft.simcore.frame.Frame;
import dev.weft.simcore.isa.Registers;
import org.jspecify.annotations.Nullable;

/** One register window of a thread, and through its caller all that are older. Immutable. */
public final class Activation {
  /** The registers of whatever was running when the core started, or last gave up its windows. */
  public static final Activation ROOT = new Activation();

  private final @Nullable Frame frame;
  private final Activation caller;
  private final int depth;
  private final int base;
  private final long saved;

  /** By integer register, its slot in the youngest window that saves it. */
  private final int[] slots;

  private Activation() {
    frame = null;
    caller = this;
    depth = 0;
    base = 0;
    saved = Frame.INTEGER_WINDOW;
    slots = withOwnSlots(new int[Registers.FIRST_FLOAT]);
  }

  Activation(Frame frame, Activation caller) {
    this.frame = frame;
    this.caller = caller;
    depth = caller.depth + 1;
    base = caller.top();
    saved = frame.saved() & Frame.INTEGER_WINDOW;
    slots = withOwnSlots(caller.slots.clone());
  }

  public Activation caller() {
    return caller;
  }

  public int depth() {
    return depth;
  }

  /** Where a windowed integer register is, counted as {@link #base} is. */
  public int slotOf(int register) {
    return slots[register];
  }

  /** Its first slot, where each window has one for every integer register that it saves. */
  public int base() {
    return base;
  }

  /** One more than its last. */
  public int top() {
    return base + Long.bitCount(saved);
  }

  Frame.Role roleAt(long pc) {
    return frame == null ? Frame.Role.OUTSIDE : frame.roleAt(pc);
  }

  private int[] withOwnSlots(int[] inherited) {
    int slot = base;
    for (long rest = saved; rest != 0; rest &= rest - 1) {
      inherited[Long.numberOfTrailingZeros(rest)] = slot++;
    }
    return inherited;
  }
}
