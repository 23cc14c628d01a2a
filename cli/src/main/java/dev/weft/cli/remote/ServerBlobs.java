package dev.weft.cli.remote;

import dev.weft.client.ApiException;
import dev.weft.client.BlobsApi;
import dev.weft.experiment.blob.BlobStore;
import dev.weft.experiment.blob.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;

/** A server's blobs. What it already has is not sent again. */
final class ServerBlobs implements BlobStore {
  private final Connection connection;
  private final BlobsApi blobs;
  private final @Nullable String group;

  ServerBlobs(Connection connection, @Nullable String group) {
    this.group = group;
    this.connection = connection;
    this.blobs = new BlobsApi(connection.client());
  }

  /** The hash goes ahead of the content, so the stream is first copied to a file. */
  @Override
  public String put(InputStream content) throws IOException {
    Path copy = Files.createTempFile("weft-upload", null);
    try {
      MessageDigest digest = Sha256.digest();
      try (var out = Files.newOutputStream(copy)) {
        new DigestInputStream(content, digest).transferTo(out);
      }
      String hash = Sha256.finish(digest);
      if (!contains(hash)) {
        upload(hash, copy);
      }
      return hash;
    } finally {
      Files.delete(copy);
    }
  }

  /** The generated method would send the file's name as JSON, so its body is replaced. */
  private void upload(String hash, Path file) throws IOException {
    BodyPublisher body = BodyPublishers.ofFile(file);
    BlobsApi streaming = new BlobsApi(connection.clientThat(request -> request.PUT(body)));
    connection.send(() -> streaming.putBlobWithHttpInfo(hash, file.toFile(), group));
  }

  @Override
  public boolean contains(String hash) throws IOException {
    return connection.send(
        () -> {
          try {
            blobs.checkBlob(hash, group);
            return true;
          } catch (ApiException e) {
            if (e.getCode() == HttpURLConnection.HTTP_NOT_FOUND) {
              return false;
            }
            throw e;
          }
        });
  }

  @Override
  public InputStream open(String hash) throws IOException {
    Path download = connection.send(() -> blobs.getBlob(hash)).toPath();
    return Files.newInputStream(download, StandardOpenOption.DELETE_ON_CLOSE);
  }
}
