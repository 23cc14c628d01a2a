package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.pipeline.CoreAccess;
import dev.weft.simcore.pipeline.FreeList;
import dev.weft.simcore.pipeline.RegisterClass;
import dev.weft.simcore.pipeline.Tag;
import java.util.Objects;
import java.util.stream.Stream;

/** The integer registers of a {@link MergedFile}, dealt out to banks in turn. */
final class BankedFreeList extends FreeList {
  private final CoreAccess core;
  private final FreeList[] banks;

  /** By tag. */
  private final FreeList[] homes;

  private int free;

  BankedFreeList(CoreAccess core, int registers) {
    super(0, 0);
    this.core = core;
    banks = Stream.generate(() -> new FreeList(0, 0)).limit(core.banks()).toArray(FreeList[]::new);
    homes = new FreeList[1 + registers];
    for (int register = 0; register < registers; register++) {
      homes[1 + register] = banks[register % banks.length];
      homes[1 + register].release(new Tag(1 + register));
    }
    free = registers;
  }

  @Override
  public boolean isEmpty() {
    return free == 0;
  }

  @Override
  public int count() {
    return free;
  }

  @Override
  public boolean hasIn(int bank) {
    return bank >= 0 && bank < banks.length && !banks[bank].isEmpty();
  }

  /** From the nearest bank that has one, the lower of two first. */
  @Override
  public Tag take(int bank) {
    int chosen = bank;
    for (int distance = 1; !hasIn(chosen); distance++) {
      Objects.checkIndex(distance, banks.length);
      chosen = hasIn(bank - distance) ? bank - distance : bank + distance;
    }
    free--;
    return banks[chosen].take(0);
  }

  @Override
  public void putBack(Tag tag) {
    freed(tag).putBack(tag);
  }

  @Override
  public void release(Tag tag) {
    freed(tag).release(tag);
  }

  private FreeList freed(Tag tag) {
    free++;
    core.registerWatcher().released(RegisterClass.INT, tag.number() - 1);
    return homes[tag.number()];
  }
}
