package dev.weft.cli.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Runs the Playwright tests in frontend/chromium, which time themselves out, on a real service. */
class DashboardTest {
  @Test
  void browsersKeepTheHashedFilesButNotThePageOrARefusal() {
    Rest rest = RunningService.shared().rest();
    Rest.Reply page = rest.get("/");
    Matcher script = Pattern.compile("/assets/[\\w-]+\\.js").matcher(page.text());

    assertThat(script.find()).as(page.text()).isTrue();
    assertThat(rest.get(script.group()).header("Cache-Control"))
        .isEqualTo("max-age=31536000, public, immutable");
    assertThat(List.of(page, rest.get("/index.html"), rest.get("/assets/gone.js")))
        .allSatisfy(reply -> assertThat(reply.header("Cache-Control")).contains("no-store"));
  }

  @Test
  void thePageWorksInChromium() throws IOException, InterruptedException {
    ProcessBuilder npm =
        new ProcessBuilder("npm", "run", "--silent", "test:chromium")
            .directory(Path.of(System.getProperty("weft.root"), "frontend").toFile())
            .redirectErrorStream(true);
    npm.environment().put("WEFT_LINK", RunningService.shared().signInLink());
    npm.environment().put("NO_COLOR", "1");
    Process tests = npm.start();
    String output = new String(tests.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(tests.waitFor()).as(output).isZero();
  }
}
