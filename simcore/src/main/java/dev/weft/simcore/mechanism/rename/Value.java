package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.RegisterFiles;
import dev.weft.simcore.pipeline.Tag;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One instruction's result, or a register's first content. It lives until the next writer of the
 * same name commits, whatever becomes of its storage. These are made once, and reused.
 */
class Value extends Tag {
  @Nullable Value nextUnused;

  int thread;

  /** Its logical register. */
  int name;

  RegisterClass file = RegisterClass.INT;

  /** Null before it has one, and once it has given it up. Only {@link #moveTo} changes it. */
  @Nullable Register register;

  /** The sequence number of the instruction that produces it, or less than any. */
  long producer;

  boolean written;

  /** Whether the next writer of its name has been renamed. */
  boolean redefined;

  /** The instructions that read it, of those that have not been squashed. */
  int consumers;

  /** Those that read it before it was moved here. */
  int earlierConsumers;

  /** The operands that have yet to be taken from it. */
  int unread;

  Value(int number) {
    super(number);
  }

  /** Forgets what a mechanism noted in its last life. */
  void reset() {}

  final void moveTo(@Nullable Register next) {
    register = next;
    setPlace(next == null ? RegisterFiles.NOWHERE : next.place);
  }

  /** Its register, at a time when it must have one. */
  final Register home() {
    return Objects.requireNonNull(register, "the value has no register");
  }
}
