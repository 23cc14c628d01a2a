package dev.weft.simcore.linux;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ContentsTest {
  private final Random random = new Random(1);

  @Test
  void copiesBehaveLikeSeparateArraysUnderRandomUse() {
    byte[] input = randomBytes(150_000);
    byte[] pristine = input.clone();
    List<Contents> files = new ArrayList<>(List.of(Contents.ofInput(input)));
    List<byte[]> models = new ArrayList<>(List.of(pristine));
    for (int i = 0; i < 3000; i++) {
      int which = random.nextInt(files.size());
      if (i % 100 == 0) {
        files.add(files.get(which).copy());
        models.add(models.get(which));
      }
      Contents file = files.get(which);
      byte[] model = change(file, models.get(which));
      models.set(which, model);

      int from = Math.min(nearABlockEdge(), model.length);
      assertThat(Arrays.mismatch(file.read(0, Long.MAX_VALUE), model)).isEqualTo(-1);
      assertThat(file.read(from, 9))
          .isEqualTo(Arrays.copyOfRange(model, from, Math.min(from + 9, model.length)));
    }
    assertThat(input).isEqualTo(pristine);
  }

  /** Makes a random change to a file, and returns what it should then hold. */
  private byte[] change(Contents file, byte[] before) {
    int at = nearABlockEdge();
    if (random.nextInt(5) == 0) {
      file.resize(at);
      return Arrays.copyOf(before, at);
    }
    if (random.nextInt(10) == 0) {
      int count = Math.min(at, before.length);
      assertThat(file.take(at)).isEqualTo(Arrays.copyOf(before, count));
      return Arrays.copyOfRange(before, count, before.length);
    }
    byte[] data = randomBytes(random.nextInt(1 << random.nextInt(18)));
    file.write(at, data);
    byte[] after = Arrays.copyOf(before, Math.max(before.length, at + data.length));
    System.arraycopy(data, 0, after, at, data.length);
    return after;
  }

  private int nearABlockEdge() {
    return Math.abs((random.nextInt(4) << 16) + random.nextInt(17) - 8);
  }

  private byte[] randomBytes(int count) {
    byte[] bytes = new byte[count];
    random.nextBytes(bytes);
    return bytes;
  }
}
