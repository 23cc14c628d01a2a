package dev.weft.simcore.emulator;

import dev.weft.simcore.isa.Decoder;
import dev.weft.simcore.isa.Instruction;
import org.jspecify.annotations.Nullable;

/** An instruction as it stands at one address of one program's memory. */
public final class Decoded extends Instruction {
  /** No instruction's address, as it is odd. */
  private static final long NOWHERE = -1;

  /** What is found where there is no code to be had. It is illegal. */
  static final Decoded NONE = new Decoded(Decoder.decode(0));

  /** Null unless a cache has it, and so would hear of a change to its bytes. */
  private @Nullable DecodeCache keeper;

  private long address = NOWHERE;

  /** What was found behind it last, which spares a look at the cache. */
  private Decoded following = this;

  Decoded(Instruction instruction) {
    super(instruction);
  }

  /** The same as {@link GuestMemory#instructionAt}, but faster if that is next after this one. */
  public Decoded followedBy(GuestMemory memory, long pc) {
    return following.address == pc ? following : link(memory.instructionAt(pc));
  }

  /** Whether a cache has it for an address now. */
  boolean isIn(DecodeCache cache, long pc) {
    return address == pc && keeper == cache;
  }

  void enter(DecodeCache cache, long pc) {
    keeper = cache;
    address = pc;
  }

  void forget() {
    keeper = null;
    address = NOWHERE;
    following = this;
  }

  private Decoded link(Decoded next) {
    if (keeper != null) {
      following = next;
    }
    return next;
  }
}
