package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Runs the manual's script on the client that the module {@code client} generates for tests. */
class PythonClientTest {
  private static final Path ROOT = Path.of(System.getProperty("weft.root"));
  private static final Path SCRIPT = ROOT.resolve("examples/client.py");

  @TempDir Path directory;

  private record Ended(int code, List<String> out, String err) {}

  @Test
  void theManualShowsTheScript() throws IOException {
    assertThat(Files.readString(ROOT.resolve("docs/clients.md")))
        .contains("```python\n" + Files.readString(SCRIPT) + "```");
  }

  @Test
  void theScriptUploadsSubmitsWaitsAndReadsTheReport() throws IOException {
    Rest member = Team.create().member();

    Ended ended = run(member, Guest.SUM.binary());

    assertThat(ended.code()).as(ended.err()).isZero();
    JsonNode rows = member.report(ended.out().get(0).replace("experiment ", "")).get("rows");
    assertThat(ended.out())
        .hasSize(3)
        .endsWith(line("icount", rows.get(0)), line("round-robin", rows.get(1)));
  }

  @Test
  void theScriptShowsARefusal() throws IOException {
    Ended ended = run(new Rest(RunningService.shared().url(), "unknown"), new byte[1]);

    assertThat(ended.code()).isOne();
    assertThat(ended.err()).startsWith("Authorization: this token is unknown");
  }

  private static String line(String policy, JsonNode row) {
    double weightedIpc = row.at("/metrics/weightedIpc").asDouble();
    return String.format(Locale.ROOT, "mine+product %s weighted IPC %.3f", policy, weightedIpc);
  }

  private Ended run(Rest as, byte[] program) throws IOException {
    Path file = Files.write(directory.resolve("program"), program);
    Path out = directory.resolve("out");
    Path err = directory.resolve("err");
    // Debian's packages are for its own interpreter, which may not be the first on the path.
    ProcessBuilder python =
        new ProcessBuilder("/usr/bin/python3", SCRIPT.toString(), file.toString(), Specs.fresh())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    python
        .environment()
        .putAll(
            Map.of(
                "PYTHONPATH", ROOT.resolve("client/target/python").toString(),
                "WEFT_SERVER", as.url(),
                "WEFT_TOKEN", as.token()));
    Process process = python.start();
    try {
      process.onExit().orTimeout(WeftProcess.PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    } finally {
      process.destroyForcibly();
    }
    return new Ended(process.exitValue(), Files.readAllLines(out), Files.readString(err));
  }
}
