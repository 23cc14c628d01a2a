package dev.weft.cli.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.weft.cli.console.BadInputException;
import dev.weft.db.backup.Restoration;
import dev.weft.db.backup.Snapshot;
import dev.weft.experiment.blob.Sha256;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.sql.SQLException;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/**
 * A zip file whose entries come in this order: {@code weft-schema}, with the number of the last
 * migration; {@code tables/NAME}, in the text format of {@code COPY}; {@code blobs/HASH}; and
 * {@code end}, without which the file has been cut short.
 */
public final class BackupFile {
  private static final String SCHEMA = "weft-schema";
  private static final String TABLES = "tables/";
  private static final String BLOBS = "blobs/";
  private static final String END = "end";

  private BackupFile() {}

  /** The file appears only once it is whole, and only its owner can read it. */
  public static void write(Stores from, Path file, Consumer<String> warn)
      throws IOException, SQLException {
    Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), "backup", ".part");
    try {
      try (Snapshot snapshot = new Snapshot(from.database);
          ZipOutputStream zip =
              new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
        zip.setLevel(Deflater.BEST_SPEED);
        zip.putNextEntry(new ZipEntry(SCHEMA));
        zip.write(Integer.toString(snapshot.schemaVersion()).getBytes(UTF_8));
        for (String table : snapshot.tables()) {
          zip.putNextEntry(new ZipEntry(TABLES + table));
          snapshot.copy(table, zip);
        }
        for (String hash : snapshot.blobs()) {
          writeBlob(from, hash, zip, warn);
        }
        zip.putNextEntry(new ZipEntry(END));
      }
      try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        written.force(true);
      }
      Files.move(draft, file);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void writeBlob(
      Stores from, String hash, ZipOutputStream zip, Consumer<String> warn) throws IOException {
    if (!from.blobs.contains(hash)) {
      warn.accept("blob " + hash + " is missing from the store, and so from the backup");
      return;
    }
    zip.putNextEntry(new ZipEntry(BLOBS + hash));
    try (DigestInputStream in = new DigestInputStream(from.blobs.open(hash), Sha256.digest())) {
      in.transferTo(zip);
      if (!Sha256.finish(in.getMessageDigest()).equals(hash)) {
        warn.accept("blob " + hash + " is damaged in the store; upload it again");
      }
    }
  }

  /** The database is changed only if the whole file is sound. */
  public static void read(Path file, Stores into) throws IOException, SQLException {
    try (ZipInputStream zip =
            new ZipInputStream(new BufferedInputStream(Files.newInputStream(file)));
        Restoration database = new Restoration(into.database, schemaOf(zip, file))) {
      for (String name = next(zip); !name.equals(END); name = next(zip)) {
        if (name.startsWith(BLOBS)) {
          into.blobs.put(zip);
        } else if (database.tables().contains(name.replace(TABLES, ""))) {
          database.copy(name.replace(TABLES, ""), zip);
        } else {
          throw new ZipException("it holds an unknown entry");
        }
      }
      database.commit();
    } catch (ZipException | EOFException e) {
      throw new BadInputException(file + " is damaged, so nothing was restored: " + e.getMessage());
    }
  }

  private static int schemaOf(ZipInputStream zip, Path file) throws IOException {
    ZipEntry first = zip.getNextEntry();
    String version =
        first != null && first.getName().equals(SCHEMA) ? new String(zip.readNBytes(8), UTF_8) : "";
    if (!version.matches("\\d+")) {
      throw new BadInputException(file + " was not written by weft backup.");
    }
    return Integer.parseInt(version);
  }

  private static String next(ZipInputStream zip) throws IOException {
    ZipEntry entry = zip.getNextEntry();
    if (entry == null) {
      throw new EOFException("it has been cut short");
    }
    return entry.getName();
  }
}
