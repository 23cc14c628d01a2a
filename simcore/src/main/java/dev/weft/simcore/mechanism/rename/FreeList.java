package dev.weft.simcore.mechanism.rename;

import dev.weft.simcore.pipeline.Tag;

/** Tags that name no value. They are reused in the order they were freed. */
sealed class FreeList permits BankedFreeList {
  /** Leads to the others. Neither means anything while the list is empty. */
  private Member first = new Member(0);

  private Member last = first;
  private int count;

  /** A physical register, which has its place for a number. */
  private static final class Member extends Tag {
    private Member next = this;

    Member(int place) {
      super(place);
      setPlace(place);
    }
  }

  /** The registers of {@code count} places from {@code first} on. */
  static FreeList ofRegisters(int first, int count) {
    FreeList list = new FreeList();
    for (int place = first; place < first + count; place++) {
      list.addRegister(place);
    }
    return list;
  }

  final void addRegister(int place) {
    release(new Member(place));
  }

  boolean isEmpty() {
    return count == 0;
  }

  int count() {
    return count;
  }

  /** A bit for each bank that has one. Here all are in one. */
  long stockedBanks() {
    return isEmpty() ? 0 : 1;
  }

  /** Takes one, from a bank if there are any. It must not be empty. */
  Tag take(int bank) {
    Member taken = first;
    first = taken.next;
    count--;
    return taken;
  }

  /** Takes back the latest {@link #take}, as moving a hardware list's pointer back would. */
  void putBack(Tag tag) {
    Member member = (Member) tag;
    if (count++ == 0) {
      last = member;
    }
    member.next = first;
    first = member;
  }

  void release(Tag tag) {
    Member member = (Member) tag;
    if (count++ == 0) {
      first = member;
    } else {
      last.next = member;
    }
    last = member;
  }
}
