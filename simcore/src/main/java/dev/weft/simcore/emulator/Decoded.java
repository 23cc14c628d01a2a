package dev.weft.simcore.emulator;

import dev.weft.simcore.isa.Instruction;
import org.jspecify.annotations.Nullable;

/** An instruction as it stands at one address of one program's memory. */
public final class Decoded extends Instruction {
  /** No instruction's address, as it is odd. */
  private static final long NOWHERE = -1;

  /** What is found where there is no code to be had. It is illegal. */
  public static final Decoded NONE = new Decoded(0);

  /** Null unless a cache has it, and so would hear of a change to its bytes. */
  private @Nullable DecodeCache keeper;

  private long address = NOWHERE;

  // What was found behind it last, and where it last jumped to. They spare a look at the cache.
  private Decoded following = this;
  private Decoded target = this;

  Decoded(int bits) {
    super(bits);
  }

  /** The same as {@link GuestMemory#instructionAt}, but faster if that is this one. */
  public Decoded refreshed(GuestMemory memory, long pc) {
    return address == pc ? this : memory.instructionAt(pc);
  }

  /** The same, but faster if it is next after this one. */
  public Decoded followedBy(GuestMemory memory, long pc) {
    return following.address == pc ? following : linkFollowing(memory, pc);
  }

  /** The same, but faster if this one has jumped there before. */
  public Decoded jumpsTo(GuestMemory memory, long pc) {
    return target.address == pc ? target : linkTarget(memory, pc);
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
    target = this;
  }

  private Decoded linkFollowing(GuestMemory memory, long pc) {
    Decoded found = memory.instructionAt(pc);
    if (keeper != null) {
      following = found;
    }
    return found;
  }

  private Decoded linkTarget(GuestMemory memory, long pc) {
    Decoded found = memory.instructionAt(pc);
    if (keeper != null) {
      target = found;
    }
    return found;
  }
}
