package dev.weft.simcore.linux;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * A file that a program has created or changed.
 *
 * @param path from the guest's root. In a name that is not UTF-8, bytes past ASCII are %XX
 * @param contents copies the bytes out, which is put off because there may be many
 */
public record WrittenFile(String path, Supplier<byte[]> contents) {
  static List<WrittenFile> allOf(FileSystem files, SharedMappings shared) {
    List<WrittenFile> written = new ArrayList<>();
    Queue<Map.Entry<String, Inode>> unvisited = new ArrayDeque<>();
    unvisited.add(Map.entry("", files.root()));
    while (!unvisited.isEmpty()) {
      String path = unvisited.element().getKey();
      Inode inode = unvisited.remove().getValue();
      inode.entries.forEach(
          (name, number) -> unvisited.add(Map.entry(path + "/" + text(name), files.inode(number))));
      if (inode.kind == Inode.Kind.FILE
          && (!inode.contents.isUnchangedInput() || shared.hasChanges(inode))) {
        written.add(new WrittenFile(path, () -> shared.read(inode, 0, inode.size())));
      }
    }
    written.sort(Comparator.comparing(WrittenFile::path));
    return written;
  }

  private static String text(String name) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(name.getBytes(ISO_8859_1))).toString();
    } catch (CharacterCodingException notUtf8) {
      return name.chars()
          .mapToObj(c -> c < 0x80 ? Character.toString(c) : "%%%02X".formatted(c))
          .collect(Collectors.joining());
    }
  }
}
