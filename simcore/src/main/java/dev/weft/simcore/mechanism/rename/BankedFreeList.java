package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.Tag;
import java.util.Arrays;
import java.util.stream.Stream;

/** The integer registers of a {@link MergedFile}, dealt out to banks in turn. */
final class BankedFreeList extends FreeList {
  private final CoreAccess core;
  private final FreeList[] banks;

  /** By tag. */
  private final int[] homes;

  /** A {@link BankSet}. */
  private long stocked;

  BankedFreeList(CoreAccess core, int registers) {
    this.core = core;
    banks = Stream.generate(FreeList::new).limit(core.banks()).toArray(FreeList[]::new);
    homes = new int[1 + registers];
    for (int register = 0; register < registers; register++) {
      homes[1 + register] = register % banks.length;
      banks[register % banks.length].addRegister(1 + register);
      stocked |= 1L << register % banks.length;
    }
  }

  @Override
  boolean isEmpty() {
    return stocked == 0;
  }

  @Override
  int count() {
    return Arrays.stream(banks).mapToInt(FreeList::count).sum();
  }

  @Override
  long stockedBanks() {
    return stocked;
  }

  /** From the nearest bank that has one, the lower of two first. */
  @Override
  Tag take(int bank) {
    int chosen = BankSet.has(stocked, bank) ? bank : BankSet.nearest(stocked, bank);
    Tag taken = banks[chosen].take(0);
    if (banks[chosen].isEmpty()) {
      stocked &= ~(1L << chosen);
    }
    return taken;
  }

  @Override
  void putBack(Tag tag) {
    freed(tag).putBack(tag);
  }

  @Override
  void release(Tag tag) {
    freed(tag).release(tag);
  }

  private FreeList freed(Tag tag) {
    stocked |= 1L << homes[tag.number()];
    core.registerWatcher().released(tag.place());
    return banks[homes[tag.number()]];
  }
}
