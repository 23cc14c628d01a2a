package dev.weft.simcore.pipeline;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lets a thread go back to a point that it has committed past. It takes back the functional model
 * and memory; the timing core's registers are for whoever asked to restore.
 */
public final class Journal {
  private final ThreadContext thread;
  private long @Nullable [] marked;
  private long markedSequence;
  private boolean wanted;

  /** The address, size and former bytes of each store since the mark. */
  private long[] overwritten = new long[3 * 64];

  private int length;

  Journal(ThreadContext thread) {
    this.thread = thread;
  }

  /** Marks the committed state. It must be marked again whenever the thread has drained. */
  public void mark() {
    marked = thread.hart.state();
    markedSequence = thread.window.head;
    length = 0;
  }

  /** Whether nothing has committed since the mark. */
  public boolean isAtMark() {
    return markedSequence == thread.window.head;
  }

  /** Has the thread taken back to the mark in the next cycle. It must commit no more until then. */
  public void requestRollback() {
    wanted = true;
  }

  public boolean isRollbackWanted() {
    return wanted;
  }

  /** Notes a store that is about to commit. */
  void record(Uop store) {
    if (marked == null) {
      return;
    }
    if (length == overwritten.length) {
      overwritten = Arrays.copyOf(overwritten, 2 * length);
    }
    Access access = store.access;
    overwritten[length++] = access.address;
    overwritten[length++] = access.size;
    overwritten[length++] = thread.hart.memory().peek(access.address, access.size);
  }

  /** Forgets a request, as the thread's state has been replaced. */
  void cancelRequest() {
    wanted = false;
  }

  /** Takes the functional model back to the mark, and gives the sequence number there. */
  long rewind() {
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (; length > 0; length -= 3) {
      bytes.putLong(0, overwritten[length - 1]);
      thread
          .hart
          .memory()
          .write(overwritten[length - 3], bytes.array(), 0, (int) overwritten[length - 2]);
    }
    thread.hart.restore(Objects.requireNonNull(marked));
    wanted = false;
    return markedSequence;
  }
}
