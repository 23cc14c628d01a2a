package dev.weft.simcore.pipeline;

import dev.weft.simcore.frame.Frame;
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

  private Activation() {
    frame = null;
    caller = this;
    depth = 0;
    base = 0;
    saved = Frame.INTEGER_WINDOW;
  }

  Activation(Frame frame, Activation caller) {
    this.frame = frame;
    this.caller = caller;
    depth = caller.depth + 1;
    base = caller.top();
    saved = frame.saved();
  }

  public Activation caller() {
    return caller;
  }

  public int depth() {
    return depth;
  }

  /** The registers that its function saves, a bit each. */
  public long saved() {
    return saved;
  }

  /** Its first slot, where each window has one for every register that it saves. */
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
}
