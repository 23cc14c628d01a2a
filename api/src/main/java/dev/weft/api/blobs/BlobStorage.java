package dev.weft.api.blobs;

import dev.weft.api.settings.ApiSettings;
import dev.weft.experiment.blob.DirectoryBlobStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.Assert;

@Configuration(proxyBeanMethods = false)
class BlobStorage {
  @Bean
  DirectoryBlobStore blobStore(ApiSettings settings) throws IOException {
    Path directory = Files.createDirectories(Path.of(settings.blobDir()));
    Assert.isTrue(Files.isWritable(directory), "WEFT_BLOB_DIR: cannot write to " + directory);
    return new DirectoryBlobStore(directory);
  }
}
