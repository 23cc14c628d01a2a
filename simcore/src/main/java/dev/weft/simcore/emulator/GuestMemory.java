package dev.weft.simcore.emulator;

import static dev.weft.simcore.emulator.Mapping.EXECUTE;
import static dev.weft.simcore.emulator.Mapping.READ;
import static dev.weft.simcore.emulator.Mapping.WRITE;

import dev.weft.simcore.isa.Decoder;
import dev.weft.simcore.storage.PackReader;
import dev.weft.simcore.storage.PackWriter;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A sparse address space. The mappings and the page store are its state; the two page tables and
 * the decode cache only make it fast. A page enters the write table when it is writable, shared
 * with no copy and free of decoded code, so a store that finds it there has nothing else to check.
 */
public final class GuestMemory {
  private final Mappings mappings;
  private final PageStore store;
  private final PageTable readable = new PageTable();
  private final PageTable writable = new PageTable();
  private final DecodeCache code = new DecodeCache();

  /** Stands in for every page that has not been written. */
  private final long[] zeros = new long[Pages.WORDS];

  /** An empty address space in which at most {@code limit} bytes of pages may be written. */
  public GuestMemory(long limit) {
    this(new Mappings(), new PageStore(limit));
  }

  private GuestMemory(Mappings mappings, PageStore store) {
    this.mappings = mappings;
    this.store = store;
  }

  /** A speculative load of 1 to 8 bytes, zero-extended. Changes nothing; 0 if unreadable. */
  public long peek(long address, int size) {
    long[] page = readable.findAligned(address, size);
    return page != null ? Pages.getAligned(page, address, size) : peekSlowly(address, size);
  }

  /** True only if the bytes are readable. It costs nothing beside a {@link #peek} at them. */
  public boolean hasAtHand(long address, int size) {
    return readable.findAligned(address, size) != null;
  }

  /** The instruction at an even address; an illegal one if there is no code to be had there. */
  public Decoded instructionAt(long pc) {
    Decoded cached = code.instruction(pc);
    return cached != null ? cached : decode(pc);
  }

  DecodeCache decoded() {
    return code;
  }

  Block blockAt(long pc) {
    Block block = code.block(pc);
    if (block == null) {
      block = new Block(this, pc);
      code.enter(block);
    }
    return block;
  }

  /** The block at an address, if there has been need of it since its code last changed. */
  @Nullable Block knownBlockAt(long pc) {
    return code.block(pc);
  }

  CodeCache translations() {
    return code.translations;
  }

  long load(long address, int size) {
    long[] page = readable.findAligned(address, size);
    return page != null ? Pages.getAligned(page, address, size) : loadSlowly(address, size);
  }

  void store(long address, int size, long value) {
    long[] page = writable.find(address, size);
    if (page != null) {
      Pages.set(page, address, size, value);
    } else {
      storeSlowly(address, size, value);
    }
  }

  PageTable readable() {
    return readable;
  }

  PageTable writable() {
    return writable;
  }

  /** Throws unless the mappings give a right to all of an access of at most a page. */
  void require(long address, int size, int right) {
    if (!mappings.allow(address, size, right)) {
      boolean startsWell = mappings.allow(address, 1, right);
      throw new BadAccess(mappings, startsWell ? Pages.ceiling(address + 1) : address, right);
    }
  }

  /** Copies bytes out, whatever the rights. */
  public void read(long address, byte[] into, int from, int length) {
    int done = 0;
    while (done < length) {
      long at = address + done;
      int count = Math.min(length - done, Pages.SIZE - Pages.offset(at));
      Pages.copyOut(pageToRead(at), Pages.offset(at), into, from + done, count);
      done += count;
    }
  }

  /** Copies bytes into mapped pages, whatever the rights. */
  public void write(long address, byte[] bytes, int from, int length) {
    int done = 0;
    while (done < length) {
      long at = address + done;
      int count = Math.min(length - done, Pages.SIZE - Pages.offset(at));
      Pages.copyIn(bytes, from + done, pageToWrite(at, count), Pages.offset(at), count);
      done += count;
    }
  }

  public Mappings mappings() {
    return mappings;
  }

  /** The most bytes that written pages may take. */
  public long limit() {
    return store.limit();
  }

  /** The bytes of all written pages, including those that are still in a checkpoint. */
  public long residentBytes() {
    return store.bytesHeld();
  }

  /** Maps pages or changes their rights, keeping what they hold. Writable implies readable. */
  public void protect(long start, long end, int rights) {
    mappings.put(start, end, (rights & WRITE) == 0 ? rights : rights | READ);
    forget(start, end);
  }

  public void unmap(long start, long end) {
    mappings.remove(start, end);
    zero(start, end);
  }

  /** Gives pages back, so that they read as zeros and no longer count towards the limit. */
  public void zero(long start, long end) {
    store.discard(start, end);
    forget(start, end);
  }

  /** Moves what pages hold, without copying it, to a range that does not overlap them. */
  public void move(long start, long end, long target) {
    zero(target, target + end - start);
    store.move(start, end, target);
    forget(start, end);
  }

  /** An independent copy, which shares each page with this one until either writes to it. */
  public GuestMemory copy() {
    writable.clear();
    return new GuestMemory(mappings.copy(), store.copy());
  }

  public void save(DataOutput out, PackWriter packs) throws IOException {
    mappings.save(out);
    store.save(out, packs);
  }

  /** Fills an empty address space with what {@link #save} wrote. */
  public void restore(DataInput in, PackReader packs) throws IOException {
    mappings.restore(in);
    store.restore(in, packs);
  }

  private long peekSlowly(long address, int size) {
    long[] page = readable.find(address, size);
    if (page != null) {
      return Pages.get(page, address, size);
    }
    return mappings.allow(address, size, READ) ? gather(address, size) : 0;
  }

  private long loadSlowly(long address, int size) {
    long[] page = readable.find(address, size);
    if (page != null) {
      return Pages.get(page, address, size);
    }
    require(address, size, READ);
    readable.enter(address, pageToRead(address));
    return gather(address, size);
  }

  private long gather(long address, int size) {
    if (Pages.fitsOnePage(address, size)) {
      return Pages.get(pageToRead(address), address, size);
    }
    long value = 0;
    for (long at = address + size - 1; at >= address; at--) {
      value = (value << Byte.SIZE) | Pages.get(pageToRead(at), at, 1);
    }
    return value;
  }

  private void storeSlowly(long address, int size, long value) {
    require(address, size, WRITE);
    for (int i = 0; i < size; i++) {
      Pages.set(pageToWrite(address + i, 1), address + i, 1, value >>> (Byte.SIZE * i));
    }
    if (!code.watches(address)) {
      writable.enter(address, store.own(address));
    }
  }

  private long[] pageToRead(long address) {
    long[] page = store.find(address);
    return page == null ? zeros : page;
  }

  /** The page of which some bytes are about to change, with no cache left holding the old ones. */
  private long[] pageToWrite(long address, int count) {
    long[] page = store.own(address);
    if (readable.find(address, 1) != null) {
      readable.enter(address, page);
    }
    if (code.watches(address)) {
      code.forgetBytes(address, address + count);
    }
    return page;
  }

  private Decoded decode(long pc) {
    int length = lengthAt(pc);
    if (!mappings.allow(pc, length, EXECUTE)) {
      return Decoded.NONE;
    }
    Decoded instruction = new Decoded((int) gather(pc, length));
    code.enter(pc, instruction);
    writable.remove(Pages.floor(pc), Pages.ceiling(pc + length));
    return instruction;
  }

  int lengthAt(long pc) {
    return Decoder.length((byte) Pages.get(pageToRead(pc), pc, 1));
  }

  private void forget(long start, long end) {
    readable.remove(start, end);
    writable.remove(start, end);
    code.forgetPages(start, end);
  }
}
