package dev.weft.workloads;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Plants a bug in each program's algorithm, to show that its self-check can fail. */
class SelfChecksTest {
  record Bug(String program, String right, String wrong) {}

  static final List<Bug> BUGS =
      List.of(
          new Bug("anneal", "if (end != place)", "if (end)"),
          new Bug("bfs", "head < tail;", "head < tail && head < 100;"),
          new Bug("cg", "residual[i] + kept * direction[i]", "residual[i] - kept * direction[i]"),
          new Bug("chase", "*tail = a ? a : b;", "*tail = a;"),
          new Bug("hashjoin", "customer->next = *head;", "customer->next = NULL;"),
          new Bug("pagerank", "stranded += rank[page];", "stranded = rank[page];"),
          new Bug("radix", "shift < 64", "shift < 48"),
          new Bug("stencil", "p[-row] + p[row]", "p[row] + p[row]"),
          new Bug("stream", "long west = x == 0 ? side - 1 : x - 1;", "long west = x;"),
          new Bug("tree", "lean < -1 || lean > 1", "lean < -2 || lean > 1"),
          new Bug("align", "min(insertion, cost + GAP_OPEN)", "min(insertion, cost)"),
          new Bug("compress", "(Match){length, at - from}", "(Match){length, at - from - 1}"),
          new Bug("derive", "(PRODUCT, node->left, right)", "(PRODUCT, left, right)"),
          new Bug("fft", "conjugate(roots[k * step])", "roots[k * step]"),
          new Bug("game", "i < COLUMNS && best.value < beta", "i < COLUMNS && best.value < alpha"),
          new Bug("interp", "top[0] < top[1]", "top[0] <= top[1]"),
          new Bug("match", "] = last - i;", "] = last - i + 1;"),
          new Bug("matmul", "panel[k][j] = m[k][first + j]", "panel[k][j] = m[first + j][k]"),
          new Bug("modexp", "carry = partial >> 64;", "carry = (Wide)a[i] * factor >> 64;"),
          new Bug("nbody", "cube[i ^ 1]", "cube[i]"));

  @TempDir Path scratch;

  @Test
  void everyProgramHasItsBug() {
    assertThat(BUGS.stream().map(Bug::program))
        .containsExactlyElementsOf(
            BundledWorkloads.all().stream().map(BundledWorkload::name).toList());
  }

  @ParameterizedTest
  @FieldSource("BUGS")
  void plantedBugFailsTheSelfCheck(Bug bug) throws Exception {
    SourceTree copy = SourceTree.committed().copyTo(scratch);
    String source = Files.readString(copy.source(bug.program));
    assertThat(source).containsOnlyOnce(bug.right);
    Files.writeString(copy.source(bug.program), source.replace(bug.right, bug.wrong));
    Command.make(scratch, "bin/" + bug.program, "WARNINGS=");

    List<String> smallArgs = BundledWorkloads.named(bug.program).orElseThrow().smallArgs();
    Command run = Command.qemu(copy.binary(bug.program), smallArgs);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.stderr()).startsWith("self-check failed: ");
    assertThat(run.stdout()).isEmpty();
  }
}
