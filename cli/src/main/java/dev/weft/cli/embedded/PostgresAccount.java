package dev.weft.cli.embedded;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs Postgres's programs, which refuse to run as root. */
final class PostgresAccount {
  private static final int ROOT = 0;
  private static final int NOBODY = 65534;

  /** In a user namespace of its own, root looks like nobody and still owns its files. */
  private static final List<String> IN_NAMESPACE = List.of("unshare", "--user");

  /** Containers often forbid namespaces. The capability lets nobody through root's home. */
  private static final List<String> AS_NOBODY =
      List.of(
          "setpriv",
          "--reuid=" + NOBODY,
          "--regid=" + NOBODY,
          "--clear-groups",
          "--securebits=+no_setuid_fixup",
          "--inh-caps=+dac_override",
          "--ambient-caps=+dac_override");

  private final List<String> prefix;

  private PostgresAccount(List<String> prefix) {
    this.prefix = prefix;
  }

  /** Picks an account that works on this machine, and gives it the database files. */
  static PostgresAccount owning(Path database) throws IOException {
    if (new UnixSystem().getUid() != ROOT) {
      return new PostgresAccount(List.of());
    }
    for (List<String> prefix : List.of(IN_NAMESPACE, AS_NOBODY)) {
      PostgresAccount account = new PostgresAccount(prefix);
      if (account.works()) {
        giveTo(prefix.equals(AS_NOBODY) ? NOBODY : ROOT, database);
        return account;
      }
    }
    throw new IOException(
        "Postgres does not run as root, and neither unshare nor setpriv works here;"
            + " run weft serve as an ordinary user");
  }

  private boolean works() {
    try {
      run(Path.of("true"));
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private static void giveTo(int user, Path database) throws IOException {
    if (!Files.exists(database) || Files.getAttribute(database, "unix:uid").equals(user)) {
      return;
    }
    try (Stream<Path> files = Files.walk(database)) {
      for (Path file : files.toList()) {
        Files.setAttribute(file, "unix:uid", user, LinkOption.NOFOLLOW_LINKS);
      }
    }
  }

  /** Runs a program to its end; the failure carries what it printed. */
  void run(Path program, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(prefix);
    command.add(program.toString());
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // PGPORT, PGDATA and the like are meant for the user's other servers.
    builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
    builder.environment().put("LC_ALL", "C");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(program.getFileName() + " failed: " + output.strip());
    }
  }
}
