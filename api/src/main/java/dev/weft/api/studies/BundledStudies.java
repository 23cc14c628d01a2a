package dev.weft.api.studies;

import dev.weft.experiment.blob.DirectoryBlobStore;
import dev.weft.experiment.study.Study;
import dev.weft.experiment.study.StudyView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;

/** Read once, and only on demand: telling whether a result is current means planning its specs. */
@Component
class BundledStudies {
  private @Nullable List<StudyView> views;

  synchronized List<StudyView> all() throws IOException {
    if (views == null) {
      views = read();
    }
    return views;
  }

  private static List<StudyView> read() throws IOException {
    Path scratch = Files.createTempDirectory("weft-studies");
    try {
      List<StudyView> read = new ArrayList<>();
      for (Study study : Study.bundled()) {
        read.add(StudyView.of(study, DirectoryBlobStore.cache(scratch)));
      }
      return List.copyOf(read);
    } finally {
      FileSystemUtils.deleteRecursively(scratch);
    }
  }
}
