package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.Tag;

/** A physical register, and the moments of its present tenure. */
final class Register {
  static final int FREE = -1;
  static final long NEVER = Long.MAX_VALUE;

  final RegisterClass file;

  /** Counted from 0 in its file. */
  final int number;

  /** See {@link Tag#place}. */
  final int place;

  final int bank;

  /** See {@link FreeRegisters}. */
  Register nextFree = this;

  long content;
  int owner = FREE;
  boolean listed;

  long takenAt;
  long issuedAt;
  long writtenAt;

  /** When it was last written or read. */
  long usedAt;

  /** The same, leaving out the reads that may yet be squashed. */
  long surelyUsedAt;

  /** When an instruction that had used it last committed. */
  long useCommittedAt;

  Register(RegisterClass file, int number, int place, int bank) {
    this.place = place;
    this.file = file;
    this.number = number;
    this.bank = bank;
  }

  void write(long value, long now) {
    content = value;
    writtenAt = Math.min(writtenAt, now);
    usedAt = now;
    surelyUsedAt = now;
  }
}
