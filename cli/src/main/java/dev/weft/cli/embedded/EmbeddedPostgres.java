package dev.weft.cli.embedded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.util.FileSystemUtils;

/**
 * A private Postgres server that keeps its data. The launchers made for tests turn off fsync and
 * passwords, so this one drives {@code initdb} and {@code pg_ctl} itself and keeps their durable
 * defaults.
 */
public final class EmbeddedPostgres implements AutoCloseable {
  public static final String USER = "weft";

  private static final String PID_FILE = "postmaster.pid";
  private static final int PORT_LINE = 3;

  private final Path directory;
  private final Path database;
  private final Path passwordFile;
  private final Path binaries;
  private final PostgresAccount account;
  private final String password;
  private final int port;

  private EmbeddedPostgres(Path directory, int port) throws IOException {
    this.directory = Files.createDirectories(directory).toRealPath();
    database = this.directory.resolve("data");
    passwordFile = this.directory.resolve("password");
    binaries = PostgresBinaries.installIn(this.directory);
    account = PostgresAccount.owning(database);
    password = Secrets.keptIn(passwordFile);
    this.port = port;
  }

  /** Starts the server. The caller must be the only live user of {@code directory}. */
  public static EmbeddedPostgres start(Path directory) throws IOException {
    return start(directory, Loopback.freePort());
  }

  /** The same on a given port. */
  public static EmbeddedPostgres start(Path directory, int port) throws IOException {
    EmbeddedPostgres postgres = new EmbeddedPostgres(directory, port);
    postgres.createDatabaseOnce();
    postgres.stopServerLeftBehind();
    postgres.startServer();
    return postgres;
  }

  /** Returns a way into the server that another process has started in {@code directory}. */
  public static DataSource ofRunning(Path directory) throws IOException {
    List<String> facts = Files.readAllLines(directory.resolve("data").resolve(PID_FILE));
    return new EmbeddedPostgres(directory, Integer.parseInt(facts.get(PORT_LINE).strip()))
        .dataSource();
  }

  public DataSource dataSource() {
    return new DriverManagerDataSource(jdbcUrl(), USER, password);
  }

  public String jdbcUrl() {
    return "jdbc:postgresql://" + Loopback.ADDRESS + ":" + port + "/postgres";
  }

  public String password() {
    return password;
  }

  private void createDatabaseOnce() throws IOException {
    if (Files.isDirectory(database)) {
      return;
    }
    Path draft = directory.resolve("data.new");
    FileSystemUtils.deleteRecursively(draft);
    account.run(
        binaries.resolve("initdb"),
        "--pgdata=" + draft,
        "--username=" + USER,
        "--pwfile=" + passwordFile,
        "--auth=scram-sha-256",
        "--encoding=UTF8",
        "--locale=C");
    Files.move(draft, database);
  }

  /** A killed JVM leaves its server running. After a reboot the number may be anyone's. */
  private void stopServerLeftBehind() throws IOException {
    Path pidFile = database.resolve(PID_FILE);
    if (!Files.exists(pidFile)) {
      return;
    }
    Optional<ProcessHandle> holder =
        Files.readString(pidFile)
            .lines()
            .limit(1)
            .filter(line -> line.matches("\\d{1,10}"))
            .findFirst()
            .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)));
    if (holder.filter(this::servesThisDatabase).isPresent()) {
      close();
    } else if (holder.isPresent() || Files.size(pidFile) == 0) {
      Files.delete(pidFile);
    }
  }

  private boolean servesThisDatabase(ProcessHandle process) {
    return process.info().commandLine().orElse("").contains("postgres -D " + database + " ");
  }

  private void startServer() throws IOException {
    Path log = directory.resolve("postgres.log");
    String options =
        "-p " + port + " -c listen_addresses=" + Loopback.ADDRESS + " -c unix_socket_directories=";
    try {
      control("start", "--log=" + log, "--options=" + options);
    } catch (IOException e) {
      throw new IOException("Postgres did not start; the reason is in " + log, e);
    }
  }

  private void control(String action, String... options) throws IOException {
    Stream<String> common = Stream.of(action, "--pgdata=" + database, "--wait", "--timeout=300");
    account.run(
        binaries.resolve("pg_ctl"),
        Stream.concat(common, Stream.of(options)).toArray(String[]::new));
  }

  @Override
  public void close() throws IOException {
    control("stop", "--mode=fast");
  }
}
