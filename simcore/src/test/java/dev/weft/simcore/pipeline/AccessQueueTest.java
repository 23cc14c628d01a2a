package dev.weft.simcore.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AccessQueueTest {
  private final AccessQueue queue = new AccessQueue(4, 16);

  @Test
  void accessThatSpansTwoGranulesIsFoundFromEither() {
    resolve(queue.append(), 0, 0x10C, 8);

    assertThat(queue.mayOverlap(0x100, 1, 0)).isTrue();
    assertThat(queue.mayOverlap(0x11F, 1, 0)).isTrue();
    assertThat(queue.mayOverlap(0xFC, 8, 0)).isTrue();
    assertThat(queue.mayOverlap(0x120, 8, 0)).isFalse();
  }

  @Test
  void olderAccessThatResolvesLaterDoesNotHideAYoungerOne() {
    Access older = queue.append();
    resolve(queue.append(), 1, 0x100, 8);
    resolve(older, 0, 0x100, 8);

    assertThat(queue.mayOverlap(0x100, 8, 1)).isTrue();
    assertThat(queue.mayOverlap(0x100, 8, 2)).isFalse();
  }

  private void resolve(Access access, long position, long address, int size) {
    access.address = address;
    queue.resolve(access, position, size);
  }
}
