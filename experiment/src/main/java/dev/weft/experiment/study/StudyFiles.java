package dev.weft.experiment.study;

import dev.weft.experiment.json.Json;
import dev.weft.experiment.spec.Documents;
import dev.weft.experiment.spec.LocalFiles;
import dev.weft.experiment.spec.SpecReader;
import dev.weft.simcore.setting.Suggestions;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.json.JsonMapper;

/** A directory of studies' files, in the build or on disk. */
final class StudyFiles {
  private static final JsonMapper STRICT =
      JsonMapper.builder()
          .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
          .build();

  private interface Opener {
    InputStream open(String file) throws IOException;
  }

  private final String prefix;
  private final Opener opener;

  private StudyFiles(String prefix, Opener opener) {
    this.prefix = prefix;
    this.opener = opener;
  }

  /** Those under {@code studies/}, with a prefix that is empty or ends in a slash. */
  static StudyFiles bundled(String prefix) {
    return new StudyFiles("studies/" + prefix, file -> resource("bundled/" + prefix + file));
  }

  static StudyFiles in(Path directory) {
    return new StudyFiles(directory + "/", file -> Files.newInputStream(directory.resolve(file)));
  }

  /** The file's name in messages. */
  String place(String file) {
    return prefix + file;
  }

  /** The file as JSON, with each value on its line. */
  String json(String file) {
    return InvalidStudyException.at(place(file), () -> Documents.toJson(bytes(file)));
  }

  <T> T read(String file, Class<T> type) {
    try {
      T value = STRICT.readValue(json(file), type);
      if (value == null) {
        throw new InvalidStudyException(place(file) + ": is empty; see docs/study-format.md.");
      }
      return value;
    } catch (JacksonException e) {
      String line = e.getLocation() == null ? "" : ": line " + e.getLocation().getLineNr();
      throw new InvalidStudyException(place(file) + line + ": " + explain(e));
    }
  }

  boolean has(String file) {
    try {
      opener.open(file).close();
      return true;
    } catch (NoSuchFileException e) {
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads what Weft itself wrote, perhaps in another release. */
  <T> T readSaved(String file, Class<T> type) {
    try {
      return Json.read(opener.open(file), type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private byte[] bytes(String file) {
    try (InputStream in = opener.open(file)) {
      return in.readNBytes(SpecReader.MAX_BYTES + 1);
    } catch (IOException e) {
      throw new InvalidStudyException("cannot read it: " + LocalFiles.reason(e) + ".");
    }
  }

  private static InputStream resource(String name) throws IOException {
    InputStream in = StudyFiles.class.getResourceAsStream(name);
    if (in == null) {
      throw new NoSuchFileException(name);
    }
    return in;
  }

  private static String explain(JacksonException failure) {
    if (failure instanceof UnrecognizedPropertyException unknown) {
      return Suggestions.unknown(
          "key",
          unknown.getPropertyName(),
          unknown.getKnownPropertyIds().stream().map(Object::toString).sorted().toList());
    }
    return failure.getCause() instanceof InvalidStudyException invalid
        ? String.valueOf(invalid.getMessage())
        : "this value has the wrong shape; see docs/study-format.md.";
  }
}
