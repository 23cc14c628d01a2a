package dev.weft.cli.embedded;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.ObjectName;
import org.slf4j.LoggerFactory;

/**
 * Keeps the JVM's optimising compiler for the simulator. Left alone, it spends the first experiment
 * on the servers' code, which is fast enough as the quick compiler leaves it. SHA-256 is the
 * exception, since only the optimising compiler gives it the processor's own instructions.
 */
final class CompilerBudget {
  private static final String DIRECTIVE =
      """
      [{match: "sun/security/provider/*.*", c2: {Exclude: false}},
       {match: ["org/springframework/*.*", "org/hibernate/*.*", "org/apache/*.*", "kafka/*.*",
                "org/postgresql/*.*", "org/antlr/*.*", "scala/*.*", "net/bytebuddy/*.*",
                "com/*.*", "tools/jackson/*.*", "sun/*.*", "jdk/internal/org/*.*",
                "java/net/*.*", "java/util/concurrent/*.*", "java/util/stream/*.*",
                "java/util/zip/*.*", "java/util/jar/*.*"],
        c2: {Exclude: true}}]
      """;

  private CompilerBudget() {}

  static void favourTheSimulator() throws IOException {
    Path file = Files.writeString(Files.createTempFile("weft-compiler", null), DIRECTIVE);
    try {
      ManagementFactory.getPlatformMBeanServer()
          .invoke(
              new ObjectName("com.sun.management:type=DiagnosticCommand"),
              "compilerDirectivesAdd",
              new Object[] {new String[] {'"' + file.toString() + '"'}},
              new String[] {String[].class.getName()});
    } catch (JMException e) {
      LoggerFactory.getLogger(CompilerBudget.class).info("This JVM takes no compiler directive", e);
    } finally {
      Files.delete(file);
    }
  }
}
