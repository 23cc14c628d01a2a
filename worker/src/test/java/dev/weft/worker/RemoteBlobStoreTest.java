package dev.weft.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.weft.experiment.blob.Sha256;
import dev.weft.simcore.emulator.Pages;
import dev.weft.simcore.linux.GuestProcess;
import dev.weft.simcore.linux.Launch;
import dev.weft.simcore.sampling.Checkpoint;
import dev.weft.simcore.storage.BadCheckpointException;
import dev.weft.workloads.BundledWorkloads;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.unit.DataSize;

/** A checkpoint of 8 MiB that one worker has stored, read by another with an empty cache. */
class RemoteBlobStoreTest {
  private static final long START = 1L << 32;

  @TempDir Path directory;

  private final Map<String, byte[]> served = new ConcurrentHashMap<>();
  private final List<String> fetched = new CopyOnWriteArrayList<>();
  private final AtomicInteger refusals = new AtomicInteger();
  private final byte[] memory = new byte[8 << 20];
  private HttpServer api;
  private String checkpoint;

  @BeforeEach
  void storeACheckpoint() throws IOException {
    api = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    api.createContext("/api/v1/blobs/", this::answer);
    api.start();
    GuestProcess process = GuestProcess.start(Launch.of(BundledWorkloads.all().get(0).program()));
    new Random(1).nextBytes(memory);
    process.hart().memory().write(START, memory, 0, memory.length);
    checkpoint = new Checkpoint.Series("test", worker("writer")).take(process);
  }

  @AfterEach
  void stop() {
    api.stop(0);
  }

  @Test
  void onlyTheIndexAndThePacksThatAreTouchedAreFetchedAndOnlyOnce() {
    readAPage();
    readAPage();

    assertThat(served).hasSizeGreaterThan(32);
    assertThat(fetched).as("the index, a table's pack and a page's").hasSize(3);
  }

  @Test
  void aPackThatIsDamagedInTheCacheIsFetchedAgain() throws IOException {
    readAPage();
    String pack = fetched.get(2);
    Path copy = directory.resolve("reader").resolve(pack.substring(0, 2)).resolve(pack);
    Files.write(copy, new byte[(int) Files.size(copy)]);

    readAPage();

    assertThat(Sha256.of(Files.readAllBytes(copy))).isEqualTo(pack);
  }

  @Test
  void aPackThatIsDamagedAtTheApiIsRefused() {
    served.replaceAll((hash, blob) -> hash.equals(checkpoint) ? blob : "junk".getBytes(UTF_8));

    assertThatThrownBy(this::readAPage)
        .isInstanceOf(BadCheckpointException.class)
        .hasMessageContaining("damaged");
  }

  @Test
  void aRunningJobWaitsOutAnOutage() throws IOException {
    worker("reader").read(checkpoint);
    refusals.set(1);

    readAPage();

    assertThat(refusals.get()).isNegative();
  }

  private void readAPage() {
    int offset = 100 * Pages.SIZE;
    byte[] bytes = new byte[8];
    GuestProcess process = Checkpoint.restore(checkpoint, "test", worker("reader"));
    process.hart().memory().read(START + offset, bytes, 0, bytes.length);
    assertThat(bytes).isEqualTo(Arrays.copyOfRange(memory, offset, offset + bytes.length));
  }

  private RemoteBlobStore worker(String name) {
    String url = "http://127.0.0.1:" + api.getAddress().getPort();
    return new RemoteBlobStore(
        new WorkerSettings(
            url, "token", directory.resolve(name).toString(), DataSize.ofGigabytes(1), 1));
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String hash = Path.of(exchange.getRequestURI().getPath()).getFileName().toString();
      if (exchange.getRequestMethod().equals("PUT")) {
        served.put(hash, exchange.getRequestBody().readAllBytes());
        exchange.sendResponseHeaders(204, -1);
      } else if (refusals.getAndDecrement() > 0) {
        exchange.sendResponseHeaders(503, -1);
      } else {
        fetched.add(hash);
        exchange.sendResponseHeaders(200, 0);
        exchange.getResponseBody().write(served.get(hash));
      }
    }
  }
}
