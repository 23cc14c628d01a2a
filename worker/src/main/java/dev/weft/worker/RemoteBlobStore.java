package dev.weft.worker;

import dev.weft.experiment.blob.BlobStore;
import dev.weft.experiment.blob.CorruptBlobException;
import dev.weft.experiment.blob.DirectoryBlobStore;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicLong;

/** The API's blobs, through a cache on local disk. */
final class RemoteBlobStore implements BlobStore {
  /** For each read, not the whole transfer: a stalled download must not hold a slot for ever. */
  private static final int TIMEOUT_MILLIS = (int) Duration.ofMinutes(1).toMillis();

  /** Long enough for the API or its database to be restarted. */
  private static final Duration LONGEST_OUTAGE = Duration.ofMinutes(2);

  private static final Duration PAUSE = Duration.ofSeconds(1);

  /** A copy that has just been fetched is about to be read. */
  private static final Duration SHORTEST_STAY = Duration.ofMinutes(1);

  /** The cache is measured whenever this part of its size has been added. */
  private static final int PARTS = 16;

  private final DirectoryBlobStore cache;
  private final long cacheSize;
  private final AtomicLong added = new AtomicLong();
  private final String route;
  private final String token;

  private interface Transfer {
    void run() throws IOException;
  }

  RemoteBlobStore(WorkerSettings settings) {
    cache = DirectoryBlobStore.cache(Path.of(settings.cacheDir()));
    cacheSize = settings.cacheSize().toBytes();
    route = settings.apiUrl().replaceAll("/+$", "") + "/api/v1/blobs/";
    token = settings.workerToken();
  }

  @Override
  public String put(InputStream content) throws IOException {
    String hash = keep(content);
    patiently(() -> upload(hash));
    return hash;
  }

  private void upload(String hash) throws IOException {
    HttpURLConnection upload = request("PUT", hash);
    upload.setRequestProperty("Content-Type", "application/octet-stream");
    upload.setChunkedStreamingMode(1 << 16);
    upload.setDoOutput(true);
    try (InputStream stored = cache.open(hash);
        var body = upload.getOutputStream()) {
      stored.transferTo(body);
    }
    responseTo(upload).close();
  }

  @Override
  public boolean contains(String hash) throws IOException {
    try {
      fetchIfMissing(hash);
      return true;
    } catch (NoSuchFileException e) {
      return false;
    }
  }

  @Override
  public InputStream open(String hash) throws IOException {
    fetchIfMissing(hash);
    return cache.open(hash);
  }

  @Override
  public byte[] read(String hash) throws IOException {
    fetchIfMissing(hash);
    try {
      return cache.read(hash);
    } catch (CorruptBlobException e) {
      fetch(hash);
      return cache.read(hash);
    }
  }

  @Override
  public byte[] read(String hash, int offset, int length) throws IOException {
    try {
      return cache.read(hash, offset, length);
    } catch (NoSuchFileException notCached) {
      fetch(hash);
      return cache.read(hash, offset, length);
    }
  }

  /** Waits out an outage, which is no fault of the job and must not use up its attempts. */
  private static void patiently(Transfer transfer) throws IOException {
    long start = System.nanoTime();
    while (true) {
      try {
        transfer.run();
        return;
      } catch (FileSystemException refused) {
        throw refused;
      } catch (IOException e) {
        if (System.nanoTime() - start > LONGEST_OUTAGE.toNanos()) {
          throw e;
        }
        pause();
      }
    }
  }

  private static void pause() throws InterruptedIOException {
    try {
      Thread.sleep(PAUSE.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for the API");
    }
  }

  private void fetchIfMissing(String hash) throws IOException {
    if (!cache.contains(hash)) {
      fetch(hash);
    }
  }

  private void fetch(String hash) throws IOException {
    patiently(() -> download(hash));
  }

  private void download(String hash) throws IOException {
    try (InputStream body = responseTo(request("GET", hash))) {
      if (!keep(body).equals(hash)) {
        throw new NoSuchFileException(route + hash, null, "it arrived damaged; upload it again");
      }
    }
  }

  private String keep(InputStream content) throws IOException {
    String hash = cache.put(content);
    if (added.addAndGet(cache.size(hash)) > cacheSize / PARTS) {
      added.set(0);
      cache.trim(cacheSize, Instant.now().minus(SHORTEST_STAY));
    }
    return hash;
  }

  private HttpURLConnection request(String method, String hash) throws IOException {
    var request = (HttpURLConnection) URI.create(route + hash).toURL().openConnection();
    request.setRequestMethod(method);
    request.setRequestProperty("Authorization", "Bearer " + token);
    request.setInstanceFollowRedirects(false);
    request.setConnectTimeout(TIMEOUT_MILLIS);
    request.setReadTimeout(TIMEOUT_MILLIS);
    return request;
  }

  private static InputStream responseTo(HttpURLConnection request) throws IOException {
    String url = request.getURL().toString();
    int status = request.getResponseCode();
    return switch (status) {
      case HttpURLConnection.HTTP_OK, HttpURLConnection.HTTP_NO_CONTENT -> request.getInputStream();
      case HttpURLConnection.HTTP_NOT_FOUND ->
          throw new NoSuchFileException(url, null, "the API has no such blob");
      case HttpURLConnection.HTTP_UNAUTHORIZED ->
          throw new AccessDeniedException(
              url, null, "the API refused this worker's WEFT_WORKER_TOKEN");
      default -> throw new IOException(request.getRequestMethod() + " " + url + " gave " + status);
    };
  }
}
