package dev.weft.simcore.emulator;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Which addresses are mapped and with what rights. Looking one up allocates nothing. */
public final class Mappings {
  /** In order of address, with no overlap, and with neighbours of equal rights joined. */
  private final List<Mapping> sorted = new ArrayList<>();

  Mappings() {}

  public int count() {
    return sorted.size();
  }

  public @Nullable Mapping at(long address) {
    int index = firstEndingAfter(address);
    return index < sorted.size() && sorted.get(index).start() <= address ? sorted.get(index) : null;
  }

  /** Whether every byte of a range is mapped with at least the given rights. */
  public boolean allow(long start, long length, int rights) {
    if (!Pages.inAddressSpace(start, length)) {
      return length == 0;
    }
    long address = start;
    while (address < start + length) {
      Mapping mapping = at(address);
      if (mapping == null || !mapping.allows(rights)) {
        return false;
      }
      address = mapping.end();
    }
    return true;
  }

  /** Whether a range lies in the address space and has nothing mapped in it. */
  public boolean areFree(long start, long length) {
    int index = firstEndingAfter(start);
    return Pages.inAddressSpace(start, length)
        && (index == sorted.size() || sorted.get(index).start() >= start + length);
  }

  /** The lowest free range of a length between two addresses. */
  public OptionalLong firstGap(long from, long to, long length) {
    long start = from;
    for (int i = firstEndingAfter(from); i < sorted.size(); i++) {
      if (sorted.get(i).start() - start >= length) {
        break;
      }
      start = sorted.get(i).end();
    }
    return length <= to - start ? OptionalLong.of(start) : OptionalLong.empty();
  }

  void put(long start, long end, int rights) {
    int index = remove(start, end);
    sorted.add(index, new Mapping(start, end, rights));
    joinToPrevious(index + 1);
    joinToPrevious(index);
  }

  /** Unmaps a range and gives the index at which it would stand. */
  int remove(long start, long end) {
    int first = splitAt(start);
    int last = splitAt(end);
    sorted.subList(first, last).clear();
    return first;
  }

  Mappings copy() {
    Mappings copy = new Mappings();
    copy.sorted.addAll(sorted);
    return copy;
  }

  void save(DataOutput out) throws IOException {
    out.writeInt(sorted.size());
    for (Mapping mapping : sorted) {
      out.writeLong(mapping.start());
      out.writeLong(mapping.end());
      out.writeByte(mapping.rights());
    }
  }

  void restore(DataInput in) throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      sorted.add(new Mapping(in.readLong(), in.readLong(), in.readByte()));
    }
  }

  /** Makes an address a boundary, and gives the index of the first mapping at or above it. */
  private int splitAt(long address) {
    int index = firstEndingAfter(address);
    if (index == sorted.size() || sorted.get(index).start() >= address) {
      return index;
    }
    Mapping whole = sorted.get(index);
    sorted.set(index, new Mapping(whole.start(), address, whole.rights()));
    sorted.add(index + 1, new Mapping(address, whole.end(), whole.rights()));
    return index + 1;
  }

  private void joinToPrevious(int index) {
    if (index > 0 && index < sorted.size()) {
      Mapping low = sorted.get(index - 1);
      Mapping high = sorted.get(index);
      if (low.end() == high.start() && low.rights() == high.rights()) {
        sorted.set(index - 1, new Mapping(low.start(), high.end(), low.rights()));
        sorted.remove(index);
      }
    }
  }

  private int firstEndingAfter(long address) {
    int low = 0;
    int high = sorted.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted.get(middle).end() > address) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
